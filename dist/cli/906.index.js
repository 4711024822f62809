export const id = 906;
export const ids = [906,499,140];
export const modules = {

/***/ 4906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/assess/assess.ts + 15 modules
var assess = __webpack_require__(7213);
// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/config/settings.ts + 1 modules
var config_settings = __webpack_require__(8953);
// EXTERNAL MODULE: ./src/config/values.ts
var config_values = __webpack_require__(3750);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(5514);
// EXTERNAL MODULE: ./src/host/write.ts
var write = __webpack_require__(8513);
// EXTERNAL MODULE: ./src/read/project/complete-options.ts
var complete_options = __webpack_require__(9920);
// EXTERNAL MODULE: ./src/read/project/open-project-file.ts
var open_project_file = __webpack_require__(5519);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/host/attempt.ts
var attempt = __webpack_require__(4475);
// EXTERNAL MODULE: ./src/host/patterns.ts
var host_patterns = __webpack_require__(7067);
// EXTERNAL MODULE: ./src/read/reports/inputs/pattern-lookups.ts
var pattern_lookups = __webpack_require__(2140);
;// CONCATENATED MODULE: ./src/read/project/report-patterns.ts






function widestPatterns(reports, workspace) {
    const known = new Set(reports);
    const matchesOf = (0,collections/* memoized */.x)((pattern) => {
        const lookups = (0,attempt/* attempt */.C)(() => (0,pattern_lookups.lookupsOfPatterns)([pattern], workspace, false)) ?? [];
        return lookups.flatMap(({ files }) => files.map((file) => (0,paths/* relativePath */.iZ)(workspace, file.path)));
    });
    const hasSeveralTops = (0,collections/* unique */.Am)(reports.flatMap((report) => foldersOf(report).slice(0, 1))).length > 1;
    const patterns = [];
    const taken = new Set();
    for (const report of reports) {
        if (taken.has(report))
            continue;
        const isSafe = (pattern) => matchesOf(pattern).includes(report) && matchesOf(pattern).every((file) => known.has(file));
        const pattern = candidatesFor(report, hasSeveralTops).find(isSafe) ?? (0,host_patterns/* literalPattern */.Kf)(report);
        patterns.push(pattern);
        for (const file of matchesOf(pattern))
            taken.add(file);
    }
    return patterns;
}
function candidatesFor(report, hasSeveralTops) {
    const folders = foldersOf(report).map(host_patterns/* literalPattern */.Kf);
    const anyName = `*${external_node_path_default().posix.extname(report).replace(/(?<=^\.test)(pass|fail)$/, '????')}`;
    const starts = folders.map((_, index) => folders.slice(0, index + 1));
    const ofAnyTop = hasSeveralTops ? starts.slice(1).map((start) => start.with(0, '*')) : [];
    const deep = [...ofAnyTop, ...starts].map((start) => [...start, '**']);
    const beside = hasSeveralTops && folders.length === 1 ? [['*']] : [];
    return [anyName, (0,host_patterns/* literalPattern */.Kf)(external_node_path_default().posix.basename(report))].flatMap((name) => [...beside, ...deep, folders].map((start) => [...start, name].join('/')));
}
function foldersOf(file) {
    return file.split('/').slice(0, -1);
}

// EXTERNAL MODULE: ./src/read/project/with-discovery.ts
var with_discovery = __webpack_require__(1499);
// EXTERNAL MODULE: ./src/read/reports/inputs/input-files.ts
var input_files = __webpack_require__(9050);
// EXTERNAL MODULE: ./src/write/writer.ts + 5 modules
var writer = __webpack_require__(8206);
// EXTERNAL MODULE: ./src/apps/cli/find-inputs.ts
var find_inputs = __webpack_require__(8422);
;// CONCATENATED MODULE: ./src/apps/cli/init.ts














const STEP = `Add this step to your workflow, after the tests:

  - uses: OWNER/xunit2rst-action@v1
    if: \${{ !cancelled() }}
`;
const HEAD = '# The options and rules of xunit2rst. The command and the action both read this file.\n';
const ON_SEARCH = `
# Each run finds the docs, the reports and the tests, also in folders that are added later.
# To narrow the search, set both docs and input. With only one of them, a run does not look for the other.
`;
const NO_RST = `
# No RST is written. To keep the reports in your docs, add "output: FOLDER" and choose mlx, needs or plain.
format: none
`;
const GATES = `
# Gates. Without one, a failed test leaves the run green.
# fail-on-failure: true
# fail-on-gap: true
# min-verified: 100
`;
const USUAL_REPORTS = 'build/**/*.xml';
async function init(given, workspace, terminal) {
    const named = given.line('config');
    const name = named && named !== 'none' ? named : ((0,open_project_file/* projectFilesIn */.uR)(workspace)[0] ?? open_project_file/* PROJECT_FILE */.Dp);
    const file = external_node_path_default().resolve(workspace, name);
    const refuse = (cause, cure) => new base_message/* UserError */.yo(`${name} is not written: ${cause}.`, cure);
    if ((0,paths/* statIfAny */.k)(file))
        throw refuse('it exists already', 'Edit it, or delete it first.');
    const discovered = await (0,with_discovery.withDiscovery)(given, workspace, (0,complete_options/* searchIn */.C)(workspace, () => undefined, terminal.progress).repository);
    const { values, found } = discovered;
    const linesOf = (option) => (0,config_values/* pathLines */.VS)(values.text(option)).map((line) => line.startsWith('!') ? line : (0,paths/* relativePath */.iZ)(workspace, external_node_path_default().resolve(workspace, line)));
    const [docs, tests] = [linesOf('docs'), found.tests ? [] : linesOf('tests')];
    const patterns = found.input ? widestPatterns(found.input, workspace) : linesOf('input');
    const reports = patterns.length > 0 ? patterns : [USUAL_REPORTS];
    const isStated = !found.docs || !found.input;
    const isOutside = reports.some((line) => !line.startsWith('!') && (0,paths/* faultOfPath */.JG)(line, workspace, 'read'));
    const text = [
        HEAD,
        isStated ? '' : ON_SEARCH,
        entry('The Sphinx source folder, and any that the build mounts.', 'docs', docs, isStated),
        isOutside ? '' : entry('The reports that your tests write.', 'input', reports, isStated),
        entry('The sources of your tests, whose comments and markers name requirements.', 'tests', tests, true),
        isStated && docs.length > 0 ? NO_RST : '',
        await commentOnRules(values, workspace, terminal),
        GATES,
    ];
    try {
        (0,write/* createFile */.x3)(file, text.join(''));
    }
    catch (error) {
        throw refuse((0,base_message/* systemCause */.zE)(error), 'Check the folder.');
    }
    const inputs = [
        ...(name === open_project_file/* PROJECT_FILE */.Dp ? [] : [`config: ${scalar(name)}`]),
        ...(isStated && isOutside ? [`input: ${scalar(reports.join('\n'))}`] : []),
    ];
    const flags = [
        name === open_project_file/* PROJECT_FILE */.Dp ? [] : `--config ${name}`,
        !found.input && isOutside ? `--input ${reports.join(' ')}` : [],
    ];
    const next = ['xunit2rst status', ...flags.flat()].join(' ');
    terminal.printLines([(0,with_discovery.describeFound)(discovered) ?? [], `Wrote ${name}. Now run "${next}".`].flat());
    terminal.print(inputs.length > 0 ? `${STEP}    with: { ${inputs.join(', ')} }\n` : STEP);
    return 0;
}
async function commentOnRules(values, workspace, terminal) {
    if (!values.text('docs'))
        return '';
    try {
        const settings = (0,config_settings/* readSettings */.sb)(values, true);
        const finder = (0,find_inputs/* commandFinder */.W)(values.text('input').split('\n').filter(Boolean), workspace);
        const inputs = await (0,input_files/* gatherInputs */.n)(values, settings, workspace, finder);
        const host = {
            workspace,
            confined: false,
            secrets: [],
            secretValues: [],
            gatherFacts: () => ({ title: '', time: new Date() }),
            onProgress: terminal.progress,
        };
        const { message, toPaste } = (await (0,assess/* assess */.n)(inputs, settings, host, (0,writer/* writerFor */.P)(workspace))).project?.betterRules ?? {};
        return message && toPaste ? `\n${`${(0,base_message/* spell */.lO)(message)}\n${toPaste}`.replace(/^/gm, '# ')}\n` : '';
    }
    catch (error) {
        if (error instanceof base_message/* UserError */.yo)
            return '';
        throw error;
    }
}
function entry(comment, key, lines, isInForce) {
    const [first] = lines;
    if (!first)
        return '';
    const setting = lines.length === 1 ? [`${key}: ${scalar(first)}`] : [`${key}:`, ...lines.map((line) => `  - ${scalar(line)}`)];
    return isInForce ? `\n# ${comment}\n${setting.join('\n')}\n` : setting.map((line) => `# ${line}\n`).join('');
}
function scalar(text) {
    return /^[a-z][\w./*-]*$/i.test(text) ? text : JSON.stringify(text);
}


/***/ }),

/***/ 3398:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b1: () => (/* binding */ certainMatcher),
/* harmony export */   fU: () => (/* binding */ globMatcher),
/* harmony export */   lY: () => (/* binding */ findFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3581);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4475);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5514);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4725);






