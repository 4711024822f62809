export const id = 53;
export const ids = [53];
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

/***/ 70053:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  linkToDocs: () => (/* binding */ linkToDocs)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/dialects/read-docs.ts + 8 modules
var read_docs = __webpack_require__(29103);
// EXTERNAL MODULE: ./src/dialects/extensions.ts + 3 modules
var dialects_extensions = __webpack_require__(49984);
// EXTERNAL MODULE: ./src/dialects/handwritten.ts
var handwritten = __webpack_require__(54463);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/dialects/item-model.ts + 2 modules
var item_model = __webpack_require__(69905);
// EXTERNAL MODULE: ./src/items/naming.ts
var naming = __webpack_require__(13738);
// EXTERNAL MODULE: ./src/items/stated-links.ts + 1 modules
var stated_links = __webpack_require__(51407);
// EXTERNAL MODULE: ./src/items/test-definitions.ts
var test_definitions = __webpack_require__(20557);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(47306);
// EXTERNAL MODULE: ./src/trace/find-test-cases.ts
var find_test_cases = __webpack_require__(59783);
// EXTERNAL MODULE: ./src/trace/stale-entries.ts
var stale_entries = __webpack_require__(1937);
;// CONCATENATED MODULE: ./src/trace/link-tests.ts









/** Links this run's tests to what the docs define. That may change the test case on which an item reports. */
function linksWithDocs({ docs, rules, stored }, reports, settings, earlier) {
    const declared = new Map();
    const handwritten = new Set();
    const inAnyCase = new Map();
    for (const entry of (0,sphinx_document/* acceptedEntries */.u6)(stored.documents)) {
        const declaration = (0,read_docs/* declarationIn */.sD)(docs, entry);
        if (declaration)
            declared.set(entry.id, declaration);
        if (declaration?.ignoresCase)
            inAnyCase.set(entry.id.toLowerCase(), entry.id);
        if (declaration && !declaration.reported && !(0,stale_entries/* isOurDefinition */.m)(entry))
            handwritten.add(entry.id);
    }
    // Linking all items takes a while, and few runs need that before their reports are written.
    const model = (0,collections/* lazily */.qy)(() => new item_model/* ItemModel */.x(stored.documents, docs.dialects, rules.roles));
    const storedTests = new Set([...stored.evidence, ...stored.stale].filter(({ isHandwritten }) => !isHandwritten).map(({ testId }) => testId));
    const saysItIsTest = (id) => naming/* TEST_PREFIX */.S$.test(id) || (declared.get(id)?.verifiesOption ?? declared.get(id)?.titleOfTest) !== undefined;
    const isTestCase = (id) => saysItIsTest(id) || storedTests.has(id) || model().isTestCase(id);
    const items = reports.flatMap((report) => report.items);
    const warnings = (0,find_test_cases/* findTestCases */.HI)(items, handwritten, isTestCase, (id) => declared.get(id)?.titleOfTest);
    const testIds = new Set(items.map(({ testId }) => testId));
    const statedBy = (0,stated_links/* linkReader */.qP)(reports, {
        propertyNames: rules.linkProperties,
        // The verdicts are not known yet, so this only keeps a test's name from linking it to a report or another test.
        requirementIds: new Set([...handwritten].filter((id) => !saysItIsTest(id) && !testIds.has(id))),
        spelled: (id) => (declared.has(id) ? id : (inAnyCase.get(id.toLowerCase()) ?? id)),
        isDefined: (id) => declared.has(id),
    }, earlier);
    const known = {
        isDefined: (id) => declared.has(id),
        isMentioned: (id) => model().isTestCase(id),
        statesLink: (testId, id) => declared.get(id)?.verifiedBy?.includes(testId) ?? false,
    };
    const definitions = settings.defineTests ? (0,test_definitions/* defineTests */.hl)(reports, statedBy, known) : new Map();
    return {
        links: {
            statedBy,
            referenceTo: (id) => declared.get(id)?.reference,
            definitions,
            resultPrefix: (0,collections/* firstAnswer */.NB)(docs.dialects, ({ resultPrefix }) => resultPrefix),
        },
        warnings,
    };
}

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/files/patterns.ts
var patterns = __webpack_require__(21668);
;// CONCATENATED MODULE: ./src/trace/missing-pages.ts




