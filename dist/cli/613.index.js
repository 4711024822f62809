export const id = 613;
export const ids = [613];
export const modules = {

/***/ 4613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withOneLineNeeds: () => (/* binding */ withOneLineNeeds)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/files/decode.ts + 2 modules
var decode = __webpack_require__(5987);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/files/patterns.ts
var files_patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/files/walk.ts
var walk = __webpack_require__(3390);
// EXTERNAL MODULE: ./src/sources/find-sources.ts
var find_sources = __webpack_require__(2540);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(7306);
// EXTERNAL MODULE: ./src/dialects/needs/needs-json.ts
var needs_json = __webpack_require__(179);
// EXTERNAL MODULE: ./src/dialects/needs/needs-syntax.ts
var needs_syntax = __webpack_require__(9626);
// EXTERNAL MODULE: ./src/dialects/needs/needs-toml.ts
var needs_toml = __webpack_require__(6441);
// EXTERNAL MODULE: ./src/sources/lexing/lexer.ts + 3 modules
var lexer = __webpack_require__(8283);
// EXTERNAL MODULE: ./src/sources/lexing/lexical-rules.ts
var lexical_rules = __webpack_require__(5832);
// EXTERNAL MODULE: ./src/sphinx/limits.ts
var limits = __webpack_require__(6316);
;// CONCATENATED MODULE: ./src/dialects/needs/one-line-needs.ts




const USUAL_FIELDS = [
    { name: 'title' },
    { name: 'id' },
    { name: 'type', default: 'impl' },
    { name: 'links', type: 'list[str]', default: [] },
];
const RULES_OF_FILE = [
    [/\.py$/, lexical_rules/* PYTHON */.ZB],
    [/\.rs$/, lexical_rules/* RUST */.Jl],
    [/\.go$/, lexical_rules.GO],
    [/\.([cm]?[jt]s|[jt]sx|jsonc?)$/, lexical_rules/* JAVASCRIPT */.i5],
    [/\.(ya?ml|(ba|z|k)?sh)$/, lexical_rules/* HASH_COMMENTS */.IR],
];
function styleOf(table) {
    const text = (key, usual) => (typeof table[key] === 'string' && table[key]) || usual;
    const fields = (table.needs_fields ? (0,collections/* asList */.DD)(table.needs_fields) : USUAL_FIELDS).map(collections/* asMapping */.dw);
    return {
        start: text('start_sequence', '@'),
        end: text('end_sequence', '\n'),
        separator: text('field_split_char', ','),
        fields: fields.map((field) => ({
            name: String(field.name),
            isList: field.type === 'list[str]',
            default: field.default,
        })),
    };
}
function oneLineNeedsIn(file, source, style) {
    if (!source.includes(style.start))
        return [];
    const rules = RULES_OF_FILE.find(([extension]) => extension.test(file))?.[1] ?? lexical_rules.C;
    const { comments, tokens, fault } = (0,lexer/* lex */.I)(source.replace(/\r\n?/g, '\n'), rules);
    if (fault?.cause === 'too deep')
        throw (0,limits/* tooDeep */.DI)(fault.line);
    const docstrings = tokens.filter(({ kind, indent }, index) => rules === lexical_rules/* PYTHON */.ZB && kind === 'string' && indent >= 0 && (index === 0 || tokens[index - 1]?.text === ':'));
    return [...comments, ...docstrings.map(({ text, line }) => ({ lines: text.split('\n'), line }))].flatMap(({ lines, line }) => lines.flatMap((text, row) => {
        const fields = fieldsIn(`${text}\n`, style);
        return fields ? { fields, line: line + row } : [];
    }));
}
function fieldsIn(line, style) {
    const [start, end] = [line.indexOf(style.start), line.lastIndexOf(style.end)];
    if (start < 0 || end < start || (style.end === '\n' && /[\p{L}\p{N}]/u.test(line.slice(0, start))))
        return undefined;
    const values = splitFields(line.slice(start + style.start.length, end).trim(), style);
    const required = style.fields.filter((field) => field.default === undefined);
    if (!values[0] || values.length < required.length || values.length > style.fields.length)
        return undefined;
    const fields = new Map();
    for (const [index, { name, isList, default: usual }] of style.fields.entries()) {
        const value = values[index];
        if (value === undefined)
            fields.set(name, [usual ?? []].flat().map(String).join(', '));
        else if (!isList)
            fields.set(name, value);
        else if (/^\[.*\]$/.test(value))
            fields.set(name, value.slice(1, -1));
        else
            return undefined;
    }
    return fields;
}
function splitFields(text, { separator, fields }) {
    const values = [''];
    let isInList = false;
    for (const [piece] of text.matchAll(/\\?[^]/g)) {
        const isList = fields[values.length - 1]?.isList === true;
        if (isList && (piece === '[' || piece === ']'))
            isInList = piece === '[';
        const isEscaped = !isList && piece.length === 2 && `${separator}[]\\`.includes(piece.charAt(1));
        if (piece === separator && !isInList)
            values.push('');
        else
            values.push(values.pop() + (isEscaped ? piece.charAt(1) : piece));
    }
    return values.map((value) => value.trim());
}

;// CONCATENATED MODULE: ./src/dialects/needs/codelinks.ts














const EXTENSIONS_OF_TYPE = {
    cpp: /\.(c|ci|cpp|cc|cxx|h|hpp|hxx|hh|ihl)$/,
    python: /\.py$/,
    cs: /\.cs$/,
    ts: /\.([cm]?[jt]s|[jt]sx)$/,
    yaml: /\.ya?ml$/,
    rust: /\.rs$/,
    go: /\.go$/,
    jsonc: /\.jsonc?$/,
    bash: /\.(ba|z|k)?sh$/,
};
async function withOneLineNeeds(documents, testFiles, set, project) {
    const projects = await readProjects(project);
    const taken = new Set();
    function needsOf(file, style, document, parent) {
        if (taken.has((0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file))))
            return [];
        taken.add((0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file)));
        return oneLineNeedsIn(file, project.read(file), style).map(({ fields, line }) => {
            const options = new Map([...fields].filter(([name, value]) => value && name !== 'title' && name !== 'type'));
            const [id = '', caption = '', writtenAs] = ['id', 'title', 'type'].map((name) => fields.get(name));
            const position = { place: { file, line }, document, documentLine: parent?.documentLine ?? line, parent };
            return { ...position, directive: needs_syntax/* NEED */.$B, writtenAs, id, caption, content: '', options, isInCode: true };
        });
    }
    function expanded(entry) {
        const traced = entry.directive === needs_syntax/* SRC_TRACE */.dN ? projects.get(entry.options.get('project') ?? '') : undefined;
        if (!traced)
            return [entry];
        const parent = traced.hasLongNeeds ? entry : { ...entry, directive: 'container' };
        try {
            return [
                ...filesShownBy(entry, traced).flatMap((file) => needsOf(file, traced.style, entry.document, parent)),
                parent,
            ];
        }
        catch (error) {
            set.missNeeds(entry.place, `The sources of this src-trace cannot be read: ${(0,errors/* causeOf */.rl)(error)}.`);
            return [];
        }
    }
    function ofTestFile(file, ofPages) {
        const style = [...projects.values()].find((one) => one.holds(file))?.style;
        const name = (0,paths/* relativePath */.iZ)(project.workspace, file);
        function isMeant({ id, caption, writtenAs }) {
            const exported = set.needs.get(id);
            if (!style)
                return (exported !== undefined &&
                    (exported.title === caption || (exported.type === writtenAs && writtenAs !== 'impl')));
            return exported !== undefined || (/^\S+$/.test(id) && set.config.idRegex?.test(id) !== false && !ofPages.has(id));
        }
        try {
            const entries = style || set.needs.size > 0 ? needsOf(file, style ?? styleOf({}), `${name}#`).filter(isMeant) : [];
            return entries.length > 0 ? [{ ...(0,sphinx_document/* emptyDocument */.vM)(`${name}#`, file), entries }] : [];
        }
        catch {
            return [];
        }
    }
    const pages = documents.map((document) => ({ ...document, entries: document.entries.flatMap(expanded) }));
    const ofPages = new Set((0,sphinx_document/* acceptedEntries */.u6)(pages).map(({ id }) => id));
    return [...pages, ...testFiles.flatMap((file) => ofTestFile(file, ofPages))];
}
function filesShownBy({ options }, { folder, holds }) {
    const file = options.get('file');
    if (file)
        return [external_node_path_default().resolve(folder, file)];
    return (0,walk/* filesBelow */.DR)(external_node_path_default().resolve(folder, options.get('directory') ?? ''), find_sources/* isForeign */.j)
        .filter(holds)
        .sort(base_text/* compareText */.n6);
}
async function readProjects(project) {
    const { values, confFolder, workspace } = project;
    const setting = 'src_trace_config_from_toml';
    const stated = values.peek(setting);
    const file = external_node_path_default().resolve(confFolder, typeof stated === 'string' ? stated : 'ubproject.toml');
    const root = (0,paths/* statIfAny */.k)(file)?.isFile() ? (0,collections/* asMapping */.dw)(await (0,needs_toml/* readToml */.D)(file, setting, project)) : {};
    const ofToml = (0,collections/* asMapping */.dw)(root.codelinks).projects;
    const base = ofToml ? external_node_path_default().dirname(file) : confFolder;
    const tables = Object.entries((0,collections/* asMapping */.dw)(ofToml ?? values.peek('src_trace_projects')));
    return new Map(tables.map(([name, table]) => {
        const [discover, analyse] = [(0,collections/* asMapping */.dw)(table).source_discover, (0,collections/* asMapping */.dw)(table).analyse].map(collections/* asMapping */.dw);
        const folder = external_node_path_default().resolve(base, (0,needs_json/* textAt */.$6)(discover ?? {}, 'src_dir'));
        const extensions = EXTENSIONS_OF_TYPE[(0,needs_json/* textAt */.$6)(discover ?? {}, 'comment_type') || 'cpp'];
        const [included, excluded] = [(0,collections/* asList */.DD)(discover?.include).map(String), (0,collections/* asList */.DD)(discover?.exclude).map(String)];
        const [isIncluded, isExcluded] = [matcherBelow(folder, included), matcherBelow(folder, excluded)];
        const ignoring = discover?.gitignore === false
            ? []
            : (0,collections/* unique */.Am)([workspace, folder]).map((one) => matcherBelow(one, gitIgnored(one)));
        const holds = (source) => (0,paths/* isInside */.FK)(folder, source) &&
            extensions?.test(source) !== false &&
            (included.length === 0 || isIncluded(source)) &&
            ![isExcluded, ...ignoring].some((matches) => matches(source));
        const hasLongNeeds = !extensions || analyse?.get_multiline_needs === true || analyse?.get_rst === true;
        return [name, { folder, holds, style: styleOf((0,collections/* asMapping */.dw)(analyse?.oneline_comment_style)), hasLongNeeds }];
    }));
}
function matcherBelow(folder, patterns) {
    const anchored = patterns
        .map((pattern) => pattern.replace(/\/$/, ''))
        .map((one) => (one.includes('/') ? one.replace(/^\.?\//, '') : `**/${one}`));
    const matches = (0,files_patterns/* globMatcher */.f)(anchored);
    return (file) => matches((0,paths/* relativePath */.iZ)(folder, file));
}
function gitIgnored(folder) {
    const file = external_node_path_default().join(folder, '.gitignore');
    const lines = (0,paths/* statIfAny */.k)(file)?.isFile() ? (0,decode/* readText */.yR)(file).split(/\s*\n\s*/) : [];
    return lines.some((line) => line.startsWith('!')) ? [] : lines.filter((line) => /^[^#\s]/.test(line));
}


/***/ }),

/***/ 2540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findSources),
/* harmony export */   j: () => (/* binding */ isForeign)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(766);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7099);
/* harmony import */ var _files_patterns_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1668);
/* harmony import */ var _files_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3390);
/* harmony import */ var _options_mention_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7432);
/* harmony import */ var _results_inputs_input_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2780);









