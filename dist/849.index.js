export const id = 849;
export const ids = [849];
export const modules = {

/***/ 92129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ titleOf),
/* harmony export */   v: () => (/* binding */ resultIdsOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44213);
/* harmony import */ var _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17724);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18893);





function resultIdsOf(plan) {
    const prefix = plan.docs?.resultPrefix ?? _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULT_PREFIX */ .Dd;
    const byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)((0,_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .reportItemsIn */ .Uo)(plan), (item) => titleOf(item) + item.report.input.settings.suffix);
    const ids = new Map();
    for (const [name, namesakes] of byName) {
        for (const item of namesakes) {
            const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(namesakes.length === 1 ? name : `${name} ${item.id}`);
            ids.set(item, prefix + hash.digest('hex').slice(0, 10).toUpperCase());
        }
    }
    return ids;
}
function titleOf(item) {
    const { variant } = item.run;
    return (0,_model_test_js__WEBPACK_IMPORTED_MODULE_1__/* .dottedName */ ._P)(item) + (variant ? ` on ${variant}` : '');
}


/***/ }),

/***/ 47507:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C7: () => (/* binding */ planBuild),
/* harmony export */   CA: () => (/* binding */ pageNameOf),
/* harmony export */   Gl: () => (/* binding */ resultsInBuild),
/* harmony export */   QG: () => (/* binding */ writtenReportsOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43156);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25514);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65414);
/* harmony import */ var _read_docs_spec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80839);
/* harmony import */ var _read_docs_sphinx_only_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13507);
/* harmony import */ var _read_docs_sphinx_sphinx_document_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(21025);
/* harmony import */ var _read_docs_stored_reports_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54681);
/* harmony import */ var _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17724);
/* harmony import */ var _need_ids_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92129);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18893);










async function planBuild(plan, specOfDocs, project) {
    const { docs, model: ofDocs, declared, rules, settings, writer } = project;
    const placeIn = await writer.placeFinder(plan, settings);
    const generatedIds = new Set(plan.documents.flatMap(({ definitions }) => (0,_model_item_js__WEBPACK_IMPORTED_MODULE_7__/* .idsOf */ .UX)(definitions)));
    const isDefined = (id) => ofDocs.collection.getItem(id)?.definition !== undefined;
    const isWanted = (id) => ofDocs.mayReferTo(id) && (settings.writesRst || !isDefined(id));
    function buildIn(format, ofStored = []) {
        const isWritten = settings.writesRst && format === settings.format;
        const resultIds = format === 'needs' ? (0,_need_ids_js__WEBPACK_IMPORTED_MODULE_5__/* .resultIdsOf */ .v)(plan) : undefined;
        const runsByReport = new Map();
        const pages = (format ? plan.documents : []).map((document) => {
            const planned = [];
            for (const item of document.items) {
                const id = resultIds?.get(item) ?? item.id;
                if (!isWanted(id))
                    continue;
                runsByReport.set(id, item.runs);
                planned.push(resultIds
                    ? plannedResult(id)
                    : plannedReport(id, item.result, [item.caseId, ...(0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .furtherTestCases */ .wG)(item, plan.docs)]));
            }
            for (const definition of resultIds ? [] : document.definitions)
                if (isWanted(definition.id))
                    planned.push(plannedTestCase(definition));
            const page = (0,_read_docs_sphinx_sphinx_document_js__WEBPACK_IMPORTED_MODULE_8__/* .emptyDocument */ .vM)(pageNameOf(document, docs), document.path);
            page.entries = planned.map((one) => {
                const place = isWritten ? placeIn(document, one.id) : { file: document.path, line: 1 };
                return { ...one, place, document: page.name, documentLine: place.line };
            });
            return page;
        });
        const ownPlaces = new Set(pages.flatMap(({ entries }) => entries.map(({ place }) => place)));
        const model = ownPlaces.size + ofStored.length > 0 ? ofDocs.with([...pages, ...ofStored]) : ofDocs;
        function isToTell({ place, kind, item, namedBy = '' }) {
            if (kind === 'undefined-item' && settings.format === 'mlx' && generatedIds.has(item))
                return false;
            if (!ownPlaces.has(place))
                return true;
            return settings.writesRst && (kind !== 'undefined-item' || runsByReport.has(namedBy));
        }
        const hasNoTestCase = ({ id, caseId }) => !generatedIds.has(caseId) && !isDefined(caseId) && !runsByReport.has(id);
        const missing = (format === 'mlx' && isWritten ? plan.documents : []).flatMap((document) => document.items.filter(hasNoTestCase).map((item) => missingTestCase(item, placeIn(document, item.id))));
        return { model, runsByReport, generatedIds, problems: [...model.problems.filter(isToTell), ...missing] };
    }
    const judged = docs.grammar.signatures.has('item') ? 'mlx' : undefined;
    const written = formatBuiltBy(docs, settings);
    const ofThisRun = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .lazily */ .qy)(() => new Set([...generatedIds, ...(0,_model_item_js__WEBPACK_IMPORTED_MODULE_7__/* .idsOf */ .UX)((0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .reportItemsIn */ .Uo)(plan))]));
    const isFree = (id) => ofDocs.mayReferTo(id) && !isDefined(id) && !ofThisRun().has(id);
    const ofStored = judged ? storedAsItems(project, isFree) : [];
    const build = buildIn(judged, ofStored);
    const { problems } = written === judged && ofStored.length === 0 ? build : buildIn(written);
    const spec = build.model === ofDocs ? specOfDocs : (0,_read_docs_spec_js__WEBPACK_IMPORTED_MODULE_1__/* .specOf */ .r)(build.model, docs, declared, rules.supports);
    return { ...build, spec, problems };
}
function storedAsItems({ documents, stored }, isFree) {
    return documents.flatMap(({ name, file, records }) => {
        const planned = (stored.admitted.has(name) ? records : []).flatMap(({ reportId, caseId, result, test }) => [
            ...(isFree(reportId) && !test?.notRun ? [plannedReport(reportId, result, [caseId])] : []),
            ...(test?.hasGeneratedCase && isFree(caseId)
                ? [plannedTestCase({ id: caseId, caption: test.name, verifies: [] })]
                : []),
        ]);
        const entries = planned.map((one) => ({ ...one, place: { file, line: 1 }, document: name, documentLine: 1 }));
        return entries.length > 0 ? { ...(0,_read_docs_sphinx_sphinx_document_js__WEBPACK_IMPORTED_MODULE_8__/* .emptyDocument */ .vM)(name, file), entries } : [];
    });
}
function resultsInBuild(build, { stored, settings }) {
    const { model, runsByReport } = build;
    const isAdmitted = ({ id, definition }) => definition ? runsByReport.has(id) || stored.admitted.has(definition.document) : !settings.hasInput;
    const others = [...stored.results];
    const alsoOn = new Map();
    for (const told of (0,_read_docs_stored_reports_js__WEBPACK_IMPORTED_MODULE_3__/* .resultsInLinks */ .jw)(model, isAdmitted)) {
        const runs = runsByReport.get(told.reportId)?.filter(({ result }) => result === told.result) ?? [];
        for (const run of runs)
            if (run.caseId !== told.caseId)
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .append */ .BC)(alsoOn, run, told.caseId);
        if (runs.length === 0)
            others.push(told);
    }
    return { stored: (0,_read_docs_stored_reports_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeResults */ .n0)(others).map((result) => (0,_read_docs_stored_reports_js__WEBPACK_IMPORTED_MODULE_3__/* .withItsItem */ .Cf)(result, model)), alsoOn };
}
function pageNameOf({ path }, { includers, folder }) {
    return includers.get(path) ?? (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)((0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(folder, path));
}
function formatBuiltBy({ grammar, config }, { format, only }) {
    if (format === 'plain' || (only && config.tags && (0,_read_docs_sphinx_only_js__WEBPACK_IMPORTED_MODULE_2__/* .isNeverBuilt */ .b)(only, config.tags)))
        return undefined;
    return format === 'needs' || grammar.signatures.has('item') ? format : undefined;
}
function plannedReport(id, result, caseIds) {
    const options = new Map([[_read_stored_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .RELATION_OF_RESULT */ .Pz[result], caseIds.join(' ')]]);
    return { directive: 'item', id, caption: _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .CAPTION_START */ .OJ + caseIds[0], options, content: _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .CONTENT_START */ .dg };
}
function plannedTestCase({ id, caption, verifies }) {
    const options = new Map(verifies.length > 0 ? [['validates', verifies.join(' ')]] : []);
    return { directive: 'item', id, caption, options, content: _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFINITION_CONTENT */ .wu };
}
function plannedResult(id) {
    return { directive: 'need', id, caption: '', options: new Map(), content: _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .CONTENT_START */ .dg };
}
function missingTestCase({ id, caseId, result }, place) {
    const message = `${id} ${_read_stored_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .RELATION_OF_RESULT */ .Pz[result]} ${caseId}, but ${caseId} is not defined.`;
    return { kind: 'undefined-item', item: caseId, message, place, namedBy: id, isMissingTestCase: true };
}
function writtenReportsOf({ documents }, settings) {
    if (!settings.hasInput || !settings.writesRst)
        return undefined;
    const relations = new Set();
    for (const { items, definitions } of settings.format === 'mlx' ? documents : []) {
        for (const { result, logAnchor } of items) {
            relations.add(_read_stored_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .RELATION_OF_RESULT */ .Pz[result]);
            if (logAnchor)
                relations.add(_read_stored_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .LOG_RELATION */ .md);
        }
        if (definitions.some(({ verifies }) => verifies.length > 0))
            relations.add('validates');
    }
    return { format: settings.format, relations };
}


/***/ }),

/***/ 68307:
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

/***/ 35230:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29662);

function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('it is not JSON, or is cut short');
    }
}


/***/ }),

/***/ 15052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ adviceToAdd)
/* harmony export */ });
function adviceToAdd(lines, shownPath, file = 'conf.py') {
    const message = `Sphinx cannot build ${shownPath} yet. Add to the end of ${file}:`;
    return lines.length > 0 ? [{ message, toPaste: lines.join('\n') }] : [];
}


/***/ }),

/***/ 10445:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ findSourceFolder),
/* harmony export */   p: () => (/* binding */ exportRefusal)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29662);
/* harmony import */ var _config_mention_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49512);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25514);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99760);





const USUAL_SOURCE_FOLDERS = ['', 'source', 'docs', 'doc', 'docs/source', 'doc/source'];
function exportRefusal(shown, cause) {
    return new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadDocsError */ .nT((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `${shown} ${cause}.`, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `Give ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .uK)('docs')} a Sphinx source folder, a needs.json, or the file of traceability_json_export_path.`);
}
function findSourceFolder(file, page, workspace) {
    const candidates = (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersUpFrom */ .tD)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file))
        .filter((folder) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(workspace, folder))
        .flatMap((folder) => USUAL_SOURCE_FOLDERS.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, name)));
    return candidates.find((folder) => (0,_host_read_js__WEBPACK_IMPORTED_MODULE_4__/* .exists */ .t2)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, page))) ?? node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file);
}


/***/ }),

/***/ 59732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qb: () => (/* binding */ TraceableCollection),
  PH: () => (/* binding */ duplicateItem),
  Q2: () => (/* binding */ isLoss)
});

