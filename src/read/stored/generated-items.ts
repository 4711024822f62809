// Tells the items that a run wrote, in this release or an earlier one, from those that a person wrote.
import { CAPTION_START, CONTENT_START, DEFINITION_CONTENT, REPORT_PREFIX } from './marks.js';

/** An item as the docs or an export define it. An export has only a hash of its content. */
interface Written {
  caption: string;
  content: string;
  contentHash?: string;
}

/** The MD5 of `DEFINITION_CONTENT`. */
const DEFINITION_HASH = 'ab1ed6060662f2e68638a67ce6e6fcb8';
/** The literal block that `failure-message` writes. */
const STORED_MESSAGE = /^(?:::|\.\. code-block:: text)\n((?:\n| .*)+)/m;

/** Whether `define-tests` wrote an item. */
export function isGeneratedTestCase(item: Written | undefined): boolean {
  return item?.content === DEFINITION_CONTENT || item?.contentHash === DEFINITION_HASH;
}

/** A review may be a copy of a generated item, but its ID does not start as that of what it reports on. */
export function isGeneratedReport(id: string, { caption, content, contentHash }: Written): boolean {
  const prefix = caption.startsWith(CAPTION_START) && /^[^-\s]+/.exec(caption.slice(CAPTION_START.length))?.[0];
  if (!prefix || !(contentHash || content.startsWith(CONTENT_START))) return false;
  return ['-', '_'].some((mark) => id.startsWith(REPORT_PREFIX + prefix + mark)) || /^REPORT_[UIQ]TEST/.test(id);
}

/** An export keeps only the caption of a generated test case to tell a partial link by. */
export function captionOfTestCase(name: string, partly: readonly string[]): string {
  return partly.length > 0 ? `${name} (partly verifies ${partly.join(' ')})` : name;
}

export function partlyVerifiedIn(caption: string): string[] {
  return /\(partly verifies ([^()]+)\)$/.exec(caption)?.[1]?.split(' ') ?? [];
}

/** Why a generated report says that its test did not pass, on one line. */
export function messageInReport({ content }: Written): string {
  const message = STORED_MESSAGE.exec(content)?.[1] ?? '';
  return message.replace(/\s+/g, ' ').trim();
}
