export const id = 771;
export const ids = [771];
export const modules = {

/***/ 9771:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  doubtLines: () => (/* binding */ doubtLines),
  screenOf: () => (/* binding */ screenOf)
});

// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/write/deviation-words.ts
var deviation_words = __webpack_require__(4988);
// EXTERNAL MODULE: ./src/write/findings.ts
var findings = __webpack_require__(805);
// EXTERNAL MODULE: ./src/write/headlines.ts
var headlines = __webpack_require__(402);
// EXTERNAL MODULE: ./src/write/stories.ts
var stories = __webpack_require__(1098);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(5514);
;// CONCATENATED MODULE: ./src/write/log/notice-lines.ts





const INDENT = '  ';
function warningParagraphs(warnings, layout) {
    const causeOf = (warning) => (warning.cure && !warning.toPaste ? (0,base_message/* spell */.lO)(warning.cure) : warning);
    return (0,collections/* groupsOf */.c1)(warnings, causeOf).map((same) => paragraphOf(same, `${same.length} warnings have one cure`, layout));
}
function gapParagraphs(groups, layout) {
    return groups.map(({ gaps, label, isAccepted }) => {
        const notices = gaps.map(({ message, cure }) => ({
            message: gaps.length > 1 ? message : (0,base_message/* say */.cv) `${message} (${label})`,
            cure: isAccepted ? undefined : cure,
        }));
        return paragraphOf(notices, `There are ${label}`, layout);
    });
}
function problemParagraphs(trace, workspace, layout) {
    const [asGaps, problems] = (0,collections/* partition */.jB)((0,findings/* problemsForPeople */.VB)(trace), ({ kind, losesItem = false }) => kind === 'unread-source' || losesItem);
    const paragraphs = (0,collections/* groupsOf */.c1)(problems, ({ kind, isMissingTestCase }) => isMissingTestCase || kind).map((same) => {
        const notices = same.map(({ place, kind, message, cure }) => ({
            message: (0,base_message/* say */.cv) `${(0,paths/* describePlace */.df)(place, workspace)}: ${kind}: ${message}`,
            cure,
        }));
        return paragraphOf(notices, `There are ${same.length} trace problems, ${same[0]?.kind}`, layout);
    });
    const kinds = (0,collections/* unique */.Am)(asGaps.map(({ kind }) => kind)).join(', ');
    const ofGaps = {
        lines: [`The gaps of the kind unread-source also count as ${(0,base_text/* count */.U9)(asGaps.length, 'trace problem')} (${kinds}).`],
    };
    return asGaps.length > 0 ? [ofGaps, ...paragraphs] : paragraphs;
}
function paragraphOf(notices, heading, { examples, spelling }) {
    const shown = notices.slice(0, examples);
    const spelled = (message) => (0,base_text/* withoutLineBreaks */.p0)((0,base_message/* spell */.lO)(message, spelling));
    const cures = shown.map(({ cure = '' }) => spelled(cure)
        .split(/(?<=[.?]) (?=[A-Z])/)
        .filter(Boolean));
    const shared = cures[0]?.filter((sentence) => cures.every((cure) => cure.includes(sentence))) ?? [];
    const ofCure = (sentences, margin) => sentences.length > 0 ? [margin + sentences.join(' ')] : [];
    const [first] = shown;
    if (first && notices.length === 1)
        return { lines: [spelled(first.message), ...ofCure(shared, INDENT)], toPaste: first.toPaste };
    const ofExamples = shown.flatMap(({ message }, index) => {
        const [questions, others] = (0,collections/* partition */.jB)((0,collections/* without */.FF)(cures[index] ?? [], shared), (sentence) => sentence.endsWith('?'));
        return [`${INDENT}- ${[spelled(message), ...questions].join(' ')}`, ...ofCure(others, INDENT + INDENT)];
    });
    const lead = shown.length < notices.length ? `${heading}. These are the first ${shown.length}:` : `${heading}:`;
    return { lines: [lead, ...ofExamples, ...ofCure(shared, INDENT)] };
}

