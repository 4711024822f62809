export const id = 355;
export const ids = [355];
export const modules = {

/***/ 2657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dR: () => (/* binding */ chainOf),
/* harmony export */   z6: () => (/* binding */ endingOf),
/* harmony export */   zx: () => (/* binding */ describeChain)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(766);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(923);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4213);



const MAX_CHAIN_LENGTH = 7;
const MAX_REASON_LENGTH = 200;
const WORDS_OF_STATUS = {
    failed: 'failed',
    skipped: 'was skipped',
    'in a failed suite': 'passed in a suite that failed',
    'lost its link': 'broke before it could name what it verifies',
    'not admitted': 'is a review that does not count until "stored-reports" in trace-config admits its page',
    'not told apart': 'has a result that may be that of another test',
    'not run': 'did not run',
    passed: 'passed',
};
function chainOf({ verdicts }, id) {
    const start = verdicts.trailOf(id);
    const ids = [];
    for (let trail = start; trail; trail = trail.next) {
        if (ids.length === MAX_CHAIN_LENGTH - 2 && trail.next?.next) {
            ids.push('…', trail.end.item.id);
            break;
        }
        ids.push(trail.vertex.item.id);
    }
    const { run, end } = start ?? {};
    const shown = ids.filter((other) => !run || !verdicts.itemOf(other)?.isGenerated);
    const endId = end?.item.id ?? id;
    const last = shown.at(-1) ?? id;
    return {
        ids: shown,
        endsInTestCase: verdicts.itemOf(last)?.role === 'test case',
        run,
        test: run && !((0,_model_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .isNameless */ .T)(run) && run.test.name === last) ? (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .describeRun */ .vZ)(run) : undefined,
        ending: run ? endingOf(run) : (verdicts.shortfallOf(endId) ?? verdicts.waitOf(endId) ?? ''),
    };
}
function endingOf(run) {
    if ((0,_model_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .isExpectedFailure */ .$B)(run))
        return run.row ? `is an ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)((0,_model_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .reasonOf */ .A3)(run), MAX_REASON_LENGTH)}` : 'is an expected failure';
    const words = WORDS_OF_STATUS[(0,_model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(run)] ?? run.voided?.why ?? '';
    return words + (run.from === 'source' ? ` (${run.source?.shown})` : '');
}
function describeChain({ ids, endsInTestCase, test, ending }, arrow = '→') {
    const ofTest = test && (endsInTestCase ? `(${test})` : `${arrow} ${test}`);
    return [ids.join(` ${arrow} `), ofTest, ending].filter(Boolean).join(' ');
}


/***/ }),

/***/ 3355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderCsvReport: () => (/* binding */ renderCsvReport)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(766);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7099);
/* harmony import */ var _judge_chains_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2657);
/* harmony import */ var _judge_trace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8834);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(923);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4213);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1017);
/* harmony import */ var _deviation_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4491);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2752);
/* harmony import */ var _shown_attributes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4931);
/* harmony import */ var _shown_runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5530);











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

/***/ 4931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CK: () => (/* binding */ attributeName),
/* harmony export */   Tr: () => (/* binding */ describeAttributes),
/* harmony export */   z: () => (/* binding */ namedAttributes)
/* harmony export */ });
function namedAttributes({ details }, id) {
    return details.attributesOf(id).map(([name, value]) => [attributeName(name), value]);
}
function attributeName(name) {
    return name.replace(/\b(asil|cal|aspice)$/, (word) => word.toUpperCase());
}
function describeAttributes(trace, id) {
    return namedAttributes(trace, id)
        .map((pair) => pair.filter(Boolean).join(': '))
        .join('; ');
}


/***/ }),

/***/ 5530:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zQ: () => (/* binding */ describePlaceOfRun),
  s8: () => (/* binding */ isFlaky),
  ao: () => (/* binding */ storedRuns),
  fH: () => (/* binding */ testCaseFinder),
  Tl: () => (/* binding */ typeOfRun)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/judge/trace.ts
