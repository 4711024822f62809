import { firstAnswer } from '../base/collections.js';

/** What a directive accepts. */
export interface Signature {
  /** `item`: an ID, a caption and content. `uncaptioned`: an ID and content. `link`: only options. */
  form: 'item' | 'uncaptioned' | 'link';
  options: ReadonlySet<string>;
  /** The options that take no value. */
  flags: readonly string[];
  /** Lets unknown options pass, for when the right ones are not known. */
  isLenient?: boolean;
  /** The directive that this one is read as. */
  standsFor?: string;
}

/** What one extension adds to RST. */
export interface Syntax {
  signatures: [string, Signature][];
  /** The roles whose target is an item's ID. */
  roles: string[];
  /** Why the extension refuses a comment that starts with this line, if it does. */
  faultOfComment?(line: string): string | undefined;
}

/** The syntax of all extensions together. */
export interface Grammar extends Required<Omit<Syntax, 'signatures'>> {
  signatures: ReadonlyMap<string, Signature>;
  /** The directives that must not go unnoticed where we cannot read them. */
  itemDirectives: readonly string[];
}

/** Of two directives with one name, the first counts. */
export function grammarOf(all: readonly Syntax[], itemDirectives: readonly string[]): Grammar {
  return {
    signatures: new Map(all.toReversed().flatMap(({ signatures }) => signatures)),
    roles: all.flatMap(({ roles }) => roles),
    faultOfComment: (line) => firstAnswer(all, (syntax) => syntax.faultOfComment?.(line)),
    itemDirectives,
  };
}
