// Every file becomes text here, by Node's own decoders. A statistical detector must not choose among them: it misreads
// UTF-8 whose first accent comes late, and garbles every name in a file that has one stray byte.
import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { attempt } from './attempt.js';

const HEAD_BYTES = 1024;
/** A BOM, or the zero bytes of the first characters. */
const UTF_16 = /^(?:(?<littleEndian>\xff\xfe|[^\0]\0[^]\0)|\xfe\xff|\0[^\0]\0)/;
const DECLARED_ENCODING = /<\?xml[^>]*encoding\s*=\s*["']([^"']+)/;
const NON_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Gives a file's bytes from the start, each time it is called. A chunk may be overwritten by the next. */
export type ByteSource = () => Iterable<Buffer>;

export function textOf(bytes: Buffer): string {
  return [...decode(() => [bytes])].join('').replace(/^\ufeff/, '');
}

export function* decode(source: ByteSource): Iterable<string> {
  const decoder = decoderOtherThanUtf8(source);
  if (decoder) {
    for (const chunk of source()) yield decoder.decode(chunk, { stream: true });
    yield decoder.decode();
  } else {
    for (const chunk of wholeCharacters(source)) yield isUtf8(chunk) ? chunk.toString() : withStrayBytes(chunk);
  }
}

/** Whether some bytes are read as Windows-1252 only for want of anything better. */
export function isCodePageGuessed(source: ByteSource): boolean {
  return !decoderOtherThanUtf8(source) && !isAllUtf8(source);
}

/** Tools declare a code page and then write UTF-8, so a declaration counts only if the bytes cannot be that. */
function decoderOtherThanUtf8(source: ByteSource): TextDecoder | undefined {
  let head = '';
  for (const chunk of source()) if ((head += chunk.toString('latin1', 0, HEAD_BYTES)).length >= HEAD_BYTES) break;
  const utf16 = UTF_16.exec(head);
  if (utf16) return new TextDecoder(utf16.groups?.littleEndian ? 'utf-16le' : 'utf-16be');

  const label = DECLARED_ENCODING.exec(head)?.[1];
  const declared = label && attempt(() => new TextDecoder(label.replace(/^latin[-_ ]/i, 'latin')));
  return !declared || declared.encoding.startsWith('utf-') || isAllUtf8(source) ? undefined : declared;
}

function isAllUtf8(source: ByteSource): boolean {
  for (const chunk of wholeCharacters(source)) if (!isUtf8(chunk)) return false;
  return true;
}

/** Moves a UTF-8 sequence that a chunk's end may have cut to the start of the next chunk. */
function* wholeCharacters(source: ByteSource): Iterable<Buffer> {
  let carried: Buffer = Buffer.alloc(0);
  for (const chunk of source()) {
    const bytes = carried.length > 0 ? Buffer.concat([carried, chunk]) : chunk;
    const end = bytes.subarray(-3);
    const lead = end.findLastIndex((byte) => byte >= 0xc0);
    const cut = lead < 0 ? bytes.length : bytes.length - end.length + lead;
    carried = Buffer.from(bytes.subarray(cut));
    yield bytes.subarray(0, cut);
  }
  yield carried;
}

/** Keeps what is valid UTF-8, and reads the rest as Windows-1252. */
function withStrayBytes(chunk: Buffer): string {
  // Unless it is told to stream, Node 20 decodes this code page as Latin-1.
  const codePage = new TextDecoder('windows-1252').decode(chunk, { stream: true });
  return chunk.toString('latin1').replace(NON_ASCII, ({ length }, start: number) => {
    const isCharacter = length > 1 && isUtf8(chunk.subarray(start, start + length));
    return isCharacter ? chunk.toString('utf8', start, start + length) : codePage.slice(start, start + length);
  });
}
