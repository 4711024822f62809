export const id = 354;
export const ids = [354,135,955];
export const modules = {

/***/ 135:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ isListOfGroups),
/* harmony export */   parseGroups: () => (/* binding */ parseGroups),
/* harmony export */   readInputGroups: () => (/* binding */ readInputGroups)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9662);
/* harmony import */ var _host_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8955);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8953);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8090);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3750);
/* harmony import */ var _variant_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(499);








const KEYS = (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .numberedIn */ .sM)('inGroup').map(({ name }) => name);
const EXAMPLE = '"- { input: results/arm/*.xml, variant: arm }"';
function isListOfGroups(given) {
    return /^\s*[-[{#]|\n|: /.test(given);
}
function parseGroups(given, workspace) {
    return (0,_host_yaml_js__WEBPACK_IMPORTED_MODULE_2__.parseYaml)(isListOfGroups(given) ? given : (0,_host_yaml_js__WEBPACK_IMPORTED_MODULE_2__.readYamlText)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, given)), 'failsafe');
}
function readInputGroups(values, workspace) {
    const given = values.text('input-groups');
    const isText = isListOfGroups(given);
    const at = (line = 1) => (isText ? `line ${line} of ${values.label('input-groups')}` : `${given}:${line}`);
    const refusal = (line, cause) => new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`At ${at(line)}, ${cause}`);
    let yaml;
    try {
        yaml = parseGroups(given, workspace);
    }
    catch (error) {
        if (error instanceof _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg)
            throw refusal(error.line, `${error.message} Quote a value that starts with * or !.`);
        throw values.refusal('input-groups', `a YAML list, or a file that can be read (${(0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCause */ .zE)(error)})`);
    }
    if (!Array.isArray(yaml.value) || yaml.value.length === 0)
        throw refusal(1, `there is no list. Start each group as in ${EXAMPLE}.`);
    return yaml.value.map((entry, index) => {
        const group = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .asMapping */ .dw)(entry);
        const overrides = new Map();
        for (const [key, value] of Object.entries(group)) {
            const line = yaml.lineAt(index, key);
            if (!KEYS.includes(key))
                throw refusal(line, `the key "${key}" is unknown. Use ${KEYS.join(', ')}.`);
            if (key === 'input' || key === 'tests')
                continue;
            const isLines = (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .optionNamed */ .b7)(key)?.list && Array.isArray(value) && value.every((one) => typeof one === 'string');
            const text = isLines ? value.join('\n') : value;
            if (typeof text !== 'string')
                throw refusal(line, `"${key}" has no single value. Give one.`);
            overrides.set(key, { value: text, label: `"${key}" at ${at(line)}` });
        }
        const patterns = [group.input].flat();
        const isPattern = (pattern) => typeof pattern === 'string' && pattern.trim() !== '';
        if (patterns.length === 0 || !patterns.every(isPattern))
            throw refusal(yaml.lineAt(index), `a group has no patterns as its "input". Write it as in ${EXAMPLE}.`);
        const lines = patterns.flatMap(_values_js__WEBPACK_IMPORTED_MODULE_5__/* .pathLines */ .VS);
        if (lines.every((line) => /^[!#]/.test(line)))
            throw refusal(yaml.lineAt(index), 'a group only excludes. Add a pattern for its reports.');
        const tests = group.tests !== undefined ? [group.tests].flat() : undefined;
        if (tests?.some((pattern) => typeof pattern !== 'string'))
            throw refusal(yaml.lineAt(index, 'tests'), '"tests" is no path or list of paths. Give one.');
        const groupTests = tests?.map(String).flatMap(_values_js__WEBPACK_IMPORTED_MODULE_5__/* .pathLines */ .VS);
        return { patterns: lines, settings: { ...settingsOf(overrides, values), groupTests } };
    });
}
function settingsOf(overrides, values) {
    const settings = (0,_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .readSettings */ .sb)(values.overriddenBy(overrides));
    settings.testedBuild = new Map([...(0,_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .readTestedBuild */ .Ax)(values), ...settings.testedBuild]);
    const own = (0,_variant_js__WEBPACK_IMPORTED_MODULE_6__/* .parseVariant */ .P)(overrides.get('variant')?.value ?? '');
    const ofRun = (0,_variant_js__WEBPACK_IMPORTED_MODULE_6__/* .parseVariant */ .P)(values.text('variant'));
    if (!own)
        return { ...settings, variant: ofRun };
    return {
        ...settings,
        variant: ofRun ? (0,_variant_js__WEBPACK_IMPORTED_MODULE_6__/* .parseVariant */ .P)(`${ofRun.text}-${own.text}`) : own,
        groupFolder: own.slug,
        suffix: settings.suffix && !overrides.has('suffix') ? `${settings.suffix}_${own.id}` : settings.suffix,
    };
}


/***/ }),

