export const id = 54;
export const ids = [54];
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
    'not admitted': 'is a review that does not count until its page is listed under stored-reports',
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

/***/ 9535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ED: () => (/* binding */ carries),
/* harmony export */   FI: () => (/* binding */ trailsTo),
/* harmony export */   Tj: () => (/* binding */ reachedFrom),
/* harmony export */   g7: () => (/* binding */ EvidenceGraph),
/* harmony export */   oD: () => (/* binding */ itemsAbove),
/* harmony export */   r4: () => (/* binding */ isWithdrawn)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(923);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4213);



class EvidenceGraph {
    vertices = new Map();
    itemOf = (id) => this.vertices.get(id)?.item;
    constructor(items, runs) {
        for (const item of items)
            this.vertices.set(item.id, { item, up: [], down: [], linkedRuns: [] });
        for (const lower of this.vertices.values()) {
            if (lower.item.role === 'withdrawn')
                continue;
            for (const { to, weakness } of lower.item.flows) {
                const upper = this.takingPart(to);
                if (!upper)
                    continue;
                const edge = { lower, upper, weakness };
                lower.up.push(edge);
                upper.down.push(edge);
            }
        }
        for (const run of runs)
            for (const { to, weakness } of this.linksOf(run))
                this.takingPart(to)?.linkedRuns.push({ run, weakness });
    }
    entriesOf(run) {
        const isPass = (0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(run) === 'passed';
        const links = this.linksOf(run).filter(({ weakness }) => carries(weakness, isPass));
        return links.flatMap(({ to }) => this.takingPart(to) ?? []);
    }
    linksOf(run) {
        if (!isWithdrawn(run, this.itemOf))
            return run.links;
        if (run.result === 'passed' || run.doubt)
            return _base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3;
        const ofTestCases = run.links.flatMap(({ to, via }) => (via === 'test case' ? (this.itemOf(to)?.flows ?? []) : []));
        return (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .ownLinks */ .uA)(run).filter((link) => !ofTestCases.some(({ to }) => to === link.to));
    }
    takingPart(id) {
        const vertex = this.vertices.get(id);
        return vertex?.item.role === 'withdrawn' ? undefined : vertex;
    }
}
function isWithdrawn({ links }, itemOf) {
    return links.some(({ to, via }) => via === 'test case' && itemOf(to)?.role === 'withdrawn');
}
function carries(weakness, isPass) {
    return !isPass || weakness !== 'outdated';
}
function trailsTo(ends) {
    const trails = new Map();
    for (const { vertex, run } of ends)
        if (!trails.has(vertex))
            trails.set(vertex, { vertex, run, end: vertex, height: 0 });
    for (const [lower, next] of trails) {
        const height = next.height + (lower.item.role === 'test case' ? 0 : 1);
        for (const { upper } of lower.up)
            if (!trails.has(upper))
                trails.set(upper, { vertex: upper, next, run: next.run, end: next.end, height });
    }
    return trails;
}
function reachedFrom(starts, isPass, goesOn) {
    const reached = new Set(starts);
    for (const vertex of reached) {
        if (goesOn?.(vertex) === false)
            continue;
        for (const { upper, weakness } of vertex.up)
            if (carries(weakness, isPass))
                reached.add(upper);
    }
    return reached;
}
function itemsAbove(graph, isWanted) {
    const starts = [...graph.vertices.values()].filter(({ linkedRuns }) => linkedRuns.some(({ run, weakness }) => carries(weakness, true) && isWanted(run)));
    return reachedFrom(starts, true);
}


/***/ }),

/***/ 2203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ asList),
/* harmony export */   Q: () => (/* binding */ collectBeneath)
/* harmony export */ });
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(923);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4213);
/* harmony import */ var _evidence_graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9535);



