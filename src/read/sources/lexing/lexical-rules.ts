// What the lexer must know of each language: its comments and its literals.

export interface Literal {
  /** Sticky. */
  opening: RegExp;
  closing: (opening: RegExpExecArray) => string;
  /** What a backslash does. It `shields` the next character in Python's raw strings, and stays in the value. */
  backslash: 'escapes' | 'shields' | 'nothing';
  isOneLine?: boolean;
  /** Starts code within it, up to the matching `}`. */
  hole?: string;
  /** Whether it can only stand where a value is expected, since its opening is also an operator. */
  needsValuePosition?: boolean;
  /**
   * `regex`: a closing within `[…]` does not count. `words`: a list of strings. `format`: `{…}` is code.
   * `template`: `$name` is code. `verbatim`: a doubled closing stands for itself.
   */
  form?: 'regex' | 'words' | 'format' | 'template' | 'verbatim';
}

export interface LexicalRules {
  lineComment: '//' | '#';
  /** Sticky. Matches a whole comment of another kind, or what follows the end of the code. */
  otherComment?: RegExp;
  nestsComments?: boolean;
  hasInnerDocs?: boolean;
  hasPreprocessor?: boolean;
  hasHeredocs?: boolean;
  /** Sticky. */
  word: RegExp;
  /** The characters with which a literal starts, after any letters such as the `R` of `R"(…)"`. */
  quotes: string;
  literals: readonly Literal[];
}

const PAIRS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };

const quoted = (opening: RegExp, more: Partial<Literal> = {}): Literal => ({
  opening,
  closing: ([, quote = '']) => PAIRS[quote] ?? quote,
  backslash: 'escapes',
  ...more,
});
const ONE_LINE = quoted(/(["'])/y, { isOneLine: true });
const REGEX = quoted(/(\/)/y, { isOneLine: true, needsValuePosition: true, form: 'regex', backslash: 'shields' });

/** Each language states only how it differs from this. */
const USUAL: LexicalRules = { lineComment: '//', word: /[\w$\x80-\uffff]+/y, quotes: `"'`, literals: [ONE_LINE] };

/** For a language of which only the comments matter, such as YAML or a shell's. */
export const HASH_COMMENTS: LexicalRules = { ...USUAL, lineComment: '#' };

export const C: LexicalRules = {
  ...USUAL,
  hasPreprocessor: true,
  // A number may hold digit separators, as in 1'000.
  word: /\d(?:\w|'(?=\w))*|[\w$\x80-\uffff]+/y,
  literals: [
    { opening: /(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/y, closing: ([, tag]) => `)${tag}"`, backslash: 'nothing' },
    quoted(/(?:u8|[uUL])?(["'])/y, { isOneLine: true }),
  ],
};

export const JAVA: LexicalRules = { ...USUAL, literals: [quoted(/(""")/y), ONE_LINE] };

export const KOTLIN: LexicalRules = {
  ...USUAL,
  nestsComments: true,
  // The name of a test may be a sentence in backticks.
  word: /`[^`\n]{1,500}`|[\w$\x80-\uffff]+/y,
  literals: [
    quoted(/(""")/y, { backslash: 'nothing', hole: '${', form: 'template' }),
    quoted(/(")/y, { isOneLine: true, hole: '${', form: 'template' }),
    ONE_LINE,
  ],
};

export const CSHARP: LexicalRules = {
  ...USUAL,
  hasPreprocessor: true,
  quotes: `"'@`,
  literals: [
    quoted(/\${0,3}("{3,9})/y, { backslash: 'nothing' }),
    quoted(/(?:\$?@|@\$)(")/y, { backslash: 'nothing', form: 'verbatim' }),
    quoted(/\$(")/y, { isOneLine: true, form: 'format' }),
    ONE_LINE,
  ],
};

export const GO: LexicalRules = {
  ...USUAL,
  quotes: '"\'`',
  literals: [quoted(/(`)/y, { backslash: 'nothing' }), ONE_LINE],
};

export const RUST: LexicalRules = {
  ...USUAL,
  nestsComments: true,
  hasInnerDocs: true,
  word: /r#(?=[a-z_])\w+|[\w$\x80-\uffff]+/y,
  quotes: `"'#`,
  literals: [
    { opening: /[bc]?r(#{0,255})"/y, closing: ([, hashes]) => `"${hashes}`, backslash: 'nothing' },
    quoted(/[bc]?(")/y),
    // A quote with no second one after a single character starts a lifetime.
    quoted(/b?(')(?=\\|[^'\\]')/uy, { isOneLine: true }),
  ],
};

export const JAVASCRIPT: LexicalRules = {
  ...USUAL,
  quotes: '"\'`/',
  literals: [quoted(/(`)/y, { hole: '${' }), ONE_LINE, REGEX],
};

export const PYTHON: LexicalRules = {
  ...HASH_COMMENTS,
  literals: [
    quoted(/(?:[ft]r?|r[ft])("""|''')/iy, { form: 'format' }),
    quoted(/(?:[ft]r?|r[ft])(["'])/iy, { form: 'format', isOneLine: true }),
    quoted(/(?:b?r|rb)("""|''')/iy, { backslash: 'shields' }),
    quoted(/(?:b?r|rb)(["'])/iy, { backslash: 'shields', isOneLine: true }),
    quoted(/[bu]?("""|''')/iy),
    quoted(/[bu]?(["'])/iy, { isOneLine: true }),
  ],
};

export const RUBY: LexicalRules = {
  ...HASH_COMMENTS,
  otherComment: /^=begin\b[^]*?(?:^=end\b.*|$(?![^]))|^__END__$[^]*/my,
  hasHeredocs: true,
  // `$'` is a variable, and `?'` a character.
  word: /\$['"`/]|(?<![\w)\]])\?['"`#/([{}\])](?=[\s,)])|[\w$\x80-\uffff]+[?!]?/y,
  quotes: '"\'`/%',
  literals: [
    quoted(/(["`])/y, { hole: '#{' }),
    quoted(/(')/y),
    quoted(/%[wWiI]([^\w\s])/y, { form: 'words' }),
    quoted(/%[qQrx]([^\w\s])/y),
    quoted(/%([([{<|!])/y, { needsValuePosition: true }),
    REGEX,
  ],
};
