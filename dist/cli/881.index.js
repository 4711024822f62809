export const id = 881;
export const ids = [881];
export const modules = {

/***/ 8881:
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
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/gap.ts
var base_gap = __webpack_require__(3381);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/items/records.ts
var records = __webpack_require__(6058);
// EXTERNAL MODULE: ./src/items/test-entries.ts
var test_entries = __webpack_require__(6599);
// EXTERNAL MODULE: ./src/outcome/changes.ts + 2 modules
var outcome_changes = __webpack_require__(6143);
// EXTERNAL MODULE: ./src/trace/test-nodes.ts
var test_nodes = __webpack_require__(9321);
// EXTERNAL MODULE: ./src/render/gap-lines.ts
var gap_lines = __webpack_require__(4530);
// EXTERNAL MODULE: ./src/render/provenance-facts.ts
var provenance_facts = __webpack_require__(8855);
// EXTERNAL MODULE: ./src/render/shown-attributes.ts
var shown_attributes = __webpack_require__(4931);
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
    const [reviews, tests] = (0,collections/* partition */.jB)([...verdicts.tests.values()], ({ isReview }) => Boolean(isReview));
    const stored = (0,collections/* unique */.Am)(tests.flatMap(({ status, evidence }) => (status === 'not run' ? [] : evidence.filter(({ item }) => !item))));
    const described = (id) => [
        definitionOf(id)?.caption,
        markup `<small>${(0,shown_attributes/* describeAttributes */.T)(trace, id)}</small>`,
    ];
    return [
        listSection('reviews', 'Reviews', ['Result', 'Review', 'Caption', 'Of', 'Source'], reviews.map(({ status, testId, requirements }) => [
            badge(status),
            testId,
            [described(testId), markup `<small>${(0,base_text/* shorten */.ml)(definitionOf(testId)?.content ?? '', 2000)}</small>`],
            requirements.map(mention),
            at(definitionOf(testId)?.place),
        ])),
        listSection('stored', 'Stored results', ['Result', 'Test', 'Report', 'Source'], stored.map((evidence) => [
            badge((0,test_nodes/* statusOf */.c2)(evidence)),
            evidence.test ? (0,records/* describeTest */.Ww)(evidence.test) : evidence.testId,
            evidence.reportId,
            at(definitionOf(evidence.reportId)?.place),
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

// EXTERNAL MODULE: ./src/options/test-type.ts
var test_type = __webpack_require__(6493);
// EXTERNAL MODULE: ./src/python/natural-order.ts
var natural_order = __webpack_require__(8430);
// EXTERNAL MODULE: ./src/trace/chains.ts
var chains = __webpack_require__(2919);
// EXTERNAL MODULE: ./src/trace/results-beneath.ts
var results_beneath = __webpack_require__(357);
// EXTERNAL MODULE: ./src/trace/trace.ts
var trace_trace = __webpack_require__(9808);
// EXTERNAL MODULE: ./src/trace/verdict-words.ts
var verdict_words = __webpack_require__(8380);
;// CONCATENATED MODULE: ./src/render/html/trees.ts






const MAX_MESSAGE_LENGTH = 500;
const WEAKNESSES = {
    partial: 'verifies it only in part',
    part: 'a part of it',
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
        const { status, test, testId, item, type } = result;
        const name = test ? (0,records/* describeTest */.Ww)(test) : testId;
        const source = type === 'review' ? 'review' : !item && status !== 'not run' && 'stored result';
        const remark = [source, (0,results_beneath/* isFlaky */.s8)(result) && 'flaky', (0,base_text/* shorten */.ml)((0,results_beneath/* reasonOfResult */.x8)(result), MAX_MESSAGE_LENGTH)]
            .filter(Boolean)
            .join('; ');
        const anchor = (0,collections/* firstAnswer */.NB)(item?.tests ?? [], (one) => this.context.failureAnchors.get(one));
        return anchor ? [status, name, remark, anchor] : remark ? [status, name, remark] : [status, name];
    }
    childrenOf(id) {
        const { verdicts } = this.trace;
        const own = verdicts.tests.get(id);
        const links = new Map((own?.evidence.length ? this.results.of(own) : []).map((result) => [this.indexOf(result), undefined]));
        for (const { key, weakness } of verdicts.linksBeneath(id)) {
            const test = verdicts.tests.get(key);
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
            markup `<td>${badge(verdict)} ${verdict !== 'verified' && markup `<small>${why(requirement, trace, all, context)}</small>`}`,
            markup `<td>${[...test_type/* TEST_TYPES */.J, 'review', NO_TYPE].map((type) => byType.has(type) && tally(type, byType.get(type)))}${hasMore && 'and more, none worse'}`,
            variants.length > 0 &&
                markup `<td>${variants.filter(isNamed).map((variant) => tally(variant, byVariant.get(variant)))}`,
        ]}<tr class="more"><td colspan="${columns.length}">${text && markup `<p class="text">${text}</p>`}<small>${context.shown(place.file)}:${place.line}</small><div data-tree="${trees.indexOf(id)}"></div>`;
    }
    yield markup `</table><script type="application/json" id="trees">${trees.toJson()}</script>`;
}
function why({ id, verdict }, trace, all, { mention }) {
    if (verdict === 'untested')
        return 'No test verifies it.';
    const { ids, test, node, ending } = (0,chains/* chainOf */.d)(trace, id);
    const [worst] = node ? all.of(node) : [];
    const reason = worst && (0,base_text/* shorten */.ml)((0,results_beneath/* reasonOfResult */.x8)(worst), MAX_REASON_LENGTH);
    // A test's name says more than the ID of its test case.
    const [subject, way] = [test ?? (ids.length > 1 ? mention(ids.at(-1) ?? '') : 'It'), ids.slice(1, -1).map(mention)];
    return markup `${subject} ${ending}${reason ? markup `: <q>${reason}</q>` : '.'}${way.length > 0 && markup `<br>By way of ${separated(way, ' → ')}.`}`;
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
var outcome_outcome = __webpack_require__(8416);
// EXTERNAL MODULE: ./src/results/test-run.ts
var test_run = __webpack_require__(4292);
// EXTERNAL MODULE: ./src/render/change-headline.ts
var change_headline = __webpack_require__(3299);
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
        (0,provenance_facts/* describeTime */.Ht)(provenance.time),
    ];
}
function conclusionText(outcome) {
    const { trace, hasInput, counts, gaps } = outcome;
    if ((0,outcome_outcome/* isAllWell */.QF)(outcome))
        return `${trace ? 'Every requirement is verified' : 'No test failed'}, and no evidence is known to be missing.${counts.skipped > 0 ? ` ${(0,base_text/* count */.U9)(counts.skipped, 'test')} did not run.` : ''}`;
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
    const { broken, unverified } = (0,outcome_changes/* sortChanges */.gQ)(changes);
    const all = [...broken, ...unverified];
    const ids = separated(all.slice(0, MAX_WORSENED).map(({ id }) => mention(id)), ', ');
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
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/trace/verified-by-tests.ts
var verified_by_tests = __webpack_require__(5991);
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
var results_counts = __webpack_require__(9244);
// EXTERNAL MODULE: ./src/results/wording.ts
var wording = __webpack_require__(8314);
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
    const strays = outcome.trace ? all.filter(({ item }) => verifiedBy(item).length === 0) : [];
    return [
        {
            id: 'failures',
            heading: 'Failed tests',
            amount: failed.length,
            body: failed.map((one) => failure(one, context)),
        },
        {
            id: 'unlinked',
            heading: 'Tests that verify nothing',
            amount: strays.length,
            body: [
                markup `<p class="muted">No requirement lies above these, so their results change no verdict.</p>`,
                ...bySuite(strays, context),
            ],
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
        return separated(ids.map(mention), ', ');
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
    const [style = '', start = '', ...scripts] = [STYLE, START, ...SCRIPTS].map(textOfAsset);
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
/** A browser hashes the text with LF, whatever the checkout made of it. */
function textOfAsset(url) {
    return (0,external_node_fs_.readFileSync)(url, 'utf8').replaceAll('\r\n', '\n');
}
function allowed(text) {
    return `'sha256-${(0,external_node_crypto_.createHash)('sha256').update(text).digest('base64')}'`;
}


/***/ })

};
