export const id = 665;
export const ids = [665];
export const modules = {

/***/ 34665:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  linkWithDocs: () => (/* binding */ linkWithDocs)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(29662);
// EXTERNAL MODULE: ./src/config/accepted-gaps.ts
var accepted_gaps = __webpack_require__(43619);
// EXTERNAL MODULE: ./src/model/item.ts
var item = __webpack_require__(65414);
// EXTERNAL MODULE: ./src/model/link.ts
var model_link = __webpack_require__(31073);
// EXTERNAL MODULE: ./src/model/run.ts
var model_run = __webpack_require__(56092);
// EXTERNAL MODULE: ./src/model/set-aside.ts
var set_aside = __webpack_require__(7416);
;// CONCATENATED MODULE: ./src/core/checks/broken-links.ts





function unknownLinksOf(runs, isDefined) {
    const isUnknown = (link) => (0,model_link/* isOwn */.NP)(link) && !link.setAside && !isDefined(link.to);
    const naming = runs.filter((run) => run.links.some(isUnknown) && ((0,set_aside/* hasResult */.yX)(run) || (0,model_run/* isMissingFrom */.vc)(run, 'source')));
    return [...(0,collections/* groupBy */.$z)(naming, ({ test }) => test).values()].flatMap((ofTest) => {
        const all = (0,set_aside/* worstFirst */.md)(ofTest).flatMap((run) => run.links.filter(isUnknown).map((link) => ({ run, link })));
        return (0,collections/* uniqueBy */.pD)(all, ({ link }) => link.to);
    });
}
function brokenLinksOfTests(unknown, items, nearIds) {
    const isToWithdrawnTestCase = ({ to, via }) => via === 'test case' && items.get(to)?.role === 'withdrawn';
    const withResult = (result) => unknown.filter(({ run }) => run.result === result && !run.links.some(isToWithdrawnTestCase));
    return [...withResult('failed'), ...withResult('skipped')].map(({ run, link: { to: id } }) => {
        const nearest = nearIds.nearest(id);
        return { code: 'unknown ID', subject: run, id, nearest, isCertain: run.result === 'failed' && !!nearest };
    });
}
function brokenLinksOfItems(deadLinks, verdicts, nearIds) {
    function holdsBack(id) {
        const role = verdicts.itemOf(id)?.role;
        const verdict = verdicts.verdictOf(id);
        return role !== 'withdrawn' && verdict !== 'verified' && (verdict !== 'untested' || role === 'requirement');
    }
    return deadLinks.flatMap((link) => {
        const { from, to } = link;
        if (verdicts.itemOf(from)?.isGenerated && !verdicts.idsAbove(from).includes(to))
            return [];
        const mayMatter = holdsBack(from) || verdicts.verdictOf(from) === 'verified';
        const meant = mayMatter ? nearIds.nearest(to, from) : undefined;
        const direction = meant && link.directionIf(meant);
        if (!meant || !direction)
            return [];
        const [lower, upper] = direction === 'up' ? [from, meant] : [meant, from];
        if (!holdsBack(lower) || verdicts.idsAbove(lower).includes(upper))
            return [];
        if (direction === 'down' && verdicts.verdictOf(upper) !== 'verified')
            return [];
        return { code: 'mistyped relation', subject: link, meant, isCertain: false };
    });
}
function problemsOfLinks(unknown, runs) {
    const isOutdated = ({ weakness, condition }) => weakness === 'outdated' && condition !== undefined;
    const withOutdated = runs.filter(({ links }) => links.some(isOutdated));
    const all = [
        ...unknown.map(({ run, link }) => ({ code: 'undefined item', subject: run, link })),
        ...withOutdated.flatMap((run) => run.links.filter(isOutdated).map((link) => ({ code: 'outdated link', subject: run, link }))),
    ];
    return (0,collections/* uniqueBy */.pD)(all, (problem) => (problem.link.place ? problem.link : problem));
}
function ignoredRelations(spec, verdicts) {
    const requirements = new Set(verdicts.items.filter(item/* isRequirement */.WS).map(({ id }) => id));
    const isTestCase = (id) => verdicts.itemOf(id)?.role === 'test case';
    const hasPassed = (id) => verdicts.runsOn(id).every(({ run }) => (0,set_aside/* statusOf */.c2)(run) === 'passed');
    const unpassed = new Set(verdicts.items.flatMap(({ id, isGenerated }) => (isTestCase(id) && !isGenerated && !hasPassed(id) ? id : [])));
    function mayMatter(from, { name, to }) {
        if (requirements.has(to))
            return true;
        return requirements.has(from) ? unpassed.has(to) : isTestCase(to) && spec.supports.includes(name);
    }
    const flowsTo = (lower, upper) => verdicts.itemOf(lower)?.flows.some(({ to }) => to === upper) ?? false;
    const byName = new Map();
    for (const id of [...requirements, ...unpassed]) {
        for (const { name, to } of spec.relationsOf(id).filter((relation) => mayMatter(id, relation)))
            if (!flowsTo(id, to) && !flowsTo(to, id))
                (0,collections/* append */.BC)(byName, name, [id, to]);
    }
    const supports = (0,collections/* unique */.Am)(spec.supports.filter((name) => spec.hasRelation(name)));
    const code = 'ignored relation';
    return [...byName].map(([subject, links]) => ({ code, subject, links, supports, isCertain: false }));
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/core/judge/trace.ts
var judge_trace = __webpack_require__(45550);
;// CONCATENATED MODULE: ./src/core/checks/rule-checks.ts





function missingParents({ requiredParents }, spec, verdicts) {
    return (requiredParents.length > 0 ? verdicts.items : []).flatMap(({ id, role, definition }) => {
        const rule = requiredParents.find(({ filter }) => spec.isSelected(id, filter));
        if (!rule || !definition || role === 'withdrawn' || role === 'report')
            return [];
        const hasParent = verdicts.idsAbove(id).some((above) => verdicts.itemOf(above)?.definition);
        return hasParent ? [] : { code: 'no parent', subject: id, rule, place: definition.place };
    });
}
function adviceOnDemands(rules, spec, trace) {
    const selectedBy = ({ filter }) => trace.verdicts.items.filter(({ id }) => spec.isSelected(id, filter));
    const ofTests = rules.requiredTests.flatMap((rule) => {
        const selected = selectedBy(rule);
        const informative = selected.filter(({ role }) => role === 'informative').map(({ id }) => id);
        return selected.some(item/* isRequirement */.WS) ? [] : { code: 'no requirement selected', subject: rule, informative };
    });
    const ofParents = rules.requiredParents
        .filter((rule) => selectedBy(rule).length === 0)
        .map((rule) => ({ code: 'no item selected', subject: rule }));
    return [...ofTests, ...ofParents, ...unmeetableDemands(rules, trace)];
}
function unmeetableDemands({ requiredTests }, trace) {
    if (requiredTests.length === 0)
        return [];
    const known = (0,judge_trace/* variantsOf */.IM)(trace);
    const wanted = (0,collections/* unique */.Am)(requiredTests.flatMap(({ variants }) => variants));
    const unwanted = known.filter((variant) => !wanted.includes(variant));
    const misspelt = wanted.flatMap((variant) => {
        const meant = known.includes(variant) ? undefined : (0,base_text/* nearestName */.qb)(variant, unwanted, 1);
        return meant ? { code: 'misspelt variant', subject: variant, meant } : [];
    });
    const reported = trace.verdicts.runs.filter(model_run/* isOfATool */.TR);
    const wantsType = requiredTests.some(({ types }) => types.some((type) => type !== 'review'));
    const hasNoTypes = wantsType && reported.length > 0 && !reported.some(({ level }) => level);
    return hasNoTypes ? [...misspelt, { code: 'no types' }] : misspelt;
}
function adviceOnCode(spec, verdicts, requirements) {
    const code = verdicts.items
        .filter(item/* isRequirement */.WS)
        .map(({ id }) => id)
        .filter((id) => verdicts.verdictOf(id) === 'untested' && spec.isImplementation(id));
    if (code.length === 0)
        return [];
    const others = verdicts.heldBackOnlyBy(new Set(code));
    const heldBack = requirements.filter(({ id }) => others.has(id)).length;
    return heldBack > 0 ? [{ code: 'untested code', subject: code, heldBack }] : [];
}
function adviceOnLock(lock, trace) {
    const ids = (0,judge_trace/* withVerdict */.m3)(trace, 'verified').flatMap(({ id }) => (lock.has(id) ? [] : id));
    return ids.length > 0 ? [{ code: 'not in the lock', subject: ids }] : [];
}

// EXTERNAL MODULE: ./src/model/case-id.ts
var case_id = __webpack_require__(90807);
// EXTERNAL MODULE: ./src/model/named-ids.ts
var named_ids = __webpack_require__(64219);
// EXTERNAL MODULE: ./src/model/test.ts
var test = __webpack_require__(44213);
;// CONCATENATED MODULE: ./src/core/checks/test-cases.ts







function sharedTestCases(verdicts) {
    return verdicts.items.flatMap(({ id, role, definition, isGenerated }) => {
        const linked = verdicts.runsOn(id);
        if (role !== 'test case' || !definition || isGenerated || linked.length < 2)
            return [];
        const byChance = linked
            .map(({ run }) => run)
            .filter((run) => (0,set_aside/* hasResult */.yX)(run) && !(0,model_run/* isNameless */.T)(run) && !names(run, id));
        const tests = (0,collections/* unique */.Am)(byChance.map((run) => (0,test/* shownName */.HD)((0,test/* testWithoutParameters */.PC)((0,model_run/* subjectOf */.et)(run))))).sort();
        return tests.length < 2 ? [] : { code: 'shared test case', subject: id, tests, isCertain: false };
    });
}
function names(run, id) {
    const isFound = run.links.some(({ to, via }) => to === id && via === 'test case');
    return !isFound || (0,test/* shortName */.EU)((0,model_run/* subjectOf */.et)(run).name) === id;
}
function adviceOnGuessedPrefixes(runs, known) {
    const unlinked = runs.filter(({ recordedAt, caseId, links }) => recordedAt.naming.guessedPrefix && known.isNoTestCase(caseId) && !(0,model_link/* leadsTo */.Rs)(links, caseId));
    const byPrefix = (0,collections/* groupBy */.$z)(unlinked, ({ recordedAt }) => recordedAt.naming.guessedPrefix ?? '');
    return [...byPrefix].map(([subject, same]) => ({ code: 'guessed prefix', subject, runs: same }));
}
function adviceOnGuessedTypes(runs, verdicts) {
    const idle = new Set(verdicts.runs.flatMap((run) => ((0,model_run/* isMissingFrom */.vc)(run, 'test case') ? run.caseId : [])));
    if (idle.size === 0)
        return [];
    const withoutTestCase = runs.filter(({ caseId, recordedAt }) => {
        const item = verdicts.itemOf(caseId);
        return !recordedAt.naming.statedType && (!item?.definition || item.isGenerated);
    });
    return [...(0,collections/* groupBy */.$z)(withoutTestCase, ({ recordedAt }) => recordedAt)].flatMap(([origin, ofReport]) => test/* TEST_TYPES */.JB.filter((type) => type !== origin.naming.type).flatMap((type) => {
        const expected = ofReport.map((run) => (0,case_id/* caseIdOf */.hK)((0,model_run/* subjectOf */.et)(run), `${(0,test/* markOf */.Fg)(type)}-`, origin.group.ids));
        const ids = (0,collections/* unique */.Am)(expected.filter((id) => idle.has(id)));
        return ids.length > 0 ? { code: 'guessed type', subject: origin, type, ids } : [];
    }));
}
function adviceOnProperties(runs, { linkProperties }, known) {
    const examples = new Map();
    const passedOver = new Set([...linkProperties, 'value_param', 'type_param'].map((name) => name.toLowerCase()));
    for (const { row, links } of runs) {
        for (const { name, value } of row.properties) {
            const ids = examples.has(name) || passedOver.has(name.trim().toLowerCase()) ? [] : (0,named_ids/* idsIn */.Sd)(value);
            const isNew = (id) => known.handwritten.has(id) && !(0,model_link/* leadsTo */.Rs)(links, id);
            if (ids.length > 0 && ids.every(isNew))
                examples.set(name, ids);
        }
    }
    return [...examples].map(([subject, ids]) => ({ code: 'unread property', subject, ids }));
}

// EXTERNAL MODULE: ./src/core/admit/withdrawn.ts
var withdrawn = __webpack_require__(82877);
// EXTERNAL MODULE: ./src/core/compare/lock.ts
var compare_lock = __webpack_require__(46464);
// EXTERNAL MODULE: ./src/core/link/borrowed-links.ts
var borrowed_links = __webpack_require__(54649);
// EXTERNAL MODULE: ./src/core/link/missing-runs.ts
var missing_runs = __webpack_require__(85767);
// EXTERNAL MODULE: ./src/core/judge/verdicts.ts + 1 modules
var verdicts = __webpack_require__(55430);
;// CONCATENATED MODULE: ./src/core/judge/judge.ts






function judge({ ledger: linked, items }, judging) {
    const { spec, rules, tests, lock } = judging;
    const complete = linked
        .with((0,missing_runs/* runsOfBrokenTests */.S_)(judging.lostLinks, linked.inPlay))
        .with((0,missing_runs/* runsOfIdleTestCases */.Vk)(linked.inPlay, items, tests))
        .with((0,missing_runs/* runsOfAbsentTests */.QH)(judging.absent, items, tests))
        .after(() => (0,withdrawn/* setWithdrawnLinksAside */.E)(items));
    const requiredTests = rules.requiredTests.map((rule) => ({
        ...rule,
        selects: (id) => spec.isSelected(id, rule.filter),
    }));
    function verdictsOf({ inPlay }, waiting = []) {
        const testByTest = [...(0,collections/* groupBy */.$z)(inPlay, ({ test }) => test).values()].flat();
        return new verdicts/* Verdicts */.v([...items.values()], testByTest, requiredTests, waiting);
    }
    const withoutLock = verdictsOf(complete);
    if (!lock)
        return { ledger: complete, verdicts: withoutLock, waiting: [] };
    const ledger = complete.after(() => (0,borrowed_links/* borrowFromLock */.fq)(lock, withoutLock));
    const unconfirmed = ledger === complete ? withoutLock : verdictsOf(ledger);
    const waiting = (0,compare_lock/* findWaiting */.$b)(lock, unconfirmed, (id) => spec.wordingOf(id));
    return { ledger, verdicts: waiting.length > 0 ? verdictsOf(ledger, waiting) : unconfirmed, waiting };
}

// EXTERNAL MODULE: ./src/core/link/find-test-cases.ts
var find_test_cases = __webpack_require__(2606);
// EXTERNAL MODULE: ./src/core/link/known-items.ts
var known_items = __webpack_require__(9678);
// EXTERNAL MODULE: ./src/core/link/link-to-docs.ts + 3 modules
var link_to_docs = __webpack_require__(50673);
// EXTERNAL MODULE: ./src/core/link/stated-links.ts
var stated_links = __webpack_require__(48113);
// EXTERNAL MODULE: ./src/core/link/stored-runs.ts
var stored_runs = __webpack_require__(55952);
// EXTERNAL MODULE: ./src/model/notice.ts
var notice = __webpack_require__(76893);
// EXTERNAL MODULE: ./src/read/docs/spec.ts
var docs_spec = __webpack_require__(80839);
// EXTERNAL MODULE: ./src/read/docs/stored-reports.ts
var stored_reports = __webpack_require__(4621);
// EXTERNAL MODULE: ./src/config/mention.ts
var mention = __webpack_require__(49512);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(25514);
// EXTERNAL MODULE: ./src/read/docs/read-docs.ts + 10 modules
var read_docs = __webpack_require__(98493);
// EXTERNAL MODULE: ./src/assess/plan/planned-items.ts
var planned_items = __webpack_require__(47507);
;// CONCATENATED MODULE: ./src/core/checks/near-ids.ts


const MAX_COMPARISONS = 2_000_000;
const PREFIX_END = /(?<=[^\p{L}\p{N}])|(?<=\p{L})(?=\p{N})/gu;
function nearIdsAmong(items, unknown, isUnread) {
    const mayBeMeant = ({ definition, role, isGenerated }) => definition !== undefined && role !== 'withdrawn' && !isGenerated;
    const known = [...items.values()].filter(mayBeMeant).map(({ id }) => id);
    const knownByNumbers = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(known, base_text/* numbersIn */.MC));
    const foreignPrefixes = (0,collections/* lazily */.qy)(() => foreignPrefixesOf((0,collections/* unique */.Am)(unknown), known));
    let comparisons = 0;
    function search(id, except) {
        if (comparisons > MAX_COMPARISONS || isUnread(id))
            return undefined;
        const candidates = knownByNumbers().get((0,base_text/* numbersIn */.MC)(id));
        if (!candidates || prefixesOf(id).some((prefix) => foreignPrefixes().has(prefix)))
            return undefined;
        comparisons += candidates.length;
        const others = candidates.filter((other) => other !== except && other !== id);
        return (0,base_text/* nearestName */.qb)(id, others);
    }
    const nearestOfAll = (0,collections/* memoized */.x)(search);
    return {
        nearest: (id, namedBy) => (namedBy && nearestOfAll(id) === namedBy ? search(id, namedBy) : nearestOfAll(id)),
    };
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

// EXTERNAL MODULE: ./src/core/link/lost-links.ts
var lost_links = __webpack_require__(67892);
// EXTERNAL MODULE: ./src/host/walk.ts
var walk = __webpack_require__(14725);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/host/attempt.ts
var attempt = __webpack_require__(44475);
// EXTERNAL MODULE: ./src/host/read.ts
var read = __webpack_require__(99760);
;// CONCATENATED MODULE: ./src/read/docs/sphinx/pages-with-items.ts




const PAGE = /\.(rst|md)$/i;
const DEFINES_AN_ITEM = /^(?:\.\. (?:item|requirement|srs)::\s|[`:]{3,}\{item\}|(?:\.\. [\w-]+::|[`:]{3,}\{[\w-]+\}).*\r?\n(?:[ \t]*(?::[\w-]+:|---).*\r?\n){0,20}?[ \t]*:?id: )/m;
const OF_TESTS = /^(?:tests?|testing|specs?_?data|.*[-_]tests?|test[-_].*)$/i;
const MAX_PAGE_MEGABYTES = 5;
const foldersOf = (file) => file.split('/').slice(0, -1);
function mayBeOfDocs(file) {
    const folders = foldersOf(file);
    const docs = folders.findIndex((name) => /^docs?$/i.test(name));
    const above = docs < 0 ? folders : folders.slice(0, docs);
    return !(0,walk/* liesIn */.z$)('vendored', file) && !above.some((name) => OF_TESTS.test(name) || (0,walk/* isNamedAs */.Wr)('samples', name));
}
function textWithItems(file, workspace) {
    const text = PAGE.test(file) && mayBeOfDocs(file) ? textIfAny(external_node_path_default().join(workspace, file)) : '';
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
    return (0,attempt/* attempt */.C)(() => (0,read/* readBounded */.CB)(file, MAX_PAGE_MEGABYTES)) ?? '';
}

// EXTERNAL MODULE: ./src/read/stored/generated-items.ts
var generated_items = __webpack_require__(25434);
// EXTERNAL MODULE: ./src/read/stored/marks.ts
var marks = __webpack_require__(17724);
;// CONCATENATED MODULE: ./src/assess/checks/link-checks.ts














const MOST_IDS = 50;
const DEFINE_THE_TEST_CASE = (0,base_message/* say */.cv) `Define the test case, or set ${(0,mention/* option */.uK)('define-tests')}.`;
function checkLinks({ ledger, items }, runs, build) {
    const { generatedIds, model, spec } = build;
    const origins = (0,collections/* unique */.Am)(runs.map(({ recordedAt }) => recordedAt));
    const guesses = (0,collections/* unique */.Am)(origins.flatMap(({ naming }) => (0,case_id/* unmarkedGuess */.dp)(naming) ?? []));
    const isGenerated = (id) => generatedIds.has(id) && !guesses.some((one) => id.startsWith(one));
    const unknown = unknownLinksOf(ledger.inPlay, (id) => items.get(id)?.definition !== undefined || isGenerated(id));
    const unknownIds = unknown.map(({ link }) => link.to);
    const [dead, isUnread] = [spec.deadLinks(), unreadIdFinder(build.problems)];
    const nearIds = nearIdsAmong(items, [...unknownIds, ...dead.map(({ to }) => to)], isUnread);
    const lost = (0,lost_links/* findLostLinks */.j)(ledger.inPlay, items);
    const isTold = ({ run, link }) => isUnread(link.to) || (0,model_run/* isReviewOfItem */.lX)(run) || (!generatedIds.has(run.caseId) && model.verifies(run.caseId, link.to));
    const toTell = unknown.filter((link) => !isTold(link));
    return { gaps: [...lost, ...brokenLinksOfTests(unknown, items, nearIds)], lost, dead, unknownIds, toTell, nearIds };
}
function listProblems(problems, model, nearIds) {
    return problems
        .toSorted((left, right) => (0,base_text/* compareText */.n6)(left.place.file, right.place.file) || left.place.line - right.place.line)
        .map((problem) => withItsCure(problem, model, nearIds));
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
function unreadIdFinder(problems) {
    const files = (0,collections/* unique */.Am)(problems.flatMap(({ kind, place }) => (kind === 'unread-source' ? place.file : [])));
    const texts = (0,collections/* lazily */.qy)(() => files.map(textIfAny));
    return (id) => files.length > 0 && texts().some((text) => definesId(text, id));
}
function adviceOnMounts(unknown, { workspace, files }) {
    if (unknown.length === 0)
        return [];
    const [ids, read] = [(0,collections/* unique */.Am)(unknown).slice(0, MOST_IDS), new Set(files.map(paths/* pathKey */.Pn))];
    const pages = (0,walk/* someFilesBelow */.RO)(workspace, (file) => /\.(rst|md)$/i.test(file) && !read.has((0,paths/* pathKey */.Pn)(file)), (folder) => !(0,walk/* isNamedAs */.Wr)('vendored', folder));
    const found = pages.flatMap((file) => {
        const page = (0,paths/* relativePath */.iZ)(workspace, file);
        const text = textWithItems(page, workspace) ?? '';
        return ids.filter((id) => definesId(text, id)).map((id) => ({ id, folder: mountOf(page) || '.' }));
    });
    return [...(0,collections/* groupBy */.$z)(found, ({ folder }) => folder)].map(([folder, same]) => ({
        message: `The tests name ${(0,base_text/* someOf */.yU)((0,collections/* unique */.Am)(same.map(({ id }) => id)), 3)}, which pages in ${folder} define, and those are not read.`,
        cure: (0,base_message/* say */.cv) `If the build mounts that folder, add it to ${(0,mention/* option */.uK)('docs')}.`,
    }));
}

// EXTERNAL MODULE: ./src/host/glob.ts + 8 modules
var glob = __webpack_require__(23015);
// EXTERNAL MODULE: ./src/host/patterns.ts
var host_patterns = __webpack_require__(97067);
// EXTERNAL MODULE: ./src/read/docs/sphinx/source-folder.ts + 1 modules
var source_folder = __webpack_require__(44844);
;// CONCATENATED MODULE: ./src/assess/checks/toctrees.ts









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
    const isSettled = (0,glob/* globMatcher */.fU)(generatedPages.flatMap((pattern) => [pattern, withoutSuffix(pattern, docs)]));
    const isUnread = (name) => [...docs.config.sourceSuffixes, '.ipynb'].some((suffix) => (0,paths/* statIfAny */.k)(external_node_path_default().join(folder, name + suffix)));
    function hasPage({ name: written, isPattern }) {
        const name = withoutSuffix(written, docs);
        const [parent, last] = [external_node_path_default().posix.dirname(name), external_node_path_default().posix.basename(name)];
        if (pages.has(name) || isSettled(name) || isSettled((0,paths/* relativePath */.iZ)(workspace, external_node_path_default().join(folder, name))))
            return true;
        const isOfReports = REPORT_FOLDER.test(parent) || movedFolders.has(external_node_path_default().posix.basename(parent));
        if (!isPattern)
            return (movedNames.has(last) && (last !== 'index' || isOfReports)) || isUnread(name);
        const matchesLast = (0,host_patterns/* matcherFor */.sp)([last]);
        const fitsFolder = /\w/.test(last) || parent === '.' || isOfReports;
        return [...pages].some((0,host_patterns/* matcherFor */.sp)([name])) || (fitsFolder && [...movedNames].some(matchesLast));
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
function adviceOnToctrees(docs, outputs) {
    const { folder, documents, values, workspace } = docs;
    const rootName = values.peek('root_doc') ?? values.peek('master_doc') ?? 'index';
    const root = documents.find(({ name }) => name === rootName);
    if (!root || !docs.isFolder || docs.config.mayUseJinja || values.loads('sphinx_external_toc'))
        return [];
    const [patterns, named] = (0,collections/* partition */.jB)(documents.flatMap(({ toctreeEntries }) => toctreeEntries), ({ isPattern, name }) => isPattern || name.includes('*'));
    const matches = (0,host_patterns/* matcherFor */.sp)(patterns.map(({ name }) => name));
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

;// CONCATENATED MODULE: ./src/assess/checks/docs-checks.ts








function gapsOfDocs({ problems }, plan, project) {
    const { docs, rules, stored, outputs, settings } = project;
    const pages = settings.writesRst ? outputs : [...outputs, ...plan.documents.map((document) => document.path)];
    const unread = problems
        .filter(({ kind, losesItem }) => kind === 'unread-source' || losesItem)
        .map(({ place, message, cure }) => ({
        kind: 'unread-source',
        isCertain: true,
        message: (0,base_message/* say */.cv) `${(0,paths/* describePlace */.df)(place, docs.workspace)}: ${message}`,
        cure,
    }));
    return [...unread, ...missingPages(docs, pages, rules.generatedPages), ...stored.gaps];
}
function warningsOnDocs(trace, unknownIds, plan, project) {
    const { docs, documents, lock, outputs, settings } = project;
    const written = (0,planned_items/* writtenReportsOf */.QG)(plan, settings);
    const ofMounts = adviceOnMounts(unknownIds, docs);
    const noRequirement = {
        message: `No item in ${docs.shownPath} counts as a requirement.`,
        cure: (0,base_message/* say */.cv) `Check ${(0,mention/* option */.uK)('requirements')} and "requirement-attributes".`,
    };
    return [
        ...(0,read_docs/* adviceOnExtensions */.YG)(docs),
        ...docs.dialects.flatMap((dialect) => dialect.adviceOn?.(documents, written) ?? []),
        ...warningsOnSupports(project),
        ...(trace.requirements.length === 0 && ofMounts.length === 0 ? [noRequirement] : ofMounts),
        ...adviceOnToctrees(docs, outputs),
        ...(lock ? warningsOnSubstitutions(trace, docs) : []),
        ...docs.values.nearMisses(),
    ];
}
function warningsOnSupports({ rules: { supports = [] }, model }) {
    const defaults = model.supports(undefined);
    const unknown = supports.filter((name) => model.collection.reverseOf(name) === undefined && !defaults.includes(name));
    const message = `"supports" names ${unknown.join(', ')}, which is not a relation.`;
    return unknown.length > 0 ? [{ message, cure: (0,base_message/* say */.cv) `Correct it in ${mention/* FILE_OF_RULES */.HB}.` }] : [];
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

// EXTERNAL MODULE: ./src/assess/linking.ts + 1 modules
var linking = __webpack_require__(36790);
// EXTERNAL MODULE: ./src/read/docs/handwritten.ts
var handwritten = __webpack_require__(82054);
// EXTERNAL MODULE: ./src/read/docs/item-model.ts
var item_model = __webpack_require__(47263);
// EXTERNAL MODULE: ./src/base/python/regex.ts
var regex = __webpack_require__(32551);
// EXTERNAL MODULE: ./src/model/rules.ts
var rules = __webpack_require__(82622);
;// CONCATENATED MODULE: ./src/read/docs/trace-rules.ts






const REQUIRED_TYPES = [...test/* TEST_TYPES */.JB, 'review'];
function readTraceRules(docs) {
    const { values } = docs;
    const readRole = (name) => readSelection(values.mapping(name) ?? [], docs, name);
    return {
        stated: values.statedRules(),
        supports: values.list('supports'),
        requirementAttributes: readFilter('requirement-attributes', values),
        roles: { informative: readRole('informative'), withdrawn: readRole('withdrawn') },
        requiredTests: readRequiredTests(docs),
        requiredParents: readRules('required-parents', '{ id: SWD- }', [], docs),
        storedReports: values.list('stored-reports') ?? [],
        generatedPages: values.list('generated-pages') ?? [],
        linkProperties: values.list('link-properties') ?? rules/* LINK_PROPERTIES */.vK,
        sourceLabels: values.list('link-properties') ?? rules/* SOURCE_LABELS */.yb,
    };
}
function readRegex(pattern, values, name, ...keys) {
    try {
        return (0,regex/* compilePythonRegex */.v)(pattern);
    }
    catch (error) {
        throw values.refusal(name, `a Python regex for "${keys.at(-1)}" (${(0,base_message/* messageOf */.bD)(error)})`, ...keys);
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
        const regexes = patterns.map(([key, pattern]) => [key, key === 'id' && pattern === '' ? '.*' : pattern]);
        const filter = readSelection(regexes, docs, name, index);
        const written = patterns.map(([key, pattern]) => (key === 'id' ? '' : `${key}: `) + String(pattern)).join(', ');
        return { filter, written, rule };
    });
}
function misspeltKey(key, ownKeys, { grammar, isFolder }) {
    const attributes = [...grammar.signatures.values()].flatMap(({ options }) => [...options]);
    if (['id', 'type', ...attributes].includes(key))
        return undefined;
    return (0,base_text/* nearestName */.qb)(key, isFolder ? [...ownKeys, ...attributes] : ownKeys, 1);
}
function readRequiredTests(docs) {
    const name = 'required-tests';
    const rules = readRules(name, '{ id: SYS-, types: [qualification] }', ['types', 'variants', 'direct'], docs);
    return rules.map(({ rule, ...selection }, index) => {
        const refusal = (expected, key) => docs.values.refusal(name, expected, index, key);
        const [words, variants] = [[rule.types ?? []].flat(), [rule.variants ?? []].flat()];
        const types = words.flatMap((word) => REQUIRED_TYPES.filter((type) => typeof word === 'string' && type === word.toLowerCase()));
        const { direct: isDirect = false } = rule;
        if (test/* TEST_TYPES */.JB.some((type) => type === rule.type))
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

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./src/config/settings.ts + 1 modules
var settings = __webpack_require__(38953);
// EXTERNAL MODULE: ./src/host/limits.ts
var limits = __webpack_require__(98984);
// EXTERNAL MODULE: ./src/host/shape.ts
var shape = __webpack_require__(25059);
// EXTERNAL MODULE: ./src/read/stored/lock-lines.ts
var lock_lines = __webpack_require__(657);
;// CONCATENATED MODULE: ./src/read/stored/lock.ts









const RESTORE = 'Restore the file from git, or delete it and run "xunit2rst confirm --all".';
const TEXT = dist/* optional */.lqM(dist/* string */.YjP(), '');
const LIST = dist/* optional */.lqM(dist/* array */.YOg(dist/* string */.YjP()), []);
const CONFIRMATION = dist/* object */.Ikc({ caption: TEXT, text: TEXT, asil: TEXT, criteria: TEXT, tests: LIST, items: LIST });
function readLock({ workspace, confined }) {
    const file = external_node_path_default().join(workspace, settings/* LOCK_FILE */.FI);
    if (!(0,paths/* statIfAny */.k)(file))
        return undefined;
    return (0,read/* namingFile */.Bp)(settings/* LOCK_FILE */.FI, RESTORE, () => {
        const fault = confined && (0,paths/* faultOfPath */.JG)(file, workspace, 'read');
        if (fault)
            throw new base_message/* ContentError */.yg(`it is a link to a file that ${fault}.`, 'Replace the link with that file.');
        return parseLock((0,read/* readText */.yR)(file, limits/* MAX_MEGABYTES */.js.lock, RESTORE));
    });
}
function parseLock(text) {
    const lines = text.split(/\r\n?|\n/);
    const conflict = lines.findIndex((line) => /^(<{7}|={7}|>{7})( |$)/.test(line));
    if (conflict >= 0) {
        const cure = 'Keep one line for each item, from either side, and then run "xunit2rst confirm" to see what waits.';
        throw new base_message/* ContentError */.yg('it has a merge conflict.', cure, conflict + 1);
    }
    const version = Number(/^# xunit2rst\.lock version (\d+)/.exec(lines[0] ?? '')?.[1]);
    const tooNew = `it has the format version ${version}, which this release cannot read.`;
    if (version > lock_lines/* LOCK_VERSION */.TL)
        throw new base_message/* ContentError */.yg(tooNew, 'Update xunit2rst.', 1);
    if (version !== lock_lines/* LOCK_VERSION */.TL)
        throw new base_message/* ContentError */.yg('its first line does not give a format version.', RESTORE, 1);
    const lock = new Map();
    for (const [index, line] of lines.entries()) {
        if (index === 0 || line.trim() === '')
            continue;
        const [, id = '', json = ''] = /^(.+?) (\{.*\})\s*$/s.exec(line) ?? [];
        const confirmation = (0,shape/* parseJsonAs */.W)(CONFIRMATION, json);
        if (!confirmation)
            throw new base_message/* ContentError */.yg('this line is damaged.', 'Delete the line, and confirm its item again.', index + 1);
        if (lock.has(id))
            throw new base_message/* ContentError */.yg(`${id} has a second line here, as after a merge.`, 'Keep one of the two.', index + 1);
        lock.set(id, confirmation);
    }
    return lock;
}

// EXTERNAL MODULE: ./src/assess/plan/plan.ts
var plan_plan = __webpack_require__(18893);
;// CONCATENATED MODULE: ./src/assess/plan/superseded.ts






function supersededBy({ plan, settings }, docs) {
    const { writesRst, defineTests } = settings;
    const outside = plan.documents.filter(({ path }) => !writesRst || !docs.isFolder || !(0,paths/* isInside */.FK)(docs.folder, path));
    const labels = new Set(outside.map(({ label }) => label));
    const replacing = outside.flatMap(({ items }) => items);
    const replacedReports = (0,collections/* lazily */.qy)(() => new Set(replacing.map(({ id }) => id)));
    const redefined = (0,collections/* lazily */.qy)(() => new Set(defineTests ? replacing.map(({ caseId }) => caseId) : []));
    const reportedOn = (0,collections/* lazily */.qy)(() => new Set((0,plan_plan/* reportItemsIn */.Uo)(plan).map(({ caseId }) => caseId)));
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

;// CONCATENATED MODULE: ./src/assess/open-project.ts










async function openProject(context) {
    const { plan, testFiles, settings, host } = context;
    const outputs = [
        ...(settings.writesRst ? plan.documents.map((document) => document.path) : []),
        ...(settings.traceReport ? [external_node_path_default().resolve(host.workspace, settings.traceReport)] : []),
    ];
    const replaced = outputs.filter((file) => !(0,handwritten/* holdsHandwrittenItems */.l)(file));
    const docs = await (0,read_docs/* readDocs */.eJ)(settings, replaced, (0,plan_plan/* snippetsIn */.YB)(plan), testFiles?.ofLanguages ?? [], host);
    const rules = readTraceRules(docs);
    const withoutSuperseded = supersededBy(context, docs);
    const stored = (0,stored_reports/* classifyStoredReports */.fS)(docs, rules.storedReports, settings, outputs, withoutSuperseded);
    const { documents } = stored;
    (0,read_docs/* requireItems */.mc)(docs, documents);
    return {
        ...context,
        docs,
        documents,
        rules,
        stored,
        declared: (0,docs_spec/* declarationsIn */.R)(documents, docs),
        model: new item_model/* ItemModel */.x(documents, docs.dialects, rules.roles),
        lock: settings.heedsLock ? readLock(host) : undefined,
        outputs,
    };
}

// EXTERNAL MODULE: ./src/assess/plan/linked-plan.ts
var linked_plan = __webpack_require__(32199);
// EXTERNAL MODULE: ./src/base/python/natural-order.ts
var natural_order = __webpack_require__(24996);
// EXTERNAL MODULE: ./src/read/docs/graph/traceable-item.ts
var traceable_item = __webpack_require__(58754);
// EXTERNAL MODULE: ./src/read/docs/wording.ts
var wording = __webpack_require__(34058);
;// CONCATENATED MODULE: ./src/assess/trace-of.ts







function traceOf({ verdicts, waiting }, problems, build, project) {
    const { spec, model } = build;
    const { docs, rules, stored, declared, settings, writer } = project;
    function listed(isWanted) {
        const ids = verdicts.items.filter(isWanted).map(({ id }) => id);
        return (0,natural_order/* naturalSort */.I)(ids).flatMap((id) => {
            const item = model.collection.getItem(id);
            if (!item?.definition || !item.matches(settings.requirements, rules.requirementAttributes))
                return [];
            return { id, caption: item.definition.caption, asil: model.asilOf(item), place: item.definition.place };
        });
    }
    const requirements = listed(item/* isRequirement */.WS).map((item) => ({
        ...item,
        verdict: verdicts.verdictOf(item.id),
        hash: () => (0,wording/* wordingHash */.Vx)(model.collection.getItem(item.id)),
    }));
    const ofCode = adviceOnCode(spec, verdicts, requirements).map(writer.advice).map(notice/* withCure */.Og);
    const remarks = [...model.remarks, ...stored.remarks, ...ofCode];
    const resolve = (0,wording/* textResolver */.OE)(docs);
    return {
        verdicts,
        requirements,
        withdrawn: listed(({ role }) => role === 'withdrawn'),
        waiting,
        problems,
        wordingOf: (id) => spec.wordingOf(id),
        textOf(id) {
            const item = model.collection.getItem(id) ?? new traceable_item/* TraceableItem */.R(id);
            const { caption = '', content = '', ownText = content } = item.definition ?? {};
            return { caption: resolve(caption, item).text, text: resolve(ownText, item).text };
        },
        details: model,
        referenceTo: (id) => declared.byId.get(id)?.reference,
        hasRequiredTests: rules.requiredTests.length > 0,
        remark: remarks.length > 0 ? (0,base_message/* joinSentences */.DP)(remarks) : undefined,
    };
}

;// CONCATENATED MODULE: ./src/assess/with-docs.ts























async function linkWithDocs(context) {
    const project = await openProject(context).catch((error) => {
        if (error instanceof base_message/* UserError */.yo)
            return error;
        throw error;
    });
    return project instanceof base_message/* UserError */.yo ? (0,linking/* linkWithoutDocs */.So)(context, project) : linkAndJudge(project);
}
async function linkAndJudge(project) {
    const { settings, writer, earlier, passRules, docs, documents, rules, stored, declared, lock } = project;
    const { tests } = project.reading;
    project.host.onProgress?.('Tracing');
    const ofDocs = (0,docs_spec/* specOf */.r)(project.model, docs, declared, rules.supports);
    const found = (0,find_test_cases/* findTestCases */.HI)((0,linking/* admittedRuns */.R_)(project), known_items/* KnownItems */.K.of(ofDocs));
    const sources = await (0,linking/* readSourcesIfAny */.ag)(project, rules.sourceLabels, found.known);
    const own = (0,link_to_docs/* linkReported */.K)(found.ledger, { ...rules, known: found.known, sources, earlier });
    const known = found.known.withTestCases((0,stored_runs/* testCasesOfStoredResults */.u)((0,stored_reports/* mergeResults */.n0)(stored.results), own.all));
    const resultPrefix = (0,collections/* firstAnswer */.NB)(docs.dialects, (dialect) => dialect.resultPrefix);
    const unlinked = { ...project.plan, docs: { known, declared: declared.byId, resultPrefix } };
    const adopted = own.after(() => (0,find_test_cases/* adoptNamedTestCases */.bA)(known));
    const { ledger: reported, plan } = (0,linked_plan/* withTestCases */.U)(adopted, unlinked, settings);
    const build = await (0,planned_items/* planBuild */.C7)(plan, ofDocs, project);
    const { spec } = build;
    const inDocs = (0,planned_items/* resultsInBuild */.Gl)(build, project);
    const idsByRow = (0,collections/* lazily */.qy)(() => new Map((0,plan_plan/* reportItemsIn */.Uo)(plan).map(({ run, id }) => [run.row, id])));
    const reportIdOf = ({ row }) => idsByRow().get(row);
    const linked = (0,link_to_docs/* linkToDocs */.z)(reported, { ...inDocs, spec, known, tests, sources, reportIdOf, passRules });
    const links = checkLinks(linked, reported.all, build);
    const ofSources = (0,linking/* noticesOfSources */.vo)(sources, linked.ledger, project);
    const gaps = [...gapsOfDocs(build, plan, project), ...ofSources.gaps, ...links.gaps.map(writer.gap)];
    const absent = (0,linking/* runsKeptAbsent */.A_)(reported.all, gaps, project);
    const lostLinks = links.lost.filter((gap) => gap.isCertain && !(0,accepted_gaps/* isAccepted */.oB)(writer.gap(gap), settings.acceptances));
    const judged = judge(linked, { spec, rules, tests, lock, lostLinks, absent });
    const { ledger, verdicts } = judged;
    const findings = [...missingParents(rules, spec, verdicts), ...problemsOfLinks(links.toTell, verdicts.runs)];
    const problems = listProblems([...build.problems, ...findings.map(writer.problem)], build.model, links.nearIds);
    const trace = traceOf(judged, problems, build, project);
    const runs = ledger.all.filter((run) => run.kind === 'executed');
    const gapsOfTrace = [
        ...brokenLinksOfItems(links.dead, verdicts, links.nearIds),
        ...(rules.supports ? [] : ignoredRelations(spec, verdicts)),
        ...sharedTestCases(verdicts),
    ];
    const advice = [
        ...found.advice,
        ...adviceOnGuessedPrefixes(runs, known),
        ...adviceOnGuessedTypes(runs, verdicts),
        ...adviceOnDemands(rules, spec, trace),
        ...adviceOnProperties(runs, rules, known),
        ...(lock ? adviceOnLock(lock, trace) : []),
    ];
    return {
        ledger,
        plan,
        unreported: linked.unreported,
        setAsideEarly: (retried) => [
            ...(0,stated_links/* withStatedLinks */.VN)(retried, new stated_links/* LinkReader */.Wj(rules.linkProperties, known)),
            ...(0,stored_runs/* runsOfStoredResults */.D)(stored.unbuilt(), runs, known, tests),
        ],
        trace,
        project: { docs, documents, rules, lock },
        absent,
        sources,
        gaps: [...gaps, ...(0,notice/* withoutRepeats */.jP)(gapsOfTrace.map(writer.gap))],
        warnings: [
            ...docs.values.warnings,
            ...(sources ? ofSources.warnings : await hintAtTests(trace, runs, known, project)),
            ...advice.map(writer.advice),
            ...warningsOnDocs(trace, links.unknownIds, plan, project),
        ],
        errors: [],
    };
}
async function hintAtTests({ requirements, verdicts }, runs, known, { rules, plan, host }) {
    const ids = new Set(requirements.map(({ id }) => id));
    const reachesOne = (run) => run.links.length > 0 && verdicts.nearestAbove(run, ids).length > 0;
    if (plan.documents.length === 0 || runs.some(reachesOne))
        return [];
    return (await __webpack_require__.e(/* import() */ 871).then(__webpack_require__.bind(__webpack_require__, 78871))).adviceOnTests(rules.sourceLabels, known, host);
}


/***/ })

};
