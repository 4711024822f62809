export const id = 684;
export const ids = [684];
export const modules = {

/***/ 8684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  revisionOf: () => (/* binding */ revisionOf)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./src/files/git.ts


function gitIn(folder, ...args) {
    const cwd = external_node_path_default().dirname(process.execPath);
    const { status, stdout } = (0,external_node_child_process_.spawnSync)('git', ['-c', 'core.fsmonitor=', '-C', folder, ...args], {
        cwd,
        encoding: 'utf8',
        maxBuffer: 1 << 29,
    });
    return status === 0 ? stdout : undefined;
}

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
;// CONCATENATED MODULE: ./src/cli/revision.ts



function revisionOf(workspace, docs) {
    const place = external_node_path_default().resolve(workspace, docs);
    const own = rootAbove(workspace);
    const root = own && (0,paths/* isInside */.FK)(own, place) ? own : rootAbove((0,paths/* statIfAny */.k)(place)?.isFile() ? external_node_path_default().dirname(place) : place);
    const ask = (...args) => root && gitIn(root, ...args)?.trim();
    const commit = ask('rev-parse', '--verify', 'HEAD');
    if (!root || !commit)
        return {};
    const status = gitIn(root, '--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all');
    const filesThatAre = (isUntracked) => status
        ?.split('\0')
        .flatMap((line) => (line && line.startsWith('??') === isUntracked ? external_node_path_default().join(root, line.slice(3)) : []));
    return {
        repository: ask('remote', 'get-url', 'origin')?.replace(/(?<=:\/\/).*@|\?.*/gs, ''),
        commit,
        ref: ask('symbolic-ref', '--quiet', 'HEAD'),
        tags: ask('tag', '--points-at', 'HEAD')?.match(/\S+/g) ?? undefined,
        changedFiles: filesThatAre(false),
        untrackedFiles: filesThatAre(true),
    };
}
function rootAbove(folder) {
    const steps = gitIn(folder, 'rev-parse', '--show-cdup');
    return steps === undefined ? undefined : external_node_path_default().resolve(folder, steps.trim());
}


/***/ })

};
