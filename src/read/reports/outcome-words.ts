import { NONE } from '../../base/collections.js';
import { type Reason, type Result, RESULTS } from '../../model/report-row.js';
import type { XmlElement } from './xml/element.js';

const WORDS: Record<Result, string> = {
  passed: 'run completed pass passed success successful succeeded ok passedbutrunaborted',
  failed:
    'fail failed failure error errored timeout timedout aborted disconnected cancelled invalid crashed broken notok ' +
    'xpass hookerror cleanuperror',
  skipped:
    'skip skipped notrun notexecuted disabled suppressed ignored pending inconclusive ' +
    'notrunnable inprogress warning explicit todo untested incomplete norun blocked inconc xfail xfailed',
};

const MEANINGS = new Map(RESULTS.flatMap((result) => WORDS[result].split(' ').map((word) => [word, result])));

export function meaningOf(word: string): Result | undefined {
  return MEANINGS.get(word.toLowerCase().replace(/[\s_-]/g, ''));
}

/** The result rules. A word without a known meaning is never a pass, and is noted for the element's file. */
export function judge({ file }: XmlElement, words: (string | undefined)[], reasons: readonly Reason[] = NONE): Result {
  let failed = reasons.length > 0 && reasons.some((reason) => reason.kind === 'failure');
  let skipped = reasons.length > 0;
  for (const word of words) {
    if (!word?.trim()) continue;
    const meaning = meaningOf(word);
    if (!meaning) file.unknownWords.add(word);
    failed ||= meaning === 'failed';
    skipped ||= meaning !== 'passed';
  }
  if (failed) return 'failed';
  return skipped ? 'skipped' : 'passed';
}
