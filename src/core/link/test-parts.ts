// A link on one parameter set or section needs the result of that part, where the report tells the parts apart.
import { unique } from '../../base/collections.js';
import { leadsTo } from '../../model/link.js';
import type { LinkedPart, LinkedTest } from '../../model/linked-test.js';
import type { Executed, Run, Stored } from '../../model/run.js';

/** A result of a test, and what follows the name of that test in it. */
export interface Fitted {
  run: Run;
  suffix: string;
}

/** The parts that a result speaks for. `all` are the results of that test. */
export function partsOf({ parts = [] }: LinkedTest, { run, suffix }: Fitted, all: readonly Fitted[]): LinkedPart[] {
  return parts.filter(({ fitOf, isSummedUp }) => {
    const fit = fitOf(suffix);
    if (fit !== 'whole') return fit === 'own';
    const namesAPart = (other: Fitted): boolean => other.run.variant === run.variant && fitOf(other.suffix) !== 'whole';
    if (run.result === 'passed') return !isSummedUp && !all.some(namesAPart);
    return !isSummedUp || !all.some((other) => other.run.result === run.result && namesAPart(other));
  });
}

/** Whether the results of a test include that of one of its parts. */
export function hasResultOf(part: LinkedPart, runs: readonly (Executed | Stored)[]): boolean {
  // A page that release 1.2 stored has the links of a part, but not its key.
  const isOwn = (run: Executed | Stored): boolean =>
    run.kind === 'stored' && run.sourceKeys
      ? part.links.every(({ to }) => leadsTo(run.links, to))
      : !!run.parts?.includes(part);
  const names = unique(runs.filter(isOwn).map(({ test }) => test.name));
  return names.length > 0 && (part.isEnough?.(names) ?? true);
}
