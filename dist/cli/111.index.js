export const id = 111;
export const ids = [111];
export const modules = {

/***/ 5111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   provenanceOf: () => (/* binding */ provenanceOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(766);
/* harmony import */ var _base_version_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2301);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8953);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5514);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9760);








async function provenanceOf(assessment, outputs, host) {
    const { inputs, settings, workspace, project, sources } = assessment;
    const resolve = (file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(workspace, file);
    const shown = (file) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(workspace, file);
    const described = (kind, files = []) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(files.map(resolve))
        .map((file) => ({ file: shown(file), kind, sha256: sha256Of(file) }))
        .sort((left, right) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(left.file, right.file));
    const existing = (...files) => files.filter((file) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .statIfAny */ .k)(resolve(file))?.isFile());
    const { changedFiles, untrackedFiles = [], ...facts } = await host.gatherFacts();
    const reports = inputs.files.flatMap(({ path: file, refusal }) => (refusal ? [] : file));
    const without = (files, expected) => {
        const keys = new Set(expected.map((file) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathKey */ .Pn)(resolve(file))));
        return files.filter((file) => !keys.has((0,_host_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathKey */ .Pn)(file)));
    };
    const added = without(untrackedFiles, [...reports, settings.baseline]);
    const options = [...settings.deciding, ...(project?.rules.stated ?? [])];
    const ownFiles = [settings.projectFile, settings.traceConfig, settings.docs && settings.heedsLock ? _config_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCK_FILE */ .FI : ''];
    const testSources = sources?.all.flatMap(({ links }) => links.flatMap(({ place }) => place?.file ?? []));
    return {
        ...facts,
        changedFiles: changedFiles && without([...changedFiles, ...added], outputs).map(shown),
        version: _base_version_js__WEBPACK_IMPORTED_MODULE_7__/* .VERSION */ .x,
        options: options.map(([name, value]) => [name, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .blankSecrets */ .Gr)(value, host.secrets)]),
        inputs: [
            ...described('report', reports),
            ...described('settings', existing(...ownFiles, new Map(options).get('input-groups') ?? '')),
            ...described('baseline', existing(settings.baseline)),
            ...described('docs', project?.docs.files),
            ...described('test source', testSources),
        ],
    };
}
function sha256Of(file) {
    if (!(0,_host_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .statIfAny */ .k)(file)?.isFile())
        return null;
    try {
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
        for (const chunk of (0,_host_read_js__WEBPACK_IMPORTED_MODULE_4__/* .fileBytes */ .sG)(file)())
            hash.update(chunk);
        return hash.digest('hex');
    }
    catch {
        return null;
    }
}


/***/ })

};
