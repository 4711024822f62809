export const id = 130;
export const ids = [130];
export const modules = {

/***/ 1663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ TraceabilityError),
/* harmony export */   Z: () => (/* binding */ problemOf)
/* harmony export */ });
/** The collection refuses a change. Whoever asked for it knows the place. */
class TraceabilityError extends Error {
    kind;
    item;
    constructor(kind, item, message) {
        super(message);
        this.kind = kind;
        this.item = item;
    }
}
/** Makes a change to the collection, and gives the problem if it is refused. */
function problemOf(place, change) {
    try {
        change();
        return [];
    }
    catch (error) {
        if (!(error instanceof TraceabilityError))
            throw error;
        return [{ kind: error.kind, item: error.item, message: error.message, place }];
    }
}


/***/ }),

/***/ 9130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  judgeRequirements: () => (/* binding */ judgeRequirements)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/graph/problem.ts
var problem = __webpack_require__(1663);
// EXTERNAL MODULE: ./src/python/natural-order.ts
var natural_order = __webpack_require__(8430);
;// CONCATENATED MODULE: ./src/graph/traceable-item.ts


class TraceableItem {
    id;
    attributes = new Map();
    attributeOrder = [];
    /** For each relation, its targets. An explicit target has the place that states it; an automatic reverse has none. */
    relations = new Map();
    definition;
    constructor(id) {
        this.id = id;
    }
    /** A placeholder is an ID that something links to and nothing has defined. */
    get isPlaceholder() {
        return this.definition === undefined;
    }
    /** Without a place, the target is implicit. */
    addTarget(relation, target, place) {
        if (target === this.id) {
            throw new problem/* TraceabilityError */.G('cycle', this.id, `${this.id} links to itself with "${relation}". Remove the link.`);
        }
        const targets = this.relations.get(relation) ?? new Map();
        if (targets.get(target)) {
            const message = `The link "${this.id} ${relation} ${target}" is stated twice, or from both ends. State it once.`;
            throw new problem/* TraceabilityError */.G('duplicate-link', this.id, message);
        }
        this.relations.set(relation, targets.set(target, place));
    }
    removeTarget(relation, target) {
        const targets = this.relations.get(relation);
        targets?.delete(target);
        if (targets?.size === 0)
            this.relations.delete(relation);
    }
    relationNames() {
        return [...this.relations.keys()];
    }
    /** Explicit and implicit targets, in the order in which they were added. */
    targets(relation) {
        return [...(this.relations.get(relation)?.keys() ?? [])];
    }
    targetCount(relation) {
        return this.relations.get(relation)?.size ?? 0;
    }
    isRelated(relation, target) {
        return this.relations.get(relation)?.has(target) ?? false;
    }
    /** Where the link is stated, if it is explicit. */
    placeOfLink(relation, target) {
        return this.relations.get(relation)?.get(target);
    }
    /** First those that an `attribute-sort` names, then the rest in natural order. */
    attributeNames() {
        const ordered = this.attributeOrder.filter((name) => this.attributes.has(name));
        return [...ordered, ...(0,natural_order/* naturalSort */.I)(this.attributes.keys()).filter((name) => !ordered.includes(name))];
    }
    matches(id, attributes = new Map()) {
        if (id && !id.test(this.id))
            return false;
        return [...attributes].every(([name, pattern]) => {
            const value = this.attributes.get(name);
            return value !== undefined && pattern.test(value);
        });
    }
}

;// CONCATENATED MODULE: ./src/graph/traceable-collection.ts


class TraceableCollection {
    items = new Map();
    reverses = new Map();
    /** An external relation, such as `ext_jira`, has no reverse, and its targets are not items. */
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
    /** Every item, placeholders included. */
    allItems() {
        return [...this.items.values()];
    }
    /** The defined items whose ID and attributes match, in the order in which they were first mentioned. */
    query(id, attributes) {
        return this.allItems().filter((item) => !item.isPlaceholder && item.matches(id, attributes));
    }
    /** Defines an item. A placeholder of that ID becomes the item, and keeps its links. */
    addItem(id, definition) {
        const item = this.itemOrPlaceholder(id);
        if (item.definition) {
            const first = `${item.definition.document}, line ${item.definition.documentLine}`;
            throw new problem/* TraceabilityError */.G('duplicate-item', id, `${id} is already defined in ${first}. Give one of them another ID.`);
        }
        item.definition = definition;
        return item;
    }
    /** Adds the link, and its automatic reverse if the relation has one. */
    addRelation(sourceId, relation, targetId, place) {
        const reverse = this.reverseOf(relation);
        this.itemOrPlaceholder(sourceId).addTarget(relation, targetId, place);
        if (reverse)
            this.itemOrPlaceholder(targetId).addTarget(reverse, sourceId);
    }
    itemOrPlaceholder(id) {
        let item = this.items.get(id);
        if (!item)
            this.items.set(id, (item = new TraceableItem(id)));
        return item;
    }
}

