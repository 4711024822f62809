import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { TextDecoder } from 'node:util';

/** Small, so that what parsing a chunk leaves behind dies young. Larger chunks cost memory and are no faster. */
const CHUNK_BYTES = 32 * 1024;
const HEAD_BYTES = 1024;

/** Gives a file's bytes from the start, each time it is called. A chunk may be overwritten by the next. */
export type ByteSource = () => Iterable<Buffer>;

export function fileBytes(file: string): ByteSource {
  return function* () {
    const descriptor = openSync(file, 'r');
    try {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      for (;;) {
        const length = readSync(descriptor, chunk);
        if (length === 0) return;
        yield chunk.subarray(0, length);
      }
    } finally {
      closeSync(descriptor);
    }
  };
}

export function readText(file: string): string {
  const bytes = readFileSync(file);
  return [...decode(() => [bytes])].join('').replace(/^\ufeff/, '');
}

/** Whether a file without an XML declaration is read as Windows-1252 only for want of anything better. */
export function isCodePageGuessed(source: ByteSource): boolean {
  return !utf16Flavour(headOf(source)) && !isAllUtf8(source);
}

/** Decodes by what the bytes are. An XML declaration is believed only where they leave the question open. */
export function* decode(source: ByteSource): Iterable<string> {
  const decoder = chooseDecoder(source);
  if (decoder) {
    for (const chunk of source()) yield decoder.decode(chunk, { stream: true });
    yield decoder.decode();
  } else {
    for (const chunk of wholeCharacters(source())) yield isUtf8(chunk) ? chunk.toString() : decodeMixed(chunk);
  }
}

function chooseDecoder(source: ByteSource): Pick<TextDecoder, 'decode'> | undefined {
  const head = headOf(source);
  const utf16 = utf16Flavour(head);
  if (utf16) return new TextDecoder(utf16);

  const label = /<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(head.toString('latin1'))?.[1];
  const declared = label === undefined ? undefined : decoderFor(label);
  if (!declared || declared.encoding.startsWith('utf-') || isAllUtf8(source)) return undefined;
  if (declared.encoding !== 'windows-1252') return declared;
  return { decode: (bytes) => (bytes instanceof Buffer ? windows1252(bytes.toString('latin1')) : '') };
}

function headOf(source: ByteSource): Buffer {
  let head = Buffer.alloc(0);
  for (const chunk of source()) {
    head = Buffer.concat([head, chunk.subarray(0, HEAD_BYTES - head.length)]);
    if (head.length === HEAD_BYTES) break;
  }
  return head;
}

function utf16Flavour([first, second, third, fourth]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (second && first === 0 && third === 0)) return 'utf-16be';
  return undefined;
}

function decoderFor(label: string): TextDecoder | undefined {
  try {
    return new TextDecoder(label.replace(/^latin[-_ ]/i, 'latin'));
  } catch {
    return undefined;
  }
}

function isAllUtf8(source: ByteSource): boolean {
  for (const chunk of wholeCharacters(source())) if (!isUtf8(chunk)) return false;
  return true;
}

/** Moves a UTF-8 sequence that a chunk's end may have cut to the start of the next chunk. */
function* wholeCharacters(chunks: Iterable<Buffer>): Iterable<Buffer> {
  let carried: Buffer = Buffer.alloc(0);
  for (const chunk of chunks) {
    const bytes = carried.length > 0 ? Buffer.concat([carried, chunk]) : chunk;
    const end = bytes.subarray(-3);
    const lead = end.findLastIndex((byte) => byte >= 0xc0);
    const cut = lead < 0 ? bytes.length : bytes.length - end.length + lead;
    carried = Buffer.from(bytes.subarray(cut));
    yield bytes.subarray(0, cut);
  }
  yield carried;
}

const NON_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Keeps what is valid UTF-8, so that one stray byte in a log does not garble every name in the file. */
function decodeMixed(chunk: Buffer): string {
  return chunk.toString('latin1').replace(NON_ASCII, (sequence) => {
    const bytes = sequence.length > 1 ? Buffer.from(sequence, 'latin1') : undefined;
    return bytes && isUtf8(bytes) ? bytes.toString() : windows1252(sequence);
  });
}

// Some Node releases decode this code page as Latin-1, from which it differs in 0x80 to 0x9F.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function windows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}
