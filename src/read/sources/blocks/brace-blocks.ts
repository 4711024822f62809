// Finds the blocks of any language with braces. It reads one statement at a time, and needs no grammar.
import type { Block } from './block.js';
import type { Found, Outline } from './outline.js';
import { MACRO, type Statement, statementAt, type Syntax } from './statements.js';
import { titledCallAt } from './titled-calls.js';

const CONTROL = /^(if|else|for|foreach|while|do|switch|when|try|catch|finally|using|lock|synchronized|return|new)$/;
const FOLLOWS_A_CLASS_NAME = /^(final|sealed|extends|implements|permits|where|struct|interface)$/;
/** Kotlin and Rust can make a name of anything. */
const QUOTES_OF_A_NAME = /^`|`$|^r#/g;

export function findBraceBlocks(code: Outline, syntax: Syntax): void {
  /** The last line on which a block started. */
  let takenLine = 0;
  let nextBrace = -1;

  function add(found: Found, parent?: Block): Block {
    takenLine = code.at(found.head).line;
    return code.addBlock(found, parent);
  }

  function readRange(first: number, end: number, parent?: Block): void {
    for (let start = first; start < end && mayHoldABlock(start, end, parent);) {
      const statement = statementAt(code, syntax, start, end);
      const found = mayDeclare(statement, parent) ? blockOf(code, syntax, statement, parent) : undefined;
      readWithin(statement, found ? add(found, parent) : parent);
      start = statement.end;
    }
  }

  /** Looks into the brackets of a statement, and for calls such as `it('stops', () => {…})`. */
  function readWithin({ header, end }: Statement, parent?: Block): void {
    for (let index = header; index < end; index = code.after(index)) {
      const isOwnHead = index === parent?.head;
      const bracket = isOwnHead ? undefined : titledCallAt(code, syntax, index);
      const owner = bracket === undefined ? parent : add(callOf(index, bracket), parent);
      index = bracket ?? index;
      const { close } = code.at(index);
      if (close > index + 1) readRange(index + 1, close, owner);
    }
  }

  /** Most code has no further brace before its end. It is asked in the order of the text, so one search serves many. */
  function mayHoldABlock(first: number, end: number, parent?: Block): boolean {
    // A known call needs no brace, and neither does a member of a class or a file.
    if (syntax.isKnownCall || !parent || parent.kind === 'class') return true;
    if (nextBrace < first)
      for (nextBrace = first; nextBrace < code.length && code.text(nextBrace) !== '{';) nextBrace++;
    return nextBrace < end;
  }

  /** The first call on a line gets what stands above that, also within `cases.forEach(…)`. */
  function callOf(head: number, bracket: number): Found {
    let first = head;
    if (code.at(head).line > takenLine) while (first > 0 && code.at(first).indent < 0) first--;
    if (code.at(first).line <= takenLine) first = head;
    const end = code.after(bracket) + Number(code.text(code.after(bracket)) === ';');
    return { kind: 'call', name: code.word(head), head, first, end, bracket };
  }

  readRange(0, code.length);
}

/** Within a function, a statement that only has a call declares nothing. */
function mayDeclare({ brace, bracket, classWord, functionWord, hasArrow }: Statement, parent?: Block): boolean {
  if (hasArrow || (brace ?? classWord ?? functionWord) !== undefined) return true;
  return bracket !== undefined && parent?.kind !== 'function';
}

