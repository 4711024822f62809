export const id = 459;
export const ids = [459,255,796];
export const modules = {

/***/ 53796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYaml: () => (/* binding */ parseYaml),
/* harmony export */   parseYamlMapping: () => (/* binding */ parseYamlMapping),
/* harmony export */   readYamlFile: () => (/* binding */ readYamlFile)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(409);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97099);






const NO_BREAK_SPACE = /[\u00a0\u2007\u202f]/;
const AT_EDGE_OF_KEY = /(?<=[{,]")[\u00a0\u2007\u202f](?=[^"]{0,200}":)|[\u00a0\u2007\u202f](?=":)/g;
function parseYaml(text, schema = 'core') {
    if (NO_BREAK_SPACE.test(text))
        refuseMisleadingSpaces(text, schema);
    return parseAsItIs(text, schema);
}
function refuseMisleadingSpaces(text, schema) {
    const withPlainSpaces = (part) => part.replace(new RegExp(NO_BREAK_SPACE, 'g'), ' ');
    const meant = shapeOf(withPlainSpaces(text), schema);
    if (meant === undefined || meant === shapeOf(text, schema))
        return;
    const positions = [...text.matchAll(new RegExp(NO_BREAK_SPACE, 'g'))].map(({ index }) => index);
    let [low, high] = [0, positions.length - 1];
    while (low < high) {
        const middle = (low + high) >> 1;
        const end = (positions[middle] ?? 0) + 1;
        if (shapeOf(text.slice(0, end) + withPlainSpaces(text.slice(end)), schema) === meant)
            low = middle + 1;
        else
            high = middle;
    }
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('this YAML has a no-break space where it needs a plain space.', 'Type the spaces in this line again.', (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .lineFinder */ .ze)(text)(positions[low] ?? 0));
}
function shapeOf(text, schema) {
    try {
        return JSON.stringify(parseAsItIs(text, schema).value)
            .replace(AT_EDGE_OF_KEY, '?')
            .replace(/\s|\\n/g, '');
    }
    catch {
        return undefined;
    }
}
function parseAsItIs(text, schema) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const source = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutControls */ .DJ)(text)
        .replace(/\r\n?/g, '\n')
        .replace(/^\ufeff+/gm, '');
    const tooDeep = /(?:[[{]\s*(?:[\w"']{0,20}: *)?){101}|(?:[-?] ){101}|^ {500}\S/m.exec(source);
    if (tooDeep)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('this YAML nests deeper than 100 levels.', 'Simplify it.', (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .lineFinder */ .ze)(source)(tooDeep.index));
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(source, {
        lineCounter,
        schema,
        merge: true,
        stringKeys: true,
        prettyErrors: false,
        logLevel: 'silent',
    });
    const [error] = document.errors;
    if (error) {
        const cause = error.code === 'MULTIPLE_DOCS' ? 'it holds more than one document' : error.message;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`this is not valid YAML (${cause}).`, 'Correct the file.', lineCounter.linePos(error.pos[0]).line);
    }
    const last = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents) ? document.contents.items.at(-1)?.value : undefined;
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(last) &&
        last.type?.startsWith('BLOCK') &&
        last.range[1] >= source.length &&
        /\S *$/.test(source.slice(-99))) {
        last.value = String(last.value).replace(/\n$/, '');
    }
    const keyNodes = new Map((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents) ? document.contents.items.map(({ key }) => [String(key), key]) : []);
    function lineAt(...keys) {
        const [parent, last] = [document.getIn(keys.slice(0, -1), true), keys.at(-1)];
        const keyIn = (map) => keys.length === 1 ? keyNodes.get(String(last)) : map.items.find(({ key }) => String(key) === last)?.key;
        const node = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(parent) ? keyIn(parent) : document.getIn(keys, true);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) && node.range)
            return lineCounter.linePos(node.range[0]).line;
        return keys.length > 1 ? lineAt(...keys.slice(0, -1)) : undefined;
    }
    try {
        return { value: document.toJS({ maxAliasCount: 10_000 }), lineAt };
    }
    catch (cause) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`this is not valid YAML (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause)}).`, 'Correct the file.');
    }
}
function parseYamlMapping(text) {
    const yaml = parseYaml(text);
    const mapping = yaml.value ?? {};
    if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(mapping))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('this YAML is not a mapping.', 'Write it as "key: value" lines.', 1);
    return Object.entries(mapping).map(([key, value]) => ({
        key,
        value,
        line: yaml.lineAt(key),
        lineAt: (...keys) => yaml.lineAt(key, ...keys),
    }));
}
function readYamlFile(file, workspace) {
    try {
        return parseYamlMapping((0,_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(file));
    }
    catch (error) {
        const shown = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(workspace, file);
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(error.located(shown));
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${shown} cannot be read: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCause */ .zE)(error)}. Check the path.`);
    }
}


/***/ }),

/***/ 91255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ isListOfGroups),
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







const KEYS = [
    'input',
    'tests',
    'variant',
    'type',
    'prefix',
    'suffix',
    'itemize-suites',
    'log',
    'links',
    'tested-build',
    'max-age',
];
const EXAMPLE = '"- { input: results/arm/*.xml, variant: arm }"';
function isListOfGroups(given) {
    return /^\s*[-[{#]|\n|: /.test(given);
}
function readInputGroups(values, workspace) {
    const given = values.text('input-groups');
    const isText = isListOfGroups(given);
    const at = (line = 1) => (isText ? `line ${line} of ${values.label('input-groups')}` : `${given}:${line}`);
    const refusal = (line, cause) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`At ${at(line)}, ${cause}`);
    let yaml;
    try {
        yaml = (0,_files_yaml_js__WEBPACK_IMPORTED_MODULE_3__.parseYaml)(isText ? given : (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, given)), 'failsafe');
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
            if (key === 'input' || key === 'tests')
                continue;
            const isLines = key === 'tested-build' && Array.isArray(value) && value.every((one) => typeof one === 'string');
            if (isLines || typeof value === 'string')
                overrides.set(key, { value: [value].flat().join('\n'), label: `"${key}" at ${at(line)}` });
            else
                throw refusal(line, `"${key}" has no single value. Give one.`);
        }
        if (patterns.length === 0 ||
            !patterns.every((pattern) => typeof pattern === 'string' && pattern.trim() !== ''))
            throw refusal(yaml.lineAt(index), `a group has no patterns as its "input". Write it as in ${EXAMPLE}.`);
        const lines = patterns.flatMap(_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .pathLines */ .VS);
        if (lines.every((line) => /^[!#]/.test(line)))
            throw refusal(yaml.lineAt(index), 'a group only excludes. Add a pattern for its reports.');
        const tests = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(group) && group.tests !== undefined ? [group.tests].flat() : undefined;
        if (tests?.some((pattern) => typeof pattern !== 'string'))
            throw refusal(yaml.lineAt(index, 'tests'), '"tests" is no path or list of paths. Give one.');
        return {
            patterns: lines,
            settings: { ...settingsOf(overrides, values), groupTests: tests?.map(String).flatMap(_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .pathLines */ .VS) },
        };
    });
}
function settingsOf(overrides, values) {
    const settings = (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .readSettings */ .sb)(values.overriddenBy(overrides));
    settings.testedBuild = new Map([...(0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .readTestedBuild */ .Ax)(values), ...settings.testedBuild]);
    const [own, ofRun] = [(0,_variant_js__WEBPACK_IMPORTED_MODULE_5__/* .parseVariant */ .P)(overrides.get('variant')?.value ?? ''), (0,_variant_js__WEBPACK_IMPORTED_MODULE_5__/* .parseVariant */ .P)(values.text('variant'))];
    if (!own)
        return { ...settings, variant: ofRun };
    return {
        ...settings,
        variant: ofRun ? (0,_variant_js__WEBPACK_IMPORTED_MODULE_5__/* .parseVariant */ .P)(`${ofRun.text}-${own.text}`) : own,
        groupFolder: own.slug,
        suffix: settings.suffix && !overrides.has('suffix') ? `${settings.suffix}_${own.id}` : settings.suffix,
    };
}


/***/ }),

/***/ 5459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readProjectFile: () => (/* binding */ readProjectFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(29662);
/* harmony import */ var _base_nearest_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(18859);
/* harmony import */ var _files_confinement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29787);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(409);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97099);
/* harmony import */ var _files_yaml_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53796);
/* harmony import */ var _options_input_groups_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91255);
/* harmony import */ var _options_mention_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7432);
/* harmony import */ var _options_settings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(96933);
/* harmony import */ var _options_table_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1434);
/* harmony import */ var _sphinx_conf_rule_keys_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(42856);
/* harmony import */ var _sphinx_limits_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(76316);















const TRUTHS = { yes: 'true', on: 'true', no: 'false', off: 'false' };
function readProjectFile(file, workspace) {
    const shown = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)(workspace, file);
    const { pairs, asText } = parse(file, shown);
    const project = { options: new Map(), rules: [] };
    for (const pair of pairs) {
        const { key, line = 1 } = pair;
        const refusal = (cause) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${shown}:${line}: ${cause}`);
        const known = _options_table_js__WEBPACK_IMPORTED_MODULE_9__/* .OPTIONS */ .lw.find(({ name }) => name === key);
        if ((0,_sphinx_conf_rule_keys_js__WEBPACK_IMPORTED_MODULE_10__/* .isRuleKey */ .SB)(key)) {
            project.rules.push({ ...pair, file: shown });
        }
        else if (!known) {
            const meant = (0,_base_nearest_js__WEBPACK_IMPORTED_MODULE_12__/* .nearestName */ .q)(key, [..._options_table_js__WEBPACK_IMPORTED_MODULE_9__/* .OPTIONS */ .lw.map(({ name }) => name), ..._sphinx_conf_rule_keys_js__WEBPACK_IMPORTED_MODULE_10__/* .RULE_NAMES */ .iU]);
            throw refusal(`the key "${key}" is unknown. ${meant ? `Did you mean ${meant}?` : 'Use the name of an option, or of a rule.'}`);
        }
        else if (!(0,_options_table_js__WEBPACK_IMPORTED_MODULE_9__/* .mayStandInFile */ .Tc)(known)) {
            throw refusal(`a project file may not set "${key}", since a pull request can change it. Give it as a flag or an input.`);
        }
        else if (pair.value !== null) {
            const value = textOf(known, asText[key]);
            if (value === undefined)
                throw refusal(`"${key}" has no single value. Give one${_options_table_js__WEBPACK_IMPORTED_MODULE_9__/* .LIST_OPTIONS */ .yU.includes(key) ? ', or a list' : ''}.`);
            const use = _options_table_js__WEBPACK_IMPORTED_MODULE_9__/* .WRITTEN_OPTIONS */ .VC.includes(key) ? 'write' : 'read';
            for (const one of pathsIn(key, value, workspace)) {
                const fault = /^~|[*?[].*\.\./.test(one)
                    ? 'may lead out of the workspace'
                    : (0,_files_confinement_js__WEBPACK_IMPORTED_MODULE_2__/* .faultOfPath */ .J)(one.replaceAll('\\', '/'), workspace, use);
                if (fault)
                    throw refusal(`"${key}" names ${one}, which ${fault}. Give another path, or give it as a flag or an input.`);
            }
            project.options.set(key, { value, label: `"${key}" at ${shown}:${line}` });
        }
    }
    return project;
}
function parse(file, shown) {
    try {
        const text = (0,_sphinx_limits_js__WEBPACK_IMPORTED_MODULE_11__/* .readBounded */ .CB)(file, _sphinx_limits_js__WEBPACK_IMPORTED_MODULE_11__/* .MAX_SETTINGS_MEGABYTES */ .rv);
        return { pairs: (0,_files_yaml_js__WEBPACK_IMPORTED_MODULE_5__.parseYamlMapping)(text), asText: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .asMapping */ .dw)((0,_files_yaml_js__WEBPACK_IMPORTED_MODULE_5__.parseYaml)(text, 'failsafe').value) };
    }
    catch (error) {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(error.located(shown));
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb((0,_base_message_js__WEBPACK_IMPORTED_MODULE_14__/* .say */ .cv) `${shown} cannot be read: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCause */ .zE)(error)}. Check ${(0,_options_mention_js__WEBPACK_IMPORTED_MODULE_7__/* .option */ .uK)('config')}.`);
    }
}
function textOf({ name, value: takesValue }, value) {
    if (typeof value === 'string')
        return takesValue ? value.trim() : (TRUTHS[value.toLowerCase()] ?? value);
    if (!Array.isArray(value))
        return undefined;
    if (name === 'input-groups')
        return JSON.stringify(value, undefined, 1);
    return _options_table_js__WEBPACK_IMPORTED_MODULE_9__/* .LIST_OPTIONS */ .yU.includes(name) && value.every((line) => typeof line === 'string') ? value.join('\n') : undefined;
}
function pathsIn(key, value, workspace) {
    if (key === 'input-groups')
        return pathsInGroups(value, workspace);
    const isPath = _options_table_js__WEBPACK_IMPORTED_MODULE_9__/* .WRITTEN_OPTIONS */ .VC.includes(key) || ['input', 'docs', 'tests', 'conf', 'trace-config'].includes(key);
    const hasExclusions = key === 'input' || key === 'tests';
    return isPath ? (0,_options_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .pathLines */ .VS)(value).filter((line) => !(hasExclusions && line.startsWith('!'))) : [];
}
function pathsInGroups(value, workspace) {
    const isFile = !(0,_options_input_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .isListOfGroups */ .K)(value);
    if (isFile && (0,_files_confinement_js__WEBPACK_IMPORTED_MODULE_2__/* .faultOfPath */ .J)(value, workspace, 'read'))
        return [value];
    try {
        const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .asList */ .DD)((0,_files_yaml_js__WEBPACK_IMPORTED_MODULE_5__.parseYaml)(isFile ? (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, value)) : value, 'failsafe').value).map(_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .asMapping */ .dw);
        const lines = groups
            .flatMap(({ input, tests }) => [input, tests].flat())
            .flatMap((one) => (typeof one === 'string' ? (0,_options_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .pathLines */ .VS)(one) : []));
        return lines.filter((line) => !line.startsWith('!'));
    }
    catch {
        return [];
    }
}


