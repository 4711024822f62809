export const id = 653;
export const ids = [653];
export const modules = {

/***/ 4653:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   failuresWithoutTrace: () => (/* binding */ failuresWithoutTrace),
/* harmony export */   problemLines: () => (/* binding */ problemLines),
/* harmony export */   traceLines: () => (/* binding */ traceLines)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(766);
/* harmony import */ var _core_compare_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(672);
/* harmony import */ var _core_judge_trace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5550);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5514);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6092);
/* harmony import */ var _by_cause_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6516);
/* harmony import */ var _change_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4971);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(805);
/* harmony import */ var _headlines_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(402);
/* harmony import */ var _impact_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(4682);
/* harmony import */ var _long_lists_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2581);
/* harmony import */ var _shown_runs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9742);
/* harmony import */ var _stories_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1098);














const MAX_ENTRIES_A_KIND = 20;
const MAX_ITEMS = 30;
const MAX_MESSAGE_LENGTH = 300;
const INDENT = ' '.repeat('FAILED '.length);
function traceLines(outcome, counts, workspace, spelling) {
    const { trace, changes, noBaseline } = outcome;
    const told = (0,_stories_js__WEBPACK_IMPORTED_MODULE_10__/* .storiesOf */ .T)(outcome, workspace);
    return [
        ...(changes ? changeLines(changes, told) : []),
        ...(noBaseline ? [(0,_change_words_js__WEBPACK_IMPORTED_MODULE_6__/* .describeNoBaseline */ .gJ)(noBaseline, spelling)] : []),
        ...counts,
        ...(trace ? verdictLines(outcome, trace, told, spelling) : []),
    ];
}
function changeLines(changes, told) {
    const of = (0,_core_compare_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .classifyChanges */ .Wu)(changes);
    const unread = told.unread.map((id) => `${id}, which the docs no longer define correctly`);
    const renumbered = [...changes.renumbered].map(([from, to]) => `${from} is now ${to}`);
    const skipped = told.skippedTests.map((runs) => [(0,_model_run_js__WEBPACK_IMPORTED_MODULE_4__/* .describeRuns */ ._N)(runs), (0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_9__/* .reasonOfSkip */ .Bv)(runs)].filter(Boolean).join(': '));
    return [
        `${(0,_change_words_js__WEBPACK_IMPORTED_MODULE_6__/* .changeHeadline */ .hk)(changes, told.failures).replaceAll('\n', ' ')} Compared with ${changes.base.label}.`,
        ...lines('RULES', (0,_change_words_js__WEBPACK_IMPORTED_MODULE_6__/* .ruleChangeLines */ .mp)(changes)),
        ...storyLines('FAILED', told.failed),
        ...storyLines('NO LONGER VERIFIED', told.unverifying),
        ...lines('NO LONGER VERIFIED', unread),
        ...storyLines('STILL NOT VERIFIED', told.remaining),
        ...storyLines('LOST A TEST', [...told.droppedFailures, ...told.lostTests]),
        ...storyLines('REWORDED', told.reworded),
        ...storyLines('NEW AND UNTESTED', told.newUntested),
        ...lines('RENUMBERED', renumbered),
        ...lines('REMOVED', idsOf(of.removed)),
        ...lines('FIXED', idsOf([...of.fixed, ...of.verified])),
        ...lines('REMOVED TEST', told.removedTests.map(_model_run_js__WEBPACK_IMPORTED_MODULE_4__/* .describeRuns */ ._N)),
        ...lines('SKIPPED TEST', skipped),
        ...lines('FIXED TEST', (0,_by_cause_js__WEBPACK_IMPORTED_MODULE_5__/* .runsByTest */ .EQ)(changes.tests.fixed).map(_model_run_js__WEBPACK_IMPORTED_MODULE_4__/* .describeRuns */ ._N)),
    ];
}
function verdictLines(outcome, trace, told, spelling) {
    const gaps = (0,_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .gapGroups */ .vm)(outcome);
    const lead = (0,_change_words_js__WEBPACK_IMPORTED_MODULE_6__/* .failureHeadline */ .Ni)(told.failures);
    return [
        (0,_headlines_js__WEBPACK_IMPORTED_MODULE_8__/* .traceHeadline */ .Qk)(trace),
        ...(gaps.length > 0 ? [`Evidence: ${gaps.map(({ label }) => label).join(' · ')}`] : []),
        ...(trace.remark ? [(0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(trace.remark, spelling)] : []),
        ...(outcome.changes ? [] : [...(lead ? [lead] : []), ...storyLines('FAILED', told.failed)]),
        ...storyLines('FAILED BEFORE', told.failedBefore),
        ...storyLines('WAITING', told.waiting),
        ...storyLines('INCOMPLETE', told.incomplete),
        ...idLine('Untested', (0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_2__/* .withVerdict */ .m3)(trace, 'untested')),
        ...idLine('Withdrawn', trace.withdrawn),
    ];
}
function failuresWithoutTrace(outcome) {
    return outcome.trace || outcome.changes ? [] : storyLines('FAILED', (0,_stories_js__WEBPACK_IMPORTED_MODULE_10__/* .storiesOf */ .T)(outcome, outcome.workspace).failed);
}
function problemLines(trace, workspace, spelling) {
    const describe = (problem) => `${(0,_host_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .describePlace */ .df)(problem.place, workspace)}: ${problem.kind}: ${(0,_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .describeFinding */ .jb)(problem, spelling)}`;
    const sayMore = (more) => `${more} more problems are in the --results-file.`;
    return (0,_long_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .firstLines */ .UV)((0,_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .problemsForPeople */ .VB)(trace), MAX_ENTRIES_A_KIND, sayMore, describe);
}
function idsOf(items) {
    return items.map(({ id }) => id);
}
function idLine(heading, items) {
    return items.length > 0 ? [`${heading}: ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_12__/* .someOf */ .yU)(idsOf(items))}`] : [];
}
function lines(word, entries) {
    return (0,_long_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .firstLines */ .UV)(entries, MAX_ENTRIES_A_KIND, (more) => `${more} more`).map((entry) => `${word} ${entry}`);
}
function storyLines(word, stories) {
    const sayMore = (more) => `${word} ${more} more are left out here. Write an HTML report to see them all.`;
    return (0,_long_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .firstLines */ .UV)(stories, MAX_ENTRIES_A_KIND, sayMore, (story) => linesOfStory(word, story()));
}
function linesOfStory(word, story) {
    const { name, words, place, messages = [], notes = [], testsToRevisit: tests, command, reach, asil } = story;
    const details = [
        ...messages.map((message) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_12__/* .shorten */ .ml)(message, MAX_MESSAGE_LENGTH)),
        ...notes,
        tests && `Look again at ${tests.names.join(', ')}${tests.hasMore ? ' and more' : ''}.`,
        command && `Check its tests, and run "${command}".`,
        reach && `${reach.verb} ${(0,_impact_js__WEBPACK_IMPORTED_MODULE_13__/* .describeImpact */ .a)(reach, MAX_ITEMS, '->').first}${asil ? ` · ${asil}` : ''}`,
    ];
    return [
        [word, name, words, !reach && asil && `· ${asil}`, place && `· ${place.text}`].filter(Boolean).join(' '),
        ...details.flatMap((line) => (line ? INDENT + line : [])),
    ];
}


