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
}

/** What the docs say of an ID, whichever Sphinx extension they use. */
export interface Item {
  id: string;
  role: Role;
  /** Absent for an ID that the docs link to and do not define. */
  definition?: { caption: string; content: string; place: Place };
  /** Set for a test case that `define-tests` writes. Its ID means nothing to a reader. */
  isGenerated: boolean;
  flows: readonly Flow[];
}

/** What an item says, on single lines and with substitutions and includes resolved. A part that it lacks is empty. */
export interface Wording {
  caption: string;
  /** A hash of its text. It starts with `export-` if the docs are a JSON export, which holds no text. */
  textHash: string;
  asil: string;
  /** A hash of its verification criteria. */
  criteriaHash: string;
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
