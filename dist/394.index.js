export const id = 394;
export const ids = [394];
export const modules = {

/***/ 13394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderTraceReport: () => (/* binding */ renderTraceReport)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(29662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/judge/chains.ts
var chains = __webpack_require__(12657);
// EXTERNAL MODULE: ./src/judge/trace.ts
var judge_trace = __webpack_require__(88834);
// EXTERNAL MODULE: ./src/model/runs.ts
var model_runs = __webpack_require__(50923);
// EXTERNAL MODULE: ./src/model/test.ts
var test = __webpack_require__(44213);
// EXTERNAL MODULE: ./src/model/verdict.ts
var model_verdict = __webpack_require__(47088);
// EXTERNAL MODULE: ./src/python/natural-order.ts
var natural_order = __webpack_require__(88430);
// EXTERNAL MODULE: ./src/rst/document-parts.ts
var document_parts = __webpack_require__(98831);
// EXTERNAL MODULE: ./src/rst/mlx-format.ts
var mlx_format = __webpack_require__(73408);
// EXTERNAL MODULE: ./src/rst/rst-syntax.ts
var rst_syntax = __webpack_require__(26782);
// EXTERNAL MODULE: ./src/render/findings.ts
var findings = __webpack_require__(62752);
// EXTERNAL MODULE: ./src/render/shown-attributes.ts
var shown_attributes = __webpack_require__(24931);
// EXTERNAL MODULE: ./src/render/shown-runs.ts
var shown_runs = __webpack_require__(84032);
// EXTERNAL MODULE: ./src/assessment/assessment.ts
var assessment = __webpack_require__(47574);
// EXTERNAL MODULE: ./src/render/deviation-words.ts
var deviation_words = __webpack_require__(74491);
// EXTERNAL MODULE: ./src/render/provenance-facts.ts
var provenance_facts = __webpack_require__(28855);
;// CONCATENATED MODULE: ./src/render/matrix/trace-appendix.ts







const MAX_MESSAGE_LENGTH = 500;
function* testSections(outcome, trace) {
    const listed = new Set(trace.requirements.map(({ id }) => id));
    const failed = [...(0,assessment/* failedRuns */.wI)(outcome), ...(0,judge_trace/* failuresInDocs */.IW)(trace)];
    const strays = failed.filter((run) => trace.verdicts.nearestAbove(run, listed).length === 0);
    if (strays.length > 0)
        yield `\n${(0,rst_syntax/* section */.uW)('Failed Tests That Verify Nothing')}No requirement of this matrix lies above these.\n\n${(0,rst_syntax/* tableHead */.PP)({ Test: 45, Message: 55 })}`;
    for (const run of strays)
        yield textRow([(0,model_runs/* describeRun */.vZ)(run) + (run.row ? '' : ' (stored)'), (0,base_text/* shorten */.ml)((0,model_runs/* reasonOf */.A3)(run), MAX_MESSAGE_LENGTH)]);
    const flaky = (0,assessment/* flakyRuns */.oP)(outcome);
    const requirementsAbove = (0,judge_trace/* requirementFinder */.Ar)(trace);
    if (flaky.length > 0)
        yield `\n${(0,rst_syntax/* section */.uW)('Flaky Tests')}These passed only after failing.\n\n${(0,rst_syntax/* tableHead */.PP)({ Test: 45, Verifies: 55 })}`;
    for (const run of flaky)
        yield textRow([(0,model_runs/* describeRun */.vZ)(run), requirementsAbove(run).join(', ') || 'nothing']);
}
function* pendingSections({ deviations }, { waiting }) {
    const items = waiting.map(({ id, why }) => [id, `${(0,base_text/* capitalized */.l2)(why)}.`]);
    if (items.length > 0)
        yield `\n${(0,rst_syntax/* section */.uW)('Waiting for Confirmation')}${table({ Item: 30, Why: 70 }, items)}`;
    const columns = Object.fromEntries(deviation_words/* DEVIATION_COLUMNS */.Eh.map((name) => [name, 1]));
    if (deviations.all.length > 0)
        yield `\n${(0,rst_syntax/* section */.uW)('Deviations')}${table(columns, deviations.all.map(deviation_words/* cellsOfDeviation */._h))}`;
}
function provenanceSection(provenance) {
    const facts = (0,provenance_facts/* provenanceFacts */.Z)(provenance).map(({ name, text }) => [name, text]);
    const inputs = provenance.inputs.map(({ file, sha256 }) => [file, sha256 ?? provenance_facts/* NO_HASH */.hz]);
    return `\n${(0,rst_syntax/* section */.uW)('Provenance')}${[table({ Fact: 25, Value: 75 }, facts), table({ Option: 25, Value: 75 }, provenance.options), table({ Input: 35, 'SHA-256': 65 }, inputs)].join('\n')}`;
}
function table(columns, rows) {
    return (0,rst_syntax/* tableHead */.PP)(columns) + rows.map(textRow).join('');
}
function textRow(cells) {
    return (0,rst_syntax/* tableRow */.jD)(cells.map(rst_syntax/* escapeRst */.tL));
}

// EXTERNAL MODULE: ./src/stored/marks.ts
var marks = __webpack_require__(63957);
;// CONCATENATED MODULE: ./src/render/matrix/verdict-directives.ts




const IDS_A_DIRECTIVE = 40;
function* verdictDirectives({ requirements, details }) {
    const taking = (directive) => requirements.filter(({ id }) => details.verdictDirectiveOf(id) === directive);
    for (const { id, verdict } of taking('needextend'))
        yield `\n.. needextend:: <${id}>\n    :${model_verdict/* VERDICT_FIELD */.r}: ${verdict}\n`;
    for (const [verdict, same] of (0,collections/* groupBy */.$z)(taking('attribute-link'), (one) => one.verdict)) {
        for (let start = 0; start < same.length; start += IDS_A_DIRECTIVE) {
            const ids = same.slice(start, start + IDS_A_DIRECTIVE).map(({ id }) => (0,base_text/* escapeRegex */.$f)(id));
            yield `\n.. attribute-link::\n    :filter: ${marks/* VERDICT_FILTER_MARK */.xr}(${ids.join('|')})$\n    :${model_verdict/* VERDICT_FIELD */.r}: ${verdict}\n`;
        }
    }
}

;// CONCATENATED MODULE: ./src/render/matrix/trace-report.ts

















const MAX_TESTS_A_ROW = 50;
const MAX_RUNS_A_ROW = 10 * MAX_TESTS_A_ROW;
const MAX_NAMES = 3;
function renderTraceReport(outcome, settings) {
    const { trace, rst } = outcome;
    if (!trace)
        return undefined;
    const definedByRun = new Set(rst?.documents.flatMap(({ definitions }) => definitions.map(({ id }) => id)));
    const show = (id) => (0,rst_syntax/* mention */.lE)(id, definedByRun.has(id) ? (0,mlx_format/* referenceToDefinition */.s)(id) : trace.referenceTo(id));
    return (0,document_parts/* wrappedInOnly */.JT)(pieces(outcome, trace, show, settings), settings.only);
}
function* pieces(outcome, trace, show, { variant, provenance }) {
    const title = (0,rst_syntax/* escapeRst */.tL)(`Verification Matrix${variant ? ` (${variant.text})` : ''}`);
    const line = (0,rst_syntax/* adornment */.tu)(title);
    const tally = model_verdict/* VERDICTS */.b.map((verdict) => `${(0,judge_trace/* withVerdict */.m3)(trace, verdict).length} ${verdict}`).join(', ');
    yield `${document_parts/* RESULT_ROLES */.sc}\n${line}\n${title}\n${line}\n\n**${(0,judge_trace/* describeVerified */.UH)(trace)}** (${tally}).\n\n`;
    for (const gap of (0,findings/* gapGroups */.vm)(outcome))
        yield `.. ${gap.isAccepted ? 'note' : 'warning'}:: ${(0,rst_syntax/* escapeRst */.tL)(`${gap.label}: ${gap.text}`)}\n\n`;
    if (trace.remark)
        yield `${(0,rst_syntax/* escapeRst */.tL)((0,message/* spell */.lO)(trace.remark))}\n\n`;
    const variants = (0,judge_trace/* variantsOf */.IM)(trace);
    if (variants.length > 0)
        yield `Variants: ${(0,rst_syntax/* escapeRst */.tL)(variants.join(', '))}.\n\n`;
    const runsBeneath = trace.verdicts.runsBeneath(MAX_RUNS_A_ROW);
    const testCaseOf = (0,shown_runs/* testCaseFinder */.fH)(outcome, trace);
    if (trace.requirements.length > 0)
        yield (0,rst_syntax/* section */.uW)('Requirements') + (0,rst_syntax/* tableHead */.PP)({ Requirement: 45, Verdict: 13, 'Test cases': 42 });
    for (const requirement of model_verdict/* VERDICTS */.b.flatMap((verdict) => (0,judge_trace/* withVerdict */.m3)(trace, verdict))) {
        const tests = describeTests(requirement, runsBeneath.get(requirement.id) ?? [], trace, testCaseOf, show);
        yield (0,rst_syntax/* tableRow */.jD)([describeRequirement(requirement, trace, show), badge(requirement.verdict), tests]);
    }
    yield* pendingSections(outcome, trace);
    yield* testSections(outcome, trace);
    if (trace.withdrawn.length > 0)
        yield `\n${(0,rst_syntax/* section */.uW)('Withdrawn')}${(0,rst_syntax/* tableHead */.PP)({ Item: 100 })}`;
    for (const item of trace.withdrawn)
        yield (0,rst_syntax/* tableRow */.jD)([describeRequirement(item, trace, show)]);
    const rows = trace.details.missingInformation().map(([id, missing]) => (0,rst_syntax/* tableRow */.jD)([show(id), missing.join(', ')]));
    if (rows.length > 0)
        yield `\n${(0,rst_syntax/* section */.uW)('Missing Information')}${(0,rst_syntax/* tableHead */.PP)({ Specification: 45, 'Shown as [missing]': 55 })}${rows.join('')}`;
    if (provenance && outcome.provenance)
        yield provenanceSection(outcome.provenance);
    yield* verdictDirectives(trace);
}
function badge(word) {
    const role = word === 'failed' ? 'fail' : word === 'verified' || word === 'passed' ? 'pass' : 'skip';
    return `:xunit2rst-${role}:\`${(0,base_text/* capitalized */.l2)(word)}\``;
}
function describeRequirement({ id, caption }, trace, show) {
    const attributes = (0,shown_attributes/* describeAttributes */.Tr)(trace, id);
    return lineBlock([show(id), (0,rst_syntax/* escapeRst */.tL)(caption), attributes && `*${(0,rst_syntax/* escapeRst */.tL)(attributes)}*`]);
}
function describeTests({ id, verdict }, runs, trace, testCaseOf, show) {
    const byCaseId = (0,collections/* groupBy */.$z)(runs, ({ caseId }) => caseId);
    const sorted = (0,natural_order/* naturalSort */.I)(byCaseId.keys()).flatMap((caseId) => byCaseId.get(caseId) ?? []);
    const groups = [...(0,collections/* groupBy */.$z)((0,model_runs/* worstFirst */.md)(sorted), (run) => testCaseOf(run) ?? run.test)];
    const lines = groups
        .slice(0, MAX_TESTS_A_ROW)
        .map(([subject, group]) => testLine(group, typeof subject === 'string' ? show(subject) : undefined, id));
    const { ids, run, ending } = (0,chains/* chainOf */.dR)(trace, id);
    return lineBlock([
        verdict === 'incomplete' && !run ? `${show(ids.at(-1) ?? id)} ${(0,rst_syntax/* escapeRst */.tL)(ending)}` : '',
        ...lines,
        groups.length > MAX_TESTS_A_ROW || runs.length === MAX_RUNS_A_ROW ? 'and more' : '',
    ]);
}
function testLine(runs, testCase, requirement) {
    const [worst] = runs;
    const names = (0,base_text/* someOf */.yU)((0,collections/* unique */.Am)(runs.filter((run) => !(0,model_runs/* isNameless */.T)(run)).map(model_runs/* describeRun */.vZ)), MAX_NAMES);
    const remarks = [
        worst.from === 'review' && 'review',
        testCase && names,
        runs.some(shown_runs/* isFlaky */.s8) && 'flaky',
        (0,model_runs/* partialTargetsOf */.Vc)(worst.links).includes(requirement) && 'in part',
    ];
    const remark = remarks.filter(Boolean).join('; ');
    return `${badge((0,test/* statusOf */.c2)(worst))} ${testCase ?? (0,rst_syntax/* escapeRst */.tL)(names)}${remark && ` (${(0,rst_syntax/* escapeRst */.tL)(remark)})`}`;
}
function lineBlock(lines) {
    return lines.flatMap((line) => (line ? [`| ${line}`] : [])).join('\n');
}


/***/ }),

/***/ 28855:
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
