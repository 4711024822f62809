export const id = 863;
export const ids = [863];
export const modules = {

/***/ 62863:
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
// EXTERNAL MODULE: ./src/config/mention.ts
var mention = __webpack_require__(49512);
// EXTERNAL MODULE: ./src/config/settings.ts + 1 modules
var config_settings = __webpack_require__(38953);
// EXTERNAL MODULE: ./src/model/item.ts
var model_item = __webpack_require__(65414);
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
    return [...(0,model_run/* groupByTest */.Zy)(naming).values()].flatMap((ofTest) => {
        const all = (0,set_aside/* worstFirst */.md)(ofTest).flatMap((run) => run.links.filter(isUnknown).map((link) => ({ run, link })));
        return (0,collections/* uniqueBy */.pD)(all, ({ link }) => link.to);
    });
}
function brokenLinksOfTests(unknown, items, nearestTo) {
    const isToWithdrawnTestCase = ({ to, via }) => via === 'test case' && items.get(to)?.role === 'withdrawn';
    const withResult = (result) => unknown.filter(({ run }) => run.result === result && !run.links.some(isToWithdrawnTestCase));
    return [...withResult('failed'), ...withResult('skipped')].map(({ run, link: { to: id } }) => {
        const nearest = nearestTo(id);
        return { code: 'unknown ID', subject: run, id, nearest, isCertain: run.result === 'failed' && !!nearest };
    });
}
function brokenLinksOfItems(deadLinks, verdicts, nearest) {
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
        const meant = mayMatter ? nearest(to, from) : undefined;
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
    const all = [];
    for (const { run, link } of unknown)
        all.push({ code: 'undefined item', subject: run, link });
    for (const run of runs)
        for (const link of run.links)
            if (isOutdated(link))
                all.push({ code: 'outdated link', subject: run, link });
    return (0,collections/* uniqueBy */.pD)(all, (problem) => (problem.link.place ? problem.link : problem));
}
function ignoredRelations(spec, verdicts) {
    const requirements = verdicts.requirementIds();
    const isTestCase = (id) => verdicts.itemOf(id)?.role === 'test case';
    const hasPassed = (id) => verdicts.runsOn(id).every(({ run }) => (0,set_aside/* statusOf */.c2)(run) === 'passed');
    const testCases = verdicts.items.filter(({ role, isGenerated }) => role === 'test case' && !isGenerated);
    const unpassed = new Set((0,model_item/* idsOf */.UX)(testCases).filter((id) => !hasPassed(id)));
    function mayMatter(from, { name, to }) {
        if (requirements.has(to))
            return true;
        return requirements.has(from) ? unpassed.has(to) : isTestCase(to) && spec.supports.includes(name);
    }
    const flowsTo = (lower, upper) => (0,model_link/* leadsTo */.Rs)(verdicts.itemOf(lower)?.flows ?? [], upper);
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

;// CONCATENATED MODULE: ./src/core/checks/hidden-children.ts


function hiddenChildren(spec, verdicts) {
    const takesPart = (id) => {
        const item = verdicts.itemOf(id);
        return item?.definition !== undefined && item.role !== 'withdrawn';
    };
    function hides({ lower, upper, isComputed }) {
        if (!takesPart(lower) || !takesPart(upper) || verdicts.idsAbove(lower).includes(upper))
            return false;
        if (verdicts.verdictOf(lower) === 'failed')
            return verdicts.verdictOf(upper) !== 'failed';
        return isComputed && verdicts.verdictOf(lower) !== 'verified' && verdicts.verdictOf(upper) === 'verified';
    }
    return [...(0,collections/* groupBy */.$z)(spec.idleLinks().filter(hides), ({ relation }) => relation)].map(([subject, links]) => ({
        code: links[0]?.isComputed ? 'computed relation' : 'left-out relation',
        subject,
        links,
        isCertain: false,
    }));
}
function linksOfCallback(callback, verdicts) {
    const mayMatter = callback &&
        verdicts.runs.some((run) => (0,set_aside/* statusOf */.c2)(run) === 'failed') &&
        [...verdicts.requirementIds()].some((id) => verdicts.verdictOf(id) === 'verified');
    return mayMatter ? [{ code: 'callback', subject: callback, isCertain: false }] : [];
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/core/judge/trace.ts
var judge_trace = __webpack_require__(45550);
;// CONCATENATED MODULE: ./src/core/checks/rule-checks.ts





function missingParents({ requiredParents }, spec, verdicts) {
    if (requiredParents.length === 0)
        return [];
    const hasParent = parentTester(verdicts);
    return verdicts.items.flatMap(({ id, role, definition }) => {
        const rule = requiredParents.find(({ filter }) => spec.isSelected(id, filter));
        if (!rule || !definition || role === 'withdrawn' || role === 'report' || hasParent(id))
            return [];
        return { code: 'no parent', subject: id, rule, place: definition.place };
    });
}
function parentTester(verdicts) {
    const parentsOf = (id) => verdicts.idsAbove(id).filter((above) => verdicts.itemOf(above)?.definition);
    const tops = (0,model_item/* idsOf */.UX)(verdicts.items.filter(({ id, definition }) => definition && parentsOf(id).length === 0));
    const grounded = (0,collections/* reach */.gl)(tops, (id) => verdicts.idsBeneath(id));
    return (id) => {
        if (grounded.has(id))
            return parentsOf(id).length > 0;
        const beneath = (0,collections/* reach */.gl)([id], (upper) => verdicts.idsBeneath(upper));
        return [...(0,collections/* reach */.gl)([id], parentsOf)].some((above) => !beneath.has(above));
    };
}
function idleRules({ requiredTests, requiredParents }, spec) {
    const gapsOf = (key, rules) => rules
        .filter((rule) => fitsNoId(rule, spec))
        .map((subject) => ({ code: 'idle rule', subject, key, isCertain: false }));
    return [...gapsOf('required-tests', requiredTests), ...gapsOf('required-parents', requiredParents)];
}
function fitsNoId({ filter }, spec) {
    const byId = new Map([...filter].filter(([key]) => key === 'id'));
    return byId.size > 0 && ![...spec.items.keys()].some((id) => spec.isSelected(id, byId));
}
function adviceOnDemands(rules, spec, trace) {
    const selectedBy = ({ filter }) => trace.verdicts.items.filter(({ id }) => spec.isSelected(id, filter));
    const ofTests = rules.requiredTests.flatMap((rule) => {
        const selected = selectedBy(rule);
        const informative = (0,model_item/* idsOf */.UX)(selected.filter(({ role }) => role === 'informative'));
        return selected.some(model_item/* isRequirement */.WS) || fitsNoId(rule, spec)
            ? []
            : { code: 'no requirement selected', subject: rule, informative };
    });
    const ofParents = rules.requiredParents
        .filter((rule) => selectedBy(rule).length === 0 && !fitsNoId(rule, spec))
        .map((rule) => ({ code: 'no item selected', subject: rule }));
    return [...ofTests, ...ofParents, ...unmeetableDemands(rules, trace)];
}
function unmeetableDemands({ requiredTests }, trace) {
    if (requiredTests.length === 0)
        return [];
    const known = (0,judge_trace/* variantsOf */.IM)(trace);
    const wanted = (0,collections/* unique */.Am)(requiredTests.flatMap(({ variants }) => variants));
    const unwanted = (0,collections/* without */.FF)(known, wanted);
    const misspelt = (0,collections/* without */.FF)(wanted, known).flatMap((variant) => {
        const meant = (0,base_text/* nearestName */.qb)(variant, unwanted, 1);
        return meant ? { code: 'misspelt variant', subject: variant, meant } : [];
    });
    const reported = trace.verdicts.runs.filter(model_run/* isOfATool */.TR);
    const wantsType = requiredTests.some(({ types }) => types.some((type) => type !== 'review'));
    const hasNoTypes = wantsType && reported.length > 0 && !reported.some(({ level }) => level);
    return hasNoTypes ? [...misspelt, { code: 'no types' }] : misspelt;
}
function adviceOnCode(spec, verdicts, requirements) {
    const isUntestedCode = (id) => verdicts.verdictOf(id) === 'untested' && spec.isImplementation(id);
    const code = [...verdicts.requirementIds()].filter(isUntestedCode);
    if (code.length === 0)
        return [];
    const others = verdicts.heldBackOnlyBy(new Set(code));
    const heldBack = requirements.filter(({ id }) => others.has(id)).length;
    return heldBack > 0 ? [{ code: 'untested code', subject: code, heldBack }] : [];
}
function adviceOnLock(lock, trace) {
    const ids = (0,collections/* without */.FF)((0,model_item/* idsOf */.UX)((0,judge_trace/* withVerdict */.m3)(trace, 'verified')), lock.keys());
    const isBlind = !trace.code.isKnown && trace.verdicts.runs.some(({ kind }) => kind === 'executed');
    const unchecked = isBlind ? [...lock].flatMap(([id, { tests }]) => (tests.some(({ code }) => code) ? id : [])) : [];
    const advice = [];
    if (ids.length > 0)
        advice.push({ code: 'not in the lock', subject: ids });
    if (unchecked.length > 0)
        advice.push({ code: 'code not checked', subject: unchecked });
    return advice;
}

// EXTERNAL MODULE: ./src/model/case-id.ts
var case_id = __webpack_require__(90807);
// EXTERNAL MODULE: ./src/model/named-ids.ts
var named_ids = __webpack_require__(64219);
// EXTERNAL MODULE: ./src/model/test.ts
var model_test = __webpack_require__(44213);
;// CONCATENATED MODULE: ./src/core/checks/test-cases.ts







function sharedTestCases(verdicts) {
    return verdicts.items.flatMap(({ id, role, definition, isGenerated }) => {
        const linked = verdicts.runsOn(id);
        if (role !== 'test case' || !definition || isGenerated || linked.length < 2)
            return [];
        const byChance = linked
            .map(({ run }) => run)
            .filter((run) => (0,set_aside/* hasResult */.yX)(run) && !(0,model_run/* isNameless */.T)(run) && !names(run, id));
        const tests = (0,collections/* unique */.Am)(byChance.map((run) => (0,model_test/* shownName */.HD)((0,model_test/* testWithoutParameters */.PC)((0,model_run/* subjectOf */.et)(run))))).sort();
        return tests.length < 2 ? [] : { code: 'shared test case', subject: id, tests, isCertain: false };
    });
}
function names(run, id) {
    const isFound = run.links.some(({ to, via }) => to === id && via === 'test case');
    return !isFound || (0,model_test/* shortName */.EU)((0,model_run/* subjectOf */.et)(run).name) === id;
}
function possibleLinks(runs, rules, known) {
    const among = (some) => [
        ...adviceOnGuessedPrefixes(some, known),
        ...adviceOnProperties(some, rules, known),
    ];
    const [passes, others] = (0,collections/* partition */.jB)(runs, ({ result }) => result === 'passed');
    const ofOthers = among(others);
    return {
        gaps: ofOthers.map((subject) => ({ code: 'possible link', subject, isCertain: false })),
        advice: among(passes).filter(({ subject }) => !ofOthers.some((other) => other.subject === subject)),
    };
}
function adviceOnGuessedPrefixes(runs, known) {
    const unlinked = runs.filter(({ recordedAt, caseId, links }) => recordedAt.naming.guessedPrefix && known.isNoTestCase(caseId) && !(0,model_link/* leadsTo */.Rs)(links, caseId));
    const byPrefix = (0,collections/* groupBy */.$z)(unlinked, ({ recordedAt }) => recordedAt.naming.guessedPrefix ?? '');
    return [...byPrefix].map(([subject, same]) => ({ code: 'guessed prefix', subject, runs: same }));
}
function adviceOnGuessedTypes(runs, verdicts) {
    const idle = (0,model_run/* caseIdsOf */.CA)(verdicts.runs.filter((run) => (0,model_run/* isMissingFrom */.vc)(run, 'test case')));
    if (idle.size === 0)
        return [];
    const withoutTestCase = runs.filter(({ caseId, recordedAt }) => {
        const item = verdicts.itemOf(caseId);
        return !recordedAt.naming.statedType && (!item?.definition || item.isGenerated);
    });
    return [...(0,collections/* groupBy */.$z)(withoutTestCase, ({ recordedAt }) => recordedAt)].flatMap(([origin, ofReport]) => model_test/* TEST_TYPES */.JB.filter((type) => type !== origin.naming.type).flatMap((type) => {
        const expected = ofReport.map((run) => (0,case_id/* caseIdOf */.hK)((0,model_run/* subjectOf */.et)(run), `${(0,model_test/* markOf */.Fg)(type)}-`, origin.group.ids));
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

// EXTERNAL MODULE: ./src/core/link/find-test-cases.ts
var find_test_cases = __webpack_require__(2606);
;// CONCATENATED MODULE: ./src/core/admit/withdrawn.ts




function setWithdrawnReviewsAside(items) {
    const isWithdrawn = (id) => items.get(id)?.role === 'withdrawn';
    return (run) => run.kind === 'review' && [run.reportId, run.caseId, ...(0,model_link/* targetsOf */.QR)(run.links)].some(isWithdrawn)
        ? { setAside: { reason: 'withdrawn' } }
        : undefined;
}
function setWithdrawnLinksAside(items) {
    const isWithdrawn = (id) => items.get(id)?.role === 'withdrawn';
    function lostLinksOf(run) {
        const testCases = withdrawnTestCasesOf(run, items);
        if (testCases.length === 0)
            return run.links.filter(({ to }) => isWithdrawn(to));
        if (run.result === 'passed' || !(0,set_aside/* hasResult */.yX)(run))
            return run.links;
        const ofTestCases = testCases.flatMap(({ flows }) => flows);
        return run.links.filter((link) => !(0,model_link/* isOwn */.NP)(link) || isWithdrawn(link.to) || (0,model_link/* leadsTo */.Rs)(ofTestCases, link.to));
    }
    return (run) => {
        const lost = lostLinksOf(run);
        return lost.length > 0 ? { linksAside: { reason: 'withdrawn', targets: (0,model_link/* targetsOf */.QR)(lost) } } : undefined;
    };
}
function withdrawnTestCasesOf(run, items) {
    return run.links.flatMap(({ to, via }) => {
        const item = items.get(to);
        if (item?.role !== 'withdrawn')
            return [];
        const isFoundAndNamed = to === run.caseId && item.isLinkedAsTestCase && (0,find_test_cases/* isNamedAfter */.s7)((0,model_run/* subjectOf */.et)(run), item);
        return via === 'test case' || isFoundAndNamed ? item : [];
    });
}

// EXTERNAL MODULE: ./src/core/compare/lock.ts + 1 modules
var compare_lock = __webpack_require__(13363);
// EXTERNAL MODULE: ./src/core/link/missing-runs.ts
var missing_runs = __webpack_require__(85767);
// EXTERNAL MODULE: ./src/core/judge/evidence-graph.ts
var evidence_graph = __webpack_require__(7939);
// EXTERNAL MODULE: ./src/model/rules.ts
var model_rules = __webpack_require__(82622);
;// CONCATENATED MODULE: ./src/core/judge/missing-tests.ts



function findMissingTests(graph, rules, spec) {
    const checks = rules.requiredTests.map((rule) => ({
        rule,
        demands: (0,model_rules/* testsDemandedBy */.hu)(rule).map((demand) => ({ ...demand, metAt: verifiedInFullBy(graph, demand, rule) })),
    }));
    function missingTestsOf(vertex) {
        if (!graph.tested.has(vertex))
            return { kind: 'any' };
        const unmet = checks
            .filter(({ rule }) => (0,model_item/* isRequirement */.WS)(vertex.item) && spec.isSelected(vertex.item.id, rule.filter))
            .map(({ rule, demands }) => ({ rule, demands: demands.filter(({ metAt }) => !metAt.has(vertex)) }))
            .filter(({ demands }) => demands.length > 0);
        if (unmet.length > 0)
            return { kind: 'required', unmet, hasPartialLinks: hasPartialLinks(vertex) };
        if (isVerifiedInFull(vertex, graph.tested))
            return undefined;
        return behindPlainLinks(vertex, graph.tested) ?? { kind: 'one for all of it' };
    }
    const found = new Map();
    for (const vertex of graph.vertices.values()) {
        const needsTests = (0,model_item/* isRequirement */.WS)(vertex.item) || vertex.item.role === 'test case';
        const missing = needsTests ? missingTestsOf(vertex) : behindPlainLinks(vertex, graph.tested);
        if (missing)
            found.set(vertex, missing);
    }
    return found;
}
function isVerifiedInFull({ down, linkedRuns }, tested) {
    const isTested = ({ lower }) => tested.has(lower);
    if (linkedRuns.some(({ weakness }) => !weakness) || down.some((edge) => !edge.weakness && isTested(edge)))
        return true;
    const shares = [down.filter(({ weakness }) => weakness === 'is part of'), down.filter(isGuess)];
    const isEnough = (edge) => isTested(edge) && edge.weakness !== 'may only be cited';
    return shares.some((edges) => edges.length > 0 && edges.every(isEnough));
}
function isGuess({ weakness }) {
    return weakness === 'plain link' || weakness === 'may only be cited';
}
function behindPlainLinks(vertex, tested) {
    if (!vertex.down.some((edge) => isGuess(edge) && tested.has(edge.lower)) || isVerifiedInFull(vertex, tested))
        return undefined;
    const untested = vertex.down.filter((edge) => isGuess(edge) && !tested.has(edge.lower));
    return { kind: 'behind plain links', untested: untested.map(({ lower }) => lower.item.id) };
}
function meetsDemand(run, { type, variant }) {
    const ownType = run.level ?? (run.kind === 'review' ? 'review' : undefined);
    const isOfType = type === undefined || type === ownType;
    return isOfType && (variant === undefined || variant === run.variant);
}
function verifiedInFullBy(graph, demand, { isDirect }) {
    const named = new Set(graph.withLinkedRun(({ run, weakness }) => !weakness && meetsDemand(run, demand)));
    const passedOn = new Set(named);
    const hasAllParts = ({ down }) => down.every(({ lower, weakness }) => weakness !== 'is part of' || passedOn.has(lower));
    return (0,collections/* reach */.gl)(named, (lower) => {
        passedOn.add(lower);
        const isNearEnough = !isDirect || (lower.item.role === 'test case' && named.has(lower));
        const isEnough = (edge) => edge.weakness === 'is part of' ? hasAllParts(edge.upper) : (!edge.weakness || isGuess(edge)) && isNearEnough;
        return lower.up.filter(isEnough).map(({ upper }) => upper);
    });
}
function hasPartialLinks({ down, linkedRuns }) {
    return [...down, ...linkedRuns].some(({ weakness }) => weakness === 'verifies partly' || weakness === 'is part of');
}

// EXTERNAL MODULE: ./src/core/judge/runs-beneath.ts
var runs_beneath = __webpack_require__(81975);
;// CONCATENATED MODULE: ./src/core/judge/verdicts.ts







const MAX_LISTED_RUNS = 10_000_000;
class Verdicts {
    items;
    runs;
    requirementIds = (0,collections/* lazily */.qy)(() => new Set((0,model_item/* idsOf */.UX)(this.items.filter(model_item/* isRequirement */.WS))));
    runsByTest = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(this.runs, identityOf));
    graph;
    missingTests;
    waiting;
    toFailure;
    toOpenEnd;
    constructor(items, runs, { rules, spec }, waiting) {
        this.items = items;
        this.runs = runs;
        this.graph = new evidence_graph/* EvidenceGraph */.g7(items, runs);
        this.waiting = new Map(waiting.map((one) => [one.id, one]));
        this.missingTests = findMissingTests(this.graph, rules, spec);
        this.toFailure = (0,evidence_graph/* trailsTo */.FI)(this.itemsWithRun((status) => status === 'failed'));
        this.toOpenEnd = (0,evidence_graph/* trailsTo */.FI)(this.openEnds());
    }
    verdictOf(id) {
        const vertex = this.graph.vertices.get(id);
        if (vertex && this.toFailure.has(vertex))
            return 'failed';
        if (!vertex || !this.graph.tested.has(vertex))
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
    missingTestsOf(id) {
        const vertex = this.graph.vertices.get(id);
        return vertex && this.missingTests.get(vertex);
    }
    waitOf(id) {
        return this.waiting.get(id);
    }
    heldBackOnlyBy(untested) {
        const otherEnds = this.openEnds().flatMap(({ vertex }) => (untested.has(vertex.item.id) ? [] : vertex));
        const byOthers = (0,collections/* reach */.gl)(otherEnds, (vertex) => (0,evidence_graph/* uppersOf */.xG)(vertex, false));
        const open = (0,collections/* without */.FF)(this.toOpenEnd.keys(), byOthers).map(({ item }) => item.id);
        return new Set(open.filter((id) => this.verdictOf(id) === 'incomplete'));
    }
    runsBeneath(most) {
        const asRuns = (0,runs_beneath/* listCollector */.k)((run) => run);
        const lists = (0,runs_beneath/* collectBeneath */.Q)(this.graph, this.runs, asRuns, { most }) ?? [];
        return new Map([...lists].map(([id, { values }]) => [id, values]));
    }
    collect(collector) {
        const most = Math.ceil(MAX_LISTED_RUNS / Math.max(1, this.requirementIds().size));
        const all = (0,runs_beneath/* collectBeneath */.Q)(this.graph, this.runs, collector, { mostInAll: MAX_LISTED_RUNS }) ??
            (0,runs_beneath/* collectBeneath */.Q)(this.graph, this.runs, collector, { most });
        return (id) => all?.get(id) ?? { values: collector.create(), hasMore: false };
    }
    otherRunsOf(run) {
        return (this.runsByTest().get(identityOf(run)) ?? []).filter((other) => other !== run);
    }
    runsOn(id) {
        return this.graph.vertices.get(id)?.linkedRuns ?? collections/* NONE */.x3;
    }
    itemsBeneath(id) {
        return (this.graph.vertices.get(id)?.down ?? []).map(({ lower, weakness }) => ({ item: lower.item, weakness }));
    }
    idsBeneath(id) {
        return (this.graph.vertices.get(id)?.down ?? []).map(({ lower }) => lower.item.id);
    }
    idsAbove(id) {
        return (this.graph.vertices.get(id)?.up ?? []).map(({ upper }) => upper.item.id);
    }
    idsEnteredBy(run) {
        return this.graph.entriesOf(run).map(({ item }) => item.id);
    }
    nearestAbove(run, wanted) {
        const isPass = (0,set_aside/* statusOf */.c2)(run) === 'passed';
        const reached = (0,collections/* reach */.gl)(this.graph.entriesOf(run), (one) => (wanted.has(one.item.id) ? [] : (0,evidence_graph/* uppersOf */.xG)(one, isPass)));
        return [...reached].map(({ item }) => item.id).filter((id) => wanted.has(id));
    }
    openEnds() {
        const withRun = this.itemsWithRun((status) => status !== 'failed' && status !== 'passed');
        const waiting = [...this.graph.vertices.values()].filter(({ item }) => this.waiting.has(item.id));
        const openThemselves = [...this.missingTests.keys(), ...waiting].map((vertex) => ({ vertex }));
        return [...withRun.filter(({ vertex }) => !this.missingTests.has(vertex)), ...openThemselves];
    }
    itemsWithRun(isWanted) {
        const found = [...this.graph.vertices.values()].flatMap((vertex) => {
            const wanted = vertex.linkedRuns.filter(({ run }) => isWanted((0,set_aside/* statusOf */.c2)(run)));
            const [run] = wanted.length > 0 ? (0,set_aside/* worstFirst */.md)(wanted.map((linked) => linked.run)) : [];
            return run ? { vertex, run } : [];
        });
        return found.sort((left, right) => set_aside/* STATUSES */.f.indexOf((0,set_aside/* statusOf */.c2)(left.run)) - set_aside/* STATUSES */.f.indexOf((0,set_aside/* statusOf */.c2)(right.run)));
    }
}
function identityOf(run) {
    const source = (0,model_run/* sourceOf */.vz)(run);
    return source ? `${source.key} ${run.test.name}` : run.test;
}

;// CONCATENATED MODULE: ./src/core/judge/judge.ts





function judge({ ledger: linked, items }, judging) {
    const { spec, tests, lock } = judging;
    const complete = linked
        .with((0,missing_runs/* runsOfBrokenTests */.S_)(judging.lostLinks, linked.inPlay))
        .with((0,missing_runs/* runsOfIdleTestCases */.Vk)(linked.inPlay, items, tests))
        .with((0,missing_runs/* runsOfAbsentTests */.QH)(judging.absent, items, tests))
        .after(() => setWithdrawnLinksAside(items));
    function verdictsOf({ inPlay }, waiting = []) {
        const testByTest = [...(0,model_run/* groupByTest */.Zy)(inPlay).values()].flat();
        return new Verdicts([...items.values()], testByTest, judging, waiting);
    }
    const withoutLock = verdictsOf(complete);
    if (!lock)
        return { ledger: complete, verdicts: withoutLock, waiting: [] };
    const ledger = complete.after(() => (0,compare_lock/* borrowFromLock */.fq)(lock, withoutLock));
    const unconfirmed = ledger === complete ? withoutLock : verdictsOf(ledger);
    const waiting = (0,compare_lock/* findWaiting */.$b)(lock, { verdicts: unconfirmed, wordingOf: spec.wordingOf, code: judging.code });
    return { ledger, verdicts: waiting.length > 0 ? verdictsOf(ledger, waiting) : unconfirmed, waiting };
}

;// CONCATENATED MODULE: ./src/core/link/code-of-tests.ts



const LENGTH = 16;
function codeOfTests(sources) {
    const byKey = (0,collections/* lazily */.qy)(() => {
        const index = new Map();
        for (const test of sources?.all ?? [])
            for (const { source } of [test, ...(test.parts ?? [])])
                (0,collections/* append */.BC)(index, source.key, test);
        return index;
    });
    const testsOf = (run) => byKey().get((0,model_run/* sourceKeysOf */.T$)(run)[0] ?? (run.kind === 'missing' ? (run.sourceKey ?? '') : '')) ?? [];
    const fingerprintOf = (0,collections/* memoized */.x)((test) => test.fingerprint?.().slice(0, LENGTH));
    return {
        isKnown: sources !== undefined,
        of(runs) {
            const all = (0,collections/* unique */.Am)(runs.flatMap(testsOf).flatMap((test) => fingerprintOf(test) ?? [])).sort();
            return all.length > 1 ? (0,base_text/* shortHash */.BC)(all.join()).toLowerCase() : all[0];
        },
        isConditional: (run) => testsOf(run).some((test) => test.isConditional()),
    };
}

;// CONCATENATED MODULE: ./src/core/admit/old-results.ts




const SUPERSEDED = { setAside: { reason: 'superseded' } };
function setSupersededAside(runs) {
    const isOld = (run) => (0,set_aside/* statusOf */.c2)(run) === 'not run';
    if (!runs.some(isOld))
        return undefined;
    const counted = runs.filter(model_run/* isResultOfTest */.BU);
    const allVariants = new Set(counted.map(({ variant }) => variant));
    const reportedOn = (0,model_run/* caseIdsOf */.CA)(counted);
    const mayHaveRun = (0,model_run/* caseIdsOf */.CA)(counted.filter(model_run/* isNameless */.T));
    const byTest = (0,model_run/* groupByTest */.Zy)(counted);
    const bySuite = (0,collections/* groupBy */.$z)(counted, (run) => (run.kind === 'executed' ? run.wholeSuite?.name : undefined));
    function hasRun(old) {
        const { test, caseId, variant } = old;
        if ((0,model_run/* isNameless */.T)(old))
            return reportedOn.has(caseId);
        if (mayHaveRun.has(caseId))
            return true;
        const newer = [byTest.get(test) ?? [], test.owner ? [] : (bySuite.get(test.name) ?? [])];
        const isOfThisRun = variant !== undefined && allVariants.has(variant);
        return newer.some((some) => some.some((run) => !isOfThisRun || run.variant === variant));
    }
    return (run) => (isOld(run) && hasRun(run) ? SUPERSEDED : undefined);
}
function setAnsweredAside(runs, sources) {
    if (!runs.some((run) => (0,model_run/* isMissingFrom */.vc)(run, 'stored report')))
        return undefined;
    const variantsByKey = new Map();
    for (const run of runs.filter((one) => (0,set_aside/* hasResult */.yX)(one) || (0,model_run/* isMissingFrom */.vc)(one, 'source'))) {
        for (const key of (0,model_run/* sourceKeysOf */.T$)(run))
            (0,collections/* append */.BC)(variantsByKey, key, run.variant);
    }
    return (run) => {
        const key = run.kind === 'missing' ? run.sourceKey : undefined;
        if (!key)
            return undefined;
        if (variantsByKey.get(key)?.some((variant) => !run.variant || variant === run.variant))
            return SUPERSEDED;
        return sources?.isGone(key) ? { setAside: { reason: 'gone from its source' } } : undefined;
    };
}
function preferStoredPasses(runs) {
    const passes = runs.filter((run) => run.kind === 'stored' && (0,set_aside/* statusOf */.c2)(run) === 'passed');
    if (passes.length === 0)
        return undefined;
    const byTest = (0,model_run/* groupByTest */.Zy)(passes);
    return (skip) => {
        if (skip.kind !== 'executed' || skip.result !== 'skipped' || skip.row.isExpectedFailure)
            return undefined;
        const standIns = (byTest.get(skip.test) ?? []).filter(({ variant }) => variant === skip.variant);
        if (standIns.length === 0)
            return undefined;
        const targets = standIns.flatMap(({ links }) => (0,model_link/* targetsOf */.QR)(links));
        const reason = 'stored pass';
        const isCovered = skip.links.every(({ to }) => targets.includes(to));
        return isCovered ? { setAside: { reason } } : { linksAside: { reason, targets } };
    };
}

// EXTERNAL MODULE: ./src/core/admit/passes.ts
var passes = __webpack_require__(56812);
// EXTERNAL MODULE: ./src/core/link/borrowed-links.ts
var borrowed_links = __webpack_require__(54649);
// EXTERNAL MODULE: ./src/core/link/source-results.ts
var source_results = __webpack_require__(81304);
// EXTERNAL MODULE: ./src/core/link/stated-links.ts
var stated_links = __webpack_require__(48113);
;// CONCATENATED MODULE: ./src/core/link/stored-runs.ts






function testCasesOfStoredResults(results, runs) {
    const generated = results.filter(({ isHandwritten }) => !isHandwritten);
    if (generated.length === 0)
        return [];
    const hasNotPassed = ({ result }) => result !== 'passed';
    const mayBeGuessed = ({ result, test, caseId }) => test?.isGuess ?? (result !== 'passed' && (!test || test.name === caseId));
    const uncertain = [
        ...runs.filter(hasNotPassed).flatMap(({ links }) => (0,model_link/* targetsOf */.QR)(links)),
        ...generated.filter(hasNotPassed).flatMap(({ links }) => links),
        ...(0,model_run/* caseIdsOf */.CA)(runs.filter(({ recordedAt }) => recordedAt.naming.guessedPrefix)),
        ...(0,model_run/* caseIdsOf */.CA)(generated.filter(mayBeGuessed)),
    ];
    const admitted = generated.filter(({ isAdmitted }) => isAdmitted);
    const reportedOn = admitted.flatMap(({ caseId, alsoOn = [] }) => [caseId, ...alsoOn]);
    return (0,collections/* without */.FF)(reportedOn, uncertain);
}
function runsOfStoredResults(results, reported, known, tests) {
    const generatedIds = (0,collections/* lazily */.qy)(() => (0,model_run/* caseIdsOf */.CA)([...reported, ...results.filter(({ isHandwritten }) => !isHandwritten)]));
    const isOnTestCase = ({ caseId }) => known.isTestCase(caseId) || (!known.handwritten.has(caseId) && generatedIds().has(caseId));
    const reader = (0,collections/* lazily */.qy)(() => new stated_links/* LinkReader */.Wj([], known));
    return results.map((result) => result.isHandwritten
        ? reviewOf(result, isOnTestCase(result), tests)
        : storedRunOf(result.test?.withoutDocs ? withLinksOfDocs(result, reader(), known) : result, known, tests));
}
function withLinksOfDocs(stored, reader, known) {
    const { name = '', tags = collections/* NONE */.x3 } = stored.test ?? {};
    const more = (0,model_link/* targetsOf */.QR)([...reader.readName(name, stored.caseId), ...reader.readTags(tags)]);
    return { ...stored, links: (0,collections/* unique */.Am)([...stored.links.map((id) => known.spelled(id)), ...more]) };
}
function storedRunOf(stored, known, tests) {
    const { reportId, caseId, result, isAdmitted, test, report, alsoOn = collections/* NONE */.x3 } = stored;
    const conditions = new Map(Object.entries(test?.conditions ?? {}));
    const isOnRequirement = known.isNoTestCase(caseId) && !test?.isGuess && !stored.links.includes(caseId);
    const named = (0,model_link/* linksTo */.B9)(isOnRequirement ? [...stored.links, caseId] : stored.links, 'record', test?.partly);
    const links = named.map((link) => (0,model_link/* withCondition */.u3)(link, conditions.get(link.to), known));
    if (test?.notRun) {
        const run = (0,missing_runs/* missingRun */.WG)('stored report', tests.testFor(test.owner, test.name), links, '');
        const setAside = { reason: stored.lostBecause ?? 'not run' };
        return { ...run, setAside, variant: test.variant, recordedAt: stored.place, sourceKey: test.sources?.[0] };
    }
    const ifAdmitted = stored.isOutdated && result === 'passed' ? 'outdated' : undefined;
    const reason = stored.lostBecause ?? (isAdmitted ? ifAdmitted : 'old report');
    return {
        kind: 'stored',
        test: tests.testFor(test?.owner ?? '', test?.name ?? caseId),
        result,
        setAside: reason && { reason },
        fault: test?.fault,
        variant: test?.variant,
        level: test?.type ?? (0,model_test/* levelStatedBy */.rw)(caseId),
        links: [...links, ...(0,model_link/* linksTo */.B9)(isAdmitted ? alsoOn.filter((id) => !stored.links.includes(id)) : collections/* NONE */.x3, 'test case')],
        noLink: test?.noLink,
        caseId,
        recordedAt: report?.place ?? stored.place,
        stamp: { build: test?.build, time: test?.time, unmet: test?.unmet },
        reportId,
        message: report?.message ?? '',
        hasNoClass: test?.hasNoClass ?? false,
        sourceKeys: test?.sources,
        isExpectedFailure: test?.isExpectedFailure,
        withoutDocs: test?.withoutDocs,
    };
}
function reviewOf(stored, isOnTestCase, tests) {
    const { reportId, caseId, result, isAdmitted, place, report } = stored;
    const ownId = isOnTestCase ? caseId : reportId;
    const ifNotAdmitted = isOnTestCase ? 'old report' : 'not admitted';
    const reason = stored.lostBecause ?? (isAdmitted ? undefined : ifNotAdmitted);
    return {
        kind: 'review',
        isOnTestCase,
        reportId,
        test: tests.testFor('', ownId),
        result,
        setAside: reason && { reason },
        level: isOnTestCase ? (0,model_test/* typeMarkedBy */.iO)(caseId) : undefined,
        links: isOnTestCase ? collections/* NONE */.x3 : (0,model_link/* linksTo */.B9)([caseId], 'record'),
        caseId: ownId,
        recordedAt: place,
        caption: report?.caption ?? '',
        status: report?.status ?? '',
    };
}

// EXTERNAL MODULE: ./src/core/link/rival-test-cases.ts
var rival_test_cases = __webpack_require__(49837);
;// CONCATENATED MODULE: ./src/core/link/test-case-links.ts








function isOpenToTests(id, spec, known) {
    return spec.items.has(id) && !known.isNoTestCase(id);
}
function linkToTestCases(runs, spec, known) {
    const counted = (0,collections/* lazily */.qy)(() => runs.filter(model_run/* isResultOfTest */.BU));
    const reportedOn = (0,collections/* lazily */.qy)(() => (0,model_run/* caseIdsOf */.CA)(counted()));
    const hasRun = (0,collections/* lazily */.qy)(() => new Set(counted().map(model_run/* subjectOf */.et).map(model_test/* dottedName */._P)));
    function reportsOnItsCase(run) {
        if ((0,set_aside/* hasResult */.yX)(run))
            return (0,model_run/* answersForSuite */.tg)(run);
        const isOfAnotherTest = reportedOn().has(run.caseId) && !hasRun().has((0,model_test/* dottedName */._P)(run.test));
        return !isOfAnotherTest || spec.items.get(run.caseId)?.role === 'withdrawn';
    }
    return (run) => {
        const { caseId, level = (0,model_test/* levelStatedBy */.rw)(caseId) } = run;
        if (!isOpenToTests(caseId, spec, known) || (0,model_run/* isReviewOfItem */.lX)(run) || !reportsOnItsCase(run))
            return undefined;
        return { level, moreLinks: (0,model_link/* linksTo */.B9)([caseId], 'test case') };
    };
}
function followGeneratedTestCases(runs, spec) {
    if (!runs.some(({ kind }) => kind === 'stored'))
        return undefined;
    const onGenerated = runs.filter(({ kind, caseId }) => kind === 'executed' && spec.items.get(caseId)?.isGenerated);
    const today = new Map(onGenerated.map(({ test, level, caseId }) => [test, { level, caseId }]));
    return (run) => {
        const now = run.kind === 'stored' ? today.get(run.test) : undefined;
        return now && now.level === run.level ? { moreLinks: (0,model_link/* linksTo */.B9)([now.caseId], 'test case') } : undefined;
    };
}
function sharedCaseFinder(runs, spec, known, byFile) {
    const [search, choose] = [(0,find_test_cases/* testCaseSearch */.VK)(known), (0,rival_test_cases/* chooserByWords */.W)(known)];
    const byWildcard = (0,find_test_cases/* wildcardSearch */.v8)(known);
    const hasKnownSource = (run) => !!(0,model_run/* sourceOf */.vz)(run) || (run.kind === 'stored' && !!run.sourceKeys);
    const targetsOfAll = (some) => some.flatMap(({ links }) => (0,model_link/* targetsOf */.QR)(links));
    const withKnownSources = (0,collections/* lazily */.qy)(() => {
        const [sourced, others] = (0,collections/* partition */.jB)(runs.filter(set_aside/* hasResult */.yX), hasKnownSource);
        return new Set((0,collections/* without */.FF)(targetsOfAll(sourced), targetsOfAll(others)));
    });
    const isShared = (id) => isOpenToTests(id, spec, known) && spec.items.get(id)?.role !== 'withdrawn' && withKnownSources().has(id);
    const namingsOf = (0,collections/* memoized */.x)((group) => {
        const origins = (0,collections/* unique */.Am)(runs.flatMap((run) => (run.kind === 'executed' && !run.wholeSuite ? run.recordedAt : [])));
        const own = origins.filter((origin) => !group || origin.group === group);
        const stored = runs.filter((run) => run.kind === 'stored' && (0,set_aside/* hasResult */.yX)(run) && (!group || run.variant === group.variant?.text));
        const all = [...own.map(({ naming, group: { ids } }) => ({ naming, ids })), ...stored.flatMap(namingOfStored)];
        return (0,collections/* uniqueBy */.pD)(all, (one) => JSON.stringify(one));
    });
    function caseIn(test, { naming, ids }) {
        const expected = (0,case_id/* caseIdOf */.hK)(test, naming.testPrefix, ids);
        const byName = known.isHandwrittenTestCase(expected) ? [] : search(test, naming);
        const found = choose(byName, [test.owner, ...test.paths]);
        return found.length === 1 ? found : [expected];
    }
    return (test, group) => {
        if (test.links.some(({ to }) => known.isHandwrittenTestCase(to)))
            return byFile(test).filter(isShared);
        const byName = namingsOf(group).flatMap((naming) => caseIn(test, naming));
        return [...byName, ...(byWildcard?.(test) ?? []), ...byFile(test)].filter(isShared);
    };
}
function namingOfStored({ test, caseId, level }) {
    const stem = (0,case_id/* shortStem */.iW)(test.name);
    const type = level ?? (0,model_test/* typeMarkedBy */.iO)(caseId) ?? 'unit';
    const testPrefix = caseId.endsWith(`-${stem}`) ? caseId.slice(0, -stem.length) : `${(0,model_test/* markOf */.Fg)(type)}-`;
    const naming = { type, statedType: level, typeWithoutPrefix: type, testPrefix, reportPrefix: testPrefix };
    return test.owner ? { naming, ids: 'short' } : [];
}
function itemsWithTestCases(spec, runs, known) {
    const reporting = runs.filter((run) => (0,model_link/* leadsTo */.Rs)(run.links, run.caseId) && !(0,model_run/* isReviewOfItem */.lX)(run));
    const reportedOn = (0,model_run/* caseIdsOf */.CA)(reporting);
    const runsByCase = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(runs, ({ caseId }) => caseId));
    function withoutRepeatedLinks({ id, flows }) {
        const stated = new Set((0,model_link/* targetsOf */.QR)((runsByCase().get(id) ?? []).flatMap(model_link/* ownLinks */.uA)));
        return flows.filter(({ to, isStatedByItem }) => !(isStatedByItem && stated.has(to)));
    }
    const items = new Map();
    for (const [id, item] of spec.items) {
        const isTestCase = item.isGenerated || known.isTestCase(id) || (reportedOn.has(id) && !known.isNoTestCase(id));
        const role = isTestCase && item.role !== 'withdrawn' ? 'test case' : item.role;
        const flows = item.isGenerated ? withoutRepeatedLinks(item) : item.flows;
        items.set(id, role === item.role && flows === item.flows ? item : { ...item, role, flows });
    }
    return items;
}

// EXTERNAL MODULE: ./src/core/link/whole-suites.ts
var whole_suites = __webpack_require__(30137);
;// CONCATENATED MODULE: ./src/core/link/link-to-docs.ts










function linkToDocs(reported, linking) {
    const { spec, known, tests, sources, alsoOn, passRules } = linking;
    const linked = reported
        .after(() => (run) => (alsoOn.has(run) ? { moreLinks: (0,model_link/* linksTo */.B9)(alsoOn.get(run) ?? [], 'test case') } : undefined))
        .with(runsOfStoredResults(linking.stored, reported.all, known, tests))
        .after(() => setWithdrawnReviewsAside(spec.items))
        .after(() => (0,passes/* admitPasses */.xJ)(passRules))
        .after(borrowed_links/* borrowFromOtherRuns */.wp)
        .after(setSupersededAside)
        .after(borrowed_links/* borrowFromTestCase */.E$)
        .after(whole_suites/* spreadSuiteResults */.U)
        .after((runs) => linkToTestCases(runs, spec, known))
        .after((runs) => followGeneratedTestCases(runs, spec))
        .after((runs) => sources && (0,source_results/* findSourcesOfStored */.Q0)(runs, sources));
    const findCases = sharedCaseFinder(linked.inPlay, spec, known, linking.casesByFile);
    const unreported = sources ? (0,missing_runs/* runsOfUnreportedTests */.VV)(linked.inPlay, sources, known, tests, findCases) : [];
    const ledger = linked
        .with(unreported)
        .after((runs) => setAnsweredAside(runs, sources))
        .after((runs) => (0,passes/* setRenewedAside */.$K)(runs, passRules))
        .after(preferStoredPasses);
    return { ledger, items: itemsWithTestCases(spec, ledger.inPlay, known), unreported };
}

// EXTERNAL MODULE: ./src/model/notice.ts
var notice = __webpack_require__(76893);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(25514);
// EXTERNAL MODULE: ./src/read/docs/read-docs.ts + 8 modules
var read_docs = __webpack_require__(79325);
// EXTERNAL MODULE: ./src/assess/plan/planned-items.ts
var planned_items = __webpack_require__(47507);
;// CONCATENATED MODULE: ./src/core/checks/near-ids.ts



const MAX_COMPARISONS = 2_000_000;
const PREFIX_END = /(?<=[^\p{L}\p{N}])|(?<=\p{L})(?=\p{N})/gu;
function nearIdsAmong(items, unknown, isUnread) {
    const known = (0,model_item/* idsOf */.UX)([...items.values()].filter((item) => (0,model_item/* isWrittenByHand */.Ex)(item) && item.role !== 'withdrawn'));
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
    return (id, namedBy) => (namedBy && nearestOfAll(id) === namedBy ? search(id, namedBy) : nearestOfAll(id));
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
// EXTERNAL MODULE: ./src/read/docs/sphinx/pages-with-items.ts
var pages_with_items = __webpack_require__(7979);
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
    const undefinedLinks = unknownLinksOf(ledger.inPlay, (id) => items.get(id)?.definition !== undefined || isGenerated(id));
    const dead = spec.deadLinks();
    const isUnread = unreadIdFinder(build.problems);
    const nearIds = nearIdsAmong(items, [...undefinedLinks.map(({ link }) => link.to), ...dead.map(({ to }) => to)], isUnread);
    const foreign = (0,collections/* lazily */.qy)(() => foreignIdsOf(build));
    const unknown = undefinedLinks.filter(({ link: { to } }) => !foreign().has(to) || nearIds(to));
    const unknownIds = unknown.map(({ link }) => link.to);
    const lost = (0,lost_links/* findLostLinks */.j$)(ledger.inPlay, items);
    const isTold = ({ run, link }) => isUnread(link.to) || (0,model_run/* isReviewOfItem */.lX)(run) || (!generatedIds.has(run.caseId) && model.verifies(run.caseId, link.to));
    const toTell = unknown.filter((link) => !isTold(link));
    return {
        gaps: [...lost, ...(0,lost_links/* untracedPages */.t1)(ledger.inPlay, items), ...brokenLinksOfTests(unknown, items, nearIds)],
        lost,
        dead,
        unknownIds,
        toTell,
        nearIds,
    };
}
function foreignIdsOf({ model, spec, problems }) {
    const linked = new Set();
    for (const item of model.collection.allItems())
        if (spec.items.get(item.id)?.isHandwritten)
            item.forEachStatedLink((_, to) => linked.add(to));
    for (const { kind, item } of problems)
        if (kind === 'undefined-item')
            linked.delete(item);
    return linked;
}
function listProblems(problems, model, nearIds) {
    return problems
        .toSorted((left, right) => (0,base_text/* compareText */.n6)(left.place.file, right.place.file) || left.place.line - right.place.line)
        .map((problem) => withItsCure(problem, model, nearIds));
}
function withItsCure(problem, model, nearestTo) {
    const { kind, item, namedBy = '' } = problem;
    if (kind === 'duplicate-item' && item.startsWith(marks/* REPORT_PREFIX */.O4))
        return { ...problem, cure: (0,base_message/* joinSentences */.DP)([problem.cure, 'If one of them is an outdated report, delete it.']) };
    if (kind !== 'undefined-item')
        return problem;
    const naming = model.collection.getItem(namedBy)?.definition;
    const isMissingTestCase = problem.isMissingTestCase ?? (naming !== undefined && (0,generated_items/* isGeneratedReport */.qu)(namedBy, naming));
    const nearest = nearestTo(item, namedBy);
    const cure = isMissingTestCase ? DEFINE_THE_TEST_CASE : 'Define it, or correct the ID.';
    return { ...problem, isMissingTestCase, nearest, cure: nearest ? (0,base_message/* say */.cv) `Did you mean ${nearest}? ${cure}` : cure };
}
function unreadIdFinder(problems) {
    const files = (0,collections/* unique */.Am)(problems.flatMap(({ kind, place }) => (kind === 'unread-source' ? place.file : [])));
    const texts = (0,collections/* lazily */.qy)(() => files.map(pages_with_items/* textIfAny */.Z4));
    return (id) => files.length > 0 && texts().some((text) => (0,pages_with_items/* definesId */.uX)(text, id));
}
function adviceOnMounts(unknown, { workspace, files }) {
    if (unknown.length === 0)
        return [];
    const ids = (0,collections/* unique */.Am)(unknown).slice(0, MOST_IDS);
    const read = new Set(files.map(paths/* pathKey */.Pn));
    const pages = (0,walk/* someFilesBelow */.RO)(workspace, (file) => /\.(rst|md)$/i.test(file) && !read.has((0,paths/* pathKey */.Pn)(file)), (folder) => !(0,walk/* isNamedAs */.Wr)('vendored', folder));
    const found = pages.flatMap((file) => {
        const page = (0,paths/* relativePath */.iZ)(workspace, file);
        const text = (0,pages_with_items/* textWithItems */.sy)(page, workspace) ?? '';
        return ids.filter((id) => (0,pages_with_items/* definesId */.uX)(text, id)).map((id) => ({ id, folder: (0,pages_with_items/* mountOf */.vI)(page) || '.' }));
    });
    return [...(0,collections/* groupBy */.$z)(found, ({ folder }) => folder)].map(([folder, same]) => ({
        message: `The tests name ${(0,base_text/* someOf */.yU)((0,collections/* unique */.Am)((0,model_item/* idsOf */.UX)(same)), 3)}, which pages in ${folder} define, and those are not read.`,
        cure: (0,base_message/* say */.cv) `If that folder is part of your Sphinx build, add it to ${(0,mention/* option */.uK)('docs')}.`,
    }));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/host/patterns.ts
var host_patterns = __webpack_require__(97067);
// EXTERNAL MODULE: ./src/host/glob.ts + 8 modules
var glob = __webpack_require__(23015);
;// CONCATENATED MODULE: ./src/read/docs/generated-pages.ts



function generatedPageTester(docs, patterns) {
    const { folder, workspace } = docs;
    const matches = (0,glob/* globMatcher */.fU)(patterns.flatMap((pattern) => [pattern, withoutSuffix(pattern, docs)]));
    return (page) => {
        const names = [folder, workspace].map((start) => (0,paths/* relativePath */.iZ)(start, external_node_path_default().resolve(folder, page)));
        return names.some((name) => matches(name) || matches(withoutSuffix(name, docs)));
    };
}
function withoutSuffix(name, { config }) {
    const suffix = config.sourceSuffixes.find((candidate) => name.endsWith(candidate));
    return suffix ? name.slice(0, -suffix.length) : name;
}
function withGeneratedIncludes(docs, patterns) {
    if (patterns.length === 0)
        return docs;
    const isGenerated = generatedPageTester(docs, patterns);
    const documents = docs.documents.map((document) => ({
        ...document,
        problems: document.problems.filter(({ missingFile }) => !missingFile || !isGenerated(missingFile)),
    }));
    return { ...docs, documents };
}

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
    const isGenerated = generatedPageTester(docs, generatedPages);
    const notebooks = (0,collections/* lazily */.qy)(() => (0,walk/* someFilesBelow */.RO)(folder, (file) => file.endsWith('.ipynb'), () => true).map((file) => (0,paths/* stemOf */.Vc)((0,paths/* relativePath */.iZ)(folder, file))));
    const isUnread = (name) => [...docs.config.sourceSuffixes, '.ipynb'].some((suffix) => (0,paths/* statIfAny */.k)(external_node_path_default().join(folder, name + suffix)));
    function hasPage({ name: written, isPattern }) {
        const name = withoutSuffix(written, docs);
        const parent = external_node_path_default().posix.dirname(name);
        const last = external_node_path_default().posix.basename(name);
        if (pages.has(name) || isGenerated(name) || written.endsWith('.ipynb'))
            return true;
        const isOfReports = REPORT_FOLDER.test(parent) || movedFolders.has(external_node_path_default().posix.basename(parent));
        if (!isPattern)
            return (movedNames.has(last) && (last !== 'index' || isOfReports)) || isUnread(name);
        const matchesLast = (0,host_patterns/* matcherFor */.sp)([last]);
        const fitsFolder = /\w/.test(last) || parent === '.' || isOfReports;
        return [...pages, ...notebooks()].some((0,host_patterns/* matcherFor */.sp)([name])) || (fitsFolder && [...movedNames].some(matchesLast));
    }
    return documents
        .flatMap(({ toctreeEntries }) => toctreeEntries)
        .filter((entry) => !hasPage(entry))
        .map(({ name, isPattern, place }) => ({
        kind: 'missing-page',
        isCertain: false,
        message: `${(0,paths/* describePlace */.df)(place, workspace)}: the toctree names ${name}, and there is no such page.`,
        cure: !isPattern && name.includes('*') ? 'Give the toctree the option :glob:.' : mention/* GENERATE_THE_PAGE */.cd,
    }));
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
    const { docs, documents, lock, outputs, settings, betterRules } = project;
    const ofMounts = adviceOnMounts(unknownIds, docs);
    const written = (0,planned_items/* writtenReportsOf */.QG)(plan, settings);
    return [
        ...(0,read_docs/* adviceOnExtensions */.YG)(docs),
        ...docs.dialects.flatMap((dialect) => dialect.adviceOn?.(documents, written) ?? []),
        ...warningsOnSupports(project),
        ...(0,read_docs/* warningsOnIdleRules */.cw)(docs),
        ...(ofMounts.length > 0 ? ofMounts : [betterRules ?? warningOnNoRequirement(trace, project) ?? []].flat()),
        ...adviceOnToctrees(docs, outputs),
        ...(lock ? warningsOnSubstitutions(trace, docs) : []),
        ...docs.values.nearMisses(),
    ];
}
function warningOnNoRequirement({ requirements }, { docs, model }) {
    if (requirements.length > 0)
        return undefined;
    const { requirementTypes = [], otherTypes = [] } = model.choices ?? {};
    const cure = requirementTypes.length === 0 && otherTypes.length > 0
        ? (0,base_message/* say */.cv) `List their types under "requirement-types" in ${mention/* FILE_OF_RULES */.HB}. The docs have the types ${(0,base_text/* someOf */.yU)(otherTypes, 10)}.`
        : (0,base_message/* say */.cv) `Check ${(0,mention/* option */.uK)('requirements')} and "requirement-attributes".`;
    return { message: `No item in ${docs.shownPath} counts as a requirement.`, cure };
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

// EXTERNAL MODULE: ./src/read/docs/spec.ts
var docs_spec = __webpack_require__(80839);
;// CONCATENATED MODULE: ./src/assess/checks/rule-trials.ts





const MAX_RELATIONS = 6;
const OF_NESTING = /^parent_needs/;
const STANDS_FOR_A_TEST = /check|verif|valid|case|scenario|procedure|test/i;
const STANDS_FOR_CODE = /impl|code/i;
function adviceOnRules(verdicts, build, project) {
    const { docs, declared, rules: stated, writer } = project;
    const stranded = strandedIn(verdicts);
    if (stranded.length === 0)
        return undefined;
    const { requirementTypes = [], testTypes = [] } = build.model.choices ?? {};
    const isOpen = (key) => docs.values.peek(key) === undefined;
    const typesOf = (items) => (0,collections/* unique */.Am)(items.flatMap(({ id, role }) => (role === 'informative' ? (build.model.typeOf(id) ?? []) : [])))
        .filter((type) => !STANDS_FOR_CODE.test(type) && ![...requirementTypes, ...testTypes].includes(type))
        .sort();
    function verdictsUnder(rules) {
        const spec = (0,docs_spec/* specOf */.r)(build.model.assuming({ rules }), docs, declared, rules.supports ?? stated.supports);
        const items = verdicts.items.map((item) => {
            const { role, flows } = item.isGenerated ? item : (spec.items.get(item.id) ?? item);
            return { ...item, flows, role: item.role === 'test case' ? item.role : role };
        });
        return new Verdicts(items, verdicts.runs, { rules: stated, spec }, []);
    }
    const before = amountJudged(verdicts);
    const incomplete = [...verdicts.requirementIds()].filter((id) => verdicts.verdictOf(id) === 'incomplete');
    const amountUnder = (under) => incomplete.some((id) => under.verdictOf(id) === 'verified') ? 0 : amountJudged(under);
    function completed(rules) {
        const under = Object.keys(rules).length > 0 ? verdictsUnder(rules) : verdicts;
        const tops = strandedIn(under).filter(({ id }) => under.idsAbove(id).length === 0);
        const hidesTooMuch = before === 0 || tops.some(({ id }) => under.verdictOf(id) === 'failed');
        const types = isOpen('requirement-types') || hidesTooMuch ? typesOf(tops) : [];
        if (types.length === 0)
            return { rules, amount: amountUnder(under) };
        const withTypes = { 'requirement-types': [...requirementTypes, ...types], ...rules };
        return { rules: withTypes, amount: amountUnder(verdictsUnder(withTypes)) };
    }
    const { collection } = build.model;
    const inUse = (0,collections/* unique */.Am)(build.spec.supports.filter((name) => collection.reverseOf(name) !== undefined));
    const taken = [...inUse, ...inUse.map((name) => collection.reverseOf(name))];
    const unused = relationsFrom(stranded, build).filter((name) => !taken.includes(name) && !OF_NESTING.test(name));
    const ofTests = isOpen('test-types') ? typesOf(stranded).filter((type) => STANDS_FOR_A_TEST.test(type)) : [];
    const base = ofTests.length > 0 ? { 'test-types': [...testTypes, ...ofTests] } : {};
    const ofTypes = completed(base);
    const relations = isOpen('supports') && ofTypes.amount <= before ? unused.slice(0, MAX_RELATIONS) : [];
    const tried = relations.map((name) => completed({ ...base, supports: [...inUse, name] }));
    const best = tried.reduce((one, other) => (other.amount > one.amount ? other : one), ofTypes);
    if (best.amount <= before)
        return undefined;
    return writer.advice({
        code: 'better rules',
        subject: best.rules,
        gain: best.amount - before,
        hasVerdicts: before > 0,
    });
}
function strandedIn(verdicts) {
    const grounded = (0,collections/* reach */.gl)(verdicts.requirementIds(), (id) => verdicts.idsBeneath(id));
    const entered = verdicts.items.filter(({ id }) => !grounded.has(id) && verdicts.runsOn(id).some(({ run }) => (0,set_aside/* hasResult */.yX)(run)));
    const reached = (0,collections/* reach */.gl)((0,model_item/* idsOf */.UX)(entered), (id) => verdicts.idsAbove(id));
    return verdicts.items.filter(({ id, isHandwritten }) => isHandwritten && reached.has(id));
}
function relationsFrom(items, { model: { collection } }) {
    const leadsOn = (item, name) => item.targets(name).some((id) => collection.getItem(id)?.definition);
    const linked = items.flatMap(({ id }) => collection.getItem(id) ?? []);
    return (0,collections/* unique */.Am)(linked.flatMap((item) => [...item.relationNames()].filter((name) => leadsOn(item, name))));
}
function amountJudged(verdicts) {
    return [...verdicts.requirementIds()].filter((id) => verdicts.verdictOf(id) !== 'untested').length;
}

// EXTERNAL MODULE: ./src/assess/linking.ts + 2 modules
var linking = __webpack_require__(11114);
// EXTERNAL MODULE: ./src/read/docs/handwritten.ts
var handwritten = __webpack_require__(82054);
// EXTERNAL MODULE: ./src/read/docs/item-model.ts
var item_model = __webpack_require__(47263);
// EXTERNAL MODULE: ./src/read/docs/stored-reports.ts + 2 modules
var stored_reports = __webpack_require__(54681);
// EXTERNAL MODULE: ./src/base/python/regex.ts
var regex = __webpack_require__(32551);
;// CONCATENATED MODULE: ./src/read/docs/trace-rules.ts






const REQUIRED_TYPES = [...model_test/* TEST_TYPES */.JB, 'review'];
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
        linkProperties: values.list('link-properties') ?? model_rules/* LINK_PROPERTIES */.vK,
        sourceLabels: values.list('link-properties') ?? model_rules/* SOURCE_LABELS */.yb,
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
        if (model_test/* TEST_TYPES */.JB.some((type) => type === rule.type))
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

// EXTERNAL MODULE: ./src/host/limits.ts
var limits = __webpack_require__(98984);
// EXTERNAL MODULE: ./src/host/read.ts
var read = __webpack_require__(99760);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./src/host/shape.ts
var shape = __webpack_require__(25059);
;// CONCATENATED MODULE: ./src/read/stored/first-lock.ts



const TEXT = dist/* optional */.lqM(dist/* string */.YjP(), '');
const LIST = dist/* optional */.lqM(dist/* array */.YOg(dist/* string */.YjP()), []);
const LINE = dist/* object */.Ikc({ caption: TEXT, text: TEXT, asil: TEXT, criteria: TEXT, tests: LIST, items: LIST });
function parseFirstLock(lines) {
    const lock = new Map();
    for (const [index, line] of lines.entries()) {
        if (index === 0 || line.trim() === '')
            continue;
        const [, id = '', json = ''] = /^(.+?) (\{.*\})\s*$/s.exec(line) ?? [];
        const facts = (0,shape/* parseJsonAs */.W)(LINE, json);
        if (!facts)
            throw new base_message/* ContentError */.yg('this line is damaged.', 'Delete the line, and confirm its item again.', index + 1);
        if (lock.has(id))
            throw new base_message/* ContentError */.yg(`${id} has a second line here, as after a merge.`, 'Keep one of the two.', index + 1);
        const tests = facts.tests.map((name) => ({ name, variants: [] }));
        lock.set(id, { ...facts, files: '', tests, parents: new Map(), toRevisit: [], isOfVersion1: true });
    }
    return lock;
}

// EXTERNAL MODULE: ./src/read/stored/lock-lines.ts
var lock_lines = __webpack_require__(657);
;// CONCATENATED MODULE: ./src/read/stored/lock.ts








const RESTORE = 'Restore the file from git, or delete it and run "xunit2rst confirm --all".';
async function readLock({ workspace, confined }) {
    const file = external_node_path_default().join(workspace, config_settings/* LOCK_FILE */.FI);
    if (!(0,paths/* statIfAny */.k)(file))
        return undefined;
    const { parseBlocks } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(857)]).then(__webpack_require__.bind(__webpack_require__, 34857));
    return (0,read/* namingFile */.Bp)(config_settings/* LOCK_FILE */.FI, RESTORE, () => {
        const fault = confined && (0,paths/* faultOfPath */.JG)(file, workspace, 'read');
        if (fault)
            throw new base_message/* ContentError */.yg(`it is a link to a file that ${fault}.`, 'Replace the link with that file.');
        const lines = (0,read/* readText */.yR)(file, limits/* MAX_MEGABYTES */.js.lock, RESTORE).split(/\r\n?|\n/);
        return versionOf(lines) === 1 ? parseFirstLock(lines) : parseBlocks(lines);
    });
}
function versionOf(lines) {
    const conflict = lines.findIndex((line) => /^(<{7}|={7}|>{7})( |$)/.test(line));
    if (conflict >= 0) {
        const cure = 'Keep one block for each item, from either side, and then run "xunit2rst confirm" to see what waits.';
        throw new base_message/* ContentError */.yg('it has a merge conflict.', cure, conflict + 1);
    }
    const version = Number(/^# xunit2rst\.lock version (\d+)/.exec(lines[0] ?? '')?.[1]);
    const tooNew = `it has the format version ${version}, which this release cannot read.`;
    if (version > lock_lines/* LOCK_VERSION */.TL)
        throw new base_message/* ContentError */.yg(tooNew, 'Update xunit2rst.', 1);
    if (!(version >= 1))
        throw new base_message/* ContentError */.yg('its first line does not give a format version.', RESTORE, 1);
    return version;
}

// EXTERNAL MODULE: ./src/assess/plan/plan.ts
var plan_plan = __webpack_require__(18893);
;// CONCATENATED MODULE: ./src/assess/plan/superseded.ts








function supersededBy({ plan, settings }, docs) {
    const { writesRst, defineTests } = settings;
    const outside = plan.documents.filter(({ path }) => !writesRst || !docs.isFolder || !(0,paths/* isInside */.FK)(docs.folder, path));
    const labels = new Set(outside.map(({ label }) => label));
    const replacing = outside.flatMap(({ items }) => items);
    const replacedReports = (0,collections/* lazily */.qy)(() => new Set((0,model_item/* idsOf */.UX)(replacing)));
    const redefined = (0,collections/* lazily */.qy)(() => (0,model_run/* caseIdsOf */.CA)(defineTests ? replacing : []));
    const reportedOn = (0,collections/* lazily */.qy)(() => (0,model_run/* caseIdsOf */.CA)((0,plan_plan/* reportItemsIn */.Uo)(plan)));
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
    const replaced = outputs.filter((file) => !(0,handwritten/* holdsHandwrittenItems */.lk)(file));
    const asRead = await (0,read_docs/* readDocs */.eJ)(settings, replaced, (0,plan_plan/* snippetsIn */.YB)(plan), testFiles?.ofLanguages ?? [], host);
    const rules = readTraceRules(asRead);
    const docs = withGeneratedIncludes(asRead, rules.generatedPages);
    const stored = (0,stored_reports/* classifyStoredReports */.fS)(docs, rules.storedReports, {
        settings,
        outputs,
        leftBehind: plan.leftBehind,
        testFiles: testFiles?.all ?? [],
        withoutSuperseded: supersededBy(context, docs),
    });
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
        lock: settings.heedsLock ? await readLock(host) : undefined,
        outputs,
    };
}

// EXTERNAL MODULE: ./src/core/link/test-files.ts
var test_files = __webpack_require__(57168);
;// CONCATENATED MODULE: ./src/core/link/titles-of-test-cases.ts



const NAME_OF_A_TEST = /^(\w+(\.|::))*([tT]est(_|[A-Z\d])|(should|it)_)\w/;
const IDENTIFIER = /^\w*(\w(_|\.|::)\w|[a-z][A-Z])[\w.:]*(\(\))?$/;
const SCENARIO = /^scenario( outline)?:\s*/i;
const OF_A_WHOLE = /^(all|the|of|for|in|tests?|checks?|suite|feature|scenarios|module|file|unit|py)$/;
class Title {
    text;
    testNames;
    namesItsFile;
    constructor(text, id, paths) {
        this.text = text;
        const stems = paths.map(({ path }) => (0,find_test_cases/* keyOf */.TN)((0,test_files/* lastPartOf */.RS)(path).replace(/\.\w+$/, '')));
        const isOfFile = (name) => stems.includes((0,find_test_cases/* keyOf */.TN)(name)) || paths.some(({ path }) => (0,test_files/* endsInPath */.NH)(path, name));
        const words = text.split(/[\s`"',]+/).map((word) => word.replace(/(\(\))?[.:]?$/, ''));
        const inTitle = IDENTIFIER.test(text) || SCENARIO.test(text)
            ? [text.replace(SCENARIO, '')]
            : words.filter((word) => NAME_OF_A_TEST.test(word));
        const inPaths = paths.flatMap(({ testName }) => testName ?? []);
        this.testNames = inPaths.length > 0 ? inPaths : inTitle.filter((name) => name !== id && !isOfFile(name));
        const telling = (key) => key
            .split(' ')
            .filter((word) => !OF_A_WHOLE.test(word))
            .join(' ');
        this.namesItsFile = stems.some((stem) => telling(stem) === telling((0,find_test_cases/* keyOf */.TN)(text)));
    }
    pick(all) {
        if (this.testNames.length === 0 && this.namesItsFile)
            return { named: all.filter(({ test }) => test.name === this.text), lacksOne: false };
        const byName = (this.testNames.length > 0 ? this.testNames : [this.text]).map(find_test_cases/* keyOf */.TN).map((key) => {
            const ofTests = all.filter(({ test }) => keysOf(test).includes(key));
            return ofTests.length > 0
                ? ofTests
                : all.filter(({ test }) => key !== '' && key === (0,find_test_cases/* keyOf */.TN)((0,case_id/* afterLastDot */.wR)(test.owner)));
        });
        return { named: byName.flat(), lacksOne: this.testNames.length > 0 && byName.some(({ length }) => length === 0) };
    }
}
const knownKeys = new WeakMap();
function keysOf(test) {
    const keys = knownKeys.get(test) ?? [...(0,find_test_cases/* spellingsOf */.Hz)(test)].map(find_test_cases/* keyOf */.TN).filter(Boolean);
    knownKeys.set(test, keys);
    return keys;
}

;// CONCATENATED MODULE: ./src/core/link/filed-test-cases.ts





const DRAFT = /^((draft|planned|proposed|to.?do|wip|not.?(yet.?)?implemented)\b|\[\[)/i;
const FILE_OF_TESTS = /(^|\/)(tests?\/|test_)[^/]*$|(_test|\.test|[._]spec|Tests?)\.\w+$|\.feature$/;
class FiledTestCases {
    byId = new Map();
    sourceTests;
    constructor(spec, known, runs, sources) {
        this.sourceTests = sources?.all ?? [];
        const membersOf = memberFinder(runs, this.sourceTests);
        const extensions = (0,collections/* lazily */.qy)(() => new Set(runs.flatMap(test_files/* filesNamedBy */.Si).map(extensionOf)));
        const isGone = (path) => membersOf(path).length === 0 &&
            FILE_OF_TESTS.test(path) &&
            extensions().has(extensionOf(path)) &&
            !sources?.hasFile(path);
        for (const id of [...known.handwritten].filter((one) => known.mayBeTestCase(one))) {
            const fields = spec.fieldsOf(id);
            const paths = [...fields.values()].flatMap(test_files/* pathsIn */.Mr);
            const { caption = '', place } = spec.items.get(id)?.definition ?? {};
            if (paths.length === 0 || spec.itemsIn(place?.file ?? '').some((item) => item.id === id))
                continue;
            const members = (0,collections/* unique */.Am)(paths.flatMap(({ path }) => membersOf(path)));
            const lacksAFile = paths.some(({ path }) => isGone(path));
            if (members.length === 0 && !lacksAFile)
                continue;
            const title = new Title(caption, id, paths);
            const { named, lacksOne } = title.pick(members);
            const takesNoPass = lacksAFile || (lacksOne && !caption.includes('*')) || DRAFT.test(fields.get('status') ?? '');
            this.byId.set(id, { id, title, members, named, takesNoPass });
        }
    }
    rulesOut(id, run) {
        const filed = this.byId.get(id);
        if (!filed)
            return false;
        const isMember = filed.members.some(({ key }) => key === run.row);
        if (run.result === 'passed')
            return filed.takesNoPass || (!isMember && (0,test_files/* filesNamedBy */.Si)(run).length > 0);
        return !isMember && run.source !== undefined && filed.members.length > 0;
    }
    linkAmong(runs) {
        if (this.byId.size === 0)
            return { casesOf: () => [] };
        const links = [...runs, ...this.sourceTests].flatMap((one) => (0,model_link/* targetsOf */.QR)(one.links));
        const linked = new Set([...links, ...(0,model_run/* caseIdsOf */.CA)(runs)]);
        const filed = [...this.byId.values()].filter(({ title }) => !title.text.includes('*'));
        const byFile = (0,collections/* groupBy */.$z)(filed, ({ members }) => members[0]);
        const isOfOneTest = ({ id, named, title }) => named.length > 0 ? /\s/.test(title.text) : linked.has(id);
        const [idsOfMember, withoutPass] = [new Map(), new Set()];
        for (const one of filed) {
            const { id, title, members, named } = one;
            const siblings = byFile.get(members[0]) ?? [];
            const isOfPart = named.length === 0 && !title.namesItsFile && siblings.length > 1;
            if ((named.length === 0 && title.testNames.length > 0) || (isOfPart && linked.has(id)))
                continue;
            if (one.takesNoPass || (isOfPart && siblings.some(isOfOneTest)))
                withoutPass.add(id);
            for (const { key } of named.length > 0 ? named : members)
                (0,collections/* append */.BC)(idsOfMember, key, id);
        }
        return {
            decide({ row, result, caseId }) {
                const ids = (idsOfMember.get(row) ?? []).filter((id) => result !== 'passed' || !withoutPass.has(id));
                return ids.some((id) => id !== caseId) ? { moreLinks: (0,model_link/* linksTo */.B9)(ids, 'file') } : undefined;
            },
            casesOf: (test) => idsOfMember.get(test) ?? [],
        };
    }
}
function extensionOf(path) {
    return path.slice(path.lastIndexOf('.'));
}
function memberFinder(runs, tests) {
    const byName = (0,collections/* lazily */.qy)(() => {
        const members = [
            ...runs.map((run) => ({
                test: run.test,
                key: run.row,
                files: (0,test_files/* filesNamedBy */.Si)(run),
                sourceFiles: (0,test_files/* sourceFilesOf */.u$)(run),
            })),
            ...tests
                .filter(({ isKnown }) => isKnown)
                .map((test) => ({ test, key: test, files: [...test.paths], sourceFiles: test.paths })),
        ];
        const index = new Map();
        for (const member of members)
            for (const name of (0,collections/* unique */.Am)(member.files.map(test_files/* lastPartOf */.RS)))
                (0,collections/* append */.BC)(index, name, member);
        return index;
    });
    return (0,collections/* memoized */.x)((path) => {
        const namesakes = byName().get((0,test_files/* lastPartOf */.RS)(path)) ?? [];
        const isWholePath = namesakes.some(({ sourceFiles }) => sourceFiles.includes(path));
        return namesakes.filter(({ files, sourceFiles }) => {
            if (isWholePath && sourceFiles.length > 0)
                return sourceFiles.includes(path);
            const mayBeShorter = !isWholePath && sourceFiles.length === 0;
            return files.some((file) => (0,test_files/* endsInPath */.NH)(file, path) || (mayBeShorter && (0,test_files/* endsInPath */.NH)(path, file)));
        });
    });
}

// EXTERNAL MODULE: ./src/core/link/known-items.ts
var known_items = __webpack_require__(9678);
// EXTERNAL MODULE: ./src/core/link/link-reported.ts
var link_reported = __webpack_require__(55212);
;// CONCATENATED MODULE: ./src/assess/own-links.ts











async function findOwnLinks(asRead) {
    const { docs, declared, rules, stored, earlier, writer } = asRead;
    const admitted = (0,linking/* admittedRuns */.R_)(asRead);
    const specAsRead = (0,docs_spec/* specOf */.r)(asRead.model, docs, declared, rules.supports);
    const knownAsRead = (0,find_test_cases/* withOwnTestCases */.U$)(known_items/* KnownItems */.K.of(specAsRead), admitted.inPlay);
    const sources = await (0,linking/* readSourcesIfAny */.ag)(asRead, rules.sourceLabels, knownAsRead);
    const sourced = (0,linking/* withSources */.Z6)(admitted, sources);
    const testCases = new Set(definedOnTests(sourced.inPlay, sources).filter((id) => !knownAsRead.isTestCase(id)));
    const project = testCases.size > 0 ? { ...asRead, model: asRead.model.assuming({ testCases }) } : asRead;
    const spec = project === asRead ? specAsRead : (0,docs_spec/* specOf */.r)(project.model, docs, declared, rules.supports);
    const ofDocs = project === asRead ? knownAsRead : (0,find_test_cases/* withOwnTestCases */.U$)(known_items/* KnownItems */.K.of(spec), admitted.inPlay);
    const filed = new FiledTestCases(spec, ofDocs, sourced.inPlay, sources);
    const found = (0,find_test_cases/* findTestCases */.HI)(sourced, ofDocs, (id, run) => filed.rulesOut(id, run));
    const stated = (0,link_reported/* linkReported */.K)(found.ledger, { ...rules, known: found.known, sources, earlier });
    const byFile = filed.linkAmong(stated.inPlay);
    const { ledger, gaps, advice } = (0,rival_test_cases/* settleRivals */.P)(stated.after(() => byFile.decide), found.rivals);
    const known = found.known.withTestCases(testCasesOfStoredResults((0,stored_reports/* mergeResults */.n0)(stored.results), ledger.all));
    return {
        project,
        spec,
        ledger: ledger.after(() => (0,find_test_cases/* adoptNamedTestCases */.bA)(known)),
        known,
        sources,
        casesByFile: byFile.casesOf,
        gaps: (0,notice/* withoutRepeats */.jP)(gaps.map((gap) => ({ ...writer.gap(gap), about: gap.subject.recordedAt.file }))),
        advice,
    };
}
function definedOnTests(runs, sources) {
    const defining = sources?.all.filter(({ defines }) => defines.length > 0) ?? [];
    const withResult = (0,collections/* lazily */.qy)(() => new Set(runs.flatMap(({ fits = [] }) => fits)));
    return defining.filter((test) => test.isKnown || withResult().has(test)).flatMap(({ defines }) => defines);
}

// EXTERNAL MODULE: ./src/assess/plan/linked-plan.ts
var linked_plan = __webpack_require__(32199);
;// CONCATENATED MODULE: ./src/assess/plan/pick-format.ts


async function pickFormat(plan, spec, project) {
    const { docs, documents } = project;
    async function faultsWith(format) {
        const settings = { ...project.settings, format };
        const written = (0,planned_items/* writtenReportsOf */.QG)(plan, settings);
        const advice = docs.dialects.flatMap((dialect) => dialect.adviceOn?.(documents, written) ?? []);
        return advice.length + (await (0,planned_items/* planBuild */.C7)(plan, spec, { ...project, settings })).problems.length;
    }
    const own = (0,collections/* firstAnswer */.NB)(docs.dialects, (dialect) => dialect.format);
    if (!own)
        return 'plain';
    const faults = await faultsWith(own);
    return faults === 0 || faults <= (await faultsWith('plain')) ? own : 'plain';
}

// EXTERNAL MODULE: ./src/base/python/natural-order.ts
var natural_order = __webpack_require__(24996);
// EXTERNAL MODULE: ./src/read/docs/graph/traceable-item.ts
var traceable_item = __webpack_require__(58754);
// EXTERNAL MODULE: ./src/read/docs/wording.ts + 1 modules
var wording = __webpack_require__(70885);
;// CONCATENATED MODULE: ./src/assess/trace-of.ts






function traceOf({ verdicts, waiting }, problems, build, project) {
    const { spec, model } = build;
    const { docs, rules, stored, declared, settings, writer } = project;
    function listed(isWanted) {
        return (0,natural_order/* naturalSort */.I)((0,model_item/* idsOf */.UX)(verdicts.items.filter(isWanted))).flatMap((id) => {
            const item = model.collection.getItem(id);
            if (!item?.definition || !item.matches(settings.requirements, rules.requirementAttributes))
                return [];
            return { id, caption: item.definition.caption, asil: model.asilOf(item), place: item.definition.place };
        });
    }
    const requirements = listed(model_item/* isRequirement */.WS).map((item) => ({
        ...item,
        verdict: verdicts.verdictOf(item.id),
        hash: () => (0,wording/* wordingHash */.Vx)(model.collection.getItem(item.id)),
    }));
    const ofCode = adviceOnCode(spec, verdicts, requirements).map(writer.advice).map(notice/* withCure */.Og);
    const resolve = (0,wording/* textResolver */.OE)(docs);
    return {
        verdicts,
        requirements,
        withdrawn: listed(({ role }) => role === 'withdrawn'),
        waiting,
        problems,
        wordingOf: spec.wordingOf,
        textOf(id) {
            const item = model.collection.getItem(id) ?? new traceable_item/* TraceableItem */.R(id);
            const { caption = '', content = '', ownText = content } = item.definition ?? {};
            return { caption: resolve(caption, item).text, text: resolve(ownText, item).text };
        },
        details: model,
        referenceTo: (id) => declared.byId.get(id)?.reference,
        hasRequiredTests: rules.requiredTests.length > 0,
        choices: model.choices,
        remarks: [...stored.remarks, ...ofCode],
    };
}

;// CONCATENATED MODULE: ./src/assess/with-docs.ts

























const ON_FOUND_TESTS = {
    message: 'Some linked tests in the sources that were found have no result, so they did not run.',
    cure: (0,base_message/* say */.cv) `If this job runs only some of the tests, name their sources with ${(0,mention/* option */.uK)('tests')}.`,
};
async function linkWithDocs(context) {
    const project = await openProject(context).catch((error) => {
        if (error instanceof base_message/* UserError */.yo)
            return error;
        throw error;
    });
    return project instanceof base_message/* UserError */.yo ? (0,linking/* linkWithoutDocs */.So)(context, project) : linkAndJudge(project);
}
async function linkAndJudge(asRead) {
    asRead.host.onProgress?.('Tracing');
    const own = await findOwnLinks(asRead);
    const { project, spec: ofDocs, known, sources, casesByFile } = own;
    const { settings, writer, passRules, docs, documents, rules, stored, declared, lock } = project;
    const { tests } = project.reading;
    const resultPrefix = (0,collections/* firstAnswer */.NB)(docs.dialects, (dialect) => dialect.resultPrefix);
    const unlinked = { ...project.plan, docs: { known, declared: declared.byId, resultPrefix } };
    const { ledger: reported, plan } = (0,linked_plan/* withTestCases */.U)(own.ledger, unlinked, settings);
    const format = settings.picksFormat && settings.writesRst ? await pickFormat(plan, ofDocs, project) : settings.format;
    const asWritten = { ...project, settings: (0,config_settings/* withFormat */.AS)(settings, format) };
    const build = await (0,planned_items/* planBuild */.C7)(plan, ofDocs, asWritten);
    const { spec } = build;
    const inDocs = (0,planned_items/* resultsInBuild */.Gl)(build, project);
    const linked = linkToDocs(reported, { ...inDocs, spec, known, tests, sources, casesByFile, passRules });
    const links = checkLinks(linked, reported.all, build);
    const ofSources = (0,linking/* noticesOfSources */.vo)(sources, linked.ledger, project);
    const sourceGaps = [...ofSources.gaps, ...own.gaps];
    const gaps = [...gapsOfDocs(build, plan, project), ...sourceGaps, ...links.gaps.map(writer.gap)];
    const absent = (0,linking/* runsKeptAbsent */.A_)(reported.all, gaps, project);
    const lostLinks = links.lost.filter((gap) => gap.isCertain && !(0,accepted_gaps/* isAccepted */.oB)(writer.gap(gap), settings.acceptances));
    const code = codeOfTests(sources);
    const judged = judge(linked, { spec, rules, tests, lock, code, lostLinks, absent });
    const { ledger, verdicts } = judged;
    const findings = [...missingParents(rules, spec, verdicts), ...problemsOfLinks(links.toTell, verdicts.runs)];
    const problems = listProblems([...build.problems, ...findings.map(writer.problem)], build.model, links.nearIds);
    const trace = { ...traceOf(judged, problems, build, project), code };
    const runs = ledger.all.filter((run) => run.kind === 'executed');
    const possible = possibleLinks(runs, rules, known);
    const gapsOfTrace = [
        ...possible.gaps,
        ...brokenLinksOfItems(links.dead, verdicts, links.nearIds),
        ...(rules.supports ? [] : ignoredRelations(spec, verdicts)),
        ...hiddenChildren(spec, verdicts),
        ...linksOfCallback((0,collections/* firstAnswer */.NB)(docs.dialects, (dialect) => dialect.linkingCallback), verdicts),
        ...sharedTestCases(verdicts),
        ...idleRules(rules, spec),
    ];
    const advice = [
        ...own.advice,
        ...possible.advice,
        ...adviceOnGuessedTypes(runs, verdicts),
        ...adviceOnDemands(rules, spec, trace),
        ...(lock ? adviceOnLock(lock, trace) : []),
    ];
    const betterRules = adviceOnRules(verdicts, build, project);
    return {
        ledger,
        plan,
        format,
        sourceGaps,
        unreported: linked.unreported,
        setAsideEarly: (retried) => [
            ...(0,stated_links/* withStatedLinks */.VN)(retried, new stated_links/* LinkReader */.Wj(rules.linkProperties, known)),
            ...runsOfStoredResults(stored.unbuilt(), runs, known, tests),
        ],
        trace,
        project: { docs, documents, rules, lock, betterRules },
        absent,
        sources,
        gaps: [...gaps, ...(0,notice/* withoutRepeats */.jP)(gapsOfTrace.map(writer.gap))],
        warnings: [
            ...docs.values.warnings,
            ...ofSources.warnings,
            ...(settings.hasFoundTests && !settings.isSubcommand && linked.unreported.length > 0 ? [ON_FOUND_TESTS] : []),
            ...advice.map(writer.advice),
            ...warningsOnDocs(trace, links.unknownIds, plan, { ...asWritten, betterRules }),
        ],
        errors: [],
    };
}


/***/ }),

/***/ 7979:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z4: () => (/* binding */ textIfAny),
/* harmony export */   hg: () => (/* binding */ mayBeOfDocs),
/* harmony export */   sy: () => (/* binding */ textWithItems),
/* harmony export */   uX: () => (/* binding */ definesId),
/* harmony export */   vI: () => (/* binding */ mountOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_attempt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44475);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99760);
/* harmony import */ var _host_walk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14725);




const PAGE = /\.(rst|md)$/i;
const DEFINES_AN_ITEM = /^(?:\.\. (?:item|requirement|srs)::\s|[`:]{3,}\{item\}|(?:\.\. [\w-]+::|[`:]{3,}\{[\w-]+\}).*\r?\n(?:[ \t]*(?::[\w-]+:|---).*\r?\n){0,20}?[ \t]*:?id: )/m;
const OF_TESTS = /^(?:tests?|testing|specs?_?data|.*[-_]tests?|test[-_].*)$/i;
const MAX_PAGE_MEGABYTES = 5;
const foldersOf = (file) => file.split('/').slice(0, -1);
function mayBeOfDocs(file) {
    const folders = foldersOf(file);
    const docs = folders.findIndex((name) => /^docs?$/i.test(name));
    const above = docs < 0 ? folders : folders.slice(0, docs);
    return !(0,_host_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .liesIn */ .z$)('vendored', file) && !above.some((name) => OF_TESTS.test(name) || (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .isNamedAs */ .Wr)('samples', name));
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
    return [`id: ${id}`, `:: ${id}`, `} ${id}`].some((words) => {
        const at = text.indexOf(words);
        return at >= 0 && !/[\w-]/.test(text.charAt(at + words.length));
    });
}
function textIfAny(file) {
    return (0,_host_attempt_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .C)(() => (0,_host_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readBounded */ .CB)(file, MAX_PAGE_MEGABYTES)) ?? '';
}


/***/ })

};
