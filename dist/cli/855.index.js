export const id = 855;
export const ids = [855];
export const modules = {

/***/ 5230:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9662);

function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('it is not JSON, or is cut short');
    }
}


/***/ }),

/***/ 5059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ mappingOf),
/* harmony export */   W: () => (/* binding */ parseJsonAs)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7934);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);


function mappingOf(shape) {
    return valibot__WEBPACK_IMPORTED_MODULE_0__/* .custom */ .IeY((mapping) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(mapping) && Object.values(mapping).every((value) => valibot__WEBPACK_IMPORTED_MODULE_0__.is(shape, value)));
}
function parseJsonAs(shape, text) {
    const { success, output } = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qFJ(), shape), text);
    return success ? output : undefined;
}


/***/ }),

/***/ 8855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseBaseline: () => (/* binding */ parseBaseline),
/* harmony export */   readBaselineFile: () => (/* binding */ readBaselineFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7934);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(766);
/* harmony import */ var _config_mention_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9512);
/* harmony import */ var _host_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8350);
/* harmony import */ var _host_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5230);
/* harmony import */ var _host_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8984);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5514);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9760);
/* harmony import */ var _host_shape_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5059);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(5414);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1073);
/* harmony import */ var _model_report_row_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4002);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7724);
















const TEXT = valibot__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP();
const MAYBE_TEXT = valibot__WEBPACK_IMPORTED_MODULE_10__/* .optional */ .lqM(TEXT);
const MARK = valibot__WEBPACK_IMPORTED_MODULE_10__/* .fallback */ .NpB(valibot__WEBPACK_IMPORTED_MODULE_10__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_10__/* .literal */ .euz(true)), undefined);
const IDS = valibot__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_10__/* .pipe */ .FsL(TEXT, valibot__WEBPACK_IMPORTED_MODULE_10__/* .regex */ .yGV(/^[^\s\x00-\x1f\x85]+$/)));
const TEST = valibot__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
    class: TEXT,
    name: TEXT,
    variant: MAYBE_TEXT,
    result: valibot__WEBPACK_IMPORTED_MODULE_10__/* .picklist */ .KIO(_model_report_row_js__WEBPACK_IMPORTED_MODULE_11__/* .RESULTS */ .Pr),
    links: IDS,
    partly: valibot__WEBPACK_IMPORTED_MODULE_10__/* .optional */ .lqM(IDS),
    testCase: TEXT,
    origin: MAYBE_TEXT,
    report: MAYBE_TEXT,
    code: MAYBE_TEXT,
    knownAs: valibot__WEBPACK_IMPORTED_MODULE_10__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ owner: TEXT, name: TEXT, variant: MAYBE_TEXT })),
});
const WORDING = valibot__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
    id: TEXT,
    isTestCase: MARK,
    caption: TEXT,
    text: TEXT,
    criteria: TEXT,
    files: MAYBE_TEXT,
    attributes: (0,_host_shape_js__WEBPACK_IMPORTED_MODULE_12__/* .mappingOf */ .G)(TEXT),
});
const HEAD = valibot__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ version: valibot__WEBPACK_IMPORTED_MODULE_10__/* .literal */ .euz(_marks_js__WEBPACK_IMPORTED_MODULE_9__/* .RESULTS_FILE_VERSION */ .lx), totals: valibot__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({}) });
const RESULTS_FILE = valibot__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
    requirements: valibot__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ id: TEXT, verdict: valibot__WEBPACK_IMPORTED_MODULE_10__/* .picklist */ .KIO(_model_item_js__WEBPACK_IMPORTED_MODULE_13__/* .VERDICTS */ .bk), hash: MAYBE_TEXT })),
    tests: valibot__WEBPACK_IMPORTED_MODULE_10__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(TEST)),
    absentTests: valibot__WEBPACK_IMPORTED_MODULE_10__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(TEST), []),
    testsInDocs: valibot__WEBPACK_IMPORTED_MODULE_10__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(TEST), []),
    testsInSources: valibot__WEBPACK_IMPORTED_MODULE_10__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ ...TEST.entries, source: TEXT })), []),
    supports: valibot__WEBPACK_IMPORTED_MODULE_10__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ id: TEXT, above: valibot__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(TEXT) })), []),
    wordings: valibot__WEBPACK_IMPORTED_MODULE_10__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(WORDING), []),
    rules: valibot__WEBPACK_IMPORTED_MODULE_10__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ key: TEXT, value: TEXT, isFlag: MARK }))),
    confirmed: valibot__WEBPACK_IMPORTED_MODULE_10__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ id: TEXT, hash: TEXT })), []),
});
const FIRST_RESULTS_FILE = valibot__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
    requirements: valibot__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ id: TEXT, tests: valibot__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(TEXT) })),
    reports: valibot__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ items: valibot__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ id: TEXT, name: TEXT, result: valibot__WEBPACK_IMPORTED_MODULE_10__/* .picklist */ .KIO(_model_report_row_js__WEBPACK_IMPORTED_MODULE_11__/* .RESULTS */ .Pr), test: TEXT })) })),
});
function readBaselineFile(given, { workspace, secrets }) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, given);
    const label = (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .relativePath */ .iZ)(workspace, file);
    try {
        return baselineOf((0,_host_read_js__WEBPACK_IMPORTED_MODULE_7__/* .readText */ .yR)(file, _host_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_MEGABYTES */ .js.baseline), label, secrets);
    }
    catch (error) {
        const finding = `The baseline ${label} cannot be used: ${(0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error)}.`;
        const cure = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `Give ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .uK)('baseline')} a file that ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .uK)('results-file')} wrote.`;
        return { why: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `${finding} ${cure}`, isError: true };
    }
}
function parseBaseline(bytes, label, secrets) {
    return baselineOf((0,_host_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(bytes), label, secrets);
}
function baselineOf(text, label, secrets) {
    const json = (0,_host_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .q)((0,_base_text_js__WEBPACK_IMPORTED_MODULE_14__/* .blankSecrets */ .Gr)(text, secrets));
    if (!valibot__WEBPACK_IMPORTED_MODULE_10__.is(HEAD, json))
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`it is no results file of version ${_marks_js__WEBPACK_IMPORTED_MODULE_9__/* .RESULTS_FILE_VERSION */ .lx}`);
    const file = checked(RESULTS_FILE, json);
    const absent = file.absentTests.map(runOfEntry);
    const baseline = {
        label,
        runs: [...(file.tests ?? []).map(runOfEntry), ...absent],
        absent: new Set(absent),
        runsInDocs: file.testsInDocs.map(runOfEntry),
        unreported: file.testsInSources.map((entry) => ({ run: runOfEntry(entry), sourceKey: entry.source })),
        requirements: new Map(file.requirements.map(({ id, verdict, hash }) => [id, { verdict, hash }])),
        supports: new Map(file.supports.map(({ id, above }) => [id, above])),
        wordings: new Map(file.wordings.map((wording) => [wording.id, wording])),
        rules: file.rules,
        confirmed: new Map(file.confirmed.map(({ id, hash }) => [id, hash])),
    };
    if (file.tests)
        return baseline;
    const { requirements, reports } = checked(FIRST_RESULTS_FILE, json);
    for (const { id, tests: beneath } of requirements)
        for (const test of beneath)
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_15__/* .append */ .BC)(baseline.supports, test, id);
    const items = reports.flatMap((report) => report.items.map(({ test, ...item }) => ({ ...item, testCase: test })));
    return { ...baseline, items };
}
function checked(shape, json) {
    const result = valibot__WEBPACK_IMPORTED_MODULE_10__/* .safeParse */ .xLC(shape, json, { abortEarly: true });
    if (result.success)
        return result.output;
    throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`it is no results file, or a part of it is damaged (${valibot__WEBPACK_IMPORTED_MODULE_10__/* .getDotPath */ .BuJ(result.issues[0])})`);
}
function runOfEntry(entry) {
    return {
        kind: 'recorded',
        test: { owner: entry.class, name: entry.name },
        result: entry.result,
        variant: entry.variant,
        links: (0,_model_link_js__WEBPACK_IMPORTED_MODULE_8__/* .linksTo */ .B9)(entry.links, 'baseline', entry.partly),
        caseId: entry.testCase,
        whereRun: entry.origin,
        code: entry.code,
        knownAs: entry.knownAs,
        recordedAt: entry.report === undefined ? undefined : { file: entry.report, line: 1 },
    };
}


/***/ })

};
