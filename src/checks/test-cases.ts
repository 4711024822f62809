import { groupBy, unique } from '../base/collections.js';
import { say } from '../base/message.js';
import { someOf } from '../base/text.js';
import type { Verdicts } from '../judge/verdicts.js';
import type { KnownItems } from '../link/known-items.js';
import { classWithoutParameters, withoutParameters } from '../link/parameters.js';
import type { Finding, Gap } from '../model/finding.js';
import { isNameless, subjectOf, targetsOf } from '../model/runs.js';
import type { Run } from '../model/test.js';
import { nameWithOwner } from '../model/wording.js';
import { option } from '../options/mention.js';
import type { Report } from '../results/report.js';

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

/** Up to release 1.1, a guessed prefix made test cases of these items, and some projects may have meant that. */
export function warningsOnGuesses(reports: readonly Report[], known: KnownItems): Finding[] {
  const guessing = reports.filter(({ naming }) => naming.guessedPrefix);
  return [...groupBy(guessing, ({ naming }) => naming.guessedPrefix ?? '')].flatMap(([prefix, same]) => {
    const isUnlinked = ({ caseId, links }: Run): boolean =>
      known.isNoTestCase(caseId) && !targetsOf(links).includes(caseId);
    const runs = same.flatMap((report) => report.runs).filter(isUnlinked);
    if (runs.length === 0) return [];
    const pairs = unique(runs.map((run) => `${subjectOf(run).name} on ${run.caseId}`));
    return {
      message: `The prefix ${prefix} is only the start of a suite's name, so it does not make a test report on an item that is no test case: ${someOf(pairs, 3)}.`,
      cure: say`If those items are test cases, set ${option('prefix', prefix)}, and otherwise ${option('prefix', 'UTEST-')}.`,
    };
  });
}
