// Cuts the tokens of a language with braces into statements.
import type { Code, Range } from '../lexing/code.js';

/** What the finder of blocks must know of a language. */
export interface Syntax {
  classWords: ReadonlySet<string>;
  /** Those of them that make a block even without a body, as Rust's `mod motor;` does. */
  needsNoBody?: RegExp;
  functionWord?: string;
  /** Whether every function has that word. */
  declaresByWord?: boolean;
  /** Whether a function may be assigned to its name. */
  hasFunctionValues?: boolean;
  /** Whether a call may be followed by a body, as in `test("stops") {…}`. */
  hasBlockCalls?: boolean;
  /** Whether it has the preprocessor's macros, which need no semicolon. */
  hasMacros?: boolean;
  endsAtLineBreak?: boolean;
  /** The decorator or attribute that starts at a token, if any. `isFirst` says that only such stand before it. */
  attributeAt?: (code: Code, index: number, isFirst: boolean) => Attribute | undefined;
  /** Whether a call with these words defines a test or a group, whatever its arguments are. */
  isKnownCall?: (words: readonly string[]) => boolean;
}

export interface Attribute {
  /** The last word of each name in it. */
  names: number[];
  end: number;
}

/** A statement ends with its first body. Each number is the index of a token outside any brackets. */
export interface Statement extends Range {
  /** The first token after its attributes. */
  header: number;
  marks?: number[];
  classWord?: number;
  functionWord?: number;
  /** The first `=`, or the `:` of a property. */
  assignment?: number;
  /** Whether it has a `=>`. */
  hasArrow: boolean;
  /** The first round bracket that follows a name. */
  bracket?: number;
  brace?: number;
}

export const MACRO = /^[A-Z][A-Z\d_]*$/;
const MOST_NAMES = 100;
const MODIFIER = /^(public|protected|private|internal|static|async|virtual|override)$/;
const DEFINES_A_TEST = /^[A-Z_]*(TEST|SCENARIO)[A-Z_]*$/;
const ACCESS = /^(public|protected|private)$/;
const GOES_ON_AFTER = new Set(['=', ',', '.', ':', '&', '|']);
const GOES_ON_BEFORE = new Set(['{', '.', ':', '?', '=', 'extends', 'implements']);

/** The statement that starts at `first`. It has at least one token, and ends at `limit` at the latest. */
export function statementAt(code: Code, syntax: Syntax, first: number, limit: number): Statement {
  const found: Statement = {
    first,
    end: limit,
    header: first,
    marks: undefined,
    classWord: undefined,
    functionWord: undefined,
    assignment: undefined,
    hasArrow: false,
    bracket: undefined,
    brace: undefined,
  };
  for (let index = first; index < limit; index = code.after(index)) {
    const { kind, text, indent } = code.at(index);
    if (indent >= 0 && index > found.header && startsAnew(code, syntax, found, index)) return endAt(found, index);
    const attribute = kind === 'string' ? undefined : syntax.attributeAt?.(code, index, index === found.header);
    if (attribute) {
      (found.marks ??= []).push(...attribute.names.slice(0, MOST_NAMES));
      if (found.header === index) found.header = attribute.end;
      index = attribute.end - 1;
    } else if (kind === 'word') noteWord(code, syntax, found, index);
    else if (kind === 'mark' && (text === ';' || text[0] === '#' || noteMark(code, syntax, found, index)))
      return endAt(found, Math.min(code.after(index), limit));
  }
  return found;
}

function endAt(statement: Statement, end: number): Statement {
  statement.end = end;
  return statement;
}

function noteWord(code: Code, syntax: Syntax, found: Statement, index: number): void {
  const word = code.word(index);
  if (word === syntax.functionWord) found.functionWord ??= index;
  if (found.classWord !== undefined || !syntax.classWords.has(word)) return;
  // Not the `class` of `template <class T>` or `Pump::class`.
  const isNamed = code.word(code.afterTypeArguments(index + 1)) !== '';
  if (isNamed && !/^[<,.]$/.test(code.text(index - 1)) && code.text(index - 2) !== ':') found.classWord = index;
}

