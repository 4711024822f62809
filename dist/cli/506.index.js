export const id = 506;
export const ids = [506];
export const modules = {

/***/ 506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  describeFound: () => (/* binding */ describeFound),
  withDiscovery: () => (/* binding */ withDiscovery)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/sources/languages.ts
var languages = __webpack_require__(2797);
// EXTERNAL MODULE: ./src/sphinx/code/comment-blocks.ts
var comment_blocks = __webpack_require__(2242);
// EXTERNAL MODULE: ./src/sphinx/pages-with-items.ts
var pages_with_items = __webpack_require__(1454);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./src/files/walk.ts
var walk = __webpack_require__(3390);
;// CONCATENATED MODULE: ./src/project/repository.ts







const NEVER_ENTERED = /^(\.git|node_modules|site-packages|__pycache__)$/;
const BUILD_FOLDER = /(^|\/)(_?build|target|out|dist|bazel-testlogs)\//;
function listRepository(workspace, onProgress) {
    const files = filesOf(workspace, onProgress);
    const listed = gitFiles(workspace);
    const notIgnored = listed && new Set([...listed.tracked, ...listed.untracked]);
    const mayMatter = (file) => /\.(rst|md)$/i.test(file) || (0,languages/* languageOf */.e)(file) !== undefined;
    const isOwn = (file) => (notIgnored ? notIgnored.has(file) : !BUILD_FOLDER.test(file)) && !(0,pages_with_items/* isVendored */.Ee)(file);
    return {
        workspace,
        onProgress,
        files,
        ownFiles: files.filter((file) => mayMatter(file) && isOwn(file)),
        tracked: listed && new Set(listed.tracked),
    };
}
function filesOf(workspace, onProgress) {
    const [folders, files] = [[''], []];
    for (const folder of folders) {
        onProgress(`Searching: ${folder}`);
        const entries = (0,walk/* folderEntries */.zu)(external_node_path_default().join(workspace, folder));
        if (folder && entries.some(({ name }) => name === 'pyvenv.cfg'))
            continue;
        for (const entry of entries) {
            if ((entry.isDirectory() || entry.name === 'bazel-testlogs') && !NEVER_ENTERED.test(entry.name))
                folders.push(`${folder}${entry.name}/`);
            else if (entry.isFile())
                files.push(folder + entry.name);
        }
    }
    return files;
}
function gitFiles(workspace) {
    try {
        const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '-t', '--cached', '--others', '--exclude-standard'];
        const lines = (0,external_node_child_process_.execFileSync)('git', args, {
            cwd: workspace,
            encoding: 'utf8',
            maxBuffer: 2 ** 30,
            stdio: ['ignore', 'pipe', 'ignore'],
        }).split('\0');
        const [untracked, tracked] = (0,collections/* partition */.jB)(lines.filter(Boolean), (line) => line.startsWith('?'));
        return lines.length > 1
            ? { tracked: tracked.map((line) => line.slice(2)), untracked: untracked.map((line) => line.slice(2)) }
            : undefined;
    }
    catch {
        return undefined;
    }
}
function isBelow(folder, file) {
    return folder === '.' || file.startsWith(`${folder}/`);
}
function outermost(folders) {
    const all = new Set(folders);
    const hasParent = (folder) => folder.split('/').some((_, index, parts) => all.has(parts.slice(0, index).join('/')));
    return [...all].filter((folder) => !hasParent(folder)).sort(base_text/* compareText */.n6);
}

;// CONCATENATED MODULE: ./src/project/discover-code.ts






