// Counts the results beneath each requirement, by test type and by variant.
import { groupBy } from '../../base/collections.js';
import { type Trace, variantsOf } from '../../core/judge/trace.js';
import type { Run } from '../../model/run.js';
import { type Status, statusOf } from '../../model/set-aside.js';
import { TEST_TYPES } from '../../model/test-type.js';
import { isFlaky, typeOfRun } from '../shown-runs.js';
import { toneOf } from '../tone.js';
import { type Html, markup, separated, type Shown } from './html-syntax.js';

/** With more, a row names only those on which it has results. */
const MAX_VARIANTS_ALWAYS_NAMED = 6;
const NO_TYPE = 'any type';

/** The runs that a tally does not tell apart. */
interface Kind {
  status: Status;
  type: string;
  variant?: string;
  isFlaky: boolean;
}

interface Amount extends Kind {
  amount: number;
}

export interface Tally {
  byType: Shown;
  byVariant: Shown;
  amountOf: (status: Status) => number;
}

/** Hundreds of requirements may lie above thousands of runs, so the runs are counted by kind, and not listed. */
export function tallier(trace: Trace): (id: string) => Tally {
  const variants = variantsOf(trace);
  const kinds: Kind[] = [];
  const numbers = new Map<string, number>();
  function numberOfKind(run: Run): number {
    const kind = {
      status: statusOf(run),
      type: typeOfRun(run, trace) ?? NO_TYPE,
      variant: run.variant,
      isFlaky: isFlaky(run),
    };
    const key = Object.values(kind).join('\0');
    if (!numbers.has(key)) numbers.set(key, kinds.push(kind) - 1);
    return numbers.get(key) ?? 0;
  }
  const countsBeneath = trace.verdicts.collect<number[]>({
    create: () => [],
    adderOf: (run) => {
      const number = numberOfKind(run);
      return (counts) => (counts[number] = (counts[number] ?? 0) + 1);
    },
  });

  return (id) => {
    const { values: counts, hasMore } = countsBeneath(id);
    const amounts = kinds.flatMap((kind, number): Amount | [] =>
      counts[number] ? { ...kind, amount: counts[number] } : [],
    );
    const [ofType, ofVariant] = [groupBy(amounts, ({ type }) => type), groupBy(amounts, ({ variant }) => variant)];
    const namesAll = variants.length <= MAX_VARIANTS_ALWAYS_NAMED && amounts.some(({ type }) => type !== 'review');
    return {
      byType: [
        [...TEST_TYPES, 'review', NO_TYPE].map((type) => ofType.has(type) && describe(type, ofType.get(type))),
        hasMore && 'and more, none worse',
      ],
      byVariant: variants.map(
        (variant) => (namesAll || ofVariant.has(variant)) && describe(variant, ofVariant.get(variant)),
      ),
      amountOf: (wanted) => sumOf(amounts.filter(({ status }) => status === wanted)),
    };
  };
}

/** `unit: 1 failed, 3 passed`. */
function describe(name: string, amounts: readonly Amount[] = []): Html {
  const parts = [...groupBy(amounts, ({ status }) => status)].map(
    ([status, same]) => markup`<b class="${toneOf(status)}">${sumOf(same)} ${status}</b>`,
  );
  const flaky = sumOf(amounts.filter((one) => one.isFlaky));
  return markup`<p>${name}: ${parts.length > 0 ? separated(parts, ', ') : 'no result'}${flaky > 0 && ` (${flaky} flaky)`} `;
}

function sumOf(amounts: readonly Amount[]): number {
  return amounts.reduce((sum, { amount }) => sum + amount, 0);
}
