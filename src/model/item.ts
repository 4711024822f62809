import type { Place } from './place.js';

/** Where dialects give one item several roles, the first of these counts. */
export const ROLES = ['withdrawn', 'test case', 'report', 'informative', 'requirement'] as const;
export type Role = (typeof ROLES)[number];

/**
 * A failure takes any link. A pass that `verifies partly` is never enough, one along `is part of` is enough once every
 * part has a test, and one along an `outdated` link does not count.
 */
export type Weakness = 'verifies partly' | 'is part of' | 'outdated';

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
  /** The substitutions in it whose values we do not know. */
  unresolved: string[];
}

/** An RST role, and its target. The role is `literal` for an item to which nothing can link. */
export interface Reference {
  role: string;
  target: string;
}

export function isRequirement({ role, definition }: Item): boolean {
  return role === 'requirement' && definition !== undefined;
}
