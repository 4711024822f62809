// Puts each cause into words, which the Markdown and the log then only lay out.
import type { Outcome } from '../assess/assessment.js';
import { append, groupBy, groupsOf, lazily, unique } from '../base/collections.js';
import { capitalized, listed, shorten, someOf } from '../base/text.js';
import { classifyChanges } from '../core/compare/changes.js';
import { requirementFinder, type Trace } from '../core/judge/trace.js';
import { asilName } from '../model/item.js';
import type { Waiting } from '../model/lock.js';
import { describeRuns, isMissingFrom, isNameless, reasonOf, type Run } from '../model/run.js';
import { shownName } from '../model/test.js';
import { reasonText } from '../model/wording.js';
import { type Failures, failuresByCause, type OpenCauses, openCauses, runsByTest, type ToldCause } from './by-cause.js';
import { describeValueChanges } from './change-words.js';
import type { Impact } from './impact.js';
import { firstLines } from './long-lists.js';
import { placeOfRun, type ShownPlace, shownPlace } from './shown-runs.js';
import { type MarkedWords, sidesOfRewording } from './words/difference.js';
import { confirmCommand, describeOpenItem, whyItWaits } from './words/item-words.js';
import { describeSkipBesidePass, LEAVE_THE_SKIP_OUT, wordsOfOpenCause } from './words/open-words.js';
import { endingOf, reasonBesideEnding } from './words/run-words.js';

const MAX_MESSAGES = 3;
const MAX_TESTS_TO_REVISIT = 5;
/** A test has a run on each target. */
const MAX_RUNS_TO_REVISIT = 20 * MAX_TESTS_TO_REVISIT;
const MAX_VALUES_LENGTH = 1000;

/** What a reader is told of one cause. */
export interface Story {
  /** A test with its targets, or the ID of an item. */
  name: string;
  /** What follows the name, such as a caption or `was skipped`. */
  words?: string;
  place?: ShownPlace;
  /** What the reports say. Each names its targets if they differ. */
  messages?: string[];
  stackTrace?: string;
  /** Our own sentences. */
  notes?: string[];
  /** The old and the new words of an item. */
  difference?: MarkedWords[];
  testsToRevisit?: { names: string[]; hasMore: boolean };
  command?: string;
  /** The highest among the requirements that it concerns. */
  asil?: string;
  /** `verb` stands before the items. */
  reach?: Impact & { verb: string };
}

/** Most stories of a long list are never told. */
export type Stories = (() => Story)[];

/** The tests or items that are open for one reason. */
export interface SharedCause {
  stories: Stories;
  /** Such as `5 tests were skipped`. */
  heading: string;
  cure: string;
}

export interface Told extends Record<keyof OpenCauses | 'failed' | 'failedBefore', Stories> {
  failures: Failures;
  failedByMessage: () => Map<string, Stories>;
  incompleteByCause: () => SharedCause[];
  /** The tests that this change removed or skipped, and that no story tells of. */
  removedTests: Run[][];
  skippedTests: Run[][];
  /** The linked tests whose code changed, and those that no longer run on a variant. */
  changedTests: Stories;
  lostVariants: Stories;
  /** The requirements that Sphinx now drops for a typing error. */
  unread: string[];
}

