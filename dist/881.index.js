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
// EXTERNAL MODULE: ./src/base/gap.ts
var base_gap = __webpack_require__(93381);
// EXTERNAL MODULE: ./src/items/test-entries.ts
var test_entries = __webpack_require__(46599);
// EXTERNAL MODULE: ./src/outcome/changes.ts + 2 modules
var outcome_changes = __webpack_require__(26143);
// EXTERNAL MODULE: ./src/trace/results-beneath.ts
var results_beneath = __webpack_require__(90357);
// EXTERNAL MODULE: ./src/render/gap-lines.ts
var gap_lines = __webpack_require__(84530);
// EXTERNAL MODULE: ./src/render/shown-attributes.ts
var shown_attributes = __webpack_require__(24931);
;// CONCATENATED MODULE: ./src/render/html/html-syntax.ts

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** Markup that is known to be ours. All else is text. */
class Html {
    source;
    constructor(source) {
        this.source = source;
    }
}
/** A template whose values are escaped. An attribute that takes one needs double quotes. */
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
/** A link out of the page, if there is a web address. */
function linkOut(text, url = '') {
    return /^https?:\/\//.test(url) ? markup `<a href="${url}" rel="noreferrer">${text}</a>` : text;
}
/** The address of an item's row. */
function anchorOf(id) {
    return `item-${id.replace(/[^\w.-]/gu, (character) => `~${character.codePointAt(0)?.toString(16)}~`)}`;
}
/** A verdict or a result. The style sheet adds a sign, so that colour is never alone. */
function badge(word) {
    return markup `<b class="is ${toneOf(word)}">${(0,base_text/* capitalized */.l2)(word)}</b>`;
}
function toneOf(word) {
    if (word === 'verified' || word === 'passed')
        return 'good';
    return word === 'failed' ? 'bad' : word === 'untested' ? 'none' : 'open';
}
/** Closing tags are optional, and in a large report they are megabytes. */
function htmlTable(kind, columns, rows) {
    const head = columns.map((column) => markup `<th scope="col">${column}`);
    return markup `<table class="${kind}"><thead><tr>${head}<tbody>${rows.map((cells) => markup `<tr>${cells.map((cell) => markup `<td>${cell}`)}`)}</table>`;
}
/** A browser that runs scripts takes `noscript` for plain text, which is quick. folds.js parses it when it is opened. */
function lazyFold(summary, content) {
    return markup `<details class="entry"><summary>${summary}</summary><noscript>${content}</noscript></details>\n`;
}
/** What search.js needs above the entries of a section. */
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
    const requirements = changes.requirements.map(({ id, from, to, reworded, lostTests }) => [
        mention(id),
        from ? badge(from) : 'not there',
        to ? badge(to) : 'gone',
        separated([reworded && 'Reworded.', lostTests.length > 0 && `Lost ${(0,base_text/* someOf */.yU)(lostTests.map(test_entries/* fullNameOf */.E4), 20)}.`], ' '),
    ]);
    const tests = outcome_changes/* TEST_CHANGES */.rO.flatMap((kind) => changes.tests[kind].map((test) => [(0,test_entries/* fullNameOf */.E4)(test), TEST_CHANGE_WORDS[kind]]));
    const body = [
        requirements.length > 0 && listOf(['Requirement', 'Was', 'Is', 'Note'], requirements),
        tests.length > 0 && listOf(['Test', 'Change'], tests),
    ];
    return [{ id: 'changes', heading: 'Changes', amount: requirements.length + tests.length, body }];
}
/** What the docs hold beside requirements. */
function docsSections(trace, { mention, shown }) {
    const { verdicts, model, withdrawn, problems } = trace;
    const at = (place) => (place ? `${shown(place.file)}:${place.line}` : '');
    const definitionOf = (id) => model.collection.getItem(id)?.definition;
    const reviews = [...verdicts.tests.values()].filter(({ kind }) => kind === 'review');
    const described = (id) => [
        definitionOf(id)?.caption,
        markup `<small>${(0,shown_attributes/* describeAttributes */.T)(trace, id)}</small>`,
    ];
    return [
        listSection('reviews', 'Reviews', ['Result', 'Review', 'Caption', 'Of', 'Source'], reviews.map(({ status, testId, requirements, evidence }) => [
            [badge(status), status === 'not admitted' && markup `<small>It says: ${evidence[0]?.result}</small>`],
            testId,
            [described(testId), markup `<small>${(0,base_text/* shorten */.ml)(definitionOf(testId)?.content ?? '', 2000)}</small>`],
            requirements.map(mention),
            at(definitionOf(testId)?.place),
        ])),
        listSection('stored', 'Stored results', ['Result', 'Test', 'Source'], (0,results_beneath/* storedResults */.oP)(trace).map((result) => [
            badge(result.status),
            [(0,results_beneath/* nameOfResult */.qp)(result), markup `<small>${result.reason}</small>`],
            at(result.stored?.place),
        ])),
        listSection('withdrawn', 'Withdrawn', ['Item', 'Caption', 'Source'], withdrawn.map(({ id, place }) => [markup `<b id="${anchorOf(id)}">${id}</b>`, described(id), at(place)])),
        listSection('problems', 'Problems', ['Kind', 'Problem', 'Source'], problems.map(({ kind, message, place }) => [kind, message, at(place)])),
    ];
}
function doubtSections({ outcome }) {
    const row = (state, gap) => [gap.kind, state, (0,base_gap/* gapMessage */.o)(gap)];
    return [
        listSection('gaps', 'Gaps', ['Kind', 'State', 'What is missing, and what settles it'], [
            ...outcome.gaps
                .toSorted((left, right) => Number(right.isCertain) - Number(left.isCertain))
                .map((gap) => row(gap.isCertain ? 'certain' : 'possible', gap)),
            ...outcome.acceptedGaps.map((gap) => row('accepted', gap)),
        ]),
        listSection('warnings', 'Warnings', ['Warning'], (0,gap_lines/* warningsBesideGaps */.TU)(outcome).map((warning) => [markup `<p class="text">${warning}</p>`])),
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
// EXTERNAL MODULE: ./src/options/test-type.ts
var test_type = __webpack_require__(36493);
// EXTERNAL MODULE: ./src/python/natural-order.ts
var natural_order = __webpack_require__(88430);
// EXTERNAL MODULE: ./src/trace/chains.ts
var chains = __webpack_require__(62919);
// EXTERNAL MODULE: ./src/trace/trace.ts
var trace_trace = __webpack_require__(69808);
// EXTERNAL MODULE: ./src/trace/verdict-words.ts
var verdict_words = __webpack_require__(88380);
// EXTERNAL MODULE: ./src/trace/test-nodes.ts
var test_nodes = __webpack_require__(39321);
;// CONCATENATED MODULE: ./src/render/html/trees.ts





const MAX_MESSAGE_LENGTH = 500;
const WEAKNESSES = {
    'verifies partly': 'verifies it only in part',
    'is part of': 'a part of it',
    outdated: 'outdated link: a pass does not count',
};
const WORST_FIRST = ['failed', 'incomplete', 'untested', ...test_nodes/* STATUSES */.f.slice(1), 'verified'];
/** What lies beneath the requirements. Each item and result is stored once, however many trees show it. */
class Trees {
    trace;
    results;
    context;
    branches = [];
    indexes = new Map();
    requirementIds;
    constructor(trace, results, context) {
        this.trace = trace;
        this.results = results;
        this.context = context;
        this.requirementIds = new Set(trace.verdicts.requirements.map(({ id }) => id));
    }
    /** Of an item by its ID, or of a result. */
    indexOf(subject) {
        const index = this.indexes.get(subject) ??
            this.branches.push(typeof subject === 'string' ? this.branchOfItem(subject) : this.branchOfResult(subject)) - 1;
        this.indexes.set(subject, index);
        return index;
    }
    toJson() {
        // A Map also iterates over what is added meanwhile, so no depth needs recursion.
        for (const [subject, index] of this.indexes) {
            const branch = this.branches[index];
            if (branch && typeof subject === 'string')
                branch[4] = this.childrenOf(subject);
        }
        return new Html(JSON.stringify(this.branches).replaceAll('<', '\\u003c'));
    }
    branchOfItem(id) {
        const { verdicts, model } = this.trace;
        const caption = model.collection.getItem(id)?.definition?.caption;
        const test = verdicts.tests.get(id);
        const shortfall = verdicts.verdictOf(id) === 'incomplete' ? verdicts.shortfallOf(id) : undefined;
        const remark = [caption, shortfall && `(${shortfall})`, !test && !this.requirementIds.has(id) && '(not counted)'];
        return [
            test?.status ?? verdicts.verdictOf(id),
            id,
            remark.filter(Boolean).join(' '),
            this.context.hasRow(id) ? anchorOf(id) : '',
        ];
    }
    branchOfResult(result) {
        const { status, item, type } = result;
        const name = (0,results_beneath/* nameOfResult */.qp)(result);
        const source = type === 'review' ? 'review' : !item && status !== 'not run' && 'stored result';
        const remark = [source, (0,results_beneath/* isFlaky */.s8)(result) && 'flaky', (0,base_text/* shorten */.ml)(result.reason, MAX_MESSAGE_LENGTH)]
            .filter(Boolean)
            .join('; ');
        const anchor = (0,collections/* firstAnswer */.NB)(item?.tests ?? [], (one) => this.context.failureAnchors.get(one));
        return anchor ? [status, name, remark, anchor] : remark ? [status, name, remark] : [status, name];
    }
    childrenOf(id) {
        const { verdicts } = this.trace;
        const own = verdicts.tests.get(id);
        const links = new Map((own?.evidence.length ? this.results.of(own) : []).map((result) => [this.indexOf(result), undefined]));
        for (const { lower, weakness } of verdicts.linksBeneath(id)) {
            const { key, test } = lower;
            // A test case that only we made would be a level with nothing to say.
            for (const subject of test && !(0,results_beneath/* isWrittenByHand */.Ex)(this.trace, key) ? this.results.of(test) : [key]) {
                const index = this.indexOf(subject);
                if (!weakness || !links.has(index))
                    links.set(index, weakness && WEAKNESSES[weakness]);
            }
        }
        const rank = (index) => WORST_FIRST.indexOf(this.branches[index]?.[0] ?? '');
        return [...links]
            .sort(([left], [right]) => rank(left) - rank(right))
            .map(([index, remark]) => (remark ? [index, remark] : index));
    }
}

;// CONCATENATED MODULE: ./src/render/html/matrix.ts











/** An attribute with more values is no filter, and search finds them. */
const MAX_FILTER_VALUES = 30;
/** With more, a row names only those on which it has results. */
const MAX_VARIANTS_ALWAYS_NAMED = 6;
const MAX_TEXT_LENGTH = 20_000;
const MAX_REASON_LENGTH = 200;
const NO_TYPE = 'any type';
/** A row for each requirement, the worst first. */
function matrixSection(trace, context) {
    return {
        id: 'requirements',
        heading: 'Requirements',
        amount: trace.requirements.length,
        body: matrix(trace, context),
    };
}
function* matrix(trace, context) {
    const all = new results_beneath/* TestResults */.H9(trace);
    const trees = new Trees(trace, all, context);
    const variants = (0,trace_trace/* variantsOf */.IM)(trace);
    const filter = attributeFilter(trace);
    const verdicts = verdict_words/* VERDICTS */.b.map((verdict) => markup `<option value="${verdict}">${(0,base_text/* capitalized */.l2)(verdict)}`);
    const columns = ['Requirement', 'Verdict', 'By test type', ...(variants.length > 0 ? ['By variant'] : [])];
    const ofVerdict = markup `<label>Verdict<select><option value="">All<option value="unverified">Not verified${verdicts}</select></label>`;
    yield searchForm('Search the requirements', [ofVerdict, filter.control]);
    yield markup `<table class="matrix"><thead><tr>${columns.map((column) => markup `<th scope="col">${column}`)}</thead>`;
    for (const requirement of verdict_words/* VERDICTS */.b.flatMap((verdict) => verdict === 'failed' ? (0,trace_trace/* failedFromTop */.H6)(trace) : (0,trace_trace/* withVerdict */.m3)(trace, verdict))) {
        const { id, caption, verdict, place } = requirement;
        const { results, hasMore } = all.beneath(id);
        const attributes = (0,shown_attributes/* describeAttributes */.T)(trace, id);
        const text = (0,base_text/* shorten */.ml)(trace.model.collection.getItem(id)?.definition?.content.trim() ?? '', MAX_TEXT_LENGTH);
        const byType = (0,collections/* groupBy */.$z)(results, ({ type }) => type ?? NO_TYPE);
        const byVariant = (0,collections/* groupBy */.$z)(results, ({ test }) => test?.variant);
        const isNamed = (variant) => byVariant.has(variant) ||
            (variants.length <= MAX_VARIANTS_ALWAYS_NAMED && results.some(({ type }) => type !== 'review'));
        const tags = [verdict, verdict !== 'verified' && 'unverified', ...filter.tagsOf(id)];
        yield markup `\n<tbody class="entry" id="${anchorOf(id)}" data-tags="${separated(tags, ' ')}"><tr>${[
            markup `<th scope="row"><a class="id" href="#${anchorOf(id)}">${id}</a> ${caption} ${attributes && markup `<small>${attributes}</small>`}`,
            markup `<td>${badge(verdict)} ${verdict !== 'verified' && markup `<small>${why(requirement, results, trace, all, context)}</small>`}`,
            markup `<td>${[...test_type/* TEST_TYPES */.J, 'review', NO_TYPE].map((type) => byType.has(type) && tally(type, byType.get(type)))}${hasMore && 'and more, none worse'}`,
            variants.length > 0 &&
                markup `<td>${variants.filter(isNamed).map((variant) => tally(variant, byVariant.get(variant)))}`,
        ]}<tr class="more"><td colspan="${columns.length}">${text && markup `<p class="text">${text}</p>`}<small>${context.shown(place.file)}:${place.line}</small><div data-tree="${trees.indexOf(id)}"></div>`;
    }
    yield markup `</table><script type="application/json" id="trees">${trees.toJson()}</script>`;
}
function why({ id, verdict }, results, trace, all, { mention }) {
    if (verdict === 'untested')
        return 'No test verifies it.';
    const { ids, test, node, ending } = (0,chains/* chainOf */.d)(trace, id);
    const [worst] = node ? all.of(node) : [];
    const reason = worst && (0,base_text/* shorten */.ml)(worst.reason, MAX_REASON_LENGTH);
    const others = results.filter((result) => result !== worst && result.status === worst?.status).length;
    // A test's name says more than the ID of its test case.
    const [subject, way] = [test ?? (ids.length > 1 ? mention(ids.at(-1) ?? '') : 'It'), ids.slice(1, -1).map(mention)];
    return markup `${subject} ${ending}${reason ? markup `: <q>${reason}</q>` : '.'}${others > 0 && ` And ${others} more.`}${way.length > 0 && markup `<br>Linked through ${separated(way, ' → ')}.`}`;
}
/** `unit: 1 failed, 3 passed`. */
function tally(name, results = []) {
    const parts = [...(0,collections/* groupBy */.$z)(results, ({ status }) => status)].map(([status, { length }]) => markup `<b class="${toneOf(status)}">${length} ${status}</b>`);
    const flaky = results.filter(results_beneath/* isFlaky */.s8).length;
    return markup `<p>${name}: ${parts.length > 0 ? separated(parts, ', ') : 'no result'}${flaky > 0 && ` (${flaky} flaky)`} `;
}
/** One choice for each value of an attribute that has few, and the tags by which the rows answer to them. */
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

// EXTERNAL MODULE: ./src/outcome/outcome.ts
var outcome_outcome = __webpack_require__(68416);
// EXTERNAL MODULE: ./src/outcome/regressions.ts
var regressions = __webpack_require__(94354);
// EXTERNAL MODULE: ./src/results/test-run.ts
var test_run = __webpack_require__(44292);
// EXTERNAL MODULE: ./src/render/change-headline.ts
var change_headline = __webpack_require__(43299);
;// CONCATENATED MODULE: ./src/render/html/overview.ts










const MAX_GAP_LENGTH = 240;
const MAX_WORSENED = 5;
/** The first screen. */
function overview({ outcome, mention }, provenance) {
    const { trace, hasInput, counts, changes, noBaseline, causes } = outcome;
    const [tone, word] = (0,outcome_outcome/* conclusionOf */.vu)(outcome) === 'failure'
        ? ['bad', 'Failed']
        : (0,outcome_outcome/* isAllWell */.QF)(outcome)
            ? ['good', trace ? 'Verified' : 'Passed']
            : ['open', 'Incomplete'];
    const ofTests = test_run/* RESULTS */.Pr.map((result) => [result, counts[result]]);
    return markup `<header><h1>${provenance.title}</h1><p class="source">${separated(sourceFacts(provenance), ' · ')}</p>
<div class="conclusion ${tone}"><b class="is ${tone}">${word}</b><p>${conclusionText(outcome)}</p>${causes.map((cause) => markup `<p class="cause">${(0,base_text/* shorten */.ml)(cause, MAX_GAP_LENGTH)}</p>`)}</div>
${gapNotice(outcome)}<div class="cards">${[
        trace &&
            card('Requirements', (0,trace_trace/* describeVerified */.UH)(trace), verdict_words/* VERDICTS */.b.toReversed().map((verdict) => [verdict, (0,trace_trace/* withVerdict */.m3)(trace, verdict).length])),
        hasInput &&
            card('Tests', `${counts.passed} out of ${counts.total} passed${counts.flaky > 0 ? `, ${counts.flaky} of them flaky` : ''}`, ofTests),
    ]}</div>${[
        changes &&
            markup `<p class="notice"><b>Compared with ${linkOut(changes.base.label, changes.base.url)}:</b> ${(0,change_headline/* changeHeadline */.hk)(changes)}${worsened(changes, mention)}</p>`,
        noBaseline && markup `<p class="notice">${(0,change_headline/* describeNoBaseline */.gJ)(noBaseline)}</p>`,
        trace?.remark && markup `<p class="muted">${trace.remark}</p>`,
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
    const { trace, hasInput, counts, gaps, acceptedGaps } = outcome;
    if ((0,outcome_outcome/* isAllWell */.QF)(outcome))
        return `${trace ? 'Every requirement is verified' : 'No test failed'}, and no evidence is known to be missing${acceptedGaps.length > 0 ? `, apart from ${(0,base_text/* count */.U9)(acceptedGaps.length, 'accepted gap')}` : ''}.${counts.skipped > 0 ? ` ${(0,base_text/* count */.U9)(counts.skipped, 'test')} did not run.` : ''}`;
    const open = trace ? trace.requirements.length - (0,trace_trace/* withVerdict */.m3)(trace, 'verified').length : 0;
    const stored = trace ? (0,trace_trace/* storedFailures */.tk)(trace).length : 0;
    return [
        open > 0 &&
            `${open} of ${(0,base_text/* count */.U9)(trace?.requirements.length ?? 0, 'requirement')} ${open === 1 ? 'is' : 'are'} not verified.`,
        trace?.requirements.length === 0 && 'No item counts as a requirement.',
        counts.failed > 0 && `${(0,base_text/* count */.U9)(counts.failed, 'test')} failed.`,
        stored > 0 && `${(0,base_text/* count */.U9)(stored, 'stored result')} failed.`,
        hasInput && counts.failed + counts.passed === 0 && 'No test ran.',
        trace && (0,trace_trace/* hasStrayLink */.sP)(trace) && 'A test that did not pass names an ID that nothing defines.',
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
    const lines = (0,gap_lines/* gapGroups */.vm)(outcome).map(({ label, text }) => markup `<li><a href="#gaps">${label}</a>: ${(0,base_text/* shorten */.ml)(text, MAX_GAP_LENGTH)}`);
    return lines.length > 0 && markup `<ul class="notice gaps">${lines}</ul>`;
}
function card(name, headline, shares) {
    const total = Math.max(1, shares.reduce((sum, [, amount]) => sum + amount, 0));
    // One failure among thousands must still show.
    const widths = shares.map(([, amount]) => (amount > 0 ? Math.max(0.6, (100 * amount) / total) : 0));
    const startOf = (index) => widths.slice(0, index).reduce((sum, width) => sum + width, 0);
    const bar = shares.map(([word], index) => markup `<rect class="${toneOf(word)}" x="${startOf(index).toFixed(2)}" width="${widths[index]?.toFixed(2)}" height="1"/>`);
    const legend = shares.map(([word, amount]) => markup `<li class="is ${amount > 0 ? toneOf(word) : 'zero'}">${amount} ${word}`);
    return markup `<div class="card"><h2>${name}</h2><p class="figure">${headline}</p><svg viewBox="0 0 ${Math.max(1, startOf(shares.length)).toFixed(2)} 1" preserveAspectRatio="none" aria-hidden="true">${bar}</svg><ul class="legend">${legend}</ul></div>`;
}

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/trace/verified-by-tests.ts
var verified_by_tests = __webpack_require__(45991);
;// CONCATENATED MODULE: ./src/render/html/page-context.ts




function pageContext(outcome, workspace) {
    const { trace, links } = outcome;
    const withRow = new Set([...(trace?.requirements ?? []), ...(trace?.withdrawn ?? [])].map(({ id }) => id));
    const verifying = trace && (0,verified_by_tests/* requirementsOfReports */.N)(trace);
    const failed = (0,outcome_outcome/* testsWhere */.Bq)(outcome, ({ result }) => result === 'failed');
    return {
        outcome,
        shown: (file) => (0,paths/* relativePath */.iZ)(workspace, file),
        mention: (id) => (withRow.has(id) ? markup `<a href="#${anchorOf(id)}">${id}</a>` : markup `${id}`),
        hasRow: (id) => withRow.has(id),
        failureAnchors: new Map(failed.map(({ test }, index) => [test, `failure-${index + 1}`])),
        verifiedBy: (item) => (verifying ? (verifying.get(item) ?? []) : links.statedBy(item).requirements),
    };
}

// EXTERNAL MODULE: ./src/results/counts.ts
var results_counts = __webpack_require__(59244);
// EXTERNAL MODULE: ./src/results/wording.ts
var wording = __webpack_require__(48314);
;// CONCATENATED MODULE: ./src/render/html/test-lists.ts








const test_lists_MAX_MESSAGE_LENGTH = 4000;
const test_lists_MAX_REASON_LENGTH = 300;
/** A fold is parsed all at once. */
const MAX_TESTS_A_FOLD = 500;
/** The failures, the tests that verify nothing, and all tests. */
function testSectionsOf(context) {
    const { outcome, verifiedBy } = context;
    const all = (0,outcome_outcome/* testsWhere */.Bq)(outcome, () => true);
    const failed = all.filter(({ test }) => test.result === 'failed');
    const stored = outcome.trace ? (0,results_beneath/* storedResults */.oP)(outcome.trace).filter(({ status }) => status === 'failed') : [];
    const strays = outcome.trace ? all.filter(({ item }) => verifiedBy(item).length === 0) : [];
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
            amount: strays.length,
            body: [markup `<p class="muted">These are linked to no requirement.</p>`, ...bySuite(strays, context)],
        },
        {
            id: 'tests',
            heading: 'All tests',
            amount: all.length,
            body: [searchForm('Search the tests'), ...bySuite(all, context)],
        },
    ];
}
function failure(reported, context) {
    const { test, item } = reported;
    const facts = separated([
        context.shown(item.source.input.path),
        (context.outcome.trace ?? context.verifiedBy(item).length > 0) && markup `verifies ${verifies(item, context)}`,
    ], ' · ');
    const message = (0,base_text/* shorten */.ml)((0,wording/* reasonText */.uV)(test), test_lists_MAX_MESSAGE_LENGTH) || 'The report gives no message.';
    return markup `<div class="entry failure" id="${context.failureAnchors.get(test)}"><h3>${badge('failed')} ${(0,outcome_outcome/* nameOnTarget */.Yg)(reported)}</h3><small>${facts}</small><pre>${message}</pre></div>\n`;
}
function storedFailure(result, { shown }) {
    const { stored, reason } = result;
    return markup `<div class="entry failure"><h3>${badge('failed')} ${(0,results_beneath/* nameOfResult */.qp)(result)}</h3><small>A stored result${stored && ` in ${shown(stored.place.file)}`}</small><pre>${reason || 'Its message, if any, is in the stored report.'}</pre></div>\n`;
}
function* bySuite(tests, context) {
    for (const [input, ofReport] of (0,collections/* groupBy */.$z)(tests, ({ item }) => item.source.input)) {
        const report = separated([context.shown(input.path), input.settings.variant?.text], ' on ');
        for (const [suite, ofSuite] of (0,collections/* groupBy */.$z)(ofReport, ({ test }) => test.suite)) {
            const names = (0,test_run/* ancestry */.yy)(suite).slice(suite.parent && ofSuite[0]?.item.source.run.rootIsWrapper ? 1 : 0);
            const classes = (0,collections/* unique */.Am)(ofSuite.map(({ test }) => test.className));
            const sharedClass = classes.length === 1 ? classes : [];
            const name = (0,collections/* unique */.Am)([...names.map((one) => one.name), ...sharedClass])
                .filter(Boolean)
                .join(' › ') || 'No suite';
            for (let start = 0; start < ofSuite.length; start += MAX_TESTS_A_FOLD) {
                const some = ofSuite.slice(start, start + MAX_TESTS_A_FOLD);
                const counts = (0,results_counts/* countTests */.t)(some.map(({ test }) => test));
                const worst = counts.failed > 0 ? 'failed' : counts.skipped > 0 ? 'skipped' : 'passed';
                const summary = markup `<b>${name}</b>${some.length < ofSuite.length && ` from test ${start + 1}`} <span class="muted">in ${report}</span> <span class="is ${toneOf(worst)}">${(0,results_counts/* describeCounts */.w)(counts)}</span>`;
                yield lazyFold(summary, htmlTable('tests', ['Result', 'Test', 'Time', 'Verifies'], some.map((one) => cellsOf(one, classes.length > 1, context))));
            }
        }
    }
}
function cellsOf({ test, item }, showsClass, context) {
    const anchor = context.failureAnchors.get(test);
    const name = (0,wording/* nameWithOwner */.nF)(showsClass ? test.className : '', test.name);
    const reason = test.result === 'passed' ? '' : (0,base_text/* shorten */.ml)((0,wording/* reasonLine */.$E)(test), test_lists_MAX_REASON_LENGTH) || 'No reason is given.';
    return [
        [
            badge(test.result === 'passed' && test.isSpoiled ? 'in a failed suite' : test.result),
            test.flaky && markup ` <b class="open">flaky</b>`,
        ],
        [anchor ? markup `<a href="#${anchor}">${name}</a>` : name, reason && markup `<small>${reason}</small>`],
        test.seconds > 0 && `${test.seconds < 0.001 ? '< 0.001' : test.seconds.toFixed(3)} s`,
        verifies(item, context),
    ];
}
function verifies(item, { outcome, verifiedBy, mention }) {
    const ids = verifiedBy(item);
    if (ids.length > 0 || !outcome.trace)
        return [separated(ids.map(mention), ', '), item.isSuite && ids.length > 0 && ' (as a suite)'];
    const named = outcome.links.statedBy(item).requirements;
    return ['nothing', named.length > 0 && markup ` (it names ${separated(named.map(mention), ', ')})`];
}

;// CONCATENATED MODULE: ./src/render/html/html-report.ts










// The bundler copies the files that are named in this way.
const STYLE = __webpack_require__.ab + "page.css";
const START = __webpack_require__.ab + "start.js";
const SCRIPTS = [
    __webpack_require__.ab + "tree.js",
    __webpack_require__.ab + "search.js",
    __webpack_require__.ab + "folds.js",
];
/** The evidence as one page that loads nothing. */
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
/** A printed page may be filed alone. */
function pageFooter({ title, commit, time }) {
    const text = [(0,base_text/* shorten */.ml)(title, 60), commit?.slice(0, 12), (0,provenance_facts/* describeTime */.Ht)(time)].filter(Boolean).join(' · ');
    const escaped = text.replace(/[^\w ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `);
    return `@page { @bottom-left { content: '${escaped}'; font: 8pt sans-serif; } }`;
}
/** A browser hashes the text with LF, whatever the checkout made of it. */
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

/** Where a run comes from, in words. What is unknown and matters is said to be so. */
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

/***/ 24931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ describeAttributes),
/* harmony export */   z: () => (/* binding */ namedAttributes)
/* harmony export */ });
/** An item's attributes, with the names that a reader knows. */
function namedAttributes({ model }, id) {
    const item = model.collection.getItem(id);
    return (item ? model.attributesOf(item) : []).map(([name, value]) => [
        name.replace(/\b(asil|cal|aspice)$/, (word) => word.toUpperCase()),
        value,
    ]);
}
/** `ASIL: B; status: approved`. */
function describeAttributes(trace, id) {
    return namedAttributes(trace, id)
        .map((pair) => pair.filter(Boolean).join(': '))
        .join('; ');
}


