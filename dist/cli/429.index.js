export const id = 429;
export const ids = [429];
export const modules = {

/***/ 4429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderBaseline: () => (/* binding */ renderBaseline),
/* harmony export */   renderResultsFile: () => (/* binding */ renderResultsFile)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_gap_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3381);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7099);
/* harmony import */ var _items_test_entries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6599);
/* harmony import */ var _outcome_baseline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6909);
/* harmony import */ var _outcome_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6143);
/* harmony import */ var _outcome_outcome_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8416);
/* harmony import */ var _python_natural_order_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8430);
/* harmony import */ var _trace_trace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9808);









/** The JSON of `results-file`. Keys may be added; none may go or change its meaning. */
function* renderResultsFile(outcome, settings, workspace) {
    const { documents, unreadable, gaps, acceptedGaps, trace, changes, provenance } = outcome;
    const shown = (file) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(workspace, file);
    const most = trace ? (0,_trace_trace_js__WEBPACK_IMPORTED_MODULE_5__/* .mostTestsListed */ .YI)(trace) : 0;
    const testsBeneath = trace?.verdicts.testsBeneath(most + 1);
    yield opening(outcome);
    const gapJson = (gap) => ({ kind: gap.kind, certain: gap.isCertain, message: (0,_base_gap_js__WEBPACK_IMPORTED_MODULE_6__/* .gapMessage */ .o)(gap) });
    yield `,\n  "complete": ${gaps.length === 0}`;
    yield* member('gaps', gaps, gapJson);
    yield* member('acceptedGaps', acceptedGaps, gapJson);
    yield* member('reports', documents, (document) => ({
        file: shown(document.path),
        inputs: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(document.sources.map((source) => shown(source.input.path))),
        items: document.items.map(({ id, testId, name, result }) => ({ id, test: testId, name, result })),
    }));
    yield* member('unreadable', unreadable, (message) => message);
    yield* member('requirements', trace?.requirements ?? [], ({ id, verdict, hash, place }) => ({
        id,
        verdict,
        hash: hash(),
        tests: (0,_python_natural_order_js__WEBPACK_IMPORTED_MODULE_8__/* .naturalSort */ .I)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(testsBeneath
            ?.get(id)
            ?.slice(0, most)
            .map(({ testId }) => testId) ?? [])),
        hasMoreTests: testsBeneath?.get(id)?.[most] === undefined ? undefined : true,
        file: shown(place.file),
        line: place.line,
    }));
    yield* member('withdrawn', trace?.withdrawn ?? [], ({ id, place }) => ({
        id,
        file: shown(place.file),
        line: place.line,
    }));
    yield* member('problems', trace?.problems ?? [], ({ kind, item, message, place }) => ({
        kind,
        item,
        message,
        file: shown(place.file),
        line: place.line,
    }));
    yield* forComparison(outcome);
    if (changes)
        yield `,\n  "changes": ${indented(changesJson(changes), '  ')}`;
    if (settings.provenance && provenance)
        yield `,\n  "provenance": ${indented(provenanceJson(provenance), '  ')}`;
    yield '\n}\n';
}
/** A results file with only what a later run compares with. */
function* renderBaseline(outcome) {
    yield opening(outcome);
    yield* member('requirements', outcome.trace?.requirements ?? [], ({ id, verdict, hash }) => ({
        id,
        verdict,
        hash: hash(),
    }));
    yield* forComparison(outcome);
    yield '\n}\n';
}
function opening({ counts, documents }) {
    return `{\n  "version": ${_outcome_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULTS_FILE_VERSION */ .lx},\n  "totals": ${indented({ ...counts, items: (0,_outcome_outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .itemCount */ .F)(documents) }, '  ')}`;
}
function* forComparison({ documents, links, absentTests, trace }) {
    yield* member('tests', (0,_items_test_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .testEntriesOf */ .U2)(documents, links), (entry) => entry);
    yield* member('absentTests', absentTests, (entry) => entry);
    yield* member('testsInDocs', trace ? (0,_trace_trace_js__WEBPACK_IMPORTED_MODULE_5__/* .testsInDocs */ .yH)(trace) : [], (entry) => entry);
    yield* member('supports', [...(trace?.verdicts.linksInDocs ?? [])], ([id, above]) => ({ id, above }));
}
function provenanceJson(provenance) {
    const { repository, commit = null, merge, docsCommit, ref, changedFiles, run, time, version, options, inputs, } = provenance;
    return {
        repository,
        commit,
        merge,
        docsCommit,
        ref,
        changedFiles,
        run: run?.url,
        time,
        version,
        options: Object.fromEntries(options),
        inputs,
    };
}
function changesJson({ tests, requirements }) {
    return {
        tests: Object.fromEntries(_outcome_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .TEST_CHANGES */ .rO.map((kind) => [kind, tests[kind].map(_items_test_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .fullNameOf */ .E4)])),
        requirements: requirements.map((change) => ({ ...change, lostTests: change.lostTests.map(_items_test_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .fullNameOf */ .E4).sort() })),
    };
}
/** One entry at a time, since a deep trace can give more JSON than a string can hold. */
function* member(key, entries, toJson) {
    yield `,\n  "${key}": [`;
    for (const [index, entry] of entries.entries())
        yield `${index > 0 ? ',' : ''}\n    ${indented(toJson(entry), '    ')}`;
    yield entries.length > 0 ? '\n  ]' : ']';
}
function indented(value, margin) {
    return JSON.stringify(value, undefined, 2).replaceAll('\n', `\n${margin}`);
}


/***/ })

};
