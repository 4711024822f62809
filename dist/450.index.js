export const id = 450;
export const ids = [450];
export const modules = {

/***/ 90608:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ Code),
/* harmony export */   D: () => (/* binding */ UNKNOWN_PART)
/* harmony export */ });
const UNKNOWN_PART = '\0';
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
        const opening = OPENING_OF[mark];
        if (!opening)
            return;
        const level = this.open.findLastIndex((other) => [opening, '{'].includes(this.tokens[other]?.text ?? ''));
        const token = this.tokens[this.open[level] ?? -1];
        if (token?.text !== opening)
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
var code = __webpack_require__(90608);
;// CONCATENATED MODULE: ./src/read/sources/lexing/literals.ts

const ESCAPE = /\\(?:u\{?([\da-fA-F]{4})\}?|\n|([^]))/g;
const ESCAPED = { n: '\n', t: '\t', r: '\r' };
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
        else if (hole && text.startsWith(hole, at)) {
            value += literals_valueOf(text.slice(from, at), literal) + code/* UNKNOWN_PART */.D;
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
    const text = form === 'format' ? written.replace(/\{[^{}]*\}/g, code/* UNKNOWN_PART */.D) : written;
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
            else
                this.scan(text.charAt(this.at));
            if (brackets.depth > limits/* MAX_DEPTH */.lr)
                this.fault = { cause: 'too deep', line: this.line };
        }
        brackets.finish();
        return { tokens: this.tokens, comments: this.comments, switchedOff: brackets.switchedOff, fault: this.fault };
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
                this.add('string', literal.form === 'regex' ? code/* UNKNOWN_PART */.D : found.value, found.end);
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
        this.heredocs.push(name);
        this.add('string', code/* UNKNOWN_PART */.D, this.at + written.length);
        return true;
    }
    skipHeredocs() {
        const { text, line } = this;
        for (const name of this.heredocs) {
            for (let isClosed = false; !isClosed; this.line++) {
                if (this.at >= text.length)
                    return void (this.fault = { cause: 'left open', line: line - 1 });
                const end = this.endOfLine(this.at);
                isClosed = text.slice(this.at, end).trim() === name;
                this.lineStart = this.at = end + 1;
            }
        }
        this.heredocs = [];
    }
    get indent() {
        return this.lineStart < 0 ? -1 : this.at - this.lineStart;
    }
    add(kind, text, end) {
        this.tokens.push({ kind, text, line: this.line, indent: this.indent, close: this.tokens.length });
        if (kind === 'mark')
            this.brackets.note(text);
        this.openComment = undefined;
        if (kind === 'word')
            [this.at, this.lineStart] = [end, -1];
        else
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
/* harmony export */   p: () => (/* binding */ JAVA)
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
const GO = {
    ...USUAL,
    quotes: '"\'`',
    literals: [quoted(/(`)/y, { backslash: 'nothing' }), ONE_LINE],
};
const RUST = {
    ...USUAL,
    nestsComments: true,
    hasInnerDocs: true,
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


/***/ }),

/***/ 59366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ hasOwnScope),
/* harmony export */   v: () => (/* binding */ markersIn)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

const LABEL = /^\s*(?:[-*] +)?([@\\:]?)([A-Za-z][\w-]*)(:|\s+:(?=\s)|(?=[\s({]|$))/;
const STRICTDOC = /^\s*@relation[({]([^(){}]*)[)}]/;
const OWN_SCOPE = /\bscope\s*=\s*(file|range_start|range_end)\b/;
const OPENFASTTRACE = /^(?:\s*\[\s*[a-z]+(?:~[\w.-]*~\d+)?\s*->[^\]]*\])+/;
const RST_DIRECTIVE = /^\s*\.\. [\w:-]+::/;
const BULLET = /^\s*[-*] /;
const MAX_LINES_OF_A_LIST = 100;
const MAX_LINE_LENGTH = 10_000;
function hasOwnScope(line) {
    return line.includes('scope') && OWN_SCOPE.test(line);
}
function markersIn({ lines: all, line: firstLine }, words) {
    const lines = withoutDirectives(all);
    const markers = [];
    let startsASentence = true;
    for (const [row, text] of lines.entries()) {
        const marker = ofOtherTools(lines, row, words) ?? labelledAt(lines, row, startsASentence, words);
        if (marker && marker.ids.length > 0)
            markers.push({ ...marker, line: firstLine + row });
        startsASentence = marker !== undefined || !/[\p{L}\p{N},:]\s*$/u.test(text.slice(-50));
    }
    return markers;
}
function withoutDirectives(lines) {
    let margin = Infinity;
    return lines.map((text, row) => {
        const indent = text.search(/\S/);
        if (indent >= 0 && indent <= margin && !(margin < Infinity && /^\s*:[\w-]+:/.test(text) && lines[row - 1]?.trim()))
            margin = Infinity;
        if (margin === Infinity && RST_DIRECTIVE.test(text))
            margin = indent;
        return margin < Infinity ? '' : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutControls */ .DJ)(text.slice(0, MAX_LINE_LENGTH));
    });
}
function ofOtherTools(lines, row, words) {
    const text = lines[row] ?? '';
    const tags = OPENFASTTRACE.exec(text)?.[0];
    if (tags)
        return { label: '', ids: [...tags.matchAll(/->([^\]>]*)/g)].flatMap(([, ids = '']) => words.listIn(ids).ids) };
    const inside = text.includes('@relation') ? STRICTDOC.exec(lines.slice(row, row + 20).join(' '))?.[1] : undefined;
    if (inside === undefined)
        return undefined;
    const scope = OWN_SCOPE.exec(inside)?.[1];
    return { label: '', ids: words.listIn(inside.replace(/\w+\s*=.*/, '')).ids, scope };
}
function labelledAt(lines, row, startsASentence, words) {
    const text = lines[row] ?? '';
    const [written, sign, label = '', colon] = LABEL.exec(text) ?? [];
    if (written === undefined)
        return undefined;
    const isMarked = Boolean(sign || colon);
    if (!isMarked && !startsASentence && !/^[A-Z]/.test(label))
        return undefined;
    let rest = text.slice(written.length);
    let list = words.listIn(rest);
    const ids = [...list.ids];
    let next = row + 1;
    for (let isItem = false; next < row + MAX_LINES_OF_A_LIST && (list.isWhole || isItem); next++) {
        const following = lines[next] ?? '';
        const more = words.listIn(following.replace(BULLET, ''));
        const isOpen = list.isWhole && (ids.length === 0 || /(,|\band)\s*$/.test(rest.slice(-50)));
        isItem = following.search(/\S/) > text.search(/\S/) || (BULLET.test(following) && !BULLET.test(text));
        if (more.ids.length === 0 || !(isOpen || (isItem && (more.isWhole || /^\s*(?:[-*] +)?\S+:/.test(following)))))
            break;
        ids.push(...more.ids);
        [rest, list] = [following, more];
    }
    return isMarked || (list.isWhole && endsTheSentence(rest, lines[next] ?? '')) ? { label, ids } : undefined;
}
function endsTheSentence(text, following) {
    return /\.\s*$/.test(text.slice(-50)) || !/^\s*[a-z]+(\s+[a-z]|[.,]|\s*$)/.test(following);
}


/***/ }),

/***/ 38038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zF: () => (/* binding */ SourceLinks),
  KO: () => (/* binding */ idWordsOf),
  CT: () => (/* binding */ labelTester)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/model/language.ts
var language = __webpack_require__(6355);
// EXTERNAL MODULE: ./src/model/link.ts
var model_link = __webpack_require__(31073);
// EXTERNAL MODULE: ./src/model/named-ids.ts
var named_ids = __webpack_require__(64219);
;// CONCATENATED MODULE: ./src/read/sources/id-words.ts

const WORD = /[^\s,;&[\]{}]+(?:\[[^\]\n]*\])?/g;
const DECORATION = /^(?::\w+:)?[`'"*(#<]+|[`'"*).:>!]+$/g;
const LOOKS_LIKE_AN_ID = /^[A-Za-z][\w.~:/-]*$/;
const HAS_PARTS = /\w[-_~]+\w|[A-Z]\.?\d/;
class IdWords {
    vocabulary;
    prefixes;
    shapes;
    constructor(vocabulary) {
        this.vocabulary = vocabulary;
        this.prefixes = new Set([...vocabulary.handwritten].map(prefixOf));
        this.shapes = new Set([...vocabulary.handwritten].map(shapeOf));
    }
    listIn(text) {
        const words = (text.match(WORD) ?? [])
            .flatMap((word) => this.idsJoinedIn(word))
            .filter((word) => !/^(and|[-+/.]|[`'"*)]+\.?)$/.test(word));
        const isOnlyAList = words.every((word) => this.idOf(word, true));
        const ids = [];
        for (const [index, word] of words.entries()) {
            const id = this.idOf(word, isOnlyAList || this.isKnown(words[index + 1] ?? ''));
            if (!id)
                return { ids, isWhole: false };
            ids.push(id);
            if (/[.:]$/.test(word))
                return { ids, isWhole: word.endsWith('.') || index === words.length - 1 };
        }
        return { ids, isWhole: true };
    }
    definedId(word) {
        const id = this.vocabulary.spelled(word);
        return this.vocabulary.handwritten.has(id) ? id : undefined;
    }
    isKnown(word) {
        return this.knownId(word) !== undefined;
    }
    idsJoinedIn(word) {
        const parts = word.split(/[/|]/);
        return parts.length > 1 && !this.isKnown(word) && parts.every((part) => this.isKnown(part)) ? parts : [word];
    }
    knownId(word) {
        const { id, condition } = (0,model_link/* splitCondition */.mi)(word.replace(DECORATION, ''));
        const found = this.definedId(word) ?? this.definedId(id);
        return found && (condition ? `${found}[${condition}]` : found);
    }
    idOf(word, mayHaveOwnPrefix) {
        const known = this.knownId(word);
        if (known)
            return known;
        const bare = word.replace(DECORATION, '');
        const { id } = (0,model_link/* splitCondition */.mi)(bare);
        if (this.definedId(id.replace(/\[.*/, '')))
            return bare;
        if (!LOOKS_LIKE_AN_ID.test(id) || !HAS_PARTS.test(id))
            return undefined;
        if (this.vocabulary.handwritten.size === 0)
            return /[A-Z\d]|__/.test(id) ? bare : undefined;
        return this.prefixes.has(prefixOf(id)) || (mayHaveOwnPrefix && this.shapes.has(shapeOf(id))) ? bare : undefined;
    }
}
function prefixOf(id) {
    return (/^[A-Za-z]*/.exec(id)?.[0] ?? '').toLowerCase();
}
function shapeOf(id) {
    return id
        .replace(/[A-Z]+/g, 'A')
        .replace(/[a-z]+/g, 'a')
        .replace(/\d+/g, '9');
}

// EXTERNAL MODULE: ./src/read/sources/markers.ts
var markers = __webpack_require__(59366);
;// CONCATENATED MODULE: ./src/read/sources/source-links.ts






const NEVER_A_LINK = new Set(['see', 'sa', 'ref', 'brief', 'note', 'todo', 'fixme']);
class SourceLinks {
    isLabel;
    vocabulary;
    words;
    ofAnnotations = (0,collections/* memoized */.x)((annotations) => this.read(annotations));
    robotTags;
    farReaching;
    constructor(notes, isLabel, vocabulary) {
        this.isLabel = isLabel;
        this.vocabulary = vocabulary;
        this.words = idWordsOf(vocabulary);
        this.robotTags = new named_ids/* RobotTags */._7(vocabulary.handwritten);
        const markersOf = ({ withOwnScope }) => withOwnScope.flatMap((comment) => (0,markers/* markersIn */.v)(comment, this.words)).filter(({ scope }) => scope);
        this.farReaching = new Map(notes.map((ofFile) => [ofFile.file, markersOf(ofFile)]));
    }
    of(test) {
        const parts = test.annotations.map(this.ofAnnotations);
        const links = (0,model_link/* strongestLinks */.LM)([...parts.flatMap((part) => part.links), ...this.reaching(test.place)]);
        const addsALink = ({ ids }) => ids.some((id) => !(0,model_link/* leadsTo */.Rs)(links, id));
        const unknownLabels = parts.flatMap((part) => part.unknownLabels).filter(addsALink);
        return { links, computedAt: (0,collections/* firstAnswer */.NB)(parts, ({ computedAt }) => computedAt), unknownLabels };
    }
    linkingLabelsIn(comment, file) {
        const linking = (0,markers/* markersIn */.v)(comment, this.words).filter((marker) => this.isLinking(marker));
        return linking.map((marker) => placed(marker, file));
    }
    isLinking({ label, scope }) {
        return !scope && (!label || this.isLabel(label));
    }
    read({ file, isOfFile, comments, labelled, tags }) {
        const { words, vocabulary } = this;
        const [linking, others] = (0,collections/* partition */.jB)(comments.flatMap((comment) => (0,markers/* markersIn */.v)(comment, words)), (marker) => this.isLinking(marker));
        const inCode = labelled.map(({ label, values, line }) => ({
            label,
            line,
            ids: values.flatMap((value) => words.listIn(value).ids),
        }));
        const ofTags = tags.map(({ text, line }) => ({ label: '', line, ids: this.idsOfTag(text, file) }));
        const defined = (isOfFile ? [] : comments)
            .flatMap(({ line, lines }) => vocabulary.idsDefinedAt(file, line, line + lines.length))
            .map(({ id, line }) => ({ label: '', line, ids: [id] }));
        const computed = labelled.find(({ isComputed }) => isComputed);
        const mayBeMeant = ({ label, scope, ids: [first = ''] }) => !scope && !NEVER_A_LINK.has((0,model_link/* labelKey */.kJ)(label)) && !words.isKnown(label) && words.isKnown(first);
        return {
            links: [...defined, ...linking, ...inCode, ...ofTags].flatMap((marker) => this.linksOf(marker, file)),
            computedAt: computed && { file, line: computed.line },
            unknownLabels: others.filter(mayBeMeant).map((marker) => placed(marker, file)),
        };
    }
    idsOfTag(tag, file) {
        const named = (0,named_ids/* idsIn */.Sd)(/^verifies:(.*)/i.exec(tag)?.[1] ?? '');
        if ((0,language/* languageOf */.eX)(file) === 'robot')
            return [this.robotTags.idOf(tag) ?? named.map((id) => this.robotTags.spelled(id))].flat();
        return [this.words.definedId(tag) ?? named].flat();
    }
    reaching({ file, line }) {
        const markers = this.farReaching.get(file) ?? [];
        function reaches({ scope, ids, line: start }) {
            const endsBefore = (end) => end.scope === 'range_end' && start < end.line && end.line < line && String(end.ids) === String(ids);
            return scope === 'file' || (scope === 'range_start' && start < line && !markers.some(endsBefore));
        }
        return markers.filter(reaches).flatMap((marker) => this.linksOf(marker, file));
    }
    linksOf({ label, ids, line }, file) {
        return ids.map((id) => ({ ...(0,model_link/* statedLink */.Us)(id, label, 'source', this.vocabulary), place: { file, line } }));
    }
}
function placed({ label, ids, line }, file) {
    return { label, ids, place: { file, line } };
}
function labelTester(labels) {
    const keys = new Set(labels.map(model_link/* labelKey */.kJ));
    return (word) => word.length < 100 && keys.has((0,model_link/* labelKey */.kJ)(word));
}
function idWordsOf(vocabulary) {
    return new IdWords(vocabulary);
}


/***/ }),

/***/ 72450:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findTestFiles: () => (/* binding */ findTestFiles),
  readTestSources: () => (/* binding */ readTestSources)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(29662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/config/mention.ts
var mention = __webpack_require__(49512);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(25514);
// EXTERNAL MODULE: ./src/model/language.ts
var language = __webpack_require__(6355);
// EXTERNAL MODULE: ./src/model/notice.ts
var notice = __webpack_require__(76893);
// EXTERNAL MODULE: ./src/model/test.ts
var test = __webpack_require__(44213);
// EXTERNAL MODULE: ./src/read/docs/sphinx/source-folder.ts + 1 modules
var source_folder = __webpack_require__(44844);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/host/glob.ts + 8 modules
var glob = __webpack_require__(23015);
// EXTERNAL MODULE: ./src/host/patterns.ts
var patterns = __webpack_require__(97067);
// EXTERNAL MODULE: ./src/host/walk.ts
var walk = __webpack_require__(14725);
;// CONCATENATED MODULE: ./src/read/sources/find-sources.ts









function findSources(lines, workspace) {
    const fromWorkspace = (pattern) => (0,paths/* relativePath */.iZ)(workspace, external_node_path_default().resolve(workspace, pattern.replaceAll('\\', '/')));
    const errors = [];
    const files = (0,patterns/* inclusionsOf */.$w)(lines).flatMap(({ pattern, exclusions }) => {
        const isExcluded = (0,glob/* globMatcher */.fU)(exclusions.map((later) => fromWorkspace(later.slice(1))));
        const refuse = (cause, cure) => {
            errors.push({ message: (0,message/* say */.cv) `"${pattern}" in ${(0,mention/* option */.uK)('tests')} ${cause}.`, cure });
        };
        try {
            const matched = filesOf(fromWorkspace(pattern), workspace);
            const found = matched.filter((file) => !isExcluded((0,paths/* relativePath */.iZ)(workspace, file)));
            if (found.length > 0)
                return found;
            refuse('gives no file', 'Correct the path, which starts at the workspace, or drop it.');
        }
        catch (error) {
            refuse(`cannot be searched: ${(0,message/* systemCause */.zE)(error)}`, 'Check the permissions of its folders.');
        }
        return [];
    });
    return { files: (0,collections/* uniqueBy */.pD)(files, (file) => (0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file))).sort(base_text/* compareText */.n6), errors };
}
function filesOf(pattern, workspace) {
    const named = external_node_path_default().resolve(workspace, pattern);
    const stats = (0,paths/* statIfAny */.k)(named);
    if (stats)
        return stats.isDirectory() ? (0,walk/* filesBelow */.DR)(named, walk/* isForeign */.jq) : [named];
    return (0,glob/* findFiles */.lY)(pattern, workspace, walk/* isForeign */.jq).flatMap(({ files }) => files);
}

// EXTERNAL MODULE: ./src/read/sources/lexing/code.ts
var lexing_code = __webpack_require__(90608);
;// CONCATENATED MODULE: ./src/read/sources/match-results.ts





class SourceIndex {
    workspace;
    byRunner = new Map();
    constructor(tests, workspace) {
        this.workspace = workspace;
        for (const test of tests.filter(({ isSwitchedOff }) => !isSwitchedOff)) {
            const index = this.byRunner.get(test.runner) ?? { exact: new Map(), patterns: [] };
            this.byRunner.set(test.runner, index);
            for (const key of test.keys) {
                if (key.includes(lexing_code/* UNKNOWN_PART */.D))
                    index.patterns.push({ pieces: key.split(lexing_code/* UNKNOWN_PART */.D), test });
                else
                    (0,collections/* append */.BC)(index.exact, key, test);
            }
        }
    }
    find(row, isRepeated) {
        const stated = fileStatedFor(row);
        const found = [...this.byRunner].map(([runner, { exact, patterns }]) => {
            const keys = runner.keysOf(row);
            const byName = keys.flatMap((key) => (exact.get(key) ?? []).map((test) => ({ test, key })));
            const byPattern = () => keys.flatMap((key) => patterns.filter(({ pieces }) => (0,base_text/* fitsPattern */.jF)(key, pieces)).map(({ test }) => ({ test, key })));
            if (isRepeated && runner.hasTitles) {
                const tests = this.bestOf([...byName, ...byPattern()], row, stated, 1);
                return { isExact: tests.length > 0, tests };
            }
            const best = this.bestOf(byName, row, stated);
            return { isExact: best.length > 0, tests: best.length > 0 ? best : this.bestOf(byPattern(), row, stated) };
        });
        const hasExact = found.some(({ isExact }) => isExact);
        return found.flatMap(({ isExact, tests }) => (isExact === hasExact ? tests : []));
    }
    bestOf(candidates, row, stated, mostOfNames = Infinity) {
        let [best, tests] = [1, []];
        for (const { test, key } of candidates) {
            const files = test.files ?? [test.place.file];
            const ofFile = stated ? Math.max(...files.map((file) => this.fitOfFile(stated, file))) : 1;
            const ofNames = ofFile > 0 ? Math.min(test.fit(row, key), mostOfNames) : 0;
            const fit = ofNames > 0 ? ofFile * 1e6 + ofNames : 0;
            if (fit > best)
                [best, tests] = [fit, []];
            if (fit === best)
                tests.push(test);
        }
        return (0,collections/* unique */.Am)(tests);
    }
    fitOfFile(stated, file) {
        const [written, own] = [stated, file].map((one) => (0,paths/* segmentsOf */.OD)(one.toLowerCase()));
        const shared = (0,paths/* sharedEnd */.FQ)(written, own);
        if (shared === 0)
            return 0;
        const isWhole = shared >= Math.min(written.length, (0,paths/* segmentsOf */.OD)((0,paths/* relativePath */.iZ)(this.workspace, file)).length);
        const isOfAnotherMachine = /^([\\/]|[a-z]:)/i.test(stated) && !(0,paths/* isInside */.FK)(this.workspace, stated);
        return isWhole || (isOfAnotherMachine && shared > 1) ? shared : 0;
    }
}
function fileStatedFor({ file, suite, className, name }) {
    const ofClass = className !== name && /[\\/]|\.(test|spec)\.|^[\w-]+\.c(c|pp|xx)?$/.test(className) && !className.includes(' ')
        ? className
        : undefined;
    return [file, suite.file, ofClass].find((one) => one && (0,language/* languageOf */.eX)(one));
}

// EXTERNAL MODULE: ./src/host/limits.ts
var limits = __webpack_require__(98984);
;// CONCATENATED MODULE: ./src/read/sources/inheritance.ts



function classFinder(classes) {
    const byName = (0,collections/* groupBy */.$z)(classes, ({ name }) => name);
    const byNameAndFile = (0,collections/* groupBy */.$z)(classes, ({ name, annotations }) => `${name} ${annotations.file}`);
    return (name, file) => {
        const ofFile = byNameAndFile.get(`${name} ${file}`);
        if (ofFile)
            return ofFile;
        const folders = (0,paths/* segmentsOf */.OD)(file);
        const byNearness = (0,collections/* groupBy */.$z)(byName.get(name) ?? [], ({ annotations }) => (0,paths/* sharedStart */.Oy)((0,paths/* segmentsOf */.OD)(annotations.file), folders));
        const nearest = byNearness.get(Math.max(...byNearness.keys())) ?? [];
        return nearest.length === 1 ? nearest : [];
    };
}
function lineageOf(start, find) {
    const lineage = new Set([start]);
    for (const { bases, annotations } of lineage) {
        for (const base of bases.flatMap((name) => find(name, annotations.file).slice(-1)))
            if (lineage.size < limits/* MAX_DEPTH */.lr)
                lineage.add(base);
    }
    return [...lineage];
}
function classesAround({ outer }) {
    return outer ? [outer, ...classesAround(outer)] : [];
}
function methodsOf(lineage) {
    const seen = new Set();
    return lineage.flatMap(({ methods }) => {
        const own = methods.filter(({ name }) => !seen.has(name));
        own.forEach(({ name }) => seen.add(name));
        return own;
    });
}

;// CONCATENATED MODULE: ./src/read/sources/labelled-values.ts

const RECORDS_A_PROPERTY = /^(record_?property|record_xml_attribute|append)$/i;
const NAMES_THE_IDS = /^(ids?|value)$/;
function addRecordedProperties(code, { first, end }, to) {
    for (let index = first; index < end; index++) {
        const { kind, text } = code.at(index);
        if (kind !== 'string' || code.text(index - 1) !== '(' || !code.isLabel(text))
            continue;
        if (!RECORDS_A_PROPERTY.test(code.word(index - 2) || code.word(index - 3)))
            continue;
        addLabelled(code, index, code.argumentsOf(index - 1).slice(1, 2), to);
    }
}
function addDecorator(code, name, to) {
    if (code.text(name + 1) !== '(')
        return;
    const values = code.argumentsOf(name + 1);
    addKeywords(code, values, to);
    if (!code.isLabel(code.word(name)))
        return;
    const own = values.flatMap((range) => {
        const keyword = keywordOf(code, range);
        return !keyword ? range : NAMES_THE_IDS.test(keyword) ? { ...range, first: range.first + 2 } : [];
    });
    addLabelled(code, name, own, to);
}
function addKeywords(code, values, to) {
    for (const range of values) {
        const isRocket = code.text(range.first) === ':' && code.text(range.first + 3) === '>';
        const name = isRocket ? range.first + 1 : range.first;
        const value = { ...range, first: range.first + (isRocket ? 4 : 2) };
        if (code.isLabel(isRocket ? code.word(name) : keywordOf(code, range)))
            addLabelled(code, name, [value], to);
    }
}
function keywordOf(code, { first }) {
    const isKeyword = ['=', ':'].includes(code.text(first + 1)) && !['=', ':'].includes(code.text(first + 2));
    return isKeyword ? code.word(first) : '';
}
function addLabelled(code, name, ranges, to) {
    const { text: label, line } = code.at(name);
    const found = { label, values: [], isComputed: false, line };
    function take(range) {
        const value = code.stringIn(range);
        const isList = code.at(range.first).close === range.end - 1 && range.end > range.first + 1;
        if (isList)
            code.argumentsOf(range.first).forEach(take);
        else if (value === undefined || value.includes(lexing_code/* UNKNOWN_PART */.D))
            found.isComputed = true;
        else
            found.values.push(value);
    }
    ranges.forEach(take);
    to.labelled.push(found);
}

// EXTERNAL MODULE: ./src/read/sources/lexing/lexical-rules.ts
var lexical_rules = __webpack_require__(54855);
;// CONCATENATED MODULE: ./src/read/sources/comments-above.ts
const LOOKS_LIKE_CODE = /[{};]\s*$|^\s*end\s*$/;
function splitAbove(comments, testStart) {
    const [ofRemoved, rest] = splitAtRemovedTest(comments, testStart);
    const split = { above: [], detached: [], ofRemoved };
    let [isAdjacent, hasDoc, hasBlock] = [true, false, false];
    for (const comment of rest.toReversed()) {
        const isDoc = comment.style === 'doc';
        const isBlock = isDoc && comment.lines.length > 2;
        isAdjacent &&= !comment.hasBlankLineAfter && !(isBlock && hasBlock);
        hasBlock ||= isBlock;
        if (isDoc && !hasDoc)
            isAdjacent = true;
        hasDoc ||= isDoc;
        (isAdjacent ? split.above : split.detached).push(comment);
    }
    split.above.reverse();
    return split;
}
function splitAtRemovedTest(comments, testStart) {
    const startsATest = (line) => testStart.test(line);
    const showsAnExample = ({ lines }) => lines.some((line) => /^\s*([@\\](code|example)|```)/.test(line));
    const index = comments.findLastIndex((one) => one.lines.some(startsATest) && !showsAnExample(one));
    const comment = comments[index];
    if (!comment)
        return [[], comments];
    const { lines, line } = comment;
    const start = lines.findLastIndex(startsATest);
    const indentOf = (text = '') => text.search(/\S/);
    const isOfTest = (text, row) => row === start || (row > start && (LOOKS_LIKE_CODE.test(text) || indentOf(text) > indentOf(lines[start])));
    const end = lines.findLastIndex(isOfTest) + 1;
    return [
        [...comments.slice(0, index), { ...comment, lines: lines.slice(0, end) }],
        [{ ...comment, lines: lines.slice(end), line: line + end }, ...comments.slice(index + 1)],
    ];
}

// EXTERNAL MODULE: ./src/read/sources/lexing/lexer.ts + 2 modules
var lexer = __webpack_require__(97179);
// EXTERNAL MODULE: ./src/read/sources/markers.ts
var markers = __webpack_require__(59366);
;// CONCATENATED MODULE: ./src/read/sources/source-test.ts
function newAnnotations(file) {
    return { file, comments: [], labelled: [], tags: [] };
}
function onlyWithResult() {
    return false;
}

;// CONCATENATED MODULE: ./src/read/sources/outline.ts







const FILE_DOC = /^\s*[@\\](file|fileoverview|module)\b/;
const ENDS_A_BLOCK = ['', '}', ')', '#end', 'end', 'BOOST_AUTO_TEST_SUITE_END'];
class Outline extends lexing_code/* Code */.C {
    file;
    ofFile;
    isLabel;
    notes;
    blocks = [];
    constructor({ file, text, isLabel, notes }, rules) {
        super((0,lexer/* lex */.I)(text, rules));
        this.file = file;
        this.ofFile = notes.ofFile;
        this.isLabel = isLabel;
        this.notes = notes;
    }
    addBlock(kind, { first, end }, head) {
        const annotations = newAnnotations(this.file);
        this.blocks.push({ kind, first, end, head, annotations });
        return annotations;
    }
    placeOf(index) {
        return { file: this.file, line: this.at(index).line };
    }
    isSwitchedOff(index) {
        return this.lexed.switchedOff.some(([first, end]) => first <= index && index < end);
    }
    liveParts({ first, end }) {
        const holes = this.lexed.switchedOff.filter(([from, to]) => first < from && to <= end);
        const parts = [];
        let start = first;
        for (const [from, to] of holes.toSorted(([left], [right]) => left - right)) {
            parts.push({ first: start, end: from });
            start = Math.max(start, to);
        }
        return [...parts, { first: start, end }];
    }
    finish(testStart, isFileDoc) {
        const { comments, fault } = this.lexed;
        const blocks = this.blocks.toSorted((left, right) => left.first - right.first);
        const starting = new Map(blocks.map((block) => [block.first, block]));
        const isAmongTests = this.amongTests();
        const around = [];
        let entered = 0;
        for (const [next, run] of (0,collections/* groupBy */.$z)(comments, (comment) => comment.next)) {
            for (let block; (block = blocks[entered]) && block.first < next; entered++)
                around.push(block);
            while ((around.at(-1)?.end ?? Infinity) < next)
                around.pop();
            const blockOf = (comment) => around.findLast((block) => this.holds(block, comment));
            const free = run.filter((comment) => {
                const isOfFile = isFileDoc?.(comment) || (comment.within < 0 && comment.lines.some((line) => FILE_DOC.test(line)));
                const owner = isOfFile ? this.ofFile : this.ownerWithin(comment, blockOf(comment), starting.get(next));
                owner?.comments.push(comment);
                return !owner;
            });
            const { above, detached, ofRemoved } = splitAbove(free, testStart);
            const isAboveCode = this.at(next).kind === 'string' || !ENDS_A_BLOCK.includes(this.text(next));
            if (isAboveCode)
                starting.get(next)?.annotations.comments.push(...above);
            this.notes.orphans.push(...ofRemoved, ...[...detached, ...(isAboveCode ? [] : above)].filter(isAmongTests));
        }
        this.notes.withOwnScope = comments.filter(({ lines }) => lines.some(markers/* hasOwnScope */.R));
        this.notes.fault = fault;
        this.lexed.tokens.length = 0;
    }
    holds({ first, end }, { next, indent }) {
        if (next !== end)
            return next < end;
        const isClosed = ['}', 'end', ';'].includes(this.text(end - 1));
        return indent < 0 || (!isClosed && indent > this.at(first).indent);
    }
    ownerWithin(comment, block, following) {
        const { next, line, indent, style } = comment;
        if (style === 'inner doc')
            return block?.annotations ?? this.ofFile;
        const isInHeader = block && (next <= block.head || line === this.at(block.head).line);
        if (isInHeader)
            return block.annotations;
        const ofNoTest = newAnnotations(this.file);
        if (!block || block.kind === 'group')
            return indent < 0 ? ofNoTest : undefined;
        return following && following.first < block.end && indent >= 0 ? undefined : block.annotations;
    }
    amongTests() {
        const heads = this.blocks.flatMap(({ kind, head }) => (kind === 'other' ? [] : head));
        const isOfTests = this.blocks.some(({ kind }) => kind === 'test') || /test|spec/i.test(external_node_path_default().basename(this.file));
        const holdsTests = (0,collections/* memoized */.x)((bracket) => {
            const { first, end } = this.inside(bracket);
            return heads.some((head) => first <= head && head < end);
        });
        return ({ within }) => isOfTests && (within < 0 || holdsTests(within));
    }
}

// EXTERNAL MODULE: ./src/model/report-row.ts
var report_row = __webpack_require__(74002);
;// CONCATENATED MODULE: ./src/read/sources/frameworks/boost-test.ts



const SUITE = /^BOOST_(AUTO|FIXTURE)_TEST_SUITE$/;
const TEST = /^BOOST_(?:(?:AUTO|FIXTURE)_TEST_CASE(?:_TEMPLATE)?|DATA_TEST_CASE(?:_F)?)$/;
const RUNNER = { keysOf: (row) => pathOf(row).slice(-1) };
function readBoostTest(addGroup) {
    const suites = [];
    return (macro) => {
        const [first = '', second = ''] = macro.words;
        if (macro.name === 'BOOST_AUTO_TEST_SUITE_END')
            suites.pop();
        if (SUITE.test(macro.name) && suites.length < limits/* MAX_DEPTH */.lr)
            suites.push({ name: first, annotations: addGroup(macro) });
        if (!TEST.test(macro.name))
            return undefined;
        const isFixtureFirst = macro.name.endsWith('_F');
        const name = isFixtureFirst ? second : first;
        const fixture = isFixtureFirst ? first : macro.name === 'BOOST_FIXTURE_TEST_CASE' ? second : undefined;
        const owners = suites.map((suite) => suite.name);
        function fit(row) {
            const written = pathOf(row).slice(0, -1);
            if ((0,paths/* sharedEnd */.FQ)(owners, written) < owners.length)
                return 0;
            const before = written.slice(0, written.length - owners.length);
            return before.length === 0 ? 2 : Number(before.length === 1 && before[0] === (0,report_row/* suiteName */.Qx)(row.suite));
        }
        const inSuites = suites.map(({ annotations }) => annotations);
        return { owner: owners.join('.'), name, runner: RUNNER, keys: [name], fit, fixture, suites: inSuites };
    };
}
function pathOf({ className, name }) {
    const written = className && className !== name ? `${className}.${name}` : name;
    return written.replace(/<[^]*|[./]_\d+$/, '').split(/[./]/);
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/c-functions.ts



const REGISTERS = /\b(?:RUN_TEST|cmocka_unit_test\w*|unit_test\w*)\s*\(\s*(\w+)/g;
const USES_UNITY_OR_CMOCKA = /\b(unity|cmocka)\.h|\bTEST_(ASSERT|PASS|FAIL|IGNORE)/;
const NAMED_AS_A_TEST = /^(test|spec|should)/;
const SETS_UP = /(set_?up|tear_?down)$/i;
const PARAMETER_MACRO = /^TEST_(CASE|RANGE|MATRIX)$/;
const c_functions_RUNNER = { keysOf: ({ name }) => [/(\w+)(?:\(.*\))?$/.exec(name.slice(0, 500))?.[1] ?? name] };
function addTestFunctions(code, text, hasMacroTests, addTest) {
    const stem = external_node_path_default().parse(code.file).name;
    const isCmocka = text.includes('cmocka');
    const registered = new Set([...text.matchAll(REGISTERS)].map(([, name]) => name));
    const holdsTests = !hasMacroTests && (USES_UNITY_OR_CMOCKA.test(text) || /test[^/\\]*\.c$/i.test(code.file));
    if (!holdsTests && registered.size === 0)
        return;
    for (let head = 1; head < code.length; head++) {
        const name = code.word(head - 1) === 'void' && code.text(head + 1) === '(' && code.word(head);
        const body = code.after(head + 1);
        if (!name || code.text(body) !== '{')
            continue;
        const first = startOfStatement(code, head);
        const parameters = code.inside(head + 1);
        const isPlain = /^(|void|void\*\*\w*)$/.test(code.textIn(parameters, 5)) || PARAMETER_MACRO.test(code.word(first));
        const isCertain = registered.has(name) ||
            (holdsTests && isPlain && NAMED_AS_A_TEST.test(name) && !(isCmocka && SETS_UP.test(name)));
        const fit = (row) => fitOf(row, stem, isCmocka);
        const isCollected = isCertain ? undefined : onlyWithResult;
        const test = { owner: stem, name, runner: c_functions_RUNNER, keys: [name], fit, isCollected };
        addTest(test, { first, end: code.after(body) }, head);
    }
}
function startOfStatement(code, index) {
    let first = index;
    while (first > 0 && index - first < 1000 && !/^([;{}]|#.*)$/.test(code.text(first - 1))) {
        if (code.text(first - 1) === ')' && code.at(first).line > code.at(first - 1).line + 1)
            break;
        first--;
    }
    return first;
}
function fitOf(row, stem, isCmocka) {
    const owner = /([\w-]*)(?:\.(?:c|cc|cpp|out|exe))?$/.exec((0,report_row/* ownerOf */.bf)(row).slice(-300))?.[1] ?? '';
    if (owner === stem)
        return 2;
    const isOfAnotherFile = !row.file && row.className !== row.name && (!isCmocka || row.className !== '') && /^test[_A-Z]|_test$/.test(owner);
    return isOfAnotherFile ? 0 : 1;
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/catch2.ts

const catch2_TEST = /^(?:CATCH_|DOCTEST_)?(?:(?:TEMPLATE_(?:PRODUCT_|LIST_)?)?TEST_CASE(?:_METHOD|_FIXTURE|_CLASS|_PERSISTENT_FIXTURE|_TEMPLATE(?:_DEFINE)?)?(?:_SIG)?|SCENARIO\w*)$/;
const AFTER_A_TITLE = /\/| - |</g;
const MAX_KEYS = 50;
const catch2_RUNNER = {
    hasTitles: true,
    keysOf({ name }) {
        const title = name.trim();
        return [
            title,
            ...[...title.matchAll(AFTER_A_TITLE)].slice(0, MAX_KEYS).map(({ index }) => title.slice(0, index).trim()),
        ];
    },
};
function readCatch2(addGroup, code) {
    const stem = external_node_path_default().parse(code.file).name;
    const suites = [];
    return (macro) => {
        const kind = macro.name.replace(/^DOCTEST_/, '');
        while ((suites.at(-1)?.end ?? Infinity) <= macro.range.first)
            suites.pop();
        if (kind === 'TEST_SUITE_END')
            suites.pop();
        if (kind === 'TEST_SUITE' || kind === 'TEST_SUITE_BEGIN')
            suites.push({ annotations: addGroup(macro), end: macro.hasBlock ? macro.range.end : Infinity });
        if (!catch2_TEST.test(macro.name) || !macro.hasBlock)
            return undefined;
        const fixture = /_(METHOD|FIXTURE)/.test(kind) ? macro.words[0] : undefined;
        const start = macro.values.findIndex(({ first }) => code.at(first).kind === 'string');
        const [titled, tagged] = start < 0 ? [] : macro.values.slice(start);
        if (!titled)
            return undefined;
        const decorators = code.find(titled.first, ['*', ',', ')']);
        const written = code.titleIn({ ...titled, end: decorators < 0 ? titled.end : decorators });
        const name = (kind.includes('SCENARIO') ? `Scenario: ${written}` : written).trim();
        const tags = [...(code.stringIn(tagged) ?? '').matchAll(/\[([^[\]]+)\]/g)].map(([, tag = '']) => tag);
        function fit({ name: inReport, className }, key) {
            const rest = inReport.trim().slice(key.length).trimStart();
            if (/^[-<]/.test(rest) && !kind.includes('TEMPLATE'))
                return 0;
            const words = className.split(/[^\w-]+/);
            const isOfItsClass = fixture ? words.includes(fixture) : words.at(-1) === 'global';
            if (!isOfItsClass && className !== '' && className !== inReport && !words.includes(stem))
                return 0;
            return 2 * name.length + Number(isOfItsClass);
        }
        const inSuites = suites.map(({ annotations }) => annotations);
        return { owner: '', name, runner: catch2_RUNNER, keys: [name], fit, fixture, tags, suites: inSuites };
    };
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/googletest.ts


const SUITE_IN_REPORT = new Map([
    ['TEST', (parts) => (parts.length === 1 ? parts : [])],
    ['TEST_F', (parts) => (parts.length === 1 ? parts : [])],
    ['TEST_P', (parts) => (parts.length <= 2 ? parts.slice(-1) : [])],
    ['TYPED_TEST', (parts) => (parts.length <= 2 ? parts.slice(0, 1) : [])],
    ['TYPED_TEST_P', (parts) => [parts[1] ?? parts[0], parts.length === 2 ? parts[0] : undefined]],
]);
const MAX_READINGS = 20;
const OTHER_NAMES = /^(GTEST_|IGNORE_)/;
const googletest_RUNNER = {
    keysOf: (row) => readingsOf(row).flatMap(({ suite, name }) => suite.map((part) => keyOf(part, name))),
};
function readGoogleTest(addGroup) {
    const keysOfTyped = new Map();
    return (macro) => {
        const [suite = '', name = ''] = macro.words;
        if (/^TEST_GROUP(_BASE)?$/.test(macro.name))
            addGroup(macro, groupName(suite));
        if (macro.name.startsWith('INSTANTIATE_TYPED_TEST_'))
            for (const test of keysOfTyped.get(name) ?? [])
                test.keys.push(keyOf(suite, test.name));
        const kind = macro.name.replace(OTHER_NAMES, '');
        const suiteIn = SUITE_IN_REPORT.get(kind);
        if (!suiteIn || !suite || !name || !macro.hasBlock)
            return undefined;
        const keys = [keyOf(suite, name)];
        if (kind === 'TYPED_TEST_P')
            (0,collections/* append */.BC)(keysOfTyped, suite, { name, keys });
        function fit(row, key) {
            const readings = readingsOf(row);
            if (key !== keys[0])
                return Number(row.name.includes('<') && readings.some((one) => one.suite.length === 1));
            const isOwn = (one) => enabled(one.name) === enabled(name) &&
                suiteIn?.(one.suite).some((part = '') => enabled(part) === enabled(suite)) === true;
            const index = readings.findIndex(isOwn);
            return index < 0 ? 0 : 2 * (MAX_READINGS - index) + Number(readings[index]?.name === name);
        }
        return { owner: suite, name, runner: googletest_RUNNER, keys, fit, fixture: kind === 'TEST' ? groupName(suite) : suite };
    };
}
function groupName(suite) {
    return `TEST_GROUP(${suite})`;
}
function keyOf(suite, name) {
    return `${enabled(suite)}.${enabled(name)}`;
}
function enabled(name) {
    return name.replace(/^(DISABLED|MAYBE)_/, '');
}
function readingsOf(row) {
    const written = row.name.replace(/^(?:IGNORE_)?TEST\((\w+), (\w+)\)$/, '$1.$2');
    const ownName = /^\w+(?=[/<]|$)/.exec(written)?.[0];
    const owner = (0,report_row/* ownerOf */.bf)(row);
    if (ownName && row.className !== row.name)
        return [
            { suite: owner.slice(Math.max(owner.lastIndexOf('.'), owner.lastIndexOf(':')) + 1).split('/'), name: ownName },
        ];
    const parts = written.replace(/(<|\s+#)[^]*/, '').split('.', MAX_READINGS / 2);
    const readings = parts.slice(1).map((part, index) => ({
        suite: (parts[index] ?? '').split(/[^\w/]/).at(-1) ?? '',
        name: /^\w*/.exec(part)?.[0] ?? '',
    }));
    const withoutPrefix = readings.map(({ suite, name }) => ({ suite: suite.replace(/^[a-z\d_]*_(?=[A-Z])/, ''), name }));
    return [...readings.reverse(), ...withoutPrefix].map(({ suite, name }) => ({ suite: suite.split('/'), name }));
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/ztest.ts

const ztest_RUNNER = { keysOf: ({ name }) => [withoutPrefix(name.slice(name.lastIndexOf('.') + 1))] };
function readZtest(addGroup) {
    return (macro) => {
        const [suite = '', name = ''] = macro.words;
        const group = `ZTEST_SUITE(${suite})`;
        if (macro.name === 'ZTEST_SUITE')
            addGroup(macro, group);
        if (!/^ZTEST(_USER)?(_[FP])?$/.test(macro.name) || !name)
            return undefined;
        function fit(row) {
            const before = row.name.slice(0, Math.max(0, row.name.lastIndexOf('.')));
            if (before.slice(before.lastIndexOf('.') + 1) === suite || (!before && row.className === suite))
                return 2;
            const isScenario = before !== '' && (before === row.className || (0,report_row/* suiteName */.Qx)(row.suite).endsWith(before));
            return Number(isScenario);
        }
        return { owner: suite, name, runner: ztest_RUNNER, keys: [withoutPrefix(name)], fit, fixture: group };
    };
}
function withoutPrefix(name) {
    return name.replace(/^test_/, '');
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/c-reader.ts










const FRAMEWORKS = [readGoogleTest, readCatch2, readBoostTest, readZtest];
const TEST_START = /^\s*(?:[A-Z_]*(?:TEST|SCENARIO)[A-Z_]*\s*\(|(?:static\s+)?void\s+test\w*\s*\()/;
const MAY_BE_A_FRAMEWORKS = /^[A-Z_]*(?:TEST|SCENARIO)[A-Z_]*$/;
function cTests(sources) {
    const fixtures = [];
    const tests = Array.from(sources, (source) => testsIn(source, fixtures)).flat();
    const find = classFinder(fixtures);
    for (const { fixture, place, annotations } of tests) {
        const namesakes = fixture ? find(fixture, place.file) : [];
        const own = namesakes.findLast(({ line }) => line <= place.line) ?? namesakes[0];
        const classes = own ? lineageOf(own, find) : [];
        annotations.splice(1, 0, ...classes.map((one) => one.annotations));
    }
    return tests;
}
function testsIn(source, fixtures) {
    const code = new Outline(source, lexical_rules.C);
    const found = [];
    function addTest(test, range, head) {
        const own = code.addBlock('test', range, head);
        const place = code.placeOf(head);
        own.tags = (test.tags ?? []).map((text) => ({ text, line: place.line }));
        for (const part of code.liveParts(range))
            addRecordedProperties(code, part, own);
        const annotations = [own, ...(test.suites ?? []), code.ofFile];
        found.push({ ...test, place, annotations, isSwitchedOff: code.isSwitchedOff(head) });
    }
    function addGroup({ range }, name) {
        const annotations = code.addBlock('group', range, range.first);
        if (name)
            fixtures.push({ name, line: code.at(range.first).line, bases: [], annotations });
        return annotations;
    }
    const readers = FRAMEWORKS.map((open) => open(addGroup, code));
    for (let index = 0; index < code.length; index++) {
        const word = code.word(index);
        if (word === 'class' || word === 'struct' || word === 'using')
            addClass(code, index, fixtures);
        if (word.length < 4 || code.text(index + 1) !== '(' || !MAY_BE_A_FRAMEWORKS.test(word))
            continue;
        const macro = macroAt(code, index);
        const test = (0,collections/* firstAnswer */.NB)(readers, (read) => read(macro));
        if (test)
            addTest(test, macro.range, index);
    }
    addTestFunctions(code, source.text, found.length > 0, addTest);
    code.finish(TEST_START);
    return found;
}
function macroAt(code, index) {
    const block = code.after(index + 1);
    const hasBlock = code.text(block) === '{';
    const range = { first: index, end: hasBlock ? code.after(block) : block };
    const values = code.argumentsOf(index + 1);
    return { name: code.word(index), values, words: values.map(({ first }) => code.word(first)), range, hasBlock };
}
function addClass(code, index, fixtures) {
    const name = code.word(index + 1);
    const isAlias = code.word(index) === 'using';
    const body = code.find(index, ['{', ';', '(']);
    if (!name || !/^([{:=]|final)$/.test(code.text(index + 2)) || code.text(body) !== (isAlias ? ';' : '{'))
        return;
    const range = { first: startOfStatement(code, index), end: code.after(body) };
    const annotations = code.addBlock('group', range, index);
    for (let member = body + 1; member < range.end; member = code.after(member)) {
        const block = [name, 'SetUp', 'TearDown'].includes(code.word(member)) ? code.find(member, ['{', ';']) : -1;
        if (code.text(block) === '{')
            addRecordedProperties(code, code.inside(block), annotations);
    }
    fixtures.push({ name, line: code.at(index).line, bases: code.namesIn({ first: index + 3, end: body }), annotations });
}

// EXTERNAL MODULE: ./src/host/read.ts
var read = __webpack_require__(99760);
;// CONCATENATED MODULE: ./src/read/sources/manifest.ts




function nearestManifest(file, manifest, declaration) {
    for (const folder of (0,paths/* foldersUpFrom */.tD)(external_node_path_default().dirname(file)).slice(0, -1)) {
        const stats = (0,paths/* statIfAny */.k)(external_node_path_default().join(folder, manifest));
        if (!stats?.isFile() || stats.size > limits/* MAX_MEGABYTES */.js.settings * limits/* MEGABYTE */.pg)
            continue;
        return { folder, name: declaration.exec((0,read/* readText */.yR)(external_node_path_default().join(folder, manifest)))?.[1] };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/go.ts








const go_TEST_START = /^\s*func\s+(?:\(.*\)\s*)?Test/;
const TEST_NAME = /^(Test|Fuzz|Example)(?!\p{Ll})/u;
const go_RUNNER = { keysOf: ({ name }) => name.split('/', 2) };
function goTests(sources) {
    const found = [];
    const suites = [];
    const suiteOf = new Map();
    for (const source of sources) {
        const code = new Outline(source, lexical_rules.GO);
        const fitOfPackage = packageFitter(source.file, code.word(1));
        const isTestFile = source.file.endsWith('_test.go');
        for (let first = 0; isTestFile && first < code.length; first++) {
            if (code.at(first).indent !== 0 || !/^(func|type)$/.test(code.word(first)))
                continue;
            const range = { first, end: code.after(Math.max(first, code.find(first, ['{']))) };
            if (code.word(first + 2) === 'struct')
                suites.push({ name: code.word(first + 1), bases: [], annotations: code.addBlock('group', range, first) });
            const isMethod = code.text(first + 1) === '(';
            const head = isMethod ? code.after(first + 1) : first + 1;
            const name = code.word(head);
            if (code.word(first) !== 'func' || !TEST_NAME.test(name) || name === 'TestMain')
                continue;
            const test = {
                owner: external_node_path_default().basename(external_node_path_default().dirname(source.file)),
                name,
                place: code.placeOf(head),
                annotations: [code.addBlock('test', range, head), code.ofFile],
                runner: go_RUNNER,
                keys: [name],
                fit: (row) => (row.name.split('/')[Number(isMethod)] === name ? fitOfPackage(row) * (isMethod ? 2 : 1) : 0),
                isCollected: name.startsWith('Example') ? onlyWithResult : undefined,
            };
            found.push(test);
            if (isMethod)
                suiteOf.set(test, code.word(head - 2));
        }
        code.finish(go_TEST_START, ({ next, hasBlankLineAfter }) => next === 0 && !hasBlankLineAfter);
    }
    const find = classFinder(suites);
    for (const [{ annotations, place }, suite] of suiteOf)
        annotations.push(...find(suite, place.file).map((one) => one.annotations));
    return found;
}
function packageFitter(file, packageName) {
    const module = nearestManifest(file, 'go.mod', /^module\s+"?([^\s"]+)/m);
    const folder = external_node_path_default().dirname(file);
    const importPath = module?.name && (0,paths/* segmentsOf */.OD)(`${module.name}/${(0,paths/* relativePath */.iZ)(module.folder, folder)}`);
    return (row) => {
        const written = (0,paths/* segmentsOf */.OD)((0,report_row/* ownerOf */.bf)(row));
        if (importPath)
            return (0,paths/* sharedEnd */.FQ)(written, importPath) === written.length ? written.length : 0;
        return (0,paths/* sharedEnd */.FQ)(written, (0,paths/* segmentsOf */.OD)(folder)) || Number(written.at(-1) === packageName.replace(/_test$/, ''));
    };
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/javascript.ts







const GROUP = /^[xf]?(describe|context|suite)$/;
const javascript_TEST = /^[xf]?(it|test|specify)$/;
const MODIFIER = /^(only|skip|todo|each|for|failing|fails|concurrent|sequential|serial|parallel|shuffle|skipIf|runIf|describe)$/;
const TAKES_ARGUMENTS = /^(each|for|skipIf|runIf)$/;
const PLACEHOLDER = /%%|%[sdifjoOp#$]|\$[\w#][\w.]*\w|\$[\w#]/g;
const javascript_TEST_START = /^\s*[xf]?(?:it|test|specify|describe)(?:\.\w+)*\s*\(\s*['"`[]/;
const javascript_RUNNER = {
    hasTitles: true,
    keysOf(row) {
        const { name, className } = row;
        const groups = groupsOf(row);
        if (!isOfNode(row))
            return (0,collections/* unique */.Am)([name, `${className} ${name}`, [...groups, name].join(' '), className].map(javascript_keyOf));
        const titles = [...groups, name].map((title) => title.replaceAll('&quot;', '"'));
        const ofNode = titles.map((_, index) => javascript_keyOf(titles.slice(0, index + 1).join(' ')));
        return name.startsWith(`${groups[0]} `) ? [...ofNode, javascript_keyOf(name)] : ofNode;
    },
};
function javascriptTests(sources) {
    const found = [];
    for (const source of sources) {
        const code = new Outline(source, lexical_rules/* JAVASCRIPT */.i5);
        const open = [{ titles: [], annotations: [code.ofFile], end: Infinity, isTest: false }];
        let [lineStart, statement] = [0, 0];
        for (let head = 0; head < code.length; head++) {
            if (code.at(head).indent >= 0)
                lineStart = head;
            if (code.at(head).indent === 0)
                statement = head;
            const call = callAt(code, head);
            if (!call)
                continue;
            while ((open.at(-1)?.end ?? Infinity) <= head)
                open.pop();
            const around = open.at(-1);
            if (around.isTest && code.at(head).indent !== 0)
                continue;
            const { isTest, title, bracket } = call;
            const end = code.after(bracket) + Number(code.text(code.after(bracket)) === ';');
            const own = code.addBlock(isTest ? 'test' : 'group', { first: lineStart < 0 ? head : lineStart, end }, head);
            lineStart = -1;
            for (const { first } of code.argumentsOf(bracket).slice(1))
                if (code.text(first) === '{')
                    addKeywords(code, code.argumentsOf(first), own);
            const titles = [...around.titles, title];
            const annotations = [own, ...around.annotations];
            open.push({ titles, annotations, end, isTest });
            if (!isTest)
                continue;
            const key = javascript_keyOf(titles.join(' '));
            const keys = /^(function|const|export|async)$/.test(code.word(statement))
                ? [key, `${lexing_code/* UNKNOWN_PART */.D} ${key}`]
                : [key];
            const fit = (row, written) => javascript_fitOf(row, written, key);
            const owner = around.titles.join(' ');
            found.push({ owner, name: title, place: code.placeOf(head), annotations, runner: javascript_RUNNER, keys, fit });
        }
        code.finish(javascript_TEST_START);
    }
    return found;
}
function callAt(code, head) {
    const word = code.word(head);
    if (!(javascript_TEST.test(word) || GROUP.test(word)) || ['.', 'function'].includes(code.text(head - 1)))
        return undefined;
    const modifiers = [];
    let bracket = head + 1;
    while (code.text(bracket) === '.' && MODIFIER.test(code.word(bracket + 1))) {
        const modifier = code.word(bracket + 1);
        modifiers.push(modifier);
        bracket += 2;
        if (code.text(bracket) === '<')
            bracket = Math.max(bracket, endOfTypeArguments(code, bracket));
        if (TAKES_ARGUMENTS.test(modifier))
            bracket = code.after(bracket);
    }
    const [titled, body] = code.text(bracket) === '(' ? code.argumentsOf(bracket) : [];
    if (!titled || (!body && code.at(titled.first).kind !== 'string'))
        return undefined;
    const written = code.titleIn(titled);
    const hasTable = modifiers.includes('each') || modifiers.includes('for');
    const title = hasTable ? written.replace(PLACEHOLDER, (mark) => (mark === '%%' ? '%' : lexing_code/* UNKNOWN_PART */.D)) : written;
    return { isTest: javascript_TEST.test(word) && !modifiers.includes('describe'), title, bracket };
}
function endOfTypeArguments(code, start) {
    let depth = 0;
    for (let index = start; index >= 0; index = code.find(index + 1, ['<', '>'])) {
        depth += code.text(index) === '<' ? 1 : -1;
        if (depth === 0)
            return index + 1;
        if (depth > limits/* MAX_DEPTH */.lr)
            break;
    }
    return start;
}
function groupsOf({ suite }) {
    return (0,report_row/* ancestry */.yy)(suite)
        .slice(1)
        .map(({ name }) => name);
}
function isOfNode(row) {
    if (row.className === 'test')
        return true;
    const groups = groupsOf(row);
    return groups.length > 0 && row.className === groups.join('.') && !(0,report_row/* ancestry */.yy)(row.suite)[0]?.name;
}
function javascript_keyOf(title) {
    return title
        .replace(/\s+[>›](?=\s)/g, '')
        .replace(/\s+/g, ' ')
        .trim();
}
function javascript_fitOf(row, written, key) {
    const { name, className } = row;
    const isOnlyTheClass = written === javascript_keyOf(className) && written !== javascript_keyOf(name) && !isOfNode(row);
    return isOnlyTheClass && !written.endsWith(javascript_keyOf(name)) ? 0 : key.replaceAll(lexing_code/* UNKNOWN_PART */.D, '').length;
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/junit.ts








const MARKS_A_TEST = /^(Test|ParameterizedTest|RepeatedTest|TestFactory|TestTemplate|Theory)$/;
const REPEATS = /^((Parameterized|Repeated)Test|TestFactory)$/;
const junit_TEST_START = /^\s*@(Test|ParameterizedTest|RepeatedTest)\b/;
const junit_RUNNER = {
    keysOf: ({ name, className }) => (0,collections/* unique */.Am)([name, /^[^([\s]*/.exec(name)?.[0] ?? '']).map((one) => junit_keyOf(className, one)),
};
function junitTests(sources) {
    const classes = [];
    function readMembers(code, { first, end }, prefix, outer) {
        const { ofFile } = code;
        for (let start = first; start < end;) {
            const { marks, next } = annotationsAt(code, start);
            const stop = code.find(next, ['{', ';', '=', '}']);
            const range = { first: start, end: stop < 0 ? end : code.after(stop) };
            const keyword = code.find(next, ['class', 'interface', 'enum', 'record', '(', '{', ';', '=']);
            const isClass = code.word(keyword) !== '';
            const head = isClass ? keyword + 1 : keyword - 1;
            start = Math.max(range.end, start + 1);
            if (code.word(next) === 'package')
                prefix = `${dottedName(code, next + 1)}.`;
            if (code.text(stop) !== '{' || (!isClass && code.text(keyword) !== '('))
                continue;
            const name = code.word(head);
            const named = (wanted) => marks.find((mark) => wanted.test(code.word(mark)));
            const isTest = named(MARKS_A_TEST) === undefined ? name.startsWith('test') && marks.length === 0 && 'by name' : 'annotated';
            const annotations = code.addBlock(isClass ? 'group' : isTest ? 'test' : 'other', range, head);
            for (const mark of marks)
                addDecorator(code, mark, annotations);
            addTags(code, { first: range.first, end: next }, annotations);
            const title = stringAfter(code, named(/^DisplayName$/));
            if (isClass) {
                const isAbstract = code.word(keyword) === 'interface' || code.find(next, ['abstract', 'class']) !== keyword;
                const bases = code.namesIn({ first: head + 1, end: stop });
                const fullName = prefix + name;
                const found = { name, fullName, title, bases, annotations, outer, isAbstract, methods: [], ofFile };
                classes.push(found);
                readMembers(code, code.inside(stop), `${fullName}$`, found);
            }
            else {
                const titles = [title ?? [], titlesOfRepeats(code, named(REPEATS))].flat();
                outer?.methods.push({ name, place: code.placeOf(head), annotations, isTest, titles });
            }
        }
    }
    for (const source of sources) {
        const code = new Outline(source, lexical_rules/* JAVA */.p);
        readMembers(code, { first: 0, end: code.length }, '');
        code.finish(junit_TEST_START);
    }
    const find = classFinder(classes);
    return classes.filter(({ isAbstract }) => !isAbstract).flatMap((owner) => testsOf(lineageOf(owner, find)));
}
function annotationsAt(code, start) {
    const marks = [];
    let next = start;
    while (code.text(next) === '@' && code.word(next + 1) !== 'interface') {
        for (next++; code.text(next + 1) === '.';)
            next += 2;
        marks.push(next);
        next = code.text(next + 1) === '(' ? code.after(next + 1) : next + 1;
    }
    return { marks, next };
}
function dottedName(code, start) {
    const words = [code.word(start)];
    for (let index = start + 1; code.text(index) === '.'; index += 2)
        words.push(code.word(index + 1));
    return words.join('.');
}
function addTags(code, { first, end }, to) {
    for (let index = first; index < end; index++) {
        const text = code.word(index) === 'Tag' ? stringAfter(code, index) : undefined;
        if (text)
            to.tags.push({ text, line: code.at(index).line });
    }
}
function stringAfter(code, name) {
    if (name === undefined || code.text(name + 1) !== '(')
        return undefined;
    return (0,collections/* firstAnswer */.NB)(code.argumentsOf(name + 1), ({ first, end }) => code.stringIn({ first: code.text(first + 1) === '=' ? first + 2 : first, end }));
}
function titlesOfRepeats(code, mark) {
    if (mark === undefined)
        return [];
    if (code.word(mark) === 'TestFactory')
        return [lexing_code/* UNKNOWN_PART */.D];
    const usual = code.word(mark) === 'RepeatedTest' ? 'repetition {n} of {all}' : '[{index}] {arguments}';
    return [(stringAfter(code, mark) ?? usual).replace(/\{[^{}]*\}/g, lexing_code/* UNKNOWN_PART */.D).replaceAll("''", "'")];
}
function testsOf(lineage) {
    const [owner] = lineage;
    const around = classesAround(owner);
    const isJunit3 = lineage.some(({ bases }) => bases.includes('TestCase'));
    const classNames = [owner.name, owner.title ?? []].flat();
    function fit({ className }) {
        const [written, full] = [className, owner.fullName].map((name) => name.split(/[.$]/));
        const shared = (0,paths/* sharedEnd */.FQ)(written, full);
        return shared === Math.min(written.length, full.length) ? 1 + shared : Number(className === owner.title);
    }
    return methodsOf(lineage)
        .filter(({ isTest }) => isTest)
        .map((method) => ({
        owner: owner.fullName,
        name: method.name,
        place: method.place,
        annotations: [...[method, ...lineage, ...around].map(({ annotations }) => annotations), owner.ofFile],
        runner: junit_RUNNER,
        keys: classNames.flatMap((className) => [method.name, ...method.titles].map((name) => junit_keyOf(className, name))),
        fit,
        files: [owner.annotations.file, method.place.file],
        isCollected: method.isTest === 'annotated' || isJunit3 ? undefined : onlyWithResult,
    }));
}
function junit_keyOf(className, name) {
    return `${className.split(/[.$]/).at(-1)} ${name}`;
}

// EXTERNAL MODULE: ./src/read/docs/sphinx/block.ts
var block = __webpack_require__(34176);
;// CONCATENATED MODULE: ./src/read/sources/frameworks/python-definitions.ts






const python_definitions_TEST_START = /^\s*(?:async\s+)?def\s+test\w*\s*\(/;
function emptyClass(name, annotations) {
    return { name, bases: [], annotations, methods: [], decorators: [] };
}
function readModule(source) {
    const code = new Outline(source, lexical_rules/* PYTHON */.ZB);
    const top = emptyClass('', code.ofFile);
    const module = { file: source.file, top, classes: [], imports: [], marks: [] };
    addDocstring(code, 0, code.ofFile);
    readBody(code, { first: 0, end: code.length }, top, module);
    code.finish(python_definitions_TEST_START);
    return module;
}
function readBody(code, { first, end }, owner, module, depth = 0) {
    let decorators;
    for (let index = first; index < end; index = code.after(index)) {
        if (code.at(index).indent < 0)
            continue;
        const head = code.word(index) === 'async' ? index + 1 : index;
        if (code.text(index) === '@')
            decorators ??= index;
        if (code.text(index + 1) === '=')
            readAssignment(code, index, owner, module);
        if (code.word(index) === 'from')
            readImport(code, index, module);
        if (!/^(def|class)$/.test(code.word(head)))
            continue;
        const range = { first: decorators ?? index, end: code.endOfIndented(index) };
        const body = { first: Math.max(head, code.find(head, [':'])) + 1, end: range.end };
        const definition = readHead(code, range, head, body);
        if (code.word(head) === 'def') {
            owner.methods.push({ ...definition, isConditional: code.at(index).indent > code.at(first).indent });
        }
        else if (depth < limits/* MAX_DEPTH */.lr) {
            const bases = code.text(head + 2) === '(' ? code.namesIn(code.inside(head + 2)) : [];
            const originalOf = (base) => module.imports.find(({ as }) => as === base)?.name ?? base;
            const inner = { ...definition, bases: bases.map(originalOf), outer: owner, methods: [] };
            module.classes.push(inner);
            readBody(code, body, inner, module, depth + 1);
        }
        decorators = undefined;
        index = range.end - 1;
    }
}
function readAssignment(code, index, owner, module) {
    const name = code.word(index);
    if (name === '__test__')
        owner.isTest = code.word(index + 2) !== 'False';
    const to = name === 'pytestmark' ? owner.annotations : newAnnotations(code.file);
    const range = { first: index + 2, end: code.endOfIndented(index) };
    addMarks(code, range, to);
    if (name !== 'pytestmark' && to.labelled.length > 0)
        module.marks.push({ name, annotations: to });
    const listed = code.text(range.first) === '[' ? code.argumentsOf(range.first) : [range];
    if (name === 'pytestmark')
        owner.decorators.push(...listed.map(({ first }) => code.word(first)));
}
function readImport(code, index, module) {
    const keyword = code.find(index, ['import']);
    if (keyword < 0)
        return;
    const from = code.word(keyword - 1);
    const names = code.text(keyword + 1) === '(' ? code.inside(keyword + 1) : { first: keyword + 1, end: code.endOfIndented(index) };
    for (const { first, end } of code.parts(names))
        module.imports.push({ from, name: code.text(first), as: code.text(end - 1) });
}
function readHead(code, range, head, body) {
    const name = code.word(head + 1);
    const isClass = code.word(head) === 'class';
    const annotations = code.addBlock(isClass ? 'group' : name.startsWith('test') ? 'test' : 'other', range, head);
    const decorators = decoratorsIn(code, { first: range.first, end: head });
    for (const decorator of decorators.filter((one) => code.word(one - 2) !== 'mark'))
        addDecorator(code, decorator, annotations);
    addMarks(code, isClass ? { ...range, end: head } : range, annotations);
    addDocstring(code, body.first, annotations);
    if (!isClass)
        addRecordedProperties(code, body, annotations);
    return { name, place: code.placeOf(head), annotations, decorators: decorators.map((one) => code.word(one)) };
}
function decoratorsIn(code, { first, end }) {
    const names = [];
    for (let index = first; index < end; index = code.after(index)) {
        if (code.text(index) !== '@')
            continue;
        index++;
        while (code.text(index + 1) === '.')
            index += 2;
        names.push(index);
    }
    return names;
}
function addMarks(code, { first, end }, to) {
    for (let index = first; index < end; index++)
        if (code.word(index) === 'mark' && code.text(index + 1) === '.')
            addDecorator(code, index + 2, to);
}
function addDocstring(code, index, to) {
    const { kind, text, line } = code.at(index);
    const isAlone = index + 1 >= code.length || code.at(index + 1).indent >= 0;
    if (kind !== 'string' || !isAlone)
        return;
    const [head = '', ...rest] = text.split('\n');
    to.comments.push({ lines: [head, ...(head.trim().endsWith(':') ? rest : (0,block/* dedented */.Q4)(rest))], line });
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/python.ts






const FILE_OF_PYTEST = /^test_.*\.py$|_test\.py$/;
const MAKES_IT_NO_TEST = /^((yield_)?fixture|property)$/;
const FOLDERS_TO_LOOK_BESIDE = 4;
const python_RUNNER = {
    keysOf(row) {
        const { owners, name } = namesOf(row);
        return [name, `${owners.at(-1)}.${name}`];
    },
};
function pythonTests(sources) {
    const modules = Array.from(sources, readModule);
    const findClass = classFinder(modules.flatMap(({ classes }) => classes));
    const findModule = classFinder(modules.map((module) => ({ ...module.top, name: external_node_path_default().parse(module.file).name, module })));
    function imported({ file, imports }, offeredBy) {
        return imports.flatMap(({ from, name, as }) => {
            const offered = findModule(from, file).flatMap(({ module }) => offeredBy(module));
            if (name === '*')
                return offered.map((original) => ({ ...original, original }));
            return offered.filter((one) => one.name === name).map((original) => ({ ...original, name: as, original }));
        });
    }
    const marks = new Map();
    for (const module of modules) {
        for (const { name, annotations } of [...imported(module, (other) => other.marks), ...module.marks])
            marks.set(`${name} ${module.file}`, annotations);
    }
    const annotationsOf = ({ annotations, decorators }) => [
        annotations,
        ...decorators.flatMap((name) => marks.get(`${name} ${annotations.file}`) ?? []),
    ];
    return modules.flatMap((module) => {
        const { file, top } = module;
        const functions = imported(module, (other) => other.top.methods);
        const classes = imported(module, (other) => other.classes.filter(({ outer }) => outer === other.top));
        const asHere = (name) => ({ ...emptyClass(name, newAnnotations(file)), outer: top });
        const lineages = [
            [{ ...top, methods: [...functions, ...top.methods] }],
            ...module.classes.map((one) => lineageOf(one, findClass)),
            ...classes.map(({ name, original }) => [asHere(name), ...lineageOf(original, findClass)]),
        ];
        return lineages.flatMap((lineage) => python_testsOf(lineage, annotationsOf));
    });
}
function python_testsOf(lineage, annotationsOf) {
    const [owner] = lineage;
    const around = classesAround(owner);
    const { file } = owner.annotations;
    const classNames = [owner, ...around].flatMap(({ name }) => name || []).reverse();
    const methods = methodsOf(lineage);
    const isUnittest = lineage.some(({ bases }) => bases.some((base) => base.endsWith('TestCase')));
    const isOfPytest = FILE_OF_PYTEST.test(external_node_path_default().basename(file)) &&
        classNames.every((name) => name.startsWith('Test')) &&
        !methods.some(({ name }) => name === '__init__');
    function isCollected(results) {
        if ((0,collections/* firstAnswer */.NB)([...lineage, ...around], ({ isTest }) => isTest) === false)
            return false;
        const mayBePytest = results.length === 0 || results.some(({ suite }) => suite.language === 'python' || !suite.file);
        return isUnittest || (isOfPytest && mayBePytest);
    }
    const tests = methods.filter(({ name, decorators }) => name.startsWith('test') && !decorators.some((one) => MAKES_IT_NO_TEST.test(one)));
    const lastOfName = new Map(tests.flatMap(({ name, isConditional }, index) => (isConditional ? [] : [[name, index]])));
    return tests.map((method, index) => ({
        owner: [external_node_path_default().parse(file).name, ...classNames].join('.'),
        name: method.name,
        place: method.place,
        annotations: [method, ...lineage, ...around].flatMap(annotationsOf),
        runner: python_RUNNER,
        keys: [owner.name ? `${owner.name}.${method.name}` : method.name],
        fit: (row) => python_fitOf(row, file, classNames),
        files: [file, method.place.file],
        isSwitchedOff: index < (lastOfName.get(method.name) ?? 0),
        isCollected,
    }));
}
function namesOf({ className, name }) {
    return { owners: className.split('.').filter(Boolean), name: /^[^[\s]*/.exec(name)?.[0] ?? '' };
}
function python_fitOf(row, file, classNames) {
    const { owners } = namesOf(row);
    if ((0,paths/* sharedEnd */.FQ)(classNames, owners) < classNames.length)
        return 0;
    const module = owners.slice(0, owners.length - classNames.length);
    if (module.length === 0 || module[0] === '__main__')
        return Number(classNames.length > 0 || row.suite.language === 'python');
    const folders = (0,paths/* segmentsOf */.OD)((0,paths/* stemOf */.Vc)(file)).flatMap((segment) => segment.split('.'));
    const shared = (0,paths/* sharedEnd */.FQ)(module, folders);
    if (shared === module.length)
        return 1 + 2 * shared;
    const before = module.slice(0, -shared);
    const mayBeAPrefix = shared > 1 || (shared === 1 && (before.length === 1 || /^\d+$/.test(before.at(-1) ?? '')));
    return mayBeAPrefix && !namesAnotherFolder(before.at(-1) ?? '', file) ? 2 * shared : 0;
}
function namesAnotherFolder(word, file) {
    if ((0,paths/* segmentsOf */.OD)(file).includes(word))
        return false;
    const above = (0,paths/* foldersUpFrom */.tD)(external_node_path_default().dirname(file)).slice(1, 1 + FOLDERS_TO_LOOK_BESIDE);
    return above.some((folder) => (0,paths/* statIfAny */.k)(external_node_path_default().join(folder, word))?.isDirectory());
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/robot.ts






const TEST_SECTION = /^\*+\s*(test cases?|tasks?)\b/i;
const robot_RUNNER = { keysOf: ({ name }) => [name] };
function robotTests(sources) {
    const found = [];
    const ofFolders = new Map();
    for (const { file, text, notes } of sources) {
        const suite = { ...notes, name: external_node_path_default().parse(file).name, defaultTags: [] };
        if (suite.name === '__init__')
            ofFolders.set(external_node_path_default().dirname(file), notes.ofFile);
        for (const [header, ...statements] of sectionsOf(text)) {
            const title = header?.rows[0]?.[0] ?? '';
            if (/^\*+\s*settings?\b/i.test(title))
                for (const statement of statements)
                    addSuiteSetting(statement, suite);
            if (TEST_SECTION.test(title))
                found.push(...readTests(statements, suite));
        }
    }
    for (const { place, annotations } of found)
        for (const [folder, ofFolder] of ofFolders)
            if ((0,paths/* isInside */.FK)(folder, place.file))
                annotations.push(ofFolder);
    return found;
}
function sectionsOf(text) {
    const sections = [[]];
    let comments = [];
    function add(line, isIndented, rows) {
        sections.at(-1)?.push({ line, isIndented, rows, comments });
        comments = [];
    }
    for (const [index, written] of [...text.split('\n'), '***'].entries()) {
        const line = index + 1;
        const plain = written.startsWith('| ') ? written.slice(2).replace(/(^| )\|(?= |$)/g, '  ') : written;
        const isIndented = /^\s/.test(plain);
        const all = plain.trim().split(/[ \t]{2,}|\t/);
        const hash = all.findIndex((cell) => cell.startsWith('#'));
        const cells = (hash < 0 ? all : all.slice(0, hash)).filter(Boolean);
        if (plain.startsWith('*')) {
            add(line, false, []);
            sections.push([]);
        }
        const statement = sections.at(-1)?.at(-1);
        if (cells[0] === '...' && statement)
            statement.rows.push(cells.slice(1));
        else if (cells.length > 0)
            add(line, isIndented, [cells]);
        const last = comments.at(-1);
        if (last && plain.trim() === '')
            last.hasBlankLineAfter = true;
        if (hash < 0)
            continue;
        const words = plain.slice(plain.indexOf(all[hash] ?? '')).replace(/^#+/, '');
        const isInBody = isIndented || cells.length > 0;
        if (last?.isIndented === isInBody && last.line + last.lines.length === line)
            last.lines.push(words);
        else
            comments.push({ lines: [words], line, isIndented: isInBody, hasBlankLineAfter: false });
    }
    return sections;
}
function addSuiteSetting({ rows, line }, suite) {
    const [name = '', ...values] = rows.flat();
    const tags = values.map((text) => ({ text, line }));
    if (/^(test|task|force) tags$/i.test(name))
        suite.ofFile.tags.push(...tags);
    if (/^default tags$/i.test(name))
        suite.defaultTags = tags;
    if (/^name$/i.test(name))
        suite.name = values[0] ?? suite.name;
    if (/^documentation$/i.test(name))
        suite.ofFile.comments.push(documentationOf(rows, line));
}
function documentationOf([first = [], ...more], line) {
    return { lines: [first.slice(1), ...more].map((cells) => cells.join(' ')), line };
}
function readTests(statements, suite) {
    const tests = [];
    for (const { isIndented, line, rows, comments } of statements) {
        const [[first = '', ...rest] = [], ...more] = rows;
        const [inBody, between] = (0,collections/* partition */.jB)(comments, (comment) => comment.isIndented || isIndented);
        tests.at(-1)?.annotations[0]?.comments.push(...inBody);
        const isAbove = (comment) => first !== '' &&
            comment === between.at(-1) &&
            !comment.hasBlankLineAfter &&
            !comment.lines.some((text, row) => /^(\s{2}|\t)/.test(text) && /^ ?[^\s:@\\][^:,]*$/.test(comment.lines[row - 1] ?? ''));
        const [above, detached] = (0,collections/* partition */.jB)(between, isAbove);
        suite.orphans.push(...detached, ...detached.flatMap(tagsOfRemovedTest));
        if (!isIndented && first)
            tests.push(newTest(first, { file: suite.file, line }, above, suite));
        const test = tests.at(-1);
        if (test)
            addTestSetting(isIndented ? rows : [rest, ...more], line, test.annotations, suite.ofFile);
    }
    return tests;
}
function tagsOfRemovedTest({ lines, line }) {
    return lines.flatMap((text, row) => {
        const tags = /^\s+\[tags\]\s+(.*)/i.exec(text)?.[1]?.split(/\s+/) ?? [];
        return tags.map((tag) => ({ lines: [`@verifies ${tag.replace(/^verifies:/i, '')}`], line: line + row }));
    });
}
function newTest(name, place, comments, suite) {
    const own = { ...newAnnotations(place.file), comments, tags: suite.defaultTags };
    const folders = [...(0,paths/* segmentsOf */.OD)(external_node_path_default().dirname(place.file)), suite.name].map(plainName);
    return {
        owner: suite.name,
        name,
        place,
        annotations: [own, suite.ofFile],
        runner: robot_RUNNER,
        keys: [name.replace(/\$\{[^{}]*\}/g, lexing_code/* UNKNOWN_PART */.D)],
        fit: (row) => (0,paths/* sharedEnd */.FQ)((0,report_row/* ownerOf */.bf)(row).split('.').map(plainName), folders) || Number(row.file !== undefined),
    };
}
function plainName(name) {
    return name
        .replace(/^.*?__(?=.)/, '')
        .replaceAll('_', ' ')
        .trim()
        .toLowerCase();
}
function addTestSetting(rows, line, annotations, ofFile) {
    const [own] = annotations;
    const [name = '', ...values] = rows.flat();
    if (/^\[documentation\]$/i.test(name))
        own.comments.push(documentationOf(rows, line));
    if (!/^\[tags\]$/i.test(name))
        return;
    own.tags = values.map((text) => ({ text, line }));
    if (values.some((value) => value.startsWith('-')))
        annotations[1] = { ...ofFile, tags: ofFile.tags.filter(({ text }) => !values.includes(`-${text}`)) };
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/rspec.ts







const rspec_GROUP = /^[xf]?(describe|context|feature|example_group)$/;
const SHARED_GROUP = /^shared_(examples|examples_for|context)$/;
const USES_SHARED = /^(it_behaves_like|it_should_behave_like|include_examples)$/;
const EXAMPLE = /^[xf]?(it|its|specify|example|scenario)$/;
const OTHER_CODE = /^(def|let!?|subject!?|before|after|around)$/;
const rspec_TEST_START = /^\s*[xf]?(?:it|specify|example|scenario|describe|context)[\s(]+['"{]/;
const rspec_RUNNER = { hasTitles: true, keysOf: ({ name }) => [rspec_keyOf(name)] };
function rspecTests(sources) {
    const examples = [];
    for (const source of sources) {
        const code = new Outline(source, lexical_rules/* RUBY */.Xr);
        const open = [{ titles: [], annotations: [code.ofFile], end: Infinity, isInModule: false }];
        for (let first = 0; first < code.length; first++) {
            if (code.at(first).indent < 0)
                continue;
            while ((open.at(-1)?.end ?? Infinity) <= first)
                open.pop();
            const around = open.at(-1);
            const head = code.word(first) === 'RSpec' ? first + 2 : first;
            const word = /^[=.]$/.test(code.text(head + 1)) ? '' : code.word(head);
            const isExample = open.length > 1 && (EXAMPLE.test(word) || USES_SHARED.test(word));
            const isGroup = (rspec_GROUP.test(word) || SHARED_GROUP.test(word)) && open.length < limits/* MAX_DEPTH */.lr;
            if (word === 'module')
                around.isInModule = true;
            if (!isExample && !isGroup && !OTHER_CODE.test(word))
                continue;
            const range = { first, end: endOfBlock(code, first) };
            const own = code.addBlock(isExample ? 'test' : isGroup ? 'group' : 'other', range, head);
            const values = argumentsAt(code, head, range.end);
            addKeywords(code, values, own);
            const title = titleOf(code, values, word, around.isInModule);
            const titles = [...around.titles, ...(USES_SHARED.test(word) ? titlesOfUse(word, title) : [title])];
            const inner = { ...around, titles, annotations: [own, ...around.annotations], end: range.end };
            if (SHARED_GROUP.test(word))
                open.push({ ...inner, titles: [], annotations: [own], sharedAs: title, sharedIn: around.annotations[0] });
            else if (isGroup)
                open.push(inner);
            else if (USES_SHARED.test(word))
                examples.push({ ...inner, place: code.placeOf(head), uses: title });
            else if (isExample)
                examples.push({ ...inner, place: code.placeOf(head) });
            if (!isGroup)
                first = range.end - 1;
        }
        code.finish(rspec_TEST_START);
    }
    const shared = (0,collections/* groupBy */.$z)(examples, ({ sharedAs }) => sharedAs);
    return (shared.get(undefined) ?? []).flatMap((example) => {
        if (example.uses === undefined)
            return testOf(example, example.place.file);
        const unknown = { ...example, titles: [lexing_code/* UNKNOWN_PART */.D], annotations: [] };
        const visible = visibleTo(example, shared.get(example.uses) ?? []);
        return (visible.length > 0 ? visible : [unknown]).map(({ titles, annotations, place, uses }) => {
            const all = [...example.titles, ...titles, ...(uses === undefined ? [] : [lexing_code/* UNKNOWN_PART */.D])];
            const inherited = [...annotations, ...example.annotations];
            return testOf({ titles: all, annotations: inherited, place }, example.place.file);
        });
    });
}
function visibleTo({ annotations }, namesakes) {
    const nearest = annotations.find((group) => namesakes.some(({ sharedIn }) => sharedIn === group));
    return namesakes.filter(({ sharedIn }) => (nearest ? sharedIn === nearest : sharedIn?.isOfFile));
}
function endOfBlock(code, first) {
    const end = code.endOfIndented(first);
    return code.word(end) === 'end' && code.at(end).indent === code.at(first).indent ? end + 1 : end;
}
function argumentsAt(code, head, end) {
    if (code.text(head + 1) === '(')
        return code.argumentsOf(head + 1);
    let stop = head + 1;
    while (stop < end && code.word(stop) !== 'do' && (code.text(stop) !== '{' || /^[:,]$/.test(code.text(stop - 1))))
        stop = code.after(stop);
    return code.parts({ first: head + 1, end: Math.min(stop, end) });
}
function titleOf(code, [first, second], word, isInModule) {
    if (!first)
        return EXAMPLE.test(word) ? lexing_code/* UNKNOWN_PART */.D : '';
    const more = word === 'its' ? lexing_code/* UNKNOWN_PART */.D : rspec_GROUP.test(word) ? (code.stringIn(second) ?? '') : '';
    const written = code.textIn(first, 50);
    if (/^[A-Z][\w:]*$/.test(written))
        return (isInModule ? lexing_code/* UNKNOWN_PART */.D : '') + written + more;
    return (/^:\w+$/.test(written) ? written.slice(1) : code.titleIn(first)) + more;
}
function titlesOfUse(word, title) {
    if (word === 'include_examples')
        return [];
    return [word === 'it_behaves_like' ? 'behaves like' : 'it should behave like', title];
}
function testOf({ titles, annotations, place }, file) {
    const key = rspec_keyOf(titles.join(''));
    const folders = (0,paths/* segmentsOf */.OD)((0,paths/* stemOf */.Vc)(file));
    function fit(row) {
        const dotted = row.className.split('.');
        const isOfAnotherFile = !row.file && row.className.endsWith('_spec') && (0,paths/* sharedEnd */.FQ)(dotted, folders) < dotted.length;
        return isOfAnotherFile ? 0 : key.replaceAll(lexing_code/* UNKNOWN_PART */.D, '').length;
    }
    const files = [file, place.file];
    return { owner: '', name: titles.join(' '), place, annotations, runner: rspec_RUNNER, keys: [key], fit, files };
}
function rspec_keyOf(title) {
    return title.replace(/\s+/g, '');
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/rust.ts






const rust_TEST_START = /^\s*#\[(?:\w+::)*(?:test|rstest)\b/;
const rust_MARKS_A_TEST = /^(test|rstest|test_case|test_matrix|quickcheck|proptest|\w+_test)$/;
const HAS_CASES = /^(rstest|test_case|test_matrix)$/;
const BEFORE_AN_ITEM = /^(pub|async|const|unsafe|extern)$/;
const MAX_CASE_PARTS = 5;
const rust_RUNNER = { keysOf: ({ name }) => (0,collections/* unique */.Am)(name.split('::').slice(-MAX_CASE_PARTS)) };
function rustTests(sources) {
    const moduleOf = new Map();
    const modules = [];
    for (const source of sources) {
        const code = new Outline(source, lexical_rules/* RUST */.Jl);
        const home = homeOf(source.file);
        const open = [{ home, path: home.modules, annotations: code.ofFile, end: Infinity }];
        modules.push(...open);
        for (let first = 0; first < code.length; first++) {
            while ((open.at(-1)?.end ?? Infinity) <= first)
                open.pop();
            const module = open.at(-1);
            const { attributes, head } = itemAt(code, first);
            const [keyword, name] = [code.word(head), code.word(head + 1)];
            const kinds = attributes.map((attribute) => code.word(attribute));
            const isTest = keyword === 'fn' && kinds.some((kind) => rust_MARKS_A_TEST.test(kind));
            if (name && (isTest || keyword === 'mod')) {
                const end = code.after(Math.max(head, code.find(head, ['{', ';'])));
                const annotations = code.addBlock(isTest ? 'test' : 'group', { first, end }, head);
                for (const attribute of attributes)
                    addDecorator(code, attribute, annotations);
                const inner = { home, path: [...module.path, name], annotations, end };
                const hasCases = kinds.some((kind) => HAS_CASES.test(kind));
                const fit = (row) => rust_fitOf(row, inner, hasCases);
                const place = code.placeOf(head);
                const owner = module.path.join('::');
                const test = { owner, name, place, annotations: [annotations], runner: rust_RUNNER, keys: [name], fit };
                if (isTest)
                    moduleOf.set(test, module);
                else
                    for (const list of [open, modules])
                        list.push(inner);
            }
            first = head;
        }
        code.finish(rust_TEST_START);
    }
    const keyOf = ({ root, target }, parts) => [root, target, ...parts].join('::');
    const byPath = (0,collections/* groupBy */.$z)(modules, ({ home, path }) => keyOf(home, path));
    for (const [test, { home, path }] of moduleOf) {
        for (let length = path.length; length >= 0; length--)
            for (const { annotations } of byPath.get(keyOf(home, path.slice(0, length))) ?? [])
                if (!annotations.isOfFile || annotations.file === test.place.file)
                    test.annotations.push(annotations);
    }
    return [...moduleOf.keys()];
}
function itemAt(code, first) {
    const attributes = [];
    let head = first;
    for (; code.text(head) === '#' && code.text(head + 1) === '['; head = code.after(head + 1)) {
        let name = head + 2;
        while (code.text(name + 1) === ':')
            name += 3;
        attributes.push(name);
    }
    while (BEFORE_AN_ITEM.test(code.word(head)))
        head = code.text(head + 1) === '(' ? code.after(head + 1) : head + 1;
    return { attributes, head };
}
function homeOf(file) {
    const manifest = nearestManifest(file, 'Cargo.toml', /^\[package\][^]*?^name\s*=\s*"([^"]+)"/m);
    const segments = (0,paths/* segmentsOf */.OD)((0,paths/* stemOf */.Vc)(file));
    const isTop = (segment) => segment === 'src' || segment === 'tests';
    const byName = segments.slice(0, -1).includes('src')
        ? segments.lastIndexOf('src', -2)
        : segments.slice(0, -1).findLastIndex(isTop);
    const ofManifest = manifest && (0,paths/* segmentsOf */.OD)(manifest.folder).length;
    const top = ofManifest && isTop(segments[ofManifest] ?? '') ? ofManifest : byName;
    const inside = top < 0 ? segments.slice(-1) : segments.slice(top + 1);
    if (inside[0] === 'bin')
        inside.shift();
    const target = segments[top] === 'tests' || segments[top + 1] === 'bin' ? inside.shift() : undefined;
    if (/^(lib|main|mod)$/.test(inside.at(-1) ?? ''))
        inside.pop();
    return { crate: manifest?.name, root: segments.slice(0, top).join('/'), target, modules: inside };
}
function rust_fitOf({ name, className }, { home, path: expected }, hasCases) {
    const isTest = (parts) => expected.every((part, index) => part === parts[index]) && (hasCases || parts.length === expected.length);
    if (className && className !== name && isTest(`${className}::${name}`.split('::')))
        return 1;
    if (!isTest(name.split('::')))
        return 0;
    if (!className || className === name)
        return 1;
    const plain = (text = '') => text.replaceAll('-', '_');
    const [crate, target] = plain(className).split('::');
    if (home.crate && crate !== plain(home.crate) && crate !== plain(home.target))
        return 0;
    const isItsTarget = home.target
        ? (target?.replace(/^bin\//, '') ?? crate) === plain(home.target)
        : !target || target.startsWith('bin/');
    return isItsTarget ? 2 + Number(plain(home.root).endsWith(`/${crate}`)) : 0;
}

;// CONCATENATED MODULE: ./src/read/sources/read-sources.ts















const READERS = {
    c: cTests,
    python: pythonTests,
    rust: rustTests,
    go: goTests,
    java: junitTests,
    javascript: javascriptTests,
    ruby: rspecTests,
    robot: robotTests,
};
const MEND_THE_FILE = (0,message/* say */.cv) `Mend the file, or leave it out of ${(0,mention/* option */.uK)('tests')}.`;
const MAY_HOLD_A_LINK = /[@\\]\w|verif|\btests?\b|\breq/i;
function readSources(files, isLabel, read, host) {
    const byLanguage = (0,collections/* groupBy */.$z)(files, language/* languageOf */.eX);
    const sources = { tests: [], notes: [], otherFiles: byLanguage.get(undefined) ?? [], gaps: [] };
    function addGap(place, cause) {
        const message = `${place}: ${cause}, so the links of its tests are missing.`;
        sources.gaps.push({ kind: 'unread-source', isCertain: true, message, cure: MEND_THE_FILE });
    }
    function* opened(ofLanguage) {
        for (const file of ofLanguage) {
            const shown = (0,paths/* relativePath */.iZ)(host.workspace, file);
            host.onProgress?.(`Reading the tests: ${shown}`);
            let text;
            try {
                text = read(file, limits/* MAX_MEGABYTES */.js.testSource).replace(/\r\n?/g, '\n');
            }
            catch (error) {
                addGap(shown, (0,message/* causeOf */.rl)(error));
                continue;
            }
            const ofFile = { ...newAnnotations(file), isOfFile: true };
            const notes = { file, ofFile, orphans: [], withOwnScope: [] };
            yield { file, text, isLabel, notes };
            sources.notes.push(notes);
            const { cause, line = 1 } = notes.fault ?? {};
            if (cause === 'too deep')
                addGap(`${shown}:${line}`, (0,limits/* tooDeep */.DI)().finding);
            const rest = cause === 'left open' ? text.split('\n').slice(line - 1) : [];
            if (MAY_HOLD_A_LINK.test(rest.join('\n')))
                addGap(`${shown}:${line}`, 'a comment or string starts here and never ends');
        }
    }
    sources.tests = [...byLanguage].flatMap(([language, some]) => (language ? READERS[language](opened(some)) : []));
    return sources;
}

// EXTERNAL MODULE: ./src/read/sources/source-links.ts + 1 modules
var source_links = __webpack_require__(38038);
// EXTERNAL MODULE: ./src/read/sources/unread-markers.ts
var unread_markers = __webpack_require__(48112);
;// CONCATENATED MODULE: ./src/read/sources/test-sources.ts















function findTestFiles(groups, ofRun, workspace) {
    const found = [
        ...groups.flatMap((group) => (group.groupTests ? { group, ...findSources(group.groupTests, workspace) } : [])),
        findSources(ofRun.tests, workspace),
    ];
    const all = (0,collections/* unique */.Am)(found.flatMap(({ files }) => files));
    const errors = (0,notice/* withoutRepeats */.jP)(found.flatMap((some) => some.errors));
    return { byGroup: found, all, ofLanguages: all.filter(language/* languageOf */.eX), errors };
}
function readTestSources(files, labels, vocabulary, host) {
    const { workspace } = host;
    const [isLabel, read] = [(0,source_links/* labelTester */.CT)(labels), (0,source_folder/* sourceReader */.T2)([], host)];
    const { tests, notes, otherFiles, gaps } = readSources(files.all, isLabel, read, host);
    const links = new source_links/* SourceLinks */.zF(notes, isLabel, vocabulary);
    const shownPath = (0,collections/* memoized */.x)((file) => (0,paths/* relativePath */.iZ)(workspace, file));
    const shownTitle = (title) => title.replaceAll(lexing_code/* UNKNOWN_PART */.D, test/* SHOWN_UNKNOWN_PART */.xE);
    const ownFile = (test) => test.files?.[0] ?? test.place.file;
    const linked = (0,collections/* memoized */.x)((test) => {
        const [{ file, line }, owner, name] = [test.place, shownTitle(test.owner), shownTitle(test.name)];
        const key = [shownPath(ownFile(test)), owner, name].join('::');
        const source = { file, line, shown: `${shownPath(file)}:${line}`, key };
        return { owner, name, source, isCollected: test.isCollected, ...links.of(test) };
    });
    const expected = files.byGroup.map(({ group, files: ofGroup }) => {
        const own = new Set(ofGroup);
        const some = tests.filter((test) => own.has(ownFile(test)));
        const index = new SourceIndex(some, workspace);
        return { group, tests: some.map(linked), find: (row, isRepeated) => index.find(row, isRepeated).map(linked) };
    });
    const all = tests.map(linked);
    const keys = (0,collections/* lazily */.qy)(() => new Set(all.map(({ source }) => source.key)));
    const wholeFiles = (0,collections/* lazily */.qy)(() => new Set(notes.flatMap(({ file, fault }) => (fault ? [] : shownPath(file)))));
    const unread = otherFiles.filter((file) => (0,unread_markers/* holdsMarker */.F)(file, read, isLabel, links.words)).map(shownPath);
    return {
        all,
        expected,
        orphans: notes.flatMap(({ file, orphans }) => orphans.flatMap((comment) => links.linkingLabelsIn(comment, file))),
        isGone: (key) => wholeFiles().has(key.replace(/::[^]*/, '')) && !keys().has(key),
        gaps,
        warnings: unread.length > 0 ? [warningOnOtherLanguages(unread)] : [],
    };
}
function warningOnOtherLanguages(files) {
    return {
        message: `Tests are not read in the language of ${(0,base_text/* someOf */.yU)(files)}, so the links there count for nothing.`,
        cure: (0,message/* say */.cv) `Have those tests state their links in their report, or leave the files out of ${(0,mention/* option */.uK)('tests')}.`,
    };
}


/***/ }),

/***/ 48112:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ holdsMarker),
/* harmony export */   g: () => (/* binding */ likelyTestFiles)
/* harmony export */ });
/* harmony import */ var _host_attempt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44475);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25514);
/* harmony import */ var _host_walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14725);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6355);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59366);





const COMMENT = /^\s*(?:\/\/+!?|#+|--+|\/?\*+!?|;+|%+|!+|'+|\(\*)(.*?)(?:\*[/)])?\s*$/;
const NO_CODE = /\.(rst|md|txt|adoc|html?|xml|json|ya?ml|toml|ini|cfg|csv|svg|lock|log|d|map|patch|diff)$/i;
const MAX_MEGABYTES = 1;
const MAX_LINE_LENGTH = 1000;
function holdsMarker(file, read, isLabel, words) {
    const text = NO_CODE.test(file) ? undefined : (0,_host_attempt_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .C)(() => read(file, MAX_MEGABYTES));
    if (!text)
        return false;
    return text.split('\n').some((written) => {
        if (written.length > MAX_LINE_LENGTH)
            return false;
        const inCode = /(\w+)["']?\s*(?:[(=:,]\s*)(?:%w)?(["'[].*)/;
        const [, label = '', values = ''] = inCode.exec(written.replace(/^.*?(?:property|add_\w+)\(/i, '')) ?? [];
        const lines = [COMMENT.exec(written)?.[1] ?? written, `@${label} ${values}`];
        return (0,_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .markersIn */ .v)({ lines, line: 1 }, words).some((marker) => (!marker.label || isLabel(marker.label)) && marker.ids.some((id) => words.isKnown(id)));
    });
}
function likelyTestFiles(workspace) {
    const isWanted = (file) => (0,_model_language_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(file) !== undefined && /test|spec|\.(rs|robot)$/i.test((0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(workspace, file));
    return (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .someFilesBelow */ .RO)(workspace, isWanted, (folder) => !(0,_host_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .isForeign */ .jq)(folder));
}


/***/ })

};
