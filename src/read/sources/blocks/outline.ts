import { groupBy, lazily, NONE } from '../../../base/collections.js';
import type { Place } from '../../../model/place.js';
import { Code, type Comment, type Range, type Token } from '../lexing/code.js';
import { lex } from '../lexing/lexer.js';
import type { LexicalRules } from '../lexing/lexical-rules.js';
import { hasOwnScope } from '../links/markers.js';
import { homesOfFile } from '../matching/naming.js';
import type { FileNotes, IsLabel, SourceFile, Stray } from '../source-test.js';
import { type Annotations, type Block, insideOf, newAnnotations } from './block.js';
import { splitAbove } from './comments-above.js';

/** What a finder of blocks knows of one. */
export type Found = Pick<Block, 'kind' | 'name' | 'head' | 'first' | 'end'> & Partial<Block>;

const FILE_DOC = /^\s*[@\\](file|fileoverview|module)\b/;
const ENDS_A_BLOCK = ['', '}', ')', '#end', 'end', 'BOOST_AUTO_TEST_SUITE_END'];

/** The code of a file with its blocks. It decides which of them each comment belongs to. */
export class Outline extends Code {
  readonly file: string;
  /** What a report may call the file. */
  readonly homes: string[][];
  readonly ofFile: Annotations;
  readonly isLabel: IsLabel;
  readonly blocks: Block[];
  private readonly notes: FileNotes;
  private readonly claimed = new Set<Comment>();
  private byNext?: Map<number, Comment[]>;
  private readonly lexAgain: () => Token[];

  constructor({ file, text, isLabel, notes }: SourceFile, rules: LexicalRules) {
    super(lex(text, rules));
    this.file = file;
    this.homes = homesOfFile(file);
    this.ofFile = notes.ofFile;
    this.isLabel = isLabel;
    this.blocks = notes.blocks;
    this.notes = notes;
    this.lexAgain = lexerOf(text, rules);
  }

  /** Blocks must be added in the order of the text. */
  addBlock(found: Found, parent?: Block): Block {
    const { kind, name, head, first, end, keyword, marks = NONE, bracket, brace } = found;
    const block: Block = {
      kind,
      name,
      head,
      first,
      end,
      keyword,
      marks,
      bracket,
      brace,
      firstLine: this.at(first).line,
      lastLine: this.at(end - 1).line,
      parent,
      children: [],
      annotations: newAnnotations(this.file),
      tokens: this.lexAgain,
    };
    parent?.children.push(block);
    this.blocks.push(block);
    return block;
  }

  /** For what is written on code that is no block, such as a variable. */
  addStray(stands: Stray['stands'], near?: Block): Annotations {
    const annotations = newAnnotations(this.file);
    this.notes.strays.push({ annotations, stands, near });
    return annotations;
  }

  /** Takes the comments above an element of a list, and after it on its line, away from the block around it. */
  claimCommentsOn({ first, end }: Range): Comment[] {
    const byNext = (this.byNext ??= groupBy(this.lexed.comments, ({ next }) => next));
    const above = byNext.get(first)?.filter(({ indent }) => indent >= 0) ?? [];
    const after = [end, end + 1]
      .flatMap((next) => byNext.get(next) ?? [])
      .filter(({ indent, line }) => indent < 0 && line === this.at(end - 1).line);
    const claimed = this.at(first).indent >= 0 ? [...above, ...after] : [];
    for (const comment of claimed) this.claimed.add(comment);
    return claimed;
  }

  placeOf(index: number): Place {
    return { file: this.file, line: this.at(index).line };
  }

  isSwitchedOff(index: number): boolean {
    return this.lexed.switchedOff.some(([first, end]) => first <= index && index < end);
  }

  /** The parts of a block that lie in none of its children, and that no `#if 0` within it switches off. */
  ownParts({ first, end, children }: Block): Range[] {
    const off = this.lexed.switchedOff.filter(([from, to]) => first < from && to <= end);
    const holes = [...children, ...off.map(([from, to]) => ({ first: from, end: to }))];
    const parts: Range[] = [];
    let start = first;
    for (const hole of holes.sort((left, right) => left.first - right.first)) {
      parts.push({ first: start, end: hole.first });
      start = Math.max(start, hole.end);
    }
    return [...parts, { first: start, end }];
  }

  /** Gives each comment its owner. `testStart` finds a line that starts a test, in case one is commented out. */
  attachComments(testStart: RegExp, isFileDoc?: (comment: Comment) => boolean): void {
    const { comments, fault } = this.lexed;
    const { blocks } = this;
    const around: Block[] = [];
    let entered = 0;

    for (const [next, run] of groupBy(comments, (comment) => comment.next)) {
      for (let block; (block = blocks[entered]) && block.first < next; entered++) around.push(block);
      while ((around.at(-1)?.end ?? Infinity) < next) around.pop();
      const following = blocks[entered]?.first === next ? blocks[entered] : undefined;
      const blockOf = (comment: Comment): Block | undefined => around.findLast((block) => this.holds(block, comment));
      const leave = (comment: Comment, stands: Stray['stands']): void => {
        const block = blockOf(comment);
        const isInBody = block && block.kind !== 'class' && block.role !== 'group';
        (isInBody ? insideOf(block) : this.addStray(stands, following ?? block)).comments.push(comment);
      };

      const between: Comment[] = [];
      for (const comment of run.filter((one) => !this.claimed.has(one))) {
        const block = blockOf(comment);
        const isOfFile =
          isFileDoc?.(comment) || (comment.within < 0 && comment.lines.some((line) => FILE_DOC.test(line)));
        if (isOfFile) this.ofFile.comments.push(comment);
        else if (comment.style === 'inner doc') (block?.annotations ?? this.ofFile).comments.push(comment);
        else if (block && this.isInHeader(comment, block)) block.annotations.comments.push(comment);
        else if (comment.indent < 0 || (block && block.end <= next)) leave(comment, 'on code');
        else between.push(comment);
      }

      const { above, detached, ofRemoved } = splitAbove(between, testStart);
      const isAboveCode = this.at(next).kind === 'string' || !ENDS_A_BLOCK.includes(this.text(next));
      for (const comment of ofRemoved) leave(comment, 'removed');
      for (const comment of detached) leave(comment, 'detached');
      if (following && isAboveCode) following.annotations.comments.push(...above);
      else for (const comment of above) leave(comment, isAboveCode ? 'on code' : 'detached');
    }
    this.notes.withOwnScope = comments.filter(({ lines }) => lines.some(hasOwnScope));
    this.notes.fault = fault;
  }

  /** The functions of tests may keep this outline alive, so its tokens must go once they are no longer needed. */
  close(): void {
    this.lexed.tokens.length = 0;
  }

  /** A comment after the last token of a block is still in it if it shares that line, or is indented beneath it. */
  private holds({ first, end }: Block, { next, indent }: Comment): boolean {
    if (next !== end) return next < end;
    const isClosed = ['}', 'end', ';'].includes(this.text(end - 1));
    return indent < 0 || (!isClosed && indent > this.at(first).indent);
  }

  private isInHeader({ next, line }: Comment, { head }: Block): boolean {
    return next <= head || line === this.at(head).line;
  }
}

function lexerOf(text: string, rules: LexicalRules): () => Token[] {
  return lazily(() => lex(text, rules).tokens);
}
