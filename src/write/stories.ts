// Gathers the stories of a run by their kind.
import type { Outcome } from '../assess/assessment.js';
import { lazily } from '../base/collections.js';
import { asilName } from '../model/asil.js';
import type { Run } from '../model/run.js';
import { type Failures, failuresByCause, openCauses, runsByTest, type ToldCause } from './by-cause.js';
import { type Story, StoryTeller } from './story-teller.js';

/** Most stories of a long list are never told. */
export type Stories = (() => Story)[];

type Kind =
  | 'failed'
  | 'failedBefore'
  | 'waiting'
  | 'unverifying'
  | 'remaining'
  | 'newUntested'
  | 'droppedFailures'
  | 'lostTests'
  | 'reworded'
  | 'incomplete';

export interface Told extends Record<Kind, Stories> {
  failures: Failures;
  /** The tests that this change removed or skipped, and that no story tells of. */
  removedTests: Run[][];
  skippedTests: Run[][];
  /** The requirements that Sphinx now drops for a typing error. */
  unread: string[];
}

export function storiesOf(outcome: Outcome, workspace: string): Told {
  const { trace, changes } = outcome;
  const failures = failuresByCause(outcome);
  const open = trace && openCauses(outcome, trace);
  const teller = new StoryTeller(outcome, workspace);
  const tell = (causes: ToldCause[] | undefined, story: (cause: ToldCause) => Story): Stories =>
    (causes ?? []).map((cause) => lazily(() => ({ ...story(cause), asil: asilName(cause.rank ?? -1) })));

  const inStories = new Set([
    ...(changes?.requirements.flatMap(({ lostTests }) => lostTests) ?? []),
    ...[open?.unverifying, open?.remaining].flatMap((causes = []) => causes.flatMap(({ runs }) => runs)),
  ]);
  const untold = (runs: Run[] = []): Run[][] =>
    runsByTest(runs).filter((same) => !same.some((run) => inStories.has(run)));
  return {
    failures,
    failed: [
      ...tell(failures.breaking, (cause) => teller.failure(cause, 'breaks')),
      ...tell(failures.others, (cause) => teller.failure(cause, 'also fails these, which had failed before:')),
    ],
    failedBefore: tell(failures.old, (cause) => teller.failure(cause, 'breaks')),
    waiting: tell(open?.waiting, (cause) => teller.wait(cause)),
    unverifying: tell(open?.unverifying, (cause) => teller.openEnd(cause)),
    remaining: tell(open?.remaining, (cause) => teller.openEnd(cause)),
    newUntested: tell(open?.newUntested, (cause) => teller.newUntested(cause)),
    droppedFailures: tell(open?.droppedFailures, (cause) => teller.loss(cause)),
    lostTests: tell(open?.lostTests, (cause) => teller.loss(cause)),
    reworded: tell(open?.reworded, (cause) => teller.rewording(cause)),
    incomplete: tell(open?.old, (cause) => teller.openEnd(cause)),
    removedTests: untold(changes?.tests.removed),
    skippedTests: untold(changes?.tests.skipped),
    unread: (changes?.requirements ?? []).flatMap(({ id, to }) =>
      to !== null && !trace?.verdicts.itemOf(id)?.definition ? id : [],
    ),
  };
}
