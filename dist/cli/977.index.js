export const id = 977;
export const ids = [977];
export const modules = {

/***/ 4977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  problemLines: () => (/* binding */ problemLines),
  traceLines: () => (/* binding */ traceLines)
});

// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/judge/trace.ts
var judge_trace = __webpack_require__(8834);
// EXTERNAL MODULE: ./src/render/change-headline.ts
var change_headline = __webpack_require__(3299);
// EXTERNAL MODULE: ./src/render/findings.ts
var findings = __webpack_require__(2752);
// EXTERNAL MODULE: ./src/render/headlines.ts
var headlines = __webpack_require__(8745);
// EXTERNAL MODULE: ./src/render/stories.ts + 1 modules
var stories = __webpack_require__(9760);
// EXTERNAL MODULE: ./src/assessment/by-cause.ts + 1 modules
var by_cause = __webpack_require__(2739);
// EXTERNAL MODULE: ./src/compare/changes.ts + 3 modules
var compare_changes = __webpack_require__(7320);
// EXTERNAL MODULE: ./src/model/runs.ts
var model_runs = __webpack_require__(923);
// EXTERNAL MODULE: ./src/render/rule-changes.ts
var rule_changes = __webpack_require__(7379);
// EXTERNAL MODULE: ./src/render/shown-runs.ts + 2 modules
var shown_runs = __webpack_require__(5530);
// EXTERNAL MODULE: ./src/render/long-lists.ts
var long_lists = __webpack_require__(5840);
;// CONCATENATED MODULE: ./src/render/log/story-lines.ts


const MAX_STORIES = 20;
const MAX_ITEMS = 30;
const MAX_MESSAGE_LENGTH = 300;
const INDENT = ' '.repeat('FAILED '.length);
function storyLines(word, stories) {
    const more = stories.length - MAX_STORIES;
    return [
        ...stories.slice(0, MAX_STORIES).flatMap((story) => linesOf(word, story())),
        ...(more > 0 ? [`${word} ${more} more are left out here. Write an HTML report to see them all.`] : []),
    ];
}
function linesOf(word, story) {
    const { name, words, place, messages, notes, testsToRevisit: tests, command, reach, asil } = story;
    const details = [
        ...messages.map((message) => (0,base_text/* shorten */.ml)(message, MAX_MESSAGE_LENGTH)),
        ...notes,
        tests && `Look again at ${tests.names.join(', ')}${tests.hasMore ? ' and more' : ''}.`,
        command && `Check its tests, and run "${command}".`,
        reach && describeReach(reach) + (asil ? ` · ${asil}` : ''),
    ];
    return [
        [word, name, words, !reach && asil && `· ${asil}`, place && `· ${place.text}`].filter(Boolean).join(' '),
        ...details.flatMap((line) => (line ? INDENT + line : [])),
    ];
}
function describeReach({ verb, steps, hasMore, notes }) {
    const named = (id) => (notes?.has(id) ? `${id} (${notes.get(id)})` : id);
    const { first, rest } = (0,long_lists/* splitSteps */.Ms)(steps, MAX_ITEMS);
    const more = hasMore ? ' and more' : rest.length > 0 ? ` and ${rest.flat().length} more` : '';
    return `${verb} ${first.map((step) => step.map(named).join(', ')).join(' -> ')}${more}`;
}

;// CONCATENATED MODULE: ./src/render/log/change-lines.ts







const MAX_LINES_A_KIND = 20;
function changeLines(changes, told) {
    const of = (0,compare_changes/* classifyChanges */.Wu)(changes);
    return [
        `${(0,change_headline/* changeHeadline */.hk)(changes, told.failures).replaceAll('\n', ' ')} Compared with ${changes.base.label}.`,
        ...lines('RULES', (0,rule_changes/* ruleChangeLines */.m)(changes)),
        ...storyLines('FAILED', told.failed),
        ...storyLines('NO LONGER VERIFIED', told.unverifying),
        ...lines('NO LONGER VERIFIED', told.unread.map((id) => `${id}, which the docs no longer define correctly`)),
        ...storyLines('STILL NOT VERIFIED', told.remaining),
        ...storyLines('LOST A TEST', [...told.droppedFailures, ...told.lostTests]),
        ...storyLines('REWORDED', told.reworded),
        ...storyLines('NEW AND UNTESTED', told.newUntested),
        ...lines('RENUMBERED', [...changes.renumbered].map(([from, to]) => `${from} is now ${to}`)),
        ...lines('REMOVED', of.removed.map(({ id }) => id)),
        ...lines('FIXED', [...of.fixed, ...of.verified].map(({ id }) => id)),
        ...lines('REMOVED TEST', told.removedTests.map(model_runs/* describeRuns */._N)),
        ...lines('SKIPPED TEST', told.skippedTests.map((runs) => [(0,model_runs/* describeRuns */._N)(runs), (0,shown_runs/* reasonOfSkip */.Bv)(runs)].filter(Boolean).join(': '))),
        ...lines('FIXED TEST', (0,by_cause/* runsByTest */.EQ)(changes.tests.fixed).map(model_runs/* describeRuns */._N)),
    ];
}
function lines(word, entries) {
    const more = entries.length - MAX_LINES_A_KIND;
    return [...entries.slice(0, MAX_LINES_A_KIND), ...(more > 0 ? [`${more} more`] : [])].map((entry) => `${word} ${entry}`);
}

