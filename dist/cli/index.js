#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1998:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  d: () => (/* binding */ runCommand)
});

// EXTERNAL MODULE: ./src/base/message.ts
var message = __nccwpck_require__(9662);
// EXTERNAL MODULE: ./src/base/version.ts
var version = __nccwpck_require__(2301);
// EXTERNAL MODULE: ./src/config/settings.ts + 1 modules
var config_settings = __nccwpck_require__(8953);
// EXTERNAL MODULE: ./src/config/table.ts
var table = __nccwpck_require__(8090);
// EXTERNAL MODULE: ./src/config/variant.ts
var variant = __nccwpck_require__(499);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/host/attempt.ts
var attempt = __nccwpck_require__(4475);
;// CONCATENATED MODULE: ./src/host/secret-values.ts


const SECRET_NAME = /PASS(WORD|WD|PHRASE)|SECRET|TOKENS?(_|$)|CREDENTIAL|(API|ACCESS|PRIVATE)_?KEY|_(KEY|PWD|PW|PIN|PAT|PSK|AUTH)$|(?<!BY|COM)PASS$/;
const ABOUT_A_SECRET = /_(FILE|PATH|DIR|URL|NAME|USER|USERNAME|TYPE)$|(CACHE|PUBLIC|PROJECT|PRIMARY|SORT)_KEY$/;
const NO_SECRET = /^(.{0,5}|(en|dis)abled?|required|default|password|secret|undefined)$/is;
const COUNTING_NAME = /TOKEN|KEY|MIN|MAX/;
const MIN_LINE_LENGTH = 16;
function secretValuesOf(environment) {
    const values = Object.entries(environment).flatMap(([name, value = '']) => isSecret(name, value.trim()) ? value.trim() : []);
    return (0,collections/* unique */.Am)(values).map(formsOf);
}
function isSecret(variable, value) {
    const name = variable
        .toUpperCase()
        .replaceAll('-', '_')
        .replace(/_(\d+|B64|BASE64|HEX)$/, '');
    const isCount = COUNTING_NAME.test(name) && /^\d{1,7}$/.test(value);
    return SECRET_NAME.test(name) && !ABOUT_A_SECRET.test(name) && !NO_SECRET.test(value) && !isCount;
}
function formsOf(value) {
    const hex = (character, width) => character.charCodeAt(0).toString(16).padStart(width, '0');
    const inJson = JSON.stringify(value).slice(1, -1);
    const inAscii = inJson.replace(/[^ -~]/g, (character) => `\\u${hex(character, 4)}`);
    const inUrl = (0,attempt/* attempt */.C)(() => encodeURIComponent(value)) ?? value;
    const inStrictUrl = inUrl.replace(/[!'()*]/g, (character) => `%${hex(character, 2).toUpperCase()}`);
    const inMarkup = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    const lines = value.split(/\s*\n\s*/).filter((line) => line.length >= MIN_LINE_LENGTH && !line.startsWith('-----'));
    return (0,collections/* unique */.Am)([value, inJson, inAscii, inUrl, inStrictUrl, inStrictUrl.replaceAll('%20', '+'), inMarkup, ...lines]);
}

// EXTERNAL MODULE: ./src/host/write.ts
var host_write = __nccwpck_require__(8513);
// EXTERNAL MODULE: ./src/read/docs/handwritten.ts
var handwritten = __nccwpck_require__(2054);
// EXTERNAL MODULE: ./src/read/project/complete-options.ts
var complete_options = __nccwpck_require__(9920);
// EXTERNAL MODULE: ./src/read/project/open-project-file.ts
var open_project_file = __nccwpck_require__(5519);
// EXTERNAL MODULE: ./src/read/reports/inputs/input-files.ts
var input_files = __nccwpck_require__(9050);
// EXTERNAL MODULE: ./src/write/deviation-words.ts
var deviation_words = __nccwpck_require__(4988);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __nccwpck_require__(3750);
;// CONCATENATED MODULE: ./src/write/stylesheet.ts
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

;// CONCATENATED MODULE: ./src/write/extra-files.ts


const RENDERERS = {
    stylesheet: () => [STYLESHEET],
    'trace-report': async (outcome) => (await __nccwpck_require__.e(/* import() */ 307).then(__nccwpck_require__.bind(__nccwpck_require__, 1307))).renderTraceReport(outcome),
    'trace-export': async (outcome) => (await Promise.all(/* import() */[__nccwpck_require__.e(934), __nccwpck_require__.e(962), __nccwpck_require__.e(283), __nccwpck_require__.e(487), __nccwpck_require__.e(849), __nccwpck_require__.e(105)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7105))).renderTraceExport(outcome),
    'results-file': async (outcome) => (await __nccwpck_require__.e(/* import() */ 655).then(__nccwpck_require__.bind(__nccwpck_require__, 8655))).renderResultsFile(outcome),
    'csv-report': async (outcome) => (await __nccwpck_require__.e(/* import() */ 374).then(__nccwpck_require__.bind(__nccwpck_require__, 2374))).renderCsvReport(outcome),
    'junit-report': async (outcome) => (await __nccwpck_require__.e(/* import() */ 690).then(__nccwpck_require__.bind(__nccwpck_require__, 6690))).renderJunitReport(outcome),
    badge: async (outcome) => [(await __nccwpck_require__.e(/* import() */ 684).then(__nccwpck_require__.bind(__nccwpck_require__, 7684))).renderBadge(outcome)],
    'html-report': async (outcome) => (await Promise.all(/* import() */[__nccwpck_require__.e(509), __nccwpck_require__.e(360)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5360))).renderHtmlReport(outcome),
};
const EXTRA_FILES = Object.keys(RENDERERS).map((option) => ({
    option,
    pathIn: (settings) => settings[(0,values/* propertyOf */.$r)(option)],
    render: RENDERERS[option],
}));

// EXTERNAL MODULE: ./src/write/findings.ts
var findings = __nccwpck_require__(805);
// EXTERNAL MODULE: ./src/write/headlines.ts
var headlines = __nccwpck_require__(402);
// EXTERNAL MODULE: ./src/write/words/model-words.ts
var model_words = __nccwpck_require__(2292);
// EXTERNAL MODULE: ./src/assess/assess.ts + 15 modules
var assess = __nccwpck_require__(7213);
// EXTERNAL MODULE: ./src/config/mention.ts
var mention = __nccwpck_require__(9512);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __nccwpck_require__(5514);
// EXTERNAL MODULE: ./src/host/read.ts
var read = __nccwpck_require__(9760);
// EXTERNAL MODULE: ./src/model/notice.ts
var notice = __nccwpck_require__(6893);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/read/stored/marks.ts
var marks = __nccwpck_require__(7724);
// EXTERNAL MODULE: ./src/write/rst/document-parts.ts
var document_parts = __nccwpck_require__(5051);
;// CONCATENATED MODULE: ./src/write/rst/outdated-report.ts



const OPENING = /^( *)\.\. _.*:(\r?\n)\2 *=+\2.*\2 *=+\2/m;
const EARLIER_WARNINGS = new RegExp(String.raw `\r?\n *(?:${(0,base_text/* escapeRegex */.$f)(marks/* OUTDATED_WARNING */.W9)}|${(0,base_text/* escapeRegex */.$f)(marks/* INCOMPLETE_WARNING */.el)}.*)\r?\n`, 'g');
function markedOutdated(stored, missing) {
    const warnings = [marks/* OUTDATED_WARNING */.W9, ...(missing.length > 0 ? [(0,document_parts/* incompleteWarning */.d$)(missing)] : [])];
    return stored
        .replace(EARLIER_WARNINGS, '')
        .replace(OPENING, (opening, margin, end) => opening + warnings.map((line) => end + margin + line + end).join(''));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/write/rst/pages-for-sphinx.ts




class PagesForSphinx {
    outcome;
    byFolder = new Map();
    sphinxFolderAt = (0,collections/* memoized */.x)((folder) => sphinxFolderAbove(folder, this.outcome.settings.docs, this.outcome.workspace));
    constructor(outcome) {
        this.outcome = outcome;
    }
    note(target) {
        const file = external_node_path_default().resolve(this.outcome.workspace, target);
        const { docs } = this.outcome.project ?? {};
        const folder = docs?.includers.has(file) ? docs.folder : this.sphinxFolderAt(external_node_path_default().dirname(file));
        if (folder)
            (0,collections/* append */.BC)(this.byFolder, folder, { file, before: (0,paths/* statIfAny */.k)(file)?.isFile() ? (0,read/* textOrEmpty */._c)(file) : '' });
    }
    async renewThoseThatShowThem() {
        const hasItemsInCode = Boolean(this.outcome.project?.docs.itemsInCode.length);
        for (const [folder, rewritten] of this.byFolder)
            (await __nccwpck_require__.e(/* import() */ 581).then(__nccwpck_require__.bind(__nccwpck_require__, 7581))).renewPages(folder, rewritten, hasItemsInCode);
    }
}
function sphinxFolderAbove(start, docs, workspace) {
    const ofDocs = docs && external_node_path_default().resolve(workspace, docs);
    return (0,paths/* foldersUpFrom */.tD)(start).find((folder) => folder === ofDocs || ((0,paths/* isInside */.FK)(workspace, folder) && (0,read/* exists */.t2)(external_node_path_default().join(folder, 'conf.py'))));
}

// EXTERNAL MODULE: ./src/write/rst/report-document.ts + 3 modules
var report_document = __nccwpck_require__(1520);
// EXTERNAL MODULE: ./src/write/writer.ts + 5 modules
var writer = __nccwpck_require__(8206);
;// CONCATENATED MODULE: ./src/apps/pipeline.ts












const TAKEN = 'it has the name of a report, but no run wrote it, so its text would be lost';
async function runPipeline(inputs, settings, host, fetched) {
    const assessment = await (0,assess/* assess */.n)(inputs, settings, host, (0,writer/* writerFor */.P)(host.workspace), fetched);
    const provenance = await provenanceIfWanted(assessment, host);
    host.onProgress?.('Writing');
    const outcome = { ...assessment, provenance, written: [] };
    const isFirstOutput = assessment.rst?.documents.every((document) => !(0,paths/* statIfAny */.k)(document.path));
    const { written, errors } = await writeFiles(outcome);
    (0,notice/* blankSecretsIn */.R6)(errors, host.secrets);
    return { ...outcome, written, isFirstOutput, causes: [...errors, ...assessment.causes] };
}
async function provenanceIfWanted(assessment, host) {
    const { settings, rst } = assessment;
    if (!settings.provenance && !settings.htmlReport)
        return undefined;
    const documents = rst?.documents.map(({ path }) => path) ?? [];
    const outputs = [...documents, ...EXTRA_FILES.map((extra) => extra.pathIn(settings))];
    return (await __nccwpck_require__.e(/* import() */ 111).then(__nccwpck_require__.bind(__nccwpck_require__, 5111))).provenanceOf(assessment, outputs, host);
}
async function writeFiles(outcome) {
    const { inputs, settings, workspace } = outcome;
    const files = new host_write/* OutputFiles */.RL(workspace, inputs.paths, handwritten/* holdsHandwrittenItems */.lk);
    const pages = new PagesForSphinx(outcome);
    const isSpared = (name) => settings.isSubcommand && settings.ofProjectFile.has(name);
    function write(name, target, pieces, objection) {
        const fault = settings.ofProjectFile.has(name) ? (0,paths/* faultOfPath */.JG)(target, workspace, 'write') : undefined;
        if (name === 'output' || name === 'trace-report')
            pages.note(target);
        return files.write((0,mention/* option */.uK)(name), target, pieces, fault ? `it ${fault}` : objection);
    }
    if (outcome.rst && !isSpared('output')) {
        const render = await (0,report_document/* documentRenderer */.l)(outcome.rst, settings);
        for (const document of outcome.rst.documents) {
            const isTaken = document.path !== outcome.rst.output && (0,handwritten/* isHandwrittenPage */.M5)(document.path);
            await write('output', document.path, render(document), isTaken ? TAKEN : undefined);
        }
        const missingOf = new Map(outcome.rst.unwritten.map((page) => [page.path, page.missing]));
        for (const page of outcome.rst.leftBehind) {
            const stored = (0,read/* textOrEmpty */._c)(page);
            if (stored)
                await write('output', page, [markedOutdated(stored, missingOf.get(page) ?? [])]);
        }
    }
    for (const extra of EXTRA_FILES.filter((one) => !isSpared(one.option))) {
        const target = extra.pathIn(settings);
        const pieces = target && (await extra.render(outcome));
        if (pieces)
            await write(extra.option, target, pieces);
    }
    await pages.renewThoseThatShowThem();
    return files;
}

// EXTERNAL MODULE: ./src/apps/cli/flags.ts
var cli_flags = __nccwpck_require__(4858);
;// CONCATENATED MODULE: ./src/apps/cli/arguments.ts






function parseArguments(argv, operands) {
    const values = new Map();
    const rest = argv.toReversed();
    const hasValue = () => rest.length > 0 && !/^-[^\d\s]\S*$/.test(rest.at(-1) ?? '');
    function take(flag, attached) {
        const isGivenNext = flag.value ? hasValue() : /^(true|false|yes|no)$/i.test(rest.at(-1) ?? '');
        const value = attached ?? (isGivenNext ? rest.pop() : flag.value ? undefined : 'true');
        if (value === undefined)
            throw new message/* UsageError */.eb(`--${flag.name} needs a value: --${flag.name} ${flag.value}.`);
        const given = [value];
        while (flag.value?.endsWith('...') && hasValue())
            given.push(rest.pop() ?? '');
        for (const one of flag.list === 'of all flags' ? given : [given.join('\n')])
            (0,collections/* append */.BC)(values, flag.name, one);
    }
    for (let argument = rest.pop(); argument !== undefined; argument = rest.pop()) {
        const [, long, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(argument) ?? [];
        const negated = cli_flags/* FLAGS */.Wg.find((flag) => !flag.value && argument === `--no-${flag.name}`);
        if (negated)
            take(negated, 'false');
        else if (long)
            take(longFlag(long), attached);
        else if (operands && !argument.startsWith('-'))
            operands.push(argument);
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
const SUBCOMMANDS = ['status', 'why', 'confirm', 'init'];
function parseInvocation(argv) {
    const [first = '-', ...rest] = argv;
    if (first.startsWith('-'))
        return { names: [], flags: parseArguments(argv) };
    const subcommand = SUBCOMMANDS.find((name) => name === first);
    if (!subcommand) {
        const meant = (0,base_text/* nearestName */.qb)(first, SUBCOMMANDS, 2);
        throw new message/* UsageError */.eb(`Unexpected argument "${first}". ${meant ? `Did you mean ${meant}?` : 'Give reports with --input.'}`);
    }
    if (subcommand === 'confirm') {
        const names = [];
        const others = rest.filter((argument) => argument !== '--all');
        return { subcommand, names, isForAll: rest.includes('--all'), flags: parseArguments(others, names) };
    }
    const position = rest[0]?.startsWith('-') ? -1 : 0;
    const hasSubject = subcommand === 'why' && rest.at(position)?.startsWith('-') === false;
    const names = hasSubject ? rest.splice(position, 1) : [];
    return { subcommand, names, flags: parseArguments(rest) };
}
function valuesOf(flags) {
    return new values/* OptionValues */.e3('command', (name) => (0,table/* optionNamed */.b7)(name)?.list === 'of all flags' ? flags.get(name)?.join('\n') : flags.get(name)?.at(-1));
}
function longFlag(name) {
    const candidates = cli_flags/* FLAGS */.Wg.filter((flag) => flag.name.startsWith(name) && name.startsWith(flag.shortestName ?? ''));
    const earlier = candidates.filter((flag) => flag.short || flag.keepsAbbreviations);
    const [only, other] = earlier.length > 0 ? earlier : candidates;
    const flag = candidates.find((candidate) => candidate.name === name) ?? (other ? undefined : only);
    if (flag)
        return flag;
    const choices = candidates.map((candidate) => `--${candidate.name}`).join(', ');
    if (only)
        throw new message/* UsageError */.eb(`--${name} could mean ${choices}. Write it out.`);
    const names = cli_flags/* FLAGS */.Wg.map((candidate) => candidate.name);
    const meant = (0,base_text/* nearestName */.qb)(name, names);
    throw new message/* UsageError */.eb(`Unknown flag --${name}.${meant ? ` Did you mean --${meant}?` : ''}`);
}
function shortFlag(argument) {
    const flag = cli_flags/* FLAGS */.Wg.find(({ short }) => short !== undefined && argument.startsWith(`-${short}`));
    if (flag)
        return flag;
    if (argument.startsWith('-'))
        throw new message/* UsageError */.eb(`Unknown flag ${argument}.`);
    throw new message/* UsageError */.eb(`Unexpected argument "${argument}". Give reports with --input.`);
}

// EXTERNAL MODULE: ./src/apps/cli/find-inputs.ts
var find_inputs = __nccwpck_require__(8422);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
;// CONCATENATED MODULE: ./src/write/log/log-syntax.ts
function escapeLog(text) {
    return text
        .replace(/[\x00-\x1f\x7f-\x9f\u2028\u2029]+/g, ' ')
        .replaceAll('##[', '## [')
        .replace(/^(\s*):(?=:)/, '$1: ');
}

;// CONCATENATED MODULE: ./src/apps/cli/terminal.ts




const STDERR = 2;
const CLEAR_LINE = '\r\x1b[K';
const MAX_INTRODUCTION = 240;
const PROGRESS_INTERVAL_MS = 100;
const COLOURS = [
    [/^FAILED\b|(?<= )failed(?=$|[ ,.])/g, 31],
    [
        /^(INCOMPLETE|WAITING|DEVIATION|UNTESTED|Untested)\b|(?<= )(incomplete|untested|skipped|did not run)(?=$|[ ,.])/g,
        33,
    ],
    [/^VERIFIED\b|(?<= )(?<!be )(verified|passed)(?=$|[ ,.:])/g, 32],
];
function coloured(line) {
    return COLOURS.reduce((text, [words, code]) => text.replace(words, `\x1b[${code}m$&\x1b[0m`), line);
}
class Terminal {
    usesStream = process.platform === 'win32';
    shownAt = Date.now();
    hasProgress = false;
    introduction = [];
    writes = [];
    progress = (activity) => {
        if (Date.now() - this.shownAt < PROGRESS_INTERVAL_MS || !process.stderr.isTTY || process.env.TERM === 'dumb')
            return;
        process.stderr.write(CLEAR_LINE + escapeLog(activity).slice(0, (process.stderr.columns || 80) - 1));
        this.shownAt = Date.now();
        this.hasProgress = true;
    };
    clearProgress() {
        if (this.hasProgress)
            process.stderr.write(CLEAR_LINE);
        this.hasProgress = false;
    }
    introduce(sentence) {
        this.introduction.push(sentence);
    }
    endIntroduction() {
        const sentences = this.introduction.splice(0);
        const line = sentences.join(' ');
        for (const text of line.length > MAX_INTRODUCTION ? sentences : [line])
            if (text)
                this.say(text);
    }
    print(text) {
        this.endIntroduction();
        if (this.writes.length === 0)
            process.stdout.on('error', () => undefined);
        this.writes.push(new Promise((resolve) => process.stdout.write(text, resolve)));
    }
    async failureOfPrinting() {
        const error = (await Promise.all(this.writes)).find(Boolean);
        return error && error.code !== 'EPIPE' ? (0,message/* systemCause */.zE)(error) : undefined;
    }
    printLines(lines) {
        this.clearProgress();
        const { NO_COLOR, TERM } = process.env;
        const hasColour = process.stdout.isTTY && !NO_COLOR && TERM !== 'dumb';
        this.print(lines.map((line) => `${hasColour ? coloured(escapeLog(line)) : escapeLog(line)}\n`).join(''));
    }
    warn(message) {
        this.say(`xunit2rst: warning: ${message}`);
    }
    say(message) {
        this.endIntroduction();
        this.clearProgress();
        const bytes = Buffer.from(`${escapeLog(message)}\n`);
        const written = this.usesStream ? 0 : ((0,attempt/* attempt */.C)(() => (0,external_node_fs_.writeSync)(STDERR, bytes)) ?? 0);
        if (written === bytes.length)
            return;
        this.usesStream = true;
        process.stderr.write(bytes.subarray(written));
    }
}

;// CONCATENATED MODULE: ./src/apps/cli/command.ts





















const DOCS_REPEATED = {
    message: 'Only the last --docs counts.',
    cure: 'To read several folders, give them after one --docs.',
};
async function runCommand(argv) {
    const terminal = new Terminal();
    const code = await runWith(argv, terminal);
    const failure = await terminal.failureOfPrinting();
    if (!failure)
        return code;
    terminal.say(`xunit2rst: error: Standard output cannot be written: ${failure}. Check where it is redirected to.`);
    return code || 1;
}
async function runWith(argv, terminal) {
    try {
        const invocation = parseInvocation(argv);
        const { subcommand, flags } = invocation;
        if (flags.has('help') || flags.has('version')) {
            terminal.print(flags.has('help') ? (0,cli_flags/* helpText */.BK)(argv.some((argument) => argument.startsWith('--h'))) : `xunit2rst ${version/* VERSION */.x}\n`);
            return 0;
        }
        if (subcommand === 'init')
            return await (await Promise.all(/* import() */[__nccwpck_require__.e(962), __nccwpck_require__.e(283), __nccwpck_require__.e(979), __nccwpck_require__.e(906)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4906))).init(valuesOf(flags), process.cwd(), terminal);
        return await work(invocation, terminal);
    }
    catch (error) {
        const isUsage = error instanceof message/* UsageError */.eb;
        terminal.say(`xunit2rst: error: ${(0,message/* spell */.lO)((0,message/* describeCrash */.p7)(error), cli_flags/* asFlag */.v0)}${isUsage ? ' See xunit2rst --help.' : ''}`);
        return isUsage ? 2 : 1;
    }
}
async function work(invocation, terminal) {
    const { subcommand, names, flags } = invocation;
    const [subject] = subcommand === 'why' ? names : [];
    if (subcommand === 'why' && !subject)
        throw new message/* UsageError */.eb('Missing the name of a requirement or a test, as in: xunit2rst why RQT-1.');
    const workspace = process.cwd();
    const finder = (0,find_inputs/* commandFinder */.W)(flags.get('input') ?? [], workspace);
    const stated = await (0,open_project_file/* withProjectFile */.Sy)(valuesOf(flags), workspace, finder);
    if (stated.beneath.projectFile)
        terminal.introduce(`Read ${stated.beneath.projectFile}.`);
    const isVerbose = /^(true|yes)$/i.test(flags.get('verbose')?.at(-1) ?? '');
    const search = { ...(0,complete_options/* searchIn */.C)(workspace, (line) => terminal.introduce(line), terminal.progress), isVerbose };
    const values = await (0,complete_options/* completeOptions */.o)(stated, search, subcommand !== undefined);
    const settings = (0,config_settings/* readSettings */.sb)(values, subcommand !== undefined);
    if (subcommand === 'confirm' && !settings.heedsLock)
        throw new message/* UsageError */.eb('confirm works on the lock, so drop --no-lock.');
    const summaryFile = flags.get('summary-file')?.at(-1);
    if (!summaryFile && !subcommand && (flags.has('input') || flags.has('input-groups')))
        requireSomethingToMake(settings, values);
    if ((flags.get('docs')?.length ?? 0) > 1)
        settings.warnings.push(DOCS_REPEATED);
    const inputs = await (0,input_files/* gatherInputs */.n)(values, settings, workspace, finder);
    const title = values.isGiven('title') ? settings.title : (0,variant/* defaultTitle */.Q)(settings.variant);
    const outcome = await runPipeline(inputs, settings, {
        workspace,
        confined: table/* OPTIONS */.lw.some(({ name, confines }) => confines && values.isOfFile(name)),
        makoEnvironment: process.env,
        secrets: [],
        secretValues: secretValuesOf(process.env),
        gatherFacts: async () => (await __nccwpck_require__.e(/* import() */ 666).then(__nccwpck_require__.bind(__nccwpck_require__, 3666))).gatherFacts(title, workspace, settings.docs, summaryFile),
        repositoryAtDesk: /^(false|0)?$/i.test(process.env.CI ?? '') ? search.repository : undefined,
        onProgress: terminal.progress,
    });
    terminal.clearProgress();
    const summary = new host_write/* OutputFiles */.RL(workspace, [...inputs.paths, ...outcome.written], handwritten/* holdsHandwrittenItems */.lk);
    if (summaryFile) {
        const { renderSummary } = await Promise.all(/* import() */[__nccwpck_require__.e(509), __nccwpck_require__.e(291)]).then(__nccwpck_require__.bind(__nccwpck_require__, 291));
        await summary.write('--summary-file', summaryFile, [renderSummary(outcome, { title, workspace, links: [] })]);
    }
    if (subcommand === 'confirm')
        return (await __nccwpck_require__.e(/* import() */ 585).then(__nccwpck_require__.bind(__nccwpck_require__, 3585))).confirm(invocation, outcome, workspace, terminal);
    outcome.causes.push(...summary.errors);
    if (subject)
        return explain(subject, outcome, terminal);
    await tell(outcome, isVerbose, terminal);
    return outcome.causes.length > 0 ? 1 : 0;
}
async function explain(subject, outcome, terminal) {
    const { whyLines } = await __nccwpck_require__.e(/* import() */ 476).then(__nccwpck_require__.bind(__nccwpck_require__, 9476));
    const { doubtLines } = await Promise.all(/* import() */[__nccwpck_require__.e(509), __nccwpck_require__.e(771)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9771));
    for (const line of doubtLines(outcome, cli_flags/* asFlag */.v0))
        terminal.say(line);
    terminal.printLines(whyLines(subject, outcome, outcome.workspace));
    return 0;
}
function requireSomethingToMake(settings, values) {
    if (settings.writesRst || settings.docs || EXTRA_FILES.some((extra) => extra.pathIn(settings)))
        return;
    const needed = values.isGiven('output') ? 'another --format' : '--output';
    throw new message/* UsageError */.eb(`Missing ${needed}, so there is nothing to do with the reports. Give it, --docs, or another file to write.`);
}
async function tell(outcome, isVerbose, terminal) {
    const { trace, changes, noBaseline, settings } = outcome;
    const isConversion = !trace && !changes && !noBaseline && !settings.isSubcommand && !settings.hasSearchedReports;
    if (isConversion)
        return tellOfConversion(outcome, terminal);
    const { screenOf } = await Promise.all(/* import() */[__nccwpck_require__.e(509), __nccwpck_require__.e(771)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9771));
    if (trace?.choices)
        terminal.introduce((0,model_words/* describeChoices */.g)(trace.choices, isVerbose ? Infinity : 4));
    for (const line of (0,headlines/* hintOnSphinx */.vI)(outcome, cli_flags/* asFlag */.v0))
        terminal.say(line);
    for (const { isMessage, lines } of screenOf(outcome, isVerbose, cli_flags/* asFlag */.v0)) {
        if (isMessage)
            lines.forEach((line) => terminal.say(line));
        else
            terminal.printLines(lines);
    }
}
function tellOfConversion(outcome, terminal) {
    const { hasInput, counts, causes } = outcome;
    const linesOf = (level, notices) => notices.flatMap((notice) => `xunit2rst: ${level}: ${(0,findings/* describeWithPaste */.RX)(notice, cli_flags/* asFlag */.v0)}`.split('\n'));
    const lines = [
        ...linesOf('warning', (0,findings/* warningsBesideGaps */.TU)(outcome)),
        ...(0,findings/* gapGroupsBesideCauses */.VY)(outcome, cli_flags/* asFlag */.v0).map(({ line }) => `xunit2rst: warning: ${line}`),
        ...(0,headlines/* hintOnSphinx */.vI)(outcome, cli_flags/* asFlag */.v0),
        ...(hasInput && (counts.total > 0 || causes.length === 0) ? [(0,headlines/* describeWritten */.hD)(outcome)] : []),
        ...(0,deviation_words/* deviationLines */.Ff)(outcome.deviations.inUse),
        ...linesOf('error', causes),
    ];
    for (const line of lines)
        terminal.say(line);
}


/***/ }),

/***/ 8422:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ commandFinder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9662);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5514);
/* harmony import */ var _host_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4725);
/* harmony import */ var _read_reports_read_results_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6531);





function commandFinder(given, workspace) {
    return {
        ofInput: () => given.map((name) => lookupOfPath(name, workspace)),
        ofPatterns: async (lines) => (await Promise.all(/* import() */[__nccwpck_require__.e(962), __nccwpck_require__.e(140)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2140))).lookupsOfPatterns(lines, workspace, false),
        needsReport: true,
    };
}
function lookupOfPath(name, workspace) {
    const place = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, name);
    const stats = (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statIfAny */ .k)(place);
    const ifEmpty = {
        message: `No .xml, .trx, .testpass or .testfail file lies in ${name}.`,
        cure: 'Check the path, or drop it.',
    };
    if (stats?.isDirectory()) {
        const files = searched(place, name).filter(_read_reports_read_results_js__WEBPACK_IMPORTED_MODULE_4__/* .hasReportExtension */ .K);
        return { name, base: place, files: files.map((file) => ({ path: file, isNamed: false })), ifEmpty };
    }
    const cure = /[*?]/.test(name)
        ? 'The flag --input takes no patterns: give the folder.'
        : 'Check the path, and that the tests wrote their report.';
    const refusal = stats ? undefined : { message: `${name} does not exist.`, cure, isFatal: true };
    return { name, base: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(place), files: [{ path: place, isNamed: true, refusal }], ifEmpty };
}
function searched(folder, name) {
    try {
        return (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .filesBelow */ .DR)(folder, (file) => (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .isNamedAs */ .Wr)('ofTools', file));
    }
    catch (error) {
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} cannot be searched: ${(0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCause */ .zE)(error)}. Check the permissions of its folders.`);
    }
}


/***/ }),

/***/ 4858:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BK: () => (/* binding */ helpText),
/* harmony export */   Wg: () => (/* binding */ FLAGS),
/* harmony export */   v0: () => (/* binding */ asFlag)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9662);
/* harmony import */ var _base_python_strings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(722);
/* harmony import */ var _config_table_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8090);



const GROUPS = {
    ..._config_table_js__WEBPACK_IMPORTED_MODULE_2__/* .OPTION_GROUPS */ .Fg,
    'The command': [
        { name: 'summary-file', value: 'PATH', help: 'Also write the Markdown of the job summary to this path.' },
        { name: 'verbose', help: 'List every failure, gap and problem, and not only three of each cause.' },
        { name: 'help', short: 'h', help: 'Show this help. -h shows a short one.' },
        { name: 'version', short: 'v', help: 'Show the version.' },
    ],
};
const isFlag = ({ actionOnly }) => !actionOnly;
const FLAGS = Object.values(GROUPS).flat().filter(isFlag);
const COMMON_FLAGS = `  -i, --input PATH...    The reports, or folders that hold them.
  -o, --output PATH      The RST file or folder to write.
      --docs PATH...     The Sphinx source folder.
      --tests PATH...    The sources of the tests.
      --html-report PATH Also write the evidence as one HTML page.
      --fail-on-failure  Exit with 1 if a test has failed.
      --verbose          List every failure, gap and problem.
      --help             Show all options.
`;
const FLAG_COLUMN = 31;
function asFlag(mention) {
    if (!FLAGS.some(({ name }) => name === mention.option))
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .asInput */ .lv)(mention);
    return mention.value ? `--${mention.option} ${mention.value}` : `--${mention.option}`;
}
function helpText(isFull) {
    const groups = Object.entries(GROUPS).flatMap(([heading, options]) => options.some(isFlag) ? `${heading}:\n${options.filter(isFlag).map(helpLine).join('\n')}` : []);
    return `usage: xunit2rst status [options]     Give each requirement its verdict.
       xunit2rst why NAME [options]   Explain a requirement or a test.
       xunit2rst confirm [ID...]      List what waits, or confirm these items.
       xunit2rst confirm --all        Confirm all items, and start the lock.
       xunit2rst init [options]       Write a first xunit2rst.yml.
       xunit2rst [options]            Do what xunit2rst.yml and the options say.
       xunit2rst -i PATH... -o PATH [options]

Turns test reports into reStructuredText, and traces them to requirements.
It finds the docs, the reports and the tests that it is not told of, unless
it is only asked to convert.

${isFull ? `${groups.join('\n\n')}\n\nTurn a flag off with --no-NAME or --NAME=false.` : COMMON_FLAGS}
Exit codes: 0 done, 1 a gate failed or the input cannot be used, 2 wrong usage.
`;
}
function helpLine(option) {
    const { name, short, value, commandHelp: help = option.help, commandDefault = option.default } = option;
    const flag = `  ${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`;
    const text = commandDefault && commandDefault !== 'false' ? `${help} Default: ${commandDefault}.` : help;
    const margin = `\n${' '.repeat(FLAG_COLUMN)}`;
    const start = flag.length < FLAG_COLUMN ? flag.padEnd(FLAG_COLUMN) : flag + margin;
    return start + (0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .fill */ .GS)(text, 68).replaceAll('\n', margin);
}


/***/ }),

/***/ 9972:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1998);

process.exitCode = await (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .runCommand */ .d)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 7213:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  n: () => (/* binding */ assess)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __nccwpck_require__(9662);
// EXTERNAL MODULE: ./src/config/accepted-gaps.ts
var accepted_gaps = __nccwpck_require__(3619);
;// CONCATENATED MODULE: ./src/config/deviations.ts


const KEYS = ['test', 'requirement', 'variant', 'reason', 'ticket', 'until', 'approved-by'];
const EXAMPLE = '"- { test: brake.wet, reason: The rig leaks. }"';
function readDeviations(rules) {
    const rule = rules.findLast(({ key }) => key === 'deviations');
    if (!rule)
        return [];
    const entries = rule.value ?? [];
    if (!Array.isArray(entries))
        throw new base_message/* UserError */.yo(`${rule.file}:${rule.line ?? 1}: deviations is no list.`, `Write each as in ${EXAMPLE}.`);
    return entries.map((entry, index) => readDeviation(entry, `${rule.file}:${rule.lineAt(index) ?? 1}`));
}
function warningsOnReplacedList(inForce, ofProjectFile) {
    const [used, replaced] = [inForce, ofProjectFile].map((rules) => rules.find(({ key }) => key === 'deviations'));
    if (!used || !replaced || used === replaced)
        return [];
    const message = `The deviations in ${used.file} replace those in ${replaced.file}, which cover nothing in this run.`;
    return [{ message, cure: 'Keep them all in one of the two files.' }];
}
function readDeviation(entry, place) {
    const refusal = (fault, cure) => new base_message/* UserError */.yo(`${place}: this deviation ${fault}.`, cure);
    if (!(0,collections/* isRecord */.u4)(entry))
        throw refusal('is no mapping', `Write it as in ${EXAMPLE}.`);
    const unknown = Object.keys(entry).find((key) => !KEYS.includes(key));
    if (unknown !== undefined)
        throw refusal(`has the unknown key "${unknown}"`, `Use ${KEYS.join(', ')}, and put a text that has a comma in quotes.`);
    function text(key) {
        const value = (0,collections/* asMapping */.dw)(entry)[key] ?? '';
        if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean')
            throw refusal(`has no single value for "${key}"`, 'Give one, in quotes.');
        const written = String(value).trim();
        return (key === 'test' ? written : written.replace(/\s+/g, ' ')) || undefined;
    }
    const [test, requirement, variant, reason, ticket, until, approvedBy] = KEYS.map(text);
    const namesOneSubject = [test, requirement].filter(Boolean).length === 1;
    if (!namesOneSubject)
        throw refusal('must name either a test or a requirement', `Write it as in ${EXAMPLE}.`);
    if (!reason)
        throw refusal('has no reason', 'Add "reason", and say why this is acceptable.');
    if (variant && !test)
        throw refusal('has a variant and no test', 'Remove the variant, or name a test.');
    if (until && !isDate(until))
        throw refusal(`has "${until}" as its last day`, 'Give "until" a date such as 2027-01-31.');
    return { test, requirement, variant, reason, ticket, until, approvedBy, place };
}
function isDate(text) {
    return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

// EXTERNAL MODULE: ./src/config/mention.ts
var mention = __nccwpck_require__(9512);
// EXTERNAL MODULE: ./src/config/settings.ts + 1 modules
var config_settings = __nccwpck_require__(8953);
// EXTERNAL MODULE: ./src/core/admit/passes.ts
var passes = __nccwpck_require__(6812);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/model/rules.ts
var rules = __nccwpck_require__(2622);
// EXTERNAL MODULE: ./src/model/run.ts
var model_run = __nccwpck_require__(6092);
// EXTERNAL MODULE: ./src/model/set-aside.ts
var set_aside = __nccwpck_require__(7416);
// EXTERNAL MODULE: ./src/model/test.ts
var model_test = __nccwpck_require__(4213);
// EXTERNAL MODULE: ./src/core/compare/changes.ts + 3 modules
var compare_changes = __nccwpck_require__(693);
;// CONCATENATED MODULE: ./src/core/gate/deviations.ts







class Deviations {
    all;
    byRun = new Map();
    byRequirement = new Map();
    withCoveredSuites = new Set();
    constructor(stated, now, { runs, trace, changes }) {
        const today = new Date(now).toISOString().slice(0, 10);
        this.all = stated.map((one) => ({ ...one, isExpired: one.until !== undefined && one.until < today, covers: [] }));
        const valid = this.all.filter(({ isExpired }) => !isExpired);
        if (valid.length === 0)
            return;
        const dropped = changes?.requirements.flatMap(compare_changes/* droppedFailures */.YO) ?? [];
        const unpassed = (0,collections/* unique */.Am)([...runs, ...(trace?.verdicts.runs ?? []), ...dropped]).filter(hasFailedOrWasSkipped);
        const open = (0,collections/* unique */.Am)([...unpassed, ...(changes?.lostVariants.map(({ before }) => before) ?? [])]);
        for (const deviation of valid) {
            const covered = open.filter((run) => namesTest(deviation, run));
            for (const run of covered)
                if (!this.byRun.has(run))
                    this.byRun.set(run, deviation);
            deviation.covers = (0,collections/* unique */.Am)(covered.map(model_run/* describeRun */.vZ));
            const { requirement } = deviation;
            if (requirement === undefined || !trace?.verdicts.itemOf(requirement)?.definition)
                continue;
            this.byRequirement.set(requirement, deviation);
            if (['untested', 'incomplete'].includes(trace.verdicts.verdictOf(requirement)))
                deviation.covers = [requirement];
        }
        const failedSuites = open.filter((run) => (0,model_run/* rowOf */.OB)(run)?.standsFor);
        for (const [file, failures] of (0,collections/* groupBy */.$z)(failedSuites, (run) => (0,model_run/* recordedAtOf */.nb)(run)?.file))
            if (failures.every((run) => this.byRun.has(run)))
                this.withCoveredSuites.add(file);
    }
    get inUse() {
        return this.all.filter(({ covers }) => covers.length > 0);
    }
    ofRun(run) {
        return this.byRun.get(run);
    }
    ofRequirement(id) {
        return this.byRequirement.get(id);
    }
    excuses(run) {
        const isSpoiled = (0,set_aside/* statusOf */.c2)(run) === 'in a failed suite';
        return this.byRun.has(run) || (isSpoiled && this.withCoveredSuites.has((0,model_run/* recordedAtOf */.nb)(run)?.file));
    }
    advice() {
        return this.all.flatMap((subject) => {
            if (subject.covers.length === 0)
                return { code: 'idle deviation', subject };
            return subject.reason === rules/* PLACEHOLDER_REASON */.n_ ? { code: 'placeholder reason', subject } : [];
        });
    }
}
function hasFailedOrWasSkipped(run) {
    return run.result !== 'passed' && ((0,set_aside/* hasResult */.yX)(run) || (0,model_run/* isMissingFrom */.vc)(run, 'broken test'));
}
function namesTest({ test: pattern, variant }, run) {
    if (pattern === undefined || (variant !== undefined && variant !== run.variant))
        return false;
    return (0,model_test/* namesOfTest */.CF)(run.test).some((one) => pattern.includes('*') ? (0,base_text/* fitsPattern */.jF)(one, pattern.split('*')) : one === pattern);
}

// EXTERNAL MODULE: ./src/core/gate/gates.ts
var gate_gates = __nccwpck_require__(347);
// EXTERNAL MODULE: ./src/model/notice.ts
var notice = __nccwpck_require__(6893);
// EXTERNAL MODULE: ./src/read/reports/counts.ts
var counts = __nccwpck_require__(4722);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __nccwpck_require__(5514);
// EXTERNAL MODULE: ./src/model/report-row.ts
var report_row = __nccwpck_require__(4002);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __nccwpck_require__(1017);
;// CONCATENATED MODULE: ./src/assess/checks/input-checks.ts









function gapsOfInputs(inputs, reading, workspace) {
    return [
        ...reading.unreadable,
        ...missingInputs(inputs, reading, workspace),
        ...reading.reports.flatMap((report) => brokenRuns(report, workspace)),
        ...reading.reports.flatMap(({ input, parsed: { gaps = [] } }) => gaps.map(({ finding, ...gap }) => ({
            ...gap,
            about: input.path,
            message: `${(0,paths/* relativePath */.iZ)(workspace, input.path)} ${finding}`,
        }))),
        ...reading.passedOver
            .filter(({ advice }) => advice)
            .map(({ shownPath, advice }) => ({
            kind: set_aside/* REASONS */.ez['unread format'].gap,
            isCertain: false,
            message: `${shownPath} was passed over: it is ${advice}.`,
            cure: 'If its results are here in another form, exclude the file.',
        })),
        ...reading.disagreements,
    ];
}
function missingInputs({ groups }, { passedOver, reports }, workspace) {
    const filesIn = (some) => new Set(some.map(({ input }) => input));
    const withTests = filesIn(reports.filter(({ runs }) => runs.length > 0));
    const empty = reports.filter(({ input }) => !withTests.has(input));
    const noReports = filesIn([...passedOver.filter(({ isWholeFile }) => isWholeFile), ...empty]);
    const ofPytest = filesIn(empty.filter(({ parsed }) => (0,report_row/* topSuites */.fj)(parsed)[0]?.language === 'python'));
    return groups.flatMap(({ lookups, settings: { variant, groupFolder } }) => {
        const [barren, others] = (0,collections/* partition */.jB)(lookups, ({ files }) => files.every((file) => noReports.has(file)));
        const isCertain = others.length === 0;
        const emptyRuns = others.flatMap(({ files }) => files.filter((file) => ofPytest.has(file)));
        const ofRuns = emptyRuns.map((file) => ({
            kind: 'missing-input',
            isCertain: false,
            about: file.path,
            message: `pytest ran no test for ${(0,paths/* relativePath */.iZ)(workspace, file.path)}.`,
            cure: 'Check its arguments, or exclude the file.',
        }));
        const ofLookups = barren.map(({ name, files, ifEmpty }) => {
            const { message, cure } = files.length === 0
                ? ifEmpty
                : { message: `${name} gives no report with tests that we read.`, cure: 'Check the path, or drop it.' };
            const target = groupFolder && isCertain ? `The group ${variant?.text} has no report. ` : '';
            return { kind: 'missing-input', isCertain, message: (0,base_message/* say */.cv) `${target}${message}`, cure };
        });
        return [...ofLookups, ...ofRuns];
    });
}
function brokenRuns({ input, parsed }, workspace) {
    const ofTests = parsed.tests
        .filter(({ standsFor }) => standsFor === 'broken run')
        .map((test) => [(0,model_test/* fullName */.fq)(test), (0,wording/* reasonLine */.$)(test) || 'no reason is given']);
    return [...ofTests, ...(parsed.lostFiles ?? []).map((reason) => ['a file', reason])].map(([what, reason = '']) => ({
        kind: 'broken-run',
        isCertain: true,
        about: input.path,
        message: `In ${(0,paths/* relativePath */.iZ)(workspace, input.path)}, ${what} broke off (${(0,base_text/* shorten */.ml)(reason.replace(/\.$/, ''), 200)}).`,
        cure: 'Tests may be missing: mend the cause, and run them again.',
    }));
}
function applyInputGates(context) {
    const { inputs, reading, inputGaps, settings } = context;
    const [causes, warnings] = (0,collections/* partition */.jB)(reading.unreadable, (gap) => gap.isFatal === true || settings.failOnUnreadable);
    const passedOver = describePassedOver(reading.passedOver);
    const hasTests = reading.reports.some(({ runs }) => runs.length > 0);
    if (!settings.hasInput || hasTests || causes.length > 0)
        return { causes, warnings: passedOver ? [...warnings, { message: passedOver }] : warnings };
    const hasNoReport = reading.reports.length === 0;
    const noTests = {
        message: describeNoTests(inputs, passedOver, hasNoReport),
        covers: inputGaps.filter(({ kind }) => kind === 'missing-input'),
    };
    const fails = settings.failOnEmpty || (inputs.needsReport && hasNoReport);
    return fails ? { causes: [noTests], warnings } : { causes, warnings: [...warnings, noTests] };
}
function describeNoTests({ groups }, passedOver, hasNoReport) {
    const unmatched = groups.flatMap(({ lookups }) => lookups).filter(({ files }) => files.length === 0);
    const notes = [
        ...unmatched.map(({ ifEmpty }) => ifEmpty.message),
        ...(0,collections/* unique */.Am)(unmatched.map(({ ifEmpty }) => ifEmpty.cure)),
        passedOver,
    ].filter(Boolean);
    const fallback = hasNoReport ? 'No report could be read.' : 'The reports hold no tests. Check that the tests ran.';
    return (0,base_message/* joinSentences */.DP)(['No tests were found.', ...(notes.length > 0 ? notes : [fallback])]);
}
function describePassedOver(others) {
    if (others.length === 0)
        return undefined;
    const advice = new Map(others.map((other) => [other.advice, ` ${other.shownPath} is ${other.advice}.`]));
    advice.delete(undefined);
    return (`Passed over ${(0,base_text/* count */.U9)(others.length, 'file')} without results in a format that we read: ` +
        `${(0,base_text/* someOf */.yU)(others.map((other) => other.shownPath))}.${[...advice.values()].join('')}`);
}
function gapsOfLostReports({ withoutReport, leftBehind }, workspace) {
    return withoutReport.map((page) => ({
        kind: 'missing-input',
        isCertain: false,
        about: leftBehind.includes(page) ? page : undefined,
        message: `${(0,paths/* relativePath */.iZ)(workspace, page)} holds the results of a report that is no longer there.`,
        cure: (0,base_message/* say */.cv) `Run those tests again, or delete the page if they are gone. If another job writes that page, give each job its own ${(0,mention/* option */.uK)('output')}.`,
    }));
}
function warningsOnLeftBehind({ leftBehind }, workspace) {
    const pages = (0,base_text/* someOf */.yU)(leftBehind.map((file) => (0,paths/* relativePath */.iZ)(workspace, file)), 3);
    const message = `This run has no results for ${pages}, so the results of an earlier run there are marked as out of date.`;
    return leftBehind.length > 0
        ? [{ message, cure: 'Run those tests again, or delete the page if they are gone.' }]
        : [];
}
function filesOf({ files, ownVerdicts }, reading) {
    const reasons = new Map();
    for (const { input, isWholeFile, advice } of reading.passedOver)
        if (isWholeFile)
            reasons.set(input, advice ? 'unread format' : 'no report');
    for (const { input } of reading.twins)
        reasons.set(input, 'twin');
    for (const { input } of reading.unreadable)
        reasons.set(input, 'unreadable');
    return [
        ...files.map((input) => ({ path: input.path, setAside: reasons.get(input) })),
        ...ownVerdicts.map((path) => ({ path, setAside: 'own verdicts' })),
    ];
}

// EXTERNAL MODULE: ./src/assess/linking.ts + 2 modules
var assess_linking = __nccwpck_require__(1114);
// EXTERNAL MODULE: ./src/assess/plan/plan.ts
var plan_plan = __nccwpck_require__(8893);
;// CONCATENATED MODULE: ./src/assess/plan/id-warnings.ts






const BUILD_WORD = /^(linux|darwin|macos|win(dows|32|64)?|ubuntu|debian|freebsd|cygwin\w*|m(sys|ingw)\w*|(esp|stm|nrf|rp|teensy)\d+\w*|nucleo\w*|native|qemu\w*|x86\w*|aarch64|gcc|clang|msvc)$/i;
const PLATFORMIO_SUITE = /^[\w-]+:(\*|[\w/]*test_[\w/]+)$/;
function warningsOnIds(plan, { format, ids }) {
    const { sharedIds } = plan;
    const ofPrefixes = (0,plan_plan/* reportsIn */.dl)(plan).flatMap(warningOnPrefix);
    if (format !== 'mlx' || sharedIds.length === 0)
        return ofPrefixes;
    const message = `Several results would have had the same ID in the RST (${(0,base_text/* someOf */.yU)(sharedIds, 3)}). Sphinx allows an ID only once, so a class, a file or a number was added to tell them apart.`;
    const cure = ids === 'short'
        ? (0,base_message/* say */.cv) `Set ${(0,mention/* option */.uK)('ids', 'qualified')} to put the class of each test into its ID.`
        : (0,base_message/* say */.cv) `These are repeats of one test. Set ${(0,mention/* option */.uK)('retries', 'last')} to count only its last run in each file.`;
    return [...ofPrefixes, { message, cure }];
}
function warningOnPrefix({ naming: { guessedPrefix }, parsed }) {
    if (!guessedPrefix || (0,model_test/* typeMarkedBy */.iO)(guessedPrefix))
        return [];
    const suite = (0,report_row/* topSuites */.fj)(parsed).at(-1)?.name ?? '';
    if (!BUILD_WORD.test(guessedPrefix.slice(0, -1)) && !PLATFORMIO_SUITE.test(suite))
        return [];
    const message = `The prefix ${guessedPrefix} comes from the name of a build, so the IDs change with the build.`;
    return [{ message, cure: (0,base_message/* say */.cv) `Set ${(0,mention/* option */.uK)('prefix')}, such as to UTEST-.` }];
}

// EXTERNAL MODULE: ./src/assess/plan/linked-plan.ts
var linked_plan = __nccwpck_require__(2199);
// EXTERNAL MODULE: ./src/assess/plan/page-notes.ts
var page_notes = __nccwpck_require__(149);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/host/limits.ts
var limits = __nccwpck_require__(8984);
;// CONCATENATED MODULE: ./src/host/heap.ts


const LARGE_INPUT_BYTES = 4 * limits/* MEGABYTE */.pg;
const LIMITS = [
    { space: 'new_space', bytes: 8 * limits/* MEGABYTE */.pg, flag: '--semi-space-growth-factor=1' },
    { space: 'old_space', bytes: 40 * limits/* MEGABYTE */.pg, flag: '--heap-growing-percent=100' },
];
async function heapTunerFor(files) {
    if (!files.some((file) => ((0,paths/* statIfAny */.k)(file)?.size ?? 0) > LARGE_INPUT_BYTES))
        return undefined;
    const { getHeapSpaceStatistics, setFlagsFromString } = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 8877, 23));
    const sizeOf = (space) => getHeapSpaceStatistics().find(({ space_name: name }) => name === space)?.space_size ?? 0;
    setFlagsFromString('--heap-growing-percent=700');
    const ahead = new Set(LIMITS);
    return () => {
        for (const limit of ahead) {
            if (sizeOf(limit.space) < limit.bytes)
                continue;
            setFlagsFromString(limit.flag);
            ahead.delete(limit);
        }
    };
}

// EXTERNAL MODULE: ./src/host/read.ts
var read = __nccwpck_require__(9760);
// EXTERNAL MODULE: ./src/model/case-id.ts
var case_id = __nccwpck_require__(807);
;// CONCATENATED MODULE: ./src/read/reports/content/content.ts




const NO_CONTENT = { headers: [], byShortName: new Map(), warnings: [] };
async function contentFor(parsed, report, itemizeSuites, host) {
    const declarations = declarationsIn(parsed);
    if (declarations.length === 0)
        return NO_CONTENT;
    const { loadContentFile } = await Promise.all(/* import() */[__nccwpck_require__.e(934), __nccwpck_require__.e(815), __nccwpck_require__.e(52)]).then(__nccwpck_require__.bind(__nccwpck_require__, 52));
    const files = new Map();
    const byShortName = new Map();
    const headers = new Map();
    const topNames = (0,collections/* unique */.Am)((0,report_row/* topSuites */.fj)(parsed).map(({ name }) => (0,case_id/* shortStem */.iW)(name)));
    const skipped = parsed.tests.filter(({ result }) => result === 'skipped');
    const skippedBySuite = (0,collections/* groupBy */.$z)(skipped, ({ suite }) => (0,report_row/* topSuiteOf */.rd)(suite));
    const skippedIn = (0,collections/* memoized */.x)((top) => new Set(skippedBySuite.get(top)?.map(({ name }) => name)));
    let previousKey = '';
    for (const { suite, named } of declarations) {
        const key = suite.parent ? `${(0,report_row/* topSuiteOf */.rd)(suite).name} ${named}` : named;
        if (key === previousKey)
            continue;
        previousKey = key;
        const file = files.get(named) ?? loadContentFile(named, report, host);
        files.set(named, file);
        const snippets = snippetsOf(file, skippedIn((0,report_row/* topSuiteOf */.rd)(suite)));
        for (const [name, snippet] of snippets)
            byShortName.set(name, snippet);
        if (itemizeSuites)
            continue;
        for (const name of suite.parent ? topNames : [...topNames, (0,case_id/* shortStem */.iW)(suite.name)]) {
            const snippet = snippets.get(name);
            if (snippet?.text)
                headers.set(`${name} ${snippet.text}`, snippet);
        }
    }
    const warnings = [...files.values()].flatMap((file) => file.warnings);
    return { headers: [...headers.values()], byShortName, warnings };
}
function declarationsIn(parsed) {
    const suites = (0,report_row/* allSuites */.tG)(parsed.root).map((suite) => ({ suite, properties: suite.properties }));
    const tests = parsed.tests.filter(({ properties }) => properties.length > 0);
    return [...suites, ...tests].flatMap(({ suite, properties }) => {
        const named = properties.find(({ name }) => name.toLowerCase() === 'xunit2rst content file')?.value;
        return named ? { suite, named } : [];
    });
}
function snippetsOf({ entries, file, shownPath }, skipped) {
    const snippets = new Map();
    for (const { key, value, line = 1 } of entries.filter((entry) => !skipped.has(entry.key))) {
        if (typeof value !== 'string') {
            throw new base_message/* UserError */.yo(`in its content file ${shownPath}:${line}: the value of "${key}" is not a string.`, 'Put it in quotes, or in a block that starts with "|".');
        }
        snippets.set((0,case_id/* shortStem */.iW)(key), { text: value, place: { file, line: value.includes('\n') ? line + 1 : line } });
    }
    return snippets;
}

;// CONCATENATED MODULE: ./src/read/reports/failed-suites.ts


function markSpoiledTests({ root, tests }) {
    const spoiled = new Set();
    for (const { spoils, className, suite } of tests.filter((test) => test.standsFor)) {
        if (spoils === 'its class')
            spoiled.add(className);
        else if (spoils !== 'none')
            spoiled.add(spoils === 'all' ? root : suite);
    }
    if (spoiled.size === 0)
        return;
    for (const test of tests)
        if (spoiled.has(test.className) || (0,report_row/* ancestry */.yy)(test.suite).some((suite) => spoiled.has(suite)))
            test.isSpoiled = true;
}
function markSpoiledClasses(reportsOfFolder) {
    const tests = (0,collections/* allOf */.bn)(reportsOfFolder, (parsed) => parsed.tests);
    const hooks = tests.filter((test) => test.spoilsBeneath);
    if (hooks.length === 0)
        return;
    for (const test of tests) {
        const className = `${test.className.replace(/-\d{14}$/, '')}.`;
        if (hooks.some((hook) => className.startsWith(`${hook.spoilsBeneath}.`)))
            test.isSpoiled = true;
    }
}

// EXTERNAL MODULE: ./src/base/python/strings.ts
var strings = __nccwpck_require__(722);
;// CONCATENATED MODULE: ./src/read/reports/naming.ts




const PLAIN_WORD = new RegExp(`^[${strings/* WORD */.f7}]*$`, 'u');
function namingOf(parsed, settings) {
    const { suffix, variant } = settings;
    const guessedPrefix = settings.prefix ? undefined : prefixOfSuiteName(parsed);
    const chosen = guessedPrefix ?? givenPrefix(settings);
    const typeWithoutPrefix = settings.type ?? (parsed.root.suites.length > 0 ? 'unit' : 'integration');
    const type = settings.type ?? (0,model_test/* testTypeOf */.es)(chosen) ?? typeWithoutPrefix;
    const namesType = guessedPrefix ? (0,model_test/* typeMarkedBy */.iO)(chosen) !== undefined : /^[UIQ]TEST/.test(chosen);
    const known = { type, statedType: settings.type ?? (namesType ? type : undefined), typeWithoutPrefix, guessedPrefix };
    const base = chosen || `${(0,model_test/* markOf */.Fg)(type)}_`;
    const stripped = (0,strings/* stripEnd */.Gl)(suffix ? (0,strings/* stripEnd */.Gl)(base, '-') + suffix : base, '_');
    const prefix = stripped.endsWith('-') ? stripped : `${stripped}-`;
    if (suffix)
        return { ...known, reportPrefix: prefix, testPrefix: `${(0,strings/* stripEnd */.Gl)(prefix.replaceAll(suffix, ''), '_-')}-` };
    return { ...known, reportPrefix: variant ? `${(0,strings/* stripEnd */.Gl)(prefix, '_-')}_${variant.id}-` : prefix, testPrefix: prefix };
}
function givenPrefix({ prefix, trimSuffix }) {
    return trimSuffix && prefix.endsWith('_-') ? `${(0,strings/* stripEnd */.Gl)(prefix, '_-')}-` : prefix;
}
function prefixOfSuiteName(parsed) {
    const [first = '', ...rest] = (0,case_id/* afterLastDot */.wR)((0,report_row/* topSuites */.fj)(parsed).at(-1)?.name ?? '').split('-');
    return rest.length > 0 && PLAIN_WORD.test(first) ? `${first}-` : undefined;
}

// EXTERNAL MODULE: ./src/read/reports/read-results.ts + 76 modules
var read_results = __nccwpck_require__(6531);
// EXTERNAL MODULE: ./src/read/reports/report.ts + 1 modules
var report = __nccwpck_require__(7531);
;// CONCATENATED MODULE: ./src/read/reports/retries.ts


function keepLastAttempts(reports) {
    const tests = reports.flatMap((parsed) => parsed.tests);
    const kept = new Map();
    for (const attempts of (0,collections/* groupBy */.$z)(tests, identityOf).values()) {
        const last = attempts.findLast((attempt) => attempt.result !== 'skipped') ?? attempts.at(-1);
        if (!last)
            continue;
        const flaky = last.result === 'passed' && attempts.some((attempt) => attempt.flaky || attempt.result === 'failed');
        kept.set(last, { ...last, flaky });
    }
    return reports.map((parsed) => ({
        ...parsed,
        tests: parsed.tests.flatMap((test) => kept.get(test) ?? []),
        otherAttempts: parsed.tests.filter((test) => !kept.has(test)),
    }));
}
function identityOf({ suite, className, name, instance, file, line }) {
    const ofSuites = (0,report_row/* ancestry */.yy)(suite).flatMap((above) => [above.name, above.instance, above.file]);
    return [...ofSuites, className, name, instance, file, line].join('\0');
}

;// CONCATENATED MODULE: ./src/read/reports/secrets.ts

const BLANK = '***';
const TOKENS = [
    /gh[pousr]_[A-Za-z\d_]{20,}|github_pat_\w{20,}/,
    /gl(?:pat|rt|dt|ptt|cbt)-[\w-]{20,}/,
    /xox[abeprs]-[\w-]{10,}/,
    /(?:AKIA|ASIA)[A-Z\d]{16}\b/,
    /AIza[\w-]{35}/,
    /(?:npm|hf)_[A-Za-z\d]{30,}|pypi-Ag[\w-]{30,}/,
    /[sr]k_(?:live|test)_[A-Za-z\d]{16,}|sk-(?:ant|proj)-[\w-]{20,}/,
    /eyJ[\w-]{8,2000}\.eyJ[\w-]{8,}\.[\w-]*/,
];
const SHAPES = [
    /()-----BEGIN [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----[^]*?(?:-----END [A-Z ]{0,60}-----|$)/g,
    new RegExp(String.raw `(^|[^A-Za-z\d]|\\[nrt]|%[\dA-F]{2}|\[[\d;]{0,20}m)(?:${TOKENS.map(({ source }) => source).join('|')})`, 'g'),
    /(:(?:\\?\/){2}[^\s/:"',[]{0,200}:)(?!\d+[?"',/]|(?:\$?\{\w*\}|%s|\*+)@)(?:[^\s/]{1,500}|[\w+=/-]{1,500})(?=@)/g,
    /(authorization[\\'" ]{0,3}[:=,][ [b\\'"]{0,6}(?:bearer|basic|token) )[\w.~+/=-]{8,}/gi,
];
class SecretBlanker {
    found = new Set();
    forms;
    constructor(values) {
        const forms = values.flatMap((all) => all.map((form) => ({ form, secret: all[0] ?? form })));
        this.forms = forms.sort((left, right) => right.form.length - left.form.length);
    }
    blankIn(parsed) {
        for (const row of parsed.tests) {
            for (const reason of row.reasons)
                this.blankReason(reason);
            if (row.documentation)
                row.documentation = this.blanked(row.documentation);
            for (const property of row.properties)
                this.blankProperty(property);
        }
        for (const suite of (0,report_row/* allSuites */.tG)(parsed.root))
            for (const property of suite.properties)
                this.blankProperty(property);
        parsed.lostFiles &&= parsed.lostFiles.map((text) => this.blanked(text));
    }
    blankReason(reason) {
        for (const part of ['type', 'message', 'clearMessage', 'details']) {
            const text = reason[part];
            if (text)
                reason[part] = this.blanked(text);
        }
    }
    blankProperty(property) {
        const shown = this.blanked(property.value);
        if (shown !== property.value)
            property.shown = shown;
    }
    blanked(text) {
        for (const { form, secret } of this.forms) {
            if (!text.includes(form))
                continue;
            this.found.add(secret);
            text = text.replaceAll(form, BLANK);
        }
        for (const shape of SHAPES) {
            text = text.replace(shape, (whole, before) => {
                const secret = whole.slice(before.length);
                if (!secret.includes(BLANK))
                    this.found.add(secret.replace(/\s|\\n/g, ''));
                return before + BLANK;
            });
        }
        return text;
    }
}

;// CONCATENATED MODULE: ./src/read/reports/inputs/twins.ts







function withoutTwins(files) {
    const [natives, others] = (0,collections/* partition */.jB)(files, ({ reports }) => reports.some((parsed) => parsed.isNative));
    if (natives.length === 0)
        return { files, twins: [], disagreements: [] };
    const candidates = others.map((file) => ({ file, byName: (0,collections/* groupBy */.$z)(testsIn(file), plainName) }));
    const twins = [];
    const disagreements = [];
    const kept = new Set(files);
    for (const file of natives) {
        const match = bestMatch(file, candidates);
        if (!match)
            continue;
        kept.delete(file);
        twins.push({ input: file.input, twinOf: match.file.input });
        lend(file, match);
        if (match.differing.length > 0) {
            disagreements.push({
                kind: 'unread-format',
                isCertain: false,
                message: `${file.shownPath} has the tests of ${match.file.shownPath}, but other results for ` +
                    `${(0,base_text/* someOf */.yU)(match.differing.map(model_test/* fullName */.fq), 3)}. Those of the JUnit report count.`,
                cure: `If it comes from another run or target, move it to a folder of its own. If the JUnit report has its reruns, exclude ${file.shownPath}.`,
            });
        }
    }
    return { files: [...kept], twins, disagreements };
}
function testsIn({ reports }) {
    return reports.flatMap((parsed) => parsed.tests);
}
function bestMatch(native, candidates) {
    const tests = testsIn(native).filter((test) => !test.standsFor);
    if (tests.length === 0)
        return undefined;
    const nearness = ({ file }) => (0,paths/* sharedFolder */.AX)([file.input.path, native.input.path]).length;
    const isBeside = ({ file }) => external_node_path_default().dirname(file.input.path) === external_node_path_default().dirname(native.input.path);
    return candidates
        .filter(({ file }) => file.input.settings === native.input.settings)
        .flatMap((candidate) => matchOf(tests, candidate) ?? [])
        .filter((match) => match.differing.length === 0 || isBeside(match))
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
function plainName({ name }) {
    return name
        .replace(/:(FAIL|IGNORE)\b[^]*/, '')
        .replace(/^[^(]*::/, '')
        .trim();
}
function namesOwner(copy, { className, suite }) {
    const words = (text) => `_${(0,case_id/* wholeName */.fC)(text)}_`;
    const said = words([copy.name, copy.className, copy.file, ...(0,report_row/* ancestry */.yy)(copy.suite).map(({ name }) => name)].join(' '));
    return [className, suite.name].some((owner) => owner && said.includes(words(owner)));
}
function lend(native, { file, copies }) {
    for (const [test, copy] of copies) {
        if (test.tags)
            copy.tags = (0,collections/* unique */.Am)([...(copy.tags ?? []), ...test.tags]);
        if (test.flaky && copy.result === 'passed')
            copy.flaky = true;
    }
    const lastCopy = [...copies.values()].at(-1);
    const parsed = lastCopy && file.reports.find(({ tests }) => tests.includes(lastCopy));
    if (!parsed)
        return;
    parsed.lostFiles = [parsed, ...native.reports].flatMap(({ lostFiles = [] }) => lostFiles);
    parsed.gaps ??= [];
    for (const gap of native.reports.flatMap(({ gaps = [] }) => gaps))
        parsed.gaps.push({ ...gap, finding: `has the tests of ${native.shownPath}, which ${gap.finding}` });
    for (const fault of testsIn(native).filter((test) => test.standsFor)) {
        const isReported = parsed.tests.some((test) => test.result === 'failed' && test.name === fault.name);
        const suite = [...copies].findLast(([test]) => test.suite === fault.suite)?.[1].suite ?? lastCopy.suite;
        if (!isReported)
            parsed.tests.push({ ...fault, suite });
    }
}

;// CONCATENATED MODULE: ./src/read/reports/inputs/read-reports.ts

















async function readReports(inputs, settings, host) {
    const tests = new model_test/* TestSet */.p3();
    const reading = { reports: [], tests, retried: [], unreadable: [], passedOver: [], warnings: [] };
    const { files, twins, disagreements } = withoutTwins(await parseFiles(inputs, reading, host));
    reading.warnings.push(...disagreements);
    for (const ofFolder of (0,collections/* groupBy */.$z)(files, ({ input }) => (0,external_node_path_.dirname)(input.path)).values())
        markSpoiledClasses(ofFolder.flatMap(({ reports }) => reports));
    for (const [index, { input, shownPath, reports }] of files.entries()) {
        host.onProgress?.(`Converting ${index + 1} of ${files.length}: ${shownPath}`);
        try {
            await addReports(input, reports, reading, host);
            for (const { warning } of reports)
                if (warning)
                    reading.warnings.push({ message: `${shownPath}: ${warning}` });
        }
        catch (error) {
            reading.unreadable.push(unreadable(input, describeFault(error, shownPath)));
        }
    }
    const runs = (0,report/* runsOf */.ky)(reading.reports);
    if (settings.ids === 'qualified')
        (0,report/* separateCaseIds */.q$)(runs);
    if (tests.size < runs.length)
        (0,report/* locateRepeats */.bR)(runs);
    for (const { content } of reading.reports)
        reading.warnings.push(...content.warnings);
    return { ...reading, twins, disagreements };
}
async function parseFiles(inputs, reading, host) {
    const tuneHeap = await heapTunerFor(inputs.map(({ path }) => path));
    const files = [];
    const blanker = new SecretBlanker(host.secretValues);
    for (const [index, input] of inputs.toSorted(byGroupAndName).entries()) {
        if (input.refusal) {
            reading.unreadable.push(unreadable(input, input.refusal));
            continue;
        }
        const shownPath = (0,paths/* relativePath */.iZ)(host.workspace, input.path);
        const onProgress = (percent) => {
            tuneHeap?.();
            host.onProgress?.(`Reading ${index + 1} of ${inputs.length}: ${shownPath} (${percent}%)`);
        };
        try {
            const { reports, passedOver, unknownWords } = parseFile(input, host, onProgress);
            for (const parsed of reports)
                blanker.blankIn(parsed);
            files.push({ input, shownPath, reports });
            const isWholeFile = reports.length === 0;
            const what = isWholeFile ? shownPath : `a part of ${shownPath}`;
            if (passedOver)
                reading.passedOver.push({ input, isWholeFile, shownPath: what, ...passedOver });
            if (unknownWords.size > 0)
                reading.warnings.push(unknownWordsWarning(shownPath, unknownWords));
        }
        catch (error) {
            reading.unreadable.push(unreadable(input, describeFault(error, shownPath)));
        }
    }
    if (blanker.found.size > 0)
        reading.warnings.push(secretsWarning(blanker.found.size));
    return files;
}
function byGroupAndName(left, right) {
    const byGroup = (0,base_text/* compareText */.n6)(left.settings.groupFolder ?? '', right.settings.groupFolder ?? '');
    return byGroup || (0,base_text/* compareText */.n6)(left.name, right.name);
}
function parseFile({ path, isNamed }, { secrets }, onProgress) {
    const stats = (0,paths/* statIfAny */.k)(path);
    const size = stats?.size ?? 0;
    const source = stats?.isFIFO() ? (0,read/* pipeBytes */.aq)(path) : (0,read/* fileBytes */.sG)(path);
    function* chunks() {
        let done = 0;
        for (const chunk of source()) {
            onProgress(Math.floor((100 * done) / Math.max(1, size)));
            done += chunk.length;
            yield chunk;
        }
    }
    return (0,read_results/* readResults */.x)(chunks, { secrets, name: path, size, isNamed });
}
async function addReports(input, reports, reading, host) {
    const contents = new Map();
    reports.forEach(markSpoiledTests);
    for (const parsed of input.settings.retries === 'last' ? keepLastAttempts(reports) : reports)
        contents.set(parsed, await contentFor(parsed, input.path, input.settings.itemizeSuites, host));
    for (const [parsed, content] of contents) {
        const naming = namingOf(parsed, input.settings);
        const runs = (0,report/* makeRuns */.V_)(input, parsed.tests, naming, reading.tests);
        reading.reports.push({ input, parsed, content, naming, runs });
        for (const run of (0,report/* makeRuns */.V_)(input, parsed.otherAttempts ?? [], naming, reading.tests))
            reading.retried.push({ ...run, setAside: { reason: 'retried' } });
    }
}
function unreadable(input, refusal) {
    return { kind: set_aside/* REASONS */.ez.unreadable.gap, isCertain: true, input, about: input.path, ...refusal };
}
function secretsWarning(amount) {
    return {
        message: `${(0,base_text/* count */.U9)(amount, 'secret')} in the test reports ${amount === 1 ? 'was' : 'were'} blanked.`,
        cure: 'The reports themselves are unchanged, so do not publish them, and keep the tests from printing secrets.',
    };
}
function unknownWordsWarning(shownPath, words) {
    const quoted = (0,base_text/* someOf */.yU)([...words].map((word) => `"${(0,base_text/* shorten */.ml)(word, 40)}"`));
    return {
        message: `${shownPath}: the outcome ${quoted} is unknown, so those tests count as skipped.`,
        cure: 'Have the tool write passed, failed or skipped.',
    };
}
function describeFault(error, shownPath) {
    if (error instanceof base_message/* ContentError */.yg)
        return { message: error.findingIn(shownPath), cure: error.cure };
    if (error instanceof base_message/* UserError */.yo)
        return { message: (0,base_message/* say */.cv) `${shownPath}: ${error.finding}`, cure: error.cure };
    return {
        message: `${shownPath} cannot be read: ${(0,base_message/* systemCause */.zE)(error)}.`,
        cure: 'Check the path and its permissions.',
    };
}

// EXTERNAL MODULE: ./src/read/stored/marks.ts
var marks = __nccwpck_require__(7724);
// EXTERNAL MODULE: ./src/assess/plan/report-item.ts + 1 modules
var report_item = __nccwpck_require__(6783);
// EXTERNAL MODULE: ./src/assess/plan/unique-ids.ts
var unique_ids = __nccwpck_require__(8194);
;// CONCATENATED MODULE: ./src/assess/plan/plan-documents.ts










const DEFAULT_OUTPUT = 'xunit2rst-reports';
function planRst({ reports, unreadable }, settings, workspace) {
    const { output, isFile } = outputPlace(settings, workspace);
    const pathFor = (input) => isFile ? output : external_node_path_default().join(output, input.settings.groupFolder ?? '', `${(0,paths/* stemOf */.Vc)(input.name)}.rst`);
    const unread = unreadable.map(({ input }) => input);
    const missing = (0,collections/* groupBy */.$z)(unread, (input) => (0,paths/* pathKey */.Pn)(pathFor(input)));
    const byPath = (0,collections/* groupBy */.$z)(reports, ({ input }) => (0,paths/* pathKey */.Pn)(pathFor(input)));
    const documents = [...byPath].map(([key, group]) => {
        const [{ input, naming }] = group;
        const { variant } = isFile ? settings : input.settings;
        const name = (0,paths/* stemOf */.Vc)(external_node_path_default().basename(pathFor(input))).replace(/_report$/, '');
        return {
            path: pathFor(input),
            label: labelFrom(`${naming.type}${marks/* LABEL_INFIX */.Mv}${name}${variant ? `_${variant.slug}` : ''}`),
            title: `${(0,base_text/* capitalized */.l2)(naming.type)} Test Report for ${name}${variant ? ` (${variant.text})` : ''}`,
            reports: group,
            items: (0,collections/* allOf */.bn)(group, report_item/* reportItemsOf */.A),
            definitions: [],
            notRun: [],
            gaps: [],
            missing: missing.get(key) ?? [],
        };
    });
    separateLabels(documents, output);
    documents.sort((left, right) => (0,base_text/* compareText */.n6)(left.path, right.path));
    const unwritten = [...missing].flatMap(([key, inputs]) => inputs[0] && !byPath.has(key) ? { path: pathFor(inputs[0]), missing: inputs } : []);
    const sharedIds = mayShareIds(reports) ? (0,unique_ids/* separateReportIds */.Q)((0,collections/* allOf */.bn)(documents, ({ items }) => items)) : [];
    return { output, documents, unwritten, leftBehind: [], withoutReport: [], sharedIds };
}
function mayShareIds(reports) {
    if ((0,collections/* unique */.Am)(reports.map(({ naming }) => `${naming.reportPrefix} ${naming.testPrefix}`)).length > 1)
        return true;
    const runs = (0,report/* runsOf */.ky)(reports);
    return (0,model_run/* caseIdsOf */.CA)(runs).size < runs.length;
}
function outputPlace(settings, workspace) {
    const { variant } = settings;
    const output = settings.output || DEFAULT_OUTPUT;
    const place = external_node_path_default().resolve(workspace, output);
    const existing = (0,paths/* statIfAny */.k)(place);
    const looksLikeFile = existing ? !existing.isDirectory() : /[^/\\]\.\p{L}+$/u.test(output);
    const isFile = looksLikeFile && !(0,paths/* namesAFolder */.gq)(output);
    return { output: isFile || !variant ? place : external_node_path_default().join(place, variant.slug), isFile };
}
function labelFrom(text) {
    return text.replace(/[`\\\x00-\x1f\x85\u2028\u2029]|:(?= |$)| $/g, '_');
}
function separateLabels(documents, root) {
    const clashing = () => (0,collections/* groupsOf */.c1)(documents, ({ label }) => (0,strings/* collapseSpaces */.j3)(label).toLowerCase())
        .filter((group) => group.length > 1)
        .flat();
    for (const document of clashing()) {
        const folder = (0,paths/* relativePath */.iZ)(root, external_node_path_default().dirname(document.path));
        if (folder !== '.')
            document.label += labelFrom(`_${folder.replaceAll('/', '_')}`);
    }
    for (const document of clashing())
        document.label += `_${(0,base_text/* shortHash */.BC)((0,paths/* relativePath */.iZ)(root, document.path)).toLowerCase()}`;
}

;// CONCATENATED MODULE: ./src/assess/read-context.ts





async function readContext(inputs, settings, host, writer, earlier) {
    const reading = await readReports(inputs.files, settings, host);
    const testFiles = await testFilesIfAny(inputs, await withNamedSources(settings, reading), host);
    const ofReports = [
        ...gapsOfInputs(inputs, reading, host.workspace),
        ...(await staleIfAtDesk(reading, testFiles, settings, host)),
    ];
    const unlinked = await withPagesLeftBehind(planRst(reading, settings, host.workspace), inputs, ofReports, settings, host);
    return {
        settings,
        host,
        writer,
        passRules: { ofRun: settings, now: Date.now() },
        inputs,
        reading,
        plan: unlinked,
        earlier,
        inputGaps: [...ofReports, ...gapsOfLostReports(unlinked, host.workspace)],
        testFiles,
    };
}
async function testFilesIfAny(inputs, settings, host) {
    const groups = inputs.groups.map((group) => group.settings);
    if (settings.tests.length === 0 && !groups.some(({ groupTests }) => groupTests))
        return undefined;
    return (await Promise.all(/* import() */[__nccwpck_require__.e(934), __nccwpck_require__.e(962), __nccwpck_require__.e(487), __nccwpck_require__.e(369), __nccwpck_require__.e(591)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9591))).findTestFiles(groups, settings, host.workspace);
}
async function withNamedSources(settings, { reports }) {
    if (!settings.foreignCode?.length)
        return settings;
    const { namedByResults } = await Promise.all(/* import() */[__nccwpck_require__.e(283), __nccwpck_require__.e(979), __nccwpck_require__.e(200)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1200));
    const named = namedByResults(settings.foreignCode, reports.flatMap(({ parsed }) => parsed.tests));
    return { ...settings, tests: [...settings.tests, ...named] };
}
async function staleIfAtDesk({ reports }, testFiles, settings, host) {
    const { docs, moreDocs, conf, isSubcommand, hasSearchedReports } = settings;
    if (!host.repositoryAtDesk || reports.length === 0 || !(docs || isSubcommand || hasSearchedReports))
        return [];
    const { staleReports } = await __nccwpck_require__.e(/* import() */ 657).then(__nccwpck_require__.bind(__nccwpck_require__, 3038));
    const files = reports.map(({ input }) => input.path);
    return staleReports(files, testFiles?.all ?? [], [docs, ...moreDocs, conf], await host.repositoryAtDesk());
}
async function withPagesLeftBehind(plan, inputs, gaps, settings, host) {
    const { hasInput, writesRst, docs, isSubcommand, ofProjectFile } = settings;
    const writes = hasInput && writesRst && !(isSubcommand && ofProjectFile.has('output'));
    if (!writes || !(0,paths/* statIfAny */.k)(plan.output) || !(docs || gaps.length > 0 || hasStatedLinks(plan)))
        return plan;
    const { pagesLeftBehind } = await Promise.all(/* import() */[__nccwpck_require__.e(934), __nccwpck_require__.e(280)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7280));
    return { ...plan, ...pagesLeftBehind(plan, inputs, host.workspace) };
}
function hasStatedLinks(plan) {
    const mayLink = ({ properties, suite, tags }) => properties.length + suite.properties.length > 0 || tags !== undefined;
    return (0,plan_plan/* reportsIn */.dl)(plan).some(({ parsed }) => parsed.tests.some(mayLink));
}

;// CONCATENATED MODULE: ./src/assess/rules-in-force.ts




function rulesInForce(settings, stated, lock) {
    const entriesOf = (value) => (Array.isArray(value) && value.length > 0 ? value : [value]);
    const written = stated.filter(({ isFound }) => !isFound);
    const ofFiles = written.flatMap(({ key, value }) => entriesOf(value).map((one) => ({ key, value: inline(one) })));
    return [...settings.optionRules, ...ofFiles, ...(lock ? [{ key: config_settings/* LOCK_FILE */.FI, value: 'in use' }] : [])];
}
function inline(value) {
    if (Array.isArray(value))
        return `[${value.map(inline).join(', ')}]`;
    if (!(0,collections/* isRecord */.u4)(value))
        return String(value);
    const pairs = Object.entries(value).map(([key, part]) => `${key}: ${inline(part)}`);
    return `{ ${pairs.join(', ')} }`;
}
function statedDeviations(stated) {
    try {
        return { list: readDeviations(stated), faults: [] };
    }
    catch (error) {
        if (!(error instanceof base_message/* UserError */.yo))
            throw error;
        return { list: [], faults: [{ message: error.said }] };
    }
}

;// CONCATENATED MODULE: ./src/assess/assess.ts




















const NO_BASELINE_GIVEN = (0,base_message/* say */.cv) `Set ${(0,mention/* option */.uK)('baseline')}, or in the action ${(0,mention/* option */.uK)('compare')}.`;
async function assess(inputs, settings, host, writer, fetched) {
    const { hasInput, writesRst, acceptances } = settings;
    const offered = settings.baseline
        ? (await Promise.all(/* import() */[__nccwpck_require__.e(934), __nccwpck_require__.e(855)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8855))).readBaselineFile(settings.baseline, host)
        : fetched;
    const [baseline, noBaseline] = offered && 'why' in offered ? [undefined, offered] : [offered, undefined];
    const context = await readContext(inputs, settings, host, writer, hasInput ? baseline?.runs : undefined);
    const { reading } = context;
    const link = settings.docs ? (await Promise.all(/* import() */[__nccwpck_require__.e(934), __nccwpck_require__.e(962), __nccwpck_require__.e(283), __nccwpck_require__.e(487), __nccwpck_require__.e(849), __nccwpck_require__.e(863)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2863))).linkWithDocs : assess_linking/* linkWithoutDocs */.So;
    const linking = await link(context);
    const { ledger, trace, project, absent, sources, unreported } = linking;
    const runs = ledger.all.filter((run) => run.kind === 'executed');
    const format = linking.format ?? (settings.picksFormat && settings.docs ? 'plain' : settings.format);
    const asWritten = (0,config_settings/* withFormat */.AS)(settings, format);
    const plan = (0,page_notes/* withPageNotes */.vC)((0,linked_plan/* finalPlan */.W)(linking, runs, asWritten), linking.sourceGaps, context);
    const stated = project?.docs.values.stated ?? settings.rules;
    const rules = rulesInForce(settings, stated, project?.lock);
    const knownRules = settings.docs && !project ? undefined : rules;
    const comparison = baseline && (await __nccwpck_require__.e(/* import() */ 403).then(__nccwpck_require__.bind(__nccwpck_require__, 4403))).compareWith(baseline, { ...linking, plan }, knownRules, context);
    const changes = comparison?.changes;
    const { list, faults } = statedDeviations(stated);
    const deviations = new Deviations(list, context.passRules.now, { runs, trace, changes });
    const errors = [...(context.testFiles?.errors ?? []), ...linking.errors, ...faults];
    const held = ledger.all.filter((run) => run.kind === 'executed' || (0,set_aside/* takesPart */.GP)(run));
    const ofStamps = (0,passes/* checkBuildAndAge */.Z)(held, context.passRules);
    const allGaps = (0,notice/* withStoredGapsOnce */.C3)([
        ...context.inputGaps,
        ...ofStamps.gaps.map(writer.gap),
        ...linking.gaps,
        ...(comparison?.gaps ?? []),
        ...(noBaseline && trace && settings.failOnRegression ? (0,gate_gates/* gapsOfNoBaseline */.nJ)(noBaseline, trace).map(writer.gap) : []),
    ]);
    const [acceptedGaps, gaps] = (0,collections/* partition */.jB)(allGaps, (gap) => (0,accepted_gaps/* isAccepted */.oB)(gap, acceptances));
    const ofInputs = applyInputGates(context);
    const warnings = (0,notice/* withoutRepeats */.jP)([
        ...settings.warnings,
        ...reading.warnings,
        ...(writesRst ? warningsOnIds(plan, asWritten) : []),
        ...ofInputs.warnings,
        ...warningsOnLeftBehind(plan, host.workspace),
        ...[...deviations.advice(), ...ofStamps.advice].map(writer.advice),
        ...warningsOnReplacedList(stated, settings.rules),
        ...linking.warnings,
        ...(0,accepted_gaps/* warningsOnCures */.JG)(allGaps, acceptances),
    ]);
    const deviationsFile = stated.find(({ key }) => key === 'deviations')?.file;
    const gates = (0,gate_gates/* applyGates */.H5)({ runs, trace, changes, deviations }, gaps, settings);
    const causes = [
        ...errors,
        ...(noBaseline?.isError ? [{ message: noBaseline.why }] : []),
        ...ofInputs.causes,
        ...gates.map((gate) => writer.gate(gate, deviationsFile)),
    ];
    (0,notice/* blankSecretsIn */.R6)([...allGaps, ...warnings, ...causes], host.secrets);
    return {
        settings: asWritten,
        workspace: host.workspace,
        hasInput,
        inputs,
        reports: (0,plan_plan/* reportsIn */.dl)(plan),
        runs,
        counts: (0,counts/* countTests */.t)(runs),
        rst: hasInput && writesRst ? plan : undefined,
        trace,
        project,
        sources,
        unreported,
        ledger: () => ({
            runs: [...ledger.all, ...(linking.setAsideEarly?.(reading.retried) ?? reading.retried)],
            files: filesOf(inputs, reading),
        }),
        unreadable: reading.unreadable,
        gaps,
        acceptedGaps,
        isComplete: gaps.length === 0 && errors.length === 0,
        changes,
        noBaseline: noBaseline?.why ?? (!baseline && settings.failOnRegression ? NO_BASELINE_GIVEN : undefined),
        absent,
        deviations,
        rules,
        errors,
        warnings,
        causes,
    };
}


/***/ }),

/***/ 7354:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ itemCount),
/* harmony export */   QF: () => (/* binding */ isAllWell),
/* harmony export */   cK: () => (/* binding */ writtenDocuments),
/* harmony export */   oP: () => (/* binding */ flakyRuns),
/* harmony export */   vu: () => (/* binding */ conclusionOf)
/* harmony export */ });
/* unused harmony export needsAttention */
/* harmony import */ var _core_compare_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(693);
/* harmony import */ var _core_judge_trace_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5550);


function conclusionOf({ counts, causes, trace }) {
    const hasFailure = counts.failed > 0 || (trace && (0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .failuresInDocs */ .IW)(trace).length > 0);
    return hasFailure || causes.length > 0 ? 'failure' : 'success';
}
function isAllWell(assessment) {
    const { hasInput, runs, counts, isComplete, trace, changes } = assessment;
    const isProven = (!hasInput || counts.passed > 0) &&
        (trace ? (0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .percentVerified */ .E0)(trace) === 100 : !runs.some(({ setAside }) => setAside));
    const hasDropped = changes?.requirements.some((change) => (0,_core_compare_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .droppedFailures */ .YO)(change).length + (0,_core_compare_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .droppedSkips */ .DY)(change).length > 0);
    return isProven && isComplete && !hasDropped && conclusionOf(assessment) === 'success';
}
function needsAttention(assessment) {
    const deservesLook = ({ reworded, to, lostTests }) => reworded || to === null || lostTests.length > 0;
    if (!isAllWell(assessment))
        return true;
    if (!assessment.changes)
        return false;
    const { requirements, rewordedTestCases, rules, confirmed, unconfirmed, changedTests, lostVariants } = assessment.changes;
    return (requirements.some(deservesLook) ||
        [rewordedTestCases, rules, confirmed, unconfirmed, changedTests, lostVariants].some(({ length }) => length > 0));
}
function flakyRuns({ runs }) {
    return runs.filter(({ row }) => row.flaky);
}
function writtenDocuments({ rst, written }) {
    const paths = new Set(written);
    return rst?.documents.filter((document) => paths.has(document.path)) ?? [];
}
function itemCount(documents) {
    return documents.reduce((sum, document) => sum + document.items.length, 0);
}


/***/ }),

/***/ 1114:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  R_: () => (/* binding */ admittedRuns),
  So: () => (/* binding */ linkWithoutDocs),
  vo: () => (/* binding */ noticesOfSources),
  ag: () => (/* binding */ readSourcesIfAny),
  A_: () => (/* binding */ runsKeptAbsent),
  Z6: () => (/* binding */ withSources)
});

// EXTERNAL MODULE: ./src/base/message.ts
var message = __nccwpck_require__(9662);
// EXTERNAL MODULE: ./src/config/accepted-gaps.ts
var accepted_gaps = __nccwpck_require__(3619);
// EXTERNAL MODULE: ./src/core/admit/passes.ts
var passes = __nccwpck_require__(6812);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/model/link.ts
var model_link = __nccwpck_require__(1073);
// EXTERNAL MODULE: ./src/model/run.ts
var model_run = __nccwpck_require__(6092);
;// CONCATENATED MODULE: ./src/core/checks/source-links.ts



function gapsOfSources(all, { openLinks }) {
    const runs = all.filter(model_run/* isOfATool */.TR);
    const unclear = runs.filter(({ fits, source }) => !source && fits?.some(({ links, parts }) => links.length > 0 || parts));
    const placesOf = ({ fits = [] }) => fits.map(({ source }) => source);
    const keyOf = (places) => places.map(({ shown }) => shown).join();
    const gaps = [];
    for (const subject of (0,collections/* uniqueBy */.pD)(unclear, (run) => keyOf(placesOf(run).slice(0, 3))))
        gaps.push({ code: 'not told apart', subject, places: placesOf(subject), isCertain: false });
    for (const link of lostAmong(openLinks, all))
        gaps.push(gapOfLostLink(link));
    for (const { fits = [], result } of runs.filter((run) => run.result !== 'passed'))
        for (const subject of fits.flatMap((test) => test.unknownLabels))
            gaps.push({ code: 'unknown label', subject, result, isCertain: false });
    return gaps;
}
function sourceThatSettles(finding) {
    if (finding.code === 'not told apart')
        return finding.places[0]?.file;
    const isLost = finding.code === 'on no test' || finding.code === 'above no test' || finding.code === 'unread language';
    return isLost ? finding.subject.place.file : undefined;
}
function lostAmong(openLinks, all) {
    if (openLinks.length === 0)
        return [];
    const runs = all.filter(model_run/* isOfATool */.TR);
    const withResult = new Set(runs.flatMap(({ fits = [], groups = [] }) => [...fits, ...groups]));
    const keys = new Set(all.filter((run) => !(0,model_run/* isOfATool */.TR)(run) || !run.fits).flatMap(model_run/* sourceKeysOf */.T$));
    const recorded = new Set(runs.flatMap(({ links }) => links.flatMap(({ to, via }) => (via === 'property' || via === 'record' ? to : []))));
    return openLinks.filter(({ holders, ids, isRecorded }) => !holders.some((test) => withResult.has(test) || keys.has(test.source.key)) &&
        !(isRecorded && ids.every((id) => recorded.has(id))));
}
function gapOfLostLink(subject) {
    if (subject.on)
        return { code: 'on no test', subject, block: subject.on, isCertain: false };
    return { code: subject.isUnread ? 'unread language' : 'above no test', subject, isCertain: false };
}
function adviceOnSources(runs, { all }) {
    const withResult = runs.filter(model_run/* isOfATool */.TR).flatMap(({ fits = [] }) => fits);
    const labels = [...all.filter(({ isKnown }) => isKnown), ...withResult].flatMap(({ unknownLabels }) => unknownLabels);
    const distinct = (0,collections/* uniqueBy */.pD)(labels, ({ label }) => (0,model_link/* labelKey */.kJ)(label));
    const ofLabels = distinct.map((subject) => ({ code: 'unread label', subject }));
    const unseen = runs
        .filter(model_run/* isOfATool */.TR)
        .filter(({ result, links }) => result === 'passed' && links.every(({ via }) => via !== 'property'))
        .flatMap(({ fits = [] }) => fits.flatMap(({ computedAt }) => computedAt ?? []));
    return unseen.length > 0 ? [...ofLabels, { code: 'computed links', subject: unseen }] : ofLabels;
}

// EXTERNAL MODULE: ./src/core/compare/test-changes.ts
var test_changes = __nccwpck_require__(751);
// EXTERNAL MODULE: ./src/model/set-aside.ts
var set_aside = __nccwpck_require__(7416);
;// CONCATENATED MODULE: ./src/core/ledger.ts


class Ledger {
    all;
    inPlay;
    constructor(all) {
        this.all = all;
        this.inPlay = all.every(set_aside/* takesPart */.GP) ? all : all.filter(set_aside/* takesPart */.GP);
    }
    after(step) {
        const decide = step(this.inPlay);
        if (!decide)
            return this;
        let all;
        this.all.forEach((run, index) => {
            const amendment = (0,set_aside/* takesPart */.GP)(run) ? decide(run) : undefined;
            if (amendment)
                (all ??= this.all.slice())[index] = amended(run, amendment);
        });
        return all ? new Ledger(all) : this;
    }
    with(more) {
        const all = this.all;
        return new Ledger(more.length > 0 ? all.concat(more) : all);
    }
}
function amended(run, { moreLinks, linksAside, setAside, ...facts }) {
    let { links } = run;
    if (moreLinks?.length)
        links = links.length > 0 ? (0,model_link/* strongestLinks */.LM)([...links, ...moreLinks]) : moreLinks;
    if (linksAside)
        links = links.map((link) => linksAside.targets.includes(link.to) ? { ...link, setAside: linksAside.reason } : link);
    return { ...run, ...facts, links, setAside: setAside ? { ...setAside, before: run.setAside } : run.setAside };
}

// EXTERNAL MODULE: ./src/core/link/known-items.ts
var known_items = __nccwpck_require__(9678);
// EXTERNAL MODULE: ./src/core/link/link-reported.ts
var link_reported = __nccwpck_require__(5212);
// EXTERNAL MODULE: ./src/core/link/missing-runs.ts
var missing_runs = __nccwpck_require__(5767);
// EXTERNAL MODULE: ./src/core/link/source-results.ts
var source_results = __nccwpck_require__(1304);
// EXTERNAL MODULE: ./src/model/notice.ts
var notice = __nccwpck_require__(6893);
// EXTERNAL MODULE: ./src/model/rules.ts
var rules = __nccwpck_require__(2622);
// EXTERNAL MODULE: ./src/read/reports/report.ts + 1 modules
var report = __nccwpck_require__(7531);
// EXTERNAL MODULE: ./src/assess/plan/linked-plan.ts
var linked_plan = __nccwpck_require__(2199);
// EXTERNAL MODULE: ./src/assess/plan/plan.ts
var plan_plan = __nccwpck_require__(8893);
;// CONCATENATED MODULE: ./src/assess/linking.ts















function admittedRuns({ plan, passRules }) {
    return new Ledger((0,report/* runsOf */.ky)((0,plan_plan/* reportsIn */.dl)(plan))).after(() => (0,passes/* admitPasses */.xJ)(passRules));
}
function withSources(ledger, sources) {
    return ledger.after((runs) => sources && (0,source_results/* findSourcesOfReported */.g)(runs, sources));
}
async function readSourcesIfAny({ testFiles, host }, labels, known) {
    return testFiles && (await Promise.all(/* import() */[__nccwpck_require__.e(934), __nccwpck_require__.e(962), __nccwpck_require__.e(487), __nccwpck_require__.e(369), __nccwpck_require__.e(591)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9591))).readTestSources(testFiles, labels, known, host);
}
function noticesOfSources(sources, { all }, { writer }) {
    if (!sources)
        return { gaps: [], warnings: [] };
    const gapOf = (finding) => ({ ...writer.gap(finding), about: sourceThatSettles(finding) });
    return {
        gaps: [...sources.gaps, ...(0,notice/* withoutRepeats */.jP)(gapsOfSources(all, sources).map(gapOf))],
        warnings: adviceOnSources(all, sources).map(writer.advice),
    };
}
function runsKeptAbsent(runs, moreGaps, context) {
    const { earlier, inputGaps, settings } = context;
    const isOpen = (gap) => gap.isCertain && !(0,accepted_gaps/* isAccepted */.oB)(gap, settings.acceptances);
    return earlier && [...inputGaps, ...moreGaps].some(isOpen) ? (0,test_changes/* absentRuns */.wC)(earlier, runs) : [];
}
async function linkWithoutDocs(context, error) {
    const { settings, earlier, reading } = context;
    const known = known_items/* KnownItems */.K.of();
    const sources = await readSourcesIfAny(context, rules/* SOURCE_LABELS */.yb, known);
    const own = (0,link_reported/* linkReported */.K)(withSources(admittedRuns(context), sources), {
        known,
        linkProperties: rules/* LINK_PROPERTIES */.vK,
        sources,
        earlier,
    });
    const { ledger: reported, plan } = (0,linked_plan/* withTestCases */.U)(own, context.plan, settings);
    const unreported = sources ? (0,missing_runs/* runsOfUnreportedTests */.VV)(reported.all, sources, known, reading.tests) : [];
    const ledger = reported.with(unreported);
    if (!error) {
        const notices = noticesOfSources(sources, ledger, context);
        const absent = runsKeptAbsent(reported.all, notices.gaps, context);
        return { ...notices, ledger, plan, unreported, sources, sourceGaps: notices.gaps, absent, errors: [] };
    }
    const absent = earlier ? (0,test_changes/* absentRuns */.wC)(earlier, reported.all) : [];
    const linking = { ledger, plan, unreported, absent, sourceGaps: sources?.gaps ?? [], warnings: [] };
    if (!(error instanceof message/* UnreadDocsError */.nT))
        return { ...linking, gaps: [], errors: [{ message: error.said }] };
    const gap = { kind: 'unread-source', isCertain: true, message: error.finding, cure: error.cure };
    return { ...linking, gaps: [gap], errors: [gap] };
}


/***/ }),

/***/ 2199:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ withTestCases),
/* harmony export */   W: () => (/* binding */ finalPlan)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3156);
/* harmony import */ var _core_link_find_test_cases_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2606);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1073);
/* harmony import */ var _read_stored_generated_items_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5434);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8893);
/* harmony import */ var _report_item_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6783);
/* harmony import */ var _unique_ids_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8194);







function withRuns(plan, runs) {
    let next = 0;
    const documents = plan.documents.map((document) => {
        const reports = document.reports.map((report) => {
            const own = runs.slice(next, (next += report.runs.length));
            return own.every((run, index) => run === report.runs[index]) ? report : { ...report, runs: own };
        });
        if (reports.every((report, index) => report === document.reports[index]))
            return document;
        const items = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .allOf */ .bn)(reports, _report_item_js__WEBPACK_IMPORTED_MODULE_4__/* .reportItemsOf */ .A).map((item, index) => item.namedAs(document.items[index]));
        return { ...document, reports, items };
    });
    return { ...plan, documents };
}
function finalPlan(linking, runs, { format }) {
    const plan = withRuns(linking.plan, runs);
    const homeOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoized */ .x)((group) => plan.documents.find(({ reports }) => reports.some(({ input }) => input.settings === group)) ?? plan.documents[0]);
    const notRun = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(linking.unreported, ({ group }) => homeOf(group));
    const documents = plan.documents.map((document) => ({
        ...document,
        definitions: format === 'mlx' ? document.definitions : [],
        notRun: notRun.get(document) ?? [],
    }));
    return { ...plan, documents };
}
function withTestCases(linked, unlinked, { defineTests }) {
    const sharing = withRuns(unlinked, linked.all);
    if (!defineTests)
        return { ledger: linked, plan: sharing };
    const ledger = linked.after(() => (0,_core_link_find_test_cases_js__WEBPACK_IMPORTED_MODULE_0__/* .reportOn */ .Sb)(separateTestCases(sharing)));
    const plan = withRuns(sharing, ledger.all);
    const byCaseId = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)((0,_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .reportItemsIn */ .Uo)(plan), ({ caseId }) => caseId);
    const documents = plan.documents.map((document) => ({
        ...document,
        definitions: document.items.flatMap((item) => {
            const items = byCaseId.get(item.caseId);
            return items?.[0] === item && !plan.docs?.declared.has(item.caseId) ? definitionOf(item, items, plan.docs) : [];
        }),
    }));
    return { ledger, plan: { ...plan, documents } };
}
function separateTestCases(plan) {
    const { docs } = plan;
    const byCaseId = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)((0,_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .reportItemsIn */ .Uo)(plan), ({ caseId }) => caseId);
    const ownIds = new Map();
    for (const [id, sharing] of byCaseId) {
        if (sharing.length === 1 || docs?.declared.has(id) || docs?.known.expectsTestCase(id))
            continue;
        const tests = itemsOfEachTest(sharing);
        if (new Set(tests.map((items) => (0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .linksKey */ .z5)(linksOfItems(items)))).size === 1)
            continue;
        for (const [ownId, items] of (0,_unique_ids_js__WEBPACK_IMPORTED_MODULE_5__/* .qualifiedIds */ .d)(id, tests, byCaseId)) {
            byCaseId.set(ownId, items);
            for (const run of items.flatMap(({ runs }) => runs))
                ownIds.set(run, ownId);
        }
    }
    return ownIds;
}
function definitionOf({ caseId, name }, sharing, docs) {
    const [first = _base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .NONE */ .x3, ...others] = itemsOfEachTest(sharing).map(linksOfItems);
    const shared = first.filter(({ to }) => others.every((links) => (0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .leadsTo */ .Rs)(links, to)));
    const links = shared.filter(({ to }) => to !== caseId && !docs?.declared.get(to)?.verifiedBy?.includes(caseId));
    return { id: caseId, caption: (0,_read_stored_generated_items_js__WEBPACK_IMPORTED_MODULE_2__/* .captionOfTestCase */ .wN)(name, (0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .partialTargetsOf */ .Vc)(links)), verifies: (0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .targetsOf */ .QR)(links) };
}
function itemsOfEachTest(items) {
    if (items.length === 1)
        return [items];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupsOf */ .c1)(items, ({ run }) => run.wholeSuite?.name ?? run.test);
}
function linksOfItems(items) {
    const links = items.flatMap((item) => item.links);
    return items.length === 1 ? links : (0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .linksTo */ .B9)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)((0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .targetsOf */ .QR)(links)), 'record', (0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .partialTargetsOf */ .Vc)(links));
}


/***/ }),

/***/ 149:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h1: () => (/* binding */ tagsLikeIds),
/* harmony export */   vC: () => (/* binding */ withPageNotes),
/* harmony export */   yd: () => (/* binding */ isTraced)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(766);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5514);
/* harmony import */ var _model_named_ids_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4219);





function withPageNotes(plan, ofSources, context) {
    const { inputGaps, settings, host } = context;
    const shown = (file) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(host.workspace, file);
    const stored = ({ kind, isCertain, message, cure = '' }, source) => ({
        kind,
        isCertain,
        message: (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .blankSecrets */ .Gr)((0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(message), host.secrets),
        cure: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(cure),
        source,
    });
    const reportsOf = ({ reports }) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(reports.map(({ input }) => input.path));
    const byReport = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(inputGaps, ({ about }) => about);
    const withWarning = [...plan.documents, ...plan.unwritten.filter((page) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statIfAny */ .k)(page.path))];
    const withPage = new Set([
        ...plan.documents.flatMap(reportsOf),
        ...plan.leftBehind,
        ...withWarning.flatMap(({ missing }) => missing.map((input) => input.path)),
    ]);
    const ofRun = inputGaps.filter(({ about = '' }) => !withPage.has(about));
    const hasOrigins = plan.documents[0]?.path !== plan.output;
    const run = hasOrigins
        ? (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shortHash */ .BC)(plan.documents.map((document) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(plan.output, document.path)).join())
        : '';
    const documents = plan.documents.map((document, index) => {
        const reports = reportsOf(document);
        const own = reports.flatMap((file) => byReport.get(file) ?? []).filter((gap) => !isInRecords(gap, document));
        const gaps = [
            ...[...own, ...ofRun].map((gap) => stored(gap)),
            ...(index === 0 ? ofSources : []).map((gap) => stored(gap, gap.about && shown(gap.about))),
        ];
        const hasOrigin = hasOrigins && isTraced(document, settings) && reports.every((file) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(host.workspace, file));
        return { ...document, gaps, origin: hasOrigin ? { reports: reports.map(shown), run } : undefined };
    });
    return { ...plan, documents };
}
function isInRecords({ kind, isCertain }, { items }) {
    return kind === 'broken-run' && isCertain && items.some(({ fault }) => fault === 'broken run');
}
function isTraced({ reports }, { docs }) {
    return docs !== '' || reports.some(({ runs }) => runs.some(mayHaveLinks));
}
function mayHaveLinks(run) {
    return run.links.length > 0 || run.noLink === 'lost' || run.noLink === 'maybe lost' || tagsLikeIds(run).length > 0;
}
function tagsLikeIds({ row }) {
    return row.tags?.filter((tag) => _model_named_ids_js__WEBPACK_IMPORTED_MODULE_2__/* .LOOKS_LIKE_AN_ID */ .No.test(tag) && !tag.includes(':')) ?? _base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .NONE */ .x3;
}


/***/ }),

/***/ 8893:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   Uo: () => (/* binding */ reportItemsIn),
/* harmony export */   YB: () => (/* binding */ snippetsIn),
/* harmony export */   dl: () => (/* binding */ reportsIn),
/* harmony export */   wG: () => (/* binding */ furtherTestCases)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3156);
/* harmony import */ var _model_case_id_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(807);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1073);



function reportsIn({ documents }) {
    return documents.flatMap(({ reports }) => reports);
}
function reportItemsIn({ documents }) {
    return documents.flatMap(({ items }) => items);
}
function furtherTestCases({ run }, docs) {
    if (!docs || run.links.length === 0 || run.wholeSuite)
        return _base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3;
    const named = (0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .targetsOf */ .QR)((0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .ownLinks */ .uA)(run).filter(({ weakness }) => !weakness));
    return named.filter((id) => id !== run.caseId && docs.known.isHandwrittenTestCase(id));
}
function snippetsIn({ documents }) {
    return documents.flatMap(({ reports, items }) => {
        const headers = reports.flatMap(({ content }) => content.headers);
        const hasContent = reports.some(({ content }) => content.byShortName.size > 0);
        const ofItems = hasContent ? items.flatMap((item) => contentOf(item) ?? []) : [];
        return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueBy */ .pD)(headers, ({ text }) => text), ...ofItems];
    });
}
function contentOf(item) {
    const { byShortName } = item.report.content;
    return byShortName.size > 0 ? byShortName.get((0,_model_case_id_js__WEBPACK_IMPORTED_MODULE_0__/* .shortStem */ .iW)(item.name)) : undefined;
}


/***/ }),

/***/ 6783:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  w: () => (/* binding */ ReportItem),
  A: () => (/* binding */ reportItemsOf)
});

// EXTERNAL MODULE: ./src/model/link.ts
var model_link = __nccwpck_require__(1073);
// EXTERNAL MODULE: ./src/model/run.ts
var run = __nccwpck_require__(6092);
// EXTERNAL MODULE: ./src/read/stored/marks.ts
var marks = __nccwpck_require__(7724);
// EXTERNAL MODULE: ./src/model/report-row.ts
var report_row = __nccwpck_require__(4002);
;// CONCATENATED MODULE: ./src/assess/plan/log-anchors.ts

function logAnchors(parsed) {
    const roots = parsed.rootIsWrapper ? (0,report_row/* topSuites */.fj)(parsed) : [parsed.root];
    return roots.some((root) => root.suites.length > 0) ? fromNesting(parsed, roots) : fromClassNames(parsed);
}
function fromNesting(parsed, roots) {
    const anchors = new Map(roots.map((root) => [root, 's1']));
    for (const suite of roots.flatMap(report_row/* allSuites */.tG)) {
        suite.suites.forEach((child, index) => anchors.set(child, `${anchors.get(suite)}-s${index + 1}`));
    }
    const next = counters();
    for (const test of parsed.tests)
        anchors.set(test, next(`${anchors.get(test.suite) ?? 's1'}-t`));
    return anchors;
}
function fromClassNames(parsed) {
    const anchors = new Map((0,report_row/* topSuites */.fj)(parsed).map((suite, index) => [suite, `s1-t${index + 1}`]));
    const suiteAnchors = new Map();
    const next = counters();
    let current = 's1';
    for (const test of parsed.tests) {
        const rootName = `${(0,report_row/* topSuiteOf */.rd)(test.suite).name}.`;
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
function counters() {
    const used = new Map();
    return (stem) => {
        const ordinal = (used.get(stem) ?? 0) + 1;
        used.set(stem, ordinal);
        return `${stem}${ordinal}`;
    };
}

;// CONCATENATED MODULE: ./src/assess/plan/report-item.ts




class ReportItem {
    report;
    run;
    logAnchor;
    runsOfSuite;
    expectedCaseId;
    constructor(report, run, logAnchor, runsOfSuite) {
        this.report = report;
        this.run = run;
        this.logAnchor = logAnchor;
        this.runsOfSuite = runsOfSuite;
        this.expectedCaseId = run.caseId;
    }
    namedAs(unlinked = this) {
        this.expectedCaseId = unlinked.expectedCaseId;
        if (unlinked.qualifiedId)
            this.qualifiedId = unlinked.qualifiedId;
        return this;
    }
    get id() {
        if (this.qualifiedId)
            return this.qualifiedId;
        const { reportPrefix, testPrefix } = this.report.naming;
        const caseId = this.expectedCaseId;
        return marks/* REPORT_PREFIX */.O4 + (reportPrefix === testPrefix ? caseId : reportPrefix + caseId.slice(testPrefix.length));
    }
    get runs() {
        return this.runsOfSuite ?? [this.run];
    }
    get caseId() {
        return this.run.caseId;
    }
    get owner() {
        return (0,run/* subjectOf */.et)(this.run).owner;
    }
    get name() {
        return (0,run/* subjectOf */.et)(this.run).name;
    }
    get className() {
        return this.run.wholeSuite ? '' : this.run.row.className;
    }
    get suite() {
        return (this.run.wholeSuite ?? this.run.row).suite;
    }
    get result() {
        return (this.run.wholeSuite ?? this.run).result;
    }
    get links() {
        return this.run.wholeSuite?.links ?? (0,model_link/* ownLinks */.uA)(this.run);
    }
    get fault() {
        const { run, result } = this;
        if (!run.wholeSuite)
            return run.fault;
        return this.runs.find((one) => one.fault && (one.result === 'passed') === (result === 'passed'))?.fault;
    }
}
function reportItemsOf(report) {
    const { input, parsed, runs } = report;
    const anchors = input.settings.links ? logAnchors(parsed) : undefined;
    const anchorOf = (subject) => anchors && (anchors.get(subject) ?? 's1');
    if (!input.settings.itemizeSuites)
        return runs.map((run) => new ReportItem(report, run, anchorOf(run.row)));
    return [...(0,run/* runsBySuite */.U0)(runs)].map(([{ suite }, all]) => new ReportItem(report, all[0], anchorOf(suite), all));
}


/***/ }),

/***/ 8194:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ separateReportIds),
/* harmony export */   d: () => (/* binding */ qualifiedIds)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(766);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5514);
/* harmony import */ var _model_case_id_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(807);
/* harmony import */ var _model_report_row_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4002);





const MAX_QUALIFIER_LENGTH = 100;
const suitePath = (item) => (0,_model_report_row_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestry */ .yy)(item.suite).map((suite) => suite.name);
const file = (item) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(item.report.input.name);
const whereListed = (item) => [item.report.input.name, ...suitePath(item), item.className, item.name].join('\0');
const QUALIFIERS = [
    (item) => (0,_model_report_row_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(item).slice((0,_model_report_row_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(item).lastIndexOf('.') + 1),
    _model_report_row_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf,
    (item) => item.name,
    (item) => (0,_model_report_row_js__WEBPACK_IMPORTED_MODULE_2__/* .suiteName */ .Qx)(item.suite),
    file,
    (item) => `${(0,_model_report_row_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(item)} ${item.name}`,
    (item) => `${suitePath(item).join(' ')} ${item.name}`,
    (item) => `${file(item)} ${(0,_model_report_row_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerOf */ .bf)(item)} ${item.name}`,
];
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
        for (const [newId, item] of freeIds(id, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupsOf */ .c1)(group, whereListed), taken)) {
            item.qualifiedId = newId;
            taken.set(newId, item);
        }
    }
    return sorted.map(([id]) => id);
}
function qualifiedIds(id, tests, taken) {
    const firsts = tests.map((runs) => runs.slice(0, 1));
    return [...freeIds(id, firsts, taken).keys()].map((free, index) => [free, tests[index] ?? []]);
}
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
            const qualifier = (0,_model_case_id_js__WEBPACK_IMPORTED_MODULE_1__/* .wholeName */ .fC)(qualifierOf(item));
            return qualifier && qualifier.length <= MAX_QUALIFIER_LENGTH ? `${id}-${qualifier}` : undefined;
        });
    }
    for (let rounds = 1; !ids; rounds++) {
        const salts = [...Array(rounds).keys()];
        ids = attempt((item) => `${id}-${salts.map((salt) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shortHash */ .BC)(salt + whereListed(item))).join('')}`);
    }
    return ids;
}


/***/ }),

/***/ 3156:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   BC: () => (/* binding */ append),
/* harmony export */   DD: () => (/* binding */ asList),
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   NB: () => (/* binding */ firstAnswer),
/* harmony export */   bn: () => (/* binding */ allOf),
/* harmony export */   c1: () => (/* binding */ groupsOf),
/* harmony export */   dw: () => (/* binding */ asMapping),
/* harmony export */   gl: () => (/* binding */ reach),
/* harmony export */   jB: () => (/* binding */ partition),
/* harmony export */   pD: () => (/* binding */ uniqueBy),
/* harmony export */   qy: () => (/* binding */ lazily),
/* harmony export */   u4: () => (/* binding */ isRecord),
/* harmony export */   x: () => (/* binding */ memoized),
/* harmony export */   x3: () => (/* binding */ NONE)
/* harmony export */ });
const NONE = [];
function append(map, key, value) {
    const values = map.get(key);
    if (values)
        values.push(value);
    else
        map.set(key, [value]);
}
function groupBy(values, keyOf) {
    const groups = new Map();
    for (const value of values)
        append(groups, keyOf(value), value);
    return groups;
}
function groupsOf(values, keyOf) {
    return [...groupBy(values, keyOf).values()];
}
function allOf(values, partsOf) {
    const lists = values.map(partsOf);
    const [only] = lists;
    return only && lists.length === 1 ? only.slice() : lists.flat();
}
function unique(values) {
    return [...new Set(values)];
}
function without(values, others) {
    const unwanted = new Set(others);
    return [...values].filter((value) => !unwanted.has(value));
}
function uniqueBy(values, keyOf) {
    const seen = new Set();
    return values.filter((value) => {
        const key = keyOf(value);
        const isNew = !seen.has(key);
        seen.add(key);
        return isNew;
    });
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function firstAnswer(all, ask) {
    for (const asked of all) {
        const answer = ask(asked);
        if (answer !== undefined)
            return answer;
    }
    return undefined;
}
function lazily(make) {
    let value;
    return () => (value ??= make());
}
function memoized(answer, keyOf = (question) => question) {
    const answers = new Map();
    return (question) => {
        const key = keyOf(question);
        let known = answers.get(key);
        if (known === undefined && !answers.has(key))
            answers.set(key, (known = answer(question)));
        return known;
    };
}
function partition(values, holds) {
    const groups = groupBy(values, holds);
    return [groups.get(true) ?? [], groups.get(false) ?? []];
}
function asMapping(value) {
    return isRecord(value) ? value : {};
}
function asList(value) {
    return Array.isArray(value) ? value : [];
}
function reach(starts, stepsFrom) {
    const reached = new Set(starts);
    for (const node of reached)
        for (const next of stepsFrom(node))
            reached.add(next);
    return reached;
}


/***/ }),

/***/ 9662:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DP: () => (/* binding */ joinSentences),
/* harmony export */   MQ: () => (/* binding */ mapWords),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   cv: () => (/* binding */ say),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   lO: () => (/* binding */ spell),
/* harmony export */   lv: () => (/* binding */ asInput),
/* harmony export */   nT: () => (/* binding */ UnreadDocsError),
/* harmony export */   p7: () => (/* binding */ describeCrash),
/* harmony export */   rl: () => (/* binding */ causeOf),
/* harmony export */   yg: () => (/* binding */ ContentError),
/* harmony export */   yo: () => (/* binding */ UserError),
/* harmony export */   zE: () => (/* binding */ systemCause)
/* harmony export */ });
function say(words, ...values) {
    return words.flatMap((word, index) => {
        const value = values[index] ?? '';
        return typeof value === 'object' ? [word, ...value] : word + value;
    });
}
function asInput({ option, value, isUnquoted }) {
    if (isUnquoted)
        return option;
    return value ? `"${option}: ${value}"` : `"${option}"`;
}
function spell(message, spelling = asInput) {
    if (typeof message === 'string')
        return message;
    return message.map((part) => (typeof part === 'string' ? part : spelling(part))).join('');
}
function joinSentences(sentences) {
    const present = sentences.filter((sentence) => Boolean(sentence));
    return present.flatMap((sentence, index) => (index > 0 ? [' ', sentence].flat() : sentence));
}
function mapWords(message, change) {
    if (typeof message === 'string')
        return change(message);
    return message.map((part) => (typeof part === 'string' ? change(part) : part));
}
class UserError extends Error {
    finding;
    cure;
    said;
    constructor(finding, cure) {
        const said = cure ? joinSentences([finding, cure]) : finding;
        super(spell(said));
        this.finding = finding;
        this.cure = cure;
        this.said = said;
    }
}
class UnreadDocsError extends UserError {
}
class UsageError extends UserError {
}
class ContentError extends UserError {
    finding;
    cure;
    line;
    constructor(finding, cure, line) {
        super(finding, cure);
        this.finding = finding;
        this.cure = cure;
        this.line = line;
    }
    located(file) {
        return [this.findingIn(file), this.cure].filter(Boolean).join(' ');
    }
    findingIn(file) {
        return `${file}${this.line === undefined ? '' : `:${this.line}`}: ${this.finding}`;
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
function systemCause(error) {
    const { code, syscall } = error;
    if (code === undefined || syscall === undefined)
        throw error;
    return SYSTEM_CAUSES[code] ?? `the system reports ${code}`;
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
function describeCrash(error) {
    if (error instanceof UserError)
        return error.said;
    return `This is a bug in xunit2rst; please report it. ${error instanceof Error ? error.stack : String(error)}`;
}
function causeOf(error) {
    return error instanceof ContentError ? error.message.replace(/\.$/, '') : systemCause(error);
}


/***/ }),

/***/ 4996:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ naturalSort)
/* harmony export */ });
function naturalSort(texts) {
    return [...texts]
        .map((text) => ({ text, parts: text.normalize('NFD').split(/(\d+)/).map(partOf) }))
        .sort((left, right) => compareParts(left.parts, right.parts))
        .map(({ text }) => text);
}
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

/***/ 2551:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ compilePythonRegex)
/* harmony export */ });
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9662);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(722);


const UNICODE_SETS = { d: String.raw `\p{Nd}`, s: _strings_js__WEBPACK_IMPORTED_MODULE_1__/* .SPACE */ .t6, w: _strings_js__WEBPACK_IMPORTED_MODULE_1__/* .WORD */ .f7 };
const ASCII_SETS = { d: '0-9', s: String.raw `\t-\r `, w: 'A-Za-z0-9_' };
const ESCAPE = String.raw `\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|0[0-7]{0,2}|[1-3][0-7]{2}|[^])`;
const CLASS = String.raw `\[\^?\]?(?:\\[^]|[^\\\]])*\]`;
const GROUP = String.raw `\(\?(?:#[^)]*\)|P=\w+\)|P<|<[=!]|[^])`;
const TOKEN = new RegExp(String.raw `${ESCAPE}|${CLASS}|${GROUP}|\{(?:\d+|\d*,\d*)\}|[^]`, 'gu');
const CLASS_TOKEN = new RegExp(`${ESCAPE}|[^]`, 'gu');
function compilePythonRegex(pattern, method = 'match') {
    const opening = /^(?:\(\?[aimsux]+\))*/.exec(pattern)?.[0] ?? '';
    const body = pattern.slice(opening.length);
    const tokens = opening.includes('x') ? verboseTokens(body) : (body.match(TOKEN) ?? []);
    const source = tokens.map((token) => translate(token, opening)).join('');
    const flags = opening.includes('i') ? 'iu' : 'u';
    try {
        return new RegExp(`${method === 'match' ? '^' : ''}(?:${new RegExp(source, flags).source})`, flags);
    }
    catch (error) {
        throw new _message_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`it is broken, or uses what JavaScript lacks:${(0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).split(':').at(-1)?.toLowerCase()}`);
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
    throw new _message_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`JavaScript cannot match the group "${token}" as Python does`);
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
        throw new _message_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the escape "${part}" is not supported`);
    return `\\u{${code.toString(16)}}`;
}


/***/ }),

/***/ 722:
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
const SPACE = String.raw `\t-\r\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000`;
const WORD = String.raw `\p{L}\p{N}_`;
const TAB_SIZE = 8;
const NOT_SPACE = new RegExp(`[^${SPACE}]`);
const SPACES = new RegExp(`[${SPACE}]+`, 'g');
const LINE = /[^\n-\r\x1c-\x1e\x85\u2028\u2029]+(?:\r\n|[^])?/g;
function isBlank(text) {
    return !NOT_SPACE.test(text);
}
function collapseSpaces(text) {
    return text.replace(SPACES, ' ');
}
function stripEnd(text, characters) {
    let end = text.length;
    while (end > 0 && (characters?.includes(text.charAt(end - 1)) ?? isBlank(text.charAt(end - 1))))
        end--;
    return text.slice(0, end);
}
function lengthOf(text) {
    return text.length - (text.match(/[\udc00-\udfff]/g)?.length ?? 0);
}
function expandTabs(line) {
    return line.replace(/([^\t\r\n]*)([\t\r\n]|$)/g, (_, text, end) => {
        const padding = end === '\t' ? ' '.repeat(TAB_SIZE - (lengthOf(text) % TAB_SIZE)) : end;
        return text + padding;
    });
}
function indent(text, margin) {
    return text.replace(LINE, (line) => (isBlank(line) ? line : margin + line));
}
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

/***/ 766:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ escapeRegex),
/* harmony export */   BC: () => (/* binding */ shortHash),
/* harmony export */   DJ: () => (/* binding */ withoutControls),
/* harmony export */   Gr: () => (/* binding */ blankSecrets),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   MC: () => (/* binding */ numbersIn),
/* harmony export */   Mg: () => (/* binding */ withoutMiddle),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   eV: () => (/* binding */ WIDE),
/* harmony export */   jF: () => (/* binding */ fitsPattern),
/* harmony export */   l2: () => (/* binding */ capitalized),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   p0: () => (/* binding */ withoutLineBreaks),
/* harmony export */   qb: () => (/* binding */ nearestName),
/* harmony export */   yU: () => (/* binding */ someOf),
/* harmony export */   ze: () => (/* binding */ lineFinder)
/* harmony export */ });
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
function someOf(values, most = 5) {
    const rest = values.length - most;
    return values.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
function listed(words, conjunction) {
    return [words.slice(0, -1).join(', '), words.at(-1)].filter(Boolean).join(` ${conjunction} `);
}
function shorten(text, most) {
    return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
function withoutMiddle(text, most, mark = ' ') {
    if (text.length <= most)
        return text;
    const half = Math.floor((most - mark.length) / 2);
    return `${shorten(text, half)}${mark}…${text.slice(1 - half).replace(/^[\udc00-\udfff]/, '')}`;
}
function shortHash(text) {
    let hash = 0x811c9dc5;
    for (const byte of Buffer.from(text))
        hash = Math.imul(hash ^ byte, 0x01000193);
    return (hash >>> 0).toString(16).toUpperCase().padStart(8, '0');
}
function compareText(left, right) {
    return left < right ? -1 : Number(left > right);
}
const WIDE = /[\u1100-\u115f\u2329\u232a\u2e80-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f2ff}\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;
const ANSI_SEQUENCE = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\x1b\([AB0]/g;
const CONTROL = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]/g;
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
function fitsPattern(text, [first = '', ...rest]) {
    const last = rest.pop() ?? '';
    if (!text.startsWith(first) || !text.endsWith(last))
        return false;
    let at = first.length;
    for (const piece of rest) {
        at = text.indexOf(piece, at);
        if (at < 0)
            return false;
        at += piece.length;
    }
    return at <= text.length - last.length;
}
function escapeRegex(text) {
    return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
function nearestName(mistyped, names, mostEdits = 3) {
    const wanted = mistyped.toLowerCase();
    let nearest;
    let limit = Math.max(1, Math.min(mostEdits, Math.floor(wanted.length / 4)));
    for (const name of names) {
        const distance = editDistance(wanted, name.toLowerCase(), limit);
        if (distance <= limit)
            [nearest, limit] = [name, distance - 1];
    }
    return nearest;
}
function editDistance(left, right, limit) {
    if (Math.abs(left.length - right.length) > limit)
        return Infinity;
    let start = 0;
    while (start < left.length && left[start] === right[start])
        start++;
    if (start === left.length || start === right.length)
        return Math.abs(left.length - right.length);
    if (limit <= 0)
        return Infinity;
    const after = (skipLeft, skipRight) => editDistance(left.slice(start + skipLeft), right.slice(start + skipRight), limit - 1);
    const isSwap = left[start] === right[start + 1] && left[start + 1] === right[start];
    return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : Infinity);
}
function numbersIn(id) {
    return id.match(/[1-9]\d*|0(?!\d)/g)?.join(' ') ?? '';
}


/***/ }),

/***/ 2301:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '1.2.0';


/***/ }),

/***/ 3619:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $o: () => (/* binding */ readAcceptances),
/* harmony export */   JG: () => (/* binding */ warningsOnCures),
/* harmony export */   oB: () => (/* binding */ isAccepted)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9662);
/* harmony import */ var _base_python_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2551);
/* harmony import */ var _model_notice_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6893);
/* harmony import */ var _mention_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9512);




function readAcceptances(values) {
    const lines = values.text('accept-gaps').split(/\r?\n/);
    return lines.flatMap((written, index) => {
        const line = written.trim();
        const [, word, pattern] = /^([^\s:#][^\s:]*):?\s*(.*)/.exec(line) ?? [];
        if (!word)
            return [];
        const refusal = (cause) => new _base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Line ${index + 1} of ${values.label('accept-gaps')} is wrong: ${cause}.`);
        const kind = _model_notice_js__WEBPACK_IMPORTED_MODULE_2__/* .GAP_KINDS */ .zG.find((known) => known === word);
        if (!kind)
            throw refusal(`"${word}" is no kind of gap. Start it with one of ${_model_notice_js__WEBPACK_IMPORTED_MODULE_2__/* .GAP_KINDS */ .zG.join(', ')}`);
        try {
            return { line, kind, pattern: pattern ? (0,_base_python_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .compilePythonRegex */ .v)(pattern, 'search') : undefined };
        }
        catch (error) {
            throw refusal(`give a Python regex after the kind (${(0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)})`);
        }
    });
}
function isAccepted(gap, acceptances) {
    return acceptances.some((acceptance) => finds(acceptance, gap.kind, gap.message));
}
function warningsOnCures(gaps, acceptances) {
    const open = gaps.filter((gap) => !isAccepted(gap, acceptances));
    return acceptances
        .filter((acceptance) => open.some((gap) => finds(acceptance, gap.kind, (0,_model_notice_js__WEBPACK_IMPORTED_MODULE_2__/* .withCure */ .Og)(gap))))
        .map(({ line }) => ({
        message: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `The line "${line}" of ${(0,_mention_js__WEBPACK_IMPORTED_MODULE_3__/* .option */ .uK)('accept-gaps')} matches some gaps only in their cure, and does not accept those.`,
        cure: 'Match the words that say what is missing, or give the kind alone to accept all its gaps.',
    }));
}
function finds({ kind, pattern }, gapKind, message) {
    return kind === gapKind && (pattern?.test((0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(message)) ?? true);
}


/***/ }),

/***/ 9512:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HB: () => (/* binding */ FILE_OF_RULES),
/* harmony export */   cd: () => (/* binding */ GENERATE_THE_PAGE),
/* harmony export */   h7: () => (/* binding */ byGate),
/* harmony export */   uK: () => (/* binding */ option)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9662);

function option(name, value) {
    return [{ option: name, value }];
}
function byGate(name) {
    return ['(', { option: name, isUnquoted: true }, ')'];
}
const FILE_OF_RULES = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `xunit2rst.yml or ${option('trace-config')}`;
const GENERATE_THE_PAGE = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `Generate it before this step, or list it under "generated-pages" in ${FILE_OF_RULES} if it holds no items.`;


/***/ }),

/***/ 8953:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  FI: () => (/* binding */ LOCK_FILE),
  Ht: () => (/* binding */ needsStamp),
  sb: () => (/* binding */ readSettings),
  Ax: () => (/* binding */ readTestedBuild),
  AS: () => (/* binding */ withFormat)
});

// EXTERNAL MODULE: ./src/base/message.ts
var message = __nccwpck_require__(9662);
// EXTERNAL MODULE: ./src/base/python/regex.ts
var regex = __nccwpck_require__(2551);
// EXTERNAL MODULE: ./src/model/test.ts
var test = __nccwpck_require__(4213);
// EXTERNAL MODULE: ./src/config/accepted-gaps.ts
var accepted_gaps = __nccwpck_require__(3619);
// EXTERNAL MODULE: ./src/config/table.ts
var table = __nccwpck_require__(8090);
// EXTERNAL MODULE: ./src/config/values.ts
var config_values = __nccwpck_require__(3750);
;// CONCATENATED MODULE: ./src/config/deciding.ts


function readDeciding(values) {
    const isSet = (option) => option.default === 'true' || !/^(|false|0)$/i.test(values.text(option.name));
    const set = (0,table/* numberedIn */.sM)('deciding').filter(isSet);
    return {
        deciding: set.map(({ name }) => [name, values.text(name)]),
        optionRules: set.flatMap((option) => rulesOf(option, values)),
        looserWhen: new Map(table/* OPTIONS */.lw.flatMap(({ name, looserWhen }) => (looserWhen ? [[name, looserWhen]] : []))),
    };
}
function rulesOf({ name, value: kind, looserWhen }, values) {
    const isFlag = !values.isOfFile(name) || undefined;
    if (isFlag && !looserWhen)
        return [];
    const text = values.text(name);
    const lines = kind === 'YAML' ? [text.replace(/\s+/g, ' ')] : (0,config_values/* pathLines */.VS)(text);
    return lines.filter((line) => !line.startsWith('#')).map((value) => ({ key: name, value, isFlag }));
}

// EXTERNAL MODULE: ./src/config/variant.ts
var variant = __nccwpck_require__(499);
;// CONCATENATED MODULE: ./src/config/settings.ts








const LOCK_FILE = 'xunit2rst.lock';
function readSettings(values, isSubcommand = false) {
    const { lock, ...options } = (0,config_values/* readSharedOptions */.CB)(values);
    const format = options.format === 'none' ? 'mlx' : options.format;
    const [docs = '', ...moreDocs] = options.docs;
    const settings = {
        ...options,
        ...values.beneath,
        ...readDeciding(values),
        hasInput: values.isGiven('input') || values.isGiven('input-groups') || (values.isFound('input') && !isSubcommand),
        isSubcommand,
        hasSearchedReports: values.isFound('input'),
        type: readType(values),
        variant: (0,variant/* parseVariant */.P)(options.variant),
        format,
        picksFormat: values.isFound('docs') && values.isFound('input') && !values.isGiven('format'),
        writesRst: options.format !== 'none' && options.output !== '',
        docs,
        moreDocs,
        tests: values.text('tests') === 'none' ? [] : options.tests,
        hasFoundTests: values.isFound('tests'),
        requirements: readRequirements(values),
        testedBuild: readTestedBuild(values),
        maxAge: Number(options.maxAge) || undefined,
        heedsLock: lock,
        acceptances: (0,accepted_gaps/* readAcceptances */.$o)(values),
        minVerified: parseFloat(options.minVerified),
        warnings: deprecations(values),
    };
    checkCombinations(settings, values);
    return settings;
}
function withFormat(settings, format) {
    if (format === settings.format)
        return settings;
    const deciding = settings.deciding.map(([name, value]) => [
        name,
        name === 'format' ? format : value,
    ]);
    return { ...settings, format, deciding };
}
function needsStamp({ testedBuild, maxAge }) {
    return testedBuild.size > 0 || maxAge !== undefined;
}
function readTestedBuild(values) {
    const build = new Map();
    for (const line of (0,config_values/* pathLines */.VS)(values.text('tested-build'))) {
        const [, name, value] = /^([^=]*[^=\s])\s*=\s*(\S.*)$/.exec(line) ?? [];
        if (!name || !value || build.has(name.toLowerCase()))
            throw values.refusal('tested-build', 'one line such as firmware=1.4.0 for each name, and a value in each');
        build.set(name.toLowerCase(), value);
    }
    return build;
}
function readType(values) {
    const name = values.isGiven('type') ? 'type' : 'unit-or-integration';
    return (0,test/* testTypeOf */.es)(values.matching(name, /^[uiq]/i, 'unit, integration or qualification'));
}
function readRequirements(values) {
    const pattern = values.text('requirements');
    try {
        return pattern ? (0,regex/* compilePythonRegex */.v)(pattern) : undefined;
    }
    catch (error) {
        throw values.refusal('requirements', `a Python regex (${(0,message/* messageOf */.bD)(error)})`);
    }
}
function deprecations(values) {
    return table/* OPTIONS */.lw.flatMap(({ name, replacedBy }) => replacedBy && values.isGiven(name)
        ? { message: `Use ${values.label(replacedBy)}: ${values.label(name)} is deprecated.` }
        : []);
}
function checkCombinations(settings, values) {
    if (!settings.hasInput && !settings.docs) {
        throw new message/* UsageError */.eb(`Nothing to do: there are no reports and no docs. Run this in your project's folder, or give ${values.label('input')}, ${values.label('docs')} or both.`);
    }
    for (const { name, needs } of table/* OPTIONS */.lw) {
        if (needs && Reflect.get(settings, (0,config_values/* propertyOf */.$r)(name)) && !values.text(needs))
            throw new message/* UsageError */.eb(`Missing ${values.label(needs)}, which ${values.label(name)} needs. Set it as well.`);
    }
}


/***/ }),

/***/ 8090:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ OPTION_GROUPS),
/* harmony export */   Tc: () => (/* binding */ mayStandInFile),
/* harmony export */   b7: () => (/* binding */ optionNamed),
/* harmony export */   lw: () => (/* binding */ OPTIONS),
/* harmony export */   sM: () => (/* binding */ numberedIn)
/* harmony export */ });
const READ = { value: 'PATH', path: 'read' };
const WRITTEN = { value: 'PATH', path: 'written' };
const BRANCH_NAME = /^(?![-./]|.*(?:\.\.|\/\/|\/\.|@\{|\.lock(?:\/|$)|[./]$))[^\x00-\x20\x7f~^:?*[\\]+$/;
const VALUES_OF_MATRIX = "strategy.job-total > 1 && format('{0}{1}', join(matrix.*, '-'), " +
    "(contains(join(matrix.*), 'Object') || contains(join(matrix.*), 'Array')) && format('-{0}', strategy.job-index) || '') || ''";
const TABLE = {
    'Start here': {
        input: {
            short: 'i',
            value: 'PATH...',
            list: 'of all flags',
            path: 'patterns',
            inGroup: 1,
            deciding: 1,
            help: 'Glob patterns of the test reports, one on each line. A line that starts with `!` excludes files.',
            commandHelp: 'The test reports: files, or folders to search.',
        },
        docs: {
            value: 'PATH...',
            confines: true,
            list: 'of the last flag',
            path: 'read',
            deciding: 3,
            help: 'The Sphinx source folders, or the JSON export of a build. With it, each requirement gets a verdict.',
        },
        tests: {
            value: 'PATH...',
            confines: true,
            list: 'of all flags',
            path: 'patterns',
            inGroup: 2,
            deciding: 4,
            help: 'The files, folders or patterns that hold your tests, whose comments and markers state links. With `docs`, they are searched for unless this is `none`.',
        },
        'define-tests': { deciding: 8, help: 'Also write a test case item for each test that the docs do not define.' },
        output: {
            ...WRITTEN,
            short: 'o',
            default: 'xunit2rst-reports',
            commandDefault: '',
            help: 'Where the RST goes. A file gets all reports merged, and a folder gets one document for each.',
            commandHelp: 'Where the RST goes. A file gets all reports merged, and a folder gets one document for each. Without it, no RST is written.',
        },
        format: {
            choices: ['mlx', 'needs', 'plain', 'none'],
            deciding: 9,
            help: '`mlx` writes items of mlx.traceability, `needs` writes needs, `plain` writes tables, and `none` writes no RST. A run that searches for the docs picks one.',
        },
        comment: {
            actionOnly: true,
            help: 'Keep one comment on the pull request up to date. Needs `pull-requests: write`.',
        },
        compare: {
            actionOnly: true,
            deciding: 24,
            help: 'Compare with the results that an earlier run of the base commit uploaded. Needs `actions: read`.',
        },
        'fail-on-regression': {
            deciding: 29,
            looserWhen: 'turned off',
            help: 'Fail if a test or requirement got worse than in the baseline. Without a baseline, fail on any failure.',
        },
        config: {
            ...READ,
            notInFile: true,
            help: 'The project file, which holds options and rules, or `none`. If unset, `xunit2rst.yml` or `xunit2rst.yaml` is read if it exists.',
        },
        'html-report': { ...WRITTEN, help: 'Write the evidence as one HTML file, to search, print and file.' },
    },
    Tracing: {
        requirements: {
            value: 'REGEX',
            accepts: 'any text',
            needs: 'docs',
            deciding: 7,
            help: 'Only items whose ID starts with a match count as requirements.',
        },
        'trace-config': {
            ...READ,
            needs: 'docs',
            deciding: 6,
            help: 'A YAML file with rules, which win over those of the project file and `conf.py`.',
        },
        conf: {
            ...READ,
            needs: 'docs',
            keepsAbbreviations: true,
            deciding: 5,
            help: 'The folder of `conf.py`, if that is not `docs`.',
        },
        'tested-build': {
            value: 'NAME=VALUE',
            list: 'of all flags',
            inGroup: 10,
            deciding: 20,
            help: 'Properties that the reports must have, one on each line, such as `firmware=1.4.0`. A pass on another build proves nothing.',
        },
        'max-age': {
            value: 'DAYS',
            accepts: [/^(?=.*[1-9])\d+(\.\d+)?$/, 'a number of days above 0'],
            inGroup: 11,
            deciding: 21,
            help: 'A pass that is older than this many days proves nothing.',
        },
        lock: {
            default: 'true',
            notInFile: true,
            deciding: 22,
            help: 'Heed `xunit2rst.lock`. Turn this off for a run on other docs than those that it confirms.',
        },
        baseline: {
            ...READ,
            notInFile: true,
            keepsAbbreviations: true,
            deciding: 23,
            help: 'An earlier results file to compare with.',
        },
    },
    Gates: {
        'fail-on-failure': { deciding: 25, looserWhen: 'turned off', help: 'Fail if a test failed.' },
        'min-verified': {
            value: 'PERCENT',
            accepts: [/^0*(\d\d?(\.\d+)?|100(\.0+)?) ?%?$/, 'a number from 0 to 100'],
            default: '0',
            needs: 'docs',
            keepsAbbreviations: true,
            deciding: 32,
            looserWhen: 'lowered',
            help: 'Fail if less than this percentage of requirements is verified, or on a certain gap.',
        },
        'fail-on-unverified': {
            needs: 'docs',
            shortestName: 'fail-on-unv',
            deciding: 33,
            looserWhen: 'turned off',
            help: 'Fail unless each requirement is verified or is open only because of deviations, or on a certain gap.',
        },
        'fail-on-gap': { deciding: 30, looserWhen: 'turned off', help: 'Fail if evidence is missing, or may be.' },
        'accept-gaps': {
            value: 'LINES',
            list: 'of all flags',
            deciding: 31,
            looserWhen: 'added to',
            help: 'Gaps that the gates ignore. Each line is a kind, which may be followed by a regex to find in the message.',
        },
        'fail-on-trace-problem': {
            needs: 'docs',
            deciding: 28,
            looserWhen: 'turned off',
            help: 'Fail if the trace has a problem.',
        },
        'fail-on-empty': {
            default: 'true',
            commandDefault: 'false',
            deciding: 26,
            help: 'Fail if `input` is set and gives no tests.',
        },
        'fail-on-unreadable': {
            default: 'true',
            deciding: 27,
            looserWhen: 'turned off',
            help: 'Fail if a report could not be read. When off, that is a warning.',
        },
    },
    'More files': {
        'trace-report': { ...WRITTEN, needs: 'docs', help: 'Write the verification matrix as RST to this path.' },
        'csv-report': { ...WRITTEN, needs: 'docs', help: 'Write the tests of each requirement as CSV, for a spreadsheet.' },
        'junit-report': {
            ...WRITTEN,
            needs: 'docs',
            help: 'Write one JUnit test case for each requirement, so that GitLab, Jenkins or Azure shows the verdicts.',
        },
        badge: {
            ...WRITTEN,
            help: 'Write an SVG badge with the share of verified requirements, or without `docs` of passed tests.',
        },
        'results-file': { ...WRITTEN, help: 'Also write the results as JSON to this path.' },
        'trace-export': {
            ...WRITTEN,
            needs: 'docs',
            help: "Write the items as mlx.traceability's JSON export to this path.",
        },
        stylesheet: { ...WRITTEN, help: 'Also write the CSS that colours results to this path.' },
        provenance: {
            help: 'Add the commit, the time and the hashes of the inputs to the trace report and the results file.',
        },
        title: {
            value: 'TEXT',
            default: 'Test report',
            notInFile: true,
            help: 'The heading of the summary, the comment and the HTML report, and the name of the check run.',
            commandHelp: 'The heading of the summary and the HTML report.',
        },
    },
    'Targets, levels and retries': {
        'input-groups': {
            value: 'YAML',
            confines: true,
            accepts: 'any text',
            deciding: 2,
            help: 'Several sets of reports, each with its own `input`, `variant`, `type` and so on: a YAML list, or its file.',
        },
        variant: {
            value: 'NAME',
            accepts: 'any text',
            workflowDefault: { expression: VALUES_OF_MATRIX, inWords: "in a matrix, the job's values" },
            notInFile: true,
            inGroup: 3,
            deciding: 17,
            help: 'The name of the target, which keeps the reports of this job apart from those of others.',
        },
        type: {
            short: 't',
            value: 'TYPE',
            accepts: 'any text',
            inGroup: 4,
            deciding: 15,
            help: 'The type of the tests, which is `unit`, `integration` or `qualification`.',
        },
        retries: {
            choices: ['all', 'last'],
            deciding: 19,
            help: 'With `all`, each repeat of a test counts. With `last`, only its last result does.',
        },
    },
    'The RST and its IDs': {
        'failure-message': { short: 'f', help: 'Put failure and skip messages in the item.' },
        ids: {
            choices: ['short', 'qualified'],
            deciding: 18,
            help: '`short` gives the IDs of mlx.xunit2rst. `qualified` IDs hold the class and the whole name.',
        },
        prefix: {
            short: 'p',
            value: 'PREFIX',
            accepts: [/^\S+$/, 'a prefix without spaces, such as UTEST_BRAKE-'],
            inGroup: 5,
            deciding: 12,
            help: 'The prefix of item IDs. If it is unset, it is detected for each report.',
        },
        suffix: {
            value: 'SUFFIX',
            accepts: [/^\S+$/, 'a suffix without spaces, such as _RIG2'],
            keepsAbbreviations: true,
            inGroup: 6,
            deciding: 13,
            help: 'Text to add to the prefix of report IDs, such as `_RIG2`. Test case IDs do not get it.',
        },
        'trim-suffix': {
            keepsAbbreviations: true,
            deciding: 14,
            help: 'Drop the underscore from a prefix that ends in `_-`.',
        },
        'itemize-suites': {
            short: 's',
            inGroup: 7,
            deciding: 11,
            help: 'Write one item for each suite, and not for each test.',
        },
        log: {
            short: 'l',
            value: 'PATH',
            inGroup: 8,
            help: 'The HTML log to link to, relative to the built page.',
        },
        links: {
            needs: 'log',
            keepsAbbreviations: true,
            inGroup: 9,
            help: 'Link each item to its place in a Robot Framework log. Needs `log`.',
        },
        only: {
            value: 'EXPRESSION',
            keepsAbbreviations: true,
            deciding: 10,
            help: "Wrap the document in Sphinx's `only` directive with this expression.",
        },
        'allow-mako': { actionOnly: true, help: 'Render `.mako` content files, which runs their Python.' },
        'unit-or-integration': {
            value: 'TYPE',
            accepts: 'any text',
            keepsAbbreviations: true,
            deciding: 16,
            replacedBy: 'type',
            help: 'Deprecated name of `type`.',
        },
    },
    Publishing: {
        summary: { actionOnly: true, default: 'true', help: 'Write the job summary.' },
        annotations: {
            actionOnly: true,
            default: 'true',
            help: 'Annotate failures and trace problems at their file and line.',
        },
        'comment-on': {
            actionOnly: true,
            choices: ['always', 'attention'],
            help: 'With `attention`, a new comment is posted only if the run is not ✅, or if a requirement or a rule changed.',
        },
        'check-run': { actionOnly: true, help: 'Create a check run with all annotations. Needs `checks: write`.' },
        upload: { actionOnly: true, default: 'true', help: 'Upload what was written as an artifact.' },
        'artifact-name': {
            value: 'NAME',
            accepts: [/^[^":<>|*?\\/\r\n]+$/, 'a name without " : < > | * ? \\ /'],
            default: 'xunit2rst-reports',
            actionOnly: true,
            help: 'The name of the artifact.',
        },
        'retention-days': {
            actionOnly: true,
            value: 'DAYS',
            accepts: [/^\d{1,3}$/, 'a whole number of days'],
            help: 'How many days the artifact is kept. If it is unset, the setting of the repository counts.',
        },
        commit: { actionOnly: true, help: 'Commit what was written. Needs `contents: write`.' },
        'commit-branch': {
            actionOnly: true,
            value: 'BRANCH',
            accepts: [BRANCH_NAME, 'a valid branch name'],
            help: 'The branch to commit to, if that is not the tested branch.',
        },
        'commit-message': {
            actionOnly: true,
            value: 'TEXT',
            accepts: 'any text',
            default: 'Update test reports',
            help: 'The message of the commit.',
        },
        token: {
            value: 'TOKEN',
            accepts: 'any text',
            workflowDefault: { expression: 'github.token' },
            actionOnly: true,
            help: 'The token for commits, comments and check runs.',
        },
    },
};
const OPTION_GROUPS = Object.fromEntries(Object.entries(TABLE).map(([heading, rows]) => [
    heading,
    Object.entries(rows).map(([name, row]) => ({
        name: name,
        ...(!row.value && { default: 'false' }),
        ...(row.choices && { value: 'KIND', default: row.choices[0] }),
        ...row,
    })),
]));
const OPTIONS = Object.values(OPTION_GROUPS).flat();
function optionNamed(name) {
    return OPTIONS.find((option) => option.name === name);
}
function numberedIn(column) {
    return OPTIONS.filter((option) => option[column]).sort((left, right) => Number(left[column]) - Number(right[column]));
}
function mayStandInFile({ actionOnly, notInFile }) {
    return !actionOnly && !notInFile;
}


/***/ }),

/***/ 3750:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ propertyOf),
/* harmony export */   CB: () => (/* binding */ readSharedOptions),
/* harmony export */   VS: () => (/* binding */ pathLines),
/* harmony export */   e3: () => (/* binding */ OptionValues)
/* harmony export */ });
/* unused harmony export readActionOptions */
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(766);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8090);



class OptionValues {
    frontEnd;
    ofFrontEnd;
    overrides;
    beneath;
    constructor(frontEnd, ofFrontEnd, overrides = new Map(), beneath = { projectFile: '', rules: [], ofProjectFile: new Set() }) {
        this.frontEnd = frontEnd;
        this.ofFrontEnd = ofFrontEnd;
        this.overrides = overrides;
        this.beneath = beneath;
    }
    overriddenBy(overrides, beneath = this.beneath) {
        return new OptionValues(this.frontEnd, this.ofFrontEnd, new Map([...this.overrides, ...overrides]), beneath);
    }
    withDefaults(defaults, { projectFile, rules = [], foreignCode }) {
        const used = [...defaults].filter(([name]) => !this.given(name));
        const stated = used.flatMap(([name, { isFound }]) => (isFound ? [] : name));
        return this.overriddenBy(new Map(used), {
            projectFile: projectFile ?? this.beneath.projectFile,
            foreignCode,
            rules: [...rules, ...this.beneath.rules],
            ofProjectFile: new Set([...this.beneath.ofProjectFile, ...stated]),
        });
    }
    isOfFile(name) {
        return this.beneath.ofProjectFile.has(name);
    }
    isFound(name) {
        return this.overrides.get(name)?.isFound === true;
    }
    isGiven(name) {
        return Boolean(this.given(name));
    }
    label(name) {
        return this.overrides.get(name)?.label ?? (this.frontEnd === 'action' ? `the input "${name}"` : `--${name}`);
    }
    text(name) {
        const option = (0,_table_js__WEBPACK_IMPORTED_MODULE_1__/* .optionNamed */ .b7)(name);
        const isAsAction = name === 'fail-on-empty' && (this.isOfFile('input') || this.isOfFile('input-groups'));
        const commandDefault = this.frontEnd === 'command' && !isAsAction ? option?.commandDefault : undefined;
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
    refusal(name, expected) {
        return new _base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Wrong value ${JSON.stringify(this.text(name))} for ${this.label(name)}: give ${expected}.`);
    }
    given(name) {
        return this.overrides.get(name)?.value ?? this.ofFrontEnd(name);
    }
}
function propertyOf(name) {
    return name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
}
function readSharedOptions(values) {
    return readAll(values, ({ actionOnly }) => !actionOnly);
}
function readActionOptions(values) {
    return readAll(values, ({ actionOnly }) => actionOnly);
}
function pathLines(text) {
    return text
        .trim()
        .split(/\s*[\r\n]\s*/)
        .filter(Boolean);
}
function readAll(values, isWanted) {
    return Object.fromEntries(_table_js__WEBPACK_IMPORTED_MODULE_1__/* .OPTIONS */ .lw.filter(isWanted).map((option) => [propertyOf(option.name), read(option, values)]));
}
function read({ name, value, choices, accepts, list }, values) {
    if (!value)
        return values.matching(name, /^(true|false)$/i, 'true or false').toLowerCase() === 'true';
    const text = values.text(name);
    if (list)
        return pathLines(text);
    if (choices) {
        if (!choices.includes(text.toLowerCase()))
            throw values.refusal(name, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(choices, 'or'));
        return text.toLowerCase();
    }
    if (accepts === 'any text')
        return text;
    return accepts ? values.matching(name, ...accepts) : values.line(name);
}


/***/ }),

/***/ 499:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseVariant),
/* harmony export */   Q: () => (/* binding */ defaultTitle)
/* harmony export */ });
/* harmony import */ var _base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(722);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(766);


const MAX_SLUG_LENGTH = 80;
const UNSAFE = new RegExp(`[^${_base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .WORD */ .f7}.]+`, 'gu');
function parseVariant(given) {
    const text = given.replace(/\s+/g, ' ').trim();
    if (!text)
        return undefined;
    const safe = text.replace(UNSAFE, '-').replace(/\.\.+/g, '.');
    const readable = [...safe]
        .slice(0, MAX_SLUG_LENGTH)
        .join('')
        .replace(/^[-._]+|[-._]+$/g, '');
    const needsHash = readable !== text || /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(readable);
    const slug = [readable, needsHash && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(text).toLowerCase()].filter(Boolean).join('-');
    return { text, slug, id: slug.toUpperCase().replace(/[-.]+/g, '_') };
}
function defaultTitle(variant) {
    return variant ? `Test report (${variant.text})` : 'Test report';
}


/***/ }),

/***/ 6812:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $K: () => (/* binding */ setRenewedAside),
/* harmony export */   Z: () => (/* binding */ checkBuildAndAge),
/* harmony export */   h2: () => (/* binding */ rejectionOf),
/* harmony export */   sB: () => (/* binding */ unmetDemands),
/* harmony export */   xJ: () => (/* binding */ admitPasses)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1073);
/* harmony import */ var _model_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2622);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7416);





const REJECTED = /^(rejected|invalid|obsolete|draft|fail(ed)?|pending|open|in[ _-](review|progress)|not[ _-](approved|accepted|passed))\b/i;
function admitPasses(rules) {
    function objectionTo(run) {
        if (run.kind === 'review')
            return rejectionOf(run) ? { reason: 'rejected' } : undefined;
        if (!(0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .isOfATool */ .TR)(run))
            return undefined;
        return run.fault ? { reason: 'in a failed suite' } : objectionToStamp(run, rules);
    }
    return (run) => {
        const setAside = run.result === 'passed' && !run.setAside ? objectionTo(run) : undefined;
        return setAside && { setAside };
    };
}
function rejectionOf({ status }) {
    return REJECTED.exec(status.trim())?.[0];
}
function demandsOn(run, { ofRun }) {
    if (run.kind === 'executed')
        return run.recordedAt.group;
    const unmet = run.stamp?.unmet;
    if (!unmet)
        return ofRun;
    const testedBuild = new Map([...Object.entries(unmet.build ?? {}), ...ofRun.testedBuild]);
    return { testedBuild, maxAge: ofRun.maxAge ?? unmet.maxAge };
}
function unmetDemands(passes) {
    const { testedBuild = [], maxAge } = passes[0]?.recordedAt.group ?? {};
    const build = [...testedBuild].filter(([name, wanted]) => passes.some(({ stamp }) => stamp?.build?.[name] !== wanted));
    const mayBeOld = ({ stamp, setAside }) => !stamp?.time || (setAside?.before ?? setAside)?.reason === 'too old';
    const unmet = {
        build: build.length > 0 ? Object.fromEntries(build) : undefined,
        maxAge: passes.some(mayBeOld) ? maxAge : undefined,
    };
    return (unmet.build ?? unmet.maxAge) ? unmet : undefined;
}
function objectionToStamp(run, rules) {
    if (!run.stamp)
        return undefined;
    const { testedBuild, maxAge } = demandsOn(run, rules);
    const values = new Map(Object.entries(run.stamp.build ?? {}));
    const builds = [...testedBuild]
        .map(([name, wanted]) => ({ name, wanted, stated: values.get(name) ?? wanted }))
        .filter(({ wanted, stated }) => stated !== wanted);
    if (builds.length > 0)
        return { reason: 'other build', builds };
    const age = rules.now - Date.parse(run.stamp.time ?? '');
    return maxAge !== undefined && age > maxAge * _model_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .MILLISECONDS_A_DAY */ .IE ? { reason: 'too old', maxAge } : undefined;
}
function setRenewedAside(runs, rules) {
    const mayBeRenewed = (run) => run.setAside !== undefined &&
        (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_3__/* .hasResult */ .yX)(run) &&
        ((0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .isOfATool */ .TR)(run) ? objectionToStamp(run, rules) !== undefined : !(0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .isReviewOfItem */ .lX)(run));
    if (!runs.some(mayBeRenewed))
        return undefined;
    const passes = (0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .groupByTest */ .Zy)(runs.filter((run) => (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_3__/* .statusOf */ .c2)(run) === 'passed'));
    return (run) => {
        const renews = ({ variant, level, links }) => variant === run.variant && level === run.level && run.links.every(({ to }) => (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .leadsTo */ .Rs)(links, to));
        return mayBeRenewed(run) && passes.get(run.test)?.some(renews) ? { setAside: { reason: 'renewed' } } : undefined;
    };
}
function checkBuildAndAge(runs, rules) {
    const gaps = [];
    const advice = [];
    const undated = [];
    const passes = runs.filter(_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .isOfATool */ .TR).filter((run) => run.stamp && run.result === 'passed' && (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_3__/* .hasResult */ .yX)(run));
    for (const [file, ofFile] of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(passes, ({ recordedAt }) => recordedAt?.file ?? '')) {
        const objections = ofFile.map((run) => objectionToStamp(run, rules));
        const otherBuilds = objections.flatMap((objection) => (objection?.builds ? [objection.builds] : []));
        for (const builds of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueBy */ .pD)(otherBuilds, (some) => JSON.stringify(some)))
            gaps.push({ code: 'other build', subject: file, builds, isCertain: true });
        const unstatedBy = (run) => [...demandsOn(run, rules).testedBuild.keys()].filter((name) => !Object.hasOwn(run.stamp?.build ?? {}, name));
        const properties = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(ofFile.flatMap(unstatedBy));
        if (properties.length > 0)
            gaps.push({ code: 'unstated build', subject: file, properties, isCertain: false });
        const maxAge = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .firstAnswer */ .NB)(ofFile, (run) => demandsOn(run, rules).maxAge);
        if (maxAge === undefined)
            continue;
        if (ofFile.some(({ stamp }) => !stamp?.time))
            undated.push(file);
        const old = ofFile.filter((_, index) => objections[index]?.reason === 'too old');
        if (old.length > 0)
            advice.push({ code: 'too old', subject: file, runs: old, maxAge });
    }
    if (undated.length > 0)
        gaps.push({ code: 'undated', subject: undated, isCertain: false });
    return { gaps, advice };
}


/***/ }),

/***/ 693:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  sR: () => (/* binding */ changesSince),
  Wu: () => (/* binding */ classifyChanges),
  YO: () => (/* binding */ droppedFailures),
  DY: () => (/* binding */ droppedSkips)
});

// EXTERNAL MODULE: ./src/model/item.ts
var item = __nccwpck_require__(5414);
// EXTERNAL MODULE: ./src/core/judge/causes.ts
var causes = __nccwpck_require__(855);
// EXTERNAL MODULE: ./src/core/compare/docs-side.ts
var docs_side = __nccwpck_require__(6398);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/model/set-aside.ts
var set_aside = __nccwpck_require__(7416);
// EXTERNAL MODULE: ./src/model/test.ts
var model_test = __nccwpck_require__(4213);
// EXTERNAL MODULE: ./src/core/judge/trace.ts
var judge_trace = __nccwpck_require__(5550);
// EXTERNAL MODULE: ./src/core/compare/confirmed-tests.ts
var confirmed_tests = __nccwpck_require__(9918);
// EXTERNAL MODULE: ./src/core/compare/lock.ts + 1 modules
var compare_lock = __nccwpck_require__(3363);
;// CONCATENATED MODULE: ./src/core/compare/linked-test-changes.ts






function linkedTestChanges(pairs, trace, lock) {
    if (!trace)
        return { changedTests: [], lostVariants: [] };
    const { verdicts, code } = trace;
    const requirementsAbove = (0,judge_trace/* requirementFinder */.Ar)(trace);
    const isLinked = (run) => requirementsAbove(run).length > 0;
    const changedTests = pairs.flatMap(({ before: [before], now: [now] }) => {
        const earlier = before?.kind === 'recorded' ? before.code : undefined;
        return earlier && now && (code.of([now]) ?? earlier) !== earlier && isLinked(now) ? now : [];
    });
    const lost = pairs.flatMap(({ before: [before], now }) => (before?.variant && now.length === 0 ? before : []));
    const variants = (0,collections/* lazily */.qy)(() => (0,confirmed_tests/* variantsWithResults */.dl)(verdicts.runs.filter(({ kind }) => kind === 'executed')));
    const byName = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(verdicts.runs.filter(set_aside/* hasResult */.yX), ({ test }) => (0,model_test/* dottedName */._P)(test)));
    const byCode = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(verdicts.runs.filter(set_aside/* hasResult */.yX).filter(isLinked), (run) => code.of([run])));
    function renamed(run) {
        const alike = run.kind === 'recorded' && run.code ? (byCode().get(run.code) ?? []) : [];
        return alike.filter((one) => !wasThere.has(one) && parametersOf(one) === parametersOf(run));
    }
    const wasThere = new Set(pairs.flatMap(({ before, now }) => (before.length > 0 ? now : [])));
    const lostVariants = lost.flatMap((before) => {
        const { variant = '' } = before;
        const runs = byName().get((0,model_test/* dottedName */._P)(before.test)) ?? renamed(before);
        const now = runs.some((run) => run.variant === variant) ? undefined : runs.find(isLinked);
        if (!now || !variants().has(variant) || code.isConditional(now))
            return [];
        return { before, now, isConfirmed: lock !== undefined && (0,compare_lock/* isConfirmedWithout */.yZ)(now, variant, lock, verdicts) };
    });
    return { changedTests, lostVariants };
}
function parametersOf({ test: { name } }) {
    return name.slice((0,model_test/* withoutParameters */.nM)(name).length);
}

// EXTERNAL MODULE: ./src/model/link.ts
var model_link = __nccwpck_require__(1073);
// EXTERNAL MODULE: ./src/model/run.ts
var model_run = __nccwpck_require__(6092);
;// CONCATENATED MODULE: ./src/core/compare/lost-tests.ts




function lostTestsByItem(pairs, before, now) {
    const beneathCut = itemsBeneathCutLinks(before.supports, now.supports);
    const lost = new Map();
    function lostBetween({ old, kept }) {
        return (0,collections/* without */.FF)(reachIn(before.supports, old), reachIn(now.supports, kept));
    }
    const search = (0,collections/* memoized */.x)(lostBetween, ({ old, kept }) => `${old.join(' ')}\0${kept.join(' ')}`);
    for (const pair of pairs) {
        const old = startsOf(pair.before, before);
        const kept = startsOf(pair.now, now);
        if (old.every((id) => kept.includes(id) && !beneathCut.has(id)))
            continue;
        const ids = search({ old, kept });
        for (const worst of (0,set_aside/* worstFirst */.md)(pair.before).slice(0, 1))
            for (const id of ids)
                (0,collections/* append */.BC)(lost, id, worst);
    }
    return lost;
}
function itemsBeneathCutLinks(before, now) {
    const beneath = new Map();
    const cut = [];
    for (const [id, uppers] of before) {
        if ((0,collections/* without */.FF)(uppers, now.get(id) ?? collections/* NONE */.x3).length > 0)
            cut.push(id);
        for (const upper of uppers)
            (0,collections/* append */.BC)(beneath, upper, id);
    }
    return reachIn(beneath, cut);
}
function startsOf(runs, { supports, requirements, idNow }) {
    const starts = new Set();
    for (const run of runs) {
        for (const { to } of (0,model_link/* ownLinks */.uA)(run))
            starts.add(idNow(to));
        if (supports.has(run.caseId) && !requirements.has(run.caseId))
            starts.add(run.caseId);
    }
    return [...starts];
}
function reachIn(graph, starts) {
    return (0,collections/* reach */.gl)(starts, (id) => graph.get(id) ?? collections/* NONE */.x3);
}
function vanishedReports(pairs, before, now) {
    const reportOf = (run) => (0,model_run/* recordedAtOf */.nb)(run)?.file ?? '';
    const [thinned, others] = (0,collections/* partition */.jB)(pairs, (pair) => pair.now.length < pair.before.length);
    if (thinned.length === 0)
        return [];
    const withTestsLeft = new Set(others.flatMap((pair) => pair.before.map(reportOf)));
    const missed = thinned.flatMap((pair) => pair.before).filter((run) => !withTestsLeft.has(reportOf(run)));
    const liesBeneathRequirement = (run) => [...reachIn(before.supports, startsOf([run], before))].some((id) => now.requirements.has(id));
    const mattered = missed.filter((run) => reportOf(run) !== '' && liesBeneathRequirement(run));
    return [...(0,collections/* groupBy */.$z)(mattered, reportOf)].map(([file, runs]) => ({ file, runs }));
}

;// CONCATENATED MODULE: ./src/core/compare/rules.ts

function ruleChanges(before, now, looserWhen) {
    const ofBefore = (0,collections/* groupBy */.$z)(before, ({ key }) => key);
    const ofNow = (0,collections/* groupBy */.$z)(now, ({ key }) => key);
    const valuesOf = (rules) => rules.map(({ value }) => value);
    function beside(rules = [], others = []) {
        const known = new Set(valuesOf(others));
        return rules.filter(({ value }) => !known.has(value));
    }
    return (0,collections/* unique */.Am)([...ofNow.keys(), ...ofBefore.keys()]).flatMap((key) => {
        const removed = beside(ofBefore.get(key), ofNow.get(key));
        const added = beside(ofNow.get(key), ofBefore.get(key));
        const differing = [...removed, ...added];
        const change = { key, removed: valuesOf(removed), added: valuesOf(added) };
        return differing.some(({ isFlag }) => !isFlag || isLooser(change, looserWhen.get(key))) ? change : [];
    });
}
function isLooser({ removed: [before], added: [now] }, when) {
    if (when === 'added to')
        return now !== undefined;
    if (when === 'lowered')
        return parseFloat(now ?? '0') < parseFloat(before ?? '0');
    return now?.toLowerCase() !== 'true';
}

// EXTERNAL MODULE: ./src/core/compare/test-changes.ts
var test_changes = __nccwpck_require__(751);
// EXTERNAL MODULE: ./src/core/compare/wordings.ts + 1 modules
var compare_wordings = __nccwpck_require__(4020);
;// CONCATENATED MODULE: ./src/core/compare/changes.ts








function changesSince(baseline, present) {
    const { absent, trace, rules } = present;
    const lock = baseline.rules && present.confirmed;
    const wordings = trace ? (0,compare_wordings/* wordingsOf */.DX)(trace) : new Map();
    const renumbered = trace ? (0,compare_wordings/* findRenumbered */.VP)(baseline, trace, wordings) : new Map();
    const idNow = (id) => renumbered.get(id) ?? id;
    const pairs = (0,test_changes/* pairRuns */.Nn)(baseline.runs, present.runs, idNow);
    const pairsInDocs = (0,docs_side/* pairRunsInDocs */.h7)(baseline.runsInDocs, trace ? (0,docs_side/* summaryOfRunsInDocs */.o9)(trace) : [], pairs, idNow);
    const stillAbsent = new Set(absent);
    const wasAlreadyAbsent = (run) => baseline.absent.has(run) && stillAbsent.has(run);
    const kept = pairs.map((pair) => pair.now.length === 0 && pair.before.some((run) => stillAbsent.has(run)) ? { ...pair, now: pair.before } : pair);
    const ofSources = trace && present.readsSources ? (0,docs_side/* pairUnreported */.v$)(baseline.unreported, trace) : [];
    const sides = trace && sidesOf(baseline, trace, idNow);
    const lost = sides && lostTestsByItem([...pairsInDocs, ...kept, ...(0,test_changes/* droppedNamesakes */.Xu)(pairs), ...ofSources], ...sides);
    return {
        base: { label: baseline.label, url: baseline.url },
        ...(0,test_changes/* testChanges */.KV)(pairs, pairsInDocs, wasAlreadyAbsent),
        ...linkedTestChanges(kept, trace, present.lock),
        requirements: trace && lost ? requirementChanges(baseline, trace, lost, wordings, idNow) : [],
        onlyWaiting: new Set(trace?.waiting.length ? (0,causes/* idsThatOnlyWait */.Li)(trace.verdicts) : []),
        renumbered,
        rewordedTestCases: [...wordings.values()]
            .filter((now) => now.isTestCase && (0,compare_wordings/* isReworded */.RS)(baseline.wordings.get(now.id) ?? {}, now))
            .map((now) => ({ id: now.id, values: (0,compare_wordings/* valueChanges */.BV)(baseline.wordings.get(now.id), now) })),
        vanished: sides ? vanishedReports(kept, ...sides) : [],
        rules: baseline.rules && rules ? ruleChanges(baseline.rules, rules, present.looserWhen) : [],
        confirmed: lock ? [...lock.keys()].filter((id) => baseline.confirmed.get(id) !== lock.get(id)) : [],
        unconfirmed: lock ? [...baseline.confirmed.keys()].filter((id) => !lock.has(id) && wordings.has(id)) : [],
        isTraced: trace !== undefined,
    };
}
function sidesOf({ supports, requirements }, trace, idNow) {
    return [
        {
            supports: new Map([...supports].map(([id, above]) => [idNow(id), above.map(idNow)])),
            requirements: new Set([...requirements.keys()].map(idNow)),
            idNow,
        },
        { supports: (0,docs_side/* supportsOf */.w5)(trace), requirements: new Set((0,item/* idsOf */.UX)(trace.requirements)), idNow },
    ];
}
function requirementChanges(baseline, trace, lost, wordings, idNow) {
    const before = new Map([...baseline.requirements].map(([id, old]) => [idNow(id), { ...old, wording: baseline.wordings.get(id) }]));
    const changes = [];
    for (const { id, verdict, hash } of trace.requirements) {
        const old = before.get(id);
        const wording = wordings.get(id);
        const reworded = (0,compare_wordings/* isReworded */.RS)({ ...old?.wording, hash: old?.hash }, { ...wording, hash: hash() });
        const values = reworded ? (0,compare_wordings/* valueChanges */.BV)(old?.wording, wording) : [];
        const lostTests = (old && lost.get(id)) ?? [];
        changes.push({ id, from: old?.verdict ?? null, to: verdict, reworded, values, lostTests });
        before.delete(id);
    }
    const dropped = new Set(trace.problems.flatMap(({ item, losesItem }) => (losesItem ? item : [])));
    for (const [id, { verdict }] of before) {
        const to = dropped.has(id) ? 'untested' : null;
        changes.push({ id, from: verdict, to, reworded: false, values: [], lostTests: [] });
    }
    return changes.filter(({ from, to, reworded, lostTests }) => from !== to || reworded || lostTests.length > 0);
}
function droppedFailures({ from, to, lostTests }) {
    return from === 'failed' && to !== 'failed' ? lostTests.filter(({ result }) => result === 'failed') : [];
}
function droppedSkips({ from, to, lostTests }) {
    return from !== to && to === 'verified' ? lostTests.filter(({ result }) => result === 'skipped') : [];
}
const KINDS = {
    broken: ({ from, to }) => to === 'failed' && from !== to,
    unverified: ({ from, to }) => from === 'verified' && (to === 'incomplete' || to === 'untested'),
    droppedFailure: (change) => droppedFailures(change).length > 0,
    droppedSkip: (change) => droppedSkips(change).length > 0,
    reworded: ({ reworded }) => reworded,
    lostTest: ({ lostTests }) => lostTests.length > 0,
    removed: ({ to }) => to === null,
    fixed: (change) => isGain(change) && change.from === 'failed',
    verified: (change) => isGain(change) && change.from !== 'failed',
    added: ({ from }) => from === null,
    other: ({ from, to }) => from !== null && from !== to && from !== 'verified' && (to === 'incomplete' || to === 'untested'),
};
function classifyChanges({ requirements }) {
    const byKind = Object.entries(KINDS).map(([kind, holds]) => [kind, requirements.filter(holds)]);
    return Object.fromEntries(byKind);
}
function isGain({ from, to, lostTests }) {
    return to === 'verified' && from !== null && from !== to && lostTests.every(({ result }) => result === 'passed');
}


/***/ }),

/***/ 9918:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   OO: () => (/* binding */ renewedTests),
/* harmony export */   Rr: () => (/* binding */ lossesOf),
/* harmony export */   dl: () => (/* binding */ variantsWithResults),
/* harmony export */   qs: () => (/* binding */ NO_LOSSES)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(766);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7416);




const NO_LOSSES = { fewerTests: 0, lostTests: [], changedTests: [], lostVariants: [], lostItems: [] };
function variantsWithResults(runs) {
    return new Set(runs.flatMap((run) => (run.variant && (0,_model_run_js__WEBPACK_IMPORTED_MODULE_0__/* .isOfATool */ .TR)(run) && (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__/* .hasResult */ .yX)(run) ? run.variant : [])));
}
function presentTests({ tests }, { code }) {
    const present = [...tests].map(([name, runs]) => {
        return { name, runs, code: code.of(runs), variants: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(runs.flatMap(({ variant }) => variant ?? [])) };
    });
    return present.sort((left, right) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(left.name, right.name));
}
function pairTests(confirmed, present) {
    const pairs = new Map();
    const free = new Set(present);
    const keys = [
        ({ name, code }) => `${code} ${name}`,
        ({ code }) => code,
        ({ name }) => name,
    ];
    for (const keyOf of keys) {
        const byKey = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(free, keyOf);
        byKey.delete(undefined);
        for (const test of confirmed.filter((one) => !pairs.has(one))) {
            const now = byKey.get(keyOf(test))?.pop();
            if (now && free.delete(now))
                pairs.set(test, now);
        }
    }
    return pairs;
}
function lossesOf({ tests, items }, evidence, sighted) {
    const lostItems = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .without */ .FF)(items, evidence.items);
    if (evidence.isIdle)
        return { ...NO_LOSSES, lostItems };
    const present = presentTests(evidence, sighted);
    const pairs = pairTests(tests, present);
    const gone = tests.filter((test) => !pairs.has(test));
    const [surelyLost, mayBeRenamed] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .partition */ .jB)(gone, ({ code }) => code !== undefined && sighted.code.isKnown);
    const added = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .without */ .FF)(present, pairs.values()).filter(({ runs }) => runs.some(({ kind }) => kind !== 'review'));
    const notMadeUp = Math.max(0, mayBeRenamed.length - added.length);
    const hasChanged = ([before, now]) => !!before.code && !!now.code && before.code !== now.code;
    const thatRan = [...pairs].filter(([, { runs }]) => runs.some(_model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__/* .hasResult */ .yX));
    return {
        fewerTests: surelyLost.length + notMadeUp,
        lostTests: (notMadeUp > 0 ? gone : surelyLost).map(({ name }) => name),
        changedTests: [...pairs].filter(hasChanged).map(([, { name }]) => name),
        lostVariants: thatRan.flatMap(([before, { name, variants }]) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .without */ .FF)(before.variants, variants).flatMap((variant) => (sighted.variants.has(variant) ? { name, variant } : []))),
        lostItems,
    };
}
function renewedTests(confirmed, evidence, sighted) {
    const present = presentTests(evidence, sighted);
    const earlier = new Map([...pairTests(confirmed, present)].map(([before, now]) => [now, before]));
    return present.map((now) => {
        const before = earlier.get(now);
        const hasRun = now.runs.some(_model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__/* .hasResult */ .yX);
        const unseen = before?.variants.filter((variant) => !hasRun || !sighted.variants.has(variant)) ?? [];
        const name = hasRun ? now.name : (before?.name ?? now.name);
        return { name, code: now.code ?? before?.code, variants: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...now.variants, ...unseen]).sort(_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6) };
    });
}


/***/ }),

/***/ 6398:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h7: () => (/* binding */ pairRunsInDocs),
/* harmony export */   o9: () => (/* binding */ summaryOfRunsInDocs),
/* harmony export */   v$: () => (/* binding */ pairUnreported),
/* harmony export */   w5: () => (/* binding */ supportsOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1073);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7416);
/* harmony import */ var _test_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(751);





function testCasesThatRan(runs) {
    return (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .caseIdsOf */ .CA)(runs.filter(({ kind, result }) => kind === 'executed' && result !== 'skipped'));
}
function summaryOfRunsInDocs({ verdicts }) {
    const isInDocs = (run) => run.kind === 'missing' ? run.knownFrom === 'test case' : run.kind !== 'executed';
    const inDocs = verdicts.runs.filter((run) => isInDocs(run) && run.caseId !== '');
    if (inDocs.length === 0)
        return [];
    const reportedOn = testCasesThatRan(verdicts.runs);
    const linksOf = (run) => ((0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(run) === 'not run' ? _base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .NONE */ .x3 : (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .ownLinks */ .uA)(run));
    const isStoredResult = (run) => run.kind === 'stored' && (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .hasResult */ .yX)(run);
    const alike = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupsOf */ .c1)(inDocs.filter((run) => isStoredResult(run) || !reportedOn.has(run.caseId)), (run) => [run.caseId, (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .linksKey */ .z5)(linksOf(run)), isStoredResult(run) && (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .describeRun */ .vZ)(run)].join('\0'));
    return alike.map((runs) => {
        const [run] = (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .worstFirst */ .md)(runs);
        const status = (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(run);
        return {
            kind: 'recorded',
            test: { owner: '', name: run.caseId },
            result: status === 'passed' || status === 'failed' ? status : 'skipped',
            links: (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .linksTo */ .B9)((0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .targetsOf */ .QR)(linksOf(run)), 'record'),
            caseId: run.caseId,
            knownAs: (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isNameless */ .T)(run) ? undefined : { ...run.test, variant: run.variant },
        };
    });
}
function pairRunsInDocs(earlier, now, ofReports, idNow) {
    const reported = earlier.length > 0 ? ofReports : [];
    const reportedOn = testCasesThatRan(reported.flatMap((pair) => pair.now));
    const withoutClass = ({ test, variant }) => `${test.name}\0${variant ?? ''}`;
    const thatRan = (pairs) => pairs.flatMap((pair) => pair.now.filter(({ result }) => result !== 'skipped'));
    const ranNow = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazily */ .qy)(() => new Set(thatRan(reported).map(_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .describeRun */ .vZ)));
    const added = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazily */ .qy)(() => new Set(thatRan(reported.filter(({ before }) => before.length === 0)).map(withoutClass)));
    const hasRunAgain = (run) => ranNow().has((0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .describeRun */ .vZ)(run)) || added().has(withoutClass(run));
    const isAnswered = (run) => reportedOn.has(run.caseId) && (run.result !== 'failed' || !isNamed(run) || hasRunAgain(withOwnName(run)));
    const open = earlier.filter((run) => !isAnswered(run));
    return (0,_test_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .pairRuns */ .Nn)(open, now, idNow).flatMap((ofTestCase) => {
        const pair = { before: ofTestCase.before.map(withOwnName), now: ofTestCase.now.map(withOwnName) };
        const areAllNamed = [...pair.before, ...pair.now].every(isNamed);
        return areAllNamed ? (0,_test_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .pairRuns */ .Nn)(pair.before, pair.now, idNow) : pair;
    });
}
function pairUnreported(earlier, { verdicts }) {
    const byKey = new Map();
    for (const run of earlier.length > 0 ? verdicts.runs : [])
        for (const key of (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceKeysOf */ .T$)(run))
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC)(byKey, key, run);
    return earlier.map(({ run, sourceKey }) => ({ before: [run], now: byKey.get(sourceKey) ?? [] }));
}
function isNamed(run) {
    return run.kind === 'recorded' && run.knownAs !== undefined;
}
function withOwnName(run) {
    if (run.kind !== 'recorded' || !run.knownAs)
        return run;
    const { owner, name, variant } = run.knownAs;
    return { ...run, test: { owner, name }, variant };
}
function supportsOf({ verdicts }) {
    const all = verdicts.items.map(({ id }) => [id, verdicts.idsAbove(id)]);
    return new Map(all.filter(([, above]) => above.length > 0));
}


/***/ }),

/***/ 3363:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  fq: () => (/* binding */ borrowFromLock),
  $b: () => (/* binding */ findWaiting),
  yZ: () => (/* binding */ isConfirmedWithout),
  Z: () => (/* binding */ renewalsOf)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/python/natural-order.ts
var natural_order = __nccwpck_require__(4996);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/model/item.ts
var model_item = __nccwpck_require__(5414);
// EXTERNAL MODULE: ./src/model/link.ts
var model_link = __nccwpck_require__(1073);
// EXTERNAL MODULE: ./src/model/run.ts
var model_run = __nccwpck_require__(6092);
// EXTERNAL MODULE: ./src/model/test.ts
var model_test = __nccwpck_require__(4213);
// EXTERNAL MODULE: ./src/core/compare/confirmed-tests.ts
var confirmed_tests = __nccwpck_require__(9918);
// EXTERNAL MODULE: ./src/core/compare/wordings.ts + 1 modules
var wordings = __nccwpck_require__(4020);
;// CONCATENATED MODULE: ./src/core/compare/own-evidence.ts






function ownEvidenceOf(id, verdicts, confirmed = []) {
    const seenThrough = [
        ...(0,collections/* reach */.gl)([id], (upper) => verdicts.idsBeneath(upper).filter((lower) => !hasBlock(lower, verdicts))),
    ];
    const direct = seenThrough.flatMap((upper) => verdicts.itemsBeneath(upper).map(({ item }) => item));
    const written = direct.filter((item) => (0,model_item/* isWrittenByHand */.Ex)(item) && item.role !== 'report');
    const runs = seenThrough.flatMap((one) => verdicts.runsOn(one).map(({ run }) => run));
    const standsForIt = (run) => (0,model_run/* isMissingFrom */.vc)(run, 'test case') && run.caseId === id;
    return {
        tests: runsByName(runs.filter((run) => !standsForIt(run)), confirmed),
        items: (0,collections/* unique */.Am)((0,model_item/* idsOf */.UX)(written)).sort(base_text/* compareText */.n6),
        isIdle: runs.some(standsForIt),
    };
}
function nearestWithBlock(ids, verdicts) {
    const reached = (0,collections/* reach */.gl)(ids, (id) => (hasBlock(id, verdicts) ? [] : verdicts.idsAbove(id)));
    return [...reached].filter((id) => hasBlock(id, verdicts)).sort(base_text/* compareText */.n6);
}
function hasBlock(id, verdicts) {
    return (0,wordings/* isConfirmable */.rO)(verdicts.itemOf(id));
}
function runsByName(runs, confirmed) {
    const standsForNoTest = (run) => (0,model_run/* isOfATool */.TR)(run) ? Boolean((0,model_run/* rowOf */.OB)(run)?.standsFor) || run.fault === 'broken run' : (0,model_run/* isMissingFrom */.vc)(run, 'broken test');
    const ofTests = runs.filter((run) => !standsForNoTest(run));
    const withName = (0,model_run/* caseIdsOf */.CA)(ofTests.filter((run) => !(0,model_run/* isNameless */.T)(run)));
    const counted = ofTests.filter((run) => run.kind !== 'stored' || !(0,model_run/* isNameless */.T)(run) || !withName.has(run.caseId));
    const byName = new Map();
    for (const [test, ofTest] of (0,model_run/* groupByTest */.Zy)(counted))
        for (const name of namesOf(test, ofTest, confirmed))
            for (const run of ofTest)
                (0,collections/* append */.BC)(byName, name, run);
    return byName;
}
function namesOf(test, runs, confirmed) {
    const isPattern = test.name.includes(model_test/* SHOWN_UNKNOWN_PART */.xE) && runs.every((run) => (0,model_run/* isMissingFrom */.vc)(run, 'source'));
    const parts = isPattern ? (0,model_test/* withoutParameters */.nM)(test.name).split(model_test/* SHOWN_UNKNOWN_PART */.xE) : undefined;
    const rows = parts ? confirmed.map(({ name }) => name).filter((name) => (0,base_text/* fitsPattern */.jF)(name, ['', ...parts, ''])) : [];
    return rows.length > 0 ? rows : [(0,model_test/* nameWithoutParameters */.Cz)(test)];
}

;// CONCATENATED MODULE: ./src/core/compare/lock.ts










function findWaiting(lock, present) {
    const { verdicts, wordingOf, code } = present;
    const sighted = { code, variants: (0,confirmed_tests/* variantsWithResults */.dl)(verdicts.runs) };
    const isWaitingOn = parentTester(lock, wordingOf);
    return (0,natural_order/* naturalSort */.I)((0,model_item/* idsOf */.UX)(verdicts.items.filter(wordings/* isConfirmable */.rO))).flatMap((id) => {
        const confirmed = lock.get(id);
        const evidence = ownEvidenceOf(id, verdicts, confirmed?.tests);
        const rewording = confirmed ? rewordingSince(confirmed, wordingOf(id)) : [];
        const rewordedParents = parentsInLock(id, verdicts).filter((parent) => isWaitingOn(id, parent));
        const losses = confirmed ? (0,confirmed_tests/* lossesOf */.Rr)(confirmed, evidence, sighted) : confirmed_tests/* NO_LOSSES */.qs;
        const isNew = evidence.tests.size > 0 && !confirmed?.tests.length;
        const { lostTests, changedTests, lostVariants, lostItems } = losses;
        const causes = [rewording, rewordedParents, lostTests, changedTests, lostVariants, lostItems];
        return isNew || causes.some(({ length }) => length > 0) ? { id, rewording, rewordedParents, isNew, ...losses } : [];
    });
}
function rewordingSince(confirmed, wording) {
    if (confirmed.isOfVersion1)
        return (0,wordings/* rewordingOf */.LP)({ ...confirmed, files: undefined }, wording);
    return (0,wordings/* rewordingOf */.LP)(confirmed, wording.words()).map((change) => ({
        ...change,
        isInWords: change.part !== 'files' && ![change.from, change.to].some(wordings/* isOfExport */.I8),
    }));
}
function parentsInLock(id, verdicts) {
    return (0,collections/* without */.FF)(nearestWithBlock(verdicts.idsAbove(id), verdicts), [id]);
}
function hashOfWords({ words }) {
    const { caption, text, asil, criteria, files } = words();
    return (0,base_text/* shortHash */.BC)([caption, text, asil, criteria, files].join('\0')).toLowerCase();
}
function parentTester(lock, wordingOf) {
    const hashOf = (0,collections/* memoized */.x)((id) => hashOfWords(wordingOf(id)));
    const isReworded = (0,collections/* memoized */.x)((id) => {
        const confirmed = lock.get(id);
        return confirmed !== undefined && !confirmed.isOfVersion1 && rewordingSince(confirmed, wordingOf(id)).length > 0;
    });
    return (id, parent) => {
        const known = lock.get(id)?.parents.get(parent);
        return known ? known !== hashOf(parent) : isReworded(parent) || lock.get(parent)?.toRevisit.includes(id) === true;
    };
}
function renewalsOf(ids, lock, present, sight) {
    const { verdicts, wordingOf, code } = present;
    const sighted = { code, variants: (0,confirmed_tests/* variantsWithResults */.dl)(verdicts.runs) };
    const isWaitingOn = parentTester(lock, wordingOf);
    const renewed = new Set(ids);
    return ids.map((id) => {
        const before = lock.get(id);
        const confirmed = before ?? { tests: [], items: [] };
        const evidence = ownEvidenceOf(id, verdicts, confirmed.tests);
        const losses = before ? (0,confirmed_tests/* lossesOf */.Rr)(before, evidence, sighted) : confirmed_tests/* NO_LOSSES */.qs;
        const isOfWordingOnly = sight === 'none' || (sight === 'stored' && losses.fewerTests > 0);
        const tests = isOfWordingOnly || evidence.isIdle ? confirmed.tests : (0,confirmed_tests/* renewedTests */.OO)(confirmed.tests, evidence, sighted);
        const { items } = isOfWordingOnly ? confirmed : evidence;
        const parents = new Map(parentsInLock(id, verdicts).map((parent) => [parent, hashOfWords(wordingOf(parent))]));
        const toRevisit = evidence.items.filter((child) => !renewed.has(child) && !lock.get(child)?.parents.has(id) && verdicts.waitOf(child) && isWaitingOn(child, id));
        const namesOf = (some) => some.map(({ name }) => name);
        return {
            id,
            confirmation: { ...wordingOf(id).words(), tests, items, parents, toRevisit },
            rewording: before ? rewordingSince(before, wordingOf(id)) : [],
            lost: [...(0,collections/* without */.FF)(namesOf(confirmed.tests), namesOf(tests)), ...(0,collections/* without */.FF)(confirmed.items, items)],
            changedTests: isOfWordingOnly ? [] : losses.changedTests,
            isOfWordingOnly,
        };
    });
}
function isConfirmedWithout(run, variant, lock, verdicts) {
    const name = (0,model_test/* nameWithoutParameters */.Cz)(run.test);
    const isWithout = (test) => test.name === name && test.variants.length > 0 && !test.variants.includes(variant);
    return nearestWithBlock(verdicts.idsEnteredBy(run), verdicts).every((id) => lock.get(id)?.tests.some(isWithout));
}
function borrowFromLock(lock, verdicts) {
    const isUnlinkedSkip = (run) => run.result === 'skipped' &&
        (0,model_run/* isOfATool */.TR)(run) &&
        run.noLink === 'maybe lost' &&
        verdicts.idsEnteredBy(run).length === 0;
    const skips = (0,collections/* groupBy */.$z)(verdicts.runs.filter(isUnlinkedSkip), ({ test }) => (0,model_test/* nameWithoutParameters */.Cz)(test));
    const targets = new Map();
    for (const [id, { tests }] of lock) {
        const skipped = tests.map(({ name }) => name).filter((name) => skips.has(name));
        if (skipped.length === 0 || verdicts.verdictOf(id) === 'untested')
            continue;
        for (const name of (0,collections/* without */.FF)(skipped, ownEvidenceOf(id, verdicts).tests.keys()))
            for (const run of skips.get(name) ?? [])
                (0,collections/* append */.BC)(targets, run, id);
    }
    return (run) => (targets.has(run) ? { moreLinks: (0,model_link/* linksTo */.B9)(targets.get(run) ?? [], 'lock') } : undefined);
}


/***/ }),

/***/ 751:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KV: () => (/* binding */ testChanges),
/* harmony export */   Nn: () => (/* binding */ pairRuns),
/* harmony export */   Xu: () => (/* binding */ droppedNamesakes),
/* harmony export */   rO: () => (/* binding */ TEST_CHANGES),
/* harmony export */   wC: () => (/* binding */ absentRuns)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(766);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1073);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7416);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4213);





const unchanged = (text) => text;
function pairRuns(before, now, idNow = unchanged) {
    const tests = new _model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .TestSet */ .p3();
    const pairs = [];
    function newPair() {
        const pair = { before: [], now: [] };
        pairs.push(pair);
        return pair;
    }
    const pairsOn = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoized */ .x)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoized */ .x)(newPair));
    const pairOf = ({ test, variant }) => pairsOn(variant)(tests.testFor(test.owner, test.name));
    for (const run of before)
        pairOf(run).before.push(run);
    for (const run of now)
        pairOf(run).now.push(run);
    return joinMoved(pairs, idNow);
}
function joinMoved(pairs, idNow) {
    const removed = new Set(pairs.filter(({ now }) => now.length === 0));
    const added = removed.size > 0 ? pairs.filter(({ before }) => before.length === 0) : [];
    for (const needsSameResult of [true, false]) {
        function keyOf(runs, idOf, nameOf = unchanged) {
            const [{ test, variant }] = runs;
            const links = (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .linksOfAll */ .y5)(runs, 'record');
            const name = links.reduce((text, { to }) => text.replaceAll(to, () => idOf(to)), (0,_model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .ownName */ .qU)(test));
            const linksNow = links.map((link) => ({ ...link, to: idOf(link.to) }));
            return [nameOf(name), variant, (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .linksKey */ .z5)(linksNow), needsSameResult && (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__/* .worstFirst */ .md)(runs)[0]?.result].join('\0');
        }
        const free = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(removed, ({ before }) => keyOf(before, idNow));
        for (const pair of added.filter(({ before }) => before.length === 0)) {
            const old = free.get(keyOf(pair.now, unchanged))?.pop() ?? free.get(keyOf(pair.now, unchanged, _model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutParameters */ .nM))?.pop();
            if (!old)
                continue;
            pair.before = old.before;
            removed.delete(old);
        }
    }
    return pairs.filter((pair) => pair.now.length > 0 || removed.has(pair));
}
function absentRuns(baseline, now) {
    return pairRuns(baseline, now).flatMap((pair) => (pair.now.length === 0 ? pair.before : []));
}
function byTestAndTarget(left, right) {
    return ((0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(left.test.owner, right.test.owner) ||
        (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(left.test.name, right.test.name) ||
        (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(left.variant ?? '', right.variant ?? ''));
}
const TEST_CHANGES = ['broken', 'fixed', 'added', 'removed', 'skipped'];
function testChanges(pairs, pairsInDocs, wasAlreadyAbsent) {
    const tests = { broken: [], fixed: [], added: [], removed: [], skipped: [] };
    const runsOfBrokenTests = new Set();
    for (const { before, now } of pairs) {
        const [old] = before;
        const [run] = now;
        if (old && !run && !wasAlreadyAbsent(old))
            tests.removed.push(old);
        if (!run)
            continue;
        if (!old)
            tests.added.push(run);
        const change = changeOfResult(before, now);
        if (change)
            tests[change].push(run);
        if (change === 'broken')
            now.forEach((one) => runsOfBrokenTests.add(one));
    }
    for (const { before, now } of pairsInDocs)
        if (before.length > 0 && changeOfResult(before, now) === 'broken')
            tests.broken.push(...(0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__/* .worstFirst */ .md)(now).slice(0, 1));
    for (const list of Object.values(tests))
        list.sort(byTestAndTarget);
    return { tests, runsOfBrokenTests };
}
function changeOfResult(earlier, now) {
    const those = (runs, wanted) => runs.filter(({ result }) => result === wanted);
    const rise = (result) => those(now, result).length - those(earlier, result).length;
    const reportsOf = (runs) => new Set(runs.map((run) => ('whereRun' in run ? run.whereRun : undefined)));
    const ranBeforeIn = reportsOf(earlier);
    const failedBeforeIn = reportsOf(those(earlier, 'failed'));
    const failsNowIn = reportsOf(those(now, 'failed'));
    const failsInAnotherReport = failsNowIn.size > failedBeforeIn.size ||
        [...failsNowIn].some((report) => ranBeforeIn.has(report) && !failedBeforeIn.has(report));
    const lostAPassToAFailure = rise('failed') > 0 && rise('passed') < 0;
    if (failsInAnotherReport || lostAPassToAFailure)
        return 'broken';
    const nowOnlyPasses = failedBeforeIn.size > 0 && those(now, 'passed').length === now.length;
    if (nowOnlyPasses)
        return reportsOf(now).size < ranBeforeIn.size ? 'removed' : 'fixed';
    const didRunBefore = those(earlier, 'skipped').length < earlier.length;
    return didRunBefore && rise('skipped') > 0 ? 'skipped' : undefined;
}
function droppedNamesakes(pairs) {
    return pairs
        .filter(({ before, now }) => before.length > 1 && now.length > 0 && changeOfResult(before, now) === 'removed')
        .map(({ before }) => ({ before: before.filter(({ result }) => result === 'failed'), now: [] }));
}


/***/ }),

/***/ 4020:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  VP: () => (/* binding */ findRenumbered),
  rO: () => (/* binding */ isConfirmable),
  I8: () => (/* binding */ isOfExport),
  RS: () => (/* binding */ isReworded),
  LP: () => (/* binding */ rewordingOf),
  BV: () => (/* binding */ valueChanges),
  DX: () => (/* binding */ wordingsOf)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/model/item.ts
var model_item = __nccwpck_require__(5414);
;// CONCATENATED MODULE: ./src/model/lock.ts
const WORDING_PARTS = ['caption', 'text', 'asil', 'criteria', 'files', 'hash'];

;// CONCATENATED MODULE: ./src/core/compare/wordings.ts




const MAX_VALUE_LENGTH = 500;
function wordingsOf({ verdicts, wordingOf, details }) {
    const wordings = new Map();
    const onOneLine = (value) => (0,base_text/* shorten */.ml)(value.replace(/\s+/g, ' '), MAX_VALUE_LENGTH);
    for (const { id, role } of verdicts.items.filter(isConfirmable)) {
        const { caption, text, criteria, words } = wordingOf(id);
        const attributes = Object.fromEntries(details.attributesOf(id).map(([name, value]) => [name, onOneLine(value)]));
        wordings.set(id, {
            id,
            isTestCase: role === 'test case' || undefined,
            caption,
            text,
            criteria,
            files: words().files || undefined,
            attributes,
        });
    }
    return wordings;
}
function valueChanges(before, now) {
    if (!before || !now)
        return [];
    const valuesOf = ({ caption, attributes }) => new Map([['caption', caption], ...Object.entries(attributes)]);
    const old = valuesOf(before);
    const current = valuesOf(now);
    return (0,collections/* unique */.Am)([...old.keys(), ...current.keys()])
        .map((name) => ({ name, from: old.get(name) ?? '', to: current.get(name) ?? '' }))
        .filter(({ from, to }) => from !== to);
}
function findRenumbered(baseline, trace, wordings) {
    const gone = new Set([...baseline.requirements.keys()].filter((id) => !trace.verdicts.itemOf(id)?.definition));
    if (gone.size === 0)
        return new Map();
    const hasWordings = baseline.wordings.size > 0;
    const keyOf = ({ caption, text }) => `${caption}\0${text}`;
    const hashes = [...baseline.requirements].map(([id, { hash = '' }]) => ({ id, hash }));
    const oldByKey = hasWordings ? (0,collections/* groupBy */.$z)(baseline.wordings.values(), keyOf) : (0,collections/* groupBy */.$z)(hashes, ({ hash }) => hash);
    const nowByKey = hasWordings ? (0,collections/* groupBy */.$z)(wordings.values(), keyOf) : (0,collections/* groupBy */.$z)(trace.requirements, ({ hash }) => hash());
    const listed = new Set((0,model_item/* idsOf */.UX)(trace.requirements));
    const renumbered = new Map();
    for (const [key, [item, ...twins]] of nowByKey) {
        const [old, ...oldTwins] = oldByKey.get(key) ?? [];
        if (!item || !old || twins.length + oldTwins.length > 0)
            continue;
        const { caption, text } = wordings.get(item.id) ?? {};
        const isNew = listed.has(item.id) && !baseline.requirements.has(item.id);
        if (gone.has(old.id) && isNew && (caption || text))
            renumbered.set(old.id, item.id);
    }
    return renumbered;
}
function isConfirmable(item) {
    return (0,model_item/* isRequirement */.WS)(item) || (item.role === 'test case' && (0,model_item/* isWrittenByHand */.Ex)(item));
}
function isOfExport(value) {
    return /^export-[\da-f]{16}$/.test(value);
}
function rewordingOf(before, now) {
    return WORDING_PARTS.flatMap((part) => {
        const from = before[part];
        const to = now[part];
        if (from === undefined || to === undefined || from === to)
            return [];
        const isMixed = (part === 'text' || part === 'hash') && from && to && isOfExport(from) !== isOfExport(to);
        return isMixed ? { part, from, to, exportIs: isOfExport(from) ? 'before' : 'now' } : { part, from, to };
    });
}
function isReworded(before, now) {
    const rewording = rewordingOf(before, now);
    return rewording.length > 0 && rewording.every(({ exportIs }) => !exportIs);
}


/***/ }),

/***/ 347:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ oldFailures),
/* harmony export */   H5: () => (/* binding */ applyGates),
/* harmony export */   W2: () => (/* binding */ regressionsOf),
/* harmony export */   gy: () => (/* binding */ newFailures),
/* harmony export */   nJ: () => (/* binding */ gapsOfNoBaseline),
/* harmony export */   sk: () => (/* binding */ worsenedRequirements),
/* harmony export */   wI: () => (/* binding */ failedRuns)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3156);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5414);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7416);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4213);
/* harmony import */ var _compare_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(693);
/* harmony import */ var _judge_causes_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(855);
/* harmony import */ var _judge_trace_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5550);








function failedRuns({ runs }) {
    return runs.filter(({ result }) => result === 'failed');
}
function applyGates(results, gaps, gates) {
    const { trace, deviations, changes } = results;
    const { failOnFailure, minVerified } = gates;
    const isOpen = (run) => !deviations.excuses(run);
    const found = [];
    const failed = failOnFailure ? failedRuns(results) : [];
    const open = failed.filter(isOpen);
    if (open.length > 0)
        found.push({ code: 'failed tests', subject: open, hasExcused: open.length < failed.length });
    if (trace) {
        const inDocs = failOnFailure ? (0,_judge_trace_js__WEBPACK_IMPORTED_MODULE_5__/* .failuresInDocs */ .IW)(trace).filter(isOpen) : [];
        if (inDocs.length > 0)
            found.push({ code: 'failures in docs', subject: inDocs });
        if (gates.failOnTraceProblem && trace.problems.length > 0)
            found.push({ code: 'trace problems', subject: trace.problems });
        if ((0,_judge_trace_js__WEBPACK_IMPORTED_MODULE_5__/* .percentVerified */ .E0)(trace) < minVerified)
            found.push({ code: 'too few verified', subject: trace, least: minVerified });
    }
    const certain = gaps.filter(({ isCertain }) => isCertain);
    if (gates.failOnUnverified && trace) {
        const open = unverifiedWithoutDeviation(trace, deviations);
        if (open.subject.length > 0 || trace.requirements.length === 0)
            found.push({ code: 'unverified', ...open });
    }
    if (gates.failOnUnverified && certain.length > 0)
        found.push({ code: 'unknown verdicts', subject: certain });
    if (minVerified > 0 && certain.length > 0)
        found.push({ code: 'unknown share', subject: certain });
    if (gates.failOnGap && gaps.length > 0)
        found.push({ code: 'gaps', subject: gaps });
    const regressions = gates.failOnRegression ? regressionsOf(results) : undefined;
    if (regressions?.names.length)
        found.push({ code: 'regressions', subject: regressions, hasBaseline: changes !== undefined });
    return found;
}
function unverifiedWithoutDeviation({ verdicts, requirements }, deviations) {
    const [failures, rest] = uncoveredCauses(verdicts, deviations);
    const [waits, others] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .partition */ .jB)(rest, ({ id, run }) => !run && verdicts.waitOf(id) !== undefined);
    const isOpen = (id) => !deviations.ofRequirement(id);
    const inAnyCase = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .reach */ .gl)((0,_model_item_js__WEBPACK_IMPORTED_MODULE_7__/* .idsOf */ .UX)([...failures, ...waits]), (id) => verdicts.idsAbove(id));
    const byOthers = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .reach */ .gl)((0,_model_item_js__WEBPACK_IMPORTED_MODULE_7__/* .idsOf */ .UX)(others).filter(isOpen), (id) => verdicts.idsAbove(id).filter(isOpen));
    const subject = (0,_model_item_js__WEBPACK_IMPORTED_MODULE_7__/* .idsOf */ .UX)(requirements.filter(({ id, verdict }) => verdict !== 'verified' && (inAnyCase.has(id) || byOthers.has(id))));
    const beneath = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .reach */ .gl)(subject, (id) => verdicts.idsBeneath(id));
    const bearing = (causes) => causes.filter(({ id }) => beneath.has(id));
    const causes = bearing([...failures, ...others.filter(({ id }) => byOthers.has(id))]);
    return {
        subject,
        runs: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(causes.flatMap(({ run }) => run ?? [])),
        waiting: (0,_model_item_js__WEBPACK_IMPORTED_MODULE_7__/* .idsOf */ .UX)(bearing(waits)),
        lacking: (0,_model_item_js__WEBPACK_IMPORTED_MODULE_7__/* .idsOf */ .UX)(causes.filter(({ run }) => !run)),
    };
}
function uncoveredCauses(verdicts, deviations) {
    const uncovered = (0,_judge_causes_js__WEBPACK_IMPORTED_MODULE_4__/* .allCauses */ .IZ)(verdicts).filter(({ run }) => !run || !deviations.excuses(run));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .partition */ .jB)(uncovered, ({ run }) => run !== undefined && (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__/* .statusOf */ .c2)(run) === 'failed');
}
function gapsOfNoBaseline(noBaseline, trace) {
    const unverified = trace.requirements.length - (0,_judge_trace_js__WEBPACK_IMPORTED_MODULE_5__/* .withVerdict */ .m3)(trace, 'verified').length;
    if (!noBaseline.isDue || unverified === 0)
        return [];
    return [{ code: 'no baseline', subject: noBaseline, unverified, isCertain: false }];
}
function regressionsOf(results) {
    const { changes, deviations } = results;
    const isOpen = (run) => !deviations.excuses(run);
    const failures = newFailures(results).filter(isOpen);
    const withDropped = (changes?.requirements ?? []).filter((change) => (0,_compare_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .droppedFailures */ .YO)(change).some(isOpen));
    const dropped = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(withDropped.flatMap(_compare_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .droppedFailures */ .YO)).filter(isOpen);
    const { names = [], subjects = [], waiting = [], onlyWaits = false } = worsenedBy(results) ?? {};
    const lost = (changes?.lostVariants ?? []).flatMap(({ before, isConfirmed }) => !isConfirmed && isOpen(before) ? before : []);
    return {
        names: [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...names, ...(0,_model_item_js__WEBPACK_IMPORTED_MODULE_7__/* .idsOf */ .UX)(withDropped)]), ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...failures, ...lost].map(_model_run_js__WEBPACK_IMPORTED_MODULE_0__/* .describeRun */ .vZ))],
        subjects: [...failures, ...dropped, ...lost].map(subjectOfRun).concat(subjects),
        onlyWaits: onlyWaits && failures.length + dropped.length + lost.length === 0,
        waiting,
        dropped,
    };
}
function newFailures(results) {
    const { changes, trace } = results;
    if (!changes)
        return failedRuns(results);
    const inDocs = (0,_model_run_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdsOf */ .CA)(changes.tests.broken.filter(({ kind }) => kind !== 'executed'));
    return [
        ...failedRuns(results).filter((run) => changes.runsOfBrokenTests.has(run)),
        ...(trace && inDocs.size > 0 ? (0,_judge_trace_js__WEBPACK_IMPORTED_MODULE_5__/* .failuresInDocs */ .IW)(trace).filter(({ caseId }) => inDocs.has(caseId)) : []),
    ];
}
function worsenedBy({ trace, changes, deviations }) {
    if (!trace)
        return undefined;
    const { verdicts } = trace;
    const failed = (0,_model_item_js__WEBPACK_IMPORTED_MODULE_7__/* .idsOf */ .UX)(changes ? (0,_compare_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .classifyChanges */ .Wu)(changes).broken : (0,_judge_trace_js__WEBPACK_IMPORTED_MODULE_5__/* .withVerdict */ .m3)(trace, 'failed'));
    const changed = changes?.requirements ?? [];
    const wasVerified = (0,_model_item_js__WEBPACK_IMPORTED_MODULE_7__/* .idsOf */ .UX)(changed.filter(({ from, to }) => from === 'verified' && to !== null && to !== from));
    if (failed.length + wasVerified.length === 0)
        return undefined;
    const [failures, others] = uncoveredCauses(verdicts, deviations);
    function explain(ids, causes, isOpen) {
        const affected = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .reach */ .gl)((0,_model_item_js__WEBPACK_IMPORTED_MODULE_7__/* .idsOf */ .UX)(causes).filter(isOpen), (id) => verdicts.idsAbove(id).filter(isOpen));
        const worse = ids.filter((id) => affected.has(id));
        const beneath = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .reach */ .gl)(worse, (id) => verdicts.idsBeneath(id).filter(isOpen));
        return [worse, causes.filter(({ id }) => beneath.has(id))];
    }
    const [byFailures, ofFailures] = explain(failed, failures, () => true);
    const [byOthers, ofOthers] = explain(wasVerified, others, (id) => !deviations.ofRequirement(id));
    const unread = wasVerified.filter((id) => !verdicts.itemOf(id)?.definition);
    const causes = [...ofFailures, ...ofOthers];
    const waiting = (0,_model_item_js__WEBPACK_IMPORTED_MODULE_7__/* .idsOf */ .UX)(causes.filter((cause) => (0,_judge_causes_js__WEBPACK_IMPORTED_MODULE_4__/* .isOnlyWaiting */ .IM)(cause, verdicts)));
    return {
        names: [...byFailures, ...byOthers, ...unread],
        subjects: causes.flatMap((cause) => subjectsOfCause(cause, verdicts)),
        waiting,
        onlyWaits: waiting.length > 0 && waiting.length === causes.length && unread.length === 0,
    };
}
function subjectOfRun({ test, variant }) {
    return { test: (0,_model_test_js__WEBPACK_IMPORTED_MODULE_2__/* .nameWithoutParameters */ .Cz)(test), variant };
}
function subjectsOfCause({ id, run }, verdicts) {
    if (run && ['failed', 'skipped', 'lost its link'].includes((0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_1__/* .statusOf */ .c2)(run)))
        return [subjectOfRun(run)];
    const isOne = (other) => verdicts.requirementIds().has(other);
    const nearest = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .reach */ .gl)([id], (lower) => (isOne(lower) ? [] : verdicts.idsAbove(lower)));
    return [...nearest].filter(isOne).map((requirement) => ({ requirement }));
}
function worsenedRequirements(changes) {
    const { broken, unverified, droppedFailure } = (0,_compare_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .classifyChanges */ .Wu)(changes);
    return (0,_model_item_js__WEBPACK_IMPORTED_MODULE_7__/* .idsOf */ .UX)([...broken, ...unverified, ...droppedFailure]);
}
function oldFailures({ changes }) {
    const requirements = new Set(changes && (0,_model_item_js__WEBPACK_IMPORTED_MODULE_7__/* .idsOf */ .UX)((0,_compare_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .classifyChanges */ .Wu)(changes).broken));
    return {
        isOldRun: (run) => changes !== undefined && !changes.runsOfBrokenTests.has(run),
        isOldRequirement: (id) => changes !== undefined && !requirements.has(id),
    };
}


/***/ }),

/***/ 855:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IM: () => (/* binding */ isOnlyWaiting),
/* harmony export */   IZ: () => (/* binding */ allCauses),
/* harmony export */   Li: () => (/* binding */ idsThatOnlyWait)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3156);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5414);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7416);



function allCauses(verdicts) {
    const needsAnyTest = (id) => verdicts.missingTestsOf(id)?.kind === 'any';
    return verdicts.items.flatMap(({ id }) => {
        const runs = verdicts.runsOn(id).flatMap(({ run }) => ((0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(run) === 'passed' ? [] : { id, run }));
        const followsFromOthers = needsAnyTest(id) && verdicts.idsBeneath(id).some(needsAnyTest);
        const isCause = verdicts.waitOf(id) ?? (!followsFromOthers && verdicts.missingTestsOf(id));
        return isCause ? [...runs, { id }] : runs;
    });
}
function isOnlyWaiting({ id, run }, verdicts) {
    return !run && verdicts.waitOf(id) !== undefined && !verdicts.missingTestsOf(id);
}
function idsThatOnlyWait(verdicts) {
    const above = (causes) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)((0,_model_item_js__WEBPACK_IMPORTED_MODULE_2__/* .idsOf */ .UX)(causes), (id) => verdicts.idsAbove(id));
    const [waits, others] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .partition */ .jB)(allCauses(verdicts), (cause) => isOnlyWaiting(cause, verdicts));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)([...above(waits)], above(others));
}


/***/ }),

/***/ 5550:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ar: () => (/* binding */ requirementFinder),
/* harmony export */   E0: () => (/* binding */ percentVerified),
/* harmony export */   F9: () => (/* binding */ runsInDocs),
/* harmony export */   H6: () => (/* binding */ failedFromTop),
/* harmony export */   IM: () => (/* binding */ variantsOf),
/* harmony export */   IW: () => (/* binding */ failuresInDocs),
/* harmony export */   fY: () => (/* binding */ parentsOf),
/* harmony export */   m3: () => (/* binding */ withVerdict)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3156);
/* harmony import */ var _base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4996);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5414);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7416);




function withVerdict({ requirements }, verdict) {
    return requirements.filter((requirement) => requirement.verdict === verdict);
}
function failedFromTop(trace) {
    const height = ({ id }) => trace.verdicts.trailOf(id)?.height ?? 0;
    return withVerdict(trace, 'failed').sort((left, right) => height(right) - height(left));
}
function runsInDocs({ verdicts }) {
    return verdicts.runs.filter((run) => run.kind !== 'executed' && (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_0__/* .hasResult */ .yX)(run));
}
function failuresInDocs(trace) {
    return runsInDocs(trace).filter(({ result }) => result === 'failed');
}
function percentVerified(trace) {
    return (100 * withVerdict(trace, 'verified').length) / Math.max(1, trace.requirements.length);
}
function variantsOf({ verdicts }) {
    return (0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__/* .naturalSort */ .I)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(verdicts.runs.flatMap((run) => (run.variant && (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_0__/* .hasResult */ .yX)(run) ? run.variant : []))));
}
function parentsOf({ verdicts }, id) {
    return (0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_1__/* .naturalSort */ .I)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(verdicts.idsAbove(id)));
}
function requirementFinder({ verdicts, requirements }) {
    const listed = new Set((0,_model_item_js__WEBPACK_IMPORTED_MODULE_3__/* .idsOf */ .UX)(requirements));
    return (run) => {
        const above = verdicts.nearestAbove(run, listed);
        return above.length > 0 ? above : verdicts.nearestAbove(run, verdicts.requirementIds());
    };
}


/***/ }),

/***/ 7030:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DS: () => (/* binding */ borrowFromBaseline),
/* harmony export */   E$: () => (/* binding */ borrowFromTestCase),
/* harmony export */   wp: () => (/* binding */ borrowFromOtherRuns)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3156);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1073);
/* harmony import */ var _model_report_row_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4002);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7416);





function borrowFromBaseline(runs, earlier, reader, known) {
    const mayBorrow = (run) => mayHaveLostLinks(run) && run.noLink !== 'meant' && reader.propertiesOf(run.row).length === 0;
    const names = new Set(runs.filter(mayBorrow).map(({ test }) => test.name));
    if (names.size === 0)
        return undefined;
    const keyOf = ({ test, variant }) => [test.owner, test.name, variant].join('\0');
    const namesakes = earlier.filter(({ test }) => names.has(test.name));
    const byTarget = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(namesakes, keyOf);
    function linksFor(run) {
        const isStated = ({ to }) => (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .leadsTo */ .Rs)(run.links, to);
        const before = byTarget.get(keyOf(run)) ?? [];
        if (before.some(({ result, links }) => result === run.result && links.every(isStated)))
            return [];
        return (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .linksOfAll */ .y5)(before, 'baseline').filter(({ to }) => known.isDefined(to));
    }
    const linksOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoized */ .x)(linksFor, (run) => keyOf(run) + run.result);
    return (run) => (mayBorrow(run) ? { moreLinks: linksOf(run) } : undefined);
}
function mayHaveLostLinks({ result, links, row }) {
    if (result === 'passed')
        return false;
    const mayNotHaveBegun = result === 'skipped' || (0,_model_report_row_js__WEBPACK_IMPORTED_MODULE_4__/* .hadError */ .g5)(row);
    return links.length === 0 || (mayNotHaveBegun && links.every(({ via }) => via === 'name'));
}
function borrowFromOtherRuns(runs) {
    const mayBorrow = (run) => run.result !== 'passed' &&
        run.links.length === 0 &&
        (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isOfATool */ .TR)(run) &&
        (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .hasResult */ .yX)(run) &&
        run.noLink !== 'meant' &&
        !(0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isNameless */ .T)(run);
    const tests = new Set(runs.filter(mayBorrow).map(({ test }) => test));
    if (tests.size === 0)
        return undefined;
    const byTest = (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .groupByTest */ .Zy)(runs.filter(({ test, links }) => links.length > 0 && tests.has(test)));
    const linksOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoized */ .x)((test) => (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .linksOfAll */ .y5)(byTest.get(test) ?? [], 'other run'));
    return (run) => (mayBorrow(run) && byTest.has(run.test) ? { moreLinks: linksOf(run.test) } : undefined);
}
function borrowFromTestCase(runs) {
    const namesOnlyItsCase = (run) => (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isNameless */ .T)(run) && run.links.length === 0 && (run.kind === 'review' || run.result !== 'passed');
    if (!runs.some((run) => namesOnlyItsCase(run) && (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isResultOfTest */ .BU)(run)))
        return undefined;
    const amendments = new Map();
    for (const onCase of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupsOf */ .c1)(runs.filter(_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isResultOfTest */ .BU), ({ caseId }) => caseId)) {
        const [worst] = (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .worstFirst */ .md)(onCase.filter(namesOnlyItsCase));
        if (worst)
            amendments.set(worst, { moreLinks: (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .linksOfAll */ .y5)(onCase, 'other test') });
    }
    return (run) => amendments.get(run);
}


/***/ }),

/***/ 2606:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HI: () => (/* binding */ findTestCases),
/* harmony export */   Hz: () => (/* binding */ spellingsOf),
/* harmony export */   Sb: () => (/* binding */ reportOn),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   U$: () => (/* binding */ withOwnTestCases),
/* harmony export */   VK: () => (/* binding */ testCaseSearch),
/* harmony export */   bA: () => (/* binding */ adoptNamedTestCases),
/* harmony export */   s7: () => (/* binding */ isNamedAfter),
/* harmony export */   t5: () => (/* binding */ linkByWildcards),
/* harmony export */   v8: () => (/* binding */ wildcardSearch)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(766);
/* harmony import */ var _model_case_id_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(807);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1073);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6092);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4213);
/* harmony import */ var _rival_test_cases_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9837);
/* harmony import */ var _test_files_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7168);








const PUNCTUATION = /[^\p{L}\p{N}]+/gu;
const TIMESTAMP = /[-_ ]20\d\d-?\d\d-?\d\d[-_T ]?\d\d[\d:.Z+-]*$/;
function withOwnTestCases(ofDocs, runs) {
    return ofDocs.withTestCases(runs.flatMap((run) => ownIdOf(run, ofDocs) ?? []));
}
function findTestCases(ledger, known, rulesOut) {
    const [search, choose] = [testCaseSearch(known), (0,_rival_test_cases_js__WEBPACK_IMPORTED_MODULE_4__/* .chooserByWords */ .W)(known)];
    function candidatesFor(run) {
        const ownId = ownIdOf(run, known);
        if (ownId)
            return [ownId];
        if (run.row.standsFor && !run.wholeSuite)
            return [];
        const ids = search((0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectOf */ .et)(run), run.recordedAt.naming).filter((id) => !rulesOut(id, run));
        return ids.length > 1 ? choose(ids, [run.test.owner, ...(0,_test_files_js__WEBPACK_IMPORTED_MODULE_5__/* .filesNamedBy */ .Si)(run).slice(0, 1)]) : ids;
    }
    const found = new Map();
    const rivals = new Map();
    for (const run of ledger.inPlay) {
        const ids = candidatesFor(run);
        if (ids.length > 1)
            rivals.set(run.row, ids);
        else if (ids[0] !== undefined)
            found.set(run, ids[0]);
    }
    return { ledger: ledger.after(() => reportOn(found)), known: known.withTestCases([...found.values()]), rivals };
}
function testCaseSearch(known) {
    const findable = [...known.handwritten].filter((id) => known.mayBeTestCase(id));
    if (findable.length === 0)
        return () => [];
    const byKey = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .lazily */ .qy)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(findable, keyOf));
    const byTitle = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .lazily */ .qy)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(findable, (id) => keyOf(known.titleOf(id) ?? '')));
    return (test, naming) => {
        const prefixKeys = prefixesOf(naming).map(keyOf);
        const found = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .firstAnswer */ .NB)(new Set(spellingsOf(test)), (name) => {
            const key = keyOf(name);
            if (!key)
                return undefined;
            const keys = [key, ...prefixKeys.map((prefix) => `${prefix} ${key}`)];
            const fitting = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(keys.flatMap((one) => byKey().get(one) ?? [])).filter((id) => isOfItsLevel(id, naming));
            return fitting.length > 0 ? fitting : byTitle().get(key);
        });
        return found ?? [];
    };
}
function isNamedAfter(test, { id, titleOfTest = '' }) {
    const keys = [...spellingsOf(test), (0,_model_case_id_js__WEBPACK_IMPORTED_MODULE_0__/* .shortStem */ .iW)(test.name)].map(keyOf).filter(Boolean);
    return keys.some((key) => ` ${keyOf(id)}`.endsWith(` ${key}`) || key === keyOf(titleOfTest));
}
function reportOn(caseIds) {
    return (run) => {
        const caseId = caseIds.get(run) ?? run.caseId;
        return caseId === run.caseId ? undefined : { caseId };
    };
}
function ownIdOf(run, known) {
    const { naming, group } = run.recordedAt;
    if (!naming.guessedPrefix)
        return known.handwritten.has(run.caseId) ? run.caseId : undefined;
    const subject = (0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectOf */ .et)(run);
    const otherPrefixes = known.isNoTestCase(subject.name) ? _base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .NONE */ .x3 : prefixesOf(naming).slice(1);
    const ids = [run.caseId, ...otherPrefixes.map((prefix) => (0,_model_case_id_js__WEBPACK_IMPORTED_MODULE_0__/* .caseIdOf */ .hK)(subject, prefix, group.ids))];
    return ids.find((id) => known.handwritten.has(id) && known.mayBeTestCase(id));
}
function wildcardSearch(known) {
    const patterns = [...known.handwritten].flatMap((id) => {
        const title = known.titleOf(id) ?? '';
        return title.includes('*') && /\w/.test(title) ? { id, pieces: title.split('*') } : [];
    });
    if (patterns.length === 0)
        return undefined;
    return ({ owner, name }) => {
        const fits = (pieces) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_7__/* .fitsPattern */ .jF)(`${owner}.${name}`, pieces) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_7__/* .fitsPattern */ .jF)(name, pieces);
        return patterns.flatMap(({ id, pieces }) => (fits(pieces) ? id : []));
    };
}
function linkByWildcards(known) {
    const search = wildcardSearch(known);
    return search && (({ test }) => ({ moreLinks: (0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .linksTo */ .B9)(search(test), 'name') }));
}
function adoptNamedTestCases(known) {
    return ({ wholeSuite, caseId, links }) => {
        if (wholeSuite || known.isHandwrittenTestCase(caseId) || known.expectsTestCase(caseId))
            return undefined;
        const named = links.find(({ to, weakness }) => !weakness && known.isHandwrittenTestCase(to));
        return named && { caseId: named.to };
    };
}
function prefixesOf({ testPrefix, guessedPrefix, type, typeWithoutPrefix }) {
    const usual = guessedPrefix ? [typeWithoutPrefix, type].map((one) => `${(0,_model_test_js__WEBPACK_IMPORTED_MODULE_3__/* .markOf */ .Fg)(one)}-`) : [];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([testPrefix, ...usual]);
}
function keyOf(text) {
    return text.toLowerCase().replace(PUNCTUATION, ' ').trim();
}
function* spellingsOf(test) {
    yield* plainNamesOf(test);
    const owner = test.owner.replace(TIMESTAMP, '');
    const name = test.owner ? test.name : test.name.replace(TIMESTAMP, '');
    if (owner !== test.owner || name !== test.name)
        yield* plainNamesOf({ owner, name });
    if (name !== test.name)
        yield* plainNamesOf({ owner, name: (0,_model_case_id_js__WEBPACK_IMPORTED_MODULE_0__/* .afterLastDot */ .wR)(name) });
    const path = /^\w+(::\w+)+/.test(name) ? name.split('::') : [];
    const shorter = path.map((_, index) => path.slice(index)).slice(1);
    for (const parts of [path.filter((part) => !/^tests?$/.test(part)), ...shorter].filter(({ length }) => length > 0))
        yield* plainNamesOf({ owner, name: parts.join('::') });
}
function* plainNamesOf({ owner, name: wholeName }) {
    const lastPart = (text) => text.slice(text.search(/[^.:]*$/));
    yield* [`${owner}.${wholeName}`, `${lastPart(owner)}.${wholeName}`, wholeName];
    const plainOwner = (0,_model_test_js__WEBPACK_IMPORTED_MODULE_3__/* .shortClass */ .z_)(owner);
    const name = (0,_model_test_js__WEBPACK_IMPORTED_MODULE_3__/* .shortName */ .EU)(wholeName);
    yield* [`${plainOwner}.${name}`, `${lastPart(plainOwner)}.${name}`, name];
    const ownName = lastPart(name);
    if (name.startsWith(`${plainOwner}.`) || name === plainOwner)
        yield* [`${lastPart(name.slice(0, -ownName.length - 1))}.${ownName}`, ownName];
    const bare = (text) => text.replace(/^(?:Test(?=[A-Z_\d])|test_)/, '');
    const bareOwner = bare(lastPart(plainOwner));
    const bareName = bare(name);
    const inWords = bareOwner.replace(/(?<=[a-z\d])(?=[A-Z])/g, ' ');
    yield* [`${bareOwner}.${bareName}`, `${inWords}.${bareName}`, bareName];
}
function isOfItsLevel(id, { type, statedType, guessedPrefix, typeWithoutPrefix }) {
    const level = (0,_model_test_js__WEBPACK_IMPORTED_MODULE_3__/* .typeMarkedBy */ .iO)(id);
    if (level === undefined)
        return true;
    if (statedType)
        return level === statedType;
    const possibleTypes = guessedPrefix ? [type, typeWithoutPrefix] : [type];
    return possibleTypes.some((possible) => possible === level || possible !== 'unit');
}


/***/ }),

/***/ 9678:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ KnownItems)
/* harmony export */ });
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1073);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4213);


class KnownItems {
    spec;
    handwritten;
    byLowerCase;
    reportedOn;
    constructor(spec, handwritten, byLowerCase, reportedOn) {
        this.spec = spec;
        this.handwritten = handwritten;
        this.byLowerCase = byLowerCase;
        this.reportedOn = reportedOn;
    }
    static of(spec) {
        const handwritten = new Set();
        const byLowerCase = new Map();
        for (const { id, isHandwritten, ignoresCase } of spec?.items.values() ?? []) {
            if (isHandwritten)
                handwritten.add(id);
            if (ignoresCase)
                byLowerCase.set(id.toLowerCase(), id);
        }
        return new KnownItems(spec, handwritten, byLowerCase, new Set());
    }
    withTestCases(ids) {
        return new KnownItems(this.spec, this.handwritten, this.byLowerCase, new Set([...this.reportedOn, ...ids]));
    }
    isDefined(id) {
        return !this.spec || this.spec.items.get(id)?.definition !== undefined;
    }
    spelled(id) {
        if (this.isDefined(id))
            return id;
        const plain = (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .withPlainHyphens */ .In)(id);
        return this.isDefined(plain) ? plain : (this.byLowerCase.get(plain.toLowerCase()) ?? id);
    }
    isTestCase(id) {
        return (0,_model_test_js__WEBPACK_IMPORTED_MODULE_1__/* .typeMarkedBy */ .iO)(id) !== undefined || this.reportedOn.has(id) || this.expectsTestCase(id);
    }
    isHandwrittenTestCase(id) {
        return this.handwritten.has(id) && this.isTestCase(id);
    }
    isNoTestCase(id) {
        return this.handwritten.has(id) && !this.isTestCase(id);
    }
    mayBeTestCase(id) {
        return this.isTestCase(id) || this.spec?.items.get(id)?.awaitsTest === true;
    }
    expectsTestCase(id) {
        return this.spec?.items.get(id)?.isLinkedAsTestCase ?? false;
    }
    titleOf(id) {
        return this.spec?.items.get(id)?.titleOfTest;
    }
    meets(id, condition) {
        return !this.spec || !this.isDefined(id) || this.spec.meets(id, condition);
    }
    oneLineNeedsAbove(file, endLine, isTestFile) {
        return (this.spec?.itemsIn(file) ?? []).flatMap(({ id, place: { line }, isOneLine }) => {
            const mayStand = this.isTestCase(id) || (isTestFile && this.spec?.items.get(id)?.role === 'informative');
            return isOneLine && line < endLine && mayStand && this.handwritten.has(id) ? { id, line } : [];
        });
    }
    idsDefinedAt(file, firstLine, endLine) {
        return (this.spec?.itemsIn(file) ?? []).flatMap(({ id, place: { line } }) => {
            if (line < firstLine || line >= endLine || !this.handwritten.has(id))
                return [];
            const linked = this.spec?.relationsOf(id).map(({ to }) => to) ?? [];
            return [id, ...linked.filter((other) => this.isHandwrittenTestCase(other))].map((one) => ({ id: one, line }));
        });
    }
}


/***/ }),

/***/ 5212:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ linkReported)
/* harmony export */ });
/* harmony import */ var _borrowed_links_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7030);
/* harmony import */ var _find_test_cases_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2606);
/* harmony import */ var _lost_links_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7892);
/* harmony import */ var _source_results_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1304);
/* harmony import */ var _stated_links_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8113);
/* harmony import */ var _whole_suites_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(137);






function linkReported(ledger, linking) {
    const { known, sources, earlier } = linking;
    const reader = new _stated_links_js__WEBPACK_IMPORTED_MODULE_4__/* .LinkReader */ .Wj(linking.linkProperties, known);
    return ledger
        .after(() => (0,_stated_links_js__WEBPACK_IMPORTED_MODULE_4__/* .linkAsStated */ .oK)(reader, known))
        .after((runs) => sources && (0,_source_results_js__WEBPACK_IMPORTED_MODULE_3__/* .noteUnlinkedSources */ .TS)(runs))
        .after((runs) => earlier && (0,_borrowed_links_js__WEBPACK_IMPORTED_MODULE_0__/* .borrowFromBaseline */ .DS)(runs, earlier, reader, known))
        .after((runs) => (0,_whole_suites_js__WEBPACK_IMPORTED_MODULE_5__/* .joinSuiteLinks */ .W)(runs, reader))
        .after((runs) => (0,_lost_links_js__WEBPACK_IMPORTED_MODULE_2__/* .noteLostLinks */ .sd)(runs, reader))
        .after(() => (0,_find_test_cases_js__WEBPACK_IMPORTED_MODULE_1__/* .linkByWildcards */ .t5)(known));
}


/***/ }),

/***/ 7892:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j$: () => (/* binding */ findLostLinks),
/* harmony export */   sd: () => (/* binding */ noteLostLinks),
/* harmony export */   t1: () => (/* binding */ untracedPages)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _model_named_ids_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4219);
/* harmony import */ var _model_report_row_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4002);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7416);





function noteLostLinks(all, reader) {
    if (all.every(({ result }) => result === 'passed'))
        return undefined;
    const linking = all.filter(({ row }) => reader.propertiesOf(row).some(({ value }) => (0,_model_named_ids_js__WEBPACK_IMPORTED_MODULE_0__/* .idsIn */ .Sd)(value).length > 0));
    if (linking.length === 0 && all.some(({ result }) => result === 'passed'))
        return undefined;
    const filesOf = (runs) => new Set(runs.map(({ recordedAt }) => recordedAt.file));
    const isOfPytest = ({ row }) => row.suite.language === 'python';
    const withLinks = filesOf(linking);
    const withPass = filesOf(all.filter((run) => (run.wholeSuite ?? run).result === 'passed'));
    const pytestLinks = linking.some(isOfPytest);
    function whyNoLink(runs, file) {
        if (runs.every(({ row }) => row.standsFor))
            return undefined;
        if (runs.some(({ row }) => row.hasLostProperties))
            return 'lost';
        if (withLinks.has(file))
            return runs.some(({ row }) => (0,_model_report_row_js__WEBPACK_IMPORTED_MODULE_3__/* .hadError */ .g5)(row)) ? 'lost' : 'maybe lost';
        return pytestLinks && runs.some(isOfPytest) && !withPass.has(file) ? 'maybe lost' : undefined;
    }
    const isInQuestion = ({ result, links, noLink }) => result !== 'passed' && links.length === 0 && !noLink;
    const ofSuites = new Map();
    for (const [suite, runs] of (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runsBySuite */ .U0)(all)) {
        const first = isInQuestion(suite) ? runs.find(({ result }) => result === suite.result) : undefined;
        if (!first)
            continue;
        const wholeSuite = { ...suite, noLink: whyNoLink(runs, first.recordedAt.file) };
        for (const run of runs)
            ofSuites.set(run, run === first ? { wholeSuite, noLink: wholeSuite.noLink } : { wholeSuite });
    }
    return (run) => {
        if (run.wholeSuite)
            return ofSuites.get(run);
        return isInQuestion(run) ? { noLink: whyNoLink([run], run.recordedAt.file) } : undefined;
    };
}
function findLostLinks(runs, items) {
    function isLinked({ to, via }) {
        const item = items.get(to);
        return via !== 'test case' || (item !== undefined && (item.flows.length > 0 || item.role === 'withdrawn'));
    }
    return runs
        .filter(_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isOfATool */ .TR)
        .filter((run) => run.noLink && run.noLink !== 'meant' && (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .hasResult */ .yX)(run) && !run.links.some(isLinked))
        .map((run) => ({ code: 'lost its link', subject: run, isCertain: run.noLink === 'lost' }));
}
function untracedPages(runs, items) {
    const reachesNothing = ({ links }) => links.every(({ to, via }) => via === 'test case' && !items.get(to)?.isHandwritten && !items.get(to)?.flows.length);
    const untraced = runs
        .filter((run) => run.kind === 'stored')
        .filter((run) => run.result !== 'passed' && (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .hasResult */ .yX)(run) && !run.noLink && !run.fault && !run.source)
        .filter((run) => ((0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isNameless */ .T)(run) || (run.withoutDocs && run.result === 'failed')) && reachesNothing(run));
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(untraced, ({ recordedAt }) => recordedAt?.file ?? '')].map(([subject, ofPage]) => ({
        code: 'untraced page',
        subject,
        runs: ofPage,
        isCertain: false,
    }));
}


/***/ }),

/***/ 5767:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   QH: () => (/* binding */ runsOfAbsentTests),
/* harmony export */   S_: () => (/* binding */ runsOfBrokenTests),
/* harmony export */   VV: () => (/* binding */ runsOfUnreportedTests),
/* harmony export */   Vk: () => (/* binding */ runsOfIdleTestCases),
/* harmony export */   WG: () => (/* binding */ missingRun)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3156);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5414);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1073);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7416);
/* harmony import */ var _source_results_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1304);
/* harmony import */ var _stated_links_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8113);
/* harmony import */ var _test_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8981);








const NOT_RUN = { reason: 'not run' };
function missingRun(knownFrom, test, links, caseId) {
    return { kind: 'missing', knownFrom, test, result: 'skipped', setAside: NOT_RUN, links, caseId };
}
function runsOfAbsentTests(absent, items, tests) {
    return absent.map(({ test, variant, links, caseId }) => {
        const onTestCase = items.get(caseId)?.role === 'test case' && !(0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .leadsTo */ .Rs)(links, caseId) ? [caseId] : [];
        const defined = [...links, ...(0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .linksTo */ .B9)(onTestCase, 'test case')].filter(({ to }) => items.get(to)?.definition);
        return { ...missingRun('baseline', tests.testFor(test.owner, test.name), defined, caseId), variant };
    });
}
function runsOfIdleTestCases(runs, items, tests) {
    const idle = new Set((0,_model_item_js__WEBPACK_IMPORTED_MODULE_6__/* .idsOf */ .UX)([...items.values()].filter(({ role }) => role === 'test case')));
    for (const { links } of idle.size > 0 ? runs : [])
        for (const { to } of links)
            idle.delete(to);
    return [...idle].map((id) => missingRun('test case', tests.testFor('', id), (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .linksTo */ .B9)([id], 'test case'), id));
}
function runsOfBrokenTests(certain, runs) {
    const hasClass = (run) => (run.kind === 'stored' ? !run.hasNoClass : !!run.row.className);
    const withClass = certain.map(({ subject }) => subject).filter(hasClass);
    const oneForEachClass = new Map(withClass.map((run) => [run.test.owner, run]));
    const byClass = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .lazily */ .qy)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(runs.filter(_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .hasResult */ .yX), ({ test }) => test.owner));
    return [...oneForEachClass].map(([owner, broken]) => {
        const { test, result, variant, level, caseId } = broken;
        const links = (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .linksOfAll */ .y5)(byClass().get(owner) ?? [], 'other test');
        const setAside = { reason: 'lost its link' };
        return { kind: 'missing', knownFrom: 'broken test', broken, test, result, variant, level, caseId, links, setAside };
    });
}
function runsOfUnreportedTests(all, { expected }, known, tests, findCases = () => []) {
    const byTest = new Map();
    const byKey = new Map();
    const matched = all.filter(_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isOfATool */ .TR).filter(({ fits }) => fits);
    for (const run of matched)
        for (const test of run.fits ?? [])
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .append */ .BC)(byTest, test, run);
    for (const run of all)
        if (run.kind === 'stored' && (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .hasResult */ .yX)(run))
            for (const key of run.sourceKeys ?? [])
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .append */ .BC)(byKey, key, run);
    const byFile = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .lazily */ .qy)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(matched, ({ fits }) => fits?.[0]?.source.file));
    const ofGroups = new Set(expected.flatMap((some) => (some.group ? some.tests : [])));
    const names = new _stated_links_js__WEBPACK_IMPORTED_MODULE_4__/* .LinkReader */ .Wj([], known);
    function missing({ owner, name, source }, links, group) {
        return {
            ...missingRun('source', tests.testFor(owner, name), links, ''),
            variant: group?.variant?.text,
            group,
            source,
        };
    }
    function unreported(test, group) {
        if (!group && ofGroups.has(test))
            return [];
        const fitting = byTest.get(test) ?? [];
        const own = group ? fitting.filter((run) => (0,_source_results_js__WEBPACK_IMPORTED_MODULE_3__/* .groupOf */ .F8)(run, expected) === group) : fitting;
        const stored = (byKey.get(test.source.key) ?? []).filter((run) => !group || run.variant === group.variant?.text);
        const { parts = [] } = test;
        if (stored.length > 0 || own.some(({ source }) => source))
            return parts.flatMap((part) => ((0,_test_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .hasResultOf */ .x)(part, [...own, ...stored]) ? [] : missing(part, part.links, group)));
        const isNamed = fitting.length > 0 || byKey.has(test.source.key);
        if (!test.isKnown && !isNamed)
            return [];
        const elsewhere = fitting.filter((run) => run.source && (0,_source_results_js__WEBPACK_IMPORTED_MODULE_3__/* .groupOf */ .F8)(run, expected)?.type === group?.type);
        const toTestCases = elsewhere.flatMap((run) => run.links.filter(({ via }) => via === 'test case'));
        const links = (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .strongestLinks */ .LM)([
            ...[test, ...parts].flatMap((one) => one.links),
            ...names.readName(test.name, ''),
            ...toTestCases,
            ...(0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .linksTo */ .B9)(own.length > 0 ? [] : findCases(test, group), 'test case'),
        ]);
        const resultsOfFile = () => (byFile().get(test.source.file) ?? []).map(_source_results_js__WEBPACK_IMPORTED_MODULE_3__/* .rowFor */ .QW);
        if (links.length === 0 || (!isNamed && test.isCollected?.(resultsOfFile()) === false))
            return [];
        const run = missing(test, links, group);
        return [own.length > 0 ? { ...run, setAside: { reason: 'not told apart' } } : run];
    }
    return expected.flatMap(({ group, tests: ofGroup }) => ofGroup.flatMap((test) => unreported(test, group)));
}


/***/ }),

/***/ 9837:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ settleRivals),
/* harmony export */   W: () => (/* binding */ chooserByWords)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3156);
/* harmony import */ var _model_case_id_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(807);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1073);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6092);




const SAYS_NOTHING = /^(\d*|tests?)$/;
function chooserByWords(known) {
    const wordsOfCase = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoized */ .x)((id) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(wordsIn(`${id} ${known.titleOf(id) ?? ''}`)));
    function bestOf(ids, places) {
        if (ids.length < 2)
            return ids;
        const ofTest = new Set(places.flatMap(wordsIn));
        const shared = wordsOfCase(ids[0] ?? '').filter((word) => ids.every((id) => wordsOfCase(id).includes(word)));
        const scores = ids.map((id) => {
            const own = wordsOfCase(id).filter((word) => !shared.includes(word));
            const fitting = own.filter((word) => ofTest.has(word)).length;
            return fitting > 0 ? fitting + fitting / own.length / 2 : 0;
        });
        const best = scores.reduce((highest, score) => Math.max(highest, score));
        return ids.filter((_, index) => scores[index] === best);
    }
    const nearestOf = (place) => /(\w+)(\.[a-z]{1,4})?$/.exec(place.includes('/') ? place : (0,_model_case_id_js__WEBPACK_IMPORTED_MODULE_0__/* .afterLastDot */ .wR)(place))?.[1] ?? '';
    return (ids, places) => bestOf(bestOf(ids, places.map(nearestOf)), places);
}
function wordsIn(text) {
    const words = text.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
    return words.split(/[^\p{L}\p{N}]+/u).filter((word) => !SAYS_NOTHING.test(word));
}
function settleRivals(ledger, rivals) {
    const idsOf = ({ row }) => rivals.get(row) ?? [];
    const isOpen = (run) => rivals.has(run.row) && !idsOf(run).some((id) => (0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .leadsTo */ .Rs)(run.links, id));
    const [passes, others] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .partition */ .jB)(rivals.size > 0 ? ledger.inPlay.filter(isOpen) : [], ({ result }) => result === 'passed');
    const against = new Set(others);
    return {
        ledger: ledger.after(() => (run) => (against.has(run) ? { moreLinks: (0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .linksTo */ .B9)(idsOf(run), 'name') } : undefined)),
        gaps: others.map((subject) => ({ code: 'several test cases', subject, ids: idsOf(subject), isCertain: false })),
        advice: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .pD)(passes, (run) => idsOf(run).join()).map((run) => ({
            code: 'fits several',
            subject: (0,_model_run_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectOf */ .et)(run),
            ids: idsOf(run),
        })),
    };
}


/***/ }),

/***/ 1304:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AE: () => (/* binding */ hasTestOf),
/* harmony export */   F8: () => (/* binding */ groupOf),
/* harmony export */   Q0: () => (/* binding */ findSourcesOfStored),
/* harmony export */   QW: () => (/* binding */ rowFor),
/* harmony export */   TS: () => (/* binding */ noteUnlinkedSources),
/* harmony export */   g: () => (/* binding */ findSourcesOfReported)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3156);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1073);
/* harmony import */ var _model_report_row_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4002);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7416);
/* harmony import */ var _model_test_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4213);
/* harmony import */ var _test_parts_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8981);







function findSourcesOfReported(runs, sources) {
    const ofTests = runs.filter(({ row }) => !row.standsFor);
    return sourceFinder(ofTests, sources, repeatedInTheirSuite(runs));
}
function findSourcesOfStored(runs, sources) {
    const isOpen = (run) => run.kind === 'stored' && (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .hasResult */ .yX)(run) && !run.sourceKeys && !(0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isNameless */ .T)(run);
    return sourceFinder(runs.filter(isOpen), sources, new Set());
}
function sourceFinder(runs, { expected }, repeated) {
    const byGroup = new Map(expected.map((tests) => [tests.group, tests]));
    function ask(run, find) {
        const row = rowFor(run);
        const group = groupOf(run, expected);
        const ofGroup = group && byGroup.get(group);
        const found = ofGroup ? find(ofGroup, row) : [];
        const ofRun = byGroup.get(undefined);
        return found.length > 0 || !ofRun ? found : find(ofRun, row);
    }
    const fitsByRun = new Map(runs.map((run) => [run, ask(run, (tests, row) => tests.find(row, repeated.has(run)))]));
    shareOutPasses(fitsByRun);
    const exactByTest = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazily */ .qy)(() => {
        const byTest = new Map();
        for (const [run, fits] of fitsByRun)
            for (const { test, closeness, suffix } of fits)
                if (closeness === 'exact')
                    (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .append */ .BC)(byTest, test, { run, suffix });
        return byTest;
    });
    function counts({ result }, { test, closeness }) {
        if (closeness === 'exact')
            return true;
        if (result === 'passed' || (test.links.length === 0 && !test.parts))
            return false;
        return closeness === 'loose' || (result === 'failed' && !exactByTest().has(test));
    }
    return (run) => {
        const found = fitsByRun.get(run)?.filter((fit) => counts(run, fit));
        if (!found)
            return undefined;
        const fits = found.map(({ test }) => test);
        const source = areAlike(fits) ? fits[0]?.source : undefined;
        if (!source && run.result === 'passed')
            return fits.length > 0 ? { fits } : undefined;
        const parts = found.flatMap(({ test, suffix }) => test.parts ? (0,_test_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .partsOf */ .C)(test, { run, suffix }, exactByTest().get(test) ?? []) : []);
        const isOfKnownTest = found.some(({ test, closeness }) => test.isKnown && closeness === 'exact');
        const groups = isOfKnownTest ? [] : ask(run, (tests, row) => tests.groupsOf(row));
        const holders = [...fits, ...parts, ...groups];
        const [first] = holders;
        if (!first)
            return undefined;
        const moreLinks = holders.length > 1 ? (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .strongestLinks */ .LM)(holders.flatMap(({ links }) => links)) : first.links;
        if (holders.length === fits.length)
            return { fits, source, moreLinks };
        return { fits: fits.length > 0 ? fits : undefined, parts, groups, source, moreLinks };
    };
}
function shareOutPasses(fitsByRun) {
    const unclear = [...fitsByRun].flatMap(([run, fits]) => (fits.length > 1 ? run : []));
    const ofOneName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupsOf */ .c1)(unclear, ({ recordedAt }) => recordedAt?.file).flatMap((some) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupsOf */ .c1)(some, (run) => `${rowFor(run).suite.name}\0${(0,_model_test_js__WEBPACK_IMPORTED_MODULE_3__/* .dottedName */ ._P)(run.test)}`));
    for (const runs of ofOneName) {
        const [fits = [], ...others] = runs.map((run) => fitsByRun.get(run) ?? []);
        const isSame = (other) => other.length === fits.length && other.every(({ test }, index) => test === fits[index]?.test);
        const areAllPasses = runs.length % fits.length === 0 && runs.every(({ result }) => result === 'passed');
        if (!areAllPasses || !others.every(isSame) || fits.some(({ closeness }) => closeness !== 'exact'))
            continue;
        runs.forEach((run, index) => fitsByRun.set(run, fits.slice(index % fits.length).slice(0, 1)));
    }
}
function noteUnlinkedSources(runs) {
    const hasLinkBeyondSource = ({ links, fits, parts = [], groups = [] }) => fits !== undefined &&
        links.some(({ to, via }) => via !== 'name' && ![...fits, ...parts, ...groups].some((one) => (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .leadsTo */ .Rs)(one.links, to)));
    const mayComputeLinks = new Set(runs.filter(hasLinkBeyondSource).map(({ recordedAt }) => recordedAt));
    return ({ fits, noLink, links, row, recordedAt }) => {
        if (!fits || noLink || links.some(({ via }) => via !== 'name'))
            return undefined;
        if (!fits.some(({ computedAt }) => computedAt))
            return mayComputeLinks.has(recordedAt) ? undefined : { noLink: 'meant' };
        return row.result === 'passed' ? undefined : { noLink: (0,_model_report_row_js__WEBPACK_IMPORTED_MODULE_6__/* .hadError */ .g5)(row) ? 'lost' : 'maybe lost' };
    };
}
function hasTestOf(run, { expected }) {
    return expected.some((tests) => tests.find(rowFor(run), false).some(({ closeness }) => closeness === 'exact'));
}
function areAlike([first, ...others]) {
    return others.every(({ source, links, parts }) => source.file === first?.source.file && (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .linksKey */ .z5)(links) === (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .linksKey */ .z5)(first.links) && !parts && !first.parts);
}
function repeatedInTheirSuite(runs) {
    const repeats = runs.filter(({ whereRun }) => whereRun);
    const alike = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupsOf */ .c1)(repeats, ({ row }) => row.suite).flatMap((ofSuite) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupsOf */ .c1)(ofSuite, ({ test }) => test));
    return new Set(alike.filter(({ length }) => length > 1).flat());
}
function groupOf(run, expected) {
    if (run.kind === 'executed')
        return run.recordedAt.group;
    return expected.find(({ group }) => group && group.variant?.text === run.variant)?.group;
}
function rowFor(run) {
    if (run.kind === 'executed')
        return run.row;
    const { owner, name } = run.test;
    const className = run.kind === 'stored' && run.hasNoClass ? '' : owner;
    return (0,_model_report_row_js__WEBPACK_IMPORTED_MODULE_6__/* .newRow */ .Pg)({ name, className, suite: (0,_model_report_row_js__WEBPACK_IMPORTED_MODULE_6__/* .addSuite */ .wR)((0,_model_report_row_js__WEBPACK_IMPORTED_MODULE_6__/* .addSuite */ .wR)(undefined, ''), owner), result: run.result });
}


/***/ }),

/***/ 8113:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   VN: () => (/* binding */ withStatedLinks),
/* harmony export */   Wj: () => (/* binding */ LinkReader),
/* harmony export */   oK: () => (/* binding */ linkAsStated)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3156);
/* harmony import */ var _model_case_id_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(807);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1073);
/* harmony import */ var _model_named_ids_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4219);




class LinkReader {
    known;
    propertyNames;
    idsInText;
    tags;
    propertiesOfSuite = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoized */ .x)(({ properties, parent }) => this.linkPropertiesAmong(properties).concat(parent ? this.propertiesOfSuite(parent) : _base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .NONE */ .x3));
    constructor(propertyNames, known) {
        this.known = known;
        this.propertyNames = new Set(propertyNames.map((name) => name.toLowerCase()));
        this.idsInText = (0,_model_named_ids_js__WEBPACK_IMPORTED_MODULE_2__/* .idFinder */ .UF)(known.handwritten);
        this.tags = new _model_named_ids_js__WEBPACK_IMPORTED_MODULE_2__/* .RobotTags */ ._7(known.handwritten);
    }
    propertiesOf({ properties, suite }) {
        const inherited = this.propertiesOfSuite(suite);
        return properties.length > 0 ? this.linkPropertiesAmong(properties).concat(inherited) : inherited;
    }
    read({ row, caseId }, properties = this.propertiesOf(row)) {
        const byName = this.readName(row.name, caseId);
        if (properties.length === 0 && !row.tags)
            return byName;
        const links = [...byName];
        for (const { name, value } of properties)
            for (const id of (0,_model_named_ids_js__WEBPACK_IMPORTED_MODULE_2__/* .idsIn */ .Sd)(value))
                links.push((0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .statedLink */ .Us)(id, name, 'property', this.known));
        return (0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .strongestLinks */ .LM)(row.tags ? links.concat(this.readTags(row.tags)) : links);
    }
    readTags(tags) {
        return tags.flatMap((tag) => {
            const named = (0,_model_named_ids_js__WEBPACK_IMPORTED_MODULE_2__/* .idsIn */ .Sd)(/^verifies:(.*)/i.exec(tag)?.[1] ?? '');
            const links = named.map((id) => (0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .statedLink */ .Us)(this.tags.spelled(id), '', 'tag', this.known));
            const id = this.tags.idOf(tag);
            return id ? [...links, { to: id, via: 'bare tag' }] : links;
        });
    }
    readName(name, caseId) {
        const { known } = this;
        if (known.handwritten.size === 0)
            return _base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .NONE */ .x3;
        const ids = this.idsInText(name).filter((id) => !(known.isHandwrittenTestCase(id) && known.isHandwrittenTestCase(caseId)));
        return ids.length > 0 ? (0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .linksTo */ .B9)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(ids), 'name') : _base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .NONE */ .x3;
    }
    linkPropertiesAmong(properties) {
        return properties.filter(({ name }) => this.propertyNames.has(name.trim().toLowerCase()));
    }
}
function linkAsStated(reader, { handwritten }) {
    return (run) => {
        const properties = reader.propertiesOf(run.row);
        const stated = reader.read(run, properties);
        if (stated.length === 0 && properties.length === 0)
            return undefined;
        const isOurId = !(0,_model_case_id_js__WEBPACK_IMPORTED_MODULE_0__/* .unmarkedGuess */ .dp)(run.recordedAt.naming) && !handwritten.has(run.caseId);
        const moreLinks = isOurId && (0,_model_link_js__WEBPACK_IMPORTED_MODULE_1__/* .leadsTo */ .Rs)(stated, run.caseId) ? stated.filter(({ to }) => to !== run.caseId) : stated;
        return moreLinks.length === 0 && properties.length > 0 ? { noLink: 'meant' } : { moreLinks };
    };
}
function withStatedLinks(runs, reader) {
    return runs.map((run) => ({ ...run, links: reader.read(run) }));
}


/***/ }),

/***/ 7168:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mr: () => (/* binding */ pathsIn),
/* harmony export */   NH: () => (/* binding */ endsInPath),
/* harmony export */   RS: () => (/* binding */ lastPartOf),
/* harmony export */   Si: () => (/* binding */ filesNamedBy),
/* harmony export */   u$: () => (/* binding */ sourceFilesOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3156);
/* harmony import */ var _model_report_row_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4002);


const PATH = /^((?:[a-z]:)?[^:#]*[^:#/\\]\.[a-z]\w{0,9})(?::\d+|#L\d[\w-]*|::(.+))?$/i;
function pathsIn(value) {
    const matches = value
        .split(/[\s,;`"']+/)
        .filter(Boolean)
        .map((word) => PATH.exec(word));
    if (matches.includes(null))
        return [];
    return matches.map((match) => ({ path: plainPath(match?.[1] ?? ''), testName: match?.[2] }));
}
function sourceFilesOf({ source, fits }) {
    return (source && fits?.[0]?.paths) || _base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .NONE */ .x3;
}
function filesNamedBy(run) {
    const { row } = run;
    const suites = (0,_model_report_row_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestry */ .yy)(row.suite);
    const stated = [row, ...suites].flatMap(({ file }) => file ?? []);
    const asNames = [row.className, ...suites.map(({ name }) => name)].filter((name) => /[/\\]|\.feature$/.test(name));
    const ofReport = [...stated, ...asNames].flatMap((text) => PATH.exec(text)?.[1] ?? []).map(plainPath);
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([...sourceFilesOf(run), ...ofReport]);
}
function endsInPath(path, ending) {
    return `/${path}`.endsWith(`/${ending}`);
}
function lastPartOf(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
function plainPath(path) {
    return path.replaceAll('\\', '/').replace(/^(\.{0,2}\/)+/, '');
}


/***/ }),

/***/ 8981:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ partsOf),
/* harmony export */   x: () => (/* binding */ hasResultOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3156);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1073);


function partsOf({ parts = [] }, { run, suffix }, all) {
    return parts.filter(({ fitOf, isSummedUp }) => {
        const fit = fitOf(suffix);
        if (fit !== 'whole')
            return fit === 'own';
        const namesAPart = (other) => other.run.variant === run.variant && fitOf(other.suffix) !== 'whole';
        if (run.result === 'passed')
            return !isSummedUp && !all.some(namesAPart);
        return !isSummedUp || !all.some((other) => other.run.result === run.result && namesAPart(other));
    });
}
function hasResultOf(part, runs) {
    const isOwn = (run) => run.kind === 'stored' && run.sourceKeys
        ? part.links.every(({ to }) => (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .leadsTo */ .Rs)(run.links, to))
        : !!run.parts?.includes(part);
    const names = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(runs.filter(isOwn).map(({ test }) => test.name));
    return names.length > 0 && (part.isEnough?.(names) ?? true);
}


/***/ }),

/***/ 137:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ spreadSuiteResults),
/* harmony export */   W: () => (/* binding */ joinSuiteLinks)
/* harmony export */ });
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1073);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7416);



function joinSuiteLinks(all, reader) {
    const linked = new Map();
    for (const [suite, runs] of (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runsBySuite */ .U0)(all)) {
        const byName = reader.readName(suite.name, runs[0]?.caseId ?? '');
        const links = (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .strongestLinks */ .LM)([...byName, ...runs.flatMap((run) => run.links)]);
        const isMeant = links.length === 0 && runs.some(({ noLink }) => noLink === 'meant');
        linked.set(suite, { wholeSuite: { ...suite, links, noLink: isMeant ? 'meant' : undefined } });
    }
    return linked.size > 0 ? (run) => linked.get(run.wholeSuite) : undefined;
}
function spreadSuiteResults(all) {
    const amendments = new Map();
    for (const [{ links }, runs] of (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runsBySuite */ .U0)(all)) {
        const [worst] = (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .worstFirst */ .md)(runs.filter(_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .answersForSuite */ .tg));
        if (!worst)
            continue;
        const ofTests = new Set((0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(worst) === 'passed' ? runs.flatMap((run) => (0,_model_link_js__WEBPACK_IMPORTED_MODULE_0__/* .targetsOf */ .QR)(run.links)) : []);
        const others = links.filter(({ to }) => !ofTests.has(to));
        amendments.set(worst, { moreLinks: others.map((link) => ({ ...link, via: 'suite' })) });
    }
    return amendments.size > 0 ? (run) => amendments.get(run) : undefined;
}


/***/ }),

/***/ 4475:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ attempt)
/* harmony export */ });
function attempt(work) {
    try {
        return work();
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 8350:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  D4: () => (/* binding */ decode),
  ZA: () => (/* binding */ isCodePageGuessed),
  b6: () => (/* binding */ textOf)
});

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
// EXTERNAL MODULE: ./src/host/attempt.ts
var attempt = __nccwpck_require__(4475);
;// CONCATENATED MODULE: ./src/host/encoding.ts



const HEAD_BYTES = 1024;
const UTF_16 = /^(?:(?<littleEndian>\xff\xfe|[^\0]\0[^]\0)|\xfe\xff|\0[^\0]\0)/;
const DECLARED_ENCODING = /<\?xml[^>]*encoding\s*=\s*["']([^"']+)/;
const NON_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
function textOf(bytes) {
    return [...decode(() => [bytes])].join('').replace(/^\ufeff/, '');
}
function* decode(source) {
    const decoder = decoderOtherThanUtf8(source);
    if (decoder) {
        for (const chunk of source())
            yield decoder.decode(chunk, { stream: true });
        yield decoder.decode();
    }
    else {
        for (const chunk of wholeCharacters(source))
            yield (0,external_node_buffer_namespaceObject.isUtf8)(chunk) ? chunk.toString() : withStrayBytes(chunk);
    }
}
function isCodePageGuessed(source) {
    return !decoderOtherThanUtf8(source) && !isAllUtf8(source);
}
function decoderOtherThanUtf8(source) {
    let head = '';
    for (const chunk of source())
        if ((head += chunk.toString('latin1', 0, HEAD_BYTES)).length >= HEAD_BYTES)
            break;
    const utf16 = UTF_16.exec(head);
    if (utf16)
        return new external_node_util_namespaceObject.TextDecoder(utf16.groups?.littleEndian ? 'utf-16le' : 'utf-16be');
    const label = DECLARED_ENCODING.exec(head)?.[1];
    const declared = label && (0,attempt/* attempt */.C)(() => new external_node_util_namespaceObject.TextDecoder(label.replace(/^latin[-_ ]/i, 'latin')));
    return !declared || declared.encoding.startsWith('utf-') || isAllUtf8(source) ? undefined : declared;
}
function isAllUtf8(source) {
    for (const chunk of wholeCharacters(source))
        if (!(0,external_node_buffer_namespaceObject.isUtf8)(chunk))
            return false;
    return true;
}
function* wholeCharacters(source) {
    let carried = Buffer.alloc(0);
    for (const chunk of source()) {
        const bytes = carried.length > 0 ? Buffer.concat([carried, chunk]) : chunk;
        const end = bytes.subarray(-3);
        const lead = end.findLastIndex((byte) => byte >= 0xc0);
        const cut = lead < 0 ? bytes.length : bytes.length - end.length + lead;
        carried = Buffer.from(bytes.subarray(cut));
        yield bytes.subarray(0, cut);
    }
    yield carried;
}
function withStrayBytes(chunk) {
    const codePage = new external_node_util_namespaceObject.TextDecoder('windows-1252').decode(chunk, { stream: true });
    return chunk.toString('latin1').replace(NON_ASCII, ({ length }, start) => {
        const isCharacter = length > 1 && (0,external_node_buffer_namespaceObject.isUtf8)(chunk.subarray(start, start + length));
        return isCharacter ? chunk.toString('utf8', start, start + length) : codePage.slice(start, start + length);
    });
}


/***/ }),

/***/ 8984:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ checkSize),
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   js: () => (/* binding */ MAX_MEGABYTES),
/* harmony export */   lr: () => (/* binding */ MAX_DEPTH),
/* harmony export */   pg: () => (/* binding */ MEGABYTE),
/* harmony export */   wE: () => (/* binding */ checkCount)
/* harmony export */ });
/* unused harmony export MAX_COUNTS */
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9662);

const MEGABYTE = 2 ** 20;
const MAX_MEGABYTES = {
    report: 256,
    docs: 200,
    testSource: 20,
    settings: 1,
    yaml: 5,
    lock: 50,
    baseline: 400,
    other: 500,
};
const MAX_COUNTS = {
    tests: 1_000_000,
    elements: 5_000_000,
    lines: 1_000_000,
    items: 500_000,
};
const MAX_DEPTH = 100;
function checkSize(bytes, megabytes, cure) {
    if (bytes > megabytes * MEGABYTE)
        throw refusal(`it is larger than the limit of ${megabytes} MB`, cure);
}
function checkCount(amount, things, cure) {
    const most = MAX_COUNTS[things];
    if (amount <= most)
        return;
    const shown = most < 1e6 ? most.toLocaleString('en') : `${most / 1e6} million`;
    throw refusal(`it holds more than the limit of ${shown} ${things}`, cure);
}
function tooDeep(line) {
    return new _base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg(`it nests deeper than the limit of ${MAX_DEPTH} levels`, undefined, line);
}
function refusal(cause, cure) {
    return new _base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg(cure ? `${cause}.` : cause, cure);
}


/***/ }),

/***/ 5514:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AX: () => (/* binding */ sharedFolder),
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   FQ: () => (/* binding */ sharedEnd),
/* harmony export */   JG: () => (/* binding */ faultOfPath),
/* harmony export */   OD: () => (/* binding */ segmentsOf),
/* harmony export */   Oy: () => (/* binding */ sharedStart),
/* harmony export */   Pn: () => (/* binding */ pathKey),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   df: () => (/* binding */ describePlace),
/* harmony export */   gq: () => (/* binding */ namesAFolder),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   k: () => (/* binding */ statIfAny),
/* harmony export */   tD: () => (/* binding */ foldersUpFrom)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4475);



function relativePath(root, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(root, file).split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)).join('/') || '.';
}
function isInside(root, file) {
    const relative = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(root, file);
    return relative !== '..' && !relative.startsWith(`..${(node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)}`) && !node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(relative);
}
function foldersUpFrom(folder) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder);
    return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}
function segmentsOf(file) {
    return file.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.' && segment !== '..');
}
function sharedStart(left, right) {
    const first = left.findIndex((name, index) => name !== right[index]);
    return first < 0 ? left.length : first;
}
function sharedEnd(left, right) {
    let shared = 0;
    while (shared < left.length && left.at(-1 - shared) === right.at(-1 - shared))
        shared++;
    return shared;
}
function sharedFolder(folders) {
    return folders.reduce((shared, folder) => {
        while (!isInside(shared, folder) && node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(shared) !== shared)
            shared = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(shared);
        return shared;
    });
}
function realPath(file) {
    const real = (0,_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .C)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(file));
    if (real)
        return real;
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
    return folder === file ? file : node_path__WEBPACK_IMPORTED_MODULE_1___default().join(realPath(folder), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file));
}
function pathKey(file) {
    return process.platform === 'linux' ? file : file.toLowerCase();
}
function statIfAny(file) {
    return (0,_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .C)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file));
}
function stemOf(file) {
    return file.replace(/(?<=[^/])\.[^./]*$/, '');
}
function describePlace({ file, line }, workspace) {
    return `${relativePath(workspace, file)}:${line}`;
}
function namesAFolder(given) {
    return ((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep) === '/' ? /\/\.?$/ : /[/\\]\.?$/).test(given);
}
function faultOfPath(file, workspace, use) {
    const [root, real] = [realPath(workspace), realPath(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(workspace, file))];
    if (!isInside(root, real))
        return 'lies outside the workspace';
    const isProtected = /(^|\/)\.git(hub)?[. ]*(\/|$)/i.test(relativePath(root, real));
    return use === 'write' && isProtected ? 'lies in .git or .github' : undefined;
}


/***/ }),

/***/ 9760:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bp: () => (/* binding */ namingFile),
/* harmony export */   CB: () => (/* binding */ readBounded),
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   _c: () => (/* binding */ textOrEmpty),
/* harmony export */   aq: () => (/* binding */ pipeBytes),
/* harmony export */   io: () => (/* reexport safe */ node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync),
/* harmony export */   sG: () => (/* binding */ fileBytes),
/* harmony export */   t2: () => (/* reexport safe */ node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9662);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4475);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8350);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8984);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5514);







const CHUNK_BYTES = 32 * 1024;
function readText(file, megabytes = _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_MEGABYTES */ .js.other, cure) {
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .checkSize */ .C1)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).size, megabytes, cure);
    return (0,_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file));
}
function readBounded(file, megabytes, cure) {
    const stats = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .statIfAny */ .k)(file);
    if (stats && !stats.isFile() && !stats.isDirectory())
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('it is no regular file');
    return readText(file, megabytes, cure);
}
function namingFile(shown, cure, read, Kind = _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo) {
    try {
        return read();
    }
    catch (error) {
        if (error instanceof _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg)
            throw new Kind(error.located(shown));
        throw new Kind(`${shown} cannot be read: ${(0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCause */ .zE)(error)}.`, cure);
    }
}
function fileBytes(file) {
    return function* () {
        const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(file, 'r');
        try {
            const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
            for (;;) {
                const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, chunk);
                if (length === 0)
                    return;
                yield chunk.subarray(0, length);
            }
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
        }
    };
}
function pipeBytes(file) {
    const chunks = [];
    let size = 0;
    for (const chunk of fileBytes(file)()) {
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .checkSize */ .C1)((size += chunk.length), _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_MEGABYTES */ .js.other, 'Give it as a file, and not through a pipe.');
        chunks.push(Buffer.from(chunk));
    }
    return () => chunks;
}
function startOf(file, bytes = CHUNK_BYTES) {
    const start = (0,_attempt_js__WEBPACK_IMPORTED_MODULE_5__/* .attempt */ .C)(() => {
        const [chunk] = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .statIfAny */ .k)(file)?.isFile() ? fileBytes(file)() : [];
        return chunk?.subarray(0, bytes);
    });
    return start ? (0,_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(start) : '';
}
function textOrEmpty(file) {
    return (0,_attempt_js__WEBPACK_IMPORTED_MODULE_5__/* .attempt */ .C)(() => readText(file)) ?? '';
}


/***/ }),

/***/ 4725:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DR: () => (/* binding */ filesBelow),
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   RO: () => (/* binding */ someFilesBelow),
/* harmony export */   Wr: () => (/* binding */ isNamedAs),
/* harmony export */   jq: () => (/* binding */ isForeign),
/* harmony export */   rr: () => (/* binding */ isVirtualEnvironment),
/* harmony export */   z$: () => (/* binding */ liesIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(766);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4475);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5514);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9760);






const MOST_ENTRIES = 20_000;
const MOST_FILES = 300;
const OF_TOOLS = String.raw `\.git|node_modules`;
const INSTALLED = `${OF_TOOLS}|site-packages|__pycache__`;
const HIDDEN = String.raw `${INSTALLED}|\..+`;
const VENDORED = `${HIDDEN}|vendor(ed)?|(third|3rd)[-_]?party|extern(al)?|_deps|bazel-.*`;
const IGNORED = {
    ofTools: new RegExp(`^(${OF_TOOLS})$`),
    installed: new RegExp(`^(${INSTALLED})$`),
    hiddenOrInstalled: new RegExp(`^(${HIDDEN})$`),
    vendored: new RegExp(`^(${VENDORED})$`, 'i'),
    built: /^(_?build|target|out|dist|bazel-testlogs)$/,
    samples: /^(_*fixtures?_*|samples?|examples?|test[-_]?(data|input|files)|_?templates?)$/i,
};
function* walk(top, { enters, follows, mustReadAll }) {
    const queue = [{ folder: top, prefix: '', real: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(top), above: new Array() }];
    for (const { folder, prefix, real, above } of queue) {
        if (above.includes(real))
            continue;
        const start = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
        for (const entry of entriesOf(folder, mustReadAll)) {
            const file = start + entry.name;
            const name = prefix + entry.name;
            const leadsToFolder = entry.isSymbolicLink() && follows?.(file) && (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statIfAny */ .k)(file)?.isDirectory();
            const isFolder = leadsToFolder || entry.isDirectory();
            yield { path: file, name, isFolder, isRegularFile: entry.isFile() };
            if (!isFolder || !enters(file))
                continue;
            const target = leadsToFolder ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(file) : node_path__WEBPACK_IMPORTED_MODULE_1___default().join(real, entry.name);
            queue.push({ folder: file, prefix: `${name}/`, real: target, above: [...above, real] });
        }
    }
}
function entriesOf(folder, mustRead = false) {
    const read = () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true });
    const entries = mustRead ? read() : ((0,_attempt_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .C)(read) ?? []);
    return entries.sort((left, right) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(left.name, right.name));
}
function filesBelow(top, isExcluded) {
    const files = [];
    for (const entry of walk(top, { enters: (one) => !isExcluded(one, true), follows: () => true, mustReadAll: true }))
        if (!entry.isFolder && !isExcluded(entry.path, false))
            files.push(entry.path);
    const keys = files.map((file) => file.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep), '\0'));
    return keys.sort().map((key) => key.replaceAll('\0', (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)));
}
function someFilesBelow(top, isWanted, enters) {
    const files = [];
    let seen = 0;
    for (const entry of walk(top, { enters })) {
        if (++seen > MOST_ENTRIES || files.length === MOST_FILES)
            break;
        if (entry.isRegularFile && isWanted(entry.path))
            files.push(entry.path);
    }
    return files;
}
function isNamedAs(kind, folder) {
    return IGNORED[kind].test(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(folder));
}
function liesIn(kind, file) {
    const folders = file
        .replace(/(?<=(?:^|\/)src\/\w+\/(?:java|kotlin)\/).*/, '')
        .split('/')
        .slice(0, -1);
    return folders.some((name) => IGNORED[kind].test(name));
}
function isVirtualEnvironment(folder) {
    return (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .exists */ .t2)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'pyvenv.cfg'));
}
function isForeign(file) {
    if (isNamedAs('hiddenOrInstalled', file))
        return true;
    return !node_path__WEBPACK_IMPORTED_MODULE_1___default().extname(file) && (isVirtualEnvironment(file) || (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .exists */ .t2)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(file, 'CACHEDIR.TAG')));
}


/***/ }),

/***/ 8513:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RL: () => (/* binding */ OutputFiles),
/* harmony export */   Xw: () => (/* binding */ renewTime),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   x3: () => (/* binding */ createFile)
/* harmony export */ });
/* unused harmony exports copyFile, withTemporaryFolder */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9662);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4475);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5514);






const FLUSH_AT = 32 * 1024;
const FLUSHES_BETWEEN_PAUSES = 32;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
class OutputFiles {
    workspace;
    isHandwritten;
    written = [];
    errors = [];
    inUse;
    constructor(workspace, inputs, isHandwritten) {
        this.workspace = workspace;
        this.isHandwritten = isHandwritten;
        this.inUse = new Set(inputs.map((input) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathKey */ .Pn)(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(workspace, input))));
    }
    async write(option, target, pieces, objection) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.workspace, target);
        const refuse = (cause) => {
            const message = `${(0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(this.workspace, file)} cannot be written: ${cause}.`;
            this.errors.push({ message, cure: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `Give another ${option}.` });
        };
        if (objection)
            return refuse(objection);
        if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .namesAFolder */ .gq)(target))
            return refuse(`${target} names a folder, and this must be a file`);
        if (this.inUse.has((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathKey */ .Pn)(file)))
            return refuse('this run already reads or writes that file');
        if (this.isHandwritten(file))
            return refuse('it holds items that no run wrote, which would be lost');
        try {
            await writeAtomically(file, pieces);
            this.inUse.add((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathKey */ .Pn)(file));
            this.written.push(file);
        }
        catch (error) {
            refuse((0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCause */ .zE)(error));
        }
    }
}
async function writeAtomically(file, pieces) {
    const existing = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .statIfAny */ .k)(file);
    if (existing && !existing.isFile())
        return writePieces(file, pieces);
    const target = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(file);
    const temporary = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(target), `.xunit2rst-${process.pid}.tmp`);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(target), { recursive: true });
    function cleanUp() {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(temporary, { force: true });
        for (const signal of SIGNALS)
            process.off(signal, stop);
    }
    function stop(signal) {
        cleanUp();
        process.kill(process.pid, signal);
    }
    for (const signal of SIGNALS)
        process.on(signal, stop);
    try {
        await writePieces(temporary, pieces, existing?.mode);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary, target);
    }
    finally {
        await letSignalsIn();
        cleanUp();
    }
}
async function writePieces(file, pieces, mode) {
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(file, 'w', mode);
    try {
        let waiting = '';
        let flushes = 0;
        for (const piece of pieces) {
            waiting += piece;
            if (waiting.length < FLUSH_AT)
                continue;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(descriptor, waiting);
            waiting = '';
            if (++flushes % FLUSHES_BETWEEN_PAUSES === 0)
                await letSignalsIn();
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(descriptor, waiting);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}
function letSignalsIn() {
    return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}
function createFile(file, text) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, text, { flag: 'wx' });
}
function copyFile(file, copy) {
    mkdirSync(path.dirname(copy), { recursive: true });
    copyFileSync(file, copy);
    return copy;
}
async function withTemporaryFolder(parent, use) {
    const folder = mkdtempSync(path.join(parent, 'xunit2rst-'));
    try {
        return await use(folder);
    }
    finally {
        rmSync(folder, { recursive: true, force: true });
    }
}
function renewTime(file) {
    const now = new Date();
    (0,_attempt_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .C)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.utimesSync)(file, now, now));
}


/***/ }),

/***/ 807:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   dp: () => (/* binding */ unmarkedGuess),
/* harmony export */   fC: () => (/* binding */ wholeName),
/* harmony export */   hK: () => (/* binding */ caseIdOf),
/* harmony export */   iW: () => (/* binding */ shortStem),
/* harmony export */   wR: () => (/* binding */ afterLastDot)
/* harmony export */ });
/* harmony import */ var _base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(722);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(766);
/* harmony import */ var _test_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4213);



const PUNCTUATION = new RegExp(`[^${_base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .WORD */ .f7} -]`, 'gu');
const SEPARATORS = new RegExp(`[^${_base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .WORD */ .f7}]+`, 'gu');
function unmarkedGuess({ guessedPrefix }) {
    return guessedPrefix && !(0,_test_js__WEBPACK_IMPORTED_MODULE_1__/* .typeMarkedBy */ .iO)(guessedPrefix) ? guessedPrefix : undefined;
}
function caseIdOf(test, testPrefix, ids) {
    const stem = ids === 'qualified' ? qualifiedStem(test) : shortStem(test.name);
    return stem.startsWith(testPrefix) ? stem : [testPrefix, stem].join('');
}
function shortStem(name) {
    return convert(afterLastDot(name)) || convert(name) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortHash */ .BC)(name);
}
function wholeName(name) {
    return name.toUpperCase().replaceAll('&', ' AND ').replace(SEPARATORS, ' ').trim().replaceAll(' ', '_');
}
function qualifiedStem(test) {
    return [wholeName(test.owner), wholeName((0,_test_js__WEBPACK_IMPORTED_MODULE_1__/* .ownName */ .qU)(test)) || (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortHash */ .BC)(test.name)].filter(Boolean).join('-');
}
function convert(name) {
    const upper = name.toUpperCase();
    if (/^[\w-]*$/.test(upper))
        return upper;
    return (0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .collapseSpaces */ .j3)(upper)
        .replace(/ ?: ?/g, '-')
        .replaceAll('&', 'AND')
        .replace(PUNCTUATION, '')
        .replace(/ +/g, '_');
}
function afterLastDot(name) {
    return name.includes('.') ? name.slice(name.lastIndexOf('.') + 1) : name;
}


/***/ }),

/***/ 5414:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ex: () => (/* binding */ isWrittenByHand),
/* harmony export */   MU: () => (/* binding */ bothWays),
/* harmony export */   UX: () => (/* binding */ idsOf),
/* harmony export */   WS: () => (/* binding */ isRequirement),
/* harmony export */   bk: () => (/* binding */ VERDICTS),
/* harmony export */   f2: () => (/* binding */ asilName),
/* harmony export */   gg: () => (/* binding */ ROLES),
/* harmony export */   it: () => (/* binding */ asilRank),
/* harmony export */   rf: () => (/* binding */ VERDICT_FIELD)
/* harmony export */ });
const ROLES = ['withdrawn', 'test case', 'report', 'informative', 'requirement'];
function isRequirement({ role, definition }) {
    return role === 'requirement' && definition !== undefined;
}
function isWrittenByHand({ definition, isGenerated }) {
    return definition !== undefined && !isGenerated;
}
function idsOf(items) {
    return items.map(({ id }) => id);
}
function bothWays(link) {
    return [link, { ...link, lower: link.upper, upper: link.lower }];
}
const VERDICTS = ['failed', 'incomplete', 'untested', 'verified'];
const VERDICT_FIELD = 'verdict';
const LEVELS = ['QM', 'A', 'B', 'C', 'D'];
function asilRank(asil = '') {
    const words = asil
        .toUpperCase()
        .replace(/\(.*?\)|ASIL/g, ' ')
        .split(/[^A-Z]+/);
    return LEVELS.findLastIndex((level) => words.includes(level));
}
function asilName(rank) {
    return rank > 0 ? `ASIL ${LEVELS[rank]}` : LEVELS[rank];
}


/***/ }),

/***/ 1073:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ linksTo),
/* harmony export */   In: () => (/* binding */ withPlainHyphens),
/* harmony export */   LM: () => (/* binding */ strongestLinks),
/* harmony export */   NP: () => (/* binding */ isOwn),
/* harmony export */   QR: () => (/* binding */ targetsOf),
/* harmony export */   Rs: () => (/* binding */ leadsTo),
/* harmony export */   Us: () => (/* binding */ statedLink),
/* harmony export */   Vc: () => (/* binding */ partialTargetsOf),
/* harmony export */   kJ: () => (/* binding */ labelKey),
/* harmony export */   mi: () => (/* binding */ splitCondition),
/* harmony export */   u3: () => (/* binding */ withCondition),
/* harmony export */   uA: () => (/* binding */ ownLinks),
/* harmony export */   y5: () => (/* binding */ linksOfAll),
/* harmony export */   z5: () => (/* binding */ linksKey)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3156);

const OWN_WAYS = ['record', 'source', 'property', 'tag', 'bare tag', 'name', 'file', 'baseline'];
const DERIVED_WAYS = ['other run', 'other test', 'suite', 'test case', 'lock'];
const WAYS = [...OWN_WAYS, ...DERIVED_WAYS];
const PARTIAL = /^partially[_ -]?verifies$/i;
function labelKey(label) {
    return label.toLowerCase().replace(/[\s_-]/g, '');
}
function withPlainHyphens(id) {
    if (!/[^ -~]/.test(id))
        return id;
    return id.replace(/[\u2010-\u2013\u2212]/g, '-').replace(/[\u00ad\u200b\u2060]/g, '');
}
function isOwn({ via }) {
    return WAYS.indexOf(via) < OWN_WAYS.length;
}
function statedLink(word, label, via, vocabulary) {
    const { id, condition } = vocabulary.handwritten.has(word) ? { id: word } : splitCondition(word);
    const weakness = PARTIAL.test(label.trim()) ? 'verifies partly' : undefined;
    return withCondition({ to: vocabulary.spelled(id), via, weakness }, condition, vocabulary);
}
function withCondition(link, condition, vocabulary) {
    if (!condition)
        return link;
    return { ...link, condition, weakness: vocabulary.meets(link.to, condition) ? link.weakness : 'outdated' };
}
function strongestLinks(links) {
    if (links.length < 2)
        return links;
    const ranked = links.toSorted((left, right) => rankOf(left) - rankOf(right));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .uniqueBy */ .pD)(ranked, ({ to }) => to);
}
function rankOf({ via, weakness }) {
    const rank = WAYS.indexOf(via);
    const lastStated = WAYS.indexOf('tag');
    return weakness && rank <= lastStated ? lastStated + (rank + 1) / WAYS.length : rank;
}
function linksTo(ids, via, partly = _base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .NONE */ .x3) {
    return ids.map((to) => ({ to, via, weakness: partly.includes(to) ? 'verifies partly' : undefined }));
}
function targetsOf(links) {
    return links.map(({ to }) => to);
}
function partialTargetsOf(links) {
    return targetsOf(links.filter(({ weakness }) => weakness === 'verifies partly'));
}
function leadsTo(links, id) {
    return links.some(({ to }) => to === id);
}
function linksKey(links) {
    return links
        .map(({ to, weakness = '' }) => `${to}\0${weakness}`)
        .sort()
        .join(' ');
}
function ownLinks({ links }) {
    return links.every(isOwn) ? links : links.filter(isOwn);
}
function linksOfAll(runs, via) {
    const byTarget = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(runs.flatMap(ownLinks), ({ to }) => to);
    return [...byTarget].map(([to, same]) => ({ to, via, weakness: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .firstAnswer */ .NB)(same, ({ weakness }) => weakness) }));
}
function splitCondition(text) {
    const [, id, condition] = text.endsWith(']') ? (/^([^[]+)\[(.*)\]$/.exec(text) ?? []) : [];
    return id && condition && /[=<>]|\bin\b/.test(condition) ? { id, condition } : { id: text };
}


/***/ }),

/***/ 4219:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   No: () => (/* binding */ LOOKS_LIKE_AN_ID),
/* harmony export */   Sd: () => (/* binding */ idsIn),
/* harmony export */   UF: () => (/* binding */ idFinder),
/* harmony export */   _7: () => (/* binding */ RobotTags)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(766);


const ID = /[^\s\x85,;[]+\[(?=[^\]]{0,200}(?:[=<>]|\bin\b))(?:[^[\]]|\[[^[\]]*\]){1,200}\](?![^\s,;])|[^\s\x85,;]+/g;
const IN_BRACKETS = /^\s*[[({]([^]*)[\])}]\s*$/;
const QUOTED = /'([^']*)'|"([^"]*)"/g;
const WORD_OR_MARK = /[\p{L}\p{N}]+|[^\p{L}\p{N}]/gu;
const FIRST_PART = new RegExp(WORD_OR_MARK.source, 'u');
const MAX_ID_PARTS = 48;
const CONTEXT_LENGTH = 100;
function idsIn(text) {
    const list = IN_BRACKETS.exec(text)?.[1] ?? text;
    const isOfTexts = /^\s*['"]/.test(list);
    const entries = isOfTexts ? [...list.matchAll(QUOTED)].map(([, single, double]) => single ?? double ?? '') : [];
    return (entries.length > 0 ? entries : [list]).flatMap((entry) => entry.match(ID) ?? []);
}
function idFinder(known) {
    const firstParts = new Set();
    for (const id of known)
        firstParts.add(FIRST_PART.exec(id)?.[0] ?? '');
    return (text) => namedIn(text, known, firstParts);
}
function namedIn(text, known, firstParts) {
    const parts = text.match(WORD_OR_MARK) ?? [];
    const found = [];
    function idsFrom(start) {
        if (!firstParts.has(parts[start] ?? ''))
            return [];
        const ids = [];
        let candidate = '';
        for (let end = start; end < Math.min(parts.length, start + MAX_ID_PARTS) && parts[end] !== ' '; end++) {
            candidate += parts[end];
            if (known.has(candidate))
                ids.unshift({ id: candidate, end });
        }
        return ids;
    }
    for (let start = 0, at = 0; start < parts.length; at += parts[start++]?.length ?? 0) {
        const longest = idsFrom(start).find(({ id, end }) => {
            const before = text.slice(Math.max(0, at - CONTEXT_LENGTH), at);
            const isBeforeAnother = parts[end + 1] === '_' && idsFrom(end + 2).length > 0;
            const after = isBeforeAnother ? '' : text.slice(at + id.length, at + id.length + CONTEXT_LENGTH);
            return !isPartOfLongerId(id, before, after);
        });
        if (!longest)
            continue;
        found.push(longest.id);
        at += longest.id.length - (parts[longest.end]?.length ?? 0);
        start = longest.end;
    }
    return found;
}
function isPartOfLongerId(id, before, after) {
    const goesOnInCapitals = /(?<!\w)[A-Z][A-Z\d_]*-$/.test(before) || /^-[A-Z\d][A-Z\d_]*\b/.test(after);
    const isWordInName = !/[\p{Lu}\p{N}]/u.test(id) && (before.endsWith('_') || after.startsWith('_'));
    return (/^(\.\d|::\w|_(\d|[A-Z][A-Z\d]*(?![A-Za-z\d])))/.test(after) ||
        isWordInName ||
        (id.includes('-') && goesOnInCapitals));
}
const LOOKS_LIKE_AN_ID = /^\p{L}\S*[-_\d]\S*$/u;
class RobotTags {
    ids;
    byKey = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .lazily */ .qy)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(this.ids, keyOf));
    byNumbers = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .lazily */ .qy)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(this.ids, _base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .numbersIn */ .MC));
    constructor(ids) {
        this.ids = ids;
    }
    spelled(word) {
        const [only, other] = this.ids.has(word) ? [] : (this.byKey().get(keyOf(word)) ?? []);
        return only !== undefined && other === undefined ? only : word;
    }
    idOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoized */ .x)((tag) => {
        const id = this.spelled(tag);
        if (this.ids.has(id))
            return id;
        const isNear = LOOKS_LIKE_AN_ID.test(tag) &&
            !tag.includes(':') &&
            (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .nearestName */ .qb)(tag, this.byNumbers().get((0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .numbersIn */ .MC)(tag)) ?? [], 2);
        return isNear ? tag : undefined;
    });
}
function keyOf(word) {
    return word.toLowerCase().replace(/[\s_]/g, '');
}


/***/ }),

/***/ 6893:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C3: () => (/* binding */ withStoredGapsOnce),
/* harmony export */   Og: () => (/* binding */ withCure),
/* harmony export */   R6: () => (/* binding */ blankSecretsIn),
/* harmony export */   V1: () => (/* binding */ unreadSource),
/* harmony export */   jP: () => (/* binding */ withoutRepeats),
/* harmony export */   zG: () => (/* binding */ GAP_KINDS)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(766);



const GAP_KINDS = [
    'unreadable-report',
    'unread-source',
    'missing-input',
    'missing-page',
    'broken-run',
    'lost-link',
    'broken-link',
    'unread-format',
    'ignored-relation',
    'shared-test-case',
    'ambiguous-test',
    'no-baseline',
    'other-build',
    'undated',
    'stale-report',
    'idle-rule',
];
function unreadSource(place, message, cure) {
    return { kind: 'unread-source', item: '', message, cure, place };
}
function withCure({ message, cure }) {
    return cure ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .joinSentences */ .DP)([message, cure]) : message;
}
function withoutRepeats(notices) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)(notices, (notice) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(withCure(notice)) + (notice.toPaste ?? ''));
}
function blankSecretsIn(notices, secrets) {
    for (const notice of secrets.length > 0 ? notices : [])
        notice.message = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .mapWords */ .MQ)(notice.message, (words) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .blankSecrets */ .Gr)(words, secrets));
}
function withStoredGapsOnce(gaps) {
    const told = new Set(gaps.flatMap(({ storedIn, message }) => (storedIn ? [] : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(message))));
    return gaps.flatMap((gap) => {
        if (!gap.storedIn)
            return gap;
        if (told.has((0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(gap.message)))
            return [];
        told.add((0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(gap.message));
        const message = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `${gap.message} This is a gap of the run that stored ${gap.storedIn}.`;
        return { ...gap, message, cure: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .joinSentences */ .DP)([gap.cure, 'Then store that report again.']) };
    });
}


/***/ }),

/***/ 4002:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B3: () => (/* binding */ suiteFailure),
/* harmony export */   Pg: () => (/* binding */ newRow),
/* harmony export */   Pr: () => (/* binding */ RESULTS),
/* harmony export */   Qx: () => (/* binding */ suiteName),
/* harmony export */   bf: () => (/* binding */ ownerOf),
/* harmony export */   fj: () => (/* binding */ topSuites),
/* harmony export */   g5: () => (/* binding */ hadError),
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
function ancestry(suite) {
    return suite.parent ? [...ancestry(suite.parent), suite] : [suite];
}
function allSuites(suite) {
    return [suite, ...suite.suites.flatMap(allSuites)];
}
function topSuites({ root }) {
    return root.suites.length > 0 ? root.suites : [root];
}
function topSuiteOf(suite) {
    return suite.parent?.parent ? topSuiteOf(suite.parent) : suite;
}
function suiteName(suite) {
    return suite.name || (suite.parent ? suiteName(suite.parent) : '');
}
function ownerOf({ className, suite }) {
    return className || suiteName(suite);
}
function newRow(known) {
    return { className: '', flaky: false, seconds: 0, reasons: _base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .NONE */ .x3, properties: _base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .NONE */ .x3, ...known };
}
function suiteFailure(suite, reasons, standsFor = 'suite') {
    return newRow({ name: suiteName(suite), suite, result: 'failed', reasons, standsFor });
}
function because(kind, message) {
    return [{ kind, message, details: '' }];
}
function hadError({ reasons }) {
    return reasons.some(({ isError }) => isError);
}
function markNotRun(test, why) {
    test.result = 'skipped';
    test.reasons = because('skip', why);
}


/***/ }),

/***/ 2622:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IE: () => (/* binding */ MILLISECONDS_A_DAY),
/* harmony export */   hu: () => (/* binding */ testsDemandedBy),
/* harmony export */   n_: () => (/* binding */ PLACEHOLDER_REASON),
/* harmony export */   vK: () => (/* binding */ LINK_PROPERTIES),
/* harmony export */   yb: () => (/* binding */ SOURCE_LABELS)
/* harmony export */ });
const LINK_PROPERTIES = [
    'requirement',
    'requirements',
    'requirement_id',
    'verifies',
    'validates',
    'refs',
    'FullyVerifies',
    'PartiallyVerifies',
];
const SOURCE_LABELS = [
    ...LINK_PROPERTIES,
    'tests',
    'req',
    'covers',
    'implements',
    'need-ids',
    'lobster-trace',
    'doc_refs',
];
function testsDemandedBy({ types, variants }) {
    return (types.length > 0 ? types : [undefined]).flatMap((type) => variants.length > 0 && type !== 'review' ? variants.map((variant) => ({ type, variant })) : { type });
}
const MILLISECONDS_A_DAY = 24 * 60 * 60 * 1000;
const PLACEHOLDER_REASON = 'Say why.';


/***/ }),

/***/ 6092:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ isExpectedFailure),
/* harmony export */   A3: () => (/* binding */ reasonOf),
/* harmony export */   BU: () => (/* binding */ isResultOfTest),
/* harmony export */   CA: () => (/* binding */ caseIdsOf),
/* harmony export */   OB: () => (/* binding */ rowOf),
/* harmony export */   T: () => (/* binding */ isNameless),
/* harmony export */   T$: () => (/* binding */ sourceKeysOf),
/* harmony export */   TR: () => (/* binding */ isOfATool),
/* harmony export */   U0: () => (/* binding */ runsBySuite),
/* harmony export */   Zy: () => (/* binding */ groupByTest),
/* harmony export */   _N: () => (/* binding */ describeRuns),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   lX: () => (/* binding */ isReviewOfItem),
/* harmony export */   nb: () => (/* binding */ recordedAtOf),
/* harmony export */   tg: () => (/* binding */ answersForSuite),
/* harmony export */   vZ: () => (/* binding */ describeRun),
/* harmony export */   vc: () => (/* binding */ isMissingFrom),
/* harmony export */   vz: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(766);
/* harmony import */ var _set_aside_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7416);
/* harmony import */ var _test_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4213);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1017);





function isOfATool(run) {
    return run.kind === 'executed' || run.kind === 'stored';
}
function isReviewOfItem(run) {
    return run.kind === 'review' && !run.isOnTestCase;
}
function isResultOfTest(run) {
    return (0,_set_aside_js__WEBPACK_IMPORTED_MODULE_0__/* .hasResult */ .yX)(run) && !isReviewOfItem(run);
}
function isMissingFrom(run, knownFrom) {
    return run.kind === 'missing' && run.knownFrom === knownFrom;
}
function isNameless({ kind, test, caseId }) {
    return kind !== 'executed' && !test.owner && test.name === caseId;
}
function subjectOf(run) {
    return run.kind === 'executed' && run.wholeSuite ? { owner: '', name: run.wholeSuite.name } : run.test;
}
function told(run) {
    return run.kind === 'missing' ? (run.broken ?? run) : run;
}
function rowOf(run) {
    const one = told(run);
    return one.kind === 'executed' ? one.row : undefined;
}
function recordedAtOf(run) {
    return told(run).recordedAt;
}
function sourceKeysOf(run) {
    if (run.kind === 'stored' && run.sourceKeys)
        return run.sourceKeys;
    const source = sourceOf(run);
    return source ? [source.key, ...(isOfATool(run) ? (run.parts ?? []) : []).map((part) => part.source.key)] : [];
}
function sourceOf(run) {
    const one = told(run);
    return one.kind === 'review' || one.kind === 'recorded' ? undefined : one.source;
}
function reasonOf(run) {
    const one = told(run);
    if (one.result === 'passed' || (0,_set_aside_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(one) === 'not run')
        return '';
    if (one.kind === 'review')
        return `${one.result === 'failed' ? 'fails' : 'skips'} it${one.caption && `: ${one.caption}`}`;
    if (one.kind === 'executed')
        return (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .reasonLine */ .$)(one.row);
    return one.kind === 'stored' ? one.message : '';
}
function isExpectedFailure(run) {
    return isOfATool(run) && (0,_set_aside_js__WEBPACK_IMPORTED_MODULE_0__/* .hasResult */ .yX)(run) && (run.kind === 'executed' ? run.row : run).isExpectedFailure === true;
}
function answersForSuite(run) {
    return !(run.kind === 'executed' && run.result === 'skipped' && run.wholeSuite?.result === 'passed');
}
function groupByTest(runs) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(runs, ({ test }) => test);
}
function caseIdsOf(results) {
    return new Set(results.map(({ caseId }) => caseId));
}
function runsBySuite(runs) {
    const suites = new Map();
    for (const run of runs)
        if (run.kind === 'executed' && run.wholeSuite)
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .append */ .BC)(suites, run.wholeSuite, run);
    return suites;
}
function describeRun({ test, variant }) {
    return (0,_test_js__WEBPACK_IMPORTED_MODULE_1__/* .shownName */ .HD)(test) + (variant ? ` on ${variant}` : '');
}
function describeRuns(runs) {
    const [{ test }] = runs;
    const variants = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(runs.flatMap(({ variant }) => variant ?? [])).sort(_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6);
    return (0,_test_js__WEBPACK_IMPORTED_MODULE_1__/* .shownName */ .HD)(test) + (variants.length > 0 ? ` on ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(variants, 'and')}` : '');
}


/***/ }),

/***/ 7416:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GP: () => (/* binding */ takesPart),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   ez: () => (/* binding */ REASONS),
/* harmony export */   f: () => (/* binding */ STATUSES),
/* harmony export */   md: () => (/* binding */ worstFirst),
/* harmony export */   yX: () => (/* binding */ hasResult)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3156);

const STATUSES = [
    'failed',
    'skipped',
    'in a failed suite',
    'lost its link',
    'not told apart',
    'other build',
    'too old',
    'rejected',
    'not admitted',
    'not run',
    'passed',
];
const REASONS = {
    'not run': { effect: 'no result', status: 'not run' },
    'old report': { effect: 'no result', status: 'not run' },
    outdated: { effect: 'no result', status: 'not run', gap: 'missing-input' },
    'not admitted': { effect: 'no result', status: 'not admitted' },
    'lost its link': { effect: 'no result', status: 'lost its link', gap: 'lost-link' },
    'not told apart': { effect: 'no result', status: 'not told apart', gap: 'ambiguous-test' },
    'in a failed suite': { effect: 'no proof', status: 'in a failed suite' },
    'other build': { effect: 'no proof', status: 'other build', gap: 'other-build' },
    'too old': { effect: 'no proof', status: 'too old' },
    rejected: { effect: 'no proof', status: 'rejected' },
    superseded: { effect: 'no part' },
    'gone from its source': { effect: 'no part' },
    renewed: { effect: 'no part' },
    retried: { effect: 'no part' },
    'dropped by Sphinx': { effect: 'no part', gap: 'unread-source' },
    'stored pass': { effect: 'no part' },
    withdrawn: { effect: 'no part' },
    'unknown ID': { effect: 'no part', gap: 'broken-link' },
    'mistyped relation': { effect: 'no part', gap: 'broken-link' },
    'ignored relation': { effect: 'no part', gap: 'ignored-relation' },
    'left-out relation': { effect: 'no part', gap: 'ignored-relation' },
    'computed relation': { effect: 'no part', gap: 'ignored-relation' },
    'above no test': { effect: 'no part', gap: 'lost-link' },
    'on no test': { effect: 'no part', gap: 'lost-link' },
    'unread language': { effect: 'no part', gap: 'lost-link' },
    'unknown label': { effect: 'no part', gap: 'lost-link' },
    unreadable: { effect: 'no part', gap: 'unreadable-report' },
    'unread format': { effect: 'no part', gap: 'unread-format' },
    'vanished report': { effect: 'no part', gap: 'missing-input' },
    'no report': { effect: 'no part' },
    'own verdicts': { effect: 'no part' },
    twin: { effect: 'no part' },
};
function statusOf({ result, setAside }) {
    if (!setAside)
        return result;
    const consequence = REASONS[setAside.reason];
    return 'status' in consequence ? consequence.status : statusOf({ result, setAside: setAside.before });
}
function takesPart({ setAside }) {
    return !setAside || REASONS[setAside.reason].effect !== 'no part';
}
function hasResult({ setAside }) {
    return !setAside || REASONS[(setAside.before ?? setAside).reason].effect !== 'no result';
}
function worstFirst(runs) {
    const byStatus = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(runs, statusOf);
    return STATUSES.flatMap((status) => byStatus.get(status) ?? []);
}


/***/ }),

/***/ 4213:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CF: () => (/* binding */ namesOfTest),
/* harmony export */   Cz: () => (/* binding */ nameWithoutParameters),
/* harmony export */   EU: () => (/* binding */ shortName),
/* harmony export */   Fg: () => (/* binding */ markOf),
/* harmony export */   HD: () => (/* binding */ shownName),
/* harmony export */   JB: () => (/* binding */ TEST_TYPES),
/* harmony export */   PC: () => (/* binding */ testWithoutParameters),
/* harmony export */   _P: () => (/* binding */ dottedName),
/* harmony export */   es: () => (/* binding */ testTypeOf),
/* harmony export */   fq: () => (/* binding */ fullName),
/* harmony export */   iO: () => (/* binding */ typeMarkedBy),
/* harmony export */   nM: () => (/* binding */ withoutParameters),
/* harmony export */   p3: () => (/* binding */ TestSet),
/* harmony export */   qU: () => (/* binding */ ownName),
/* harmony export */   rw: () => (/* binding */ levelStatedBy),
/* harmony export */   xE: () => (/* binding */ SHOWN_UNKNOWN_PART),
/* harmony export */   z_: () => (/* binding */ shortClass)
/* harmony export */ });
/* harmony import */ var _report_row_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4002);

const SLASHED = /^(?:\w+\/(?=\w+(?:\/\w+)?\.[A-Za-z_]))?(\w+)(?:\/\w+(?=\.[A-Za-z_]))?((?:\.\w+)*)(?:\/\S*)?(?: +#.*)?$/;
const GOOGLETEST_CLASS = /^(?:\w+\/(?!\d+$))?(\w+)(?:\/\d+)?$/;
const ENDS_IN_BRACKET = /[\])>]$/;
const MORE_WORDS = /^[^\s[\]()<>]* +(?![ [(]|<[^ =])[^[\]()]*?[[(<]/;
const CLOSERS = { '[': ']', '(': ')', '<': '>' };
const SHOWN_UNKNOWN_PART = '…';
class TestSet {
    size = 0;
    byOwner = new Map();
    testFor(owner, name) {
        let byName = this.byOwner.get(owner);
        if (!byName)
            this.byOwner.set(owner, (byName = new Map()));
        let test = byName.get(name);
        if (!test) {
            byName.set(name, (test = { owner, name }));
            this.size++;
        }
        return test;
    }
}
const TEST_TYPES = ['unit', 'integration', 'qualification'];
function testTypeOf(word) {
    return TEST_TYPES.find((type) => type[0] === word[0]?.toLowerCase());
}
function markOf(type) {
    return `${type.charAt(0).toUpperCase()}TEST`;
}
function typeMarkedBy(id) {
    return /^[UIQ]TEST(?!\p{L})/u.test(id) ? testTypeOf(id) : undefined;
}
function levelStatedBy(caseId) {
    return /^[UI]TEST-/.test(caseId) ? undefined : typeMarkedBy(caseId);
}
function withoutParameters(name) {
    return withoutBrackets(name).replace(SLASHED, '$1$2');
}
function shortName(name) {
    return withoutParameters(ENDS_IN_BRACKET.test(name) ? name.replace(/(?<=\S) ?[[(<][^]*/, '') : name);
}
function shortClass(owner) {
    return GOOGLETEST_CLASS.exec(owner)?.[1] ?? shortName(owner);
}
function testWithoutParameters({ owner, name }) {
    const ofClass = GOOGLETEST_CLASS.exec(owner)?.[1];
    return {
        owner: ofClass ?? (owner === name ? withoutParameters(owner) : withoutBrackets(owner)),
        name: withoutParameters(name),
    };
}
function withoutBrackets(name) {
    if (!ENDS_IN_BRACKET.test(name))
        return name;
    const opening = /(?<=\S) ?(?:[[(]|<(?![ =]))/g;
    for (let found = opening.exec(name); found; found = opening.exec(name)) {
        const end = endOfBrackets(name, opening.lastIndex - 1);
        if (end === undefined || !MORE_WORDS.test(name.slice(end)))
            return name.slice(0, found.index);
        opening.lastIndex = end;
    }
    return name;
}
function endOfBrackets(text, start) {
    const opener = text.charAt(start);
    let depth = 0;
    for (let at = start; at < text.length; at++) {
        if (text[at] === opener)
            depth++;
        if (text[at] === CLOSERS[opener] && --depth === 0)
            return at + 1;
    }
    return undefined;
}
function ownName({ owner, name }) {
    return name.startsWith(`${owner}.`) ? name.slice(owner.length + 1) : name;
}
function dottedName(test) {
    return test.owner ? `${test.owner}.${ownName(test)}` : test.name;
}
function nameWithoutParameters(test) {
    const plain = testWithoutParameters(test);
    return plain.name === plain.owner ? plain.name : dottedName(plain);
}
function shownName({ owner, name }) {
    const start = name.indexOf(owner);
    const isWholeWord = start >= 0 && !/\w/.test((name[start - 1] ?? '') + (name[start + owner.length] ?? ''));
    return !owner || isWholeWord ? name || '(nameless)' : `${owner} › ${name}`;
}
function fullName(row) {
    return shownName({ owner: (0,_report_row_js__WEBPACK_IMPORTED_MODULE_0__/* .ownerOf */ .bf)(row), name: row.name });
}
function namesOfTest(test) {
    const whole = test.name === test.owner ? test.name : dottedName(test);
    return [nameWithoutParameters(test), whole, `${test.owner} › ${test.name}`];
}


/***/ }),

/***/ 1017:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ reasonLine),
/* harmony export */   u: () => (/* binding */ reasonText)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3156);

function reasonLine({ reasons: [reason], isExpectedFailure }) {
    const line = (reason?.clearMessage ?? reason?.message)?.trim() || reason?.details.trim().split('\n', 1)[0] || reason?.type || '';
    const text = line.replace(/\s+/g, ' ');
    if (!isExpectedFailure)
        return text;
    const why = text.replace(/^(expected (test )?failure:? ?|(pytest\.)?xfail$)/i, '');
    return why ? `expected failure: ${why}` : 'expected failure';
}
function reasonText({ reasons }) {
    const texts = reasons.flatMap(({ message = '', clearMessage = message, details }) => [
        details.includes(clearMessage.trim()) ? '' : clearMessage,
        details,
    ]);
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(texts.map((text) => text.replace(/^\s*\n/, '').trimEnd()))
        .filter(Boolean)
        .join('\n\n');
}


/***/ }),

/***/ 2802:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ EXTENSIONS)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9662);
/* harmony import */ var _config_mention_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9512);


const ABSENT = {
    syntax: () => ({ signatures: [], roles: [] }),
    declarationOf: () => undefined,
    build: () => undefined,
};
const EXTENSIONS = [
    {
        name: 'mlx.traceability',
        itemDirectives: ['item', 'checklist-item'],
        ownRules: /^traceability_/,
        open: async (project) => (await Promise.all(/* import() */[__nccwpck_require__.e(934), __nccwpck_require__.e(728)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3728))).openDialect(project),
    },
    {
        name: 'dox_trace',
        itemDirectives: ['srs', 'spec', 'mod', 'interface', 'unit', 'requirement', 'information'],
        ownRules: /^dox_trace_/,
        open: async (project) => (project.isLoaded ? (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(314)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7314))).openDialect(project) : ABSENT),
    },
    {
        name: 'sphinx_needs',
        itemDirectives: ['req', 'impl', 'test', 'need'],
        ownRules: /^(needs_|src_trace_|(requirement|test)-types$)/,
        async open(project) {
            if (project.isLoaded)
                return (await Promise.all(/* import() */[__nccwpck_require__.e(934), __nccwpck_require__.e(885)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8885))).openDialect(project);
            const message = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `The conf.py of ${project.shownPath} does not load sphinx_needs, so Sphinx cannot build these reports. Add it, or choose another ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_1__/* .option */ .uK)('format')}.`;
            return { ...ABSENT, adviceOn: (_, written) => (written?.format === 'needs' ? [{ message }] : []) };
        },
    },
];


/***/ }),

/***/ 2054:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FI: () => (/* binding */ isGeneratedPage),
/* harmony export */   M5: () => (/* binding */ isHandwrittenPage),
/* harmony export */   lk: () => (/* binding */ holdsHandwrittenItems)
/* harmony export */ });
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5514);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9760);
/* harmony import */ var _stored_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7724);
/* harmony import */ var _extensions_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2802);




const DIRECTIVE = _extensions_js__WEBPACK_IMPORTED_MODULE_3__/* .EXTENSIONS */ .Z.flatMap(({ itemDirectives }) => itemDirectives).join('|');
const HANDWRITTEN_ITEM = new RegExp(String.raw `^ *\.\. +(${DIRECTIVE}) *::(?! REPORT_\S+ ${_stored_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .CAPTION_START */ .OJ})|^ +:id: |^[\x60:~]{3,}\{(${DIRECTIVE})\}`, 'm');
const QUOTED_TEXT = /^(`{3,})text\r?$[^]*?^\1\r?$/gm;
const OPENING = new RegExp(String.raw `^ *\.\. _[a-z]+${_stored_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .LABEL_INFIX */ .Mv}.*:\s+=+\s+\w+ Test Report for `, 'm');
const OPENING_BYTES = 4096;
function holdsHandwrittenItems(file) {
    const start = (0,_host_read_js__WEBPACK_IMPORTED_MODULE_1__/* .startOf */ .GH)(file, OPENING_BYTES);
    if (!start || (0,_stored_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .labelOfReport */ .Q2)(start))
        return false;
    const text = (0,_host_read_js__WEBPACK_IMPORTED_MODULE_1__/* .textOrEmpty */ ._c)(file);
    return !/^<!doctype html>/i.test(text) && HANDWRITTEN_ITEM.test(text.replace(QUOTED_TEXT, ''));
}
function isGeneratedPage(file) {
    const start = (0,_host_read_js__WEBPACK_IMPORTED_MODULE_1__/* .startOf */ .GH)(file, OPENING_BYTES);
    return (0,_stored_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .labelOfReport */ .Q2)(start) !== undefined || OPENING.test(start);
}
function isHandwrittenPage(file) {
    const stats = (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .statIfAny */ .k)(file);
    return stats !== undefined && stats.isFile() && stats.size > 0 && !isGeneratedPage(file);
}


/***/ }),

/***/ 2902:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ countLines)
/* harmony export */ });
function countLines(text, end = text.length) {
    let lines = 0;
    for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1))
        lines++;
    return lines;
}


/***/ }),

/***/ 9920:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ searchIn),
/* harmony export */   o: () => (/* binding */ completeOptions)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3156);

function searchIn(workspace, say, onProgress) {
    const list = async () => (await __nccwpck_require__.e(/* import() */ 904).then(__nccwpck_require__.bind(__nccwpck_require__, 7904))).listRepository(workspace, onProgress);
    return { workspace, repository: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .lazily */ .qy)(list), say };
}
async function completeOptions(given, search, isSubcommand = false) {
    const hasReports = given.isGiven('input') || given.isGiven('input-groups');
    const hasDocs = given.isGiven('docs');
    const searchesAll = isSubcommand || (!hasReports && !hasDocs);
    if (!searchesAll && !(hasReports && hasDocs && !given.isGiven('tests')))
        return given;
    const { describeFound, withDiscovery } = await Promise.all(/* import() */[__nccwpck_require__.e(283), __nccwpck_require__.e(979), __nccwpck_require__.e(499)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1499));
    const discovered = await withDiscovery(given, search.workspace, search.repository);
    const line = describeFound(discovered, search.isVerbose ? Infinity : undefined);
    if (line && (searchesAll || discovered.found.tests?.length))
        search.say(line);
    return discovered.values;
}


/***/ }),

/***/ 5519:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dp: () => (/* binding */ PROJECT_FILE),
/* harmony export */   Sy: () => (/* binding */ withProjectFile),
/* harmony export */   uR: () => (/* binding */ projectFilesIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9662);
/* harmony import */ var _config_mention_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9512);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8953);
/* harmony import */ var _config_table_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8090);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5514);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9760);
/* harmony import */ var _reports_inputs_input_files_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9050);








const PROJECT_FILE = 'xunit2rst.yml';
const NAMES_OF_PROJECT_FILE = [PROJECT_FILE, 'xunit2rst.yaml'];
function projectFilesIn(workspace) {
    return NAMES_OF_PROJECT_FILE.filter((name) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .statIfAny */ .k)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, name))?.isFile());
}
async function withProjectFile(given, workspace, finder, mayGuess = true) {
    const named = given.line('config');
    if (named === 'none')
        return given;
    const [name, second] = named ? [named] : mayGuess ? foundProjectFiles(given, workspace) : [];
    if (!name)
        return given;
    if (second)
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `Both ${name} and ${second} exist. Keep one, or name it with ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .uK)('config')}.`);
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, name);
    const fault = named ? undefined : (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .faultOfPath */ .JG)(file, workspace, 'read');
    if (fault)
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `${name} is a link to a file that ${fault}. Name that file with ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .uK)('config')}.`);
    const { readProjectFile } = await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(354)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2354));
    try {
        const { options, rules } = readProjectFile(file, workspace);
        return given.withDefaults(options, { rules, projectFile: (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePath */ .iZ)(workspace, file) });
    }
    catch (error) {
        if (!named && error instanceof _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb && (await isContentFile(name, given, workspace, finder)))
            return given;
        throw error;
    }
}
function foundProjectFiles(given, workspace) {
    const keyOf = (file) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .pathKey */ .Pn)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, file));
    const isGiven = (file) => _config_table_js__WEBPACK_IMPORTED_MODULE_4__/* .OPTIONS */ .lw.some(({ name }) => given.text(name) !== '' && keyOf(given.text(name)) === keyOf(file));
    return projectFilesIn(workspace).filter((file) => !isGiven(file));
}
async function isContentFile(name, given, workspace, finder) {
    if (!given.isGiven('input') && !given.isGiven('input-groups'))
        return false;
    const { files } = await (0,_reports_inputs_input_files_js__WEBPACK_IMPORTED_MODULE_7__/* .gatherInputs */ .n)(given, (0,_config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .readSettings */ .sb)(given), workspace, finder);
    return files.some(({ path: report, refusal }) => {
        const stats = refusal ? undefined : (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .statIfAny */ .k)(report);
        if (!stats?.isFile() || stats.size > 2 ** 30)
            return false;
        const bytes = (0,_host_read_js__WEBPACK_IMPORTED_MODULE_6__/* .readBytes */ .io)(report);
        return bytes.includes('xunit2rst content file') && bytes.includes(name);
    });
}


/***/ }),

/***/ 4722:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ countTests),
/* harmony export */   w: () => (/* binding */ describeCounts)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(766);

function countTests(runs) {
    const counts = { total: runs.length, passed: 0, failed: 0, skipped: 0, flaky: 0 };
    runs.forEach(({ result, row }) => {
        counts[result]++;
        if (row.flaky)
            counts.flaky++;
    });
    return counts;
}
function describeCounts({ total, passed, failed, skipped, flaky }) {
    if (total === 0)
        return 'No tests';
    const parts = [
        failed > 0 && `${failed} failed`,
        `${passed} passed${flaky > 0 ? ` (${flaky} flaky)` : ''}`,
        skipped > 0 && `${skipped} skipped`,
    ];
    return `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(total, 'test')}: ${parts.filter(Boolean).join(', ')}`;
}


/***/ }),

/***/ 9050:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ gatherInputs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9662);
/* harmony import */ var _config_mention_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9512);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8953);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5514);
/* harmony import */ var _own_verdicts_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5479);







function confine(input, workspace) {
    const fault = (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .faultOfPath */ .JG)(input.path, workspace, 'read');
    const message = `${(0,_host_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)(workspace, input.path)} ${fault}, where a project file may not read.`;
    if (fault)
        input.refusal ??= { message, cure: 'Exclude it with "!", or give it as a flag or an input.' };
}
function narrow(lookup, files, message, cure) {
    if (files.length < lookup.files.length)
        lookup.ifEmpty = { message, cure };
    lookup.files = files;
}
function withoutVerdicts(lookups, ownVerdicts) {
    const needed = [];
    for (const lookup of lookups) {
        const isNamed = lookup.files[0]?.isNamed;
        const files = lookup.files.filter((file) => file.refusal ?? !ownVerdicts.includes(file.path));
        const message = `${lookup.name} gives only the verdicts that xunit2rst wrote, and those are no test results.`;
        narrow(lookup, files, message, 'Give the reports of your tests.');
        if (files.length > 0 || !isNamed)
            needed.push(lookup);
    }
    return needed.length > 0 ? needed : lookups;
}
function lookupsOfInput(values, settings, workspace, finder) {
    if (values.isOfFile('input'))
        return finder.ofPatterns(settings.input);
    if (!settings.hasSearchedReports)
        return finder.ofInput();
    const ifEmpty = {
        message: 'The search found no test report.',
        cure: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `Run the tests first, so that they write JUnit XML into the workspace, or name the reports with ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .uK)('input')}.`,
    };
    if (settings.input.length === 0)
        return settings.hasInput ? [{ name: '.', base: workspace, files: [], ifEmpty }] : [];
    return settings.input.map((name) => {
        const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, name);
        return { name, base: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file), files: [{ path: file, isNamed: true }], ifEmpty };
    });
}
async function gatherInputs(values, settings, workspace, finder) {
    const groups = [];
    if (values.isGiven('input-groups')) {
        const { readInputGroups } = await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(135)]).then(__nccwpck_require__.bind(__nccwpck_require__, 135));
        for (const group of readInputGroups(values, workspace))
            groups.push({ lookups: await finder.ofPatterns(group.patterns), settings: group.settings });
    }
    groups.push({ lookups: await lookupsOfInput(values, settings, workspace, finder), settings });
    const found = groups.flatMap(({ lookups }) => lookups.flatMap((lookup) => lookup.files));
    const ownVerdicts = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(found.flatMap((file) => (file.refusal ? [] : file.path))).filter(_own_verdicts_js__WEBPACK_IMPORTED_MODULE_5__/* .isFileOfVerdicts */ ._q);
    for (const group of groups)
        group.lookups = withoutVerdicts(group.lookups, ownVerdicts);
    const files = new Map();
    for (const group of groups) {
        const neighbours = groups.filter((other) => other.settings.groupFolder === group.settings.groupFolder);
        const bases = neighbours.flatMap(({ lookups }) => lookups.map(({ base }) => base));
        const base = bases.length > 0 ? (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .sharedFolder */ .AX)(bases) : workspace;
        for (const lookup of group.lookups) {
            const own = lookup.files.flatMap((file) => {
                const key = (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .pathKey */ .Pn)((0,_host_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(file.path));
                const input = files.get(key) ?? { ...file, name: (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)(base, file.path), settings: group.settings };
                files.set(key, input);
                if (values.isOfFile(group.settings === settings ? 'input' : 'input-groups'))
                    confine(input, workspace);
                input.isNamed ||= file.isNamed;
                return input.settings === group.settings ? input : [];
            });
            narrow(lookup, own, `An earlier group has all the files of ${lookup.name}.`, 'Make its patterns narrower.');
        }
    }
    const reports = [...files.values()];
    const { docs, conf, traceConfig, projectFile } = settings;
    const confPy = docs && node_path__WEBPACK_IMPORTED_MODULE_0___default().join(conf || docs, 'conf.py');
    const others = [docs, conf, confPy, traceConfig, projectFile, _config_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK_FILE */ .FI, values.text('input-groups')].filter(Boolean);
    const paths = [...reports.map((file) => file.path), ...others];
    return { files: reports, groups, paths, ownVerdicts, needsReport: finder.needsReport || settings.hasSearchedReports };
}


/***/ }),

/***/ 460:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ meaningOf),
/* harmony export */   S: () => (/* binding */ judge)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3156);
/* harmony import */ var _model_report_row_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4002);


const WORDS = {
    passed: 'run completed pass passed success successful succeeded ok passedbutrunaborted',
    failed: 'fail failed failure error errored timeout timedout aborted disconnected cancelled invalid crashed broken notok ' +
        'xpass hookerror cleanuperror',
    skipped: 'skip skipped notrun notexecuted disabled suppressed ignored pending inconclusive ' +
        'notrunnable inprogress warning explicit todo untested incomplete norun blocked inconc xfail xfailed',
};
const MEANINGS = new Map(_model_report_row_js__WEBPACK_IMPORTED_MODULE_0__/* .RESULTS */ .Pr.flatMap((result) => WORDS[result].split(' ').map((word) => [word, result])));
function meaningOf(word) {
    return MEANINGS.get(word.toLowerCase().replace(/[\s_-]/g, ''));
}
function judge({ file }, words, reasons = _base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3) {
    let failed = reasons.length > 0 && reasons.some((reason) => reason.kind === 'failure');
    let skipped = reasons.length > 0;
    for (const word of words) {
        if (!word?.trim())
            continue;
        const meaning = meaningOf(word);
        if (!meaning)
            file.unknownWords.add(word);
        failed ||= meaning === 'failed';
        skipped ||= meaning !== 'passed';
    }
    if (failed)
        return 'failed';
    return skipped ? 'skipped' : 'passed';
}


/***/ }),

/***/ 5479:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _q: () => (/* binding */ isFileOfVerdicts),
/* harmony export */   jO: () => (/* binding */ refuseMergedVerdicts),
/* harmony export */   vL: () => (/* binding */ VERDICTS_MARK)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9662);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9760);
/* harmony import */ var _model_report_row_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4002);



const VERDICTS_MARK = 'xunit2rst-verdicts';
const START = new RegExp(String.raw `^<\?xml[^>]*>\s*<!-- ${VERDICTS_MARK}\b`);
function isFileOfVerdicts(file) {
    return START.test((0,_host_read_js__WEBPACK_IMPORTED_MODULE_1__/* .startOf */ .GH)(file, 400));
}
function refuseMergedVerdicts({ root }) {
    if ((0,_model_report_row_js__WEBPACK_IMPORTED_MODULE_2__/* .allSuites */ .tG)(root).some(({ properties }) => properties.some(({ name }) => name === VERDICTS_MARK)))
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('it holds the verdicts that xunit2rst wrote as a JUnit report, and those are no test results.', 'Leave that file out of the reports, and out of any merge of them.');
}


/***/ }),

/***/ 6531:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  K: () => (/* binding */ hasReportExtension),
  x: () => (/* binding */ readResults)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __nccwpck_require__(9662);
// EXTERNAL MODULE: ./src/host/encoding.ts + 2 modules
var encoding = __nccwpck_require__(8350);
// EXTERNAL MODULE: ./src/host/limits.ts
var limits = __nccwpck_require__(8984);
;// CONCATENATED MODULE: ./src/read/reports/formats/foreign-formats.ts
const NUNIT_2 = 'NUnit 2; run NUnit 3, or use a JUnit logger or the nunit3-junit transform';
const CANOE = "CANoe's test report; convert it to JUnit XML with an XSL transform";
const BY_ROOT = new Map([
    ['testng-results', "TestNG's own format; use the JUnit XML in the folder that is named after its suite"],
    ['test-results', NUNIT_2],
    ['Site', "CTest's dashboard format; run ctest with --output-junit"],
    ['Catch', "Catch's own format; run it with --reporter junit"],
    ['Catch2TestRun', "Catch2's own format; run it with --reporter junit"],
    ['doctest', "doctest's own format; run it with --reporters=junit"],
    ['TestLog', "Boost.Test's own format; run it with --log_format=JUNIT"],
    ['testmodule', CANOE],
    ['testunit', CANOE],
    ['gtester', "GLib gtester's format; run the tests with Meson or CTest, which write JUnit XML"],
    ['ResultsSession', "Parasoft's report; have it write the xUnit report format"],
    ['unittest-results', "UnitTest++'s format; convert it to JUnit XML with an XSL transform"],
]);
const NOT_TESTS = ['coverage', 'failsafe-summary', 'html', 'svg'];
const RESULT_ELEMENT = /^(test[-_]?(case|result)s?|verdict)$/i;
const TEST_ELEMENT = /^(test([-_]?(run|function|method|step))?|case|scenario)$/i;
const OUTCOME = /^(result|status|outcome|verdict|success|passed|failed|failure|failedSince)$/i;
function isKnownForeign(rootName) {
    return BY_ROOT.has(rootName) || NOT_TESTS.includes(rootName);
}
function adviceFor(root) {
    const { name } = root;
    if (BY_ROOT.has(name))
        return BY_ROOT.get(name);
    if (root.attribute('tessy_version'))
        return `TESSY's report; convert it with "tessycmd xslt" and TESSY's JUnit transform`;
    if (name === 'test-suite' && root.child('test-cases'))
        return "Allure 1's format; have the test framework write JUnit XML too";
    if (name === 'test-suite' && root.child('results'))
        return NUNIT_2;
    if (name === 'TestCase' && root.child('TestFunction'))
        return "QTest's own format; run it with -o FILE,junitxml";
    if (holdsResults(root))
        return 'test results in a format that we do not know; have its tool write JUnit XML';
    return undefined;
}
function holdsResults(element) {
    if (RESULT_ELEMENT.test(element.name) || element.children.some(holdsResults))
        return true;
    if (!TEST_ELEMENT.test(element.name))
        return false;
    const names = [...element.attributeNames(), ...element.children.map(({ name }) => name)];
    return names.some((name) => OUTCOME.test(name));
}

// EXTERNAL MODULE: ./src/model/report-row.ts
var report_row = __nccwpck_require__(4002);
;// CONCATENATED MODULE: ./src/read/reports/duration.ts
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
    const groups = text.replace(/[\s']/g, '').split(/[.,]/);
    const fraction = groups.length > 1 ? groups.pop() : '0';
    return parseFloat(`${groups.join('')}.${fraction}`);
}

// EXTERNAL MODULE: ./src/read/reports/outcome-words.ts
var outcome_words = __nccwpck_require__(460);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
;// CONCATENATED MODULE: ./src/read/reports/empty-runs.ts
const COUNTS_OF_TESTS = [
    /^\[=+\] (?:\w+: )?(\d+) (?:tests? from \d+ test \w+ ran|test\(s\) run)\./gm,
    /^\[doctest\] test cases: +(\d+) \|/gm,
    /^OK \(\d+ tests, (\d+) ran,/gm,
    /^(\d+) Tests \d+ Failures \d+ Ignored/gm,
    /^Ran (\d+) tests? in /gm,
    /^[#ℹ] tests (\d+)$/gm,
    /^\d+%: Checks: (\d+),/gm,
    /^test result: ok\. (\d+) passed;/gm,
];
const NONE_RAN = /^(No tests ran|No tests were found!!!|testing: warning: no tests to run)$|\[no tests to run\]$/m;
const SOME_RAN = /^(All tests passed|test cases:|\d+% tests passed|ok\s+\S+\s+\S+$)/m;
const COLOUR = /(?:\[NON-XML-CHAR-0x1B\]|\x1b)\[[\d;]*m/g;
const IS_CUT = /was removed since it exceeds the threshold|^\[…\]$/m;
function saysNoTestRan(coloured) {
    const output = coloured.replace(COLOUR, '');
    const counts = COUNTS_OF_TESTS.flatMap((pattern) => [...output.matchAll(pattern)].map(([, count]) => count));
    if (counts.some((count) => count !== '0') || SOME_RAN.test(output) || IS_CUT.test(output))
        return false;
    return counts.length > 0 || NONE_RAN.test(output);
}

;// CONCATENATED MODULE: ./src/read/reports/xml/bare-tests.ts
const ROW_MARK = '<![CDATA[row]]>';
const lastNames = [];
const lastValues = [];
function attributesInRow(row) {
    const tests = [];
    for (let at = row.indexOf('<'); at >= 0; at = row.indexOf('<', at)) {
        const attributes = {};
        at += '<testcase'.length;
        for (let index = 0;; index++) {
            const equals = indexOfEither(row, at, '=', '/');
            if (row[equals] !== '=')
                break;
            const quote = indexOfEither(row, equals, '"', "'");
            const end = row.indexOf(row.charAt(quote), quote + 1);
            attributes[nameAt(index, row.slice(at, equals))] = valueAt(index, row.slice(quote + 1, end));
            at = end + 1;
        }
        tests.push(attributes);
    }
    return tests;
}
function indexOfEither(text, start, one, other) {
    const oneCode = one.charCodeAt(0);
    const otherCode = other.charCodeAt(0);
    let at = start;
    while (at < text.length && text.charCodeAt(at) !== oneCode && text.charCodeAt(at) !== otherCode)
        at++;
    return at;
}
function nameAt(index, written) {
    if (lastNames[index]?.written !== written)
        lastNames[index] = { written, name: written.trim() };
    return lastNames[index].name;
}
function valueAt(index, value) {
    if (lastValues[index] !== value)
        lastValues[index] = value;
    return lastValues[index];
}

;// CONCATENATED MODULE: ./src/read/reports/xml/entities.ts

const MAX_EXPANSION = 1_000_000;
const CURE = 'Write the report without entities.';
const DECLARATION = /<!ENTITY\s+(?:%\s+)?([^\s"']+)\s+(?:"([^"]*)"|'([^']*)')?/g;
class Entities {
    values = new Map();
    expanded = 0;
    declare(doctype) {
        for (const [, name = '', doubleQuoted, singleQuoted] of doctype.matchAll(DECLARATION)) {
            const value = doubleQuoted ?? singleQuoted;
            if (value === undefined || /<|&#0*60;|&#x0*3c;/i.test(value)) {
                const cause = 'its DOCTYPE declares an external entity or one with markup, and these are never loaded.';
                throw new message/* ContentError */.yg(cause, CURE);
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
                throw new message/* ContentError */.yg('its entities expand to more than the limit of 1 million characters.', CURE);
            }
            return value;
        });
    }
}

;// CONCATENATED MODULE: ./src/read/reports/xml/excerpt.ts
const WORD_CHARACTER = /[\w.+/=&#;\ud800-\udfff-]/;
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

;// CONCATENATED MODULE: ./src/read/reports/xml/stray-marks.ts

const MENDABLE_TAG = /<(testcase|failure|error|skipped)\s/y;
const NEXT_TEST = /<\/?test(?:case|suite)/g;
const SOUND_START = /^<\w+(?:\s+[^\s<>/="']+\s*=\s*(?:"[^"]*"|'[^']*')){0,99}/;
const SOUND_BUT_CUT = /^(?:\s+[^\s<>/="']+\s*(?:=\s*(?:"[^"]*|'[^']*)?)?)?\s*\/?$/;
const TAG_ENDS = [/"\s*\/?>(?=\s*(?:<\/?(?:failure|error|skipped|system-|properties)|$))/, /"\s*>/];
const NEXT_ATTRIBUTE = { testcase: /"\s+([\w-]+)="/, other: /"\s+(message|type|file|line)="/ };
const HOLDS_MESSAGE = /^(failure|error|skipped|message|system-out|system-err)$/i;
const NEVER_TEXT = /^(test(case|suites?)?|test-(case|suite)|FailedTest|ErrorInfo|reason|failure|error|skipped|message|stack-?trace|system-(out|err)|output)$/i;
function isTextInMessage(name) {
    return !NEVER_TEXT.test(name.slice(name.indexOf(':') + 1));
}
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
    if (name === 'testcase' && parts.some((part = '') => /\s(status|result)\s*=\s*["']/.test(part)))
        return undefined;
    const attributes = parts.map((part = '', index) => index % 2 === 0 ? ` ${part}=` : `"${part.replaceAll('"', '&quot;')}"`);
    return { name, tag: `<${name}${attributes.join('')}${end[0].slice(1)}`, length: end.index + end[0].length };
}

// EXTERNAL MODULE: ./src/read/line-count.ts
var line_count = __nccwpck_require__(2902);
;// CONCATENATED MODULE: ./src/read/reports/xml/xml-scanner.ts



const NAME = String.raw `[^\s<>/="'!?&#\x00-\x1f]+`;
const START_TAG = new RegExp(String.raw `<(${NAME})(?:\s+${NAME}\s*=\s*(?:"[^"]*"|'[^']*')){0,9999}\s*/?>`, 'y');
const BARE_TESTS = new RegExp(String.raw `(?:<testcase(?: [\w-]+="[^"<]*"){0,99} ?/>\s*){2,999}`, 'y');
const END_TAG = new RegExp(String.raw `</(${NAME})\s*>`, 'y');
const ANY_TAG = /<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*){0,9999}>/y;
const DOCTYPE = /<!DOCTYPE[^[>]*(?:\[[\s\S]*?\]\s*)?>/iy;
const OPENING = /<(!--|!\[CDATA\[|\/?[\w:.-]{0,40})/y;
const MAX_MARKUP_LENGTH = 16 * 1024 * 1024;
const CDATA_START = '<![CDATA[';
const CDATA_END = ']]>';
class Scanner {
    listener;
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
        return this.linesBefore + (0,line_count/* countLines */.l)(this.pending, this.position) + 1;
    }
    push(chunk) {
        this.pending += chunk;
        if (this.pending.length >= this.retryAtLength)
            this.scan();
        if (this.pending.length > MAX_MARKUP_LENGTH) {
            throw new message/* ContentError */.yg('one tag or comment is longer than the limit of 16 MB.', 'Shorten the message in it.');
        }
    }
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
        this.linesBefore += (0,line_count/* countLines */.l)(xml, this.position);
        this.pending = xml.slice(this.position);
        this.position = 0;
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
        const row = marker === 't' ? matchAt(BARE_TESTS, xml, start)?.[0] : undefined;
        if (row && this.listener.takesBareTests(row))
            return start + row.length;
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
        throw new message/* ContentError */.yg('a tag is malformed. The likely cause is an unescaped "<" or quote, or two writers of one file.', 'Mend the tool that writes the report.');
    }
}
function matchAt(pattern, text, position) {
    pattern.lastIndex = position;
    return pattern.exec(text);
}

;// CONCATENATED MODULE: ./src/read/reports/xml/sieve.ts










const SPLIT_THE_REPORT = 'Split the report.';
const OUTPUT_TAIL = 'output-tail';
const RAN_NO_TEST = 'ran-no-test';
const COUNT_COMMENT = 'count-comment';
const NOTE_COMMENT = 'note-comment';
const QT_NOTE = /^<!-- (?:tag="[^"]*" )?(message="[^"<]*" type="(?:skip|info)") $/;
const MAX_DROPPED_DEPTH = 100_000;
const CAPTURED_OUTPUT = new Set(['system-out', 'system-err', 'output', 'StdOut', 'StdErr', 'DebugTrace']);
const TESTS = new Set(['testcase', 'test', 'test-case', 'UnitTestResult']);
const sieve_OUTCOME = /\s(?:status|result|outcome)\s*=\s*["']([^"']*)/g;
const UNFINISHED_COLOUR = /\x1b(?:\[[0-?]{0,40})?$/;
class Sieve {
    prunerFor;
    rootName;
    scanner = new Scanner(this);
    entities = new Entities();
    open = [];
    dropped = [];
    pruner;
    kept = [];
    rows = [];
    xmlLength = 0;
    elementCount = 0;
    testCount = 0;
    awaitsRoot = false;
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
            throw error instanceof message/* ContentError */.yg ? new message/* ContentError */.yg(error.finding, error.cure, this.scanner.line) : error;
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
        if (this.open.length === limits/* MAX_DEPTH */.lr)
            throw tooDeep(limits/* MAX_DEPTH */.lr);
        this.countElement(TESTS.has(localName));
        if (parent && (localName === 'failure' || localName === 'error'))
            parent.hasFailure = true;
        const localTag = localName === name ? tag : withoutPrefix(tag, name.slice(0, -localName.length));
        const isEmpty = tag.endsWith('/>');
        if (isEmpty && localName === 'testcase')
            return this.keepBareTests(localTag);
        this.kept.push(this.entities.expand(localTag));
        if (isEmpty)
            return;
        const isCaptured = CAPTURED_OUTPUT.has(localName);
        this.open.push({ name, localName, tag, isCaptured, isMessage: HOLDS_MESSAGE.test(localName), hasFailure: false });
    }
    takesBareTests(row) {
        if (this.pruner || this.open.length === limits/* MAX_DEPTH */.lr || !this.open.at(-1)?.localName.startsWith('testsuite'))
            return false;
        this.countXml(row.length);
        for (let at = 0; at >= 0; at = row.indexOf('<', at + 1))
            this.countElement(true);
        this.keepBareTests(row);
        return true;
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
        else if (element.output && element.tag.includes('status="run"') && saysNoTestRan(element.output.toString())) {
            this.kept.push(`<${RAN_NO_TEST}/>`);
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
        const note = this.open.at(-1)?.localName === 'testcase' && QT_NOTE.exec(markup)?.[1];
        if (note)
            this.kept.push(`<${NOTE_COMMENT} ${note}/>`);
        if (/^<!doctype/i.test(markup))
            this.entities.declare(markup);
        if (/^<\?xml\s/.test(markup) && this.open.length === 0)
            this.awaitsRoot = true;
    }
    piece(fill) {
        const reopened = this.open.length;
        this.kept = this.open.map(({ localName }) => `<${localName}>`);
        this.rows = [];
        fill();
        if (this.kept.length === reopened)
            return [];
        for (const { localName } of this.open.toReversed())
            this.kept.push(`</${localName}>`);
        return [{ xml: this.kept.join(''), reopened, rows: this.rows }];
    }
    keepBareTests(tags) {
        const before = this.kept.at(-1) === ROW_MARK ? this.rows.pop() : undefined;
        if (before === undefined)
            this.kept.push(ROW_MARK);
        this.rows.push((before ?? '') + this.entities.expand(tags));
    }
    strayText() {
        const cure = 'Have the test tool write the report to a file of its own.';
        if (this.rootName !== undefined)
            return new message/* ContentError */.yg('text follows the end of the report.', cure);
        const cause = 'this is not XML in UTF-8, UTF-16 or a code page: it starts with text.';
        return new message/* ContentError */.yg(cause, 'Have the test tool write JUnit XML to a file of its own.');
    }
    countElement(isTest) {
        (0,limits/* checkCount */.wE)(++this.elementCount, 'elements', SPLIT_THE_REPORT);
        if (isTest)
            (0,limits/* checkCount */.wE)(++this.testCount, 'tests', SPLIT_THE_REPORT);
    }
    countXml(length) {
        this.xmlLength += length;
        if (this.xmlLength > limits/* MAX_MEGABYTES */.js.report * limits/* MEGABYTE */.pg) {
            const cause = `it holds more than the limit of ${limits/* MAX_MEGABYTES */.js.report} MB of XML besides captured output.`;
            throw new message/* ContentError */.yg(cause, SPLIT_THE_REPORT);
        }
    }
    checkEnd(endsOutsideMarkup) {
        const cure = 'The test run probably crashed or was stopped before it wrote its report. Run the tests again.';
        const element = this.open.at(-1);
        if (element || !endsOutsideMarkup || this.awaitsRoot) {
            const place = element ? `inside <${(0,base_text/* shorten */.ml)(element.name, 40)}>` : 'before its root element is complete';
            throw new message/* ContentError */.yg(`the file is truncated: it ends ${place}.`, cure);
        }
        if (this.rootName === undefined)
            throw new message/* ContentError */.yg(`the file is empty.`, cure);
    }
}
function tooDeep(limit) {
    return new message/* ContentError */.yg(`elements are nested deeper than the limit of ${limit}.`, 'Flatten the suites.');
}
function mismatch(openName) {
    const expected = openName ? `<${(0,base_text/* shorten */.ml)(openName, 40)}> is still open` : 'no element is open';
    return new message/* ContentError */.yg(`an end tag stands where ${expected}. The likely cause is unescaped markup in a message, ` +
        'or two writers of one file.', 'Mend the tool that writes the report.');
}
function hasFailingOutcome(tag) {
    return [...tag.matchAll(sieve_OUTCOME)].some(([, word = '']) => (0,outcome_words/* meaningOf */.P)(word) === 'failed');
}
function withoutPrefix(tag, prefix) {
    return tag.replace(/"[^"]*"|'[^']*'|[^\s<"'=]+/g, (token) => token.startsWith(prefix) ? token.slice(prefix.length) : token);
}

;// CONCATENATED MODULE: ./src/read/reports/formats/shared-elements.ts



const UNPLACED = (0,report_row/* addSuite */.wR)(undefined, '');
function readProperties(element) {
    if (element.children.length === 0)
        return collections/* NONE */.x3;
    return element.listedIn('properties', 'traits').map((property) => ({
        name: property.attributeOrEmpty('name'),
        value: property.attribute('value') ?? property.text.trim(),
    }));
}
function readPlace(element) {
    const line = element.attribute('line')?.trim();
    return { file: element.attribute('file'), line: line && /^\d{1,9}$/.test(line) ? Number(line) : undefined };
}
function withOutputTail(test, result, reasons) {
    const details = result === 'failed' ? test.child(OUTPUT_TAIL)?.text.trim() : undefined;
    if (!details || reasons.some((reason) => reason.message?.trim() || reason.details.trim()))
        return reasons;
    const [first = { kind: 'failure' }, ...rest] = reasons;
    return [{ ...first, details }, ...rest];
}
function failureSaying(message, suite, standsFor) {
    return (0,report_row/* suiteFailure */.B3)(suite, (0,report_row/* because */.xx)('failure', message), standsFor);
}
function possiblyMissing(finding, cure) {
    return { kind: 'missing-input', isCertain: false, finding, cure };
}
function unexplainedFailure(suite, beneath) {
    if (beneath.some(({ result, flaky }) => result === 'failed' || flaky))
        return [];
    const isEmpty = beneath.length === 0;
    const message = `The suite declares failures or errors${isEmpty ? ' but holds no test' : ', but none of its tests has one'}.`;
    return [failureSaying(message, suite, isEmpty ? 'broken run' : 'suite')];
}
function reasonsFor(result, said) {
    if (result === 'passed')
        return collections/* NONE */.x3;
    return [{ kind: result === 'failed' ? 'failure' : 'skip', details: '', ...said }];
}
function nativeReport() {
    const root = { ...(0,report_row/* addSuite */.wR)(undefined, 'Test run'), language: 'c' };
    return { root, rootIsWrapper: true, tests: [], isNative: true };
}

;// CONCATENATED MODULE: ./src/read/reports/formats/check.ts




function readCheck(root) {
    const isCheck = root.child('suite')?.child('title') ?? root.attribute('xmlns') === 'http://check.sourceforge.net/ns';
    if (root.name !== 'testsuites' || !isCheck)
        return undefined;
    const parsed = nativeReport();
    parsed.root.time = root.textIn('datetime');
    for (const element of root.childrenNamed('suite')) {
        const suite = (0,report_row/* addSuite */.wR)(parsed.root, element.textIn('title'));
        for (const test of element.childrenNamed('test'))
            parsed.tests.push(readTest(test, suite));
    }
    return parsed;
}
function readTest(element, suite) {
    const result = (0,outcome_words/* judge */.S)(element, [element.attribute('result') || 'NotRun']);
    const [, name, line] = /^(.*):(\d+)$/.exec(element.textIn('fn')) ?? [];
    const file = name && `${element.textIn('path') || '.'}/${name}`;
    return (0,report_row/* newRow */.Pg)({
        name: element.textIn('id') || suite.name,
        className: [suite.name, element.textIn('description')].filter(Boolean).join('.'),
        suite,
        instance: element.textIn('iteration'),
        result,
        seconds: parseSeconds(element.textIn('duration')),
        reasons: reasonsFor(result, { message: element.textIn('message'), file, line: Number(line) || undefined }),
        file,
    });
}

;// CONCATENATED MODULE: ./src/read/reports/formats/cppunit.ts




const LIST = /^(\w+)Tests$/;
function readCppunit(root) {
    if (root.name !== 'TestRun' || root.childrenNamed('FailedTests', 'SuccessfulTests').length === 0)
        return undefined;
    const parsed = nativeReport();
    const { root: top, tests } = parsed;
    const suiteOf = (0,collections/* memoized */.x)((className) => (0,report_row/* addSuite */.wR)(top, className.replace(/\.(c|cc|cpp)$/, '') || top.name));
    const listed = root.children
        .filter(({ name }) => LIST.test(name))
        .flatMap(({ name, children }) => children.map((element) => ({ element, word: name.replace(LIST, '$1') })))
        .sort((left, right) => left.element.count('id') - right.element.count('id'));
    for (const { element, word } of listed) {
        const [, className = '', name = ''] = /^(?:([^(]*)::)?([^]*)$/.exec(element.textIn('Name')) ?? [];
        const suite = suiteOf(className);
        const result = (0,outcome_words/* judge */.S)(element, [word]);
        const reasons = result === 'failed' ? [reasonOf(element)] : collections/* NONE */.x3;
        tests.push((0,report_row/* newRow */.Pg)({ name: name || suite.name, className, suite, result, reasons }));
    }
    if (Number(root.child('Statistics')?.textIn('FailuresTotal')) > 0)
        tests.push(...unexplainedFailure(top, tests));
    return parsed;
}
function reasonOf(test) {
    const location = test.child('Location');
    const place = { file: location?.textIn('File') ?? '', line: Number(location?.textIn('Line')) || undefined };
    return { kind: 'failure', type: test.textIn('FailureType'), message: test.textIn('Message'), details: '', ...place };
}

;// CONCATENATED MODULE: ./src/read/reports/formats/cunit.ts



function readCunit(root) {
    if (root.name !== 'CUNIT_TEST_RUN_REPORT')
        return undefined;
    const parsed = nativeReport();
    const suiteOf = (0,collections/* memoized */.x)((name) => (0,report_row/* addSuite */.wR)(parsed.root, name));
    const parts = root.listedIn('CUNIT_RESULT_LISTING').flatMap(({ children }) => children);
    const tests = parts.flatMap((part) => {
        const suite = suiteOf(part.textIn('SUITE_NAME'));
        if (part.name === 'CUNIT_RUN_SUITE_SUCCESS')
            return readTests(part, suite);
        const why = part.textIn('FAILURE_REASON');
        return [failureSaying(why, suite, /clean/i.test(why) ? 'suite' : 'broken run')];
    });
    const summary = root.child('CUNIT_RUN_SUMMARY')?.children ?? [];
    const counted = summary.filter((record) => record.textIn('TYPE') !== 'Assertions');
    const countsAny = (name) => counted.some((record) => Number(record.textIn(name)) > 0);
    if (countsAny('FAILED'))
        tests.push(...unexplainedFailure(parsed.root, tests));
    if (countsAny('INACTIVE'))
        parsed.gaps = [possiblyMissing('counts inactive tests, which CUnit does not name.', 'Activate or remove them.')];
    return { ...parsed, tests };
}
function readTests(element, suite) {
    const tests = [];
    for (const record of element.listedIn('CUNIT_RUN_TEST_RECORD')) {
        const name = record.textIn('TEST_NAME') || suite.name;
        const result = record.name === 'CUNIT_RUN_TEST_SUCCESS' ? 'passed' : 'failed';
        const place = { file: record.textIn('FILE_NAME'), line: Number(record.textIn('LINE_NUMBER')) || undefined };
        const reasons = reasonsFor(result, { message: record.textIn('CONDITION'), ...place });
        const previous = tests.at(-1);
        if (result === 'failed' && previous?.name === name && previous.result === 'failed')
            previous.reasons = [...previous.reasons, ...reasons];
        else
            tests.push((0,report_row/* newRow */.Pg)({ name, suite, result, reasons }));
    }
    return tests;
}

;// CONCATENATED MODULE: ./src/read/reports/xml/element.ts


const REFERENCE = /&(?:#(\d+)|#[xX]([\da-fA-F]+)|(lt|gt|amp|quot|apos));/g;
const PREDEFINED = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const NEEDS_CLEANING = /[&\x00-\x1f\x7f-\x9f\ufffe\uffff]/;
class XmlElement {
    name;
    file;
    rawAttributes;
    rawText = '';
    ownChildren;
    constructor(name, file, rawAttributes) {
        this.name = name;
        this.file = file;
        this.rawAttributes = rawAttributes;
    }
    get children() {
        return this.ownChildren ?? collections/* NONE */.x3;
    }
    get text() {
        return this.clean(this.rawText);
    }
    append(name, attributes) {
        const child = new XmlElement(name, this.file, attributes);
        const children = (this.ownChildren ??= []);
        const complete = children.pop();
        const before = children.at(-1);
        const condensed = complete && this.file.condense(complete, before);
        if (condensed && condensed !== before)
            children.push(condensed);
        children.push(child);
        return child;
    }
    attribute(name) {
        const raw = this.rawAttributes?.[name];
        if (!raw)
            return raw;
        if (!NEEDS_CLEANING.test(raw))
            return this.file.secrets.length > 0 ? (0,base_text/* blankSecrets */.Gr)(raw, this.file.secrets) : raw;
        return this.clean(raw.replace(/\r\n?|[\n\t]/g, ' '));
    }
    attributeOrEmpty(name) {
        return this.attribute(name) ?? '';
    }
    has(attribute) {
        return this.attribute(attribute) !== undefined;
    }
    count(...names) {
        return names.reduce((sum, name) => sum + (parseFloat(this.attributeOrEmpty(name)) || 0), 0);
    }
    attributeNames() {
        return Object.keys(this.rawAttributes ?? {});
    }
    attributesBeside(known) {
        let others;
        for (const name in this.rawAttributes) {
            if (!known.has(name))
                (others ??= []).push({ name, value: this.attributeOrEmpty(name) });
        }
        return others ?? collections/* NONE */.x3;
    }
    child(name) {
        return this.children.find((child) => child.name === name);
    }
    childrenNamed(...names) {
        return this.children.filter((child) => names.includes(child.name));
    }
    listedIn(...names) {
        return this.childrenNamed(...names).flatMap((list) => list.children);
    }
    textIn(name) {
        return this.child(name)?.text.trim() ?? '';
    }
    clean(raw) {
        const text = (0,base_text/* withoutControls */.DJ)(raw.replace(REFERENCE, resolveReference));
        return (0,base_text/* blankSecrets */.Gr)(text, this.file.secrets);
    }
}
function resolveReference(reference, decimal, hexadecimal, name) {
    if (name)
        return PREDEFINED[name] ?? reference;
    const code = decimal ? Number(decimal) : Number(`0x${hexadecimal}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/junit-test.ts






const SUITES = ['testsuite', 'testsuites'];
const STANDARD_ATTRIBUTES = new Set([
    'name',
    'classname',
    'time',
    'timestamp',
    'status',
    'result',
    'file',
    'line',
]);
const STANDARD_CHILD = /^(properties|traits|system-(out|err)|output-tail|ran-no-test|note-comment|testcase|(flaky|rerun)(Failure|Error))$/;
const HOLDS_A_WORD = /^(status|result|verdict|outcome)$/i;
const MEANS_SUCCESS = /^(pass|passed|success|successful|succeeded)$/i;
class JunitTests extends XmlElement {
    rows = [];
    hasAlien = false;
}
function condenseJunit(element, before) {
    const isLeafTest = element.name === 'testcase' && !element.children.some(holdsTests);
    return isLeafTest ? junitTestsOf(element, before) : element;
}
function junitTestsOf(element, before) {
    if (element instanceof JunitTests)
        return element;
    const tests = before instanceof JunitTests ? before : new JunitTests('testcase', element.file);
    const row = junit_test_readTest(element);
    tests.rows.push(row);
    tests.hasAlien ||= !row.name && element.children.some(isUnknownChild);
    return tests;
}
function holdsTests(element) {
    return SUITES.includes(element.name) || element.name === 'testcase' || element.children.some(holdsTests);
}
function isUnknownChild({ name }) {
    return !STANDARD_CHILD.test(name) && !(0,outcome_words/* meaningOf */.P)(name);
}
function junit_test_readTest(element) {
    const hasChildren = element.children.length > 0;
    const reasons = hasChildren ? reasonsIn(element) : collections/* NONE */.x3;
    const fromAttributes = element.attributesBeside(STANDARD_ATTRIBUTES);
    const status = element.attribute('status');
    const timestamp = element.attribute('timestamp');
    const resultWord = element.attribute('result');
    const words = [status, resultWord];
    if (hasChildren || fromAttributes.length > 0)
        words.push(...wordsInChildren(element), ...fromAttributes.map(signOf));
    const result = (0,outcome_words/* judge */.S)(element, words, reasons);
    const className = element.attribute('classname') ?? element.attribute('class') ?? '';
    const { file, line } = readPlace(element);
    const row = {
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
    const notes = hasChildren ? notesIn(element) : undefined;
    if ((status ?? resultWord ?? notes) !== undefined)
        row.written = { status, result: resultWord, notes };
    if (row.written && hasChildren && element.child(RAN_NO_TEST))
        row.written.ranNoTest = true;
    if (timestamp !== undefined)
        row.time = timestamp;
    if (result === 'skipped' && isExpectedFailure(status, reasons))
        row.isExpectedFailure = true;
    return row;
}
function notesIn(test) {
    const notes = test.childrenNamed(NOTE_COMMENT, 'system-out').flatMap((note) => {
        const value = note.attribute('message');
        return value === undefined ? [] : { name: note.attribute('type') ?? note.name, value };
    });
    return notes.length > 0 ? notes : undefined;
}
function isExpectedFailure(status, reasons) {
    const words = [status, ...reasons.flatMap(({ type, message }) => [type, message])];
    return words.some((word = '') => /^((pytest\.)?xfail(ed)?|expected test failure)$/i.test(word));
}
function reasonsIn(test) {
    const thatMean = (result) => test.children.filter((child) => (0,outcome_words/* meaningOf */.P)(child.name) === result && !isSetting(child));
    const listed = test.childrenNamed('failures', 'errors').flatMap((list) => list.childrenNamed('failure', 'error'));
    const failures = [...thatMean('failed'), ...listed];
    const shown = failures.length > 0 ? failures : test.childrenNamed('rerunFailure', 'rerunError');
    const skips = thatMean('skipped').map((child) => readReason(child, 'skip'));
    return [...shown.map((child) => readReason(child, 'failure')), ...skips];
}
function isSetting(child) {
    if (['failure', 'error', 'skipped'].includes(child.name))
        return false;
    const value = child.attribute('value') ?? child.text.trim();
    return /^(false|no|0)$/i.test(value) || (/^timeout$/i.test(child.name) && /^\d/.test(value));
}
function wordsInChildren(test) {
    return test.children.map((child) => {
        const word = child.attribute('result') || child.attribute('status');
        if (HOLDS_A_WORD.test(child.name))
            return word || child.attribute('value') || child.text.trim();
        return /step$/i.test(child.name) && (0,outcome_words/* meaningOf */.P)(word ?? '') === 'failed' ? word : undefined;
    });
}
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

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/quirk.ts

function withResult(result, tests) {
    return tests.filter((test) => test.result === result);
}
function markExpectedFailure(test) {
    test.result = 'skipped';
    test.isExpectedFailure = true;
    test.reasons = test.reasons.map((reason) => ({ ...reason, kind: 'skip' }));
}
function markHook(hook, covered) {
    Object.assign(hook, { standsFor: 'suite', spoils: 'none' });
    for (const test of covered)
        test.isSpoiled = true;
}
function diedIn({ name }) {
    return brokenRun(`is of a program that died in ${name}.`);
}
function brokenRun(finding) {
    const cure = 'Tests may be missing: mend the cause, and run them again.';
    return { kind: 'broken-run', isCertain: true, finding, cure };
}
function skippedAsAWhole(owner, setUp) {
    const cure = 'Run them where they can run, or skip each test by itself.';
    return possiblyMissing(`lacks the tests of ${owner}, since its ${setUp} was skipped.`, cure);
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/hooks.ts

const HOOK = /^(initializationError|executionError|classMethod|(setUp|tearDown)(Class|Module))$|^\[(Synchronized)?(Before|After)Suite\]/;
const NOT_LOADED = /\[(build|setup) failed\]$|^Test suite failed to run/;
const UNITTEST_HOOK = /^(setUp|tearDown)(?:Class|Module) \((.+)\)$/;
const TESTNG_HOOK = /^@(?:Before|After)(Suite|Test|Groups|Class|Method) \S+$/;
const MOCHA_HOOK = /"(?:before|after) (?:all|each)" hook(?=$|:| (for|in) ")/;
function markUnmistakableHooks({ own, gaps }) {
    for (const test of own) {
        if (test.result === 'passed' || test.standsFor)
            continue;
        const [, hook, owner] = UNITTEST_HOOK.exec(test.name) ?? UNITTEST_HOOK.exec(`${test.className}.${test.name}`) ?? [];
        if (test.result === 'skipped') {
            if (owner && hook === 'setUp')
                gaps.push(skippedAsAWhole(owner, 'set-up'));
            continue;
        }
        const scope = TESTNG_HOOK.exec(test.name)?.[1];
        if (scope)
            test.standsFor = 'suite';
        if (scope === 'Class' || scope === 'Method')
            test.spoils = 'its class';
        const standsFor = hook === 'tearDown' ? 'suite' : 'broken run';
        if (owner || NOT_LOADED.test(test.name) || NOT_LOADED.test(test.className))
            Object.assign(test, { standsFor, spoils: 'none', spoilsBeneath: owner });
    }
}
function markHookFailures({ suite, own }) {
    for (const test of own) {
        if (test.result !== 'failed' || test.standsFor)
            continue;
        const hasClassmates = () => test.className !== '' && own.some((other) => other.className === test.className && other.name !== test.name);
        const isNamedAfterClass = test.name === test.className && test.name === suite.name && hasClassmates();
        if (!isNamedAfterClass && !HOOK.test(test.name))
            continue;
        test.standsFor = 'suite';
        if (hasClassmates() && !test.name.includes('Module'))
            test.spoils = 'its class';
    }
}
function markMochaHooks(failed, tests) {
    for (const test of failed.filter(({ standsFor }) => !standsFor)) {
        const title = fullTitleOf(test);
        const hook = MOCHA_HOOK.exec(title);
        if (!hook)
            continue;
        const describe = title.slice(0, hook.index);
        const startsSo = describe === `${test.suite.name} ` || [test.name, test.className].some((part) => part.startsWith(hook[0]));
        if (!startsSo && !hook[1])
            continue;
        const covered = tests.filter((other) => liesIn(describe, other));
        markHook(test, covered);
    }
}
function liesIn(describe, test) {
    const [, joint, path] = /^Root Suite(\S)(.*)$/.exec(test.suite.name) ?? [];
    if (describe !== '' && joint && path === test.className)
        return (path + joint).startsWith(describe.trimEnd() + joint);
    const title = fullTitleOf(test);
    const ownDescribe = `${test.suite.name} `;
    const isBeside = describe !== '' && title === ownDescribe + test.className && ownDescribe.length > describe.length;
    return title.startsWith(describe) && !isBeside;
}
function fullTitleOf({ className, name, suite }) {
    if (name.endsWith(className) || name.startsWith(`${suite.name} `))
        return name;
    return className.endsWith(name) ? className : `${className} ${name}`;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/bats.ts

function mendBats({ suite, own }) {
    if (!suite.name.endsWith('.bats'))
        return false;
    for (const test of withResult('failed', own)) {
        const hook = /from function `(setup|teardown)_(?:file|suite)'/.exec(test.reasons[0]?.details ?? '')?.[1];
        if (hook)
            test.standsFor = hook === 'setup' ? 'broken run' : 'suite';
    }
    return true;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/boost-test.ts
const FIELDS = /^- file +: (.+)\n- line +: (\d+)\n- message: (.*)/m;
function mendBoost({ element, suite, beneath }) {
    if (!element.has('id'))
        return false;
    const reasons = beneath.flatMap((test) => test.reasons).filter(({ details }) => FIELDS.test(details));
    if (reasons.length === 0)
        return false;
    suite.language = 'c';
    for (const reason of reasons) {
        const [, file, line, clearMessage] = FIELDS.exec(reason.details) ?? [];
        Object.assign(reason, { file, line: Number(line), clearMessage });
    }
    return true;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/catch2.ts


const isExpected = ({ message }) => message === 'TEST_CASE tagged with !mayfail';
function mendCatch2(written) {
    const { element, suite, own, beneath } = written;
    const expected = own.filter(({ reasons }) => reasons.some(isExpected));
    if (element.attribute('hostname') !== 'tbd' && expected.length === 0)
        return false;
    suite.language = 'c';
    expected.forEach(markExpectedFailure);
    const shown = beneath.flatMap(({ reasons }) => reasons).filter(({ kind }) => kind === 'failure').length;
    const message = 'Catch2 counts a failure that no test shows. Look for a [!shouldfail] test that passes.';
    if (element.name === 'testsuite' && beneath.length > 0 && written.declaredFailures > shown)
        written.counted = [...beneath, failureSaying(message, suite)];
    return true;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/cpputest.ts
function mendCppUTest({ element, suite, beneath }) {
    if (element.attribute('hostname') !== 'localhost')
        return false;
    const reasons = beneath.flatMap((test) => test.reasons).filter(({ type }) => type === 'AssertionFailedError');
    if (reasons.length === 0)
        return false;
    suite.language = 'c';
    for (const reason of reasons)
        reason.clearMessage = reason.message?.replaceAll('{newline}', '\n');
    return true;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/ctest.ts


const SKIP_ON_PURPOSE = /^(SKIP_|Disabled$)/;
const NOT_BUILT = /^(.+)_NOT_BUILT(?:-\w+)?$/;
function mendCtest({ element, own, gaps }) {
    if (!element.has('disabled') || !element.has('hostname') || own.length === 0)
        return false;
    if (own.some(({ written, name, className }) => written?.status === undefined || name !== className))
        return false;
    for (const test of own) {
        if (test.result === 'passed' && test.written?.ranNoTest) {
            test.result = 'skipped';
            test.reasons = (0,report_row/* because */.xx)('skip', 'The program ran no test. Check its filter, and that the test is compiled in.');
        }
        const [reason] = test.reasons;
        if (test.written?.status !== 'notrun' || !reason?.message || SKIP_ON_PURPOSE.test(reason.message))
            continue;
        test.result = 'failed';
        test.reasons = [{ ...reason, kind: 'failure' }];
        const program = NOT_BUILT.exec(test.name)?.[1];
        if (program)
            gaps.push(brokenRun(`lacks the tests of ${program}, which was not built.`));
    }
    return true;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/flank.ts

function mendFlank({ element, own }) {
    if (!element.has('flakes'))
        return false;
    for (const test of own) {
        const isFlaky = test.properties.some(({ name, value }) => name === 'flaky' && value === 'true');
        if (isFlaky && test.result !== 'skipped')
            Object.assign(test, { result: 'passed', flaky: true, reasons: collections/* NONE */.x3 });
    }
    return true;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/go.ts


const PANIC = /^panic: [^]*^goroutine \d+ /m;
const STOPPED = 'has a suite without tests and without a time, as rules_go writes for a program that was stopped.';
function mendGo({ element, suite, own, beneath, gaps }) {
    if (element.name === 'testsuite' && beneath.length === 0 && element.attribute('time') === '')
        gaps.push(possiblyMissing(STOPPED, 'Look in its test.log for a timeout, and run it again.'));
    const hasVersion = suite.properties.some(({ name }) => name === 'go.version');
    for (const test of withResult('failed', own)) {
        const { message, details = '' } = test.reasons[0] ?? {};
        const isMain = test.name === 'TestMain' && message === 'Failed' && (!test.className || hasVersion);
        if (isMain && !/^=== RUN +TestMain$/m.test(details))
            test.standsFor = own.length > 1 && !PANIC.test(details) ? 'suite' : 'broken run';
        else if (test.name === 'Failure' && message === 'Runtime error')
            test.standsFor = 'broken run';
        else if (message === 'Failed' && PANIC.test(details))
            gaps.push(diedIn(test));
    }
    return hasVersion;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/googletest.ts


const EPOCH = /^(1970-01-01|1969-12-31)T\d\d:\d\d:00(\.000)?$/;
function mendGoogleTest({ root, element, suite, own, beneath }) {
    if (root.attribute('name') !== 'AllTests' || element === root)
        return false;
    suite.language = 'c';
    const isListing = [root, element].every((part) => part.attributeNames().sort().join(' ') === 'name tests');
    const hasClock = /^2\d{3}-/.test(root.attributeOrEmpty('timestamp'));
    for (const test of own) {
        if (!test.name && test.result === 'failed')
            test.standsFor = 'suite';
        if (test.result !== 'passed')
            continue;
        if (isListing && test.written?.status === undefined && !test.className)
            (0,report_row/* markNotRun */.q3)(test, 'This is a listing: the test did not run.');
        else if (hasClock && EPOCH.test(test.time ?? ''))
            (0,report_row/* markNotRun */.q3)(test, 'The test never started: a test environment skipped it.');
    }
    if (suite.name === 'NonTestSuiteFailure')
        for (const test of withResult('failed', beneath))
            Object.assign(test, { standsFor: 'broken run', spoils: 'all' });
    return true;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/jest.ts



const FAILED_HOOK = 'Test execution failure: could be caused by test hooks';
function mendJest({ root, element, own, gaps }) {
    const hooks = withResult('failed', own).filter(({ name }) => name.includes(FAILED_HOOK));
    if (root.attribute('name') !== 'jest tests' && hooks.length === 0)
        return false;
    for (const hook of hooks)
        hook.standsFor = 'suite';
    const passed = withResult('passed', own);
    const countedPasses = element.count('tests') - element.count('failures', 'errors', 'skipped');
    const todos = element.has('tests') ? passed.length - countedPasses : 0;
    const instant = passed.filter(({ seconds }) => seconds === 0);
    if (todos <= 0 || instant.length < todos)
        return true;
    const finding = `lists more passes than Jest counts in "${element.attribute('name')}", so some of them are only a test.todo.`;
    if (instant.length === todos)
        for (const test of instant)
            (0,report_row/* markNotRun */.q3)(test, 'This is a todo: it has no body yet.');
    else
        gaps.push(possiblyMissing(finding, 'Write those as test.skip, which the report can show.'));
    return true;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/node-test.ts




function mendNode(written) {
    const { element, suite, beneath } = written;
    const comments = element.childrenNamed(COUNT_COMMENT);
    const counts = new Map(comments.map((comment) => [comment.attribute('name'), comment.count('value')]));
    if (!counts.has('duration_ms'))
        return false;
    for (const test of beneath)
        if (test.reasons.some(({ type }) => type === 'todo'))
            markExpectedFailure(test);
    const failed = withResult('failed', beneath);
    const explained = failed.length + new Set(failed.flatMap((test) => (0,report_row/* ancestry */.yy)(test.suite).slice(1))).size;
    if ((counts.get('fail') ?? 0) + (counts.get('cancelled') ?? 0) <= explained)
        return true;
    const message = 'node counts a failure that no test shows. Look for a test that fails after its subtests.';
    written.counted = [...beneath, { ...failureSaying(message, suite), name: (0,report_row/* suiteName */.Qx)(suite) || 'node --test' }];
    return true;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/playwright.ts


function mendPlaywright({ root, suite, own }) {
    if (!root.has('id') || !/\.[cm]?[jt]sx?$/.test(suite.name))
        return false;
    if (own.some(({ className }) => className !== suite.name))
        return false;
    for (const test of own) {
        const annotation = test.properties.find(({ name }) => name === 'fail');
        if (!annotation || test.result !== 'passed')
            continue;
        test.reasons = (0,report_row/* because */.xx)('skip', annotation.value);
        markExpectedFailure(test);
    }
    return true;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/prove.ts

const BROKEN_PLAN = /^(Looks like you planned \d+ tests? but ran|No plan in TAP output)/;
function mendProve({ element, suite, own, gaps }) {
    const invented = own.filter(({ name, reasons: [reason] }) => (reason?.type === 'Plan' && /\bplan\b/.test(name)) ||
        (reason?.type === 'Died' && name.startsWith('Test returned failure')));
    for (const test of invented)
        test.standsFor = test.reasons[0]?.type === 'Plan' ? 'broken run' : 'suite';
    const errors = element.childrenNamed('error');
    const hasBrokenPlan = errors.some((error) => BROKEN_PLAN.test(error.attributeOrEmpty('message')));
    if (hasBrokenPlan && own.length > 0)
        gaps.push(brokenRun(`is of a run in which ${suite.name} did not keep to its plan.`));
    return invented.length > 0 || hasBrokenPlan;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/pytest.ts




const ATTRIBUTES = 'name errors failures skipped tests time';
const CRASHED_WORKER = /worker '\w+' crashed while running/;
function mendPytest(written) {
    const { root, element, suite, own, beneath } = written;
    const isPytest = suite.name === 'pytest' ||
        (element !== root && root.attribute('name') === 'pytest tests') ||
        element.attributeNames().join(' ').startsWith(ATTRIBUTES);
    if (!isPytest || own.length !== beneath.length)
        return false;
    suite.language = 'python';
    const interrupted = beneath.filter(({ name, result }) => !name && result === 'passed');
    for (const test of interrupted)
        Object.assign(test, failureSaying('The run was interrupted during a test.', suite, 'broken run'));
    for (const test of beneath) {
        const message = test.reasons[0]?.message;
        if (CRASHED_WORKER.test(message ?? ''))
            test.hasLostProperties = true;
        if (message === 'internal error')
            test.standsFor = 'broken run';
        if (message === 'collection failure')
            Object.assign(test, { standsFor: 'broken run', spoils: 'none' });
    }
    if (!element.has('tests'))
        return true;
    const counted = element.count('tests');
    const tests = withoutEarlyAttempts(beneath, beneath.length - interrupted.length - counted);
    const uncounted = counted === 0 || interrupted.length > 0 ? tests.length - interrupted.length - counted : 0;
    for (const test of uncounted > 0 ? withResult('passed', tests).slice(-uncounted) : []) {
        (0,report_row/* markNotRun */.q3)(test, 'pytest lists this test, but does not count it as run.');
        test.flaky = false;
    }
    written.counted = tests;
    return true;
}
function withoutEarlyAttempts(tests, uncounted) {
    if (uncounted === 0)
        return tests;
    const early = new Set();
    const following = new Map(tests.map((test, index) => [test, tests[index + 1]]));
    for (const attempts of (0,collections/* groupBy */.$z)(tests, ({ className, name }) => `${className}\0${name}`).values()) {
        const earlier = attempts.slice(0, -1);
        const bare = withResult('passed', earlier);
        const last = attempts.at(-1);
        const areAdjacent = earlier.every((attempt, index) => following.get(attempt) === attempts[index + 1]);
        if (!last || bare.length === 0 || (!areAdjacent && early.size + bare.length > uncounted))
            continue;
        for (const attempt of bare)
            early.add(attempt);
        last.flaky = last.result === 'passed';
    }
    return tests.filter((test) => !early.has(test));
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/pytest-embedded.ts



function mendPytestEmbedded(written) {
    const { element, suite, own, beneath } = written;
    const ofUnity = own.filter(({ properties }) => properties.some(({ name, value }) => name === 'is_unity_case' && value === '1'));
    if (ofUnity.length === 0)
        return false;
    for (const test of ofUnity) {
        const message = test.written?.notes?.find(({ name }) => name === 'system-out')?.value;
        if (test.result === 'passed' && message !== undefined)
            (0,report_row/* markNotRun */.q3)(test, message);
    }
    mendPytest(written);
    const listedErrors = beneath.flatMap(({ reasons }) => reasons.filter(({ isError }) => isError)).length;
    const why = 'A Python test had an error, and was left out. Run pytest with --unity-test-report-mode merge to see it.';
    if (element.count('errors') > listedErrors)
        written.counted = [...written.counted, failureSaying(why, suite)];
    return true;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/qt.ts


function mendQt(written) {
    const { element, suite, own, gaps } = written;
    if (!suite.properties.some(({ name }) => name === 'QTestVersion'))
        return false;
    suite.language = 'c';
    if (own.some((test) => test.written?.result !== undefined)) {
        written.declaredFailures = element.count('failures');
        own.forEach(mendResultOfQt5);
    }
    const [setUp, tearDown] = ['initTestCase', 'cleanupTestCase'].map((hook) => own.find(({ name }) => name === hook));
    const last = own.at(-1);
    if (tearDown?.result === 'failed')
        tearDown.standsFor = 'suite';
    if (setUp?.result === 'failed')
        setUp.standsFor = 'broken run';
    else if (setUp && !tearDown && last?.result === 'failed')
        gaps.push(diedIn(last));
    if (setUp?.result === 'skipped')
        gaps.push(skippedAsAWhole(suite.name, 'initTestCase'));
    return true;
}
function mendResultOfQt5(test) {
    const { result, notes = [] } = test.written ?? {};
    const noteOf = (type) => notes.find(({ name }) => name === type)?.value;
    if (result === 'xfail' && test.result === 'skipped') {
        test.reasons = (0,report_row/* because */.xx)('skip', noteOf('info') ?? '');
        markExpectedFailure(test);
    }
    if (test.result === 'passed' && (result === undefined || noteOf('skip') !== undefined))
        (0,report_row/* markNotRun */.q3)(test, noteOf('skip') ?? 'Qt gives it no result.');
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/robot-xunit.ts

function mendRobotXunit({ root, suite, own }) {
    if (root.name !== 'testsuite')
        return false;
    const failures = withResult('failed', own).flatMap((test) => test.reasons);
    if (failures.length === 0 || failures.some(({ type, details }) => type !== 'AssertionError' || details))
        return false;
    suite.language = 'robot';
    return true;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/vitest.ts


function mendVitest(written) {
    const { root, suite, own } = written;
    const isCertain = root.attribute('name') === 'vitest tests';
    if ((!isCertain && !/\.(test|spec)\.[cm]?[jt]sx?$/.test(suite.name)) || own.length === 0)
        return false;
    markHooks(written);
    if (isCertain)
        markUnfinished(written);
    return isCertain;
}
function markHooks({ suite, own }) {
    for (const test of own.toReversed()) {
        if (test.result !== 'failed')
            break;
        const inside = own.filter(({ name }) => ` > ${name}`.includes(` > ${test.name} > `));
        if (test.name === suite.name)
            test.standsFor = own.length > 1 ? 'suite' : 'broken run';
        else if (inside.length > 0)
            markHook(test, inside);
        else
            break;
    }
}
function markUnfinished({ root, element, suite, own, gaps }) {
    const [ofFile, ofRun] = [Number(element.attribute('time')), Number(root.attribute('time'))];
    const hasDied = ofFile === 0 && (ofRun === 0 || isOfFineClock(ofRun));
    if ((!hasDied && !isOfFineClock(ofFile)) || /-d\.[cm]?[jt]sx?$/.test(suite.name))
        return;
    const unfinished = own.filter(({ result, seconds }) => result === 'passed' && seconds === 0);
    for (const test of unfinished)
        (0,report_row/* markNotRun */.q3)(test, 'Vitest stopped before this test had a result.');
    if (hasDied && unfinished.length > 0)
        gaps.push(brokenRun(`is of a run that broke off in ${suite.name}.`));
}
function isOfFineClock(seconds) {
    const tenths = seconds * 10_000;
    return Math.abs(tenths - Math.round(tenths)) > 0.001;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/wrappers.ts
const SIGNAL_BASE = 128;
function mendWrappers({ suite, own, gaps }) {
    const [test] = own;
    if (own.length !== 1 || test?.result !== 'failed')
        return false;
    if (test.name.endsWith('.missing_result')) {
        test.standsFor = 'broken run';
        return true;
    }
    const exitCode = /^exited with error code (\d+)$/.exec(test.reasons[0]?.message ?? '')?.[1];
    if (exitCode === undefined || test.name !== suite.name)
        return false;
    if (Number(exitCode) > SIGNAL_BASE)
        test.standsFor = 'broken run';
    else
        gaps.push({
            kind: 'broken-run',
            isCertain: false,
            finding: `has only the exit code of ${test.name}, which may have died before it wrote its own report.`,
            cure: 'If it has tests, mend the cause and run them again. If it is a plain script, accept this gap.',
        });
    return true;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/quirks/quirk-list.ts


















const QUIRKS = [
    mendProve,
    mendPytestEmbedded,
    mendPytest,
    mendQt,
    mendGoogleTest,
    mendCtest,
    mendCatch2,
    mendNode,
    mendCppUTest,
    mendBoost,
    mendWrappers,
    mendGo,
    mendJest,
    mendVitest,
    mendPlaywright,
    mendBats,
    mendFlank,
    mendRobotXunit,
];

;// CONCATENATED MODULE: ./src/read/reports/formats/junit/junit.ts







const SUITE_PART = /^(testsuites?|properties|traits|system-(out|err)|failure|error|skipped|count-comment)$/;
function isJunit(root) {
    const elements = allElements(root);
    const tests = elements.filter(({ name }) => name === 'testcase');
    if (tests.some((test) => junitTestsOf(test).hasAlien))
        return false;
    const hasSuite = ['testcase', 'testrun'].includes(root.name) || elements.some(({ name }) => SUITES.includes(name));
    const isOddSuite = ({ name, children }) => (SUITES.includes(name) || name === 'testrun') && children.some((child) => !SUITE_PART.test(child.name));
    return hasSuite && (tests.length > 0 || !elements.some(isOddSuite));
}
function allElements(element, found = []) {
    found.push(element);
    for (const child of element.children)
        allElements(child, found);
    return found;
}
function readJunit(root) {
    if (!isJunit(root))
        return undefined;
    const gaps = [];
    const mayBeHooks = [];
    let unlisted;
    function readSuite(element, suite, children = element.children) {
        const own = [];
        const beneath = [];
        function readChild(child) {
            if (child.name === 'testcase') {
                for (const test of junitTestsOf(child).rows) {
                    test.suite = suite;
                    own.push(test);
                    beneath.push(test);
                }
            }
            if (SUITES.includes(child.name))
                readSuite(child, suiteOf(child, suite)).forEach((test) => beneath.push(test));
            else
                child.children.forEach(readChild);
        }
        children.forEach(readChild);
        const declaredFailures = element.count('failures', 'errors');
        const written = { root, element, suite, own, beneath, counted: beneath, declaredFailures, gaps };
        const isMended = QUIRKS.some((mend) => mend(written));
        unlisted = unlistedTests(written) ?? unlisted;
        for (const test of own)
            test.name ||= (0,report_row/* suiteName */.Qx)(suite);
        markUnmistakableHooks(written);
        if (!isMended) {
            markHookFailures(written);
            for (const test of own)
                if (test.result === 'failed')
                    mayBeHooks.push(test);
        }
        return written.counted.concat(failureOf(written));
    }
    const isLoneTest = root.name === 'testcase';
    const suite = isLoneTest ? (0,report_row/* addSuite */.wR)(undefined, '') : suiteOf(root);
    const tests = isLoneTest ? readSuite(new XmlElement('', root.file), suite, [root]) : readSuite(root, suite);
    markMochaHooks(mayBeHooks, tests);
    if (unlisted && !tests.some(({ standsFor }) => standsFor === 'broken run'))
        gaps.push(unlisted);
    return { root: suite, rootIsWrapper: root.name !== 'testsuite', tests, gaps };
}
function suiteOf(element, parent) {
    const properties = [...readProperties(element), ...element.attributesBeside(STANDARD_ATTRIBUTES)];
    const suite = Object.assign((0,report_row/* addSuite */.wR)(parent, nameOf(element), properties), readPlace(element));
    suite.instance = suite.host = element.attribute('hostname');
    suite.time = element.attribute('timestamp');
    return suite;
}
function failureOf({ element, suite, counted, declaredFailures }) {
    const reasons = element.childrenNamed('failure', 'error').map((child) => readReason(child, 'failure'));
    if (reasons.length > 0)
        return [(0,report_row/* suiteFailure */.B3)(suite, reasons, counted.length === 0 ? 'broken run' : 'suite')];
    return declaredFailures > 0 ? unexplainedFailure(suite, counted) : [];
}
function unlistedTests({ root, element, beneath }) {
    const isMocha = root.attribute('name') === 'Mocha Tests' || root.child('testsuite')?.attribute('name') === 'Root Suite';
    const declaredSkips = element.count('skipped', 'skips');
    const skips = declaredSkips > 0 ? declaredSkips - beneath.reduce((sum, test) => sum + skipsOf(test), 0) : 0;
    const tests = isMocha ? element.count('tests') - beneath.length : 0;
    if (skips <= 0 && tests <= 0)
        return undefined;
    const unlisted = skips > 0 ? (0,base_text/* count */.U9)(skips, 'skipped test') : (0,base_text/* count */.U9)(tests, 'test');
    const cure = isMocha
        ? 'Give mocha-junit-reporter the option includePending=true, and run Mocha without --bail or --grep.'
        : 'Have the tool list the tests that it skips.';
    return possiblyMissing(`counts ${unlisted} that it does not list.`, cure);
}
function skipsOf({ result, reasons, written }) {
    const isCounted = result === 'skipped' || written?.status === 'notrun';
    return Math.max(Number(isCounted), reasons.filter(({ kind }) => kind === 'skip').length);
}

;// CONCATENATED MODULE: ./src/read/reports/formats/dotnet.ts



function readDotnetTest(element, known) {
    const result = (0,outcome_words/* judge */.S)(element, [element.attribute('result') || 'NotRun'], known.reasons);
    const name = known.name || known.className || (0,report_row/* suiteName */.Qx)(known.suite);
    const reasons = withOutputTail(element, result, known.reasons);
    return { ...known, name, result, flaky: false, reasons, properties: readProperties(element) };
}
function readDotnetReasons(element, result) {
    const names = result === 'passed' ? ['failure'] : ['failure', 'reason'];
    return element.childrenNamed(...names).map((reason) => ({
        kind: reason.name === 'failure' ? 'failure' : 'skip',
        type: reason.attribute('exception-type'),
        message: reason.child('message')?.text,
        details: (reason.child('stack-trace') ?? reason).text,
    }));
}
function assemblyName(file) {
    return file.replace(/^.*[/\\]/s, '').replace(/\.(dll|exe)$/i, '');
}

;// CONCATENATED MODULE: ./src/read/reports/formats/nunit.ts





function isNunit(root) {
    if (root.name !== 'test-run' && root.name !== 'test-suite')
        return false;
    if (root.childrenNamed('test-cases', 'results').length > 0)
        return false;
    return root.has('testcasecount') || root.childrenNamed('test-suite', 'test-case').some(isNunitPart);
}
function isNunitPart(element) {
    return element.name === 'test-case' ? element.has('result') : isNunit(element);
}
function readNunit(root) {
    if (!isNunit(root))
        return undefined;
    const tests = [];
    function readSuite(element, parent) {
        const name = element.attributeOrEmpty('name');
        const isAssembly = element.attribute('type') === 'Assembly';
        const suite = (0,report_row/* addSuite */.wR)(parent, isAssembly ? assemblyName(name) : name, readProperties(element));
        suite.instance = element.attribute('fullname');
        suite.language = 'dotnet';
        suite.time = element.attribute('start-time');
        suite.host = element.child('environment')?.attribute('machine-name');
        const testsBefore = tests.length;
        for (const child of element.children) {
            if (child.name === 'test-case')
                tests.push(nunit_readTest(child, suite));
            else if (child.name === 'test-suite')
                readSuite(child, suite);
        }
        if ((0,outcome_words/* meaningOf */.P)(element.attributeOrEmpty('result')) !== 'failed' && element.count('failed') <= 0)
            return suite;
        const beneath = tests.slice(testsBefore);
        if (element.attribute('site') === 'TearDown' || beneath.every(({ result }) => result !== 'failed')) {
            const isBroken = beneath.length === 0 || element.attribute('label') === 'Cancelled';
            tests.push((0,report_row/* suiteFailure */.B3)(suite, readDotnetReasons(element), isBroken ? 'broken run' : 'suite'));
        }
        return suite;
    }
    return { root: readSuite(root), rootIsWrapper: true, tests };
}
function nunit_readTest(element, suite) {
    return readDotnetTest(element, {
        name: element.attributeOrEmpty('name'),
        className: element.attributeOrEmpty('classname'),
        suite,
        seconds: parseSeconds(element.attribute('duration')),
        reasons: readDotnetReasons(element, (0,outcome_words/* meaningOf */.P)(element.attributeOrEmpty('result'))),
    });
}

;// CONCATENATED MODULE: ./src/read/reports/formats/robot/robot-pruner.ts
const KEPT = {
    robot: ['suite', 'errors'],
    suite: ['suite', 'test', 'meta', 'metadata'],
    test: ['status', 'tag', 'tags', 'doc'],
    kw: ['status'],
    tags: ['tag'],
    metadata: ['item'],
};
const STEP = /^(kw|for|while|if|try|group|variable|return|break|continue|error)$/;
const TEARDOWN = /\stype\s*=\s*["']teardown["']/i;
const STATUS = /\sstatus\s*=\s*["']([^"']*)/;
const DRY_RUN = 'dry-run';
function pruneRobot() {
    const levels = [];
    let isDryRun = false;
    return (name, tag, depth) => {
        const [parent, grandparent] = [levels[depth - 1], levels[depth - 2]];
        const isKept = !parent || (parent.isKept && keeps(parent.name, name, tag));
        const isFirstStep = parent !== undefined && STEP.test(name) && parent.steps++ === 0;
        levels[depth] = { name, isKept, steps: 0, isFirstStep };
        if (name !== 'status' || !parent)
            return isKept ? tag : undefined;
        const status = STATUS.exec(tag)?.[1];
        if (grandparent && parent.name === 'kw' && status === 'NOT RUN') {
            grandparent.someKeywordDidNotRun = true;
            if (parent.isFirstStep)
                grandparent.firstKeywordDidNotRun = true;
        }
        const endedEarly = parent.name === 'test' && parent.someKeywordDidNotRun && tag.endsWith('/>');
        if (status === 'PASS' && (endedEarly || (parent.firstKeywordDidNotRun && parent.name !== 'suite')))
            isDryRun = true;
        if (!isKept)
            return undefined;
        return isDryRun ? tag.replace('status', `status ${DRY_RUN}=""`) : tag;
    };
}
function keeps(parent, name, tag) {
    if (parent === 'errors')
        return tag.includes('ERROR');
    if (parent === 'suite' && name === 'kw')
        return TEARDOWN.test(tag);
    return KEPT[parent]?.includes(name) ?? false;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/robot/robot.ts







const NOT_PARSED = /^Parsing .* failed|Unrecognized section header/;
const FAILED_BEFORE = /Old status:(<\/span>)? (<span class="fail">)?FAIL|^\[RETRY\] PASS/;
const OLD_TIME = /^(\d{4})(\d\d)(\d\d) /;
class RobotTest extends XmlElement {
    test;
    isDryRun;
    constructor(element) {
        super('test', element.file);
        const status = element.child('status') ?? new XmlElement('status', element.file);
        const result = (0,outcome_words/* judge */.S)(element, [status.attribute('status') || 'NotRun']);
        const tags = [element, ...element.childrenNamed('tags')].flatMap((list) => list.childrenNamed('tag'));
        this.isDryRun = status.has(DRY_RUN);
        this.test = (0,report_row/* newRow */.Pg)({
            name: element.attributeOrEmpty('name'),
            suite: UNPLACED,
            result,
            flaky: result === 'passed' && FAILED_BEFORE.test(status.text),
            seconds: secondsOf(status),
            time: status.attribute('start') ?? status.attribute('starttime')?.replace(OLD_TIME, '$1-$2-$3T'),
            reasons: robotReasons(result, status.text),
            tags: tags.length > 0 ? tags.map(({ text }) => text) : collections/* NONE */.x3,
            documentation: element.child('doc')?.text,
            line: readPlace(element).line,
        });
    }
}
function condenseRobot(element) {
    return element.name === 'test' ? new RobotTest(element) : element;
}
function readRobot(root) {
    const topElement = root.child('suite');
    if (root.name !== 'robot' || !topElement)
        return undefined;
    const [, program, version] = /^(\w+) (\d+)/.exec(root.attributeOrEmpty('generator')) ?? [];
    const isFlat = Number(version) < 5;
    const tests = [];
    let isDryRun = false;
    function readSuite(element, above) {
        const name = element.attributeOrEmpty('name');
        const metadata = metadataOf(element);
        const isFolded = isFlat && above !== undefined;
        const suite = isFolded ? above.suite : (0,report_row/* addSuite */.wR)(above?.suite, name, metadata);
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
            const read = child instanceof RobotTest ? child : new RobotTest(child);
            isDryRun ||= read.isDryRun;
            tests.push(Object.assign(read.test, shared, { file }));
        }
        const teardown = element.child('kw')?.child('status');
        if (teardown && program !== 'Rebot')
            for (const test of tests.slice(first))
                applyTeardown(test, teardown);
        return suite;
    }
    const top = readSuite(topElement);
    top.language = 'robot';
    for (const test of tests)
        if (isDryRun && test.result === 'passed')
            (0,report_row/* markNotRun */.q3)(test, 'This was a dry run: no keyword ran.');
    const errors = root.child('errors')?.children.map(({ text }) => text) ?? [];
    const lostFiles = errors.filter((text) => NOT_PARSED.test(text));
    return { root: top, rootIsWrapper: false, tests, isNative: true, lostFiles };
}
function metadataOf(suite) {
    const entries = [...suite.childrenNamed('meta'), ...(suite.child('metadata')?.children ?? [])];
    return entries.map((entry) => ({ name: entry.attributeOrEmpty('name'), value: entry.text }));
}
function applyTeardown(test, teardown) {
    const earlier = test.reasons[0]?.message;
    const status = teardown.attribute('status');
    if (status === 'SKIP') {
        test.result = 'skipped';
        const also = earlier ? `\n\nEarlier message:\n${earlier}` : '';
        test.reasons = robotReasons(test.result, `Skipped in parent suite teardown:\n${teardown.text}${also}`);
    }
    else if (status === 'FAIL') {
        if (test.result === 'passed')
            test.result = 'failed';
        const start = earlier ? `${earlier}\n\nAlso parent` : 'Parent';
        test.reasons = robotReasons(test.result, `${start} suite teardown failed:\n${teardown.text}`);
    }
}
function robotReasons(result, message) {
    return reasonsFor(result, { type: result === 'failed' ? 'AssertionError' : 'SkipExecution', message });
}
function secondsOf(status) {
    const timeOf = (name) => Date.parse(`${status.attribute(name)?.replace(OLD_TIME, '$1-$2-$3T')}Z`);
    return parseSeconds(status.attribute('elapsed') ?? String((timeOf('endtime') - timeOf('starttime')) / 1000));
}

;// CONCATENATED MODULE: ./src/read/reports/formats/trx.ts





function isTrx(root) {
    if (root.name !== 'TestRun')
        return false;
    if (root.child('ResultSummary') || root.attribute('xmlns')?.includes('/VisualStudio/TeamTest/'))
        return true;
    return root.child('Results')?.children.some(({ name }) => /^\w+TestResult$|^TestResult/.test(name)) ?? false;
}
function readTrx(root) {
    if (!isTrx(root))
        return undefined;
    const parsed = { root: (0,report_row/* addSuite */.wR)(undefined, 'Test run'), rootIsWrapper: true, tests: [] };
    const { root: top, tests } = parsed;
    top.language = 'dotnet';
    top.time = root.child('Times')?.attribute('start');
    top.host = root.child('Results')?.children[0]?.attribute('computerName');
    const definitions = new Map(root.child('TestDefinitions')?.children.map((test) => [test.attribute('id'), test]));
    const suiteOf = (0,collections/* memoized */.x)((className) => (className ? (0,report_row/* addSuite */.wR)(top, className) : top));
    function readResult(element, instance) {
        const definition = definitions.get(element.attribute('testId'));
        const className = definition?.child('TestMethod')?.attribute('className')?.split(',')[0] ?? '';
        const result = (0,outcome_words/* judge */.S)(element, [element.attribute('outcome') || 'Error']);
        const reasons = result === 'passed' ? [] : readErrorInfo(element, result === 'failed' ? 'failure' : 'skip');
        tests.push((0,report_row/* newRow */.Pg)({
            name: element.attribute('testName') || definition?.attribute('name') || className,
            className,
            suite: suiteOf(className),
            instance,
            result,
            seconds: parseSeconds(element.attribute('duration')),
            reasons: withOutputTail(element, result, reasons),
            properties: definition?.child('Properties')?.children.map(readProperty) ?? collections/* NONE */.x3,
        }));
        for (const row of element.child('InnerResults')?.children ?? [])
            readResult(row, `row ${tests.length}`);
    }
    for (const result of root.listedIn('Results'))
        readResult(result);
    const summary = root.child('ResultSummary');
    const infos = summary?.child('RunInfos')?.children ?? [];
    const details = infos.map((info) => info.child('Text')?.text).join('\n');
    const message = summary && whyRunBroke(summary, infos, parsed);
    if (message)
        tests.push((0,report_row/* suiteFailure */.B3)(top, [{ kind: 'failure', message, details }], 'broken run'));
    return parsed;
}
function readErrorInfo(result, kind) {
    return (result.child('Output')?.childrenNamed('ErrorInfo') ?? []).map((info) => ({
        kind,
        message: info.child('Message')?.text,
        details: info.child('StackTrace')?.text ?? '',
    }));
}
function readProperty(property) {
    const part = (name) => property.child(name)?.text ?? property.attribute(name) ?? '';
    return { name: part('Key'), value: part('Value') };
}
function whyRunBroke(summary, infos, { tests }) {
    const outcome = summary.attributeOrEmpty('outcome');
    const counted = (...names) => summary.child('Counters')?.count(...names) ?? 0;
    if (/^(Aborted|Disconnected)$/i.test(outcome) || (/^Timeout$/i.test(outcome) && counted('timeout') === 0))
        return `The run ended as ${outcome}.`;
    const error = infos.find(isErrorOfRun)?.textIn('Text').split(/\r?\n/, 1)[0];
    if (error)
        return error;
    if (tests.some((test) => test.result === 'failed'))
        return undefined;
    if ((0,outcome_words/* meaningOf */.P)(outcome) === 'failed')
        return `The run ended as ${outcome}.`;
    if (counted('failed', 'error', 'timeout', 'aborted') > 0)
        return 'The run counts failures that no test has.';
    return undefined;
}
function isErrorOfRun(info) {
    const text = info.textIn('Text');
    const isOfTest = text.startsWith('[xUnit.net') && !/catastrophic|\[FATAL ERROR\]/i.test(text);
    const isOfAnyFailure = text.startsWith("Exit code indicates failure: '2'");
    return info.attribute('outcome') === 'Error' && !isOfTest && !isOfAnyFailure;
}

;// CONCATENATED MODULE: ./src/read/reports/formats/xunit-net.ts




function isXunitNet(root) {
    if (root.name === 'assemblies')
        return root.children.length === 0 || root.child('assembly') !== undefined;
    return root.name === 'assembly' && root.has('total');
}
function readXunitNet(root) {
    if (!isXunitNet(root))
        return undefined;
    const tests = [];
    function readSuite(element, parent) {
        const name = element.attributeOrEmpty('name');
        const suite = (0,report_row/* addSuite */.wR)(parent, element.name === 'assembly' ? assemblyName(name) : name);
        suite.instance = name;
        suite.language = 'dotnet';
        suite.time = [element.attribute('run-date'), element.attribute('run-time')].filter(Boolean).join('T');
        const testsBefore = tests.length;
        for (const child of element.children) {
            if (child.name === 'test')
                tests.push(xunit_net_readTest(child, suite));
            else if (child.name === 'errors')
                tests.push(...child.children.map((error) => readError(error, suite)));
            else if (['assembly', 'collection', 'class'].includes(child.name))
                readSuite(child, suite);
        }
        if (element.count('failed', 'errors') > 0)
            tests.push(...unexplainedFailure(suite, tests.slice(testsBefore)));
        return suite;
    }
    return { root: readSuite(root), rootIsWrapper: true, tests };
}
function xunit_net_readTest(element, suite) {
    return readDotnetTest(element, {
        name: element.attribute('name') || element.attributeOrEmpty('method'),
        className: element.attributeOrEmpty('type'),
        suite,
        seconds: parseSeconds(element.attribute('time')),
        reasons: readDotnetReasons(element),
        file: element.attribute('source-file'),
        line: Number(element.attribute('source-line')) || undefined,
    });
}
function readError(error, suite) {
    const failure = (0,report_row/* suiteFailure */.B3)(suite, readDotnetReasons(error));
    return { ...failure, name: error.attribute('name') || failure.name };
}

;// CONCATENATED MODULE: ./src/read/reports/formats/format-list.ts









const FORMATS = [readCheck, readJunit, readRobot, readCunit, readCppunit, readXunitNet, readNunit, readTrx];
const STREAMING = new Map([['robot', { prune: pruneRobot, condense: condenseRobot }]]);

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __nccwpck_require__(1017);
;// CONCATENATED MODULE: ./src/read/reports/text-lines.ts


const MAX_LINE_LENGTH = 8000;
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

;// CONCATENATED MODULE: ./src/read/reports/formats/unity.ts









const UNITY_EXTENSION = /\.test(pass|fail)$/i;
const RESULT_OF_WORD = { PASS: 'passed', FAIL: 'failed', IGNORE: 'skipped' };
const RESULT = /:(\d+):([^:(]*(?:\(.*?\))?):(PASS|FAIL|IGNORE|INFO)\b:? ?(.*)/;
const RESULT_OF_FREE_NAME = /(?<=\.(?:c|cc|cpp|h|ino)):(\d+):(.{1,500}?):(PASS|FAIL|IGNORE|INFO)\b:? ?(.*)/;
const FIXTURE = /(IGNORE_)?TEST\((\w+), (\w+)\)( PASS\b)?/;
const CLOSING_COUNT = /(?<!\d)(\d+) Tests (\d+) Failures \d+ Ignored/;
const TIME = / ?\((\d+) ms\)$/;
const XML_REPORT = /<\?xml |<(testsuites?|testcase|TestRun)[\s>]/;
const DIED = 'The test program died: its output has no closing count.';
const LIST_ALL = 'With Unity Fixture, pass -v. If a serial port has lost those lines, run the tests again.';
const SPLIT_THE_LOG = 'Split the log.';
function readUnity(source, file, secrets) {
    const isCertain = UNITY_EXTENSION.test(file);
    const stem = external_node_path_default().parse(file).name;
    const parsed = nativeReport();
    let waiting = [];
    let hasResult = false;
    let keptLength = 0;
    for (const line of linesOf((0,encoding/* decode */.D4)(source), secrets)) {
        const test = parseLine(line);
        const closing = !test && CLOSING_COUNT.exec(line);
        if (test)
            waiting.push(test);
        if (test || closing) {
            (0,limits/* checkSize */.C1)((keptLength += line.length), limits/* MAX_MEGABYTES */.js.report, SPLIT_THE_LOG);
            (0,limits/* checkCount */.wE)(parsed.tests.length + waiting.length, 'tests', SPLIT_THE_LOG);
        }
        if (closing) {
            addProgram(parsed, waiting, stem, { tests: Number(closing[1]), failures: Number(closing[2]) });
            waiting = [];
        }
        hasResult ||= test !== undefined;
        if (!isCertain && !test && XML_REPORT.test(line))
            return [];
    }
    if (waiting.length > 0 || parsed.root.suites.length === 0)
        addProgram(parsed, waiting, stem);
    if (!hasResult && !isCertain)
        return [];
    const mayBeGarbled = parsed.tests.some((test) => /[^\x00-\x7f]/.test(test.name + (0,wording/* reasonLine */.$)(test)));
    if (mayBeGarbled && (0,encoding/* isCodePageGuessed */.ZA)(source))
        parsed.warning = 'this is not UTF-8, and was read as Windows-1252. Have the tests print UTF-8.';
    return [parsed];
}
function parseLine(whole) {
    const line = whole.replace(TIME, '');
    const seconds = Number(TIME.exec(whole)?.[1] ?? 0) / 1000;
    const match = RESULT.exec(line) ?? RESULT_OF_FREE_NAME.exec(line);
    const [, number, name = '', word = '', message = ''] = match ?? [];
    const head = match ? line.slice(0, match.index) : line;
    const [, isIgnored, group, member, hasPassed] = FIXTURE.exec(`${name} ${head}`) ?? [];
    const named = group && member ? { className: group, name: member } : { name: name.trim() };
    const result = RESULT_OF_WORD[word] ?? (isIgnored ? 'skipped' : hasPassed && 'passed');
    if (!result)
        return undefined;
    const test = (0,report_row/* newRow */.Pg)({ ...named, suite: UNPLACED, result, seconds });
    if (!match)
        return test;
    const file = head.replace(/^.*[ \t:)]/s, '').replaceAll('\\', '/');
    return { ...test, file, reasons: reasonsFor(result, { message, file, line: Number(number) }) };
}
function addProgram(parsed, lines, stem, closing) {
    const files = (0,collections/* unique */.Am)(lines.flatMap(({ file }) => file || [])).sort((left, right) => left.length - right.length);
    const [shortest] = files;
    const suite = (0,report_row/* addSuite */.wR)(parsed.root, shortest ? external_node_path_default().posix.parse(shortest).name : stem);
    const tests = lines.map((line) => {
        const file = shortest && line.file?.endsWith(shortest) ? shortest : line.file;
        const className = line.className || (file ? external_node_path_default().posix.parse(file).name : suite.name);
        return { ...line, name: line.name || suite.name, className, suite, file };
    });
    const failures = tests.filter(({ result }) => result === 'failed').length;
    if (!closing || tests.length > closing.tests)
        tests.push(failureSaying(DIED, suite, 'broken run'));
    else if (failures < closing.failures)
        tests.push(failureSaying('The closing count has a failure that no line shows.', suite));
    const unlisted = closing ? closing.tests - lines.length : 0;
    if (unlisted > 0)
        (parsed.gaps ??= []).push(possiblyMissing(`counts ${(0,base_text/* count */.U9)(unlisted, 'test')} that it does not list.`, LIST_ALL));
    for (const test of tests)
        parsed.tests.push(test);
}

// EXTERNAL MODULE: ./src/read/reports/own-verdicts.ts
var own_verdicts = __nccwpck_require__(5479);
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
;// CONCATENATED MODULE: ./src/read/reports/xml/graft.ts



const graft_ATTRIBUTES = ':@';
const TEXT = '#text';
const graft_BARE_TESTS = '#cdata';
const OPTIONS = {
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    processEntities: false,
    parseTagValue: false,
    trimValues: false,
    cdataPropName: graft_BARE_TESTS,
    jPath: false,
    maxNestedTags: limits/* MAX_DEPTH */.lr + 1,
};
const parser = new XMLParser(OPTIONS);
const RESERVED = /constructor|prototype|__proto__/;
const rename = (name) => name.replace(RESERVED, '_$&');
const renamingParser = new XMLParser({ ...OPTIONS, transformTagName: rename, transformAttributeName: rename });
function graft(parent, { xml, reopened, rows }) {
    const nodes = (RESERVED.test(xml) ? renamingParser : parser).parse(xml);
    graftNodes(parent, nodes, reopened, rows.toReversed());
}
function graftNodes(parent, nodes, reopened, rowStack) {
    for (const node of nodes) {
        const name = graft_nameOf(node);
        if (name === TEXT) {
            parent.rawText += node[TEXT];
        }
        else if (name === graft_BARE_TESTS) {
            for (const attributes of attributesInRow(rowStack.pop() ?? ''))
                parent.append('testcase', attributes);
        }
        else {
            const children = node[name];
            const continued = reopened > 0 ? parent.children.at(-1) : undefined;
            graftNodes(continued ?? parent.append(name, node[graft_ATTRIBUTES]), children, reopened - 1, rowStack);
            reopened = 0;
        }
    }
}
function graft_nameOf(node) {
    for (const key in node)
        if (key !== graft_ATTRIBUTES)
            return key;
    return '';
}

;// CONCATENATED MODULE: ./src/read/reports/read-results.ts












const XML_EXTENSION = /\.(xml|trx|junit|xunit)$/i;
function hasReportExtension(file) {
    return XML_EXTENSION.test(file) || UNITY_EXTENSION.test(file);
}
function readResults(source, options) {
    const readLog = () => readUnity(source, options.name, options.secrets);
    if (UNITY_EXTENSION.test(options.name))
        return { reports: readLog(), unknownWords: new Set() };
    try {
        return readXml(source, options);
    }
    catch (error) {
        const reports = error instanceof message/* ContentError */.yg && options.isNamed ? readLog() : [];
        if (reports.length === 0)
            throw error;
        return { reports, unknownWords: new Set() };
    }
}
function readXml(source, options) {
    if (options.size > limits/* MAX_MEGABYTES */.js.report * limits/* MEGABYTE */.pg)
        sift(source, options);
    const unknownWords = new Set();
    function condense(element, before) {
        const format = STREAMING.get(top.children.at(-1)?.name ?? '');
        return format ? format.condense(element) : condenseJunit(element, before);
    }
    const top = new XmlElement('', { secrets: options.secrets, unknownWords, condense });
    const rootName = sift(source, options, (piece) => graft(top, piece));
    const reading = { reports: [], unknownWords };
    const isWhole = rootName !== undefined && !isKnownForeign(rootName);
    for (const root of isWhole ? top.children : [new XmlElement(rootName ?? '', top.file)]) {
        const parsed = isWhole && (0,collections/* firstAnswer */.NB)(FORMATS, (read) => read(root));
        if (parsed)
            reading.reports.push(parsed);
        else
            reading.passedOver = { advice: reading.passedOver?.advice ?? adviceFor(root) };
    }
    reading.reports.forEach(own_verdicts/* refuseMergedVerdicts */.jO);
    if (reading.reports.length === 0)
        unknownWords.clear();
    return reading;
}
function sift(source, { name, isNamed }, take) {
    const sieve = new Sieve((rootName) => STREAMING.get(rootName)?.prune());
    const isOtherFile = () => sieve.rootName !== undefined && isKnownForeign(sieve.rootName);
    try {
        for (const piece of sieve.sift((0,encoding/* decode */.D4)(source))) {
            if (isOtherFile() || (!take && STREAMING.has(sieve.rootName ?? '')))
                break;
            take?.(piece);
        }
    }
    catch (error) {
        const mustBeXml = isNamed || XML_EXTENSION.test(name);
        const isIrrelevant = isOtherFile() || (!mustBeXml && sieve.rootName === undefined);
        if (!(error instanceof message/* ContentError */.yg && isIrrelevant))
            throw error;
    }
    return sieve.rootName;
}


/***/ }),

/***/ 7531:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  bR: () => (/* binding */ locateRepeats),
  V_: () => (/* binding */ makeRuns),
  ky: () => (/* binding */ runsOf),
  q$: () => (/* binding */ separateCaseIds)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/config/settings.ts + 1 modules
var settings = __nccwpck_require__(8953);
// EXTERNAL MODULE: ./src/model/case-id.ts
var case_id = __nccwpck_require__(807);
// EXTERNAL MODULE: ./src/model/report-row.ts
var report_row = __nccwpck_require__(4002);
// EXTERNAL MODULE: ./src/model/rules.ts
var rules = __nccwpck_require__(2622);
;// CONCATENATED MODULE: ./src/read/reports/stamps.ts



const EARLIEST_TIME = Date.UTC(2001, 0, 2);
const YEAR_FIRST = /^(\d{4})[-/]?(\d\d)[-/]?(\d\d)(?:[T ](\d\d):?(\d\d)(?::?(\d\d))?(?:[.,]\d+)? ?(?:([+-]\d\d):?(\d\d)?|[A-Z]{1,5})?(?:\[.*\])?)?$/;
const SECONDS_SINCE_1970 = /^\d{10}(\.\d+)?$/;
const MILLISECONDS_SINCE_1970 = /^\d{13}$/;
function stampOf(row, { testedBuild, maxAge }) {
    let build;
    for (const [name, wanted] of testedBuild) {
        const value = propertyOf(row, name, wanted);
        if (value)
            build = { ...build, [name]: value };
    }
    return { build, time: maxAge ? timeOf(row) : undefined };
}
function propertyOf(row, name, wanted) {
    const valueOf = ({ value, shown = value }) => (value.trim() === wanted ? wanted : shown.trim());
    return (0,collections/* firstAnswer */.NB)([...(0,report_row/* ancestry */.yy)(row.suite).reverse(), row], ({ properties }) => {
        const named = properties.filter((property) => property.name.trim().toLowerCase() === name);
        return (0,collections/* unique */.Am)(named.map(valueOf)).join(', ') || undefined;
    });
}
function timeOf(row) {
    return (0,collections/* firstAnswer */.NB)([row, ...(0,report_row/* ancestry */.yy)(row.suite).reverse()], ({ time }) => (time ? believableTime(time) : undefined));
}
function believableTime(written) {
    const time = parseTime(written.trim());
    const isBelievable = time >= EARLIEST_TIME && time <= Date.now() + rules/* MILLISECONDS_A_DAY */.IE;
    return isBelievable ? `${new Date(time).toISOString().slice(0, 19)}Z` : undefined;
}
function parseTime(written) {
    if (SECONDS_SINCE_1970.test(written))
        return Number(written) * 1000;
    if (MILLISECONDS_SINCE_1970.test(written))
        return Number(written);
    const [, year, month, day, hour = '00', minute = '00', second = '00', zoneHours = '+00', zoneMinutes = '00'] = YEAR_FIRST.exec(written) ?? [];
    if (year)
        return Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}${zoneHours}:${zoneMinutes}`);
    const hasMonthAndYear = /\b[A-Z][a-z]{2}\b/.test(written) && /\b\d{4}\b/.test(written);
    if (!hasMonthAndYear)
        return NaN;
    return Date.parse(written) || Date.parse(written.replace(/\b[A-Z]{3,5}\b/, 'UTC'));
}

;// CONCATENATED MODULE: ./src/read/reports/report.ts







function makeRuns(input, rows, naming, tests) {
    const { ids, variant, itemizeSuites } = input.settings;
    const recordedAt = { file: input.path, line: 1, name: input.name, naming, group: input.settings };
    const runs = rows.map((row) => {
        const test = tests.testFor((0,report_row/* ownerOf */.bf)(row), row.name);
        const run = {
            kind: 'executed',
            test,
            result: row.result,
            variant: variant?.text,
            level: naming.statedType,
            links: collections/* NONE */.x3,
            caseId: itemizeSuites ? '' : (0,case_id/* caseIdOf */.hK)(test, naming.testPrefix, ids),
            recordedAt,
            row,
        };
        const fault = faultOf(row);
        const stamp = (0,settings/* needsStamp */.Ht)(input.settings) ? stampOf(row, input.settings) : undefined;
        return fault || stamp ? { ...run, fault, stamp } : run;
    });
    if (itemizeSuites)
        joinIntoWholeSuites(runs, recordedAt);
    return runs;
}
function faultOf({ result, isSpoiled, standsFor }) {
    if (result === 'passed')
        return isSpoiled ? 'failed suite' : undefined;
    return standsFor === 'broken run' ? 'broken run' : undefined;
}
function joinIntoWholeSuites(all, origin) {
    for (const [suite, runs] of (0,collections/* groupBy */.$z)(all, ({ row }) => (0,report_row/* topSuiteOf */.rd)(row.suite))) {
        const name = (0,report_row/* suiteName */.Qx)(suite) || sharedClass(runs) || external_node_path_default().posix.parse(origin.name).name;
        const caseId = (0,case_id/* caseIdOf */.hK)({ owner: '', name }, origin.naming.testPrefix, origin.group.ids);
        const wholeSuite = { name, suite, result: resultOfSuite(runs), links: collections/* NONE */.x3 };
        for (const run of runs)
            Object.assign(run, { caseId, wholeSuite });
    }
}
function sharedClass(runs) {
    const classes = (0,collections/* unique */.Am)(runs.map(({ row }) => row.className)).filter(Boolean);
    return classes.length === 1 ? classes[0] : undefined;
}
function resultOfSuite(runs) {
    if (runs.some(({ result }) => result === 'failed'))
        return 'failed';
    return runs.every(({ result }) => result === 'skipped') ? 'skipped' : 'passed';
}
function runsOf(reports) {
    return (0,collections/* allOf */.bn)(reports, ({ runs }) => runs);
}
function separateCaseIds(runs) {
    const wholeNameOf = ({ test, wholeSuite }) => wholeSuite ? `${(0,report_row/* suiteName */.Qx)(wholeSuite.suite)}\0${wholeSuite.name}` : `${test.owner}\0${test.name}`;
    for (const sharing of groupsOfSeveral(runs, ({ caseId }) => caseId)) {
        if (new Set(sharing.map(wholeNameOf)).size === 1)
            continue;
        for (const run of sharing)
            run.caseId += `-${(0,base_text/* shortHash */.BC)(wholeNameOf(run))}`;
    }
}
function locateRepeats(runs) {
    for (const ofTest of groupsOfSeveral(runs, ({ test }) => test)) {
        for (const run of groupsOfSeveral(ofTest, ({ variant }) => variant).flat())
            run.whereRun = [run.recordedAt.name, ...(0,report_row/* ancestry */.yy)(run.row.suite).map(({ name }) => name)].join(' › ');
    }
}
function groupsOfSeveral(runs, keyOf) {
    return [...(0,collections/* groupBy */.$z)(runs, keyOf).values()].filter(({ length }) => length > 1);
}


/***/ }),

/***/ 5434:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A4: () => (/* binding */ isGeneratedTestCase),
/* harmony export */   En: () => (/* binding */ partlyVerifiedIn),
/* harmony export */   qu: () => (/* binding */ isGeneratedReport),
/* harmony export */   tk: () => (/* binding */ messageInReport),
/* harmony export */   wN: () => (/* binding */ captionOfTestCase)
/* harmony export */ });
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7724);

const DEFINITION_HASH = 'ab1ed6060662f2e68638a67ce6e6fcb8';
const STORED_MESSAGE = /^(?:::|\.\. code-block:: text)\n((?:\n| .*)+)/m;
function isGeneratedTestCase(item) {
    return item?.content === _marks_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFINITION_CONTENT */ .wu || item?.contentHash === DEFINITION_HASH;
}
function isGeneratedReport(id, { caption, content, contentHash }) {
    const prefix = caption.startsWith(_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .CAPTION_START */ .OJ) && /^[^-\s]+/.exec(caption.slice(_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .CAPTION_START */ .OJ.length))?.[0];
    if (!prefix || !(contentHash || content.startsWith(_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .CONTENT_START */ .dg)))
        return false;
    return ['-', '_'].some((mark) => id.startsWith(_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .REPORT_PREFIX */ .O4 + prefix + mark)) || /^REPORT_[UIQ]TEST/.test(id);
}
function captionOfTestCase(name, partly) {
    return partly.length > 0 ? `${name} (partly verifies ${partly.join(' ')})` : name;
}
function partlyVerifiedIn(caption) {
    return /\(partly verifies ([^()]+)\)$/.exec(caption)?.[1]?.split(' ') ?? [];
}
function messageInReport({ content }) {
    const message = STORED_MESSAGE.exec(content)?.[1] ?? '';
    return message.replace(/\s+/g, ' ').trim();
}


/***/ }),

/***/ 7724:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dd: () => (/* binding */ RESULT_PREFIX),
/* harmony export */   Mv: () => (/* binding */ LABEL_INFIX),
/* harmony export */   O4: () => (/* binding */ REPORT_PREFIX),
/* harmony export */   OJ: () => (/* binding */ CAPTION_START),
/* harmony export */   Pz: () => (/* binding */ RELATION_OF_RESULT),
/* harmony export */   Q2: () => (/* binding */ labelOfReport),
/* harmony export */   Sd: () => (/* binding */ ORIGIN_MARKER),
/* harmony export */   VO: () => (/* binding */ RESULT_LINK),
/* harmony export */   W9: () => (/* binding */ OUTDATED_WARNING),
/* harmony export */   YA: () => (/* binding */ GAP_MARKER),
/* harmony export */   Zi: () => (/* binding */ isMarkedOutdated),
/* harmony export */   _R: () => (/* binding */ unreadInputsOf),
/* harmony export */   bW: () => (/* binding */ RECORD_MARKER),
/* harmony export */   cU: () => (/* binding */ ROLE_CLASS),
/* harmony export */   dg: () => (/* binding */ CONTENT_START),
/* harmony export */   eL: () => (/* binding */ NO_RESULT_ID),
/* harmony export */   el: () => (/* binding */ INCOMPLETE_WARNING),
/* harmony export */   l4: () => (/* binding */ RESULT_TYPE),
/* harmony export */   lx: () => (/* binding */ RESULTS_FILE_VERSION),
/* harmony export */   md: () => (/* binding */ LOG_RELATION),
/* harmony export */   v3: () => (/* binding */ RESULT_OF_RELATION),
/* harmony export */   wu: () => (/* binding */ DEFINITION_CONTENT),
/* harmony export */   xr: () => (/* binding */ VERDICT_FILTER_MARK)
/* harmony export */ });
/* harmony import */ var _model_report_row_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4002);

const ROLE_CLASS = ':class: xunit2rst';
const LABEL_INFIX = '_test_report_';
const INCOMPLETE_WARNING = '.. warning:: This report is incomplete. These results could not be read: ';
const OUTDATED_WARNING = '.. warning:: This report is out of date. A later run left no results for it.';
const REPORT_PREFIX = 'REPORT_';
const RELATION_OF_RESULT = { passed: 'passes', failed: 'fails', skipped: 'skipped' };
const RESULT_OF_RELATION = new Map(_model_report_row_js__WEBPACK_IMPORTED_MODULE_0__/* .RESULTS */ .Pr.map((result) => [RELATION_OF_RESULT[result], result]));
const LOG_RELATION = 'ext_robotframeworklog';
const DEFINITION_CONTENT = 'Defined from the test results.';
const CAPTION_START = 'Test report for ';
const CONTENT_START = 'Test result:';
const NO_RESULT_ID = 'NO_RESULT';
const RECORD_MARKER = 'xunit2rst-result:';
const GAP_MARKER = 'xunit2rst-gap:';
const ORIGIN_MARKER = 'xunit2rst-origin:';
const VERDICT_FILTER_MARK = '(?#xunit2rst)';
const RESULT_TYPE = 'testresult';
const RESULT_PREFIX = 'TR_';
const RESULT_LINK = 'evidence_for';
const RESULTS_FILE_VERSION = 1;
const LABEL = new RegExp(String.raw `^ *\.\. _((?:unit|integration|qualification)${LABEL_INFIX}.*):\r?$`, 'm');
const UNREAD_INPUTS = new RegExp(`^ *${INCOMPLETE_WARNING.replaceAll('.', '\\.')}(.*)`, 'm');
const OUTDATED = new RegExp(`^ *${OUTDATED_WARNING.replaceAll('.', '\\.')}`, 'm');
function labelOfReport(rst) {
    return hasOurRoles(rst) ? LABEL.exec(rst)?.[1] : undefined;
}
function unreadInputsOf(rst) {
    return hasOurRoles(rst) ? UNREAD_INPUTS.exec(rst)?.[1]?.replace(/\\ ?/g, '') : undefined;
}
function isMarkedOutdated(rst) {
    return rst.includes(OUTDATED_WARNING) && OUTDATED.test(rst);
}
function hasOurRoles(rst) {
    return rst.includes(`${ROLE_CLASS} pass`);
}


/***/ }),

/***/ 8721:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KQ: () => (/* binding */ holdsRecord),
/* harmony export */   ZC: () => (/* binding */ recordComment),
/* harmony export */   qI: () => (/* binding */ commentWithJson)
/* harmony export */ });
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7724);

function recordComment({ reportId, result, caseId, links, test }) {
    return commentWithJson([_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .RECORD_MARKER */ .bW, reportId, _marks_js__WEBPACK_IMPORTED_MODULE_0__/* .RELATION_OF_RESULT */ .Pz[result], caseId, ...links].join(' '), test);
}
function commentWithJson(head, value) {
    return `.. ${head}\n   ${JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029]/g, escapeForJson)}`;
}
function escapeForJson(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
function holdsRecord(rst) {
    return rst.includes(`.. ${_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .RECORD_MARKER */ .bW} `);
}


/***/ }),

/***/ 4988:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Eh: () => (/* binding */ DEVIATION_COLUMNS),
/* harmony export */   Ff: () => (/* binding */ deviationLines),
/* harmony export */   _h: () => (/* binding */ cellsOfDeviation),
/* harmony export */   dX: () => (/* binding */ describeDeviation),
/* harmony export */   fo: () => (/* binding */ noteOnDeviation),
/* harmony export */   t3: () => (/* binding */ reasonOfDeviation),
/* harmony export */   zf: () => (/* binding */ subjectOfDeviation)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(766);


function subjectOfDeviation({ test, variant, requirement = '' }) {
    return (test ?? requirement) + (variant ? ` on ${variant}` : '');
}
function reasonOfDeviation({ reason, ticket, until, approvedBy }) {
    const facts = [ticket, approvedBy && `approved by ${approvedBy}`, until && `until ${until}`]
        .filter(Boolean)
        .join(', ');
    return facts ? `${reason} (${facts})` : reason;
}
function describeDeviation(deviation) {
    const tests = deviation.test?.includes('*') && deviation.covers.length > 0 ? ` (${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .someOf */ .yU)(deviation.covers, 3)})` : '';
    return `${subjectOfDeviation(deviation)}${tests}: ${reasonOfDeviation(deviation)}`;
}
function noteOnDeviation(deviation) {
    return deviation?.covers.length ? `Deviation: ${reasonOfDeviation(deviation)}` : '';
}
const DEVIATION_COLUMNS = [
    'Test or requirement',
    'Reason',
    'Ticket',
    'Approved by',
    'Until',
    'Covers in this run',
    'Stated in',
];
function cellsOfDeviation(deviation) {
    const { reason, ticket = '', approvedBy = '', until = '', isExpired, covers, place } = deviation;
    const state = isExpired ? 'Nothing, since it has ended' : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .someOf */ .yU)(covers, 20) || 'Nothing';
    return [subjectOfDeviation(deviation), reason, ticket, approvedBy, until, state, place];
}
function deviationLines(found) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(found).flatMap((one) => (one?.covers.length ? `DEVIATION ${describeDeviation(one)}` : []));
}


/***/ }),

/***/ 805:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ besideGaps),
/* harmony export */   RX: () => (/* binding */ describeWithPaste),
/* harmony export */   TU: () => (/* binding */ warningsBesideGaps),
/* harmony export */   VB: () => (/* binding */ problemsForPeople),
/* harmony export */   VY: () => (/* binding */ gapGroupsBesideCauses),
/* harmony export */   dy: () => (/* binding */ NO_VERDICTS),
/* harmony export */   jb: () => (/* binding */ describeFinding),
/* harmony export */   vm: () => (/* binding */ gapGroups)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(766);
/* harmony import */ var _config_mention_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9512);
/* harmony import */ var _model_notice_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6893);





const MAX_GAPS_A_KIND = 3;
const MAX_GAP_LENGTH = 600;
const MAX_MISSING_TEST_CASES = 3;
const NO_VERDICTS = 'There are no verdicts, because the docs or the rules could not be used. The log of the run says why.';
function gapGroups({ gaps, acceptedGaps }, spelling) {
    const certainFirst = gaps.toSorted((left, right) => Number(right.isCertain) - Number(left.isCertain));
    const groupsOf = (some, isAccepted) => [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(some, ({ kind }) => kind)].map(([kind, group]) => groupOf(kind, group, isAccepted, spelling));
    return [...groupsOf(certainFirst, false), ...groupsOf(acceptedGaps, true)];
}
function groupOf(kind, gaps, isAccepted, spelling) {
    const shown = gaps.slice(0, MAX_GAPS_A_KIND);
    const noun = isAccepted ? 'accepted gap' : gaps[0]?.isCertain ? 'gap' : 'possible gap';
    const messages = shown.map(({ message }) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)((0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(message, spelling), MAX_GAP_LENGTH));
    const cures = shown.map(({ cure = '' }) => (isAccepted ? '' : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(cure, spelling)));
    const hasOneCure = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(cures).length === 1;
    const parts = [
        ...messages.flatMap((message, index) => (hasOneCure ? message : [message, cures[index]])),
        gaps.length > shown.length && `The results file lists ${gaps.length - shown.length} more.`,
        hasOneCure && cures[0],
    ];
    const told = shown.filter(({ message }) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(message, spelling).length <= MAX_GAP_LENGTH);
    const label = `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(gaps.length, noun)}, ${kind}`;
    const text = parts.filter(Boolean).join(' ');
    return { label, text, line: `${text} (${label})`, isAccepted, gaps, told };
}
function gapGroupsBesideCauses({ gaps, acceptedGaps, causes }, spelling) {
    const told = new Set(causes.flatMap((cause) => [cause, ...(cause.covers ?? [])]));
    return gapGroups({ gaps: gaps.filter((gap) => !told.has(gap)), acceptedGaps }, spelling);
}
function besideGaps(findings, groups) {
    const told = new Set(groups.flatMap((group) => group.told));
    return findings.filter((finding) => !told.has(finding));
}
function warningsBesideGaps(assessment) {
    return besideGaps(assessment.warnings, gapGroups(assessment));
}
function describeFinding(finding, spelling) {
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutLineBreaks */ .p0)((0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)((0,_model_notice_js__WEBPACK_IMPORTED_MODULE_2__/* .withCure */ .Og)(finding), spelling));
}
function describeWithPaste(finding, spelling) {
    return [describeFinding(finding, spelling), finding.toPaste].filter(Boolean).join('\n');
}
function problemsForPeople({ problems }) {
    const [missing, others] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .partition */ .jB)(problems, ({ isMissingTestCase = false }) => isMissingTestCase);
    const [first] = missing;
    if (!first)
        return others;
    const [alike, rest] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .partition */ .jB)(missing, ({ nearest }) => nearest !== undefined);
    const ids = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...alike, ...rest].map(({ item, nearest }) => (nearest ? `${item} (did you mean ${nearest}?)` : item)));
    const amount = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(missing.length, 'report');
    const message = `The docs do not define the test ${ids.length === 1 ? 'case' : 'cases'} of ${amount}, so Sphinx will warn: ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .someOf */ .yU)(ids, MAX_MISSING_TEST_CASES)}.`;
    const cure = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `Define ${ids.length === 1 ? 'it' : 'them'} in the docs, or set ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_1__/* .option */ .uK)('define-tests')}.`;
    return [...others, { ...first, message, cure }];
}


/***/ }),

/***/ 402:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L4: () => (/* binding */ describeUnverified),
/* harmony export */   Qi: () => (/* binding */ headlines),
/* harmony export */   Qk: () => (/* binding */ traceHeadline),
/* harmony export */   UH: () => (/* binding */ describeVerified),
/* harmony export */   hD: () => (/* binding */ describeWritten),
/* harmony export */   vI: () => (/* binding */ hintOnSphinx)
/* harmony export */ });
/* harmony import */ var _assess_assessment_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7354);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(766);
/* harmony import */ var _config_mention_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9512);
/* harmony import */ var _core_judge_trace_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5550);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5514);
/* harmony import */ var _model_item_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(5414);
/* harmony import */ var _read_reports_counts_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4722);









function headlines({ hasInput, counts, unreadable, gaps, trace }) {
    const lost = unreadable.length > 0 ? ` · ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(unreadable.length, 'report')} unreadable` : '';
    const lines = [...(hasInput ? [(0,_read_reports_counts_js__WEBPACK_IMPORTED_MODULE_6__/* .describeCounts */ .w)(counts) + lost] : []), ...(trace ? [traceHeadline(trace)] : [])];
    if (gaps.length === 0)
        return lines;
    return [...lines, gaps.some(({ isCertain }) => isCertain) ? 'Evidence is missing' : 'Evidence may be missing'];
}
function describeVerified(trace) {
    return `${(0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .withVerdict */ .m3)(trace, 'verified').length} out of ${trace.requirements.length} verified: ${Math.floor((0,_core_judge_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .percentVerified */ .E0)(trace))}%`;
}
function describeUnverified(requirements) {
    const byVerdict = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(requirements, ({ verdict }) => verdict);
    const open = _model_item_js__WEBPACK_IMPORTED_MODULE_8__/* .VERDICTS */ .bk.filter((verdict) => verdict !== 'verified' && byVerdict.has(verdict));
    return open.map((verdict) => `${byVerdict.get(verdict)?.length} ${verdict}`).join(', ');
}
function traceHeadline(trace) {
    const problems = trace.problems.length > 0 && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(trace.problems.length, 'trace problem');
    const parts = [`Requirements: ${describeVerified(trace)}`, describeUnverified(trace.requirements), problems];
    return parts.filter(Boolean).join(' · ');
}
function describeWritten(outcome) {
    const documents = (0,_assess_assessment_js__WEBPACK_IMPORTED_MODULE_0__/* .writtenDocuments */ .cK)(outcome);
    const tests = `${(0,_read_reports_counts_js__WEBPACK_IMPORTED_MODULE_6__/* .describeCounts */ .w)(outcome.counts)}.`;
    if (documents.length === 0 || !outcome.rst)
        return tests;
    const amounts = `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)((0,_assess_assessment_js__WEBPACK_IMPORTED_MODULE_0__/* .itemCount */ .F)(documents), 'item')} in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(documents.length, 'report')}`;
    return `${tests} Wrote ${amounts} to ${(0,_host_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)(outcome.workspace, outcome.rst.output)}.`;
}
function hintOnSphinx(outcome, spelling) {
    const { isFirstOutput, settings } = outcome;
    if (!isFirstOutput || settings.format !== 'mlx' || settings.docs || (0,_assess_assessment_js__WEBPACK_IMPORTED_MODULE_0__/* .writtenDocuments */ .cK)(outcome).length === 0)
        return [];
    const hint = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `To build this RST, Sphinx needs mlx.traceability with the relations passes, fails and skipped, and an item for each test case. Give ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .uK)('docs')} to be told what conf.py lacks, or set ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .uK)('format', 'plain')}, which needs nothing.`;
    return [(0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .spell */ .lO)(hint, spelling)];
}


/***/ }),

/***/ 2581:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ longestAllowed),
/* harmony export */   UV: () => (/* binding */ firstLines),
/* harmony export */   _3: () => (/* binding */ fairShare)
/* harmony export */ });
const LEAST_ENTRIES = 30_000;
const ENTRIES_A_TEST = 10;
function longestAllowed(lengths, tests) {
    return Math.max(1, fairShare(lengths, Math.max(LEAST_ENTRIES, ENTRIES_A_TEST * tests)));
}
function fairShare(lengths, total) {
    let room = total;
    for (const [index, length] of lengths.toSorted((left, right) => left - right).entries()) {
        const share = Math.floor(room / (lengths.length - index));
        if (length > share)
            return share;
        room -= length;
    }
    return Infinity;
}
function firstLines(entries, most, sayMore, describe = String) {
    const lines = entries.slice(0, most).flatMap((entry) => describe(entry));
    return entries.length > most ? [...lines, sayMore(entries.length - most)] : lines;
}


/***/ }),

/***/ 5051:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JT: () => (/* binding */ wrappedInOnly),
/* harmony export */   LF: () => (/* binding */ RESULT_BADGES),
/* harmony export */   P1: () => (/* binding */ describeCountsOf),
/* harmony export */   cr: () => (/* binding */ messagesOf),
/* harmony export */   d$: () => (/* binding */ incompleteWarning),
/* harmony export */   sc: () => (/* binding */ RESULT_ROLES),
/* harmony export */   u_: () => (/* binding */ logLinkOf),
/* harmony export */   zs: () => (/* binding */ opening)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3156);
/* harmony import */ var _base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(722);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(766);
/* harmony import */ var _read_reports_counts_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4722);
/* harmony import */ var _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7724);
/* harmony import */ var _rst_syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5794);






const MESSAGE_WIDTH = 113;
const MAX_DETAILS_LENGTH = 500;
const RESULT_ROLES = ['skip', 'fail', 'pass']
    .map((word) => `.. role:: xunit2rst-${word}\n    ${_read_stored_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .ROLE_CLASS */ .cU} ${word}\n`)
    .join('');
const RESULT_BADGES = {
    passed: ':xunit2rst-pass:`Pass`',
    failed: ':xunit2rst-fail:`Fail`',
    skipped: ':xunit2rst-skip:`Skip`',
};
function opening(document) {
    const logs = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(document.reports.map(({ input }) => input.settings.log)).filter(Boolean);
    const links = logs.map((log) => `\`here <${log}>\`${logs.length > 1 ? '__' : '_'}`);
    const headerOf = ({ content }) => content.headers.map(({ text }) => `${text}\n\n`).join('');
    const header = (0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .stripEnd */ .Gl)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(document.reports.map(headerOf)).join(''));
    let rst = `${RESULT_ROLES}\n.. _${document.label}:\n\n${(0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .pageTitle */ .W)(document.title)}`;
    if (logs.length > 0)
        rst += `The log file that contains details about the executed test cases can be found ${links.join(' and ')}.\n`;
    if (document.missing.length > 0)
        rst += `\n${incompleteWarning(document.missing)}\n`;
    return header ? `${rst}\n${header}\n` : rst;
}
function incompleteWarning(missing) {
    return _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .INCOMPLETE_WARNING */ .el + missing.map((input) => (0,_rst_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRst */ .tL)(input.name)).join(', ');
}
function messagesOf(item) {
    if (item.result === 'passed' || !item.report.input.settings.failureMessage)
        return _base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .NONE */ .x3;
    const messages = item.runs.flatMap(({ row }) => row.reasons).map((reason) => (0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .fill */ .GS)(describe(reason), MESSAGE_WIDTH));
    return messages.every(_base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .isBlank */ .z3) ? [] : messages;
}
function describe({ type, message, details }) {
    const fallback = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(details.trim(), MAX_DETAILS_LENGTH);
    const text = (0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .isBlank */ .z3)(message ?? '') && !type ? fallback : (message ?? fallback);
    if (!type)
        return text;
    return message === undefined && !text ? type : `${type}: ${text}`;
}
function logLinkOf({ report, logAnchor }) {
    return logAnchor ? `\`Details in log file <${report.input.settings.log}#${logAnchor}>\`__` : '';
}
function wrappedInOnly(pieces, expression) {
    return expression ? onlyDirective(pieces, expression) : pieces;
}
function* onlyDirective(pieces, expression) {
    yield `.. only:: ${expression}\n\n`;
    for (const piece of pieces)
        yield (0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .indent */ .pZ)(piece, '    ');
}
function describeCountsOf({ reports }) {
    return (0,_read_reports_counts_js__WEBPACK_IMPORTED_MODULE_5__/* .describeCounts */ .w)((0,_read_reports_counts_js__WEBPACK_IMPORTED_MODULE_5__/* .countTests */ .t)(reports.flatMap(({ runs }) => runs)));
}


/***/ }),

/***/ 6965:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ recordsOf),
/* harmony export */   h: () => (/* binding */ recordOfMissingTest)
/* harmony export */ });
/* harmony import */ var _assess_plan_page_notes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(149);
/* harmony import */ var _assess_plan_report_item_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6783);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3156);
/* harmony import */ var _core_admit_passes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6812);
/* harmony import */ var _model_case_id_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(807);
/* harmony import */ var _model_link_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1073);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6092);
/* harmony import */ var _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7724);








function recordsOf(item, settings, docs) {
    const skipped = item.runs.filter((run) => !(0,_model_run_js__WEBPACK_IMPORTED_MODULE_5__/* .answersForSuite */ .tg)(run) && (0,_model_link_js__WEBPACK_IMPORTED_MODULE_4__/* .ownLinks */ .uA)(run).length > 0);
    const ofSkipped = skipped.map((run) => {
        const alone = { ...run, wholeSuite: undefined, caseId: `${item.caseId}/${(0,_model_case_id_js__WEBPACK_IMPORTED_MODULE_3__/* .wholeName */ .fC)(run.test.name)}` };
        return Object.assign(new _assess_plan_report_item_js__WEBPACK_IMPORTED_MODULE_1__/* .ReportItem */ .w(item.report, alone), { qualifiedId: item.id });
    });
    return [item, ...ofSkipped].map((one) => recordOf(one, settings, docs));
}
function recordOfMissingTest({ test: { owner, name }, variant, links, source }) {
    const test = { owner, name, variant, ...weaknessesOf(links), notRun: true, sources: source && [source.key] };
    return { reportId: _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_6__/* .NO_RESULT_ID */ .eL, caseId: _read_stored_marks_js__WEBPACK_IMPORTED_MODULE_6__/* .NO_RESULT_ID */ .eL, result: 'skipped', links: (0,_model_link_js__WEBPACK_IMPORTED_MODULE_4__/* .targetsOf */ .QR)(links), test };
}
function weaknessesOf(links) {
    const partly = (0,_model_link_js__WEBPACK_IMPORTED_MODULE_4__/* .partialTargetsOf */ .Vc)(links);
    const conditions = links.flatMap(({ to, condition }) => (condition ? [[to, condition]] : []));
    return {
        partly: partly.length > 0 ? partly : undefined,
        conditions: conditions.length > 0 ? Object.fromEntries(conditions) : undefined,
    };
}
function stampOfAll(runs) {
    const stamps = runs.flatMap(({ stamp }) => stamp ?? []);
    if (stamps.length < 2)
        return stamps[0];
    const stated = stamps.flatMap(({ build = {} }) => Object.entries(build));
    const byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(stated, ([name]) => name);
    const build = [...byName].map(([name, pairs]) => [name, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(pairs.map(([, value]) => value)).join(', ')]);
    return {
        build: build.length > 0 ? Object.fromEntries(build) : undefined,
        time: stamps.flatMap(({ time }) => time ?? []).sort()[0],
    };
}
function recordOf(item, settings, docs) {
    const { id, caseId, result, links, run } = item;
    const sources = item.runs.some(({ source }) => source) ? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(item.runs.flatMap(_model_run_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceKeysOf */ .T$)) : undefined;
    const { defineTests, format } = settings;
    const tags = docs ? [] : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(item.runs.flatMap(_assess_plan_page_notes_js__WEBPACK_IMPORTED_MODULE_0__/* .tagsLikeIds */ .h1));
    const mayBeNoTestCase = docs ? docs.known.isNoTestCase(caseId) : (0,_model_case_id_js__WEBPACK_IMPORTED_MODULE_3__/* .unmarkedGuess */ .dp)(item.report.naming);
    return {
        reportId: id,
        caseId,
        result,
        links: (0,_model_link_js__WEBPACK_IMPORTED_MODULE_4__/* .targetsOf */ .QR)(links),
        test: {
            owner: item.owner,
            name: item.name,
            variant: run.variant,
            type: item.report.naming.statedType,
            hasNoClass: item.className ? undefined : true,
            ...weaknessesOf(links),
            sources,
            noLink: (run.wholeSuite ?? run).noLink,
            fault: item.fault,
            ...stampOfAll(item.runs),
            unmet: result === 'passed' ? (0,_core_admit_passes_js__WEBPACK_IMPORTED_MODULE_2__/* .unmetDemands */ .sB)(item.runs.filter((one) => one.result === 'passed')) : undefined,
            isGuess: mayBeNoTestCase ? true : undefined,
            isExpectedFailure: item.runs.every(_model_run_js__WEBPACK_IMPORTED_MODULE_5__/* .isExpectedFailure */ .$B) || undefined,
            hasGeneratedCase: (defineTests && format !== 'mlx' && !docs?.declared.has(caseId)) || undefined,
            withoutDocs: docs ? undefined : true,
            tags: tags.length > 0 ? tags : undefined,
        },
    };
}


/***/ }),

/***/ 1520:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  l: () => (/* binding */ documentRenderer),
  a: () => (/* binding */ placeFinder)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/read/stored/marks.ts
var marks = __nccwpck_require__(7724);
// EXTERNAL MODULE: ./src/read/stored/record.ts
var stored_record = __nccwpck_require__(8721);
;// CONCATENATED MODULE: ./src/read/stored/page-notes.ts



const MAX_WORDS_LENGTH = 1500;
const MAX_REPORTS = 20;
function gapComment({ kind, isCertain, message, cure, source }) {
    const words = { message: (0,base_text/* shorten */.ml)(message, MAX_WORDS_LENGTH), cure: (0,base_text/* shorten */.ml)(cure, MAX_WORDS_LENGTH) };
    return (0,stored_record/* commentWithJson */.qI)(`${marks/* GAP_MARKER */.YA} ${kind}`, { isCertain, ...words, source });
}
function originComment({ reports, run }) {
    return (0,stored_record/* commentWithJson */.qI)(marks/* ORIGIN_MARKER */.Sd, { reports: reports.slice(0, MAX_REPORTS), run });
}

// EXTERNAL MODULE: ./src/write/rst/document-parts.ts
var document_parts = __nccwpck_require__(5051);
// EXTERNAL MODULE: ./src/write/rst/item-records.ts
var item_records = __nccwpck_require__(6965);
// EXTERNAL MODULE: ./src/assess/plan/page-notes.ts
var page_notes = __nccwpck_require__(149);
// EXTERNAL MODULE: ./src/assess/plan/plan.ts
var plan = __nccwpck_require__(8893);
// EXTERNAL MODULE: ./src/base/python/strings.ts
var strings = __nccwpck_require__(722);
// EXTERNAL MODULE: ./src/config/settings.ts + 1 modules
var config_settings = __nccwpck_require__(8953);
// EXTERNAL MODULE: ./src/model/report-row.ts
var report_row = __nccwpck_require__(4002);
// EXTERNAL MODULE: ./src/write/rst/rst-syntax.ts
var rst_syntax = __nccwpck_require__(5794);
;// CONCATENATED MODULE: ./src/write/rst/mlx-format.ts












const IDS_A_LINE = 3;
const MAX_TARGET_LENGTH = 9000;
const BEFORE_CAPTION = [' ', marks/* CAPTION_START */.OJ].join('');
const BEFORE_TARGETS = forEachResult((result) => ['\n    :', marks/* RELATION_OF_RESULT */.Pz[result], ': ']);
const AFTER_OPTIONS = forEachResult((result) => ['\n\n    ', marks/* CONTENT_START */.dg, ' ', document_parts/* RESULT_BADGES */.LF[result], '\n\n\n']);
function forEachResult(partsOf) {
    return Object.fromEntries(report_row/* RESULTS */.Pr.map((result) => [result, partsOf(result).join('')]));
}
function mlxRenderer({ documents, docs }, settings) {
    const sharedPrefixes = sharedPrefixesOf(documents);
    return function* (document) {
        yield (0,document_parts/* opening */.zs)(document);
        yield `\n.. contents:: \`Contents\`\n    :depth: 2\n    :local:\n\n\n${(0,rst_syntax/* section */.uW)('Test Reports')}`;
        const recordsAll = (0,page_notes/* isTraced */.yd)(document, settings);
        const recordsSome = settings.defineTests ||
            settings.tests.length > 0 ||
            document.reports.some(({ input }) => input.settings.groupTests ?? (0,config_settings/* needsStamp */.Ht)(input.settings));
        for (const item of document.items) {
            yield renderItem(item, docs);
            const isRecorded = recordsAll || item.fault !== undefined;
            if (!isRecorded && !recordsSome)
                continue;
            for (const record of (0,item_records/* recordsOf */.M)(item, settings, docs))
                if (isRecorded || saysMoreThanItsItem(record))
                    yield `${(0,stored_record/* recordComment */.ZC)(record)}\n\n`;
        }
        const { definitions } = document;
        if (definitions.length > 0)
            yield (0,rst_syntax/* section */.uW)('Test Cases');
        for (const definition of definitions)
            yield renderDefinition(definition);
        yield* renderMatrices(document, sharedPrefixes, docs);
    };
}
function saysMoreThanItsItem({ result, test }) {
    return result !== 'passed' || (test?.type ?? test?.build ?? test?.time ?? test?.unmet) !== undefined;
}
function renderItem(item, docs) {
    const { id, caseId, result } = item;
    const { log } = item.report.input.settings;
    let rst = `.. item:: ${id}${BEFORE_CAPTION}${caseId}${BEFORE_TARGETS[result]}${caseId}`;
    for (const other of (0,plan/* furtherTestCases */.wG)(item, docs))
        rst += ` ${other}`;
    if (item.logAnchor)
        rst += `\n    :${marks/* LOG_RELATION */.md}: ${log}:${item.logAnchor}`;
    rst += AFTER_OPTIONS[result];
    const messages = (0,document_parts/* messagesOf */.cr)(item);
    if (messages.length > 0)
        rst += `    ::\n\n${messages.map((message) => `${(0,strings/* indent */.pZ)(message, '      ')}\n\n`).join('')}`;
    const content = (0,plan/* contentOf */.$E)(item)?.text;
    return content ? `${rst}${(0,strings/* indent */.pZ)(content, '    ')}\n\n` : rst;
}
function renderDefinition({ id, caption, verifies }) {
    const relation = verifies.length > 0 ? `    :validates: ${verifies.join(' ')}\n` : '';
    return `${`.. item:: ${id} ${(0,rst_syntax/* oneLine */.TN)(caption)}`.trimEnd()}\n${relation}\n    ${marks/* DEFINITION_CONTENT */.wu}\n\n`;
}
function sharedPrefixesOf(documents) {
    const ofEach = documents.map(({ reports }) => (0,collections/* unique */.Am)(reports.map(({ naming }) => naming.reportPrefix)));
    const isShared = (prefix) => ofEach.filter((prefixes) => prefixes.some((other) => other.startsWith(prefix))).length > 1;
    return new Set((0,collections/* unique */.Am)(ofEach.flat()).filter(isShared));
}
function* renderMatrices(document, sharedPrefixes, docs) {
    const { reports, items } = document;
    yield `${(0,rst_syntax/* section */.uW)('Traceability Matrix')}The below table traces the test report to test cases.\n`;
    const reportsByPrefix = (0,collections/* groupBy */.$z)(reports, ({ naming }) => naming.reportPrefix);
    const byPrefix = reportsByPrefix.size > 1 ? (0,collections/* groupBy */.$z)(items, ({ report }) => report.naming.reportPrefix) : undefined;
    for (const [prefix, [first]] of reportsByPrefix) {
        const own = byPrefix ? (byPrefix.get(prefix) ?? []) : items;
        const source = sharedPrefixes.has(prefix) ? patternOfIds(own) : marks/* REPORT_PREFIX */.O4 + prefix;
        if (first)
            yield renderMatrix(first.naming, source, docs ? targetsWithoutPrefix(own, docs) : []);
    }
}
function targetsWithoutPrefix(items, docs) {
    const targets = new Set();
    for (const item of items) {
        const { testPrefix } = item.report.naming;
        if (!item.caseId.startsWith(testPrefix))
            targets.add(item.caseId);
        for (const id of (0,plan/* furtherTestCases */.wG)(item, docs))
            if (!id.startsWith(testPrefix))
                targets.add(id);
    }
    return [...targets];
}
function renderMatrix({ type, testPrefix }, source, otherTargets) {
    const target = [testPrefix, ...otherTargets.map((id) => `${escapeRegex(id)}$`)].join('|');
    return `
.. item-matrix:: Linking these ${type} test reports to ${type} test cases
    :source: ${source}
    :target: ${target.length > MAX_TARGET_LENGTH ? '(?!REPORT_)' : target}
    :sourcetitle: ${(0,base_text/* capitalized */.l2)(type)} test report
    :targettitle: ${(0,base_text/* capitalized */.l2)(type)} test specification
    :type: fails passes skipped
    :stats:
    :group: top
    :nocaptions:
`;
}
function patternOfIds(items) {
    const ids = items.map(({ id }, index) => (index % IDS_A_LINE === 0 ? '\n        ' : '') + escapeRegex(id));
    return `(?x)(?:${ids.join('|')})$`;
}
function escapeRegex(id) {
    return id.replace(/[^\p{L}\p{N}_-]/gu, '\\$&');
}

;// CONCATENATED MODULE: ./src/write/rst/plain-format.ts






function* renderPlain(document, settings, docs) {
    yield (0,document_parts/* opening */.zs)(document);
    yield `\n${(0,document_parts/* describeCountsOf */.P1)(document)}.\n`;
    if (document.items.length === 0)
        return;
    yield `\n${(0,rst_syntax/* section */.uW)('Test Reports')}${(0,rst_syntax/* tableHead */.PP)({ Test: 55, Result: 12, Verifies: 33 })}`;
    for (const item of document.items) {
        yield (0,rst_syntax/* tableRow */.jD)([
            testCell(item),
            [document_parts/* RESULT_BADGES */.LF[item.result], ...(0,item_records/* recordsOf */.M)(item, settings, docs).map(stored_record/* recordComment */.ZC)].join('\n\n'),
            item.links
                .map(({ to, weakness }) => (0,rst_syntax/* mention */.lE)(to, docs?.declared.get(to)?.reference) + (weakness ? ' (partly)' : ''))
                .join(', '),
        ]);
    }
}
function testCell(item) {
    const messages = (0,document_parts/* messagesOf */.cr)(item);
    return [
        `| ${(0,rst_syntax/* escapeRst */.tL)(item.name)}\n| ${(0,rst_syntax/* escapeRst */.tL)(item.id)}`,
        messages.length > 0 && `::\n\n${(0,strings/* stripEnd */.Gl)((0,strings/* indent */.pZ)(messages.join('\n\n'), '  '))}`,
        (0,strings/* stripEnd */.Gl)((0,plan/* contentOf */.$E)(item)?.text ?? ''),
        (0,document_parts/* logLinkOf */.u_)(item),
    ]
        .filter(Boolean)
        .join('\n\n');
}

;// CONCATENATED MODULE: ./src/write/rst/report-document.ts







const ITEM_START = /^ *\.\. (?:item:: (\S+)|\w+:: .*\n *:id: (\S+))/;
async function documentRenderer(plan, settings) {
    const render = await rendererOfFormat(plan, settings);
    return (document) => {
        const comments = closingComments(document);
        return (0,document_parts/* wrappedInOnly */.JT)(comments.length > 0 ? followedBy(render(document), comments) : render(document), settings.only);
    };
}
function closingComments({ notRun, gaps, origin }) {
    return [
        ...notRun.map(item_records/* recordOfMissingTest */.h).map(stored_record/* recordComment */.ZC),
        ...gaps.map(gapComment),
        ...(origin ? [originComment(origin)] : []),
    ];
}
function* followedBy(pieces, comments) {
    yield* pieces;
    for (const comment of comments)
        yield `\n${comment}\n`;
}
async function rendererOfFormat(plan, settings) {
    if (settings.format === 'plain')
        return (document) => renderPlain(document, settings, plan.docs);
    if (settings.format === 'mlx')
        return mlxRenderer(plan, settings);
    return (await __nccwpck_require__.e(/* import() */ 270).then(__nccwpck_require__.bind(__nccwpck_require__, 3270))).needsRenderer(plan, settings);
}
async function placeFinder(plan, settings) {
    const render = await documentRenderer(plan, settings);
    const linesIn = (0,collections/* memoized */.x)((document) => linesOfItems(settings.writesRst ? render(document) : []));
    return (document, id) => ({ file: document.path, line: linesIn(document).get(id) ?? 1 });
}
function linesOfItems(pieces) {
    const lines = new Map();
    let line = 1;
    for (const piece of pieces) {
        const [, ofItem, id = ofItem] = ITEM_START.exec(piece) ?? collections/* NONE */.x3;
        if (id)
            lines.set(id, line);
        for (let end = piece.indexOf('\n'); end >= 0; end = piece.indexOf('\n', end + 1))
            line++;
    }
    return lines;
}


/***/ }),

/***/ 5794:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PP: () => (/* binding */ tableHead),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   W: () => (/* binding */ pageTitle),
/* harmony export */   jD: () => (/* binding */ tableRow),
/* harmony export */   lE: () => (/* binding */ mention),
/* harmony export */   tL: () => (/* binding */ escapeRst),
/* harmony export */   uW: () => (/* binding */ section)
/* harmony export */ });
/* harmony import */ var _base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(722);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(766);


const MARKUP = /[\\`*|:@]|_(?!_{0,99}[\p{L}\p{N}])/gu;
const OPENS_A_BLOCK = /^(?:[^\p{L}\p{N}]|[\p{L}\p{N}]+[.)](?: |$))/u;
function escapeRst(text) {
    const escaped = oneLine(text).replace(MARKUP, '\\$&');
    return OPENS_A_BLOCK.test(escaped) ? `\\ ${escaped}` : escaped;
}
function oneLine(text) {
    return (0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .collapseSpaces */ .j3)(text).replace(/^ | $/g, '');
}
function mention(id, reference) {
    const escape = (part) => oneLine(part).replace(/[\\`<]/g, '\\$&');
    return reference && reference.role !== 'literal'
        ? `:${reference.role}:\`${escape(id)} <${escape(reference.target)}>\``
        : escapeRst(id);
}
function adornment(heading) {
    return '='.repeat((0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .lengthOf */ .Y5)(heading) + (heading.match(_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .WIDE */ .eV)?.length ?? 0));
}
function pageTitle(text) {
    const title = escapeRst(text);
    return `${adornment(title)}\n${section(title)}`;
}
function section(heading) {
    return `${heading}\n${adornment(heading)}\n\n`;
}
function tableHead(columns) {
    const options = `    :header-rows: 1\n    :widths: ${Object.values(columns).join(' ')}\n`;
    return `.. list-table::\n${options}\n${tableRow(Object.keys(columns))}`;
}
function tableRow(cells) {
    const lines = cells.map((cell, index) => {
        const indented = cell.replace(/([\n\x85\u2028\u2029])(?=[^\n])/g, '$1        ');
        return `    ${index === 0 ? '*' : ' '} - ${indented}`.trimEnd();
    });
    return `${lines.join('\n')}\n`;
}


/***/ }),

/***/ 1574:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IO: () => (/* binding */ describeRule),
/* harmony export */   LR: () => (/* binding */ describeMissingTests),
/* harmony export */   Ng: () => (/* binding */ describeWait),
/* harmony export */   an: () => (/* binding */ whyItWaits),
/* harmony export */   pT: () => (/* binding */ describeRewording),
/* harmony export */   qw: () => (/* binding */ confirmCommand),
/* harmony export */   rs: () => (/* binding */ describeOpenItem)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(766);
/* harmony import */ var _model_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2622);



const MAX_NAMES = 3;
const MAX_CAPTION_LENGTH = 80;
function describeOpenItem(id, verdicts) {
    const [missing, waiting] = [verdicts.missingTestsOf(id), verdicts.waitOf(id)];
    return missing ? describeMissingTests(missing) : waiting ? describeWait(waiting) : '';
}
function describeMissingTests(missing) {
    if (missing.kind === 'behind plain links')
        return missing.untested.length > 0
            ? `also links to ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .someOf */ .yU)(missing.untested, MAX_NAMES)}, which no test verifies`
            : 'reaches its tests only through :links:, which may just mean "see also"';
    if (missing.kind !== 'required')
        return missing.kind === 'any' ? 'is untested' : 'is verified only in part';
    const whole = missing.hasPartialLinks ? ' that verifies all of it' : '';
    const parts = missing.unmet.map(({ rule, demands }) => `no ${describeDemands(demands, rule, 'or').join(' and no ')}${whole}, which the rule for "${rule.written}" in required-tests demands`);
    return `has ${parts.join(', and ')}`;
}
function describeRule(rule) {
    const demands = describeDemands((0,_model_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .testsDemandedBy */ .hu)(rule), rule, 'and').map((demand) => `one ${demand}`);
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(demands, 'and');
}
function describeDemands(demands, { isDirect }, conjunction) {
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(demands, ({ type }) => type)].map(([type, ofType]) => {
        const variants = ofType.flatMap(({ variant }) => variant ?? []);
        const targets = variants.length > 0 && `on ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(variants, conjunction)}`;
        return [isDirect && 'direct', type, type !== 'review' && 'test', targets].filter(Boolean).join(' ');
    });
}
function describeWait(waiting) {
    return `waits for "${confirmCommand([waiting.id])}", because ${whyItWaits(waiting)}`;
}
function whyItWaits(waiting) {
    const { rewording, rewordedParents, fewerTests, lostTests, changedTests, lostVariants, lostItems, isNew } = waiting;
    const lost = fewerTests === lostTests.length
        ? `the ${fewerTests === 1 ? 'test' : 'tests'} ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .someOf */ .yU)(lostTests, MAX_NAMES)}`
        : `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(fewerTests, 'test')}, since these are gone or renamed: ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .someOf */ .yU)(lostTests, MAX_NAMES)}`;
    const clauses = [
        ...rewording.map(describeRewording),
        rewordedParents.length > 0 &&
            `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .someOf */ .yU)(rewordedParents, MAX_NAMES)} above it ${rewordedParents.length === 1 ? 'was' : 'were'} reworded`,
        changedTests.length > 0 && `the code of ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .someOf */ .yU)(changedTests, MAX_NAMES)} changed`,
        fewerTests > 0 && `it lost ${lost}`,
        ...[...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(lostVariants, ({ variant }) => variant)].map(([variant, tests]) => `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .someOf */ .yU)(tests.map(({ name }) => name), MAX_NAMES)} no longer ${tests.length === 1 ? 'runs' : 'run'} on ${variant}`),
        lostItems.length > 0 &&
            `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .someOf */ .yU)(lostItems, MAX_NAMES)} no longer ${lostItems.length === 1 ? 'lies' : 'lie'} beneath it`,
        isNew && 'its tests were never confirmed',
    ].filter((clause) => clause !== false);
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(clauses, 'and');
}
function describeRewording({ part, from, to, exportIs }) {
    if (part === 'caption')
        return `its caption changed${from && ` from "${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(from, MAX_CAPTION_LENGTH)}"`}`;
    if (part === 'asil')
        return `its ASIL changed from ${from || 'none'} to ${to || 'none'}`;
    if (part === 'files') {
        const names = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .without */ .FF)(to.split('\n'), from.split('\n')), ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .without */ .FF)(from.split('\n'), to.split('\n'))].filter(Boolean);
        return `the picture in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .someOf */ .yU)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(names.map((line) => line.slice(line.indexOf(' ') + 1))), MAX_NAMES)} changed`;
    }
    if (part === 'criteria')
        return 'its verification criteria changed';
    const source = exportIs === 'before' ? 'a JSON export' : 'the Sphinx sources';
    return exportIs ? `its text was confirmed from ${source}, which this run does not read` : 'its text changed';
}
function confirmCommand(ids) {
    const words = ids.map((id) => (/^[\w.:+@/-]+$/.test(id) ? id : `'${id.replaceAll("'", "'\\''")}'`));
    return ['xunit2rst confirm', ...words].join(' ');
}


/***/ }),

/***/ 2292:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ describeChoices),
/* harmony export */   r: () => (/* binding */ remarksOn)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(766);



const HIDDEN_TYPES = 'conf.py does not show which types of need there are, so every directive with an :id: is taken for one.';
function describeChoices({ requirementTypes, testTypes, links }, most = Infinity) {
    const some = (names, conjunction) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names, conjunction);
    const quoted = (types) => some(types.map((type) => `"${type}"`), 'or');
    const ofRequirements = requirementTypes.length > 0
        ? `Requirements have the type ${quoted(requirementTypes)}`
        : 'No type of need is a requirement';
    const ofTests = testTypes.length > 0 ? `, and test cases the type ${quoted(testTypes)}` : '';
    const options = links.map((name) => `:${name.replace(/_back$/, '')}:`);
    const ofLinks = links.length > 0
        ? `A result also counts for what it reaches through ${some((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(options), 'and')}.`
        : 'A result counts only for the needs that its test names.';
    return `${ofRequirements}${requirementTypes.length > 0 ? ofTests : ''}. ${ofLinks}`;
}
function remarksOn({ choices, remarks }, spelling) {
    const ofChoices = choices ? [describeChoices(choices), ...(choices.takesAnyDirective ? [HIDDEN_TYPES] : [])] : [];
    return [...ofChoices, ...remarks.map((remark) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(remark, spelling))];
}


/***/ }),

/***/ 6900:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HK: () => (/* binding */ describeAge),
/* harmony export */   YF: () => (/* binding */ reasonBesideEnding),
/* harmony export */   bR: () => (/* binding */ describeBuilds),
/* harmony export */   dy: () => (/* binding */ describeResult),
/* harmony export */   z6: () => (/* binding */ endingOf)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(766);
/* harmony import */ var _core_admit_passes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6812);
/* harmony import */ var _model_run_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6092);
/* harmony import */ var _model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7416);




const MAX_REASON_LENGTH = 200;
const WORDS_OF_STATUS = {
    failed: 'failed',
    skipped: 'was skipped',
    'in a failed suite': 'passed in a suite that failed',
    'lost its link': 'broke before it could name what it verifies',
    'not admitted': 'is a review that does not count until its page is listed under stored-reports',
    'not told apart': 'has a result that may be that of another test',
    'not run': 'did not run',
    passed: 'passed',
};
function describeResult(result) {
    return WORDS_OF_STATUS[result];
}
function endingOf(run) {
    if ((0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isExpectedFailure */ .$B)(run))
        return run.kind === 'executed' ? `is an ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)((0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonOf */ .A3)(run), MAX_REASON_LENGTH)}` : 'is an expected failure';
    const status = (0,_model_set_aside_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(run);
    const { builds = [], maxAge = 0 } = run.setAside?.before ?? run.setAside ?? {};
    if (status === 'other build')
        return `passed on another build (${describeBuilds(builds)})`;
    if (status === 'too old')
        return describeAge((0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isOfATool */ .TR)(run) ? run.stamp : undefined, maxAge);
    if (status === 'rejected')
        return `is no pass, since its status is ${run.kind === 'review' && (0,_core_admit_passes_js__WEBPACK_IMPORTED_MODULE_0__/* .rejectionOf */ .h2)(run)}`;
    return WORDS_OF_STATUS[status] + ((0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isMissingFrom */ .vc)(run, 'source') ? ` (${(0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceOf */ .vz)(run)?.shown})` : '');
}
function reasonBesideEnding(run) {
    return (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .isExpectedFailure */ .$B)(run) ? '' : (0,_model_run_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonOf */ .A3)(run);
}
function describeBuilds(builds) {
    return builds.map(({ name, stated, wanted }) => `${name}=${stated}, not ${wanted}`).join('; ');
}
function describeAge(stamp, maxAge) {
    return `passed on ${stamp?.time?.slice(0, 10)}, which is more than ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(maxAge, 'day')} ago`;
}


/***/ }),

/***/ 8206:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  P: () => (/* binding */ writerFor)
});

// EXTERNAL MODULE: ./src/model/set-aside.ts
var set_aside = __nccwpck_require__(7416);
;// CONCATENATED MODULE: ./src/core/finding.ts

const KINDS_OF_CONTEXT = {
    'shared test case': 'shared-test-case',
    'several test cases': 'ambiguous-test',
    'unstated build': 'other-build',
    undated: 'undated',
    'untraced page': 'lost-link',
    'possible link': 'lost-link',
    callback: 'ignored-relation',
    'idle rule': 'idle-rule',
    'no baseline': 'no-baseline',
};
function kindOfGap({ code }) {
    return code in set_aside/* REASONS */.ez ? set_aside/* REASONS */.ez[code].gap : KINDS_OF_CONTEXT[code];
}

// EXTERNAL MODULE: ./src/write/rst/report-document.ts + 3 modules
var report_document = __nccwpck_require__(1520);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __nccwpck_require__(9662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/config/mention.ts
var mention = __nccwpck_require__(9512);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __nccwpck_require__(5514);
// EXTERNAL MODULE: ./src/model/rules.ts
var rules = __nccwpck_require__(2622);
// EXTERNAL MODULE: ./src/model/run.ts
var model_run = __nccwpck_require__(6092);
// EXTERNAL MODULE: ./src/model/test.ts
var test = __nccwpck_require__(4213);
// EXTERNAL MODULE: ./src/write/deviation-words.ts
var deviation_words = __nccwpck_require__(4988);
// EXTERNAL MODULE: ./src/write/words/item-words.ts
var item_words = __nccwpck_require__(1574);
// EXTERNAL MODULE: ./src/write/words/run-words.ts
var run_words = __nccwpck_require__(6900);
;// CONCATENATED MODULE: ./src/write/words/advice-words.ts











const ADD_THE_LABEL = (0,base_message/* say */.cv) `If it states a link, add it to "link-properties" in ${mention/* FILE_OF_RULES */.HB}, beside the other labels that you use.`;
const TELL_THEM_APART = 'Put the file or the class of each test into the ID of its test case, or have the test name its test case.';
const CORRECT_REGEXES = 'Check its keys and its regexes, which must match from the start of an ID or a value.';
function wordsOfAdvice(advice, workspace) {
    const at = (place) => (0,paths/* describePlace */.df)(place, workspace);
    switch (advice.code) {
        case 'fits several':
            return [
                `The test ${(0,test/* shownName */.HD)(advice.subject)} fits ${(0,base_text/* listed */.KE)(advice.ids, 'and')} equally, so its pass counts for none of them.`,
                TELL_THEM_APART,
            ];
        case 'guessed prefix': {
            const pairs = (0,collections/* unique */.Am)(advice.runs.map((run) => `${(0,model_run/* subjectOf */.et)(run).name} on ${run.caseId}`));
            return [
                `The prefix ${advice.subject} was only guessed from the name of a suite, so these tests do not report on the items that happen to have their IDs: ${(0,base_text/* someOf */.yU)(pairs, 3)}.`,
                (0,base_message/* say */.cv) `If those items are test cases, set ${(0,mention/* option */.uK)('prefix', advice.subject)}, and otherwise ${(0,mention/* option */.uK)('prefix', 'UTEST-')}.`,
            ];
        }
        case 'guessed type':
            return [
                `${advice.subject.name} is taken for a report of ${advice.subject.naming.type} tests, so its tests do not report on ${(0,base_text/* someOf */.yU)(advice.ids, 3)}.`,
                (0,base_message/* say */.cv) `If it holds ${advice.type} tests, set ${(0,mention/* option */.uK)('type', advice.type)}.`,
            ];
        case 'unread property':
            return [
                `The property "${advice.subject}" holds ${(0,base_text/* someOf */.yU)(advice.ids, 3)}, and is not read as a link.`,
                (0,base_message/* say */.cv) `If it says what a test verifies, list it under "link-properties" in ${mention/* FILE_OF_RULES */.HB}, with the other names that you use.`,
            ];
        case 'unread label': {
            const { place, label, ids } = advice.subject;
            return [`${at(place)}: "${label}" is no label for links, so ${(0,base_text/* someOf */.yU)(ids, 3)} is only mentioned.`, ADD_THE_LABEL];
        }
        case 'computed links':
            return [
                `The links at ${(0,base_text/* someOf */.yU)((0,collections/* unique */.Am)(advice.subject.map(at)), 3)} are computed, and the reports do not hold them.`,
                'Write their IDs as literal strings, or have the tests record them as properties.',
            ];
        case 'too old': {
            const { subject, runs, maxAge } = advice;
            return [
                `${(0,base_text/* count */.U9)(runs.length, 'test')} in ${(0,paths/* relativePath */.iZ)(workspace, subject)} ${(0,run_words/* describeAge */.HK)(runs[0]?.stamp, maxAge)}, and so ${runs.length === 1 ? 'proves' : 'prove'} nothing.`,
                'Run those tests again.',
            ];
        }
        case 'no requirement selected':
            return [
                `The rule for "${advice.subject.written}" in required-tests matches no requirement, so it demands nothing.`,
                advice.informative.length > 0
                    ? `It matches ${(0,base_text/* someOf */.yU)(advice.informative, 3)}. To count such items as requirements, change "requirement-types" or "informative".`
                    : CORRECT_REGEXES,
            ];
        case 'no item selected':
            return [
                `The rule for "${advice.subject.written}" in required-parents matches no item, so it demands nothing.`,
                CORRECT_REGEXES,
            ];
        case 'misspelt variant':
            return [
                `required-tests demands the variant ${advice.subject}, but the reports have the variant ${advice.meant}.`,
                'If they are the same, spell them alike.',
            ];
        case 'no types':
            return [
                'required-tests demands a type of test, but no report of this run has a type.',
                (0,base_message/* say */.cv) `Set ${(0,mention/* option */.uK)('type')} for the run, or for each group of reports.`,
            ];
        case 'not in the lock':
            return [
                `xunit2rst.lock does not hold ${(0,base_text/* someOf */.yU)(advice.subject)}, so a change of wording there will go unnoticed.`,
                `Run "${(0,item_words/* confirmCommand */.qw)(advice.subject.slice(0, 20))}".`,
            ];
        case 'code not checked':
            return [
                `The run has read no test sources, so it cannot tell whether the confirmed tests of ${(0,base_text/* someOf */.yU)(advice.subject)} have changed.`,
                (0,base_message/* say */.cv) `Give their sources with ${(0,mention/* option */.uK)('tests')}.`,
            ];
        case 'better rules': {
            const rules = (0,base_text/* listed */.KE)(linesOfRules(advice.subject).map((line) => `"${line}"`), 'and');
            const amount = (0,base_text/* count */.U9)(advice.gain, advice.hasVerdicts ? 'more requirement' : 'requirement');
            return [
                `Some tests are linked to no requirement. With ${rules}, ${amount} ${advice.gain === 1 ? 'gets' : 'get'} a verdict.`,
                `If that is how your project works, put this into xunit2rst.yml:`,
            ];
        }
        case 'untested code':
            return [
                `${(0,base_text/* count */.U9)(advice.heldBack, 'requirement')} would be verified if these implementing items needed no tests: ${(0,base_text/* someOf */.yU)(advice.subject, 3)}.`,
                'If those items only mark code, select them with the rule "informative", as in "informative: { id: FUNC- }".',
            ];
        case 'placeholder reason':
            return [
                `${startOf(advice.subject)} still has the placeholder "${rules/* PLACEHOLDER_REASON */.n_}" as its reason.`,
                'Write why your team accepts it.',
            ];
        case 'idle deviation':
            return [describeIdleDeviation(advice.subject)];
    }
}
function linesOfRules(rules) {
    return Object.entries(rules).map(([key, names]) => `${key}: [${names.join(', ')}]`);
}
function startOf(deviation) {
    return `${deviation.place}: the deviation for ${(0,deviation_words/* subjectOfDeviation */.zf)(deviation)}`;
}
function describeIdleDeviation(deviation) {
    const { isExpired, until, test } = deviation;
    const what = isExpired
        ? `ended on ${until}, and covers nothing. Mend the cause, or give it a later date.`
        : `covers nothing in this run. Remove it, or check ${test ? 'that it gives the whole class and name' : 'the ID'}.`;
    return `${startOf(deviation)} ${what} Its reason is: ${(0,deviation_words/* reasonOfDeviation */.t3)({ ...deviation, until: undefined })}`;
}

;// CONCATENATED MODULE: ./src/write/words/gap-words.ts









const CORRECT_THE_ID = (0,base_message/* say */.cv) `Correct the ID, or define it. If it belongs to another project, add "broken-link" with that ID to ${(0,mention/* option */.uK)('accept-gaps')}.`;
function wordsOfGap(finding, workspace) {
    const at = (place) => (0,paths/* describePlace */.df)(place, workspace);
    const shown = (file) => (0,paths/* relativePath */.iZ)(workspace, file);
    switch (finding.code) {
        case 'lost its link': {
            const { subject: run, isCertain } = finding;
            return [
                `${(0,model_run/* describeRun */.vZ)(run)} ${isCertain ? 'had an error' : (0,run_words/* describeResult */.dy)(run.result)} and names no requirement.`,
                (0,model_run/* rowOf */.OB)(run)?.hasLostProperties
                    ? (0,base_message/* say */.cv) `Its process crashed before it could write its links into the report. Set ${(0,mention/* option */.uK)('tests')}, so that its links are read from its source.`
                    : 'It may have ended before it could state its links. Give it a link property such as "verifies" that is set before the test runs, and is empty if it verifies nothing.',
            ];
        }
        case 'untraced page':
            return [
                `${shown(finding.subject)} has results that are no pass, and does not say what their tests verify: ${(0,base_text/* someOf */.yU)((0,collections/* unique */.Am)(finding.runs.map(model_run/* describeRun */.vZ)), 3)}.`,
                (0,base_message/* say */.cv) `Convert that report again with ${(0,mention/* option */.uK)('docs')}, so that the page records what each test verifies.`,
            ];
        case 'callback':
            return [
                `${at(finding.subject)}: a callback may link items, so a failure may lie beneath a requirement that looks verified.`,
                (0,base_message/* say */.cv) `Give ${(0,mention/* option */.uK)('docs')} the JSON export of a build, or set traceability_callback_per_item to null in ${mention/* FILE_OF_RULES */.HB} if it adds no link.`,
            ];
        case 'possible link': {
            const [message, cure = ''] = wordsOfAdvice(finding.subject, workspace);
            return [
                (0,base_message/* say */.cv) `${message} That concerns a test which did not pass.`,
                (0,base_message/* say */.cv) `${cure} If no link is meant, add lost-link to ${(0,mention/* option */.uK)('accept-gaps')}.`,
            ];
        }
        case 'not told apart':
            return [
                `The result of ${(0,model_run/* describeRun */.vZ)(finding.subject)} fits the tests at ${(0,base_text/* someOf */.yU)(finding.places.map(at), 3)}, so it verifies nothing for any of them.`,
                (0,base_message/* say */.cv) `Rename one, have the report name each test's file, or set ${(0,mention/* option */.uK)('tests')} for each of the ${(0,mention/* option */.uK)('input-groups')}.`,
            ];
        case 'several test cases':
            return [
                `${(0,model_run/* describeRun */.vZ)(finding.subject)} ${(0,run_words/* describeResult */.dy)(finding.subject.result)}, and its name fits ${(0,base_text/* someOf */.yU)(finding.ids, 3)} equally, so it counts against each.`,
                TELL_THEM_APART,
            ];
        case 'above no test':
            return [
                `${at(finding.subject.place)}: the link to ${(0,base_text/* someOf */.yU)(finding.subject.ids, 3)} stands above no test, or above one that is commented out.`,
                'Put it directly above its test, or remove it.',
            ];
        case 'on no test':
            return [
                `${at(finding.subject.place)}: the link to ${(0,base_text/* someOf */.yU)(finding.subject.ids, 3)} is on ${finding.block}, which no result names.`,
                'If that is a test, run it. If it is a helper, move the link to the tests that use it.',
            ];
        case 'unread language':
            return [
                `${at(finding.subject.place)}: the link to ${(0,base_text/* someOf */.yU)(finding.subject.ids, 3)} reaches no result, since tests are not read in that language.`,
                (0,base_message/* say */.cv) `Have that test state the link in its report. Then remove the comment, or leave the file out of ${(0,mention/* option */.uK)('tests')}.`,
            ];
        case 'unknown label': {
            const { place, ids, label } = finding.subject;
            return [
                `${at(place)}: a test that ${(0,run_words/* describeResult */.dy)(finding.result)} names ${(0,base_text/* someOf */.yU)(ids, 3)} under the unknown label "${label}".`,
                ADD_THE_LABEL,
            ];
        }
        case 'unknown ID': {
            const { subject: run, id, nearest } = finding;
            const what = (0,set_aside/* hasResult */.yX)(run) ? (0,run_words/* describeResult */.dy)(run.result) : 'has no result';
            const hint = nearest ? ` Did you mean ${nearest}?` : '';
            return [`${(0,model_run/* describeRun */.vZ)(run)} ${what} and names ${id}, which nothing defines.${hint}`, CORRECT_THE_ID];
        }
        case 'mistyped relation': {
            const { place, from, to } = finding.subject;
            return [
                `${at(place)}: ${from} links to ${to}, which nothing defines. Did you mean ${finding.meant}?`,
                CORRECT_THE_ID,
            ];
        }
        case 'ignored relation': {
            const links = finding.links.map(([from, to]) => `${from} to ${to}`);
            return [
                `"${finding.subject}" links ${(0,base_text/* someOf */.yU)(links, 2)}, and carries no evidence.`,
                cureOfRelation(finding.subject, finding.supports),
            ];
        }
        case 'left-out relation':
            return [
                `"${finding.subject}" is not among "supports", so the failure of ${describeIdle(finding.links)}.`,
                (0,base_message/* say */.cv) `Add it to "supports" in ${mention/* FILE_OF_RULES */.HB}. If it only means "see also", add the line 'ignored-relation "${finding.subject}"' to ${(0,mention/* option */.uK)('accept-gaps')}.`,
            ];
        case 'computed relation':
            return [
                `"${finding.subject}" seems to be a relation that conf.py computes, so the verdict of ${describeIdle(finding.links)}.`,
                (0,base_message/* say */.cv) `State the setting that declares it in ${mention/* FILE_OF_RULES */.HB}, or give ${(0,mention/* option */.uK)('docs')} the JSON export of a build.`,
            ];
        case 'idle rule':
            return [
                `The rule for "${finding.subject.written}" in ${finding.key} matches the ID of no item, so it demands nothing.`,
                'Correct its regex, which must match from the start of an ID, or remove the rule.',
            ];
        case 'shared test case':
            return [
                `The tests ${(0,base_text/* someOf */.yU)(finding.tests, 3)} all report on ${finding.subject}.`,
                'Give each its own test case, with the class in its ID, or have each name this one in a link property.',
            ];
        case 'other build':
            return [
                `${shown(finding.subject)} has passes from another build: ${(0,run_words/* describeBuilds */.bR)(finding.builds)}.`,
                'Replace that report by running its tests on this build.',
            ];
        case 'unstated build':
            return [
                `${shown(finding.subject)} does not say which ${(0,base_text/* listed */.KE)(finding.properties, 'and')} it tested.`,
                (0,base_message/* say */.cv) `Have the tests write that as a property of their suite. A stored report keeps it only if it was written with ${(0,mention/* option */.uK)('tested-build')}.`,
            ];
        case 'undated':
            return [
                `There is no believable time in ${(0,base_text/* someOf */.yU)(finding.subject.map(shown), 10)}, so those passes may be of any age.`,
                (0,base_message/* say */.cv) `Have the tool write a timestamp such as 2027-01-31T12:00:00Z, or accept this gap for a board without a clock. A stored report keeps its time only if it was written with ${(0,mention/* option */.uK)('max-age')}.`,
            ];
        case 'vanished report': {
            const names = (0,collections/* unique */.Am)(finding.runs.map(model_run/* describeRun */.vZ));
            return [
                `The baseline has the report ${finding.subject}, which this run lacks, with ${(0,base_text/* count */.U9)(names.length, 'test')} of requirements: ${(0,base_text/* someOf */.yU)(names, 3)}.`,
                (0,base_message/* say */.cv) `Check that those tests ran. If you deleted them, name the report in ${(0,mention/* option */.uK)('accept-gaps')} for this change.`,
            ];
        }
        case 'no baseline': {
            const [is, was] = finding.unverified === 1 ? ['is', 'was'] : ['are', 'were'];
            return [
                `The baseline is missing, so it is unknown whether ${(0,base_text/* count */.U9)(finding.unverified, 'requirement')} that ${is} not verified ${was} verified before.`,
                (0,base_message/* say */.cv) `${finding.subject.why} For a new job or a stacked pull request, add no-baseline to ${(0,mention/* option */.uK)('accept-gaps')}.`,
            ];
        }
    }
}
function cureOfRelation(relation, inUse) {
    if (inUse.length > 0 && !inUse.some((name) => /^links(_back)?$/.test(name)))
        return (0,base_message/* say */.cv) `State "supports: [${inUse.join(', ')}]" in ${mention/* FILE_OF_RULES */.HB}, and add this relation to that list if it should carry evidence.`;
    return (0,base_message/* say */.cv) `If it only means "see also", add the line 'ignored-relation "${relation}"' to ${(0,mention/* option */.uK)('accept-gaps')}. If it should carry evidence, list it under "supports" in ${mention/* FILE_OF_RULES */.HB}, with all the others that do.`;
}
function describeIdle(links) {
    const lowers = (0,base_text/* someOf */.yU)((0,collections/* unique */.Am)(links.map(({ lower }) => lower)), 3);
    return `${lowers} does not reach ${(0,base_text/* someOf */.yU)((0,collections/* unique */.Am)(links.map(({ upper }) => upper)), 3)}`;
}

// EXTERNAL MODULE: ./src/model/link.ts
var model_link = __nccwpck_require__(1073);
// EXTERNAL MODULE: ./src/write/headlines.ts
var headlines = __nccwpck_require__(402);
// EXTERNAL MODULE: ./src/write/long-lists.ts
var long_lists = __nccwpck_require__(2581);
;// CONCATENATED MODULE: ./src/write/words/gate-words.ts










const MAX_NAME_LENGTH = 100;
const MAX_ENTRIES = 20;
const shortened = (name) => (0,base_text/* shorten */.ml)(name, MAX_NAME_LENGTH);
function noticeOfGate(finding, deviationsFile) {
    const kindsOf = (gaps) => (0,collections/* unique */.Am)(gaps.map(({ kind }) => kind)).join(', ');
    const because = (gate, words) => ({ message: (0,base_message/* say */.cv) `${words} ${(0,mention/* byGate */.h7)(gate)}.` });
    switch (finding.code) {
        case 'failed tests': {
            const beside = finding.hasExcused ? ' without a deviation' : '';
            return because('fail-on-failure', `${(0,base_text/* count */.U9)(finding.subject.length, 'test')} failed${beside}`);
        }
        case 'failures in docs':
            return because('fail-on-failure', `Reports in the docs fail ${(0,base_text/* someOf */.yU)((0,collections/* unique */.Am)(finding.subject.map(whatFails)))}`);
        case 'trace problems':
            return because('fail-on-trace-problem', `The trace has ${(0,base_text/* count */.U9)(finding.subject.length, 'problem')}`);
        case 'too few verified':
            return because('min-verified', `Requirements: ${(0,headlines/* describeVerified */.UH)(finding.subject)}, which is less than ${finding.least}%`);
        case 'unknown share':
            return because('min-verified', `Evidence is missing (${kindsOf(finding.subject)}), so the percentage is unknown`);
        case 'unverified':
            return finding.subject.length > 0
                ? noticeOfUnverified(finding)
                : because('fail-on-unverified', 'No item counts as a requirement, so nothing is verified');
        case 'unknown verdicts':
            return because('fail-on-unverified', `Evidence is missing (${kindsOf(finding.subject)}), so a verdict may be too good`);
        case 'gaps':
            return because('fail-on-gap', `The run has ${(0,base_text/* count */.U9)(finding.subject.length, 'gap')}: ${kindsOf(finding.subject)}`);
        case 'regressions':
            return noticeOfRegressions(finding.subject, finding.hasBaseline, deviationsFile);
    }
}
function whatFails(run) {
    return (0,model_run/* isReviewOfItem */.lX)(run) ? (0,model_link/* targetsOf */.QR)(run.links).join(', ') : shortened((0,model_run/* describeRun */.vZ)(run));
}
function noticeOfUnverified({ subject: ids, runs, waiting, lacking }) {
    const some = (all) => (0,base_text/* someOf */.yU)(all.map(shortened), 3);
    const amount = `${(0,base_text/* count */.U9)(ids.length, 'requirement')} ${ids.length === 1 ? 'is' : 'are'} not verified, and no deviation covers that`;
    const cures = [
        runs.length > 0 && `There is no pass that counts for ${some((0,collections/* unique */.Am)(runs.map(model_run/* describeRun */.vZ)))}.`,
        lacking.length > 0 && `A test is missing for ${some(lacking)}.`,
        waiting.length > 0 && `A confirmation is missing for ${some(waiting)}.`,
    ];
    return {
        message: (0,base_message/* say */.cv) `${amount}: ${(0,base_text/* someOf */.yU)(ids.map(shortened))} ${(0,mention/* byGate */.h7)('fail-on-unverified')}.`,
        cure: cures.filter(Boolean).join(' '),
    };
}
function noticeOfRegressions(regressions, hasBaseline, file) {
    const { names, waiting, dropped } = regressions;
    if (regressions.onlyWaits) {
        const need = `This change only needs a confirmation of ${(0,base_text/* someOf */.yU)(waiting.map(shortened), 3)}`;
        const cure = `Check that the tests still verify the wording, run "${(0,item_words/* confirmCommand */.qw)(waiting.slice(0, MAX_ENTRIES))}", and commit xunit2rst.lock.`;
        const gist = 'This change only needs a confirmation, and the run fails until it has one (fail-on-regression).';
        return { message: (0,base_message/* say */.cv) `${need} ${(0,mention/* byGate */.h7)('fail-on-regression')}.`, cure, gist };
    }
    const entries = (0,collections/* unique */.Am)(regressions.subjects.map(entryFor));
    const some = (all) => (0,base_text/* someOf */.yU)(all.map(shortened), 3);
    const lead = hasBaseline ? 'This change has' : 'There is no baseline, so every failure counts, and the run has';
    const message = (0,base_message/* say */.cv) `${lead} ${(0,base_text/* count */.U9)(names.length, 'regression')}: ${some(names)} ${(0,mention/* byGate */.h7)('fail-on-regression')}.`;
    if (entries.length === 0)
        return { message };
    const where = file ? `under "deviations" in ${file}` : (0,base_message/* say */.cv) `in ${mention/* FILE_OF_RULES */.HB}`;
    const cure = (0,base_message/* joinSentences */.DP)([
        dropped.length > 0 &&
            `Deleting or unlinking a test that failed does not fix it, and neither does leaving it out: ${some(dropped.map(model_run/* describeRun */.vZ))}.`,
        waiting.length > 0 &&
            `Check that the tests still verify the items that wait, and then run "${(0,item_words/* confirmCommand */.qw)(waiting.slice(0, MAX_ENTRIES))}".`,
        (0,base_message/* say */.cv) `To accept the results as they are, give your reason ${where}:`,
    ]);
    const lines = (0,long_lists/* firstLines */.UV)(entries, MAX_ENTRIES, (more) => `# and ${more} more`).map((line) => `  ${line}`);
    const toPaste = (file ? lines : ['deviations:', ...lines]).join('\n');
    const gist = `The run fails because ${hasBaseline ? 'something got worse' : 'every failure counts without a baseline'} (fail-on-regression).`;
    return { message, cure, toPaste, gist };
}
function entryFor(subject) {
    const scalar = (text) => /^[a-z_][\w.-]*$/i.test(text) && !/^(true|false|null)$/i.test(text) ? text : JSON.stringify(text);
    const pairs = Object.entries(subject).flatMap(([key, value]) => (value ? `${key}: ${scalar(value)}` : []));
    return `- { ${pairs.join(', ')}, reason: ${rules/* PLACEHOLDER_REASON */.n_} }`;
}

;// CONCATENATED MODULE: ./src/write/words/problem-words.ts


function problemOfFinding(finding) {
    if (finding.code === 'no parent') {
        const { subject: item, rule, place } = finding;
        const message = `${item} has no parent, which the rule for "${rule.written}" in required-parents demands.`;
        return { kind: 'no-parent', item, message, cure: 'Link it to the item that it fulfils, or withdraw it.', place };
    }
    const { subject: run, link } = finding;
    const [name, item] = [(0,test/* shownName */.HD)(run.test), link.to];
    const { file, line } = link.place ?? (0,model_run/* recordedAtOf */.nb)(run) ?? { file: '', line: 1 };
    const place = { file, line };
    if (finding.code === 'outdated link') {
        const message = `The test ${name} verifies ${item} only if ${link.condition}, and that condition is false or cannot be judged.`;
        const cure = 'Check that the link still holds, and update its condition.';
        return { kind: 'outdated-link', item, message, cure, place };
    }
    const message = link.via === 'bare tag'
        ? `The tag ${item} of the test ${name} looks like a mistyped ID. If it is no ID, put a word and a colon before it, as in ticket:${item}.`
        : `The test ${name} says that it verifies ${item}, which is not defined.`;
    return { kind: 'undefined-item', item, message, place };
}

;// CONCATENATED MODULE: ./src/write/writer.ts






function writerFor(workspace) {
    return {
        gap(finding) {
            const [message, cure] = wordsOfGap(finding, workspace);
            return { kind: kindOfGap(finding), isCertain: finding.isCertain, message, cure };
        },
        advice(advice) {
            const [message, cure] = wordsOfAdvice(advice, workspace);
            return {
                message,
                cure,
                toPaste: advice.code === 'better rules' ? linesOfRules(advice.subject).join('\n') : undefined,
            };
        },
        problem: problemOfFinding,
        gate: noticeOfGate,
        placeFinder: report_document/* placeFinder */.a,
    };
}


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

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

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
/******/ var __webpack_exports__ = __nccwpck_require__(9972);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
