import type { Outcome } from '../../assessment/assessment.js';
import type { Spelling } from '../../base/message.js';
import { someOf } from '../../base/text.js';
import { classifyChanges, type RequirementChange } from '../../compare/changes.js';
import { chainOf, describeChain } from '../../judge/chains.js';
import { describeRun } from '../../model/runs.js';
import { changeHeadline, describeNoBaseline, testsToRevisit } from '../change-headline.js';
import { describeValueChanges, ruleChangeLines } from '../rule-changes.js';

const MAX_LINES_A_KIND = 20;
const MAX_NAMES = 5;

/** What a log says of a comparison. */
export function changeLines({ changes, noBaseline, trace }: Outcome, spelling?: Spelling): string[] {
  if (!changes) return noBaseline ? [describeNoBaseline(noBaseline, spelling)] : [];
  const of = classifyChanges(changes);
  const testsOf = trace && testsToRevisit(trace, MAX_NAMES);
  function lines<Entry>(word: string, entries: Entry[], say: (entry: Entry) => string): string[] {
    const more = entries.length - MAX_LINES_A_KIND;
    return [
      ...entries.slice(0, MAX_LINES_A_KIND).map((entry) => `${word} ${say(entry)}`),
      ...(more > 0 ? [`${word} ${more} more`] : []),
    ];
  }
  const withChain = ({ id, to }: RequirementChange): string =>
    trace && to !== 'untested' ? describeChain(chainOf(trace, id), '->') : `${id} is untested`;
  const idOf = ({ id }: RequirementChange): string => id;
  return [
    `${changeHeadline(changes).replaceAll('\n', ' ')} Compared with ${changes.base.label}.`,
    ...lines('RULES', ruleChangeLines(changes), (line) => line),
    ...lines('BROKEN', of.broken, withChain),
    ...lines('NO LONGER VERIFIED', of.unverified, withChain),
    ...lines('REWORDED', [...of.reworded, ...changes.rewordedTestCases], ({ id, values }) => {
      const shown = values.length > 0 ? ` (${describeValueChanges(values)})` : '';
      return `${id}${shown}: look again at ${someOf(testsOf?.(id) ?? [], MAX_NAMES) || 'how to test it'}`;
    }),
    ...lines('RENUMBERED', [...changes.renumbered], ([from, to]) => `${from} is now ${to}`),
    ...lines(
      'LOST A TEST',
      of.lostTest,
      ({ id, lostTests }) => `${id}: ${someOf(lostTests.map(describeRun), MAX_NAMES)}`,
    ),
    ...lines('REMOVED', of.removed, idOf),
    ...lines('FIXED', [...of.fixed, ...of.verified], idOf),
    ...(['broken', 'removed', 'skipped', 'fixed'] as const).flatMap((kind) =>
      lines(`${kind.toUpperCase()} TEST`, changes.tests[kind], describeRun),
    ),
  ];
}
