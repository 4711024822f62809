// Every way in which we spell the name of a test. The lock, deviations and the IDs of needs hold some of them.
import { ownerOf, type ReportRow } from './report-row.js';
import type { Test } from './test.js';

/** GoogleTest's `Volts/Adc.Scale/2` and `Adc/0.Scale`, and Go's `TestScale/cold`. CTest may add a comment. */
const SLASHED =
  /^(?:\w+\/(?=\w+(?:\/\w+)?\.[A-Za-z_]))?(\w+)(?:\/\w+(?=\.[A-Za-z_]))?((?:\.\w+)*)(?:\/\S*)?(?: +#.*)?$/;

/** GoogleTest puts the instantiation before a class, and the number of the type after it. */
const GOOGLETEST_CLASS = /^(?:\w+\/(?!\d+$))?(\w+)(?:\/\d+)?$/;

const ENDS_IN_BRACKET = /[\])>]$/;
/** Words, and then a bracket that opens. One that closes shows that the words were part of a parameter, as in `a[(0, 5] V]`. */
const MORE_WORDS = /^[^\s[\]()<>]* +(?![ [(]|<[^ =])[^[\]()]*?[[(<]/;
const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '<': '>' };

export function withoutParameters(name: string): string {
  return withoutBrackets(name).replace(SLASHED, '$1$2');
}

/** A name as a person may spell it to find its test. This also cuts a title at its first bracket, so it does not tell tests apart. */
export function shortName(name: string): string {
  return withoutParameters(ENDS_IN_BRACKET.test(name) ? name.replace(/(?<=\S) ?[[(<][^]*/, '') : name);
}

/** A class as a person may spell it to find its test. This also shortens a path, so it does not tell classes apart. */
export function shortClass(owner: string): string {
  return GOOGLETEST_CLASS.exec(owner)?.[1] ?? shortName(owner);
}

/** A path, as Vitest and Go give it for a class, stays whole. CTest repeats the name as the class. */
export function testWithoutParameters({ owner, name }: Test): Test {
  const ofClass = GOOGLETEST_CLASS.exec(owner)?.[1];
  return {
    owner: ofClass ?? (owner === name ? withoutParameters(owner) : withoutBrackets(owner)),
    name: withoutParameters(name),
  };
}

/** Brackets that words follow belong to a title, as in `stop() works on ice (slow)`. Parameters stand at the end. */
function withoutBrackets(name: string): string {
  if (!ENDS_IN_BRACKET.test(name)) return name;
  const opening = /(?<=\S) ?(?:[[(]|<(?![ =]))/g;
  for (let found = opening.exec(name); found; found = opening.exec(name)) {
    const end = endOfBrackets(name, opening.lastIndex - 1);
    if (end === undefined || !MORE_WORDS.test(name.slice(end))) return name.slice(0, found.index);
    opening.lastIndex = end;
  }
  return name;
}

function endOfBrackets(text: string, start: number): number | undefined {
  const opener = text.charAt(start);
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (text[at] === opener) depth++;
    if (text[at] === CLOSERS[opener] && --depth === 0) return at + 1;
  }
  return undefined;
}

/** Some tools repeat the class in the name. */
export function ownName({ owner, name }: Test): string {
  return name.startsWith(`${owner}.`) ? name.slice(owner.length + 1) : name;
}

/** `brake.wet[5]`. */
export function dottedName(test: Test): string {
  return test.owner ? `${test.owner}.${ownName(test)}` : test.name;
}

/** `brake.wet`, which is how the lock and deviations name a test. */
export function nameWithoutParameters(test: Test): string {
  const plain = testWithoutParameters(test);
  return plain.name === plain.owner ? plain.name : dottedName(plain);
}

/** `brake › wet[5]`, for people. It has no class if the name already holds that. */
export function shownName({ owner, name }: Test): string {
  const start = name.indexOf(owner);
  const isWholeWord = start >= 0 && !/\w/.test((name[start - 1] ?? '') + (name[start + owner.length] ?? ''));
  return !owner || isWholeWord ? name || '(nameless)' : `${owner} › ${name}`;
}

export function fullName(row: ReportRow): string {
  return shownName({ owner: ownerOf(row), name: row.name });
}

/** All the names by which a person may mean a test in a deviation. */
export function namesOfTest(test: Test): string[] {
  const whole = test.name === test.owner ? test.name : dottedName(test);
  return [nameWithoutParameters(test), whole, `${test.owner} › ${test.name}`];
}
