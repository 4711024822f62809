import { unique } from '../../base/collections.js';
import { say } from '../../base/message.js';
import { someOf } from '../../base/text.js';
import { option } from '../../config/mention.js';
import type { Finding, Gap } from '../../model/finding.js';
import { isNameless, subjectOf } from '../../model/runs.js';
import { markOf, TEST_TYPES } from '../../model/test-type.js';
import type { Run } from '../../model/test.js';
import { nameWithOwner } from '../../model/wording.js';
import { caseIdOf } from '../../read/reports/naming.js';
import type { Report } from '../../read/reports/report.js';
import type { Verdicts } from '../judge/verdicts.js';
import { classWithoutParameters, shortName, withoutParameters } from '../link/parameters.js';

/** Tests whose IDs only happen to be equal may have nothing to do with each other. */
export function sharedTestCases(verdicts: Verdicts): Gap[] {
  return verdicts.items.flatMap(({ id, role, definition, isGenerated }): Gap[] => {
    const linked = verdicts.runsOn(id);
    if (role !== 'test case' || !definition || isGenerated || linked.length < 2) return [];
    const byChance = linked.map(({ run }) => run).filter((run) => !run.doubt && !isNameless(run) && !names(run, id));
    const tests = unique(byChance.map(nameWithoutParameters)).sort();
    if (tests.length < 2) return [];
    const message = `The tests ${someOf(tests, 3)} all report on ${id}.`;
    const cure =
      'Give each its own test case, with the class in its ID, or have each name this one in a link property.';
    return [{ kind: 'shared-test-case', isCertain: false, message, cure }];
  });
}

function names(run: Run, id: string): boolean {
  const isFound = run.links.some(({ to, via }) => to === id && via === 'test case');
  return !isFound || shortName(subjectOf(run).name) === id;
}

function nameWithoutParameters(run: Run): string {
  const test = subjectOf(run);
  return nameWithOwner(classWithoutParameters(test), withoutParameters(test.name));
}

/** The type of a report is guessed from its shape. This warns if its tests would find idle test cases under another type. */
export function warningsOnTypes(reports: readonly Report[], verdicts: Verdicts): Finding[] {
  const idle = new Set(verdicts.runs.flatMap(({ from, caseId }) => (from === 'test case' ? caseId : [])));
  if (idle.size === 0) return [];
  const guessed = reports.filter(({ naming }) => !naming.statedType);
  return guessed.flatMap(({ runs, naming, input }) => {
    const withoutTestCase = runs.filter(
      ({ caseId }) => !verdicts.itemOf(caseId)?.definition || verdicts.itemOf(caseId)?.isGenerated,
    );
    return TEST_TYPES.filter((type) => type !== naming.type).flatMap((type) => {
      const ids = withoutTestCase
        .map((run) => caseIdOf(subjectOf(run), { testPrefix: `${markOf(type)}-` }, input.settings.ids))
        .filter((id) => idle.has(id));
      if (ids.length === 0) return [];
      return {
        message: `${input.name} is taken for a report of ${naming.type} tests, so its tests do not report on ${someOf(unique(ids), 3)}.`,
        cure: say`If it holds ${type} tests, set ${option('type', type)}.`,
      };
    });
  });
}
