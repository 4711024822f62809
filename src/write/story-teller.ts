// Puts one cause into words, which the Markdown and the log then only lay out.
import type { Outcome } from '../assess/assessment.js';
import { groupBy, lazily, unique } from '../base/collections.js';
import { capitalized, listed, shorten, someOf } from '../base/text.js';
import { classifyChanges } from '../core/compare/changes.js';
import type { ValueChange } from '../core/compare/wordings.js';
import { requirementFinder, type Trace } from '../core/judge/trace.js';
import { describePlace } from '../host/paths.js';
import type { Waiting } from '../model/lock.js';
import type { Run } from '../model/run.js';
import { describeRuns, isExpectedFailure, isMissingFrom, isNameless, reasonOf } from '../model/runs.js';
import { reasonText } from '../model/wording.js';
import { runsByTest, type ToldCause } from './by-cause.js';
import type { Impact } from './impact.js';
import { describeValueChanges } from './rule-changes.js';
import { placeOfRun, type ShownPlace } from './shown-runs.js';
import { confirmCommand, describeOpenItem, whyItWaits } from './words/item-words.js';
import { endingOf } from './words/run-words.js';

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
  words: string;
  place?: ShownPlace;
  /** What the reports say. Each names its targets if they differ. */
  messages: string[];
  stackTrace?: string;
  /** Our own sentences. */
  notes: string[];
  testsToRevisit?: { names: string[]; hasMore: boolean };
  command?: string;
  /** The highest among the requirements that it concerns. */
  asil?: string;
  /** `verb` stands before the items, and `notes` holds words to follow some of them. */
  reach?: Impact & { verb: string; notes?: ReadonlyMap<string, string> };
}

export class StoryTeller {
  private readonly rewordings: Map<string, ValueChange[]>;
  private readonly trace?: Trace;
  private readonly requirementsAbove?: (run: Run) => string[];
  private readonly newVerdicts: Map<string, string>;
  private readonly runsBeneath = lazily(
    () => this.trace?.verdicts.runsBeneath(MAX_RUNS_TO_REVISIT) ?? new Map<string, Run[]>(),
  );

  constructor(
    { trace, changes }: Outcome,
    private readonly workspace: string,
  ) {
    const reworded = changes ? [...classifyChanges(changes).reworded, ...changes.rewordedTestCases] : [];
    this.trace = trace;
    this.requirementsAbove = trace && requirementFinder(trace);
    this.rewordings = new Map(reworded.map(({ id, values }) => [id, values]));
    this.newVerdicts = new Map(
      changes?.requirements.flatMap(({ id, from, to }) =>
        from === to ? [] : [[id, `was ${from}, is now ${to}`] as const],
      ),
    );
  }

  failure(cause: ToldCause, verb: string): Story {
    const { runs, rank } = cause;
    const failedBefore = cause.failedBefore?.() ?? [];
    return {
      ...this.ofTest(runs, ''),
      stackTrace: textsOf(runs, (run) => (run.kind === 'executed' ? reasonText(run.row) : '')).join('\n\n'),
      notes: [
        ...this.describeOtherPlaces(runs),
        ...(this.trace && rank === undefined ? [this.describeStray(runs)] : []),
        ...(failedBefore.length > 0 ? [`It also fails ${someOf(failedBefore)}, which had failed before.`] : []),
      ],
      reach: reachOf(cause, verb),
    };
  }

  openEnd(cause: ToldCause): Story {
    const { runs, itemId = '' } = cause;
    const [run] = runs;
    const story = run
      ? this.ofTest(runs, endingOf(run))
      : this.ofItem(itemId, this.trace && describeOpenItem(itemId, this.trace.verdicts));
    return { ...story, reach: reachOf(cause, 'holds back') };
  }

  newUntested(cause: ToldCause): Story {
    return { ...this.ofItem(cause.itemId ?? ''), reach: reachOf(cause, 'holds back') };
  }

  wait(cause: ToldCause): Story {
    const { itemId = '' } = cause;
    const waiting = this.trace?.verdicts.waitOf(itemId) as Waiting;
    const told = waiting.rewording.find(({ part }) => part === 'caption')?.part;
    const story = this.rewordings.has(itemId) ? this.rewording(cause, told) : this.ofItem(itemId);
    return {
      ...story,
      notes: [`${capitalized(whyItWaits(waiting))}.`, ...story.notes],
      command: confirmCommand([itemId]),
      reach: reachOf(cause, 'holds back'),
    };
  }