const MARKS_A_FOREIGN_FOLDER = ['pyvenv.cfg', 'CACHEDIR.TAG'];
function findSources(lines, workspace) {
    const fromWorkspace = (pattern) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(workspace, node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, pattern.replaceAll('\\', '/')));
    const errors = [];
    const files = (0,_results_inputs_input_files_js__WEBPACK_IMPORTED_MODULE_5__/* .inclusionsOf */ .$)(lines).flatMap(({ pattern, exclusions }) => {
        const isExcluded = (0,_files_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .globMatcher */ .f)(exclusions.map((later) => fromWorkspace(later.slice(1))));
        const refuse = (cause, cure) => {
            errors.push({ message: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `"${pattern}" in ${(0,_options_mention_js__WEBPACK_IMPORTED_MODULE_4__/* .option */ .uK)('tests')} ${cause}.`, cure });
            return [];
        };
        try {
            const found = filesOf(fromWorkspace(pattern), workspace).filter((file) => !isExcluded((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(workspace, file)));
            return found.length > 0
                ? found
                : refuse('gives no file', 'Correct the path, which starts at the workspace, or drop it.');
        }
        catch (error) {
            return refuse(`cannot be searched: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCause */ .zE)(error)}`, 'Check the permissions of its folders.');
        }
    });
    const byRealPath = new Map(files.toReversed().map((file) => [(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathKey */ .Pn)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(file)), file]));
    return { files: [...byRealPath.values()].sort(_base_text_js__WEBPACK_IMPORTED_MODULE_8__/* .compareText */ .n6), errors };
}
function filesOf(pattern, workspace) {
    const named = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, pattern);
    const stats = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statIfAny */ .k)(named);
    if (stats)
        return stats.isDirectory() ? (0,_files_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .filesBelow */ .DR)(named, isForeign) : [named];
    const parts = pattern.split('/');
    const start = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, parts
        .slice(0, parts.findIndex((part) => /[*?[]/.test(part)))
        .join('/'));
    if (!(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statIfAny */ .k)(start)?.isDirectory())
        return [];
    const matches = (0,_files_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .globMatcher */ .f)([pattern]);
    return (0,_files_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .filesBelow */ .DR)(start, isForeign).filter((file) => matches((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(workspace, file)));
}
function isForeign(file) {
    if (_files_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .FOREIGN_FOLDER */ .kH.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file)))
        return true;
    return !node_path__WEBPACK_IMPORTED_MODULE_0___default().extname(file) && MARKS_A_FOREIGN_FOLDER.some((mark) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statIfAny */ .k)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(file, mark)));
}


