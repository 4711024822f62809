export const id = 844;
export const ids = [844];
export const modules = {

/***/ 25059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ mappingOf),
/* harmony export */   W: () => (/* binding */ parseJsonAs)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);


function mappingOf(shape) {
    return valibot__WEBPACK_IMPORTED_MODULE_0__/* .custom */ .IeY((mapping) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(mapping) && Object.values(mapping).every((value) => valibot__WEBPACK_IMPORTED_MODULE_0__.is(shape, value)));
}
function parseJsonAs(shape, text) {
    const { success, output } = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qFJ(), shape), text);
    return success ? output : undefined;
}


/***/ }),

/***/ 34176:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AO: () => (/* binding */ indentedFrom),
/* harmony export */   LA: () => (/* binding */ afterMarker),
/* harmony export */   Mz: () => (/* binding */ sliceOf),
/* harmony export */   Pg: () => (/* binding */ listItemAt),
/* harmony export */   Q4: () => (/* binding */ dedented),
/* harmony export */   VN: () => (/* binding */ blockOf),
/* harmony export */   dE: () => (/* binding */ trimmed)
/* harmony export */ });
/* harmony import */ var _base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40722);

function blockOf(text, firstLine = 1) {
    const lines = text.replace(/[\v\f]/g, ' ').split(/\r\n|[\n\r\x1c-\x1e\x85\u2028\u2029]/);
    return { lines: lines.map((line) => (0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .stripEnd */ .Gl)(line.includes('\t') ? (0,_base_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .expandTabs */ .Be)(line) : line)), firstLine };
}
function sliceOf({ lines, firstLine }, start, end) {
    return { lines: lines.slice(start, end), firstLine: firstLine + start };
}
function trimmed(block) {
    return sliceOf(block, Math.max(0, block.lines.findIndex(Boolean)), block.lines.findLastIndex(Boolean) + 1);
}
function indentedFrom({ lines, firstLine }, start) {
    let end = start;
    let margin = Infinity;
    for (let line = lines[end]; line === '' || line?.[0] === ' '; line = lines[++end]) {
        if (line)
            margin = Math.min(margin, indentOf(line));
    }
    return { lines: lines.slice(start, end).map((line) => line.slice(margin)), firstLine: firstLine + start };
}
function afterMarker(block, start, markerLength) {
    const first = block.lines[start]?.slice(markerLength) ?? '';
    return { lines: [first, ...indentedFrom(block, start + 1).lines], firstLine: block.firstLine + start };
}
function listItemAt(block, start, markerLength) {
    const { lines } = block;
    if (lines[start]?.length === markerLength)
        return afterMarker(block, start, markerLength);
    let end = start + 1;
    while (end < lines.length && (lines[end] === '' || indentOf(lines[end] ?? '') >= markerLength))
        end++;
    return { lines: lines.slice(start, end).map((line) => line.slice(markerLength)), firstLine: block.firstLine + start };
}
function indentOf(line) {
    return line.length - line.trimStart().length;
}
function dedented(lines) {
    const margin = lines.reduce((least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least), Infinity);
    return lines.map((line) => line.slice(margin));
}


/***/ }),

/***/ 14494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ GIVE_AN_EXPORT),
  TK: () => (/* binding */ readComments),
  SP: () => (/* binding */ readPage),
  gg: () => (/* binding */ readSnippet)
});

// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(29662);
// EXTERNAL MODULE: ./src/config/mention.ts
var mention = __webpack_require__(49512);
// EXTERNAL MODULE: ./src/host/limits.ts
var limits = __webpack_require__(98984);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(25514);
// EXTERNAL MODULE: ./src/model/notice.ts
var notice = __webpack_require__(76893);
// EXTERNAL MODULE: ./src/read/line-count.ts
var line_count = __webpack_require__(52902);
// EXTERNAL MODULE: ./src/read/stored/marks.ts
var marks = __webpack_require__(17724);
// EXTERNAL MODULE: ./src/read/stored/parse-page-notes.ts
var parse_page_notes = __webpack_require__(73753);
// EXTERNAL MODULE: ./src/read/stored/parse-record.ts
var parse_record = __webpack_require__(99599);
;// CONCATENATED MODULE: ./src/read/docs/sphinx/entries.ts
function namesOf({ argument, options }, { form }) {
    const text = argument.trimStart();
    if (form === 'titled')
        return { id: options.get('id') ?? '', caption: text };
    const [id = '', caption = ''] = form === 'uncaptioned' ? [text] : text.split(/\s+([^]*)/);
    return { id, caption: caption.replaceAll('\n', ' ') };
}
function checkEntry(entry, signature, markup, fault) {
    const { id, place, options, content, writtenAs = '' } = entry;
    const isLink = signature.form === 'link';
    function reject(kind, cause, cure) {
        entry.isRejected = true;
        const message = `Sphinx drops the ${`${writtenAs.toLowerCase()} ${id}`.trimEnd()}: ${cause}.`;
        return { kind, item: id, message, cure, place, losesItem: !isLink };
    }
    const unknown = signature.isLenient ? [] : [...options.keys()].filter((name) => !signature.options.has(name));
    const hasNoId = !isLink && signature.form !== 'titled' && !id;
    if (markup.isTolerant && !hasNoId)
        return tolerate(entry, fault, unknown);
    if (unknown.length > 0)
        return reject('unknown-option', `the option "${unknown[0]}" is unknown`, 'Correct it, or declare it in conf.py.');
    const flag = signature.flags.find((name) => options.get(name));
    const cause = fault ??
        (flag && `the option "${flag}" takes no value`) ??
        (isLink && (id || content) ? 'it takes only options' : undefined) ??
        (hasNoId ? 'it has no ID' : undefined);
    return cause ? reject('invalid-directive', cause, 'Correct the directive.') : undefined;
}
function tolerate(entry, fault, unknown) {
    const { id: item, place, writtenAs } = entry;
    if (fault) {
        const message = `Sphinx ignores all options of the ${`${writtenAs} ${item}`.trimEnd()}: ${fault}.`;
        return { kind: 'invalid-directive', item: '', message, cure: 'Correct the directive.', place, losesItem: true };
    }
    if (unknown.length === 0)
        return undefined;
    const ignored = new Set(unknown);
    entry.options = new Map([...entry.options].filter(([name]) => !ignored.has(name)));
    const message = `Sphinx ignores the unknown option "${unknown[0]}" of ${item || writtenAs}.`;
    return { kind: 'unknown-option', item, message, cure: 'Correct it, or declare it in conf.py.', place };
}

