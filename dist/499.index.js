export const id = 499;
export const ids = [499];
export const modules = {

/***/ 81499:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeFound: () => (/* binding */ describeFound),
/* harmony export */   withDiscovery: () => (/* binding */ withDiscovery)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40766);
/* harmony import */ var _host_attempt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44475);
/* harmony import */ var _discover_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1979);




async function withDiscovery(given, workspace, repository) {
    const found = {};
    let foreignCode = [];
    if (!given.isGiven('docs'))
        found.docs = (0,_discover_js__WEBPACK_IMPORTED_MODULE_0__/* .findDocs */ .Vy)(await repository());
    if (!given.isGiven('input') && !given.isGiven('input-groups'))
        found.input = (0,_discover_js__WEBPACK_IMPORTED_MODULE_0__/* .findReports */ .zJ)(await repository());
    if (!given.isGiven('tests') && !(await haveAllGroupsTests(given, workspace))) {
        const { tests, withItems, foreign } = (0,_discover_js__WEBPACK_IMPORTED_MODULE_0__/* .findCode */ .lh)(await repository());
        found.tests = tests;
        foreignCode = foreign;
        if (withItems.length > 0)
            found['code-comments'] = withItems;
    }
    const { 'code-comments': withItems, ...options } = found;
    const defaults = Object.entries(options).map(([name, lines]) => [name, { value: lines.join('\n'), label: given.label(name), isFound: true }]);
    const rules = withItems
        ? [{ key: 'code-comments', value: withItems, file: 'the sources that were found', isFound: true, lineAt: () => 1 }]
        : [];
    return { values: given.withDefaults(new Map(defaults), { rules, foreignCode }), found };
}
async function haveAllGroupsTests(given, workspace) {
    if (!given.isGiven('input-groups') || given.isGiven('input'))
        return false;
    const { parseGroups } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(135)]).then(__webpack_require__.bind(__webpack_require__, 70135));
    const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)((0,_host_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .C)(() => parseGroups(given.text('input-groups'), workspace).value));
    return groups.every((group) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .asMapping */ .dw)(group).tests !== undefined);
}
function describeFound({ found }, most = 2) {
    const nouns = { docs: 'docs', input: 'reports', tests: 'test sources', 'code-comments': 'items in code' };
    const [present, absent] = [[], []];
    for (const [name, lines] of Object.entries(found)) {
        const noun = nouns[name];
        const places = lines.filter((line) => !line.startsWith('!'));
        const where = places.length > most ? `${places.length} places` : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(places, 'and');
        if (places.length > 0)
            present.push(`${noun} in ${where.replace(/^\.$/, 'this folder')}`);
        else
            absent.push(`no ${noun}`);
    }
    const last = present.length > 1 && absent.length === 0 ? [`and ${present.pop()}`] : [];
    const lacks = absent.length > 0 ? [`${present.length > 0 ? 'but ' : ''}${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(absent, 'and')}`] : [];
    const parts = [...present, ...last, ...lacks];
    return parts.length > 0 ? `Found ${parts.join(', ')}.` : undefined;
}


/***/ })

};
