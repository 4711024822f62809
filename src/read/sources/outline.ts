import path from 'node:path';
import { groupBy, memoized } from '../../base/collections.js';
import type { Place } from '../../model/place.js';
import { splitAbove } from './comments-above.js';
import { Code, type Comment, type Range } from './lexing/code.js';
import { lex } from './lexing/lexer.js';
import type { LexicalRules } from './lexing/lexical-rules.js';
import { hasOwnScope } from './markers.js';
import { type Annotations, type FileNotes, type IsLabel, newAnnotations, type SourceFile } from './source-test.js';

/** A stretch of code that comments may belong to, from its first decorator on. */
interface Block extends Range {
  /** `other` is code that has no tests, such as a helper function. */
  kind: 'test' | 'group' | 'other';
  /** The token that names it. */
  head: number;
  annotations: Annotations;
}

const FILE_DOC = /^\s*[@\\](file|fileoverview|module)\b/;
const ENDS_A_BLOCK = ['', '}', ')', '#end', 'end', 'BOOST_AUTO_TEST_SUITE_END'];

/** The code of a file, with the tests and groups that a reader finds. It decides which each comment belongs to. */
export class Outline extends Code {
  readonly file: string;
  readonly ofFile: Annotations;
  readonly isLabel: IsLabel;
  private readonly notes: FileNotes;
  private readonly blocks: Block[] = [];

  constructor({ file, text, isLabel, notes }: SourceFile, rules: LexicalRules) {
    super(lex(text, rules));
    this.file = file;
    this.ofFile = notes.ofFile;
    this.isLabel = isLabel;
    this.notes = notes;
  }

  /** Gives its annotations, which get their comments when the outline is finished. */
  addBlock(kind: Block['kind'], { first, end }: Range, head: number): Annotations {
    const annotations = newAnnotations(this.file);
    this.blocks.push({ kind, first, end, head, annotations });
    return annotations;
  }

  placeOf(index: number): Place {
    return { file: this.file, line: this.at(index).line };
  }

  isSwitchedOff(index: number): boolean {
    return this.lexed.switchedOff.some(([first, end]) => first <= index && index < end);
  }

  /** A range without what an `#if 0` within it switches off. */
  liveParts({ first, end }: Range): Range[] {
    const holes = this.lexed.switchedOff.filter(([from, to]) => first < from && to <= end);
    const parts: Range[] = [];
    let start = first;
    for (const [from, to] of holes.toSorted(([left], [right]) => left - right)) {
      parts.push({ first: start, end: from });
      start = Math.max(start, to);
    }
    return [...parts, { first: start, end }];
  }

  /** `testStart` finds a line that starts a test, in case one is commented out. */
  finish(testStart: RegExp, isFileDoc?: (comment: Comment) => boolean): void {
    const { comments, fault } = this.lexed;
    const blocks = this.blocks.toSorted((left, right) => left.first - right.first);
    const starting = new Map(blocks.map((block) => [block.first, block]));
    const isAmongTests = this.amongTests();
    const around: Block[] = [];
    let entered = 0;

    for (const [next, run] of groupBy(comments, (comment) => comment.next)) {
      for (let block; (block = blocks[entered]) && block.first < next; entered++) around.push(block);
      while ((around.at(-1)?.end ?? Infinity) < next) around.pop();
      const blockOf = (comment: Comment): Block | undefined => around.findLast((block) => this.holds(block, comment));

      const free = run.filter((comment) => {
        const isOfFile =
          isFileDoc?.(comment) || (comment.within < 0 && comment.lines.some((line) => FILE_DOC.test(line)));
        const owner = isOfFile ? this.ofFile : this.ownerWithin(comment, blockOf(comment), starting.get(next));
        owner?.comments.push(comment);
        return !owner;
      });
      const { above, detached, ofRemoved } = splitAbove(free, testStart);
      const isAboveCode = this.at(next).kind === 'string' || !ENDS_A_BLOCK.includes(this.text(next));
      if (isAboveCode) starting.get(next)?.annotations.comments.push(...above);
      this.notes.orphans.push(...ofRemoved, ...[...detached, ...(isAboveCode ? [] : above)].filter(isAmongTests));
    }
    this.notes.withOwnScope = comments.filter(({ lines }) => lines.some(hasOwnScope));
    this.notes.fault = fault;
    // The tests' functions keep this outline alive, and its tokens would take twenty times the memory of the text.
    this.lexed.tokens.length = 0;
  }

  /** A comment after the last token of a block is still in it if it shares that line, or is indented beneath it. */
  private holds({ first, end }: Block, { next, indent }: Comment): boolean {
    if (next !== end) return next < end;
    const isClosed = ['}', 'end', ';'].includes(this.text(end - 1));
    return indent < 0 || (!isClosed && indent > this.at(first).indent);
  }

  /** Gives nothing for a comment that stands between blocks, and so may be above one. */
  private ownerWithin(comment: Comment, block?: Block, following?: Block): Annotations | undefined {
    const { next, line, indent, style } = comment;
    if (style === 'inner doc') return block?.annotations ?? this.ofFile;
    const isInHeader = block && (next <= block.head || line === this.at(block.head).line);
    if (isInHeader) return block.annotations;
    const ofNoTest = newAnnotations(this.file);
    if (!block || block.kind === 'group') return indent < 0 ? ofNoTest : undefined;
    // Code that is no test may still define tests. So may a test whose end we have misjudged.
    return following && following.first < block.end && indent >= 0 ? undefined : block.annotations;
  }

  /** A comment at the top of a file also counts, if the file has tests or is named like a test file. */
  private amongTests(): (comment: Comment) => boolean {
    const heads = this.blocks.flatMap(({ kind, head }) => (kind === 'other' ? [] : head));
    const isOfTests = this.blocks.some(({ kind }) => kind === 'test') || /test|spec/i.test(path.basename(this.file));
    const holdsTests = memoized((bracket: number) => {
      const { first, end } = this.inside(bracket);
      return heads.some((head) => first <= head && head < end);
    });
    return ({ within }) => isOfTests && (within < 0 || holdsTests(within));
  }
}
