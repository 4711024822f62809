export const id = 98;
export const ids = [98];
export const modules = {

/***/ 28855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ht: () => (/* binding */ describeTime),
/* harmony export */   Z: () => (/* binding */ provenanceFacts),
/* harmony export */   hz: () => (/* binding */ NO_HASH)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

/** Where a run comes from, in words. What is unknown and matters is said to be so. */
function provenanceFacts(provenance) {
    const { repository, commit, commitUrl, merge, docsCommit, ref, changedFiles, run, time, version } = provenance;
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

/***/ 35098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderTraceReport: () => (/* binding */ renderTraceReport)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/items/records.ts
var records = __webpack_require__(96058);
// EXTERNAL MODULE: ./src/python/natural-order.ts
var natural_order = __webpack_require__(88430);
// EXTERNAL MODULE: ./src/trace/chains.ts
var chains = __webpack_require__(62919);
// EXTERNAL MODULE: ./src/trace/results-beneath.ts
var results_beneath = __webpack_require__(90357);
// EXTERNAL MODULE: ./src/trace/test-nodes.ts
var test_nodes = __webpack_require__(39321);
// EXTERNAL MODULE: ./src/trace/trace.ts
var trace_trace = __webpack_require__(69808);
// EXTERNAL MODULE: ./src/trace/verdict-words.ts
var verdict_words = __webpack_require__(88380);
// EXTERNAL MODULE: ./src/render/gap-lines.ts
var gap_lines = __webpack_require__(84530);
// EXTERNAL MODULE: ./src/render/shown-attributes.ts
var shown_attributes = __webpack_require__(24931);
// EXTERNAL MODULE: ./src/render/rst/document-parts.ts
var document_parts = __webpack_require__(90650);
// EXTERNAL MODULE: ./src/render/rst/mlx-format.ts
var mlx_format = __webpack_require__(45905);
// EXTERNAL MODULE: ./src/render/rst/rst-syntax.ts
var rst_syntax = __webpack_require__(55247);
// EXTERNAL MODULE: ./src/outcome/outcome.ts
var outcome_outcome = __webpack_require__(68416);
// EXTERNAL MODULE: ./src/results/wording.ts
var wording = __webpack_require__(48314);
// EXTERNAL MODULE: ./src/trace/verified-by-tests.ts
var verified_by_tests = __webpack_require__(45991);
// EXTERNAL MODULE: ./src/render/provenance-facts.ts
var provenance_facts = __webpack_require__(28855);
;// CONCATENATED MODULE: ./src/render/rst/trace-appendix.ts








const MAX_MESSAGE_LENGTH = 500;
/** The tests that the matrix does not show, or not clearly. */
function* testSections(outcome, trace) {
    const verifying = (0,collections/* lazily */.qy)(() => (0,verified_by_tests/* requirementsOfReports */.N)(trace));
    const listed = new Set(trace.requirements.map(({ id }) => id));
    const isInMatrix = (item) => verifying()
        .get(item)
        ?.some((id) => listed.has(id)) ?? false;
    const strays = [
        ...(0,outcome_outcome/* testsWhere */.Bq)(outcome, ({ result }) => result === 'failed').flatMap((one) => isInMatrix(one.item) ? [] : [[(0,outcome_outcome/* nameOnTarget */.Yg)(one), (0,wording/* reasonLine */.$E)(one.test)]]),
        ...storedStrays(trace, listed).map((result) => [`${(0,results_beneath/* nameOfResult */.qp)(result)} (stored)`, result.reason]),
    ];
    if (strays.length > 0)
        yield `\n${(0,rst_syntax/* section */.uW)('Failed Tests That Verify Nothing')}No requirement of this matrix lies above these.\n\n${(0,rst_syntax/* tableHead */.PP)({ Test: 45, Message: 55 })}`;
    for (const [name = '', message = ''] of strays)
        yield textRow([name, (0,base_text/* shorten */.ml)(message, MAX_MESSAGE_LENGTH)]);
    const flaky = (0,outcome_outcome/* testsWhere */.Bq)(outcome, (test) => test.flaky);
    if (flaky.length > 0)
        yield `\n${(0,rst_syntax/* section */.uW)('Flaky Tests')}These passed only after failing.\n\n${(0,rst_syntax/* tableHead */.PP)({ Test: 45, Verifies: 55 })}`;
    for (const one of flaky)
        yield textRow([(0,outcome_outcome/* nameOnTarget */.Yg)(one), verifying().get(one.item)?.join(', ') ?? 'nothing']);
}
function storedStrays(trace, listed) {
    const all = new results_beneath/* TestResults */.H9(trace);
    const failed = [...trace.verdicts.tests.values()].filter(({ status, evidence }) => status === 'failed' && evidence.some(({ item }) => !item));
    const [linked, loose] = (0,collections/* partition */.jB)(failed, (node) => trace.verdicts.nearestAbove(node, listed).length > 0);
    const shown = new Set(linked.flatMap((node) => all.of(node)));
    return (0,collections/* unique */.Am)(loose.flatMap((node) => all.of(node))).filter((result) => result.status === 'failed' && !result.item && !shown.has(result));
}
function provenanceSection(provenance) {
    const table = (columns, rows) => (0,rst_syntax/* tableHead */.PP)(columns) + rows.map(textRow).join('');
    const facts = (0,provenance_facts/* provenanceFacts */.Z)(provenance).map(({ name, text }) => [name, text]);
    const inputs = provenance.inputs.map(({ file, sha256 }) => [file, sha256 ?? provenance_facts/* NO_HASH */.hz]);
    return `\n${(0,rst_syntax/* section */.uW)('Provenance')}${[table({ Fact: 25, Value: 75 }, facts), table({ Option: 25, Value: 75 }, provenance.options), table({ Input: 35, 'SHA-256': 65 }, inputs)].join('\n')}`;
}
function textRow(cells) {
    return (0,rst_syntax/* tableRow */.jD)(cells.map(rst_syntax/* escapeRst */.tL));
}

;// CONCATENATED MODULE: ./src/render/rst/trace-report.ts















const MAX_TESTS_A_ROW = 50;
const MAX_NAMES = 3;
/** The verification matrix as RST. */
function renderTraceReport(outcome, settings) {
    const { trace, links } = outcome;
    if (!trace)
        return undefined;
    const definitions = [...links.definitions.values()].flat();
    const definedByRun = new Set(definitions.map(({ id }) => id));
    const show = (id) => (0,rst_syntax/* mention */.lE)(id, definedByRun.has(id) ? (0,mlx_format/* referenceToDefinition */.s)(id) : links.referenceTo(id));
    return (0,document_parts/* wrappedInOnly */.JT)(pieces(outcome, trace, show, settings), settings.only);
}
function* pieces(outcome, trace, show, { variant, provenance }) {
    const title = (0,rst_syntax/* escapeRst */.tL)(`Verification Matrix${variant ? ` (${variant.text})` : ''}`);
    const line = (0,rst_syntax/* adornment */.tu)(title);
    const tally = verdict_words/* VERDICTS */.b.map((verdict) => `${(0,trace_trace/* withVerdict */.m3)(trace, verdict).length} ${verdict}`).join(', ');
    yield `${document_parts/* RESULT_ROLES */.sc}\n${line}\n${title}\n${line}\n\n**${(0,trace_trace/* describeVerified */.UH)(trace)}** (${tally}).\n\n`;
    for (const gap of (0,gap_lines/* gapGroups */.vm)(outcome))
        yield `.. ${gap.isAccepted ? 'note' : 'warning'}:: ${(0,rst_syntax/* escapeRst */.tL)(`${gap.label}: ${gap.text}`)}\n\n`;
    if (trace.remark)
        yield `${(0,rst_syntax/* escapeRst */.tL)(trace.remark)}\n\n`;
    const variants = (0,trace_trace/* variantsOf */.IM)(trace);
    if (variants.length > 0)
        yield `Variants: ${(0,rst_syntax/* escapeRst */.tL)(variants.join(', '))}.\n\n`;
    const testsBeneath = trace.verdicts.testsBeneath(MAX_TESTS_A_ROW + 1);
    if (trace.requirements.length > 0)
        yield (0,rst_syntax/* section */.uW)('Requirements') + (0,rst_syntax/* tableHead */.PP)({ Requirement: 45, Verdict: 13, 'Test cases': 42 });
    for (const requirement of verdict_words/* VERDICTS */.b.flatMap((verdict) => (0,trace_trace/* withVerdict */.m3)(trace, verdict))) {
        const tests = describeTests(requirement, testsBeneath.get(requirement.id) ?? [], trace, show);
        yield (0,rst_syntax/* tableRow */.jD)([describeRequirement(requirement, trace, show), badge(requirement.verdict), tests]);
    }
    yield* testSections(outcome, trace);
    if (trace.withdrawn.length > 0)
        yield `\n${(0,rst_syntax/* section */.uW)('Withdrawn')}${(0,rst_syntax/* tableHead */.PP)({ Item: 100 })}`;
    for (const item of trace.withdrawn)
        yield (0,rst_syntax/* tableRow */.jD)([describeRequirement(item, trace, show)]);
    const rows = trace.model.missingInformation().map(([id, missing]) => (0,rst_syntax/* tableRow */.jD)([show(id), missing.join(', ')]));
    if (rows.length > 0)
        yield `\n${(0,rst_syntax/* section */.uW)('Missing Information')}${(0,rst_syntax/* tableHead */.PP)({ Specification: 45, 'Shown as [missing]': 55 })}${rows.join('')}`;
    if (provenance && outcome.provenance)
        yield provenanceSection(outcome.provenance);
    for (const { id, verdict } of trace.requirements) {
        const field = trace.model.verdictFieldOf(id);
        if (field)
            yield `\n.. needextend:: <${id}>\n    :${field}: ${verdict}\n`;
    }
}
function badge(word) {
    const role = word === 'failed' ? 'fail' : word === 'verified' || word === 'passed' ? 'pass' : 'skip';
    return `:xunit2rst-${role}:\`${(0,base_text/* capitalized */.l2)(word)}\``;
}
function describeRequirement({ id, caption }, trace, show) {
    const attributes = (0,shown_attributes/* describeAttributes */.T)(trace, id);
    return lineBlock([show(id), (0,rst_syntax/* escapeRst */.tL)(caption), attributes && `*${(0,rst_syntax/* escapeRst */.tL)(attributes)}*`]);
}
function describeTests({ id, verdict }, tests, trace, show) {
    const byId = (0,collections/* groupBy */.$z)(tests, ({ testId }) => testId);
    const sorted = (0,natural_order/* naturalSort */.I)(byId.keys()).flatMap((testId) => byId.get(testId) ?? []);
    const lines = (0,collections/* unique */.Am)(test_nodes/* STATUSES */.f.flatMap((status) => sorted.filter((test) => test.status === status)).map((test) => testLine(test, id, show)));
    const { ids, node, ending } = (0,chains/* chainOf */.d)(trace, id);
    return lineBlock([
        verdict === 'incomplete' && !node ? `${show(ids.at(-1) ?? id)} ${(0,rst_syntax/* escapeRst */.tL)(ending)}` : '',
        ...lines.slice(0, MAX_TESTS_A_ROW),
        tests.length > MAX_TESTS_A_ROW ? 'and more' : '',
    ]);
}
function testLine({ status, testId, evidence, partly, kind }, requirement, show) {
    const names = (0,collections/* unique */.Am)(evidence.flatMap(({ test }) => (test ? (0,records/* describeTest */.Ww)(test) : [])));
    const remark = [
        kind === 'review' && 'review',
        (0,base_text/* someOf */.yU)(names, MAX_NAMES),
        evidence.some(results_beneath/* isFlaky */.s8) && 'flaky',
        partly.includes(requirement) && 'in part',
    ]
        .filter(Boolean)
        .join('; ');
    return `${badge(status)} ${show(testId)}${remark && ` (${(0,rst_syntax/* escapeRst */.tL)(remark)})`}`;
}
function lineBlock(lines) {
    return lines.flatMap((line) => (line ? [`| ${line}`] : [])).join('\n');
}


/***/ }),

