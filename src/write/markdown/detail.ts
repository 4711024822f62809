import type { Place } from '../../model/place.js';
import { blocks } from './markdown-syntax.js';

export interface SummaryContext {
  title: string;
  workspace: string;
  /** A comment folds or leaves out what a reviewer does not need at first sight. */
  isComment?: boolean;
  /** Shown after the causes, such as the artifact and the commit. */
  links: { text: string; url: string }[];
  /** Why the run cannot be ✅, whatever its results. */
  caveat?: string;
  /** Where a line of a file can be seen, if anywhere. */
  urlOf?: (place: Place) => string | undefined;
}

/** How much of each thing a summary shows. */
interface Detail {
  traceLength: number;
  messageLength: number;
  /** The most rows in a list of anything but failures. */
  rows: number;
  /** The most failed tests. */
  failures: number;
  /** What the whole summary may take. */
  maxBytes: number;
}

/** What the sections of a summary share. */
export type View = SummaryContext & Detail;

const FULL = { traceLength: 8000, messageLength: 300, rows: Infinity };
const BAREST = { traceLength: 0, messageLength: 80, rows: 10 };
const STEPS = [
  FULL,
  { ...FULL, rows: 200 },
  { ...FULL, rows: 200, traceLength: 1000 },
  { ...FULL, rows: 50, traceLength: 0 },
  BAREST,
];
/** No failure takes fewer bytes than this, which bounds how many can fit. */
const LEAST_BYTES_A_FAILURE = 20;

/** Gives the fullest rendering that fits. Failures are the last thing to be left out, and the counts always stay. */
export function renderWithin(maxBytes: number, render: (detail: Detail) => string): string {
  // On Windows the runner rewrites the summary with CRLF, and then checks its size again.
  const fits = (markdown: string): boolean => Buffer.byteLength(markdown) + markdown.split('\n').length <= maxBytes;
  const most = Math.ceil(maxBytes / LEAST_BYTES_A_FAILURE);
  for (const step of STEPS) {
    const markdown = render({ ...step, failures: most, maxBytes });
    if (fits(markdown)) return markdown;
  }

  let best = render({ ...BAREST, rows: 0, failures: 0, maxBytes });
  for (let low = 0, high = most; low <= high;) {
    const failures = Math.floor((low + high) / 2);
    const markdown = render({ ...BAREST, failures, maxBytes });
    if (fits(markdown)) [best, low] = [markdown, failures + 1];
    else high = failures - 1;
  }
  return best;
}

/** Stops early once the list alone is too long, because that rendering will be thrown away. */
export function describeEach<Row>(rows: readonly Row[], { maxBytes }: View, describe: (row: Row) => string): string[] {
  const texts: string[] = [];
  let length = 0;
  for (const row of rows) {
    const text = describe(row);
    texts.push(text);
    length += text.length;
    if (length > maxBytes) break;
  }
  return texts;
}

/** As many rows as the detail allows, each on a line. */
export function cutList<Row>(rows: readonly Row[], what: string, view: View, describe: (row: Row) => string): string {
  const shown = describeEach(rows.slice(0, view.rows), view, describe);
  return blocks(shown.join('\n'), leftOut(rows.length, shown.length, what));
}

/** Says how many entries of a list are not shown. */
export function leftOut(total: number, shown: number, what: string): string | false {
  return total > shown && `_${total - shown} of ${total} ${what} are left out to fit._`;
}
