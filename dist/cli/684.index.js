export const id = 684;
export const ids = [684];
export const modules = {

/***/ 7684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderBadge: () => (/* binding */ renderBadge)
/* harmony export */ });
/* harmony import */ var _core_judge_trace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5550);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7416);
/* harmony import */ var _tone_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8087);



const COLOURS = { good: '#1a7f37', open: '#9a6700', bad: '#cf222e' };
const LETTER_WIDTH = 6.2;
const PADDING = 6;
function renderBadge(outcome) {
    const { docs } = outcome.settings;
    const label = docs ? 'requirements' : 'tests';
    const share = docs ? verifiedShare(outcome) : passedShare(outcome);
    const value = outcome.gaps.length > 0 ? `${share}, with gaps` : share;
    const colour = COLOURS[(0,_tone_js__WEBPACK_IMPORTED_MODULE_2__/* .toneOfOutcome */ .yC)(outcome)];
    const [left, right] = [widthOf(label), widthOf(value)];
    const text = (words, start, width) => `<text x="${start + PADDING}" y="14" textLength="${width - 2 * PADDING}">${words}</text>`;
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${label}: ${value}">
<title>${label}: ${value}</title>
<rect width="${left}" height="20" fill="#555"/><rect x="${left}" width="${right}" height="20" fill="${colour}"/>
<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">${text(label, 0, left)}${text(value, left, right)}</g>
</svg>
`;
}
function widthOf(text) {
    return Math.round(text.length * LETTER_WIDTH) + 2 * PADDING;
}
function verifiedShare({ trace }) {
    return trace ? `${Math.floor((0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .percentVerified */ .E0)(trace))}% verified` : 'unknown';
}
function passedShare({ runs }) {
    const passed = runs.filter((run) => (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__/* .statusOf */ .c2)(run) === 'passed').length;
    return runs.length > 0 ? `${Math.floor((100 * passed) / runs.length)}% passed` : 'none';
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
