export const id = 403;
export const ids = [403];
export const modules = {

/***/ 4403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compareWith: () => (/* binding */ compareWith)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/compare/changes.ts + 3 modules
var compare_changes = __webpack_require__(693);
// EXTERNAL MODULE: ./src/core/link/source-results.ts
var source_results = __webpack_require__(1304);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(5514);
// EXTERNAL MODULE: ./src/read/reports/report.ts + 1 modules
var report = __webpack_require__(7531);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/read/stored/first-release.ts

function runsOfOldItems(old, items) {
    const matches = matchItems(old, items);
    return old.flatMap((oldItem) => {
        const { name, result, testCase: caseId } = oldItem;
        const item = matches.get(oldItem);
        if (!item)
            return [{ kind: 'recorded', test: { owner: '', name }, result, links: collections/* NONE */.x3, caseId }];
        return item.runs.map(({ test, variant, wholeSuite, result: now }) => {
            const isUnchanged = wholeSuite && (result === wholeSuite.result || now === 'skipped');
            return { kind: 'recorded', test, result: isUnchanged ? now : result, variant, links: collections/* NONE */.x3, caseId: '' };
        });
    });
}
function matchItems(old, items) {
    const matches = new Map();
    const keys = [
        ({ name, id }) => `${name}\0${id}`,
        ({ name, result }) => `${name}\0${result}`,
        ({ name }) => name,
    ];
    const untaken = new Set(items);
    for (const keyOf of keys) {
        const free = (0,collections/* groupBy */.$z)(untaken, keyOf);
        for (const oldItem of old.filter((one) => !matches.has(one))) {
            const item = free.get(keyOf(oldItem))?.pop();
            if (!item)
                continue;
            matches.set(oldItem, item);
            untaken.delete(item);
        }
    }
    return matches;
}

// EXTERNAL MODULE: ./src/read/stored/lock-lines.ts
var lock_lines = __webpack_require__(657);
// EXTERNAL MODULE: ./src/assess/plan/plan.ts
var plan_plan = __webpack_require__(8893);
;// CONCATENATED MODULE: ./src/assess/with-baseline.ts








function compareWith(stored, { trace, project, absent, sources, plan }, rules, { settings, host, writer, inputs }) {
    const ofTests = stored.items ? runsOfOldItems(stored.items, (0,plan_plan/* reportItemsIn */.Uo)(plan)) : stored.runs;
    const baseline = { ...stored, runs: settings.hasInput ? ofTests : [] };
    const confirmed = project?.lock && (0,lock_lines/* hashesOfBlocks */.GB)(project.lock);
    const runs = (0,report/* runsOf */.ky)((0,plan_plan/* reportsIn */.dl)(plan));
    const changes = (0,compare_changes/* changesSince */.sR)(baseline, {
        runs,
        absent,
        trace,
        readsSources: sources !== undefined || settings.hasFoundTests,
        rules,
        looserWhen: settings.looserWhen,
        lock: project?.lock,
        confirmed,
    });
    const found = new Set(inputs.files.map((file) => (0,paths/* pathKey */.Pn)(file.path)));
    const gaps = changes.vanished.flatMap(({ file, runs: ofFile }) => {
        const missed = ofFile.filter((run) => !sources || (0,source_results/* hasTestOf */.AE)(run, sources));
        if (found.has((0,paths/* pathKey */.Pn)(external_node_path_default().resolve(host.workspace, file))) || missed.length === 0)
            return [];
        return writer.gap({ code: 'vanished report', subject: file, runs: missed, isCertain: false });
    });
    return { changes, gaps };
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


/***/ })

};
