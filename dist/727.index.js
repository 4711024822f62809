export const id = 727;
export const ids = [727];
export const modules = {

/***/ 62727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderJunitReport: () => (/* binding */ renderJunitReport),
/* harmony export */   renderUnknownJunit: () => (/* binding */ renderUnknownJunit)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40766);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97099);
/* harmony import */ var _judge_chains_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12657);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50923);
/* harmony import */ var _results_own_verdicts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17709);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62752);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80757);







const MAX_REASON_LENGTH = 1000;
const OPENING = `<?xml version="1.0" encoding="UTF-8"?>
<!-- ${_results_own_verdicts_js__WEBPACK_IMPORTED_MODULE_2__/* .VERDICTS_MARK */ .vL}: these are the verdicts of requirements, and no run reads them as test results. -->
`;
const MARK_OF_SUITE = `    <properties><property name="${_results_own_verdicts_js__WEBPACK_IMPORTED_MODULE_2__/* .VERDICTS_MARK */ .vL}" value="1"/></properties>\n`;
function* renderJunitReport(outcome, trace, workspace) {
    const gaps = (0,_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .gapGroups */ .vm)(outcome).map(({ label, text }) => `${label}: ${text}`);
    yield OPENING;
    yield `<testsuites name="Requirements" ${countsOf(trace.requirements)}>\n`;
    for (const { name, requirements } of (0,_progress_js__WEBPACK_IMPORTED_MODULE_4__/* .progressByLevel */ .LS)(trace)) {
        yield `  <testsuite name="${escapeXml(name)}" ${countsOf(requirements)}>\n`;
        yield MARK_OF_SUITE;
        for (const requirement of requirements) {
            const { id, caption, place } = requirement;
            const attributes = {
                classname: name,
                name: `${id} ${caption}`.trim(),
                file: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(workspace, place.file),
            };
            const written = Object.entries(attributes).map(([key, value]) => `${key}="${escapeXml(value)}"`);
            yield `    <testcase ${written.join(' ')} time="0">${resultOf(requirement, trace)}</testcase>\n`;
        }
        if (gaps.length > 0)
            yield `    <system-out>${escapeXml(gaps.join(' '))}</system-out>\n`;
        yield '  </testsuite>\n';
    }
    yield '</testsuites>\n';
}
function* renderUnknownJunit(why) {
    const attributes = 'name="Requirements" tests="1" failures="0" errors="1" skipped="0" time="0"';
    yield `${OPENING}<testsuites ${attributes}>\n  <testsuite ${attributes}>\n${MARK_OF_SUITE}`;
    yield `    <testcase classname="Requirements" name="Verdicts" time="0"><error message="${escapeXml(why)}"/></testcase>\n`;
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
    const chain = (0,_judge_chains_js__WEBPACK_IMPORTED_MODULE_1__/* .chainOf */ .dR)(trace, id);
    const reason = chain.run && !(0,_model_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .isExpectedFailure */ .$B)(chain.run) && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .shorten */ .ml)((0,_model_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .reasonOf */ .A3)(chain.run), MAX_REASON_LENGTH);
    const why = verdict === 'untested' ? 'no test verifies it' : (0,_judge_chains_js__WEBPACK_IMPORTED_MODULE_1__/* .describeChain */ .zx)(chain);
    const message = escapeXml([verdict, why, reason].filter(Boolean).join(': '));
    const element = verdict === 'failed' ? 'failure' : 'skipped';
    return `<${element} message="${message}">${message}</${element}>`;
}
function escapeXml(text) {
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutControls */ .DJ)(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}


/***/ })

};
