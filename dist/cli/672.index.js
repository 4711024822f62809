export const id = 672;
export const ids = [672];
export const modules = {

/***/ 8859:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ nearestName)
/* harmony export */ });
/** The name that a mistyped one was probably meant to be. */
function nearestName(mistyped, names, mostEdits = 3) {
    const wanted = mistyped.toLowerCase();
    let nearest;
    let limit = Math.max(1, Math.min(mostEdits, Math.floor(wanted.length / 4)));
    for (const name of names) {
        const distance = editDistance(wanted, name.toLowerCase(), limit);
        if (distance <= limit)
            [nearest, limit] = [name, distance - 1];
    }
    return nearest;
}
/** The Levenshtein distance, or any number over `limit` as soon as it is known to be. */
function editDistance(left, right, limit) {
    if (Math.abs(left.length - right.length) > limit)
        return Infinity;
    let start = 0;
    while (start < left.length && left[start] === right[start])
        start++;
    if (start === left.length || start === right.length)
        return Math.abs(left.length - right.length);
    if (limit <= 0)
        return Infinity;
    const after = (skipLeft, skipRight) => editDistance(left.slice(start + skipLeft), right.slice(start + skipRight), limit - 1);
    return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1));
}


/***/ }),

/***/ 1908:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ findSourceFolder),
/* harmony export */   p: () => (/* binding */ exportRefusal)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7099);




function exportRefusal(shown, cause) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${shown} ${cause}. Give "docs" a Sphinx source folder, a needs.json, or the file of traceability_json_export_path.`);
}
/** Throws a `ContentError`. */
/** The export usually lies in a build folder inside or beside the sources. */
function findSourceFolder(file, page, workspace) {
    for (let folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file); (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(workspace, folder) && folder !== node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder); folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder)) {
        const candidates = ['', 'source', 'docs', 'doc', 'docs/source', 'doc/source'].map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name));
        const found = candidates.find((candidate) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(candidate, page)));
        if (found)
            return found;
    }
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
}


/***/ }),

/***/ 9103:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  YG: () => (/* binding */ adviceOnExtensions),
  sD: () => (/* binding */ declarationIn),
  eJ: () => (/* binding */ readDocs)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/files/json.ts
var files_json = __webpack_require__(8873);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/graph/problem.ts
var problem = __webpack_require__(1663);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/files/patterns.ts
var files_patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/files/walk.ts
var walk = __webpack_require__(3390);
// EXTERNAL MODULE: ./src/sphinx/document-reader.ts + 8 modules
var document_reader = __webpack_require__(6811);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(7306);
// EXTERNAL MODULE: ./src/sphinx/block.ts
var block = __webpack_require__(1371);
// EXTERNAL MODULE: ./node_modules/@lezer/python/dist/index.js + 3 modules
var dist = __webpack_require__(1283);
// EXTERNAL MODULE: ./src/sphinx/limits.ts
var limits = __webpack_require__(6316);
;// CONCATENATED MODULE: ./src/sphinx/conf/python-tree.ts



/** A sum of many terms is a deep tree without any bracket. */
const MAX_TREE_DEPTH = 5 * limits/* MAX_DEPTH */.lr;
const BRACKET_OR_TEXT = /"""[^]*?"""|'''[^]*?'''|"[^"\n]*"|'[^'\n]*'|#.*|[([{]|[)\]}]|^[ \t]{800}/gm;
/** Throws a `ContentError` for code that nests too deep to parse quickly, or to walk. */
function parsePython(source) {
    const lineAt = (0,base_text/* lineFinder */.ze)(source);
    let depth = 0;
    for (const { 0: token, index } of source.matchAll(BRACKET_OR_TEXT)) {
        if ('([{'.includes(token))
            depth++;
        else if (')]}'.includes(token))
            depth = Math.max(0, depth - 1);
        if (depth > limits/* MAX_DEPTH */.lr || token.trim() === '')
            throw (0,limits/* tooDeep */.DI)(lineAt(index));
    }
    const tree = dist/* parser */.K.parse(`${source}\n`);
    depth = 0;
    tree.iterate({
        enter({ from }) {
            if (++depth > MAX_TREE_DEPTH)
                throw (0,limits/* tooDeep */.DI)(lineAt(from));
        },
        leave: () => void depth--,
    });
    return tree;
}

;// CONCATENATED MODULE: ./src/sphinx/code/comment-blocks.ts



const DOXYGEN_RST = /[\\@](?:rst\w*|verbatim\s+embed:rst[\w:-]*)([^]*?)(?:[\\@]end(?:rst|verbatim)|$)/g;
const COMMENT_MARGIN = /^\s*(?:\*|\/\/[/!]?<?|##?|--!|!>|!!)/;
/** The RST in a source file: Python's docstrings, and the blocks that Breathe takes from Doxygen comments. */
function rstBlocksIn(file, source) {
    const text = source.replace(/\r\n?/g, '\n');
    const lineAt = (0,base_text/* lineFinder */.ze)(text);
    const [first, second] = [
        /\.pyi?$/i.test(file) ? [...docstrings(text), ...attributeComments(text)] : [],
        doxygenBlocks(text),
    ];
    return (first.length > 0 ? first : second).map(({ start, body }) => {
        const { lines: [head = '', ...rest], firstLine, } = (0,block/* blockOf */.VN)(body, lineAt(start));
        return { lines: [head.trimStart(), ...(0,block/* dedented */.Q4)(rest)], firstLine };
    });
}
function docstrings(text) {
    const found = [];
    parsePython(text).iterate({
        enter({ name, node, from, to }) {
            if (name !== 'String' || !isDocstring(node))
                return;
            const [, prefix = '', , body = ''] = /^(\w*)("""|'''|"|')([^]*)\2$/.exec(text.slice(from, to)) ?? [];
            found.push({
                start: from,
                body: /r/i.test(prefix) ? body : body.replace(/\\./g, (pair) => (pair === '\\n' ? '\n' : pair)),
            });
        },
    });
    return found;
}
/** autodoc's `#:` lines. */
function attributeComments(text) {
    return [...text.matchAll(/(?:^[ \t]*#:.*\n)+/gm)].map(({ index, 0: lines }) => ({
        // The empty first line keeps the indentation of the next ones as it is.
        start: index - 1,
        body: `\n${lines.replace(/^[ \t]*#: ?/gm, '')}`,
    }));
}
/** The first statement of a module, class or function, or the one after an assignment. */
function isDocstring({ parent }) {
    if (parent?.name === 'ParenthesizedExpression')
        return isDocstring(parent);
    if (parent?.name !== 'ExpressionStatement')
        return false;
    let before = parent.prevSibling;
    while (before?.name === 'Comment')
        before = before.prevSibling;
    return !before || [':', 'AssignStatement'].includes(before.name);
}
function doxygenBlocks(text) {
    return [...text.matchAll(DOXYGEN_RST)].map(({ index, 1: body = '' }) => {
        const [head = '', ...rest] = body.split('\n');
        const hasMargin = rest.slice(0, -1).every((line) => !line.trim() || COMMENT_MARGIN.test(line));
        const lines = rest.map((line, row) => hasMargin || row === rest.length - 1 ? line.replace(COMMENT_MARGIN, '') : line);
        return { start: index, body: [head, ...lines].join('\n') };
    });
}

;// CONCATENATED MODULE: ./src/sphinx/code/code-files.ts