function asList(valueOf) {
    return {
        create: () => [],
        adderOf: (run) => {
            const value = valueOf(run);
            return (values) => values.push(value);
        },
    };
}
function collectBeneath(graph, runs, { create, adderOf }, { most = Infinity, mostInAll = Infinity }) {
    const stops = new Map();
    for (const vertex of graph.vertices.values())
        stops.set(vertex, { values: create(), amount: 0, lastRun: -1, aboveForPass: [], aboveForOthers: [] });
    for (const [{ up }, stop] of stops) {
        stop.aboveForOthers = up.flatMap(({ upper }) => stops.get(upper) ?? []);
        stop.aboveForPass = up.flatMap(({ upper, weakness }) => ((0,_evidence_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)(weakness, true) ? (stops.get(upper) ?? []) : []));
    }
    let total = 0;
    for (const [number, run] of (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .worstFirst */ .md)(runs).entries()) {
        const [addTo, isPass] = [adderOf(run), (0,_model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(run) === 'passed'];
        const waiting = graph.entriesOf(run).map((vertex) => stops.get(vertex));
        for (let stop = waiting.pop(); stop; stop = waiting.pop()) {
            if (stop.lastRun === number || stop.amount > most)
                continue;
            stop.lastRun = number;
            if (stop.amount < most)
                addTo(stop.values);
            stop.amount++;
            total++;
            for (const upper of isPass ? stop.aboveForPass : stop.aboveForOthers)
                waiting.push(upper);
        }
        if (total > mostInAll)
            return undefined;
    }
    return new Map([...stops].map(([{ item }, { values, amount }]) => [item.id, { values, hasMore: amount > most }]));
}


/***/ }),

/***/ 5054:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderCsvReport: () => (/* binding */ renderCsvReport),
  renderUnknownCsv: () => (/* binding */ renderUnknownCsv)
});

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/judge/chains.ts
var chains = __webpack_require__(2657);
// EXTERNAL MODULE: ./src/judge/trace.ts
var judge_trace = __webpack_require__(8834);
// EXTERNAL MODULE: ./src/model/runs.ts
var runs = __webpack_require__(923);
// EXTERNAL MODULE: ./src/model/test.ts
var model_test = __webpack_require__(4213);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/judge/runs-beneath.ts
var runs_beneath = __webpack_require__(2203);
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
var deviation_words = __webpack_require__(4491);
// EXTERNAL MODULE: ./src/render/findings.ts
var findings = __webpack_require__(2752);
// EXTERNAL MODULE: ./src/render/shown-attributes.ts
var shown_attributes = __webpack_require__(4931);
// EXTERNAL MODULE: ./src/render/shown-runs.ts + 2 modules
var shown_runs = __webpack_require__(5530);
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


/***/ }),

