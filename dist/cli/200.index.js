export const id = 200;
export const ids = [200];
export const modules = {

/***/ 1200:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   namedByResults: () => (/* binding */ namedByResults)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5514);
/* harmony import */ var _discover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1979);



function namedByResults(files, rows) {
    if (files.length === 0)
        return [];
    const pathsOf = ({ className, file = '' }) => [className, (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(file.replaceAll('\\', '/'))];
    const paths = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(rows.flatMap(pathsOf)).map((one) => one.split(/::|[./\\$]/));
    const byName = new Map();
    for (const names of paths)
        for (const name of names)
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .append */ .BC)(byName, name, names);
    return files.filter((file) => {
        const names = (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(file).split('/');
        const tail = `/${names.slice((0,_discover_js__WEBPACK_IMPORTED_MODULE_1__/* .outermostForeign */ .S6)(file).split('/').length - 1).join('/')}/`;
        return byName.get(names.at(-1) ?? '')?.some((other) => `/${other.join('/')}/`.includes(tail));
    });
}


/***/ })

};
