export const id = 369;
export const ids = [369];
export const modules = {

/***/ 90608:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ Code),
/* harmony export */   D: () => (/* binding */ UNKNOWN_PART)
/* harmony export */ });
const UNKNOWN_PART = '\0';
const MOST_TYPE_TOKENS = 200;
const NOTHING = { kind: 'mark', text: '', line: 1, indent: -1, close: 0 };
class Code {
    lexed;
    constructor(lexed) {
        this.lexed = lexed;
    }
    get length() {
        return this.lexed.tokens.length;
    }
    at(index) {
        return this.lexed.tokens[index] ?? NOTHING;
    }
    text(index) {
        const { kind, text } = this.at(index);
        return kind === 'string' ? '' : text;
    }
    word(index) {
        const { kind, text } = this.at(index);
        return kind === 'word' ? text : '';
    }
    after(index) {
        return Math.max(index, this.at(index).close) + 1;
    }
    inside(bracket) {
        return { first: bracket + 1, end: this.after(bracket) - 1 };
    }
    isArrow(index) {
        return this.text(index + 1) === '>' && (this.text(index) === '=' || this.text(index) === '-');
    }
    afterTypeArguments(start) {
        if (this.text(start) !== '<')
            return start;
        let depth = 0;
        for (let index = start; index < start + MOST_TYPE_TOKENS; index = this.after(index)) {
            const text = this.text(index);
            if (text === ';' || text === ')' || text === '}')
                break;
            if (text === '<')
                depth++;
            if (text === '>' && !this.isArrow(index - 1) && --depth === 0)
                return index + 1;
        }
        return start;
    }
    parts({ first, end }) {
        const parts = [];
        let start = first;
        for (let index = first; index <= end; index = this.after(index)) {
            if (index < end && this.text(index) !== ',')
                continue;
            if (index > start)
                parts.push({ first: start, end: index });
            start = index + 1;
        }
        return parts;
    }
    argumentsOf(bracket) {
        return this.parts(this.inside(bracket));
    }
    textIn({ first, end }, most) {
        return Array.from({ length: Math.min(end - first, most) }, (_, offset) => this.text(first + offset)).join('');
    }
    stringIn(range) {
        const tokens = range ? this.lexed.tokens.slice(range.first, Math.min(range.end, range.first + 100)) : [];
        if (tokens.length === 0 || tokens.some(({ kind }) => kind !== 'string'))
            return undefined;
        return tokens.map(({ text }) => text).join('');
    }
    titleIn({ first, end }) {
        let title = '';
        for (let index = first; index < end; index = this.after(index)) {
            const { kind, text } = this.at(index);
            if (kind === 'string')
                title += text;
            else if (text !== '+' && !title.endsWith(UNKNOWN_PART))
                title += UNKNOWN_PART;
        }
        return title;
    }
    namesIn({ first, end }) {
        const names = [];
        let [name, depth] = ['', 0];
        for (let index = first; index <= end; index = this.after(index)) {
            const text = index < end ? this.text(index) : ',';
            if (text === '<' || text === '>')
                depth += text === '<' ? 1 : -1;
            else if (depth > 0)
                continue;
            else if (/^(,|extends|implements)$/.test(text)) {
                if (name)
                    names.push(name);
                name = '';
            }
            else
                name = this.word(index) || name;
        }
        return names;
    }
    find(start, wanted) {
        for (let index = start, steps = 0; index < this.length && steps < 200; index = this.after(index), steps++)
            if (wanted.includes(this.text(index)))
                return index;
        return -1;
    }
    endOfIndented(start) {
        const { indent } = this.at(start);
        let index = this.after(start);
        while (index < this.length && !(this.at(index).indent >= 0 && this.at(index).indent <= indent))
            index = this.after(index);
        return index;
    }
}


/***/ }),

/***/ 97179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ lex)
});

