export const id = 374;
export const ids = [374];
export const modules = {

/***/ 32374:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listingsOf: () => (/* binding */ listingsOf),
/* harmony export */   renderCsvReport: () => (/* binding */ renderCsvReport)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(40766);
/* harmony import */ var _core_judge_runs_beneath_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81975);
/* harmony import */ var _core_judge_trace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45550);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25514);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7416);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44213);
/* harmony import */ var _chains_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52513);
/* harmony import */ var _deviation_words_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(74988);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20805);
/* harmony import */ var _long_lists_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(82581);
/* harmony import */ var _shown_attributes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(57642);
/* harmony import */ var _shown_runs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(88533);














const BYTE_ORDER_MARK = '\ufeff';
const REQUIREMENT_COLUMNS = ['Requirement', 'Caption', 'ASIL', 'Attributes', 'Verdict', 'Why', 'Gaps of the run'];
const TEST_COLUMNS = ['Test case', 'Test', 'Type', 'Variant', 'Result', 'Message', 'Report'];
const COLUMNS = [...REQUIREMENT_COLUMNS, ...TEST_COLUMNS, 'Deviation', 'Parents'];
const MAX_CELL_LENGTH = 8000;
const MAX_ROWS = 1_000_000;
const LEFT_OUT = 'left out, so that a spreadsheet can open this file.';
const OMITS_PASSES = `Some passes are ${LEFT_OUT}`;
const OMITS_OTHERS = `Some results are ${LEFT_OUT} Each that is no pass has a row beneath its nearest requirement.`;
function* renderCsvReport(outcome) {
    yield `${BYTE_ORDER_MARK}${cells(COLUMNS)}\r\n`;
    if (outcome.trace)
        yield* rows(outcome, outcome.trace);
    else
        yield `${cells(COLUMNS.map((column) => (column === 'Why' ? _findings_js__WEBPACK_IMPORTED_MODULE_7__/* .NO_VERDICTS */ .dy : '')))}\r\n`;
}
function* rows(outcome, trace) {
    const { deviations } = outcome;
    const listings = listingsOf(trace, MAX_ROWS - 1);
    const cellsOfRun = runDescriber(outcome, trace);
    const gaps = (0,_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .gapGroups */ .vm)(outcome)
        .map(({ label }) => label)
        .join('; ');
    for (const [index, { id, caption, asil = '', verdict }] of trace.requirements.entries()) {
        const why = verdict === 'verified' ? '' : (0,_chains_js__WEBPACK_IMPORTED_MODULE_6__/* .describeChain */ .z)((0,_chains_js__WEBPACK_IMPORTED_MODULE_6__/* .chainOf */ .d)(trace, id));
        const own = cells([id, caption, asil, (0,_shown_attributes_js__WEBPACK_IMPORTED_MODULE_9__/* .describeAttributes */ .Tr)(trace, id), verdict, why, gaps]);
        const parents = escapeCsv((0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .parentsOf */ .fY)(trace, id).join(', '));
        const row = (ofTest, run) => {
            const covering = [deviations.ofRequirement(id), run && deviations.ofRun(run)].flatMap((deviation) => deviation?.covers.length ? (0,_deviation_words_js__WEBPACK_IMPORTED_MODULE_10__/* .describeDeviation */ .dX)(deviation) : []);
            return `${own},${ofTest},${covering.length > 0 ? escapeCsv(covering.join('; ')) : ''},${parents}\r\n`;
        };
        const { runs = [], note } = listings[index] ?? {};
        for (const run of runs)
            yield row(cellsOfRun(run), run);
        if (note ?? runs.length === 0)
            yield row(cells(TEST_COLUMNS.map((column) => (column === 'Test' && note) || '')));
    }
}
function runDescriber(outcome, trace) {
    const testCaseOf = (0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_8__/* .testCaseFinder */ .fH)(outcome, trace);
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .memoized */ .x)((run) => {
        const recordedAt = (0,_model_run_js__WEBPACK_IMPORTED_MODULE_3__/* .recordedAtOf */ .nb)(run);
        return cells([
            testCaseOf(run) ?? '',
            (0,_model_run_js__WEBPACK_IMPORTED_MODULE_3__/* .isNameless */ .T)(run) ? '' : (0,_model_test_js__WEBPACK_IMPORTED_MODULE_5__/* .shownName */ .HD)(run.test),
            (0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_8__/* .typeOfRun */ .Tl)(run, trace) ?? '',
            run.variant ?? '',
            (0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_8__/* .isFlaky */ .s8)(run) ? `${(0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_4__/* .statusOf */ .c2)(run)} (flaky)` : (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_4__/* .statusOf */ .c2)(run),
            (0,_model_run_js__WEBPACK_IMPORTED_MODULE_3__/* .reasonOf */ .A3)(run),
            recordedAt ? (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(outcome.workspace, recordedAt.file) : '',
        ]);
    });
}
function cells(texts) {
    return texts.map(escapeCsv).join(',');
}
function escapeCsv(text) {
    const line = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_12__/* .shorten */ .ml)((0,_base_text_js__WEBPACK_IMPORTED_MODULE_12__/* .withoutControls */ .DJ)(text).replace(/\s+/g, ' ').trim(), MAX_CELL_LENGTH);
    const inert = line.replace(/(?<=^|;)(?=[ "]{0,99}[=+\-@＝＋－＠])/g, "'");
    return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
function listingsOf({ verdicts, requirements }, mostRows) {
    const lister = verdicts.collect((0,_core_judge_runs_beneath_js__WEBPACK_IMPORTED_MODULE_0__/* .listCollector */ .k)((run) => run));
    const all = requirements.map(({ id }) => ({ id, ...lister(id) }));
    const needed = all.reduce((sum, { values }) => sum + Math.max(1, values.length), 0);
    if (needed <= mostRows && !all.some(({ hasMore }) => hasMore))
        return all.map(({ values }) => ({ runs: values }));
    const listed = new Set(requirements.map(({ id }) => id));
    const ownRuns = new Map();
    for (const run of verdicts.runs)
        for (const id of verdicts.nearestAbove(run, listed).slice(0, 1))
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .append */ .BC)(ownRuns, id, run);
    let room = mostRows - requirements.length;
    const listings = all.map(({ id, values, hasMore }) => {
        const own = new Set(ownRuns.get(id));
        const [ownPasses, ownOthers] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .partition */ .jB)([...own], isPass);
        const repeats = values.filter((run) => !own.has(run));
        const [passes, others] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .partition */ .jB)(repeats, isPass);
        const noteIfCut = values.some(isPass) ? OMITS_PASSES : OMITS_OTHERS;
        room -= ownOthers.length;
        return { runs: ownOthers, note: hasMore ? noteIfCut : undefined, others, ownPasses, passes };
    });
    for (const kind of ['others', 'ownPasses', 'passes']) {
        const lengths = listings.map((listing) => listing[kind].length);
        const share = (0,_long_lists_js__WEBPACK_IMPORTED_MODULE_13__/* .fairShare */ ._3)(lengths, Math.max(0, room));
        for (const listing of listings) {
            const kept = listing[kind].slice(0, share);
            listing.runs = listing.runs.concat(kept);
            room -= kept.length;
            if (listing[kind].length <= share)
                continue;
            if (kind === 'others')
                listing.note = OMITS_OTHERS;
            else
                listing.note ??= OMITS_PASSES;
        }
    }
    return listings;
}
function isPass(run) {
    return (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_4__/* .statusOf */ .c2)(run) === 'passed';
}


/***/ })

};