/***/ 5840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ longestAllowed),
/* harmony export */   Ms: () => (/* binding */ splitSteps),
/* harmony export */   _3: () => (/* binding */ fairShare)
/* harmony export */ });
const LEAST_ENTRIES = 30_000;
const ENTRIES_A_TEST = 10;
function longestAllowed(lengths, tests) {
    return Math.max(1, fairShare(lengths, Math.max(LEAST_ENTRIES, ENTRIES_A_TEST * tests)));
}
function fairShare(lengths, total) {
    let room = total;
    for (const [index, length] of lengths.toSorted((left, right) => left - right).entries()) {
        const share = Math.floor(room / (lengths.length - index));
        if (length > share)
            return share;
        room -= length;
    }
    return Infinity;
}
function splitSteps(steps, most) {
    const first = [];
    const rest = [];
    let room = most;
    for (const step of steps) {
        if (room > 0)
            first.push(step.slice(0, room));
        if (room < step.length)
            rest.push(step.slice(room));
        room = Math.max(0, room - step.length);
    }
    return { first, rest };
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
  s8: () => (/* binding */ isFlaky),
  kc: () => (/* binding */ placeOfRun),
  Bv: () => (/* binding */ reasonOfSkip),
  ao: () => (/* binding */ storedRuns),
  fH: () => (/* binding */ testCaseFinder),
  Tl: () => (/* binding */ typeOfRun)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/judge/trace.ts
var judge_trace = __webpack_require__(8834);
// EXTERNAL MODULE: ./src/model/runs.ts
var model_runs = __webpack_require__(923);
// EXTERNAL MODULE: ./src/model/test-type.ts
var test_type = __webpack_require__(5658);
;// CONCATENATED MODULE: ./src/results/frames.ts
const MAX_LINE_LENGTH = 1000;
const LIBRARY = /^node:|(^|\/)(node_modules|site-packages|dist-packages|rustc|\.cargo|lib\/python[\d.]*|go\/(src|pkg|[\d.]+))\/|^\/usr\/(lib|include)\//;
const HOST = /^[^/]+\.(com|org|net|io|dev|local|localdomain|lan|internal|example|invalid)$/i;
const JVM = /\bat (?:\S*\/)?((?:[\w$]+\.)*)[\w$]+\.[^.(]+\(([\w$-]+\.\w+):(\d+)\)/;
const JAVASCRIPT = /^\s*at (?:[^(/\\]* \()?(.+):(\d+):\d+\)?$/;
const SCRIPT_FILE = /\.[cm]?[jt]sx?:\d/;
const VITEST = /^\s*❯ /;
const OTHER_FORMS = [
    /\bFile "([^"]+)", line (\d+)/,
    JAVASCRIPT,
    / in (.+):line (\d+)/,
    /\bFile: (\S+) +Line: (\d+)/,
    /\[File\]=(.+), \[Line\]=(\d+)/,
    /(?<![^\s(["'])((?:[A-Za-z]:|file:|node:)?[^\s()["':]+\.[A-Za-z][\w+]*):(\d+)/,
    /(?<!\S)([^\s()]+\.(?:[ch](?:c|h|pp|xx|\+\+)?|inl|[it]pp|cu|cs|vb|fs|tsx?))\((\d+)(?:,\d+)?\)/i,
];
function framesIn(text) {
    const lines = text
        .replace(/\n *(?=Line: )/g, ' ')
        .split('\n')
        .map((line) => line.slice(0, MAX_LINE_LENGTH));
    const stackStart = Math.max(lines.findIndex(isLineOfStack), 0);
    const frames = [...lines.slice(stackStart), ...lines.slice(0, stackStart)]
        .flatMap((line) => frameIn(line) ?? [])
        .filter((frame) => !LIBRARY.test(frame.path) && !HOST.test(frame.path));
    return frames[0]?.path.endsWith('.py') ? frames.reverse() : frames;
}
function isLineOfStack(line) {
    return JVM.test(line) || (SCRIPT_FILE.test(line) && (JAVASCRIPT.test(line) || VITEST.test(line)));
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







const MAX_REASON_LENGTH = 300;
function testCaseFinder({ rst }, { verdicts }) {
    const generated = new Set(rst?.documents.flatMap(({ definitions }) => definitions.map(({ id }) => id)));
    return (run) => {
        const item = verdicts.itemOf(run.caseId);
        const isInDocs = item?.definition && item.role === 'test case' && (!item.isGenerated || run.from !== 'report');
        return isInDocs || (0,model_runs/* isNameless */.T)(run) || generated.has(run.caseId) ? run.caseId : undefined;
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
function placeOfRun({ row, recordedAt, source }, workspace) {
    const ofSource = source && { text: source.shown, place: source };
    if (!row)
        return recordedAt ? { text: (0,paths/* describePlace */.df)(recordedAt, workspace), place: recordedAt } : ofSource;
    const places = statedPlaces(row);
    const { file, line } = places.find((place) => place.line) ?? places[0] ?? {};
    if (!line && ofSource)
        return ofSource;
    if (!file)
        return recordedAt && { text: `in ${(0,paths/* relativePath */.iZ)(workspace, recordedAt.file)}` };
    const shown = external_node_path_default().isAbsolute(file) && (0,paths/* isInside */.FK)(workspace, file) ? (0,paths/* relativePath */.iZ)(workspace, file) : file;
    return line ? { text: `${shown}:${line}`, place: { file: external_node_path_default().resolve(workspace, file), line } } : { text: shown };
}
function storedRuns(trace) {
    return (0,judge_trace/* runsInDocs */.F9)(trace).filter(({ from }) => from !== 'review');
}
function reasonOfSkip(runs) {
    return (0,base_text/* shorten */.ml)(runs.map(model_runs/* reasonOf */.A3).find(Boolean) ?? '', MAX_REASON_LENGTH);
}


/***/ })

};
