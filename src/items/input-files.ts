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

/** What a front end found for `input`. */
export interface Inputs {
  files: InputFile[];
  refused: Unreadable[];
  /** Says which patterns or folders gave no file, if any. */
  unmatched?: string;
  /** Whether finding no report at all is an error, whatever the gates say. */
  needsReport: boolean;
}