/***/ 8307:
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

/***/ 8955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYaml: () => (/* binding */ parseYaml),
/* harmony export */   parseYamlMapping: () => (/* binding */ parseYamlMapping),
/* harmony export */   readYamlFile: () => (/* binding */ readYamlFile),
/* harmony export */   readYamlText: () => (/* binding */ readYamlText)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(766);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4475);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8984);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5514);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9760);








const TOO_LARGE = 'Make it shorter.';
const NO_BREAK_SPACE = /[\u00a0\u2007\u202f]/g;
const AT_EDGE_OF_KEY = /(?<=[{,]")[\u00a0\u2007\u202f](?=[^"]{0,200}":)|[\u00a0\u2007\u202f](?=":)/g;
function parseYaml(text, schema = 'core') {
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .checkSize */ .C1)(text.length, _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_MEGABYTES */ .js.yaml, TOO_LARGE);
    refuseMisleadingSpaces(text, schema);
    return parseAsItIs(text, schema);
}
function refuseMisleadingSpaces(text, schema) {
    const positions = [...text.matchAll(NO_BREAK_SPACE)].map(({ index }) => index);
    if (positions.length === 0)
        return;
    const withPlainSpaces = (part) => part.replace(NO_BREAK_SPACE, ' ');
    const meant = shapeOf(withPlainSpaces(text), schema);
    if (meant === undefined || meant === shapeOf(text, schema))
        return;
    let [low, high] = [0, positions.length - 1];
    while (low < high) {
        const middle = (low + high) >> 1;
        const end = (positions[middle] ?? 0) + 1;
        if (shapeOf(text.slice(0, end) + withPlainSpaces(text.slice(end)), schema) === meant)
            low = middle + 1;
        else
            high = middle;
    }
    throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('this YAML has a no-break space where it needs a plain space.', 'Type the spaces in this line again.', (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .lineFinder */ .ze)(text)(positions[low] ?? 0));
}
function shapeOf(text, schema) {
    const json = (0,_attempt_js__WEBPACK_IMPORTED_MODULE_6__/* .attempt */ .C)(() => JSON.stringify(parseAsItIs(text, schema).value));
    return json?.replace(AT_EDGE_OF_KEY, '?').replace(/\s|\\n/g, '');
}
function parseAsItIs(text, schema) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const source = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutControls */ .DJ)(text)
        .replace(/\r\n?/g, '\n')
        .replace(/^\ufeff+/gm, '');
    const tooDeep = /(?:[[{]\s*(?:[\w"']{0,20}: *)?){101}|(?:[-?] ){101}|^ {500}\S/m.exec(source);
    if (tooDeep) {
        const line = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .lineFinder */ .ze)(source)(tooDeep.index);
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('this YAML nests deeper than 100 levels.', 'Simplify it.', line);
    }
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
        throw notValid(cause, lineCounter.linePos(error.pos[0]).line);
    }
    const pairs = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents) ? document.contents.items : [];
    const last = pairs.at(-1)?.value;
    const endsInBlock = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(last) && last.type?.startsWith('BLOCK') && last.range[1] >= source.length;
    if (endsInBlock && /\S *$/.test(source.slice(-99)))
        last.value = String(last.value).replace(/\n$/, '');
    const keyNodes = new Map(pairs.map(({ key }) => [String(key), key]));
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
        throw notValid((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause));
    }
}
function notValid(cause, line) {
    return new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`this is not valid YAML (${cause}).`, 'Correct the file.', line);
}
function parseYamlMapping(text) {
    const yaml = parseYaml(text);
    const mapping = yaml.value ?? {};
    if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(mapping))
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('this YAML is not a mapping.', 'Write it as "key: value" lines.', 1);
    return Object.entries(mapping).map(([key, value]) => ({
        key,
        value,
        line: yaml.lineAt(key),
        lineAt: (...keys) => yaml.lineAt(key, ...keys),
    }));
}
function readYamlText(file) {
    return (0,_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(file, _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_MEGABYTES */ .js.yaml, TOO_LARGE);
}
function readYamlFile(file, workspace) {
    return (0,_read_js__WEBPACK_IMPORTED_MODULE_4__/* .namingFile */ .Bp)((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(workspace, file), 'Check the path.', () => parseYamlMapping(readYamlText(file)));
}


/***/ }),

/***/ 2354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readProjectFile: () => (/* binding */ readProjectFile)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(766);
/* harmony import */ var _config_input_groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(135);
/* harmony import */ var _config_mention_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9512);
/* harmony import */ var _config_rule_keys_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8307);
/* harmony import */ var _config_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8090);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3750);
/* harmony import */ var _host_attempt_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4475);
/* harmony import */ var _host_limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8984);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5514);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9760);
/* harmony import */ var _host_yaml_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8955);













