export const id = 183;
export const ids = [183];
export const modules = {

/***/ 9183:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   needsRenderer: () => (/* binding */ needsRenderer)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(766);
/* harmony import */ var _items_records_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6058);
/* harmony import */ var _items_report_item_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8934);
/* harmony import */ var _items_report_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2703);
/* harmony import */ var _python_strings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9684);
/* harmony import */ var _results_counts_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9244);
/* harmony import */ var _document_parts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(650);
/* harmony import */ var _rst_syntax_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5247);










const MAX_TITLE_LENGTH = 1000;
const WORD_JOINER = '\u2060';
/** Renders the documents of a run as `testresult` needs of sphinx-needs. */
function needsRenderer(run) {
    const namesakes = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(run.flatMap(({ items }) => items), idSourceOf);
    return function* (document, links) {
        yield (0,_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .opening */ .zs)(document);
        yield `\n${(0,_results_counts_js__WEBPACK_IMPORTED_MODULE_7__/* .describeCounts */ .w)((0,_results_counts_js__WEBPACK_IMPORTED_MODULE_7__/* .countTests */ .t)(document.sources.flatMap((source) => source.run.tests)))}.\n\n`;
        for (const item of document.items) {
            const name = idSourceOf(item);
            const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1')
                .update(namesakes.get(name)?.length === 1 ? name : `${name} ${item.id}`)
                .digest('hex');
            yield renderResult(item, (links.resultPrefix ?? _items_report_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULT_PREFIX */ .Dd) + hash.slice(0, 10).toUpperCase(), links);
        }
    };
}
/** `Brake.stops[cold] on arm`. */
function titleOf(item) {
    const [owner, { variant }] = [(0,_items_report_item_js__WEBPACK_IMPORTED_MODULE_8__/* .ownerOfItem */ .k)(item), item.source.input.settings];
    const name = !owner || item.name.startsWith(`${owner}.`) ? item.name : `${owner}.${item.name}`;
    return variant ? `${name} on ${variant.text}` : name;
}
/** Users link to the IDs that follow from this, so it must never change. */
function idSourceOf(item) {
    return titleOf(item) + item.source.input.settings.suffix;
}
function renderResult(item, id, links) {
    const { log, failureMessage } = item.source.input.settings;
    const { requirements } = links.statedBy(item);
    const isNeed = (target) => links.referenceTo(target)?.role === 'need' && !/[,;|[]/.test(target);
    const [known, unknown] = [
        [item.testId, ...requirements].filter(isNeed),
        requirements.filter((other) => !isNeed(other)),
    ];
    const messages = failureMessage ? (0,_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .messagesOf */ .cr)(item) : [];
    const options = [`:id: ${id}`, `:result: ${item.result}`, known.length > 0 && `:${_items_report_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULT_LINK */ .VO}: ${known.join(', ')}`];
    const content = [
        `${_items_report_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .CONTENT_START */ .dg} ${_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .RESULT_BADGES */ .LF[item.result]}`,
        unknown.length > 0 && `Verifies ${(0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .escapeRst */ .tL)(unknown.join(', '))}.`,
        messages.length > 0 && `.. code-block:: text\n\n${(0,_python_strings_js__WEBPACK_IMPORTED_MODULE_3__/* .stripEnd */ .Gl)((0,_python_strings_js__WEBPACK_IMPORTED_MODULE_3__/* .indent */ .pZ)(messages.join('\n\n'), '  '))}`,
        item.logAnchor && `\`Details in log file <${log}#${item.logAnchor}>\`__`,
        ...(0,_items_records_js__WEBPACK_IMPORTED_MODULE_1__/* .recordsOf */ .M$)(item, links).map(_items_records_js__WEBPACK_IMPORTED_MODULE_1__/* .recordComment */ .ZC),
        (0,_python_strings_js__WEBPACK_IMPORTED_MODULE_3__/* .stripEnd */ .Gl)((0,_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .contentOf */ .$E)(item) ?? ''),
    ];
    const body = [options.filter(Boolean).join('\n'), ...content].filter(Boolean).join('\n\n');
    return `.. ${_items_report_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULT_TYPE */ .l4}:: ${inertTitle(titleOf(item)) || id}\n${(0,_python_strings_js__WEBPACK_IMPORTED_MODULE_3__/* .indent */ .pZ)(body, '    ')}\n\n`;
}
/** sphinx-needs would take `[[`, `<<` and `<{` for code, and RST a leading colon for an option. */
function inertTitle(title) {
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_9__/* .shorten */ .ml)((0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(title), MAX_TITLE_LENGTH).replace(/\[(?=\[)|<(?=[<{])|^(?=:)/g, `$&${WORD_JOINER}`);
}


/***/ })

};
