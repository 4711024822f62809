export const id = 476;
export const ids = [476];
export const modules = {

/***/ 4800:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fy: () => (/* binding */ textLines),
/* harmony export */   Wm: () => (/* binding */ headingOf),
/* harmony export */   fD: () => (/* binding */ renewalShower),
/* harmony export */   hl: () => (/* binding */ waitingLines),
/* harmony export */   mM: () => (/* binding */ linesOfRewording)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(766);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5514);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7416);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4213);
/* harmony import */ var _words_difference_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1260);
/* harmony import */ var _words_item_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1574);
/* harmony import */ var _words_run_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6900);








const MAX_TEXT_LENGTH = 2000;
function waitingLines(waiting, trace, workspace) {
    if (waiting.length === 0)
        return ['Nothing waits for confirmation.'];
    return [
        ...waiting.flatMap((one) => [
            `WAITING ${headingOf(one.id, trace, workspace)}`,
            `  ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .capitalized */ .l2)((0,_words_item_words_js__WEBPACK_IMPORTED_MODULE_3__/* .whyItWaits */ .an)(one))}.`,
            ...linesOfRewording(one.rewording),
        ]),
        `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(waiting.length, 'item')} ${waiting.length === 1 ? 'waits' : 'wait'}. Check that the tests verify the wording, and then run:`,
        `  ${(0,_words_item_words_js__WEBPACK_IMPORTED_MODULE_3__/* .confirmCommand */ .qw)(waiting.map(({ id }) => id))}`,
    ];
}
function linesOfRewording(rewording) {
    return (0,_words_difference_js__WEBPACK_IMPORTED_MODULE_6__/* .differenceLines */ .Z)((0,_words_difference_js__WEBPACK_IMPORTED_MODULE_6__/* .sidesOfRewording */ .H)(rewording)).map((line) => `    ${line}`);
}
function headingOf(id, { verdicts }, workspace) {
    const { caption, place } = verdicts.itemOf(id)?.definition ?? {};
    return [id, caption, place && `(${(0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .describePlace */ .df)(place, workspace)})`].filter(Boolean).join(' ');
}
function textLines(id, { verdicts }) {
    const text = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(verdicts.itemOf(id)?.definition?.content.trim() ?? '', MAX_TEXT_LENGTH);
    return text.split('\n').flatMap((line) => (line ? `    ${line}` : []));
}
function renewalShower(trace, workspace) {
    const runsByName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(trace.verdicts.runs, ({ test }) => (0,_model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .nameWithoutParameters */ .Cz)(test));
    function describeTest(name) {
        const [worst] = (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__/* .worstFirst */ .md)(runsByName.get(name) ?? []);
        return `  Test: ${name} ${worst ? (0,_words_run_words_js__WEBPACK_IMPORTED_MODULE_4__/* .endingOf */ .z6)(worst) : 'did not run'}`;
    }
    return ({ id, confirmation: { tests, items }, rewording, lost, changedTests, isOfWordingOnly }) => [
        `CONFIRMED ${headingOf(id, trace, workspace)}`,
        ...textLines(id, trace),
        ...(rewording.length > 0 ? [`  ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .capitalized */ .l2)((0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(rewording.map(_words_item_words_js__WEBPACK_IMPORTED_MODULE_3__/* .describeRewording */ .pT), 'and'))}.`] : []),
        ...linesOfRewording(rewording),
        ...changedTests.map((name) => `  The code of ${name} changed.`),
        ...tests.map(({ name }) => (isOfWordingOnly ? `  Test, as it was confirmed before: ${name}` : describeTest(name))),
        ...items.map((item) => `  Beneath it: ${item}`),
        ...lost.map((name) => `  No longer beneath it: ${name}`),
        ...(isOfWordingOnly ? ['  Only its wording is renewed, since this run lacks the reports of its tests.'] : []),
    ];
}


/***/ }),