const REPORT_FOLDER = /report|result|[jx]unit|(^|\/)tests?$/i;
/** Toctree entries without a page. The job may have skipped the step that generates requirements. */
function missingPages(docs, written, generatedPages) {
    const { folder, documents, workspace } = docs;
    const [inside, outside] = (0,collections/* partition */.jB)(written, (file) => (0,paths/* isInside */.FK)(folder, file));
    const pages = new Set([
        ...documents.map(({ name }) => name),
        ...inside.map((file) => (0,paths/* stemOf */.Vc)((0,paths/* relativePath */.iZ)(folder, file))),
    ]);
    // A build puts these somewhere below the source folder, under their own names.
    const movedPages = [
        ...outside.map((file) => (0,paths/* stemOf */.Vc)((0,paths/* relativePath */.iZ)(workspace, file))),
        ...[...pages].filter((name) => name.startsWith('../')),
    ];
    const movedNames = new Set(movedPages.map((name) => external_node_path_default().posix.basename(name)));
    const movedFolders = new Set(movedPages.flatMap((name) => name.split('/').slice(0, -1)));
    const isSettled = (0,patterns/* globMatcher */.f)(generatedPages.flatMap((pattern) => [pattern, withoutSuffix(pattern, docs)]));
    // A page may be excluded, or a notebook.
    const isUnread = (name) => [...docs.config.sourceSuffixes, '.ipynb'].some((suffix) => (0,paths/* statIfAny */.k)(external_node_path_default().join(folder, name + suffix)));
    function hasPage({ name: written, isPattern }) {
        const name = withoutSuffix(written, docs);
        const [parent, last] = [external_node_path_default().posix.dirname(name), external_node_path_default().posix.basename(name)];
        if (pages.has(name) || isSettled(name) || isSettled((0,paths/* relativePath */.iZ)(workspace, external_node_path_default().join(folder, name))))
            return true;
        const isOfReports = REPORT_FOLDER.test(parent) || movedFolders.has(external_node_path_default().posix.basename(parent));
        if (!isPattern)
            return (movedNames.has(last) && (last !== 'index' || isOfReports)) || isUnread(name);
        const matchesLast = (0,patterns/* matcherFor */.s)([last]);
        const fitsFolder = /\w/.test(last) || parent === '.' || isOfReports;
        return [...pages].some((0,patterns/* matcherFor */.s)([name])) || (fitsFolder && [...movedNames].some(matchesLast));
    }
    return documents
        .flatMap(({ toctreeEntries }) => toctreeEntries)
        .filter((entry) => !hasPage(entry))
        .map(({ name, isPattern, place }) => ({
        kind: 'missing-page',
        isCertain: false,
        finding: `${(0,paths/* relativePath */.iZ)(workspace, place.file)}:${place.line}: the toctree names ${name}, and there is no such page.`,
        cure: !isPattern && name.includes('*')
            ? 'Give the toctree the option :glob:.'
            : 'Generate it before this step, or list it under "generated-pages" in trace-config if it holds no items.',
    }));
}
function withoutSuffix(name, { config }) {
    const suffix = config.sourceSuffixes.find((candidate) => name.endsWith(candidate));
    return suffix ? name.slice(0, -suffix.length) : name;
}

// EXTERNAL MODULE: ./src/trace/evidence.ts
var trace_evidence = __webpack_require__(41932);
;// CONCATENATED MODULE: ./src/trace/stored-reports.ts





/** An old pass in the docs must not outlive a removed test or a crashed job, so only admitted reports are evidence. */
function classifyStoredReports(docs, admitting, reports, { hasInput, defineTests }) {
    const pathsOf = ({ name, file }) => [
        name,
        `${name}.rst`,
        (0,paths/* relativePath */.iZ)(docs.folder, file),
        (0,paths/* relativePath */.iZ)(docs.workspace, file),
    ];
    const matchers = admitting.map((pattern) => ({
        pattern,
        matches: (0,patterns/* matcherFor */.s)([pattern, pattern.replace('**/', '')]),
    }));
    const isAdmitted = (document) => !hasInput || matchers.some(({ matches }) => pathsOf(document).some(matches));
    const withoutSuperseded = (0,stale_entries/* supersededBy */.g)(reports, docs, defineTests);
    const documents = docs.documents.flatMap((document) => isAdmitted(document) ? document : withoutSuperseded(document));
    const holders = documents
        .map((document) => ({ document, evidence: (0,trace_evidence/* evidenceIn */.nM)(document, docs) }))
        .filter(({ evidence }) => evidence.length > 0);
    const admitted = holders.filter(({ document }) => isAdmitted(document));
    const others = holders.filter(({ document }) => !isAdmitted(document));
    const ignored = others.map(({ document }) => document.name);
    const evidence = admitted.flatMap((holder) => holder.evidence);
    const unmatched = matchers.filter(({ matches }) => !documents.some((document) => document.entries.length + document.records.length > 0 && pathsOf(document).some(matches)));
    const stored = (0,base_text/* count */.U9)(new Set(evidence.map(({ reportId }) => reportId)).size, 'stored result');
    const remarks = [
        !hasInput &&
            `No "input" was given, so this judges all the reports in ${docs.shownPath}, whatever their age: ${stored}.`,
        hasInput && evidence.length > 0 && `Beside this run, the evidence is ${stored} from "stored-reports".`,
        ignored.length > 0 &&
            `The reports in ${(0,base_text/* someOf */.yU)(ignored, 3)} are not of this run and are no evidence. Delete them if their tests are gone; else "stored-reports" admits them.`,
    ];
    return {
        documents,
        evidence,
        stale: others.flatMap((holder) => holder.evidence),
        admitted: new Set(documents.filter(isAdmitted).map(({ name }) => name)),
        remark: remarks.filter(Boolean).join(' ') || undefined,
        gaps: [
            ...unmatched.map(({ pattern }) => ({
                kind: 'missing-input',
                isCertain: false,
                finding: `"${pattern}" in stored-reports matches no stored report in ${docs.shownPath}.`,
                cure: 'Check the path, or drop it.',
            })),
            ...documents
                .filter((document) => document.unreadInputs && isAdmitted(document))
                .map(({ name, unreadInputs }) => ({
                kind: 'unreadable-report',
                isCertain: true,
                finding: `The stored report ${name} lacks ${unreadInputs}, which could not be read.`,
                cure: 'Run those tests again.',
            })),
        ],
    };
}

