export const id = 881;
export const ids = [881];
export const modules = {

/***/ 68881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderHtmlReport: () => (/* binding */ renderHtmlReport)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/render/provenance-facts.ts
var provenance_facts = __webpack_require__(28855);
// EXTERNAL MODULE: ./src/compare/test-changes.ts
var test_changes = __webpack_require__(57051);
// EXTERNAL MODULE: ./src/model/runs.ts
var model_runs = __webpack_require__(50923);
// EXTERNAL MODULE: ./src/model/test.ts
var model_test = __webpack_require__(44213);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/render/deviation-words.ts
var deviation_words = __webpack_require__(74491);
// EXTERNAL MODULE: ./src/render/findings.ts
var findings = __webpack_require__(62752);
// EXTERNAL MODULE: ./src/render/rule-changes.ts
var rule_changes = __webpack_require__(29760);
// EXTERNAL MODULE: ./src/render/shown-attributes.ts
var shown_attributes = __webpack_require__(24931);
// EXTERNAL MODULE: ./src/render/shown-runs.ts
var shown_runs = __webpack_require__(84032);
;// CONCATENATED MODULE: ./src/render/html/html-syntax.ts

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
class Html {
    source;
    constructor(source) {
        this.source = source;
    }
}
function markup(parts, ...values) {
    return new Html(parts.reduce((source, part, index) => source + sourceOf(values[index - 1]) + part));
}
function sourceOf(value) {
    if (value instanceof Html)
        return value.source;
    if (typeof value === 'object')
        return value.map(sourceOf).join('');
    if (value === false || value === undefined)
        return '';
    return (0,base_text/* withoutControls */.DJ)(String(value)).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '');
}
function separated(values, separator) {
    return values.filter(Boolean).map((value, index) => [index > 0 && separator, value]);
}
function linkOut(text, url = '') {
    return /^https?:\/\//.test(url) ? markup `<a href="${url}" rel="noreferrer">${text}</a>` : text;
}
function anchorOf(id) {
    return `item-${id.replace(/[^\w.-]/gu, (character) => `~${character.codePointAt(0)?.toString(16)}~`)}`;
}
function badge(word) {
    return markup `<b class="is ${toneOf(word)}">${(0,base_text/* capitalized */.l2)(word)}</b>`;
}
function toneOf(word) {
    if (word === 'verified' || word === 'passed')
        return 'good';
    return word === 'failed' ? 'bad' : word === 'untested' ? 'none' : 'open';
}
function htmlTable(kind, columns, rows) {
    const head = columns.map((column) => markup `<th scope="col">${column}`);
    return markup `<table class="${kind}"><thead><tr>${head}<tbody>${rows.map((cells) => markup `<tr>${cells.map((cell) => markup `<td>${cell}`)}`)}</table>`;
}
function lazyFold(summary, content) {
    return markup `<details class="entry"><summary>${summary}</summary><noscript>${content}</noscript></details>\n`;
}
function searchForm(label, filters) {
    return markup `<div class="controls" role="search" aria-label="${label}"><label class="grow">${label}<input type="search" autocomplete="off"></label>${filters}<output></output></div>`;
}

;// CONCATENATED MODULE: ./src/render/html/appendix.ts












