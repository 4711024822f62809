export const id = 655;
export const ids = [655];
export const modules = {

/***/ 7939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FI: () => (/* binding */ trailsTo),
/* harmony export */   g7: () => (/* binding */ EvidenceGraph),
/* harmony export */   xG: () => (/* binding */ uppersOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7416);


class EvidenceGraph {
    vertices = new Map();
    tested;
    constructor(items, runs) {
        for (const item of items)
            this.vertices.set(item.id, { item, up: [], down: [], linkedRuns: [] });
        for (const lower of this.vertices.values()) {
            if (lower.item.role === 'withdrawn')
                continue;
            for (const { to, weakness } of lower.item.flows) {
                const upper = this.takingPart(to);
                if (!upper)
                    continue;
                const edge = { lower, upper, weakness };
                lower.up.push(edge);
                upper.down.push(edge);
            }
        }
        for (const run of runs)
            for (const { to, weakness, setAside } of run.links)
                if (!setAside)
                    this.takingPart(to)?.linkedRuns.push({ run, weakness });
        const starts = this.withLinkedRun(({ weakness }) => carries(weakness, true));
        this.tested = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)(starts, (vertex) => uppersOf(vertex, true));
    }
    withLinkedRun(isWanted) {
        return [...this.vertices.values()].filter(({ linkedRuns }) => linkedRuns.some(isWanted));
    }
    entriesOf(run) {
        const isPass = (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(run) === 'passed';
        const links = run.links.filter(({ weakness, setAside }) => !setAside && carries(weakness, isPass));
        return links.map(({ to }) => this.takingPart(to)).filter((vertex) => vertex !== undefined);
    }
    takingPart(id) {
        const vertex = this.vertices.get(id);
        return vertex?.item.role === 'withdrawn' ? undefined : vertex;
    }
}
function carries(weakness, isPass) {
    return !isPass || weakness !== 'outdated';
}
function trailsTo(ends) {
    const trails = new Map();
    for (const { vertex, run } of ends)
        if (!trails.has(vertex))
            trails.set(vertex, { vertex, run, end: vertex, height: 0 });
    for (const [lower, next] of trails) {
        const height = next.height + (lower.item.role === 'test case' ? 0 : 1);
        for (const { upper } of lower.up)
            if (!trails.has(upper))
                trails.set(upper, { vertex: upper, next, run: next.run, end: next.end, height });
    }
    return trails;
}
function uppersOf({ up }, isPass) {
    return up.filter(({ weakness }) => carries(weakness, isPass)).map(({ upper }) => upper);
}


/***/ }),

/***/ 1975:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ collectBeneath),
/* harmony export */   k: () => (/* binding */ listCollector)
/* harmony export */ });
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7416);
/* harmony import */ var _evidence_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7939);


function listCollector(valueOf) {
    return {
        create: () => [],
        adderOf: (run) => {
            const value = valueOf(run);
            return (values) => values.push(value);
        },
    };
}
function collectBeneath(graph, runs, { create, adderOf }, { most = Infinity, mostInAll = Infinity }) {
    const stops = new Map();
    for (const vertex of graph.vertices.values())
        stops.set(vertex, { values: create(), amount: 0, lastRun: -1, aboveForPass: [], aboveForOthers: [] });
    for (const [vertex, stop] of stops) {
        stop.aboveForOthers = (0,_evidence_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .uppersOf */ .xG)(vertex, false).flatMap((upper) => stops.get(upper) ?? []);
        stop.aboveForPass = (0,_evidence_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .uppersOf */ .xG)(vertex, true).flatMap((upper) => stops.get(upper) ?? []);
    }
    let total = 0;
    for (const [number, run] of (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_0__/* .worstFirst */ .md)(runs).entries()) {
        const addTo = adderOf(run);
        const isPass = (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(run) === 'passed';
        const waiting = graph.entriesOf(run).map((vertex) => stops.get(vertex));
        for (let stop = waiting.pop(); stop; stop = waiting.pop()) {
            if (stop.lastRun === number || stop.amount > most)
                continue;
            stop.lastRun = number;
            if (stop.amount < most)
                addTo(stop.values);
            stop.amount++;
            total++;
            for (const upper of isPass ? stop.aboveForPass : stop.aboveForOthers)
                waiting.push(upper);
        }
        if (total > mostInAll)
            return undefined;
    }
    return new Map([...stops].map(([{ item }, { values, amount }]) => [item.id, { values, hasMore: amount > most }]));
}


/***/ }),

