export const id = 585;
export const ids = [585];
export const modules = {

/***/ 3585:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   confirm: () => (/* binding */ confirm)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9662);
/* harmony import */ var _base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(4996);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(766);
/* harmony import */ var _config_mention_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9512);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8953);
/* harmony import */ var _core_compare_confirmed_tests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9918);
/* harmony import */ var _core_compare_lock_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3363);
/* harmony import */ var _core_compare_wordings_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(4020);
/* harmony import */ var _core_judge_trace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5550);
/* harmony import */ var _host_git_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3086);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5514);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9760);
/* harmony import */ var _host_write_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8513);
/* harmony import */ var _model_notice_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6893);
/* harmony import */ var _read_stored_lock_lines_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(657);
/* harmony import */ var _write_findings_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(805);
/* harmony import */ var _write_log_confirm_lines_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(4800);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(4858);




















const START = 'Check that the tests verify the requirements, and then start it with "xunit2rst confirm --all".';
async function confirm({ names, isForAll }, outcome, workspace, terminal) {
    const { trace, errors, gaps } = outcome;
    if (isForAll && names.length > 0)
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('Give confirm either IDs or --all.');
    if (errors.length > 0)
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .joinSentences */ .DP)(errors.map(_model_notice_js__WEBPACK_IMPORTED_MODULE_11__/* .withCure */ .Og)));
    if (!trace)
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `There are no docs whose items could be confirmed. Give ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .uK)('docs')}.`);
    const lock = outcome.project?.lock;
    const sight = sightOf(outcome, trace, names.length > 0);
    const isOfWordingOnly = sight === 'none' && !isForAll;
    const told = isOfWordingOnly ? gaps.filter(({ kind }) => kind !== 'missing-input') : gaps;
    for (const group of (0,_write_findings_js__WEBPACK_IMPORTED_MODULE_13__/* .gapGroups */ .vm)({ gaps: told, acceptedGaps: [] }, _flags_js__WEBPACK_IMPORTED_MODULE_15__/* .asFlag */ .v0))
        terminal.warn(group.line);
    if (!isForAll && names.length === 0) {
        terminal.printLines(listWaiting(lock, trace, sight, workspace));
        return 0;
    }
    if (!lock && !isForAll)
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`There is no ${_config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK_FILE */ .FI} yet.`, START);
    if (!isOfWordingOnly && gaps.some(({ isCertain }) => isCertain))
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('Nothing is confirmed, because evidence is missing from this run, and the lock would lose it.', 'Settle the gaps above, and confirm again.');
    terminal.printLines(await renew(names, lock ?? new Map(), trace, sight, workspace));
    return 0;
}
function sightOf({ hasInput, reports, unreadable, project }, trace, hasNames) {
    if (reports.length + unreadable.length > 0)
        return 'all';
    if (hasInput || (0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_6__/* .runsInDocs */ .F9)(trace).length === 0)
        return 'none';
    return hasNames || project?.rules.storedReports.length ? 'stored' : 'all';
}
function listWaiting(lock, trace, sight, workspace) {
    if (!lock)
        return [`Nothing waits, because there is no ${_config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK_FILE */ .FI}. ${START}`];
    if (sight === 'all')
        return (0,_write_log_confirm_lines_js__WEBPACK_IMPORTED_MODULE_14__/* .waitingLines */ .hl)(trace.waiting, trace, workspace);
    const reworded = trace.waiting.flatMap((item) => item.rewording.length + item.rewordedParents.length > 0 ? { ...item, isNew: false, ..._core_compare_confirmed_tests_js__WEBPACK_IMPORTED_MODULE_4__/* .NO_LOSSES */ .qs } : []);
    if (sight === 'none')
        return ['No report was found, so only the wording is checked.', ...(0,_write_log_confirm_lines_js__WEBPACK_IMPORTED_MODULE_14__/* .waitingLines */ .hl)(reworded, trace, workspace)];
    const certain = trace.waiting.flatMap((item) => item.lostTests.length === 0 ? item : reworded.filter(({ id }) => id === item.id));
    return ['Only stored reports were found, so lost tests are not checked.', ...(0,_write_log_confirm_lines_js__WEBPACK_IMPORTED_MODULE_14__/* .waitingLines */ .hl)(certain, trace, workspace)];
}
async function renew(names, before, trace, sight, workspace) {
    const present = new Set(trace.verdicts.items.filter(_core_compare_wordings_js__WEBPACK_IMPORTED_MODULE_16__/* .isConfirmable */ .rO).map(({ id }) => id));
    const ids = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_17__/* .unique */ .Am)(names.length > 0 ? names : (0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_18__/* .naturalSort */ .I)([...present, ...before.keys()]));
    const unknown = ids.find((id) => !present.has(id) && !before.has(id));
    if (unknown !== undefined) {
        const nearest = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_19__/* .nearestName */ .qb)(unknown, present);
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`Nothing is confirmed, because ${unknown} is no requirement and no handwritten test case.`, nearest ? `Did you mean ${nearest}?` : 'Run "xunit2rst confirm" to see what waits.');
    }
    const [kept, gone] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_17__/* .partition */ .jB)(ids, (id) => present.has(id));
    const renewals = (0,_core_compare_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .renewalsOf */ .Z)(kept, before, trace, sight);
    const signature = { by: (0,_host_git_js__WEBPACK_IMPORTED_MODULE_7__/* .gitIn */ .uM)(workspace)('config', 'user.name')?.trim(), on: new Date().toISOString().slice(0, 10) };
    const lock = new Map(before);
    for (const id of gone)
        lock.delete(id);
    let changed = gone.length;
    for (const { id, confirmation } of renewals) {
        const old = before.get(id);
        const isSameBut = (others) => old !== undefined && (0,_read_stored_lock_lines_js__WEBPACK_IMPORTED_MODULE_12__/* .blockOf */ .VN)(id, old) === (0,_read_stored_lock_lines_js__WEBPACK_IMPORTED_MODULE_12__/* .blockOf */ .VN)(id, { ...confirmation, ...others });
        if (isSameBut(names.length > 0 ? signature : { by: old?.by, on: old?.on, toRevisit: old?.toRevisit }))
            continue;
        lock.set(id, { ...confirmation, ...signature });
        changed++;
    }
    if (changed > 0 || before.size === 0)
        await writeLock(lock, workspace);
    const renewed = new Set(kept);
    const beneath = trace.waiting.filter(({ id, rewordedParents }) => !renewed.has(id) && rewordedParents.some((one) => renewed.has(one)));
    return [
        ...renewals.flatMap((0,_write_log_confirm_lines_js__WEBPACK_IMPORTED_MODULE_14__/* .renewalShower */ .fD)(trace, workspace)),
        ...gone.map((id) => `DROPPED ${id}, which is gone or withdrawn.`),
        changed > 0 ? `Changed ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_19__/* .count */ .U9)(changed, 'block')} of ${_config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK_FILE */ .FI}. Commit it.` : `${_config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK_FILE */ .FI} is as it was.`,
        ...(beneath.length > 0 ? (0,_write_log_confirm_lines_js__WEBPACK_IMPORTED_MODULE_14__/* .waitingLines */ .hl)(beneath, trace, workspace) : []),
    ];
}
async function writeLock(lock, workspace) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(workspace, _config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK_FILE */ .FI);
    const fault = (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .faultOfPath */ .JG)(file, workspace, 'write');
    if (fault)
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${_config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK_FILE */ .FI} is a link to a file that ${fault}.`, 'Replace the link with that file.');
    try {
        const hasCrlf = (0,_host_read_js__WEBPACK_IMPORTED_MODULE_9__/* .textOrEmpty */ ._c)(file).includes('\r\n');
        await (0,_host_write_js__WEBPACK_IMPORTED_MODULE_10__/* .writeAtomically */ .vK)(file, [(0,_read_stored_lock_lines_js__WEBPACK_IMPORTED_MODULE_12__/* .renderLock */ .wC)(lock, hasCrlf ? '\r\n' : '\n')]);
    }
    catch (error) {
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${_config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK_FILE */ .FI} cannot be written: ${(0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCause */ .zE)(error)}.`, 'Check its permissions.');
    }
}


