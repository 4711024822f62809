export const id = 585;
export const ids = [585];
export const modules = {

/***/ 3585:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   confirm: () => (/* binding */ confirm)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9662);
/* harmony import */ var _base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(4996);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(766);
/* harmony import */ var _config_mention_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9512);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8953);
/* harmony import */ var _core_compare_lock_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6464);
/* harmony import */ var _core_compare_wordings_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(4020);
/* harmony import */ var _core_judge_trace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5550);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5514);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9760);
/* harmony import */ var _host_write_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8513);
/* harmony import */ var _model_notice_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6893);
/* harmony import */ var _read_stored_lock_lines_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(657);
/* harmony import */ var _write_findings_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(805);
/* harmony import */ var _write_log_confirm_lines_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4800);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(4858);


















const START = 'Check that the tests verify the requirements, and then start it with "xunit2rst confirm --all".';
async function confirm({ names, isForAll }, outcome, workspace, terminal) {
    const { trace, errors, gaps } = outcome;
    if (isForAll && names.length > 0)
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('Give confirm either IDs or --all.');
    if (errors.length > 0)
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .joinSentences */ .DP)(errors.map(_model_notice_js__WEBPACK_IMPORTED_MODULE_9__/* .withCure */ .Og)));
    if (!trace)
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `There are no docs whose items could be confirmed. Give ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .uK)('docs')}.`);
    const lock = outcome.project?.lock;
    const sight = sightOf(outcome, trace, names.length > 0);
    const isOfWordingOnly = sight === 'none' && !isForAll;
    const told = isOfWordingOnly ? gaps.filter(({ kind }) => kind !== 'missing-input') : gaps;
    for (const group of (0,_write_findings_js__WEBPACK_IMPORTED_MODULE_11__/* .gapGroups */ .vm)({ gaps: told, acceptedGaps: [] }, _flags_js__WEBPACK_IMPORTED_MODULE_13__/* .asFlag */ .v0))
        terminal.warn(group.line);
    if (!isForAll && names.length === 0) {
        terminal.printLines(listWaiting(lock, trace, sight, workspace));
        return 0;
    }
    if (!lock && !isForAll)
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`There is no ${_config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK_FILE */ .FI} yet.`, START);
    if (!isOfWordingOnly && gaps.some(({ isCertain }) => isCertain))
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('Nothing is confirmed, because evidence is missing from this run, and the lock would lose it.', 'Settle the gaps above, and confirm again.');
    terminal.printLines(await renew(names, lock ?? new Map(), trace, sight, workspace));
    return 0;
}
function sightOf({ hasInput, reports, unreadable, project }, trace, hasNames) {
    if (reports.length + unreadable.length > 0)
        return 'all';
    if (hasInput || (0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_5__/* .runsInDocs */ .F9)(trace).length === 0)
        return 'none';
    return hasNames || project?.rules.storedReports.length ? 'stored' : 'all';
}
function listWaiting(lock, trace, sight, workspace) {
    if (!lock)
        return [`Nothing waits, because there is no ${_config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK_FILE */ .FI}. ${START}`];
    if (sight === 'all')
        return (0,_write_log_confirm_lines_js__WEBPACK_IMPORTED_MODULE_12__/* .waitingLines */ .hl)(trace.waiting, trace, workspace);
    const reworded = rewordedItems(lock, trace);
    if (sight === 'none')
        return ['No report was found, so only the wording is checked.', ...(0,_write_log_confirm_lines_js__WEBPACK_IMPORTED_MODULE_12__/* .waitingLines */ .hl)(reworded, trace, workspace)];
    const certain = trace.waiting.flatMap((item) => item.lostTests.length === 0 ? item : reworded.filter(({ id }) => id === item.id));
    return ['Only stored reports were found, so lost tests are not checked.', ...(0,_write_log_confirm_lines_js__WEBPACK_IMPORTED_MODULE_12__/* .waitingLines */ .hl)(certain, trace, workspace)];
}
function rewordedItems(lock, { verdicts, wordingOf }) {
    return (0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_14__/* .naturalSort */ .I)(verdicts.items.filter(_core_compare_wordings_js__WEBPACK_IMPORTED_MODULE_15__/* .isConfirmable */ .rO).map(({ id }) => id)).flatMap((id) => {
        const confirmed = lock.get(id);
        const rewording = confirmed ? (0,_core_compare_wordings_js__WEBPACK_IMPORTED_MODULE_15__/* .rewordingOf */ .LP)(confirmed, wordingOf(id)) : [];
        return rewording.length > 0 ? { id, rewording, isNew: false, ..._core_compare_lock_js__WEBPACK_IMPORTED_MODULE_4__/* .NO_LOSSES */ .qs } : [];
    });
}
async function renew(names, before, trace, sight, workspace) {
    const present = new Set(trace.verdicts.items.filter(_core_compare_wordings_js__WEBPACK_IMPORTED_MODULE_15__/* .isConfirmable */ .rO).map(({ id }) => id));
    const ids = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_16__/* .unique */ .Am)(names.length > 0 ? names : (0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_14__/* .naturalSort */ .I)([...present, ...before.keys()]));
    const unknown = ids.find((id) => !present.has(id) && !before.has(id));
    if (unknown !== undefined) {
        const nearest = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_17__/* .nearestName */ .qb)(unknown, present);
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`Nothing is confirmed, because ${unknown} is no requirement and no handwritten test case.`, nearest ? `Did you mean ${nearest}?` : 'Run "xunit2rst confirm" to see what waits.');
    }
    const lock = new Map(before);
    const show = (0,_write_log_confirm_lines_js__WEBPACK_IMPORTED_MODULE_12__/* .renewalShower */ .fD)(trace, workspace);
    let changed = 0;
    const lines = ids.flatMap((id) => {
        if (!present.has(id)) {
            lock.delete(id);
            changed++;
            return `DROPPED ${id}, which is gone or withdrawn.`;
        }
        const old = before.get(id);
        const renewal = (0,_core_compare_lock_js__WEBPACK_IMPORTED_MODULE_4__/* .renewalOf */ .wc)(id, old, trace, sight);
        lock.set(id, renewal.confirmation);
        if (!old || (0,_read_stored_lock_lines_js__WEBPACK_IMPORTED_MODULE_10__/* .lineOf */ .cA)(id, old) !== (0,_read_stored_lock_lines_js__WEBPACK_IMPORTED_MODULE_10__/* .lineOf */ .cA)(id, renewal.confirmation))
            changed++;
        return show(renewal);
    });
    await writeLock(lock, workspace);
    const result = changed > 0 ? `Changed ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_17__/* .count */ .U9)(changed, 'line')} of ${_config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK_FILE */ .FI}. Commit it.` : `${_config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK_FILE */ .FI} is as it was.`;
    return [...lines, result];
}
async function writeLock(lock, workspace) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(workspace, _config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK_FILE */ .FI);
    const fault = (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .faultOfPath */ .JG)(file, workspace, 'write');
    if (fault)
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${_config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK_FILE */ .FI} is a link to a file that ${fault}.`, 'Replace the link with that file.');
    try {
        const hasCrlf = (0,_host_read_js__WEBPACK_IMPORTED_MODULE_7__/* .textOrEmpty */ ._c)(file).includes('\r\n');
        await (0,_host_write_js__WEBPACK_IMPORTED_MODULE_8__/* .writeAtomically */ .vK)(file, [(0,_read_stored_lock_lines_js__WEBPACK_IMPORTED_MODULE_10__/* .renderLock */ .wC)(lock, hasCrlf ? '\r\n' : '\n')]);
    }
    catch (error) {
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${_config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK_FILE */ .FI} cannot be written: ${(0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCause */ .zE)(error)}.`, 'Check its permissions.');
    }
}


