export const id = 403;
export const ids = [403];
export const modules = {

/***/ 44403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compareWith: () => (/* binding */ compareWith)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/compare/changes.ts + 3 modules
var compare_changes = __webpack_require__(10693);
// EXTERNAL MODULE: ./src/core/link/source-results.ts
var source_results = __webpack_require__(81304);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(25514);
// EXTERNAL MODULE: ./src/read/reports/report.ts + 1 modules
var report = __webpack_require__(7531);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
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
var plan_plan = __webpack_require__(18893);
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


/***/ })

};
