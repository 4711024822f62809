// The comments in which a generated report stores what concerns its whole page. Users keep these, so keys may only be added.
import { shorten } from '../../base/text.js';
import type { GapKind } from '../../model/notice.js';
import { GAP_MARKER, ORIGIN_MARKER } from './marks.js';
import { commentWithJson } from './record.js';

/** docutils refuses a page with a line of 10,000 characters. */
const MAX_WORDS_LENGTH = 1500;
const MAX_REPORTS = 20;

export interface StoredGap {
  kind: GapKind;
  isCertain: boolean;
  message: string;
  cure: string;
  /** The source of tests in which it was found, from the workspace. A run that reads that file judges it anew. */
  source?: string;
}

/** What a page was made from, so that a later run can tell whether it is left behind. */
export interface PageOrigin {
  /** From the workspace. */
  reports: string[];
  /** The same for all the pages that one run wrote. */
  run: string;
}

export function gapComment({ kind, isCertain, message, cure, source }: StoredGap): string {
  const words = { message: shorten(message, MAX_WORDS_LENGTH), cure: shorten(cure, MAX_WORDS_LENGTH) };
  return commentWithJson(`${GAP_MARKER} ${kind}`, { isCertain, ...words, source });
}

export function originComment({ reports, run }: PageOrigin): string {
  return commentWithJson(ORIGIN_MARKER, { reports: reports.slice(0, MAX_REPORTS), run });
}