;// CONCATENATED MODULE: ./src/render/log/trace-lines.ts










const MAX_PROBLEMS = 20;
function traceLines(outcome, counts, workspace, spelling = message/* asInput */.lv) {
    const { trace, changes, noBaseline } = outcome;
    const told = (0,stories/* storiesOf */.T)(outcome, workspace);
    return [
        ...(changes ? changeLines(changes, told) : []),
        ...(noBaseline ? [(0,change_headline/* describeNoBaseline */.gJ)(noBaseline, spelling)] : []),
        ...counts,
        ...(trace ? verdictLines(outcome, trace, told, spelling) : []),
    ];
}
function verdictLines(outcome, trace, told, spelling) {
    const gaps = (0,findings/* gapGroups */.vm)(outcome);
    const lead = (0,change_headline/* failureHeadline */.Ni)(told.failures);
    return [
        (0,headlines/* traceHeadline */.Qk)(trace),
        ...(gaps.length > 0 ? [`Evidence: ${gaps.map(({ label }) => label).join(' · ')}`] : []),
        ...(trace.remark ? [(0,message/* spell */.lO)(trace.remark, spelling)] : []),
        ...(outcome.changes ? [] : [...(lead ? [lead] : []), ...storyLines('FAILED', told.failed)]),
        ...storyLines('FAILED BEFORE', told.failedBefore),
        ...storyLines('WAITING', told.waiting),
        ...storyLines('INCOMPLETE', told.incomplete),
        ...idLine('Untested', (0,judge_trace/* withVerdict */.m3)(trace, 'untested')),
        ...idLine('Withdrawn', trace.withdrawn),
    ];
}
function problemLines(trace, workspace, spelling) {
    const problems = (0,findings/* problemsForPeople */.VB)(trace);
    const describe = (problem) => `${(0,paths/* describePlace */.df)(problem.place, workspace)}: ${problem.kind}: ${(0,findings/* describeFinding */.jb)(problem, spelling)}`;
    const more = problems.length - MAX_PROBLEMS;
    return [
        ...problems.slice(0, MAX_PROBLEMS).map(describe),
        ...(more > 0 ? [`${more} more problems are in the --results-file.`] : []),
    ];
}
function idLine(heading, items) {
    return items.length > 0 ? [`${heading}: ${(0,base_text/* someOf */.yU)(items.map(({ id }) => id))}`] : [];
}


/***/ }),

/***/ 5840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ longestAllowed),
/* harmony export */   Ms: () => (/* binding */ splitSteps),
/* harmony export */   _3: () => (/* binding */ fairShare)
/* harmony export */ });
const LEAST_ENTRIES = 30_000;
const ENTRIES_A_TEST = 10;
function longestAllowed(lengths, tests) {
    return Math.max(1, fairShare(lengths, Math.max(LEAST_ENTRIES, ENTRIES_A_TEST * tests)));
}
function fairShare(lengths, total) {
    let room = total;
    for (const [index, length] of lengths.toSorted((left, right) => left - right).entries()) {
        const share = Math.floor(room / (lengths.length - index));
        if (length > share)
            return share;
        room -= length;
    }
    return Infinity;
}
function splitSteps(steps, most) {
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
    return { first, rest };
}


/***/ }),

/***/ 9760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ storiesOf)
});

// EXTERNAL MODULE: ./src/assessment/by-cause.ts + 1 modules
var by_cause = __webpack_require__(2739);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/model/asil.ts
var asil = __webpack_require__(3004);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/compare/changes.ts + 3 modules
var compare_changes = __webpack_require__(7320);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/judge/chains.ts
var chains = __webpack_require__(2657);
// EXTERNAL MODULE: ./src/judge/trace.ts
var judge_trace = __webpack_require__(8834);
// EXTERNAL MODULE: ./src/model/runs.ts
var model_runs = __webpack_require__(923);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/render/rule-changes.ts
var rule_changes = __webpack_require__(7379);
// EXTERNAL MODULE: ./src/render/shown-runs.ts + 2 modules
var shown_runs = __webpack_require__(5530);
;// CONCATENATED MODULE: ./src/render/story-teller.ts