/***/ 24931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ describeAttributes),
/* harmony export */   z: () => (/* binding */ namedAttributes)
/* harmony export */ });
/** An item's attributes, with the names that a reader knows. */
function namedAttributes({ model }, id) {
    const item = model.collection.getItem(id);
    return (item ? model.attributesOf(item) : []).map(([name, value]) => [
        name.replace(/\b(asil|cal|aspice)$/, (word) => word.toUpperCase()),
        value,
    ]);
}
/** `ASIL: B; status: approved`. */
function describeAttributes(trace, id) {
    return namedAttributes(trace, id)
        .map((pair) => pair.filter(Boolean).join(': '))
        .join('; ');
}


/***/ }),

/***/ 90357:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ex: () => (/* binding */ isWrittenByHand),
/* harmony export */   H9: () => (/* binding */ TestResults),
/* harmony export */   oP: () => (/* binding */ storedResults),
/* harmony export */   qp: () => (/* binding */ nameOfResult),
/* harmony export */   s8: () => (/* binding */ isFlaky)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(40766);
/* harmony import */ var _items_naming_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13738);
/* harmony import */ var _items_records_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96058);
/* harmony import */ var _options_test_type_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36493);
/* harmony import */ var _results_wording_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(48314);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41932);
/* harmony import */ var _stale_entries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1937);
/* harmony import */ var _test_nodes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39321);
/* harmony import */ var _trace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69808);