const SOURCE_FILE = /\.(pyi?|[ch](c|h|pp|xx|\+\+)?|inl|ipp|tpp|ino|cu|dox|java|cs|m|mm)$/i;
const FOREIGN_FOLDER = /^(\..*|node_modules|site-packages|__pycache__)$/;
const COMPUTED_DOCSTRING = 'This code may put items into docstrings, which only a build sees. Give "docs" the JSON export of a build, or leave the file out of "code-comments" in trace-config.';
const READS_CODE = ['sphinx.ext.autodoc', 'sphinx.ext.autosummary', 'autoapi.extension', 'breathe', 'exhale'];
/** The source files that `code-comments` names. Without that key, a document that only says where there are some. */
function readCodeFiles(pages, values, setting, read) {
    const { workspace, grammar } = setting;
    const shown = (file) => (0,paths/* relativePath */.iZ)(workspace, file);
    function documentOf(file) {
        const document = (0,sphinx_document/* emptyDocument */.vM)(shown(file), file);
        (0,document_reader/* readComments */.T)(document, { ...setting, textOf: (wanted) => read(wanted) }, (text) => {
            if (!/::|:`/.test(text) || !(patterns || grammar.mayHoldItems(text)))
                return [];
            const blocks = rstBlocksIn(file, text);
            if (text.includes('__doc__'))
                document.problems.push(...computedDocstrings(file, text, blocks, grammar));
            return blocks;
        });
        return { ...document, toctreeEntries: [] };
    }
    const patterns = values
        .list('code-comments')
        ?.map((pattern) => external_node_path_default().posix.normalize(pattern.replaceAll('\\', '/')).replace(/\/$/, ''));
    if (patterns) {
        const pageFiles = new Set(pages.map(({ file }) => file));
        const files = patterns.length > 0 ? repositoryFiles(workspace).filter((file) => !pageFiles.has(file)) : [];
        const matched = patterns.map((pattern) => {
            const matches = (0,files_patterns/* globMatcher */.f)([pattern]);
            // A folder also holds files that are no source code.
            const found = files.filter((file) => matches(shown(file)) && (SOURCE_FILE.test(file) || /\.\w+$/.test(pattern)));
            if (found.length === 0)
                throw values.refusal('code-comments', `patterns that match source files, from the workspace: "${pattern}" matches none`);
            return found;
        });
        return (0,collections/* unique */.Am)(matched.flat()).map(documentOf);
    }
    if (!pages.some(({ readsCode }) => readsCode) && !READS_CODE.some((name) => values.loads(name)))
        return [];
    const documents = repositoryFiles(workspace)
        .filter((file) => SOURCE_FILE.test(file))
        .map(documentOf);
    const holders = documents.flatMap(({ entries }) => entries.slice(0, 1));
    const computed = documents.flatMap(({ problems }) => problems.filter(({ message }) => message === COMPUTED_DOCSTRING));
    const shell = (0,sphinx_document/* emptyDocument */.vM)('code-comments', workspace);
    const [first] = holders;
    if (!first)
        return computed.length > 0 ? [{ ...shell, problems: computed }] : [];
    const files = (0,base_text/* someOf */.yU)(holders.map(({ place }) => shown(place.file)), 3);
    const message = `The comments of ${files} hold items, which are not read. List such files under "code-comments" in trace-config, or give it [] if the docs show none of them.`;
    return [{ ...shell, problems: [(0,problem/* unreadSource */.V1)(first.place, message), ...computed] }];
}
/** A decorator can add items to the docstring of what it wraps. */
function computedDocstrings(file, text, blocks, grammar) {
    const isRead = (line) => blocks.some(({ firstLine, lines }) => line >= firstLine && line < firstLine + lines.length);
    const index = text.split(/\r\n?|\n/).findIndex((line, row) => grammar.mayHoldItems(line) && !isRead(row + 1));
    return index < 0 ? [] : [(0,problem/* unreadSource */.V1)({ file, line: index + 1 }, COMPUTED_DOCSTRING)];
}
function repositoryFiles(workspace) {
    const isForeign = (file) => FOREIGN_FOLDER.test(external_node_path_default().basename(file)) || !(0,paths/* isInside */.FK)((0,paths/* realPath */.Ye)(workspace), (0,paths/* realPath */.Ye)(file));
    try {
        return (0,walk/* filesBelow */.D)(workspace, isForeign).sort(base_text/* compareText */.n6);
    }
    catch (error) {
        throw new errors/* UserError */.yo(`The workspace cannot be searched for source files: ${(0,errors/* systemCause */.zE)(error)}. Check its permissions.`);
    }
}

// EXTERNAL MODULE: ./src/base/nearest.ts
var nearest = __webpack_require__(8859);
// EXTERNAL MODULE: ./src/sphinx/conf/python-literals.ts
var python_literals = __webpack_require__(5348);
;// CONCATENATED MODULE: ./src/sphinx/conf/added-directives.ts

const ADD_DIRECTIVE = /^(?:\w+\.add_directive|(?:\w+\.)*register_directive)\(\s*["']([\w-]+)["']\s*,\s*(?:\w+\.)*(\w+)/;
function addedDirectivesIn(tree, source) {
    const textOf = (node) => (node ? source.slice(node.from, node.to) : '');
    const classes = new Map();
    const calls = [];
    tree.iterate({
        enter({ name, node }) {
            const call = name === 'CallExpression' && ADD_DIRECTIVE.exec(textOf(node));
            if (call)
                calls.push(call);
            if (name === 'ImportStatement')
                for (const [, base = '', alias = ''] of textOf(node).matchAll(/(\w+)\s+as\s+(\w+)/g))
                    classes.set(alias, { base, isPlain: true });
            if (name !== 'ClassDefinition')
                return;
            const base = /(\w+)[\s,]*\)$/.exec(textOf(node.getChild('ArgList')))?.[1] ?? '';
            const body = node.getChild('Body');
            const isPlain = !/\b(def|option_spec)\b/.test(body
                ? (0,python_literals/* childrenOf */.LU)(body)
                    .filter((child) => !/^(Comment|ExpressionStatement)$/.test(child.name))
                    .map(textOf)
                    .join('\n')
                : '');
            classes.set(textOf(node.getChild('VariableName')), { base, isPlain });
        },
    });
    return calls.map(([, name = '', own = '']) => {
        const names = new Set([own]);
        for (const className of names)
            names.add(classes.get(className)?.base ?? className);
        return {
            name,
            ancestry: [...names].map((className) => ({ className, isPlain: classes.get(className)?.isPlain ?? true })),
        };
    });
}

;// CONCATENATED MODULE: ./src/sphinx/conf/conf-py.ts




const MUTATION = /\.(append|extend|insert|update|setdefault|remove|pop|clear|add)$/;
/** Reads the literal assignments of a conf.py, which is never run. Throws a `ContentError` beyond the limits. */
function readConfPy(source) {
    const tree = parsePython(source);
    const conf = {
        values: new Map(),
        obstacles: [],
        addedDirectives: addedDirectivesIn(tree, source),
        setUpExtensions: [...source.matchAll(/^[^#\n]*\.setup_extension\(\s*(?:["']([\w.]+))?/gm)].map(([, name = '']) => name),
        tags: new Set(),
        hooksSources: /\.connect\(\s*["']source-read["']/.test(source),
    };
    const lineAt = (0,base_text/* lineFinder */.ze)(source);
    const lineOf = (node) => lineAt(node.from);
    const literals = new python_literals/* Literals */.xC(source, (name) => {
        const known = conf.values.get(name);
        return known && !known.isDoubtful ? known.value : python_literals/* COMPUTED */.g0;
    });
    function change(name, addition, node) {
        const { value = python_literals/* COMPUTED */.g0, isDoubtful = false } = conf.values.get(name) ?? {};
        conf.values.set(name, { value: (0,python_literals/* sum */.cz)(value, addition), line: lineOf(node), isDoubtful });
    }
    /** False if the statement is not one of the plain forms that we follow. */
    function follow(statement) {
        const parts = (0,python_literals/* childrenOf */.LU)(statement).filter(({ name }) => name !== 'TypeDef' && name !== 'Comment');
        const [first, operator] = parts;
        const [owner, accessor, member] = first?.name === 'MemberExpression' ? (0,python_literals/* childrenOf */.LU)(first) : [];
        if (statement.name === 'AssignStatement' && parts.at(-2)?.name === 'AssignOp') {
            const targets = parts.slice(0, -1).filter(({ name }) => name !== 'AssignOp');
            const value = literals.evaluate(parts.at(-1));
            if (targets.every(({ name }) => name === 'VariableName')) {
                for (const target of targets)
                    conf.values.set(literals.textOf(target), { value, line: lineOf(target), isDoubtful: false });
                return true;
            }
            const key = accessor?.name === 'Subscript' ? literals.evaluate((0,python_literals/* childrenOf */.LU)(accessor)[1]) : literals.evaluate(member);
            if (owner?.name !== 'VariableName' || accessor?.name === '.' || typeof key !== 'string')
                return false;
            change(literals.textOf(owner), { [key]: value }, statement);
            return true;
        }
        if (statement.name === 'UpdateStatement' &&
            first?.name === 'VariableName' &&
            /^[+|]=$/.test(literals.textOf(operator))) {
            change(literals.textOf(first), literals.evaluate(parts[2]), statement);
            return true;
        }
        return statement.name === 'ExpressionStatement' && first?.name === 'CallExpression' && followCall(first);
    }
    function followCall(call) {
        const [callee, argumentList] = (0,python_literals/* childrenOf */.LU)(call);
        const [, name, method] = /^(\w+)\.(append|extend|update|add)$/.exec(literals.textOf(callee)) ?? [];
        if (!name || !argumentList)
            return false;
        const argument = literals.evaluate((0,python_literals/* childrenOf */.LU)(argumentList)[1]);
        if (method === 'add')
            return name === 'tags' && typeof argument === 'string' && Boolean(conf.tags.add(argument));
        change(name, method === 'update' ? literals.mapping(argumentList) : method === 'append' ? [argument] : argument, call);
        return true;
    }
    function doubt(node) {
        const text = literals.textOf(node);
        if (node.name === 'ImportStatement' && text.endsWith('*')) {
            conf.obstacles.push({ line: lineOf(node), cause: 'it imports all names of another module' });
        }
        else if (node.name === 'CallExpression' && /^(exec\(|globals\(\)|locals\(\))/.test(text)) {
            conf.obstacles.push({ line: lineOf(node), cause: 'it sets names with code' });
        }
        if (node.name === 'CallExpression' && /^tags\.(remove|discard|clear)\b/.test(text))
            conf.tags.clear();
        for (const name of literals
            .textOf(changedBy(node, literals))
            .split(/=(?![^[]*\])/)[0]
            ?.match(/\w+/g) ?? []) {
            conf.values.set(name, { value: conf.values.get(name)?.value ?? python_literals/* COMPUTED */.g0, line: lineOf(node), isDoubtful: true });
        }
        (0,python_literals/* childrenOf */.LU)(node).forEach(doubt);
    }
    let firstError;
    tree.iterate({ enter: (node) => void (firstError ??= node.type.isError ? lineOf(node) : undefined) });
    if (firstError !== undefined)
        conf.obstacles.push({ line: firstError, cause: 'this is not Python that we can parse' });
    for (const statement of (0,python_literals/* childrenOf */.LU)(tree.topNode)) {
        for (const single of statement.name === 'StatementGroup' ? (0,python_literals/* childrenOf */.LU)(statement) : [statement]) {
            if (!follow(single))
                doubt(single);
        }
    }
    return conf;
}
/** The code whose names, up to its first `=`, a node may bind or change. */
function changedBy(node, literals) {
    if (['AssignStatement', 'UpdateStatement', 'DeleteStatement', 'ImportStatement'].includes(node.name))
        return node;
    if (node.name === 'FunctionDefinition')
        return node.getChild('VariableName');
    return node.name === 'CallExpression' && MUTATION.test(literals.textOf(node.firstChild)) ? node.firstChild : null;
}

;// CONCATENATED MODULE: ./src/sphinx/conf/config-values.ts








const OWN_KEYS = [
    'supports',
    'requirement-attributes',
    'stored-reports',
    'link-properties',
    'informative',
    'withdrawn',
    'required-tests',
    'tags',
    'code-comments',
    'generated-pages',
    'requirement-types',
    'test-types',
];
const SPHINX_KEYS = [
    'extensions',
    'myst_enable_extensions',
    'myst_fence_as_directive',
    'source_suffix',
    'include_patterns',
    'exclude_patterns',
    'templates_path',
    'html_static_path',
    'html_extra_path',
];
const CURE = 'State it in "trace-config", or give "docs" the JSON export of a Sphinx build.';
/** The settings of a project by their conf.py names. `trace-config` wins over conf.py. */
class ConfigValues {
    warnings = new Set();
    conf = readConfPy('');
    overrides = new Map();
    asked = new Set();
    confName;
    overridesName;
    constructor({ confFile, traceConfig, stated, workspace, settingPrefixes }) {
        this.confName = confFile ? (0,paths/* relativePath */.iZ)(workspace, confFile) : '';
        this.overridesName = (0,paths/* relativePath */.iZ)(workspace, external_node_path_default().resolve(workspace, traceConfig));
        for (const entry of stated) {
            this.overrides.set(entry.key, entry);
            const isConfName = SPHINX_KEYS.includes(entry.key) || settingPrefixes.some((prefix) => entry.key.startsWith(prefix));
            if (isConfName || OWN_KEYS.includes(entry.key))
                continue;
            const meant = (0,nearest/* nearestName */.q)(entry.key, [
                ...OWN_KEYS,
                ...SPHINX_KEYS,
                ...settingPrefixes.map((prefix) => prefix + entry.key.replace(/^[^_]*_?/, '')),
            ]);
            throw new errors/* UserError */.yo(`${this.placeOf(entry.key)}: the key "${entry.key}" is unknown. ${meant ? `Did you mean ${meant}? ` : ''}Use a conf.py name, or ${OWN_KEYS.join(', ')}.`);
        }
        try {
            if (confFile)
                this.conf = readConfPy((0,limits/* readBounded */.CB)(confFile, limits/* MAX_SETTINGS_MEGABYTES */.rv));
        }
        catch (error) {
            if (error instanceof errors/* ContentError */.yg)
                throw new errors/* UserError */.yo(`${error.located(this.confName)}. Simplify it, or give "docs" the JSON export of a Sphinx build.`);
            const cause = (0,errors/* systemCause */.zE)(error);
            if (!traceConfig)
                this.warnings.add(`${this.confName} cannot be read: ${cause}. Give "conf" the folder of conf.py, or state the settings in "trace-config".`);
        }
        // In conf.py, `tags` is Sphinx's own object.
        for (const key of OWN_KEYS)
            this.conf.values.delete(key);
        for (const { line, cause } of this.conf.obstacles) {
            this.warnings.add(`${this.confName}:${line}: ${cause}, so a setting may be missed. ${CURE}`);
        }
    }
    /** Adds the settings of a file that replace those of conf.py. */
    overlay(shownFile, settings) {
        for (const [name, value] of settings)
            this.conf.values.set(name, { value, file: shownFile, line: 1, isDoubtful: false });
    }
    /** Our own keys of `trace-config`, each with its value as JSON. */
    statedRules() {
        return [...this.overrides.values()].flatMap(({ key, value }) => OWN_KEYS.includes(key) ? [[key, JSON.stringify(value)]] : []);
    }
    /** Once all is read: the keys of `trace-config` that nothing asked for, and that look like one that was. */
    nearMisses() {
        return [...this.overrides.keys()].flatMap((key) => {
            const meant = this.asked.has(key) ? undefined : (0,nearest/* nearestName */.q)(key, this.asked, 2);
            return meant ? `${this.placeOf(key)}: the key "${key}" has no effect. Did you mean ${meant}?` : [];
        });
    }
    loads(extension) {
        return [this.peek('extensions')].flat().includes(extension) || this.conf.setUpExtensions.includes(extension);
    }
    /** Whether conf.py was read, and loads no other extension that could load or set anything itself. */
    loadsAtMost(extensions) {
        const loaded = [...(0,collections/* asList */.DD)(this.peek('extensions')), ...this.conf.setUpExtensions].map(String);
        const isHarmless = (name) => /^(sphinx\.|myst_parser$)/.test(name) || extensions.includes(name);
        return (this.conf.values.size > 0 &&
            !this.overrides.has('extensions') &&
            this.isCertain('extensions') &&
            loaded.every(isHarmless));
    }
    /** Whether conf.py says all there is to say about a setting. */
    isCertain(name) {
        const known = this.conf.values.get(name);
        if (this.overrides.has(name))
            return true;
        return known ? !known.isDoubtful && !(0,python_literals/* holdsComputed */.YW)(known.value) : this.conf.obstacles.length === 0;
    }
    /** The value as far as it is known, without a warning if it is not. */
    peek(name) {
        this.asked.add(name);
        const value = (this.overrides.get(name) ?? this.conf.values.get(name))?.value;
        return value === python_literals/* COMPUTED */.g0 || value === null ? undefined : value;
    }
    get(name) {
        if (!this.isCertain(name) && this.conf.values.has(name)) {
            this.warnings.add(`${this.placeOf(name)}: ${name} is computed, and conf.py is never run, so only its literal parts count. ${CURE}`);
        }
        return this.peek(name);
    }
    list(name) {
        const value = this.get(name);
        if (value === undefined)
            return undefined;
        const values = [value].flat().filter((entry) => entry !== python_literals/* COMPUTED */.g0);
        if (!values.every((entry) => typeof entry === 'string'))
            throw this.refusal(name, 'a list of strings');
        return values;
    }
    /** A value that is computed is given as `undefined`. */
    mapping(name) {
        const value = this.get(name);
        if (value === undefined)
            return undefined;
        if (!(0,collections/* isRecord */.u4)(value))
            throw this.refusal(name, 'a mapping');
        const textOf = (entry, key) => {
            if (entry === python_literals/* COMPUTED */.g0)
                return undefined;
            if (typeof entry === 'object' && entry !== null)
                throw this.refusal(name, 'a mapping to strings', key);
            return String(entry ?? '');
        };
        return new Map(Object.entries(value).flatMap(([key, entry]) => (key ? [[key, textOf(entry, key)]] : [])));
    }
    warnOfCallback(name) {
        this.asked.add(name);
        const known = this.conf.values.get(name);
        if (!known || known.value === null || this.overrides.has(name))
            return;
        this.warnings.add(`${this.placeOf(name)}: the callback ${name} may change items, and is not run. ` +
            `Give "docs" the JSON export of a Sphinx build, or set it to null in "trace-config" if it changes no link.`);
    }
    placeOf(name, ...keys) {
        const [override, known] = [this.overrides.get(name), this.conf.values.get(name)];
        return override
            ? `${this.overridesName}:${override.lineAt(...keys) ?? 1}`
            : `${known?.file ?? this.confName}:${known?.line ?? 1}`;
    }
    refusal(name, expected, ...keys) {
        return new errors/* UserError */.yo(`${this.placeOf(name, ...keys)}: ${name} has a wrong value. Give ${expected}.`);
    }
}

;// CONCATENATED MODULE: ./src/sphinx/conf/source-settings.ts

const EAGER_ONLY = 'sphinx_selective_exclude.eager_only';
const HTML_TAGS = ['html', 'format_html', 'builder_html'];
const OTHER_BUILDER_TAG = /^(format_|builder_|(latex|text|man|epub|texinfo|xml|gettext)$)/;
/** `isOpaque` is for a conf.py that may load extensions that it does not name. */
function readSourceSettings(values, isOpaque, ignoresOnly) {
    const loadsMyst = values.loads('myst_parser') || values.loads('myst_nb');
    const suffixes = readSuffixes(values);
    const markdownSuffixes = [
        '.md',
        '.markdown',
        ...[...suffixes].flatMap(([suffix, type = '']) => (/myst|markdown/.test(type) ? suffix : [])),
    ];
    const mystExtensions = values.peek('myst_enable_extensions');
    // Sphinx reads no document from these folders either.
    const assetFolders = ['templates_path', 'html_static_path', 'html_extra_path'].flatMap((name) => values.peek(name));
    return {
        sourceSuffixes: [...suffixes.keys(), ...(loadsMyst || isOpaque ? ['.md'] : [])],
        markdownSuffixes,
        loadsMyst,
        hasColonFences: [mystExtensions].flat().includes('colon_fence') ||
            !values.isCertain('myst_enable_extensions') ||
            (isOpaque && !mystExtensions),
        includePatterns: values.list('include_patterns') ?? ['**'],
        excludePatterns: [
            ...(values.list('exclude_patterns') ?? []),
            ...assetFolders.filter((name) => typeof name === 'string'),
        ],
        fenceDirectives: values.list('myst_fence_as_directive') ?? [],
        tags: ignoresOnly && !values.loads(EAGER_ONLY) ? undefined : readTags(values),
        mayUseJinja: values.conf.hooksSources,
    };
}
/** Each with its file type, if conf.py says. */
function readSuffixes(values) {
    const name = 'source_suffix';
    const mapping = (0,collections/* isRecord */.u4)(values.peek(name)) ? values.mapping(name) : undefined;
    return mapping ?? new Map((values.list(name) ?? ['.rst']).map((suffix) => [suffix, undefined]));
}
function readTags(values) {
    const added = values.conf.tags;
    const stated = values.list('tags');
    if (!stated)
        return values.loads(EAGER_ONLY) ? { set: added, isComplete: false } : undefined;
    const builder = stated.some((tag) => OTHER_BUILDER_TAG.test(tag)) ? [] : HTML_TAGS;
    return { set: new Set([...added, ...stated, ...builder]), isComplete: true };
}

;// CONCATENATED MODULE: ./src/sphinx/grammar.ts

/** Of two directives with one name, the first counts. */
function grammarOf(all, always, added) {
    const signatures = new Map(all.toReversed().flatMap(({ signatures }) => signatures));
    const classes = new Map(all.flatMap((syntax) => Object.entries(syntax.classes ?? {})));
    const derived = added.flatMap(({ name, ancestry }) => {
        const position = ancestry.findIndex(({ className }) => classes.has(className));
        const base = classes.get(ancestry[position]?.className ?? '') ?? '';
        const signature = signatures.get(base);
        const isPlain = ancestry.slice(0, position).every(({ isPlain }) => isPlain);
        return signature ? { name, isPlain, signature: { standsFor: base, ...signature } } : [];
    });
    for (const { name, signature } of derived)
        signatures.set(name, signature);
    const itemDirectives = [
        ...always,
        ...all.flatMap((syntax) => syntax.itemDirectives ?? []),
        ...derived.map(({ name }) => name),
    ];
    const names = new Set(itemDirectives);
    const isIdEnough = all.some((syntax) => 'recognize' in syntax);
    return {
        signatures,
        roles: all.flatMap(({ roles }) => roles),
        ignoresOnly: all.some(({ ignoresOnly }) => ignoresOnly),
        recognize: (name, options) => (0,collections/* firstAnswer */.NB)(all, (syntax) => syntax.recognize?.(name, options)),
        faultOfComment: (line) => (0,collections/* firstAnswer */.NB)(all, (syntax) => syntax.faultOfComment?.(line)),
        itemDirectives,
        customDirectives: derived.flatMap(({ name, isPlain }) => (isPlain ? [] : name)),
        mayHoldItems: (text) => [...text.matchAll(/\.\. +([\w-]+) ?::|[`:~]{3}\{([\w-]+)\}/g)].some(([, rst, myst = '']) => names.has(rst ?? myst)) ||
            (isIdEnough && text.includes(' :id: ')),
    };
}

