export const id = 352;
export const ids = [352];
export const modules = {

/***/ 8873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);

function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('it is not JSON, or is cut short');
    }
}


/***/ }),

/***/ 7088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ VERDICTS),
/* harmony export */   r: () => (/* binding */ VERDICT_FIELD)
/* harmony export */ });
const VERDICTS = ['failed', 'incomplete', 'untested', 'verified'];
const VERDICT_FIELD = 'verdict';


/***/ }),

/***/ 352:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MAX_BASELINE_BYTES: () => (/* binding */ MAX_BASELINE_BYTES),
/* harmony export */   RESULTS_FILE_VERSION: () => (/* binding */ RESULTS_FILE_VERSION),
/* harmony export */   parseBaseline: () => (/* binding */ parseBaseline),
/* harmony export */   readBaselineFile: () => (/* binding */ readBaselineFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(766);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5987);
/* harmony import */ var _files_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8873);
/* harmony import */ var _files_memory_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4679);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7099);
/* harmony import */ var _model_report_row_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(4002);
/* harmony import */ var _model_test_set_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7603);
/* harmony import */ var _model_verdict_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7088);
/* harmony import */ var _options_mention_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7432);
/* harmony import */ var _test_entry_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(3510);















const RESULTS_FILE_VERSION = 1;
const MAX_BASELINE_BYTES = 400 * 1024 * 1024;
const BYTES_FOR_A_BYTE = 10;
function readBaselineFile(given, { workspace, secrets, memory }) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(workspace, given);
    const label = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .relativePath */ .iZ)(workspace, file);
    try {
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file);
        if (size > MAX_BASELINE_BYTES)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ContentError */ .yg('it is larger than the limit of 400 MB');
        memory.check(size * BYTES_FOR_A_BYTE);
        return parseBaseline((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file), label, secrets);
    }
    catch (error) {
        const finding = `The baseline ${label} cannot be used: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(error)}.`;
        const cure = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `Give ${(0,_options_mention_js__WEBPACK_IMPORTED_MODULE_7__/* .option */ .uK)('baseline')} a file that ${(0,_options_mention_js__WEBPACK_IMPORTED_MODULE_7__/* .option */ .uK)('results-file')} wrote.`;
        return { lack: error instanceof _files_memory_js__WEBPACK_IMPORTED_MODULE_5__/* .NoRoomError */ .V ? finding : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `${finding} ${cure}`, isError: true };
    }
}
function parseBaseline(bytes, label, secrets) {
    const file = record((0,_files_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .q)((0,_base_text_js__WEBPACK_IMPORTED_MODULE_9__/* .blankSecrets */ .Gr)([...(0,_files_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D4)(() => [bytes])].join(''), secrets)));
    if (file.version !== RESULTS_FILE_VERSION || !(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .isRecord */ .u4)(file.totals))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ContentError */ .yg(`it is no results file of version ${RESULTS_FILE_VERSION}`);
    const requirements = list(file.requirements).map(record);
    const tests = new _model_test_set_js__WEBPACK_IMPORTED_MODULE_11__/* .TestSet */ .p();
    addEntries(file.tests, tests);
    const baseline = {
        label,
        tests,
        absent: new Set(addEntries(file.absentTests, tests)),
        runsInDocs: addEntries(file.testsInDocs, new _model_test_set_js__WEBPACK_IMPORTED_MODULE_11__/* .TestSet */ .p()),
        requirements: new Map(requirements.map(({ id, verdict, hash }) => [
            text(id),
            { verdict: oneOf(_model_verdict_js__WEBPACK_IMPORTED_MODULE_12__/* .VERDICTS */ .b, verdict), hash: hash === undefined ? hash : text(hash) },
        ])),
        supports: new Map(list(file.supports ?? [])
            .map(record)
            .map(({ id, above }) => [text(id), list(above).map(text)])),
        wordings: new Map(list(file.wordings ?? [])
            .map(storedWording)
            .map((wording) => [wording.id, wording])),
        rules: file.rules === undefined ? undefined : list(file.rules).map(rule),
        confirmed: new Map(list(file.confirmed ?? [])
            .map(record)
            .map(({ id, hash }) => [text(id), text(hash)])),
    };
    if (file.tests !== undefined)
        return baseline;
    for (const { id, tests: beneath } of requirements)
        for (const test of list(beneath))
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .append */ .BC)(baseline.supports, text(test), text(id));
    const items = list(file.reports).flatMap((report) => list(record(report).items).map(record));
    return {
        ...baseline,
        items: items.map(({ id, name, result, test }) => ({
            id: text(id),
            name: text(name),
            result: oneOf(_model_report_row_js__WEBPACK_IMPORTED_MODULE_13__/* .RESULTS */ .Pr, result),
            testCase: text(test),
        })),
    };
}
function storedWording(value) {
    const entry = record(value);
    return {
        id: text(entry.id),
        isTestCase: entry.isTestCase === true || undefined,
        caption: text(entry.caption),
        text: text(entry.text),
        criteria: text(entry.criteria),
        attributes: Object.fromEntries(Object.entries(record(entry.attributes)).map(([name, one]) => [name, text(one)])),
    };
}
function rule(value) {
    const entry = record(value);
    return { key: text(entry.key), value: text(entry.value), isFlag: entry.isFlag === true || undefined };
}
function addEntries(entries, tests) {
    return list(entries ?? []).map((entry) => (0,_test_entry_js__WEBPACK_IMPORTED_MODULE_14__/* .addEntry */ .A)(tests, testEntry(entry)));
}
function testEntry(value) {
    const entry = record(value);
    return {
        class: text(entry.class),
        name: text(entry.name),
        variant: entry.variant === undefined ? undefined : text(entry.variant),
        result: oneOf(_model_report_row_js__WEBPACK_IMPORTED_MODULE_13__/* .RESULTS */ .Pr, entry.result),
        links: list(entry.links).map(id),
        partly: entry.partly === undefined ? undefined : list(entry.partly).map(id),
        testCase: text(entry.testCase),
        origin: entry.origin === undefined ? undefined : text(entry.origin),
        report: entry.report === undefined ? undefined : text(entry.report),
        knownAs: entry.knownAs === undefined ? undefined : knownAs(record(entry.knownAs)),
    };
}
function knownAs({ owner, name, variant }) {
    return { owner: text(owner), name: text(name), variant: variant === undefined ? undefined : text(variant) };
}
function checked(value, isRight) {
    if (!isRight)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ContentError */ .yg('it is no results file, or a part of it is damaged');
    return value;
}
function record(value) {
    return checked(value, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .isRecord */ .u4)(value));
}
function list(value) {
    return checked(value, Array.isArray(value));
}
function text(value) {
    return checked(value, typeof value === 'string');
}
function id(value) {
    return checked(value, /^[^\s\x00-\x1f\x85]+$/.test(text(value)));
}
function oneOf(words, value) {
    return checked(value, words.includes(value));
}


/***/ }),

/***/ 3510:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ addEntry),
/* harmony export */   M: () => (/* binding */ entryOf)
/* harmony export */ });
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(923);

function entryOf(run, report) {
    const links = (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .ownLinks */ .uA)(run);
    const partly = (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .partialTargetsOf */ .Vc)(links);
    return {
        class: run.test.owner,
        name: run.test.name,
        variant: run.variant,
        result: run.result,
        links: (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .targetsOf */ .QR)(links),
        partly: partly.length > 0 ? partly : undefined,
        testCase: run.caseId,
        origin: run.whereRun,
        report,
        knownAs: run.knownAs,
    };
}
function addEntry(tests, entry) {
    return (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .addRun */ .Z)(tests.testFor(entry.class, entry.name), {
        from: 'baseline',
        result: entry.result,
        variant: entry.variant,
        links: (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .linksTo */ .B9)(entry.links, 'baseline', entry.partly),
        caseId: entry.testCase,
        whereRun: entry.origin,
        knownAs: entry.knownAs,
        recordedAt: entry.report === undefined ? undefined : { file: entry.report, line: 1 },
    });
}


/***/ })

};
