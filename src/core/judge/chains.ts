import { shorten } from '../../base/text.js';
import { describeRun, isExpectedFailure, isNameless, reasonOf } from '../../model/runs.js';
import { type Run, type Status, statusOf } from '../../model/test.js';
import type { Trace } from './trace.js';

const MAX_CHAIN_LENGTH = 7;
const MAX_REASON_LENGTH = 200;

const WORDS_OF_STATUS: Partial<Record<Status, string>> = {
  failed: 'failed',
  skipped: 'was skipped',
  'in a failed suite': 'passed in a suite that failed',
  'lost its link': 'broke before it could name what it verifies',
  'not admitted': 'is a review that does not count until its page is listed under stored-reports',
  'not told apart': 'has a result that may be that of another test',
  'not run': 'did not run',
  passed: 'passed',
};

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
  const endId = end?.item.id ?? id;
  const last = shown.at(-1) ?? id;
  return {
    ids: shown,
    endsInTestCase: verdicts.itemOf(last)?.role === 'test case',
    run,
    test: run && !(isNameless(run) && run.test.name === last) ? describeRun(run) : undefined,
    ending: run ? endingOf(run) : (verdicts.shortfallOf(endId) ?? verdicts.waitOf(endId) ?? ''),
  };
}

/** A test without a result has no report that could say where it is. */
export function endingOf(run: Run): string {
  if (isExpectedFailure(run))
    return run.row ? `is an ${shorten(reasonOf(run), MAX_REASON_LENGTH)}` : 'is an expected failure';
  const words = WORDS_OF_STATUS[statusOf(run)] ?? run.voided?.why ?? '';
  return words + (run.from === 'source' ? ` (${run.source?.shown})` : '');
}

/** `SYS-1 → RQT-2 → brake › stops failed`, or with a test case `RQT-2 → UTEST-STOPS (brake › stops) failed`. */
export function describeChain({ ids, endsInTestCase, test, ending }: Chain, arrow = '→'): string {
  const ofTest = test && (endsInTestCase ? `(${test})` : `${arrow} ${test}`);
  return [ids.join(` ${arrow} `), ofTest, ending].filter(Boolean).join(' ');
}