export function storiesOf(outcome: Outcome, workspace: string): Told {
  const { trace, changes } = outcome;
  const failures = failuresByCause(outcome);
  const open = trace && openCauses(outcome, trace);
  const { failure, openEnd, item, wait, rewording } = tellersFor(outcome, workspace);
  const loss: Teller = ({ runs }) => ({ name: describeRuns(runs) });

  const requirementsAbove = trace && requirementFinder(trace);
  function withItsRequirements(runs: Run[], story: Story): Story {
    const ids = unique(runs.flatMap((run) => requirementsAbove?.(run) ?? []));
    return { ...story, reach: { verb: 'verifies', steps: [ids], hasMore: false } };
  }
  const inStories = new Set([
    ...(changes?.lostVariants.map(({ before }) => before) ?? []),
    ...(changes?.requirements.flatMap(({ lostTests }) => lostTests) ?? []),
    ...[open?.unverifying, open?.remaining].flatMap((causes = []) => causes.flatMap(({ runs }) => runs)),
  ]);
  const untold = (runs: Run[] = []): Run[][] =>
    runsByTest(runs).filter((same) => !same.some((run) => inStories.has(run)));
  const failed = [
    ...tell(failures.breaking, failure, 'breaks'),
    ...tell(failures.others, failure, 'also fails these, which had failed before:'),
  ];
  function failedByMessage(): Map<string, Stories> {
    const messages = [...failures.breaking, ...failures.others].map(({ runs }) => unique(runs.map(reasonOf)).join(' '));
    const byMessage = new Map<string, Stories>();
    failed.forEach((story, index) => append(byMessage, messages[index] ?? '', story));
    return byMessage;
  }
  return {
    failures,
    failed,
    failedByMessage,
    failedBefore: tell(failures.old, failure, 'breaks'),
    waiting: tell(open?.waiting, wait),
    unverifying: tell(open?.unverifying, openEnd),
    remaining: tell(open?.remaining, openEnd),
    incomplete: tell(open?.incomplete, openEnd),
    incompleteByCause: () =>
      groupsOf(open?.incomplete ?? [], (cause) => trace && wordsOfOpenCause(cause, trace)[0]).map((same) => {
        const [words, cure] = wordsOfOpenCause(same[0] as ToldCause, trace as Trace);
        return { stories: tell(same, openEnd), heading: `${same.length} ${words}`, cure };
      }),
    newUntested: tell(open?.newUntested, item),
    droppedFailures: tell(open?.droppedFailures, loss, 'no longer lies beneath'),
    lostTests: tell(open?.lostTests, loss, 'no longer lies beneath'),
    reworded: tell(open?.reworded, rewording, 'lies beneath'),
    changedTests: runsByTest(changes?.changedTests ?? []).map(
      (runs) => () => withItsRequirements(runs, { name: describeRuns(runs) }),
    ),
    lostVariants: (changes?.lostVariants ?? []).map(
      ({ before, now }) =>
        () =>
          withItsRequirements([now], { name: shownName(now.test), words: `no longer runs on ${before.variant}` }),
    ),
    removedTests: untold(changes?.tests.removed),
    skippedTests: untold(changes?.tests.skipped),
    unread: (changes?.requirements ?? []).flatMap(({ id, to }) =>
      to !== null && !trace?.verdicts.itemOf(id)?.definition ? id : [],
    ),
  };
}

type Teller = (cause: ToldCause) => Story;
type Tellers = Record<'failure' | 'openEnd' | 'item' | 'wait' | 'rewording', Teller>;

function tell(causes: ToldCause[] | undefined, teller: Teller, verb = 'holds back'): Stories {
  function storyOf(cause: ToldCause): Story {
    const impact = cause.impact();
    const reach = impact?.steps.length ? { ...impact, verb } : undefined;
    return { ...teller(cause), asil: asilName(cause.rank ?? -1), reach };
  }
  return (causes ?? []).map((cause) => lazily(() => storyOf(cause)));
}

