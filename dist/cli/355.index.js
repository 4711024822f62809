export const id = 355;
export const ids = [355];
export const modules = {

/***/ 3355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderCsvReport: () => (/* binding */ renderCsvReport)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(766);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7099);
/* harmony import */ var _results_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8314);
/* harmony import */ var _trace_results_beneath_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(357);
/* harmony import */ var _shown_attributes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4931);





const BYTE_ORDER_MARK = '\ufeff';
const COLUMNS = [
    'Requirement',
    'Caption',
    'ASIL',
    'Attributes',
    'Verdict',
    'Test case',
    'Test',
    'Type',
    'Variant',
    'Result',
    'Message',
    'Report',
];
/** Excel's cells hold 32,767 characters. */
const MAX_CELL_LENGTH = 8000;
/** A row for each requirement and test beneath it. Without the mark, Excel would not read it as UTF-8. */
function* renderCsvReport(trace, workspace) {
    const all = new _trace_results_beneath_js__WEBPACK_IMPORTED_MODULE_1__/* .TestResults */ .H9(trace);
    yield BYTE_ORDER_MARK + row(COLUMNS);
    for (const { id, caption, asil = '', verdict } of trace.requirements) {
        const own = [id, caption, asil, (0,_shown_attributes_js__WEBPACK_IMPORTED_MODULE_2__/* .describeAttributes */ .T)(trace, id), verdict];
        const { results, hasMore } = all.beneath(id);
        if (results.length === 0)
            yield row(own);
        for (const result of results) {
            const { testId, test, type = '', status, item } = result;
            const name = test ? (0,_results_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .nameWithOwner */ .nF)(test.owner, test.name) : '';
            const report = item ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(workspace, item.source.input.path) : '';
            yield row([
                ...own,
                testId,
                name,
                type,
                test?.variant ?? '',
                (0,_trace_results_beneath_js__WEBPACK_IMPORTED_MODULE_1__/* .isFlaky */ .s8)(result) ? `${status} (flaky)` : status,
                (0,_trace_results_beneath_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonOfResult */ .x8)(result),
                report,
            ]);
        }
        if (hasMore)
            yield row([...own, '', 'more tests, none worse than those above']);
    }
}
function row(cells) {
    return `${COLUMNS.map((_, index) => escapeCsv(cells[index] ?? '')).join(',')}\r\n`;
}
/** Where Excel splits at semicolons, what follows one starts a cell too. */
function escapeCsv(text) {
    const line = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)((0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutControls */ .DJ)(text).replace(/\s+/g, ' ').trim(), MAX_CELL_LENGTH);
    const inert = line.replace(/(?<=^|;)(?=[ "]{0,99}[=+\-@＝＋－＠])/g, "'");
    return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}


/***/ })

};