/***/ 657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GB: () => (/* binding */ hashesOfBlocks),
/* harmony export */   TL: () => (/* binding */ LOCK_VERSION),
/* harmony export */   VN: () => (/* binding */ blockOf),
/* harmony export */   wC: () => (/* binding */ renderLock)
/* harmony export */ });
/* harmony import */ var _base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4996);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(766);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8953);



const LOCK_VERSION = 2;
const HEADER = `# ${_config_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .LOCK_FILE */ .FI} version ${LOCK_VERSION}. "xunit2rst confirm" writes a block for each item: its wording, and what verifies it.`;
const WIDTH = 120;
const PLAIN = /^[\p{L}\p{N}_](?:[^\p{C}\p{Z}:#]|:(?=\S)|(?<! )#| (?=\S))*$/u;
const NOT_TEXT = /^(?:true|false|null|[\d_.:+-]+(?:e[+-]?\d+)?|0[xo][\da-f]+)$/i;
const FOLDABLE = /^[^\p{C}\p{Z}]{1,100}(?: [^\p{C}\p{Z}]{1,100})*$/u;
function renderLock(lock, lineEnd) {
    const blocks = (0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__/* .naturalSort */ .I)([...lock.keys()]).map((id) => {
        const confirmation = lock.get(id);
        return confirmation.written ?? blockOf(id, confirmation);
    });
    return `${[HEADER, ...blocks].join('\n\n')}\n`.replaceAll('\n', lineEnd);
}
function blockOf(id, confirmation) {
    const { caption, text, asil, criteria, files, tests, items, toRevisit, parents, by, on, isOfVersion1 } = confirmation;
    const ofTests = tests.flatMap(({ name, code, variants }) => [
        ...scalar('    - name: ', name, 8),
        ...fact('code', code, 6),
        ...list('variants', variants, 6),
    ]);
    const ofParents = [...parents].flatMap(([parent, hash]) => [
        ...scalar('    - id: ', parent, 8),
        ...fact('wording', hash, 6),
    ]);
    const [key = '', ...rest] = quotedIfNeeded('', id, 2);
    return [
        ...(rest.length > 0 || key.length >= WIDTH ? [...quotedIfNeeded('? ', id, 2), ':'] : [`${key}:`]),
        ...Object.entries({ caption, text, asil, criteria }).flatMap(([name, value]) => fact(name, value)),
        ...list('files', files.split('\n').filter(Boolean)),
        ...(ofTests.length > 0 ? ['  tests:', ...ofTests] : []),
        ...list('items', items),
        ...list('items-to-revisit', toRevisit),
        ...(ofParents.length > 0 ? ['  parents:', ...ofParents] : []),
        ...fact('confirmed-by', by),
        isOfVersion1 ? '  from-version: 1' : `  confirmed-on: ${on}`,
    ].join('\n');
}
function hashesOfBlocks(lock) {
    function textOf(id, confirmation) {
        if (!confirmation.isOfVersion1)
            return blockOf(id, { ...confirmation, toRevisit: [] });
        const { caption, text, asil, criteria, items } = confirmation;
        const parts = Object.entries({
            caption,
            text,
            asil,
            criteria,
            tests: confirmation.tests.map(({ name }) => name),
            items,
        });
        return `${id} ${JSON.stringify(Object.fromEntries(parts.filter(([, part]) => part.length > 0)))}`;
    }
    return new Map([...(lock ?? [])].map(([id, confirmation]) => [id, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortHash */ .BC)(textOf(id, confirmation))]));
}
function fact(name, value, indent = 2) {
    return value ? scalar(`${' '.repeat(indent)}${name}: `, value, indent + 2) : [];
}
function list(name, values, indent = 2) {
    const margin = ' '.repeat(indent);
    return values.length > 0
        ? [`${margin}${name}:`, ...values.flatMap((value) => scalar(`${margin}  - `, value, indent + 4))]
        : [];
}
function scalar(start, value, indent) {
    const lines = quotedIfNeeded(start, value, indent);
    const isBare = lines.length === 1 && !lines[0]?.includes('\\');
    if (isBare || !FOLDABLE.test(value))
        return lines;
    const folded = value.match(new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)`, 'g')) ?? [];
    return [`${start}>-`, ...folded.map((line) => ' '.repeat(indent) + line)];
}
function quotedIfNeeded(start, value, indent) {
    if (PLAIN.test(value) && !NOT_TEXT.test(value) && start.length + value.length <= WIDTH)
        return [start + value];
    const escaped = JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);
    const lines = [start];
    for (const [piece] of escaped.matchAll(/\\u.{4}|\\.|./gsu)) {
        const line = lines.pop() ?? '';
        if (line.length + piece.length < WIDTH)
            lines.push(line + piece);
        else
            lines.push(`${line}\\`, ' '.repeat(indent) + (piece === ' ' ? '\\ ' : piece));
    }
    return lines;
}


/***/ }),

/***/ 8655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderBaseline: () => (/* binding */ renderBaseline),
  renderResultsFile: () => (/* binding */ renderResultsFile)
});

// EXTERNAL MODULE: ./src/assess/assessment.ts
var assessment = __webpack_require__(7354);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/base/python/natural-order.ts
var natural_order = __webpack_require__(4996);
// EXTERNAL MODULE: ./src/core/compare/docs-side.ts
var docs_side = __webpack_require__(6398);
// EXTERNAL MODULE: ./src/core/compare/test-changes.ts
var test_changes = __webpack_require__(751);
// EXTERNAL MODULE: ./src/core/compare/wordings.ts + 1 modules
var wordings = __webpack_require__(4020);
// EXTERNAL MODULE: ./src/core/judge/runs-beneath.ts
var runs_beneath = __webpack_require__(1975);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(5514);
// EXTERNAL MODULE: ./src/model/link.ts
var model_link = __webpack_require__(1073);
// EXTERNAL MODULE: ./src/model/notice.ts
var notice = __webpack_require__(6893);
// EXTERNAL MODULE: ./src/model/run.ts
var model_run = __webpack_require__(6092);
// EXTERNAL MODULE: ./src/model/set-aside.ts
var set_aside = __webpack_require__(7416);
// EXTERNAL MODULE: ./src/model/test.ts
var test = __webpack_require__(4213);
// EXTERNAL MODULE: ./src/read/stored/lock-lines.ts
var lock_lines = __webpack_require__(657);
// EXTERNAL MODULE: ./src/read/stored/marks.ts
var marks = __webpack_require__(7724);
;// CONCATENATED MODULE: ./src/read/stored/test-entry.ts

function entryOf(run, report) {
    const links = (0,model_link/* ownLinks */.uA)(run);
    const partly = (0,model_link/* partialTargetsOf */.Vc)(links);
    return {
        class: run.test.owner,
        name: run.test.name,
        variant: run.variant,
        result: run.result,
        links: (0,model_link/* targetsOf */.QR)(links),
        partly: partly.length > 0 ? partly : undefined,
        testCase: run.caseId,
        origin: 'whereRun' in run ? run.whereRun : undefined,
        report,
        knownAs: run.kind === 'recorded' ? run.knownAs : undefined,
    };
}

// EXTERNAL MODULE: ./src/write/long-lists.ts
var long_lists = __webpack_require__(2581);
// EXTERNAL MODULE: ./src/write/words/item-words.ts
var item_words = __webpack_require__(1574);
;// CONCATENATED MODULE: ./src/write/results-file.ts



















function* renderResultsFile(outcome) {
    const { rst, unreadable, gaps, acceptedGaps, isComplete, trace, sources, changes, provenance } = outcome;
    const shown = (file) => (0,paths/* relativePath */.iZ)(outcome.workspace, file);
    const placeJson = ({ file, line }) => ({ file: shown(file), line });
    const gapJson = (gap) => ({ kind: gap.kind, certain: gap.isCertain, message: (0,message/* spell */.lO)((0,notice/* withCure */.Og)(gap)) });
    yield opening(outcome);
    yield `,\n  "complete": ${isComplete}`;
    yield* member('gaps', gaps, gapJson);
    yield* member('acceptedGaps', acceptedGaps, gapJson);
    yield* member('reports', rst?.documents ?? [], (document) => ({
        file: shown(document.path),
        inputs: (0,collections/* unique */.Am)(document.reports.map(({ input }) => shown(input.path))),
        items: document.items.map(({ id, caseId, name, result, run }) => ({
            id,
            test: caseId,
            class: run.test.owner,
            name,
            result,
        })),
    }));
    yield* member('unreadable', unreadable, (gap) => (0,message/* spell */.lO)((0,notice/* withCure */.Og)(gap)));
    const testsOf = trace && testLister(trace);
    yield* member('requirements', trace?.requirements ?? [], ({ id, verdict, hash, place }) => ({
        id,
        verdict,
        hash: hash(),
        ...testsOf?.(id),
        ...placeJson(place),
    }));
    yield* member('withdrawn', trace?.withdrawn ?? [], ({ id, place }) => ({ id, ...placeJson(place) }));
    yield* member('problems', trace?.problems ?? [], (problem) => ({
        kind: problem.kind,
        item: problem.item,
        message: (0,message/* spell */.lO)((0,notice/* withCure */.Og)(problem)),
        ...placeJson(problem.place),
    }));
    if (sources)
        yield* member('testsWithoutResult', outcome.unreported, ({ test, variant, links, source }) => ({
            class: test.owner,
            name: test.name,
            variant,
            links: (0,model_link/* targetsOf */.QR)(links),
            ...(source && placeJson(source)),
        }));
    if (outcome.project?.lock)
        yield* member('waiting', trace?.waiting ?? [], (one) => ({ id: one.id, why: (0,item_words/* whyItWaits */.an)(one) }));
    if (outcome.deviations.all.length > 0)
        yield* member('deviations', outcome.deviations.all);
    yield* forComparison(outcome);
    if (changes)
        yield `,\n  "changes": ${indented(changesJson(changes), '  ')}`;
    if (outcome.settings.provenance && provenance)
        yield `,\n  "provenance": ${indented(provenanceJson(provenance), '  ')}`;
    yield '\n}\n';
}
function* renderBaseline(outcome) {
    yield opening(outcome);
    const requirements = outcome.trace?.requirements ?? [];
    yield* member('requirements', requirements, ({ id, verdict, hash }) => ({ id, verdict, hash: hash() }));
    yield* forComparison(outcome);
    yield '\n}\n';
}
function opening({ counts, rst }) {
    return `{\n  "version": ${marks/* RESULTS_FILE_VERSION */.lx},\n  "totals": ${indented({ ...counts, items: (0,assessment/* itemCount */.F)(rst?.documents ?? []) }, '  ')}`;
}
function testLister(trace) {
    const namesOf = (run) => [run.caseId || (0,model_run/* describeRun */.vZ)(run), (0,test/* dottedName */._P)(run.test)];
    const beneath = trace.verdicts.collect((0,runs_beneath/* listCollector */.k)(namesOf));
    const listsOf = (id) => [0, 1].map((index) => (0,collections/* unique */.Am)(beneath(id).values.map((names) => names[index] ?? '')));
    const lengths = trace.requirements.map(({ id }) => new Set(beneath(id).values.map(([caseId]) => caseId)).size);
    const most = (0,long_lists/* longestAllowed */.BT)(lengths, trace.verdicts.runs.length);
    return (id) => {
        const lists = listsOf(id);
        const [tests = [], testNames = []] = lists.map((all) => (0,natural_order/* naturalSort */.I)(all.slice(0, most)));
        return {
            tests,
            testNames,
            hasMoreTests: beneath(id).hasMore || lists.some(({ length }) => length > most) || undefined,
        };
    };
}
function* forComparison(outcome) {
    const { reports, runs, absent, trace, rules, project, workspace } = outcome;
    const shownPaths = new Map(reports.map(({ input }) => [input.path, (0,paths/* relativePath */.iZ)(workspace, input.path)]));
    const codeOf = (run) => (run.links.length > 0 ? trace?.code.of([run]) : undefined);
    yield* member('tests', runs, (run) => ({ ...entryOf(run, shownPaths.get(run.recordedAt.file)), code: codeOf(run) }));
    yield* member('absentTests', absent, (run) => entryOf(run));
    yield* member('testsInDocs', trace ? (0,docs_side/* summaryOfRunsInDocs */.o9)(trace) : [], entryOf);
    yield* member('testsInSources', outcome.unreported, (run) => ({ ...entryOf(run), source: run.source?.key ?? '' }));
    yield* member('supports', trace ? [...(0,docs_side/* supportsOf */.w5)(trace)] : [], ([id, above]) => ({ id, above }));
    yield* member('wordings', trace ? [...(0,wordings/* wordingsOf */.DX)(trace).values()] : []);
    yield* member('rules', rules);
    yield* member('confirmed', [...(0,lock_lines/* hashesOfBlocks */.GB)(project?.lock)], ([id, hash]) => ({ id, hash }));
}
function provenanceJson(provenance) {
    const { repository, commit = null, merge, docsCommit, ref, tags, changedFiles, time, version, inputs } = provenance;
    const run = provenance.run?.url;
    const options = Object.fromEntries(provenance.options);
    return { repository, commit, merge, docsCommit, ref, tags, changedFiles, run, time, version, options, inputs };
}
function changesJson(changes) {
    const { tests, requirements, renumbered, rewordedTestCases, rules, confirmed, unconfirmed } = changes;
    const ifAny = (entries) => (entries.length > 0 ? entries : undefined);
    const allLost = new Set(requirements.flatMap(({ lostTests }) => lostTests));
    const lengths = requirements.map(({ lostTests }) => lostTests.length);
    const most = (0,long_lists/* longestAllowed */.BT)(lengths, allLost.size);
    return {
        tests: Object.fromEntries(test_changes/* TEST_CHANGES */.rO.map((kind) => [kind, tests[kind].map(model_run/* describeRun */.vZ)])),
        requirements: requirements.map((change) => {
            const { lostTests } = change;
            const kept = lostTests.length > most ? (0,set_aside/* worstFirst */.md)(lostTests).slice(0, most) : lostTests;
            return {
                ...change,
                values: ifAny(change.values),
                lostTests: kept.map(model_run/* describeRun */.vZ).sort(),
                hasMoreLostTests: kept !== lostTests || undefined,
            };
        }),
        changedTests: ifAny(changes.changedTests.map(model_run/* describeRun */.vZ)),
        lostVariants: ifAny(changes.lostVariants.map(({ before }) => (0,model_run/* describeRun */.vZ)(before))),
        renumbered: ifAny([...renumbered].map(([from, to]) => ({ from, to }))),
        rewordedTestCases: ifAny(rewordedTestCases),
        rules: ifAny(rules),
        confirmed: ifAny(confirmed),
        unconfirmed: ifAny(unconfirmed),
    };
}
function* member(key, entries, toJson) {
    yield `,\n  "${key}": [`;
    for (const [index, entry] of entries.entries())
        yield `${index > 0 ? ',' : ''}\n    ${indented(toJson ? toJson(entry) : entry, '    ')}`;
    yield entries.length > 0 ? '\n  ]' : ']';
}
function indented(value, margin) {
    return JSON.stringify(value, undefined, 2).replaceAll('\n', `\n${margin}`);
}


/***/ })

};
