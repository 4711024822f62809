export const id = 144;
export const ids = [144];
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
/* harmony import */ var _core_compare_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(672);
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
    const causes = (0,_core_judge_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .allCauses */ .I)(verdicts).filter(isToTell);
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
/* harmony import */ var _core_compare_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(672);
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
    const ofRequirements = sentences('requirement', 'This change', [], of.fixed, [
        [of.unverified, 'is no longer verified', 'are no longer verified'],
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
        [(0,_by_cause_js__WEBPACK_IMPORTED_MODULE_4__/* .runsByTest */ .EQ)(tests.removed), 'is gone from the reports', 'are gone from the reports'],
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


/***/ })

};
