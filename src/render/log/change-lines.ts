import type { Outcome } from '../../assessment/assessment.js';
import type { Spelling } from '../../base/message.js';
import { someOf } from '../../base/text.js';
import { classifyChanges, type RequirementChange } from '../../compare/changes.js';
import { chainOf, describeChain } from '../../judge/chains.js';
import { describeRun } from '../../model/runs.js';
import { changeHeadline, describeNoBaseline, testsToRevisit } from '../change-headline.js';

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
    `${changeHeadline(changes).replace('\n', ' ')} Compared with ${changes.base.label}.`,
    ...lines('BROKEN', of.broken, withChain),
    ...lines('NO LONGER VERIFIED', of.unverified, withChain),
    ...lines(
      'REWORDED',
      of.reworded,
      ({ id }) => `${id}: look again at ${someOf(testsOf?.(id) ?? [], MAX_NAMES) || 'how to test it'}`,
    ),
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
