export const id = 981;
export const ids = [981];
export const modules = {

/***/ 45260:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ ItemModel)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/graph/problem.ts
var problem = __webpack_require__(91663);
// EXTERNAL MODULE: ./src/python/natural-order.ts
var natural_order = __webpack_require__(88430);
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
            throw new problem/* TraceabilityError */.Gf('cycle', this.id, `${this.id} links to itself with "${relation}". Remove the link.`);
        }
        const targets = this.relations.get(relation) ?? new Map();
        if (targets.get(target)) {
            const message = `The link "${this.id} ${relation} ${target}" is stated twice, or from both ends. State it once.`;
            throw new problem/* TraceabilityError */.Gf('duplicate-link', this.id, message);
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
            const value = this.attributes.get(name) ?? (name === 'id' ? this.id : undefined);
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
            throw new problem/* TraceabilityError */.Gf('duplicate-item', id, `${id} is already defined in ${first}. Give one of them another ID.`);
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
    statedRoles;
    collection = new TraceableCollection();
    problems;
    parts;
    constructor(documents, dialects, statedRoles) {
        this.statedRoles = statedRoles;
        const ordered = documents.toSorted((left, right) => (0,base_text/* compareText */.n6)(left.name, right.name));
        this.parts = dialects.map((dialect) => dialect.build(this.collection, ordered));
        this.problems = [...ordered, ...this.parts].flatMap(({ problems }) => problems);
    }
    supports(stated) {
        return this.parts.flatMap((part) => part.supports(stated));
    }
    flowsFrom(item, supports) {
        return (this.ownerOf(item)?.flowsFrom?.(item) ??
            item
                .relationNames()
                .flatMap((relation) => supports.includes(relation) ? item.targets(relation).map((to) => ({ to, relation })) : []));
    }
    get remarks() {
        return this.parts.flatMap(({ remark }) => remark ?? []);
    }
    verdictFieldOf(id) {
        const item = this.collection.getItem(id);
        return item && this.ownerOf(item)?.verdictField?.(item);
    }
    roleOf(id) {
        const item = this.collection.getItem(id);
        const roles = this.partsFor(item).map((part) => item && part.roleOf(item));
        const isStated = (filter) => Boolean(filter?.size && item?.definition && item.matches(undefined, filter));
        return ROLES.find((role) => roles.includes(role) || isStated(this.statedRoles[role])) ?? 'requirement';
    }
    /** Withdrawn or not. */
    isTestCase(id) {
        const item = this.collection.getItem(id);
        return item !== undefined && this.partsFor(item).some((part) => part.roleOf(item) === 'test case');
    }
    reportedBy(report, result) {
        return this.partsFor(report).flatMap((part) => part.reportedBy?.(report, result) ?? []);
    }
    verifies(testId, id) {
        const test = this.collection.getItem(testId);
        return test !== undefined && this.partsFor(test).some((part) => part.verifies?.(test, id));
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
    ownerOf(item) {
        return this.parts.find((part) => part.owns?.(item));
    }
    partsFor(item) {
        const owner = item && this.ownerOf(item);
        return owner ? [owner] : this.parts;
    }
}


/***/ }),

/***/ 59783:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HI: () => (/* binding */ findTestCases),
/* harmony export */   nM: () => (/* binding */ withoutParameters),
/* harmony export */   vd: () => (/* binding */ classWithoutParameters)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _items_naming_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13738);
/* harmony import */ var _items_report_item_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88934);
/* harmony import */ var _options_test_type_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36493);
/* harmony import */ var _results_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48314);





