// The comment in which a generated report stores what its items cannot say. Users keep these, so keys may only be added.
import type { ResultRecord } from '../../model/stored-result.js';
import { RECORD_MARKER, RELATION_OF_RESULT } from './marks.js';

export function recordComment({ reportId, result, caseId, links, test }: ResultRecord): string {
  return commentWithJson([RECORD_MARKER, reportId, RELATION_OF_RESULT[result], caseId, ...links].join(' '), test);
}

export function commentWithJson(head: string, value: unknown): string {
  return `.. ${head}\n   ${JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029]/g, escapeForJson)}`;
}

/** RST would end the line at some characters that JSON leaves as they are. */
function escapeForJson(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function holdsRecord(rst: string): boolean {
  return rst.includes(`.. ${RECORD_MARKER} `);
}
