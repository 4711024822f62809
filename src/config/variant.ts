import { WORD } from '../base/python/strings.js';
import { shortHash } from '../base/text.js';

/** What tells one job of a matrix from the others, in the form that each place can take. */
export interface Variant {
  /** For titles. */
  text: string;
  /** For folders, labels and artifact names. */
  slug: string;
  /** For report IDs. */
  id: string;
}

const MAX_SLUG_LENGTH = 80;
const UNSAFE = new RegExp(`[^${WORD}.]+`, 'gu');

export function parseVariant(given: string): Variant | undefined {
  const text = given.replace(/\s+/g, ' ').trim();
  if (!text) return undefined;
  const safe = text.replace(UNSAFE, '-').replace(/\.\.+/g, '.');
  const readable = [...safe]
    .slice(0, MAX_SLUG_LENGTH)
    .join('')
    .replace(/^[-._]+|[-._]+$/g, '');
  // Without the hash, `clang` and `clang++` would overwrite each other. Windows reserves the device names.
  const needsHash = readable !== text || /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(readable);
  const slug = [readable, needsHash && shortHash(text).toLowerCase()].filter(Boolean).join('-');
  return { text, slug, id: slug.toUpperCase().replace(/[-.]+/g, '_') };
}

export function defaultTitle(variant?: Variant): string {
  return variant ? `Test report (${variant.text})` : 'Test report';
}