const DEFINES_A_TEST = {
    c: /^[ \t]*(?:[A-Z_]*TEST(?:_[FP]|_CASE\w*)?|SCENARIO|ZTEST\w*)[ \t]*\(|\bTEST_ASSERT|\bcmocka_unit_test/m,
    python: /^[ \t]*(?:async )?def test/m,
    rust: /^[ \t]*#\[(?:\w+::)*(?:rs)?test\b/m,
    go: /^func (?:\(.*\) )?Test/m,
    java: /^[ \t]*@(?:\w+\.)*(?:Parameterized|Repeated)?Test(?:Factory)?\b/m,
    javascript: /^[ \t]*(?:it|test|describe)(?:\.\w+)*\(\s*['"`[]/m,
    ruby: /^[ \t]*(?:RSpec\.)?describe\b/m,
    robot: /^\*+ ?(?:test cases?|tasks?)/im,
};
const ITEM_IN_A_COMMENT = /^[ \t*/!#]*\.\. (?:item::[ \t]+\S|[\w-]+::.*\r?\n(?:[ \t*/!#]*:[\w-]+:.*\r?\n){0,20}?[ \t*/!#]*:id: )/m;
function findCode({ workspace, files, ownFiles, onProgress }) {
    const [testFiles, withItems] = [[], []];
    for (const file of ownFiles.filter((one) => (0,languages/* languageOf */.e)(one) && !(0,pages_with_items/* isSample */.RN)(one))) {
        onProgress(`Looking for tests: ${file}`);
        const [language, text] = [(0,languages/* languageOf */.e)(file), (0,pages_with_items/* textIfAny */.Z4)(external_node_path_default().join(workspace, file))];
        if (language && DEFINES_A_TEST[language].test(text))
            testFiles.push(file);
        else if (text.includes('::') && ITEM_IN_A_COMMENT.test(text) && (0,pages_with_items/* mayBeOfDocs */.hg)(file) && showsItems(file, text))
            withItems.push(file);
    }
    const folders = outermost(testFiles.map((file) => (file.includes('/') ? external_node_path_default().posix.dirname(file) : file)));
    const isInTests = (file) => folders.some((folder) => isBelow(folder, file));
    const excluded = outermost(files.filter((file) => isInTests(file) && isForeignCode(file)).map(outermostForeign));
    return {
        tests: [...folders, ...excluded.map((folder) => `!${folder}`)],
        withItems: withItems.filter((file) => !isInTests(file)).sort(base_text/* compareText */.n6),
    };
}
function showsItems(file, text) {
    try {
        return (0,comment_blocks/* rstBlocksIn */.D)(file, text, false).some(({ lines }) => ITEM_IN_A_COMMENT.test(lines.join('\n')));
    }
    catch {
        return true;
    }
}
function isForeignCode(file) {
    return (0,pages_with_items/* isSample */.RN)(file) || (0,pages_with_items/* isVendored */.Ee)(file);
}
function outermostForeign(file) {
    const parts = file.split('/');
    return parts.slice(0, 1 + parts.findIndex((name) => isForeignCode(`${name}/`))).join('/');
}

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/options/mention.ts
var mention = __webpack_require__(7432);
;// CONCATENATED MODULE: ./src/project/discover-docs.ts







function findDocs({ workspace, ownFiles }) {
    const pages = ownFiles.filter((file) => (0,pages_with_items/* textWithItems */.sy)(file, workspace) !== undefined);
    const holdsItems = (folder) => pages.some((page) => isBelow(folder, page));
    const isOfSphinx = (file) => external_node_path_default().posix.basename(file) === 'conf.py' &&
        (0,pages_with_items/* mayBeOfDocs */.hg)(file) &&
        !(0,pages_with_items/* isSample */.RN)(file) &&
        (holdsItems(external_node_path_default().posix.dirname(file)) ||
            /\b(extensions|project|master_doc|root_doc)\s*\+?=/.test((0,pages_with_items/* textIfAny */.Z4)(external_node_path_default().join(workspace, file))));
    const all = ownFiles.filter(isOfSphinx).map((file) => external_node_path_default().posix.dirname(file));
    const projects = all.some(holdsItems) ? all.filter(holdsItems) : all;
    if (projects.length > 1)
        throw new errors/* UsageError */.eb((0,message/* say */.cv) `There are several Sphinx projects: ${(0,base_text/* someOf */.yU)(projects.sort(base_text/* compareText */.n6), 20)}. Choose one with ${(0,mention/* option */.uK)('docs')}.`);
    const main = projects[0] ?? ['docs', 'doc'].find(holdsItems);
    if (!main)
        return [];
    const mounts = pages.filter((page) => !isBelow(main, page)).map(pages_with_items/* mountOf */.vI);
    return [main, ...outermost(mounts.filter((folder) => folder !== '' && !isBelow(folder, main)))];
}

// EXTERNAL MODULE: ./src/files/decode.ts + 2 modules
var decode = __webpack_require__(5987);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/results/own-verdicts.ts
var own_verdicts = __webpack_require__(7709);
// EXTERNAL MODULE: ./src/results/read-results.ts + 76 modules
var read_results = __webpack_require__(1974);
;// CONCATENATED MODULE: ./src/project/discover-reports.ts









const ROOT_OF_A_REPORT = /<(?:\w+:)?(testsuites?|testcase|robot|test-run|testrun|assemblies|TestRun|CUNIT_TEST_RUN_REPORT)[\s>/]/;
function findReports({ workspace, files, tracked }) {
    function mayBeOfARun(file) {
        if (tracked?.has(file))
            return /^(test[-_])?(results|reports)\//.test(file) && !(0,pages_with_items/* isSample */.RN)(file);
        if (BUILD_FOLDER.test(file))
            return !((0,pages_with_items/* isVendored */.Ee)(file) && (0,pages_with_items/* isSample */.RN)(file));
        return (!(0,pages_with_items/* isVendored */.Ee)(file.replace(/^\.[^/]+\//, '')) &&
            (tracked !== undefined || !((0,pages_with_items/* isSample */.RN)(file) || /(^|\/)docs?\//.test(file))));
    }
    const candidates = files.filter((file) => (0,read_results/* hasReportExtension */.K)(file) && mayBeOfARun(file) && !(0,own_verdicts/* isFileOfVerdicts */._q)(external_node_path_default().join(workspace, file)));
    const reports = candidates.filter((file) => /\.test(pass|fail)$/.test(file) || ROOT_OF_A_REPORT.test(startOf(external_node_path_default().join(workspace, file))));
    const folders = new Set(reports.map((file) => external_node_path_default().posix.dirname(file)));
    const empty = candidates.filter((file) => folders.has(external_node_path_default().posix.dirname(file)) && (0,paths/* statIfAny */.k)(external_node_path_default().join(workspace, file))?.size === 0);
    return (0,collections/* unique */.Am)([...reports, ...empty]).sort(base_text/* compareText */.n6);
}
function startOf(file) {
    try {
        const [chunk] = (0,decode/* fileBytes */.sG)(file)();
        const text = chunk
            ?.toString('latin1')
            .replaceAll('\0', '')
            .replace(/<!--[^]*?-->/g, '') ?? '';
        return /<\w[^>]*>?/.exec(text)?.[0] ?? '';
    }
    catch {
        return '';
    }
}

;// CONCATENATED MODULE: ./src/project/with-discovery.ts






function withDiscovery(given, workspace, onProgress) {
    const repository = (0,collections/* lazily */.qy)(() => listRepository(workspace, onProgress));
    const found = {};
    if (!given.isGiven('docs'))
        found.docs = findDocs(repository());
    if (!given.isGiven('input') && !given.isGiven('input-groups'))
        found.input = findReports(repository());
    if (!given.isGiven('tests') && !/\btests"?:/.test(given.text('input-groups'))) {
        const { tests, withItems } = findCode(repository());
        found.tests = tests;
        if (withItems.length > 0)
            found['code-comments'] = withItems;
    }
    const { 'code-comments': withItems, ...options } = found;
    const defaults = Object.entries(options).map(([name, lines]) => [name, { value: lines.join('\n'), label: `--${name}`, isFound: true }]);
    const rules = withItems
        ? [{ key: 'code-comments', value: withItems, file: 'the sources that were found', isFound: true, lineAt: () => 1 }]
        : [];
    return { values: given.withDefaults(new Map(defaults), { rules }), found };
}
function describeFound({ found }) {
    const nouns = { docs: 'docs', input: 'reports', tests: 'test sources', 'code-comments': 'items in code' };
    const parts = Object.entries(found).map(([name, lines]) => {
        const noun = nouns[name];
        const shown = lines.filter((line) => !line.startsWith('!'));
        return shown.length > 0 ? `${noun} (${(0,base_text/* someOf */.yU)(shown, 3)})` : `no ${noun}`;
    });
    return parts.length > 0 ? `Found ${(0,base_text/* listed */.KE)(parts, 'and')}.` : undefined;
}


/***/ }),

/***/ 2797:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ languageOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const EXTENSIONS = {
    c: 'c cc cpp cxx c++ h hh hpp hxx inl ipp tpp ino cu m mm',
    python: 'py',
    rust: 'rs',
    go: 'go',
    java: 'java',
    javascript: 'js jsx cjs mjs ts tsx cts mts',
    ruby: 'rb',
    robot: 'robot',
};
const BY_EXTENSION = new Map(Object.entries(EXTENSIONS).flatMap(([language, list]) => list.split(' ').map((extension) => [`.${extension}`, language])));
function languageOf(file) {
    return BY_EXTENSION.get(node_path__WEBPACK_IMPORTED_MODULE_0___default().extname(file).toLowerCase());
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
function indentedFrom({ lines, firstLine }, start) {
    let end = start;
    let margin = Infinity;
    for (let line = lines[end]; line === '' || line?.[0] === ' '; line = lines[++end]) {
        if (line)
            margin = Math.min(margin, indentOf(line));
    }
    return { lines: lines.slice(start, end).map((line) => line.slice(margin)), firstLine: firstLine + start };
}
function afterMarker(block, start, markerLength) {
    const first = block.lines[start]?.slice(markerLength) ?? '';
    return { lines: [first, ...indentedFrom(block, start + 1).lines], firstLine: block.firstLine + start };
}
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
function dedented(lines) {
    const margin = lines.reduce((least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least), Infinity);
    return lines.map((line) => line.slice(margin));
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



const MAX_SOURCE_MEGABYTES = 200;
const MAX_SETTINGS_MEGABYTES = 1;
const MAX_DEPTH = 100;
const MAX_INCLUDES = 10_000;
function readBounded(file, megabytes) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file);
    if (stats.size > megabytes * 2 ** 20)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`it is larger than the limit of ${megabytes} MB`);
    if (!stats.isFile() && !stats.isDirectory())
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('it is no regular file');
    return (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(file);
}
function tooDeep(line) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`it nests deeper than the limit of ${MAX_DEPTH} levels`, undefined, line);
}


/***/ }),

/***/ 1454:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ee: () => (/* binding */ isVendored),
/* harmony export */   RN: () => (/* binding */ isSample),
/* harmony export */   Z4: () => (/* binding */ textIfAny),
/* harmony export */   hg: () => (/* binding */ mayBeOfDocs),
/* harmony export */   sy: () => (/* binding */ textWithItems),
/* harmony export */   uX: () => (/* binding */ definesId),
/* harmony export */   vI: () => (/* binding */ mountOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6316);


const PAGE = /\.(rst|md)$/i;
const DEFINES_AN_ITEM = /^(?:\.\. (?:item|requirement|srs)::\s|[`:]{3,}\{item\}|(?:\.\. [\w-]+::|[`:]{3,}\{[\w-]+\}).*\r?\n(?:[ \t]*(?::[\w-]+:|---).*\r?\n){0,20}?[ \t]*:?id: )/m;
const OF_TESTS = /^(?:tests?|testing|specs?_?data|.*[-_]tests?|test[-_].*)$/i;
const OF_SAMPLES = /^(?:_*fixtures?_*|samples?|examples?|test[-_]?(?:data|input|files)|_?templates?)$/i;
const VENDORED = /^(?:\..+|node_modules|site-packages|__pycache__|vendor(?:ed)?|third[-_]?party|3rd[-_]?party|extern(?:al)?|_deps|bazel-.*)$/i;
const MAX_PAGE_MEGABYTES = 5;
const foldersOf = (file) => file.split('/').slice(0, -1);
function isVendored(file) {
    return foldersOf(file).some((name) => VENDORED.test(name));
}
function isSample(file) {
    return foldersOf(file).some((name) => OF_SAMPLES.test(name));
}
function mayBeOfDocs(file) {
    const folders = foldersOf(file);
    const docs = folders.findIndex((name) => /^docs?$/i.test(name));
    const above = docs < 0 ? folders : folders.slice(0, docs);
    return !isVendored(file) && !above.some((name) => OF_TESTS.test(name) || OF_SAMPLES.test(name));
}
function textWithItems(file, workspace) {
    const text = PAGE.test(file) && mayBeOfDocs(file) ? textIfAny(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(workspace, file)) : '';
    return DEFINES_AN_ITEM.test(text) ? text : undefined;
}
function mountOf(page) {
    const folders = foldersOf(page);
    const docs = folders.findLastIndex((name) => /^docs?$/i.test(name));
    return folders.slice(0, docs < 0 ? undefined : docs + 1).join('/');
}
function definesId(text, id) {
    const start = [`id: ${id}`, `:: ${id}`, `} ${id}`].map((words) => [text.indexOf(words), words.length]);
    return start.some(([at = -1, length = 0]) => at >= 0 && !/[\w-]/.test(text.charAt(at + length)));
}
function textIfAny(file) {
    try {
        return (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .readBounded */ .CB)(file, MAX_PAGE_MEGABYTES);
    }
    catch {
        return '';
    }
}


/***/ })

};
