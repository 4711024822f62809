export const id = 358;
export const ids = [358,24,434];
export const modules = {

/***/ 358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  linkWithDocs: () => (/* binding */ linkWithDocs),
  openProject: () => (/* binding */ openProject)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/link/named-ids.ts
var named_ids = __webpack_require__(874);
// EXTERNAL MODULE: ./src/model/item.ts
var model_item = __webpack_require__(5414);
// EXTERNAL MODULE: ./src/model/runs.ts
var model_runs = __webpack_require__(923);
// EXTERNAL MODULE: ./src/options/mention.ts
var mention = __webpack_require__(7432);
;// CONCATENATED MODULE: ./src/checks/advice.ts







const IMPLEMENTING = ['implements', 'realizes'];
function adviceOnRules({ shownPath }, rules, model, { requirements, verdicts }, mayLackFolder) {
    const defaults = model.supports(undefined);
    const unknown = (rules.supports ?? []).filter((relation) => model.collection.reverseOf(relation) === undefined && !defaults.includes(relation));
    const advice = [];
    if (unknown.length > 0) {
        const message = `"supports" names ${unknown.join(', ')}, which is not a relation.`;
        advice.push({ message, cure: (0,base_message/* say */.cv) `Correct it in ${(0,mention/* option */.u)('trace-config')}.` });
    }
    for (const { id, written } of rules.requiredTests) {
        if (verdicts.items.some((item) => (0,model_item/* isRequirement */.W)(item) && id.test(item.id)))
            continue;
        const message = `The rule for "${written}" in required-tests matches no requirement, so it demands nothing.`;
        advice.push({ message, cure: 'Correct its "id", which must match from the start of an ID.' });
    }
    if (requirements.length === 0 && !mayLackFolder) {
        const message = `No item in ${shownPath} counts as a requirement.`;
        advice.push({ message, cure: (0,base_message/* say */.cv) `Check ${(0,mention/* option */.u)('requirements')} and "requirement-attributes".` });
    }
    return advice;
}
function remarkOnCode({ collection }, verdicts, requirements) {
    const isCode = (id) => collection.getItem(id)?.hasAny(IMPLEMENTING) ?? false;
    const code = verdicts.items
        .filter(model_item/* isRequirement */.W)
        .map(({ id }) => id)
        .filter((id) => verdicts.verdictOf(id) === 'untested' && isCode(id));
    if (code.length === 0)
        return undefined;
    const heldBack = verdicts.heldBackOnlyBy(new Set(code));
    const amount = requirements.filter(({ id }) => heldBack.has(id)).length;
    if (amount === 0)
        return undefined;
    return (`All that holds ${(0,base_text/* count */.U9)(amount, 'requirement')} back is untested items that implement them (${(0,base_text/* someOf */.yU)(code, 3)}). ` +
        'If those are code, match them with "informative" in trace-config.');
}
function warningsOnGuesses(reports, known) {
    const guessing = reports.filter(({ naming }) => naming.guessedPrefix);
    return [...(0,collections/* groupBy */.$z)(guessing, ({ naming }) => naming.guessedPrefix ?? '')].flatMap(([prefix, same]) => {
        const isUnlinked = ({ caseId, links }) => known.isNoTestCase(caseId) && !(0,model_runs/* targetsOf */.QR)(links).includes(caseId);
        const runs = same.flatMap((report) => report.runs).filter(isUnlinked);
        if (runs.length === 0)
            return [];
        const pairs = (0,collections/* unique */.Am)(runs.map((run) => `${(0,model_runs/* subjectOf */.et)(run).name} on ${run.caseId}`));
        return {
            message: `The prefix ${prefix} is only the start of a suite's name, so it does not make a test report on an item that is no test case: ${(0,base_text/* someOf */.yU)(pairs, 3)}.`,
            cure: (0,base_message/* say */.cv) `If those items are test cases, set ${(0,mention/* option */.u)('prefix', prefix)}, and otherwise ${(0,mention/* option */.u)('prefix', 'UTEST-')}.`,
        };
    });
}
function hintsOnProperties(reports, { linkProperties }, known) {
    const examples = new Map();
    const passedOver = new Set([...linkProperties, 'value_param', 'type_param'].map((name) => name.toLowerCase()));
    for (const { row, links } of (0,collections/* allOf */.bn)(reports, ({ runs }) => runs)) {
        for (const { name, value } of row.properties) {
            const ids = examples.has(name) || passedOver.has(name.trim().toLowerCase()) ? [] : (0,named_ids/* idsIn */.S)(value);
            const isNew = (id) => known.handwritten.has(id) && !links.some(({ to }) => to === id);
            if (ids.length > 0 && ids.every(isNew))
                examples.set(name, (0,base_text/* someOf */.yU)(ids, 3));
        }
    }
    return [...examples].map(([name, ids]) => ({
        message: `The property "${name}" holds ${ids}, and is not read as a link.`,
        cure: 'If it says what a test verifies, list it under "link-properties" in trace-config, with the other names that you use.',
    }));
}

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/model/test.ts
var test = __webpack_require__(4213);
;// CONCATENATED MODULE: ./src/judge/evidence-graph.ts



class EvidenceGraph {
    vertices = new Map();
    itemOf = (id) => this.vertices.get(id)?.item;
    constructor(items, runs) {
        for (const item of items)
            this.vertices.set(item.id, { item, up: [], down: [], linkedRuns: [] });
        for (const lower of this.vertices.values()) {
            if (lower.item.role === 'withdrawn')
                continue;
            for (const { to, weakness } of lower.item.flows) {
                const upper = this.takingPart(to);
                if (!upper)
                    continue;
                const edge = { lower, upper, weakness };
                lower.up.push(edge);
                upper.down.push(edge);
            }
        }
        for (const run of runs)
            for (const { to, weakness } of this.linksOf(run))
                this.takingPart(to)?.linkedRuns.push({ run, weakness });
    }
    entriesOf(run) {
        const isPass = (0,test/* statusOf */.c2)(run) === 'passed';
        const links = this.linksOf(run).filter(({ weakness }) => carries(weakness, isPass));
        return links.flatMap(({ to }) => this.takingPart(to) ?? []);
    }
    linksOf(run) {
        if (!isWithdrawn(run, this.itemOf))
            return run.links;
        if (run.result === 'passed' || run.doubt)
            return collections/* NONE */.x3;
        const ofTestCases = run.links.flatMap(({ to, via }) => (via === 'test case' ? (this.itemOf(to)?.flows ?? []) : []));
        return (0,model_runs/* ownLinks */.uA)(run).filter((link) => !ofTestCases.some(({ to }) => to === link.to));
    }
    takingPart(id) {
        const vertex = this.vertices.get(id);
        return vertex?.item.role === 'withdrawn' ? undefined : vertex;
    }
}
function isWithdrawn({ links }, itemOf) {
    return links.some(({ to, via }) => via === 'test case' && itemOf(to)?.role === 'withdrawn');
}
function carries(weakness, isPass) {
    return !isPass || weakness !== 'outdated';
}
function trailsTo(ends) {
    const trails = new Map();
    for (const { vertex, run } of ends)
        if (!trails.has(vertex))
            trails.set(vertex, { vertex, run, end: vertex, height: 0 });
    for (const [lower, next] of trails) {
        const height = next.height + (lower.item.role === 'test case' ? 0 : 1);
        for (const { upper } of lower.up)
            if (!trails.has(upper))
                trails.set(upper, { vertex: upper, next, run: next.run, end: next.end, height });
    }
    return trails;
}
function reachedFrom(starts, isPass, goesOn) {
    const reached = new Set(starts);
    for (const vertex of reached) {
        if (goesOn?.(vertex) === false)
            continue;
        for (const { upper, weakness } of vertex.up)
            if (carries(weakness, isPass))
                reached.add(upper);
    }
    return reached;
}

// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
;// CONCATENATED MODULE: ./src/checks/broken-links.ts






const CURE = 'Correct the ID, or define it. If it belongs to another project, accept this gap.';
function unknownLinksOf(tests, isDefined) {
    const unknownIn = (run) => run.doubt && run.from !== 'source' ? [] : (0,model_runs/* targetsOf */.QR)((0,model_runs/* ownLinks */.uA)(run)).filter((id) => !isDefined(id));
    const naming = tests.all.filter(({ runs }) => runs.some((run) => unknownIn(run).length > 0));
    return naming.flatMap(({ runs }) => {
        const all = (0,model_runs/* worstFirst */.md)(runs).flatMap((run) => unknownIn(run).map((id) => ({ run, id })));
        return [...(0,collections/* groupBy */.$z)(all, ({ id }) => id).values()].flatMap((same) => same.slice(0, 1));
    });
}
function brokenLinksOfTests(unknown, items, nearIds) {
    const withResult = (result) => unknown.filter(({ run }) => run.result === result && !isWithdrawn(run, (id) => items.get(id)));
    return [...withResult('failed'), ...withResult('skipped')].map(({ run, id }) => {
        const nearest = nearIds.nearest(id);
        const hint = nearest ? ` Did you mean ${nearest}?` : '';
        return {
            kind: 'broken-link',
            isCertain: run.result === 'failed' && nearest !== undefined,
            message: `${(0,model_runs/* describeRun */.vZ)(run)} ${run.doubt ? 'has no result' : (0,wording/* describeResult */.dy)(run.result)} and names ${id}, which nothing defines.${hint}`,
            cure: CURE,
        };
    });
}
function brokenLinksOfItems(deadLinks, verdicts, nearIds, workspace) {
    function holdsBack(id) {
        const role = verdicts.itemOf(id)?.role;
        const verdict = verdicts.verdictOf(id);
        return role !== 'withdrawn' && verdict !== 'verified' && (verdict !== 'untested' || role === 'requirement');
    }
    const gaps = deadLinks.flatMap(({ from, to, place, directionIf }) => {
        if (verdicts.itemOf(from)?.isGenerated && !verdicts.idsAbove(from).includes(to))
            return [];
        const mayMatter = holdsBack(from) || verdicts.verdictOf(from) === 'verified';
        const meant = mayMatter ? nearIds.nearest(to, from) : undefined;
        const direction = meant && directionIf(meant);
        if (!meant || !direction)
            return [];
        const [lower, upper] = direction === 'up' ? [from, meant] : [meant, from];
        if (!holdsBack(lower) || verdicts.idsAbove(lower).includes(upper))
            return [];
        if (direction === 'down' && verdicts.verdictOf(upper) !== 'verified')
            return [];
        const message = `${(0,paths/* describePlace */.df)(place, workspace)}: ${from} links to ${to}, which nothing defines. Did you mean ${meant}?`;
        return [{ kind: 'broken-link', isCertain: false, message, cure: CURE }];
    });
    return (0,finding/* withoutRepeats */.jP)(gaps);
}

// EXTERNAL MODULE: ./src/files/walk.ts
var walk = __webpack_require__(3390);
// EXTERNAL MODULE: ./src/sphinx/pages-with-items.ts
var pages_with_items = __webpack_require__(1454);
;// CONCATENATED MODULE: ./src/checks/ids-elsewhere.ts








const MOST_IDS = 50;
function unreadIdFinder(problems) {
    const files = (0,collections/* unique */.Am)(problems.flatMap(({ kind, place }) => (kind === 'unread-source' ? place.file : [])));
    const texts = (0,collections/* lazily */.qy)(() => files.map(pages_with_items/* textIfAny */.Z4));
    return (id) => files.length > 0 && texts().some((text) => (0,pages_with_items/* definesId */.uX)(text, id));
}
function adviceOnMounts(unknown, { workspace, files }) {
    if (unknown.length === 0)
        return [];
    const [ids, read] = [(0,collections/* unique */.Am)(unknown).slice(0, MOST_IDS), new Set(files.map(paths/* pathKey */.Pn))];
    const pages = (0,walk/* someFilesBelow */.RO)(workspace, (file) => /\.(rst|md)$/i.test(file) && !read.has((0,paths/* pathKey */.Pn)(file)), (folder) => !(0,pages_with_items/* isVendored */.Ee)(`${external_node_path_default().basename(folder)}/`));
    const found = pages.flatMap((file) => {
        const page = (0,paths/* relativePath */.iZ)(workspace, file);
        const text = (0,pages_with_items/* textWithItems */.sy)(page, workspace) ?? '';
        return ids.filter((id) => (0,pages_with_items/* definesId */.uX)(text, id)).map((id) => ({ id, folder: (0,pages_with_items/* mountOf */.vI)(page) || '.' }));
    });
    return [...(0,collections/* groupBy */.$z)(found, ({ folder }) => folder)].map(([folder, same]) => ({
        message: `The tests name ${(0,base_text/* someOf */.yU)((0,collections/* unique */.Am)(same.map(({ id }) => id)), 3)}, which pages in ${folder} define, and those are not read.`,
        cure: (0,base_message/* say */.cv) `If the build mounts that folder, add it to ${(0,mention/* option */.u)('docs')}.`,
    }));
}

;// CONCATENATED MODULE: ./src/checks/ignored-relations.ts






function ignoredRelations({ collection }, supports, verdicts) {
    const requirements = new Set(verdicts.items.filter(model_item/* isRequirement */.W).map(({ id }) => id));
    const isTestCase = (id) => verdicts.itemOf(id)?.role === 'test case';
    const hasPassed = (id) => verdicts.runsOn(id).every(({ run }) => (0,test/* statusOf */.c2)(run) === 'passed');
    const unpassed = new Set(verdicts.items.flatMap(({ id, isGenerated }) => (isTestCase(id) && !isGenerated && !hasPassed(id) ? id : [])));
    function mayMatter(source, relation, target) {
        if (requirements.has(target))
            return true;
        return requirements.has(source) ? unpassed.has(target) : isTestCase(target) && supports.includes(relation);
    }
    const flowsTo = (lower, upper) => verdicts.itemOf(lower)?.flows.some(({ to }) => to === upper) ?? false;
    const examples = new Map();
    for (const id of [...requirements, ...unpassed]) {
        collection.getItem(id)?.forEachStatedLink((relation, target) => {
            if (!collection.reverseOf(relation) || !mayMatter(id, relation, target))
                return;
            if (!flowsTo(id, target) && !flowsTo(target, id))
                (0,collections/* append */.BC)(examples, relation, `${id} to ${target}`);
        });
    }
    const inUse = supports.filter((relation) => collection.reverseOf(relation));
    return [...examples].map(([relation, links]) => ({
        kind: 'ignored-relation',
        isCertain: false,
        message: `"${relation}" links ${(0,base_text/* someOf */.yU)(links, 2)}, and carries no evidence.`,
        cure: cureOf(relation, (0,collections/* unique */.Am)(inUse)),
    }));
}
function cureOf(relation, inUse) {
    if (inUse.length > 0 && !inUse.some((name) => /^links(_back)?$/.test(name)))
        return `State "supports: [${inUse.join(', ')}]" in trace-config, and add the relation if it should.`;
    return (0,base_message/* say */.cv) `If it only means "see also", add the line 'ignored-relation "${relation}"' to ${(0,mention/* option */.u)('accept-gaps')}. If it should carry evidence, list it under "supports" in trace-config, with all the others that do.`;
}

// EXTERNAL MODULE: ./src/files/patterns.ts
var files_patterns = __webpack_require__(1668);
;// CONCATENATED MODULE: ./src/checks/missing-pages.ts




const REPORT_FOLDER = /report|result|[jx]unit|(^|\/)tests?$/i;
function missingPages(docs, written, generatedPages) {
    const { folder, documents, workspace } = docs;
    const [inside, outside] = (0,collections/* partition */.jB)(written, (file) => (0,paths/* isInside */.FK)(folder, file));
    const pages = new Set([
        ...documents.map(({ name }) => name),
        ...inside.map((file) => (0,paths/* stemOf */.Vc)((0,paths/* relativePath */.iZ)(folder, file))),
    ]);
    const movedPages = [
        ...outside.map((file) => (0,paths/* stemOf */.Vc)((0,paths/* relativePath */.iZ)(workspace, file))),
        ...[...pages].filter((name) => name.startsWith('../')),
    ];
    const movedNames = new Set(movedPages.map((name) => external_node_path_default().posix.basename(name)));
    const movedFolders = new Set(movedPages.flatMap((name) => name.split('/').slice(0, -1)));
    const isSettled = (0,files_patterns/* globMatcher */.f)(generatedPages.flatMap((pattern) => [pattern, withoutSuffix(pattern, docs)]));
    const isUnread = (name) => [...docs.config.sourceSuffixes, '.ipynb'].some((suffix) => (0,paths/* statIfAny */.k)(external_node_path_default().join(folder, name + suffix)));
    function hasPage({ name: written, isPattern }) {
        const name = withoutSuffix(written, docs);
        const [parent, last] = [external_node_path_default().posix.dirname(name), external_node_path_default().posix.basename(name)];
        if (pages.has(name) || isSettled(name) || isSettled((0,paths/* relativePath */.iZ)(workspace, external_node_path_default().join(folder, name))))
            return true;
        const isOfReports = REPORT_FOLDER.test(parent) || movedFolders.has(external_node_path_default().posix.basename(parent));
        if (!isPattern)
            return (movedNames.has(last) && (last !== 'index' || isOfReports)) || isUnread(name);
        const matchesLast = (0,files_patterns/* matcherFor */.s)([last]);
        const fitsFolder = /\w/.test(last) || parent === '.' || isOfReports;
        return [...pages].some((0,files_patterns/* matcherFor */.s)([name])) || (fitsFolder && [...movedNames].some(matchesLast));
    }
    return documents
        .flatMap(({ toctreeEntries }) => toctreeEntries)
        .filter((entry) => !hasPage(entry))
        .map(({ name, isPattern, place }) => ({
        kind: 'missing-page',
        isCertain: false,
        message: `${(0,paths/* describePlace */.df)(place, workspace)}: the toctree names ${name}, and there is no such page.`,
        cure: !isPattern && name.includes('*')
            ? 'Give the toctree the option :glob:.'
            : 'Generate it before this step, or list it under "generated-pages" in trace-config if it holds no items.',
    }));
}
function withoutSuffix(name, { config }) {
    const suffix = config.sourceSuffixes.find((candidate) => name.endsWith(candidate));
    return suffix ? name.slice(0, -suffix.length) : name;
}

// EXTERNAL MODULE: ./src/base/nearest.ts
var nearest = __webpack_require__(8859);
;// CONCATENATED MODULE: ./src/checks/near-ids.ts


const MAX_COMPARISONS = 2_000_000;
const PREFIX_END = /(?<=[^\p{L}\p{N}])|(?<=\p{L})(?=\p{N})/gu;
function nearIdsAmong(items, unknown, isUnread) {
    const mayBeMeant = ({ definition, role, isGenerated }) => definition !== undefined && role !== 'withdrawn' && !isGenerated;
    return new NearIds([...items.values()].filter(mayBeMeant).map(({ id }) => id), unknown, isUnread);
}
class NearIds {
    isUnread;
    knownByNumbers;
    foreignPrefixes;
    answers = new Map();
    comparisons = 0;
    constructor(known, unknown, isUnread) {
        this.isUnread = isUnread;
        this.knownByNumbers = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(known, numbersIn));
        this.foreignPrefixes = (0,collections/* lazily */.qy)(() => foreignPrefixesOf((0,collections/* unique */.Am)(unknown), known));
    }
    nearest(id, namedBy) {
        if (!this.answers.has(id))
            this.answers.set(id, this.search(id));
        const nearest = this.answers.get(id);
        return nearest !== undefined && nearest === namedBy ? this.search(id, namedBy) : nearest;
    }
    search(id, except) {
        if (this.comparisons > MAX_COMPARISONS || this.isUnread(id))
            return undefined;
        const candidates = this.knownByNumbers().get(numbersIn(id));
        if (!candidates || prefixesOf(id).some((prefix) => this.foreignPrefixes().has(prefix)))
            return undefined;
        this.comparisons += candidates.length;
        return (0,nearest/* nearestName */.q)(id, candidates.filter((other) => other !== except && other !== id));
    }
}
function foreignPrefixesOf(unknown, known) {
    const uses = (0,collections/* groupBy */.$z)(unknown.flatMap(prefixesOf), (prefix) => prefix);
    const shared = new Set([...uses].flatMap(([prefix, { length }]) => (length > 1 ? prefix : [])));
    for (const prefix of shared.size > 0 ? known.flatMap(prefixesOf) : [])
        shared.delete(prefix);
    return shared;
}
function prefixesOf(id) {
    return [...id.matchAll(PREFIX_END)].map(({ index }) => id.slice(0, index));
}
function numbersIn(id) {
    return id.match(/[1-9]\d*|0(?!\d)/g)?.join(' ') ?? '';
}

