import { ContentError } from '../../../base/message.js';
import { countLines } from '../../line-count.js';
import { isTextInMessage, mendStartTag } from './stray-marks.js';

const NAME = String.raw`[^\s<>/="'!?&#\x00-\x1f]+`;
const START_TAG = new RegExp(String.raw`<(${NAME})(?:\s+${NAME}\s*=\s*(?:"[^"]*"|'[^']*')){0,9999}\s*/?>`, 'y');
const BARE_TESTS = new RegExp(String.raw`(?:<testcase(?: [\w-]+="[^"<]*"){0,99} ?/>\s*){2,999}`, 'y');
const END_TAG = new RegExp(String.raw`</(${NAME})\s*>`, 'y');
const ANY_TAG = /<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*){0,9999}>/y;
const DOCTYPE = /<!DOCTYPE[^[>]*(?:\[[\s\S]*?\]\s*)?>/iy;
const OPENING = /<(!--|!\[CDATA\[|\/?[\w:.-]{0,40})/y;
const MAX_MARKUP_LENGTH = 16 * 1024 * 1024;
const CDATA_START = '<![CDATA[';
const CDATA_END = ']]>';

export interface MarkupListener {
  /** Whether the open element holds a message, in which a `<` may be unescaped. */
  readonly isInMessage: boolean;
  startTag(name: string, tag: string): void;
  /** Offers a row of `<testcase …/>` tags at once. If it is not taken, they come one by one. */
  takesBareTests(row: string): boolean;
  endTag(name: string): void;
  /** A text may come in any number of parts. */
  text(text: string, isCdata: boolean): void;
  /** A comment, a DOCTYPE, the XML declaration or another processing instruction. */
  aside(markup: string): void;
}

/** Finds where markup starts and ends in XML that arrives in chunks, and keeps count of lines. */
export class Scanner {
  /** What the last chunk's end cut off. */
  private pending = '';
  private position = 0;
  private linesBefore = 0;
  private retryAtLength = 0;
  private inCdata = false;
  private isFinishing = false;

  constructor(private readonly listener: MarkupListener) {}

  get line(): number {
    return this.linesBefore + countLines(this.pending, this.position) + 1;
  }

  push(chunk: string): void {
    this.pending += chunk;
    if (this.pending.length >= this.retryAtLength) this.scan();
    if (this.pending.length > MAX_MARKUP_LENGTH) {
      throw new ContentError('one tag or comment is longer than the limit of 16 MB.', 'Shorten the message in it.');
    }
  }

  /** Scans what is left, and says whether the input ended outside any markup. */
  finish(): boolean {
    this.isFinishing = true;
    this.scan();
    return this.pending === '' && !this.inCdata;
  }

  private scan(): void {
    const xml = this.pending;
    while (this.position < xml.length) {
      const next = this.inCdata ? this.scanCdata(xml) : this.scanToken(xml);
      if (next === undefined) break;
      this.position = next;
    }
    this.linesBefore += countLines(xml, this.position);
    this.pending = xml.slice(this.position);
    this.position = 0;
    // Waiting for twice the input keeps a huge tag from being scanned once for every chunk.
    this.retryAtLength = Math.min(this.pending.length * 2, MAX_MARKUP_LENGTH);
  }

  private scanCdata(xml: string): number | undefined {
    const end = xml.indexOf(CDATA_END, this.position);
    const textEnd = end < 0 ? xml.length - CDATA_END.length + 1 : end;
    if (end < 0 && textEnd <= this.position) return undefined;
    this.listener.text(xml.slice(this.position, textEnd), true);
    this.inCdata = end < 0;
    return end < 0 ? textEnd : end + CDATA_END.length;
  }

  private scanToken(xml: string): number | undefined {
    const start = this.position;
    if (xml[start] !== '<') {
      const next = xml.indexOf('<', start);
      const end = next < 0 ? xml.length : next;
      this.listener.text(xml.slice(start, end), false);
      return end;
    }
    if (this.listener.isInMessage) {
      const [opening = '', name = ''] = matchAt(OPENING, xml, start) ?? [];
      if (!this.isFinishing && start + Math.max(opening.length, CDATA_START.length) >= xml.length) return undefined;
      if (!name.startsWith('!') && isTextInMessage(name.replace('/', ''))) {
        this.listener.text('<', true);
        return start + 1;
      }
    }
    const marker = xml[start + 1];
    if (marker === '?') return this.scanAside(xml, '?>');
    if (marker === '!') return this.scanDeclaration(xml);

    const row = marker === 't' ? matchAt(BARE_TESTS, xml, start)?.[0] : undefined;
    if (row && this.listener.takesBareTests(row)) return start + row.length;

    const [tag, name = ''] = matchAt(marker === '/' ? END_TAG : START_TAG, xml, start) ?? [];
    if (tag === undefined) return this.scanMalformed(xml);
    if (marker === '/') this.listener.endTag(name);
    else this.listener.startTag(name, tag);
    return start + tag.length;
  }

  private scanMalformed(xml: string): number | undefined {
    const mended = mendStartTag(xml, this.position);
    if (mended === 'wait' && !this.isFinishing) return undefined;
    if (typeof mended !== 'object') return this.refuseIfComplete(xml);
    this.listener.startTag(mended.name, mended.tag);
    return this.position + mended.length;
  }

  private scanDeclaration(xml: string): number | undefined {
    const opening = xml.slice(this.position, this.position + CDATA_START.length);
    if (opening.startsWith('<!--')) return this.scanAside(xml, '-->');
    if (opening === CDATA_START) {
      this.inCdata = true;
      return this.position + CDATA_START.length;
    }
    if (opening.toUpperCase() !== '<!DOCTYPE') return this.refuseIfComplete(xml);
    const doctype = matchAt(DOCTYPE, xml, this.position)?.[0];
    if (doctype === undefined) return undefined;
    this.listener.aside(doctype);
    return this.position + doctype.length;
  }

  private scanAside(xml: string, terminator: string): number | undefined {
    const end = xml.indexOf(terminator, this.position + 2);
    if (end < 0) return undefined;
    this.listener.aside(xml.slice(this.position, end));
    return end + terminator.length;
  }

  private refuseIfComplete(xml: string): undefined {
    if (!matchAt(ANY_TAG, xml, this.position)) return undefined;
    throw new ContentError(
      'a tag is malformed. The likely cause is an unescaped "<" or quote, or two writers of one file.',
      'Mend the tool that writes the report.',
    );
  }
}

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}
