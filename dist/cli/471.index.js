export const id = 471;
export const ids = [471];
export const modules = {

/***/ 1471:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderSummary: () => (/* binding */ renderSummary)
});

// UNUSED EXPORTS: MAX_SUMMARY_BYTES

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/outcome/outcome.ts
var outcome_outcome = __webpack_require__(8416);
// EXTERNAL MODULE: ./src/outcome/regressions.ts
var regressions = __webpack_require__(4354);
// EXTERNAL MODULE: ./src/trace/trace.ts
var trace_trace = __webpack_require__(9808);
// EXTERNAL MODULE: ./src/render/gap-lines.ts
var gap_lines = __webpack_require__(4530);
// EXTERNAL MODULE: ./src/render/headlines.ts
var headlines = __webpack_require__(8745);
// EXTERNAL MODULE: ./src/items/test-entries.ts
var test_entries = __webpack_require__(6599);
// EXTERNAL MODULE: ./src/outcome/changes.ts + 2 modules
var outcome_changes = __webpack_require__(6143);
// EXTERNAL MODULE: ./src/trace/chains.ts
var chains = __webpack_require__(2919);
// EXTERNAL MODULE: ./src/render/change-headline.ts
var change_headline = __webpack_require__(3299);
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
/** No failure takes fewer bytes than this, which bounds how many can fit. */
const LEAST_BYTES_A_FAILURE = 20;
/** The fullest rendering that fits. Failures go last, and the counts never. */
function renderWithin(maxBytes, render) {
    const fits = (markdown) => Buffer.byteLength(markdown) <= maxBytes;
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
/** Says how many entries of a list are not shown. */
function leftOut(total, shown, what) {
    return total > shown && `_${total - shown} of ${total} ${what} are left out to fit._`;
}

;// CONCATENATED MODULE: ./src/render/markdown/markdown-syntax.ts
const WORD_JOINER = '\u2060';
function oneLine(text) {
    return text.replace(/[\s\x00-\x1f\x85]+/g, ' ').trim();
}
/** Prose. GitHub finds mentions, issue numbers, emoji and links after it has parsed escapes, so a joiner breaks those. */
function escapeMarkdown(text) {
    return oneLine(text)
        .replace(/[\\`*[\]<>&|~$]|#(?!\w)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[-+=]|(?<=^\d+)[.)]/gu, '\\$&')
        .replace(/@|#(?=\w)|:(?=\/\/|(?:[\w+-]{0,40}[a-z][\w+-]{0,40}|[+-]1|100|1234):)|www(?=\.)|GH(?=-\d)/gi, `$&${WORD_JOINER}`);
}
/** Names, IDs and messages. GitHub looks for nothing inside a code span. */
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
/** Each cell is Markdown. Columns from `firstNumber` on are set flush right. */
function table(header, rows, firstNumber = header.length) {
    // A table takes a bare pipe for the end of a cell even inside a code span.
    const cell = (markdown) => markdown.replace(/(`+).*?\1|\\./g, (part) => (part[0] === '`' ? part.replaceAll('|', '\\|') : part));
    const rule = header.map((_, index) => (index < firstNumber ? '---' : '--:'));
    return [header, rule, ...rows].map((cells) => `| ${cells.map(cell).join(' | ')} |`).join('\n');
}
/** `label` is our own text, never a report's. */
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
// EXTERNAL MODULE: ./src/results/wording.ts
var wording = __webpack_require__(8314);
;// CONCATENATED MODULE: ./src/render/markdown/requirement-sections.ts







const MAX_ID_LENGTH = 200;
const MAX_PROBLEM_LENGTH = 500;
function failedRequirements(failed, trace, context, detail) {
    const shown = failed.slice(0, detail.failures).map((requirement) => {
        const chain = (0,chains/* chainOf */.d)(trace, requirement.id);
        const message = (0,base_text/* shorten */.ml)(failureMessage(chain), detail.messageLength);
        return `- ❌ ${identifyItem(requirement, context)}<br>${showChain(chain)}${message && `: ${codeSpan(message)}`}`;
    });
    return blocks(shown.join('\n'), leftOut(failed.length, shown.length, 'failed requirements'));
}
/** Incomplete, untested and withdrawn requirements, and the problems, folded. */
function openEnds(trace, context, detail) {
    function list(icon, noun, rows, describe) {
        const shown = rows.slice(0, detail.rows).map((row) => `- ${describe(row)}`);
        return (rows.length > 0 &&
            folded(`${icon} ${(0,base_text/* count */.U9)(rows.length, noun)}`, blocks(shown.join('\n'), leftOut(rows.length, shown.length, `${noun}s`))));
    }
    return blocks(list('🟡', 'incomplete requirement', (0,trace_trace/* withVerdict */.m3)(trace, 'incomplete'), (row) => `${identifyItem(row, context)}<br>${showChain((0,chains/* chainOf */.d)(trace, row.id))}`), list('⚪', 'untested requirement', (0,trace_trace/* withVerdict */.m3)(trace, 'untested'), (row) => identifyItem(row, context)), list('➖', 'withdrawn item', trace.withdrawn, (row) => identifyItem(row, context)), list('⚠️', 'trace problem', trace.problems, ({ kind, message, place }) => `${requirement_sections_location(place, context)} · ${kind}: ${escapeMarkdown((0,base_text/* shorten */.ml)(message, MAX_PROBLEM_LENGTH))}`));
}
function identifyItem({ id, caption, asil, place }, context) {
    const name = [`<b>${codeSpan((0,base_text/* shorten */.ml)(id, MAX_ID_LENGTH))}</b>`, escapeMarkdown((0,base_text/* shorten */.ml)(caption, MAX_ID_LENGTH))]
        .join(' ')
        .trimEnd();
    const level = asil && `<b>${escapeMarkdown((0,base_text/* shorten */.ml)(`ASIL ${asil.replaceAll('ASIL_', '')}`, 40))}</b>`;
    return [name, level, requirement_sections_location(place, context)].filter(Boolean).join(' · ');
}
function showChain({ ids, test, ending }) {
    const links = ids.slice(1).map((id) => `→ ${codeSpan((0,base_text/* shorten */.ml)(id, MAX_ID_LENGTH))}`);
    return [...links, test && `(${codeSpan((0,base_text/* shorten */.ml)(test, MAX_ID_LENGTH))})`, escapeMarkdown(ending)]
        .filter(Boolean)
        .join(' ');
}
function failureMessage({ node }) {
    const test = node?.evidence[0]?.item?.tests.find(({ result }) => result === 'failed');
    return test ? (0,wording/* reasonLine */.$E)(test) : '';
}
function requirement_sections_location(place, { workspace, urlOf }) {
    const text = escapeMarkdown(`${(0,paths/* relativePath */.iZ)(workspace, place.file)}:${place.line}`);
    const url = urlOf?.(place);
    return url ? `[${text}](${url})` : text;
}

;// CONCATENATED MODULE: ./src/render/markdown/change-sections.ts








const MAX_NAMES = 5;
const MAX_NAME_LENGTH = 200;
/** The lines that lead a summary: what changed, and against what. */
function changeLead({ changes, noBaseline }) {
    if (!changes)
        return noBaseline && escapeMarkdown((0,change_headline/* describeNoBaseline */.gJ)(noBaseline));
    const [first, ...rest] = (0,change_headline/* changeHeadline */.hk)(changes).split('\n');
    const { label, url } = changes.base;
    const base = url ? `[${escapeMarkdown(label)}](${url})` : codeSpan(label);
    return [`**${first}**`, ...rest, `Compared with ${base}.`].join(' ');
}
/** All that changed but the new failures, in the order of what deserves a look. */
function changeSections(changes, trace, context, detail) {
    const of = (0,outcome_changes/* classifyChanges */.Wu)(changes);
    const items = new Map([...(trace?.requirements ?? []), ...(trace?.withdrawn ?? [])].map((item) => [item.id, item]));
    const testsOf = trace && (0,change_headline/* testsToRevisit */.LJ)(trace, MAX_NAMES + 1);
    const name = (text) => codeSpan((0,base_text/* shorten */.ml)(text, MAX_NAME_LENGTH));
    const names = (all) => all.slice(0, MAX_NAMES).map(name).join(', ') + (all.length > MAX_NAMES ? ' and more' : '');
    const ofRequirements = (icon, all, say) => all.map((change) => () => {
        const item = items.get(change.id);
        return `- ${icon} ${item ? identifyItem(item, context) : `<b>${name(change.id)}</b>`}<br>${say(change)}`;
    });
    const ofTests = (icon, all, words) => all.map((test) => () => `- ${icon} ${name((0,test_entries/* fullNameOf */.E4)(test))} ${words}`);
    const shift = ({ from, to }) => from === to ? `Still ${to}.` : `Was ${from}, is now ${to}.`;
    const loss = ({ lostTests }) => lostTests.length > 0 ? ` It lost ${names(lostTests.map(test_entries/* fullNameOf */.E4))}.` : '';
    const why = (change) => shift(change) +
        loss(change) +
        (trace && change.to === 'incomplete' ? `<br>${showChain((0,chains/* chainOf */.d)(trace, change.id))}` : '');
    const revisit = ({ id }) => {
        const tests = testsOf?.(id) ?? [];
        return tests.length > 0 ? `Look again at ${names(tests)}.` : 'It has no test.';
    };
    const list = (rows) => blocks(rows
        .slice(0, detail.rows)
        .map((row) => row())
        .join('\n'), leftOut(rows.length, Math.min(rows.length, detail.rows), 'changes'));
    const section = (heading, ...rows) => rows.flat().length > 0 && blocks(`### ${heading}`, list(rows.flat()));
    const told = new Set([...of.unverified, ...of.other]);
    const added = [
        ...ofRequirements('🆕', of.added, ({ to }) => `New, and ${to}.`),
        ...ofTests('🆕', changes.tests.added, 'is new'),
    ];
    return blocks(section('No longer verified', ofRequirements('🟡', of.unverified, why)), section('Reworded', ofRequirements('✏️', of.reworded, revisit)), section('Removed or skipped', ofRequirements('➖', of.removed, ({ id, from }) => `Was ${from}, is now ${items.has(id) ? 'withdrawn' : 'gone'}.`), ofRequirements('🟡', of.other, why), ofRequirements('✂️', of.lostTest.filter((change) => !told.has(change)), (change) => shift(change) + loss(change)), ofTests('➖', changes.tests.removed, 'is gone'), ofTests('⏭️', changes.tests.skipped, 'is now skipped')), section('Fixed', ofRequirements('🟢', [...of.fixed, ...of.verified], shift), ofTests('🟢', changes.tests.fixed, 'passes again')), added.length > 0 && folded(`🆕 ${(0,base_text/* count */.U9)(added.length, 'addition')}`, list(added)));
}

;// CONCATENATED MODULE: ./src/render/markdown/mermaid.ts


const MAX_NODES = 24;
const MAX_EDGES = 48;
const MAX_LABEL_LENGTH = 50;
/** For a quoted label. Mermaid reads `#60;` as the character with that code. */
function escapeMermaid(text) {
    return text
        .replace(/[\s\x00-\x1f]+/g, ' ')
        .replace(/[^\p{L}\p{N} ._-]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[\d-]/gu, (character) => `#${character.codePointAt(0)};`);
}
/** The failed requirements and what lies between them and their failed tests, as far as it stays readable. */
function failureGraph(failed, trace) {
    const { verdicts } = trace;
    const nodes = new Map();
    // Whole chains come first, so that what is drawn ends at a test.
    for (const { id } of failed) {
        const chain = [];
        for (let trail = verdicts.trailOf(id); trail && !nodes.has(trail.id) && chain.length <= MAX_NODES; trail = trail.next)
            chain.push(trail.id);
        if (nodes.size + chain.length <= MAX_NODES)
            for (const link of chain)
                nodes.set(link, `n${nodes.size}`);
    }
    if (nodes.size === 0)
        return false;
    const edges = [];
    let isCut = failed.some(({ id }) => !nodes.has(id));
    for (const [id, name] of nodes) {
        for (const lower of verdicts.failingBeneath(id)) {
            if (!nodes.has(lower) && nodes.size < MAX_NODES)
                nodes.set(lower, `n${nodes.size}`);
            if (nodes.has(lower) && edges.length < MAX_EDGES)
                edges.push(`  ${name} --> ${nodes.get(lower)}`);
            else
                isCut = true;
        }
    }
    const declarations = [...nodes].map(([id, name]) => {
        const test = verdicts.tests.get(id);
        const label = `"${escapeMermaid((0,base_text/* shorten */.ml)(test?.evidence[0]?.test?.name ?? test?.testId ?? id, MAX_LABEL_LENGTH))}"`;
        return test?.status === 'failed' ? `  ${name}([${label}]):::test` : `  ${name}[${label}]:::item`;
    });
    const styles = [
        '  classDef test fill:#cf222e,stroke:#cf222e,color:#fff',
        '  classDef item fill:#ffebe9,stroke:#cf222e,color:#1f2328',
    ];
    return blocks(codeBlock(['flowchart LR', ...declarations, ...edges, ...styles].join('\n'), 'mermaid'), isCut && '_The graph shows only some of the failed chains._');
}

// EXTERNAL MODULE: ./src/results/counts.ts
var counts = __webpack_require__(9244);
;// CONCATENATED MODULE: ./src/render/markdown/test-sections.ts







const test_sections_MAX_NAME_LENGTH = 200;
/** Reports with failures come first, so that they are the last to be left out. */
function reportRows(documents, workspace) {
    return documents
        .map((document) => {
        const tests = document.sources.flatMap((source) => source.run.tests);
        const seconds = tests.reduce((sum, test) => sum + test.seconds, 0);
        return {
            ...(0,counts/* countTests */.t)(tests),
            file: (0,paths/* relativePath */.iZ)(workspace, document.path),
            items: document.items.length,
            seconds,
        };
    })
        .sort((left, right) => Number(right.failed > 0) - Number(left.failed > 0));
}
function reportTable(rows, detail) {
    const shown = rows
        .slice(0, detail.rows)
        .map((row) => [
        `${row.failed > 0 ? '❌' : row.passed > 0 ? '🟢' : '⚪'} ${codeSpan((0,base_text/* shorten */.ml)(row.file, test_sections_MAX_NAME_LENGTH))}`,
        String(row.items),
        String(row.passed),
        row.failed > 0 ? `**${row.failed}**` : '0',
        String(row.skipped),
        duration(row.seconds),
    ]);
    return blocks(shown.length > 0 && table(['Report', 'Items', 'Passed', 'Failed', 'Skipped', 'Time'], shown, 1), leftOut(rows.length, shown.length, 'reports'));
}
function failedTests(failures, detail) {
    const shown = failures.slice(0, detail.failures);
    return blocks(shown.map((failure) => describeFailure(failure, detail)).join('\n\n'), detail.traceLength === 0 && failures.length > 0 && '_Stack traces are left out to fit._', leftOut(failures.length, shown.length, 'failed tests'));
}
function flakyTests(flaky, detail) {
    const shown = flaky.slice(0, detail.rows).map((entry) => `- ${identify(entry)}`);
    const list = blocks(shown.join('\n'), leftOut(flaky.length, shown.length, 'flaky tests'));
    return flaky.length > 0 && folded(`🔁 ${(0,base_text/* count */.U9)(flaky.length, 'flaky test')}: passed after failing`, list);
}
function describeFailure(failure, { messageLength, traceLength }) {
    const message = (0,base_text/* shorten */.ml)((0,wording/* reasonLine */.$E)(failure.test), messageLength);
    const trace = traceLength > 0 ? (0,wording/* reasonText */.uV)(failure.test) : '';
    return blocks(`❌ ${identify(failure)}${message && `<br>${codeSpan(message)}`}`, trace !== '' && trace !== message && folded('Trace', codeBlock(withoutMiddle(trace, traceLength))));
}
function identify(reported) {
    return `<b>${codeSpan((0,base_text/* shorten */.ml)((0,outcome_outcome/* nameOnTarget */.Yg)(reported), test_sections_MAX_NAME_LENGTH))}</b> · ${codeSpan((0,base_text/* shorten */.ml)(reported.item.id, test_sections_MAX_NAME_LENGTH))}`;
}
/** Some languages put the cause first and others last, so both ends stay. */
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













/** GitHub drops a job summary that is any larger. */
const MAX_SUMMARY_BYTES = 1024 * 1024;
const MAX_NOTE_LENGTH = 600;
const MAX_PASTE_LENGTH = 4000;
/** The Markdown of the job summary, the comment and the check run. */
function renderSummary(outcome, context, maxBytes = MAX_SUMMARY_BYTES) {
    const { trace, changes } = outcome;
    const { isOldTest, isOldRequirement } = (0,regressions/* oldFailures */.FK)(outcome);
    const [oldFailed, failed] = (0,collections/* partition */.jB)(trace ? (0,trace_trace/* failedFromTop */.H6)(trace) : [], ({ id }) => isOldRequirement(id));
    const rows = reportRows(outcome.documents, context.workspace);
    const [oldTests, failures] = (0,collections/* partition */.jB)((0,outcome_outcome/* testsWhere */.Bq)(outcome, (test) => test.result === 'failed'), isOldTest);
    const flaky = (0,outcome_outcome/* testsWhere */.Bq)(outcome, (test) => test.flaky);
    const gaps = (0,gap_lines/* gapGroups */.vm)(outcome);
    const errors = (0,collections/* unique */.Am)(outcome.causes).filter((cause) => !gaps.some(({ text, isAccepted }) => !isAccepted && text.includes(cause)));
    const warnings = (0,gap_lines/* warningsBesideGaps */.TU)(outcome);
    return renderWithin(maxBytes, (detail) => {
        // Old failures give way to new ones as any long list does.
        const brief = { ...detail, failures: Math.min(detail.rows, detail.failures) };
        const old = blocks(trace && failedRequirements(oldFailed, trace, context, brief), failedTests(oldTests, brief));
        const ofTests = failures.length > 0 &&
            blocks(changes ? '### Newly failed tests' : '### Failed tests', failedTests(failures, detail));
        const markdown = blocks(`## ${icon(outcome)} ${escapeMarkdown((0,base_text/* shorten */.ml)(context.title, 200))}`, changeLead(outcome), (0,headlines/* headlines */.Qi)(outcome)
            .map((line) => (changes ? line : `**${line}**`))
            .join('<br>'), gapList(gaps.filter(({ isAccepted }) => !isAccepted), 'WARNING'), gapList(gaps.filter(({ isAccepted }) => isAccepted), 'NOTE'), context.links.map(({ text, url }) => `[${escapeMarkdown(text)}](${url})`).join(' · '), errors.length > 0 && `> [!CAUTION]\n${notes(errors, detail, 'errors').replace(/^/gm, '> ')}`, trace?.remark && escapeMarkdown(trace.remark), trace &&
            failed.length > 0 &&
            blocks(changes ? '### Newly failed requirements' : '### Failed requirements', failedRequirements(failed, trace, context, detail), 
            // The graph would push the other changes off the first screen.
            !changes && detail.traceLength > 0 && failureGraph(failed, trace)), changes && changeSections(changes, trace, context, detail), changes && ofTests, old &&
            folded(`❌ Already failed before this change: ${[oldFailed.length > 0 && (0,base_text/* count */.U9)(oldFailed.length, 'requirement'), oldTests.length > 0 && (0,base_text/* count */.U9)(oldTests.length, 'test')].filter(Boolean).join(', ')}`, old), trace && openEnds(trace, context, detail), (trace ?? changes) && rows.length > 0 && '### Reports', reportTable(rows, detail), !changes && ofTests, flakyTests(flaky, detail), warnings.length > 0 &&
            folded(`⚠️ ${(0,base_text/* count */.U9)(warnings.length, 'warning')}`, notes(warnings, detail, 'warnings', warningNote)));
        return `${markdown}\n`;
    });
}
function icon(outcome) {
    return (0,outcome_outcome/* conclusionOf */.vu)(outcome) === 'failure' ? '❌' : (0,outcome_outcome/* isAllWell */.QF)(outcome) ? '✅' : '⚠️';
}
function gapList(gaps, alert) {
    const lines = gaps.map(({ label, text }) => `> - **${label}:** ${escapeMarkdown(text)}`);
    return lines.length > 0 && [`> [!${alert}]`, ...lines].join('\n');
}
function note(message) {
    return `- ${escapeMarkdown((0,base_text/* shorten */.ml)(message, MAX_NOTE_LENGTH))}`;
}
function warningNote(warning) {
    const [message = '', ...toPaste] = warning.split('\n');
    return blocks(note(message), toPaste.length > 0 && codeBlock((0,base_text/* shorten */.ml)(toPaste.join('\n'), MAX_PASTE_LENGTH)).replace(/^/gm, '  '));
}
function notes(messages, { rows }, what, render = note) {
    const shown = messages.slice(0, rows).map(render);
    return blocks(shown.join('\n'), leftOut(messages.length, shown.length, what));
}


/***/ })

};
