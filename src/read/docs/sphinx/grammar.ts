import { firstAnswer } from '../../../base/collections.js';
import type { AddedDirective } from './conf/added-directives.js';

/** What a directive accepts. */
export interface Signature {
  /** `item`: an ID, a caption and content. `uncaptioned`: an ID and content. `titled`: no ID. `link`: only options. */
  form: 'item' | 'uncaptioned' | 'titled' | 'link';
  options: ReadonlySet<string>;
  /** The options that take no value. */
  flags: readonly string[];
  /** Lets unknown options pass, for when the right ones are not known. */
  isLenient?: boolean;
  /** The directive that this one is read as. */
  standsFor?: string;
}

/** What one extension adds to the markup. */
export interface Syntax {
  signatures: [string, Signature][];
  /** The directives that define items, beyond those that the extension always has. */
  itemDirectives?: string[];
  /** Its directives that only display something. */
  otherDirectives?: readonly string[];
  /** The options by which its items link to each other. */
  relations?: readonly string[];
  /** The directive that each of the extension's Python classes implements, for the subclasses in conf.py. */
  classes?: Record<string, string>;
  /** The roles that we note the uses of. */
  roles: string[];
  /** Whether its items exist under an `only` that is false, unless `eager_only` is loaded. */
  ignoresOnly?: boolean;
  /** A directive that it knows by its options alone, whatever another extension says of that name. */
  recognize?(name: string, options: ReadonlyMap<string, string>): Signature | undefined;
  /** Why the extension refuses a comment that starts with this line, if it does. */
  faultOfComment?(line: string): string | undefined;
}

/** The syntax of all extensions together. */
export interface Grammar extends Required<Pick<Syntax, 'roles' | 'ignoresOnly' | 'recognize' | 'faultOfComment'>> {
  signatures: ReadonlyMap<string, Signature>;
  /** The directives that must not go unnoticed where we cannot read them. */
  itemDirectives: readonly string[];
  /** Those among them that conf.py implements with code of its own. */
  customDirectives: readonly string[];
  /** Those that are known to define no item. */
  otherDirectives: ReadonlySet<string>;
  /** All that conf.py registers itself. */
  addedDirectives: readonly string[];
  relations: ReadonlySet<string>;
  /** A quick look at text that is not parsed. */
  mayHoldItems(text: string): boolean;
}

/** Of two directives with one name, the first counts. */
export function grammarOf(
  all: readonly Syntax[],
  always: readonly string[],
  added: readonly AddedDirective[],
): Grammar {
  const signatures = new Map(all.toReversed().flatMap(({ signatures }) => signatures));
  const classes = new Map(all.flatMap((syntax) => Object.entries(syntax.classes ?? {})));
  const derived = added.flatMap(({ name, ancestry }) => {
    const position = ancestry.findIndex(({ className }) => classes.has(className));
    const base = classes.get(ancestry[position]?.className ?? '') ?? '';
    const signature = signatures.get(base);
    const isPlain = ancestry.slice(0, position).every(({ isPlain }) => isPlain);
    return signature ? { name, isPlain, signature: { standsFor: base, ...signature } } : [];
  });
  for (const { name, signature } of derived) signatures.set(name, signature);
  const itemDirectives = [
    ...always,
    ...all.flatMap((syntax) => syntax.itemDirectives ?? []),
    ...derived.map(({ name }) => name),
  ];
  const names = new Set(itemDirectives);
  const isIdEnough = all.some((syntax) => 'recognize' in syntax);
  return {
    signatures,
    roles: all.flatMap(({ roles }) => roles),
    ignoresOnly: all.some(({ ignoresOnly }) => ignoresOnly),
    recognize: (name, options) => firstAnswer(all, (syntax) => syntax.recognize?.(name, options)),
    faultOfComment: (line) => firstAnswer(all, (syntax) => syntax.faultOfComment?.(line)),
    itemDirectives,
    customDirectives: derived.flatMap(({ name, isPlain }) => (isPlain ? [] : name)),
    otherDirectives: new Set(all.flatMap((syntax) => syntax.otherDirectives ?? [])),
    addedDirectives: added.map(({ name }) => name),
    relations: new Set(all.flatMap((syntax) => syntax.relations ?? [])),
    mayHoldItems: (text) =>
      [...text.matchAll(/\.\. +([\w-]+) ?::|[`:~]{3}\{([\w-]+)\}/g)].some(([, rst, myst = '']) =>
        names.has(rst ?? myst),
      ) ||
      (isIdEnough && text.includes(' :id: ')),
  };
}
