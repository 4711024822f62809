// Apart from page-notes.ts, so that a run that only writes pages does not load the library.
import * as v from 'valibot';
import { parseJsonAs } from '../../host/shape.js';
import { GAP_KINDS } from '../../model/notice.js';
import { GAP_MARKER, ORIGIN_MARKER } from './marks.js';
import type { PageOrigin, StoredGap } from './page-notes.js';

const GAP = v.object({ isCertain: v.boolean(), message: v.string(), cure: v.string(), source: v.optional(v.string()) });
const ORIGIN = v.object({ reports: v.array(v.string()), run: v.string() });
const ORIGIN_COMMENT = new RegExp(String.raw`^ *\.\. ${ORIGIN_MARKER} *\r?\n(.*)`, 'm');
const DAMAGED = { isCertain: false, message: 'The comment on a gap is damaged.', cure: 'Run those tests again.' };

/** A gap that a later release has stored, or that an editor has damaged, is still a gap. */
export function parseGap([head = '', ...rest]: readonly string[]): StoredGap | undefined {
  if (!head.startsWith(GAP_MARKER)) return undefined;
  const word = head.slice(GAP_MARKER.length).trim();
  const kind = GAP_KINDS.find((known) => known === word) ?? 'missing-input';
  return { kind, ...(parseJsonAs(GAP, rest.map((line) => line.trim()).join(' ')) ?? DAMAGED) };
}

export function originOfPage(rst: string): PageOrigin | undefined {
  return parseJsonAs(ORIGIN, ORIGIN_COMMENT.exec(rst)?.[1] ?? '');
}
