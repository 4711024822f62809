export const id = 377;
export const ids = [377];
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

/***/ 8377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   whyLines: () => (/* binding */ whyLines)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_nearest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8859);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(766);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7099);
/* harmony import */ var _judge_causes_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(563);
/* harmony import */ var _judge_chains_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2657);
/* harmony import */ var _link_parameters_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2254);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(923);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(4213);
/* harmony import */ var _model_verdict_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7088);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1017);
/* harmony import */ var _deviation_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4491);
/* harmony import */ var _shown_runs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5530);














const MAX_TREE_LINES = 200;
const MAX_DEPTH_SHOWN = 30;
const MAX_STEPS = 10;
const MAX_TESTS = 20;
const MAX_MESSAGE_LENGTH = 300;
const WHAT_SETTLES = {
    failed: 'must pass',
    skipped: 'must run and pass',
    'not run': 'must run and pass',
    'in a failed suite': 'needs a suite whose set-up and tear-down pass',
    'lost its link': 'must get far enough to name what it verifies',
    'not told apart': 'needs a name or a file in its report that no other test has',
    'other build': 'must run on this build and pass',
    'too old': 'must run again and pass',
    rejected: 'must be replaced by a review that is accepted, or be removed',
    'not admitted': 'counts only once its page is listed under stored-reports',
    passed: '',
};
function whyLines(name, outcome, workspace) {
    const { trace } = outcome;
    const item = trace?.verdicts.itemOf(name);
    if (trace && item?.definition)
        return [...linesOfItem(item, item.definition, trace, workspace), ...deviationsBeneath(name, trace, outcome)];
    const all = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)((trace?.verdicts.runs ?? outcome.runs).map(({ test }) => test));
    const tests = all.filter((test) => namesOf(test).includes(name));
    if (tests.length > 0) {
        const more = tests.length > MAX_TESTS
            ? [`${tests.length - MAX_TESTS} more tests have that name. Put the class before it.`]
            : [];
        return [
            ...tests.slice(0, MAX_TESTS).flatMap((test) => linesOfTest(test, trace, workspace)),
            ...more,
            ...deviationLines(tests.flatMap(({ runs }) => runs.map((run) => outcome.deviations.ofRun(run)))),
        ];
    }
    const ids = trace?.verdicts.items.flatMap(({ id, definition, isGenerated }) => (definition && !isGenerated ? id : [])) ?? [];
    const names = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...ids, ...all.map((test) => (0,_link_parameters_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutParameters */ .nM)(test.name))]);
    const nearest = (0,_base_nearest_js__WEBPACK_IMPORTED_MODULE_6__/* .nearestName */ .q)(name, names) ?? names.find((other) => other.toLowerCase().includes(name.toLowerCase()));
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`No item and no test is named ${name}.`, nearest ? `Did you mean ${nearest}?` : 'Run "xunit2rst status" to see the requirements.');
}
function namesOf({ owner, name }) {
    const owners = [owner, owner.slice(owner.lastIndexOf('.') + 1), (0,_link_parameters_js__WEBPACK_IMPORTED_MODULE_3__/* .shortClass */ .z_)(owner)];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([name, (0,_link_parameters_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutParameters */ .nM)(name)]).flatMap((own) => [
        own,
        (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .nameWithOwner */ .nF)(owner, own),
        ...owners.flatMap((one) => [`${one}.${own}`, `${one}::${own}`]),
    ]);
}
function linesOfItem({ id, role }, { caption, content, place }, trace, workspace) {
    const { verdicts } = trace;
    const text = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_8__/* .shorten */ .ml)(content.trim(), 2000).split('\n').filter(Boolean);
    const head = [
        `${stateOf(id, verdicts).toUpperCase()} ${[id, caption].filter(Boolean).join(' ')} (${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .describePlace */ .df)(place, workspace)})`,
        ...text.map((line) => `    ${line}`),
        ...verdicts.idsAbove(id).map((above) => `Above it: ${describeItem(above, verdicts)}`),
    ];
    if (role === 'withdrawn')
        return [...head, 'It is withdrawn, and takes no part.'];
    const tree = treeBeneath(id, trace, workspace);
    return [...head, ...(tree.length > 0 ? ['Beneath it:', ...tree] : []), ...whatWouldVerify(id, trace)];
}
function deviationsBeneath(id, { verdicts }, { deviations }) {
    const ofItem = (one) => [
        deviations.ofRequirement(one),
        ...verdicts.runsOn(one).map(({ run }) => deviations.ofRun(run)),
    ];
    return deviationLines([...idsFrom(id, verdicts)].flatMap(ofItem));
}
function deviationLines(found) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(found).flatMap((one) => (one?.covers.length ? `DEVIATION ${(0,_deviation_words_js__WEBPACK_IMPORTED_MODULE_9__/* .describeDeviation */ .dX)(one)}` : []));
}
function idsFrom(id, verdicts) {
    return (0,_judge_causes_js__WEBPACK_IMPORTED_MODULE_10__/* .spread */ .i)([id], (upper) => verdicts.itemsBeneath(upper).map(({ item }) => item.id));
}
function stateOf(id, verdicts) {
    return verdicts.itemOf(id)?.role === 'withdrawn' ? 'withdrawn' : verdicts.verdictOf(id);
}
function describeItem(id, verdicts) {
    return `${[id, verdicts.itemOf(id)?.definition?.caption].filter(Boolean).join(' ')}: ${stateOf(id, verdicts)}`;
}
function treeBeneath(start, { verdicts, details }, workspace) {
    const lines = [];
    const seen = new Set([start]);
    function add(id, depth) {
        const margin = '  '.repeat(depth);
        const weaknesses = new Map(verdicts.runsOn(id).map(({ run, weakness }) => [run, weakness]));
        for (const run of (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_11__/* .worstFirst */ .md)(weaknesses.keys()).slice(0, MAX_TREE_LINES + 1))
            if (run.from !== 'test case')
                lines.push(...linesOfRun(run, workspace, id).map((line) => margin + line));
        const rankOf = ({ item }) => _model_verdict_js__WEBPACK_IMPORTED_MODULE_12__/* .VERDICTS */ .b.indexOf(verdicts.verdictOf(item.id));
        for (const { item, weakness } of verdicts.itemsBeneath(id).sort((left, right) => rankOf(left) - rankOf(right))) {
            const place = details.placeOfLink(item.id, id);
            const notes = [weakness, place && `linked at ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .describePlace */ .df)(place, workspace)}`].filter(Boolean);
            if (!item.isGenerated)
                lines.push(`${margin}${describeItem(item.id, verdicts)}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`);
            if (seen.has(item.id) || lines.length > MAX_TREE_LINES)
                continue;
            seen.add(item.id);
            if (depth < MAX_DEPTH_SHOWN)
                add(item.id, depth + Number(!item.isGenerated));
            else
                lines.push(`${margin}  Ask why ${item.id} for what lies deeper.`);
        }
    }
    add(start, 1);
    return lines.length > MAX_TREE_LINES
        ? [...lines.slice(0, MAX_TREE_LINES), '  The rest is left out. The HTML report has it all.']
        : lines;
}
function linesOfRun(run, workspace, linkedTo) {
    const place = run.from === 'source' ? '' : ((0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .placeOfRun */ .kc)(run, workspace)?.text ?? '');
    const link = run.links.find(({ to }) => to === linkedTo);
    const reason = (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_11__/* .isExpectedFailure */ .$B)(run) ? '' : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_8__/* .shorten */ .ml)((0,_model_runs_js__WEBPACK_IMPORTED_MODULE_11__/* .reasonOf */ .A3)(run), MAX_MESSAGE_LENGTH);
    return [
        `${(0,_model_runs_js__WEBPACK_IMPORTED_MODULE_11__/* .describeRun */ .vZ)(run)} ${(0,_judge_chains_js__WEBPACK_IMPORTED_MODULE_2__/* .endingOf */ .z6)(run)}${place && ` (${place})`}`,
        ...(reason ? [`  ${reason}`] : []),
        ...(link ? [`  ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_8__/* .capitalized */ .l2)(describeLink(link, run, workspace))}.`] : []),
    ];
}
function describeLink({ via, place, weakness }, { recordedAt }, workspace) {
    const report = recordedAt ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(workspace, recordedAt.file) : 'its report';
    const ways = {
        source: `at ${place && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .describePlace */ .df)(place, workspace)}`,
        property: `by a property in ${report}`,
        tag: `by a tag in ${report}`,
        'bare tag': `by a tag in ${report}`,
        name: 'by its name',
        baseline: 'as it was in the baseline',
        record: `in ${report}`,
        'test case': 'by the name of its test case',
        suite: 'by its suite',
        'other test': 'as another test of its class or test case is',
        'other run': 'as another run of it is',
    };
    return `linked ${ways[via]}${weakness ? ` (${weakness})` : ''}`;
}
function whatWouldVerify(id, { verdicts }) {
    if (verdicts.verdictOf(id) === 'verified')
        return ['It is verified: every test beneath it has passed.'];
    const beneath = idsFrom(id, verdicts);
    const open = (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_11__/* .worstFirst */ .md)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...beneath].flatMap((one) => verdicts.runsOn(one).map(({ run }) => run)))).filter((run) => (0,_model_test_js__WEBPACK_IMPORTED_MODULE_13__/* .statusOf */ .c2)(run) !== 'passed');
    const steps = [
        ...open.map((run) => run.from === 'test case'
            ? `A test must report on ${run.caseId}, and pass.`
            : `${(0,_model_runs_js__WEBPACK_IMPORTED_MODULE_11__/* .describeRun */ .vZ)(run)} ${WHAT_SETTLES[(0,_model_test_js__WEBPACK_IMPORTED_MODULE_13__/* .statusOf */ .c2)(run)]}.`),
        ...[...beneath].flatMap((one) => {
            const shortfall = verdicts.shortfallOf(one) ?? (one === id && verdicts.verdictOf(id) === 'untested' ? 'is untested' : undefined);
            return shortfall ? `${one} ${shortfall}, so add a test for it that passes.` : [];
        }),
        ...[...beneath].flatMap((one) => (verdicts.waitOf(one) ? `${one} ${verdicts.waitOf(one)}.` : [])),
    ];
    const more = steps.length > MAX_STEPS ? [`${steps.length - MAX_STEPS} more such steps are needed.`] : [];
    return ['To be verified:', ...[...steps.slice(0, MAX_STEPS), ...more].map((step) => `  ${step}`)];
}
function linesOfTest({ runs }, trace, workspace) {
    const results = (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_11__/* .worstFirst */ .md)(runs)
        .slice(0, MAX_TESTS)
        .flatMap((run) => linesOfRun(run, workspace));
    const linked = new Map(runs.flatMap((run) => run.links.map((link) => [link.to, describeLink(link, run, workspace)])));
    if (linked.size === 0)
        return [...results, '  It verifies nothing.'];
    if (!trace)
        return [...results, ...[...linked].map(([id, how]) => `  It verifies ${id} (${how}).`)];
    const { verdicts } = trace;
    const reached = new Set(linked.keys());
    for (const id of reached)
        for (const above of verdicts.idsAbove(id))
            reached.add(above);
    const describe = (id) => `    ${verdicts.itemOf(id)?.definition ? describeItem(id, verdicts) : `${id}: not defined`} (${linked.get(id) ?? 'through the items beneath it'})`;
    return [
        ...results,
        '  It verifies:',
        ...[...reached]
            .filter((id) => !verdicts.itemOf(id)?.isGenerated)
            .slice(0, MAX_TREE_LINES)
            .map(describe),
    ];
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
