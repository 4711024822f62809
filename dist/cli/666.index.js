export const id = 666;
export const ids = [666];
export const modules = {

/***/ 3666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gatherFacts: () => (/* binding */ gatherFacts)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/host/git.ts
var host_git = __webpack_require__(3086);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(9662);
;// CONCATENATED MODULE: ./src/host/host.ts

function timeOfRun({ SOURCE_DATE_EPOCH: seconds }) {
    if (!seconds)
        return new Date();
    if (/^\d{1,11}$/.test(seconds))
        return new Date(Number(seconds) * 1000);
    throw new message/* UsageError */.eb(`Wrong value ${JSON.stringify(seconds)} for SOURCE_DATE_EPOCH: give whole seconds since 1970, or unset it.`);
}

// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(5514);
;// CONCATENATED MODULE: ./src/apps/cli/revision.ts




function gatherFacts(title, workspace, docs, summaryFile = '') {
    const facts = { title, time: timeOfRun(process.env) };
    const place = external_node_path_default().resolve(workspace, docs);
    const own = rootAbove(workspace);
    const root = own && (0,paths/* isInside */.FK)(own, place) ? own : rootAbove((0,paths/* statIfAny */.k)(place)?.isFile() ? external_node_path_default().dirname(place) : place);
    if (!root)
        return facts;
    const git = (0,host_git/* gitIn */.uM)(root);
    const commit = git('rev-parse', '--verify', 'HEAD')?.trim();
    if (!commit)
        return facts;
    const status = git('--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all');
    const filesThatAre = (isUntracked) => status
        ?.split('\0')
        .flatMap((line) => (line && line.startsWith('??') === isUntracked ? external_node_path_default().join(root, line.slice(3)) : []));
    return {
        repository: git('remote', 'get-url', 'origin')?.replace(/(?<=:\/\/).*@|\?.*|\s+$/gs, ''),
        commit,
        ref: git('symbolic-ref', '--quiet', 'HEAD')?.trim(),
        tags: (0,host_git/* tagsAt */.Hf)(git, 'HEAD'),
        changedFiles: filesThatAre(false),
        untrackedFiles: filesThatAre(true)?.filter((file) => file !== external_node_path_default().resolve(workspace, summaryFile)),
        ...facts,
    };
}
function rootAbove(folder) {
    const steps = (0,host_git/* gitIn */.uM)(folder)('rev-parse', '--show-cdup');
    return steps === undefined ? undefined : external_node_path_default().resolve(folder, steps.trim());
}


/***/ }),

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


/***/ })

};
