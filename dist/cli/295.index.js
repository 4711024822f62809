export const id = 295;
export const ids = [295];
export const modules = {

/***/ 7088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ VERDICTS),
/* harmony export */   r: () => (/* binding */ VERDICT_FIELD)
/* harmony export */ });
const VERDICTS = ['failed', 'incomplete', 'untested', 'verified'];
const VERDICT_FIELD = 'verdict';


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

/***/ 6295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderSummary: () => (/* binding */ renderSummary)
});

// UNUSED EXPORTS: MAX_SUMMARY_BYTES

// EXTERNAL MODULE: ./src/assessment/assessment.ts
var assessment = __webpack_require__(7574);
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
// EXTERNAL MODULE: ./src/render/stories.ts + 1 modules
var stories = __webpack_require__(9760);
// EXTERNAL MODULE: ./src/assessment/by-cause.ts + 1 modules
var by_cause = __webpack_require__(2739);
// EXTERNAL MODULE: ./src/compare/changes.ts + 3 modules
var compare_changes = __webpack_require__(7320);
// EXTERNAL MODULE: ./src/model/runs.ts
var model_runs = __webpack_require__(923);
// EXTERNAL MODULE: ./src/render/change-headline.ts
var change_headline = __webpack_require__(3299);
// EXTERNAL MODULE: ./src/render/shown-runs.ts + 2 modules
var shown_runs = __webpack_require__(5530);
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
        const markdown = render({ ...step, failures: most, maxBytes });
        if (fits(markdown))
            return markdown;
    }
    let best = render({ ...BAREST, rows: 0, failures: 0, maxBytes });
    for (let low = 0, high = most; low <= high;) {
        const failures = Math.floor((low + high) / 2);
        const markdown = render({ ...BAREST, failures, maxBytes });
        if (fits(markdown))
            [best, low] = [markdown, failures + 1];
        else
            high = failures - 1;
    }
    return best;
}
function describeEach(rows, { maxBytes }, describe) {
    const texts = [];
    let length = 0;
    for (const row of rows) {
        const text = describe(row);
        texts.push(text);
        length += text.length;
        if (length > maxBytes)
            break;
    }
    return texts;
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
// EXTERNAL MODULE: ./src/render/progress.ts
var render_progress = __webpack_require__(757);
// EXTERNAL MODULE: ./src/render/long-lists.ts
var long_lists = __webpack_require__(5840);
;// CONCATENATED MODULE: ./src/render/markdown/story-sections.ts





const MAX_NAME_LENGTH = 200;
const MAX_NOTE_LENGTH = 1000;
const MAX_OPEN_STORIES = 5;
const MAX_OPEN_ITEMS = 12;
function storyList({ icon, noun, stories }, context, detail, most = detail.rows) {
    const shown = describeEach(stories.slice(0, most), detail, (story) => describeStory(icon, story(), context, detail));
    const rest = shown.slice(MAX_OPEN_STORIES);
    return blocks(...shown.slice(0, MAX_OPEN_STORIES), rest.length > 0 && folded(`${icon} ${(0,base_text/* count */.U9)(rest.length, `more ${noun}`)}`, rest.join('\n\n')), leftOut(stories.length, shown.length, `${noun}s`));
}
function describeStory(icon, story, context, detail) {
    const { words, place, notes, testsToRevisit: tests, command, reach, stackTrace = '' } = story;
    const messages = story.messages.map((message) => (0,base_text/* shorten */.ml)(message, detail.messageLength));
    const { first = [], rest = [] } = reach ? (0,long_lists/* splitSteps */.Ms)(reach.steps, MAX_OPEN_ITEMS) : {};
    const asil = story.asil ? `· <b>${story.asil}</b>` : '';
    const hasRoom = detail.traceLength > 0;
    const more = reach?.hasMore ? ' and more' : rest.length > 0 ? ` and ${rest.flat().length} more` : '';
    const lines = [
        [icon, `<b>${story_sections_name(story.name)}</b>`, prose(words), !reach && asil, place && `· ${story_sections_location(place, context)}`]
            .filter(Boolean)
            .join(' '),
        ...messages.map(codeSpan),
        notes.map(prose).join(' '),
        tests && `Look again at ${tests.names.map(story_sections_name).join(', ')}${tests.hasMore ? ' and more' : ''}.`,
        command && `Check its tests, and run ${codeSpan((0,base_text/* shorten */.ml)(command, MAX_NOTE_LENGTH))}.`,
        reach && `${reach.verb} ${chain(first, reach.notes)}${more}${asil && ` ${asil}`}`,
    ];
    const saysMore = stackTrace !== '' && stackTrace !== messages.join('\n\n');
    return blocks(lines.filter(Boolean).join('<br>'), hasRoom && rest.length > 0 && folded('The other items', chain(rest, reach?.notes)), hasRoom && saysMore && folded('Trace', codeBlock(withoutMiddle(stackTrace, detail.traceLength))));
}
function story_sections_name(text) {
    return codeSpan((0,base_text/* shorten */.ml)(text, MAX_NAME_LENGTH));
}
function prose(text) {
    return escapeMarkdown((0,base_text/* shorten */.ml)(text, MAX_NOTE_LENGTH));
}
function chain(steps, notes) {
    const named = (id) => (notes?.has(id) ? `${story_sections_name(id)} (${notes.get(id)})` : story_sections_name(id));
    return steps.map((step) => step.map(named).join(', ')).join(' → ');
}
function story_sections_location({ text, place }, { urlOf }) {
    const shown = escapeMarkdown((0,base_text/* shorten */.ml)(text, MAX_NAME_LENGTH));
    const url = place && urlOf?.(place);
    return url && (0,paths/* statIfAny */.k)(place.file) ? `[${shown}](${url})` : shown;
}
function withoutMiddle(text, most) {
    if (text.length <= most)
        return text;
    return `${text.slice(0, most / 2)}\n[… ${text.length - most} characters left out …]\n${text.slice(-most / 2)}`;
}

;// CONCATENATED MODULE: ./src/render/markdown/requirement-sections.ts








const MAX_ID_LENGTH = 200;
const MAX_PROBLEM_LENGTH = 500;
function requirementFolds(trace, told, context, detail) {
    function list(rows, noun, describe) {
        const shown = describeEach(rows.slice(0, detail.rows), detail, (row) => `- ${describe(row)}`);
        return blocks(shown.join('\n'), leftOut(rows.length, shown.length, `${noun}s`));
    }
    const items = (icon, noun, some, causes) => some.length > 0 &&
        folded(`${icon} ${(0,base_text/* count */.U9)(some.length, noun)}`, blocks(causes, list(some, noun, (item) => identifyItem(item, context))));
    const problems = list((0,findings/* problemsForPeople */.VB)(trace), 'trace problem', (problem) => `${placeOf(problem.place, context)} · ${problem.kind}: ${escapeMarkdown((0,base_text/* shorten */.ml)((0,findings/* describeFinding */.jb)(problem), MAX_PROBLEM_LENGTH))}`);
    return blocks(items('❌', 'failed requirement', (0,judge_trace/* failedFromTop */.H6)(trace)), items('🟡', 'incomplete requirement', (0,judge_trace/* withVerdict */.m3)(trace, 'incomplete'), storyList({ icon: '🟡', noun: 'cause', stories: told.incomplete }, context, detail)), items('⚪', 'untested requirement', (0,judge_trace/* withVerdict */.m3)(trace, 'untested')), items('➖', 'withdrawn item', trace.withdrawn), problems && folded(`⚠️ ${(0,base_text/* count */.U9)(trace.problems.length, 'trace problem')}`, problems));
}
function progressFold(trace) {
    const [levels, asils] = [(0,render_progress/* progressByLevel */.LS)(trace), (0,render_progress/* progressByAsil */.AW)(trace)];
    return ({ rows }) => {
        const lines = [...levels.slice(0, rows), ...asils].map((progress) => `- ${escapeMarkdown((0,base_text/* shorten */.ml)(progress.name, MAX_ID_LENGTH))} ${(0,render_progress/* describeProgress */.vk)(progress)}`);
        const body = blocks(lines.join('\n'), leftOut(levels.length, rows, 'levels'));
        return levels.length > 0 && folded(`📊 Verdicts by level${asils.length > 0 ? ' and by ASIL' : ''}`, body);
    };
}
function identifyItem({ id, caption, asil, place }, context) {
    const name = [`<b>${codeSpan((0,base_text/* shorten */.ml)(id, MAX_ID_LENGTH))}</b>`, escapeMarkdown((0,base_text/* shorten */.ml)(caption, MAX_ID_LENGTH))]
        .join(' ')
        .trimEnd();
    const level = asil && `<b>${escapeMarkdown((0,base_text/* shorten */.ml)(`ASIL ${asil.replace(/ASIL[_ ]/g, '')}`.replace('ASIL QM', 'QM'), 40))}</b>`;
    return [name, level, placeOf(place, context)].filter(Boolean).join(' · ');
}
function placeOf(place, context) {
    return story_sections_location({ text: (0,paths/* describePlace */.df)(place, context.workspace), place }, context);
}

;// CONCATENATED MODULE: ./src/render/markdown/change-sections.ts










const change_sections_MAX_NAME_LENGTH = 200;
const MAX_OPEN_ROWS = 5;
function lead({ changes, noBaseline }, { failures }) {
    if (!changes) {
        const headline = (0,change_headline/* failureHeadline */.Ni)(failures);
        return [headline && `**${headline}**`, noBaseline && escapeMarkdown((0,change_headline/* describeNoBaseline */.gJ)(noBaseline))]
            .filter(Boolean)
            .join(' ');
    }
    const [first, ...rest] = (0,change_headline/* changeHeadline */.hk)(changes, failures).split('\n');
    const { label, url } = changes.base;
    const base = url ? `[${escapeMarkdown(label)}](${url})` : codeSpan(label);
    return [`**${first}**`, ...rest, `Compared with ${base}.`].join(' ');
}
function changeSections(changes, trace, told, context, detail) {
    const of = (0,compare_changes/* classifyChanges */.Wu)(changes);
    const items = new Map([...(trace?.requirements ?? []), ...(trace?.withdrawn ?? [])].map((item) => [item.id, item]));
    const name = (text) => codeSpan((0,base_text/* shorten */.ml)(text, change_sections_MAX_NAME_LENGTH));
    const ofRequirements = (icon, all, say) => all.map((change) => () => {
        const item = items.get(change.id);
        return `- ${icon} ${item ? identifyItem(item, context) : `<b>${name(change.id)}</b>`}<br>${say(change)}`;
    });
    const ofTests = (icon, all, words) => all.map((runs) => () => `- ${icon} ${name((0,model_runs/* describeRuns */._N)(runs))} ${words}`);
    const stories = (icon, noun, some) => storyList({ icon, noun, stories: some }, context, detail);
    function list(rows, open = MAX_OPEN_ROWS) {
        const shown = rows.slice(0, detail.rows).map((row) => row());
        const rest = shown.slice(open);
        return blocks(shown.slice(0, open).join('\n'), rest.length > 0 && folded((0,base_text/* count */.U9)(rest.length, 'more change'), rest.join('\n')), leftOut(rows.length, shown.length, 'changes'));
    }
    const section = (heading, ...parts) => blocks(...parts) && blocks(`### ${heading}`, ...parts);
    const unread = told.unread.map((id) => () => `- 🟡 <b>${name(id)}</b> is no longer defined correctly.`);
    const removed = [
        ...ofRequirements('➖', of.removed, ({ id, from }) => `Was ${from}, is now ${items.has(id) ? 'withdrawn' : 'gone'}.`),
        ...ofTests('➖', told.removedTests, 'is gone'),
        ...told.skippedTests.map((runs) => () => `- ⏭️ ${name((0,model_runs/* describeRuns */._N)(runs))} is now skipped ${codeSpan((0,shown_runs/* reasonOfSkip */.Bv)(runs))}`.trimEnd()),
    ];
    const fixed = [
        ...ofTests('🟢', (0,by_cause/* runsByTest */.EQ)(changes.tests.fixed), 'passes again'),
        ...ofRequirements('🟢', [...of.fixed, ...of.verified], ({ from, to }) => `Was ${from}, is now ${to}.`),
    ];
    const added = [
        ...ofRequirements('🆕', of.added.filter(({ to }) => to !== 'untested'), ({ to }) => `New, and ${to}.`),
        ...ofTests('🆕', (0,by_cause/* runsByTest */.EQ)(changes.tests.added), 'is new'),
    ];
    const renumbered = [...changes.renumbered].map(([from, to]) => () => `- ${name(from)} is now ${name(to)}.`);
    return blocks(section('No longer verified', stories('🟡', 'cause', told.unverifying), list(unread)), section('A failed test was deleted or unlinked', stories('✂️', 'test', told.droppedFailures)), section('Deleted or unlinked tests', stories('✂️', 'test', told.lostTests)), section('Reworded', stories('✏️', 'item', told.reworded)), section('New, and without a test', stories('⚪', 'requirement', told.newUntested)), section('Still not verified', stories('🟡', 'cause', told.remaining)), section('Removed or skipped', list(removed)), section('Fixed', list(fixed)), added.length > 0 && folded(`🆕 ${(0,base_text/* count */.U9)(added.length, 'addition')}`, list(added, Infinity)), renumbered.length > 0 &&
        folded(`🔢 ${(0,base_text/* count */.U9)(renumbered.length, 'renumbered requirement')}`, list(renumbered, Infinity)));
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

// EXTERNAL MODULE: ./src/render/deviation-words.ts
var deviation_words = __webpack_require__(4491);
// EXTERNAL MODULE: ./src/render/rule-changes.ts
var rule_changes = __webpack_require__(7379);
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
function flakyTests(flaky, detail) {
    const shown = flaky
        .slice(0, detail.rows)
        .map((run) => `- <b>${codeSpan((0,base_text/* shorten */.ml)((0,model_runs/* describeRun */.vZ)(run), test_sections_MAX_NAME_LENGTH))}</b>`);
    const list = blocks(shown.join('\n'), leftOut(flaky.length, shown.length, 'flaky tests'));
    return flaky.length > 0 && folded(`🔁 ${(0,base_text/* count */.U9)(flaky.length, 'flaky test')}: passed after failing`, list);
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
const summary_MAX_NOTE_LENGTH = 600;
const MAX_PASTE_LENGTH = 4000;
function renderSummary(outcome, context, maxBytes = MAX_SUMMARY_BYTES) {
    const { trace, changes } = outcome;
    const told = (0,stories/* storiesOf */.T)(outcome, context.workspace);
    const rows = tallyReports(outcome, context.workspace);
    const flaky = (0,assessment/* flakyRuns */.oP)(outcome);
    const [acceptedGaps, gaps] = (0,collections/* partition */.jB)((0,findings/* gapGroups */.vm)(outcome), ({ isAccepted }) => isAccepted);
    const errors = (0,findings/* besideGaps */.CB)((0,finding/* withoutRepeats */.jP)(outcome.causes), gaps);
    const warnings = (0,findings/* warningsBesideGaps */.TU)(outcome);
    const progress = trace && progressFold(trace);
    const leadingLines = lead(outcome, told);
    const isEmphasised = !changes && told.failures.broken.length === 0;
    const isPlain = !trace && !changes;
    return renderWithin(maxBytes, (detail) => {
        const failures = failureSection(outcome, told, context, detail);
        const waiting = storyList({ icon: '⏳', noun: 'item', stories: told.waiting }, context, detail);
        const markdown = blocks(`## ${icon(outcome, context)} ${escapeMarkdown((0,base_text/* shorten */.ml)(context.title, 200))}`, context.caveat && `> [!WARNING]\n> ${escapeMarkdown(context.caveat)}`, leadingLines, (0,headlines/* headlines */.Qi)(outcome)
            .map((line) => (isEmphasised ? `**${line}**` : line))
            .join('<br>'), ruleChangeNotice(outcome, detail), gapList(gaps, 'WARNING'), gapList(acceptedGaps, 'NOTE'), !isPlain && failures, errors.length > 0 && `> [!CAUTION]\n${notes(errors, detail, 'errors').replace(/^/gm, '> ')}`, waiting && blocks('### Waiting for confirmation', waiting), changes && changeSections(changes, trace, told, context, detail), deviationSection(outcome, detail), context.links.map(({ text, url }) => `[${escapeMarkdown(text)}](${url})`).join(' · '), trace?.remark && escapeMarkdown((0,message/* spell */.lO)(trace.remark)), trace && !changes && !context.isComment && detail.traceLength > 0 && failureGraph((0,judge_trace/* failedFromTop */.H6)(trace), trace), oldFailureFold(told, context, detail), trace && requirementFolds(trace, told, context, detail), progress?.(detail), rows.length > 0 &&
            (context.isComment
                ? folded(`📄 ${(0,base_text/* count */.U9)(rows.length, 'report')}`, reportTable(rows, detail))
                : blocks(!isPlain && '### Reports', reportTable(rows, detail))), isPlain && failures, flakyTests(flaky, detail), warnings.length > 0 && folded(`⚠️ ${(0,base_text/* count */.U9)(warnings.length, 'warning')}`, notes(warnings, detail, 'warnings')));
        return `${markdown}\n`;
    });
}
function failureSection({ trace, changes }, told, context, detail) {
    const isLedIn = trace !== undefined && told.failures.broken.length > 0;
    return (told.failed.length > 0 &&
        blocks(!isLedIn && (changes ? '### Newly failed tests' : '### Failed tests'), storyList({ icon: '❌', noun: 'failed test', stories: told.failed }, context, detail, detail.failures), detail.traceLength === 0 && '_Stack traces are left out to fit._'));
}
function oldFailureFold({ failedBefore: stories }, context, detail) {
    const most = Math.min(detail.rows, detail.failures);
    return (stories.length > 0 &&
        folded(`❌ Already failed before this change: ${(0,base_text/* count */.U9)(stories.length, 'test')}`, storyList({ icon: '❌', noun: 'failed test', stories }, context, detail, most)));
}
function icon(outcome, { caveat }) {
    return (0,assessment/* conclusionOf */.vu)(outcome) === 'failure' ? '❌' : (0,assessment/* isAllWell */.QF)(outcome) && !caveat ? '✅' : '⚠️';
}
function gapList(gaps, alert) {
    const lines = gaps.map(({ label, text }) => `> - **${label}:** ${escapeMarkdown(text)}`);
    return lines.length > 0 && [`> [!${alert}]`, ...lines].join('\n');
}
function note(finding) {
    const { gist, toPaste } = finding;
    const text = escapeMarkdown((0,base_text/* shorten */.ml)(gist ? (0,message/* spell */.lO)(finding.cure ?? '') : (0,findings/* describeFinding */.jb)(finding), summary_MAX_NOTE_LENGTH));
    const paste = toPaste && codeBlock((0,base_text/* shorten */.ml)(toPaste, MAX_PASTE_LENGTH));
    return gist
        ? `${folded(`${gist} Open this to see how to accept it.`, blocks(text, paste))}\n`
        : blocks(`- ${text}`, paste && paste.replace(/^/gm, '  '));
}
function notes(findings, { rows }, what) {
    const shown = findings.slice(0, rows).map(note);
    return blocks(shown.join('\n'), leftOut(findings.length, shown.length, what));
}


/***/ }),

/***/ 757:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AW: () => (/* binding */ progressByAsil),
/* harmony export */   LS: () => (/* binding */ progressByLevel),
/* harmony export */   vk: () => (/* binding */ describeProgress)
/* harmony export */ });
/* unused harmony export levelOf */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);
/* harmony import */ var _base_steps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5482);
/* harmony import */ var _model_asil_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3004);
/* harmony import */ var _model_verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7088);
/* harmony import */ var _python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8430);





