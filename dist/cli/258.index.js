export const id = 258;
export const ids = [258];
export const modules = {

/***/ 3398:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b1: () => (/* binding */ certainMatcher),
/* harmony export */   fU: () => (/* binding */ globMatcher),
/* harmony export */   lY: () => (/* binding */ findFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3581);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4475);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5514);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4725);






const OPTIONS = { dot: true, nobrace: true, nocomment: true, noext: true, nonegate: true };
const IGNORES_CASE = process.platform === 'win32';
const STARS_IN_A_NAME = /(?<=[^/])(\*\*\/)+|(?<=[^/])\*\*(?!\*\/)|\*\*(?=[^/])(?!\*\/)/;
const BRACKETS_OR_BACKSLASH = /\[(!?)(\]?[^\]]*)\]|\\/g;
const IN_NO_NAME = '\0';
function findFiles(pattern, workspace, isIgnored) {
    const { folder, glob } = anchored(pattern, workspace);
    const meanings = [(0,minimatch__WEBPACK_IMPORTED_MODULE_1__/* .braceExpand */ .KA)(glob).flatMap(acrossFolders), [glob], asSphinxReads(glob)];
    const searches = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueBy */ .pD)(meanings, (globs) => globs.join('\n')).map((globs) => search(globs, folder, isIgnored));
    const fruitful = searches.filter(({ files }) => files.length > 0);
    return fruitful.length > 0 ? fruitful : searches.slice(0, 1);
}
function certainMatcher(pattern, workspace) {
    const { folder, glob } = anchored(pattern, workspace);
    const asInShell = matcherOf([/[/\\]$/.test(pattern) ? `${glob}/*` : glob], IGNORES_CASE);
    const asInSphinx = globMatcher([glob]);
    return (file) => asInShell((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(folder, file)) && asInSphinx((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(folder, file));
}
function globMatcher(patterns) {
    const masked = (text) => text.replace(/(?<![^/])\.\.(?![^/])/g, '\x01\x01');
    const matches = matcherOf(patterns.flatMap((pattern) => asSphinxReads(pattern === '.' ? '**' : masked(pattern))));
    return (file) => matches(masked(file));
}
function anchored(pattern, workspace) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, pattern);
    const folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .sharedFolder */ .AX)([absolute, workspace]);
    return { folder, glob: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(folder, absolute).replace(/^\.$/, '**') };
}
function search(globs, folder, isIgnored) {
    const start = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .sharedFolder */ .AX)(globs.map((glob) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, ...literalParts(glob))));
    const matches = matcherOf(globs, IGNORES_CASE);
    const isExcluded = (file, isFolder) => !matches((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(folder, file), isFolder) || isIgnored(file, isFolder);
    const stats = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statIfAny */ .k)(start);
    if (stats?.isDirectory())
        return { start, base: start, files: (0,_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .filesBelow */ .DR)(start, isExcluded) };
    const mayBeAFolder = !stats && (globs.some((glob) => /[*?[]/.test(glob)) || node_path__WEBPACK_IMPORTED_MODULE_0___default().extname(start) === '');
    const files = stats && matches((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(folder, start)) ? [start] : [];
    return { start, base: mayBeAFolder ? start : node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(start), files };
}
function literalParts(glob) {
    const [parts = []] = compiled(glob).set;
    const end = parts.findIndex((part) => typeof part !== 'string' || part === '..');
    return parts.slice(0, end < 0 ? undefined : end).map(String);
}
function matcherOf(globs, nocase = false) {
    const all = globs.flatMap((glob) => [glob, `${glob}/**`]).map((glob) => compiled(glob, nocase));
    return (file, isFolder = false) => all.some((one) => one.match(file, isFolder));
}
function compiled(glob, nocase = false) {
    return (0,_attempt_js__WEBPACK_IMPORTED_MODULE_5__/* .attempt */ .C)(() => new minimatch__WEBPACK_IMPORTED_MODULE_1__/* .Minimatch */ .VR(glob, { ...OPTIONS, nocase })) ?? new minimatch__WEBPACK_IMPORTED_MODULE_1__/* .Minimatch */ .VR('');
}
function asSphinxReads(glob) {
    const plain = (members) => members.replace(/[\\[*]/g, '\\$&').replace(/^(?=\^|$)|\//g, IN_NO_NAME);
    const escaped = glob.replace(BRACKETS_OR_BACKSLASH, (_, not, members) => members === undefined ? '\\\\' : `[${not}${plain(members)}]`);
    return acrossFolders(escaped.replace(/\*{4,}\/?(\*\*\/)*/g, '**'));
}
function acrossFolders(glob) {
    const stars = STARS_IN_A_NAME.exec(glob);
    if (!stars)
        return [glob];
    const before = glob.slice(0, stars.index);
    const spellings = stars[0].endsWith('/') ? ['', '*/**/'] : ['*', '*/**/*'];
    const endings = acrossFolders(glob.slice(stars.index + stars[0].length));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(spellings.flatMap((spelling) => endings.map((ending) => before + spelling + ending)));
}


/***/ }),

/***/ 6355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DO: () => (/* binding */ isWrittenIn),
/* harmony export */   E2: () => (/* binding */ anyLanguageOf),
/* harmony export */   eX: () => (/* binding */ languageOf)
/* harmony export */ });
const OF_TESTS = {
    c: 'c cc cpp cxx c++ h hh hpp hxx inl ipp tpp ino cu m mm',
    python: 'py',
    rust: 'rs',
    go: 'go',
    java: 'java',
    javascript: 'js jsx cjs mjs ts tsx cts mts',
    ruby: 'rb',
    robot: 'robot',
};
const EXTENSIONS = {
    ...OF_TESTS,
    otherJvm: 'kt scala groovy',
    csharp: 'cs',
    otherDotnet: 'fs vb',
    php: 'php',
    swift: 'swift',
    pythonStub: 'pyi',
    otherDoxygen: 'dox h++ ch hc',
    shell: 'sh bash zsh ksh',
    yaml: 'yml yaml',
    json: 'json jsonc',
};
const BY_EXTENSION = new Map(Object.entries(EXTENSIONS).flatMap(([language, list]) => list.split(' ').map((extension) => [`.${extension}`, language])));
function anyLanguageOf(file) {
    return BY_EXTENSION.get(file.slice(file.lastIndexOf('.')).toLowerCase());
}
function languageOf(file) {
    const language = anyLanguageOf(file);
    return language && language in OF_TESTS ? language : undefined;
}
function isWrittenIn(file, ...languages) {
    const language = anyLanguageOf(file);
    return language !== undefined && languages.includes(language);
}


