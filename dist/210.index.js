export const id = 210;
export const ids = [210];
export const modules = {

/***/ 69905:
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
    attributeOrder = collections/* NONE */.x3;
    ownAttributes;
    /** An item has few relations, and a list is much smaller than a Map. */
    relations = collections/* NONE */.x3;
    definition;
    constructor(id) {
        this.id = id;
    }
    /** Made on demand, since most items of a large run are reports and have none. */
    get attributes() {
        return (this.ownAttributes ??= new Map());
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
        const targets = this.targetsOf(relation);
        if (targets?.get(target)) {
            const message = `The link "${this.id} ${relation} ${target}" is stated twice, or from both ends. State it once.`;
            throw new problem/* TraceabilityError */.Gf('duplicate-link', this.id, message);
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
    /** Explicit and implicit targets, in the order in which they were added. */
    targets(relation) {
        const targets = this.targetsOf(relation);
        return targets ? [...targets.keys()] : collections/* NONE */.x3;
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
    /** Where the link is stated, if it is explicit. */
    placeOfLink(relation, target) {
        return this.targetsOf(relation)?.get(target);
    }
    /** First those that an `attribute-sort` names, then the rest in natural order. */
    attributeNames() {
        const ordered = this.attributeOrder.filter((name) => this.attributes.has(name));
        return [...ordered, ...(0,natural_order/* naturalSort */.I)(this.attributes.keys()).filter((name) => !ordered.includes(name))];
    }
    matches(id, attributes) {
        if (id && !id.test(this.id))
            return false;
        if (!attributes?.size)
            return true;
        return [...attributes].every(([name, pattern]) => {
            const value = this.ownAttributes?.get(name) ?? (name === 'id' ? this.id : undefined);
            return value !== undefined && pattern.test(value);
        });
    }
    targetsOf(relation) {
        for (const { name, targets } of this.relations)
            if (name === relation)
                return targets;
        return undefined;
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
    /** The defined items whose ID matches, in the order in which they were first mentioned. */
    query(id) {
        return this.allItems().filter((item) => !item.isPlaceholder && item.matches(id));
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

// EXTERNAL MODULE: ./src/dialects/dialect.ts
var dialect = __webpack_require__(35081);
;// CONCATENATED MODULE: ./src/dialects/item-model.ts




/** What a Sphinx build would hold after reading, with each question put to all dialects. */
class ItemModel {
    collection = new TraceableCollection();
    problems;
    parts;
    filters;
    constructor(documents, dialects, statedRoles) {
        this.filters = dialect/* ROLES */.gg.flatMap((role) => statedRoles[role]?.size ? [[role, statedRoles[role]]] : []);
        const ordered = documents.toSorted((left, right) => (0,base_text/* compareText */.n6)(left.name, right.name));
        this.parts = dialects.flatMap((dialect) => dialect.build(this.collection, ordered) ?? []);
        this.problems = [...ordered, ...this.parts].flatMap(({ problems }) => problems);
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
    verdictFieldOf(id) {
        const item = this.collection.getItem(id);
        return item && this.ownerOf(item)?.verdictField?.(item);
    }
    roleOf(id) {
        const item = this.collection.getItem(id);
        return item ? this.roleOfItem(item) : 'requirement';
    }
    roleOfItem(item) {
        let rank = dialect/* ROLES */.gg.length - 1;
        for (const part of this.partsFor(item))
            rank = Math.min(rank, dialect/* ROLES */.gg.indexOf(part.roleOf(item) ?? 'requirement'));
        for (const [role, filter] of this.filters)
            if (item.definition && item.matches(undefined, filter))
                rank = Math.min(rank, dialect/* ROLES */.gg.indexOf(role));
        return dialect/* ROLES */.gg[rank] ?? 'requirement';
    }
    /** Withdrawn or not. */
    isTestCase(id) {
        const item = this.collection.getItem(id);
        return item !== undefined && this.partsFor(item).some((part) => part.roleOf(item) === 'test case');
    }
    reportedBy(report) {
        return (0,collections/* firstAnswer */.NB)(this.partsFor(report), (part) => part.reportedBy?.(report));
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
    const byKey = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazily */ .qy)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(handwritten, keyOf));
    const byTitle = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazily */ .qy)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)([...handwritten].filter(titleOf), (id) => keyOf(titleOf(id) ?? '')));
    const doubts = new Map();
    for (const item of items) {
        if (handwritten.has(item.testId) || (!item.isSuite && item.tests[0]?.standsFor))
            continue;
        const { naming } = item.source;
        const prefix = keyOf(naming.testPrefix);
        const found = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .firstAnswer */ .NB)(new Set(namesOf(item)), (name) => {
            const key = keyOf(name);
            if (!key)
                return undefined;
            const named = [...(byKey().get(key) ?? _base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3), ...(byKey().get(`${prefix} ${key}`) ?? _base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3)];
            const fitting = named.filter((id) => isOfItsLevel(id, naming) && isTestCase(id));
            return fitting.length > 0 ? fitting : byTitle().get(key);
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

/***/ 64210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  judgeRequirements: () => (/* binding */ judgeRequirements)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/dialects/read-docs.ts + 8 modules
var read_docs = __webpack_require__(29103);
// EXTERNAL MODULE: ./src/dialects/item-model.ts + 2 modules
var item_model = __webpack_require__(69905);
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
        ...(0,test_nodes/* nodeOf */.E7)(broken.testId, [broken]),
        kind: 'stand-in',
        key: `\0lost\0${owner}`,
        status: 'lost its link',
        requirements: (0,collections/* unique */.Am)(byClass.get(owner)?.flatMap(({ requirements }) => requirements) ?? []),
    }));
    return { gaps, nodes };
}

// EXTERNAL MODULE: ./src/base/nearest.ts
var base_nearest = __webpack_require__(18859);
;// CONCATENATED MODULE: ./src/trace/problem-list.ts




/** Each suggestion searches all IDs, and nobody reads more of them than this. */
const MAX_SUGGESTIONS = 100;
/** All problems in the order of their places, with a cure for those about undefined items. */
function listProblems(model, evidence, documents) {
    const problems = [...model.problems, ...undefinedRequirements(model, evidence, documents)].sort((left, right) => (0,base_text/* compareText */.n6)(left.place.file, right.place.file) || left.place.line - right.place.line);
    // An ID with another number is another item, however alike they look.
    const idsByNumbers = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(model.collection.query().map(({ id }) => id), numbersIn));
    const reported = (0,collections/* lazily */.qy)(() => new Set(evidence.map(({ testId }) => testId)));
    const naming = (0,collections/* lazily */.qy)(() => new Map(evidence.flatMap(({ test, requirements }) => requirements.map((id) => [id, test]))));
    let searches = 0;
    return problems.map((problem) => {
        if (problem.kind === 'duplicate-item' && problem.item.startsWith('REPORT_')) {
            return { ...problem, message: `${problem.message} If one of them is an outdated report, delete it.` };
        }
        if (problem.kind !== 'undefined-item')
            return problem;
        const nearest = searches++ < MAX_SUGGESTIONS
            ? (0,base_nearest/* nearestName */.q)(problem.item, idsByNumbers().get(numbersIn(problem.item)) ?? [])
            : undefined;
        const test = naming().get(problem.item);
        const cure = reported().has(problem.item)
            ? 'Define the test case, or set "define-tests".'
            : `Define it, or correct the ID${test ? ` in ${(0,records/* describeTest */.Ww)(test)}` : ''}.`;
        return {
            ...problem,
            message: [problem.message, nearest && nearest !== problem.item && `Did you mean ${nearest}?`, cure]
                .filter(Boolean)
                .join(' '),
        };
    });
}
function numbersIn(id) {
    return id.match(/[1-9]\d*|0(?!\d)/g)?.join(' ') ?? '';
}
/** IDs that a test's properties name and nothing defines. */
function undefinedRequirements(model, evidence, documents) {
    const places = (0,collections/* lazily */.qy)(() => {
        const found = new Map();
        for (const { entries, records } of documents) {
            for (const { reportId, place } of records)
                found.set(reportId, place);
            for (const { id, place } of entries)
                found.set(id, place);
        }
        return found;
    });
    const problems = new Map();
    for (const { reportId, testId, requirements, item } of evidence) {
        for (const id of requirements) {
            // A link that define-tests wrote is already among the collection's problems.
            if (model.collection.getItem(id)?.definition || model.verifies(testId, id))
                continue;
            const place = places().get(reportId) ?? { file: item?.source.input.path ?? '', line: 1 };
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
    if (![counted, stale].some((all) => all.some(({ isHandwritten }) => isHandwritten)))
        return { counted, stale, reviews: [] };
    const generated = new Set([...counted, ...stale].flatMap(({ testId, isHandwritten }) => (isHandwritten ? [] : testId)));
    const isOfTest = ({ testId }) => generated.has(testId) || naming/* TEST_PREFIX */.S$.test(testId) || model.isTestCase(testId);
    const takingPart = (all) => all.filter(({ reportId, testId, isHandwritten }) => !isHandwritten || ![reportId, testId].some((id) => model.roleOf(id) === 'withdrawn'));
    const reviewsIn = (all) => takingPart(all)
        .filter((evidence) => !isOfTest(evidence))
        .map((review) => ({
        ...(0,test_nodes/* nodeOf */.E7)(review.reportId, [review]),
        kind: 'review',
        key: [review.reportId, review.result, review.testId, all === stale].join('\0'),
        requirements: [review.testId],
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

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/files/patterns.ts
var files_patterns = __webpack_require__(21668);
// EXTERNAL MODULE: ./src/sphinx/source-folder.ts + 1 modules
var source_folder = __webpack_require__(24);
;// CONCATENATED MODULE: ./src/trace/toctree-advice.ts






/** Sphinx warns of each page that no toctree holds, and no reader finds it. */
function adviceOnToctrees(docs, outputs) {
    const { folder, documents, values, workspace } = docs;
    const rootName = values.peek('root_doc') ?? values.peek('master_doc') ?? 'index';
    const root = documents.find(({ name }) => name === rootName);
    if (!root || !docs.isFolder || docs.config.mayUseJinja || values.loads('sphinx_external_toc'))
        return [];
    const [patterns, named] = (0,collections/* partition */.jB)(documents.flatMap(({ toctreeEntries }) => toctreeEntries), 
    // One that lacks its :glob: is told as a missing page.
    ({ isPattern, name }) => isPattern || name.includes('*'));
    const matches = (0,files_patterns/* matcherFor */.s)(patterns.map(({ name }) => name));
    const names = new Set(named.map(({ name }) => name.replace(/\.rst$/, '')));
    const nameOf = (file) => (0,paths/* stemOf */.Vc)((0,paths/* relativePath */.iZ)(folder, file));
    const isIncluded = (file) => (docs.includers.get(file) ?? nameOf(file)) !== nameOf(file);
    const loose = outputs
        .filter((file) => (0,source_folder/* isPage */.yp)(file, docs) && !isIncluded(file))
        .map(nameOf)
        .filter((name) => !names.has(name) && !matches(name));
    if (loose.length === 0)
        return [];
    // A pattern also takes the reports of later runs.
    const start = root.name.includes('/') ? '/' : '';
    const entries = (0,collections/* unique */.Am)(loose.map((name) => start + (name.includes('/') ? `${external_node_path_default().posix.dirname(name)}/*` : name)));
    const isMarkdown = docs.config.markdownSuffixes.some((suffix) => root.file.endsWith(suffix));
    const lines = isMarkdown
        ? ['```{toctree}', ':glob:', '', ...entries, '```']
        : ['.. toctree::', '    :glob:', '', ...entries.map((entry) => `    ${entry}`)];
    return [
        `No toctree holds ${(0,base_text/* withoutLineBreaks */.p0)((0,base_text/* someOf */.yU)(loose, 3))}. Add to ${(0,paths/* relativePath */.iZ)(workspace, root.file)}:\n\n${lines.join('\n')}`,
    ];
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
        item.forEachStatedLink((relation, target) => {
            if (!collection.reverseOf(relation))
                return;
            const isIgnored = mayMatter(item.id, relation, target) && !flowsTo(item.id, target) && !flowsTo(target, item.id);
            if (isIgnored)
                (0,collections/* append */.BC)(examples, relation, `${item.id} to ${target}`);
        });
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
;// CONCATENATED MODULE: ./src/trace/evidence-graph.ts

/** An item, by its ID, or a test, by its key. */
class Vertex {
    key;
    role;
    up;
    down;
    test;
    constructor(key, role) {
        this.key = key;
        this.role = role;
    }
}
/** The graph along which evidence flows. Every search is linear, and ends in a cycle too. */
class EvidenceGraph {
    model;
    vertices = new Map();
    constructor(model) {
        this.model = model;
    }
    find(key) {
        return this.vertices.get(key);
    }
    vertexOf(key, role) {
        let vertex = this.vertices.get(key);
        if (!vertex)
            this.vertices.set(key, (vertex = new Vertex(key, role ?? this.model.roleOf(key))));
        return vertex;
    }
    /** False if either end is withdrawn. */
    link(lower, to, weakness) {
        const edge = { lower, upper: this.vertexOf(to), weakness };
        if (lower.role === 'withdrawn' || edge.upper.role === 'withdrawn')
            return false;
        if (!lower.up?.push(edge))
            lower.up = [edge];
        if (!edge.upper.down?.push(edge))
            edge.upper.down = [edge];
        return true;
    }
}
/** For all that lies above some ends, or is one, the way down to the nearest. */
function trailsTo(ends) {
    const trails = new Map();
    for (const end of ends)
        trails.set(end, { id: end.key, next: undefined, end: end.key, length: 0 });
    // A Map also iterates over what is added meanwhile, which makes this a breadth-first search.
    trails.forEach((next, { up = collections/* NONE */.x3 }) => {
        for (const { upper } of up)
            if (!trails.has(upper))
                trails.set(upper, { id: upper.key, next, end: next.end, length: next.length + 1 });
    });
    return trails;
}
/** All that a result reaches from some starts, as far as `goesOn` lets it. No pass takes an outdated link. */
function reachedFrom(starts, isPass, goesOn) {
    const reached = new Set(starts);
    for (const vertex of reached) {
        if (goesOn?.(vertex) === false)
            continue;
        for (const { upper, weakness } of vertex.up ?? collections/* NONE */.x3)
            if (!isPass || weakness !== 'outdated')
                reached.add(upper);
    }
    return reached;
}

;// CONCATENATED MODULE: ./src/trace/verdicts.ts







/** What follows from the tests and the links. */
class Verdicts {
    tests = new Map();
    /** Every requirement, whether or not the user chose to list it. */
    requirements = [];
    withdrawn = [];
    /** For each item, those to which the docs pass its evidence on. */
    linksInDocs = new Map();
    graph;
    byStatus = new Map();
    tested;
    toFailure;
    toOpenEnd;
    /** What is wrong with each item that holds others back. */
    shortfalls = new Map();
    constructor(model, supports, nodes, requiredTests) {
        this.graph = new EvidenceGraph(model);
        for (const node of nodes)
            this.tests.set(node.key, node);
        this.addDocs(model, supports, nodes);
        for (const test of this.tests.values()) {
            const { kind, key, testId, requirements, partly, status } = test;
            const vertex = this.graph.vertexOf(key, kind === 'test case' ? undefined : model.roleOf(testId));
            vertex.test = test;
            (0,collections/* append */.BC)(this.byStatus, status, vertex);
            for (const id of requirements)
                this.graph.link(vertex, id, partly.includes(id) ? 'verifies partly' : undefined);
        }
        this.tested = reachedFrom(this.testsThat(test_nodes/* STATUSES */.f), true);
        this.findShortfalls(requiredTests);
        this.toFailure = trailsTo(this.testsThat(['failed']));
        this.toOpenEnd = trailsTo(this.openEnds());
    }
    verdictOf(id) {
        const vertex = this.graph.find(id);
        if (vertex && this.toFailure.has(vertex))
            return 'failed';
        if (!vertex || !this.tested.has(vertex))
            return 'untested';
        return this.toOpenEnd.has(vertex) ? 'incomplete' : 'verified';
    }
    /** Leads to a failed test, or else to a test that proves nothing or a requirement that falls short. */
    trailOf(id) {
        const vertex = this.graph.find(id);
        return vertex && (this.toFailure.get(vertex) ?? this.toOpenEnd.get(vertex));
    }
    /** Why an item that is no test holds others back, as words to follow its ID. */
    shortfallOf(id) {
        const vertex = this.graph.find(id);
        return vertex && this.shortfalls.get(vertex);
    }
    /** The incomplete items that would be verified if it were not for some untested ones. */
    heldBackOnlyBy(untested) {
        const byOthers = reachedFrom(this.openEnds().filter(({ key }) => !untested.has(key)), false);
        const open = [...this.toOpenEnd.keys()].flatMap((vertex) => (byOthers.has(vertex) ? [] : vertex.key));
        return new Set(open.filter((id) => this.verdictOf(id) === 'incomplete'));
    }
    /** For each item, the tests beneath it at any depth: the worst first, and no more than `most`. */
    testsBeneath(most) {
        const beneath = new Map();
        for (const start of this.testsThat(test_nodes/* STATUSES */.f)) {
            const { test } = start;
            reachedFrom([start], test?.status === 'passed', ({ key }) => {
                // All that lies above a full item is full too.
                const hasRoom = beneath.get(key)?.length !== most;
                if (hasRoom && test)
                    (0,collections/* append */.BC)(beneath, key, test);
                return hasRoom;
            });
        }
        return beneath;
    }
    /** Those directly beneath an item that have a failed test beneath them, or are one. */
    failingBeneath(id) {
        return (0,collections/* unique */.Am)(this.linksBeneath(id).flatMap(({ lower }) => (this.toFailure.has(lower) ? lower.key : [])));
    }
    linksBeneath(id) {
        return this.graph.find(id)?.down ?? collections/* NONE */.x3;
    }
    /** The nearest of the wanted items that a test's result reaches. */
    nearestAbove({ key, status }, wanted) {
        const reached = reachedFrom([this.graph.vertexOf(key)], status === 'passed', (vertex) => !wanted.has(vertex.key));
        return [...reached].map((vertex) => vertex.key).filter((id) => wanted.has(id));
    }
    addDocs(model, supports, nodes) {
        const statedBy = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(nodes, ({ testId }) => testId));
        for (const item of model.collection.allItems()) {
            const { id, definition } = item;
            const role = model.roleOfItem(item);
            const isGenerated = (0,stale_entries/* isOurDefinition */.m)(definition);
            const partly = isGenerated ? (0,test_definitions/* partlyVerifiedIn */.En)(definition?.caption ?? '') : collections/* NONE */.x3;
            const stated = isGenerated
                ? new Set(statedBy()
                    .get(id)
                    ?.flatMap(({ requirements }) => requirements))
                : undefined;
            for (const { to, weakness, relation = '' } of model.flowsFrom(item, supports)) {
                // A generated test case only repeats what a test states, and that follows the test alone.
                if (stated?.has(to) && item.placeOfLink(relation, to))
                    continue;
                const isPartial = partly.some((other) => other === to);
                if (this.graph.link(this.graph.vertexOf(id, role), to, weakness ?? (isPartial ? 'verifies partly' : undefined)))
                    (0,collections/* append */.BC)(this.linksInDocs, id, to);
            }
            if (role === 'withdrawn' && definition)
                this.withdrawn.push(item);
            if (this.tests.has(id))
                continue;
            if (role === 'test case' || naming/* TEST_PREFIX */.S$.test(id))
                this.tests.set(id, (0,test_nodes/* nodeOf */.E7)(id, []));
            else if (role === 'requirement' && definition)
                this.requirements.push(item);
        }
    }
    findShortfalls(requiredTests) {
        const withType = new Map((0,collections/* unique */.Am)(requiredTests.flatMap(({ types }) => types)).map((type) => {
            const ofType = this.testsThat(test_nodes/* STATUSES */.f).filter(({ test }) => test?.kind !== 'review' && test?.evidence.some((one) => (0,trace_evidence/* typeOf */.QP)(one) === type));
            return [type, reachedFrom(ofType, true)];
        }));
        const isTested = ({ lower }) => this.tested.has(lower);
        function isVerifiedInFull({ down = [] }) {
            if (down.some((edge) => !edge.weakness && isTested(edge)))
                return true;
            const parts = down.filter(({ weakness }) => weakness === 'is part of');
            return parts.length > 0 && parts.every(isTested);
        }
        for (const { id } of this.requirements) {
            const vertex = this.graph.vertexOf(id, 'requirement');
            const lacking = requiredTests
                .flatMap((rule) => (rule.id.test(id) ? rule.types : []))
                .filter((type) => !withType.get(type)?.has(vertex));
            if (!this.tested.has(vertex))
                this.shortfalls.set(vertex, 'is untested');
            else if (lacking.length > 0)
                this.shortfalls.set(vertex, `has no ${(0,collections/* unique */.Am)(lacking).join(' and no ')} test (required-tests)`);
            else if (!isVerifiedInFull(vertex))
                this.shortfalls.set(vertex, 'is verified only in part');
        }
    }
    openEnds() {
        const open = test_nodes/* STATUSES */.f.filter((status) => status !== 'failed' && status !== 'passed');
        return [...this.testsThat(open), ...this.shortfalls.keys()];
    }
    testsThat(statuses) {
        return statuses.flatMap((status) => this.byStatus.get(status) ?? []);
    }
}

;// CONCATENATED MODULE: ./src/trace/judge-requirements.ts


















/**
 * Adds this run's reports, each with its text, to the docs, and judges every requirement. `missingBecauseOf` tells which
 * tests of an earlier run still count, once the gaps are known.
 */
function judgeRequirements(linked, reports, missingBecauseOf, settings) {
    const { docs, rules, stored, links } = linked;
    const generated = [...reports].map(([report, text]) => readGenerated(report, text, docs, settings));
    const documents = [...stored.documents, ...generated];
    const model = new item_model/* ItemModel */.x(documents, docs.dialects, rules.roles);
    const evidence = [...(0,trace_evidence/* evidenceOfRun */.Aw)([...reports.keys()], links), ...stored.evidence];
    const ownEntries = new Set(generated.flatMap(({ entries }) => entries));
    const isEvidence = ({ definition }) => definition ? ownEntries.has(definition) || stored.admitted.has(definition.document) : !settings.hasInput;
    const ofLinks = (0,trace_evidence/* evidenceOfLinks */.UQ)(model, isEvidence);
    const { counted, stale, reviews } = separateReviews({
        counted: (0,trace_evidence/* mergeEvidence */.i1)([...evidence, ...ofLinks.counted]),
        stale: (0,trace_evidence/* mergeEvidence */.i1)([...stored.stale, ...ofLinks.stale]),
    }, model);
    const supports = model.supports(rules.supports);
    const recalled = (0,trace_evidence/* withLinksFromOtherRuns */.ww)(counted, stale);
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
    const absent = (0,test_nodes/* absentNodes */.X1)(missingBecauseOf(gaps), model);
    const verdicts = new Verdicts(model, supports, [...(0,test_nodes/* testNodesOf */.XO)(recalled, stale), ...reviews, ...lost.nodes, ...absent], rules.requiredTests);
    const listed = (items) => listItems(items, model, rules, settings);
    const requirements = listed(verdicts.requirements).map(({ id, caption, asil, place }) => ({
        id,
        caption,
        asil,
        place,
        verdict: verdicts.verdictOf(id),
        hash: () => (0,content_hash/* wordingHash */.V)(model.collection.getItem(id)),
    }));
    const withdrawn = listed(verdicts.withdrawn);
    const doubts = [
        ...(rules.supports ? [] : ignoredRelations(model, supports, verdicts)),
        ...sharedTestCases(model, verdicts),
    ];
    const warnings = (0,collections/* unique */.Am)([
        ...[...docs.values.warnings, ...linked.warnings].map(base_text/* withoutLineBreaks */.p0),
        ...(0,read_docs/* adviceOnExtensions */.YG)(docs),
        ...docs.dialects.flatMap((dialect) => dialect.adviceOn?.(documents, settings) ?? []),
        ...adviceOnRules(linked, model, requirements),
        ...adviceOnToctrees(docs, linked.outputs),
        ...docs.values.nearMisses(),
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
function readGenerated({ path: file }, text, docs, { format }) {
    const document = (0,sphinx_document/* emptyDocument */.vM)(docs.includers.get(file) ?? (0,paths/* stemOf */.Vc)((0,paths/* relativePath */.iZ)(docs.folder, file)), file);
    (0,document_reader/* readPage */.S)(document, { ...docs, skipsRecords: format === 'mlx', textOf: (wanted) => (wanted === file ? text : '') });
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


/***/ }),

/***/ 39321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E7: () => (/* binding */ nodeOf),
/* harmony export */   X1: () => (/* binding */ absentNodes),
/* harmony export */   XO: () => (/* binding */ testNodesOf),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   f: () => (/* binding */ STATUSES)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _items_stated_links_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51407);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41932);



/** From the worst to the best. */
const STATUSES = [
    'failed',
    'skipped',
    'in a failed suite',
    'lost its link',
    'not admitted',
    'not run',
    'passed',
];
function statusOf({ result, test }) {
    return result === 'passed' && test?.fault ? 'in a failed suite' : result;
}
/** A test that only a `stale` report knows has not run, and leaves what it verified incomplete. */
function testNodesOf(evidence, stale) {
    const byTestCase = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(evidence, ({ testId }) => testId);
    const present = [...byTestCase].flatMap(([testId, all]) => nodesOfTestCase(testId, all));
    if (stale.length === 0)
        return present;
    const tests = evidence.flatMap(({ test }) => test ?? []);
    const variants = new Set(tests.map(({ variant }) => variant));
    const onVariant = (test) => `${(0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .testKey */ .S8)(test)}\0${test.variant}`;
    const ran = new Set(tests.flatMap((test) => [(0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .testKey */ .S8)(test), onVariant(test)]));
    // One job of a matrix does not answer for the variants of the others.
    const hasRun = (test) => ran.has(test.variant && variants.has(test.variant) ? onVariant(test) : (0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .testKey */ .S8)(test));
    // A stored pass without links does not say which test it was, so it may be any.
    const mayHaveRun = new Set(evidence.flatMap(({ test, testId }) => (test ? [] : testId)));
    const absent = stale.filter(({ test, testId }) => test ? !hasRun(test) && !mayHaveRun.has(testId) : !byTestCase.has(testId));
    return [
        ...present,
        ...absent.map((old, index) => ({
            ...nodeOf(old.testId, [old], old),
            ...((old.requirements.length > 0 || byTestCase.has(old.testId)) && {
                kind: 'stand-in',
                key: `\0${index}`,
            }),
            status: 'not run',
            // It ran elsewhere, and its test case must still show that it did not here.
            ...(old.test && ran.has((0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .testKey */ .S8)(old.test)) && { requirements: [...old.requirements, old.testId] }),
        })),
    ];
}
/** Tests that an earlier run had, and that may be missing only because of a gap. */
function absentNodes(absent, { collection }) {
    return absent.map(({ class: owner, name, variant, links, testCase }, index) => ({
        ...nodeOf(testCase, [
            { reportId: '', testId: testCase, result: 'skipped', requirements: [], test: { owner, name, variant } },
        ]),
        kind: 'stand-in',
        key: `\0absent${index}`,
        status: 'not run',
        requirements: [...links, testCase].filter((id) => collection.getItem(id)?.definition),
    }));
}
function nodesOfTestCase(testId, all) {
    const isOfOneTest = ({ test, requirements }) => test !== undefined || requirements.length > 0;
    const linksOf = ({ requirements, test }) => (0,_items_stated_links_js__WEBPACK_IMPORTED_MODULE_0__/* .linksKey */ .z5)({ requirements, partly: test?.partly });
    const ofTests = all.filter(isOfOneTest);
    if (ofTests.length < 2 || new Set(ofTests.map(linksOf)).size === 1)
        return [nodeOf(testId, all, ofTests[0])];
    // A report that does not say which test it means, such as a handwritten one, counts for each of them.
    const general = worstFirst(all.filter((evidence) => !isOfOneTest(evidence))).slice(0, 1);
    const linked = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(ofTests.filter(({ requirements }) => requirements.length > 0), (evidence) => `${testId}\0${evidence.test ? (0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .testKey */ .S8)(evidence.test) : evidence.reportId}\0${linksOf(evidence)}`);
    return [
        nodeOf(testId, all),
        ...[...linked].map(([key, own]) => ({
            ...nodeOf(testId, [...own, ...general], own[0]),
            kind: 'test',
            key,
        })),
    ];
}
function nodeOf(testId, all, linking) {
    const evidence = all.length > 1 ? worstFirst(all) : all;
    return {
        kind: 'test case',
        key: testId,
        testId,
        status: evidence[0] ? statusOf(evidence[0]) : 'not run',
        evidence,
        requirements: linking?.requirements ?? [],
        partly: linking?.test?.partly ?? [],
    };
}
function worstFirst(evidence) {
    return evidence.toSorted((left, right) => STATUSES.indexOf(statusOf(left)) - STATUSES.indexOf(statusOf(right)));
}


/***/ })

};