// EXTERNAL MODULE: ./src/stored/generated-items.ts
var generated_items = __webpack_require__(315);
// EXTERNAL MODULE: ./src/stored/marks.ts
var marks = __webpack_require__(3957);
;// CONCATENATED MODULE: ./src/checks/problem-list.ts








const DEFINE_THE_TEST_CASE = (0,base_message/* say */.cv) `Define the test case, or set ${(0,mention/* option */.u)('define-tests')}.`;
function listProblems({ problems, model, generatedIds }, unknown, nearIds, tests) {
    const isTold = ({ run, id }) => run.from === 'review' || (!generatedIds.has(run.caseId) && model.verifies(run.caseId, id));
    const ofTests = unknown.filter((link) => !isTold(link));
    const all = [...problems, ...onceForEachLink(ofTests).map(problemOfUnknownLink), ...outdatedLinks(tests)];
    all.sort((left, right) => (0,base_text/* compareText */.n6)(left.place.file, right.place.file) || left.place.line - right.place.line);
    return all.map((problem) => withItsCure(problem, model, nearIds));
}
function problemOfUnknownLink({ run, id }) {
    const name = (0,wording/* nameWithOwner */.nF)(run.test.owner, run.test.name);
    const message = `The test ${name} says that it verifies ${id}, which is not defined.`;
    return { kind: 'undefined-item', item: id, message, place: placeOfLink({ run, id }) };
}
function outdatedLinks(tests) {
    const isOutdated = ({ weakness, condition }) => weakness === 'outdated' && condition !== undefined;
    const runs = tests.all.flatMap((test) => test.runs.filter(({ links }) => links.some(isOutdated)));
    const outdated = runs.flatMap((run) => run.links.filter(isOutdated).map((link) => ({ run, id: link.to })));
    return onceForEachLink(outdated).map((stated) => ({
        kind: 'outdated-link',
        item: stated.id,
        message: `The test ${(0,wording/* nameWithOwner */.nF)(stated.run.test.owner, stated.run.test.name)} verifies ${stated.id} only if ${linkOf(stated)?.condition}, which is not so, or more than we can judge.`,
        cure: 'Check that the link still holds, and update its condition.',
        place: placeOfLink(stated),
    }));
}
function onceForEachLink(all) {
    const byLink = (0,collections/* groupBy */.$z)(all, (stated) => (linkOf(stated)?.place ? linkOf(stated) : stated));
    return [...byLink.values()].flatMap((same) => same.slice(0, 1));
}
function linkOf({ run, id }) {
    return run.links.find(({ to }) => to === id);
}
function placeOfLink(stated) {
    return linkOf(stated)?.place ?? stated.run.recordedAt ?? { file: '', line: 1 };
}
function withItsCure(problem, model, nearIds) {
    const { kind, item, namedBy = '' } = problem;
    if (kind === 'duplicate-item' && item.startsWith(marks/* REPORT_PREFIX */.O4))
        return { ...problem, cure: (0,base_message/* joinSentences */.DP)([problem.cure, 'If one of them is an outdated report, delete it.']) };
    if (kind !== 'undefined-item')
        return problem;
    const naming = model.collection.getItem(namedBy)?.definition;
    const isMissingTestCase = problem.isMissingTestCase ?? (naming !== undefined && (0,generated_items/* isGeneratedReport */.qu)(namedBy, naming));
    const nearest = nearIds.nearest(item, namedBy);
    const cure = isMissingTestCase ? DEFINE_THE_TEST_CASE : 'Define it, or correct the ID.';
    return { ...problem, isMissingTestCase, nearest, cure: nearest ? (0,base_message/* say */.cv) `Did you mean ${nearest}? ${cure}` : cure };
}
function unreadSources(problems, workspace) {
    return problems
        .filter(({ kind, losesItem }) => kind === 'unread-source' || losesItem)
        .map(({ place, message, cure }) => ({
        kind: 'unread-source',
        isCertain: true,
        message: (0,base_message/* say */.cv) `${(0,paths/* describePlace */.df)(place, workspace)}: ${message}`,
        cure,
    }));
}

// EXTERNAL MODULE: ./src/link/parameters.ts
var parameters = __webpack_require__(2254);
;// CONCATENATED MODULE: ./src/checks/test-cases.ts





function sharedTestCases(verdicts) {
    return verdicts.items.flatMap(({ id, role, definition, isGenerated }) => {
        const linked = verdicts.runsOn(id);
        if (role !== 'test case' || !definition || isGenerated || linked.length < 2)
            return [];
        const byChance = linked.map(({ run }) => run).filter((run) => !run.doubt && !(0,model_runs/* isNameless */.T)(run) && !names(run, id));
        const tests = (0,collections/* unique */.Am)(byChance.map(nameWithoutParameters)).sort();
        if (tests.length < 2)
            return [];
        const message = `The tests ${(0,base_text/* someOf */.yU)(tests, 3)} all report on ${id}.`;
        const cure = 'Give each its own test case, with the class in its ID, or have each name this one in a link property.';
        return [{ kind: 'shared-test-case', isCertain: false, message, cure }];
    });
}
function names(run, id) {
    const isFound = run.links.some(({ to, via }) => to === id && via === 'test case');
    return !isFound || (0,parameters/* withoutParameters */.n)((0,model_runs/* subjectOf */.et)(run).name) === id;
}
function nameWithoutParameters(run) {
    const { owner, name } = (0,model_runs/* subjectOf */.et)(run);
    return (0,wording/* nameWithOwner */.nF)((0,parameters/* classWithoutParameters */.v)(owner), (0,parameters/* withoutParameters */.n)(name));
}

// EXTERNAL MODULE: ./src/sphinx/source-folder.ts + 1 modules
var source_folder = __webpack_require__(24);
;// CONCATENATED MODULE: ./src/checks/toctree-advice.ts






function adviceOnToctrees(docs, outputs) {
    const { folder, documents, values, workspace } = docs;
    const rootName = values.peek('root_doc') ?? values.peek('master_doc') ?? 'index';
    const root = documents.find(({ name }) => name === rootName);
    if (!root || !docs.isFolder || docs.config.mayUseJinja || values.loads('sphinx_external_toc'))
        return [];
    const [patterns, named] = (0,collections/* partition */.jB)(documents.flatMap(({ toctreeEntries }) => toctreeEntries), ({ isPattern, name }) => isPattern || name.includes('*'));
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
    const start = root.name.includes('/') ? '/' : '';
    const entries = (0,collections/* unique */.Am)(loose.map((name) => start + (name.includes('/') ? `${external_node_path_default().posix.dirname(name)}/*` : name)));
    const isMarkdown = docs.config.markdownSuffixes.some((suffix) => root.file.endsWith(suffix));
    const lines = isMarkdown
        ? ['```{toctree}', ':glob:', '', ...entries, '```']
        : ['.. toctree::', '    :glob:', '', ...entries.map((entry) => `    ${entry}`)];
    const message = `No toctree holds ${(0,base_text/* someOf */.yU)(loose, 3)}. Add to ${(0,paths/* relativePath */.iZ)(workspace, root.file)}:`;
    return [{ message, toPaste: ['', ...lines].join('\n') }];
}

// EXTERNAL MODULE: ./src/dialects/handwritten.ts
var handwritten = __webpack_require__(4463);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/files/json.ts
var files_json = __webpack_require__(8873);
// EXTERNAL MODULE: ./src/sphinx/document-reader.ts + 8 modules
var document_reader = __webpack_require__(1826);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(7306);
// EXTERNAL MODULE: ./src/sphinx/code/comment-blocks.ts
var comment_blocks = __webpack_require__(2242);
;// CONCATENATED MODULE: ./src/sphinx/code/code-files.ts