// EXTERNAL MODULE: ./src/base/python/strings.ts
var strings = __webpack_require__(40722);
// EXTERNAL MODULE: ./src/host/limits.ts
var limits = __webpack_require__(98984);
;// CONCATENATED MODULE: ./src/read/sources/lexing/brackets.ts
const OPENING_OF = { ')': '(', ']': '[', '}': '{' };
class Brackets {
    tokens;
    switchedOff = [];
    open = [];
    conditionals = [];
    standIns = [];
    constructor(tokens) {
        this.tokens = tokens;
    }
    get depth() {
        return Math.max(this.open.length, this.conditionals.length);
    }
    get innermost() {
        return this.open.at(-1) ?? -1;
    }
    note(mark) {
        const index = this.tokens.length - 1;
        if (mark === '(' || mark === '[' || mark === '{')
            this.open.push(index);
        if (mark !== ')' && mark !== ']' && mark !== '}')
            return;
        const opening = OPENING_OF[mark];
        const level = this.open.findLastIndex((other) => {
            const text = this.tokens[other]?.text;
            return text === opening || text === '{';
        });
        const token = this.tokens[this.open[level] ?? -1];
        if (!token || token.text !== opening)
            return;
        token.close = index;
        this.open.length = level;
    }
    startConditional(isOff) {
        this.conditionals.push({
            openAtStart: [...this.open],
            openAtEnds: [],
            offFrom: isOff ? this.tokens.length : undefined,
        });
    }
    nextBranch() {
        const conditional = this.conditionals.at(-1);
        if (!conditional)
            return;
        if (!this.endSwitchedOff(conditional))
            conditional.openAtEnds.push(this.open);
        this.open = [...conditional.openAtStart];
    }
    endConditional() {
        const conditional = this.conditionals.pop();
        if (!conditional)
            return;
        if (this.endSwitchedOff(conditional))
            this.open = conditional.openAtStart;
        for (const earlier of conditional.openAtEnds)
            earlier.forEach((index, level) => this.standIns.push([index, this.open[level] ?? index]));
    }
    finish() {
        for (const [index, standIn] of this.standIns.toReversed()) {
            const [token, other] = [this.tokens[index], this.tokens[standIn]];
            if (token && other && other.close !== standIn)
                token.close = other.close;
        }
    }
    endSwitchedOff(conditional) {
        if (conditional.offFrom === undefined)
            return false;
        this.switchedOff.push([conditional.offFrom, this.tokens.length]);
        conditional.offFrom = undefined;
        return true;
    }
}

// EXTERNAL MODULE: ./src/read/sources/lexing/code.ts
var lexing_code = __webpack_require__(90608);
;// CONCATENATED MODULE: ./src/read/sources/lexing/literals.ts

