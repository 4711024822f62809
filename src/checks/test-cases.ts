import { unique } from '../base/collections.js';
import { someOf } from '../base/text.js';
import type { Verdicts } from '../judge/verdicts.js';
import { classWithoutParameters, withoutParameters } from '../link/parameters.js';
import type { Gap } from '../model/finding.js';
import { isNameless, subjectOf } from '../model/runs.js';
import type { Run } from '../model/test.js';
import { nameWithOwner } from '../model/wording.js';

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
  return !isFound || withoutParameters(subjectOf(run).name) === id;
}

function nameWithoutParameters(run: Run): string {
  const { owner, name } = subjectOf(run);
  return nameWithOwner(classWithoutParameters(owner), withoutParameters(name));
}