const TRUTHS = { yes: 'true', on: 'true', no: 'false', off: 'false' };
function readProjectFile(file, workspace) {
    const shown = (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativePath */ .iZ)(workspace, file);
    const { pairs, asText } = (0,_host_read_js__WEBPACK_IMPORTED_MODULE_8__/* .namingFile */ .Bp)(shown, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `Check ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .uK)('config')}.`, () => parse(file), _base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb);
    const project = { options: new Map(), rules: [] };
    for (const pair of pairs) {
        const { key, line = 1 } = pair;
        const refusal = (cause) => new _base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${shown}:${line}: ${cause}`);
        const known = (0,_config_table_js__WEBPACK_IMPORTED_MODULE_4__/* .optionNamed */ .b7)(key);
        if ((0,_config_rule_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .isRuleKey */ .SB)(key)) {
            project.rules.push({ ...pair, file: shown });
        }
        else if (!known) {
            const meant = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_10__/* .nearestName */ .qb)(key, [..._config_table_js__WEBPACK_IMPORTED_MODULE_4__/* .OPTIONS */ .lw.map(({ name }) => name), ..._config_rule_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .RULE_NAMES */ .iU]);
            const cure = meant ? `Did you mean ${meant}?` : 'Use the name of an option, or of a rule.';
            throw refusal(`the key "${key}" is unknown. ${cure}`);
        }
        else if (!(0,_config_table_js__WEBPACK_IMPORTED_MODULE_4__/* .mayStandInFile */ .Tc)(known)) {
            throw refusal(`a project file may not set "${key}", since a pull request can change it. Give it as a flag or an input.`);
        }
        else if (pair.value !== null) {
            const value = textOf(known, asText[key]);
            if (value === undefined)
                throw refusal(`"${key}" has no single value. Give one${known.list ? ', or a list' : ''}.`);
            const use = known.path === 'written' ? 'write' : 'read';
            for (const one of pathsIn(known, value, workspace)) {
                const fault = /^~|[*?[].*\.\./.test(one)
                    ? 'may lead out of the workspace'
                    : (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .faultOfPath */ .JG)(one.replaceAll('\\', '/'), workspace, use);
                if (fault)
                    throw refusal(`"${key}" names ${one}, which ${fault}. Give another path, or give it as a flag or an input.`);
            }
            project.options.set(key, { value, label: `"${key}" at ${shown}:${line}` });
        }
    }
    return project;
}
function parse(file) {
    const text = (0,_host_read_js__WEBPACK_IMPORTED_MODULE_8__/* .readBounded */ .CB)(file, _host_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_MEGABYTES */ .js.settings, 'Make it shorter.');
    return { pairs: (0,_host_yaml_js__WEBPACK_IMPORTED_MODULE_9__.parseYamlMapping)(text), asText: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .asMapping */ .dw)((0,_host_yaml_js__WEBPACK_IMPORTED_MODULE_9__.parseYaml)(text, 'failsafe').value) };
}
function textOf({ value: kind, list }, value) {
    if (typeof value === 'string')
        return kind ? value.trim() : (TRUTHS[value.toLowerCase()] ?? value);
    if (!Array.isArray(value))
        return undefined;
    if (kind === 'YAML')
        return JSON.stringify(value, undefined, 1);
    return list && value.every((line) => typeof line === 'string') ? value.join('\n') : undefined;
}
function pathsIn({ name, path: kind }, value, workspace) {
    if (name === 'input-groups')
        return pathsInGroups(value, workspace);
    return kind ? (0,_config_values_js__WEBPACK_IMPORTED_MODULE_5__/* .pathLines */ .VS)(value).filter((line) => !(kind === 'patterns' && line.startsWith('!'))) : [];
}
function pathsInGroups(value, workspace) {
    if (!(0,_config_input_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .isListOfGroups */ .K)(value) && (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .faultOfPath */ .JG)(value, workspace, 'read'))
        return [value];
    const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .asList */ .DD)((0,_host_attempt_js__WEBPACK_IMPORTED_MODULE_12__/* .attempt */ .C)(() => (0,_config_input_groups_js__WEBPACK_IMPORTED_MODULE_1__.parseGroups)(value, workspace).value)).map(_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .asMapping */ .dw);
    const lines = groups
        .flatMap(({ input, tests }) => [input, tests].flat())
        .flatMap((one) => (typeof one === 'string' ? (0,_config_values_js__WEBPACK_IMPORTED_MODULE_5__/* .pathLines */ .VS)(one) : []));
    return lines.filter((line) => !line.startsWith('!'));
}


/***/ })

};