const SOURCE_FILE = /\.(pyi?|[ch](c|h|pp|xx|\+\+)?|inl|ipp|tpp|ino|cu|dox|java|cs|m|mm)$/i;
const COMPUTED_DOCSTRING = 'This code may put items into docstrings, which only a build sees.';
const CURE_OF_COMPUTED = (0,base_message/* say */.cv) `Give ${(0,mention/* option */.u)('docs')} the JSON export of a build, or leave the file out of "code-comments" in trace-config.`;
const READS_CODE = ['sphinx.ext.autodoc', 'sphinx.ext.autosummary', 'autoapi.extension', 'breathe', 'exhale'];
function readCodeFiles(pages, values, setting, read, testFiles) {
    const { workspace, grammar } = setting;
    const shown = (file) => (0,paths/* relativePath */.iZ)(workspace, file);
    const testKeys = new Set(testFiles.map(paths/* pathKey */.Pn));
    function documentOf(file) {
        const document = (0,sphinx_document/* emptyDocument */.vM)(shown(file), file);
        (0,document_reader/* readComments */.TK)(document, { ...setting, textOf: (wanted) => read(wanted) }, (text) => {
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
        const matched = patterns.map((pattern) => {
            const matches = (0,files_patterns/* globMatcher */.f)([pattern]);
            const found = files.filter((file) => matches(shown(file)) && (SOURCE_FILE.test(file) || /\.\w+$/.test(pattern)));
            if (found.length === 0)
                throw values.refusal('code-comments', `patterns that match source files, from the workspace: "${pattern}" matches none`);
            return found;
        });
        return [...(0,collections/* unique */.Am)(matched.flat()).map(documentOf), ...ofTests(matched.flat())];
    }
    if (!pages.some(({ readsCode }) => readsCode) && !READS_CODE.some((name) => values.loads(name)))
        return ofTests([]);
    const documents = repositoryFiles(workspace)
        .filter((file) => SOURCE_FILE.test(file) && !testKeys.has((0,paths/* pathKey */.Pn)(file)))
        .map(documentOf);
    const holders = documents.flatMap(({ entries }) => entries.slice(0, 1));
    const computed = documents.flatMap(({ problems }) => problems.filter(({ message }) => message === COMPUTED_DOCSTRING));
    const shell = (0,sphinx_document/* emptyDocument */.vM)('code-comments', workspace);
    const [first] = holders;
    if (!first)
        return [...ofTests([]), ...(computed.length > 0 ? [{ ...shell, problems: computed }] : [])];
    const files = (0,base_text/* someOf */.yU)(holders.map(({ place }) => shown(place.file)), 3);
    const message = `The comments of ${files} hold items, which are not read.`;
    const cure = 'List such files under "code-comments" in trace-config, or give it [] if the docs show none of them.';
    return [...ofTests([]), { ...shell, problems: [(0,finding/* unreadSource */.V1)(first.place, message, cure), ...computed] }];
}
function computedDocstrings(file, text, blocks, grammar) {
    const isRead = (line) => blocks.some(({ firstLine, lines }) => line >= firstLine && line < firstLine + lines.length);
    const index = text.split(/\r\n?|\n/).findIndex((line, row) => grammar.mayHoldItems(line) && !isRead(row + 1));
    return index < 0 ? [] : [(0,finding/* unreadSource */.V1)({ file, line: index + 1 }, COMPUTED_DOCSTRING, CURE_OF_COMPUTED)];
}
function repositoryFiles(workspace) {
    const isForeign = (file) => walk/* FOREIGN_FOLDER */.kH.test(external_node_path_default().basename(file)) || !(0,paths/* isInside */.FK)((0,paths/* realPath */.Ye)(workspace), (0,paths/* realPath */.Ye)(file));
    try {
        return (0,walk/* filesBelow */.DR)(workspace, isForeign).sort(base_text/* compareText */.n6);
    }
    catch (error) {
        throw new errors/* UnreadDocsError */.nT(`The workspace cannot be searched for source files: ${(0,errors/* systemCause */.zE)(error)}.`, 'Check its permissions.');
    }
}

// EXTERNAL MODULE: ./src/sphinx/limits.ts
var limits = __webpack_require__(6316);
// EXTERNAL MODULE: ./src/sphinx/conf/python-literals.ts
var python_literals = __webpack_require__(5348);
;// CONCATENATED MODULE: ./src/sphinx/conf/added-directives.ts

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
            const body = node.getChild('Body');
            const isPlain = !/\b(def|option_spec)\b/.test(body
                ? (0,python_literals/* childrenOf */.LU)(body)
                    .filter((child) => !/^(Comment|ExpressionStatement)$/.test(child.name))
                    .map(textOf)
                    .join('\n')
                : '');
            classes.set(textOf(node.getChild('VariableName')), { base, isPlain });
        },
    });
    return calls.map(([, name = '', own = '']) => {
        const names = new Set([own]);
        for (const className of names)
            names.add(classes.get(className)?.base ?? className);
        return {
            name,
            ancestry: [...names].map((className) => ({ className, isPlain: classes.get(className)?.isPlain ?? true })),
        };
    });
}

// EXTERNAL MODULE: ./src/sphinx/conf/python-tree.ts
var python_tree = __webpack_require__(2932);
;// CONCATENATED MODULE: ./src/sphinx/conf/conf-py.ts