const MAX_OPEN_ROWS = 100;
const TEST_CHANGE_WORDS = {
    broken: 'fails now',
    fixed: 'passes again',
    added: 'is new',
    removed: 'is gone',
    skipped: 'is now skipped',
};
function changesSection({ outcome: { changes }, mention }) {
    if (!changes)
        return [];
    const requirements = changes.requirements.map(({ id, from, to, reworded, values, lostTests }) => [
        mention(id),
        from ? badge(from) : 'not there',
        to ? badge(to) : 'gone',
        separated([
            reworded && describeRewording(values),
            lostTests.length > 0 && `Lost ${(0,base_text/* someOf */.yU)(lostTests.map(model_runs/* describeRun */.vZ), 20)}.`,
        ], ' '),
    ]);
    const tests = test_changes/* TEST_CHANGES */.rO.flatMap((kind) => changes.tests[kind].map((test) => [(0,model_runs/* describeRun */.vZ)(test), TEST_CHANGE_WORDS[kind]]));
    const others = [
        ...changes.rewordedTestCases.map(({ id, values }) => [id, describeRewording(values)]),
        ...[...changes.renumbered].map(([from, to]) => [mention(to), `It was ${from}.`]),
    ];
    const rules = (0,rule_changes/* ruleChangeLines */.m)(changes).map((line) => [line]);
    const body = [
        rules.length > 0 && listOf(['What this change does to the rules'], rules),
        requirements.length > 0 && listOf(['Requirement', 'Was', 'Is', 'Note'], requirements),
        others.length > 0 && listOf(['Item', 'Change'], others),
        tests.length > 0 && listOf(['Test', 'Change'], tests),
    ];
    return [{ id: 'changes', heading: 'Changes', amount: [rules, requirements, others, tests].flat().length, body }];
}
function describeRewording(values) {
    return values.length > 0 ? `Reworded: ${(0,rule_changes/* describeValueChanges */.M)(values)}.` : 'Reworded.';
}
function docsSections(trace, { mention, shown }) {
    const { verdicts, withdrawn } = trace;
    const at = (place) => (place ? `${shown(place.file)}:${place.line}` : '');
    const definitionOf = (id) => verdicts.itemOf(id)?.definition;
    const reviews = verdicts.runs.filter(({ from }) => from === 'review');
    const described = (id) => [
        definitionOf(id)?.caption,
        markup `<small>${(0,shown_attributes/* describeAttributes */.Tr)(trace, id)}</small>`,
    ];
    return [
        listSection('waiting', 'Waiting for confirmation', ['Item', 'Why', 'Command'], trace.waiting.map(({ id, why }) => [
            mention(id),
            `${(0,base_text/* capitalized */.l2)(why)}.`,
            markup `<code>${(0,wording/* confirmCommand */.qw)([id])}</code>`,
        ])),
        listSection('reviews', 'Reviews', ['Result', 'Review', 'Caption', 'Of', 'Source'], reviews.map((run) => [
            [badge((0,model_test/* statusOf */.c2)(run)), run.doubt && markup `<small>It says: ${run.result}</small>`],
            run.caseId,
            [described(run.caseId), markup `<small>${(0,base_text/* shorten */.ml)(definitionOf(run.caseId)?.content ?? '', 2000)}</small>`],
            (0,model_runs/* targetsOf */.QR)(run.links).map(mention),
            at(run.recordedAt),
        ])),
        listSection('stored', 'Stored results', ['Result', 'Test', 'Source'], (0,shown_runs/* storedRuns */.ao)(trace).map((run) => [
            badge((0,model_test/* statusOf */.c2)(run)),
            [(0,model_runs/* describeRun */.vZ)(run), markup `<small>${(0,model_runs/* reasonOf */.A3)(run)}</small>`],
            at(run.recordedAt),
        ])),
        listSection('withdrawn', 'Withdrawn', ['Item', 'Caption', 'Source'], withdrawn.map(({ id, place }) => [markup `<b id="${anchorOf(id)}">${id}</b>`, described(id), at(place)])),
        listSection('problems', 'Problems', ['Kind', 'Problem', 'Source'], (0,findings/* problemsForPeople */.VB)(trace).map((problem) => [problem.kind, (0,findings/* describeFinding */.jb)(problem), at(problem.place)])),
    ];
}
function doubtSections({ outcome }) {
    const row = (state, gap) => [gap.kind, state, (0,findings/* describeFinding */.jb)(gap)];
    return [
        listSection('rules', 'Rules', ['What the evidence must meet'], outcome.demands.map((demand) => [demand])),
        listSection('deviations', 'Deviations', deviation_words/* DEVIATION_COLUMNS */.Eh, outcome.deviations.all.map(deviation_words/* cellsOfDeviation */._h)),
        listSection('gaps', 'Gaps', ['Kind', 'State', 'What is missing, and what settles it'], [
            ...outcome.gaps
                .toSorted((left, right) => Number(right.isCertain) - Number(left.isCertain))
                .map((gap) => row(gap.isCertain ? 'certain' : 'possible', gap)),
            ...outcome.acceptedGaps.map((gap) => row('accepted', gap)),
        ]),
        listSection('warnings', 'Warnings', ['Warning'], (0,findings/* warningsBesideGaps */.TU)(outcome).map((warning) => [markup `<p class="text">${(0,findings/* describeWithPaste */.RX)(warning)}</p>`])),
    ];
}
function provenanceOfPage(provenance) {
    const { options, inputs } = provenance;
    const facts = (0,provenance_facts/* provenanceFacts */.Z)(provenance).map(({ name, text, url }) => markup `<dt>${name}<dd>${linkOut(text, url)}`);
    return {
        id: 'provenance',
        heading: 'Provenance',
        body: [
            markup `<dl>${facts}</dl><h3>Options that affect verdicts</h3><dl>${options.map(([name, value]) => markup `<dt>${name}<dd class="text"><code>${value}</code>`)}</dl><h3>Inputs</h3>`,
            listOf(['File', 'Kind', 'SHA-256'], inputs.map(({ file, kind, sha256 }) => [file, kind, sha256 ? markup `<code>${sha256}</code>` : provenance_facts/* NO_HASH */.hz])),
        ],
    };
}
function listSection(id, heading, columns, rows) {
    return { id, heading, amount: rows.length, body: [listOf(columns, rows)] };
}
function listOf(columns, rows) {
    const table = htmlTable('list', columns, rows);
    return rows.length > MAX_OPEN_ROWS ? lazyFold(`Show all ${rows.length}`, table) : table;
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/judge/chains.ts
var chains = __webpack_require__(12657);
// EXTERNAL MODULE: ./src/judge/trace.ts
var judge_trace = __webpack_require__(88834);
// EXTERNAL MODULE: ./src/model/test-type.ts
var test_type = __webpack_require__(35658);
// EXTERNAL MODULE: ./src/model/verdict.ts
var verdict = __webpack_require__(47088);
// EXTERNAL MODULE: ./src/python/natural-order.ts
var natural_order = __webpack_require__(88430);
// EXTERNAL MODULE: ./src/model/item.ts
var model_item = __webpack_require__(65414);
;// CONCATENATED MODULE: ./src/render/html/trees.ts






const MAX_MESSAGE_LENGTH = 500;
const WEAKNESSES = {
    'verifies partly': 'verifies it only in part',
    'is part of': 'a part of it',
    outdated: 'outdated link: a pass does not count',
};
const WORST_FIRST = ['failed', 'incomplete', 'untested', ...model_test/* STATUSES */.f.slice(1), 'verified'];
class Trees {
    trace;
    context;
    branches = [];
    indexes = new Map();
    constructor(trace, context) {
        this.trace = trace;
        this.context = context;
    }
    indexOf(subject) {
        const index = this.indexes.get(subject) ??
            this.branches.push(typeof subject === 'string' ? this.branchOfItem(subject) : this.branchOfRun(subject)) - 1;
        this.indexes.set(subject, index);
        return index;
    }
    toJson() {
        for (const [subject, index] of this.indexes) {
            const branch = this.branches[index];
            if (branch && typeof subject === 'string')
                branch[4] = this.childrenOf(subject);
        }
        return new Html(JSON.stringify(this.branches).replaceAll('<', '\\u003c'));
    }
    branchOfItem(id) {
        const { verdicts } = this.trace;
        const item = verdicts.itemOf(id);
        const isTestCase = item?.role === 'test case';
        const [worst] = isTestCase ? (0,model_runs/* worstFirst */.md)(verdicts.runsOn(id).map(({ run }) => run)) : [];
        const shortfall = verdicts.verdictOf(id) === 'incomplete' ? (verdicts.shortfallOf(id) ?? verdicts.waitOf(id)) : undefined;
        const isCounted = isTestCase || (item !== undefined && (0,model_item/* isRequirement */.W)(item));
        const remark = [item?.definition?.caption, shortfall && `(${shortfall})`, !isCounted && '(not counted)'];
        return [
            worst ? (0,model_test/* statusOf */.c2)(worst) : verdicts.verdictOf(id),
            id,
            remark.filter(Boolean).join(' '),
            this.context.hasRow(id) ? anchorOf(id) : '',
        ];
    }
    branchOfRun(run) {
        const [status, name] = [(0,model_test/* statusOf */.c2)(run), (0,model_runs/* describeRun */.vZ)(run)];
        const kind = run.from === 'review' ? 'review' : !run.row && status !== 'not run' && run.from !== 'source' && 'stored result';
        const remark = [kind, (0,shown_runs/* isFlaky */.s8)(run) && 'flaky', (0,base_text/* shorten */.ml)((0,model_runs/* reasonOf */.A3)(run), MAX_MESSAGE_LENGTH)]
            .filter(Boolean)
            .join('; ');
        const anchor = this.context.failureAnchors.get(run);
        return anchor ? [status, name, remark, anchor] : remark ? [status, name, remark] : [status, name];
    }
    childrenOf(id) {
        const { verdicts } = this.trace;
        const links = new Map();
        const add = (subject, weakness) => {
            const index = this.indexOf(subject);
            if (!weakness || !links.has(index))
                links.set(index, weakness && WEAKNESSES[weakness]);
        };
        for (const { run, weakness } of verdicts.runsOn(id))
            if (run.from !== 'test case')
                add(run, weakness);
        for (const { item, weakness } of verdicts.itemsBeneath(id)) {
            const isEmptyLevel = item.role === 'test case' && (item.isGenerated || !item.definition);
            for (const subject of isEmptyLevel ? verdicts.runsOn(item.id).map(({ run }) => run) : [item.id])
                add(subject, weakness);
        }
        const rank = (index) => WORST_FIRST.indexOf(this.branches[index]?.[0] ?? '');
        return [...links]
            .sort(([left], [right]) => rank(left) - rank(right))
            .map(([index, remark]) => (remark ? [index, remark] : index));
    }
}

;// CONCATENATED MODULE: ./src/render/html/matrix.ts













const MAX_FILTER_VALUES = 30;
const MAX_VARIANTS_ALWAYS_NAMED = 6;
const MAX_TEXT_LENGTH = 20_000;
const MAX_REASON_LENGTH = 200;
const NO_TYPE = 'any type';
function matrixSection(trace, context) {
    return {
        id: 'requirements',
        heading: 'Requirements',
        amount: trace.requirements.length,
        body: matrix(trace, context),
    };
}
function* matrix(trace, context) {
    const runsBeneath = (0,judge_trace/* runLister */.BK)(trace);
    const trees = new Trees(trace, context);
    const variants = (0,judge_trace/* variantsOf */.IM)(trace);
    const filter = attributeFilter(trace);
    const verdicts = verdict/* VERDICTS */.b.map((verdict) => markup `<option value="${verdict}">${(0,base_text/* capitalized */.l2)(verdict)}`);
    const columns = ['Requirement', 'Verdict', 'By test type', ...(variants.length > 0 ? ['By variant'] : [])];
    const ofVerdict = markup `<label>Verdict<select><option value="">All<option value="unverified">Not verified${verdicts}</select></label>`;
    yield searchForm('Search the requirements', [ofVerdict, filter.control]);
    yield markup `<table class="matrix"><thead><tr>${columns.map((column) => markup `<th scope="col">${column}`)}</thead>`;
    for (const requirement of verdict/* VERDICTS */.b.flatMap((verdict) => verdict === 'failed' ? (0,judge_trace/* failedFromTop */.H6)(trace) : (0,judge_trace/* withVerdict */.m3)(trace, verdict))) {
        const { id, caption, verdict, place } = requirement;
        const { runs, hasMore } = runsBeneath(id);
        const attributes = (0,shown_attributes/* describeAttributes */.Tr)(trace, id);
        const text = (0,base_text/* shorten */.ml)(trace.verdicts.itemOf(id)?.definition?.content.trim() ?? '', MAX_TEXT_LENGTH);
        const byType = (0,collections/* groupBy */.$z)(runs, (run) => (0,shown_runs/* typeOfRun */.Tl)(run, trace) ?? NO_TYPE);
        const byVariant = (0,collections/* groupBy */.$z)(runs, ({ variant }) => variant);
        const isNamed = (variant) => byVariant.has(variant) ||
            (variants.length <= MAX_VARIANTS_ALWAYS_NAMED && runs.some(({ from }) => from !== 'review'));
        const tags = [verdict, verdict !== 'verified' && 'unverified', ...filter.tagsOf(id)];
        yield markup `\n<tbody class="entry" id="${anchorOf(id)}" data-tags="${separated(tags, ' ')}"><tr>${[
            markup `<th scope="row"><a class="id" href="#${anchorOf(id)}">${id}</a> ${caption} ${attributes && markup `<small>${attributes}</small>`}`,
            markup `<td>${badge(verdict)} ${verdict !== 'verified' && markup `<small>${why(requirement, runs, trace, context)}</small>`}`,
            markup `<td>${[...test_type/* TEST_TYPES */.JB, 'review', NO_TYPE].map((type) => byType.has(type) && tally(type, byType.get(type)))}${hasMore && 'and more, none worse'}`,
            variants.length > 0 &&
                markup `<td>${variants.filter(isNamed).map((variant) => tally(variant, byVariant.get(variant)))}`,
        ]}<tr class="more"><td colspan="${columns.length}">${text && markup `<p class="text">${text}</p>`}<small>${context.shown(place.file)}:${place.line}</small><div data-tree="${trees.indexOf(id)}"></div>`;
    }
    yield markup `</table><script type="application/json" id="trees">${trees.toJson()}</script>`;
}
function why({ id, verdict }, runs, trace, { mention }) {
    if (verdict === 'untested')
        return 'No test verifies it.';
    const { ids, endsInTestCase, test, run: worst, ending } = (0,chains/* chainOf */.dR)(trace, id);
    const reason = worst && !(0,model_runs/* isExpectedFailure */.$B)(worst) && (0,base_text/* shorten */.ml)((0,model_runs/* reasonOf */.A3)(worst), MAX_REASON_LENGTH);
    const others = worst ? runs.filter((run) => run !== worst && (0,model_test/* statusOf */.c2)(run) === (0,model_test/* statusOf */.c2)(worst)).length : 0;
    const subject = test ?? (ids.length > 1 ? mention(ids.at(-1) ?? '') : 'It');
    const way = (test && !endsInTestCase ? ids.slice(1) : ids.slice(1, -1)).map(mention);
    return markup `${subject} ${ending}${reason ? markup `: <q>${reason}</q>` : '.'}${others > 0 && ` And ${others} more.`}${way.length > 0 && markup `<br>Linked through ${separated(way, ' → ')}.`}`;
}
function tally(name, runs = []) {
    const parts = [...(0,collections/* groupBy */.$z)(runs, model_test/* statusOf */.c2)].map(([status, { length }]) => markup `<b class="${toneOf(status)}">${length} ${status}</b>`);
    const flaky = runs.filter(shown_runs/* isFlaky */.s8).length;
    return markup `<p>${name}: ${parts.length > 0 ? separated(parts, ', ') : 'no result'}${flaky > 0 && ` (${flaky} flaky)`} `;
}
function attributeFilter(trace) {
    const pairs = trace.requirements.flatMap(({ id }) => (0,shown_attributes/* namedAttributes */.z)(trace, id));
    const tags = new Map();
    const groups = [...(0,collections/* groupBy */.$z)(pairs, ([name]) => name)].flatMap(([name, all]) => {
        const values = (0,collections/* unique */.Am)(all.map(([, value]) => value));
        if (values.length > MAX_FILTER_VALUES || values.some(({ length }) => length > 60))
            return [];
        return (0,natural_order/* naturalSort */.I)(values).map((value) => {
            const tag = `a${tags.size}`;
            tags.set(`${name}\0${value}`, tag);
            return markup `<option value="${tag}">${separated([name, value], ': ')}`;
        });
    });
    return {
        control: groups.length > 0 && markup `<label>Attribute<select><option value="">All${groups}</select></label>`,
        tagsOf: (id) => (0,shown_attributes/* namedAttributes */.z)(trace, id).flatMap((pair) => tags.get(pair.join('\0')) ?? []),
    };
}

// EXTERNAL MODULE: ./src/assessment/assessment.ts
var assessment = __webpack_require__(47574);
// EXTERNAL MODULE: ./src/assessment/regressions.ts + 1 modules
var regressions = __webpack_require__(82957);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(29662);
// EXTERNAL MODULE: ./src/compare/changes.ts + 3 modules
var compare_changes = __webpack_require__(97320);
// EXTERNAL MODULE: ./src/model/report-row.ts
var report_row = __webpack_require__(74002);
// EXTERNAL MODULE: ./src/render/change-headline.ts
var change_headline = __webpack_require__(43299);
;// CONCATENATED MODULE: ./src/render/html/overview.ts














const MAX_GAP_LENGTH = 240;
const MAX_WORSENED = 5;
function overview({ outcome, mention }, provenance) {
    const { trace, hasInput, counts, changes, noBaseline, causes } = outcome;
    const [tone, word] = (0,assessment/* conclusionOf */.vu)(outcome) === 'failure'
        ? ['bad', 'Failed']
        : (0,assessment/* isAllWell */.QF)(outcome)
            ? ['good', trace ? 'Verified' : 'Passed']
            : ['open', 'Incomplete'];
    const ofTests = report_row/* RESULTS */.Pr.map((result) => [result, counts[result]]);
    return markup `<header><h1>${provenance.title}</h1><p class="source">${separated(sourceFacts(provenance), ' · ')}</p>
<div class="conclusion ${tone}"><b class="is ${tone}">${word}</b><p>${conclusionText(outcome)}</p>${causes.map((cause) => markup `<p class="cause">${(0,base_text/* shorten */.ml)((0,findings/* describeFinding */.jb)(cause.toPaste ? { message: cause.message } : cause), MAX_GAP_LENGTH)}</p>`)}</div>
${gapNotice(outcome)}<div class="cards">${[
        trace &&
            card('Requirements', (0,judge_trace/* describeVerified */.UH)(trace), verdict/* VERDICTS */.b.toReversed().map((verdict) => [verdict, (0,judge_trace/* withVerdict */.m3)(trace, verdict).length])),
        hasInput &&
            card('Tests', `${counts.passed} out of ${counts.total} passed${counts.flaky > 0 ? `, ${counts.flaky} of them flaky` : ''}`, ofTests),
    ]}</div>${[
        changes &&
            markup `<p class="notice"><b>Compared with ${linkOut(changes.base.label, changes.base.url)}:</b> ${(0,change_headline/* changeHeadline */.hk)(changes)}${worsened(changes, mention)}</p>`,
        changes &&
            (0,rule_changes/* ruleChangeLines */.m)(changes).length > 0 &&
            markup `<p class="notice"><a href="#changes">This change also alters the rules or the lock.</a></p>`,
        noBaseline && markup `<p class="notice">${(0,change_headline/* describeNoBaseline */.gJ)(noBaseline)}</p>`,
        trace?.remark && markup `<p class="muted">${(0,message/* spell */.lO)(trace.remark)}</p>`,
    ]}</header>`;
}
function sourceFacts(provenance) {
    const { repository, commit, commitUrl, changedFiles } = provenance;
    return [
        repository?.replace(/^https:\/\//, ''),
        commit
            ? markup `commit ${linkOut(markup `<code>${commit.slice(0, 12)}</code>`, commitUrl)}`
            : markup `<b>commit unknown</b>`,
        Boolean(changedFiles?.length) && markup `<a href="#provenance"><b>with uncommitted changes</b></a>`,
        provenance.ref?.replace(/^refs\/(heads|tags)\//, ''),
        provenance.docsCommit && markup `docs from <code>${provenance.docsCommit.slice(0, 12)}</code>`,
        (0,provenance_facts/* describeTime */.Ht)(provenance.time),
    ];
}
function conclusionText(outcome) {
    const { trace, hasInput, counts, gaps, acceptedGaps, changes } = outcome;
    if ((0,assessment/* isAllWell */.QF)(outcome))
        return `${trace ? 'Every requirement is verified' : 'No test failed'}, and no evidence is known to be missing${acceptedGaps.length > 0 ? `, apart from ${(0,base_text/* count */.U9)(acceptedGaps.length, 'accepted gap')}` : ''}.${counts.skipped > 0 ? ` ${(0,base_text/* count */.U9)(counts.skipped, 'test')} did not run.` : ''}`;
    const open = trace ? trace.requirements.length - (0,judge_trace/* withVerdict */.m3)(trace, 'verified').length : 0;
    const stored = trace ? (0,judge_trace/* failuresInDocs */.IW)(trace).length : 0;
    return [
        open > 0 &&
            `${open} of ${(0,base_text/* count */.U9)(trace?.requirements.length ?? 0, 'requirement')} ${open === 1 ? 'is' : 'are'} not verified.`,
        trace?.requirements.length === 0 && 'No item counts as a requirement.',
        counts.failed > 0 && `${(0,base_text/* count */.U9)(counts.failed, 'test')} failed.`,
        stored > 0 && `${(0,base_text/* count */.U9)(stored, 'stored result')} failed.`,
        changes && (0,compare_changes/* classifyChanges */.Wu)(changes).droppedFailure.length > 0 && 'A test that failed was deleted or unlinked.',
        hasInput && counts.failed + counts.passed === 0 && 'No test ran.',
        outcome.runs.some(({ voided }) => voided?.status === 'too old') && 'Some passes are too old.',
        gaps.length > 0 && (gaps.some(({ isCertain }) => isCertain) ? 'Evidence is missing.' : 'Evidence may be missing.'),
    ]
        .filter(Boolean)
        .join(' ');
}
function worsened(changes, mention) {
    const all = (0,regressions/* worsenedRequirements */.sk)(changes);
    const ids = separated(all.slice(0, MAX_WORSENED).map((id) => mention(id)), ', ');
    return (all.length > 0 &&
        markup ` Worse than before: ${ids}${all.length > MAX_WORSENED && markup ` <a href="#changes">and more</a>`}.`);
}
function gapNotice(outcome) {
    const line = (address, label, text) => markup `<li><a href="#${address}">${label}</a>: ${(0,base_text/* shorten */.ml)(text, MAX_GAP_LENGTH)}`;
    const { inUse } = outcome.deviations;
    const lines = [
        ...(0,findings/* gapGroups */.vm)(outcome).map(({ label, text }) => line('gaps', label, text)),
        ...(inUse.length > 0
            ? [line('deviations', (0,base_text/* count */.U9)(inUse.length, 'deviation'), inUse.map(deviation_words/* describeDeviation */.dX).join('; '))]
            : []),
    ];
    return lines.length > 0 && markup `<ul class="notice gaps">${lines}</ul>`;
}
function card(name, headline, shares) {
    const total = Math.max(1, shares.reduce((sum, [, amount]) => sum + amount, 0));
    const widths = shares.map(([, amount]) => (amount > 0 ? Math.max(0.6, (100 * amount) / total) : 0));
    const startOf = (index) => widths.slice(0, index).reduce((sum, width) => sum + width, 0);
    const bar = shares.map(([word], index) => markup `<rect class="${toneOf(word)}" x="${startOf(index).toFixed(2)}" width="${widths[index]?.toFixed(2)}" height="1"/>`);
    const legend = shares.map(([word, amount]) => markup `<li class="is ${amount > 0 ? toneOf(word) : 'zero'}">${amount} ${word}`);
    return markup `<div class="card"><h2>${name}</h2><p class="figure">${headline}</p><svg viewBox="0 0 ${Math.max(1, startOf(shares.length)).toFixed(2)} 1" preserveAspectRatio="none" aria-hidden="true">${bar}</svg><ul class="legend">${legend}</ul></div>`;
}

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
;// CONCATENATED MODULE: ./src/render/html/page-context.ts





function pageContext(outcome, workspace) {
    const { trace } = outcome;
    const withRow = new Set([...(trace?.requirements ?? []), ...(trace?.withdrawn ?? [])].map(({ id }) => id));
    return {
        outcome,
        shown: (file) => (0,paths/* relativePath */.iZ)(workspace, file),
        mention: (id) => (withRow.has(id) ? markup `<a href="#${anchorOf(id)}">${id}</a>` : markup `${id}`),
        hasRow: (id) => withRow.has(id),
        failureAnchors: new Map((0,assessment/* failedRuns */.wI)(outcome).map((run, index) => [run, `failure-${index + 1}`])),
        verifiedBy: trace ? (0,judge_trace/* requirementFinder */.Ar)(trace) : ({ links }) => (0,model_runs/* targetsOf */.QR)(links),
    };
}

// EXTERNAL MODULE: ./src/results/counts.ts
var results_counts = __webpack_require__(59244);
;// CONCATENATED MODULE: ./src/render/html/test-lists.ts











const test_lists_MAX_MESSAGE_LENGTH = 4000;
const test_lists_MAX_REASON_LENGTH = 300;
const MAX_TESTS_A_FOLD = 500;
function testSectionsOf(context) {
    const { outcome, verifiedBy } = context;
    const failed = (0,assessment/* failedRuns */.wI)(outcome);
    const stored = outcome.trace ? (0,shown_runs/* storedRuns */.ao)(outcome.trace).filter(({ result }) => result === 'failed') : [];
    const strays = new Set(outcome.trace ? outcome.runs.filter((run) => verifiedBy(run).length === 0) : []);
    return [
        {
            id: 'failures',
            heading: 'Failed tests',
            amount: failed.length + stored.length,
            body: [...failed.map((one) => failure(one, context)), ...stored.map((one) => storedFailure(one, context))],
        },
        {
            id: 'unlinked',
            heading: 'Tests that verify nothing',
            amount: strays.size,
            body: [
                markup `<p class="muted">These are linked to no requirement.</p>`,
                ...bySuite((run) => strays.has(run), context),
            ],
        },
        {
            id: 'tests',
            heading: 'All tests',
            amount: outcome.runs.length,
            body: [searchForm('Search the tests'), ...bySuite(() => true, context)],
        },
    ];
}
function failure(run, context) {
    const facts = separated([
        context.shown(run.recordedAt.file),
        (context.outcome.trace ?? context.verifiedBy(run).length > 0) && markup `verifies ${verifies(run, context)}`,
        (0,deviation_words/* noteOnDeviation */.fo)(context.outcome.deviations.ofRun(run)),
    ], ' · ');
    const message = (0,base_text/* shorten */.ml)((0,wording/* reasonText */.uV)(run.row), test_lists_MAX_MESSAGE_LENGTH) || 'The report gives no message.';
    return markup `<div class="entry failure" id="${context.failureAnchors.get(run)}"><h3>${badge('failed')} ${(0,model_runs/* describeRun */.vZ)(run)}</h3><small>${facts}</small><pre>${message}</pre></div>\n`;
}
function storedFailure(run, { shown }) {
    const { recordedAt } = run;
    return markup `<div class="entry failure"><h3>${badge('failed')} ${(0,model_runs/* describeRun */.vZ)(run)}</h3><small>A stored result${recordedAt && ` in ${shown(recordedAt.file)}`}</small><pre>${(0,model_runs/* reasonOf */.A3)(run) || 'Its message, if any, is in the stored report.'}</pre></div>\n`;
}
function* bySuite(isWanted, context) {
    for (const { input, parsed, runs } of context.outcome.reports) {
        const report = separated([context.shown(input.path), input.settings.variant?.text], ' on ');
        for (const [suite, ofSuite] of (0,collections/* groupBy */.$z)(runs.filter(isWanted), ({ row }) => row.suite)) {
            const names = (0,report_row/* ancestry */.yy)(suite).slice(suite.parent && parsed.rootIsWrapper ? 1 : 0);
            const classes = (0,collections/* unique */.Am)(ofSuite.map(({ row }) => row.className));
            const sharedClass = classes.length === 1 ? classes : [];
            const name = (0,collections/* unique */.Am)([...names.map((one) => one.name), ...sharedClass])
                .filter(Boolean)
                .join(' › ') || 'No suite';
            for (let start = 0; start < ofSuite.length; start += MAX_TESTS_A_FOLD) {
                const some = ofSuite.slice(start, start + MAX_TESTS_A_FOLD);
                const counts = (0,results_counts/* countTests */.t)(some);
                const worst = counts.failed > 0 ? 'failed' : counts.skipped > 0 ? 'skipped' : 'passed';
                const summary = markup `<b>${name}</b>${some.length < ofSuite.length && ` from test ${start + 1}`} <span class="muted">in ${report}</span> <span class="is ${toneOf(worst)}">${(0,results_counts/* describeCounts */.w)(counts)}</span>`;
                yield lazyFold(summary, htmlTable('tests', ['Result', 'Test', 'Time', 'Verifies'], some.map((one) => cellsOf(one, classes.length > 1, context))));
            }
        }
    }
}
function cellsOf(run, showsClass, context) {
    const { row } = run;
    const anchor = context.failureAnchors.get(run);
    const name = (0,wording/* nameWithOwner */.nF)(showsClass ? row.className : '', row.name);
    const reason = run.result === 'passed' ? '' : (0,base_text/* shorten */.ml)((0,model_runs/* reasonOf */.A3)(run), test_lists_MAX_REASON_LENGTH) || 'No reason is given.';
    return [
        [badge((0,model_test/* statusOf */.c2)(run)), row.flaky && markup ` <b class="open">flaky</b>`],
        [anchor ? markup `<a href="#${anchor}">${name}</a>` : name, reason && markup `<small>${reason}</small>`],
        row.seconds > 0 && `${row.seconds < 0.001 ? '< 0.001' : row.seconds.toFixed(3)} s`,
        verifies(run, context),
    ];
}
function verifies(run, { outcome, verifiedBy, mention }) {
    const ids = verifiedBy(run);
    const isForSuite = run.links.some(({ via }) => via === 'suite');
    if (ids.length > 0 || !outcome.trace)
        return [separated(ids.map(mention), ', '), isForSuite && ' (for its whole suite)'];
    const named = (0,model_runs/* targetsOf */.QR)((0,model_runs/* ownLinks */.uA)(run));
    return ['nothing', named.length > 0 && markup ` (it names ${separated(named.map(mention), ', ')})`];
}

;// CONCATENATED MODULE: ./src/render/html/html-report.ts










const STYLE = __webpack_require__.ab + "page.css";
const START = __webpack_require__.ab + "start.js";
const SCRIPTS = [
    __webpack_require__.ab + "tree.js",
    __webpack_require__.ab + "search.js",
    __webpack_require__.ab + "folds.js",
];
function* renderHtmlReport(outcome, workspace) {
    const { provenance, trace } = outcome;
    if (!provenance)
        return;
    const context = pageContext(outcome, workspace);
    const sections = [
        trace && matrixSection(trace, context),
        ...changesSection(context),
        ...testSectionsOf(context),
        ...(trace ? docsSections(trace, context) : []),
        ...doubtSections(context),
        provenanceOfPage(provenance),
    ].filter((section) => section !== undefined && section.amount !== 0);
    const style = textOfAsset(STYLE) + pageFooter(provenance);
    const [start = '', ...scripts] = [START, ...SCRIPTS].map(textOfAsset);
    const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${allowed(style)}; script-src ${[start, ...scripts].map(allowed).join(' ')}`;
    const amountOf = ({ amount }) => amount !== undefined && markup ` <span class="amount">${amount}</span>`;
    yield markup `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>${provenance.title}</title>
<style>${new Html(style)}</style><script>${new Html(start)}</script></head>
<body>${overview(context, provenance)}
<nav aria-label="Sections">${sections.map((section) => markup `<a href="#${section.id}">${section.heading}${amountOf(section)}</a> `)}</nav><main>`
        .source;
    for (const section of sections) {
        yield markup `\n<section id="${section.id}"><h2>${section.heading}${amountOf(section)}</h2>`.source;
        for (const piece of section.body)
            yield markup `${piece}`.source;
        yield '</section>';
    }
    yield `</main>${scripts.map((script) => `<script type="module">${script}</script>`).join('')}</body></html>\n`;
}
function pageFooter({ title, commit, time }) {
    const text = [(0,base_text/* shorten */.ml)(title, 60), commit?.slice(0, 12), (0,provenance_facts/* describeTime */.Ht)(time)].filter(Boolean).join(' · ');
    const escaped = text.replace(/[^\w ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `);
    return `@page { @bottom-left { content: '${escaped}'; font: 8pt sans-serif; } }`;
}
function textOfAsset(url) {
    return (0,external_node_fs_.readFileSync)(url, 'utf8').replaceAll('\r\n', '\n');
}
function allowed(text) {
    return `'sha256-${(0,external_node_crypto_.createHash)('sha256').update(text).digest('base64')}'`;
}


/***/ }),

