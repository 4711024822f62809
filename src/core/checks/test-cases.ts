// Tests that may have found the wrong test case, or missed the right one or a link.
import { groupBy, partition, unique } from '../../base/collections.js';
import { caseIdOf } from '../../model/case-id.js';
import { leadsTo } from '../../model/link.js';
import { idsIn } from '../../model/named-ids.js';
import type { Rules } from '../../model/rules.js';
import { caseIdsOf, type Executed, isMissingFrom, isNameless, type Run, subjectOf } from '../../model/run.js';
import { hasResult } from '../../model/set-aside.js';
import { markOf, shortName, shownName, TEST_TYPES, testWithoutParameters } from '../../model/test.js';
import type { Advice, GapFinding } from '../finding.js';
import type { Verdicts } from '../judge/verdicts.js';
import type { KnownItems } from '../link/known-items.js';

/** Tests whose IDs only happen to be equal may have nothing to do with each other. */
export function sharedTestCases(verdicts: Verdicts): GapFinding[] {
  return verdicts.items.flatMap(({ id, role, definition, isGenerated }): GapFinding | [] => {
    const linked = verdicts.runsOn(id);
    if (role !== 'test case' || !definition || isGenerated || linked.length < 2) return [];
    const byChance = linked
      .map(({ run }) => run)
      .filter((run) => hasResult(run) && !isNameless(run) && !names(run, id));
    const tests = unique(byChance.map((run) => shownName(testWithoutParameters(subjectOf(run))))).sort();
    return tests.length < 2 ? [] : { code: 'shared test case', subject: id, tests, isCertain: false };
  });
}

function names(run: Run, id: string): boolean {
  const isFound = run.links.some(({ to, via }) => to === id && via === 'test case');
  return !isFound || shortName(subjectOf(run).name) === id;
}

type PossibleLink = Extract<Advice, { code: 'guessed prefix' | 'unread property' }>;

/** What may be meant as a link is a gap on a test that did not pass, since a verdict may then be too good. */
export function possibleLinks(
  runs: readonly Executed[],
  rules: Rules,
  known: KnownItems,
): { gaps: GapFinding[]; advice: Advice[] } {
  const among = (some: readonly Executed[]): PossibleLink[] => [
    ...adviceOnGuessedPrefixes(some, known),
    ...adviceOnProperties(some, rules, known),
  ];
  const [passes, others] = partition(runs, ({ result }) => result === 'passed');
  const ofOthers = among(others);
  return {
    gaps: ofOthers.map((subject) => ({ code: 'possible link', subject, isCertain: false })),
    advice: among(passes).filter(({ subject }) => !ofOthers.some((other) => other.subject === subject)),
  };
}

/** A prefix that we guessed never turns an item into a test case. This warns in case the project meant it to. */
function adviceOnGuessedPrefixes(runs: readonly Executed[], known: KnownItems): PossibleLink[] {
  const unlinked = runs.filter(
    ({ recordedAt, caseId, links }) =>
      recordedAt.naming.guessedPrefix && known.isNoTestCase(caseId) && !leadsTo(links, caseId),
  );
  const byPrefix = groupBy(unlinked, ({ recordedAt }) => recordedAt.naming.guessedPrefix ?? '');
  return [...byPrefix].map(([subject, same]) => ({ code: 'guessed prefix', subject, runs: same }));
}

/** The type of a report is guessed from its shape. This warns if its tests would find idle test cases under another type. */
export function adviceOnGuessedTypes(runs: readonly Executed[], verdicts: Verdicts): Advice[] {
  const idle = caseIdsOf(verdicts.runs.filter((run) => isMissingFrom(run, 'test case')));
  if (idle.size === 0) return [];
  const withoutTestCase = runs.filter(({ caseId, recordedAt }) => {
    const item = verdicts.itemOf(caseId);
    return !recordedAt.naming.statedType && (!item?.definition || item.isGenerated);
  });
  return [...groupBy(withoutTestCase, ({ recordedAt }) => recordedAt)].flatMap(([origin, ofReport]) =>
    TEST_TYPES.filter((type) => type !== origin.naming.type).flatMap((type): Advice | [] => {
      const expected = ofReport.map((run) => caseIdOf(subjectOf(run), `${markOf(type)}-`, origin.group.ids));
      const ids = unique(expected.filter((id) => idle.has(id)));
      return ids.length > 0 ? { code: 'guessed type', subject: origin, type, ids } : [];
    }),
  );
}

/** Offers each property that is no link, and whose value is nothing but known IDs that its test does not link to. */
function adviceOnProperties(runs: readonly Executed[], { linkProperties }: Rules, known: KnownItems): PossibleLink[] {
  const examples = new Map<string, string[]>();
  const passedOver = new Set([...linkProperties, 'value_param', 'type_param'].map((name) => name.toLowerCase()));
  for (const { row, links } of runs) {
    for (const { name, value } of row.properties) {
      const ids = examples.has(name) || passedOver.has(name.trim().toLowerCase()) ? [] : idsIn(value);
      const isNew = (id: string): boolean => known.handwritten.has(id) && !leadsTo(links, id);
      if (ids.length > 0 && ids.every(isNew)) examples.set(name, ids);
    }
  }
  return [...examples].map(([subject, ids]) => ({ code: 'unread property', subject, ids }));
}