/***/ }),

/***/ 3086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hf: () => (/* binding */ tagsAt),
/* harmony export */   a5: () => (/* binding */ filesKnownTo),
/* harmony export */   uM: () => (/* binding */ gitIn)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


function gitIn(folder, ...settings) {
    const flags = ['core.fsmonitor=', ...settings].flatMap((setting) => ['-c', setting]);
    const options = { cwd: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(process.execPath), encoding: 'utf8', maxBuffer: 1 << 29 };
    return (...args) => {
        const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', [...flags, '-C', folder, ...args], options);
        return status === 0 ? stdout : undefined;
    };
}
function filesKnownTo(git) {
    const listing = git('ls-files', '-z', '-t', '--cached', '--others', '--exclude-standard');
    if (!listing)
        return undefined;
    const [tracked, untracked] = [[], []];
    for (const line of listing.split('\0').slice(0, -1))
        (line.startsWith('?') ? untracked : tracked).push(line.slice(2));
    return { tracked, untracked };
}
function tagsAt(git, commit) {
    return git('tag', '--points-at', commit)?.match(/\S+/g) ?? undefined;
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

/***/ 4800:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fy: () => (/* binding */ textLines),
/* harmony export */   Wm: () => (/* binding */ headingOf),
/* harmony export */   fD: () => (/* binding */ renewalShower),
/* harmony export */   hl: () => (/* binding */ waitingLines),
/* harmony export */   mM: () => (/* binding */ linesOfRewording)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(766);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5514);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7416);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4213);
/* harmony import */ var _words_difference_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1260);
/* harmony import */ var _words_item_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1574);
/* harmony import */ var _words_run_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6900);








