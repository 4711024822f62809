export const id = 355;
export const ids = [355];
export const modules = {

/***/ 73355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderCsvReport: () => (/* binding */ renderCsvReport)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40766);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97099);
/* harmony import */ var _results_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48314);
/* harmony import */ var _trace_chains_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62919);
/* harmony import */ var _trace_results_beneath_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90357);
/* harmony import */ var _gap_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84530);
/* harmony import */ var _shown_attributes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24931);







const BYTE_ORDER_MARK = '\ufeff';
const COLUMNS = [
    'Requirement',
    'Caption',
    'ASIL',
    'Attributes',
    'Verdict',
    'Why',
    'Gaps of the run',
    'Test case',
    'Test',
    'Type',
    'Variant',
    'Result',
    'Message',
    'Report',
];
/** Excel's cells hold 32,767 characters. */
const MAX_CELL_LENGTH = 8000;
/** A row for each requirement and test beneath it. Without the mark, Excel would not read it as UTF-8. */
function* renderCsvReport(outcome, trace, workspace) {
    const all = new _trace_results_beneath_js__WEBPACK_IMPORTED_MODULE_2__/* .TestResults */ .H9(trace);
    const gaps = (0,_gap_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .gapGroups */ .vm)(outcome)
        .map(({ label }) => label)
        .join('; ');
    yield BYTE_ORDER_MARK + row(COLUMNS);
    for (const { id, caption, asil = '', verdict } of trace.requirements) {
        const own = [
            id,
            caption,
            asil,
            (0,_shown_attributes_js__WEBPACK_IMPORTED_MODULE_4__/* .describeAttributes */ .T)(trace, id),
            verdict,
            verdict === 'verified' ? '' : (0,_trace_chains_js__WEBPACK_IMPORTED_MODULE_1__/* .describeChain */ .z)((0,_trace_chains_js__WEBPACK_IMPORTED_MODULE_1__/* .chainOf */ .d)(trace, id)),
            gaps,
        ];
        const { results, hasMore } = all.beneath(id);
        if (results.length === 0)
            yield row(own);
        for (const result of results) {
            const { testId, test, type = '', status, item } = result;
            const name = test ? (0,_results_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .nameWithOwner */ .nF)(test.owner, test.name) : '';
            const file = item?.source.input.path ?? result.stored?.place.file;
            const report = file ? (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(workspace, file) : '';
            yield row([
                ...own,
                testId,
                name,
                type,
                test?.variant ?? '',
                (0,_trace_results_beneath_js__WEBPACK_IMPORTED_MODULE_2__/* .isFlaky */ .s8)(result) ? `${status} (flaky)` : status,
                result.reason,
                report,
            ]);
        }
        if (hasMore)
            yield row([...own, '', 'more tests, none worse than those above']);
    }
}
function row(cells) {
    return `${COLUMNS.map((_, index) => escapeCsv(cells[index] ?? '')).join(',')}\r\n`;
}
/** Where Excel splits at semicolons, what follows one starts a cell too. */
function escapeCsv(text) {
    const line = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .shorten */ .ml)((0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutControls */ .DJ)(text).replace(/\s+/g, ' ').trim(), MAX_CELL_LENGTH);
    const inert = line.replace(/(?<=^|;)(?=[ "]{0,99}[=+\-@＝＋－＠])/g, "'");
    return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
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


/***/ })

};
