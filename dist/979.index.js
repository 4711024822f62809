export const id = 979;
export const ids = [979,904];
export const modules = {

/***/ 34176:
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
/* harmony import */ var _base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40722);

function blockOf(text, firstLine = 1) {
    const lines = text.replace(/[\v\f]/g, ' ').split(/\r\n|[\n\r\x1c-\x1e\x85\u2028\u2029]/);
    return { lines: lines.map((line) => (0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .stripEnd */ .Gl)(line.includes('\t') ? (0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .expandTabs */ .Be)(line) : line)), firstLine };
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

/***/ 65549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ rstBlocksIn)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6355);
/* harmony import */ var _block_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34176);
/* harmony import */ var _conf_python_literals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27341);
/* harmony import */ var _conf_python_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86961);





const DOXYGEN_RST = /[\\@](?:rst\w*|verbatim\s+embed:rst[\w:-]*)([^]*?)(?:[\\@]end(?:rst|verbatim)|$)/g;
const COMMENT_MARGIN = /^\s*(?:\*|\/\/[/!]?<?|##?|--!|!>|!!)/;
function rstBlocksIn(file, source, hasTests) {
    const text = source.replace(/\r\n?/g, '\n');
    const lineAt = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .lineFinder */ .ze)(text);
    const isPython = (0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .isWrittenIn */ .DO)(file, 'python', 'pythonStub');
    const ofPython = isPython ? [...docstrings(text, lineAt), ...attributeComments(text, lineAt)] : [];
    const ofTests = hasTests ? plainComments(text, (0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .isWrittenIn */ .DO)(file, 'python', 'ruby', 'robot'), lineAt) : [];
    return [...(ofPython.length > 0 ? ofPython : doxygenBlocks(text, lineAt)), ...ofTests];
}
function commentBlock(body, firstLine) {
    const [head = '', ...rest] = (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .blockOf */ .VN)(body).lines;
    return { lines: [head.trimStart(), ...(0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .dedented */ .Q4)(rest)], firstLine };
}
function docstrings(text, lineAt) {
    const found = [];
    (0,_conf_python_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePython */ .w)(text).iterate({
        enter({ name, node, from, to }) {
            if (name !== 'String' || !isDocstring(node))
                return;
            const value = (0,_conf_python_literals_js__WEBPACK_IMPORTED_MODULE_2__/* .stringValue */ .r$)(text.slice(from, to), /\\./g, (pair) => (pair === '\\n' ? '\n' : pair));
            found.push(commentBlock(value, lineAt(from)));
        },
    });
    return found;
}
function attributeComments(text, lineAt) {
    const comments = [...text.matchAll(/(?:^[ \t]*#:.*\n)+/gm)];
    return comments.map(({ index, 0: lines }) => commentBlock(`\n${lines.replace(/^[ \t]*#: ?/gm, '')}`, lineAt(index) - 1));
}
function plainComments(text, hasHashes, lineAt) {
    const pattern = hasHashes
        ? /(?:^[ \t]*#(?!:).*\n){1,999}/gm
        : /(?:^[ \t]*\/\/.*\n){1,999}|^[ \t]*\/\*[^]*?(?:\*\/|$(?![^]))/gm;
    return [...text.matchAll(pattern)].flatMap(({ index, 0: comment }) => {
        if (!comment.includes('::') || comment.search(DOXYGEN_RST) >= 0)
            return [];
        const lines = comment.replace(/\*\/$/, '').split('\n');
        const body = lines.map((line) => line.replace(/^(\s*)\/\*[*!]?/, '').replace(COMMENT_MARGIN, '')).join('\n');
        return /^\s*\.\. [\w:-]+::/m.test(body) ? commentBlock(`\n${body}`, lineAt(index) - 1) : [];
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
function doxygenBlocks(text, lineAt) {
    return [...text.matchAll(DOXYGEN_RST)].map(({ index, 1: body = '' }) => {
        const [head = '', ...rest] = body.split('\n');
        const hasMargin = rest.slice(0, -1).every((line) => !line.trim() || COMMENT_MARGIN.test(line));
        const lines = rest.map((line, row) => hasMargin || row === rest.length - 1 ? line.replace(COMMENT_MARGIN, '') : line);
        return commentBlock([head, ...lines].join('\n'), lineAt(index));
    });
}


/***/ }),

/***/ 27341:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   YW: () => (/* binding */ holdsComputed),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   g0: () => (/* binding */ COMPUTED),
/* harmony export */   r$: () => (/* binding */ stringValue),
/* harmony export */   xC: () => (/* binding */ Literals)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29662);
/* harmony import */ var _host_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98984);



const COMPUTED = Symbol('computed');
const MAX_WEIGHT = 10_000_000;
const PUNCTUATION = new Set(['(', ')', '[', ']', '{', '}', ',', 'Comment']);
const ESCAPE = /\\(?:\r?\n|[\\'"abfnrtv]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[0-7]{1,3})/g;
const SIMPLE_ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
function childrenOf(node) {
    const children = [];
    for (let child = node?.firstChild; child; child = child.nextSibling)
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
                return stringValue(this.textOf(node), ESCAPE, unescape);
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
            if (depth > _host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr)
                throw (0,_host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)();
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
            throw new _base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('its values grow beyond the limit of 10 MB');
    }
    comprehension(parts) {
        const [loop, variable, , source] = parts.slice(-4);
        const [first, colon, second] = parts.slice(0, -4);
        const isSimple = parts.length === 5 || (parts.length === 7 && colon?.name === ':');
        if (!first || !isSimple || loop?.name !== 'for')
            return COMPUTED;
        const elements = this.evaluate(source);
        if (!Array.isArray(elements))
            return COMPUTED;
        const results = elements.map((element) => {
            this.spend(loop.from - first.from);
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
        if (!argumentList)
            return COMPUTED;
        const name = this.textOf(callee);
        if (name === 'dict')
            return this.mapping(argumentList);
        return name === 'os.path.abspath' ? this.evaluate(childrenOf(argumentList)[1]) : COMPUTED;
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
function stringValue(literal, escapes, meaningOf) {
    const [, prefix = '', , body = ''] = /^(\w*)("""|'''|"|')([^]*)\2$/.exec(literal) ?? [];
    return /r/i.test(prefix) ? body : body.replace(escapes, meaningOf);
}
function unescape(escape) {
    const code = escape.slice(1);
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

/***/ 86961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ parsePython)
/* harmony export */ });
/* harmony import */ var _lezer_python__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81283);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);
/* harmony import */ var _host_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98984);



const MAX_TREE_DEPTH = 5 * _host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr;
const BRACKET_OR_TEXT = /"""[^]*?"""|'''[^]*?'''|"[^"\n]*"|'[^'\n]*'|#.*|[([{]|[)\]}]|^[ \t]{800}/gm;
function parsePython(source) {
    const lineAt = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lineFinder */ .ze)(source);
    let depth = 0;
    for (const { 0: token, index } of source.matchAll(BRACKET_OR_TEXT)) {
        if ('([{'.includes(token))
            depth++;
        else if (')]}'.includes(token))
            depth = Math.max(0, depth - 1);
        if (depth > _host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr || token.trim() === '')
            throw (0,_host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)(lineAt(index));
    }
    const tree = _lezer_python__WEBPACK_IMPORTED_MODULE_0__/* .parser */ .K.parse(`${source}\n`);
    depth = 0;
    tree.iterate({
        enter({ from }) {
            if (++depth > MAX_TREE_DEPTH)
                throw (0,_host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)(lineAt(from));
        },
        leave: () => void depth--,
    });
    return tree;
}


/***/ }),

/***/ 7979:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z4: () => (/* binding */ textIfAny),
/* harmony export */   hg: () => (/* binding */ mayBeOfDocs),
/* harmony export */   sy: () => (/* binding */ textWithItems),
/* harmony export */   uX: () => (/* binding */ definesId),
/* harmony export */   vI: () => (/* binding */ mountOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_attempt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44475);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99760);
/* harmony import */ var _host_walk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14725);




const PAGE = /\.(rst|md)$/i;
const DEFINES_AN_ITEM = /^(?:\.\. (?:item|requirement|srs)::\s|[`:]{3,}\{item\}|(?:\.\. [\w-]+::|[`:]{3,}\{[\w-]+\}).*\r?\n(?:[ \t]*(?::[\w-]+:|---).*\r?\n){0,20}?[ \t]*:?id: )/m;
const OF_TESTS = /^(?:tests?|testing|specs?_?data|.*[-_]tests?|test[-_].*)$/i;
const MAX_PAGE_MEGABYTES = 5;
const foldersOf = (file) => file.split('/').slice(0, -1);
function mayBeOfDocs(file) {
    const folders = foldersOf(file);
    const docs = folders.findIndex((name) => /^docs?$/i.test(name));
    const above = docs < 0 ? folders : folders.slice(0, docs);
    return !(0,_host_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .liesIn */ .z$)('vendored', file) && !above.some((name) => OF_TESTS.test(name) || (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .isNamedAs */ .Wr)('samples', name));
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
    return [`id: ${id}`, `:: ${id}`, `} ${id}`].some((words) => {
        const at = text.indexOf(words);
        return at >= 0 && !/[\w-]/.test(text.charAt(at + words.length));
    });
}
function textIfAny(file) {
    return (0,_host_attempt_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .C)(() => (0,_host_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readBounded */ .CB)(file, MAX_PAGE_MEGABYTES)) ?? '';
}


/***/ }),

/***/ 1979:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S6: () => (/* binding */ outermostForeign),
/* harmony export */   Vy: () => (/* binding */ findDocs),
/* harmony export */   lh: () => (/* binding */ findCode),
/* harmony export */   zJ: () => (/* binding */ findReports)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(43156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(40766);
/* harmony import */ var _config_mention_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49512);
/* harmony import */ var _host_attempt_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(44475);
/* harmony import */ var _host_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98984);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25514);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99760);
/* harmony import */ var _host_walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14725);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6355);
/* harmony import */ var _model_rules_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(82622);
/* harmony import */ var _docs_handwritten_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(82054);
/* harmony import */ var _docs_sphinx_code_comment_blocks_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(65549);
/* harmony import */ var _docs_sphinx_pages_with_items_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7979);
/* harmony import */ var _reports_own_verdicts_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(75479);
/* harmony import */ var _reports_read_results_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(33346);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(27904);


















const ROOT_OF_A_REPORT = /<(?:\w+:)?(testsuites?|testcase|robot|test-run|testrun|assemblies|TestRun|CUNIT_TEST_RUN_REPORT)[\s>/]/;
const FOLDER_OF_RESULTS = /^(|.*?\/)(?:test[-_])?(?:results|reports)\//;
const NAMED_AS_REPORT = /result|report|[jx]unit|test/i;
const DEFINES_A_TEST = {
    c: /^[ \t]*(?:[A-Z_]*TEST(?:_[FP]|_CASE\w*)?|SCENARIO|ZTEST\w*)[ \t]*\(|\bTEST_ASSERT|\bcmocka_unit_test/m,
    python: /^[ \t]*(?:async )?def test/m,
    rust: /^[ \t]*#\[(?:\w+::)*(?:rs)?test\b/m,
    go: /^func (?:\(.*\) )?Test/m,
    java: /^[ \t]*@(?:\w+\.)*(?:Parameterized|Repeated)?Test(?:Factory)?\b/m,
    kotlin: /^[ \t]*@(?:\w+\.)*(?:Parameterized|Repeated)?Test(?:Factory)?\b|:\s*\w+Spec\(\{/m,
    csharp: /^[ \t]*\[(?:Fact|Theory|Test|TestCase|TestCaseSource|(?:Data)?TestMethod)\b/m,
    javascript: /^[ \t]*(?:it|test|describe)(?:\.\w+)*\(\s*['"`[]/m,
    ruby: /^[ \t]*(?:RSpec\.)?describe\b/m,
    robot: /^\*+ ?(?:test cases?|tasks?)/im,
};
const BEFORE_AN_ID = /(?=[\s:({["'*>]+(?:requirements? )?[a-z]\w*[-_~\d\u2011])/.source;
const MAY_STATE_A_LINK = new RegExp(`(?<![\\w"']|::)(?:${_model_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .SOURCE_LABELS */ .yb.join('|')}|verify|relation)${BEFORE_AN_ID}|\\[\\w+ ?->`, 'i');
const VERIFIES = /(?:[@\\]verifies|[Vv]erifies:) +[A-Z]\w*[-_\d\u2011]/;
const ITEM_IN_A_COMMENT = /^[ \t*/!#]*\.\. (?:item::[ \t]+\S|[\w-]+::.*\r?\n(?:[ \t*/!#]*\w.*\r?\n){0,2}(?:[ \t*/!#]*:[\w-]+:.*\r?\n){0,20}?[ \t*/!#]*:id: )/m;
function findDocs({ workspace, ownFiles }) {
    const pages = ownFiles.filter((file) => (0,_docs_sphinx_pages_with_items_js__WEBPACK_IMPORTED_MODULE_11__/* .textWithItems */ .sy)(file, workspace) !== undefined);
    const holdsItems = (folder) => pages.some((page) => (0,_repository_js__WEBPACK_IMPORTED_MODULE_14__.isBelow)(folder, page));
    const isOfSphinx = (file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file) === 'conf.py' &&
        (0,_docs_sphinx_pages_with_items_js__WEBPACK_IMPORTED_MODULE_11__/* .mayBeOfDocs */ .hg)(file) &&
        !(0,_host_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .liesIn */ .z$)('samples', file) &&
        (holdsItems(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file)) ||
            /\b(extensions|project|master_doc|root_doc)\s*\+?=/.test((0,_docs_sphinx_pages_with_items_js__WEBPACK_IMPORTED_MODULE_11__/* .textIfAny */ .Z4)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(workspace, file))));
    const all = ownFiles.filter(isOfSphinx).map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file));
    const projects = all.some(holdsItems) ? all.filter(holdsItems) : all;
    if (projects.length > 1)
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `There are several Sphinx projects: ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_15__/* .someOf */ .yU)(projects.sort(_base_text_js__WEBPACK_IMPORTED_MODULE_15__/* .compareText */ .n6), 20)}. Choose one with ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .uK)('docs')}.`);
    const main = projects[0] ?? ['docs', 'doc'].find(holdsItems);
    if (!main)
        return [];
    const isMounted = (page) => !(0,_repository_js__WEBPACK_IMPORTED_MODULE_14__.isBelow)(main, page) && (0,_docs_handwritten_js__WEBPACK_IMPORTED_MODULE_9__/* .isHandwrittenPage */ .M5)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(workspace, page));
    const mounts = pages.filter(isMounted).map(_docs_sphinx_pages_with_items_js__WEBPACK_IMPORTED_MODULE_11__/* .mountOf */ .vI);
    return [main, ...(0,_repository_js__WEBPACK_IMPORTED_MODULE_14__.outermost)(mounts.filter((folder) => folder !== '' && !(0,_repository_js__WEBPACK_IMPORTED_MODULE_14__.isBelow)(folder, main)))];
}
function findReports({ workspace, files, tracked }) {
    function mayBeOfARun(file) {
        const above = FOLDER_OF_RESULTS.exec(file)?.[1];
        if (tracked?.has(file))
            return (above !== undefined &&
                !(0,_model_language_js__WEBPACK_IMPORTED_MODULE_7__/* .isNamedAsTests */ .j4)(above) &&
                !/(^|\/)docs?\//.test(above) &&
                !isForeignCode(above) &&
                !(0,_host_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .liesIn */ .z$)('samples', file));
        if (above !== undefined && !isForeignCode(above) && !/(^|\/)docs?\//.test(above) && !(0,_host_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .liesIn */ .z$)('samples', file))
            return true;
        if ((0,_host_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .liesIn */ .z$)('built', file))
            return !((0,_host_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .liesIn */ .z$)('vendored', file) && (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .liesIn */ .z$)('samples', file));
        return (!(0,_host_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .liesIn */ .z$)('vendored', file.replace(/^\.[^/]+\//, '')) &&
            (tracked !== undefined || !((0,_host_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .liesIn */ .z$)('samples', file) || /(^|\/)docs?\//.test(file))));
    }
    const inWorkspace = (file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(workspace, file);
    const named = files.filter((file) => (0,_reports_read_results_js__WEBPACK_IMPORTED_MODULE_13__/* .hasReportExtension */ .K)(file) && mayBeOfARun(file));
    const candidates = named.filter((file) => !(0,_reports_own_verdicts_js__WEBPACK_IMPORTED_MODULE_12__/* .isFileOfVerdicts */ ._q)(inWorkspace(file)));
    const isReport = (file) => /\.test(pass|fail)$/.test(file) || ROOT_OF_A_REPORT.test(firstTagOf(inWorkspace(file)));
    const reports = candidates.filter(isReport);
    const topOf = (file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file).split('/')[0] ?? '';
    const tops = new Set(reports.map(topOf));
    const beside = candidates.filter((file) => tops.has(topOf(file)) || (!tracked?.has(file) && NAMED_AS_REPORT.test(file)));
    const empty = beside.filter((file) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .statIfAny */ .k)(inWorkspace(file))?.size === 0);
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_16__/* .unique */ .Am)([...reports, ...empty]).sort(_base_text_js__WEBPACK_IMPORTED_MODULE_15__/* .compareText */ .n6);
}
function firstTagOf(file) {
    const text = (0,_host_read_js__WEBPACK_IMPORTED_MODULE_5__/* .startOf */ .GH)(file).replaceAll('\0', '');
    return /<\w[^>]*>?/.exec(text.replace(/<!--[^]*?-->/g, ''))?.[0] ?? '';
}
function findCode(repository) {
    const { workspace, files, ownFiles, onProgress } = repository;
    const [places, withItems] = [[], []];
    for (const file of ownFiles) {
        if (!((0,_model_language_js__WEBPACK_IMPORTED_MODULE_7__/* .languageOf */ .eX)(file) || ((0,_model_language_js__WEBPACK_IMPORTED_MODULE_7__/* .isCode */ ._m)(file) && (0,_model_language_js__WEBPACK_IMPORTED_MODULE_7__/* .isNamedAsTests */ .j4)(file))) || (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .liesIn */ .z$)('samples', file))
            continue;
        onProgress(`Looking for tests: ${file}`);
        const whole = (0,_host_attempt_js__WEBPACK_IMPORTED_MODULE_17__/* .attempt */ .C)(() => (0,_host_read_js__WEBPACK_IMPORTED_MODULE_5__/* .readBounded */ .CB)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(workspace, file), _host_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_MEGABYTES */ .js.testSource));
        const place = placeOfTests(file, whole ?? (0,_host_read_js__WEBPACK_IMPORTED_MODULE_5__/* .startOf */ .GH)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(workspace, file)), whole !== undefined);
        if (place)
            places.push(place);
        else if (whole && definesItems(file, whole))
            withItems.push(file);
    }
    const folders = (0,_repository_js__WEBPACK_IMPORTED_MODULE_14__.outermost)(places);
    const isInTests = (file) => folders.some((folder) => (0,_repository_js__WEBPACK_IMPORTED_MODULE_14__.isBelow)(folder, file));
    const excluded = (0,_repository_js__WEBPACK_IMPORTED_MODULE_14__.outermost)(files.filter((file) => isInTests(file) && isForeignCode(file)).map(outermostForeign));
    return {
        tests: [...folders, ...excluded.map((folder) => `!${folder}`)],
        foreign: files.filter((file) => (0,_model_language_js__WEBPACK_IMPORTED_MODULE_7__/* .languageOf */ .eX)(file) && isForeignCode(file)),
        withItems: withItems.filter((file) => !isInTests(file)).sort(_base_text_js__WEBPACK_IMPORTED_MODULE_15__/* .compareText */ .n6),
    };
}
function placeOfTests(file, text, isWhole) {
    const language = (0,_model_language_js__WEBPACK_IMPORTED_MODULE_7__/* .languageOf */ .eX)(file);
    if (language && DEFINES_A_TEST[language].test(text))
        return file.includes('/') ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file) : file;
    if (node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file) === 'conf.py')
        return undefined;
    return ((0,_model_language_js__WEBPACK_IMPORTED_MODULE_7__/* .isNamedAsTests */ .j4)(file) ? !isWhole || MAY_STATE_A_LINK.test(text) : VERIFIES.test(text)) ? file : undefined;
}
function definesItems(file, text) {
    if (!(0,_model_language_js__WEBPACK_IMPORTED_MODULE_7__/* .languageOf */ .eX)(file) || !text.includes('::') || !ITEM_IN_A_COMMENT.test(text) || !(0,_docs_sphinx_pages_with_items_js__WEBPACK_IMPORTED_MODULE_11__/* .mayBeOfDocs */ .hg)(file))
        return false;
    const blocks = (0,_host_attempt_js__WEBPACK_IMPORTED_MODULE_17__/* .attempt */ .C)(() => (0,_docs_sphinx_code_comment_blocks_js__WEBPACK_IMPORTED_MODULE_10__/* .rstBlocksIn */ .D)(file, text, false));
    return !blocks || blocks.some(({ lines }) => ITEM_IN_A_COMMENT.test(lines.join('\n')));
}
function isForeignCode(file) {
    return (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .liesIn */ .z$)('samples', file) || (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .liesIn */ .z$)('vendored', file);
}
function outermostForeign(file) {
    const parts = file.split('/');
    return parts.slice(0, 1 + parts.findIndex((name) => isForeignCode(`${name}/`))).join('/');
}


/***/ }),

/***/ 27904:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isBelow: () => (/* binding */ isBelow),
/* harmony export */   listRepository: () => (/* binding */ listRepository),
/* harmony export */   outermost: () => (/* binding */ outermost)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40766);
/* harmony import */ var _host_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93086);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25514);
/* harmony import */ var _host_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14725);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6355);







function listRepository(workspace, onProgress) {
    const known = (0,_host_git_js__WEBPACK_IMPORTED_MODULE_1__/* .filesKnownTo */ .a5)((0,_host_git_js__WEBPACK_IMPORTED_MODULE_1__/* .gitIn */ .uM)(workspace));
    const mayMatter = (file) => /\.(rst|md)$/i.test(file) || (0,_model_language_js__WEBPACK_IMPORTED_MODULE_4__/* .isCode */ ._m)(file);
    const [tracked, untracked] = [known && new Set(known.tracked), new Set(known?.untracked)];
    const files = filesOf(workspace, tracked, onProgress);
    const isIgnored = (file) => tracked ? !tracked.has(file) && !untracked.has(file) : (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .liesIn */ .z$)('built', file);
    const isVendored = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoized */ .x)((folder) => (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .liesIn */ .z$)('vendored', folder));
    const isOwn = (file) => !isVendored(file.slice(0, file.lastIndexOf('/') + 1)) && !isIgnored(file);
    return { workspace, onProgress, files, ownFiles: files.filter((file) => mayMatter(file) && isOwn(file)), tracked };
}
function filesOf(workspace, tracked, onProgress) {
    const enters = (folder) => !(0,_host_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .isNamedAs */ .Wr)('installed', folder) && !(0,_host_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .isVirtualEnvironment */ .rr)(folder);
    const follows = (link) => node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(link) === 'bazel-testlogs' && !tracked?.has((0,_host_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(workspace, link));
    const files = [];
    for (const { name, isFolder, isRegularFile } of (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(workspace, { enters, follows })) {
        if (isFolder)
            onProgress(`Searching: ${name}`);
        if (isRegularFile)
            files.push(name);
    }
    return files;
}
function isBelow(folder, file) {
    return folder === '.' || file.startsWith(`${folder}/`);
}
function outermost(folders) {
    const all = new Set(folders);
    const hasParent = (folder) => folder.split('/').some((_, index, parts) => all.has(parts.slice(0, index).join('/')));
    return [...all].filter((folder) => !hasParent(folder)).sort(_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6);
}


/***/ })

};
