#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 3156:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   BC: () => (/* binding */ append),
/* harmony export */   DD: () => (/* binding */ asList),
/* harmony export */   NB: () => (/* binding */ firstAnswer),
/* harmony export */   dw: () => (/* binding */ asMapping),
/* harmony export */   jB: () => (/* binding */ partition),
/* harmony export */   qy: () => (/* binding */ lazily),
/* harmony export */   u4: () => (/* binding */ isRecord),
/* harmony export */   x3: () => (/* binding */ NONE)
/* harmony export */ });
/** Spares each of very many objects an empty list of its own. */
const NONE = [];
function append(map, key, value) {
    const values = map.get(key);
    if (values)
        values.push(value);
    else
        map.set(key, [value]);
}
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(values, keyOf) {
    const groups = new Map();
    for (const value of values)
        append(groups, keyOf(value), value);
    return groups;
}
function unique(values) {
    return [...new Set(values)];
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** Asks one after the other, until one has an answer. */
function firstAnswer(all, ask) {
    for (const asked of all) {
        const answer = ask(asked);
        if (answer !== undefined)
            return answer;
    }
    return undefined;
}
/** Makes a value when it is first asked for. */
function lazily(make) {
    let value;
    return () => (value ??= make());
}
/** Those for which something holds, and the others. */
function partition(values, holds) {
    const groups = groupBy(values, holds);
    return [groups.get(true) ?? [], groups.get(false) ?? []];
}
/** Empty, unless the value is a mapping. */
function asMapping(value) {
    return isRecord(value) ? value : {};
}
/** Empty, unless the value is a list. */
function asList(value) {
    return Array.isArray(value) ? value : [];
}


/***/ }),

/***/ 4758:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   p7: () => (/* binding */ describeCrash),
/* harmony export */   rl: () => (/* binding */ causeOf),
/* harmony export */   yg: () => (/* binding */ ContentError),
/* harmony export */   yo: () => (/* binding */ UserError),
/* harmony export */   zE: () => (/* binding */ systemCause)
/* harmony export */ });
/** A mistake that the user can mend. Its message is shown as it is, with no stack trace. */
class UserError extends Error {
}
/** A wrong input or flag, found before any work starts. */
class UsageError extends UserError {
}
/** A fault inside a file. Whoever knows the file's name adds it with `located`. */
class ContentError extends UserError {
    line;
    constructor(message, line) {
        super(message);
        this.line = line;
    }
    located(file) {
        return `${file}${this.line === undefined ? '' : `:${this.line}`}: ${this.message}`;
    }
}
const SYSTEM_CAUSES = {
    ENOENT: 'it does not exist',
    EACCES: 'permission is denied',
    EPERM: 'permission is denied',
    EISDIR: 'it is a folder',
    ENOTDIR: 'a part of the path is a file, not a folder',
    EEXIST: 'a part of the path is a file, not a folder',
    ENOSPC: 'the disk is full',
    EROFS: 'the file system is read-only',
    ELOOP: 'its symbolic links form a loop',
    ENAMETOOLONG: 'the name is too long',
};
/** Says in words why a file operation failed, and rethrows any other kind of error. */
function systemCause(error) {
    const { code, syscall } = error;
    if (code === undefined || syscall === undefined)
        throw error;
    return SYSTEM_CAUSES[code] ?? `the system reports ${code}`;
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** What a front end shows for an error that reached it. */
function describeCrash(error) {
    if (error instanceof UserError)
        return error.message;
    return `This is a bug in xunit2rst; please report it. ${error instanceof Error ? error.stack : String(error)}`;
}
/** Why a file cannot be read, whether its content or the system is at fault. */
function causeOf(error) {
    return error instanceof ContentError ? error.message : systemCause(error);
}


/***/ }),

/***/ 3381:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ gapMessage),
/* harmony export */   z: () => (/* binding */ GAP_KINDS)
/* harmony export */ });
const GAP_KINDS = [
    'unreadable-report',
    'unread-source',
    'missing-input',
    'missing-page',
    'broken-run',
    'lost-link',
    'unread-format',
    'ignored-relation',
    'shared-test-case',
];
function gapMessage({ finding, cure }) {
    return cure ? `${finding} ${cure}` : finding;
}


/***/ }),

/***/ 766:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ shortHash),
/* harmony export */   DJ: () => (/* binding */ withoutControls),
/* harmony export */   Gr: () => (/* binding */ blankSecrets),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   eV: () => (/* binding */ WIDE),
/* harmony export */   l2: () => (/* binding */ capitalized),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   p0: () => (/* binding */ withoutLineBreaks),
/* harmony export */   yU: () => (/* binding */ someOf),
/* harmony export */   ze: () => (/* binding */ lineFinder)
/* harmony export */ });
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
/** The first few values, and how many more there are. */
function someOf(values, most = 5) {
    const rest = values.length - most;
    return values.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
/** `a, b and c`. */
function listed(words, conjunction) {
    return [words.slice(0, -1).join(', '), words.at(-1)].filter(Boolean).join(` ${conjunction} `);
}
function shorten(text, most) {
    return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
/** 32-bit FNV-1a, which spares every run loading node:crypto. It is part of item IDs, so it must never change. */
function shortHash(text) {
    let hash = 0x811c9dc5;
    for (const byte of Buffer.from(text))
        hash = Math.imul(hash ^ byte, 0x01000193);
    return (hash >>> 0).toString(16).toUpperCase().padStart(8, '0');
}
/** An order that is the same in every locale. */
function compareText(left, right) {
    return left < right ? -1 : Number(left > right);
}
/** Characters that take two columns. */
const WIDE = /[\u1100-\u115f\u2329\u232a\u2e80-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f2ff}\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;
const ANSI_SEQUENCE = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\x1b\([AB0]/g;
const CONTROL = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]/g;
/** Without colours and control characters, apart from tabs and line ends. */
function withoutControls(text) {
    return text.replace(ANSI_SEQUENCE, '').replace(CONTROL, '');
}
function blankSecrets(text, secrets) {
    for (const secret of secrets)
        if (text.includes(secret))
            text = text.replaceAll(secret, '***');
    return text;
}
function capitalized(word) {
    return word.charAt(0).toUpperCase() + word.slice(1);
}
/** Gives the line of each position in a text. */
function lineFinder(text) {
    const ends = [...text.matchAll(/\n/g)].map(({ index }) => index);
    return (position) => {
        let [low, high] = [0, ends.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            if ((ends[middle] ?? 0) < position)
                low = middle + 1;
            else
                high = middle;
        }
        return low + 1;
    };
}
function withoutLineBreaks(text) {
    return text.replace(/\s*[\r\n]\s*/g, ' ');
}


/***/ }),

/***/ 2301:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '1.1.0';


/***/ }),

/***/ 5581:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _cli_command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1485);

process.exitCode = await (0,_cli_command_js__WEBPACK_IMPORTED_MODULE_0__/* .runCommand */ .d)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 1485:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  d: () => (/* binding */ runCommand)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/base/version.ts
var version = __nccwpck_require__(2301);
// EXTERNAL MODULE: ./src/dialects/handwritten.ts
var handwritten = __nccwpck_require__(4463);
// EXTERNAL MODULE: ./src/files/paths.ts
var files_paths = __nccwpck_require__(7099);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
;// CONCATENATED MODULE: ./src/files/write.ts



const FLUSH_AT = 32 * 1024;
/** Writes beside the target and then renames, so that no reader ever sees half a file. */
function writeAtomically(file, pieces) {
    const existing = (0,files_paths/* statIfAny */.k)(file);
    // A device or a pipe, such as /dev/stdout, must not be replaced.
    if (existing && !existing.isFile())
        return writePieces(file, pieces);
    const target = (0,files_paths/* realPath */.Ye)(file);
    const temporary = external_node_path_default().join(external_node_path_default().dirname(target), `.xunit2rst-${process.pid}.tmp`);
    (0,external_node_fs_.mkdirSync)(external_node_path_default().dirname(target), { recursive: true });
    try {
        writePieces(temporary, pieces, existing?.mode);
        (0,external_node_fs_.renameSync)(temporary, target);
    }
    finally {
        (0,external_node_fs_.rmSync)(temporary, { force: true });
    }
}
function writePieces(file, pieces, mode) {
    const descriptor = (0,external_node_fs_.openSync)(file, 'w', mode);
    try {
        let waiting = '';
        for (const piece of pieces) {
            waiting += piece;
            if (waiting.length < FLUSH_AT)
                continue;
            (0,external_node_fs_.writeFileSync)(descriptor, waiting);
            waiting = '';
        }
        (0,external_node_fs_.writeFileSync)(descriptor, waiting);
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}

;// CONCATENATED MODULE: ./src/files/output-files.ts




/** The files that one run writes. One that cannot be written does not stop the others. */
class OutputFiles {
    workspace;
    isHandwritten;
    written = [];
    errors = [];
    inUse;
    constructor(workspace, inputs, isHandwritten) {
        this.workspace = workspace;
        this.isHandwritten = isHandwritten;
        this.inUse = new Set(inputs.map((input) => (0,files_paths/* pathKey */.Pn)(external_node_path_default().resolve(workspace, input))));
    }
    write(option, target, pieces) {
        const file = external_node_path_default().resolve(this.workspace, target);
        const refuse = (cause) => {
            this.errors.push(`${(0,files_paths/* relativePath */.iZ)(this.workspace, file)} cannot be written: ${cause}. Give another "${option}".`);
        };
        if (this.inUse.has((0,files_paths/* pathKey */.Pn)(file)))
            return refuse('this run already reads or writes that file');
        if (this.isHandwritten(file))
            return refuse('it holds items that no run wrote, which would be lost');
        try {
            writeAtomically(file, pieces);
            this.inUse.add((0,files_paths/* pathKey */.Pn)(file));
            this.written.push(file);
        }
        catch (error) {
            refuse((0,errors/* systemCause */.zE)(error));
        }
    }
}

;// CONCATENATED MODULE: ./src/items/input-files.ts


/** Each pattern that includes, with the `!` patterns after it. A `#` starts a comment. */
function inclusionsOf(lines) {
    return lines.flatMap((pattern, index) => /^([!#]|$)/.test(pattern)
        ? []
        : { pattern, exclusions: lines.slice(index).filter((later) => later.startsWith('!')) });
}
/** The files of `input-groups` and `input`, each once. */
async function gatherInputs(values, settings, workspace, finder) {
    const groups = [];
    if (values.isGiven('input-groups')) {
        // Other runs are spared loading the YAML parser.
        const { readInputGroups } = await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(255)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1255));
        for (const group of readInputGroups(values, workspace))
            groups.push({ origins: await finder.ofPatterns(group.patterns), settings: group.settings });
    }
    groups.push({ origins: await finder.ofInput(), settings });
    const files = new Map();
    for (const group of groups) {
        // Groups whose documents share a folder keep the parts of their paths that tell them apart.
        const neighbours = groups.filter((other) => other.settings.groupFolder === group.settings.groupFolder);
        const bases = neighbours.flatMap(({ origins }) => origins.map(({ base }) => base));
        const base = bases.length > 0 ? (0,files_paths/* sharedFolder */.AX)(bases) : workspace;
        for (const origin of group.origins) {
            const own = origin.files.flatMap((file) => {
                const key = (0,files_paths/* pathKey */.Pn)((0,files_paths/* realPath */.Ye)(file.path));
                const input = files.get(key) ?? { ...file, name: (0,files_paths/* relativePath */.iZ)(base, file.path), settings: group.settings };
                files.set(key, input);
                input.isNamed ||= file.isNamed;
                return input.settings === group.settings ? input : [];
            });
            if (own.length === 0 && origin.files.length > 0)
                origin.ifEmpty = {
                    finding: `An earlier group has all the files of ${origin.name}.`,
                    cure: 'Make its patterns narrower.',
                };
            origin.files = own;
        }
    }
    const reports = [...files.values()];
    const confPy = settings.docs && external_node_path_default().join(settings.conf || settings.docs, 'conf.py');
    const others = [settings.docs, settings.conf, confPy, settings.traceConfig, values.text('input-groups')].filter(Boolean);
    const paths = [...reports.map((file) => file.path), ...others];
    return { files: reports, groups, paths, needsReport: finder.needsReport };
}

;// CONCATENATED MODULE: ./src/options/run-facts.ts

/** Now, unless the variable of reproducible builds says otherwise. */
function timeOfRun({ SOURCE_DATE_EPOCH: seconds }) {
    if (!seconds)
        return new Date();
    if (/^\d{1,11}$/.test(seconds))
        return new Date(Number(seconds) * 1000);
    throw new errors/* UsageError */.eb(`Wrong value ${JSON.stringify(seconds)} for SOURCE_DATE_EPOCH: give whole seconds since 1970, or unset it.`);
}

// EXTERNAL MODULE: ./src/options/settings.ts
var options_settings = __nccwpck_require__(6933);
// EXTERNAL MODULE: ./src/options/variant.ts
var variant = __nccwpck_require__(3923);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
;// CONCATENATED MODULE: ./src/files/heap.ts

const LARGE_INPUT_BYTES = 4 * 1024 * 1024;
/**
 * While a large report is read, V8 keeps enlarging its space for new objects, which on Node 24 nearly doubles the
 * memory and saves no time. Small runs are spared the flag, because changing one makes Node compile its own modules again.
 */
async function limitHeapGrowthFor(files) {
    if (!files.some((file) => ((0,files_paths/* statIfAny */.k)(file)?.size ?? 0) > LARGE_INPUT_BYTES))
        return;
    const { setFlagsFromString } = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 8877, 23));
    setFlagsFromString('--semi-space-growth-factor=1');
    // Left alone, it lets garbage grow to three times what is in use.
    setFlagsFromString('--heap-growing-percent=100');
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/python/strings.ts
var strings = __nccwpck_require__(9684);
// EXTERNAL MODULE: ./src/results/test-run.ts
var test_run = __nccwpck_require__(4292);
;// CONCATENATED MODULE: ./src/items/log-anchors.ts

/** The IDs that Robot Framework gives to the suites and tests of a run, such as `s1-s2-t3`. */
function logAnchors(run) {
    const roots = run.rootIsWrapper ? (0,test_run/* topSuites */.fj)(run) : [run.root];
    return roots.some((root) => root.suites.length > 0) ? fromNesting(run, roots) : fromClassNames(run);
}
function fromNesting(run, roots) {
    const anchors = new Map(roots.map((root) => [root, 's1']));
    for (const suite of roots.flatMap(test_run/* allSuites */.tG)) {
        suite.suites.forEach((child, index) => anchors.set(child, `${anchors.get(suite)}-s${index + 1}`));
    }
    const next = counters();
    for (const test of run.tests)
        anchors.set(test, next(`${anchors.get(test.suite) ?? 's1'}-t`));
    return anchors;
}
/** Before version 5, Robot Framework wrote one flat suite, and the nesting shows only in the class names. */
function fromClassNames(run) {
    // In a flat report, mlx.xunit2rst links a suite to a test, and so do we.
    const anchors = new Map((0,test_run/* topSuites */.fj)(run).map((suite, index) => [suite, `s1-t${index + 1}`]));
    const suiteAnchors = new Map();
    const next = counters();
    let current = 's1';
    for (const test of run.tests) {
        const rootName = `${(0,test_run/* topSuiteOf */.rd)(test.suite).name}.`;
        if (test.className.startsWith(rootName)) {
            current = 's1';
            for (const name of test.className.slice(rootName.length).split('.')) {
                const key = `${current} ${name}`;
                current = suiteAnchors.get(key) ?? next(`${current}-s`);
                suiteAnchors.set(key, current);
            }
        }
        anchors.set(test, next(`${current}-t`));
    }
    return anchors;
}
/** Appends 1 to a text the first time, 2 the second time, and so on. */
function counters() {
    const used = new Map();
    return (stem) => {
        const ordinal = (used.get(stem) ?? 0) + 1;
        used.set(stem, ordinal);
        return `${stem}${ordinal}`;
    };
}

// EXTERNAL MODULE: ./src/items/naming.ts
var items_naming = __nccwpck_require__(3738);
;// CONCATENATED MODULE: ./src/items/make-items.ts






const REPORT = 'REPORT_';
/** The items of one run. Their IDs may still clash; `separateReportIds` mends that. */
function itemsOf(source) {
    const { settings } = source.input;
    const { run, naming } = source;
    const anchors = settings.links ? logAnchors(run) : undefined;
    const reportPrefix = REPORT + naming.reportPrefix;
    function item(subject, suite, tests, name) {
        const className = 'className' in subject ? subject.className : '';
        const owner = subject === suite ? '' : (0,test_run/* ownerOf */.bf)({ className, suite });
        const full = settings.ids === 'qualified' ? qualifiedName(owner, name) : (0,items_naming/* shortName */.EU)(name);
        const stem = full.startsWith(naming.testPrefix) ? full.slice(naming.testPrefix.length) : full;
        // Joined and sliced, the two IDs share one flat string, which halves their memory.
        const id = [reportPrefix, stem].join('');
        return {
            id,
            testId: naming.reportPrefix === naming.testPrefix ? id.slice(REPORT.length) : naming.testPrefix + stem,
            name,
            className,
            result: resultOf(tests),
            tests,
            isSuite: subject === suite,
            suite,
            source,
            logAnchor: anchors && (anchors.get(subject) ?? 's1'),
        };
    }
    if (!settings.itemizeSuites)
        return run.tests.map((test) => item(test, test.suite, [test], test.name));
    return [...(0,collections/* groupBy */.$z)(run.tests, (test) => (0,test_run/* topSuiteOf */.rd)(test.suite))].map(([suite, tests]) => item(suite, suite, tests, (0,test_run/* suiteName */.Qx)(suite) || sharedClass(tests) || external_node_path_default().posix.parse(source.input.name).name));
}
function sharedClass(tests) {
    const classes = (0,collections/* unique */.Am)(tests.map((test) => test.className)).filter(Boolean);
    return classes.length === 1 ? classes[0] : undefined;
}
function qualifiedName(owner, name) {
    const ownName = name.startsWith(`${owner}.`) ? name.slice(owner.length + 1) : name;
    return [(0,items_naming/* wholeName */.fC)(owner), (0,items_naming/* wholeName */.fC)(ownName) || (0,base_text/* shortHash */.BC)(name)].filter(Boolean).join('-');
}
function resultOf(tests) {
    if (tests.some((test) => test.result === 'failed'))
        return 'failed';
    return tests.every((test) => test.result === 'skipped') ? 'skipped' : 'passed';
}

// EXTERNAL MODULE: ./src/items/report-marks.ts
var report_marks = __nccwpck_require__(2703);
;// CONCATENATED MODULE: ./src/items/plan-documents.ts







/** A path that exists keeps its kind. A new one is a file if it has an extension made of letters. */
function outputPlace({ output, variant }, workspace) {
    const place = external_node_path_default().resolve(workspace, output);
    const existing = (0,files_paths/* statIfAny */.k)(place);
    const isFile = existing ? !existing.isDirectory() : /[^/\\]\.\p{L}+$/u.test(output);
    return { path: isFile || !variant ? place : external_node_path_default().join(place, variant.slug), isFile };
}
/** Decides which runs go into which file, and names each document. */
function planDocuments(sources, unreadable, place, ofRun) {
    const pathFor = (input) => place.isFile ? place.path : external_node_path_default().join(place.path, input.settings.groupFolder ?? '', `${(0,files_paths/* stemOf */.Vc)(input.name)}.rst`);
    const missing = (0,collections/* groupBy */.$z)(unreadable, (input) => (0,files_paths/* pathKey */.Pn)(pathFor(input)));
    // Inputs that differ only in their extension share a document.
    const documents = [...(0,collections/* groupBy */.$z)(sources, (source) => (0,files_paths/* pathKey */.Pn)(pathFor(source.input)))].map(([key, group]) => {
        const [{ input, naming }] = group;
        const variant = place.isFile ? ofRun : input.settings.variant;
        const file = pathFor(input);
        const name = (0,files_paths/* stemOf */.Vc)(external_node_path_default().basename(file)).replace(/_report$/, '');
        return {
            path: file,
            label: labelFrom(`${naming.type}${report_marks/* LABEL_INFIX */.Mv}${name}${variant ? `_${variant.slug}` : ''}`),
            title: `${(0,base_text/* capitalized */.l2)(naming.type)} Test Report for ${name}${variant ? ` (${variant.text})` : ''}`,
            sources: group,
            items: group.flatMap(itemsOf),
            missing: missing.get(key) ?? [],
        };
    });
    separateLabels(documents, place.path);
    return documents.sort((left, right) => (0,base_text/* compareText */.n6)(left.path, right.path));
}
function labelFrom(text) {
    return text.replace(/[`\\\x00-\x1f\x85\u2028\u2029]|:(?= |$)| $/g, '_');
}
/** Documents that would share a label get their folder added, and if that does not help, a hash of their path. */
function separateLabels(documents, root) {
    const clashing = () => [...(0,collections/* groupBy */.$z)(documents, ({ label }) => (0,strings/* collapseSpaces */.j3)(label).toLowerCase()).values()]
        .filter((group) => group.length > 1)
        .flat();
    for (const document of clashing()) {
        const folder = (0,files_paths/* relativePath */.iZ)(root, external_node_path_default().dirname(document.path));
        if (folder !== '.')
            document.label += labelFrom(`_${folder.replaceAll('/', '_')}`);
    }
    for (const document of clashing())
        document.label += `_${(0,base_text/* shortHash */.BC)((0,files_paths/* relativePath */.iZ)(root, document.path)).toLowerCase()}`;
}

// EXTERNAL MODULE: ./src/items/read-sources.ts + 4 modules
var read_sources = __nccwpck_require__(3914);
// EXTERNAL MODULE: ./src/items/unique-ids.ts
var unique_ids = __nccwpck_require__(7618);
;// CONCATENATED MODULE: ./src/items/convert.ts





/** Turns the input files into documents whose items have their final IDs. */
async function convert(inputs, settings, host) {
    const reading = await (0,read_sources/* readSources */.t)(inputs.files, host);
    const place = outputPlace(settings, host.workspace);
    const missing = reading.unreadable.map(({ input }) => input);
    const documents = planDocuments(reading.sources, missing, place, settings.variant);
    const items = documents.flatMap((document) => document.items);
    if (settings.ids === 'qualified')
        (0,unique_ids/* separateTestIds */.E2)(items);
    const shared = (0,unique_ids/* separateReportIds */.QJ)(items);
    const warnings = (0,collections/* unique */.Am)([
        ...reading.warnings,
        ...reading.sources.flatMap(({ content }) => content.warnings),
        ...reading.sources.flatMap(({ naming }) => naming.warning ?? []),
    ]);
    if (shared.length > 0)
        warnings.push(sharedIdsWarning(shared, settings));
    return { ...reading, warnings, documents, output: place.path };
}
function sharedIdsWarning(shared, { ids }) {
    const cure = ids === 'short'
        ? 'Set "ids: qualified" to give different tests different test case IDs.'
        : 'With "ids: qualified" these are repeats of one test; "retries: last" counts those in one file once.';
    return `Several tests share ${(0,base_text/* count */.U9)(shared.length, 'report ID')} (${(0,base_text/* someOf */.yU)(shared, 3)}), so each got a qualifier. ${cure}`;
}

// EXTERNAL MODULE: ./src/items/test-entries.ts
var test_entries = __nccwpck_require__(6599);
// EXTERNAL MODULE: ./src/items/test-links.ts
var test_links = __nccwpck_require__(5558);
// EXTERNAL MODULE: ./src/options/accepted-gaps.ts
var accepted_gaps = __nccwpck_require__(3235);
// EXTERNAL MODULE: ./src/outcome/baseline.ts
var outcome_baseline = __nccwpck_require__(6909);
// EXTERNAL MODULE: ./src/outcome/changes.ts + 2 modules
var outcome_changes = __nccwpck_require__(6143);
// EXTERNAL MODULE: ./src/results/wording.ts
var wording = __nccwpck_require__(8314);
;// CONCATENATED MODULE: ./src/outcome/gaps.ts




/** What is missing from the test results. */
function gapsOfInputs(inputs, reading, workspace) {
    return [
        ...reading.unreadable.map(({ message }) => ({ kind: 'unreadable-report', isCertain: true, finding: message })),
        ...missingInputs(inputs, reading, workspace),
        ...reading.sources.flatMap((source) => brokenRuns(source, workspace)),
        ...reading.passedOver
            .filter(({ advice }) => advice)
            .map(({ shownPath, advice }) => ({
            kind: 'unread-format',
            isCertain: false,
            finding: `${shownPath} was passed over: it is ${advice}.`,
            cure: 'If its results are here in another form, exclude the file.',
        })),
        ...reading.disagreements,
    ];
}
function missingInputs({ groups }, { passedOver, sources }, workspace) {
    const withTests = new Set(sources.filter(({ run }) => run.tests.length > 0).map(({ input }) => input));
    // A run without any test is told as such.
    const empty = withTests.size > 0 ? sources.filter(({ input }) => !withTests.has(input)) : [];
    const noReports = new Set([...passedOver.filter(({ isWholeFile }) => isWholeFile), ...empty].map(({ input }) => input));
    // Other tools write an empty report for each empty class, but pytest writes one for a whole run.
    const ofPytest = new Set(empty.filter(({ run }) => (0,test_run/* topSuites */.fj)(run)[0]?.language === 'python').map(({ input }) => input));
    return groups.flatMap(({ origins, settings: { variant, groupFolder } }) => {
        const barren = origins.filter(({ files }) => files.every((file) => noReports.has(file)));
        const isCertain = barren.length === origins.length;
        const emptyRuns = origins
            .filter((origin) => !barren.includes(origin))
            .flatMap(({ files }) => files.filter((file) => ofPytest.has(file)));
        const ofRuns = emptyRuns.map((file) => ({
            kind: 'missing-input',
            isCertain: false,
            finding: `pytest ran no test for ${(0,files_paths/* relativePath */.iZ)(workspace, file.path)}.`,
            cure: 'Check its arguments, or exclude the file.',
        }));
        const ofOrigins = barren.map(({ name, files, ifEmpty }) => {
            const { finding, cure } = files.length === 0
                ? ifEmpty
                : { finding: `${name} gives no report with tests that we read.`, cure: 'Check the path, or drop it.' };
            const target = groupFolder && isCertain ? `The group ${variant?.text} has no report. ` : '';
            return { kind: 'missing-input', isCertain, finding: target + finding, cure };
        });
        return [...ofOrigins, ...ofRuns];
    });
}
function brokenRuns({ input, run }, workspace) {
    const ofTests = run.tests
        .filter(({ standsFor }) => standsFor === 'broken run')
        .map((test) => [(0,wording/* fullName */.fq)(test), (0,wording/* reasonLine */.$E)(test) || 'no reason is given']);
    return [...ofTests, ...(run.lostFiles ?? []).map((reason) => ['a file', reason])].map(([what, reason = '']) => ({
        kind: 'broken-run',
        isCertain: true,
        finding: `In ${(0,files_paths/* relativePath */.iZ)(workspace, input.path)}, ${what} broke off (${(0,base_text/* shorten */.ml)(reason.replace(/\.$/, ''), 200)}).`,
        cure: 'Tests may be missing: mend the cause, and run them again.',
    }));
}

// EXTERNAL MODULE: ./src/outcome/gates.ts
var gates = __nccwpck_require__(7444);
;// CONCATENATED MODULE: ./src/render/stylesheet.ts
/** Colours the `xunit2rst` result classes. Each pair of colours has a contrast of at least 4.5 to 1. */
const STYLESHEET = `.xunit2rst {
  display: inline-block;
  padding: 0 0.6em;
  border-radius: 1em;
  color: #fff;
  font-weight: 600;
  white-space: nowrap;
  print-color-adjust: exact;
}

.xunit2rst.pass {
  background: #1a7f37;
}

.xunit2rst.fail {
  background: #cf222e;
}

.xunit2rst.skip {
  background: #9a6700;
}
`;

;// CONCATENATED MODULE: ./src/render/extra-files.ts

/** A renderer is loaded only by a run that asks for its file. */
const EXTRA_FILES = [
    { option: 'stylesheet', pathIn: ({ stylesheet }) => stylesheet, render: () => [STYLESHEET] },
    {
        option: 'trace-report',
        pathIn: ({ traceReport }) => traceReport,
        render: async (outcome, settings) => (await Promise.all(/* import() */[__nccwpck_require__.e(283), __nccwpck_require__.e(672), __nccwpck_require__.e(98)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5098))).renderTraceReport(outcome, settings),
    },
    {
        option: 'trace-export',
        pathIn: ({ traceExport }) => traceExport,
        render: async (outcome) => (await __nccwpck_require__.e(/* import() */ 812).then(__nccwpck_require__.bind(__nccwpck_require__, 6812))).renderTraceExport(outcome),
    },
    {
        option: 'results-file',
        pathIn: ({ resultsFile }) => resultsFile,
        render: async (...given) => (await __nccwpck_require__.e(/* import() */ 429).then(__nccwpck_require__.bind(__nccwpck_require__, 4429))).renderResultsFile(...given),
    },
    {
        option: 'csv-report',
        pathIn: ({ csvReport }) => csvReport,
        render: async (outcome, _, workspace) => outcome.trace && (await Promise.all(/* import() */[__nccwpck_require__.e(283), __nccwpck_require__.e(672), __nccwpck_require__.e(355)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3355))).renderCsvReport(outcome, outcome.trace, workspace),
    },
    {
        option: 'html-report',
        pathIn: ({ htmlReport }) => htmlReport,
        render: async (outcome, _, workspace) => (await Promise.all(/* import() */[__nccwpck_require__.e(283), __nccwpck_require__.e(672), __nccwpck_require__.e(881)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8881))).renderHtmlReport(outcome, workspace),
    },
];

// EXTERNAL MODULE: ./src/render/rst/document-parts.ts
var document_parts = __nccwpck_require__(650);
// EXTERNAL MODULE: ./src/render/rst/mlx-format.ts
var mlx_format = __nccwpck_require__(5905);
// EXTERNAL MODULE: ./src/render/rst/mlx-matrix.ts
var mlx_matrix = __nccwpck_require__(1059);
// EXTERNAL MODULE: ./src/items/records.ts
var records = __nccwpck_require__(6058);
// EXTERNAL MODULE: ./src/results/counts.ts
var results_counts = __nccwpck_require__(9244);
// EXTERNAL MODULE: ./src/render/rst/rst-syntax.ts
var rst_syntax = __nccwpck_require__(5247);
;// CONCATENATED MODULE: ./src/render/rst/plain-format.ts





/** The document as a table that Sphinx builds without any extension. */
function* renderPlain(document, links) {
    yield (0,document_parts/* opening */.zs)(document);
    yield `\n${(0,results_counts/* describeCounts */.w)((0,results_counts/* countTests */.t)(document.sources.flatMap((source) => source.run.tests)))}.\n`;
    if (document.items.length === 0)
        return;
    yield `\n${(0,rst_syntax/* section */.uW)('Test Reports')}${(0,rst_syntax/* tableHead */.PP)({ Test: 55, Result: 12, Verifies: 33 })}`;
    for (const item of document.items) {
        const { requirements, partly } = links.statedBy(item);
        yield (0,rst_syntax/* tableRow */.jD)([
            testCell(item),
            [document_parts/* RESULT_BADGES */.LF[item.result], ...(0,records/* recordsOf */.M$)(item, links).map(records/* recordComment */.ZC)].join('\n\n'),
            requirements
                .map((id) => (0,rst_syntax/* mention */.lE)(id, links.referenceTo(id)) + (partly.includes(id) ? ' (partly)' : ''))
                .join(', '),
        ]);
    }
}
function testCell(item) {
    const { log, failureMessage } = item.source.input.settings;
    const messages = failureMessage ? (0,document_parts/* messagesOf */.cr)(item) : [];
    return [
        `| ${(0,rst_syntax/* escapeRst */.tL)(item.name)}\n| ${(0,rst_syntax/* escapeRst */.tL)(item.id)}`,
        messages.length > 0 && `::\n\n${(0,strings/* stripEnd */.Gl)((0,strings/* indent */.pZ)(messages.join('\n\n'), '  '))}`,
        (0,strings/* stripEnd */.Gl)((0,document_parts/* contentOf */.$E)(item) ?? ''),
        item.logAnchor && `\`Details in log file <${log}#${item.logAnchor}>\`__`,
    ]
        .filter(Boolean)
        .join('\n\n');
}

;// CONCATENATED MODULE: ./src/render/rst/report-document.ts




/** Gives a function that renders each document of a run. */
async function documentRenderer(run, settings, links) {
    const render = await rendererOfFormat(run, settings, links);
    return (document) => (0,document_parts/* wrappedInOnly */.JT)(render(document), settings.only);
}
async function rendererOfFormat(run, settings, links) {
    if (settings.format === 'plain')
        return (document) => renderPlain(document, links);
    if (settings.format === 'mlx') {
        const sharedPrefixes = (0,mlx_matrix/* sharedPrefixesOf */.r)(run);
        return (document) => (0,mlx_format/* renderMlx */.M)(document, links, settings, sharedPrefixes);
    }
    // The other formats are spared loading node:crypto.
    const render = (await __nccwpck_require__.e(/* import() */ 183).then(__nccwpck_require__.bind(__nccwpck_require__, 9183))).needsRenderer(run);
    return (document) => render(document, links);
}

;// CONCATENATED MODULE: ./src/pipeline.ts
















const NOT_ASKED = 'Set "baseline", or in the action "compare".';
/** Options in, outcome out: the one place that orders the steps. `fetched` is what the action's `compare` found. */
async function runPipeline(inputs, settings, host, fetched) {
    await limitHeapGrowthFor(inputs.files.map((file) => file.path));
    const offered = settings.baseline ? (0,outcome_baseline/* readBaselineFile */.s$)(settings.baseline, host) : fetched;
    const [baseline, noBaseline] = offered && 'lack' in offered ? [undefined, offered] : [offered, undefined];
    const earlier = baseline && settings.hasInput ? [...baseline.tests, ...baseline.absentTests] : [];
    const conversion = await convert(inputs, settings, host);
    const { documents } = conversion;
    const inputGaps = gapsOfInputs(inputs, conversion, host.workspace);
    const isOpen = (gap) => !(0,accepted_gaps/* isAccepted */.o)(gap, settings.acceptances);
    const missingBecauseOf = (more) => [...inputGaps, ...more].some((gap) => gap.isCertain && isOpen(gap)) ? (0,test_entries/* absentFrom */.aS)(documents, earlier) : [];
    const tracing = await tryTracing(documents, { earlier, missingBecauseOf }, settings, host);
    const { trace, links = (0,test_links/* linksWithoutDocs */.b)(documents, settings.defineTests, earlier) } = tracing;
    const counts = (0,results_counts/* countTests */.t)(conversion.sources.flatMap((source) => source.run.tests));
    const findings = (0,gates/* judgeTests */.nL)(inputs, conversion, counts, settings);
    const blanked = (...messages) => messages.flat().map((message) => (0,base_text/* blankSecrets */.Gr)(message, host.secrets));
    const gaps = [
        ...inputGaps,
        ...tracing.errors.map((finding) => ({ kind: 'unread-source', isCertain: true, finding })),
        ...(trace?.gaps ?? []),
    ].map((gap) => ({ ...gap, finding: (0,base_text/* blankSecrets */.Gr)(gap.finding, host.secrets) }));
    const present = { hasInput: settings.hasInput, documents, links, trace, absentTests: missingBecauseOf(gaps) };
    const outcome = {
        ...present,
        counts,
        output: settings.hasInput ? conversion.output : undefined,
        written: [],
        unreadable: blanked(conversion.unreadable.map(({ message }) => message)),
        gaps: gaps.filter(isOpen),
        acceptedGaps: gaps.filter((gap) => !isOpen(gap)),
        changes: baseline && (0,outcome_changes/* changesSince */.sR)(baseline, present),
        noBaseline: noBaseline?.lack ?? (!baseline && settings.failOnRegression ? NOT_ASKED : undefined),
        warnings: blanked([...settings.warnings, ...conversion.warnings, ...findings.warnings].map(base_text/* withoutLineBreaks */.p0), trace?.warnings ?? []),
        causes: [],
    };
    const ofGates = blanked(noBaseline?.isError ? [noBaseline.lack] : [], findings.causes, trace ? (0,gates/* judgeTrace */.T7)(trace, settings) : [], (0,gates/* judgeGaps */.pU)(outcome.gaps, settings), (0,gates/* judgeRegressions */.SH)(outcome, settings));
    outcome.causes = [...blanked(tracing.errors), ...ofGates];
    outcome.provenance = await provenanceIfWanted(inputs, outcome, settings, host);
    host.onProgress?.('Writing');
    const { written, errors } = await writeFiles(outcome, tracing, inputs, settings, host);
    return { ...outcome, written, causes: [...blanked(tracing.errors, errors), ...ofGates] };
}
async function provenanceIfWanted(inputs, { documents, trace }, settings, host) {
    if (!settings.provenance && !settings.htmlReport)
        return undefined;
    const outputs = [...documents.map(({ path }) => path), ...EXTRA_FILES.map((extra) => extra.pathIn(settings))];
    return (await __nccwpck_require__.e(/* import() */ 945).then(__nccwpck_require__.bind(__nccwpck_require__, 9945))).provenanceOf(inputs, trace, outputs, settings, host);
}
/** Docs that cannot be used fail the run, but the reports are still converted. */
async function tryTracing(documents, { earlier, missingBecauseOf }, settings, host) {
    if (!settings.docs)
        return { errors: [] };
    // A run without docs is spared loading the Python grammar.
    const { linkToDocs } = await Promise.all(/* import() */[__nccwpck_require__.e(283), __nccwpck_require__.e(672), __nccwpck_require__.e(53)]).then(__nccwpck_require__.bind(__nccwpck_require__, 53));
    const { judgeRequirements } = await Promise.all(/* import() */[__nccwpck_require__.e(283), __nccwpck_require__.e(672), __nccwpck_require__.e(210)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4210));
    try {
        const linked = await linkToDocs(documents, earlier, settings, host);
        const { links } = linked;
        const render = await documentRenderer(documents, settings, links);
        const texts = new Map(documents.map((document) => [document, [...render(document)].join('')]));
        return { links, texts, trace: judgeRequirements(linked, texts, missingBecauseOf, settings), errors: [] };
    }
    catch (error) {
        if (error instanceof errors/* UserError */.yo)
            return { errors: [error.message] };
        throw error;
    }
}
async function writeFiles(outcome, { texts }, inputs, settings, { workspace }) {
    const files = new OutputFiles(workspace, inputs.paths, handwritten/* holdsHandwrittenItems */.l);
    const render = await documentRenderer(outcome.documents, settings, outcome.links);
    for (const document of outcome.documents) {
        const text = texts?.get(document);
        files.write('output', document.path, text === undefined ? render(document) : [text]);
    }
    for (const extra of EXTRA_FILES) {
        const target = extra.pathIn(settings);
        const pieces = target && (await extra.render(outcome, settings, workspace));
        if (pieces)
            files.write(extra.option, target, pieces);
    }
    return files;
}

// EXTERNAL MODULE: ./src/render/gap-lines.ts
var gap_lines = __nccwpck_require__(4530);
// EXTERNAL MODULE: ./src/render/headlines.ts
var headlines = __nccwpck_require__(8745);
// EXTERNAL MODULE: ./src/trace/chains.ts
var chains = __nccwpck_require__(2919);
// EXTERNAL MODULE: ./src/render/change-headline.ts
var change_headline = __nccwpck_require__(3299);
;// CONCATENATED MODULE: ./src/render/log/change-lines.ts





const MAX_LINES_A_KIND = 20;
const MAX_NAMES = 5;
/** What a log says of a comparison. `withFlags` gets our own messages, and no text from a report. */
function changeLines({ changes, noBaseline, trace }, withFlags = (message) => message) {
    if (!changes)
        return noBaseline ? [withFlags((0,change_headline/* describeNoBaseline */.gJ)(noBaseline))] : [];
    const of = (0,outcome_changes/* classifyChanges */.Wu)(changes);
    const testsOf = trace && (0,change_headline/* testsToRevisit */.LJ)(trace, MAX_NAMES);
    function lines(word, entries, say) {
        const more = entries.length - MAX_LINES_A_KIND;
        return [
            ...entries.slice(0, MAX_LINES_A_KIND).map((entry) => `${word} ${say(entry)}`),
            ...(more > 0 ? [`${word} ${more} more`] : []),
        ];
    }
    const withChain = ({ id, to }) => trace && to !== 'untested' ? (0,chains/* describeChain */.z)((0,chains/* chainOf */.d)(trace, id), '->') : `${id} is untested`;
    const idOf = ({ id }) => id;
    return [
        `${(0,change_headline/* changeHeadline */.hk)(changes).replace('\n', ' ')} Compared with ${changes.base.label}.`,
        ...lines('BROKEN', of.broken, withChain),
        ...lines('NO LONGER VERIFIED', of.unverified, withChain),
        ...lines('REWORDED', of.reworded, ({ id }) => `${id}: look again at ${(0,base_text/* someOf */.yU)(testsOf?.(id) ?? [], MAX_NAMES) || 'how to test it'}`),
        ...lines('LOST A TEST', of.lostTest, ({ id, lostTests }) => `${id}: ${(0,base_text/* someOf */.yU)(lostTests.map(test_entries/* fullNameOf */.E4), MAX_NAMES)}`),
        ...lines('REMOVED', of.removed, idOf),
        ...lines('FIXED', [...of.fixed, ...of.verified], idOf),
        ...['broken', 'removed', 'skipped', 'fixed'].flatMap((kind) => lines(`${kind.toUpperCase()} TEST`, changes.tests[kind], test_entries/* fullNameOf */.E4)),
    ];
}

;// CONCATENATED MODULE: ./src/render/log/log-syntax.ts
/** One line that neither a terminal nor the Actions runner takes for a command. */
function escapeLog(text) {
    return text
        .replace(/[\x00-\x1f\x7f-\x9f\u2028\u2029]+/g, ' ')
        .replaceAll('##[', '## [')
        .replace(/^(\s*):(?=:)/, '$1: ');
}

// EXTERNAL MODULE: ./src/outcome/regressions.ts
var regressions = __nccwpck_require__(4354);
// EXTERNAL MODULE: ./src/trace/trace.ts
var trace_trace = __nccwpck_require__(9808);
;// CONCATENATED MODULE: ./src/render/log/trace-lines.ts







const MAX_PROBLEMS = 20;
const MAX_INCOMPLETE = 5;
/** What the command prints of a trace: the headline, the gaps, what is not verified, and the first problems. */
function traceLines(outcome, workspace, withFlags) {
    const { trace } = outcome;
    if (!trace)
        return [];
    const gaps = (0,gap_lines/* gapGroups */.vm)(outcome);
    const { isOldRequirement } = (0,regressions/* oldFailures */.FK)(outcome);
    const at = ({ file, line }) => `${(0,files_paths/* relativePath */.iZ)(workspace, file)}:${line}`;
    const incomplete = (0,trace_trace/* withVerdict */.m3)(trace, 'incomplete');
    const more = trace.problems.length - MAX_PROBLEMS;
    return [
        (0,headlines/* traceHeadline */.Qk)(trace),
        ...(gaps.length > 0 ? [`Evidence: ${gaps.map(({ label }) => label).join(' · ')}`] : []),
        ...(trace.remark ? [withFlags(trace.remark)] : []),
        ...(0,trace_trace/* failedFromTop */.H6)(trace).flatMap(({ id, caption, asil, place }) => [
            [isOldRequirement(id) ? 'FAILED BEFORE' : 'FAILED', id, caption, asil && `[${asil}]`, `(${at(place)})`]
                .filter(Boolean)
                .join(' '),
            `       ${(0,chains/* describeChain */.z)((0,chains/* chainOf */.d)(trace, id), '->')}`,
        ]),
        ...incomplete.slice(0, MAX_INCOMPLETE).map(({ id }) => `INCOMPLETE ${(0,chains/* describeChain */.z)((0,chains/* chainOf */.d)(trace, id), '->')}`),
        ...listed('Also incomplete', incomplete.slice(MAX_INCOMPLETE)),
        ...listed('Untested', (0,trace_trace/* withVerdict */.m3)(trace, 'untested')),
        ...listed('Withdrawn', trace.withdrawn),
        ...trace.problems
            .slice(0, MAX_PROBLEMS)
            .map(({ kind, message, place }) => `${at(place)}: ${kind}: ${withFlags(message)}`),
        ...(more > 0 ? [`${more} more problems are in the --results-file.`] : []),
    ];
}
function listed(heading, items) {
    return items.length > 0 ? [`${heading}: ${(0,base_text/* someOf */.yU)(items.map(({ id }) => id))}`] : [];
}

// EXTERNAL MODULE: ./src/options/table.ts
var table = __nccwpck_require__(1434);
;// CONCATENATED MODULE: ./src/options/values.ts



/** Gives the options their types and defaults, and refuses a bad value by name. */
class OptionValues {
    frontEnd;
    given;
    labels;
    constructor(frontEnd, given, labels = new Map()) {
        this.frontEnd = frontEnd;
        this.given = given;
        this.labels = labels;
    }
    /** These options, with some of them set in another place. */
    overriddenBy(overrides) {
        const labels = new Map([...overrides].map(([name, { label }]) => [name, label]));
        return new OptionValues(this.frontEnd, (name) => overrides.get(name)?.value ?? this.given(name), labels);
    }
    isGiven(name) {
        return Boolean(this.given(name));
    }
    /** How the user writes the option. */
    label(name) {
        return this.labels.get(name) ?? (this.frontEnd === 'action' ? `the input "${name}"` : `--${name}`);
    }
    text(name) {
        const option = table/* OPTIONS */.l.find((candidate) => candidate.name === name);
        const commandDefault = this.frontEnd === 'command' ? option?.commandDefault : undefined;
        return this.given(name) || (commandDefault ?? option?.default ?? '');
    }
    line(name) {
        return this.matching(name, /^[^\r\n]*$/, 'a single line');
    }
    matching(name, pattern, expected) {
        const value = this.text(name);
        if (value && !pattern.test(value))
            throw this.refusal(name, expected);
        return value;
    }
    boolean(name) {
        return this.matching(name, /^(true|false)$/i, 'true or false').toLowerCase() === 'true';
    }
    choice(name, choices) {
        const choice = choices.find((candidate) => candidate === this.text(name).toLowerCase());
        if (!choice)
            throw this.refusal(name, (0,base_text/* listed */.KE)(choices, 'or'));
        return choice;
    }
    refusal(name, expected) {
        return new errors/* UsageError */.eb(`Wrong value ${JSON.stringify(this.text(name))} for ${this.label(name)}: give ${expected}.`);
    }
    requireWith(name, needed) {
        if (this.text(needed))
            return;
        throw new errors/* UsageError */.eb(`Missing ${this.label(needed)}, which ${this.label(name)} needs. Set it as well.`);
    }
}

;// CONCATENATED MODULE: ./src/cli/flags.ts


const FLAG_GROUPS = [
    ...Object.entries(table/* OPTION_GROUPS */.F).map(([heading, options]) => [
        heading,
        options.filter(({ actionOnly }) => !actionOnly),
    ]),
    [
        'The command',
        [
            { name: 'summary-file', value: 'PATH', help: 'Also write the Markdown of the job summary to this path.' },
            { name: 'help', short: 'h', help: 'Show this help.' },
            { name: 'version', short: 'v', help: 'Show the version.' },
        ],
    ],
];
const FLAGS = FLAG_GROUPS.flatMap(([, flags]) => flags);
const FLAG_COLUMN = 31;
/** Without one of these words before it, a quoted name may be the user's own, such as that of a link. */
const OPTION_IN_MESSAGE = /(?<=\b(?:[Gg]ive|[Ss]et|Check|With|No|another|in|that|that to|test;) )"([a-z-]+)(?:: ([\w-]+))?"|(?<=\()((?:fail-on|min)-[a-z-]+)(?=\))/g;
/** The core's messages name options as a workflow does. This makes `"ids: qualified"` into `--ids qualified`. */
function withFlags(message) {
    return message.replace(OPTION_IN_MESSAGE, (written, name, value, gate) => FLAGS.some((flag) => flag.name === (name ?? gate))
        ? [`--${name ?? gate}`, value].filter(Boolean).join(' ')
        : written);
}
function helpText() {
    const groups = FLAG_GROUPS.flatMap(([heading, flags]) => flags.length > 0 ? `${heading}:\n${flags.map(helpLine).join('\n')}` : []);
    return `usage: xunit2rst -i PATH... -o PATH [options]
       xunit2rst --docs PATH [options]

Turns JUnit, Robot Framework, Unity and other test reports into reStructuredText, and traces them to requirements.

${groups.join('\n\n')}

Turn a flag off with --no-NAME or --NAME=false.
Exit codes: 0 done, 1 a gate failed or the input cannot be used, 2 wrong usage.
`;
}
function helpLine(option) {
    const { name, short, value, commandHelp: help = option.help, commandDefault = option.default } = option;
    const flag = `  ${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`;
    const text = commandDefault && commandDefault !== 'false' ? `${help} Default: ${commandDefault}.` : help;
    const margin = `\n${' '.repeat(FLAG_COLUMN)}`;
    return ((flag.length < FLAG_COLUMN ? flag.padEnd(FLAG_COLUMN) : flag + margin) + (0,strings/* fill */.GS)(text, 68).replaceAll('\n', margin));
}

;// CONCATENATED MODULE: ./src/cli/arguments.ts




/** The flags of mlx.xunit2rst that have no short form. Its abbreviations keep their meaning. */
const INHERITED = ['only', 'suffix', 'trim-suffix', 'unit-or-integration', 'links'];
/**
 * The values of each flag, read as Python's argparse reads them. Node's `parseArgs` knows neither abbreviations nor
 * several values after one flag.
 */
function parseArguments(argv) {
    const values = new Map();
    const rest = argv.toReversed();
    const hasValue = () => rest.length > 0 && !/^-[^\d\s]\S*$/.test(rest.at(-1) ?? '');
    function take(flag, attached) {
        const isGivenNext = flag.value ? hasValue() : /^(true|false|yes|no)$/i.test(rest.at(-1) ?? '');
        const value = attached ?? (isGivenNext ? rest.pop() : flag.value ? undefined : 'true');
        if (value === undefined)
            throw new errors/* UsageError */.eb(`--${flag.name} needs a value: --${flag.name} ${flag.value}.`);
        const more = [];
        while (flag.name === 'docs' && hasValue())
            more.push(rest.pop());
        (0,collections/* append */.BC)(values, flag.name, [value, ...more].join('\n'));
        if (flag.name === 'input' && hasValue())
            take(flag, undefined);
    }
    for (let argument = rest.pop(); argument !== undefined; argument = rest.pop()) {
        const [, long, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(argument) ?? [];
        const negated = FLAGS.find((flag) => !flag.value && argument === `--no-${flag.name}`);
        if (negated)
            take(negated, 'false');
        else if (long)
            take(longFlag(long), attached);
        else {
            const flag = shortFlag(argument);
            const tail = argument.slice(2);
            const isCluster = !flag.value && tail !== '' && !tail.startsWith('=');
            if (isCluster)
                rest.push(`-${tail}`);
            take(flag, tail === '' || isCluster ? undefined : tail.replace(/^=/, ''));
        }
    }
    return values;
}
/** Of a repeated flag the last counts, but each `--input` and `--accept-gaps` is one line. */
function valuesOf(flags) {
    return new OptionValues('command', (name) => name === 'input' || name === 'accept-gaps' ? flags.get(name)?.join('\n') : flags.get(name)?.at(-1));
}
function longFlag(name) {
    const candidates = FLAGS.filter((flag) => flag.name.startsWith(name));
    const inherited = candidates.filter((flag) => flag.short || INHERITED.includes(flag.name));
    const [only, other] = inherited.length > 0 ? inherited : candidates;
    const flag = candidates.find((candidate) => candidate.name === name) ?? (other ? undefined : only);
    if (flag)
        return flag;
    const choices = candidates.map((candidate) => `--${candidate.name}`).join(', ');
    throw new errors/* UsageError */.eb(only ? `--${name} could mean ${choices}. Write it out.` : `Unknown flag --${name}.`);
}
function shortFlag(argument) {
    const flag = FLAGS.find(({ short }) => short !== undefined && argument.startsWith(`-${short}`));
    if (flag)
        return flag;
    throw new errors/* UsageError */.eb(argument.startsWith('-')
        ? `Unknown flag ${argument}.`
        : `Unexpected argument "${argument}". Give reports with --input.`);
}

// EXTERNAL MODULE: ./src/files/patterns.ts
var files_patterns = __nccwpck_require__(1668);
// EXTERNAL MODULE: ./src/files/walk.ts
var walk = __nccwpck_require__(3390);
// EXTERNAL MODULE: ./src/results/read-results.ts + 65 modules
var read_results = __nccwpck_require__(3216);
;// CONCATENATED MODULE: ./src/cli/find-inputs.ts







const WILDCARD = /[*?[]/;
function commandFinder(given, workspace) {
    return {
        ofInput: () => given.map((name) => originOfPath(name, workspace)),
        ofPatterns: (patterns) => originsOfPatterns(patterns, workspace),
        needsReport: true,
    };
}
/** The given file, or the reports below the given folder. */
function originOfPath(name, workspace) {
    const place = external_node_path_default().resolve(workspace, name);
    const stats = (0,files_paths/* statIfAny */.k)(place);
    const ifEmpty = {
        finding: `No .xml, .trx, .testpass or .testfail file lies in ${name}.`,
        cure: 'Check the path, or drop it.',
    };
    if (stats?.isDirectory()) {
        const files = searched(place, name).filter(read_results/* hasReportExtension */.K);
        return { name, base: place, files: files.map((file) => ({ path: file, isNamed: false })), ifEmpty };
    }
    const cure = /[*?]/.test(name)
        ? 'The command takes no patterns: give the folder.'
        : 'Check the path, and that the tests wrote their report.';
    const refusal = stats ? undefined : { message: `${name} does not exist. ${cure}`, isFatal: true };
    return { name, base: external_node_path_default().dirname(place), files: [{ path: place, isNamed: true, refusal }], ifEmpty };
}
/** Groups take the action's patterns, so that one file serves both. */
function originsOfPatterns(patterns, workspace) {
    const fromWorkspace = (pattern) => (0,files_paths/* relativePath */.iZ)(workspace, external_node_path_default().resolve(workspace, pattern));
    return inclusionsOf(patterns).map(({ pattern, exclusions }) => {
        const isExcluded = (0,files_patterns/* globMatcher */.f)(exclusions.map((later) => fromWorkspace(later.slice(1))));
        const isIncluded = (0,files_patterns/* globMatcher */.f)([fromWorkspace(pattern)]);
        const parts = fromWorkspace(pattern).split('/');
        const firstWild = parts.findIndex((part) => WILDCARD.test(part));
        const start = external_node_path_default().resolve(workspace, parts.slice(0, firstWild < 0 ? undefined : firstWild).join('/'));
        const stats = (0,files_paths/* statIfAny */.k)(start);
        const candidates = stats?.isDirectory() ? searched(start, pattern) : stats ? [start] : [];
        const isFolder = stats?.isDirectory() ?? (firstWild >= 0 || external_node_path_default().extname(start) === '');
        return {
            name: `"${pattern}"`,
            base: isFolder ? start : external_node_path_default().dirname(start),
            files: candidates
                .filter((file) => isIncluded((0,files_paths/* relativePath */.iZ)(workspace, file)) && !isExcluded((0,files_paths/* relativePath */.iZ)(workspace, file)))
                .map((file) => ({ path: file, isNamed: file === start })),
            ifEmpty: {
                finding: `No file matches "${pattern}".`,
                cure: 'Check the path and that the tests ran, or drop the pattern.',
            },
        };
    });
}
function searched(folder, name) {
    try {
        return (0,walk/* filesBelow */.D)(folder, (file) => ['node_modules', '.git'].includes(external_node_path_default().basename(file)));
    }
    catch (error) {
        throw new errors/* UserError */.yo(`${name} cannot be searched: ${(0,errors/* systemCause */.zE)(error)}. Check the permissions of its folders.`);
    }
}

;// CONCATENATED MODULE: ./src/cli/terminal.ts


const STDERR = 2;
const CLEAR_LINE = '\r\x1b[K';
const PROGRESS_INTERVAL_MS = 100;
/** Results go to stdout and messages to stderr. Progress shows only in a terminal, and only once the work has taken a moment. */
class Terminal {
    // Setting up a stream takes a few milliseconds, which a quiet run in a pipe is spared.
    isInteractive = (0,external_node_fs_.fstatSync)(STDERR).isCharacterDevice() && process.stderr.isTTY && process.env.TERM !== 'dumb';
    shownAt = Date.now();
    hasProgress = false;
    progress(activity) {
        if (!this.isInteractive || Date.now() - this.shownAt < PROGRESS_INTERVAL_MS)
            return;
        process.stderr.write(CLEAR_LINE + escapeLog(activity).slice(0, (process.stderr.columns || 80) - 1));
        this.shownAt = Date.now();
        this.hasProgress = true;
    }
    clearProgress() {
        if (this.hasProgress)
            process.stderr.write(CLEAR_LINE);
        this.hasProgress = false;
    }
    print(text) {
        // A reader such as `head` may close the pipe early.
        process.stdout.on('error', () => undefined).write(text);
    }
    say(message) {
        this.clearProgress();
        process.stderr.write(`${escapeLog(message)}\n`);
    }
}

;// CONCATENATED MODULE: ./src/cli/command.ts



















const DOCS_REPEATED = 'Only the last --docs counts. To read several folders, give them after one --docs.';
/** Runs the command, and gives its exit code. */
async function runCommand(argv) {
    const terminal = new Terminal();
    try {
        const flags = parseArguments(argv);
        if (flags.has('help') || flags.has('version')) {
            terminal.print(flags.has('help') ? helpText() : `xunit2rst ${version/* VERSION */.x}\n`);
            return 0;
        }
        return await work(flags, terminal);
    }
    catch (error) {
        const isUsage = error instanceof errors/* UsageError */.eb;
        terminal.say(`xunit2rst: error: ${withFlags((0,errors/* describeCrash */.p7)(error))}${isUsage ? ' See xunit2rst --help.' : ''}`);
        return isUsage ? 2 : 1;
    }
}
async function work(flags, terminal) {
    const workspace = process.cwd();
    const values = valuesOf(flags);
    const settings = (0,options_settings/* readSettings */.s)(values);
    if ((flags.get('docs')?.length ?? 0) > 1)
        settings.warnings.push(DOCS_REPEATED);
    const inputs = await gatherInputs(values, settings, workspace, commandFinder(flags.get('input') ?? [], workspace));
    const summaryFile = flags.get('summary-file')?.at(-1);
    const title = values.isGiven('title') ? values.line('title') : (0,variant/* defaultTitle */.Q)(settings.variant);
    const outcome = await runPipeline(inputs, settings, {
        workspace,
        confined: false,
        makoEnvironment: process.env,
        secrets: [],
        describeRun: () => describeRun(title, workspace, settings.docs, summaryFile),
        onProgress: (activity) => terminal.progress(activity),
    });
    terminal.clearProgress();
    const summary = new OutputFiles(workspace, [...inputs.paths, ...outcome.written], handwritten/* holdsHandwrittenItems */.l);
    if (summaryFile) {
        const { renderSummary } = await __nccwpck_require__.e(/* import() */ 471).then(__nccwpck_require__.bind(__nccwpck_require__, 1471));
        summary.write('summary-file', summaryFile, [renderSummary(outcome, { title, workspace, links: [] })]);
    }
    const causes = [...outcome.causes, ...summary.errors];
    for (const warning of (0,gap_lines/* warningsBesideGaps */.TU)(outcome))
        for (const line of `xunit2rst: warning: ${withFlags(warning)}`.split('\n'))
            terminal.say(line);
    for (const line of (0,gap_lines/* gapLines */.kE)((0,gap_lines/* withoutGapsThatFail */.pH)(outcome)))
        terminal.say(`xunit2rst: warning: ${withFlags(line)}`);
    if (terminal.isInteractive && settings.hasInput)
        terminal.say((0,headlines/* describeWritten */.hD)(outcome, workspace));
    const lines = [...changeLines(outcome, withFlags), ...traceLines(outcome, workspace, withFlags)];
    if (lines.length > 0)
        terminal.print(lines.map((line) => `${escapeLog(line)}\n`).join(''));
    for (const cause of causes)
        terminal.say(`xunit2rst: error: ${withFlags(cause)}`);
    return causes.length > 0 ? 1 : 0;
}
async function describeRun(title, workspace, docs, summaryFile = '') {
    // Other runs are spared loading node:child_process.
    const revision = (await __nccwpck_require__.e(/* import() */ 684).then(__nccwpck_require__.bind(__nccwpck_require__, 8684))).revisionOf(workspace, docs);
    const untrackedFiles = revision.untrackedFiles?.filter((file) => file !== external_node_path_default().resolve(workspace, summaryFile));
    return { ...revision, untrackedFiles, title, time: timeOfRun(process.env) };
}


/***/ }),

/***/ 5081:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Rv: () => (/* binding */ adviceToAdd),
/* harmony export */   gg: () => (/* binding */ ROLES),
/* harmony export */   sj: () => (/* binding */ ABSENT)
/* harmony export */ });
/** Stands in for an extension that a project does not load, and spares the run loading its code. */
const ABSENT = {
    syntax: () => ({ signatures: [], roles: [] }),
    declarationOf: () => undefined,
    build: () => undefined,
};
/** Nothing, unless there are lines that conf.py lacks. */
function adviceToAdd(lines, shownPath) {
    return lines.length > 0
        ? [`Sphinx cannot build ${shownPath} yet. Add to the end of conf.py:\n${lines.join('\n')}`]
        : [];
}
/** Where dialects give one item several roles, the first of these counts. */
const ROLES = ['withdrawn', 'test case', 'report', 'informative', 'requirement'];


/***/ }),

/***/ 9984:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ EXTENSIONS)
});

// EXTERNAL MODULE: ./src/dialects/dialect.ts
var dialect = __nccwpck_require__(5081);
;// CONCATENATED MODULE: ./src/dialects/dox/dox-extension.ts

const DOX_TRACE = {
    name: 'dox_trace',
    settingPrefix: 'dox_trace_',
    itemDirectives: ['srs', 'spec', 'mod', 'interface', 'unit', 'requirement', 'information'],
    open: async (project) => (project.isLoaded ? (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(993)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1993))).openDialect(project) : dialect/* ABSENT */.sj),
};

;// CONCATENATED MODULE: ./src/dialects/mlx/mlx-extension.ts
const MLX_TRACEABILITY = {
    name: 'mlx.traceability',
    settingPrefix: 'traceability_',
    itemDirectives: ['item', 'checklist-item'],
    open: async (project) => (await __nccwpck_require__.e(/* import() */ 922).then(__nccwpck_require__.bind(__nccwpck_require__, 5922))).openDialect(project),
};

;// CONCATENATED MODULE: ./src/dialects/needs/needs-extension.ts

const SPHINX_NEEDS = {
    name: 'sphinx_needs',
    settingPrefix: 'needs_',
    itemDirectives: ['req', 'impl', 'test', 'need'],
    open: async (project) => project.isLoaded ? (await __nccwpck_require__.e(/* import() */ 257).then(__nccwpck_require__.bind(__nccwpck_require__, 8257))).openDialect(project) : absent(project),
};
function absent({ shownPath }) {
    const advice = `The conf.py of ${shownPath} does not load sphinx_needs, so Sphinx cannot build these reports. Add it, or choose another "format".`;
    return {
        ...dialect/* ABSENT */.sj,
        adviceOn: (_, { hasInput, format }) => (hasInput && format === 'needs' ? [advice] : []),
    };
}

;// CONCATENATED MODULE: ./src/dialects/extensions.ts



/** In the order in which their items are added. */
const EXTENSIONS = [MLX_TRACEABILITY, DOX_TRACE, SPHINX_NEEDS];


/***/ }),

/***/ 4463:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ holdsHandwrittenItems)
/* harmony export */ });
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5987);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7099);
/* harmony import */ var _items_report_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2703);
/* harmony import */ var _extensions_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9984);




const DIRECTIVE = _extensions_js__WEBPACK_IMPORTED_MODULE_3__/* .EXTENSIONS */ .Z.flatMap(({ itemDirectives }) => itemDirectives).join('|');
/** Any item but the reports that an old mlx.xunit2rst wrote, whose documents have no other mark. */
const HANDWRITTEN_ITEM = new RegExp(String.raw `^ *\.\. +(${DIRECTIVE}) *::(?! REPORT_\S+ ${_items_report_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .CAPTION_START */ .OJ})|^ +:id: |^[\x60:~]{3,}\{(${DIRECTIVE})\}`, 'm');
/** How a summary quotes a stack trace. */
const QUOTED_TEXT = /^(`{3,})text\r?$[^]*?^\1\r?$/gm;
/** A report's roles and label come first. */
const OPENING_BYTES = 4096;
/** Whether a file holds items that no run wrote, such as requirements. Writing over it would destroy them. */
function holdsHandwrittenItems(file) {
    try {
        const [start] = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statIfAny */ .k)(file)?.isFile() ? (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .fileBytes */ .sG)(file)() : [];
        if (!start || (0,_items_report_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .labelOfReport */ .Q2)(start.toString('utf8', 0, OPENING_BYTES)))
            return false;
        const text = (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(file);
        // The HTML report and the summary quote stack traces, which may look like items.
        return !/^<!doctype html>/i.test(text) && HANDWRITTEN_ITEM.test(text.replace(QUOTED_TEXT, ''));
    }
    catch {
        // What cannot be read is left to the write, which says why.
        return false;
    }
}


/***/ }),

/***/ 5987:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  D4: () => (/* binding */ decode),
  sG: () => (/* binding */ fileBytes),
  ZA: () => (/* binding */ isCodePageGuessed),
  yR: () => (/* binding */ readText)
});

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: ./src/files/decode.ts



/** Small, so that what parsing a chunk leaves behind dies young. Larger chunks cost memory and are no faster. */
const CHUNK_BYTES = 8 * 1024;
const HEAD_BYTES = 1024;
function fileBytes(file) {
    return function* () {
        const descriptor = (0,external_node_fs_.openSync)(file, 'r');
        try {
            for (;;) {
                const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
                const length = (0,external_node_fs_.readSync)(descriptor, chunk);
                if (length === 0)
                    return;
                yield chunk.subarray(0, length);
            }
        }
        finally {
            (0,external_node_fs_.closeSync)(descriptor);
        }
    };
}
function readText(file) {
    const bytes = (0,external_node_fs_.readFileSync)(file);
    return [...decode(() => [bytes])].join('').replace(/^\ufeff/, '');
}
/** Whether a file without an XML declaration is read as Windows-1252 only for want of anything better. */
function isCodePageGuessed(source) {
    return !utf16Flavour(headOf(source)) && !isAllUtf8(source);
}
/** Decodes by what the bytes are. An XML declaration is believed only where they leave the question open. */
function* decode(source) {
    const decoder = chooseDecoder(source);
    if (decoder) {
        for (const chunk of source())
            yield decoder.decode(chunk, { stream: true });
        yield decoder.decode();
    }
    else {
        for (const chunk of wholeCharacters(source()))
            yield (0,external_node_buffer_namespaceObject.isUtf8)(chunk) ? chunk.toString() : decodeMixed(chunk);
    }
}
function chooseDecoder(source) {
    const head = headOf(source);
    const utf16 = utf16Flavour(head);
    if (utf16)
        return new external_node_util_namespaceObject.TextDecoder(utf16);
    const label = /<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(head.toString('latin1'))?.[1];
    const declared = label === undefined ? undefined : decoderFor(label);
    if (!declared || declared.encoding.startsWith('utf-') || isAllUtf8(source))
        return undefined;
    if (declared.encoding !== 'windows-1252')
        return declared;
    return { decode: (bytes) => (bytes instanceof Buffer ? windows1252(bytes.toString('latin1')) : '') };
}
function headOf(source) {
    let head = Buffer.alloc(0);
    for (const chunk of source()) {
        head = Buffer.concat([head, chunk.subarray(0, HEAD_BYTES - head.length)]);
        if (head.length === HEAD_BYTES)
            break;
    }
    return head;
}
function utf16Flavour([first, second, third, fourth]) {
    if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (second && first === 0 && third === 0))
        return 'utf-16be';
    return undefined;
}
function decoderFor(label) {
    try {
        return new external_node_util_namespaceObject.TextDecoder(label.replace(/^latin[-_ ]/i, 'latin'));
    }
    catch {
        return undefined;
    }
}
function isAllUtf8(source) {
    for (const chunk of wholeCharacters(source()))
        if (!(0,external_node_buffer_namespaceObject.isUtf8)(chunk))
            return false;
    return true;
}
/** Moves a UTF-8 sequence that a chunk's end may have cut to the start of the next chunk. */
function* wholeCharacters(chunks) {
    let carried = Buffer.alloc(0);
    for (const chunk of chunks) {
        const bytes = carried.length > 0 ? Buffer.concat([carried, chunk]) : chunk;
        const end = bytes.subarray(-3);
        const lead = end.findLastIndex((byte) => byte >= 0xc0);
        const cut = lead < 0 ? bytes.length : bytes.length - end.length + lead;
        carried = bytes.subarray(cut);
        yield bytes.subarray(0, cut);
    }
    yield carried;
}
const NON_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** Keeps what is valid UTF-8, so that one stray byte in a log does not garble every name in the file. */
function decodeMixed(chunk) {
    return chunk.toString('latin1').replace(NON_ASCII, (sequence) => {
        const bytes = sequence.length > 1 ? Buffer.from(sequence, 'latin1') : undefined;
        return bytes && (0,external_node_buffer_namespaceObject.isUtf8)(bytes) ? bytes.toString() : windows1252(sequence);
    });
}
// Some Node releases decode this code page as Latin-1, from which it differs in 0x80 to 0x9F.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
function windows1252(latin1) {
    return latin1.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}


/***/ }),

/***/ 8873:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);

function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('it is not JSON, or is cut short');
    }
}


/***/ }),

/***/ 7099:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AX: () => (/* binding */ sharedFolder),
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Pn: () => (/* binding */ pathKey),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   k: () => (/* binding */ statIfAny)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** A path below `root`, with `/`. On another Windows drive it stays absolute. */
function relativePath(root, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(root, file).split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)).join('/') || '.';
}
function isInside(root, file) {
    const relative = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(root, file);
    return relative !== '..' && !relative.startsWith(`..${(node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)}`) && !node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(relative);
}
/** The deepest folder that holds all the given ones. */
function sharedFolder(folders) {
    return folders.reduce((shared, folder) => {
        while (!isInside(shared, folder) && node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(shared) !== shared)
            shared = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(shared);
        return shared;
    });
}
/** Follows symbolic links as far as the path exists. */
function realPath(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(file);
    }
    catch {
        const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
        return folder === file ? file : node_path__WEBPACK_IMPORTED_MODULE_1___default().join(realPath(folder), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file));
    }
}
/** Equal for two paths that name one file, where Windows and macOS ignore letter case. */
function pathKey(file) {
    return process.platform === 'linux' ? file : file.toLowerCase();
}
function statIfAny(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file);
    }
    catch {
        return undefined;
    }
}
/** A path without its extension. */
function stemOf(file) {
    return file.replace(/(?<=[^/])\.[^./]*$/, '');
}


/***/ }),

/***/ 1668:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ globMatcher),
/* harmony export */   s: () => (/* binding */ matcherFor)
/* harmony export */ });
const TOKEN = /\*\*?|\?|\[!?\]?[^\]]*\]|[^\w/]/g;
/** Whether a path matches one of Sphinx's patterns, in which only `**` crosses a slash. */
function matcherFor(patterns) {
    const regexes = patterns.map((pattern) => new RegExp(`^${pattern.replace(TOKEN, translate)}$`));
    return (path) => regexes.some((regex) => regex.test(path));
}
/** As the action's patterns match: `**` may also stand for no folder, and a folder matches all that is in it. */
function globMatcher(patterns) {
    const regexes = patterns.map((pattern) => {
        const parts = (pattern === '.' ? '**' : pattern).split('**/').map((part) => part.replace(TOKEN, translate));
        return new RegExp(`^${parts.join('(?:.*/)?')}(?:/|$)`);
    });
    return (path) => regexes.some((regex) => regex.test(path));
}
function translate(token) {
    if (token === '**')
        return '.*';
    if (token === '*')
        return '[^/]*';
    if (token === '?')
        return '[^/]';
    if (token.length === 1)
        return `\\${token}`;
    const members = token.slice(1, -1).replace(/[\\\]^]/g, '\\$&');
    // A range that runs backwards matches nothing.
    if ([...members.matchAll(/(.)-(.)/g)].some(([, from = '', to = '']) => from > to))
        return '[]';
    return members.startsWith('!') ? `[^/${members.slice(1)}]` : `[${members}]`;
}


/***/ }),

/***/ 3390:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ filesBelow)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7099);



/** The files below a folder. Symbolic links are followed, unless they lead back into a folder above them. */
function filesBelow(folder, isExcluded, above = []) {
    const real = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(folder);
    if (above.includes(real))
        return [];
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true }).flatMap((entry) => {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, entry.name);
        if (isExcluded(file))
            return [];
        const isFolder = entry.isSymbolicLink() ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statIfAny */ .k)(file)?.isDirectory() : entry.isDirectory();
        return isFolder ? filesBelow(file, isExcluded, [...above, real]) : [file];
    });
}


/***/ }),

/***/ 3738:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ shortName),
/* harmony export */   S$: () => (/* binding */ TEST_PREFIX),
/* harmony export */   aI: () => (/* binding */ namingOf),
/* harmony export */   fC: () => (/* binding */ wholeName)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(766);
/* harmony import */ var _options_test_type_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6493);
/* harmony import */ var _python_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9684);
/* harmony import */ var _results_test_run_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4292);




const TEST_PREFIX = /^[UIQ]TEST/;
const BUILD_WORD = /^(linux|darwin|macos|win(dows|32|64)?|ubuntu|debian|freebsd|cygwin\w*|m(sys|ingw)\w*|(esp|stm|nrf|rp|teensy)\d+\w*|nucleo\w*|native|qemu\w*|x86\w*|aarch64|gcc|clang|msvc)-$/i;
/** PlatformIO names a suite after its environment and its folder. */
const PLATFORMIO_SUITE = /^[\w-]+:(\*|[\w/]*test_[\w/]+)$/;
const PLAIN_WORD = new RegExp(`^[${_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .WORD */ .f7}]*$`, 'u');
const PUNCTUATION = new RegExp(`[^${_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .WORD */ .f7} -]`, 'gu');
const SEPARATORS = new RegExp(`[^${_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .WORD */ .f7}]+`, 'gu');
/** Follows mlx.xunit2rst to the letter, because users' test specifications hold the IDs that it makes. */
function namingOf(run, settings) {
    const { suffix, variant } = settings;
    const chosen = givenPrefix(settings) || detectedPrefix(run);
    const type = settings.type ?? (0,_options_test_type_js__WEBPACK_IMPORTED_MODULE_1__/* .testTypeOf */ .e)(chosen) ?? (run.root.suites.length > 0 ? 'unit' : 'integration');
    const statedType = settings.type ?? (TEST_PREFIX.test(chosen) ? type : undefined);
    const base = chosen || `${type.charAt(0).toUpperCase()}TEST_`;
    const stripped = (0,_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .stripEnd */ .Gl)(suffix ? (0,_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .stripEnd */ .Gl)(base, '-') + suffix : base, '_');
    const prefix = stripped.endsWith('-') ? stripped : `${stripped}-`;
    const warning = settings.prefix ? undefined : warningOnPrefix(chosen, run);
    if (suffix)
        return {
            type,
            statedType,
            warning,
            reportPrefix: prefix,
            testPrefix: `${(0,_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .stripEnd */ .Gl)(prefix.replaceAll(suffix, ''), '_-')}-`,
        };
    return {
        type,
        statedType,
        warning,
        reportPrefix: variant ? `${(0,_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .stripEnd */ .Gl)(prefix, '_-')}_${variant.id}-` : prefix,
        testPrefix: prefix,
    };
}
function givenPrefix({ prefix, trimSuffix }) {
    return trimSuffix && prefix.endsWith('_-') ? `${(0,_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .stripEnd */ .Gl)(prefix, '_-')}-` : prefix;
}
function detectedPrefix(run) {
    const [first = '', ...rest] = afterLastDot((0,_results_test_run_js__WEBPACK_IMPORTED_MODULE_2__/* .topSuites */ .fj)(run).at(-1)?.name ?? '').split('-');
    return rest.length > 0 && PLAIN_WORD.test(first) ? `${first}-` : '';
}
function warningOnPrefix(prefix, run) {
    const isOfBuild = BUILD_WORD.test(prefix) || PLATFORMIO_SUITE.test((0,_results_test_run_js__WEBPACK_IMPORTED_MODULE_2__/* .topSuites */ .fj)(run).at(-1)?.name ?? '');
    if (!prefix || !isOfBuild || TEST_PREFIX.test(prefix))
        return undefined;
    return `The prefix ${prefix} comes from the name of a build, so the IDs change with the build. Set "prefix", such as to UTEST-.`;
}
/** The part of a short ID that follows the prefix. It is never empty. */
function shortName(name) {
    return convert(afterLastDot(name)) || convert(name) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shortHash */ .BC)(name);
}
/** All the words of a name, for qualified IDs and qualifiers. It may be empty. */
function wholeName(name) {
    return name.toUpperCase().replaceAll('&', ' AND ').replace(SEPARATORS, ' ').trim().replaceAll(' ', '_');
}
function convert(name) {
    const upper = name.toUpperCase();
    if (/^[\w-]*$/.test(upper))
        return upper;
    return (0,_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .collapseSpaces */ .j3)(upper)
        .replace(/ ?: ?/g, '-')
        .replaceAll('&', 'AND')
        .replace(PUNCTUATION, '')
        .replace(/ +/g, '_');
}
function afterLastDot(name) {
    return name.slice(name.lastIndexOf('.') + 1);
}


/***/ }),

/***/ 3914:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  _: () => (/* binding */ describePassedOver),
  t: () => (/* binding */ readSources)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/base/gap.ts
var gap = __nccwpck_require__(3381);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/files/decode.ts + 2 modules
var decode = __nccwpck_require__(5987);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __nccwpck_require__(7099);
// EXTERNAL MODULE: ./src/results/test-run.ts
var test_run = __nccwpck_require__(4292);
;// CONCATENATED MODULE: ./src/results/failed-suites.ts

/** Marks the tests that lie beneath a failure of set-up or tear-down, or an interruption. */
function markSpoiledTests({ root, tests }) {
    const faults = tests.filter(({ standsFor, spoils }) => standsFor && spoils !== 'none');
    if (faults.length === 0)
        return;
    const spoiled = new Set(faults.map(({ spoils, className, suite }) => (spoils === 'its class' ? className : spoils ? root : suite)));
    for (const test of tests)
        if (spoiled.has(test.className) || (0,test_run/* ancestry */.yy)(test.suite).some((suite) => spoiled.has(suite)))
            test.isSpoiled = true;
}

// EXTERNAL MODULE: ./src/results/read-results.ts + 65 modules
var read_results = __nccwpck_require__(3216);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
;// CONCATENATED MODULE: ./src/results/retries.ts


/** Counts the repeats of a test in one file once, with the last result that is not a skip. */
function keepLastAttempts(runs) {
    const attemptsByTest = (0,collections/* groupBy */.$z)(runs.flatMap((run) => run.tests), ({ suite, className, name, origin, file, line }) => [
        ...(0,test_run/* ancestry */.yy)(suite).flatMap((above) => [above.name, above.origin, above.file]),
        className,
        name,
        origin,
        file,
        line,
    ].join('\0'));
    const kept = new Map();
    for (const attempts of attemptsByTest.values()) {
        const last = attempts.findLast((attempt) => attempt.result !== 'skipped') ?? attempts.at(-1);
        if (!last)
            continue;
        const flaky = last.result === 'passed' && attempts.some((attempt) => attempt.flaky || attempt.result === 'failed');
        kept.set(last, { ...last, flaky });
    }
    return runs.map((run) => ({ ...run, tests: run.tests.flatMap((test) => kept.get(test) ?? []) }));
}

// EXTERNAL MODULE: ./src/items/naming.ts
var naming = __nccwpck_require__(3738);
;// CONCATENATED MODULE: ./src/items/content.ts




const NO_CONTENT = { header: '', byShortName: new Map(), warnings: [] };
/** Gathers the content files that a run names. Every file serves the whole run, and a later one wins. */
async function contentFor(run, report, itemizeSuites, host) {
    const declarations = declarationsIn(run);
    if (declarations.length === 0)
        return NO_CONTENT;
    // Most runs have no content, and are spared loading the YAML parser.
    const { loadContentFile } = await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(916)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9916));
    const files = new Map();
    const byShortName = new Map();
    const headers = new Map();
    const topNames = (0,collections/* unique */.Am)((0,test_run/* topSuites */.fj)(run).map(({ name }) => (0,naming/* shortName */.EU)(name)));
    const skipped = skippedNames(run);
    let previousKey = '';
    for (const { suite, named } of declarations) {
        // xUnit.net repeats a trait on every test.
        const key = suite.parent ? `${(0,test_run/* topSuiteOf */.rd)(suite).name} ${named}` : named;
        if (key === previousKey)
            continue;
        previousKey = key;
        const file = files.get(named) ?? loadContentFile(named, report, host);
        files.set(named, file);
        const texts = textsOf(file, skipped.get((0,test_run/* topSuiteOf */.rd)(suite)));
        for (const [name, text] of texts)
            byShortName.set(name, text);
        for (const name of itemizeSuites ? [] : suite.parent ? topNames : [...topNames, (0,naming/* shortName */.EU)(suite.name)]) {
            const text = texts.get(name);
            if (text)
                headers.set(`${name} ${text}`, `${text}\n\n`);
        }
    }
    return {
        header: [...headers.values()].join(''),
        byShortName,
        warnings: [...files.values()].flatMap((file) => file.warnings),
    };
}
function declarationsIn(run) {
    const declared = (suite, properties) => {
        const named = properties.find(({ name }) => name.toLowerCase() === 'xunit2rst content file')?.value;
        return named ? [{ suite, named }] : [];
    };
    return [
        ...(0,test_run/* allSuites */.tG)(run.root).flatMap((suite) => declared(suite, suite.properties)),
        ...run.tests.filter((test) => test.properties.length > 0).flatMap((test) => declared(test.suite, test.properties)),
    ];
}
function skippedNames(run) {
    const names = new Map();
    for (const test of run.tests.filter(({ result }) => result === 'skipped')) {
        const suite = (0,test_run/* topSuiteOf */.rd)(test.suite);
        names.set(suite, (names.get(suite) ?? new Set()).add(test.name));
    }
    return names;
}
/** As in mlx.xunit2rst, a key that is exactly the name of a skipped test is left out. */
function textsOf({ entries, shownPath }, skipped) {
    const texts = new Map();
    for (const { key, value, line } of entries.filter((entry) => !skipped?.has(entry.key))) {
        if (typeof value !== 'string') {
            const cause = `the value of "${key}" is not a string. Put it in quotes, or in a block that starts with "|".`;
            throw new errors/* UserError */.yo(`in its content file ${new errors/* ContentError */.yg(cause, line).located(shownPath)}`);
        }
        texts.set((0,naming/* shortName */.EU)(key), value);
    }
    return texts;
}

// EXTERNAL MODULE: ./src/results/wording.ts
var wording = __nccwpck_require__(8314);
;// CONCATENATED MODULE: ./src/items/twins.ts






/**
 * Leaves out each native file whose tests are all in one JUnit report, since that was made from it. The report gets
 * what only the native file knows: tags, and that the program died.
 */
function withoutTwins(files) {
    const isNative = ({ runs }) => runs.some((run) => run.isNative);
    if (!files.some(isNative))
        return { files, disagreements: [] };
    const candidates = files
        .filter((file) => !isNative(file))
        .map((file) => ({ file, byName: (0,collections/* groupBy */.$z)(testsIn(file), plainName) }));
    const disagreements = [];
    const kept = files.filter((file) => {
        const match = isNative(file) ? bestMatch(file, candidates) : undefined;
        if (!match)
            return true;
        lend(file, match);
        if (match.differing.length > 0) {
            disagreements.push({
                kind: 'unread-format',
                isCertain: false,
                finding: `${file.shownPath} has the tests of ${match.file.shownPath}, but other results for ` +
                    `${(0,base_text/* someOf */.yU)(match.differing.map(wording/* fullName */.fq), 3)}. Those of the JUnit report count.`,
                cure: `If it is another run, have it write JUnit XML too. After "rebot --merge", exclude ${file.shownPath}.`,
            });
        }
        return false;
    });
    return { files: kept, disagreements };
}
function testsIn({ runs }) {
    return runs.flatMap((run) => run.tests);
}
/** Several targets run the same tests, so the nearest report is the twin, and of those one that agrees. */
function bestMatch(native, candidates) {
    const tests = testsIn(native).filter((test) => !test.standsFor);
    const nearness = ({ file }) => (0,paths/* sharedFolder */.AX)([file.input.path, native.input.path]).length;
    return candidates
        .filter(({ file }) => file.input.settings === native.input.settings)
        .flatMap((candidate) => (tests.length > 0 && matchOf(tests, candidate)) || [])
        .sort((left, right) => nearness(right) - nearness(left) || left.differing.length - right.differing.length)[0];
}
function matchOf(tests, { file, byName }) {
    const copies = new Map();
    const taken = new Set();
    for (const test of tests) {
        const free = (byName.get(plainName(test)) ?? []).filter((other) => !taken.has(other));
        const ofClass = free.filter(({ className }) => className === test.className);
        const fitting = ofClass.length > 0 ? ofClass : free.filter((other) => namesOwner(other, test));
        const copy = fitting.find(({ result }) => result === test.result) ?? fitting[0];
        if (!copy)
            return undefined;
        taken.add(copy);
        copies.set(test, copy);
    }
    return { file, copies, differing: tests.filter((test) => copies.get(test)?.result !== test.result) };
}
/** Converters differ in whether a name holds its class. One of Unity's adds a part of the message. */
function plainName({ name }) {
    return name
        .replace(/:(FAIL|IGNORE)\b[^]*/, '')
        .replace(/^[^(]*::/, '')
        .trim();
}
/** Converters put the class, suite or file in different places. A namesake that has none of them is another test. */
function namesOwner(copy, { className, suite }) {
    const words = (text) => `_${(0,naming/* wholeName */.fC)(text)}_`;
    const said = words([copy.name, copy.className, copy.file, ...(0,test_run/* ancestry */.yy)(copy.suite).map(({ name }) => name)].join(' '));
    return [className, suite.name].some((owner) => owner && said.includes(words(owner)));
}
function lend(native, { file, copies }) {
    for (const [test, copy] of copies)
        if (test.tags)
            copy.tags = (0,collections/* unique */.Am)([...(copy.tags ?? []), ...test.tags]);
    const lastCopy = [...copies.values()].at(-1);
    const run = file.runs.find(({ tests }) => lastCopy && tests.includes(lastCopy));
    if (!lastCopy || !run)
        return;
    run.lostFiles = [run, ...native.runs].flatMap(({ lostFiles = [] }) => lostFiles);
    for (const fault of testsIn(native).filter((test) => test.standsFor)) {
        const isReported = run.tests.some((test) => test.result === 'failed' && test.name === fault.name);
        const suite = [...copies].findLast(([test]) => test.suite === fault.suite)?.[1].suite ?? lastCopy.suite;
        if (!isReported)
            run.tests.push({ ...fault, suite });
    }
}

;// CONCATENATED MODULE: ./src/items/read-sources.ts












/** Reads every input. One that cannot be read does not stop the others. */
async function readSources(inputs, host) {
    const reading = { sources: [], unreadable: [], passedOver: [], disagreements: [], warnings: [] };
    const read = [];
    for (const [index, input] of inputs
        .toSorted((left, right) => (0,base_text/* compareText */.n6)(left.settings.groupFolder ?? '', right.settings.groupFolder ?? '') ||
        (0,base_text/* compareText */.n6)(left.name, right.name))
        .entries()) {
        if (input.refusal) {
            reading.unreadable.push({ input, ...input.refusal });
            continue;
        }
        const shownPath = (0,paths/* relativePath */.iZ)(host.workspace, input.path);
        const onProgress = (percent) => host.onProgress?.(`Reading ${index + 1} of ${inputs.length}: ${shownPath} (${percent}%)`);
        try {
            const { runs, passedOver, unknownWords } = readInput(input, host, onProgress);
            read.push({ input, shownPath, runs });
            const isWholeFile = runs.length === 0;
            const what = isWholeFile ? shownPath : `a part of ${shownPath}`;
            if (passedOver)
                reading.passedOver.push({ input, isWholeFile, shownPath: what, ...passedOver });
            if (unknownWords.size > 0)
                reading.warnings.push(unknownWordsWarning(shownPath, unknownWords));
        }
        catch (error) {
            reading.unreadable.push({ input, message: describeFault(error, shownPath) });
        }
    }
    const { files, disagreements } = withoutTwins(read);
    reading.warnings.push(...disagreements.map(gap/* gapMessage */.o));
    for (const [index, file] of files.entries()) {
        host.onProgress?.(`Converting ${index + 1} of ${files.length}: ${file.shownPath}`);
        try {
            for (const source of await sourcesOf(file, host))
                reading.sources.push(source);
            for (const { warning } of file.runs)
                if (warning)
                    reading.warnings.push(`${file.shownPath}: ${warning}`);
        }
        catch (error) {
            reading.unreadable.push({ input: file.input, message: describeFault(error, file.shownPath) });
        }
    }
    return { ...reading, disagreements };
}
async function sourcesOf({ input, runs }, host) {
    const { settings } = input;
    const sources = [];
    runs.forEach(markSpoiledTests);
    for (const run of settings.retries === 'last' ? keepLastAttempts(runs) : runs) {
        const content = await contentFor(run, input.path, settings.itemizeSuites, host);
        sources.push({ input, run, content, naming: (0,naming/* namingOf */.aI)(run, settings) });
    }
    return sources;
}
function describePassedOver(others) {
    if (others.length === 0)
        return [];
    const advice = new Map(others.map((other) => [other.advice, ` ${other.shownPath} is ${other.advice}.`]));
    advice.delete(undefined);
    return [
        `Passed over ${(0,base_text/* count */.U9)(others.length, 'file')} without results in a format that we read: ` +
            `${(0,base_text/* someOf */.yU)(others.map((other) => other.shownPath))}.${[...advice.values()].join('')}`,
    ];
}
function readInput({ path, isNamed }, { secrets }, onProgress) {
    const stats = (0,external_node_fs_.statSync)(path);
    // A pipe can be read only once, and decoding reads the start twice.
    const piped = stats.isFIFO() ? [(0,external_node_fs_.readFileSync)(path)] : undefined;
    function* source() {
        let done = 0;
        for (const chunk of piped ?? (0,decode/* fileBytes */.sG)(path)()) {
            onProgress(Math.floor((100 * done) / Math.max(1, stats.size)));
            done += chunk.length;
            yield chunk;
        }
    }
    return (0,read_results/* readResults */.x)(source, { secrets, name: path, size: stats.size, isNamed });
}
function unknownWordsWarning(shownPath, words) {
    const quoted = (0,base_text/* someOf */.yU)([...words].map((word) => `"${(0,base_text/* shorten */.ml)(word, 40)}"`));
    return `${shownPath}: the outcome ${quoted} is unknown, so those tests count as skipped. Have the tool write passed, failed or skipped.`;
}
function describeFault(error, shownPath) {
    if (error instanceof errors/* ContentError */.yg)
        return error.located(shownPath);
    if (error instanceof errors/* UserError */.yo)
        return `${shownPath}: ${error.message}`;
    return `${shownPath} cannot be read: ${(0,errors/* systemCause */.zE)(error)}. Check the path and its permissions.`;
}


/***/ }),

/***/ 6058:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hh: () => (/* binding */ parseRecord),
/* harmony export */   KQ: () => (/* binding */ holdsRecord),
/* harmony export */   Kl: () => (/* binding */ faultOf),
/* harmony export */   M$: () => (/* binding */ recordsOf),
/* harmony export */   Pz: () => (/* binding */ RELATION_OF_RESULT),
/* harmony export */   Ww: () => (/* binding */ describeTest),
/* harmony export */   ZC: () => (/* binding */ recordComment),
/* harmony export */   v3: () => (/* binding */ RESULT_OF_RELATION)
/* harmony export */ });
/* harmony import */ var _results_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8314);
/* harmony import */ var _naming_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3738);
/* harmony import */ var _report_item_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8934);
/* harmony import */ var _report_marks_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2703);




const RELATION_OF_RESULT = { passed: 'passes', failed: 'fails', skipped: 'skipped' };
const RESULT_OF_RELATION = new Map(Object.entries(RELATION_OF_RESULT).map(([result, relation]) => [relation, result]));
/** A suite passes with some tests skipped, but what those tests verify is not verified. So they get their own records. */
function recordsOf(item, links) {
    const skipped = item.result === 'passed' ? item.tests.filter((test) => test.result === 'skipped') : [];
    const ofSkipped = skipped.map((test) => recordOf({ ...(0,_report_item_js__WEBPACK_IMPORTED_MODULE_2__/* .itemOfOne */ .N)(item, test), testId: `${item.testId}/${(0,_naming_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeName */ .fC)(test.name)}` }, links));
    return [recordOf(item, links), ...ofSkipped.filter(({ requirements }) => requirements.length > 0)];
}
function recordOf(item, links) {
    const { requirements, partly, noLink } = links.statedBy(item);
    const test = {
        owner: (0,_report_item_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOfItem */ .k)(item),
        name: item.name,
        variant: item.source.input.settings.variant?.text,
        type: item.source.naming.statedType,
        hasNoClass: item.className ? undefined : true,
        partly: partly.length > 0 ? partly : undefined,
        noLink,
        fault: faultOf(item),
    };
    return { reportId: item.id, testId: item.testId, result: item.result, requirements, test };
}
function faultOf({ result, tests }) {
    if (result === 'passed')
        return tests.some(({ isSpoiled }) => isSpoiled) ? 'failed suite' : undefined;
    return tests.some(({ standsFor }) => standsFor === 'broken run') ? 'broken run' : undefined;
}
/** `tests.test_brake › test_stops on arm`. */
function describeTest({ owner, name, variant }) {
    return (0,_results_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .nameWithOwner */ .nF)(owner, name) + (variant ? ` on ${variant}` : '');
}
function recordComment({ reportId, result, testId, requirements, test }) {
    const head = ['..', _report_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .RECORD_MARKER */ .bW, reportId, RELATION_OF_RESULT[result], testId, ...requirements].join(' ');
    // RST would end the line at these.
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return `${head}\n   ${JSON.stringify(test).replace(/[\x7f-\x9f\u2028\u2029]/g, escape)}`;
}
function holdsRecord(rst) {
    return rst.includes(`.. ${_report_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .RECORD_MARKER */ .bW} `);
}
/** Release 1.0 wrote no second line. */
function parseRecord([head = '', facts = '']) {
    if (!head.startsWith(_report_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .RECORD_MARKER */ .bW))
        return undefined;
    const [marker, reportId, relation = '', testId, ...requirements] = head.split(/ +/);
    const result = RESULT_OF_RELATION.get(relation);
    if (marker !== _report_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .RECORD_MARKER */ .bW || !reportId || !result || !testId)
        return undefined;
    return { reportId, testId, result, requirements, test: facts ? parseFacts(facts) : undefined };
}
function parseFacts(line) {
    try {
        const facts = JSON.parse(line);
        const texts = [facts.owner, facts.name, facts.variant ?? '', ...(facts.partly ?? [])];
        return texts.every((text) => typeof text === 'string') ? facts : undefined;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 8934:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ itemOfOne),
/* harmony export */   k: () => (/* binding */ ownerOfItem)
/* harmony export */ });
/* harmony import */ var _results_test_run_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4292);

/** The item's class, or else its suite. An item that is a suite has neither. */
function ownerOfItem(item) {
    return item.isSuite ? '' : (0,_results_test_run_js__WEBPACK_IMPORTED_MODULE_0__/* .ownerOf */ .bf)(item);
}
/** One test of an item that is a suite, as if it were an item. */
function itemOfOne(item, test) {
    const { name, className, result, suite } = test;
    return { ...item, name, className, result, suite, tests: [test], isSuite: false };
}


/***/ }),

/***/ 2703:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dd: () => (/* binding */ RESULT_PREFIX),
/* harmony export */   Mv: () => (/* binding */ LABEL_INFIX),
/* harmony export */   OJ: () => (/* binding */ CAPTION_START),
/* harmony export */   Q2: () => (/* binding */ labelOfReport),
/* harmony export */   VO: () => (/* binding */ RESULT_LINK),
/* harmony export */   _R: () => (/* binding */ unreadInputsOf),
/* harmony export */   bW: () => (/* binding */ RECORD_MARKER),
/* harmony export */   cU: () => (/* binding */ ROLE_CLASS),
/* harmony export */   dg: () => (/* binding */ CONTENT_START),
/* harmony export */   el: () => (/* binding */ INCOMPLETE_WARNING),
/* harmony export */   l4: () => (/* binding */ RESULT_TYPE)
/* harmony export */ });
// The words by which a run knows the reports that an earlier one wrote. Users store those, so none may ever change.
/** Of the three roles that open every report. */
const ROLE_CLASS = ':class: xunit2rst';
/** Follows the test type in a report's label. */
const LABEL_INFIX = '_test_report_';
const INCOMPLETE_WARNING = '.. warning:: This report is incomplete. These results could not be read: ';
/** How the caption and the content of a report item start. */
const CAPTION_START = 'Test report for ';
const CONTENT_START = 'Test result:';
/** Starts the RST comment that holds a record. */
const RECORD_MARKER = 'xunit2rst-result:';
/** A result in sphinx-needs: its type, the usual start of its ID, and its link. */
const RESULT_TYPE = 'testresult';
const RESULT_PREFIX = 'TR_';
const RESULT_LINK = 'evidence_for';
const LABEL = new RegExp(String.raw `^ *\.\. _((?:unit|integration|qualification)${LABEL_INFIX}.*):\r?$`, 'm');
const UNREAD_INPUTS = new RegExp(`^ *${INCOMPLETE_WARNING.replaceAll('.', '\\.')}(.*)`, 'm');
/** Nothing, unless the text is a generated report. */
function labelOfReport(rst) {
    return hasOurRoles(rst) ? LABEL.exec(rst)?.[1] : undefined;
}
/** The inputs that a generated report says it lacks. */
function unreadInputsOf(rst) {
    return hasOurRoles(rst) ? UNREAD_INPUTS.exec(rst)?.[1]?.replace(/\\ ?/g, '') : undefined;
}
function hasOurRoles(rst) {
    return rst.includes(`${ROLE_CLASS} pass`);
}


/***/ }),

/***/ 1407:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  vK: () => (/* binding */ LINK_PROPERTIES),
  qP: () => (/* binding */ linkReader),
  z5: () => (/* binding */ linksKey)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/python/strings.ts
var strings = __nccwpck_require__(9684);
// EXTERNAL MODULE: ./src/results/test-run.ts
var test_run = __nccwpck_require__(4292);
;// CONCATENATED MODULE: ./src/items/named-requirements.ts



const ID = /[^\s\x85,]+/g;
const WORD_OR_MARK = new RegExp(`[${strings/* WORD */.f7}]+|[^${strings/* WORD */.f7}]`, 'gu');
const FIRST_PART = new RegExp(WORD_OR_MARK.source, 'u');
/** The most words and marks that an ID in a name may consist of. */
const MAX_ID_PARTS = 24;
/** The properties of the test, and of the suites above it, that have one of the names. Those are in lower case. */
function linkProperties(test, names) {
    return [test, ...(0,test_run/* ancestry */.yy)(test.suite).reverse()].flatMap(({ properties }) => properties.filter(({ name }) => names.has(name.trim().toLowerCase())));
}
function idsIn(text) {
    return text.match(ID) ?? [];
}
function namedByTags({ tags = collections/* NONE */.x3 }) {
    return tags.flatMap((tag) => idsIn(/^verifies:(.*)/i.exec(tag)?.[1] ?? ''));
}
/** Gives a function that finds the known IDs that stand as whole words in a name. */
function idFinder(known) {
    const firstParts = new Set();
    for (const id of known)
        firstParts.add(FIRST_PART.exec(id)?.[0] ?? '');
    return (text) => namedIn(text.match(WORD_OR_MARK) ?? [], known, firstParts);
}
function namedIn(parts, known, firstParts) {
    const found = [];
    for (let start = 0; start < parts.length; start++) {
        if (!firstParts.has(parts[start] ?? ''))
            continue;
        let candidate = '';
        let longest;
        for (let end = start; end < Math.min(parts.length, start + MAX_ID_PARTS) && parts[end] !== ' '; end++) {
            candidate += parts[end];
            if (!known.has(candidate))
                continue;
            const [before, after] = [parts.slice(Math.max(0, start - 2), start), parts.slice(end + 1, end + 4)];
            if (!isPartOfLongerId(candidate, before.join(''), after.join('')))
                longest = { id: candidate, end };
        }
        if (!longest)
            continue;
        found.push(longest.id);
        start = longest.end;
    }
    return found;
}
/** `RQT-1.2`, `RQT-1-A` and `SYS-RQT-1` are other IDs than `RQT-1`, but pytest's `RQT-1-cold` is a parameter after it. */
function isPartOfLongerId(id, before, after) {
    const goesOnInCapitals = /^[A-Z][A-Z\d_]*-$/.test(before) || /^-[A-Z\d][A-Z\d_]*\b/.test(after);
    return /^(\.\d|::\w)/.test(after) || (id.includes('-') && goesOnInCapitals);
}

// EXTERNAL MODULE: ./src/items/test-identity.ts
var test_identity = __nccwpck_require__(1293);
;// CONCATENATED MODULE: ./src/items/stated-links.ts



const LINK_PROPERTIES = [
    'requirement',
    'requirements',
    'verifies',
    'validates',
    'refs',
    'FullyVerifies',
    'PartiallyVerifies',
];
const PARTIAL = /^partially[_ -]?verifies$/i;
function linkReader(documents, { propertyNames, requirementIds, spelled, isDefined }, earlier) {
    const names = new Set(propertyNames.map((name) => name.toLowerCase()));
    const propertiesOf = ({ tests }) => tests.flatMap((test) => linkProperties(test, names));
    const idsOf = (properties) => properties.flatMap(({ value }) => idsIn(value)).map(spelled);
    const namedInText = idFinder(requirementIds);
    const linking = (0,collections/* lazily */.qy)(() => {
        const items = documents.flatMap((document) => document.items);
        const linked = items.filter((item) => idsOf(propertiesOf(item)).length > 0);
        return {
            inputs: new Set(linked.map(({ source }) => source.input)),
            hasPytest: linked.some(({ suite }) => suite.language === 'python'),
            inputsWithPass: new Set(items.filter(({ result }) => result === 'passed').map(({ source }) => source.input)),
        };
    });
    const earlierTests = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(earlier, test_identity/* identityKey */.U));
    /** A link that is stated in a test's body is lost if the test does not get that far. The baseline still knows it. */
    function linksFromBaseline(item, stated = []) {
        const entries = (item.result === 'passed' ? [] : item.tests).flatMap((test) => {
            const namesakes = earlierTests().get((0,test_identity/* identityKey */.U)((0,test_identity/* identityOf */.c)(test, item))) ?? [];
            // One that is as it was takes nothing from a namesake.
            const isUnchanged = ({ result, links }) => result === test.result && links.every((id) => stated.includes(id));
            return namesakes.some(isUnchanged) ? [] : namesakes;
        });
        const requirements = (0,collections/* unique */.Am)(entries.flatMap(({ links }) => links)).filter(isDefined);
        const partly = (0,collections/* unique */.Am)(entries.flatMap((entry) => entry.partly ?? []));
        return { requirements, partly, noLink: requirements.length > 0 ? undefined : whyNoLink(item) };
    }
    function whyNoLink(item) {
        const { result, tests, suite, source: { input }, } = item;
        if (result === 'passed' || tests.every(({ standsFor }) => standsFor))
            return undefined;
        const { inputs, hasPytest, inputsWithPass } = linking();
        if (inputs.has(input))
            return hadError(item) ? 'lost' : 'maybe lost';
        // A fixture that all tests use, such as a rig's, takes every link of its report with it.
        return hasPytest && suite.language === 'python' && !inputsWithPass.has(input) ? 'maybe lost' : undefined;
    }
    function read(item) {
        const properties = propertiesOf(item);
        const isPartial = ({ name }) => PARTIAL.test(name.trim());
        const full = [
            ...idsOf(properties.filter((property) => !isPartial(property))),
            ...item.tests.flatMap(namedByTags).map(spelled),
        ];
        const partial = idsOf(properties.filter(isPartial));
        const byTag = item.tests.flatMap(({ tags = collections/* NONE */.x3 }) => tags.map(spelled)).filter((id) => requirementIds.has(id));
        const texts = requirementIds.size > 0 ? (0,collections/* unique */.Am)([item.name, ...item.tests.map(({ name }) => name)]) : [];
        const byName = texts.flatMap(namedInText);
        const requirements = (0,collections/* unique */.Am)([...full, ...partial, ...byTag, ...byName]).filter((id) => id !== item.testId);
        if (requirements.length === 0 && properties.length === 0)
            return linksFromBaseline(item);
        const partly = (0,collections/* unique */.Am)(partial).filter((id) => !full.includes(id));
        if (requirements.length === 0)
            return { requirements, partly, noLink: 'meant' };
        if (earlier.length === 0 || (item.result !== 'skipped' && !hadError(item)))
            return { requirements, partly };
        const old = linksFromBaseline(item, requirements);
        return {
            requirements: (0,collections/* unique */.Am)([...requirements, ...old.requirements]),
            partly: [...partly, ...old.partly.filter((id) => !requirements.includes(id))],
        };
    }
    const known = new Map();
    return (item) => {
        const links = known.get(item) ?? read(item);
        known.set(item, links);
        return links;
    };
}
function hadError({ tests }) {
    return tests.some(({ reasons }) => reasons.some(({ isError }) => isError));
}
/** Equal for tests that verify the same things. */
function linksKey({ requirements, partly = [] }) {
    return requirements
        .map((id) => (partly.includes(id) ? `${id}\0` : id))
        .sort()
        .join(' ');
}


/***/ }),

/***/ 557:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   En: () => (/* binding */ partlyVerifiedIn),
/* harmony export */   hl: () => (/* binding */ defineTests),
/* harmony export */   wu: () => (/* binding */ DEFINITION_CONTENT)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3156);
/* harmony import */ var _report_item_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8934);
/* harmony import */ var _stated_links_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1407);
/* harmony import */ var _unique_ids_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7618);




/** The content of every test case item that we write. A later run knows them by it, so it must never change. */
const DEFINITION_CONTENT = 'Defined from the test results.';
/**
 * Each test case that the docs lack is defined once, in the first document that reports on it. Tests that share an ID
 * and verify different things get a test case each, and their items then report on that.
 */
function defineTests(documents, statedBy, known) {
    const items = documents.flatMap((document) => document.items);
    const byTestId = () => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(items, ({ testId }) => testId);
    const sharing = byTestId();
    const taken = new Set(sharing.keys());
    for (const [id, group] of sharing) {
        if (group.length === 1 || known.isDefined(id) || known.isMentioned(id))
            continue;
        const tests = distinctTests(group);
        if (new Set(tests.map((runs) => (0,_stated_links_js__WEBPACK_IMPORTED_MODULE_0__/* .linksKey */ .z5)(linksOf(runs, statedBy)))).size === 1)
            continue;
        for (const [ownId, runs] of (0,_unique_ids_js__WEBPACK_IMPORTED_MODULE_1__/* .qualifiedIds */ .dg)(id, tests, taken)) {
            taken.add(ownId);
            for (const item of runs)
                item.testId = ownId;
        }
    }
    const waiting = byTestId();
    function define({ testId, name }) {
        const group = waiting.get(testId);
        if (!group || !waiting.delete(testId) || known.isDefined(testId))
            return [];
        const [first, ...others] = distinctTests(group).map((runs) => linksOf(runs, statedBy));
        // Sphinx refuses a link that is stated from both ends.
        const verifies = (first?.requirements ?? []).filter((id) => others.every(({ requirements }) => requirements.includes(id)) && !known.statesLink(testId, id));
        const partly = verifies.filter((id) => first?.partly.includes(id));
        return [
            { id: testId, caption: partly.length > 0 ? `${name} (partly verifies ${partly.join(' ')})` : name, verifies },
        ];
    }
    return new Map(documents.map((document) => [document, document.items.flatMap(define)]));
}
/** A JSON export keeps only the caption to tell a partial link by. */
function partlyVerifiedIn(caption) {
    return /\(partly verifies ([^()]+)\)$/.exec(caption)?.[1]?.split(' ') ?? [];
}
/** The runs of each test, on whatever variant. */
function distinctTests(items) {
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(items, (item) => `${(0,_report_item_js__WEBPACK_IMPORTED_MODULE_3__/* .ownerOfItem */ .k)(item)}\0${item.name}`).values()];
}
function linksOf(runs, statedBy) {
    const all = runs.map(statedBy);
    return {
        requirements: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(all.flatMap(({ requirements }) => requirements)),
        partly: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(all.flatMap(({ partly }) => partly)),
    };
}


/***/ }),

/***/ 6599:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ fullNameOf),
/* harmony export */   U2: () => (/* binding */ testEntriesOf),
/* harmony export */   aS: () => (/* binding */ absentFrom)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3156);
/* harmony import */ var _results_test_run_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4292);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6058);
/* harmony import */ var _report_item_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8934);
/* harmony import */ var _test_identity_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1293);





/** `tests.test_brake › test_stops on arm`. */
function fullNameOf(test) {
    return (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .describeTest */ .Ww)({ owner: test.class, name: test.name, variant: test.variant });
}
function testEntriesOf(documents, links) {
    const all = documents.flatMap(({ items }) => items.flatMap((item) => item.tests.map((test) => {
        const { requirements, partly } = links.statedBy(item.isSuite ? (0,_report_item_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOfOne */ .N)(item, test) : item);
        const entry = {
            ...(0,_test_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .identityOf */ .c)(test, item),
            result: test.result,
            links: requirements,
            partly: partly.length > 0 ? partly : undefined,
            testCase: item.testId,
        };
        return { entry, test, item };
    })));
    for (const namesakes of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(all, ({ entry }) => (0,_test_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .identityKey */ .U)(entry)).values()) {
        for (const { entry, test, item } of namesakes.length > 1 ? namesakes : [])
            entry.origin = [item.source.input.name, ...(0,_results_test_run_js__WEBPACK_IMPORTED_MODULE_4__/* .ancestry */ .yy)(test.suite).map(({ name }) => name)].join(' › ');
    }
    return all.map(({ entry }) => entry);
}
/** The tests of an earlier run that a run lacks. */
function absentFrom(documents, earlier) {
    if (earlier.length === 0)
        return [];
    const items = documents.flatMap((document) => document.items);
    const present = new Set(items.flatMap((item) => item.tests.map((test) => (0,_test_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .identityKey */ .U)((0,_test_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .identityOf */ .c)(test, item)))));
    return earlier.filter((entry) => !present.has((0,_test_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .identityKey */ .U)(entry)));
}


/***/ }),

/***/ 1293:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ identityKey),
/* harmony export */   c: () => (/* binding */ identityOf)
/* harmony export */ });
/* harmony import */ var _results_test_run_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4292);

function identityOf(test, { source }) {
    return { class: (0,_results_test_run_js__WEBPACK_IMPORTED_MODULE_0__/* .ownerOf */ .bf)(test), name: test.name, variant: source.input.settings.variant?.text };
}
/** Tests are compared by what they are. A report ID changes when a namesake appears. */
function identityKey(test) {
    return `${test.class}\0${test.name}\0${test.variant ?? ''}`;
}


/***/ }),

/***/ 5558:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ linksWithoutDocs)
/* harmony export */ });
/* harmony import */ var _stated_links_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1407);
/* harmony import */ var _test_definitions_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(557);


/** Without docs, only properties say what a test verifies, and every test case is undefined. */
function linksWithoutDocs(documents, definesTests, earlier) {
    const statedBy = (0,_stated_links_js__WEBPACK_IMPORTED_MODULE_0__/* .linkReader */ .qP)(documents, {
        propertyNames: _stated_links_js__WEBPACK_IMPORTED_MODULE_0__/* .LINK_PROPERTIES */ .vK,
        requirementIds: new Set(),
        spelled: (id) => id,
        isDefined: () => true,
    }, earlier);
    const known = { isDefined: () => false, isMentioned: () => false, statesLink: () => false };
    return {
        statedBy,
        referenceTo: () => undefined,
        definitions: definesTests ? (0,_test_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .defineTests */ .hl)(documents, statedBy, known) : new Map(),
    };
}


/***/ }),

/***/ 7618:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E2: () => (/* binding */ separateTestIds),
/* harmony export */   QJ: () => (/* binding */ separateReportIds),
/* harmony export */   dg: () => (/* binding */ qualifiedIds)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(766);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7099);
/* harmony import */ var _results_test_run_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4292);
/* harmony import */ var _naming_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3738);





const MAX_QUALIFIER_LENGTH = 100;
const suitePath = (item) => (0,_results_test_run_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestry */ .yy)(item.suite).map((suite) => suite.name);
const file = (item) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(item.source.input.name);
const identity = (item) => [item.source.input.name, ...suitePath(item), item.className, item.name].join('\0');
/** What may tell items apart, the most readable first. */
const QUALIFIERS = [
    (item) => (0,_results_test_run_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(item).slice((0,_results_test_run_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(item).lastIndexOf('.') + 1),
    _results_test_run_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf,
    (item) => item.name,
    (item) => (0,_results_test_run_js__WEBPACK_IMPORTED_MODULE_2__/* .suiteName */ .Qx)(item.suite),
    file,
    (item) => `${(0,_results_test_run_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(item)} ${item.name}`,
    (item) => `${suitePath(item).join(' ')} ${item.name}`,
    (item) => `${file(item)} ${(0,_results_test_run_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(item)} ${item.name}`,
];
/** Qualified IDs drop punctuation and letter case. Tests that differ in nothing else get a hash as well. */
function separateTestIds(items) {
    const identity = (item) => `${(0,_results_test_run_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(item)}\0${item.name}`;
    for (const group of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(items, (item) => item.testId).values()) {
        if (group.length === 1 || new Set(group.map(identity)).size === 1)
            continue;
        for (const item of group) {
            const hash = `-${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shortHash */ .BC)(identity(item))}`;
            item.testId += hash;
            item.id += hash;
        }
    }
}
/** Qualifies every report ID that several items would share, whatever their order. Returns those IDs. */
function separateReportIds(items) {
    const taken = new Map();
    const clashes = new Map();
    for (const item of items) {
        const first = taken.get(item.id);
        if (!first)
            taken.set(item.id, item);
        else if (clashes.has(item.id))
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .append */ .BC)(clashes, item.id, item);
        else
            clashes.set(item.id, [first, item]);
    }
    const sorted = [...clashes].sort(([left], [right]) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(left, right));
    for (const [id, group] of sorted) {
        for (const [newId, item] of freeIds(id, [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(group, identity).values()], taken)) {
            item.id = newId;
            taken.set(newId, item);
        }
    }
    return sorted.map(([id]) => id);
}
/** A free ID for each of several tests that share one. Each list holds the runs of one test. */
function qualifiedIds(id, tests, taken) {
    const runsOf = new Map(tests.map((runs) => [runs[0], runs]));
    const firsts = tests.map((runs) => runs.slice(0, 1));
    return [...freeIds(id, firsts, taken)].map(([free, first]) => [free, runsOf.get(first) ?? []]);
}
/** Each list in `repeats` holds the runs of one and the same test. */
function freeIds(id, repeats, taken) {
    function attempt(stemFor) {
        const stems = new Set();
        const ids = new Map();
        for (const runs of repeats) {
            const stem = runs[0] && stemFor(runs[0]);
            if (stem === undefined || stems.has(stem))
                return undefined;
            stems.add(stem);
            for (const [index, item] of runs.entries()) {
                const candidate = runs.length > 1 ? `${stem}-${index + 1}` : stem;
                if (taken.has(candidate) || ids.has(candidate))
                    return undefined;
                ids.set(candidate, item);
            }
        }
        return ids;
    }
    let ids = attempt(() => id);
    for (const qualifierOf of QUALIFIERS) {
        ids ??= attempt((item) => {
            const qualifier = (0,_naming_js__WEBPACK_IMPORTED_MODULE_1__/* .wholeName */ .fC)(qualifierOf(item));
            return qualifier && qualifier.length <= MAX_QUALIFIER_LENGTH ? `${id}-${qualifier}` : undefined;
        });
    }
    // Among very many items, 32 bits are likely to clash, so each further round adds 32 more.
    for (let rounds = 1; !ids; rounds++) {
        ids = attempt((item) => `${id}-${Array.from({ length: rounds }, (_, round) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shortHash */ .BC)(round + identity(item))).join('')}`);
    }
    return ids;
}


/***/ }),

/***/ 3235:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ readAcceptances),
/* harmony export */   o: () => (/* binding */ isAccepted)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _base_gap_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3381);
/* harmony import */ var _python_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6213);



function readAcceptances(values) {
    return values
        .text('accept-gaps')
        .split(/\r?\n/)
        .flatMap((line, index) => {
        const [, word, pattern] = /^([^\s:#][^\s:]*):?\s*(.*)/.exec(line.trim()) ?? [];
        if (word === undefined)
            return [];
        const refusal = (cause) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Line ${index + 1} of ${values.label('accept-gaps')} is wrong: ${cause}.`);
        const kind = _base_gap_js__WEBPACK_IMPORTED_MODULE_2__/* .GAP_KINDS */ .z.find((known) => known === word);
        if (!kind)
            throw refusal(`"${word}" is no kind of gap. Start it with one of ${_base_gap_js__WEBPACK_IMPORTED_MODULE_2__/* .GAP_KINDS */ .z.join(', ')}`);
        try {
            return { kind, pattern: pattern ? (0,_python_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .compilePythonRegex */ .v)(pattern, 'search') : undefined };
        }
        catch (error) {
            throw refusal(`give a Python regex after the kind (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)})`);
        }
    });
}
function isAccepted(gap, acceptances) {
    return acceptances.some(({ kind, pattern }) => kind === gap.kind && (pattern?.test((0,_base_gap_js__WEBPACK_IMPORTED_MODULE_2__/* .gapMessage */ .o)(gap)) ?? true));
}


/***/ }),

/***/ 6933:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ readSettings)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _python_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6213);
/* harmony import */ var _accepted_gaps_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3235);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1434);
/* harmony import */ var _test_type_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6493);
/* harmony import */ var _variant_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3923);






const DECIDING = [
    'input',
    'input-groups',
    'docs',
    'conf',
    'trace-config',
    'requirements',
    'define-tests',
    'format',
    'only',
    'itemize-suites',
    'prefix',
    'suffix',
    'trim-suffix',
    'type',
    'unit-or-integration',
    'variant',
    'ids',
    'retries',
    'baseline',
    'compare',
    'fail-on-failure',
    'fail-on-empty',
    'fail-on-unreadable',
    'fail-on-trace-problem',
    'fail-on-regression',
    'fail-on-gap',
    'accept-gaps',
    'min-verified',
];
function readSettings(values) {
    const format = values.choice('format', ['mlx', 'needs', 'plain']);
    const [docs = '', ...moreDocs] = values
        .text('docs')
        .split(/\s*[\r\n]\s*/)
        .filter(Boolean);
    const settings = {
        hasInput: values.isGiven('input') || values.isGiven('input-groups'),
        output: values.line('output'),
        only: values.line('only'),
        itemizeSuites: values.boolean('itemize-suites'),
        prefix: values.matching('prefix', /^\S+$/, 'a prefix without spaces, such as UTEST_BRAKE-'),
        suffix: values.matching('suffix', /^\S+$/, 'a suffix without spaces, such as _RIG2'),
        trimSuffix: values.boolean('trim-suffix'),
        type: readType(values),
        failureMessage: values.boolean('failure-message'),
        log: values.line('log'),
        links: values.boolean('links'),
        variant: (0,_variant_js__WEBPACK_IMPORTED_MODULE_4__/* .parseVariant */ .P)(values.text('variant')),
        ids: values.choice('ids', ['short', 'qualified']),
        retries: values.choice('retries', ['all', 'last']),
        format,
        stylesheet: values.line('stylesheet'),
        resultsFile: values.line('results-file'),
        docs,
        moreDocs,
        conf: values.line('conf'),
        traceConfig: values.line('trace-config'),
        requirements: readRequirements(values),
        defineTests: values.boolean('define-tests') && format === 'mlx',
        traceReport: values.line('trace-report'),
        traceExport: values.line('trace-export'),
        htmlReport: values.line('html-report'),
        csvReport: values.line('csv-report'),
        provenance: values.boolean('provenance'),
        deciding: DECIDING.map((name) => [name, values.text(name)]).filter(([name, value]) => !/^(|false|0)$/i.test(value) || _table_js__WEBPACK_IMPORTED_MODULE_3__/* .OPTIONS */ .l.some((option) => option.name === name && option.default === 'true')),
        failOnFailure: values.boolean('fail-on-failure'),
        failOnEmpty: values.boolean('fail-on-empty'),
        failOnUnreadable: values.boolean('fail-on-unreadable'),
        failOnTraceProblem: values.boolean('fail-on-trace-problem'),
        baseline: values.line('baseline'),
        failOnRegression: values.boolean('fail-on-regression'),
        failOnGap: values.boolean('fail-on-gap'),
        acceptances: (0,_accepted_gaps_js__WEBPACK_IMPORTED_MODULE_2__/* .readAcceptances */ .$)(values),
        minVerified: readPercentage(values),
        warnings: values.isGiven('unit-or-integration')
            ? [`Use ${values.label('type')}: ${values.label('unit-or-integration')} is deprecated.`]
            : [],
    };
    checkCombinations(settings, values);
    return settings;
}
function readType(values) {
    const name = values.isGiven('type') ? 'type' : 'unit-or-integration';
    return (0,_test_type_js__WEBPACK_IMPORTED_MODULE_5__/* .testTypeOf */ .e)(values.matching(name, /^[uiq]/i, 'unit, integration or qualification'));
}
function readRequirements(values) {
    const pattern = values.text('requirements');
    try {
        return pattern ? (0,_python_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .compilePythonRegex */ .v)(pattern) : undefined;
    }
    catch (error) {
        throw values.refusal('requirements', `a Python regex (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)})`);
    }
}
function readPercentage(values) {
    const expected = 'a number from 0 to 100';
    const percentage = parseFloat(values.matching('min-verified', /^\d+(\.\d+)? ?%?$/, expected));
    if (percentage > 100)
        throw values.refusal('min-verified', expected);
    return percentage;
}
function checkCombinations(settings, values) {
    if (!settings.hasInput && !settings.docs) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Nothing to do: give ${values.label('input')}, ${values.label('docs')} or both.`);
    }
    if (settings.hasInput)
        values.requireWith(values.isGiven('input') ? 'input' : 'input-groups', 'output');
    if (settings.links)
        values.requireWith('links', 'log');
    // A gate on a trace that is never made could never fail.
    if (settings.failOnTraceProblem)
        values.requireWith('fail-on-trace-problem', 'docs');
    if (settings.minVerified > 0)
        values.requireWith('min-verified', 'docs');
    for (const name of ['conf', 'trace-config', 'requirements', 'trace-report', 'trace-export', 'csv-report']) {
        if (values.isGiven(name))
            values.requireWith(name, 'docs');
    }
}


/***/ }),

/***/ 1434:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ OPTION_GROUPS),
/* harmony export */   l: () => (/* binding */ OPTIONS)
/* harmony export */ });
/** By their headings in action.yml, the reference and `--help`. */
const GROUPS = {
    'Start here': [
        {
            name: 'input',
            short: 'i',
            value: 'PATH...',
            help: 'Glob patterns of the test reports, one a line. `!` excludes. Required unless `input-groups` or `docs` is set.',
            commandHelp: 'The test reports: files, or folders to search.',
        },
        {
            name: 'docs',
            value: 'PATH...',
            help: 'The Sphinx source folder and any that a build mounts in it, or a JSON export or needs.json. Turns tracing on.',
        },
        {
            name: 'define-tests',
            default: 'false',
            help: 'Also write a test case item for each test that the docs do not define.',
        },
        {
            name: 'output',
            short: 'o',
            value: 'PATH',
            default: 'xunit2rst-reports',
            commandDefault: '',
            help: 'A file, which gets all inputs merged, or a folder, which gets one document an input.',
        },
        {
            name: 'format',
            value: 'KIND',
            default: 'mlx',
            help: '`mlx`: mlx.traceability items. `needs`: sphinx-needs results. `plain`: tables for stock Sphinx.',
        },
        {
            name: 'comment',
            default: 'false',
            actionOnly: true,
            help: 'Keep one comment on the pull request up to date. Needs `pull-requests: write`.',
        },
        {
            name: 'compare',
            default: 'false',
            actionOnly: true,
            help: "Compare with the base commit's results, which a `push` run uploads. Needs `actions: read`.",
        },
        {
            name: 'fail-on-regression',
            default: 'false',
            help: 'Fail if a test or requirement got worse than in the baseline. Without one, on any failure.',
        },
        { name: 'html-report', value: 'PATH', help: 'Write the evidence as one HTML file, to search, print and file.' },
    ],
    Tracing: [
        { name: 'requirements', value: 'REGEX', help: 'Only items whose ID starts with a match count as requirements.' },
        { name: 'trace-config', value: 'PATH', help: 'A YAML file for what `conf.py` does not state literally.' },
        { name: 'conf', value: 'PATH', help: 'The folder of `conf.py`, if that is not `docs`.' },
        { name: 'baseline', value: 'PATH', help: 'An earlier results file, to say what changed since.' },
    ],
    Gates: [
        { name: 'fail-on-failure', default: 'false', help: 'Fail if a test failed.' },
        {
            name: 'min-verified',
            value: 'PERCENT',
            default: '0',
            help: 'Fail if less than this percentage of requirements is verified, or on a certain gap.',
        },
        { name: 'fail-on-gap', default: 'false', help: 'Fail if evidence is missing, or may be.' },
        {
            name: 'accept-gaps',
            value: 'LINES',
            help: 'Gaps that count for nothing, one a line: a kind, and optionally a regex to find in its message.',
        },
        { name: 'fail-on-trace-problem', default: 'false', help: 'Fail if the trace has a problem.' },
        {
            name: 'fail-on-empty',
            default: 'true',
            commandDefault: 'false',
            help: 'Fail if `input` is set and gives no tests.',
        },
        {
            name: 'fail-on-unreadable',
            default: 'true',
            help: 'Fail if a report could not be read. When off, that is a warning.',
        },
    ],
    'More files': [
        { name: 'trace-report', value: 'PATH', help: 'Write the verification matrix as RST to this path.' },
        { name: 'csv-report', value: 'PATH', help: 'Write the tests of each requirement as CSV, for a spreadsheet.' },
        { name: 'results-file', value: 'PATH', help: 'Also write the results as JSON to this path.' },
        { name: 'trace-export', value: 'PATH', help: "Write the items as mlx.traceability's JSON export to this path." },
        { name: 'stylesheet', value: 'PATH', help: 'Also write the CSS that colours results to this path.' },
        {
            name: 'provenance',
            default: 'false',
            help: 'Add the commit, the time and the hashes of the inputs to the trace report and the results file.',
        },
        {
            name: 'title',
            value: 'TEXT',
            default: 'Test report',
            help: 'Heads the summary and the HTML report, names the check run and keys the comment.',
            commandHelp: 'Heads the summary and the HTML report.',
        },
    ],
    'Targets, levels and retries': [
        {
            name: 'input-groups',
            value: 'YAML',
            help: 'Several sets of reports, each with its own `input`, `variant`, `type` and so on: a YAML list, or its file.',
        },
        { name: 'variant', value: 'NAME', help: "Tells this job's reports from those of the other jobs of a matrix." },
        {
            name: 'type',
            short: 't',
            value: 'TYPE',
            help: '`unit`, `integration` or `qualification`. The first letter counts.',
        },
        { name: 'retries', value: 'KIND', default: 'all', help: '`all`: each run is a test. `last`: repeats count once.' },
    ],
    'The RST and its IDs': [
        { name: 'failure-message', short: 'f', default: 'false', help: 'Put failure and skip messages in the item.' },
        {
            name: 'ids',
            value: 'KIND',
            default: 'short',
            help: '`short`, or `qualified`: with the class and the whole name.',
        },
        { name: 'prefix', short: 'p', value: 'PREFIX', help: 'Prefix of item IDs. Detected for each input if unset.' },
        { name: 'suffix', value: 'SUFFIX', help: 'Extends the prefix of report IDs, not of test case IDs.' },
        { name: 'trim-suffix', default: 'false', help: 'A prefix that ends in `_-` ends in `-`.' },
        { name: 'itemize-suites', short: 's', default: 'false', help: 'One item a suite, not one a test.' },
        { name: 'log', short: 'l', value: 'PATH', help: 'The HTML log to link to, relative to the built page.' },
        { name: 'links', default: 'false', help: 'Link each item to its place in a Robot Framework log. Needs `log`.' },
        { name: 'only', value: 'EXPRESSION', help: "Wrap the document in Sphinx's `only` directive with this expression." },
        {
            name: 'allow-mako',
            default: 'false',
            actionOnly: true,
            help: 'Render `.mako` content files, which runs their Python.',
        },
        { name: 'unit-or-integration', value: 'TYPE', help: 'Deprecated name of `type`.' },
    ],
    Publishing: [
        { name: 'summary', default: 'true', actionOnly: true, help: 'Write the job summary.' },
        {
            name: 'annotations',
            default: 'true',
            actionOnly: true,
            help: 'Annotate failures and trace problems at their file and line.',
        },
        {
            name: 'comment-on',
            value: 'KIND',
            default: 'always',
            actionOnly: true,
            help: '`always`, or `attention`: post a comment only if the run is not ✅. One that exists is always updated.',
        },
        {
            name: 'check-run',
            default: 'false',
            actionOnly: true,
            help: 'Create a check run with all annotations. Needs `checks: write`.',
        },
        { name: 'upload', default: 'true', actionOnly: true, help: 'Upload what was written as an artifact.' },
        {
            name: 'artifact-name',
            value: 'NAME',
            default: 'xunit2rst-reports',
            actionOnly: true,
            help: 'The name of the artifact.',
        },
        {
            name: 'retention-days',
            value: 'DAYS',
            actionOnly: true,
            help: "How long the artifact is kept. The repository's setting if unset.",
        },
        { name: 'commit', default: 'false', actionOnly: true, help: 'Commit what was written. Needs `contents: write`.' },
        {
            name: 'commit-branch',
            value: 'BRANCH',
            actionOnly: true,
            help: 'The branch to commit to. The tested branch if unset.',
        },
        {
            name: 'commit-message',
            value: 'TEXT',
            default: 'Update test reports',
            actionOnly: true,
            help: 'The message of the commit.',
        },
        { name: 'token', value: 'TOKEN', actionOnly: true, help: 'The token for commits, comments and check runs.' },
    ],
};
const OPTION_GROUPS = GROUPS;
/** Every input of the action. Those that are not `actionOnly` are also the long flags of the command. */
const OPTIONS = Object.values(OPTION_GROUPS).flat();


/***/ }),

/***/ 6493:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ TEST_TYPES),
/* harmony export */   e: () => (/* binding */ testTypeOf)
/* harmony export */ });
const TEST_TYPES = ['unit', 'integration', 'qualification'];
function testTypeOf(word) {
    return TEST_TYPES.find((type) => type[0] === word[0]?.toLowerCase());
}


/***/ }),

/***/ 3923:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseVariant),
/* harmony export */   Q: () => (/* binding */ defaultTitle)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(766);
/* harmony import */ var _python_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9684);


const MAX_SLUG_LENGTH = 80;
const UNSAFE = new RegExp(`[^${_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .WORD */ .f7}.]+`, 'gu');
function parseVariant(given) {
    const text = given.replace(/\s+/g, ' ').trim();
    if (!text)
        return undefined;
    const safe = text.replace(UNSAFE, '-').replace(/\.\.+/g, '.');
    const readable = [...safe]
        .slice(0, MAX_SLUG_LENGTH)
        .join('')
        .replace(/^[-._]+|[-._]+$/g, '');
    // Without the hash, `clang` and `clang++` would overwrite each other. Windows reserves the device names.
    const needsHash = readable !== text || /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(readable);
    const slug = [readable, needsHash && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(text).toLowerCase()].filter(Boolean).join('-');
    return { text, slug, id: slug.toUpperCase().replace(/[-.]+/g, '_') };
}
function defaultTitle(variant) {
    return variant ? `Test report (${variant.text})` : 'Test report';
}


/***/ }),

/***/ 6909:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   lx: () => (/* binding */ RESULTS_FILE_VERSION),
/* harmony export */   s$: () => (/* binding */ readBaselineFile)
/* harmony export */ });
/* unused harmony exports MAX_BASELINE_BYTES, parseBaseline */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(766);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5987);
/* harmony import */ var _files_json_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8873);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7099);
/* harmony import */ var _results_test_run_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(4292);
/* harmony import */ var _trace_verdict_words_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(8380);










const RESULTS_FILE_VERSION = 1;
/** A string holds little more. */
const MAX_BASELINE_BYTES = 400 * 1024 * 1024;
function readBaselineFile(given, { workspace, secrets }) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(workspace, given);
    const label = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePath */ .iZ)(workspace, file);
    try {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).size > MAX_BASELINE_BYTES)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ContentError */ .yg('it is larger than the limit of 400 MB');
        return parseBaseline((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file), label, secrets);
    }
    catch (error) {
        return {
            lack: `The baseline ${label} cannot be used: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(error)}. Give "baseline" a file that "results-file" wrote.`,
            isError: true,
        };
    }
}
/** It may come from anywhere, so nothing is taken on trust. Throws a `ContentError`. */
function parseBaseline(bytes, label, secrets) {
    const file = record((0,_files_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .q)((0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .blankSecrets */ .Gr)([...(0,_files_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D4)(() => [bytes])].join(''), secrets)));
    if (file.version !== RESULTS_FILE_VERSION || !(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(file.totals))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ContentError */ .yg(`it is no results file of version ${RESULTS_FILE_VERSION}`);
    const requirements = list(file.requirements).map(record);
    const baseline = {
        label,
        tests: list(file.tests ?? []).map(testEntry),
        absentTests: list(file.absentTests ?? []).map(testEntry),
        testsInDocs: list(file.testsInDocs ?? []).map(testEntry),
        requirements: new Map(requirements.map(({ id, verdict, hash }) => [
            text(id),
            { verdict: oneOf(_trace_verdict_words_js__WEBPACK_IMPORTED_MODULE_8__/* .VERDICTS */ .b, verdict), hash: hash === undefined ? hash : text(hash) },
        ])),
        supports: new Map(list(file.supports ?? [])
            .map(record)
            .map(({ id, above }) => [text(id), list(above).map(text)])),
    };
    if (file.tests !== undefined)
        return baseline;
    for (const { id, tests } of requirements)
        for (const test of list(tests))
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .append */ .BC)(baseline.supports, text(test), text(id));
    const items = list(file.reports).flatMap((report) => list(record(report).items).map(record));
    return {
        ...baseline,
        items: items.map(({ id, name, result, test }) => ({
            id: text(id),
            name: text(name),
            result: oneOf(_results_test_run_js__WEBPACK_IMPORTED_MODULE_9__/* .RESULTS */ .Pr, result),
            testCase: text(test),
        })),
    };
}
function testEntry(value) {
    const entry = record(value);
    return {
        class: text(entry.class),
        name: text(entry.name),
        variant: entry.variant === undefined ? undefined : text(entry.variant),
        result: oneOf(_results_test_run_js__WEBPACK_IMPORTED_MODULE_9__/* .RESULTS */ .Pr, entry.result),
        links: list(entry.links).map(id),
        partly: entry.partly === undefined ? undefined : list(entry.partly).map(id),
        testCase: text(entry.testCase),
        origin: entry.origin === undefined ? undefined : text(entry.origin),
    };
}
function checked(value, isRight) {
    if (!isRight)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ContentError */ .yg('it is no results file, or a part of it is damaged');
    return value;
}
function record(value) {
    return checked(value, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(value));
}
function list(value) {
    return checked(value, Array.isArray(value));
}
function text(value) {
    return checked(value, typeof value === 'string');
}
/** Links are written into RST, where a space or a line end would start something else. */
function id(value) {
    return checked(value, /^[^\s\x00-\x1f\x85]+$/.test(text(value)));
}
function oneOf(words, value) {
    return checked(value, words.includes(value));
}


/***/ }),

/***/ 6143:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  rO: () => (/* binding */ TEST_CHANGES),
  sR: () => (/* binding */ changesSince),
  Wu: () => (/* binding */ classifyChanges)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/items/test-entries.ts
var test_entries = __nccwpck_require__(6599);
// EXTERNAL MODULE: ./src/items/test-identity.ts
var test_identity = __nccwpck_require__(1293);
// EXTERNAL MODULE: ./src/trace/trace.ts
var trace_trace = __nccwpck_require__(9808);
;// CONCATENATED MODULE: ./src/outcome/lost-tests.ts

/** For each item, the tests that lay beneath it at any depth and no longer do. Both lists are by identity. */
function lostTestsByItem(before, now) {
    // Nearly all tests have the links that they had, and lie beneath no link that was cut. Those need no search.
    const beneath = new Map();
    for (const [id, uppers] of before.graph)
        for (const upper of uppers)
            (0,collections/* append */.BC)(beneath, upper, id);
    const isCut = ([id, uppers]) => {
        const kept = new Set(now.graph.get(id));
        return uppers.some((upper) => !kept.has(upper));
    };
    const beneathCut = reach([...before.graph].filter(isCut).map(([id]) => id), beneath);
    const lost = new Map();
    const searched = new Map();
    for (const [key, entries] of before.tests) {
        const [old, kept] = [startsOf(entries, before.graph), startsOf(now.tests.get(key) ?? [], now.graph)];
        if (!entries[0] || old.every((id) => kept.includes(id) && !beneathCut.has(id)))
            continue;
        const question = `${old.join(' ')}\0${kept.join(' ')}`;
        if (!searched.has(question)) {
            const still = reach(kept, now.graph);
            searched.set(question, [...reach(old, before.graph)].filter((id) => !still.has(id)));
        }
        for (const id of searched.get(question) ?? [])
            (0,collections/* append */.BC)(lost, id, entries[0]);
    }
    return lost;
}
function startsOf(entries, graph) {
    return (0,collections/* unique */.Am)(entries.flatMap(({ links, testCase }) => (graph.has(testCase) ? [...links, testCase] : links)));
}
function reach(starts, graph) {
    const reached = new Set(starts);
    for (const id of reached)
        for (const next of graph.get(id) ?? [])
            reached.add(next);
    return reached;
}

;// CONCATENATED MODULE: ./src/outcome/released-baseline.ts


/** Release 1.0 stored only each item's name, so an item is taken for the test of this run that it fits best. */
function testsOfItems(old, documents) {
    const items = documents.flatMap((document) => document.items);
    const pairs = new Map();
    const taken = new Set();
    const keys = [
        ({ name, id }) => `${name}\0${id}`,
        ({ name, result }) => `${name}\0${result}`,
        ({ name }) => name,
    ];
    for (const keyOf of keys) {
        const free = (0,collections/* groupBy */.$z)(items.filter((item) => !taken.has(item)), keyOf);
        for (const oldItem of old) {
            const item = pairs.has(oldItem) ? undefined : free.get(keyOf(oldItem))?.pop();
            if (item)
                pairs.set(oldItem, item);
            if (item)
                taken.add(item);
        }
    }
    return old.flatMap((oldItem) => {
        const { name, result, testCase } = oldItem;
        const item = pairs.get(oldItem);
        if (!item)
            return [{ class: '', name, result, links: [], testCase }];
        // A suite does not say which of its tests failed or were skipped.
        const resultOf = (test) => item.isSuite && (result === item.result || test.result === 'skipped') ? test.result : result;
        return item.tests.map((test) => ({ ...(0,test_identity/* identityOf */.c)(test, item), result: resultOf(test), links: [], testCase: '' }));
    });
}

;// CONCATENATED MODULE: ./src/outcome/changes.ts







const TEST_CHANGES = ['broken', 'fixed', 'added', 'removed', 'skipped'];
function changesSince(baseline, { hasInput, documents, links, absentTests, trace }) {
    // A run that only judges stored reports has no tests of its own to compare.
    const old = !hasInput
        ? []
        : baseline.items
            ? testsOfItems(baseline.items, documents)
            : [...baseline.tests, ...baseline.absentTests];
    const [before, now] = [(0,collections/* groupBy */.$z)(old, test_identity/* identityKey */.U), (0,collections/* groupBy */.$z)((0,test_entries/* testEntriesOf */.U2)(documents, links), test_identity/* identityKey */.U)];
    const stillAbsent = (0,collections/* groupBy */.$z)(absentTests, test_identity/* identityKey */.U);
    const wasAbsent = new Set(baseline.absentTests.map(test_identity/* identityKey */.U));
    const tests = { broken: [], fixed: [], added: [], removed: [], skipped: [] };
    for (const [key, entries] of now) {
        const [test] = entries;
        const earlier = before.get(key) ?? [];
        if (earlier.length === 0)
            tests.added.push(test);
        const change = changeOfResult(earlier, entries);
        if (change)
            tests[change].push(test);
    }
    const inDocs = (0,collections/* groupBy */.$z)(trace ? (0,trace_trace/* testsInDocs */.yH)(trace) : [], test_identity/* identityKey */.U);
    const run = new Set([...now.values()].flat().map(({ testCase }) => testCase));
    const wereInDocs = (0,collections/* groupBy */.$z)(baseline.testsInDocs.filter(({ testCase }) => !run.has(testCase)), test_identity/* identityKey */.U);
    for (const [key, entries] of inDocs) {
        const earlier = wereInDocs.get(key);
        if (earlier && changeOfResult(earlier, entries) === 'broken')
            tests.broken.push(...entries.slice(0, 1));
    }
    for (const [key, [test]] of before)
        if (test && !now.has(key) && !(wasAbsent.has(key) && stillAbsent.has(key)))
            tests.removed.push(test);
    for (const list of Object.values(tests))
        list.sort((left, right) => (0,base_text/* compareText */.n6)((0,test_identity/* identityKey */.U)(left), (0,test_identity/* identityKey */.U)(right)));
    const base = { label: baseline.label, url: baseline.url };
    if (!trace)
        return { base, tests, requirements: [], isTraced: false };
    const kept = new Map([...inDocs, ...now, ...stillAbsent]);
    const lost = lostTestsByItem({ tests: new Map([...wereInDocs, ...before]), graph: baseline.supports }, { tests: kept, graph: trace.verdicts.linksInDocs });
    return { base, tests, requirements: requirementChanges(baseline, trace, lost), isTraced: true };
}
/** Several reports may hold one test, and one's old failure must not hide another's new one. */
function changeOfResult(earlier, now) {
    const those = (entries, wanted) => entries.filter(({ result }) => result === wanted);
    const rise = (result) => those(now, result).length - those(earlier, result).length;
    const origins = (entries) => new Set(entries.map(({ origin }) => origin));
    const [ranBeforeIn, failedBeforeIn] = [origins(earlier), origins(those(earlier, 'failed'))];
    const failsNowIn = origins(those(now, 'failed'));
    const failsInAnotherReport = failsNowIn.size > failedBeforeIn.size ||
        [...failsNowIn].some((origin) => ranBeforeIn.has(origin) && !failedBeforeIn.has(origin));
    const lostAPassToAFailure = rise('failed') > 0 && rise('passed') < 0;
    if (failsInAnotherReport || lostAPassToAFailure)
        return 'broken';
    const nowOnlyPasses = failedBeforeIn.size > 0 && those(now, 'passed').length === now.length;
    // The namesake that failed may simply be gone, which is no fix.
    if (nowOnlyPasses)
        return origins(now).size < ranBeforeIn.size ? 'removed' : 'fixed';
    const didRunBefore = those(earlier, 'skipped').length < earlier.length;
    return didRunBefore && rise('skipped') > 0 ? 'skipped' : undefined;
}
function requirementChanges(baseline, trace, lost) {
    const present = new Set(trace.requirements.map(({ id }) => id));
    // An item that Sphinx drops for a typing error is still meant to be there.
    const dropped = new Set(trace.problems.flatMap(({ item, losesItem }) => (losesItem ? item : [])));
    const gone = [...baseline.requirements].filter(([id]) => !present.has(id));
    return [
        ...trace.requirements.map(({ id, verdict, hash: hashNow }) => {
            const hash = hashNow();
            const old = baseline.requirements.get(id);
            // Hashes of different lengths are of different kinds.
            const reworded = old?.hash?.length === hash.length && old.hash !== hash;
            return { id, from: old?.verdict ?? null, to: verdict, reworded, lostTests: (old && lost.get(id)) ?? [] };
        }),
        ...gone.map(([id, { verdict }]) => ({
            id,
            from: verdict,
            to: dropped.has(id) ? 'untested' : null,
            reworded: false,
            lostTests: [],
        })),
    ].filter(({ from, to, reworded, lostTests }) => from !== to || reworded || lostTests.length > 0);
}
/** The changes of requirements, by what a reviewer would call them. One can be of several kinds. */
function classifyChanges({ requirements }) {
    const those = (holds) => requirements.filter(holds);
    // Deleting the test that failed is no fix.
    const isGain = ({ from, to, lostTests }) => to === 'verified' && from !== null && from !== to && lostTests.every(({ result }) => result === 'passed');
    return {
        broken: those(({ from, to }) => to === 'failed' && from !== to),
        unverified: those(({ from, to }) => from === 'verified' && (to === 'incomplete' || to === 'untested')),
        reworded: those(({ reworded }) => reworded),
        lostTest: those(({ lostTests }) => lostTests.length > 0),
        removed: those(({ to }) => to === null),
        fixed: those((change) => isGain(change) && change.from === 'failed'),
        verified: those((change) => isGain(change) && change.from !== 'failed'),
        added: those(({ from }) => from === null),
        other: those(({ from, to }) => from !== null && from !== to && from !== 'verified' && (to === 'incomplete' || to === 'untested')),
    };
}


/***/ }),

/***/ 7444:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   SH: () => (/* binding */ judgeRegressions),
/* harmony export */   T7: () => (/* binding */ judgeTrace),
/* harmony export */   nL: () => (/* binding */ judgeTests),
/* harmony export */   pU: () => (/* binding */ judgeGaps),
/* harmony export */   q0: () => (/* binding */ NO_TESTS)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(766);
/* harmony import */ var _items_read_sources_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3914);
/* harmony import */ var _trace_trace_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9808);
/* harmony import */ var _regressions_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4354);





const NO_TESTS = 'No tests were found.';
function judgeTests(inputs, reading, counts, settings) {
    const findings = { causes: [], warnings: [] };
    const say = (message, fails) => findings[fails ? 'causes' : 'warnings'].push(message);
    for (const { message, isFatal = false } of reading.unreadable)
        say(message, isFatal || settings.failOnUnreadable);
    const passedOver = (0,_items_read_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .describePassedOver */ ._)(reading.passedOver);
    const isEmpty = settings.hasInput && counts.total === 0 && findings.causes.length === 0;
    if (isEmpty) {
        const hasNoReport = reading.sources.length === 0;
        const fallback = hasNoReport ? 'No report could be read.' : 'The reports hold no tests. Check that the tests ran.';
        const unmatched = inputs.groups
            .flatMap(({ origins }) => origins)
            .filter(({ files }) => files.length === 0)
            .map(({ ifEmpty }) => ifEmpty);
        const notes = [
            ...unmatched.map(({ finding }) => finding),
            ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(unmatched.map(({ cure }) => cure)),
            ...passedOver,
        ];
        const message = `${NO_TESTS} ${notes.join(' ') || fallback}`;
        say(message, settings.failOnEmpty || (inputs.needsReport && hasNoReport));
    }
    else {
        findings.warnings.push(...passedOver);
    }
    if (settings.failOnFailure && counts.failed > 0)
        say(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(counts.failed, 'test')} failed (fail-on-failure).`, true);
    return findings;
}
/** The causes of failure that the gates on the trace give. */
function judgeTrace(trace, { failOnFailure, failOnTraceProblem, minVerified }) {
    const failures = (0,_trace_trace_js__WEBPACK_IMPORTED_MODULE_4__/* .storedFailures */ .tk)(trace);
    return [
        failOnFailure && failures.length > 0 && `Reports in the docs fail ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .someOf */ .yU)(failures)} (fail-on-failure).`,
        failOnTraceProblem &&
            trace.problems.length > 0 &&
            `The trace has ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(trace.problems.length, 'problem')} (fail-on-trace-problem).`,
        (0,_trace_trace_js__WEBPACK_IMPORTED_MODULE_4__/* .percentVerified */ .E0)(trace) < minVerified &&
            `Requirements: ${(0,_trace_trace_js__WEBPACK_IMPORTED_MODULE_4__/* .describeVerified */ .UH)(trace)}, which is less than ${minVerified}% (min-verified).`,
    ].filter((cause) => cause !== false);
}
function judgeGaps(gaps, { minVerified, failOnGap }) {
    const kindsOf = (some) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(some.map(({ kind }) => kind)).join(', ');
    const certain = gaps.filter(({ isCertain }) => isCertain);
    return [
        minVerified > 0 &&
            certain.length > 0 &&
            `Evidence is missing (${kindsOf(certain)}), so the percentage is unknown (min-verified).`,
        failOnGap && gaps.length > 0 && `The run has ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(gaps.length, 'gap')}: ${kindsOf(gaps)} (fail-on-gap).`,
    ].filter((cause) => cause !== false);
}
function judgeRegressions(outcome, { failOnRegression }) {
    const regressions = failOnRegression ? (0,_regressions_js__WEBPACK_IMPORTED_MODULE_1__/* .regressionsOf */ .W2)(outcome) : [];
    if (regressions.length === 0)
        return [];
    const names = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .someOf */ .yU)(regressions.map((name) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(name, 100)), 3);
    const amount = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(regressions.length, 'regression');
    return [
        `${outcome.changes ? 'This change has' : 'Without a baseline every failure counts, which makes'} ${amount}: ${names} (fail-on-regression).`,
    ];
}


/***/ }),

/***/ 8416:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bq: () => (/* binding */ testsWhere),
/* harmony export */   F: () => (/* binding */ itemCount),
/* harmony export */   QF: () => (/* binding */ isAllWell),
/* harmony export */   Yg: () => (/* binding */ nameOnTarget),
/* harmony export */   cK: () => (/* binding */ writtenDocuments),
/* harmony export */   vu: () => (/* binding */ conclusionOf)
/* harmony export */ });
/* unused harmony exports needsAttention, emptyOutcome */
/* harmony import */ var _items_test_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6599);
/* harmony import */ var _items_test_identity_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1293);
/* harmony import */ var _items_test_links_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5558);
/* harmony import */ var _trace_trace_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9808);





function writtenDocuments({ documents, written }) {
    const paths = new Set(written);
    return documents.filter((document) => paths.has(document.path));
}
function itemCount(documents) {
    return documents.reduce((sum, document) => sum + document.items.length, 0);
}
function conclusionOf({ counts, causes, trace }) {
    const hasFailure = counts.failed > 0 || (trace && (0,_trace_trace_js__WEBPACK_IMPORTED_MODULE_2__/* .storedFailures */ .tk)(trace).length > 0);
    return hasFailure || causes.length > 0 ? 'failure' : 'success';
}
/** Whether nothing failed, nothing is missing, and every requirement is verified. */
function isAllWell(outcome) {
    const { hasInput, counts, gaps, trace } = outcome;
    const isProven = (!hasInput || counts.passed > 0) && (!trace || ((0,_trace_trace_js__WEBPACK_IMPORTED_MODULE_2__/* .percentVerified */ .E0)(trace) === 100 && !(0,_trace_trace_js__WEBPACK_IMPORTED_MODULE_2__/* .hasStrayLink */ .sP)(trace)));
    return isProven && gaps.length === 0 && conclusionOf(outcome) === 'success';
}
function needsAttention(outcome) {
    const deservesLook = ({ reworded, to, lostTests }) => reworded || to === null || lostTests.length > 0;
    return !isAllWell(outcome) || (outcome.changes?.requirements.some(deservesLook) ?? false);
}
function nameOnTarget({ test, item }) {
    return (0,_items_test_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .fullNameOf */ .E4)((0,_items_test_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .identityOf */ .c)(test, item));
}
function testsWhere({ documents }, isWanted) {
    return documents.flatMap(({ items }) => items.flatMap((item) => item.tests.filter(isWanted).map((test) => ({ test, item }))));
}
/** The outcome of a run that was refused before it began. */
function emptyOutcome(cause) {
    return {
        hasInput: false,
        documents: [],
        counts: countTests([]),
        links: linksWithoutDocs([], false, []),
        written: [],
        unreadable: [],
        gaps: [{ kind: 'missing-input', isCertain: true, finding: cause }],
        acceptedGaps: [],
        absentTests: [],
        warnings: [],
        causes: [cause],
    };
}


/***/ }),

/***/ 4354:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ oldFailures),
/* harmony export */   W2: () => (/* binding */ regressionsOf),
/* harmony export */   sk: () => (/* binding */ worsenedRequirements)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _items_test_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6599);
/* harmony import */ var _items_test_identity_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1293);
/* harmony import */ var _trace_trace_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9808);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6143);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8416);






/** The names of the tests and the IDs of the requirements that got worse. Without a baseline, all that failed. */
function regressionsOf(outcome) {
    const { changes, trace } = outcome;
    if (!changes) {
        const tests = (0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .testsWhere */ .Bq)(outcome, ({ result }) => result === 'failed').map(_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOnTarget */ .Yg);
        return [...(trace ? (0,_trace_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .withVerdict */ .m3)(trace, 'failed').map(({ id }) => id) : []), ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(tests)];
    }
    return [...worsenedRequirements(changes), ...changes.tests.broken.map(_items_test_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .fullNameOf */ .E4)];
}
function worsenedRequirements(changes) {
    const { broken, unverified } = (0,_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .classifyChanges */ .Wu)(changes);
    return [...broken, ...unverified].map(({ id }) => id);
}
/** Tells the failures that the baseline already had. Without one, nothing is known to be old. */
function oldFailures({ changes }) {
    const tests = new Set(changes?.tests.broken.map(_items_test_identity_js__WEBPACK_IMPORTED_MODULE_5__/* .identityKey */ .U));
    const requirements = new Set(changes && (0,_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .classifyChanges */ .Wu)(changes).broken.map(({ id }) => id));
    return {
        isOldTest: ({ test, item }) => changes !== undefined && !tests.has((0,_items_test_identity_js__WEBPACK_IMPORTED_MODULE_5__/* .identityKey */ .U)((0,_items_test_identity_js__WEBPACK_IMPORTED_MODULE_5__/* .identityOf */ .c)(test, item))),
        isOldRequirement: (id) => changes !== undefined && !requirements.has(id),
    };
}


/***/ }),

/***/ 8430:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ naturalSort)
/* harmony export */ });
/** Sorts as Python's natsort does: `RQT-2` before `RQT-10`, capitals first, and equal keys in the given order. */
function naturalSort(texts) {
    return [...texts]
        .map((text) => ({ text, parts: text.normalize('NFD').split(/(\d+)/).map(partOf) }))
        .sort((left, right) => compareParts(left.parts, right.parts))
        .map(({ text }) => text);
}
/** Text and numbers alternate, starting with text. */
function partOf(text, index) {
    if (index % 2 === 0)
        return text;
    return text.length < 16 ? Number(text) : BigInt(text);
}
function compareParts(left, right) {
    for (let index = 0; index < left.length && index < right.length; index++) {
        const one = left[index] ?? '';
        const other = right[index] ?? '';
        if (one < other)
            return -1;
        if (one > other)
            return 1;
    }
    return left.length - right.length;
}


/***/ }),

/***/ 6213:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ compilePythonRegex)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9684);


const UNICODE_SETS = { d: String.raw `\p{Nd}`, s: _strings_js__WEBPACK_IMPORTED_MODULE_1__/* .SPACE */ .t6, w: _strings_js__WEBPACK_IMPORTED_MODULE_1__/* .WORD */ .f7 };
const ASCII_SETS = { d: '0-9', s: String.raw `\t-\r `, w: 'A-Za-z0-9_' };
const ESCAPE = String.raw `\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|0[0-7]{0,2}|[1-3][0-7]{2}|[^])`;
const CLASS = String.raw `\[\^?\]?(?:\\[^]|[^\\\]])*\]`;
const GROUP = String.raw `\(\?(?:#[^)]*\)|P=\w+\)|P<|<[=!]|[^])`;
const TOKEN = new RegExp(String.raw `${ESCAPE}|${CLASS}|${GROUP}|\{(?:\d+|\d*,\d*)\}|[^]`, 'gu');
const CLASS_TOKEN = new RegExp(`${ESCAPE}|[^]`, 'gu');
/**
 * A JavaScript regex that matches as Python's `re.match` or `re.search` does, with Python's sense of `\w`, `$` and the
 * like. What JavaScript cannot express is refused.
 */
function compilePythonRegex(pattern, method = 'match') {
    const opening = /^(?:\(\?[aimsux]+\))*/.exec(pattern)?.[0] ?? '';
    const body = pattern.slice(opening.length);
    const tokens = opening.includes('x') ? verboseTokens(body) : (body.match(TOKEN) ?? []);
    const source = tokens.map((token) => translate(token, opening)).join('');
    const flags = opening.includes('i') ? 'iu' : 'u';
    try {
        // Checked on its own first, or the group around it could balance a stray parenthesis.
        return new RegExp(`${method === 'match' ? '^' : ''}(?:${new RegExp(source, flags).source})`, flags);
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`it is broken, or uses what JavaScript lacks:${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).split(':').at(-1)?.toLowerCase()}`);
    }
}
function verboseTokens(body) {
    const tokens = body.match(new RegExp(`#.*|${TOKEN.source}`, 'gu')) ?? [];
    return tokens.filter((token) => !/^[#\t-\r ]/.test(token));
}
function translate(token, flags) {
    const sets = flags.includes('a') ? ASCII_SETS : UNICODE_SETS;
    const isMultiline = flags.includes('m');
    if (token === '.')
        return flags.includes('s') ? '[^]' : String.raw `[^\n]`;
    if (token === '^')
        return isMultiline ? String.raw `(?<![^\n])` : '^';
    if (token === '$')
        return isMultiline ? String.raw `(?![^\n])` : String.raw `(?=\n?$)`;
    if (token === '{' || token === '}' || token === ']')
        return `\\${token}`;
    if (token.startsWith('{,'))
        return `{0${token.slice(1)}`;
    if (token.startsWith('(?'))
        return translateGroup(token);
    if (token.startsWith('[') && token.length > 1)
        return translateClass(token, sets);
    if (!token.startsWith('\\') || /^\\[1-9]$/.test(token))
        return token;
    const letter = token.slice(1);
    if (letter === 'A')
        return '^';
    if (letter === 'Z' || letter === 'z')
        return '$';
    const word = `[${sets.w}]`;
    const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
    if (letter === 'b')
        return `(?:${boundary})`;
    if (letter === 'B')
        return `(?!${boundary})`;
    return translateClass(`[${token}]`, sets);
}
function translateGroup(token) {
    if (token.startsWith('(?#'))
        return '';
    if (token === '(?P<')
        return '(?<';
    if (token.startsWith('(?P='))
        return `\\k<${token.slice(4, -1)}>`;
    if (['(?:', '(?=', '(?!', '(?<=', '(?<!'].includes(token))
        return token;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`JavaScript cannot match the group "${token}" as Python does`);
}
function translateClass(token, sets) {
    const isNegated = token[1] === '^';
    let members = '';
    const complements = [];
    for (const part of token.slice(isNegated ? 2 : 1, -1).match(CLASS_TOKEN) ?? []) {
        const letter = part.startsWith('\\') ? part.slice(1) : '';
        if (/^[DSW]$/.test(letter))
            complements.push(`[^${sets[letter.toLowerCase()]}]`);
        else
            members += sets[letter] ?? (part === '-' ? part : literal(part));
    }
    // A JavaScript class cannot hold a complement of several sets.
    if (complements.length === 0)
        return `[${isNegated ? '^' : ''}${members}]`;
    const alternatives = [`[${members}]`, ...complements].join('|');
    return isNegated ? `(?:(?!${alternatives})[^])` : `(?:${alternatives})`;
}
const CONTROL_ESCAPES = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
function literal(part) {
    const text = part.startsWith('\\') ? part.slice(1) : part;
    let code = text.codePointAt(0);
    if (text !== part && /^[a-z\d]/i.test(text)) {
        if (/^[xuU]./.test(text))
            code = parseInt(text.slice(1), 16);
        else
            code = /^[0-7]+$/.test(text) ? parseInt(text, 8) : CONTROL_ESCAPES[text];
    }
    if (code === undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the escape "${part}" is not supported`);
    return `\\u{${code.toString(16)}}`;
}


/***/ }),

/***/ 9684:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Be: () => (/* binding */ expandTabs),
/* harmony export */   GS: () => (/* binding */ fill),
/* harmony export */   Gl: () => (/* binding */ stripEnd),
/* harmony export */   Y5: () => (/* binding */ lengthOf),
/* harmony export */   f7: () => (/* binding */ WORD),
/* harmony export */   j3: () => (/* binding */ collapseSpaces),
/* harmony export */   pZ: () => (/* binding */ indent),
/* harmony export */   t6: () => (/* binding */ SPACE),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
/** What Python's `\s` and `str.strip` take for white space, for use inside a character class. */
const SPACE = String.raw `\t-\r\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000`;
/** Python's Unicode `\w`, for use inside a character class. */
const WORD = String.raw `\p{L}\p{N}_`;
const TAB_SIZE = 8;
const NOT_SPACE = new RegExp(`[^${SPACE}]`);
const SPACES = new RegExp(`[${SPACE}]+`, 'g');
/** A line with its end, by the rule of `str.splitlines`, which docutils follows too. */
const LINE = /[^\n-\r\x1c-\x1e\x85\u2028\u2029]+(?:\r\n|[^])?/g;
function isBlank(text) {
    return !NOT_SPACE.test(text);
}
function collapseSpaces(text) {
    return text.replace(SPACES, ' ');
}
/** `str.rstrip`: without `characters`, white space goes. */
function stripEnd(text, characters) {
    let end = text.length;
    while (end > 0 && (characters?.includes(text.charAt(end - 1)) ?? isBlank(text.charAt(end - 1))))
        end--;
    return text.slice(0, end);
}
/** `len`: code points, not UTF-16 units. */
function lengthOf(text) {
    return text.length - (text.match(/[\udc00-\udfff]/g)?.length ?? 0);
}
function expandTabs(line) {
    return line.replace(/([^\t\r\n]*)([\t\r\n]|$)/g, (_, text, end) => {
        const padding = end === '\t' ? ' '.repeat(TAB_SIZE - (lengthOf(text) % TAB_SIZE)) : end;
        return text + padding;
    });
}
/** `textwrap.indent`. */
function indent(text, margin) {
    return text.replace(LINE, (line) => (isBlank(line) ? line : margin + line));
}
/** `textwrap.fill`, breaking at neither hyphens nor long words. */
function fill(text, width) {
    const spaced = (text.includes('\t') ? expandTabs(text) : text).replace(/[\n-\r]/g, ' ');
    const lines = [];
    let line = [];
    let length = 0;
    let isFresh = true;
    function endLine() {
        if (isBlank(line.at(-1) ?? '.'))
            line.pop();
        if (line.length > 0)
            lines.push(line.join(''));
        line = [];
        length = 0;
        isFresh = true;
    }
    for (const chunk of spaced.match(/ +|[^ ]+/g) ?? []) {
        const chunkLength = lengthOf(chunk);
        if (line.length > 0 && length + chunkLength > width)
            endLine();
        const isDropped = isFresh && lines.length > 0 && isBlank(chunk);
        isFresh = false;
        if (isDropped)
            continue;
        line.push(chunk);
        length += chunkLength;
    }
    endLine();
    return lines.join('\n');
}


/***/ }),

/***/ 3299:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LJ: () => (/* binding */ testsToRevisit),
/* harmony export */   gJ: () => (/* binding */ describeNoBaseline),
/* harmony export */   hk: () => (/* binding */ changeHeadline)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(766);
/* harmony import */ var _items_records_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6058);
/* harmony import */ var _outcome_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6143);




/** What the change did, in a few short sentences of plain text. */
function changeHeadline(changes) {
    const of = (0,_outcome_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .classifyChanges */ .Wu)(changes);
    const { tests } = changes;
    const ofRequirements = sentences('requirement', 'This change', of.broken, of.fixed, [
        [of.unverified, 'is no longer verified', 'are no longer verified'],
        [of.reworded, 'was reworded', 'were reworded'],
        [of.lostTest, 'lost a test', 'lost tests'],
        [of.removed, 'was removed', 'were removed'],
        [of.verified, 'is now verified', 'are now verified'],
        [of.added, 'is new', 'are new'],
        [of.other, 'is still not verified, for another reason', 'are still not verified, for other reasons'],
    ]);
    const ofTests = sentences('test', ofRequirements ? 'It' : 'This change', tests.broken, tests.fixed, [
        [tests.removed, 'is gone', 'are gone'],
        [tests.skipped, 'is now skipped', 'are now skipped'],
        [tests.added, 'is new', 'are new'],
    ]);
    return ([ofRequirements, ofTests].filter(Boolean).join('\n') ||
        `This change alters no result${changes.isTraced ? ' and no requirement' : ''}.`);
}
function sentences(noun, subject, broken, fixed, clauses) {
    let isNounSaid = false;
    function amount({ length }) {
        const words = isNounSaid ? String(length) : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(length, noun);
        isNounSaid = true;
        return words;
    }
    const deeds = [broken.length > 0 && `breaks ${amount(broken)}`, fixed.length > 0 && `fixes ${amount(fixed)}`].filter(Boolean);
    const rest = clauses.flatMap(([those, ofOne, ofSeveral]) => those.length > 0 ? `${amount(those)} ${those.length === 1 ? ofOne : ofSeveral}` : []);
    return [deeds.length > 0 && `${subject} ${deeds.join(' and ')}.`, rest.length > 0 && `${rest.join(', ')}.`]
        .filter(Boolean)
        .join(' ');
}
function describeNoBaseline(why) {
    return `No baseline, so nothing is called new. ${why}`;
}
/** The names of the tests beneath each of some requirements. */
function testsToRevisit({ verdicts }, most) {
    const beneath = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .lazily */ .qy)(() => verdicts.testsBeneath(most));
    return (id) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)((beneath().get(id) ?? []).flatMap(({ evidence, testId }) => evidence.length > 0 ? evidence.slice(0, most).map(({ test }) => (test ? (0,_items_records_js__WEBPACK_IMPORTED_MODULE_0__/* .describeTest */ .Ww)(test) : testId)) : testId));
}


/***/ }),

/***/ 4530:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   TU: () => (/* binding */ warningsBesideGaps),
/* harmony export */   kE: () => (/* binding */ gapLines),
/* harmony export */   pH: () => (/* binding */ withoutGapsThatFail),
/* harmony export */   vm: () => (/* binding */ gapGroups)
/* harmony export */ });
/* unused harmony export gapLine */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(766);
/* harmony import */ var _outcome_gates_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7444);



const MAX_FINDINGS = 3;
const MAX_FINDING_LENGTH = 600;
/** The certain gaps first, and the accepted ones last. */
function gapGroups({ gaps, acceptedGaps }) {
    const certainFirst = gaps.toSorted((left, right) => Number(right.isCertain) - Number(left.isCertain));
    return [certainFirst, acceptedGaps].flatMap((list) => [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(list, ({ kind }) => kind)].map(([kind, group]) => {
        const isAccepted = list === acceptedGaps;
        const shown = group.slice(0, MAX_FINDINGS);
        const noun = isAccepted ? 'accepted gap' : group[0]?.isCertain ? 'gap' : 'possible gap';
        const parts = [
            ...shown.map(({ finding }) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(finding, MAX_FINDING_LENGTH)),
            group.length > shown.length && `The results file lists ${group.length - shown.length} more.`,
            ...(isAccepted ? [] : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(shown.map(({ cure }) => cure))),
        ];
        return { label: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(group.length, noun)}, ${kind}`, text: parts.filter(Boolean).join(' '), isAccepted };
    }));
}
/** For a log, where a message starts with its file. */
function gapLine({ label, text }) {
    return `${text} (${label})`;
}
function gapLines(outcome) {
    return gapGroups(outcome).map(gapLine);
}
/** For a log, which goes on to give the causes of failure in full. */
function withoutGapsThatFail(outcome) {
    const causes = outcome.causes.join('\n');
    const isTold = ({ kind, finding }) => causes.includes(finding) || (kind === 'missing-input' && causes.includes(_outcome_gates_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_TESTS */ .q0));
    return { ...outcome, gaps: outcome.gaps.filter((gap) => !isTold(gap)) };
}
/** The warnings that the lines on the gaps do not repeat. */
function warningsBesideGaps(outcome) {
    const told = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutLineBreaks */ .p0)(gapLines(outcome).join(' '));
    return outcome.warnings.filter((warning) => !told.includes(warning));
}


/***/ }),

/***/ 8745:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Qi: () => (/* binding */ headlines),
/* harmony export */   Qk: () => (/* binding */ traceHeadline),
/* harmony export */   hD: () => (/* binding */ describeWritten)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(766);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7099);
/* harmony import */ var _outcome_outcome_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8416);
/* harmony import */ var _results_counts_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9244);
/* harmony import */ var _trace_trace_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9808);





/** The few facts that head a summary, as plain text: a line on the tests, one on the requirements, and one on any gaps. */
function headlines({ hasInput, counts, unreadable, gaps, trace }) {
    const lost = unreadable.length > 0 ? ` · ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(unreadable.length, 'report')} unreadable` : '';
    const lines = [...(hasInput ? [(0,_results_counts_js__WEBPACK_IMPORTED_MODULE_3__/* .describeCounts */ .w)(counts) + lost] : []), ...(trace ? [traceHeadline(trace)] : [])];
    if (gaps.length === 0)
        return lines;
    return [...lines, gaps.some(({ isCertain }) => isCertain) ? 'Evidence is missing' : 'Evidence may be missing'];
}
function traceHeadline(trace) {
    const open = ['failed', 'incomplete', 'untested']
        .map((verdict) => ({ verdict, amount: (0,_trace_trace_js__WEBPACK_IMPORTED_MODULE_4__/* .withVerdict */ .m3)(trace, verdict).length }))
        .flatMap(({ verdict, amount }) => (amount > 0 ? [`${amount} ${verdict}`] : []));
    return [
        `Requirements: ${(0,_trace_trace_js__WEBPACK_IMPORTED_MODULE_4__/* .describeVerified */ .UH)(trace)}`,
        open.join(', '),
        trace.problems.length > 0 && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(trace.problems.length, 'trace problem'),
    ]
        .filter(Boolean)
        .join(' · ');
}
/** The result in one line, for the log. */
function describeWritten(outcome, workspace) {
    const documents = (0,_outcome_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .writtenDocuments */ .cK)(outcome);
    const tests = `${(0,_results_counts_js__WEBPACK_IMPORTED_MODULE_3__/* .describeCounts */ .w)(outcome.counts)}.`;
    if (documents.length === 0 || !outcome.output)
        return tests;
    const amounts = `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)((0,_outcome_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .itemCount */ .F)(documents), 'item')} in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(documents.length, 'report')}`;
    return `${tests} Wrote ${amounts} to ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(workspace, outcome.output)}.`;
}


/***/ }),

/***/ 650:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   JT: () => (/* binding */ wrappedInOnly),
/* harmony export */   LF: () => (/* binding */ RESULT_BADGES),
/* harmony export */   cr: () => (/* binding */ messagesOf),
/* harmony export */   sc: () => (/* binding */ RESULT_ROLES),
/* harmony export */   zs: () => (/* binding */ opening)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(766);
/* harmony import */ var _items_naming_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3738);
/* harmony import */ var _items_report_marks_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2703);
/* harmony import */ var _python_strings_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9684);
/* harmony import */ var _rst_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5247);






const MESSAGE_WIDTH = 113;
const MAX_DETAILS_LENGTH = 500;
const RESULT_ROLES = ['skip', 'fail', 'pass']
    .map((word) => `.. role:: xunit2rst-${word}\n    ${_items_report_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .ROLE_CLASS */ .cU} ${word}\n`)
    .join('');
const RESULT_BADGES = {
    passed: ':xunit2rst-pass:`Pass`',
    failed: ':xunit2rst-fail:`Fail`',
    skipped: ':xunit2rst-skip:`Skip`',
};
/** Roles, label, title, log link and header content: how a document starts in every format. */
function opening(document) {
    const logs = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(document.sources.map(({ input }) => input.settings.log)).filter(Boolean);
    // Two named links of one text would clash.
    const links = logs.map((log) => `\`here <${log}>\`${logs.length > 1 ? '__' : '_'}`);
    const title = (0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeRst */ .tL)(document.title);
    const line = (0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .adornment */ .tu)(title);
    const header = (0,_python_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .stripEnd */ .Gl)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(document.sources.map((source) => source.content.header)).join(''));
    const missing = document.missing.map((input) => (0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeRst */ .tL)(input.name)).join(', ');
    return [
        `${RESULT_ROLES}\n.. _${document.label}:\n\n${line}\n${title}\n${line}\n\n`,
        logs.length > 0
            ? `The log file that contains details about the executed test cases can be found ${links.join(' and ')}.\n`
            : '',
        missing && `\n${_items_report_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .INCOMPLETE_WARNING */ .el}${missing}\n`,
        header && `\n${header}\n`,
    ].join('');
}
/** Why the item failed or was skipped, as wrapped paragraphs for a literal block. Empty if nothing says why. */
function messagesOf(item) {
    if (item.result === 'passed')
        return [];
    const messages = item.tests.flatMap((test) => test.reasons).map((reason) => (0,_python_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .fill */ .GS)(describe(reason), MESSAGE_WIDTH));
    return messages.every(_python_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .isBlank */ .z3) ? [] : messages;
}
function describe({ type, message, details }) {
    const fallback = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(details.trim(), MAX_DETAILS_LENGTH);
    const text = (0,_python_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .isBlank */ .z3)(message ?? '') && !type ? fallback : (message ?? fallback);
    if (!type)
        return text;
    return message === undefined && !text ? type : `${type}: ${text}`;
}
function contentOf({ source, name }) {
    const { byShortName } = source.content;
    return byShortName.size > 0 ? byShortName.get((0,_items_naming_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(name)) : undefined;
}
function* wrappedInOnly(pieces, expression) {
    if (expression)
        yield `.. only:: ${expression}\n\n`;
    for (const piece of pieces)
        yield expression ? (0,_python_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .indent */ .pZ)(piece, '    ') : piece;
}


/***/ }),

/***/ 5905:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ renderMlx),
/* harmony export */   s: () => (/* binding */ referenceToDefinition)
/* harmony export */ });
/* harmony import */ var _items_records_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6058);
/* harmony import */ var _items_report_marks_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2703);
/* harmony import */ var _items_test_definitions_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(557);
/* harmony import */ var _python_strings_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9684);
/* harmony import */ var _document_parts_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(650);
/* harmony import */ var _mlx_matrix_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1059);
/* harmony import */ var _rst_syntax_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5247);







/** The document as mlx.traceability items, in the bytes that mlx.xunit2rst writes. */
function* renderMlx(document, links, settings, sharedPrefixes) {
    yield (0,_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .opening */ .zs)(document);
    yield `\n.. contents:: \`Contents\`\n    :depth: 2\n    :local:\n\n\n${(0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_6__/* .section */ .uW)('Test Reports')}`;
    // mlx.xunit2rst writes no records. To keep its bytes, only a run that traces, or a test with a fault, gets them.
    const keepsLinks = settings.docs !== '' || settings.defineTests;
    for (const item of document.items) {
        yield renderItem(item);
        const hasFault = (0,_items_records_js__WEBPACK_IMPORTED_MODULE_0__/* .faultOf */ .Kl)(item) !== undefined;
        if (!keepsLinks && !hasFault)
            continue;
        for (const record of (0,_items_records_js__WEBPACK_IMPORTED_MODULE_0__/* .recordsOf */ .M$)(item, links))
            if (hasFault || saysMoreThanItsItem(record))
                yield `${(0,_items_records_js__WEBPACK_IMPORTED_MODULE_0__/* .recordComment */ .ZC)(record)}\n\n`;
    }
    const definitions = links.definitions.get(document) ?? [];
    if (definitions.length > 0)
        yield (0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_6__/* .section */ .uW)('Test Cases');
    for (const definition of definitions)
        yield renderDefinition(definition);
    yield* (0,_mlx_matrix_js__WEBPACK_IMPORTED_MODULE_5__/* .renderMatrices */ .D)(document, sharedPrefixes);
}
function saysMoreThanItsItem({ requirements, result, test }) {
    return requirements.length > 0 || result !== 'passed' || test?.type !== undefined;
}
function renderItem(item) {
    const { log, failureMessage } = item.source.input.settings;
    let rst = `.. item:: ${item.id} ${_items_report_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .CAPTION_START */ .OJ}${item.testId}\n    :${_items_records_js__WEBPACK_IMPORTED_MODULE_0__/* .RELATION_OF_RESULT */ .Pz[item.result]}: ${item.testId}\n`;
    if (item.logAnchor)
        rst += `    :ext_robotframeworklog: ${log}:${item.logAnchor}\n`;
    rst += `\n    ${_items_report_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .CONTENT_START */ .dg} ${_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .RESULT_BADGES */ .LF[item.result]}\n\n\n`;
    const messages = failureMessage ? (0,_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .messagesOf */ .cr)(item) : [];
    if (messages.length > 0)
        rst += `    ::\n\n${messages.map((message) => `${(0,_python_strings_js__WEBPACK_IMPORTED_MODULE_3__/* .indent */ .pZ)(message, '      ')}\n\n`).join('')}`;
    const content = (0,_document_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .contentOf */ .$E)(item);
    return content ? `${rst}${(0,_python_strings_js__WEBPACK_IMPORTED_MODULE_3__/* .indent */ .pZ)(content, '    ')}\n\n` : rst;
}
function referenceToDefinition(id) {
    return { role: 'item', target: id };
}
function renderDefinition({ id, caption, verifies }) {
    const relation = verifies.length > 0 ? `    :validates: ${verifies.join(' ')}\n` : '';
    return `${`.. item:: ${id} ${(0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(caption)}`.trimEnd()}\n${relation}\n    ${_items_test_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFINITION_CONTENT */ .wu}\n\n`;
}


/***/ }),

/***/ 1059:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ renderMatrices),
/* harmony export */   r: () => (/* binding */ sharedPrefixesOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(766);
/* harmony import */ var _rst_syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5247);



const IDS_A_LINE = 3;
/** docutils refuses a page with a line of 10,000 characters. */
const MAX_TARGET_LENGTH = 9000;
/** The report prefixes that also match the items of another document. */
function sharedPrefixesOf(run) {
    const holders = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(run.flatMap((document) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(document.sources.map(({ naming }) => naming.reportPrefix)).map((prefix) => ({ prefix, document }))), ({ prefix }) => prefix);
    const isShared = (prefix) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...holders].flatMap(([other, all]) => (other.startsWith(prefix) ? all.map(({ document }) => document) : []))).length > 1;
    return new Set([...holders.keys()].filter(isShared));
}
/** One `item-matrix` for each prefix of a document. */
function* renderMatrices({ sources, items }, sharedPrefixes) {
    yield `${(0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)('Traceability Matrix')}The below table traces the test report to test cases.\n`;
    const byPrefix = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(items, ({ source }) => source.naming.reportPrefix);
    for (const [prefix, [first]] of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(sources, ({ naming }) => naming.reportPrefix)) {
        const own = byPrefix.get(prefix) ?? [];
        if (first)
            yield renderMatrix(first.naming, sharedPrefixes.has(prefix) ? patternOfIds(own) : `REPORT_${prefix}`, own);
    }
}
function renderMatrix({ type, testPrefix }, source, items) {
    // A test case that was found by the test's name need not have the prefix.
    const others = items
        .filter(({ source, testId }) => !testId.startsWith(source.naming.testPrefix))
        .map(({ testId }) => `${escapeRegex(testId)}$`);
    const target = [testPrefix, ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(others)].join('|');
    return `
.. item-matrix:: Linking these ${type} test reports to ${type} test cases
    :source: ${source}
    :target: ${target.length > MAX_TARGET_LENGTH ? '(?!REPORT_)' : target}
    :sourcetitle: ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalized */ .l2)(type)} test report
    :targettitle: ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalized */ .l2)(type)} test specification
    :type: fails passes skipped
    :stats:
    :group: top
    :nocaptions:
`;
}
/** By the prefix alone, each document would show the results of all, and Sphinx's work grow with their square. */
function patternOfIds(items) {
    const ids = items.map(({ id }, index) => (index % IDS_A_LINE === 0 ? '\n        ' : '') + escapeRegex(id));
    // With (?x), Python ignores the line breaks.
    return `(?x)(?:${ids.join('|')})$`;
}
function escapeRegex(id) {
    return id.replace(/[^\p{L}\p{N}_-]/gu, '\\$&');
}


/***/ }),

/***/ 5247:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PP: () => (/* binding */ tableHead),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   jD: () => (/* binding */ tableRow),
/* harmony export */   lE: () => (/* binding */ mention),
/* harmony export */   tL: () => (/* binding */ escapeRst),
/* harmony export */   tu: () => (/* binding */ adornment),
/* harmony export */   uW: () => (/* binding */ section)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(766);
/* harmony import */ var _python_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9684);


const MARKUP = /[\\`*|:@]|_(?!_{0,99}[\p{L}\p{N}])/gu;
const OPENS_A_BLOCK = /^(?:[^\p{L}\p{N}]|[\p{L}\p{N}]+[.)](?: |$))/u;
/** One line that RST shows as it is: no markup, no link, and no start of a list or directive. */
function escapeRst(text) {
    const escaped = oneLine(text).replace(MARKUP, '\\$&');
    return OPENS_A_BLOCK.test(escaped) ? `\\ ${escaped}` : escaped;
}
/** For a directive's argument, which RST does not read as markup. */
function oneLine(text) {
    return (0,_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .collapseSpaces */ .j3)(text).replace(/^ | $/g, '');
}
/** Shows an ID, as a link if there is a reference to it. */
function mention(id, reference) {
    const escape = (part) => oneLine(part).replace(/[\\`<]/g, '\\$&');
    return reference && reference.role !== 'literal'
        ? `:${reference.role}:\`${escape(id)} <${escape(reference.target)}>\``
        : escapeRst(id);
}
/** The line under or over a heading, which must be as wide as the heading is on screen. */
function adornment(heading) {
    return '='.repeat((0,_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .lengthOf */ .Y5)(heading) + (heading.match(_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .WIDE */ .eV)?.length ?? 0));
}
function section(heading) {
    return `${heading}\n${adornment(heading)}\n\n`;
}
function tableHead(columns) {
    const options = `    :header-rows: 1\n    :widths: ${Object.values(columns).join(' ')}\n`;
    return `.. list-table::\n${options}\n${tableRow(Object.keys(columns))}`;
}
/** Each cell is RST, of any number of lines. */
function tableRow(cells) {
    const lines = cells.map((cell, index) => `    ${index === 0 ? '*' : ' '} - ${cell.replace(/([\n\x85\u2028\u2029])(?=[^\n])/g, '$1        ')}`);
    return `${lines.map((line) => line.trimEnd()).join('\n')}\n`;
}


/***/ }),

/***/ 9244:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ countTests),
/* harmony export */   w: () => (/* binding */ describeCounts)
/* harmony export */ });
function countTests(tests) {
    const counts = { total: 0, passed: 0, failed: 0, skipped: 0, flaky: 0 };
    for (const test of tests) {
        counts.total++;
        counts[test.result]++;
        if (test.flaky)
            counts.flaky++;
    }
    return counts;
}
/** `12 tests: 1 failed, 10 passed (1 flaky), 1 skipped`. */
function describeCounts({ total, passed, failed, skipped, flaky }) {
    if (total === 0)
        return 'No tests';
    const parts = [
        failed > 0 && `${failed} failed`,
        `${passed} passed${flaky > 0 ? ` (${flaky} flaky)` : ''}`,
        skipped > 0 && `${skipped} skipped`,
    ];
    return `${total} ${total === 1 ? 'test' : 'tests'}: ${parts.filter(Boolean).join(', ')}`;
}


/***/ }),

/***/ 398:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ meaningOf),
/* harmony export */   S: () => (/* binding */ judge)
/* harmony export */ });
const WORDS = {
    passed: 'run completed pass passed success successful succeeded ok passedbutrunaborted',
    failed: 'fail failed failure error errored timeout timedout aborted disconnected cancelled invalid crashed broken notok',
    skipped: 'skip skipped notrun notexecuted disabled suppressed ignored pending inconclusive ' +
        'notrunnable inprogress warning explicit todo untested incomplete norun blocked inconc xfailed',
};
const MEANINGS = new Map(Object.entries(WORDS).flatMap(([result, words]) => words.split(' ').map((word) => [word, result])));
function meaningOf(word) {
    return MEANINGS.get(word.toLowerCase().replace(/[\s_-]/g, ''));
}
/** The result rules. A word without a known meaning is never a pass, and is added to `unknownWords`. */
function judge(reasons, words, unknownWords) {
    let failed = reasons.some((reason) => reason.kind === 'failure');
    let skipped = reasons.length > 0;
    for (const word of words) {
        if (!word?.trim())
            continue;
        const meaning = meaningOf(word);
        if (!meaning)
            unknownWords.add(word);
        failed ||= meaning === 'failed';
        skipped ||= meaning !== 'passed';
    }
    return failed ? 'failed' : skipped ? 'skipped' : 'passed';
}


/***/ }),

/***/ 3216:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  K: () => (/* binding */ hasReportExtension),
  x: () => (/* binding */ readResults)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/files/decode.ts + 2 modules
var decode = __nccwpck_require__(5987);
;// CONCATENATED MODULE: ./src/results/formats/foreign-formats.ts
const NUNIT_2 = 'NUnit 2; run NUnit 3, or use a JUnit logger or the nunit3-junit transform';
/** Test results that we do not read, by a root element that nothing else has: what they are and how to get JUnit XML. */
const BY_ROOT = new Map([
    ['testng-results', "TestNG's own format; use the JUnit XML in its junitreports folder"],
    ['test-results', NUNIT_2],
    ['Site', "CTest's dashboard format; run ctest with --output-junit"],
    ['Catch', "Catch's own format; run it with --reporter junit"],
    ['Catch2TestRun', "Catch2's own format; run it with --reporter junit"],
    ['doctest', "doctest's own format; run it with --reporters=junit"],
    ['TestLog', "Boost.Test's own format; run it with --log_format=JUNIT"],
    ['testmodule', "CANoe's test report; convert it to JUnit XML with an XSL transform"],
    ['testunit', "CANoe's test report; convert it to JUnit XML with an XSL transform"],
    ['gtester', "GLib gtester's format; run the tests with Meson or CTest, which write JUnit XML"],
    ['ResultsSession', "Parasoft's report; have it write the xUnit report format"],
    ['unittest-results', "UnitTest++'s format; convert it to JUnit XML with an XSL transform"],
]);
/** Those whose root says too little. */
const BY_SHAPE = [
    [
        (root) => root.attribute('tessy_version'),
        'TESSY\'s report; convert it with "tessycmd xslt" and TESSY\'s JUnit transform',
    ],
    [
        (root) => root.name === 'test-suite' && root.child('test-cases'),
        "Allure 1's format; have the test framework write JUnit XML too",
    ],
    [(root) => root.name === 'test-suite' && root.child('results'), NUNIT_2],
    [
        (root) => root.name === 'TestCase' && root.child('TestFunction'),
        "QTest's own format; run it with -o FILE,junitxml",
    ],
    [holdsResults, 'test results in a format that we do not know; have its tool write JUnit XML'],
];
const NOT_TESTS = ['coverage', 'failsafe-summary', 'html', 'svg'];
const RESULT_ELEMENT = /^(test[-_]?(case|result)s?|verdict)$/i;
const TEST_ELEMENT = /^(test([-_]?(run|function|method|step))?|case|scenario)$/i;
const OUTCOME = /^(result|status|outcome|verdict|success|passed|failed|failure|failedSince)$/i;
/** Whether a file with this root can be passed over without reading on. */
function isKnownForeign(rootName) {
    return BY_ROOT.has(rootName) || NOT_TESTS.includes(rootName);
}
/** What a document is that no format reads, and the way to JUnit XML. Nothing, if it holds no test results. */
function adviceFor(root) {
    return BY_ROOT.get(root.name) ?? BY_SHAPE.find(([fits]) => fits(root))?.[1];
}
function holdsResults(element) {
    const hasOutcome = () => [...element.attributeNames(), ...element.children.map(({ name }) => name)].some((name) => OUTCOME.test(name));
    return (RESULT_ELEMENT.test(element.name) ||
        (TEST_ELEMENT.test(element.name) && hasOutcome()) ||
        element.children.some(holdsResults));
}

;// CONCATENATED MODULE: ./src/results/duration.ts
/** Reads `1.5`, `1,200.5`, `1.200,5`, `0,16`, `15ms` and `00:01:02.5`. What it cannot read counts as 0. */
function parseSeconds(text) {
    if (!text)
        return 0;
    const plain = Number(text);
    const seconds = Number.isNaN(plain) ? parseSpelledSeconds(text.trim()) : plain;
    return Number.isFinite(seconds) && seconds > 0 ? seconds : 0;
}
function parseSpelledSeconds(text) {
    const unit = text.endsWith('ms') ? 0.001 : 1;
    return unit * text.split(':').reduce((total, part) => total * 60 + parseLocalNumber(part), 0);
}
function parseLocalNumber(text) {
    // The last separator is the decimal one.
    const groups = text.replace(/[\s']/g, '').split(/[.,]/);
    const fraction = groups.length > 1 ? groups.pop() : '0';
    return parseFloat(`${groups.join('')}.${fraction}`);
}

// EXTERNAL MODULE: ./src/results/outcome-words.ts
var outcome_words = __nccwpck_require__(398);
// EXTERNAL MODULE: ./src/results/test-run.ts
var test_run = __nccwpck_require__(4292);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
;// CONCATENATED MODULE: ./src/results/xml/bare-tests.ts
// Most of a large report is `<testcase …/>` tags, which the scanner has already checked. Parsing each as an element
// takes a third of the whole conversion, so a row of them passes through the parser as one CDATA section.
const START = '<![CDATA[';
const END = ']]>';
const TAG_OR_ATTRIBUTE = /<testcase|([^\s=<>/]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
/** Adds a start tag to the parts of a piece, within a row if it is a bare test. */
function keepStartTag(parts, localName, tag) {
    if (localName !== 'testcase' || !tag.endsWith('/>') || tag.includes(END)) {
        parts.push(tag);
        return;
    }
    if (parts.at(-1) === END)
        parts.pop();
    else
        parts.push(START);
    parts.push(tag, END);
}
/** The attributes of each test in a row. */
function attributesInRow(row) {
    const tests = [];
    let attributes = {};
    for (let match; (match = TAG_OR_ATTRIBUTE.exec(row));) {
        if (match[1] === undefined)
            tests.push((attributes = {}));
        else
            attributes[match[1]] = match[2] ?? match[3];
    }
    return tests;
}

;// CONCATENATED MODULE: ./src/results/xml/entities.ts

const MAX_EXPANSION = 1_000_000;
const DECLARATION = /<!ENTITY\s+(?:%\s+)?([^\s"']+)\s+(?:"([^"]*)"|'([^']*)')?/g;
/** The entities that a DOCTYPE declares. Only plain text is expanded, and only so much of it. */
class Entities {
    values = new Map();
    expanded = 0;
    declare(doctype) {
        for (const [, name = '', doubleQuoted, singleQuoted] of doctype.matchAll(DECLARATION)) {
            const value = doubleQuoted ?? singleQuoted;
            // Leaving either kind unexpanded could hide a failure.
            if (value === undefined || /<|&#0*60;|&#x0*3c;/i.test(value)) {
                throw new errors/* ContentError */.yg('its DOCTYPE declares an external entity or one with markup, and these are never loaded. ' +
                    'Write the report without entities.');
            }
            this.values.set(name, this.expand(value).replaceAll('"', '&quot;').replaceAll("'", '&apos;'));
        }
    }
    expand(xml) {
        if (this.values.size === 0)
            return xml;
        return xml.replace(/&([^\s&;]+);/g, (reference, name) => {
            const value = this.values.get(name) ?? reference;
            if (value !== reference)
                this.expanded += value.length;
            if (this.expanded > MAX_EXPANSION) {
                throw new errors/* ContentError */.yg('its entities expand to more than the limit of 1 million characters. Write the report without entities.');
            }
            return value;
        });
    }
}

;// CONCATENATED MODULE: ./src/results/xml/excerpt.ts
const WORD_CHARACTER = /[\w.+/=&#;\ud800-\udfff-]/;
/** The start and the end of a text of any length, kept as XML character data. */
class Excerpt {
    headLength;
    tailLength;
    head = '';
    tail = '';
    length = 0;
    constructor(headLength, tailLength) {
        this.headLength = headLength;
        this.tailLength = tailLength;
    }
    /** `isLiteral` marks the inside of a CDATA section, where `&` and `<` stand for themselves. */
    add(text, isLiteral) {
        const room = Math.max(0, this.headLength - this.length);
        this.length += text.length;
        this.head += escaped(text.slice(0, room), isLiteral);
        if (text.length <= room)
            return;
        const end = escaped(text.slice(Math.max(room, text.length - this.tailLength - 1)), isLiteral);
        this.tail = (this.tail + end).slice(-this.tailLength - 1);
    }
    toString() {
        if (this.tail.length <= this.tailLength)
            return this.head + this.tail;
        // Cut words go, so that no half of a secret or of a character reference is left.
        let end = this.head.length;
        while (end > 0 && WORD_CHARACTER.test(this.head.charAt(end - 1)))
            end--;
        let start = 0;
        while (WORD_CHARACTER.test(this.tail.charAt(start)))
            start++;
        return `${this.head.slice(0, end)}\n[…]\n${this.tail.slice(start)}`;
    }
}
function escaped(text, isLiteral) {
    return isLiteral ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : text;
}

;// CONCATENATED MODULE: ./src/results/xml/stray-marks.ts

// Ceedling and Unity's scripts copy a test's message into their XML without escaping it.
const MENDABLE_TAG = /<(testcase|failure|error|skipped)\s/y;
const NEXT_TEST = /<\/?test(?:case|suite)/g;
const SOUND_START = /^<\w+(?:\s+[^\s<>/="']+\s*=\s*(?:"[^"]*"|'[^']*')){0,99}/;
const SOUND_BUT_CUT = /^(?:\s+[^\s<>/="']+\s*(?:=\s*(?:"[^"]*|'[^']*)?)?)?\s*\/?$/;
const TAG_ENDS = [/"\s*\/?>(?=\s*(?:<\/?(?:failure|error|skipped|system-|properties)|$))/, /"\s*>/];
const NEXT_ATTRIBUTE = { testcase: /"\s+([\w-]+)="/, other: /"\s+(message|type|file|line)="/ };
/** The elements that hold a message. */
const MESSAGES = /^(failure|error|skipped|message|system-out|system-err)$/i;
/** What is markup even there: their own parts, and all that could show a lost end tag or hide a result. */
const NEVER_TEXT = /^(test(case|suites?)?|test-(case|suite)|FailedTest|ErrorInfo|reason|failure|error|skipped|message|stack-?trace|system-(out|err)|output)$/i;
function holdsMessage(localName) {
    return MESSAGES.test(localName);
}
/** Whether a `<` before this name is a part of a message. */
function isTextInMessage(name) {
    return !NEVER_TEXT.test(name.slice(name.indexOf(':') + 1));
}
/**
 * Escapes the quotes inside the values of a malformed start tag. The tag must end before the next test begins or ends,
 * so that mending never swallows one. Gives `wait` if that is not in sight yet, and nothing if it cannot be mended.
 */
function mendStartTag(xml, start) {
    MENDABLE_TAG.lastIndex = start;
    const name = MENDABLE_TAG.exec(xml)?.[1];
    if (!name)
        return undefined;
    NEXT_TEST.lastIndex = start + 1;
    const limit = NEXT_TEST.exec(xml)?.index;
    if (limit === undefined)
        return 'wait';
    const text = xml.slice(start, limit);
    if (SOUND_BUT_CUT.test(text.replace(SOUND_START, '')))
        return undefined;
    const end = (0,collections/* firstAnswer */.NB)(TAG_ENDS, (pattern) => pattern.exec(text) ?? undefined);
    const [, first, values] = (end && /^<\w+\s+([\w-]+)="([^]*)$/.exec(text.slice(0, end.index))) ?? [];
    if (!end || values === undefined || /<(failure|error|skipped)\b/.test(values))
        return undefined;
    const parts = [first, ...values.split(NEXT_ATTRIBUTE[name === 'testcase' ? name : 'other'])];
    const attributes = parts.map((part = '', index) => index % 2 === 0 ? ` ${part}=` : `"${part.replaceAll('"', '&quot;')}"`);
    return { name, tag: `<${name}${attributes.join('')}${end[0].slice(1)}`, length: end.index + end[0].length };
}

;// CONCATENATED MODULE: ./src/results/xml/xml-scanner.ts


const NAME = String.raw `[^\s<>/="'!?&#\x00-\x1f]+`;
const START_TAG = new RegExp(String.raw `<(${NAME})(?:\s+${NAME}\s*=\s*(?:"[^"]*"|'[^']*')){0,9999}\s*/?>`, 'y');
const END_TAG = new RegExp(String.raw `</(${NAME})\s*>`, 'y');
const ANY_TAG = /<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*){0,9999}>/y;
const DOCTYPE = /<!DOCTYPE[^[>]*(?:\[[\s\S]*?\]\s*)?>/iy;
const OPENING = /<(!--|!\[CDATA\[|\/?[\w:.-]{0,40})/y;
const MAX_MARKUP_LENGTH = 16 * 1024 * 1024;
const CDATA_START = '<![CDATA[';
const CDATA_END = ']]>';
/** Finds where markup starts and ends in XML that arrives in chunks, and keeps count of lines. */
class Scanner {
    listener;
    /** What the last chunk's end cut off. */
    pending = '';
    position = 0;
    linesBefore = 0;
    retryAtLength = 0;
    inCdata = false;
    isFinishing = false;
    constructor(listener) {
        this.listener = listener;
    }
    get line() {
        return this.linesBefore + countLines(this.pending, this.position) + 1;
    }
    push(chunk) {
        this.pending += chunk;
        if (this.pending.length >= this.retryAtLength)
            this.scan();
        if (this.pending.length > MAX_MARKUP_LENGTH) {
            throw new errors/* ContentError */.yg('one tag or comment is longer than the limit of 16 MB. Shorten the message in it.');
        }
    }
    /** Scans what is left, and says whether the input ended outside any markup. */
    finish() {
        this.isFinishing = true;
        this.scan();
        return this.pending === '' && !this.inCdata;
    }
    scan() {
        const xml = this.pending;
        while (this.position < xml.length) {
            const next = this.inCdata ? this.scanCdata(xml) : this.scanToken(xml);
            if (next === undefined)
                break;
            this.position = next;
        }
        this.linesBefore += countLines(xml, this.position);
        this.pending = xml.slice(this.position);
        this.position = 0;
        // Waiting for twice the input keeps a huge tag from being scanned once for every chunk.
        this.retryAtLength = Math.min(this.pending.length * 2, MAX_MARKUP_LENGTH);
    }
    scanCdata(xml) {
        const end = xml.indexOf(CDATA_END, this.position);
        const textEnd = end < 0 ? xml.length - CDATA_END.length + 1 : end;
        if (end < 0 && textEnd <= this.position)
            return undefined;
        this.listener.text(xml.slice(this.position, textEnd), true);
        this.inCdata = end < 0;
        return end < 0 ? textEnd : end + CDATA_END.length;
    }
    scanToken(xml) {
        const start = this.position;
        if (xml[start] !== '<') {
            const next = xml.indexOf('<', start);
            const end = next < 0 ? xml.length : next;
            this.listener.text(xml.slice(start, end), false);
            return end;
        }
        if (this.listener.isInMessage) {
            const [opening = '', name = ''] = matchAt(OPENING, xml, start) ?? [];
            if (!this.isFinishing && start + Math.max(opening.length, CDATA_START.length) >= xml.length)
                return undefined;
            if (!name.startsWith('!') && isTextInMessage(name.replace('/', ''))) {
                this.listener.text('<', true);
                return start + 1;
            }
        }
        const marker = xml[start + 1];
        if (marker === '?')
            return this.scanAside(xml, '?>');
        if (marker === '!')
            return this.scanDeclaration(xml);
        const [tag, name = ''] = matchAt(marker === '/' ? END_TAG : START_TAG, xml, start) ?? [];
        if (tag === undefined)
            return this.scanMalformed(xml);
        if (marker === '/')
            this.listener.endTag(name);
        else
            this.listener.startTag(name, tag);
        return start + tag.length;
    }
    scanMalformed(xml) {
        const mended = mendStartTag(xml, this.position);
        if (mended === 'wait' && !this.isFinishing)
            return undefined;
        if (typeof mended !== 'object')
            return this.refuseIfComplete(xml);
        this.listener.startTag(mended.name, mended.tag);
        return this.position + mended.length;
    }
    scanDeclaration(xml) {
        const opening = xml.slice(this.position, this.position + CDATA_START.length);
        if (opening.startsWith('<!--'))
            return this.scanAside(xml, '-->');
        if (opening === CDATA_START) {
            this.inCdata = true;
            return this.position + CDATA_START.length;
        }
        if (opening.toUpperCase() !== '<!DOCTYPE')
            return this.refuseIfComplete(xml);
        const doctype = matchAt(DOCTYPE, xml, this.position)?.[0];
        if (doctype === undefined)
            return undefined;
        this.listener.aside(doctype);
        return this.position + doctype.length;
    }
    scanAside(xml, terminator) {
        const end = xml.indexOf(terminator, this.position + 2);
        if (end < 0)
            return undefined;
        this.listener.aside(xml.slice(this.position, end));
        return end + terminator.length;
    }
    refuseIfComplete(xml) {
        if (!matchAt(ANY_TAG, xml, this.position))
            return undefined;
        throw new errors/* ContentError */.yg('a tag is malformed. The likely cause is an unescaped "<" or quote, or two writers of one file. ' +
            'Mend the tool that writes the report.');
    }
}
function matchAt(pattern, text, position) {
    pattern.lastIndex = position;
    return pattern.exec(text);
}
function countLines(text, end) {
    let lines = 0;
    for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1))
        lines++;
    return lines;
}

;// CONCATENATED MODULE: ./src/results/xml/sieve.ts








const MAX_DEPTH = 100;
const MAX_XML_LENGTH = 256 * 1024 * 1024;
const MAX_ELEMENTS = 5_000_000;
/** Where the end of a test's captured output is found, whatever the format called it. */
const OUTPUT_TAIL = 'output-tail';
/** Stands for a comment such as `<!-- fail 1 -->` in the root, with the attributes `name` and `value`. */
const COUNT_COMMENT = 'count-comment';
const MAX_DROPPED_DEPTH = 100_000;
const CAPTURED_OUTPUT = new Set(['system-out', 'system-err', 'output', 'StdOut', 'StdErr', 'DebugTrace']);
const TESTS = new Set(['testcase', 'test', 'test-case', 'UnitTestResult']);
const sieve_OUTCOME = /\s(?:status|result|outcome)\s*=\s*["']([^"']*)/g;
const UNFINISHED_COLOUR = /\x1b(?:\[[0-?]{0,40})?$/;
/**
 * Does what fast-xml-parser cannot: takes a file in chunks, refuses XML that is cut short or mismatched, and drops
 * captured output. What is left goes to the parser in small pieces.
 */
class Sieve {
    prunerFor;
    /** The name of the first root element, once it was seen. */
    rootName;
    scanner = new Scanner(this);
    entities = new Entities();
    open = [];
    /** The names of the open elements that the pruner dropped. They count toward no limit of size. */
    dropped = [];
    pruner;
    kept = [];
    xmlLength = 0;
    elementCount = 0;
    awaitsRoot = false;
    /** The start of an ANSI sequence outside the root that a chunk's end cut off. */
    unfinishedColour = '';
    constructor(prunerFor) {
        this.prunerFor = prunerFor;
    }
    get isInMessage() {
        return this.dropped.length === 0 && this.open.at(-1)?.isMessage === true;
    }
    *sift(chunks) {
        try {
            for (const chunk of chunks)
                yield* this.piece(() => this.scanner.push(chunk));
            yield* this.piece(() => this.checkEnd(this.scanner.finish()));
        }
        catch (error) {
            throw error instanceof errors/* ContentError */.yg ? new errors/* ContentError */.yg(error.message, this.scanner.line) : error;
        }
    }
    startTag(name, written) {
        const localName = name.slice(name.indexOf(':') + 1) || name;
        const parent = this.open.at(-1);
        this.rootName ??= localName;
        this.awaitsRoot = false;
        if (!parent)
            this.pruner = this.prunerFor(localName);
        const tag = this.pruner ? this.pruner(localName, written, this.open.length + this.dropped.length) : written;
        if (tag === undefined) {
            if (!written.endsWith('/>') && this.dropped.push(name) > MAX_DROPPED_DEPTH)
                throw tooDeep(MAX_DROPPED_DEPTH);
            return;
        }
        this.countXml(tag.length);
        if (this.open.length === MAX_DEPTH)
            throw tooDeep(MAX_DEPTH);
        if (++this.elementCount > MAX_ELEMENTS) {
            throw new errors/* ContentError */.yg('it holds more than the limit of 5 million elements. Split the report.');
        }
        if (parent && (localName === 'failure' || localName === 'error'))
            parent.hasFailure = true;
        const localTag = localName === name ? tag : withoutPrefix(tag, name.slice(0, -localName.length));
        keepStartTag(this.kept, localName, this.entities.expand(localTag));
        if (tag.endsWith('/>'))
            return;
        this.open.push({
            name,
            localName,
            tag,
            isCaptured: CAPTURED_OUTPUT.has(localName),
            isMessage: holdsMessage(localName),
            hasFailure: false,
        });
    }
    endTag(name) {
        const dropped = this.dropped.pop();
        if (dropped === name)
            return;
        const element = this.open.pop();
        if (dropped || element?.name !== name)
            throw mismatch(dropped ?? element?.name);
        this.countXml(name.length + 3);
        const text = element.text?.toString();
        if (text?.trim())
            this.kept.push(this.entities.expand(text));
        if (element.output && (element.hasFailure || hasFailingOutcome(element.tag))) {
            this.kept.push(`<${OUTPUT_TAIL}>${element.output.toString()}</${OUTPUT_TAIL}>`);
        }
        this.kept.push(`</${element.localName}>`);
    }
    text(text, isCdata) {
        if (this.dropped.length > 0)
            return;
        const element = this.open.at(-1);
        if (element?.isCaptured) {
            const test = this.open.findLast(({ localName }) => TESTS.has(localName));
            if (test)
                (test.output ??= new Excerpt(0, 2000)).add(text, isCdata);
            return;
        }
        this.countXml(text.length);
        if (!element) {
            const outside = this.unfinishedColour + text;
            this.unfinishedColour = UNFINISHED_COLOUR.exec(outside)?.[0] ?? '';
            if ((0,base_text/* withoutControls */.DJ)(outside.replace(UNFINISHED_COLOUR, '')).trim())
                throw this.strayText();
        }
        else if (!element.localName.startsWith('testsuite')) {
            (element.text ??= new Excerpt(24_000, 8000)).add(text, isCdata);
        }
    }
    aside(markup) {
        this.countXml(markup.length);
        const [, counted, value] = (this.open.length === 1 && /^<!-- (\w+) ([\d.]+) $/.exec(markup)) || [];
        if (counted)
            this.kept.push(`<${COUNT_COMMENT} name="${counted}" value="${value}"/>`);
        if (/^<!doctype/i.test(markup))
            this.entities.declare(markup);
        if (/^<\?xml\s/.test(markup) && this.open.length === 0)
            this.awaitsRoot = true;
    }
    /** What `fill` keeps, if anything. */
    piece(fill) {
        const reopened = this.open.length;
        this.kept = this.open.map(({ localName }) => `<${localName}>`);
        fill();
        if (this.kept.length === reopened)
            return [];
        for (const { localName } of this.open.toReversed())
            this.kept.push(`</${localName}>`);
        return [{ xml: this.kept.join(''), reopened }];
    }
    strayText() {
        return new errors/* ContentError */.yg(this.rootName === undefined
            ? 'this is not XML in UTF-8, UTF-16 or a code page: it starts with text. ' +
                'Have the test tool write JUnit XML to a file of its own.'
            : 'text follows the end of the report. Have the test tool write the report to a file of its own.');
    }
    countXml(length) {
        this.xmlLength += length;
        if (this.xmlLength > MAX_XML_LENGTH) {
            throw new errors/* ContentError */.yg('it holds more than the limit of 256 MB of XML besides captured output. Split the report.');
        }
    }
    checkEnd(endsOutsideMarkup) {
        const cure = 'The test run probably crashed or was stopped before it wrote its report. Run the tests again.';
        const element = this.open.at(-1);
        if (element || !endsOutsideMarkup || this.awaitsRoot) {
            const place = element ? `inside <${(0,base_text/* shorten */.ml)(element.name, 40)}>` : 'before its root element is complete';
            throw new errors/* ContentError */.yg(`the file is truncated: it ends ${place}. ${cure}`);
        }
        if (this.rootName === undefined)
            throw new errors/* ContentError */.yg(`the file is empty. ${cure}`);
    }
}
function tooDeep(limit) {
    return new errors/* ContentError */.yg(`elements are nested deeper than the limit of ${limit}. Flatten the suites.`);
}
function mismatch(openName) {
    const expected = openName ? `<${(0,base_text/* shorten */.ml)(openName, 40)}> is still open` : 'no element is open';
    return new errors/* ContentError */.yg(`an end tag stands where ${expected}. The likely cause is unescaped markup in a message, ` +
        'or two writers of one file. Mend the tool that writes the report.');
}
function hasFailingOutcome(tag) {
    return [...tag.matchAll(sieve_OUTCOME)].some(([, word = '']) => (0,outcome_words/* meaningOf */.P)(word) === 'failed');
}
/** Takes the element's namespace prefix from its name and from its attributes. */
function withoutPrefix(tag, prefix) {
    return tag.replace(/"[^"]*"|'[^']*'|[^\s<"'=]+/g, (token) => token.startsWith(prefix) ? token.slice(prefix.length) : token);
}

;// CONCATENATED MODULE: ./src/results/formats/shared-elements.ts



function readProperties(element) {
    if (element.children.length === 0)
        return collections/* NONE */.x3;
    return element
        .childrenNamed('properties', 'traits')
        .flatMap((list) => list.children)
        .map((property) => ({
        name: property.attribute('name') ?? '',
        value: property.attribute('value') ?? property.text.trim(),
    }));
}
function readPlace(element) {
    const line = element.attribute('line')?.trim();
    return { file: element.attribute('file'), line: line && /^\d{1,9}$/.test(line) ? Number(line) : undefined };
}
/** The `<failure>` and `<reason>` children, as xUnit.net and NUnit both write them. */
function readDotnetReasons(element, result) {
    // NUnit also gives a reason for Assert.Pass.
    const names = result === 'passed' ? ['failure'] : ['failure', 'reason'];
    return element.childrenNamed(...names).map((reason) => ({
        kind: reason.name === 'failure' ? 'failure' : 'skip',
        type: reason.attribute('exception-type'),
        message: reason.child('message')?.text,
        details: (reason.child('stack-trace') ?? reason).text,
    }));
}
/** A failed test that does not say why gets the end of its captured output. */
function withOutputTail(test, result, reasons) {
    const details = result === 'failed' ? test.child(OUTPUT_TAIL)?.text.trim() : undefined;
    if (!details || reasons.some((reason) => reason.message?.trim() || reason.details.trim()))
        return reasons;
    const [first = { kind: 'failure' }, ...rest] = reasons;
    return [{ ...first, details }, ...rest];
}
/** `C:\build\Brake.Tests.dll` gives `Brake.Tests`, which is the same on every machine. */
function assemblyName(file) {
    return file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1).replace(/\.(dll|exe)$/i, '');
}
/** The sum of the counts that an element's attributes declare. */
function declaredCount(element, ...names) {
    return names.reduce((sum, name) => sum + (parseFloat(element.attribute(name) ?? '') || 0), 0);
}
/** For a suite that declares failures: one more failed test, unless a failed or flaky one explains them. */
function unexplainedFailure(suite, beneath) {
    if (beneath.some(({ result, flaky }) => result === 'failed' || flaky))
        return [];
    return beneath.length === 0
        ? [
            (0,test_run/* suiteFailure */.B3)(suite, (0,test_run/* because */.xx)('failure', 'The suite declares failures or errors but holds no test.'), 'broken run'),
        ]
        : [
            (0,test_run/* suiteFailure */.B3)(suite, (0,test_run/* because */.xx)('failure', 'The suite declares failures or errors, but none of its tests has one.')),
        ];
}
/** The trimmed text of a child, for the formats that use elements where others use attributes. */
function textIn(element, name) {
    return element?.child(name)?.text.trim() ?? '';
}
/** The root for the formats of C and C++ frameworks, which have none that could name a suite. */
function nativeRoot() {
    return { ...(0,test_run/* addSuite */.wR)(undefined, 'Test run'), language: 'c' };
}

;// CONCATENATED MODULE: ./src/results/formats/check.ts





/** Check's root has JUnit's name. */
function isCheck(root) {
    const hasShape = root.child('suite')?.child('title') !== undefined;
    return root.name === 'testsuites' && (hasShape || root.attribute('xmlns') === 'http://check.sourceforge.net/ns');
}
function readCheck(root, unknownWords) {
    const top = nativeRoot();
    const tests = root.childrenNamed('suite').flatMap((element) => {
        const suite = (0,test_run/* addSuite */.wR)(top, textIn(element, 'title'));
        return element.childrenNamed('test').map((test) => readTest(test, suite, unknownWords));
    });
    return { root: top, rootIsWrapper: true, tests, isNative: true };
}
function readTest(element, suite, unknownWords) {
    const result = (0,outcome_words/* judge */.S)([], [element.attribute('result') || 'NotRun'], unknownWords);
    const [, name, line] = /^(.*):(\d+)$/.exec(textIn(element, 'fn')) ?? [];
    const file = name && `${textIn(element, 'path') || '.'}/${name}`;
    const reason = { message: textIn(element, 'message'), details: '', file, line: Number(line) || undefined };
    return (0,test_run/* newTest */.j7)({
        name: textIn(element, 'id') || suite.name,
        // The description is the name of the test's TCase.
        className: [suite.name, textIn(element, 'description')].filter(Boolean).join('.'),
        suite,
        // The rounds of a loop test have one name.
        origin: textIn(element, 'iteration'),
        result,
        seconds: parseSeconds(textIn(element, 'duration')),
        reasons: result === 'passed' ? collections/* NONE */.x3 : [{ kind: result === 'failed' ? 'failure' : 'skip', ...reason }],
        file,
    });
}

;// CONCATENATED MODULE: ./src/results/formats/cppunit.ts




const LIST = /^(\w+)Tests$/;
/** Ceedling, embUnit and AUnit write this format too. */
function isCppunit(root) {
    return root.name === 'TestRun' && root.childrenNamed('FailedTests', 'SuccessfulTests').length > 0;
}
function readCppunit(root, unknownWords) {
    const top = nativeRoot();
    const suites = new Map();
    // A list's name is the outcome of its tests, and their numbers give the order in which they ran.
    const listed = root.children
        .flatMap(({ name, children }) => LIST.test(name) ? children.map((element) => ({ element, word: name.replace(LIST, '$1') })) : [])
        .sort((left, right) => declaredCount(left.element, 'id') - declaredCount(right.element, 'id'));
    const tests = listed.map(({ element, word }) => {
        const [, className = '', name = ''] = /^(?:([^(]*)::)?([^]*)$/.exec(textIn(element, 'Name')) ?? [];
        // Ceedling has a source file in place of the class, and a suite's name must have no extension.
        const suite = suites.get(className) ?? (0,test_run/* addSuite */.wR)(top, className.replace(/\.(c|cc|cpp)$/, '') || top.name);
        suites.set(className, suite);
        const result = (0,outcome_words/* judge */.S)([], [word], unknownWords);
        return (0,test_run/* newTest */.j7)({
            name: name || suite.name,
            className,
            suite,
            result,
            reasons: result === 'failed' ? [reasonOf(element)] : collections/* NONE */.x3,
        });
    });
    if (Number(textIn(root.child('Statistics'), 'FailuresTotal')) > 0)
        tests.push(...unexplainedFailure(top, tests));
    return { root: top, rootIsWrapper: true, tests, isNative: true };
}
function reasonOf(test) {
    const location = test.child('Location');
    const [file, line] = [textIn(location, 'File'), Number(textIn(location, 'Line')) || undefined];
    return {
        kind: 'failure',
        type: textIn(test, 'FailureType'),
        message: textIn(test, 'Message'),
        details: '',
        file,
        line,
    };
}

;// CONCATENATED MODULE: ./src/results/formats/cunit.ts


function isCunit(root) {
    return root.name === 'CUNIT_TEST_RUN_REPORT';
}
/** Reads what CUnit's automated interface writes. */
function readCunit(root) {
    const top = nativeRoot();
    const suites = new Map();
    const parts = root
        .childrenNamed('CUNIT_RESULT_LISTING')
        .flatMap(({ children }) => children.flatMap((run) => run.children));
    const tests = parts.flatMap((part) => {
        // A suite whose clean-up fails is listed a second time.
        const name = textIn(part, 'SUITE_NAME');
        const suite = suites.get(name) ?? (0,test_run/* addSuite */.wR)(top, name);
        suites.set(name, suite);
        if (part.name === 'CUNIT_RUN_SUITE_SUCCESS')
            return readTests(part, suite);
        const why = textIn(part, 'FAILURE_REASON');
        return [(0,test_run/* suiteFailure */.B3)(suite, (0,test_run/* because */.xx)('failure', why), /clean/i.test(why) ? 'suite' : 'broken run')];
    });
    const summary = root.child('CUNIT_RUN_SUMMARY')?.children ?? [];
    const counted = summary.filter((record) => textIn(record, 'TYPE') !== 'Assertions');
    if (counted.some((record) => Number(textIn(record, 'FAILED')) > 0))
        tests.push(...unexplainedFailure(top, tests));
    const hasInactive = counted.some((record) => Number(textIn(record, 'INACTIVE')) > 0);
    const warning = hasInactive
        ? 'CUnit does not name its inactive tests, so they are not counted. Activate or remove them.'
        : undefined;
    return { root: top, rootIsWrapper: true, tests, isNative: true, warning };
}
/** A test has a record for each assertion that failed. */
function readTests(element, suite) {
    const tests = [];
    for (const record of element.childrenNamed('CUNIT_RUN_TEST_RECORD').flatMap(({ children }) => children)) {
        const name = textIn(record, 'TEST_NAME') || suite.name;
        const previous = tests.at(-1);
        if (record.name === 'CUNIT_RUN_TEST_SUCCESS')
            tests.push((0,test_run/* newTest */.j7)({ name, suite, result: 'passed' }));
        else if (previous?.name === name && previous.result === 'failed')
            previous.reasons = [...previous.reasons, cunit_reasonOf(record)];
        else
            tests.push((0,test_run/* newTest */.j7)({ name, suite, result: 'failed', reasons: [cunit_reasonOf(record)] }));
    }
    return tests;
}
function cunit_reasonOf(record) {
    const [file, line] = [textIn(record, 'FILE_NAME'), Number(textIn(record, 'LINE_NUMBER')) || undefined];
    return { kind: 'failure', message: textIn(record, 'CONDITION'), details: '', file, line };
}

;// CONCATENATED MODULE: ./src/results/xml/element.ts

const REFERENCE = /&(?:#(\d+)|#[xX]([\da-fA-F]+)|(lt|gt|amp|quot|apos));/g;
const PREDEFINED = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const NEEDS_CLEANING = /[&\x00-\x1f\x7f-\x9f\ufffe\uffff]/;
const NO_CHILDREN = [];
/** An element of a report. Values are decoded and cleaned when they are asked for, since most never are. */
class XmlElement {
    name;
    rawAttributes;
    secrets;
    rawText = '';
    ownChildren;
    constructor(name, rawAttributes, secrets) {
        this.name = name;
        this.rawAttributes = rawAttributes;
        this.secrets = secrets;
    }
    get children() {
        return this.ownChildren ?? NO_CHILDREN;
    }
    get text() {
        return this.clean(this.rawText);
    }
    /** A new child means that the one before it is complete, and may be condensed. */
    append(child, condense) {
        const children = (this.ownChildren ??= []);
        const previous = children.at(-1);
        if (previous)
            children[children.length - 1] = condense(previous);
        children.push(child);
    }
    attribute(name) {
        const raw = this.rawAttributes?.[name];
        if (!raw || !NEEDS_CLEANING.test(raw))
            return raw && (0,base_text/* blankSecrets */.Gr)(raw, this.secrets);
        // XML reads a literal line break or tab in an attribute as a space.
        return this.clean(raw.replace(/[\n\t]/g, ' '));
    }
    attributeNames() {
        return Object.keys(this.rawAttributes ?? {});
    }
    attributeNamesBeside(known) {
        const names = [];
        for (const name in this.rawAttributes)
            if (!known.has(name))
                names.push(name);
        return names;
    }
    child(name) {
        return this.children.find((child) => child.name === name);
    }
    childrenNamed(...names) {
        return this.children.filter((child) => names.includes(child.name));
    }
    clean(raw) {
        const text = (0,base_text/* withoutControls */.DJ)(raw.replace(REFERENCE, resolveReference));
        return (0,base_text/* blankSecrets */.Gr)(text, this.secrets);
    }
}
function resolveReference(reference, decimal, hexadecimal, name) {
    if (name)
        return PREDEFINED[name] ?? reference;
    const code = decimal ? Number(decimal) : Number(`0x${hexadecimal}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
}

;// CONCATENATED MODULE: ./src/results/formats/junit/junit-test.ts






const STANDARD_ATTRIBUTES = new Set(['name', 'classname', 'time', 'timestamp', 'status', 'result', 'file', 'line']);
const STANDARD_CHILD = /^(properties|traits|system-(out|err)|output-tail|testcase|(flaky|rerun)(Failure|Error))$/;
const HOLDS_A_WORD = /^(status|result|verdict|outcome)$/i;
const MEANS_SUCCESS = /^(pass|passed|success|successful|succeeded)$/i;
/** The suite of a test that was read before the suites were. */
const UNPLACED = (0,test_run/* addSuite */.wR)(undefined, '');
/** Takes the place of a `<testcase>` that has been read, and keeps the little of it that tells tools apart. */
class JunitTest extends XmlElement {
    test;
    status;
    timestamp;
    /** It has the tag of a JUnit test, but not the shape: no name, and children that we do not know. */
    isAlien;
    constructor(element, unknownWords) {
        super('testcase', undefined, collections/* NONE */.x3);
        this.test = junit_test_readTest(element, unknownWords);
        this.status = element.attribute('status');
        this.timestamp = element.attribute('timestamp');
        this.isAlien =
            !this.test.name && element.children.some(({ name }) => !STANDARD_CHILD.test(name) && !(0,outcome_words/* meaningOf */.P)(name));
    }
}
function junit_test_readTest(element, unknownWords) {
    const hasChildren = element.children.length > 0;
    const reasons = hasChildren ? reasonsIn(element) : collections/* NONE */.x3;
    const fromAttributes = attributeProperties(element);
    const words = [element.attribute('status'), element.attribute('result')];
    if (hasChildren || fromAttributes.length > 0)
        words.push(...wordsInChildren(element), ...fromAttributes.map(signOf));
    const result = (0,outcome_words/* judge */.S)(reasons, words, unknownWords);
    const className = element.attribute('classname') ?? element.attribute('class') ?? '';
    const { file, line } = readPlace(element);
    return {
        name: nameOf(element) || className,
        className,
        suite: UNPLACED,
        result,
        flaky: result === 'passed' && hasChildren && element.childrenNamed('flakyFailure', 'flakyError').length > 0,
        seconds: parseSeconds(element.attribute('time')),
        reasons: withOutputTail(element, result, reasons),
        properties: fromAttributes.length > 0 ? [...readProperties(element), ...fromAttributes] : readProperties(element),
        file,
        line,
    };
}
/** The failures come first. Surefire's failed reruns only repeat one, unless they stand alone. */
function reasonsIn(test) {
    const thatMean = (result) => test.children.filter((child) => (0,outcome_words/* meaningOf */.P)(child.name) === result && !isSetting(child));
    const listed = test.childrenNamed('failures', 'errors').flatMap((list) => list.childrenNamed('failure', 'error'));
    const failures = [...thatMean('failed'), ...listed];
    return [
        ...(failures.length > 0 ? failures : test.childrenNamed('rerunFailure', 'rerunError')).map((child) => readReason(child, 'failure')),
        ...thatMean('skipped').map((child) => readReason(child, 'skip')),
    ];
}
/** Such as `<disabled>false</disabled>` or `<timeout>30</timeout>`. JUnit's own three children never are. */
function isSetting(child) {
    if (['failure', 'error', 'skipped'].includes(child.name))
        return false;
    const value = child.attribute('value') ?? child.text.trim();
    return /^(false|no|0)$/i.test(value) || (/^timeout$/i.test(child.name) && /^\d/.test(value));
}
/** Such as `<verdict result="fail"/>`, `<status>FAILED</status>` or a step that failed. */
function wordsInChildren(test) {
    return test.children.map((child) => {
        const word = child.attribute('result') || child.attribute('status');
        if (HOLDS_A_WORD.test(child.name))
            return word || child.attribute('value') || child.text.trim();
        return /step$/i.test(child.name) && (0,outcome_words/* meaningOf */.P)(word ?? '') === 'failed' ? word : undefined;
    });
}
/** The outcome word that a further attribute amounts to. It may as well be a user's property, so the rest is ignored. */
function signOf({ name, value }) {
    if (HOLDS_A_WORD.test(name))
        return (0,outcome_words/* meaningOf */.P)(value) && value;
    if (MEANS_SUCCESS.test(name))
        return /^(false|no|notok)$/i.test(value) ? 'failed' : undefined;
    if (/^(failures|errors)$/.test(name))
        return /^[1-9]\d*$/.test(value) ? 'failed' : undefined;
    if (/^(run|executed)$/i.test(name))
        return /^false$/i.test(value) ? 'skipped' : undefined;
    const isTrue = /^(true|yes)$/i.test(value) || (value === '1' && !/^timeout$/i.test(name));
    return isTrue && (0,outcome_words/* meaningOf */.P)(name) ? name : undefined;
}
function nameOf(element) {
    const name = element.attribute('name');
    return name?.trim() ? name : '';
}
function readReason(element, kind) {
    return {
        kind,
        isError: /error/i.test(element.name),
        type: element.attribute('type'),
        message: element.attribute('message'),
        details: element.text,
        ...readPlace(element),
    };
}
/** GoogleTest's `RecordProperty` writes attributes. */
function attributeProperties(element) {
    const names = element.attributeNamesBeside(STANDARD_ATTRIBUTES);
    return names.map((name) => ({ name, value: element.attribute(name) ?? '' }));
}

;// CONCATENATED MODULE: ./src/results/formats/junit/junit-shape.ts

const SUITES = ['testsuite', 'testsuites'];
/** What a suite without tests may hold. Anything else is another format's way to hold them, or a configuration. */
const SUITE_PART = /^(testsuites?|properties|traits|system-(out|err)|failure|error|skipped|count-comment)$/;
/** JUnit suites under any root, Eclipse's `<testrun>`, or a lone test. A `<testcase>` proves nothing by itself. */
function isJunit(root, unknownWords) {
    const found = {
        suite: root.name === 'testcase' || root.name === 'testrun',
        test: false,
        alien: false,
        oddPart: false,
    };
    (function visit(element, parent) {
        if (SUITES.includes(element.name))
            found.suite = true;
        if (element.name === 'testcase') {
            found.test = true;
            found.alien ||= junitTestOf(element, unknownWords).isAlien;
        }
        else if (parent &&
            (SUITES.includes(parent.name) || parent.name === 'testrun') &&
            !SUITE_PART.test(element.name)) {
            found.oddPart = true;
        }
        for (const child of element.children)
            visit(child, element);
    })(root);
    return found.suite && (found.test ? !found.alien : !found.oddPart);
}
/** Reads a test as soon as it is complete, so that a large report's XML need not be kept until its end. */
function condenseJunit(element, unknownWords) {
    const isLeafTest = element.name === 'testcase' && !element.children.some(holdsTests);
    return isLeafTest ? new JunitTest(element, unknownWords) : element;
}
function junitTestOf(element, unknownWords) {
    return element instanceof JunitTest ? element : new JunitTest(element, unknownWords);
}
function holdsTests(element) {
    return SUITES.includes(element.name) || element.name === 'testcase' || element.children.some(holdsTests);
}

;// CONCATENATED MODULE: ./src/results/formats/junit/quirks/hooks.ts
/** How Gradle, Python's unittest, Mocha and Ginkgo name the test that they invent for a failed hook. */
const HOOK = /^(initializationError|executionError|classMethod|(setUp|tearDown)(Class|Module))( \(.*\))?$|"(before|after) all" hook|^\[(Synchronized)?(Before|After)Suite\]/;
/** Likewise Go's converters and jest-junit, for code that could not be loaded. */
const NOT_LOADED = /\[(build|setup) failed\]$|^Test suite failed to run/;
/** Many tools write a failure of a whole class or suite as one more test. */
function markHookFailures({ suite, own }) {
    for (const { test } of own) {
        if (test.result !== 'failed' || test.standsFor)
            continue;
        if (NOT_LOADED.test(test.name) || NOT_LOADED.test(test.className)) {
            Object.assign(test, { standsFor: 'broken run', spoils: 'none' });
            continue;
        }
        const hasClassmates = () => test.className !== '' &&
            own.some((other) => other.test.className === test.className && other.test.name !== test.name);
        // Surefire names it after the class.
        const isNamedAfterClass = test.name === test.className && test.name === suite.name && hasClassmates();
        if (!isNamedAfterClass && !HOOK.test(test.name))
            continue;
        test.standsFor = 'suite';
        if (hasClassmates() && !test.name.includes('Module'))
            test.spoils = 'its class';
    }
}

;// CONCATENATED MODULE: ./src/results/formats/junit/quirks/boost-test.ts
const FIELDS = /^- file +: (.+)\n- line +: (\d+)\n- message: (.*)/m;
/** Boost.Test's message is only a placeholder. The real one is in the text, with its place. */
function mendBoost({ element, suite, beneath }) {
    if (element.attribute('id') === undefined)
        return undefined;
    const reasons = beneath.flatMap((test) => test.reasons).filter(({ details }) => FIELDS.test(details));
    if (reasons.length === 0)
        return undefined;
    suite.language = 'c';
    for (const reason of reasons) {
        const [, file, line, clearMessage] = FIELDS.exec(reason.details) ?? [];
        Object.assign(reason, { file, line: Number(line), clearMessage });
    }
    return beneath;
}

;// CONCATENATED MODULE: ./src/results/formats/junit/quirks/quirk.ts
/** For a failure that the tool expects and lets pass. The test has not passed, and fails nothing. */
function markExpectedFailure(test) {
    test.result = 'skipped';
    test.reasons = test.reasons.map((reason) => ({ ...reason, kind: 'skip' }));
}

;// CONCATENATED MODULE: ./src/results/formats/junit/quirks/catch2.ts



const EXPECTED = 'TEST_CASE tagged with !mayfail';
function mendCatch2({ element, suite, beneath }) {
    const expected = beneath.filter(({ reasons }) => reasons.some(({ message }) => message === EXPECTED));
    if (element.attribute('hostname') !== 'tbd' && expected.length === 0)
        return undefined;
    suite.language = 'c';
    expected.forEach(markExpectedFailure);
    // The suite counts failed assertions. One that no test shows is a [!shouldfail] test that passed.
    const shown = beneath.flatMap(({ reasons }) => reasons).filter(({ kind }) => kind === 'failure').length;
    const message = 'Catch2 counts a failure that no test shows. Look for a [!shouldfail] test that passes.';
    const isHidden = element.name === 'testsuite' && beneath.length > 0 && declaredCount(element, 'failures', 'errors') > shown;
    return isHidden ? [...beneath, (0,test_run/* suiteFailure */.B3)(suite, (0,test_run/* because */.xx)('failure', message))] : beneath;
}

;// CONCATENATED MODULE: ./src/results/formats/junit/quirks/cpputest.ts
/** CppUTest writes a line break as `{newline}`. */
function mendCppUTest({ element, suite, beneath }) {
    if (element.attribute('hostname') !== 'localhost')
        return undefined;
    const reasons = beneath.flatMap((test) => test.reasons).filter(({ type }) => type === 'AssertionFailedError');
    if (reasons.length === 0)
        return undefined;
    suite.language = 'c';
    for (const reason of reasons)
        reason.clearMessage = reason.message?.replaceAll('{newline}', '\n');
    return beneath;
}

;// CONCATENATED MODULE: ./src/results/formats/junit/quirks/ctest.ts
const SKIP_ON_PURPOSE = /^(SKIP_|Disabled$)/;
/** CTest fails a test that it cannot start, and writes it as skipped. */
function mendCtest({ element, own, beneath }) {
    const isCtest = ['disabled', 'hostname'].every((name) => element.attribute(name) !== undefined) &&
        own.every(({ test, status }) => status !== undefined && test.name === test.className);
    if (!isCtest || own.length === 0)
        return undefined;
    for (const { test, status } of own) {
        const [reason] = test.reasons;
        if (status !== 'notrun' || !reason?.message || SKIP_ON_PURPOSE.test(reason.message))
            continue;
        test.result = 'failed';
        test.reasons = [{ ...reason, kind: 'failure' }];
    }
    return beneath;
}

;// CONCATENATED MODULE: ./src/results/formats/junit/quirks/googletest.ts

/** The time 0, which GoogleTest writes in local time. */
const EPOCH = /^(1970-01-01|1969-12-31)T\d\d:\d\d:00(\.000)?$/;
function mendGoogleTest({ root, element, suite, own, beneath }) {
    if (root.attribute('name') !== 'AllTests' || element === root)
        return undefined;
    suite.language = 'c';
    const isListing = [root, element].every((part) => part.attributeNames().sort().join(' ') === 'name tests');
    // On a board without a clock, every time is near the epoch.
    const hasClock = /^2\d{3}-/.test(root.attribute('timestamp') ?? '');
    for (const { test, status, timestamp = '' } of own) {
        if (!test.name && test.result === 'failed')
            test.standsFor = 'suite';
        if (test.result !== 'passed')
            continue;
        if (isListing && status === undefined && !test.className)
            (0,test_run/* markNotRun */.q3)(test, 'This is a listing: the test did not run.');
        else if (hasClock && EPOCH.test(timestamp))
            (0,test_run/* markNotRun */.q3)(test, 'The test never started: a test environment skipped it.');
    }
    // An environment belongs to the whole program.
    if (suite.name === 'NonTestSuiteFailure')
        for (const test of beneath)
            if (test.result === 'failed')
                Object.assign(test, { standsFor: 'broken run', spoils: 'all' });
    return beneath;
}

;// CONCATENATED MODULE: ./src/results/formats/junit/quirks/node-test.ts




/** `node --test` writes a test with subtests as a suite, and counts its own failure only in closing comments. */
function mendNode({ element, suite, beneath }) {
    const counts = new Map(element.childrenNamed(COUNT_COMMENT).map((count) => [count.attribute('name'), declaredCount(count, 'value')]));
    if (!counts.has('duration_ms'))
        return undefined;
    for (const test of beneath)
        if (test.reasons.some(({ type }) => type === 'todo'))
            markExpectedFailure(test);
    // Each suite above a failed test may be a test that failed with it.
    const failed = beneath.filter(({ result }) => result === 'failed');
    const explained = failed.length + new Set(failed.flatMap((test) => (0,test_run/* ancestry */.yy)(test.suite).slice(1))).size;
    if ((counts.get('fail') ?? 0) + (counts.get('cancelled') ?? 0) <= explained)
        return beneath;
    const message = 'node counts a failure that no test shows. Look for a test that fails after its subtests.';
    return [...beneath, { ...(0,test_run/* suiteFailure */.B3)(suite, (0,test_run/* because */.xx)('failure', message)), name: (0,test_run/* suiteName */.Qx)(suite) || 'node --test' }];
}

;// CONCATENATED MODULE: ./src/results/formats/junit/quirks/pytest.ts



/** The suite can be renamed, but the order of its attributes stays. */
const ATTRIBUTES = 'name errors failures skipped tests time';
/** pytest writes some tests that did not pass just as it writes a pass. Only its count leaves them out. */
function mendPytest({ root, element, suite, own, beneath }) {
    const isPytest = suite.name === 'pytest' ||
        (element !== root && root.attribute('name') === 'pytest tests') ||
        element.attributeNames().join(' ').startsWith(ATTRIBUTES);
    if (!isPytest || own.length !== beneath.length)
        return undefined;
    suite.language = 'python';
    const interrupted = beneath.filter(({ name, result }) => !name && result === 'passed');
    for (const test of interrupted)
        Object.assign(test, (0,test_run/* suiteFailure */.B3)(suite, (0,test_run/* because */.xx)('failure', 'The run was interrupted during a test.'), 'broken run'));
    for (const test of beneath) {
        const message = test.reasons[0]?.message;
        if (message === 'internal error')
            test.standsFor = 'broken run';
        // All files share one suite, and one that cannot be collected does not touch the others.
        if (message === 'collection failure')
            Object.assign(test, { standsFor: 'broken run', spoils: 'none' });
    }
    if (element.attribute('tests') === undefined)
        return beneath;
    const counted = declaredCount(element, 'tests');
    const tests = withoutEarlyAttempts(beneath, beneath.length - interrupted.length - counted);
    // What is still uncounted was only set up, or is an attempt at the test that was interrupted.
    const uncounted = counted === 0 || interrupted.length > 0 ? tests.length - interrupted.length - counted : 0;
    for (const test of uncounted > 0 ? tests.filter(({ result }) => result === 'passed').slice(-uncounted) : []) {
        (0,test_run/* markNotRun */.q3)(test, 'pytest lists this test, but does not count it as run.');
        test.flaky = false;
    }
    return tests;
}
/** pytest-rerunfailures leaves a bare test behind for each attempt that failed and was repeated. */
function withoutEarlyAttempts(tests, uncounted) {
    if (uncounted === 0)
        return tests;
    const early = new Set();
    const following = new Map(tests.map((test, index) => [test, tests[index + 1]]));
    for (const attempts of (0,collections/* groupBy */.$z)(tests, ({ className, name }) => `${className}\0${name}`).values()) {
        const bare = attempts.slice(0, -1).filter(({ result }) => result === 'passed');
        const last = attempts.at(-1);
        // Subtests and failed tear-downs raise the count, so attempts that follow each other need no room in it.
        const areAdjacent = attempts.slice(0, -1).every((attempt, index) => following.get(attempt) === attempts[index + 1]);
        if (!last || bare.length === 0 || (!areAdjacent && early.size + bare.length > uncounted))
            continue;
        for (const attempt of bare)
            early.add(attempt);
        last.flaky = last.result === 'passed';
    }
    return tests.filter((test) => !early.has(test));
}

;// CONCATENATED MODULE: ./src/results/formats/junit/quirks/robot-xunit.ts
/** Robot Framework's xunit file names no source file, but every failure in it has one type and no text. */
function mendRobotXunit({ root, suite, own, beneath }) {
    if (root.name !== 'testsuite')
        return undefined;
    const failures = own.flatMap(({ test }) => (test.result === 'failed' ? test.reasons : []));
    if (failures.length === 0 || failures.some(({ type, details }) => type !== 'AssertionError' || details))
        return undefined;
    suite.language = 'robot';
    return beneath;
}

;// CONCATENATED MODULE: ./src/results/formats/junit/quirks/quirk-list.ts








/** What single tools do. The first that knows a suite mends it. */
const QUIRKS = [
    mendPytest,
    mendGoogleTest,
    mendCtest,
    mendCatch2,
    mendNode,
    mendCppUTest,
    mendBoost,
    mendRobotXunit,
];

;// CONCATENATED MODULE: ./src/results/formats/junit/junit.ts








/** Reads every JUnit dialect. Elements are counted; a suite's own counts can only add a failure. */
function readJunit(root, unknownWords) {
    /** Gives all tests beneath the suite, in document order. */
    function readSuite(element, suite, children = element.children) {
        const own = [];
        const beneath = [];
        function readChild(child) {
            if (SUITES.includes(child.name)) {
                for (const test of readSuite(child, suiteOf(child, suite)))
                    beneath.push(test);
                return;
            }
            if (child.name === 'testcase') {
                const read = junitTestOf(child, unknownWords);
                read.test.suite = suite;
                own.push(read);
                beneath.push(read.test);
            }
            child.children.forEach(readChild);
        }
        children.forEach(readChild);
        const written = { root, element, suite, own, beneath };
        const tests = (0,collections/* firstAnswer */.NB)(QUIRKS, (mend) => mend(written)) ?? beneath;
        for (const { test } of own)
            test.name ||= (0,test_run/* suiteName */.Qx)(suite);
        markHookFailures(written);
        return [...tests, ...failureOf(written, tests)];
    }
    const isLoneTest = root.name === 'testcase';
    const suite = isLoneTest ? (0,test_run/* addSuite */.wR)(undefined, '') : suiteOf(root);
    const tests = isLoneTest ? readSuite(new XmlElement('', undefined, collections/* NONE */.x3), suite, [root]) : readSuite(root, suite);
    return { root: suite, rootIsWrapper: root.name !== 'testsuite', tests };
}
function suiteOf(element, parent) {
    const properties = [...readProperties(element), ...attributeProperties(element)];
    const suite = Object.assign((0,test_run/* addSuite */.wR)(parent, nameOf(element), properties), readPlace(element));
    // Playwright runs a suite once for each browser, and names that as the host.
    suite.origin = element.attribute('hostname');
    return suite;
}
function failureOf({ element, suite }, tests) {
    const reasons = element.childrenNamed('failure', 'error').map((child) => readReason(child, 'failure'));
    if (reasons.length > 0)
        return [(0,test_run/* suiteFailure */.B3)(suite, reasons, tests.length === 0 ? 'broken run' : 'suite')];
    return declaredCount(element, 'failures', 'errors') > 0 ? unexplainedFailure(suite, tests) : [];
}

;// CONCATENATED MODULE: ./src/results/formats/nunit.ts




/** Allure 1 and NUnit 2 have a `<test-suite>` too, but keep its tests in a further element. */
function isNunit(root) {
    if (root.name !== 'test-run' && root.name !== 'test-suite')
        return false;
    if (root.childrenNamed('test-cases', 'results').length > 0)
        return false;
    return (root.attribute('testcasecount') !== undefined || root.childrenNamed('test-suite', 'test-case').some(isNunitPart));
}
function isNunitPart(element) {
    return element.name === 'test-case' ? element.attribute('result') !== undefined : isNunit(element);
}
/** Reads NUnit 3. */
function readNunit(root, unknownWords) {
    const tests = [];
    let failures = 0;
    function add(test) {
        tests.push(test);
        if (test.result === 'failed')
            failures++;
    }
    function readSuite(element, parent) {
        const name = element.attribute('name') ?? '';
        const isAssembly = element.attribute('type') === 'Assembly';
        const suite = (0,test_run/* addSuite */.wR)(parent, isAssembly ? assemblyName(name) : name, readProperties(element));
        suite.origin = element.attribute('fullname');
        suite.language = 'dotnet';
        const [testsBefore, failuresBefore] = [tests.length, failures];
        for (const child of element.children) {
            if (child.name === 'test-case')
                add(nunit_readTest(child, suite, unknownWords));
            else if (child.name === 'test-suite')
                readSuite(child, suite);
        }
        // A suite repeats the failures beneath it. Its own is one in its tear-down, or one that no test accounts for.
        const isOwnFailure = element.attribute('site') === 'TearDown' || failures === failuresBefore;
        const isFailed = (0,outcome_words/* meaningOf */.P)(element.attribute('result') ?? '') === 'failed' || declaredCount(element, 'failed') > 0;
        if (isOwnFailure && isFailed) {
            const isBroken = tests.length === testsBefore || element.attribute('label') === 'Cancelled';
            add((0,test_run/* suiteFailure */.B3)(suite, readDotnetReasons(element), isBroken ? 'broken run' : 'suite'));
        }
        return suite;
    }
    return { root: readSuite(root), rootIsWrapper: true, tests };
}
function nunit_readTest(element, suite, unknownWords) {
    const word = element.attribute('result') || 'NotRun';
    const reasons = readDotnetReasons(element, (0,outcome_words/* meaningOf */.P)(word));
    const result = (0,outcome_words/* judge */.S)(reasons, [word], unknownWords);
    const className = element.attribute('classname') ?? '';
    return (0,test_run/* newTest */.j7)({
        name: element.attribute('name') || className || (0,test_run/* suiteName */.Qx)(suite),
        className,
        suite,
        result,
        seconds: parseSeconds(element.attribute('duration')),
        reasons: withOutputTail(element, result, reasons),
        properties: readProperties(element),
    });
}

;// CONCATENATED MODULE: ./src/results/formats/robot/robot-pruner.ts
/** The children that are kept of each element. Before version 4, tags and metadata had a list around them. */
const KEPT = {
    robot: ['suite', 'errors'],
    suite: ['suite', 'test', 'meta', 'metadata'],
    test: ['status', 'tag', 'tags'],
    kw: ['status'],
    tags: ['tag'],
    metadata: ['item'],
};
const STEP = /^(kw|for|while|if|try|group|variable|return|break|continue|error)$/;
const TEARDOWN = /\stype\s*=\s*["']teardown["']/i;
const STATUS = /\sstatus\s*=\s*["']([^"']*)/;
/** Marks the status of a test that passed in a dry run. */
const DRY_RUN = 'dry-run';
/**
 * Drops the keywords, which are nearly all of an output.xml, but for the status of a suite's tear-down. Only they show a
 * dry run: there a block passes although its first keyword did not run.
 */
function pruneRobot() {
    const levels = [];
    let isDryRun = false;
    return (name, tag, depth) => {
        const [parent, grandparent] = [levels[depth - 1], levels[depth - 2]];
        const isKept = !parent ||
            (parent.isKept &&
                (KEPT[parent.name]?.includes(name) ||
                    (parent.name === 'suite' && name === 'kw' && TEARDOWN.test(tag)) ||
                    (parent.name === 'errors' && tag.includes('ERROR'))));
        const isFirstStep = parent !== undefined && STEP.test(name) && parent.steps++ === 0;
        levels[depth] = {
            name,
            isKept,
            steps: 0,
            isFirstKeyword: isFirstStep && name === 'kw',
            firstKeywordDidNotRun: false,
            someKeywordDidNotRun: false,
        };
        if (name !== 'status' || !parent)
            return isKept ? tag : undefined;
        const status = STATUS.exec(tag)?.[1];
        if (grandparent && parent.isFirstKeyword && status === 'NOT RUN')
            grandparent.firstKeywordDidNotRun = true;
        if (grandparent && parent.name === 'kw' && status === 'NOT RUN')
            grandparent.someKeywordDidNotRun = true;
        // A real test passes early only by `Pass Execution`, which leaves a message.
        const endedEarly = parent.name === 'test' && parent.someKeywordDidNotRun && tag.endsWith('/>');
        isDryRun ||= status === 'PASS' && (endedEarly || (parent.firstKeywordDidNotRun && parent.name !== 'suite'));
        if (!isKept)
            return undefined;
        return isDryRun ? tag.replace('status', `status ${DRY_RUN}=""`) : tag;
    };
}

;// CONCATENATED MODULE: ./src/results/formats/robot/robot.ts







/** The suite of a test that was read before the suites were. */
const robot_UNPLACED = (0,test_run/* addSuite */.wR)(undefined, '');
const NOT_PARSED = /^Parsing .* failed|Unrecognized section header/;
const OLD_TIME = /^(\d{4})(\d\d)(\d\d) /;
/** Takes the place of a `<test>` that has been read. */
class RobotTest extends XmlElement {
    test;
    isDryRun;
    constructor(element, unknownWords) {
        super('test', undefined, collections/* NONE */.x3);
        const status = element.child('status');
        const result = (0,outcome_words/* judge */.S)([], [status?.attribute('status') || 'NotRun'], unknownWords);
        const tags = [element, ...element.childrenNamed('tags')].flatMap((list) => list.childrenNamed('tag'));
        this.isDryRun = status?.attribute(DRY_RUN) !== undefined;
        this.test = (0,test_run/* newTest */.j7)({
            name: element.attribute('name') ?? '',
            suite: robot_UNPLACED,
            result,
            seconds: status ? secondsOf(status) : 0,
            reasons: reasonsFor(result, status?.text ?? ''),
            tags: tags.length > 0 ? tags.map(({ text }) => text) : collections/* NONE */.x3,
            line: readPlace(element).line,
        });
    }
}
function isRobot(root) {
    return root.name === 'robot' && root.child('suite') !== undefined;
}
function condenseRobot(element, unknownWords) {
    return element.name === 'test' ? new RobotTest(element, unknownWords) : element;
}
/** Reads Robot Framework's output.xml into what the xunit file of the same run gives. */
function readRobot(root, unknownWords) {
    const [, program, version] = /^(\w+) (\d+)/.exec(root.attribute('generator') ?? '') ?? [];
    // Before version 5, the xunit file had one flat suite, and its shape decides the type and the IDs.
    const isFlat = Number(version) < 5;
    const tests = [];
    let isDryRun = false;
    function readSuite(element, above) {
        const name = element.attribute('name') ?? '';
        const metadata = metadataOf(element);
        const isFolded = isFlat && above !== undefined;
        const suite = isFolded ? above.suite : (0,test_run/* addSuite */.wR)(above?.suite, name, metadata);
        const shared = {
            suite,
            className: above ? `${above.className}.${name}` : name,
            properties: isFolded ? [...metadata, ...above.properties] : [],
        };
        const file = element.attribute('source');
        const first = tests.length;
        for (const child of element.children) {
            if (child.name === 'suite')
                readSuite(child, shared);
            if (child.name !== 'test')
                continue;
            const read = child instanceof RobotTest ? child : new RobotTest(child, unknownWords);
            isDryRun ||= read.isDryRun;
            tests.push(Object.assign(read.test, shared, { file }));
        }
        const teardown = element.child('kw')?.child('status');
        // Robot writes a test before it runs the suite's tear-down. Rebot has already applied that.
        if (teardown && program !== 'Rebot')
            for (const test of tests.slice(first))
                applyTeardown(test, teardown);
        return suite;
    }
    const top = readSuite(root.child('suite') ?? root);
    top.language = 'robot';
    for (const test of tests)
        if (isDryRun && test.result === 'passed')
            (0,test_run/* markNotRun */.q3)(test, 'This was a dry run: no keyword ran.');
    const lostFiles = (root.child('errors')?.children ?? [])
        .map(({ text }) => text)
        .filter((text) => NOT_PARSED.test(text));
    return { root: top, rootIsWrapper: false, tests, isNative: true, lostFiles };
}
function metadataOf(suite) {
    const entries = [...suite.childrenNamed('meta'), ...(suite.child('metadata')?.children ?? [])];
    return entries.map((entry) => ({ name: entry.attribute('name') ?? '', value: entry.text }));
}
/** With Robot's own words, so that the reports have the same bytes as from its xunit file. */
function applyTeardown(test, teardown) {
    const earlier = test.reasons[0]?.message;
    const status = teardown.attribute('status');
    if (status === 'SKIP') {
        test.result = 'skipped';
        const also = earlier ? `\n\nEarlier message:\n${earlier}` : '';
        test.reasons = reasonsFor(test.result, `Skipped in parent suite teardown:\n${teardown.text}${also}`);
    }
    else if (status === 'FAIL') {
        if (test.result === 'passed')
            test.result = 'failed';
        const start = earlier ? `${earlier}\n\nAlso parent` : 'Parent';
        test.reasons = reasonsFor(test.result, `${start} suite teardown failed:\n${teardown.text}`);
    }
}
function reasonsFor(result, message) {
    if (result === 'passed')
        return collections/* NONE */.x3;
    return result === 'failed'
        ? [{ kind: 'failure', type: 'AssertionError', message, details: '' }]
        : [{ kind: 'skip', type: 'SkipExecution', message, details: '' }];
}
function secondsOf(status) {
    const timeOf = (name) => Date.parse(`${status.attribute(name)?.replace(OLD_TIME, '$1-$2-$3T')}Z`);
    return parseSeconds(status.attribute('elapsed') ?? String((timeOf('endtime') - timeOf('starttime')) / 1000));
}

;// CONCATENATED MODULE: ./src/results/formats/trx.ts




/** CppUnit's format and others have the same root element. */
function isTrx(root) {
    const isResult = ({ name }) => /^\w+TestResult$|^TestResult/.test(name);
    const hasShape = root.child('ResultSummary') !== undefined || root.child('Results')?.children.some(isResult) === true;
    return root.name === 'TestRun' && (hasShape || root.attribute('xmlns')?.includes('/VisualStudio/TeamTest/') === true);
}
/** Reads Visual Studio's TRX. It has no suites, so each class is one. */
function readTrx(root, unknownWords) {
    // The run's own name holds a machine and a time, which must not end up in an ID.
    const run = { root: (0,test_run/* addSuite */.wR)(undefined, 'Test run'), rootIsWrapper: true, tests: [] };
    run.root.language = 'dotnet';
    const definitions = new Map(root.child('TestDefinitions')?.children.map((test) => [test.attribute('id'), test]));
    const suites = new Map([['', run.root]]);
    function readResult(element, origin) {
        const definition = definitions.get(element.attribute('testId'));
        const className = definition?.child('TestMethod')?.attribute('className')?.split(',')[0] ?? '';
        const suite = suites.get(className) ?? (0,test_run/* addSuite */.wR)(run.root, className);
        suites.set(className, suite);
        // Error is the default outcome, which the writer leaves out.
        const result = (0,outcome_words/* judge */.S)([], [element.attribute('outcome') || 'Error'], unknownWords);
        const reasons = result === 'passed' ? [] : readErrorInfo(element, result === 'failed' ? 'failure' : 'skip');
        run.tests.push((0,test_run/* newTest */.j7)({
            name: element.attribute('testName') || definition?.attribute('name') || className,
            className,
            suite,
            origin,
            result,
            seconds: parseSeconds(element.attribute('duration')),
            reasons: withOutputTail(element, result, reasons),
            properties: readTrxProperties(definition),
        }));
        // The rows of a data-driven test may all have its name.
        for (const row of element.child('InnerResults')?.children ?? [])
            readResult(row, `row ${run.tests.length}`);
    }
    for (const result of root.childrenNamed('Results').flatMap(({ children }) => children))
        readResult(result);
    const crash = readCrash(root.child('ResultSummary'), run);
    if (crash)
        run.tests.push(crash);
    return run;
}
function readErrorInfo(result, kind) {
    return (result.child('Output')?.childrenNamed('ErrorInfo') ?? []).map((info) => ({
        kind,
        message: info.child('Message')?.text,
        details: info.child('StackTrace')?.text ?? '',
    }));
}
function readTrxProperties(definition) {
    return (definition?.child('Properties')?.children ?? []).map((property) => ({
        name: property.child('Key')?.text ?? '',
        value: property.child('Value')?.text ?? '',
    }));
}
/** When the test host dies, the run fails although every result that it wrote may be a pass. */
function readCrash(summary, run) {
    const outcome = summary?.attribute('outcome') ?? '';
    const counters = summary?.child('Counters');
    const counted = (...names) => (counters ? declaredCount(counters, ...names) : 0);
    const infos = summary?.child('RunInfos')?.children ?? [];
    const details = infos.map((info) => info.child('Text')?.text).join('\n');
    const crash = (message) => (0,test_run/* suiteFailure */.B3)(run.root, [{ kind: 'failure', message, details }], 'broken run');
    // A failed test explains a failed run, but not one that was cut short.
    if (/^(Aborted|Disconnected)$/i.test(outcome) || (/^Timeout$/i.test(outcome) && counted('timeout') === 0))
        return crash(`The run ended as ${outcome}.`);
    const error = infos.find(isErrorOfRun)?.child('Text')?.text.trim().split(/\r?\n/, 1)[0];
    if (error)
        return crash(error);
    if (run.tests.some((test) => test.result === 'failed'))
        return undefined;
    if ((0,outcome_words/* meaningOf */.P)(outcome) === 'failed')
        return crash(`The run ended as ${outcome}.`);
    return counted('failed', 'error', 'timeout', 'aborted') > 0
        ? crash('The run counts failures that no test has.')
        : undefined;
}
/** vstest tells of a crash or a timeout only so, in the user's language. xUnit.net also tells of each failed test so. */
function isErrorOfRun(info) {
    const text = info.child('Text')?.text.trim() ?? '';
    const isOfTest = text.startsWith('[xUnit.net') && !/catastrophic|\[FATAL ERROR\]/i.test(text);
    return info.attribute('outcome') === 'Error' && !isOfTest;
}

;// CONCATENATED MODULE: ./src/results/formats/xunit-net.ts




/** Maven's assembly descriptor also starts with `<assembly>`, but has no counts. */
function isXunitNet(root) {
    if (root.name === 'assemblies')
        return root.children.length === 0 || root.child('assembly') !== undefined;
    return root.name === 'assembly' && root.attribute('total') !== undefined;
}
/** Reads xUnit.net: assemblies hold collections, or in v1 classes, which hold tests. */
function readXunitNet(root, unknownWords) {
    const tests = [];
    function readSuite(element, parent) {
        const name = element.attribute('name') ?? '';
        const suite = (0,test_run/* addSuite */.wR)(parent, element.name === 'assembly' ? assemblyName(name) : name);
        suite.origin = name;
        suite.language = 'dotnet';
        const testsBefore = tests.length;
        for (const child of element.children) {
            if (child.name === 'test')
                tests.push(xunit_net_readTest(child, suite, unknownWords));
            else if (child.name === 'errors')
                tests.push(...child.children.map((error) => readError(error, suite)));
            else if (['assembly', 'collection', 'class'].includes(child.name))
                readSuite(child, suite);
        }
        if (declaredCount(element, 'failed', 'errors') > 0)
            tests.push(...unexplainedFailure(suite, tests.slice(testsBefore)));
        return suite;
    }
    return { root: readSuite(root), rootIsWrapper: true, tests };
}
function xunit_net_readTest(element, suite, unknownWords) {
    const reasons = readDotnetReasons(element);
    const result = (0,outcome_words/* judge */.S)(reasons, [element.attribute('result') || 'NotRun'], unknownWords);
    const className = element.attribute('type') ?? '';
    return (0,test_run/* newTest */.j7)({
        name: element.attribute('name') || element.attribute('method') || className || (0,test_run/* suiteName */.Qx)(suite),
        className,
        suite,
        result,
        seconds: parseSeconds(element.attribute('time')),
        reasons: withOutputTail(element, result, reasons),
        properties: readProperties(element),
        file: element.attribute('source-file'),
        line: Number(element.attribute('source-line')) || undefined,
    });
}
/** An error outside any test, such as a fixture that could not be cleaned up. */
function readError(error, suite) {
    return { ...(0,test_run/* suiteFailure */.B3)(suite, readDotnetReasons(error)), name: error.attribute('name') || (0,test_run/* suiteName */.Qx)(suite) };
}

;// CONCATENATED MODULE: ./src/results/formats/format-list.ts










/** The XML formats. The first that recognises a document reads it. */
const FORMATS = [
    { recognises: isCheck, read: readCheck },
    { recognises: isJunit, read: readJunit },
    {
        recognises: isRobot,
        read: readRobot,
        streaming: { rootName: 'robot', prune: pruneRobot, condense: condenseRobot },
    },
    { recognises: isCunit, read: readCunit },
    { recognises: isCppunit, read: readCppunit },
    { recognises: isXunitNet, read: readXunitNet },
    { recognises: isNunit, read: readNunit },
    { recognises: isTrx, read: readTrx },
];

;// CONCATENATED MODULE: ./src/results/formats/unity.ts




const UNITY_EXTENSION = /\.test(pass|fail)$/i;
const RESULT_OF_WORD = { PASS: 'passed', FAIL: 'failed', IGNORE: 'skipped' };
/** What follows the file in `file:line:test:RESULT`. A test's arguments may hold colons. */
const RESULT = /:(\d+):([^:(]*(?:\(.*?\))?):(PASS|FAIL|IGNORE|INFO)\b:? ?(.*)/;
/** ESP-IDF names a test by any text, so only the file's extension shows where that starts. */
const RESULT_OF_FREE_NAME = /(?<=\.(?:c|cc|cpp|h|ino)):(\d+):(.{1,500}?):(PASS|FAIL|IGNORE|INFO)\b:? ?(.*)/;
/** Unity Fixture puts this before the file, or in place of the test. */
const FIXTURE = /(IGNORE_)?TEST\((\w+), (\w+)\)( PASS\b)?/;
const CLOSING_COUNT = /(?<!\d)(\d+) Tests (\d+) Failures \d+ Ignored/;
const TIME = / ?\((\d+) ms\)$/;
const XML_REPORT = /<\?xml |<(testsuites?|testcase|TestRun)[\s>]/;
const DIED = 'The test program died: its output has no closing count.';
/** Reads Unity's text output, which may be that of several programs. `stem` names a program that names no file. */
function readUnity(lines, stem, isCertain) {
    const run = { root: nativeRoot(), rootIsWrapper: true, tests: [], isNative: true };
    let waiting = [];
    let hasResult = false;
    for (const line of lines) {
        const test = parseLine(line);
        const closing = !test && CLOSING_COUNT.exec(line);
        if (test)
            waiting.push(test);
        if (closing) {
            addProgram(run, waiting, stem, { tests: Number(closing[1]), failures: Number(closing[2]) });
            waiting = [];
        }
        hasResult ||= test !== undefined;
        // A damaged XML report may quote Unity's lines, and must stay unreadable.
        if (!isCertain && !test && XML_REPORT.test(line))
            return undefined;
    }
    if (waiting.length > 0 || run.root.suites.length === 0)
        addProgram(run, waiting, stem);
    return hasResult || isCertain ? run : undefined;
}
function parseLine(whole) {
    const line = whole.replace(TIME, '');
    const known = {
        className: '',
        flaky: false,
        seconds: Number(TIME.exec(whole)?.[1] ?? 0) / 1000,
        reasons: collections/* NONE */.x3,
        properties: collections/* NONE */.x3,
    };
    const match = RESULT.exec(line) ?? RESULT_OF_FREE_NAME.exec(line);
    const [, number, name = '', word = '', message = ''] = match ?? [];
    const head = match ? line.slice(0, match.index) : line;
    const [, isIgnored, group, member, hasPassed] = FIXTURE.exec(`${name} ${head}`) ?? [];
    const named = group && member ? { className: group, name: member } : { name: name.trim() };
    const result = RESULT_OF_WORD[word] ?? (isIgnored ? 'skipped' : hasPassed && 'passed');
    if (!result)
        return undefined;
    if (!match)
        return { ...known, ...named, result };
    const file = head
        .slice(Math.max(...[' ', '\t', ':', ')'].map((mark) => head.lastIndexOf(mark))) + 1)
        .replaceAll('\\', '/');
    const kind = result === 'failed' ? 'failure' : 'skip';
    const reasons = [{ kind, message, details: '', file, line: Number(number) }];
    return { ...known, ...named, result, file, reasons: result === 'passed' ? collections/* NONE */.x3 : reasons };
}
function addProgram(run, lines, stem, closing) {
    // What a test prints without a line end runs into the file's name.
    const files = (0,collections/* unique */.Am)(lines.flatMap(({ file }) => file || [])).sort((left, right) => left.length - right.length);
    const [shortest] = files;
    const suite = (0,test_run/* addSuite */.wR)(run.root, shortest ? external_node_path_default().posix.parse(shortest).name : stem);
    const tests = lines.map((line) => {
        const file = shortest && line.file?.endsWith(shortest) ? shortest : line.file;
        const className = line.className || (file ? external_node_path_default().posix.parse(file).name : suite.name);
        return { ...line, name: line.name || suite.name, className, suite, file };
    });
    const failures = tests.filter(({ result }) => result === 'failed').length;
    // More results than the count has: those of an earlier program, which never came to its own count.
    if (!closing || tests.length > closing.tests)
        tests.push((0,test_run/* suiteFailure */.B3)(suite, (0,test_run/* because */.xx)('failure', DIED), 'broken run'));
    else if (failures < closing.failures)
        tests.push((0,test_run/* suiteFailure */.B3)(suite, (0,test_run/* because */.xx)('failure', 'The closing count has a failure that no line shows.')));
    if (closing && lines.length < closing.tests)
        run.warning = 'Unity counts tests that it does not name, so they are missing here. With Unity Fixture, pass -v.';
    for (const test of tests)
        run.tests.push(test);
}

;// CONCATENATED MODULE: ./src/results/text-lines.ts


const MAX_LINE_LENGTH = 8000;
/** The lines of a log of any size, without colours and secrets. Of a very long line, the two ends are kept. */
function* linesOf(chunks, secrets) {
    let line = new Excerpt(MAX_LINE_LENGTH, MAX_LINE_LENGTH);
    const finished = () => (0,base_text/* blankSecrets */.Gr)((0,base_text/* withoutControls */.DJ)(line.toString()), secrets).replaceAll('\n', ' ').trim();
    for (const chunk of chunks) {
        for (const [index, part] of chunk.split(/[\r\n]/).entries()) {
            if (index > 0) {
                yield finished();
                line = new Excerpt(MAX_LINE_LENGTH, MAX_LINE_LENGTH);
            }
            line.add(part, false);
        }
    }
    yield finished();
}

// EXTERNAL MODULE: ./src/results/wording.ts
var wording = __nccwpck_require__(8314);
;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/util.js


const nameStartChar = ':A-Za-z_\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD';
const nameChar = nameStartChar + '\\-.\\d\\u00B7\\u0300-\\u036F\\u203F-\\u2040';
const nameRegexp = '[' + nameStartChar + '][' + nameChar + ']*';
const regexName = new RegExp('^' + nameRegexp + '$');

function getAllMatches(string, regex) {
  const matches = [];
  let match = regex.exec(string);
  while (match) {
    const allmatches = [];
    allmatches.startIndex = regex.lastIndex - match[0].length;
    const len = match.length;
    for (let index = 0; index < len; index++) {
      allmatches.push(match[index]);
    }
    matches.push(allmatches);
    match = regex.exec(string);
  }
  return matches;
}

const isName = function (string) {
  const match = regexName.exec(string);
  return !(match === null || typeof match === 'undefined');
}

function isExist(v) {
  return typeof v !== 'undefined';
}

function isEmptyObject(obj) {
  return Object.keys(obj).length === 0;
}

function getValue(v) {
  if (exports.isExist(v)) {
    return v;
  } else {
    return '';
  }
}

/**
 * Dangerous property names that could lead to prototype pollution or security issues
 */
const DANGEROUS_PROPERTY_NAMES = [
  // '__proto__',
  // 'constructor',
  // 'prototype',
  'hasOwnProperty',
  'toString',
  'valueOf',
  '__defineGetter__',
  '__defineSetter__',
  '__lookupGetter__',
  '__lookupSetter__'
];

const criticalProperties = ["__proto__", "constructor", "prototype"];
;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/xmlparser/OptionsBuilder.js



const defaultOnDangerousProperty = (name) => {
  if (DANGEROUS_PROPERTY_NAMES.includes(name)) {
    return "__" + name;
  }
  return name;
};


const defaultOptions = {
  preserveOrder: false,
  attributeNamePrefix: '@_',
  attributesGroupName: false,
  textNodeName: '#text',
  ignoreAttributes: true,
  removeNSPrefix: false, // remove NS from tag name or attribute name if true
  allowBooleanAttributes: false, //a tag can have attributes without any value
  //ignoreRootElement : false,
  parseTagValue: true,
  parseAttributeValue: false,
  trimValues: true, //Trim string values of tag and attributes
  cdataPropName: false,
  numberParseOptions: {
    hex: true,
    leadingZeros: true,
    eNotation: true,
    unicode: false
  },
  tagValueProcessor: function (tagName, val) {
    return val;
  },
  attributeValueProcessor: function (attrName, val) {
    return val;
  },
  stopNodes: [], //nested tags will not be parsed even for errors
  alwaysCreateTextNode: false,
  isArray: () => false,
  commentPropName: false,
  unpairedTags: [],
  processEntities: true,
  htmlEntities: false,
  entityDecoder: null,
  ignoreDeclaration: false,
  ignorePiTags: false,
  transformTagName: false,
  transformAttributeName: false,
  updateTag: function (tagName, jPath, attrs) {
    return tagName
  },
  // skipEmptyListItem: false
  captureMetaData: false,
  maxNestedTags: 100,
  strictReservedNames: true,
  jPath: true, // if true, pass jPath string to callbacks; if false, pass matcher instance
  onDangerousProperty: defaultOnDangerousProperty
};


/**
 * Validates that a property name is safe to use
 * @param {string} propertyName - The property name to validate
 * @param {string} optionName - The option field name (for error message)
 * @throws {Error} If property name is dangerous
 */
function validatePropertyName(propertyName, optionName) {
  if (typeof propertyName !== 'string') {
    return; // Only validate string property names
  }

  const normalized = propertyName.toLowerCase();
  if (DANGEROUS_PROPERTY_NAMES.some(dangerous => normalized === dangerous.toLowerCase())) {
    throw new Error(
      `[SECURITY] Invalid ${optionName}: "${propertyName}" is a reserved JavaScript keyword that could cause prototype pollution`
    );
  }

  if (criticalProperties.some(dangerous => normalized === dangerous.toLowerCase())) {
    throw new Error(
      `[SECURITY] Invalid ${optionName}: "${propertyName}" is a reserved JavaScript keyword that could cause prototype pollution`
    );
  }
}

/**
 * Normalizes processEntities option for backward compatibility
 * @param {boolean|object} value 
 * @returns {object} Always returns normalized object
 */
function normalizeProcessEntities(value, htmlEntities) {
  // Boolean backward compatibility
  if (typeof value === 'boolean') {
    return {
      enabled: value, // true or false
      maxEntitySize: 10000,
      maxExpansionDepth: 10000,
      maxTotalExpansions: Infinity,
      maxExpandedLength: 100000,
      maxEntityCount: 1000,
      allowedTags: null,
      tagFilter: null,
      appliesTo: "all",
    };
  }

  // Object config - merge with defaults
  if (typeof value === 'object' && value !== null) {
    return {
      enabled: value.enabled !== false,
      maxEntitySize: Math.max(1, value.maxEntitySize ?? 10000),
      maxExpansionDepth: Math.max(1, value.maxExpansionDepth ?? 10000),
      maxTotalExpansions: Math.max(1, value.maxTotalExpansions ?? Infinity),
      maxExpandedLength: Math.max(1, value.maxExpandedLength ?? 100000),
      maxEntityCount: Math.max(1, value.maxEntityCount ?? 1000),
      allowedTags: value.allowedTags ?? null,
      tagFilter: value.tagFilter ?? null,
      appliesTo: value.appliesTo ?? "all",
    };
  }

  // Default to enabled with limits
  return normalizeProcessEntities(true);
}

const buildOptions = function (options) {
  const built = Object.assign({}, defaultOptions, options);

  // Validate property names to prevent prototype pollution
  const propertyNameOptions = [
    { value: built.attributeNamePrefix, name: 'attributeNamePrefix' },
    { value: built.attributesGroupName, name: 'attributesGroupName' },
    { value: built.textNodeName, name: 'textNodeName' },
    { value: built.cdataPropName, name: 'cdataPropName' },
    { value: built.commentPropName, name: 'commentPropName' }
  ];

  for (const { value, name } of propertyNameOptions) {
    if (value) {
      validatePropertyName(value, name);
    }
  }

  if (built.onDangerousProperty === null) {
    built.onDangerousProperty = defaultOnDangerousProperty;
  }

  // Always normalize processEntities for backward compatibility and validation
  built.processEntities = normalizeProcessEntities(built.processEntities, built.htmlEntities);
  built.unpairedTagsSet = new Set(built.unpairedTags);
  // Convert old-style stopNodes for backward compatibility
  if (built.stopNodes && Array.isArray(built.stopNodes)) {
    built.stopNodes = built.stopNodes.map(node => {
      if (typeof node === 'string' && node.startsWith('*.')) {
        // Old syntax: *.tagname meant "tagname anywhere"
        // Convert to new syntax: ..tagname
        return '..' + node.substring(2);
      }
      return node;
    });
  }
  //console.debug(built.processEntities)
  return built;
};
;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/xmlparser/xmlNode.js


let METADATA_SYMBOL;

if (typeof Symbol !== "function") {
  METADATA_SYMBOL = "@@xmlMetadata";
} else {
  METADATA_SYMBOL = Symbol("XML Node Metadata");
}

class XmlNode {
  constructor(tagname) {
    this.tagname = tagname;
    this.child = []; //nested tags, text, cdata, comments in order
    this[":@"] = Object.create(null); //attributes map
  }
  add(key, val) {
    // this.child.push( {name : key, val: val, isCdata: isCdata });
    if (key === "__proto__") key = "#__proto__";
    this.child.push({ [key]: val });
  }
  addChild(node, startIndex) {
    if (node.tagname === "__proto__") node.tagname = "#__proto__";
    if (node[":@"] && Object.keys(node[":@"]).length > 0) {
      this.child.push({ [node.tagname]: node.child, [":@"]: node[":@"] });
    } else {
      this.child.push({ [node.tagname]: node.child });
    }
    // if requested, add the startIndex
    this.addStartIndex(startIndex);
  }

  addStartIndex(startIndex) {
    if (startIndex !== undefined) {
      // Note: for now we just overwrite the metadata. If we had more complex metadata,
      // we might need to do an object append here:  metadata = { ...metadata, startIndex }
      this.child[this.child.length - 1][METADATA_SYMBOL] = { startIndex };
    }
  }

  addEndIndex(endIndex) {
    const lastChild = this.child[this.child.length - 1];
    // endIndex is write-once: when updateTag drops a node, the last child is a
    // previously completed sibling whose endIndex must not be overwritten
    if (lastChild !== undefined && lastChild[METADATA_SYMBOL] !== undefined
      && lastChild[METADATA_SYMBOL].endIndex === undefined) {
      lastChild[METADATA_SYMBOL].endIndex = endIndex;
    }
  }
  /** symbol used for metadata */
  static getMetaDataSymbol() {
    return METADATA_SYMBOL;
  }
}

;// CONCATENATED MODULE: ./node_modules/xml-naming/src/index.js
/**
 * xml-naming
 * Validates XML Name productions as defined in the XML 1.0 and 1.1 specifications.
 * Covers: Name, NCName, QName, NMToken, NMTokens
 *
 * XML 1.0 spec: https://www.w3.org/TR/xml/#NT-Name
 * XML 1.1 spec: https://www.w3.org/TR/xml11/#NT-NameStartChar
 * XML NS spec:  https://www.w3.org/TR/xml-names/#NT-NCName
 */

// ---------------------------------------------------------------------------
// Character class strings — XML 1.0
//
// NameStartChar ::= ":" | [A-Z] | "_" | [a-z]
//   | [#xC0-#xD6]   | [#xD8-#xF6]   | [#xF8-#x2FF]
//   | [#x370-#x37D] | [#x37F-#x1FFF]    <- split to exclude #x0487
//   | [#x200C-#x200D]
//   | [#x2070-#x218F] | [#x2C00-#x2FEF]
//   | [#x3001-#xD7FF] | [#xF900-#xFDCF] | [#xFDF0-#xFFFD]
//
// NameChar ::= NameStartChar | "-" | "." | [0-9]
//   | #xB7 | [#x0300-#x036F] | [#x203F-#x2040]
//
// Note: \u0487 (Combining Cyrillic Millions Sign) was added in Unicode 4.0,
// after XML 1.0 was defined against Unicode 2.0. It falls inside the range
// \u037F-\u1FFF but must be excluded. We split that range into
// \u037F-\u0486 and \u0488-\u1FFF to exclude it explicitly.
// ---------------------------------------------------------------------------

const nameStartChar10 =
  ':A-Za-z_' +
  '\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF' +
  '\u0370-\u037D' +
  '\u037F-\u0486\u0488-\u1FFF' +  // split to exclude \u0487
  '\u200C-\u200D' +
  '\u2070-\u218F' +
  '\u2C00-\u2FEF' +
  '\u3001-\uD7FF' +
  '\uF900-\uFDCF' +
  '\uFDF0-\uFFFD';

const nameChar10 =
  nameStartChar10 +
  '\\-\\.\\d' +
  '\u00B7' +
  '\u0300-\u036F' +
  '\u203F-\u2040';

// ---------------------------------------------------------------------------
// Character class strings — XML 1.1
//
// Differences from XML 1.0:
//
// NameStartChar:
//   1.0 has split ranges: \u00C0-\u00D6, \u00D8-\u00F6, \u00F8-\u02FF
//   1.1 merges them into: \u00C0-\u02FF
//   (\u00D7 x and \u00F7 / are division symbols, excluded in both versions)
//
//   1.0 tops out at \uFFFD (BMP only)
//   1.1 adds \u{10000}-\u{EFFFF} (supplementary planes)
//   These require the /u flag on the RegExp — see buildRegexes below.
//
// NameChar:
//   1.1 adds \u0487 (Combining Cyrillic Millions Sign, added in Unicode 4.0)
// ---------------------------------------------------------------------------

const nameStartChar11 =
  ':A-Za-z_' +
  '\u00C0-\u02FF' +                    // merged — 1.0 had three split ranges here
  '\u0370-\u037D' +
  '\u037F-\u0486\u0488-\u1FFF' +       // split to exclude \u0487 (combining mark, never a NameStartChar)
  '\u200C-\u200D' +
  '\u2070-\u218F' +
  '\u2C00-\u2FEF' +
  '\u3001-\uD7FF' +
  '\uF900-\uFDCF' +
  '\uFDF0-\uFFFD' +
  '\u{10000}-\u{EFFFF}';     // supplementary planes — REQUIRES /u flag on RegExp

const nameChar11 =
  nameStartChar11 +
  '\\-\\.\\d' +
  '\u00B7' +
  '\u0300-\u036F' +
  '\u0487' +                 // Combining Cyrillic Millions Sign — valid in 1.1, not 1.0
  '\u203F-\u2040';

// ---------------------------------------------------------------------------
// Regex builders
//
// XML 1.0 regexes: no flags — BMP only, standard JS regex behaviour.
// XML 1.1 regexes: /u flag — required for \u{10000}-\u{EFFFF} to match actual
//   supplementary code points rather than lone surrogates (which are illegal XML).
// ---------------------------------------------------------------------------

// XML whitespace production S ::= (#x20 | #x9 | #xD | #xA)+ (same in 1.0 and 1.1).
// Deliberately NOT JS `\s`: `\s` also matches U+1680 and U+FEFF, which are valid
// NameChars, so `[NameChar]+(?:\s+[NameChar]+)*` has overlapping quantifiers and
// backtracks exponentially on a failing match (ReDoS). The separator class must
// stay disjoint from the NameChar class.
const XML_WS = '\\x20\\x09\\x0D\\x0A';

const buildRegexes = (startChar, char, flags = '') => {
  const ncStart = startChar.replace(':', '');
  const ncChar = char.replace(':', '');
  const ncNamePat = `[${ncStart}][${ncChar}]*`;

  return {
    name: new RegExp(`^[${startChar}][${char}]*$`, flags),
    ncName: new RegExp(`^${ncNamePat}$`, flags),
    qName: new RegExp(`^${ncNamePat}(?::${ncNamePat})?$`, flags),
    nmToken: new RegExp(`^[${char}]+$`, flags),
    nmTokens: new RegExp(`^[${char}]+(?:[${XML_WS}]+[${char}]+)*$`, flags),
  };
};

const regexes10 = buildRegexes(nameStartChar10, nameChar10);       // no /u — BMP only
const regexes11 = buildRegexes(nameStartChar11, nameChar11, 'u');  // /u — enables \u{10000}-\u{EFFFF}

// ---------------------------------------------------------------------------
// ASCII-only fast path (opt-in, off by default)
//
// The XML 1.0 vs 1.1 NameStartChar/NameChar productions differ *only* in
// their non-ASCII ranges (merged vs split Latin-1 ranges, \u0487, and
// supplementary planes). Restricted to ASCII, both versions collapse to the
// same character classes, so a single regex pair covers both xmlVersion
// values — no /u flag needed.
//
// Rationale: unicode-aware regexes (the /u flag, required for XML 1.1's
// supplementary-plane range) are measurably slower in V8 than plain
// non-unicode regexes on the same input, even when the input is pure ASCII.
// For the common case — HTML/SVG ids, XML tags — names are ASCII, so callers
// who know this can opt in to skip the unicode-aware matching path entirely.
// This is a real but *conditional* win: mainly for XML 1.1 input (avoids /u),
// or at scale where the larger unicode character classes add engine
// overhead. It also changes behaviour (rejects legitimate non-ASCII XML
// 1.0/1.1 names), so it must never be silently enabled — hence off by
// default.
// ---------------------------------------------------------------------------

const nameStartCharAscii = ':A-Za-z_';
const nameCharAscii = nameStartCharAscii + '\\-\\.\\d';

const regexesAscii = buildRegexes(nameStartCharAscii, nameCharAscii); // no /u — ASCII only

const getRegexes = (xmlVersion = '1.0', asciiOnly = false) => {
  if (asciiOnly) return regexesAscii;
  return xmlVersion === '1.1' ? regexes11 : regexes10;
};

// ---------------------------------------------------------------------------
// Boolean validators
// ---------------------------------------------------------------------------

/**
 * Returns true if the string is a valid XML Name.
 * Colons are allowed anywhere (Name production).
 * Used for: DOCTYPE entity names, notation names, DTD element declarations.
 *
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean }} [opts]
 *   asciiOnly: skip unicode-aware matching, ASCII names only (default false).
 */
const src_name = (str, { xmlVersion = '1.0', asciiOnly = false } = {}) =>
  typeof str === 'string' && getRegexes(xmlVersion, asciiOnly).name.test(str);

/**
 * Returns true if the string is a valid NCName (Non-Colonized Name).
 * Colons are not permitted.
 * Used for: namespace prefixes, local names, SVG id attributes.
 *
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean }} [opts]
 *   asciiOnly: skip unicode-aware matching, ASCII names only (default false).
 */
const ncName = (str, { xmlVersion = '1.0', asciiOnly = false } = {}) =>
  typeof str === 'string' && getRegexes(xmlVersion, asciiOnly).ncName.test(str);

/**
 * Returns true if the string is a valid QName (Qualified Name).
 * Allows exactly one colon as a prefix separator: prefix:localName.
 * Used for: element and attribute names in namespace-aware XML/SVG.
 *
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean }} [opts]
 *   asciiOnly: skip unicode-aware matching, ASCII names only (default false).
 */
const qName = (str, { xmlVersion = '1.0', asciiOnly = false } = {}) =>
  typeof str === 'string' && getRegexes(xmlVersion, asciiOnly).qName.test(str);

/**
 * Returns true if the string is a valid NMToken.
 * Like Name but no restriction on the first character.
 * Used for: DTD NMTOKEN attribute values.
 *
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean }} [opts]
 *   asciiOnly: skip unicode-aware matching, ASCII names only (default false).
 */
const nmToken = (str, { xmlVersion = '1.0', asciiOnly = false } = {}) =>
  typeof str === 'string' && getRegexes(xmlVersion, asciiOnly).nmToken.test(str);

/**
 * Returns true if the string is a valid NMTokens value.
 * A whitespace-separated list of NMToken values.
 * Used for: DTD NMTOKENS attribute values.
 *
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean }} [opts]
 *   asciiOnly: skip unicode-aware matching, ASCII names only (default false).
 */
const nmTokens = (str, { xmlVersion = '1.0', asciiOnly = false } = {}) =>
  typeof str === 'string' && getRegexes(xmlVersion, asciiOnly).nmTokens.test(str);

// ---------------------------------------------------------------------------
// Memoized validator factory
//
// Real documents reuse a small vocabulary of tag/attribute names across many
// siblings (e.g. `id`, `class`, `href` repeated across hundreds of elements).
// The plain boolean validators above re-run the regex on every call
// regardless of repeats. `createValidator` returns a closure with a private
// string -> boolean cache, so repeated names after the first become O(1)
// lookups instead of regex tests.
//
// - opts (xmlVersion, asciiOnly) are fixed at creation time, so the regex is
//   resolved once, not on every call.
// - The cache is private to the returned closure — no shared/global state,
//   no cross-caller pollution.
// - `maxCacheSize` bounds memory: once the cache reaches this many entries,
//   it stops accepting new ones (existing entries keep serving hits; new
//   misses just fall through to the regex, uncached). This avoids unbounded
//   growth against adversarial/high-cardinality input (e.g. validating
//   attacker-supplied names with no repeats) without the cost/complexity of
//   a full LRU, and without the perf cliff of reset-and-refill thrashing.
// - Call `.reset()` on the returned function to clear the cache manually
//   (e.g. between unrelated parse calls).
// ---------------------------------------------------------------------------

const PRODUCTIONS = (/* unused pure expression or super */ null && (['name', 'ncName', 'qName', 'nmToken', 'nmTokens']));

// Real tag/attribute vocabularies are short. validate but dont cache
const MAX_CACHED_LENGTH = 256;

/**
 * Returns a memoized boolean validator function for a single production,
 * with opts fixed at creation time.
 *
 * @param {'name'|'ncName'|'qName'|'nmToken'|'nmTokens'} production
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean, maxCacheSize?: number }} [opts]
 *   maxCacheSize: max number of distinct strings to cache (default 2048).
 *   Once reached, new strings are validated but not cached; existing cached
 *   entries keep being served.
 * @returns {((str: string) => boolean) & { reset: () => void }}
 */
const createValidator = (production, { xmlVersion = '1.0', asciiOnly = false, maxCacheSize = 2048 } = {}) => {
  if (!PRODUCTIONS.includes(production)) {
    throw new TypeError(
      `Unknown production "${production}". Must be one of: ${PRODUCTIONS.join(', ')}`
    );
  }

  const regex = getRegexes(xmlVersion, asciiOnly)[production];
  let cache = new Map();

  const validator = (str) => {
    if (typeof str !== 'string') return false; // never becomes a cache key

    const cached = cache.get(str);
    if (cached !== undefined) return cached;

    const result = regex.test(str);
    if (cache.size < maxCacheSize && str.length <= MAX_CACHED_LENGTH) cache.set(str, result);
    return result;
  };

  validator.reset = () => { cache = new Map(); };

  return validator;
};

// ---------------------------------------------------------------------------
// Diagnostic validator
// ---------------------------------------------------------------------------

/**
 * Validates a string against a named production and returns a detailed result.
 *
 * @param {string} str
 * @param {'name'|'ncName'|'qName'|'nmToken'|'nmTokens'} production
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean }} [opts]
 * @returns {{ valid: boolean, production: string, input: string, reason?: string, position?: number }}
 */
const validate = (str, production, { xmlVersion = '1.0', asciiOnly = false } = {}) => {
  if (!PRODUCTIONS.includes(production)) {
    throw new TypeError(
      `Unknown production "${production}". Must be one of: ${PRODUCTIONS.join(', ')}`
    );
  }

  if (typeof str !== 'string') {
    return { valid: false, production, input: str, reason: 'Input must be a string' };
  }

  const validators = { name: src_name, ncName, qName, nmToken, nmTokens };
  const isValid = validators[production](str, { xmlVersion, asciiOnly });

  if (isValid) return { valid: true, production, input: str };

  let reason = 'Does not match the production rules';
  let position;

  // Diagnostic fallback char checks must mirror the same character set the
  // boolean validator above used, or the reported reason/position could
  // contradict the `valid: false` result (e.g. flagging a char as illegal
  // that the unicode-aware check would have accepted).
  const startCharPattern = asciiOnly ? /^[:A-Za-z_]/ : /^[:A-Za-z_\u00C0-\uFFFD]/;
  const namePattern = asciiOnly ? /[\w\-\\.:]/ : /[\w\-\\.:\u00B7\u00C0-\uFFFD]/;

  if (str.length === 0) {
    reason = 'Input is empty';
  } else if (production === 'ncName' && str.includes(':')) {
    position = str.indexOf(':');
    reason = 'Colon is not allowed in NCName';
  } else if (production === 'qName' && str.startsWith(':')) {
    reason = 'QName cannot start with a colon';
    position = 0;
  } else if (production === 'qName' && str.endsWith(':')) {
    reason = 'QName cannot end with a colon';
    position = str.length - 1;
  } else if (production === 'qName' && (str.match(/:/g) || []).length > 1) {
    reason = 'QName can have at most one colon';
    position = str.lastIndexOf(':');
  } else if (
    ['name', 'ncName', 'qName'].includes(production) &&
    !startCharPattern.test(str[0])
  ) {
    reason = `First character "${str[0]}" is not a valid NameStartChar`;
    position = 0;
  } else {
    for (let i = 0; i < str.length; i++) {
      if (!namePattern.test(str[i])) {
        reason = `Character "${str[i]}" at position ${i} is not a valid NameChar`;
        position = i;
        break;
      }
    }
  }

  return { valid: false, production, input: str, reason, position };
};

// ---------------------------------------------------------------------------
// Batch validator
// ---------------------------------------------------------------------------

/**
 * Validates an array of strings against a named production.
 *
 * @param {string[]} strings
 * @param {'name'|'ncName'|'qName'|'nmToken'|'nmTokens'} production
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean }} [opts]
 * @returns {Array<{ valid: boolean, production: string, input: string, reason?: string, position?: number }>}
 */
const validateAll = (strings, production, opts = {}) =>
  strings.map(str => validate(str, production, opts));

// ---------------------------------------------------------------------------
// Sanitizer
// ---------------------------------------------------------------------------

/**
 * Transforms an invalid string into the nearest valid XML name for the given production.
 *
 * @param {string} str
 * @param {'name'|'ncName'|'qName'|'nmToken'|'nmTokens'} production
 * @param {{ replacement?: string, asciiOnly?: boolean }} [opts]
 *   asciiOnly: also replace any non-ASCII character, not just XML-illegal
 *   ones (default false).
 * @returns {string}
 */
const sanitize = (str, production = 'name', { replacement = '_', asciiOnly = false } = {}) => {
  if (!str) return replacement;

  let result = str;

  // Strip colons for NCName
  if (production === 'ncName') {
    result = result.replace(/:/g, '');
  }

  // Replace illegal characters
  const allowedCharPattern = asciiOnly ? /[^\w\-\.:]/g : /[^\w\-\.:\u00B7\u00C0-\uFFFD]/g;
  result = result.replace(allowedCharPattern, replacement);

  // Fix invalid start character for Name / NCName / QName
  if (production !== 'nmToken' && production !== 'nmTokens') {
    if (/^[\-\.\d]/.test(result)) {
      result = replacement + result;
    }
  }

  return result || replacement;
};

;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/xmlparser/DocTypeReader.js


class DocTypeReader {
    constructor(options, xmlVersion) {
        this.suppressValidationErr = !options;
        this.options = options;
        this.xmlVersion = xmlVersion || 1.0;
    }

    setXmlVersion(xmlVersion = 1.0) {
        this.xmlVersion = xmlVersion;
    }
    readDocType(xmlData, i) {
        const entities = Object.create(null);
        let entityCount = 0;

        if (xmlData[i + 3] === 'O' &&
            xmlData[i + 4] === 'C' &&
            xmlData[i + 5] === 'T' &&
            xmlData[i + 6] === 'Y' &&
            xmlData[i + 7] === 'P' &&
            xmlData[i + 8] === 'E') {
            i = i + 9;
            let angleBracketsCount = 1;
            let hasBody = false, comment = false;
            let quoteChar = null; // tracks an open SYSTEM/PUBLIC literal before the '[' body
            let exp = "";
            for (; i < xmlData.length; i++) {
                // Inside a quoted external-identifier literal — XML allows '<'
                // and '>' as plain data here, so they must not be interpreted
                // as DOCTYPE structure until the matching quote closes.
                if (quoteChar !== null) {
                    if (xmlData[i] === quoteChar) quoteChar = null;
                    exp += xmlData[i];
                    continue;
                }
                if (!hasBody && !comment && (xmlData[i] === '"' || xmlData[i] === "'")) {
                    quoteChar = xmlData[i];
                    exp += xmlData[i];
                    continue;
                }

                if (xmlData[i] === '<' && !comment) { //Determine the tag type
                    if (hasBody && hasSeq(xmlData, "!ENTITY", i)) {
                        i += 7;
                        let entityName, val;
                        [entityName, val, i] = this.readEntityExp(xmlData, i + 1, this.suppressValidationErr);
                        if (val.indexOf("&") === -1) { //Parameter entities are not supported
                            if (this.options.enabled !== false &&
                                this.options.maxEntityCount != null &&
                                entityCount >= this.options.maxEntityCount) {
                                throw new Error(
                                    `Entity count (${entityCount + 1}) exceeds maximum allowed (${this.options.maxEntityCount})`
                                );
                            }
                            //const escaped = entityName.replace(/[.\-+*:]/g, '\\.');
                            //const escaped = entityName.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
                            entities[entityName] = val;
                            entityCount++;
                        }
                    }
                    else if (hasBody && hasSeq(xmlData, "!ELEMENT", i)) {
                        i += 8;//Not supported
                        const { index } = this.readElementExp(xmlData, i + 1);
                        i = index;
                    } else if (hasBody && hasSeq(xmlData, "!ATTLIST", i)) {
                        i += 8;//Not supported
                        // const {index} = this.readAttlistExp(xmlData,i+1);
                        // i = index;
                    } else if (hasBody && hasSeq(xmlData, "!NOTATION", i)) {
                        i += 9;//Not supported
                        const { index } = this.readNotationExp(xmlData, i + 1, this.suppressValidationErr);
                        i = index;
                    } else if (hasSeq(xmlData, "!--", i)) comment = true;
                    else throw new Error(`Invalid DOCTYPE`);

                    angleBracketsCount++;
                    exp = "";
                } else if (xmlData[i] === '>') { //Read tag content
                    if (comment) {
                        if (xmlData[i - 1] === "-" && xmlData[i - 2] === "-") {
                            comment = false;
                            angleBracketsCount--;
                        }
                    } else {
                        angleBracketsCount--;
                    }
                    if (angleBracketsCount === 0) {
                        break;
                    }
                } else if (xmlData[i] === '[') {
                    hasBody = true;
                } else {
                    exp += xmlData[i];
                }
            }
            if (quoteChar !== null || angleBracketsCount !== 0) {
                throw new Error(`Unclosed DOCTYPE`);
            }
        } else {
            throw new Error(`Invalid Tag instead of DOCTYPE`);
        }
        return { entities, i };
    }
    readEntityExp(xmlData, i) {
        //External entities are not supported
        //    <!ENTITY ext SYSTEM "http://normal-website.com" >

        //Parameter entities are not supported
        //    <!ENTITY entityname "&anotherElement;">

        //Internal entities are supported
        //    <!ENTITY entityname "replacement text">

        // Skip leading whitespace after <!ENTITY
        i = skipWhitespace(xmlData, i);

        // Read entity name
        const startIndex = i;
        while (i < xmlData.length && !/\s/.test(xmlData[i]) && xmlData[i] !== '"' && xmlData[i] !== "'") {
            i++;
        }
        let entityName = xmlData.substring(startIndex, i);

        validateEntityName(entityName, { xmlVersion: this.xmlVersion });

        // Skip whitespace after entity name
        i = skipWhitespace(xmlData, i);

        // Check for unsupported constructs (external entities or parameter entities)
        if (!this.suppressValidationErr) {
            if (xmlData.substring(i, i + 6).toUpperCase() === "SYSTEM") {
                throw new Error("External entities are not supported");
            } else if (xmlData[i] === "%") {
                throw new Error("Parameter entities are not supported");
            }
        }

        // Read entity value (internal entity)
        let entityValue = "";
        [i, entityValue] = this.readIdentifierVal(xmlData, i, "entity");

        // Validate entity size
        if (this.options.enabled !== false &&
            this.options.maxEntitySize != null &&
            entityValue.length > this.options.maxEntitySize) {
            throw new Error(
                `Entity "${entityName}" size (${entityValue.length}) exceeds maximum allowed size (${this.options.maxEntitySize})`
            );
        }

        i--;
        return [entityName, entityValue, i];
    }

    readNotationExp(xmlData, i) {
        // Skip leading whitespace after <!NOTATION
        i = skipWhitespace(xmlData, i);

        // Read notation name

        const startIndex = i;
        while (i < xmlData.length && !/\s/.test(xmlData[i])) {
            i++;
        }
        let notationName = xmlData.substring(startIndex, i);

        !this.suppressValidationErr && validateEntityName(notationName, { xmlVersion: this.xmlVersion });

        // Skip whitespace after notation name
        i = skipWhitespace(xmlData, i);

        // Check identifier type (SYSTEM or PUBLIC)
        const identifierType = xmlData.substring(i, i + 6).toUpperCase();
        if (!this.suppressValidationErr && identifierType !== "SYSTEM" && identifierType !== "PUBLIC") {
            throw new Error(`Expected SYSTEM or PUBLIC, found "${identifierType}"`);
        }
        i += identifierType.length;

        // Skip whitespace after identifier type
        i = skipWhitespace(xmlData, i);

        // Read public identifier (if PUBLIC)
        let publicIdentifier = null;
        let systemIdentifier = null;

        if (identifierType === "PUBLIC") {
            [i, publicIdentifier] = this.readIdentifierVal(xmlData, i, "publicIdentifier");

            // Skip whitespace after public identifier
            i = skipWhitespace(xmlData, i);

            // Optionally read system identifier
            if (xmlData[i] === '"' || xmlData[i] === "'") {
                [i, systemIdentifier] = this.readIdentifierVal(xmlData, i, "systemIdentifier");
            }
        } else if (identifierType === "SYSTEM") {
            // Read system identifier (mandatory for SYSTEM)
            [i, systemIdentifier] = this.readIdentifierVal(xmlData, i, "systemIdentifier");

            if (!this.suppressValidationErr && !systemIdentifier) {
                throw new Error("Missing mandatory system identifier for SYSTEM notation");
            }
        }

        return { notationName, publicIdentifier, systemIdentifier, index: --i };
    }

    readIdentifierVal(xmlData, i, type) {
        let identifierVal = "";
        const startChar = xmlData[i];
        if (startChar !== '"' && startChar !== "'") {
            throw new Error(`Expected quoted string, found "${startChar}"`);
        }
        i++;

        const startIndex = i;
        while (i < xmlData.length && xmlData[i] !== startChar) {
            i++;
        }
        identifierVal = xmlData.substring(startIndex, i);

        if (xmlData[i] !== startChar) {
            throw new Error(`Unterminated ${type} value`);
        }
        i++;
        return [i, identifierVal];
    }

    readElementExp(xmlData, i) {
        // <!ELEMENT br EMPTY>
        // <!ELEMENT div ANY>
        // <!ELEMENT title (#PCDATA)>
        // <!ELEMENT book (title, author+)>
        // <!ELEMENT name (content-model)>

        // Skip leading whitespace after <!ELEMENT
        i = skipWhitespace(xmlData, i);

        // Read element name
        const startIndex = i;
        while (i < xmlData.length && !/\s/.test(xmlData[i])) {
            i++;
        }
        let elementName = xmlData.substring(startIndex, i);

        // Validate element name
        if (!this.suppressValidationErr && !qName(elementName, { xmlVersion: this.xmlVersion })) {
            throw new Error(`Invalid element name: "${elementName}"`);
        }

        // Skip whitespace after element name
        i = skipWhitespace(xmlData, i);
        let contentModel = "";
        // Expect '(' to start content model
        if (xmlData[i] === "E" && hasSeq(xmlData, "MPTY", i)) i += 4;
        else if (xmlData[i] === "A" && hasSeq(xmlData, "NY", i)) i += 2;
        else if (xmlData[i] === "(") {
            i++; // Move past '('

            // Read content model
            const startIndex = i;
            while (i < xmlData.length && xmlData[i] !== ")") {
                i++;
            }
            contentModel = xmlData.substring(startIndex, i);

            if (xmlData[i] !== ")") {
                throw new Error("Unterminated content model");
            }

        } else if (!this.suppressValidationErr) {
            throw new Error(`Invalid Element Expression, found "${xmlData[i]}"`);
        }

        return {
            elementName,
            contentModel: contentModel.trim(),
            index: i
        };
    }

    readAttlistExp(xmlData, i) {
        // Skip leading whitespace after <!ATTLIST
        i = skipWhitespace(xmlData, i);

        // Read element name
        let startIndex = i;
        while (i < xmlData.length && !/\s/.test(xmlData[i])) {
            i++;
        }
        let elementName = xmlData.substring(startIndex, i);

        // Validate element name
        validateEntityName(elementName, { xmlVersion: this.xmlVersion })

        // Skip whitespace after element name
        i = skipWhitespace(xmlData, i);

        // Read attribute name
        startIndex = i;
        while (i < xmlData.length && !/\s/.test(xmlData[i])) {
            i++;
        }
        let attributeName = xmlData.substring(startIndex, i);

        // Validate attribute name
        if (!validateEntityName(attributeName, { xmlVersion: this.xmlVersion })) {
            throw new Error(`Invalid attribute name: "${attributeName}"`);
        }

        // Skip whitespace after attribute name
        i = skipWhitespace(xmlData, i);

        // Read attribute type
        let attributeType = "";
        if (xmlData.substring(i, i + 8).toUpperCase() === "NOTATION") {
            attributeType = "NOTATION";
            i += 8; // Move past "NOTATION"

            // Skip whitespace after "NOTATION"
            i = skipWhitespace(xmlData, i);

            // Expect '(' to start the list of notations
            if (xmlData[i] !== "(") {
                throw new Error(`Expected '(', found "${xmlData[i]}"`);
            }
            i++; // Move past '('

            // Read the list of allowed notations
            let allowedNotations = [];
            while (i < xmlData.length && xmlData[i] !== ")") {


                const startIndex = i;
                while (i < xmlData.length && xmlData[i] !== "|" && xmlData[i] !== ")") {
                    i++;
                }
                let notation = xmlData.substring(startIndex, i);

                // Validate notation name
                notation = notation.trim();
                if (!validateEntityName(notation, { xmlVersion: this.xmlVersion })) {
                    throw new Error(`Invalid notation name: "${notation}"`);
                }

                allowedNotations.push(notation);

                // Skip '|' separator or exit loop
                if (xmlData[i] === "|") {
                    i++; // Move past '|'
                    i = skipWhitespace(xmlData, i); // Skip optional whitespace after '|'
                }
            }

            if (xmlData[i] !== ")") {
                throw new Error("Unterminated list of notations");
            }
            i++; // Move past ')'

            // Store the allowed notations as part of the attribute type
            attributeType += " (" + allowedNotations.join("|") + ")";
        } else {
            // Handle simple types (e.g., CDATA, ID, IDREF, etc.)
            const startIndex = i;
            while (i < xmlData.length && !/\s/.test(xmlData[i])) {
                i++;
            }
            attributeType += xmlData.substring(startIndex, i);

            // Validate simple attribute type
            const validTypes = ["CDATA", "ID", "IDREF", "IDREFS", "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS"];
            if (!this.suppressValidationErr && !validTypes.includes(attributeType.toUpperCase())) {
                throw new Error(`Invalid attribute type: "${attributeType}"`);
            }
        }

        // Skip whitespace after attribute type
        i = skipWhitespace(xmlData, i);

        // Read default value
        let defaultValue = "";
        if (xmlData.substring(i, i + 8).toUpperCase() === "#REQUIRED") {
            defaultValue = "#REQUIRED";
            i += 8;
        } else if (xmlData.substring(i, i + 7).toUpperCase() === "#IMPLIED") {
            defaultValue = "#IMPLIED";
            i += 7;
        } else {
            [i, defaultValue] = this.readIdentifierVal(xmlData, i, "ATTLIST");
        }

        return {
            elementName,
            attributeName,
            attributeType,
            defaultValue,
            index: i
        }
    }
}



const skipWhitespace = (data, index) => {
    while (index < data.length && /\s/.test(data[index])) {
        index++;
    }
    return index;
};



function hasSeq(data, seq, i) {
    for (let j = 0; j < seq.length; j++) {
        if (seq[j] !== data[i + j + 1]) return false;
    }
    return true;
}

function validateEntityName(name, xmlVersion) {
    if (qName(name, { xmlVersion: xmlVersion }))
        return name;
    else
        throw new Error(`Invalid entity name ${name}`);
}
;// CONCATENATED MODULE: ./node_modules/anynum/digitTable.js
/**
 * Flat lookup table: maps Unicode code point → ASCII digit (0-9).
 * Only decimal digit characters (Unicode category Nd) are included.
 *
 * Strategy: Int32Array of size (maxCodePoint - minCodePoint + 1).
 * Value 0xFF means "not a digit". Value 0-9 is the ASCII digit value.
 * This gives O(1) lookup with no branching, no bisect, no loop.
 *
 * Memory: range is 0x0660 to 0x1FBF0 → ~129,936 entries × 1 byte = ~127 KB.
 * Acceptable for a one-time init; lookup is a single array index.
 */

// All known Unicode Nd (decimal digit) script zero code points.
// Each script has exactly 10 consecutive digits: zero+0 .. zero+9.
const SCRIPT_ZEROS = [
  // Basic Latin (ASCII) — included for completeness / pass-through
  0x0030, // 0-9

  // Arabic scripts
  0x0660, // Arabic-Indic ٠١٢٣٤٥٦٧٨٩
  0x06F0, // Extended Arabic-Indic (Urdu/Persian/Sindhi) ۰۱۲۳

  // Indic scripts
  0x0966, // Devanagari ०१२३४५६७८९
  0x09E6, // Bengali ০১২৩৪৫৬৭৮৯
  0x0A66, // Gurmukhi ੦੧੨੩੪੫੬੭੮੯
  0x0AE6, // Gujarati ૦૧૨૩૪૫૬૭૮૯
  0x0B66, // Odia ୦୧୨୩୪୫୬୭୮୯
  0x0BE6, // Tamil ௦௧௨௩௪௫௬௭௮௯
  0x0C66, // Telugu ౦౧౨౩౪౫౬౭౮౯
  0x0CE6, // Kannada ೦೧೨೩೪೫೬೭೮೯
  0x0D66, // Malayalam ൦൧൨൩൪൫൬൭൮൯
  0x0DE6, // Sinhala Archaic ෦෧෨෩෪෫෬෭෮෯

  // Southeast Asian scripts
  0x0E50, // Thai ๐๑๒๓๔๕๖๗๘๙
  0x0ED0, // Lao ໐໑໒໓໔໕໖໗໘໙
  0x0F20, // Tibetan ༠༡༢༣༤༥༦༧༨༩
  0x1040, // Myanmar ၀၁၂၃၄၅၆၇၈၉
  0x1090, // Myanmar Shan ႐႑႒႓႔႕႖႗႘႙
  0x17E0, // Khmer ០១២៣៤៥៦៧៨៩
  0x1810, // Mongolian ᠐᠑᠒᠓᠔᠕᠖᠗᠘᠙
  0x1946, // Limbu ᥆᥇᥈᥉᥊᥋᥌᥍᥎᥏
  0x19D0, // New Tai Lue ᧐᧑᧒᧓᧔᧕᧖᧗᧘᧙
  0x1A80, // Tai Tham Hora ᪀᪁᪂᪃᪄᪅᪆᪇᪈᪉
  0x1A90, // Tai Tham Tham ᪐᪑᪒᪓᪔᪕᪖᪗᪘᪙
  0x1B50, // Balinese ᭐᭑᭒᭓᭔᭕᭖᭗᭘᭙
  0x1BB0, // Sundanese ᮰᮱᮲᮳᮴᮵᮶᮷᮸᮹
  0x1C40, // Lepcha ᱀᱁᱂᱃᱄᱅᱆᱇᱈᱉
  0x1C50, // Ol Chiki ᱐᱑᱒᱓᱔᱕᱖᱗᱘᱙

  // Fullwidth (CJK context)
  0xFF10, // Fullwidth ０１２３４５６７８９

  // Mathematical digit variants (Unicode math block)
  0x1D7CE, // Mathematical Bold
  0x1D7D8, // Mathematical Double-Struck
  0x1D7E2, // Mathematical Sans-Serif
  0x1D7EC, // Mathematical Sans-Serif Bold
  0x1D7F6, // Mathematical Monospace

  // Other scripts
  0x104A0, // Osmanya 𐒠𐒡𐒢𐒣𐒤𐒥𐒦𐒧𐒨𐒩
  0x10D30, // Hanifi Rohingya 𐴰𐴱𐴲𐴳𐴴𐴵𐴶𐴷𐴸𐴹
  0x11066, // Brahmi 𑁦𑁧𑁨𑁩𑁪𑁫𑁬𑁭𑁮𑁯
  0x110F0, // Sora Sompeng 𑃰𑃱𑃲𑃳𑃴𑃵𑃶𑃷𑃸𑃹
  0x11136, // Chakma 𑄶𑄷𑄸𑄹𑄺𑄻𑄼𑄽𑄾𑄿
  0x111D0, // Sharada 𑇐𑇑𑇒𑇓𑇔𑇕𑇖𑇗𑇘𑇙
  0x112F0, // Khudawadi 𑋰𑋱𑋲𑋳𑋴𑋵𑋶𑋷𑋸𑋹
  0x11450, // Newa 𑑐𑑑𑑒𑑓𑑔𑑕𑑖𑑗𑑘𑑙
  0x114D0, // Tirhuta 𑓐𑓑𑓒𑓓𑓔𑓕𑓖𑓗𑓘𑓙
  0x11650, // Modi 𑙐𑙑𑙒𑙓𑙔𑙕𑙖𑙗𑙘𑙙
  0x116C0, // Takri 𑛀𑛁𑛂𑛃𑛄𑛅𑛆𑛇𑛈𑛉
  0x11730, // Ahom 𑜰𑜱𑜲𑜳𑜴𑜵𑜶𑜷𑜸𑜹
  0x118E0, // Warang Citi 𑣠𑣡𑣢𑣣𑣤𑣥𑣦𑣧𑣨𑣩
  0x11950, // Dives Akuru 𑥐𑥑𑥒𑥓𑥔𑥕𑥖𑥗𑥘𑥙
  0x11BF0, // Khitan Small Script 𑯰𑯱𑯲𑯳𑯴𑯵𑯶𑯷𑯸𑯹
  0x11C50, // Bhaiksuki 𑱐𑱑𑱒𑱓𑱔𑱕𑱖𑱗𑱘𑱙
  0x11D50, // Masaram Gondi 𑵐𑵑𑵒𑵓𑵔𑵕𑵖𑵗𑵘𑵙
  0x11DA0, // Gunjala Gondi 𑶠𑶡𑶢𑶣𑶤𑶥𑶦𑶧𑶨𑶩
  0x11F50, // Kawi 𑽐𑽑𑽒𑽓𑽔𑽕𑽖𑽗𑽘𑽙
  0x16A60, // Mro 𖩠𖩡𖩢𖩣𖩤𖩥𖩦𖩧𖩨𖩩
  0x16AC0, // Tangsa 𖫀𖫁𖫂𖫃𖫄𖫅𖫆𖫇𖫈𖫉
  0x16B50, // Pahawh Hmong 𖭐𖭑𖭒𖭓𖭔𖭕𖭖𖭗𖭘𖭙
  0x1E140, // Nyiakeng Puachue Hmong 𞅀𞅁𞅂𞅃𞅄𞅅𞅆𞅇𞅈𞅉
  0x1E2F0, // Wancho 𞋰𞋱𞋲𞋳𞋴𞋵𞋶𞋷𞋸𞋹
  0x1E4F0, // Nag Mundari 𞓰𞓱𞓲𞓳𞓴𞓵𞓶𞓷𞓸𞓹
  0x1E950, // Adlam 𞥐𞥑𞥒𞥓𞥔𞥕𞥖𞥗𞥘𞥙
  0x1FBF0, // Segmented digit symbols 🯰🯱🯲🯳🯴🯵🯶🯷🯸🯹
];

// Build a sparse Map for scripts above 0xFFFF (surrogate-pair range).
// These can't go into a flat Uint8Array indexed by code point efficiently.
const NOT_DIGIT = 0xFF;
const HIGH_MAP = new Map(); // codePoint → digit value (0-9)

const LOW_MAX = 0xFFFF;
const LOW_MIN = 0x0660; // first non-ASCII digit script

// Flat Uint8Array covering 0x0660 .. 0xFFFF
const TABLE_OFFSET = LOW_MIN;
const TABLE_SIZE = LOW_MAX - LOW_MIN + 1;
const TABLE = new Uint8Array(TABLE_SIZE).fill(NOT_DIGIT);

for (const zero of SCRIPT_ZEROS) {
  for (let d = 0; d < 10; d++) {
    const cp = zero + d;
    if (cp <= LOW_MAX) {
      TABLE[cp - TABLE_OFFSET] = d;
    } else {
      HIGH_MAP.set(cp, d);
    }
  }
}



;// CONCATENATED MODULE: ./node_modules/anynum/anynum.js




const CHAR_0 = 48; // '0'.charCodeAt(0)
const CHAR_9 = 57; // '9'.charCodeAt(0)
const CHAR_MINUS = 45; // '-'.charCodeAt(0)

// Unicode minus/hyphen variants worth normalizing to ASCII '-' in numeric context:
//   U+2212  MINUS SIGN       − (mathematically correct minus)
//   U+FF0D  FULLWIDTH HYPHEN-MINUS  － (Japanese fullwidth context)
//   U+FE63  SMALL HYPHEN-MINUS     ﹣ (small form variant)
//
// NOT normalized (deliberate):
//   U+2013  EN DASH  –  (punctuation, not a numeric sign)
//   U+2014  EM DASH  —  (punctuation)
//   U+2010  HYPHEN   ‐  (typographic hyphen)
//
// Rationale: only characters a human or locale formatter would plausibly use
// as a numeric minus sign are normalized. Dashes used for punctuation are left
// alone to avoid mangling non-numeric strings.
const MINUS_SET = new Set([0x2212, 0xFF0D, 0xFE63]);

/**
 * Normalize all Unicode decimal digit characters in a string to ASCII (0-9),
 * and normalize Unicode minus variants to ASCII '-' (U+002D).
 *
 * Non-digit, non-minus characters are passed through unchanged.
 *
 * Performance design:
 * - Fast path: if the string has no convertible characters, return it unchanged
 *   (zero allocation).
 * - BMP digits (0x0660..0xFFFF excl. surrogates): flat Uint8Array lookup (O(1)).
 * - Supplementary plane digits (> 0xFFFF, encoded as surrogate pairs): Map lookup.
 * - Minus variants: checked inline with a small fixed Set.
 *
 * @param {string} str
 * @returns {string}
 */
function anynum(str) {
  if (typeof str !== 'string') return str;

  const len = str.length;
  if (len === 0) return str;

  // Scan for first character needing conversion.
  // If none found, return original string (zero allocation).
  let firstHit = -1;

  for (let i = 0; i < len; i++) {
    const cc = str.charCodeAt(i);

    // ASCII digit or ASCII minus — already normalized, skip fast
    if ((cc >= CHAR_0 && cc <= CHAR_9) || cc === CHAR_MINUS) continue;

    // Below first unicode digit script — check minus variants only
    if (cc < TABLE_OFFSET) {
      if (MINUS_SET.has(cc)) { firstHit = i; break; }
      continue;
    }

    // Surrogate pairs live in BMP range 0xD800-0xDFFF — check before TABLE
    if (cc >= 0xD800 && cc <= 0xDBFF) {
      if (i + 1 < len) {
        const low = str.charCodeAt(i + 1);
        if (low >= 0xDC00 && low <= 0xDFFF) {
          const cp = 0x10000 + ((cc - 0xD800) << 10) + (low - 0xDC00);
          if (HIGH_MAP.has(cp)) { firstHit = i; break; }
        }
      }
      continue;
    }

    // BMP non-surrogate: flat table lookup; also check minus variants in this range
    if (TABLE[cc - TABLE_OFFSET] !== NOT_DIGIT || MINUS_SET.has(cc)) {
      firstHit = i;
      break;
    }
  }

  // Nothing to replace — return original, zero allocation
  if (firstHit === -1) return str;

  // Build result: copy unchanged prefix, then convert from firstHit onward
  const chars = [];

  if (firstHit > 0) chars.push(str.slice(0, firstHit));

  for (let i = firstHit; i < len; i++) {
    const cc = str.charCodeAt(i);

    // ASCII digit or ASCII minus — pass through
    if ((cc >= CHAR_0 && cc <= CHAR_9) || cc === CHAR_MINUS) {
      chars.push(str[i]);
      continue;
    }

    // Below TABLE_OFFSET — check minus variants, else pass through
    if (cc < TABLE_OFFSET) {
      chars.push(MINUS_SET.has(cc) ? '-' : str[i]);
      continue;
    }

    // Surrogate pairs
    if (cc >= 0xD800 && cc <= 0xDBFF) {
      if (i + 1 < len) {
        const low = str.charCodeAt(i + 1);
        if (low >= 0xDC00 && low <= 0xDFFF) {
          const cp = 0x10000 + ((cc - 0xD800) << 10) + (low - 0xDC00);
          const d = HIGH_MAP.get(cp);
          if (d !== undefined) {
            chars.push(String.fromCharCode(d + 48));
            i++; // consume low surrogate
            continue;
          }
        }
      }
      chars.push(str[i]);
      continue;
    }

    // BMP non-surrogate: flat table lookup + minus variants
    if (MINUS_SET.has(cc)) {
      chars.push('-');
      continue;
    }
    const d = TABLE[cc - TABLE_OFFSET];
    chars.push(d !== NOT_DIGIT ? String.fromCharCode(d + 48) : str[i]);
  }

  return chars.join('');
}


/* harmony default export */ const anynum_anynum = (anynum);
;// CONCATENATED MODULE: ./node_modules/strnum/strnum.js
const hexRegex = /^[-+]?0x[a-fA-F0-9]+$/;
const binRegex = /^0b[01]+$/;
const octRegex = /^0o[0-7]+$/;
const numRegex = /^([\-\+])?(0*)([0-9]*(\.[0-9]*)?)$/;



const consider = {
    hex: true,
    binary: false,
    octal: false,
    leadingZeros: true,
    decimalPoint: "\.",
    eNotation: true,
    //skipLike: /regex/,
    infinity: "original", // "null", "infinity" (Infinity type), "string" ("Infinity" (the string literal))
    unicode: false,
};

function toNumber(str, options = {}) {
    options = Object.assign({}, consider, options);
    if (!str || typeof str !== "string") return str;

    let trimmedStr = str.trim();

    if (trimmedStr.length === 0) return str;
    else if (options.skipLike !== undefined && options.skipLike.test(trimmedStr)) return str;
    else if (trimmedStr === "0") return 0;

    if (options.unicode) {
        trimmedStr = anynum_anynum(trimmedStr);
        if (trimmedStr === "0") return 0; // re-check after normalization
    }
    if (options.hex && hexRegex.test(trimmedStr)) {
        return parse_int(trimmedStr, 16);
    } else if (options.binary && binRegex.test(trimmedStr)) {
        return parse_int(trimmedStr, 2);
    } else if (options.octal && octRegex.test(trimmedStr)) {
        return parse_int(trimmedStr, 8);
    } else if (!isFinite(trimmedStr)) { //Infinity or not a number
        const num = Number(trimmedStr);
        if (Number.isNaN(num)) return str; //not a number: always the original string
        return handleInfinity(str, num, options); //only +/-Infinity reaches here
    } else if (trimmedStr.includes('e') || trimmedStr.includes('E')) { //eNotation
        return resolveEnotation(str, trimmedStr, options);
    } else {
        //separate negative sign, leading zeros, and rest number
        const match = numRegex.exec(trimmedStr);
        // +00.123 => [ , '+', '00', '.123', ..
        if (match) {
            const sign = match[1] || "";
            const leadingZeros = match[2];
            let numTrimmedByZeros = trimZeros(match[3]); //complete num without leading zeros
            const decimalAdjacentToLeadingZeros = sign ? // 0., -00., 000.
                trimmedStr[leadingZeros.length + 1] === "."
                : trimmedStr[leadingZeros.length] === ".";

            //trim ending zeros for floating number
            if (!options.leadingZeros //leading zeros are not allowed
                && (leadingZeros.length > 1
                    || (leadingZeros.length === 1 && !decimalAdjacentToLeadingZeros))) {
                // 00, 00.3, +03.24, 03, 03.24
                return str;
            }
            else {//no leading zeros or leading zeros are allowed
                const num = Number(trimmedStr);
                const parsedStr = String(num);

                if (num === 0) return num;
                if (parsedStr.search(/[eE]/) !== -1) { //given number is long and parsed to eNotation
                    if (options.eNotation) return num;
                    else return str;
                } else if (trimmedStr.indexOf(".") !== -1) { //floating number
                    if (parsedStr === "0") return num; //0.0
                    else if (parsedStr === numTrimmedByZeros) return num; //0.456. 0.79000
                    else if (parsedStr === `${sign}${numTrimmedByZeros}`) return num;
                    else return str;
                }

                let n = leadingZeros ? numTrimmedByZeros : trimmedStr;
                if (leadingZeros) {
                    // -009 => -9
                    return (n === parsedStr) || (sign + n === parsedStr) ? num : str
                } else {
                    // +9
                    return (n === parsedStr) || (n === sign + parsedStr) ? num : str
                }
            }
        } else { //non-numeric string
            return str;
        }
    }
}

const eNotationRegx = /^([-+])?(0*)(\d*(\.\d*)?[eE][-\+]?\d+)$/;
function resolveEnotation(str, trimmedStr, options) {
    if (!options.eNotation) return str;
    const notation = trimmedStr.match(eNotationRegx);
    if (notation) {
        let sign = notation[1] || "";
        const eChar = notation[3].indexOf("e") === -1 ? "E" : "e";
        const leadingZeros = notation[2];
        const eAdjacentToLeadingZeros = sign ? // 0E.
            trimmedStr[leadingZeros.length + 1] === eChar
            : trimmedStr[leadingZeros.length] === eChar;

        if (leadingZeros.length > 1 && eAdjacentToLeadingZeros) return str;
        else if (leadingZeros.length === 1
            && (notation[3].startsWith(`.${eChar}`) || notation[3][0] === eChar)) {
            return Number(trimmedStr);
        } else if (leadingZeros.length > 0) {
            // Has leading zeros — only accept if leadingZeros option allows it
            if (options.leadingZeros && !eAdjacentToLeadingZeros) {
                return Number(trimmedStr); // Number() accepts leading zeros; stripping can leave a mantissa-less ".e0"
            } else return str;
        } else {
            // No leading zeros — always valid e-notation, parse it
            return Number(trimmedStr);
        }
    } else {
        return str;
    }
}

/**
 * 
 * @param {string} numStr without leading zeros
 * @returns 
 */
function trimZeros(numStr) {
    if (numStr && numStr.indexOf(".") !== -1) {//float
        //remove ending zeros without the O(n^2) backtracking that /0+$/ hits
        //when the string doesn't end in 0 but has a long internal zero-run
        let end = numStr.length;
        while (end > 0 && numStr.charCodeAt(end - 1) === 48 /* '0' */) end--;
        numStr = numStr.slice(0, end);
        if (numStr === ".") numStr = "0";
        else if (numStr[0] === ".") numStr = "0" + numStr;
        else if (numStr[numStr.length - 1] === ".") numStr = numStr.substring(0, numStr.length - 1);
        return numStr;
    }
    return numStr;
}

function parse_int(numStr, base) {
    const str = numStr.trim();
    if (base === 2 || base === 8) numStr = str.substring(2);

    if (parseInt) return parseInt(numStr, base);
    else if (Number.parseInt) return Number.parseInt(numStr, base);
    else if (window && window.parseInt) return window.parseInt(numStr, base);
    else throw new Error("parseInt, Number.parseInt, window.parseInt are not supported");
}

/**
 * Handle infinite values based on user option
 * @param {string} str - original input string
 * @param {number} num - parsed number (Infinity or -Infinity)
 * @param {object} options - user options
 * @returns {string|number|null} based on infinity option
 */
function handleInfinity(str, num, options) {
    const isPositive = num === Infinity;

    switch (options.infinity.toLowerCase()) {
        case "null":
            return null;
        case "infinity":
            return num; // Return Infinity or -Infinity
        case "string":
            return isPositive ? "Infinity" : "-Infinity";
        case "original":
        default:
            return str; // Return original string like "1e1000"
    }
}

;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/ignoreAttributes.js
function getIgnoreAttributesFn(ignoreAttributes) {
    if (typeof ignoreAttributes === 'function') {
        return ignoreAttributes
    }
    if (Array.isArray(ignoreAttributes)) {
        return (attrName) => {
            for (const pattern of ignoreAttributes) {
                if (typeof pattern === 'string' && attrName === pattern) {
                    return true
                }
                if (pattern instanceof RegExp && pattern.test(attrName)) {
                    return true
                }
            }
        }
    }
    return () => false
}
;// CONCATENATED MODULE: ./node_modules/path-expression-matcher/src/Matcher.js


/**
 * MatcherView - A lightweight read-only view over a Matcher's internal state.
 *
 * Created once by Matcher and reused across all callbacks. Holds a direct
 * reference to the parent Matcher so it always reflects current parser state
 * with zero copying or freezing overhead.
 *
 * Users receive this via {@link Matcher#readOnly} or directly from parser
 * callbacks. It exposes all query and matching methods but has no mutation
 * methods — misuse is caught at the TypeScript level rather than at runtime.
 *
 * @example
 * const matcher = new Matcher();
 * const view = matcher.readOnly();
 *
 * matcher.push("root", {});
 * view.getCurrentTag(); // "root"
 * view.getDepth();      // 1
 */
class MatcherView {
  /**
   * @param {Matcher} matcher - The parent Matcher instance to read from.
   */
  constructor(matcher) {
    this._matcher = matcher;
  }

  /**
   * Get the path separator used by the parent matcher.
   * @returns {string}
   */
  get separator() {
    return this._matcher.separator;
  }

  /**
   * Get current tag name.
   * @returns {string|undefined}
   */
  getCurrentTag() {
    const path = this._matcher.path;
    return path.length > 0 ? path[path.length - 1].tag : undefined;
  }

  /**
   * Get current namespace.
   * @returns {string|undefined}
   */
  getCurrentNamespace() {
    const path = this._matcher.path;
    return path.length > 0 ? path[path.length - 1].namespace : undefined;
  }

  /**
   * Get current node's attribute value.
   * @param {string} attrName
   * @returns {*}
   */
  getAttrValue(attrName) {
    const path = this._matcher.path;
    if (path.length === 0) return undefined;
    return path[path.length - 1].values?.[attrName];
  }

  /**
   * Check if current node has an attribute.
   * @param {string} attrName
   * @returns {boolean}
   */
  hasAttr(attrName) {
    const path = this._matcher.path;
    if (path.length === 0) return false;
    const current = path[path.length - 1];
    return current.values !== undefined && attrName in current.values;
  }

  /**
   * Get the value of a "kept" attribute from the nearest ancestor (or
   * current node) that declared it via `push(tag, attrs, ns, { keep: [...] })`.
   * @param {string} attrName
   * @returns {*}
   */
  getAnyParentAttr(attrName) {
    return this._matcher.getAnyParentAttr(attrName);
  }

  /**
   * Check whether any ancestor (or the current node) kept the given
   * attribute via `push(tag, attrs, ns, { keep: [...] })`.
   * @param {string} attrName
   * @returns {boolean}
   */
  hasAnyParentAttr(attrName) {
    return this._matcher.hasAnyParentAttr(attrName);
  }

  /**
   * Get current node's sibling position (child index in parent).
   * @returns {number}
   */
  getPosition() {
    const path = this._matcher.path;
    if (path.length === 0) return -1;
    return path[path.length - 1].position ?? 0;
  }

  /**
   * Get current node's repeat counter (occurrence count of this tag name).
   * @returns {number}
   */
  getCounter() {
    const path = this._matcher.path;
    if (path.length === 0) return -1;
    return path[path.length - 1].counter ?? 0;
  }

  /**
   * Get current node's sibling index (alias for getPosition).
   * @returns {number}
   * @deprecated Use getPosition() or getCounter() instead
   */
  getIndex() {
    return this.getPosition();
  }

  /**
   * Get current path depth.
   * @returns {number}
   */
  getDepth() {
    return this._matcher.path.length;
  }

  /**
   * Get path as string.
   * @param {string} [separator] - Optional separator (uses default if not provided)
   * @param {boolean} [includeNamespace=true]
   * @returns {string}
   */
  toString(separator, includeNamespace = true) {
    return this._matcher.toString(separator, includeNamespace);
  }

  /**
   * Get path as array of tag names.
   * @returns {string[]}
   */
  toArray() {
    return this._matcher.path.map(n => n.tag);
  }

  /**
   * Match current path against an Expression.
   * @param {Expression} expression
   * @returns {boolean}
   */
  matches(expression) {
    return this._matcher.matches(expression);
  }

  /**
   * Match any expression in the given set against the current path.
   * @param {ExpressionSet} exprSet
   * @returns {boolean}
   */
  matchesAny(exprSet) {
    return exprSet.matchesAny(this._matcher);
  }
}

/**
 * Matcher - Tracks current path in XML/JSON tree and matches against Expressions.
 *
 * The matcher maintains a stack of nodes representing the current path from root to
 * current tag. It only stores attribute values for the current (top) node to minimize
 * memory usage. Sibling tracking is used to auto-calculate position and counter.
 *
 * Use {@link Matcher#readOnly} to obtain a {@link MatcherView} safe to pass to
 * user callbacks — it always reflects current state with no Proxy overhead.
 *
 * @example
 * const matcher = new Matcher();
 * matcher.push("root", {});
 * matcher.push("users", {});
 * matcher.push("user", { id: "123", type: "admin" });
 *
 * const expr = new Expression("root.users.user");
 * matcher.matches(expr); // true
 */
class Matcher {
  /**
   * Create a new Matcher.
   * @param {Object} [options={}]
   * @param {string} [options.separator='.'] - Default path separator
   */
  constructor(options = {}) {
    this.separator = options.separator || '.';
    this.path = [];
    this.siblingStacks = [];
    // Each path node: { tag, values, position, counter, namespace? }
    // values only present for current (last) node
    // Each siblingStacks entry: Map<tagName, count> tracking occurrences at each level
    this._pathStringCache = null;
    this._view = new MatcherView(this);

    // Kept-attribute stack: only populated when push() is called with options.keep.
    this._keptAttrs = [];
  }

  /**
   * Push a new tag onto the path.
   * @param {string} tagName
   * @param {Object|null} [attrValues=null]
   * @param {string|null} [namespace=null]
   * @param {Object|null} [options=null]
   * @param {string[]} [options.keep] - Names of attributes (from attrValues)
   */
  push(tagName, attrValues = null, namespace = null, options = null) {
    this._pathStringCache = null;

    // Remove values from previous current node (now becoming ancestor)
    if (this.path.length > 0) {
      this.path[this.path.length - 1].values = undefined;
    }

    // Get or create sibling tracking for current level
    const currentLevel = this.path.length;
    let level = this.siblingStacks[currentLevel];
    if (!level) {
      // `counts` tells same-name siblings apart (the "counter" — nth <item>
      // among other <item>s). `total` is every child seen at this level so
      // far, kept as a running number instead of re-added from `counts` on
      // every push — a parent with many differently-named children would
      // otherwise cost more per child the more distinct names it has.
      level = { counts: new Map(), total: 0 };
      this.siblingStacks[currentLevel] = level;
    }

    // Create a unique key for sibling tracking that includes namespace
    const siblingKey = namespace ? `${namespace}:${tagName}` : tagName;

    // Calculate counter (how many times this tag appeared at this level)
    const counter = level.counts.get(siblingKey) || 0;

    // Position = total children at this level seen before this one.
    const position = level.total;

    // Update sibling count for this tag, and the level's running total.
    level.counts.set(siblingKey, counter + 1);
    level.total++;

    // Create new node
    const node = {
      tag: tagName,
      position: position,
      counter: counter
    };

    if (namespace !== null && namespace !== undefined) {
      node.namespace = namespace;
    }

    if (attrValues !== null && attrValues !== undefined) {
      node.values = attrValues;
    }

    this.path.push(node);

    // Depth of the node we just pushed (1-based, matches this.path.length)
    const depth = this.path.length;

    // Copy only the requested attributes into the kept-attrs stack. This is
    // the one part of push() whose cost scales with input (O(keep.length))
    // rather than being O(1) — by design, since the caller is explicitly
    // opting in for specific attribute names. No options/keep => zero added
    // cost beyond the two property reads below.
    const keep = options !== null ? options.keep : null;
    if (keep !== null && keep !== undefined && keep.length > 0 && attrValues) {
      for (let i = 0; i < keep.length; i++) {
        const name = keep[i];
        if (attrValues[name] !== undefined) {
          this._keptAttrs.push({ depth, name, value: attrValues[name] });
        }
      }
    }
  }

  /**
   * Pop the last tag from the path.
   * @returns {Object|undefined} The popped node
   */
  pop() {
    if (this.path.length === 0) return undefined;
    this._pathStringCache = null;

    const node = this.path.pop();

    if (this.siblingStacks.length > this.path.length + 1) {
      this.siblingStacks.length = this.path.length + 1;
    }

    // Drop any kept attributes that belonged to the popped node (or deeper).
    // _keptAttrs is depth-ordered (push only ever appends increasing depths),
    // so this is a backward scan that stops at the first surviving entry —
    // typically O(1) since kept attrs are rare by design.
    const poppedDepth = this.path.length + 1;
    while (
      this._keptAttrs.length > 0 &&
      this._keptAttrs[this._keptAttrs.length - 1].depth >= poppedDepth
    ) {
      this._keptAttrs.pop();
    }

    return node;
  }

  /**
   * Update current node's attribute values.
   * Useful when attributes are parsed after push.
   * @param {Object} attrValues
   */
  updateCurrent(attrValues) {
    if (this.path.length > 0) {
      const current = this.path[this.path.length - 1];
      if (attrValues !== null && attrValues !== undefined) {
        current.values = attrValues;
      }
    }
  }

  /**
   * Get current tag name.
   * @returns {string|undefined}
   */
  getCurrentTag() {
    return this.path.length > 0 ? this.path[this.path.length - 1].tag : undefined;
  }

  /**
   * Get current namespace.
   * @returns {string|undefined}
   */
  getCurrentNamespace() {
    return this.path.length > 0 ? this.path[this.path.length - 1].namespace : undefined;
  }

  /**
   * Get current node's attribute value.
   * @param {string} attrName
   * @returns {*}
   */
  getAttrValue(attrName) {
    if (this.path.length === 0) return undefined;
    return this.path[this.path.length - 1].values?.[attrName];
  }

  /**
   * Check if current node has an attribute.
   * @param {string} attrName
   * @returns {boolean}
   */
  hasAttr(attrName) {
    if (this.path.length === 0) return false;
    const current = this.path[this.path.length - 1];
    return current.values !== undefined && attrName in current.values;
  }

  /**
   * Get the value of a "kept" attribute from the nearest ancestor (or
   * current node) that declared it via `push(tag, attrs, ns, { keep: [...] })`.
   * Unlike getAttrValue(), this works regardless of how deep the path has
   * gone since the attribute was pushed — but only for attribute names that
   * were explicitly marked with `keep` at push time. Cost is proportional to
   * the number of currently-kept attributes (typically 0-3), not path depth.
   * @param {string} attrName
   * @returns {*} the value, or undefined if no ancestor kept this attribute
   */
  getAnyParentAttr(attrName) {
    const kept = this._keptAttrs;
    for (let i = kept.length - 1; i >= 0; i--) {
      if (kept[i].name === attrName) return kept[i].value;
    }
    return undefined;
  }

  /**
   * Check whether any ancestor (or the current node) kept the given
   * attribute via `push(tag, attrs, ns, { keep: [...] })`.
   * @param {string} attrName
   * @returns {boolean}
   */
  hasAnyParentAttr(attrName) {
    const kept = this._keptAttrs;
    for (let i = kept.length - 1; i >= 0; i--) {
      if (kept[i].name === attrName) return true;
    }
    return false;
  }

  /**
   * Get current node's sibling position (child index in parent).
   * @returns {number}
   */
  getPosition() {
    if (this.path.length === 0) return -1;
    return this.path[this.path.length - 1].position ?? 0;
  }

  /**
   * Get current node's repeat counter (occurrence count of this tag name).
   * @returns {number}
   */
  getCounter() {
    if (this.path.length === 0) return -1;
    return this.path[this.path.length - 1].counter ?? 0;
  }

  /**
   * Get current node's sibling index (alias for getPosition).
   * @returns {number}
   * @deprecated Use getPosition() or getCounter() instead
   */
  getIndex() {
    return this.getPosition();
  }

  /**
   * Get current path depth.
   * @returns {number}
   */
  getDepth() {
    return this.path.length;
  }

  /**
   * Get path as string.
   * @param {string} [separator] - Optional separator (uses default if not provided)
   * @param {boolean} [includeNamespace=true]
   * @returns {string}
   */
  toString(separator, includeNamespace = true) {
    const sep = separator || this.separator;
    const isDefault = (sep === this.separator && includeNamespace === true);

    if (isDefault) {
      if (this._pathStringCache !== null) {
        return this._pathStringCache;
      }
      const result = this.path.map(n =>
        (n.namespace) ? `${n.namespace}:${n.tag}` : n.tag
      ).join(sep);
      this._pathStringCache = result;
      return result;
    }

    return this.path.map(n =>
      (includeNamespace && n.namespace) ? `${n.namespace}:${n.tag}` : n.tag
    ).join(sep);
  }

  /**
   * Get path as array of tag names.
   * @returns {string[]}
   */
  toArray() {
    return this.path.map(n => n.tag);
  }

  /**
   * Reset the path to empty.
   */
  reset() {
    this._pathStringCache = null;
    this.path = [];
    this.siblingStacks = [];
    this._keptAttrs = [];
  }

  /**
   * Match current path against an Expression.
   * @param {Expression} expression
   * @returns {boolean}
   */
  matches(expression) {
    const segments = expression.segments;

    if (segments.length === 0) {
      return false;
    }

    if (expression.hasDeepWildcard()) {
      return this._matchWithDeepWildcard(segments);
    }

    return this._matchSimple(segments);
  }

  /**
   * @private
   */
  _matchSimple(segments) {
    if (this.path.length !== segments.length) {
      return false;
    }

    for (let i = 0; i < segments.length; i++) {
      if (!this._matchSegment(segments[i], this.path[i], i === this.path.length - 1)) {
        return false;
      }
    }

    return true;
  }

  /**
   * @private
   */
  _matchWithDeepWildcard(segments) {
    let pathIdx = this.path.length - 1;
    let segIdx = segments.length - 1;

    while (segIdx >= 0 && pathIdx >= 0) {
      const segment = segments[segIdx];

      if (segment.type === 'deep-wildcard') {
        segIdx--;

        if (segIdx < 0) {
          return true;
        }

        const nextSeg = segments[segIdx];
        let found = false;

        for (let i = pathIdx; i >= 0; i--) {
          if (this._matchSegment(nextSeg, this.path[i], i === this.path.length - 1)) {
            pathIdx = i - 1;
            segIdx--;
            found = true;
            break;
          }
        }

        if (!found) {
          return false;
        }
      } else {
        if (!this._matchSegment(segment, this.path[pathIdx], pathIdx === this.path.length - 1)) {
          return false;
        }
        pathIdx--;
        segIdx--;
      }
    }

    return segIdx < 0;
  }

  /**
   * @private
   */
  _matchSegment(segment, node, isCurrentNode) {
    if (segment.tag !== '*' && segment.tag !== node.tag) {
      return false;
    }

    if (segment.namespace !== undefined) {
      if (segment.namespace !== '*' && segment.namespace !== node.namespace) {
        return false;
      }
    }

    if (segment.attrName !== undefined) {
      if (!isCurrentNode) {
        return false;
      }

      if (!node.values || !(segment.attrName in node.values)) {
        return false;
      }

      if (segment.attrValue !== undefined) {
        if (String(node.values[segment.attrName]) !== String(segment.attrValue)) {
          return false;
        }
      }
    }

    if (segment.position !== undefined) {
      if (!isCurrentNode) {
        return false;
      }

      const counter = node.counter ?? 0;

      if (segment.position === 'first' && counter !== 0) {
        return false;
      } else if (segment.position === 'odd' && counter % 2 !== 1) {
        return false;
      } else if (segment.position === 'even' && counter % 2 !== 0) {
        return false;
      } else if (segment.position === 'nth' && counter !== segment.positionValue) {
        return false;
      }
    }

    return true;
  }

  /**
   * Match any expression in the given set against the current path.
   * @param {ExpressionSet} exprSet
   * @returns {boolean}
   */
  matchesAny(exprSet) {
    return exprSet.matchesAny(this);
  }

  /**
   * Create a snapshot of current state.
   * @returns {Object}
   */
  snapshot() {
    return {
      path: this.path.map(node => ({ ...node })),
      siblingStacks: this.siblingStacks.map(level => level ? { counts: new Map(level.counts), total: level.total } : level),
      keptAttrs: this._keptAttrs.map(entry => ({ ...entry }))
    };
  }

  /**
   * Restore state from snapshot.
   * @param {Object} snapshot
   */
  restore(snapshot) {
    this._pathStringCache = null;
    this.path = snapshot.path.map(node => ({ ...node }));
    this.siblingStacks = snapshot.siblingStacks.map(level => level ? { counts: new Map(level.counts), total: level.total } : level);
    this._keptAttrs = (snapshot.keptAttrs || []).map(entry => ({ ...entry }));
  }

  /**
   * Return the read-only {@link MatcherView} for this matcher.
   *
   * The same instance is returned on every call — no allocation occurs.
   * It always reflects the current parser state and is safe to pass to
   * user callbacks without risk of accidental mutation.
   *
   * @returns {MatcherView}
   *
   * @example
   * const view = matcher.readOnly();
   * // pass view to callbacks — it stays in sync automatically
   * view.matches(expr);       // ✓
   * view.getCurrentTag();     // ✓
   * // view.push(...)         // ✗ method does not exist — caught by TypeScript
   */
  readOnly() {
    return this._view;
  }
}

;// CONCATENATED MODULE: ./node_modules/path-expression-matcher/src/Expression.js
/**
 * Expression - Parses and stores a tag pattern expression
 * 
 * Patterns are parsed once and stored in an optimized structure for fast matching.
 * 
 * @example
 * const expr = new Expression("root.users.user");
 * const expr2 = new Expression("..user[id]:first");
 * const expr3 = new Expression("root/users/user", { separator: '/' });
 */
class Expression {
  /**
   * Create a new Expression
   * @param {string} pattern - Pattern string (e.g., "root.users.user", "..user[id]")
   * @param {Object} options - Configuration options
   * @param {string} options.separator - Path separator (default: '.')
   */
  constructor(pattern, options = {}, data) {
    this.pattern = pattern;
    this.separator = options.separator || '.';
    this.segments = this._parse(pattern);
    this.data = data;
    // Cache expensive checks for performance (O(1) instead of O(n))
    this._hasDeepWildcard = this.segments.some(seg => seg.type === 'deep-wildcard');
    this._hasAttributeCondition = this.segments.some(seg => seg.attrName !== undefined);
    this._hasPositionSelector = this.segments.some(seg => seg.position !== undefined);
  }

  /**
   * Parse pattern string into segments
   * @private
   * @param {string} pattern - Pattern to parse
   * @returns {Array} Array of segment objects
   */
  _parse(pattern) {
    const segments = [];

    // Split by separator but handle ".." specially
    let i = 0;
    let currentPart = '';

    while (i < pattern.length) {
      if (pattern[i] === this.separator) {
        // Check if next char is also separator (deep wildcard)
        if (i + 1 < pattern.length && pattern[i + 1] === this.separator) {
          // Flush current part if any
          if (currentPart.trim()) {
            segments.push(this._parseSegment(currentPart.trim()));
            currentPart = '';
          }
          // Add deep wildcard
          segments.push({ type: 'deep-wildcard' });
          i += 2; // Skip both separators
        } else {
          // Regular separator
          if (currentPart.trim()) {
            segments.push(this._parseSegment(currentPart.trim()));
          }
          currentPart = '';
          i++;
        }
      } else {
        currentPart += pattern[i];
        i++;
      }
    }

    // Flush remaining part
    if (currentPart.trim()) {
      segments.push(this._parseSegment(currentPart.trim()));
    }

    return segments;
  }

  /**
   * Parse a single segment
   * @private
   * @param {string} part - Segment string (e.g., "user", "ns::user", "user[id]", "ns::user:first")
   * @returns {Object} Segment object
   */
  _parseSegment(part) {
    const segment = { type: 'tag' };

    // NEW NAMESPACE SYNTAX (v2.0):
    // ============================
    // Namespace uses DOUBLE colon (::)
    // Position uses SINGLE colon (:)
    // 
    // Examples:
    //   "user"              → tag
    //   "user:first"        → tag + position
    //   "user[id]"          → tag + attribute
    //   "user[id]:first"    → tag + attribute + position
    //   "ns::user"          → namespace + tag
    //   "ns::user:first"    → namespace + tag + position
    //   "ns::user[id]"      → namespace + tag + attribute
    //   "ns::user[id]:first" → namespace + tag + attribute + position
    //   "ns::first"         → namespace + tag named "first" (NO ambiguity!)
    //
    // This eliminates all ambiguity:
    //   :: = namespace separator
    //   :  = position selector
    //   [] = attributes

    // Step 1: Extract brackets [attr] or [attr=value]
    let bracketContent = null;
    let withoutBrackets = part;

    const bracketMatch = part.match(/^([^\[]+)(\[[^\]]*\])(.*)$/);
    if (bracketMatch) {
      withoutBrackets = bracketMatch[1] + bracketMatch[3];
      if (bracketMatch[2]) {
        const content = bracketMatch[2].slice(1, -1);
        if (content) {
          bracketContent = content;
        }
      }
    }

    // Step 2: Check for namespace (double colon ::)
    let namespace = undefined;
    let tagAndPosition = withoutBrackets;

    if (withoutBrackets.includes('::')) {
      const nsIndex = withoutBrackets.indexOf('::');
      namespace = withoutBrackets.substring(0, nsIndex).trim();
      tagAndPosition = withoutBrackets.substring(nsIndex + 2).trim(); // Skip ::

      if (!namespace) {
        throw new Error(`Invalid namespace in pattern: ${part}`);
      }
    }

    // Step 3: Parse tag and position (single colon :)
    let tag = undefined;
    let positionMatch = null;

    if (tagAndPosition.includes(':')) {
      const colonIndex = tagAndPosition.lastIndexOf(':'); // Use last colon for position
      const tagPart = tagAndPosition.substring(0, colonIndex).trim();
      const posPart = tagAndPosition.substring(colonIndex + 1).trim();

      // Verify position is a valid keyword
      const isPositionKeyword = ['first', 'last', 'odd', 'even'].includes(posPart) ||
        /^nth\(\d+\)$/.test(posPart);

      if (isPositionKeyword) {
        tag = tagPart;
        positionMatch = posPart;
      } else {
        // Not a valid position keyword, treat whole thing as tag
        tag = tagAndPosition;
      }
    } else {
      tag = tagAndPosition;
    }

    if (!tag) {
      throw new Error(`Invalid segment pattern: ${part}`);
    }

    segment.tag = tag;
    if (namespace) {
      segment.namespace = namespace;
    }

    // Step 4: Parse attributes
    if (bracketContent) {
      if (bracketContent.includes('=')) {
        const eqIndex = bracketContent.indexOf('=');
        segment.attrName = bracketContent.substring(0, eqIndex).trim();
        segment.attrValue = bracketContent.substring(eqIndex + 1).trim();
      } else {
        segment.attrName = bracketContent.trim();
      }
    }

    // Step 5: Parse position selector
    if (positionMatch) {
      const nthMatch = positionMatch.match(/^nth\((\d+)\)$/);
      if (nthMatch) {
        segment.position = 'nth';
        segment.positionValue = parseInt(nthMatch[1], 10);
      } else {
        segment.position = positionMatch;
      }
    }

    return segment;
  }

  /**
   * Get the number of segments
   * @returns {number}
   */
  get length() {
    return this.segments.length;
  }

  /**
   * Check if expression contains deep wildcard
   * @returns {boolean}
   */
  hasDeepWildcard() {
    return this._hasDeepWildcard;
  }

  /**
   * Check if expression has attribute conditions
   * @returns {boolean}
   */
  hasAttributeCondition() {
    return this._hasAttributeCondition;
  }

  /**
   * Check if expression has position selectors
   * @returns {boolean}
   */
  hasPositionSelector() {
    return this._hasPositionSelector;
  }

  /**
   * Get string representation
   * @returns {string}
   */
  toString() {
    return this.pattern;
  }
}
;// CONCATENATED MODULE: ./node_modules/path-expression-matcher/src/ExpressionSet.js
/**
 * ExpressionSet - An indexed collection of Expressions for efficient bulk matching
 *
 * Instead of iterating all expressions on every tag, ExpressionSet pre-indexes
 * them at insertion time by depth and terminal tag name. At match time, only
 * the relevant bucket is evaluated — typically reducing checks from O(E) to O(1)
 * lookup plus O(small bucket) matches.
 *
 * Three buckets are maintained:
 *  - `_byDepthAndTag`  — exact depth + exact tag name  (tightest, used first)
 *  - `_wildcardByDepth` — exact depth + wildcard tag `*` (depth-matched only)
 *  - `_deepWildcards`  — expressions containing `..`  (cannot be depth-indexed)
 *
 * @example
 * import { Expression, ExpressionSet } from 'fast-xml-tagger';
 *
 * // Build once at config time
 * const stopNodes = new ExpressionSet();
 * stopNodes.add(new Expression('root.users.user'));
 * stopNodes.add(new Expression('root.config.setting'));
 * stopNodes.add(new Expression('..script'));
 *
 * // Query on every tag — hot path
 * if (stopNodes.matchesAny(matcher)) { ... }
 */
class ExpressionSet {
  constructor() {
    /** @type {Map<string, import('./Expression.js').default[]>} depth:tag → expressions */
    this._byDepthAndTag = new Map();

    /** @type {Map<number, import('./Expression.js').default[]>} depth → wildcard-tag expressions */
    this._wildcardByDepth = new Map();

    /** @type {import('./Expression.js').default[]} expressions containing deep wildcard (..) */
    this._deepWildcards = [];

    /** @type {Map<string, import('./Expression.js').default[]>} terminalTag → deep wildcard expressions */
    this._deepByTerminalTag = new Map();

    /** @type {Set<string>} pattern strings already added — used for deduplication */
    this._patterns = new Set();

    /** @type {boolean} whether the set is sealed against further additions */
    this._sealed = false;
  }

  /**
   * Add an Expression to the set.
   * Duplicate patterns (same pattern string) are silently ignored.
   *
   * @param {import('./Expression.js').default} expression - A pre-constructed Expression instance
   * @returns {this} for chaining
   * @throws {TypeError} if called after seal()
   *
   * @example
   * set.add(new Expression('root.users.user'));
   * set.add(new Expression('..script'));
   */
  add(expression) {
    if (this._sealed) {
      throw new TypeError(
        'ExpressionSet is sealed. Create a new ExpressionSet to add more expressions.'
      );
    }

    // Deduplicate by pattern string
    if (this._patterns.has(expression.pattern)) return this;
    this._patterns.add(expression.pattern);

    if (expression.hasDeepWildcard()) {
      const lastSeg = expression.segments[expression.segments.length - 1];
      if (lastSeg && lastSeg.type !== 'deep-wildcard' && lastSeg.tag !== '*') {
        const tag = lastSeg.tag;
        if (!this._deepByTerminalTag.has(tag)) this._deepByTerminalTag.set(tag, []);
        this._deepByTerminalTag.get(tag).push(expression);
      } else {
        this._deepWildcards.push(expression);
      }
      return this;
    }

    const depth = expression.length;
    const lastSeg = expression.segments[expression.segments.length - 1];
    const tag = lastSeg?.tag;

    if (!tag || tag === '*') {
      // Can index by depth but not by tag
      if (!this._wildcardByDepth.has(depth)) this._wildcardByDepth.set(depth, []);
      this._wildcardByDepth.get(depth).push(expression);
    } else {
      // Tightest bucket: depth + tag
      const key = `${depth}:${tag}`;
      if (!this._byDepthAndTag.has(key)) this._byDepthAndTag.set(key, []);
      this._byDepthAndTag.get(key).push(expression);
    }

    return this;
  }

  /**
   * Add multiple expressions at once.
   *
   * @param {import('./Expression.js').default[]} expressions - Array of Expression instances
   * @returns {this} for chaining
   *
   * @example
   * set.addAll([
   *   new Expression('root.users.user'),
   *   new Expression('root.config.setting'),
   * ]);
   */
  addAll(expressions) {
    for (const expr of expressions) this.add(expr);
    return this;
  }

  /**
   * Check whether a pattern string is already present in the set.
   *
   * @param {import('./Expression.js').default} expression
   * @returns {boolean}
   */
  has(expression) {
    return this._patterns.has(expression.pattern);
  }

  /**
   * Number of expressions in the set.
   * @type {number}
   */
  get size() {
    return this._patterns.size;
  }

  /**
   * Seal the set against further modifications.
   * Useful to prevent accidental mutations after config is built.
   * Calling add() or addAll() on a sealed set throws a TypeError.
   *
   * @returns {this}
   */
  seal() {
    this._sealed = true;
    return this;
  }

  /**
   * Whether the set has been sealed.
   * @type {boolean}
   */
  get isSealed() {
    return this._sealed;
  }

  /**
   * Test whether the matcher's current path matches any expression in the set.
   *
   * Evaluation order (cheapest → most expensive):
   *  1. Exact depth + tag bucket  — O(1) lookup, typically 0–2 expressions
   *  2. Depth-only wildcard bucket — O(1) lookup, rare
   *  3. Deep-wildcard list         — always checked, but usually small
   *
   * @param {import('./Matcher.js').default} matcher - Matcher instance (or readOnly view)
   * @returns {boolean} true if any expression matches the current path
   *
   * @example
   * if (stopNodes.matchesAny(matcher)) {
   *   // handle stop node
   * }
   */
  matchesAny(matcher) {
    return this.findMatch(matcher) !== null;
  }
  /**
 * Find and return the first Expression that matches the matcher's current path.
 *
 * Uses the same evaluation order as matchesAny (cheapest → most expensive):
 *  1. Exact depth + tag bucket
 *  2. Depth-only wildcard bucket
 *  3. Deep-wildcard list
 *
 * @param {import('./Matcher.js').default} matcher - Matcher instance (or readOnly view)
 * @returns {import('./Expression.js').default | null} the first matching Expression, or null
 *
 * @example
 * const expr = stopNodes.findMatch(matcher);
 * if (expr) {
 *   // access expr.config, expr.pattern, etc.
 * }
 */
  findMatch(matcher) {
    const depth = matcher.getDepth();
    const tag = matcher.getCurrentTag();

    // 1. Tightest bucket — most expressions live here
    const exactKey = `${depth}:${tag}`;
    const exactBucket = this._byDepthAndTag.get(exactKey);
    if (exactBucket) {
      for (let i = 0; i < exactBucket.length; i++) {
        if (matcher.matches(exactBucket[i])) return exactBucket[i];
      }
    }

    // 2. Depth-matched wildcard-tag expressions
    const wildcardBucket = this._wildcardByDepth.get(depth);
    if (wildcardBucket) {
      for (let i = 0; i < wildcardBucket.length; i++) {
        if (matcher.matches(wildcardBucket[i])) return wildcardBucket[i];
      }
    }

    // 3. Deep wildcards — indexed by terminal tag, then unindexed fallback
    const deepBucket = this._deepByTerminalTag.get(tag);
    if (deepBucket) {
      for (let i = 0; i < deepBucket.length; i++) {
        if (matcher.matches(deepBucket[i])) return deepBucket[i];
      }
    }
    for (let i = 0; i < this._deepWildcards.length; i++) {
      if (matcher.matches(this._deepWildcards[i])) return this._deepWildcards[i];
    }

    return null;
  }
}

;// CONCATENATED MODULE: ./node_modules/@nodable/entities/src/entities.js
// ---------------------------------------------------------------------------
// Complete HTML5 named entity reference
// Organized by logical categories for easy maintenance and selective importing
// ---------------------------------------------------------------------------

/**
 * Basic Latin & Special Characters
 * @type {Record<string, string>}
 */
const BASIC_LATIN = {
  amp: '&',
  AMP: '&',
  lt: '<',
  LT: '<',
  gt: '>',
  GT: '>',
  quot: '"',
  QUOT: '"',
  apos: "'",
  lsquo: '‘',
  rsquo: '’',
  ldquo: '“',
  rdquo: '”',
  lsquor: '‚',
  rsquor: '’',
  ldquor: '„',
  bdquo: '„',
  comma: ',',
  period: '.',
  colon: ':',
  semi: ';',
  excl: '!',
  quest: '?',
  num: '#',
  dollar: '$',
  percent: '%',
  ast: '*',
  commat: '@',
  lowbar: '_',
  verbar: '|',
  vert: '|',
  sol: '/',
  bsol: '\\',
  lbrace: '{',
  rbrace: '}',
  lbrack: '[',
  rbrack: ']',
  lpar: '(',
  rpar: ')',
  nbsp: '\u00a0',
  iexcl: '¡',
  cent: '¢',
  pound: '£',
  curren: '¤',
  yen: '¥',
  brvbar: '¦',
  sect: '§',
  uml: '¨',
  copy: '©',
  COPY: '©',
  ordf: 'ª',
  laquo: '«',
  not: '¬',
  shy: '\u00ad',
  reg: '®',
  REG: '®',
  macr: '¯',
  deg: '°',
  plusmn: '±',
  sup2: '²',
  sup3: '³',
  acute: '´',
  micro: 'µ',
  para: '¶',
  middot: '·',
  cedil: '¸',
  sup1: '¹',
  ordm: 'º',
  raquo: '»',
  frac14: '¼',
  frac12: '½',
  half: '½',
  frac34: '¾',
  iquest: '¿',
  times: '×',
  div: '÷',
  divide: '÷',
};

/**
 * Latin Extended & Accented Letters (A-Z)
 * @type {Record<string, string>}
 */
const LATIN_ACCENTS = {
  Agrave: 'À',
  agrave: 'à',
  Aacute: 'Á',
  aacute: 'á',
  Acirc: 'Â',
  acirc: 'â',
  Atilde: 'Ã',
  atilde: 'ã',
  Auml: 'Ä',
  auml: 'ä',
  Aring: 'Å',
  aring: 'å',
  AElig: 'Æ',
  aelig: 'æ',
  Ccedil: 'Ç',
  ccedil: 'ç',
  Egrave: 'È',
  egrave: 'è',
  Eacute: 'É',
  eacute: 'é',
  Ecirc: 'Ê',
  ecirc: 'ê',
  Euml: 'Ë',
  euml: 'ë',
  Igrave: 'Ì',
  igrave: 'ì',
  Iacute: 'Í',
  iacute: 'í',
  Icirc: 'Î',
  icirc: 'î',
  Iuml: 'Ï',
  iuml: 'ï',
  ETH: 'Ð',
  eth: 'ð',
  Ntilde: 'Ñ',
  ntilde: 'ñ',
  Ograve: 'Ò',
  ograve: 'ò',
  Oacute: 'Ó',
  oacute: 'ó',
  Ocirc: 'Ô',
  ocirc: 'ô',
  Otilde: 'Õ',
  otilde: 'õ',
  Ouml: 'Ö',
  ouml: 'ö',
  Oslash: 'Ø',
  oslash: 'ø',
  Ugrave: 'Ù',
  ugrave: 'ù',
  Uacute: 'Ú',
  uacute: 'ú',
  Ucirc: 'Û',
  ucirc: 'û',
  Uuml: 'Ü',
  uuml: 'ü',
  Yacute: 'Ý',
  yacute: 'ý',
  THORN: 'Þ',
  thorn: 'þ',
  szlig: 'ß',
  yuml: 'ÿ',
  Yuml: 'Ÿ',
};

/**
 * Latin Extended (Letters with diacritics)
 * @type {Record<string, string>}
 */
const LATIN_EXTENDED = {
  Amacr: 'Ā',
  amacr: 'ā',
  Abreve: 'Ă',
  abreve: 'ă',
  Aogon: 'Ą',
  aogon: 'ą',
  Cacute: 'Ć',
  cacute: 'ć',
  Ccirc: 'Ĉ',
  ccirc: 'ĉ',
  Cdot: 'Ċ',
  cdot: 'ċ',
  Ccaron: 'Č',
  ccaron: 'č',
  Dcaron: 'Ď',
  dcaron: 'ď',
  Dstrok: 'Đ',
  dstrok: 'đ',
  Emacr: 'Ē',
  emacr: 'ē',
  Ecaron: 'Ě',
  ecaron: 'ě',
  Edot: 'Ė',
  edot: 'ė',
  Eogon: 'Ę',
  eogon: 'ę',
  Gcirc: 'Ĝ',
  gcirc: 'ĝ',
  Gbreve: 'Ğ',
  gbreve: 'ğ',
  Gdot: 'Ġ',
  gdot: 'ġ',
  Gcedil: 'Ģ',
  Hcirc: 'Ĥ',
  hcirc: 'ĥ',
  Hstrok: 'Ħ',
  hstrok: 'ħ',
  Itilde: 'Ĩ',
  itilde: 'ĩ',
  Imacr: 'Ī',
  imacr: 'ī',
  Iogon: 'Į',
  iogon: 'į',
  Idot: 'İ',
  IJlig: 'Ĳ',
  ijlig: 'ĳ',
  Jcirc: 'Ĵ',
  jcirc: 'ĵ',
  Kcedil: 'Ķ',
  kcedil: 'ķ',
  kgreen: 'ĸ',
  Lacute: 'Ĺ',
  lacute: 'ĺ',
  Lcedil: 'Ļ',
  lcedil: 'ļ',
  Lcaron: 'Ľ',
  lcaron: 'ľ',
  Lmidot: 'Ŀ',
  lmidot: 'ŀ',
  Lstrok: 'Ł',
  lstrok: 'ł',
  Nacute: 'Ń',
  nacute: 'ń',
  Ncaron: 'Ň',
  ncaron: 'ň',
  Ncedil: 'Ņ',
  ncedil: 'ņ',
  ENG: 'Ŋ',
  eng: 'ŋ',
  Omacr: 'Ō',
  omacr: 'ō',
  Odblac: 'Ő',
  odblac: 'ő',
  OElig: 'Œ',
  oelig: 'œ',
  Racute: 'Ŕ',
  racute: 'ŕ',
  Rcaron: 'Ř',
  rcaron: 'ř',
  Rcedil: 'Ŗ',
  rcedil: 'ŗ',
  Sacute: 'Ś',
  sacute: 'ś',
  Scirc: 'Ŝ',
  scirc: 'ŝ',
  Scedil: 'Ş',
  scedil: 'ş',
  Scaron: 'Š',
  scaron: 'š',
  Tcedil: 'Ţ',
  tcedil: 'ţ',
  Tcaron: 'Ť',
  tcaron: 'ť',
  Tstrok: 'Ŧ',
  tstrok: 'ŧ',
  Utilde: 'Ũ',
  utilde: 'ũ',
  Umacr: 'Ū',
  umacr: 'ū',
  Ubreve: 'Ŭ',
  ubreve: 'ŭ',
  Uring: 'Ů',
  uring: 'ů',
  Udblac: 'Ű',
  udblac: 'ű',
  Uogon: 'Ų',
  uogon: 'ų',
  Wcirc: 'Ŵ',
  wcirc: 'ŵ',
  Ycirc: 'Ŷ',
  ycirc: 'ŷ',
  Zacute: 'Ź',
  zacute: 'ź',
  Zdot: 'Ż',
  zdot: 'ż',
  Zcaron: 'Ž',
  zcaron: 'ž',
};

/**
 * Greek Letters
 * @type {Record<string, string>}
 */
const GREEK = {
  Alpha: 'Α',
  alpha: 'α',
  Beta: 'Β',
  beta: 'β',
  Gamma: 'Γ',
  gamma: 'γ',
  Delta: 'Δ',
  delta: 'δ',
  Epsilon: 'Ε',
  epsilon: 'ε',
  epsiv: 'ϵ',
  varepsilon: 'ϵ',
  Zeta: 'Ζ',
  zeta: 'ζ',
  Eta: 'Η',
  eta: 'η',
  Theta: 'Θ',
  theta: 'θ',
  thetasym: 'ϑ',
  vartheta: 'ϑ',
  Iota: 'Ι',
  iota: 'ι',
  Kappa: 'Κ',
  kappa: 'κ',
  kappav: 'ϰ',
  varkappa: 'ϰ',
  Lambda: 'Λ',
  lambda: 'λ',
  Mu: 'Μ',
  mu: 'μ',
  Nu: 'Ν',
  nu: 'ν',
  Xi: 'Ξ',
  xi: 'ξ',
  Omicron: 'Ο',
  omicron: 'ο',
  Pi: 'Π',
  pi: 'π',
  piv: 'ϖ',
  varpi: 'ϖ',
  Rho: 'Ρ',
  rho: 'ρ',
  rhov: 'ϱ',
  varrho: 'ϱ',
  Sigma: 'Σ',
  sigma: 'σ',
  sigmaf: 'ς',
  sigmav: 'ς',
  varsigma: 'ς',
  Tau: 'Τ',
  tau: 'τ',
  Upsilon: 'Υ',
  upsilon: 'υ',
  upsi: 'υ',
  Upsi: 'ϒ',
  upsih: 'ϒ',
  Phi: 'Φ',
  phi: 'φ',
  phiv: 'ϕ',
  varphi: 'ϕ',
  Chi: 'Χ',
  chi: 'χ',
  Psi: 'Ψ',
  psi: 'ψ',
  Omega: 'Ω',
  omega: 'ω',
  ohm: 'Ω',
  Gammad: 'Ϝ',
  gammad: 'ϝ',
  digamma: 'ϝ',
};

/**
 * Cyrillic Letters
 * @type {Record<string, string>}
 */
const CYRILLIC = {
  Afr: '𝔄',
  afr: '𝔞',
  Acy: 'А',
  acy: 'а',
  Bcy: 'Б',
  bcy: 'б',
  Vcy: 'В',
  vcy: 'в',
  Gcy: 'Г',
  gcy: 'г',
  Dcy: 'Д',
  dcy: 'д',
  IEcy: 'Е',
  iecy: 'е',
  IOcy: 'Ё',
  iocy: 'ё',
  ZHcy: 'Ж',
  zhcy: 'ж',
  Zcy: 'З',
  zcy: 'з',
  Icy: 'И',
  icy: 'и',
  Jcy: 'Й',
  jcy: 'й',
  Kcy: 'К',
  kcy: 'к',
  Lcy: 'Л',
  lcy: 'л',
  Mcy: 'М',
  mcy: 'м',
  Ncy: 'Н',
  ncy: 'н',
  Ocy: 'О',
  ocy: 'о',
  Pcy: 'П',
  pcy: 'п',
  Rcy: 'Р',
  rcy: 'р',
  Scy: 'С',
  scy: 'с',
  Tcy: 'Т',
  tcy: 'т',
  Ucy: 'У',
  ucy: 'у',
  Fcy: 'Ф',
  fcy: 'ф',
  KHcy: 'Х',
  khcy: 'х',
  TScy: 'Ц',
  tscy: 'ц',
  CHcy: 'Ч',
  chcy: 'ч',
  SHcy: 'Ш',
  shcy: 'ш',
  SHCHcy: 'Щ',
  shchcy: 'щ',
  HARDcy: 'Ъ',
  hardcy: 'ъ',
  Ycy: 'Ы',
  ycy: 'ы',
  SOFTcy: 'Ь',
  softcy: 'ь',
  Ecy: 'Э',
  ecy: 'э',
  YUcy: 'Ю',
  yucy: 'ю',
  YAcy: 'Я',
  yacy: 'я',
  DJcy: 'Ђ',
  djcy: 'ђ',
  GJcy: 'Ѓ',
  gjcy: 'ѓ',
  Jukcy: 'Є',
  jukcy: 'є',
  DScy: 'Ѕ',
  dscy: 'ѕ',
  Iukcy: 'І',
  iukcy: 'і',
  YIcy: 'Ї',
  yicy: 'ї',
  Jsercy: 'Ј',
  jsercy: 'ј',
  LJcy: 'Љ',
  ljcy: 'љ',
  NJcy: 'Њ',
  njcy: 'њ',
  TSHcy: 'Ћ',
  tshcy: 'ћ',
  KJcy: 'Ќ',
  kjcy: 'ќ',
  Ubrcy: 'Ў',
  ubrcy: 'ў',
  DZcy: 'Џ',
  dzcy: 'џ',
};

/**
 * Mathematical Operators & Relations
 * @type {Record<string, string>}
 */
const MATH = {
  plus: '+',
  pm: '±',
  times: '×',
  div: '÷',
  divide: '÷',
  sdot: '⋅',
  star: '☆',
  starf: '★',
  bigstar: '★',
  lowast: '∗',
  ast: '*',
  midast: '*',
  compfn: '∘',
  smallcircle: '∘',
  bullet: '•',
  bull: '•',
  nbsp: '\u00a0',
  hellip: '…',
  mldr: '…',
  prime: '′',
  Prime: '″',
  tprime: '‴',
  bprime: '‵',
  backprime: '‵',
  minus: '−',
  minusd: '∸',
  dotminus: '∸',
  plusdo: '∔',
  dotplus: '∔',
  plusmn: '±',
  minusplus: '∓',
  mnplus: '∓',
  mp: '∓',
  setminus: '∖',
  smallsetminus: '∖',
  Backslash: '∖',
  setmn: '∖',
  ssetmn: '∖',
  lowbar: '_',
  verbar: '|',
  vert: '|',
  VerticalLine: '|',
  colon: ':',
  Colon: '∷',
  Proportion: '∷',
  ratio: '∶',
  equals: '=',
  ne: '≠',
  nequiv: '≢',
  equiv: '≡',
  Congruent: '≡',
  sim: '∼',
  thicksim: '∼',
  thksim: '∼',
  sime: '≃',
  simeq: '≃',
  TildeEqual: '≃',
  asymp: '≈',
  approx: '≈',
  thickapprox: '≈',
  thkap: '≈',
  TildeTilde: '≈',
  ncong: '≇',
  cong: '≅',
  TildeFullEqual: '≅',
  asympeq: '≍',
  CupCap: '≍',
  bump: '≎',
  Bumpeq: '≎',
  HumpDownHump: '≎',
  bumpe: '≏',
  bumpeq: '≏',
  HumpEqual: '≏',
  le: '≤',
  LessEqual: '≤',
  ge: '≥',
  GreaterEqual: '≥',
  lesseqgtr: '⋚',
  lesseqqgtr: '⪋',
  greater: '>',
  less: '<',
};

/**
 * Mathematical Operators (Advanced)
 * @type {Record<string, string>}
 */
const MATH_ADVANCED = {
  alefsym: 'ℵ',
  aleph: 'ℵ',
  beth: 'ℶ',
  gimel: 'ℷ',
  daleth: 'ℸ',
  forall: '∀',
  ForAll: '∀',
  part: '∂',
  PartialD: '∂',
  exist: '∃',
  Exists: '∃',
  nexist: '∄',
  nexists: '∄',
  empty: '∅',
  emptyset: '∅',
  emptyv: '∅',
  varnothing: '∅',
  nabla: '∇',
  Del: '∇',
  isin: '∈',
  isinv: '∈',
  in: '∈',
  Element: '∈',
  notin: '∉',
  notinva: '∉',
  ni: '∋',
  niv: '∋',
  SuchThat: '∋',
  ReverseElement: '∋',
  notni: '∌',
  notniva: '∌',
  prod: '∏',
  Product: '∏',
  coprod: '∐',
  Coproduct: '∐',
  sum: '∑',
  Sum: '∑',
  minus: '−',
  mp: '∓',
  plusdo: '∔',
  dotplus: '∔',
  setminus: '∖',
  lowast: '∗',
  radic: '√',
  Sqrt: '√',
  prop: '∝',
  propto: '∝',
  Proportional: '∝',
  varpropto: '∝',
  infin: '∞',
  infintie: '⧝',
  ang: '∠',
  angle: '∠',
  angmsd: '∡',
  measuredangle: '∡',
  angsph: '∢',
  mid: '∣',
  VerticalBar: '∣',
  nmid: '∤',
  nsmid: '∤',
  npar: '∦',
  parallel: '∥',
  spar: '∥',
  nparallel: '∦',
  nspar: '∦',
  and: '∧',
  wedge: '∧',
  or: '∨',
  vee: '∨',
  cap: '∩',
  cup: '∪',
  int: '∫',
  Integral: '∫',
  conint: '∮',
  ContourIntegral: '∮',
  Conint: '∯',
  DoubleContourIntegral: '∯',
  Cconint: '∰',
  there4: '∴',
  therefore: '∴',
  Therefore: '∴',
  becaus: '∵',
  because: '∵',
  Because: '∵',
  ratio: '∶',
  Proportion: '∷',
  minusd: '∸',
  dotminus: '∸',
  mDDot: '∺',
  homtht: '∻',
  sim: '∼',
  bsimg: '∽',
  backsim: '∽',
  ac: '∾',
  mstpos: '∾',
  acd: '∿',
  VerticalTilde: '≀',
  wr: '≀',
  wreath: '≀',
  nsime: '≄',
  nsimeq: '≄',
  ncong: '≇',
  simne: '≆',
  ncongdot: '⩭̸',
  ngsim: '≵',
  nsim: '≁',
  napprox: '≉',
  nap: '≉',
  ngeq: '≱',
  nge: '≱',
  nleq: '≰',
  nle: '≰',
  ngtr: '≯',
  ngt: '≯',
  nless: '≮',
  nlt: '≮',
  nprec: '⊀',
  npr: '⊀',
  nsucc: '⊁',
  nsc: '⊁',
};

/**
 * Arrows
 * @type {Record<string, string>}
 */
const ARROWS = {
  larr: '←',
  leftarrow: '←',
  LeftArrow: '←',
  uarr: '↑',
  uparrow: '↑',
  UpArrow: '↑',
  rarr: '→',
  rightarrow: '→',
  RightArrow: '→',
  darr: '↓',
  downarrow: '↓',
  DownArrow: '↓',
  harr: '↔',
  leftrightarrow: '↔',
  LeftRightArrow: '↔',
  varr: '↕',
  updownarrow: '↕',
  UpDownArrow: '↕',
  nwarr: '↖',
  nwarrow: '↖',
  UpperLeftArrow: '↖',
  nearr: '↗',
  nearrow: '↗',
  UpperRightArrow: '↗',
  searr: '↘',
  searrow: '↘',
  LowerRightArrow: '↘',
  swarr: '↙',
  swarrow: '↙',
  LowerLeftArrow: '↙',
  lArr: '⇐',
  Leftarrow: '⇐',
  uArr: '⇑',
  Uparrow: '⇑',
  rArr: '⇒',
  Rightarrow: '⇒',
  dArr: '⇓',
  Downarrow: '⇓',
  hArr: '⇔',
  Leftrightarrow: '⇔',
  iff: '⇔',
  vArr: '⇕',
  Updownarrow: '⇕',
  lAarr: '⇚',
  Lleftarrow: '⇚',
  rAarr: '⇛',
  Rrightarrow: '⇛',
  lrarr: '⇆',
  leftrightarrows: '⇆',
  rlarr: '⇄',
  rightleftarrows: '⇄',
  lrhar: '⇋',
  leftrightharpoons: '⇋',
  ReverseEquilibrium: '⇋',
  rlhar: '⇌',
  rightleftharpoons: '⇌',
  Equilibrium: '⇌',
  udarr: '⇅',
  UpArrowDownArrow: '⇅',
  duarr: '⇵',
  DownArrowUpArrow: '⇵',
  llarr: '⇇',
  leftleftarrows: '⇇',
  rrarr: '⇉',
  rightrightarrows: '⇉',
  ddarr: '⇊',
  downdownarrows: '⇊',
  har: '↽',
  lhard: '↽',
  leftharpoondown: '↽',
  lharu: '↼',
  leftharpoonup: '↼',
  rhard: '⇁',
  rightharpoondown: '⇁',
  rharu: '⇀',
  rightharpoonup: '⇀',
  lsh: '↰',
  Lsh: '↰',
  rsh: '↱',
  Rsh: '↱',
  ldsh: '↲',
  rdsh: '↳',
  hookleftarrow: '↩',
  hookrightarrow: '↪',
  mapstoleft: '↤',
  mapstoup: '↥',
  map: '↦',
  mapsto: '↦',
  mapstodown: '↧',
  crarr: '↵',
  nleftarrow: '↚',
  nleftrightarrow: '↮',
  nrightarrow: '↛',
  nrarr: '↛',
  larrtl: '↢',
  rarrtl: '↣',
  leftarrowtail: '↢',
  rightarrowtail: '↣',
  twoheadleftarrow: '↞',
  twoheadrightarrow: '↠',
  Larr: '↞',
  Rarr: '↠',
  larrhk: '↩',
  rarrhk: '↪',
  larrlp: '↫',
  looparrowleft: '↫',
  rarrlp: '↬',
  looparrowright: '↬',
  harrw: '↭',
  leftrightsquigarrow: '↭',
  nrarrw: '↝̸',
  rarrw: '↝',
  rightsquigarrow: '↝',
  larrbfs: '⤟',
  rarrbfs: '⤠',
  nvHarr: '⤄',
  nvlArr: '⤂',
  nvrArr: '⤃',
  larrfs: '⤝',
  rarrfs: '⤞',
  Map: '⤅',
  larrsim: '⥳',
  rarrsim: '⥴',
  harrcir: '⥈',
  Uarrocir: '⥉',
  lurdshar: '⥊',
  ldrdhar: '⥧',
  ldrushar: '⥋',
  rdldhar: '⥩',
  lrhard: '⥭',
  uharr: '↾',
  uharl: '↿',
  dharr: '⇂',
  dharl: '⇃',
  Uarr: '↟',
  Darr: '↡',
  zigrarr: '⇝',
  nwArr: '⇖',
  neArr: '⇗',
  seArr: '⇘',
  swArr: '⇙',
  nharr: '↮',
  nhArr: '⇎',
  nlarr: '↚',
  nlArr: '⇍',
  nrArr: '⇏',
  larrb: '⇤',
  LeftArrowBar: '⇤',
  rarrb: '⇥',
  RightArrowBar: '⇥',
};

/**
 * Geometric Shapes
 * @type {Record<string, string>}
 */
const SHAPES = {
  square: '□',
  Square: '□',
  squ: '□',
  squf: '▪',
  squarf: '▪',
  blacksquar: '▪',
  blacksquare: '▪',
  FilledVerySmallSquare: '▪',
  blk34: '▓',
  blk12: '▒',
  blk14: '░',
  block: '█',
  srect: '▭',
  rect: '▭',
  sdot: '⋅',
  sdotb: '⊡',
  dotsquare: '⊡',
  triangle: '▵',
  tri: '▵',
  trine: '▵',
  utri: '▵',
  triangledown: '▿',
  dtri: '▿',
  tridown: '▿',
  triangleleft: '◃',
  ltri: '◃',
  triangleright: '▹',
  rtri: '▹',
  blacktriangle: '▴',
  utrif: '▴',
  blacktriangledown: '▾',
  dtrif: '▾',
  blacktriangleleft: '◂',
  ltrif: '◂',
  blacktriangleright: '▸',
  rtrif: '▸',
  loz: '◊',
  lozenge: '◊',
  blacklozenge: '⧫',
  lozf: '⧫',
  bigcirc: '◯',
  xcirc: '◯',
  circ: 'ˆ',
  Circle: '○',
  cir: '○',
  o: '○',
  bullet: '•',
  bull: '•',
  hellip: '…',
  mldr: '…',
  nldr: '‥',
  boxh: '─',
  HorizontalLine: '─',
  boxv: '│',
  boxdr: '┌',
  boxdl: '┐',
  boxur: '└',
  boxul: '┘',
  boxvr: '├',
  boxvl: '┤',
  boxhd: '┬',
  boxhu: '┴',
  boxvh: '┼',
  boxH: '═',
  boxV: '║',
  boxdR: '╒',
  boxDr: '╓',
  boxDR: '╔',
  boxDl: '╕',
  boxdL: '╖',
  boxDL: '╗',
  boxuR: '╘',
  boxUr: '╙',
  boxUR: '╚',
  boxUl: '╜',
  boxuL: '╛',
  boxUL: '╝',
  boxvR: '╞',
  boxVr: '╟',
  boxVR: '╠',
  boxVl: '╢',
  boxvL: '╡',
  boxVL: '╣',
  boxHd: '╤',
  boxhD: '╥',
  boxHD: '╦',
  boxHu: '╧',
  boxhU: '╨',
  boxHU: '╩',
  boxvH: '╪',
  boxVh: '╫',
  boxVH: '╬',
};

/**
 * Punctuation & Diacritics
 * @type {Record<string, string>}
 */
const PUNCTUATION = {
  excl: '!',
  iexcl: '¡',
  brvbar: '¦',
  sect: '§',
  uml: '¨',
  copy: '©',
  ordf: 'ª',
  laquo: '«',
  not: '¬',
  shy: '\u00ad',
  reg: '®',
  macr: '¯',
  deg: '°',
  plusmn: '±',
  sup2: '²',
  sup3: '³',
  acute: '´',
  micro: 'µ',
  para: '¶',
  middot: '·',
  cedil: '¸',
  sup1: '¹',
  ordm: 'º',
  raquo: '»',
  frac14: '¼',
  frac12: '½',
  frac34: '¾',
  iquest: '¿',
  nbsp: '\u00a0',
  comma: ',',
  period: '.',
  colon: ':',
  semi: ';',
  vert: '|',
  Verbar: '‖',
  verbar: '|',
  dblac: '˝',
  circ: 'ˆ',
  caron: 'ˇ',
  breve: '˘',
  dot: '˙',
  ring: '˚',
  ogon: '˛',
  tilde: '˜',
  DiacriticalGrave: '`',
  DiacriticalAcute: '´',
  DiacriticalTilde: '˜',
  DiacriticalDot: '˙',
  DiacriticalDoubleAcute: '˝',
  grave: '`',
};

/**
 * Currency Symbols
 * @type {Record<string, string>}
 */
const CURRENCY = {
  cent: '¢',
  pound: '£',
  curren: '¤',
  yen: '¥',
  euro: '€',
  dollar: '$',
  fnof: 'ƒ',
  inr: '₹',
  af: '؋',
  birr: 'ብር',
  peso: '₱',
  rub: '₽',
  won: '₩',
  yuan: '¥',
  cedil: '¸',
};

/**
 * Fractions
 * @type {Record<string, string>}
 */
const FRACTIONS = {
  frac12: '½',
  half: '½',
  frac13: '⅓',
  frac14: '¼',
  frac15: '⅕',
  frac16: '⅙',
  frac18: '⅛',
  frac23: '⅔',
  frac25: '⅖',
  frac34: '¾',
  frac35: '⅗',
  frac38: '⅜',
  frac45: '⅘',
  frac56: '⅚',
  frac58: '⅝',
  frac78: '⅞',
  frasl: '⁄',
};

/**
 * Miscellaneous Symbols
 * @type {Record<string, string>}
 */
const MISC_SYMBOLS = {
  trade: '™',
  TRADE: '™',
  telrec: '⌕',
  target: '⌖',
  ulcorn: '⌜',
  ulcorner: '⌜',
  urcorn: '⌝',
  urcorner: '⌝',
  dlcorn: '⌞',
  llcorner: '⌞',
  drcorn: '⌟',
  lrcorner: '⌟',
  intercal: '⊺',
  intcal: '⊺',
  oplus: '⊕',
  CirclePlus: '⊕',
  ominus: '⊖',
  CircleMinus: '⊖',
  otimes: '⊗',
  CircleTimes: '⊗',
  osol: '⊘',
  odot: '⊙',
  CircleDot: '⊙',
  oast: '⊛',
  circledast: '⊛',
  odash: '⊝',
  circleddash: '⊝',
  ocirc: '⊚',
  circledcirc: '⊚',
  boxplus: '⊞',
  plusb: '⊞',
  boxminus: '⊟',
  minusb: '⊟',
  boxtimes: '⊠',
  timesb: '⊠',
  boxdot: '⊡',
  sdotb: '⊡',
  veebar: '⊻',
  vee: '∨',
  barvee: '⊽',
  and: '∧',
  wedge: '∧',
  Cap: '⋒',
  Cup: '⋓',
  Fork: '⋔',
  pitchfork: '⋔',
  epar: '⋕',
  ltlarr: '⥶',
  nvap: '≍⃒',
  nvsim: '∼⃒',
  nvge: '≥⃒',
  nvle: '≤⃒',
  nvlt: '<⃒',
  nvgt: '>⃒',
  nvltrie: '⊴⃒',
  nvrtrie: '⊵⃒',
  Vdash: '⊩',
  dashv: '⊣',
  vDash: '⊨',
  Vvdash: '⊪',
  nvdash: '⊬',
  nvDash: '⊭',
  nVdash: '⊮',
  nVDash: '⊯',
};

const XML = {
  amp: "&",
  apos: "'",
  gt: ">",
  lt: "<",
  quot: "\""
}
const COMMON_HTML = {
  nbsp: '\u00a0',
  copy: '\u00a9',
  reg: '\u00ae',
  trade: '\u2122',
  mdash: '\u2014',
  ndash: '\u2013',
  hellip: '\u2026',
  laquo: '\u00ab',
  raquo: '\u00bb',
  lsquo: '\u2018',
  rsquo: '\u2019',
  ldquo: '\u201c',
  rdquo: '\u201d',
  bull: '\u2022',
  para: '\u00b6',
  sect: '\u00a7',
  deg: '\u00b0',
  frac12: '\u00bd',
  frac14: '\u00bc',
  frac34: '\u00be',
}
// ---------------------------------------------------------------------------
// Note: NUMERIC_ENTITIES (&#NNN; / &#xHH;) are handled by the scanner directly
// via String.fromCodePoint() without any map lookup.
// ---------------------------------------------------------------------------
;// CONCATENATED MODULE: ./node_modules/@nodable/entities/src/EntityDecoder.js
// ---------------------------------------------------------------------------
// Built-in named entity map  (name → replacement string)
// No regex, no {regex,val} objects — just flat key/value pairs.
// ---------------------------------------------------------------------------



// ---------------------------------------------------------------------------
// Entity hook action constants
// ---------------------------------------------------------------------------

/**
 * Action constants for `onExternalEntity` and `onInputEntity` hooks.
 *
 * Use these instead of raw strings to avoid typos:
 *
 * @example
 * import EntityDecoder, { ENTITY_ACTION } from './EntityDecoder.js';
 * const dec = new EntityDecoder({
 *   onInputEntity: (name, value) => ENTITY_ACTION.BLOCK,
 * });
 */
const ENTITY_ACTION = Object.freeze({
  /** Resolve and expand the entity normally. */
  ALLOW: 'allow',
  /** Silently skip this entity — it will not be registered. */
  BLOCK: 'block',
  /** Throw an error, aborting entity registration entirely. */
  THROW: 'throw',
});

// ---------------------------------------------------------------------------
// Helpers
// ---------------------------------------------------------------------------

const SPECIAL_CHARS = new Set('!?\\\\/[]$%{}^&*()<>|+');

/**
 * Validate that an entity name contains no dangerous characters.
 * @param {string} name
 * @returns {string} the name, unchanged
 * @throws {Error} on invalid characters
 */
function EntityDecoder_validateEntityName(name) {
  if (name[0] === '#') {
    throw new Error(`[EntityReplacer] Invalid character '#' in entity name: "${name}"`);
  }
  for (const ch of name) {
    if (SPECIAL_CHARS.has(ch)) {
      throw new Error(`[EntityReplacer] Invalid character '${ch}' in entity name: "${name}"`);
    }
  }
  return name;
}

/**
 * Merge one or more entity maps into a flat name→string map.
 * Accepts either:
 *   - plain string values:             { amp: '&' }
 *   - legacy {regex,val} / {regx,val}: { lt: { regex: /.../, val: '<' } }
 *
 * Values containing '&' are skipped (recursive expansion risk).
 *
 * @param {...object} maps
 * @returns {Record<string, string>}
 */
function mergeEntityMaps(...maps) {
  const out = Object.create(null);
  for (const map of maps) {
    if (!map) continue;
    for (const key of Object.keys(map)) {
      const raw = map[key];
      if (typeof raw === 'string') {
        out[key] = raw;
      } else if (raw && typeof raw === 'object' && raw.val !== undefined) {
        // Legacy {regex,val} or {regx,val} — extract the string val only
        const val = raw.val;
        if (typeof val === 'string') {
          out[key] = val;
        }
        // function vals are not supported in the scanner — skip
      }
    }
  }
  return out;
}

// ---------------------------------------------------------------------------
// applyLimitsTo helpers
// ---------------------------------------------------------------------------

const LIMIT_TIER_EXTERNAL = 'external'; // input/runtime + persistent external maps
const LIMIT_TIER_BASE = 'base';     // DEFAULT_XML_ENTITIES + namedEntities (system) maps
const LIMIT_TIER_ALL = 'all';      // every entity regardless of tier

/**
 * Resolve `applyLimitsTo` option into a normalised Set of tier strings.
 * Accepted values: 'external' | 'base' | 'all' | string[]
 * Default: 'external' (only untrusted injected entities are counted).
 * @param {string|string[]|undefined} raw
 * @returns {Set<string>}
 */
function parseLimitTiers(raw) {
  if (!raw || raw === LIMIT_TIER_EXTERNAL) return new Set([LIMIT_TIER_EXTERNAL]);
  if (raw === LIMIT_TIER_ALL) return new Set([LIMIT_TIER_ALL]);
  if (raw === LIMIT_TIER_BASE) return new Set([LIMIT_TIER_BASE]);
  if (Array.isArray(raw)) return new Set(raw);
  return new Set([LIMIT_TIER_EXTERNAL]); // safe default for unrecognised values
}

// ---------------------------------------------------------------------------
// NCR (Numeric Character Reference) classification
// ---------------------------------------------------------------------------

// Severity order — higher number = stricter action.
// Used to enforce minimum action levels for specific codepoint ranges.
const NCR_LEVEL = Object.freeze({ allow: 0, leave: 1, remove: 2, throw: 3 });

// XML 1.0 §2.2: allowed chars are #x9 | #xA | #xD | [#x20-#xD7FF] | [#xE000-#xFFFD] | [#x10000-#x10FFFF]
// Restricted C0: U+0001–U+001F excluding U+0009, U+000A, U+000D
const XML10_ALLOWED_C0 = new Set([0x09, 0x0A, 0x0D]);

/**
 * Parse the `ncr` constructor option into flat, hot-path-friendly fields.
 * @param {object|undefined} ncr
 * @returns {{ xmlVersion: number, onLevel: number, nullLevel: number }}
 */
function parseNCRConfig(ncr) {
  if (!ncr) {
    return { xmlVersion: 1.0, onLevel: NCR_LEVEL.allow, nullLevel: NCR_LEVEL.remove };
  }
  const xmlVersion = ncr.xmlVersion === 1.1 ? 1.1 : 1.0;
  const onLevel = NCR_LEVEL[ncr.onNCR] ?? NCR_LEVEL.allow;
  const nullLevel = NCR_LEVEL[ncr.nullNCR] ?? NCR_LEVEL.remove;
  // 'allow' is not meaningful for null — clamp to at least 'remove'
  const clampedNull = Math.max(nullLevel, NCR_LEVEL.remove);
  return { xmlVersion, onLevel, nullLevel: clampedNull };
}

// ---------------------------------------------------------------------------
// EntityReplacer
// ---------------------------------------------------------------------------

/**
 * Single-pass, zero-regex entity replacer for XML/HTML content.
 *
 * Algorithm: scan the string once for '&', read to ';', resolve via map
 * or direct codepoint conversion, build output chunks, join once at the end.
 *
 * Entity lookup priority (highest → lowest):
 *   1. input / runtime  (DOCTYPE entities for current document)
 *   2. persistent external (survive across documents)
 *   3. base named map   (DEFAULT_XML_ENTITIES + user-supplied namedEntities)
 *
 * Both input and external resolve as the 'external' tier for limit purposes.
 * Base map entities resolve as the 'base' tier.
 *
 * Numeric / hex references (&#NNN; / &#xHH;) are resolved directly via
 * String.fromCodePoint() — no map needed. They count as 'base' tier.
 *
 * @example
 * const replacer = new EntityReplacer({ namedEntities: COMMON_HTML });
 * replacer.setExternalEntities({ brand: 'Acme' });
 *
 * const instance = replacer.reset();
 * instance.addInputEntities({ version: '1.0' });
 * instance.encode('&brand; v&version; &lt;'); // 'Acme v1.0 <'
 */
class EntityDecoder {
  /**
   * @param {object} [options]
   * @param {object|null}  [options.namedEntities]        — extra named entities merged into base map
   * @param {object}  [options.limit]                 — security limits
   * @param {number}       [options.limit.maxTotalExpansions=0]  — 0 = unlimited
   * @param {number}       [options.limit.maxExpandedLength=0]   — 0 = unlimited
   * @param {'external'|'base'|'all'|string[]} [options.limit.applyLimitsTo='external']
   *   Which entity tiers count against the security limits:
   *   - 'external' (default) — only input/runtime + persistent external entities
   *   - 'base'               — only DEFAULT_XML_ENTITIES + namedEntities
   *   - 'all'                — every entity regardless of tier
   *   - string[]             — explicit combination, e.g. ['external', 'base']
   * @param {((resolved: string, original: string) => string)|null} [options.postCheck=null]
   * @param {string[]} [options.remove=[]] — entity names (e.g. ['nbsp', '#13']) to delete (replace with empty string)
   * @param {string[]} [options.leave=[]]  — entity names to keep as literal (unchanged in output)
   * @param {object}   [options.ncr]       — Numeric Character Reference controls
   * @param {1.0|1.1}  [options.ncr.xmlVersion=1.0]
   *   XML version governing which codepoint ranges are restricted:
   *   - 1.0 — C0 controls U+0001–U+001F (except U+0009/000A/000D) are prohibited
   *   - 1.1 — C0 controls are allowed when written as NCRs; C1 (U+007F–U+009F) decoded as-is
   * @param {'allow'|'leave'|'remove'|'throw'} [options.ncr.onNCR='allow']
   *   Base action for numeric references. Severity order: allow < leave < remove < throw.
   *   For codepoint ranges that carry a minimum level (surrogates → remove, XML 1.0 C0 → remove),
   *   the effective action is max(onNCR, rangeMinimum).
   * @param {'remove'|'throw'} [options.ncr.nullNCR='remove']
   *   Action for U+0000 (null). 'allow' and 'leave' are clamped to 'remove' since null is never safe.
   * @param {((name: string, value: string) => 'allow'|'block'|'throw')|null} [options.onExternalEntity=null]
   *   Hook called when an external entity is registered via `setExternalEntities()` or
   *   `addExternalEntity()`. Return `ENTITY_ACTION.ALLOW` to accept the entity,
   *   `ENTITY_ACTION.BLOCK` to silently skip it, or `ENTITY_ACTION.THROW` to abort with an error.
   * @param {((name: string, value: string) => 'allow'|'block'|'throw')|null} [options.onInputEntity=null]
   *   Hook called when an input entity is registered via `addInputEntities()`. Return
   *   `ENTITY_ACTION.ALLOW` to accept, `ENTITY_ACTION.BLOCK` to silently skip, or
   *   `ENTITY_ACTION.THROW` to abort with an error.
   */
  constructor(options = {}) {
    this._limit = options.limit || {};
    this._maxTotalExpansions = this._limit.maxTotalExpansions || 0;
    this._maxExpandedLength = this._limit.maxExpandedLength || 0;
    this._postCheck = typeof options.postCheck === 'function' ? options.postCheck : r => r;
    this._limitTiers = parseLimitTiers(this._limit.applyLimitsTo ?? LIMIT_TIER_EXTERNAL);
    this._numericAllowed = options.numericAllowed ?? true;
    // Base map: DEFAULT_XML_ENTITIES + user-supplied extras. Immutable after construction.
    this._baseMap = mergeEntityMaps(XML, options.namedEntities || null);

    // Persistent external entities — survive across documents.
    // Stored as a separate map so reset() never touches them.
    /** @type {Record<string, string>} */
    this._externalMap = Object.create(null);

    // Input / runtime entities — current document only, wiped on reset().
    /** @type {Record<string, string>} */
    this._inputMap = Object.create(null);

    // Per-document counters
    this._totalExpansions = 0;
    this._expandedLength = 0;

    // --- New: remove / leave sets ---
    /** @type {Set<string>} */
    this._removeSet = new Set(options.remove && Array.isArray(options.remove) ? options.remove : []);
    /** @type {Set<string>} */
    this._leaveSet = new Set(options.leave && Array.isArray(options.leave) ? options.leave : []);

    // --- NCR config (parsed into flat fields for hot-path speed) ---
    const ncrCfg = parseNCRConfig(options.ncr);
    this._ncrXmlVersion = ncrCfg.xmlVersion;
    this._ncrOnLevel = ncrCfg.onLevel;
    this._ncrNullLevel = ncrCfg.nullLevel;

    // --- Registration hooks ---
    /** @type {((name: string, value: string) => 'allow'|'block'|'throw')|null} */
    this._onExternalEntity = typeof options.onExternalEntity === 'function'
      ? options.onExternalEntity
      : null;
    /** @type {((name: string, value: string) => 'allow'|'block'|'throw')|null} */
    this._onInputEntity = typeof options.onInputEntity === 'function'
      ? options.onInputEntity
      : null;
  }

  // -------------------------------------------------------------------------
  // Private: registration hook dispatch
  // -------------------------------------------------------------------------

  /**
   * Invoke a registration hook for a single entity name/value pair.
   * Returns true when the entity should be accepted, false when it should be
   * silently skipped (BLOCK), and throws when the hook returns THROW.
   *
   * @param {((name: string, value: string) => 'allow'|'block'|'throw')|null} hook
   * @param {string} name
   * @param {string} value
   * @param {string} context  — used in error messages ('external' | 'input')
   * @returns {boolean}  true = accept, false = skip
   */
  _applyRegistrationHook(hook, name, value, context) {
    if (!hook) return true; // no hook → always accept
    const action = hook(name, value);
    if (action === ENTITY_ACTION.BLOCK) return false;
    if (action === ENTITY_ACTION.THROW) {
      throw new Error(
        `[EntityDecoder] Registration of ${context} entity "&${name};" was rejected by hook`
      );
    }
    return true; // ALLOW or any unknown return value → accept
  }

  // -------------------------------------------------------------------------
  // Persistent external entity registration
  // -------------------------------------------------------------------------

  /**
   * Replace the full set of persistent external entities.
   * All keys are validated — throws on invalid characters.
   * If `onExternalEntity` is set, it is called once per entry; entries that
   * return `ENTITY_ACTION.BLOCK` are silently omitted, `ENTITY_ACTION.THROW`
   * aborts the whole call.
   * @param {Record<string, string | { regex?: RegExp, val: string }>} map
   */
  setExternalEntities(map) {
    if (map) {
      for (const key of Object.keys(map)) {
        EntityDecoder_validateEntityName(key);
      }
    }
    if (!this._onExternalEntity) {
      this._externalMap = mergeEntityMaps(map);
      return;
    }
    // Hook present — resolve values first, then filter
    const flat = mergeEntityMaps(map);
    const filtered = Object.create(null);
    for (const [name, value] of Object.entries(flat)) {
      if (this._applyRegistrationHook(this._onExternalEntity, name, value, 'external')) {
        filtered[name] = value;
      }
    }
    this._externalMap = filtered;
  }

  /**
   * Add a single persistent external entity.
   * If `onExternalEntity` is set it is called before the entity is stored;
   * `ENTITY_ACTION.BLOCK` silently skips storage, `ENTITY_ACTION.THROW` raises.
   * @param {string} key
   * @param {string} value
   */
  addExternalEntity(key, value) {
    EntityDecoder_validateEntityName(key);
    if (typeof value === 'string' && value.indexOf('&') === -1) {
      if (this._applyRegistrationHook(this._onExternalEntity, key, value, 'external')) {
        this._externalMap[key] = value;
      }
    }
  }

  // -------------------------------------------------------------------------
  // Input / runtime entity registration (per document)
  // -------------------------------------------------------------------------

  /**
   * Inject DOCTYPE entities for the current document.
   * Also resets per-document expansion counters.
   * If `onInputEntity` is set it is called once per entry; entries returning
   * `ENTITY_ACTION.BLOCK` are silently omitted, `ENTITY_ACTION.THROW` aborts.
   * @param {Record<string, string | { regx?: RegExp, regex?: RegExp, val: string }>} map
   */
  addInputEntities(map) {
    this._totalExpansions = 0;
    this._expandedLength = 0;
    if (!this._onInputEntity) {
      this._inputMap = mergeEntityMaps(map);
      return;
    }
    const flat = mergeEntityMaps(map);
    const filtered = Object.create(null);
    for (const [name, value] of Object.entries(flat)) {
      if (this._applyRegistrationHook(this._onInputEntity, name, value, 'input')) {
        filtered[name] = value;
      }
    }
    this._inputMap = filtered;
  }

  // -------------------------------------------------------------------------
  // Per-document reset
  // -------------------------------------------------------------------------

  /**
   * Wipe input/runtime entities and reset counters.
   * Call this before processing each new document.
   * @returns {this}
   */
  reset() {
    this._inputMap = Object.create(null);
    this._totalExpansions = 0;
    this._expandedLength = 0;
    return this;
  }

  // -------------------------------------------------------------------------
  // XML version (can be set after construction, e.g. once parser reads <?xml?>)
  // -------------------------------------------------------------------------

  /**
   * Update the XML version used for NCR classification.
   * Call this as soon as the document's `<?xml version="...">` declaration is parsed.
   * @param {1.0|1.1|number} version
   */
  setXmlVersion(version) {
    this._ncrXmlVersion = version === 1.1 ? 1.1 : 1.0;
  }

  // -------------------------------------------------------------------------
  // Primary API
  // -------------------------------------------------------------------------

  /**
   * Replace all entity references in `str` in a single pass.
   *
   * @param {string} str
   * @returns {string}
   */
  decode(str) {
    if (typeof str !== 'string' || str.length === 0) return str;
    //TODO: check if needed
    if (str.indexOf('&') === -1) return str; // fast path — no entities at all

    const original = str;
    const chunks = [];
    const len = str.length;
    let last = 0; // start of next unprocessed literal chunk
    let i = 0;

    const limitExpansions = this._maxTotalExpansions > 0;
    const limitLength = this._maxExpandedLength > 0;
    const checkLimits = limitExpansions || limitLength;

    while (i < len) {
      // Scan forward to next '&'
      if (str.charCodeAt(i) !== 38 /* '&' */) { i++; continue; }

      // --- Found '&' at position i ---

      // Scan forward to ';'
      let j = i + 1;
      while (j < len && str.charCodeAt(j) !== 59 /* ';' */ && (j - i) <= 32) j++;

      if (j >= len || str.charCodeAt(j) !== 59) {
        // No closing ';' within window — treat '&' as literal
        i++;
        continue;
      }

      // Raw token between '&' and ';' (exclusive)
      const token = str.slice(i + 1, j);
      if (token.length === 0) { i++; continue; }

      let replacement;
      let tier; // which limit tier this entity belongs to

      if (this._removeSet.has(token)) {
        // Remove entity: replace with empty string
        replacement = '';
        // If entity was unknown (replacement undefined), we still need a tier for limits.
        // Treat as external tier because it's user-directed removal of an unknown reference.
        if (tier === undefined) {
          tier = LIMIT_TIER_EXTERNAL;
        }
      } else if (this._leaveSet.has(token)) {
        // Do not replace — keep original &token; as literal
        i++;
        continue;
      } else if (token.charCodeAt(0) === 35 /* '#' */) {
        // ---- Numeric / NCR reference ----
        // NCR classification always runs first — prohibited codepoints must be
        // caught regardless of numericAllowed.
        const ncrResult = this._resolveNCR(token);
        if (ncrResult === undefined) {
          // 'leave' action — keep original &token; as-is
          i++;
          continue;
        }
        replacement = ncrResult; // '' for remove, char string for allow
        tier = LIMIT_TIER_BASE;
      } else {
        // ---- Named reference ----
        const resolved = this._resolveName(token);
        replacement = resolved?.value;
        tier = resolved?.tier;
      }

      if (replacement === undefined) {
        // Unknown entity — leave as-is, advance past '&' only
        i++;
        continue;
      }

      // Flush literal chunk before this entity
      if (i > last) chunks.push(str.slice(last, i));
      chunks.push(replacement);
      last = j + 1; // skip past ';'
      i = last;

      // Apply expansion limits only if this tier is being tracked
      if (checkLimits && this._tierCounts(tier)) {
        if (limitExpansions) {
          this._totalExpansions++;
          if (this._totalExpansions > this._maxTotalExpansions) {
            throw new Error(
              `[EntityReplacer] Entity expansion count limit exceeded: ` +
              `${this._totalExpansions} > ${this._maxTotalExpansions}`
            );
          }
        }
        if (limitLength) {
          // delta: replacement.length minus the raw &token; length (token.length + 2 for '&' and ';')
          const delta = replacement.length - (token.length + 2);
          if (delta > 0) {
            this._expandedLength += delta;
            if (this._expandedLength > this._maxExpandedLength) {
              throw new Error(
                `[EntityReplacer] Expanded content length limit exceeded: ` +
                `${this._expandedLength} > ${this._maxExpandedLength}`
              );
            }
          }
        }
      }
    }

    // Flush trailing literal
    if (last < len) chunks.push(str.slice(last));

    // If nothing was replaced, chunks is empty — return original
    const result = chunks.length === 0 ? str : chunks.join('');

    return this._postCheck(result, original);
  }

  // -------------------------------------------------------------------------
  // Private: limit tier check
  // -------------------------------------------------------------------------

  /**
   * Returns true if a resolved entity of the given tier should count
   * against the expansion/length limits.
   * @param {string} tier  — LIMIT_TIER_EXTERNAL | LIMIT_TIER_BASE
   * @returns {boolean}
   */
  _tierCounts(tier) {
    if (this._limitTiers.has(LIMIT_TIER_ALL)) return true;
    return this._limitTiers.has(tier);
  }

  // -------------------------------------------------------------------------
  // Private: entity resolution
  // -------------------------------------------------------------------------

  /**
   * Resolve a named entity token (without & and ;).
   * Priority: inputMap > externalMap > baseMap
   * Returns the resolved value tagged with its limit tier.
   *
   * @param {string} name
   * @returns {{ value: string, tier: string }|undefined}
   */
  _resolveName(name) {
    // input and external both count as 'external' tier for limit purposes —
    // they are injected at runtime and are the untrusted surface.
    if (name in this._inputMap) return { value: this._inputMap[name], tier: LIMIT_TIER_EXTERNAL };
    if (name in this._externalMap) return { value: this._externalMap[name], tier: LIMIT_TIER_EXTERNAL };
    if (name in this._baseMap) return { value: this._baseMap[name], tier: LIMIT_TIER_BASE };
    return undefined;
  }

  /**
   * Classify a codepoint and return the minimum action level that must be applied.
   * Returns -1 when no minimum is imposed (normal allow path).
   *
   * Ranges checked (in priority order):
   *   1. U+0000            — null, governed by nullNCR (always ≥ remove)
   *   2. U+D800–U+DFFF     — surrogates, always prohibited (min: remove)
   *   3. U+0001–U+001F \ {0x09,0x0A,0x0D}  — XML 1.0 restricted C0 (min: remove)
   *      (skipped in XML 1.1 — C0 controls are allowed when written as NCRs)
   *
   * @param {number} cp  — codepoint
   * @returns {number}   — minimum NCR_LEVEL value, or -1 for no restriction
   */
  _classifyNCR(cp) {
    // 1. Null
    if (cp === 0) return this._ncrNullLevel;

    // 2. Surrogates — always prohibited, minimum 'remove'
    if (cp >= 0xD800 && cp <= 0xDFFF) return NCR_LEVEL.remove;

    // 3. XML 1.0 restricted C0 controls
    if (this._ncrXmlVersion === 1.0) {
      if (cp >= 0x01 && cp <= 0x1F && !XML10_ALLOWED_C0.has(cp)) return NCR_LEVEL.remove;
    }

    return -1; // no restriction
  }

  /**
   * Execute a resolved NCR action.
   *
   * @param {number} action   — NCR_LEVEL value
   * @param {string} token    — raw token (e.g. '#38') for error messages
   * @param {number} cp       — codepoint, used only for error messages
   * @returns {string|undefined}
   *   - decoded character string  → 'allow'
   *   - ''                        → 'remove'
   *   - undefined                 → 'leave' (caller must skip past '&' only)
   *   - throws Error              → 'throw'
   */
  _applyNCRAction(action, token, cp) {
    switch (action) {
      case NCR_LEVEL.allow: return String.fromCodePoint(cp);
      case NCR_LEVEL.remove: return '';
      case NCR_LEVEL.leave: return undefined; // signal: keep literal
      case NCR_LEVEL.throw:
        throw new Error(
          `[EntityDecoder] Prohibited numeric character reference ` +
          `&${token}; (U+${cp.toString(16).toUpperCase().padStart(4, '0')})`
        );
      default: return String.fromCodePoint(cp);
    }
  }

  /**
   * Full NCR resolution pipeline for a numeric token.
   *
   * Steps:
   *   1. Parse the codepoint (decimal or hex).
   *   2. Validate the raw codepoint range (NaN, <0, >0x10FFFF).
   *   3. If numericAllowed is false and no minimum restriction applies → leave as-is.
   *   4. Classify the codepoint to find the minimum required action level.
   *   5. Resolve effective action = max(onNCR, minimum).
   *   6. Apply and return.
   *
   * @param {string} token  — e.g. '#38', '#x26', '#X26'
   * @returns {string|undefined}
   *   - string (incl. '')  — replacement ('' = remove)
   *   - undefined          — leave original &token; as-is
   */
  _resolveNCR(token) {
    // Step 1: parse codepoint
    const second = token.charCodeAt(1);
    let cp;
    if (second === 120 /* x */ || second === 88 /* X */) {
      cp = parseInt(token.slice(2), 16);
    } else {
      cp = parseInt(token.slice(1), 10);
    }

    // Step 2: out-of-range → leave as-is unconditionally
    if (Number.isNaN(cp) || cp < 0 || cp > 0x10FFFF) return undefined;

    // Step 3: classify to get minimum action level
    const minimum = this._classifyNCR(cp);

    // Step 4: if numericAllowed is false and no hard minimum → leave
    if (!this._numericAllowed && minimum < NCR_LEVEL.remove) return undefined;

    // Step 5: effective action = max(configured onNCR, range minimum)
    const effective = minimum === -1
      ? this._ncrOnLevel
      : Math.max(this._ncrOnLevel, minimum);

    // Step 6: apply
    return this._applyNCRAction(effective, token, cp);
  }
}
;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/sql.js
/**
 * SQL context patterns — high-precision rules only.
 *
 * These rules have very low false-positive risk and are safe to apply to
 * general user text (names, descriptions, search queries, etc.).
 * All patterns are ReDoS-safe — unlike the `sql-injection` npm package
 * which has an active CVE on its own detection regexes.
 *
 * For exhaustive coverage including noisier heuristics (comment sequences,
 * hex literals, stacked queries with semicolons), use 'SQL-STRICT' instead.
 * Apply 'SQL-STRICT' only to strings that are specifically SQL fragments,
 * not to general free-text fields.
 */

const SQL_PATTERNS = [
  {
    id: 'sql-block-comment-open',
    description: 'SQL block comment open: /* ... */ — unusual in legitimate user text',
    pattern: /\/\*/,
  },
  {
    id: 'sql-union-select',
    description: 'UNION SELECT — most common SQL injection aggregation attack',
    pattern: /\bUNION\s{1,20}(?:ALL\s{1,20})?SELECT\b/i,
  },
  {
    id: 'sql-drop-table',
    description: 'DROP TABLE — destructive DDL injection',
    pattern: /\bDROP\s{1,20}TABLE\b/i,
  },
  {
    id: 'sql-drop-database',
    description: 'DROP DATABASE — destructive DDL injection',
    pattern: /\bDROP\s{1,20}DATABASE\b/i,
  },
  {
    id: 'sql-insert-into',
    description: 'INSERT INTO — data injection',
    pattern: /\bINSERT\s{1,20}INTO\b/i,
  },
  {
    id: 'sql-delete-from',
    description: 'DELETE FROM — data deletion injection',
    pattern: /\bDELETE\s{1,20}FROM\b/i,
  },
  {
    id: 'sql-update-set',
    description: 'UPDATE ... SET — data modification injection',
    // Allows arbitrary content between UPDATE and SET (table name, alias, etc.)
    pattern: /\bUPDATE\b[\s\S]{1,60}\bSET\b/i,
  },
  {
    id: 'sql-exec-xp',
    description: 'EXEC xp_ — MSSQL extended stored procedure execution',
    pattern: /\bEXEC(?:UTE)?\s{1,20}xp_/i,
  },
  {
    id: 'sql-tautology-string',
    description: "Classic string tautology: ' OR '1'='1 or \" OR \"1\"=\"1\"",
    // Last quote is optional — injection may truncate it: ' OR '1'='1--
    pattern: /'\s{0,10}OR\s{0,10}'[^']{0,20}'\s*=\s*'[^']{0,20}/i,
  },
  {
    id: 'sql-tautology-numeric',
    description: 'Numeric tautology: OR 1=1',
    pattern: /\bOR\s{1,10}1\s*=\s*1\b/i,
  },
  {
    id: 'sql-always-true-zero',
    description: 'Numeric tautology: OR 0=0',
    pattern: /\bOR\s{1,10}0\s*=\s*0\b/i,
  },
  {
    id: 'sql-sleep-benchmark',
    description: 'Time-based blind injection: SLEEP() or BENCHMARK()',
    pattern: /\b(?:SLEEP|BENCHMARK)\s*\(/i,
  },
  {
    id: 'sql-waitfor-delay',
    description: 'MSSQL time-based blind injection: WAITFOR DELAY',
    pattern: /\bWAITFOR\s{1,20}DELAY\b/i,
  },
  {
    id: 'sql-char-function',
    description: 'CHAR() function — used to obfuscate injected strings',
    pattern: /\bCHAR\s*\(\s*\d{1,3}/i,
  },
  {
    id: 'sql-information-schema',
    description: 'INFORMATION_SCHEMA — reconnaissance query for table/column enumeration',
    pattern: /\bINFORMATION_SCHEMA\b/i,
  },
];

/* harmony default export */ const sql = (SQL_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/sql-strict.js
/**
 * SQL-STRICT context patterns.
 *
 * Extends the base 'SQL' context with three additional rules that are
 * effective at detecting real injections but carry a higher false-positive
 * risk on general free-text input.
 *
 * Use 'SQL-STRICT' when:
 *   - The string is specifically a SQL fragment or database identifier
 *   - You control the input domain (e.g. a dedicated SQL search field)
 *   - You can tolerate occasional false positives in exchange for broader coverage
 *
 * Use 'SQL' (not STRICT) when:
 *   - The field is general user text (names, descriptions, comments)
 *   - False positives would block legitimate content (e.g. "see note -- above")
 *
 * Rules moved here from 'SQL' due to false-positive risk:
 *
 *   sql-line-comment   — "--" fires on "see note -- above", "value--", CSS var(--primary)
 *   sql-stacked-query  — "; SELECT" fires on legitimate prose with semicolons + SQL words
 *   sql-hex-encoding   — "0xDEAD" fires on hex values in technical docs and log output
 */



const SQL_STRICT_EXTRA = [
  {
    id: 'sql-line-comment',
    description: 'SQL line comment: -- followed by whitespace or end of string',
    pattern: /--(?:\s|$)/,
  },
  {
    id: 'sql-stacked-query',
    description: 'Stacked queries: semicolon immediately followed by a SQL keyword',
    pattern: /;\s{0,10}(?:SELECT|INSERT|UPDATE|DELETE|DROP|CREATE|ALTER|EXEC)\b/i,
  },
  {
    id: 'sql-hex-encoding',
    description: 'Hex-encoded string injection: 0x41414141 style (MySQL)',
    pattern: /\b0x[0-9a-f]{4,}/i,
  },
];

// SQL-STRICT = all base SQL rules + the three noisy extras
const SQL_STRICT_PATTERNS = [...sql, ...SQL_STRICT_EXTRA];

/* harmony default export */ const sql_strict = (SQL_STRICT_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/util/decode-entities.js
/**
 * Decode the HTML character references that matter for markup-context
 * detection.
 *
 * Browsers decode character references in attribute values before they
 * interpret a URL, so `javascript&#58;alert(1)` in an href is the
 * `javascript:` scheme. The HTML/XML/SVG rules match literal characters, so
 * without this step such payloads slip through.
 *
 * Deliberately NOT a full entity decoder. It decodes only:
 *   - decimal refs  &#58;  &#058;  &#00000058;  &#58   (any leading zeros,
 *                   trailing ; optional — browsers accept both)
 *   - hex refs      &#x3a; &#X3A; &#x0000003a; &#x3a   (same)
 *   - named refs    &colon;  &Tab;  &NewLine;
 *       Named refs are CASE-SENSITIVE and REQUIRE the trailing ';', exactly
 *       like a browser (so `&COLON;` and `&colon` are not decoded).
 *       &Tab; / &NewLine; matter because the URL parser strips tab/newline,
 *       so `java&Tab;script:` is still a javascript: URL.
 *
 * It does NOT decode &amp; (single pass only), so double-encoded text such as
 * "&amp;lt;script&amp;gt;" stays literal — a browser renders that as text.
 *
 * All quantifiers are bounded; no ReDoS risk.
 *
 * @param {string} input
 * @returns {string}
 */
const NAMED = Object.freeze({
  colon: ':',
  Tab: '\t',
  NewLine: '\n',
});

const ENTITY_RE =
  /&(?:#[xX]0*([0-9a-fA-F]{1,6});?|#0*([0-9]{1,7});?|([a-zA-Z][a-zA-Z0-9]{1,15});)/g;

function decodeEntities(input) {
  if (input.indexOf('&') === -1) return input;

  return input.replace(ENTITY_RE, (match, hex, dec, name) => {
    if (name !== undefined) {
      return Object.prototype.hasOwnProperty.call(NAMED, name) ? NAMED[name] : match;
    }
    const cp = hex !== undefined ? parseInt(hex, 16) : parseInt(dec, 10);
    if (!Number.isFinite(cp) || cp > 0x10ffff) return match;
    return String.fromCodePoint(cp);
  });
}

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/html.js
/**
 * HTML context patterns.
 *
 * Detects XSS vectors that are dangerous when a string ends up rendered as HTML.
 * All patterns use bounded quantifiers to ensure linear-time matching (ReDoS-safe).
 *
 * Each entry is { pattern: RegExp, id: string, description: string }
 * so callers can inspect which rule fired if they need to.
 */

const HTML_PATTERNS = [
  {
    id: 'html-script-open',
    description: '<script opening tag',
    pattern: /<script[\s>/]/i,
  },
  {
    id: 'html-script-close',
    description: '</script closing tag',
    pattern: /<\/script[\s>]/i,
  },
  {
    id: 'html-javascript-protocol',
    description: 'javascript: URI scheme (with optional whitespace/encoding)',
    // Handles j&#x61;vascript:, j\u0061vascript:, and whitespace variants
    pattern: /j[\t\n\r ]*a[\t\n\r ]*v[\t\n\r ]*a[\t\n\r ]*s[\t\n\r ]*c[\t\n\r ]*r[\t\n\r ]*i[\t\n\r ]*p[\t\n\r ]*t[\t\n\r ]*:/i,
  },
  {
    id: 'html-vbscript-protocol',
    description: 'vbscript: URI scheme',
    pattern: /vbscript[\t\n\r ]*:/i,
  },
  {
    id: 'html-data-html',
    description: 'data:text/html URI — can execute scripts in browsers',
    pattern: /data[\t\n\r ]*:[\t\n\r ]*text\/html/i,
  },
  {
    id: 'html-data-xhtml',
    description: 'data:application/xhtml+xml URI',
    pattern: /data[\t\n\r ]*:[\t\n\r ]*application\/xhtml/i,
  },
  {
    id: 'html-data-svg',
    description: 'data:image/svg+xml URI — can execute scripts',
    pattern: /data[\t\n\r ]*:[\t\n\r ]*image\/svg\+xml/i,
  },
  {
    id: 'html-inline-event-handler',
    description: 'Inline event handler attributes: onclick=, onerror=, onload=, etc.',
    // \bon ensures we match a word boundary so "phonetic=" is not caught
    pattern: /\bon\w{1,30}\s*=/i,
  },
  {
    id: 'html-entity-obfuscated-script',
    description: 'HTML-entity-encoded <script (e.g. &#x3C;script or &lt;script)',
    // Entities include optional trailing semicolon: &#x3C; or &#x3C (both valid in HTML5)
    pattern: /(?:&#x0*3[Cc];?|&#0*60;?|&lt;)\s*script/i,
  },
  {
    id: 'html-entity-obfuscated-javascript',
    description: 'HTML-entity-encoded javascript: (partial — catches common &#106; or &#x6a; for "j")',
    pattern: /(?:&#x0*6[Aa];?|&#0*106;?)\s*(?:&#x0*61;?|a)[\s\S]{0,80}script\s*:/i,
  },
  {
    id: 'html-style-expression',
    description: 'CSS expression() — IE-era code execution in style attributes',
    pattern: /style[\s\S]{0,20}expression\s*\(/i,
  },
  {
    id: 'html-object-embed',
    description: '<object or <embed tags that can load active content',
    pattern: /<(?:object|embed)[\s>/]/i,
  },
  {
    id: 'html-base-tag',
    description: '<base href= — can hijack all relative URLs on a page',
    pattern: /<base[\s>]/i,
  },
  {
    id: 'html-meta-refresh',
    description: '<meta http-equiv="refresh" — can redirect users',
    pattern: /<meta[\s\S]{0,40}http-equiv[\s\S]{0,20}refresh/i,
  },
  {
    id: 'html-srcdoc',
    description: 'srcdoc= attribute on iframes — embeds HTML that can run scripts',
    pattern: /srcdoc\s*=/i,
  },
  {
    id: 'html-iframe',
    description: '<iframe tag',
    pattern: /<iframe[\s>/]/i,
  },
  {
    id: 'html-form',
    description: '<form tag — can be used for phishing / credential harvesting injection',
    pattern: /<form[\s>/]/i,
  },
];

/* harmony default export */ const html = (HTML_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/xml.js
/**
 * XML context patterns.
 *
 * Detects injection vectors that are specifically dangerous when a string
 * is inserted into an XML document (not HTML rendering context).
 *
 * Key distinction from HTML: these patterns target parser-level attacks —
 * things that can confuse or subvert an XML parser, trigger external entity
 * resolution, or inject DTD content. HTML rendering concerns (XSS) belong
 * in the HTML context.
 */

const XML_PATTERNS = [
  {
    id: 'xml-cdata-injection',
    description: 'CDATA section injection: <![CDATA[ breaks out of text node context',
    pattern: /<!\[CDATA\[/i,
  },
  {
    id: 'xml-cdata-close',
    description: 'CDATA close sequence: ]]> can terminate an enclosing CDATA section',
    pattern: /\]\]>/,
  },
  {
    id: 'xml-processing-instruction',
    description: 'XML processing instruction: <?xml-stylesheet or <?php etc.',
    pattern: /<\?(?:xml[\- ]|php|asp)/i,
  },
  {
    id: 'xml-doctype-injection',
    description: 'DOCTYPE declaration embedded in content — can define entities',
    // Match <!DOCTYPE followed by end-of-string, whitespace, or [ (internal subset)
    pattern: /<!DOCTYPE(?:[\s[]|$)/i,
  },
  {
    id: 'xml-entity-system',
    description: 'SYSTEM keyword — used in external entity declarations (XXE)',
    pattern: /\bSYSTEM\s+["']/i,
  },
  {
    id: 'xml-entity-public',
    description: 'PUBLIC keyword — used in external entity declarations (XXE)',
    pattern: /\bPUBLIC\s+["']/i,
  },
  {
    id: 'xml-entity-declaration',
    description: '<!ENTITY declaration — defines entities, potential XXE or entity expansion',
    pattern: /<!ENTITY[\s%]/i,
  },
  {
    id: 'xml-billion-laughs',
    description: 'Entity reference chaining / billion laughs: repeated &eX; style references',
    // Heuristic: 3+ consecutive entity refs suggests expansion attack
    pattern: /(?:&\w{1,20};){3,}/,
  },
  {
    id: 'xml-namespace-confusion',
    description: 'xmlns: attribute injection — can redefine namespaces to confuse parsers',
    // pattern: /\bxmlns\s*(?::\w{1,40})?\s*=/i,
    pattern: /\bxmlns(?::\w{1,40})?\s*=/i,
  },
  {
    id: 'xml-comment-injection',
    description: '<!-- comment injection — can hide content from some parsers',
    pattern: /<!--/,
  },
  {
    id: 'xml-comment-close',
    description: '--> closes an enclosing XML comment',
    pattern: /-->/,
  },
  {
    id: 'xml-pi-close',
    description: '?> closes an enclosing processing instruction',
    pattern: /\?>/,
  },
];

/* harmony default export */ const xml = (XML_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/svg.js
/**
 * SVG context patterns.
 *
 * SVG is XML-based but renders in browsers, giving it a unique attack surface
 * that combines XML parser behaviour with browser rendering and JavaScript execution.
 *
 * Many of these vectors bypass HTML sanitizers that don't understand SVG semantics
 * (DOMPurify has documented bypass vulnerabilities specifically in SVG/XML context).
 */

const SVG_PATTERNS = [
  {
    id: 'svg-script-element',
    description: '<script element inside SVG executes JavaScript',
    pattern: /<script[\s>/]/i,
  },
  {
    id: 'svg-xlink-href-javascript',
    description: 'xlink:href with javascript: — classic SVG XSS via <a> or <use>',
    pattern: /xlink\s*:\s*href\s*=\s*["']?\s*javascript\s*:/i,
  },
  {
    id: 'svg-href-javascript',
    description: 'href= with javascript: in SVG context (<a>, <animate>, etc.)',
    pattern: /href\s*=\s*["']?\s*javascript\s*:/i,
  },
  {
    id: 'svg-foreignobject',
    description: '<foreignObject embeds HTML inside SVG — can execute scripts',
    pattern: /<foreignObject[\s>/]/i,
  },
  {
    id: 'svg-use-external',
    description: '<use xlink:href or href pointing to external resource (non-fragment URL)',
    // Match <use with href= where the value starts with a non-# character (external URL)
    // [\"'][^#] catches quoted values not starting with #; [^\"'#\s>] catches unquoted
    pattern: /<use[\s\S]{0,60}(?:xlink\s*:\s*)?href\s*=\s*(?:["'][^#]|[^"'#\s>])/i,
  },
  {
    id: 'svg-animate-href',
    description: '<animate attributeName="href" — can dynamically change href to javascript:',
    pattern: /<animate[\s\S]{0,80}attributeName\s*=\s*["'][\s]*href["']/i,
  },
  {
    id: 'svg-animate-xlinkhref',
    description: '<animate attributeName="xlink:href"',
    pattern: /<animate[\s\S]{0,80}attributeName\s*=\s*["'][\s]*xlink\s*:\s*href["']/i,
  },
  {
    id: 'svg-set-javascript',
    description: '<set to="javascript:..." — sets an attribute to a javascript: URI',
    pattern: /<set[\s\S]{0,80}to\s*=\s*["']?\s*javascript\s*:/i,
  },
  {
    id: 'svg-event-handler',
    description: 'SVG-specific event handler attributes: onload=, onerror=, onactivate=, etc.',
    pattern: /\bon(?:load|error|activate|begin|end|repeat|focus|blur|click|mouse\w{1,20}|key\w{1,20})\s*=/i,
  },
  {
    id: 'svg-handler-generic',
    description: 'Generic on* handler catch-all for SVG attributes',
    pattern: /\bon\w{1,30}\s*=/i,
  },
  {
    id: 'svg-filter-feimage',
    description: '<feImage href= — filter primitive that can load external resources',
    pattern: /<feImage[\s\S]{0,80}(?:xlink\s*:\s*)?href\s*=/i,
  },
  {
    id: 'svg-image-external',
    description: '<image xlink:href with http/https or javascript protocol',
    pattern: /<image[\s\S]{0,80}(?:xlink\s*:\s*)?href\s*=\s*["']?\s*(?:https?|javascript)\s*:/i,
  },
  {
    id: 'svg-style-javascript',
    description: 'style= attribute containing javascript: (e.g. background:url(javascript:...))',
    pattern: /style\s*=[\s\S]{0,60}javascript\s*:/i,
  },
];

/* harmony default export */ const svg = (SVG_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/shell.js
/**
 * SHELL context patterns.
 *
 * Detects shell injection vectors and path traversal patterns.
 * Designed for use when a string will be passed to a shell command,
 * used as a file path, or interpolated into OS-level operations.
 */

const SHELL_PATTERNS = [
  {
    id: 'shell-path-traversal-unix',
    description: 'Unix path traversal: ../  — climbing the directory tree',
    pattern: /\.\.\//,
  },
  {
    id: 'shell-path-traversal-windows',
    description: 'Windows path traversal: ..\\ — climbing the directory tree',
    pattern: /\.\.\\/,
  },
  {
    id: 'shell-path-traversal-encoded',
    description: 'URL-encoded path traversal: %2e%2e or %2f variants',
    pattern: /%2e%2e|%2f\.\.|\.\.%2f/i,
  },
  {
    id: 'shell-null-byte',
    description: 'Null byte injection: \\x00 or %00 — truncates strings in C-backed functions',
    pattern: /\x00|%00/,
  },
  {
    id: 'shell-semicolon',
    description: 'Semicolon command separator: cmd1; cmd2',
    pattern: /;/,
  },
  {
    id: 'shell-pipe',
    description: 'Pipe operator: cmd1 | cmd2',
    pattern: /\|/,
  },
  {
    id: 'shell-and-operator',
    description: 'AND operator: cmd1 && cmd2',
    pattern: /&&/,
  },
  {
    id: 'shell-or-operator',
    description: 'OR operator: cmd1 || cmd2',
    pattern: /\|\|/,
  },
  {
    id: 'shell-backtick',
    description: 'Backtick command substitution: `cmd`',
    pattern: /`/,
  },
  {
    id: 'shell-dollar-paren',
    description: 'Dollar-paren command substitution: $(cmd)',
    pattern: /\$\(/,
  },
  {
    id: 'shell-dollar-brace',
    description: 'Dollar-brace variable expansion: ${var} — can be abused for injection',
    pattern: /\$\{/,
  },
  {
    id: 'shell-redirect-out',
    description: 'Output redirection: cmd > file or cmd >> file',
    pattern: />{1,2}/,
  },
  {
    id: 'shell-redirect-in',
    description: 'Input redirection: cmd < file',
    pattern: /</,
  },
  {
    id: 'shell-newline-injection',
    description: 'Newline injection: \\n or \\r — can inject new shell commands',
    pattern: /[\n\r]/,
  },
  {
    id: 'shell-glob-star',
    description: 'Glob expansion: * or ? — can expand to unintended files',
    // Only flag when combined with path separators to reduce false positives
    pattern: /[/\\][*?]/,
  },
  {
    id: 'shell-absolute-root',
    description: 'Absolute root path injection: string starting with / or \\ (Windows UNC)',
    pattern: /^(?:\/|\\\\)/,
  },
  {
    id: 'shell-windows-drive',
    description: 'Windows drive letter path injection: C:\\ or D:/',
    pattern: /^[a-zA-Z]:[/\\]/,
  },
  {
    id: 'shell-curl-wget',
    description: 'curl/wget with URL or flags — can exfiltrate data or download payloads',
    // Require a URL scheme (http/https/ftp) or a flag (-) to reduce false positives
    // "curl is a tool" won't match; "curl http://..." or "curl -s ..." will
    pattern: /\b(?:curl|wget)\s+(?:https?:\/\/|ftp:\/\/|-)/i,
  },
];

/* harmony default export */ const shell = (SHELL_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/redos.js
/**
 * REDOS context patterns.
 *
 * Detects strings that, if used as regular expressions, could cause
 * catastrophic backtracking (ReDoS — Regular Expression Denial of Service).
 *
 * These patterns detect the structural forms that lead to exponential or
 * polynomial backtracking in NFA-based regex engines (V8, PCRE, Java, etc.).
 *
 * Use this context when user-supplied strings will be compiled into RegExp objects.
 */

const REDOS_PATTERNS = [
  {
    id: 'redos-nested-quantifier-plus',
    description: 'Nested + quantifier inside a group with outer quantifier: (a+)+, (.+b)*, etc.',
    // Matches any group containing a + quantifier, with an outer * or + — catches (a+)+, (.+b)*, etc.
    pattern: /\([^)]*\+[^)]*\)[+*]/,
  },
  {
    id: 'redos-nested-quantifier-star',
    description: 'Nested * quantifier: (a*)* or (a*)+ — catastrophic backtracking',
    pattern: /\([^)]*\*[^)]*\)[*+]/,
  },
  {
    id: 'redos-nested-groups',
    description: 'Doubly nested quantified groups: ((a+)+) — guaranteed catastrophic',
    pattern: /\(\([^)]{0,40}\)[+*]\)[+*]/,
  },
  {
    id: 'redos-alternation-overlap',
    description: 'Overlapping alternation under quantifier: (a|a)+ — ambiguous NFA paths',
    // Detect repeated identical alternatives under a quantifier
    pattern: /\(([^|()]{1,20})\|(?:\1)(?:\|[^|()]{1,20}){0,5}\)[+*?]{1,2}/,
  },
  {
    id: 'redos-star-plus-concat',
    description: '(x*x)+ pattern — triggers super-linear backtracking',
    pattern: /\([^)]{0,10}\*[^)]{0,10}\)[+*]/,
  },
  {
    id: 'redos-dot-star-greedy',
    description: '(.*){n,} or (.+){n,} — repeated greedy dot quantifiers',
    pattern: /\(\.[*+]\)\{?\d/,
  },
  {
    id: 'redos-large-repetition',
    description: 'Very large fixed or range repetition count {1000,} or {1000,n} — denial of service via backtracking',
    // Matches { followed by 4+ digits (≥1000), then optional ,digits }
    pattern: /\{\d{4,}(?:,\d*)?\}/,
  },
  {
    id: 'redos-catastrophic-alternation',
    description: 'Long alternation with many similar branches — polynomial backtracking risk',
    // Heuristic: 10+ pipe-separated alternatives in a single group
    pattern: /\([^)]{0,200}(?:\|[^|)]{0,50}){9,}\)/,
  },
];

/* harmony default export */ const redos = (REDOS_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/nosql.js
/**
 * NOSQL context patterns.
 *
 * Detects injection vectors specific to NoSQL databases (primarily MongoDB)
 * and JavaScript-evaluated queries.
 *
 * Attack categories:
 *   1. MongoDB query operator injection: $where, $ne, $gt, $regex, $or, $and, etc.
 *      These operators, when injected into a JSON query object, can bypass
 *      authentication or exfiltrate data without knowing passwords.
 *
 *   2. JavaScript execution: $where clauses execute arbitrary JS server-side.
 *
 *   3. Prototype pollution: __proto__, constructor.prototype — can corrupt
 *      the prototype chain of all objects in the Node.js process.
 *
 * Pattern note: MongoDB operators appear as JSON keys. In JSON, keys are
 * quoted: {"$where": ...} so the pattern must allow an optional closing
 * quote between the operator name and the colon: /\$where["'\s]*:/
 */

// Shared suffix: optional closing quote/whitespace before the colon
// Handles: $op: (bare), "$op": (JSON), '$op': (single-quoted)
const SEP = /["'\s]*:/;
const sep = '["\'\\s]*:';

const NOSQL_PATTERNS = [
  // ─── MongoDB $ operator injection ────────────────────────────────────────
  {
    id: 'nosql-where-operator',
    description: '$where — executes arbitrary JavaScript server-side in MongoDB',
    pattern: new RegExp(`\\$where${sep}`, 'i'),
  },
  {
    id: 'nosql-ne-operator',
    description: '$ne — "not equal" operator used to bypass equality checks',
    pattern: new RegExp(`\\$ne${sep}`, 'i'),
  },
  {
    id: 'nosql-gt-operator',
    description: '$gt — "greater than" used to bypass password/value checks',
    pattern: new RegExp(`\\$gte?${sep}`, 'i'),
  },
  {
    id: 'nosql-lt-operator',
    description: '$lt / $lte — "less than" bypass variants',
    pattern: new RegExp(`\\$lte?${sep}`, 'i'),
  },
  {
    id: 'nosql-regex-operator',
    description: '$regex — can be used to extract data character by character (blind injection)',
    pattern: new RegExp(`\\$regex${sep}`, 'i'),
  },
  {
    id: 'nosql-or-operator',
    description: '$or — logical OR; used to create always-true conditions',
    pattern: new RegExp(`\\$or${sep}\\s*\\[`, 'i'),
  },
  {
    id: 'nosql-and-operator',
    description: '$and — logical AND operator injection',
    pattern: new RegExp(`\\$and${sep}\\s*\\[`, 'i'),
  },
  {
    id: 'nosql-nor-operator',
    description: '$nor — logical NOR operator injection',
    pattern: new RegExp(`\\$nor${sep}\\s*\\[`, 'i'),
  },
  {
    id: 'nosql-exists-operator',
    description: '$exists — can enumerate fields to determine schema',
    pattern: new RegExp(`\\$exists${sep}`, 'i'),
  },
  {
    id: 'nosql-in-operator',
    description: '$in — matches any value in a list; can enumerate values',
    pattern: new RegExp(`\\$in${sep}\\s*\\[`, 'i'),
  },
  {
    id: 'nosql-expr-operator',
    description: '$expr — allows aggregation expressions in queries (MongoDB 3.6+)',
    pattern: new RegExp(`\\$expr${sep}`, 'i'),
  },
  {
    id: 'nosql-function-operator',
    description: '$function — executes arbitrary JavaScript in MongoDB 4.4+',
    pattern: new RegExp(`\\$function${sep}`, 'i'),
  },
  {
    id: 'nosql-accumulator-operator',
    description: '$accumulator — custom aggregation with arbitrary JS execution',
    pattern: new RegExp(`\\$accumulator${sep}`, 'i'),
  },
  // ─── Prototype pollution ─────────────────────────────────────────────────
  {
    id: 'nosql-proto-pollution',
    description: '__proto__ — prototype pollution via object key injection',
    pattern: /__proto__/,
  },
  {
    id: 'nosql-constructor-prototype',
    description: 'constructor.prototype — alternative prototype pollution vector (dot notation or JSON key)',
    // Matches dot-notation (obj.constructor.prototype) and JSON key adjacency
    // ("constructor": {"prototype": ...})
    pattern: /constructor[\s"':.,{\[]*prototype/i,
  },
  {
    id: 'nosql-proto-bracket',
    description: '["__proto__"] — bracket-notation prototype pollution',
    pattern: /\[["']__proto__["']\]/,
  },
];

/* harmony default export */ const nosql = (NOSQL_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/log.js
/**
 * LOG context patterns.
 *
 * Detects injection vectors that are dangerous when a string is written
 * to a log file, passed to a logging framework, or interpolated into
 * a log message that will be parsed or displayed.
 *
 * Attack categories:
 *   1. CRLF injection — injects fake log lines by embedding newlines
 *   2. Log4Shell (CVE-2021-44228) — ${jndi:...} triggers JNDI lookup in Log4j
 *   3. SSTI in log templates — {{...}}, #{...} trigger template evaluation
 *      if the log message is passed through a template engine
 *   4. Null byte injection — truncates log entries in some implementations
 *   5. ANSI escape injection — manipulates terminal output when logs are
 *      tailed in a terminal (colour codes, cursor movement, etc.)
 *
 * Note: Newline characters (\n, \r) will produce false positives for
 * multi-line legitimate values. Use this context only for single-line
 * log field values (usernames, IDs, request parameters, etc.).
 */

const LOG_PATTERNS = [
  // ─── CRLF / newline injection ─────────────────────────────────────────────
  {
    id: 'log-crlf-injection',
    description: 'CRLF injection: literal \\r or \\n embeds fake log lines',
    pattern: /[\r\n]/,
  },
  {
    id: 'log-url-encoded-crlf',
    description: 'URL-encoded CRLF: %0d, %0a, %0D, %0A — decoded by some log parsers',
    pattern: /%0[dDaA]/,
  },
  {
    id: 'log-unicode-newline',
    description: 'Unicode newline variants: U+2028 (line separator), U+2029 (paragraph separator)',
    pattern: /[\u2028\u2029]/,
  },

  // ─── Log4Shell / JNDI injection (CVE-2021-44228) ─────────────────────────
  {
    id: 'log-log4shell-jndi',
    description: 'Log4Shell: ${jndi:...} triggers remote code execution in Apache Log4j',
    pattern: /\$\{jndi\s*:/i,
  },
  {
    id: 'log-log4shell-obfuscated',
    description: 'Obfuscated Log4Shell: ${::-j}... lookup-bypass prefix used to evade WAF detection',
    // ${::- is the Log4j lookup-bypass escape sequence; presence alone is suspicious
    pattern: /\$\{::-/,
  },
  {
    id: 'log-log4j-lookup',
    description: 'Log4j lookup syntax: ${env:...}, ${sys:...}, ${ctx:...} — data exfiltration',
    pattern: /\$\{(?:env|sys|ctx|main|map|sd|web|docker|k8s|spring)\s*:/i,
  },

  // ─── Server-Side Template Injection (SSTI) in log messages ───────────────
  {
    id: 'log-ssti-double-brace',
    description: 'SSTI double-brace: {{expression}} — Jinja2, Twig, Handlebars, etc.',
    pattern: /\{\{[\s\S]{0,80}\}\}/,
  },
  {
    id: 'log-ssti-hash-brace',
    description: 'SSTI hash-brace: #{expression} — Thymeleaf, Velocity, Ruby ERB',
    pattern: /#\{[\s\S]{0,80}\}/,
  },
  {
    id: 'log-ssti-dollar-brace',
    description: 'SSTI/EL injection: ${expression with operators or method calls} — JSP EL, Freemarker, SpEL',
    // Require that the ${...} content looks like an expression, not a plain variable name.
    // Flags if the content contains: . ( * + operators, or known SSTI keywords.
    // This avoids flagging ${PATH}, ${HOME} etc. (plain shell variables).
    pattern: /\$\{[^}]*(?:\.|\(|\*|\+|\bclass\b|\bruntime\b|\bprocess\b|\bexec\b)[^}]{0,80}\}/i,
  },
  {
    id: 'log-ssti-percent-tag',
    description: 'SSTI ERB/ASP tag: <%= expression %> — Ruby ERB, ASP',
    pattern: /<%=[\s\S]{0,80}%>/,
  },

  // ─── Null byte ────────────────────────────────────────────────────────────
  {
    id: 'log-null-byte',
    description: 'Null byte: \\x00 or %00 — can truncate log entries in C-backed loggers',
    pattern: /\x00|%00/,
  },

  // ─── ANSI escape injection ────────────────────────────────────────────────
  {
    id: 'log-ansi-escape',
    description: 'ANSI escape sequence: ESC[ — can manipulate terminal output when logs are tailed',
    pattern: /\x1b\[/,
  },
];

/* harmony default export */ const log = (LOG_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/index.js
/**
 * is-unsafe v2
 *
 * Zero-dependency, DOM-free, pure predicate for detecting unsafe strings
 * across HTML, XML, SVG, SQL, SQL-STRICT, SHELL, REDOS, NOSQL, and LOG contexts.
 *
 * v2 change: contexts are imported as named pattern arrays rather than resolved
 * via a string-keyed registry. This makes each context independently
 * tree-shakeable — bundlers can drop any context you never import.
 *
 * @module is-unsafe
 */

// ─── Context pattern arrays (named exports) ────────────────────────────────
// Import only the ones you need. Each is independently tree-shakeable.










// SQL-STRICT needs a quoted identifier because of the hyphen



// Markup contexts are also matched against an entity-decoded copy of the input,
// because browsers decode HTML character references before interpreting a URL
// scheme (e.g. javascript&#58;… is a javascript: URL).


// ─── VALID_CONTEXTS convenience re-export ─────────────────────────────────
// Importing this pulls in ALL contexts. Use it only when you need all of them
// (e.g. for validation UI, tooling, or exhaustive audits).
// If you only need a subset, import the named contexts directly instead.










// ─── Attach labels to named contexts ──────────────────────────────────────
// Each built-in PatternList carries its canonical name so matchList can read
// list.label directly — no registry lookup needed at match time.
// Custom PatternLists default to 'CUSTOM' unless the caller sets list.label.

html.label       = 'HTML';
xml.label        = 'XML';
svg.label        = 'SVG';

// Markup contexts: also test an entity-decoded copy (see util/decode-entities.js).
// Non-markup contexts (SQL, SHELL, LOG, …) are matched byte-for-byte as supplied.
html.decodeEntities = true;
xml.decodeEntities  = true;
svg.decodeEntities  = true;
sql.label        = 'SQL';
sql_strict.label = 'SQL-STRICT';
shell.label      = 'SHELL';
redos.label      = 'REDOS';
nosql.label      = 'NOSQL';
log.label        = 'LOG';

const VALID_CONTEXTS = Object.freeze({
  HTML: html,
  XML: xml,
  SVG: svg,
  SQL: sql,
  'SQL-STRICT': sql_strict,
  SHELL: shell,
  REDOS: redos,
  NOSQL: nosql,
  LOG: log,
});

// ─── Types ────────────────────────────────────────────────────────────────

/**
 * @typedef {{ id: string, description: string, pattern: RegExp }} Rule
 */

/**
 * @typedef {Rule[]} PatternList
 */

/**
 * @typedef {Object} MatchResult
 * @property {string} context     - Label identifying which context matched ('HTML', 'CUSTOM', etc.)
 * @property {string} id          - Rule identifier
 * @property {string} description - Human-readable description of what was matched
 * @property {RegExp} pattern     - The pattern that matched
 */

// ─── Internal helpers ──────────────────────────────────────────────────────

/**
 * @param {unknown} value
 */
function assertString(value) {
  if (typeof value !== 'string') {
    throw new TypeError(
      `is-unsafe: first argument must be a string, got ${typeof value}`
    );
  }
}

/**
 * @param {unknown} context
 */
function assertContext(context) {
  if (context instanceof RegExp) return;

  if (Array.isArray(context)) {
    if (context.length === 0) {
      throw new TypeError('is-unsafe: context must not be an empty array');
    }
    // Detect array-of-arrays vs flat pattern list
    if (Array.isArray(context[0])) {
      // Array of PatternLists
      for (const list of context) {
        if (!Array.isArray(list) || list.length === 0) {
          throw new TypeError(
            'is-unsafe: each context in the array must be a non-empty pattern array (PatternList)'
          );
        }
      }
    }
    // else: flat PatternList — trust it, no deep validation needed
    return;
  }

  throw new TypeError(
    `is-unsafe: second argument must be a PatternList (e.g. HTML), ` +
    `an array of PatternLists (e.g. [HTML, XML]), or a RegExp. Got: ${typeof context}`
  );
}

/**
 * Normalise any valid context arg into an array of PatternLists.
 *
 * @param {Rule[]|Rule[][]|RegExp} context
 * @returns {{ lists: Rule[][]|null, regex: RegExp|null }}
 */
function normalise(context) {
  if (context instanceof RegExp) return { lists: null, regex: context };
  // Distinguish PatternList (array of rule objects) from array of PatternLists
  if (Array.isArray(context[0])) return { lists: context, regex: null };
  return { lists: [context], regex: null };
}

/**
 * For markup contexts, return an entity-decoded copy of `value` to test
 * alongside the raw input, or null when there is nothing extra to test.
 *
 * @param {string} value
 * @param {Rule[]} list
 * @returns {string|null}
 */
function decodedCopy(value, list) {
  if (!list.decodeEntities) return null;
  const decoded = decodeEntities(value);
  return decoded === value ? null : decoded;
}

/**
 * Test value against a single PatternList. Returns the first MatchResult or null.
 *
 * @param {string} value
 * @param {Rule[]} list
 * @returns {MatchResult|null}
 */
function matchList(value, list) {
  const label = list.label ?? 'CUSTOM';
  const decoded = decodedCopy(value, list);
  for (const rule of list) {
    if (rule.pattern.test(value) || (decoded !== null && rule.pattern.test(decoded))) {
      return { context: label, id: rule.id, description: rule.description, pattern: rule.pattern };
    }
  }
  return null;
}

// ─── Public API ───────────────────────────────────────────────────────────

/**
 * Returns `true` if `value` is unsafe in the given context(s), `false` otherwise.
 *
 * @param {string} value - The string to test
 * @param {PatternList | PatternList[] | RegExp} context
 *   - A PatternList imported from is-unsafe (e.g. `HTML`, `XML`)
 *   - An array of PatternLists — returns true if unsafe in **any** of them
 *   - A custom RegExp — returns true if the pattern matches
 * @returns {boolean}
 *
 * @example
 * import { isUnsafe, HTML, SQL } from 'is-unsafe';
 *
 * isUnsafe('<script>alert(1)</script>', HTML)       // true
 * isUnsafe('hello world', HTML)                     // false
 * isUnsafe('value', [HTML, SQL])                    // false
 * isUnsafe('value', /my-pattern/i)                  // false
 */
function isUnsafe(value, context) {
  assertString(value);
  assertContext(context);

  const { lists, regex } = normalise(context);

  if (regex) return regex.test(value);

  for (const list of lists) {
    if (matchList(value, list) !== null) return true;
  }
  return false;
}

/**
 * Like `isUnsafe`, but returns the first `MatchResult` describing **why**
 * the value was flagged, or `null` if it is safe.
 *
 * @param {string} value
 * @param {PatternList | PatternList[] | RegExp} context
 * @returns {MatchResult|null}
 *
 * @example
 * import { whyUnsafe, HTML } from 'is-unsafe';
 *
 * whyUnsafe('<script>alert(1)</script>', HTML)
 * // { context: 'HTML', id: 'html-script-open', description: '...', pattern: /.../ }
 */
function whyUnsafe(value, context) {
  assertString(value);
  assertContext(context);

  const { lists, regex } = normalise(context);

  if (regex) {
    return regex.test(value)
      ? { context: 'CUSTOM', id: 'custom-regex', description: 'Matched caller-supplied pattern', pattern: regex }
      : null;
  }

  for (const list of lists) {
    const result = matchList(value, list);
    if (result !== null) return result;
  }
  return null;
}

/**
 * Returns **all** matching rules across the given context(s), or an empty
 * array if the value is safe. Useful for comprehensive auditing.
 *
 * @param {string} value
 * @param {PatternList | PatternList[] | RegExp} context
 * @returns {MatchResult[]}
 */
function allUnsafe(value, context) {
  assertString(value);
  assertContext(context);

  const { lists, regex } = normalise(context);
  const results = [];

  if (regex) {
    if (regex.test(value)) {
      results.push({ context: 'CUSTOM', id: 'custom-regex', description: 'Matched caller-supplied pattern', pattern: regex });
    }
    return results;
  }

  for (const list of lists) {
    const label = list.label ?? 'CUSTOM';
    const decoded = decodedCopy(value, list);
    for (const rule of list) {
      if (rule.pattern.test(value) || (decoded !== null && rule.pattern.test(decoded))) {
        results.push({ context: label, id: rule.id, description: rule.description, pattern: rule.pattern });
      }
    }
  }

  return results;
}


/* harmony default export */ const src = ((/* unused pure expression or super */ null && (isUnsafe)));

;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/xmlparser/OrderedObjParser.js

///@ts-check












// const regx =
//   '<((!\\[CDATA\\[([\\s\\S]*?)(]]>))|((NAME:)?(NAME))([^>]*)>|((\\/)(NAME)\\s*>))([^<]*)'
//   .replace(/NAME/g, util.nameRegexp);

//const tagsRegx = new RegExp("<(\\/?[\\w:\\-\._]+)([^>]*)>(\\s*"+cdataRegx+")*([^<]+)?","g");
//const tagsRegx = new RegExp("<(\\/?)((\\w*:)?([\\w:\\-\._]+))([^>]*)>([^<]*)("+cdataRegx+"([^<]*))*([^<]+)?","g");

// Helper functions for attribute and namespace handling

/**
 * Extract raw attributes (without prefix) from prefixed attribute map
 * @param {object} prefixedAttrs - Attributes with prefix from buildAttributesMap
 * @param {object} options - Parser options containing attributeNamePrefix
 * @returns {object} Raw attributes for matcher
 */
function extractRawAttributes(prefixedAttrs, options) {
  if (!prefixedAttrs) return {};

  // Handle attributesGroupName option
  const attrs = options.attributesGroupName
    ? prefixedAttrs[options.attributesGroupName]
    : prefixedAttrs;

  if (!attrs) return {};

  const rawAttrs = {};
  for (const key in attrs) {
    // Remove the attribute prefix to get raw name
    if (key.startsWith(options.attributeNamePrefix)) {
      const rawName = key.substring(options.attributeNamePrefix.length);
      rawAttrs[rawName] = attrs[key];
    } else {
      // Attribute without prefix (shouldn't normally happen, but be safe)
      rawAttrs[key] = attrs[key];
    }
  }
  return rawAttrs;
}

/**
 * Extract namespace from raw tag name
 * @param {string} rawTagName - Tag name possibly with namespace (e.g., "soap:Envelope")
 * @returns {string|undefined} Namespace or undefined
 */
function extractNamespace(rawTagName) {
  if (!rawTagName || typeof rawTagName !== 'string') return undefined;

  const colonIndex = rawTagName.indexOf(':');
  if (colonIndex !== -1 && colonIndex > 0) {
    const ns = rawTagName.substring(0, colonIndex);
    // Don't treat xmlns as a namespace
    if (ns !== 'xmlns') {
      return ns;
    }
  }
  return undefined;
}

class OrderedObjParser {
  constructor(options, externalEntities) {
    this.options = options;
    this.currentNode = null;
    this.tagsNodeStack = [];
    this.parseXml = parseXml;
    this.parseTextData = parseTextData;
    this.resolveNameSpace = resolveNameSpace;
    this.buildAttributesMap = buildAttributesMap;
    this.isItStopNode = isItStopNode;
    this.replaceEntitiesValue = replaceEntitiesValue;
    this.readStopNodeData = readStopNodeData;
    this.saveTextToParentTag = saveTextToParentTag;
    this.addChild = addChild;
    this.ignoreAttributesFn = getIgnoreAttributesFn(this.options.ignoreAttributes)
    this.entityExpansionCount = 0;
    this.currentExpandedLength = 0;
    this.doctypefound = false;
    let namedEntities = { ...XML };
    if (this.options.entityDecoder) {
      this.entityDecoder = this.options.entityDecoder
    } else {
      if (typeof this.options.htmlEntities === "object") namedEntities = this.options.htmlEntities;
      else if (this.options.htmlEntities === true) namedEntities = { ...COMMON_HTML, ...CURRENCY };
      this.entityDecoder = new EntityDecoder({
        namedEntities: { ...namedEntities, ...externalEntities },
        numericAllowed: this.options.htmlEntities,
        limit: {
          maxTotalExpansions: this.options.processEntities.maxTotalExpansions,
          maxExpandedLength: this.options.processEntities.maxExpandedLength,
          applyLimitsTo: this.options.processEntities.appliesTo,
        },
        // onExternalEntity: (name, value) => isUnsafe(value) ? 'block' : 'allow',
        onInputEntity: (name, value) =>
          //TODO: VALID_CONTEXTS.HTML should be set only if this.options.htmlEntities
          isUnsafe(value, [html, xml]) ? ENTITY_ACTION.BLOCK : ENTITY_ACTION.ALLOW,

        //postCheck: resolved => resolved
      });
    }

    // Initialize path matcher for path-expression-matcher
    this.matcher = new Matcher();
    this.readonlyMatcher = this.matcher.readOnly();

    // Flag to track if current node is a stop node (optimization)
    this.isCurrentNodeStopNode = false;

    // Pre-compile stopNodes expressions
    this.stopNodeExpressionsSet = new ExpressionSet();
    const stopNodesOpts = this.options.stopNodes;
    if (stopNodesOpts && stopNodesOpts.length > 0) {
      for (let i = 0; i < stopNodesOpts.length; i++) {
        const stopNodeExp = stopNodesOpts[i];
        if (typeof stopNodeExp === 'string') {
          // Convert string to Expression object
          this.stopNodeExpressionsSet.add(new Expression(stopNodeExp));
        } else if (stopNodeExp instanceof Expression) {
          // Already an Expression object
          this.stopNodeExpressionsSet.add(stopNodeExp);
        }
      }
      this.stopNodeExpressionsSet.seal();
    }
  }

}


/**
 * @param {string} val
 * @param {string} tagName
 * @param {string|Matcher} jPath - jPath string or Matcher instance based on options.jPath
 * @param {boolean} dontTrim
 * @param {boolean} hasAttributes
 * @param {boolean} isLeafNode
 * @param {boolean} escapeEntities
 */
function parseTextData(val, tagName, jPath, dontTrim, hasAttributes, isLeafNode, escapeEntities) {
  const options = this.options;
  if (val !== undefined) {
    if (options.trimValues && !dontTrim) {
      val = val.trim();
    }
    if (val.length > 0) {
      if (!escapeEntities) val = this.replaceEntitiesValue(val, tagName, jPath);

      // Pass jPath string or matcher based on options.jPath setting
      const jPathOrMatcher = options.jPath ? jPath.toString() : jPath;
      const newval = options.tagValueProcessor(tagName, val, jPathOrMatcher, hasAttributes, isLeafNode);
      if (newval === null || newval === undefined) {
        //don't parse
        return val;
      } else if (typeof newval !== typeof val || newval !== val) {
        //overwrite
        return newval;
      } else if (options.trimValues) {
        return parseValue(val, options.parseTagValue, options.numberParseOptions);
      } else {
        const trimmedVal = val.trim();
        if (trimmedVal === val) {
          return parseValue(val, options.parseTagValue, options.numberParseOptions);
        } else {
          return val;
        }
      }
    }
  }
}

function resolveNameSpace(tagname) {
  if (this.options.removeNSPrefix) {
    const tags = tagname.split(':');
    const prefix = tagname.charAt(0) === '/' ? '/' : '';
    if (tags[0] === 'xmlns') {
      return '';
    }
    if (tags.length === 2) {
      tagname = prefix + tags[1];
    }
  }
  return tagname;
}

//TODO: change regex to capture NS
//const attrsRegx = new RegExp("([\\w\\-\\.\\:]+)\\s*=\\s*(['\"])((.|\n)*?)\\2","gm");
// The value is matched with a negated class per quote type rather than a lazy `[\s\S]*?` up to a
// backreference, which is much slower on long values (SVG paths, data URIs)
const attrsRegx = /([^\s=]+)\s*(=\s*(?:"([^"]*)"|'([^']*)'))?/gm;

// value inside double quotes, or inside single quotes, or undefined when there is no value
function attrValue(match) {
  return match[3] !== undefined ? match[3] : match[4];
}

function buildAttributesMap(attrStr, jPath, tagName, force = false) {
  const options = this.options;
  if (force === true || (options.ignoreAttributes !== true && typeof attrStr === 'string')) {
    // attrStr = attrStr.replace(/\r?\n/g, ' ');
    //attrStr = attrStr || attrStr.trim();

    const matches = getAllMatches(attrStr, attrsRegx);
    const len = matches.length; //don't make it inline
    const attrs = {};

    // Pre-process values once: trim + entity replacement
    // Reused in both matcher update and second pass
    const processedVals = new Array(len);
    let hasRawAttrs = false;
    const rawAttrsForMatcher = {};

    for (let i = 0; i < len; i++) {
      const attrName = this.resolveNameSpace(matches[i][1]);
      const oldVal = attrValue(matches[i]);

      if (attrName.length && oldVal !== undefined) {
        let val = oldVal;
        if (options.trimValues) val = val.trim();
        val = this.replaceEntitiesValue(val, tagName, this.readonlyMatcher);
        processedVals[i] = val;

        rawAttrsForMatcher[attrName] = val;
        hasRawAttrs = true;
      }
    }

    // Update matcher ONCE before second pass, if applicable
    if (hasRawAttrs && typeof jPath === 'object' && jPath.updateCurrent) {
      jPath.updateCurrent(rawAttrsForMatcher);
    }

    // Hoist toString() once — path doesn't change during attribute processing
    const jPathStr = options.jPath ? jPath.toString() : this.readonlyMatcher;

    // Second pass: apply processors, build final attrs
    let hasAttrs = false;
    for (let i = 0; i < len; i++) {
      const attrName = this.resolveNameSpace(matches[i][1]);

      if (this.ignoreAttributesFn(attrName, jPathStr)) continue;

      let aName = options.attributeNamePrefix + attrName;

      if (attrName.length) {
        if (options.transformAttributeName) {
          aName = options.transformAttributeName(aName);
        }
        aName = sanitizeName(aName, options);

        if (attrValue(matches[i]) !== undefined) {
          // Reuse already-processed value — no double entity replacement
          const oldVal = processedVals[i];

          const newVal = options.attributeValueProcessor(attrName, oldVal, jPathStr);
          if (newVal === null || newVal === undefined) {
            attrs[aName] = oldVal;
          } else if (typeof newVal !== typeof oldVal || newVal !== oldVal) {
            attrs[aName] = newVal;
          } else {
            attrs[aName] = parseValue(oldVal, options.parseAttributeValue, options.numberParseOptions);
          }
          hasAttrs = true;
        } else if (options.allowBooleanAttributes) {
          attrs[aName] = true;
          hasAttrs = true;
        }
      }
    }

    if (!hasAttrs) return;

    if (options.attributesGroupName && !options.preserveOrder) {
      const attrCollection = {};
      attrCollection[options.attributesGroupName] = attrs;
      return attrCollection;
    }
    return attrs;
  }
}
const parseXml = function (xmlData) {
  const options = this.options;
  const crlfPositions = options.captureMetaData ? [] : undefined;
  xmlData = xmlData.replace(/\r\n?/g, options.captureMetaData ? (newline, index) => {
    if (newline.length === 2) {
      // Store the position after earlier CRLF pairs have been normalized.
      crlfPositions.push(index - crlfPositions.length);
    }
    return "\n";
  } : "\n");
  const xmlObj = new XmlNode('!xml');
  let currentNode = xmlObj;
  let textData = "";

  // Reset matcher for new document
  this.matcher.reset();
  this.entityDecoder.reset();

  // Reset entity expansion counters for this document
  this.entityExpansionCount = 0;
  this.currentExpandedLength = 0;
  this.doctypefound = false;
  const docTypeReader = new DocTypeReader(options.processEntities);
  const xmlLen = xmlData.length;
  for (let i = 0; i < xmlLen; i++) {//for each char in XML data
    const ch = xmlData[i];
    if (ch === '<') {
      // const nextIndex = i+1;
      // const _2ndChar = xmlData[nextIndex];
      const c1 = xmlData.charCodeAt(i + 1);
      if (c1 === 47) {//Closing Tag '/'
        const closeIndex = findClosingIndex(xmlData, ">", i, "Closing Tag is not closed.")
        let tagName = xmlData.substring(i + 2, closeIndex).trim();

        if (options.removeNSPrefix) {
          const colonIndex = tagName.indexOf(":");
          if (colonIndex !== -1) {
            tagName = tagName.substr(colonIndex + 1);
          }
        }

        tagName = transformTagName(options.transformTagName, tagName, "", options).tagName;

        if (currentNode) {
          textData = this.saveTextToParentTag(textData, currentNode, this.readonlyMatcher);
        }

        //check if last tag of nested tag was unpaired tag
        const lastTagName = this.matcher.getCurrentTag();
        if (tagName && options.unpairedTagsSet.has(tagName)) {
          throw new Error(`Unpaired tag can not be used as closing tag: </${tagName}>`);
        }
        if (lastTagName && options.unpairedTagsSet.has(lastTagName)) {
          // Pop the unpaired tag
          this.matcher.pop();
          this.tagsNodeStack.pop();
        }
        // Pop the closing tag
        this.matcher.pop();
        this.isCurrentNodeStopNode = false; // Reset flag when closing tag

        //a closing tag with no matching opening tag leaves the stack empty
        currentNode = this.tagsNodeStack.pop() || xmlObj;//avoid recursion, set the parent tag scope

        if (options.captureMetaData && currentNode) {
          currentNode.addEndIndex(getOriginalIndex(closeIndex + 1, crlfPositions));
        }
        textData = "";
        i = closeIndex;
      } else if (c1 === 63) { //'?'

        let tagData = readTagExp(xmlData, i, false, "?>");
        if (!tagData) throw new Error("Pi Tag is not closed.");

        textData = this.saveTextToParentTag(textData, currentNode, this.readonlyMatcher);
        const attsMap = this.buildAttributesMap(tagData.tagExp, this.matcher, tagData.tagName, true);
        if (attsMap) {
          const ver = attsMap[this.options.attributeNamePrefix + "version"];
          this.entityDecoder.setXmlVersion(Number(ver) || 1.0);
          docTypeReader.setXmlVersion(Number(ver) || 1.0);
        }
        if ((options.ignoreDeclaration && tagData.tagName === "?xml") || options.ignorePiTags) {
          //do nothing
        } else {

          const childNode = new XmlNode(tagData.tagName);
          childNode.add(options.textNodeName, "");

          if (tagData.tagName !== tagData.tagExp && tagData.attrExpPresent && options.ignoreAttributes !== true) {
            childNode[":@"] = attsMap
          }
          const startIndex = options.captureMetaData ? getOriginalIndex(i, crlfPositions) : i;
          this.addChild(currentNode, childNode, this.readonlyMatcher, startIndex);

          if (options.captureMetaData) {
            // closeIndex points at '?' of the closing '?>'
            currentNode.addEndIndex(getOriginalIndex(tagData.closeIndex + 2, crlfPositions));
          }
        }


        i = tagData.closeIndex + 1;
      } else if (c1 === 33
        && xmlData.charCodeAt(i + 2) === 45
        && xmlData.charCodeAt(i + 3) === 45) { //'!--'
        const endIndex = findClosingIndex(xmlData, "-->", i + 4, "Comment is not closed.")
        if (options.commentPropName) {
          const comment = xmlData.substring(i + 4, endIndex - 2);

          textData = this.saveTextToParentTag(textData, currentNode, this.readonlyMatcher);

          currentNode.add(options.commentPropName, [{ [options.textNodeName]: comment }]);
        }
        i = endIndex;
      } else if (c1 === 33
        && xmlData.charCodeAt(i + 2) === 68) { //'!D'
        if (this.doctypefound) throw new Error("Multiple DOCTYPE declarations found.");
        this.doctypefound = true;
        const result = docTypeReader.readDocType(xmlData, i);
        this.entityDecoder.addInputEntities(result.entities);
        i = result.i;
      } else if (c1 === 33
        && xmlData.charCodeAt(i + 2) === 91) { // '!['
        const closeIndex = findClosingIndex(xmlData, "]]>", i, "CDATA is not closed.") - 2;
        const tagExp = xmlData.substring(i + 9, closeIndex);

        textData = this.saveTextToParentTag(textData, currentNode, this.readonlyMatcher);

        let val = this.parseTextData(tagExp, currentNode.tagname, this.readonlyMatcher, true, false, true, true);
        if (val == undefined) val = "";

        //cdata should be set even if it is 0 length string
        if (options.cdataPropName) {
          currentNode.add(options.cdataPropName, [{ [options.textNodeName]: tagExp }]);
        } else {
          currentNode.add(options.textNodeName, val);
        }

        i = closeIndex + 2;
      } else {//Opening tag
        let result = readTagExp(xmlData, i, options.removeNSPrefix);

        // Safety check: readTagExp can return undefined
        if (!result) {
          // Log context for debugging
          const context = xmlData.substring(Math.max(0, i - 50), Math.min(xmlLen, i + 50));
          throw new Error(`readTagExp returned undefined at position ${i}. Context: "${context}"`);
        }

        let tagName = result.tagName;
        const rawTagName = result.rawTagName;
        let tagExp = result.tagExp;
        let attrExpPresent = result.attrExpPresent;
        let closeIndex = result.closeIndex;

        ({ tagName, tagExp } = transformTagName(options.transformTagName, tagName, tagExp, options));

        if (options.strictReservedNames &&
          (tagName === options.commentPropName
            || tagName === options.cdataPropName
            || tagName === options.textNodeName
            || tagName === options.attributesGroupName
          )) {
          throw new Error(`Invalid tag name: ${tagName}`);
        }

        //save text as child node
        if (currentNode && textData) {
          if (currentNode.tagname !== '!xml') {
            //when nested tag is found
            textData = this.saveTextToParentTag(textData, currentNode, this.readonlyMatcher, false);
          }
        }

        //check if last tag was unpaired tag
        const lastTag = currentNode;
        if (lastTag && options.unpairedTagsSet.has(lastTag.tagname)) {
          currentNode = this.tagsNodeStack.pop();
          this.matcher.pop();
        }

        // Clean up self-closing syntax BEFORE processing attributes
        // This is where tagExp gets the trailing / removed
        let isSelfClosing = false;
        if (tagExp.length > 0 && tagExp.lastIndexOf("/") === tagExp.length - 1) {
          isSelfClosing = true;
          if (tagName[tagName.length - 1] === "/") {
            tagName = tagName.substr(0, tagName.length - 1);
            tagExp = tagName;
          } else {
            tagExp = tagExp.substr(0, tagExp.length - 1);
          }

          // Re-check attrExpPresent after cleaning
          attrExpPresent = (tagName !== tagExp);
        }

        // Now process attributes with CLEAN tagExp (no trailing /)
        let prefixedAttrs = null;
        let rawAttrs = {};
        let namespace = undefined;

        // Extract namespace from rawTagName
        namespace = extractNamespace(rawTagName);

        // Push tag to matcher FIRST (with empty attrs for now) so callbacks see correct path
        if (tagName !== xmlObj.tagname) {
          this.matcher.push(tagName, {}, namespace);
        }

        // Now build attributes - callbacks will see correct matcher state
        if (tagName !== tagExp && attrExpPresent) {
          // Build attributes (returns prefixed attributes for the tree)
          // Note: buildAttributesMap now internally updates the matcher with raw attributes
          prefixedAttrs = this.buildAttributesMap(tagExp, this.matcher, tagName);

          if (prefixedAttrs) {
            // Extract raw attributes (without prefix) for our use
            //TODO: seems a performance overhead
            rawAttrs = extractRawAttributes(prefixedAttrs, options);
          }
        }

        // Now check if this is a stop node (after attributes are set)
        if (tagName !== xmlObj.tagname) {
          this.isCurrentNodeStopNode = this.isItStopNode();
        }

        const startIndex = options.captureMetaData ? getOriginalIndex(i, crlfPositions) : i;
        if (this.isCurrentNodeStopNode) {
          let tagContent = "";

          // For self-closing tags, content is empty
          if (isSelfClosing) {
            i = result.closeIndex;
          }
          //unpaired tag
          else if (options.unpairedTagsSet.has(tagName)) {
            i = result.closeIndex;
          }
          //normal tag
          else {
            //read until closing tag is found
            const result = this.readStopNodeData(xmlData, rawTagName, closeIndex + 1);
            if (!result) throw new Error(`Unexpected end of ${rawTagName}`);
            i = result.i;
            tagContent = result.tagContent;
          }

          const childNode = new XmlNode(tagName);

          if (prefixedAttrs) {
            childNode[":@"] = prefixedAttrs;
          }

          // For stop nodes, store raw content as-is without any processing
          childNode.add(options.textNodeName, tagContent);

          this.matcher.pop(); // Pop the stop node tag
          this.isCurrentNodeStopNode = false; // Reset flag

          this.addChild(currentNode, childNode, this.readonlyMatcher, startIndex);

          if (options.captureMetaData) {
            currentNode.addEndIndex(getOriginalIndex(i + 1, crlfPositions));
          }
        } else {
          //selfClosing tag
          if (isSelfClosing) {
            ({ tagName, tagExp } = transformTagName(options.transformTagName, tagName, tagExp, options));

            const childNode = new XmlNode(tagName);
            if (prefixedAttrs) {
              childNode[":@"] = prefixedAttrs;
            }
            this.addChild(currentNode, childNode, this.readonlyMatcher, startIndex);

            if (options.captureMetaData) {
              currentNode.addEndIndex(getOriginalIndex(closeIndex + 1, crlfPositions));
            }
            this.matcher.pop(); // Pop self-closing tag
            this.isCurrentNodeStopNode = false; // Reset flag
          }
          else if (options.unpairedTagsSet.has(tagName)) {//unpaired tag
            const childNode = new XmlNode(tagName);
            if (prefixedAttrs) {
              childNode[":@"] = prefixedAttrs;
            }
            this.addChild(currentNode, childNode, this.readonlyMatcher, startIndex);

            if (options.captureMetaData) {
              currentNode.addEndIndex(getOriginalIndex(result.closeIndex + 1, crlfPositions));
            }
            this.matcher.pop(); // Pop unpaired tag
            this.isCurrentNodeStopNode = false; // Reset flag
            i = result.closeIndex;
            // Continue to next iteration without changing currentNode
            continue;
          }
          //opening tag
          else {
            const childNode = new XmlNode(tagName);
            if (this.tagsNodeStack.length > options.maxNestedTags) {
              throw new Error("Maximum nested tags exceeded");
            }
            this.tagsNodeStack.push(currentNode);

            if (prefixedAttrs) {
              childNode[":@"] = prefixedAttrs;
            }
            this.addChild(currentNode, childNode, this.readonlyMatcher, startIndex);
            currentNode = childNode;
          }
          textData = "";
          i = closeIndex;
        }
      }
    } else {
      textData += xmlData[i];
    }
  }
  return xmlObj.child;
}

function getOriginalIndex(index, crlfPositions) {
  let low = 0;
  let high = crlfPositions.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (crlfPositions[middle] < index) low = middle + 1;
    else high = middle;
  }
  return index + low;
}

function addChild(currentNode, childNode, matcher, startIndex) {
  // unset startIndex if not requested
  if (!this.options.captureMetaData) startIndex = undefined;

  // Pass jPath string or matcher based on options.jPath setting
  const jPathOrMatcher = this.options.jPath ? matcher.toString() : matcher;
  const result = this.options.updateTag(childNode.tagname, jPathOrMatcher, childNode[":@"])
  if (result === false) {
    //do nothing
  } else if (typeof result === "string") {
    childNode.tagname = result
    currentNode.addChild(childNode, startIndex);
  } else {
    currentNode.addChild(childNode, startIndex);
  }
}

/**
 * @param {object} val - Entity object with regex and val properties
 * @param {string} tagName - Tag name
 * @param {string|Matcher} jPath - jPath string or Matcher instance based on options.jPath
 */
function replaceEntitiesValue(val, tagName, jPath) {
  const entityConfig = this.options.processEntities;

  if (!entityConfig || !entityConfig.enabled) {
    return val;
  }

  // Check if tag is allowed to contain entities
  if (entityConfig.allowedTags) {
    const jPathOrMatcher = this.options.jPath ? jPath.toString() : jPath;
    const allowed = Array.isArray(entityConfig.allowedTags)
      ? entityConfig.allowedTags.includes(tagName)
      : entityConfig.allowedTags(tagName, jPathOrMatcher);

    if (!allowed) {
      return val;
    }
  }

  // Apply custom tag filter if provided
  if (entityConfig.tagFilter) {
    const jPathOrMatcher = this.options.jPath ? jPath.toString() : jPath;
    if (!entityConfig.tagFilter(tagName, jPathOrMatcher)) {
      return val; // Skip based on custom filter
    }
  }

  return this.entityDecoder.decode(val);
}


function saveTextToParentTag(textData, parentNode, matcher, isLeafNode) {
  if (textData) { //store previously collected data as textNode
    if (isLeafNode === undefined) isLeafNode = parentNode.child.length === 0

    textData = this.parseTextData(textData,
      parentNode.tagname,
      matcher,
      false,
      parentNode[":@"] ? Object.keys(parentNode[":@"]).length !== 0 : false,
      isLeafNode);

    if (textData !== undefined && textData !== "")
      parentNode.add(this.options.textNodeName, textData);
    textData = "";
  }
  return textData;
}

/**
 * @param {Array<Expression>} stopNodeExpressions - Array of compiled Expression objects
 * @param {Matcher} matcher - Current path matcher
 */
function isItStopNode() {
  if (this.stopNodeExpressionsSet.size === 0) return false;

  return this.matcher.matchesAny(this.stopNodeExpressionsSet);
}

/**
 * Returns the tag Expression and where it is ending handling single-double quotes situation
 * @param {string} xmlData 
 * @param {number} i starting index
 * @returns 
 */
function tagExpWithClosingIndex(xmlData, i, closingChar = ">") {
  //TODO: ignore boolean attributes in tag expression
  //TODO: if ignore attributes, dont read full attribute expression but the end. But read for xml declaration
  const len = xmlData.length;
  const closeCode0 = closingChar.charCodeAt(0);
  const closeCode1 = closingChar.length > 1 ? closingChar.charCodeAt(1) : -1;

  let result = '';
  let segmentStart = i;

  for (let index = i; index < len; index++) {
    const code = xmlData.charCodeAt(index);

    if (code === 34 || code === 39) { // " or '
      // Skip the quoted value in one step: nothing inside it can close the tag
      index = xmlData.indexOf(xmlData[index], index + 1);
      if (index === -1) return;
    } else if (code === closeCode0) {
      if (closeCode1 !== -1) {
        if (xmlData.charCodeAt(index + 1) === closeCode1) {
          result += xmlData.substring(segmentStart, index);
          return { data: result, index };
        }
      } else {
        result += xmlData.substring(segmentStart, index);
        return { data: result, index };
      }
    } else if (code === 9) { // \t - only replace with space outside attribute values
      // Flush accumulated segment, add space, start new segment
      result += xmlData.substring(segmentStart, index) + ' ';
      segmentStart = index + 1;
    }
  }
}

function findClosingIndex(xmlData, str, i, errMsg) {
  const closingIndex = xmlData.indexOf(str, i);
  if (closingIndex === -1) {
    throw new Error(errMsg)
  } else {
    return closingIndex + str.length - 1;
  }
}

function findClosingChar(xmlData, char, i, errMsg) {
  const closingIndex = xmlData.indexOf(char, i);
  if (closingIndex === -1) throw new Error(errMsg);
  return closingIndex; // no offset needed
}

function readTagExp(xmlData, i, removeNSPrefix, closingChar = ">") {
  const result = tagExpWithClosingIndex(xmlData, i + 1, closingChar);
  if (!result) return;
  let tagExp = result.data;
  const closeIndex = result.index;
  const separatorIndex = tagExp.search(/\s/);
  let tagName = tagExp;
  let attrExpPresent = true;
  if (separatorIndex !== -1) {//separate tag name and attributes expression
    tagName = tagExp.substring(0, separatorIndex);
    tagExp = tagExp.substring(separatorIndex + 1).trimStart();
  }

  const rawTagName = tagName;
  if (removeNSPrefix) {
    const colonIndex = tagName.indexOf(":");
    if (colonIndex !== -1) {
      tagName = tagName.substr(colonIndex + 1);
      attrExpPresent = tagName !== result.data.substr(colonIndex + 1);
    }
  }

  return {
    tagName: tagName,
    tagExp: tagExp,
    closeIndex: closeIndex,
    attrExpPresent: attrExpPresent,
    rawTagName: rawTagName,
  }
}
/**
 * find paired tag for a stop node
 * @param {string} xmlData 
 * @param {string} tagName 
 * @param {number} i 
 */
function readStopNodeData(xmlData, tagName, i) {
  const startIndex = i;
  // Starting at 1 since we already have an open tag
  let openTagCount = 1;
  let lenient = false; // set once a quote-aware tag scan fails
  let nextGt = -1; // cached index of the next '>'

  const xmllen = xmlData.length;
  for (; i < xmllen; i++) {
    if (xmlData[i] === "<") {
      const c1 = xmlData.charCodeAt(i + 1);
      if (c1 === 47) {//close tag '/'
        const closeIndex = findClosingChar(xmlData, ">", i, `${tagName} is not closed`);
        let closeTagName = xmlData.substring(i + 2, closeIndex).trim();
        if (closeTagName === tagName) {
          openTagCount--;
          if (openTagCount === 0) {
            return {
              tagContent: xmlData.substring(startIndex, i),
              i: closeIndex
            }
          }
        }
        i = closeIndex;
      } else if (c1 === 63) { //?
        const closeIndex = findClosingIndex(xmlData, "?>", i + 1, "StopNode is not closed.")
        i = closeIndex;
      } else if (c1 === 33
        && xmlData.charCodeAt(i + 2) === 45
        && xmlData.charCodeAt(i + 3) === 45) { // '!--'
        const closeIndex = findClosingIndex(xmlData, "-->", i + 3, "StopNode is not closed.")
        i = closeIndex;
      } else if (c1 === 33
        && xmlData.charCodeAt(i + 2) === 91) { // '!['
        const closeIndex = findClosingIndex(xmlData, "]]>", i, "StopNode is not closed.") - 2;
        i = closeIndex;
      } else {
        const tagData = lenient ? undefined : readTagExp(xmlData, i, false);

        if (tagData) {
          const openTagName = tagData.tagName;
          if (openTagName === tagName && tagData.tagExp[tagData.tagExp.length - 1] !== "/") {
            openTagCount++;
          }
          i = tagData.closeIndex;
        } else {
          // no closing '>'. use lenient approach to find '<' instead of readTagExp, to avoid repeated rescans.
          lenient = true;
          if (nextGt < i) {
            nextGt = xmlData.indexOf(">", i);
            if (nextGt === -1) return; // no '>' left, so no closing tag can follow
          }
          const nextLt = xmlData.indexOf("<", i + 1);
          if (nextLt === -1 || nextLt > nextGt) { // looks like a real tag
            const exp = xmlData.substring(i + 1, nextGt);
            const sep = exp.search(/\s/);
            const name = sep === -1 ? exp : exp.substring(0, sep);
            if (name === tagName && exp[exp.length - 1] !== "/") openTagCount++;
            i = nextGt;
          } // else: treat this '<' as plain text
        }
      }
    }
  }//end for loop
}

function parseValue(val, shouldParse, options) {
  if (shouldParse && typeof val === 'string') {
    //console.log(options)
    const newval = val.trim();
    if (newval === 'true') return true;
    else if (newval === 'false') return false;
    else return toNumber(val, options);
  } else {
    if (isExist(val)) {
      return val;
    } else {
      return '';
    }
  }
}

function fromCodePoint(str, base, prefix) {
  const codePoint = Number.parseInt(str, base);

  if (codePoint >= 0 && codePoint <= 0x10FFFF) {
    return String.fromCodePoint(codePoint);
  } else {
    return prefix + str + ";";
  }
}

function transformTagName(fn, tagName, tagExp, options) {
  if (fn) {
    const newTagName = fn(tagName);
    if (tagExp === tagName) {
      tagExp = newTagName
    }
    tagName = newTagName;
  }
  tagName = sanitizeName(tagName, options);
  return { tagName, tagExp };
}



function sanitizeName(name, options) {
  if (criticalProperties.includes(name)) {
    throw new Error(`[SECURITY] Invalid name: "${name}" is a reserved JavaScript keyword that could cause prototype pollution`);
  } else if (DANGEROUS_PROPERTY_NAMES.includes(name)) {
    return options.onDangerousProperty(name);
  }
  return name;
}
;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/xmlparser/node2json.js





const node2json_METADATA_SYMBOL = XmlNode.getMetaDataSymbol();

/**
 * Helper function to strip attribute prefix from attribute map
 * @param {object} attrs - Attributes with prefix (e.g., {"@_class": "code"})
 * @param {string} prefix - Attribute prefix to remove (e.g., "@_")
 * @returns {object} Attributes without prefix (e.g., {"class": "code"})
 */
function stripAttributePrefix(attrs, prefix) {
  if (!attrs || typeof attrs !== 'object') return {};
  if (!prefix) return attrs;

  const rawAttrs = {};
  for (const key in attrs) {
    if (key.startsWith(prefix)) {
      const rawName = key.substring(prefix.length);
      rawAttrs[rawName] = attrs[key];
    } else {
      // Attribute without prefix (shouldn't normally happen, but be safe)
      rawAttrs[key] = attrs[key];
    }
  }
  return rawAttrs;
}

/**
 * 
 * @param {array} node 
 * @param {any} options 
 * @param {Matcher} matcher - Path matcher instance
 * @returns 
 */
function prettify(node, options, matcher, readonlyMatcher) {
  return compress(node, options, matcher, readonlyMatcher);
}

/**
 * @param {array} arr 
 * @param {object} options 
 * @param {Matcher} matcher - Path matcher instance
 * @returns object
 */
function compress(arr, options, matcher, readonlyMatcher) {
  let text;
  const compressedObj = {}; //This is intended to be a plain object
  for (let i = 0; i < arr.length; i++) {
    const tagObj = arr[i];
    const property = propName(tagObj);

    // Push current property to matcher WITH RAW ATTRIBUTES (no prefix)
    if (property !== undefined && property !== options.textNodeName) {
      const rawAttrs = stripAttributePrefix(
        tagObj[":@"] || {},
        options.attributeNamePrefix
      );
      matcher.push(property, rawAttrs);
    }

    if (property === options.textNodeName) {
      if (text === undefined) text = tagObj[property];
      else text += "" + tagObj[property];
    } else if (property === undefined) {
      continue;
    } else if (tagObj[property]) {

      let val = compress(tagObj[property], options, matcher, readonlyMatcher);
      const isLeaf = isLeafTag(val, options);

      if (Object.keys(val).length === 0 && options.alwaysCreateTextNode) {
        val[options.textNodeName] = "";
      }

      if (tagObj[":@"]) {
        assignAttributes(val, tagObj[":@"], readonlyMatcher, options);
      } else if (Object.keys(val).length === 1 && val[options.textNodeName] !== undefined && !options.alwaysCreateTextNode) {
        val = val[options.textNodeName];
      } else if (Object.keys(val).length === 0) {
        if (options.alwaysCreateTextNode) val[options.textNodeName] = "";
        else val = "";
      }

      if (tagObj[node2json_METADATA_SYMBOL] !== undefined && typeof val === "object" && val !== null) {
        val[node2json_METADATA_SYMBOL] = tagObj[node2json_METADATA_SYMBOL]; // copy over metadata
      }


      if (compressedObj[property] !== undefined && Object.prototype.hasOwnProperty.call(compressedObj, property)) {
        if (!Array.isArray(compressedObj[property])) {
          compressedObj[property] = [compressedObj[property]];
        }
        compressedObj[property].push(val);
      } else {
        //TODO: if a node is not an array, then check if it should be an array
        //also determine if it is a leaf node

        // Pass jPath string or readonlyMatcher based on options.jPath setting
        const jPathOrMatcher = options.jPath ? readonlyMatcher.toString() : readonlyMatcher;
        if (options.isArray(property, jPathOrMatcher, isLeaf)) {
          compressedObj[property] = [val];
        } else {
          compressedObj[property] = val;
        }
      }

      // Pop property from matcher after processing
      if (property !== undefined && property !== options.textNodeName) {
        matcher.pop();
      }
    }

  }
  // if(text && text.length > 0) compressedObj[options.textNodeName] = text;
  if (typeof text === "string") {
    if (text.length > 0) compressedObj[options.textNodeName] = text;
  } else if (text !== undefined) compressedObj[options.textNodeName] = text;


  return compressedObj;
}

function propName(obj) {
  const keys = Object.keys(obj);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (key !== ":@") return key;
  }
}

function assignAttributes(obj, attrMap, readonlyMatcher, options) {
  if (attrMap) {
    const keys = Object.keys(attrMap);
    const len = keys.length; //don't make it inline
    for (let i = 0; i < len; i++) {
      const atrrName = keys[i];  // This is the PREFIXED name (e.g., "@_class")

      // Strip prefix for matcher path (for isArray callback)
      const rawAttrName = atrrName.startsWith(options.attributeNamePrefix)
        ? atrrName.substring(options.attributeNamePrefix.length)
        : atrrName;

      // For attributes, we need to create a temporary path
      // Pass jPath string or matcher based on options.jPath setting
      const jPathOrMatcher = options.jPath
        ? readonlyMatcher.toString() + "." + rawAttrName
        : readonlyMatcher;

      if (options.isArray(atrrName, jPathOrMatcher, true, true)) {
        obj[atrrName] = [attrMap[atrrName]];
      } else {
        obj[atrrName] = attrMap[atrrName];
      }
    }
  }
}

function isLeafTag(obj, options) {
  const { textNodeName } = options;
  const propCount = Object.keys(obj).length;

  if (propCount === 0) {
    return true;
  }

  if (
    propCount === 1 &&
    (obj[textNodeName] || typeof obj[textNodeName] === "boolean" || obj[textNodeName] === 0)
  ) {
    return true;
  }

  return false;
}
;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/validator.js




const validator_defaultOptions = {
  allowBooleanAttributes: false, //A tag can have attributes without any value
  unpairedTags: []
};

//const tagsPattern = new RegExp("<\\/?([\\w:\\-_\.]+)\\s*\/?>","g");
function validator_validate(xmlData, options) {
  options = Object.assign({}, validator_defaultOptions, options);

  //xmlData = xmlData.replace(/(\r\n|\n|\r)/gm,"");//make it single line
  //xmlData = xmlData.replace(/(^\s*<\?xml.*?\?>)/g,"");//Remove XML starting tag
  //xmlData = xmlData.replace(/(<!DOCTYPE[\s\w\"\.\/\-\:]+(\[.*\])*\s*>)/g,"");//Remove DOCTYPE
  const tags = [];
  let tagFound = false;

  //indicates that the root tag has been closed (aka. depth 0 has been reached)
  let reachedRoot = false;

  if (xmlData[0] === '\ufeff') {
    // check for byte order mark (BOM)
    xmlData = xmlData.substr(1);
  }

  for (let i = 0; i < xmlData.length; i++) {

    if (xmlData[i] === '<' && xmlData[i + 1] === '?') {
      i += 2;
      i = readPI(xmlData, i);
      if (i.err) return i;
    } else if (xmlData[i] === '<') {
      //starting of tag
      //read until you reach to '>' avoiding any '>' in attribute value
      let tagStartPos = i;
      i++;

      if (xmlData[i] === '!') {
        i = readCommentAndCDATA(xmlData, i);
        continue;
      } else {
        let closingTag = false;
        if (xmlData[i] === '/') {
          //closing tag
          closingTag = true;
          i++;
        }
        //read tagname
        let tagName = '';
        for (; i < xmlData.length &&
          xmlData[i] !== '>' &&
          xmlData[i] !== ' ' &&
          xmlData[i] !== '\t' &&
          xmlData[i] !== '\n' &&
          xmlData[i] !== '\r'; i++
        ) {
          tagName += xmlData[i];
        }
        tagName = tagName.trim();
        //console.log(tagName);

        if (tagName[tagName.length - 1] === '/') {
          //self closing tag without attributes
          tagName = tagName.substring(0, tagName.length - 1);
          //continue;
          i--;
        }
        if (!validateTagName(tagName)) {
          let msg;
          if (tagName.trim().length === 0) {
            msg = "Invalid space after '<'.";
          } else {
            msg = "Tag '" + tagName + "' is an invalid name.";
          }
          return getErrorObject('InvalidTag', msg, getLineNumberForPosition(xmlData, i));
        }

        const result = readAttributeStr(xmlData, i);
        if (result === false) {
          return getErrorObject('InvalidAttr', "Attributes for '" + tagName + "' have open quote.", getLineNumberForPosition(xmlData, i));
        }
        let attrStr = result.value;
        i = result.index;

        if (attrStr[attrStr.length - 1] === '/') {
          //self closing tag
          const attrStrStart = i - attrStr.length;
          attrStr = attrStr.substring(0, attrStr.length - 1);
          const isValid = validateAttributeString(attrStr, options);
          if (isValid === true) {
            tagFound = true;
            //continue; //text may presents after self closing tag
          } else {
            //the result from the nested function returns the position of the error within the attribute
            //in order to get the 'true' error line, we need to calculate the position where the attribute begins (i - attrStr.length) and then add the position within the attribute
            //this gives us the absolute index in the entire xml, which we can use to find the line at last
            return getErrorObject(isValid.err.code, isValid.err.msg, getLineNumberForPosition(xmlData, attrStrStart + isValid.err.line));
          }
        } else if (closingTag) {
          if (!result.tagClosed) {
            return getErrorObject('InvalidTag', "Closing tag '" + tagName + "' doesn't have proper closing.", getLineNumberForPosition(xmlData, i));
          } else if (attrStr.trim().length > 0) {
            return getErrorObject('InvalidTag', "Closing tag '" + tagName + "' can't have attributes or invalid starting.", getLineNumberForPosition(xmlData, tagStartPos));
          } else if (tags.length === 0) {
            return getErrorObject('InvalidTag', "Closing tag '" + tagName + "' has not been opened.", getLineNumberForPosition(xmlData, tagStartPos));
          } else {
            const otg = tags.pop();
            if (tagName !== otg.tagName) {
              let openPos = getLineNumberForPosition(xmlData, otg.tagStartPos);
              return getErrorObject('InvalidTag',
                "Expected closing tag '" + otg.tagName + "' (opened in line " + openPos.line + ", col " + openPos.col + ") instead of closing tag '" + tagName + "'.",
                getLineNumberForPosition(xmlData, tagStartPos));
            }

            //when there are no more tags, we reached the root level.
            if (tags.length == 0) {
              reachedRoot = true;
            }
          }
        } else {
          const isValid = validateAttributeString(attrStr, options);
          if (isValid !== true) {
            //the result from the nested function returns the position of the error within the attribute
            //in order to get the 'true' error line, we need to calculate the position where the attribute begins (i - attrStr.length) and then add the position within the attribute
            //this gives us the absolute index in the entire xml, which we can use to find the line at last
            return getErrorObject(isValid.err.code, isValid.err.msg, getLineNumberForPosition(xmlData, i - attrStr.length + isValid.err.line));
          }

          //if the root level has been reached before ...
          if (reachedRoot === true) {
            return getErrorObject('InvalidXml', 'Multiple possible root nodes found.', getLineNumberForPosition(xmlData, i));
          } else if (options.unpairedTags.indexOf(tagName) !== -1) {
            //don't push into stack
          } else {
            tags.push({ tagName, tagStartPos });
          }
          tagFound = true;
        }

        //skip tag text value
        //It may include comments and CDATA value
        for (i++; i < xmlData.length; i++) {
          if (xmlData[i] === '<') {
            if (xmlData[i + 1] === '!') {
              //comment or CADATA
              i++;
              i = readCommentAndCDATA(xmlData, i);
              continue;
            } else if (xmlData[i + 1] === '?') {
              i = readPI(xmlData, ++i);
              if (i.err) return i;
            } else {
              break;
            }
          } else if (xmlData[i] === '&') {
            const afterAmp = validateAmpersand(xmlData, i);
            if (afterAmp == -1)
              return getErrorObject('InvalidChar', "char '&' is not expected.", getLineNumberForPosition(xmlData, i));
            i = afterAmp;
          } else {
            if (reachedRoot === true && !isWhiteSpace(xmlData[i])) {
              return getErrorObject('InvalidXml', "Extra text at the end", getLineNumberForPosition(xmlData, i));
            }
          }
        } //end of reading tag text value
        if (xmlData[i] === '<') {
          i--;
        }
      }
    } else {
      if (isWhiteSpace(xmlData[i])) {
        continue;
      }
      return getErrorObject('InvalidChar', "char '" + xmlData[i] + "' is not expected.", getLineNumberForPosition(xmlData, i));
    }
  }

  if (!tagFound) {
    return getErrorObject('InvalidXml', 'Start tag expected.', 1);
  } else if (tags.length == 1) {
    return getErrorObject('InvalidTag', "Unclosed tag '" + tags[0].tagName + "'.", getLineNumberForPosition(xmlData, tags[0].tagStartPos));
  } else if (tags.length > 0) {
    return getErrorObject('InvalidXml', "Invalid '" +
      JSON.stringify(tags.map(t => t.tagName), null, 4).replace(/\r?\n/g, '') +
      "' found.", { line: 1, col: 1 });
  }

  return true;
};

function isWhiteSpace(char) {
  return char === ' ' || char === '\t' || char === '\n' || char === '\r';
}
/**
 * Read Processing insstructions and skip
 * @param {*} xmlData
 * @param {*} i
 */
function readPI(xmlData, i) {
  const start = i;
  for (; i < xmlData.length; i++) {
    if (xmlData[i] == '?' || xmlData[i] == ' ') {
      //tagname
      const tagname = xmlData.substr(start, i - start);
      if (i > 5 && tagname === 'xml') {
        return getErrorObject('InvalidXml', 'XML declaration allowed only at the start of the document.', getLineNumberForPosition(xmlData, i));
      } else if (xmlData[i] == '?' && xmlData[i + 1] == '>') {
        //check if valid attribut string
        i++;
        break;
      } else {
        continue;
      }
    }
  }
  return i;
}

function readCommentAndCDATA(xmlData, i) {
  if (xmlData.length > i + 5 && xmlData[i + 1] === '-' && xmlData[i + 2] === '-') {
    //comment
    for (i += 3; i < xmlData.length; i++) {
      if (xmlData[i] === '-' && xmlData[i + 1] === '-' && xmlData[i + 2] === '>') {
        i += 2;
        break;
      }
    }
  } else if (
    xmlData.length > i + 8 &&
    xmlData[i + 1] === 'D' &&
    xmlData[i + 2] === 'O' &&
    xmlData[i + 3] === 'C' &&
    xmlData[i + 4] === 'T' &&
    xmlData[i + 5] === 'Y' &&
    xmlData[i + 6] === 'P' &&
    xmlData[i + 7] === 'E'
  ) {
    let angleBracketsCount = 1;
    for (i += 8; i < xmlData.length; i++) {
      if (xmlData[i] === '<') {
        angleBracketsCount++;
      } else if (xmlData[i] === '>') {
        angleBracketsCount--;
        if (angleBracketsCount === 0) {
          break;
        }
      }
    }
  } else if (
    xmlData.length > i + 9 &&
    xmlData[i + 1] === '[' &&
    xmlData[i + 2] === 'C' &&
    xmlData[i + 3] === 'D' &&
    xmlData[i + 4] === 'A' &&
    xmlData[i + 5] === 'T' &&
    xmlData[i + 6] === 'A' &&
    xmlData[i + 7] === '['
  ) {
    for (i += 8; i < xmlData.length; i++) {
      if (xmlData[i] === ']' && xmlData[i + 1] === ']' && xmlData[i + 2] === '>') {
        i += 2;
        break;
      }
    }
  }

  return i;
}

const doubleQuote = '"';
const singleQuote = "'";

/**
 * Keep reading xmlData until '<' is found outside the attribute value.
 * @param {string} xmlData
 * @param {number} i
 */
function readAttributeStr(xmlData, i) {
  let attrStr = '';
  let startChar = '';
  let tagClosed = false;
  for (; i < xmlData.length; i++) {
    if (xmlData[i] === doubleQuote || xmlData[i] === singleQuote) {
      if (startChar === '') {
        startChar = xmlData[i];
      } else if (startChar !== xmlData[i]) {
        //if vaue is enclosed with double quote then single quotes are allowed inside the value and vice versa
      } else {
        startChar = '';
      }
    } else if (xmlData[i] === '>') {
      if (startChar === '') {
        tagClosed = true;
        break;
      }
    }
    attrStr += xmlData[i];
  }
  if (startChar !== '') {
    return false;
  }

  return {
    value: attrStr,
    index: i,
    tagClosed: tagClosed
  };
}

/**
 * Walk `attrStr` once, left to right, splitting it into attribute tokens.
 *
 * This replaces a regex that used to do the same job
 * (`(\s*)([^\s=]+)(\s*=)?(\s*(['"])(([\s\S])*?)\5)?`). That regex led with an
 * optional whitespace group followed by a required "non-whitespace" group.
 * On a long run of whitespace that never resolves into an attribute name
 * (e.g. a tag with thousands of trailing spaces before `>`), the engine
 * backtracks the whitespace group one character at a time before giving up
 * and moving to the next starting position — one full backtrack per
 * position, which is quadratic in the length of the run.
 *
 * The scan is forward-only: the cursor never moves backwards, so each
 * character is visited a constant number of times and the cost is linear
 * in the length of the string.
 *
 * Each returned token mirrors the shape the old regex match array had, so
 * the validation logic below (which reads token[1]..token[6]) didn't need
 * to change:
 *   token.startIndex - where this token begins in attrStr
 *   token[1]          - leading whitespace before the name
 *   token[2]          - the attribute name
 *   token[3]          - whitespace + '=' if present, else undefined
 *   token[4]          - marker (any defined value) if a quoted value was found
 *   token[5]          - the quote character used ('"' or "'")
 *   token[6]          - the value's text, without the surrounding quotes
 *
 * A malformed leading character (e.g. a stray '=' with no name before it)
 * is simply skipped over, one character at a time — the same outcome the
 * old regex produced by failing to match at that position and retrying at
 * the next one.
 */
function scanAttributeTokens(attrStr) {
  const tokens = [];
  const len = attrStr.length;
  let i = 0;

  while (i < len) {
    const tokenStart = i;

    // Leading whitespace before the name.
    while (i < len && isWhiteSpace(attrStr[i])) i++;
    if (i >= len) break; // trailing whitespace only — nothing left to read

    if (attrStr[i] === '=') {
      // No name before this '=' — not a valid attribute start. Move past
      i++;
      continue;
    }

    const leadingWs = attrStr.slice(tokenStart, i);

    // Attribute name — everything up to the next whitespace or '='.
    const nameStart = i;
    while (i < len && !isWhiteSpace(attrStr[i]) && attrStr[i] !== '=') i++;
    const name = attrStr.slice(nameStart, i);

    // Optional whitespace + '='.
    let equalsGroup; // whitespace + '=' text, or undefined if absent
    let j = i;
    while (j < len && isWhiteSpace(attrStr[j])) j++;
    if (j < len && attrStr[j] === '=') {
      equalsGroup = attrStr.slice(i, j + 1);
      i = j + 1;
    }

    // Optional whitespace + quoted value.
    let quoteChar;
    let value;
    let k = i;
    while (k < len && isWhiteSpace(attrStr[k])) k++;
    if (k < len && (attrStr[k] === '"' || attrStr[k] === "'")) {
      const valueStart = k + 1;
      const closeIdx = attrStr.indexOf(attrStr[k], valueStart);
      if (closeIdx !== -1) {
        quoteChar = attrStr[k];
        value = attrStr.slice(valueStart, closeIdx);
        i = closeIdx + 1;
      }
      // No closing quote found anywhere in the rest of the string — leave
      // quoteChar/value undefined, same as the old regex's group failing
      // to match a backreference-less run.
    }

    const token = { startIndex: tokenStart };
    token[1] = leadingWs;
    token[2] = name;
    token[3] = equalsGroup;
    token[4] = quoteChar !== undefined ? true : undefined;
    token[5] = quoteChar;
    token[6] = value;
    tokens.push(token);
  }

  return tokens;
}

//attr, ="sd", a="amit's", a="sd"b="saf", ab  cd=""

function validateAttributeString(attrStr, options) {
  //console.log("start:"+attrStr+":end");

  //if(attrStr.trim().length === 0) return true; //empty string

  const matches = scanAttributeTokens(attrStr);
  const attrNames = {};

  for (let i = 0; i < matches.length; i++) {
    if (matches[i][1].length === 0) {
      //nospace before attribute name: a="sd"b="saf"
      return getErrorObject('InvalidAttr', "Attribute '" + matches[i][2] + "' has no space in starting.", getPositionFromMatch(matches[i]))
    } else if (matches[i][3] !== undefined && matches[i][4] === undefined) {
      return getErrorObject('InvalidAttr', "Attribute '" + matches[i][2] + "' is without value.", getPositionFromMatch(matches[i]));
    } else if (matches[i][3] === undefined && !options.allowBooleanAttributes) {
      //independent attribute: ab
      return getErrorObject('InvalidAttr', "boolean attribute '" + matches[i][2] + "' is not allowed.", getPositionFromMatch(matches[i]));
    }
    /* else if(matches[i][6] === undefined){//attribute without value: ab=
                    return { err: { code:"InvalidAttr",msg:"attribute " + matches[i][2] + " has no value assigned."}};
                } */
    const attrName = matches[i][2];
    if (!validateAttrName(attrName)) {
      return getErrorObject('InvalidAttr', "Attribute '" + attrName + "' is an invalid name.", getPositionFromMatch(matches[i]));
    }
    if (!Object.prototype.hasOwnProperty.call(attrNames, attrName)) {
      //check for duplicate attribute.
      attrNames[attrName] = 1;
    } else {
      return getErrorObject('InvalidAttr', "Attribute '" + attrName + "' is repeated.", getPositionFromMatch(matches[i]));
    }
  }

  return true;
}

function validateNumberAmpersand(xmlData, i) {
  let re = /\d/;
  if (xmlData[i] === 'x') {
    i++;
    re = /[\da-fA-F]/;
  }
  for (; i < xmlData.length; i++) {
    if (xmlData[i] === ';')
      return i;
    if (!xmlData[i].match(re))
      break;
  }
  return -1;
}

function validateAmpersand(xmlData, i) {
  // https://www.w3.org/TR/xml/#dt-charref
  i++;
  if (xmlData[i] === ';')
    return -1;
  if (xmlData[i] === '#') {
    i++;
    return validateNumberAmpersand(xmlData, i);
  }
  let count = 0;
  for (; i < xmlData.length; i++, count++) {
    if (xmlData[i].match(/\w/) && count < 20)
      continue;
    if (xmlData[i] === ';')
      break;
    return -1;
  }
  return i;
}

function getErrorObject(code, message, lineNumber) {
  return {
    err: {
      code: code,
      msg: message,
      line: lineNumber.line || lineNumber,
      col: lineNumber.col,
    },
  };
}

function validateAttrName(attrName) {
  return isName(attrName);
}

// const startsWithXML = /^xml/i;

function validateTagName(tagname) {
  return isName(tagname) /* && !tagname.match(startsWithXML) */;
}

//this function returns the line number for the character at the given index
function getLineNumberForPosition(xmlData, index) {
  const lines = xmlData.substring(0, index).split(/\r?\n/);
  return {
    line: lines.length,

    // column number is last line's length + 1, because column numbering starts at 1:
    col: lines[lines.length - 1].length + 1
  };
}

//this function returns the position of the first character of match within attrStr
function getPositionFromMatch(match) {
  return match.startIndex + match[1].length;
}
;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/xmlparser/XMLParser.js
/* global Uint8Array */






class XMLParser {

    constructor(options) {
        this.externalEntities = {};
        this.options = buildOptions(options);

    }
    /**
     * Parse XML dats to JS object 
     * @param {string|Uint8Array} xmlData 
     * @param {boolean|Object} validationOption 
     */
    parse(xmlData, validationOption) {
        if (typeof xmlData !== "string" && xmlData.toString) {
            if (xmlData instanceof Uint8Array &&
                !(typeof Buffer !== "undefined" && Buffer.isBuffer(xmlData))) {
                xmlData = new TextDecoder("utf-8", { ignoreBOM: true }).decode(xmlData);
            } else {
                xmlData = xmlData.toString();
            }
        } else if (typeof xmlData !== "string") {
            throw new Error("XML data is accepted in String or Bytes[] form.")
        }

        if (validationOption) {
            if (validationOption === true) validationOption = {}; //validate with default options

            const result = validator_validate(xmlData, validationOption);
            if (result !== true) {
                throw Error(`${result.err.msg}:${result.err.line}:${result.err.col}`)
            }
        }
        const orderedObjParser = new OrderedObjParser(this.options, this.externalEntities);
        // orderedObjParser.entityDecoder.setExternalEntities(this.externalEntities);
        const orderedResult = orderedObjParser.parseXml(xmlData);
        if (this.options.preserveOrder || orderedResult === undefined) return orderedResult;
        else return prettify(orderedResult, this.options, orderedObjParser.matcher, orderedObjParser.readonlyMatcher);
    }

    /**
     * Add Entity which is not by default supported by this library
     * @param {string} key 
     * @param {string} value 
     */
    addEntity(key, value) {
        if (value.indexOf("&") !== -1) {
            throw new Error("Entity value can't have '&'")
        } else if (key.indexOf("&") !== -1 || key.indexOf(";") !== -1) {
            throw new Error("An entity must be set without '&' and ';'. Eg. use '#xD' for '&#xD;'")
        } else if (value === "&") {
            throw new Error("An entity with value '&' is not permitted");
        } else {
            this.externalEntities[key] = value;
        }
    }

    /**
     * Returns a Symbol that can be used to access the metadata
     * property on a node.
     * 
     * If Symbol is not available in the environment, an ordinary property is used
     * and the name of the property is here returned.
     * 
     * The XMLMetaData property is only present when `captureMetaData`
     * is true in the options.
     */
    static getMetaDataSymbol() {
        return XmlNode.getMetaDataSymbol();
    }
}
;// CONCATENATED MODULE: ./src/results/xml/graft.ts




const graft_ATTRIBUTES = ':@';
const TEXT = '#text';
const BARE_TESTS = '#cdata';
const OPTIONS = {
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    processEntities: false,
    parseTagValue: false,
    trimValues: false,
    cdataPropName: BARE_TESTS,
    jPath: false,
    maxNestedTags: MAX_DEPTH + 1,
};
const parser = new XMLParser(OPTIONS);
// The parser throws on these names. Renaming slows it down, so that is done only where one may occur.
const RESERVED = /constructor|prototype|__proto__/;
const rename = (name) => name.replace(RESERVED, '_$&');
const renamingParser = new XMLParser({ ...OPTIONS, transformTagName: rename, transformAttributeName: rename });
/** Parses a piece and joins it to what the earlier pieces left under `parent`. */
function graft(parent, { xml, reopened }, grafting) {
    graftNodes(parent, (RESERVED.test(xml) ? renamingParser : parser).parse(xml), reopened, grafting);
}
function graftNodes(parent, nodes, reopened, grafting) {
    for (const node of nodes) {
        const name = graft_nameOf(node);
        if (name === TEXT) {
            parent.rawText += node[TEXT];
            continue;
        }
        if (node[BARE_TESTS]) {
            for (const attributes of attributesInRow(node[BARE_TESTS][0][TEXT])) {
                parent.append(new XmlElement('testcase', attributes, grafting.secrets), grafting.condense);
            }
            continue;
        }
        const continued = reopened > 0 ? parent.children.at(-1) : undefined;
        const element = continued ?? new XmlElement(name, node[graft_ATTRIBUTES], grafting.secrets);
        if (!continued)
            parent.append(element, grafting.condense);
        graftNodes(element, node[name], reopened - 1, grafting);
        reopened = 0;
    }
}
function graft_nameOf(node) {
    for (const key in node)
        if (key !== graft_ATTRIBUTES)
            return key;
    return '';
}

;// CONCATENATED MODULE: ./src/results/read-results.ts













/** Any other file that a wildcard catches may well not be XML. */
const XML_EXTENSION = /\.(xml|trx|junit|xunit)$/i;
const STREAMING = new Map(FORMATS.map(({ streaming }) => [streaming?.rootName, streaming]));
function hasReportExtension(file) {
    return XML_EXTENSION.test(file) || UNITY_EXTENSION.test(file);
}
/** Reads one file of any supported format, or throws a `ContentError`. */
function readResults(source, options) {
    if (UNITY_EXTENSION.test(options.name))
        return readLog(source, options) ?? { runs: [], unknownWords: new Set() };
    try {
        return readXml(source, options);
    }
    catch (error) {
        const reading = error instanceof errors/* ContentError */.yg && options.isNamed && readLog(source, options);
        if (reading)
            return reading;
        throw error;
    }
}
function readLog(source, { name, secrets }) {
    const run = readUnity(linesOf((0,decode/* decode */.D4)(source), secrets), external_node_path_default().parse(name).name, UNITY_EXTENSION.test(name));
    // A serial log often starts with noise, which harms nothing.
    const mayBeGarbled = run?.tests.some((test) => /[^\x00-\x7f]/.test(test.name + (0,wording/* reasonLine */.$E)(test)));
    if (run && mayBeGarbled && (0,decode/* isCodePageGuessed */.ZA)(source))
        run.warning ??= 'this is not UTF-8, and was read as Windows-1252. Have the tests print UTF-8.';
    return run && { runs: [run], unknownWords: new Set() };
}
function readXml(source, options) {
    const file = new XmlElement('', undefined, options.secrets);
    // Sifting is much quicker than parsing, so a file that may be over the limit is refused before any of it is parsed.
    if (options.size > MAX_XML_LENGTH)
        sift(source, options);
    const unknownWords = new Set();
    const condense = (element) => (STREAMING.get(file.children.at(-1)?.name)?.condense ?? condenseJunit)(element, unknownWords);
    const rootName = sift(source, options, (piece) => graft(file, piece, { secrets: options.secrets, condense }));
    const reading = { runs: [], unknownWords };
    const isWhole = rootName !== undefined && !isKnownForeign(rootName);
    for (const root of isWhole ? file.children : [new XmlElement(rootName ?? '', undefined, collections/* NONE */.x3)]) {
        const format = isWhole && FORMATS.find((candidate) => candidate.recognises(root, unknownWords));
        if (format)
            reading.runs.push(format.read(root, unknownWords));
        else
            reading.passedOver = { advice: reading.passedOver?.advice ?? adviceFor(root) };
    }
    if (reading.runs.length === 0)
        unknownWords.clear();
    return reading;
}
function sift(source, { name, isNamed }, take) {
    const sieve = new Sieve((rootName) => STREAMING.get(rootName)?.prune());
    const isOtherFile = () => sieve.rootName !== undefined && isKnownForeign(sieve.rootName);
    try {
        for (const piece of sieve.sift((0,decode/* decode */.D4)(source))) {
            // What a pruner drops counts toward no limit, so the size of its file says nothing.
            if (isOtherFile() || (!take && STREAMING.get(sieve.rootName)))
                break;
            take?.(piece);
        }
    }
    catch (error) {
        const mustBeXml = isNamed || XML_EXTENSION.test(name);
        const isIrrelevant = isOtherFile() || (!mustBeXml && sieve.rootName === undefined);
        if (!(error instanceof errors/* ContentError */.yg && isIrrelevant))
            throw error;
    }
    return sieve.rootName;
}


/***/ }),

/***/ 4292:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B3: () => (/* binding */ suiteFailure),
/* harmony export */   Pr: () => (/* binding */ RESULTS),
/* harmony export */   Qx: () => (/* binding */ suiteName),
/* harmony export */   bf: () => (/* binding */ ownerOf),
/* harmony export */   fj: () => (/* binding */ topSuites),
/* harmony export */   j7: () => (/* binding */ newTest),
/* harmony export */   q3: () => (/* binding */ markNotRun),
/* harmony export */   rd: () => (/* binding */ topSuiteOf),
/* harmony export */   tG: () => (/* binding */ allSuites),
/* harmony export */   wR: () => (/* binding */ addSuite),
/* harmony export */   xx: () => (/* binding */ because),
/* harmony export */   yy: () => (/* binding */ ancestry)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3156);

const RESULTS = ['passed', 'failed', 'skipped'];
function addSuite(parent, name, properties = _base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .NONE */ .x3) {
    const suite = { name, parent, suites: [], properties };
    parent?.suites.push(suite);
    return suite;
}
/** The suite and those above it, from the root down. */
function ancestry(suite) {
    return suite.parent ? [...ancestry(suite.parent), suite] : [suite];
}
/** The suite and those beneath it, in document order. */
function allSuites(suite) {
    return [suite, ...suite.suites.flatMap(allSuites)];
}
/** The root's child suites, or the root if it has none. */
function topSuites({ root }) {
    return root.suites.length > 0 ? root.suites : [root];
}
/** The child of the root that holds the suite, or the root itself. */
function topSuiteOf(suite) {
    return suite.parent?.parent ? topSuiteOf(suite.parent) : suite;
}
/** The suite's name, or else that of the nearest suite above it that has one. */
function suiteName(suite) {
    return suite.name || (suite.parent ? suiteName(suite.parent) : '');
}
/** What a test belongs to: its class, or else its suite. */
function ownerOf({ className, suite }) {
    return className || suiteName(suite);
}
function newTest(known) {
    return { className: '', flaky: false, seconds: 0, reasons: _base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .NONE */ .x3, properties: _base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .NONE */ .x3, ...known };
}
/** Stands for a failure that belongs to no test, so that it is counted like any other. */
function suiteFailure(suite, reasons, standsFor = 'suite') {
    return newTest({ name: suiteName(suite), suite, result: 'failed', reasons, standsFor });
}
/** A reason that we give, where the report has none. */
function because(kind, message) {
    return [{ kind, message, details: '' }];
}
function markNotRun(test, why) {
    test.result = 'skipped';
    test.reasons = because('skip', why);
}


/***/ }),

/***/ 8314:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ reasonLine),
/* harmony export */   fq: () => (/* binding */ fullName),
/* harmony export */   nF: () => (/* binding */ nameWithOwner),
/* harmony export */   uV: () => (/* binding */ reasonText)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3156);
/* harmony import */ var _test_run_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4292);


/** The test's name with its class, unless the name already holds it. */
function fullName(test) {
    return nameWithOwner((0,_test_run_js__WEBPACK_IMPORTED_MODULE_0__/* .ownerOf */ .bf)(test), test.name);
}
function nameWithOwner(owner, name) {
    const start = name.indexOf(owner);
    const isWholeWord = start >= 0 && !/\w/.test((name[start - 1] ?? '') + (name[start + owner.length] ?? ''));
    return !owner || isWholeWord ? name || '(nameless)' : `${owner} › ${name}`;
}
/** Why the test did not pass, on one line. */
function reasonLine({ reasons: [reason] }) {
    const line = (reason?.clearMessage ?? reason?.message)?.trim() || reason?.details.trim().split('\n', 1)[0] || reason?.type || '';
    return line.replace(/\s+/g, ' ');
}
/** All that the report says of why the test did not pass. */
function reasonText({ reasons }) {
    const texts = reasons.flatMap(({ message = '', clearMessage = message, details }) => [
        details.includes(clearMessage.trim()) ? '' : clearMessage,
        details,
    ]);
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(texts.map((text) => text.replace(/^\s*\n/, '').trimEnd()))
        .filter(Boolean)
        .join('\n\n');
}


/***/ }),

/***/ 2919:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ chainOf),
/* harmony export */   z: () => (/* binding */ describeChain)
/* harmony export */ });
/* harmony import */ var _items_records_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6058);

const MAX_CHAIN_LENGTH = 7;
const WORDS_OF_STATUS = {
    failed: 'failed',
    skipped: 'was skipped',
    'in a failed suite': 'passed in a suite that failed',
    'lost its link': 'broke before it could name what it verifies',
    'not admitted': 'is a review that does not count until "stored-reports" in trace-config admits its page',
    'not run': 'did not run',
    passed: 'passed',
};
function chainOf({ verdicts }, id) {
    const keys = [];
    const start = verdicts.trailOf(id);
    for (let trail = start; trail; trail = trail.next) {
        if (keys.length === MAX_CHAIN_LENGTH - 2 && trail.next?.next) {
            keys.push('…', trail.end);
            break;
        }
        keys.push(trail.id);
    }
    const end = start?.end ?? id;
    const node = verdicts.tests.get(end);
    const facts = node?.evidence[0]?.test;
    return {
        ids: keys.map((key) => verdicts.tests.get(key)?.testId ?? key),
        node,
        test: facts && (0,_items_records_js__WEBPACK_IMPORTED_MODULE_0__/* .describeTest */ .Ww)(facts),
        ending: node ? WORDS_OF_STATUS[node.status] : (verdicts.shortfallOf(end) ?? ''),
    };
}
/** `SYS-1 → RQT-2 → UTEST-STOPS (brake › stops) failed`. */
function describeChain({ ids, test, ending }, arrow = '→') {
    return [ids.join(` ${arrow} `), test && `(${test})`, ending].filter(Boolean).join(' ');
}


/***/ }),

/***/ 9808:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E0: () => (/* binding */ percentVerified),
/* harmony export */   H6: () => (/* binding */ failedFromTop),
/* harmony export */   IM: () => (/* binding */ variantsOf),
/* harmony export */   UH: () => (/* binding */ describeVerified),
/* harmony export */   YI: () => (/* binding */ mostTestsListed),
/* harmony export */   m3: () => (/* binding */ withVerdict),
/* harmony export */   sP: () => (/* binding */ hasStrayLink),
/* harmony export */   tk: () => (/* binding */ storedFailures),
/* harmony export */   yH: () => (/* binding */ testsInDocs)
/* harmony export */ });
/* harmony import */ var _python_natural_order_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8430);

/** Over all requirements. In a deep trace, each lists nearly every test, and the lists grow with the square of its size. */
const MAX_LISTED_TESTS = 10_000_000;
function withVerdict({ requirements }, verdict) {
    return requirements.filter((requirement) => requirement.verdict === verdict);
}
/** The highest requirements first, since those are what a reviewer asks about. */
function failedFromTop(trace) {
    const height = ({ id }) => trace.verdicts.trailOf(id)?.length ?? 0;
    return withVerdict(trace, 'failed').sort((left, right) => height(right) - height(left));
}
/** The test cases that a stored report fails, and no test of this run, and the items that a review fails. */
function storedFailures({ verdicts }) {
    return [...verdicts.tests.values()].flatMap(({ kind, status, evidence }) => (kind === 'test case' || kind === 'review') &&
        status === 'failed' &&
        !evidence.some(({ result, item }) => result === 'failed' && item)
        ? (evidence[0]?.testId ?? [])
        : []);
}
/** Whether a test that did not pass names an ID that nothing defines, and so may have meant a verified requirement. */
function hasStrayLink({ verdicts, model }) {
    return [...verdicts.tests.values()].some(({ status, requirements }) => status !== 'passed' && requirements.some((id) => !model.collection.getItem(id)?.definition));
}
/** Not rounded. Without requirements, nothing is verified. */
function percentVerified(trace) {
    return (100 * withVerdict(trace, 'verified').length) / Math.max(1, trace.requirements.length);
}
/** `1 out of 3 verified: 33%`. */
function describeVerified(trace) {
    return `${withVerdict(trace, 'verified').length} out of ${trace.requirements.length} verified: ${Math.floor(percentVerified(trace))}%`;
}
/** The test cases and reviews on which no test of this run reports, each named by its ID. */
function testsInDocs({ verdicts }) {
    return [...verdicts.tests.values()]
        .filter(({ kind, evidence }) => kind !== 'stand-in' && !evidence.some(({ item }) => item))
        .map(({ testId, status, requirements }) => ({
        class: '',
        name: testId,
        result: status === 'passed' || status === 'failed' ? status : 'skipped',
        links: requirements,
        testCase: testId,
    }));
}
/** Those on which the evidence was gathered. */
function variantsOf({ verdicts }) {
    const variants = new Set();
    for (const { evidence, status } of verdicts.tests.values())
        for (const { test } of status === 'not run' ? [] : evidence)
            if (test?.variant)
                variants.add(test.variant);
    return (0,_python_natural_order_js__WEBPACK_IMPORTED_MODULE_0__/* .naturalSort */ .I)(variants);
}
function mostTestsListed({ verdicts }) {
    return Math.ceil(MAX_LISTED_TESTS / Math.max(1, verdicts.requirements.length));
}


/***/ }),

/***/ 8380:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ VERDICTS)
/* harmony export */ });
/** From the worst to the best. */
const VERDICTS = ['failed', 'incomplete', 'untested', 'verified'];


/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 8877:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(5581);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
