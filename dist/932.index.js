export const id = 932;
export const ids = [932];
export const modules = {

/***/ 66449:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ declarationIn),
  e: () => (/* binding */ readDocs)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/files/yaml.ts
var yaml = __webpack_require__(53796);
// EXTERNAL MODULE: ./node_modules/@lezer/python/dist/index.js + 3 modules
var dist = __webpack_require__(81283);
;// CONCATENATED MODULE: ./src/sphinx/conf/python-literals.ts

/** Stands for a value, or a part of one, that only running the code would give. */
const COMPUTED = Symbol('computed');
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
                return this.valueOfName(this.textOf(node));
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
    entriesOf([first, second, third]) {
        if (third) {
            const key = second?.name === 'AssignOp' ? this.textOf(first) : this.evaluate(first);
            return [typeof key === 'string' ? [key, this.evaluate(third)] : ['', COMPUTED]];
        }
        const spread = this.evaluate(second ?? first);
        return (0,collections/* isRecord */.u4)(spread) ? Object.entries(spread) : [['', COMPUTED]];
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
    if (!(0,collections/* isRecord */.u4)(left))
        return COMPUTED;
    return { ...left, ...((0,collections/* isRecord */.u4)(right) ? right : { '': COMPUTED }) };
}
function stringValue(literal) {
    const [, prefix = '', , body = ''] = /^(\w*)("""|'''|"|')([^]*)\2$/.exec(literal) ?? [];
    return /r/i.test(prefix) ? body : body.replace(ESCAPE, (escape) => python_literals_unescape(escape.slice(1)));
}
function python_literals_unescape(code) {
    if (code.endsWith('\n'))
        return '';
    if (/^[xu]/.test(code))
        return String.fromCharCode(parseInt(code.slice(1), 16));
    return /^\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (SIMPLE_ESCAPES[code] ?? code);
}
function holdsComputed(value) {
    return (value === COMPUTED || (typeof value === 'object' && value !== null && Object.values(value).some(holdsComputed)));
}

;// CONCATENATED MODULE: ./src/sphinx/conf/conf-py.ts


const ADD_DIRECTIVE = /^\w+\.add_directive\(\s*["']([\w-]+)["']\s*,\s*([\w.]+)/;
const MUTATION = /\.(append|extend|insert|update|setdefault|remove|pop|clear|add)$/;
/** Reads the literal assignments of a conf.py, which is never run. */
function readConfPy(source) {
    const conf = { values: new Map(), obstacles: [], addedDirectives: [] };
    const lineOf = (node) => source.slice(0, node.from).split('\n').length;
    const literals = new Literals(source, (name) => {
        const known = conf.values.get(name);
        return known && !known.isDoubtful ? known.value : COMPUTED;
    });
    function change(name, addition, node) {
        const { value = COMPUTED, isDoubtful = false } = conf.values.get(name) ?? {};
        conf.values.set(name, { value: sum(value, addition), line: lineOf(node), isDoubtful });
    }
    /** False if the statement is not one of the plain forms that we follow. */
    function follow(statement) {
        const parts = childrenOf(statement).filter(({ name }) => name !== 'TypeDef' && name !== 'Comment');
        const [first, operator] = parts;
        const [owner, accessor, member] = first?.name === 'MemberExpression' ? childrenOf(first) : [];
        if (statement.name === 'AssignStatement' && parts.at(-2)?.name === 'AssignOp') {
            const targets = parts.slice(0, -1).filter(({ name }) => name !== 'AssignOp');
            const value = literals.evaluate(parts.at(-1));
            if (targets.every(({ name }) => name === 'VariableName')) {
                for (const target of targets)
                    conf.values.set(literals.textOf(target), { value, line: lineOf(target), isDoubtful: false });
                return true;
            }
            const key = accessor?.name === 'Subscript' ? literals.evaluate(childrenOf(accessor)[1]) : literals.evaluate(member);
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
        const [callee, argumentList] = childrenOf(call);
        const [, name, method] = /^(\w+)\.(append|extend|update)$/.exec(literals.textOf(callee)) ?? [];
        if (!name || !argumentList)
            return false;
        const argument = literals.evaluate(childrenOf(argumentList)[1]);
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
        const [, directive, className] = (node.name === 'CallExpression' && ADD_DIRECTIVE.exec(text)) || [];
        if (directive && className)
            conf.addedDirectives.push({ name: directive, className });
        for (const name of literals
            .textOf(changedBy(node, literals))
            .split(/=(?![^[]*\])/)[0]
            ?.match(/\w+/g) ?? []) {
            conf.values.set(name, { value: conf.values.get(name)?.value ?? COMPUTED, line: lineOf(node), isDoubtful: true });
        }
        childrenOf(node).forEach(doubt);
    }
    const tree = dist/* parser */.K.parse(`${source}\n`);
    let firstError;
    tree.iterate({ enter: (node) => void (firstError ??= node.type.isError ? lineOf(node) : undefined) });
    if (firstError !== undefined)
        conf.obstacles.push({ line: firstError, cause: 'this is not Python that we can parse' });
    for (const statement of childrenOf(tree.topNode)) {
        for (const single of statement.name === 'StatementGroup' ? childrenOf(statement) : [statement]) {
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








const OWN_KEYS = ['supports', 'requirement-attributes', 'stored-reports', 'tags'];
const SPHINX_KEY = /^(extensions|source_suffix|(in|ex)clude_patterns|(templates|html_static|html_extra)_path)$/;
const CURE = 'State it in "trace-config", or give "docs" the JSON export of a Sphinx build.';
/** The settings of a project by their conf.py names. `trace-config` wins over conf.py. */
class ConfigValues {
    warnings = new Set();
    conf = { values: new Map(), obstacles: [], addedDirectives: [] };
    overrides = new Map();
    confName;
    overridesName;
    constructor({ confFile, traceConfig, workspace, settingPrefixes }) {
        this.confName = confFile ? (0,paths/* relativePath */.iZ)(workspace, confFile) : '';
        this.overridesName = (0,paths/* relativePath */.iZ)(workspace, external_node_path_default().resolve(workspace, traceConfig));
        for (const entry of traceConfig ? (0,yaml/* readYamlFile */.k)(external_node_path_default().resolve(workspace, traceConfig), workspace) : []) {
            this.overrides.set(entry.key, entry);
            const isConfName = SPHINX_KEY.test(entry.key) || settingPrefixes.some((prefix) => entry.key.startsWith(prefix));
            if (isConfName || OWN_KEYS.includes(entry.key))
                continue;
            throw new errors/* UserError */.yo(`${this.placeOf(entry.key)}: the key "${entry.key}" is unknown. Use a conf.py name, or ${OWN_KEYS.join(', ')}.`);
        }
        try {
            if (confFile)
                this.conf = readConfPy((0,decode/* readText */.yR)(confFile));
        }
        catch (error) {
            const cause = (0,errors/* systemCause */.zE)(error);
            if (!traceConfig)
                this.warnings.add(`${this.confName} cannot be read: ${cause}. Give "docs" the folder of conf.py, or state the settings in "trace-config".`);
        }
        // In conf.py, `tags` is Sphinx's own object.
        for (const key of OWN_KEYS)
            this.conf.values.delete(key);
        for (const { line, cause } of this.conf.obstacles) {
            this.warnings.add(`${this.confName}:${line}: ${cause}, so a setting may be missed. ${CURE}`);
        }
    }
    get addedDirectives() {
        return this.conf.addedDirectives;
    }
    /** Whether conf.py says all there is to say about a setting. */
    isCertain(name) {
        const known = this.conf.values.get(name);
        if (this.overrides.has(name))
            return true;
        return known ? !known.isDoubtful && !holdsComputed(known.value) : this.conf.obstacles.length === 0;
    }
    /** The value as far as it is known, without a warning if it is not. */
    peek(name) {
        const value = (this.overrides.get(name) ?? this.conf.values.get(name))?.value;
        return value === COMPUTED || value === null ? undefined : value;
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
        const values = [value].flat().filter((entry) => entry !== COMPUTED);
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
        const textOf = (entry) => {
            if (entry === COMPUTED)
                return undefined;
            if (typeof entry === 'object' && entry !== null)
                throw this.refusal(name, 'a mapping to strings');
            return String(entry ?? '');
        };
        return new Map(Object.entries(value).flatMap(([key, entry]) => (key ? [[key, textOf(entry)]] : [])));
    }
    warnOfCallback(name) {
        const known = this.conf.values.get(name);
        if (!known || known.value === null || this.overrides.has(name))
            return;
        this.warnings.add(`${this.placeOf(name)}: the callback ${name} may change items, and is not run. ` +
            `Give "docs" the JSON export of a Sphinx build, or set it to null in "trace-config" if it changes no link.`);
    }
    placeOf(name) {
        const override = this.overrides.get(name);
        return override
            ? `${this.overridesName}:${override.line ?? 1}`
            : `${this.confName}:${this.conf.values.get(name)?.line ?? 1}`;
    }
    refusal(name, expected) {
        return new errors/* UserError */.yo(`${this.placeOf(name)}: ${name} has a wrong value. Give ${expected}.`);
    }
}

;// CONCATENATED MODULE: ./src/sphinx/conf/source-settings.ts

const HTML_TAGS = ['html', 'format_html', 'builder_html'];
const OTHER_BUILDER_TAG = /^(format_|builder_|(latex|text|man|epub|texinfo|xml|gettext)$)/;
function readSourceSettings(values) {
    const extensions = [values.peek('extensions')].flat();
    const tags = values.list('tags');
    // Sphinx reads no document from these folders either.
    const assetFolders = ['templates_path', 'html_static_path', 'html_extra_path'].flatMap((name) => values.peek(name));
    return {
        sourceSuffixes: readSuffixes(values, extensions),
        includePatterns: values.list('include_patterns') ?? ['**'],
        excludePatterns: [
            ...(values.list('exclude_patterns') ?? []),
            ...assetFolders.filter((name) => typeof name === 'string'),
        ],
        tags: tags && new Set(tags.some((tag) => OTHER_BUILDER_TAG.test(tag)) ? tags : [...tags, ...HTML_TAGS]),
    };
}
function readSuffixes(values, extensions) {
    const name = 'source_suffix';
    const suffixes = (0,collections/* isRecord */.u4)(values.peek(name))
        ? [...(values.mapping(name)?.keys() ?? [])]
        : (values.list(name) ?? ['.rst']);
    return extensions.includes('myst_parser') ? [...suffixes, '.md'] : suffixes;
}

;// CONCATENATED MODULE: ./src/sphinx/grammar.ts

/** Of two directives with one name, the first counts. */
function grammarOf(all, itemDirectives) {
    return {
        signatures: new Map(all.toReversed().flatMap(({ signatures }) => signatures)),
        roles: all.flatMap(({ roles }) => roles),
        faultOfComment: (line) => (0,collections/* firstAnswer */.NB)(all, (syntax) => syntax.faultOfComment?.(line)),
        itemDirectives,
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/files/walk.ts



/** The files below a folder. Symbolic links are followed, unless they lead back into a folder above them. */
function filesBelow(folder, isExcluded, above = []) {
    const real = (0,paths/* realPath */.Ye)(folder);
    if (above.includes(real))
        return [];
    return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }).flatMap((entry) => {
        const file = external_node_path_default().join(folder, entry.name);
        if (isExcluded(file))
            return [];
        const isFolder = entry.isSymbolicLink() ? (0,paths/* statIfAny */.k)(file)?.isDirectory() : entry.isDirectory();
        return isFolder ? filesBelow(file, isExcluded, [...above, real]) : [file];
    });
}

// EXTERNAL MODULE: ./src/sphinx/patterns.ts
var patterns = __webpack_require__(67255);
// EXTERNAL MODULE: ./src/sphinx/rst/document-reader.ts + 7 modules
var document_reader = __webpack_require__(70030);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(47306);
;// CONCATENATED MODULE: ./src/sphinx/source-folder.ts







const ALWAYS_EXCLUDED = ['**/_sources', '.#*', '**/.#*', '*.lproj/**', '.git'];
const MYST_DIRECTIVE = /^[ \t>*-]*[`:~]{3,}\{([\w-]+)\}/gm;
/** Reads the documents of a Sphinx source folder. The old text of the files that this run writes is not read. */
function readSourceFolder(setting, generated, host) {
    const { folder, config, grammar } = setting;
    const generatedKeys = new Map(generated.map((file) => [(0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file)), file]));
    const allowed = [host.workspace, folder].map(paths/* realPath */.Ye);
    const includers = new Map();
    function textOf(file, document) {
        const real = (0,paths/* realPath */.Ye)(file);
        const replacement = generatedKeys.get((0,paths/* pathKey */.Pn)(real));
        if (replacement !== undefined) {
            includers.set(replacement, document.name);
            return '';
        }
        if (host.confined && !allowed.some((root) => (0,paths/* isInside */.FK)(root, real)))
            throw new errors/* ContentError */.yg('it lies outside the workspace');
        const text = (0,decode/* readText */.yR)(file);
        if (text.includes('\0'))
            throw new errors/* ContentError */.yg('it is not text');
        if (!file.endsWith('.md'))
            return text;
        const mayHoldItems = ['eval-rst', ...grammar.itemDirectives];
        if ([...text.matchAll(MYST_DIRECTIVE)].some(([, name = '']) => mayHoldItems.includes(name)))
            throw new errors/* ContentError */.yg('items in Markdown are only seen in the JSON export of a build');
        return '';
    }
    const isIncluded = (0,patterns/* matcherFor */.s)(config.includePatterns);
    const files = sourceFiles(folder, config.excludePatterns, host.workspace).filter((file) => isIncluded((0,paths/* relativePath */.iZ)(folder, file)));
    const documents = files.flatMap((file) => {
        const suffix = config.sourceSuffixes.find((candidate) => file.endsWith(candidate));
        if (suffix === undefined)
            return [];
        const document = (0,sphinx_document/* emptyDocument */.vM)((0,paths/* relativePath */.iZ)(folder, file).slice(0, -suffix.length), file);
        host.onProgress?.(`Reading the docs: ${document.name}`);
        (0,document_reader/* readInto */.P)(document, file, { ...setting, textOf });
        return document;
    });
    return { documents, includers };
}
function sourceFiles(folder, excludePatterns, workspace) {
    const isExcluded = (0,patterns/* matcherFor */.s)([...excludePatterns, ...ALWAYS_EXCLUDED]);
    try {
        return filesBelow(folder, (file) => isExcluded((0,paths/* relativePath */.iZ)(folder, file)));
    }
    catch (error) {
        throw new errors/* UserError */.yo(`${(0,paths/* relativePath */.iZ)(workspace, folder)} cannot be searched: ${(0,errors/* systemCause */.zE)(error)}. Check its permissions.`);
    }
}

// EXTERNAL MODULE: ./src/dialects/extensions.ts + 2 modules
var extensions = __webpack_require__(40595);
;// CONCATENATED MODULE: ./src/dialects/docs.ts









async function readDocs(settings, generated, host) {
    const { workspace } = host;
    const place = external_node_path_default().resolve(workspace, settings.docs);
    const shownPath = (0,paths/* relativePath */.iZ)(workspace, place);
    const stats = (0,paths/* statIfAny */.k)(place);
    if (!stats)
        throw new errors/* UserError */.yo(`${shownPath} does not exist. Give "docs" the Sphinx source folder, or a JSON export.`);
    const isFolder = stats.isDirectory();
    const folder = isFolder ? place : external_node_path_default().dirname(place);
    const values = new ConfigValues({
        confFile: isFolder ? external_node_path_default().join(folder, 'conf.py') : undefined,
        traceConfig: settings.traceConfig,
        workspace,
        settingPrefixes: extensions/* EXTENSIONS */.Z.map(({ settingPrefix }) => settingPrefix),
    });
    const loaded = loadedExtensions(values);
    const dialects = await openDialects(loaded, { values, folder, workspace, shownPath });
    const config = readSourceSettings(values);
    // An export can teach a dialect new options, so it is read before the syntax is asked for.
    const exported = isFolder ? undefined : (0,collections/* firstAnswer */.NB)(dialects, (dialect) => dialect.readExport?.(place));
    const grammar = grammarOf(dialects.map((dialect) => dialect.syntax()), loaded.flatMap(({ itemDirectives }) => itemDirectives));
    const setting = { folder, workspace, config, grammar };
    const reading = exported
        ? { documents: exported, includers: new Map() }
        : readSourceFolder(setting, generated, host);
    return { ...setting, ...reading, shownPath, isFolder, values, dialects };
}
/** Nothing, unless the directive defines an item. */
function declarationIn({ dialects }, entry) {
    return (0,collections/* firstAnswer */.NB)(dialects, (dialect) => dialect.declarationOf(entry));
}
/** Where conf.py does not say, any of them may be loaded. */
function loadedExtensions(values) {
    const named = extensions/* EXTENSIONS */.Z.filter(({ name }) => [values.peek('extensions')].flat().includes(name));
    return values.isCertain('extensions') && named.length > 0 ? named : extensions/* EXTENSIONS */.Z;
}
async function openDialects(loaded, project) {
    const dialects = [];
    for (const extension of extensions/* EXTENSIONS */.Z) {
        const isLoaded = loaded.includes(extension);
        dialects.push((await extension.load()).openDialect({ ...project, isLoaded, isAlone: isLoaded && loaded.length === 1 }));
    }
    return dialects;
}


/***/ }),

/***/ 53796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ parseYamlMapping),
/* harmony export */   k: () => (/* binding */ readYamlFile)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(409);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97099);






/** The entries of a YAML file that is one mapping. An empty file has none. */
function parseYamlMapping(text) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const source = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutControls */ .DJ)(text)
        .replace(/\r\n?/g, '\n')
        .replace(/^\ufeff+/gm, '');
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(source, {
        lineCounter,
        merge: true,
        stringKeys: true,
        prettyErrors: false,
        logLevel: 'silent',
    });
    const [error] = document.errors;
    if (error) {
        const cause = error.code === 'MULTIPLE_DOCS' ? 'it holds more than one document' : error.message;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`this is not valid YAML (${cause}). Correct the file.`, lineCounter.linePos(error.pos[0]).line);
    }
    // The library ends a block with a line break even where the file has none, unlike the specification and Python.
    const last = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents) ? document.contents.items.at(-1)?.value : undefined;
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(last) &&
        last.type?.startsWith('BLOCK') &&
        last.range[1] >= source.length &&
        /\S *$/.test(source.slice(-99))) {
        last.value = String(last.value).replace(/\n$/, '');
    }
    let mapping;
    try {
        mapping = document.toJS({ maxAliasCount: 10_000 }) ?? {};
    }
    catch (cause) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`this is not valid YAML (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause)}). Correct the file.`);
    }
    if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(mapping) || !((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents) || Object.keys(mapping).length === 0)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('this YAML is not a mapping. Write it as "key: value" lines.', 1);
    }
    const lines = new Map();
    for (const { key } of (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents) ? document.contents.items : []) {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key))
            lines.set(key.value, lineCounter.linePos(key.range[0]).line);
    }
    return Object.entries(mapping).map(([key, value]) => ({ key, value, line: lines.get(key) }));
}
/** Reads a YAML file that the user named, with errors that name it. */
function readYamlFile(file, workspace) {
    try {
        return parseYamlMapping((0,_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(file));
    }
    catch (error) {
        const shown = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(workspace, file);
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(error.located(shown));
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${shown} cannot be read: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCause */ .zE)(error)}. Check the path.`);
    }
}


/***/ }),

/***/ 67255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ matcherFor)
/* harmony export */ });
/** Whether a path matches one of Sphinx's patterns, in which only `**` crosses a slash. */
function matcherFor(patterns) {
    const regexes = patterns.map((pattern) => new RegExp(`^${pattern.replace(/\*\*?|\?|\[!?\]?[^\]]*\]|[^\w/]/g, translate)}$`));
    return (path) => regexes.some((regex) => regex.test(path));
}
function translate(token) {
    if (token === '**')
        return '.*';
    if (token === '*')
        return '[^/]*';
    if (token === '?')
        return '[^/]';
    if (token.length === 1)
        return `\\${token}`;
    const members = token.slice(1, -1).replace(/[\\\]^]/g, '\\$&');
    return members.startsWith('!') ? `[^/${members.slice(1)}]` : `[${members}]`;
}


/***/ }),

/***/ 70030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ readInto)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/items/records.ts
var records = __webpack_require__(96058);
;// CONCATENATED MODULE: ./src/sphinx/entries.ts
/** Checks a directive as docutils does. */
function toEntry(origin, parts, signature) {
    const argument = parts.argument.trimStart();
    const [id = '', caption = ''] = signature.form === 'uncaptioned' ? [argument] : argument.split(/\s+([^]*)/);
    const content = parts.content.lines.join('\n');
    const entry = {
        ...origin,
        directive: signature.standsFor ?? origin.directive,
        id,
        caption: caption.replaceAll('\n', ' '),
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
    if (unknown !== undefined && !signature.isLenient) {
        return rejected('unknown-option', `the option "${unknown}" is unknown`, 'Correct it, or declare it in conf.py.');
    }
    const flag = signature.flags.find((name) => parts.options.get(name));
    const isLink = signature.form === 'link';
    const fault = parts.fault ??
        (flag && `the option "${flag}" takes no value`) ??
        (isLink && (argument || content) ? 'it takes only options' : undefined) ??
        (!isLink && !id ? 'it has no ID' : undefined);
    return fault ? rejected('invalid-directive', fault, 'Correct the directive.') : { entry };
}

;// CONCATENATED MODULE: ./src/sphinx/only.ts
/** Evaluates the expression of an `only` directive. Gives `undefined` if it is not one of names, and, or and not. */
function evaluateOnly(expression, tags) {
    const tokens = (expression.match(/\w+|\S/g) ?? []).reverse();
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

// EXTERNAL MODULE: ./src/python/strings.ts
var strings = __webpack_require__(89684);
;// CONCATENATED MODULE: ./src/sphinx/rst/block.ts

/** Splits and trims as docutils does. */
function blockOf(text, firstLine = 1) {
    const lines = text.replace(/[\v\f]/g, ' ').split(/\r\n|[\n\r\x1c-\x1e\x85\u2028\u2029]/);
    return { lines: lines.map((line) => (0,strings/* stripEnd */.Gl)(line.includes('\t') ? (0,strings/* expandTabs */.Be)(line) : line)), firstLine };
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

;// CONCATENATED MODULE: ./src/sphinx/rst/directive.ts

const FIELD_MARKER = /^:(?![: ])((?:[^:\\]|\\.|:(?![ `]|$))*)(?<! ):(?: +|$)/;
/** Splits what follows a directive's `::` as docutils does. */
function parseDirective(whole) {
    const block = whole.lines[0] ? whole : sliceOf(whole, 1);
    const blank = block.lines.indexOf('');
    const head = sliceOf(block, 0, blank < 0 ? undefined : blank);
    const firstOption = head.lines.findIndex((line) => FIELD_MARKER.test(line));
    const parts = {
        argument: head.lines.slice(0, firstOption < 0 ? undefined : firstOption).join('\n'),
        options: new Map(),
        content: trimmed(sliceOf(block, head.lines.length)),
    };
    for (let index = firstOption; index >= 0 && index < head.lines.length;) {
        const [marker = '', written] = FIELD_MARKER.exec(head.lines[index] ?? '') ?? [];
        if (written === undefined)
            return { ...parts, fault: 'text follows its options without a blank line' };
        const name = written.toLowerCase();
        const { lines } = afterMarker(head, index, marker.length);
        if (parts.options.has(name))
            parts.fault = `the option "${name}" is given twice`;
        parts.options.set(name, lines.slice(lines[0] ? 0 : 1).join('\n'));
        index += lines.length;
    }
    return parts;
}

;// CONCATENATED MODULE: ./src/sphinx/rst/include.ts


/** The part of a file that the options of an `include` choose, with the line numbers that it has in that file. */
function includedBlock(whole, options) {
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
    return blockOf(text, skipped.split('\n').length);
}
function positionOf(marker, text) {
    const position = text.indexOf(marker);
    if (position < 0)
        throw new errors/* ContentError */.yg(`it lacks the text "${marker}"`);
    return position;
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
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
    return indentedFrom({ lines: padded, firstLine: firstLine + top }, 0);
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
    for (let index = 0; index < block.lines.length;) {
        index += block.lines[index] ? scanElement(block, index, listener) : 1;
    }
}
/** Gives the number of lines that the element takes. */
function scanElement(block, index, listener) {
    const [line = '', next = ''] = [block.lines[index], block.lines[index + 1]];
    const nested = (inner) => {
        scanRst(inner, listener);
        return inner.lines.length;
    };
    if (line[0] === ' ')
        return nested(indentedFrom(block, index));
    if (EXPLICIT.test(line))
        return scanExplicit(block, index, listener);
    const startsList = next === '' || next[0] === ' ' || ENUMERATOR.test(next);
    const marker = BULLET.exec(line) ?? (startsList ? ENUMERATOR.exec(line) : null);
    if (marker)
        return nested(listItemAt(block, index, marker[0].length));
    const field = FIELD_MARKER.exec(line);
    if (field)
        return nested(afterMarker(block, index, field[0].length));
    if (GRID_BORDER.test(line) || SIMPLE_BORDER.test(line)) {
        const { cells, length } = tableAt(block, index);
        cells.forEach(nested);
        return length;
    }
    if (DOCTEST_OR_LINE_BLOCK.test(line)) {
        const length = lengthWhile(block, index, Boolean);
        if (line[0] === '|')
            listener.paragraph(sliceOf(block, index, index + length));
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
    const footnote = FOOTNOTE.exec(line);
    const body = afterMarker(block, index, (directive ?? footnote ?? EXPLICIT.exec(line))?.[0].length ?? 0);
    if (directive?.[1])
        listener.directive(directive[1].toLowerCase(), body);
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
    listener.paragraph(sliceOf(block, index, index + length));
    const end = index + length;
    const isTerm = length === 1 && block.lines[end]?.[0] === ' ';
    if (isTerm || !/(?<!\\)(?:\\\\)*::$/.test(block.lines[end - 1] ?? ''))
        return length;
    const literal = indentedFrom(block, end).lines;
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

;// CONCATENATED MODULE: ./src/sphinx/rst/document-reader.ts










/** Directives whose content is not RST. */
const VERBATIM = /^(code|code-block|sourcecode|parsed-literal|literalinclude|raw|math|toctree|csv-table|productionlist|index|meta|role|autosummary|graphviz|digraph|graph|uml|plantuml|mermaid|plot|wavedrom|doctest|test(code|setup|cleanup|output)|code-tab|line-block|enclosed)$/;
/** Directives whose first line is already content. */
const ADMONITION = /^(attention|caution|danger|error|hint|important|note|tip|warning|seealso|todo|compound|epigraph|highlights|pull-quote|version\w+|deprecated)$/;
const ROLE_TARGET = /`(?:[^`<]*<([^`>]+)>|([^`]+))`/;
const REPORT_LABEL = /^ *\.\. _((?:unit|integration|qualification)_test_report_.*):\r?$/m;
/** Adds what a file holds, and what it includes, to a document. */
function readInto(document, file, context, inclusion) {
    const { place = { file, line: 1 }, options = new Map(), chain = [] } = inclusion ?? {};
    const key = JSON.stringify([file, ...options]);
    let block;
    try {
        if (chain.includes(key))
            throw new errors/* ContentError */.yg('it includes itself');
        const text = context.textOf(file, document);
        if (!inclusion && text.includes(':class: xunit2rst pass'))
            document.label = REPORT_LABEL.exec(text)?.[1];
        block = inclusion ? includedBlock(text, options) : blockOf(text);
    }
    catch (error) {
        const cause = error instanceof errors/* ContentError */.yg ? error.message : (0,errors/* systemCause */.zE)(error);
        const message = `${(0,paths/* relativePath */.iZ)(context.workspace, file)} cannot be read: ${cause}. Its items are missing from the trace; mend or exclude it.`;
        document.problems.push({ kind: 'unread-source', item: '', message, place });
        return;
    }
    scanRst(block, new FileListener(document, context, { file, line: block.firstLine }, [...chain, key]));
}
class FileListener {
    document;
    context;
    start;
    chain;
    constructor(document, context, start, chain) {
        this.document = document;
        this.context = context;
        this.start = start;
        this.chain = chain;
    }
    directive(name, block) {
        const { config, grammar } = this.context;
        const holdsItem = (line) => [...line.matchAll(/\.\. +([\w-]+)::/g)].some(([, inner = '']) => grammar.itemDirectives.includes(inner));
        if (name === 'csv-table' && block.lines.some(holdsItem)) {
            const message = 'Items in a csv-table are only seen in the JSON export of a build. Use a list-table.';
            this.document.problems.push({ kind: 'unread-source', item: '', message, place: this.placeOf(block) });
        }
        if (VERBATIM.test(name))
            return;
        const place = this.placeOf(block);
        const parts = parseDirective(block);
        const signature = grammar.signatures.get(name);
        if (name === 'include')
            return this.include(parts.argument, parts.options, place);
        if (name === 'only' && config.tags && evaluateOnly(parts.argument, config.tags) === false)
            return;
        if (!signature) {
            const hasArgument = name === 'only' || (block.lines[0] !== '' && !ADMONITION.test(name));
            return scanRst(hasArgument ? parts.content : block, this);
        }
        // Sphinx counts the lines of a clipped include from the start of the clip.
        const origin = {
            directive: name,
            place,
            document: this.document.name,
            documentLine: place.line - this.start.line + 1,
        };
        const { entry, problem } = toEntry(origin, parts, signature);
        // An item's content is parsed before the item is registered.
        if (problem)
            this.document.problems.push(problem);
        else
            scanRst(parts.content, this);
        this.document.entries.push(entry);
    }
    comment(block) {
        const [first = ''] = block.lines;
        const place = this.placeOf(block);
        const record = (0,records/* parseRecord */.Hh)(first);
        if (record)
            this.document.records.push({ ...record, place });
        const message = this.context.grammar.faultOfComment(first);
        if (message)
            this.document.problems.push({ kind: 'invalid-directive', item: '', message, place });
    }
    paragraph(block) {
        const { roles } = this.context.grammar;
        if (!block.lines.some((line) => roles.some((role) => line.includes(`:${role}:\``))))
            return;
        const use = new RegExp(`\`\`.*?\`\`|(?<![\\w\`]):(?:${roles.join('|')}):${ROLE_TARGET.source}`, 'gs');
        for (const [, target, id = target] of block.lines.join('\n').matchAll(use)) {
            if (id && !id.startsWith('!'))
                this.document.mentions.push({ id, place: this.placeOf(block) });
        }
    }
    include(argument, options, place) {
        const named = argument.replace(/\s*\n\s*/g, '').replaceAll('\\', '/');
        if (/^<.*>$/.test(named) || options.has('literal') || options.has('code'))
            return;
        // Sphinx starts the path at the document, even in a file that is itself included.
        const file = named.startsWith('/')
            ? external_node_path_default().join(this.context.folder, named)
            : external_node_path_default().resolve(external_node_path_default().dirname(this.document.file), named);
        readInto(this.document, file, this.context, { place, options, chain: this.chain });
    }
    placeOf({ firstLine }) {
        return { file: this.start.file, line: firstLine };
    }
}


/***/ }),

/***/ 47306:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   u6: () => (/* binding */ acceptedEntries),
/* harmony export */   vM: () => (/* binding */ emptyDocument)
/* harmony export */ });
function emptyDocument(name, file) {
    return { name, file, entries: [], mentions: [], records: [], problems: [] };
}
function acceptedEntries(documents) {
    return documents.flatMap(({ entries }) => entries).filter((entry) => !entry.isRejected);
}
function wordsOf(text = '') {
    return text.match(/\S+/g) ?? [];
}


/***/ }),

/***/ 41932:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aw: () => (/* binding */ evidenceOfRun),
/* harmony export */   UQ: () => (/* binding */ evidenceOfLinks),
/* harmony export */   nM: () => (/* binding */ evidenceIn)
/* harmony export */ });
/* harmony import */ var _dialects_docs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66449);
/* harmony import */ var _items_records_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96058);
/* harmony import */ var _results_test_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44292);



/** Taken from the results and not from the RST, so that nothing Sphinx would drop or hide can lose a failure. */
function evidenceOfRun(documents, links) {
    return documents.flatMap(({ items }) => items.flatMap((item) => (0,_items_records_js__WEBPACK_IMPORTED_MODULE_1__/* .recordsOf */ .M$)(item, links).map((record) => ({ ...record, item }))));
}
/** What the reports in a document say, in either format. An item that Sphinx drops can only count against a test. */
function evidenceIn({ entries, records }, docs) {
    const fromItems = entries.flatMap((entry) => {
        const reported = (0,_dialects_docs_js__WEBPACK_IMPORTED_MODULE_0__/* .declarationIn */ .s)(docs, entry)?.reported;
        const results = reported ? _results_test_run_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULTS */ .Pr.filter((result) => !entry.isRejected || result !== 'passed') : [];
        return results.flatMap((result) => evidenceFor(entry.id, result, reported?.[result] ?? []));
    });
    return [...fromItems, ...records];
}
/** What the reports say once all is linked, which adds results that were moved, or are stated by the test case. */
function evidenceOfLinks(model, counts) {
    const reports = model.collection.allItems().filter(counts);
    return _results_test_run_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULTS */ .Pr.flatMap((result) => reports.flatMap((report) => evidenceFor(report.id, result, model.reportedBy(report, result))));
}
function evidenceFor(reportId, result, testIds) {
    return testIds.map((testId) => ({ reportId, testId, result, requirements: [] }));
}


/***/ })

};