/** The literal block that `failure-message` writes. */
const STORED_MESSAGE = /^(?:::|\.\. code-block:: text)\n((?:\n| .*)+)/m;
/** The results of a trace. One that several links lead to is one object, and so counts once. */
class TestResults {
    trace;
    known = new Map();
    nodesBeneath;
    most;
    constructor(trace) {
        this.trace = trace;
        this.most = (0,_trace_js__WEBPACK_IMPORTED_MODULE_5__/* .mostTestsListed */ .YI)(trace);
        this.nodesBeneath = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .lazily */ .qy)(() => trace.verdicts.testsBeneath(this.most + 1));
    }
    of(node) {
        const [worst] = node.evidence;
        // Evidence that does not count says nothing of the result.
        if (!worst || (0,_test_nodes_js__WEBPACK_IMPORTED_MODULE_4__/* .statusOf */ .c2)(worst) !== node.status)
            return [this.resultFor(node, node.status, node, worst)];
        return node.evidence.map((evidence) => this.resultFor(evidence, (0,_test_nodes_js__WEBPACK_IMPORTED_MODULE_4__/* .statusOf */ .c2)(evidence), node, evidence));
    }
    /** At any depth, the worst first. */
    beneath(id) {
        const nodes = this.nodesBeneath().get(id) ?? [];
        const byStatus = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(new Set(nodes.slice(0, this.most).flatMap((node) => this.of(node))), ({ status }) => status);
        return { results: _test_nodes_js__WEBPACK_IMPORTED_MODULE_4__/* .STATUSES */ .f.flatMap((status) => byStatus.get(status) ?? []), hasMore: nodes.length > this.most };
    }
    resultFor(key, status, { testId, kind }, evidence) {
        const stored = evidence && !evidence.item ? this.trace.model.collection.getItem(evidence.reportId)?.definition : undefined;
        const result = this.known.get(key) ?? {
            status,
            testId,
            type: kind === 'review' ? 'review' : ((evidence && (0,_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .typeOf */ .QP)(evidence)) ?? this.typeInDocs(testId)),
            test: evidence?.test,
            item: evidence?.item,
            stored,
            reason: evidence && status !== 'not run' ? reasonOf(evidence, stored) : '',
        };
        this.known.set(key, result);
        return result;
    }
    /** `required-tests` does not go by this, and what we show must not contradict it. */
    typeInDocs(testId) {
        const isStated = this.trace.rules.requiredTests.length === 0 && _items_naming_js__WEBPACK_IMPORTED_MODULE_0__/* .TEST_PREFIX */ .S$.test(testId) && isWrittenByHand(this.trace, testId);
        return isStated ? (0,_options_test_type_js__WEBPACK_IMPORTED_MODULE_7__/* .testTypeOf */ .e)(testId) : undefined;
    }
}
function isWrittenByHand({ model }, id) {
    const definition = model.collection.getItem(id)?.definition;
    return definition !== undefined && !(0,_stale_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .isOurDefinition */ .m)(definition);
}
function reasonOf({ result, item, isHandwritten }, stored) {
    if (result === 'passed')
        return '';
    if (isHandwritten)
        return `${result === 'failed' ? 'fails' : 'skips'} it${stored?.caption ? `: ${stored.caption}` : ''}`;
    if (!item)
        return (STORED_MESSAGE.exec(stored?.content ?? '')?.[1]
            ?.replace(/\s+/g, ' ')
            .trim() ?? '');
    const tests = item.tests.filter((test) => test.result === result);
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_8__/* .someOf */ .yU)(tests.map((test) => (item.isSuite ? `${test.name}: ${(0,_results_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .reasonLine */ .$E)(test)}` : (0,_results_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .reasonLine */ .$E)(test))));
}
function isFlaky({ item }) {
    return item?.tests.some(({ flaky }) => flaky) ?? false;
}
/** The results that count and are not of this run, without the reviews. */
function storedResults(trace) {
    const all = new TestResults(trace);
    const nodes = [...trace.verdicts.tests.values()].filter(({ kind, evidence }) => kind !== 'review' && evidence.some(({ item }) => !item));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(nodes.flatMap((node) => all.of(node))).filter(({ item, status }) => !item && status !== 'not run' && status !== 'lost its link');
}
function nameOfResult({ test, testId }) {
    return test ? (0,_items_records_js__WEBPACK_IMPORTED_MODULE_1__/* .describeTest */ .Ww)(test) : testId;
}


