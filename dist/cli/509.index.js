export const id = 509;
export const ids = [509];
export const modules = {

/***/ 5482:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ inSteps)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);

function inSteps(nodes, leadsTo, isShown) {
    const nextOf = new Map([...nodes].map((node) => [node, leadsTo(node).filter((next) => nodes.has(next))]));
    const waitsFor = new Map();
    for (const next of [...nextOf.values()].flat())
        waitsFor.set(next, (waitsFor.get(next) ?? 0) + 1);
    const depths = new Map();
    const done = new Set();
    const depthOf = (node) => depths.get(node) ?? 0;
    function finish(starts) {
        const ready = new Set(starts);
        for (const node of ready) {
            done.add(node);
            for (const next of nextOf.get(node) ?? []) {
                if (done.has(next))
                    continue;
                depths.set(next, Math.max(depthOf(next), depthOf(node) + Number(isShown(node))));
                waitsFor.set(next, (waitsFor.get(next) ?? 0) - 1);
                if (waitsFor.get(next) === 0)
                    ready.add(next);
            }
        }
    }
    finish([...nodes].filter((node) => !waitsFor.has(node)));
    for (const node of nodes)
        if (!done.has(node))
            finish([node]);
    const steps = [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)([...nodes].filter(isShown), depthOf)];
    return steps.sort(([left], [right]) => left - right).map(([, step]) => step);
}


/***/ }),

/***/ 6516:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EQ: () => (/* binding */ runsByTest),
/* harmony export */   pu: () => (/* binding */ openCauses),
/* harmony export */   uD: () => (/* binding */ failuresByCause)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3156);
/* harmony import */ var _core_compare_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(693);
/* harmony import */ var _core_gate_gates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(347);
/* harmony import */ var _core_judge_causes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(855);
/* harmony import */ var _core_judge_trace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5550);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1073);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7416);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4213);
/* harmony import */ var _impact_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4682);










