import type { Gap } from '../base/gap.js';

/** A file that a front end found. */
export interface InputFile {
  path: string;
  /** Its path below the base of the patterns, with `/`. It does not depend on where the checkout is. */
  name: string;
  /** Whether the user gave this very file, and not a wildcard or a folder. */
  isNamed: boolean;
}

export interface Unreadable {
  input: InputFile;
  message: string;
  /** Whether it fails the run even with `fail-on-unreadable` off. */
  isFatal?: boolean;
}

/** A pattern, folder or file that the user gave. */
export interface Origin {
  name: string;
  /** The real paths of all that it gives, also of what an earlier origin gave. */
  files: string[];
  /** What to say if there are none. */
  ifEmpty: Pick<Gap, 'finding' | 'cure'>;
}

/** What a front end found for `input`. */
export interface Inputs {
  files: InputFile[];
  refused: Unreadable[];
  origins: Origin[];
  /** Whether finding no report at all is an error, whatever the gates say. */
  needsReport: boolean;
}
