export const id = 885;
export const ids = [885];
export const modules = {

/***/ 86662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ contentHashOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** Exports hold this in place of an item's content, so it must never change. */
function contentHashOf(content) {
    return content ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('md5').update(content).digest('hex') : '0';
}


/***/ }),

/***/ 885:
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
// EXTERNAL MODULE: ./src/dialects/docs.ts + 7 modules
var dialects_docs = __webpack_require__(66449);
// EXTERNAL MODULE: ./src/dialects/extensions.ts + 2 modules
var dialects_extensions = __webpack_require__(40595);
// EXTERNAL MODULE: ./src/dialects/handwritten.ts
var handwritten = __webpack_require__(54463);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(47306);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/items/named-requirements.ts
var named_requirements = __webpack_require__(70598);
// EXTERNAL MODULE: ./src/items/naming.ts
var naming = __webpack_require__(13738);
// EXTERNAL MODULE: ./src/items/test-links.ts
var test_links = __webpack_require__(45558);
;// CONCATENATED MODULE: ./src/trace/link-tests.ts




/** Links this run's tests to what the docs define. */
function linksWithDocs(declared, reports, settings) {
    const inAnyCase = new Map([...declared].flatMap(([id, { ignoresCase }]) => (ignoresCase ? [[id.toLowerCase(), id]] : [])));
    const testIds = new Set(reports.flatMap(({ items }) => items.map(({ testId }) => testId)));
    // The verdicts are not known yet, so this only keeps a test's name from linking it to a report or another test.
    const mayBeRequirement = ([id, { reported, verifiesOption }]) => !reported && !naming/* TEST_PREFIX */.S$.test(id) && !verifiesOption && !testIds.has(id);
    const requirementIds = new Set([...declared].filter(mayBeRequirement).map(([id]) => id));
    function requirementsOf(item) {
        const spelled = (id) => (declared.has(id) ? id : (inAnyCase.get(id.toLowerCase()) ?? id));
        const byTag = item.tests.flatMap(({ tags = [] }) => tags.map(spelled)).filter((id) => requirementIds.has(id));
        const names = (0,collections/* unique */.Am)([item.name, ...item.tests.map(({ name }) => name)]);
        const byName = names.flatMap((name) => (0,named_requirements/* namedInText */.l)(name, requirementIds));
        return (0,collections/* unique */.Am)([...(0,named_requirements/* namedByProperties */.E)(item).map(spelled), ...byTag, ...byName]).filter((id) => id !== item.testId);
    }
    /** Sphinx refuses a link that is stated from both ends. */
    function unstatedLinksOf(item) {
        return requirementsOf(item).filter((id) => !declared.get(id)?.verifiedBy?.includes(item.testId));
    }
    return {
        requirementsOf,
        referenceTo: (id) => declared.get(id)?.reference,
        definitions: settings.defineTests ? (0,test_links/* defineTests */.hl)(reports, unstatedLinksOf, (id) => declared.has(id)) : new Map(),
    };
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/sphinx/patterns.ts
var patterns = __webpack_require__(67255);
// EXTERNAL MODULE: ./src/trace/evidence.ts
var trace_evidence = __webpack_require__(41932);
// EXTERNAL MODULE: ./src/graph/content-hash.ts
var content_hash = __webpack_require__(86662);
;// CONCATENATED MODULE: ./src/trace/stale-entries.ts




const DEFINITION_HASH = (0,content_hash/* contentHashOf */.p)(test_links/* DEFINITION_CONTENT */.wu);
/** Gives a function that takes from a document what an earlier run wrote and this run's reports supersede. */
function supersededBy(reports, docs, definesTests) {
    // Reports written outside the docs are meant to be copied over their old versions, so those are no duplicates.
    const outside = reports.filter((report) => !docs.isFolder || !(0,paths/* isInside */.FK)(docs.folder, report.path));
    const labels = new Set(outside.map(({ label }) => label));
    const replacing = outside.flatMap(({ items }) => items);
    const replacedReports = new Set(replacing.map(({ id }) => id));
    const redefinedTests = new Set(definesTests ? replacing.map(({ testId }) => testId) : []);
    const testsThatRan = new Set(reports.flatMap(({ items }) => items.map(({ testId }) => testId)));
    function remainderOf(entry) {
        const { reported, verifiesOption } = (0,dialects_docs/* declarationIn */.s)(docs, entry) ?? {};
        if (reported)
            return replacedReports.has(entry.id) ? [] : [entry];
        const isOurDefinition = entry.content === test_links/* DEFINITION_CONTENT */.wu || entry.contentHash === DEFINITION_HASH;
        if (!isOurDefinition || !testsThatRan.has(entry.id))
            return [entry];
        if (redefinedTests.has(entry.id))
            return [];
        // The test itself says what it verifies today.
        return [{ ...entry, options: new Map([...entry.options].filter(([name]) => name !== verifiesOption)) }];
    }
    return (document) => labels.has(document.label ?? '') ? [] : [{ ...document, entries: document.entries.flatMap(remainderOf) }];
}

;// CONCATENATED MODULE: ./src/trace/stored-reports.ts





/** An old pass in the docs must not outlive a removed test or a crashed job, so only admitted reports are evidence. */
function sortStoredReports(docs, admitting, reports, { hasInput, defineTests }) {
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
    const withoutSuperseded = supersededBy(reports, docs, defineTests);
    const documents = docs.documents.flatMap((document) => isAdmitted(document) ? document : withoutSuperseded(document));
    const holders = documents
        .map((document) => ({ document, evidence: (0,trace_evidence/* evidenceIn */.nM)(document, docs) }))
        .filter(({ evidence }) => evidence.length > 0);
    const admitted = holders.filter(({ document }) => isAdmitted(document));
    const others = holders.filter(({ document }) => !isAdmitted(document));
    const ignored = others.map(({ document }) => document.name);
    const evidence = admitted.flatMap((holder) => holder.evidence);
    const unmatched = matchers.filter(({ matches }) => !holders.some(({ document }) => pathsOf(document).some(matches)));
    const stored = (0,base_text/* count */.U9)(new Set(evidence.map(({ reportId }) => reportId)).size, 'stored result');
    const remarks = [
        !hasInput &&
            `No "input" was given, so this judges all the reports in ${docs.shownPath}, whatever their age: ${stored}.`,
        hasInput && evidence.length > 0 && `Beside this run, the evidence is ${stored} from "stored-reports".`,
        ignored.length > 0 &&
            `The reports in ${(0,base_text/* someOf */.yU)(ignored, 3)} are not of this run and are no evidence; "stored-reports" admits them.`,
    ];
    return {
        documents,
        evidence,
        stale: others.flatMap((holder) => holder.evidence),
        admitted: new Set(documents.filter(isAdmitted).map(({ name }) => name)),
        remark: remarks.filter(Boolean).join(' ') || undefined,
        warnings: unmatched.map(({ pattern }) => `"${pattern}" in stored-reports matches no stored report in ${docs.shownPath}. Check the path.`),
    };
}

// EXTERNAL MODULE: ./src/python/regex.ts
var regex = __webpack_require__(36213);
;// CONCATENATED MODULE: ./src/trace/trace-rules.ts


function readTraceRules(values) {
    return {
        supports: values.list('supports'),
        requirementAttributes: readRequirementAttributes(values),
        storedReports: values.list('stored-reports') ?? [],
    };
}
function readRequirementAttributes(values) {
    const name = 'requirement-attributes';
    return new Map([...(values.mapping(name) ?? [])].map(([attribute, pattern = '']) => {
        try {
            return [attribute, (0,regex/* compilePythonRegex */.v)(pattern)];
        }
        catch (error) {
            throw values.refusal(name, `a Python regex for "${attribute}" (${(0,errors/* messageOf */.bD)(error)})`);
        }
    }));
}

;// CONCATENATED MODULE: ./src/trace/linked-docs.ts









async function linkToDocs(reports, settings, host) {
    const traceReport = settings.traceReport ? [external_node_path_default().resolve(host.workspace, settings.traceReport)] : [];
    const outputs = [...reports.map((report) => report.path), ...traceReport];
    const docs = await (0,dialects_docs/* readDocs */.e)(settings, outputs.filter((file) => !(0,handwritten/* holdsHandwrittenItems */.l)(file)), host);
    const rules = readTraceRules(docs.values);
    const stored = sortStoredReports(docs, rules.storedReports, reports, settings);
    if (!stored.documents.some(({ entries }) => entries.some((entry) => (0,dialects_docs/* declarationIn */.s)(docs, entry)))) {
        const unread = stored.documents.flatMap(({ problems }) => problems).at(0)?.message;
        const extensions = dialects_extensions/* EXTENSIONS */.Z.map(({ name }) => name).join(' or ');
        throw new errors/* UserError */.yo(`${docs.shownPath} holds no item of ${extensions}. ${unread ?? 'Check "docs", and exclude_patterns in conf.py.'}`);
    }
    host.onProgress?.('Tracing');
    const declared = new Map();
    for (const entry of (0,sphinx_document/* acceptedEntries */.u6)(stored.documents)) {
        const declaration = (0,dialects_docs/* declarationIn */.s)(docs, entry);
        if (declaration)
            declared.set(entry.id, declaration);
    }
    return { docs, rules, stored, links: linksWithDocs(declared, reports, settings) };
}


/***/ })

};