const MAX_ITEMS_OF_ALL = 200_000;
const MIN_ITEMS_EACH = 20;
function failuresByCause(assessment) {
    const { trace, changes } = assessment;
    const failed = trace ? (0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .withVerdict */ .m3)(trace, 'failed') : [];
    const { isOldRequirement } = (0,_core_gate_gates_js__WEBPACK_IMPORTED_MODULE_1__/* .oldFailures */ .FK)(assessment);
    const [before, broken] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .partition */ .jB)(failed, ({ id }) => isOldRequirement(id));
    const [ofBroken, ofBefore, ofAll] = [broken, before, failed].map((some) => trace && new _impact_js__WEBPACK_IMPORTED_MODULE_9__/* .Affected */ .f(trace.verdicts, some));
    const startsOf = (run) => trace?.verdicts.idsEnteredBy(run) ?? [];
    const runs = [...(0,_core_gate_gates_js__WEBPACK_IMPORTED_MODULE_1__/* .failedRuns */ .wI)(assessment), ...(trace ? (0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .failuresInDocs */ .IW)(trace) : [])];
    const isNew = new Set(changes ? (0,_core_gate_gates_js__WEBPACK_IMPORTED_MODULE_1__/* .newFailures */ .gy)(assessment) : runs);
    const breaks = (run) => ofBroken?.rankAbove(startsOf(run)) !== undefined;
    const [fresh, old] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .partition */ .jB)(runs, (run) => isNew.has(run) || breaks(run));
    const [breaking, others] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .partition */ .jB)(byTest(fresh, startsOf), (source) => source.runs.some(breaks));
    const idsBefore = new Set(before.map(({ id }) => id));
    const isFailedBefore = (id) => idsBefore.has(id);
    return {
        broken,
        breaking: told(breaking, ofBroken).map((cause) => ({
            ...cause,
            failedBefore: () => ofBefore?.impactOf(cause.runs.flatMap(startsOf), MIN_ITEMS_EACH).steps.flat().filter(isFailedBefore) ?? [],
        })),
        others: told(others, ofAll),
        old: told(byTest(old, startsOf), ofAll),
    };
}
function openCauses({ changes }, trace) {
    const { verdicts, requirements, waiting } = trace;
    const of = changes && (0,_core_compare_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .classifyChanges */ .Wu)(changes);
    const affectedBy = (some = []) => {
        const ids = new Set(some.map(({ id }) => id));
        const changed = requirements.filter(({ id }) => ids.has(id));
        return new _impact_js__WEBPACK_IMPORTED_MODULE_9__/* .Affected */ .f(verdicts, changed);
    };
    const ofItems = (ids, above) => ids.length > 0 ? told(ids.map(sourceOfItem), new _impact_js__WEBPACK_IMPORTED_MODULE_9__/* .Affected */ .f(verdicts, above)) : [];
    const incomplete = (0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .withVerdict */ .m3)(trace, 'incomplete');
    const waitingIds = waiting.map(({ id }) => id);
    const newUntested = new Set(of?.added.flatMap(({ id, to }) => (to === 'untested' ? id : [])));
    const lost = of?.lostTest ?? [];
    const reworded = [...(of?.reworded ?? []), ...(changes?.rewordedTestCases ?? [])].flatMap(({ id }) => verdicts.waitOf(id) ? [] : id);
    let rest = sourcesOfOpenEnds(trace, lost).filter(({ itemId = '' }) => !newUntested.has(itemId));
    function take(affected) {
        const [taken, left] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .partition */ .jB)(rest, ({ starts }) => affected.rankAbove(starts) !== undefined);
        rest = left;
        return told(taken, affected);
    }
    return {
        waiting: ofItems(waitingIds, incomplete),
        unverifying: take(affectedBy(of?.unverified)),
        remaining: take(affectedBy(of?.other)),
        incomplete: take(new _impact_js__WEBPACK_IMPORTED_MODULE_9__/* .Affected */ .f(verdicts, incomplete)),
        newUntested: ofItems([...newUntested], [...incomplete, ...(0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .withVerdict */ .m3)(trace, 'untested')]),
        reworded: ofItems(reworded, requirements),
        ...lostTestsByCause(lost, trace, affectedBy(lost)),
    };
}
function sourcesOfOpenEnds({ verdicts }, lost) {
    const losers = new Set(lost.map(({ id }) => id));
    const idleTestCases = new Set(lost.flatMap(({ lostTests }) => lostTests.map(({ caseId }) => caseId)));
    function isToTell({ id, run }) {
        if (run)
            return (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_6__/* .statusOf */ .c2)(run) !== 'failed' && !((0,_model_run_js__WEBPACK_IMPORTED_MODULE_5__/* .isMissingFrom */ .vc)(run, 'test case') && idleTestCases.has(run.caseId));
        return verdicts.missingTestsOf(id) !== undefined && !(losers.has(id) && verdicts.verdictOf(id) === 'untested');
    }
    const causes = (0,_core_judge_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .allCauses */ .IZ)(verdicts).filter(isToTell);
    const runs = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(causes.flatMap(({ run }) => run ?? []));
    return [
        ...[...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(runs, _model_set_aside_js__WEBPACK_IMPORTED_MODULE_6__/* .statusOf */ .c2).values()].flatMap((same) => byTest(same, (run) => verdicts.idsEnteredBy(run))),
        ...causes.flatMap(({ id, run }) => (run ? [] : sourceOfItem(id))),
    ];
}
function lostTestsByCause(changes, { waiting }, affected) {
    const losers = new Map();
    for (const { id, lostTests } of changes)
        for (const run of lostTests)
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .append */ .BC)(losers, run, id);
    const dropped = new Set(changes.flatMap(_core_compare_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .droppedFailures */ .YO));
    const changed = changes.filter(({ from, to }) => from !== to);
    const notes = new Map(changed.map(({ id, from, to }) => [id, `was ${from}, is now ${to}`]));
    const awaited = new Set(waiting.flatMap(({ lostTests }) => lostTests));
    const causes = byTest([...losers.keys()], (run) => losers.get(run) ?? []).map(({ runs, starts }) => ({
        runs,
        rank: affected.rankAbove(starts),
        impact: () => ({ steps: affected.stepsOf(new Set(starts)), hasMore: false, notes }),
    }));
    const [failed, others] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .partition */ .jB)(highestFirst(causes), ({ runs }) => runs.some((run) => dropped.has(run)));
    return {
        droppedFailures: failed,
        lostTests: others.filter(({ runs }) => !runs.some(({ test }) => awaited.has((0,_model_test_js__WEBPACK_IMPORTED_MODULE_7__/* .nameWithoutParameters */ .Cz)(test)))),
    };
}
function sourceOfItem(id) {
    return { runs: [], itemId: id, starts: [id] };
}
function runsByTest(runs) {
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(runs, ({ test }) => (0,_model_test_js__WEBPACK_IMPORTED_MODULE_7__/* .shownName */ .HD)(test)).values()].flatMap(splitNamesakes);
}
function splitNamesakes(runs) {
    if (runs.length === 1)
        return [runs];
    const identityOf = (run) => `${(0,_model_run_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceOf */ .vz)(run)?.key ?? (0,_model_run_js__WEBPACK_IMPORTED_MODULE_5__/* .rowOf */ .OB)(run)?.file ?? ''} ${(0,_model_link_js__WEBPACK_IMPORTED_MODULE_4__/* .linksKey */ .z5)((0,_model_link_js__WEBPACK_IMPORTED_MODULE_4__/* .ownLinks */ .uA)(run))}`;
    const onTargets = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(runs, ({ variant }) => variant).values()];
    const areNamesakes = onTargets.some((same) => new Set(same.map(identityOf)).size > 1);
    return areNamesakes ? [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(runs, identityOf).values()] : [runs];
}
function byTest(all, startsOf) {
    return runsByTest(all).map((runs) => ({ runs, starts: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(runs.flatMap(startsOf)) }));
}
function told(sources, affected) {
    const most = Math.max(MIN_ITEMS_EACH, Math.floor(MAX_ITEMS_OF_ALL / sources.length));
    const causes = sources.map(({ runs, itemId, starts }) => ({
        runs,
        itemId,
        rank: affected?.rankAbove(starts),
        impact: () => affected?.impactOf(starts, most, itemId),
    }));
    return highestFirst(causes);
}
function highestFirst(causes) {
    const order = ({ rank }) => (rank === undefined ? 0 : rank + 2);
    return causes.sort((left, right) => order(right) - order(left));
}