const PUNCTUATION = /[^\p{L}\p{N}]+/gu;
/** GoogleTest's `Volts/Adc.Scale/2` and `Adc/0.Scale`, and Go's `TestScale/cold`. CTest may add a comment. */
const SLASHED = /^(?:\w+\/(?=\w+(?:\/\w+)?\.[A-Za-z_]))?(\w+)(?:\/\w+(?=\.[A-Za-z_]))?((?:\.\w+)*)(?:\/\S*)?(?: +#.*)?$/;
function withoutParameters(name) {
    const plain = /[\])>]$/.test(name) ? name.replace(/(?<=\S) ?[[(<][^]*/, '') : name;
    return plain.replace(SLASHED, '$1$2');
}
/** GoogleTest puts the instantiation before a class, and the number of the type after it. */
function classWithoutParameters(owner) {
    return /^(?:\w+\/(?!\d+$))?(\w+)(?:\/\d+)?$/.exec(owner)?.[1] ?? withoutParameters(owner);
}
function keyOf(text) {
    return text.toLowerCase().replace(PUNCTUATION, ' ').trim();
}
/**
 * Has each item whose own ID the docs lack report on the test case that is named after its test. Gives a warning for
 * each that fits several.
 */
function findTestCases(items, handwritten, isTestCase, titleOf) {
    const byKey = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(handwritten, keyOf);
    const byTitle = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(handwritten, (id) => keyOf(titleOf(id) ?? ''));
    const doubts = new Map();
    for (const item of items) {
        if (handwritten.has(item.testId) || (!item.isSuite && item.tests[0]?.standsFor))
            continue;
        const { naming } = item.source;
        const found = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .firstAnswer */ .NB)(namesOf(item), (name) => {
            const key = keyOf(name);
            const fitting = [key, `${keyOf(naming.testPrefix)} ${key}`]
                .flatMap((wanted) => (key && byKey.get(wanted)) || [])
                .filter((id) => isOfItsLevel(id, naming) && isTestCase(id));
            return fitting.length > 0 ? fitting : key ? byTitle.get(key) : undefined;
        });
        if (found?.length === 1)
            item.testId = found.join();
        else if (found)
            doubts.set(found.join(' and '), (0,_results_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .nameWithOwner */ .nF)((0,_items_report_item_js__WEBPACK_IMPORTED_MODULE_3__/* .ownerOfItem */ .k)(item), item.name));
    }
    return [...doubts].map(([ids, test]) => `The test ${test} fits ${ids} equally, so it reports on none of them. Rename or remove all but one.`);
}
/** The most telling first. */
function* namesOf(item) {
    const owner = (0,_items_report_item_js__WEBPACK_IMPORTED_MODULE_3__/* .ownerOfItem */ .k)(item);
    const lastPart = (text) => text.slice(text.search(/[^.:]*$/));
    yield* [`${owner}.${item.name}`, `${lastPart(owner)}.${item.name}`, item.name];
    const [plainOwner, name] = [classWithoutParameters(owner), withoutParameters(item.name)];
    yield* [`${plainOwner}.${name}`, `${lastPart(plainOwner)}.${name}`, name];
    // .NET and CTest repeat the class in the name.
    const ownName = lastPart(name);
    if (name.startsWith(`${plainOwner}.`) || name === plainOwner)
        yield* [`${lastPart(name.slice(0, -ownName.length - 1))}.${ownName}`, ownName];
}
/** A test that is only named like a test case of another level does not stand in for it. */
function isOfItsLevel(id, { type, statedType }) {
    const level = _items_naming_js__WEBPACK_IMPORTED_MODULE_0__/* .TEST_PREFIX */ .S$.test(id) ? (0,_options_test_type_js__WEBPACK_IMPORTED_MODULE_4__/* .testTypeOf */ .e)(id) : undefined;
    return level === undefined || level === type || (statedType === undefined && type !== 'unit');
}


/***/ }),

/***/ 5981:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  judgeRequirements: () => (/* binding */ judgeRequirements)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/dialects/item-model.ts + 3 modules
var item_model = __webpack_require__(45260);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/graph/content-hash.ts
var content_hash = __webpack_require__(86662);
// EXTERNAL MODULE: ./src/python/natural-order.ts
var natural_order = __webpack_require__(88430);
// EXTERNAL MODULE: ./src/sphinx/document-reader.ts + 8 modules
var document_reader = __webpack_require__(66811);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(47306);
;// CONCATENATED MODULE: ./src/trace/advice.ts

