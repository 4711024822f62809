import type { Gap } from '../base/gap.js';
import type { ItemModel } from '../dialects/item-model.js';
import type { Place, Problem } from '../graph/problem.js';
import type { Verdict, Verdicts } from './verdicts.js';

export interface Requirement {
  id: string;
  caption: string;
  /** Its own ASIL, or the one that it inherits. */
  asil?: string;
  place: Place;
  verdict: Verdict;
}

export interface Trace {
  model: ItemModel;
  verdicts: Verdicts;
  /** Those that the user chose to list and count, in natural order. */
  requirements: Requirement[];
  problems: Problem[];
  /** Accepted ones included. */
  gaps: Gap[];
  /** Says where the evidence comes from, if not from this run alone. */
  remark?: string;
  warnings: string[];
}

export function withVerdict({ requirements }: Trace, verdict: Verdict): Requirement[] {
  return requirements.filter((requirement) => requirement.verdict === verdict);
}

/** The highest requirements first, since those are what a reviewer asks about. */
export function failedFromTop(trace: Trace): Requirement[] {
  const height = ({ id }: Requirement): number => trace.verdicts.trailOf(id)?.length ?? 0;
  return withVerdict(trace, 'failed').sort((left, right) => height(right) - height(left));
}

/** The test cases that a stored report fails, and no test of this run. */
export function storedFailures({ verdicts }: Trace): string[] {
  return [...verdicts.tests.values()].flatMap(({ key, testId, status, evidence }) =>
    key === testId && status === 'failed' && !evidence.some(({ result, item }) => result === 'failed' && item)
      ? testId
      : [],
  );
}

/** Not rounded. Without requirements, nothing is verified. */
export function percentVerified(trace: Trace): number {
  return (100 * withVerdict(trace, 'verified').length) / Math.max(1, trace.requirements.length);
}

/** `1 out of 3 verified: 33%`. */
export function describeVerified(trace: Trace): string {
  return `${withVerdict(trace, 'verified').length} out of ${trace.requirements.length} verified: ${Math.floor(percentVerified(trace))}%`;
}
