export const id = 812;
export const ids = [812,434];
export const modules = {

/***/ 1436:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ ItemModel)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(766);
/* harmony import */ var _graph_traceable_collection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4300);
/* harmony import */ var _graph_traceable_item_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2717);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5414);
/* harmony import */ var _sphinx_sphinx_document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7306);






class ItemModel {
    documents;
    dialects;
    statedRoles;
    collection = new _graph_traceable_collection_js__WEBPACK_IMPORTED_MODULE_0__/* .TraceableCollection */ .q();
    problems;
    parts;
    filters;
    mentioned;
    constructor(documents, dialects, statedRoles) {
        this.documents = documents;
        this.dialects = dialects;
        this.statedRoles = statedRoles;
        this.filters = _model_item_js__WEBPACK_IMPORTED_MODULE_2__/* .ROLES */ .g.flatMap((role) => statedRoles[role]?.size ? [[role, statedRoles[role]]] : []);
        const ordered = documents.toSorted((left, right) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(left.name, right.name));
        this.parts = dialects.flatMap((dialect) => dialect.build(this.collection, ordered) ?? []);
        this.problems = [...ordered, ...this.parts].flatMap(({ problems }) => problems);
        this.mentioned = new Set(documents.flatMap(({ mentions }) => mentions.map(_sphinx_sphinx_document_js__WEBPACK_IMPORTED_MODULE_4__/* .idOfMention */ .nv)));
    }
    with(more) {
        return new ItemModel([...this.documents, ...more], this.dialects, this.statedRoles);
    }
    mayReferTo(id) {
        if (this.collection.getItem(id) || this.mentioned.has(id))
            return true;
        return this.parts.some(({ actsOnAnyItem }) => actsOnAnyItem);
    }
    deadLinks(supports) {
        return this.parts.flatMap((part) => part.deadLinks(supports));
    }
    supports(stated) {
        return this.parts.flatMap((part) => part.supports(stated));
    }
    flowsFrom(item, supports) {
        const own = this.ownerOf(item)?.flowsFrom?.(item);
        if (own)
            return own;
        const flows = [];
        for (const relation of item.relationNames())
            if (supports.includes(relation))
                for (const to of item.targets(relation))
                    flows.push({ to, relation });
        return flows;
    }
    get remarks() {
        return this.parts.flatMap(({ remark }) => remark ?? []);
    }
    typeOf(id) {
        const item = this.collection.getItem(id);
        return item && this.ownerOf(item)?.typeOf?.(item);
    }
    verdictDirectiveOf(id) {
        const item = this.collection.getItem(id);
        return item && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .firstAnswer */ .NB)(this.partsFor(item), (part) => part.verdictDirective?.(item));
    }
    roleOf(id) {
        const item = this.collection.getItem(id);
        return item ? this.roleOfItem(item) : 'requirement';
    }
    roleOfItem(item) {
        let rank = _model_item_js__WEBPACK_IMPORTED_MODULE_2__/* .ROLES */ .g.length - 1;
        for (const part of this.partsFor(item))
            rank = Math.min(rank, _model_item_js__WEBPACK_IMPORTED_MODULE_2__/* .ROLES */ .g.indexOf(part.roleOf(item) ?? 'requirement'));
        for (const [role, filter] of this.filters)
            if (item.definition && item.matches(undefined, filter))
                rank = Math.min(rank, _model_item_js__WEBPACK_IMPORTED_MODULE_2__/* .ROLES */ .g.indexOf(role));
        return _model_item_js__WEBPACK_IMPORTED_MODULE_2__/* .ROLES */ .g[rank] ?? 'requirement';
    }
    isSelected(id, filter) {
        const item = this.collection.getItem(id);
        return item?.definition !== undefined && item.matches(undefined, filter);
    }
    isTestCase(id) {
        const item = this.collection.getItem(id);
        return item !== undefined && this.partsFor(item).some((part) => part.roleOf(item) === 'test case');
    }
    reportedBy(report) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .firstAnswer */ .NB)(this.partsFor(report), (part) => part.reportedBy?.(report));
    }
    verifies(testId, id) {
        const test = this.collection.getItem(testId);
        return test !== undefined && this.partsFor(test).some((part) => part.verifies?.(test, id));
    }
    placeOfLink(one, other) {
        const statedBy = (from, to) => {
            const item = this.collection.getItem(from);
            return item && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .firstAnswer */ .NB)(item.relationNames(), (relation) => item.placeOfLink(relation, to));
        };
        return statedBy(one, other) ?? statedBy(other, one);
    }
    meets(id, condition) {
        const item = this.collection.getItem(id);
        return item !== undefined && this.partsFor(item).some((part) => part.meets?.(item, condition));
    }
    attributesOf(id) {
        const item = this.collection.getItem(id);
        if (!item)
            return [];
        return ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .firstAnswer */ .NB)(this.parts, (part) => part.attributesOf?.(item)) ??
            item.attributeNames().map((name) => [name, item.attributes.get(name) ?? '']));
    }
    asilOf(item) {
        const isSet = (level = '') => level !== '' && level !== 'not_set';
        const own = (0,_graph_traceable_item_js__WEBPACK_IMPORTED_MODULE_1__/* .ownAsil */ .Q)(item);
        if (isSet(own))
            return own;
        return (this.parts
            .flatMap((part) => part.inheritedAsil?.(item) ?? [])
            .filter(isSet)
            .join(', ') || undefined);
    }
    missingInformation() {
        return this.parts.flatMap((part) => part.missingInformation?.() ?? []);
    }
    ownerOf(item) {
        for (const part of this.parts)
            if (part.owns?.(item))
                return part;
        return undefined;
    }
    partsFor(item) {
        const owner = this.ownerOf(item);
        return owner ? [owner] : this.parts;
    }
}