/***/ 28855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ht: () => (/* binding */ describeTime),
/* harmony export */   Z: () => (/* binding */ provenanceFacts),
/* harmony export */   hz: () => (/* binding */ NO_HASH)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

function provenanceFacts(provenance) {
    const { repository, commit, commitUrl, merge, docsCommit, ref, changedFiles, run, time, version } = provenance;
    return [
        { name: 'Repository', text: repository },
        { name: 'Commit', text: commit ?? 'unknown: git gives none for the workspace', url: commitUrl },
        { name: 'Tested as the merge', text: merge },
        { name: 'Docs from the commit', text: docsCommit },
        {
            name: 'Working tree',
            text: changedFiles && (changedFiles.length > 0 ? `has changes: ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .someOf */ .yU)(changedFiles, 10)}` : 'has no changes'),
        },
        { name: 'Ref', text: ref },
        { name: 'Run', text: run?.name, url: run?.url },
        { name: 'Time', text: describeTime(time) },
        { name: 'Tool', text: `xunit2rst ${version}` },
    ].filter((fact) => Boolean(fact.text));
}
function describeTime(time) {
    return `${time.toISOString().slice(0, 19).replace('T', ' ')} UTC`;
}
const NO_HASH = 'none: it cannot be read again';


/***/ }),

