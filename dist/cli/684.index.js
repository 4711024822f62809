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


/** What git prints in a folder, without running its file system hook. Nothing if it fails, or is not installed. */
function gitIn(folder, ...args) {
    // Windows looks for a program in the current folder first, and the workspace may hold a stranger's files.
    const cwd = external_node_path_default().dirname(process.execPath);
    const { status, stdout } = (0,external_node_child_process_.spawnSync)('git', ['-c', 'core.fsmonitor=', '-C', folder, ...args], {
        cwd,
        encoding: 'utf8',
        maxBuffer: 1 << 29,
    });
    return status === 0 ? stdout : undefined;
}

;// CONCATENATED MODULE: ./src/cli/revision.ts


/** What git knows of the workspace. */
function revisionOf(workspace) {
    const ask = (...args) => gitIn(workspace, ...args)?.trim();
    const commit = ask('rev-parse', '--verify', 'HEAD');
    if (!commit)
        return {};
    const root = external_node_path_default().resolve(workspace, ask('rev-parse', '--show-cdup') ?? '');
    const status = gitIn(workspace, '--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all');
    return {
        // An address may hold a password or a token.
        repository: ask('remote', 'get-url', 'origin')?.replace(/(?<=:\/\/).*@|\?.*/gs, ''),
        commit,
        ref: ask('symbolic-ref', '--quiet', 'HEAD'),
        changedFiles: status
            ?.split('\0')
            .filter(Boolean)
            .map((line) => external_node_path_default().join(root, line.slice(3))),
    };
}


/***/ })

};