const MUTATION = /\.(append|extend|insert|update|setdefault|remove|pop|clear|add)$/;
function readConfPy(source) {
    const tree = (0,python_tree/* parsePython */.w)(source);
    const conf = {
        values: new Map(),
        obstacles: [],
        addedDirectives: addedDirectivesIn(tree, source),
        setUpExtensions: [...source.matchAll(/^[^#\n]*\.setup_extension\(\s*(?:["']([\w.]+))?/gm)].map(([, name = '']) => name),
        tags: new Set(),
        hooksSources: /\.connect\(\s*["']source-read["']/.test(source),
    };
    const lineAt = (0,base_text/* lineFinder */.ze)(source);
    const lineOf = (node) => lineAt(node.from);
    const literals = new python_literals/* Literals */.xC(source, (name) => {
        const known = conf.values.get(name);
        return known && !known.isDoubtful ? known.value : python_literals/* COMPUTED */.g0;
    });
    function change(name, addition, node) {
        const { value = python_literals/* COMPUTED */.g0, isDoubtful = false } = conf.values.get(name) ?? {};
        conf.values.set(name, { value: (0,python_literals/* sum */.cz)(value, addition), line: lineOf(node), isDoubtful });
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
                    conf.values.set(literals.textOf(target), { value, line: lineOf(target), isDoubtful: false });
                return true;
            }
            const key = accessor?.name === 'Subscript' ? literals.evaluate((0,python_literals/* childrenOf */.LU)(accessor)[1]) : literals.evaluate(member);
            if (owner?.name !== 'VariableName' || accessor?.name === '.' || typeof key !== 'string')
                return false;
            change(literals.textOf(owner), { [key]: value }, statement);
            return true;
        }
        if (statement.name === 'UpdateStatement' &&
            first?.name === 'VariableName' &&
            /^[+|]=$/.test(literals.textOf(operator))) {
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
        change(name, method === 'update' ? literals.mapping(argumentList) : method === 'append' ? [argument] : argument, call);
        return true;
    }
    function doubt(node) {
        const text = literals.textOf(node);
        if (node.name === 'ImportStatement' && text.endsWith('*')) {
            conf.obstacles.push({ line: lineOf(node), cause: 'it imports all names of another module' });
        }
        else if (node.name === 'CallExpression' && /^(exec\(|globals\(\)|locals\(\))/.test(text)) {
            conf.obstacles.push({ line: lineOf(node), cause: 'it sets names with code' });
        }
        if (node.name === 'CallExpression' && /^tags\.(remove|discard|clear)\b/.test(text))
            conf.tags.clear();
        for (const name of literals
            .textOf(changedBy(node, literals))
            .split(/=(?![^[]*\])/)[0]
            ?.match(/\w+/g) ?? []) {
            conf.values.set(name, { value: conf.values.get(name)?.value ?? python_literals/* COMPUTED */.g0, line: lineOf(node), isDoubtful: true });
        }
        (0,python_literals/* childrenOf */.LU)(node).forEach(doubt);
    }
    let firstError;
    tree.iterate({ enter: (node) => void (firstError ??= node.type.isError ? lineOf(node) : undefined) });
    if (firstError !== undefined)
        conf.obstacles.push({ line: firstError, cause: 'this is not Python that we can parse' });
    for (const statement of (0,python_literals/* childrenOf */.LU)(tree.topNode)) {
        for (const single of statement.name === 'StatementGroup' ? (0,python_literals/* childrenOf */.LU)(statement) : [statement]) {
            if (!follow(single))
                doubt(single);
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

// EXTERNAL MODULE: ./src/sphinx/conf/rule-keys.ts
var rule_keys = __webpack_require__(2856);
;// CONCATENATED MODULE: ./src/sphinx/conf/config-values.ts










const OWN_NAMES = Object.keys(rule_keys/* OWN_KEYS */.MH);
const config_values_CURE = (0,base_message/* say */.cv) `State it in ${(0,mention/* option */.u)('trace-config')}, or give ${(0,mention/* option */.u)('docs')} the JSON export of a Sphinx build.`;
class ConfigValues {
    warnings = [];
    conf = readConfPy('');
    overrides = new Map();
    asked = new Set();
    confName;
    constructor({ confFile, traceConfig, stated, workspace }) {
        this.confName = confFile ? (0,paths/* relativePath */.iZ)(workspace, confFile) : '';
        for (const entry of stated) {
            this.overrides.set(entry.key, entry);
            if ((0,rule_keys/* isRuleKey */.SB)(entry.key))
                continue;
            const meant = (0,nearest/* nearestName */.q)(entry.key, [
                ...rule_keys/* RULE_NAMES */.iU,
                ...rule_keys/* SETTING_PREFIXES */.Su.map((prefix) => prefix + entry.key.replace(/^[^_]*_?/, '')),
            ]);
            throw new errors/* UserError */.yo(`${this.placeOf(entry.key)}: the key "${entry.key}" is unknown. ${meant ? `Did you mean ${meant}? ` : ''}Use a conf.py name, or ${OWN_NAMES.join(', ')}.`);
        }
        try {
            if (confFile)
                this.conf = readConfPy((0,limits/* readBounded */.CB)(confFile, limits/* MAX_SETTINGS_MEGABYTES */.rv));
        }
        catch (error) {
            if (error instanceof errors/* ContentError */.yg)
                throw new errors/* UnreadDocsError */.nT((0,base_message/* say */.cv) `${error.located(this.confName)}.`, (0,base_message/* say */.cv) `Simplify it, or give ${(0,mention/* option */.u)('docs')} the JSON export of a Sphinx build.`);
            const cause = (0,errors/* systemCause */.zE)(error);
            if (!traceConfig && stated.every(({ key }) => OWN_NAMES.includes(key)))
                this.warn((0,base_message/* say */.cv) `${this.confName} cannot be read: ${cause}. Give ${(0,mention/* option */.u)('conf')} the folder of conf.py, or state the settings in ${(0,mention/* option */.u)('trace-config')}.`);
        }
        for (const key of OWN_NAMES)
            this.conf.values.delete(key);
        for (const { line, cause } of this.conf.obstacles) {
            this.warn((0,base_message/* say */.cv) `${this.confName}:${line}: ${cause}, so a setting may be missed. ${config_values_CURE}`);
        }
    }
    warn(message) {
        this.warnings.push({ message });
    }
    overlay(shownFile, settings) {
        for (const [name, value] of settings)
            this.conf.values.set(name, { value, file: shownFile, line: 1, isDoubtful: false });
    }
    statedRules() {
        return [...this.overrides.values()].flatMap(({ key, value }) => OWN_NAMES.includes(key) ? [[key, JSON.stringify(value)]] : []);
    }
    nearMisses() {
        return [...this.overrides.keys()].flatMap((key) => {
            const meant = this.asked.has(key) ? undefined : (0,nearest/* nearestName */.q)(key, this.asked, 2);
            return meant ? { message: `${this.placeOf(key)}: the key "${key}" has no effect. Did you mean ${meant}?` } : [];
        });
    }
    loads(extension) {
        return [this.peek('extensions')].flat().includes(extension) || this.conf.setUpExtensions.includes(extension);
    }
    loadsAtMost(extensions) {
        const loaded = [...(0,collections/* asList */.DD)(this.peek('extensions')), ...this.conf.setUpExtensions].map(String);
        const isHarmless = (name) => /^(sphinx\.|myst_parser$)/.test(name) || extensions.includes(name);
        return (this.conf.values.size > 0 &&
            !this.overrides.has('extensions') &&
            this.isCertain('extensions') &&
            loaded.every(isHarmless));
    }
    isCertain(name) {
        const known = this.conf.values.get(name);
        if (this.overrides.has(name))
            return true;
        return known ? !known.isDoubtful && !(0,python_literals/* holdsComputed */.YW)(known.value) : this.conf.obstacles.length === 0;
    }
    peek(name) {
        this.asked.add(name);
        const value = (this.overrides.get(name) ?? this.conf.values.get(name))?.value;
        return value === python_literals/* COMPUTED */.g0 || value === null ? undefined : value;
    }
    get(name) {
        if (!this.isCertain(name) && this.conf.values.has(name)) {
            this.warn((0,base_message/* say */.cv) `${this.placeOf(name)}: ${name} is computed, and conf.py is never run, so only its literal parts count. ${config_values_CURE}`);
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
        const textOf = (entry, key) => {
            if (entry === python_literals/* COMPUTED */.g0)
                return undefined;
            if (typeof entry === 'object' && entry !== null)
                throw this.refusal(name, 'a mapping to strings', key);
            return String(entry ?? '');
        };
        return new Map(Object.entries(value).flatMap(([key, entry]) => (key ? [[key, textOf(entry, key)]] : [])));
    }
    warnOfCallback(name) {
        this.asked.add(name);
        const known = this.conf.values.get(name);
        if (!known || known.value === null || this.overrides.has(name))
            return;
        this.warn((0,base_message/* say */.cv) `${this.placeOf(name)}: the callback ${name} may change items, and is not run. Give ${(0,mention/* option */.u)('docs')} the JSON export of a Sphinx build, or set it to null in ${(0,mention/* option */.u)('trace-config')} if it changes no link.`);
    }
    placeOf(name, ...keys) {
        const [override, known] = [this.overrides.get(name), this.conf.values.get(name)];
        return override
            ? `${override.file}:${override.lineAt(...keys) ?? 1}`
            : `${known?.file ?? this.confName}:${known?.line ?? 1}`;
    }
    refusal(name, expected, ...keys) {
        return new errors/* UserError */.yo(`${this.placeOf(name, ...keys)}: ${name} has a wrong value. Give ${expected}.`);
    }
}

;// CONCATENATED MODULE: ./src/sphinx/conf/source-settings.ts

const EAGER_ONLY = 'sphinx_selective_exclude.eager_only';
const HTML_TAGS = ['html', 'format_html', 'builder_html'];
const OTHER_BUILDER_TAG = /^(format_|builder_|(latex|text|man|epub|texinfo|xml|gettext)$)/;
function readSourceSettings(values, isOpaque, ignoresOnly) {
    const loadsMyst = values.loads('myst_parser') || values.loads('myst_nb');
    const suffixes = readSuffixes(values);
    const markdownSuffixes = [
        '.md',
        '.markdown',
        ...[...suffixes].flatMap(([suffix, type = '']) => (/myst|markdown/.test(type) ? suffix : [])),
    ];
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

;// CONCATENATED MODULE: ./src/sphinx/grammar.ts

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

// EXTERNAL MODULE: ./src/dialects/dialect.ts
var dialect = __webpack_require__(5081);
// EXTERNAL MODULE: ./src/dialects/export-file.ts
var export_file = __webpack_require__(1908);
// EXTERNAL MODULE: ./src/dialects/extensions.ts + 3 modules
var dialects_extensions = __webpack_require__(9984);
;// CONCATENATED MODULE: ./src/dialects/items-in-code.ts

async function withItemsInCode(documents, dialects, testFiles) {
    let all = documents;
    for (const dialect of dialects)
        all = (await dialect.readCode?.(all, testFiles)) ?? all;
    return all;
}
function besideExport(inCode, exported) {
    const ids = new Set((0,sphinx_document/* acceptedEntries */.u6)(exported).map(({ id }) => id));
    return inCode
        .map((document) => ({ ...document, entries: document.entries.filter(({ id }) => !ids.has(id)) }))
        .filter(({ entries }) => entries.length > 0);
}
function itemsInCodeOf(documents) {
    const entries = (0,sphinx_document/* acceptedEntries */.u6)(documents).filter(({ id, isInCode }) => isInCode && id);
    const byPlace = new Map(entries.map(({ id, place }) => [`${id} ${place.line} ${place.file}`, { id, place }]));
    return [...byPlace.values()];
}

;// CONCATENATED MODULE: ./src/dialects/read-docs.ts




















async function readDocs(settings, generated, snippets, testFiles, host) {
    const [{ workspace }, { traceConfig }] = [host, settings];
    const [place = '', ...mounted] = [settings.docs, ...settings.moreDocs].map((name) => external_node_path_default().resolve(workspace, name));
    const shownPath = (0,paths/* relativePath */.iZ)(workspace, place);
    const stats = (0,paths/* statIfAny */.k)(place);
    if (!stats)
        throw new errors/* UserError */.yo((0,base_message/* say */.cv) `${shownPath} does not exist. Give ${(0,mention/* option */.u)('docs')} the Sphinx source folder, or a JSON export.`);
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
    const values = new ConfigValues({
        confFile,
        traceConfig,
        stated: [...settings.rules, ...(await rulesOfFile(traceConfig, workspace))],
        workspace,
    });
    const named = dialects_extensions/* EXTENSIONS */.Z.filter(({ name }) => values.loads(name));
    const isOpaque = named.length === 0 || !values.isCertain('extensions');
    const loaded = isOpaque ? dialects_extensions/* EXTENSIONS */.Z : named;
    const dialects = await openDialects(loaded, { values, folder, confFolder, read, workspace, shownPath });
    const exported = isFolder ? undefined : readExport(place, shownPath, dialects, read);
    const grammar = grammarOf(dialects.map((dialect) => dialect.syntax()), loaded.flatMap(({ itemDirectives }) => itemDirectives), values.conf.addedDirectives);
    const setting = { folder, workspace, config: readSourceSettings(values, isOpaque, grammar.ignoresOnly), grammar };
    const known = { ...setting, shownPath, isFolder, values, dialects, files };
    const contentFiles = contentDocuments(snippets, setting);
    const settled = (found) => dialects.reduce((all, dialect) => dialect.settle?.(all, grammar) ?? all, found);
    if (exported) {
        const ofTests = testFiles.length > 0 ? readCodeFiles([], values, setting, readUnlisted, testFiles) : [];
        const inCode = await withItemsInCode(ofTests, dialects, testFiles);
        const added = besideExport(inCode, exported);
        const documents = [...(added.length > 0 ? settled([...exported, ...added]) : exported), ...contentFiles];
        return { ...known, documents, includers: new Map(), itemsInCode: itemsInCodeOf([...inCode, ...documents]) };
    }
    const { documents: pages, includers } = await (0,source_folder/* readSourceFolders */.bX)([folder, ...mounted], setting, generated, read, host);
    const found = [
        ...pages,
        ...readCodeFiles(pages, values, setting, values.peek('code-comments') ? read : readUnlisted, testFiles),
        ...contentFiles,
        settingsDocument(confFolder, values, grammar),
    ];
    const all = await withItemsInCode(found, dialects, testFiles);
    const documents = settled(all);
    return { ...known, documents, includers, itemsInCode: itemsInCodeOf([...all, ...documents]) };
}
async function rulesOfFile(traceConfig, workspace) {
    if (!traceConfig)
        return [];
    const file = external_node_path_default().resolve(workspace, traceConfig);
    const pairs = (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(796)]).then(__webpack_require__.bind(__webpack_require__, 3796))).readYamlFile(file, workspace);
    return pairs.map((pair) => ({ ...pair, file: (0,paths/* relativePath */.iZ)(workspace, file) }));
}
function confFolderAt(place, workspace) {
    const folder = external_node_path_default().basename(place) === 'conf.py' ? external_node_path_default().dirname(place) : place;
    if ((0,paths/* statIfAny */.k)(external_node_path_default().join(folder, 'conf.py')))
        return folder;
    throw new errors/* UserError */.yo((0,base_message/* say */.cv) `${(0,paths/* relativePath */.iZ)(workspace, folder)} holds no conf.py. Give ${(0,mention/* option */.u)('conf')} the folder that "sphinx-build -c" gets.`);
}
function readExport(file, shown, dialects, read) {
    let json;
    try {
        json = (0,files_json/* parseJson */.q)(read(file));
    }
    catch (error) {
        throw (0,export_file/* exportRefusal */.p)(shown, `cannot be read: ${(0,errors/* causeOf */.rl)(error)}`);
    }
    const documents = (0,collections/* firstAnswer */.NB)(dialects, (dialect) => dialect.readExport?.(file, json));
    if (!documents)
        throw (0,export_file/* exportRefusal */.p)(shown, 'is not a list of items, and no needs.json');
    return documents;
}
function contentDocuments(snippets, setting) {
    return [...(0,collections/* groupBy */.$z)(snippets, ({ place }) => place.file)].map(([file, ofFile]) => {
        const document = (0,sphinx_document/* emptyDocument */.vM)((0,paths/* relativePath */.iZ)(setting.workspace, file), file);
        for (const { text, place } of ofFile)
            (0,document_reader/* readSnippet */.gg)(document, setting, text, place.line);
        return { ...document, toctreeEntries: [], isContentFile: true };
    });
}
function settingsDocument(confFolder, values, grammar) {
    const file = external_node_path_default().join(confFolder, 'conf.py');
    const problems = ['rst_prolog', 'rst_epilog', 'myst_substitutions']
        .filter((name) => grammar.mayHoldItems(JSON.stringify(values.peek(name) ?? '')))
        .map((name) => (0,finding/* unreadSource */.V1)({ file, line: values.conf.values.get(name)?.line ?? 1 }, `The items in ${name} are not read.`, 'Move them to a page.'));
    return { ...(0,sphinx_document/* emptyDocument */.vM)('conf.py', file), problems };
}
function declarationIn({ dialects }, entry) {
    return (0,collections/* firstAnswer */.NB)(dialects, (dialect) => dialect.declarationOf(entry));
}
function adviceOnExtensions({ values, documents, dialects, isFolder, shownPath }) {
    if (!isFolder || !values.loadsAtMost([]) || values.conf.addedDirectives.length > 0)
        return [];
    const lacking = dialects_extensions/* EXTENSIONS */.Z.filter((_, index) => documents.some(({ entries }) => entries.some((entry) => dialects[index]?.declarationOf(entry)))).map(({ name }) => `"${name}"`);
    const line = `extensions = [${[...(values.peek('extensions') ? ['*extensions'] : []), ...lacking].join(', ')}]`;
    return (0,dialect/* adviceToAdd */.R)(lacking.length > 0 ? [line] : [], shownPath);
}
async function openDialects(loaded, project) {
    const dialects = [];
    for (const extension of dialects_extensions/* EXTENSIONS */.Z) {
        const isLoaded = loaded.includes(extension);
        dialects.push(await extension.open({ ...project, isLoaded, isAlone: isLoaded && loaded.length === 1 }));
    }
    return dialects;
}
function requireItems(docs, documents) {
    if (documents.some(({ entries }) => entries.some((entry) => declarationIn(docs, entry))))
        return;
    const extensions = (0,base_text/* listed */.KE)(dialects_extensions/* EXTENSIONS */.Z.map(({ name }) => name), 'or');
    const finding = `${docs.shownPath} holds no item of ${extensions}.`;
    const [problem] = documents.flatMap(({ problems }) => problems);
    if (problem)
        throw new errors/* UnreadDocsError */.nT((0,base_message/* say */.cv) `${finding} ${problem.message}`, problem.cure);
    throw new errors/* UserError */.yo((0,base_message/* say */.cv) `${finding} Check ${(0,mention/* option */.u)('docs')}, and exclude_patterns in conf.py.`);
}

;// CONCATENATED MODULE: ./src/judge/shortfalls.ts



function itemsAbove(graph, isWanted) {
    const starts = [...graph.vertices.values()].filter(({ linkedRuns }) => linkedRuns.some(({ run, weakness }) => carries(weakness, true) && isWanted(run)));
    return reachedFrom(starts, true);
}
function findShortfalls(graph, tested, requiredTests) {
    const requiredTypes = (0,collections/* unique */.Am)(requiredTests.flatMap(({ types }) => types));
    const withType = new Map(requiredTypes.map((type) => [type, itemsAbove(graph, ({ level }) => level === type)]));
    function shortfallOf(vertex) {
        if (!tested.has(vertex))
            return 'is untested';
        const rules = (0,model_item/* isRequirement */.W)(vertex.item) ? requiredTests.filter(({ id }) => id.test(vertex.item.id)) : [];
        const lacking = rules.flatMap(({ types }) => types).filter((type) => !withType.get(type)?.has(vertex));
        if (lacking.length > 0)
            return `has no ${(0,collections/* unique */.Am)(lacking).join(' and no ')} test (required-tests)`;
        return isVerifiedInFull(vertex, tested) ? undefined : 'is verified only in part';
    }
    const shortfalls = new Map();
    for (const vertex of graph.vertices.values()) {
        const shortfall = ((0,model_item/* isRequirement */.W)(vertex.item) || vertex.item.role === 'test case') && shortfallOf(vertex);
        if (shortfall)
            shortfalls.set(vertex, shortfall);
    }
    return shortfalls;
}
function isVerifiedInFull({ down, linkedRuns }, tested) {
    const isTested = ({ lower }) => tested.has(lower);
    if (linkedRuns.some(({ weakness }) => !weakness) || down.some((edge) => !edge.weakness && isTested(edge)))
        return true;
    const parts = down.filter(({ weakness }) => weakness === 'is part of');
    return parts.length > 0 && parts.every(isTested);
}

;// CONCATENATED MODULE: ./src/judge/verdicts.ts





class Verdicts {
    items;
    runs;
    graph;
    tested;
    shortfalls;
    toFailure;
    toOpenEnd;
    constructor(items, runs, requiredTests) {
        this.items = items;
        this.runs = runs;
        this.graph = new EvidenceGraph(items, runs);
        this.tested = itemsAbove(this.graph, () => true);
        this.shortfalls = findShortfalls(this.graph, this.tested, requiredTests);
        this.toFailure = trailsTo(this.itemsWithRun((status) => status === 'failed'));
        this.toOpenEnd = trailsTo(this.openEnds());
    }
    verdictOf(id) {
        const vertex = this.graph.vertices.get(id);
        if (vertex && this.toFailure.has(vertex))
            return 'failed';
        if (!vertex || !this.tested.has(vertex))
            return 'untested';
        return this.toOpenEnd.has(vertex) ? 'incomplete' : 'verified';
    }
    itemOf(id) {
        return this.graph.vertices.get(id)?.item;
    }
    trailOf(id) {
        const vertex = this.graph.vertices.get(id);
        return vertex && (this.toFailure.get(vertex) ?? this.toOpenEnd.get(vertex));
    }
    shortfallOf(id) {
        const vertex = this.graph.vertices.get(id);
        return vertex && this.shortfalls.get(vertex);
    }
    heldBackOnlyBy(untested) {
        const otherEnds = this.openEnds().flatMap(({ vertex }) => (untested.has(vertex.item.id) ? [] : vertex));
        const byOthers = reachedFrom(otherEnds, false);
        const open = [...this.toOpenEnd.keys()].flatMap((vertex) => (byOthers.has(vertex) ? [] : vertex.item.id));
        return new Set(open.filter((id) => this.verdictOf(id) === 'incomplete'));
    }
    runsBeneath(most) {
        const beneath = new Map();
        for (const run of (0,model_runs/* worstFirst */.md)(this.runs)) {
            reachedFrom(this.graph.entriesOf(run), (0,test/* statusOf */.c2)(run) === 'passed', ({ item }) => {
                const hasRoom = beneath.get(item.id)?.length !== most;
                if (hasRoom)
                    (0,collections/* append */.BC)(beneath, item.id, run);
                return hasRoom;
            });
        }
        return beneath;
    }
    runsOn(id) {
        return this.graph.vertices.get(id)?.linkedRuns ?? collections/* NONE */.x3;
    }
    itemsBeneath(id) {
        return (this.graph.vertices.get(id)?.down ?? []).map(({ lower, weakness }) => ({ item: lower.item, weakness }));
    }
    idsAbove(id) {
        return (this.graph.vertices.get(id)?.up ?? []).map(({ upper }) => upper.item.id);
    }
    nearestAbove(run, wanted) {
        const isPass = (0,test/* statusOf */.c2)(run) === 'passed';
        const reached = reachedFrom(this.graph.entriesOf(run), isPass, ({ item }) => !wanted.has(item.id));
        return [...reached].map(({ item }) => item.id).filter((id) => wanted.has(id));
    }
    openEnds() {
        const withRun = this.itemsWithRun((status) => status !== 'failed' && status !== 'passed');
        const fallingShort = [...this.shortfalls.keys()].map((vertex) => ({ vertex }));
        return [...withRun.filter(({ vertex }) => !this.shortfalls.has(vertex)), ...fallingShort];
    }
    itemsWithRun(isWanted) {
        const found = [...this.graph.vertices.values()].flatMap((vertex) => {
            const wanted = vertex.linkedRuns.filter(({ run }) => isWanted((0,test/* statusOf */.c2)(run)));
            const [run] = wanted.length > 0 ? (0,model_runs/* worstFirst */.md)(wanted.map((linked) => linked.run)) : [];
            return run ? { vertex, run } : [];
        });
        return found.sort((left, right) => test/* STATUSES */.f.indexOf((0,test/* statusOf */.c2)(left.run)) - test/* STATUSES */.f.indexOf((0,test/* statusOf */.c2)(right.run)));
    }
}

// EXTERNAL MODULE: ./src/model/test-type.ts
var test_type = __webpack_require__(5658);
// EXTERNAL MODULE: ./src/results/naming.ts
var results_naming = __webpack_require__(3400);
;// CONCATENATED MODULE: ./src/link/find-test-cases.ts







const PUNCTUATION = /[^\p{L}\p{N}]+/gu;
function findTestCases(reports, known) {
    const findable = (0,collections/* lazily */.qy)(() => [...known.handwritten].filter((id) => known.mayBeTestCase(id)));
    const byKey = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(findable(), keyOf));
    const byTitle = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(findable(), (id) => keyOf(known.titleOf(id) ?? '')));
    function candidatesFor(run, { naming, prefixes, ids }) {
        const subject = (0,model_runs/* subjectOf */.et)(run);
        const otherPrefixes = known.isNoTestCase(subject.name) ? collections/* NONE */.x3 : prefixes.slice(1);
        const ownIds = otherPrefixes.map((testPrefix) => (0,results_naming/* caseIdOf */.hK)(subject, { testPrefix }, ids));
        const ownId = [run.caseId, ...ownIds].find((id) => known.handwritten.has(id) && (!naming.guessedPrefix || known.mayBeTestCase(id)));
        if (ownId)
            return [ownId];
        if (findable().length === 0 || (run.row.standsFor && !run.wholeSuite))
            return undefined;
        return (0,collections/* firstAnswer */.NB)(new Set(namesOf(subject)), (name) => {
            const key = keyOf(name);
            if (!key)
                return undefined;
            const keys = [key, ...prefixes.map((prefix) => `${keyOf(prefix)} ${key}`)];
            const fitting = (0,collections/* unique */.Am)(keys.flatMap((one) => byKey().get(one) ?? [])).filter((id) => isOfItsLevel(id, naming));
            return fitting.length > 0 ? fitting : byTitle().get(key);
        });
    }
    const doubts = new Map();
    for (const { runs, naming, input } of reports) {
        const search = { naming, prefixes: find_test_cases_prefixesOf(naming), ids: input.settings.ids };
        for (const run of runs) {
            const [found, ...others] = candidatesFor(run, search) ?? collections/* NONE */.x3;
            if (found === undefined)
                continue;
            if (others.length > 0) {
                const ids = [found, ...others].join(' and ');
                doubts.set(ids, fitsSeveral(run, ids));
                continue;
            }
            run.caseId = found;
            known.takeForTestCase(found);
        }
    }
    return [...doubts.values()];
}
function linkByWildcards(reports, known) {
    const patterns = [...known.handwritten].flatMap((id) => {
        const title = known.titleOf(id) ?? '';
        return title.includes('*') && /\w/.test(title) ? { id, pieces: title.split('*') } : [];
    });
    for (const run of patterns.length > 0 ? (0,collections/* allOf */.bn)(reports, ({ runs }) => runs) : []) {
        const { owner, name } = run.test;
        const fitting = patterns.filter(({ pieces }) => (0,base_text/* fitsPattern */.jF)(`${owner}.${name}`, pieces) || (0,base_text/* fitsPattern */.jF)(name, pieces));
        const ids = fitting.map(({ id }) => id).filter((id) => !(0,model_runs/* targetsOf */.QR)(run.links).includes(id));
        (0,model_runs/* addLinks */.Fq)(run, (0,model_runs/* linksTo */.B9)(ids, 'name'));
    }
}
function adoptNamedTestCases(reports, known) {
    for (const run of reports.flatMap(({ runs }) => runs)) {
        if (run.wholeSuite || known.isHandwrittenTestCase(run.caseId) || known.expectsTestCase(run.caseId))
            continue;
        const named = run.links.find(({ to, weakness }) => !weakness && known.isHandwrittenTestCase(to));
        if (named)
            run.caseId = named.to;
    }
}
function find_test_cases_prefixesOf({ testPrefix, guessedPrefix, type, typeWithoutPrefix }) {
    const usual = guessedPrefix ? [typeWithoutPrefix, type].map((one) => `${(0,test_type/* markOf */.Fg)(one)}-`) : [];
    return (0,collections/* unique */.Am)([testPrefix, ...usual]);
}
function keyOf(text) {
    return text.toLowerCase().replace(PUNCTUATION, ' ').trim();
}
function* namesOf({ owner, name: wholeName }) {
    const lastPart = (text) => text.slice(text.search(/[^.:]*$/));
    yield* [`${owner}.${wholeName}`, `${lastPart(owner)}.${wholeName}`, wholeName];
    const [plainOwner, name] = [(0,parameters/* classWithoutParameters */.v)(owner), (0,parameters/* withoutParameters */.n)(wholeName)];
    yield* [`${plainOwner}.${name}`, `${lastPart(plainOwner)}.${name}`, name];
    const ownName = lastPart(name);
    if (name.startsWith(`${plainOwner}.`) || name === plainOwner)
        yield* [`${lastPart(name.slice(0, -ownName.length - 1))}.${ownName}`, ownName];
    const [bareOwner, bareName] = [lastPart(plainOwner), name].map((text) => text.replace(/^(?:Test(?=[A-Z_\d])|test_)/, ''));
    const inWords = bareOwner?.replace(/(?<=[a-z\d])(?=[A-Z])/g, ' ');
    yield* [`${bareOwner}.${bareName}`, `${inWords}.${bareName}`, bareName ?? name];
}
function isOfItsLevel(id, { type, statedType, guessedPrefix, typeWithoutPrefix }) {
    const level = (0,test_type/* typeMarkedBy */.iO)(id);
    if (level === undefined)
        return true;
    if (statedType)
        return level === statedType;
    const possibleTypes = guessedPrefix ? [type, typeWithoutPrefix] : [type];
    return possibleTypes.some((possible) => possible === level || possible !== 'unit');
}
function fitsSeveral(run, ids) {
    const { owner, name } = (0,model_runs/* subjectOf */.et)(run);
    return {
        message: `The test ${(0,wording/* nameWithOwner */.nF)(owner, name)} fits ${ids} equally, so it reports on none of them.`,
        cure: 'Rename or remove all but one.',
    };
}

;// CONCATENATED MODULE: ./src/link/items.ts



function itemsOf(model, known, supports, tests) {
    const runsByCase = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(tests.runs(), ({ caseId }) => caseId));
    function flowsOfGenerated(item) {
        const stated = new Set((0,model_runs/* targetsOf */.QR)((runsByCase().get(item.id) ?? []).flatMap(model_runs/* ownLinks */.uA)));
        const partly = (0,generated_items/* partlyVerifiedIn */.En)(item.definition?.caption ?? '');
        return model
            .flowsFrom(item, supports)
            .filter(({ to, relation = '' }) => !(stated.has(to) && item.placeOfLink(relation, to)))
            .map(({ to, weakness }) => ({ to, weakness: partly.includes(to) ? 'verifies partly' : weakness }));
    }
    const items = new Map();
    for (const item of model.collection.allItems()) {
        const { id, definition } = item;
        const isGenerated = (0,generated_items/* isGeneratedTestCase */.A4)(definition);
        const role = model.roleOfItem(item);
        const isTestCase = role !== 'withdrawn' && (isGenerated || known.isTestCase(id));
        const flows = isGenerated ? flowsOfGenerated(item) : model.flowsFrom(item, supports);
        items.set(id, { id, role: isTestCase ? 'test case' : role, definition, isGenerated, flows });
    }
    return items;
}

// EXTERNAL MODULE: ./src/dialects/item-model.ts
var item_model = __webpack_require__(1436);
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
            const declaration = declarationIn(docs, entry);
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

// EXTERNAL MODULE: ./src/link/link-runs.ts
var link_runs = __webpack_require__(5657);
;// CONCATENATED MODULE: ./src/link/borrowed-links.ts


function borrowFromOtherRuns(tests) {
    const lacksLinks = (run) => !run.doubt && run.result !== 'passed' && run.noLink !== 'meant' && run.links.length === 0 && !(0,model_runs/* isNameless */.T)(run);
    for (const { runs } of tests.all) {
        if (runs.length === 1 || !runs.some(lacksLinks))
            continue;
        const links = (0,model_runs/* linksOfAll */.y5)(runs, 'other run');
        for (const run of runs.filter(lacksLinks))
            (0,model_runs/* addLinks */.Fq)(run, links);
    }
}
function borrowFromTestCase(runs) {
    const counted = runs.filter(({ doubt, from }) => !doubt && from !== 'review');
    const namesOnlyItsCase = (run) => (0,model_runs/* isNameless */.T)(run) && run.links.length === 0 && (run.from === 'manual' || run.result !== 'passed');
    if (!counted.some(namesOnlyItsCase))
        return;
    for (const onCase of (0,collections/* groupBy */.$z)(counted, ({ caseId }) => caseId).values()) {
        const [worst] = (0,model_runs/* worstFirst */.md)(onCase.filter(namesOnlyItsCase));
        if (worst)
            (0,model_runs/* addLinks */.Fq)(worst, (0,model_runs/* linksOfAll */.y5)(onCase, 'other test'));
    }
}

;// CONCATENATED MODULE: ./src/link/stale-runs.ts


function dropStaleRuns(tests, suites) {
    const onTestCase = new Set();
    const testsWithStale = tests.all.filter(({ runs }) => runs.some(isStale));
    if (testsWithStale.length === 0)
        return onTestCase;
    const counted = tests.runs().filter(({ doubt, from }) => !doubt && from !== 'review');
    const allVariants = new Set(counted.map(({ variant }) => variant));
    const reportedOn = new Set(counted.map(({ caseId }) => caseId));
    const mayHaveRun = new Set(counted.filter(model_runs/* isNameless */.T).map(({ caseId }) => caseId));
    const suitesByName = (0,collections/* groupBy */.$z)(suites, ({ name }) => name);
    for (const test of testsWithStale) {
        const asSuite = test.owner ? [] : (suitesByName.get(test.name) ?? []).flatMap(({ runs }) => runs);
        const ranOn = new Set([...test.runs, ...asSuite].filter(({ doubt }) => !doubt).map(({ variant }) => variant));
        function hasRun(stale) {
            if ((0,model_runs/* isNameless */.T)(stale))
                return reportedOn.has(stale.caseId);
            if (mayHaveRun.has(stale.caseId))
                return true;
            return stale.variant && allVariants.has(stale.variant) ? ranOn.has(stale.variant) : ranOn.size > 0;
        }
        test.runs = test.runs.filter((run) => !isStale(run) || !hasRun(run));
        for (const run of test.runs.filter(isStale))
            if (ranOn.size > 0 || !reportedOn.has(run.caseId))
                onTestCase.add(run);
    }
    return onTestCase;
}
function isStale({ doubt }) {
    return doubt === 'not run';
}

// EXTERNAL MODULE: ./src/link/whole-suites.ts
var whole_suites = __webpack_require__(4989);
;// CONCATENATED MODULE: ./src/link/link-to-docs.ts





function addDerivedLinks(tests, reports, known, { collection }) {
    borrowFromOtherRuns(tests);
    const staleOnTestCase = dropStaleRuns(tests, (0,whole_suites/* wholeSuitesOf */.AJ)(reports));
    const runs = tests.runs();
    borrowFromTestCase(runs);
    (0,whole_suites/* spreadSuiteResults */.UB)(reports);
    for (const run of runs) {
        const { caseId, doubt, from } = run;
        if (!collection.getItem(caseId) || known.isNoTestCase(caseId) || from === 'review')
            continue;
        if (doubt ? !staleOnTestCase.has(run) : !(0,whole_suites/* answersForSuite */.tg)(run))
            continue;
        known.takeForTestCase(caseId);
        run.level ??= (0,test_type/* levelStatedBy */.rw)(caseId);
        if (!run.links.some(({ to }) => to === caseId))
            (0,model_runs/* addLinks */.Fq)(run, (0,model_runs/* linksTo */.B9)([caseId], 'test case'));
    }
}

// EXTERNAL MODULE: ./src/options/accepted-gaps.ts
var accepted_gaps = __webpack_require__(3235);
;// CONCATENATED MODULE: ./src/link/lost-links.ts




const lost_links_CURE = 'Give each test a link property that is set before it runs; an empty one says that it verifies nothing.';
function findLostLinks(tests, items, acceptances) {
    function isLinked({ to, via }) {
        const item = items.get(to);
        return via !== 'test case' || (item !== undefined && (item.flows.length > 0 || item.role === 'withdrawn'));
    }
    const counted = tests.runs().filter(({ doubt }) => !doubt);
    const gaps = [];
    const brokenByClass = new Map();
    for (const run of counted) {
        if (!run.noLink || run.noLink === 'meant' || run.links.some(isLinked))
            continue;
        const gap = gapOf(run);
        gaps.push(gap);
        const hasClass = run.row ? run.row.className !== '' : !run.stored?.hasNoClass;
        if (gap.isCertain && hasClass && !(0,accepted_gaps/* isAccepted */.oB)(gap, acceptances))
            brokenByClass.set(run.test.owner, run);
    }
    const byClass = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(counted, ({ test }) => test.owner));
    for (const [owner, broken] of brokenByClass) {
        const links = (0,model_runs/* linksOfAll */.y5)(byClass().get(owner) ?? [], 'other test');
        (0,model_runs/* addRun */.Z)(broken.test, { ...broken, doubt: 'lost its link', links });
    }
    return gaps;
}
function gapOf(run) {
    const isCertain = run.noLink === 'lost';
    const what = isCertain ? 'had an error' : (0,wording/* describeResult */.dy)(run.result);
    return { kind: 'lost-link', isCertain, message: `${(0,model_runs/* describeRun */.vZ)(run)} ${what} and names no requirement.`, cure: lost_links_CURE };
}

// EXTERNAL MODULE: ./src/link/missing-runs.ts
var missing_runs = __webpack_require__(7723);
// EXTERNAL MODULE: ./src/model/report-row.ts
var report_row = __webpack_require__(4002);
;// CONCATENATED MODULE: ./src/link/stored-results.ts




function resultsIn({ entries, records }, docs, counts) {
    const ofItems = entries.flatMap((entry) => {
        const reported = declarationIn(docs, entry)?.reported;
        const results = reported ? resultsOfItem(entry.id, entry, reported, counts) : [];
        return results.filter(({ result }) => !entry.isRejected || result !== 'passed');
    });
    return [...ofItems, ...records.map((record) => ({ ...record, counts, isHandwritten: false }))];
}
function resultsInLinks(model, counts) {
    return model.collection.allItems().flatMap((item) => {
        const reported = model.reportedBy(item);
        return reported ? resultsOfItem(item.id, item.definition, reported, counts(item)) : [];
    });
}
function resultsOfItem(id, item, reported, counts) {
    const isHandwritten = !item || !(0,generated_items/* isGeneratedReport */.qu)(id, item);
    return report_row/* RESULTS */.Pr.flatMap((result) => reported[result].map((caseId) => ({
        reportId: id,
        caseId,
        result,
        links: [],
        counts,
        isHandwritten,
        place: item?.place,
    })));
}
function mergeResults(all) {
    const [merged, ofItems] = (0,collections/* partition */.jB)(all, ({ test, links }) => test !== undefined || links.length > 0);
    const byReport = (0,collections/* groupBy */.$z)(merged, ({ reportId }) => reportId);
    for (const told of ofItems) {
        const alike = (byReport.get(told.reportId) ?? []).filter(({ result, counts }) => result === told.result && counts === told.counts);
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

;// CONCATENATED MODULE: ./src/link/stored-reports.ts







function classifyStoredReports(docs, admitting, hasInput, withoutSuperseded) {
    const matchers = admitting.map((pattern) => ({ pattern, matches: documentMatcher(pattern, docs) }));
    const isAdmitted = (document) => !hasInput || document.isContentFile === true || matchers.some(({ matches }) => matches(document));
    const documents = docs.documents.flatMap((document) => isAdmitted(document) ? document : withoutSuperseded(document));
    const holders = documents
        .map((document) => ({ document, results: resultsIn(document, docs, isAdmitted(document)) }))
        .filter(({ results }) => results.length > 0);
    const results = holders.flatMap((holder) => holder.results);
    const pages = holders.filter(({ document }) => !document.isContentFile);
    const [ofPeople, ignored] = (0,collections/* partition */.jB)(pages.filter(({ document }) => !isAdmitted(document)), ({ document, results: told }) => !document.label && told.some(({ isHandwritten }) => isHandwritten)).map((some) => some.map(({ document }) => document.name));
    const counting = new Set(pages.flatMap((page) => page.results.flatMap(({ counts, reportId }) => (counts ? reportId : []))));
    const amount = (0,base_text/* count */.U9)(counting.size, 'stored result');
    const remarks = [
        !hasInput &&
            (0,base_message/* say */.cv) `No ${(0,mention/* option */.u)('input')} was given, so this judges all the reports in ${docs.shownPath}, whatever their age: ${amount}.`,
        hasInput && counting.size > 0 && `Beside this run, the evidence is ${amount} from "stored-reports".`,
        ignored.length > 0 &&
            `The reports in ${(0,base_text/* someOf */.yU)(ignored, 3)} are not of this run and are no evidence. Delete them if their tests are gone; else "stored-reports" admits them.`,
        ofPeople.length > 0 &&
            `The handwritten reports in ${(0,base_text/* someOf */.yU)(ofPeople, 3)} are no evidence until "stored-reports" admits them.`,
    ];
    const withItems = documents.filter(({ entries, records }) => entries.length + records.length > 0);
    return {
        documents,
        results,
        admitted: new Set(documents.filter(isAdmitted).map(({ name }) => name)),
        remarks: remarks.filter((remark) => remark !== false),
        gaps: [
            ...matchers.filter(({ matches }) => !withItems.some(matches)).map(({ pattern }) => matchesNone(pattern, docs)),
            ...documents.filter((document) => document.unreadInputs && isAdmitted(document)).map(lacksInputs),
            ...results.filter(({ counts, test }) => counts && test?.fault === 'broken run').map(brokeOff),
        ],
    };
}
function documentMatcher(pattern, { folder, workspace }) {
    const matches = (0,files_patterns/* matcherFor */.s)([pattern, pattern.replace('**/', '')]);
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

// EXTERNAL MODULE: ./src/link/stated-links.ts
var stated_links = __webpack_require__(8285);
;// CONCATENATED MODULE: ./src/link/stored-runs.ts






function takeStoredTestCases(results, reports, known) {
    const generated = results.filter(({ isHandwritten }) => !isHandwritten);
    if (generated.length === 0)
        return;
    const hasNotPassed = ({ result }) => result !== 'passed';
    const namedByOthers = [
        ...reports.flatMap(({ runs }) => runs.filter(hasNotPassed)).flatMap(({ links }) => (0,model_runs/* targetsOf */.QR)(links)),
        ...generated.filter(hasNotPassed).flatMap(({ links }) => links),
    ];
    const guessedNow = reports.flatMap(({ naming, runs }) => (naming.guessedPrefix ? runs : []));
    const mayBeGuessed = ({ result, test, caseId }) => test?.isGuess ?? (result !== 'passed' && (!test || test.name === caseId));
    const inDoubt = new Set([...guessedNow, ...mergeResults(generated).filter(mayBeGuessed)].map(({ caseId }) => caseId));
    namedByOthers.forEach((id) => inDoubt.add(id));
    for (const { caseId, counts } of generated)
        if (counts && !inDoubt.has(caseId))
            known.takeForTestCase(caseId);
}
function addStoredRuns(results, tests, known, model) {
    const merged = mergeResults(results);
    if (merged.length === 0)
        return;
    const generated = [...tests.runs(), ...merged.filter(({ isHandwritten }) => !isHandwritten)];
    const generatedIds = new Set(generated.map(({ caseId }) => caseId));
    const isOnTestCase = ({ caseId }) => known.isTestCase(caseId) || (!known.handwritten.has(caseId) && generatedIds.has(caseId));
    for (const result of merged) {
        const { reportId, caseId, isHandwritten } = result;
        const report = model.collection.getItem(reportId)?.definition;
        if (!isHandwritten)
            addGeneratedRun(result, report, tests, known);
        else if ([reportId, caseId].some((id) => model.roleOf(id) === 'withdrawn'))
            continue;
        else
            addHandwrittenRun(result, report, isOnTestCase(result) ? 'manual' : 'review', tests);
    }
}
function addGeneratedRun(stored, report, tests, known) {
    const { caseId, result, counts, test, place, alsoOn = collections/* NONE */.x3 } = stored;
    const conditions = new Map(Object.entries(test?.conditions ?? {}));
    const isOnRequirement = known.isNoTestCase(caseId) && !test?.isGuess && !stored.links.includes(caseId);
    (0,model_runs/* addRun */.Z)(tests.testFor(test?.owner ?? '', test?.name ?? caseId), {
        from: 'stored',
        result,
        doubt: counts && !test?.notRun ? undefined : 'not run',
        fault: test?.fault,
        variant: test?.variant,
        level: test?.type ?? (0,test_type/* levelStatedBy */.rw)(caseId),
        links: [
            ...(0,model_runs/* linksTo */.B9)(isOnRequirement ? [...stored.links, caseId] : stored.links, 'record', test?.partly).map((link) => (0,stated_links/* withCondition */.u3)(link, conditions.get(link.to), known)),
            ...(0,model_runs/* linksTo */.B9)(counts ? alsoOn.filter((id) => !stored.links.includes(id)) : collections/* NONE */.x3, 'test case'),
        ],
        noLink: test?.noLink,
        caseId: test?.notRun ? '' : caseId,
        recordedAt: report?.place ?? place,
        stored: {
            reason: report ? (0,generated_items/* messageInReport */.tk)(report) : '',
            hasNoClass: test?.hasNoClass ?? false,
            sources: test?.sources,
        },
    });
}
function addHandwrittenRun({ reportId, caseId, result, counts, place }, report, from, tests) {
    const isReview = from === 'review';
    const ownId = isReview ? reportId : caseId;
    const reason = `${result === 'failed' ? 'fails' : 'skips'} it${report?.caption ? `: ${report.caption}` : ''}`;
    const doubtIfStale = isReview ? 'not admitted' : 'not run';
    (0,model_runs/* addRun */.Z)(tests.testFor('', ownId), {
        from,
        result,
        doubt: counts ? undefined : doubtIfStale,
        level: isReview ? undefined : (0,test_type/* typeMarkedBy */.iO)(caseId),
        links: isReview ? (0,model_runs/* linksTo */.B9)([caseId], 'record') : collections/* NONE */.x3,
        caseId: ownId,
        recordedAt: place,
        stored: { reason, hasNoClass: true },
    });
}
function linkOwnResults(results, runsByReport) {
    const others = [];
    for (const told of results) {
        const { reportId, caseId, result } = told;
        const runs = runsByReport.get(reportId)?.filter((run) => run.result === result) ?? [];
        for (const run of runs) {
            const isNew = run.caseId !== caseId && !run.links.some(({ to }) => to === caseId);
            if (isNew)
                (0,model_runs/* addLinks */.Fq)(run, (0,model_runs/* linksTo */.B9)([caseId], 'test case'));
        }
        if (runs.length === 0)
            others.push(told);
    }
    return others;
}

// EXTERNAL MODULE: ./src/python/regex.ts
var regex = __webpack_require__(6213);
;// CONCATENATED MODULE: ./src/link/trace-rules.ts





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
        const types = words.flatMap((word) => test_type/* TEST_TYPES */.JB.filter((type) => type === String(word).toLowerCase()));
        if (types.length === 0 || types.length < words.length)
            throw values.refusal(name, `"types" out of ${test_type/* TEST_TYPES */.JB.join(', ')}`, index, 'types');
        return { id: readRegex(rule.id, values, name, index, 'id'), written: rule.id, types };
    });
}

// EXTERNAL MODULE: ./src/rst/plan.ts
var rst_plan = __webpack_require__(9666);
// EXTERNAL MODULE: ./src/rst/planned-items.ts + 1 modules
var planned_items = __webpack_require__(7375);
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
            return declarationIn(docs, entry)?.reported ? [] : [entry];
        if (!(0,generated_items/* isGeneratedTestCase */.A4)(entry) || !reportedOn().has(entry.id))
            return [entry];
        if (redefined().has(entry.id))
            return [];
        const verifiesOption = declarationIn(docs, entry)?.verifiesOption;
        return [{ ...entry, options: new Map([...entry.options].filter(([name]) => name !== verifiesOption)) }];
    }
    return (document) => labels.has(document.label ?? '') ? [] : [{ ...document, entries: document.entries.flatMap(remainderOf) }];
}

// EXTERNAL MODULE: ./src/rst/test-definitions.ts
var test_definitions = __webpack_require__(430);
// EXTERNAL MODULE: ./src/assess/linking.ts
var linking = __webpack_require__(3282);
// EXTERNAL MODULE: ./src/graph/content-hash.ts
var content_hash = __webpack_require__(6662);
// EXTERNAL MODULE: ./src/python/natural-order.ts
var natural_order = __webpack_require__(8430);
;// CONCATENATED MODULE: ./src/assess/trace-of.ts





function traceOf(verdicts, problems, { rules, stored, known }, model, settings) {
    function listed(isWanted) {
        const ids = verdicts.items.filter(isWanted).map(({ id }) => id);
        return (0,natural_order/* naturalSort */.I)(ids).flatMap((id) => {
            const item = model.collection.getItem(id);
            if (!item?.definition || !item.matches(settings.requirements, rules.requirementAttributes))
                return [];
            return { id, caption: item.definition.caption, asil: model.asilOf(item), place: item.definition.place };
        });
    }
    const requirements = listed(model_item/* isRequirement */.W).map((item) => ({
        ...item,
        verdict: verdicts.verdictOf(item.id),
        hash: () => (0,content_hash/* wordingHash */.V)(model.collection.getItem(item.id)),
    }));
    const remarks = [...model.remarks, ...stored.remarks, remarkOnCode(model, verdicts, requirements)].filter(Boolean);
    return {
        verdicts,
        requirements,
        withdrawn: listed(({ role }) => role === 'withdrawn'),
        problems,
        details: model,
        referenceTo: (id) => known.referenceTo(id),
        hasRequiredTests: rules.requiredTests.length > 0,
        remark: remarks.length > 0 ? (0,base_message/* joinSentences */.DP)(remarks) : undefined,
    };
}

;// CONCATENATED MODULE: ./src/assess/with-docs.ts
































async function openProject({ plan, testFiles }, settings, host) {
    const outputs = [
        ...(settings.writesRst ? plan.documents.map((document) => document.path) : []),
        ...(settings.traceReport ? [external_node_path_default().resolve(host.workspace, settings.traceReport)] : []),
    ];
    const replaced = outputs.filter((file) => !(0,handwritten/* holdsHandwrittenItems */.l)(file));
    const docs = await readDocs(settings, replaced, (0,rst_plan/* snippetsIn */.YB)(plan), testFiles?.ofLanguages ?? [], host);
    const rules = readTraceRules(docs);
    const stored = classifyStoredReports(docs, rules.storedReports, settings.hasInput, supersededBy(plan, docs, settings));
    requireItems(docs, stored.documents);
    return { docs, rules, stored, known: new KnownItems(docs, stored.documents, rules.roles), outputs };
}
async function linkWithDocs(unlinked, project, settings, host) {
    const { reports, tests, plan, earlier, testFiles } = unlinked;
    const { docs, rules, stored, known, outputs } = project;
    const doubts = findTestCases(reports, known);
    const opened = testFiles && (await __webpack_require__.e(/* import() */ 687).then(__webpack_require__.bind(__webpack_require__, 7687))).openSources(unlinked, testFiles, rules.sourceLabels, known, host);
    (0,link_runs/* linkRuns */.f)(reports, rules.linkProperties, known, earlier, opened?.addLinksTo);
    linkByWildcards(reports, known);
    takeStoredTestCases(stored.results, reports, known);
    adoptNamedTestCases(reports, known);
    plan.docs = known;
    if (settings.defineTests)
        (0,test_definitions/* defineTests */.h)(plan);
    const build = await (0,planned_items/* planBuild */.C7)(plan, docs, known, settings);
    const { model } = build;
    addResultsInDocs(tests, stored, build, known, settings.hasInput);
    addDerivedLinks(tests, reports, known, model);
    const sources = opened?.finish();
    (0,missing_runs/* dropAnsweredRuns */.v1)(tests, opened?.isGone);
    const supports = model.supports(rules.supports);
    const items = itemsOf(model, known, supports, tests);
    const deadLinks = model.deadLinks(supports);
    const guesses = (0,collections/* unique */.Am)(reports.flatMap(({ naming }) => (0,results_naming/* unmarkedGuess */.dp)(naming) ?? []));
    const isGenerated = (id) => build.generatedIds.has(id) && !guesses.some((one) => id.startsWith(one));
    const unknown = unknownLinksOf(tests, (id) => items.get(id)?.definition !== undefined || isGenerated(id));
    const isUnread = unreadIdFinder(build.problems);
    const nearIds = nearIdsAmong(items, [...unknown.map(({ id }) => id), ...deadLinks.map(({ to }) => to)], isUnread);
    const ofMounts = adviceOnMounts(unknown.map(({ id }) => id), docs);
    const gaps = [
        ...unreadSources(build.problems, docs.workspace),
        ...missingPages(docs, settings.writesRst ? outputs : [...outputs, ...pathsOf(plan)], rules.generatedPages),
        ...stored.gaps,
        ...(sources?.gaps ?? []),
        ...findLostLinks(tests, items, settings.acceptances),
        ...brokenLinksOfTests(unknown, items, nearIds),
    ];
    const absent = (0,linking/* runsKeptAbsent */.A)(unlinked, gaps, settings);
    (0,missing_runs/* addRunsOfIdleTestCases */.yF)(tests, items);
    (0,missing_runs/* addAbsentRuns */.ZR)(absent, tests, items);
    const verdicts = new Verdicts([...items.values()], tests.runs(), rules.requiredTests);
    const trace = traceOf(verdicts, listProblems(build, unknown.filter(({ id }) => !isUnread(id)), nearIds, tests), project, model, settings);
    return {
        trace,
        project: { docs, documents: stored.documents, rules },
        absent,
        sources,
        gaps: [
            ...gaps,
            ...brokenLinksOfItems(deadLinks, verdicts, nearIds, docs.workspace),
            ...(rules.supports ? [] : ignoredRelations(model, supports, verdicts)),
            ...sharedTestCases(verdicts),
        ],
        warnings: [
            ...docs.values.warnings,
            ...doubts,
            ...(sources?.warnings ?? (await hintAtTests(trace, project, reports, host))),
            ...warningsOnGuesses(reports, known),
            ...adviceOnExtensions(docs),
            ...docs.dialects.flatMap((dialect) => dialect.adviceOn?.(stored.documents, (0,planned_items/* writtenReportsOf */.QG)(plan, settings)) ?? []),
            ...adviceOnRules(docs, rules, model, trace, ofMounts.length > 0),
            ...ofMounts,
            ...hintsOnProperties(reports, rules, known),
            ...adviceOnToctrees(docs, outputs),
            ...docs.values.nearMisses(),
        ],
        errors: [],
    };
}
async function hintAtTests({ requirements, verdicts }, { rules, known }, reports, host) {
    const ids = new Set(requirements.map(({ id }) => id));
    const reachesOne = (run) => run.links.length > 0 && verdicts.nearestAbove(run, ids).length > 0;
    if (reports.length === 0 || reports.some(({ runs }) => runs.some(reachesOne)))
        return [];
    return (await __webpack_require__.e(/* import() */ 746).then(__webpack_require__.bind(__webpack_require__, 7746))).adviceOnTests(rules.sourceLabels, known, host);
}
function pathsOf({ documents }) {
    return documents.map((document) => document.path);
}
function addResultsInDocs(tests, stored, { model, runsByReport }, known, hasInput) {
    const counts = ({ id, definition }) => definition ? runsByReport.has(id) || stored.admitted.has(definition.document) : !hasInput;
    const ofLinks = linkOwnResults(resultsInLinks(model, counts), runsByReport);
    addStoredRuns([...stored.results, ...ofLinks], tests, known, model);
}


/***/ }),