  loss(cause: ToldCause): Story {
    const reach = reachOf(cause, 'no longer lies beneath');
    return {
      name: describeRuns(cause.runs),
      words: '',
      messages: [],
      notes: [],
      reach: reach && { ...reach, notes: this.newVerdicts },
    };
  }

  /** `told` names a value whose change the story already tells. */
  rewording(cause: ToldCause, told?: string): Story {
    const { itemId: id = '' } = cause;
    const values = describeValueChanges((this.rewordings.get(id) ?? []).filter(({ name }) => name !== told));
    const names = runsByTest(this.runsBeneath().get(id) ?? []).map(describeRuns);
    return {
      ...this.ofItem(id),
      reach: reachOf(cause, 'lies beneath'),
      notes: [
        values && `Reworded: ${shorten(values, MAX_VALUES_LENGTH)}.`,
        names.length === 0 && 'It has no test.',
      ].filter((note): note is string => Boolean(note)),
      testsToRevisit:
        names.length > 0
          ? { names: names.slice(0, MAX_TESTS_TO_REVISIT), hasMore: names.length > MAX_TESTS_TO_REVISIT }
          : undefined,
    };
  }

  /** The heading has only the place of the first run. */
  private describeOtherPlaces(runs: Run[]): string[] {
    const placed = runs.map((run) => ({ variant: run.variant, shown: placeOfRun(run, this.workspace) }));
    const byLine = groupBy(placed, ({ shown }) => shown?.place?.line);
    return [...byLine].slice(1, MAX_MESSAGES).flatMap(([line, same]) => {
      const targets = unique(same.flatMap(({ variant }) => variant ?? []));
      const start = targets.length > 0 ? `On ${listed(targets, 'and')} it` : 'It also';
      return line ? `${start} failed at ${same[0]?.shown?.text}.` : [];
    });
  }

  /** For a test that lies beneath none of the requirements that the user chose to count. */
  private describeStray(runs: Run[]): string {
    const ids = unique(runs.flatMap((run) => this.requirementsAbove?.(run) ?? []));
    return ids.length > 0
      ? `It verifies ${someOf(ids)}, which this run does not count.`
      : 'It verifies no requirement.';
  }

  private ofTest(runs: Run[], ending: string): Story {
    const [first] = runs as [Run];
    const testCase = this.trace?.verdicts.itemOf(first.caseId);
    const hasTestCase = testCase?.role === 'test case' && testCase.definition && !testCase.isGenerated;
    return {
      name: describeRuns(runs),
      words: [hasTestCase && !isNameless(first) && `(${first.caseId})`, ending].filter(Boolean).join(' '),
      // For a test without a result, the ending already names the place in its source.
      place: isMissingFrom(first, 'source') ? undefined : placeOfRun(first, this.workspace),
      // The ending of an expected failure already gives its reason.
      messages: textsOf(runs, (run) => (isExpectedFailure(run) ? '' : reasonOf(run))),
      notes: [],
    };
  }

  private ofItem(id: string, ending?: string): Story {
    const { caption = '', place } = this.trace?.verdicts.itemOf(id)?.definition ?? {};
    return {
      name: id,
      words: ending ? [caption && `(${caption})`, ending].filter(Boolean).join(' ') : caption,
      place: place && { text: describePlace(place, this.workspace), place },
      messages: [],
      notes: [],
    };
  }
}

function reachOf({ impact }: ToldCause, verb: string): Story['reach'] {
  const { steps, hasMore } = impact();
  return steps.length > 0 ? { steps, hasMore, verb } : undefined;
}

/** Each text once, and with its targets if they do not all have the same. */
function textsOf(runs: readonly Run[], textOf: (run: Run) => string): string[] {
  const byMessage = groupBy(runs, textOf);
  const messages = [...byMessage].flatMap(([message, same]) => {
    const targets = byMessage.size > 1 ? unique(same.flatMap(({ variant }) => variant ?? [])) : [];
    return message ? (targets.length > 0 ? `${listed(targets, 'and')}: ` : '') + message : [];
  });
  const more = messages.length - MAX_MESSAGES;
  return more > 0 ? [...messages.slice(0, MAX_MESSAGES), `… and ${more} more`] : messages;
}