/***/ }),

/***/ 4971:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mw: () => (/* binding */ describeValueChanges),
/* harmony export */   Ni: () => (/* binding */ failureHeadline),
/* harmony export */   gJ: () => (/* binding */ describeNoBaseline),
/* harmony export */   hk: () => (/* binding */ changeHeadline),
/* harmony export */   mp: () => (/* binding */ ruleChangeLines)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(766);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8953);
/* harmony import */ var _core_compare_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(693);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5414);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6092);
/* harmony import */ var _by_cause_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6516);
/* harmony import */ var _shown_attributes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7642);









const MAX_VALUE_LENGTH = 300;
const MAX_IDS = 20;
const LISTS = ['deviations', 'accept-gaps', 'required-tests', 'required-parents'];
function failureHeadline({ broken, breaking }) {
    if (broken.length === 0)
        return undefined;
    const highest = (0,_model_item_js__WEBPACK_IMPORTED_MODULE_5__/* .asilName */ .f2)(broken.reduce((rank, { asil }) => Math.max(rank, (0,_model_item_js__WEBPACK_IMPORTED_MODULE_5__/* .asilRank */ .it)(asil)), -1));
    const reviews = breaking.filter(({ runs }) => runs.some(_model_run_js__WEBPACK_IMPORTED_MODULE_3__/* .isReviewOfItem */ .lX)).length;
    const culprits = [
        reviews < breaking.length && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(breaking.length - reviews, 'failed test'),
        reviews > 0 && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(reviews, 'failed review'),
    ];
    const deed = `${culprits.filter(Boolean).join(' and ')} ${breaking.length === 1 ? 'breaks' : 'break'}`;
    return `${deed} ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(broken.length, 'requirement')}${highest ? ` (highest: ${highest})` : ''}.`;
}
function changeHeadline(changes, failures) {
    const of = (0,_core_compare_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .classifyChanges */ .Wu)(changes);
    const { tests } = changes;
    const lead = failureHeadline(failures);
    const [waiting, unverified] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .partition */ .jB)(of.unverified, ({ id }) => changes.onlyWaiting.has(id));
    const ofRequirements = sentences('requirement', 'This change', [], of.fixed, [
        [unverified, 'is no longer verified', 'are no longer verified'],
        [waiting, 'only needs a confirmation', 'only need a confirmation'],
        [of.droppedFailure, 'lost a test that failed', 'lost tests that failed'],
        [
            of.droppedSkip,
            'is verified only because it lost a test that had not run, which is no fix',
            'are verified only because they lost tests that had not run, which is no fix',
        ],
        [of.reworded, 'was reworded', 'were reworded'],
        [(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .without */ .FF)(of.lostTest, [...of.droppedFailure, ...of.droppedSkip]), 'lost a test', 'lost tests'],
        [of.removed, 'was removed', 'were removed'],
        [of.verified, 'is now verified', 'are now verified'],
        [of.added.filter(({ to }) => to === 'untested'), 'is new and has no test', 'are new and have no test'],
        [of.added.filter(({ to }) => to !== 'untested'), 'is new', 'are new'],
        [of.other, 'is still not verified, for another reason', 'are still not verified, for other reasons'],
    ]);
    const subject = ofRequirements.startsWith('This change') ? 'It' : 'This change';
    const ofTests = sentences('test', subject, lead ? [] : failures.others, (0,_by_cause_js__WEBPACK_IMPORTED_MODULE_4__/* .runsByTest */ .EQ)(tests.fixed), [
        [lead ? failures.others : [], 'also fails now', 'also fail now'],
        [changes.lostVariants, 'no longer runs on one of its variants', 'no longer run on one of their variants'],
        [(0,_by_cause_js__WEBPACK_IMPORTED_MODULE_4__/* .runsByTest */ .EQ)(changes.changedTests), 'has changed code', 'have changed code'],
        [
            (0,_by_cause_js__WEBPACK_IMPORTED_MODULE_4__/* .runsByTest */ .EQ)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .without */ .FF)(tests.removed, changes.lostVariants.map(({ before }) => before))),
            'is gone from the reports',
            'are gone from the reports',
        ],
        [(0,_by_cause_js__WEBPACK_IMPORTED_MODULE_4__/* .runsByTest */ .EQ)(tests.skipped), 'is now skipped', 'are now skipped'],
        [(0,_by_cause_js__WEBPACK_IMPORTED_MODULE_4__/* .runsByTest */ .EQ)(tests.added), 'is new', 'are new'],
    ]);
    const { length: reworded } = changes.rewordedTestCases;
    const ofTestCases = reworded > 0 && `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(reworded, 'test case')} ${reworded === 1 ? 'was' : 'were'} reworded.`;
    const nothing = `This change alters no result${changes.isTraced ? ' and no requirement' : ''}.`;
    return [lead, ofRequirements, ofTests, ofTestCases].filter(Boolean).join('\n') || nothing;
}
function sentences(noun, subject, broken, fixed, clauses) {
    const amount = ({ length }) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(length, noun);
    const deeds = [broken.length > 0 && `breaks ${amount(broken)}`, fixed.length > 0 && `fixes ${amount(fixed)}`];
    const done = deeds.filter(Boolean).join(' and ');
    const rest = clauses.flatMap(([those, ofOne, ofSeveral]) => those.length > 0 ? `${amount(those)} ${those.length === 1 ? ofOne : ofSeveral}` : []);
    return [done && `${subject} ${done}.`, rest.length > 0 && `${rest.join(', ')}.`].filter(Boolean).join(' ');
}
function describeNoBaseline(why, spelling) {
    return `No baseline was found, so the run cannot tell new failures from old ones. ${(0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(why, spelling)}`;
}
function ruleChangeLines({ rules, confirmed, unconfirmed }) {
    return [
        ...rules.flatMap(describeRuleChange),
        ...(confirmed.length > 0 ? [`It confirms ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .someOf */ .yU)(confirmed, MAX_IDS)}.`] : []),
        ...(unconfirmed.length > 0 ? [`It removes ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .someOf */ .yU)(unconfirmed, MAX_IDS)} from ${_config_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCK_FILE */ .FI}.`] : []),
    ];
}
function describeRuleChange({ key, removed, added }) {
    if (key === _config_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCK_FILE */ .FI && added.length > 0)
        return [`It adds the file ${key}.`];
    if (key === _config_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCK_FILE */ .FI)
        return [`It deletes or ignores ${key}, so nothing waits for confirmation any more.`];
    const before = removed.map((value) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .shorten */ .ml)(value, MAX_VALUE_LENGTH));
    const now = added.map((value) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .shorten */ .ml)(value, MAX_VALUE_LENGTH));
    if (before.length === 1 && now.length === 1 && !LISTS.includes(key))
        return [`It changes ${key}: ${before[0]} → ${now[0]}`];
    return [...now.map((value) => `It adds ${key}: ${value}`), ...before.map((value) => `It removes ${key}: ${value}`)];
}
function describeValueChanges(values) {
    const shown = (value) => value.includes(' ') ? `"${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .shorten */ .ml)(value, MAX_VALUE_LENGTH)}"` : value.replace(/^ASIL_/, '') || 'none';
    return values.map(({ name, from, to }) => `${(0,_shown_attributes_js__WEBPACK_IMPORTED_MODULE_8__/* .attributeName */ .CK)(name)} ${shown(from)} → ${shown(to)}`).join('; ');
}


