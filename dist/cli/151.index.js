export const id = 151;
export const ids = [151];
export const modules = {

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
    'not admitted': 'is a review that does not count until "stored-reports" in trace-config admits its page',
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


/***/ }),

/***/ 3299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LJ: () => (/* binding */ testsToRevisit),
/* harmony export */   gJ: () => (/* binding */ describeNoBaseline),
/* harmony export */   hk: () => (/* binding */ changeHeadline)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(766);
/* harmony import */ var _compare_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7320);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(923);





function changeHeadline(changes) {
    const of = (0,_compare_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .classifyChanges */ .Wu)(changes);
    const { tests } = changes;
    const ofRequirements = sentences('requirement', 'This change', of.broken, of.fixed, [
        [of.unverified, 'is no longer verified', 'are no longer verified'],
        [of.droppedFailure, 'lost a test that failed', 'lost tests that failed'],
        [of.reworded, 'was reworded', 'were reworded'],
        [of.lostTest.filter((change) => (0,_compare_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .droppedFailures */ .YO)(change).length === 0), 'lost a test', 'lost tests'],
        [of.removed, 'was removed', 'were removed'],
        [of.verified, 'is now verified', 'are now verified'],
        [of.added, 'is new', 'are new'],
        [of.other, 'is still not verified, for another reason', 'are still not verified, for other reasons'],
    ]);
    const ofTests = sentences('test', ofRequirements ? 'It' : 'This change', tests.broken, tests.fixed, [
        [tests.removed, 'is gone', 'are gone'],
        [tests.skipped, 'is now skipped', 'are now skipped'],
        [tests.added, 'is new', 'are new'],
    ]);
    const ofTestCases = sentences('test case', '', [], [], [[changes.rewordedTestCases, 'was reworded', 'were reworded']]);
    const nothing = `This change alters no result${changes.isTraced ? ' and no requirement' : ''}.`;
    return [ofRequirements, ofTests, ofTestCases].filter(Boolean).join('\n') || nothing;
}
function sentences(noun, subject, broken, fixed, clauses) {
    let isNounSaid = false;
    function amount({ length }) {
        const words = isNounSaid ? String(length) : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(length, noun);
        isNounSaid = true;
        return words;
    }
    const deeds = [broken.length > 0 && `breaks ${amount(broken)}`, fixed.length > 0 && `fixes ${amount(fixed)}`].filter(Boolean);
    const rest = clauses.flatMap(([those, ofOne, ofSeveral]) => those.length > 0 ? `${amount(those)} ${those.length === 1 ? ofOne : ofSeveral}` : []);
    return [deeds.length > 0 && `${subject} ${deeds.join(' and ')}.`, rest.length > 0 && `${rest.join(', ')}.`]
        .filter(Boolean)
        .join(' ');
}
function describeNoBaseline(why, spelling) {
    return `No baseline, so nothing is called new. ${(0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .spell */ .lO)(why, spelling)}`;
}
function testsToRevisit({ verdicts }, most) {
    const beneath = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .lazily */ .qy)(() => verdicts.runsBeneath(most));
    return (id) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)((beneath().get(id) ?? []).map(_model_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .describeRun */ .vZ));
}


/***/ }),

/***/ 151:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   changeLines: () => (/* binding */ changeLines)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(766);
/* harmony import */ var _compare_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7320);
/* harmony import */ var _judge_chains_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2657);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(923);
/* harmony import */ var _change_headline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3299);
/* harmony import */ var _rule_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9760);