/***/ }),

/***/ 8283:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ lex)
});

// EXTERNAL MODULE: ./src/sphinx/limits.ts
var limits = __webpack_require__(6316);
;// CONCATENATED MODULE: ./src/sources/lexing/brackets.ts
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

// EXTERNAL MODULE: ./src/python/strings.ts
var strings = __webpack_require__(9684);
;// CONCATENATED MODULE: ./src/sources/lexing/comment-text.ts

function textOfLineComment(written, { hasInnerDocs }) {
    const marks = /^(?:\/\/+!?<?|#+)/.exec(written)?.[0] ?? '';
    return { lines: [written.slice(marks.length)], style: styleOf(marks, /^\/\/[/!]$/, hasInnerDocs) };
}
function textOfBlockComment(written, { hasInnerDocs }) {
    const marks = /^(?:\/\*+!?<?|=begin)/.exec(written)?.[0] ?? '';
    const inside = written.slice(marks.length, written.endsWith('*/') ? -2 : undefined);
    const lines = inside.split('\n').map((line, row) => (row === 0 ? line : line.replace(/^[ \t]*\*+/, '')));
    lines.push((0,strings/* stripEnd */.Gl)(lines.pop() ?? '', '*'));
    return { lines, style: styleOf(marks, /^\/\*[*!]$/, hasInnerDocs) };
}
function styleOf(marks, ofDoc, hasInnerDocs = false) {
    if (!ofDoc.test(marks))
        return 'plain';
    return hasInnerDocs && marks.endsWith('!') ? 'inner doc' : 'doc';
}

// EXTERNAL MODULE: ./src/sources/lexing/token.ts
var token = __webpack_require__(2073);
;// CONCATENATED MODULE: ./src/sources/lexing/literals.ts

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
            value += literals_valueOf(text.slice(from, at), literal) + token/* UNKNOWN_PART */.D;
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
    const text = form === 'format' ? written.replace(/\{[^{}]*\}/g, token/* UNKNOWN_PART */.D) : written;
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

;// CONCATENATED MODULE: ./src/sources/lexing/lexer.ts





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
        this.brackets.note(character);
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
            const end = this.endOfLine(at);
            this.addComment(textOfLineComment(text.slice(at, end), rules), end, true);
            return true;
        }
        const isBlock = rules.lineComment === '//' && text.startsWith('/*', at);
        const end = isBlock ? this.endOfBlockComment() : rules.otherComment ? this.endOf(rules.otherComment) : at;
        if (end > at)
            this.addComment(textOfBlockComment(text.slice(at, end), rules), end, false);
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
    addComment({ lines, style }, end, isLine) {
        const { line, indent, openComment: last } = this;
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
        const { lineStart } = this;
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
                this.add('string', literal.form === 'regex' ? token/* UNKNOWN_PART */.D : found.value, found.end);
            else if (literal.isOneLine)
                this.leftOpenOn.set(closing, this.line);
            else
                this.fault = { cause: 'left open', line: this.line };
            return found !== undefined || !literal.isOneLine;
        }
        return false;
    }
    addWords(words, end) {
        const addMark = (mark) => {
            this.add('mark', mark, this.at);
            this.brackets.note(mark);
        };
        addMark('[');
        for (const word of words.match(/\S+/g) ?? []) {
            this.add('string', word, this.at);
            addMark(',');
        }
        this.moveTo(end);
        addMark(']');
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
        this.add('string', token/* UNKNOWN_PART */.D, this.at + written.length);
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


/***/ }),