// EXTERNAL MODULE: ./src/read/stored/generated-items.ts
var generated_items = __webpack_require__(25434);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
;// CONCATENATED MODULE: ./src/base/python/regex-literals.ts
const LITERAL = /^(?:[^\\.^$*+?{}[\]()|]|\\[^\p{L}\p{N}])*/u;
const FIRST_GROUP = /^\^?([\w-]*)\((?:\?:)?(?!\?)([^()[\]]*)\)(?![?*+{])([^|]*)$/;
const FIRST_CLASS = /^(\^?[\w-]*)\[(\w+)\]/;
const ANY_TEXT_TO_THE_END = /^\^?\.[*+](.*)\$$/;
function startsOf(pattern) {
    const withGroup = pattern.replace(FIRST_CLASS, (_, start, members) => `${start}(${[...members].join('|')})`);
    const [, before = '', alternatives = pattern, after = ''] = FIRST_GROUP.exec(withGroup) ?? [];
    const isHard = alternatives.includes('|') && /[([]|\\\|/.test(alternatives);
    if (isHard)
        return [''];
    return alternatives.split('|').map((written) => {
        const one = written.replace(/^\^/, '');
        return before + literalStartOf(one) + (isLiteral(one) ? literalStartOf(after) : '');
    });
}
function endOf(pattern) {
    const end = ANY_TEXT_TO_THE_END.exec(pattern)?.[1] ?? '';
    return isLiteral(end) ? literalStartOf(end) : '';
}
function isLiteral(pattern) {
    return LITERAL.exec(pattern)?.[0] === pattern;
}
function literalStartOf(pattern) {
    const written = LITERAL.exec(pattern)?.[0] ?? '';
    const characters = [...written.replace(/\\(.)/gsu, '$1')];
    const isLastOptional = /[?*{]/.test(pattern.charAt(written.length));
    return (isLastOptional ? characters.slice(0, -1) : characters).join('');
}

// EXTERNAL MODULE: ./src/base/python/regex.ts
var python_regex = __webpack_require__(32551);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/read/docs/graph/id-index.ts




const ONLY_ASCII = /^[!-~]*$/;
class IdIndex {
    items;
    byStart = (0,collections/* lazily */.qy)(() => sorted(this.items.map(({ id }) => id)));
    byEnd = (0,collections/* lazily */.qy)(() => sorted(this.items.map(({ id }) => reversed(id))));
    constructor(items) {
        this.items = items;
    }
    matching(pattern) {
        const candidates = this.candidatesFor(pattern);
        const flags = candidates.every(({ id }) => ONLY_ASCII.test(id)) ? '(?a)' : '';
        const regex = (0,python_regex/* compilePythonRegex */.v)(flags + pattern);
        return candidates.filter(({ id }) => regex.test(id));
    }
    candidatesFor(pattern) {
        const starts = startsOf(pattern);
        const end = endOf(pattern);
        if (!end && starts.includes(''))
            return this.items;
        const positions = end
            ? positionsFrom(this.byEnd(), reversed(end))
            : starts.flatMap((start) => positionsFrom(this.byStart(), start));
        const inOrder = (0,collections/* unique */.Am)(positions).sort((left, right) => left - right);
        return inOrder.flatMap((position) => this.items[position] ?? []);
    }
}
function sorted(keys) {
    return keys.map((key, position) => ({ key, position })).sort((left, right) => (0,base_text/* compareText */.n6)(left.key, right.key));
}
function reversed(text) {
    return text.split('').reverse().join('');
}
function positionsFrom(entries, start) {
    let low = 0;
    let high = entries.length;
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((entries[middle]?.key ?? '') < start)
            low = middle + 1;
        else
            high = middle;
    }
    while (entries[high]?.key.startsWith(start))
        high++;
    return entries.slice(low, high).map(({ position }) => position);
}

// EXTERNAL MODULE: ./src/read/docs/graph/traceable-item.ts
var traceable_item = __webpack_require__(58754);
;// CONCATENATED MODULE: ./src/read/docs/graph/traceable-collection.ts



class TraceableCollection {
    items = new Map();
    reverses = new Map();
    index;
    addRelationPair(forward, reverse) {
        this.reverses.set(forward, reverse);
        if (reverse)
            this.reverses.set(reverse, forward);
    }
    reverseOf(relation) {
        return this.reverses.get(relation);
    }
    getItem(id) {
        return this.items.get(id);
    }
    isDefined(id) {
        return this.items.get(id)?.definition !== undefined;
    }
    allItems() {
        return [...this.items.values()];
    }
    query(pattern) {
        this.index ??= new IdIndex(this.allItems().filter((item) => item.definition));
        return this.index.matching(pattern);
    }
    addItem(id, definition) {
        const item = this.itemOrPlaceholder(id);
        const first = item.definition;
        if (first)
            return duplicateItem(id, first, definition.place, isLoss(first, definition));
        item.definition = definition;
        this.index = undefined;
        return item;
    }
    addRelation(sourceId, relation, targetId, place) {
        const reverse = this.reverseOf(relation);
        let fault = this.itemOrPlaceholder(sourceId).addTarget(relation, targetId, place);
        if (reverse)
            fault ??= this.itemOrPlaceholder(targetId).addTarget(reverse, sourceId);
        return fault ? [{ ...fault, place }] : [];
    }
    itemOrPlaceholder(id) {
        let item = this.items.get(id);
        if (!item)
            this.items.set(id, (item = new traceable_item/* TraceableItem */.R(id)));
        return item;
    }
}
function duplicateItem(item, first, place, losesItem) {
    const where = typeof first === 'string' ? first : `${first.document}, line ${first.documentLine}`;
    const message = `${item} is already defined in ${where}.`;
    return { kind: 'duplicate-item', item, message, cure: 'Give one of them another ID.', place, losesItem };
}
function isLoss(kept, dropped) {
    const isSame = kept.place.file === dropped.place.file && kept.place.line === dropped.place.line;
    return !isSame && !(0,generated_items/* isGeneratedTestCase */.A4)(dropped);
}


/***/ }),

/***/ 58754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ ownAsil),
/* harmony export */   R: () => (/* binding */ TraceableItem)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24996);
/* harmony import */ var _stored_generated_items_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25434);



class TraceableItem {
    id;
    attributeOrder = _base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3;
    ownAttributes;
    relations = _base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3;
    definition;
    lists;
    constructor(id) {
        this.id = id;
    }
    get attributes() {
        return (this.ownAttributes ??= new Map());
    }
    addTarget(relation, target, place) {
        const item = this.id;
        if (target === item)
            return { kind: 'cycle', item, message: `${item} links to itself with "${relation}". Remove the link.` };
        let targets = this.targetsOf(relation);
        if (targets?.get(target)) {
            if ((0,_stored_generated_items_js__WEBPACK_IMPORTED_MODULE_0__/* .isGeneratedTestCase */ .A4)(this.definition))
                targets.set(target, place);
            const message = `The link "${item} ${relation} ${target}" is stated twice, or from both ends. State it once.`;
            return { kind: 'duplicate-link', item, message };
        }
        if (!targets) {
            targets = new Map();
            this.relations = this.relations.concat({ name: relation, targets });
        }
        targets.set(target, place);
        return undefined;
    }
    removeTarget(relation, target) {
        const targets = this.targetsOf(relation);
        targets?.delete(target);
        if (targets?.size === 0)
            this.relations = this.relations.filter(({ name }) => name !== relation);
    }
    relationNames() {
        return this.relations.map(({ name }) => name);
    }
    targets(relation) {
        const targets = this.targetsOf(relation);
        return targets ? [...targets.keys()] : _base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3;
    }
    hasAny(relations) {
        return this.relations.some(({ name }) => relations.includes(name));
    }
    targetCount(relation) {
        return this.targetsOf(relation)?.size ?? 0;
    }
    isRelated(relation, target) {
        return this.targetsOf(relation)?.has(target) ?? false;
    }
    forEachStatedLink(visit) {
        for (const { name, targets } of this.relations)
            targets.forEach((place, target) => place && visit(name, target, place));
    }
    placeOfLink(relation, target) {
        return this.targetsOf(relation)?.get(target);
    }
    attributeNames() {
        const ordered = this.attributeOrder.filter((name) => this.attributes.has(name));
        return [...ordered, ...(0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_2__/* .naturalSort */ .I)(this.attributes.keys()).filter((name) => !ordered.includes(name))];
    }
    matches(id, attributes) {
        if (id && !id.test(this.id))
            return false;
        if (!attributes?.size)
            return true;
        return [...attributes].every(([name, pattern]) => {
            const value = this.ownAttributes?.get(name) ?? (name === 'id' ? this.id : undefined);
            return value !== undefined && [value, ...(this.lists?.get(name) ?? [])].some((one) => pattern.test(one));
        });
    }
    targetsOf(relation) {
        for (const { name, targets } of this.relations)
            if (name === relation)
                return targets;
        return undefined;
    }
}
function ownAsil({ attributes }) {
    const asil = attributes.get('asil') ?? /^(QM|ASIL).*/i.exec(attributes.get('safety') ?? '')?.[0] ?? '';
    return asil === 'not_set' ? '' : asil;
}


/***/ }),

/***/ 47263:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ ItemModel)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65414);
/* harmony import */ var _graph_traceable_collection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59732);
/* harmony import */ var _graph_traceable_item_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58754);
/* harmony import */ var _sphinx_sphinx_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21025);






class ItemModel {
    documents;
    dialects;
    statedRoles;
    assumed;
    collection = new _graph_traceable_collection_js__WEBPACK_IMPORTED_MODULE_0__/* .TraceableCollection */ .qb();
    problems;
    parts;
    mentioned;
    constructor(documents, dialects, statedRoles, assumed = {}) {
        this.documents = documents;
        this.dialects = dialects;
        this.statedRoles = statedRoles;
        this.assumed = assumed;
        const ordered = documents.toSorted((left, right) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(left.name, right.name));
        this.parts = dialects.flatMap((dialect) => dialect.build(this.collection, ordered, assumed) ?? []);
        this.problems = [...ordered, ...this.parts].flatMap(({ problems }) => problems);
        this.mentioned = new Set(documents.flatMap(({ mentions }) => mentions.map(_sphinx_sphinx_document_js__WEBPACK_IMPORTED_MODULE_3__/* .idOfMention */ .nv)));
    }
    with(more) {
        return new ItemModel([...this.documents, ...more], this.dialects, this.statedRoles, this.assumed);
    }
    assuming(more) {
        return new ItemModel(this.documents, this.dialects, this.statedRoles, { ...this.assumed, ...more });
    }
    mayReferTo(id) {
        if (this.collection.getItem(id) || this.mentioned.has(id))
            return true;
        return this.parts.some(({ actsOnAnyItem }) => actsOnAnyItem);
    }
    deadLinks(supports) {
        return this.parts.flatMap((part) => part.deadLinks(supports));
    }
    idleLinks(supports) {
        return this.parts.flatMap((part) => part.idleLinks?.(supports) ?? []);
    }
    supports(stated) {
        return this.parts.flatMap((part) => part.supports(stated));
    }
    flowsFrom(item, supports) {
        const own = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .firstAnswer */ .NB)(this.parts, (part) => part.flowsFrom?.(item));
        if (own)
            return own;
        const flows = [];
        for (const relation of item.relationNames())
            if (supports.includes(relation))
                for (const to of item.targets(relation))
                    flows.push({ to, relation });
        return flows;
    }
    get choices() {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .firstAnswer */ .NB)(this.parts, ({ choices }) => choices);
    }
    typeOf(id) {
        return this.ask(id, (part, item) => part.typeOf?.(item));
    }
    verdictDirectiveOf(id) {
        return this.ask(id, (part, item) => part.verdictDirective?.(item));
    }
    roleOf(item) {
        const given = this.givenRoles(item);
        const isStated = (filter) => !!filter?.size && this.isSelected(item.id, filter);
        return _model_item_js__WEBPACK_IMPORTED_MODULE_5__/* .ROLES */ .gg.find((role) => given.includes(role) || isStated(this.statedRoles[role])) ?? 'requirement';
    }
    isSelected(id, filter) {
        const item = this.collection.getItem(id);
        return item?.definition !== undefined && item.matches(undefined, filter);
    }
    isTestCase(item) {
        return this.givenRoles(item).includes('test case');
    }
    reportedBy(report) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .firstAnswer */ .NB)(this.partsFor(report), (part) => part.reportedBy?.(report));
    }
    verifies(testId, id) {
        return this.ask(testId, (part, test) => part.verifies?.(test, id)) ?? false;
    }
    placeOfLink(one, other) {
        const statedBy = (from, to) => {
            const item = this.collection.getItem(from);
            return item && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .firstAnswer */ .NB)(item.relationNames(), (relation) => item.placeOfLink(relation, to));
        };
        return statedBy(one, other) ?? statedBy(other, one);
    }
    meets(id, condition) {
        return this.ask(id, (part, item) => part.meets?.(item, condition)) ?? false;
    }
    attributesOf(id) {
        const item = this.collection.getItem(id);
        if (!item)
            return [];
        const shown = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .firstAnswer */ .NB)(this.parts, (part) => part.attributesOf?.(item));
        return shown ?? item.attributeNames().map((name) => [name, item.attributes.get(name) ?? '']);
    }
    asilOf(item) {
        const inherited = () => this.parts.flatMap((part) => part.inheritedAsil?.(item) ?? []);
        return (0,_graph_traceable_item_js__WEBPACK_IMPORTED_MODULE_1__/* .ownAsil */ .Q)(item) || inherited().join(', ') || undefined;
    }
    missingInformation() {
        return this.parts.flatMap((part) => part.missingInformation?.() ?? []);
    }
    givenRoles(item) {
        return this.assumed.testCases?.has(item.id) ? ['test case'] : this.partsFor(item).map((part) => part.roleOf(item));
    }
    ask(id, question) {
        const item = this.collection.getItem(id);
        return item && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .firstAnswer */ .NB)(this.partsFor(item), (part) => question(part, item));
    }
    partsFor(item) {
        const owner = this.parts.find((part) => part.owns?.(item));
        return owner ? [owner] : this.parts;
    }
}