const OPTIONS = { dot: true, nobrace: true, nocomment: true, noext: true, nonegate: true };
const IGNORES_CASE = process.platform === 'win32';
const STARS_IN_A_NAME = /(?<=[^/])(\*\*\/)+|(?<=[^/])\*\*(?!\*\/)|\*\*(?=[^/])(?!\*\/)/;
const BRACKETS_OR_BACKSLASH = /\[(!?)(\]?[^\]]*)\]|\\/g;
const IN_NO_NAME = '\0';
function findFiles(pattern, workspace, isIgnored) {
    const { folder, glob } = anchored(pattern, workspace);
    const meanings = [(0,minimatch__WEBPACK_IMPORTED_MODULE_1__/* .braceExpand */ .KA)(glob).flatMap(acrossFolders), [glob], asSphinxReads(glob)];
    const searches = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueBy */ .pD)(meanings, (globs) => globs.join('\n')).map((globs) => search(globs, folder, isIgnored));
    const fruitful = searches.filter(({ files }) => files.length > 0);
    return fruitful.length > 0 ? fruitful : searches.slice(0, 1);
}
function certainMatcher(pattern, workspace) {
    const { folder, glob } = anchored(pattern, workspace);
    const asInShell = matcherOf([/[/\\]$/.test(pattern) ? `${glob}/*` : glob], IGNORES_CASE);
    const asInSphinx = globMatcher([glob]);
    return (file) => asInShell((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(folder, file)) && asInSphinx((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(folder, file));
}
function globMatcher(patterns) {
    const masked = (text) => text.replace(/(?<![^/])\.\.(?![^/])/g, '\x01\x01');
    const matches = matcherOf(patterns.flatMap((pattern) => asSphinxReads(pattern === '.' ? '**' : masked(pattern))));
    return (file) => matches(masked(file));
}
function anchored(pattern, workspace) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, pattern);
    const folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .sharedFolder */ .AX)([absolute, workspace]);
    return { folder, glob: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(folder, absolute).replace(/^\.$/, '**') };
}
function search(globs, folder, isIgnored) {
    const start = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .sharedFolder */ .AX)(globs.map((glob) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, ...literalParts(glob))));
    const matches = matcherOf(globs, IGNORES_CASE);
    const isExcluded = (file, isFolder) => !matches((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(folder, file), isFolder) || isIgnored(file, isFolder);
    const stats = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statIfAny */ .k)(start);
    if (stats?.isDirectory())
        return { start, base: start, files: (0,_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .filesBelow */ .DR)(start, isExcluded) };
    const mayBeAFolder = !stats && (globs.some((glob) => /[*?[]/.test(glob)) || node_path__WEBPACK_IMPORTED_MODULE_0___default().extname(start) === '');
    const files = stats && matches((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(folder, start)) ? [start] : [];
    return { start, base: mayBeAFolder ? start : node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(start), files };
}
function literalParts(glob) {
    const [parts = []] = compiled(glob).set;
    const end = parts.findIndex((part) => typeof part !== 'string' || part === '..');
    return parts.slice(0, end < 0 ? undefined : end).map(String);
}
function matcherOf(globs, nocase = false) {
    const all = globs.flatMap((glob) => [glob, `${glob}/**`]).map((glob) => compiled(glob, nocase));
    return (file, isFolder = false) => all.some((one) => one.match(file, isFolder));
}
function compiled(glob, nocase = false) {
    return (0,_attempt_js__WEBPACK_IMPORTED_MODULE_5__/* .attempt */ .C)(() => new minimatch__WEBPACK_IMPORTED_MODULE_1__/* .Minimatch */ .VR(glob, { ...OPTIONS, nocase })) ?? new minimatch__WEBPACK_IMPORTED_MODULE_1__/* .Minimatch */ .VR('');
}
function asSphinxReads(glob) {
    const plain = (members) => members.replace(/[\\[*]/g, '\\$&').replace(/^(?=\^|$)|\//g, IN_NO_NAME);
    const escaped = glob.replace(BRACKETS_OR_BACKSLASH, (_, not, members) => members === undefined ? '\\\\' : `[${not}${plain(members)}]`);
    return acrossFolders(escaped.replace(/\*{4,}\/?(\*\*\/)*/g, '**'));
}
function acrossFolders(glob) {
    const stars = STARS_IN_A_NAME.exec(glob);
    if (!stars)
        return [glob];
    const before = glob.slice(0, stars.index);
    const spellings = stars[0].endsWith('/') ? ['', '*/**/'] : ['*', '*/**/*'];
    const endings = acrossFolders(glob.slice(stars.index + stars[0].length));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(spellings.flatMap((spelling) => endings.map((ending) => before + spelling + ending)));
}


/***/ }),

/***/ 7067:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $w: () => (/* binding */ inclusionsOf),
/* harmony export */   Kf: () => (/* binding */ literalPattern),
/* harmony export */   sp: () => (/* binding */ matcherFor)
/* harmony export */ });
const TOKEN = /\*\*?|\?|\[!?\]?[^\]]*\]|[^\w/]/g;
function matcherFor(patterns) {
    const regexes = patterns.map((pattern) => new RegExp(`^${pattern.replace(TOKEN, translate)}$`));
    return (path) => regexes.some((regex) => regex.test(path));
}
function inclusionsOf(lines) {
    return lines.flatMap((pattern, index) => /^([!#]|$)/.test(pattern)
        ? []
        : { pattern, exclusions: lines.slice(index).filter((later) => later.startsWith('!')) });
}
function literalPattern(file) {
    return file.replace(/[*?[]/g, '[$&]');
}
function translate(token) {
    if (token === '**')
        return '.*';
    if (token === '*')
        return '[^/]*';
    if (token === '?')
        return '[^/]';
    if (token.length === 1)
        return `\\${token}`;
    const members = token.slice(1, -1).replace(/[\\\]^]/g, '\\$&');
    if ([...members.matchAll(/(.)-(.)/g)].some(([, from = '', to = '']) => from > to))
        return '[]';
    return members.startsWith('!') ? `[^/${members.slice(1)}]` : `[${members}]`;
}


/***/ }),

