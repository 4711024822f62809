export const id = 581;
export const ids = [581];
export const modules = {

/***/ 10461:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EQ: () => (/* binding */ includedBlock),
/* harmony export */   w0: () => (/* binding */ quotedText),
/* harmony export */   xP: () => (/* binding */ includedFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29662);


function includedFile(argument, documentFile, folder) {
    const named = argument.replace(/\s*\n\s*/g, '').replaceAll('\\', '/');
    return named.startsWith('/') ? node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, named) : node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(documentFile), named);
}
function quotedText(whole, options, markup) {
    const { lines } = includedBlock(whole, options, markup);
    const ranges = options.get('lines')?.split(',') ?? ['-'];
    const chosen = ranges.flatMap((range) => {
        const [first = '', last = first] = range.split('-');
        return lines.slice((Number(first) || 1) - 1, Number(last) || undefined);
    });
    return chosen.join('\n');
}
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
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`it lacks the text "${marker}"`);
    return position;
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

/***/ 87581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renewPages: () => (/* binding */ renewPages)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43156);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99760);
/* harmony import */ var _host_walk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14725);
/* harmony import */ var _host_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28513);
/* harmony import */ var _read_docs_sphinx_include_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10461);
/* harmony import */ var _read_docs_sphinx_pages_with_items_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7979);
/* harmony import */ var _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17724);








const PAGE = /\.(rst|md|txt)$/i;
const WITH_RESULT = new RegExp(String.raw `^\s*\.\. (item|${_read_stored_marks_js__WEBPACK_IMPORTED_MODULE_6__/* .RESULT_TYPE */ .l4}|needextend|attribute-link)::`);
const INCLUDE = /(?:\.\. include::|\{include\}) +(\S.*)/g;
const DEFINED_ID = /(?:item::|\{(?:checklist-)?item\}|\bid:) +(\S+)/g;
const RELINK = /item-relink(?:.*\S.*\r?\n?)+/g;
const SHOWS_ITEMS = /(?:\.\. |\{)(?:item-(?:list|matrix|2d-matrix|attributes-matrix|tree|piechart)|need(?!extend)[a-z]+|src-trace)(?:::|\})|[:{]need_(?:count|incoming)[:}]/;
const READS_CODE = /(?:\.\. |\{)(?:auto|doxygen)[a-z]+(?:::|\})/;
function renewPages(folder, rewritten, hasItemsInCode) {
    const changed = new Set(rewritten.flatMap(changedWords));
    if (changed.size === 0)
        return;
    const own = new Set(rewritten.map(({ file }) => file));
    const enters = (inner) => !(0,_host_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .isForeign */ .jq)(inner) && !/^_(build|sources)$/.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(inner));
    const pages = [...(0,_host_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .walk */ .GG)(folder, { enters })]
        .filter((entry) => !entry.isFolder && PAGE.test(entry.name) && !own.has(entry.path))
        .map(({ path: file }) => ({ file, text: withIncludes(file, folder, own) }));
    const relinks = pages.flatMap(({ text }) => text.match(RELINK) ?? []).map(wordsIn);
    for (const word of relinks.filter((words) => words.some((one) => changed.has(one))).flat())
        changed.add(word);
    for (const { file, text } of pages) {
        const definesOne = [...text.matchAll(DEFINED_ID)].some(([, id = '']) => changed.has(id));
        if (definesOne || SHOWS_ITEMS.test(text) || (hasItemsInCode && READS_CODE.test(text)))
            (0,_host_write_js__WEBPACK_IMPORTED_MODULE_3__/* .renewTime */ .Xw)(file);
    }
}
function withIncludes(page, folder, own) {
    const textOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoized */ .x)((file) => (own.has(file) ? '' : (0,_read_docs_sphinx_pages_with_items_js__WEBPACK_IMPORTED_MODULE_5__/* .textIfAny */ .Z4)(file)));
    const includedBy = (file) => [...textOf(file).matchAll(INCLUDE)].map(([, name = '']) => (0,_read_docs_sphinx_include_js__WEBPACK_IMPORTED_MODULE_4__/* .includedFile */ .xP)(name.trim(), page, folder));
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .reach */ .gl)([page], includedBy)].map(textOf).join('\n\n');
}
function changedWords({ file, before }) {
    const now = (0,_host_read_js__WEBPACK_IMPORTED_MODULE_1__/* .textOrEmpty */ ._c)(file);
    if (now === before)
        return [];
    const [old = [], current = []] = [before, now].map((text) => text
        .replaceAll('\r', '')
        .split('\n\n')
        .filter((paragraph) => WITH_RESULT.test(paragraph)));
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .without */ .FF)(old, current), ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .without */ .FF)(current, old)].flatMap(wordsIn);
}
function wordsIn(text) {
    return text.replaceAll('\\', '').split(/[\s,|()$"']+|\?:/);
}


/***/ })

};
