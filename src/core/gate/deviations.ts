import { groupBy, unique } from '../../base/collections.js';
import { fitsPattern } from '../../base/text.js';
import { type AppliedDeviation, type Deviation, PLACEHOLDER_REASON } from '../../model/rules.js';
import { describeRun, isMissingFrom, recordedAtOf, rowOf, type Run } from '../../model/run.js';
import { hasResult, statusOf } from '../../model/set-aside.js';
import { namesOfTest } from '../../model/test.js';
import { type Changes, droppedFailures } from '../compare/changes.js';
import type { Advice } from '../finding.js';
import type { Trace } from '../judge/trace.js';

/** What the deviations of a project cover in one run. */
export class Deviations {
  readonly all: AppliedDeviation[];
  private readonly byRun = new Map<Run, AppliedDeviation>();
  private readonly byRequirement = new Map<string, AppliedDeviation>();
  /** The reports in which each suite that failed as a whole is covered. */
  private readonly withCoveredSuites = new Set<string | undefined>();

  /** `now` is in milliseconds since 1970. */
  constructor(
    stated: readonly Deviation[],
    now: number,
    { runs, trace, changes }: { runs: readonly Run[]; trace?: Trace; changes?: Changes },
  ) {
    const today = new Date(now).toISOString().slice(0, 10);
    this.all = stated.map((one) => ({ ...one, isExpired: one.until !== undefined && one.until < today, covers: [] }));
    const valid = this.all.filter(({ isExpired }) => !isExpired);
    if (valid.length === 0) return;

    const dropped = changes?.requirements.flatMap(droppedFailures) ?? [];
    const unpassed = unique([...runs, ...(trace?.verdicts.runs ?? []), ...dropped]).filter(hasFailedOrWasSkipped);
    const open = unique([...unpassed, ...(changes?.lostVariants.map(({ before }) => before) ?? [])]);
    for (const deviation of valid) {
      const covered = open.filter((run) => namesTest(deviation, run));
      for (const run of covered) if (!this.byRun.has(run)) this.byRun.set(run, deviation);
      deviation.covers = unique(covered.map(describeRun));

      const { requirement } = deviation;
      if (requirement === undefined || !trace?.verdicts.itemOf(requirement)?.definition) continue;
      this.byRequirement.set(requirement, deviation);
      if (['untested', 'incomplete'].includes(trace.verdicts.verdictOf(requirement))) deviation.covers = [requirement];
    }
    const failedSuites = open.filter((run) => rowOf(run)?.standsFor);
    for (const [file, failures] of groupBy(failedSuites, (run) => recordedAtOf(run)?.file))
      if (failures.every((run) => this.byRun.has(run))) this.withCoveredSuites.add(file);
  }

  get inUse(): AppliedDeviation[] {
    return this.all.filter(({ covers }) => covers.length > 0);
  }

  ofRun(run: Run): AppliedDeviation | undefined {
    return this.byRun.get(run);
  }

  ofRequirement(id: string): AppliedDeviation | undefined {
    return this.byRequirement.get(id);
  }

  /** Whether a deviation names the run, or the failure of the suite that keeps its pass from counting. */
  excuses(run: Run): boolean {
    const isSpoiled = statusOf(run) === 'in a failed suite';
    return this.byRun.has(run) || (isSpoiled && this.withCoveredSuites.has(recordedAtOf(run)?.file));
  }

  advice(): Advice[] {
    return this.all.flatMap((subject): Advice | [] => {
      if (subject.covers.length === 0) return { code: 'idle deviation', subject };
      return subject.reason === PLACEHOLDER_REASON ? { code: 'placeholder reason', subject } : [];
    });
  }
}

/** A run that lost its link stands for a failure, so the deviation for that failure covers it too. */
function hasFailedOrWasSkipped(run: Run): boolean {
  return run.result !== 'passed' && (hasResult(run) || isMissingFrom(run, 'broken test'));
}

/** A deviation may name one parameter of a test. */
function namesTest({ test: pattern, variant }: Deviation, run: Run): boolean {
  if (pattern === undefined || (variant !== undefined && variant !== run.variant)) return false;
  return namesOfTest(run.test).some((one) =>
    pattern.includes('*') ? fitsPattern(one, pattern.split('*')) : one === pattern,
  );
}
