// One lexer for all languages. It knows comments, literals and brackets, and no grammar, which macros would defeat.
import { stripEnd } from '../../../base/python/strings.js';
import { MAX_DEPTH } from '../../../host/limits.js';
import { Brackets } from './brackets.js';
import { type Comment, type Lexed, type Token, UNKNOWN_PART } from './code.js';
import type { LexicalRules } from './lexical-rules.js';
import { scanLiteral } from './literals.js';

const BLANK_LINE_AFTER = /[ \t]*\n[ \t]*\n/y;
const DIRECTIVE = /#[ \t]*(\w*)(?:[^\n\\/]|\\\n?|\/(?![/*])){0,100000}/y;
const COMMENT_MARK = /\/\*|\*\//g;
const HEREDOC = /<<(?:[~-]["'`]?|["'`]|(?=[A-Z]))(\w+)["'`]?/y;
const BEFORE_A_VALUE = new Set('return typeof case in of yield await if unless when and or not then else'.split(' '));

const [OTHER, PLAIN_MARK, DIGIT, LETTER] = [0, 1, 2, 3];
/** The kind of each ASCII character. */
const KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/\w/.test(character)) return /\d/.test(character) ? DIGIT : LETTER;
  return '()[]{},.;:=>+-*&|'.includes(character) ? PLAIN_MARK : OTHER;
});

/** The text must have `\n` as its line breaks. It never throws, and takes time in proportion to the text. */
export function lex(text: string, rules: LexicalRules): Lexed {
  return new Lexer(text, rules).run();
}

class Lexer {
  private readonly tokens: Token[] = [];
  private readonly comments: Comment[] = [];
  private readonly brackets = new Brackets(this.tokens);
  private fault: Lexed['fault'];
  private at = 0;
  private line = 1;
  /** -1 once something stands on the line. */
  private lineStart = 0;
  private heredocs: { name: string; token?: Token }[] = [];
  /** The line on which each kind of one-line literal was left open. Trying it again there would take quadratic time. */
  private readonly leftOpenOn = new Map<string, number>();
  /** The last comment, while a line comment on the next line would go on with it. */
  private openComment?: Comment;
  /** For the next token. */
  private conditions = '';

  constructor(
    private readonly text: string,
    private readonly rules: LexicalRules,
  ) {}

  run(): Lexed {
    const { text, brackets } = this;
    while (this.at < text.length && !this.fault) {
      const code = text.charCodeAt(this.at);
      if (code === 0x0a) this.nextLine();
      else if (code <= 0x20 || code === 0xa0 || code === 0xfeff) this.at++;
      else if (!this.scanPlainToken(code)) this.scan(text.charAt(this.at));
      if (brackets.depth > MAX_DEPTH) this.fault = { cause: 'too deep', line: this.line };
    }
    brackets.finish();
    return { tokens: this.tokens, comments: this.comments, switchedOff: brackets.switchedOff, fault: this.fault };
  }

  /** Most tokens are words or marks that mean the same in every language, and need none of its rules. */
  private scanPlainToken(code: number): boolean {
    const { text, at } = this;
    let end = at + 1;
    if (KINDS[code] === LETTER) {
      while ((KINDS[text.charCodeAt(end)] ?? OTHER) >= DIGIT) end++;
      if (KINDS[text.charCodeAt(end)] !== PLAIN_MARK && text.charCodeAt(end) > 0x20) return false;
    } else if (KINDS[code] !== PLAIN_MARK) return false;
    // Ruby's `__END__` starts a comment.
    if (this.rules.otherComment && this.lineStart === at) return false;
    this.add(KINDS[code] === LETTER ? 'word' : 'mark', text.slice(at, end), end);
    return true;
  }

  private scan(character: string): void {
    const { text, rules, at } = this;
    if ((character === '/' || character === '#' || this.lineStart === at) && this.scanComment()) return;
    if (character === '#' && rules.hasPreprocessor && this.lineStart >= 0) return this.scanDirective();

    const wordEnd = this.endOf(rules.word);
    const mayBeQuoted = wordEnd - at <= 3 && rules.quotes.includes(text[wordEnd] ?? '\n');
    if (mayBeQuoted && this.scanLiteral()) return;
    if (wordEnd > at) return this.add('word', text.slice(at, wordEnd), wordEnd);
    if (character === '<' && rules.hasHeredocs && this.scanHeredocStart()) return;
    this.add('mark', character, at + 1);
  }

  private nextLine(): void {
    this.line++;
    this.lineStart = ++this.at;
    if (this.heredocs.length > 0) this.skipHeredocs();
  }

  private scanComment(): boolean {
    const { text, rules, at } = this;
    if (text.startsWith(rules.lineComment, at)) {
      this.addComment(this.endOfLine(at), true);
      return true;
    }
    const isBlock = rules.lineComment === '//' && text.startsWith('/*', at);
    const end = isBlock ? this.endOfBlockComment() : rules.otherComment ? this.endOf(rules.otherComment) : at;
    if (end > at) this.addComment(end, false);
    return end > at || this.fault !== undefined;
  }

  private endOfBlockComment(): number {
    let depth = 1;
    COMMENT_MARK.lastIndex = this.at + 2;
    for (let mark; (mark = COMMENT_MARK.exec(this.text));) {
      if (mark[0] === '*/' && --depth === 0) return COMMENT_MARK.lastIndex;
      if (mark[0] === '/*' && this.rules.nestsComments) depth++;
      // If this opening does not count, its star may still be the start of the closing mark.
      else if (mark[0] === '/*') COMMENT_MARK.lastIndex--;
    }
    this.fault = { cause: 'left open', line: this.line };
    return this.at;
  }

  private addComment(end: number, isLine: boolean): void {
    const { lines, style } = textOfComment(this.text.slice(this.at, end), isLine, this.rules);
    const { line, lineStart, indent, openComment: last } = this;
    const goesOn = isLine && last?.style === style && last.indent === indent && last.line + last.lines.length === line;
    const next = this.tokens.length;
    const comment = goesOn
      ? last
      : { lines, line, style, indent, next, within: this.brackets.innermost, hasBlankLineAfter: false };
    if (goesOn) comment.lines.push(...lines);
    else this.comments.push(comment);
    this.openComment = isLine && indent >= 0 ? comment : undefined;
    this.moveTo(end);
    // What follows a comment on its line is still the first code there.
    if (lineStart >= 0) this.lineStart = end - indent;
    comment.hasBlankLineAfter = this.endOf(BLANK_LINE_AFTER) > end;
  }

  /** An `#if` leaves no token, so that a comment above it belongs to the test beneath. */
  private scanDirective(): void {
    DIRECTIVE.lastIndex = this.at;
    const [written = '#', name = ''] = DIRECTIVE.exec(this.text) ?? [];
    const end = this.at + written.length;
    if (/^(if|el|endif)/.test(name)) this.conditions += written;
    if (name.startsWith('if')) {
      this.brackets.startConditional(/^#\s*if\s*\(?(?:0|false)\)?\s*$/.test(written));
      return this.moveTo(end);
    }
    if (name.startsWith('el')) this.brackets.nextBranch();
    if (name === 'endif') this.brackets.endConditional();
    this.add('mark', /^(el|endif)/.test(name) ? '#end' : '#', end);
  }

  private scanLiteral(): boolean {
    for (const literal of this.rules.literals) {
      literal.opening.lastIndex = this.at;
      const opening = literal.opening.exec(this.text);
      if (!opening || (literal.needsValuePosition && !this.expectsValue())) continue;
      const closing = literal.closing(opening);
      if (this.leftOpenOn.get(closing) === this.line) return false;
      const found = scanLiteral(this.text, this.at + opening[0].length, closing, literal);
      if (found && literal.form === 'words') this.addWords(found.value, found.end);
      else if (found) this.add('string', literal.form === 'regex' ? UNKNOWN_PART : found.value, found.end);
      else if (literal.isOneLine) this.leftOpenOn.set(closing, this.line);
      else this.fault = { cause: 'left open', line: this.line };
      return found !== undefined || !literal.isOneLine;
    }
    return false;
  }

  /** Ruby's `%w[A B]` becomes what `["A", "B"]` does. */
  private addWords(words: string, end: number): void {
    this.add('mark', '[', this.at);
    for (const word of words.match(/\S+/g) ?? []) {
      this.add('string', word, this.at);
      this.add('mark', ',', this.at);
    }
    this.moveTo(end);
    this.add('mark', ']', end);
  }

  private expectsValue(): boolean {
    const { text, at } = this;
    const last = this.tokens.at(-1);
    if (!last) return true;
    // JSX closes an element with `</` or `/>`.
    if (last.kind === 'mark') return !')]}<'.includes(last.text) && text[at + 1] !== '>';
    // Ruby calls a method without brackets, as in `match /x/`.
    const isArgument = this.rules.hasHeredocs && text[at - 1] === ' ' && !' ='.includes(text[at + 1] ?? ' ');
    return last.kind === 'word' && (BEFORE_A_VALUE.has(last.text) || isArgument === true);
  }

  private scanHeredocStart(): boolean {
    HEREDOC.lastIndex = this.at;
    const [written, name] = HEREDOC.exec(this.text) ?? [];
    if (!written || !name) return false;
    this.add('string', UNKNOWN_PART, this.at + written.length);
    this.heredocs.push({ name, token: this.tokens.at(-1) });
    return true;
  }

  private skipHeredocs(): void {
    const { text, line } = this;
    for (const { name, token } of this.heredocs) {
      const start = this.at;
      for (let isClosed = false; !isClosed; this.line++) {
        if (this.at >= text.length) return void (this.fault = { cause: 'left open', line: line - 1 });
        const end = this.endOfLine(this.at);
        isClosed = text.slice(this.at, end).trim() === name;
        this.lineStart = this.at = end + 1;
      }
      if (token) token.written = text.slice(start, this.at);
    }
    this.heredocs = [];
  }

  private get indent(): number {
    return this.lineStart < 0 ? -1 : this.at - this.lineStart;
  }

  private add(kind: Token['kind'], text: string, end: number): void {
    const token: Token = { kind, text, line: this.line, indent: this.indent, close: this.tokens.length };
    if (kind === 'string' ? text.includes(UNKNOWN_PART) : text === '#') token.written = this.text.slice(this.at, end);
    if (this.conditions) [token.conditions, this.conditions] = [this.conditions, ''];
    this.tokens.push(token);
    if (kind === 'mark') this.brackets.note(text);
    this.openComment = undefined;
    if (kind === 'word') this.at = end;
    this.moveTo(end);
  }

  private moveTo(end: number): void {
    for (; this.at < end; this.at++) if (this.text.charCodeAt(this.at) === 0x0a) this.line++;
    this.lineStart = -1;
  }

  private endOf(pattern: RegExp): number {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? pattern.lastIndex : this.at;
  }

  private endOfLine(start: number): number {
    const end = this.text.indexOf('\n', start);
    return end < 0 ? this.text.length : end;
  }
}

function textOfComment(written: string, isLine: boolean, rules: LexicalRules): Pick<Comment, 'lines' | 'style'> {
  const marks = /^(?:\/(?:\/+|\*+)!?<?|#+|=begin)/.exec(written)?.[0] ?? '';
  const ofDoc = rules.hasInnerDocs && marks.endsWith('!') ? 'inner doc' : 'doc';
  const style = /^\/(\/[/!]|\*[*!])$/.test(marks) ? ofDoc : 'plain';
  if (isLine) return { lines: [written.slice(marks.length)], style };
  const inside = written.slice(marks.length, written.endsWith('*/') ? -2 : undefined);
  const lines = inside.split('\n').map((line, row) => (row === 0 ? line : line.replace(/^[ \t]*\*+/, '')));
  lines.push(stripEnd(lines.pop() ?? '', '*'));
  return { lines, style };
}