/***/ }),

/***/ 4682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ describeImpact),
/* harmony export */   f: () => (/* binding */ Affected)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4996);
/* harmony import */ var _base_steps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5482);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5414);




function describeImpact({ steps, hasMore, notes }, most, arrow, show = (id) => id) {
    const first = [];
    const rest = [];
    let room = most;
    for (const step of steps) {
        if (room > 0)
            first.push(step.slice(0, room));
        if (room < step.length)
            rest.push(step.slice(room));
        room = Math.max(0, room - step.length);
    }
    const named = (id) => (notes?.has(id) ? `${show(id)} (${notes.get(id)})` : show(id));
    const chain = (some) => some.map((step) => step.map(named).join(', ')).join(` ${arrow} `);
    const more = hasMore ? ' and more' : rest.length > 0 ? ` and ${rest.flat().length} more` : '';
    return { first: chain(first) + more, rest: rest.length > 0 ? () => chain(rest) : undefined };
}
class Affected {
    verdicts;
    ownRanks;
    ranksAbove = new Map();
    constructor(verdicts, requirements) {
        this.verdicts = verdicts;
        this.ownRanks = new Map(requirements.map(({ id, asil }) => [id, (0,_model_item_js__WEBPACK_IMPORTED_MODULE_0__/* .asilRank */ .it)(asil)]));
        const byRank = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(this.ownRanks.keys(), (id) => this.rankOf(id))];
        for (const [rank, ids] of byRank.sort(([left], [right]) => right - left)) {
            const isNew = (id) => !this.ranksAbove.has(id);
            const reached = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)(ids.filter(isNew), (id) => verdicts.idsBeneath(id).filter(isNew));
            for (const id of reached)
                this.ranksAbove.set(id, rank);
        }
    }
    rankAbove(ids) {
        const ranks = ids.flatMap((id) => this.ranksAbove.get(id) ?? []);
        return ranks.length > 0 ? ranks.reduce((highest, rank) => Math.max(highest, rank)) : undefined;
    }
    impactOf(starts, most, without) {
        const reached = new Set(starts.filter((id) => this.ranksAbove.has(id)));
        let hasMore = false;
        for (const id of reached) {
            const above = this.verdicts.idsAbove(id).filter((upper) => this.ranksAbove.has(upper) && !reached.has(upper));
            const room = Math.max(0, most - reached.size);
            for (const upper of above.slice(0, room))
                reached.add(upper);
            hasMore ||= above.length > room;
        }
        return { steps: this.stepsOf(reached, without), hasMore };
    }
    stepsOf(ids, without) {
        const isShown = (id) => {
            const item = this.verdicts.itemOf(id);
            return id !== without && item?.definition !== undefined && item.role !== 'test case' && item.role !== 'report';
        };
        return (0,_base_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .inSteps */ .F)(ids, (id) => this.verdicts.idsAbove(id), isShown).map((step) => (0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_3__/* .naturalSort */ .I)(step).sort((left, right) => this.rankOf(right) - this.rankOf(left)));
    }
    rankOf(id) {
        return this.ownRanks.get(id) ?? -1;
    }
}