/***/ 1499:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeFound: () => (/* binding */ describeFound),
/* harmony export */   withDiscovery: () => (/* binding */ withDiscovery)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(766);
/* harmony import */ var _host_attempt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4475);
/* harmony import */ var _discover_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1979);




async function withDiscovery(given, workspace, repository) {
    const found = {};
    let foreignCode = [];
    if (!given.isGiven('docs'))
        found.docs = (0,_discover_js__WEBPACK_IMPORTED_MODULE_0__/* .findDocs */ .Vy)(await repository());
    if (!given.isGiven('input') && !given.isGiven('input-groups'))
        found.input = (0,_discover_js__WEBPACK_IMPORTED_MODULE_0__/* .findReports */ .zJ)(await repository());
    if (!given.isGiven('tests') && !(await haveAllGroupsTests(given, workspace))) {
        const { tests, withItems, foreign } = (0,_discover_js__WEBPACK_IMPORTED_MODULE_0__/* .findCode */ .lh)(await repository());
        found.tests = tests;
        foreignCode = foreign;
        if (withItems.length > 0)
            found['code-comments'] = withItems;
    }
    const { 'code-comments': withItems, ...options } = found;
    const defaults = Object.entries(options).map(([name, lines]) => [name, { value: lines.join('\n'), label: given.label(name), isFound: true }]);
    const rules = withItems
        ? [{ key: 'code-comments', value: withItems, file: 'the sources that were found', isFound: true, lineAt: () => 1 }]
        : [];
    return { values: given.withDefaults(new Map(defaults), { rules, foreignCode }), found };
}
async function haveAllGroupsTests(given, workspace) {
    if (!given.isGiven('input-groups') || given.isGiven('input'))
        return false;
    const { parseGroups } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(135)]).then(__webpack_require__.bind(__webpack_require__, 135));
    const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)((0,_host_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .C)(() => parseGroups(given.text('input-groups'), workspace).value));
    return groups.every((group) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .asMapping */ .dw)(group).tests !== undefined);
}
function describeFound({ found }, most = 2) {
    const nouns = { docs: 'docs', input: 'reports', tests: 'test sources', 'code-comments': 'items in code' };
    const [present, absent] = [[], []];
    for (const [name, lines] of Object.entries(found)) {
        const noun = nouns[name];
        const places = lines.filter((line) => !line.startsWith('!'));
        const where = places.length > most ? `${places.length} places` : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(places, 'and');
        if (places.length > 0)
            present.push(`${noun} in ${where.replace(/^\.$/, 'this folder')}`);
        else
            absent.push(`no ${noun}`);
    }
    const last = present.length > 1 && absent.length === 0 ? [`and ${present.pop()}`] : [];
    const lacks = absent.length > 0 ? [`${present.length > 0 ? 'but ' : ''}${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(absent, 'and')}`] : [];
    const parts = [...present, ...last, ...lacks];
    return parts.length > 0 ? `Found ${parts.join(', ')}.` : undefined;
}


