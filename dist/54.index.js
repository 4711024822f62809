export const id = 54;
export const ids = [54];
export const modules = {

/***/ 95054:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderCsvReport: () => (/* binding */ renderCsvReport),
  renderUnknownCsv: () => (/* binding */ renderUnknownCsv)
});

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/judge/chains.ts
var chains = __webpack_require__(12657);
// EXTERNAL MODULE: ./src/judge/trace.ts
var judge_trace = __webpack_require__(88834);
// EXTERNAL MODULE: ./src/model/runs.ts
var runs = __webpack_require__(50923);
// EXTERNAL MODULE: ./src/model/test.ts
var model_test = __webpack_require__(44213);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/judge/runs-beneath.ts
var runs_beneath = __webpack_require__(24584);
// EXTERNAL MODULE: ./src/render/long-lists.ts
var long_lists = __webpack_require__(5840);
;// CONCATENATED MODULE: ./src/render/csv-rows.ts




function listingsOf({ verdicts, requirements }, mostRows) {
    const lister = verdicts.collect((0,runs_beneath/* asList */.D)((run) => run));
    const all = requirements.map(({ id }) => ({ id, ...lister(id) }));
    const needed = all.reduce((sum, { values }) => sum + Math.max(1, values.length), 0);
    if (needed <= mostRows && !all.some(({ hasMore }) => hasMore))
        return all.map(({ values }) => ({ runs: values }));
    const listed = new Set(requirements.map(({ id }) => id));
    const ownRuns = new Map();
    for (const run of verdicts.runs)
        for (const id of verdicts.nearestAbove(run, listed).slice(0, 1))
            (0,collections/* append */.BC)(ownRuns, id, run);
    const byPriority = all.map(({ id, values }) => {
        const own = new Set(ownRuns.get(id));
        const [ownPasses, ownOthers] = (0,collections/* partition */.jB)([...own], isPass);
        const [passes, others] = (0,collections/* partition */.jB)(values.filter((run) => !own.has(run)), isPass);
        return [ownOthers, others, ownPasses, passes];
    });
    let room = Math.max(0, mostRows - requirements.length);
    const [, mostOthers = 0, ...mostPasses] = [0, 1, 2, 3].map((priority) => {
        const lengths = byPriority.map((lists) => lists[priority]?.length ?? 0);
        const share = priority === 0 ? Infinity : (0,long_lists/* fairShare */._3)(lengths, room);
        room = Math.max(0, room - lengths.reduce((sum, length) => sum + Math.min(share, length), 0));
        return share;
    });
    return byPriority.map(([ownOthers = [], others = [], ...passes], index) => {
        const keptPasses = passes.flatMap((some, priority) => some.slice(0, mostPasses[priority]));
        const { values = [], hasMore = false } = all[index] ?? {};
        const lacksOthers = others.length > mostOthers || (hasMore && !values.some(isPass));
        const lacksPasses = hasMore || keptPasses.length < passes.flat().length;
        return {
            runs: [...ownOthers, ...others.slice(0, mostOthers), ...keptPasses],
            note: noteOn(lacksOthers, lacksPasses),
        };
    });
}
function isPass(run) {
    return (0,model_test/* statusOf */.c2)(run) === 'passed';
}
function noteOn(lacksOthers, lacksPasses) {
    const reason = 'left out, so that a spreadsheet can open this file.';
    if (lacksOthers)
        return `Some results are ${reason} Each that is no pass has a row beneath its nearest requirement.`;
    return lacksPasses ? `Some passes are ${reason}` : undefined;
}

// EXTERNAL MODULE: ./src/render/deviation-words.ts
var deviation_words = __webpack_require__(74491);
// EXTERNAL MODULE: ./src/render/findings.ts
var findings = __webpack_require__(62752);
// EXTERNAL MODULE: ./src/render/shown-attributes.ts
var shown_attributes = __webpack_require__(24931);
// EXTERNAL MODULE: ./src/render/shown-runs.ts
var shown_runs = __webpack_require__(84032);
;// CONCATENATED MODULE: ./src/render/csv-report.ts












