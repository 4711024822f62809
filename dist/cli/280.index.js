export const id = 280;
export const ids = [280];
export const modules = {

/***/ 7280:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pagesLeftBehind: () => (/* binding */ pagesLeftBehind)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3156);
/* harmony import */ var _host_attempt_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4475);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5514);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9760);
/* harmony import */ var _host_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4725);
/* harmony import */ var _read_docs_handwritten_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2054);
/* harmony import */ var _read_reports_read_results_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6531);
/* harmony import */ var _read_stored_parse_page_notes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3753);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8893);










const TITLE_WITH_VARIANT = /^ *\w+ Test Report for .*\)\r?$/m;
function pagesLeftBehind(plan, { groups }, workspace) {
    if ((0,_host_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statIfAny */ .k)(plan.output)?.isFile())
        return {
            leftBehind: plan.documents.length === 0 && (0,_read_docs_handwritten_js__WEBPACK_IMPORTED_MODULE_4__/* .isGeneratedPage */ .FI)(plan.output) ? [plan.output] : [],
            withoutReport: [],
        };
    const leftBehind = plan.unwritten.map((page) => page.path).filter(_read_docs_handwritten_js__WEBPACK_IMPORTED_MODULE_4__/* .isGeneratedPage */ .FI);
    const withoutReport = [];
    const planned = new Set([...plan.documents, ...plan.unwritten].map((page) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathKey */ .Pn)(page.path)));
    const read = new Set((0,_plan_js__WEBPACK_IMPORTED_MODULE_7__/* .reportsIn */ .dl)(plan).map(({ input }) => input));
    const replacedRuns = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .lazily */ .qy)(() => new Set(plan.documents.map((document) => (0,_read_stored_parse_page_notes_js__WEBPACK_IMPORTED_MODULE_6__/* .originOfPage */ .V)((0,_host_read_js__WEBPACK_IMPORTED_MODULE_2__/* .textOrEmpty */ ._c)(document.path))?.run)));
    for (const { lookups, settings } of groups.filter((group) => group.lookups.length > 0)) {
        const barren = lookups
            .filter(({ files }) => !files.some((file) => read.has(file) || isUnreadable(file)))
            .map(soughtBy);
        const sought = lookups.map(soughtBy);
        const files = (0,_host_attempt_js__WEBPACK_IMPORTED_MODULE_9__/* .attempt */ .C)(() => (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .filesBelow */ .DR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(plan.output, settings.groupFolder ?? ''), _host_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .isForeign */ .jq)) ?? [];
        for (const page of files.filter((file) => file.endsWith('.rst') && !planned.has((0,_host_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathKey */ .Pn)(file)) && (0,_read_docs_handwritten_js__WEBPACK_IMPORTED_MODULE_4__/* .isGeneratedPage */ .FI)(file))) {
            const text = (0,_host_read_js__WEBPACK_IMPORTED_MODULE_2__/* .textOrEmpty */ ._c)(page);
            if (!settings.variant && TITLE_WITH_VARIANT.test(text))
                continue;
            const origin = (0,_read_stored_parse_page_notes_js__WEBPACK_IMPORTED_MODULE_6__/* .originOfPage */ .V)(text);
            if (!origin) {
                const fits = ({ stem }) => stem ? stem === (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .stemOf */ .Vc)(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(page)) : barren.length === lookups.length;
                if (barren.some(fits))
                    leftBehind.push(page);
                continue;
            }
            const reports = origin.reports.map((report) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, report));
            if (reports.some(_host_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statIfAny */ .k))
                continue;
            const isIn = (places) => reports.some((report) => places.some((one) => wouldFind(one, report)));
            const isOfThisJob = isIn(barren) || replacedRuns().has(origin.run);
            if (isOfThisJob)
                leftBehind.push(page);
            if (!isIn(barren) && (isOfThisJob || isIn(sought)))
                withoutReport.push(page);
        }
    }
    return { leftBehind: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(leftBehind), withoutReport: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(withoutReport) };
}
function isUnreadable({ path: file, isNamed }) {
    return isNamed && (0,_read_reports_read_results_js__WEBPACK_IMPORTED_MODULE_5__/* .hasReportExtension */ .K)(file) && (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statIfAny */ .k)(file) !== undefined;
}
function wouldFind({ place, stem }, report) {
    return (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(place, report) && (!stem || stem === (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .stemOf */ .Vc)(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(report)));
}
function soughtBy({ name, base, files: [file] }) {
    const last = node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(name.replaceAll('"', ''));
    if ((0,_read_reports_read_results_js__WEBPACK_IMPORTED_MODULE_5__/* .hasReportExtension */ .K)(last) && !/[*?[{]/.test(last))
        return { place: base, stem: (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .stemOf */ .Vc)(last) };
    return { place: file?.isNamed ? file.path : base };
}


/***/ }),

/***/ 5059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ mappingOf),
/* harmony export */   W: () => (/* binding */ parseJsonAs)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7934);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);


function mappingOf(shape) {
    return valibot__WEBPACK_IMPORTED_MODULE_0__/* .custom */ .IeY((mapping) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(mapping) && Object.values(mapping).every((value) => valibot__WEBPACK_IMPORTED_MODULE_0__.is(shape, value)));
}
function parseJsonAs(shape, text) {
    const { success, output } = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qFJ(), shape), text);
    return success ? output : undefined;
}


/***/ }),

/***/ 3753:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ parseGap),
/* harmony export */   V: () => (/* binding */ originOfPage)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7934);
/* harmony import */ var _host_shape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5059);
/* harmony import */ var _model_notice_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6893);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7724);




const GAP = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ isCertain: valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(), message: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), cure: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), source: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()) });
const ORIGIN = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ reports: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()), run: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
const ORIGIN_COMMENT = new RegExp(String.raw `^ *\.\. ${_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .ORIGIN_MARKER */ .Sd} *\r?\n(.*)`, 'm');
const DAMAGED = { isCertain: false, message: 'The comment on a gap is damaged.', cure: 'Run those tests again.' };
function parseGap([head = '', ...rest]) {
    if (!head.startsWith(_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .GAP_MARKER */ .YA))
        return undefined;
    const word = head.slice(_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .GAP_MARKER */ .YA.length).trim();
    const kind = _model_notice_js__WEBPACK_IMPORTED_MODULE_0__/* .GAP_KINDS */ .zG.find((known) => known === word) ?? 'missing-input';
    return { kind, ...((0,_host_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJsonAs */ .W)(GAP, rest.map((line) => line.trim()).join(' ')) ?? DAMAGED) };
}
function originOfPage(rst) {
    return (0,_host_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJsonAs */ .W)(ORIGIN, ORIGIN_COMMENT.exec(rst)?.[1] ?? '');
}


/***/ })

};
