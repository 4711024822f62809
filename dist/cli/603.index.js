export const id = 603;
export const ids = [603,955];
export const modules = {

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

/***/ 5603:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mystFor: () => (/* binding */ mystFor)
/* harmony export */ });
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5251);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _host_attempt_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4475);
/* harmony import */ var _host_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8984);
/* harmony import */ var _host_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8955);
/* harmony import */ var _block_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4176);
/* harmony import */ var _substitutions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7911);







const CODE_INDENT = 4;
const FRONT_MATTER = /^---+\n[^]*?\n---+(?=\n|$)/;
const OPENER = /^(?:[\s:~]|\[\^[^\]]*\]:|:[^:]+:)*?(?:`{3,}|~{3,}|:{3,})\{([\w-]+)\}/;
const HOLDS_BLOCKS = /^(?:[:~]|\[\^[^\]]+\]:|:[^:\n]+:)(?:\s|$)/m;
const OPTION_LINE = /^\s*:(?!::)/;
const KEY = /^(?:"([^"]*)"|'([^']*)'|([^\s#].*?))\s*:(?:\s|$)/;
const ROLE_OR_CODE = /\\.|(?:\{([\w:-]+)\})?(?<!`)(`+)(?!`)(.+?)(?<!`)\2(?!`)/gs;
function mystFor({ hasColonFences, fenceDirectives }) {
    const [without, withColons] = [myst(false, fenceDirectives), myst(true, fenceDirectives)];
    return (page) => (hasColonFences || frontMatterOf(page).includes('colon_fence') ? withColons : without);
}
function frontMatterOf(page) {
    return FRONT_MATTER.exec(page.replaceAll('\r', ''))?.[0] ?? '';
}
function myst(hasColonFences, fenceDirectives) {
    const parser = (0,markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)('commonmark', { maxNesting: _host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr + 3 }).enable('table');
    parser.core.ruler.enableOnly(['normalize', 'block']);
    parser.core.ruler.push('fence_as_directive', ({ tokens }) => {
        for (const token of tokens)
            token.info = token.info.replace(/\S+/, (word) => (fenceDirectives.includes(word) ? `{${word}}` : word));
    });
    if (hasColonFences)
        parser.block.ruler.before('fence', 'colon_fence', colonFence, {
            alt: ['paragraph', 'reference', 'blockquote', 'list'],
        });
    return {
        blockOf: (text, firstLine = 1) => ({
            lines: text
                .replace(/\r\n?/g, '\n')
                .replace(FRONT_MATTER, (matter) => matter.replace(/.+/g, ''))
                .split('\n'),
            firstLine,
        }),
        scan: (block, listener) => listener.descend(block, () => scan(block, parser, listener)),
        split: splitMystDirective,
        bodyOf: (_name, _block, { content }) => content,
        rolesIn(paragraph) {
            const uses = paragraph.includes('}`') ? [...paragraph.matchAll(ROLE_OR_CODE)] : [];
            return uses.map(([, role = '', , text = '']) => ({ role, text: text.replaceAll('\n', ' ') }));
        },
        substitutionsOf,
        isTolerant: true,
    };
}
function substitutionsOf(page) {
    const matter = frontMatterOf(page);
    if (!matter.includes('substitutions'))
        return [];
    const settings = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)((0,_host_attempt_js__WEBPACK_IMPORTED_MODULE_5__/* .attempt */ .C)(() => (0,_host_yaml_js__WEBPACK_IMPORTED_MODULE_2__.parseYaml)(matter.replace(/^-+|-+$/g, '')).value));
    return (0,_substitutions_js__WEBPACK_IMPORTED_MODULE_6__/* .substitutionsIn */ .aD)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)(settings.myst).substitutions ?? settings.substitutions);
}
function scan({ lines, firstLine }, parser, listener) {
    let isInDefinition = false;
    for (const token of parser.parse(lines.join('\n'), {})) {
        const block = { lines: token.content.replace(/\n$/, '').split('\n'), firstLine: firstLine + (token.map?.[0] ?? 0) };
        if (token.level > _host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr)
            throw (0,_host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)(block.firstLine);
        if (token.type === 'fence')
            scanFence(token, block, parser, listener);
        if (token.type === 'inline')
            isInDefinition = HOLDS_BLOCKS.test(token.content);
        if (token.type === 'inline' || (token.type === 'code_block' && isInDefinition))
            scanText(block, listener);
    }
}
function scanFence({ info, markup }, block, parser, listener) {
    const { lines, firstLine } = block;
    const [, name, argument = ''] = /^\{(\S+)\}(?:\s+(.*))?$/s.exec(info.trim()) ?? [];
    const inner = { lines, firstLine: firstLine + 1 };
    if (name === 'eval-rst' && markup.startsWith(':'))
        listener.droppedRst(block);
    else if (name)
        listener.directive(name, { lines: [argument, ...lines], firstLine });
    else if (markup.startsWith(':'))
        listener.descend(inner, () => scan(inner, parser, listener));
}
function scanText({ lines, firstLine }, listener) {
    listener.paragraph({ lines: lines.filter((line) => !line.startsWith('%')), firstLine });
    for (const [index, line] of lines.entries()) {
        const [, name] = (line.includes('{') && OPENER.exec(line.slice(0, 200))) || [];
        if (!name)
            continue;
        const [cause, cure] = line.startsWith(':::')
            ? ['Sphinx shows it as text.', 'Add "colon_fence" to myst_enable_extensions.']
            : ['We read none in a definition, a field or a footnote.', 'Move it out.'];
        listener.strayDirective(name, firstLine + index, cause, cure);
    }
}
function colonFence(state, start, end, isOnlyAsked) {
    const textOf = (line) => state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
    const indentOf = (line) => (state.sCount[line] ?? 0) - state.blkIndent;
    const [, marker, info = ''] = /^(:{3,})(.*)/s.exec(textOf(start)) ?? [];
    if (!marker || indentOf(start) >= CODE_INDENT)
        return false;
    if (isOnlyAsked)
        return true;
    const closes = (line) => indentOf(line) < CODE_INDENT && textOf(line).startsWith(marker) && /^:+\s*$/.test(textOf(line));
    const isInside = (line) => line < end && (indentOf(line) >= 0 || state.isEmpty(line));
    let last = start + 1;
    while (isInside(last) && !closes(last))
        last++;
    state.line = isInside(last) ? last + 1 : last;
    const content = state.getLines(start + 1, last, state.sCount[start] ?? 0, true);
    Object.assign(state.push('fence', 'code', 0), { info, content, markup: marker, map: [start, state.line] });
    return true;
}
function splitMystDirective(block) {
    const { lines } = block;
    const isYaml = lines[1]?.startsWith('---');
    const stop = lines.findIndex((line, index) => isYaml ? index > 1 && line.startsWith('---') : index > 0 && !OPTION_LINE.test(line));
    const end = stop < 0 ? lines.length : stop;
    const written = isYaml ? (0,_block_js__WEBPACK_IMPORTED_MODULE_3__/* .dedented */ .Q4)(lines.slice(2, end)) : lines.slice(1, end).map((line) => line.trimStart().slice(1));
    const body = isYaml ? (0,_block_js__WEBPACK_IMPORTED_MODULE_3__/* .sliceOf */ .Mz)(block, end + 1) : (0,_block_js__WEBPACK_IMPORTED_MODULE_3__/* .sliceOf */ .Mz)(block, end, end > 1 && lines.at(-1) === '' ? -1 : undefined);
    const options = readOptions(written);
    return {
        argument: lines[0] ?? '',
        options: options ?? new Map(),
        content: body.lines[0]?.trim() ? body : (0,_block_js__WEBPACK_IMPORTED_MODULE_3__/* .sliceOf */ .Mz)(body, 1),
        fault: options ? undefined : 'its options are not "key: value" lines',
    };
}
function readOptions(lines) {
    const written = new Map();
    let current;
    for (const line of lines) {
        const key = KEY.exec(line);
        if (key)
            written.set(key[1] ?? key[2] ?? key[3] ?? '', (current = [line.slice(key[0].length)]));
        else if (current && /^(\s|$)/.test(line))
            current.push(line);
        else if (!/^\s*(#|$)/.test(line))
            return undefined;
    }
    return (0,_host_attempt_js__WEBPACK_IMPORTED_MODULE_5__/* .attempt */ .C)(() => new Map([...written].map(([name, value]) => [name, scalarOf(value)])));
}
function scalarOf(lines) {
    const text = lines.join('\n');
    if (/^\s*["'|>]/.test(text))
        return (0,_host_yaml_js__WEBPACK_IMPORTED_MODULE_2__.parseYaml)(`key: ${text}\n`, 'failsafe').value.key;
    return lines
        .map((line) => line.replace(/(^|\s)#.*/, '').trim())
        .filter(Boolean)
        .join(' ');
}


/***/ })

};