/***/ }),

/***/ 7642:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CK: () => (/* binding */ attributeName),
/* harmony export */   Tr: () => (/* binding */ describeAttributes),
/* harmony export */   z: () => (/* binding */ namedAttributes)
/* harmony export */ });
function namedAttributes({ details }, id) {
    return details.attributesOf(id).map(([name, value]) => [attributeName(name), value]);
}
function attributeName(name) {
    return name.replace(/\b(asil|cal|aspice)$/, (word) => word.toUpperCase());
}
function describeAttributes(trace, id) {
    return namedAttributes(trace, id)
        .map((pair) => pair.filter(Boolean).join(': '))
        .join('; ');
}


/***/ }),

/***/ 9742:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s8: () => (/* binding */ isFlaky),
  kc: () => (/* binding */ placeOfRun),
  Bv: () => (/* binding */ reasonOfSkip),
  z7: () => (/* binding */ shownPlace),
  ao: () => (/* binding */ storedRuns),
  fH: () => (/* binding */ testCaseFinder),
  Tl: () => (/* binding */ typeOfRun)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/core/judge/trace.ts
var judge_trace = __webpack_require__(5550);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(5514);
// EXTERNAL MODULE: ./src/model/run.ts
var model_run = __webpack_require__(6092);
// EXTERNAL MODULE: ./src/model/test.ts
var test = __webpack_require__(4213);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/read/reports/failure-place.ts