/***/ }),

/***/ 1098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ storiesOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(766);
/* harmony import */ var _core_compare_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(672);
/* harmony import */ var _core_judge_trace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5550);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5414);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6092);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1017);
/* harmony import */ var _by_cause_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6516);
/* harmony import */ var _change_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4971);
/* harmony import */ var _long_lists_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(2581);
/* harmony import */ var _shown_runs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9742);
/* harmony import */ var _words_item_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1574);
/* harmony import */ var _words_run_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6900);













const MAX_MESSAGES = 3;
const MAX_TESTS_TO_REVISIT = 5;
const MAX_RUNS_TO_REVISIT = 20 * MAX_TESTS_TO_REVISIT;
const MAX_VALUES_LENGTH = 1000;
function storiesOf(outcome, workspace) {
    const { trace, changes } = outcome;
    const failures = (0,_by_cause_js__WEBPACK_IMPORTED_MODULE_3__/* .failuresByCause */ .uD)(outcome);
    const open = trace && (0,_by_cause_js__WEBPACK_IMPORTED_MODULE_3__/* .openCauses */ .pu)(outcome, trace);
    const { failure, openEnd, item, wait, rewording } = tellersFor(outcome, workspace);
    const loss = ({ runs }) => ({ name: (0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .describeRuns */ ._N)(runs) });
    const inStories = new Set([
        ...(changes?.requirements.flatMap(({ lostTests }) => lostTests) ?? []),
        ...[open?.unverifying, open?.remaining].flatMap((causes = []) => causes.flatMap(({ runs }) => runs)),
    ]);
    const untold = (runs = []) => (0,_by_cause_js__WEBPACK_IMPORTED_MODULE_3__/* .runsByTest */ .EQ)(runs).filter((same) => !same.some((run) => inStories.has(run)));
    return {
        failures,
        failed: [
            ...tell(failures.breaking, failure, 'breaks'),
            ...tell(failures.others, failure, 'also fails these, which had failed before:'),
        ],
        failedBefore: tell(failures.old, failure, 'breaks'),
        waiting: tell(open?.waiting, wait),
        unverifying: tell(open?.unverifying, openEnd),
        remaining: tell(open?.remaining, openEnd),
        incomplete: tell(open?.incomplete, openEnd),
        newUntested: tell(open?.newUntested, item),
        droppedFailures: tell(open?.droppedFailures, loss, 'no longer lies beneath'),
        lostTests: tell(open?.lostTests, loss, 'no longer lies beneath'),
        reworded: tell(open?.reworded, rewording, 'lies beneath'),
        removedTests: untold(changes?.tests.removed),
        skippedTests: untold(changes?.tests.skipped),
        unread: (changes?.requirements ?? []).flatMap(({ id, to }) => to !== null && !trace?.verdicts.itemOf(id)?.definition ? id : []),
    };
}
function tell(causes, teller, verb = 'holds back') {
    function storyOf(cause) {
        const impact = cause.impact();
        const reach = impact?.steps.length ? { ...impact, verb } : undefined;
        return { ...teller(cause), asil: (0,_model_item_js__WEBPACK_IMPORTED_MODULE_8__/* .asilName */ .f2)(cause.rank ?? -1), reach };
    }
    return (causes ?? []).map((cause) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .lazily */ .qy)(() => storyOf(cause)));
}
function tellersFor({ trace, changes }, workspace) {
    const requirementsAbove = trace && (0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .requirementFinder */ .Ar)(trace);
    const runsBeneath = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .lazily */ .qy)(() => trace?.verdicts.runsBeneath(MAX_RUNS_TO_REVISIT) ?? new Map());
    const reworded = changes ? [...(0,_core_compare_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .classifyChanges */ .Wu)(changes).reworded, ...changes.rewordedTestCases] : [];
    const rewordings = new Map(reworded.map(({ id, values }) => [id, values]));
    function test(runs, ending) {
        const [first] = runs;
        const testCase = trace?.verdicts.itemOf(first.caseId);
        const hasTestCase = testCase?.role === 'test case' && testCase.definition && !testCase.isGenerated;
        return {
            name: (0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .describeRuns */ ._N)(runs),
            words: [hasTestCase && !(0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .isNameless */ .T)(first) && `(${first.caseId})`, ending].filter(Boolean).join(' '),
            place: (0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .isMissingFrom */ .vc)(first, 'source') ? undefined : (0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOfRun */ .kc)(first, workspace),
            messages: textsOf(runs, _words_run_words_js__WEBPACK_IMPORTED_MODULE_7__/* .reasonBesideEnding */ .YF),
        };
    }
    function item({ itemId = '' }, ending) {
        const { caption = '', place } = trace?.verdicts.itemOf(itemId)?.definition ?? {};
        return {
            name: itemId,
            words: ending ? [caption && `(${caption})`, ending].filter(Boolean).join(' ') : caption,
            place: place && (0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPlace */ .z7)(place, workspace),
        };
    }
    function failure({ runs, rank, failedBefore }) {
        const notes = describeOtherPlaces(runs, workspace);
        if (requirementsAbove && rank === undefined) {
            const ids = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_10__/* .someOf */ .yU)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(runs.flatMap((run) => requirementsAbove(run))));
            notes.push(ids ? `It verifies ${ids}, which this run does not count.` : 'It verifies no requirement.');
        }
        const alsoFailed = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_10__/* .someOf */ .yU)(failedBefore?.() ?? []);
        if (alsoFailed)
            notes.push(`It also fails ${alsoFailed}, which had failed before.`);
        const stackTraces = textsOf(runs, (run) => (run.kind === 'executed' ? (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_11__/* .reasonText */ .u)(run.row) : ''));
        return { ...test(runs), stackTrace: stackTraces.join('\n\n'), notes };
    }
    function openEnd(cause) {
        const { runs, itemId = '' } = cause;
        return runs[0] ? test(runs, (0,_words_run_words_js__WEBPACK_IMPORTED_MODULE_7__/* .endingOf */ .z6)(runs[0])) : item(cause, trace && (0,_words_item_words_js__WEBPACK_IMPORTED_MODULE_6__/* .describeOpenItem */ .rs)(itemId, trace.verdicts));
    }
    function wait(cause) {
        const { itemId = '' } = cause;
        const waiting = trace?.verdicts.waitOf(itemId);
        const told = waiting.rewording.find(({ part }) => part === 'caption')?.part;
        const story = rewordings.has(itemId) ? rewording(cause, told) : item(cause);
        const notes = [`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_10__/* .capitalized */ .l2)((0,_words_item_words_js__WEBPACK_IMPORTED_MODULE_6__/* .whyItWaits */ .an)(waiting))}.`, ...(story.notes ?? [])];
        return { ...story, notes, command: (0,_words_item_words_js__WEBPACK_IMPORTED_MODULE_6__/* .confirmCommand */ .qw)([itemId]) };
    }
    function rewording(cause, told) {
        const { itemId = '' } = cause;
        const values = (0,_change_words_js__WEBPACK_IMPORTED_MODULE_4__/* .describeValueChanges */ .Mw)((rewordings.get(itemId) ?? []).filter(({ name }) => name !== told));
        const notes = values ? [`Reworded: ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_10__/* .shorten */ .ml)(values, MAX_VALUES_LENGTH)}.`] : [];
        const tests = (0,_by_cause_js__WEBPACK_IMPORTED_MODULE_3__/* .runsByTest */ .EQ)(runsBeneath().get(itemId) ?? []);
        if (tests.length === 0)
            return { ...item(cause), notes: [...notes, 'It has no test.'] };
        const names = tests.slice(0, MAX_TESTS_TO_REVISIT).map(_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .describeRuns */ ._N);
        return { ...item(cause), notes, testsToRevisit: { names, hasMore: tests.length > names.length } };
    }
    return { failure, openEnd, item, wait, rewording };
}
function describeOtherPlaces(runs, workspace) {
    const byLine = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(runs, (run) => (0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOfRun */ .kc)(run, workspace)?.place?.line);
    return [...byLine].slice(1, MAX_MESSAGES).flatMap(([line, same]) => {
        const targets = describeTargets(same);
        const start = targets ? `On ${targets} it` : 'It also';
        return line && same[0] ? `${start} failed at ${(0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOfRun */ .kc)(same[0], workspace)?.text}.` : [];
    });
}
function textsOf(runs, textOf) {
    const byText = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(runs, textOf);
    const texts = [...byText].flatMap(([text, same]) => {
        const targets = byText.size > 1 ? describeTargets(same) : '';
        return text ? `${targets && `${targets}: `}${text}` : [];
    });
    return (0,_long_lists_js__WEBPACK_IMPORTED_MODULE_12__/* .firstLines */ .UV)(texts, MAX_MESSAGES, (more) => `… and ${more} more`);
}
function describeTargets(runs) {
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_10__/* .listed */ .KE)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(runs.flatMap(({ variant }) => variant ?? [])), 'and');
}


/***/ })

};