// EXTERNAL MODULE: ./src/sphinx/source-folder.ts + 1 modules
var source_folder = __webpack_require__(24);
// EXTERNAL MODULE: ./src/dialects/dialect.ts
var dialect = __webpack_require__(5081);
// EXTERNAL MODULE: ./src/dialects/export-file.ts
var export_file = __webpack_require__(1908);
// EXTERNAL MODULE: ./src/dialects/extensions.ts + 3 modules
var extensions = __webpack_require__(9984);
;// CONCATENATED MODULE: ./src/dialects/read-docs.ts















async function readDocs(settings, generated, host) {
    const [{ workspace }, { traceConfig }] = [host, settings];
    const [place = '', ...mounted] = [settings.docs, ...settings.moreDocs].map((name) => external_node_path_default().resolve(workspace, name));
    const shownPath = (0,paths/* relativePath */.iZ)(workspace, place);
    const stats = (0,paths/* statIfAny */.k)(place);
    if (!stats)
        throw new errors/* UserError */.yo(`${shownPath} does not exist. Give "docs" the Sphinx source folder, or a JSON export.`);
    const isFolder = stats.isDirectory();
    const folder = isFolder ? place : external_node_path_default().dirname(place);
    const confFolder = settings.conf ? confFolderAt(external_node_path_default().resolve(workspace, settings.conf), workspace) : folder;
    const confFile = isFolder || settings.conf ? external_node_path_default().join(confFolder, 'conf.py') : undefined;
    const readUnlisted = (0,source_folder/* sourceReader */.T2)([folder, confFolder, ...mounted], host);
    const files = confFile && (0,paths/* statIfAny */.k)(confFile) ? [confFile] : [];
    const read = (file, megabytes) => {
        const text = readUnlisted(file, megabytes);
        files.push(file);
        return text;
    };
    const values = new ConfigValues({
        confFile,
        traceConfig,
        // Other runs are spared loading the YAML parser.
        stated: traceConfig
            ? (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(796)]).then(__webpack_require__.bind(__webpack_require__, 3796))).readYamlFile(external_node_path_default().resolve(workspace, traceConfig), workspace)
            : [],
        workspace,
        settingPrefixes: extensions/* EXTENSIONS */.Z.map(({ settingPrefix }) => settingPrefix),
    });
    const named = extensions/* EXTENSIONS */.Z.filter(({ name }) => values.loads(name));
    // Where conf.py does not say, any of them may be loaded.
    const isOpaque = named.length === 0 || !values.isCertain('extensions');
    const loaded = isOpaque ? extensions/* EXTENSIONS */.Z : named;
    const dialects = await openDialects(loaded, { values, folder, confFolder, read, workspace, shownPath });
    // An export can teach a dialect new options, so it is read before the syntax is asked for.
    const exported = isFolder ? undefined : readExport(place, shownPath, dialects, read);
    const grammar = grammarOf(dialects.map((dialect) => dialect.syntax()), loaded.flatMap(({ itemDirectives }) => itemDirectives), values.conf.addedDirectives);
    const setting = { folder, workspace, config: readSourceSettings(values, isOpaque, grammar.ignoresOnly), grammar };
    const known = { ...setting, shownPath, isFolder, values, dialects, files };
    if (exported)
        return { ...known, documents: exported, includers: new Map() };
    const { documents: pages, includers } = await (0,source_folder/* readSourceFolders */.bX)([folder, ...mounted], setting, generated, read, host);
    const found = [
        ...pages,
        ...readCodeFiles(pages, values, setting, values.peek('code-comments') ? read : readUnlisted),
        settingsDocument(confFolder, values, grammar),
    ];
    const documents = dialects.reduce((all, dialect) => dialect.settle?.(all, grammar) ?? all, found);
    return { ...known, documents, includers };
}
function confFolderAt(place, workspace) {
    const folder = external_node_path_default().basename(place) === 'conf.py' ? external_node_path_default().dirname(place) : place;
    if ((0,paths/* statIfAny */.k)(external_node_path_default().join(folder, 'conf.py')))
        return folder;
    throw new errors/* UserError */.yo(`${(0,paths/* relativePath */.iZ)(workspace, folder)} holds no conf.py. Give "conf" the folder that "sphinx-build -c" gets.`);
}
function readExport(file, shown, dialects, read) {
    let json;
    try {
        json = (0,files_json/* parseJson */.q)(read(file));
    }
    catch (error) {
        throw (0,export_file/* exportRefusal */.p)(shown, `cannot be read: ${(0,errors/* causeOf */.rl)(error)}`);
    }
    const documents = (0,collections/* firstAnswer */.NB)(dialects, (dialect) => dialect.readExport?.(file, json));
    if (!documents)
        throw (0,export_file/* exportRefusal */.p)(shown, 'is not a list of items, and no needs.json');
    return documents;
}
/** Says which settings put items into pages. */
function settingsDocument(confFolder, values, grammar) {
    const file = external_node_path_default().join(confFolder, 'conf.py');
    const problems = ['rst_prolog', 'rst_epilog', 'myst_substitutions']
        .filter((name) => grammar.mayHoldItems(JSON.stringify(values.peek(name) ?? '')))
        .map((name) => (0,problem/* unreadSource */.V1)({ file, line: values.conf.values.get(name)?.line ?? 1 }, `The items in ${name} are not read. Move them to a page.`));
    return { ...(0,sphinx_document/* emptyDocument */.vM)('conf.py', file), problems };
}
/** Nothing, unless the directive defines an item. */
function declarationIn({ dialects }, entry) {
    return (0,collections/* firstAnswer */.NB)(dialects, (dialect) => dialect.declarationOf(entry));
}
/** Where conf.py loads no extension, the items in the docs tell which it lacks. */
function adviceOnExtensions({ values, documents, dialects, isFolder, shownPath }) {
    if (!isFolder || !values.loadsAtMost([]) || values.conf.addedDirectives.length > 0)
        return [];
    const lacking = extensions/* EXTENSIONS */.Z.filter((_, index) => documents.some(({ entries }) => entries.some((entry) => dialects[index]?.declarationOf(entry)))).map(({ name }) => `"${name}"`);
    // Unlike +=, this also takes a tuple.
    const line = `extensions = [${[...(values.peek('extensions') ? ['*extensions'] : []), ...lacking].join(', ')}]`;
    return (0,dialect/* adviceToAdd */.Rv)(lacking.length > 0 ? [line] : [], shownPath);
}
async function openDialects(loaded, project) {
    const dialects = [];
    for (const extension of extensions/* EXTENSIONS */.Z) {
        const isLoaded = loaded.includes(extension);
        dialects.push(await extension.open({ ...project, isLoaded, isAlone: isLoaded && loaded.length === 1 }));
    }
    return dialects;
}