const MAX_MESSAGES = 3;
const MAX_TESTS_TO_REVISIT = 5;
const MAX_RUNS_TO_REVISIT = 20 * MAX_TESTS_TO_REVISIT;
const MAX_VALUES_LENGTH = 1000;
class StoryTeller {
    workspace;
    rewordings;
    trace;
    requirementsAbove;
    whyWaiting;
    newVerdicts;
    runsBeneath = (0,collections/* lazily */.qy)(() => this.trace?.verdicts.runsBeneath(MAX_RUNS_TO_REVISIT) ?? new Map());
    constructor({ trace, changes }, workspace) {
        this.workspace = workspace;
        const reworded = changes ? [...(0,compare_changes/* classifyChanges */.Wu)(changes).reworded, ...changes.rewordedTestCases] : [];
        this.trace = trace;
        this.requirementsAbove = trace && (0,judge_trace/* requirementFinder */.Ar)(trace);
        this.rewordings = new Map(reworded.map(({ id, values }) => [id, values]));
        this.whyWaiting = new Map(trace?.waiting.map(({ id, why }) => [id, why]));
        this.newVerdicts = new Map(changes?.requirements.flatMap(({ id, from, to }) => from === to ? [] : [[id, `was ${from}, is now ${to}`]]));
    }
    failure(cause, verb) {
        const { runs, rank } = cause;
        const failedBefore = cause.failedBefore?.() ?? [];
        return {
            ...this.ofTest(runs, ''),
            stackTrace: textsOf(runs, ({ row }) => (row ? (0,wording/* reasonText */.uV)(row) : '')).join('\n\n'),
            notes: [
                ...this.describeOtherPlaces(runs),
                ...(this.trace && rank === undefined ? [this.describeStray(runs)] : []),
                ...(failedBefore.length > 0 ? [`It also fails ${(0,base_text/* someOf */.yU)(failedBefore)}, which had failed before.`] : []),
            ],
            reach: reachOf(cause, verb),
        };
    }
    openEnd(cause) {
        const { runs, itemId = '' } = cause;
        const [run] = runs;
        const story = run
            ? this.ofTest(runs, (0,chains/* endingOf */.z6)(run))
            : this.ofItem(itemId, this.trace?.verdicts.shortfallOf(itemId));
        return { ...story, reach: reachOf(cause, 'holds back') };
    }
    newUntested(cause) {
        return { ...this.ofItem(cause.itemId ?? ''), reach: reachOf(cause, 'holds back') };
    }
    wait(cause) {
        const { itemId = '' } = cause;
        const why = this.whyWaiting.get(itemId) ?? '';
        const told = why.includes('its caption changed') ? 'caption' : undefined;
        const story = this.rewordings.has(itemId) ? this.rewording(cause, told) : this.ofItem(itemId);
        return {
            ...story,
            notes: [`${(0,base_text/* capitalized */.l2)(why)}.`, ...story.notes],
            command: (0,wording/* confirmCommand */.qw)([itemId]),
            reach: reachOf(cause, 'holds back'),
        };
    }
    loss(cause) {
        const reach = reachOf(cause, 'no longer lies beneath');
        return {
            name: (0,model_runs/* describeRuns */._N)(cause.runs),
            words: '',
            messages: [],
            notes: [],
            reach: reach && { ...reach, notes: this.newVerdicts },
        };
    }
    rewording(cause, told) {
        const { itemId: id = '' } = cause;
        const values = (0,rule_changes/* describeValueChanges */.M)((this.rewordings.get(id) ?? []).filter(({ name }) => name !== told));
        const names = (0,by_cause/* runsByTest */.EQ)(this.runsBeneath().get(id) ?? []).map(model_runs/* describeRuns */._N);
        return {
            ...this.ofItem(id),
            reach: reachOf(cause, 'lies beneath'),
            notes: [
                values && `Reworded: ${(0,base_text/* shorten */.ml)(values, MAX_VALUES_LENGTH)}.`,
                names.length === 0 && 'It has no test.',
            ].filter((note) => Boolean(note)),
            testsToRevisit: names.length > 0
                ? { names: names.slice(0, MAX_TESTS_TO_REVISIT), hasMore: names.length > MAX_TESTS_TO_REVISIT }
                : undefined,
        };
    }
    describeOtherPlaces(runs) {
        const placed = runs.map((run) => ({ variant: run.variant, shown: (0,shown_runs/* placeOfRun */.kc)(run, this.workspace) }));
        const byLine = (0,collections/* groupBy */.$z)(placed, ({ shown }) => shown?.place?.line);
        return [...byLine].slice(1, MAX_MESSAGES).flatMap(([line, same]) => {
            const targets = (0,collections/* unique */.Am)(same.flatMap(({ variant }) => variant ?? []));
            const start = targets.length > 0 ? `On ${(0,base_text/* listed */.KE)(targets, 'and')} it` : 'It also';
            return line ? `${start} failed at ${same[0]?.shown?.text}.` : [];
        });
    }
    describeStray(runs) {
        const ids = (0,collections/* unique */.Am)(runs.flatMap((run) => this.requirementsAbove?.(run) ?? []));
        return ids.length > 0
            ? `It verifies ${(0,base_text/* someOf */.yU)(ids)}, which this run does not count.`
            : 'It verifies no requirement.';
    }
    ofTest(runs, ending) {
        const [first] = runs;
        const testCase = this.trace?.verdicts.itemOf(first.caseId);
        const hasTestCase = testCase?.role === 'test case' && testCase.definition && !testCase.isGenerated;
        return {
            name: (0,model_runs/* describeRuns */._N)(runs),
            words: [hasTestCase && !(0,model_runs/* isNameless */.T)(first) && `(${first.caseId})`, ending].filter(Boolean).join(' '),
            place: first.from === 'source' ? undefined : (0,shown_runs/* placeOfRun */.kc)(first, this.workspace),
            messages: textsOf(runs, (run) => ((0,model_runs/* isExpectedFailure */.$B)(run) ? '' : (0,model_runs/* reasonOf */.A3)(run))),
            notes: [],
        };
    }
    ofItem(id, ending) {
        const { caption = '', place } = this.trace?.verdicts.itemOf(id)?.definition ?? {};
        return {
            name: id,
            words: ending ? [caption && `(${caption})`, ending].filter(Boolean).join(' ') : caption,
            place: place && { text: (0,paths/* describePlace */.df)(place, this.workspace), place },
            messages: [],
            notes: [],
        };
    }
}
function reachOf({ impact }, verb) {
    const { steps, hasMore } = impact();
    return steps.length > 0 ? { steps, hasMore, verb } : undefined;
}
function textsOf(runs, textOf) {
    const byMessage = (0,collections/* groupBy */.$z)(runs, textOf);
    const messages = [...byMessage].flatMap(([message, same]) => {
        const targets = byMessage.size > 1 ? (0,collections/* unique */.Am)(same.flatMap(({ variant }) => variant ?? [])) : [];
        return message ? (targets.length > 0 ? `${(0,base_text/* listed */.KE)(targets, 'and')}: ` : '') + message : [];
    });
    const more = messages.length - MAX_MESSAGES;
    return more > 0 ? [...messages.slice(0, MAX_MESSAGES), `… and ${more} more`] : messages;
}

