import type { IdStyle } from './case-id.js';
import type { TestType } from './test-type.js';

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