/***/ }),

/***/ 6662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ wordingHash),
/* harmony export */   p: () => (/* binding */ contentHashOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(766);


function contentHashOf(content) {
    return content ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('md5').update(content).digest('hex') : '0';
}
function wordingHash(item) {
    const { caption = '', content = '', contentHash } = item?.definition ?? {};
    const attributes = [...(item?.attributes ?? [])].sort(([left], [right]) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(left, right)).flat();
    const words = [caption, contentHash ?? content, ...attributes].map((text) => text.replace(/\s+/g, ' ').trim());
    return (contentHash ? 'export-' : '') + contentHashOf(words.join('\0')).slice(0, 16);
}


/***/ }),

/***/ 520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ TraceabilityError),
/* harmony export */   Z: () => (/* binding */ problemOf)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9662);

class TraceabilityError extends Error {
    problem;
    constructor(problem) {
        super((0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(problem.message));
        this.problem = problem;
    }
}
function problemOf(place, change) {
    try {
        change();
        return [];
    }
    catch (error) {
        if (!(error instanceof TraceabilityError))
            throw error;
        return [{ ...error.problem, place }];
    }
}


/***/ }),

/***/ 4300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ TraceableCollection),
  Q: () => (/* binding */ isLoss)
});

// EXTERNAL MODULE: ./src/stored/generated-items.ts
var generated_items = __webpack_require__(315);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
;// CONCATENATED MODULE: ./src/python/regex-literals.ts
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

// EXTERNAL MODULE: ./src/python/regex.ts
var python_regex = __webpack_require__(6213);
;// CONCATENATED MODULE: ./src/graph/id-index.ts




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
        const [starts, end] = [startsOf(pattern), endOf(pattern)];
        if (!end && starts.includes(''))
            return this.items;
        const positions = end
            ? positionsFrom(this.byEnd(), reversed(end))
            : starts.flatMap((start) => positionsFrom(this.byStart(), start));
        return [...new Set(positions)]
            .sort((left, right) => left - right)
            .flatMap((position) => this.items[position] ?? []);
    }
}
function sorted(keys) {
    return keys.map((key, position) => ({ key, position })).sort((left, right) => (0,base_text/* compareText */.n6)(left.key, right.key));
}
function reversed(text) {
    return text.split('').reverse().join('');
}
function positionsFrom(entries, start) {
    let [low, high] = [0, entries.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((entries[middle]?.key ?? '') < start)
            low = middle + 1;
        else
            high = middle;
    }
    let end = low;
    while (entries[end]?.key.startsWith(start))
        end++;
    return entries.slice(low, end).map(({ position }) => position);
}

