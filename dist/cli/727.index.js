export const id = 727;
export const ids = [727];
export const modules = {

/***/ 5482:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ inSteps)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);

function inSteps(nodes, leadsTo, isShown) {
    const nextOf = new Map([...nodes].map((node) => [node, leadsTo(node).filter((next) => nodes.has(next))]));
    const waitsFor = new Map();
    for (const next of [...nextOf.values()].flat())
        waitsFor.set(next, (waitsFor.get(next) ?? 0) + 1);
    const depths = new Map();
    const done = new Set();
    const depthOf = (node) => depths.get(node) ?? 0;
    function finish(starts) {
        const ready = new Set(starts);
        for (const node of ready) {
            done.add(node);
            for (const next of nextOf.get(node) ?? []) {
                if (done.has(next))
                    continue;
                depths.set(next, Math.max(depthOf(next), depthOf(node) + Number(isShown(node))));
                waitsFor.set(next, (waitsFor.get(next) ?? 0) - 1);
                if (waitsFor.get(next) === 0)
                    ready.add(next);
            }
        }
    }
    finish([...nodes].filter((node) => !waitsFor.has(node)));
    for (const node of nodes)
        if (!done.has(node))
            finish([node]);
    const steps = [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)([...nodes].filter(isShown), depthOf)];
    return steps.sort(([left], [right]) => left - right).map(([, step]) => step);
}


/***/ }),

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

/***/ 3004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ asilName),
/* harmony export */   i: () => (/* binding */ asilRank)
/* harmony export */ });
const LEVELS = ['QM', 'A', 'B', 'C', 'D'];
function asilRank(asil = '') {
    const words = asil
        .toUpperCase()
        .replace(/\(.*?\)|ASIL/g, ' ')
        .split(/[^A-Z]+/);
    return LEVELS.findLastIndex((level) => words.includes(level));
}
function asilName(rank) {
    return rank > 0 ? `ASIL ${LEVELS[rank]}` : LEVELS[rank];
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

/***/ 2727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderJunitReport: () => (/* binding */ renderJunitReport),
/* harmony export */   renderUnknownJunit: () => (/* binding */ renderUnknownJunit)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(766);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7099);
/* harmony import */ var _judge_chains_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2657);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(923);
/* harmony import */ var _results_own_verdicts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7709);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2752);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(757);







const MAX_REASON_LENGTH = 1000;
const OPENING = `<?xml version="1.0" encoding="UTF-8"?>
<!-- ${_results_own_verdicts_js__WEBPACK_IMPORTED_MODULE_2__/* .VERDICTS_MARK */ .vL}: these are the verdicts of requirements, and no run reads them as test results. -->
`;
const MARK_OF_SUITE = `    <properties><property name="${_results_own_verdicts_js__WEBPACK_IMPORTED_MODULE_2__/* .VERDICTS_MARK */ .vL}" value="1"/></properties>\n`;
function* renderJunitReport(outcome, trace, workspace) {
    const gaps = (0,_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .gapGroups */ .vm)(outcome).map(({ label, text }) => `${label}: ${text}`);
    yield OPENING;
    yield `<testsuites name="Requirements" ${countsOf(trace.requirements)}>\n`;
    for (const { name, requirements } of (0,_progress_js__WEBPACK_IMPORTED_MODULE_4__/* .progressByLevel */ .LS)(trace)) {
        yield `  <testsuite name="${escapeXml(name)}" ${countsOf(requirements)}>\n`;
        yield MARK_OF_SUITE;
        for (const requirement of requirements) {
            const { id, caption, place } = requirement;
            const attributes = {
                classname: name,
                name: `${id} ${caption}`.trim(),
                file: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(workspace, place.file),
            };
            const written = Object.entries(attributes).map(([key, value]) => `${key}="${escapeXml(value)}"`);
            yield `    <testcase ${written.join(' ')} time="0">${resultOf(requirement, trace)}</testcase>\n`;
        }
        if (gaps.length > 0)
            yield `    <system-out>${escapeXml(gaps.join(' '))}</system-out>\n`;
        yield '  </testsuite>\n';
    }
    yield '</testsuites>\n';
}
function* renderUnknownJunit(why) {
    const attributes = 'name="Requirements" tests="1" failures="0" errors="1" skipped="0" time="0"';
    yield `${OPENING}<testsuites ${attributes}>\n  <testsuite ${attributes}>\n${MARK_OF_SUITE}`;
    yield `    <testcase classname="Requirements" name="Verdicts" time="0"><error message="${escapeXml(why)}"/></testcase>\n`;
    yield '  </testsuite>\n</testsuites>\n';
}
function countsOf(requirements) {
    const failures = requirements.filter(({ verdict }) => verdict === 'failed').length;
    const skipped = requirements.filter(({ verdict }) => verdict === 'incomplete' || verdict === 'untested').length;
    return `tests="${requirements.length}" failures="${failures}" errors="0" skipped="${skipped}" time="0"`;
}
function resultOf({ id, verdict }, trace) {
    if (verdict === 'verified')
        return '';
    const chain = (0,_judge_chains_js__WEBPACK_IMPORTED_MODULE_1__/* .chainOf */ .dR)(trace, id);
    const reason = chain.run && !(0,_model_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .isExpectedFailure */ .$B)(chain.run) && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .shorten */ .ml)((0,_model_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .reasonOf */ .A3)(chain.run), MAX_REASON_LENGTH);
    const why = verdict === 'untested' ? 'no test verifies it' : (0,_judge_chains_js__WEBPACK_IMPORTED_MODULE_1__/* .describeChain */ .zx)(chain);
    const message = escapeXml([verdict, why, reason].filter(Boolean).join(': '));
    const element = verdict === 'failed' ? 'failure' : 'skipped';
    return `<${element} message="${message}">${message}</${element}>`;
}
function escapeXml(text) {
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutControls */ .DJ)(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}