/***/ }),

/***/ 90357:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ex: () => (/* binding */ isWrittenByHand),
/* harmony export */   H9: () => (/* binding */ TestResults),
/* harmony export */   oP: () => (/* binding */ storedResults),
/* harmony export */   qp: () => (/* binding */ nameOfResult),
/* harmony export */   s8: () => (/* binding */ isFlaky)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(40766);
/* harmony import */ var _items_naming_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13738);
/* harmony import */ var _items_records_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96058);
/* harmony import */ var _options_test_type_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36493);
/* harmony import */ var _results_wording_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(48314);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41932);
/* harmony import */ var _stale_entries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1937);
/* harmony import */ var _test_nodes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39321);
/* harmony import */ var _trace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69808);










/** The literal block that `failure-message` writes. */
const STORED_MESSAGE = /^(?:::|\.\. code-block:: text)\n((?:\n| .*)+)/m;
/** The results of a trace. One that several links lead to is one object, and so counts once. */
class TestResults {
    trace;
    known = new Map();
    nodesBeneath;
    most;
    constructor(trace) {
        this.trace = trace;
        this.most = (0,_trace_js__WEBPACK_IMPORTED_MODULE_5__/* .mostTestsListed */ .YI)(trace);
        this.nodesBeneath = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .lazily */ .qy)(() => trace.verdicts.testsBeneath(this.most + 1));
    }
    of(node) {
        const [worst] = node.evidence;
        // Evidence that does not count says nothing of the result.
        if (!worst || (0,_test_nodes_js__WEBPACK_IMPORTED_MODULE_4__/* .statusOf */ .c2)(worst) !== node.status)
            return [this.resultFor(node, node.status, node, worst)];
        return node.evidence.map((evidence) => this.resultFor(evidence, (0,_test_nodes_js__WEBPACK_IMPORTED_MODULE_4__/* .statusOf */ .c2)(evidence), node, evidence));
    }
    /** At any depth, the worst first. */
    beneath(id) {
        const nodes = this.nodesBeneath().get(id) ?? [];
        const byStatus = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(new Set(nodes.slice(0, this.most).flatMap((node) => this.of(node))), ({ status }) => status);
        return { results: _test_nodes_js__WEBPACK_IMPORTED_MODULE_4__/* .STATUSES */ .f.flatMap((status) => byStatus.get(status) ?? []), hasMore: nodes.length > this.most };
    }
    resultFor(key, status, { testId, kind }, evidence) {
        const stored = evidence && !evidence.item ? this.trace.model.collection.getItem(evidence.reportId)?.definition : undefined;
        const result = this.known.get(key) ?? {
            status,
            testId,
            type: kind === 'review' ? 'review' : ((evidence && (0,_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .typeOf */ .QP)(evidence)) ?? this.typeInDocs(testId)),
            test: evidence?.test,
            item: evidence?.item,
            stored,
            reason: evidence && status !== 'not run' ? reasonOf(evidence, stored) : '',
        };
        this.known.set(key, result);
        return result;
    }
    /** `required-tests` does not go by this, and what we show must not contradict it. */
    typeInDocs(testId) {
        const isStated = this.trace.rules.requiredTests.length === 0 && _items_naming_js__WEBPACK_IMPORTED_MODULE_0__/* .TEST_PREFIX */ .S$.test(testId) && isWrittenByHand(this.trace, testId);
        return isStated ? (0,_options_test_type_js__WEBPACK_IMPORTED_MODULE_7__/* .testTypeOf */ .e)(testId) : undefined;
    }
}
function isWrittenByHand({ model }, id) {
    const definition = model.collection.getItem(id)?.definition;
    return definition !== undefined && !(0,_stale_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .isOurDefinition */ .m)(definition);
}
function reasonOf({ result, item, isHandwritten }, stored) {
    if (result === 'passed')
        return '';
    if (isHandwritten)
        return `${result === 'failed' ? 'fails' : 'skips'} it${stored?.caption ? `: ${stored.caption}` : ''}`;
    if (!item)
        return (STORED_MESSAGE.exec(stored?.content ?? '')?.[1]
            ?.replace(/\s+/g, ' ')
            .trim() ?? '');
    const tests = item.tests.filter((test) => test.result === result);
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_8__/* .someOf */ .yU)(tests.map((test) => (item.isSuite ? `${test.name}: ${(0,_results_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .reasonLine */ .$E)(test)}` : (0,_results_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .reasonLine */ .$E)(test))));
}
function isFlaky({ item }) {
    return item?.tests.some(({ flaky }) => flaky) ?? false;
}
/** The results that count and are not of this run, without the reviews. */
function storedResults(trace) {
    const all = new TestResults(trace);
    const nodes = [...trace.verdicts.tests.values()].filter(({ kind, evidence }) => kind !== 'review' && evidence.some(({ item }) => !item));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(nodes.flatMap((node) => all.of(node))).filter(({ item, status }) => !item && status !== 'not run' && status !== 'lost its link');
}
function nameOfResult({ test, testId }) {
    return test ? (0,_items_records_js__WEBPACK_IMPORTED_MODULE_1__/* .describeTest */ .Ww)(test) : testId;
}


