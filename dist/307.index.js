export const id = 307;
export const ids = [307];
export const modules = {

/***/ 41307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderTraceReport: () => (/* binding */ renderTraceReport)
/* harmony export */ });
/* harmony import */ var _assess_assessment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97354);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(43156);
/* harmony import */ var _base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_22__ = __webpack_require__(24996);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(40766);
/* harmony import */ var _core_gate_gates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50347);
/* harmony import */ var _core_judge_trace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45550);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(65414);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31073);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7416);
/* harmony import */ var _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17724);
/* harmony import */ var _chains_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(52513);
/* harmony import */ var _deviation_words_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(74988);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(20805);
/* harmony import */ var _headlines_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(40402);
/* harmony import */ var _provenance_facts_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(84930);
/* harmony import */ var _rst_document_parts_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(15051);
/* harmony import */ var _rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(65794);
/* harmony import */ var _shown_attributes_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(57642);
/* harmony import */ var _shown_runs_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(88533);
/* harmony import */ var _tone_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(18087);
/* harmony import */ var _words_item_words_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(11574);
/* harmony import */ var _words_model_words_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(82292);























const MAX_TESTS_A_ROW = 50;
const MAX_RUNS_A_ROW = 10 * MAX_TESTS_A_ROW;
const MAX_NAMES = 3;
const MAX_MESSAGE_LENGTH = 500;
const IDS_A_DIRECTIVE = 40;
const ROLES = { good: 'pass', bad: 'fail', open: 'skip', none: 'skip' };
function renderTraceReport(outcome) {
    const { trace, rst, settings } = outcome;
    if (!trace)
        return undefined;
    const definedByRun = new Set(rst?.documents.flatMap(({ definitions }) => definitions.map(({ id }) => id)));
    const show = (id) => (0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .mention */ .lE)(id, definedByRun.has(id) ? { role: 'item', target: id } : trace.referenceTo(id));
    return (0,_rst_document_parts_js__WEBPACK_IMPORTED_MODULE_10__/* .wrappedInOnly */ .JT)(pieces(outcome, trace, show), settings.only);
}
function* pieces(outcome, trace, show) {
    const { variant, provenance } = outcome.settings;
    const title = (0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .pageTitle */ .W)(`Verification Matrix${variant ? ` (${variant.text})` : ''}`);
    const tally = _model_item_js__WEBPACK_IMPORTED_MODULE_16__/* .VERDICTS */ .bk.map((verdict) => `${(0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_2__/* .withVerdict */ .m3)(trace, verdict).length} ${verdict}`).join(', ');
    yield `${_rst_document_parts_js__WEBPACK_IMPORTED_MODULE_10__/* .RESULT_ROLES */ .sc}\n${title}**${(0,_headlines_js__WEBPACK_IMPORTED_MODULE_9__/* .describeVerified */ .UH)(trace)}** (${tally}).\n\n`;
    for (const gap of (0,_findings_js__WEBPACK_IMPORTED_MODULE_8__/* .gapGroups */ .vm)(outcome))
        yield `.. ${gap.isAccepted ? 'note' : 'warning'}:: ${(0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .escapeRst */ .tL)(`${gap.label}: ${gap.text}`)}\n\n`;
    const remarks = (0,_words_model_words_js__WEBPACK_IMPORTED_MODULE_15__/* .remarksOn */ .r)(trace).join(' ');
    if (remarks)
        yield `${(0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .escapeRst */ .tL)(remarks)}\n\n`;
    const variants = (0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_2__/* .variantsOf */ .IM)(trace);
    if (variants.length > 0)
        yield `Variants: ${(0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .escapeRst */ .tL)(variants.join(', '))}.\n\n`;
    const testsOf = testDescriber(outcome, trace, show);
    if (trace.requirements.length > 0)
        yield (0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .section */ .uW)('Requirements') + (0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .tableHead */ .PP)({ Requirement: 45, Verdict: 13, 'Test cases': 42 });
    for (const requirement of _model_item_js__WEBPACK_IMPORTED_MODULE_16__/* .VERDICTS */ .bk.flatMap((verdict) => (0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_2__/* .withVerdict */ .m3)(trace, verdict)))
        yield (0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .tableRow */ .jD)([describeRequirement(requirement, trace, show), badge(requirement.verdict), testsOf(requirement)]);
    yield* appendix(outcome, trace, show);
    if (provenance && outcome.provenance)
        yield provenanceSection(outcome.provenance);
    yield* verdictDirectives(trace);
}
function* appendix(outcome, trace, show) {
    const waiting = trace.waiting.map((one) => textRow([one.id, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_17__/* .capitalized */ .l2)((0,_words_item_words_js__WEBPACK_IMPORTED_MODULE_14__/* .whyItWaits */ .an)(one))}.`]));
    yield* tableSection('Waiting for Confirmation', { Item: 30, Why: 70 }, waiting);
    const deviations = outcome.deviations.all.map(_deviation_words_js__WEBPACK_IMPORTED_MODULE_18__/* .cellsOfDeviation */ ._h).map(textRow);
    yield* tableSection('Deviations', Object.fromEntries(_deviation_words_js__WEBPACK_IMPORTED_MODULE_18__/* .DEVIATION_COLUMNS */ .Eh.map((name) => [name, 1])), deviations);
    const listed = new Set(trace.requirements.map(({ id }) => id));
    const strays = [...(0,_core_gate_gates_js__WEBPACK_IMPORTED_MODULE_1__/* .failedRuns */ .wI)(outcome), ...(0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_2__/* .failuresInDocs */ .IW)(trace)].flatMap((run) => {
        if (trace.verdicts.nearestAbove(run, listed).length > 0)
            return [];
        const name = (0,_model_run_js__WEBPACK_IMPORTED_MODULE_4__/* .describeRun */ .vZ)(run) + (run.kind === 'executed' ? '' : ' (stored)');
        return textRow([name, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_17__/* .shorten */ .ml)((0,_model_run_js__WEBPACK_IMPORTED_MODULE_4__/* .reasonOf */ .A3)(run), MAX_MESSAGE_LENGTH)]);
    });
    const ofStrays = 'No requirement of this matrix lies above these.';
    yield* tableSection('Failed Tests That Verify Nothing', { Test: 45, Message: 55 }, strays, ofStrays);
    const idsAbove = (0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_2__/* .requirementFinder */ .Ar)(trace);
    const flaky = (0,_assess_assessment_js__WEBPACK_IMPORTED_MODULE_0__/* .flakyRuns */ .oP)(outcome).map((run) => textRow([(0,_model_run_js__WEBPACK_IMPORTED_MODULE_4__/* .describeRun */ .vZ)(run), idsAbove(run).join(', ') || 'nothing']));
    yield* tableSection('Flaky Tests', { Test: 45, Verifies: 55 }, flaky, 'These passed only after failing.');
    const withdrawn = trace.withdrawn.map((item) => (0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .tableRow */ .jD)([describeRequirement(item, trace, show)]));
    yield* tableSection('Withdrawn', { Item: 100 }, withdrawn);
    const missing = trace.details.missingInformation().map(([id, names]) => (0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .tableRow */ .jD)([show(id), names.join(', ')]));
    yield* tableSection('Missing Information', { Specification: 45, 'Shown as [missing]': 55 }, missing);
}
function tableSection(heading, columns, rows, lead = '') {
    return rows.length > 0 ? [`\n${(0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .section */ .uW)(heading)}${lead && `${lead}\n\n`}${(0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .tableHead */ .PP)(columns)}`, ...rows] : [];
}
function provenanceSection(provenance) {
    const facts = (0,_provenance_facts_js__WEBPACK_IMPORTED_MODULE_19__/* .provenanceFacts */ .Z)(provenance).map(({ name, text }) => textRow([name, text]));
    const inputs = provenance.inputs.map(({ file, sha256 }) => textRow([file, sha256 ?? _provenance_facts_js__WEBPACK_IMPORTED_MODULE_19__/* .NO_HASH */ .hz]));
    const tables = [
        (0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .tableHead */ .PP)({ Fact: 25, Value: 75 }) + facts.join(''),
        (0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .tableHead */ .PP)({ Option: 25, Value: 75 }) + provenance.options.map(textRow).join(''),
        (0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .tableHead */ .PP)({ Input: 35, 'SHA-256': 65 }) + inputs.join(''),
    ];
    return `\n${(0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .section */ .uW)('Provenance')}${tables.join('\n')}`;
}
function textRow(cells) {
    return (0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .tableRow */ .jD)(cells.map(_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .escapeRst */ .tL));
}
function badge(word) {
    return `:xunit2rst-${ROLES[(0,_tone_js__WEBPACK_IMPORTED_MODULE_13__/* .toneOf */ .YV)(word)]}:\`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_17__/* .capitalized */ .l2)(word)}\``;
}
function describeRequirement({ id, caption }, trace, show) {
    const attributes = (0,_shown_attributes_js__WEBPACK_IMPORTED_MODULE_20__/* .describeAttributes */ .Tr)(trace, id);
    return lineBlock([show(id), (0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .escapeRst */ .tL)(caption), attributes && `*${(0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .escapeRst */ .tL)(attributes)}*`]);
}
function testDescriber(outcome, trace, show) {
    const runsBeneath = trace.verdicts.runsBeneath(MAX_RUNS_A_ROW);
    const testCaseOf = (0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_12__/* .testCaseFinder */ .fH)(outcome, trace);
    return ({ id, verdict }) => {
        const runs = runsBeneath.get(id) ?? [];
        const byCaseId = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_21__/* .groupBy */ .$z)(runs, ({ caseId }) => caseId);
        const sorted = (0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_22__/* .naturalSort */ .I)(byCaseId.keys()).flatMap((caseId) => byCaseId.get(caseId) ?? []);
        const groups = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_21__/* .groupBy */ .$z)((0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_5__/* .worstFirst */ .md)(sorted), (run) => testCaseOf(run) ?? run.test)];
        const lines = groups
            .slice(0, MAX_TESTS_A_ROW)
            .map(([subject, group]) => testLine(group, typeof subject === 'string' ? show(subject) : undefined, id));
        const { ids, run, ending } = (0,_chains_js__WEBPACK_IMPORTED_MODULE_7__/* .chainOf */ .d)(trace, id);
        return lineBlock([
            verdict === 'incomplete' && !run ? `${show(ids.at(-1) ?? id)} ${(0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .escapeRst */ .tL)(ending)}` : '',
            ...lines,
            groups.length > MAX_TESTS_A_ROW || runs.length === MAX_RUNS_A_ROW ? 'and more' : '',
        ]);
    };
}
function testLine(runs, testCase, requirement) {
    const [worst] = runs;
    const names = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_17__/* .someOf */ .yU)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_21__/* .unique */ .Am)(runs.filter((run) => !(0,_model_run_js__WEBPACK_IMPORTED_MODULE_4__/* .isNameless */ .T)(run)).map(_model_run_js__WEBPACK_IMPORTED_MODULE_4__/* .describeRun */ .vZ)), MAX_NAMES);
    const remarks = [
        (0,_model_run_js__WEBPACK_IMPORTED_MODULE_4__/* .isReviewOfItem */ .lX)(worst) && 'review',
        testCase && names,
        runs.some(_shown_runs_js__WEBPACK_IMPORTED_MODULE_12__/* .isFlaky */ .s8) && 'flaky',
        (0,_model_link_js__WEBPACK_IMPORTED_MODULE_3__/* .partialTargetsOf */ .Vc)(worst.links).includes(requirement) && 'in part',
    ];
    const remark = remarks.filter(Boolean).join('; ');
    return `${badge((0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_5__/* .statusOf */ .c2)(worst))} ${testCase ?? (0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .escapeRst */ .tL)(names)}${remark && ` (${(0,_rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__/* .escapeRst */ .tL)(remark)})`}`;
}
function lineBlock(lines) {
    return lines.flatMap((line) => (line ? [`| ${line}`] : [])).join('\n');
}
function* verdictDirectives({ requirements, details }) {
    const taking = (directive) => requirements.filter(({ id }) => details.verdictDirectiveOf(id) === directive);
    for (const { id, verdict } of taking('needextend'))
        yield `\n.. needextend:: <${id}>\n    :${_model_item_js__WEBPACK_IMPORTED_MODULE_16__/* .VERDICT_FIELD */ .rf}: ${verdict}\n`;
    for (const [verdict, same] of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_21__/* .groupBy */ .$z)(taking('attribute-link'), (one) => one.verdict)) {
        for (let start = 0; start < same.length; start += IDS_A_DIRECTIVE) {
            const ids = same.slice(start, start + IDS_A_DIRECTIVE).map(({ id }) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_17__/* .escapeRegex */ .$f)(id));
            yield `\n.. attribute-link::\n    :filter: ${_read_stored_marks_js__WEBPACK_IMPORTED_MODULE_6__/* .VERDICT_FILTER_MARK */ .xr}(${ids.join('|')})$\n    :${_model_item_js__WEBPACK_IMPORTED_MODULE_16__/* .VERDICT_FIELD */ .rf}: ${verdict}\n`;
        }
    }
}