// EXTERNAL MODULE: ./src/read/docs/sphinx/include.ts
var sphinx_include = __webpack_require__(10461);
// EXTERNAL MODULE: ./src/read/docs/sphinx/only.ts
var only = __webpack_require__(13507);
;// CONCATENATED MODULE: ./src/read/docs/sphinx/passage.ts
const STARTS_A_DIRECTIVE = /^\s*(\.\.( |$)|[`~:]{3})/;
const CLOSES_A_FENCE = /^\s*[`~:]{3,}\s*$/;
class Passage {
    block;
    edited;
    constructor(block) {
        this.block = block;
    }
    get editedText() {
        return this.edited?.join('\n');
    }
    replace({ firstLine, lines }, text = '') {
        const edited = (this.edited ??= [...this.block.lines]);
        const start = firstLine - this.block.firstLine;
        if (!STARTS_A_DIRECTIVE.test(edited[start] ?? '')) {
            edited.push(text);
            return;
        }
        const margin = /^ */.exec(edited[start] ?? '')?.[0] ?? '';
        const end = start + lines.length;
        edited.fill('', start, CLOSES_A_FENCE.test(edited[end] ?? '') ? end + 1 : end);
        edited[start] = text.replace(/^(?=.)/gm, margin);
    }
}

// EXTERNAL MODULE: ./src/read/docs/sphinx/block.ts
var sphinx_block = __webpack_require__(34176);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/read/docs/sphinx/rst/tables.ts


function scanTable(block, start, scanCell) {
    const isEnd = (line, row) => row > start && /^(\+-[-+]*|=[ =]*)$/.test(line) && !block.lines[row + 1];
    let end = start;
    while (end < block.lines.length && !isEnd(block.lines[end] ?? '', end))
        end++;
    const lines = block.lines.slice(start, end + 1).map((line) => line.replace(base_text/* WIDE */.eV, (wide) => wide.padEnd(2, '\0')));
    const scan = lines[0]?.startsWith('+') ? scanGrid : scanSimpleTable;
    return scan({ lines, firstLine: block.firstLine + start }, scanCell);
}
function scanGrid(block, scanCell) {
    let end = 0;
    while (/^[+|]/.test(block.lines[end] ?? ''))
        end++;
    const at = (row, column) => (row < end && block.lines[row]?.[column]) || '';
    for (let top = 0; top < end - 1; top++) {
        for (const { index: left } of block.lines[top]?.matchAll(/\+(?=[-=])/g) ?? []) {
            if (at(top + 1, left) !== '|')
                continue;
            let right = left + 1;
            while (at(top, right) && !(at(top, right) === '+' && at(top + 1, right) === '|'))
                right++;
            let bottom = top + 1;
            while (at(bottom, left) && !(at(bottom, left) === '+' && /[-=]/.test(at(bottom, left + 1))))
                bottom++;
            scanCell(cellOf(block, top + 1, bottom, left + 1, right));
        }
    }
    return end;
}
function scanSimpleTable(block, scanCell) {
    const { lines } = block;
    const columns = [...(lines[0]?.matchAll(/=+/g) ?? [])].map(({ index }) => index);
    const isBorder = (row) => /^=+[ =]*$/.test(lines[row] ?? '');
    const end = lines.length - 1;
    if (end === 0 || !isBorder(end))
        return 1;
    for (let top = 1, bottom = top + 1; top < end; top = bottom++) {
        while (bottom < end && !lines[bottom]?.slice(0, columns[1]).trim())
            bottom++;
        if (!isBorder(top))
            columns.forEach((left, index) => scanCell(cellOf(block, top, bottom, left, columns[index + 1])));
    }
    return lines.length;
}
function cellOf({ lines, firstLine }, top, bottom, left, right) {
    const padded = lines.slice(top, bottom).map((line) => ` ${line.slice(left, right).replaceAll('\0', '')}`.trimEnd());
    return (0,sphinx_block/* indentedFrom */.AO)({ lines: padded, firstLine: firstLine + top }, 0);
}

;// CONCATENATED MODULE: ./src/read/docs/sphinx/rst/rst-markup.ts


const EXPLICIT = /^\.\.(?: +|$)/;
const DIRECTIVE = /^\.\. +([\p{L}\p{N}]+(?:[-._+:][\p{L}\p{N}]+)*) ?::(?: +|$)/u;
const FOOTNOTE = /^\.\. +\[[^\]\s]+\](?: +|$)/;
const TARGET = /^\.\. +_(?! |$)/;
const SUBSTITUTION = /^\.\. +\|(?! |$)/;
const FIELD_MARKER = /^:(?![: ])((?:[^:\\]|\\.|:(?![ `]|$))*)(?<! ):(?: +|$)/;
const BULLET = /^[-+*•‣⁃](?: +|$)/;
const ORDINAL = String.raw `(?:\d+|[a-zA-Z]|[ivxlcdm]+|[IVXLCDM]+|#)`;
const ENUMERATOR = new RegExp(String.raw `^(?:\(${ORDINAL}\)|${ORDINAL}[.)])(?: +|$)`);
const DOCTEST_OR_LINE_BLOCK = /^(?:>>>|\|)(?: |$)/;
const GRID_BORDER = /^\+-[-+]+-\+$/;
const SIMPLE_BORDER = /^=+(?: +=+)+$/;
const ADORNMENT = /^([!-/:-@[-`{-~])\1*$/;
const ROLE_OR_CODE = /``.*?``|(?<![\w`]):([\w-]+):`((?:[^`\\]|\\.)+)`/gs;
const ADMONITION = /^(attention|caution|danger|error|hint|important|note|tip|warning|seealso|todo|compound|epigraph|highlights|pull-quote|version\w+|deprecated)$/;
const RST = {
    blockOf: sphinx_block/* blockOf */.VN,
    scan: scanRst,
    split: parseDirective,
    bodyOf: (name, block, { content }) => name === 'only' || (block.lines[0] !== '' && !ADMONITION.test(name)) ? content : block,
    rolesIn(paragraph) {
        const uses = paragraph.includes(':`') ? [...paragraph.matchAll(ROLE_OR_CODE)] : [];
        return uses.map(([, role = '', text = '']) => ({ role, text }));
    },
    isTolerant: false,
};
function scanRst(block, listener) {
    listener.descend(block, () => {
        for (let index = 0; index < block.lines.length;) {
            index += block.lines[index] ? scanElement(block, index, listener) : 1;
        }
    });
}
function scanElement(block, index, listener) {
    const [line = '', next = ''] = [block.lines[index], block.lines[index + 1]];
    const nested = (inner) => {
        scanRst(inner, listener);
        return inner.lines.length;
    };
    if (line[0] === ' ')
        return nested((0,sphinx_block/* indentedFrom */.AO)(block, index));
    if (EXPLICIT.test(line))
        return scanExplicit(block, index, listener);
    const startsList = next === '' || next[0] === ' ' || ENUMERATOR.test(next);
    const marker = BULLET.exec(line) ?? (startsList ? ENUMERATOR.exec(line) : null);
    if (marker)
        return nested((0,sphinx_block/* listItemAt */.Pg)(block, index, marker[0].length));
    const field = FIELD_MARKER.exec(line);
    if (field)
        return nested((0,sphinx_block/* afterMarker */.LA)(block, index, field[0].length));
    if (GRID_BORDER.test(line) || SIMPLE_BORDER.test(line))
        return scanTable(block, index, nested);
    if (DOCTEST_OR_LINE_BLOCK.test(line)) {
        const length = lengthWhile(block, index, Boolean);
        if (line[0] === '|')
            listener.paragraph((0,sphinx_block/* sliceOf */.Mz)(block, index, index + length));
        return length;
    }
    if (line.length >= 4 && ADORNMENT.test(line))
        return next && block.lines[index + 2] === line ? 3 : 1;
    if (ADORNMENT.test(next) && next.length >= Math.min(4, line.length))
        return 2;
    return scanParagraph(block, index, listener);
}
function scanExplicit(block, index, listener) {
    const line = block.lines[index] ?? '';
    if (line === '..' && !block.lines[index + 1])
        return 1;
    const directive = DIRECTIVE.exec(line);
    const footnote = directive ? null : FOOTNOTE.exec(line);
    const body = (0,sphinx_block/* afterMarker */.LA)(block, index, (directive ?? footnote ?? EXPLICIT.exec(line))?.[0].length ?? 0);
    if (directive?.[1])
        listener.directive(directive[1], body);
    else if (footnote)
        scanRst(body, listener);
    else if (SUBSTITUTION.test(line))
        listener.substitution(body);
    else if (TARGET.test(line))
        return Math.min(body.lines.length, lengthWhile(block, index, Boolean));
    else
        listener.comment(body);
    return body.lines.length;
}
function scanParagraph(block, index, listener) {
    const length = lengthWhile(block, index, (line) => line !== '' && line[0] !== ' ');
    listener.paragraph((0,sphinx_block/* sliceOf */.Mz)(block, index, index + length));
    const end = index + length;
    const isTerm = length === 1 && block.lines[end]?.[0] === ' ';
    if (isTerm || !/(?<!\\)(?:\\\\)*::$/.test(block.lines[end - 1] ?? ''))
        return length;
    const literal = (0,sphinx_block/* indentedFrom */.AO)(block, end).lines;
    if (literal.some(Boolean))
        return length + literal.length;
    const quote = block.lines[end + literal.length]?.[0] ?? '';
    const quoted = ADORNMENT.test(quote) ? lengthWhile(block, end + literal.length, (line) => line[0] === quote) : 0;
    return length + literal.length + quoted;
}
function lengthWhile({ lines }, start, holds) {
    let end = start;
    while (end < lines.length && holds(lines[end] ?? ''))
        end++;
    return end - start;
}
function parseDirective(whole) {
    const block = whole.lines[0] ? whole : (0,sphinx_block/* sliceOf */.Mz)(whole, 1);
    const blank = block.lines.indexOf('');
    const head = (0,sphinx_block/* sliceOf */.Mz)(block, 0, blank < 0 ? undefined : blank);
    const firstOption = head.lines.findIndex((line) => FIELD_MARKER.test(line));
    const parts = {
        argument: head.lines.slice(0, firstOption < 0 ? undefined : firstOption).join('\n'),
        options: new Map(),
        content: (0,sphinx_block/* trimmed */.dE)((0,sphinx_block/* sliceOf */.Mz)(block, head.lines.length)),
    };
    for (let index = firstOption; index >= 0 && index < head.lines.length;) {
        const [marker = '', written] = FIELD_MARKER.exec(head.lines[index] ?? '') ?? [];
        if (written === undefined)
            return { ...parts, fault: 'text follows its options without a blank line' };
        const name = written.toLowerCase();
        const { lines } = (0,sphinx_block/* afterMarker */.LA)(head, index, marker.length);
        if (parts.options.has(name))
            parts.fault = `the option "${name}" is given twice`;
        parts.options.set(name, lines.slice(lines[0] ? 0 : 1).join('\n'));
        index += lines.length;
    }
    return parts;
}

// EXTERNAL MODULE: ./src/read/docs/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(21025);
// EXTERNAL MODULE: ./src/read/docs/sphinx/substitutions.ts
var substitutions = __webpack_require__(87911);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/read/docs/sphinx/toctree.ts

const NO_PAGE = /^(self|genindex|modindex|search|py-modindex)$|^[a-z][a-z+.-]*:\/\/|^mailto:/i;
function toctreeEntriesOf({ options, content }, document, file) {
    return content.lines.flatMap((line, index) => {
        const target = /<([^<>]+)>$/.exec(line.trim())?.[1] ?? line.trim();
        if (!target || NO_PAGE.test(target))
            return [];
        const name = external_node_path_default().posix.join('/', target.startsWith('/') ? '' : external_node_path_default().posix.dirname(document), target).slice(1);
        const isPattern = options.has('glob') && /[*?[]/.test(target);
        return { name, isPattern, place: { file, line: content.firstLine + index } };
    });
}

;// CONCATENATED MODULE: ./src/read/docs/sphinx/unknown-directives.ts


const COMMON_DIRECTIVES = new Set(`note hint tip todo topic table image figure only class title rubric sidebar header footer date replace unicode data
  type module method function property attribute option program object describe envvar centered hlist glossary contents
  container section tab tabs card grid plot toggle margin dropdown details video card-item tab-item grid-item`.split(/\s+/));
function itemMissedIn(name, parts, grammar, place) {
    if (COMMON_DIRECTIVES.has(name) || grammar.otherDirectives.has(name))
        return undefined;
    const defining = grammar.itemDirectives.filter((known) => grammar.signatures.has(known));
    const mayBeMistyped = parts.argument.trim() !== '' && !grammar.addedDirectives.includes(name);
    const meant = mayBeMistyped ? (0,base_text/* nearestName */.qb)(name, defining, 2) : undefined;
    if (meant) {
        const message = `The directive "${name}" is unknown, so its item is missing. Did you mean ${meant}?`;
        return (0,notice/* unreadSource */.V1)(place, message, 'Correct its name.');
    }
    const relation = [...parts.options.keys()].find((option) => grammar.relations.has(option));
    if (!relation)
        return undefined;
    const message = `The directive "${name}" is unknown and has the relation "${relation}", so an item may be missing.`;
    return (0,notice/* unreadSource */.V1)(place, message, 'Correct its name, or accept this gap if it defines none.');
}

;// CONCATENATED MODULE: ./src/read/docs/sphinx/document-reader.ts


















const MAX_INCLUDES = 10_000;
const VERBATIM = /^(code|code-block|code-cell|sourcecode|parsed-literal|literalinclude|raw|math|csv-table|productionlist|index|meta|role|autosummary|graphviz|digraph|graph|uml|plantuml|mermaid|plot|wavedrom|doctest|test(code|setup|cleanup|output)|code-tab|line-block|enclosed)$/;
const READS_CODE = /^(auto(?!number|section)|doxygen)/;
const GIVE_AN_EXPORT = (0,base_message/* say */.cv) `Give ${(0,mention/* option */.uK)('docs')} the JSON export of a build.`;
function readPage(document, context) {
    const { file } = document;
    readFromTop(document, context, (scope) => {
        const text = textOf(file, scope);
        document.label = (0,marks/* labelOfReport */.Q2)(text);
        const isMarkdown = context.config.markdownSuffixes.some((suffix) => file.endsWith(suffix));
        const markup = (isMarkdown && context.myst?.(text)) || RST;
        for (const [name, value] of markup.substitutionsOf?.(text) ?? [])
            document.substitutions.set(name, value);
        scan(markup.blockOf(text), { ...scope, markup, chain: [JSON.stringify([file])] });
    });
}
function readComments(document, context, blocks) {
    readFromTop(document, context, (scope) => blocks().forEach((block) => scan(block, scope)));
}
function readSnippet(document, context, text, firstLine) {
    readComments(document, context, () => [RST.blockOf(text, firstLine)]);
}
function readFromTop(document, context, read) {
    const used = { depth: 0, includes: 0, characters: 0, lines: 0 };
    const scope = { document, context, markup: RST, start: { file: document.file, line: 1 }, chain: [], used };
    noteIfUnread(scope, document.file, scope.start, () => read(scope));
}
function textOf(file, { document, context, used }) {
    const text = context.textOf(file, document);
    if (!(0,marks/* labelOfReport */.Q2)(text))
        (0,limits/* checkCount */.wE)((used.lines += (0,line_count/* countLines */.l)(text)), 'lines');
    document.unreadInputs ??= (0,marks/* unreadInputsOf */._R)(text);
    if ((0,marks/* isMarkedOutdated */.Zi)(text))
        document.outdatedFiles.push(file);
    return text;
}
function noteIfUnread({ document, context }, file, place, read) {
    try {
        read();
    }
    catch (error) {
        const message = `${(0,paths/* relativePath */.iZ)(context.workspace, file)} cannot be read: ${(0,base_message/* causeOf */.rl)(error)}. Its items are missing from the trace.`;
        const line = error instanceof base_message/* ContentError */.yg ? error.line : undefined;
        const missingFile = error.code === 'ENOENT' ? file : undefined;
        const cure = missingFile ? mention/* GENERATE_THE_PAGE */.cd : 'Mend or exclude it.';
        document.problems.push({
            ...(0,notice/* unreadSource */.V1)(line === undefined ? place : { file, line }, message, cure),
            missingFile,
        });
    }
}
function scan(whole, scope) {
    const { document, context, markup, start, chain, parent, passage, used } = scope;
    const { config, grammar } = context;
    const listener = { directive, comment, substitution, paragraph, strayDirective, droppedRst, descend };
    markup.scan(whole, listener);
    function directive(writtenAs, block) {
        const name = writtenAs.toLowerCase();
        const place = placeOf(block.firstLine);
        if (READS_CODE.test(name))
            document.readsCode = true;
        if (name === 'csv-table' && grammar.mayHoldItems(block.lines.join('\n')))
            unread(place, 'Items in a csv-table are only seen in the JSON export of a build.', 'Use a list-table.');
        if (name === 'literalinclude' || name === 'csv-table')
            return quote(name, block);
        if (VERBATIM.test(name))
            return;
        if (name === 'eval-rst' && markup !== RST)
            return scan(RST.blockOf(block.lines.slice(1).join('\n'), place.line + 1), { ...scope, markup: RST });
        const parts = markup.split(block);
        if (name === 'include')
            return include(block, parts, place);
        if (name === 'toctree')
            return toctreeEntriesOf(parts, document.name, place.file).forEach((entry) => document.toctreeEntries.push(entry));
        if (name === 'only' && config.tags && (0,only/* isNeverBuilt */.b)(parts.argument, config.tags))
            return;
        if (grammar.customDirectives.includes(name))
            unread(place, (0,base_message/* say */.cv) `conf.py gives "${name}" code of its own, which may change this item.`, GIVE_AN_EXPORT);
        const signature = grammar.recognize(name, parts.options) ?? grammar.signatures.get(name);
        if (signature) {
            passage?.replace(block);
            return addEntry(writtenAs, parts, signature, place);
        }
        const missed = itemMissedIn(name, parts, grammar, place);
        if (missed)
            document.problems.push(missed);
        markup.scan(markup.bodyOf(name, block, parts), listener);
    }
    function comment(block) {
        const place = placeOf(block.firstLine);
        passage?.replace(block);
        const record = (0,parse_record/* parseRecord */.H)(block.lines);
        if (record)
            document.records.push(Object.assign(record, { place }));
        const gap = (0,parse_page_notes/* parseGap */.O)(block.lines);
        if (gap)
            document.gaps.push(gap);
        const message = grammar.faultOfComment(block.lines[0] ?? '');
        if (message)
            document.problems.push({ kind: 'invalid-directive', item: '', message, place });
    }
    function substitution(block) {
        const definition = (0,substitutions/* parseDefinition */.JA)(block.lines);
        if (definition)
            document.substitutions.set(...definition);
        passage?.replace(block);
    }
    function paragraph({ lines, firstLine }) {
        for (const { role, text } of markup.rolesIn(lines.join('\n')))
            if (grammar.roles.includes(role))
                document.mentions.push({ role, text, parent, place: placeOf(firstLine) });
    }
    function strayDirective(name, line, cause, cure) {
        if (name === 'eval-rst' || grammar.itemDirectives.includes(name))
            unread(placeOf(line), `This ${name} is not read. ${cause}`, cure);
    }
    function droppedRst({ lines, firstLine }) {
        document.problems.push({
            kind: 'invalid-directive',
            item: '',
            message: 'Sphinx drops an eval-rst in a colon fence, with all that it holds.',
            cure: 'Put it in a fence of backticks.',
            place: placeOf(firstLine),
            losesItem: grammar.mayHoldItems(lines.join('\n')),
        });
    }
    function descend({ firstLine }, scanInner) {
        if (used.depth > limits/* MAX_DEPTH */.lr)
            throw (0,limits/* tooDeep */.DI)(firstLine);
        used.depth++;
        try {
            scanInner();
        }
        finally {
            used.depth--;
        }
    }
    function addEntry(writtenAs, parts, signature, place) {
        const { id, caption } = namesOf(parts, signature);
        const entry = {
            writtenAs,
            parent,
            place,
            document: document.name,
            documentLine: place.line - start.line + 1,
            directive: signature.standsFor ?? writtenAs.toLowerCase(),
            id,
            caption,
            options: parts.options,
            content: parts.content.lines.join('\n'),
        };
        const problem = checkEntry(entry, signature, markup, parts.fault);
        if (problem)
            document.problems.push(problem);
        const ownPassage = new Passage(parts.content);
        if (!entry.isRejected)
            scan(parts.content, { ...scope, parent: entry, passage: ownPassage });
        entry.ownText = ownPassage.editedText;
        document.entries.push(entry);
    }
    function quote(name, block) {
        if (!passage)
            return;
        const { argument, options } = markup.split(block);
        const named = name === 'csv-table' ? options.get('file') : argument;
        if (!named)
            return;
        try {
            const text = context.textOf((0,sphinx_include/* includedFile */.xP)(named, document.file, context.folder), (0,sphinx_document/* emptyDocument */.vM)('', ''));
            passage.replace(block, (0,sphinx_include/* quotedText */.w0)(text, options, markup));
        }
        catch (error) {
            passage.replace(block, `${named} cannot be read: ${(0,base_message/* causeOf */.rl)(error)}.`);
        }
    }
    function include(block, { argument, options }, place) {
        if (/^<.*>$/.test(argument.trim()))
            return;
        if (options.has('literal') || options.has('code'))
            return quote('include', block);
        const file = (0,sphinx_include/* includedFile */.xP)(argument, document.file, context.folder);
        const isOverLimit = () => used.includes > MAX_INCLUDES || used.characters > limits/* MAX_MEGABYTES */.js.docs * limits/* MEGABYTE */.pg;
        if (isOverLimit())
            return;
        noteIfUnread(scope, file, place, () => {
            const key = JSON.stringify([file, ...options]);
            used.includes++;
            const text = chain.includes(key) ? '' : textOf(file, scope);
            used.characters += text.length;
            if (isOverLimit())
                throw new base_message/* ContentError */.yg(`${document.name} includes more than ${MAX_INCLUDES} files or ${limits/* MAX_MEGABYTES */.js.docs} MB`);
            if (chain.includes(key))
                throw new base_message/* ContentError */.yg('it includes itself');
            const isMarkdown = /myst|markdown/.test(options.get('parser') ?? '');
            const itsMarkup = (isMarkdown && context.myst?.(text)) || markup;
            const included = (0,sphinx_include/* includedBlock */.EQ)(text, options, itsMarkup);
            const itsStart = { file, line: included.firstLine };
            const itsPassage = passage && new Passage(included);
            scan(included, { ...scope, markup: itsMarkup, start: itsStart, passage: itsPassage, chain: [...chain, key] });
            passage?.replace(block, itsPassage?.editedText ?? included.lines.join('\n'));
        });
    }
    function unread(place, message, cure) {
        document.problems.push((0,notice/* unreadSource */.V1)(place, message, cure));
    }
    function placeOf(line) {
        return { file: start.file, line };
    }
}


/***/ }),

