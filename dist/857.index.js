export const id = 857;
export const ids = [857];
export const modules = {

/***/ 34857:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseBlocks: () => (/* binding */ parseBlocks)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29662);
/* harmony import */ var _host_attempt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44475);





const TEXT = valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), '');
const LIST = valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()), []);
const BLOCK = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({
    caption: TEXT,
    text: TEXT,
    asil: TEXT,
    criteria: TEXT,
    files: LIST,
    tests: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({ name: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), code: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()), variants: LIST })), []),
    items: LIST,
    'items-to-revisit': LIST,
    parents: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({ id: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), wording: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })), []),
    'confirmed-by': valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    'confirmed-on': valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .isoDate */ ._$n())),
    'from-version': valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz('1')),
}), valibot__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6Y((block) => Boolean(block['confirmed-on'] ?? block['from-version'])));
function parseBlocks(lines) {
    const starts = lines.flatMap((line, index) => (/^[^\s#:]/.test(line) ? index : []));
    const lock = new Map();
    for (const [index, start] of starts.entries()) {
        const written = lines
            .slice(start, starts[index + 1])
            .join('\n')
            .trimEnd();
        const blocks = (0,_host_attempt_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .C)(() => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(written, { schema: 'failsafe', logLevel: 'error' }));
        const [[id, facts] = ['']] = Object.entries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)(blocks));
        const block = valibot__WEBPACK_IMPORTED_MODULE_2__/* .safeParse */ .xLC(BLOCK, facts);
        if (!block.success)
            throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('this block is damaged.', 'Delete the block, and confirm its item again.', start + 1);
        if (lock.has(id))
            throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`${id} has a second block here, as after a merge.`, 'Keep one of the two.', start + 1);
        lock.set(id, { ...confirmationOf(block.output), written });
    }
    return lock;
}
function confirmationOf(block) {
    const { caption, text, asil, criteria, tests, items } = block;
    return {
        caption,
        text,
        asil,
        criteria,
        tests,
        items,
        files: block.files.join('\n'),
        parents: new Map(block.parents.map(({ id, wording }) => [id, wording])),
        toRevisit: block['items-to-revisit'],
        by: block['confirmed-by'],
        on: block['confirmed-on'],
        isOfVersion1: block['from-version'] !== undefined,
    };
}


/***/ })

};
