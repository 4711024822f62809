export const id = 258;
export const ids = [258];
export const modules = {

/***/ 43258:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withOneLineNeeds: () => (/* binding */ withOneLineNeeds)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(29662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/host/attempt.ts
var attempt = __webpack_require__(44475);
// EXTERNAL MODULE: ./src/host/glob.ts + 8 modules
var glob = __webpack_require__(23015);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(25514);
// EXTERNAL MODULE: ./src/host/read.ts
var read = __webpack_require__(99760);
// EXTERNAL MODULE: ./src/host/walk.ts
var walk = __webpack_require__(14725);
// EXTERNAL MODULE: ./src/model/language.ts
var model_language = __webpack_require__(6355);
// EXTERNAL MODULE: ./src/read/docs/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(21025);
// EXTERNAL MODULE: ./src/read/docs/needs/needs-config.ts
var needs_config = __webpack_require__(55724);
// EXTERNAL MODULE: ./src/read/docs/needs/needs-fields.ts
var needs_fields = __webpack_require__(68695);
// EXTERNAL MODULE: ./src/read/docs/needs/needs-syntax.ts
var needs_syntax = __webpack_require__(86669);
// EXTERNAL MODULE: ./src/host/limits.ts
var limits = __webpack_require__(98984);
// EXTERNAL MODULE: ./src/read/sources/lexing/lexer.ts + 2 modules
var lexer = __webpack_require__(97179);
// EXTERNAL MODULE: ./src/read/sources/lexing/lexical-rules.ts
var lexical_rules = __webpack_require__(54855);
;// CONCATENATED MODULE: ./src/read/docs/needs/one-line-needs.ts






const LIST = 'list[str]';
const USUAL_FIELDS = [
    { name: 'title' },
    { name: 'id' },
    { name: 'type', default: 'impl' },
    { name: 'links', type: LIST, default: [] },
];
const RULES = {
    python: lexical_rules/* PYTHON */.ZB,
    rust: lexical_rules/* RUST */.Jl,
    go: lexical_rules.GO,
    javascript: lexical_rules/* JAVASCRIPT */.i5,
    json: lexical_rules/* JAVASCRIPT */.i5,
    yaml: lexical_rules/* HASH_COMMENTS */.IR,
    shell: lexical_rules/* HASH_COMMENTS */.IR,
};
function styleOf(table) {
    const stated = (0,collections/* asMapping */.dw)(table).needs_fields;
    return {
        start: (0,needs_fields/* textAt */.$6)(table, 'start_sequence') || '@',
        end: (0,needs_fields/* textAt */.$6)(table, 'end_sequence') || '\n',
        separator: (0,needs_fields/* textAt */.$6)(table, 'field_split_char') || ',',
        fields: (stated ? (0,collections/* asList */.DD)(stated) : USUAL_FIELDS).map(collections/* asMapping */.dw),
    };
}
function oneLineNeedsIn(file, source, style) {
    if (!source.includes(style.start))
        return [];
    const rules = RULES[(0,model_language/* anyLanguageOf */.E2)(file) ?? 'c'] ?? lexical_rules.C;
    const { comments, tokens, fault } = (0,lexer/* lex */.I)(source.replace(/\r\n?/g, '\n'), rules);
    if (fault?.cause === 'too deep')
        throw (0,limits/* tooDeep */.DI)(fault.line);
    const docstrings = tokens.filter(({ kind, indent }, index) => rules === lexical_rules/* PYTHON */.ZB && kind === 'string' && indent >= 0 && (index === 0 || tokens[index - 1]?.text === ':'));
    const texts = [...comments, ...docstrings.map(({ text, line }) => ({ lines: text.split('\n'), line }))];
    return texts.flatMap(({ lines, line }) => lines.flatMap((text, row) => {
        const fields = fieldsIn(`${text}\n`, style);
        return fields ? { fields, line: line + row } : [];
    }));
}
function fieldsIn(line, style) {
    const start = line.indexOf(style.start);
    const end = line.lastIndexOf(style.end);
    if (start < 0 || end < start || (style.end === '\n' && /[\p{L}\p{N}]/u.test(line.slice(0, start))))
        return undefined;
    const values = splitFields(line.slice(start + style.start.length, end).trim(), style);
    const required = style.fields.filter((field) => field.default === undefined);
    if (!values[0] || values.length < required.length || values.length > style.fields.length)
        return undefined;
    const fields = new Map();
    for (const [index, { name, type, default: usual }] of style.fields.entries()) {
        let value = values[index];
        if (value !== undefined && type === LIST) {
            if (!/^\[.*\]$/.test(value))
                return undefined;
            value = value.slice(1, -1);
        }
        fields.set(String(name), value ?? [usual ?? []].flat().map(String).join(', '));
    }
    return fields;
}
function splitFields(text, { separator, fields }) {
    const values = [''];
    let isInList = false;
    for (const [piece] of text.matchAll(/\\?[^]/g)) {
        const isList = fields[values.length - 1]?.type === LIST;
        if (isList && (piece === '[' || piece === ']'))
            isInList = piece === '[';
        const isEscaped = !isList && piece.length === 2 && `${separator}[]\\`.includes(piece.charAt(1));
        if (piece === separator && !isInList)
            values.push('');
        else
            values.push(values.pop() + (isEscaped ? piece.charAt(1) : piece));
    }
    return values.map((value) => value.trim());
}

;// CONCATENATED MODULE: ./src/read/docs/needs/codelinks.ts















const LANGUAGE_OF_TYPE = {
    python: 'python',
    cs: 'csharp',
    ts: 'javascript',
    yaml: 'yaml',
    rust: 'rust',
    go: 'go',
    jsonc: 'json',
    bash: 'shell',
};
const OF_TYPE_CPP = /\.(c|ci|cpp|cc|cxx|h|hpp|hxx|hh|ihl)$/;
async function withOneLineNeeds(documents, testFiles, set) {
    const { project } = set;
    const projects = await readProjects(project);
    const taken = new Set();
    function needsOf(file, style, document, parent) {
        const key = (0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file));
        if (taken.has(key))
            return [];
        taken.add(key);
        return oneLineNeedsIn(file, project.read(file), style).map(({ fields, line }) => {
            const options = new Map([...fields].filter(([name, value]) => value && name !== 'title' && name !== 'type'));
            const [id = '', caption = '', writtenAs] = ['id', 'title', 'type'].map((name) => fields.get(name));
            const position = { place: { file, line }, document, documentLine: parent?.documentLine ?? line, parent };
            return {
                ...position,
                directive: needs_syntax/* NEED */.$B,
                writtenAs,
                id,
                caption,
                content: '',
                options,
                isInCode: true,
                isOneLine: true,
            };
        });
    }
    function expanded(entry) {
        const traced = entry.directive === needs_syntax/* SRC_TRACE */.dN ? projects.get(entry.options.get('project') ?? '') : undefined;
        if (!traced)
            return [entry];
        const parent = traced.hasLongNeeds ? entry : { ...entry, directive: 'container' };
        try {
            const files = filesShownBy(entry, traced);
            return [...files.flatMap((file) => needsOf(file, traced.style, entry.document, parent)), parent];
        }
        catch (error) {
            set.missNeeds(entry.place, `The sources of this src-trace cannot be read: ${(0,message/* causeOf */.rl)(error)}.`);
            return [];
        }
    }
    const pages = documents.map((document) => ({ ...document, entries: document.entries.flatMap(expanded) }));
    const ofPages = new Set((0,sphinx_document/* acceptedEntries */.u6)(pages).map(({ id }) => id));
    function ofTestFile(file) {
        const style = [...projects.values()].find((one) => one.holds(file))?.style;
        const name = `${(0,paths/* relativePath */.iZ)(project.workspace, file)}#`;
        function isMeant({ id, caption, writtenAs }) {
            const exported = set.needs.get(id);
            if (style && exported)
                return true;
            if (exported)
                return exported.title === caption || (exported.type === writtenAs && writtenAs !== 'impl');
            return style !== undefined && /^\S+$/.test(id) && set.config.idRegex?.test(id) !== false && !ofPages.has(id);
        }
        if (!style && set.needs.size === 0)
            return [];
        const entries = (0,attempt/* attempt */.C)(() => needsOf(file, style ?? styleOf(), name))?.filter(isMeant) ?? [];
        return entries.length > 0 ? [{ ...(0,sphinx_document/* emptyDocument */.vM)(name, file), entries }] : [];
    }
    return [...pages, ...testFiles.flatMap(ofTestFile)];
}
function filesShownBy({ options }, { folder, holds }) {
    const file = options.get('file');
    if (file)
        return [external_node_path_default().resolve(folder, file)];
    return (0,walk/* filesBelow */.DR)(external_node_path_default().resolve(folder, options.get('directory') ?? ''), walk/* isForeign */.jq)
        .filter(holds)
        .sort(base_text/* compareText */.n6);
}
async function readProjects(project) {
    const { values, confFolder, workspace } = project;
    const setting = 'src_trace_config_from_toml';
    const stated = values.peek(setting);
    const file = external_node_path_default().resolve(confFolder, typeof stated === 'string' ? stated : 'ubproject.toml');
    const root = (0,paths/* statIfAny */.k)(file)?.isFile() ? (0,collections/* asMapping */.dw)(await (0,needs_config/* readToml */.D)(file, setting, project)) : {};
    const ofToml = (0,collections/* asMapping */.dw)(root.codelinks).projects;
    const base = ofToml ? external_node_path_default().dirname(file) : confFolder;
    const projects = new Map();
    for (const [name, table] of Object.entries((0,collections/* asMapping */.dw)(ofToml ?? values.peek('src_trace_projects'))))
        projects.set(name, await projectOf((0,collections/* asMapping */.dw)(table), base, workspace));
    return projects;
}
async function projectOf(table, base, workspace) {
    const discover = (0,collections/* asMapping */.dw)(table.source_discover);
    const analyse = (0,collections/* asMapping */.dw)(table.analyse);
    const folder = external_node_path_default().resolve(base, (0,needs_fields/* textAt */.$6)(discover, 'src_dir'));
    const type = (0,needs_fields/* textAt */.$6)(discover, 'comment_type') || 'cpp';
    const language = LANGUAGE_OF_TYPE[type];
    const isOfType = (file) => type === 'cpp' ? OF_TYPE_CPP.test(file) : !language || (0,model_language/* isWrittenIn */.DO)(file, language);
    const included = (0,collections/* asList */.DD)(discover.include);
    const isIncluded = matcherBelow(folder, included.length > 0 ? included : ['*']);
    const withGitignore = discover.gitignore === false ? [] : (0,collections/* unique */.Am)([workspace, folder]);
    const exclusions = [matcherBelow(folder, (0,collections/* asList */.DD)(discover.exclude))];
    for (const one of withGitignore)
        exclusions.push(await gitignoreOf(one));
    return {
        folder,
        holds: (file) => (0,paths/* isInside */.FK)(folder, file) && isOfType(file) && isIncluded(file) && !exclusions.some((matches) => matches(file)),
        style: styleOf(analyse.oneline_comment_style),
        hasLongNeeds: (type !== 'cpp' && !language) || analyse.get_multiline_needs === true || analyse.get_rst === true,
    };
}
function matcherBelow(folder, patterns) {
    const anchored = patterns
        .map((pattern) => String(pattern).replace(/\/$/, ''))
        .map((one) => (one.includes('/') ? one.replace(/^\.?\//, '') : `**/${one}`));
    const matches = (0,glob/* globMatcher */.fU)(anchored);
    return (file) => matches((0,paths/* relativePath */.iZ)(folder, file));
}
async function gitignoreOf(folder) {
    const text = (0,read/* textOrEmpty */._c)(external_node_path_default().join(folder, '.gitignore'));
    if (!text || /^\s*!/m.test(text))
        return () => false;
    const rules = (await __webpack_require__.e(/* import() */ 298).then(__webpack_require__.t.bind(__webpack_require__, 70298, 23))).default({ ignoreCase: false }).add(text);
    return (file) => (0,paths/* isInside */.FK)(folder, file) && rules.ignores((0,paths/* relativePath */.iZ)(folder, file));
}


/***/ })

};
