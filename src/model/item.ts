// The items of the docs: what they say, how they are linked, and which verdicts they can get.
import type { Place } from './place.js';
import type { ItemFilter } from './rules.js';

/** Where dialects give one item several roles, the first of these counts. */
export const ROLES = ['withdrawn', 'test case', 'report', 'informative', 'requirement'] as const;
export type Role = (typeof ROLES)[number];

/**
 * A failure takes any link. A pass that `verifies partly` is never enough, one along `is part of` is enough once every
 * part has a test, and one along an `outdated` link does not count. A `plain link` leads down from an item only by our
 * guess, so it is enough once all such links of that item lead to tests. One that `may only be cited` is never enough.
 */
export type Weakness = 'verifies partly' | 'is part of' | 'plain link' | 'may only be cited' | 'outdated';

/** One way that evidence takes from an item to another. */
export interface Flow {
  to: string;
  weakness?: Weakness;
  /** Set where a generated test case states the link itself. */
  isStatedByItem?: boolean;
}

/** What the docs say of an ID. */
export interface Item {
  id: string;
  role: Role;
  /** Absent for an ID that the docs link to and do not define. */
  definition?: { caption: string; content: string; place: Place };
  /** Set for a test case that `define-tests` writes. Its ID means nothing to a reader. */
  isGenerated: boolean;
  /** Whether a person wrote it, and it is no report. */
  isHandwritten: boolean;
  /** Whether the docs link it as a test case, withdrawn or not. */
  isLinkedAsTestCase: boolean;
  /** Set if it has an empty list of what it verifies. It is a test case as soon as a test finds it. */
  awaitsTest?: boolean;
  /** Set for a test case that a test may also find by this title. */
  titleOfTest?: string;
  /** Whether its ID may be written in any letter case. */
  ignoresCase?: boolean;
  flows: readonly Flow[];
}

/** What an item says, on single lines and with substitutions and includes resolved. A part that it lacks is empty. */
export interface Wording {
  caption: string;
  /** A hash of its text. It starts with `export-` if the docs are a JSON export, which holds no text. */
  text: string;
  asil: string;
  /** A hash of its verification criteria. */
  criteria: string;
  /** The same in full. The parts above are what version 1 of the lock and the results file keep. */
  words: () => Words;
  /** The substitutions in it whose values we do not know. */
  unresolved: string[];
}

export interface Words {
  caption: string;
  /** From a JSON export, this is a hash that starts with `export-`. */
  text: string;
  asil: string;
  criteria: string;
  /** The images and diagrams in it, a line for each, with a hash and the name of the file. */
  files: string;
}

/** An RST role, and its target. The role is `literal` for an item to which nothing can link. */
export interface Reference {
  role: string;
  target: string;
}

export function isRequirement({ role, definition }: Item): boolean {
  return role === 'requirement' && definition !== undefined;
}

export function isWrittenByHand({ definition, isGenerated }: Item): boolean {
  return definition !== undefined && !isGenerated;
}

export function idsOf(items: readonly { id: string }[]): string[] {
  return items.map(({ id }) => id);
}

/** What the docs say, whichever tool builds them. */
export interface Spec {
  /** With the IDs that the docs link to and do not define. */
  items: ReadonlyMap<string, Item>;
  /** The relations along which evidence flows. */
  supports: readonly string[];
  deadLinks(): DeadLink[];
  idleLinks(): IdleLink[];
  /** The links to other items that an item states itself, whether or not they carry evidence. */
  relationsOf(id: string): Relation[];
  /** Whether a relation of this name can link two items. */
  hasRelation(name: string): boolean;
  /** Whether the condition of a link is known to hold of an item. */
  meets(id: string, condition: string): boolean;
  isSelected(id: string, filter: ItemFilter): boolean;
  /** Whether an item says that it implements another. */
  isImplementation(id: string): boolean;
  /** The items that the comments of a source file define. */
  itemsIn(file: string): readonly ItemInCode[];
  /** The attributes or fields of an item, by their names. */
  fieldsOf(id: string): ReadonlyMap<string, string>;
  wordingOf: (id: string) => Wording;
}

/** How the needs of a project are understood. */
export interface Choices {
  requirementTypes: string[];
  testTypes: string[];
  otherTypes: string[];
  /** Those that carry evidence, spelt as `supports` takes them. */
  links: string[];
  /** Set where conf.py hides its types, so that every directive with an ID is taken for a need. */
  takesAnyDirective: boolean;
}

export interface ItemInCode {
  id: string;
  place: Place;
  /** Set for a one-line need of sphinx-codelinks. */
  isOneLine?: boolean;
}

export interface Relation {
  name: string;
  to: string;
}

/** A link that is meant to carry evidence, and leads to an ID that nothing defines. */
export interface DeadLink {
  from: string;
  to: string;
  place: Place;
  /** Which way evidence would take if the link led to this item instead. `up` is from `from` to the item. */
  directionIf: (meant: string) => 'up' | 'down' | undefined;
}

/** A link that carries no evidence. It would by default, or it is of a relation that conf.py computes. */
export interface IdleLink {
  relation: string;
  lower: string;
  upper: string;
  /** Nothing tells the direction of such a link, so it is listed both ways. */
  isComputed: boolean;
}

export function bothWays(link: IdleLink): IdleLink[] {
  return [link, { ...link, lower: link.upper, upper: link.lower }];
}

/** From the worst to the best. */
export const VERDICTS = ['failed', 'incomplete', 'untested', 'verified'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** The field or attribute in which the docs can show the verdict of an item. */
export const VERDICT_FIELD = 'verdict';
export type VerdictDirective = 'needextend' | 'attribute-link';

/** From the lowest to the highest. */
const LEVELS = ['QM', 'A', 'B', 'C', 'D'];

/**
 * The rank of the highest level in a value such as `ASIL_B` or `A, C`, or -1 if it names none. A decomposed `A(D)` is
 * developed to A.
 */
export function asilRank(asil = ''): number {
  const words = asil
    .toUpperCase()
    .replace(/\(.*?\)|ASIL/g, ' ')
    .split(/[^A-Z]+/);
  return LEVELS.findLastIndex((level) => words.includes(level));
}

/** `ASIL B` or `QM`. */
export function asilName(rank: number): string | undefined {
  return rank > 0 ? `ASIL ${LEVELS[rank]}` : LEVELS[rank];
}