const IMPLEMENTING = ['implements', 'realizes'];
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
/** Docs that list their functions as items get no verified requirement until those are informative. */
function remarkOnCode(verdicts, requirements) {
    const code = verdicts.requirements
        .filter((item) => verdicts.verdictOf(item.id) === 'untested' && IMPLEMENTING.some((relation) => item.targetCount(relation)))
        .map(({ id }) => id);
    if (code.length === 0)
        return undefined;
    const heldBack = verdicts.heldBackOnlyBy(new Set(code));
    const amount = requirements.filter(({ id }) => heldBack.has(id)).length;
    return amount === 0
        ? undefined
        : `All that holds ${(0,base_text/* count */.U9)(amount, 'requirement')} back is untested items that implement them (${(0,base_text/* someOf */.yU)(code, 3)}). ` +
            'If those are code, match them with "informative" in trace-config.';
}

// EXTERNAL MODULE: ./src/trace/evidence.ts
var trace_evidence = __webpack_require__(41932);
// EXTERNAL MODULE: ./src/items/records.ts
var records = __webpack_require__(96058);
// EXTERNAL MODULE: ./src/options/accepted-gaps.ts
var accepted_gaps = __webpack_require__(83235);
// EXTERNAL MODULE: ./src/trace/test-nodes.ts
var test_nodes = __webpack_require__(39321);
;// CONCATENATED MODULE: ./src/trace/lost-links.ts




const CURE = 'Give each test a link property that is set before it runs; an empty one says that it verifies nothing.';
/** The tests that may have ended before they could name what they verify, and what that leaves open. */
function findLostLinks(evidence, isLinkedInDocs, acceptances) {
    const gaps = [];
    const brokenByClass = new Map();
    for (const one of evidence) {
        const { test, testId, result } = one;
        if (!test?.noLink || test.noLink === 'meant' || isLinkedInDocs(testId))
            continue;
        const isCertain = test.noLink === 'lost';
        const what = isCertain ? 'had an error' : result === 'failed' ? 'failed' : 'was skipped';
        const gap = {
            kind: 'lost-link',
            isCertain,
            finding: `${(0,records/* describeTest */.Ww)(test)} ${what} and names no requirement.`,
            cure: CURE,
        };
        gaps.push(gap);
        if (isCertain && !test.hasNoClass && !(0,accepted_gaps/* isAccepted */.o)(gap, acceptances))
            brokenByClass.set(test.owner, one);
    }
    const byClass = (0,collections/* groupBy */.$z)(brokenByClass.size > 0 ? evidence : [], ({ test }) => test?.owner);
    const nodes = [...brokenByClass].map(([owner, broken]) => ({
        ...(0,test_nodes/* nodeOf */.E7)(`\0lost\0${owner}`, broken.testId, [broken]),
        status: 'lost its link',
        requirements: (0,collections/* unique */.Am)(byClass.get(owner)?.flatMap(({ requirements }) => requirements) ?? []),
    }));
    return { gaps, nodes };
}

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

// EXTERNAL MODULE: ./src/items/naming.ts
var naming = __webpack_require__(13738);
;// CONCATENATED MODULE: ./src/trace/reviews.ts


/** Takes out the reviews: handwritten reports on an item that is no test case. Each is a verdict on that item. */
function separateReviews({ counted, stale }, model) {
    const generated = new Set([...counted, ...stale].flatMap(({ testId, isHandwritten }) => (isHandwritten ? [] : testId)));
    const isOfTest = ({ testId }) => generated.has(testId) || naming/* TEST_PREFIX */.S$.test(testId) || model.isTestCase(testId);
    const takingPart = (all) => all.filter(({ reportId, testId, isHandwritten }) => !isHandwritten || ![reportId, testId].some((id) => model.roleOf(id) === 'withdrawn'));
    const reviewsIn = (all) => takingPart(all)
        .filter((evidence) => !isOfTest(evidence))
        .map((review) => ({
        ...(0,test_nodes/* nodeOf */.E7)([review.reportId, review.result, review.testId, all === stale].join('\0'), review.reportId, [review]),
        requirements: [review.testId],
        isReview: true,
    }));
    return {
        counted: takingPart(counted).filter(isOfTest),
        stale: takingPart(stale).filter(isOfTest),
        reviews: [
            ...reviewsIn(counted),
            ...reviewsIn(stale).map((node) => ({ ...node, status: 'not admitted' })),
        ],
    };
}