/***/ }),

/***/ 39321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E7: () => (/* binding */ nodeOf),
/* harmony export */   X1: () => (/* binding */ absentNodes),
/* harmony export */   XO: () => (/* binding */ testNodesOf),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   f: () => (/* binding */ STATUSES)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _items_stated_links_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51407);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41932);



/** From the worst to the best. */
const STATUSES = [
    'failed',
    'skipped',
    'in a failed suite',
    'lost its link',
    'not admitted',
    'not run',
    'passed',
];
function statusOf({ result, test }) {
    return result === 'passed' && test?.fault ? 'in a failed suite' : result;
}
/** A test that only a `stale` report knows has not run, and leaves what it verified incomplete. */
function testNodesOf(evidence, stale) {
    const byTestCase = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(evidence, ({ testId }) => testId);
    const present = [...byTestCase].flatMap(([testId, all]) => nodesOfTestCase(testId, all));
    if (stale.length === 0)
        return present;
    const tests = evidence.flatMap(({ test }) => test ?? []);
    const variants = new Set(tests.map(({ variant }) => variant));
    const onVariant = (test) => `${(0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .testKey */ .S8)(test)}\0${test.variant}`;
    const ran = new Set(tests.flatMap((test) => [(0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .testKey */ .S8)(test), onVariant(test)]));
    // One job of a matrix does not answer for the variants of the others.
    const hasRun = (test) => ran.has(test.variant && variants.has(test.variant) ? onVariant(test) : (0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .testKey */ .S8)(test));
    // A stored pass without links does not say which test it was, so it may be any.
    const mayHaveRun = new Set(evidence.flatMap(({ test, testId }) => (test ? [] : testId)));
    const absent = stale.filter(({ test, testId }) => test ? !hasRun(test) && !mayHaveRun.has(testId) : !byTestCase.has(testId));
    return [
        ...present,
        ...absent.map((old, index) => ({
            ...nodeOf(old.testId, [old], old),
            ...((old.requirements.length > 0 || byTestCase.has(old.testId)) && {
                kind: 'stand-in',
                key: `\0${index}`,
            }),
            status: 'not run',
            // It ran elsewhere, and its test case must still show that it did not here.
            ...(old.test && ran.has((0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .testKey */ .S8)(old.test)) && { requirements: [...old.requirements, old.testId] }),
        })),
    ];
}
/** Tests that an earlier run had, and that may be missing only because of a gap. */
function absentNodes(absent, { collection }) {
    return absent.map(({ class: owner, name, variant, links, testCase }, index) => ({
        ...nodeOf(testCase, [
            { reportId: '', testId: testCase, result: 'skipped', requirements: [], test: { owner, name, variant } },
        ]),
        kind: 'stand-in',
        key: `\0absent${index}`,
        status: 'not run',
        requirements: [...links, testCase].filter((id) => collection.getItem(id)?.definition),
    }));
}
function nodesOfTestCase(testId, all) {
    const isOfOneTest = ({ test, requirements }) => test !== undefined || requirements.length > 0;
    const linksOf = ({ requirements, test }) => (0,_items_stated_links_js__WEBPACK_IMPORTED_MODULE_0__/* .linksKey */ .z5)({ requirements, partly: test?.partly });
    const ofTests = all.filter(isOfOneTest);
    if (ofTests.length < 2 || new Set(ofTests.map(linksOf)).size === 1)
        return [nodeOf(testId, all, ofTests[0])];
    // A report that does not say which test it means, such as a handwritten one, counts for each of them.
    const general = worstFirst(all.filter((evidence) => !isOfOneTest(evidence))).slice(0, 1);
    const linked = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(ofTests.filter(({ requirements }) => requirements.length > 0), (evidence) => `${testId}\0${evidence.test ? (0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .testKey */ .S8)(evidence.test) : evidence.reportId}\0${linksOf(evidence)}`);
    return [
        nodeOf(testId, all),
        ...[...linked].map(([key, own]) => ({
            ...nodeOf(testId, [...own, ...general], own[0]),
            kind: 'test',
            key,
        })),
    ];
}
function nodeOf(testId, all, linking) {
    const evidence = all.length > 1 ? worstFirst(all) : all;
    return {
        kind: 'test case',
        key: testId,
        testId,
        status: evidence[0] ? statusOf(evidence[0]) : 'not run',
        evidence,
        requirements: linking?.requirements ?? [],
        partly: linking?.test?.partly ?? [],
    };
}
function worstFirst(evidence) {
    return evidence.toSorted((left, right) => STATUSES.indexOf(statusOf(left)) - STATUSES.indexOf(statusOf(right)));
}


/***/ }),

/***/ 45991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ requirementsOfReports)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

/** For each report of this run, the nearest requirements above it: those that the user lists, or else any. */
function requirementsOfReports({ verdicts, requirements }) {
    const found = new Map();
    const nodes = [...verdicts.tests.values()].filter(({ status }) => status !== 'lost its link');
    for (const wanted of [requirements, verdicts.requirements]) {
        const ids = new Set(wanted.map(({ id }) => id));
        const settled = new Set(found.keys());
        for (const node of nodes) {
            const items = node.evidence.flatMap(({ item }) => (item && !settled.has(item) ? item : []));
            const above = items.length > 0 ? verdicts.nearestAbove(node, ids) : [];
            for (const item of above.length > 0 ? items : [])
                found.set(item, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([...(found.get(item) ?? []), ...above]));
        }
    }
    return found;
}


/***/ })

};
