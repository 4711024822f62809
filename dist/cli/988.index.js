export const id = 988;
export const ids = [988,434];
export const modules = {

/***/ 2988:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  linkWithDocs: () => (/* binding */ linkWithDocs)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/link/named-ids.ts
var named_ids = __webpack_require__(874);
// EXTERNAL MODULE: ./src/model/item.ts
var item = __webpack_require__(5414);
// EXTERNAL MODULE: ./src/model/runs.ts
var model_runs = __webpack_require__(923);
// EXTERNAL MODULE: ./src/options/mention.ts
var mention = __webpack_require__(7432);
;// CONCATENATED MODULE: ./src/checks/advice.ts







const IMPLEMENTING = ['implements', 'realizes'];
function adviceOnRules({ shownPath }, rules, model, { requirements }, mayLackFolder) {
    const defaults = model.supports(undefined);
    const unknown = (rules.supports ?? []).filter((relation) => model.collection.reverseOf(relation) === undefined && !defaults.includes(relation));
    const advice = [];
    if (unknown.length > 0) {
        const message = `"supports" names ${unknown.join(', ')}, which is not a relation.`;
        advice.push({ message, cure: (0,base_message/* say */.cv) `Correct it in ${mention/* FILE_OF_RULES */.HB}.` });
    }
    if (requirements.length === 0 && !mayLackFolder) {
        const message = `No item in ${shownPath} counts as a requirement.`;
        advice.push({ message, cure: (0,base_message/* say */.cv) `Check ${(0,mention/* option */.uK)('requirements')} and "requirement-attributes".` });
    }
    return advice;
}
function remarkOnCode({ collection }, verdicts, requirements) {
    const isCode = (id) => collection.getItem(id)?.hasAny(IMPLEMENTING) ?? false;
    const code = verdicts.items
        .filter(item/* isRequirement */.W)
        .map(({ id }) => id)
        .filter((id) => verdicts.verdictOf(id) === 'untested' && isCode(id));
    if (code.length === 0)
        return undefined;
    const heldBack = verdicts.heldBackOnlyBy(new Set(code));
    const amount = requirements.filter(({ id }) => heldBack.has(id)).length;
    if (amount === 0)
        return undefined;
    return (`${(0,base_text/* count */.U9)(amount, 'requirement')} would be verified if these implementing items needed no tests: ${(0,base_text/* someOf */.yU)(code, 3)}. ` +
        'If those items stand for code, select them with the rule "informative".');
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
            message: `The prefix ${prefix} was only guessed from the name of a suite, so these tests do not report on the items that happen to have their IDs: ${(0,base_text/* someOf */.yU)(pairs, 3)}.`,
            cure: (0,base_message/* say */.cv) `If those items are test cases, set ${(0,mention/* option */.uK)('prefix', prefix)}, and otherwise ${(0,mention/* option */.uK)('prefix', 'UTEST-')}.`,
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
        cure: (0,base_message/* say */.cv) `If it says what a test verifies, list it under "link-properties" in ${mention/* FILE_OF_RULES */.HB}, with the other names that you use.`,
    }));
}

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/judge/evidence-graph.ts
var evidence_graph = __webpack_require__(9535);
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
    const withResult = (result) => unknown.filter(({ run }) => run.result === result && !(0,evidence_graph/* isWithdrawn */.r4)(run, (id) => items.get(id)));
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

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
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
        cure: (0,base_message/* say */.cv) `If the build mounts that folder, add it to ${(0,mention/* option */.uK)('docs')}.`,
    }));
}

// EXTERNAL MODULE: ./src/model/test.ts
var test = __webpack_require__(4213);
;// CONCATENATED MODULE: ./src/checks/ignored-relations.ts






function ignoredRelations({ collection }, supports, verdicts) {
    const requirements = new Set(verdicts.items.filter(item/* isRequirement */.W).map(({ id }) => id));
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
        return (0,base_message/* say */.cv) `State "supports: [${inUse.join(', ')}]" in ${mention/* FILE_OF_RULES */.HB}, and add this relation to that list if it should carry evidence.`;
    return (0,base_message/* say */.cv) `If it only means "see also", add the line 'ignored-relation "${relation}"' to ${(0,mention/* option */.uK)('accept-gaps')}. If it should carry evidence, list it under "supports" in ${mention/* FILE_OF_RULES */.HB}, with all the others that do.`;
}

// EXTERNAL MODULE: ./src/judge/trace.ts
var judge_trace = __webpack_require__(8834);
;// CONCATENATED MODULE: ./src/checks/lock-limits.ts



function warningsOnLock(lock, trace, docs) {
    return [...warningsOnMissingLines(lock, trace), ...warningsOnSubstitutions(trace, docs)];
}
function warningsOnMissingLines(lock, trace) {
    const ids = (0,judge_trace/* withVerdict */.m3)(trace, 'verified').flatMap(({ id }) => (lock.has(id) ? [] : id));
    if (ids.length === 0)
        return [];
    const message = `The lock has no line for ${(0,base_text/* someOf */.yU)(ids)}, so it will not notice a new wording.`;
    return [{ message, cure: `Run "${(0,wording/* confirmCommand */.qw)(ids.slice(0, 20))}".` }];
}
function warningsOnSubstitutions({ verdicts, wordingOf }, { values }) {
    if (['rst_prolog', 'rst_epilog', 'myst_substitutions'].every((name) => values.isCertain(name)))
        return [];
    const uses = verdicts.items.flatMap(({ id }) => wordingOf(id).unresolved.map((name) => `${name} in ${id}`));
    if (uses.length === 0)
        return [];
    const message = `conf.py computes substitutions, so the lock will not notice a new value of ${(0,base_text/* someOf */.yU)(uses, 3)}.`;
    return [{ message, cure: 'Define them in a page, in an included file, or as literal text in conf.py.' }];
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
            : (0,base_message/* say */.cv) `Generate it before this step, or list it under "generated-pages" in ${mention/* FILE_OF_RULES */.HB} if it holds no items.`,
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
        this.knownByNumbers = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(known, nearest/* numbersIn */.M));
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
        const candidates = this.knownByNumbers().get((0,nearest/* numbersIn */.M)(id));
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

