export const id = 422;
export const ids = [422];
export const modules = {

/***/ 6422:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openProject: () => (/* binding */ openProject)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/dialects/handwritten.ts
var handwritten = __webpack_require__(4463);
// EXTERNAL MODULE: ./src/dialects/read-docs.ts + 8 modules
var read_docs = __webpack_require__(4926);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/dialects/item-model.ts
var item_model = __webpack_require__(1436);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/model/test-type.ts
var test_type = __webpack_require__(5658);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(7306);
// EXTERNAL MODULE: ./src/stored/generated-items.ts
var generated_items = __webpack_require__(315);
;// CONCATENATED MODULE: ./src/link/known-items.ts







class KnownItems {
    model;
    handwritten = new Set();
    resultPrefix;
    declared = new Map();
    byLowerCase = new Map();
    inCode;
    reportedOn = new Set();
    constructor(docs, documents, roles) {
        this.model = new item_model/* ItemModel */.x(documents, docs.dialects, roles);
        this.inCode = (0,collections/* groupBy */.$z)(docs.itemsInCode, ({ place }) => (0,paths/* pathKey */.Pn)(place.file));
        this.resultPrefix = (0,collections/* firstAnswer */.NB)(docs.dialects, ({ resultPrefix }) => resultPrefix);
        for (const entry of (0,sphinx_document/* acceptedEntries */.u6)(documents)) {
            const declaration = (0,read_docs/* declarationIn */.sD)(docs, entry);
            if (!declaration)
                continue;
            this.declared.set(entry.id, declaration);
            if (declaration.ignoresCase)
                this.byLowerCase.set(entry.id.toLowerCase(), entry.id);
            if (!declaration.reported && !(0,generated_items/* isGeneratedTestCase */.A4)(entry))
                this.handwritten.add(entry.id);
        }
    }
    isDefined(id) {
        return this.declared.has(id);
    }
    spelled(id) {
        return this.declared.has(id) ? id : (this.byLowerCase.get(id.toLowerCase()) ?? id);
    }
    isTestCase(id) {
        return (0,test_type/* typeMarkedBy */.iO)(id) !== undefined || this.reportedOn.has(id) || this.model.isTestCase(id);
    }
    isHandwrittenTestCase(id) {
        return this.handwritten.has(id) && this.isTestCase(id);
    }
    isNoTestCase(id) {
        return this.handwritten.has(id) && !this.isTestCase(id);
    }
    mayBeTestCase(id) {
        return this.isTestCase(id) || this.declared.get(id)?.verifiesOption !== undefined;
    }
    takeForTestCase(id) {
        this.reportedOn.add(id);
    }
    titleOf(id) {
        return this.declared.get(id)?.titleOfTest;
    }
    meets(id, condition) {
        return !this.declared.has(id) || this.model.meets(id, condition);
    }
    idsDefinedAt(file, firstLine, endLine) {
        const items = this.inCode.size > 0 ? (this.inCode.get((0,paths/* pathKey */.Pn)(file)) ?? []) : [];
        return items.flatMap(({ id, place: { line } }) => {
            if (line < firstLine || line >= endLine || !this.handwritten.has(id))
                return [];
            const linked = [];
            this.model.collection.getItem(id)?.forEachStatedLink((_, target) => linked.push(target));
            return [id, ...linked.filter((other) => this.isHandwrittenTestCase(other))].map((one) => ({ id: one, line }));
        });
    }
    referenceTo(id) {
        return this.declared.get(id)?.reference;
    }
    expectsTestCase(id) {
        return this.model.isTestCase(id);
    }
    statesLink(caseId, requirement) {
        return this.declared.get(requirement)?.verifiedBy?.includes(caseId) ?? false;
    }
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/files/patterns.ts
var patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/link/stored-results.ts
var stored_results = __webpack_require__(7514);
;// CONCATENATED MODULE: ./src/link/stored-reports.ts





function classifyStoredReports(docs, admitting, { hasInput, maxAge }, outputs, withoutSuperseded) {
    const matchers = admitting.map((pattern) => ({ pattern, matches: documentMatcher(pattern, docs) }));
    const isAdmitted = (document) => !hasInput || document.isContentFile === true || matchers.some(({ matches }) => matches(document));
    const documents = docs.documents.flatMap((document) => isAdmitted(document) ? document : withoutSuperseded(document));
    const holders = documents
        .map((document) => ({ document, results: (0,stored_results/* resultsIn */.uj)(document, docs, isAdmitted(document)) }))
        .filter(({ results }) => results.length > 0);
    const results = holders.flatMap((holder) => holder.results);
    const pages = holders.filter(({ document }) => !document.isContentFile);
    const [ofPeople, ignored] = (0,collections/* partition */.jB)(pages.filter(({ document }) => !isAdmitted(document)), ({ document, results: told }) => !document.label && told.some(({ isHandwritten }) => isHandwritten)).map((some) => some.map(({ document }) => document.name));
    const counting = new Set(pages.flatMap((page) => page.results.flatMap(({ counts, reportId }) => (counts ? reportId : []))));
    const amount = (0,base_text/* count */.U9)(counting.size, 'stored result');
    const remarks = [
        !hasInput &&
            `No test reports were given, so this judges all the reports in ${docs.shownPath}${maxAge ? '' : ', whatever their age'}: ${amount}.`,
        hasInput && counting.size > 0 && `Beside the tests of this run, the evidence includes ${amount} in the docs.`,
        ignored.length > 0 &&
            `The reports in ${(0,base_text/* someOf */.yU)(ignored, 3)} do not come from this run, so they are no evidence. Delete them if their tests are gone, or list them under stored-reports.`,
        ofPeople.length > 0 &&
            `The handwritten reports in ${(0,base_text/* someOf */.yU)(ofPeople, 3)} are no evidence until they are listed under stored-reports.`,
    ];
    const withItems = documents.filter(({ entries, records }) => entries.length + records.length > 0);
    const rewritten = outputs
        .filter(paths/* statIfAny */.k)
        .map((file) => ({ file, name: (0,paths/* relativePath */.iZ)(docs.folder, file).replace(/\.rst$/, '') }));
    const unmatched = matchers.filter(({ matches }) => !withItems.some(matches) && !rewritten.some(matches));
    return {
        documents,
        results,
        admitted: new Set(documents.filter(isAdmitted).map(({ name }) => name)),
        remarks: remarks.filter((remark) => remark !== false),
        gaps: [
            ...unmatched.map(({ pattern }) => matchesNone(pattern, docs)),
            ...documents.filter((document) => document.unreadInputs && isAdmitted(document)).map(lacksInputs),
            ...results.filter(({ counts, test }) => counts && test?.fault === 'broken run').map(brokeOff),
        ],
    };
}
function documentMatcher(pattern, { folder, workspace }) {
    const matches = (0,patterns/* matcherFor */.s)([pattern, pattern.replace('**/', '')]);
    return ({ name, file }) => [name, `${name}.rst`, (0,paths/* relativePath */.iZ)(folder, file), (0,paths/* relativePath */.iZ)(workspace, file)].some(matches);
}
function matchesNone(pattern, { shownPath }) {
    const message = `"${pattern}" in stored-reports matches no stored report in ${shownPath}.`;
    return { kind: 'missing-input', isCertain: false, message, cure: 'Check the path, or drop it.' };
}
function lacksInputs({ name, unreadInputs }) {
    const message = `The stored report ${name} lacks ${unreadInputs}, which could not be read.`;
    return { kind: 'unreadable-report', isCertain: true, message, cure: 'Run those tests again.' };
}
function brokeOff({ reportId }) {
    const message = `The stored result ${reportId} is of a run that broke off.`;
    return { kind: 'broken-run', isCertain: true, message, cure: 'Run those tests again.' };
}

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/nearest.ts
var nearest = __webpack_require__(8859);
// EXTERNAL MODULE: ./src/python/regex.ts
var regex = __webpack_require__(6213);
// EXTERNAL MODULE: ./src/link/stated-links.ts
var stated_links = __webpack_require__(8285);
;// CONCATENATED MODULE: ./src/link/trace-rules.ts






const REQUIRED_TYPES = [...test_type/* TEST_TYPES */.JB, 'review'];
function readTraceRules(docs) {
    const { values } = docs;
    return {
        stated: values.statedRules(),
        supports: values.list('supports'),
        requirementAttributes: readFilter('requirement-attributes', values),
        roles: { informative: readRole('informative', docs), withdrawn: readRole('withdrawn', docs) },
        requiredTests: readRequiredTests(docs),
        requiredParents: readRules('required-parents', '{ id: SWD- }', [], docs),
        storedReports: values.list('stored-reports') ?? [],
        generatedPages: values.list('generated-pages') ?? [],
        linkProperties: values.list('link-properties') ?? stated_links/* LINK_PROPERTIES */.vK,
        sourceLabels: values.list('link-properties') ?? stated_links/* SOURCE_LABELS */.yb,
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
function readSelection(patterns, docs, name, ...keys) {
    const { values, grammar, isFolder } = docs;
    const signatures = [...grammar.signatures.values()];
    const isKnown = (key) => key === 'id' ||
        !isFolder ||
        signatures.some(({ options, isLenient, form }) => Boolean(isLenient) || options.has(key) || (key === 'type' && form === 'titled'));
    const filter = new Map();
    for (const [key, pattern = ''] of patterns) {
        if (!isKnown(key))
            throw values.refusal(name, `"id" or an attribute of your items in place of "${key}"`, ...keys, key);
        const text = ['string', 'number', 'boolean'].includes(typeof pattern) ? String(pattern) : '';
        if (!text)
            throw values.refusal(name, `a regex for "${key}", or ".*" if it matches every item that has one`, ...keys, key);
        filter.set(key, readRegex(text, values, name, ...keys, key));
    }
    return filter;
}
function readRole(name, docs) {
    return readSelection(docs.values.mapping(name) ?? [], docs, name);
}
function readRules(name, example, ownKeys, docs) {
    const rules = docs.values.get(name) ?? [];
    const shape = `a list such as [${example}]`;
    if (!Array.isArray(rules))
        throw docs.values.refusal(name, shape);
    return rules.map((rule, index) => {
        if (!(0,collections/* isRecord */.u4)(rule))
            throw docs.values.refusal(name, shape, index);
        const patterns = Object.entries(rule).filter(([key]) => !ownKeys.includes(key));
        for (const [key] of patterns) {
            const meant = misspeltKey(key, ownKeys, docs);
            if (meant)
                throw docs.values.refusal(name, `"${meant}" in place of "${key}"`, index, key);
        }
        if (patterns.length === 0)
            throw docs.values.refusal(name, 'a regex for "id" or for an attribute', index);
        const filter = readSelection(patterns.map(([key, pattern]) => [key, key === 'id' && pattern === '' ? '.*' : pattern]), docs, name, index);
        const written = patterns.map(([key, pattern]) => (key === 'id' ? '' : `${key}: `) + String(pattern)).join(', ');
        return { filter, written, rule };
    });
}
function misspeltKey(key, ownKeys, { grammar, isFolder }) {
    const attributes = [...grammar.signatures.values()].flatMap(({ options }) => [...options]);
    if (['id', 'type', ...attributes].includes(key))
        return undefined;
    return (0,nearest/* nearestName */.q)(key, isFolder ? [...ownKeys, ...attributes] : ownKeys, 1);
}
function readRequiredTests(docs) {
    const name = 'required-tests';
    const rules = readRules(name, '{ id: SYS-, types: [qualification] }', ['types', 'variants', 'direct'], docs);
    return rules.map(({ rule, ...selection }, index) => {
        const refusal = (expected, key) => docs.values.refusal(name, expected, index, key);
        const [words, variants] = [[rule.types ?? []].flat(), [rule.variants ?? []].flat()];
        const types = words.flatMap((word) => REQUIRED_TYPES.filter((type) => typeof word === 'string' && type === word.toLowerCase()));
        const { direct: isDirect = false } = rule;
        if (test_type/* TEST_TYPES */.JB.some((type) => type === rule.type))
            throw refusal('the type of test under the key "types"', 'type');
        if (types.length < words.length)
            throw refusal(`"types" out of ${REQUIRED_TYPES.join(', ')}`, 'types');
        if (!variants.every((variant) => typeof variant === 'string' || Number.isInteger(variant)))
            throw refusal('"variants" as a list of names, with a name such as "3.10" in quotes', 'variants');
        if (typeof isDirect !== 'boolean')
            throw refusal('true or false for "direct"', 'direct');
        if (types.length + variants.length === 0 && !isDirect)
            throw refusal('the rule "types", "variants" or "direct"', 'types');
        return { ...selection, types, variants: variants.map(String), isDirect };
    });
}

// EXTERNAL MODULE: ./src/rst/plan.ts
var rst_plan = __webpack_require__(9666);
// EXTERNAL MODULE: ./src/stored/marks.ts
var marks = __webpack_require__(3957);
;// CONCATENATED MODULE: ./src/rst/superseded.ts






function supersededBy(plan, docs, { writesRst, defineTests }) {
    const outside = plan.documents.filter(({ path }) => !writesRst || !docs.isFolder || !(0,paths/* isInside */.FK)(docs.folder, path));
    const labels = new Set(outside.map(({ label }) => label));
    const replacing = outside.flatMap(({ items }) => items);
    const replacedReports = (0,collections/* lazily */.qy)(() => new Set(replacing.map(({ id }) => id)));
    const redefined = (0,collections/* lazily */.qy)(() => new Set(defineTests ? replacing.map(({ caseId }) => caseId) : []));
    const reportedOn = (0,collections/* lazily */.qy)(() => new Set((0,rst_plan/* reportItemsIn */.Uo)(plan).map(({ caseId }) => caseId)));
    function remainderOf(entry) {
        if (entry.id.startsWith(marks/* REPORT_PREFIX */.O4) && replacedReports().has(entry.id))
            return (0,read_docs/* declarationIn */.sD)(docs, entry)?.reported ? [] : [entry];
        if (!(0,generated_items/* isGeneratedTestCase */.A4)(entry) || !reportedOn().has(entry.id))
            return [entry];
        if (redefined().has(entry.id))
            return [];
        const verifiesOption = (0,read_docs/* declarationIn */.sD)(docs, entry)?.verifiesOption;
        return [{ ...entry, options: new Map([...entry.options].filter(([name]) => name !== verifiesOption)) }];
    }
    return (document) => labels.has(document.label ?? '') ? [] : [{ ...document, entries: document.entries.flatMap(remainderOf) }];
}

// EXTERNAL MODULE: ./src/stored/lock.ts
var lock = __webpack_require__(16);
;// CONCATENATED MODULE: ./src/assess/open-project.ts









async function openProject({ plan, testFiles }, settings, host) {
    const outputs = [
        ...(settings.writesRst ? plan.documents.map((document) => document.path) : []),
        ...(settings.traceReport ? [external_node_path_default().resolve(host.workspace, settings.traceReport)] : []),
    ];
    const replaced = outputs.filter((file) => !(0,handwritten/* holdsHandwrittenItems */.l)(file));
    const docs = await (0,read_docs/* readDocs */.eJ)(settings, replaced, (0,rst_plan/* snippetsIn */.YB)(plan), testFiles?.ofLanguages ?? [], host);
    const rules = readTraceRules(docs);
    const stored = classifyStoredReports(docs, rules.storedReports, settings, outputs, supersededBy(plan, docs, settings));
    (0,read_docs/* requireItems */.mc)(docs, stored.documents);
    return {
        docs,
        rules,
        stored,
        known: new KnownItems(docs, stored.documents, rules.roles),
        lock: settings.heedsLock ? (0,lock/* readLock */.mF)(host) : undefined,
        outputs,
    };
}


/***/ }),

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


/***/ })

};
