export const id = 235;
export const ids = [235];
export const modules = {

/***/ 2235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  confirm: () => (/* binding */ confirm_confirm)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var base_errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/base/nearest.ts
var base_nearest = __webpack_require__(8859);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/compare/own-evidence.ts
var own_evidence = __webpack_require__(469);
// EXTERNAL MODULE: ./src/compare/waiting.ts
var waiting = __webpack_require__(9176);
;// CONCATENATED MODULE: ./src/compare/renewal.ts


function renewalOf(id, before, trace, sight) {
    const wording = trace.wordingOf(id);
    const evidence = (0,own_evidence/* ownEvidenceOf */.d)(id, trace.verdicts, before?.tests);
    const { tests = [], items = [] } = before ?? {};
    const hasLostTests = before && (0,waiting/* lossesOf */.Rr)({ ...before, items: [] }, evidence).length > 0;
    const isOfWordingOnly = sight === 'none' || (sight === 'stored' && hasLostTests === true);
    const beneath = isOfWordingOnly
        ? { tests, items }
        : { tests: evidence.isIdle ? tests : evidence.tests, items: evidence.items };
    const missing = before && !isOfWordingOnly ? (0,waiting/* missingFrom */.fY)(before, evidence) : { tests: [], items: [] };
    return {
        id,
        confirmation: {
            caption: wording.caption,
            text: wording.textHash,
            asil: wording.asil,
            criteria: wording.criteriaHash,
            ...beneath,
        },
        rewording: before ? (0,waiting/* changesOfWording */.Xt)(before, wording) : [],
        lost: [...missing.tests, ...missing.items],
        isOfWordingOnly,
    };
}

// EXTERNAL MODULE: ./src/files/confinement.ts
var confinement = __webpack_require__(9787);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/files/write.ts
var write = __webpack_require__(9600);
// EXTERNAL MODULE: ./src/judge/trace.ts
var judge_trace = __webpack_require__(8834);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/model/runs.ts
var runs = __webpack_require__(923);
// EXTERNAL MODULE: ./src/options/mention.ts
var mention = __webpack_require__(7432);
// EXTERNAL MODULE: ./src/options/settings.ts
var settings = __webpack_require__(6933);
// EXTERNAL MODULE: ./src/project/open-project-file.ts
var open_project_file = __webpack_require__(3944);
// EXTERNAL MODULE: ./src/python/natural-order.ts
var natural_order = __webpack_require__(8430);
// EXTERNAL MODULE: ./src/render/findings.ts
var findings = __webpack_require__(2752);
// EXTERNAL MODULE: ./src/judge/chains.ts
var chains = __webpack_require__(2657);
// EXTERNAL MODULE: ./src/link/parameters.ts
var parameters = __webpack_require__(2254);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
;// CONCATENATED MODULE: ./src/render/log/confirm-lines.ts







const MAX_TEXT_LENGTH = 2000;
function waitingLines(waiting, trace, workspace) {
    if (waiting.length === 0)
        return ['Nothing waits for confirmation.'];
    return [
        ...waiting.flatMap(({ id, why }) => [`WAITING ${heading(id, trace, workspace)}`, `  ${(0,base_text/* capitalized */.l2)(why)}.`]),
        `${(0,base_text/* count */.U9)(waiting.length, 'item')} ${waiting.length === 1 ? 'waits' : 'wait'}. Check that the tests verify the wording, and then run:`,
        `  ${(0,wording/* confirmCommand */.qw)(waiting.map(({ id }) => id))}`,
    ];
}
function heading(id, { verdicts }, workspace) {
    const { caption, place } = verdicts.itemOf(id)?.definition ?? {};
    return [id, caption, place && `(${(0,paths/* describePlace */.df)(place, workspace)})`].filter(Boolean).join(' ');
}
function renewalShower(trace, workspace) {
    const runsByName = (0,collections/* groupBy */.$z)(trace.verdicts.runs, ({ test }) => (0,parameters/* nameWithoutParameters */.Cz)(test));
    function describeTest(name) {
        const [worst] = (0,runs/* worstFirst */.md)(runsByName.get(name) ?? []);
        return `  Test: ${name} ${worst ? (0,chains/* endingOf */.z6)(worst) : 'did not run'}`;
    }
    return ({ id, confirmation: { tests, items }, rewording, lost, isOfWordingOnly }) => {
        const text = (0,base_text/* shorten */.ml)(trace.verdicts.itemOf(id)?.definition?.content.trim() ?? '', MAX_TEXT_LENGTH);
        return [
            `CONFIRMED ${heading(id, trace, workspace)}`,
            ...text.split('\n').flatMap((line) => (line ? `    ${line}` : [])),
            ...(rewording.length > 0 ? [`  ${(0,base_text/* capitalized */.l2)((0,base_text/* listed */.KE)(rewording, 'and'))}.`] : []),
            ...(isOfWordingOnly
                ? tests.map((name) => `  Test, as it was confirmed before: ${name}`)
                : tests.map(describeTest)),
            ...items.map((item) => `  Beneath it: ${item}`),
            ...lost.map((name) => `  No longer beneath it: ${name}`),
            ...(isOfWordingOnly ? ['  Only its wording is renewed, since this run lacks the reports of its tests.'] : []),
        ];
    };
}

// EXTERNAL MODULE: ./src/stored/lock.ts
var stored_lock = __webpack_require__(16);
// EXTERNAL MODULE: ./src/cli/flags.ts
var flags = __webpack_require__(5377);
;// CONCATENATED MODULE: ./src/cli/confirm.ts
























const START = 'Check that the tests verify the requirements, and then start it with "xunit2rst confirm --all".';
async function confirm_confirm({ names, isForAll }, outcome, workspace, terminal, foundTests = []) {
    const { trace, errors, gaps } = outcome;
    if (isForAll && names.length > 0)
        throw new base_errors/* UsageError */.eb('Give confirm either IDs or --all.');
    if (errors.length > 0)
        throw new base_errors/* UserError */.yo((0,message/* joinSentences */.DP)(errors.map(finding/* withCure */.Og)));
    if (!trace)
        throw new base_errors/* UsageError */.eb((0,message/* say */.cv) `There are no docs whose items could be confirmed. Give ${(0,mention/* option */.uK)('docs')}.`);
    const lock = outcome.project?.lock;
    const sight = sightOf(outcome, trace, names.length > 0);
    const isOfWordingOnly = sight === 'none' && !isForAll;
    const told = isOfWordingOnly ? gaps.filter(({ kind }) => kind !== 'missing-input') : gaps;
    for (const group of (0,findings/* gapGroups */.vm)({ gaps: told, acceptedGaps: [] }, flags/* asFlag */.v0))
        terminal.say(`xunit2rst: warning: ${(0,findings/* gapLine */.Bc)(group)}`);
    for (const warning of warningsOnFoundSources(trace, foundTests))
        terminal.say(`xunit2rst: warning: ${warning}`);
    if (!isForAll && names.length === 0) {
        if (lock)
            terminal.printLines(listWaiting(lock, trace, sight, workspace));
        else
            terminal.printLines([`Nothing waits, because there is no ${settings/* LOCK_FILE */.FI}. ${START}`]);
        return 0;
    }
    if (!lock && !isForAll)
        throw new base_errors/* UserError */.yo(`There is no ${settings/* LOCK_FILE */.FI} yet.`, START);
    if (!isOfWordingOnly && gaps.some(({ isCertain }) => isCertain))
        throw new base_errors/* UserError */.yo('Nothing is confirmed, because evidence is missing from this run, and the lock would lose it.', 'Settle the gaps above, and confirm again.');
    terminal.printLines(await renew(isForAll ? undefined : names, lock ?? new Map(), trace, sight, workspace));
    return 0;
}
function sightOf({ hasInput, reports, unreadable, project }, trace, hasNames) {
    if (reports.length + unreadable.length > 0)
        return 'all';
    if (hasInput || (0,judge_trace/* runsInDocs */.F9)(trace).length === 0)
        return 'none';
    return hasNames || project?.rules.storedReports.length ? 'stored' : 'all';
}
function listWaiting(lock, trace, sight, workspace) {
    if (sight === 'all')
        return waitingLines(trace.waiting, trace, workspace);
    const reworded = rewordedItems(lock, trace);
    if (sight === 'none')
        return ['No report was found, so only the wording is checked.', ...waitingLines(reworded, trace, workspace)];
    const certain = trace.waiting.flatMap((item) => item.lostTests.length === 0 ? item : reworded.filter(({ id }) => id === item.id));
    return ['Only stored reports were found, so lost tests are not checked.', ...waitingLines(certain, trace, workspace)];
}
function warningsOnFoundSources({ verdicts }, foundTests) {
    function needsItsSource({ links, row }) {
        const inReport = row ? [row.name, ...row.properties.map(({ value }) => value), ...(row.tags ?? [])] : [];
        return links.some(({ to, via }) => via === 'source' && !inReport.some((text) => text.includes(to)));
    }
    const example = verdicts.runs.find(needsItsSource);
    if (!example || foundTests.length === 0)
        return [];
    return [
        `The lock counts the links in the sources of tests such as ${(0,runs/* describeRun */.vZ)(example)}. A run that does not read those sources may take these tests for lost. Add this line to ${open_project_file/* PROJECT_FILE */.D}: tests: ${JSON.stringify(foundTests)}`,
    ];
}
function rewordedItems(lock, { verdicts, wordingOf }) {
    return (0,natural_order/* naturalSort */.I)(verdicts.items.filter(own_evidence/* isConfirmable */.r).map(({ id }) => id)).flatMap((id) => {
        const confirmed = lock.get(id);
        const changes = confirmed ? (0,waiting/* changesOfWording */.Xt)(confirmed, wordingOf(id)) : [];
        return changes.length > 0 ? { id, why: (0,base_text/* listed */.KE)(changes, 'and'), lostTests: [] } : [];
    });
}
async function renew(names, before, trace, sight, workspace) {
    const present = new Set(trace.verdicts.items.filter(own_evidence/* isConfirmable */.r).map(({ id }) => id));
    const ids = (0,collections/* unique */.Am)(names ?? (0,natural_order/* naturalSort */.I)([...present, ...before.keys()]));
    const unknown = ids.find((id) => !present.has(id) && !before.has(id));
    if (unknown !== undefined) {
        const nearest = (0,base_nearest/* nearestName */.q)(unknown, present);
        throw new base_errors/* UserError */.yo(`Nothing is confirmed, because ${unknown} is no requirement and no handwritten test case.`, nearest ? `Did you mean ${nearest}?` : 'Run "xunit2rst confirm" to see what waits.');
    }
    const lock = new Map(before);
    const show = renewalShower(trace, workspace);
    const lines = ids.flatMap((id) => {
        if (!present.has(id)) {
            lock.delete(id);
            return `DROPPED ${id}, which is gone or withdrawn.`;
        }
        const renewal = renewalOf(id, before.get(id), trace, sight);
        lock.set(id, renewal.confirmation);
        return show(renewal);
    });
    const lineIn = (some, id) => {
        const confirmation = some.get(id);
        return confirmation && (0,stored_lock/* lineOf */.cA)(id, confirmation);
    };
    const changed = ids.filter((id) => lineIn(before, id) !== lineIn(lock, id)).length;
    await writeLock(lock, workspace);
    const result = changed > 0 ? `Changed ${(0,base_text/* count */.U9)(changed, 'line')} of ${settings/* LOCK_FILE */.FI}. Commit it.` : `${settings/* LOCK_FILE */.FI} is as it was.`;
    return [...lines, result];
}
async function writeLock(lock, workspace) {
    const file = external_node_path_default().join(workspace, settings/* LOCK_FILE */.FI);
    const fault = (0,confinement/* faultOfPath */.J)(file, workspace, 'write');
    if (fault)
        throw new base_errors/* UserError */.yo(`${settings/* LOCK_FILE */.FI} is a link to a file that ${fault}.`, 'Replace the link with that file.');
    try {
        const hasCrlf = (0,paths/* statIfAny */.k)(file) && (0,external_node_fs_.readFileSync)(file).includes('\r\n');
        await (0,write/* writeAtomically */.v)(file, [(0,stored_lock/* renderLock */.wC)(lock, hasCrlf ? '\r\n' : '\n')]);
    }
    catch (error) {
        throw new base_errors/* UserError */.yo(`${settings/* LOCK_FILE */.FI} cannot be written: ${(0,base_errors/* systemCause */.zE)(error)}.`, 'Check its permissions.');
    }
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

/***/ 2657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dR: () => (/* binding */ chainOf),
/* harmony export */   z6: () => (/* binding */ endingOf),
/* harmony export */   zx: () => (/* binding */ describeChain)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(766);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(923);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4213);



const MAX_CHAIN_LENGTH = 7;
const MAX_REASON_LENGTH = 200;
const WORDS_OF_STATUS = {
    failed: 'failed',
    skipped: 'was skipped',
    'in a failed suite': 'passed in a suite that failed',
    'lost its link': 'broke before it could name what it verifies',
    'not admitted': 'is a review that does not count until its page is listed under stored-reports',
    'not told apart': 'has a result that may be that of another test',
    'not run': 'did not run',
    passed: 'passed',
};
function chainOf({ verdicts }, id) {
    const start = verdicts.trailOf(id);
    const ids = [];
    for (let trail = start; trail; trail = trail.next) {
        if (ids.length === MAX_CHAIN_LENGTH - 2 && trail.next?.next) {
            ids.push('…', trail.end.item.id);
            break;
        }
        ids.push(trail.vertex.item.id);
    }
    const { run, end } = start ?? {};
    const shown = ids.filter((other) => !run || !verdicts.itemOf(other)?.isGenerated);
    const endId = end?.item.id ?? id;
    const last = shown.at(-1) ?? id;
    return {
        ids: shown,
        endsInTestCase: verdicts.itemOf(last)?.role === 'test case',
        run,
        test: run && !((0,_model_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .isNameless */ .T)(run) && run.test.name === last) ? (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .describeRun */ .vZ)(run) : undefined,
        ending: run ? endingOf(run) : (verdicts.shortfallOf(endId) ?? verdicts.waitOf(endId) ?? ''),
    };
}
function endingOf(run) {
    if ((0,_model_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .isExpectedFailure */ .$B)(run))
        return run.row ? `is an ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)((0,_model_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .reasonOf */ .A3)(run), MAX_REASON_LENGTH)}` : 'is an expected failure';
    const words = WORDS_OF_STATUS[(0,_model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(run)] ?? run.voided?.why ?? '';
    return words + (run.from === 'source' ? ` (${run.source?.shown})` : '');
}
function describeChain({ ids, endsInTestCase, test, ending }, arrow = '→') {
    const ofTest = test && (endsInTestCase ? `(${test})` : `${arrow} ${test}`);
    return [ids.join(` ${arrow} `), ofTest, ending].filter(Boolean).join(' ');
}


/***/ })

};
