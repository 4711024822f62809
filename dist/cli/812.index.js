export const id = 812;
export const ids = [812];
export const modules = {

/***/ 6812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderTraceExport: () => (/* binding */ renderTraceExport)
/* harmony export */ });
/* harmony import */ var _graph_content_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6662);
/* harmony import */ var _python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8430);


/** The defined items in natural order, as mlx.traceability exports them. */
function renderTraceExport({ trace }) {
    if (!trace)
        return undefined;
    const { collection } = trace.model;
    const items = (0,_python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__/* .naturalSort */ .I)(collection.allItems().map(({ id }) => id)).flatMap((id) => {
        const item = collection.getItem(id);
        if (!item?.definition)
            return [];
        const { caption, content, contentHash, document, documentLine } = item.definition;
        const relations = item.relationNames().sort();
        return [
            {
                attributes: Object.fromEntries([...item.attributes].sort()),
                caption: caption || undefined,
                'content-hash': contentHash ?? (0,_graph_content_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .contentHashOf */ .p)(content),
                document,
                id,
                line: documentLine,
                name: id,
                targets: Object.fromEntries(relations.map((relation) => [relation, (0,_python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__/* .naturalSort */ .I)(item.targets(relation))])),
            },
        ];
    });
    return [`${JSON.stringify(items, undefined, 4)}\n`];
}


/***/ })

};