// EXTERNAL MODULE: ./src/results/wording.ts
var wording = __webpack_require__(48314);
// EXTERNAL MODULE: ./src/trace/find-test-cases.ts
var find_test_cases = __webpack_require__(59783);
// EXTERNAL MODULE: ./src/trace/stale-entries.ts
var stale_entries = __webpack_require__(1937);
;// CONCATENATED MODULE: ./src/trace/trace-gaps.ts






/** Parts of the docs that could not be read, and items that Sphinx drops. */
function unreadSources(problems, workspace) {
    return problems
        .filter(({ kind, losesItem }) => kind === 'unread-source' || losesItem)
        .map(({ place, message }) => ({
        kind: 'unread-source',
        isCertain: true,
        finding: `${(0,paths/* relativePath */.iZ)(workspace, place.file)}:${place.line}: ${message}`,
    }));
}
function brokenStoredRuns(stored) {
    return stored
        .filter(({ test }) => test?.fault === 'broken run')
        .map(({ reportId }) => ({
        kind: 'broken-run',
        isCertain: true,
        finding: `The stored result ${reportId} is of a run that broke off.`,
        cure: 'Run those tests again.',
    }));
}
/**
 * Relations along which no evidence flows, between requirements or with a test that did not pass. Only the user knows
 * whether it should.
 */
function ignoredRelations({ collection }, supports, { requirements, tests, linksInDocs }) {
    const ids = new Set(requirements.map(({ id }) => id));
    const unpassed = [...tests.values()]
        .flatMap(({ key, status }) => (status !== 'passed' && collection.getItem(key)) || [])
        .filter(({ definition }) => !(0,stale_entries/* isOurDefinition */.m)(definition));
    const unpassedIds = new Set(unpassed.map(({ id }) => id));
    const flowsTo = (lower, upper) => linksInDocs.get(lower)?.includes(upper) ?? false;
    const mayMatter = (source, relation, target) => ids.has(target) || (ids.has(source) ? unpassedIds.has(target) : tests.has(target) && supports.includes(relation));
    const examples = new Map();
    for (const item of [...requirements, ...unpassed]) {
        for (const relation of item.relationNames()) {
            if (!collection.reverseOf(relation))
                continue;
            for (const target of item.targets(relation)) {
                const isIgnored = mayMatter(item.id, relation, target) && !flowsTo(item.id, target) && !flowsTo(target, item.id);
                if (isIgnored && item.placeOfLink(relation, target))
                    (0,collections/* append */.BC)(examples, relation, `${item.id} to ${target}`);
            }
        }
    }
    const inUse = supports.filter((relation) => collection.reverseOf(relation));
    return [...examples].map(([relation, links]) => ({
        kind: 'ignored-relation',
        isCertain: false,
        finding: `"${relation}" links ${(0,base_text/* someOf */.yU)(links, 2)}, and carries no evidence.`,
        cure: `State "supports: [${(0,collections/* unique */.Am)(inUse).join(', ')}]" in trace-config, and add the relation if it should.`,
    }));
}
/** Tests whose IDs only happen to be equal may have nothing to do with each other. */
function sharedTestCases({ collection }, { tests }) {
    return [...tests.values()].flatMap(({ key, evidence }) => {
        const definition = collection.getItem(key)?.definition;
        if (evidence.length < 2 || !definition || (0,stale_entries/* isOurDefinition */.m)(definition))
            return [];
        const tests = evidence.flatMap(({ test }) => test ?? []);
        const plainName = ({ owner, name }) => (0,wording/* nameWithOwner */.nF)((0,find_test_cases/* classWithoutParameters */.vd)(owner), (0,find_test_cases/* withoutParameters */.nM)(name));
        const names = (0,collections/* unique */.Am)(tests.map(plainName)).sort();
        if (names.length < 2)
            return [];
        const finding = `The tests ${(0,base_text/* someOf */.yU)(names, 3)} all report on ${key}.`;
        return [
            {
                kind: 'shared-test-case',
                isCertain: false,
                finding,
                cure: 'Give each its own test case, with the class in its ID.',
            },
        ];
    });
}

