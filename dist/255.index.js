export const id = 255;
export const ids = [255];
export const modules = {

/***/ 91255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readInputGroups: () => (/* binding */ readInputGroups)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(409);
/* harmony import */ var _files_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53796);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96933);
/* harmony import */ var _variant_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43923);







const KEYS = ['input', 'variant', 'type', 'prefix', 'suffix', 'itemize-suites', 'log', 'links'];
const EXAMPLE = '"- { input: results/arm/*.xml, variant: arm }"';
function readInputGroups(values, workspace) {
    const given = values.text('input-groups');
    const isText = /^\s*[-[{#]|\n|: /.test(given);
    const at = (line = 1) => (isText ? `line ${line} of ${values.label('input-groups')}` : `${given}:${line}`);
    const refusal = (line, cause) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`At ${at(line)}, ${cause}`);
    let yaml;
    try {
        yaml = (0,_files_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .hN)(isText ? given : (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, given)), 'failsafe');
    }
    catch (error) {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg)
            throw refusal(error.line, `${error.message} Quote a value that starts with * or !.`);
        throw values.refusal('input-groups', `a YAML list, or a file that can be read (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCause */ .zE)(error)})`);
    }
    if (!Array.isArray(yaml.value) || yaml.value.length === 0)
        throw refusal(1, `there is no list. Start each group as in ${EXAMPLE}.`);
    return yaml.value.map((group, index) => {
        const patterns = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(group) ? [group.input].flat() : [];
        const overrides = new Map();
        for (const [key, value] of Object.entries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(group) ? group : {})) {
            const line = yaml.lineAt(index, key);
            if (!KEYS.includes(key))
                throw refusal(line, `the key "${key}" is unknown. Use ${KEYS.join(', ')}.`);
            if (typeof value === 'string')
                overrides.set(key, { value, label: `"${key}" at ${at(line)}` });
            else if (key !== 'input')
                throw refusal(line, `"${key}" has no single value. Give one.`);
        }
        if (patterns.length === 0 ||
            !patterns.every((pattern) => typeof pattern === 'string' && pattern.trim() !== ''))
            throw refusal(yaml.lineAt(index), `a group has no patterns as its "input". Write it as in ${EXAMPLE}.`);
        const lines = patterns.flatMap((text) => text.trim().split(/\s*\n\s*/));
        if (lines.every((line) => /^[!#]/.test(line)))
            throw refusal(yaml.lineAt(index), 'a group only excludes. Add a pattern for its reports.');
        return {
            patterns: lines,
            settings: settingsOf(overrides, values),
        };
    });
}
function settingsOf(overrides, values) {
    const settings = (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .readSettings */ .s)(values.overriddenBy(overrides));
    const [own, ofRun] = [(0,_variant_js__WEBPACK_IMPORTED_MODULE_5__/* .parseVariant */ .P)(overrides.get('variant')?.value ?? ''), (0,_variant_js__WEBPACK_IMPORTED_MODULE_5__/* .parseVariant */ .P)(values.text('variant'))];
    if (!own)
        return { ...settings, variant: ofRun };
    return {
        ...settings,
        // The jobs of a matrix must stay apart as well.
        variant: ofRun ? (0,_variant_js__WEBPACK_IMPORTED_MODULE_5__/* .parseVariant */ .P)(`${ofRun.text}-${own.text}`) : own,
        groupFolder: own.slug,
        // A suffix takes the variant's place in IDs, and the run's is the same for all groups.
        suffix: settings.suffix && !overrides.has('suffix') ? `${settings.suffix}_${own.id}` : settings.suffix,
    };
}


/***/ })

};
