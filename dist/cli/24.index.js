export const id = 24;
export const ids = [24];
export const modules = {

/***/ 24:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yp: () => (/* binding */ isPage),
  bX: () => (/* binding */ readSourceFolders),
  T2: () => (/* binding */ sourceReader)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/files/patterns.ts
var patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/files/walk.ts
var walk = __webpack_require__(3390);
// EXTERNAL MODULE: ./src/sphinx/document-reader.ts + 9 modules
var document_reader = __webpack_require__(94);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/options/mention.ts
var mention = __webpack_require__(7432);
;// CONCATENATED MODULE: ./src/sphinx/jinja.ts





const STATEMENT = /\{%[-+]?\s*(\w+)\s*(?:["']([^"'\n]+)["'])?/g;
const EXPRESSION_IN_HEAD = /^\s*(?:\.\. [\w-]+::|[`:~]{3,}\{[\w-]+\}|:[\w+-]+:).*\{\{/m;
const READS_A_FILE = ['include', 'import', 'from', 'extends'];
function jinjaProblems(file, text, { folder, grammar }, read) {
    function bringsItems(name) {
        try {
            const other = name === undefined ? undefined : read(external_node_path_default().join(folder, name));
            return other === undefined || grammar.mayHoldItems(other) || /\{%[-+]?\s*(include|import|from)/.test(other);
        }
        catch {
            return true;
        }
    }
    const hasItems = grammar.mayHoldItems(text);
    const statement = [...text.matchAll(STATEMENT)].find(([, word = '', name]) => READS_A_FILE.includes(word) ? bringsItems(name) : hasItems && /^(for|if|macro)$/.test(word));
    const index = statement?.index ?? (hasItems ? EXPRESSION_IN_HEAD.exec(text)?.index : undefined);
    const message = (0,base_message/* say */.cv) `A source-read hook may render this template, which can change items.`;
    const cure = (0,base_message/* say */.cv) `Give ${(0,mention/* option */.uK)('docs')} the JSON export of a build.`;
    return index === undefined ? [] : [(0,finding/* unreadSource */.V1)({ file, line: (0,base_text/* lineFinder */.ze)(text)(index) }, message, cure)];
}

// EXTERNAL MODULE: ./src/sphinx/limits.ts
var limits = __webpack_require__(6316);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(7306);
;// CONCATENATED MODULE: ./src/sphinx/source-folder.ts










const ALWAYS_EXCLUDED = ['**/_sources', '.#*', '**/.#*', '*.lproj/**', '.git'];
const DIRECTIVE = /^ *(?:\.\. [\w-]+::|[`:]{3,}\{)/gm;
const BYTES_FOR_A_BYTE = 3;
const BYTES_FOR_A_LINE = 100;
const BYTES_FOR_A_DIRECTIVE = 3600;
function sourceReader(folders, host) {
    const allowed = [host.workspace, ...folders].map(paths/* realPath */.Ye);
    return (file, megabytes = limits/* MAX_SOURCE_MEGABYTES */.HH) => {
        if (host.confined && !allowed.some((root) => (0,paths/* isInside */.FK)(root, (0,paths/* realPath */.Ye)(file))))
            throw new errors/* ContentError */.yg('it lies outside the workspace');
        const size = (0,paths/* statIfAny */.k)(file)?.size ?? 0;
        if (size <= megabytes * 2 ** 20)
            host.memory.check(size * BYTES_FOR_A_BYTE);
        const text = (0,limits/* readBounded */.CB)(file, megabytes);
        if (text.includes('\0'))
            throw new errors/* ContentError */.yg('it is not text');
        return text;
    };
}
async function readSourceFolders(folders, setting, generated, read, host) {
    const { config } = setting;
    const generatedKeys = new Map(generated.map((file) => [(0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file)), file]));
    const includers = new Map();
    function textOf(file, document) {
        const replacement = generatedKeys.get((0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file)));
        if (replacement !== undefined) {
            if (file !== document.file || !includers.has(replacement))
                includers.set(replacement, document.name);
            return '';
        }
        const text = read(file);
        host.memory.check((0,base_text/* countMatches */.b7)(/\n/g, text) * BYTES_FOR_A_LINE);
        host.memory.promise((0,base_text/* countMatches */.b7)(DIRECTIVE, text) * BYTES_FOR_A_DIRECTIVE);
        if (config.mayUseJinja)
            document.problems.push(...jinjaProblems(file, text, setting, read));
        return text;
    }
    const files = (0,collections/* unique */.Am)(folders.flatMap((folder) => sourceFiles(folder, config, host.workspace)));
    const hasMarkdown = config.loadsMyst || files.some((file) => config.markdownSuffixes.some((suffix) => file.endsWith(suffix)));
    const myst = hasMarkdown ? (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(251), __webpack_require__.e(419)]).then(__webpack_require__.bind(__webpack_require__, 419))).mystFor(config) : undefined;
    const documents = files.flatMap((file) => {
        const suffix = config.sourceSuffixes.find((candidate) => file.endsWith(candidate));
        if (suffix === undefined)
            return [];
        const document = (0,sphinx_document/* emptyDocument */.vM)((0,paths/* relativePath */.iZ)(setting.folder, file).slice(0, -suffix.length), file);
        host.onProgress?.(`Reading the docs: ${document.name}`);
        (0,document_reader/* readPage */.SP)(document, { ...setting, myst, textOf });
        return document;
    });
    return { documents, includers };
}
function isPage(file, { folder, config }) {
    const name = (0,paths/* relativePath */.iZ)(folder, file);
    const withFolders = name.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));
    return ((0,paths/* isInside */.FK)(folder, file) &&
        config.sourceSuffixes.some((suffix) => name.endsWith(suffix)) &&
        (0,patterns/* matcherFor */.s)(config.includePatterns)(name) &&
        !withFolders.some((0,patterns/* matcherFor */.s)([...config.excludePatterns, ...ALWAYS_EXCLUDED])));
}
function sourceFiles(folder, config, workspace) {
    const isIncluded = (0,patterns/* matcherFor */.s)(config.includePatterns);
    const isExcluded = (0,patterns/* matcherFor */.s)([...config.excludePatterns, ...ALWAYS_EXCLUDED]);
    try {
        return (0,walk/* filesBelow */.DR)(folder, (file) => isExcluded((0,paths/* relativePath */.iZ)(folder, file))).filter((file) => config.sourceSuffixes.some((suffix) => file.endsWith(suffix)) && isIncluded((0,paths/* relativePath */.iZ)(folder, file)));
    }
    catch (error) {
        throw new errors/* UnreadDocsError */.nT(`${(0,paths/* relativePath */.iZ)(workspace, folder)} cannot be searched: ${(0,errors/* systemCause */.zE)(error)}.`, 'Check its permissions.');
    }
}


/***/ })

};