const MAX_LINE_LENGTH = 1000;
const LIBRARY = /^node:|(^|\/)(node_modules|site-packages|dist-packages|rustc|\.cargo|lib\/python[\d.]*|go\/(src|pkg|[\d.]+))\/|^\/usr\/(lib|include)\//;
const HOST = /^[^/]+\.(com|org|net|io|dev|local|localdomain|lan|internal|example|invalid)$/i;
const JVM = /\bat (?:\S*\/)?((?:[\w$]+\.)*)[\w$]+\.[^.(]+\(([\w$-]+\.\w+):(\d+)\)/;
const JAVASCRIPT = /^\s*at (?:[^(/\\]* \()?(.+):(\d+):\d+\)?$/;
const SCRIPT_FILE = /\.[cm]?[jt]sx?:\d/;
const VITEST = /^\s*❯ /;
const OTHER_FORMS = [
    /\bFile "([^"]+)", line (\d+)/,
    JAVASCRIPT,
    / in (.+):line (\d+)/,
    /\bFile: (\S+) +Line: (\d+)/,
    /\[File\]=(.+), \[Line\]=(\d+)/,
    /(?<![^\s(["'])((?:[A-Za-z]:|file:|node:)?[^\s()["':]+\.[A-Za-z][\w+]*):(\d+)/,
    /(?<!\S)([^\s()]+\.(?:[ch](?:c|h|pp|xx|\+\+)?|inl|[it]pp|cu|cs|vb|fs|tsx?))\((\d+)(?:,\d+)?\)/i,
];
function statedPlaces(row) {
    const ofFrames = framesOf(row)
        .filter((frame) => !frame.fit)
        .map(({ path: file, line }) => ({ file, line }));
    const offset = row.suite.language === 'python' ? 1 : 0;
    const own = { file: row.file, line: row.line === undefined ? undefined : row.line + offset };
    return [...row.reasons, ...ofFrames, own].filter(({ file }) => file);
}
function framesOf({ reasons }) {
    return reasons.flatMap(({ details, message = '', clearMessage = message }) => [
        ...framesIn(details),
        ...framesIn(clearMessage),
    ]);
}
function framesIn(text) {
    const lines = text
        .replace(/\n *(?=Line: )/g, ' ')
        .split('\n')
        .map((line) => line.slice(0, MAX_LINE_LENGTH));
    const stackStart = Math.max(lines.findIndex(isLineOfStack), 0);
    const frames = [...lines.slice(stackStart), ...lines.slice(0, stackStart)]
        .flatMap((line) => frameIn(line) ?? [])
        .filter((frame) => !LIBRARY.test(frame.path) && !HOST.test(frame.path));
    return frames[0]?.path.endsWith('.py') ? frames.reverse() : frames;
}
function isLineOfStack(line) {
    return JVM.test(line) || (SCRIPT_FILE.test(line) && (JAVASCRIPT.test(line) || VITEST.test(line)));
}
function frameIn(text) {
    if (text.startsWith('E  ') && !text.includes('File "'))
        return undefined;
    const [, javaPackage, file, javaLine] = JVM.exec(text) ?? [];
    if (file)
        return {
            path: `${javaPackage?.replaceAll('.', '/')}${file}`,
            line: Number(javaLine),
            fit: file.endsWith('.java') ? 'whole' : 'suffix',
        };
    const [, path, line] = (0,collections/* firstAnswer */.NB)(OTHER_FORMS, (form) => form.exec(text) ?? undefined) ?? [];
    return path ? { path: path.replaceAll('\\', '/'), line: Number(line) } : undefined;
}

;// CONCATENATED MODULE: ./src/write/shown-runs.ts







const MAX_REASON_LENGTH = 300;
function testCaseFinder({ rst }, { verdicts }) {
    const generated = new Set(rst?.documents.flatMap(({ definitions }) => definitions.map(({ id }) => id)));
    return (run) => {
        const item = verdicts.itemOf(run.caseId);
        const isInDocs = item?.definition && item.role === 'test case' && (!item.isGenerated || run.kind !== 'executed');
        return isInDocs || (0,model_run/* isNameless */.T)(run) || generated.has(run.caseId) ? run.caseId : undefined;
    };
}
function typeOfRun(run, { verdicts, hasRequiredTests }) {
    if ((0,model_run/* isReviewOfItem */.lX)(run))
        return 'review';
    const testCase = verdicts.itemOf(run.caseId);
    const isHandwritten = testCase?.definition !== undefined && !testCase.isGenerated;
    return run.level ?? (isHandwritten && !hasRequiredTests ? (0,test/* typeMarkedBy */.iO)(run.caseId) : undefined);
}
function isFlaky(run) {
    return (0,model_run/* rowOf */.OB)(run)?.flaky ?? false;
}
function shownPlace(place, workspace) {
    return { text: (0,paths/* describePlace */.df)(place, workspace), place };
}
function placeOfRun(run, workspace) {
    const [row, recordedAt, source] = [(0,model_run/* rowOf */.OB)(run), (0,model_run/* recordedAtOf */.nb)(run), (0,model_run/* sourceOf */.vz)(run)];
    const ofSource = source && { text: source.shown, place: source };
    if (!row)
        return recordedAt ? shownPlace(recordedAt, workspace) : ofSource;
    const places = statedPlaces(row);
    const { file, line } = places.find((place) => place.line) ?? places[0] ?? {};
    if (!line && ofSource)
        return ofSource;
    if (!file)
        return recordedAt && { text: `in ${(0,paths/* relativePath */.iZ)(workspace, recordedAt.file)}` };
    const shown = external_node_path_default().isAbsolute(file) && (0,paths/* isInside */.FK)(workspace, file) ? (0,paths/* relativePath */.iZ)(workspace, file) : file;
    return line ? { text: `${shown}:${line}`, place: { file: external_node_path_default().resolve(workspace, file), line } } : { text: shown };
}
function storedRuns(trace) {
    return (0,judge_trace/* runsInDocs */.F9)(trace).filter((run) => !(0,model_run/* isReviewOfItem */.lX)(run));
}
function reasonOfSkip(runs) {
    return (0,base_text/* shorten */.ml)(runs.map(model_run/* reasonOf */.A3).find(Boolean) ?? '', MAX_REASON_LENGTH);
}


/***/ }),

/***/ 1260:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ differenceLines),
  H: () => (/* binding */ sidesOfRewording)
});

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
;// CONCATENATED MODULE: ./src/write/words/difference.ts


