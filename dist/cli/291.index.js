export const id = 291;
export const ids = [291];
export const modules = {

/***/ 291:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderSummary: () => (/* binding */ renderSummary)
});

// UNUSED EXPORTS: MAX_SUMMARY_BYTES

// EXTERNAL MODULE: ./src/assess/assessment.ts
var assessment = __webpack_require__(7354);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/core/judge/trace.ts
var judge_trace = __webpack_require__(5550);
// EXTERNAL MODULE: ./src/model/notice.ts
var notice = __webpack_require__(6893);
// EXTERNAL MODULE: ./src/write/change-words.ts
var change_words = __webpack_require__(4971);
// EXTERNAL MODULE: ./src/write/deviation-words.ts
var deviation_words = __webpack_require__(4988);
// EXTERNAL MODULE: ./src/write/findings.ts
var findings = __webpack_require__(805);
// EXTERNAL MODULE: ./src/write/headlines.ts
var headlines = __webpack_require__(402);
// EXTERNAL MODULE: ./src/write/stories.ts
var stories = __webpack_require__(1098);
// EXTERNAL MODULE: ./src/write/tone.ts
var tone = __webpack_require__(8087);
// EXTERNAL MODULE: ./src/write/words/model-words.ts
var model_words = __webpack_require__(2292);
// EXTERNAL MODULE: ./src/core/compare/changes.ts + 3 modules
var compare_changes = __webpack_require__(693);
// EXTERNAL MODULE: ./src/model/run.ts
var model_run = __webpack_require__(6092);
// EXTERNAL MODULE: ./src/write/by-cause.ts
var by_cause = __webpack_require__(6516);
// EXTERNAL MODULE: ./src/write/shown-runs.ts + 1 modules
var shown_runs = __webpack_require__(9742);
;// CONCATENATED MODULE: ./src/write/markdown/markdown-syntax.ts