/***/ }),

/***/ 42856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ OWN_KEYS),
/* harmony export */   SB: () => (/* binding */ isRuleKey),
/* harmony export */   Su: () => (/* binding */ SETTING_PREFIXES),
/* harmony export */   iU: () => (/* binding */ RULE_NAMES)
/* harmony export */ });
/* unused harmony export SPHINX_KEYS */
const OWN_KEYS = {
    supports: { shape: 'list', help: 'The relations along which evidence flows.' },
    'requirement-attributes': {
        shape: 'mapping',
        help: 'A regex for each attribute. Only the items that match count as requirements.',
    },
    'stored-reports': { shape: 'list', help: "Patterns of report documents in the docs that count beside this run's." },
    'link-properties': { shape: 'list', help: 'The properties and labels by which a test names requirements.' },
    informative: {
        shape: 'mapping',
        help: 'A regex for `id` or for attributes. The items that match pass evidence on, and are not counted.',
    },
    withdrawn: { shape: 'mapping', help: 'A regex for `id` or for attributes. The items that match take no part.' },
    'required-tests': {
        shape: 'required tests',
        help: 'The types of test, the variants and the direct tests that the selected requirements need.',
    },
    'required-parents': { shape: 'selections', help: 'The items that must be linked to an item above them.' },
    deviations: {
        shape: 'deviations',
        help: 'Tests that may fail, and requirements that may lack tests, without closing a gate.',
    },
    tags: { shape: 'list', help: 'The Sphinx tags of the build.' },
    'code-comments': { shape: 'list', help: 'Patterns of the source files whose comments hold items.' },
    'generated-pages': { shape: 'list', help: 'Patterns of toctree entries that a later step generates.' },
    'requirement-types': { shape: 'list', help: 'The types of sphinx-needs that are requirements.' },
    'test-types': { shape: 'list', help: 'The types of sphinx-needs that are test cases.' },
};
const SPHINX_KEYS = [
    'extensions',
    'myst_enable_extensions',
    'myst_fence_as_directive',
    'source_suffix',
    'include_patterns',
    'exclude_patterns',
    'templates_path',
    'html_static_path',
    'html_extra_path',
];
const SETTING_PREFIXES = ['traceability_', 'dox_trace_', 'needs_', 'src_trace_'];
const RULE_NAMES = [...Object.keys(OWN_KEYS), ...SPHINX_KEYS];
function isRuleKey(key) {
    return RULE_NAMES.includes(key) || SETTING_PREFIXES.some((prefix) => key.startsWith(prefix));
}


/***/ }),

/***/ 76316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ readBounded),
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   HH: () => (/* binding */ MAX_SOURCE_MEGABYTES),
/* harmony export */   Lo: () => (/* binding */ MAX_INCLUDES),
/* harmony export */   lr: () => (/* binding */ MAX_DEPTH),
/* harmony export */   rv: () => (/* binding */ MAX_SETTINGS_MEGABYTES)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(409);



const MAX_SOURCE_MEGABYTES = 200;
const MAX_SETTINGS_MEGABYTES = 1;
const MAX_DEPTH = 100;
const MAX_INCLUDES = 10_000;
function readBounded(file, megabytes) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file);
    if (stats.size > megabytes * 2 ** 20)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`it is larger than the limit of ${megabytes} MB`);
    if (!stats.isFile() && !stats.isDirectory())
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('it is no regular file');
    return (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(file);
}
function tooDeep(line) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`it nests deeper than the limit of ${MAX_DEPTH} levels`, undefined, line);
}


/***/ })

};
