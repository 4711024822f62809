export const id = 105;
export const ids = [105];
export const modules = {

/***/ 47105:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderTraceExport: () => (/* binding */ renderTraceExport)
/* harmony export */ });
/* harmony import */ var _assess_plan_planned_items_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47507);
/* harmony import */ var _base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24996);
/* harmony import */ var _read_docs_item_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47263);
/* harmony import */ var _read_docs_sphinx_document_reader_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14494);
/* harmony import */ var _read_docs_sphinx_sphinx_document_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(21025);
/* harmony import */ var _read_docs_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70885);
/* harmony import */ var _rst_report_document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31520);







async function renderTraceExport({ project, rst, settings }) {
    if (!project)
        return undefined;
    const { docs, documents, rules } = project;
    const pages = (rst ? documents : docs.documents).filter(({ isContentFile }) => !isContentFile);
    const generated = rst ? await readAsSphinxWill(rst, docs, settings) : [];
    const { collection } = new _read_docs_item_model_js__WEBPACK_IMPORTED_MODULE_1__/* .ItemModel */ .x([...pages, ...generated], docs.dialects, rules.roles);
    const ids = (0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_5__/* .naturalSort */ .I)(collection.allItems().map(({ id }) => id));
    const records = [...pages, ...generated].flatMap((page) => page.records);
    const spoiled = new Set(records.flatMap(({ reportId, test }) => (test?.fault === 'failed suite' ? reportId : [])));
    const items = ids.flatMap((id) => exported(collection.getItem(id), spoiled.has(id)));
    return [`${JSON.stringify(items, undefined, 4)}\n`];
}
async function readAsSphinxWill(plan, docs, settings) {
    const render = await (0,_rst_report_document_js__WEBPACK_IMPORTED_MODULE_4__/* .documentRenderer */ .l)(plan, settings);
    return plan.documents.map((document) => {
        const page = (0,_read_docs_sphinx_sphinx_document_js__WEBPACK_IMPORTED_MODULE_6__/* .emptyDocument */ .vM)((0,_assess_plan_planned_items_js__WEBPACK_IMPORTED_MODULE_0__/* .pageNameOf */ .CA)(document, docs), document.path);
        (0,_read_docs_sphinx_document_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .readPage */ .SP)(page, { ...docs, textOf: (file) => (file === document.path ? [...render(document)].join('') : '') });
        return page;
    });
}
function exported(item, isInFailedSuite) {
    if (!item?.definition)
        return [];
    const { caption, content, contentHash, document, documentLine } = item.definition;
    const relations = item.relationNames().sort();
    return {
        attributes: Object.fromEntries([...item.attributes].sort()),
        caption: caption || undefined,
        'content-hash': contentHash ?? (0,_read_docs_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .contentHashOf */ .pP)(content),
        document,
        id: item.id,
        isInFailedSuite: isInFailedSuite || undefined,
        line: documentLine,
        name: item.id,
        targets: Object.fromEntries(relations.map((relation) => [relation, (0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_5__/* .naturalSort */ .I)(item.targets(relation))])),
    };
}


/***/ })

};