/***/ 84032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tl: () => (/* binding */ typeOfRun),
/* harmony export */   ao: () => (/* binding */ storedRuns),
/* harmony export */   fH: () => (/* binding */ testCaseFinder),
/* harmony export */   s8: () => (/* binding */ isFlaky)
/* harmony export */ });
/* unused harmony export describePlaceOfRun */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97099);
/* harmony import */ var _judge_trace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88834);
/* harmony import */ var _model_runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50923);
/* harmony import */ var _model_test_type_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35658);






function testCaseFinder({ rst }, { verdicts }) {
    const generated = new Set(rst?.documents.flatMap(({ definitions }) => definitions.map(({ id }) => id)));
    return (run) => {
        const item = verdicts.itemOf(run.caseId);
        const isInDocs = item?.definition && item.role === 'test case' && (!item.isGenerated || run.from !== 'report');
        return isInDocs || (0,_model_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .isNameless */ .T)(run) || generated.has(run.caseId) ? run.caseId : undefined;
    };
}
function typeOfRun(run, { verdicts, hasRequiredTests }) {
    if (run.from === 'review')
        return 'review';
    const testCase = verdicts.itemOf(run.caseId);
    const isHandwritten = testCase?.definition !== undefined && !testCase.isGenerated;
    return run.level ?? (isHandwritten && !hasRequiredTests ? (0,_model_test_type_js__WEBPACK_IMPORTED_MODULE_3__/* .typeMarkedBy */ .iO)(run.caseId) : undefined);
}
function isFlaky({ row }) {
    return row?.flaky ?? false;
}
function describePlaceOfRun({ row, recordedAt, source }, workspace) {
    if (!row)
        return recordedAt ? describePlace(recordedAt, workspace) : (source?.shown ?? '');
    const places = statedPlaces(row);
    const { file, line } = places.find((place) => place.line) ?? places[0] ?? {};
    if (!line && source)
        return source.shown;
    if (!file)
        return recordedAt ? `in ${relativePath(workspace, recordedAt.file)}` : '';
    const shown = path.isAbsolute(file) && isInside(workspace, file) ? relativePath(workspace, file) : file;
    return line ? `${shown}:${line}` : shown;
}
function storedRuns(trace) {
    return (0,_judge_trace_js__WEBPACK_IMPORTED_MODULE_4__/* .runsInDocs */ .F9)(trace).filter(({ from }) => from !== 'review');
}


/***/ })

};