/***/ }),

/***/ 79325:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  YG: () => (/* binding */ adviceOnExtensions),
  sD: () => (/* binding */ declarationIn),
  eJ: () => (/* binding */ readDocs),
  mc: () => (/* binding */ requireItems),
  cw: () => (/* binding */ warningsOnIdleRules)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(29662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/config/mention.ts
var mention = __webpack_require__(49512);
// EXTERNAL MODULE: ./src/host/json.ts
var host_json = __webpack_require__(35230);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(25514);
// EXTERNAL MODULE: ./src/model/notice.ts
var notice = __webpack_require__(76893);
// EXTERNAL MODULE: ./src/read/docs/dialect.ts
var dialect = __webpack_require__(15052);
// EXTERNAL MODULE: ./src/read/docs/export-file.ts
var export_file = __webpack_require__(10445);
// EXTERNAL MODULE: ./src/read/docs/extensions.ts
var extensions = __webpack_require__(52802);
// EXTERNAL MODULE: ./src/read/docs/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(21025);
;// CONCATENATED MODULE: ./src/read/docs/items-in-code.ts

function besideExport(inCode, exported) {
    const ids = new Set((0,sphinx_document/* acceptedEntries */.u6)(exported).map(({ id }) => id));
    return inCode
        .map((document) => ({ ...document, entries: document.entries.filter(({ id }) => !ids.has(id)) }))
        .filter(({ entries }) => entries.length > 0);
}
function itemsInCodeOf(documents) {
    const entries = (0,sphinx_document/* acceptedEntries */.u6)(documents).filter(({ id, isInCode }) => isInCode && id);
    const byPlace = new Map(entries.map(({ id, place, isOneLine }) => [`${id} ${place.line} ${place.file}`, { id, place, isOneLine }]));
    return [...byPlace.values()];
}

// EXTERNAL MODULE: ./src/host/glob.ts + 8 modules
var glob = __webpack_require__(23015);
// EXTERNAL MODULE: ./src/host/walk.ts
var walk = __webpack_require__(14725);
// EXTERNAL MODULE: ./src/model/language.ts
var language = __webpack_require__(6355);
// EXTERNAL MODULE: ./src/read/docs/sphinx/document-reader.ts + 6 modules
var document_reader = __webpack_require__(14494);
// EXTERNAL MODULE: ./src/read/docs/sphinx/source-folder.ts + 1 modules
var source_folder = __webpack_require__(44844);
// EXTERNAL MODULE: ./src/read/docs/sphinx/code/comment-blocks.ts
var comment_blocks = __webpack_require__(65549);
;// CONCATENATED MODULE: ./src/read/docs/sphinx/code/code-files.ts














const DOCUMENTED = ['python', 'pythonStub', 'c', 'java', 'csharp', 'otherDoxygen'];
const COMPUTED_DOCSTRING = 'This code may put items into docstrings, which only a build sees.';
const CURE_OF_COMPUTED = (0,base_message/* say */.cv) `Give ${(0,mention/* option */.uK)('docs')} the JSON export of a build, or leave the file out of "code-comments" in ${mention/* FILE_OF_RULES */.HB}.`;
const READS_CODE = ['sphinx.ext.autodoc', 'sphinx.ext.autosummary', 'autoapi.extension', 'breathe', 'exhale'];
function readCodeFiles(pages, values, setting, read, testFiles) {
    const { workspace, grammar } = setting;
    const shown = (file) => (0,paths/* relativePath */.iZ)(workspace, file);
    const testKeys = new Set(testFiles.map(paths/* pathKey */.Pn));
    function documentOf(file) {
        const document = (0,sphinx_document/* emptyDocument */.vM)(shown(file), file);
        (0,document_reader/* readComments */.TK)(document, { ...setting, textOf: (wanted) => read(wanted) }, () => {
            const text = read(file);
            if (!/::|:`/.test(text) || !(patterns || grammar.mayHoldItems(text)))
                return [];
            const blocks = (0,comment_blocks/* rstBlocksIn */.D)(file, text, testKeys.has((0,paths/* pathKey */.Pn)(file)));
            if (text.includes('__doc__'))
                document.problems.push(...computedDocstrings(file, text, blocks, grammar));
            return blocks;
        });
        for (const entry of document.entries)
            entry.isInCode = true;
        return { ...document, toctreeEntries: [] };
    }
    function ofTests(besides) {
        const listed = new Set(besides.map(paths/* pathKey */.Pn));
        const documents = testFiles.filter((file) => !listed.has((0,paths/* pathKey */.Pn)(file))).map(documentOf);
        return documents.filter(({ entries }) => entries.length > 0);
    }
    const patterns = values
        .list('code-comments')
        ?.map((pattern) => external_node_path_default().posix.normalize(pattern.replaceAll('\\', '/')).replace(/\/$/, ''));
    if (patterns) {
        const pageFiles = new Set(pages.map(({ file }) => file));
        const files = patterns.length > 0 ? repositoryFiles(workspace).filter((file) => !pageFiles.has(file)) : [];
        const matched = patterns.flatMap((pattern) => {
            const matches = (0,glob/* globMatcher */.fU)([pattern]);
            const found = files.filter((file) => matches(shown(file)) && ((0,language/* isWrittenIn */.DO)(file, ...DOCUMENTED) || /\.\w+$/.test(pattern)));
            const expected = `patterns that match source files, from the workspace: "${pattern}" matches none`;
            if (found.length === 0)
                throw values.refusal('code-comments', expected);
            return found;
        });
        return [...(0,collections/* unique */.Am)(matched).map(documentOf), ...ofTests(matched)];
    }
    if (!pages.some(({ readsCode }) => readsCode) && !READS_CODE.some((name) => values.loads(name)))
        return ofTests([]);
    const documents = repositoryFiles(workspace)
        .filter((file) => (0,language/* isWrittenIn */.DO)(file, ...DOCUMENTED) && !testKeys.has((0,paths/* pathKey */.Pn)(file)))
        .map(documentOf);
    const problems = documents.flatMap((one) => one.problems).filter(({ message }) => message === COMPUTED_DOCSTRING);
    const places = documents.flatMap(({ entries }) => entries[0]?.place ?? []);
    if (places[0]) {
        const files = places.map(({ file }) => shown(file));
        const message = `The comments of ${(0,base_text/* someOf */.yU)(files, 3)} hold items, which are not read.`;
        const cure = (0,base_message/* say */.cv) `List such files under "code-comments" in ${mention/* FILE_OF_RULES */.HB}, or give it [] if the docs show none of them.`;
        problems.unshift((0,notice/* unreadSource */.V1)(places[0], message, cure));
    }
    if (problems.length === 0)
        return ofTests([]);
    return [...ofTests([]), { ...(0,sphinx_document/* emptyDocument */.vM)('code-comments', workspace), problems }];
}
function computedDocstrings(file, text, blocks, grammar) {
    const isRead = (line) => blocks.some(({ firstLine, lines }) => line >= firstLine && line < firstLine + lines.length);
    const index = text.split(/\r\n?|\n/).findIndex((line, row) => grammar.mayHoldItems(line) && !isRead(row + 1));
    return index < 0 ? [] : [(0,notice/* unreadSource */.V1)({ file, line: index + 1 }, COMPUTED_DOCSTRING, CURE_OF_COMPUTED)];
}
function repositoryFiles(workspace) {
    const root = (0,paths/* realPath */.Ye)(workspace);
    const isForeign = (file) => (0,walk/* isNamedAs */.Wr)('hiddenOrInstalled', file) || !(0,paths/* isInside */.FK)(root, (0,paths/* realPath */.Ye)(file));
    return (0,source_folder/* searchFolder */.tm)(workspace, 'The workspace cannot be searched for source files', isForeign).sort(base_text/* compareText */.n6);
}

// EXTERNAL MODULE: ./src/config/rule-keys.ts
var rule_keys = __webpack_require__(68307);
// EXTERNAL MODULE: ./src/host/limits.ts
var limits = __webpack_require__(98984);
// EXTERNAL MODULE: ./src/host/read.ts
var read = __webpack_require__(99760);
// EXTERNAL MODULE: ./src/read/docs/sphinx/conf/python-literals.ts
var python_literals = __webpack_require__(27341);
;// CONCATENATED MODULE: ./src/read/docs/sphinx/conf/added-directives.ts


const ADD_DIRECTIVE = /^(?:\w+\.add_directive|(?:\w+\.)*register_directive)\(\s*["']([\w-]+)["']\s*,\s*(?:\w+\.)*(\w+)/;
function addedDirectivesIn(tree, source) {
    const textOf = (node) => (node ? source.slice(node.from, node.to) : '');
    const classes = new Map();
    const calls = [];
    tree.iterate({
        enter({ name, node }) {
            const call = name === 'CallExpression' && ADD_DIRECTIVE.exec(textOf(node));
            if (call)
                calls.push(call);
            if (name === 'ImportStatement')
                for (const [, base = '', alias = ''] of textOf(node).matchAll(/(\w+)\s+as\s+(\w+)/g))
                    classes.set(alias, { base, isPlain: true });
            if (name !== 'ClassDefinition')
                return;
            const base = /(\w+)[\s,]*\)$/.exec(textOf(node.getChild('ArgList')))?.[1] ?? '';
            const body = (0,python_literals/* childrenOf */.LU)(node.getChild('Body'));
            const statements = body.filter((child) => !/^(Comment|ExpressionStatement)$/.test(child.name));
            const isPlain = !statements.some((statement) => /\b(def|option_spec)\b/.test(textOf(statement)));
            classes.set(textOf(node.getChild('VariableName')), { base, isPlain });
        },
    });
    return calls.map(([, name = '', own = '']) => {
        const names = [...(0,collections/* reach */.gl)([own], (className) => [classes.get(className)?.base ?? className])];
        const ancestry = names.map((className) => ({ className, isPlain: classes.get(className)?.isPlain ?? true }));
        return { name, ancestry };
    });
}

// EXTERNAL MODULE: ./src/read/docs/sphinx/conf/python-tree.ts
var python_tree = __webpack_require__(86961);
;// CONCATENATED MODULE: ./src/read/docs/sphinx/conf/conf-py.ts




const SETUP_EXTENSION = /^[^#\n]*\.setup_extension\(\s*(?:["']([\w.]+))?/gm;
const MUTATION = /\.(append|extend|insert|update|setdefault|remove|pop|clear|add)$/;
const SETS_NAMES = /^(exec\(|globals\(\)|locals\(\))/;
const SETS_GLOBALS = /^globals\(\)/;
function readConfPy(source) {
    const tree = (0,python_tree/* parsePython */.w)(source);
    const conf = {
        values: new Map(),
        obstacles: [],
        addedDirectives: addedDirectivesIn(tree, source),
        setUpExtensions: Array.from(source.matchAll(SETUP_EXTENSION), ([, name = '']) => name),
        tags: new Set(),
        hooksSources: /\.connect\(\s*["']source-read["']/.test(source),
    };
    const lineAt = (0,base_text/* lineFinder */.ze)(source);
    const lineOf = (node) => lineAt(node.from);
    const literals = new python_literals/* Literals */.xC(source, (name) => {
        const known = conf.values.get(name);
        return known && !known.isUncertain ? known.value : python_literals/* COMPUTED */.g0;
    });
    function change(name, addition, node) {
        const { value = python_literals/* COMPUTED */.g0, isUncertain = false } = conf.values.get(name) ?? {};
        conf.values.set(name, { value: (0,python_literals/* sum */.cz)(value, addition), line: lineOf(node), isUncertain });
    }
    function follow(statement) {
        const parts = (0,python_literals/* childrenOf */.LU)(statement).filter(({ name }) => name !== 'TypeDef' && name !== 'Comment');
        const [first, operator] = parts;
        const [owner, accessor, member] = first?.name === 'MemberExpression' ? (0,python_literals/* childrenOf */.LU)(first) : [];
        if (statement.name === 'AssignStatement' && parts.at(-2)?.name === 'AssignOp') {
            const targets = parts.slice(0, -1).filter(({ name }) => name !== 'AssignOp');
            const value = literals.evaluate(parts.at(-1));
            if (targets.every(({ name }) => name === 'VariableName')) {
                for (const target of targets)
                    conf.values.set(literals.textOf(target), { value, line: lineOf(target), isUncertain: false });
                return true;
            }
            const key = literals.evaluate(accessor?.name === 'Subscript' ? (0,python_literals/* childrenOf */.LU)(accessor)[1] : member);
            if (owner?.name !== 'VariableName' || accessor?.name === '.' || typeof key !== 'string')
                return false;
            change(literals.textOf(owner), { [key]: value }, statement);
            return true;
        }
        const isAddition = statement.name === 'UpdateStatement' && /^[+|]=$/.test(literals.textOf(operator));
        if (isAddition && first?.name === 'VariableName') {
            change(literals.textOf(first), literals.evaluate(parts[2]), statement);
            return true;
        }
        return statement.name === 'ExpressionStatement' && first?.name === 'CallExpression' && followCall(first);
    }
    function followCall(call) {
        const [callee, argumentList] = (0,python_literals/* childrenOf */.LU)(call);
        const [, name, method] = /^(\w+)\.(append|extend|update|add)$/.exec(literals.textOf(callee)) ?? [];
        if (!name || !argumentList)
            return false;
        const argument = literals.evaluate((0,python_literals/* childrenOf */.LU)(argumentList)[1]);
        if (method === 'add')
            return name === 'tags' && typeof argument === 'string' && Boolean(conf.tags.add(argument));
        if (method === 'update')
            change(name, literals.mapping(argumentList), call);
        else
            change(name, method === 'append' ? [argument] : argument, call);
        return true;
    }
    function markUncertain(node, isInFunction = false) {
        const text = literals.textOf(node);
        if (node.name === 'ImportStatement' && text.endsWith('*')) {
            conf.obstacles.push({ line: lineOf(node), cause: 'it imports all names of another module' });
        }
        else if (node.name === 'CallExpression' && (isInFunction ? SETS_GLOBALS : SETS_NAMES).test(text)) {
            conf.obstacles.push({ line: lineOf(node), cause: 'it sets names with code' });
        }
        if (node.name === 'CallExpression' && /^tags\.(remove|discard|clear)\b/.test(text))
            conf.tags.clear();
        const [targets = ''] = literals.textOf(changedBy(node, literals)).split(/=(?![^[]*\])/);
        for (const name of targets.match(/\w+/g) ?? []) {
            conf.values.set(name, { value: conf.values.get(name)?.value ?? python_literals/* COMPUTED */.g0, line: lineOf(node), isUncertain: true });
        }
        for (const child of (0,python_literals/* childrenOf */.LU)(node))
            markUncertain(child, isInFunction || node.name === 'FunctionDefinition');
    }
    let firstError;
    tree.iterate({ enter: (node) => void (firstError ??= node.type.isError ? lineOf(node) : undefined) });
    if (firstError !== undefined)
        conf.obstacles.push({ line: firstError, cause: 'this is not Python that we can parse' });
    for (const statement of (0,python_literals/* childrenOf */.LU)(tree.topNode)) {
        for (const single of statement.name === 'StatementGroup' ? (0,python_literals/* childrenOf */.LU)(statement) : [statement]) {
            if (!follow(single))
                markUncertain(single);
        }
    }
    return conf;
}
function changedBy(node, literals) {
    if (['AssignStatement', 'UpdateStatement', 'DeleteStatement', 'ImportStatement'].includes(node.name))
        return node;
    if (node.name === 'FunctionDefinition')
        return node.getChild('VariableName');
    return node.name === 'CallExpression' && MUTATION.test(literals.textOf(node.firstChild)) ? node.firstChild : null;
}

;// CONCATENATED MODULE: ./src/read/docs/sphinx/conf/config-values.ts










const OWN_NAMES = Object.keys(rule_keys/* OWN_KEYS */.MH);
const CURE = (0,base_message/* say */.cv) `State it in ${mention/* FILE_OF_RULES */.HB}, or give ${(0,mention/* option */.uK)('docs')} the JSON export of a Sphinx build.`;
class ConfigValues {
    warnings = [];
    conf = readConfPy('');
    overrides = new Map();
    asked = new Set();
    confName;
    constructor(confFile, stated, traceConfig, workspace) {
        this.confName = confFile ? (0,paths/* relativePath */.iZ)(workspace, confFile) : '';
        for (const entry of stated) {
            this.overrides.set(entry.key, entry);
            if ((0,rule_keys/* isRuleKey */.SB)(entry.key))
                continue;
            const settings = rule_keys/* SETTING_PREFIXES */.Su.map((prefix) => prefix + entry.key.replace(/^[^_]*_?/, ''));
            const meant = (0,base_text/* nearestName */.qb)(entry.key, [...rule_keys/* RULE_NAMES */.iU, ...settings]);
            throw new base_message/* UserError */.yo(`${this.placeOf(entry.key)}: the key "${entry.key}" is unknown. ${meant ? `Did you mean ${meant}? ` : ''}Use a conf.py name, or ${OWN_NAMES.join(', ')}.`);
        }
        try {
            if (confFile)
                this.conf = readConfPy((0,read/* readBounded */.CB)(confFile, limits/* MAX_MEGABYTES */.js.settings));
        }
        catch (error) {
            if (error instanceof base_message/* ContentError */.yg)
                throw new base_message/* UnreadDocsError */.nT((0,base_message/* say */.cv) `${error.located(this.confName)}.`, (0,base_message/* say */.cv) `Simplify it, or give ${(0,mention/* option */.uK)('docs')} the JSON export of a Sphinx build.`);
            const cause = (0,base_message/* systemCause */.zE)(error);
            if (!traceConfig && stated.every(({ key }) => OWN_NAMES.includes(key)))
                this.warn((0,base_message/* say */.cv) `${this.confName} cannot be read: ${cause}. Give ${(0,mention/* option */.uK)('conf')} the folder of conf.py, or state the settings in ${mention/* FILE_OF_RULES */.HB}.`);
        }
        for (const key of OWN_NAMES)
            this.conf.values.delete(key);
        for (const { line, cause } of this.conf.obstacles) {
            this.warn((0,base_message/* say */.cv) `${this.confName}:${line}: ${cause}, so a setting may be missed.`, CURE);
        }
    }
    warn(message, cure) {
        this.warnings.push({ message, cure });
    }
    overlay(name, value, shownFile) {
        this.conf.values.set(name, { value, file: shownFile, line: 1, isUncertain: false });
    }
    get stated() {
        return [...this.overrides.values()];
    }
    statedRules() {
        const own = this.stated.filter(({ key }) => OWN_NAMES.includes(key));
        return own.map(({ key, value }) => [key, JSON.stringify(value)]);
    }
    nearMisses() {
        return [...this.overrides.keys()].flatMap((key) => {
            const meant = this.asked.has(key) ? undefined : (0,base_text/* nearestName */.qb)(key, this.asked, 2);
            return meant ? { message: `${this.placeOf(key)}: the key "${key}" has no effect. Did you mean ${meant}?` } : [];
        });
    }
    loads(extension) {
        return [this.peek('extensions')].flat().includes(extension) || this.conf.setUpExtensions.includes(extension);
    }
    loadsAtMost(extensions) {
        const loaded = [...(0,collections/* asList */.DD)(this.peek('extensions')), ...this.conf.setUpExtensions].map(String);
        const isHarmless = (name) => /^(sphinx\.|myst_parser$)/.test(name) || extensions.includes(name);
        const isRead = this.conf.values.size > 0 && !this.overrides.has('extensions');
        return isRead && this.isCertain('extensions') && loaded.every(isHarmless);
    }
    isCertain(name) {
        const known = this.conf.values.get(name);
        if (this.overrides.has(name))
            return true;
        return known ? !known.isUncertain && !(0,python_literals/* holdsComputed */.YW)(known.value) : this.conf.obstacles.length === 0;
    }
    peek(name) {
        this.asked.add(name);
        const value = (this.overrides.get(name) ?? this.conf.values.get(name))?.value;
        return value === python_literals/* COMPUTED */.g0 || value === null ? undefined : value;
    }
    get(name) {
        if (!this.isCertain(name) && this.conf.values.has(name)) {
            this.warn((0,base_message/* say */.cv) `${this.placeOf(name)}: ${name} is computed, and conf.py is never run, so only its literal parts count.`, CURE);
        }
        return this.peek(name);
    }
    list(name) {
        const value = this.get(name);
        if (value === undefined)
            return undefined;
        const values = [value].flat().filter((entry) => entry !== python_literals/* COMPUTED */.g0);
        if (!values.every((entry) => typeof entry === 'string'))
            throw this.refusal(name, 'a list of strings');
        return values;
    }
    mapping(name) {
        const value = this.get(name);
        if (value === undefined)
            return undefined;
        if (!(0,collections/* isRecord */.u4)(value))
            throw this.refusal(name, 'a mapping');
        const texts = new Map();
        for (const [key, entry] of Object.entries(value)) {
            if (!key)
                continue;
            if (typeof entry === 'object' && entry !== null)
                throw this.refusal(name, 'a mapping to strings', key);
            texts.set(key, entry === python_literals/* COMPUTED */.g0 ? undefined : String(entry ?? ''));
        }
        return texts;
    }
    warnOfCallback(name) {
        this.asked.add(name);
        if (this.lineOfCallback(name) === undefined)
            return;
        this.warn((0,base_message/* say */.cv) `${this.placeOf(name)}: the callback ${name} may change items, and is not run. Give ${(0,mention/* option */.uK)('docs')} the JSON export of a Sphinx build, or set it to null in ${mention/* FILE_OF_RULES */.HB} if it changes no link.`);
    }
    lineOfCallback(name) {
        const known = this.conf.values.get(name);
        return !known || known.value === null || this.overrides.has(name) ? undefined : known.line;
    }
    placeOf(name, ...keys) {
        const override = this.overrides.get(name);
        if (override)
            return `${override.file}:${override.lineAt(...keys) ?? 1}`;
        const known = this.conf.values.get(name);
        return `${known?.file ?? this.confName}:${known?.line ?? 1}`;
    }
    refusal(name, expected, ...keys) {
        return new base_message/* UserError */.yo(`${this.placeOf(name, ...keys)}: ${name} has a wrong value. Give ${expected}.`);
    }
}

// EXTERNAL MODULE: ./src/read/docs/sphinx/substitutions.ts
var substitutions = __webpack_require__(87911);
;// CONCATENATED MODULE: ./src/read/docs/sphinx/conf/shared-substitutions.ts




function sharedSubstitutions(values, context) {
    const page = (0,sphinx_document/* emptyDocument */.vM)('conf.py', external_node_path_default().join(context.folder, 'conf.py'));
    for (const name of ['rst_prolog', 'rst_epilog']) {
        const text = values.peek(name);
        if (typeof text === 'string')
            (0,document_reader/* readSnippet */.gg)(page, context, text, 1);
    }
    const ofSphinx = { version: values.peek('version') ?? '', release: values.peek('release') ?? '' };
    return new Map([
        ...(0,substitutions/* substitutionsIn */.aD)(ofSphinx),
        ...(0,substitutions/* substitutionsIn */.aD)(values.peek('myst_substitutions')),
        ...page.substitutions,
    ]);
}

;// CONCATENATED MODULE: ./src/read/docs/sphinx/conf/source-settings.ts

const EAGER_ONLY = 'sphinx_selective_exclude.eager_only';
const HTML_TAGS = ['html', 'format_html', 'builder_html'];
const OTHER_BUILDER_TAG = /^(format_|builder_|(latex|text|man|epub|texinfo|xml|gettext)$)/;
function readSourceSettings(values, isOpaque, ignoresOnly) {
    const loadsMyst = values.loads('myst_parser') || values.loads('myst_nb');
    const suffixes = readSuffixes(values);
    const markdownSuffixes = ['.md', '.markdown'];
    for (const [suffix, type = ''] of suffixes)
        if (/myst|markdown/.test(type))
            markdownSuffixes.push(suffix);
    const mystExtensions = values.peek('myst_enable_extensions');
    const assetFolders = ['templates_path', 'html_static_path', 'html_extra_path'].flatMap((name) => values.peek(name));
    return {
        sourceSuffixes: [...suffixes.keys(), ...(loadsMyst || isOpaque ? ['.md'] : [])],
        markdownSuffixes,
        loadsMyst,
        hasColonFences: [mystExtensions].flat().includes('colon_fence') ||
            !values.isCertain('myst_enable_extensions') ||
            (isOpaque && !mystExtensions),
        includePatterns: values.list('include_patterns') ?? ['**'],
        excludePatterns: [
            ...(values.list('exclude_patterns') ?? []),
            ...assetFolders.filter((name) => typeof name === 'string'),
        ],
        fenceDirectives: values.list('myst_fence_as_directive') ?? [],
        tags: ignoresOnly && !values.loads(EAGER_ONLY) ? undefined : readTags(values),
        mayUseJinja: values.conf.hooksSources,
    };
}
function readSuffixes(values) {
    const name = 'source_suffix';
    const mapping = (0,collections/* isRecord */.u4)(values.peek(name)) ? values.mapping(name) : undefined;
    return mapping ?? new Map((values.list(name) ?? ['.rst']).map((suffix) => [suffix, undefined]));
}
function readTags(values) {
    const added = values.conf.tags;
    const stated = values.list('tags');
    if (!stated)
        return values.loads(EAGER_ONLY) ? { set: added, isComplete: false } : undefined;
    const builder = stated.some((tag) => OTHER_BUILDER_TAG.test(tag)) ? [] : HTML_TAGS;
    return { set: new Set([...added, ...stated, ...builder]), isComplete: true };
}

;// CONCATENATED MODULE: ./src/read/docs/sphinx/grammar.ts

function grammarOf(all, always, added) {
    const signatures = new Map(all.toReversed().flatMap(({ signatures }) => signatures));
    const classes = new Map(all.flatMap((syntax) => Object.entries(syntax.classes ?? {})));
    const derived = added.flatMap(({ name, ancestry }) => {
        const position = ancestry.findIndex(({ className }) => classes.has(className));
        const base = classes.get(ancestry[position]?.className ?? '') ?? '';
        const signature = signatures.get(base);
        const isPlain = ancestry.slice(0, position).every(({ isPlain }) => isPlain);
        return signature ? { name, isPlain, signature: { standsFor: base, ...signature } } : [];
    });
    for (const { name, signature } of derived)
        signatures.set(name, signature);
    const itemDirectives = [
        ...always,
        ...all.flatMap((syntax) => syntax.itemDirectives ?? []),
        ...derived.map(({ name }) => name),
    ];
    const names = new Set(itemDirectives);
    const isIdEnough = all.some((syntax) => 'recognize' in syntax);
    return {
        signatures,
        roles: all.flatMap(({ roles }) => roles),
        ignoresOnly: all.some(({ ignoresOnly }) => ignoresOnly),
        recognize: (name, options) => (0,collections/* firstAnswer */.NB)(all, (syntax) => syntax.recognize?.(name, options)),
        faultOfComment: (line) => (0,collections/* firstAnswer */.NB)(all, (syntax) => syntax.faultOfComment?.(line)),
        itemDirectives,
        customDirectives: derived.flatMap(({ name, isPlain }) => (isPlain ? [] : name)),
        otherDirectives: new Set(all.flatMap((syntax) => syntax.otherDirectives ?? [])),
        addedDirectives: added.map(({ name }) => name),
        relations: new Set(all.flatMap((syntax) => syntax.relations ?? [])),
        mayHoldItems: (text) => [...text.matchAll(/\.\. +([\w-]+) ?::|[`:~]{3}\{([\w-]+)\}/g)].some(([, rst, myst = '']) => names.has(rst ?? myst)) ||
            (isIdEnough && text.includes(' :id: ')),
    };
}

;// CONCATENATED MODULE: ./src/read/docs/read-docs.ts




















async function readDocs(settings, generated, snippets, testFiles, host) {
    const [{ workspace }, { traceConfig }] = [host, settings];
    const [place = '', ...mounted] = [settings.docs, ...settings.moreDocs].map((name) => external_node_path_default().resolve(workspace, name));
    const shownPath = (0,paths/* relativePath */.iZ)(workspace, place);
    const stats = (0,paths/* statIfAny */.k)(place);
    if (!stats)
        throw new base_message/* UserError */.yo((0,base_message/* say */.cv) `${shownPath} does not exist. Give ${(0,mention/* option */.uK)('docs')} the Sphinx source folder, or a JSON export.`);
    const isFolder = stats.isDirectory();
    const folder = isFolder ? place : external_node_path_default().dirname(place);
    const confFolder = settings.conf ? confFolderAt(external_node_path_default().resolve(workspace, settings.conf), workspace) : folder;
    const confFile = isFolder || settings.conf ? external_node_path_default().join(confFolder, 'conf.py') : undefined;
    const readUnlisted = (0,source_folder/* sourceReader */.T2)([folder, confFolder, ...mounted], host);
    const files = confFile && (0,paths/* statIfAny */.k)(confFile) ? [confFile] : [];
    const read = (file, megabytes) => {
        const text = readUnlisted(file, megabytes);
        files.push(file);
        return text;
    };
    const stated = [...settings.rules, ...(await rulesOfFile(traceConfig, workspace))];
    const values = new ConfigValues(confFile, stated, traceConfig, workspace);
    const named = extensions/* EXTENSIONS */.Z.filter(({ name }) => values.loads(name));
    const isOpaque = named.length === 0 || !values.isCertain('extensions');
    const loaded = isOpaque ? extensions/* EXTENSIONS */.Z : named;
    const project = { values, folder, confFolder, read, workspace, shownPath, isAlone: loaded.length === 1 };
    const dialects = [];
    for (const extension of extensions/* EXTENSIONS */.Z)
        dialects.push(await extension.open({ ...project, isLoaded: loaded.includes(extension) }));
    const exported = isFolder ? undefined : readExport(place, shownPath, dialects, read);
    const grammar = grammarOf(dialects.map((dialect) => dialect.syntax()), loaded.flatMap(({ itemDirectives }) => itemDirectives), values.conf.addedDirectives);
    const setting = { folder, workspace, config: readSourceSettings(values, isOpaque, grammar.ignoresOnly), grammar };
    const substitutions = sharedSubstitutions(values, { ...setting, textOf: (file) => read(file) });
    const known = { ...setting, shownPath, isFolder, values, dialects, substitutions, read, files };
    const contentFiles = contentDocuments(snippets, setting);
    async function withItemsInCode(documents) {
        for (const dialect of dialects)
            documents = (await dialect.readCode?.(documents, testFiles)) ?? documents;
        return documents;
    }
    const settled = (found) => dialects.reduce((all, dialect) => dialect.settle?.(all, grammar) ?? all, found);
    if (exported) {
        const ofTests = testFiles.length > 0 ? readCodeFiles([], values, setting, readUnlisted, testFiles) : [];
        const inCode = await withItemsInCode(ofTests);
        const added = besideExport(inCode, exported);
        const ofExport = added.length > 0 ? settled([...exported, ...added]) : exported;
        const documents = [...ofExport, ...contentFiles];
        return { ...known, documents, includers: new Map(), itemsInCode: itemsInCodeOf([...inCode, ...documents]) };
    }
    const { documents: pages, includers } = await (0,source_folder/* readSourceFolders */.bX)([folder, ...mounted], setting, generated, read, host);
    const found = [
        ...pages,
        ...readCodeFiles(pages, values, setting, values.peek('code-comments') ? read : readUnlisted, testFiles),
        ...contentFiles,
        settingsDocument(confFolder, values, grammar),
    ];
    const all = await withItemsInCode(found);
    const documents = settled(all);
    return { ...known, documents, includers, itemsInCode: itemsInCodeOf([...all, ...documents]) };
}
async function rulesOfFile(traceConfig, workspace) {
    if (!traceConfig)
        return [];
    const file = external_node_path_default().resolve(workspace, traceConfig);
    const pairs = (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(955)]).then(__webpack_require__.bind(__webpack_require__, 98955))).readYamlFile(file, workspace);
    return pairs.map((pair) => ({ ...pair, file: (0,paths/* relativePath */.iZ)(workspace, file) }));
}
function confFolderAt(place, workspace) {
    const folder = external_node_path_default().basename(place) === 'conf.py' ? external_node_path_default().dirname(place) : place;
    if ((0,paths/* statIfAny */.k)(external_node_path_default().join(folder, 'conf.py')))
        return folder;
    throw new base_message/* UserError */.yo((0,base_message/* say */.cv) `${(0,paths/* relativePath */.iZ)(workspace, folder)} holds no conf.py. Give ${(0,mention/* option */.uK)('conf')} the folder that "sphinx-build -c" gets.`);
}
function readExport(file, shown, dialects, read) {
    let failure = 'cannot be read';
    try {
        const json = (0,host_json/* parseJson */.q)(read(file));
        failure = 'cannot be used';
        const documents = (0,collections/* firstAnswer */.NB)(dialects, (dialect) => dialect.readExport?.(file, json));
        if (documents)
            return documents;
    }
    catch (error) {
        throw (0,export_file/* exportRefusal */.p)(shown, `${failure}: ${(0,base_message/* causeOf */.rl)(error)}`);
    }
    throw (0,export_file/* exportRefusal */.p)(shown, 'is not a list of items, and no needs.json');
}
function contentDocuments(snippets, setting) {
    return [...(0,collections/* groupBy */.$z)(snippets, ({ place }) => place.file)].map(([file, ofFile]) => {
        const document = (0,sphinx_document/* emptyDocument */.vM)((0,paths/* relativePath */.iZ)(setting.workspace, file), file);
        for (const { text, place } of ofFile)
            (0,document_reader/* readSnippet */.gg)(document, { ...setting, textOf: () => '' }, text, place.line);
        return { ...document, toctreeEntries: [], isContentFile: true };
    });
}
function settingsDocument(confFolder, values, grammar) {
    const file = external_node_path_default().join(confFolder, 'conf.py');
    const problems = ['rst_prolog', 'rst_epilog', 'myst_substitutions']
        .filter((name) => grammar.mayHoldItems(JSON.stringify(values.peek(name) ?? '')))
        .map((name) => {
        const place = { file, line: values.conf.values.get(name)?.line ?? 1 };
        return (0,notice/* unreadSource */.V1)(place, `The items in ${name} are not read.`, 'Move them to a page.');
    });
    return { ...(0,sphinx_document/* emptyDocument */.vM)('conf.py', file), problems };
}
function declarationIn({ dialects }, entry) {
    return (0,collections/* firstAnswer */.NB)(dialects, (dialect) => dialect.declarationOf(entry));
}
function adviceOnExtensions({ values, documents, dialects, isFolder, shownPath }) {
    if (!isFolder || !values.loadsAtMost([]) || values.conf.addedDirectives.length > 0)
        return [];
    const lacking = extensions/* EXTENSIONS */.Z.filter((_, index) => hasItemsOf(dialects[index], documents)).map(({ name }) => `"${name}"`);
    if (lacking.length === 0)
        return [];
    if (values.peek('extensions'))
        lacking.unshift('*extensions');
    return (0,dialect/* adviceToAdd */.R)([`extensions = [${lacking.join(', ')}]`], shownPath);
}
function warningsOnIdleRules({ values, documents, dialects, shownPath }) {
    return values.stated.flatMap(({ key }) => {
        const index = extensions/* EXTENSIONS */.Z.findIndex(({ ownRules }) => ownRules.test(key));
        if (index < 0 || hasItemsOf(dialects[index], documents))
            return [];
        const message = `${values.placeOf(key)}: the rule "${key}" has no effect, because only ${extensions/* EXTENSIONS */.Z[index]?.name} uses it, and ${shownPath} has no item of that extension.`;
        return { message, cure: 'Remove it.' };
    });
}
function hasItemsOf(dialect, documents) {
    return documents.some(({ entries }) => entries.some((entry) => dialect?.declarationOf(entry)));
}
function requireItems(docs, documents) {
    if (documents.some(({ entries }) => entries.some((entry) => declarationIn(docs, entry))))
        return;
    const names = extensions/* EXTENSIONS */.Z.map(({ name }) => name);
    const finding = `${docs.shownPath} holds no item of ${(0,base_text/* listed */.KE)(names, 'or')}`;
    const [problem] = documents.flatMap(({ problems }) => problems);
    if (problem)
        throw new base_message/* UnreadDocsError */.nT((0,base_message/* say */.cv) `${finding} that could be read. ${problem.message}`, problem.cure);
    throw new base_message/* UserError */.yo((0,base_message/* say */.cv) `${finding}. Check ${(0,mention/* option */.uK)('docs')}, and exclude_patterns in conf.py.`);
}