/** Gives whether the statement ends with this mark. */
function noteMark(code: Code, syntax: Syntax, found: Statement, index: number): boolean {
  const isDeclaring = found.classWord !== undefined || found.functionWord !== undefined;
  switch (code.text(index)) {
    case '{':
      if (code.text(index - 1) === '!') found.bracket ??= index;
      found.brace = index;
      return true;
    case '(':
      if (isNamedBracket(code, found, index)) found.bracket = index;
      return syntax.hasMacros === true && isBeforeAnotherMacro(code, found, index);
    case '=':
      if (code.isArrow(index)) found.hasArrow = true;
      else if (!isInTemplateHead(code, found)) found.assignment ??= index;
      return false;
    case ':':
      if (syntax.hasFunctionValues && index === found.header + 1) found.assignment = index;
      return syntax.hasMacros === true && ACCESS.test(code.word(found.header)) && code.text(index + 1) !== ':';
    default:
      return code.text(index) === ',' && syntax.hasFunctionValues === true && !isDeclaring;
  }
}

/** A macro may stand before the name, as in AUTOSAR's `FUNC(void, CODE) Init(void)`, and so may a tuple of C#. */
function isNamedBracket(code: Code, { bracket, header }: Statement, index: number): boolean {
  if (bracket === undefined) return index > header;
  const before = code.word(bracket - 1);
  return (
    (MACRO.test(before) || MODIFIER.test(before)) && code.after(bracket) === index - 1 && code.word(index - 1) !== ''
  );
}

function isBeforeAnotherMacro(code: Code, { header }: Statement, bracket: number): boolean {
  const next = code.after(bracket);
  return (
    bracket === header + 1 &&
    MACRO.test(code.word(next)) &&
    code.text(next + 1) === '(' &&
    MACRO.test(code.word(header))
  );
}

/** The `=` of `template <class T = int>` assigns nothing. */
function isInTemplateHead(code: Code, { header, classWord }: Statement): boolean {
  return code.word(header) === 'template' && classWord === undefined;
}

/** Whether the first token of a line starts another statement, although no semicolon has ended this one. */
function startsAnew(code: Code, syntax: Syntax, { header }: Statement, index: number): boolean {
  const text = code.text(index);
  if (syntax.endsAtLineBreak)
    return !GOES_ON_AFTER.has(code.text(index - 1)) && !code.isArrow(index - 2) && !GOES_ON_BEFORE.has(text);
  if (!syntax.hasMacros || !code.word(index)) return false;
  // Whatever stands before it may be a macro or a pragma, which needs no semicolon.
  if (DEFINES_A_TEST.test(text) && code.text(index + 1) === '(') return true;
  const isAfterACall = code.text(header + 1) === '(' && code.after(header + 1) === index;
  if (!MACRO.test(code.word(header))) return isAfterACall && (MACRO.test(text) || text === 'void' || text === 'static');
  if (code.text(header + 1) === '(') return isAfterACall;
  // A lone word may also be the type of a function.
  return index === header + 1 && (MACRO.test(text) || code.at(index).line > code.at(header).line + 1);
}

/** `@name(…)`, as in Java, Kotlin and TypeScript. */
export function annotationAt(code: Code, index: number): Attribute | undefined {
  if (code.text(index) !== '@' || !code.word(index + 1) || code.word(index + 1) === 'interface') return undefined;
  let name = index + 1;
  while (code.text(name + 1) === '.') name += 2;
  return { names: [name], end: code.text(name + 1) === '(' ? code.after(name + 1) : name + 1 };
}

/** `[name(…), other]`, as in C# and after Rust's `#`. */
export function attributeListAt(code: Code, bracket: number): Attribute {
  const names = code.argumentsOf(bracket).map(({ first, end }) => {
    let name = first;
    while (name + 1 < end && (code.word(name + 1) || /^[.:]$/.test(code.text(name + 1)))) name++;
    return name;
  });
  return { names, end: code.after(bracket) };
}