/***/ }),

/***/ 6662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ wordingHash),
/* harmony export */   p: () => (/* binding */ contentHashOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(766);


/** Exports hold this in place of an item's content, so it must never change. */
function contentHashOf(content) {
    return content ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('md5').update(content).digest('hex') : '0';
}
/**
 * Of an item's caption, text and attributes, whatever their wrapping. An export holds no text, so its hashes start with
 * `export-` and compare only with each other. Results files store this, so it must never change.
 */
function wordingHash(item) {
    const { caption = '', content = '', contentHash } = item?.definition ?? {};
    const attributes = [...(item?.attributes ?? [])].sort(([left], [right]) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(left, right)).flat();
    const words = [caption, contentHash ?? content, ...attributes].map((text) => text.replace(/\s+/g, ' ').trim());
    return (contentHash ? 'export-' : '') + contentHashOf(words.join('\0')).slice(0, 16);
}


/***/ }),

/***/ 1663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gf: () => (/* binding */ TraceabilityError),
/* harmony export */   V1: () => (/* binding */ unreadSource),
/* harmony export */   Zw: () => (/* binding */ problemOf)
/* harmony export */ });
function unreadSource(place, message) {
    return { kind: 'unread-source', item: '', message, place };
}
/** The collection refuses a change. Whoever asked for it knows the place. */
class TraceabilityError extends Error {
    kind;
    item;
    constructor(kind, item, message) {
        super(message);
        this.kind = kind;
        this.item = item;
    }
}
/** Makes a change to the collection, and gives the problem if it is refused. */
function problemOf(place, change) {
    try {
        change();
        return [];
    }
    catch (error) {
        if (!(error instanceof TraceabilityError))
            throw error;
        return [{ kind: error.kind, item: error.item, message: error.message, place }];
    }
}


/***/ }),

/***/ 1371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AO: () => (/* binding */ indentedFrom),
/* harmony export */   LA: () => (/* binding */ afterMarker),
/* harmony export */   Mz: () => (/* binding */ sliceOf),
/* harmony export */   Pg: () => (/* binding */ listItemAt),
/* harmony export */   Q4: () => (/* binding */ dedented),
/* harmony export */   VN: () => (/* binding */ blockOf),
/* harmony export */   dE: () => (/* binding */ trimmed)
/* harmony export */ });
/* harmony import */ var _python_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9684);

/** Splits and trims as docutils does. */
function blockOf(text, firstLine = 1) {
    const lines = text.replace(/[\v\f]/g, ' ').split(/\r\n|[\n\r\x1c-\x1e\x85\u2028\u2029]/);
    return { lines: lines.map((line) => (0,_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .stripEnd */ .Gl)(line.includes('\t') ? (0,_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .expandTabs */ .Be)(line) : line)), firstLine };
}
function sliceOf({ lines, firstLine }, start, end) {
    return { lines: lines.slice(start, end), firstLine: firstLine + start };
}
function trimmed(block) {
    return sliceOf(block, Math.max(0, block.lines.findIndex(Boolean)), block.lines.findLastIndex(Boolean) + 1);
}
/** The lines from `start` on that are blank or indented. */
function indentedFrom({ lines, firstLine }, start) {
    let end = start;
    let margin = Infinity;
    for (let line = lines[end]; line === '' || line?.[0] === ' '; line = lines[++end]) {
        if (line)
            margin = Math.min(margin, indentOf(line));
    }
    return { lines: lines.slice(start, end).map((line) => line.slice(margin)), firstLine: firstLine + start };
}
/** The rest of a line after its marker, and the indented lines that follow. */
function afterMarker(block, start, markerLength) {
    const first = block.lines[start]?.slice(markerLength) ?? '';
    return { lines: [first, ...indentedFrom(block, start + 1).lines], firstLine: block.firstLine + start };
}
/** A list item, whose lines must all be indented as far as the text after its marker. */
function listItemAt(block, start, markerLength) {
    const { lines } = block;
    if (lines[start]?.length === markerLength)
        return afterMarker(block, start, markerLength);
    let end = start + 1;
    while (end < lines.length && (lines[end] === '' || indentOf(lines[end] ?? '') >= markerLength))
        end++;
    return { lines: lines.slice(start, end).map((line) => line.slice(markerLength)), firstLine: block.firstLine + start };
}
function indentOf(line) {
    return line.length - line.trimStart().length;
}
/** Without the indentation that all lines share. */
function dedented(lines) {
    const margin = lines.reduce((least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least), Infinity);
    return lines.map((line) => line.slice(margin));
}


/***/ }),

/***/ 5348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   YW: () => (/* binding */ holdsComputed),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   g0: () => (/* binding */ COMPUTED),
/* harmony export */   xC: () => (/* binding */ Literals)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6316);