/***/ }),

/***/ 6464:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $b: () => (/* binding */ findWaiting),
/* harmony export */   fq: () => (/* binding */ borrowFromLock),
/* harmony export */   qs: () => (/* binding */ NO_LOSSES),
/* harmony export */   wc: () => (/* binding */ renewalOf)
/* harmony export */ });
/* unused harmony export lossesOf */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4996);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(766);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5414);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1073);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6092);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4213);
/* harmony import */ var _wordings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4020);








function ownEvidenceOf(id, verdicts, confirmed = []) {
    const isSeenThrough = (lower) => !(0,_wordings_js__WEBPACK_IMPORTED_MODULE_3__/* .isConfirmable */ .rO)(verdicts.itemOf(lower));
    const seenThrough = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .reach */ .gl)([id], (upper) => verdicts.idsBeneath(upper).filter(isSeenThrough))];
    const direct = seenThrough.flatMap((upper) => verdicts.itemsBeneath(upper).map(({ item }) => item));
    const written = direct.filter((item) => (0,_model_item_js__WEBPACK_IMPORTED_MODULE_5__/* .isWrittenByHand */ .Ex)(item) && item.role !== 'report');
    const runs = seenThrough.flatMap((one) => verdicts.runsOn(one).map(({ run }) => run));
    const standsForIt = (run) => (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isMissingFrom */ .vc)(run, 'test case') && run.caseId === id;
    const ofTests = runs.filter((run) => !standsForIt(run));
    return {
        tests: namesOfTests(ofTests, confirmed),
        reviews: namesOfTests(runs.filter(({ kind }) => kind === 'review')),
        items: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)((0,_model_item_js__WEBPACK_IMPORTED_MODULE_5__/* .idsOf */ .UX)(written)).sort(_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6),
        isIdle: runs.some(standsForIt),
    };
}
function namesOfTests(runs, confirmed = []) {
    const standsForNoTest = (run) => (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isOfATool */ .TR)(run) ? Boolean((0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .rowOf */ .OB)(run)?.standsFor) || run.fault === 'broken run' : (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isMissingFrom */ .vc)(run, 'broken test');
    const ofTests = runs.filter((run) => !standsForNoTest(run));
    const withName = (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .caseIdsOf */ .CA)(ofTests.filter((run) => !(0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isNameless */ .T)(run)));
    const counted = ofTests.filter((run) => run.kind !== 'stored' || !(0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isNameless */ .T)(run) || !withName.has(run.caseId));
    const names = [...(0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .groupByTest */ .Zy)(counted)].flatMap(([test, ofTest]) => namesOf(test, ofTest, confirmed));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(names).sort(_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6);
}
function namesOf(test, runs, confirmed) {
    const isPattern = test.name.includes(_model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .SHOWN_UNKNOWN_PART */ .xE) && runs.every((run) => (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isMissingFrom */ .vc)(run, 'source'));
    const parts = isPattern ? (0,_model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutParameters */ .nM)(test.name).split(_model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .SHOWN_UNKNOWN_PART */ .xE) : undefined;
    const rows = parts ? confirmed.filter((name) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .fitsPattern */ .jF)(name, ['', ...parts, ''])) : [];
    return rows.length > 0 ? rows : [(0,_model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .nameWithoutParameters */ .Cz)(test)];
}
const NO_LOSSES = { fewerTests: 0, lostTests: [], lostItems: [] };
function findWaiting(lock, verdicts, wordingOf) {
    const ids = (0,_model_item_js__WEBPACK_IMPORTED_MODULE_5__/* .idsOf */ .UX)(verdicts.items.filter(_wordings_js__WEBPACK_IMPORTED_MODULE_3__/* .isConfirmable */ .rO));
    return (0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_7__/* .naturalSort */ .I)(ids).flatMap((id) => {
        const confirmed = lock.get(id);
        const evidence = ownEvidenceOf(id, verdicts, confirmed?.tests);
        const rewording = confirmed ? (0,_wordings_js__WEBPACK_IMPORTED_MODULE_3__/* .rewordingOf */ .LP)(confirmed, wordingOf(id)) : [];
        const losses = confirmed ? lossesOf(confirmed, evidence) : NO_LOSSES;
        const isNew = evidence.tests.length > 0 && !confirmed?.tests.length;
        const waits = isNew || rewording.length + losses.fewerTests + losses.lostItems.length > 0;
        return waits ? { id, rewording, isNew, ...losses } : [];
    });
}
function lossesOf({ tests, items }, now) {
    const newReviews = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .without */ .FF)(now.reviews, tests);
    const fewerTests = now.isIdle ? 0 : Math.max(0, tests.length - (now.tests.length - newReviews.length));
    const lostTests = fewerTests > 0 ? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .without */ .FF)(tests, now.tests) : [];
    return { fewerTests, lostTests, lostItems: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .without */ .FF)(items, now.items) };
}
function renewalOf(id, before, trace, sight) {
    const wording = trace.wordingOf(id);
    const { caption, text, asil, criteria } = wording;
    const confirmed = before ?? { tests: [], items: [] };
    const evidence = ownEvidenceOf(id, trace.verdicts, confirmed.tests);
    const hasLostTests = before !== undefined && lossesOf(before, evidence).fewerTests > 0;
    const isOfWordingOnly = sight === 'none' || (sight === 'stored' && hasLostTests);
    const { tests } = isOfWordingOnly || evidence.isIdle ? confirmed : evidence;
    const { items } = isOfWordingOnly ? confirmed : evidence;
    return {
        id,
        confirmation: { caption, text, asil, criteria, tests, items },
        rewording: before ? (0,_wordings_js__WEBPACK_IMPORTED_MODULE_3__/* .rewordingOf */ .LP)(before, wording) : [],
        lost: [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .without */ .FF)(confirmed.tests, tests), ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .without */ .FF)(confirmed.items, items)],
        isOfWordingOnly,
    };
}
function borrowFromLock(lock, verdicts) {
    const isUnlinkedSkip = (run) => run.result === 'skipped' &&
        (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isOfATool */ .TR)(run) &&
        run.noLink === 'maybe lost' &&
        verdicts.idsEnteredBy(run).length === 0;
    const skips = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(verdicts.runs.filter(isUnlinkedSkip), ({ test }) => (0,_model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .nameWithoutParameters */ .Cz)(test));
    const targets = new Map();
    for (const [id, { tests }] of lock) {
        const skipped = tests.filter((name) => skips.has(name));
        if (skipped.length === 0 || verdicts.verdictOf(id) === 'untested')
            continue;
        for (const name of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .without */ .FF)(skipped, ownEvidenceOf(id, verdicts).tests))
            for (const run of skips.get(name) ?? [])
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC)(targets, run, id);
    }
    return (run) => (targets.has(run) ? { moreLinks: (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .linksTo */ .B9)(targets.get(run) ?? [], 'lock') } : undefined);
}


