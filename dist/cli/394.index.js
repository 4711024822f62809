export const id = 394;
export const ids = [394];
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

/***/ 7088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ VERDICTS),
/* harmony export */   r: () => (/* binding */ VERDICT_FIELD)
/* harmony export */ });
const VERDICTS = ['failed', 'incomplete', 'untested', 'verified'];
const VERDICT_FIELD = 'verdict';


/***/ }),

/***/ 3394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderTraceReport: () => (/* binding */ renderTraceReport)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/judge/chains.ts
var chains = __webpack_require__(2657);
// EXTERNAL MODULE: ./src/judge/trace.ts
var judge_trace = __webpack_require__(8834);
// EXTERNAL MODULE: ./src/model/runs.ts
var model_runs = __webpack_require__(923);
// EXTERNAL MODULE: ./src/model/test.ts
var test = __webpack_require__(4213);
// EXTERNAL MODULE: ./src/model/verdict.ts
var model_verdict = __webpack_require__(7088);
// EXTERNAL MODULE: ./src/python/natural-order.ts
var natural_order = __webpack_require__(8430);
// EXTERNAL MODULE: ./src/rst/document-parts.ts
var document_parts = __webpack_require__(8831);
// EXTERNAL MODULE: ./src/rst/mlx-format.ts
var mlx_format = __webpack_require__(3408);
// EXTERNAL MODULE: ./src/rst/rst-syntax.ts
var rst_syntax = __webpack_require__(6782);
// EXTERNAL MODULE: ./src/render/findings.ts
var findings = __webpack_require__(2752);
// EXTERNAL MODULE: ./src/render/shown-attributes.ts
var shown_attributes = __webpack_require__(4931);
// EXTERNAL MODULE: ./src/render/shown-runs.ts + 2 modules
var shown_runs = __webpack_require__(5530);
// EXTERNAL MODULE: ./src/assessment/assessment.ts
var assessment = __webpack_require__(7574);
// EXTERNAL MODULE: ./src/render/deviation-words.ts
var deviation_words = __webpack_require__(4491);
// EXTERNAL MODULE: ./src/render/provenance-facts.ts
var provenance_facts = __webpack_require__(8855);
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
var marks = __webpack_require__(3957);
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

/***/ 8855:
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