/***/ 9476:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  whyLines: () => (/* binding */ whyLines)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(5514);
// EXTERNAL MODULE: ./src/model/item.ts
var model_item = __webpack_require__(5414);
// EXTERNAL MODULE: ./src/model/run.ts
var model_run = __webpack_require__(6092);
// EXTERNAL MODULE: ./src/model/set-aside.ts
var set_aside = __webpack_require__(7416);
// EXTERNAL MODULE: ./src/model/test.ts
var model_test = __webpack_require__(4213);
// EXTERNAL MODULE: ./src/write/deviation-words.ts
var deviation_words = __webpack_require__(4988);
// EXTERNAL MODULE: ./src/write/long-lists.ts
var long_lists = __webpack_require__(2581);
// EXTERNAL MODULE: ./src/write/shown-runs.ts + 1 modules
var shown_runs = __webpack_require__(9742);
// EXTERNAL MODULE: ./src/write/words/item-words.ts
var item_words = __webpack_require__(1574);
// EXTERNAL MODULE: ./src/write/words/open-words.ts
var open_words = __webpack_require__(5293);
// EXTERNAL MODULE: ./src/write/words/run-words.ts
var run_words = __webpack_require__(6900);
// EXTERNAL MODULE: ./src/write/log/confirm-lines.ts
var confirm_lines = __webpack_require__(4800);
// EXTERNAL MODULE: ./src/model/link.ts
var model_link = __webpack_require__(1073);
;// CONCATENATED MODULE: ./src/write/log/set-aside-lines.ts







const MAX_RESULTS = 20;
const BECAUSE = {
    'old report': 'its page is not listed under stored-reports',
    outdated: 'a later run left no results for its page',
    'not admitted': 'its page is not listed under stored-reports',
    'in a failed suite': 'its suite failed as a whole',
    'other build': 'it is of another build',
    'too old': 'it is too old',
    rejected: 'the status of that review is no pass',
    superseded: 'a newer result or report takes its place',
    renewed: 'the same test has a pass that counts',
    retried: 'another attempt counts in its place',
    'dropped by Sphinx': 'Sphinx drops its item for an error',
    'stored pass': 'a stored pass of its test counts in its place',
};
function setAsideBeneath(beneath, { verdicts }, outcome) {
    const cutOff = verdicts.items.filter(({ role, flows }) => role === 'withdrawn' && flows.some(({ to }) => beneath.has(to)));
    const ids = new Set([...beneath, ...cutOff.map(({ id }) => id)]);
    const { runs } = outcome.ledger();
    const sharing = runs.filter(({ links }) => links.some(({ to, via }) => ids.has(to) && via !== 'property'));
    const names = new Set(sharing.map(model_run/* describeRun */.vZ));
    const isBeneath = (run) => ids.has(run.caseId) ||
        run.links.some(({ to }) => ids.has(to)) ||
        (run.setAside?.reason === 'retried' && names.has((0,model_run/* describeRun */.vZ)(run)));
    return setAsideLines(runs.filter(isBeneath), outcome, ids);
}
function setAsideLines(runs, { trace, workspace }, ids) {
    const isWithdrawn = (id) => trace?.verdicts.itemOf(id)?.role === 'withdrawn';
    const lines = runs.flatMap((run) => {
        const ofLinks = (0,collections/* firstAnswer */.NB)(run.links, ({ to, setAside }) => (ids?.has(to) === false ? undefined : setAside));
        const reason = ofLinks ?? run.setAside?.reason;
        if (!reason || run.kind === 'missing')
            return [];
        const file = (0,model_run/* recordedAtOf */.nb)(run)?.file;
        const result = `${(0,model_run/* describeRun */.vZ)(run)} ${(0,run_words/* describeResult */.dy)(run.result)}${file ? ` in ${(0,paths/* relativePath */.iZ)(workspace, file)}` : ''}`;
        const withdrawn = [run.caseId, ...(0,model_link/* targetsOf */.QR)(run.links)].find(isWithdrawn) ?? 'its item';
        const because = reason === 'withdrawn' ? `${withdrawn} is withdrawn` : BECAUSE[reason];
        const effect = set_aside/* REASONS */.ez[reason].effect === 'no part' ? 'does not count' : 'leaves its requirements open';
        return `  ${result}. That ${effect}, because ${because}.`;
    });
    if (lines.length === 0)
        return [];
    return ['Set aside:', ...(0,long_lists/* firstLines */.UV)(lines, MAX_RESULTS, (more) => `  ${more} more results were set aside.`)];
}

