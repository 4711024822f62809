import type { Test } from '../model/test.js';

/** GoogleTest's `Volts/Adc.Scale/2` and `Adc/0.Scale`, and Go's `TestScale/cold`. CTest may add a comment. */
const SLASHED =
  /^(?:\w+\/(?=\w+(?:\/\w+)?\.[A-Za-z_]))?(\w+)(?:\/\w+(?=\.[A-Za-z_]))?((?:\.\w+)*)(?:\/\S*)?(?: +#.*)?$/;

export function withoutParameters(name: string): string {
  const plain = /[\])>]$/.test(name) ? name.replace(/(?<=\S) ?[[(<][^]*/, '') : name;
  return plain.replace(SLASHED, '$1$2');
}

/** GoogleTest puts the instantiation before a class, and the number of the type after it. */
export function classWithoutParameters(owner: string): string {
  return /^(?:\w+\/(?!\d+$))?(\w+)(?:\/\d+)?$/.exec(owner)?.[1] ?? withoutParameters(owner);
}

/** `brake.wet[5]`. Some tools repeat the class in the name. */
export function dottedName({ owner, name }: Pick<Test, 'owner' | 'name'>): string {
  return !owner || name === owner || name.startsWith(`${owner}.`) ? name : `${owner}.${name}`;
}

/** `brake.wet`, which is how the lock and deviations name a test. */
export function nameWithoutParameters({ owner, name }: Pick<Test, 'owner' | 'name'>): string {
  return dottedName({ owner: classWithoutParameters(owner), name: withoutParameters(name) });
}