/***/ }),

/***/ 84930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ht: () => (/* binding */ describeTime),
/* harmony export */   Z: () => (/* binding */ provenanceFacts),
/* harmony export */   hz: () => (/* binding */ NO_HASH)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

function provenanceFacts(provenance) {
    const { repository, commit, commitUrl, merge, docsCommit, ref, tags, changedFiles, run, time, version } = provenance;
    return [
        { name: 'Repository', text: repository },
        { name: 'Commit', text: commit ?? 'unknown: git gives none for the workspace', url: commitUrl },
        { name: 'Tested as the merge', text: merge },
        { name: 'Docs from the commit', text: docsCommit },
        {
            name: 'Working tree',
            text: changedFiles && (changedFiles.length > 0 ? `has changes: ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .someOf */ .yU)(changedFiles, 10)}` : 'has no changes'),
        },
        { name: 'Ref', text: ref },
        { name: 'Tag', text: tags?.join(', ') },
        { name: 'Run', text: run?.name, url: run?.url },
        { name: 'Time', text: describeTime(time) },
        { name: 'Tool', text: `xunit2rst ${version}` },
    ].filter((fact) => Boolean(fact.text));
}
function describeTime(time) {
    return `${time.toISOString().slice(0, 19).replace('T', ' ')} UTC`;
}
const NO_HASH = 'none: it cannot be read again';


/***/ })

};
