import { TextDecoder } from '@exodus/bytes/encoding.js';
import { getEncoding } from 'encoding-sniffer/sniffer';
import { attempt } from './attempt.js';

/** Gives a file's bytes from the start, each time it is called. A chunk may be overwritten by the next. */
export type ByteSource = () => Iterable<Buffer>;

export function textOf(bytes: Buffer): string {
  return [...decode(() => [bytes])].join('');
}

/** Every file becomes text here. */
export function* decode(source: ByteSource): Iterable<string> {
  const decoder = new TextDecoder(encodingOf(source));
  for (const chunk of source()) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

/** The library looks only at the start of a file, so it cannot tell that the whole is valid UTF-8. */
export function encodingOf(source: ByteSource): string {
  const [head = Buffer.alloc(0)] = source();
  const sniffed = getEncoding(head);
  return sniffed.startsWith('UTF-16') ? sniffed : (attempt(() => validUtf8(source)) ?? sniffed);
}

/** A last character that is cut short does no harm, as in a log that broke off. */
function validUtf8(source: ByteSource): string {
  const strict = new TextDecoder('utf-8', { fatal: true });
  for (const chunk of source()) strict.decode(chunk, { stream: true });
  return strict.encoding;
}
