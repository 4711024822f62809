import { createHash } from 'node:crypto';
import { lazily } from '../../base/collections.js';
import { compareText } from '../../base/text.js';
import type { Wording } from '../../model/item.js';
import { ownAsil, type TraceableItem } from './graph/traceable-item.js';
import { hashesOfPictures } from './pictures.js';
import type { Docs } from './read-docs.js';
import { substitute } from './sphinx/substitutions.js';

/** Gives the text of an item as a reader of the built docs sees it, and the substitutions that we do not know. */
export function textResolver(docs: Docs): (text: string, item: TraceableItem) => { text: string; unknown: string[] } {
  const ofPages = new Map(docs.documents.map(({ name, substitutions }) => [name, substitutions]));
  return (text, { definition }) => {
    const ofPage = ofPages.get(definition?.document ?? '');
    return substitute(text, ofPage ? [ofPage, docs.substitutions] : [docs.substitutions]);
  };
}

/** The lock and results files store these hashes, so the way in which they are made must never change. */
export function wordingOf(item: TraceableItem, resolve: ReturnType<typeof textResolver>, docs: Docs): Wording {
  const { caption = '', content = '', ownText = content, contentHash, isCaptionOfText } = item.definition ?? {};
  const unresolved = new Set<string>();
  function words(source: string): string {
    const { text, unknown } = resolve(source, item);
    for (const name of unknown) unresolved.add(name);
    return text.replace(/\s+/g, ' ').trim();
  }

  const [title, text] = [words(caption), words(ownText)];
  // Some extensions make the caption from the first line of the text, which changes when that is rewrapped.
  const isStartOfText = text !== '' && text.startsWith(title.replace(/…$/, ''));
  const ofExport = contentHash && contentHash !== '0' ? `export-${hashOf(contentHash)}` : undefined;
  const [asil, criteria] = [words(ownAsil(item)), words(item.attributes.get('verification_criteria') ?? '')];
  const files = (): string => hashesOfPictures(resolve(ownText, item).text, item.definition?.document ?? '', docs);
  return {
    caption: isStartOfText ? '' : title,
    text: ofExport ?? hashOf(text),
    asil,
    criteria: hashOf(criteria),
    words: lazily(() => ({
      caption: isCaptionOfText ? '' : title,
      text: ofExport ?? text,
      asil,
      criteria,
      files: files(),
    })),
    unresolved: [...unresolved],
  };
}

function hashOf(text: string): string {
  return text && createHash('sha256').update(text).digest('hex').slice(0, 16);
}

/** Exports hold this in place of an item's content, so it must never change. */
export function contentHashOf(content: string): string {
  return content ? createHash('md5').update(content).digest('hex') : '0';
}

/**
 * Of an item's caption, text and attributes, whatever their wrapping. An export holds no text, so its hashes start with
 * `export-` and compare only with each other. Results files store this, so it must never change.
 */
export function wordingHash(item: TraceableItem | undefined): string {
  const { caption = '', content = '', contentHash } = item?.definition ?? {};
  const attributes = [...(item?.attributes ?? [])].sort(([left], [right]) => compareText(left, right)).flat();
  const words = [caption, contentHash ?? content, ...attributes].map((text) => text.replace(/\s+/g, ' ').trim());
  return (contentHash ? 'export-' : '') + contentHashOf(words.join('\0')).slice(0, 16);
}