;// CONCATENATED MODULE: ./src/write/log/why-lines.ts
















const MAX_TREE_LINES = 200;
const MAX_DEPTH_SHOWN = 30;
const MAX_STEPS = 10;
const MAX_TESTS = 20;
const MAX_MESSAGE_LENGTH = 300;
function whyLines(asked, outcome, workspace) {
    const { trace } = outcome;
    const item = trace?.verdicts.itemOf(asked);
    const name = asked.replace(/^(.*)\.py::([\w:]*)/, (_, file, rest) => `${file}.${rest}`.replace(/[/\\]|::/g, '.'));
    if (trace && item?.definition)
        return linesOfItem(item, trace, outcome, workspace);
    const byTest = (0,collections/* groupBy */.$z)(trace?.verdicts.runs ?? outcome.runs, ({ test }) => test);
    const tests = [...byTest].flatMap(([test, runs]) => (namesOf(test).includes(name) ? [runs] : []));
    if (tests.length > 0) {
        const sayMore = (more) => `${more} more tests have that name. Put the class before it.`;
        const inLedger = outcome.ledger().runs.filter(({ test }) => namesOf(test).includes(name));
        return [
            ...(0,long_lists/* firstLines */.UV)(tests, MAX_TESTS, sayMore, (runs) => linesOfTest(runs, trace, workspace)),
            ...setAsideLines(inLedger, outcome),
            ...(0,deviation_words/* deviationLines */.Ff)(tests.flat().map((run) => outcome.deviations.ofRun(run))),
        ];
    }
    const items = trace?.verdicts.items ?? [];
    const ids = items.flatMap(({ id, definition, isGenerated }) => (definition && !isGenerated ? id : []));
    const names = (0,collections/* unique */.Am)([...ids, ...[...byTest.keys()].map((test) => (0,model_test/* withoutParameters */.nM)(test.name))]);
    const nearest = (0,base_text/* nearestName */.qb)(name, names) ?? names.find((other) => other.toLowerCase().includes(name.toLowerCase()));
    throw new message/* UserError */.yo(`No item and no test is named ${asked}.`, nearest
        ? `Did you mean ${nearest}?`
        : `Run "xunit2rst status" to see ${trace ? 'the requirements' : 'what was found'}.`);
}
function namesOf({ owner, name }) {
    const owners = [owner, owner.slice(owner.lastIndexOf('.') + 1), (0,model_test/* shortClass */.z_)(owner)];
    return (0,collections/* unique */.Am)([name, (0,model_test/* withoutParameters */.nM)(name)]).flatMap((own) => [
        own,
        (0,model_test/* shownName */.HD)({ owner, name: own }),
        ...owners.flatMap((one) => [`${one}.${own}`, `${one}::${own}`]),
    ]);
}
function linesOfItem({ id, role }, trace, outcome, workspace) {
    const { verdicts } = trace;
    const lines = [
        `${stateOf(id, verdicts).toUpperCase()} ${(0,confirm_lines/* headingOf */.Wm)(id, trace, workspace)}`,
        ...(0,confirm_lines/* textLines */.Fy)(id, trace),
        ...verdicts.idsAbove(id).map((above) => `Above it: ${describeItem(above, verdicts)}`),
    ];
    const ids = (0,collections/* reach */.gl)([id], (upper) => verdicts.idsBeneath(upper));
    if (role === 'withdrawn')
        lines.push('It is withdrawn, and takes no part.');
    else
        lines.push(...treeBeneath(id, trace, workspace), ...whatWouldVerify(id, [...ids], trace, workspace));
    const deviations = [...ids].flatMap((one) => [
        outcome.deviations.ofRequirement(one),
        ...verdicts.runsOn(one).map(({ run }) => outcome.deviations.ofRun(run)),
    ]);
    return [...lines, ...setAsideBeneath(ids, trace, outcome), ...(0,deviation_words/* deviationLines */.Ff)(deviations)];
}
function runsOn(ids, verdicts) {
    return (0,collections/* unique */.Am)(ids.flatMap((id) => verdicts.runsOn(id).map(({ run }) => run)));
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
        for (const run of (0,set_aside/* worstFirst */.md)(runsOn([id], verdicts)).slice(0, MAX_TREE_LINES + 1))
            if (!(0,model_run/* isMissingFrom */.vc)(run, 'test case'))
                lines.push(...linesOfRun(run, workspace, id).map((line) => margin + line));
        const rankOf = ({ item }) => model_item/* VERDICTS */.bk.indexOf(verdicts.verdictOf(item.id));
        for (const { item, weakness } of verdicts.itemsBeneath(id).sort((left, right) => rankOf(left) - rankOf(right))) {
            const place = details.placeOfLink(item.id, id);
            const notes = [weakness, place && `linked at ${(0,paths/* describePlace */.df)(place, workspace)}`].filter(Boolean).join(', ');
            if (!item.isGenerated)
                lines.push(margin + describeItem(item.id, verdicts) + (notes && ` (${notes})`));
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
    const shown = (0,long_lists/* firstLines */.UV)(lines, MAX_TREE_LINES, () => '  The rest is left out. The HTML report has it all.');
    return shown.length > 0 ? ['Beneath it:', ...shown] : [];
}
function linesOfRun(run, workspace, linkedTo) {
    const place = (0,model_run/* isMissingFrom */.vc)(run, 'source') ? '' : ((0,shown_runs/* placeOfRun */.kc)(run, workspace)?.text ?? '');
    const link = run.links.find(({ to }) => to === linkedTo);
    const reason = (0,base_text/* withoutMiddle */.Mg)((0,run_words/* reasonBesideEnding */.YF)(run), MAX_MESSAGE_LENGTH);
    const lines = [`${(0,model_run/* describeRun */.vZ)(run)} ${(0,run_words/* endingOf */.z6)(run)}${place && ` (${place})`}`];
    if (reason)
        lines.push(`  ${reason}`);
    if (link)
        lines.push(`  ${(0,base_text/* capitalized */.l2)(describeLink(link, run, workspace))}.`);
    return lines;
}
function describeLink({ via, place, weakness }, run, workspace) {
    const recordedAt = (0,model_run/* recordedAtOf */.nb)(run);
    const report = recordedAt ? (0,paths/* relativePath */.iZ)(workspace, recordedAt.file) : 'its report';
    const ways = {
        source: `at ${place && (0,paths/* describePlace */.df)(place, workspace)}`,
        property: `by a property in ${report}`,
        tag: `by a tag in ${report}`,
        'bare tag': `by a tag in ${report}`,
        name: 'by its name',
        file: 'by the path of its file, which the test case holds',
        baseline: 'as it was in the baseline',
        record: `in ${report}`,
        'test case': 'by the name of its test case',
        suite: 'by its suite',
        'other test': 'as another test of its class or test case is',
        'other run': 'as another run of it is',
        lock: 'as it was when it was confirmed',
    };
    return `linked ${ways[via]}${weakness ? ` (${weakness})` : ''}`;
}
function whatWouldVerify(id, beneath, trace, workspace) {
    const { verdicts } = trace;
    if (verdicts.verdictOf(id) === 'verified')
        return ['It is verified: every test beneath it has passed.'];
    const open = (0,set_aside/* worstFirst */.md)(runsOn(beneath, verdicts)).filter((run) => (0,set_aside/* statusOf */.c2)(run) !== 'passed');
    const steps = [
        ...open.map((run) => {
            if ((0,model_run/* isMissingFrom */.vc)(run, 'test case'))
                return `No result belongs to the test case ${run.caseId}. Run its test, or link a test to it.`;
            const ofPass = (0,open_words/* describeSkipBesidePass */.Ss)(run, trace, workspace);
            return `${(0,model_run/* describeRun */.vZ)(run)} ${ofPass ? `${ofPass}. ${open_words/* LEAVE_THE_SKIP_OUT */.v$}` : `${(0,open_words/* whatSettles */.Z)(run)}.`}`;
        }),
        ...beneath.flatMap((one) => {
            const isUntested = one === id && verdicts.verdictOf(id) === 'untested';
            const missing = verdicts.missingTestsOf(one) ?? (isUntested && { kind: 'any' });
            if (missing && missing.kind === 'behind plain links')
                return `${one} ${(0,item_words/* describeMissingTests */.LR)(missing)}. ${open_words/* TRUST_PLAIN_LINKS */.S_} Otherwise add a test that names ${one} itself.`;
            return missing ? `${one} ${(0,item_words/* describeMissingTests */.LR)(missing)}, so add a test for it that passes.` : [];
        }),
        ...beneath
            .flatMap((one) => verdicts.waitOf(one) ?? [])
            .map((one) => [
            `${one.id} ${(0,item_words/* describeWait */.Ng)(one)}.`,
            ...(0,confirm_lines/* linesOfRewording */.mM)(one.rewording).map((line) => line.slice(2)),
        ]),
    ];
    const shown = (0,long_lists/* firstLines */.UV)(steps, MAX_STEPS, (more) => `${more} more such steps are needed.`, (step) => step);
    return ['To be verified:', ...shown.map((step) => `  ${step}`)];
}
function linesOfTest(runs, trace, workspace) {
    const results = (0,set_aside/* worstFirst */.md)(runs)
        .slice(0, MAX_TESTS)
        .flatMap((run) => linesOfRun(run, workspace));
    const linked = new Map(runs.flatMap((run) => run.links.map((link) => [link.to, describeLink(link, run, workspace)])));
    if (linked.size === 0)
        return [...results, '  It verifies nothing.'];
    if (!trace)
        return [...results, ...[...linked].map(([id, how]) => `  It verifies ${id} (${how}).`)];
    const { verdicts } = trace;
    const reached = (0,collections/* reach */.gl)(linked.keys(), (id) => verdicts.idsAbove(id));
    function describe(id) {
        const item = verdicts.itemOf(id)?.definition ? describeItem(id, verdicts) : `${id}: not defined`;
        return `    ${item} (${linked.get(id) ?? 'through the items beneath it'})`;
    }
    const shown = [...reached].filter((id) => !verdicts.itemOf(id)?.isGenerated).slice(0, MAX_TREE_LINES);
    return [...results, '  It verifies:', ...shown.map(describe)];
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

/***/ 1260:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ differenceLines),
  H: () => (/* binding */ sidesOfRewording)
});

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
;// CONCATENATED MODULE: ./src/write/words/difference.ts


