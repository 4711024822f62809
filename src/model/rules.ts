// What a project demands of its evidence.
import type { TestType } from './test-type.js';

/** Attributes, or `id`, each with the regex that it must match. */
export type ItemFilter = ReadonlyMap<string, RegExp>;

/** The items that a rule is about. */
export interface Selection {
  filter: ItemFilter;
  /** As the user wrote it. */
  written: string;
}

/** What the requirements that a rule selects must have beneath them. */
export interface RequiredTests extends Selection {
  /** Each type is needed on each variant. An empty list asks for any. */
  types: (TestType | 'review')[];
  variants: string[];
  /** Whether the test must name the requirement itself, or report on a test case that does. */
  isDirect: boolean;
}

/** One test that a rule asks for. */
export interface Demand {
  type?: TestType | 'review';
  variant?: string;
}

export interface Rules {
  /** Absent where the defaults count. */
  supports?: string[];
  requiredTests: RequiredTests[];
  requiredParents: Selection[];
  linkProperties: string[];
}

export const LINK_PROPERTIES = [
  'requirement',
  'requirements',
  'requirement_id',
  'verifies',
  'validates',
  'refs',
  'FullyVerifies',
  'PartiallyVerifies',
];
export const SOURCE_LABELS = [
  ...LINK_PROPERTIES,
  'tests',
  'req',
  'covers',
  'implements',
  'need-ids',
  'lobster-trace',
  'doc_refs',
];

/** A review runs on no target, so one serves for all. */
export function testsDemandedBy({ types, variants }: RequiredTests): Demand[] {
  return (types.length > 0 ? types : [undefined]).flatMap((type) =>
    variants.length > 0 && type !== 'review' ? variants.map((variant) => ({ type, variant })) : { type },
  );
}
