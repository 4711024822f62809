export const id = 690;
export const ids = [690];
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

/***/ 6690:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderJunitReport: () => (/* binding */ renderJunitReport)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(766);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5514);
/* harmony import */ var _read_reports_own_verdicts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5479);
/* harmony import */ var _chains_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2513);
/* harmony import */ var _deviation_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4988);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(805);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2736);
/* harmony import */ var _words_run_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6900);








const MAX_REASON_LENGTH = 1000;
const OPENING = `<?xml version="1.0" encoding="UTF-8"?>
<!-- ${_read_reports_own_verdicts_js__WEBPACK_IMPORTED_MODULE_1__/* .VERDICTS_MARK */ .vL}: these are the verdicts of requirements, and no run reads them as test results. -->
`;
const MARK_OF_SUITE = `    <properties><property name="${_read_reports_own_verdicts_js__WEBPACK_IMPORTED_MODULE_1__/* .VERDICTS_MARK */ .vL}" value="1"/></properties>\n`;
function* renderJunitReport(outcome) {
    const { trace, workspace } = outcome;
    if (!trace)
        return yield* withoutVerdicts();
    const remarks = [
        ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .gapGroups */ .vm)(outcome).map(({ label, text }) => `${label}: ${text}`),
        ...(0,_deviation_words_js__WEBPACK_IMPORTED_MODULE_6__/* .deviationLines */ .Ff)(outcome.deviations.inUse),
    ];
    yield OPENING;
    yield `<testsuites name="Requirements" ${countsOf(trace.requirements)}>\n`;
    for (const { name, requirements } of (0,_progress_js__WEBPACK_IMPORTED_MODULE_4__/* .progressByLevel */ .LS)(trace)) {
        yield `  <testsuite name="${escapeXml(name)}" ${countsOf(requirements)}>\n`;
        yield MARK_OF_SUITE;
        for (const requirement of requirements) {
            const { id, caption, place } = requirement;
            const title = escapeXml(`${id} ${caption}`.trim());
            const file = escapeXml((0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(workspace, place.file));
            yield `    <testcase classname="${escapeXml(name)}" name="${title}" file="${file}" time="0">${resultOf(requirement, trace)}</testcase>\n`;
        }
        if (remarks.length > 0)
            yield `    <system-out>${escapeXml(remarks.join(' '))}</system-out>\n`;
        yield '  </testsuite>\n';
    }
    yield '</testsuites>\n';
}
function* withoutVerdicts() {
    const attributes = 'name="Requirements" tests="1" failures="0" errors="1" skipped="0" time="0"';
    yield `${OPENING}<testsuites ${attributes}>\n  <testsuite ${attributes}>\n${MARK_OF_SUITE}`;
    yield `    <testcase classname="Requirements" name="Verdicts" time="0"><error message="${_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_VERDICTS */ .dy}"/></testcase>\n`;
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
    const chain = (0,_chains_js__WEBPACK_IMPORTED_MODULE_2__/* .chainOf */ .d)(trace, id);
    const reason = chain.run && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_7__/* .shorten */ .ml)((0,_words_run_words_js__WEBPACK_IMPORTED_MODULE_5__/* .reasonBesideEnding */ .YF)(chain.run), MAX_REASON_LENGTH);
    const why = verdict === 'untested' ? 'no test verifies it' : (0,_chains_js__WEBPACK_IMPORTED_MODULE_2__/* .describeChain */ .z)(chain);
    const message = escapeXml([verdict, why, reason].filter(Boolean).join(': '));
    const element = verdict === 'failed' ? 'failure' : 'skipped';
    return `<${element} message="${message}">${message}</${element}>`;
}
function escapeXml(text) {
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutControls */ .DJ)(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}


/***/ }),

/***/ 2736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AW: () => (/* binding */ progressByAsil),
/* harmony export */   LS: () => (/* binding */ progressByLevel),
/* harmony export */   vk: () => (/* binding */ describeProgress)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4996);
/* harmony import */ var _base_steps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5482);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5414);
/* harmony import */ var _headlines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(402);





const START_OF_ID = /^\p{L}+(?:\d+(?=[-_]))?/u;
function levelOf(id, { details }) {
    return details.typeOf(id) ?? START_OF_ID.exec(id)?.[0] ?? 'Other';
}
function progressByLevel(trace) {
    const byLevel = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(trace.requirements, ({ id }) => levelOf(id, trace));
    const beneath = levelsBeneath(trace);
    const linked = new Set((0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_2__/* .naturalSort */ .I)([...beneath.keys(), ...[...beneath.values()].flat()]));
    const stepsFrom = (level) => beneath.get(level) ?? [];
    const ordered = (0,_base_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .inSteps */ .F)(linked, stepsFrom, (level) => byLevel.has(level)).flat();
    const others = (0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_2__/* .naturalSort */ .I)(byLevel.keys()).filter((level) => !linked.has(level));
    return [...ordered, ...others].map((name) => ({ name, requirements: byLevel.get(name) ?? [] }));
}
function levelsBeneath(trace) {
    const { verdicts } = trace;
    const links = verdicts.items
        .filter(({ role }) => role !== 'test case' && role !== 'report')
        .flatMap(({ id }) => verdicts.idsAbove(id).map((upper) => [levelOf(upper, trace), levelOf(id, trace)]));
    const byPair = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(links, (pair) => pair.join(' '));
    const beneath = new Map();
    for (const same of byPair.values()) {
        const [upper = '', lower = ''] = same[0] ?? [];
        if (same.length > (byPair.get(`${lower} ${upper}`)?.length ?? 0))
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(beneath, upper, lower);
    }
    return beneath;
}
function progressByAsil({ requirements }) {
    const byRank = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(requirements, ({ asil }) => (0,_model_item_js__WEBPACK_IMPORTED_MODULE_4__/* .asilRank */ .it)(asil))].sort(([left], [right]) => right - left);
    if (byRank.every(([rank]) => rank < 0))
        return [];
    return byRank.map(([rank, some]) => ({ name: (0,_model_item_js__WEBPACK_IMPORTED_MODULE_4__/* .asilName */ .f2)(rank) ?? 'No ASIL', requirements: some }));
}
function describeProgress({ requirements }) {
    const verified = requirements.filter(({ verdict }) => verdict === 'verified');
    const open = (0,_headlines_js__WEBPACK_IMPORTED_MODULE_0__/* .describeUnverified */ .L4)(requirements);
    return `${verified.length} out of ${requirements.length} verified${open && ` (${open})`}`;
}


/***/ })

};