const MAX_LINES_A_KIND = 20;
const MAX_NAMES = 5;
function changeLines({ changes, noBaseline, trace }, spelling) {
    if (!changes)
        return noBaseline ? [(0,_change_headline_js__WEBPACK_IMPORTED_MODULE_2__/* .describeNoBaseline */ .gJ)(noBaseline, spelling)] : [];
    const of = (0,_compare_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .classifyChanges */ .Wu)(changes);
    const testsOf = trace && (0,_change_headline_js__WEBPACK_IMPORTED_MODULE_2__/* .testsToRevisit */ .LJ)(trace, MAX_NAMES);
    function lines(word, entries, say) {
        const more = entries.length - MAX_LINES_A_KIND;
        return [
            ...entries.slice(0, MAX_LINES_A_KIND).map((entry) => `${word} ${say(entry)}`),
            ...(more > 0 ? [`${word} ${more} more`] : []),
        ];
    }
    const withChain = ({ id, to }) => trace && to !== 'untested' ? (0,_judge_chains_js__WEBPACK_IMPORTED_MODULE_1__/* .describeChain */ .zx)((0,_judge_chains_js__WEBPACK_IMPORTED_MODULE_1__/* .chainOf */ .dR)(trace, id), '->') : `${id} is untested`;
    const idOf = ({ id }) => id;
    return [
        `${(0,_change_headline_js__WEBPACK_IMPORTED_MODULE_2__/* .changeHeadline */ .hk)(changes).replaceAll('\n', ' ')} Compared with ${changes.base.label}.`,
        ...lines('RULES', (0,_rule_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .ruleChangeLines */ .m)(changes), (line) => line),
        ...lines('BROKEN', of.broken, withChain),
        ...lines('NO LONGER VERIFIED', of.unverified, withChain),
        ...lines('REWORDED', [...of.reworded, ...changes.rewordedTestCases], ({ id, values }) => {
            const shown = values.length > 0 ? ` (${(0,_rule_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .describeValueChanges */ .M)(values)})` : '';
            return `${id}${shown}: look again at ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .someOf */ .yU)(testsOf?.(id) ?? [], MAX_NAMES) || 'how to test it'}`;
        }),
        ...lines('RENUMBERED', [...changes.renumbered], ([from, to]) => `${from} is now ${to}`),
        ...lines('LOST A TEST', of.lostTest, ({ id, lostTests }) => `${id}: ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .someOf */ .yU)(lostTests.map(_model_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .describeRun */ .vZ), MAX_NAMES)}`),
        ...lines('REMOVED', of.removed, idOf),
        ...lines('FIXED', [...of.fixed, ...of.verified], idOf),
        ...['broken', 'removed', 'skipped', 'fixed'].flatMap((kind) => lines(`${kind.toUpperCase()} TEST`, changes.tests[kind], _model_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .describeRun */ .vZ)),
    ];
}


/***/ }),

/***/ 9760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ describeValueChanges),
/* harmony export */   m: () => (/* binding */ ruleChangeLines)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(766);
/* harmony import */ var _options_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6933);
/* harmony import */ var _shown_attributes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4931);



const MAX_VALUE_LENGTH = 300;
const MAX_IDS = 20;
const LISTS = ['deviations', 'accept-gaps', 'required-tests', 'required-parents'];
function ruleChangeLines({ rules, confirmed, unconfirmed }) {
    return [
        ...rules.flatMap(describeRuleChange),
        ...(confirmed.length > 0 ? [`It confirms ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .someOf */ .yU)(confirmed, MAX_IDS)}.`] : []),
        ...(unconfirmed.length > 0 ? [`It removes ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .someOf */ .yU)(unconfirmed, MAX_IDS)} from ${_options_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .LOCK_FILE */ .FI}.`] : []),
    ];
}
function describeRuleChange({ key, removed, added }) {
    if (key === _options_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .LOCK_FILE */ .FI)
        return [added.length > 0 ? `It starts ${key}.` : `It deletes ${key}, so nothing waits for confirmation any more.`];
    const [before, now] = [removed, added].map((values) => values.map((value) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(value, MAX_VALUE_LENGTH)));
    if (before.length === 1 && now.length === 1 && !LISTS.includes(key))
        return [`It changes ${key}: ${before[0]} → ${now[0]}`];
    return [...now.map((value) => `It adds ${key}: ${value}`), ...before.map((value) => `It removes ${key}: ${value}`)];
}
function describeValueChanges(values) {
    const shown = (value) => value.includes(' ') ? `"${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(value, MAX_VALUE_LENGTH)}"` : value.replace(/^ASIL_/, '') || 'none';
    return values.map(({ name, from, to }) => `${(0,_shown_attributes_js__WEBPACK_IMPORTED_MODULE_2__/* .attributeName */ .CK)(name)} ${shown(from)} → ${shown(to)}`).join('; ');
}


/***/ }),

/***/ 4931:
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


/***/ })

};