// EXTERNAL MODULE: ./src/items/test-definitions.ts
var test_definitions = __webpack_require__(20557);
;// CONCATENATED MODULE: ./src/trace/verdicts.ts






/**
 * The graph along which evidence flows, and what follows from it. Its nodes are items, by their IDs, and tests, by their
 * keys. Every search is linear, and ends in a cycle too.
 */
class Verdicts {
    tests;
    /** Every requirement, whether or not the user chose to list it. */
    requirements;
    /** For each item, those to which the docs pass its evidence on. */
    linksInDocs = new Map();
    above = new Map();
    beneath = new Map();
    /** The same as `above`, less outdated links. */
    verifiedAbove = new Map();
    toFailure;
    toTest;
    toGap;
    /** What is wrong with each item that holds others back. */
    shortfalls = new Map();
    constructor(model, supports, nodes, requiredTests) {
        const { collection } = model;
        const roles = new Map(collection.allItems().map(({ id }) => [id, model.roleOf(id)]));
        const [fullyBeneath, parts] = [new Map(), new Map()];
        const link = (lower, { to, weakness }, id = lower) => {
            if (roles.get(id) === 'withdrawn' || roles.get(to) === 'withdrawn')
                return false;
            (0,collections/* append */.BC)(this.above, lower, to);
            (0,collections/* append */.BC)(this.beneath, to, { key: lower, weakness });
            if (weakness !== 'outdated')
                (0,collections/* append */.BC)(this.verifiedAbove, lower, to);
            if (weakness === 'part')
                (0,collections/* append */.BC)(parts, to, lower);
            if (!weakness)
                (0,collections/* append */.BC)(fullyBeneath, to, lower);
            return true;
        };
        const flowTo = (to, partly) => ({
            to,
            weakness: partly.includes(to) ? 'partial' : undefined,
        });
        this.tests = new Map(nodes.map((node) => [node.key, node]));
        const addTestCase = (id) => this.tests.has(id) || this.tests.set(id, (0,test_nodes/* nodeOf */.E7)(id, id, []));
        const stated = new Set(nodes.flatMap(({ testId, requirements }) => requirements.map((id) => `${testId} ${id}`)));
        for (const item of collection.allItems()) {
            const isGenerated = (0,stale_entries/* isOurDefinition */.m)(item.definition);
            const partly = isGenerated ? (0,test_definitions/* partlyVerifiedIn */.En)(item.definition?.caption ?? '') : [];
            for (const { to, weakness, relation = '' } of model.flowsFrom(item, supports)) {
                // A generated test case only repeats what a test states, and that follows the test alone.
                const isRepeated = isGenerated && item.placeOfLink(relation, to) && stated.has(`${item.id} ${to}`);
                if (!isRepeated && link(item.id, weakness ? { to, weakness } : flowTo(to, partly)))
                    (0,collections/* append */.BC)(this.linksInDocs, item.id, to);
            }
            if (roles.get(item.id) === 'test case' || naming/* TEST_PREFIX */.S$.test(item.id))
                addTestCase(item.id);
        }
        for (const { key, testId, requirements, partly } of nodes)
            for (const id of requirements)
                link(key, flowTo(id, partly), testId);
        this.requirements = collection.query().filter(({ id }) => !this.tests.has(id) && roles.get(id) === 'requirement');
        this.toFailure = this.trailsTo(this.testsThat('failed'));
        this.toTest = this.trailsTo([...this.tests.keys()], this.verifiedAbove);
        const toType = new Map((0,collections/* unique */.Am)(requiredTests.flatMap(({ types }) => types)).map((type) => {
            const ofType = nodes.filter(({ evidence, isReview }) => !isReview && evidence.some((one) => (0,trace_evidence/* typeOf */.QP)(one) === type));
            return [
                type,
                this.trailsTo(ofType.map(({ key }) => key), this.verifiedAbove),
            ];
        }));
        const isTested = (id) => this.toTest.has(id);
        for (const { id } of this.requirements) {
            const required = requiredTests.flatMap((rule) => (rule.id.test(id) ? rule.types : []));
            const lacking = (0,collections/* unique */.Am)(required).filter((type) => !toType.get(type)?.has(id));
            if (!this.toTest.has(id))
                this.shortfalls.set(id, 'is untested');
            else if (lacking.length > 0)
                this.shortfalls.set(id, `has no ${lacking.join(' and no ')} test (required-tests)`);
            else if (!fullyBeneath.get(id)?.some(isTested) && !parts.get(id)?.every(isTested))
                this.shortfalls.set(id, 'is verified only in part');
        }
        this.toGap = this.trailsTo(this.openEnds());
    }
    /** The incomplete items that would be verified if it were not for some untested ones. */
    heldBackOnlyBy(untested) {
        const toOther = this.trailsTo(this.openEnds().filter((key) => !untested.has(key)));
        return new Set([...this.toGap.keys()].filter((id) => !toOther.has(id) && this.verdictOf(id) === 'incomplete'));
    }
    /** Why an item that is no test holds others back, as words to follow its ID. */
    shortfallOf(id) {
        return this.shortfalls.get(id);
    }
    verdictOf(id) {
        if (this.toFailure.has(id))
            return 'failed';
        if (!this.toTest.has(id))
            return 'untested';
        return this.toGap.has(id) ? 'incomplete' : 'verified';
    }
    /** Leads to a failed test, or else to a test that proves nothing or a requirement that falls short. */
    trailOf(id) {
        return this.toFailure.get(id) ?? this.toGap.get(id);
    }
    /** For each item, the tests beneath it at any depth: the worst first, and no more than `most`. */
    testsBeneath(most) {
        const beneath = new Map();
        for (const test of this.testsThat(...test_nodes/* STATUSES */.f).flatMap((key) => this.tests.get(key) ?? [])) {
            const reached = new Set([test.key]);
            for (const id of reached) {
                // All that lies above a full item is full too.
                if (beneath.get(id)?.length === most)
                    continue;
                (0,collections/* append */.BC)(beneath, id, test);
                for (const upper of (test.status === 'passed' ? this.verifiedAbove : this.above).get(id) ?? [])
                    reached.add(upper);
            }
        }
        return beneath;
    }
    /** Those directly beneath an item that have a failed test beneath them, or are one. */
    failingBeneath(id) {
        return (0,collections/* unique */.Am)(this.linksBeneath(id).map(({ key }) => key)).filter((lower) => this.toFailure.has(lower));
    }
    linksBeneath(id) {
        return this.beneath.get(id) ?? [];
    }
    /** The nearest of the wanted items that a test's result reaches. */
    nearestAbove({ key, status }, wanted) {
        const above = status === 'passed' ? this.verifiedAbove : this.above;
        const reached = new Set([key]);
        for (const id of reached)
            if (!wanted.has(id))
                for (const upper of above.get(id) ?? [])
                    reached.add(upper);
        return [...reached].filter((id) => wanted.has(id));
    }
    openEnds() {
        const open = test_nodes/* STATUSES */.f.filter((status) => status !== 'failed' && status !== 'passed');
        return [...this.testsThat(...open), ...this.shortfalls.keys()];
    }
    testsThat(...statuses) {
        return statuses.flatMap((wanted) => [...this.tests].flatMap(([key, { status }]) => (status === wanted ? [key] : [])));
    }
    trailsTo(ends, above = this.above) {
        const trails = new Map(ends.map((id) => [id, { id, end: id, length: 0 }]));
        // A Map also iterates over what is added meanwhile, which makes this a breadth-first search.
        for (const next of trails.values()) {
            for (const id of above.get(next.id) ?? [])
                if (!trails.has(id))
                    trails.set(id, { id, next, end: next.end, length: next.length + 1 });
        }
        return trails;
    }
}