const MAX_TEXT_LENGTH = 2000;
function waitingLines(waiting, trace, workspace) {
    if (waiting.length === 0)
        return ['Nothing waits for confirmation.'];
    return [
        ...waiting.flatMap((one) => [
            `WAITING ${headingOf(one.id, trace, workspace)}`,
            `  ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .capitalized */ .l2)((0,_words_item_words_js__WEBPACK_IMPORTED_MODULE_3__/* .whyItWaits */ .an)(one))}.`,
            ...linesOfRewording(one.rewording),
        ]),
        `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(waiting.length, 'item')} ${waiting.length === 1 ? 'waits' : 'wait'}. Check that the tests verify the wording, and then run:`,
        `  ${(0,_words_item_words_js__WEBPACK_IMPORTED_MODULE_3__/* .confirmCommand */ .qw)(waiting.map(({ id }) => id))}`,
    ];
}
function linesOfRewording(rewording) {
    return (0,_words_difference_js__WEBPACK_IMPORTED_MODULE_6__/* .differenceLines */ .Z)((0,_words_difference_js__WEBPACK_IMPORTED_MODULE_6__/* .sidesOfRewording */ .H)(rewording)).map((line) => `    ${line}`);
}
function headingOf(id, { verdicts }, workspace) {
    const { caption, place } = verdicts.itemOf(id)?.definition ?? {};
    return [id, caption, place && `(${(0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .describePlace */ .df)(place, workspace)})`].filter(Boolean).join(' ');
}
function textLines(id, { verdicts }) {
    const text = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(verdicts.itemOf(id)?.definition?.content.trim() ?? '', MAX_TEXT_LENGTH);
    return text.split('\n').flatMap((line) => (line ? `    ${line}` : []));
}
function renewalShower(trace, workspace) {
    const runsByName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(trace.verdicts.runs, ({ test }) => (0,_model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .nameWithoutParameters */ .Cz)(test));
    function describeTest(name) {
        const [worst] = (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__/* .worstFirst */ .md)(runsByName.get(name) ?? []);
        return `  Test: ${name} ${worst ? (0,_words_run_words_js__WEBPACK_IMPORTED_MODULE_4__/* .endingOf */ .z6)(worst) : 'did not run'}`;
    }
    return ({ id, confirmation: { tests, items }, rewording, lost, changedTests, isOfWordingOnly }) => [
        `CONFIRMED ${headingOf(id, trace, workspace)}`,
        ...textLines(id, trace),
        ...(rewording.length > 0 ? [`  ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .capitalized */ .l2)((0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(rewording.map(_words_item_words_js__WEBPACK_IMPORTED_MODULE_3__/* .describeRewording */ .pT), 'and'))}.`] : []),
        ...linesOfRewording(rewording),
        ...changedTests.map((name) => `  The code of ${name} changed.`),
        ...tests.map(({ name }) => (isOfWordingOnly ? `  Test, as it was confirmed before: ${name}` : describeTest(name))),
        ...items.map((item) => `  Beneath it: ${item}`),
        ...lost.map((name) => `  No longer beneath it: ${name}`),
        ...(isOfWordingOnly ? ['  Only its wording is renewed, since this run lacks the reports of its tests.'] : []),
    ];
}


/***/ }),

/***/ 1260:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ differenceLines),
  H: () => (/* binding */ sidesOfRewording)
});

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
;// CONCATENATED MODULE: ./src/write/words/difference.ts


const CONTEXT = 12;
const MAX_EDITS = 400;
const MAX_PIECE_LENGTH = 1000;
function sidesOfRewording(rewording) {
    return rewording
        .filter(({ part, isInWords }) => isInWords && part !== 'asil')
        .flatMap(({ part, from, to }) => {
        const [before, now] = [from, to].map((text) => text.split(' ').filter(Boolean));
        const changes = diffArrays(before, now, { maxEditLength: MAX_EDITS }) ?? [
            { value: before, removed: true, added: false },
            { value: now, removed: false, added: true },
        ];
        return [true, false].map((isOld) => ({
            label: `${isOld ? 'Old' : 'New'} ${part}`,
            isOld,
            pieces: changes
                .filter(({ added, removed }) => !(isOld ? added : removed))
                .map(({ value, added, removed }) => pieceOf(value, added || removed)),
        }));
    });
}
function pieceOf(words, isChanged) {
    const kept = isChanged || words.length <= 3 * CONTEXT ? words : [...words.slice(0, CONTEXT), '…', ...words.slice(-CONTEXT)];
    return { text: (0,base_text/* withoutMiddle */.Mg)(kept.join(' '), MAX_PIECE_LENGTH), isChanged };
}
function differenceLines(sides) {
    return sides.map(({ label, isOld, pieces }) => {
        const marked = pieces.map(({ text, isChanged }) => (!isChanged ? text : isOld ? `[-${text}-]` : `{+${text}+}`));
        return `${label}: ${marked.join(' ') || '(none)'}`;
    });
}


/***/ })

};