// EXTERNAL MODULE: ./src/graph/traceability-error.ts
var traceability_error = __webpack_require__(520);
// EXTERNAL MODULE: ./src/graph/traceable-item.ts
var traceable_item = __webpack_require__(2717);
;// CONCATENATED MODULE: ./src/graph/traceable-collection.ts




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
    allItems() {
        return [...this.items.values()];
    }
    query(pattern = '') {
        this.index ??= new IdIndex(this.allItems().filter((item) => !item.isPlaceholder));
        return this.index.matching(pattern);
    }
    addItem(id, definition) {
        const item = this.itemOrPlaceholder(id);
        if (item.definition) {
            const first = `${item.definition.document}, line ${item.definition.documentLine}`;
            const message = `${id} is already defined in ${first}.`;
            const cure = 'Give one of them another ID.';
            throw new traceability_error/* TraceabilityError */.G({
                kind: 'duplicate-item',
                item: id,
                message,
                cure,
                losesItem: isLoss(item.definition, definition),
            });
        }
        item.definition = definition;
        this.index = undefined;
        return item;
    }
    addRelation(sourceId, relation, targetId, place) {
        const reverse = this.reverseOf(relation);
        this.itemOrPlaceholder(sourceId).addTarget(relation, targetId, place);
        if (reverse)
            this.itemOrPlaceholder(targetId).addTarget(reverse, sourceId);
    }
    itemOrPlaceholder(id) {
        let item = this.items.get(id);
        if (!item)
            this.items.set(id, (item = new traceable_item/* TraceableItem */.R(id)));
        return item;
    }
}
function isLoss(kept, dropped) {
    const isSame = kept.place.file === dropped.place.file && kept.place.line === dropped.place.line;
    return !isSame && !(0,generated_items/* isGeneratedTestCase */.A4)(dropped);
}


/***/ }),

/***/ 2717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ ownAsil),
/* harmony export */   R: () => (/* binding */ TraceableItem)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _python_natural_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8430);
/* harmony import */ var _traceability_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(520);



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
    get isPlaceholder() {
        return this.definition === undefined;
    }
    addTarget(relation, target, place) {
        if (target === this.id) {
            const message = `${this.id} links to itself with "${relation}". Remove the link.`;
            throw new _traceability_error_js__WEBPACK_IMPORTED_MODULE_0__/* .TraceabilityError */ .G({ kind: 'cycle', item: this.id, message });
        }
        const targets = this.targetsOf(relation);
        if (targets?.get(target)) {
            const message = `The link "${this.id} ${relation} ${target}" is stated twice, or from both ends. State it once.`;
            throw new _traceability_error_js__WEBPACK_IMPORTED_MODULE_0__/* .TraceabilityError */ .G({ kind: 'duplicate-link', item: this.id, message });
        }
        if (targets)
            targets.set(target, place);
        else
            this.relations = this.relations.concat({
                name: relation,
                targets: new Map().set(target, place),
            });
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
        return [...ordered, ...(0,_python_natural_order_js__WEBPACK_IMPORTED_MODULE_2__/* .naturalSort */ .I)(this.attributes.keys()).filter((name) => !ordered.includes(name))];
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

/***/ 6812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderTraceExport: () => (/* binding */ renderTraceExport)
/* harmony export */ });
/* harmony import */ var _dialects_item_model_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1436);
/* harmony import */ var _graph_content_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6662);
/* harmony import */ var _python_natural_order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8430);
/* harmony import */ var _rst_planned_items_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7375);
/* harmony import */ var _rst_report_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2933);
/* harmony import */ var _sphinx_document_reader_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94);
/* harmony import */ var _sphinx_sphinx_document_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7306);