/***/ 1908:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ findSourceFolder),
/* harmony export */   p: () => (/* binding */ exportRefusal)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9662);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7099);
/* harmony import */ var _options_mention_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7432);






function exportRefusal(shown, cause) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UnreadDocsError */ .nT((0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv) `${shown} ${cause}.`, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv) `Give ${(0,_options_mention_js__WEBPACK_IMPORTED_MODULE_5__/* .option */ .u)('docs')} a Sphinx source folder, a needs.json, or the file of traceability_json_export_path.`);
}
function findSourceFolder(file, page, workspace) {
    for (let folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file); (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(workspace, folder) && folder !== node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder); folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder)) {
        const candidates = ['', 'source', 'docs', 'doc', 'docs/source', 'doc/source'].map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name));
        const found = candidates.find((candidate) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(candidate, page)));
        if (found)
            return found;
    }
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
}


/***/ }),

/***/ 1436:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ ItemModel)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(766);
/* harmony import */ var _graph_traceable_collection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8635);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5414);
/* harmony import */ var _sphinx_sphinx_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7306);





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
        this.filters = _model_item_js__WEBPACK_IMPORTED_MODULE_1__/* .ROLES */ .g.flatMap((role) => statedRoles[role]?.size ? [[role, statedRoles[role]]] : []);
        const ordered = documents.toSorted((left, right) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(left.name, right.name));
        this.parts = dialects.flatMap((dialect) => dialect.build(this.collection, ordered) ?? []);
        this.problems = [...ordered, ...this.parts].flatMap(({ problems }) => problems);
        this.mentioned = new Set(documents.flatMap(({ mentions }) => mentions.map(_sphinx_sphinx_document_js__WEBPACK_IMPORTED_MODULE_3__/* .idOfMention */ .nv)));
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
    verdictFieldOf(id) {
        const item = this.collection.getItem(id);
        return item && this.ownerOf(item)?.verdictField?.(item);
    }
    roleOf(id) {
        const item = this.collection.getItem(id);
        return item ? this.roleOfItem(item) : 'requirement';
    }
    roleOfItem(item) {
        let rank = _model_item_js__WEBPACK_IMPORTED_MODULE_1__/* .ROLES */ .g.length - 1;
        for (const part of this.partsFor(item))
            rank = Math.min(rank, _model_item_js__WEBPACK_IMPORTED_MODULE_1__/* .ROLES */ .g.indexOf(part.roleOf(item) ?? 'requirement'));
        for (const [role, filter] of this.filters)
            if (item.definition && item.matches(undefined, filter))
                rank = Math.min(rank, _model_item_js__WEBPACK_IMPORTED_MODULE_1__/* .ROLES */ .g.indexOf(role));
        return _model_item_js__WEBPACK_IMPORTED_MODULE_1__/* .ROLES */ .g[rank] ?? 'requirement';
    }
    isTestCase(id) {
        const item = this.collection.getItem(id);
        return item !== undefined && this.partsFor(item).some((part) => part.roleOf(item) === 'test case');
    }
    reportedBy(report) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .firstAnswer */ .NB)(this.partsFor(report), (part) => part.reportedBy?.(report));
    }
    verifies(testId, id) {
        const test = this.collection.getItem(testId);
        return test !== undefined && this.partsFor(test).some((part) => part.verifies?.(test, id));
    }
    placeOfLink(one, other) {
        const statedBy = (from, to) => {
            const item = this.collection.getItem(from);
            return item && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .firstAnswer */ .NB)(item.relationNames(), (relation) => item.placeOfLink(relation, to));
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
        return ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .firstAnswer */ .NB)(this.parts, (part) => part.attributesOf?.(item)) ??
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

