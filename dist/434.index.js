export const id = 434;
export const ids = [434];
export const modules = {

/***/ 85434:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderNeeds: () => (/* binding */ renderNeeds),
/* harmony export */   resultIdsOf: () => (/* binding */ resultIdsOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(40766);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(50923);
/* harmony import */ var _python_strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89684);
/* harmony import */ var _stored_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63957);
/* harmony import */ var _stored_record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97634);
/* harmony import */ var _document_parts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98831);
/* harmony import */ var _item_records_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85897);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19666);
/* harmony import */ var _rst_syntax_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(26782);











const MAX_TITLE_LENGTH = 1000;
const WORD_JOINER = '\u2060';
function* renderNeeds(document, docs, ids) {
    yield (0,_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .opening */ .zs)(document);
    yield `\n${(0,_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .describeCountsOf */ .P1)(document)}.\n\n`;
    for (const item of document.items)
        yield renderResult(item, ids.get(item) ?? '', docs);
}
function resultIdsOf(plan) {
    const prefix = plan.docs.resultPrefix ?? _stored_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULT_PREFIX */ .Dd;
    const byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)((0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .reportItemsIn */ .Uo)(plan), (item) => titleOf(item) + item.report.input.settings.suffix);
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
    const { owner } = item;
    const { variant } = item.run;
    const name = !owner || item.name.startsWith(`${owner}.`) ? item.name : `${owner}.${item.name}`;
    return variant ? `${name} on ${variant}` : name;
}
function renderResult(item, id, docs) {
    const { log, failureMessage } = item.report.input.settings;
    const named = (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_9__/* .targetsOf */ .QR)(item.links.filter(({ weakness }) => weakness !== 'outdated' || item.result !== 'passed'));
    const isNeed = (target) => docs.referenceTo(target)?.role === 'need' && !/[,;|[]/.test(target);
    const known = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(docs.isNoTestCase(item.caseId) ? named : [item.caseId, ...named]).filter(isNeed);
    const unknown = named.filter((other) => !isNeed(other));
    const messages = failureMessage ? (0,_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .messagesOf */ .cr)(item) : [];
    const options = [`:id: ${id}`, `:result: ${item.result}`, known.length > 0 && `:${_stored_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULT_LINK */ .VO}: ${known.join(', ')}`];
    const content = [
        `${_stored_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .CONTENT_START */ .dg} ${_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .RESULT_BADGES */ .LF[item.result]}`,
        unknown.length > 0 && `Verifies ${(0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_7__/* .escapeRst */ .tL)(unknown.join(', '))}.`,
        messages.length > 0 && `.. code-block:: text\n\n${(0,_python_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .stripEnd */ .Gl)((0,_python_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .indent */ .pZ)(messages.join('\n\n'), '  '))}`,
        item.logAnchor && `\`Details in log file <${log}#${item.logAnchor}>\`__`,
        ...(0,_item_records_js__WEBPACK_IMPORTED_MODULE_5__/* .recordsOf */ .M)(item, docs).map(_stored_record_js__WEBPACK_IMPORTED_MODULE_3__/* .recordComment */ .ZC),
        (0,_python_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .stripEnd */ .Gl)((0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .contentOf */ .$E)(item)?.text ?? ''),
    ];
    const body = [options.filter(Boolean).join('\n'), ...content].filter(Boolean).join('\n\n');
    return `.. ${_stored_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULT_TYPE */ .l4}:: ${inertTitle(titleOf(item)) || id}\n${(0,_python_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .indent */ .pZ)(body, '    ')}\n\n`;
}
function inertTitle(title) {
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_10__/* .shorten */ .ml)((0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_7__/* .oneLine */ .TN)(title), MAX_TITLE_LENGTH).replace(/\[(?=\[)|<(?=[<{])|^(?=:)/g, `$&${WORD_JOINER}`);
}


/***/ })

};