const ESCAPE = /\\(?:u\{?([\da-fA-F]{4})\}?|\n|([^]))/g;
const ESCAPED = { n: '\n', t: '\t', r: '\r' };
const CODE_IN_A_STRING = { format: /\{[^{}]*\}/g, template: /(?<!\\)\$[A-Za-z_]\w*/g };
const literals_OPENING_OF = { ')': '(', ']': '[', '}': '{', '>': '<' };
function scanLiteral(text, start, closing, literal) {
    const { backslash, isOneLine, hole, form } = literal;
    const nestedOpening = literals_OPENING_OF[closing];
    let value = '';
    let from = start;
    let depth = 0;
    let isInClass = false;
    for (let at = start; at < text.length; at++) {
        const character = text[at];
        if (character === '\\' && backslash !== 'nothing')
            at++;
        else if (character === '\n' && isOneLine)
            return undefined;
        else if (form === 'regex' && (isInClass || character === '['))
            isInClass = character !== ']';
        else if (form === 'verbatim' && character === closing && text[at + 1] === closing)
            at++;
        else if (hole && text.startsWith(hole, at)) {
            value += literals_valueOf(text.slice(from, at), literal) + lexing_code/* UNKNOWN_PART */.D;
            from = endOfHole(text, at + hole.length);
            at = from - 1;
        }
        else if (character === nestedOpening)
            depth++;
        else if (character === closing[0] && text.startsWith(closing, at) && depth-- === 0)
            return { value: value + literals_valueOf(text.slice(from, at), literal), end: at + closing.length };
    }
    return undefined;
}
function literals_valueOf(written, { backslash, form }) {
    const code = form && CODE_IN_A_STRING[form];
    const text = code ? written.replace(code, lexing_code/* UNKNOWN_PART */.D) : written;
    if (backslash !== 'escapes' || !text.includes('\\'))
        return text;
    return text.replace(ESCAPE, (_, code, character = '') => code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPED[character] ?? character));
}
const IN_CODE = /[{}`]|"(?:[^"\\\n]|\\.){0,999}"|'(?:[^'\\\n]|\\.){0,999}'|(?<=[(,=] ?)\/(?:[^/\\\n]|\\.){1,200}\//g;
const IN_TEMPLATE = /\\[^]|`|\$\{/g;
function endOfHole(text, start) {
    const open = ['{'];
    let at = start;
    while (open.length > 0) {
        const pattern = open.at(-1) === '`' ? IN_TEMPLATE : IN_CODE;
        pattern.lastIndex = at;
        const found = pattern.exec(text)?.[0];
        if (found === undefined)
            return text.length;
        at = pattern.lastIndex;
        if (found === '}' || (found === '`' && pattern === IN_TEMPLATE))
            open.pop();
        else if (found === '`' || found === '{' || found === '${')
            open.push(found);
    }
    return at;
}

;// CONCATENATED MODULE: ./src/read/sources/lexing/lexer.ts





const BLANK_LINE_AFTER = /[ \t]*\n[ \t]*\n/y;
const DIRECTIVE = /#[ \t]*(\w*)(?:[^\n\\/]|\\\n?|\/(?![/*])){0,100000}/y;
const COMMENT_MARK = /\/\*|\*\//g;
const HEREDOC = /<<(?:[~-]["'`]?|["'`]|(?=[A-Z]))(\w+)["'`]?/y;
const BEFORE_A_VALUE = new Set('return typeof case in of yield await if unless when and or not then else'.split(' '));
const [OTHER, PLAIN_MARK, DIGIT, LETTER] = [0, 1, 2, 3];
const KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
    const character = String.fromCharCode(code);
    if (/\w/.test(character))
        return /\d/.test(character) ? DIGIT : LETTER;
    return '()[]{},.;:=>+-*&|'.includes(character) ? PLAIN_MARK : OTHER;
});
function lex(text, rules) {
    return new Lexer(text, rules).run();
}
class Lexer {
    text;
    rules;
    tokens = [];
    comments = [];
    brackets = new Brackets(this.tokens);
    fault;
    at = 0;
    line = 1;
    lineStart = 0;
    heredocs = [];
    leftOpenOn = new Map();
    openComment;
    conditions = '';
    constructor(text, rules) {
        this.text = text;
        this.rules = rules;
    }
    run() {
        const { text, brackets } = this;
        while (this.at < text.length && !this.fault) {
            const code = text.charCodeAt(this.at);
            if (code === 0x0a)
                this.nextLine();
            else if (code <= 0x20 || code === 0xa0 || code === 0xfeff)
                this.at++;
            else if (!this.scanPlainToken(code))
                this.scan(text.charAt(this.at));
            if (brackets.depth > limits/* MAX_DEPTH */.lr)
                this.fault = { cause: 'too deep', line: this.line };
        }
        brackets.finish();
        return { tokens: this.tokens, comments: this.comments, switchedOff: brackets.switchedOff, fault: this.fault };
    }
    scanPlainToken(code) {
        const { text, at } = this;
        let end = at + 1;
        if (KINDS[code] === LETTER) {
            while ((KINDS[text.charCodeAt(end)] ?? OTHER) >= DIGIT)
                end++;
            if (KINDS[text.charCodeAt(end)] !== PLAIN_MARK && text.charCodeAt(end) > 0x20)
                return false;
        }
        else if (KINDS[code] !== PLAIN_MARK)
            return false;
        if (this.rules.otherComment && this.lineStart === at)
            return false;
        this.add(KINDS[code] === LETTER ? 'word' : 'mark', text.slice(at, end), end);
        return true;
    }
    scan(character) {
        const { text, rules, at } = this;
        if ((character === '/' || character === '#' || this.lineStart === at) && this.scanComment())
            return;
        if (character === '#' && rules.hasPreprocessor && this.lineStart >= 0)
            return this.scanDirective();
        const wordEnd = this.endOf(rules.word);
        const mayBeQuoted = wordEnd - at <= 3 && rules.quotes.includes(text[wordEnd] ?? '\n');
        if (mayBeQuoted && this.scanLiteral())
            return;
        if (wordEnd > at)
            return this.add('word', text.slice(at, wordEnd), wordEnd);
        if (character === '<' && rules.hasHeredocs && this.scanHeredocStart())
            return;
        this.add('mark', character, at + 1);
    }
    nextLine() {
        this.line++;
        this.lineStart = ++this.at;
        if (this.heredocs.length > 0)
            this.skipHeredocs();
    }
    scanComment() {
        const { text, rules, at } = this;
        if (text.startsWith(rules.lineComment, at)) {
            this.addComment(this.endOfLine(at), true);
            return true;
        }
        const isBlock = rules.lineComment === '//' && text.startsWith('/*', at);
        const end = isBlock ? this.endOfBlockComment() : rules.otherComment ? this.endOf(rules.otherComment) : at;
        if (end > at)
            this.addComment(end, false);
        return end > at || this.fault !== undefined;
    }
    endOfBlockComment() {
        let depth = 1;
        COMMENT_MARK.lastIndex = this.at + 2;
        for (let mark; (mark = COMMENT_MARK.exec(this.text));) {
            if (mark[0] === '*/' && --depth === 0)
                return COMMENT_MARK.lastIndex;
            if (mark[0] === '/*' && this.rules.nestsComments)
                depth++;
            else if (mark[0] === '/*')
                COMMENT_MARK.lastIndex--;
        }
        this.fault = { cause: 'left open', line: this.line };
        return this.at;
    }
    addComment(end, isLine) {
        const { lines, style } = textOfComment(this.text.slice(this.at, end), isLine, this.rules);
        const { line, lineStart, indent, openComment: last } = this;
        const goesOn = isLine && last?.style === style && last.indent === indent && last.line + last.lines.length === line;
        const next = this.tokens.length;
        const comment = goesOn
            ? last
            : { lines, line, style, indent, next, within: this.brackets.innermost, hasBlankLineAfter: false };
        if (goesOn)
            comment.lines.push(...lines);
        else
            this.comments.push(comment);
        this.openComment = isLine && indent >= 0 ? comment : undefined;
        this.moveTo(end);
        if (lineStart >= 0)
            this.lineStart = end - indent;
        comment.hasBlankLineAfter = this.endOf(BLANK_LINE_AFTER) > end;
    }
    scanDirective() {
        DIRECTIVE.lastIndex = this.at;
        const [written = '#', name = ''] = DIRECTIVE.exec(this.text) ?? [];
        const end = this.at + written.length;
        if (/^(if|el|endif)/.test(name))
            this.conditions += written;
        if (name.startsWith('if')) {
            this.brackets.startConditional(/^#\s*if\s*\(?(?:0|false)\)?\s*$/.test(written));
            return this.moveTo(end);
        }
        if (name.startsWith('el'))
            this.brackets.nextBranch();
        if (name === 'endif')
            this.brackets.endConditional();
        this.add('mark', /^(el|endif)/.test(name) ? '#end' : '#', end);
    }
    scanLiteral() {
        for (const literal of this.rules.literals) {
            literal.opening.lastIndex = this.at;
            const opening = literal.opening.exec(this.text);
            if (!opening || (literal.needsValuePosition && !this.expectsValue()))
                continue;
            const closing = literal.closing(opening);
            if (this.leftOpenOn.get(closing) === this.line)
                return false;
            const found = scanLiteral(this.text, this.at + opening[0].length, closing, literal);
            if (found && literal.form === 'words')
                this.addWords(found.value, found.end);
            else if (found)
                this.add('string', literal.form === 'regex' ? lexing_code/* UNKNOWN_PART */.D : found.value, found.end);
            else if (literal.isOneLine)
                this.leftOpenOn.set(closing, this.line);
            else
                this.fault = { cause: 'left open', line: this.line };
            return found !== undefined || !literal.isOneLine;
        }
        return false;
    }
    addWords(words, end) {
        this.add('mark', '[', this.at);
        for (const word of words.match(/\S+/g) ?? []) {
            this.add('string', word, this.at);
            this.add('mark', ',', this.at);
        }
        this.moveTo(end);
        this.add('mark', ']', end);
    }
    expectsValue() {
        const { text, at } = this;
        const last = this.tokens.at(-1);
        if (!last)
            return true;
        if (last.kind === 'mark')
            return !')]}<'.includes(last.text) && text[at + 1] !== '>';
        const isArgument = this.rules.hasHeredocs && text[at - 1] === ' ' && !' ='.includes(text[at + 1] ?? ' ');
        return last.kind === 'word' && (BEFORE_A_VALUE.has(last.text) || isArgument === true);
    }
    scanHeredocStart() {
        HEREDOC.lastIndex = this.at;
        const [written, name] = HEREDOC.exec(this.text) ?? [];
        if (!written || !name)
            return false;
        this.add('string', lexing_code/* UNKNOWN_PART */.D, this.at + written.length);
        this.heredocs.push({ name, token: this.tokens.at(-1) });
        return true;
    }
    skipHeredocs() {
        const { text, line } = this;
        for (const { name, token } of this.heredocs) {
            const start = this.at;
            for (let isClosed = false; !isClosed; this.line++) {
                if (this.at >= text.length)
                    return void (this.fault = { cause: 'left open', line: line - 1 });
                const end = this.endOfLine(this.at);
                isClosed = text.slice(this.at, end).trim() === name;
                this.lineStart = this.at = end + 1;
            }
            if (token)
                token.written = text.slice(start, this.at);
        }
        this.heredocs = [];
    }
    get indent() {
        return this.lineStart < 0 ? -1 : this.at - this.lineStart;
    }
    add(kind, text, end) {
        const token = { kind, text, line: this.line, indent: this.indent, close: this.tokens.length };
        if (kind === 'string' ? text.includes(lexing_code/* UNKNOWN_PART */.D) : text === '#')
            token.written = this.text.slice(this.at, end);
        if (this.conditions)
            [token.conditions, this.conditions] = [this.conditions, ''];
        this.tokens.push(token);
        if (kind === 'mark')
            this.brackets.note(text);
        this.openComment = undefined;
        if (kind === 'word')
            this.at = end;
        this.moveTo(end);
    }
    moveTo(end) {
        for (; this.at < end; this.at++)
            if (this.text.charCodeAt(this.at) === 0x0a)
                this.line++;
        this.lineStart = -1;
    }
    endOf(pattern) {
        pattern.lastIndex = this.at;
        return pattern.test(this.text) ? pattern.lastIndex : this.at;
    }
    endOfLine(start) {
        const end = this.text.indexOf('\n', start);
        return end < 0 ? this.text.length : end;
    }
}
function textOfComment(written, isLine, rules) {
    const marks = /^(?:\/(?:\/+|\*+)!?<?|#+|=begin)/.exec(written)?.[0] ?? '';
    const ofDoc = rules.hasInnerDocs && marks.endsWith('!') ? 'inner doc' : 'doc';
    const style = /^\/(\/[/!]|\*[*!])$/.test(marks) ? ofDoc : 'plain';
    if (isLine)
        return { lines: [written.slice(marks.length)], style };
    const inside = written.slice(marks.length, written.endsWith('*/') ? -2 : undefined);
    const lines = inside.split('\n').map((line, row) => (row === 0 ? line : line.replace(/^[ \t]*\*+/, '')));
    lines.push((0,strings/* stripEnd */.Gl)(lines.pop() ?? '', '*'));
    return { lines, style };
}


/***/ }),

/***/ 54855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ C),
/* harmony export */   GO: () => (/* binding */ GO),
/* harmony export */   IR: () => (/* binding */ HASH_COMMENTS),
/* harmony export */   Jl: () => (/* binding */ RUST),
/* harmony export */   Xr: () => (/* binding */ RUBY),
/* harmony export */   ZB: () => (/* binding */ PYTHON),
/* harmony export */   i5: () => (/* binding */ JAVASCRIPT),
/* harmony export */   o0: () => (/* binding */ CSHARP),
/* harmony export */   p: () => (/* binding */ JAVA),
/* harmony export */   u: () => (/* binding */ KOTLIN)
/* harmony export */ });
const PAIRS = { '(': ')', '[': ']', '{': '}', '<': '>' };
const quoted = (opening, more = {}) => ({
    opening,
    closing: ([, quote = '']) => PAIRS[quote] ?? quote,
    backslash: 'escapes',
    ...more,
});
const ONE_LINE = quoted(/(["'])/y, { isOneLine: true });
const REGEX = quoted(/(\/)/y, { isOneLine: true, needsValuePosition: true, form: 'regex', backslash: 'shields' });
const USUAL = { lineComment: '//', word: /[\w$\x80-\uffff]+/y, quotes: `"'`, literals: [ONE_LINE] };
const HASH_COMMENTS = { ...USUAL, lineComment: '#' };
const C = {
    ...USUAL,
    hasPreprocessor: true,
    word: /\d(?:\w|'(?=\w))*|[\w$\x80-\uffff]+/y,
    literals: [
        { opening: /(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/y, closing: ([, tag]) => `)${tag}"`, backslash: 'nothing' },
        quoted(/(?:u8|[uUL])?(["'])/y, { isOneLine: true }),
    ],
};
const JAVA = { ...USUAL, literals: [quoted(/(""")/y), ONE_LINE] };
const KOTLIN = {
    ...USUAL,
    nestsComments: true,
    word: /`[^`\n]{1,500}`|[\w$\x80-\uffff]+/y,
    literals: [
        quoted(/(""")/y, { backslash: 'nothing', hole: '${', form: 'template' }),
        quoted(/(")/y, { isOneLine: true, hole: '${', form: 'template' }),
        ONE_LINE,
    ],
};
const CSHARP = {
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
const GO = {
    ...USUAL,
    quotes: '"\'`',
    literals: [quoted(/(`)/y, { backslash: 'nothing' }), ONE_LINE],
};
const RUST = {
    ...USUAL,
    nestsComments: true,
    hasInnerDocs: true,
    word: /r#(?=[a-z_])\w+|[\w$\x80-\uffff]+/y,
    quotes: `"'#`,
    literals: [
        { opening: /[bc]?r(#{0,255})"/y, closing: ([, hashes]) => `"${hashes}`, backslash: 'nothing' },
        quoted(/[bc]?(")/y),
        quoted(/b?(')(?=\\|[^'\\]')/uy, { isOneLine: true }),
    ],
};
const JAVASCRIPT = {
    ...USUAL,
    quotes: '"\'`/',
    literals: [quoted(/(`)/y, { hole: '${' }), ONE_LINE, REGEX],
};
const PYTHON = {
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
const RUBY = {
    ...HASH_COMMENTS,
    otherComment: /^=begin\b[^]*?(?:^=end\b.*|$(?![^]))|^__END__$[^]*/my,
    hasHeredocs: true,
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


/***/ })

};