/***/ 8873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);

function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('it is not JSON, or is cut short');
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

/***/ 8635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ TraceableCollection),
  Q: () => (/* binding */ isLoss)
});

// EXTERNAL MODULE: ./src/stored/generated-items.ts
var generated_items = __webpack_require__(315);
// EXTERNAL MODULE: ./src/graph/traceability-error.ts
var traceability_error = __webpack_require__(520);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/python/natural-order.ts
var natural_order = __webpack_require__(8430);
;// CONCATENATED MODULE: ./src/graph/traceable-item.ts



class TraceableItem {
    id;
    attributeOrder = collections/* NONE */.x3;
    ownAttributes;
    relations = collections/* NONE */.x3;
    definition;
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
            throw new traceability_error/* TraceabilityError */.G({ kind: 'cycle', item: this.id, message });
        }
        const targets = this.targetsOf(relation);
        if (targets?.get(target)) {
            const message = `The link "${this.id} ${relation} ${target}" is stated twice, or from both ends. State it once.`;
            throw new traceability_error/* TraceabilityError */.G({ kind: 'duplicate-link', item: this.id, message });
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
    placeOfLink(relation, target) {
        return this.targetsOf(relation)?.get(target);
    }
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
    query(id) {
        return this.allItems().filter((item) => !item.isPlaceholder && item.matches(id));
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
            this.items.set(id, (item = new TraceableItem(id)));
        return item;
    }
}
function isLoss(kept, dropped) {
    const isSame = kept.place.file === dropped.place.file && kept.place.line === dropped.place.line;
    return !isSame && !(0,generated_items/* isGeneratedTestCase */.A4)(dropped);
}