// EXTERNAL MODULE: ./src/options/test-type.ts
var test_type = __webpack_require__(36493);
// EXTERNAL MODULE: ./src/python/regex.ts
var regex = __webpack_require__(36213);
;// CONCATENATED MODULE: ./src/trace/trace-rules.ts





function readTraceRules(docs) {
    const { values } = docs;
    return {
        stated: values.statedRules(),
        supports: values.list('supports'),
        requirementAttributes: readFilter('requirement-attributes', values),
        roles: { informative: readRole('informative', docs), withdrawn: readRole('withdrawn', docs) },
        requiredTests: readRequiredTests(values),
        storedReports: values.list('stored-reports') ?? [],
        generatedPages: values.list('generated-pages') ?? [],
        linkProperties: values.list('link-properties') ?? stated_links/* LINK_PROPERTIES */.vK,
    };
}
function readRegex(pattern, values, name, ...keys) {
    try {
        return (0,regex/* compilePythonRegex */.v)(pattern);
    }
    catch (error) {
        throw values.refusal(name, `a Python regex for "${keys.at(-1)}" (${(0,errors/* messageOf */.bD)(error)})`, ...keys);
    }
}
function readFilter(name, values) {
    return new Map([...(values.mapping(name) ?? [])].map(([key, pattern = '']) => [key, readRegex(pattern, values, name, key)]));
}
/** A mistake here would take requirements out of the count, or leave them in, without a word. */
function readRole(name, { values, grammar, isFolder }) {
    const signatures = [...grammar.signatures.values()];
    for (const [key, pattern] of values.mapping(name) ?? []) {
        const isKnown = key === 'id' || !isFolder || signatures.some(({ options, isLenient }) => isLenient || options.has(key));
        if (!isKnown)
            throw values.refusal(name, `"id" or an attribute of your items in place of "${key}"`, key);
        if (!pattern)
            throw values.refusal(name, `a regex for "${key}", or ".*" if it matches every item that has one`, key);
    }
    return readFilter(name, values);
}
function readRequiredTests(values) {
    const name = 'required-tests';
    const shape = 'a list such as [{ id: SYS-, types: [qualification] }]';
    const rules = values.get(name) ?? [];
    if (!Array.isArray(rules))
        throw values.refusal(name, shape);
    return rules.map((rule, index) => {
        if (!(0,collections/* isRecord */.u4)(rule))
            throw values.refusal(name, shape, index);
        const unknown = Object.keys(rule).find((key) => key !== 'id' && key !== 'types');
        if (unknown)
            throw values.refusal(name, `only "id" and "types", not "${unknown}"`, index, unknown);
        if (typeof rule.id !== 'string')
            throw values.refusal(name, 'a regex for "id"', index, 'id');
        const words = [rule.types].flat();
        const types = words.flatMap((word) => test_type/* TEST_TYPES */.J.filter((type) => type === String(word).toLowerCase()));
        if (types.length === 0 || types.length < words.length)
            throw values.refusal(name, `"types" out of ${test_type/* TEST_TYPES */.J.join(', ')}`, index, 'types');
        return { id: readRegex(rule.id, values, name, index, 'id'), types };
    });
}

;// CONCATENATED MODULE: ./src/trace/linked-docs.ts










async function linkToDocs(reports, earlier, settings, host) {
    const traceReport = settings.traceReport ? [external_node_path_default().resolve(host.workspace, settings.traceReport)] : [];
    const outputs = [...reports.map((report) => report.path), ...traceReport];
    const docs = await (0,read_docs/* readDocs */.eJ)(settings, outputs.filter((file) => !(0,handwritten/* holdsHandwrittenItems */.l)(file)), host);
    const rules = readTraceRules(docs);
    const stored = classifyStoredReports(docs, rules.storedReports, reports, settings);
    if (!stored.documents.some(({ entries }) => entries.some((entry) => (0,read_docs/* declarationIn */.sD)(docs, entry)))) {
        const unread = stored.documents.flatMap(({ problems }) => problems).at(0)?.message;
        const extensions = (0,base_text/* listed */.KE)(dialects_extensions/* EXTENSIONS */.Z.map(({ name }) => name), 'or');
        throw new errors/* UserError */.yo(`${docs.shownPath} holds no item of ${extensions}. ${unread ?? 'Check "docs", and exclude_patterns in conf.py.'}`);
    }
    host.onProgress?.('Tracing');
    const gaps = missingPages(docs, outputs, rules.generatedPages);
    return { docs, rules, stored, gaps, outputs, ...linksWithDocs({ docs, rules, stored }, reports, settings, earlier) };
}


/***/ })

};