const CONTEXT = 12;
const MAX_EDITS = 400;
const MAX_PIECE_LENGTH = 1000;
function sidesOfRewording(rewording) {
    return rewording
        .filter(({ part, isInWords }) => isInWords && part !== 'asil')
        .flatMap(({ part, from, to }) => {
        const [before, now] = [from, to].map((text) => text.split(' ').filter(Boolean));
        const changes = diffArrays(before, now, { maxEditLength: MAX_EDITS }) ?? [
            { value: before, removed: true, added: false },
            { value: now, removed: false, added: true },
        ];
        return [true, false].map((isOld) => ({
            label: `${isOld ? 'Old' : 'New'} ${part}`,
            isOld,
            pieces: changes
                .filter(({ added, removed }) => !(isOld ? added : removed))
                .map(({ value, added, removed }) => pieceOf(value, added || removed)),
        }));
    });
}
function pieceOf(words, isChanged) {
    const kept = isChanged || words.length <= 3 * CONTEXT ? words : [...words.slice(0, CONTEXT), '…', ...words.slice(-CONTEXT)];
    return { text: (0,base_text/* withoutMiddle */.Mg)(kept.join(' '), MAX_PIECE_LENGTH), isChanged };
}
function differenceLines(sides) {
    return sides.map(({ label, isOld, pieces }) => {
        const marked = pieces.map(({ text, isChanged }) => (!isChanged ? text : isOld ? `[-${text}-]` : `{+${text}+}`));
        return `${label}: ${marked.join(' ') || '(none)'}`;
    });
}