const BYTE_ORDER_MARK = '\ufeff';
const REQUIREMENT_COLUMNS = ['Requirement', 'Caption', 'ASIL', 'Attributes', 'Verdict', 'Why', 'Gaps of the run'];
const TEST_COLUMNS = ['Test case', 'Test', 'Type', 'Variant', 'Result', 'Message', 'Report'];
const COLUMNS = [...REQUIREMENT_COLUMNS, ...TEST_COLUMNS, 'Deviation', 'Parents'];
const MAX_CELL_LENGTH = 8000;
const MAX_ROWS = 1_000_000;
function* renderCsvReport(outcome, trace, workspace) {
    const { deviations } = outcome;
    const listings = listingsOf(trace, MAX_ROWS - 1);
    const cellsOfRun = runDescriber(outcome, trace, workspace);
    const gaps = (0,findings/* gapGroups */.vm)(outcome)
        .map(({ label }) => label)
        .join('; ');
    yield `${BYTE_ORDER_MARK}${cells(COLUMNS)}\r\n`;
    for (const [index, { id, caption, asil = '', verdict }] of trace.requirements.entries()) {
        const why = verdict === 'verified' ? '' : (0,chains/* describeChain */.zx)((0,chains/* chainOf */.dR)(trace, id));
        const own = cells([id, caption, asil, (0,shown_attributes/* describeAttributes */.Tr)(trace, id), verdict, why, gaps]);
        const parents = escapeCsv((0,judge_trace/* parentsOf */.fY)(trace, id).join(', '));
        const row = (ofTest, run) => {
            const covering = [deviations.ofRequirement(id), run && deviations.ofRun(run)].flatMap((deviation) => deviation?.covers.length ? (0,deviation_words/* describeDeviation */.dX)(deviation) : []);
            return `${own},${ofTest},${covering.length > 0 ? escapeCsv(covering.join('; ')) : ''},${parents}\r\n`;
        };
        const { runs = [], note } = listings[index] ?? {};
        for (const run of runs)
            yield row(cellsOfRun(run), run);
        if (note ?? runs.length === 0)
            yield row(cells(TEST_COLUMNS.map((column) => (column === 'Test' && note) || '')));
    }
}
function renderUnknownCsv(why) {
    return [
        `${BYTE_ORDER_MARK}${cells(COLUMNS)}\r\n`,
        `${cells(COLUMNS.map((column) => (column === 'Why' ? why : '')))}\r\n`,
    ];
}
function runDescriber(outcome, trace, workspace) {
    const testCaseOf = (0,shown_runs/* testCaseFinder */.fH)(outcome, trace);
    const known = new Map();
    return (run) => {
        const { test, variant = '', recordedAt } = run;
        const described = known.get(run) ??
            cells([
                testCaseOf(run) ?? '',
                (0,runs/* isNameless */.T)(run) ? '' : (0,wording/* nameWithOwner */.nF)(test.owner, test.name),
                (0,shown_runs/* typeOfRun */.Tl)(run, trace) ?? '',
                variant,
                (0,shown_runs/* isFlaky */.s8)(run) ? `${(0,model_test/* statusOf */.c2)(run)} (flaky)` : (0,model_test/* statusOf */.c2)(run),
                (0,runs/* reasonOf */.A3)(run),
                recordedAt ? (0,paths/* relativePath */.iZ)(workspace, recordedAt.file) : '',
            ]);
        known.set(run, described);
        return described;
    };
}
function cells(texts) {
    return texts.map(escapeCsv).join(',');
}
function escapeCsv(text) {
    const line = (0,base_text/* shorten */.ml)((0,base_text/* withoutControls */.DJ)(text).replace(/\s+/g, ' ').trim(), MAX_CELL_LENGTH);
    const inert = line.replace(/(?<=^|;)(?=[ "]{0,99}[=+\-@＝＋－＠])/g, "'");
    return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}


/***/ })

};
