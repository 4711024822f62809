export const id = 990;
export const ids = [990];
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

/***/ 6990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderHtmlReport: () => (/* binding */ renderHtmlReport)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/render/provenance-facts.ts
var provenance_facts = __webpack_require__(8855);
// EXTERNAL MODULE: ./src/compare/test-changes.ts
var test_changes = __webpack_require__(7051);
// EXTERNAL MODULE: ./src/model/runs.ts
var runs = __webpack_require__(923);
// EXTERNAL MODULE: ./src/model/test.ts
var model_test = __webpack_require__(4213);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/render/deviation-words.ts
var deviation_words = __webpack_require__(4491);
// EXTERNAL MODULE: ./src/render/findings.ts
var findings = __webpack_require__(2752);
// EXTERNAL MODULE: ./src/render/rule-changes.ts
var rule_changes = __webpack_require__(7379);
// EXTERNAL MODULE: ./src/render/shown-attributes.ts
var shown_attributes = __webpack_require__(4931);
// EXTERNAL MODULE: ./src/render/shown-runs.ts + 2 modules
var shown_runs = __webpack_require__(5530);
;// CONCATENATED MODULE: ./src/render/html/html-syntax.ts

const MAX_OPEN_ROWS = 100;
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
function listSection(id, heading, columns, rows) {
    return { id, heading, amount: rows.length, body: [listOf(columns, rows)] };
}
function listOf(columns, rows) {
    const table = htmlTable('list', columns, rows);
    return rows.length > MAX_OPEN_ROWS ? lazyFold(`Show all ${rows.length}`, table) : table;
}

