export const id = 985;
export const ids = [985];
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

/***/ 4985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderSummary: () => (/* binding */ renderSummary)
});

// UNUSED EXPORTS: MAX_SUMMARY_BYTES

// EXTERNAL MODULE: ./src/assessment/assessment.ts
var assessment = __webpack_require__(7574);
// EXTERNAL MODULE: ./src/assessment/regressions.ts
var regressions = __webpack_require__(3216);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/judge/trace.ts
var judge_trace = __webpack_require__(8834);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/render/findings.ts
var findings = __webpack_require__(2752);
// EXTERNAL MODULE: ./src/render/headlines.ts
var headlines = __webpack_require__(8745);
// EXTERNAL MODULE: ./src/compare/changes.ts + 3 modules
var compare_changes = __webpack_require__(7320);
// EXTERNAL MODULE: ./src/judge/chains.ts
var chains = __webpack_require__(2657);
// EXTERNAL MODULE: ./src/model/runs.ts
var runs = __webpack_require__(923);
// EXTERNAL MODULE: ./src/render/change-headline.ts
var change_headline = __webpack_require__(3299);
// EXTERNAL MODULE: ./src/render/rule-changes.ts
var rule_changes = __webpack_require__(9760);
;// CONCATENATED MODULE: ./src/render/markdown/detail.ts
const FULL = { traceLength: 8000, messageLength: 300, rows: Infinity };
const BAREST = { traceLength: 0, messageLength: 80, rows: 10 };
const STEPS = [
    FULL,
    { ...FULL, rows: 200 },
    { ...FULL, rows: 200, traceLength: 1000 },
    { ...FULL, rows: 50, traceLength: 0 },
    BAREST,
];
const LEAST_BYTES_A_FAILURE = 20;
function renderWithin(maxBytes, render) {
    const fits = (markdown) => Buffer.byteLength(markdown) + markdown.split('\n').length <= maxBytes;
    const most = Math.ceil(maxBytes / LEAST_BYTES_A_FAILURE);
    for (const step of STEPS) {
        const markdown = render({ ...step, failures: most });
        if (fits(markdown))
            return markdown;
    }
    let best = render({ ...BAREST, rows: 0, failures: 0 });
    for (let low = 0, high = most; low <= high;) {
        const failures = Math.floor((low + high) / 2);
        const markdown = render({ ...BAREST, failures });
        if (fits(markdown))
            [best, low] = [markdown, failures + 1];
        else
            high = failures - 1;
    }
    return best;
}
function leftOut(total, shown, what) {
    return total > shown && `_${total - shown} of ${total} ${what} are left out to fit._`;
}