/***/ 10461:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EQ: () => (/* binding */ includedBlock),
/* harmony export */   w0: () => (/* binding */ quotedText),
/* harmony export */   xP: () => (/* binding */ includedFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29662);


function includedFile(argument, documentFile, folder) {
    const named = argument.replace(/\s*\n\s*/g, '').replaceAll('\\', '/');
    return named.startsWith('/') ? node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, named) : node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(documentFile), named);
}
function quotedText(whole, options, markup) {
    const { lines } = includedBlock(whole, options, markup);
    const ranges = options.get('lines')?.split(',') ?? ['-'];
    const chosen = ranges.flatMap((range) => {
        const [first = '', last = first] = range.split('-');
        return lines.slice((Number(first) || 1) - 1, Number(last) || undefined);
    });
    return chosen.join('\n');
}
function includedBlock(whole, options, markup) {
    const lines = whole.replace(/\r\n?/g, '\n').split(/(?<=\n)/);
    const numberOf = (name) => (options.get(name) ? Number(options.get(name)) : undefined);
    let text = lines.slice(numberOf('start-line'), numberOf('end-line')).join('');
    let skipped = lines.slice(0, numberOf('start-line') ?? 0).join('');
    const [after, before] = [options.get('start-after'), options.get('end-before')];
    if (after) {
        const end = positionOf(after, text) + after.length;
        skipped += text.slice(0, end);
        text = text.slice(end);
    }
    if (before)
        text = text.slice(0, positionOf(before, text));
    return markup.blockOf(text, skipped.split('\n').length);
}
function positionOf(marker, text) {
    const position = text.indexOf(marker);
    if (position < 0)
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`it lacks the text "${marker}"`);
    return position;
}