/***/ }),

/***/ 3258:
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
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/host/attempt.ts
var attempt = __webpack_require__(4475);
// EXTERNAL MODULE: ./src/host/glob.ts
var glob = __webpack_require__(3398);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(5514);
// EXTERNAL MODULE: ./src/host/read.ts
var read = __webpack_require__(9760);
// EXTERNAL MODULE: ./src/host/walk.ts
var walk = __webpack_require__(4725);
// EXTERNAL MODULE: ./src/model/language.ts
var model_language = __webpack_require__(6355);
// EXTERNAL MODULE: ./src/read/docs/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(1025);
// EXTERNAL MODULE: ./src/read/docs/needs/needs-config.ts
var needs_config = __webpack_require__(5724);
// EXTERNAL MODULE: ./src/read/docs/needs/needs-fields.ts
var needs_fields = __webpack_require__(8695);
// EXTERNAL MODULE: ./src/read/docs/needs/needs-syntax.ts
var needs_syntax = __webpack_require__(6669);
// EXTERNAL MODULE: ./src/host/limits.ts
var limits = __webpack_require__(8984);
// EXTERNAL MODULE: ./src/read/sources/lexing/lexer.ts + 2 modules
var lexer = __webpack_require__(7179);
// EXTERNAL MODULE: ./src/read/sources/lexing/lexical-rules.ts
var lexical_rules = __webpack_require__(4855);
;// CONCATENATED MODULE: ./src/read/docs/needs/one-line-needs.ts