// EXTERNAL MODULE: ./src/stored/generated-items.ts
var generated_items = __webpack_require__(315);
// EXTERNAL MODULE: ./src/stored/marks.ts
var marks = __webpack_require__(3957);
;// CONCATENATED MODULE: ./src/checks/problem-list.ts








const DEFINE_THE_TEST_CASE = (0,base_message/* say */.cv) `Define the test case, or set ${(0,mention/* option */.uK)('define-tests')}.`;
function listProblems({ problems, model, generatedIds }, unknown, nearIds, tests) {
    const isTold = ({ run, id }) => run.from === 'review' || (!generatedIds.has(run.caseId) && model.verifies(run.caseId, id));
    const ofTests = unknown.filter((link) => !isTold(link));
    const all = [...problems, ...onceForEachLink(ofTests).map(problemOfUnknownLink), ...outdatedLinks(tests)];
    all.sort((left, right) => (0,base_text/* compareText */.n6)(left.place.file, right.place.file) || left.place.line - right.place.line);
    return all.map((problem) => withItsCure(problem, model, nearIds));
}
function problemOfUnknownLink({ run, id }) {
    const name = (0,wording/* nameWithOwner */.nF)(run.test.owner, run.test.name);
    const isGuess = run.links.some(({ to, via }) => to === id && via === 'bare tag');
    const message = isGuess
        ? `The tag ${id} of the test ${name} looks like a mistyped ID. If it is no ID, put a word and a colon before it, as in ticket:${id}.`
        : `The test ${name} says that it verifies ${id}, which is not defined.`;
    return { kind: 'undefined-item', item: id, message, place: placeOfLink({ run, id }) };
}
function outdatedLinks(tests) {
    const isOutdated = ({ weakness, condition }) => weakness === 'outdated' && condition !== undefined;
    const runs = tests.all.flatMap((test) => test.runs.filter(({ links }) => links.some(isOutdated)));
    const outdated = runs.flatMap((run) => run.links.filter(isOutdated).map((link) => ({ run, id: link.to })));
    return onceForEachLink(outdated).map((stated) => ({
        kind: 'outdated-link',
        item: stated.id,
        message: `The test ${(0,wording/* nameWithOwner */.nF)(stated.run.test.owner, stated.run.test.name)} verifies ${stated.id} only if ${linkOf(stated)?.condition}, and that condition is false or cannot be judged.`,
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

;// CONCATENATED MODULE: ./src/checks/required-parents.ts
function missingParents(rules, model, verdicts) {
    return (rules.length > 0 ? verdicts.items : []).flatMap(({ id, role, definition }) => {
        const rule = rules.find(({ filter }) => model.isSelected(id, filter));
        if (!rule || !definition || role === 'withdrawn' || role === 'report')
            return [];
        if (verdicts.idsAbove(id).some((above) => verdicts.itemOf(above)?.definition))
            return [];
        return {
            kind: 'no-parent',
            item: id,
            message: `${id} has no parent, which the rule for "${rule.written}" in required-parents demands.`,
            cure: 'Link it to the item that it fulfils, or withdraw it.',
            place: definition.place,
        };
    });
}

;// CONCATENATED MODULE: ./src/checks/rule-advice.ts







const CORRECT_REGEXES = 'Check its keys and its regexes, which must match from the start of an ID or a value.';
function adviceOnRequirements(rules, model, trace) {
    const selectedBy = ({ filter }) => trace.verdicts.items.filter(({ id }) => model.isSelected(id, filter));
    const ofTests = rules.requiredTests.flatMap((rule) => {
        const selected = selectedBy(rule);
        if (selected.some(item/* isRequirement */.W))
            return [];
        const others = selected.filter(({ role }) => role === 'informative').map(({ id }) => id);
        return {
            message: `The rule for "${rule.written}" in required-tests matches no requirement, so it demands nothing.`,
            cure: others.length > 0
                ? `It matches ${(0,base_text/* someOf */.yU)(others, 3)}. To count such items as requirements, change "requirement-types" or "informative".`
                : CORRECT_REGEXES,
        };
    });
    const ofParents = rules.requiredParents.flatMap((rule) => {
        const message = `The rule for "${rule.written}" in required-parents matches no item, so it demands nothing.`;
        return selectedBy(rule).length > 0 ? [] : { message, cure: CORRECT_REGEXES };
    });
    return [...ofTests, ...ofParents, ...unmeetableDemands(rules, trace)];
}
function unmeetableDemands({ requiredTests }, trace) {
    if (requiredTests.length === 0)
        return [];
    const known = (0,judge_trace/* variantsOf */.IM)(trace);
    const wanted = (0,collections/* unique */.Am)(requiredTests.flatMap(({ variants }) => variants));
    const unwanted = known.filter((variant) => !wanted.includes(variant));
    const misspelt = wanted.flatMap((variant) => {
        const meant = known.includes(variant) ? undefined : (0,nearest/* nearestName */.q)(variant, unwanted, 1);
        const message = `required-tests demands the variant ${variant}, but the reports have the variant ${meant}.`;
        return meant ? { message, cure: 'If they are the same, spell them alike.' } : [];
    });
    const reported = trace.verdicts.runs.filter(({ from }) => from === 'report' || from === 'stored');
    const wantsType = requiredTests.some(({ types }) => types.some((type) => type !== 'review'));
    if (!wantsType || reported.length === 0 || reported.some(({ level }) => level))
        return misspelt;
    const message = 'required-tests demands a type of test, but no report of this run has a type.';
    return [...misspelt, { message, cure: (0,base_message/* say */.cv) `Set ${(0,mention/* option */.uK)('type')} for the run, or for each group of reports.` }];
}

// EXTERNAL MODULE: ./src/link/parameters.ts
var parameters = __webpack_require__(2254);
// EXTERNAL MODULE: ./src/model/test-type.ts
var test_type = __webpack_require__(5658);
// EXTERNAL MODULE: ./src/results/naming.ts
var results_naming = __webpack_require__(3400);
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
    return !isFound || (0,parameters/* shortName */.EU)((0,model_runs/* subjectOf */.et)(run).name) === id;
}
function nameWithoutParameters(run) {
    const test = (0,model_runs/* subjectOf */.et)(run);
    return (0,wording/* nameWithOwner */.nF)((0,parameters/* classWithoutParameters */.vd)(test), (0,parameters/* withoutParameters */.nM)(test.name));
}
function warningsOnTypes(reports, verdicts) {
    const idle = new Set(verdicts.runs.flatMap(({ from, caseId }) => (from === 'test case' ? caseId : [])));
    if (idle.size === 0)
        return [];
    const guessed = reports.filter(({ naming }) => !naming.statedType);
    return guessed.flatMap(({ runs, naming, input }) => {
        const withoutTestCase = runs.filter(({ caseId }) => !verdicts.itemOf(caseId)?.definition || verdicts.itemOf(caseId)?.isGenerated);
        return test_type/* TEST_TYPES */.JB.filter((type) => type !== naming.type).flatMap((type) => {
            const ids = withoutTestCase
                .map((run) => (0,results_naming/* caseIdOf */.hK)((0,model_runs/* subjectOf */.et)(run), { testPrefix: `${(0,test_type/* markOf */.Fg)(type)}-` }, input.settings.ids))
                .filter((id) => idle.has(id));
            if (ids.length === 0)
                return [];
            return {
                message: `${input.name} is taken for a report of ${naming.type} tests, so its tests do not report on ${(0,base_text/* someOf */.yU)((0,collections/* unique */.Am)(ids), 3)}.`,
                cure: (0,base_message/* say */.cv) `If it holds ${type} tests, set ${(0,mention/* option */.uK)('type', type)}.`,
            };
        });
    });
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

// EXTERNAL MODULE: ./src/dialects/read-docs.ts + 8 modules
var read_docs = __webpack_require__(4926);
// EXTERNAL MODULE: ./src/judge/runs-beneath.ts
var runs_beneath = __webpack_require__(2203);
// EXTERNAL MODULE: ./src/judge/required-tests.ts
var required_tests = __webpack_require__(1070);
;// CONCATENATED MODULE: ./src/judge/shortfalls.ts


function findShortfalls(graph, tested, requiredTests) {
    const lackOf = (0,required_tests/* lackFinder */.Q)(graph, requiredTests);
    function shortfallOf(vertex) {
        if (!tested.has(vertex))
            return 'is untested';
        const lack = (0,item/* isRequirement */.W)(vertex.item) && lackOf(vertex);
        if (lack)
            return lack;
        return isVerifiedInFull(vertex, tested) ? undefined : 'is verified only in part';
    }
    const shortfalls = new Map();
    for (const vertex of graph.vertices.values()) {
        const shortfall = ((0,item/* isRequirement */.W)(vertex.item) || vertex.item.role === 'test case') && shortfallOf(vertex);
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








const MAX_LISTED_RUNS = 10_000_000;
class Verdicts {
    items;
    runs;
    requiredTests;
    waiting;
    graph;
    tested;
    shortfalls;
    toFailure;
    toOpenEnd;
    constructor(items, runs, requiredTests, waiting = new Map()) {
        this.items = items;
        this.runs = runs;
        this.requiredTests = requiredTests;
        this.waiting = waiting;
        this.graph = new evidence_graph/* EvidenceGraph */.g7(items, runs);
        this.tested = (0,evidence_graph/* itemsAbove */.oD)(this.graph, () => true);
        this.shortfalls = findShortfalls(this.graph, this.tested, requiredTests);
        this.toFailure = (0,evidence_graph/* trailsTo */.FI)(this.itemsWithRun((status) => status === 'failed'));
        this.toOpenEnd = (0,evidence_graph/* trailsTo */.FI)(this.openEnds());
    }
    withRuns(more) {
        return more.length > 0 ? new Verdicts(this.items, [...this.runs, ...more], this.requiredTests, this.waiting) : this;
    }
    withWaiting(waiting) {
        return waiting.size > 0 ? new Verdicts(this.items, this.runs, this.requiredTests, waiting) : this;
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
    waitOf(id) {
        const why = this.waiting.get(id);
        return why && (0,wording/* describeWait */.Ng)(id, why);
    }
    heldBackOnlyBy(untested) {
        const otherEnds = this.openEnds().flatMap(({ vertex }) => (untested.has(vertex.item.id) ? [] : vertex));
        const byOthers = (0,evidence_graph/* reachedFrom */.Tj)(otherEnds, false);
        const open = [...this.toOpenEnd.keys()].flatMap((vertex) => (byOthers.has(vertex) ? [] : vertex.item.id));
        return new Set(open.filter((id) => this.verdictOf(id) === 'incomplete'));
    }
    runsBeneath(most) {
        const lists = (0,runs_beneath/* collectBeneath */.Q)(this.graph, this.runs, (0,runs_beneath/* asList */.D)((run) => run), { most }) ?? [];
        return new Map([...lists].map(([id, { values }]) => [id, values]));
    }
    collect(collector) {
        const most = Math.ceil(MAX_LISTED_RUNS / Math.max(1, this.items.filter(item/* isRequirement */.W).length));
        const all = (0,runs_beneath/* collectBeneath */.Q)(this.graph, this.runs, collector, { mostInAll: MAX_LISTED_RUNS }) ??
            (0,runs_beneath/* collectBeneath */.Q)(this.graph, this.runs, collector, { most });
        return (id) => all?.get(id) ?? { values: collector.create(), hasMore: false };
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
    idsEnteredBy(run) {
        return this.graph.entriesOf(run).map(({ item }) => item.id);
    }
    nearestAbove(run, wanted) {
        const isPass = (0,test/* statusOf */.c2)(run) === 'passed';
        const reached = (0,evidence_graph/* reachedFrom */.Tj)(this.graph.entriesOf(run), isPass, ({ item }) => !wanted.has(item.id));
        return [...reached].map(({ item }) => item.id).filter((id) => wanted.has(id));
    }
    openEnds() {
        const withRun = this.itemsWithRun((status) => status !== 'failed' && status !== 'passed');
        const fallingShort = [...this.shortfalls.keys()].map((vertex) => ({ vertex }));
        const waiting = [...this.graph.vertices.values()].flatMap((vertex) => this.waiting.has(vertex.item.id) ? { vertex } : []);
        return [...withRun.filter(({ vertex }) => !this.shortfalls.has(vertex)), ...fallingShort, ...waiting];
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

;// CONCATENATED MODULE: ./src/link/find-test-cases.ts







const PUNCTUATION = /[^\p{L}\p{N}]+/gu;
const TIMESTAMP = /[-_ ]20\d\d-?\d\d-?\d\d[-_T ]?\d\d[\d:.Z+-]*$/;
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
function* namesOf(test) {
    yield* plainNamesOf(test);
    const [owner, name] = [test.owner.replace(TIMESTAMP, ''), test.owner ? test.name : test.name.replace(TIMESTAMP, '')];
    if (owner !== test.owner || name !== test.name)
        yield* plainNamesOf({ owner, name });
    if (name !== test.name)
        yield* plainNamesOf({ owner, name: name.slice(name.lastIndexOf('.') + 1) });
    const path = /^\w+(::\w+)+/.test(name) ? name.split('::') : [];
    const shorter = path.map((_, index) => path.slice(index)).slice(1);
    for (const parts of [path.filter((part) => !/^tests?$/.test(part)), ...shorter].filter(({ length }) => length > 0))
        yield* plainNamesOf({ owner, name: parts.join('::') });
}
function* plainNamesOf({ owner, name: wholeName }) {
    const lastPart = (text) => text.slice(text.search(/[^.:]*$/));
    yield* [`${owner}.${wholeName}`, `${lastPart(owner)}.${wholeName}`, wholeName];
    const [plainOwner, name] = [(0,parameters/* shortClass */.z_)(owner), (0,parameters/* shortName */.EU)(wholeName)];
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






const lost_links_CURE = 'Give each test a link property that is set before the test runs. An empty property says that the test verifies nothing.';
const CURE_OF_CRASH = (0,base_message/* say */.cv) `Its worker crashed and took its properties along. Set ${(0,mention/* option */.uK)('tests')}, so that its links are read from its source.`;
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
    const cure = run.row?.hasLostProperties ? CURE_OF_CRASH : lost_links_CURE;
    return { kind: 'lost-link', isCertain, message: `${(0,model_runs/* describeRun */.vZ)(run)} ${what} and names no requirement.`, cure };
}

;// CONCATENATED MODULE: ./src/link/missing-runs.ts


function addAbsentRuns(absent, tests, items) {
    for (const { test, variant, links, caseId } of absent) {
        const onTestCase = items.get(caseId)?.role === 'test case' && !(0,model_runs/* targetsOf */.QR)(links).includes(caseId) ? [caseId] : [];
        (0,model_runs/* addRun */.Z)(tests.testFor(test.owner, test.name), {
            from: 'baseline',
            result: 'skipped',
            doubt: 'not run',
            variant,
            links: [...links, ...(0,model_runs/* linksTo */.B9)(onTestCase, 'test case')].filter(({ to }) => items.get(to)?.definition),
            caseId,
        });
    }
}
function addRunsOfIdleTestCases(tests, items) {
    const idle = new Set([...items.values()].flatMap(({ id, role }) => (role === 'test case' ? id : [])));
    for (const { links, doubt } of idle.size > 0 ? tests.runs() : [])
        if (doubt !== 'lost its link')
            for (const { to } of links)
                idle.delete(to);
    for (const id of idle) {
        const links = (0,model_runs/* linksTo */.B9)([id], 'test case');
        (0,model_runs/* addRun */.Z)(tests.testFor('', id), { from: 'test case', result: 'skipped', doubt: 'not run', links, caseId: id });
    }
}
function dropAnsweredRuns(tests, isGone) {
    const isStoredLack = ({ from, caseId }) => from === 'stored' && caseId === '';
    const lacking = tests.all.filter(({ runs }) => runs.some(isStoredLack));
    if (lacking.length === 0)
        return;
    const variantsByKey = new Map();
    for (const { source, stored, variant, doubt, from } of tests.runs()) {
        const keys = doubt && from !== 'source' ? [] : (stored?.sources ?? [source?.key ?? '']);
        for (const key of keys)
            (0,collections/* append */.BC)(variantsByKey, key, variant);
    }
    function isAnswered({ stored, variant }) {
        const [key] = stored?.sources ?? [];
        if (!key)
            return false;
        const variants = variantsByKey.get(key) ?? [];
        return (variant ? variants.includes(variant) : variants.length > 0) || isGone?.(key) === true;
    }
    for (const test of lacking)
        test.runs = test.runs.filter((run) => !isStoredLack(run) || !isAnswered(run));
}

;// CONCATENATED MODULE: ./src/link/nightly-passes.ts



function preferStoredPasses(tests, reportIds) {
    const runs = tests.runs();
    const passes = runs.filter((run) => run.from === 'stored' && (0,test/* statusOf */.c2)(run) === 'passed');
    if (passes.length === 0)
        return;
    const byTest = (0,collections/* groupBy */.$z)(passes, ({ test }) => test);
    const byReportId = (0,collections/* groupBy */.$z)(passes.filter(model_runs/* isNameless */.T), ({ stored }) => stored?.reportId);
    const ids = (0,collections/* lazily */.qy)(reportIds);
    for (const skip of runs.filter(isPlainSkip)) {
        const standIns = [
            ...(byTest.get(skip.test) ?? []).filter(({ variant }) => variant === skip.variant),
            ...((byReportId.size > 0 && byReportId.get(ids().get(skip) ?? '')) || []),
        ];
        if (standIns.length === 0)
            continue;
        const proven = new Set(standIns.flatMap(({ links }) => (0,model_runs/* targetsOf */.QR)(links)));
        const links = skip.links.filter(({ to }) => !proven.has(to));
        skip.test.runs = skip.test.runs.flatMap((run) => (run !== skip ? run : links.length > 0 ? { ...skip, links } : []));
    }
}
function isPlainSkip({ from, result, row }) {
    return from === 'report' && result === 'skipped' && !row?.isExpectedFailure;
}

// EXTERNAL MODULE: ./src/link/stale-passes.ts
var stale_passes = __webpack_require__(6587);
// EXTERNAL MODULE: ./src/link/stored-results.ts
var stored_results = __webpack_require__(7514);
// EXTERNAL MODULE: ./src/link/stated-links.ts
var stated_links = __webpack_require__(8285);
;// CONCATENATED MODULE: ./src/link/stored-runs.ts






const REJECTED = /^(rejected|invalid|obsolete)\b/i;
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
    const inDoubt = new Set([...guessedNow, ...(0,stored_results/* mergeResults */.n0)(generated).filter(mayBeGuessed)].map(({ caseId }) => caseId));
    namedByOthers.forEach((id) => inDoubt.add(id));
    for (const { caseId, counts } of generated)
        if (counts && !inDoubt.has(caseId))
            known.takeForTestCase(caseId);
}
function addStoredRuns(results, tests, known, model) {
    const merged = (0,stored_results/* mergeResults */.n0)(results);
    if (merged.length === 0)
        return;
    const generated = [...tests.runs(), ...merged.filter(({ isHandwritten }) => !isHandwritten)];
    const generatedIds = new Set(generated.map(({ caseId }) => caseId));
    const isOnTestCase = ({ caseId }) => known.isTestCase(caseId) || (!known.handwritten.has(caseId) && generatedIds.has(caseId));
    for (const result of merged) {
        const { reportId, caseId, isHandwritten } = result;
        const report = model.collection.getItem(reportId);
        if (!isHandwritten)
            addGeneratedRun(result, report?.definition, tests, known);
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
        stamp: { build: test?.build, time: test?.time },
        stored: {
            reportId: stored.reportId,
            reason: report ? (0,generated_items/* messageInReport */.tk)(report) : '',
            hasNoClass: test?.hasNoClass ?? false,
            sources: test?.sources,
            isExpectedFailure: test?.isExpectedFailure,
        },
    });
}
function addHandwrittenRun({ reportId, caseId, result, counts, place }, report, from, tests) {
    const isReview = from === 'review';
    const ownId = isReview ? reportId : caseId;
    const caption = report?.definition?.caption;
    const reason = `${result === 'failed' ? 'fails' : 'skips'} it${caption ? `: ${caption}` : ''}`;
    const status = REJECTED.exec(report?.attributes.get('status')?.trim() ?? '')?.[0];
    const doubtIfStale = isReview ? 'not admitted' : 'not run';
    (0,model_runs/* addRun */.Z)(tests.testFor('', ownId), {
        from,
        result,
        doubt: counts ? undefined : doubtIfStale,
        voided: status ? { status: 'rejected', why: `is no pass, since its status is ${status}` } : undefined,
        level: isReview ? undefined : (0,test_type/* typeMarkedBy */.iO)(caseId),
        links: isReview ? (0,model_runs/* linksTo */.B9)([caseId], 'record') : collections/* NONE */.x3,
        caseId: ownId,
        recordedAt: place,
        stored: { reportId, reason, hasNoClass: true },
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

// EXTERNAL MODULE: ./src/options/settings.ts
var options_settings = __webpack_require__(6933);
// EXTERNAL MODULE: ./src/rst/plan.ts
var rst_plan = __webpack_require__(9666);
// EXTERNAL MODULE: ./src/rst/planned-items.ts + 1 modules
var planned_items = __webpack_require__(7375);
// EXTERNAL MODULE: ./src/rst/test-definitions.ts
var test_definitions = __webpack_require__(430);
// EXTERNAL MODULE: ./src/assess/linking.ts
var linking = __webpack_require__(3282);
// EXTERNAL MODULE: ./src/compare/own-evidence.ts
var own_evidence = __webpack_require__(469);
;// CONCATENATED MODULE: ./src/compare/confirmed-skips.ts




function confirmedSkips(lock, verdicts) {
    const unlinked = verdicts.runs.filter((run) => run.result === 'skipped' && run.noLink === 'maybe lost' && verdicts.idsEnteredBy(run).length === 0);
    const byName = (0,collections/* groupBy */.$z)(unlinked, ({ test }) => (0,parameters/* nameWithoutParameters */.Cz)(test));
    return [...lock].flatMap(([id, { tests }]) => {
        const skipped = tests.filter((name) => byName.has(name));
        if (skipped.length === 0 || verdicts.verdictOf(id) === 'untested')
            return [];
        const beneath = new Set((0,own_evidence/* ownEvidenceOf */.d)(id, verdicts).tests);
        const skips = skipped.flatMap((name) => (beneath.has(name) ? [] : (byName.get(name) ?? [])));
        return skips.map((run) => ({ ...run, links: (0,model_runs/* linksTo */.B9)([id], 'other run') }));
    });
}

// EXTERNAL MODULE: ./src/compare/waiting.ts
var compare_waiting = __webpack_require__(9176);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/graph/traceable-item.ts
var traceable_item = __webpack_require__(2717);
// EXTERNAL MODULE: ./src/sphinx/substitutions.ts
var substitutions = __webpack_require__(5728);
;// CONCATENATED MODULE: ./src/dialects/wording.ts



function textResolver(docs) {
    const ofPages = new Map(docs.documents.map(({ name, substitutions }) => [name, substitutions]));
    return (text, { definition }) => {
        const ofPage = ofPages.get(definition?.document ?? '');
        return (0,substitutions/* substitute */.V2)(text, ofPage ? [ofPage, docs.substitutions] : [docs.substitutions]);
    };
}
function wordingOf(item, resolve) {
    const { caption = '', content = '', ownText = content, contentHash } = item.definition ?? {};
    const unresolved = new Set();
    function words(source) {
        const { text, unknown } = resolve(source, item);
        for (const name of unknown)
            unresolved.add(name);
        return text.replace(/\s+/g, ' ').trim();
    }
    const [title, text] = [words(caption), words(ownText)];
    const isStartOfText = text !== '' && text.startsWith(title.replace(/…$/, ''));
    return {
        caption: isStartOfText ? '' : title,
        textHash: contentHash && contentHash !== '0' ? `export-${hashOf(contentHash)}` : hashOf(text),
        asil: words((0,traceable_item/* ownAsil */.Q)(item)),
        criteriaHash: hashOf(words(item.attributes.get('verification_criteria') ?? '')),
        unresolved: [...unresolved],
    };
}
function hashOf(text) {
    return text && (0,external_node_crypto_.createHash)('sha256').update(text).digest('hex').slice(0, 16);
}

// EXTERNAL MODULE: ./src/graph/content-hash.ts
var content_hash = __webpack_require__(6662);
// EXTERNAL MODULE: ./src/python/natural-order.ts
var natural_order = __webpack_require__(8430);
;// CONCATENATED MODULE: ./src/assess/trace-of.ts









function traceOf(withoutLock, problems, { docs, rules, stored, known, lock }, model, settings) {
    const resolve = textResolver(docs);
    const wordingOfId = (id) => wordingOf(model.collection.getItem(id) ?? new traceable_item/* TraceableItem */.R(id), resolve);
    const unconfirmed = lock ? withoutLock.withRuns(confirmedSkips(lock, withoutLock)) : withoutLock;
    const waiting = lock ? (0,compare_waiting/* findWaiting */.$b)(lock, unconfirmed, wordingOfId) : [];
    const verdicts = unconfirmed.withWaiting(new Map(waiting.map(({ id, why }) => [id, why])));
    function listed(isWanted) {
        const ids = verdicts.items.filter(isWanted).map(({ id }) => id);
        return (0,natural_order/* naturalSort */.I)(ids).flatMap((id) => {
            const item = model.collection.getItem(id);
            if (!item?.definition || !item.matches(settings.requirements, rules.requirementAttributes))
                return [];
            return { id, caption: item.definition.caption, asil: model.asilOf(item), place: item.definition.place };
        });
    }
    const requirements = listed(item/* isRequirement */.W).map((item) => ({
        ...item,
        verdict: verdicts.verdictOf(item.id),
        hash: () => (0,content_hash/* wordingHash */.V)(model.collection.getItem(item.id)),
    }));
    const remarks = [...model.remarks, ...stored.remarks, remarkOnCode(model, verdicts, requirements)].filter(Boolean);
    return {
        verdicts,
        requirements,
        withdrawn: listed(({ role }) => role === 'withdrawn'),
        waiting,
        problems,
        wordingOf: wordingOfId,
        textOf(id) {
            const item = model.collection.getItem(id) ?? new traceable_item/* TraceableItem */.R(id);
            const { caption = '', content = '', ownText = content } = item.definition ?? {};
            return { caption: resolve(caption, item).text, text: resolve(ownText, item).text };
        },
        details: model,
        referenceTo: (id) => known.referenceTo(id),
        hasRequiredTests: rules.requiredTests.length > 0,
        remark: remarks.length > 0 ? (0,base_message/* joinSentences */.DP)(remarks) : undefined,
    };
}

;// CONCATENATED MODULE: ./src/assess/with-docs.ts
































async function linkWithDocs(unlinked, project, settings, host) {
    const { reports, tests, plan, earlier, testFiles } = unlinked;
    const { docs, rules, stored, known, lock, outputs } = project;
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
    dropAnsweredRuns(tests, opened?.isGone);
    if ((0,options_settings/* needsStamp */.Ht)(settings))
        (0,stale_passes/* voidStalePasses */.Nq)(tests.runs().filter(({ from }) => from === 'stored'), settings);
    (0,stale_passes/* dropRenewedPasses */.x8)(tests);
    preferStoredPasses(tests, () => reportIdsOf(plan));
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
    addRunsOfIdleTestCases(tests, items);
    addAbsentRuns(absent, tests, items);
    const requiredTests = rules.requiredTests.map((rule) => ({
        ...rule,
        selects: (id) => model.isSelected(id, rule.filter),
    }));
    const verdicts = new Verdicts([...items.values()], tests.runs(), requiredTests);
    const trace = traceOf(verdicts, listProblems({ ...build, problems: [...build.problems, ...missingParents(rules.requiredParents, model, verdicts)] }, unknown.filter(({ id }) => !isUnread(id)), nearIds, tests), project, model, settings);
    return {
        trace,
        project: { docs, documents: stored.documents, rules, lock },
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
            ...warningsOnTypes(reports, verdicts),
            ...(0,read_docs/* adviceOnExtensions */.YG)(docs),
            ...docs.dialects.flatMap((dialect) => dialect.adviceOn?.(stored.documents, (0,planned_items/* writtenReportsOf */.QG)(plan, settings)) ?? []),
            ...adviceOnRules(docs, rules, model, trace, ofMounts.length > 0),
            ...adviceOnRequirements(rules, model, trace),
            ...ofMounts,
            ...hintsOnProperties(reports, rules, known),
            ...adviceOnToctrees(docs, outputs),
            ...(lock ? warningsOnLock(lock, trace, docs) : []),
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
function reportIdsOf(plan) {
    return new Map((0,rst_plan/* reportItemsIn */.Uo)(plan).map(({ run, id }) => [run, id]));
}
function pathsOf({ documents }) {
    return documents.map((document) => document.path);
}
function addResultsInDocs(tests, stored, { model, runsByReport }, known, hasInput) {
    const counts = ({ id, definition }) => definition ? runsByReport.has(id) || stored.admitted.has(definition.document) : !hasInput;
    const ofLinks = linkOwnResults((0,stored_results/* resultsInLinks */.jw)(model, counts), runsByReport);
    addStoredRuns([...stored.results, ...ofLinks], tests, known, model);
}


/***/ }),

/***/ 9176:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $b: () => (/* binding */ findWaiting),
/* harmony export */   Rr: () => (/* binding */ lossesOf),
/* harmony export */   Xt: () => (/* binding */ changesOfWording),
/* harmony export */   fY: () => (/* binding */ missingFrom)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(766);
/* harmony import */ var _python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8430);
/* harmony import */ var _own_evidence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(469);



const MAX_NAMES = 3;
const MAX_CAPTION_LENGTH = 80;
function findWaiting(lock, verdicts, wordingOf) {
    const ids = verdicts.items.filter(_own_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .isConfirmable */ .r).map(({ id }) => id);
    return (0,_python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__/* .naturalSort */ .I)(ids).flatMap((id) => {
        const confirmed = lock.get(id);
        const evidence = (0,_own_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .ownEvidenceOf */ .d)(id, verdicts, confirmed?.tests);
        const reasons = [
            ...(confirmed ? [...changesOfWording(confirmed, wordingOf(id)), ...lossesOf(confirmed, evidence)] : []),
            ...(evidence.tests.length > 0 && !confirmed?.tests.length ? ['its tests were never confirmed'] : []),
        ];
        const lostTests = confirmed && testsShort(confirmed, evidence) > 0 ? missingFrom(confirmed, evidence).tests : [];
        return reasons.length > 0 ? { id, why: (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(reasons, 'and'), lostTests } : [];
    });
}
function changesOfWording(confirmed, { caption, textHash, asil, criteriaHash }) {
    const quoted = (text) => `"${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(text, MAX_CAPTION_LENGTH)}"`;
    const wasOfExport = confirmed.text.startsWith('export-');
    const isComparable = !confirmed.text || !textHash || wasOfExport === textHash.startsWith('export-');
    const source = wasOfExport ? 'a JSON export' : 'the Sphinx sources';
    return [
        confirmed.caption !== caption &&
            (confirmed.caption ? `its caption changed from ${quoted(confirmed.caption)}` : 'its caption changed'),
        confirmed.text !== textHash &&
            (isComparable ? 'its text changed' : `its text was confirmed from ${source}, which this run does not read`),
        confirmed.asil !== asil && `its ASIL changed from ${confirmed.asil || 'none'} to ${asil || 'none'}`,
        confirmed.criteria !== criteriaHash && 'its verification criteria changed',
    ].filter((clause) => clause !== false);
}
function missingFrom(confirmed, now) {
    const [tests, items] = [new Set(now.tests), new Set(now.items)];
    return {
        tests: now.isIdle ? [] : confirmed.tests.filter((name) => !tests.has(name)),
        items: confirmed.items.filter((id) => !items.has(id)),
    };
}
function lossesOf(confirmed, now) {
    const { tests, items } = missingFrom(confirmed, now);
    const fewer = testsShort(confirmed, now);
    const lost = fewer === tests.length
        ? `the ${fewer === 1 ? 'test' : 'tests'} ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .someOf */ .yU)(tests, MAX_NAMES)}`
        : `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(fewer, 'test')}, since these are gone or renamed: ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .someOf */ .yU)(tests, MAX_NAMES)}`;
    return [
        fewer > 0 && `it lost ${lost}`,
        items.length > 0 && `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .someOf */ .yU)(items, MAX_NAMES)} no longer ${items.length === 1 ? 'lies' : 'lie'} beneath it`,
    ].filter((clause) => clause !== false);
}
function testsShort(confirmed, now) {
    const newReviews = now.reviews.filter((name) => !confirmed.tests.includes(name));
    return now.isIdle ? 0 : confirmed.tests.length - (now.tests.length - newReviews.length);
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

/***/ 9535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ED: () => (/* binding */ carries),
/* harmony export */   FI: () => (/* binding */ trailsTo),
/* harmony export */   Tj: () => (/* binding */ reachedFrom),
/* harmony export */   g7: () => (/* binding */ EvidenceGraph),
/* harmony export */   oD: () => (/* binding */ itemsAbove),
/* harmony export */   r4: () => (/* binding */ isWithdrawn)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(923);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4213);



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
        const isPass = (0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(run) === 'passed';
        const links = this.linksOf(run).filter(({ weakness }) => carries(weakness, isPass));
        return links.flatMap(({ to }) => this.takingPart(to) ?? []);
    }
    linksOf(run) {
        if (!isWithdrawn(run, this.itemOf))
            return run.links;
        if (run.result === 'passed' || run.doubt)
            return _base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3;
        const ofTestCases = run.links.flatMap(({ to, via }) => (via === 'test case' ? (this.itemOf(to)?.flows ?? []) : []));
        return (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .ownLinks */ .uA)(run).filter((link) => !ofTestCases.some(({ to }) => to === link.to));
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
function itemsAbove(graph, isWanted) {
    const starts = [...graph.vertices.values()].filter(({ linkedRuns }) => linkedRuns.some(({ run, weakness }) => carries(weakness, true) && isWanted(run)));
    return reachedFrom(starts, true);
}


/***/ }),

/***/ 2203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ asList),
/* harmony export */   Q: () => (/* binding */ collectBeneath)
/* harmony export */ });
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(923);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4213);
/* harmony import */ var _evidence_graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9535);



function asList(valueOf) {
    return {
        create: () => [],
        adderOf: (run) => {
            const value = valueOf(run);
            return (values) => values.push(value);
        },
    };
}
function collectBeneath(graph, runs, { create, adderOf }, { most = Infinity, mostInAll = Infinity }) {
    const stops = new Map();
    for (const vertex of graph.vertices.values())
        stops.set(vertex, { values: create(), amount: 0, lastRun: -1, aboveForPass: [], aboveForOthers: [] });
    for (const [{ up }, stop] of stops) {
        stop.aboveForOthers = up.flatMap(({ upper }) => stops.get(upper) ?? []);
        stop.aboveForPass = up.flatMap(({ upper, weakness }) => ((0,_evidence_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)(weakness, true) ? (stops.get(upper) ?? []) : []));
    }
    let total = 0;
    for (const [number, run] of (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .worstFirst */ .md)(runs).entries()) {
        const [addTo, isPass] = [adderOf(run), (0,_model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(run) === 'passed'];
        const waiting = graph.entriesOf(run).map((vertex) => stops.get(vertex));
        for (let stop = waiting.pop(); stop; stop = waiting.pop()) {
            if (stop.lastRun === number || stop.amount > most)
                continue;
            stop.lastRun = number;
            if (stop.amount < most)
                addTo(stop.values);
            stop.amount++;
            total++;
            for (const upper of isPass ? stop.aboveForPass : stop.aboveForOthers)
                waiting.push(upper);
        }
        if (total > mostInAll)
            return undefined;
    }
    return new Map([...stops].map(([{ item }, { values, amount }]) => [item.id, { values, hasMore: amount > most }]));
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


/***/ })

};