// EXTERNAL MODULE: ./src/core/compare/changes.ts + 3 modules
var compare_changes = __webpack_require__(693);
// EXTERNAL MODULE: ./src/core/judge/trace.ts
var judge_trace = __webpack_require__(5550);
// EXTERNAL MODULE: ./src/model/item.ts
var item = __webpack_require__(5414);
// EXTERNAL MODULE: ./src/model/run.ts
var run = __webpack_require__(6092);
// EXTERNAL MODULE: ./src/write/by-cause.ts
var by_cause = __webpack_require__(6516);
// EXTERNAL MODULE: ./src/write/change-words.ts
var change_words = __webpack_require__(4971);
// EXTERNAL MODULE: ./src/write/impact.ts
var impact = __webpack_require__(4682);
// EXTERNAL MODULE: ./src/write/long-lists.ts
var long_lists = __webpack_require__(2581);
// EXTERNAL MODULE: ./src/write/shown-runs.ts + 1 modules
var shown_runs = __webpack_require__(9742);
// EXTERNAL MODULE: ./src/write/words/difference.ts + 2 modules
var difference = __webpack_require__(1260);
// EXTERNAL MODULE: ./src/write/words/model-words.ts
var model_words = __webpack_require__(2292);
;// CONCATENATED MODULE: ./src/write/log/trace-lines.ts

















