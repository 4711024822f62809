export const id = 307;
export const ids = [307];
export const modules = {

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

/***/ 1307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderTraceReport: () => (/* binding */ renderTraceReport)
/* harmony export */ });
/* harmony import */ var _assess_assessment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7354);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(3156);
/* harmony import */ var _base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_22__ = __webpack_require__(4996);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(766);
/* harmony import */ var _core_gate_gates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(347);
/* harmony import */ var _core_judge_trace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5550);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(5414);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1073);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7416);
/* harmony import */ var _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7724);
/* harmony import */ var _chains_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2513);
/* harmony import */ var _deviation_words_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(4988);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(805);
/* harmony import */ var _headlines_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(402);
/* harmony import */ var _provenance_facts_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(4930);
/* harmony import */ var _rst_document_parts_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5051);
/* harmony import */ var _rst_rst_syntax_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5794);
/* harmony import */ var _shown_attributes_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(7642);
/* harmony import */ var _shown_runs_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9742);
/* harmony import */ var _tone_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8087);
/* harmony import */ var _words_item_words_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(1574);
/* harmony import */ var _words_model_words_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(2292);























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

/***/ 4930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ht: () => (/* binding */ describeTime),
/* harmony export */   Z: () => (/* binding */ provenanceFacts),
/* harmony export */   hz: () => (/* binding */ NO_HASH)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(766);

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


/***/ }),

/***/ 8087:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YV: () => (/* binding */ toneOf),
/* harmony export */   Ze: () => (/* binding */ ICONS),
/* harmony export */   yC: () => (/* binding */ toneOfOutcome)
/* harmony export */ });
/* unused harmony export TONES */
/* harmony import */ var _assess_assessment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7354);

const TONES = (/* unused pure expression or super */ null && (['bad', 'open', 'good']));
const ICONS = { bad: '❌', open: '⚠️', good: '✅' };
function toneOfOutcome(outcome, caveat) {
    return (0,_assess_assessment_js__WEBPACK_IMPORTED_MODULE_0__/* .conclusionOf */ .vu)(outcome) === 'failure' ? 'bad' : (0,_assess_assessment_js__WEBPACK_IMPORTED_MODULE_0__/* .isAllWell */ .QF)(outcome) && !caveat ? 'good' : 'open';
}
function toneOf(word) {
    if (word === 'verified' || word === 'passed')
        return 'good';
    return word === 'failed' ? 'bad' : word === 'untested' ? 'none' : 'open';
}


/***/ })

};
