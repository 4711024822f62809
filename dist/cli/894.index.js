export const id = 894;
export const ids = [894,24];
export const modules = {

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
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9662);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7099);
/* harmony import */ var _options_mention_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7432);






function exportRefusal(shown, cause) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UnreadDocsError */ .nT((0,_base_message_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv) `${shown} ${cause}.`, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv) `Give ${(0,_options_mention_js__WEBPACK_IMPORTED_MODULE_4__/* .option */ .uK)('docs')} a Sphinx source folder, a needs.json, or the file of traceability_json_export_path.`);
}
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

/***/ 4926:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  YG: () => (/* binding */ adviceOnExtensions),
  sD: () => (/* binding */ declarationIn),
  eJ: () => (/* binding */ readDocs),
  mc: () => (/* binding */ requireItems)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/files/json.ts
var files_json = __webpack_require__(8873);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/options/mention.ts
var mention = __webpack_require__(7432);
// EXTERNAL MODULE: ./src/files/patterns.ts
var files_patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/files/walk.ts
var walk = __webpack_require__(3390);
// EXTERNAL MODULE: ./src/sphinx/document-reader.ts + 9 modules
var document_reader = __webpack_require__(94);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(7306);
// EXTERNAL MODULE: ./src/sphinx/code/comment-blocks.ts
var comment_blocks = __webpack_require__(2242);
;// CONCATENATED MODULE: ./src/sphinx/code/code-files.ts













