export const id = 270;
export const ids = [270];
export const modules = {

/***/ 2129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ titleOf),
/* harmony export */   v: () => (/* binding */ resultIdsOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4213);
/* harmony import */ var _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7724);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8893);





function resultIdsOf(plan) {
    const prefix = plan.docs?.resultPrefix ?? _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULT_PREFIX */ .Dd;
    const byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)((0,_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .reportItemsIn */ .Uo)(plan), (item) => titleOf(item) + item.report.input.settings.suffix);
    const ids = new Map();
    for (const [name, namesakes] of byName) {
        for (const item of namesakes) {
            const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(namesakes.length === 1 ? name : `${name} ${item.id}`);
            ids.set(item, prefix + hash.digest('hex').slice(0, 10).toUpperCase());
        }
    }
    return ids;
}
function titleOf(item) {
    const { variant } = item.run;
    return (0,_model_test_js__WEBPACK_IMPORTED_MODULE_1__/* .dottedName */ ._P)(item) + (variant ? ` on ${variant}` : '');
}


/***/ }),

/***/ 3270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   needsRenderer: () => (/* binding */ needsRenderer)
/* harmony export */ });
/* harmony import */ var _assess_plan_need_ids_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2129);
/* harmony import */ var _assess_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8893);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3156);
/* harmony import */ var _base_python_strings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(722);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(766);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1073);
/* harmony import */ var _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7724);
/* harmony import */ var _read_stored_record_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8721);
/* harmony import */ var _document_parts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5051);
/* harmony import */ var _item_records_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6965);
/* harmony import */ var _rst_syntax_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5794);











const MAX_TITLE_LENGTH = 1000;
const WORD_JOINER = '\u2060';
function needsRenderer(plan, settings) {
    const ids = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .lazily */ .qy)(() => (0,_assess_plan_need_ids_js__WEBPACK_IMPORTED_MODULE_0__/* .resultIdsOf */ .v)(plan));
    return function* (document) {
        yield (0,_document_parts_js__WEBPACK_IMPORTED_MODULE_6__/* .opening */ .zs)(document);
        yield `\n${(0,_document_parts_js__WEBPACK_IMPORTED_MODULE_6__/* .describeCountsOf */ .P1)(document)}.\n\n`;
        for (const item of document.items)
            yield renderResult(item, ids().get(item) ?? '', settings, plan.docs);
    };
}
function renderResult(item, id, settings, docs) {
    const named = (0,_model_link_js__WEBPACK_IMPORTED_MODULE_3__/* .targetsOf */ .QR)(item.links.filter(({ weakness }) => weakness !== 'outdated' || item.result !== 'passed'));
    const isNeed = (target) => docs?.declared.get(target)?.reference?.role === 'need' && !/[,;|[]/.test(target);
    const known = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(docs?.known.isNoTestCase(item.caseId) ? named : [item.caseId, ...named]).filter(isNeed);
    const unknown = named.filter((other) => !isNeed(other));
    const messages = (0,_document_parts_js__WEBPACK_IMPORTED_MODULE_6__/* .messagesOf */ .cr)(item);
    const options = [`:id: ${id}`, `:result: ${item.result}`, known.length > 0 && `:${_read_stored_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .RESULT_LINK */ .VO}: ${known.join(', ')}`];
    const content = [
        `${_read_stored_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .CONTENT_START */ .dg} ${_document_parts_js__WEBPACK_IMPORTED_MODULE_6__/* .RESULT_BADGES */ .LF[item.result]}`,
        unknown.length > 0 && `Verifies ${(0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_8__/* .escapeRst */ .tL)(unknown.join(', '))}.`,
        messages.length > 0 && `.. code-block:: text\n\n${(0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .stripEnd */ .Gl)((0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .indent */ .pZ)(messages.join('\n\n'), '  '))}`,
        (0,_document_parts_js__WEBPACK_IMPORTED_MODULE_6__/* .logLinkOf */ .u_)(item),
        ...(0,_item_records_js__WEBPACK_IMPORTED_MODULE_7__/* .recordsOf */ .M)(item, settings, docs).map(_read_stored_record_js__WEBPACK_IMPORTED_MODULE_5__/* .recordComment */ .ZC),
        (0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .stripEnd */ .Gl)((0,_assess_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .contentOf */ .$E)(item)?.text ?? ''),
    ];
    const body = [options.filter(Boolean).join('\n'), ...content].filter(Boolean).join('\n\n');
    return `.. ${_read_stored_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .RESULT_TYPE */ .l4}:: ${inertTitle((0,_assess_plan_need_ids_js__WEBPACK_IMPORTED_MODULE_0__/* .titleOf */ .G)(item)) || id}\n${(0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .indent */ .pZ)(body, '    ')}\n\n`;
}
function inertTitle(title) {
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_10__/* .shorten */ .ml)((0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLine */ .TN)(title), MAX_TITLE_LENGTH).replace(/\[(?=\[)|<(?=[<{])|^(?=:)/g, `$&${WORD_JOINER}`);
}


/***/ })

};
