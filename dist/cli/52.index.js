export const id = 52;
export const ids = [52,955];
export const modules = {

/***/ 5059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ mappingOf),
/* harmony export */   W: () => (/* binding */ parseJsonAs)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7934);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);


function mappingOf(shape) {
    return valibot__WEBPACK_IMPORTED_MODULE_0__/* .custom */ .IeY((mapping) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(mapping) && Object.values(mapping).every((value) => valibot__WEBPACK_IMPORTED_MODULE_0__.is(shape, value)));
}
function parseJsonAs(shape, text) {
    const { success, output } = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qFJ(), shape), text);
    return success ? output : undefined;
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

/***/ 52:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadContentFile: () => (/* binding */ loadContentFile)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/host/encoding.ts + 2 modules
var encoding = __webpack_require__(8350);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(5514);
// EXTERNAL MODULE: ./src/host/read.ts
var read = __webpack_require__(9760);
// EXTERNAL MODULE: ./src/host/yaml.ts
var yaml = __webpack_require__(8955);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./src/host/shape.ts
var shape = __webpack_require__(5059);
;// CONCATENATED MODULE: ./src/read/reports/content/mako.ts




const TIME_LIMIT_SECONDS = 30;
const MAX_OUTPUT_BYTES = 64 * 1024 * 1024;
const NO_MAKO = 3;
const WINDOWS_STAND_IN = 9009;
const RENDER = `
import sys
sys.path = [entry for entry in sys.path if entry]
import json, os, pathlib
try:
    from mako.template import Template
    from mako.exceptions import RichTraceback
except ImportError:
    sys.exit(${NO_MAKO})
job = json.loads(sys.stdin.buffer.read())
answer, sys.stdout = sys.stdout, sys.stderr
names = {name: value for name, value in os.environ.items() if name.isupper() and name not in ("UNDEFINED", "STOP_RENDERING")}
# Without a URI of its own, Mako makes one of the path, and refuses one that starts with "..".
try:
    template = Template(job["text"], filename=job["template"], uri="content")
    result = {"text": template.render(input_file=pathlib.Path(job["input"]), **names)}
except Exception as error:
    result = {"error": f"{type(error).__name__}: {error}", "line": getattr(error, "lineno", None) or RichTraceback().lineno}
json.dump(result, answer)
`;
const ANSWER = dist/* object */.Ikc({
    text: dist/* optional */.lqM(dist/* string */.YjP()),
    error: dist/* optional */.lqM(dist/* string */.YjP()),
    line: dist/* fallback */.NpB(dist/* number */.aig(), 0),
});
function renderMako(job, cwd, env, seconds = TIME_LIMIT_SECONDS) {
    for (const python of ['python3', 'python']) {
        const { status, stdout, error } = (0,external_node_child_process_.spawnSync)(python, ['-c', RENDER], {
            cwd,
            env,
            input: JSON.stringify(job),
            stdio: ['pipe', 'pipe', 'ignore'],
            encoding: 'utf8',
            timeout: seconds * 1000,
            killSignal: 'SIGKILL',
            maxBuffer: MAX_OUTPUT_BYTES,
        });
        const { code } = (error ?? {});
        if (code === 'ENOENT' || status === NO_MAKO || status === WINDOWS_STAND_IN)
            continue;
        if (code === 'ETIMEDOUT') {
            throw new message/* ContentError */.yg(`the template ran longer than the limit of ${seconds} seconds.`, 'Look for an endless loop.');
        }
        const { text, error: why = 'it ended Python, or gave more than 64 MB', line } = (0,shape/* parseJsonAs */.W)(ANSWER, stdout) ?? {};
        if (text !== undefined)
            return text;
        throw new message/* ContentError */.yg(`the template failed (${why}).`, 'Correct it.', line || undefined);
    }
    throw new message/* ContentError */.yg('a Mako template needs Python and Mako.', 'Install it with "python3 -m pip install Mako".');
}

;// CONCATENATED MODULE: ./src/read/reports/content/content-file.ts








const CONTENT_EXTENSION = /\.ya?ml(\.mako)?$/i;
const TEMPLATE_EXTENSION = /\.ya?ml\.mako$/i;
function loadContentFile(named, report, host) {
    const file = external_node_path_default().resolve(external_node_path_default().dirname(report), named.replaceAll('\\', '/'));
    const shownPath = (0,paths/* relativePath */.iZ)(host.workspace, file);
    const refusal = (fault, cure) => new message/* UserError */.yo(`its content file ${shownPath} ${fault}.`, cure);
    if (host.confined && !(0,paths/* isInside */.FK)((0,paths/* realPath */.Ye)(host.workspace), (0,paths/* realPath */.Ye)(file)))
        throw refusal('lies outside the workspace', 'Move it into the workspace.');
    if (host.confined && !CONTENT_EXTENSION.test((0,paths/* realPath */.Ye)(file)))
        throw refusal('is refused', 'Name a .yml, .yaml, .yml.mako or .yaml.mako file.');
    if ((0,paths/* statIfAny */.k)(file)?.isFile() === false)
        throw refusal('is not a regular file', 'Name a YAML file.');
    try {
        const text = TEMPLATE_EXTENSION.test(file) ? render(file, report, host) : (0,yaml.readYamlText)(file);
        const guess = { message: `${shownPath} is not UTF-8, and was read as Windows-1252.`, cure: 'Save it as UTF-8.' };
        const entries = (0,yaml.parseYamlMapping)((0,base_text/* blankSecrets */.Gr)(text, host.secrets));
        return { file, shownPath, entries, warnings: (0,encoding/* isCodePageGuessed */.ZA)((0,read/* fileBytes */.sG)(file)) ? [guess] : [] };
    }
    catch (error) {
        if (error instanceof message/* ContentError */.yg)
            throw new message/* UserError */.yo(`in its content file ${error.findingIn(shownPath)}`, error.cure);
        const cure = 'Correct the "xunit2rst content file" property, whose path starts at the report\'s folder.';
        throw refusal(`cannot be read: ${(0,message/* systemCause */.zE)(error)}`, cure);
    }
}
function render(template, report, { workspace, makoEnvironment }) {
    if (!makoEnvironment) {
        throw new message/* ContentError */.yg('a Mako template runs Python code.', 'If you trust it, set "allow-mako: true".');
    }
    const job = {
        text: (0,yaml.readYamlText)(template),
        template: external_node_path_default().relative(workspace, template),
        input: external_node_path_default().relative(workspace, report),
    };
    return renderMako(job, workspace, makoEnvironment);
}


/***/ })

};