;// CONCATENATED MODULE: ./src/render/markdown/markdown-syntax.ts
const WORD_JOINER = '\u2060';
function oneLine(text) {
    return text.replace(/[\s\x00-\x1f\x85]+/g, ' ').trim();
}
function escapeMarkdown(text) {
    return oneLine(text)
        .replace(/[\\`*[\]<>&|~$]|#(?!\w)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[-+=]|(?<=^\d+)[.)]/gu, '\\$&')
        .replace(/@|#(?=\w)|:(?=\/\/|(?:[\w+-]{0,40}[a-z][\w+-]{0,40}|[+-]1|100|1234):)|www(?=\.)|GH(?=-\d)/gi, `$&${WORD_JOINER}`);
}
function codeSpan(text) {
    const line = oneLine(text);
    const fence = backticksLongerThanIn(line, 1);
    const padding = line.startsWith('`') || line.endsWith('`') ? ' ' : '';
    return line ? `${fence}${padding}${line}${padding}${fence}` : '';
}
function codeBlock(text, language = 'text') {
    const fence = backticksLongerThanIn(text, 3);
    return `${fence}${language}\n${text.replace(/\r\n?/g, '\n')}\n${fence}`;
}
function table(header, rows, firstNumber = header.length) {
    const cell = (markdown) => markdown.replace(/(`+).*?\1|\\./g, (part) => (part[0] === '`' ? part.replaceAll('|', '\\|') : part));
    const rule = header.map((_, index) => (index < firstNumber ? '---' : '--:'));
    return [header, rule, ...rows].map((cells) => `| ${cells.map(cell).join(' | ')} |`).join('\n');
}
function folded(label, markdown) {
    return `<details><summary>${label}</summary>\n\n${markdown}\n\n</details>`;
}
function blocks(...parts) {
    return parts.filter(Boolean).join('\n\n');
}
function backticksLongerThanIn(text, least) {
    const runs = text.match(/`+/g) ?? [];
    return '`'.repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), least));
}

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
;// CONCATENATED MODULE: ./src/render/markdown/requirement-sections.ts








const MAX_ID_LENGTH = 200;
const MAX_PROBLEM_LENGTH = 500;
function failedRequirements(failed, trace, context, detail) {
    const shown = failed.slice(0, detail.failures).map((requirement) => {
        const chain = (0,chains/* chainOf */.dR)(trace, requirement.id);
        const message = (0,base_text/* shorten */.ml)(chain.run ? (0,runs/* reasonOf */.A3)(chain.run) : '', detail.messageLength);
        return `- ❌ ${identifyItem(requirement, context)}<br>${showChain(chain)}${message && `: ${codeSpan(message)}`}`;
    });
    return blocks(shown.join('\n'), leftOut(failed.length, shown.length, 'failed requirements'));
}
function openEnds(trace, context, detail) {
    function list(icon, noun, rows, describe, amount = rows.length) {
        const shown = rows.slice(0, detail.rows).map((row) => `- ${describe(row)}`);
        return (rows.length > 0 &&
            folded(`${icon} ${(0,base_text/* count */.U9)(amount, noun)}`, blocks(shown.join('\n'), leftOut(rows.length, shown.length, `${noun}s`))));
    }
    return blocks(list('🟡', 'incomplete requirement', (0,judge_trace/* withVerdict */.m3)(trace, 'incomplete'), (row) => `${identifyItem(row, context)}<br>${showChain((0,chains/* chainOf */.dR)(trace, row.id))}`), list('⚪', 'untested requirement', (0,judge_trace/* withVerdict */.m3)(trace, 'untested'), (row) => identifyItem(row, context)), list('➖', 'withdrawn item', trace.withdrawn, (row) => identifyItem(row, context)), list('⚠️', 'trace problem', (0,findings/* problemsForPeople */.VB)(trace), (problem) => `${requirement_sections_location(problem.place, context)} · ${problem.kind}: ${escapeMarkdown((0,base_text/* shorten */.ml)((0,findings/* describeFinding */.jb)(problem), MAX_PROBLEM_LENGTH))}`, trace.problems.length));
}
function identifyItem({ id, caption, asil, place }, context) {
    const name = [`<b>${codeSpan((0,base_text/* shorten */.ml)(id, MAX_ID_LENGTH))}</b>`, escapeMarkdown((0,base_text/* shorten */.ml)(caption, MAX_ID_LENGTH))]
        .join(' ')
        .trimEnd();
    const level = asil && `<b>${escapeMarkdown((0,base_text/* shorten */.ml)(`ASIL ${asil.replaceAll('ASIL_', '')}`, 40))}</b>`;
    return [name, level, requirement_sections_location(place, context)].filter(Boolean).join(' · ');
}
function showChain({ ids, endsInTestCase, test, ending }) {
    const shown = (text) => codeSpan((0,base_text/* shorten */.ml)(text, MAX_ID_LENGTH));
    const ofTest = test && (endsInTestCase ? `(${shown(test)})` : `→ ${shown(test)}`);
    return [...ids.slice(1).map((id) => `→ ${shown(id)}`), ofTest, escapeMarkdown(ending)].filter(Boolean).join(' ');
}
function requirement_sections_location(place, { workspace, urlOf }) {
    const text = escapeMarkdown((0,paths/* describePlace */.df)(place, workspace));
    const url = urlOf?.(place);
    return url ? `[${text}](${url})` : text;
}

;// CONCATENATED MODULE: ./src/render/markdown/change-sections.ts









const MAX_NAMES = 5;
const MAX_NAME_LENGTH = 200;
const MAX_VALUES_LENGTH = 1000;
function changeLead({ changes, noBaseline }) {
    if (!changes)
        return noBaseline && escapeMarkdown((0,change_headline/* describeNoBaseline */.gJ)(noBaseline));
    const [first, ...rest] = (0,change_headline/* changeHeadline */.hk)(changes).split('\n');
    const { label, url } = changes.base;
    const base = url ? `[${escapeMarkdown(label)}](${url})` : codeSpan(label);
    return [`**${first}**`, ...rest, `Compared with ${base}.`].join(' ');
}
function changeSections(changes, trace, context, detail) {
    const of = (0,compare_changes/* classifyChanges */.Wu)(changes);
    const items = new Map([...(trace?.requirements ?? []), ...(trace?.withdrawn ?? [])].map((item) => [item.id, item]));
    const testsOf = trace && (0,change_headline/* testsToRevisit */.LJ)(trace, MAX_NAMES + 1);
    const name = (text) => codeSpan((0,base_text/* shorten */.ml)(text, MAX_NAME_LENGTH));
    const names = (all) => all.slice(0, MAX_NAMES).map(name).join(', ') + (all.length > MAX_NAMES ? ' and more' : '');
    const ofRequirements = (icon, all, say) => all.map((change) => () => {
        const item = items.get(change.id);
        return `- ${icon} ${item ? identifyItem(item, context) : `<b>${name(change.id)}</b>`}<br>${say(change)}`;
    });
    const ofTests = (icon, all, words) => all.map((test) => () => `- ${icon} ${name((0,runs/* describeRun */.vZ)(test))} ${words}`);
    const shift = ({ from, to }) => from === to ? `Still ${to}.` : `Was ${from}, is now ${to}.`;
    const loss = ({ lostTests }) => lostTests.length > 0 ? ` It lost ${names(lostTests.slice(0, MAX_NAMES + 1).map(runs/* describeRun */.vZ))}.` : '';
    const why = (change) => shift(change) +
        loss(change) +
        (trace && change.to === 'incomplete' ? `<br>${showChain((0,chains/* chainOf */.dR)(trace, change.id))}` : '');
    const revisit = ({ id, values }) => {
        const tests = testsOf?.(id) ?? [];
        const shown = values.length > 0 ? `${escapeMarkdown((0,base_text/* shorten */.ml)((0,rule_changes/* describeValueChanges */.M)(values), MAX_VALUES_LENGTH))}<br>` : '';
        return shown + (tests.length > 0 ? `Look again at ${names(tests)}.` : 'It has no test.');
    };
    const list = (rows) => blocks(rows
        .slice(0, detail.rows)
        .map((row) => row())
        .join('\n'), leftOut(rows.length, Math.min(rows.length, detail.rows), 'changes'));
    const section = (heading, ...rows) => rows.flat().length > 0 && blocks(`### ${heading}`, list(rows.flat()));
    const told = new Set([...of.unverified, ...of.other, ...of.droppedFailure]);
    const added = [
        ...ofRequirements('🆕', of.added, ({ to }) => `New, and ${to}.`),
        ...ofTests('🆕', changes.tests.added, 'is new'),
    ];
    const renumbered = [...changes.renumbered].map(([from, to]) => () => `- ${name(from)} is now ${name(to)}.`);
    return blocks(section('No longer verified', ofRequirements('🟡', of.unverified, why)), section('A failed test was deleted or unlinked', ofRequirements('✂️', of.droppedFailure, why)), section('Reworded', ofRequirements('✏️', [...of.reworded, ...changes.rewordedTestCases], revisit)), section('Removed or skipped', ofRequirements('➖', of.removed, ({ id, from }) => `Was ${from}, is now ${items.has(id) ? 'withdrawn' : 'gone'}.`), ofRequirements('🟡', of.other.filter((change) => (0,compare_changes/* droppedFailures */.YO)(change).length === 0), why), ofRequirements('✂️', of.lostTest.filter((change) => !told.has(change)), (change) => shift(change) + loss(change)), ofTests('➖', changes.tests.removed, 'is gone'), ofTests('⏭️', changes.tests.skipped, 'is now skipped')), section('Fixed', ofRequirements('🟢', [...of.fixed, ...of.verified], shift), ofTests('🟢', changes.tests.fixed, 'passes again')), added.length > 0 && folded(`🆕 ${(0,base_text/* count */.U9)(added.length, 'addition')}`, list(added)), renumbered.length > 0 && folded(`🔢 ${(0,base_text/* count */.U9)(renumbered.length, 'renumbered requirement')}`, list(renumbered)));
}

// EXTERNAL MODULE: ./src/model/test.ts
var test = __webpack_require__(4213);
;// CONCATENATED MODULE: ./src/render/markdown/mermaid.ts



const MAX_NODES = 24;
const MAX_EDGES = 48;
const MAX_LABEL_LENGTH = 50;
function escapeMermaid(text) {
    return text
        .replace(/[\s\x00-\x1f]+/g, ' ')
        .replace(/[^\p{L}\p{N} ._-]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[\d-]/gu, (character) => `#${character.codePointAt(0)};`);
}
function failureGraph(failed, { verdicts }) {
    const names = new Map();
    for (const { id } of failed) {
        const chain = boxesDownFrom(id, verdicts).filter((box) => !names.has(box));
        if (names.size + chain.length <= MAX_NODES)
            for (const box of chain)
                names.set(box, `n${names.size}`);
    }
    if (names.size === 0)
        return false;
    const edges = [];
    let isCut = failed.some(({ id }) => !names.has(id));
    for (const [box, name] of names) {
        for (const lower of typeof box === 'string' ? failingBeneath(box, verdicts) : []) {
            if (!names.has(lower) && names.size < MAX_NODES)
                names.set(lower, `n${names.size}`);
            if (names.has(lower) && edges.length < MAX_EDGES)
                edges.push(`  ${name} --> ${names.get(lower)}`);
            else
                isCut = true;
        }
    }
    const label = (text) => `"${escapeMermaid((0,base_text/* shorten */.ml)(text, MAX_LABEL_LENGTH))}"`;
    const declarations = [...names].map(([box, name]) => typeof box === 'string' ? `  ${name}[${label(box)}]:::item` : `  ${name}([${label(box.name)}]):::test`);
    const styles = [
        '  classDef test fill:#cf222e,stroke:#cf222e,color:#fff',
        '  classDef item fill:#ffebe9,stroke:#cf222e,color:#1f2328',
    ];
    return blocks(codeBlock(['flowchart LR', ...declarations, ...edges, ...styles].join('\n'), 'mermaid'), isCut && '_The graph shows only some of the failed chains._');
}
function boxesDownFrom(id, verdicts) {
    const boxes = [];
    for (let trail = verdicts.trailOf(id); trail && boxes.length <= MAX_NODES; trail = trail.next) {
        const { item } = trail.vertex;
        if (item.role !== 'test case')
            boxes.push(item.id);
        if (!trail.next && trail.run)
            boxes.push(trail.run.test);
    }
    return boxes;
}
function failingBeneath(id, verdicts) {
    const boxes = new Set();
    const levelsToFlatten = new Set([id]);
    for (const upper of levelsToFlatten) {
        for (const { run } of verdicts.runsOn(upper))
            if ((0,test/* statusOf */.c2)(run) === 'failed')
                boxes.add(run.test);
        for (const { item } of verdicts.itemsBeneath(upper)) {
            if (verdicts.verdictOf(item.id) !== 'failed')
                continue;
            if (item.role === 'test case')
                levelsToFlatten.add(item.id);
            else
                boxes.add(item.id);
        }
    }
    return [...boxes];
}

// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/render/deviation-words.ts
var deviation_words = __webpack_require__(4491);
;// CONCATENATED MODULE: ./src/render/markdown/pending-sections.ts






const MAX_LINE_LENGTH = 700;
const MAX_ROWS = 20;
function listOf(lines, what, { rows }) {
    const shown = lines.slice(0, Math.min(rows, MAX_ROWS));
    return blocks(shown.map((line) => `- ${line}`).join('\n'), leftOut(lines.length, shown.length, what));
}
function asText(line) {
    return escapeMarkdown((0,base_text/* shorten */.ml)(line, MAX_LINE_LENGTH));
}
function ruleChangeNotice({ changes }, detail) {
    const lines = changes ? (0,rule_changes/* ruleChangeLines */.m)(changes).map(asText) : [];
    const notice = blocks('[!IMPORTANT]\n**What this change does to the rules**', listOf(lines, 'changes', detail));
    return lines.length > 0 && notice.replace(/^/gm, '> ');
}
function waitingSection({ trace }, detail) {
    const lines = (trace?.waiting ?? []).map(({ id, why }) => {
        const [name, command] = [id, (0,wording/* confirmCommand */.qw)([id])].map((text) => codeSpan((0,base_text/* shorten */.ml)(text, MAX_LINE_LENGTH)));
        return `⏳ <b>${name}</b> ${asText((0,base_text/* capitalized */.l2)(why))}. Check its tests, and run ${command}.`;
    });
    return lines.length > 0 && blocks('### Waiting for confirmation', listOf(lines, 'items', detail));
}
function deviationSection({ deviations }, detail) {
    const expired = deviations.all.filter(({ isExpired }) => isExpired);
    const lines = [
        ...expired.map((deviation) => `**Has ended, and covers nothing:** ${asText((0,deviation_words/* describeDeviation */.dX)(deviation))}`),
        ...deviations.inUse.map(deviation_words/* describeDeviation */.dX).map(asText),
    ];
    return lines.length > 0 && blocks('### Deviations', listOf(lines, 'deviations', detail));
}

// EXTERNAL MODULE: ./src/results/counts.ts
var counts = __webpack_require__(9244);
;// CONCATENATED MODULE: ./src/render/markdown/test-sections.ts








const test_sections_MAX_NAME_LENGTH = 200;
function tallyReports({ rst, reports }, workspace) {
    function tally(file, some, items) {
        const runs = some.flatMap((report) => report.runs);
        const seconds = runs.reduce((sum, { row }) => sum + row.seconds, 0);
        return { ...(0,counts/* countTests */.t)(runs), file: (0,paths/* relativePath */.iZ)(workspace, file), items, seconds };
    }
    const tallies = rst
        ? rst.documents.map((document) => tally(document.path, document.reports, document.items.length))
        : [...(0,collections/* groupBy */.$z)(reports, ({ input }) => input.path)].map(([file, some]) => tally(file, some));
    return tallies.sort((left, right) => Number(right.failed > 0) - Number(left.failed > 0));
}
function reportTable(rows, detail) {
    const hasItems = rows[0]?.items !== undefined;
    const header = ['Report', ...(hasItems ? ['Items'] : []), 'Passed', 'Failed', 'Skipped', 'Time'];
    const shown = rows
        .slice(0, detail.rows)
        .map((row) => [
        `${row.failed > 0 ? '❌' : row.passed > 0 ? '🟢' : '⚪'} ${codeSpan((0,base_text/* shorten */.ml)(row.file, test_sections_MAX_NAME_LENGTH))}`,
        ...(hasItems ? [String(row.items)] : []),
        String(row.passed),
        row.failed > 0 ? `**${row.failed}**` : '0',
        String(row.skipped),
        duration(row.seconds),
    ]);
    return blocks(shown.length > 0 && table(header, shown, 1), leftOut(rows.length, shown.length, 'reports'));
}
function failedTests(failures, detail) {
    const shown = failures.slice(0, detail.failures);
    return blocks(shown.map((failure) => describeFailure(failure, detail)).join('\n\n'), detail.traceLength === 0 && failures.length > 0 && '_Stack traces are left out to fit._', leftOut(failures.length, shown.length, 'failed tests'));
}
function flakyTests(flaky, detail) {
    const shown = flaky.slice(0, detail.rows).map((run) => `- ${identify(run)}`);
    const list = blocks(shown.join('\n'), leftOut(flaky.length, shown.length, 'flaky tests'));
    return flaky.length > 0 && folded(`🔁 ${(0,base_text/* count */.U9)(flaky.length, 'flaky test')}: passed after failing`, list);
}
function describeFailure(failure, { messageLength, traceLength }) {
    const message = (0,base_text/* shorten */.ml)((0,wording/* reasonLine */.$E)(failure.row), messageLength);
    const trace = traceLength > 0 ? (0,wording/* reasonText */.uV)(failure.row) : '';
    return blocks(`❌ ${identify(failure)}${message && `<br>${codeSpan(message)}`}`, trace !== '' && trace !== message && folded('Trace', codeBlock(withoutMiddle(trace, traceLength))));
}
function identify(run) {
    return `<b>${codeSpan((0,base_text/* shorten */.ml)((0,runs/* describeRun */.vZ)(run), test_sections_MAX_NAME_LENGTH))}</b>`;
}
function withoutMiddle(text, most) {
    if (text.length <= most)
        return text;
    return `${text.slice(0, most / 2)}\n[… ${text.length - most} characters left out …]\n${text.slice(-most / 2)}`;
}
function duration(seconds) {
    if (seconds < 0.9995)
        return `${Math.round(seconds * 1000)} ms`;
    if (seconds < 59.95)
        return `${seconds.toFixed(1)} s`;
    const whole = Math.round(seconds);
    const minutes = Math.floor(whole / 60);
    return minutes < 60 ? `${minutes} min ${whole % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

;// CONCATENATED MODULE: ./src/render/markdown/summary.ts
















const MAX_SUMMARY_BYTES = 1024 * 1024;
const MAX_NOTE_LENGTH = 600;
const MAX_PASTE_LENGTH = 4000;
function renderSummary(outcome, context, maxBytes = MAX_SUMMARY_BYTES) {
    const { trace, changes } = outcome;
    const { isOldRun, isOldRequirement } = (0,regressions/* oldFailures */.FK)(outcome);
    const [oldFailed, failed] = (0,collections/* partition */.jB)(trace ? (0,judge_trace/* failedFromTop */.H6)(trace) : [], ({ id }) => isOldRequirement(id));
    const rows = tallyReports(outcome, context.workspace);
    const [oldTests, failures] = (0,collections/* partition */.jB)((0,assessment/* failedRuns */.wI)(outcome), isOldRun);
    const flaky = (0,assessment/* flakyRuns */.oP)(outcome);
    const gaps = (0,findings/* gapGroups */.vm)(outcome);
    const errors = (0,findings/* besideGaps */.CB)((0,finding/* withoutRepeats */.jP)(outcome.causes), gaps.filter(({ isAccepted }) => !isAccepted));
    const warnings = (0,findings/* warningsBesideGaps */.TU)(outcome);
    return renderWithin(maxBytes, (detail) => {
        const brief = { ...detail, failures: Math.min(detail.rows, detail.failures) };
        const old = blocks(trace && failedRequirements(oldFailed, trace, context, brief), failedTests(oldTests, brief));
        const ofTests = failures.length > 0 &&
            blocks(changes ? '### Newly failed tests' : '### Failed tests', failedTests(failures, detail));
        const markdown = blocks(`## ${icon(outcome, context)} ${escapeMarkdown((0,base_text/* shorten */.ml)(context.title, 200))}`, context.caveat && `> [!WARNING]\n> ${escapeMarkdown(context.caveat)}`, changeLead(outcome), (0,headlines/* headlines */.Qi)(outcome)
            .map((line) => (changes ? line : `**${line}**`))
            .join('<br>'), ruleChangeNotice(outcome, detail), gapList(gaps.filter(({ isAccepted }) => !isAccepted), 'WARNING'), gapList(gaps.filter(({ isAccepted }) => isAccepted), 'NOTE'), context.links.map(({ text, url }) => `[${escapeMarkdown(text)}](${url})`).join(' · '), errors.length > 0 && `> [!CAUTION]\n${notes(errors, detail, 'errors').replace(/^/gm, '> ')}`, trace?.remark && escapeMarkdown((0,message/* spell */.lO)(trace.remark)), trace &&
            failed.length > 0 &&
            blocks(changes ? '### Newly failed requirements' : '### Failed requirements', failedRequirements(failed, trace, context, detail), !changes && detail.traceLength > 0 && failureGraph(failed, trace)), waitingSection(outcome, detail), deviationSection(outcome, detail), changes && changeSections(changes, trace, context, detail), changes && ofTests, old &&
            folded(`❌ Already failed before this change: ${[oldFailed.length > 0 && (0,base_text/* count */.U9)(oldFailed.length, 'requirement'), oldTests.length > 0 && (0,base_text/* count */.U9)(oldTests.length, 'test')].filter(Boolean).join(', ')}`, old), trace && openEnds(trace, context, detail), (trace ?? changes) && rows.length > 0 && '### Reports', reportTable(rows, detail), !changes && ofTests, flakyTests(flaky, detail), warnings.length > 0 && folded(`⚠️ ${(0,base_text/* count */.U9)(warnings.length, 'warning')}`, notes(warnings, detail, 'warnings')));
        return `${markdown}\n`;
    });
}
function icon(outcome, { caveat }) {
    return (0,assessment/* conclusionOf */.vu)(outcome) === 'failure' ? '❌' : (0,assessment/* isAllWell */.QF)(outcome) && !caveat ? '✅' : '⚠️';
}
function gapList(gaps, alert) {
    const lines = gaps.map(({ label, text }) => `> - **${label}:** ${escapeMarkdown(text)}`);
    return lines.length > 0 && [`> [!${alert}]`, ...lines].join('\n');
}
function note(finding) {
    const { toPaste } = finding;
    return blocks(`- ${escapeMarkdown((0,base_text/* shorten */.ml)((0,findings/* describeFinding */.jb)(finding), MAX_NOTE_LENGTH))}`, toPaste && codeBlock((0,base_text/* shorten */.ml)(toPaste, MAX_PASTE_LENGTH)).replace(/^/gm, '  '));
}
function notes(findings, { rows }, what) {
    const shown = findings.slice(0, rows).map(note);
    return blocks(shown.join('\n'), leftOut(findings.length, shown.length, what));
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