/***/ }),

/***/ 13507:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ isNeverBuilt)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _python_filter_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32070);


const MAX_UNKNOWN_TAGS = 10;
const MAX_TOKENS = 200;
const TAG = /\b(?!(?:and|or|not)\b)\w+/g;
const REFUSED = /[^\w\s()]|\(\s*\)/;
function isNeverBuilt(expression, { set, isComplete }) {
    const unknown = isComplete ? [] : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(expression.match(TAG) ?? []).filter((tag) => !set.has(tag));
    if (unknown.length > MAX_UNKNOWN_TAGS || (0,_python_filter_js__WEBPACK_IMPORTED_MODULE_0__/* .tokensOf */ .k8)(expression).length > MAX_TOKENS || REFUSED.test(expression))
        return false;
    const filter = expression.replace(TAG, '_$&');
    return Array.from({ length: 2 ** unknown.length }, (_, bits) => unknown.filter((_, index) => (bits >> index) & 1)).every((more) => (0,_python_filter_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(filter, (name) => set.has(name.slice(1)) || more.includes(name.slice(1))) === false);
}


/***/ }),

/***/ 32070:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k8: () => (/* binding */ tokensOf),
/* harmony export */   o1: () => (/* binding */ THIS_DOC),
/* harmony export */   pm: () => (/* binding */ Numeral),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40766);
/* harmony import */ var _host_attempt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44475);
/* harmony import */ var _host_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98984);




