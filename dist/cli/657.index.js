export const id = 657;
export const ids = [657,904];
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


/***/ }),

/***/ 3038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   staleReports: () => (/* binding */ staleReports)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9662);
/* harmony import */ var _config_mention_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9512);
/* harmony import */ var _host_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3086);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5514);
/* harmony import */ var _host_walk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4725);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6355);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7904);









const TOLERANCE_MS = 10_000;
const MAX_PATHS = 100;
const MARK_OF_SITE = 'searchindex.js';
function staleReports(reports, tests, docs, repository) {
    const { workspace, tracked } = repository;
    const shown = (file) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)(workspace, node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, file));
    const dated = (name) => {
        const stats = (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .statIfAny */ .k)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, name));
        return stats?.isFile() ? { name, time: stats.mtimeMs } : [];
    };
    const names = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...sourcesOfProduct(repository, docs.map(shown)), ...tests.map(shown).filter(_model_language_js__WEBPACK_IMPORTED_MODULE_6__/* .isCode */ ._m)]);
    const sources = names.flatMap(dated).sort((left, right) => right.time - left.time);
    const isBefore = (report, source) => report.time + TOLERANCE_MS < (source?.time ?? 0);
    const old = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(reports.map(shown))
        .flatMap(dated)
        .filter((report) => isBefore(report, sources[0]));
    const committed = old.flatMap(({ name }) => (tracked?.has(name) ? name : []));
    const changed = committed.length > 0 ? changedSince(committed, workspace) : undefined;
    const isUnchanged = ({ name }) => !!changed && !!tracked?.has(name) && !changed.has(name);
    const lastChanged = sources.find((source) => !isUnchanged(source));
    return old.flatMap((report) => {
        const source = isUnchanged(report) ? lastChanged : sources[0];
        if (!source || !isBefore(report, source))
            return [];
        return {
            kind: 'stale-report',
            isCertain: false,
            about: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, report.name),
            message: `${report.name} was written before ${source.name} last changed.`,
            cure: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `Run the tests again. If your build tool caches reports, add stale-report to ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .uK)('accept-gaps')}.`,
        };
    });
}
function sourcesOfProduct({ files, ownFiles, tracked }, docs) {
    const sites = files.filter((file) => file.endsWith(`/${MARK_OF_SITE}`)).map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file));
    const ofDocs = [...docs, 'docs', 'doc', '_static', ...sites].filter((folder) => folder !== '.');
    const isOfDocs = (file) => file === 'conf.py' || ofDocs.some((folder) => (0,_repository_js__WEBPACK_IMPORTED_MODULE_7__.isBelow)(folder, file));
    const isBuilt = (file) => (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .liesIn */ .z$)('built', file) && !tracked?.has(file);
    const isSample = (file) => (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .isNamedAs */ .Wr)('samples', file.split('/')[0] ?? '');
    return ownFiles.filter((file) => (0,_model_language_js__WEBPACK_IMPORTED_MODULE_6__/* .isCode */ ._m)(file) && !isOfDocs(file) && !isBuilt(file) && !isSample(file));
}
function changedSince(reports, workspace) {
    const git = (0,_host_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitIn */ .uM)(workspace);
    const isFreshClone = git('reflog', '-1', '--format=%gs')?.startsWith('clone: ');
    const lastCommit = () => git('--literal-pathspecs', 'log', '-1', '--format=%H', '--', ...reports.slice(0, MAX_PATHS))?.trim();
    const commit = isFreshClone ? 'HEAD' : lastCommit();
    const listing = commit ? git('diff', '--name-only', '--relative', '--no-renames', '-z', commit, '--') : undefined;
    return listing === undefined ? undefined : new Set(listing.split('\0'));
}


/***/ })

};