var judge_trace = __webpack_require__(8834);
// EXTERNAL MODULE: ./src/model/runs.ts
var runs = __webpack_require__(923);
// EXTERNAL MODULE: ./src/model/test-type.ts
var test_type = __webpack_require__(5658);
;// CONCATENATED MODULE: ./src/results/frames.ts
const MAX_LINE_LENGTH = 1000;
const LIBRARY = /^node:|(^|\/)(node_modules|site-packages|dist-packages|rustc|\.cargo|lib\/python[\d.]*|go\/(src|pkg|[\d.]+))\/|^\/usr\/(lib|include)\//;
const JVM = /\bat (?:\S*\/)?((?:[\w$]+\.)*)[\w$]+\.[^.(]+\(([\w$-]+\.\w+):(\d+)\)/;
const OTHER_FORMS = [
    /\bFile "([^"]+)", line (\d+)/,
    /^\s*at (?:[^(/\\]* \()?(.+):(\d+):\d+\)?$/,
    / in (.+):line (\d+)/,
    /\bFile: (\S+) +Line: (\d+)/,
    /\[File\]=(.+), \[Line\]=(\d+)/,
    /(?<![^\s(["'])((?:[A-Za-z]:|file:|node:)?[^\s()["':]+\.[A-Za-z][\w+]*):(\d+)/,
    /(?<!\S)([^\s()]+\.[A-Za-z]\w*)\((\d+)(?:,\d+)?\)/,
];
function framesIn(text) {
    const frames = text
        .replace(/\n *(?=Line: )/g, ' ')
        .split('\n')
        .flatMap((line) => frameIn(line.slice(0, MAX_LINE_LENGTH)) ?? [])
        .filter((frame) => !LIBRARY.test(frame.path));
    return frames[0]?.path.endsWith('.py') ? frames.reverse() : frames;
}
function frameIn(text) {
    if (text.startsWith('E  ') && !text.includes('File "'))
        return undefined;
    const [, javaPackage, file, javaLine] = JVM.exec(text) ?? [];
    if (file)
        return {
            path: `${javaPackage?.replaceAll('.', '/')}${file}`,
            line: Number(javaLine),
            fit: file.endsWith('.java') ? 'whole' : 'suffix',
        };
    for (const form of OTHER_FORMS) {
        const [, path, line] = form.exec(text) ?? [];
        if (path)
            return { path: path.replaceAll('\\', '/'), line: Number(line) };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/results/failure-place.ts

function statedPlaces(row) {
    const ofFrames = framesOf(row)
        .filter((frame) => !frame.fit)
        .map(({ path: file, line }) => ({ file, line }));
    const offset = row.suite.language === 'python' ? 1 : 0;
    const own = { file: row.file, line: row.line === undefined ? undefined : row.line + offset };
    return [...row.reasons, ...ofFrames, own].filter(({ file }) => file);
}
function framesOf({ reasons }) {
    return reasons.flatMap(({ details, message = '', clearMessage = message }) => [
        ...framesIn(details),
        ...framesIn(clearMessage),
    ]);
}

;// CONCATENATED MODULE: ./src/render/shown-runs.ts






function testCaseFinder({ rst }, { verdicts }) {
    const generated = new Set(rst?.documents.flatMap(({ definitions }) => definitions.map(({ id }) => id)));
    return (run) => {
        const item = verdicts.itemOf(run.caseId);
        const isInDocs = item?.definition && item.role === 'test case' && (!item.isGenerated || run.from !== 'report');
        return isInDocs || (0,runs/* isNameless */.T)(run) || generated.has(run.caseId) ? run.caseId : undefined;
    };
}
function typeOfRun(run, { verdicts, hasRequiredTests }) {
    if (run.from === 'review')
        return 'review';
    const testCase = verdicts.itemOf(run.caseId);
    const isHandwritten = testCase?.definition !== undefined && !testCase.isGenerated;
    return run.level ?? (isHandwritten && !hasRequiredTests ? (0,test_type/* typeMarkedBy */.iO)(run.caseId) : undefined);
}
function isFlaky({ row }) {
    return row?.flaky ?? false;
}
function describePlaceOfRun({ row, recordedAt, source }, workspace) {
    if (!row)
        return recordedAt ? (0,paths/* describePlace */.df)(recordedAt, workspace) : (source?.shown ?? '');
    const places = statedPlaces(row);
    const { file, line } = places.find((place) => place.line) ?? places[0] ?? {};
    if (!line && source)
        return source.shown;
    if (!file)
        return recordedAt ? `in ${(0,paths/* relativePath */.iZ)(workspace, recordedAt.file)}` : '';
    const shown = external_node_path_default().isAbsolute(file) && (0,paths/* isInside */.FK)(workspace, file) ? (0,paths/* relativePath */.iZ)(workspace, file) : file;
    return line ? `${shown}:${line}` : shown;
}
function storedRuns(trace) {
    return (0,judge_trace/* runsInDocs */.F9)(trace).filter(({ from }) => from !== 'review');
}


/***/ })

};
