import { ContentError } from '../../../base/message.js';
import { shorten, withoutControls } from '../../../base/text.js';
import { checkCount, MAX_DEPTH, MAX_MEGABYTES, MEGABYTE } from '../../../host/limits.js';
import { saysNoTestRan } from '../empty-runs.js';
import { meaningOf } from '../outcome-words.js';
import { ROW_MARK } from './bare-tests.js';
import { Entities } from './entities.js';
import { Excerpt } from './excerpt.js';
import { HOLDS_MESSAGE } from './stray-marks.js';
import { type MarkupListener, Scanner } from './xml-scanner.js';

const SPLIT_THE_REPORT = 'Split the report.';

/** Where the end of a test's captured output is found, whatever the format called it. */
export const OUTPUT_TAIL = 'output-tail';

/** Stands for the output of a test that CTest ran, if that says that its program ran no test. */
export const RAN_NO_TEST = 'ran-no-test';

/** Stands for a comment such as `<!-- fail 1 -->` in the root, with the attributes `name` and `value`. */
export const COUNT_COMMENT = 'count-comment';

/** Stands for a comment in a test in which Qt 5 tells of a skip, with the attributes `message` and `type`. */
export const NOTE_COMMENT = 'note-comment';
const QT_NOTE = /^<!-- (?:tag="[^"]*" )?(message="[^"<]*" type="(?:skip|info)") $/;

