import { markNotRun } from '../../../../../model/report-row.js';
import { possiblyMissing } from '../../shared-elements.js';
import { withResult, type WrittenSuite } from './quirk.js';

const FAILED_HOOK = 'Test execution failure: could be caused by test hooks';

/** jest-junit writes a failed `afterAll` as a test, and a `todo` as a pass that it leaves out of its count. */
export function mendJest({ root, element, own, gaps }: WrittenSuite): boolean {
  const hooks = withResult('failed', own).filter(({ name }) => name.includes(FAILED_HOOK));
  if (root.attribute('name') !== 'jest tests' && hooks.length === 0) return false;
  for (const hook of hooks) hook.standsFor = 'suite';

  const passed = withResult('passed', own);
  const countedPasses = element.count('tests') - element.count('failures', 'errors', 'skipped');
  const todos = element.has('tests') ? passed.length - countedPasses : 0;
  const instant = passed.filter(({ seconds }) => seconds === 0);
  if (todos <= 0 || instant.length < todos) return true;
  const finding = `lists more passes than Jest counts in "${element.attribute('name')}", so some of them are only a test.todo.`;
  if (instant.length === todos) for (const test of instant) markNotRun(test, 'This is a todo: it has no body yet.');
  else gaps.push(possiblyMissing(finding, 'Write those as test.skip, which the report can show.'));
  return true;
}
