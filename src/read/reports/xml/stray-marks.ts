import { firstAnswer } from '../../../base/collections.js';

// Ceedling and Unity's scripts copy a test's message into their XML without escaping it.

const MENDABLE_TAG = /<(testcase|failure|error|skipped)\s/y;
const NEXT_TEST = /<\/?test(?:case|suite)/g;
const SOUND_START = /^<\w+(?:\s+[^\s<>/="']+\s*=\s*(?:"[^"]*"|'[^']*')){0,99}/;
const SOUND_BUT_CUT = /^(?:\s+[^\s<>/="']+\s*(?:=\s*(?:"[^"]*|'[^']*)?)?)?\s*\/?$/;
const TAG_ENDS = [/"\s*\/?>(?=\s*(?:<\/?(?:failure|error|skipped|system-|properties)|$))/, /"\s*>/];
const NEXT_ATTRIBUTE = { testcase: /"\s+([\w-]+)="/, other: /"\s+(message|type|file|line)="/ };

/** The elements that hold a message. */
export const HOLDS_MESSAGE = /^(failure|error|skipped|message|system-out|system-err)$/i;
/**
 * These names are markup even inside a message: the parts of the report, and any tag that could reveal a lost end tag
 * or hide a result.
 */
const NEVER_TEXT =
  /^(test(case|suites?)?|test-(case|suite)|FailedTest|ErrorInfo|reason|failure|error|skipped|message|stack-?trace|system-(out|err)|output)$/i;

/** Whether a `<` before this name is a part of a message. */
export function isTextInMessage(name: string): boolean {
  return !NEVER_TEXT.test(name.slice(name.indexOf(':') + 1));
}

/**
 * Escapes the quotes inside the values of a malformed start tag. The tag must end before the next test begins or ends,
 * so that mending never swallows one. Gives `wait` if that is not in sight yet, and nothing if it cannot be mended.
 */
export function mendStartTag(
  xml: string,
  start: number,
): { name: string; tag: string; length: number } | 'wait' | undefined {
  MENDABLE_TAG.lastIndex = start;
  const name = MENDABLE_TAG.exec(xml)?.[1];
  if (!name) return undefined;
  NEXT_TEST.lastIndex = start + 1;
  const limit = NEXT_TEST.exec(xml)?.index;
  if (limit === undefined) return 'wait';
  const text = xml.slice(start, limit);
  if (SOUND_BUT_CUT.test(text.replace(SOUND_START, ''))) return undefined;

  const end = firstAnswer(TAG_ENDS, (pattern) => pattern.exec(text) ?? undefined);
  const [, first, values] = (end && /^<\w+\s+([\w-]+)="([^]*)$/.exec(text.slice(0, end.index))) ?? [];
  if (!end || values === undefined || /<(failure|error|skipped)\b/.test(values)) return undefined;
  const parts = [first, ...values.split(NEXT_ATTRIBUTE[name === 'testcase' ? name : 'other'])];
  // An outcome that ends up inside a value would be lost.
  if (name === 'testcase' && parts.some((part = '') => /\s(status|result)\s*=\s*["']/.test(part))) return undefined;
  const attributes = parts.map((part = '', index) =>
    index % 2 === 0 ? ` ${part}=` : `"${part.replaceAll('"', '&quot;')}"`,
  );
  return { name, tag: `<${name}${attributes.join('')}${end[0].slice(1)}`, length: end.index + end[0].length };
}
