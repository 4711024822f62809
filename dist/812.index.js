export const id = 812;
export const ids = [812];
export const modules = {

/***/ 86662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ wordingHash),
/* harmony export */   p: () => (/* binding */ contentHashOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);


/** Exports hold this in place of an item's content, so it must never change. */
function contentHashOf(content) {
    return content ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('md5').update(content).digest('hex') : '0';
}
/**
 * Of an item's caption, text and attributes, whatever their wrapping. An export holds no text, so its hashes start with
 * `export-` and compare only with each other. Results files store this, so it must never change.
 */
function wordingHash(item) {
    const { caption = '', content = '', contentHash } = item?.definition ?? {};
    const attributes = [...(item?.attributes ?? [])].sort(([left], [right]) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(left, right)).flat();
    const words = [caption, contentHash ?? content, ...attributes].map((text) => text.replace(/\s+/g, ' ').trim());
    return (contentHash ? 'export-' : '') + contentHashOf(words.join('\0')).slice(0, 16);
}


/***/ }),

/***/ 66812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderTraceExport: () => (/* binding */ renderTraceExport)
/* harmony export */ });
/* harmony import */ var _graph_content_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86662);
/* harmony import */ var _python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88430);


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
