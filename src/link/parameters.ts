import type { Test } from '../model/test.js';

/** GoogleTest's `Volts/Adc.Scale/2` and `Adc/0.Scale`, and Go's `TestScale/cold`. CTest may add a comment. */
const SLASHED =
  /^(?:\w+\/(?=\w+(?:\/\w+)?\.[A-Za-z_]))?(\w+)(?:\/\w+(?=\.[A-Za-z_]))?((?:\.\w+)*)(?:\/\S*)?(?: +#.*)?$/;

/** GoogleTest puts the instantiation before a class, and the number of the type after it. */
const GOOGLETEST_CLASS = /^(?:\w+\/(?!\d+$))?(\w+)(?:\/\d+)?$/;

const MORE_WORDS = /^[^\s[\]()<>]* +(?![ [(]|<[^ =])/;
const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '<': '>' };

export function withoutParameters(name: string): string {
  return withoutBrackets(name).replace(SLASHED, '$1$2');
}

/** A class as a person may spell it to find its test. This also shortens a path, so it does not tell classes apart. */
export function shortClass(owner: string): string {
  return GOOGLETEST_CLASS.exec(owner)?.[1] ?? withoutParameters(owner);
}

/** A path, as Vitest and Go give it for a class, stays whole. CTest repeats the name as the class. */
export function classWithoutParameters({ owner, name }: Pick<Test, 'owner' | 'name'>): string {
  return owner === name || GOOGLETEST_CLASS.test(owner) ? shortClass(owner) : withoutBrackets(owner);
}

/** Brackets that words follow belong to a title, as in `stop() works on ice (slow)`. Parameters stand at the end. */
function withoutBrackets(name: string): string {
  if (!/[\])>]$/.test(name)) return name;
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

/** `brake.wet[5]`. Some tools repeat the class in the name. */
export function dottedName({ owner, name }: Pick<Test, 'owner' | 'name'>): string {
  return !owner || name === owner || name.startsWith(`${owner}.`) ? name : `${owner}.${name}`;
}

/** `brake.wet`, which is how the lock and deviations name a test. */
export function nameWithoutParameters(test: Pick<Test, 'owner' | 'name'>): string {
  return dottedName({ owner: classWithoutParameters(test), name: withoutParameters(test.name) });
}
