export const id = 94;
export const ids = [94];
export const modules = {

/***/ 1371:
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
/* harmony import */ var _python_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9684);

function blockOf(text, firstLine = 1) {
    const lines = text.replace(/[\v\f]/g, ' ').split(/\r\n|[\n\r\x1c-\x1e\x85\u2028\u2029]/);
    return { lines: lines.map((line) => (0,_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .stripEnd */ .Gl)(line.includes('\t') ? (0,_python_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .expandTabs */ .Be)(line) : line)), firstLine };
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

/***/ 94:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TK: () => (/* binding */ readComments),
  SP: () => (/* binding */ readPage),
  gg: () => (/* binding */ readSnippet)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/files/memory.ts + 1 modules
var memory = __webpack_require__(4679);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/options/mention.ts
var mention = __webpack_require__(7432);
// EXTERNAL MODULE: ./src/stored/marks.ts
var marks = __webpack_require__(3957);
// EXTERNAL MODULE: ./src/stored/record.ts
var stored_record = __webpack_require__(7634);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/sphinx/entries.ts

function toEntry(position, parts, signature, { isTolerant }) {
    const argument = parts.argument.trimStart();
    const isTitled = signature.form === 'titled';
    const [id = '', caption = ''] = isTitled
        ? [parts.options.get('id'), argument]
        : signature.form === 'uncaptioned'
            ? [argument]
            : argument.split(/\s+([^]*)/);
    const content = parts.content.lines.join('\n');
    const entry = {
        writtenAs: position.writtenAs,
        parent: position.parent,
        place: position.place,
        document: position.document,
        documentLine: position.documentLine,
        directive: signature.standsFor ?? position.directive,
        id,
        caption: isTitled ? caption : caption.replaceAll('\n', ' '),
        options: parts.options,
        content,
    };
    function rejected(kind, cause, cure) {
        const message = `Sphinx drops the ${`${position.directive} ${id}`.trimEnd()}: ${cause}.`;
        return {
            entry: { ...entry, isRejected: true },
            problem: { kind, item: id, message, cure, place: position.place, losesItem: signature.form !== 'link' },
        };
    }
    const unknown = [...parts.options.keys()].find((name) => !signature.options.has(name));
    const isLink = signature.form === 'link';
    const lacksId = !isLink && !isTitled && !id;
    if (isTolerant && !lacksId)
        return tolerated(entry, parts.fault, signature);
    if (unknown !== undefined && !signature.isLenient) {
        return rejected('unknown-option', `the option "${unknown}" is unknown`, 'Correct it, or declare it in conf.py.');
    }
    const flag = signature.flags.find((name) => parts.options.get(name));
    const fault = parts.fault ??
        (flag && `the option "${flag}" takes no value`) ??
        (isLink && (argument || content) ? 'it takes only options' : undefined) ??
        (lacksId ? 'it has no ID' : undefined);
    return fault ? rejected('invalid-directive', fault, 'Correct the directive.') : { entry };
}
function tolerated(entry, fault, signature) {
    const { id: item, place, writtenAs } = entry;
    if (fault) {
        const message = `Sphinx ignores all options of the ${`${writtenAs} ${item}`.trimEnd()}: ${fault}.`;
        const cure = 'Correct the directive.';
        return { entry, problem: { kind: 'invalid-directive', item: '', message, cure, place, losesItem: true } };
    }
    const [known, [unknown]] = (0,collections/* partition */.jB)([...entry.options], ([name]) => Boolean(signature.isLenient) || signature.options.has(name));
    if (!unknown)
        return { entry };
    const message = `Sphinx ignores the unknown option "${unknown[0]}" of ${item || writtenAs}. Correct it, or declare it in conf.py.`;
    return { entry: { ...entry, options: new Map(known) }, problem: { kind: 'unknown-option', item, message, place } };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/sphinx/include.ts


function includedFile(argument, documentFile, folder) {
    const named = argument.replace(/\s*\n\s*/g, '').replaceAll('\\', '/');
    return named.startsWith('/') ? external_node_path_default().join(folder, named) : external_node_path_default().resolve(external_node_path_default().dirname(documentFile), named);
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
        throw new errors/* ContentError */.yg(`it lacks the text "${marker}"`);
    return position;
}

// EXTERNAL MODULE: ./src/sphinx/limits.ts
var limits = __webpack_require__(6316);
// EXTERNAL MODULE: ./src/sphinx/only.ts
var only = __webpack_require__(6094);
;// CONCATENATED MODULE: ./src/sphinx/passage.ts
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
    get text() {
        return (this.edited ?? this.block.lines).join('\n');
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

// EXTERNAL MODULE: ./src/sphinx/block.ts
var sphinx_block = __webpack_require__(1371);
;// CONCATENATED MODULE: ./src/sphinx/rst/directive.ts

const FIELD_MARKER = /^:(?![: ])((?:[^:\\]|\\.|:(?![ `]|$))*)(?<! ):(?: +|$)/;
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

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
;// CONCATENATED MODULE: ./src/sphinx/rst/tables.ts


function tableAt(block, start) {
    const isEnd = (line, row) => row > start && /^(\+-[-+]*|=[ =]*)$/.test(line) && !block.lines[row + 1];
    let end = start;
    while (end < block.lines.length && !isEnd(block.lines[end] ?? '', end))
        end++;
    const lines = block.lines.slice(start, end + 1).map((line) => line.replace(base_text/* WIDE */.eV, (wide) => wide.padEnd(2, '\0')));
    const table = { lines, firstLine: block.firstLine + start };
    return lines[0]?.startsWith('+') ? gridCells(table) : simpleTableCells(table);
}
function gridCells(block) {
    let end = 0;
    while (/^[+|]/.test(block.lines[end] ?? ''))
        end++;
    const at = (row, column) => (row < end && block.lines[row]?.[column]) || '';
    const cells = [];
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
            cells.push(cellOf(block, top + 1, bottom, left + 1, right));
        }
    }
    return { cells, length: end };
}
function simpleTableCells(block) {
    const { lines } = block;
    const columns = [...(lines[0]?.matchAll(/=+/g) ?? [])].map(({ index }) => index);
    const isBorder = (row) => /^=+[ =]*$/.test(lines[row] ?? '');
    const end = lines.length - 1;
    if (end === 0 || !isBorder(end))
        return { cells: [], length: 1 };
    const cells = [];
    for (let top = 1, bottom = top + 1; top < end; top = bottom++) {
        while (bottom < end && !lines[bottom]?.slice(0, columns[1]).trim())
            bottom++;
        if (!isBorder(top))
            cells.push(...columns.map((left, index) => cellOf(block, top, bottom, left, columns[index + 1])));
    }
    return { cells, length: lines.length };
}
function cellOf({ lines, firstLine }, top, bottom, left, right) {
    const padded = lines.slice(top, bottom).map((line) => ` ${line.slice(left, right).replaceAll('\0', '')}`.trimEnd());
    return (0,sphinx_block/* indentedFrom */.AO)({ lines: padded, firstLine: firstLine + top }, 0);
}

;// CONCATENATED MODULE: ./src/sphinx/rst/rst-scanner.ts



const EXPLICIT = /^\.\.(?: +|$)/;
const DIRECTIVE = /^\.\. +([\p{L}\p{N}]+(?:[-._+:][\p{L}\p{N}]+)*) ?::(?: +|$)/u;
const FOOTNOTE = /^\.\. +\[[^\]\s]+\](?: +|$)/;
const TARGET = /^\.\. +_(?! |$)/;
const SUBSTITUTION = /^\.\. +\|(?! |$)/;
const BULLET = /^[-+*•‣⁃](?: +|$)/;
const ORDINAL = String.raw `(?:\d+|[a-zA-Z]|[ivxlcdm]+|[IVXLCDM]+|#)`;
const ENUMERATOR = new RegExp(String.raw `^(?:\(${ORDINAL}\)|${ORDINAL}[.)])(?: +|$)`);
const DOCTEST_OR_LINE_BLOCK = /^(?:>>>|\|)(?: |$)/;
const GRID_BORDER = /^\+-[-+]+-\+$/;
const SIMPLE_BORDER = /^=+(?: +=+)+$/;
const ADORNMENT = /^([!-/:-@[-`{-~])\1*$/;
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
    if (GRID_BORDER.test(line) || SIMPLE_BORDER.test(line)) {
        const { cells, length } = tableAt(block, index);
        cells.forEach(nested);
        return length;
    }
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

;// CONCATENATED MODULE: ./src/sphinx/rst/rst-markup.ts



const ADMONITION = /^(attention|caution|danger|error|hint|important|note|tip|warning|seealso|todo|compound|epigraph|highlights|pull-quote|version\w+|deprecated)$/;
const RST = {
    blockOf: sphinx_block/* blockOf */.VN,
    scan: scanRst,
    split: parseDirective,
    bodyOf: (name, block, { content }) => name === 'only' || (block.lines[0] !== '' && !ADMONITION.test(name)) ? content : block,
    rolesIn(paragraph, names) {
        if (!paragraph.includes(':`'))
            return [];
        const uses = paragraph.matchAll(/``.*?``|(?<![\w`]):([\w-]+):`((?:[^`\\]|\\.)+)`/gs);
        return [...uses].flatMap(([, role = '', text = '']) => names.includes(role) ? [[role, text]] : []);
    },
    isTolerant: false,
};

// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(7306);
// EXTERNAL MODULE: ./src/sphinx/substitutions.ts
var substitutions = __webpack_require__(5728);
;// CONCATENATED MODULE: ./src/sphinx/toctree.ts

const NO_PAGE = /^(self|genindex|modindex|search|py-modindex)$|^[a-z][a-z+.-]*:\/\/|^mailto:/i;
function toctreeEntriesOf({ options, content }, document, file) {
    return content.lines.flatMap((line, index) => {
        const target = /<([^<>]+)>$/.exec(line.trim())?.[1] ?? line.trim();
        if (!target || NO_PAGE.test(target))
            return [];
        const name = external_node_path_default().posix.join('/', target.startsWith('/') ? '' : external_node_path_default().posix.dirname(document), target).slice(1);
        return {
            name,
            isPattern: options.has('glob') && /[*?[]/.test(target),
            place: { file, line: content.firstLine + index },
        };
    });
}

// EXTERNAL MODULE: ./src/base/nearest.ts
var nearest = __webpack_require__(8859);
;// CONCATENATED MODULE: ./src/sphinx/unknown-directives.ts

const COMMON_DIRECTIVES = new Set(`note hint tip todo topic table image figure only class title rubric sidebar header footer date replace unicode data
  type module method function property attribute option program object describe envvar centered hlist glossary contents
  container section tab tabs card grid plot toggle margin dropdown details video card-item tab-item grid-item`.split(/\s+/));
function doubtAboutDirective(name, { argument, options }, grammar) {
    if (COMMON_DIRECTIVES.has(name) || grammar.otherDirectives.has(name))
        return undefined;
    const defining = grammar.itemDirectives.filter((known) => grammar.signatures.has(known));
    const mayBeMistyped = argument.trim() !== '' && !grammar.addedDirectives.includes(name);
    const meant = mayBeMistyped ? (0,nearest/* nearestName */.q)(name, defining, 2) : undefined;
    if (meant)
        return {
            message: `The directive "${name}" is unknown, so its item is missing. Did you mean ${meant}?`,
            cure: 'Correct its name.',
        };
    const relation = [...options.keys()].find((option) => grammar.relations.has(option));
    if (!relation)
        return undefined;
    return {
        message: `The directive "${name}" is unknown and has the relation "${relation}", so an item may be missing.`,
        cure: 'Correct its name, or accept this gap if it defines none.',
    };
}

;// CONCATENATED MODULE: ./src/sphinx/document-reader.ts


















const VERBATIM = /^(code|code-block|code-cell|sourcecode|parsed-literal|literalinclude|raw|math|csv-table|productionlist|index|meta|role|autosummary|graphviz|digraph|graph|uml|plantuml|mermaid|plot|wavedrom|doctest|test(code|setup|cleanup|output)|code-tab|line-block|enclosed)$/;
const READS_CODE = /^(auto(?!number|section)|doxygen)/;
function readPage(document, context) {
    const { file } = document;
    const scope = topScope(document, context);
    noteIfUnread(scope, file, scope.start, () => {
        const text = textOf(file, scope);
        document.label = (0,marks/* labelOfReport */.Q2)(text);
        const isMarkdown = context.config.markdownSuffixes.some((suffix) => file.endsWith(suffix));
        const markup = (isMarkdown && context.myst?.(text)) || RST;
        for (const [name, value] of markup.substitutionsOf?.(text) ?? [])
            document.substitutions.set(name, value);
        markup.scan(markup.blockOf(text), new Reader({ ...scope, markup, chain: [JSON.stringify([file])] }));
    });
}
function readComments(document, context, blocksIn) {
    const scope = topScope(document, context);
    noteIfUnread(scope, document.file, scope.start, () => {
        for (const block of blocksIn(context.textOf(document.file, document)))
            RST.scan(block, new Reader(scope));
    });
}
function readSnippet(document, context, text, firstLine) {
    const scope = topScope(document, context);
    noteIfUnread(scope, document.file, scope.start, () => RST.scan(RST.blockOf(text, firstLine), new Reader(scope)));
}
function topScope(document, context) {
    const used = { depth: 0, includes: 0, characters: 0 };
    return { document, context, markup: RST, start: { file: document.file, line: 1 }, chain: [], used };
}
function textOf(file, { document, context }) {
    const text = context.textOf(file, document);
    document.unreadInputs ??= (0,marks/* unreadInputsOf */._R)(text);
    return text;
}
function noteIfUnread({ document, context }, file, place, read) {
    try {
        read();
    }
    catch (error) {
        const lacksRoom = error instanceof memory/* NoRoomError */.V;
        const cause = lacksRoom ? error.finding : `${(0,errors/* causeOf */.rl)(error)}.`;
        const message = `${(0,paths/* relativePath */.iZ)(context.workspace, file)} cannot be read: ${cause} Its items are missing from the trace.`;
        const cure = (lacksRoom && error.cure) || 'Mend or exclude it.';
        const line = error instanceof errors/* ContentError */.yg ? error.line : undefined;
        document.problems.push((0,finding/* unreadSource */.V1)(line === undefined ? place : { file, line }, message, cure));
    }
}
class Reader {
    scope;
    constructor(scope) {
        this.scope = scope;
    }
    directive(writtenAs, block) {
        const { document, context, markup } = this.scope;
        const { config, grammar } = context;
        const name = writtenAs.toLowerCase();
        const place = this.placeOf(block.firstLine);
        if (READS_CODE.test(name))
            document.readsCode = true;
        if (name === 'csv-table' && grammar.mayHoldItems(block.lines.join('\n')))
            this.unread(place, 'Items in a csv-table are only seen in the JSON export of a build.', 'Use a list-table.');
        if (name === 'literalinclude' || name === 'csv-table')
            return this.quote(name, block);
        if (VERBATIM.test(name))
            return;
        if (name === 'eval-rst' && markup !== RST)
            return RST.scan(RST.blockOf(block.lines.slice(1).join('\n'), place.line + 1), new Reader({ ...this.scope, markup: RST }));
        const parts = markup.split(block);
        if (name === 'include')
            return this.include(block, parts, place);
        if (name === 'toctree')
            return toctreeEntriesOf(parts, document.name, place.file).forEach((entry) => document.toctreeEntries.push(entry));
        if (name === 'only' && config.tags && (0,only/* isNeverBuilt */.b)(parts.argument, config.tags))
            return;
        if (grammar.customDirectives.includes(name))
            this.unread(place, (0,message/* say */.cv) `conf.py gives "${name}" code of its own, which may change this item.`, (0,message/* say */.cv) `Give ${(0,mention/* option */.uK)('docs')} the JSON export of a build.`);
        const signature = grammar.recognize(name, parts.options) ?? grammar.signatures.get(name);
        if (signature) {
            this.scope.passage?.replace(block);
            return this.addEntry(writtenAs, parts, signature, place);
        }
        const doubt = doubtAboutDirective(name, parts, grammar);
        if (doubt)
            this.unread(place, doubt.message, doubt.cure);
        markup.scan(markup.bodyOf(name, block, parts), this);
    }
    comment(block) {
        const { document, context } = this.scope;
        const place = this.placeOf(block.firstLine);
        this.scope.passage?.replace(block);
        const record = (0,stored_record/* parseRecord */.Hh)(block.lines);
        if (record)
            document.records.push(Object.assign(record, { place }));
        const message = context.grammar.faultOfComment(block.lines[0] ?? '');
        if (message)
            document.problems.push({ kind: 'invalid-directive', item: '', message, place });
    }
    substitution(block) {
        const definition = (0,substitutions/* parseDefinition */.JA)(block.lines);
        if (definition)
            this.scope.document.substitutions.set(...definition);
        this.scope.passage?.replace(block);
    }
    paragraph({ lines, firstLine }) {
        const { document, context, markup, parent } = this.scope;
        for (const [role, text] of markup.rolesIn(lines.join('\n'), context.grammar.roles))
            document.mentions.push({ role, text, parent, place: this.placeOf(firstLine) });
    }
    strayDirective(name, line, cause, cure) {
        if (name === 'eval-rst' || this.scope.context.grammar.itemDirectives.includes(name))
            this.unread(this.placeOf(line), `This ${name} is not read. ${cause}`, cure);
    }
    droppedRst({ lines, firstLine }) {
        const { document, context } = this.scope;
        const text = lines.join('\n');
        document.problems.push({
            kind: 'invalid-directive',
            item: '',
            message: 'Sphinx drops an eval-rst in a colon fence, with all that it holds.',
            cure: 'Put it in a fence of backticks.',
            place: this.placeOf(firstLine),
            losesItem: context.grammar.mayHoldItems(text),
        });
    }
    descend({ firstLine }, scan) {
        const { used } = this.scope;
        if (used.depth > limits/* MAX_DEPTH */.lr)
            throw (0,limits/* tooDeep */.DI)(firstLine);
        used.depth++;
        try {
            scan();
        }
        finally {
            used.depth--;
        }
    }
    addEntry(writtenAs, parts, signature, place) {
        const { document, markup, start, parent } = this.scope;
        const documentLine = place.line - start.line + 1;
        const position = {
            directive: writtenAs.toLowerCase(),
            writtenAs,
            parent,
            place,
            document: document.name,
            documentLine,
        };
        const { entry, problem } = toEntry(position, parts, signature, markup);
        if (problem)
            document.problems.push(problem);
        const passage = new Passage(parts.content);
        if (!entry.isRejected)
            markup.scan(parts.content, new Reader({ ...this.scope, parent: entry, passage }));
        entry.ownText = passage.editedText;
        document.entries.push(entry);
    }
    quote(name, directive) {
        const { document, context, markup, passage } = this.scope;
        if (!passage)
            return;
        const { argument, options } = markup.split(directive);
        const named = name === 'csv-table' ? options.get('file') : argument;
        if (!named)
            return;
        try {
            const text = context.textOf(includedFile(named, document.file, context.folder), (0,sphinx_document/* emptyDocument */.vM)('', ''));
            passage.replace(directive, quotedText(text, options, markup));
        }
        catch (error) {
            passage.replace(directive, `${named} cannot be read: ${(0,errors/* causeOf */.rl)(error)}.`);
        }
    }
    include(directive, { argument, options }, place) {
        const { document, context, chain, used } = this.scope;
        if (/^<.*>$/.test(argument.trim()))
            return;
        if (options.has('literal') || options.has('code'))
            return this.quote('include', directive);
        const file = includedFile(argument, document.file, context.folder);
        const isOverLimit = () => used.includes > limits/* MAX_INCLUDES */.Lo || used.characters > limits/* MAX_SOURCE_MEGABYTES */.HH * 2 ** 20;
        if (isOverLimit())
            return;
        noteIfUnread(this.scope, file, place, () => {
            const key = JSON.stringify([file, ...options]);
            used.includes++;
            const text = chain.includes(key) ? '' : textOf(file, this.scope);
            used.characters += text.length;
            if (isOverLimit())
                throw new errors/* ContentError */.yg(`${document.name} includes more than ${limits/* MAX_INCLUDES */.Lo} files or ${limits/* MAX_SOURCE_MEGABYTES */.HH} MB`);
            if (chain.includes(key))
                throw new errors/* ContentError */.yg('it includes itself');
            const markup = (/myst|markdown/.test(options.get('parser') ?? '') && context.myst?.(text)) || this.scope.markup;
            const block = includedBlock(text, options, markup);
            const start = { file, line: block.firstLine };
            const passage = this.scope.passage && new Passage(block);
            markup.scan(block, new Reader({ ...this.scope, markup, start, passage, chain: [...chain, key] }));
            this.scope.passage?.replace(directive, passage?.text);
        });
    }
    unread(place, message, cure) {
        this.scope.document.problems.push((0,finding/* unreadSource */.V1)(place, message, cure));
    }
    placeOf(line) {
        return { file: this.scope.start.file, line };
    }
}


/***/ }),

/***/ 6316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ readBounded),
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   HH: () => (/* binding */ MAX_SOURCE_MEGABYTES),
/* harmony export */   Lo: () => (/* binding */ MAX_INCLUDES),
/* harmony export */   lr: () => (/* binding */ MAX_DEPTH),
/* harmony export */   rv: () => (/* binding */ MAX_SETTINGS_MEGABYTES)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5987);



const MAX_SOURCE_MEGABYTES = 200;
const MAX_SETTINGS_MEGABYTES = 1;
const MAX_DEPTH = 100;
const MAX_INCLUDES = 10_000;
function readBounded(file, megabytes) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file);
    if (stats.size > megabytes * 2 ** 20)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`it is larger than the limit of ${megabytes} MB`);
    if (!stats.isFile() && !stats.isDirectory())
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('it is no regular file');
    return (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(file);
}
function tooDeep(line) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`it nests deeper than the limit of ${MAX_DEPTH} levels`, undefined, line);
}


/***/ }),

/***/ 6094:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ isNeverBuilt)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);

const MAX_UNKNOWN_TAGS = 10;
const MAX_TOKENS = 200;
function isNeverBuilt(expression, { set, isComplete }) {
    const tokens = expression.match(/\w+|\S/g) ?? [];
    const unknown = isComplete
        ? []
        : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(tokens).filter((name) => /^(?!(and|or|not)$)\w/.test(name) && !set.has(name));
    if (unknown.length > MAX_UNKNOWN_TAGS || tokens.length > MAX_TOKENS)
        return false;
    return Array.from({ length: 2 ** unknown.length }, (_, bits) => unknown.filter((_, index) => (bits >> index) & 1)).every((more) => evaluate(tokens.toReversed(), new Set([...set, ...more])) === false);
}
function evaluate(tokens, tags) {
    let isValid = true;
    const takes = (token) => tokens.at(-1) === token && Boolean(tokens.pop());
    function either() {
        let value = both();
        while (takes('or'))
            value = both() || value;
        return value;
    }
    function both() {
        let value = single();
        while (takes('and'))
            value = single() && value;
        return value;
    }
    function single() {
        if (takes('not'))
            return !single();
        if (takes('(')) {
            const value = either();
            isValid &&= takes(')');
            return value;
        }
        const name = tokens.pop() ?? '';
        isValid &&= /^(?!(and|or)$)\w+$/.test(name);
        return tags.has(name);
    }
    const value = either();
    return isValid && tokens.length === 0 ? value : undefined;
}


/***/ }),

/***/ 7306:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   We: () => (/* binding */ idsMentioned),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   nv: () => (/* binding */ idOfMention),
/* harmony export */   u6: () => (/* binding */ acceptedEntries),
/* harmony export */   vM: () => (/* binding */ emptyDocument)
/* harmony export */ });
function emptyDocument(name, file) {
    return {
        name,
        file,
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
function idsMentioned(documents, role) {
    return documents
        .flatMap(({ mentions }) => mentions)
        .filter((mention) => mention.role === role && !mention.text.startsWith('!'))
        .map((mention) => ({ id: idOfMention(mention), place: mention.place }));
}
function idOfMention({ text }) {
    return /<([^<>]+)>$/.exec(text)?.[1] ?? text;
}


/***/ }),

/***/ 5728:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JA: () => (/* binding */ parseDefinition),
/* harmony export */   V2: () => (/* binding */ substitute),
/* harmony export */   aD: () => (/* binding */ substitutionsIn)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);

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
            const value = name === undefined ? undefined : valueOf(name, depth);
            return value === undefined ? use : rest ? `{{ ${value} ${rest}}}` : value;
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
    return Object.entries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asMapping */ .dw)(mapping)).flatMap(([name, value]) => typeof value === 'symbol' ? [] : [[name, typeof value === 'string' ? value : JSON.stringify(value)]]);
}


/***/ })

};