const trace_lines_INDENT = ' '.repeat('FAILED '.length);
const EVERYTHING = { entries: Infinity, items: Infinity, messageLength: Infinity, seeMore: '' };
const OF_A_JOB = {
    entries: 20,
    items: 30,
    messageLength: 300,
    seeMore: 'Write an HTML report to see them all.',
};
function jobLines(outcome, ofTests) {
    const { trace, changes, noBaseline, workspace } = outcome;
    const findings = (trace ?? changes ?? noBaseline) ? findingLines(outcome, storiesOf(outcome, workspace), OF_A_JOB) : [];
    const deviations = deviationLines(outcome.deviations.inUse);
    return [...(trace ? remarksOn(trace) : []), ...findings, ...deviations, ...resultLines(outcome, ofTests)];
}
function findingLines(outcome, told, limits, spelling) {
    const { trace, changes, noBaseline } = outcome;
    const lead = (0,change_words/* failureHeadline */.Ni)(told.failures);
    return [
        ...(noBaseline ? [(0,change_words/* describeNoBaseline */.gJ)(noBaseline, spelling)] : []),
        ...(changes ? changeLines(changes, told, limits) : [...(lead ? [lead] : []), ...failureLines(told, limits)]),
        ...(trace ? openLines(trace, told, limits) : []),
    ];
}
function resultLines(outcome, ofTests) {
    const { trace } = outcome;
    const gaps = (0,findings/* gapGroups */.vm)(outcome).map(({ label }) => label);
    if (!trace)
        return ofTests;
    return [...(gaps.length > 0 ? [`Evidence: ${gaps.join(' · ')}`] : []), ...ofTests, (0,headlines/* traceHeadline */.Qk)(trace)];
}
function changeLines(changes, told, limits) {
    const of = (0,compare_changes/* classifyChanges */.Wu)(changes);
    const unread = told.unread.map((id) => `${id}, which the docs no longer define correctly`);
    const renumbered = [...changes.renumbered].map(([from, to]) => `${from} is now ${to}`);
    const skipped = told.skippedTests.map((runs) => [(0,run/* describeRuns */._N)(runs), (0,shown_runs/* reasonOfSkip */.Bv)(runs)].filter(Boolean).join(': '));
    return [
        `${(0,change_words/* changeHeadline */.hk)(changes, told.failures).replaceAll('\n', ' ')} Compared with ${changes.base.label}.`,
        ...lines('RULES', (0,change_words/* ruleChangeLines */.mp)(changes), limits),
        ...failureLines(told, limits),
        ...storyLines('NO LONGER VERIFIED', told.unverifying, limits),
        ...lines('NO LONGER VERIFIED', unread, limits),
        ...storyLines('STILL NOT VERIFIED', told.remaining, limits),
        ...storyLines('LOST A TEST', [...told.droppedFailures, ...told.lostTests], limits),
        ...storyLines('LOST A VARIANT', told.lostVariants, limits),
        ...storyLines('CHANGED TEST', told.changedTests, limits),
        ...storyLines('REWORDED', told.reworded, limits),
        ...storyLines('NEW AND UNTESTED', told.newUntested, limits),
        ...lines('RENUMBERED', renumbered, limits),
        ...lines('REMOVED', (0,item/* idsOf */.UX)(of.removed), limits),
        ...lines('FIXED', (0,item/* idsOf */.UX)([...of.fixed, ...of.verified]), limits),
        ...lines('REMOVED TEST', told.removedTests.map(run/* describeRuns */._N), limits),
        ...lines('SKIPPED TEST', skipped, limits),
        ...lines('FIXED TEST', (0,by_cause/* runsByTest */.EQ)(changes.tests.fixed).map(run/* describeRuns */._N), limits),
    ];
}
function openLines(trace, told, limits) {
    const idLine = (heading, items) => items.length > 0 ? [`${heading}: ${(0,base_text/* someOf */.yU)((0,item/* idsOf */.UX)(items), Math.max(5, limits.entries))}`] : [];
    return [
        ...storyLines('FAILED BEFORE', told.failedBefore, limits),
        ...storyLines('WAITING', told.waiting, limits),
        ...told.incompleteByCause().flatMap((cause) => linesOfCause(cause, limits)),
        ...idLine('Untested', (0,judge_trace/* withVerdict */.m3)(trace, 'untested')),
        ...idLine('Withdrawn', trace.withdrawn),
    ];
}
function failureLines(told, limits) {
    const isShared = ([message, same]) => message !== '' && same.length > limits.entries;
    const shared = [...told.failedByMessage()].filter(isShared).slice(0, limits.entries);
    const others = (0,collections/* without */.FF)(told.failed, shared.flatMap(([, same]) => same));
    return [
        ...shared.flatMap(([message, same]) => [
            ...exampleLines(`FAILED ${same.length} tests have the same message`, same, limits),
            trace_lines_INDENT + (0,base_text/* withoutMiddle */.Mg)(message, limits.messageLength),
        ]),
        ...storyLines('FAILED', others, limits),
    ];
}
function linesOfCause({ stories, heading, cure }, limits) {
    if (stories.length <= (limits.isTerse ? 1 : limits.entries))
        return storyLines('INCOMPLETE', stories, limits);
    return [...exampleLines(`INCOMPLETE ${heading}`, stories, limits), trace_lines_INDENT + cure];
}
function exampleLines(heading, stories, { entries }) {
    const examples = stories.slice(0, entries).map((story) => {
        const told = story();
        return `${trace_lines_INDENT}- ${[headOf(told), reachOf(told, entries)].filter(Boolean).join(' · ')}`;
    });
    const first = examples.length < stories.length ? `. These are the first ${examples.length}` : '';
    return [`${heading}${first}:`, ...examples];
}
function lines(word, entries, limits) {
    const sayMore = (more) => `${more} more are left out here. ${limits.seeMore}`;
    return (0,long_lists/* firstLines */.UV)(entries, limits.entries, sayMore).map((entry) => `${word} ${entry}`);
}
function storyLines(word, stories, limits) {
    function sayMore(more) {
        const names = stories.slice(limits.entries, limits.entries + 3).map((story) => story().name);
        return `${word} ${more} more${more > names.length ? ', such as' : ':'} ${(0,base_text/* listed */.KE)(names, 'and')}. ${limits.seeMore}`;
    }
    return (0,long_lists/* firstLines */.UV)(stories, limits.entries, sayMore, (story) => linesOfStory(word, story(), limits));
}
function linesOfStory(word, story, { items, messageLength }) {
    const { messages = [], notes = [], testsToRevisit: tests, command } = story;
    const details = [
        ...messages.map((message) => (0,base_text/* withoutMiddle */.Mg)(message, messageLength)),
        ...notes,
        ...(0,difference/* differenceLines */.Z)(story.difference ?? []),
        tests && `Look again at ${tests.names.join(', ')}${tests.hasMore ? ' and more' : ''}.`,
        command && `Check its tests, and run "${command}".`,
        reachOf(story, items),
    ];
    return [`${word} ${headOf(story)}`, ...details.flatMap((line) => (line ? trace_lines_INDENT + line : []))];
}
function headOf({ name, words, place, reach, asil }) {
    return [name, words, !reach && asil && `· ${asil}`, place && `· ${place.text}`].filter(Boolean).join(' ');
}
function reachOf({ reach, asil }, most) {
    return reach && `${reach.verb} ${(0,impact/* describeImpact */.a)(reach, most, '->').first}${asil ? ` · ${asil}` : ''}`;
}