/***/ }),

/***/ 39321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E7: () => (/* binding */ nodeOf),
/* harmony export */   X1: () => (/* binding */ absentNodes),
/* harmony export */   XO: () => (/* binding */ testNodesOf),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   f: () => (/* binding */ STATUSES)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _items_stated_links_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51407);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41932);



/** From the worst to the best. */
const STATUSES = [
    'failed',
    'skipped',
    'in a failed suite',
    'lost its link',
    'not admitted',
    'not run',
    'passed',
];
function statusOf({ result, test }) {
    return result === 'passed' && test?.fault ? 'in a failed suite' : result;
}
/** A test that only a `stale` report knows has not run, and leaves what it verified incomplete. */
function testNodesOf(evidence, stale) {
    const byTestCase = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(evidence, ({ testId }) => testId);
    const present = [...byTestCase].flatMap(([testId, all]) => nodesOfTestCase(testId, all));
    if (stale.length === 0)
        return present;
    const tests = evidence.flatMap(({ test }) => test ?? []);
    const variants = new Set(tests.map(({ variant }) => variant));
    const onVariant = (test) => `${(0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .testKey */ .S8)(test)}\0${test.variant}`;
    const ran = new Set(tests.flatMap((test) => [(0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .testKey */ .S8)(test), onVariant(test)]));
    // One job of a matrix does not answer for the variants of the others.
    const hasRun = (test) => ran.has(test.variant && variants.has(test.variant) ? onVariant(test) : (0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .testKey */ .S8)(test));
    // A stored pass without links does not say which test it was, so it may be any.
    const mayHaveRun = new Set(evidence.flatMap(({ test, testId }) => (test ? [] : testId)));
    const absent = stale.filter(({ test, testId }) => test ? !hasRun(test) && !mayHaveRun.has(testId) : !byTestCase.has(testId));
    return [
        ...present,
        ...absent.map((old, index) => ({
            ...nodeOf(old.testId, [old], old),
            ...((old.requirements.length > 0 || byTestCase.has(old.testId)) && {
                kind: 'stand-in',
                key: `\0${index}`,
            }),
            status: 'not run',
            // It ran elsewhere, and its test case must still show that it did not here.
            ...(old.test && ran.has((0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .testKey */ .S8)(old.test)) && { requirements: [...old.requirements, old.testId] }),
        })),
    ];
}
/** Tests that an earlier run had, and that may be missing only because of a gap. */
function absentNodes(absent, { collection }) {
    return absent.map(({ class: owner, name, variant, links, testCase }, index) => ({
        ...nodeOf(testCase, [
            { reportId: '', testId: testCase, result: 'skipped', requirements: [], test: { owner, name, variant } },
        ]),
        kind: 'stand-in',
        key: `\0absent${index}`,
        status: 'not run',
        requirements: [...links, testCase].filter((id) => collection.getItem(id)?.definition),
    }));
}
function nodesOfTestCase(testId, all) {
    const isOfOneTest = ({ test, requirements }) => test !== undefined || requirements.length > 0;
    const linksOf = ({ requirements, test }) => (0,_items_stated_links_js__WEBPACK_IMPORTED_MODULE_0__/* .linksKey */ .z5)({ requirements, partly: test?.partly });
    const ofTests = all.filter(isOfOneTest);
    if (ofTests.length < 2 || new Set(ofTests.map(linksOf)).size === 1)
        return [nodeOf(testId, all, ofTests[0])];
    // A report that does not say which test it means, such as a handwritten one, counts for each of them.
    const general = worstFirst(all.filter((evidence) => !isOfOneTest(evidence))).slice(0, 1);
    const linked = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(ofTests.filter(({ requirements }) => requirements.length > 0), (evidence) => `${testId}\0${evidence.test ? (0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .testKey */ .S8)(evidence.test) : evidence.reportId}\0${linksOf(evidence)}`);
    return [
        nodeOf(testId, all),
        ...[...linked].map(([key, own]) => ({
            ...nodeOf(testId, [...own, ...general], own[0]),
            kind: 'test',
            key,
        })),
    ];
}
function nodeOf(testId, all, linking) {
    const evidence = all.length > 1 ? worstFirst(all) : all;
    return {
        kind: 'test case',
        key: testId,
        testId,
        status: evidence[0] ? statusOf(evidence[0]) : 'not run',
        evidence,
        requirements: linking?.requirements ?? [],
        partly: linking?.test?.partly ?? [],
    };
}
function worstFirst(evidence) {
    return evidence.toSorted((left, right) => STATUSES.indexOf(statusOf(left)) - STATUSES.indexOf(statusOf(right)));
}


/***/ }),

/***/ 45991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ requirementsOfReports)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

/** For each report of this run, the nearest requirements above it: those that the user lists, or else any. */
function requirementsOfReports({ verdicts, requirements }) {
    const found = new Map();
    const nodes = [...verdicts.tests.values()].filter(({ status }) => status !== 'lost its link');
    for (const wanted of [requirements, verdicts.requirements]) {
        const ids = new Set(wanted.map(({ id }) => id));
        const settled = new Set(found.keys());
        for (const node of nodes) {
            const items = node.evidence.flatMap(({ item }) => (item && !settled.has(item) ? item : []));
            const above = items.length > 0 ? verdicts.nearestAbove(node, ids) : [];
            for (const item of above.length > 0 ? items : [])
                found.set(item, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([...(found.get(item) ?? []), ...above]));
        }
    }
    return found;
}


/***/ })

};