;// CONCATENATED MODULE: ./src/dialects/dialect.ts
/** Where dialects give one item several roles, the first of these counts. */
const ROLES = ['withdrawn', 'test case', 'report', 'informative', 'requirement'];

;// CONCATENATED MODULE: ./src/dialects/item-model.ts




/** What a Sphinx build would hold after reading, with each question put to all dialects. */
class ItemModel {
    collection = new TraceableCollection();
    problems;
    parts;
    constructor(documents, dialects) {
        const ordered = documents.toSorted((left, right) => (0,base_text/* compareText */.n6)(left.name, right.name));
        this.parts = dialects.map((dialect) => dialect.build(this.collection, ordered));
        this.problems = [...ordered, ...this.parts].flatMap(({ problems }) => problems);
    }
    supports(stated) {
        return this.parts.flatMap((part) => part.supports(stated));
    }
    roleOf(item) {
        const roles = this.parts.map((part) => part.roleOf(item));
        return ROLES.find((role) => roles.includes(role)) ?? 'requirement';
    }
    reportedBy(report, result) {
        return this.parts.flatMap((part) => part.reportedBy?.(report, result) ?? []);
    }
    verifies(testId, id) {
        const test = this.collection.getItem(testId);
        return test !== undefined && this.parts.some((part) => part.verifies?.(test, id));
    }
    attributesOf(item) {
        return ((0,collections/* firstAnswer */.NB)(this.parts, (part) => part.attributesOf?.(item)) ??
            item.attributeNames().map((name) => [name, item.attributes.get(name) ?? '']));
    }
    asilOf(item) {
        const isSet = (level = '') => level !== '' && level !== 'not_set';
        const own = item.attributes.get('asil');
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
}

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/sphinx/rst/document-reader.ts + 7 modules
var document_reader = __webpack_require__(30);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(7306);
;// CONCATENATED MODULE: ./src/trace/advice.ts
/** Warnings about rules that cannot be what the user meant. */
function adviceOnRules({ docs, rules }, model, requirements) {
    const defaults = model.supports(undefined);
    const unknown = (rules.supports ?? []).filter((relation) => model.collection.reverseOf(relation) === undefined && !defaults.includes(relation));
    return [
        unknown.length > 0 &&
            `"supports" names ${unknown.join(', ')}, which is not a relation. Correct it in "trace-config".`,
        requirements.length === 0 &&
            `No item in ${docs.shownPath} counts as a requirement. Check "requirements" and "requirement-attributes".`,
    ].filter((warning) => warning !== false);
}

// EXTERNAL MODULE: ./src/trace/evidence.ts
var trace_evidence = __webpack_require__(1932);
;// CONCATENATED MODULE: ./src/trace/nearest.ts
/** The ID that a mistyped one was probably meant to be. */
function nearestId(mistyped, ids) {
    const wanted = mistyped.toLowerCase();
    let nearest;
    let limit = Math.max(1, Math.min(3, Math.floor(wanted.length / 4)));
    for (const id of ids) {
        const distance = editDistance(wanted, id.toLowerCase(), limit);
        if (distance <= limit)
            [nearest, limit] = [id, distance - 1];
    }
    return nearest;
}
/** The Levenshtein distance, or any number over `limit` as soon as it is known to be. */
function editDistance(left, right, limit) {
    if (Math.abs(left.length - right.length) > limit)
        return Infinity;
    let start = 0;
    while (start < left.length && left[start] === right[start])
        start++;
    if (start === left.length || start === right.length)
        return Math.abs(left.length - right.length);
    if (limit <= 0)
        return Infinity;
    const after = (skipLeft, skipRight) => editDistance(left.slice(start + skipLeft), right.slice(start + skipRight), limit - 1);
    return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1));
}

;// CONCATENATED MODULE: ./src/trace/problem-list.ts