;// CONCATENATED MODULE: ./src/write/log/screen.ts







const MAX_LINES = 44;
const MAX_WIDTH = 240;
const EXAMPLES = 3;
function screenOf(outcome, isVerbose, spelling) {
    const told = (0,stories/* storiesOf */.T)(outcome, outcome.workspace);
    if (isVerbose)
        return partsOf(outcome, told, { examples: Infinity, spelling }, EVERYTHING);
    const partsWith = (isTerse) => partsOf(outcome, told, { examples: EXAMPLES, spelling }, { entries: EXAMPLES, items: 10, messageLength: 230, isTerse, seeMore: 'Add --verbose to see them.' });
    const usual = partsWith(false);
    return usual.flatMap(({ lines }) => lines).length <= MAX_LINES ? usual : partsWith(true);
}
function partsOf(outcome, told, layout, limits) {
    const { trace, hasInput, causes, counts, workspace } = outcome;
    const { spelling } = layout;
    const fitted = (lines) => (limits === EVERYTHING ? lines : lines.flatMap(wrapped));
    const linesOf = (paragraphs, start = '') => linesOfParagraphs(paragraphs, start, fitted);
    const gaps = (0,findings/* gapGroupsBesideCauses */.VY)(outcome, spelling);
    const asGaps = new Set([...outcome.gaps, ...outcome.acceptedGaps]);
    const warnings = outcome.warnings.filter((warning) => !asGaps.has(warning));
    const ofMessages = [...gapParagraphs(gaps, layout), ...warningParagraphs(warnings, layout)];
    const remarks = trace?.remarks.map((remark) => (0,base_message/* spell */.lO)(remark, spelling)) ?? [];
    const ofTests = hasInput && (counts.total > 0 || causes.length === 0) ? [(0,headlines/* describeWritten */.hD)(outcome)] : [];
    return [
        { isMessage: false, lines: fitted(findingLines(outcome, told, limits, spelling)) },
        { isMessage: true, lines: linesOf(ofMessages, 'xunit2rst: warning: ') },
        { isMessage: false, lines: trace ? linesOf(problemParagraphs(trace, workspace, layout)) : [] },
        {
            isMessage: true,
            lines: linesOf(causes.map((cause) => paragraphOf([cause], '', layout)), 'xunit2rst: error: '),
        },
        {
            isMessage: !trace,
            lines: fitted([...(0,deviation_words/* deviationLines */.Ff)(outcome.deviations.inUse), ...remarks, ...resultLines(outcome, ofTests)]),
        },
    ];
}
function doubtLines(outcome, spelling) {
    const layout = { examples: EXAMPLES, spelling };
    const ofCauses = outcome.causes.map((cause) => paragraphOf([{ ...cause, toPaste: undefined }], '', layout));
    const paragraphs = [...gapParagraphs((0,findings/* gapGroupsBesideCauses */.VY)(outcome, spelling), layout), ...ofCauses];
    return linesOfParagraphs(paragraphs, 'xunit2rst: warning: ', (lines) => lines.flatMap(wrapped));
}
function linesOfParagraphs(paragraphs, start, fitted) {
    return paragraphs.flatMap(({ lines: [first, ...rest], toPaste }) => [
        ...fitted([start + first, ...rest]),
        ...(toPaste?.split('\n') ?? []),
    ]);
}
function wrapped(line) {
    if (line.length <= MAX_WIDTH)
        return [line];
    const margin = /^ */.exec(line)?.[0] ?? '';
    const pieces = line
        .trim()
        .match(new RegExp(`\\S.{0,${MAX_WIDTH - margin.length - 5}}(?= |$)|\\S{1,${MAX_WIDTH - margin.length - 4}}`, 'gu')) ?? [];
    return pieces.map((piece, index) => margin + (index > 0 ? '    ' : '') + piece);
}