const START_OF_ID = /^\p{L}+(?:\d+(?=[-_]))?/u;
function levelOf(id, { details }) {
    return details.typeOf(id) ?? START_OF_ID.exec(id)?.[0] ?? 'Other';
}
function progressByLevel(trace) {
    const byLevel = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(trace.requirements, ({ id }) => levelOf(id, trace));
    const beneath = levelsBeneath(trace);
    const linked = new Set((0,_python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__/* .naturalSort */ .I)([...beneath.keys(), ...[...beneath.values()].flat()]));
    const ordered = (0,_base_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .inSteps */ .F)(linked, (level) => beneath.get(level) ?? [], (level) => byLevel.has(level)).flat();
    const others = (0,_python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__/* .naturalSort */ .I)(byLevel.keys()).filter((level) => !linked.has(level));
    return [...ordered, ...others].map((name) => ({ name, requirements: byLevel.get(name) ?? [] }));
}
function levelsBeneath(trace) {
    const { verdicts } = trace;
    const links = verdicts.items
        .filter(({ role }) => role !== 'test case' && role !== 'report')
        .flatMap(({ id }) => verdicts.idsAbove(id).map((upper) => [levelOf(upper, trace), levelOf(id, trace)]));
    const byPair = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(links, (pair) => pair.join(' '));
    const beneath = new Map();
    for (const same of byPair.values()) {
        const [upper = '', lower = ''] = same[0] ?? [];
        if (same.length > (byPair.get(`${lower} ${upper}`)?.length ?? 0))
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .append */ .BC)(beneath, upper, lower);
    }
    return beneath;
}
function progressByAsil({ requirements }) {
    const byRank = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(requirements, ({ asil }) => (0,_model_asil_js__WEBPACK_IMPORTED_MODULE_3__/* .asilRank */ .i)(asil))].sort(([left], [right]) => right - left);
    if (byRank.every(([rank]) => rank < 0))
        return [];
    return byRank.map(([rank, some]) => ({ name: (0,_model_asil_js__WEBPACK_IMPORTED_MODULE_3__/* .asilName */ .f)(rank) ?? 'No ASIL', requirements: some }));
}
function describeProgress({ requirements }) {
    const byVerdict = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(requirements, ({ verdict }) => verdict);
    const open = _model_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .VERDICTS */ .b.flatMap((verdict) => verdict !== 'verified' && byVerdict.has(verdict) ? `${byVerdict.get(verdict)?.length} ${verdict}` : []);
    const verified = `${byVerdict.get('verified')?.length ?? 0} out of ${requirements.length} verified`;
    return open.length > 0 ? `${verified} (${open.join(', ')})` : verified;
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