/** Stands for a value, or a part of one, that only running the code would give. */
const COMPUTED = Symbol('computed');
const MAX_WEIGHT = 10_000_000;
const PUNCTUATION = new Set(['(', ')', '[', ']', '{', '}', ',', 'Comment']);
const ESCAPE = /\\(?:\r?\n|[\\'"abfnrtv]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[0-7]{1,3})/g;
const SIMPLE_ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
function childrenOf(node) {
    const children = [];
    for (let child = node.firstChild; child; child = child.nextSibling)
        children.push(child);
    return children;
}
/** Evaluates Python expressions that are made of literals and of names that are known to hold literals. */
class Literals {
    source;
    valueOfName;
    loopVariables = new Map();
    weight = 0;
    constructor(source, valueOfName) {
        this.source = source;
        this.valueOfName = valueOfName;
    }
    textOf(node) {
        return node ? this.source.slice(node.from, node.to) : '';
    }
    evaluate(node) {
        if (!node)
            return COMPUTED;
        const parts = childrenOf(node).filter(({ name }) => !PUNCTUATION.has(name));
        const values = () => parts.map((part) => this.evaluate(part));
        switch (node.name) {
            case 'String':
                return stringValue(this.textOf(node));
            case 'Number':
                return Number(this.textOf(node));
            case 'Boolean':
                return this.textOf(node) === 'True';
            case 'None':
                return null;
            case 'VariableName':
                return this.named(this.textOf(node));
            case 'ArrayComprehensionExpression':
            case 'DictionaryComprehensionExpression':
                return this.comprehension(parts);
            case 'ParenthesizedExpression':
                return parts.length === 1 ? values()[0] : COMPUTED;
            case 'ContinuedString':
                return values().reduce(sum);
            case 'ArrayExpression':
            case 'TupleExpression':
            case 'SetExpression':
                return values();
            case 'DictionaryExpression':
                return this.mapping(node);
            case 'BinaryExpression':
                return ['+', '|'].includes(this.textOf(parts[1]))
                    ? sum(this.evaluate(parts[0]), this.evaluate(parts[2]))
                    : COMPUTED;
            case 'CallExpression':
                return this.call(parts);
            default:
                return COMPUTED;
        }
    }
    /** The entries of `{…}`, or of the arguments of `dict(…)` or `update(…)`. */
    mapping(node) {
        const entries = [[]];
        for (const child of childrenOf(node)) {
            if (child.name === ',')
                entries.push([]);
            else if (!PUNCTUATION.has(child.name))
                entries.at(-1)?.push(child);
        }
        return Object.fromEntries(entries.filter((entry) => entry.length > 0).flatMap((entry) => this.entriesOf(entry)));
    }
    /** Each use of a name is a copy, and a few lines that double a value would fill the memory. */
    named(name) {
        const weigh = (value, depth) => {
            this.spend(typeof value === 'string' ? value.length + 1 : 10);
            if (depth > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr)
                throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)();
            if (typeof value === 'object' && value !== null)
                for (const part of Object.values(value))
                    weigh(part, depth + 1);
        };
        const value = this.loopVariables.has(name) ? this.loopVariables.get(name) : this.valueOfName(name);
        weigh(value, 0);
        return value;
    }
    spend(weight) {
        if ((this.weight += weight) > MAX_WEIGHT)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('its values grow beyond the limit of 10 MB');
    }
    /** Only with one variable, over a list, and without a condition. */
    comprehension(parts) {
        const [loop, variable, , source] = parts.slice(-4);
        const [first, , second] = parts.slice(0, -4);
        const isSimple = loop?.name === 'for' && (parts.length === 5 || (parts.length === 7 && parts[1]?.name === ':'));
        const elements = isSimple ? this.evaluate(source) : COMPUTED;
        if (!Array.isArray(elements))
            return COMPUTED;
        const results = elements.map((element) => {
            this.spend(loop ? loop.from - (first?.from ?? 0) : 0);
            this.loopVariables.set(this.textOf(variable), element);
            return [this.evaluate(first), this.evaluate(second)];
        });
        this.loopVariables.delete(this.textOf(variable));
        if (!second)
            return results.map(([value]) => value);
        return Object.fromEntries(results.map(([key, value]) => (typeof key === 'string' ? [key, value] : ['', COMPUTED])));
    }
    entriesOf([first, second, third]) {
        if (third) {
            const key = second?.name === 'AssignOp' ? this.textOf(first) : this.evaluate(first);
            return [typeof key === 'string' ? [key, this.evaluate(third)] : ['', COMPUTED]];
        }
        const spread = this.evaluate(second ?? first);
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(spread) ? Object.entries(spread) : [['', COMPUTED]];
    }
    call([callee, argumentList]) {
        const name = this.textOf(callee);
        if (name === 'dict' && argumentList)
            return this.mapping(argumentList);
        // Sphinx runs conf.py in its own folder, which is where we start a relative path anyway.
        const isPath = name === 'os.path.abspath' && argumentList;
        return isPath ? this.evaluate(childrenOf(argumentList)[1]) : COMPUTED;
    }
}
/** Python's `+` on strings and lists, and `|` on dicts. */
function sum(left, right) {
    if (typeof left === 'string' && typeof right === 'string')
        return left + right;
    if (Array.isArray(left) || Array.isArray(right))
        return [left, right].flat();
    if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(left))
        return COMPUTED;
    return { ...left, ...((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(right) ? right : { '': COMPUTED }) };
}
function stringValue(literal) {
    const [, prefix = '', , body = ''] = /^(\w*)("""|'''|"|')([^]*)\2$/.exec(literal) ?? [];
    return /r/i.test(prefix) ? body : body.replace(ESCAPE, (escape) => unescape(escape.slice(1)));
}
function unescape(code) {
    if (code.endsWith('\n'))
        return '';
    if (/^[xu]/.test(code))
        return String.fromCharCode(parseInt(code.slice(1), 16));
    return /^\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (SIMPLE_ESCAPES[code] ?? code);
}
function holdsComputed(value) {
    return (value === COMPUTED || (typeof value === 'object' && value !== null && Object.values(value).some(holdsComputed)));
}


/***/ }),

/***/ 6811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ readComments),
  S: () => (/* binding */ readPage)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/graph/problem.ts
var problem = __webpack_require__(1663);
// EXTERNAL MODULE: ./src/items/records.ts
var records = __webpack_require__(6058);
// EXTERNAL MODULE: ./src/items/report-marks.ts
var report_marks = __webpack_require__(2703);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/sphinx/entries.ts

/** Checks a directive as its parser does. */
function toEntry(origin, parts, signature, { isTolerant }) {
    const argument = parts.argument.trimStart();
    const isTitled = signature.form === 'titled';
    const [id = '', caption = ''] = isTitled
        ? [parts.options.get('id'), argument]
        : signature.form === 'uncaptioned'
            ? [argument]
            : argument.split(/\s+([^]*)/);
    const content = parts.content.lines.join('\n');
    const entry = {
        writtenAs: origin.writtenAs,
        parent: origin.parent,
        place: origin.place,
        document: origin.document,
        documentLine: origin.documentLine,
        directive: signature.standsFor ?? origin.directive,
        id,
        caption: isTitled ? caption : caption.replaceAll('\n', ' '),
        options: parts.options,
        content,
    };
    function rejected(kind, cause, cure) {
        const message = `Sphinx drops the ${`${origin.directive} ${id}`.trimEnd()}: ${cause}. ${cure}`;
        return {
            entry: { ...entry, isRejected: true },
            problem: { kind, item: id, message, place: origin.place, losesItem: signature.form !== 'link' },
        };
    }
    const unknown = [...parts.options.keys()].find((name) => !signature.options.has(name));
    const isLink = signature.form === 'link';
    const lacksId = !isLink && !isTitled && !id;
    if (isTolerant && !lacksId)
        return tolerated(entry, parts.fault, signature);
    if (unknown !== undefined && !signature.isLenient) {
        return rejected('unknown-option', `the option "${unknown}" is unknown`, 'Correct it, or declare it in conf.py.');
    }
    const flag = signature.flags.find((name) => parts.options.get(name));
    const fault = parts.fault ??
        (flag && `the option "${flag}" takes no value`) ??
        (isLink && (argument || content) ? 'it takes only options' : undefined) ??
        (lacksId ? 'it has no ID' : undefined);
    return fault ? rejected('invalid-directive', fault, 'Correct the directive.') : { entry };
}
/** MyST leaves out the options that it cannot use, and runs the directive all the same. */
function tolerated(entry, fault, signature) {
    const { id: item, place, writtenAs } = entry;
    if (fault) {
        const message = `Sphinx ignores all options of the ${`${writtenAs} ${item}`.trimEnd()}: ${fault}. Correct the directive.`;
        return { entry, problem: { kind: 'invalid-directive', item: '', message, place, losesItem: true } };
    }
    const [known, [unknown]] = (0,collections/* partition */.jB)([...entry.options], ([name]) => Boolean(signature.isLenient) || signature.options.has(name));
    if (!unknown)
        return { entry };
    const message = `Sphinx ignores the unknown option "${unknown[0]}" of ${item || writtenAs}. Correct it, or declare it in conf.py.`;
    return { entry: { ...entry, options: new Map(known) }, problem: { kind: 'unknown-option', item, message, place } };
}

;// CONCATENATED MODULE: ./src/sphinx/include.ts

/** The part of a file that the options of an `include` choose, with the line numbers that it has in that file. */
function includedBlock(whole, options, markup) {
    const lines = whole.replace(/\r\n?/g, '\n').split(/(?<=\n)/);
    const numberOf = (name) => (options.get(name) ? Number(options.get(name)) : undefined);
    let text = lines.slice(numberOf('start-line'), numberOf('end-line')).join('');
    let skipped = lines.slice(0, numberOf('start-line') ?? 0).join('');
    const [after, before] = [options.get('start-after'), options.get('end-before')];
    if (after) {
        const end = positionOf(after, text) + after.length;
        skipped += text.slice(0, end);
        text = text.slice(end);
    }
    if (before)
        text = text.slice(0, positionOf(before, text));
    return markup.blockOf(text, skipped.split('\n').length);
}
function positionOf(marker, text) {
    const position = text.indexOf(marker);
    if (position < 0)
        throw new errors/* ContentError */.yg(`it lacks the text "${marker}"`);
    return position;
}

// EXTERNAL MODULE: ./src/sphinx/limits.ts
var limits = __webpack_require__(6316);
;// CONCATENATED MODULE: ./src/sphinx/only.ts

/** Each unknown tag doubles the work. */
const MAX_UNKNOWN_TAGS = 10;
const MAX_TOKENS = 200;
/** Whether the expression of an `only` directive is false, whatever the unknown tags are. */
function isNeverBuilt(expression, { set, isComplete }) {
    const tokens = expression.match(/\w+|\S/g) ?? [];
    const unknown = isComplete
        ? []
        : (0,collections/* unique */.Am)(tokens).filter((name) => /^(?!(and|or|not)$)\w/.test(name) && !set.has(name));
    if (unknown.length > MAX_UNKNOWN_TAGS || tokens.length > MAX_TOKENS)
        return false;
    return Array.from({ length: 2 ** unknown.length }, (_, bits) => unknown.filter((_, index) => (bits >> index) & 1)).every((more) => evaluate(tokens.toReversed(), new Set([...set, ...more])) === false);
}
/** Takes the tokens from the end. Gives `undefined` if they are not an expression of names, and, or and not. */
function evaluate(tokens, tags) {
    let isValid = true;
    const takes = (token) => tokens.at(-1) === token && Boolean(tokens.pop());
    function either() {
        let value = both();
        while (takes('or'))
            value = both() || value;
        return value;
    }
    function both() {
        let value = single();
        while (takes('and'))
            value = single() && value;
        return value;
    }
    function single() {
        if (takes('not'))
            return !single();
        if (takes('(')) {
            const value = either();
            isValid &&= takes(')');
            return value;
        }
        const name = tokens.pop() ?? '';
        isValid &&= /^(?!(and|or)$)\w+$/.test(name);
        return tags.has(name);
    }
    const value = either();
    return isValid && tokens.length === 0 ? value : undefined;
}

// EXTERNAL MODULE: ./src/sphinx/block.ts
var sphinx_block = __webpack_require__(1371);
;// CONCATENATED MODULE: ./src/sphinx/rst/directive.ts

const FIELD_MARKER = /^:(?![: ])((?:[^:\\]|\\.|:(?![ `]|$))*)(?<! ):(?: +|$)/;
/** Splits what follows a directive's `::` as docutils does. */
function parseDirective(whole) {
    const block = whole.lines[0] ? whole : (0,sphinx_block/* sliceOf */.Mz)(whole, 1);
    const blank = block.lines.indexOf('');
    const head = (0,sphinx_block/* sliceOf */.Mz)(block, 0, blank < 0 ? undefined : blank);
    const firstOption = head.lines.findIndex((line) => FIELD_MARKER.test(line));
    const parts = {
        argument: head.lines.slice(0, firstOption < 0 ? undefined : firstOption).join('\n'),
        options: new Map(),
        content: (0,sphinx_block/* trimmed */.dE)((0,sphinx_block/* sliceOf */.Mz)(block, head.lines.length)),
    };
    for (let index = firstOption; index >= 0 && index < head.lines.length;) {
        const [marker = '', written] = FIELD_MARKER.exec(head.lines[index] ?? '') ?? [];
        if (written === undefined)
            return { ...parts, fault: 'text follows its options without a blank line' };
        const name = written.toLowerCase();
        const { lines } = (0,sphinx_block/* afterMarker */.LA)(head, index, marker.length);
        if (parts.options.has(name))
            parts.fault = `the option "${name}" is given twice`;
        parts.options.set(name, lines.slice(lines[0] ? 0 : 1).join('\n'));
        index += lines.length;
    }
    return parts;
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
;// CONCATENATED MODULE: ./src/sphinx/rst/tables.ts


/** The table that starts at a line. */
function tableAt(block, start) {
    const isEnd = (line, row) => row > start && /^(\+-[-+]*|=[ =]*)$/.test(line) && !block.lines[row + 1];
    let end = start;
    while (end < block.lines.length && !isEnd(block.lines[end] ?? '', end))
        end++;
    // A wide character takes two columns.
    const lines = block.lines.slice(start, end + 1).map((line) => line.replace(base_text/* WIDE */.eV, (wide) => wide.padEnd(2, '\0')));
    const table = { lines, firstLine: block.firstLine + start };
    return lines[0]?.startsWith('+') ? gridCells(table) : simpleTableCells(table);
}
function gridCells(block) {
    let end = 0;
    while (/^[+|]/.test(block.lines[end] ?? ''))
        end++;
    const at = (row, column) => (row < end && block.lines[row]?.[column]) || '';
    const cells = [];
    for (let top = 0; top < end - 1; top++) {
        for (const { index: left } of block.lines[top]?.matchAll(/\+(?=[-=])/g) ?? []) {
            if (at(top + 1, left) !== '|')
                continue;
            let right = left + 1;
            while (at(top, right) && !(at(top, right) === '+' && at(top + 1, right) === '|'))
                right++;
            let bottom = top + 1;
            while (at(bottom, left) && !(at(bottom, left) === '+' && /[-=]/.test(at(bottom, left + 1))))
                bottom++;
            cells.push(cellOf(block, top + 1, bottom, left + 1, right));
        }
    }
    return { cells, length: end };
}
/** A row goes on while its first column is empty. */
function simpleTableCells(block) {
    const { lines } = block;
    const columns = [...(lines[0]?.matchAll(/=+/g) ?? [])].map(({ index }) => index);
    const isBorder = (row) => /^=+[ =]*$/.test(lines[row] ?? '');
    const end = lines.length - 1;
    if (end === 0 || !isBorder(end))
        return { cells: [], length: 1 };
    const cells = [];
    for (let top = 1, bottom = top + 1; top < end; top = bottom++) {
        while (bottom < end && !lines[bottom]?.slice(0, columns[1]).trim())
            bottom++;
        if (!isBorder(top))
            cells.push(...columns.map((left, index) => cellOf(block, top, bottom, left, columns[index + 1])));
    }
    return { cells, length: lines.length };
}
function cellOf({ lines, firstLine }, top, bottom, left, right) {
    const padded = lines.slice(top, bottom).map((line) => ` ${line.slice(left, right).replaceAll('\0', '')}`.trimEnd());
    return (0,sphinx_block/* indentedFrom */.AO)({ lines: padded, firstLine: firstLine + top }, 0);
}

;// CONCATENATED MODULE: ./src/sphinx/rst/rst-scanner.ts



const EXPLICIT = /^\.\.(?: +|$)/;
const DIRECTIVE = /^\.\. +([\p{L}\p{N}]+(?:[-._+:][\p{L}\p{N}]+)*) ?::(?: +|$)/u;
const FOOTNOTE = /^\.\. +\[[^\]\s]+\](?: +|$)/;
const TARGET_OR_SUBSTITUTION = /^\.\. +[_|](?! |$)/;
const BULLET = /^[-+*•‣⁃](?: +|$)/;
const ORDINAL = String.raw `(?:\d+|[a-zA-Z]|[ivxlcdm]+|[IVXLCDM]+|#)`;
const ENUMERATOR = new RegExp(String.raw `^(?:\(${ORDINAL}\)|${ORDINAL}[.)])(?: +|$)`);
const DOCTEST_OR_LINE_BLOCK = /^(?:>>>|\|)(?: |$)/;
const GRID_BORDER = /^\+-[-+]+-\+$/;
const SIMPLE_BORDER = /^=+(?: +=+)+$/;
const ADORNMENT = /^([!-/:-@[-`{-~])\1*$/;
/** Follows docutils' block structure far enough to tell a directive from text that only looks like one. */
function scanRst(block, listener) {
    listener.descend(block, () => {
        for (let index = 0; index < block.lines.length;) {
            index += block.lines[index] ? scanElement(block, index, listener) : 1;
        }
    });
}
/** Gives the number of lines that the element takes. */
function scanElement(block, index, listener) {
    const [line = '', next = ''] = [block.lines[index], block.lines[index + 1]];
    const nested = (inner) => {
        scanRst(inner, listener);
        return inner.lines.length;
    };
    if (line[0] === ' ')
        return nested((0,sphinx_block/* indentedFrom */.AO)(block, index));
    if (EXPLICIT.test(line))
        return scanExplicit(block, index, listener);
    const startsList = next === '' || next[0] === ' ' || ENUMERATOR.test(next);
    const marker = BULLET.exec(line) ?? (startsList ? ENUMERATOR.exec(line) : null);
    if (marker)
        return nested((0,sphinx_block/* listItemAt */.Pg)(block, index, marker[0].length));
    const field = FIELD_MARKER.exec(line);
    if (field)
        return nested((0,sphinx_block/* afterMarker */.LA)(block, index, field[0].length));
    if (GRID_BORDER.test(line) || SIMPLE_BORDER.test(line)) {
        const { cells, length } = tableAt(block, index);
        cells.forEach(nested);
        return length;
    }
    if (DOCTEST_OR_LINE_BLOCK.test(line)) {
        const length = lengthWhile(block, index, Boolean);
        if (line[0] === '|')
            listener.paragraph((0,sphinx_block/* sliceOf */.Mz)(block, index, index + length));
        return length;
    }
    if (line.length >= 4 && ADORNMENT.test(line))
        return next && block.lines[index + 2] === line ? 3 : 1;
    if (ADORNMENT.test(next) && next.length >= Math.min(4, line.length))
        return 2;
    return scanParagraph(block, index, listener);
}
function scanExplicit(block, index, listener) {
    const line = block.lines[index] ?? '';
    // An empty comment ends what came before it, and takes no indented text.
    if (line === '..' && !block.lines[index + 1])
        return 1;
    const directive = DIRECTIVE.exec(line);
    const footnote = directive ? null : FOOTNOTE.exec(line);
    const body = (0,sphinx_block/* afterMarker */.LA)(block, index, (directive ?? footnote ?? EXPLICIT.exec(line))?.[0].length ?? 0);
    if (directive?.[1])
        listener.directive(directive[1], body);
    else if (footnote)
        scanRst(body, listener);
    else if (TARGET_OR_SUBSTITUTION.test(line))
        return Math.min(body.lines.length, lengthWhile(block, index, Boolean));
    else
        listener.comment(body);
    return body.lines.length;
}
function scanParagraph(block, index, listener) {
    const length = lengthWhile(block, index, (line) => line !== '' && line[0] !== ' ');
    listener.paragraph((0,sphinx_block/* sliceOf */.Mz)(block, index, index + length));
    const end = index + length;
    const isTerm = length === 1 && block.lines[end]?.[0] === ' ';
    if (isTerm || !/(?<!\\)(?:\\\\)*::$/.test(block.lines[end - 1] ?? ''))
        return length;
    const literal = (0,sphinx_block/* indentedFrom */.AO)(block, end).lines;
    if (literal.some(Boolean))
        return length + literal.length;
    // Unindented lines that all start with the same mark are a literal block too.
    const quote = block.lines[end + literal.length]?.[0] ?? '';
    const quoted = ADORNMENT.test(quote) ? lengthWhile(block, end + literal.length, (line) => line[0] === quote) : 0;
    return length + literal.length + quoted;
}
function lengthWhile({ lines }, start, holds) {
    let end = start;
    while (end < lines.length && holds(lines[end] ?? ''))
        end++;
    return end - start;
}

;// CONCATENATED MODULE: ./src/sphinx/rst/rst-markup.ts



/** Directives whose first line is already content. */
const ADMONITION = /^(attention|caution|danger|error|hint|important|note|tip|warning|seealso|todo|compound|epigraph|highlights|pull-quote|version\w+|deprecated)$/;
const RST = {
    blockOf: sphinx_block/* blockOf */.VN,
    scan: scanRst,
    split: parseDirective,
    bodyOf: (name, block, { content }) => name === 'only' || (block.lines[0] !== '' && !ADMONITION.test(name)) ? content : block,
    rolesIn(paragraph, names) {
        if (!paragraph.includes(':`'))
            return [];
        const uses = paragraph.matchAll(/``.*?``|(?<![\w`]):([\w-]+):`((?:[^`\\]|\\.)+)`/gs);
        return [...uses].flatMap(([, role = '', text = '']) => names.includes(role) ? [[role, text]] : []);
    },
    isTolerant: false,
};

;// CONCATENATED MODULE: ./src/sphinx/toctree.ts

const NO_PAGE = /^(self|genindex|modindex|search|py-modindex)$|^[a-z][a-z+.-]*:\/\/|^mailto:/i;
function toctreeEntriesOf({ options, content }, document, file) {
    return content.lines.flatMap((line, index) => {
        const target = /<([^<>]+)>$/.exec(line.trim())?.[1] ?? line.trim();
        if (!target || NO_PAGE.test(target))
            return [];
        const name = external_node_path_default().posix.join('/', target.startsWith('/') ? '' : external_node_path_default().posix.dirname(document), target).slice(1);
        return {
            name,
            isPattern: options.has('glob') && /[*?[]/.test(target),
            place: { file, line: content.firstLine + index },
        };
    });
}

;// CONCATENATED MODULE: ./src/sphinx/document-reader.ts












/** Directives whose content is not markup. */
const VERBATIM = /^(code|code-block|code-cell|sourcecode|parsed-literal|literalinclude|raw|math|csv-table|productionlist|index|meta|role|autosummary|graphviz|digraph|graph|uml|plantuml|mermaid|plot|wavedrom|doctest|test(code|setup|cleanup|output)|code-tab|line-block|enclosed)$/;
const READS_CODE = /^(auto(?!number|section)|doxygen)/;
/** Adds what a document's file holds, and what it includes, to the document. */
function readPage(document, context) {
    const { file } = document;
    const scope = topScope(document, context);
    noteIfUnread(scope, file, scope.start, () => {
        const text = textOf(file, scope);
        document.label = (0,report_marks/* labelOfReport */.Q2)(text);
        const isMarkdown = context.config.markdownSuffixes.some((suffix) => file.endsWith(suffix));
        const markup = (isMarkdown && context.myst?.(text)) || RST;
        markup.scan(markup.blockOf(text), new Reader({ ...scope, markup, chain: [JSON.stringify([file])] }));
    });
}
/** The same for a source file, of which only some blocks are RST. */
function readComments(document, context, blocksIn) {
    const scope = topScope(document, context);
    noteIfUnread(scope, document.file, scope.start, () => {
        for (const block of blocksIn(context.textOf(document.file, document)))
            RST.scan(block, new Reader(scope));
    });
}
function topScope(document, context) {
    const used = { depth: 0, includes: 0, characters: 0 };
    return { document, context, markup: RST, start: { file: document.file, line: 1 }, chain: [], used };
}
function textOf(file, { document, context }) {
    const text = context.textOf(file, document);
    document.unreadInputs ??= (0,report_marks/* unreadInputsOf */._R)(text);
    return text;
}
function noteIfUnread({ document, context }, file, place, read) {
    try {
        read();
    }
    catch (error) {
        const message = `${(0,paths/* relativePath */.iZ)(context.workspace, file)} cannot be read: ${(0,errors/* causeOf */.rl)(error)}. Its items are missing from the trace; mend or exclude it.`;
        const line = error instanceof errors/* ContentError */.yg ? error.line : undefined;
        document.problems.push((0,problem/* unreadSource */.V1)(line === undefined ? place : { file, line }, message));
    }
}
class Reader {
    scope;
    constructor(scope) {
        this.scope = scope;
    }
    directive(writtenAs, block) {
        const { document, context, markup } = this.scope;
        const { config, grammar } = context;
        const name = writtenAs.toLowerCase();
        const place = this.placeOf(block.firstLine);
        if (READS_CODE.test(name))
            document.readsCode = true;
        if (name === 'csv-table' && grammar.mayHoldItems(block.lines.join('\n')))
            this.unread(place, 'Items in a csv-table are only seen in the JSON export of a build. Use a list-table.');
        if (VERBATIM.test(name))
            return;
        if (name === 'eval-rst' && markup !== RST)
            return RST.scan(RST.blockOf(block.lines.slice(1).join('\n'), place.line + 1), new Reader({ ...this.scope, markup: RST }));
        const parts = markup.split(block);
        if (name === 'include')
            return this.include(parts, place);
        if (name === 'toctree')
            return toctreeEntriesOf(parts, document.name, place.file).forEach((entry) => document.toctreeEntries.push(entry));
        if (name === 'only' && config.tags && isNeverBuilt(parts.argument, config.tags))
            return;
        if (grammar.customDirectives.includes(name))
            this.unread(place, `conf.py gives "${name}" code of its own, which may change this item. Give "docs" the JSON export of a build.`);
        const signature = grammar.recognize(name, parts.options) ?? grammar.signatures.get(name);
        if (signature)
            this.addEntry(writtenAs, parts, signature, place);
        else
            markup.scan(markup.bodyOf(name, block, parts), this);
    }
    comment(block) {
        const { document, context } = this.scope;
        const place = this.placeOf(block.firstLine);
        const record = !context.skipsRecords && (0,records/* parseRecord */.Hh)(block.lines);
        if (record)
            document.records.push(Object.assign(record, { place }));
        const message = context.grammar.faultOfComment(block.lines[0] ?? '');
        if (message)
            document.problems.push({ kind: 'invalid-directive', item: '', message, place });
    }
    paragraph({ lines, firstLine }) {
        const { document, context, markup, parent } = this.scope;
        for (const [role, text] of markup.rolesIn(lines.join('\n'), context.grammar.roles))
            document.mentions.push({ role, text, parent, place: this.placeOf(firstLine) });
    }
    strayDirective(name, line, cause) {
        if (name === 'eval-rst' || this.scope.context.grammar.itemDirectives.includes(name))
            this.unread(this.placeOf(line), `This ${name} is not read. ${cause}`);
    }
    descend({ firstLine }, scan) {
        const { used } = this.scope;
        if (used.depth > limits/* MAX_DEPTH */.lr)
            throw (0,limits/* tooDeep */.DI)(firstLine);
        used.depth++;
        try {
            scan();
        }
        finally {
            used.depth--;
        }
    }
    addEntry(writtenAs, parts, signature, place) {
        const { document, markup, start, parent } = this.scope;
        // Sphinx counts the lines of a clipped include from the start of the clip.
        const documentLine = place.line - start.line + 1;
        const origin = {
            directive: writtenAs.toLowerCase(),
            writtenAs,
            parent,
            place,
            document: document.name,
            documentLine,
        };
        const { entry, problem } = toEntry(origin, parts, signature, markup);
        if (problem)
            document.problems.push(problem);
        // An item's content is parsed before the item is registered.
        if (!entry.isRejected)
            markup.scan(parts.content, new Reader({ ...this.scope, parent: entry }));
        document.entries.push(entry);
    }
    include({ argument, options }, place) {
        const { document, context, chain, used } = this.scope;
        const named = argument.replace(/\s*\n\s*/g, '').replaceAll('\\', '/');
        if (/^<.*>$/.test(named) || options.has('literal') || options.has('code'))
            return;
        // Sphinx starts the path at the document, even in a file that is itself included.
        const file = named.startsWith('/')
            ? external_node_path_default().join(context.folder, named)
            : external_node_path_default().resolve(external_node_path_default().dirname(document.file), named);
        const isOverLimit = () => used.includes > limits/* MAX_INCLUDES */.Lo || used.characters > limits/* MAX_SOURCE_MEGABYTES */.HH * 2 ** 20;
        if (isOverLimit())
            return;
        noteIfUnread(this.scope, file, place, () => {
            const key = JSON.stringify([file, ...options]);
            used.includes++;
            const text = chain.includes(key) ? '' : textOf(file, this.scope);
            used.characters += text.length;
            if (isOverLimit())
                throw new errors/* ContentError */.yg(`${document.name} includes more than ${limits/* MAX_INCLUDES */.Lo} files or ${limits/* MAX_SOURCE_MEGABYTES */.HH} MB`);
            if (chain.includes(key))
                throw new errors/* ContentError */.yg('it includes itself');
            const markup = (/myst|markdown/.test(options.get('parser') ?? '') && context.myst?.(text)) || this.scope.markup;
            const block = includedBlock(text, options, markup);
            markup.scan(block, new Reader({ ...this.scope, markup, start: { file, line: block.firstLine }, chain: [...chain, key] }));
        });
    }
    unread(place, message) {
        this.scope.document.problems.push((0,problem/* unreadSource */.V1)(place, message));
    }
    placeOf(line) {
        return { file: this.scope.start.file, line };
    }
}


/***/ }),

/***/ 6316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ readBounded),
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   HH: () => (/* binding */ MAX_SOURCE_MEGABYTES),
/* harmony export */   Lo: () => (/* binding */ MAX_INCLUDES),
/* harmony export */   lr: () => (/* binding */ MAX_DEPTH),
/* harmony export */   rv: () => (/* binding */ MAX_SETTINGS_MEGABYTES)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5987);



/** Each is far above real use. The manual states them. */
const MAX_SOURCE_MEGABYTES = 200;
const MAX_SETTINGS_MEGABYTES = 1;
const MAX_DEPTH = 100;
const MAX_INCLUDES = 10_000;
/** Throws a `ContentError` or a system error if the text cannot be had. */
function readBounded(file, megabytes) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file);
    if (stats.size > megabytes * 2 ** 20)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`it is larger than the limit of ${megabytes} MB`);
    if (!stats.isFile() && !stats.isDirectory())
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('it is no regular file');
    return (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(file);
}
function tooDeep(line) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`it nests deeper than the limit of ${MAX_DEPTH} levels`, line);
}


/***/ }),

/***/ 24:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yp: () => (/* binding */ isPage),
  bX: () => (/* binding */ readSourceFolders),
  T2: () => (/* binding */ sourceReader)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/files/patterns.ts
var patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/files/walk.ts
var walk = __webpack_require__(3390);
// EXTERNAL MODULE: ./src/sphinx/document-reader.ts + 8 modules
var document_reader = __webpack_require__(6811);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/graph/problem.ts
var problem = __webpack_require__(1663);
;// CONCATENATED MODULE: ./src/sphinx/jinja.ts



const STATEMENT = /\{%[-+]?\s*(\w+)\s*(?:["']([^"'\n]+)["'])?/g;
const EXPRESSION_IN_HEAD = /^\s*(?:\.\. [\w-]+::|[`:~]{3,}\{[\w-]+\}|:[\w+-]+:).*\{\{/m;
const READS_A_FILE = ['include', 'import', 'from', 'extends'];
/** Where conf.py may render pages as templates: the first place in a page at which that could change an item. */
function jinjaProblems(file, text, { folder, grammar }, read) {
    function bringsItems(name) {
        try {
            const other = name === undefined ? undefined : read(external_node_path_default().join(folder, name));
            return other === undefined || grammar.mayHoldItems(other) || /\{%[-+]?\s*(include|import|from)/.test(other);
        }
        catch {
            return true;
        }
    }
    const hasItems = grammar.mayHoldItems(text);
    const statement = [...text.matchAll(STATEMENT)].find(([, word = '', name]) => READS_A_FILE.includes(word) ? bringsItems(name) : hasItems && /^(for|if|macro)$/.test(word));
    const index = statement?.index ?? (hasItems ? EXPRESSION_IN_HEAD.exec(text)?.index : undefined);
    const message = 'A source-read hook may render this template, which can change items. Give "docs" the JSON export of a build.';
    return index === undefined ? [] : [(0,problem/* unreadSource */.V1)({ file, line: (0,base_text/* lineFinder */.ze)(text)(index) }, message)];
}

// EXTERNAL MODULE: ./src/sphinx/limits.ts
var limits = __webpack_require__(6316);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(7306);
;// CONCATENATED MODULE: ./src/sphinx/source-folder.ts









const ALWAYS_EXCLUDED = ['**/_sources', '.#*', '**/.#*', '*.lproj/**', '.git'];
function sourceReader(folders, host) {
    const allowed = [host.workspace, ...folders].map(paths/* realPath */.Ye);
    return (file, megabytes = limits/* MAX_SOURCE_MEGABYTES */.HH) => {
        if (host.confined && !allowed.some((root) => (0,paths/* isInside */.FK)(root, (0,paths/* realPath */.Ye)(file))))
            throw new errors/* ContentError */.yg('it lies outside the workspace');
        const text = (0,limits/* readBounded */.CB)(file, megabytes);
        if (text.includes('\0'))
            throw new errors/* ContentError */.yg('it is not text');
        return text;
    };
}
/** Reads the documents of Sphinx source folders. The old text of the files that this run writes is not read. */
async function readSourceFolders(folders, setting, generated, read, host) {
    const { config } = setting;
    const generatedKeys = new Map(generated.map((file) => [(0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file)), file]));
    const includers = new Map();
    function textOf(file, document) {
        const replacement = generatedKeys.get((0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file)));
        if (replacement !== undefined) {
            if (file !== document.file || !includers.has(replacement))
                includers.set(replacement, document.name);
            return '';
        }
        const text = read(file);
        if (config.mayUseJinja)
            document.problems.push(...jinjaProblems(file, text, setting, read));
        return text;
    }
    const files = (0,collections/* unique */.Am)(folders.flatMap((folder) => sourceFiles(folder, config, host.workspace)));
    const hasMarkdown = config.loadsMyst || files.some((file) => config.markdownSuffixes.some((suffix) => file.endsWith(suffix)));
    const myst = hasMarkdown ? (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(251), __webpack_require__.e(419)]).then(__webpack_require__.bind(__webpack_require__, 419))).mystFor(config) : undefined;
    const documents = files.flatMap((file) => {
        const suffix = config.sourceSuffixes.find((candidate) => file.endsWith(candidate));
        if (suffix === undefined)
            return [];
        const document = (0,sphinx_document/* emptyDocument */.vM)((0,paths/* relativePath */.iZ)(setting.folder, file).slice(0, -suffix.length), file);
        host.onProgress?.(`Reading the docs: ${document.name}`);
        (0,document_reader/* readPage */.S)(document, { ...setting, myst, textOf });
        return document;
    });
    return { documents, includers };
}
/** Whether Sphinx would read a file of a source folder as a page. */
function isPage(file, { folder, config }) {
    const name = (0,paths/* relativePath */.iZ)(folder, file);
    const withFolders = name.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));
    return ((0,paths/* isInside */.FK)(folder, file) &&
        config.sourceSuffixes.some((suffix) => name.endsWith(suffix)) &&
        (0,patterns/* matcherFor */.s)(config.includePatterns)(name) &&
        !withFolders.some((0,patterns/* matcherFor */.s)([...config.excludePatterns, ...ALWAYS_EXCLUDED])));
}
function sourceFiles(folder, config, workspace) {
    const isIncluded = (0,patterns/* matcherFor */.s)(config.includePatterns);
    const isExcluded = (0,patterns/* matcherFor */.s)([...config.excludePatterns, ...ALWAYS_EXCLUDED]);
    try {
        return (0,walk/* filesBelow */.D)(folder, (file) => isExcluded((0,paths/* relativePath */.iZ)(folder, file))).filter((file) => config.sourceSuffixes.some((suffix) => file.endsWith(suffix)) && isIncluded((0,paths/* relativePath */.iZ)(folder, file)));
    }
    catch (error) {
        throw new errors/* UserError */.yo(`${(0,paths/* relativePath */.iZ)(workspace, folder)} cannot be searched: ${(0,errors/* systemCause */.zE)(error)}. Check its permissions.`);
    }
}


/***/ }),

/***/ 7306:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   We: () => (/* binding */ idsMentioned),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   u6: () => (/* binding */ acceptedEntries),
/* harmony export */   vM: () => (/* binding */ emptyDocument)
/* harmony export */ });
function emptyDocument(name, file) {
    return { name, file, entries: [], mentions: [], toctreeEntries: [], records: [], problems: [] };
}
function acceptedEntries(documents) {
    return documents.flatMap(({ entries }) => entries).filter((entry) => !entry.isRejected);
}
function wordsOf(text = '') {
    return text.match(/\S+/g) ?? [];
}
/** The IDs to which the text links with a role. */
function idsMentioned(documents, role) {
    return documents
        .flatMap(({ mentions }) => mentions)
        .filter((mention) => mention.role === role && !mention.text.startsWith('!'))
        .map(({ text, place }) => ({ id: /<([^<>]+)>$/.exec(text)?.[1] ?? text, place }));
}


/***/ }),

/***/ 1932:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aw: () => (/* binding */ evidenceOfRun),
/* harmony export */   QP: () => (/* binding */ typeOf),
/* harmony export */   S8: () => (/* binding */ testKey),
/* harmony export */   UQ: () => (/* binding */ evidenceOfLinks),
/* harmony export */   i1: () => (/* binding */ mergeEvidence),
/* harmony export */   nM: () => (/* binding */ evidenceIn),
/* harmony export */   ww: () => (/* binding */ withLinksFromOtherRuns)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _dialects_read_docs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9103);
/* harmony import */ var _items_naming_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3738);
/* harmony import */ var _items_records_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6058);
/* harmony import */ var _items_report_marks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2703);
/* harmony import */ var _options_test_type_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6493);
/* harmony import */ var _results_test_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4292);







/** Only a type that was stated, or a prefix that cannot have been guessed from the shape of a report. */
function typeOf({ test, testId, isHandwritten }) {
    const mayBeGuessed = !isHandwritten && /^[UI]TEST-/.test(testId);
    return test?.type ?? (_items_naming_js__WEBPACK_IMPORTED_MODULE_1__/* .TEST_PREFIX */ .S$.test(testId) && !mayBeGuessed ? (0,_options_test_type_js__WEBPACK_IMPORTED_MODULE_4__/* .testTypeOf */ .e)(testId) : undefined);
}
/** Taken from the results and not from the RST, so that nothing Sphinx would drop or hide can lose a failure. */
function evidenceOfRun(documents, links) {
    return documents.flatMap(({ items }) => items.flatMap((item) => (0,_items_records_js__WEBPACK_IMPORTED_MODULE_2__/* .recordsOf */ .M$)(item, links).map((record) => ({ ...record, item }))));
}
/** What the reports in a document say, in either format. An item that Sphinx drops can only count against a test. */
function evidenceIn({ entries, records }, docs) {
    const fromItems = entries.flatMap((entry) => {
        const reported = (0,_dialects_read_docs_js__WEBPACK_IMPORTED_MODULE_0__/* .declarationIn */ .sD)(docs, entry)?.reported;
        if (!reported)
            return [];
        const results = _results_test_run_js__WEBPACK_IMPORTED_MODULE_5__/* .RESULTS */ .Pr.filter((result) => !entry.isRejected || result !== 'passed');
        return results.flatMap((result) => evidenceFor(entry.id, entry, result, reported[result]));
    });
    return [...fromItems, ...records];
}
/** Adds what report items say, unless a record has said it with more facts. A result that was moved keeps those facts. */
function mergeEvidence(all) {
    const isRecorded = ({ test, requirements }) => test !== undefined || requirements.length > 0;
    const merged = all.filter(isRecorded);
    const byReport = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(merged, ({ reportId }) => reportId);
    for (const evidence of all) {
        if (isRecorded(evidence))
            continue;
        const known = byReport.get(evidence.reportId) ?? _base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .NONE */ .x3;
        if (known.some(({ result, testId }) => result === evidence.result && testId === evidence.testId))
            continue;
        const { test, item } = known.findLast((one) => one.result === evidence.result && one.test) ?? {};
        const added = { ...evidence, item, test: test && { ...test, partly: undefined, noLink: 'meant' } };
        merged.push(added);
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .append */ .BC)(byReport, evidence.reportId, added);
    }
    return merged;
}
/** The same for the runs of one test, on whatever variant. */
function testKey({ owner, name }) {
    return `${owner}\0${name}`;
}
/** For a test that ended before it stated its links, and of which the baseline knew none: those of its other runs. */
function withLinksFromOtherRuns(evidence, others) {
    const linked = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .lazily */ .qy)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)([...evidence, ...others].filter(({ requirements }) => requirements.length > 0), ({ test }) => test && testKey(test)));
    const recalled = new Map();
    return evidence.map((one) => {
        const { test, result, requirements } = one;
        if (!test || result === 'passed' || requirements.length > 0 || test.noLink === 'meant')
            return one;
        const runs = linked().get(testKey(test));
        if (!runs)
            return one;
        const links = recalled.get(testKey(test)) ?? {
            requirements: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(runs.flatMap((run) => run.requirements)),
            partly: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(runs.flatMap((run) => run.test?.partly ?? [])),
        };
        recalled.set(testKey(test), links);
        return { ...one, requirements: links.requirements, test: { ...test, partly: links.partly, noLink: undefined } };
    });
}
/** What the reports say once all is linked, which adds results that were moved, or are stated by the test case. */
function evidenceOfLinks(model, isEvidence) {
    const found = { counted: [], stale: [] };
    for (const item of model.collection.allItems()) {
        const reported = model.reportedBy(item);
        if (!reported)
            continue;
        const list = isEvidence(item) ? found.counted : found.stale;
        for (const result of _results_test_run_js__WEBPACK_IMPORTED_MODULE_5__/* .RESULTS */ .Pr)
            for (const evidence of evidenceFor(item.id, item.definition, result, reported[result]))
                list.push(evidence);
    }
    return found;
}
function evidenceFor(reportId, report, result, testIds) {
    if (testIds.length === 0)
        return [];
    const isGenerated = report !== undefined && isGeneratedReport(reportId, report);
    return testIds.map((testId) => ({ reportId, testId, result, requirements: [], isHandwritten: !isGenerated }));
}
/** A review may be a copy of a generated item, but its ID does not start as that of what it reports on. */
function isGeneratedReport(id, { caption, content, contentHash }) {
    const prefix = caption.startsWith(_items_report_marks_js__WEBPACK_IMPORTED_MODULE_3__/* .CAPTION_START */ .OJ) && /^[^-\s]+/.exec(caption.slice(_items_report_marks_js__WEBPACK_IMPORTED_MODULE_3__/* .CAPTION_START */ .OJ.length))?.[0];
    if (!prefix || !(contentHash || content.startsWith(_items_report_marks_js__WEBPACK_IMPORTED_MODULE_3__/* .CONTENT_START */ .dg)))
        return false;
    return ['-', '_'].some((mark) => id.startsWith(`REPORT_${prefix}${mark}`)) || /^REPORT_[UIQ]TEST/.test(id);
}


/***/ }),

/***/ 1937:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ supersededBy),
/* harmony export */   m: () => (/* binding */ isOurDefinition)
/* harmony export */ });
/* harmony import */ var _dialects_read_docs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9103);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7099);
/* harmony import */ var _graph_content_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6662);
/* harmony import */ var _items_test_definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(557);




const DEFINITION_HASH = (0,_graph_content_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .contentHashOf */ .p)(_items_test_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFINITION_CONTENT */ .wu);
/** Whether `define-tests` wrote an item. */
function isOurDefinition(definition) {
    return definition?.content === _items_test_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFINITION_CONTENT */ .wu || definition?.contentHash === DEFINITION_HASH;
}
/** Gives a function that takes from a document what an earlier run wrote and this run's reports supersede. */
function supersededBy(reports, docs, definesTests) {
    // Reports written outside the docs are meant to be copied over their old versions, so those are no duplicates.
    const outside = reports.filter((report) => !docs.isFolder || !(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(docs.folder, report.path));
    const labels = new Set(outside.map(({ label }) => label));
    const replacing = outside.flatMap(({ items }) => items);
    const replacedReports = new Set(replacing.map(({ id }) => id));
    const redefinedTests = new Set(definesTests ? replacing.map(({ testId }) => testId) : []);
    const testsThatRan = new Set(reports.flatMap(({ items }) => items.map(({ testId }) => testId)));
    function remainderOf(entry) {
        if (!replacedReports.has(entry.id) && !isOurDefinition(entry))
            return [entry];
        const { reported, verifiesOption } = (0,_dialects_read_docs_js__WEBPACK_IMPORTED_MODULE_0__/* .declarationIn */ .sD)(docs, entry) ?? {};
        if (reported)
            return replacedReports.has(entry.id) ? [] : [entry];
        if (!isOurDefinition(entry) || !testsThatRan.has(entry.id))
            return [entry];
        if (redefinedTests.has(entry.id))
            return [];
        // The test itself says what it verifies today.
        return [{ ...entry, options: new Map([...entry.options].filter(([name]) => name !== verifiesOption)) }];
    }
    return (document) => labels.has(document.label ?? '') ? [] : [{ ...document, entries: document.entries.flatMap(remainderOf) }];
}


/***/ })

};
