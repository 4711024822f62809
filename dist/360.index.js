export const id = 360;
export const ids = [360];
export const modules = {

/***/ 5360:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderHtmlReport: () => (/* binding */ renderHtmlReport)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/host/read.ts
var read = __webpack_require__(99760);
// EXTERNAL MODULE: ./src/write/provenance-facts.ts
var provenance_facts = __webpack_require__(84930);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/core/compare/test-changes.ts
var test_changes = __webpack_require__(80751);
// EXTERNAL MODULE: ./src/model/link.ts
var model_link = __webpack_require__(31073);
// EXTERNAL MODULE: ./src/model/run.ts
var model_run = __webpack_require__(56092);
// EXTERNAL MODULE: ./src/model/set-aside.ts
var set_aside = __webpack_require__(7416);
// EXTERNAL MODULE: ./src/write/change-words.ts
var change_words = __webpack_require__(14971);
// EXTERNAL MODULE: ./src/write/words/item-words.ts
var item_words = __webpack_require__(11574);
;// CONCATENATED MODULE: ./src/write/demands.ts



function demandsOf({ project, inputs: { groups } }) {
    const [rules, ofRun] = [project?.rules, groups.at(-1)?.settings];
    const common = ofRun ? demandsOfPasses(ofRun) : [];
    const ofGroups = groups.flatMap(({ lookups, settings }) => {
        const reports = settings.variant?.text ?? lookups.map(({ name }) => name).join(', ');
        return demandsOfPasses(settings).flatMap((demand) => common.includes(demand) ? [] : `In the group ${reports}, a pass must ${demand}.`);
    });
    return (0,collections/* unique */.Am)([
        ...(rules?.requiredTests ?? []).map((rule) => `Each requirement that matches "${rule.written}" needs at least ${(0,item_words/* describeRule */.IO)(rule)}.`),
        ...(rules?.requiredParents ?? []).map(({ written }) => `Each item that matches "${written}" needs a parent.`),
        ...common.map((demand) => `A pass must ${demand}.`),
        ...ofGroups,
    ]);
}
function demandsOfPasses({ testedBuild, maxAge }) {
    return [
        ...[...testedBuild].map(([name, value]) => `be from the build with ${name}=${value}`),
        ...(maxAge ? [`be at most ${(0,base_text/* count */.U9)(maxAge, 'day')} old`] : []),
    ];
}

// EXTERNAL MODULE: ./src/write/deviation-words.ts
var deviation_words = __webpack_require__(74988);
// EXTERNAL MODULE: ./src/write/findings.ts
var findings = __webpack_require__(20805);
// EXTERNAL MODULE: ./src/write/shown-attributes.ts
var shown_attributes = __webpack_require__(57642);
// EXTERNAL MODULE: ./src/write/shown-runs.ts
var shown_runs = __webpack_require__(88533);
// EXTERNAL MODULE: ./src/write/words/difference.ts + 2 modules
var difference = __webpack_require__(51260);
// EXTERNAL MODULE: ./src/write/tone.ts
var write_tone = __webpack_require__(18087);
;// CONCATENATED MODULE: ./src/write/html/html-syntax.ts


const MAX_OPEN_ROWS = 100;
const MAY_NEED_ESCAPING = /[&<>"]|[^ -~]/;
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
    const text = String(value);
    if (!MAY_NEED_ESCAPING.test(text))
        return text;
    return (0,base_text/* withoutControls */.DJ)(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '');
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
function linkIn(text, anchor) {
    return markup `<a href="#${anchor}">${text}</a>`;
}
function small(text) {
    return markup `<small>${text}</small>`;
}
function badge(word) {
    return markup `<b class="is ${(0,write_tone/* toneOf */.YV)(word)}">${(0,base_text/* capitalized */.l2)(word)}</b>`;
}
function htmlTable(kind, columns, rows) {
    const head = columns.map((column) => markup `<th scope="col">${column}`);
    const starts = columns.map((column) => kind === 'list' && columns.length > 1 ? markup `<td data-column="${column}">` : markup `<td>`);
    const body = rows.map((cells) => markup `<tr>${cells.map((cell, index) => markup `${starts[index]}${cell}`)}`);
    return markup `<table class="${kind}"><thead><tr>${head}<tbody>${body}</table>`;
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

;// CONCATENATED MODULE: ./src/write/html/appendix.ts
















const GAP_COLUMNS = ['Kind', 'State', 'What is missing, and what settles it'];
const TEST_CHANGE_WORDS = {
    broken: 'fails now',
    fixed: 'passes again',
    added: 'is new',
    removed: 'is gone',
    skipped: 'is now skipped',
};
function changesSection(context) {
    const { outcome: { changes, trace }, mention, failureAnchors, } = context;
    if (!changes)
        return [];
    function nameOf(run) {
        const anchor = failureAnchors.get(run);
        return anchor ? linkIn((0,model_run/* describeRun */.vZ)(run), anchor) : (0,model_run/* describeRun */.vZ)(run);
    }
    const requirements = changes.requirements.map(({ id, from, to, reworded, values, lostTests }) => {
        const lost = lostTests.length > 0 && `Lost ${(0,base_text/* someOf */.yU)(lostTests.map(model_run/* describeRun */.vZ), 20)}.`;
        const failure = to === 'failed' ? trace?.verdicts.trailOf(id)?.run : undefined;
        const note = separated([failure && [nameOf(failure), ' failed.'], reworded && describeRewording(values), lost], ' ');
        return [mention(id), from ? badge(from) : 'not there', to ? badge(to) : 'gone', note];
    });
    const tests = test_changes/* TEST_CHANGES */.rO.flatMap((kind) => changes.tests[kind].map((test) => [nameOf(test), TEST_CHANGE_WORDS[kind]]));
    const verifiedBy = (run) => separated(context.verifiedBy(run).map(mention), ', ');
    for (const run of changes.changedTests)
        tests.push([nameOf(run), markup `has changed code, and verifies ${verifiedBy(run)}`]);
    const others = [
        ...changes.rewordedTestCases.map(({ id, values }) => [id, describeRewording(values)]),
        ...[...changes.renumbered].map(([from, to]) => [mention(to), `It was ${from}.`]),
    ];
    const rules = (0,change_words/* ruleChangeLines */.mp)(changes).map((line) => [line]);
    const body = [
        rules.length > 0 && listOf(['What this change does to the rules'], rules),
        requirements.length > 0 && listOf(['Requirement', 'Was', 'Is', 'Note'], requirements),
        others.length > 0 && listOf(['Item', 'Change'], others),
        tests.length > 0 && listOf(['Test', 'Change'], tests),
    ];
    return [{ id: 'changes', heading: 'Changes', amount: [rules, requirements, others, tests].flat().length, body }];
}
function describeRewording(values) {
    return values.length > 0 ? `Reworded: ${(0,change_words/* describeValueChanges */.Mw)(values)}.` : 'Reworded.';
}
function docsSections(trace, { mention, at, textOf }) {
    const { verdicts } = trace;
    const described = (id) => [
        verdicts.itemOf(id)?.definition?.caption,
        small((0,shown_attributes/* describeAttributes */.Tr)(trace, id)),
    ];
    const waiting = trace.waiting.map((one) => [
        mention(one.id),
        [`${(0,base_text/* capitalized */.l2)((0,item_words/* whyItWaits */.an)(one))}.`, (0,difference/* sidesOfRewording */.H)(one.rewording).map(markedSide)],
        markup `<code>${(0,item_words/* confirmCommand */.qw)([one.id])}</code>`,
    ]);
    const reviews = verdicts.runs
        .filter(model_run/* isReviewOfItem */.lX)
        .map((run) => [
        [badge((0,set_aside/* statusOf */.c2)(run)), !(0,set_aside/* hasResult */.yX)(run) && small(`It says: ${run.result}`)],
        run.caseId,
        [described(run.caseId), textOf(run.caseId)],
        (0,model_link/* targetsOf */.QR)(run.links).map(mention),
        at((0,model_run/* recordedAtOf */.nb)(run)),
    ]);
    const stored = (0,shown_runs/* storedRuns */.ao)(trace).map((run) => [
        badge((0,set_aside/* statusOf */.c2)(run)),
        [(0,model_run/* describeRun */.vZ)(run), small((0,model_run/* reasonOf */.A3)(run))],
        at((0,model_run/* recordedAtOf */.nb)(run)),
    ]);
    const withdrawn = trace.withdrawn.map(({ id, place }) => [
        markup `<b id="${anchorOf(id)}">${id}</b>`,
        described(id),
        at(place),
    ]);
    const problems = (0,findings/* problemsForPeople */.VB)(trace).map((one) => [one.kind, (0,findings/* describeFinding */.jb)(one), at(one.place)]);
    return [
        listSection('waiting', 'Waiting for confirmation', ['Item', 'Why', 'Command'], waiting),
        listSection('reviews', 'Reviews', ['Result', 'Review', 'Caption', 'Of', 'Source'], reviews),
        listSection('stored', 'Stored results', ['Result', 'Test', 'Source'], stored),
        listSection('withdrawn', 'Withdrawn', ['Item', 'Caption', 'Source'], withdrawn),
        listSection('problems', 'Problems', ['Kind', 'Problem', 'Source'], problems),
    ];
}
function markedSide({ label, isOld, pieces }) {
    const marked = pieces.map(({ text, isChanged }) => !isChanged ? text : isOld ? markup `<del>${text}</del>` : markup `<ins>${text}</ins>`);
    return markup `<p>${label}: ${separated(marked, ' ')}</p>`;
}
function caveatSections({ outcome }) {
    const [certain, possible] = (0,collections/* partition */.jB)(outcome.gaps, ({ isCertain }) => isCertain);
    const byState = Object.entries({ certain, possible, accepted: outcome.acceptedGaps });
    const gaps = byState.flatMap(([state, some]) => some.map((gap) => [gap.kind, state, (0,findings/* describeFinding */.jb)(gap)]));
    const deviations = outcome.deviations.all.map(deviation_words/* cellsOfDeviation */._h);
    const demands = demandsOf(outcome).map((demand) => [demand]);
    const warnings = (0,findings/* warningsBesideGaps */.TU)(outcome).map((one) => [markup `<p class="text">${(0,findings/* describeWithPaste */.RX)(one)}</p>`]);
    return [
        listSection('rules', 'Rules', ['What the evidence must meet'], demands),
        { ...listSection('deviations', 'Deviations', deviation_words/* DEVIATION_COLUMNS */.Eh, deviations), ifEmpty: 'None.' },
        { ...listSection('gaps', 'Gaps', GAP_COLUMNS, gaps), ifEmpty: 'None.' },
        listSection('warnings', 'Warnings', ['Warning'], warnings),
    ];
}
function provenanceOfPage(provenance) {
    const facts = (0,provenance_facts/* provenanceFacts */.Z)(provenance).map(({ name, text, url }) => markup `<dt>${name}<dd>${linkOut(text, url)}`);
    const options = provenance.options.map(([name, value]) => markup `<dt>${name}<dd class="text"><code>${value}</code>`);
    const hashOf = (sha256) => (sha256 ? markup `<code>${sha256}</code>` : provenance_facts/* NO_HASH */.hz);
    const inputs = provenance.inputs.map(({ file, kind, sha256 }) => [file, kind, hashOf(sha256)]);
    const body = [
        markup `<dl>${facts}</dl><h3>Options that affect verdicts</h3><dl>${options}</dl><h3>Inputs</h3>`,
        listOf(['File', 'Kind', 'SHA-256'], inputs),
    ];
    return { id: 'provenance', heading: 'Provenance', body };
}

// EXTERNAL MODULE: ./src/base/python/natural-order.ts
var natural_order = __webpack_require__(24996);
// EXTERNAL MODULE: ./src/core/judge/trace.ts
var judge_trace = __webpack_require__(45550);
// EXTERNAL MODULE: ./src/model/item.ts
var model_item = __webpack_require__(65414);
// EXTERNAL MODULE: ./src/model/test.ts
var test = __webpack_require__(44213);
// EXTERNAL MODULE: ./src/write/chains.ts
var chains = __webpack_require__(52513);
// EXTERNAL MODULE: ./src/write/words/run-words.ts
var run_words = __webpack_require__(96900);
;// CONCATENATED MODULE: ./src/write/html/trees.ts








const MAX_MESSAGE_LENGTH = 500;
const WEAKNESSES = {
    'verifies partly': 'verifies it only in part',
    'is part of': 'a part of it',
    'plain link': 'by a plain link',
    'may only be cited': 'by a plain link, which may only cite it',
    outdated: 'outdated link: a pass does not count',
};
const WORST_FIRST = ['failed', 'incomplete', 'untested', ...set_aside/* STATUSES */.f.slice(1), 'verified'];
function treesOf(trace, context) {
    const { verdicts } = trace;
    const branches = [];
    const items = new Map();
    const indexOf = (0,collections/* memoized */.x)((subject) => {
        const branch = typeof subject === 'string' ? branchOfItem(subject) : branchOfRun(subject);
        if (typeof subject === 'string')
            items.set(subject, branch);
        return branches.push(branch) - 1;
    });
    function toJson() {
        for (const [id, branch] of items)
            branch[4] = childrenOf(id);
        return new Html(JSON.stringify(branches).replaceAll('<', '\\u003c'));
    }
    function branchOfItem(id) {
        const item = verdicts.itemOf(id);
        const isTestCase = item?.role === 'test case';
        const [worst] = isTestCase ? (0,set_aside/* worstFirst */.md)(verdicts.runsOn(id).map(({ run }) => run)) : [];
        const whyIncomplete = verdicts.verdictOf(id) === 'incomplete' ? (0,item_words/* describeOpenItem */.rs)(id, verdicts) : undefined;
        const isCounted = isTestCase || (item !== undefined && (0,model_item/* isRequirement */.WS)(item));
        const { caption } = trace.textOf(id);
        const remark = [caption, whyIncomplete && `(${whyIncomplete})`, !isCounted && '(not counted)'];
        const hasRow = context.hasRow(id);
        return [
            worst ? (0,set_aside/* statusOf */.c2)(worst) : verdicts.verdictOf(id),
            id,
            remark.filter(Boolean).join(' '),
            hasRow ? anchorOf(id) : '',
            [],
            hasRow ? '' : sourceOf([context.textOf(id), context.signatureOf(id)]),
        ];
    }
    function branchOfRun(run) {
        const [status, name] = [(0,set_aside/* statusOf */.c2)(run), (0,model_run/* describeRun */.vZ)(run)];
        const isStored = (run.kind === 'stored' || run.kind === 'review') && status !== 'not run';
        const kind = (0,model_run/* isReviewOfItem */.lX)(run) ? 'review' : isStored && 'stored result';
        const reason = (0,base_text/* shorten */.ml)((0,model_run/* reasonOf */.A3)(run), MAX_MESSAGE_LENGTH);
        const remark = [kind, (0,shown_runs/* isFlaky */.s8)(run) && 'flaky', reason].filter(Boolean).join('; ');
        const anchor = context.failureAnchors.get(run);
        const details = sourceOf(context.detailsOf(run));
        if (details)
            return [status, name, remark, anchor ?? '', [], details];
        if (anchor)
            return [status, name, remark, anchor];
        return remark ? [status, name, remark] : [status, name];
    }
    function childrenOf(id) {
        const links = new Map();
        const add = (subject, weakness) => {
            const index = indexOf(subject);
            if (!weakness || !links.has(index))
                links.set(index, weakness && WEAKNESSES[weakness]);
        };
        for (const { run, weakness } of verdicts.runsOn(id))
            if (!(0,model_run/* isMissingFrom */.vc)(run, 'test case'))
                add(run, weakness);
        for (const { item, weakness } of verdicts.itemsBeneath(id)) {
            const isEmptyLevel = item.role === 'test case' && (item.isGenerated || !item.definition);
            for (const subject of isEmptyLevel ? verdicts.runsOn(item.id).map(({ run }) => run) : [item.id])
                add(subject, weakness);
        }
        const rank = (index) => WORST_FIRST.indexOf(branches[index]?.[0] ?? '');
        return [...links]
            .sort(([left], [right]) => rank(left) - rank(right))
            .map(([index, remark]) => (remark ? [index, remark] : index));
    }
    return { indexOf, toJson };
}

;// CONCATENATED MODULE: ./src/write/html/matrix.ts














const MAX_FILTER_LENGTH = 60;
const LIST = /^[^\s,;]+(?: [^\s,;]+)?(?:\s*[,;]\s*[^\s,;]+(?: [^\s,;]+)?)+$/;
const MAX_REASON_LENGTH = 200;
const MAX_VARIANTS_ALWAYS_NAMED = 6;
const NO_TYPE = 'any type';
function matrixSection(trace, context) {
    const body = matrix(trace, context);
    return { id: 'requirements', heading: 'Requirements', amount: trace.requirements.length, body };
}
function* matrix(trace, context) {
    const tallyOf = tallier(trace);
    const trees = treesOf(trace, context);
    const variants = (0,judge_trace/* variantsOf */.IM)(trace);
    const filter = attributeFilter(trace);
    const verdicts = model_item/* VERDICTS */.bk.map((verdict) => markup `<option value="${verdict}">${(0,base_text/* capitalized */.l2)(verdict)}`);
    const columns = ['Requirement', 'Verdict', 'By test type', ...(variants.length > 0 ? ['By variant'] : [])];
    const ofVerdict = markup `<label>Verdict<select><option value="">All<option value="unverified">Not verified${verdicts}</select></label>`;
    yield searchForm('Search the requirements', [ofVerdict, filter.control]);
    yield markup `<table class="matrix"><thead><tr>${columns.map((column) => markup `<th scope="col">${column}`)}</thead>`;
    const sorted = model_item/* VERDICTS */.bk.flatMap((one) => (one === 'failed' ? (0,judge_trace/* failedFromTop */.H6)(trace) : (0,judge_trace/* withVerdict */.m3)(trace, one)));
    for (const requirement of sorted) {
        const { id, verdict, place } = requirement;
        const { amounts, hasMore } = tallyOf(id);
        const attributes = (0,shown_attributes/* describeAttributes */.Tr)(trace, id);
        const parents = (0,judge_trace/* parentsOf */.fY)(trace, id).map(context.mention);
        const isOpen = verdict !== 'verified';
        const tags = separated([verdict, isOpen && 'unverified', ...filter.tagsOf(id)], ' ');
        const anchor = anchorOf(id);
        const ofParents = parents.length > 0 ? separated(parents, ', ') : 'none';
        yield [
            markup `\n<tbody class="entry" id="${anchor}" data-tags="${tags}"><tr>`,
            markup `<th scope="row"><a class="id" href="#${anchor}">${id}</a> ${context.captionOf(id)} `,
            attributes && [small(attributes), ' '],
            markup `<small class="parents">${parents.length > 1 ? 'Parents' : 'Parent'}: ${ofParents}</small> `,
            markup `<td>${badge(verdict)} `,
            isOpen && [small(why(requirement, amounts, trace, context)), ' '],
            markup `<td>${byType(amounts)}${hasMore && 'and more, none worse'}`,
            variants.length > 0 && markup `<td>${byVariant(amounts, variants)}`,
            markup `<tr class="more"><td colspan="${columns.length}">${context.textOf(id)}${small(context.at(place))}${context.signatureOf(id)}`,
            markup `<div data-tree="${trees.indexOf(id)}"></div>`,
        ];
    }
    yield markup `</table><script type="application/json" id="trees" data-variants="${JSON.stringify(variants)}">${trees.toJson()}</script>`;
}
function why({ id, verdict }, amounts, trace, { mention }) {
    if (verdict === 'untested')
        return 'No test verifies it.';
    const { ids, endsInTestCase, test, run: worst, ending } = (0,chains/* chainOf */.d)(trace, id);
    const reason = worst && (0,base_text/* shorten */.ml)((0,run_words/* reasonBesideEnding */.YF)(worst), MAX_REASON_LENGTH);
    const others = worst ? sumOf(amounts.filter(({ status }) => status === (0,set_aside/* statusOf */.c2)(worst))) - 1 : 0;
    const subject = test ?? (ids.length > 1 ? mention(ids.at(-1) ?? '') : 'It');
    const way = (test && !endsInTestCase ? ids.slice(1) : ids.slice(1, -1)).map(mention);
    const end = reason ? markup `: <q>${reason}</q>` : '.';
    const ofWay = way.length > 0 && markup `<br>Linked through ${separated(way, ' → ')}.`;
    return markup `${subject} ${ending}${end}${others > 0 && ` And ${others} more.`}${ofWay}`;
}
function attributeFilter(trace) {
    const pairsOf = (0,collections/* memoized */.x)((id) => (0,shown_attributes/* namedAttributes */.z)(trace, id).flatMap(([name, value]) => {
        const values = LIST.test(value) ? value.split(/\s*[,;]\s*/) : [value];
        return values.filter(({ length }) => length <= MAX_FILTER_LENGTH).map((one) => [name, one]);
    }));
    const byName = (0,collections/* groupBy */.$z)(trace.requirements.flatMap(({ id }) => pairsOf(id)), ([name]) => name);
    const attributes = [...byName].map(([name, pairs]) => ({ name, values: (0,collections/* unique */.Am)(pairs.map(([, value]) => value)) }));
    const [few, many] = (0,collections/* partition */.jB)(attributes, ({ values }) => values.length <= 30);
    const tags = new Map();
    const options = [...few, ...many].map(({ name, values }) => {
        const choices = (0,natural_order/* naturalSort */.I)(values).map((value) => {
            const tag = `a${tags.size}`;
            tags.set(`${name}\0${value}`, tag);
            return markup `<option value="${tag}">${separated([name, value], ': ')}`;
        });
        return markup `<optgroup label="${name}">${choices}</optgroup>`;
    });
    return {
        control: options.length > 0 && markup `<label>Attribute<select><option value="">All${options}</select></label>`,
        tagsOf: (id) => pairsOf(id).flatMap((pair) => tags.get(pair.join('\0')) ?? []),
    };
}
function tallier(trace) {
    const kinds = [];
    const keyOf = (kind) => Object.values(kind).join('\0');
    const numberOf = (0,collections/* memoized */.x)((kind) => kinds.push(kind) - 1, keyOf);
    const countsBeneath = trace.verdicts.collect({
        create: () => [],
        adderOf: (run) => {
            const type = (0,shown_runs/* typeOfRun */.Tl)(run, trace) ?? NO_TYPE;
            const number = numberOf({ status: (0,set_aside/* statusOf */.c2)(run), type, variant: run.variant, isFlaky: (0,shown_runs/* isFlaky */.s8)(run) });
            return (counts) => (counts[number] = (counts[number] ?? 0) + 1);
        },
    });
    return (id) => {
        const { values: counts, hasMore } = countsBeneath(id);
        const amounts = kinds.flatMap((kind, number) => counts[number] ? { ...kind, amount: counts[number] } : []);
        return { amounts, hasMore };
    };
}
function byType(amounts) {
    const groups = (0,collections/* groupBy */.$z)(amounts, ({ type }) => type);
    return [...test/* TEST_TYPES */.JB, 'review', NO_TYPE].map((type) => groups.has(type) && describe(type, groups.get(type)));
}
function byVariant(amounts, variants) {
    const groups = (0,collections/* groupBy */.$z)(amounts, ({ variant }) => variant);
    const namesAll = variants.length <= MAX_VARIANTS_ALWAYS_NAMED && amounts.some(({ type }) => type !== 'review');
    return variants.map((variant) => (namesAll || groups.has(variant)) && describe(variant, groups.get(variant)));
}
function describe(name, amounts = []) {
    const parts = [...(0,collections/* groupBy */.$z)(amounts, ({ status }) => status)].map(([status, same]) => markup `<b class="${(0,write_tone/* toneOf */.YV)(status)}">${sumOf(same)} ${status}</b>`);
    const flaky = sumOf(amounts.filter((one) => one.isFlaky));
    return markup `<p>${name}: ${parts.length > 0 ? separated(parts, ', ') : 'no result'}${flaky > 0 && ` (${flaky} flaky)`} `;
}
function sumOf(amounts) {
    return amounts.reduce((sum, { amount }) => sum + amount, 0);
}

// EXTERNAL MODULE: ./src/assess/assessment.ts
var assessment = __webpack_require__(97354);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(29662);
// EXTERNAL MODULE: ./src/core/compare/changes.ts + 3 modules
var compare_changes = __webpack_require__(10693);
// EXTERNAL MODULE: ./src/core/gate/gates.ts
var gates = __webpack_require__(50347);
// EXTERNAL MODULE: ./src/model/report-row.ts
var report_row = __webpack_require__(74002);
// EXTERNAL MODULE: ./src/write/by-cause.ts
var by_cause = __webpack_require__(56516);
// EXTERNAL MODULE: ./src/write/headlines.ts
var headlines = __webpack_require__(40402);
// EXTERNAL MODULE: ./src/write/progress.ts
var write_progress = __webpack_require__(92736);
// EXTERNAL MODULE: ./src/write/words/model-words.ts
var model_words = __webpack_require__(82292);
;// CONCATENATED MODULE: ./src/write/html/overview.ts




















const MAX_GAP_LENGTH = 240;
const MAX_WORSENED = 5;
const MAX_OPEN_LEVELS = 8;
function overview({ outcome, mention }, provenance, contents) {
    const { trace, hasInput, changes, noBaseline, causes } = outcome;
    const tone = (0,write_tone/* toneOfOutcome */.yC)(outcome);
    const word = { bad: 'Failed', open: 'Incomplete', good: trace ? 'Verified' : 'Passed' }[tone];
    const reasons = causes.map((cause) => cause.gist ?? (0,findings/* describeFinding */.jb)(cause));
    const ofCauses = reasons.map((reason) => markup `<p class="cause">${(0,base_text/* shorten */.ml)(reason, MAX_GAP_LENGTH)}</p>`);
    const remarks = trace && (0,model_words/* remarksOn */.r)(trace).join(' ');
    const facts = [
        gapNotice(outcome),
        markup `<div class="cards">${trace && requirementCard(trace)}${hasInput && testCard(outcome)}</div>`,
        trace && progressCards(trace),
        changes && changeNotices(changes, outcome, mention),
        noBaseline && markup `<p class="notice">${(0,change_words/* describeNoBaseline */.gJ)(noBaseline)}</p>`,
        remarks && markup `<p class="muted">${remarks}</p>`,
    ];
    return markup `<header><h1>${provenance.title}</h1><p class="source">${separated(sourceFacts(provenance), ' · ')}</p>${contents}
<div class="conclusion ${tone}"><b class="is ${tone}">${word}</b><p>${conclusionText(outcome)}</p>${ofCauses}</div>
${facts}</header>`;
}
function sourceFacts(provenance) {
    const { repository, commit, commitUrl, docsCommit, tags, changedFiles } = provenance;
    const ref = provenance.ref?.replace(/^refs\/(heads|tags)\//, '') ?? '';
    const short = (hash) => markup `<code>${hash.slice(0, 12)}</code>`;
    return [
        repository?.replace(/^https:\/\//, ''),
        commit ? ['commit ', linkOut(short(commit), commitUrl)] : markup `<b>commit unknown</b>`,
        Boolean(changedFiles?.length) && linkIn(markup `<b>with uncommitted changes</b>`, 'provenance'),
        !tags?.includes(ref) && ref,
        tags && `tag ${tags.join(', ')}`,
        docsCommit && ['docs from ', short(docsCommit)],
        (0,provenance_facts/* describeTime */.Ht)(provenance.time),
    ];
}
function conclusionText(outcome) {
    const { trace, hasInput, counts, gaps, acceptedGaps, changes } = outcome;
    if ((0,assessment/* isAllWell */.QF)(outcome)) {
        const result = trace ? 'Every requirement is verified' : 'No test failed';
        const accepted = acceptedGaps.length > 0 ? `, apart from ${(0,base_text/* count */.U9)(acceptedGaps.length, 'accepted gap')}` : '';
        const skipped = counts.skipped > 0 ? ` ${(0,base_text/* count */.U9)(counts.skipped, 'test')} did not run.` : '';
        return `${result}, and no evidence is known to be missing${accepted}.${skipped}`;
    }
    const requirements = trace?.requirements ?? [];
    const open = requirements.filter(({ verdict }) => verdict !== 'verified').length;
    const stored = trace ? (0,judge_trace/* failuresInDocs */.IW)(trace).length : 0;
    return [
        open > 0 && `${open} of ${(0,base_text/* count */.U9)(requirements.length, 'requirement')} ${open === 1 ? 'is' : 'are'} not verified.`,
        trace?.requirements.length === 0 && 'No item counts as a requirement.',
        counts.failed > 0 && `${(0,base_text/* count */.U9)(counts.failed, 'test')} failed.`,
        stored > 0 && `${(0,base_text/* count */.U9)(stored, 'stored result')} failed.`,
        changes && (0,compare_changes/* classifyChanges */.Wu)(changes).droppedFailure.length > 0 && 'A test that failed was deleted or unlinked.',
        changes && (0,compare_changes/* classifyChanges */.Wu)(changes).droppedSkip.length > 0 && 'A test that had not run was deleted or unlinked.',
        hasInput && counts.failed + counts.passed === 0 && 'No test ran.',
        outcome.runs.some((run) => (0,set_aside/* statusOf */.c2)(run) === 'too old') && 'Some passes are too old.',
        gaps.length > 0 && (gaps.some(({ isCertain }) => isCertain) ? 'Evidence is missing.' : 'Evidence may be missing.'),
    ]
        .filter(Boolean)
        .join(' ');
}
function changeNotices(changes, outcome, mention) {
    const base = linkOut(changes.base.label, changes.base.url);
    const headline = (0,change_words/* changeHeadline */.hk)(changes, (0,by_cause/* failuresByCause */.uD)(outcome));
    const worsened = (0,gates/* worsenedRequirements */.sk)(changes);
    const ids = separated(worsened.slice(0, MAX_WORSENED).map(mention), ', ');
    const more = worsened.length > MAX_WORSENED && [' ', linkIn('and more', 'changes')];
    const worse = worsened.length > 0 &&
        markup ` ${(0,gates/* regressionsOf */.W2)(outcome).onlyWaits ? 'Only a confirmation is needed for' : 'Worse than before'}: ${ids}${more}.`;
    const ofRules = markup `<p class="notice"><a href="#changes">This change also alters the rules or the lock.</a></p>`;
    const comparison = markup `<p class="notice"><b>Compared with ${base}:</b> ${headline}${worse}</p>`;
    return [comparison, (0,change_words/* ruleChangeLines */.mp)(changes).length > 0 && ofRules];
}
function gapNotice(outcome) {
    const line = (address, label, text) => markup `<li>${linkIn(label, address)}: ${(0,base_text/* shorten */.ml)(text, MAX_GAP_LENGTH)}`;
    const { inUse } = outcome.deviations;
    const lines = (0,findings/* gapGroups */.vm)(outcome).map(({ label, gaps: [first] }) => line('gaps', label, (0,message/* spell */.lO)(first?.message ?? '')));
    if (inUse.length > 0)
        lines.push(line('deviations', (0,base_text/* count */.U9)(inUse.length, 'deviation'), inUse.map(deviation_words/* describeDeviation */.dX).join('; ')));
    const problems = outcome.trace?.problems ?? [];
    const kinds = (0,base_text/* listed */.KE)((0,collections/* unique */.Am)(problems.map(({ kind }) => kind)), 'and');
    if (problems.length > 0)
        lines.push(line('problems', (0,base_text/* count */.U9)(problems.length, 'trace problem'), kinds));
    return lines.length > 0 && markup `<ul class="notice gaps">${lines}</ul>`;
}
function progressCards(trace) {
    const list = (some) => markup `<ul class="progress">${some.map((progress) => markup `<li><b>${progress.name}</b> ${(0,write_progress/* describeProgress */.vk)(progress)}`)}</ul>`;
    const [levels, asils] = [(0,write_progress/* progressByLevel */.LS)(trace), (0,write_progress/* progressByAsil */.AW)(trace)];
    if (levels.length === 0)
        return false;
    const rest = levels.slice(MAX_OPEN_LEVELS);
    const ofRest = rest.length > 0 && markup `<details><summary>${(0,base_text/* count */.U9)(rest.length, 'more level')}</summary>${list(rest)}</details>`;
    const ofAsils = asils.length > 0 && markup `<div class="card" id="asils"><h2>By ASIL</h2>${list(asils)}</div>`;
    return markup `<div class="cards"><div class="card" id="levels"><h2>By level, from the top down</h2>${list(levels.slice(0, MAX_OPEN_LEVELS))}${ofRest}</div>${ofAsils}</div>`;
}
function requirementCard(trace) {
    const shares = model_item/* VERDICTS */.bk.toReversed().map((verdict) => [verdict, (0,judge_trace/* withVerdict */.m3)(trace, verdict).length]);
    return card('Requirements', (0,headlines/* describeVerified */.UH)(trace), shares);
}
function testCard({ counts }) {
    const flaky = counts.flaky > 0 ? `, ${counts.flaky} of them flaky` : '';
    const shares = report_row/* RESULTS */.Pr.map((result) => [result, counts[result]]);
    return card('Tests', `${counts.passed} out of ${counts.total} passed${flaky}`, shares);
}
function card(name, headline, shares) {
    const total = shares.reduce((sum, [, amount]) => sum + amount, 0);
    const bar = [];
    const legend = [];
    let end = 0;
    for (const [word, amount] of shares) {
        const width = amount > 0 ? Math.max(0.6, (100 * amount) / total) : 0;
        bar.push(markup `<rect class="${(0,write_tone/* toneOf */.YV)(word)}" x="${end.toFixed(2)}" width="${width.toFixed(2)}" height="1"/>`);
        legend.push(markup `<li class="is ${amount > 0 ? (0,write_tone/* toneOf */.YV)(word) : 'zero'}">${amount} ${word}`);
        end += width;
    }
    const svg = markup `<svg viewBox="0 0 ${Math.max(1, end).toFixed(2)} 1" preserveAspectRatio="none" aria-hidden="true">${bar}</svg>`;
    return markup `<div class="card"><h2>${name}</h2><p class="figure">${headline}</p>${svg}<ul class="legend">${legend}</ul></div>`;
}

// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(25514);
// EXTERNAL MODULE: ./src/model/rules.ts
var rules = __webpack_require__(82622);
;// CONCATENATED MODULE: ./src/write/html/item-text.ts

const MAX_DEPTH = 10;
const LIST_MARKER = /^(?:(?<bullet>[-*+•])|\(?(?<number>\d{1,9}|#)[.)]) +(?=\S)/;
const LETTERED = /^\(?(?:[a-zA-Z]|[ivx]{2,4}|[IVX]{2,4})[.)] +(?=\S)/;
const OTHER_BLOCK = /^(?:\s|\.\.(?: |$)|\+[-=]|[=~^-]{3}|\||:[^:`]+:(?: |$)|#+ |>|<|`{3}|:{3})/;
const FENCE = /^(?:`{3,}|:{3,}|~{3,})/;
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
function itemText(text, isMyst, linkTo) {
    const lines = text.split('\n').map((line) => line.replaceAll('\t', '        ').trimEnd());
    return blocksOf(dedented(lines, Infinity), 0, isMyst, linkTo);
}
function blocksOf(lines, depth, isMyst, linkTo) {
    let position = 0;
    const peek = (ahead = 0) => lines[position + ahead] ?? '';
    const isAtMargin = (line) => /^\S/.test(line);
    const paragraph = (text) => markup `<p>${inlineText(text, isMyst, linkTo)}</p> `;
    const source = (own) => markup `<pre>${own.join('\n').trimEnd()}</pre>`;
    function takeUntil(isEnd, least = 1) {
        const start = position;
        position += least;
        while (position < lines.length && !isEnd(peek()))
            position++;
        return lines.slice(start, position);
    }
    function block() {
        if (depth >= MAX_DEPTH)
            return plain();
        if (LIST_MARKER.test(peek()))
            return list();
        const isLettered = !isMyst && LETTERED.test(peek()) && (!isAtMargin(peek(1)) || LETTERED.test(peek(1)));
        return isLettered ? paragraph(takeUntil((line) => !/^\s/.test(line)).join(' ')) : plain();
    }
    function list() {
        let marker = LIST_MARKER.exec(peek());
        const isBulleted = Boolean(marker?.groups?.bullet);
        const entries = [];
        while (marker && Boolean(marker.groups?.bullet) === isBulleted) {
            const [first = '', ...rest] = takeUntil(isAtMargin);
            const own = [first.slice(marker[0].length), ...dedented(rest, marker[0].length)];
            const number = isMyst && entries.length > 0 ? NaN : Number(marker.groups?.number);
            const value = !Number.isNaN(number) && markup ` value="${number}"`;
            entries.push(markup `<li${value}>${blocksOf(own, depth + 1, isMyst, linkTo)}</li>`);
            marker = LIST_MARKER.exec(peek());
        }
        return isBulleted ? markup `<ul>${entries}</ul>` : markup `<ol>${entries}</ol>`;
    }
    function plain() {
        const fence = isMyst ? FENCE.exec(peek())?.[0] : undefined;
        if (fence)
            return source([...takeUntil((line) => line.startsWith(fence)), lines[position++] ?? '']);
        const own = takeUntil((line) => line === '' || (isMyst && (LIST_MARKER.test(line) || FENCE.test(line))));
        if (OTHER_BLOCK.test(own[0] ?? '') || (!isMyst && /^(?:\s|[=~^-]{3})/.test(own[1] ?? '')))
            return source([...own, ...takeUntil(isAtMargin, 0)]);
        const text = own.join(' ');
        return paragraph(isMyst ? text : text.replace(/(^|\s)::$/, '').replace(/::$/, ':'));
    }
    const blocks = [];
    while (position < lines.length) {
        if (peek() === '')
            position++;
        else
            blocks.push(block());
    }
    return blocks;
}
function dedented(lines, most) {
    const margin = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), most);
    return lines.map((line) => line.slice(margin));
}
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

;// CONCATENATED MODULE: ./src/write/html/property-list.ts



const MAX_PROPERTIES = 20;
const MAX_LENGTH = 200;
const PRIVATE = /^env(?:iron(?:ment)?)?(?:[._:-]|$)|[._-]env[._]|(?:command|cmd)(?:.?lines?|s?$)|argv|args|arguments|token|passw|passphrase|pwd|secret|credential|(?:api|access|private|ssh).?key|authoriz|cookie|jwt|(?:^|[^a-z])(?:pass|pw|psk|pat|pin_?code)$/i;
const BOOKKEEPING = /^(?:tests|failures|errors|skip|skips|skipped|disabled|ignored|flakes|assertions|hostname|id|package|xmlns.*|xsi:.*|xunit2rst .*)$/i;
const OF_JAVA = /^(?:java|jdk|sun|os|user|file|line|path|native|std(?:out|err|in)|surefire|maven|library|awt)\./;
function propertyList(properties) {
    const stated = properties.filter(({ name, value }) => value.trim() && !BOOKKEEPING.test(name));
    if (stated.length === 0)
        return false;
    const [hidden, fit] = (0,collections/* partition */.jB)(stated, ({ name }) => PRIVATE.test(name));
    const distinct = (0,collections/* uniqueBy */.pD)(fit, ({ name, value }) => `${name}\0${value}`);
    distinct.sort((left, right) => Number(OF_JAVA.test(left.name)) - Number(OF_JAVA.test(right.name)));
    const lines = distinct.slice(0, MAX_PROPERTIES).map(({ name, value, shown: blanked = value }) => {
        const shown = blanked.trim().replace(/(?<=:\/\/)[^/\s@]{1,500}@/g, '');
        return markup `<small class="fact">${(0,base_text/* shorten */.ml)(name, MAX_LENGTH)}: ${(0,base_text/* shorten */.ml)(shown, MAX_LENGTH)}</small> `;
    });
    const withheld = new Set(hidden.map(({ name }) => name)).size;
    return [
        lines,
        distinct.length > lines.length && markup `<small>${distinct.length - lines.length} more are left out.</small> `,
        withheld > 0 && small(`Withheld, since the name suggests a secret: ${withheld}`),
    ];
}

;// CONCATENATED MODULE: ./src/write/html/page-context.ts











const MAX_TEXT_LENGTH = 20_000;
function pageContext(outcome) {
    const { trace, workspace } = outcome;
    const withRow = new Set([...(trace?.requirements ?? []), ...(trace?.withdrawn ?? [])].map(({ id }) => id));
    const linkTo = (id, text) => {
        if (withRow.has(id))
            return linkIn(text, anchorOf(id));
        return trace?.verdicts.itemOf(id)?.definition && text;
    };
    const isMyst = (id) => /\.md$/i.test(trace?.verdicts.itemOf(id)?.definition?.place.file ?? '');
    const linkNames = (outcome.project?.rules.linkProperties ?? rules/* LINK_PROPERTIES */.vK).map((name) => name.toLowerCase());
    const failedInDocs = trace ? (0,shown_runs/* storedRuns */.ao)(trace).filter(({ result }) => result === 'failed') : [];
    return {
        outcome,
        captionOf: (id) => inlineText(trace?.textOf(id).caption ?? '', isMyst(id), linkTo),
        textOf(id) {
            const text = (0,base_text/* shorten */.ml)(trace?.textOf(id).text ?? '', MAX_TEXT_LENGTH);
            return text.trim() ? markup `<div class="prose">${itemText(text, isMyst(id), linkTo)}</div>` : undefined;
        },
        signatureOf(id) {
            const { by, on } = outcome.project?.lock?.get(id) ?? {};
            const since = trace?.verdicts.waitOf(id) ? ', and has changed since' : '';
            return on && small(`It was confirmed${by ? ` by ${by}` : ''} on ${on}${since}.`);
        },
        detailsOf(run) {
            const row = (0,model_run/* rowOf */.OB)(run);
            if (!row)
                return undefined;
            return [
                row.documentation && markup `<small class="text">${(0,base_text/* shorten */.ml)(row.documentation, MAX_TEXT_LENGTH)}</small> `,
                propertyList(row.properties.filter(({ name }) => !linkNames.includes(name.trim().toLowerCase()))),
            ];
        },
        shown: (file) => (0,paths/* relativePath */.iZ)(workspace, file),
        at: (place) => place && (0,paths/* describePlace */.df)(place, workspace),
        mention: (id) => (withRow.has(id) ? linkIn(id, anchorOf(id)) : markup `${id}`),
        hasRow: (id) => withRow.has(id),
        failureAnchors: new Map([...(0,gates/* failedRuns */.wI)(outcome), ...failedInDocs].map((run, index) => [run, `failure-${index + 1}`])),
        verifiedBy: trace ? (0,judge_trace/* requirementFinder */.Ar)(trace) : ({ links }) => (0,model_link/* targetsOf */.QR)(links),
    };
}

// EXTERNAL MODULE: ./src/read/reports/counts.ts
var reports_counts = __webpack_require__(84722);
;// CONCATENATED MODULE: ./src/write/html/report-list.ts






const report_list_MAX_LENGTH = 100;
const NOT_STATED = 'Not stated';
function reportSection({ outcome, shown }) {
    const rows = [...(0,collections/* groupBy */.$z)(outcome.reports, ({ input }) => input)].map(([input, reports]) => {
        const { variant, type } = input.settings;
        const suites = reports.flatMap(({ parsed }) => (0,report_row/* allSuites */.tG)(parsed.root));
        const hosts = (0,collections/* unique */.Am)(suites.flatMap(({ host }) => (host ? (0,base_text/* shorten */.ml)(host, report_list_MAX_LENGTH) : [])));
        const runs = reports.flatMap((report) => report.runs);
        const kind = separated([type && `${type} tests`, variant && `on ${variant.text}`], ' ');
        return [
            [shown(input.path), small(kind), small((0,reports_counts/* describeCounts */.w)((0,reports_counts/* countTests */.t)(runs)))],
            timeOf(suites, runs),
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
function timeOf(suites, runs) {
    const ofSuites = suites.flatMap(({ time }) => time || []);
    const times = ofSuites.length > 0 ? ofSuites : runs.flatMap(({ row }) => row.time || []);
    const shown = times
        .map((time) => time.replace(/(?<=\d)T(?=\d)/, ' ').replace(/(?<=:\d\d)\.\d+/, ''))
        .sort(base_text/* compareText */.n6);
    return (0,base_text/* shorten */.ml)((0,collections/* unique */.Am)([shown[0], shown.at(-1)]).join(' to '), report_list_MAX_LENGTH) || NOT_STATED;
}

// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
;// CONCATENATED MODULE: ./src/write/html/test-lists.ts















const test_lists_MAX_MESSAGE_LENGTH = 4000;
const test_lists_MAX_REASON_LENGTH = 300;
const MAX_TESTS_A_FOLD = 500;
function testSectionsOf(context) {
    const { outcome, verifiedBy } = context;
    const failed = (0,gates/* failedRuns */.wI)(outcome);
    const allStored = outcome.trace ? (0,shown_runs/* storedRuns */.ao)(outcome.trace) : [];
    const stored = allStored.filter(({ result }) => result === 'failed');
    const unchecked = allStored.length > 0 ? `This was not checked for the ${(0,base_text/* count */.U9)(allStored.length, 'stored result')}.` : '';
    const none = (words) => [outcome.hasInput && words, unchecked].filter(Boolean).join(' ');
    const strays = new Set(outcome.trace ? outcome.runs.filter((run) => verifiedBy(run).length === 0) : []);
    const flaky = (0,assessment/* flakyRuns */.oP)(outcome).map((run) => [
        (0,model_run/* describeRun */.vZ)(run),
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
    const facts = [
        context.shown(run.recordedAt.file),
        (context.outcome.trace ?? context.verifiedBy(run).length > 0) && markup `verifies ${verifies(run, context)}`,
        (0,deviation_words/* noteOnDeviation */.fo)(context.outcome.deviations.ofRun(run)),
    ];
    const message = (0,base_text/* withoutMiddle */.Mg)((0,wording/* reasonText */.u)(run.row), test_lists_MAX_MESSAGE_LENGTH, '\n\n[The middle is left out here.]\n\n') ||
        'The report gives no message.';
    return markup `<div class="entry failure" id="${context.failureAnchors.get(run)}"><h3>${badge('failed')} ${(0,model_run/* describeRun */.vZ)(run)}</h3><small>${separated(facts, ' · ')}</small>${context.detailsOf(run)}<pre>${message}</pre></div>\n`;
}
function storedFailure(run, { shown, failureAnchors }) {
    const recordedAt = (0,model_run/* recordedAtOf */.nb)(run);
    return markup `<div class="entry failure" id="${failureAnchors.get(run)}"><h3>${badge('failed')} ${(0,model_run/* describeRun */.vZ)(run)}</h3><small>A stored result${recordedAt && ` in ${shown(recordedAt.file)}`}</small><pre>${(0,model_run/* reasonOf */.A3)(run) || 'Its message, if any, is in the stored report.'}</pre></div>\n`;
}
function* bySuite(isWanted, context) {
    for (const { input, parsed, runs } of context.outcome.reports) {
        const report = separated([context.shown(input.path), input.settings.variant?.text], ' on ');
        for (const [suite, ofSuite] of (0,collections/* groupBy */.$z)(runs.filter(isWanted), ({ row }) => row.suite)) {
            const names = (0,report_row/* ancestry */.yy)(suite).slice(suite.parent && parsed.rootIsWrapper ? 1 : 0);
            const classes = (0,collections/* unique */.Am)(ofSuite.map(({ row }) => row.className));
            const sharedClass = classes.length === 1 ? classes : [];
            const parts = (0,collections/* unique */.Am)([...names.map((one) => one.name), ...sharedClass]);
            const name = parts.filter(Boolean).join(' › ') || 'No suite';
            for (let start = 0; start < ofSuite.length; start += MAX_TESTS_A_FOLD) {
                const some = ofSuite.slice(start, start + MAX_TESTS_A_FOLD);
                const counts = (0,reports_counts/* countTests */.t)(some);
                const worst = counts.failed > 0 ? 'failed' : counts.skipped > 0 ? 'skipped' : 'passed';
                const rows = some.map((one) => cellsOf(one, classes.length > 1, context));
                const summary = markup `<b>${name}</b>${some.length < ofSuite.length && ` from test ${start + 1}`} <span class="muted report">in ${report}</span> <span class="is ${(0,write_tone/* toneOf */.YV)(worst)}">${(0,reports_counts/* describeCounts */.w)(counts)}</span>`;
                yield lazyFold(summary, htmlTable('tests', ['Result', 'Test', 'Time', 'Verifies'], rows));
            }
        }
    }
}
function cellsOf(run, showsClass, context) {
    const { row } = run;
    const anchor = context.failureAnchors.get(run);
    const testCase = context.outcome.trace?.verdicts.itemOf(run.caseId);
    const hasTestCase = testCase?.role === 'test case' && testCase.definition && !testCase.isGenerated;
    const name = (0,test/* shownName */.HD)({ owner: showsClass ? row.className : '', name: row.name });
    const reason = run.result === 'passed' ? '' : (0,base_text/* shorten */.ml)((0,model_run/* reasonOf */.A3)(run), test_lists_MAX_REASON_LENGTH) || 'No reason is given.';
    return [
        [badge((0,set_aside/* statusOf */.c2)(run)), row.flaky && markup ` <b class="open">flaky</b>`],
        [
            anchor ? linkIn(name, anchor) : name,
            hasTestCase && small(testCase.id),
            reason && small(reason),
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
    const named = (0,model_link/* targetsOf */.QR)((0,model_link/* ownLinks */.uA)(run));
    return ['nothing', named.length > 0 && markup ` (it names ${separated(named.map(mention), ', ')})`];
}

;// CONCATENATED MODULE: ./src/write/html/html-report.ts












const STYLE = __webpack_require__.ab + "page.css";
const html_report_START = __webpack_require__.ab + "start.js";
const TEST_NAMES = __webpack_require__.ab + "test-names.js";
const SCRIPTS = [
    __webpack_require__.ab + "tree.js",
    __webpack_require__.ab + "search.js",
    __webpack_require__.ab + "folds.js",
    __webpack_require__.ab + "addresses.js",
];
const SIGNATURES = markup `<section class="on-paper" id="signatures"><h2>Signatures</h2>${htmlTable('list', ['Role', 'Name', 'Date', 'Signature'], ['Prepared by', 'Reviewed by', 'Approved by'].map((role) => [role, '', '', '']))}</section>`;
function* renderHtmlReport(outcome) {
    const { provenance, trace } = outcome;
    if (!provenance)
        return;
    const context = pageContext(outcome);
    const sections = [
        ...(trace ? [matrixSection(trace, context)] : []),
        ...changesSection(context),
        reportSection(context),
        ...testSectionsOf(context),
        ...(trace ? docsSections(trace, context) : []),
        ...caveatSections(context),
        provenanceOfPage(provenance),
    ].filter(({ amount, ifEmpty }) => amount !== 0 || ifEmpty !== undefined);
    const style = textOfAsset(STYLE) + pageFooter(provenance);
    const withImport = (script) => script.replace(/^import .* from '\.\/test-names\.js';$/m, () => textOfAsset(TEST_NAMES).replace(/^export /gm, ''));
    const [start = '', ...scripts] = [html_report_START, ...SCRIPTS].map(textOfAsset).map(withImport);
    const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${allowed(style)}; script-src ${[start, ...scripts].map(allowed).join(' ')}`;
    const titleOf = ({ heading, amount }) => amount ? markup `${heading} <span class="amount">${amount}</span>` : heading;
    const entries = sections.map(({ heading, amount }) => markup `<li>${heading}${!!amount && markup ` <span class="amount">(${amount} ${amount === 1 ? 'entry' : 'entries'})</span>`}`);
    const contents = markup `<div class="on-paper" id="contents"><h2>Contents</h2><ol>${entries}<li>Signatures</ol></div>`;
    const links = sections.map((section) => [linkIn(titleOf(section), section.id), ' ']);
    yield markup `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>${provenance.title}</title>
<style>${new Html(style)}</style><script>${new Html(start)}</script></head>
<body>${overview(context, provenance, contents)}
<nav aria-label="Sections">${links}</nav><main>`.source;
    for (const section of sections) {
        yield markup `\n<section id="${section.id}"><h2>${titleOf(section)}</h2>`.source;
        const body = section.amount === 0 ? [markup `<p>${section.ifEmpty}</p>`] : section.body;
        for (const piece of body)
            yield sourceOf(piece);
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
function textOfAsset(asset) {
    return (0,read/* readText */.yR)(asset instanceof URL ? (0,external_node_url_.fileURLToPath)(asset) : asset).replaceAll('\r\n', '\n');
}
function allowed(text) {
    return `'sha256-${(0,external_node_crypto_.createHash)('sha256').update(text).digest('base64')}'`;
}


/***/ }),

/***/ 84930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ht: () => (/* binding */ describeTime),
/* harmony export */   Z: () => (/* binding */ provenanceFacts),
/* harmony export */   hz: () => (/* binding */ NO_HASH)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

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
