import { someOf } from '../../base/text.js';
import { fullNameOf } from '../../items/test-entries.js';
import { classifyChanges, type RequirementChange } from '../../outcome/changes.js';
import type { Outcome } from '../../outcome/outcome.js';
import { chainOf, describeChain } from '../../trace/chains.js';
import { changeHeadline, describeNoBaseline, testsToRevisit } from '../change-headline.js';

const MAX_LINES_A_KIND = 20;
const MAX_NAMES = 5;

/** What a log says of a comparison. `withFlags` gets our own messages, and no text from a report. */
export function changeLines(
  { changes, noBaseline, trace }: Outcome,
  withFlags = (message: string): string => message,
): string[] {
  if (!changes) return noBaseline ? [withFlags(describeNoBaseline(noBaseline))] : [];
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
      ({ id, lostTests }) => `${id}: ${someOf(lostTests.map(fullNameOf), MAX_NAMES)}`,
    ),
    ...lines('REMOVED', of.removed, idOf),
    ...lines('FIXED', [...of.fixed, ...of.verified], idOf),
    ...(['broken', 'removed', 'skipped', 'fixed'] as const).flatMap((kind) =>
      lines(`${kind.toUpperCase()} TEST`, changes.tests[kind], fullNameOf),
    ),
  ];
}