/** Each suggestion searches all IDs, and nobody reads more of them than this. */
const MAX_SUGGESTIONS = 100;
/** All problems in the order of their places, with a cure for those about undefined items. */
function listProblems(model, evidence, documents) {
    const problems = [...model.problems, ...undefinedRequirements(model, evidence, documents)].sort((left, right) => (0,base_text/* compareText */.n6)(left.place.file, right.place.file) || left.place.line - right.place.line);
    const ids = model.collection.query().map(({ id }) => id);
    const reported = new Set(evidence.map(({ testId }) => testId));
    let searches = 0;
    return problems.map((problem) => {
        if (problem.kind === 'duplicate-item' && problem.item.startsWith('REPORT_')) {
            return { ...problem, message: `${problem.message} If one of them is an outdated report, delete it.` };
        }
        if (problem.kind !== 'undefined-item')
            return problem;
        const nearest = searches++ < MAX_SUGGESTIONS ? nearestId(problem.item, ids) : undefined;
        const cure = reported.has(problem.item)
            ? 'Define the test case, or set "define-tests".'
            : 'Define it, or correct the ID.';
        return {
            ...problem,
            message: [problem.message, nearest && nearest !== problem.item && `Did you mean ${nearest}?`, cure]
                .filter(Boolean)
                .join(' '),
        };
    });
}
/** IDs that a test's properties name and nothing defines. */
function undefinedRequirements(model, evidence, documents) {
    const places = new Map();
    for (const { entries, records } of documents) {
        for (const { reportId, place } of records)
            places.set(reportId, place);
        for (const { id, place } of entries)
            places.set(id, place);
    }
    const problems = new Map();
    for (const { reportId, testId, requirements, item } of evidence) {
        const place = places.get(reportId) ?? { file: item?.source.input.path ?? '', line: 1 };
        for (const id of requirements) {
            // A link that define-tests wrote is already among the collection's problems.
            if (model.collection.getItem(id)?.definition || model.verifies(testId, id))
                continue;
            const message = `The test ${testId} says that it verifies ${id}, which is not defined.`;
            problems.set(`${reportId} ${id}`, { kind: 'undefined-item', item: id, message, place });
        }
    }
    return [...problems.values()];
}

// EXTERNAL MODULE: ./src/trace/verdicts.ts
var trace_verdicts = __webpack_require__(3831);
;// CONCATENATED MODULE: ./src/trace/judge-requirements.ts










/** Adds this run's reports, each with its text, to the docs, and judges every requirement. */
function judgeRequirements(linked, reports, settings) {
    const { docs, rules, stored, links } = linked;
    const generated = [...reports].map(([report, text]) => readGenerated(report, text, docs));
    const documents = [...stored.documents, ...generated];
    const model = new ItemModel(documents, docs.dialects);
    const evidence = [...(0,trace_evidence/* evidenceOfRun */.Aw)([...reports.keys()], links), ...stored.evidence];
    const ownEntries = new Set(generated.flatMap(({ entries }) => entries));
    const ofLinks = (0,trace_evidence/* evidenceOfLinks */.UQ)(model, ({ definition }) => definition ? ownEntries.has(definition) || stored.admitted.has(definition.document) : !settings.hasInput);
    const verdicts = new trace_verdicts/* Verdicts */.v(model, model.supports(rules.supports), [...evidence, ...ofLinks], stored.stale);
    const requirements = listRequirements(verdicts, model, rules, settings);
    const problems = listProblems(model, evidence, documents);
    const unread = problems.filter(({ kind }) => kind === 'unread-source');
    const warnings = (0,collections/* unique */.Am)([
        ...docs.values.warnings,
        ...stored.warnings,
        ...unread.map(({ place, message }) => `${(0,paths/* relativePath */.iZ)(docs.workspace, place.file)}:${place.line}: ${message}`),
        ...docs.dialects.flatMap((dialect) => dialect.adviceOn?.(documents, settings) ?? []),
        ...adviceOnRules(linked, model, requirements),
    ]);
    return { model, verdicts, requirements, problems, remark: stored.remark, warnings };
}
/** A report is read as Sphinx will read it, which gives its items their lines and finds those in its content. */
function readGenerated({ path: file }, text, docs) {
    const document = (0,sphinx_document/* emptyDocument */.vM)(docs.includers.get(file) ?? (0,paths/* stemOf */.Vc)((0,paths/* relativePath */.iZ)(docs.folder, file)), file);
    (0,document_reader/* readInto */.P)(document, file, { ...docs, textOf: (wanted) => (wanted === file ? text : '') });
    return document;
}
function listRequirements(verdicts, model, rules, settings) {
    const chosen = verdicts.requirements.filter((item) => item.matches(settings.requirements, rules.requirementAttributes));
    return (0,natural_order/* naturalSort */.I)(chosen.map(({ id }) => id)).flatMap((id) => {
        const item = model.collection.getItem(id);
        if (!item?.definition)
            return [];
        const { caption, place } = item.definition;
        return { id, caption, asil: model.asilOf(item), place, verdict: verdicts.verdictOf(id) };
    });
}


/***/ })

};