/***/ }),

/***/ 2254:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ withoutParameters),
/* harmony export */   v: () => (/* binding */ classWithoutParameters)
/* harmony export */ });
const SLASHED = /^(?:\w+\/(?=\w+(?:\/\w+)?\.[A-Za-z_]))?(\w+)(?:\/\w+(?=\.[A-Za-z_]))?((?:\.\w+)*)(?:\/\S*)?(?: +#.*)?$/;
function withoutParameters(name) {
    const plain = /[\])>]$/.test(name) ? name.replace(/(?<=\S) ?[[(<][^]*/, '') : name;
    return plain.replace(SLASHED, '$1$2');
}
function classWithoutParameters(owner) {
    return /^(?:\w+\/(?!\d+$))?(\w+)(?:\/\d+)?$/.exec(owner)?.[1] ?? withoutParameters(owner);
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


/***/ }),

/***/ 2242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ rstBlocksIn)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(766);
/* harmony import */ var _block_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1371);
/* harmony import */ var _conf_python_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2932);



const DOXYGEN_RST = /[\\@](?:rst\w*|verbatim\s+embed:rst[\w:-]*)([^]*?)(?:[\\@]end(?:rst|verbatim)|$)/g;
const COMMENT_MARGIN = /^\s*(?:\*|\/\/[/!]?<?|##?|--!|!>|!!)/;
function rstBlocksIn(file, source, hasTests) {
    const text = source.replace(/\r\n?/g, '\n');
    const lineAt = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lineFinder */ .ze)(text);
    const [first, second] = [
        /\.pyi?$/i.test(file) ? [...docstrings(text), ...attributeComments(text)] : [],
        doxygenBlocks(text),
    ];
    const ofTests = hasTests ? plainComments(text, /\.(py|rb|robot)$/i.test(file)) : [];
    return [...(first.length > 0 ? first : second), ...ofTests].map(({ start, body, linesBefore = 0 }) => {
        const { lines: [head = '', ...rest], firstLine, } = (0,_block_js__WEBPACK_IMPORTED_MODULE_0__/* .blockOf */ .VN)(body, lineAt(start) - linesBefore);
        return { lines: [head.trimStart(), ...(0,_block_js__WEBPACK_IMPORTED_MODULE_0__/* .dedented */ .Q4)(rest)], firstLine };
    });
}
function docstrings(text) {
    const found = [];
    (0,_conf_python_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePython */ .w)(text).iterate({
        enter({ name, node, from, to }) {
            if (name !== 'String' || !isDocstring(node))
                return;
            const [, prefix = '', , body = ''] = /^(\w*)("""|'''|"|')([^]*)\2$/.exec(text.slice(from, to)) ?? [];
            found.push({
                start: from,
                body: /r/i.test(prefix) ? body : body.replace(/\\./g, (pair) => (pair === '\\n' ? '\n' : pair)),
            });
        },
    });
    return found;
}
function attributeComments(text) {
    return [...text.matchAll(/(?:^[ \t]*#:.*\n)+/gm)].map(({ index, 0: lines }) => ({
        start: index - 1,
        body: `\n${lines.replace(/^[ \t]*#: ?/gm, '')}`,
    }));
}
function plainComments(text, hasHashes) {
    const pattern = hasHashes
        ? /(?:^[ \t]*#(?!:).*\n){1,999}/gm
        : /(?:^[ \t]*\/\/.*\n){1,999}|^[ \t]*\/\*[^]*?(?:\*\/|$(?![^]))/gm;
    return [...text.matchAll(pattern)].flatMap(({ index, 0: comment }) => {
        if (!comment.includes('::') || comment.search(DOXYGEN_RST) >= 0)
            return [];
        const lines = comment.replace(/\*\/$/, '').split('\n');
        const body = lines.map((line) => line.replace(/^(\s*)\/\*[*!]?/, '').replace(COMMENT_MARGIN, '')).join('\n');
        return /^\s*\.\. [\w:-]+::/m.test(body) ? { start: index, body: `\n${body}`, linesBefore: 1 } : [];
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
function doxygenBlocks(text) {
    return [...text.matchAll(DOXYGEN_RST)].map(({ index, 1: body = '' }) => {
        const [head = '', ...rest] = body.split('\n');
        const hasMargin = rest.slice(0, -1).every((line) => !line.trim() || COMMENT_MARGIN.test(line));
        const lines = rest.map((line, row) => hasMargin || row === rest.length - 1 ? line.replace(COMMENT_MARGIN, '') : line);
        return { start: index, body: [head, ...lines].join('\n') };
    });
}


/***/ }),

/***/ 5348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   YW: () => (/* binding */ holdsComputed),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   g0: () => (/* binding */ COMPUTED),
/* harmony export */   xC: () => (/* binding */ Literals)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6316);



const COMPUTED = Symbol('computed');
const MAX_WEIGHT = 10_000_000;
const PUNCTUATION = new Set(['(', ')', '[', ']', '{', '}', ',', 'Comment']);
const ESCAPE = /\\(?:\r?\n|[\\'"abfnrtv]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[0-7]{1,3})/g;
const SIMPLE_ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
function childrenOf(node) {
    const children = [];
    for (let child = node.firstChild; child; child = child.nextSibling)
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
                return stringValue(this.textOf(node));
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
            if (depth > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr)
                throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)();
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
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('its values grow beyond the limit of 10 MB');
    }
    comprehension(parts) {
        const [loop, variable, , source] = parts.slice(-4);
        const [first, , second] = parts.slice(0, -4);
        const isSimple = loop?.name === 'for' && (parts.length === 5 || (parts.length === 7 && parts[1]?.name === ':'));
        const elements = isSimple ? this.evaluate(source) : COMPUTED;
        if (!Array.isArray(elements))
            return COMPUTED;
        const results = elements.map((element) => {
            this.spend(loop ? loop.from - (first?.from ?? 0) : 0);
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
        const name = this.textOf(callee);
        if (name === 'dict' && argumentList)
            return this.mapping(argumentList);
        const isPath = name === 'os.path.abspath' && argumentList;
        return isPath ? this.evaluate(childrenOf(argumentList)[1]) : COMPUTED;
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
function stringValue(literal) {
    const [, prefix = '', , body = ''] = /^(\w*)("""|'''|"|')([^]*)\2$/.exec(literal) ?? [];
    return /r/i.test(prefix) ? body : body.replace(ESCAPE, (escape) => unescape(escape.slice(1)));
}
function unescape(code) {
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

/***/ 2932:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ parsePython)
/* harmony export */ });
/* harmony import */ var _lezer_python__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1283);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(766);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6316);



const MAX_TREE_DEPTH = 5 * _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr;
const BRACKET_OR_TEXT = /"""[^]*?"""|'''[^]*?'''|"[^"\n]*"|'[^'\n]*'|#.*|[([{]|[)\]}]|^[ \t]{800}/gm;
function parsePython(source) {
    const lineAt = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lineFinder */ .ze)(source);
    let depth = 0;
    for (const { 0: token, index } of source.matchAll(BRACKET_OR_TEXT)) {
        if ('([{'.includes(token))
            depth++;
        else if (')]}'.includes(token))
            depth = Math.max(0, depth - 1);
        if (depth > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr || token.trim() === '')
            throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)(lineAt(index));
    }
    const tree = _lezer_python__WEBPACK_IMPORTED_MODULE_0__/* .parser */ .K.parse(`${source}\n`);
    depth = 0;
    tree.iterate({
        enter({ from }) {
            if (++depth > MAX_TREE_DEPTH)
                throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)(lineAt(from));
        },
        leave: () => void depth--,
    });
    return tree;
}


/***/ }),

/***/ 2856:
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
        help: 'Attribute to regex: only matching items count as requirements.',
    },
    'stored-reports': { shape: 'list', help: "Patterns of report documents in the docs that count beside this run's." },
    'link-properties': { shape: 'list', help: 'The properties and labels by which a test names requirements.' },
    informative: {
        shape: 'mapping',
        help: 'Attribute, or `id`, to regex: items that pass evidence on and are not counted.',
    },
    withdrawn: { shape: 'mapping', help: 'Attribute, or `id`, to regex: items that take no part.' },
    'required-tests': {
        shape: 'required tests',
        help: 'The types of test that the requirements with a matching ID need.',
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

/***/ 1454:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ee: () => (/* binding */ isVendored),
/* harmony export */   RN: () => (/* binding */ isSample),
/* harmony export */   Z4: () => (/* binding */ textIfAny),
/* harmony export */   hg: () => (/* binding */ mayBeOfDocs),
/* harmony export */   sy: () => (/* binding */ textWithItems),
/* harmony export */   uX: () => (/* binding */ definesId),
/* harmony export */   vI: () => (/* binding */ mountOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6316);


const PAGE = /\.(rst|md)$/i;
const DEFINES_AN_ITEM = /^(?:\.\. (?:item|requirement|srs)::\s|[`:]{3,}\{item\}|(?:\.\. [\w-]+::|[`:]{3,}\{[\w-]+\}).*\r?\n(?:[ \t]*(?::[\w-]+:|---).*\r?\n){0,20}?[ \t]*:?id: )/m;
const OF_TESTS = /^(?:tests?|testing|specs?_?data|.*[-_]tests?|test[-_].*)$/i;
const OF_SAMPLES = /^(?:_*fixtures?_*|samples?|examples?|test[-_]?(?:data|input|files)|_?templates?)$/i;
const VENDORED = /^(?:\..+|node_modules|site-packages|__pycache__|vendor(?:ed)?|third[-_]?party|3rd[-_]?party|extern(?:al)?|_deps|bazel-.*)$/i;
const MAX_PAGE_MEGABYTES = 5;
const foldersOf = (file) => file.split('/').slice(0, -1);
function isVendored(file) {
    return foldersOf(file).some((name) => VENDORED.test(name));
}
function isSample(file) {
    return foldersOf(file).some((name) => OF_SAMPLES.test(name));
}
function mayBeOfDocs(file) {
    const folders = foldersOf(file);
    const docs = folders.findIndex((name) => /^docs?$/i.test(name));
    const above = docs < 0 ? folders : folders.slice(0, docs);
    return !isVendored(file) && !above.some((name) => OF_TESTS.test(name) || OF_SAMPLES.test(name));
}
function textWithItems(file, workspace) {
    const text = PAGE.test(file) && mayBeOfDocs(file) ? textIfAny(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(workspace, file)) : '';
    return DEFINES_AN_ITEM.test(text) ? text : undefined;
}
function mountOf(page) {
    const folders = foldersOf(page);
    const docs = folders.findLastIndex((name) => /^docs?$/i.test(name));
    return folders.slice(0, docs < 0 ? undefined : docs + 1).join('/');
}
function definesId(text, id) {
    const start = [`id: ${id}`, `:: ${id}`, `} ${id}`].map((words) => [text.indexOf(words), words.length]);
    return start.some(([at = -1, length = 0]) => at >= 0 && !/[\w-]/.test(text.charAt(at + length)));
}
function textIfAny(file) {
    try {
        return (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .readBounded */ .CB)(file, MAX_PAGE_MEGABYTES);
    }
    catch {
        return '';
    }
}


/***/ }),

/***/ 24:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yp: () => (/* binding */ isPage),
  bX: () => (/* binding */ readSourceFolders),
  T2: () => (/* binding */ sourceReader)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/files/patterns.ts
var patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/files/walk.ts
var walk = __webpack_require__(3390);
// EXTERNAL MODULE: ./src/sphinx/document-reader.ts + 8 modules
var document_reader = __webpack_require__(1826);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/options/mention.ts
var mention = __webpack_require__(7432);
;// CONCATENATED MODULE: ./src/sphinx/jinja.ts





const STATEMENT = /\{%[-+]?\s*(\w+)\s*(?:["']([^"'\n]+)["'])?/g;
const EXPRESSION_IN_HEAD = /^\s*(?:\.\. [\w-]+::|[`:~]{3,}\{[\w-]+\}|:[\w+-]+:).*\{\{/m;
const READS_A_FILE = ['include', 'import', 'from', 'extends'];
function jinjaProblems(file, text, { folder, grammar }, read) {
    function bringsItems(name) {
        try {
            const other = name === undefined ? undefined : read(external_node_path_default().join(folder, name));
            return other === undefined || grammar.mayHoldItems(other) || /\{%[-+]?\s*(include|import|from)/.test(other);
        }
        catch {
            return true;
        }
    }
    const hasItems = grammar.mayHoldItems(text);
    const statement = [...text.matchAll(STATEMENT)].find(([, word = '', name]) => READS_A_FILE.includes(word) ? bringsItems(name) : hasItems && /^(for|if|macro)$/.test(word));
    const index = statement?.index ?? (hasItems ? EXPRESSION_IN_HEAD.exec(text)?.index : undefined);
    const message = (0,base_message/* say */.cv) `A source-read hook may render this template, which can change items.`;
    const cure = (0,base_message/* say */.cv) `Give ${(0,mention/* option */.u)('docs')} the JSON export of a build.`;
    return index === undefined ? [] : [(0,finding/* unreadSource */.V1)({ file, line: (0,base_text/* lineFinder */.ze)(text)(index) }, message, cure)];
}

// EXTERNAL MODULE: ./src/sphinx/limits.ts
var limits = __webpack_require__(6316);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(7306);
;// CONCATENATED MODULE: ./src/sphinx/source-folder.ts









const ALWAYS_EXCLUDED = ['**/_sources', '.#*', '**/.#*', '*.lproj/**', '.git'];
function sourceReader(folders, host) {
    const allowed = [host.workspace, ...folders].map(paths/* realPath */.Ye);
    return (file, megabytes = limits/* MAX_SOURCE_MEGABYTES */.HH) => {
        if (host.confined && !allowed.some((root) => (0,paths/* isInside */.FK)(root, (0,paths/* realPath */.Ye)(file))))
            throw new errors/* ContentError */.yg('it lies outside the workspace');
        const text = (0,limits/* readBounded */.CB)(file, megabytes);
        if (text.includes('\0'))
            throw new errors/* ContentError */.yg('it is not text');
        return text;
    };
}
async function readSourceFolders(folders, setting, generated, read, host) {
    const { config } = setting;
    const generatedKeys = new Map(generated.map((file) => [(0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file)), file]));
    const includers = new Map();
    function textOf(file, document) {
        const replacement = generatedKeys.get((0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file)));
        if (replacement !== undefined) {
            if (file !== document.file || !includers.has(replacement))
                includers.set(replacement, document.name);
            return '';
        }
        const text = read(file);
        if (config.mayUseJinja)
            document.problems.push(...jinjaProblems(file, text, setting, read));
        return text;
    }
    const files = (0,collections/* unique */.Am)(folders.flatMap((folder) => sourceFiles(folder, config, host.workspace)));
    const hasMarkdown = config.loadsMyst || files.some((file) => config.markdownSuffixes.some((suffix) => file.endsWith(suffix)));
    const myst = hasMarkdown ? (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(251), __webpack_require__.e(419)]).then(__webpack_require__.bind(__webpack_require__, 419))).mystFor(config) : undefined;
    const documents = files.flatMap((file) => {
        const suffix = config.sourceSuffixes.find((candidate) => file.endsWith(candidate));
        if (suffix === undefined)
            return [];
        const document = (0,sphinx_document/* emptyDocument */.vM)((0,paths/* relativePath */.iZ)(setting.folder, file).slice(0, -suffix.length), file);
        host.onProgress?.(`Reading the docs: ${document.name}`);
        (0,document_reader/* readPage */.SP)(document, { ...setting, myst, textOf });
        return document;
    });
    return { documents, includers };
}
function isPage(file, { folder, config }) {
    const name = (0,paths/* relativePath */.iZ)(folder, file);
    const withFolders = name.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));
    return ((0,paths/* isInside */.FK)(folder, file) &&
        config.sourceSuffixes.some((suffix) => name.endsWith(suffix)) &&
        (0,patterns/* matcherFor */.s)(config.includePatterns)(name) &&
        !withFolders.some((0,patterns/* matcherFor */.s)([...config.excludePatterns, ...ALWAYS_EXCLUDED])));
}
function sourceFiles(folder, config, workspace) {
    const isIncluded = (0,patterns/* matcherFor */.s)(config.includePatterns);
    const isExcluded = (0,patterns/* matcherFor */.s)([...config.excludePatterns, ...ALWAYS_EXCLUDED]);
    try {
        return (0,walk/* filesBelow */.DR)(folder, (file) => isExcluded((0,paths/* relativePath */.iZ)(folder, file))).filter((file) => config.sourceSuffixes.some((suffix) => file.endsWith(suffix)) && isIncluded((0,paths/* relativePath */.iZ)(folder, file)));
    }
    catch (error) {
        throw new errors/* UnreadDocsError */.nT(`${(0,paths/* relativePath */.iZ)(workspace, folder)} cannot be searched: ${(0,errors/* systemCause */.zE)(error)}.`, 'Check its permissions.');
    }
}


/***/ })

};