;// CONCATENATED MODULE: ./src/render/stories.ts




function storiesOf(outcome, workspace) {
    const { trace, changes } = outcome;
    const failures = (0,by_cause/* failuresByCause */.uD)(outcome);
    const open = trace && (0,by_cause/* openCauses */.pu)(outcome, trace);
    const teller = new StoryTeller(outcome, workspace);
    const tell = (causes, story) => (causes ?? []).map((cause) => (0,collections/* lazily */.qy)(() => ({ ...story(cause), asil: (0,asil/* asilName */.f)(cause.rank ?? -1) })));
    const inStories = new Set([
        ...(changes?.requirements.flatMap(({ lostTests }) => lostTests) ?? []),
        ...[open?.unverifying, open?.remaining].flatMap((causes = []) => causes.flatMap(({ runs }) => runs)),
    ]);
    const untold = (runs = []) => (0,by_cause/* runsByTest */.EQ)(runs).filter((same) => !same.some((run) => inStories.has(run)));
    return {
        failures,
        failed: [
            ...tell(failures.breaking, (cause) => teller.failure(cause, 'breaks')),
            ...tell(failures.others, (cause) => teller.failure(cause, 'also fails these, which had failed before:')),
        ],
        failedBefore: tell(failures.old, (cause) => teller.failure(cause, 'breaks')),
        waiting: tell(open?.waiting, (cause) => teller.wait(cause)),
        unverifying: tell(open?.unverifying, (cause) => teller.openEnd(cause)),
        remaining: tell(open?.remaining, (cause) => teller.openEnd(cause)),
        newUntested: tell(open?.newUntested, (cause) => teller.newUntested(cause)),
        droppedFailures: tell(open?.droppedFailures, (cause) => teller.loss(cause)),
        lostTests: tell(open?.lostTests, (cause) => teller.loss(cause)),
        reworded: tell(open?.reworded, (cause) => teller.rewording(cause)),
        incomplete: tell(open?.old, (cause) => teller.openEnd(cause)),
        removedTests: untold(changes?.tests.removed),
        skippedTests: untold(changes?.tests.skipped),
        unread: (changes?.requirements ?? []).flatMap(({ id, to }) => to !== null && !trace?.verdicts.itemOf(id)?.definition ? id : []),
    };
}


/***/ })

};
