export const id = 374;
export const ids = [374];
export const modules = {

/***/ 7939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FI: () => (/* binding */ trailsTo),
/* harmony export */   g7: () => (/* binding */ EvidenceGraph),
/* harmony export */   xG: () => (/* binding */ uppersOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7416);


class EvidenceGraph {
    vertices = new Map();
    tested;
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
            for (const { to, weakness, setAside } of run.links)
                if (!setAside)
                    this.takingPart(to)?.linkedRuns.push({ run, weakness });
        const starts = this.withLinkedRun(({ weakness }) => carries(weakness, true));
        this.tested = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)(starts, (vertex) => uppersOf(vertex, true));
    }
    withLinkedRun(isWanted) {
        return [...this.vertices.values()].filter(({ linkedRuns }) => linkedRuns.some(isWanted));
    }
    entriesOf(run) {
        const isPass = (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(run) === 'passed';
        const links = run.links.filter(({ weakness, setAside }) => !setAside && carries(weakness, isPass));
        return links.map(({ to }) => this.takingPart(to)).filter((vertex) => vertex !== undefined);
    }
    takingPart(id) {
        const vertex = this.vertices.get(id);
        return vertex?.item.role === 'withdrawn' ? undefined : vertex;
    }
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
function uppersOf({ up }, isPass) {
    return up.filter(({ weakness }) => carries(weakness, isPass)).map(({ upper }) => upper);
}


/***/ }),

/***/ 1975:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ collectBeneath),
/* harmony export */   k: () => (/* binding */ listCollector)
/* harmony export */ });
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7416);
/* harmony import */ var _evidence_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7939);


function listCollector(valueOf) {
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
    for (const [vertex, stop] of stops) {
        stop.aboveForOthers = (0,_evidence_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .uppersOf */ .xG)(vertex, false).flatMap((upper) => stops.get(upper) ?? []);
        stop.aboveForPass = (0,_evidence_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .uppersOf */ .xG)(vertex, true).flatMap((upper) => stops.get(upper) ?? []);
    }
    let total = 0;
    for (const [number, run] of (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_0__/* .worstFirst */ .md)(runs).entries()) {
        const addTo = adderOf(run);
        const isPass = (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(run) === 'passed';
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

/***/ 2513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ chainOf),
/* harmony export */   z: () => (/* binding */ describeChain)
/* harmony export */ });
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6092);
/* harmony import */ var _words_item_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1574);
/* harmony import */ var _words_run_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6900);



const MAX_CHAIN_LENGTH = 7;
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
    const last = shown.at(-1) ?? id;
    return {
        ids: shown,
        endsInTestCase: verdicts.itemOf(last)?.role === 'test case',
        run,
        test: run && !((0,_model_run_js__WEBPACK_IMPORTED_MODULE_0__/* .isNameless */ .T)(run) && run.test.name === last) ? (0,_model_run_js__WEBPACK_IMPORTED_MODULE_0__/* .describeRun */ .vZ)(run) : undefined,
        ending: run ? (0,_words_run_words_js__WEBPACK_IMPORTED_MODULE_2__/* .endingOf */ .z6)(run) : (0,_words_item_words_js__WEBPACK_IMPORTED_MODULE_1__/* .describeOpenItem */ .rs)(end?.item.id ?? id, verdicts),
    };
}
function describeChain({ ids, endsInTestCase, test, ending }, arrow = '→') {
    const ofTest = test && (endsInTestCase ? `(${test})` : `${arrow} ${test}`);
    return [ids.join(` ${arrow} `), ofTest, ending].filter(Boolean).join(' ');
}


/***/ }),

/***/ 2374:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listingsOf: () => (/* binding */ listingsOf),
/* harmony export */   renderCsvReport: () => (/* binding */ renderCsvReport)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(766);
/* harmony import */ var _core_judge_runs_beneath_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1975);
/* harmony import */ var _core_judge_trace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5550);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5514);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7416);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4213);
/* harmony import */ var _chains_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2513);
/* harmony import */ var _deviation_words_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4988);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(805);
/* harmony import */ var _long_lists_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(2581);
/* harmony import */ var _shown_attributes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7642);
/* harmony import */ var _shown_runs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9742);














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


/***/ }),

/***/ 7642:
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

/***/ 9742:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s8: () => (/* binding */ isFlaky),
  kc: () => (/* binding */ placeOfRun),
  Bv: () => (/* binding */ reasonOfSkip),
  z7: () => (/* binding */ shownPlace),
  ao: () => (/* binding */ storedRuns),
  fH: () => (/* binding */ testCaseFinder),
  Tl: () => (/* binding */ typeOfRun)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/core/judge/trace.ts
var judge_trace = __webpack_require__(5550);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(5514);
// EXTERNAL MODULE: ./src/model/run.ts
var model_run = __webpack_require__(6092);
// EXTERNAL MODULE: ./src/model/test.ts
var test = __webpack_require__(4213);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/read/reports/failure-place.ts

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
    const [, path, line] = (0,collections/* firstAnswer */.NB)(OTHER_FORMS, (form) => form.exec(text) ?? undefined) ?? [];
    return path ? { path: path.replaceAll('\\', '/'), line: Number(line) } : undefined;
}

;// CONCATENATED MODULE: ./src/write/shown-runs.ts







const MAX_REASON_LENGTH = 300;
function testCaseFinder({ rst }, { verdicts }) {
    const generated = new Set(rst?.documents.flatMap(({ definitions }) => definitions.map(({ id }) => id)));
    return (run) => {
        const item = verdicts.itemOf(run.caseId);
        const isInDocs = item?.definition && item.role === 'test case' && (!item.isGenerated || run.kind !== 'executed');
        return isInDocs || (0,model_run/* isNameless */.T)(run) || generated.has(run.caseId) ? run.caseId : undefined;
    };
}
function typeOfRun(run, { verdicts, hasRequiredTests }) {
    if ((0,model_run/* isReviewOfItem */.lX)(run))
        return 'review';
    const testCase = verdicts.itemOf(run.caseId);
    const isHandwritten = testCase?.definition !== undefined && !testCase.isGenerated;
    return run.level ?? (isHandwritten && !hasRequiredTests ? (0,test/* typeMarkedBy */.iO)(run.caseId) : undefined);
}
function isFlaky(run) {
    return (0,model_run/* rowOf */.OB)(run)?.flaky ?? false;
}
function shownPlace(place, workspace) {
    return { text: (0,paths/* describePlace */.df)(place, workspace), place };
}
function placeOfRun(run, workspace) {
    const [row, recordedAt, source] = [(0,model_run/* rowOf */.OB)(run), (0,model_run/* recordedAtOf */.nb)(run), (0,model_run/* sourceOf */.vz)(run)];
    const ofSource = source && { text: source.shown, place: source };
    if (!row)
        return recordedAt ? shownPlace(recordedAt, workspace) : ofSource;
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
    return (0,judge_trace/* runsInDocs */.F9)(trace).filter((run) => !(0,model_run/* isReviewOfItem */.lX)(run));
}
function reasonOfSkip(runs) {
    return (0,base_text/* shorten */.ml)(runs.map(model_run/* reasonOf */.A3).find(Boolean) ?? '', MAX_REASON_LENGTH);
}


/***/ })

};
