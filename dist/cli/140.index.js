export const id = 140;
export const ids = [140];
export const modules = {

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