async function renderTraceExport({ project, rst }, settings) {
    if (!project)
        return undefined;
    const { docs, documents, rules } = project;
    const pages = (rst ? documents : docs.documents).filter(({ isContentFile }) => !isContentFile);
    const generated = rst ? await readAsSphinxWill(rst, docs, settings) : [];
    const { collection } = new _dialects_item_model_js__WEBPACK_IMPORTED_MODULE_0__/* .ItemModel */ .x([...pages, ...generated], docs.dialects, rules.roles);
    const items = (0,_python_natural_order_js__WEBPACK_IMPORTED_MODULE_5__/* .naturalSort */ .I)(collection.allItems().map(({ id }) => id)).flatMap((id) => exported(collection.getItem(id)));
    return [`${JSON.stringify(items, undefined, 4)}\n`];
}
async function readAsSphinxWill(plan, docs, settings) {
    const render = await (0,_rst_report_document_js__WEBPACK_IMPORTED_MODULE_3__/* .documentRenderer */ .l)(plan, settings);
    return plan.documents.map((document) => {
        const page = (0,_sphinx_sphinx_document_js__WEBPACK_IMPORTED_MODULE_6__/* .emptyDocument */ .vM)((0,_rst_planned_items_js__WEBPACK_IMPORTED_MODULE_2__/* .pageNameOf */ .CA)(document, docs), document.path);
        (0,_sphinx_document_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .readPage */ .SP)(page, { ...docs, textOf: (file) => (file === document.path ? [...render(document)].join('') : '') });
        return page;
    });
}
function exported(item) {
    if (!item?.definition)
        return [];
    const { caption, content, contentHash, document, documentLine } = item.definition;
    const relations = item.relationNames().sort();
    return [
        {
            attributes: Object.fromEntries([...item.attributes].sort()),
            caption: caption || undefined,
            'content-hash': contentHash ?? (0,_graph_content_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .contentHashOf */ .p)(content),
            document,
            id: item.id,
            line: documentLine,
            name: item.id,
            targets: Object.fromEntries(relations.map((relation) => [relation, (0,_python_natural_order_js__WEBPACK_IMPORTED_MODULE_5__/* .naturalSort */ .I)(item.targets(relation))])),
        },
    ];
}


/***/ }),

/***/ 5434:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderNeeds: () => (/* binding */ renderNeeds),
/* harmony export */   resultIdsOf: () => (/* binding */ resultIdsOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(766);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(923);
/* harmony import */ var _python_strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9684);
/* harmony import */ var _stored_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3957);
/* harmony import */ var _stored_record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7634);
/* harmony import */ var _document_parts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8831);
/* harmony import */ var _item_records_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5897);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9666);
/* harmony import */ var _rst_syntax_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6782);