/***/ }),

/***/ 757:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AW: () => (/* binding */ progressByAsil),
/* harmony export */   LS: () => (/* binding */ progressByLevel),
/* harmony export */   vk: () => (/* binding */ describeProgress)
/* harmony export */ });
/* unused harmony export levelOf */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);
/* harmony import */ var _base_steps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5482);
/* harmony import */ var _model_asil_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3004);
/* harmony import */ var _model_verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7088);
/* harmony import */ var _python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8430);





const START_OF_ID = /^\p{L}+(?:\d+(?=[-_]))?/u;
function levelOf(id, { details }) {
    return details.typeOf(id) ?? START_OF_ID.exec(id)?.[0] ?? 'Other';
}
function progressByLevel(trace) {
    const byLevel = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(trace.requirements, ({ id }) => levelOf(id, trace));
    const beneath = levelsBeneath(trace);
    const linked = new Set((0,_python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__/* .naturalSort */ .I)([...beneath.keys(), ...[...beneath.values()].flat()]));
    const ordered = (0,_base_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .inSteps */ .F)(linked, (level) => beneath.get(level) ?? [], (level) => byLevel.has(level)).flat();
    const others = (0,_python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__/* .naturalSort */ .I)(byLevel.keys()).filter((level) => !linked.has(level));
    return [...ordered, ...others].map((name) => ({ name, requirements: byLevel.get(name) ?? [] }));
}
function levelsBeneath(trace) {
    const { verdicts } = trace;
    const links = verdicts.items
        .filter(({ role }) => role !== 'test case' && role !== 'report')
        .flatMap(({ id }) => verdicts.idsAbove(id).map((upper) => [levelOf(upper, trace), levelOf(id, trace)]));
    const byPair = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(links, (pair) => pair.join(' '));
    const beneath = new Map();
    for (const same of byPair.values()) {
        const [upper = '', lower = ''] = same[0] ?? [];
        if (same.length > (byPair.get(`${lower} ${upper}`)?.length ?? 0))
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .append */ .BC)(beneath, upper, lower);
    }
    return beneath;
}
function progressByAsil({ requirements }) {
    const byRank = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(requirements, ({ asil }) => (0,_model_asil_js__WEBPACK_IMPORTED_MODULE_3__/* .asilRank */ .i)(asil))].sort(([left], [right]) => right - left);
    if (byRank.every(([rank]) => rank < 0))
        return [];
    return byRank.map(([rank, some]) => ({ name: (0,_model_asil_js__WEBPACK_IMPORTED_MODULE_3__/* .asilName */ .f)(rank) ?? 'No ASIL', requirements: some }));
}
function describeProgress({ requirements }) {
    const byVerdict = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(requirements, ({ verdict }) => verdict);
    const open = _model_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .VERDICTS */ .b.flatMap((verdict) => verdict !== 'verified' && byVerdict.has(verdict) ? `${byVerdict.get(verdict)?.length} ${verdict}` : []);
    const verified = `${byVerdict.get('verified')?.length ?? 0} out of ${requirements.length} verified`;
    return open.length > 0 ? `${verified} (${open.join(', ')})` : verified;
}


/***/ })

};
