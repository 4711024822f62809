import { WORD } from '../python/strings.js';
import { NONE, type Property, type Suite } from '../results/test-run.js';
import type { ReportItem } from './report-item.js';

const LINK_PROPERTY = /^(requirements?|verifies|validates|refs)$/i;
const ID = /[^\s\x85,]+/g;
const WORD_OR_MARK = new RegExp(`[${WORD}]+|[^${WORD}]`, 'gu');
/** The most words and marks that an ID in a name may consist of. */
const MAX_ID_PARTS = 24;

export function namedByProperties(item: ReportItem): string[] {
  return item.tests.flatMap((test) => [...idsIn(test.properties), ...idsInTags(test.tags), ...idsAbove(test.suite)]);
}

function idsInTags(tags: readonly string[] = NONE): string[] {
  return tags.flatMap((tag) => /^verifies:(.*)/i.exec(tag)?.[1]?.match(ID) ?? []);
}

function idsAbove(suite: Suite | undefined): string[] {
  return suite ? [...idsIn(suite.properties), ...idsAbove(suite.parent)] : [];
}

function idsIn(properties: readonly Property[]): string[] {
  return properties.flatMap(({ name, value }) => (LINK_PROPERTY.test(name.trim()) && value.match(ID)) || []);
}

/** The known IDs that stand as whole words in a name. */
export function namedInText(text: string, known: ReadonlySet<string>): string[] {
  const parts = text.match(WORD_OR_MARK) ?? [];
  const found: string[] = [];
  for (let start = 0; start < parts.length; start++) {
    let candidate = '';
    let longest: { id: string; end: number } | undefined;
    for (let end = start; end < Math.min(parts.length, start + MAX_ID_PARTS) && parts[end] !== ' '; end++) {
      candidate += parts[end];
      if (!known.has(candidate)) continue;
      const [before, after] = [parts.slice(Math.max(0, start - 2), start), parts.slice(end + 1, end + 4)];
      if (!isPartOfLongerId(candidate, before.join(''), after.join(''))) longest = { id: candidate, end };
    }
    if (!longest) continue;
    found.push(longest.id);
    start = longest.end;
  }
  return found;
}

/** `RQT-1.2`, `RQT-1-A` and `SYS-RQT-1` are other IDs than `RQT-1`, but pytest's `RQT-1-cold` is a parameter after it. */
function isPartOfLongerId(id: string, before: string, after: string): boolean {
  const goesOnInCapitals = /^[A-Z][A-Z\d_]*-$/.test(before) || /^-[A-Z\d][A-Z\d_]*\b/.test(after);
  return /^(\.\d|::\w)/.test(after) || (id.includes('-') && goesOnInCapitals);
}
