/** A known failure, or a known lack of tests, that closes no gate. It changes no verdict. */
export interface Deviation {
  /** The class and name of a test, in which `*` stands for any text. Either this or `requirement` is set. */
  test?: string;
  variant?: string;
  requirement?: string;
  reason: string;
  ticket?: string;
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
