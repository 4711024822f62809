export interface Token {
  kind: 'word' | 'string' | 'mark';
  /** Of a string, its value. A part that is only known when the code runs is `UNKNOWN_PART`. */
  text: string;
  /** As it stands in the file, where `text` leaves code out. */
  written?: string;
  /** The `#if`, `#else` and `#endif` lines that stand just before it, or that it stands for. */
  conditions?: string;
  line: number;
  /** How far it is indented, or -1 if it is not the first on its line. */
  indent: number;
  /** The index of the token that closes this bracket. Any other token, and a bracket that stays open, has its own. */
  close: number;
}

export interface Comment {
  /** Without the comment's own marks, but with their indentation. */
  lines: string[];
  line: number;
  /** `doc` is for what follows, as `///` is, and `inner doc` for what is around it, as Rust's `//!`. */
  style: 'plain' | 'doc' | 'inner doc';
  /** As for a token. */
  indent: number;
  /** The index of the token after it. */
  next: number;
  /** The index of the bracket around it, or -1. */
  within: number;
  hasBlankLineAfter: boolean;
}

export interface Lexed {
  tokens: Token[];
  comments: Comment[];
  /** The ranges of tokens under `#if 0`. */
  switchedOff: [first: number, end: number][];
  /** Set if the text from some line on could not be read. */
  fault?: { cause: 'too deep' | 'left open'; line: number };
}

export const UNKNOWN_PART = '\0';

const MOST_TYPE_TOKENS = 200;
const NOTHING: Token = { kind: 'mark', text: '', line: 1, indent: -1, close: 0 };

/** The tokens from `first` up to, and not including, `end`. */
export interface Range {
  first: number;
  end: number;
}

/** The tokens of a file, with the questions that readers of frameworks ask. An index out of bounds holds nothing. */
export class Code {
  constructor(protected readonly lexed: Lexed) {}

  get length(): number {
    return this.lexed.tokens.length;
  }

  at(index: number): Token {
    return this.lexed.tokens[index] ?? NOTHING;
  }

  /** The text of a word or mark. A string has none, so that it is never taken for code. */
  text(index: number): string {
    const { kind, text } = this.at(index);
    return kind === 'string' ? '' : text;
  }

  word(index: number): string {
    const { kind, text } = this.at(index);
    return kind === 'word' ? text : '';
  }

  /** The index after a token, or after all that a bracket holds. */
  after(index: number): number {
    return Math.max(index, this.at(index).close) + 1;
  }

  inside(bracket: number): Range {
    return { first: bracket + 1, end: this.after(bracket) - 1 };
  }

  /** Whether `=>` or `->` starts at a token. */
  isArrow(index: number): boolean {
    return this.text(index + 1) === '>' && (this.text(index) === '=' || this.text(index) === '-');
  }

  /** The index after the `<…>` that starts at a token, or else that token's own. */
  afterTypeArguments(start: number): number {
    if (this.text(start) !== '<') return start;
    let depth = 0;
    for (let index = start; index < start + MOST_TYPE_TOKENS; index = this.after(index)) {
      const text = this.text(index);
      if (text === ';' || text === ')' || text === '}') break;
      if (text === '<') depth++;
      if (text === '>' && !this.isArrow(index - 1) && --depth === 0) return index + 1;
    }
    return start;
  }

  /** The parts of a range between its commas. */
  parts({ first, end }: Range): Range[] {
    const parts: Range[] = [];
    let start = first;
    for (let index = first; index <= end; index = this.after(index)) {
      if (index < end && this.text(index) !== ',') continue;
      if (index > start) parts.push({ first: start, end: index });
      start = index + 1;
    }
    return parts;
  }

  argumentsOf(bracket: number): Range[] {
    return this.parts(this.inside(bracket));
  }

  /** The first words and marks of a range, without spaces. */
  textIn({ first, end }: Range, most: number): string {
    return Array.from({ length: Math.min(end - first, most) }, (_, offset) => this.text(first + offset)).join('');
  }

  /** The value of a range that is a string, or several that follow each other. */
  stringIn(range: Range | undefined): string | undefined {
    const tokens = range ? this.lexed.tokens.slice(range.first, Math.min(range.end, range.first + 100)) : [];
    if (tokens.length === 0 || tokens.some(({ kind }) => kind !== 'string')) return undefined;
    return tokens.map(({ text }) => text).join('');
  }

  /** A title that may be put together with `+`, with `UNKNOWN_PART` for all that is not literal. */
  titleIn({ first, end }: Range): string {
    let title = '';
    for (let index = first; index < end; index = this.after(index)) {
      const { kind, text } = this.at(index);
      if (kind === 'string') title += text;
      else if (text !== '+' && !title.endsWith(UNKNOWN_PART)) title += UNKNOWN_PART;
    }
    return title;
  }

  /** The last word of each part of a list of base classes, without any type arguments. */
  namesIn({ first, end }: Range): string[] {
    const names: string[] = [];
    let [name, depth] = ['', 0];
    for (let index = first; index <= end; index = this.after(index)) {
      const text = index < end ? this.text(index) : ',';
      if (text === '<' || text === '>') depth += text === '<' ? 1 : -1;
      else if (depth > 0) continue;
      else if (/^(,|extends|implements)$/.test(text)) {
        if (name) names.push(name);
        name = '';
      } else name = this.word(index) || name;
    }
    return names;
  }

  /** The index of the first of some marks or words, brackets aside, or else -1. It looks only so far. */
  find(start: number, wanted: readonly string[]): number {
    for (let index = start, steps = 0; index < this.length && steps < 200; index = this.after(index), steps++)
      if (wanted.includes(this.text(index))) return index;
    return -1;
  }

  /** In a language that indents its blocks: the index after the block whose first line starts with this token. */
  endOfIndented(start: number): number {
    const { indent } = this.at(start);
    let index = this.after(start);
    while (index < this.length && !(this.at(index).indent >= 0 && this.at(index).indent <= indent))
      index = this.after(index);
    return index;
  }
}