/***/ }),

/***/ 1098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ storiesOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(766);
/* harmony import */ var _core_compare_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(693);
/* harmony import */ var _core_judge_trace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5550);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5414);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6092);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4213);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(1017);
/* harmony import */ var _by_cause_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6516);
/* harmony import */ var _change_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4971);
/* harmony import */ var _long_lists_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(2581);
/* harmony import */ var _shown_runs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9742);
/* harmony import */ var _words_difference_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(1260);
/* harmony import */ var _words_item_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1574);
/* harmony import */ var _words_open_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5293);
/* harmony import */ var _words_run_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6900);
















const MAX_MESSAGES = 3;
const MAX_TESTS_TO_REVISIT = 5;
const MAX_RUNS_TO_REVISIT = 20 * MAX_TESTS_TO_REVISIT;
const MAX_VALUES_LENGTH = 1000;
function storiesOf(outcome, workspace) {
    const { trace, changes } = outcome;
    const failures = (0,_by_cause_js__WEBPACK_IMPORTED_MODULE_4__/* .failuresByCause */ .uD)(outcome);
    const open = trace && (0,_by_cause_js__WEBPACK_IMPORTED_MODULE_4__/* .openCauses */ .pu)(outcome, trace);
    const { failure, openEnd, item, wait, rewording } = tellersFor(outcome, workspace);
    const loss = ({ runs }) => ({ name: (0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .describeRuns */ ._N)(runs) });
    const requirementsAbove = trace && (0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .requirementFinder */ .Ar)(trace);
    function withItsRequirements(runs, story) {
        const ids = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(runs.flatMap((run) => requirementsAbove?.(run) ?? []));
        return { ...story, reach: { verb: 'verifies', steps: [ids], hasMore: false } };
    }
    const inStories = new Set([
        ...(changes?.lostVariants.map(({ before }) => before) ?? []),
        ...(changes?.requirements.flatMap(({ lostTests }) => lostTests) ?? []),
        ...[open?.unverifying, open?.remaining].flatMap((causes = []) => causes.flatMap(({ runs }) => runs)),
    ]);
    const untold = (runs = []) => (0,_by_cause_js__WEBPACK_IMPORTED_MODULE_4__/* .runsByTest */ .EQ)(runs).filter((same) => !same.some((run) => inStories.has(run)));
    const failed = [
        ...tell(failures.breaking, failure, 'breaks'),
        ...tell(failures.others, failure, 'also fails these, which had failed before:'),
    ];
    function failedByMessage() {
        const messages = [...failures.breaking, ...failures.others].map(({ runs }) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(runs.map(_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .reasonOf */ .A3)).join(' '));
        const byMessage = new Map();
        failed.forEach((story, index) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .append */ .BC)(byMessage, messages[index] ?? '', story));
        return byMessage;
    }
    return {
        failures,
        failed,
        failedByMessage,
        failedBefore: tell(failures.old, failure, 'breaks'),
        waiting: tell(open?.waiting, wait),
        unverifying: tell(open?.unverifying, openEnd),
        remaining: tell(open?.remaining, openEnd),
        incomplete: tell(open?.incomplete, openEnd),
        incompleteByCause: () => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .groupsOf */ .c1)(open?.incomplete ?? [], (cause) => trace && (0,_words_open_words_js__WEBPACK_IMPORTED_MODULE_8__/* .wordsOfOpenCause */ .kq)(cause, trace)[0]).map((same) => {
            const [words, cure] = (0,_words_open_words_js__WEBPACK_IMPORTED_MODULE_8__/* .wordsOfOpenCause */ .kq)(same[0], trace);
            return { stories: tell(same, openEnd), heading: `${same.length} ${words}`, cure };
        }),
        newUntested: tell(open?.newUntested, item),
        droppedFailures: tell(open?.droppedFailures, loss, 'no longer lies beneath'),
        lostTests: tell(open?.lostTests, loss, 'no longer lies beneath'),
        reworded: tell(open?.reworded, rewording, 'lies beneath'),
        changedTests: (0,_by_cause_js__WEBPACK_IMPORTED_MODULE_4__/* .runsByTest */ .EQ)(changes?.changedTests ?? []).map((runs) => () => withItsRequirements(runs, { name: (0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .describeRuns */ ._N)(runs) })),
        lostVariants: (changes?.lostVariants ?? []).map(({ before, now }) => () => withItsRequirements([now], { name: (0,_model_test_js__WEBPACK_IMPORTED_MODULE_3__/* .shownName */ .HD)(now.test), words: `no longer runs on ${before.variant}` })),
        removedTests: untold(changes?.tests.removed),
        skippedTests: untold(changes?.tests.skipped),
        unread: (changes?.requirements ?? []).flatMap(({ id, to }) => to !== null && !trace?.verdicts.itemOf(id)?.definition ? id : []),
    };
}
function tell(causes, teller, verb = 'holds back') {
    function storyOf(cause) {
        const impact = cause.impact();
        const reach = impact?.steps.length ? { ...impact, verb } : undefined;
        return { ...teller(cause), asil: (0,_model_item_js__WEBPACK_IMPORTED_MODULE_11__/* .asilName */ .f2)(cause.rank ?? -1), reach };
    }
    return (causes ?? []).map((cause) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .lazily */ .qy)(() => storyOf(cause)));
}
function tellersFor({ trace, changes }, workspace) {
    const requirementsAbove = trace && (0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .requirementFinder */ .Ar)(trace);
    const runsBeneath = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .lazily */ .qy)(() => trace?.verdicts.runsBeneath(MAX_RUNS_TO_REVISIT) ?? new Map());
    const reworded = changes ? [...(0,_core_compare_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .classifyChanges */ .Wu)(changes).reworded, ...changes.rewordedTestCases] : [];
    const rewordings = new Map(reworded.map(({ id, values }) => [id, values]));
    function test(runs, ending) {
        const [first] = runs;
        const testCase = trace?.verdicts.itemOf(first.caseId);
        const hasTestCase = testCase?.role === 'test case' && testCase.definition && !testCase.isGenerated;
        return {
            name: (0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .describeRuns */ ._N)(runs),
            words: [hasTestCase && !(0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .isNameless */ .T)(first) && `(${first.caseId})`, ending].filter(Boolean).join(' '),
            place: (0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .isMissingFrom */ .vc)(first, 'source') ? undefined : (0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_6__/* .placeOfRun */ .kc)(first, workspace),
            messages: textsOf(runs, _words_run_words_js__WEBPACK_IMPORTED_MODULE_9__/* .reasonBesideEnding */ .YF),
        };
    }
    function item({ itemId = '' }, ending) {
        const { caption = '', place } = trace?.verdicts.itemOf(itemId)?.definition ?? {};
        return {
            name: itemId,
            words: ending ? [caption && `(${caption})`, ending].filter(Boolean).join(' ') : caption,
            place: place && (0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_6__/* .shownPlace */ .z7)(place, workspace),
        };
    }
    function failure({ runs, rank, failedBefore }) {
        const notes = describeOtherPlaces(runs, workspace);
        if (requirementsAbove && rank === undefined) {
            const ids = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_12__/* .someOf */ .yU)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(runs.flatMap((run) => requirementsAbove(run))));
            notes.push(ids ? `It verifies ${ids}, which this run does not count.` : 'It verifies no requirement.');
        }
        const alsoFailed = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_12__/* .someOf */ .yU)(failedBefore?.() ?? []);
        if (alsoFailed)
            notes.push(`It also fails ${alsoFailed}, which had failed before.`);
        const stackTraces = textsOf(runs, (run) => (run.kind === 'executed' ? (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_13__/* .reasonText */ .u)(run.row) : ''));
        return { ...test(runs), stackTrace: stackTraces.join('\n\n'), notes };
    }
    function openEnd(cause) {
        const { runs, itemId = '' } = cause;
        const [first] = runs;
        if (!first)
            return item(cause, trace && (0,_words_item_words_js__WEBPACK_IMPORTED_MODULE_7__/* .describeOpenItem */ .rs)(itemId, trace.verdicts));
        const ofPass = trace && runs.length === 1 ? (0,_words_open_words_js__WEBPACK_IMPORTED_MODULE_8__/* .describeSkipBesidePass */ .Ss)(first, trace, workspace) : undefined;
        return ofPass ? { ...test(runs, ofPass), notes: [_words_open_words_js__WEBPACK_IMPORTED_MODULE_8__/* .LEAVE_THE_SKIP_OUT */ .v$] } : test(runs, (0,_words_run_words_js__WEBPACK_IMPORTED_MODULE_9__/* .endingOf */ .z6)(first));
    }
    function wait(cause) {
        const { itemId = '' } = cause;
        const waiting = trace?.verdicts.waitOf(itemId);
        const told = waiting.rewording.find(({ part }) => part === 'caption')?.part;
        const story = rewordings.has(itemId) ? rewording(cause, told) : item(cause);
        const notes = [`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_12__/* .capitalized */ .l2)((0,_words_item_words_js__WEBPACK_IMPORTED_MODULE_7__/* .whyItWaits */ .an)(waiting))}.`, ...(story.notes ?? [])];
        return { ...story, notes, difference: (0,_words_difference_js__WEBPACK_IMPORTED_MODULE_14__/* .sidesOfRewording */ .H)(waiting.rewording), command: (0,_words_item_words_js__WEBPACK_IMPORTED_MODULE_7__/* .confirmCommand */ .qw)([itemId]) };
    }
    function rewording(cause, told) {
        const { itemId = '' } = cause;
        const values = (0,_change_words_js__WEBPACK_IMPORTED_MODULE_5__/* .describeValueChanges */ .Mw)((rewordings.get(itemId) ?? []).filter(({ name }) => name !== told));
        const notes = values ? [`Reworded: ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_12__/* .shorten */ .ml)(values, MAX_VALUES_LENGTH)}.`] : [];
        const tests = (0,_by_cause_js__WEBPACK_IMPORTED_MODULE_4__/* .runsByTest */ .EQ)(runsBeneath().get(itemId) ?? []);
        if (tests.length === 0)
            return { ...item(cause), notes: [...notes, 'It has no test.'] };
        const names = tests.slice(0, MAX_TESTS_TO_REVISIT).map(_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .describeRuns */ ._N);
        return { ...item(cause), notes, testsToRevisit: { names, hasMore: tests.length > names.length } };
    }
    return { failure, openEnd, item, wait, rewording };
}
function describeOtherPlaces(runs, workspace) {
    const byLine = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(runs, (run) => (0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_6__/* .placeOfRun */ .kc)(run, workspace)?.place?.line);
    return [...byLine].slice(1, MAX_MESSAGES).flatMap(([line, same]) => {
        const targets = describeTargets(same);
        const start = targets ? `On ${targets} it` : 'It also';
        return line && same[0] ? `${start} failed at ${(0,_shown_runs_js__WEBPACK_IMPORTED_MODULE_6__/* .placeOfRun */ .kc)(same[0], workspace)?.text}.` : [];
    });
}
function textsOf(runs, textOf) {
    const byText = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(runs, textOf);
    const texts = [...byText].flatMap(([text, same]) => {
        const targets = byText.size > 1 ? describeTargets(same) : '';
        return text ? `${targets && `${targets}: `}${text}` : [];
    });
    return (0,_long_lists_js__WEBPACK_IMPORTED_MODULE_15__/* .firstLines */ .UV)(texts, MAX_MESSAGES, (more) => `… and ${more} more`);
}
function describeTargets(runs) {
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_12__/* .listed */ .KE)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(runs.flatMap(({ variant }) => variant ?? [])), 'and');
}