const SOURCE_FILE = /\.(pyi?|[ch](c|h|pp|xx|\+\+)?|inl|ipp|tpp|ino|cu|dox|java|cs|m|mm)$/i;
const COMPUTED_DOCSTRING = 'This code may put items into docstrings, which only a build sees.';
const CURE_OF_COMPUTED = (0,base_message/* say */.cv) `Give ${(0,mention/* option */.uK)('docs')} the JSON export of a build, or leave the file out of "code-comments" in ${mention/* FILE_OF_RULES */.HB}.`;
const READS_CODE = ['sphinx.ext.autodoc', 'sphinx.ext.autosummary', 'autoapi.extension', 'breathe', 'exhale'];
function readCodeFiles(pages, values, setting, read, testFiles) {
    const { workspace, grammar } = setting;
    const shown = (file) => (0,paths/* relativePath */.iZ)(workspace, file);
    const testKeys = new Set(testFiles.map(paths/* pathKey */.Pn));
    function documentOf(file) {
        const document = (0,sphinx_document/* emptyDocument */.vM)(shown(file), file);
        (0,document_reader/* readComments */.TK)(document, { ...setting, textOf: (wanted) => read(wanted) }, (text) => {
            if (!/::|:`/.test(text) || !(patterns || grammar.mayHoldItems(text)))
                return [];
            const blocks = (0,comment_blocks/* rstBlocksIn */.D)(file, text, testKeys.has((0,paths/* pathKey */.Pn)(file)));
            if (text.includes('__doc__'))
                document.problems.push(...computedDocstrings(file, text, blocks, grammar));
            return blocks;
        });
        for (const entry of document.entries)
            entry.isInCode = true;
        return { ...document, toctreeEntries: [] };
    }
    function ofTests(besides) {
        const listed = new Set(besides.map(paths/* pathKey */.Pn));
        const documents = testFiles.filter((file) => !listed.has((0,paths/* pathKey */.Pn)(file))).map(documentOf);
        return documents.filter(({ entries }) => entries.length > 0);
    }
    const patterns = values
        .list('code-comments')
        ?.map((pattern) => external_node_path_default().posix.normalize(pattern.replaceAll('\\', '/')).replace(/\/$/, ''));
    if (patterns) {
        const pageFiles = new Set(pages.map(({ file }) => file));
        const files = patterns.length > 0 ? repositoryFiles(workspace).filter((file) => !pageFiles.has(file)) : [];
        const matched = patterns.map((pattern) => {
            const matches = (0,files_patterns/* globMatcher */.f)([pattern]);
            const found = files.filter((file) => matches(shown(file)) && (SOURCE_FILE.test(file) || /\.\w+$/.test(pattern)));
            if (found.length === 0)
                throw values.refusal('code-comments', `patterns that match source files, from the workspace: "${pattern}" matches none`);
            return found;
        });
        return [...(0,collections/* unique */.Am)(matched.flat()).map(documentOf), ...ofTests(matched.flat())];
    }
    if (!pages.some(({ readsCode }) => readsCode) && !READS_CODE.some((name) => values.loads(name)))
        return ofTests([]);
    const documents = repositoryFiles(workspace)
        .filter((file) => SOURCE_FILE.test(file) && !testKeys.has((0,paths/* pathKey */.Pn)(file)))
        .map(documentOf);
    const holders = documents.flatMap(({ entries }) => entries.slice(0, 1));
    const computed = documents.flatMap(({ problems }) => problems.filter(({ message }) => message === COMPUTED_DOCSTRING));
    const shell = (0,sphinx_document/* emptyDocument */.vM)('code-comments', workspace);
    const [first] = holders;
    if (!first)
        return [...ofTests([]), ...(computed.length > 0 ? [{ ...shell, problems: computed }] : [])];
    const files = (0,base_text/* someOf */.yU)(holders.map(({ place }) => shown(place.file)), 3);
    const message = `The comments of ${files} hold items, which are not read.`;
    const cure = (0,base_message/* say */.cv) `List such files under "code-comments" in ${mention/* FILE_OF_RULES */.HB}, or give it [] if the docs show none of them.`;
    return [...ofTests([]), { ...shell, problems: [(0,finding/* unreadSource */.V1)(first.place, message, cure), ...computed] }];
}
function computedDocstrings(file, text, blocks, grammar) {
    const isRead = (line) => blocks.some(({ firstLine, lines }) => line >= firstLine && line < firstLine + lines.length);
    const index = text.split(/\r\n?|\n/).findIndex((line, row) => grammar.mayHoldItems(line) && !isRead(row + 1));
    return index < 0 ? [] : [(0,finding/* unreadSource */.V1)({ file, line: index + 1 }, COMPUTED_DOCSTRING, CURE_OF_COMPUTED)];
}
function repositoryFiles(workspace) {
    const isForeign = (file) => walk/* FOREIGN_FOLDER */.kH.test(external_node_path_default().basename(file)) || !(0,paths/* isInside */.FK)((0,paths/* realPath */.Ye)(workspace), (0,paths/* realPath */.Ye)(file));
    try {
        return (0,walk/* filesBelow */.DR)(workspace, isForeign).sort(base_text/* compareText */.n6);
    }
    catch (error) {
        throw new errors/* UnreadDocsError */.nT(`The workspace cannot be searched for source files: ${(0,errors/* systemCause */.zE)(error)}.`, 'Check its permissions.');
    }
}

// EXTERNAL MODULE: ./src/base/nearest.ts
var nearest = __webpack_require__(8859);
// EXTERNAL MODULE: ./src/sphinx/limits.ts
var limits = __webpack_require__(6316);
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

// EXTERNAL MODULE: ./src/sphinx/conf/python-tree.ts
var python_tree = __webpack_require__(2932);
;// CONCATENATED MODULE: ./src/sphinx/conf/conf-py.ts




const MUTATION = /\.(append|extend|insert|update|setdefault|remove|pop|clear|add)$/;
function readConfPy(source) {
    const tree = (0,python_tree/* parsePython */.w)(source);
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
function changedBy(node, literals) {
    if (['AssignStatement', 'UpdateStatement', 'DeleteStatement', 'ImportStatement'].includes(node.name))
        return node;
    if (node.name === 'FunctionDefinition')
        return node.getChild('VariableName');
    return node.name === 'CallExpression' && MUTATION.test(literals.textOf(node.firstChild)) ? node.firstChild : null;
}

// EXTERNAL MODULE: ./src/sphinx/conf/rule-keys.ts
var rule_keys = __webpack_require__(2856);
;// CONCATENATED MODULE: ./src/sphinx/conf/config-values.ts










const OWN_NAMES = Object.keys(rule_keys/* OWN_KEYS */.MH);
const CURE = (0,base_message/* say */.cv) `State it in ${mention/* FILE_OF_RULES */.HB}, or give ${(0,mention/* option */.uK)('docs')} the JSON export of a Sphinx build.`;
class ConfigValues {
    warnings = [];
    conf = readConfPy('');
    overrides = new Map();
    asked = new Set();
    confName;
    constructor({ confFile, traceConfig, stated, workspace }) {
        this.confName = confFile ? (0,paths/* relativePath */.iZ)(workspace, confFile) : '';
        for (const entry of stated) {
            this.overrides.set(entry.key, entry);
            if ((0,rule_keys/* isRuleKey */.SB)(entry.key))
                continue;
            const meant = (0,nearest/* nearestName */.q)(entry.key, [
                ...rule_keys/* RULE_NAMES */.iU,
                ...rule_keys/* SETTING_PREFIXES */.Su.map((prefix) => prefix + entry.key.replace(/^[^_]*_?/, '')),
            ]);
            throw new errors/* UserError */.yo(`${this.placeOf(entry.key)}: the key "${entry.key}" is unknown. ${meant ? `Did you mean ${meant}? ` : ''}Use a conf.py name, or ${OWN_NAMES.join(', ')}.`);
        }
        try {
            if (confFile)
                this.conf = readConfPy((0,limits/* readBounded */.CB)(confFile, limits/* MAX_SETTINGS_MEGABYTES */.rv));
        }
        catch (error) {
            if (error instanceof errors/* ContentError */.yg)
                throw new errors/* UnreadDocsError */.nT((0,base_message/* say */.cv) `${error.located(this.confName)}.`, (0,base_message/* say */.cv) `Simplify it, or give ${(0,mention/* option */.uK)('docs')} the JSON export of a Sphinx build.`);
            const cause = (0,errors/* systemCause */.zE)(error);
            if (!traceConfig && stated.every(({ key }) => OWN_NAMES.includes(key)))
                this.warn((0,base_message/* say */.cv) `${this.confName} cannot be read: ${cause}. Give ${(0,mention/* option */.uK)('conf')} the folder of conf.py, or state the settings in ${mention/* FILE_OF_RULES */.HB}.`);
        }
        for (const key of OWN_NAMES)
            this.conf.values.delete(key);
        for (const { line, cause } of this.conf.obstacles) {
            this.warn((0,base_message/* say */.cv) `${this.confName}:${line}: ${cause}, so a setting may be missed. ${CURE}`);
        }
    }
    warn(message) {
        this.warnings.push({ message });
    }
    overlay(shownFile, settings) {
        for (const [name, value] of settings)
            this.conf.values.set(name, { value, file: shownFile, line: 1, isDoubtful: false });
    }
    get stated() {
        return [...this.overrides.values()];
    }
    statedRules() {
        return this.stated.flatMap(({ key, value }) => OWN_NAMES.includes(key) ? [[key, JSON.stringify(value)]] : []);
    }
    nearMisses() {
        return [...this.overrides.keys()].flatMap((key) => {
            const meant = this.asked.has(key) ? undefined : (0,nearest/* nearestName */.q)(key, this.asked, 2);
            return meant ? { message: `${this.placeOf(key)}: the key "${key}" has no effect. Did you mean ${meant}?` } : [];
        });
    }
    loads(extension) {
        return [this.peek('extensions')].flat().includes(extension) || this.conf.setUpExtensions.includes(extension);
    }
    loadsAtMost(extensions) {
        const loaded = [...(0,collections/* asList */.DD)(this.peek('extensions')), ...this.conf.setUpExtensions].map(String);
        const isHarmless = (name) => /^(sphinx\.|myst_parser$)/.test(name) || extensions.includes(name);
        return (this.conf.values.size > 0 &&
            !this.overrides.has('extensions') &&
            this.isCertain('extensions') &&
            loaded.every(isHarmless));
    }
    isCertain(name) {
        const known = this.conf.values.get(name);
        if (this.overrides.has(name))
            return true;
        return known ? !known.isDoubtful && !(0,python_literals/* holdsComputed */.YW)(known.value) : this.conf.obstacles.length === 0;
    }
    peek(name) {
        this.asked.add(name);
        const value = (this.overrides.get(name) ?? this.conf.values.get(name))?.value;
        return value === python_literals/* COMPUTED */.g0 || value === null ? undefined : value;
    }
    get(name) {
        if (!this.isCertain(name) && this.conf.values.has(name)) {
            this.warn((0,base_message/* say */.cv) `${this.placeOf(name)}: ${name} is computed, and conf.py is never run, so only its literal parts count. ${CURE}`);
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
        this.warn((0,base_message/* say */.cv) `${this.placeOf(name)}: the callback ${name} may change items, and is not run. Give ${(0,mention/* option */.uK)('docs')} the JSON export of a Sphinx build, or set it to null in ${mention/* FILE_OF_RULES */.HB} if it changes no link.`);
    }
    placeOf(name, ...keys) {
        const [override, known] = [this.overrides.get(name), this.conf.values.get(name)];
        return override
            ? `${override.file}:${override.lineAt(...keys) ?? 1}`
            : `${known?.file ?? this.confName}:${known?.line ?? 1}`;
    }
    refusal(name, expected, ...keys) {
        return new errors/* UserError */.yo(`${this.placeOf(name, ...keys)}: ${name} has a wrong value. Give ${expected}.`);
    }
}

// EXTERNAL MODULE: ./src/sphinx/substitutions.ts
var substitutions = __webpack_require__(5728);
;// CONCATENATED MODULE: ./src/sphinx/conf/shared-substitutions.ts




function sharedSubstitutions(values, context) {
    const page = (0,sphinx_document/* emptyDocument */.vM)('conf.py', external_node_path_default().join(context.folder, 'conf.py'));
    for (const name of ['rst_prolog', 'rst_epilog']) {
        const text = values.peek(name);
        if (typeof text === 'string')
            (0,document_reader/* readSnippet */.gg)(page, context, text, 1);
    }
    const ofSphinx = { version: values.peek('version') ?? '', release: values.peek('release') ?? '' };
    return new Map([
        ...(0,substitutions/* substitutionsIn */.aD)(ofSphinx),
        ...(0,substitutions/* substitutionsIn */.aD)(values.peek('myst_substitutions')),
        ...page.substitutions,
    ]);
}

;// CONCATENATED MODULE: ./src/sphinx/conf/source-settings.ts

const EAGER_ONLY = 'sphinx_selective_exclude.eager_only';
const HTML_TAGS = ['html', 'format_html', 'builder_html'];
const OTHER_BUILDER_TAG = /^(format_|builder_|(latex|text|man|epub|texinfo|xml|gettext)$)/;
function readSourceSettings(values, isOpaque, ignoresOnly) {
    const loadsMyst = values.loads('myst_parser') || values.loads('myst_nb');
    const suffixes = readSuffixes(values);
    const markdownSuffixes = [
        '.md',
        '.markdown',
        ...[...suffixes].flatMap(([suffix, type = '']) => (/myst|markdown/.test(type) ? suffix : [])),
    ];
    const mystExtensions = values.peek('myst_enable_extensions');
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
        otherDirectives: new Set(all.flatMap((syntax) => syntax.otherDirectives ?? [])),
        addedDirectives: added.map(({ name }) => name),
        relations: new Set(all.flatMap((syntax) => syntax.relations ?? [])),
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
var dialects_extensions = __webpack_require__(9984);
;// CONCATENATED MODULE: ./src/dialects/items-in-code.ts

async function withItemsInCode(documents, dialects, testFiles) {
    let all = documents;
    for (const dialect of dialects)
        all = (await dialect.readCode?.(all, testFiles)) ?? all;
    return all;
}
function besideExport(inCode, exported) {
    const ids = new Set((0,sphinx_document/* acceptedEntries */.u6)(exported).map(({ id }) => id));
    return inCode
        .map((document) => ({ ...document, entries: document.entries.filter(({ id }) => !ids.has(id)) }))
        .filter(({ entries }) => entries.length > 0);
}
function itemsInCodeOf(documents) {
    const entries = (0,sphinx_document/* acceptedEntries */.u6)(documents).filter(({ id, isInCode }) => isInCode && id);
    const byPlace = new Map(entries.map(({ id, place }) => [`${id} ${place.line} ${place.file}`, { id, place }]));
    return [...byPlace.values()];
}

;// CONCATENATED MODULE: ./src/dialects/read-docs.ts





















async function readDocs(settings, generated, snippets, testFiles, host) {
    const [{ workspace }, { traceConfig }] = [host, settings];
    const [place = '', ...mounted] = [settings.docs, ...settings.moreDocs].map((name) => external_node_path_default().resolve(workspace, name));
    const shownPath = (0,paths/* relativePath */.iZ)(workspace, place);
    const stats = (0,paths/* statIfAny */.k)(place);
    if (!stats)
        throw new errors/* UserError */.yo((0,base_message/* say */.cv) `${shownPath} does not exist. Give ${(0,mention/* option */.uK)('docs')} the Sphinx source folder, or a JSON export.`);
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
        stated: [...settings.rules, ...(await rulesOfFile(traceConfig, workspace))],
        workspace,
    });
    const named = dialects_extensions/* EXTENSIONS */.Z.filter(({ name }) => values.loads(name));
    const isOpaque = named.length === 0 || !values.isCertain('extensions');
    const loaded = isOpaque ? dialects_extensions/* EXTENSIONS */.Z : named;
    const dialects = await openDialects(loaded, { values, folder, confFolder, read, workspace, shownPath });
    const exported = isFolder ? undefined : readExport(place, shownPath, dialects, read);
    const grammar = grammarOf(dialects.map((dialect) => dialect.syntax()), loaded.flatMap(({ itemDirectives }) => itemDirectives), values.conf.addedDirectives);
    const setting = { folder, workspace, config: readSourceSettings(values, isOpaque, grammar.ignoresOnly), grammar };
    const substitutions = sharedSubstitutions(values, { ...setting, textOf: (file) => read(file) });
    const known = { ...setting, shownPath, isFolder, values, dialects, substitutions, files };
    const contentFiles = contentDocuments(snippets, setting);
    const settled = (found) => dialects.reduce((all, dialect) => dialect.settle?.(all, grammar) ?? all, found);
    if (exported) {
        const ofTests = testFiles.length > 0 ? readCodeFiles([], values, setting, readUnlisted, testFiles) : [];
        const inCode = await withItemsInCode(ofTests, dialects, testFiles);
        const added = besideExport(inCode, exported);
        const documents = [...(added.length > 0 ? settled([...exported, ...added]) : exported), ...contentFiles];
        return { ...known, documents, includers: new Map(), itemsInCode: itemsInCodeOf([...inCode, ...documents]) };
    }
    const { documents: pages, includers } = await (0,source_folder/* readSourceFolders */.bX)([folder, ...mounted], setting, generated, read, host);
    const found = [
        ...pages,
        ...readCodeFiles(pages, values, setting, values.peek('code-comments') ? read : readUnlisted, testFiles),
        ...contentFiles,
        settingsDocument(confFolder, values, grammar),
    ];
    const all = await withItemsInCode(found, dialects, testFiles);
    const documents = settled(all);
    return { ...known, documents, includers, itemsInCode: itemsInCodeOf([...all, ...documents]) };
}
async function rulesOfFile(traceConfig, workspace) {
    if (!traceConfig)
        return [];
    const file = external_node_path_default().resolve(workspace, traceConfig);
    const pairs = (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(796)]).then(__webpack_require__.bind(__webpack_require__, 3796))).readYamlFile(file, workspace);
    return pairs.map((pair) => ({ ...pair, file: (0,paths/* relativePath */.iZ)(workspace, file) }));
}
function confFolderAt(place, workspace) {
    const folder = external_node_path_default().basename(place) === 'conf.py' ? external_node_path_default().dirname(place) : place;
    if ((0,paths/* statIfAny */.k)(external_node_path_default().join(folder, 'conf.py')))
        return folder;
    throw new errors/* UserError */.yo((0,base_message/* say */.cv) `${(0,paths/* relativePath */.iZ)(workspace, folder)} holds no conf.py. Give ${(0,mention/* option */.uK)('conf')} the folder that "sphinx-build -c" gets.`);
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
function contentDocuments(snippets, setting) {
    return [...(0,collections/* groupBy */.$z)(snippets, ({ place }) => place.file)].map(([file, ofFile]) => {
        const document = (0,sphinx_document/* emptyDocument */.vM)((0,paths/* relativePath */.iZ)(setting.workspace, file), file);
        for (const { text, place } of ofFile)
            (0,document_reader/* readSnippet */.gg)(document, { ...setting, textOf: () => '' }, text, place.line);
        return { ...document, toctreeEntries: [], isContentFile: true };
    });
}
function settingsDocument(confFolder, values, grammar) {
    const file = external_node_path_default().join(confFolder, 'conf.py');
    const problems = ['rst_prolog', 'rst_epilog', 'myst_substitutions']
        .filter((name) => grammar.mayHoldItems(JSON.stringify(values.peek(name) ?? '')))
        .map((name) => (0,finding/* unreadSource */.V1)({ file, line: values.conf.values.get(name)?.line ?? 1 }, `The items in ${name} are not read.`, 'Move them to a page.'));
    return { ...(0,sphinx_document/* emptyDocument */.vM)('conf.py', file), problems };
}
function declarationIn({ dialects }, entry) {
    return (0,collections/* firstAnswer */.NB)(dialects, (dialect) => dialect.declarationOf(entry));
}
function adviceOnExtensions({ values, documents, dialects, isFolder, shownPath }) {
    if (!isFolder || !values.loadsAtMost([]) || values.conf.addedDirectives.length > 0)
        return [];
    const lacking = dialects_extensions/* EXTENSIONS */.Z.filter((_, index) => documents.some(({ entries }) => entries.some((entry) => dialects[index]?.declarationOf(entry)))).map(({ name }) => `"${name}"`);
    const line = `extensions = [${[...(values.peek('extensions') ? ['*extensions'] : []), ...lacking].join(', ')}]`;
    return (0,dialect/* adviceToAdd */.R)(lacking.length > 0 ? [line] : [], shownPath);
}
async function openDialects(loaded, project) {
    const dialects = [];
    for (const extension of dialects_extensions/* EXTENSIONS */.Z) {
        const isLoaded = loaded.includes(extension);
        dialects.push(await extension.open({ ...project, isLoaded, isAlone: isLoaded && loaded.length === 1 }));
    }
    return dialects;
}
function requireItems(docs, documents) {
    if (documents.some(({ entries }) => entries.some((entry) => declarationIn(docs, entry))))
        return;
    const extensions = (0,base_text/* listed */.KE)(dialects_extensions/* EXTENSIONS */.Z.map(({ name }) => name), 'or');
    const finding = `${docs.shownPath} holds no item of ${extensions}`;
    const [problem] = documents.flatMap(({ problems }) => problems);
    if (problem)
        throw new errors/* UnreadDocsError */.nT((0,base_message/* say */.cv) `${finding} that could be read. ${problem.message}`, problem.cure);
    throw new errors/* UserError */.yo((0,base_message/* say */.cv) `${finding}. Check ${(0,mention/* option */.uK)('docs')}, and exclude_patterns in conf.py.`);
}


/***/ }),

/***/ 8873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);

function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('it is not JSON, or is cut short');
    }
}


/***/ }),

/***/ 520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ TraceabilityError),
/* harmony export */   Z: () => (/* binding */ problemOf)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9662);

class TraceabilityError extends Error {
    problem;
    constructor(problem) {
        super((0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(problem.message));
        this.problem = problem;
    }
}
function problemOf(place, change) {
    try {
        change();
        return [];
    }
    catch (error) {
        if (!(error instanceof TraceabilityError))
            throw error;
        return [{ ...error.problem, place }];
    }
}


/***/ }),

/***/ 2717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ ownAsil),
/* harmony export */   R: () => (/* binding */ TraceableItem)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _python_natural_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8430);
/* harmony import */ var _traceability_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(520);



class TraceableItem {
    id;
    attributeOrder = _base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3;
    ownAttributes;
    relations = _base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3;
    definition;
    lists;
    constructor(id) {
        this.id = id;
    }
    get attributes() {
        return (this.ownAttributes ??= new Map());
    }
    get isPlaceholder() {
        return this.definition === undefined;
    }
    addTarget(relation, target, place) {
        if (target === this.id) {
            const message = `${this.id} links to itself with "${relation}". Remove the link.`;
            throw new _traceability_error_js__WEBPACK_IMPORTED_MODULE_0__/* .TraceabilityError */ .G({ kind: 'cycle', item: this.id, message });
        }
        const targets = this.targetsOf(relation);
        if (targets?.get(target)) {
            const message = `The link "${this.id} ${relation} ${target}" is stated twice, or from both ends. State it once.`;
            throw new _traceability_error_js__WEBPACK_IMPORTED_MODULE_0__/* .TraceabilityError */ .G({ kind: 'duplicate-link', item: this.id, message });
        }
        if (targets)
            targets.set(target, place);
        else
            this.relations = this.relations.concat({
                name: relation,
                targets: new Map().set(target, place),
            });
    }
    removeTarget(relation, target) {
        const targets = this.targetsOf(relation);
        targets?.delete(target);
        if (targets?.size === 0)
            this.relations = this.relations.filter(({ name }) => name !== relation);
    }
    relationNames() {
        return this.relations.map(({ name }) => name);
    }
    targets(relation) {
        const targets = this.targetsOf(relation);
        return targets ? [...targets.keys()] : _base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3;
    }
    hasAny(relations) {
        return this.relations.some(({ name }) => relations.includes(name));
    }
    targetCount(relation) {
        return this.targetsOf(relation)?.size ?? 0;
    }
    isRelated(relation, target) {
        return this.targetsOf(relation)?.has(target) ?? false;
    }
    forEachStatedLink(visit) {
        for (const { name, targets } of this.relations)
            targets.forEach((place, target) => place && visit(name, target, place));
    }
    placeOfLink(relation, target) {
        return this.targetsOf(relation)?.get(target);
    }
    attributeNames() {
        const ordered = this.attributeOrder.filter((name) => this.attributes.has(name));
        return [...ordered, ...(0,_python_natural_order_js__WEBPACK_IMPORTED_MODULE_2__/* .naturalSort */ .I)(this.attributes.keys()).filter((name) => !ordered.includes(name))];
    }
    matches(id, attributes) {
        if (id && !id.test(this.id))
            return false;
        if (!attributes?.size)
            return true;
        return [...attributes].every(([name, pattern]) => {
            const value = this.ownAttributes?.get(name) ?? (name === 'id' ? this.id : undefined);
            return value !== undefined && [value, ...(this.lists?.get(name) ?? [])].some((one) => pattern.test(one));
        });
    }
    targetsOf(relation) {
        for (const { name, targets } of this.relations)
            if (name === relation)
                return targets;
        return undefined;
    }
}
function ownAsil({ attributes }) {
    const asil = attributes.get('asil') ?? /^(QM|ASIL).*/i.exec(attributes.get('safety') ?? '')?.[0] ?? '';
    return asil === 'not_set' ? '' : asil;
}


/***/ }),

/***/ 7514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jw: () => (/* binding */ resultsInLinks),
/* harmony export */   n0: () => (/* binding */ mergeResults),
/* harmony export */   uj: () => (/* binding */ resultsIn)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _dialects_read_docs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4926);
/* harmony import */ var _model_report_row_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4002);
/* harmony import */ var _stored_generated_items_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(315);




function resultsIn({ entries, records }, docs, counts) {
    const ofItems = entries.flatMap((entry) => {
        const reported = (0,_dialects_read_docs_js__WEBPACK_IMPORTED_MODULE_0__/* .declarationIn */ .sD)(docs, entry)?.reported;
        const results = reported ? resultsOfItem(entry.id, entry, reported, counts) : [];
        return results.filter(({ result }) => !entry.isRejected || result !== 'passed');
    });
    return [...ofItems, ...records.map((record) => ({ ...record, counts, isHandwritten: false }))];
}
function resultsInLinks(model, counts) {
    return model.collection.allItems().flatMap((item) => {
        const reported = model.reportedBy(item);
        return reported ? resultsOfItem(item.id, item.definition, reported, counts(item)) : [];
    });
}
function resultsOfItem(id, item, reported, counts) {
    const isHandwritten = !item || !(0,_stored_generated_items_js__WEBPACK_IMPORTED_MODULE_1__/* .isGeneratedReport */ .qu)(id, item);
    return _model_report_row_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULTS */ .Pr.flatMap((result) => reported[result].map((caseId) => ({
        reportId: id,
        caseId,
        result,
        links: [],
        counts,
        isHandwritten,
        place: item?.place,
    })));
}
function mergeResults(all) {
    const [merged, ofItems] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .partition */ .jB)(all, ({ test, links }) => test !== undefined || links.length > 0);
    const byReport = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(merged, ({ reportId }) => reportId);
    for (const told of ofItems) {
        const alike = (byReport.get(told.reportId) ?? []).filter(({ result, counts }) => result === told.result && counts === told.counts);
        if (alike.some(({ caseId }) => caseId === told.caseId))
            continue;
        const record = alike.findLast(({ test }) => test);
        if (record) {
            record.alsoOn = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...(record.alsoOn ?? []), told.caseId]);
        }
        else {
            merged.push(told);
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .append */ .BC)(byReport, told.reportId, told);
        }
    }
    return merged;
}


/***/ }),

/***/ 2242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ rstBlocksIn)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(766);
/* harmony import */ var _block_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1371);
/* harmony import */ var _conf_python_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2932);



const DOXYGEN_RST = /[\\@](?:rst\w*|verbatim\s+embed:rst[\w:-]*)([^]*?)(?:[\\@]end(?:rst|verbatim)|$)/g;
const COMMENT_MARGIN = /^\s*(?:\*|\/\/[/!]?<?|##?|--!|!>|!!)/;
function rstBlocksIn(file, source, hasTests) {
    const text = source.replace(/\r\n?/g, '\n');
    const lineAt = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lineFinder */ .ze)(text);
    const [first, second] = [
        /\.pyi?$/i.test(file) ? [...docstrings(text), ...attributeComments(text)] : [],
        doxygenBlocks(text),
    ];
    const ofTests = hasTests ? plainComments(text, /\.(py|rb|robot)$/i.test(file)) : [];
    return [...(first.length > 0 ? first : second), ...ofTests].map(({ start, body, linesBefore = 0 }) => {
        const { lines: [head = '', ...rest], firstLine, } = (0,_block_js__WEBPACK_IMPORTED_MODULE_0__/* .blockOf */ .VN)(body, lineAt(start) - linesBefore);
        return { lines: [head.trimStart(), ...(0,_block_js__WEBPACK_IMPORTED_MODULE_0__/* .dedented */ .Q4)(rest)], firstLine };
    });
}
function docstrings(text) {
    const found = [];
    (0,_conf_python_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePython */ .w)(text).iterate({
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
function attributeComments(text) {
    return [...text.matchAll(/(?:^[ \t]*#:.*\n)+/gm)].map(({ index, 0: lines }) => ({
        start: index - 1,
        body: `\n${lines.replace(/^[ \t]*#: ?/gm, '')}`,
    }));
}
function plainComments(text, hasHashes) {
    const pattern = hasHashes
        ? /(?:^[ \t]*#(?!:).*\n){1,999}/gm
        : /(?:^[ \t]*\/\/.*\n){1,999}|^[ \t]*\/\*[^]*?(?:\*\/|$(?![^]))/gm;
    return [...text.matchAll(pattern)].flatMap(({ index, 0: comment }) => {
        if (!comment.includes('::') || comment.search(DOXYGEN_RST) >= 0)
            return [];
        const lines = comment.replace(/\*\/$/, '').split('\n');
        const body = lines.map((line) => line.replace(/^(\s*)\/\*[*!]?/, '').replace(COMMENT_MARGIN, '')).join('\n');
        return /^\s*\.\. [\w:-]+::/m.test(body) ? { start: index, body: `\n${body}`, linesBefore: 1 } : [];
    });
}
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
        const isPath = name === 'os.path.abspath' && argumentList;
        return isPath ? this.evaluate(childrenOf(argumentList)[1]) : COMPUTED;
    }
}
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

/***/ 2932:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ parsePython)
/* harmony export */ });
/* harmony import */ var _lezer_python__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1283);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(766);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6316);