const WORD_JOINER = '\u2060';
const MAX_NAME_LENGTH = 200;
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
function shortProse(text, most = MAX_NAME_LENGTH) {
    return escapeMarkdown((0,base_text/* shorten */.ml)(text, most));
}
function shortName(text) {
    return codeSpan((0,base_text/* shorten */.ml)(text, MAX_NAME_LENGTH));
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
function foldOf(start, amount, noun, markdown) {
    return amount > 0 && folded(`${start} ${(0,base_text/* count */.U9)(amount, noun)}`, markdown);
}
function section(heading, ...parts) {
    const content = blocks(...parts);
    return content && `### ${heading}\n\n${content}`;
}
function markdown_syntax_alert(kind, markdown) {
    return markdown && `[!${kind}]\n${markdown}`.replace(/^/gm, '> ');
}
function blocks(...parts) {
    return parts.filter(Boolean).join('\n\n');
}
function backticksLongerThanIn(text, least) {
    const runs = text.match(/`+/g) ?? [];
    return '`'.repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), least));
}

;// CONCATENATED MODULE: ./src/write/markdown/detail.ts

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
function cutList(rows, what, view, describe) {
    const shown = describeEach(rows.slice(0, view.rows), view, describe);
    return blocks(shown.join('\n'), leftOut(rows.length, shown.length, what));
}
function leftOut(total, shown, what) {
    return total > shown && `_${total - shown} of ${total} ${what} are left out to fit._`;
}

// EXTERNAL MODULE: ./src/write/progress.ts
var write_progress = __webpack_require__(2736);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(5514);
// EXTERNAL MODULE: ./src/write/impact.ts
var impact = __webpack_require__(4682);
;// CONCATENATED MODULE: ./src/write/markdown/story-sections.ts





const MAX_NOTE_LENGTH = 1000;
const MAX_OPEN_STORIES = 5;
const MAX_OPEN_ITEMS = 12;
function storyList(icon, noun, stories, view, most = view.rows) {
    const shown = describeEach(stories.slice(0, most), view, (story) => describeStory(icon, story(), view));
    const rest = shown.slice(MAX_OPEN_STORIES);
    return blocks(...shown.slice(0, MAX_OPEN_STORIES), foldOf(icon, rest.length, `more ${noun}`, rest.join('\n\n')), leftOut(stories.length, shown.length, `${noun}s`));
}
function describeStory(icon, story, view) {
    const { words = '', place, notes = [], testsToRevisit: tests, command, reach, stackTrace = '' } = story;
    const messages = (story.messages ?? []).map((message) => (0,base_text/* shorten */.ml)(message, view.messageLength));
    const { first, rest } = reach ? (0,impact/* describeImpact */.a)(reach, MAX_OPEN_ITEMS, '→', shortName) : {};
    const asil = story.asil ? `· <b>${story.asil}</b>` : '';
    const hasRoom = view.traceLength > 0;
    const lines = [
        [icon, `<b>${shortName(story.name)}</b>`, prose(words), !reach && asil, place && `· ${story_sections_location(place, view)}`]
            .filter(Boolean)
            .join(' '),
        ...messages.map(codeSpan),
        notes.map(prose).join(' '),
        ...(hasRoom ? (story.difference ?? []) : []).map(describeSide),
        tests && `Look again at ${tests.names.map(shortName).join(', ')}${tests.hasMore ? ' and more' : ''}.`,
        command && `Check its tests, and run ${codeSpan((0,base_text/* shorten */.ml)(command, MAX_NOTE_LENGTH))}.`,
        reach && `${reach.verb} ${first}${asil && ` ${asil}`}`,
    ];
    const saysMore = stackTrace !== '' && stackTrace !== messages.join('\n\n');
    return blocks(lines.filter(Boolean).join('<br>'), hasRoom && rest && folded('The other items', rest()), hasRoom && saysMore && folded('Trace', codeBlock(withoutMiddle(stackTrace, view.traceLength))));
}
function describeSide({ label, isOld, pieces }) {
    const tag = isOld ? 'del' : 'ins';
    return `${label}: ${pieces.map(({ text, isChanged }) => (isChanged ? `<${tag}>${prose(text)}</${tag}>` : prose(text))).join(' ')}`;
}
function prose(text) {
    return shortProse(text, MAX_NOTE_LENGTH);
}
function story_sections_location({ text, place }, { urlOf }) {
    const shown = shortProse(text);
    const url = place && urlOf?.(place);
    return url && (0,paths/* statIfAny */.k)(place.file) ? `[${shown}](${url})` : shown;
}
function withoutMiddle(text, most) {
    if (text.length <= most)
        return text;
    return `${text.slice(0, most / 2)}\n[… ${text.length - most} characters left out …]\n${text.slice(-most / 2)}`;
}

;// CONCATENATED MODULE: ./src/write/markdown/requirement-sections.ts







const MAX_PROBLEM_LENGTH = 500;
function requirementFolds(trace, told, view) {
    function items(icon, noun, some, causes) {
        const list = cutList(some, `${noun}s`, view, (item) => `- ${identifyItem(item, view)}`);
        return foldOf(icon, some.length, noun, blocks(causes, list));
    }
    const causes = storyList('🟡', 'cause', told.incomplete, view);
    const problems = cutList((0,findings/* problemsForPeople */.VB)(trace), 'trace problems', view, (problem) => {
        const text = shortProse((0,findings/* describeFinding */.jb)(problem), MAX_PROBLEM_LENGTH);
        return `- ${story_sections_location((0,shown_runs/* shownPlace */.z7)(problem.place, view.workspace), view)} · ${problem.kind}: ${text}`;
    });
    return blocks(items('❌', 'failed requirement', (0,judge_trace/* failedFromTop */.H6)(trace)), items('🟡', 'incomplete requirement', (0,judge_trace/* withVerdict */.m3)(trace, 'incomplete'), causes), items('⚪', 'untested requirement', (0,judge_trace/* withVerdict */.m3)(trace, 'untested')), items('➖', 'withdrawn item', trace.withdrawn), problems && foldOf('⚠️', trace.problems.length, 'trace problem', problems));
}
function progressFold(trace) {
    const [levels, asils] = [(0,write_progress/* progressByLevel */.LS)(trace), (0,write_progress/* progressByAsil */.AW)(trace)];
    return ({ rows }) => {
        const lines = [...levels.slice(0, rows), ...asils].map((progress) => `- ${shortProse(progress.name)} ${(0,write_progress/* describeProgress */.vk)(progress)}`);
        const body = blocks(lines.join('\n'), leftOut(levels.length, rows, 'levels'));
        return levels.length > 0 && folded(`📊 Verdicts by level${asils.length > 0 ? ' and by ASIL' : ''}`, body);
    };
}
function identifyItem({ id, caption, asil, place }, view) {
    const name = `<b>${shortName(id)}</b> ${shortProse(caption)}`.trimEnd();
    const level = asil && `<b>${shortProse(`ASIL ${asil.replace(/ASIL[_ ]/g, '')}`.replace('ASIL QM', 'QM'), 40)}</b>`;
    return [name, level, story_sections_location((0,shown_runs/* shownPlace */.z7)(place, view.workspace), view)].filter(Boolean).join(' · ');
}

;// CONCATENATED MODULE: ./src/write/markdown/change-sections.ts










const MAX_OPEN_ROWS = 5;
function rowsOf(all, describe) {
    return all.map((subject) => () => `- ${describe(subject)}`);
}
function lead({ changes, noBaseline }, { failures }) {
    if (!changes) {
        const headline = (0,change_words/* failureHeadline */.Ni)(failures);
        const caveat = noBaseline && escapeMarkdown((0,change_words/* describeNoBaseline */.gJ)(noBaseline));
        return [headline && `**${headline}**`, caveat].filter(Boolean).join(' ');
    }
    const [first, ...rest] = (0,change_words/* changeHeadline */.hk)(changes, failures).split('\n');
    const { label, url } = changes.base;
    const base = url ? `[${escapeMarkdown(label)}](${url})` : codeSpan(label);
    return [`**${first}**`, ...rest, `Compared with ${base}.`].join(' ');
}
function changeSections(changes, trace, told, view) {
    const of = (0,compare_changes/* classifyChanges */.Wu)(changes);
    const items = new Map([...(trace?.requirements ?? []), ...(trace?.withdrawn ?? [])].map((item) => [item.id, item]));
    const ofRequirements = (icon, all, say) => rowsOf(all, (change) => {
        const item = items.get(change.id);
        return `${icon} ${item ? identifyItem(item, view) : `<b>${shortName(change.id)}</b>`}<br>${say(change)}`;
    });
    const ofTests = (icon, all, words) => rowsOf(all, (runs) => `${icon} ${shortName((0,model_run/* describeRuns */._N)(runs))} ${words}`);
    function list(rows, open = MAX_OPEN_ROWS) {
        const shown = rows.slice(0, view.rows).map((row) => row());
        const rest = shown.slice(open);
        return blocks(shown.slice(0, open).join('\n'), rest.length > 0 && folded((0,base_text/* count */.U9)(rest.length, 'more change'), rest.join('\n')), leftOut(rows.length, shown.length, 'changes'));
    }
    const unread = rowsOf(told.unread, (id) => `🟡 <b>${shortName(id)}</b> is no longer defined correctly.`);
    const fateOf = (id) => (items.has(id) ? 'withdrawn' : 'gone');
    const removed = [
        ...ofRequirements('➖', of.removed, ({ id, from }) => `Was ${from}, is now ${fateOf(id)}.`),
        ...ofTests('➖', told.removedTests, 'is gone'),
        ...rowsOf(told.skippedTests, (runs) => `⏭️ ${shortName((0,model_run/* describeRuns */._N)(runs))} is now skipped ${codeSpan((0,shown_runs/* reasonOfSkip */.Bv)(runs))}`.trimEnd()),
    ];
    const fixed = [
        ...ofTests('🟢', (0,by_cause/* runsByTest */.EQ)(changes.tests.fixed), 'passes again'),
        ...ofRequirements('🟢', [...of.fixed, ...of.verified], ({ from, to }) => `Was ${from}, is now ${to}.`),
    ];
    const newWithTests = of.added.filter(({ to }) => to !== 'untested');
    const added = [
        ...ofRequirements('🆕', newWithTests, ({ to }) => `New, and ${to}.`),
        ...ofTests('🆕', (0,by_cause/* runsByTest */.EQ)(changes.tests.added), 'is new'),
    ];
    const renumbered = rowsOf([...changes.renumbered], ([from, to]) => `${shortName(from)} is now ${shortName(to)}.`);
    return blocks(section('No longer verified', storyList('🟡', 'cause', told.unverifying, view), list(unread)), section('A failed test was deleted or unlinked', storyList('✂️', 'test', told.droppedFailures, view)), section('Deleted or unlinked tests', storyList('✂️', 'test', told.lostTests, view)), section('No longer run on a variant', storyList('✂️', 'test', told.lostVariants, view)), section('Tests whose code changed', storyList('✏️', 'test', told.changedTests, view)), section('Reworded', storyList('✏️', 'item', told.reworded, view)), section('New, and without a test', storyList('⚪', 'requirement', told.newUntested, view)), section('Still not verified', storyList('🟡', 'cause', told.remaining, view)), section('Removed or skipped', list(removed)), section('Fixed', list(fixed)), foldOf('🆕', added.length, 'addition', list(added, Infinity)), foldOf('🔢', renumbered.length, 'renumbered requirement', list(renumbered, Infinity)));
}

// EXTERNAL MODULE: ./src/model/set-aside.ts
var set_aside = __webpack_require__(7416);
;// CONCATENATED MODULE: ./src/write/markdown/mermaid.ts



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
            if ((0,set_aside/* statusOf */.c2)(run) === 'failed')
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

// EXTERNAL MODULE: ./src/read/reports/counts.ts
var counts = __webpack_require__(4722);
;// CONCATENATED MODULE: ./src/write/markdown/test-sections.ts







function reportRows({ rst, reports }, workspace) {
    function rowOf(file, some, ...items) {
        const runs = some.flatMap((report) => report.runs);
        const { passed, failed, skipped } = (0,counts/* countTests */.t)(runs);
        const icon = failed > 0 ? '❌' : passed > 0 ? '🟢' : '⚪';
        const amounts = [...items, passed, failed > 0 ? `**${failed}**` : 0, skipped].map(String);
        const time = duration(runs.reduce((sum, { row }) => sum + row.seconds, 0));
        return { hasFailure: failed > 0, cells: [`${icon} ${shortName((0,paths/* relativePath */.iZ)(workspace, file))}`, ...amounts, time] };
    }
    const rows = rst
        ? rst.documents.map((document) => rowOf(document.path, document.reports, document.items.length))
        : [...(0,collections/* groupBy */.$z)(reports, ({ input }) => input.path)].map(([file, some]) => rowOf(file, some));
    return rows.sort((left, right) => Number(right.hasFailure) - Number(left.hasFailure)).map(({ cells }) => cells);
}
function reportTable({ rst }, rows, view) {
    const header = ['Report', ...(rst ? ['Items'] : []), 'Passed', 'Failed', 'Skipped', 'Time'];
    const shown = rows.slice(0, view.rows);
    return blocks(shown.length > 0 && table(header, shown, 1), leftOut(rows.length, shown.length, 'reports'));
}
function flakyTests(flaky, view) {
    const list = cutList(flaky, 'flaky tests', view, (run) => `- <b>${shortName((0,model_run/* describeRun */.vZ)(run))}</b>`);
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

;// CONCATENATED MODULE: ./src/write/markdown/summary.ts




















const MAX_SUMMARY_BYTES = 1024 * 1024;
const summary_MAX_NOTE_LENGTH = 600;
const MAX_PASTE_LENGTH = 4000;
const MAX_LINE_LENGTH = 700;
const MAX_LINES = 20;
function renderSummary(outcome, context, maxBytes = MAX_SUMMARY_BYTES) {
    const { trace, changes } = outcome;
    const told = (0,stories/* storiesOf */.T)(outcome, context.workspace);
    const rows = reportRows(outcome, context.workspace);
    const flaky = (0,assessment/* flakyRuns */.oP)(outcome);
    const [acceptedGaps, gaps] = (0,collections/* partition */.jB)((0,findings/* gapGroups */.vm)(outcome), ({ isAccepted }) => isAccepted);
    const errors = (0,findings/* besideGaps */.CB)((0,notice/* withoutRepeats */.jP)(outcome.causes), gaps);
    const warnings = (0,findings/* warningsBesideGaps */.TU)(outcome);
    const progress = trace && progressFold(trace);
    const leadingLines = lead(outcome, told);
    const isEmphasised = !changes && told.failures.broken.length === 0;
    const facts = (0,headlines/* headlines */.Qi)(outcome).map((line) => (isEmphasised ? `**${line}**` : line));
    const icon = tone/* ICONS */.Ze[(0,tone/* toneOfOutcome */.yC)(outcome, context.caveat)];
    const isPlain = !trace && !changes;
    return renderWithin(maxBytes, (detail) => {
        const view = { ...context, ...detail };
        const failures = failureSection(outcome, told, view);
        const waiting = storyList('⏳', 'item', told.waiting, view);
        const table = reportTable(outcome, rows, view);
        const reports = isPlain ? table : section('Reports', table);
        const markdown = blocks(`## ${icon} ${shortProse(context.title)}`, context.caveat && markdown_syntax_alert('WARNING', escapeMarkdown(context.caveat)), leadingLines, facts.join('<br>'), ruleChangeNotice(outcome, view), markdown_syntax_alert('WARNING', gapList(gaps)), markdown_syntax_alert('NOTE', gapList(acceptedGaps)), !isPlain && failures, markdown_syntax_alert('CAUTION', cutList(errors, 'errors', view, note)), section('Waiting for confirmation', waiting), changes && changeSections(changes, trace, told, view), deviationSection(outcome, view), context.links.map(({ text, url }) => `[${escapeMarkdown(text)}](${url})`).join(' · '), trace && escapeMarkdown((0,model_words/* remarksOn */.r)(trace).join(' ')), trace && !changes && !context.isComment && view.traceLength > 0 && failureGraph((0,judge_trace/* failedFromTop */.H6)(trace), trace), oldFailureFold(told, view), trace && requirementFolds(trace, told, view), progress?.(view), context.isComment ? foldOf('📄', rows.length, 'report', table) : reports, isPlain && failures, flakyTests(flaky, view), foldOf('⚠️', warnings.length, 'warning', cutList(warnings, 'warnings', view, note)));
        return `${markdown}\n`;
    });
}
function failureSection({ trace, changes }, told, view) {
    if (told.failed.length === 0)
        return '';
    const isLedIn = trace !== undefined && told.failures.broken.length > 0;
    return blocks(!isLedIn && (changes ? '### Newly failed tests' : '### Failed tests'), storyList('❌', 'failed test', told.failed, view, view.failures), view.traceLength === 0 && '_Stack traces are left out to fit._');
}
function oldFailureFold({ failedBefore: stories }, view) {
    const most = Math.min(view.rows, view.failures);
    const list = storyList('❌', 'failed test', stories, view, most);
    return foldOf('❌ Already failed before this change:', stories.length, 'test', list);
}
function ruleChangeNotice({ changes }, view) {
    const lines = changes ? (0,change_words/* ruleChangeLines */.mp)(changes).map((line) => shortProse(line, MAX_LINE_LENGTH)) : [];
    const list = shortList(lines, 'changes', view);
    return list && markdown_syntax_alert('IMPORTANT', `**What this change does to the rules**\n\n${list}`);
}
function deviationSection({ deviations }, view) {
    const describe = (deviation) => shortProse((0,deviation_words/* describeDeviation */.dX)(deviation), MAX_LINE_LENGTH);
    const expired = deviations.all.filter(({ isExpired }) => isExpired);
    const ofExpired = expired.map((deviation) => `**Has ended, and covers nothing:** ${describe(deviation)}`);
    return section('Deviations', shortList([...ofExpired, ...deviations.inUse.map(describe)], 'deviations', view));
}
function shortList(lines, what, view) {
    return cutList(lines, what, { ...view, rows: Math.min(view.rows, MAX_LINES) }, (line) => `- ${line}`);
}
function gapList(gaps) {
    return gaps.map(({ label, text }) => `- **${label}:** ${escapeMarkdown(text)}`).join('\n');
}
function note(finding) {
    const { gist, toPaste } = finding;
    const text = shortProse(gist ? (0,message/* spell */.lO)(finding.cure ?? '') : (0,findings/* describeFinding */.jb)(finding), summary_MAX_NOTE_LENGTH);
    const paste = toPaste && codeBlock((0,base_text/* shorten */.ml)(toPaste, MAX_PASTE_LENGTH));
    return gist
        ? `${folded(`${gist} Open this to see how to accept it.`, blocks(text, paste))}\n`
        : blocks(`- ${text}`, paste && paste.replace(/^/gm, '  '));
}


/***/ }),

/***/ 2736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AW: () => (/* binding */ progressByAsil),
/* harmony export */   LS: () => (/* binding */ progressByLevel),
/* harmony export */   vk: () => (/* binding */ describeProgress)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4996);
/* harmony import */ var _base_steps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5482);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5414);
/* harmony import */ var _headlines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(402);





