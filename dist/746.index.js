export const id = 746;
export const ids = [746];
export const modules = {

/***/ 87746:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   adviceOnTests: () => (/* binding */ adviceOnTests)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29662);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97099);
/* harmony import */ var _link_source_links_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66930);
/* harmony import */ var _options_mention_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7432);
/* harmony import */ var _sources_unread_markers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9849);
/* harmony import */ var _sphinx_source_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24);







function adviceOnTests(labels, vocabulary, host) {
    const { workspace } = host;
    const [isLabel, read, words] = [(0,_link_source_links_js__WEBPACK_IMPORTED_MODULE_2__/* .labelTester */ .CT)(labels), (0,_sphinx_source_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceReader */ .T2)([], host), (0,_link_source_links_js__WEBPACK_IMPORTED_MODULE_2__/* .idWordsOf */ .KO)(vocabulary)];
    const withMarkers = (0,_sources_unread_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .likelyTestFiles */ .g)(workspace).filter((file) => (0,_sources_unread_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsMarker */ .F)(file, read, isLabel, words));
    const [first] = withMarkers;
    if (!first)
        return [];
    const folder = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(workspace, (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .sharedFolder */ .AX)(withMarkers.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file))));
    const message = `No test reaches a requirement, but ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(workspace, first)} has links in its source.`;
    return [{ message, cure: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_6__/* .say */ .cv) `Set ${(0,_options_mention_js__WEBPACK_IMPORTED_MODULE_3__/* .option */ .uK)('tests', folder)} to read them.` }];
}


/***/ }),

/***/ 66930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zF: () => (/* binding */ SourceLinks),
  KO: () => (/* binding */ idWordsOf),
  CT: () => (/* binding */ labelTester)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/model/condition.ts
var model_condition = __webpack_require__(59100);
;// CONCATENATED MODULE: ./src/sources/id-words.ts