const MAX_DROPPED_DEPTH = 100_000;
const CAPTURED_OUTPUT = new Set(['system-out', 'system-err', 'output', 'StdOut', 'StdErr', 'DebugTrace']);
const TESTS = new Set(['testcase', 'test', 'test-case', 'UnitTestResult']);
const OUTCOME = /\s(?:status|result|outcome)\s*=\s*["']([^"']*)/g;
const UNFINISHED_COLOUR = /\x1b(?:\[[0-?]{0,40})?$/;

/** Well-formed XML. It opens again the elements that the last piece left open, and closes those still open. */
export interface Piece {
  xml: string;
  reopened: number;
  /** The rows of bare tests that the marks in the XML stand for, in order. */
  rows: string[];
}

/** Sees each start tag of one document, and gives the tag to keep. Without one, the element goes with all it holds. */
export type Pruner = (name: string, tag: string, depth: number) => string | undefined;

interface OpenElement {
  name: string;
  localName: string;
  tag: string;
  isCaptured: boolean;
  isMessage: boolean;
  hasFailure: boolean;
  text?: Excerpt;
  output?: Excerpt;
}

/**
 * Does what fast-xml-parser cannot: takes a file in chunks, refuses XML that is cut short or mismatched, and drops
 * captured output. What is left goes to the parser in small pieces.
 */
export class Sieve implements MarkupListener {
  /** The name of the first root element, once it was seen. */
  rootName?: string;
  private readonly scanner = new Scanner(this);
  private readonly entities = new Entities();
  private readonly open: OpenElement[] = [];
  /** The names of the open elements that the pruner dropped. They count toward no limit of size. */
  private readonly dropped: string[] = [];
  private pruner?: Pruner;
  private kept: string[] = [];
  private rows: string[] = [];
  private xmlLength = 0;
  private elementCount = 0;
  private testCount = 0;
  private awaitsRoot = false;
  /** The start of an ANSI sequence outside the root that a chunk's end cut off. */
  private unfinishedColour = '';

  constructor(private readonly prunerFor: (rootName: string) => Pruner | undefined) {}

  get isInMessage(): boolean {
    return this.dropped.length === 0 && this.open.at(-1)?.isMessage === true;
  }

  *sift(chunks: Iterable<string>): Iterable<Piece> {
    try {
      for (const chunk of chunks) yield* this.piece(() => this.scanner.push(chunk));
      yield* this.piece(() => this.checkEnd(this.scanner.finish()));
    } catch (error) {
      throw error instanceof ContentError ? new ContentError(error.finding, error.cure, this.scanner.line) : error;
    }
  }

  startTag(name: string, written: string): void {
    const localName = name.slice(name.indexOf(':') + 1) || name;
    const parent = this.open.at(-1);
    this.rootName ??= localName;
    this.awaitsRoot = false;
    if (!parent) this.pruner = this.prunerFor(localName);
    const tag = this.pruner ? this.pruner(localName, written, this.open.length + this.dropped.length) : written;
    if (tag === undefined) {
      if (!written.endsWith('/>') && this.dropped.push(name) > MAX_DROPPED_DEPTH) throw tooDeep(MAX_DROPPED_DEPTH);
      return;
    }
    this.countXml(tag.length);
    if (this.open.length === MAX_DEPTH) throw tooDeep(MAX_DEPTH);
    this.countElement(TESTS.has(localName));
    if (parent && (localName === 'failure' || localName === 'error')) parent.hasFailure = true;

    const localTag = localName === name ? tag : withoutPrefix(tag, name.slice(0, -localName.length));
    const isEmpty = tag.endsWith('/>');
    if (isEmpty && localName === 'testcase') return this.keepBareTests(localTag);
    this.kept.push(this.entities.expand(localTag));
    if (isEmpty) return;
    const isCaptured = CAPTURED_OUTPUT.has(localName);
    this.open.push({ name, localName, tag, isCaptured, isMessage: HOLDS_MESSAGE.test(localName), hasFailure: false });
  }

  takesBareTests(row: string): boolean {
    if (this.pruner || this.open.length === MAX_DEPTH || !this.open.at(-1)?.localName.startsWith('testsuite'))
      return false;
    this.countXml(row.length);
    for (let at = 0; at >= 0; at = row.indexOf('<', at + 1)) this.countElement(true);
    this.keepBareTests(row);
    return true;
  }

  endTag(name: string): void {
    const dropped = this.dropped.pop();
    if (dropped === name) return;
    const element = this.open.pop();
    if (dropped || element?.name !== name) throw mismatch(dropped ?? element?.name);
    this.countXml(name.length + 3);
    const text = element.text?.toString();
    if (text?.trim()) this.kept.push(this.entities.expand(text));
    if (element.output && (element.hasFailure || hasFailingOutcome(element.tag))) {
      this.kept.push(`<${OUTPUT_TAIL}>${element.output.toString()}</${OUTPUT_TAIL}>`);
    } else if (element.output && element.tag.includes('status="run"') && saysNoTestRan(element.output.toString())) {
      this.kept.push(`<${RAN_NO_TEST}/>`);
    }
    this.kept.push(`</${element.localName}>`);
  }

  text(text: string, isCdata: boolean): void {
    if (this.dropped.length > 0) return;
    const element = this.open.at(-1);
    if (element?.isCaptured) {
      const test = this.open.findLast(({ localName }) => TESTS.has(localName));
      if (test) (test.output ??= new Excerpt(0, 2000)).add(text, isCdata);
      return;
    }
    this.countXml(text.length);
    if (!element) {
      const outside = this.unfinishedColour + text;
      this.unfinishedColour = UNFINISHED_COLOUR.exec(outside)?.[0] ?? '';
      if (withoutControls(outside.replace(UNFINISHED_COLOUR, '')).trim()) throw this.strayText();
    } else if (!element.localName.startsWith('testsuite')) {
      (element.text ??= new Excerpt(24_000, 8000)).add(text, isCdata);
    }
  }

  aside(markup: string): void {
    this.countXml(markup.length);
    const [, counted, value] = (this.open.length === 1 && /^<!-- (\w+) ([\d.]+) $/.exec(markup)) || [];
    if (counted) this.kept.push(`<${COUNT_COMMENT} name="${counted}" value="${value}"/>`);
    const note = this.open.at(-1)?.localName === 'testcase' && QT_NOTE.exec(markup)?.[1];
    if (note) this.kept.push(`<${NOTE_COMMENT} ${note}/>`);
    if (/^<!doctype/i.test(markup)) this.entities.declare(markup);
    if (/^<\?xml\s/.test(markup) && this.open.length === 0) this.awaitsRoot = true;
  }

  /** What `fill` keeps, if anything. */
  private piece(fill: () => void): Piece[] {
    const reopened = this.open.length;
    this.kept = this.open.map(({ localName }) => `<${localName}>`);
    this.rows = [];
    fill();
    if (this.kept.length === reopened) return [];
    for (const { localName } of this.open.toReversed()) this.kept.push(`</${localName}>`);
    return [{ xml: this.kept.join(''), reopened, rows: this.rows }];
  }

  private keepBareTests(tags: string): void {
    const before = this.kept.at(-1) === ROW_MARK ? this.rows.pop() : undefined;
    if (before === undefined) this.kept.push(ROW_MARK);
    this.rows.push((before ?? '') + this.entities.expand(tags));
  }

  private strayText(): ContentError {
    const cure = 'Have the test tool write the report to a file of its own.';
    if (this.rootName !== undefined) return new ContentError('text follows the end of the report.', cure);
    const cause = 'this is not XML in UTF-8, UTF-16 or a code page: it starts with text.';
    return new ContentError(cause, 'Have the test tool write JUnit XML to a file of its own.');
  }

  private countElement(isTest: boolean): void {
    checkCount(++this.elementCount, 'elements', SPLIT_THE_REPORT);
    if (isTest) checkCount(++this.testCount, 'tests', SPLIT_THE_REPORT);
  }

  private countXml(length: number): void {
    this.xmlLength += length;
    if (this.xmlLength > MAX_MEGABYTES.report * MEGABYTE) {
      const cause = `it holds more than the limit of ${MAX_MEGABYTES.report} MB of XML besides captured output.`;
      throw new ContentError(cause, SPLIT_THE_REPORT);
    }
  }

  private checkEnd(endsOutsideMarkup: boolean): void {
    const cure = 'The test run probably crashed or was stopped before it wrote its report. Run the tests again.';
    const element = this.open.at(-1);
    if (element || !endsOutsideMarkup || this.awaitsRoot) {
      const place = element ? `inside <${shorten(element.name, 40)}>` : 'before its root element is complete';
      throw new ContentError(`the file is truncated: it ends ${place}.`, cure);
    }
    if (this.rootName === undefined) throw new ContentError(`the file is empty.`, cure);
  }
}

function tooDeep(limit: number): ContentError {
  return new ContentError(`elements are nested deeper than the limit of ${limit}.`, 'Flatten the suites.');
}

function mismatch(openName: string | undefined): ContentError {
  const expected = openName ? `<${shorten(openName, 40)}> is still open` : 'no element is open';
  return new ContentError(
    `an end tag stands where ${expected}. The likely cause is unescaped markup in a message, ` +
      'or two writers of one file.',
    'Mend the tool that writes the report.',
  );
}

function hasFailingOutcome(tag: string): boolean {
  return [...tag.matchAll(OUTCOME)].some(([, word = '']) => meaningOf(word) === 'failed');
}

/** Takes the element's namespace prefix from its name and from its attributes. */
function withoutPrefix(tag: string, prefix: string): string {
  return tag.replace(/"[^"]*"|'[^']*'|[^\s<"'=]+/g, (token) =>
    token.startsWith(prefix) ? token.slice(prefix.length) : token,
  );
}