/***/ }),

/***/ 80839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ declarationsIn),
/* harmony export */   r: () => (/* binding */ specOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25514);
/* harmony import */ var _stored_generated_items_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25434);
/* harmony import */ var _graph_traceable_item_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58754);
/* harmony import */ var _read_docs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79325);
/* harmony import */ var _sphinx_sphinx_document_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(21025);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70885);







const IMPLEMENTING = ['implements', 'realizes'];
function specOf(model, docs, declared, stated) {
    const { collection } = model;
    const supports = model.supports(stated);
    const inCode = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(docs.itemsInCode, ({ place }) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathKey */ .Pn)(place.file));
    const resolve = (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .textResolver */ .OE)(docs);
    function flowsOfGenerated(item) {
        const partly = (0,_stored_generated_items_js__WEBPACK_IMPORTED_MODULE_1__/* .partlyVerifiedIn */ .En)(item.definition?.caption ?? '');
        return model.flowsFrom(item, supports).map(({ to, weakness, relation = '' }) => ({
            to,
            weakness: partly.includes(to) ? 'verifies partly' : weakness,
            isStatedByItem: item.placeOfLink(relation, to) === item.definition?.place,
        }));
    }
    function neutral(item) {
        const { id, definition } = item;
        const [declaration, isGenerated] = [declared.byId.get(id), (0,_stored_generated_items_js__WEBPACK_IMPORTED_MODULE_1__/* .isGeneratedTestCase */ .A4)(definition)];
        return {
            id,
            role: model.roleOf(item),
            definition,
            isGenerated,
            isHandwritten: declared.handwritten.has(id),
            isLinkedAsTestCase: model.isTestCase(item),
            awaitsTest: declaration?.verifiesOption !== undefined,
            titleOfTest: declaration?.titleOfTest,
            ignoresCase: declaration?.ignoresCase,
            flows: isGenerated ? flowsOfGenerated(item) : model.flowsFrom(item, supports),
        };
    }
    return {
        items: new Map(collection.allItems().map((item) => [item.id, neutral(item)])),
        supports,
        deadLinks: () => model.deadLinks(supports),
        idleLinks: () => model.idleLinks(supports),
        relationsOf(id) {
            const relations = [];
            collection
                .getItem(id)
                ?.forEachStatedLink((name, to) => collection.reverseOf(name) && relations.push({ name, to }));
            return relations;
        },
        hasRelation: (name) => Boolean(collection.reverseOf(name)),
        meets: (id, condition) => model.meets(id, condition),
        isSelected: (id, filter) => model.isSelected(id, filter),
        isImplementation: (id) => collection.getItem(id)?.hasAny(IMPLEMENTING) ?? false,
        itemsIn: (file) => (inCode.size > 0 && inCode.get((0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathKey */ .Pn)(file))) || _base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .NONE */ .x3,
        fieldsOf: (id) => (collection.getItem(id) ?? new _graph_traceable_item_js__WEBPACK_IMPORTED_MODULE_2__/* .TraceableItem */ .R(id)).attributes,
        wordingOf: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoized */ .x)((id) => (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .wordingOf */ .O3)(collection.getItem(id) ?? new _graph_traceable_item_js__WEBPACK_IMPORTED_MODULE_2__/* .TraceableItem */ .R(id), resolve, docs)),
    };
}
function declarationsIn(documents, docs) {
    const declared = { byId: new Map(), handwritten: new Set() };
    for (const entry of (0,_sphinx_sphinx_document_js__WEBPACK_IMPORTED_MODULE_6__/* .acceptedEntries */ .u6)(documents)) {
        const declaration = (0,_read_docs_js__WEBPACK_IMPORTED_MODULE_3__/* .declarationIn */ .sD)(docs, entry);
        if (!declaration)
            continue;
        declared.byId.set(entry.id, declaration);
        if (!declaration.reported && !(0,_stored_generated_items_js__WEBPACK_IMPORTED_MODULE_1__/* .isGeneratedTestCase */ .A4)(entry))
            declared.handwritten.add(entry.id);
    }
    return declared;
}


