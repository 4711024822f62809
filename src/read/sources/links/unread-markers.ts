// Looks for links in files that we do not read as tests, to tell the user of them.
import type { IsLabel } from '../source-test.js';
import type { IdWords } from './id-words.js';
import { type Marker, markersIn } from './markers.js';

const COMMENT = /^\s*(?:\/\/+!?|#+|--+|\/?\*+!?|;+|%+|!+|'+|\(\*|\{-|<#|\[Documentation\])(.*?)(?:\*[/)]|-\}|#>)?\s*$/;
const COMMENT_AFTER_CODE = /\s(?:\/\/+|#+|--+|\/\*+)\s(.*?)(?:\*\/)?\s*$/;
/** In code, a label is followed by a bracket, a sign or a comma, and then by a string or a list. */
const IN_CODE = /(\w+)["']?\s*(?:[(=:,]\s*)(?:%w)?(["'[].*)/;
const NO_CODE =
  /\.(rst|md|txt|adoc|html?|xml|json|ya?ml|toml|ini|cfg|csv|svg|lock|log|d|map|patch|diff|snap|orig|bak)$/i;
const MAX_LINE_LENGTH = 1000;

export function mayBeCode(file: string): boolean {
  return !NO_CODE.test(file);
}

/** Each label with a known ID, in a comment or a line of code. The text may be in any language. */
export function linksInAnyLanguage(
  text: string,
  isLabel: IsLabel,
  words: IdWords,
): (Marker & { isRecorded: boolean })[] {
  const lines = text.split(/\r\n?|\n/).map((line) => (line.length > MAX_LINE_LENGTH ? '' : line));
  const linksIn = (some: string[], isRecorded: boolean): (Marker & { isRecorded: boolean })[] =>
    markersIn({ lines: some, line: 1 }, words, isLabel)
      .filter(({ label, ids }) => (!label || isLabel(label)) && ids.some((id) => words.isKnown(id)))
      .map((marker) => ({ ...marker, isRecorded }));
  // A line of code ends the sentence before it.
  const inComments = linksIn(
    lines.map((line) => (COMMENT.exec(line) ?? COMMENT_AFTER_CODE.exec(line))?.[1] ?? `${line}.`),
    false,
  );
  const taken = new Set(inComments.map(({ line }) => line));
  return [...inComments, ...linksIn(lines.map(asLabelled), true).filter(({ line }) => !taken.has(line))];
}

function asLabelled(line: string): string {
  if (COMMENT.test(line) && !line.trimStart().startsWith('#[')) return '';
  const [, label, values] = IN_CODE.exec(line.replace(/^.*?(?:property|add_\w+)\(/i, '')) ?? [];
  return label ? `@${label} ${values}` : '';
}