;// CONCATENATED MODULE: ./src/trace/judge-requirements.ts
















/**
 * Adds this run's reports, each with its text, to the docs, and judges every requirement. `absentGiven` tells which
 * tests of an earlier run still count, once the gaps are known.
 */
function judgeRequirements(linked, reports, absentGiven, settings) {
    const { docs, rules, stored, links } = linked;
    const generated = [...reports].map(([report, text]) => readGenerated(report, text, docs));
    const documents = [...stored.documents, ...generated];
    const model = new item_model/* ItemModel */.x(documents, docs.dialects, rules.roles);
    const evidence = [...(0,trace_evidence/* evidenceOfRun */.Aw)([...reports.keys()], links), ...stored.evidence];
    const ownEntries = new Set(generated.flatMap(({ entries }) => entries));
    const counts = ({ definition }) => definition ? ownEntries.has(definition) || stored.admitted.has(definition.document) : !settings.hasInput;
    const { counted, stale, reviews } = separateReviews({
        counted: (0,trace_evidence/* mergeEvidence */.i1)([...evidence, ...(0,trace_evidence/* evidenceOfLinks */.UQ)(model, counts)]),
        stale: (0,trace_evidence/* mergeEvidence */.i1)([...stored.stale, ...(0,trace_evidence/* evidenceOfLinks */.UQ)(model, (report) => !counts(report))]),
    }, model);
    const supports = model.supports(rules.supports);
    const recalled = (0,trace_evidence/* withRecalledLinks */.Kf)(counted, stale);
    const isLinkedInDocs = (id) => [model.collection.getItem(id)].some((item) => item && model.flowsFrom(item, supports).length > 0);
    const lost = findLostLinks(recalled, isLinkedInDocs, settings.acceptances);
    const problems = listProblems(model, evidence, documents);
    const gaps = [
        ...unreadSources(problems, docs.workspace),
        ...linked.gaps,
        ...stored.gaps,
        ...brokenStoredRuns(stored.evidence),
        ...lost.gaps,
    ];
    const absent = (0,test_nodes/* absentNodes */.X1)(absentGiven(gaps), model);
    const verdicts = new Verdicts(model, supports, [...(0,test_nodes/* testNodesOf */.XO)(recalled, stale), ...reviews, ...lost.nodes, ...absent], rules.requiredTests);
    const listed = (items) => listItems(items, model, rules, settings);
    const requirements = listed(verdicts.requirements).map((item) => ({
        ...item,
        verdict: verdicts.verdictOf(item.id),
        hash: (0,content_hash/* wordingHash */.V)(model.collection.getItem(item.id)),
    }));
    const withdrawn = listed(model.collection.query().filter(({ id }) => model.roleOf(id) === 'withdrawn'));
    const doubts = [
        ...(rules.supports ? [] : ignoredRelations(model, supports, verdicts)),
        ...sharedTestCases(model, verdicts),
    ];
    const warnings = (0,collections/* unique */.Am)([
        ...[...docs.values.warnings, ...linked.warnings].map(base_text/* withoutLineBreaks */.p0),
        ...docs.dialects.flatMap((dialect) => dialect.adviceOn?.(documents, settings) ?? []),
        ...adviceOnRules(linked, model, requirements),
    ]);
    const remark = [...model.remarks, stored.remark, remarkOnCode(verdicts, requirements)].filter(Boolean).join(' ') || undefined;
    return {
        model,
        verdicts,
        requirements,
        withdrawn,
        problems,
        gaps: [...gaps, ...doubts],
        remark,
        warnings,
        rules,
        files: docs.files,
    };
}
/** A report is read as Sphinx will read it, which gives its items their lines and finds those in its content. */
function readGenerated({ path: file }, text, docs) {
    const document = (0,sphinx_document/* emptyDocument */.vM)(docs.includers.get(file) ?? (0,paths/* stemOf */.Vc)((0,paths/* relativePath */.iZ)(docs.folder, file)), file);
    (0,document_reader/* readPage */.S)(document, { ...docs, textOf: (wanted) => (wanted === file ? text : '') });
    return document;
}
function listItems(items, model, rules, settings) {
    const chosen = items.filter((item) => item.matches(settings.requirements, rules.requirementAttributes));
    return (0,natural_order/* naturalSort */.I)(chosen.map(({ id }) => id)).flatMap((id) => {
        const item = model.collection.getItem(id);
        if (!item?.definition)
            return [];
        const { caption, place } = item.definition;
        return { id, caption, asil: model.asilOf(item), place };
    });
}


/***/ })

};
