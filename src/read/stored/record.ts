// The comment in which a generated report stores what its items cannot say. Users keep these, so keys may only be added.
import type { Result } from '../../model/report-row.js';
import type { TestType } from '../../model/test-type.js';
import type { Run, Stamp } from '../../model/test.js';
import { RECORD_MARKER, RELATION_OF_RESULT } from './marks.js';

/** The test behind a record. Its keys are those of the JSON on the comment's second line. */
interface RecordedTest extends Pick<Run, 'variant' | 'noLink' | 'fault'>, Stamp {
  owner: string;
  name: string;
  type?: TestType;
  /** Set where the owner is only a suite. */
  hasNoClass?: true;
  partly?: string[];
  /** The condition of each link that has one. */
  conditions?: Record<string, string>;
  /** Set for a linked test that the sources had and the reports had not. Its record has no item. */
  notRun?: true;
  /** The keys of the tests in the sources that it is the result of. Its links then hold theirs. */
  sources?: string[];
  /**
   * Set if a guessed prefix gave the report the ID of an item that is no test case. Without docs we cannot tell, and it
   * is set too.
   */
  isGuess?: true;
  isExpectedFailure?: true;
}

export interface ResultRecord {
  reportId: string;
  caseId: string;
  result: Result;
  /** The IDs that the test names itself. */
  links: string[];
  /** Release 1.0 did not say which test it was. */
  test?: RecordedTest;
}

export function recordComment({ reportId, result, caseId, links, test }: ResultRecord): string {
  const head = ['..', RECORD_MARKER, reportId, RELATION_OF_RESULT[result], caseId, ...links].join(' ');
  return `${head}\n   ${JSON.stringify(test).replace(/[\x7f-\x9f\u2028\u2029]/g, escapeForJson)}`;
}

/** RST would end the line at some characters that JSON leaves as they are. */
function escapeForJson(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function holdsRecord(rst: string): boolean {
  return rst.includes(`.. ${RECORD_MARKER} `);
}