const MAX_TITLE_LENGTH = 1000;
const WORD_JOINER = '\u2060';
function* renderNeeds(document, docs, ids) {
    yield (0,_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .opening */ .zs)(document);
    yield `\n${(0,_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .describeCountsOf */ .P1)(document)}.\n\n`;
    for (const item of document.items)
        yield renderResult(item, ids.get(item) ?? '', docs);
}
function resultIdsOf(plan) {
    const prefix = plan.docs.resultPrefix ?? _stored_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULT_PREFIX */ .Dd;
    const byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)((0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .reportItemsIn */ .Uo)(plan), (item) => titleOf(item) + item.report.input.settings.suffix);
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
    const { owner } = item;
    const { variant } = item.run;
    const name = !owner || item.name.startsWith(`${owner}.`) ? item.name : `${owner}.${item.name}`;
    return variant ? `${name} on ${variant}` : name;
}
function renderResult(item, id, docs) {
    const { log, failureMessage } = item.report.input.settings;
    const named = (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_9__/* .targetsOf */ .QR)(item.links.filter(({ weakness }) => weakness !== 'outdated' || item.result !== 'passed'));
    const isNeed = (target) => docs.referenceTo(target)?.role === 'need' && !/[,;|[]/.test(target);
    const known = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(docs.isNoTestCase(item.caseId) ? named : [item.caseId, ...named]).filter(isNeed);
    const unknown = named.filter((other) => !isNeed(other));
    const messages = failureMessage ? (0,_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .messagesOf */ .cr)(item) : [];
    const options = [`:id: ${id}`, `:result: ${item.result}`, known.length > 0 && `:${_stored_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULT_LINK */ .VO}: ${known.join(', ')}`];
    const content = [
        `${_stored_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .CONTENT_START */ .dg} ${_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .RESULT_BADGES */ .LF[item.result]}`,
        unknown.length > 0 && `Verifies ${(0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_7__/* .escapeRst */ .tL)(unknown.join(', '))}.`,
        messages.length > 0 && `.. code-block:: text\n\n${(0,_python_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .stripEnd */ .Gl)((0,_python_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .indent */ .pZ)(messages.join('\n\n'), '  '))}`,
        item.logAnchor && `\`Details in log file <${log}#${item.logAnchor}>\`__`,
        ...(0,_item_records_js__WEBPACK_IMPORTED_MODULE_5__/* .recordsOf */ .M)(item, docs).map(_stored_record_js__WEBPACK_IMPORTED_MODULE_3__/* .recordComment */ .ZC),
        (0,_python_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .stripEnd */ .Gl)((0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .contentOf */ .$E)(item)?.text ?? ''),
    ];
    const body = [options.filter(Boolean).join('\n'), ...content].filter(Boolean).join('\n\n');
    return `.. ${_stored_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULT_TYPE */ .l4}:: ${inertTitle(titleOf(item)) || id}\n${(0,_python_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .indent */ .pZ)(body, '    ')}\n\n`;
}
function inertTitle(title) {
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_10__/* .shorten */ .ml)((0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_7__/* .oneLine */ .TN)(title), MAX_TITLE_LENGTH).replace(/\[(?=\[)|<(?=[<{])|^(?=:)/g, `$&${WORD_JOINER}`);
}


/***/ }),

/***/ 7375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  CA: () => (/* binding */ pageNameOf),
  C7: () => (/* binding */ planBuild),
  QG: () => (/* binding */ writtenReportsOf)
});

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/sphinx/only.ts
var sphinx_only = __webpack_require__(6094);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(7306);
// EXTERNAL MODULE: ./src/stored/marks.ts
var marks = __webpack_require__(3957);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/rst/report-document.ts + 1 modules
var report_document = __webpack_require__(2933);
;// CONCATENATED MODULE: ./src/rst/item-places.ts


const ITEM_START = /^ *\.\. (?:item:: (\S+)|\w+:: .*\n *:id: (\S+))/;
async function placeFinder(plan, settings) {
    const render = await (0,report_document/* documentRenderer */.l)(plan, settings);
    const known = new Map();
    return (document, id) => {
        const lines = known.get(document) ?? linesOfItems(settings.writesRst ? render(document) : []);
        known.set(document, lines);
        return { file: document.path, line: lines.get(id) ?? 1 };
    };
}
function linesOfItems(pieces) {
    const lines = new Map();
    let line = 1;
    for (const piece of pieces) {
        const [, ofItem, id = ofItem] = ITEM_START.exec(piece) ?? collections/* NONE */.x3;
        if (id)
            lines.set(id, line);
        for (let end = piece.indexOf('\n'); end >= 0; end = piece.indexOf('\n', end + 1))
            line++;
    }
    return lines;
}

// EXTERNAL MODULE: ./src/rst/needs-format.ts
var needs_format = __webpack_require__(5434);
// EXTERNAL MODULE: ./src/rst/plan.ts
var plan = __webpack_require__(9666);
;// CONCATENATED MODULE: ./src/rst/planned-items.ts







