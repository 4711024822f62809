export const id = 871;
export const ids = [871];
export const modules = {

/***/ 8871:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   adviceOnTests: () => (/* binding */ adviceOnTests)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9662);
/* harmony import */ var _config_mention_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9512);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5514);
/* harmony import */ var _read_docs_sphinx_source_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4844);
/* harmony import */ var _read_sources_source_links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8038);
/* harmony import */ var _read_sources_unread_markers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8112);







function adviceOnTests(labels, vocabulary, host) {
    const { workspace } = host;
    const isLabel = (0,_read_sources_source_links_js__WEBPACK_IMPORTED_MODULE_5__/* .labelTester */ .CT)(labels);
    const read = (0,_read_docs_sphinx_source_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceReader */ .T2)([], host);
    const words = (0,_read_sources_source_links_js__WEBPACK_IMPORTED_MODULE_5__/* .idWordsOf */ .KO)(vocabulary);
    const withMarkers = (0,_read_sources_unread_markers_js__WEBPACK_IMPORTED_MODULE_6__/* .likelyTestFiles */ .g)(workspace).filter((file) => (0,_read_sources_unread_markers_js__WEBPACK_IMPORTED_MODULE_6__/* .holdsMarker */ .F)(file, read, isLabel, words));
    const [first] = withMarkers;
    if (!first)
        return [];
    const folder = (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(workspace, (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .sharedFolder */ .AX)(withMarkers.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file))));
    const message = `No test reaches a requirement, but ${(0,_host_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(workspace, first)} has links in its source.`;
    return [{ message, cure: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `Set ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .uK)('tests', folder)} to read them.` }];
}


/***/ }),

/***/ 6985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ hasOwnScope),
/* harmony export */   v: () => (/* binding */ markersIn)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(766);

