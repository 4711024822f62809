export const id = 355;
export const ids = [355];
export const modules = {

/***/ 73355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderCsvReport: () => (/* binding */ renderCsvReport)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(40766);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97099);
/* harmony import */ var _judge_chains_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12657);
/* harmony import */ var _judge_trace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88834);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50923);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(44213);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81017);
/* harmony import */ var _deviation_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(74491);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62752);
/* harmony import */ var _shown_attributes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24931);
/* harmony import */ var _shown_runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84032);











const BYTE_ORDER_MARK = '\ufeff';
const REQUIREMENT_COLUMNS = ['Requirement', 'Caption', 'ASIL', 'Attributes', 'Verdict', 'Why', 'Gaps of the run'];
const TEST_COLUMNS = ['Test case', 'Test', 'Type', 'Variant', 'Result', 'Message', 'Report'];
const COLUMNS = [...REQUIREMENT_COLUMNS, ...TEST_COLUMNS, 'Deviation'];
const MAX_CELL_LENGTH = 8000;
function* renderCsvReport(outcome, trace, workspace) {
    const runsBeneath = (0,_judge_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .runLister */ .BK)(trace);
    const testCaseOf = (0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .testCaseFinder */ .fH)(outcome, trace);
    const gaps = (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .gapGroups */ .vm)(outcome)
        .map(({ label }) => label)
        .join('; ');
    yield BYTE_ORDER_MARK + row(COLUMNS);
    for (const { id, caption, asil = '', verdict } of trace.requirements) {
        const own = [
            id,
            caption,
            asil,
            (0,_shown_attributes_js__WEBPACK_IMPORTED_MODULE_5__/* .describeAttributes */ .Tr)(trace, id),
            verdict,
            verdict === 'verified' ? '' : (0,_judge_chains_js__WEBPACK_IMPORTED_MODULE_1__/* .describeChain */ .zx)((0,_judge_chains_js__WEBPACK_IMPORTED_MODULE_1__/* .chainOf */ .dR)(trace, id)),
            gaps,
        ];
        const { runs, hasMore } = runsBeneath(id);
        const ofRequirement = outcome.deviations.ofRequirement(id);
        const deviationOf = (run) => [ofRequirement, run && outcome.deviations.ofRun(run)]
            .flatMap((deviation) => (deviation?.covers.length ? (0,_deviation_words_js__WEBPACK_IMPORTED_MODULE_6__/* .describeDeviation */ .dX)(deviation) : []))
            .join('; ');
        if (runs.length === 0)
            yield row([...own, ...TEST_COLUMNS.map(() => ''), deviationOf()]);
        for (const run of runs) {
            const { test, variant = '', recordedAt } = run;
            yield row([
                ...own,
                testCaseOf(run) ?? '',
                (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_7__/* .isNameless */ .T)(run) ? '' : (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .nameWithOwner */ .nF)(test.owner, test.name),
                (0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .typeOfRun */ .Tl)(run, trace) ?? '',
                variant,
                (0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .isFlaky */ .s8)(run) ? `${(0,_model_test_js__WEBPACK_IMPORTED_MODULE_9__/* .statusOf */ .c2)(run)} (flaky)` : (0,_model_test_js__WEBPACK_IMPORTED_MODULE_9__/* .statusOf */ .c2)(run),
                (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_7__/* .reasonOf */ .A3)(run),
                recordedAt ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(workspace, recordedAt.file) : '',
                deviationOf(run),
            ]);
        }
        if (hasMore)
            yield row([...own, '', 'more tests, none worse than those above']);
    }
}
function row(cells) {
    return `${COLUMNS.map((_, index) => escapeCsv(cells[index] ?? '')).join(',')}\r\n`;
}
function escapeCsv(text) {
    const line = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_10__/* .shorten */ .ml)((0,_base_text_js__WEBPACK_IMPORTED_MODULE_10__/* .withoutControls */ .DJ)(text).replace(/\s+/g, ' ').trim(), MAX_CELL_LENGTH);
    const inert = line.replace(/(?<=^|;)(?=[ "]{0,99}[=+\-@＝＋－＠])/g, "'");
    return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}


/***/ }),

/***/ 84032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tl: () => (/* binding */ typeOfRun),
/* harmony export */   ao: () => (/* binding */ storedRuns),
/* harmony export */   fH: () => (/* binding */ testCaseFinder),
/* harmony export */   s8: () => (/* binding */ isFlaky)
/* harmony export */ });
/* unused harmony export describePlaceOfRun */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97099);
/* harmony import */ var _judge_trace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88834);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50923);
/* harmony import */ var _model_test_type_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35658);






function testCaseFinder({ rst }, { verdicts }) {
    const generated = new Set(rst?.documents.flatMap(({ definitions }) => definitions.map(({ id }) => id)));
    return (run) => {
        const item = verdicts.itemOf(run.caseId);
        const isInDocs = item?.definition && item.role === 'test case' && (!item.isGenerated || run.from !== 'report');
        return isInDocs || (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .isNameless */ .T)(run) || generated.has(run.caseId) ? run.caseId : undefined;
    };
}
function typeOfRun(run, { verdicts, hasRequiredTests }) {
    if (run.from === 'review')
        return 'review';
    const testCase = verdicts.itemOf(run.caseId);
    const isHandwritten = testCase?.definition !== undefined && !testCase.isGenerated;
    return run.level ?? (isHandwritten && !hasRequiredTests ? (0,_model_test_type_js__WEBPACK_IMPORTED_MODULE_3__/* .typeMarkedBy */ .iO)(run.caseId) : undefined);
}
function isFlaky({ row }) {
    return row?.flaky ?? false;
}
function describePlaceOfRun({ row, recordedAt, source }, workspace) {
    if (!row)
        return recordedAt ? describePlace(recordedAt, workspace) : (source?.shown ?? '');
    const places = statedPlaces(row);
    const { file, line } = places.find((place) => place.line) ?? places[0] ?? {};
    if (!line && source)
        return source.shown;
    if (!file)
        return recordedAt ? `in ${relativePath(workspace, recordedAt.file)}` : '';
    const shown = path.isAbsolute(file) && isInside(workspace, file) ? relativePath(workspace, file) : file;
    return line ? `${shown}:${line}` : shown;
}
function storedRuns(trace) {
    return (0,_judge_trace_js__WEBPACK_IMPORTED_MODULE_4__/* .runsInDocs */ .F9)(trace).filter(({ from }) => from !== 'review');
}


/***/ })

};