/***/ }),

/***/ 657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TL: () => (/* binding */ LOCK_VERSION),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   tT: () => (/* binding */ hashesOfLines),
/* harmony export */   wC: () => (/* binding */ renderLock)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(766);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8953);


const LOCK_VERSION = 1;
const HEADER = `# ${_config_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .LOCK_FILE */ .FI} version ${LOCK_VERSION}. "xunit2rst confirm" writes a line for each item: its wording, and what verifies it.`;
function lineOf(id, { caption, text, asil, criteria, tests, items }) {
    const parts = Object.entries({ caption, text, asil, criteria, tests, items }).filter(([, part]) => part.length > 0);
    return `${id} ${JSON.stringify(Object.fromEntries(parts))}`;
}
function hashesOfLines(lock) {
    return new Map([...(lock ?? [])].map(([id, confirmation]) => [id, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(lineOf(id, confirmation))]));
}
function renderLock(lock, lineEnd) {
    const lines = [...lock].map(([id, confirmation]) => lineOf(id, confirmation)).sort(_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6);
    return [HEADER, ...lines, ''].join(lineEnd);
}


/***/ }),

/***/ 4800:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fy: () => (/* binding */ textLines),
/* harmony export */   Wm: () => (/* binding */ headingOf),
/* harmony export */   fD: () => (/* binding */ renewalShower),
/* harmony export */   hl: () => (/* binding */ waitingLines)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(766);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5514);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7416);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4213);
/* harmony import */ var _words_item_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1574);
/* harmony import */ var _words_run_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6900);







