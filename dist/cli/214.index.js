export const id = 214;
export const ids = [214];
export const modules = {

/***/ 8214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compareWith: () => (/* binding */ compareWith)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(766);
/* harmony import */ var _compare_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7320);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7099);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(923);
/* harmony import */ var _options_mention_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7432);








function compareWith(baseline, present, inputs, workspace) {
    const changes = (0,_compare_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .changesSince */ .sR)(baseline, present);
    const found = new Set(inputs.files.map((file) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathKey */ .Pn)(file.path)));
    const gaps = changes.vanished.flatMap(({ file, runs }) => {
        const missed = runs.filter((run) => present.sources?.hasTest(run) ?? true);
        if (found.has((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathKey */ .Pn)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, file))) || missed.length === 0)
            return [];
        const names = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(missed.map(_model_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .describeRun */ .vZ));
        return {
            kind: 'missing-input',
            isCertain: false,
            message: `The baseline has the report ${file}, which this run lacks, with ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(names.length, 'test')} of requirements: ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .someOf */ .yU)(names, 3)}.`,
            cure: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `Check that those tests ran. If you deleted them, name the report in ${(0,_options_mention_js__WEBPACK_IMPORTED_MODULE_3__/* .option */ .uK)('accept-gaps')} for this change.`,
        };
    });
    return { changes, gaps };
}


/***/ })

};
