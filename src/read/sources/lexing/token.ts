export interface Token {
  kind: 'word' | 'string' | 'mark';
  /** Of a string, its value. A part that is only known when the code runs is `UNKNOWN_PART`. */
  text: string;
  line: number;
  /** How far it is indented, or -1 if it is not the first on its line. */
  indent: number;
  /** The index of the token that closes this bracket. Any other token, and a bracket that stays open, has its own. */
  close: number;
}

export interface Comment {
  /** Without the comment's own marks, but with their indentation. */
  lines: string[];
  line: number;
  /** `doc` is for what follows, as `///` is, and `inner doc` for what is around it, as Rust's `//!`. */
  style: 'plain' | 'doc' | 'inner doc';
  /** As for a token. */
  indent: number;
  /** The index of the token after it. */
  next: number;
  /** The index of the bracket around it, or -1. */
  within: number;
  hasBlankLineAfter: boolean;
}

export interface Lexed {
  tokens: Token[];
  comments: Comment[];
  /** The ranges of tokens under `#if 0`. */
  switchedOff: [first: number, end: number][];
  /** Set if the text from some line on could not be read. */
  fault?: { cause: 'too deep' | 'left open'; line: number };
}

export const UNKNOWN_PART = '\0';