/***/ }),

/***/ 5293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S_: () => (/* binding */ TRUST_PLAIN_LINKS),
/* harmony export */   Ss: () => (/* binding */ describeSkipBesidePass),
/* harmony export */   Z: () => (/* binding */ whatSettles),
/* harmony export */   kq: () => (/* binding */ wordsOfOpenCause),
/* harmony export */   v$: () => (/* binding */ LEAVE_THE_SKIP_OUT)
/* harmony export */ });
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5514);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7416);



const LEAVE_THE_SKIP_OUT = 'A skip in any report leaves a requirement incomplete. Leave such a test out of the run that would skip it.';
const TRUST_PLAIN_LINKS = 'If :links: name the items that fulfil a requirement, state "supports" in xunit2rst.yml, with links_back and the other links that carry results.';
const OF_STATUS = {
    failed: ['failed', 'must pass'],
    skipped: ['were skipped', 'must run and pass'],
    'not run': ['did not run', 'must run and pass'],
    'in a failed suite': ['passed in a suite that failed', 'needs a suite whose set-up and tear-down pass'],
    'lost its link': ['broke before they could name what they verify', 'must get far enough to name what it verifies'],
    'not told apart': [
        'have results that may be those of other tests',
        'needs a name or a file in its report that no other test has',
    ],
    'other build': ['passed on another build', 'must run on this build and pass'],
    'too old': ['passed too long ago', 'must run again and pass'],
    rejected: ['have a status that is no pass', 'must be replaced by a review that is accepted, or be removed'],
    'not admitted': ['are not admitted as evidence', 'counts only once its page is listed under stored-reports'],
    passed: ['passed', ''],
};
const OF_MISSING_TESTS = {
    any: ['items are untested', 'Add a test for each.'],
    'one for all of it': ['items are verified only in part', 'Add a test for each that verifies all of it.'],
    'behind plain links': [
        'items reach their tests only through :links:, which may just mean "see also"',
        TRUST_PLAIN_LINKS,
    ],
    required: ['items lack a test that required-tests demands', 'Add those tests.'],
};
function whatSettles(run) {
    return OF_STATUS[(0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(run)][1];
}
function wordsOfOpenCause({ runs: [run], itemId = '' }, trace) {
    if (!run)
        return OF_MISSING_TESTS[trace.verdicts.missingTestsOf(itemId)?.kind ?? 'any'];
    if ((0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isMissingFrom */ .vc)(run, 'test case'))
        return [
            'test cases did not run',
            'Run their tests. If those did run, name each after its test case, or link it to that ID.',
        ];
    if (passBeside(run, trace))
        return ['tests were skipped in one report and passed in another', LEAVE_THE_SKIP_OUT];
    return [`${run.kind === 'review' ? 'reviews' : 'tests'} ${OF_STATUS[(0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(run)][0]}`, `Each ${whatSettles(run)}.`];
}
function describeSkipBesidePass(run, trace, workspace) {
    const pass = passBeside(run, trace);
    const reportOf = (one) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(workspace, (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .recordedAtOf */ .nb)(one)?.file ?? '');
    return pass && `was skipped in ${reportOf(run)}, and passed in ${reportOf(pass)}`;
}
function passBeside(run, { verdicts }) {
    if ((0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(run) !== 'skipped')
        return undefined;
    const isElsewhere = (other) => other.variant === run.variant && (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .recordedAtOf */ .nb)(other)?.file !== (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .recordedAtOf */ .nb)(run)?.file;
    return verdicts.otherRunsOf(run).find((other) => (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(other) === 'passed' && isElsewhere(other));
}


/***/ })

};
