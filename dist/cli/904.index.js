export const id = 904;
export const ids = [904];
export const modules = {

/***/ 3086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hf: () => (/* binding */ tagsAt),
/* harmony export */   a5: () => (/* binding */ filesKnownTo),
/* harmony export */   uM: () => (/* binding */ gitIn)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


function gitIn(folder, ...settings) {
    const flags = ['core.fsmonitor=', ...settings].flatMap((setting) => ['-c', setting]);
    const options = { cwd: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(process.execPath), encoding: 'utf8', maxBuffer: 1 << 29 };
    return (...args) => {
        const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', [...flags, '-C', folder, ...args], options);
        return status === 0 ? stdout : undefined;
    };
}
function filesKnownTo(git) {
    const listing = git('ls-files', '-z', '-t', '--cached', '--others', '--exclude-standard');
    if (!listing)
        return undefined;
    const [tracked, untracked] = [[], []];
    for (const line of listing.split('\0').slice(0, -1))
        (line.startsWith('?') ? untracked : tracked).push(line.slice(2));
    return { tracked, untracked };
}
function tagsAt(git, commit) {
    return git('tag', '--points-at', commit)?.match(/\S+/g) ?? undefined;
}


/***/ }),

/***/ 6355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DO: () => (/* binding */ isWrittenIn),
/* harmony export */   E2: () => (/* binding */ anyLanguageOf),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   eX: () => (/* binding */ languageOf),
/* harmony export */   j4: () => (/* binding */ isNamedAsTests)
/* harmony export */ });
const OF_TESTS = {
    c: 'c cc cpp cxx c++ h hh hpp hxx inl ipp tpp ino cu m mm',
    python: 'py',
    rust: 'rs',
    go: 'go',
    java: 'java',
    kotlin: 'kt',
    csharp: 'cs',
    javascript: 'js jsx cjs mjs ts tsx cts mts',
    ruby: 'rb',
    robot: 'robot',
};
const EXTENSIONS = {
    ...OF_TESTS,
    otherJvm: 'scala groovy',
    otherDotnet: 'fs vb',
    php: 'php',
    swift: 'swift',
    pythonStub: 'pyi',
    otherDoxygen: 'dox h++ ch hc',
    shell: 'sh bash zsh ksh',
    otherCode: 'lua sql r kts adb ads zig dart pl t tcl ps1 bats can cin feature resource erl ex exs hs ml f90 sv vhd vhdl jl nim s asm pyx pm vue',
    yaml: 'yml yaml',
    json: 'json jsonc',
};
const OF_TESTS_BY_NAME = /(?:(?<![A-Za-z])(?:(?:unit)?tests?|testing|specs?|TESTS?)|Tests?|Specs?)(?![a-z])|\.(robot|resource|feature)$/;
const BY_EXTENSION = new Map(Object.entries(EXTENSIONS).flatMap(([language, list]) => list.split(' ').map((extension) => [`.${extension}`, language])));
function anyLanguageOf(file) {
    return BY_EXTENSION.get(file.slice(file.lastIndexOf('.')).toLowerCase());
}
function languageOf(file) {
    const language = anyLanguageOf(file);
    return language && language in OF_TESTS ? language : undefined;
}
function isWrittenIn(file, ...languages) {
    const language = anyLanguageOf(file);
    return language !== undefined && languages.includes(language);
}
function isCode(file) {
    return anyLanguageOf(file) !== undefined && !isWrittenIn(file, 'yaml', 'json', 'pythonStub');
}
function isNamedAsTests(file) {
    return OF_TESTS_BY_NAME.test(file);
}


/***/ }),

/***/ 7904:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isBelow: () => (/* binding */ isBelow),
/* harmony export */   listRepository: () => (/* binding */ listRepository),
/* harmony export */   outermost: () => (/* binding */ outermost)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(766);
/* harmony import */ var _host_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3086);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5514);
/* harmony import */ var _host_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4725);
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