/***/ 5832:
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
const WORD = /[\w$\x80-\uffff]+/y;
const PAIRS = { '(': ')', '[': ']', '{': '}', '<': '>' };
const quoted = (opening, more = {}) => ({
    opening,
    closing: ([, quote = '']) => PAIRS[quote] ?? quote,
    backslash: 'escapes',
    ...more,
});
const ONE_LINE = quoted(/(["'])/y, { isOneLine: true });
const REGEX = quoted(/(\/)/y, { isOneLine: true, needsValuePosition: true, form: 'regex', backslash: 'shields' });
const C = {
    lineComment: '//',
    hasPreprocessor: true,
    word: /\d(?:\w|'(?=\w))*|[\w$\x80-\uffff]+/y,
    quotes: `"'`,
    literals: [
        { opening: /(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/y, closing: ([, tag]) => `)${tag}"`, backslash: 'nothing' },
        quoted(/(?:u8|[uUL])?(["'])/y, { isOneLine: true }),
    ],
};
const JAVA = {
    lineComment: '//',
    word: WORD,
    quotes: `"'`,
    literals: [quoted(/(""")/y), ONE_LINE],
};
const GO = {
    lineComment: '//',
    word: WORD,
    quotes: '"\'`',
    literals: [quoted(/(`)/y, { backslash: 'nothing' }), ONE_LINE],
};
const RUST = {
    lineComment: '//',
    nestsComments: true,
    hasInnerDocs: true,
    word: WORD,
    quotes: `"'#`,
    literals: [
        { opening: /[bc]?r(#{0,255})"/y, closing: ([, hashes]) => `"${hashes}`, backslash: 'nothing' },
        quoted(/[bc]?(")/y),
        quoted(/b?(')(?=\\|[^'\\]')/uy, { isOneLine: true }),
    ],
};
const JAVASCRIPT = {
    lineComment: '//',
    word: WORD,
    quotes: '"\'`/',
    literals: [quoted(/(`)/y, { hole: '${' }), ONE_LINE, REGEX],
};
const PYTHON = {
    lineComment: '#',
    word: WORD,
    quotes: `"'`,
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
    lineComment: '#',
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
const HASH_COMMENTS = { lineComment: '#', word: WORD, quotes: `"'`, literals: [ONE_LINE] };


/***/ }),

/***/ 2073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ UNKNOWN_PART)
/* harmony export */ });
const UNKNOWN_PART = '\0';


/***/ })

};
