import { unique } from '../../base/collections.js';
import type { Message } from '../../base/message.js';
import { naturalSort } from '../../base/python/natural-order.js';
import {
  type Choices,
  idsOf,
  type Reference,
  type Verdict,
  type VerdictDirective,
  type Wording,
} from '../../model/item.js';
import type { Waiting } from '../../model/lock.js';
import type { Problem } from '../../model/notice.js';
import type { Place } from '../../model/place.js';
import type { Run } from '../../model/run.js';
import { hasResult } from '../../model/set-aside.js';
import type { CodeOfTests } from '../link/code-of-tests.js';
import type { Verdicts } from './verdicts.js';

export interface ListedItem {
  id: string;
  caption: string;
  /** Its own ASIL, or the one that it inherits. */
  asil?: string;
  place: Place;
}

export interface Requirement extends ListedItem {
  verdict: Verdict;
  /** Changes when it is reworded. */
  hash: () => string;
}

/** What the outputs show of items beside their verdicts. */
export interface ItemDetails {
  attributesOf(id: string): [name: string, value: string][];
  /** Where the docs state a link between two items, from either end. */
  placeOfLink(one: string, other: string): Place | undefined;
  /** The type of a need. */
  typeOf(id: string): string | undefined;
  /** The directive that can put a verdict on an item in the docs, if they declare a field for that. */
  verdictDirectiveOf(id: string): VerdictDirective | undefined;
  /** For each item that lacks any, the information that its extension expects. */
  missingInformation(): [id: string, missing: string[]][];
}

/** The requirements of the docs, judged. */
export interface Trace {
  verdicts: Verdicts;
  /** Those that the user chose to list and count, in natural order. */
  requirements: Requirement[];
  withdrawn: ListedItem[];
  /** Empty without a lock. */
  waiting: Waiting[];
  problems: Problem[];
  wordingOf: (id: string) => Wording;
  code: CodeOfTests;
  /** What an item says, with its substitutions resolved. */
  textOf: (id: string) => { caption: string; text: string };
  details: ItemDetails;
  /** How a page links to an item, if the docs define it. */
  referenceTo: (id: string) => Reference | undefined;
  hasRequiredTests: boolean;
  /** What a reader must know to understand the verdicts, such as where the evidence comes from. */
  remarks: Message[];
  /** Set for sphinx-needs. */
  choices?: Choices;
}

export function withVerdict({ requirements }: Trace, verdict: Verdict): Requirement[] {
  return requirements.filter((requirement) => requirement.verdict === verdict);
}

/** The highest requirements first, since those are what a reviewer asks about. */
export function failedFromTop(trace: Trace): Requirement[] {
  const height = ({ id }: Requirement): number => trace.verdicts.trailOf(id)?.height ?? 0;
  return withVerdict(trace, 'failed').sort((left, right) => height(right) - height(left));
}

/** The results in the docs that count: stored and handwritten ones, and reviews. */
export function runsInDocs({ verdicts }: Trace): Run[] {
  return verdicts.runs.filter((run) => run.kind !== 'executed' && hasResult(run));
}

export function failuresInDocs(trace: Trace): Run[] {
  return runsInDocs(trace).filter(({ result }) => result === 'failed');
}

/** Not rounded. Without requirements, nothing is verified. */
export function percentVerified(trace: Trace): number {
  return (100 * withVerdict(trace, 'verified').length) / Math.max(1, trace.requirements.length);
}

/** Those on which the evidence was gathered. */
export function variantsOf({ verdicts }: Trace): string[] {
  return naturalSort(unique(verdicts.runs.flatMap((run) => (run.variant && hasResult(run) ? run.variant : []))));
}

/** The items to which an item passes its evidence on, in natural order. */
export function parentsOf({ verdicts }: Trace, id: string): string[] {
  return naturalSort(unique(verdicts.idsAbove(id)));
}

/** Gives the nearest requirements above a run: those that the user lists, or else any. */
export function requirementFinder({ verdicts, requirements }: Trace): (run: Run) => string[] {
  const listed = new Set(idsOf(requirements));
  return (run) => {
    const above = verdicts.nearestAbove(run, listed);
    return above.length > 0 ? above : verdicts.nearestAbove(run, verdicts.requirementIds());
  };
}