async function planBuild(plan, docs, { model: ofDocs }, settings) {
    const format = formatBuiltBy(docs, settings);
    const placeIn = await placeFinder(plan, settings);
    const resultIds = format === 'needs' ? (0,needs_format.resultIdsOf)(plan) : undefined;
    const runsByReport = new Map();
    const isDefined = (id) => ofDocs.collection.getItem(id)?.definition !== undefined;
    const isWanted = (id) => ofDocs.mayReferTo(id) && (settings.writesRst || !isDefined(id));
    const pages = (format ? plan.documents : []).map((document) => {
        const planned = [];
        for (const item of document.items) {
            const id = resultIds?.get(item) ?? item.id;
            if (!isWanted(id))
                continue;
            runsByReport.set(id, item.runs);
            planned.push(resultIds ? plannedResult(id) : plannedReport(item, plan.docs));
        }
        for (const definition of document.definitions)
            if (isWanted(definition.id))
                planned.push(plannedTestCase(definition));
        const page = (0,sphinx_document/* emptyDocument */.vM)(pageNameOf(document, docs), document.path);
        page.entries = planned.map((one) => {
            const place = placeIn(document, one.id);
            return { ...one, place, document: page.name, documentLine: place.line };
        });
        return page;
    });
    const ownPlaces = new Set(pages.flatMap(({ entries }) => entries.map(({ place }) => place)));
    const model = ownPlaces.size > 0 ? ofDocs.with(pages) : ofDocs;
    const generatedIds = new Set(plan.documents.flatMap(({ definitions }) => definitions.map(({ id }) => id)));
    function isToTell({ place, kind, namedBy = '' }) {
        if (!ownPlaces.has(place))
            return true;
        return settings.writesRst && (kind !== 'undefined-item' || runsByReport.has(namedBy));
    }
    const lacksTestCase = ({ id, caseId }) => !generatedIds.has(caseId) && !isDefined(caseId) && !runsByReport.has(id);
    const missing = (format === 'mlx' && settings.writesRst ? plan.documents : []).flatMap((document) => document.items.filter(lacksTestCase).map((item) => missingTestCase(item, placeIn(document, item.id))));
    const ofModel = model.problems
        .filter(isToTell)
        .filter(({ kind, item }) => kind !== 'undefined-item' || !generatedIds.has(item));
    return { model, problems: [...ofModel, ...missing], runsByReport, generatedIds };
}
function pageNameOf({ path }, { includers, folder }) {
    return includers.get(path) ?? (0,paths/* stemOf */.Vc)((0,paths/* relativePath */.iZ)(folder, path));
}
function formatBuiltBy({ grammar, config }, { format, only }) {
    if (format === 'plain' || (only && config.tags && (0,sphinx_only/* isNeverBuilt */.b)(only, config.tags)))
        return undefined;
    return format === 'needs' || grammar.signatures.has('item') ? format : undefined;
}
function plannedReport(item, docs) {
    const { id, caseId, result } = item;
    const options = new Map([[marks/* RELATION_OF_RESULT */.Pz[result], [caseId, ...(0,plan/* furtherTestCases */.wG)(item, docs)].join(' ')]]);
    return { directive: 'item', id, caption: marks/* CAPTION_START */.OJ + caseId, options, content: marks/* CONTENT_START */.dg };
}
function plannedTestCase({ id, caption, verifies }) {
    const options = new Map(verifies.length > 0 ? [['validates', verifies.join(' ')]] : []);
    return { directive: 'item', id, caption, options, content: marks/* DEFINITION_CONTENT */.wu };
}
function plannedResult(id) {
    return { directive: 'need', id, caption: '', options: new Map(), content: marks/* CONTENT_START */.dg };
}
function missingTestCase({ id, caseId, result }, place) {
    const message = `${id} ${marks/* RELATION_OF_RESULT */.Pz[result]} ${caseId}, but ${caseId} is not defined.`;
    return { kind: 'undefined-item', item: caseId, message, place, namedBy: id, isMissingTestCase: true };
}
function writtenReportsOf({ documents }, settings) {
    if (!settings.hasInput || !settings.writesRst)
        return undefined;
    const relations = new Set();
    for (const { items, definitions } of settings.format === 'mlx' ? documents : []) {
        for (const { result, logAnchor } of items) {
            relations.add(marks/* RELATION_OF_RESULT */.Pz[result]);
            if (logAnchor)
                relations.add(marks/* LOG_RELATION */.md);
        }
        if (definitions.some(({ verifies }) => verifies.length > 0))
            relations.add('validates');
    }
    return { format: settings.format, relations };
}


/***/ })

};