const MAX_TEXT_LENGTH = 2000;
function waitingLines(waiting, trace, workspace) {
    if (waiting.length === 0)
        return ['Nothing waits for confirmation.'];
    return [
        ...waiting.flatMap((one) => [
            `WAITING ${headingOf(one.id, trace, workspace)}`,
            `  ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .capitalized */ .l2)((0,_words_item_words_js__WEBPACK_IMPORTED_MODULE_3__/* .whyItWaits */ .an)(one))}.`,
        ]),
        `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(waiting.length, 'item')} ${waiting.length === 1 ? 'waits' : 'wait'}. Check that the tests verify the wording, and then run:`,
        `  ${(0,_words_item_words_js__WEBPACK_IMPORTED_MODULE_3__/* .confirmCommand */ .qw)(waiting.map(({ id }) => id))}`,
    ];
}
function headingOf(id, { verdicts }, workspace) {
    const { caption, place } = verdicts.itemOf(id)?.definition ?? {};
    return [id, caption, place && `(${(0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .describePlace */ .df)(place, workspace)})`].filter(Boolean).join(' ');
}
function textLines(id, { verdicts }) {
    const text = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(verdicts.itemOf(id)?.definition?.content.trim() ?? '', MAX_TEXT_LENGTH);
    return text.split('\n').flatMap((line) => (line ? `    ${line}` : []));
}
function renewalShower(trace, workspace) {
    const runsByName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(trace.verdicts.runs, ({ test }) => (0,_model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .nameWithoutParameters */ .Cz)(test));
    function describeTest(name) {
        const [worst] = (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__/* .worstFirst */ .md)(runsByName.get(name) ?? []);
        return `  Test: ${name} ${worst ? (0,_words_run_words_js__WEBPACK_IMPORTED_MODULE_4__/* .endingOf */ .z6)(worst) : 'did not run'}`;
    }
    return ({ id, confirmation: { tests, items }, rewording, lost, isOfWordingOnly }) => [
        `CONFIRMED ${headingOf(id, trace, workspace)}`,
        ...textLines(id, trace),
        ...(rewording.length > 0 ? [`  ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .capitalized */ .l2)((0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(rewording.map(_words_item_words_js__WEBPACK_IMPORTED_MODULE_3__/* .describeRewording */ .pT), 'and'))}.`] : []),
        ...tests.map((name) => (isOfWordingOnly ? `  Test, as it was confirmed before: ${name}` : describeTest(name))),
        ...items.map((item) => `  Beneath it: ${item}`),
        ...lost.map((name) => `  No longer beneath it: ${name}`),
        ...(isOfWordingOnly ? ['  Only its wording is renewed, since this run lacks the reports of its tests.'] : []),
    ];
}


/***/ })

};
