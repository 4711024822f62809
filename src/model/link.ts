import { firstAnswer, groupBy, NONE, uniqueBy } from '../base/collections.js';
import type { Weakness } from './item.js';
import type { Place } from './place.js';
import type { AsideReason } from './set-aside.js';

/** Says that a run is evidence for an item of the docs: a requirement, a test case or any other. */
export interface Link {
  readonly to: string;
  readonly via: (typeof OWN_WAYS)[number] | (typeof DERIVED_WAYS)[number];
  readonly weakness?: Weakness;
  /** What must hold of the item, such as `version==1`. If it does not, the link is outdated. */
  readonly condition?: string;
  /** Where a source states it. */
  readonly place?: Place;
  /** Absent if evidence takes it. */
  readonly setAside?: AsideReason;
}

/**
 * The ways of the links that belong to the run itself, and are stored with it, the most explicit first. A `record` is a
 * link that an earlier run stored in its RST. A `tag` is `verifies:ID`, and a `bare tag` is only the ID. With `file`,
 * a test case names the file of the test.
 */
const OWN_WAYS = ['record', 'source', 'property', 'tag', 'bare tag', 'name', 'file', 'baseline'] as const;

/**
 * Each run works these out anew: its `suite` with `itemize-suites`, the `test case` that it found, and for a run that
 * ended before it could state its links, an `other run` of its test, an `other test` beside it, or the `lock`.
 */
const DERIVED_WAYS = ['other run', 'other test', 'suite', 'test case', 'lock'] as const;
const WAYS: readonly string[] = [...OWN_WAYS, ...DERIVED_WAYS];

const PARTIAL = /^partially[_ -]?verifies$/i;

/** What the docs add to the reading of links. */
export interface Vocabulary {
  /** The items that a person wrote, apart from reports. */
  handwritten: ReadonlySet<string>;
  /** An ID as the docs write it. */
  spelled(id: string): string;
  /** Whether a link's condition is known to hold of an item. */
  meets(id: string, condition: string): boolean;
  /** The items that some lines of a source file define, and after each the test cases that it links to. */
  idsDefinedAt(file: string, firstLine: number, endLine: number): { id: string; line: number }[];
  /** The one-line needs above some line that can stand for the tests of their file. */
  oneLineNeedsAbove(file: string, endLine: number, isTestFile: boolean): { id: string; line: number }[];
}

/** Letter case, `_` and `-` do not count in a label. */
export function labelKey(label: string): string {
  return label.toLowerCase().replace(/[\s_-]/g, '');
}

/** A word processor puts other dashes, and characters without width, into an ID that is pasted from it. */
export function withPlainHyphens(id: string): string {
  if (!/[^ -~]/.test(id)) return id;
  return id.replace(/[\u2010-\u2013\u2212]/g, '-').replace(/[\u00ad\u200b\u2060]/g, '');
}

export function isOwn({ via }: Link): boolean {
  return WAYS.indexOf(via) < OWN_WAYS.length;
}

/** The link that a word under a label states. The word is an ID, perhaps with a condition. */
export function statedLink(word: string, label: string, via: Link['via'], vocabulary: Vocabulary): Link {
  const { id, condition } = vocabulary.handwritten.has(word) ? { id: word } : splitCondition(word);
  const weakness = PARTIAL.test(label.trim()) ? 'verifies partly' : undefined;
  return withCondition({ to: vocabulary.spelled(id), via, weakness }, condition, vocabulary);
}

export function withCondition(link: Link, condition: string | undefined, vocabulary: Vocabulary): Link {
  if (!condition) return link;
  return { ...link, condition, weakness: vocabulary.meets(link.to, condition) ? link.weakness : 'outdated' };
}

/** One link to each item, by the most explicit way. This is also the order in which the RST lists them. */
export function strongestLinks(links: readonly Link[]): readonly Link[] {
  if (links.length < 2) return links;
  const ranked = links.toSorted((left, right) => rankOf(left) - rankOf(right));
  return uniqueBy(ranked, ({ to }) => to);
}

/** A link that is stated and weak comes after the other stated ones. */
function rankOf({ via, weakness }: Link): number {
  const rank = WAYS.indexOf(via);
  const lastStated = WAYS.indexOf('tag');
  return weakness && rank <= lastStated ? lastStated + (rank + 1) / WAYS.length : rank;
}

/** Links as files store them: a list of IDs, and a list of those among them that are verified only in part. */
export function linksTo(ids: readonly string[], via: Link['via'], partly: readonly string[] = NONE): Link[] {
  return ids.map((to) => ({ to, via, weakness: partly.includes(to) ? 'verifies partly' : undefined }));
}

export function targetsOf(links: readonly Link[]): string[] {
  return links.map(({ to }) => to);
}

export function partialTargetsOf(links: readonly Link[]): string[] {
  return targetsOf(links.filter(({ weakness }) => weakness === 'verifies partly'));
}

export function leadsTo(links: readonly { to: string }[], id: string): boolean {
  return links.some(({ to }) => to === id);
}

/** Equal for lists of links that verify the same things. */
export function linksKey(links: readonly Link[]): string {
  return links
    .map(({ to, weakness = '' }) => `${to}\0${weakness}`)
    .sort()
    .join(' ');
}

type HasLinks = { readonly links: readonly Link[] };

/** The links that a run states, or that the baseline knew of it. */
export function ownLinks({ links }: HasLinks): readonly Link[] {
  return links.every(isOwn) ? links : links.filter(isOwn);
}

/** One link to each item that some runs link to. It is weak if any of them is. */
export function linksOfAll(runs: readonly HasLinks[], via: Link['via']): Link[] {
  const byTarget = groupBy(runs.flatMap(ownLinks), ({ to }) => to);
  return [...byTarget].map(([to, same]) => ({ to, via, weakness: firstAnswer(same, ({ weakness }) => weakness) }));
}

/** `R_FLOW[version==1]` names `R_FLOW` on a condition. Brackets without a comparison are a part of the ID. */
export function splitCondition(text: string): { id: string; condition?: string } {
  const [, id, condition] = text.endsWith(']') ? (/^([^[]+)\[(.*)\]$/.exec(text) ?? []) : [];
  return id && condition && /[=<>]|\bin\b/.test(condition) ? { id, condition } : { id: text };
}
