// Apart from record.ts, so that a run that only writes records does not load the library.
import * as v from 'valibot';
import { mappingOf, parseJsonAs } from '../../host/shape.js';
import type { ResultRecord } from '../../model/stored-result.js';
import { RECORD_MARKER, RESULT_OF_RELATION } from './marks.js';

/** A later release may add keys, and words to those that are not listed here. */
const RECORDED_TEST = v.looseObject({
  owner: v.string(),
  name: v.string(),
  variant: v.optional(v.string()),
  time: v.optional(v.string()),
  build: v.optional(mappingOf(v.string())),
  unmet: v.optional(v.object({ build: v.optional(mappingOf(v.string())), maxAge: v.optional(v.number()) })),
  tags: v.optional(v.array(v.string())),
  partly: v.optional(v.array(v.string())),
  sources: v.optional(v.array(v.string())),
  conditions: v.optional(mappingOf(v.string())),
});

export function parseRecord([head = '', secondLine = '']: readonly string[]): ResultRecord | undefined {
  if (!head.startsWith(RECORD_MARKER)) return undefined;
  const [marker, reportId, relation = '', caseId, ...links] = head.split(/ +/);
  const result = RESULT_OF_RELATION.get(relation);
  if (marker !== RECORD_MARKER || !reportId || !result || !caseId) return undefined;
  return { reportId, caseId, result, links, test: secondLine ? parseJsonAs(RECORDED_TEST, secondLine) : undefined };
}