const CONTEXT = 12;
const MAX_EDITS = 400;
const MAX_PIECE_LENGTH = 1000;
function sidesOfRewording(rewording) {
    return rewording
        .filter(({ part, isInWords }) => isInWords && part !== 'asil')
        .flatMap(({ part, from, to }) => {
        const [before, now] = [from, to].map((text) => text.split(' ').filter(Boolean));
        const changes = diffArrays(before, now, { maxEditLength: MAX_EDITS }) ?? [
            { value: before, removed: true, added: false },
            { value: now, removed: false, added: true },
        ];
        return [true, false].map((isOld) => ({
            label: `${isOld ? 'Old' : 'New'} ${part}`,
            isOld,
            pieces: changes
                .filter(({ added, removed }) => !(isOld ? added : removed))
                .map(({ value, added, removed }) => pieceOf(value, added || removed)),
        }));
    });
}
function pieceOf(words, isChanged) {
    const kept = isChanged || words.length <= 3 * CONTEXT ? words : [...words.slice(0, CONTEXT), '…', ...words.slice(-CONTEXT)];
    return { text: (0,base_text/* withoutMiddle */.Mg)(kept.join(' '), MAX_PIECE_LENGTH), isChanged };
}
function differenceLines(sides) {
    return sides.map(({ label, isOld, pieces }) => {
        const marked = pieces.map(({ text, isChanged }) => (!isChanged ? text : isOld ? `[-${text}-]` : `{+${text}+}`));
        return `${label}: ${marked.join(' ') || '(none)'}`;
    });
}


/***/ })

};
