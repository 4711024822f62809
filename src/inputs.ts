import type { InputFile } from './report/model.js';
import type { Unreadable } from './report/sources.js';

/** What a front end found for `input`. */
export interface Inputs {
  files: InputFile[];
  refused: Unreadable[];
  /** Says which patterns or folders gave no file, if any. */
  unmatched?: string;
  /** Whether finding no report at all is an error, whatever the gates say. */
  needsReport: boolean;
}