/***/ }),

/***/ 5293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S_: () => (/* binding */ TRUST_PLAIN_LINKS),
/* harmony export */   Ss: () => (/* binding */ describeSkipBesidePass),
/* harmony export */   Z: () => (/* binding */ whatSettles),
/* harmony export */   kq: () => (/* binding */ wordsOfOpenCause),
/* harmony export */   v$: () => (/* binding */ LEAVE_THE_SKIP_OUT)
/* harmony export */ });
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5514);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7416);



const LEAVE_THE_SKIP_OUT = 'A skip in any report leaves a requirement incomplete. Leave such a test out of the run that would skip it.';
const TRUST_PLAIN_LINKS = 'If :links: name the items that fulfil a requirement, state "supports" in xunit2rst.yml, with links_back and the other links that carry results.';
const OF_STATUS = {
    failed: ['failed', 'must pass'],
    skipped: ['were skipped', 'must run and pass'],
    'not run': ['did not run', 'must run and pass'],
    'in a failed suite': ['passed in a suite that failed', 'needs a suite whose set-up and tear-down pass'],
    'lost its link': ['broke before they could name what they verify', 'must get far enough to name what it verifies'],
    'not told apart': [
        'have results that may be those of other tests',
        'needs a name or a file in its report that no other test has',
    ],
    'other build': ['passed on another build', 'must run on this build and pass'],
    'too old': ['passed too long ago', 'must run again and pass'],
    rejected: ['have a status that is no pass', 'must be replaced by a review that is accepted, or be removed'],
    'not admitted': ['are not admitted as evidence', 'counts only once its page is listed under stored-reports'],
    passed: ['passed', ''],
};
const OF_MISSING_TESTS = {
    any: ['items are untested', 'Add a test for each.'],
    'one for all of it': ['items are verified only in part', 'Add a test for each that verifies all of it.'],
    'behind plain links': [
        'items reach their tests only through :links:, which may just mean "see also"',
        TRUST_PLAIN_LINKS,
    ],
    required: ['items lack a test that required-tests demands', 'Add those tests.'],
};
function whatSettles(run) {
    return OF_STATUS[(0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(run)][1];
}
function wordsOfOpenCause({ runs: [run], itemId = '' }, trace) {
    if (!run)
        return OF_MISSING_TESTS[trace.verdicts.missingTestsOf(itemId)?.kind ?? 'any'];
    if ((0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isMissingFrom */ .vc)(run, 'test case'))
        return [
            'test cases did not run',
            'Run their tests. If those did run, name each after its test case, or link it to that ID.',
        ];
    if (passBeside(run, trace))
        return ['tests were skipped in one report and passed in another', LEAVE_THE_SKIP_OUT];
    return [`${run.kind === 'review' ? 'reviews' : 'tests'} ${OF_STATUS[(0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(run)][0]}`, `Each ${whatSettles(run)}.`];
}
function describeSkipBesidePass(run, trace, workspace) {
    const pass = passBeside(run, trace);
    const reportOf = (one) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(workspace, (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .recordedAtOf */ .nb)(one)?.file ?? '');
    return pass && `was skipped in ${reportOf(run)}, and passed in ${reportOf(pass)}`;
}
function passBeside(run, { verdicts }) {
    if ((0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(run) !== 'skipped')
        return undefined;
    const isElsewhere = (other) => other.variant === run.variant && (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .recordedAtOf */ .nb)(other)?.file !== (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .recordedAtOf */ .nb)(run)?.file;
    return verdicts.otherRunsOf(run).find((other) => (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(other) === 'passed' && isElsewhere(other));
}


/***/ })

};
