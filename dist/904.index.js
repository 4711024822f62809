export const id = 904;
export const ids = [904];
export const modules = {

/***/ 27904:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isBelow: () => (/* binding */ isBelow),
/* harmony export */   listRepository: () => (/* binding */ listRepository),
/* harmony export */   outermost: () => (/* binding */ outermost)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40766);
/* harmony import */ var _host_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93086);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25514);
/* harmony import */ var _host_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14725);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6355);







function listRepository(workspace, onProgress) {
    const known = (0,_host_git_js__WEBPACK_IMPORTED_MODULE_1__/* .filesKnownTo */ .a5)((0,_host_git_js__WEBPACK_IMPORTED_MODULE_1__/* .gitIn */ .uM)(workspace));
    const mayMatter = (file) => /\.(rst|md)$/i.test(file) || (0,_model_language_js__WEBPACK_IMPORTED_MODULE_4__/* .isCode */ ._m)(file);
    const [tracked, untracked] = [known && new Set(known.tracked), new Set(known?.untracked)];
    const files = filesOf(workspace, tracked, onProgress);
    const isIgnored = (file) => tracked ? !tracked.has(file) && !untracked.has(file) : (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .liesIn */ .z$)('built', file);
    const isVendored = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoized */ .x)((folder) => (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .liesIn */ .z$)('vendored', folder));
    const isOwn = (file) => !isVendored(file.slice(0, file.lastIndexOf('/') + 1)) && !isIgnored(file);
    return { workspace, onProgress, files, ownFiles: files.filter((file) => mayMatter(file) && isOwn(file)), tracked };
}
function filesOf(workspace, tracked, onProgress) {
    const enters = (folder) => !(0,_host_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .isNamedAs */ .Wr)('installed', folder) && !(0,_host_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .isVirtualEnvironment */ .rr)(folder);
    const follows = (link) => node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(link) === 'bazel-testlogs' && !tracked?.has((0,_host_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(workspace, link));
    const files = [];
    for (const { name, isFolder, isRegularFile } of (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(workspace, { enters, follows })) {
        if (isFolder)
            onProgress(`Searching: ${name}`);
        if (isRegularFile)
            files.push(name);
    }
    return files;
}
function isBelow(folder, file) {
    return folder === '.' || file.startsWith(`${folder}/`);
}
function outermost(folders) {
    const all = new Set(folders);
    const hasParent = (folder) => folder.split('/').some((_, index, parts) => all.has(parts.slice(0, index).join('/')));
    return [...all].filter((folder) => !hasParent(folder)).sort(_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6);
}


/***/ })

};