const START_OF_ID = /^\p{L}+(?:\d+(?=[-_]))?/u;
function levelOf(id, { details }) {
    return details.typeOf(id) ?? START_OF_ID.exec(id)?.[0] ?? 'Other';
}
function progressByLevel(trace) {
    const byLevel = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(trace.requirements, ({ id }) => levelOf(id, trace));
    const beneath = levelsBeneath(trace);
    const linked = new Set((0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_2__/* .naturalSort */ .I)([...beneath.keys(), ...[...beneath.values()].flat()]));
    const stepsFrom = (level) => beneath.get(level) ?? [];
    const ordered = (0,_base_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .inSteps */ .F)(linked, stepsFrom, (level) => byLevel.has(level)).flat();
    const others = (0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_2__/* .naturalSort */ .I)(byLevel.keys()).filter((level) => !linked.has(level));
    return [...ordered, ...others].map((name) => ({ name, requirements: byLevel.get(name) ?? [] }));
}
function levelsBeneath(trace) {
    const { verdicts } = trace;
    const links = verdicts.items
        .filter(({ role }) => role !== 'test case' && role !== 'report')
        .flatMap(({ id }) => verdicts.idsAbove(id).map((upper) => [levelOf(upper, trace), levelOf(id, trace)]));
    const byPair = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(links, (pair) => pair.join(' '));
    const beneath = new Map();
    for (const same of byPair.values()) {
        const [upper = '', lower = ''] = same[0] ?? [];
        if (same.length > (byPair.get(`${lower} ${upper}`)?.length ?? 0))
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(beneath, upper, lower);
    }
    return beneath;
}
function progressByAsil({ requirements }) {
    const byRank = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(requirements, ({ asil }) => (0,_model_item_js__WEBPACK_IMPORTED_MODULE_4__/* .asilRank */ .it)(asil))].sort(([left], [right]) => right - left);
    if (byRank.every(([rank]) => rank < 0))
        return [];
    return byRank.map(([rank, some]) => ({ name: (0,_model_item_js__WEBPACK_IMPORTED_MODULE_4__/* .asilName */ .f2)(rank) ?? 'No ASIL', requirements: some }));
}
function describeProgress({ requirements }) {
    const verified = requirements.filter(({ verdict }) => verdict === 'verified');
    const open = (0,_headlines_js__WEBPACK_IMPORTED_MODULE_0__/* .describeUnverified */ .L4)(requirements);
    return `${verified.length} out of ${requirements.length} verified${open && ` (${open})`}`;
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

/***/ 8087:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YV: () => (/* binding */ toneOf),
/* harmony export */   Ze: () => (/* binding */ ICONS),
/* harmony export */   yC: () => (/* binding */ toneOfOutcome)
/* harmony export */ });
/* unused harmony export TONES */
/* harmony import */ var _assess_assessment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7354);

const TONES = (/* unused pure expression or super */ null && (['bad', 'open', 'good']));
const ICONS = { bad: '❌', open: '⚠️', good: '✅' };
function toneOfOutcome(outcome, caveat) {
    return (0,_assess_assessment_js__WEBPACK_IMPORTED_MODULE_0__/* .conclusionOf */ .vu)(outcome) === 'failure' ? 'bad' : (0,_assess_assessment_js__WEBPACK_IMPORTED_MODULE_0__/* .isAllWell */ .QF)(outcome) && !caveat ? 'good' : 'open';
}
function toneOf(word) {
    if (word === 'verified' || word === 'passed')
        return 'good';
    return word === 'failed' ? 'bad' : word === 'untested' ? 'none' : 'open';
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
