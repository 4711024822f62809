import { groupBy, unique } from '../../base/collections.js';
import { type Deviation, PLACEHOLDER_REASON, reasonOfDeviation, subjectOfDeviation } from '../../model/deviation.js';
import type { Finding } from '../../model/finding.js';
import { describeRun } from '../../model/runs.js';
import { type Run, statusOf } from '../../model/test.js';
import { type Changes, droppedFailures } from '../compare/changes.js';
import type { Trace } from '../judge/trace.js';
import { namesTest } from '../link/deviations.js';

/** A deviation, and what it covers in this run. */
export interface AppliedDeviation extends Deviation {
  isExpired: boolean;
  /** The names of tests, or the ID of its requirement. */
  covers: string[];
}

/** What the deviations of a project cover in one run. */
export class Deviations {
  readonly all: AppliedDeviation[];
  private readonly byRun = new Map<Run, AppliedDeviation>();
  private readonly byRequirement = new Map<string, AppliedDeviation>();
  /** The reports in which each suite that failed as a whole is covered. */
  private readonly withCoveredSuites = new Set<string | undefined>();

  /** `today` is a date such as `2027-01-31`. */
  constructor(stated: readonly Deviation[], today: string, found: { runs: Run[]; trace?: Trace; changes?: Changes }) {
    this.all = stated.map((one) => ({ ...one, isExpired: one.until !== undefined && one.until < today, covers: [] }));
    const valid = this.all.filter(({ isExpired }) => !isExpired);
    if (valid.length === 0) return;

    const { runs, trace, changes } = found;
    const dropped = changes?.requirements.flatMap(droppedFailures) ?? [];
    const open = unique([...runs, ...(trace?.verdicts.runs ?? []), ...dropped]).filter(hasFailedOrWasSkipped);
    for (const deviation of valid) {
      const covered = open.filter((run) => namesTest(deviation, run));
      for (const run of covered) if (!this.byRun.has(run)) this.byRun.set(run, deviation);
      deviation.covers = unique(covered.map(describeRun));

      const { requirement } = deviation;
      if (requirement === undefined || !trace?.verdicts.itemOf(requirement)?.definition) continue;
      this.byRequirement.set(requirement, deviation);
      if (['untested', 'incomplete'].includes(trace.verdicts.verdictOf(requirement))) deviation.covers = [requirement];
    }
    const failedSuites = open.filter(({ row }) => row?.standsFor);
    for (const [file, failures] of groupBy(failedSuites, ({ recordedAt }) => recordedAt?.file))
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
    return this.byRun.has(run) || (isSpoiled && this.withCoveredSuites.has(run.recordedAt?.file));
  }

  warnings(): Finding[] {
    return this.all.flatMap(warningsOn);
  }
}

function warningsOn(deviation: AppliedDeviation): Finding[] {
  const { place, covers, isExpired, until, test } = deviation;
  const start = `${place}: the deviation for ${subjectOfDeviation(deviation)}`;
  if (covers.length > 0) {
    const message = `${start} still has the placeholder "${PLACEHOLDER_REASON}" as its reason.`;
    return deviation.reason === PLACEHOLDER_REASON ? [{ message, cure: 'Write why your team accepts it.' }] : [];
  }
  const reason = `Its reason is: ${reasonOfDeviation({ ...deviation, until: undefined })}`;
  if (isExpired)
    return [
      { message: `${start} ended on ${until}, and covers nothing. Mend the cause, or give it a later date. ${reason}` },
    ];
  const check = test ? 'check that it gives the whole class and name' : 'check the ID';
  return [{ message: `${start} covers nothing in this run. Remove it, or ${check}. ${reason}` }];
}

/** A run that lost its link is a copy of a failure, so the deviation for that failure covers it too. */
function hasFailedOrWasSkipped({ result, doubt }: Run): boolean {
  return result !== 'passed' && (!doubt || doubt === 'lost its link');
}