;// CONCATENATED MODULE: ./src/render/html/appendix.ts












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
            lostTests.length > 0 && `Lost ${(0,base_text/* someOf */.yU)(lostTests.map(runs/* describeRun */.vZ), 20)}.`,
        ], ' '),
    ]);
    const tests = test_changes/* TEST_CHANGES */.rO.flatMap((kind) => changes.tests[kind].map((test) => [(0,runs/* describeRun */.vZ)(test), TEST_CHANGE_WORDS[kind]]));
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
function docsSections(trace, { mention, shown, textOf }) {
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
            [described(run.caseId), textOf(run.caseId)],
            (0,runs/* targetsOf */.QR)(run.links).map(mention),
            at(run.recordedAt),
        ])),
        listSection('stored', 'Stored results', ['Result', 'Test', 'Source'], (0,shown_runs/* storedRuns */.ao)(trace).map((run) => [
            badge((0,model_test/* statusOf */.c2)(run)),
            [(0,runs/* describeRun */.vZ)(run), markup `<small>${(0,runs/* reasonOf */.A3)(run)}</small>`],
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
        {
            ...listSection('deviations', 'Deviations', deviation_words/* DEVIATION_COLUMNS */.Eh, outcome.deviations.all.map(deviation_words/* cellsOfDeviation */._h)),
            ifEmpty: 'None.',
        },
        {
            ...listSection('gaps', 'Gaps', ['Kind', 'State', 'What is missing, and what settles it'], [
                ...outcome.gaps
                    .toSorted((left, right) => Number(right.isCertain) - Number(left.isCertain))
                    .map((gap) => row(gap.isCertain ? 'certain' : 'possible', gap)),
                ...outcome.acceptedGaps.map((gap) => row('accepted', gap)),
            ]),
            ifEmpty: 'None.',
        },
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

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/judge/chains.ts
var chains = __webpack_require__(2657);
// EXTERNAL MODULE: ./src/judge/trace.ts
var judge_trace = __webpack_require__(8834);
// EXTERNAL MODULE: ./src/model/verdict.ts
var verdict = __webpack_require__(7088);
// EXTERNAL MODULE: ./src/python/natural-order.ts
var natural_order = __webpack_require__(8430);
// EXTERNAL MODULE: ./src/model/test-type.ts
var test_type = __webpack_require__(5658);
;// CONCATENATED MODULE: ./src/render/html/tallies.ts






const MAX_VARIANTS_ALWAYS_NAMED = 6;
const NO_TYPE = 'any type';
function tallier(trace) {
    const variants = (0,judge_trace/* variantsOf */.IM)(trace);
    const kinds = [];
    const numbers = new Map();
    function numberOfKind(run) {
        const kind = {
            status: (0,model_test/* statusOf */.c2)(run),
            type: (0,shown_runs/* typeOfRun */.Tl)(run, trace) ?? NO_TYPE,
            variant: run.variant,
            isFlaky: (0,shown_runs/* isFlaky */.s8)(run),
        };
        const key = Object.values(kind).join('\0');
        if (!numbers.has(key))
            numbers.set(key, kinds.push(kind) - 1);
        return numbers.get(key) ?? 0;
    }
    const countsBeneath = trace.verdicts.collect({
        create: () => [],
        adderOf: (run) => {
            const number = numberOfKind(run);
            return (counts) => (counts[number] = (counts[number] ?? 0) + 1);
        },
    });
    return (id) => {
        const { values: counts, hasMore } = countsBeneath(id);
        const amounts = kinds.flatMap((kind, number) => counts[number] ? { ...kind, amount: counts[number] } : []);
        const [ofType, ofVariant] = [(0,collections/* groupBy */.$z)(amounts, ({ type }) => type), (0,collections/* groupBy */.$z)(amounts, ({ variant }) => variant)];
        const namesAll = variants.length <= MAX_VARIANTS_ALWAYS_NAMED && amounts.some(({ type }) => type !== 'review');
        return {
            byType: [
                [...test_type/* TEST_TYPES */.JB, 'review', NO_TYPE].map((type) => ofType.has(type) && describe(type, ofType.get(type))),
                hasMore && 'and more, none worse',
            ],
            byVariant: variants.map((variant) => (namesAll || ofVariant.has(variant)) && describe(variant, ofVariant.get(variant))),
            amountOf: (wanted) => sumOf(amounts.filter(({ status }) => status === wanted)),
        };
    };
}
function describe(name, amounts = []) {
    const parts = [...(0,collections/* groupBy */.$z)(amounts, ({ status }) => status)].map(([status, same]) => markup `<b class="${toneOf(status)}">${sumOf(same)} ${status}</b>`);
    const flaky = sumOf(amounts.filter((one) => one.isFlaky));
    return markup `<p>${name}: ${parts.length > 0 ? separated(parts, ', ') : 'no result'}${flaky > 0 && ` (${flaky} flaky)`} `;
}
function sumOf(amounts) {
    return amounts.reduce((sum, { amount }) => sum + amount, 0);
}

// EXTERNAL MODULE: ./src/model/item.ts
var model_item = __webpack_require__(5414);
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
        const [worst] = isTestCase ? (0,runs/* worstFirst */.md)(verdicts.runsOn(id).map(({ run }) => run)) : [];
        const shortfall = verdicts.verdictOf(id) === 'incomplete' ? (verdicts.shortfallOf(id) ?? verdicts.waitOf(id)) : undefined;
        const isCounted = isTestCase || (item !== undefined && (0,model_item/* isRequirement */.W)(item));
        const remark = [this.trace.textOf(id).caption, shortfall && `(${shortfall})`, !isCounted && '(not counted)'];
        const hasRow = this.context.hasRow(id);
        return [
            worst ? (0,model_test/* statusOf */.c2)(worst) : verdicts.verdictOf(id),
            id,
            remark.filter(Boolean).join(' '),
            hasRow ? anchorOf(id) : '',
            [],
            hasRow ? '' : (this.context.textOf(id)?.source ?? ''),
        ];
    }
    branchOfRun(run) {
        const [status, name] = [(0,model_test/* statusOf */.c2)(run), (0,runs/* describeRun */.vZ)(run)];
        const kind = run.from === 'review' ? 'review' : !run.row && status !== 'not run' && run.from !== 'source' && 'stored result';
        const remark = [kind, (0,shown_runs/* isFlaky */.s8)(run) && 'flaky', (0,base_text/* shorten */.ml)((0,runs/* reasonOf */.A3)(run), MAX_MESSAGE_LENGTH)]
            .filter(Boolean)
            .join('; ');
        const anchor = this.context.failureAnchors.get(run);
        const details = markup `${this.context.detailsOf(run)}`.source;
        if (details)
            return [status, name, remark, anchor ?? '', [], details];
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
const MAX_REASON_LENGTH = 200;
function matrixSection(trace, context) {
    return {
        id: 'requirements',
        heading: 'Requirements',
        amount: trace.requirements.length,
        body: matrix(trace, context),
    };
}
function* matrix(trace, context) {
    const tallyOf = tallier(trace);
    const trees = new Trees(trace, context);
    const hasVariants = (0,judge_trace/* variantsOf */.IM)(trace).length > 0;
    const filter = attributeFilter(trace);
    const verdicts = verdict/* VERDICTS */.b.map((verdict) => markup `<option value="${verdict}">${(0,base_text/* capitalized */.l2)(verdict)}`);
    const columns = ['Requirement', 'Verdict', 'By test type', ...(hasVariants ? ['By variant'] : [])];
    const ofVerdict = markup `<label>Verdict<select><option value="">All<option value="unverified">Not verified${verdicts}</select></label>`;
    yield searchForm('Search the requirements', [ofVerdict, filter.control]);
    yield markup `<table class="matrix"><thead><tr>${columns.map((column) => markup `<th scope="col">${column}`)}</thead>`;
    for (const requirement of verdict/* VERDICTS */.b.flatMap((verdict) => verdict === 'failed' ? (0,judge_trace/* failedFromTop */.H6)(trace) : (0,judge_trace/* withVerdict */.m3)(trace, verdict))) {
        const { id, verdict, place } = requirement;
        const tally = tallyOf(id);
        const attributes = (0,shown_attributes/* describeAttributes */.Tr)(trace, id);
        const parents = (0,judge_trace/* parentsOf */.fY)(trace, id).map(context.mention);
        const tags = [verdict, verdict !== 'verified' && 'unverified', ...filter.tagsOf(id)];
        yield markup `\n<tbody class="entry" id="${anchorOf(id)}" data-tags="${separated(tags, ' ')}"><tr>${[
            markup `<th scope="row"><a class="id" href="#${anchorOf(id)}">${id}</a> ${context.captionOf(id)} ${attributes && markup `<small>${attributes}</small> `}<small class="parents">${parents.length > 1 ? 'Parents' : 'Parent'}: ${parents.length > 0 ? separated(parents, ', ') : 'none'}</small> `,
            markup `<td>${badge(verdict)} ${verdict !== 'verified' && markup `<small>${why(requirement, tally, trace, context)}</small> `}`,
            markup `<td>${tally.byType}`,
            hasVariants && markup `<td>${tally.byVariant}`,
        ]}<tr class="more"><td colspan="${columns.length}">${context.textOf(id)}<small>${context.shown(place.file)}:${place.line}</small><div data-tree="${trees.indexOf(id)}"></div>`;
    }
    yield markup `</table><script type="application/json" id="trees">${trees.toJson()}</script>`;
}
function why({ id, verdict }, tally, trace, { mention }) {
    if (verdict === 'untested')
        return 'No test verifies it.';
    const { ids, endsInTestCase, test, run: worst, ending } = (0,chains/* chainOf */.dR)(trace, id);
    const reason = worst && !(0,runs/* isExpectedFailure */.$B)(worst) && (0,base_text/* shorten */.ml)((0,runs/* reasonOf */.A3)(worst), MAX_REASON_LENGTH);
    const others = worst ? tally.amountOf((0,model_test/* statusOf */.c2)(worst)) - 1 : 0;
    const subject = test ?? (ids.length > 1 ? mention(ids.at(-1) ?? '') : 'It');
    const way = (test && !endsInTestCase ? ids.slice(1) : ids.slice(1, -1)).map(mention);
    return markup `${subject} ${ending}${reason ? markup `: <q>${reason}</q>` : '.'}${others > 0 && ` And ${others} more.`}${way.length > 0 && markup `<br>Linked through ${separated(way, ' → ')}.`}`;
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
var assessment = __webpack_require__(7574);
// EXTERNAL MODULE: ./src/assessment/by-cause.ts + 1 modules
var by_cause = __webpack_require__(2739);
// EXTERNAL MODULE: ./src/assessment/regressions.ts
var regressions = __webpack_require__(3216);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/compare/changes.ts + 3 modules
var compare_changes = __webpack_require__(7320);
// EXTERNAL MODULE: ./src/model/report-row.ts
var report_row = __webpack_require__(4002);
// EXTERNAL MODULE: ./src/render/change-headline.ts
var change_headline = __webpack_require__(3299);
// EXTERNAL MODULE: ./src/render/progress.ts
var render_progress = __webpack_require__(757);
;// CONCATENATED MODULE: ./src/render/html/overview.ts
















const MAX_GAP_LENGTH = 240;
const MAX_WORSENED = 5;
const MAX_OPEN_LEVELS = 8;
function overview({ outcome, mention }, provenance, contents) {
    const { trace, hasInput, counts, changes, noBaseline, causes } = outcome;
    const [tone, word] = (0,assessment/* conclusionOf */.vu)(outcome) === 'failure'
        ? ['bad', 'Failed']
        : (0,assessment/* isAllWell */.QF)(outcome)
            ? ['good', trace ? 'Verified' : 'Passed']
            : ['open', 'Incomplete'];
    const ofTests = report_row/* RESULTS */.Pr.map((result) => [result, counts[result]]);
    return markup `<header><h1>${provenance.title}</h1><p class="source">${separated(sourceFacts(provenance), ' · ')}</p>${contents}
<div class="conclusion ${tone}"><b class="is ${tone}">${word}</b><p>${conclusionText(outcome)}</p>${causes.map((cause) => markup `<p class="cause">${(0,base_text/* shorten */.ml)(cause.gist ?? (0,findings/* describeFinding */.jb)(cause), MAX_GAP_LENGTH)}</p>`)}</div>
${gapNotice(outcome)}<div class="cards">${[
        trace &&
            card('Requirements', (0,judge_trace/* describeVerified */.UH)(trace), verdict/* VERDICTS */.b.toReversed().map((verdict) => [verdict, (0,judge_trace/* withVerdict */.m3)(trace, verdict).length])),
        hasInput &&
            card('Tests', `${counts.passed} out of ${counts.total} passed${counts.flaky > 0 ? `, ${counts.flaky} of them flaky` : ''}`, ofTests),
    ]}</div>${trace && progressCards(trace)}${[
        changes &&
            markup `<p class="notice"><b>Compared with ${linkOut(changes.base.label, changes.base.url)}:</b> ${(0,change_headline/* changeHeadline */.hk)(changes, (0,by_cause/* failuresByCause */.uD)(outcome))}${worsened(changes, mention)}</p>`,
        changes &&
            (0,rule_changes/* ruleChangeLines */.m)(changes).length > 0 &&
            markup `<p class="notice"><a href="#changes">This change also alters the rules or the lock.</a></p>`,
        noBaseline && markup `<p class="notice">${(0,change_headline/* describeNoBaseline */.gJ)(noBaseline)}</p>`,
        trace?.remark && markup `<p class="muted">${(0,message/* spell */.lO)(trace.remark)}</p>`,
    ]}</header>`;
}
function sourceFacts(provenance) {
    const { repository, commit, commitUrl, changedFiles } = provenance;
    const ref = provenance.ref?.replace(/^refs\/(heads|tags)\//, '') ?? '';
    return [
        repository?.replace(/^https:\/\//, ''),
        commit
            ? markup `commit ${linkOut(markup `<code>${commit.slice(0, 12)}</code>`, commitUrl)}`
            : markup `<b>commit unknown</b>`,
        Boolean(changedFiles?.length) && markup `<a href="#provenance"><b>with uncommitted changes</b></a>`,
        !provenance.tags?.includes(ref) && ref,
        provenance.tags && `tag ${provenance.tags.join(', ')}`,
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
function progressCards(trace) {
    const list = (some) => markup `<ul class="progress">${some.map((progress) => markup `<li><b>${progress.name}</b> ${(0,render_progress/* describeProgress */.vk)(progress)}`)}</ul>`;
    const [levels, asils] = [(0,render_progress/* progressByLevel */.LS)(trace), (0,render_progress/* progressByAsil */.AW)(trace)];
    const rest = levels.slice(MAX_OPEN_LEVELS);
    const ofRest = rest.length > 0 && markup `<details><summary>${(0,base_text/* count */.U9)(rest.length, 'more level')}</summary>${list(rest)}</details>`;
    return (levels.length > 0 &&
        markup `<div class="cards"><div class="card" id="levels"><h2>By level, from the top down</h2>${list(levels.slice(0, MAX_OPEN_LEVELS))}${ofRest}</div>${asils.length > 0 && markup `<div class="card" id="asils"><h2>By ASIL</h2>${list(asils)}</div>`}</div>`);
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
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/link/stated-links.ts
var stated_links = __webpack_require__(8285);
;// CONCATENATED MODULE: ./src/render/html/inline-text.ts

const START = String.raw `(?<![\p{L}\p{N}*\\])`;
const END = String.raw `(?![\p{L}\p{N}*])`;
const COMMON = [
    String.raw `\\(?<escaped>[^\p{L}\p{N}])`,
    '``(?<literal>.+?)``',
    '(?<![\\w:])[:{](?<role>[\\w:-]{1,40})[:}]`(?<target>[^`]+)`',
    String.raw `${START}\*\*(?<strong>[^\s*](?:[^*]*[^\s*])?)\*\*${END}`,
    String.raw `${START}\*(?<emphasis>[^\s*](?:[^*]*[^\s*])?)\*${END}`,
];
const OF_RST = new RegExp([...COMMON, '`[^`]+`'].join('|'), 'gsu');
const OF_MYST = new RegExp([...COMMON, '`(?<code>[^`]+)`', String.raw `(?<![\w\\])_(?<underscored>[^\s_](?:[^_]*[^\s_])?)_(?!\w)`].join('|'), 'gsu');
const REFERRING = /^(item|need|ref|any)$/;
function inlineText(text, isMyst, linkTo) {
    const parts = [];
    let done = 0;
    for (const match of text.matchAll(isMyst ? OF_MYST : OF_RST)) {
        parts.push(text.slice(done, match.index), rendered(match.groups ?? {}, isMyst, linkTo) || match[0]);
        done = match.index + match[0].length;
    }
    return markup `${parts}${text.slice(done)}`;
}
function rendered(found, isMyst, linkTo) {
    const { escaped, literal, code = literal, strong, emphasis, underscored = emphasis, role = '', target = '' } = found;
    if (escaped)
        return markup `${(isMyst || escaped !== ' ') && escaped}`;
    if (code ?? role === 'code')
        return markup `<code>${code ?? target}</code>`;
    if (strong)
        return markup `<strong>${strong}</strong>`;
    if (underscored)
        return markup `<em>${underscored}</em>`;
    if (!REFERRING.test(role))
        return false;
    const [, label, id = target] = /^([^<]*)<([^<>]+)>$/.exec(target) ?? [];
    return linkTo(id.trim(), label?.trim() || id);
}

;// CONCATENATED MODULE: ./src/render/html/item-text.ts


const MAX_DEPTH = 10;
const LIST_MARKER = /^(?:(?<bullet>[-*+•])|\(?(?<number>\d{1,9}|#)[.)]) +(?=\S)/;
const LETTERED = /^\(?(?:[a-zA-Z]|[ivx]{2,4}|[IVX]{2,4})[.)] +(?=\S)/;
const OTHER_BLOCK = /^(?:\s|\.\.(?: |$)|\+[-=]|[=~^-]{3}|\||:[^:`]+:(?: |$)|#+ |>|<|`{3}|:{3})/;
const FENCE = /^(?:`{3,}|:{3,}|~{3,})/;
function itemText(text, isMyst, linkTo) {
    function blocksOf(lines, depth) {
        const blocks = [];
        for (let start = nextText(lines, 0); start < lines.length;) {
            const read = depth >= MAX_DEPTH ? plain : readerOf(lines, start);
            const { block, end } = read(lines, start, depth);
            blocks.push(block);
            start = nextText(lines, end);
        }
        return blocks;
    }
    function readerOf(lines, start) {
        if (LIST_MARKER.test(lines[start] ?? ''))
            return list;
        const next = lines[start + 1] ?? '';
        return !isMyst && LETTERED.test(lines[start] ?? '') && (!/^\S/.test(next) || LETTERED.test(next))
            ? lettered
            : plain;
    }
    function lettered(lines, start) {
        const end = endOf(lines, start, (line) => !/^\s/.test(line));
        return { block: markup `<p>${inlineText(lines.slice(start, end).join(' '), isMyst, linkTo)}</p> `, end };
    }
    function list(lines, first, depth) {
        const markerAt = (index) => LIST_MARKER.exec(lines[index] ?? '');
        const isBulleted = markerAt(first)?.groups?.bullet !== undefined;
        const entries = [];
        let start = first;
        for (let marker = markerAt(start); marker && Boolean(marker.groups?.bullet) === isBulleted; marker = markerAt(start)) {
            const end = endOf(lines, start, (line) => /^\S/.test(line));
            const own = [
                lines[start]?.slice(marker[0].length) ?? '',
                ...dedented(lines.slice(start + 1, end), marker[0].length),
            ];
            const number = isMyst && start > first ? NaN : Number(marker.groups?.number);
            entries.push(markup `<li${!Number.isNaN(number) && markup ` value="${number}"`}>${blocksOf(own, depth + 1)}</li>`);
            start = end;
        }
        return { block: isBulleted ? markup `<ul>${entries}</ul>` : markup `<ol>${entries}</ol>`, end: start };
    }
    function plain(lines, start) {
        const fence = isMyst ? FENCE.exec(lines[start] ?? '')?.[0] : undefined;
        if (fence)
            return source(lines, start, endOf(lines, start, (line) => line.startsWith(fence)) + 1);
        const end = endOf(lines, start, (line) => line === '' || (isMyst && (LIST_MARKER.test(line) || FENCE.test(line))));
        const own = lines.slice(start, end);
        if (OTHER_BLOCK.test(own[0] ?? '') || (!isMyst && /^(?:\s|[=~^-]{3})/.test(own[1] ?? '')))
            return source(lines, start, endOf(lines, end - 1, (line) => /^\S/.test(line)));
        const paragraph = own.join(' ');
        return {
            block: markup `<p>${inlineText(isMyst ? paragraph : paragraph.replace(/(^|\s)::$/, '').replace(/::$/, ':'), isMyst, linkTo)}</p> `,
            end,
        };
    }
    const lines = text.split('\n').map((line) => line.replaceAll('\t', '        ').trimEnd());
    return markup `${blocksOf(dedented(lines, Infinity), 0)}`;
}
function source(lines, start, end) {
    return { block: markup `<pre>${lines.slice(start, end).join('\n').trimEnd()}</pre>`, end };
}
function endOf(lines, start, isEnd) {
    let end = start + 1;
    while (end < lines.length && !isEnd(lines[end] ?? ''))
        end++;
    return end;
}
function nextText(lines, start) {
    return endOf(lines, start - 1, (line) => line !== '');
}
function dedented(lines, most) {
    const margin = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), most);
    return lines.map((line) => line.slice(margin));
}

;// CONCATENATED MODULE: ./src/render/shown-properties.ts


const MAX_PROPERTIES = 20;
const MAX_LENGTH = 200;
const PRIVATE = /^env(?:iron(?:ment)?)?(?:[._:-]|$)|[._-]env[._]|(?:command|cmd)(?:.?lines?|s?$)|argv|args|arguments|token|passw|passphrase|pwd|secret|credential|(?:api|access|private|ssh).?key|authoriz|cookie|jwt|(?:^|[^a-z])(?:pass|pw|psk|pat|pin_?code)$/i;
const BOOKKEEPING = /^(?:tests|failures|errors|skip|skips|skipped|disabled|ignored|flakes|assertions|hostname|id|package|xmlns.*|xsi:.*|xunit2rst .*)$/i;
const OF_JAVA = /^(?:java|jdk|sun|os|user|file|line|path|native|std(?:out|err|in)|surefire|maven|library|awt)\./;
function shownProperties(all) {
    const stated = all.filter(({ name, value }) => value.trim() && !BOOKKEEPING.test(name));
    const [hidden, fit] = (0,collections/* partition */.jB)(stated, ({ name }) => PRIVATE.test(name));
    const distinct = [...(0,collections/* groupBy */.$z)(fit, ({ name, value }) => `${name}\0${value}`).values()].flatMap((same) => same.slice(0, 1));
    distinct.sort((left, right) => Number(OF_JAVA.test(left.name)) - Number(OF_JAVA.test(right.name)));
    return {
        shown: distinct.slice(0, MAX_PROPERTIES).map(({ name, value }) => ({
            name: (0,base_text/* shorten */.ml)(name, MAX_LENGTH),
            value: (0,base_text/* shorten */.ml)(value.trim().replace(/(?<=:\/\/)[^/\s@]{1,500}@/g, ''), MAX_LENGTH),
        })),
        leftOut: Math.max(0, distinct.length - MAX_PROPERTIES),
        withheld: new Set(hidden.map(({ name }) => name)).size,
    };
}

;// CONCATENATED MODULE: ./src/render/html/property-list.ts


function propertyList(properties) {
    if (properties.length === 0)
        return false;
    const { shown, leftOut, withheld } = shownProperties(properties);
    const lines = shown.map(({ name, value }) => markup `<small class="fact">${name}: ${value}</small> `);
    return (shown.length + withheld > 0 && [
        lines,
        leftOut > 0 && markup `<small>${leftOut} more are left out.</small> `,
        withheld > 0 && markup `<small>Withheld, since the name suggests a secret: ${withheld}</small>`,
    ]);
}

;// CONCATENATED MODULE: ./src/render/html/page-context.ts










const MAX_TEXT_LENGTH = 20_000;
function pageContext(outcome, workspace) {
    const { trace } = outcome;
    const withRow = new Set([...(trace?.requirements ?? []), ...(trace?.withdrawn ?? [])].map(({ id }) => id));
    const linkTo = (id, text) => {
        if (withRow.has(id))
            return markup `<a href="#${anchorOf(id)}">${text}</a>`;
        return trace?.verdicts.itemOf(id)?.definition && text;
    };
    const isMyst = (id) => /\.md$/i.test(trace?.verdicts.itemOf(id)?.definition?.place.file ?? '');
    const linkNames = new Set((outcome.project?.rules.linkProperties ?? stated_links/* LINK_PROPERTIES */.vK).map((name) => name.toLowerCase()));
    return {
        outcome,
        captionOf: (id) => inlineText(trace?.textOf(id).caption ?? '', isMyst(id), linkTo),
        textOf(id) {
            const text = (0,base_text/* shorten */.ml)(trace?.textOf(id).text ?? '', MAX_TEXT_LENGTH);
            return text.trim() ? markup `<div class="prose">${itemText(text, isMyst(id), linkTo)}</div>` : undefined;
        },
        detailsOf: ({ row }) => row && [
            row.documentation && markup `<small class="text">${(0,base_text/* shorten */.ml)(row.documentation, MAX_TEXT_LENGTH)}</small> `,
            propertyList(row.properties.filter(({ name }) => !linkNames.has(name.trim().toLowerCase()))),
        ],
        shown: (file) => (0,paths/* relativePath */.iZ)(workspace, file),
        mention: (id) => (withRow.has(id) ? markup `<a href="#${anchorOf(id)}">${id}</a>` : markup `${id}`),
        hasRow: (id) => withRow.has(id),
        failureAnchors: new Map((0,assessment/* failedRuns */.wI)(outcome).map((run, index) => [run, `failure-${index + 1}`])),
        verifiedBy: trace ? (0,judge_trace/* requirementFinder */.Ar)(trace) : ({ links }) => (0,runs/* targetsOf */.QR)(links),
    };
}

// EXTERNAL MODULE: ./src/results/counts.ts
var results_counts = __webpack_require__(9244);
;// CONCATENATED MODULE: ./src/render/html/report-list.ts






const report_list_MAX_LENGTH = 100;
const NOT_STATED = 'Not stated';
function reportSection({ outcome, shown }) {
    const rows = [...(0,collections/* groupBy */.$z)(outcome.reports, ({ input }) => input)].map(([input, reports]) => {
        const { variant, type } = input.settings;
        const suites = reports.flatMap(({ parsed }) => (0,report_row/* allSuites */.tG)(parsed.root));
        const hosts = (0,collections/* unique */.Am)(suites.flatMap(({ host }) => (host ? (0,base_text/* shorten */.ml)(host, report_list_MAX_LENGTH) : [])));
        const counts = (0,results_counts/* describeCounts */.w)((0,results_counts/* countTests */.t)(reports.flatMap(({ runs }) => runs)));
        return [
            [
                shown(input.path),
                markup `<small>${separated([type && `${type} tests`, variant && `on ${variant.text}`], ' ')}</small><small>${counts}</small>`,
            ],
            timeOf(reports),
            (0,base_text/* someOf */.yU)(hosts) || NOT_STATED,
            propertyList(propertiesOf(suites)) || 'None',
        ];
    });
    return listSection('reports', 'What was tested', ['Report', 'Time, as it states it', 'Host', 'Properties'], rows);
}
function propertiesOf(suites) {
    const stated = suites.flatMap((suite) => suite.properties.map((property) => ({ ...property, suite })));
    return [...(0,collections/* groupBy */.$z)(stated, ({ name }) => name).values()].flatMap((same) => same.every(({ value }) => value === same[0]?.value)
        ? same
        : same.map(({ name, value, suite }) => ({ name, value: value && `${value} (in ${(0,report_row/* suiteName */.Qx)(suite)})` })));
}
function timeOf(reports) {
    const ofSuites = reports.flatMap(({ parsed }) => (0,report_row/* allSuites */.tG)(parsed.root).flatMap(({ time }) => time || []));
    const times = ofSuites.length > 0 ? ofSuites : reports.flatMap(({ runs }) => runs.flatMap(({ row }) => row.time || []));
    const shown = times
        .map((time) => time.replace(/(?<=\d)T(?=\d)/, ' ').replace(/(?<=:\d\d)\.\d+/, ''))
        .sort(base_text/* compareText */.n6);
    return (0,base_text/* shorten */.ml)((0,collections/* unique */.Am)([shown[0], shown.at(-1)]).join(' to '), report_list_MAX_LENGTH) || NOT_STATED;
}

;// CONCATENATED MODULE: ./src/render/html/test-lists.ts











const test_lists_MAX_MESSAGE_LENGTH = 4000;
const test_lists_MAX_REASON_LENGTH = 300;
const MAX_TESTS_A_FOLD = 500;
function testSectionsOf(context) {
    const { outcome, verifiedBy } = context;
    const failed = (0,assessment/* failedRuns */.wI)(outcome);
    const allStored = outcome.trace ? (0,shown_runs/* storedRuns */.ao)(outcome.trace) : [];
    const stored = allStored.filter(({ result }) => result === 'failed');
    const unchecked = allStored.length > 0 ? `This was not checked for the ${(0,base_text/* count */.U9)(allStored.length, 'stored result')}.` : '';
    const none = (words) => [outcome.hasInput && words, unchecked].filter(Boolean).join(' ');
    const strays = new Set(outcome.trace ? outcome.runs.filter((run) => verifiedBy(run).length === 0) : []);
    const flaky = (0,assessment/* flakyRuns */.oP)(outcome).map((run) => [
        (0,runs/* describeRun */.vZ)(run),
        context.shown(run.recordedAt.file),
        verifies(run, context),
    ]);
    const flakyList = listSection('flaky', 'Flaky tests', ['Passed only on a retry', 'Report', 'Verifies'], flaky);
    const ofUnchecked = unchecked && markup `<p class="muted">${unchecked}</p>`;
    return [
        {
            id: 'failures',
            heading: 'Failed tests',
            amount: failed.length + stored.length,
            body: [...failed.map((one) => failure(one, context)), ...stored.map((one) => storedFailure(one, context))],
        },
        {
            ...flakyList,
            body: [ofUnchecked, ...flakyList.body],
            ifEmpty: none('None. No report says that a test passed only on a retry.') || undefined,
        },
        {
            id: 'unlinked',
            heading: 'Tests that verify nothing',
            amount: strays.size,
            ifEmpty: outcome.trace ? none('None.') || 'None.' : 'This was not checked, because the run had no docs.',
            body: [
                markup `<p class="muted">These are linked to no requirement.</p>`,
                ofUnchecked,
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
    return markup `<div class="entry failure" id="${context.failureAnchors.get(run)}"><h3>${badge('failed')} ${(0,runs/* describeRun */.vZ)(run)}</h3><small>${facts}</small>${context.detailsOf(run)}<pre>${message}</pre></div>\n`;
}
function storedFailure(run, { shown }) {
    const { recordedAt } = run;
    return markup `<div class="entry failure"><h3>${badge('failed')} ${(0,runs/* describeRun */.vZ)(run)}</h3><small>A stored result${recordedAt && ` in ${shown(recordedAt.file)}`}</small><pre>${(0,runs/* reasonOf */.A3)(run) || 'Its message, if any, is in the stored report.'}</pre></div>\n`;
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
                const summary = markup `<b>${name}</b>${some.length < ofSuite.length && ` from test ${start + 1}`} <span class="muted report">in ${report}</span> <span class="is ${toneOf(worst)}">${(0,results_counts/* describeCounts */.w)(counts)}</span>`;
                yield lazyFold(summary, htmlTable('tests', ['Result', 'Test', 'Time', 'Verifies'], some.map((one) => cellsOf(one, classes.length > 1, context))));
            }
        }
    }
}
function cellsOf(run, showsClass, context) {
    const { row } = run;
    const anchor = context.failureAnchors.get(run);
    const testCase = context.outcome.trace?.verdicts.itemOf(run.caseId);
    const name = (0,wording/* nameWithOwner */.nF)(showsClass ? row.className : '', row.name);
    const reason = run.result === 'passed' ? '' : (0,base_text/* shorten */.ml)((0,runs/* reasonOf */.A3)(run), test_lists_MAX_REASON_LENGTH) || 'No reason is given.';
    return [
        [badge((0,model_test/* statusOf */.c2)(run)), row.flaky && markup ` <b class="open">flaky</b>`],
        [
            anchor ? markup `<a href="#${anchor}">${name}</a>` : name,
            testCase?.role === 'test case' &&
                testCase.definition &&
                !testCase.isGenerated &&
                markup `<small>${testCase.id}</small>`,
            reason && markup `<small>${reason}</small>`,
            context.detailsOf(run),
        ],
        row.seconds > 0 && `${row.seconds < 0.001 ? '< 0.001' : row.seconds.toFixed(3)} s`,
        verifies(run, context),
    ];
}
function verifies(run, { outcome, verifiedBy, mention }) {
    const ids = verifiedBy(run);
    const isForSuite = run.links.some(({ via }) => via === 'suite');
    if (ids.length > 0 || !outcome.trace)
        return [separated(ids.map(mention), ', '), isForSuite && ' (for its whole suite)'];
    const named = (0,runs/* targetsOf */.QR)((0,runs/* ownLinks */.uA)(run));
    return ['nothing', named.length > 0 && markup ` (it names ${separated(named.map(mention), ', ')})`];
}

;// CONCATENATED MODULE: ./src/render/html/html-report.ts











const STYLE = __webpack_require__.ab + "page.css";
const html_report_START = __webpack_require__.ab + "start.js";
const SCRIPTS = [
    __webpack_require__.ab + "tree.js",
    __webpack_require__.ab + "search.js",
    __webpack_require__.ab + "folds.js",
];
const SIGNATURES = markup `<section class="on-paper" id="signatures"><h2>Signatures</h2>${htmlTable('list', ['Role', 'Name', 'Date', 'Signature'], ['Prepared by', 'Reviewed by', 'Approved by'].map((role) => [role, '', '', '']))}</section>`;
function* renderHtmlReport(outcome, workspace) {
    const { provenance, trace } = outcome;
    if (!provenance)
        return;
    const context = pageContext(outcome, workspace);
    const sections = [
        trace && matrixSection(trace, context),
        ...changesSection(context),
        reportSection(context),
        ...testSectionsOf(context),
        ...(trace ? docsSections(trace, context) : []),
        ...doubtSections(context),
        provenanceOfPage(provenance),
    ].filter((section) => section !== undefined && (section.amount !== 0 || section.ifEmpty !== undefined));
    const style = textOfAsset(STYLE) + pageFooter(provenance);
    const [start = '', ...scripts] = [html_report_START, ...SCRIPTS].map(textOfAsset);
    const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${allowed(style)}; script-src ${[start, ...scripts].map(allowed).join(' ')}`;
    const amountOf = ({ amount }) => Boolean(amount) && markup ` <span class="amount">${amount}</span>`;
    const contents = markup `<div class="on-paper" id="contents"><h2>Contents</h2><ol>${sections.map((section) => markup `<li>${section.heading}${amountOf(section)}`)}<li>Signatures</ol></div>`;
    yield markup `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>${provenance.title}</title>
<style>${new Html(style)}</style><script>${new Html(start)}</script></head>
<body>${overview(context, provenance, contents)}
<nav aria-label="Sections">${sections.map((section) => markup `<a href="#${section.id}">${section.heading}${amountOf(section)}</a> `)}</nav><main>`
        .source;
    for (const section of sections) {
        yield markup `\n<section id="${section.id}"><h2>${section.heading}${amountOf(section)}</h2>`.source;
        for (const piece of section.amount === 0 ? [markup `<p>${section.ifEmpty}</p>`] : section.body)
            yield markup `${piece}`.source;
        yield '</section>';
    }
    yield SIGNATURES.source;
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

/***/ 8855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ht: () => (/* binding */ describeTime),
/* harmony export */   Z: () => (/* binding */ provenanceFacts),
/* harmony export */   hz: () => (/* binding */ NO_HASH)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(766);

function provenanceFacts(provenance) {
    const { repository, commit, commitUrl, merge, docsCommit, ref, tags, changedFiles, run, time, version } = provenance;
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
        { name: 'Tag', text: tags?.join(', ') },
        { name: 'Run', text: run?.name, url: run?.url },
        { name: 'Time', text: describeTime(time) },
        { name: 'Tool', text: `xunit2rst ${version}` },
    ].filter((fact) => Boolean(fact.text));
}
function describeTime(time) {
    return `${time.toISOString().slice(0, 19).replace('T', ' ')} UTC`;
}
const NO_HASH = 'none: it cannot be read again';


/***/ })

};
