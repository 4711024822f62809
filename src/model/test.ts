// A test, its type, and every way in which we spell its name. The lock, deviations and the IDs of needs hold some of those.
import { ownerOf, type ReportRow } from './report-row.js';

/** GoogleTest's `Volts/Adc.Scale/2` and `Adc/0.Scale`, and Go's `TestScale/cold`. CTest may add a comment. */
const SLASHED =
  /^(?:\w+\/(?=\w+(?:\/\w+)?\.[A-Za-z_]))?(\w+)(?:\/\w+(?=\.[A-Za-z_]))?((?:\.\w+)*)(?:\/\S*)?(?: +#.*)?$/;

/** GoogleTest puts the instantiation before a class, and the number of the type after it. */
const GOOGLETEST_CLASS = /^(?:\w+\/(?!\d+$))?(\w+)(?:\/\d+)?$/;

const ENDS_IN_BRACKET = /[\])>]$/;
/** Words, and then a bracket that opens. One that closes shows that the words were part of a parameter, as in `a[(0, 5] V]`. */
const MORE_WORDS = /^[^\s[\]()<>]* +(?![ [(]|<[^ =])[^[\]()]*?[[(<]/;
const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '<': '>' };

/** A test is known by its owner and its name, and by nothing else. */
export interface Test {
  /** Its class, or else its suite. It is empty for a review, and for a result that is known only by its test case. */
  readonly owner: string;
  readonly name: string;
}

/** In the name of a test that only its source tells of, this stands for a part that is computed when it runs. */
export const SHOWN_UNKNOWN_PART = '…';

/** Gives the same object for the same owner and name, so that tests can be compared with `===`. */
export class TestSet {
  size = 0;
  private readonly byOwner = new Map<string, Map<string, Test>>();

  testFor(owner: string, name: string): Test {
    let byName = this.byOwner.get(owner);
    if (!byName) this.byOwner.set(owner, (byName = new Map<string, Test>()));
    let test = byName.get(name);
    if (!test) {
      byName.set(name, (test = { owner, name }));
      this.size++;
    }
    return test;
  }
}

export const TEST_TYPES = ['unit', 'integration', 'qualification'] as const;
export type TestType = (typeof TEST_TYPES)[number];

export function testTypeOf(word: string): TestType | undefined {
  return TEST_TYPES.find((type) => type[0] === word[0]?.toLowerCase());
}

/** `UTEST`, `ITEST` or `QTEST`. */
export function markOf(type: TestType): string {
  return `${type.charAt(0).toUpperCase()}TEST`;
}

/** The type of test whose mark an ID starts with. With a letter after it, as in `UTESTER-1`, that is no mark. */
export function typeMarkedBy(id: string): TestType | undefined {
  return /^[UIQ]TEST(?!\p{L})/u.test(id) ? testTypeOf(id) : undefined;
}

/** mlx.xunit2rst guesses between `UTEST-` and `ITEST-` by the shape of a report, so only another mark states a level. */
export function levelStatedBy(caseId: string): TestType | undefined {
  return /^[UI]TEST-/.test(caseId) ? undefined : typeMarkedBy(caseId);
}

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