/***/ }),

/***/ 65549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ rstBlocksIn)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6355);
/* harmony import */ var _block_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34176);
/* harmony import */ var _conf_python_literals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27341);
/* harmony import */ var _conf_python_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86961);





const DOXYGEN_RST = /[\\@](?:rst\w*|verbatim\s+embed:rst[\w:-]*)([^]*?)(?:[\\@]end(?:rst|verbatim)|$)/g;
const COMMENT_MARGIN = /^\s*(?:\*|\/\/[/!]?<?|##?|--!|!>|!!)/;
function rstBlocksIn(file, source, hasTests) {
    const text = source.replace(/\r\n?/g, '\n');
    const lineAt = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .lineFinder */ .ze)(text);
    const isPython = (0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .isWrittenIn */ .DO)(file, 'python', 'pythonStub');
    const ofPython = isPython ? [...docstrings(text, lineAt), ...attributeComments(text, lineAt)] : [];
    const ofTests = hasTests ? plainComments(text, (0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .isWrittenIn */ .DO)(file, 'python', 'ruby', 'robot'), lineAt) : [];
    return [...(ofPython.length > 0 ? ofPython : doxygenBlocks(text, lineAt)), ...ofTests];
}
function commentBlock(body, firstLine) {
    const [head = '', ...rest] = (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .blockOf */ .VN)(body).lines;
    return { lines: [head.trimStart(), ...(0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .dedented */ .Q4)(rest)], firstLine };
}
function docstrings(text, lineAt) {
    const found = [];
    (0,_conf_python_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePython */ .w)(text).iterate({
        enter({ name, node, from, to }) {
            if (name !== 'String' || !isDocstring(node))
                return;
            const value = (0,_conf_python_literals_js__WEBPACK_IMPORTED_MODULE_2__/* .stringValue */ .r$)(text.slice(from, to), /\\./g, (pair) => (pair === '\\n' ? '\n' : pair));
            found.push(commentBlock(value, lineAt(from)));
        },
    });
    return found;
}
function attributeComments(text, lineAt) {
    const comments = [...text.matchAll(/(?:^[ \t]*#:.*\n)+/gm)];
    return comments.map(({ index, 0: lines }) => commentBlock(`\n${lines.replace(/^[ \t]*#: ?/gm, '')}`, lineAt(index) - 1));
}
function plainComments(text, hasHashes, lineAt) {
    const pattern = hasHashes
        ? /(?:^[ \t]*#(?!:).*\n){1,999}/gm
        : /(?:^[ \t]*\/\/.*\n){1,999}|^[ \t]*\/\*[^]*?(?:\*\/|$(?![^]))/gm;
    return [...text.matchAll(pattern)].flatMap(({ index, 0: comment }) => {
        if (!comment.includes('::') || comment.search(DOXYGEN_RST) >= 0)
            return [];
        const lines = comment.replace(/\*\/$/, '').split('\n');
        const body = lines.map((line) => line.replace(/^(\s*)\/\*[*!]?/, '').replace(COMMENT_MARGIN, '')).join('\n');
        return /^\s*\.\. [\w:-]+::/m.test(body) ? commentBlock(`\n${body}`, lineAt(index) - 1) : [];
    });
}
function isDocstring({ parent }) {
    if (parent?.name === 'ParenthesizedExpression')
        return isDocstring(parent);
    if (parent?.name !== 'ExpressionStatement')
        return false;
    let before = parent.prevSibling;
    while (before?.name === 'Comment')
        before = before.prevSibling;
    return !before || [':', 'AssignStatement'].includes(before.name);
}
function doxygenBlocks(text, lineAt) {
    return [...text.matchAll(DOXYGEN_RST)].map(({ index, 1: body = '' }) => {
        const [head = '', ...rest] = body.split('\n');
        const hasMargin = rest.slice(0, -1).every((line) => !line.trim() || COMMENT_MARGIN.test(line));
        const lines = rest.map((line, row) => hasMargin || row === rest.length - 1 ? line.replace(COMMENT_MARGIN, '') : line);
        return commentBlock([head, ...lines].join('\n'), lineAt(index));
    });
}


/***/ }),

/***/ 27341:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   YW: () => (/* binding */ holdsComputed),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   g0: () => (/* binding */ COMPUTED),
/* harmony export */   r$: () => (/* binding */ stringValue),
/* harmony export */   xC: () => (/* binding */ Literals)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29662);
/* harmony import */ var _host_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98984);