const WORD = /[^\s,;&[\]{}]+(?:\[[^\]\n]*\])?/g;
const DECORATION = /^(?::\w+:)?[`'"*(#<]+|[`'"*).:>!]+$/g;
const LOOKS_LIKE_AN_ID = /^[A-Za-z][\w.~:/-]*$/;
const HAS_PARTS = /\w[-_~]+\w|[A-Z]\.?\d/;
class IdWords {
    known;
    prefixes;
    shapes;
    constructor(known) {
        this.known = known;
        this.prefixes = new Set([...known.all].map(prefixOf));
        this.shapes = new Set([...known.all].map(shapeOf));
    }
    listIn(text) {
        const words = (text.match(WORD) ?? [])
            .flatMap((word) => this.idsJoinedIn(word))
            .filter((word) => !/^(and|[-+/.]|[`'"*)]+\.?)$/.test(word));
        const isOnlyAList = words.every((word) => this.idOf(word, true));
        const ids = [];
        for (const [index, word] of words.entries()) {
            const id = this.idOf(word, isOnlyAList || this.isKnown(words[index + 1] ?? ''));
            if (!id)
                return { ids, isWhole: false };
            ids.push(id);
            if (/[.:]$/.test(word))
                return { ids, isWhole: word.endsWith('.') || index === words.length - 1 };
        }
        return { ids, isWhole: true };
    }
    isKnown(word) {
        return this.knownId(word) !== undefined;
    }
    idsJoinedIn(word) {
        const parts = word.split(/[/|]/);
        return parts.length > 1 && !this.isKnown(word) && parts.every((part) => this.isKnown(part)) ? parts : [word];
    }
    knownId(word) {
        const { id, condition } = (0,model_condition/* splitCondition */.m)(word.replace(DECORATION, ''));
        const found = this.known.find(word) ?? this.known.find(id);
        return found && (condition ? `${found}[${condition}]` : found);
    }
    idOf(word, mayHaveOwnPrefix) {
        const known = this.knownId(word);
        if (known)
            return known;
        const bare = word.replace(DECORATION, '');
        const { id } = (0,model_condition/* splitCondition */.m)(bare);
        if (this.known.find(id.replace(/\[.*/, '')))
            return bare;
        if (!LOOKS_LIKE_AN_ID.test(id) || !HAS_PARTS.test(id))
            return undefined;
        if (this.known.all.size === 0)
            return /[A-Z\d]|__/.test(id) ? bare : undefined;
        return this.prefixes.has(prefixOf(id)) || (mayHaveOwnPrefix && this.shapes.has(shapeOf(id))) ? bare : undefined;
    }
}
function prefixOf(id) {
    return (/^[A-Za-z]*/.exec(id)?.[0] ?? '').toLowerCase();
}
function shapeOf(id) {
    return id
        .replace(/[A-Z]+/g, 'A')
        .replace(/[a-z]+/g, 'a')
        .replace(/\d+/g, '9');
}

// EXTERNAL MODULE: ./src/sources/languages.ts
var languages = __webpack_require__(82797);
// EXTERNAL MODULE: ./src/sources/markers.ts
var sources_markers = __webpack_require__(74593);
// EXTERNAL MODULE: ./src/link/named-ids.ts
var named_ids = __webpack_require__(874);
// EXTERNAL MODULE: ./src/link/robot-tags.ts
var robot_tags = __webpack_require__(18344);
// EXTERNAL MODULE: ./src/link/stated-links.ts
var stated_links = __webpack_require__(48285);
;// CONCATENATED MODULE: ./src/link/source-links.ts







const NEVER_A_LINK = new Set(['see', 'sa', 'ref', 'brief', 'note', 'todo', 'fixme']);
class SourceLinks {
    isLabel;
    vocabulary;
    words;
    byAnnotations = new Map();
    byTest = new Map();
    robotTags;
    farReaching;
    constructor(notes, isLabel, vocabulary) {
        this.isLabel = isLabel;
        this.vocabulary = vocabulary;
        this.words = idWordsOf(vocabulary);
        this.robotTags = new robot_tags/* RobotTags */._(vocabulary.handwritten);
        const markersOf = ({ withOwnScope }) => withOwnScope.flatMap((comment) => (0,sources_markers/* markersIn */.vU)(comment, this.words)).filter(({ scope }) => scope);
        this.farReaching = new Map(notes.map((ofFile) => [ofFile.file, markersOf(ofFile)]));
    }
    of(test) {
        let stated = this.byTest.get(test);
        if (!stated) {
            const parts = test.annotations.map((annotations) => this.ofAnnotations(annotations));
            const links = (0,stated_links/* strongestLinks */.LM)([...parts.flatMap((part) => part.links), ...this.reaching(test.place)]);
            const addsALink = ({ ids }) => ids.some((id) => !links.some(({ to }) => to === id));
            const unknownLabels = parts.flatMap((part) => part.unknownLabels).filter(addsALink);
            stated = { links, computedAt: (0,collections/* firstAnswer */.NB)(parts, ({ computedAt }) => computedAt), unknownLabels };
            this.byTest.set(test, stated);
        }
        return stated;
    }
    linkingMarkersIn(comment) {
        return (0,sources_markers/* markersIn */.vU)(comment, this.words).filter((marker) => this.isLinking(marker));
    }
    isLinking({ label, scope }) {
        return !scope && (!label || this.isLabel(label));
    }
    ofAnnotations(annotations) {
        const stated = this.byAnnotations.get(annotations) ?? this.read(annotations);
        this.byAnnotations.set(annotations, stated);
        return stated;
    }
    read({ file, isOfFile, comments, labelled, tags }) {
        const { words, vocabulary } = this;
        const [linking, others] = (0,collections/* partition */.jB)(comments.flatMap((comment) => (0,sources_markers/* markersIn */.vU)(comment, words)), (marker) => this.isLinking(marker));
        const inCode = labelled.map(({ label, values, line }) => ({
            label,
            line,
            ids: values.flatMap((value) => words.listIn(value).ids),
        }));
        const ofTags = tags.map(({ text, line }) => ({ label: '', line, ids: this.idsOfTag(text, file) }));
        const defined = (isOfFile ? [] : comments).flatMap(({ line, lines }) => vocabulary.idsDefinedAt(file, line, line + lines.length));
        const markers = [
            ...defined.map(({ id, line }) => ({ label: '', ids: [id], line })),
            ...linking,
            ...inCode,
            ...ofTags,
        ];
        const computed = labelled.find(({ isComputed }) => isComputed);
        const mayBeMeant = ({ label, scope, ids: [first = ''] }) => !scope && !NEVER_A_LINK.has((0,sources_markers/* labelKey */.kJ)(label)) && !words.isKnown(label) && words.isKnown(first);
        return {
            links: markers.flatMap((marker) => this.linksOf(marker, file)),
            computedAt: computed && { file, line: computed.line },
            unknownLabels: others.filter(mayBeMeant).map((marker) => ({ ...marker, file })),
        };
    }
    idsOfTag(tag, file) {
        const named = (0,named_ids/* idsIn */.S)(/^verifies:(.*)/i.exec(tag)?.[1] ?? '');
        if ((0,languages/* languageOf */.e)(file) === 'robot')
            return [this.robotTags.idOf(tag) ?? named.map((id) => this.robotTags.spelled(id))].flat();
        const id = this.vocabulary.spelled(tag);
        return this.vocabulary.handwritten.has(id) ? [id] : named;
    }
    reaching({ file, line }) {
        const markers = this.farReaching.get(file) ?? [];
        function reaches({ scope, ids, line: start }) {
            const endsBefore = (end) => end.scope === 'range_end' && start < end.line && end.line < line && String(end.ids) === String(ids);
            return scope === 'file' || (scope === 'range_start' && start < line && !markers.some(endsBefore));
        }
        return markers.filter(reaches).flatMap((marker) => this.linksOf(marker, file));
    }
    linksOf({ label, ids, line }, file) {
        return ids.map((id) => ({ ...(0,stated_links/* statedLink */.Us)(id, label, 'source', this.vocabulary), place: { file, line } }));
    }
}
function labelTester(labels) {
    const keys = new Set(labels.map(sources_markers/* labelKey */.kJ));
    return (word) => word.length < 100 && keys.has((0,sources_markers/* labelKey */.kJ)(word));
}
function idWordsOf(vocabulary) {
    const { handwritten } = vocabulary;
    function find(word) {
        const id = vocabulary.spelled(word);
        return handwritten.has(id) ? id : undefined;
    }
    return new IdWords({ all: handwritten, find });
}


/***/ }),

/***/ 12540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findSources),
/* harmony export */   j: () => (/* binding */ isForeign)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(29662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(40766);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97099);
/* harmony import */ var _files_patterns_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(21668);
/* harmony import */ var _files_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53390);
/* harmony import */ var _options_mention_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7432);
/* harmony import */ var _results_inputs_input_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12780);









const MARKS_A_FOREIGN_FOLDER = ['pyvenv.cfg', 'CACHEDIR.TAG'];
function findSources(lines, workspace) {
    const fromWorkspace = (pattern) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(workspace, node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, pattern.replaceAll('\\', '/')));
    const errors = [];
    const files = (0,_results_inputs_input_files_js__WEBPACK_IMPORTED_MODULE_5__/* .inclusionsOf */ .$)(lines).flatMap(({ pattern, exclusions }) => {
        const isExcluded = (0,_files_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .globMatcher */ .f)(exclusions.map((later) => fromWorkspace(later.slice(1))));
        const refuse = (cause, cure) => {
            errors.push({ message: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `"${pattern}" in ${(0,_options_mention_js__WEBPACK_IMPORTED_MODULE_4__/* .option */ .uK)('tests')} ${cause}.`, cure });
            return [];
        };
        try {
            const found = filesOf(fromWorkspace(pattern), workspace).filter((file) => !isExcluded((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(workspace, file)));
            return found.length > 0
                ? found
                : refuse('gives no file', 'Correct the path, which starts at the workspace, or drop it.');
        }
        catch (error) {
            return refuse(`cannot be searched: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCause */ .zE)(error)}`, 'Check the permissions of its folders.');
        }
    });
    const byRealPath = new Map(files.toReversed().map((file) => [(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathKey */ .Pn)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(file)), file]));
    return { files: [...byRealPath.values()].sort(_base_text_js__WEBPACK_IMPORTED_MODULE_8__/* .compareText */ .n6), errors };
}
function filesOf(pattern, workspace) {
    const named = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, pattern);
    const stats = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statIfAny */ .k)(named);
    if (stats)
        return stats.isDirectory() ? (0,_files_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .filesBelow */ .DR)(named, isForeign) : [named];
    const parts = pattern.split('/');
    const start = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, parts
        .slice(0, parts.findIndex((part) => /[*?[]/.test(part)))
        .join('/'));
    if (!(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statIfAny */ .k)(start)?.isDirectory())
        return [];
    const matches = (0,_files_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .globMatcher */ .f)([pattern]);
    return (0,_files_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .filesBelow */ .DR)(start, isForeign).filter((file) => matches((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(workspace, file)));
}
function isForeign(file) {
    if (_files_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .FOREIGN_FOLDER */ .kH.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file)))
        return true;
    return !node_path__WEBPACK_IMPORTED_MODULE_0___default().extname(file) && MARKS_A_FOREIGN_FOLDER.some((mark) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statIfAny */ .k)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(file, mark)));
}


/***/ }),

/***/ 82797:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ languageOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const EXTENSIONS = {
    c: 'c cc cpp cxx c++ h hh hpp hxx inl ipp tpp ino cu m mm',
    python: 'py',
    rust: 'rs',
    go: 'go',
    java: 'java',
    javascript: 'js jsx cjs mjs ts tsx cts mts',
    ruby: 'rb',
    robot: 'robot',
};
const BY_EXTENSION = new Map(Object.entries(EXTENSIONS).flatMap(([language, list]) => list.split(' ').map((extension) => [`.${extension}`, language])));
function languageOf(file) {
    return BY_EXTENSION.get(node_path__WEBPACK_IMPORTED_MODULE_0___default().extname(file).toLowerCase());
}


/***/ }),

/***/ 74593:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rr: () => (/* binding */ hasOwnScope),
/* harmony export */   kJ: () => (/* binding */ labelKey),
/* harmony export */   vU: () => (/* binding */ markersIn)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

const LABEL = /^\s*(?:[-*] +)?([@\\:]?)([A-Za-z][\w-]*)(:|\s+:(?=\s)|(?=[\s({]|$))/;
const STRICTDOC = /^\s*@relation[({]([^(){}]*)[)}]/;
const OWN_SCOPE = /\bscope\s*=\s*(file|range_start|range_end)\b/;
const OPENFASTTRACE = /^(?:\s*\[\s*[a-z]+(?:~[\w.-]*~\d+)?\s*->[^\]]*\])+/;
const RST_DIRECTIVE = /^\s*\.\. [\w:-]+::/;
const BULLET = /^\s*[-*] /;
const MAX_LINES_OF_A_LIST = 100;
const MAX_LINE_LENGTH = 10_000;
function labelKey(label) {
    return label.toLowerCase().replace(/[\s_-]/g, '');
}
function hasOwnScope(line) {
    return line.includes('scope') && OWN_SCOPE.test(line);
}
function markersIn({ lines: all, line: firstLine }, words) {
    const lines = withoutDirectives(all);
    const markers = [];
    let startsASentence = true;
    for (const [row, text] of lines.entries()) {
        const marker = ofOtherTools(lines, row, words) ?? labelledAt(lines, row, startsASentence, words);
        if (marker && marker.ids.length > 0)
            markers.push({ ...marker, line: firstLine + row });
        startsASentence = marker !== undefined || !/[\p{L}\p{N},:]\s*$/u.test(text.slice(-50));
    }
    return markers;
}
function withoutDirectives(lines) {
    let margin = Infinity;
    return lines.map((text, row) => {
        const indent = text.search(/\S/);
        if (indent >= 0 && indent <= margin && !(margin < Infinity && /^\s*:[\w-]+:/.test(text) && lines[row - 1]?.trim()))
            margin = Infinity;
        if (margin === Infinity && RST_DIRECTIVE.test(text))
            margin = indent;
        return margin < Infinity ? '' : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutControls */ .DJ)(text.slice(0, MAX_LINE_LENGTH));
    });
}
function ofOtherTools(lines, row, words) {
    const text = lines[row] ?? '';
    const tags = OPENFASTTRACE.exec(text)?.[0];
    if (tags)
        return { label: '', ids: [...tags.matchAll(/->([^\]>]*)/g)].flatMap(([, ids = '']) => words.listIn(ids).ids) };
    const inside = text.includes('@relation') ? STRICTDOC.exec(lines.slice(row, row + 20).join(' '))?.[1] : undefined;
    if (inside === undefined)
        return undefined;
    const scope = OWN_SCOPE.exec(inside)?.[1];
    return { label: '', ids: words.listIn(inside.replace(/\w+\s*=.*/, '')).ids, scope };
}
function labelledAt(lines, row, startsASentence, words) {
    const text = lines[row] ?? '';
    const [written, sign, label = '', colon] = LABEL.exec(text) ?? [];
    if (written === undefined)
        return undefined;
    const isMarked = Boolean(sign || colon);
    if (!isMarked && !startsASentence && !/^[A-Z]/.test(label))
        return undefined;
    let rest = text.slice(written.length);
    let list = words.listIn(rest);
    const ids = [...list.ids];
    let next = row + 1;
    for (let isItem = false; next < row + MAX_LINES_OF_A_LIST && (list.isWhole || isItem); next++) {
        const following = lines[next] ?? '';
        const more = words.listIn(following.replace(BULLET, ''));
        const isOpen = list.isWhole && (ids.length === 0 || /(,|\band)\s*$/.test(rest.slice(-50)));
        isItem = following.search(/\S/) > text.search(/\S/) || (BULLET.test(following) && !BULLET.test(text));
        if (more.ids.length === 0 || !(isOpen || (isItem && (more.isWhole || /^\s*(?:[-*] +)?\S+:/.test(following)))))
            break;
        ids.push(...more.ids);
        [rest, list] = [following, more];
    }
    return isMarked || (list.isWhole && endsTheSentence(rest, lines[next] ?? '')) ? { label, ids } : undefined;
}
function endsTheSentence(text, following) {
    return /\.\s*$/.test(text.slice(-50)) || !/^\s*[a-z]+(\s+[a-z]|[.,]|\s*$)/.test(following);
}


/***/ }),

/***/ 9849:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ holdsMarker),
/* harmony export */   g: () => (/* binding */ likelyTestFiles)
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97099);
/* harmony import */ var _files_walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53390);
/* harmony import */ var _find_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12540);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82797);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74593);





const COMMENT = /^\s*(?:\/\/+!?|#+|--+|\/?\*+!?|;+|%+|!+|'+|\(\*)(.*?)(?:\*[/)])?\s*$/;
const NO_CODE = /\.(rst|md|txt|adoc|html?|xml|json|ya?ml|toml|ini|cfg|csv|svg|lock|log|d|map|patch|diff)$/i;
const MAX_MEGABYTES = 1;
const MAX_LINE_LENGTH = 1000;
function holdsMarker(file, read, isLabel, words) {
    let text;
    try {
        text = NO_CODE.test(file) ? '' : read(file, MAX_MEGABYTES);
    }
    catch {
        return false;
    }
    return text.split('\n').some((written) => {
        if (written.length > MAX_LINE_LENGTH)
            return false;
        const inCode = /(\w+)["']?\s*(?:[(=:,]\s*)(?:%w)?(["'[].*)/;
        const [, label = '', values = ''] = inCode.exec(written.replace(/^.*?(?:property|add_\w+)\(/i, '')) ?? [];
        const lines = [COMMENT.exec(written)?.[1] ?? written, `@${label} ${values}`];
        return (0,_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .markersIn */ .vU)({ lines, line: 1 }, words).some((marker) => (!marker.label || isLabel(marker.label)) && marker.ids.some((id) => words.isKnown(id)));
    });
}
function likelyTestFiles(workspace) {
    const isWanted = (file) => (0,_languages_js__WEBPACK_IMPORTED_MODULE_3__/* .languageOf */ .e)(file) !== undefined && /test|spec|\.(rs|robot)$/i.test((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(workspace, file));
    return (0,_files_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .someFilesBelow */ .RO)(workspace, isWanted, (folder) => !(0,_find_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .isForeign */ .j)(folder));
}


/***/ })

};