const THIS_DOC = 'c.this_doc';
const TOKEN = /"(?:[^"\\]|\\["\\])*"|'(?:[^'\\]|\\['\\])*'|-?\d+(?:\.\d+)?|c\.this_doc\(\)|\w+|[=!<>]=|\S/g;
const CONSTANTS = new Map([
    ['True', true],
    ['False', false],
    ['None', null],
]);
const MAX_TOKENS = 100_000;
class Numeral {
    text;
    constructor(text) {
        this.text = text;
    }
}
class OutsideSubset extends Error {
}
const compiled = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoized */ .x)((filter) => (0,_host_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .C)(() => new Parser(filter).whole()) ?? refuse);
function holds(filter, names) {
    try {
        return isTrue(compiled(filter)(names));
    }
    catch (error) {
        if (!(error instanceof OutsideSubset))
            throw error;
        return undefined;
    }
}
function tokensOf(filter) {
    return filter.match(TOKEN) ?? [];
}
function refuse() {
    throw new OutsideSubset();
}
function isTrue(value) {
    return Array.isArray(value) ? value.length > 0 : Boolean(value);
}
function plain(value, other) {
    if (typeof value === 'boolean')
        return Number(value);
    if (!(value instanceof Numeral))
        return value;
    return typeof other === 'number' ? Number(value.text) : value.text;
}
function isEqual(left, right) {
    if (!Array.isArray(left) || !Array.isArray(right))
        return plain(left, right) === plain(right, left);
    return left.length === right.length && left.every((element, index) => isEqual(element, right[index]));
}
function isIn(part, whole) {
    if (Array.isArray(whole))
        return whole.some((element) => isEqual(element, part));
    const [text, piece] = [plain(whole), plain(part)];
    return typeof text === 'string' && typeof piece === 'string' ? text.includes(piece) : refuse();
}
function difference(left, right) {
    const [one, other] = [plain(left, right), plain(right, left)];
    if (typeof one === 'number' && typeof other === 'number')
        return one - other;
    return typeof one === 'string' && typeof other === 'string' ? (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(one, other) : refuse();
}
const COMPARISONS = {
    '==': isEqual,
    '!=': (left, right) => !isEqual(left, right),
    '<=': (left, right) => difference(left, right) <= 0,
    '>=': (left, right) => difference(left, right) >= 0,
    '<': (left, right) => difference(left, right) < 0,
    '>': (left, right) => difference(left, right) > 0,
    'not in': (left, right) => !isIn(left, right),
    in: isIn,
    'is not': (left, right) => left !== right,
    is: (left, right) => left === right,
};
class Parser {
    tokens;
    depth = 0;
    constructor(filter) {
        this.tokens = tokensOf(filter).reverse();
    }
    whole() {
        const expression = this.tokens.length > MAX_TOKENS ? refuse() : this.joined('or');
        return this.tokens.length > 0 ? refuse() : expression;
    }
    takes(phrase) {
        const words = phrase.split(' ');
        const isNext = words.every((word, index) => this.tokens.at(-1 - index) === word);
        if (isNext)
            this.tokens.length -= words.length;
        return isNext;
    }
    joined(word) {
        const operands = [];
        do
            operands.push(word === 'or' ? this.joined('and') : this.negated());
        while (this.takes(word));
        return (names) => {
            let value;
            for (const operand of operands)
                if (isTrue((value = operand(names))) === (word === 'or'))
                    break;
            return value;
        };
    }
    negated() {
        if (++this.depth > _host_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_DEPTH */ .lr)
            refuse();
        const negation = this.takes('not') && this.negated();
        const expression = negation ? (names) => !isTrue(negation(names)) : this.compared();
        this.depth--;
        return expression;
    }
    compared() {
        const left = this.accessed();
        const [, compare] = Object.entries(COMPARISONS).find(([operator]) => this.takes(operator)) ?? [];
        if (!compare)
            return left;
        const right = this.accessed();
        return (names) => compare(left(names), right(names));
    }
    accessed() {
        const base = this.single();
        const keys = [];
        for (;;) {
            const isIndex = this.takes('[');
            if (!isIndex && !this.takes('.'))
                break;
            keys.push(this.tokens.pop() ?? '');
            if (isIndex && !this.takes(']'))
                refuse();
        }
        const member = (owner, key) => ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(owner) || (Array.isArray(owner) && /^\d+$/.test(key))) && Object.hasOwn(owner, key)
            ? Reflect.get(owner, key)
            : refuse();
        return keys.length > 0 ? (names) => keys.reduce(member, base(names)) : base;
    }
    single() {
        const token = this.tokens.pop() ?? '';
        if (token === '(' || token === '[')
            return this.bracketed(token === '(' ? ')' : ']');
        if (/^["']./s.test(token))
            return () => token.slice(1, -1).replace(/\\(.)/g, '$1');
        if (/^-?\d+(\.\d+)?$/.test(token))
            return () => Number(token);
        if (CONSTANTS.has(token))
            return () => CONSTANTS.get(token);
        const name = /^(?!(?:and|or|not|in|is|if|for)$)([\w.]+)(?:\(\))?$/.exec(token)?.[1] ?? refuse();
        return (names) => (names(name) === undefined ? refuse() : names(name));
    }
    bracketed(end) {
        const elements = [];
        while (!this.takes(end)) {
            const element = this.joined('or');
            if (end === ')' && elements.length === 0 && this.takes(end))
                return element;
            elements.push(element);
            if (!this.takes(',') && this.tokens.at(-1) !== end)
                refuse();
        }
        return (names) => elements.map((element) => element(names));
    }
}


/***/ }),