const LABEL = /^\s*(?:[-*] +)?([@\\:]?)([A-Za-z][\w-]*)(:|\s+:(?=\s)|(?=[\s({]|$))/;
const STRICTDOC = /^\s*@relation[({]([^(){}]*)[)}]/;
const OWN_SCOPE = /\bscope\s*=\s*(file|range_start|range_end)\b/;
const OPENFASTTRACE = /^(?:\s*\[\s*[a-z]+(?:~[\w.-]*~\d+)?\s*->[^\]]*\])+/;
const RST_DIRECTIVE = /^\s*\.\. [\w:-]+::/;
const BULLET = /^\s*[-*] /;
const MAX_LINES_OF_A_LIST = 100;
const MAX_LINE_LENGTH = 10_000;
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

/***/ 8038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zF: () => (/* binding */ SourceLinks),
  KO: () => (/* binding */ idWordsOf),
  CT: () => (/* binding */ labelTester)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/model/language.ts
var language = __webpack_require__(6355);
// EXTERNAL MODULE: ./src/model/link.ts
var model_link = __webpack_require__(1073);
// EXTERNAL MODULE: ./src/model/named-ids.ts
var named_ids = __webpack_require__(4219);
;// CONCATENATED MODULE: ./src/read/sources/id-words.ts

const WORD = /[^\s,;&[\]{}]+(?:\[[^\]\n]*\])?/g;
const DECORATION = /^(?::\w+:)?[`'"*(#<]+|[`'"*).:>!]+$/g;
const LOOKS_LIKE_AN_ID = /^[A-Za-z][\w.~:/-]*$/;
const HAS_PARTS = /\w[-_~]+\w|[A-Z]\.?\d/;
class IdWords {
    vocabulary;
    prefixes;
    shapes;
    constructor(vocabulary) {
        this.vocabulary = vocabulary;
        this.prefixes = new Set([...vocabulary.handwritten].map(prefixOf));
        this.shapes = new Set([...vocabulary.handwritten].map(shapeOf));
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
    definedId(word) {
        const id = this.vocabulary.spelled(word);
        return this.vocabulary.handwritten.has(id) ? id : undefined;
    }
    isKnown(word) {
        return this.knownId(word) !== undefined;
    }
    idsJoinedIn(word) {
        const parts = word.split(/[/|]/);
        return parts.length > 1 && !this.isKnown(word) && parts.every((part) => this.isKnown(part)) ? parts : [word];
    }
    knownId(word) {
        const { id, condition } = (0,model_link/* splitCondition */.mi)(word.replace(DECORATION, ''));
        const found = this.definedId(word) ?? this.definedId(id);
        return found && (condition ? `${found}[${condition}]` : found);
    }
    idOf(word, mayHaveOwnPrefix) {
        const known = this.knownId(word);
        if (known)
            return known;
        const bare = word.replace(DECORATION, '');
        const { id } = (0,model_link/* splitCondition */.mi)(bare);
        if (this.definedId(id.replace(/\[.*/, '')))
            return bare;
        if (!LOOKS_LIKE_AN_ID.test(id) || !HAS_PARTS.test(id))
            return undefined;
        if (this.vocabulary.handwritten.size === 0)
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

// EXTERNAL MODULE: ./src/read/sources/markers.ts
var markers = __webpack_require__(6985);
;// CONCATENATED MODULE: ./src/read/sources/source-links.ts






const NEVER_A_LINK = new Set(['see', 'sa', 'ref', 'brief', 'note', 'todo', 'fixme']);
class SourceLinks {
    isLabel;
    vocabulary;
    words;
    ofAnnotations = (0,collections/* memoized */.x)((annotations) => this.read(annotations));
    robotTags;
    farReaching;
    constructor(notes, isLabel, vocabulary) {
        this.isLabel = isLabel;
        this.vocabulary = vocabulary;
        this.words = idWordsOf(vocabulary);
        this.robotTags = new named_ids/* RobotTags */._7(vocabulary.handwritten);
        const markersOf = ({ withOwnScope }) => withOwnScope.flatMap((comment) => (0,markers/* markersIn */.v)(comment, this.words)).filter(({ scope }) => scope);
        this.farReaching = new Map(notes.map((ofFile) => [ofFile.file, markersOf(ofFile)]));
    }
    of(test) {
        const parts = test.annotations.map(this.ofAnnotations);
        const links = (0,model_link/* strongestLinks */.LM)([...parts.flatMap((part) => part.links), ...this.reaching(test.place)]);
        const addsALink = ({ ids }) => ids.some((id) => !(0,model_link/* leadsTo */.Rs)(links, id));
        const unknownLabels = parts.flatMap((part) => part.unknownLabels).filter(addsALink);
        return { links, computedAt: (0,collections/* firstAnswer */.NB)(parts, ({ computedAt }) => computedAt), unknownLabels };
    }
    linkingLabelsIn(comment, file) {
        const linking = (0,markers/* markersIn */.v)(comment, this.words).filter((marker) => this.isLinking(marker));
        return linking.map((marker) => placed(marker, file));
    }
    isLinking({ label, scope }) {
        return !scope && (!label || this.isLabel(label));
    }
    read({ file, isOfFile, comments, labelled, tags }) {
        const { words, vocabulary } = this;
        const [linking, others] = (0,collections/* partition */.jB)(comments.flatMap((comment) => (0,markers/* markersIn */.v)(comment, words)), (marker) => this.isLinking(marker));
        const inCode = labelled.map(({ label, values, line }) => ({
            label,
            line,
            ids: values.flatMap((value) => words.listIn(value).ids),
        }));
        const ofTags = tags.map(({ text, line }) => ({ label: '', line, ids: this.idsOfTag(text, file) }));
        const defined = (isOfFile ? [] : comments)
            .flatMap(({ line, lines }) => vocabulary.idsDefinedAt(file, line, line + lines.length))
            .map(({ id, line }) => ({ label: '', line, ids: [id] }));
        const computed = labelled.find(({ isComputed }) => isComputed);
        const mayBeMeant = ({ label, scope, ids: [first = ''] }) => !scope && !NEVER_A_LINK.has((0,model_link/* labelKey */.kJ)(label)) && !words.isKnown(label) && words.isKnown(first);
        return {
            links: [...defined, ...linking, ...inCode, ...ofTags].flatMap((marker) => this.linksOf(marker, file)),
            computedAt: computed && { file, line: computed.line },
            unknownLabels: others.filter(mayBeMeant).map((marker) => placed(marker, file)),
        };
    }
    idsOfTag(tag, file) {
        const named = (0,named_ids/* idsIn */.Sd)(/^verifies:(.*)/i.exec(tag)?.[1] ?? '');
        if ((0,language/* languageOf */.eX)(file) === 'robot')
            return [this.robotTags.idOf(tag) ?? named.map((id) => this.robotTags.spelled(id))].flat();
        return [this.words.definedId(tag) ?? named].flat();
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
        return ids.map((id) => ({ ...(0,model_link/* statedLink */.Us)(id, label, 'source', this.vocabulary), place: { file, line } }));
    }
}
function placed({ label, ids, line }, file) {
    return { label, ids, place: { file, line } };
}
function labelTester(labels) {
    const keys = new Set(labels.map(model_link/* labelKey */.kJ));
    return (word) => word.length < 100 && keys.has((0,model_link/* labelKey */.kJ)(word));
}
function idWordsOf(vocabulary) {
    return new IdWords(vocabulary);
}


/***/ }),

/***/ 8112:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ holdsMarker),
/* harmony export */   g: () => (/* binding */ likelyTestFiles)
/* harmony export */ });
/* harmony import */ var _host_attempt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4475);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5514);
/* harmony import */ var _host_walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4725);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6355);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6985);





const COMMENT = /^\s*(?:\/\/+!?|#+|--+|\/?\*+!?|;+|%+|!+|'+|\(\*)(.*?)(?:\*[/)])?\s*$/;
const NO_CODE = /\.(rst|md|txt|adoc|html?|xml|json|ya?ml|toml|ini|cfg|csv|svg|lock|log|d|map|patch|diff)$/i;
const MAX_MEGABYTES = 1;
const MAX_LINE_LENGTH = 1000;
function holdsMarker(file, read, isLabel, words) {
    const text = NO_CODE.test(file) ? undefined : (0,_host_attempt_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .C)(() => read(file, MAX_MEGABYTES));
    if (!text)
        return false;
    return text.split('\n').some((written) => {
        if (written.length > MAX_LINE_LENGTH)
            return false;
        const inCode = /(\w+)["']?\s*(?:[(=:,]\s*)(?:%w)?(["'[].*)/;
        const [, label = '', values = ''] = inCode.exec(written.replace(/^.*?(?:property|add_\w+)\(/i, '')) ?? [];
        const lines = [COMMENT.exec(written)?.[1] ?? written, `@${label} ${values}`];
        return (0,_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .markersIn */ .v)({ lines, line: 1 }, words).some((marker) => (!marker.label || isLabel(marker.label)) && marker.ids.some((id) => words.isKnown(id)));
    });
}
function likelyTestFiles(workspace) {
    const isWanted = (file) => (0,_model_language_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(file) !== undefined && /test|spec|\.(rs|robot)$/i.test((0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(workspace, file));
    return (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .someFilesBelow */ .RO)(workspace, isWanted, (folder) => !(0,_host_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .isForeign */ .jq)(folder));
}


/***/ })

};