const COMPUTED = Symbol('computed');
const MAX_WEIGHT = 10_000_000;
const PUNCTUATION = new Set(['(', ')', '[', ']', '{', '}', ',', 'Comment']);
const ESCAPE = /\\(?:\r?\n|[\\'"abfnrtv]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[0-7]{1,3})/g;
const SIMPLE_ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
function childrenOf(node) {
    const children = [];
    for (let child = node?.firstChild; child; child = child.nextSibling)
        children.push(child);
    return children;
}
class Literals {
    source;
    valueOfName;
    loopVariables = new Map();
    weight = 0;
    constructor(source, valueOfName) {
        this.source = source;
        this.valueOfName = valueOfName;
    }
    textOf(node) {
        return node ? this.source.slice(node.from, node.to) : '';
    }
    evaluate(node) {
        if (!node)
            return COMPUTED;
        const parts = childrenOf(node).filter(({ name }) => !PUNCTUATION.has(name));
        const values = () => parts.map((part) => this.evaluate(part));
        switch (node.name) {
            case 'String':
                return stringValue(this.textOf(node), ESCAPE, unescape);
            case 'Number':
                return Number(this.textOf(node));
            case 'Boolean':
                return this.textOf(node) === 'True';
            case 'None':
                return null;
            case 'VariableName':
                return this.named(this.textOf(node));
            case 'ArrayComprehensionExpression':
            case 'DictionaryComprehensionExpression':
                return this.comprehension(parts);
            case 'ParenthesizedExpression':
                return parts.length === 1 ? values()[0] : COMPUTED;
            case 'ContinuedString':
                return values().reduce(sum);
            case 'ArrayExpression':
            case 'TupleExpression':
            case 'SetExpression':
                return values();
            case 'DictionaryExpression':
                return this.mapping(node);
            case 'BinaryExpression':
                return ['+', '|'].includes(this.textOf(parts[1]))
                    ? sum(this.evaluate(parts[0]), this.evaluate(parts[2]))
                    : COMPUTED;
            case 'CallExpression':
                return this.call(parts);
            default:
                return COMPUTED;
        }
    }
    mapping(node) {
        const entries = [[]];
        for (const child of childrenOf(node)) {
            if (child.name === ',')
                entries.push([]);
            else if (!PUNCTUATION.has(child.name))
                entries.at(-1)?.push(child);
        }
        return Object.fromEntries(entries.filter((entry) => entry.length > 0).flatMap((entry) => this.entriesOf(entry)));
    }
    named(name) {
        const weigh = (value, depth) => {
            this.spend(typeof value === 'string' ? value.length + 1 : 10);
            if (depth > _host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr)
                throw (0,_host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)();
            if (typeof value === 'object' && value !== null)
                for (const part of Object.values(value))
                    weigh(part, depth + 1);
        };
        const value = this.loopVariables.has(name) ? this.loopVariables.get(name) : this.valueOfName(name);
        weigh(value, 0);
        return value;
    }
    spend(weight) {
        if ((this.weight += weight) > MAX_WEIGHT)
            throw new _base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('its values grow beyond the limit of 10 MB');
    }
    comprehension(parts) {
        const [loop, variable, , source] = parts.slice(-4);
        const [first, colon, second] = parts.slice(0, -4);
        const isSimple = parts.length === 5 || (parts.length === 7 && colon?.name === ':');
        if (!first || !isSimple || loop?.name !== 'for')
            return COMPUTED;
        const elements = this.evaluate(source);
        if (!Array.isArray(elements))
            return COMPUTED;
        const results = elements.map((element) => {
            this.spend(loop.from - first.from);
            this.loopVariables.set(this.textOf(variable), element);
            return [this.evaluate(first), this.evaluate(second)];
        });
        this.loopVariables.delete(this.textOf(variable));
        if (!second)
            return results.map(([value]) => value);
        return Object.fromEntries(results.map(([key, value]) => (typeof key === 'string' ? [key, value] : ['', COMPUTED])));
    }
    entriesOf([first, second, third]) {
        if (third) {
            const key = second?.name === 'AssignOp' ? this.textOf(first) : this.evaluate(first);
            return [typeof key === 'string' ? [key, this.evaluate(third)] : ['', COMPUTED]];
        }
        const spread = this.evaluate(second ?? first);
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(spread) ? Object.entries(spread) : [['', COMPUTED]];
    }
    call([callee, argumentList]) {
        if (!argumentList)
            return COMPUTED;
        const name = this.textOf(callee);
        if (name === 'dict')
            return this.mapping(argumentList);
        return name === 'os.path.abspath' ? this.evaluate(childrenOf(argumentList)[1]) : COMPUTED;
    }
}
function sum(left, right) {
    if (typeof left === 'string' && typeof right === 'string')
        return left + right;
    if (Array.isArray(left) || Array.isArray(right))
        return [left, right].flat();
    if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(left))
        return COMPUTED;
    return { ...left, ...((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(right) ? right : { '': COMPUTED }) };
}
function stringValue(literal, escapes, meaningOf) {
    const [, prefix = '', , body = ''] = /^(\w*)("""|'''|"|')([^]*)\2$/.exec(literal) ?? [];
    return /r/i.test(prefix) ? body : body.replace(escapes, meaningOf);
}
function unescape(escape) {
    const code = escape.slice(1);
    if (code.endsWith('\n'))
        return '';
    if (/^[xu]/.test(code))
        return String.fromCharCode(parseInt(code.slice(1), 16));
    return /^\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (SIMPLE_ESCAPES[code] ?? code);
}
function holdsComputed(value) {
    return (value === COMPUTED || (typeof value === 'object' && value !== null && Object.values(value).some(holdsComputed)));
}


/***/ }),

/***/ 86961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ parsePython)
/* harmony export */ });
/* harmony import */ var _lezer_python__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81283);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);
/* harmony import */ var _host_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98984);



const MAX_TREE_DEPTH = 5 * _host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr;
const BRACKET_OR_TEXT = /"""[^]*?"""|'''[^]*?'''|"[^"\n]*"|'[^'\n]*'|#.*|[([{]|[)\]}]|^[ \t]{800}/gm;
function parsePython(source) {
    const lineAt = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lineFinder */ .ze)(source);
    let depth = 0;
    for (const { 0: token, index } of source.matchAll(BRACKET_OR_TEXT)) {
        if ('([{'.includes(token))
            depth++;
        else if (')]}'.includes(token))
            depth = Math.max(0, depth - 1);
        if (depth > _host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr || token.trim() === '')
            throw (0,_host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)(lineAt(index));
    }
    const tree = _lezer_python__WEBPACK_IMPORTED_MODULE_0__/* .parser */ .K.parse(`${source}\n`);
    depth = 0;
    tree.iterate({
        enter({ from }) {
            if (++depth > MAX_TREE_DEPTH)
                throw (0,_host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)(lineAt(from));
        },
        leave: () => void depth--,
    });
    return tree;
}


/***/ }),

/***/ 54681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fS: () => (/* binding */ classifyStoredReports),
  n0: () => (/* binding */ mergeResults),
  jw: () => (/* binding */ resultsInLinks),
  Cf: () => (/* binding */ withItsItem)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(25514);
// EXTERNAL MODULE: ./src/host/patterns.ts
var patterns = __webpack_require__(97067);
// EXTERNAL MODULE: ./src/model/report-row.ts
var report_row = __webpack_require__(74002);
// EXTERNAL MODULE: ./src/read/stored/generated-items.ts
var generated_items = __webpack_require__(25434);
// EXTERNAL MODULE: ./src/read/docs/sphinx/document-reader.ts + 6 modules
var document_reader = __webpack_require__(14494);
// EXTERNAL MODULE: ./src/read/docs/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(21025);
// EXTERNAL MODULE: ./src/read/docs/wording.ts + 1 modules
var wording = __webpack_require__(70885);
;// CONCATENATED MODULE: ./src/read/docs/exported-reports.ts




function withCommentsOfPage(exported, docs) {
    const isOfNeeds = !exported.entries.some((entry) => (0,generated_items/* isGeneratedReport */.qu)(entry.id, entry));
    const results = resultsKey(exported, isOfNeeds);
    if (!results)
        return exported;
    const page = (0,sphinx_document/* emptyDocument */.vM)(exported.name, exported.file);
    (0,document_reader/* readPage */.SP)(page, { ...docs, textOf: (file) => docs.read(file) });
    if (resultsKey(page, isOfNeeds) !== results)
        return { ...exported, lacksComments: true };
    const { records, gaps, unreadInputs, outdatedFiles } = page;
    return { ...exported, records, gaps, unreadInputs, outdatedFiles };
}
function resultsKey({ entries, records }, isOfNeeds) {
    const keys = isOfNeeds
        ? records.flatMap(({ reportId, result, test }) => (test?.notRun ? [] : `${reportId} ${result}`))
        : entries
            .filter((entry) => (0,generated_items/* isGeneratedReport */.qu)(entry.id, entry))
            .map(({ id, content, contentHash }) => `${id} ${contentHash ?? (0,wording/* contentHashOf */.pP)(content)}`);
    return keys.sort().join();
}

// EXTERNAL MODULE: ./src/read/docs/read-docs.ts + 8 modules
var read_docs = __webpack_require__(79325);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(29662);
// EXTERNAL MODULE: ./src/config/mention.ts
var mention = __webpack_require__(49512);
;// CONCATENATED MODULE: ./src/read/docs/stored-gaps.ts





const RUN_AGAIN = 'Run those tests again.';
function gapsOfPage(document, testFiles, { workspace }) {
    const { name, unreadInputs, outdatedFiles, lacksComments } = document;
    const gaps = document.gaps.flatMap(({ source, ...gap }) => source && testFiles.has((0,paths/* pathKey */.Pn)(external_node_path_default().resolve(workspace, source))) ? [] : { ...gap, storedIn: name });
    if (unreadInputs) {
        const message = `The stored report ${name} lacks ${unreadInputs}, which could not be read.`;
        gaps.push({ kind: 'unreadable-report', isCertain: true, message, cure: RUN_AGAIN });
    }
    else if (outdatedFiles.length > 0) {
        const message = `The stored report ${name} is out of date, because a later run left no results for it.`;
        gaps.push({
            kind: 'missing-input',
            isCertain: true,
            message,
            cure: 'Run those tests again, or delete the page if they are gone.',
        });
    }
    if (lacksComments) {
        const message = `The export has results of the stored report ${name}, but not the comments in which that page keeps its links and gaps.`;
        const cure = (0,base_message/* say */.cv) `Put that page where the build found it, or give ${(0,mention/* option */.uK)('input')} the reports of those tests.`;
        gaps.push({ kind: 'unread-source', isCertain: false, message, cure });
    }
    return gaps;
}
function matchesNone(pattern, { shownPath }) {
    const message = `"${pattern}" in stored-reports matches no stored report in ${shownPath}.`;
    return { kind: 'missing-input', isCertain: false, message, cure: 'Check the path, or drop it.' };
}
function brokeOff({ reportId }) {
    const message = `The stored result ${reportId} is of a run that broke off.`;
    return { kind: 'broken-run', isCertain: true, message, cure: RUN_AGAIN };
}
function ofEarlierRun(pages) {
    const message = `No test report was found, so the verdicts rest on what an earlier run wrote to ${(0,base_text/* someOf */.yU)(pages, 3)}.`;
    const cure = (0,base_message/* say */.cv) `Run the tests. If those pages are meant to count, list them under "stored-reports" in ${mention/* FILE_OF_RULES */.HB}.`;
    return pages.length > 0 ? [{ kind: 'stale-report', isCertain: false, message, cure }] : [];
}

;// CONCATENATED MODULE: ./src/read/docs/stored-reports.ts









function classifyStoredReports(docs, admitting, run) {
    const { hasInput, maxAge, hasSearchedReports } = run.settings;
    const matchers = admitting.map((pattern) => ({ pattern, matches: documentMatcher(pattern, docs) }));
    const isListed = (document) => matchers.some(({ matches }) => matches(document));
    const isAdmitted = (document) => !hasInput || document.isContentFile === true || isListed(document);
    const documents = docs.documents.flatMap((document) => {
        if (!isAdmitted(document))
            return run.withoutSuperseded(document);
        if (!docs.isFolder)
            return withCommentsOfPage(document, docs);
        return run.leftBehind.includes(document.file) ? { ...document, outdatedFiles: [document.file] } : document;
    });
    const resultsOf = (document) => resultsIn(document, docs, isAdmitted(document));
    const results = [];
    const counting = new Map();
    const ofPeople = [];
    const ignored = [];
    const unlisted = [];
    for (const document of documents) {
        const held = resultsOf(document).filter(({ lostBecause }) => !lostBecause);
        for (const told of held)
            results.push(told);
        if (held.length === 0 || document.isContentFile)
            continue;
        if (!isListed(document) && held.some(({ isHandwritten }) => !isHandwritten))
            unlisted.push(document.name);
        if (isAdmitted(document))
            for (const told of held)
                counting.set(told.reportId, told);
        else if (!document.label && held.some(({ isHandwritten }) => isHandwritten))
            ofPeople.push(document.name);
        else
            ignored.push(document.name);
    }
    const [reviews, ofRuns] = (0,collections/* partition */.jB)([...counting.values()], ({ isHandwritten }) => isHandwritten);
    const amounts = [
        ofRuns.length > 0 || reviews.length === 0 ? `${(0,base_text/* count */.U9)(ofRuns.length, 'result')} of earlier test runs` : [],
        reviews.length > 0 ? (0,base_text/* count */.U9)(reviews.length, 'handwritten review') : [],
    ];
    const amount = amounts.flat().join(' and ');
    const remarks = [
        !hasInput &&
            `No test reports were given, so this judges all the reports in ${docs.shownPath}${maxAge ? '' : ', whatever their age'}: ${amount}.`,
        hasInput && counting.size > 0 && `The verdicts also use ${amount} from the docs.`,
        ignored.length > 0 &&
            `The reports in ${(0,base_text/* someOf */.yU)(ignored, 3)} do not come from this run, so they are no evidence. Delete them if their tests are gone, or list them under stored-reports.`,
        ofPeople.length > 0 &&
            `The handwritten reports in ${(0,base_text/* someOf */.yU)(ofPeople, 3)} are no evidence until they are listed under stored-reports.`,
    ];
    const withItems = documents.filter(({ entries, records, gaps }) => entries.length + records.length + gaps.length > 0);
    const rewritten = run.outputs
        .filter(paths/* statIfAny */.k)
        .map((file) => ({ file, name: (0,paths/* relativePath */.iZ)(docs.folder, file).replace(/\.rst$/, '') }));
    const testFiles = new Set(run.testFiles.map(paths/* pathKey */.Pn));
    const unmatched = matchers.filter(({ matches }) => !withItems.some(matches) && !rewritten.some(matches));
    return {
        documents,
        results,
        unbuilt: () => resultsBeside(results, docs.documents.flatMap(resultsOf)),
        admitted: new Set(documents.filter(isAdmitted).map(({ name }) => name)),
        remarks: remarks.filter((remark) => remark !== false),
        gaps: [
            ...unmatched.map(({ pattern }) => matchesNone(pattern, docs)),
            ...documents.filter(isAdmitted).flatMap((document) => gapsOfPage(document, testFiles, docs)),
            ...(hasSearchedReports && !hasInput ? ofEarlierRun(unlisted) : []),
            ...results.filter((told) => told.isAdmitted && told.test?.fault === 'broken run').map(brokeOff),
        ],
    };
}
function resultsBeside(kept, all) {
    const keyOf = ({ place, reportId, result }) => [place?.file, reportId, result].join('\0');
    const keys = new Set(kept.map(keyOf));
    const others = mergeResults(all.filter((told) => !keys.has(keyOf(told))));
    return others.map((told) => ({ lostBecause: 'superseded', ...told }));
}
function documentMatcher(pattern, { folder, workspace }) {
    const matches = (0,patterns/* matcherFor */.sp)([pattern, pattern.replace('**/', '')]);
    return ({ name, file }) => [name, `${name}.rst`, (0,paths/* relativePath */.iZ)(folder, file), (0,paths/* relativePath */.iZ)(workspace, file)].some(matches);
}
function resultsIn({ entries, records, outdatedFiles }, docs, isAdmitted) {
    const ofItems = entries.flatMap((entry) => {
        const reported = (0,read_docs/* declarationIn */.sD)(docs, entry)?.reported;
        if (!reported)
            return [];
        const results = resultsOfItem(entry.id, entry, reported, isAdmitted);
        for (const told of results)
            if (entry.isRejected && told.result === 'passed')
                told.lostBecause = 'dropped by Sphinx';
        return results;
    });
    const all = [
        ...ofItems,
        ...records.map((record) => ({ ...record, isAdmitted, isHandwritten: false })),
    ];
    for (const told of all)
        if (told.place && outdatedFiles.includes(told.place.file))
            told.isOutdated = true;
    return all;
}
function resultsInLinks(model, isAdmitted) {
    return model.collection.allItems().flatMap((item) => {
        const reported = model.reportedBy(item);
        return reported ? resultsOfItem(item.id, item.definition, reported, isAdmitted(item)) : [];
    });
}
function resultsOfItem(id, item, reported, isAdmitted) {
    const isHandwritten = !item || !(0,generated_items/* isGeneratedReport */.qu)(id, item);
    return report_row/* RESULTS */.Pr.flatMap((result) => reported[result].map((caseId) => ({
        reportId: id,
        caseId,
        result,
        links: [],
        isAdmitted,
        isHandwritten,
        place: item?.place,
    })));
}
function mergeResults(all) {
    const [records, ofItems] = (0,collections/* partition */.jB)(all, ({ test, links }) => test !== undefined || links.length > 0);
    const merged = records.map((record) => ({ ...record }));
    const byReport = (0,collections/* groupBy */.$z)(merged, ({ reportId }) => reportId);
    for (const told of ofItems) {
        const alike = (byReport.get(told.reportId) ?? []).filter(({ result, isAdmitted }) => result === told.result && isAdmitted === told.isAdmitted);
        if (alike.some(({ caseId }) => caseId === told.caseId))
            continue;
        const record = alike.findLast(({ test }) => test);
        if (record) {
            record.alsoOn = (0,collections/* unique */.Am)([...(record.alsoOn ?? []), told.caseId]);
        }
        else {
            merged.push(told);
            (0,collections/* append */.BC)(byReport, told.reportId, told);
        }
    }
    return merged;
}
function withItsItem(result, { collection }) {
    const item = collection.getItem(result.reportId);
    if (!item?.definition || item.definition.place.file !== result.place?.file)
        return result;
    const { place, caption } = item.definition;
    const status = item.attributes.get('status') ?? '';
    return { ...result, report: { place, caption, message: (0,generated_items/* messageInReport */.tk)(item.definition), status } };
}


/***/ }),

/***/ 70885:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pP: () => (/* binding */ contentHashOf),
  OE: () => (/* binding */ textResolver),
  Vx: () => (/* binding */ wordingHash),
  O3: () => (/* binding */ wordingOf)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/read/docs/graph/traceable-item.ts
var traceable_item = __webpack_require__(58754);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/host/attempt.ts
var attempt = __webpack_require__(44475);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(25514);
// EXTERNAL MODULE: ./src/host/read.ts
var read = __webpack_require__(99760);
// EXTERNAL MODULE: ./src/host/walk.ts
var walk = __webpack_require__(14725);
// EXTERNAL MODULE: ./src/read/docs/sphinx/include.ts
var include = __webpack_require__(10461);
;// CONCATENATED MODULE: ./src/read/docs/pictures.ts









const SHOWING = 'image|figure|graphviz|uml|plantuml|mermaid|wavedrom|plot|kroki|drawio(?:-image|-figure)?';
const PICTURE = new RegExp(String.raw `(?:\.\. (?:${SHOWING})::|\{(?:${SHOWING})\})[ \t]+(\S.*)|!\[[^\]\n]*\]\(([^)\s]+)|image:: +(\S+\.(?:\w+|\*))`, 'g');
function hashesOfPictures(text, document, { documents, folder, workspace }) {
    const named = (0,collections/* unique */.Am)([...text.matchAll(PICTURE)].map(([, argument, inMarkdown, inText = '']) => (argument ?? inMarkdown ?? inText).trim()));
    if (named.length === 0)
        return '';
    const page = documents.find(({ name }) => name === document)?.file ?? external_node_path_default().join(folder, 'index');
    const isOfProject = (file) => (0,paths/* statIfAny */.k)(file)?.isFile() === true && [workspace, folder].some((root) => (0,paths/* isInside */.FK)((0,paths/* realPath */.Ye)(root), (0,paths/* realPath */.Ye)(file)));
    const files = named.flatMap((name) => withAnyExtension((0,include/* includedFile */.xP)(name, page, folder))).filter(isOfProject);
    return files.map((file) => `${hashOfFile(file)} ${external_node_path_default().basename(file)}`).join('\n');
}
function withAnyExtension(file) {
    if (!file.endsWith('.*'))
        return [file];
    return (0,walk/* someFilesBelow */.RO)(external_node_path_default().dirname(file), (other) => other.startsWith(file.slice(0, -1)), () => false).sort(base_text/* compareText */.n6);
}
function hashOfFile(file) {
    const bytes = (0,attempt/* attempt */.C)(() => (0,read/* readBytes */.io)(file, 'latin1')) ?? '';
    return (0,external_node_crypto_.createHash)('sha256').update(bytes.replaceAll('\r\n', '\n'), 'latin1').digest('hex').slice(0, 16);
}

// EXTERNAL MODULE: ./src/read/docs/sphinx/substitutions.ts
var substitutions = __webpack_require__(87911);
;// CONCATENATED MODULE: ./src/read/docs/wording.ts






function textResolver(docs) {
    const ofPages = new Map(docs.documents.map(({ name, substitutions }) => [name, substitutions]));
    return (text, { definition }) => {
        const ofPage = ofPages.get(definition?.document ?? '');
        return (0,substitutions/* substitute */.V2)(text, ofPage ? [ofPage, docs.substitutions] : [docs.substitutions]);
    };
}
function wordingOf(item, resolve, docs) {
    const { caption = '', content = '', ownText = content, contentHash, isCaptionOfText } = item.definition ?? {};
    const unresolved = new Set();
    function words(source) {
        const { text, unknown } = resolve(source, item);
        for (const name of unknown)
            unresolved.add(name);
        return text.replace(/\s+/g, ' ').trim();
    }
    const [title, text] = [words(caption), words(ownText)];
    const isStartOfText = text !== '' && text.startsWith(title.replace(/…$/, ''));
    const ofExport = contentHash && contentHash !== '0' ? `export-${hashOf(contentHash)}` : undefined;
    const [asil, criteria] = [words((0,traceable_item/* ownAsil */.Q)(item)), words(item.attributes.get('verification_criteria') ?? '')];
    const files = () => hashesOfPictures(resolve(ownText, item).text, item.definition?.document ?? '', docs);
    return {
        caption: isStartOfText ? '' : title,
        text: ofExport ?? hashOf(text),
        asil,
        criteria: hashOf(criteria),
        words: (0,collections/* lazily */.qy)(() => ({
            caption: isCaptionOfText ? '' : title,
            text: ofExport ?? text,
            asil,
            criteria,
            files: files(),
        })),
        unresolved: [...unresolved],
    };
}
function hashOf(text) {
    return text && (0,external_node_crypto_.createHash)('sha256').update(text).digest('hex').slice(0, 16);
}
function contentHashOf(content) {
    return content ? (0,external_node_crypto_.createHash)('md5').update(content).digest('hex') : '0';
}
function wordingHash(item) {
    const { caption = '', content = '', contentHash } = item?.definition ?? {};
    const attributes = [...(item?.attributes ?? [])].sort(([left], [right]) => (0,base_text/* compareText */.n6)(left, right)).flat();
    const words = [caption, contentHash ?? content, ...attributes].map((text) => text.replace(/\s+/g, ' ').trim());
    return (contentHash ? 'export-' : '') + contentHashOf(words.join('\0')).slice(0, 16);
}


/***/ })

};