function tellersFor({ trace, changes }: Outcome, workspace: string): Tellers {
  const requirementsAbove = trace && requirementFinder(trace);
  const runsBeneath = lazily(() => trace?.verdicts.runsBeneath(MAX_RUNS_TO_REVISIT) ?? new Map<string, Run[]>());
  const reworded = changes ? [...classifyChanges(changes).reworded, ...changes.rewordedTestCases] : [];
  const rewordings = new Map(reworded.map(({ id, values }) => [id, values]));

  function test(runs: Run[], ending?: string): Story {
    const [first] = runs as [Run];
    const testCase = trace?.verdicts.itemOf(first.caseId);
    const hasTestCase = testCase?.role === 'test case' && testCase.definition && !testCase.isGenerated;
    return {
      name: describeRuns(runs),
      words: [hasTestCase && !isNameless(first) && `(${first.caseId})`, ending].filter(Boolean).join(' '),
      // For a test without a result, the ending already names the place in its source.
      place: isMissingFrom(first, 'source') ? undefined : placeOfRun(first, workspace),
      messages: textsOf(runs, reasonBesideEnding),
    };
  }

  function item({ itemId = '' }: ToldCause, ending?: string): Story {
    const { caption = '', place } = trace?.verdicts.itemOf(itemId)?.definition ?? {};
    return {
      name: itemId,
      words: ending ? [caption && `(${caption})`, ending].filter(Boolean).join(' ') : caption,
      place: place && shownPlace(place, workspace),
    };
  }

  function failure({ runs, rank, failedBefore }: ToldCause): Story {
    const notes = describeOtherPlaces(runs, workspace);
    // Such a test lies beneath none of the requirements that the user chose to count.
    if (requirementsAbove && rank === undefined) {
      const ids = someOf(unique(runs.flatMap((run) => requirementsAbove(run))));
      notes.push(ids ? `It verifies ${ids}, which this run does not count.` : 'It verifies no requirement.');
    }
    const alsoFailed = someOf(failedBefore?.() ?? []);
    if (alsoFailed) notes.push(`It also fails ${alsoFailed}, which had failed before.`);
    const stackTraces = textsOf(runs, (run) => (run.kind === 'executed' ? reasonText(run.row) : ''));
    return { ...test(runs), stackTrace: stackTraces.join('\n\n'), notes };
  }

  function openEnd(cause: ToldCause): Story {
    const { runs, itemId = '' } = cause;
    const [first] = runs;
    if (!first) return item(cause, trace && describeOpenItem(itemId, trace.verdicts));
    const ofPass = trace && runs.length === 1 ? describeSkipBesidePass(first, trace, workspace) : undefined;
    return ofPass ? { ...test(runs, ofPass), notes: [LEAVE_THE_SKIP_OUT] } : test(runs, endingOf(first));
  }

  function wait(cause: ToldCause): Story {
    const { itemId = '' } = cause;
    const waiting = trace?.verdicts.waitOf(itemId) as Waiting;
    const told = waiting.rewording.find(({ part }) => part === 'caption')?.part;
    const story = rewordings.has(itemId) ? rewording(cause, told) : item(cause);
    const notes = [`${capitalized(whyItWaits(waiting))}.`, ...(story.notes ?? [])];
    return { ...story, notes, difference: sidesOfRewording(waiting.rewording), command: confirmCommand([itemId]) };
  }

  /** `told` names a value whose change the story already tells. */
  function rewording(cause: ToldCause, told?: string): Story {
    const { itemId = '' } = cause;
    const values = describeValueChanges((rewordings.get(itemId) ?? []).filter(({ name }) => name !== told));
    const notes = values ? [`Reworded: ${shorten(values, MAX_VALUES_LENGTH)}.`] : [];
    const tests = runsByTest(runsBeneath().get(itemId) ?? []);
    if (tests.length === 0) return { ...item(cause), notes: [...notes, 'It has no test.'] };
    const names = tests.slice(0, MAX_TESTS_TO_REVISIT).map(describeRuns);
    return { ...item(cause), notes, testsToRevisit: { names, hasMore: tests.length > names.length } };
  }

  return { failure, openEnd, item, wait, rewording };
}

/** The heading has only the place of the first run. */
function describeOtherPlaces(runs: Run[], workspace: string): string[] {
  const byLine = groupBy(runs, (run) => placeOfRun(run, workspace)?.place?.line);
  return [...byLine].slice(1, MAX_MESSAGES).flatMap(([line, same]) => {
    const targets = describeTargets(same);
    const start = targets ? `On ${targets} it` : 'It also';
    return line && same[0] ? `${start} failed at ${placeOfRun(same[0], workspace)?.text}.` : [];
  });
}

/** Each text once, and with its targets if they do not all have the same. */
function textsOf(runs: readonly Run[], textOf: (run: Run) => string): string[] {
  const byText = groupBy(runs, textOf);
  const texts = [...byText].flatMap(([text, same]) => {
    const targets = byText.size > 1 ? describeTargets(same) : '';
    return text ? `${targets && `${targets}: `}${text}` : [];
  });
  return firstLines(texts, MAX_MESSAGES, (more) => `… and ${more} more`);
}

function describeTargets(runs: readonly Run[]): string {
  return listed(unique(runs.flatMap(({ variant }) => variant ?? [])), 'and');
}
