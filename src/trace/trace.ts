import type { ItemModel } from '../dialects/item-model.js';
import type { Place, Problem } from '../graph/problem.js';
import type { Verdict, Verdicts } from './verdicts.js';

const MAX_CHAIN_LENGTH = 7;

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
  return [...verdicts.evidenceByTest].flatMap(([id, evidence]) => {
    const failures = evidence.filter(({ result }) => result === 'failed');
    return failures.length > 0 && failures.every(({ item }) => !item) ? [id] : [];
  });
}

/** Not rounded. Without requirements, nothing is verified. */
export function percentVerified(trace: Trace): number {
  return (100 * withVerdict(trace, 'verified').length) / Math.max(1, trace.requirements.length);
}

/** `1 out of 3 verified: 33%`. */
export function describeVerified(trace: Trace): string {
  return `${withVerdict(trace, 'verified').length} out of ${trace.requirements.length} verified: ${Math.floor(percentVerified(trace))}%`;
}

/** Whether a part of the docs could not be read, so that requirements may be missing. */
export function isPartial({ problems }: Trace): boolean {
  return problems.some(({ kind, losesItem }) => kind === 'unread-source' || losesItem);
}

/** The IDs from a requirement down to what decides its verdict. The middle of a long chain is `…`. */
export function chainOf({ verdicts }: Trace, id: string): string[] {
  const chain: string[] = [];
  for (let trail = verdicts.trailOf(id); trail; trail = trail.next) {
    if (chain.length === MAX_CHAIN_LENGTH - 2 && trail.next?.next) return [...chain, '…', trail.end];
    chain.push(trail.id);
  }
  return chain;
}

/** What is wrong with the last ID of a chain: `failed`, `skipped`, `not run` or `untested`. */
export function endOfChain({ verdicts }: Trace, id: string): string {
  return verdicts.tests.get(verdicts.trailOf(id)?.end ?? id) ?? 'untested';
}