const LIST = 'list[str]';
const USUAL_FIELDS = [
    { name: 'title' },
    { name: 'id' },
    { name: 'type', default: 'impl' },
    { name: 'links', type: LIST, default: [] },
];
const RULES = {
    python: lexical_rules/* PYTHON */.ZB,
    rust: lexical_rules/* RUST */.Jl,
    go: lexical_rules.GO,
    javascript: lexical_rules/* JAVASCRIPT */.i5,
    json: lexical_rules/* JAVASCRIPT */.i5,
    yaml: lexical_rules/* HASH_COMMENTS */.IR,
    shell: lexical_rules/* HASH_COMMENTS */.IR,
};
function styleOf(table) {
    const stated = (0,collections/* asMapping */.dw)(table).needs_fields;
    return {
        start: (0,needs_fields/* textAt */.$6)(table, 'start_sequence') || '@',
        end: (0,needs_fields/* textAt */.$6)(table, 'end_sequence') || '\n',
        separator: (0,needs_fields/* textAt */.$6)(table, 'field_split_char') || ',',
        fields: (stated ? (0,collections/* asList */.DD)(stated) : USUAL_FIELDS).map(collections/* asMapping */.dw),
    };
}
function oneLineNeedsIn(file, source, style) {
    if (!source.includes(style.start))
        return [];
    const rules = RULES[(0,model_language/* anyLanguageOf */.E2)(file) ?? 'c'] ?? lexical_rules.C;
    const { comments, tokens, fault } = (0,lexer/* lex */.I)(source.replace(/\r\n?/g, '\n'), rules);
    if (fault?.cause === 'too deep')
        throw (0,limits/* tooDeep */.DI)(fault.line);
    const docstrings = tokens.filter(({ kind, indent }, index) => rules === lexical_rules/* PYTHON */.ZB && kind === 'string' && indent >= 0 && (index === 0 || tokens[index - 1]?.text === ':'));
    const texts = [...comments, ...docstrings.map(({ text, line }) => ({ lines: text.split('\n'), line }))];
    return texts.flatMap(({ lines, line }) => lines.flatMap((text, row) => {
        const fields = fieldsIn(`${text}\n`, style);
        return fields ? { fields, line: line + row } : [];
    }));
}
function fieldsIn(line, style) {
    const start = line.indexOf(style.start);
    const end = line.lastIndexOf(style.end);
    if (start < 0 || end < start || (style.end === '\n' && /[\p{L}\p{N}]/u.test(line.slice(0, start))))
        return undefined;
    const values = splitFields(line.slice(start + style.start.length, end).trim(), style);
    const required = style.fields.filter((field) => field.default === undefined);
    if (!values[0] || values.length < required.length || values.length > style.fields.length)
        return undefined;
    const fields = new Map();
    for (const [index, { name, type, default: usual }] of style.fields.entries()) {
        let value = values[index];
        if (value !== undefined && type === LIST) {
            if (!/^\[.*\]$/.test(value))
                return undefined;
            value = value.slice(1, -1);
        }
        fields.set(String(name), value ?? [usual ?? []].flat().map(String).join(', '));
    }
    return fields;
}
function splitFields(text, { separator, fields }) {
    const values = [''];
    let isInList = false;
    for (const [piece] of text.matchAll(/\\?[^]/g)) {
        const isList = fields[values.length - 1]?.type === LIST;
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

;// CONCATENATED MODULE: ./src/read/docs/needs/codelinks.ts















const LANGUAGE_OF_TYPE = {
    python: 'python',
    cs: 'csharp',
    ts: 'javascript',
    yaml: 'yaml',
    rust: 'rust',
    go: 'go',
    jsonc: 'json',
    bash: 'shell',
};
const OF_TYPE_CPP = /\.(c|ci|cpp|cc|cxx|h|hpp|hxx|hh|ihl)$/;
async function withOneLineNeeds(documents, testFiles, set) {
    const { project } = set;
    const projects = await readProjects(project);
    const taken = new Set();
    function needsOf(file, style, document, parent) {
        const key = (0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file));
        if (taken.has(key))
            return [];
        taken.add(key);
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
            const files = filesShownBy(entry, traced);
            return [...files.flatMap((file) => needsOf(file, traced.style, entry.document, parent)), parent];
        }
        catch (error) {
            set.missNeeds(entry.place, `The sources of this src-trace cannot be read: ${(0,message/* causeOf */.rl)(error)}.`);
            return [];
        }
    }
    const pages = documents.map((document) => ({ ...document, entries: document.entries.flatMap(expanded) }));
    const ofPages = new Set((0,sphinx_document/* acceptedEntries */.u6)(pages).map(({ id }) => id));
    function ofTestFile(file) {
        const style = [...projects.values()].find((one) => one.holds(file))?.style;
        const name = `${(0,paths/* relativePath */.iZ)(project.workspace, file)}#`;
        function isMeant({ id, caption, writtenAs }) {
            const exported = set.needs.get(id);
            if (style && exported)
                return true;
            if (exported)
                return exported.title === caption || (exported.type === writtenAs && writtenAs !== 'impl');
            return style !== undefined && /^\S+$/.test(id) && set.config.idRegex?.test(id) !== false && !ofPages.has(id);
        }
        if (!style && set.needs.size === 0)
            return [];
        const entries = (0,attempt/* attempt */.C)(() => needsOf(file, style ?? styleOf(), name))?.filter(isMeant) ?? [];
        return entries.length > 0 ? [{ ...(0,sphinx_document/* emptyDocument */.vM)(name, file), entries }] : [];
    }
    return [...pages, ...testFiles.flatMap(ofTestFile)];
}
function filesShownBy({ options }, { folder, holds }) {
    const file = options.get('file');
    if (file)
        return [external_node_path_default().resolve(folder, file)];
    return (0,walk/* filesBelow */.DR)(external_node_path_default().resolve(folder, options.get('directory') ?? ''), walk/* isForeign */.jq)
        .filter(holds)
        .sort(base_text/* compareText */.n6);
}
async function readProjects(project) {
    const { values, confFolder, workspace } = project;
    const setting = 'src_trace_config_from_toml';
    const stated = values.peek(setting);
    const file = external_node_path_default().resolve(confFolder, typeof stated === 'string' ? stated : 'ubproject.toml');
    const root = (0,paths/* statIfAny */.k)(file)?.isFile() ? (0,collections/* asMapping */.dw)(await (0,needs_config/* readToml */.D)(file, setting, project)) : {};
    const ofToml = (0,collections/* asMapping */.dw)(root.codelinks).projects;
    const base = ofToml ? external_node_path_default().dirname(file) : confFolder;
    const projects = new Map();
    for (const [name, table] of Object.entries((0,collections/* asMapping */.dw)(ofToml ?? values.peek('src_trace_projects'))))
        projects.set(name, await projectOf((0,collections/* asMapping */.dw)(table), base, workspace));
    return projects;
}
async function projectOf(table, base, workspace) {
    const discover = (0,collections/* asMapping */.dw)(table.source_discover);
    const analyse = (0,collections/* asMapping */.dw)(table.analyse);
    const folder = external_node_path_default().resolve(base, (0,needs_fields/* textAt */.$6)(discover, 'src_dir'));
    const type = (0,needs_fields/* textAt */.$6)(discover, 'comment_type') || 'cpp';
    const language = LANGUAGE_OF_TYPE[type];
    const isOfType = (file) => type === 'cpp' ? OF_TYPE_CPP.test(file) : !language || (0,model_language/* isWrittenIn */.DO)(file, language);
    const included = (0,collections/* asList */.DD)(discover.include);
    const isIncluded = matcherBelow(folder, included.length > 0 ? included : ['*']);
    const withGitignore = discover.gitignore === false ? [] : (0,collections/* unique */.Am)([workspace, folder]);
    const exclusions = [matcherBelow(folder, (0,collections/* asList */.DD)(discover.exclude))];
    for (const one of withGitignore)
        exclusions.push(await gitignoreOf(one));
    return {
        folder,
        holds: (file) => (0,paths/* isInside */.FK)(folder, file) && isOfType(file) && isIncluded(file) && !exclusions.some((matches) => matches(file)),
        style: styleOf(analyse.oneline_comment_style),
        hasLongNeeds: (type !== 'cpp' && !language) || analyse.get_multiline_needs === true || analyse.get_rst === true,
    };
}
function matcherBelow(folder, patterns) {
    const anchored = patterns
        .map((pattern) => String(pattern).replace(/\/$/, ''))
        .map((one) => (one.includes('/') ? one.replace(/^\.?\//, '') : `**/${one}`));
    const matches = (0,glob/* globMatcher */.fU)(anchored);
    return (file) => matches((0,paths/* relativePath */.iZ)(folder, file));
}
async function gitignoreOf(folder) {
    const text = (0,read/* textOrEmpty */._c)(external_node_path_default().join(folder, '.gitignore'));
    if (!text || /^\s*!/m.test(text))
        return () => false;
    const rules = (await __webpack_require__.e(/* import() */ 298).then(__webpack_require__.t.bind(__webpack_require__, 298, 23))).default({ ignoreCase: false }).add(text);
    return (file) => (0,paths/* isInside */.FK)(folder, file) && rules.ignores((0,paths/* relativePath */.iZ)(folder, file));
}


/***/ }),

/***/ 608:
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

/***/ 7179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ lex)
});

// EXTERNAL MODULE: ./src/base/python/strings.ts
var strings = __webpack_require__(722);
// EXTERNAL MODULE: ./src/host/limits.ts
var limits = __webpack_require__(8984);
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
var code = __webpack_require__(608);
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

/***/ 4855:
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


/***/ })

};
