// What a project demands of its evidence, and which exceptions it allows.
import type { IdStyle } from './case-id.js';
import type { TestType } from './test.js';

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

/** The rules that decide which items count, and which links reach them. */
export type TrialRules = Partial<Record<'requirement-types' | 'test-types' | 'supports', string[]>>;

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

/** What the user says of a set of reports. */
export interface Group {
  variant?: { text: string };
  type?: TestType;
  ids: IdStyle;
  /** The value that each property must have, by its name in lower case. */
  testedBuild: ReadonlyMap<string, string>;
  /** In days. */
  maxAge?: number;
}

export const MILLISECONDS_A_DAY = 24 * 60 * 60 * 1000;

/** A known failure, or a known lack of tests, that closes no gate. It changes no verdict. */
export interface Deviation {
  /** The class and name of a test, in which `*` stands for any text. Either this or `requirement` is set. */
  test?: string;
  variant?: string;
  requirement?: string;
  reason: string;
  ticket?: string;
  approvedBy?: string;
  /** Its last day, as `2027-01-31`. */
  until?: string;
  /** The file and line that state it. */
  place: string;
}

export type DeviationSubject = Pick<Deviation, 'test' | 'variant' | 'requirement'>;

export const PLACEHOLDER_REASON = 'Say why.';

/** A deviation, and what it covers in this run. */
export interface AppliedDeviation extends Deviation {
  isExpired: boolean;
  /** The names of tests, or the ID of its requirement. */
  covers: string[];
}