const MAX_TREE_DEPTH = 5 * _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr;
const BRACKET_OR_TEXT = /"""[^]*?"""|'''[^]*?'''|"[^"\n]*"|'[^'\n]*'|#.*|[([{]|[)\]}]|^[ \t]{800}/gm;
function parsePython(source) {
    const lineAt = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lineFinder */ .ze)(source);
    let depth = 0;
    for (const { 0: token, index } of source.matchAll(BRACKET_OR_TEXT)) {
        if ('([{'.includes(token))
            depth++;
        else if (')]}'.includes(token))
            depth = Math.max(0, depth - 1);
        if (depth > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr || token.trim() === '')
            throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)(lineAt(index));
    }
    const tree = _lezer_python__WEBPACK_IMPORTED_MODULE_0__/* .parser */ .K.parse(`${source}\n`);
    depth = 0;
    tree.iterate({
        enter({ from }) {
            if (++depth > MAX_TREE_DEPTH)
                throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)(lineAt(from));
        },
        leave: () => void depth--,
    });
    return tree;
}


/***/ }),

/***/ 2856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ OWN_KEYS),
/* harmony export */   SB: () => (/* binding */ isRuleKey),
/* harmony export */   Su: () => (/* binding */ SETTING_PREFIXES),
/* harmony export */   iU: () => (/* binding */ RULE_NAMES)
/* harmony export */ });
/* unused harmony export SPHINX_KEYS */
const OWN_KEYS = {
    supports: { shape: 'list', help: 'The relations along which evidence flows.' },
    'requirement-attributes': {
        shape: 'mapping',
        help: 'A regex for each attribute. Only the items that match count as requirements.',
    },
    'stored-reports': { shape: 'list', help: "Patterns of report documents in the docs that count beside this run's." },
    'link-properties': { shape: 'list', help: 'The properties and labels by which a test names requirements.' },
    informative: {
        shape: 'mapping',
        help: 'A regex for `id` or for attributes. The items that match pass evidence on, and are not counted.',
    },
    withdrawn: { shape: 'mapping', help: 'A regex for `id` or for attributes. The items that match take no part.' },
    'required-tests': {
        shape: 'required tests',
        help: 'The types of test, the variants and the direct tests that the selected requirements need.',
    },
    'required-parents': { shape: 'selections', help: 'The items that must be linked to an item above them.' },
    deviations: {
        shape: 'deviations',
        help: 'Tests that may fail, and requirements that may lack tests, without closing a gate.',
    },
    tags: { shape: 'list', help: 'The Sphinx tags of the build.' },
    'code-comments': { shape: 'list', help: 'Patterns of the source files whose comments hold items.' },
    'generated-pages': { shape: 'list', help: 'Patterns of toctree entries that a later step generates.' },
    'requirement-types': { shape: 'list', help: 'The types of sphinx-needs that are requirements.' },
    'test-types': { shape: 'list', help: 'The types of sphinx-needs that are test cases.' },
};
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
const SETTING_PREFIXES = ['traceability_', 'dox_trace_', 'needs_', 'src_trace_'];
const RULE_NAMES = [...Object.keys(OWN_KEYS), ...SPHINX_KEYS];
function isRuleKey(key) {
    return RULE_NAMES.includes(key) || SETTING_PREFIXES.some((prefix) => key.startsWith(prefix));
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
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/files/patterns.ts
var patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/files/walk.ts
var walk = __webpack_require__(3390);
// EXTERNAL MODULE: ./src/sphinx/document-reader.ts + 9 modules
var document_reader = __webpack_require__(94);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/options/mention.ts
var mention = __webpack_require__(7432);
;// CONCATENATED MODULE: ./src/sphinx/jinja.ts





const STATEMENT = /\{%[-+]?\s*(\w+)\s*(?:["']([^"'\n]+)["'])?/g;
const EXPRESSION_IN_HEAD = /^\s*(?:\.\. [\w-]+::|[`:~]{3,}\{[\w-]+\}|:[\w+-]+:).*\{\{/m;
const READS_A_FILE = ['include', 'import', 'from', 'extends'];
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
    const message = (0,base_message/* say */.cv) `A source-read hook may render this template, which can change items.`;
    const cure = (0,base_message/* say */.cv) `Give ${(0,mention/* option */.uK)('docs')} the JSON export of a build.`;
    return index === undefined ? [] : [(0,finding/* unreadSource */.V1)({ file, line: (0,base_text/* lineFinder */.ze)(text)(index) }, message, cure)];
}

// EXTERNAL MODULE: ./src/sphinx/limits.ts
var limits = __webpack_require__(6316);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(7306);
;// CONCATENATED MODULE: ./src/sphinx/source-folder.ts










const ALWAYS_EXCLUDED = ['**/_sources', '.#*', '**/.#*', '*.lproj/**', '.git'];
const DIRECTIVE = /^ *(?:\.\. [\w-]+::|[`:]{3,}\{)/gm;
const BYTES_FOR_A_BYTE = 3;
const BYTES_FOR_A_LINE = 100;
const BYTES_FOR_A_DIRECTIVE = 3600;
function sourceReader(folders, host) {
    const allowed = [host.workspace, ...folders].map(paths/* realPath */.Ye);
    return (file, megabytes = limits/* MAX_SOURCE_MEGABYTES */.HH) => {
        if (host.confined && !allowed.some((root) => (0,paths/* isInside */.FK)(root, (0,paths/* realPath */.Ye)(file))))
            throw new errors/* ContentError */.yg('it lies outside the workspace');
        const size = (0,paths/* statIfAny */.k)(file)?.size ?? 0;
        if (size <= megabytes * 2 ** 20)
            host.memory.check(size * BYTES_FOR_A_BYTE);
        const text = (0,limits/* readBounded */.CB)(file, megabytes);
        if (text.includes('\0'))
            throw new errors/* ContentError */.yg('it is not text');
        return text;
    };
}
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
        host.memory.check((0,base_text/* countMatches */.b7)(/\n/g, text) * BYTES_FOR_A_LINE);
        host.memory.promise((0,base_text/* countMatches */.b7)(DIRECTIVE, text) * BYTES_FOR_A_DIRECTIVE);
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
        (0,document_reader/* readPage */.SP)(document, { ...setting, myst, textOf });
        return document;
    });
    return { documents, includers };
}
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
        return (0,walk/* filesBelow */.DR)(folder, (file) => isExcluded((0,paths/* relativePath */.iZ)(folder, file))).filter((file) => config.sourceSuffixes.some((suffix) => file.endsWith(suffix)) && isIncluded((0,paths/* relativePath */.iZ)(folder, file)));
    }
    catch (error) {
        throw new errors/* UnreadDocsError */.nT(`${(0,paths/* relativePath */.iZ)(workspace, folder)} cannot be searched: ${(0,errors/* systemCause */.zE)(error)}.`, 'Check its permissions.');
    }
}


/***/ })

};
