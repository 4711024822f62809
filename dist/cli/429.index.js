export const id = 429;
export const ids = [429,352];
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

/***/ 7088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ VERDICTS),
/* harmony export */   r: () => (/* binding */ VERDICT_FIELD)
/* harmony export */ });
const VERDICTS = ['failed', 'incomplete', 'untested', 'verified'];
const VERDICT_FIELD = 'verdict';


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

/***/ 4429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderBaseline: () => (/* binding */ renderBaseline),
/* harmony export */   renderResultsFile: () => (/* binding */ renderResultsFile)
/* harmony export */ });
/* harmony import */ var _assessment_assessment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7574);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9662);
/* harmony import */ var _compare_docs_side_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4162);
/* harmony import */ var _compare_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8892);
/* harmony import */ var _compare_test_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7051);
/* harmony import */ var _compare_wordings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5282);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7099);
/* harmony import */ var _judge_runs_beneath_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2203);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1300);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(923);
/* harmony import */ var _python_natural_order_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8430);
/* harmony import */ var _stored_baseline_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(352);
/* harmony import */ var _stored_test_entry_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(3510);
/* harmony import */ var _long_lists_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5840);















function* renderResultsFile(outcome, settings, workspace) {
    const { rst, unreadable, gaps, acceptedGaps, isComplete, trace, sources, changes, provenance } = outcome;
    const shown = (file) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePath */ .iZ)(workspace, file);
    const gapJson = (gap) => ({ kind: gap.kind, certain: gap.isCertain, message: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_7__/* .spell */ .lO)((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .withCure */ .Og)(gap)) });
    yield opening(outcome);
    yield `,\n  "complete": ${isComplete}`;
    yield* member('gaps', gaps, gapJson);
    yield* member('acceptedGaps', acceptedGaps, gapJson);
    yield* member('reports', rst?.documents ?? [], (document) => ({
        file: shown(document.path),
        inputs: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(document.reports.map(({ input }) => shown(input.path))),
        items: document.items.map(({ id, caseId, name, result }) => ({ id, test: caseId, name, result })),
    }));
    yield* member('unreadable', unreadable, (gap) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_7__/* .spell */ .lO)((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .withCure */ .Og)(gap)));
    const testsOf = trace && testLister(trace);
    yield* member('requirements', trace?.requirements ?? [], ({ id, verdict, hash, place }) => ({
        id,
        verdict,
        hash: hash(),
        ...testsOf?.(id),
        file: shown(place.file),
        line: place.line,
    }));
    yield* member('withdrawn', trace?.withdrawn ?? [], ({ id, place }) => ({
        id,
        file: shown(place.file),
        line: place.line,
    }));
    yield* member('problems', trace?.problems ?? [], (problem) => ({
        kind: problem.kind,
        item: problem.item,
        message: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_7__/* .spell */ .lO)((0,_model_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .withCure */ .Og)(problem)),
        file: shown(problem.place.file),
        line: problem.place.line,
    }));
    if (sources)
        yield* member('testsWithoutResult', sources.missing, ({ test, variant, links, source }) => ({
            class: test.owner,
            name: test.name,
            variant,
            links: (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_10__/* .targetsOf */ .QR)(links),
            file: source && shown(source.file),
            line: source?.line,
        }));
    if (outcome.project?.lock)
        yield* member('waiting', trace?.waiting ?? [], ({ id, why }) => ({ id, why }));
    if (outcome.deviations.all.length > 0)
        yield* member('deviations', outcome.deviations.all, (deviation) => deviation);
    yield* forComparison(outcome, workspace);
    if (changes)
        yield `,\n  "changes": ${indented(changesJson(changes), '  ')}`;
    if (settings.provenance && provenance)
        yield `,\n  "provenance": ${indented(provenanceJson(provenance), '  ')}`;
    yield '\n}\n';
}
function* renderBaseline(outcome, workspace) {
    yield opening(outcome);
    yield* member('requirements', outcome.trace?.requirements ?? [], ({ id, verdict, hash }) => ({
        id,
        verdict,
        hash: hash(),
    }));
    yield* forComparison(outcome, workspace);
    yield '\n}\n';
}
function opening({ counts, rst }) {
    return `{\n  "version": ${_stored_baseline_js__WEBPACK_IMPORTED_MODULE_6__.RESULTS_FILE_VERSION},\n  "totals": ${indented({ ...counts, items: (0,_assessment_assessment_js__WEBPACK_IMPORTED_MODULE_0__/* .itemCount */ .F)(rst?.documents ?? []) }, '  ')}`;
}
function testLister(trace) {
    const idsBeneath = trace.verdicts.collect((0,_judge_runs_beneath_js__WEBPACK_IMPORTED_MODULE_11__/* .asList */ .D)((run) => run.caseId || (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_10__/* .describeRun */ .vZ)(run)));
    const lengths = trace.requirements.map(({ id }) => new Set(idsBeneath(id).values).size);
    const most = (0,_long_lists_js__WEBPACK_IMPORTED_MODULE_12__/* .longestAllowed */ .BT)(lengths, trace.verdicts.runs.length);
    return (id) => {
        const { values, hasMore } = idsBeneath(id);
        const ids = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(values);
        return { tests: (0,_python_natural_order_js__WEBPACK_IMPORTED_MODULE_13__/* .naturalSort */ .I)(ids.slice(0, most)), hasMoreTests: hasMore || ids.length > most || undefined };
    };
}
function* forComparison({ reports, runs, absent, trace, rules, project }, workspace) {
    const shownPaths = new Map(reports.map(({ input }) => [input.path, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePath */ .iZ)(workspace, input.path)]));
    yield* member('tests', runs, (run) => (0,_stored_test_entry_js__WEBPACK_IMPORTED_MODULE_14__/* .entryOf */ .M)(run, shownPaths.get(run.recordedAt.file)));
    yield* member('absentTests', absent, _stored_test_entry_js__WEBPACK_IMPORTED_MODULE_14__/* .entryOf */ .M);
    yield* member('testsInDocs', trace ? (0,_compare_docs_side_js__WEBPACK_IMPORTED_MODULE_1__/* .summaryOfRunsInDocs */ .o9)(trace) : [], _stored_test_entry_js__WEBPACK_IMPORTED_MODULE_14__/* .entryOf */ .M);
    yield* member('supports', trace ? [...(0,_compare_docs_side_js__WEBPACK_IMPORTED_MODULE_1__/* .supportsOf */ .w5)(trace)] : [], ([id, above]) => ({ id, above }));
    yield* member('wordings', trace ? [...(0,_compare_wordings_js__WEBPACK_IMPORTED_MODULE_4__/* .wordingsOf */ .DX)(trace).values()] : [], (wording) => wording);
    yield* member('rules', rules, (rule) => rule);
    yield* member('confirmed', [...(0,_compare_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .hashesOfLines */ .tT)(project?.lock)], ([id, hash]) => ({ id, hash }));
}
function provenanceJson(provenance) {
    const { repository, commit = null, merge, docsCommit, ref, tags, changedFiles, run, time, version, options, inputs, } = provenance;
    return {
        repository,
        commit,
        merge,
        docsCommit,
        ref,
        tags,
        changedFiles,
        run: run?.url,
        time,
        version,
        options: Object.fromEntries(options),
        inputs,
    };
}
function changesJson(changes) {
    const { tests, requirements, renumbered, rewordedTestCases, rules, confirmed, unconfirmed } = changes;
    const ifAny = (entries) => (entries.length > 0 ? entries : undefined);
    const allLost = new Set(requirements.flatMap(({ lostTests }) => lostTests));
    const most = (0,_long_lists_js__WEBPACK_IMPORTED_MODULE_12__/* .longestAllowed */ .BT)(requirements.map(({ lostTests }) => lostTests.length), allLost.size);
    return {
        tests: Object.fromEntries(_compare_test_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .TEST_CHANGES */ .rO.map((kind) => [kind, tests[kind].map(_model_runs_js__WEBPACK_IMPORTED_MODULE_10__/* .describeRun */ .vZ)])),
        requirements: requirements.map((change) => {
            const { lostTests } = change;
            const kept = lostTests.length > most ? (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_10__/* .worstFirst */ .md)(lostTests).slice(0, most) : lostTests;
            return {
                ...change,
                values: ifAny(change.values),
                lostTests: kept.map(_model_runs_js__WEBPACK_IMPORTED_MODULE_10__/* .describeRun */ .vZ).sort(),
                hasMoreLostTests: kept !== lostTests || undefined,
            };
        }),
        renumbered: ifAny([...renumbered].map(([from, to]) => ({ from, to }))),
        rewordedTestCases: ifAny(rewordedTestCases),
        rules: ifAny(rules),
        confirmed: ifAny(confirmed),
        unconfirmed: ifAny(unconfirmed),
    };
}
function* member(key, entries, toJson) {
    yield `,\n  "${key}": [`;
    for (const [index, entry] of entries.entries())
        yield `${index > 0 ? ',' : ''}\n    ${indented(toJson(entry), '    ')}`;
    yield entries.length > 0 ? '\n  ]' : ']';
}
function indented(value, margin) {
    return JSON.stringify(value, undefined, 2).replaceAll('\n', `\n${margin}`);
}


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