function blockOf(code: Outline, syntax: Syntax, statement: Statement, parent?: Block): Found | undefined {
  const { first, end, header, marks, brace, bracket, classWord, functionWord, assignment, hasArrow } = statement;
  const found = (kind: Block['kind'], head: number): Found => {
    const name = code.at(head).text.replace(QUOTES_OF_A_NAME, '');
    return { kind, name, head, first, end, marks, bracket, brace };
  };

  if (classWord !== undefined && isClass(code, syntax, statement, classWord))
    return { ...found('class', nameOfClass(code, classWord)), keyword: code.word(classWord) };
  const declared = functionWord === undefined ? undefined : nameOfFunction(code, functionWord, end);
  if (declared !== undefined) return { ...found('function', declared), bracket: bracketAfter(code, declared) };
  if (CONTROL.test(code.word(header))) return undefined;

  // As in `const stops = () => {…}`, and in Kotest's `"stops" {…}`.
  if (brace !== undefined && code.at(header).kind === 'string' && syntax.hasBlockCalls) return found('call', header);
  if (assignment !== undefined && assignment < (bracket ?? end)) {
    const isFunction = hasArrow || functionWord !== undefined;
    const head = code.at(assignment - 1).kind === 'mark' ? header : assignment - 1;
    return isFunction && syntax.hasFunctionValues ? found('function', head) : undefined;
  }
  if (brace !== undefined && (functionWord !== undefined || code.isArrow(brace - 2)))
    return code.word(header) === 'export' ? found('function', header + 1) : undefined;
  if (bracket === undefined) return undefined;

  const head = wordBefore(code, bracket);
  const name = code.word(head);
  if (code.text(head + 1) === '!') return parent?.kind === 'function' ? undefined : found('call', head);
  if (!name || code.text(head - 1) === '.') return undefined;
  if (brace !== undefined) {
    const isCall = syntax.hasBlockCalls && (head === header || (syntax.hasMacros && MACRO.test(name)));
    return syntax.declaresByWord && !isCall ? undefined : found(isCall ? 'call' : 'function', head);
  }
  const isInCode = parent !== undefined && parent.kind !== 'class';
  if (syntax.hasMacros && head === header && !isInCode && MACRO.test(name)) return found('call', head);
  // A method that C++ only declares here, or that has an expression as its body in C#.
  const isMethod = head > header && parent?.kind === 'class' && (hasArrow || syntax.hasMacros);
  return isMethod ? found('function', head) : undefined;
}

/** `struct limit read(void) {…}` is a function, and `struct limit most = {…}` a variable. */
function isClass(code: Outline, syntax: Syntax, statement: Statement, keyword: number): boolean {
  const { brace, bracket, assignment, functionWord } = statement;
  if (assignment !== undefined && code.text(assignment) === '=' && code.word(keyword) !== 'using') return false;
  if (functionWord !== undefined && functionWord < keyword) return false;
  if (brace === undefined && !syntax.needsNoBody?.test(code.word(keyword))) return false;
  if (code.word(keyword) === 'using') return assignment !== undefined;
  return !syntax.hasMacros || bracket === undefined || code.find(keyword, [':', '(']) < bracket;
}

/** The last of the words after the keyword, as in `class API Pump final` and `impl<T> Drive for Motor`. */
function nameOfClass(code: Outline, keyword: number): number {
  let name = code.afterTypeArguments(keyword + 1);
  while (code.word(name + 1) && code.at(name + 1).indent < 0 && !FOLLOWS_A_CLASS_NAME.test(code.word(name + 1))) name++;
  return name;
}

/** It may follow a receiver, as in Go's `func (s *Suite) TestStops(` and Kotlin's `fun Rig.stops(`. */
function nameOfFunction(code: Outline, keyword: number, end: number): number | undefined {
  let name = code.afterTypeArguments(keyword + 1);
  if (code.text(name) === '(' || code.text(name) === '*') name = code.after(name);
  while (code.text(name + 1) === '.') name += 2;
  return name < end && code.word(name) && bracketAfter(code, name) !== undefined ? name : undefined;
}

function bracketAfter(code: Outline, name: number): number | undefined {
  const next = code.text(name + 1) === '[' ? code.after(name + 1) : code.afterTypeArguments(name + 1);
  return code.text(next) === '(' ? next : undefined;
}

/** Passes over a `!` or type arguments. */
function wordBefore(code: Outline, bracket: number): number {
  if (code.text(bracket - 1) === '!') return bracket - 2;
  if (code.text(bracket - 1) !== '>') return bracket - 1;
  let opening = bracket - 1;
  while (opening > bracket - 50 && code.text(opening) !== '<') opening--;
  return opening - 1;
}