/***/ 44844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yp: () => (/* binding */ isPage),
  bX: () => (/* binding */ readSourceFolders),
  tm: () => (/* binding */ searchFolder),
  T2: () => (/* binding */ sourceReader)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(29662);
// EXTERNAL MODULE: ./src/host/limits.ts
var limits = __webpack_require__(98984);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(25514);
// EXTERNAL MODULE: ./src/host/patterns.ts
var patterns = __webpack_require__(97067);
// EXTERNAL MODULE: ./src/host/read.ts
var read = __webpack_require__(99760);
// EXTERNAL MODULE: ./src/host/walk.ts
var walk = __webpack_require__(14725);
// EXTERNAL MODULE: ./src/read/docs/sphinx/document-reader.ts + 6 modules
var document_reader = __webpack_require__(14494);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/host/attempt.ts
var attempt = __webpack_require__(44475);
// EXTERNAL MODULE: ./src/model/notice.ts
var notice = __webpack_require__(76893);
;// CONCATENATED MODULE: ./src/read/docs/sphinx/jinja.ts






const STATEMENT = /\{%[-+]?\s*(\w+)\s*(?:["']([^"'\n]+)["'])?/g;
const EXPRESSION_IN_HEAD = /^\s*(?:\.\. [\w-]+::|[`:~]{3,}\{[\w-]+\}|:[\w+-]+:).*\{\{/m;
const READS_A_FILE = ['include', 'import', 'from', 'extends'];
function jinjaProblems(file, text, { folder, grammar }, read) {
    function bringsItems(name) {
        const other = name === undefined ? undefined : (0,attempt/* attempt */.C)(() => read(external_node_path_default().join(folder, name)));
        return other === undefined || grammar.mayHoldItems(other) || /\{%[-+]?\s*(include|import|from)/.test(other);
    }
    const hasItems = grammar.mayHoldItems(text);
    const statement = [...text.matchAll(STATEMENT)].find(([, word = '', name]) => READS_A_FILE.includes(word) ? bringsItems(name) : hasItems && /^(for|if|macro)$/.test(word));
    const index = statement?.index ?? (hasItems ? EXPRESSION_IN_HEAD.exec(text)?.index : undefined);
    const message = (0,base_message/* say */.cv) `A source-read hook may render this template, which can change items.`;
    return index === undefined ? [] : [(0,notice/* unreadSource */.V1)({ file, line: (0,base_text/* lineFinder */.ze)(text)(index) }, message, document_reader/* GIVE_AN_EXPORT */.V)];
}

// EXTERNAL MODULE: ./src/read/docs/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(21025);
;// CONCATENATED MODULE: ./src/read/docs/sphinx/source-folder.ts










const ALWAYS_EXCLUDED = ['**/_sources', '.#*', '**/.#*', '*.lproj/**', '.git'];
function sourceReader(folders, host) {
    const allowed = [host.workspace, ...folders].map(paths/* realPath */.Ye);
    return (file, megabytes = limits/* MAX_MEGABYTES */.js.docs) => {
        if (host.confined && !allowed.some((root) => (0,paths/* isInside */.FK)(root, (0,paths/* realPath */.Ye)(file))))
            throw new base_message/* ContentError */.yg('it lies outside the workspace');
        const text = (0,read/* readBounded */.CB)(file, megabytes);
        if (text.includes('\0'))
            throw new base_message/* ContentError */.yg('it is not text');
        return text;
    };
}
async function readSourceFolders(folders, setting, generated, read, host) {
    const { config } = setting;
    const generatedKeys = new Map(generated.map((file) => [(0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file)), file]));
    const includers = new Map();
    function textOf(file, document) {
        const replacement = generatedKeys.get((0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file)));
        if (replacement !== undefined) {
            if (file !== document.file || !includers.has(replacement))
                includers.set(replacement, document.name);
            return '';
        }
        const text = read(file);
        if (config.mayUseJinja)
            document.problems.push(...jinjaProblems(file, text, setting, read));
        return text;
    }
    const files = (0,collections/* unique */.Am)(folders.flatMap((folder) => sourceFiles(folder, config, host.workspace)));
    const hasMarkdown = config.loadsMyst || files.some((file) => config.markdownSuffixes.some((suffix) => file.endsWith(suffix)));
    const myst = hasMarkdown ? (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(251), __webpack_require__.e(603)]).then(__webpack_require__.bind(__webpack_require__, 35603))).mystFor(config) : undefined;
    const documents = files.map((file) => {
        const suffix = config.sourceSuffixes.find((candidate) => file.endsWith(candidate)) ?? '';
        const document = (0,sphinx_document/* emptyDocument */.vM)((0,paths/* relativePath */.iZ)(setting.folder, file).slice(0, -suffix.length), file);
        host.onProgress?.(`Reading the docs: ${document.name}`);
        (0,document_reader/* readPage */.SP)(document, { ...setting, myst, textOf });
        return document;
    });
    return { documents, includers };
}
function isPage(file, { folder, config }) {
    const name = (0,paths/* relativePath */.iZ)(folder, file);
    const withFolders = name.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));
    const { isIncluded, isExcluded } = pageRules(config);
    return (0,paths/* isInside */.FK)(folder, file) && isIncluded(name) && !withFolders.some(isExcluded);
}
function pageRules(config) {
    const fitsAPattern = (0,patterns/* matcherFor */.sp)(config.includePatterns);
    return {
        isIncluded: (name) => config.sourceSuffixes.some((suffix) => name.endsWith(suffix)) && fitsAPattern(name),
        isExcluded: (0,patterns/* matcherFor */.sp)([...config.excludePatterns, ...ALWAYS_EXCLUDED]),
    };
}
function sourceFiles(folder, config, workspace) {
    const { isIncluded, isExcluded } = pageRules(config);
    return searchFolder(folder, `${(0,paths/* relativePath */.iZ)(workspace, folder)} cannot be searched`, (file, isFolder) => {
        const name = (0,paths/* relativePath */.iZ)(folder, file);
        return isExcluded(name) || !(isFolder || isIncluded(name));
    });
}
function searchFolder(folder, failure, isLeftOut) {
    try {
        return (0,walk/* filesBelow */.DR)(folder, isLeftOut);
    }
    catch (error) {
        throw new base_message/* UnreadDocsError */.nT(`${failure}: ${(0,base_message/* systemCause */.zE)(error)}.`, 'Check its permissions.');
    }
}


/***/ }),

/***/ 21025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K6: () => (/* binding */ undefinedMentions),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   nv: () => (/* binding */ idOfMention),
/* harmony export */   u6: () => (/* binding */ acceptedEntries),
/* harmony export */   vM: () => (/* binding */ emptyDocument)
/* harmony export */ });
function emptyDocument(name, file) {
    return {
        name,
        file,
        outdatedFiles: [],
        gaps: [],
        entries: [],
        mentions: [],
        toctreeEntries: [],
        records: [],
        problems: [],
        substitutions: new Map(),
    };
}
function acceptedEntries(documents) {
    return documents.flatMap(({ entries }) => entries).filter((entry) => !entry.isRejected);
}
function wordsOf(text = '') {
    return text.match(/\S+/g) ?? [];
}
function undefinedMentions(documents, role, isDefined) {
    const mentions = documents.flatMap((document) => document.mentions);
    return mentions.flatMap((mention) => {
        const item = idOfMention(mention);
        if (mention.role !== role || mention.text.startsWith('!') || isDefined(item))
            return [];
        const message = `The text links to ${item}, which is not defined.`;
        return { kind: 'undefined-item', item, message, place: mention.place };
    });
}
function idOfMention({ text }) {
    return /<([^<>]+)>$/.exec(text)?.[1] ?? text;
}


/***/ }),

/***/ 87911:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JA: () => (/* binding */ parseDefinition),
/* harmony export */   V2: () => (/* binding */ substitute),
/* harmony export */   aD: () => (/* binding */ substitutionsIn)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

const USE = /``.*?``|(?<![\p{L}\p{N}\\])\|(?![\s|])((?:[^|\n]|\n(?!\s*\|)){1,200})(?<!\s)\|(?![\p{L}\p{N}])|\{\{([^{}]{1,200})\}\}/gsu;
const BUILT_IN = /^(today|translation progress)$/;
const CHARACTER_CODE = /^(?:(\d+)|(?:0x|\\?x|U\+?|\\u|&#x)([\da-f]+);?)$/i;
const MAX_CODE_POINT = 0x10ffff;
const MAX_DEPTH = 10;
const MAX_USES = 10_000;
function substitute(text, scopes) {
    const unknown = new Set();
    let uses = 0;
    function valueOf(name, depth) {
        const value = lookUp(name, scopes);
        if (value === undefined && !BUILT_IN.test(name))
            unknown.add(name);
        return value !== undefined && depth < MAX_DEPTH && ++uses < MAX_USES ? resolved(value, depth + 1) : value;
    }
    function resolved(source, depth) {
        return source.replace(USE, (use, ofRst, ofMyst) => {
            if (ofRst !== undefined)
                return valueOf(ofRst.replace(/\s+/g, ' '), depth) ?? use;
            const [, name, rest] = /^\s*(\w+)\s*(.*)$/s.exec(ofMyst ?? '') ?? [];
            const value = name && valueOf(name, depth);
            if (value === undefined)
                return use;
            return rest ? `{{ ${value} ${rest}}}` : value;
        });
    }
    return { text: resolved(text, 0), unknown: [...unknown] };
}
function lookUp(name, scopes) {
    const exact = scopes.find((scope) => scope.has(name));
    if (exact)
        return exact.get(name);
    return scopes.flatMap((scope) => [...scope]).find(([other]) => other.toLowerCase() === name.toLowerCase())?.[1];
}
function parseDefinition(lines) {
    const [, name, directive, value = ''] = /^\|([^|]+)\|\s+([\w-]+)::([^]*)/.exec(lines.join('\n')) ?? [];
    if (!name)
        return undefined;
    const key = name.replace(/\s+/g, ' ');
    if (directive === 'unicode')
        return [key, charactersOf(value)];
    return [key, directive === 'replace' ? value.trim() : `${directive}::${value.trimEnd()}`];
}
function charactersOf(value) {
    const words = value
        .replace(/\s(?:\.\. |:[lr]?trim:)[^]*/, '')
        .trim()
        .split(/\s+/);
    const characters = words.map((word) => {
        const [, decimal, hexadecimal = ''] = CHARACTER_CODE.exec(word) ?? [];
        const code = decimal ? Number(decimal) : parseInt(hexadecimal, 16);
        return code <= MAX_CODE_POINT ? String.fromCodePoint(code) : word;
    });
    return characters.join('');
}
function substitutionsIn(mapping) {
    return Object.entries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asMapping */ .dw)(mapping))
        .filter(([, value]) => typeof value !== 'symbol')
        .map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)]);
}


/***/ }),

/***/ 73753:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ parseGap),
/* harmony export */   V: () => (/* binding */ originOfPage)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
/* harmony import */ var _host_shape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25059);
/* harmony import */ var _model_notice_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76893);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17724);




const GAP = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ isCertain: valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(), message: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), cure: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), source: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()) });
const ORIGIN = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ reports: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()), run: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
const ORIGIN_COMMENT = new RegExp(String.raw `^ *\.\. ${_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .ORIGIN_MARKER */ .Sd} *\r?\n(.*)`, 'm');
const DAMAGED = { isCertain: false, message: 'The comment on a gap is damaged.', cure: 'Run those tests again.' };
function parseGap([head = '', ...rest]) {
    if (!head.startsWith(_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .GAP_MARKER */ .YA))
        return undefined;
    const word = head.slice(_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .GAP_MARKER */ .YA.length).trim();
    const kind = _model_notice_js__WEBPACK_IMPORTED_MODULE_0__/* .GAP_KINDS */ .zG.find((known) => known === word) ?? 'missing-input';
    return { kind, ...((0,_host_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJsonAs */ .W)(GAP, rest.map((line) => line.trim()).join(' ')) ?? DAMAGED) };
}
function originOfPage(rst) {
    return (0,_host_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJsonAs */ .W)(ORIGIN, ORIGIN_COMMENT.exec(rst)?.[1] ?? '');
}


/***/ }),

/***/ 99599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ parseRecord)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77934);
/* harmony import */ var _host_shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25059);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17724);



const RECORDED_TEST = valibot__WEBPACK_IMPORTED_MODULE_1__/* .looseObject */ ._H3({
    owner: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    name: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    variant: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    time: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    build: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM((0,_host_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .G)(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())),
    unmet: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ build: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM((0,_host_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .G)(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())), maxAge: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()) })),
    tags: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())),
    partly: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())),
    sources: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())),
    conditions: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM((0,_host_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .G)(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())),
});
function parseRecord([head = '', secondLine = '']) {
    if (!head.startsWith(_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .RECORD_MARKER */ .bW))
        return undefined;
    const [marker, reportId, relation = '', caseId, ...links] = head.split(/ +/);
    const result = _marks_js__WEBPACK_IMPORTED_MODULE_0__/* .RESULT_OF_RELATION */ .v3.get(relation);
    if (marker !== _marks_js__WEBPACK_IMPORTED_MODULE_0__/* .RECORD_MARKER */ .bW || !reportId || !result || !caseId)
        return undefined;
    return { reportId, caseId, result, links, test: secondLine ? (0,_host_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJsonAs */ .W)(RECORDED_TEST, secondLine) : undefined };
}


/***/ })

};
