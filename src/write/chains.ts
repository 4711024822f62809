import type { Trace } from '../core/judge/trace.js';
import { describeRun, isNameless, type Run } from '../model/run.js';
import { describeOpenItem } from './words/item-words.js';
import { endingOf } from './words/run-words.js';

const MAX_CHAIN_LENGTH = 7;

/** The way from a requirement down to what decides its verdict. */
export interface Chain {
  /** From the requirement on, without generated test cases. The middle of a long chain is `…`. */
  ids: string[];
  endsInTestCase: boolean;
  /** Set if it ends in a run. */
  run?: Run;
  /** The name of that run's test, unless the last ID is all that we know of it. */
  test?: string;
  /** What is wrong with the test or the last item, as words to follow its name. */
  ending: string;
}

export function chainOf({ verdicts }: Trace, id: string): Chain {
  const start = verdicts.trailOf(id);
  const ids: string[] = [];
  for (let trail = start; trail; trail = trail.next) {
    if (ids.length === MAX_CHAIN_LENGTH - 2 && trail.next?.next) {
      ids.push('…', trail.end.item.id);
      break;
    }
    ids.push(trail.vertex.item.id);
  }
  const { run, end } = start ?? {};
  const shown = ids.filter((other) => !run || !verdicts.itemOf(other)?.isGenerated);
  const last = shown.at(-1) ?? id;
  return {
    ids: shown,
    endsInTestCase: verdicts.itemOf(last)?.role === 'test case',
    run,
    test: run && !(isNameless(run) && run.test.name === last) ? describeRun(run) : undefined,
    ending: run ? endingOf(run) : describeOpenItem(end?.item.id ?? id, verdicts),
  };
}

/** `SYS-1 → RQT-2 → brake › stops failed`, or with a test case `RQT-2 → UTEST-STOPS (brake › stops) failed`. */
export function describeChain({ ids, endsInTestCase, test, ending }: Chain, arrow = '→'): string {
  const ofTest = test && (endsInTestCase ? `(${test})` : `${arrow} ${test}`);
  return [ids.join(` ${arrow} `), ofTest, ending].filter(Boolean).join(' ');
}