/***/ }),

/***/ 2140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lookupsOfPatterns: () => (/* binding */ lookupsOfPatterns)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9662);
/* harmony import */ var _host_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3398);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5514);
/* harmony import */ var _host_patterns_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7067);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9760);
/* harmony import */ var _host_walk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4725);
/* harmony import */ var _read_results_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6531);








const LINK_CURE = 'Exclude it with "!", or start a pattern at the folder that the link leads to.';
function lookupsOfPatterns(lines, workspace, refusesLinks) {
    return (0,_host_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .inclusionsOf */ .$w)(lines).map(({ pattern, exclusions }) => {
        const excluders = exclusions.map((line) => (0,_host_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .certainMatcher */ .b1)(line.slice(1), workspace));
        const isWanted = (file) => ((0,_read_results_js__WEBPACK_IMPORTED_MODULE_5__/* .hasReportExtension */ .K)(file) || (0,_host_read_js__WEBPACK_IMPORTED_MODULE_3__/* .exists */ .t2)(file)) && !excluders.some((excludes) => excludes(file));
        const searches = searchesFor(pattern, workspace);
        const bases = searches.map(({ base }) => base);
        const allowed = [workspace, ...bases].map(_host_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye);
        function found(file) {
            const isNamed = searches.some(({ start }) => start === file);
            if (!refusesLinks || allowed.some((folder) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(folder, (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(file))))
                return { path: file, isNamed };
            const message = `${(0,_host_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(workspace, file)} is reached by a symbolic link that leads out of the workspace.`;
            return { path: file, isNamed, refusal: { message, cure: LINK_CURE } };
        }
        const files = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(searches.flatMap((search) => search.files)).filter(isWanted);
        const ifEmpty = { message: `No file matches "${pattern}".`, cure: cureOfNoMatch(pattern) };
        return { name: `"${pattern}"`, base: (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .sharedFolder */ .AX)(bases), files: files.map(found), ifEmpty };
    });
}
function searchesFor(pattern, workspace) {
    const isIgnored = (file, isFolder) => isFolder && (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .isNamedAs */ .Wr)('ofTools', file) && !pattern.includes('node_modules');
    try {
        return (0,_host_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .findFiles */ .lY)(pattern.replace(/(?<=[^/\\])([/\\]+\*\*)+$/, ''), workspace, isIgnored);
    }
    catch (error) {
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The pattern "${pattern}" cannot be searched: ${(0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCause */ .zE)(error)}.`, 'Make it narrower, or check the permissions of its folders.');
    }
}
function cureOfNoMatch(pattern) {
    return /^[^{]*,|[+@!?*]\(/.test(pattern)
        ? 'Commas outside braces and extglobs are not supported: write one pattern a line.'
        : 'Patterns start at the workspace; check the path and that the tests ran before this, or drop the pattern.';
}


/***/ })

};
