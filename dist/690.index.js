export const id = 690;
export const ids = [690];
export const modules = {

/***/ 86690:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderJunitReport: () => (/* binding */ renderJunitReport)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40766);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25514);
/* harmony import */ var _read_reports_own_verdicts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75479);
/* harmony import */ var _chains_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52513);
/* harmony import */ var _deviation_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(74988);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20805);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92736);
/* harmony import */ var _words_run_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96900);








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


/***/ })

};
