export const id = 591;
export const ids = [591];
export const modules = {

/***/ 9591:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findTestFiles: () => (/* binding */ findTestFiles),
  readTestSources: () => (/* binding */ readTestSources)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(5514);
// EXTERNAL MODULE: ./src/model/language.ts
var model_language = __webpack_require__(6355);
// EXTERNAL MODULE: ./src/model/notice.ts
var notice = __webpack_require__(6893);
// EXTERNAL MODULE: ./src/read/docs/sphinx/source-folder.ts + 1 modules
var source_folder = __webpack_require__(4844);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/message.ts
var message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/config/mention.ts
var mention = __webpack_require__(9512);
// EXTERNAL MODULE: ./src/host/glob.ts
var glob = __webpack_require__(3398);
// EXTERNAL MODULE: ./src/host/patterns.ts
var patterns = __webpack_require__(7067);
// EXTERNAL MODULE: ./src/host/walk.ts
var walk = __webpack_require__(4725);
;// CONCATENATED MODULE: ./src/read/sources/find-sources.ts









function findSources(lines, workspace) {
    const fromWorkspace = (pattern) => (0,paths/* relativePath */.iZ)(workspace, external_node_path_default().resolve(workspace, pattern.replaceAll('\\', '/')));
    const errors = [];
    const files = (0,patterns/* inclusionsOf */.$w)(lines).flatMap(({ pattern, exclusions }) => {
        const isExcluded = (0,glob/* globMatcher */.fU)(exclusions.map((later) => fromWorkspace(later.slice(1))));
        const refuse = (cause, cure) => {
            errors.push({ message: (0,message/* say */.cv) `"${pattern}" in ${(0,mention/* option */.uK)('tests')} ${cause}.`, cure });
        };
        try {
            const matched = filesOf(fromWorkspace(pattern), workspace);
            const found = matched.filter((file) => !isExcluded((0,paths/* relativePath */.iZ)(workspace, file)));
            if (found.length > 0)
                return found;
            refuse('gives no file', 'Correct the path, which starts at the workspace, or drop it.');
        }
        catch (error) {
            refuse(`cannot be searched: ${(0,message/* systemCause */.zE)(error)}`, 'Check the permissions of its folders.');
        }
        return [];
    });
    return { files: (0,collections/* uniqueBy */.pD)(files, (file) => (0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file))).sort(base_text/* compareText */.n6), errors };
}
function filesOf(pattern, workspace) {
    const named = external_node_path_default().resolve(workspace, pattern);
    const stats = (0,paths/* statIfAny */.k)(named);
    if (stats)
        return stats.isDirectory() ? (0,walk/* filesBelow */.DR)(named, walk/* isForeign */.jq) : [named];
    return (0,glob/* findFiles */.lY)(pattern, workspace, walk/* isForeign */.jq).flatMap(({ files }) => files);
}

// EXTERNAL MODULE: ./src/host/read.ts
var read = __webpack_require__(9760);
// EXTERNAL MODULE: ./src/model/test.ts
var test = __webpack_require__(4213);
;// CONCATENATED MODULE: ./src/read/sources/blocks/block.ts
function newAnnotations(file) {
    return { file, comments: [], labelled: [], tags: [] };
}
function insideOf(block) {
    return (block.inside ??= newAnnotations(block.annotations.file));
}
function blocksAround({ parent }) {
    return parent ? [parent, ...blocksAround(parent)] : [];
}
function annotationsWithin(block) {
    const all = block.inside ? [block.annotations, block.inside] : [block.annotations];
    for (const child of block.children)
        if (!child.role)
            all.push(...annotationsWithin(child));
    return all;
}
function annotationsAround(block) {
    return blocksAround(block).map(({ annotations }) => annotations);
}
function mayBeATest(block) {
    const isKnown = ({ role }) => role === 'test' || role === 'part';
    const holdsKnown = ({ children }) => children.some((child) => isKnown(child) || holdsKnown(child));
    return block.kind !== 'class' && !block.role && !blocksAround(block).some(isKnown) && !holdsKnown(block);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/read/sources/blocks/outside-parameters.ts



const TAKES_PARAMETERS = /^(parametrize|each|expand)$/;
const NAMES_A_METHOD = /^(MethodSource|MemberData|TestCaseSource|DynamicData)$/;
const INSTANTIATES = /^INSTANTIATE_\w+_P$/;
const tablesOfFiles = new WeakMap();
function parametersOutside(block, tokens) {
    const { name, first, bracket = first } = block;
    if (name === 'TEST_P')
        return tablesIn(tokens).bySuite.get(tokens[bracket + 1]?.text ?? '') ?? [];
    const inherited = (0,model_language/* isWrittenIn */.DO)(block.annotations.file, 'python') ? inheritedInPytest(block, tokens) : [];
    const lists = [...argumentsOfCalls(TAKES_PARAMETERS, block, tokens), ...inherited];
    const named = wordsIn(lists, tokens).flatMap((word) => tablesIn(tokens).byName.get(word) ?? []);
    return [...inherited, ...named, ...methodsWithValues(block, tokens)];
}
function inheritedInPytest(block, tokens) {
    const { byName, byFixture } = tablesIn(tokens);
    const decorators = blocksAround(block).map(({ first, head }) => ({ first, end: head }));
    const marks = [...decorators, ...(byName.get('pytestmark') ?? [])];
    const signature = { first: block.head + 1, end: tokens[block.head + 1]?.close ?? 0 };
    return [
        ...marks.flatMap((range) => argumentsOfCalls(TAKES_PARAMETERS, range, tokens)),
        ...wordsIn([signature], tokens).flatMap((word) => byFixture.get(word) ?? []),
    ];
}
function methodsWithValues({ name, marks, parent, head }, tokens) {
    const sources = marks.filter((mark) => NAMES_A_METHOD.test(tokens[mark]?.text ?? ''));
    if (!parent || sources.length === 0)
        return [];
    const stated = sources.flatMap((mark) => tokens.slice(mark + 1, tokens[mark + 1]?.close));
    const names = new Set([name, ...stated.map(({ text }) => text)]);
    const methods = parent.children.flatMap((child) => (child.role ? [] : [child, ...child.children]));
    return methods
        .filter((one) => names.has(one.name) && one.head !== head)
        .map((one) => ({ first: one.head + 1, end: one.end }));
}
function argumentsOfCalls(callee, { first, end }, tokens) {
    return tokens.slice(first, end).flatMap(({ kind, text }, offset) => {
        const opening = first + offset + 1;
        return kind !== 'string' && callee.test(text) ? { first: opening + 1, end: tokens[opening]?.close ?? 0 } : [];
    });
}
function wordsIn(ranges, tokens) {
    const within = ranges.flatMap(({ first, end }) => tokens.slice(first, end));
    return (0,collections/* unique */.Am)(within.flatMap(({ kind, text }) => (kind === 'word' ? text : [])));
}
function tablesIn(tokens) {
    const known = tablesOfFiles.get(tokens);
    if (known)
        return known;
    const tables = { byName: new Map(), bySuite: new Map(), byFixture: new Map() };
    for (const [index, { text, indent }] of tokens.entries()) {
        const next = tokens[index + 1];
        if (INSTANTIATES.test(text) && next)
            (0,collections/* append */.BC)(tables.bySuite, tokens[index + 4]?.text ?? '', { first: index + 6, end: next.close });
        if (text === 'fixture' && next) {
            const stated = { first: index + 2, end: next.close };
            const [name] = (0,collections/* without */.FF)(wordsIn([{ first: next.close + 1, end: next.close + 4 }], tokens), ['async', 'def']);
            if (name && wordsIn([stated], tokens).includes('params'))
                (0,collections/* append */.BC)(tables.byFixture, name, stated);
        }
        const isDeclared = indent === 0 || /^(const|let|var)$/.test(tokens[index - 1]?.text ?? '');
        if (isDeclared && next?.text === '=')
            (0,collections/* append */.BC)(tables.byName, text, { first: index + 2, end: endOfValue(tokens, index + 2) });
    }
    tablesOfFiles.set(tokens, tables);
    return tables;
}
function endOfValue(tokens, first) {
    let end = first;
    for (let token = tokens[end]; token && token.text !== ';' && (end === first || token.indent < 0); token = tokens[end])
        end = Math.max(end, token.close) + 1;
    return end;
}

// EXTERNAL MODULE: ./src/read/sources/lexing/code.ts
var lexing_code = __webpack_require__(608);
;// CONCATENATED MODULE: ./src/read/sources/blocks/without-layout.ts

const CLOSES_A_LIST = /^[)\]}]$/;
const BEFORE_AN_EXPRESSION = /^(assert|return|if|elif|while|[,=])$/;
const AFTER_AN_EXPRESSION = /^[,;:)\]}]$/;
function withoutLayout(tokens, range, language, ignored) {
    const code = new lexing_code/* Code */.C({ tokens, comments: [], switchedOff: [] });
    const depths = language === 'python' ? depthsOfStatements(code, range) : new Map();
    const endsAnExpression = (index) => index >= range.end || depths.has(index) || AFTER_AN_EXPRESSION.test(code.text(index));
    const joinsStrings = language === 'c' || language === 'python';
    const leftOut = new Set();
    for (const { first, end } of ignored)
        for (let index = first; index < end; index++)
            leftOut.add(index);
    const words = [];
    for (let index = range.first; index < range.end; index++) {
        const token = code.at(index);
        if (token.conditions && index > range.first)
            words.push(withoutSpaces(token.conditions));
        if (leftOut.has(index))
            continue;
        if (depths.has(index))
            words.push(`\n${depths.get(index)}`);
        if (code.text(index) === '(' && onlyWraps(code, index, endsAnExpression))
            leftOut.add(token.close);
        else if (joinsStrings && token.kind === 'string' && words.at(-1)?.startsWith('"'))
            words.push(`${words.pop()}${spelled(token).slice(1)}`);
        else if (!isTrailingComma(code, index))
            words.push(...(language === 'javascript' ? inJavaScript(code, index) : [spelled(token)]));
    }
    return words;
}
function depthsOfStatements(code, { first, end }) {
    const depths = new Map();
    const indents = [];
    for (let index = first; index < end; index = code.after(index)) {
        const { indent } = code.at(index);
        if (indent < 0)
            continue;
        while (indent <= (indents.at(-1) ?? -1))
            indents.pop();
        depths.set(index, indents.push(indent));
    }
    return depths;
}
function onlyWraps(code, bracket, endsAnExpression) {
    const { first, end } = code.inside(bracket);
    if (end === first + 1 && code.text(end + 1) === '=' && code.isArrow(end + 1))
        return true;
    const before = code.text(bracket - 1);
    const isCompared = before === '=' && /^[=!<>]$/.test(code.text(bracket - 2));
    const startsAnExpression = (BEFORE_AN_EXPRESSION.test(before) && !isCompared) || code.isArrow(bracket - 2);
    const isOneValue = code.argumentsOf(bracket)[0]?.end === end;
    return startsAnExpression && isOneValue && endsAnExpression(end + 1);
}
function isTrailingComma(code, index) {
    return code.text(index) === ',' && CLOSES_A_LIST.test(code.text(index + 1));
}
function inJavaScript(code, index) {
    const token = code.at(index);
    if (code.text(index) === ';')
        return [];
    const returnsNothing = code.text(index) === 'return' && (/^[;}]$/.test(code.text(index + 1)) || code.at(index + 1).indent >= 0);
    if (returnsNothing)
        return ['return;'];
    const isKey = code.text(index + 1) === ':' && /^[{,]$/.test(code.text(index - 1));
    return [spelled(isKey ? { ...token, kind: 'word' } : token)];
}
function spelled({ kind, text, written }) {
    if (kind === 'string')
        return `"${written?.replaceAll("'", '"') ?? text}`;
    if (written)
        return withoutSpaces(written);
    return /^\d/.test(text) ? text.toLowerCase() : text;
}
function withoutSpaces(directive) {
    return directive.replace(/\\\n|\s/g, '');
}

;// CONCATENATED MODULE: ./src/read/sources/blocks/fingerprint.ts




function fingerprintOf(block) {
    const language = (0,model_language/* languageOf */.eX)(block.annotations.file);
    const tokens = block.tokens();
    const own = withoutLayout(tokens, block, language, [block.title ?? nameOf(block), ...statingLinks(block)]);
    const outside = parametersOutside(block, tokens).map((range) => withoutLayout(tokens, range, language, []));
    return (0,external_node_crypto_.createHash)('sha256')
        .update(JSON.stringify([own, outside]))
        .digest('hex');
}
function nameOf({ kind, head }) {
    return kind === 'call' ? { first: -1, end: -1 } : { first: head, end: head + 1 };
}
function statingLinks({ annotations, inside, children }) {
    return [...(annotations.tokens ?? []), ...(inside?.tokens ?? []), ...children.flatMap(statingLinks)];
}

;// CONCATENATED MODULE: ./src/read/sources/conditions.ts


const OF_WHOLE_FILE = /^(\/\/ ?(go:build|\+build) |#!\[cfg\((?!test\)))/m;
const OF_RUST = /#\[cfg(_attr)?\((?!test\))/;
const BRANCH = /^[\s}]*(if|else|elif|unless|when|try)\b/;
function standsUnderCondition(text, { file, line }, block) {
    const lines = text.split(/\r\n?|\n/);
    const above = lines.slice(0, line - 1);
    const headers = (block ? [block, ...blocksAround(block)] : []).flatMap(({ firstLine, head, tokens }) => lines.slice(firstLine - 1, tokens()[head]?.line ?? firstLine));
    return (OF_WHOLE_FILE.test(text) ||
        headers.some((one) => OF_RUST.test(one)) ||
        ((0,model_language/* isWrittenIn */.DO)(file, 'c', 'csharp') && isUnderPreprocessor(above)) ||
        isInBranch(above, lines[line - 1] ?? ''));
}
function isUnderPreprocessor(above) {
    const open = [];
    for (const [index, line] of above.entries()) {
        const [, word, name] = /^\s*#\s*(if|ifdef|ifndef|endif)\b\s*(\w*)/.exec(line) ?? [];
        const isGuard = word === 'ifndef' && /^\s*#\s*define\s+(\w+)\s*$/.exec(above[index + 1] ?? '')?.[1] === name;
        if (word === 'endif')
            open.pop();
        else if (word)
            open.push(!isGuard);
    }
    return open.includes(true);
}
function isInBranch(above, own) {
    let indent = own.search(/\S/);
    for (const line of above.toReversed()) {
        const itsIndent = line.search(/\S/);
        if (itsIndent < 0 || itsIndent >= indent || /^\s*(#|\/[/*]|\*)/.test(line))
            continue;
        if (BRANCH.test(line))
            return true;
        indent = itsIndent;
    }
    return false;
}

;// CONCATENATED MODULE: ./src/read/sources/linked-tests.ts







function ownFileOf({ files, place }) {
    return files?.[0] ?? place.file;
}
function linkedTestOf(test, links, shownPath) {
    const { place, block, annotations, shape, isCollected } = test;
    const owner = shown(test.owner);
    const name = shown(test.name);
    function sourceAt(line, ownName) {
        const key = [shownPath(ownFileOf(test)), owner, ownName].join('::');
        return { file: place.file, line, shown: `${shownPath(place.file)}:${line}`, key };
    }
    const stated = links.of(annotations, place);
    const parts = test.parts?.flatMap(({ name: suffix, line, annotations: ofPart, ...fit }) => {
        const own = links.of(ofPart, { file: place.file, line });
        const ofPartAlone = own.links.filter(({ to }) => !stated.links.some((link) => link.to === to));
        stated.computedAt ??= own.computedAt;
        stated.unknownLabels = [...stated.unknownLabels, ...own.unknownLabels];
        const partName = name + shown(suffix);
        return ofPartAlone.length > 0
            ? [{ ...fit, owner, name: partName, source: sourceAt(line, partName), links: ofPartAlone }]
            : [];
    });
    const isKnown = shape === 'known';
    const source = sourceAt(place.line, name);
    const { computedAt, unknownLabels } = stated;
    return {
        owner,
        name,
        source,
        isKnown,
        isCollected,
        paths: (0,collections/* unique */.Am)([ownFileOf(test), place.file]).map(shownPath),
        fingerprint: block && shape !== 'group' ? () => fingerprintOf(block) : undefined,
        isConditional: () => standsUnderCondition((0,read/* textOrEmpty */._c)(place.file), place, block),
        links: stated.links,
        defines: stated.defines.length > 0 ? (0,collections/* without */.FF)(stated.defines, definedOnModules(test, links)) : collections/* NONE */.x3,
        computedAt,
        unknownLabels,
        parts: parts?.length ? parts : undefined,
    };
}
function definedOnModules({ block }, links) {
    const modules = block ? blocksAround(block).filter(({ keyword = '' }) => /^(namespace|mod)/.test(keyword)) : [];
    return modules.flatMap(({ annotations }) => links.statementsIn(annotations)).flatMap(({ ids }) => ids);
}
function shown(title) {
    return title.replaceAll(lexing_code/* UNKNOWN_PART */.D, test/* SHOWN_UNKNOWN_PART */.xE);
}

;// CONCATENATED MODULE: ./src/read/sources/links/open-links.ts


function isAlwaysExpected({ shape, isCollected }) {
    return shape === 'known' && !isCollected;
}
function openLinksOf(files, holders, links, testCodeOf) {
    const settled = new Set();
    const holdersOf = new Map();
    for (const { linked, annotations, isExpected } of holders)
        for (const statement of links.statementsOf(annotations, linked.source)) {
            if (isExpected)
                settled.add(statement);
            else
                (0,collections/* append */.BC)(holdersOf, statement, linked);
        }
    return files.flatMap(({ file, ofFile, blocks, strays }) => {
        const isMeant = ({ label, isDefinition }, block, stands) => !isDefinition && testCodeOf(file).isMeantForATest(label, block, stands);
        const isOpen = (statement) => !settled.has(statement) && statement.ids.some((id) => links.words.isKnown(id));
        function openIn(statements, on, block) {
            const open = statements.filter((one) => isOpen(one) && isMeant(one, block));
            const [first] = open;
            if (!first)
                return [];
            const ids = (0,collections/* unique */.Am)(open.flatMap((one) => one.ids));
            const isRecorded = open.every((one) => one.isRecorded);
            return [{ label: first.label, place: first.place, ids, isRecorded, holders: holdersOf.get(first) ?? [], on }];
        }
        const open = [
            ...openIn(links.statementsIn(ofFile), 'this file'),
            ...links.farReachingIn(file).flatMap((statement) => openIn([statement])),
            ...blocks.flatMap((block) => (block.inside ? [block.annotations, block.inside] : [block.annotations]).flatMap((annotations) => openIn(links.statementsIn(annotations), block.name.replaceAll(lexing_code/* UNKNOWN_PART */.D, ''), block))),
            ...strays.flatMap(({ annotations, stands, near }) => {
                const statements = links.statementsIn(annotations);
                if (stands === 'on code')
                    return openIn(statements, undefined, near);
                return statements.filter((one) => isMeant(one, near, stands)).map((one) => ({ ...one, holders: [] }));
            }),
        ];
        return open.sort((left, right) => left.place.line - right.place.line);
    });
}

// EXTERNAL MODULE: ./src/model/link.ts
var model_link = __webpack_require__(1073);
// EXTERNAL MODULE: ./src/model/named-ids.ts
var named_ids = __webpack_require__(4219);
;// CONCATENATED MODULE: ./src/read/sources/links/id-words.ts

const WORD = /[^\s,;&[\]{}—]+(?:\[[^\]\n]*\])?/g;
const DECORATION = /^(?::\w+:)?[`'"*(#<]+|(?:['’]s)?[`'"*).:>!]+$|['’]s$/g;
const LOOKS_LIKE_AN_ID = /^[A-Za-z][\w.~:/-]*$/;
const STARTS_WITH_A_PLAIN_WORD = /^\s*(?!and\b)([A-Za-z]+)\s/;
const MAY_HAVE_PARTS = /[-_~\u2010-\u2013\u2212]|[A-Za-z]\.?\d/;
const HAS_PARTS = /\w[-_~]+\w|[A-Z]\.?\d/;
class IdWords {
    vocabulary;
    prefixes;
    shapes;
    hasPlainIds;
    constructor(vocabulary) {
        this.vocabulary = vocabulary;
        this.prefixes = new Set([...vocabulary.handwritten].map(prefixOf));
        this.shapes = new Set([...vocabulary.handwritten].map(shapeOf));
        this.hasPlainIds = [...vocabulary.handwritten].some((id) => !MAY_HAVE_PARTS.test(id));
    }
    mayStandIn(text) {
        return this.hasPlainIds || MAY_HAVE_PARTS.test(text);
    }
    listIn(text) {
        const plainWord = STARTS_WITH_A_PLAIN_WORD.exec(text)?.[1];
        if (plainWord && !this.definedId(plainWord))
            return { ids: [], isWhole: false };
        const words = (text.match(WORD) ?? [])
            .flatMap((word) => this.idsJoinedIn(word))
            .filter((word) => !/^(and|[-+/.]|[`'"*)]+\.?)$/.test(word));
        const isOnlyAList = words.every((word) => this.idOf(word, true));
        const ids = [];
        for (const [index, word] of words.entries()) {
            const id = this.idOf(word, isOnlyAList || this.isKnown(words[index + 1] ?? ''));
            if (!id)
                return { ids, isWhole: false };
            ids.push(id);
            if (/[.:]$/.test(word))
                return { ids, isWhole: word.endsWith('.') || index === words.length - 1 };
        }
        return { ids, isWhole: true };
    }
    definedId(word) {
        const id = this.vocabulary.spelled(word);
        return this.vocabulary.handwritten.has(id) ? id : undefined;
    }
    isKnown(word) {
        return this.knownId(word) !== undefined;
    }
    idsJoinedIn(word) {
        const parts = word.split(/[/|]/);
        return parts.length > 1 && !this.isKnown(word) && parts.every((part) => this.isKnown(part)) ? parts : [word];
    }
    knownId(word) {
        const { id, condition } = (0,model_link/* splitCondition */.mi)(word.replace(DECORATION, ''));
        const found = this.definedId(word) ?? this.definedId(id);
        return found && (condition ? `${found}[${condition}]` : found);
    }
    idOf(word, mayHaveOwnPrefix) {
        const known = this.knownId(word);
        if (known)
            return known;
        const bare = (0,model_link/* withPlainHyphens */.In)(word.replace(DECORATION, ''));
        const { id } = (0,model_link/* splitCondition */.mi)(bare);
        if (this.definedId(id.replace(/\[.*/, '')))
            return bare;
        if (!LOOKS_LIKE_AN_ID.test(id) || !HAS_PARTS.test(id))
            return undefined;
        if (this.vocabulary.handwritten.size === 0)
            return /[A-Z\d]|__/.test(id) ? bare : undefined;
        return this.prefixes.has(prefixOf(id)) || (mayHaveOwnPrefix && this.shapes.has(shapeOf(id))) ? bare : undefined;
    }
}
function formOf(id) {
    return `${prefixOf(id)} ${shapeOf(id)}`;
}
function prefixOf(id) {
    return (/^[A-Za-z]*/.exec(id)?.[0] ?? '').toLowerCase();
}
function shapeOf(id) {
    return id
        .replace(/[A-Z]+/g, 'A')
        .replace(/[a-z]+/g, 'a')
        .replace(/\d+/g, '9');
}

;// CONCATENATED MODULE: ./src/read/sources/links/marker-starts.ts
const COMMAND = /(?<![\w"'`\\@])[@\\](?<command>[a-z][\w-]*)/;
const marker_starts_WORD = /\b(?=[A-Za-z])(?<=(?:[.!?;]\s|\s[-–—]\s|\(|[@\\](?:brief|details|test)\s|(?:^\s{0,40}|[.!?]\s)(?:(?:This|The) test(?: case)?|This|It|Test[A-Z_]\w*)\s)\s{0,40})(?<word>[A-Za-z][\w-]*)/;
const START = new RegExp(`${COMMAND.source}|${marker_starts_WORD.source}`, 'g');
const MAY_HAVE_A_START = /\S\s*[@\\]|\(|[.!?;–—-]\s+\S|(?:\b(?:This|The test|It|Test\w*)|[@\\](?:brief|details|test))\s/;
const MENTIONS = [
    /\b(?:TODO|FIXME|TBD)\b|\b(?:[Tt]odo|[Ff]ixme):/,
    /[@\\]todo\b[^.]*$/,
    /(?:\b(?:not|never|no longer|without)|n't)(?: yet| fully| really)?:?[\s(]+$/i,
    /\b(?:was|formerly|previously|planned|later|example):[\s(]+$|\be\.g\.,?[\s(]+$/i,
    /^[^`]*(?:`[^`]*`[^`]*)*`[^`]*$/,
];
const STARTS_A_TODO_LIST = /^\s*(?:todo|fixme|[@\\]todo):?\s*$/i;
const LENGTH_OF_CONTEXT = 500;
function cutAtMarkers(lines, isLabel) {
    const cut = { lines: [], rows: [] };
    let isInTodoList = false;
    for (const [row, line] of lines.entries()) {
        isInTodoList &&= /^\s*[-*] /.test(line) || STARTS_A_TODO_LIST.test(lines[row - 1] ?? '');
        isInTodoList ||= STARTS_A_TODO_LIST.test(line);
        for (const piece of isInTodoList ? [''] : cutLine(withoutMarkup(line, isLabel), isLabel)) {
            cut.lines.push(piece);
            cut.rows.push(row);
        }
    }
    return cut;
}
function cutLine(text, isLabel) {
    if (!MAY_HAVE_A_START.test(text))
        return [text];
    const indent = /^\s*/.exec(text)?.[0] ?? '';
    const pieces = [];
    let start = indent.length;
    for (const { groups: { command, word = '' } = {}, index } of text.matchAll(START)) {
        if (index === start || !(command === 'relation' || isLabel(command ?? asLabel(word))))
            continue;
        const before = text.slice(Math.max(0, index - LENGTH_OF_CONTEXT), index);
        if (MENTIONS.some((mention) => mention.test(before)))
            continue;
        pieces.push(endingASentence(indent + text.slice(start, index)));
        start = index;
    }
    return [...pieces, indent + text.slice(start)];
}
function endingASentence(piece) {
    return `${piece.replace(/[\s({;–—-]{1,40}$/, '')} .`;
}
function asLabel(word) {
    return /^(verify|validate)$/i.test(word) ? word.replace(/[ye]$/, (last) => (last === 'y' ? 'ies' : 'es')) : word;
}
function withoutMarkup(line, isLabel) {
    if (!/[<*]/.test(line))
        return line;
    return line
        .replace(/(?<=\w:?)\*\*|\*\*(?=\w)/g, '')
        .replace(/<(\/?)([a-z][\w-]*)\s?\/?>/g, (tag, closes, name, index) => {
        if (isLabel(name))
            return closes ? '. ' : `@${name} `;
        if (!/^(summary|remarks|para|p|br)$/.test(name))
            return tag;
        return line.slice(0, index).trim() === '' ? '' : ' . ';
    });
}

;// CONCATENATED MODULE: ./src/read/sources/links/markers.ts


const LABEL = /^\s*(?:[-*] +)?([@\\:]?)([A-Za-z][\w-]*)(:|\s+:(?=\s)|(?=[\s({]|$))/;
const STRICTDOC = /^\s*@relation[({]([^(){}]*)[)}]/;
const OWN_SCOPE = /\bscope\s*=\s*(file|range_start|range_end)\b/;
const OPENFASTTRACE = /^(?:\s*\[\s*[a-z]+(?:~[\w.-]*~\d+)?\s*->[^\]]*\])+/;
const RST_DIRECTIVE = /^\s*\.\. [\w:-]+::/;
const BULLET = /^\s*[-*] /;
const BEFORE_THE_IDS = /^\s+(?:the )?requirements?\b/;
const VERB = /^(?!.*(?:requirements|refs|reqs|ids)$).*s$/i;
const GOES_ON_AS_A_SUBJECT = /^\s*(?:\S+\s+(?:and\s+)?){1,2}(?:are|were|have)\b/;
const MAX_LINES_OF_A_LIST = 100;
const MAX_LINE_LENGTH = 10_000;
function hasOwnScope(line) {
    return line.includes('scope') && OWN_SCOPE.test(line);
}
function markersIn(comment, words, isLabel) {
    if (!comment.lines.some((line) => words.mayStandIn(line)))
        return [];
    const { lines, rows } = cutAtMarkers(withoutDirectives(comment.lines), isLabel);
    const markers = [];
    let startsASentence = true;
    for (const [index, text] of lines.entries()) {
        const marker = ofOtherTools(lines, index, words) ?? labelledAt(lines, index, startsASentence, words, isLabel);
        if (marker && marker.ids.length > 0)
            markers.push({ ...marker, line: comment.line + (rows[index] ?? 0) });
        startsASentence = marker !== undefined || !/[\p{L}\p{N},:]\s*$/u.test(text.slice(-50));
    }
    return markers;
}
function withoutDirectives(lines) {
    let margin = Infinity;
    return lines.map((text, row) => {
        const indent = text.search(/\S/);
        if (indent >= 0 && indent <= margin && !(margin < Infinity && /^\s*:[\w-]+:/.test(text) && lines[row - 1]?.trim()))
            margin = Infinity;
        if (margin === Infinity && RST_DIRECTIVE.test(text))
            margin = indent;
        return margin < Infinity ? '' : (0,base_text/* withoutControls */.DJ)(text.slice(0, MAX_LINE_LENGTH));
    });
}
function ofOtherTools(lines, row, words) {
    const text = lines[row] ?? '';
    const tags = OPENFASTTRACE.exec(text)?.[0];
    if (tags)
        return { label: '', ids: [...tags.matchAll(/->([^\]>]*)/g)].flatMap(([, ids = '']) => words.listIn(ids).ids) };
    const inside = text.includes('@relation') ? STRICTDOC.exec(lines.slice(row, row + 20).join(' '))?.[1] : undefined;
    if (inside === undefined)
        return undefined;
    const scope = OWN_SCOPE.exec(inside)?.[1];
    return { label: '', ids: words.listIn(inside.replace(/\w+\s*=.*/, '')).ids, scope };
}
function labelledAt(lines, row, startsASentence, words, isLabel) {
    const text = lines[row] ?? '';
    const [written, sign, word = '', colon] = LABEL.exec(text) ?? [];
    if (written === undefined)
        return undefined;
    const label = isLabel(word) || !isLabel(asLabel(word)) ? word : asLabel(word);
    const isMarked = Boolean(sign || colon);
    if (!isMarked && !startsASentence && !/^[A-Z]/.test(label))
        return undefined;
    let rest = text.slice(written.length).replace(BEFORE_THE_IDS, '');
    let list = words.listIn(rest);
    const ids = [...list.ids];
    let next = row + 1;
    for (let isItem = false; next < row + MAX_LINES_OF_A_LIST && (list.isWhole || isItem); next++) {
        const following = lines[next] ?? '';
        const more = words.listIn(following.replace(BULLET, ''));
        const isOpen = list.isWhole && (ids.length === 0 || /(,|\band)\s*$/.test(rest.slice(-50)));
        isItem = following.search(/\S/) > text.search(/\S/) || (BULLET.test(following) && !BULLET.test(text));
        if (more.ids.length === 0 || !(isOpen || (isItem && (more.isWhole || /^\s*(?:[-*] +)?\S+:/.test(following)))))
            break;
        ids.push(...more.ids);
        [rest, list] = [following, more];
    }
    if (isMarked || (list.isWhole && endsTheSentence(rest, lines[next] ?? '')))
        return { label, ids };
    const isVerb = VERB.test(label) && !(/^tests$/i.test(label) && GOES_ON_AS_A_SUBJECT.test(rest));
    return ids.length > 0 && isVerb && isLabel(label) ? { label, ids, isInProse: true } : undefined;
}
function endsTheSentence(text, following) {
    return /\.\s*$/.test(text.slice(-50)) || !/^\s*[a-z]+(\s+[a-z]|[.,]|\s*$)/.test(following);
}

;// CONCATENATED MODULE: ./src/read/sources/links/source-links.ts






const NEVER_A_LINK = new Set(['see', 'sa', 'ref', 'brief', 'note', 'todo', 'fixme']);
const NOTHING = { statements: collections/* NONE */.x3, unknownLabels: collections/* NONE */.x3 };
class SourceLinks {
    notes;
    isLabel;
    vocabulary;
    words;
    readOnce = (0,collections/* memoized */.x)((annotations) => this.read(annotations));
    robotTags;
    farReaching;
    formsOfIds = (0,collections/* lazily */.qy)(() => new Set(this.clearIds().map(formOf)));
    constructor(notes, isLabel, vocabulary, isTestFile) {
        this.notes = notes;
        this.isLabel = isLabel;
        this.vocabulary = vocabulary;
        this.words = new IdWords(vocabulary);
        this.robotTags = new named_ids/* RobotTags */._7(vocabulary.handwritten);
        const withScope = ({ file, withOwnScope }) => this.markersOf(withOwnScope).flatMap((marker) => (marker.scope ? this.statementOf(marker, file) : []));
        this.farReaching = new Map(notes.map((ofFile) => [ofFile.file, [...withScope(ofFile), ...this.needsAtTop(ofFile, isTestFile)]]));
    }
    of(annotations, place) {
        const parts = annotations.map((one) => this.writtenIn(one)).filter((part) => part !== NOTHING);
        const statements = this.statementsOf(annotations, place);
        const links = (0,model_link/* strongestLinks */.LM)((0,collections/* allOf */.bn)(statements, (statement) => statement.links));
        const defines = statements.flatMap(({ isDefinition, ids }) => (isDefinition ? ids : []));
        const addsALink = ({ ids }) => ids.some((id) => !(0,model_link/* leadsTo */.Rs)(links, id));
        const unknownLabels = (0,collections/* allOf */.bn)(parts, (part) => part.unknownLabels).filter(addsALink);
        const computedAt = (0,collections/* firstAnswer */.NB)(parts, (part) => part.computedAt);
        return {
            links,
            computedAt,
            defines: defines.length > 0 ? defines : collections/* NONE */.x3,
            unknownLabels: unknownLabels.length > 0 ? unknownLabels : collections/* NONE */.x3,
        };
    }
    statementsOf(annotations, place) {
        const statements = this.reaching(place);
        for (const one of annotations.toReversed())
            statements.unshift(...this.statementsIn(one));
        return statements;
    }
    statementsIn(annotations) {
        return this.writtenIn(annotations).statements;
    }
    farReachingIn(file) {
        return (this.farReaching.get(file) ?? []).filter(({ scope }) => scope !== 'range_end');
    }
    writtenIn(annotations) {
        const { comments, labelled, tags } = annotations;
        return comments.length + labelled.length + tags.length === 0 ? NOTHING : this.readOnce(annotations);
    }
    read({ file, isOfFile, comments, labelled, tags }) {
        const { words } = this;
        const markers = this.markersOf(comments).filter(({ scope }) => !scope);
        const defined = isOfFile ? [] : this.definitionsIn(comments, file);
        if (markers.length + defined.length + labelled.length + tags.length === 0)
            return NOTHING;
        const [linking, others] = (0,collections/* partition */.jB)(markers, ({ label }) => !label || this.isLabel(label));
        const inComments = linking.map((marker) => (marker.isInProse ? this.withoutProse(marker) : marker));
        const inCode = labelled.map(({ label, values, line }) => {
            const ids = values.flatMap((value) => words.listIn(value).ids);
            return { ...this.statementOf({ label, ids, line }, file), isRecorded: true };
        });
        const ofTags = tags.map(({ text, line }) => ({ label: '', line, ids: this.idsOfTag(text, file) }));
        const computed = labelled.find(({ isComputed }) => isComputed);
        const mayBeMeant = ({ label, ids: [first = ''] }) => !NEVER_A_LINK.has((0,model_link/* labelKey */.kJ)(label)) && !words.isKnown(label) && words.isKnown(first);
        const stated = (some) => some.map((marker) => this.statementOf(marker, file));
        return {
            statements: [...defined, ...stated(inComments), ...inCode, ...stated(ofTags)].filter(({ ids }) => ids.length > 0),
            computedAt: computed && { file, line: computed.line },
            unknownLabels: stated(others.filter(mayBeMeant)),
        };
    }
    needsAtTop({ file, blocks: [first] }, isTestFile) {
        const end = first ? Math.min(first.firstLine, first.annotations.comments[0]?.line ?? Infinity) : Infinity;
        return this.vocabulary.oneLineNeedsAbove(file, end, isTestFile(file)).map(({ id, line }) => ({
            ...this.statementOf({ label: '', line, ids: [id], scope: 'file' }, file),
            isDefinition: true,
        }));
    }
    definitionsIn(comments, file) {
        const defined = (0,collections/* allOf */.bn)(comments, ({ line, lines }) => this.vocabulary.idsDefinedAt(file, line, line + lines.length));
        return defined.map(({ id, line }) => ({
            ...this.statementOf({ label: '', line, ids: [id] }, file),
            isDefinition: true,
        }));
    }
    markersOf(comments) {
        return (0,collections/* allOf */.bn)(comments, (comment) => markersIn(comment, this.words, this.isLabel));
    }
    withoutProse(marker) {
        return { ...marker, ids: marker.ids.filter((id) => this.words.isKnown(id) || this.formsOfIds().has(formOf(id))) };
    }
    clearIds() {
        if (this.vocabulary.handwritten.size > 0)
            return [...this.vocabulary.handwritten];
        const all = this.notes.flatMap(({ ofFile, blocks }) => [ofFile, ...blocks.map(({ annotations }) => annotations)]);
        const clear = this.markersOf(all.flatMap(({ comments }) => comments)).filter(({ label, isInProse }) => !isInProse && this.isLabel(label));
        return clear.flatMap(({ ids }) => ids);
    }
    idsOfTag(tag, file) {
        const named = (0,named_ids/* idsIn */.Sd)(/^verifies:(.*)/i.exec(tag)?.[1] ?? '');
        if ((0,model_language/* languageOf */.eX)(file) === 'robot')
            return [this.robotTags.idOf(tag) ?? named.map((id) => this.robotTags.spelled(id))].flat();
        return [this.words.definedId(tag) ?? named].flat();
    }
    reaching({ file, line }) {
        const all = this.farReaching.get(file) ?? [];
        function reaches({ scope, ids, place: { line: start } }) {
            const endsBefore = (end) => end.scope === 'range_end' && start < end.place.line && end.place.line < line && String(end.ids) === String(ids);
            return scope === 'file' || (scope === 'range_start' && start < line && !all.some(endsBefore));
        }
        return all.filter(reaches);
    }
    statementOf({ label, ids, line, scope }, file) {
        const place = { file, line };
        const links = ids.map((id) => ({ ...(0,model_link/* statedLink */.Us)(id, label, 'source', this.vocabulary), place }));
        return { label, ids, place, links, scope };
    }
}
function labelTester(labels) {
    const keys = new Set(labels.map(model_link/* labelKey */.kJ));
    return (word) => word.length < 100 && keys.has((0,model_link/* labelKey */.kJ)(word));
}

;// CONCATENATED MODULE: ./src/read/sources/links/test-code.ts



const SAYS_IT_TESTS = /verif|test/;
const NAMED_AS_A_CHECK = /^(test|should|it|spec)([_A-Z]|$)/;
class TestCode {
    isNamedSo;
    hasTests;
    isRust;
    constructor(shownPath, blocks) {
        this.isNamedSo = (0,model_language/* isNamedAsTests */.j4)(shownPath);
        this.hasTests = blocks.some(({ role }) => role === 'test');
        this.isRust = (0,model_language/* isWrittenIn */.DO)(shownPath, 'rust');
    }
    holds(block) {
        return this.isNamedSo || (block ? this.isAmongTests(block) : this.hasTests);
    }
    isMeantForATest(label, block, stands) {
        if (stands === 'removed' || (block && this.isAmongTests(block)))
            return true;
        if (this.isNamedSo)
            return this.hasTests || (0,model_link/* labelKey */.kJ)(label) !== 'implements';
        if (stands === 'detached' && this.hasTests && !this.isRust)
            return true;
        const mayBeATest = block && (block.kind === 'call' || block.marks.length > 0 || NAMED_AS_A_CHECK.test(block.name));
        return mayBeATest === true && SAYS_IT_TESTS.test((0,model_link/* labelKey */.kJ)(label));
    }
    isMeantForAnyTest(label) {
        return this.isNamedSo ? this.isMeantForATest(label) : SAYS_IT_TESTS.test((0,model_link/* labelKey */.kJ)(label));
    }
    isAmongTests(block) {
        const isOfTests = ({ role, kind, keyword, children }) => role !== undefined ||
            (kind === 'call' && this.hasTests) ||
            (keyword !== 'namespace' && children.some((child) => child.role === 'test'));
        return isOfTests(block) || blocksAround(block).some(isOfTests);
    }
}

;// CONCATENATED MODULE: ./src/read/sources/links/unread-markers.ts

const COMMENT = /^\s*(?:\/\/+!?|#+|--+|\/?\*+!?|;+|%+|!+|'+|\(\*|\{-|<#|\[Documentation\])(.*?)(?:\*[/)]|-\}|#>)?\s*$/;
const COMMENT_AFTER_CODE = /\s(?:\/\/+|#+|--+|\/\*+)\s(.*?)(?:\*\/)?\s*$/;
const IN_CODE = /(\w+)["']?\s*(?:[(=:,]\s*)(?:%w)?(["'[].*)/;
const NO_CODE = /\.(rst|md|txt|adoc|html?|xml|json|ya?ml|toml|ini|cfg|csv|svg|lock|log|d|map|patch|diff|snap|orig|bak)$/i;
const unread_markers_MAX_LINE_LENGTH = 1000;
function mayBeCode(file) {
    return !NO_CODE.test(file);
}
function linksInAnyLanguage(text, isLabel, words) {
    const lines = text.split(/\r\n?|\n/).map((line) => (line.length > unread_markers_MAX_LINE_LENGTH ? '' : line));
    const linksIn = (some, isRecorded) => markersIn({ lines: some, line: 1 }, words, isLabel)
        .filter(({ label, ids }) => (!label || isLabel(label)) && ids.some((id) => words.isKnown(id)))
        .map((marker) => ({ ...marker, isRecorded }));
    const inComments = linksIn(lines.map((line) => (COMMENT.exec(line) ?? COMMENT_AFTER_CODE.exec(line))?.[1] ?? `${line}.`), false);
    const taken = new Set(inComments.map(({ line }) => line));
    return [...inComments, ...linksIn(lines.map(asLabelled), true).filter(({ line }) => !taken.has(line))];
}
function asLabelled(line) {
    if (COMMENT.test(line) && !line.trimStart().startsWith('#['))
        return '';
    const [, label, values] = IN_CODE.exec(line.replace(/^.*?(?:property|add_\w+)\(/i, '')) ?? [];
    return label ? `@${label} ${values}` : '';
}

// EXTERNAL MODULE: ./src/model/report-row.ts
var report_row = __webpack_require__(4002);
;// CONCATENATED MODULE: ./src/read/sources/matching/words.ts


const words_WORD = /\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+(?!\p{Ll})|\p{N}+|[\p{Lo}\p{Lm}\p{Lt}\p{M}]+/gu;
const UNKNOWN_WITH_LETTERS = new RegExp(`\\p{L}{0,50}${lexing_code/* UNKNOWN_PART */.D}\\p{L}{0,50}`, 'u');
const MOST_WORDS = 200;
class Words {
    text;
    list = [];
    starts = [];
    ends = [];
    constructor(text) {
        this.text = text;
        words_WORD.lastIndex = 0;
        for (let found; this.list.length < MOST_WORDS && (found = words_WORD.exec(text));) {
            this.list.push(found[0].toLowerCase());
            this.starts.push(found.index);
            this.ends.push(words_WORD.lastIndex);
        }
    }
    get length() {
        return this.list.length;
    }
    textBefore(word) {
        return this.text.slice(0, this.starts[word]);
    }
    textAfter({ end }) {
        return this.text.slice(this.ends[end - 1]);
    }
    textOf({ start, end }) {
        return this.text.slice(this.starts[start], this.ends[end - 1]);
    }
    startsName(word) {
        return (word === 0 || word >= this.length || /[^\w\s-]/.test(this.text.slice(this.ends[word - 1], this.starts[word])));
    }
    hasAt(start, run) {
        return start >= 0 && run.every((word, index) => word === this.list[start + index]);
    }
    holds(pattern) {
        const word = pattern[0]?.[0];
        return word === undefined || this.list.includes(word);
    }
    spansOf(pattern) {
        const [first = []] = pattern;
        if (pattern.length === 1 && first.length === 0)
            return this.length === 0 ? [{ start: 0, end: 0 }] : [];
        const spans = [];
        for (const start of first.length === 0 ? [0] : this.startsOf(first, 0)) {
            const end = this.endOfRest(pattern, start + first.length);
            if (end !== undefined)
                spans.push({ start, end });
        }
        return spans;
    }
    endOfRest(pattern, from) {
        let end = from;
        for (let index = 1; index < pattern.length; index++) {
            const run = pattern[index] ?? [];
            const start = this.startsOf(run, end).at(index === pattern.length - 1 ? -1 : 0);
            if (start === undefined)
                return undefined;
            end = start + run.length;
        }
        return end;
    }
    startsOf(run, from) {
        const starts = [];
        for (let start = from; start + run.length <= this.length; start++)
            if (this.hasAt(start, run))
                starts.push(start);
        return starts;
    }
}
function patternOf(name) {
    const pieces = name.includes(lexing_code/* UNKNOWN_PART */.D) ? name.split(UNKNOWN_WITH_LETTERS) : [name];
    return pieces.map((piece) => new Words(piece).list);
}
function holdsLiterally(text, name) {
    if (text.includes(name))
        return true;
    const plain = (some) => some.replace(/\s+/g, ' ').trim();
    return (0,base_text/* fitsPattern */.jF)(plain(text), ['', ...plain(name).split(lexing_code/* UNKNOWN_PART */.D), '']);
}
function holdsApartFromSpaces(text, name, ignoresCase) {
    const squeezed = (some) => (ignoresCase ? some.toLowerCase() : some).replace(/[\s_]+/g, '');
    return squeezed(text).includes(squeezed(name));
}

;// CONCATENATED MODULE: ./src/read/sources/matching/surroundings.ts





const NAMES_A_TEST_FILE = /(^|[\\/.])(test[_A-Z][\w-]*|[\w-]*_(test|spec))(\.c|\.cc|\.cpp)?$/;
const FOLDERS_TO_LOOK_BESIDE = 4;
const DISAGREES = { standing: 'disagrees', words: 0 };
const SILENT = { standing: 'silent', words: 0 };
function surroundingsOf(sighting) {
    const { test, reading, span, scope, showsScope } = sighting;
    if (span.start === 0)
        return ofOwner(sighting, reading.owner, reading.owner.length);
    const home = homeBefore(sighting, reading.name, span.start);
    if (home.names > 0 && reading.name.startsName(span.start)) {
        const asOwner = ofOwner(sighting, reading.name, span.start);
        if (asOwner.standing !== 'disagrees')
            return asOwner;
    }
    if (home.start === 0 && (scope.length === 0 || test.naming.mayOmitScope))
        return { standing: 'agrees', words: span.start, omitsScope: scope.length > 0 };
    if (scope.length === 0 && isPrefixOfBuild(sighting))
        return { standing: showsScope ? 'agrees' : 'silent', words: 0 };
    const ofClass = ofOwner(sighting, reading.owner, reading.owner.length);
    return ofClass.omitsScope ? DISAGREES : { ...ofClass, hasOtherPrefix: true };
}
function isPrefixOfBuild({ test, reading, span }) {
    if (!test.naming.mayBeWrapped || reading.ownerIs === 'class')
        return false;
    const prefix = reading.name.textBefore(span.start);
    return (/[^\w\s-]\W*$|\s-\s$/.test(prefix) ||
        (/^[a-z\d_-]*[_-]$/.test(prefix) && /^[A-Z]| /.test(reading.name.textOf(span))));
}
function ofOwner(sighting, owner, end) {
    const { test, reading, scope, showsScope } = sighting;
    const start = scope.length > 0 ? startOfScope(sighting, owner, end) : end;
    if (start === undefined)
        return withoutScope(sighting, owner, end);
    const home = homeBefore(sighting, owner, start);
    if (home.names === 0 && !owner.startsName(start))
        return DISAGREES;
    const agrees = { standing: 'agrees', words: end - home.start };
    const hasScope = showsScope || scope.length > 0;
    if (home.start === 0 && (end > 0 || hasScope))
        return agrees;
    if (home.names === 0 && !hasScope && reading.ownerIs !== 'class')
        return withoutClass(sighting);
    switch (test.naming.classShows) {
        case 'home':
            if (home.names > 0 ? isPrefixOfHome(test, owner, home) : reading.ownerIs !== 'class')
                return agrees;
            return test.homes.length === 0 || isHomeRenamed(sighting, owner) ? { ...agrees, standing: 'silent' } : DISAGREES;
        case 'scope':
            if (hasScope || home.names > 0)
                return isInstantiation(test, owner, start) ? DISAGREES : agrees;
            return sighting.hasItsFile || owner.text === (0,report_row/* suiteName */.Qx)(reading.row.suite) ? SILENT : DISAGREES;
        case 'anything':
            if (scope.length > 0 || home.names > 0)
                return agrees;
            if (!sighting.hasItsFile && NAMES_A_TEST_FILE.test(owner.text))
                return DISAGREES;
            return showsScope ? agrees : SILENT;
    }
}
function isInstantiation({ shape, hasParameters }, owner, start) {
    return shape === 'known' && !hasParameters && start < owner.length && owner.textBefore(start).endsWith('/');
}
function startOfScope({ scope, patternOf }, owner, end) {
    if (scope.some((name) => name.includes(lexing_code/* UNKNOWN_PART */.D) && !holdsLiterally(owner.text, name)))
        return undefined;
    const spans = owner.spansOf(patternOf(scope.join(' '))).filter((span) => span.end === end);
    return (spans.find(({ start }) => owner.startsName(start)) ?? spans[0])?.start;
}
function withoutScope(sighting, owner, end) {
    const { test, reading, scope } = sighting;
    if (!test.naming.mayOmitScope) {
        const hasClass = end > 0 && test.naming.classShows === 'home' && !test.isHomeDeclared;
        return { ...DISAGREES, isInItsFile: hasClass && homeBefore(sighting, owner, startOfName(owner, end)).names > 0 };
    }
    const words = end - homeBefore(sighting, owner, end).start;
    const isInItsSuite = (0,report_row/* suiteName */.Qx)(reading.row.suite) === scope[0];
    if (words === 0 && reading.ownerIs === 'class' && !isInItsSuite)
        return DISAGREES;
    return {
        standing: words > 0 || isInItsSuite ? 'agrees' : 'silent',
        words: words,
        omitsScope: true,
    };
}
function withoutClass({ test, reading, hasItsFile }) {
    return hasItsFile || (test.naming.mayHaveNoClass?.(reading.row) ?? true) ? SILENT : DISAGREES;
}
function namesATestFile(owner) {
    return NAMES_A_TEST_FILE.test(owner);
}
function homeBefore({ test, patternOf }, owner, end) {
    let best = { start: end, names: 0, isWhole: false };
    for (const home of end > 0 ? test.homes : []) {
        let start = end;
        let names = 0;
        for (; names < home.length && start > 0; names++) {
            const name = home.at(-1 - names) ?? '';
            const [words = []] = patternOf(name);
            const first = name === lexing_code/* UNKNOWN_PART */.D ? startOfName(owner, start) : start - words.length;
            const isUnknownStart = name === lexing_code/* UNKNOWN_PART */.D && names === home.length - 1;
            if (!owner.hasAt(first, words) || !owner.startsName(first) || (isUnknownStart && first > 0))
                break;
            start = first;
        }
        const isOnlyUnknown = names === 1 && home.length > 1 && home.at(-1) === lexing_code/* UNKNOWN_PART */.D;
        if (start < best.start && !isOnlyUnknown)
            best = { start, names, isWhole: names === home.length };
    }
    return best;
}
function startOfName(owner, end) {
    let start = end - 1;
    while (!owner.startsName(start))
        start--;
    return start;
}
function isPrefixOfHome(test, owner, home) {
    if (home.isWhole || test.isHomeDeclared)
        return home.isWhole;
    const prefix = owner
        .textBefore(home.start)
        .split(/[./\\]/)
        .filter(Boolean);
    const last = prefix.at(-1) ?? '';
    if (home.names === 1 && prefix.length > 1 && !/^\d+$/.test(last))
        return false;
    const file = test.files?.[0] ?? test.place.file;
    if ((0,paths/* segmentsOf */.OD)(file).includes(last))
        return true;
    const above = (0,paths/* foldersUpFrom */.tD)(external_node_path_default().dirname(file)).slice(1, 1 + FOLDERS_TO_LOOK_BESIDE);
    return !above.some((folder) => (0,paths/* statIfAny */.k)(external_node_path_default().join(folder, last))?.isDirectory());
}
function isHomeRenamed({ test, hasItsFile, patternOf }, owner) {
    return hasItsFile && test.homes.every((home) => owner.spansOf(patternOf(home.at(-1) ?? '')).length === 0);
}

;// CONCATENATED MODULE: ./src/read/sources/matching/fit.ts




const IS_A_METHOD = /^\w+\(\)$/;
const TRAILING_MARKS = /[^\p{L}\p{N}]{0,20}$/u;
function compareFits({ rank }, other) {
    const index = rank.findIndex((value, at) => value !== other.rank[at]);
    return index < 0 ? 0 : (rank[index] ?? 0) - (other.rank[index] ?? 0);
}
function bestFit(comparison) {
    let best;
    for (const reading of comparison.readings)
        for (const path of comparison.test.paths)
            for (const sighting of sightingsOf(comparison, reading, path)) {
                const fit = fitOf(sighting, path, comparison.ofFile);
                if (fit && (!best || compareFits(fit, best) > 0))
                    best = fit;
            }
    return best;
}
function sightingsOf({ test, ofFile, patternOf }, reading, path) {
    for (let first = 0; first < path.length; first++) {
        if (!reading.name.holds(patternOf(path[first] ?? '')))
            continue;
        const shown = path.slice(first);
        const showsScope = shown.length > 1;
        if (showsScope && !test.naming.hasTitles && shown[0]?.slice(1).includes(lexing_code/* UNKNOWN_PART */.D))
            continue;
        if (shown.some((name) => name.includes(lexing_code/* UNKNOWN_PART */.D) && !holdsLiterally(reading.name.text, name)))
            continue;
        const spans = reading.name.spansOf(patternOf(shown.join(' ')));
        const scope = path.slice(0, first);
        if (spans.length > 0)
            return spans.map((span) => ({ test, reading, span, scope, showsScope, hasItsFile: !!ofFile, patternOf }));
    }
    return [];
}
function fitOf(sighting, path, ofFile) {
    const { test, reading, span, scope, patternOf } = sighting;
    const name = path.at(-1) ?? '';
    const isLiteral = holdsLiterally(reading.name.text, name);
    if (!isLiteral && !holdsApartFromSpaces(reading.name.text, name, !test.naming.hasTitles))
        return undefined;
    const around = ofFile === 0 ? { standing: 'disagrees', words: 0 } : surroundingsOf(sighting);
    const isConfirmed = around.standing === 'agrees' || (around.standing === 'silent' && !!ofFile);
    const suffix = suffixOf(sighting, name);
    const difference = {
        isLiteral,
        suffix,
        hasOtherPrefix: span.start > 0 && (around.hasOtherPrefix === true || around.standing === 'disagrees'),
        hasOtherSuffix: suffix !== '' && !isDecoration(sighting, suffix),
        words: countOf(patternOf(path.slice(scope.length).join(' '))),
    };
    if (name.includes(lexing_code/* UNKNOWN_PART */.D) && !isSpecific(sighting, name, around, isConfirmed, difference.words))
        return undefined;
    const closeness = closenessOf(sighting, around, isConfirmed, difference);
    if (!closeness || !mayBeNamed(test, closeness, isConfirmed, difference.hasOtherPrefix))
        return undefined;
    const rank = [
        Number(around.standing !== 'disagrees'),
        ofFile ?? 0,
        ...rankOfNames(sighting, path, around, difference, closeness),
    ];
    return { test, closeness, isConfirmed, suffix, ofFile: ofFile ?? 0, rank };
}
function closenessOf({ reading, span }, around, isConfirmed, difference) {
    const { isLiteral, hasOtherPrefix, hasOtherSuffix, words } = difference;
    if (around.standing === 'disagrees') {
        if (hasOtherSuffix || !reading.name.startsName(span.start))
            return undefined;
        return around.isInItsFile ? 'loose' : 'remote';
    }
    const isSpeltAlike = isLiteral || (isConfirmed && words > 1);
    const isOfAnotherMethod = words === 0 && IS_A_METHOD.test(reading.name.text);
    if (isSpeltAlike && !hasOtherPrefix && !hasOtherSuffix && !isOfAnotherMethod)
        return 'exact';
    return isConfirmed ? 'loose' : 'remote';
}
function rankOfNames({ test, reading, span }, path, around, difference, closeness) {
    const { isLiteral, suffix, hasOtherPrefix, hasOtherSuffix, words } = difference;
    const unexplained = (hasOtherPrefix ? span.start : 0) + (hasOtherSuffix ? reading.name.length - span.end : 0);
    const ofParameters = reading.name.length - span.start - words;
    const showsParameters = /[\p{L}\p{N}]/u.test(suffix);
    const fullerPaths = test.paths.filter((other) => other.length > path.length && !other.includes(lexing_code/* UNKNOWN_PART */.D));
    return [
        -unexplained,
        Number(closeness === 'exact'),
        Number(!around.omitsScope),
        -ofParameters,
        words + around.words,
        Number(isLiteral),
        Number(showsParameters === (test.hasParameters ?? false)),
        Number(test.shape === 'known'),
        -fullerPaths.length,
    ];
}
function countOf(pattern) {
    return pattern.reduce((sum, run) => sum + run.length, 0);
}
function suffixOf({ reading, span }, name) {
    if (span.end === reading.name.length)
        return '';
    const rest = reading.name.textAfter(span);
    const marks = TRAILING_MARKS.exec(name.trimEnd())?.[0] ?? '';
    return rest.startsWith(marks) ? rest.slice(marks.length) : rest;
}
function isDecoration({ test, reading }, suffix) {
    const { naming, hasParameters, shape } = test;
    if (naming.decoration?.test(suffix) || (hasParameters && (naming.parameters ?? /^\P{L}/u).test(suffix)))
        return true;
    return naming.mayBeWrapped === true && shape === 'known' && reading.ownerIs === 'none' && /^\.\w/.test(suffix);
}
function isSpecific(sighting, name, around, isConfirmed, words) {
    if (around.omitsScope && name.startsWith(lexing_code/* UNKNOWN_PART */.D))
        return false;
    return words > 0 || (isConfirmed && (0,base_text/* fitsPattern */.jF)(sighting.reading.name.text, name.split(lexing_code/* UNKNOWN_PART */.D)));
}
function mayBeNamed({ shape, block }, closeness, isConfirmed, hasOtherPrefix) {
    if (shape === 'group')
        return closeness === 'exact' && isConfirmed;
    if (shape === 'known' || block?.kind === 'call')
        return true;
    return closeness === 'exact' || (closeness === 'loose' && isConfirmed && !hasOtherPrefix);
}

;// CONCATENATED MODULE: ./src/read/sources/matching/readings.ts



const PROGRAM_EXTENSION = /\.(exe|out|elf)$/;
function readingsOf(row, { className, name }, wordsOf) {
    const read = (ownName, owner, ownerIs) => ({
        row,
        name: wordsOf(ownName),
        owner: wordsOf(owner.replace(PROGRAM_EXTENSION, '')),
        ownerIs,
    });
    if (className === name)
        return [read(name, '', 'none')];
    if (className === '')
        return [read(name, (0,report_row/* suiteName */.Qx)(row.suite), 'suite')];
    const plain = read(name, className, 'class');
    const startsWithClass = name.startsWith(className) && /[ .:]/.test(name.charAt(className.length));
    if (startsWithClass || name.endsWith(` ${className}`))
        return [plain, read(name, '', 'none')];
    return className.endsWith(` ${name}`) ? [plain, read(className, '', 'none')] : [plain];
}
function fileStatedFor({ file, suite, className, name }) {
    const ofClass = className !== name && /[\\/]|\.(test|spec)\.|^[\w-]+\.c(c|pp|xx)?$/.test(className) && !className.includes(' ')
        ? className
        : undefined;
    return [file, suite.file, ofClass].find((one) => one && (0,model_language/* languageOf */.eX)(one));
}
function fitOfFile(stated, file, workspace) {
    const written = (0,paths/* segmentsOf */.OD)(stated.toLowerCase());
    const shared = (0,paths/* sharedEnd */.FQ)(written, (0,paths/* segmentsOf */.OD)(file.toLowerCase()));
    if (shared === 0)
        return 0;
    const isWhole = shared >= Math.min(written.length, (0,paths/* segmentsOf */.OD)((0,paths/* relativePath */.iZ)(workspace, file)).length);
    const isOfAnotherMachine = /^([\\/]|[a-z]:)/i.test(stated) && !(0,paths/* isInside */.FK)(workspace, stated);
    return isWhole || (isOfAnotherMachine && shared > 1) ? shared : 0;
}

;// CONCATENATED MODULE: ./src/read/sources/matching/source-index.ts




const FEW = 8;
const TOO_MANY = 200;
const NAMES_OF_A_HOME = 4;
class SourceIndex {
    workspace;
    patternOf = (0,collections/* memoized */.x)(patternOf);
    wordsOf = (0,collections/* memoized */.x)((text) => new Words(text));
    ofNamings;
    constructor(tests, workspace) {
        this.workspace = workspace;
        const live = tests.filter(({ isSwitchedOff }) => !isSwitchedOff);
        const byNaming = (0,collections/* groupBy */.$z)(live, ({ naming }) => naming);
        this.ofNamings = [...byNaming].map(([naming, some]) => new NameIndex(naming, some, this.patternOf));
    }
    find(row, isRepeated) {
        const stated = fileStatedFor(row);
        const { wordsOf } = this;
        const fits = [];
        for (const index of this.ofNamings) {
            const readings = (index.naming.rearranged?.(row) ?? [row]).flatMap((names) => readingsOf(row, names, wordsOf));
            const compare = (test) => bestFit({ test, readings, ofFile: this.fitOfFiles(stated, test), patternOf: this.patternOf });
            fits.push(...index.fitsOf(readings, () => wordsOf(stated ?? ''), compare));
        }
        if (fits.length < 2)
            return fits;
        const best = fits.reduce((one, other) => (compareFits(other, one) > 0 ? other : one));
        const mayBeRepeated = ({ test, closeness, ofFile }) => test.naming.hasTitles === true &&
            test.shape === best.test.shape &&
            closeness === 'exact' &&
            ofFile === best.ofFile;
        return fits.filter((fit) => compareFits(fit, best) === 0 || (isRepeated && mayBeRepeated(best) && mayBeRepeated(fit)));
    }
    fitOfFiles(stated, { files, place }) {
        if (stated === undefined)
            return undefined;
        return Math.max(...(files ?? [place.file]).map((file) => fitOfFile(stated, file, this.workspace)));
    }
}
class NameIndex {
    naming;
    patternOf;
    byWords = new Map();
    lengths = new Map();
    cluesOf = (0,collections/* memoized */.x)((name) => this.patternOf(name).flatMap(cluesIn));
    constructor(naming, tests, patternOf) {
        this.naming = naming;
        this.patternOf = patternOf;
        const namesakesFor = (0,collections/* memoized */.x)((name) => this.namesakesFor(name));
        for (const test of tests)
            for (const path of test.paths) {
                const namesakes = namesakesFor(path.at(-1) ?? '');
                if (namesakes.tests.at(-1) !== test)
                    namesakes.tests.push(test);
            }
    }
    fitsOf(readings, file, compare) {
        const fits = [];
        const compared = new Set();
        function compareAll(tests) {
            for (const test of tests) {
                const fit = compared.has(test) ? undefined : compare(test);
                compared.add(test);
                if (fit)
                    fits.push(fit);
            }
        }
        const isPass = readings[0]?.row.result === 'passed';
        for (const { tests, byScope, byHome } of this.namesakesIn(readings)) {
            if (tests.length <= FEW) {
                compareAll(tests);
                continue;
            }
            const hasLongerName = fits.some(({ closeness }) => closeness === 'exact');
            const isSettled = () => hasLongerName || fits.some(isSure);
            const most = isPass ? TOO_MANY : Infinity;
            const clues = [...readings.flatMap(({ owner, name }) => [owner, name]), file()].flatMap(({ list }) => cluesIn(list));
            for (const byClue of [byScope, byHome]) {
                const [rarest = tests, ...others] = sharingAClue(byClue(), clues);
                if (rarest.length < tests.length && rarest.length <= (hasLongerName ? TOO_MANY : most))
                    compareAll(rarest);
                for (const some of others)
                    if (some.length <= FEW || (some.length <= most && !isSettled()))
                        compareAll(some);
                if (fits.some(isSure))
                    break;
            }
            if (tests.length <= most && !isSettled())
                compareAll(tests);
        }
        return fits;
    }
    namesakesIn(readings) {
        const found = new Set();
        for (const { name } of readings)
            for (const [start, word] of name.list.entries())
                for (const length of this.lengths.get(word) ?? collections/* NONE */.x3) {
                    const namesakes = this.byWords.get(name.list.slice(start, start + length).join(' '));
                    if (namesakes)
                        found.add(namesakes);
                }
        const wordless = this.byWords.get('');
        if (wordless)
            found.add(wordless);
        return [...found].sort((left, right) => right.length - left.length);
    }
    namesakesFor(name) {
        const run = this.patternOf(name).reduce((longest, other) => (other.length > longest.length ? other : longest));
        const key = run.join(' ');
        const known = this.byWords.get(key);
        if (known)
            return known;
        const [first = ''] = run;
        this.lengths.set(first, (this.lengths.get(first) ?? new Set()).add(run.length));
        const tests = [];
        const byScope = (0,collections/* lazily */.qy)(() => this.byClue(tests, ({ paths }) => (0,collections/* allOf */.bn)(paths, (path) => path.slice(0, -1))));
        const byHome = (0,collections/* lazily */.qy)(() => this.byClue(tests, ({ homes }) => (0,collections/* allOf */.bn)(homes, (home) => home.slice(-NAMES_OF_A_HOME))));
        const namesakes = { length: run.length, tests, byScope, byHome };
        this.byWords.set(key, namesakes);
        return namesakes;
    }
    byClue(tests, namesOf) {
        const byClue = new Map();
        for (const test of tests)
            for (const clue of (0,collections/* allOf */.bn)(namesOf(test), this.cluesOf))
                if (byClue.get(clue)?.at(-1) !== test)
                    (0,collections/* append */.BC)(byClue, clue, test);
        return byClue;
    }
}
function isSure({ closeness, isConfirmed }) {
    return closeness === 'exact' && isConfirmed;
}
function sharingAClue(byClue, clues) {
    const sharing = clues.map((clue) => byClue.get(clue)).filter((some) => some !== undefined);
    return sharing.sort((left, right) => left.length - right.length);
}
function cluesIn(words) {
    return [...words, ...words.slice(1).map((word, index) => `${words[index]} ${word}`)];
}

// EXTERNAL MODULE: ./src/host/attempt.ts
var attempt = __webpack_require__(4475);
// EXTERNAL MODULE: ./src/host/limits.ts
var limits = __webpack_require__(8984);
;// CONCATENATED MODULE: ./src/read/sources/blocks/statements.ts
const MACRO = /^[A-Z][A-Z\d_]*$/;
const MOST_NAMES = 100;
const MODIFIER = /^(public|protected|private|internal|static|async|virtual|override)$/;
const DEFINES_A_TEST = /^[A-Z_]*(TEST|SCENARIO)[A-Z_]*$/;
const ACCESS = /^(public|protected|private)$/;
const GOES_ON_AFTER = new Set(['=', ',', '.', ':', '&', '|']);
const GOES_ON_BEFORE = new Set(['{', '.', ':', '?', '=', 'extends', 'implements']);
function statementAt(code, syntax, first, limit) {
    const found = {
        first,
        end: limit,
        header: first,
        marks: undefined,
        classWord: undefined,
        functionWord: undefined,
        assignment: undefined,
        hasArrow: false,
        bracket: undefined,
        brace: undefined,
    };
    for (let index = first; index < limit; index = code.after(index)) {
        const { kind, text, indent } = code.at(index);
        if (indent >= 0 && index > found.header && startsAnew(code, syntax, found, index))
            return endAt(found, index);
        const attribute = kind === 'string' ? undefined : syntax.attributeAt?.(code, index, index === found.header);
        if (attribute) {
            (found.marks ??= []).push(...attribute.names.slice(0, MOST_NAMES));
            if (found.header === index)
                found.header = attribute.end;
            index = attribute.end - 1;
        }
        else if (kind === 'word')
            noteWord(code, syntax, found, index);
        else if (kind === 'mark' && (text === ';' || text[0] === '#' || noteMark(code, syntax, found, index)))
            return endAt(found, Math.min(code.after(index), limit));
    }
    return found;
}
function endAt(statement, end) {
    statement.end = end;
    return statement;
}
function noteWord(code, syntax, found, index) {
    const word = code.word(index);
    if (word === syntax.functionWord)
        found.functionWord ??= index;
    if (found.classWord !== undefined || !syntax.classWords.has(word))
        return;
    const isNamed = code.word(code.afterTypeArguments(index + 1)) !== '';
    if (isNamed && !/^[<,.]$/.test(code.text(index - 1)) && code.text(index - 2) !== ':')
        found.classWord = index;
}
function noteMark(code, syntax, found, index) {
    const isDeclaring = found.classWord !== undefined || found.functionWord !== undefined;
    switch (code.text(index)) {
        case '{':
            if (code.text(index - 1) === '!')
                found.bracket ??= index;
            found.brace = index;
            return true;
        case '(':
            if (isNamedBracket(code, found, index))
                found.bracket = index;
            return syntax.hasMacros === true && isBeforeAnotherMacro(code, found, index);
        case '=':
            if (code.isArrow(index))
                found.hasArrow = true;
            else if (!isInTemplateHead(code, found))
                found.assignment ??= index;
            return false;
        case ':':
            if (syntax.hasFunctionValues && index === found.header + 1)
                found.assignment = index;
            return syntax.hasMacros === true && ACCESS.test(code.word(found.header)) && code.text(index + 1) !== ':';
        default:
            return code.text(index) === ',' && syntax.hasFunctionValues === true && !isDeclaring;
    }
}
function isNamedBracket(code, { bracket, header }, index) {
    if (bracket === undefined)
        return index > header;
    const before = code.word(bracket - 1);
    return ((MACRO.test(before) || MODIFIER.test(before)) && code.after(bracket) === index - 1 && code.word(index - 1) !== '');
}
function isBeforeAnotherMacro(code, { header }, bracket) {
    const next = code.after(bracket);
    return (bracket === header + 1 &&
        MACRO.test(code.word(next)) &&
        code.text(next + 1) === '(' &&
        MACRO.test(code.word(header)));
}
function isInTemplateHead(code, { header, classWord }) {
    return code.word(header) === 'template' && classWord === undefined;
}
function startsAnew(code, syntax, { header }, index) {
    const text = code.text(index);
    if (syntax.endsAtLineBreak)
        return !GOES_ON_AFTER.has(code.text(index - 1)) && !code.isArrow(index - 2) && !GOES_ON_BEFORE.has(text);
    if (!syntax.hasMacros || !code.word(index))
        return false;
    if (DEFINES_A_TEST.test(text) && code.text(index + 1) === '(')
        return true;
    const isAfterACall = code.text(header + 1) === '(' && code.after(header + 1) === index;
    if (!MACRO.test(code.word(header)))
        return isAfterACall && (MACRO.test(text) || text === 'void' || text === 'static');
    if (code.text(header + 1) === '(')
        return isAfterACall;
    return index === header + 1 && (MACRO.test(text) || code.at(index).line > code.at(header).line + 1);
}
function annotationAt(code, index) {
    if (code.text(index) !== '@' || !code.word(index + 1) || code.word(index + 1) === 'interface')
        return undefined;
    let name = index + 1;
    while (code.text(name + 1) === '.')
        name += 2;
    return { names: [name], end: code.text(name + 1) === '(' ? code.after(name + 1) : name + 1 };
}
function attributeListAt(code, bracket) {
    const names = code.argumentsOf(bracket).map(({ first, end }) => {
        let name = first;
        while (name + 1 < end && (code.word(name + 1) || /^[.:]$/.test(code.text(name + 1))))
            name++;
        return name;
    });
    return { names, end: code.after(bracket) };
}

;// CONCATENATED MODULE: ./src/read/sources/blocks/titled-calls.ts
const MOST_STEPS = 10;
function titledCallAt(code, syntax, head) {
    if (!startsACall(code, head))
        return undefined;
    let index = code.text(head) === '(' ? code.after(head) : code.afterTypeArguments(head + 1);
    for (let steps = 0; steps < MOST_STEPS; steps++) {
        const { kind, text } = code.at(index);
        if (kind === 'string')
            index++;
        else if (text === '.' && code.word(index + 1))
            index = code.afterTypeArguments(index + 2);
        else if (text !== '(')
            return undefined;
        else if (code.text(code.after(index)) !== '(' && hasTitle(code, syntax, head, index))
            return index;
        else
            index = code.after(index);
    }
    return undefined;
}
function startsACall(code, head) {
    const next = code.text(code.after(head));
    if (next !== '(' && next !== '.' && next !== '<')
        return false;
    const before = code.text(head - 1);
    if (code.text(head) === '(')
        return next === '(' && (before === ';' || code.at(head).indent >= 0);
    return code.word(head) !== '' && before !== '.' && before !== 'function';
}
function hasTitle(code, { isKnownCall, hasFunctionValues }, head, bracket) {
    const isString = code.at(bracket + 1).kind === 'string';
    if (isString && hasFunction(code, bracket))
        return true;
    if (!isKnownCall || code.text(code.after(bracket)) === '.')
        return false;
    const hasBody = () => code.argumentsOf(bracket).length > 1;
    if (isKnownCall(wordsOfCall(code, head, bracket)))
        return isString || hasBody();
    return hasFunctionValues === true && isString && code.at(head).indent >= 0 && hasBody();
}
function wordsOfCall(code, head, bracket) {
    const words = [code.word(head)];
    for (let index = head + 1; index < bracket; index = code.after(index))
        if (code.text(index) === '.')
            words.push(code.word(index + 1));
    return words;
}
function hasFunction(code, bracket) {
    const { close } = code.at(bracket);
    for (let index = bracket + 2; index < close; index = code.after(index)) {
        const isLambdaBody = code.text(index) === '{' && /^[)\]]$/.test(code.text(index - 1));
        if (isLambdaBody || code.isArrow(index))
            return true;
    }
    return false;
}

;// CONCATENATED MODULE: ./src/read/sources/blocks/brace-blocks.ts


const CONTROL = /^(if|else|for|foreach|while|do|switch|when|try|catch|finally|using|lock|synchronized|return|new)$/;
const FOLLOWS_A_CLASS_NAME = /^(final|sealed|extends|implements|permits|where|struct|interface)$/;
const QUOTES_OF_A_NAME = /^`|`$|^r#/g;
function findBraceBlocks(code, syntax) {
    let takenLine = 0;
    let nextBrace = -1;
    function add(found, parent) {
        takenLine = code.at(found.head).line;
        return code.addBlock(found, parent);
    }
    function readRange(first, end, parent) {
        for (let start = first; start < end && mayHoldABlock(start, end, parent);) {
            const statement = statementAt(code, syntax, start, end);
            const found = mayDeclare(statement, parent) ? blockOf(code, syntax, statement, parent) : undefined;
            readWithin(statement, found ? add(found, parent) : parent);
            start = statement.end;
        }
    }
    function readWithin({ header, end }, parent) {
        for (let index = header; index < end; index = code.after(index)) {
            const isOwnHead = index === parent?.head;
            const bracket = isOwnHead ? undefined : titledCallAt(code, syntax, index);
            const owner = bracket === undefined ? parent : add(callOf(index, bracket), parent);
            index = bracket ?? index;
            const { close } = code.at(index);
            if (close > index + 1)
                readRange(index + 1, close, owner);
        }
    }
    function mayHoldABlock(first, end, parent) {
        if (syntax.isKnownCall || !parent || parent.kind === 'class')
            return true;
        if (nextBrace < first)
            for (nextBrace = first; nextBrace < code.length && code.text(nextBrace) !== '{';)
                nextBrace++;
        return nextBrace < end;
    }
    function callOf(head, bracket) {
        let first = head;
        if (code.at(head).line > takenLine)
            while (first > 0 && code.at(first).indent < 0)
                first--;
        if (code.at(first).line <= takenLine)
            first = head;
        const end = code.after(bracket) + Number(code.text(code.after(bracket)) === ';');
        return { kind: 'call', name: code.word(head), head, first, end, bracket };
    }
    readRange(0, code.length);
}
function mayDeclare({ brace, bracket, classWord, functionWord, hasArrow }, parent) {
    if (hasArrow || (brace ?? classWord ?? functionWord) !== undefined)
        return true;
    return bracket !== undefined && parent?.kind !== 'function';
}
function blockOf(code, syntax, statement, parent) {
    const { first, end, header, marks, brace, bracket, classWord, functionWord, assignment, hasArrow } = statement;
    const found = (kind, head) => {
        const name = code.at(head).text.replace(QUOTES_OF_A_NAME, '');
        return { kind, name, head, first, end, marks, bracket, brace };
    };
    if (classWord !== undefined && isClass(code, syntax, statement, classWord))
        return { ...found('class', nameOfClass(code, classWord)), keyword: code.word(classWord) };
    const declared = functionWord === undefined ? undefined : nameOfFunction(code, functionWord, end);
    if (declared !== undefined)
        return { ...found('function', declared), bracket: bracketAfter(code, declared) };
    if (CONTROL.test(code.word(header)))
        return undefined;
    if (brace !== undefined && code.at(header).kind === 'string' && syntax.hasBlockCalls)
        return found('call', header);
    if (assignment !== undefined && assignment < (bracket ?? end)) {
        const isFunction = hasArrow || functionWord !== undefined;
        const head = code.at(assignment - 1).kind === 'mark' ? header : assignment - 1;
        return isFunction && syntax.hasFunctionValues ? found('function', head) : undefined;
    }
    if (brace !== undefined && (functionWord !== undefined || code.isArrow(brace - 2)))
        return code.word(header) === 'export' ? found('function', header + 1) : undefined;
    if (bracket === undefined)
        return undefined;
    const head = wordBefore(code, bracket);
    const name = code.word(head);
    if (code.text(head + 1) === '!')
        return parent?.kind === 'function' ? undefined : found('call', head);
    if (!name || code.text(head - 1) === '.')
        return undefined;
    if (brace !== undefined) {
        const isCall = syntax.hasBlockCalls && (head === header || (syntax.hasMacros && MACRO.test(name)));
        return syntax.declaresByWord && !isCall ? undefined : found(isCall ? 'call' : 'function', head);
    }
    const isInCode = parent !== undefined && parent.kind !== 'class';
    if (syntax.hasMacros && head === header && !isInCode && MACRO.test(name))
        return found('call', head);
    const isMethod = head > header && parent?.kind === 'class' && (hasArrow || syntax.hasMacros);
    return isMethod ? found('function', head) : undefined;
}
function isClass(code, syntax, statement, keyword) {
    const { brace, bracket, assignment, functionWord } = statement;
    if (assignment !== undefined && code.text(assignment) === '=' && code.word(keyword) !== 'using')
        return false;
    if (functionWord !== undefined && functionWord < keyword)
        return false;
    if (brace === undefined && !syntax.needsNoBody?.test(code.word(keyword)))
        return false;
    if (code.word(keyword) === 'using')
        return assignment !== undefined;
    return !syntax.hasMacros || bracket === undefined || code.find(keyword, [':', '(']) < bracket;
}
function nameOfClass(code, keyword) {
    let name = code.afterTypeArguments(keyword + 1);
    while (code.word(name + 1) && code.at(name + 1).indent < 0 && !FOLLOWS_A_CLASS_NAME.test(code.word(name + 1)))
        name++;
    return name;
}
function nameOfFunction(code, keyword, end) {
    let name = code.afterTypeArguments(keyword + 1);
    if (code.text(name) === '(' || code.text(name) === '*')
        name = code.after(name);
    while (code.text(name + 1) === '.')
        name += 2;
    return name < end && code.word(name) && bracketAfter(code, name) !== undefined ? name : undefined;
}
function bracketAfter(code, name) {
    const next = code.text(name + 1) === '[' ? code.after(name + 1) : code.afterTypeArguments(name + 1);
    return code.text(next) === '(' ? next : undefined;
}
function wordBefore(code, bracket) {
    if (code.text(bracket - 1) === '!')
        return bracket - 2;
    if (code.text(bracket - 1) !== '>')
        return bracket - 1;
    let opening = bracket - 1;
    while (opening > bracket - 50 && code.text(opening) !== '<')
        opening--;
    return opening - 1;
}

// EXTERNAL MODULE: ./src/read/sources/lexing/lexer.ts + 2 modules
var lexer = __webpack_require__(7179);
;// CONCATENATED MODULE: ./src/read/sources/matching/naming.ts


const USUAL_DECORATION = /^(?:\s*[[({<]|[@/$]|:(?!:)|\s+#)/;
function homesOfFile(file) {
    const { dir, name, base } = external_node_path_default().parse(file);
    const folders = (0,paths/* segmentsOf */.OD)(dir);
    return [
        [...folders, name],
        [...folders, base],
    ];
}

;// CONCATENATED MODULE: ./src/read/sources/blocks/comments-above.ts
const LOOKS_LIKE_CODE = /[{};]\s*$|^\s*end\s*$/;
function splitAbove(comments, testStart) {
    const [ofRemoved, rest] = splitAtRemovedTest(comments, testStart);
    const split = { above: [], detached: [], ofRemoved };
    let [isAdjacent, hasDoc, hasBlock] = [true, false, false];
    for (const comment of rest.toReversed()) {
        const isDoc = comment.style === 'doc';
        const isBlock = isDoc && comment.lines.length > 2;
        isAdjacent &&= !comment.hasBlankLineAfter && !(isBlock && hasBlock);
        hasBlock ||= isBlock;
        if (isDoc && !hasDoc)
            isAdjacent = true;
        hasDoc ||= isDoc;
        (isAdjacent ? split.above : split.detached).push(comment);
    }
    split.above.reverse();
    return split;
}
function splitAtRemovedTest(comments, testStart) {
    const startsATest = (line) => testStart.test(line);
    const showsAnExample = ({ lines }) => lines.some((line) => /^\s*([@\\](code|example)|```)/.test(line));
    const index = comments.findLastIndex((one) => one.lines.some(startsATest) && !showsAnExample(one));
    const comment = comments[index];
    if (!comment)
        return [[], comments];
    const { lines, line } = comment;
    const start = lines.findLastIndex(startsATest);
    const indentOf = (text = '') => text.search(/\S/);
    const isOfTest = (text, row) => row === start || (row > start && (LOOKS_LIKE_CODE.test(text) || indentOf(text) > indentOf(lines[start])));
    const end = lines.findLastIndex(isOfTest) + 1;
    return [
        [...comments.slice(0, index), { ...comment, lines: lines.slice(0, end) }],
        [{ ...comment, lines: lines.slice(end), line: line + end }, ...comments.slice(index + 1)],
    ];
}

;// CONCATENATED MODULE: ./src/read/sources/blocks/outline.ts







const FILE_DOC = /^\s*[@\\](file|fileoverview|module)\b/;
const ENDS_A_BLOCK = ['', '}', ')', '#end', 'end', 'BOOST_AUTO_TEST_SUITE_END'];
class Outline extends lexing_code/* Code */.C {
    file;
    homes;
    ofFile;
    isLabel;
    blocks;
    notes;
    claimed = new Set();
    byNext;
    lexAgain;
    constructor({ file, text, isLabel, notes }, rules) {
        super((0,lexer/* lex */.I)(text, rules));
        this.file = file;
        this.homes = homesOfFile(file);
        this.ofFile = notes.ofFile;
        this.isLabel = isLabel;
        this.blocks = notes.blocks;
        this.notes = notes;
        this.lexAgain = lexerOf(text, rules);
    }
    addBlock(found, parent) {
        const { kind, name, head, first, end, keyword, marks = collections/* NONE */.x3, bracket, brace } = found;
        const block = {
            kind,
            name,
            head,
            first,
            end,
            keyword,
            marks,
            bracket,
            brace,
            firstLine: this.at(first).line,
            lastLine: this.at(end - 1).line,
            parent,
            children: [],
            annotations: newAnnotations(this.file),
            tokens: this.lexAgain,
        };
        parent?.children.push(block);
        this.blocks.push(block);
        return block;
    }
    addStray(stands, near) {
        const annotations = newAnnotations(this.file);
        this.notes.strays.push({ annotations, stands, near });
        return annotations;
    }
    claimCommentsOn({ first, end }) {
        const byNext = (this.byNext ??= (0,collections/* groupBy */.$z)(this.lexed.comments, ({ next }) => next));
        const above = byNext.get(first)?.filter(({ indent }) => indent >= 0) ?? [];
        const after = [end, end + 1]
            .flatMap((next) => byNext.get(next) ?? [])
            .filter(({ indent, line }) => indent < 0 && line === this.at(end - 1).line);
        const claimed = this.at(first).indent >= 0 ? [...above, ...after] : [];
        for (const comment of claimed)
            this.claimed.add(comment);
        return claimed;
    }
    placeOf(index) {
        return { file: this.file, line: this.at(index).line };
    }
    isSwitchedOff(index) {
        return this.lexed.switchedOff.some(([first, end]) => first <= index && index < end);
    }
    ownParts({ first, end, children }) {
        const off = this.lexed.switchedOff.filter(([from, to]) => first < from && to <= end);
        const holes = [...children, ...off.map(([from, to]) => ({ first: from, end: to }))];
        const parts = [];
        let start = first;
        for (const hole of holes.sort((left, right) => left.first - right.first)) {
            parts.push({ first: start, end: hole.first });
            start = Math.max(start, hole.end);
        }
        return [...parts, { first: start, end }];
    }
    attachComments(testStart, isFileDoc) {
        const { comments, fault } = this.lexed;
        const { blocks } = this;
        const around = [];
        let entered = 0;
        for (const [next, run] of (0,collections/* groupBy */.$z)(comments, (comment) => comment.next)) {
            for (let block; (block = blocks[entered]) && block.first < next; entered++)
                around.push(block);
            while ((around.at(-1)?.end ?? Infinity) < next)
                around.pop();
            const following = blocks[entered]?.first === next ? blocks[entered] : undefined;
            const blockOf = (comment) => around.findLast((block) => this.holds(block, comment));
            const leave = (comment, stands) => {
                const block = blockOf(comment);
                const isInBody = block && block.kind !== 'class' && block.role !== 'group';
                (isInBody ? insideOf(block) : this.addStray(stands, following ?? block)).comments.push(comment);
            };
            const between = [];
            for (const comment of run.filter((one) => !this.claimed.has(one))) {
                const block = blockOf(comment);
                const isOfFile = isFileDoc?.(comment) || (comment.within < 0 && comment.lines.some((line) => FILE_DOC.test(line)));
                if (isOfFile)
                    this.ofFile.comments.push(comment);
                else if (comment.style === 'inner doc')
                    (block?.annotations ?? this.ofFile).comments.push(comment);
                else if (block && this.isInHeader(comment, block))
                    block.annotations.comments.push(comment);
                else if (comment.indent < 0 || (block && block.end <= next))
                    leave(comment, 'on code');
                else
                    between.push(comment);
            }
            const { above, detached, ofRemoved } = splitAbove(between, testStart);
            const isAboveCode = this.at(next).kind === 'string' || !ENDS_A_BLOCK.includes(this.text(next));
            for (const comment of ofRemoved)
                leave(comment, 'removed');
            for (const comment of detached)
                leave(comment, 'detached');
            if (following && isAboveCode)
                following.annotations.comments.push(...above);
            else
                for (const comment of above)
                    leave(comment, isAboveCode ? 'on code' : 'detached');
        }
        this.notes.withOwnScope = comments.filter(({ lines }) => lines.some(hasOwnScope));
        this.notes.fault = fault;
    }
    close() {
        this.lexed.tokens.length = 0;
    }
    holds({ first, end }, { next, indent }) {
        if (next !== end)
            return next < end;
        const isClosed = ['}', 'end', ';'].includes(this.text(end - 1));
        return indent < 0 || (!isClosed && indent > this.at(first).indent);
    }
    isInHeader({ next, line }, { head }) {
        return next <= head || line === this.at(head).line;
    }
}
function lexerOf(text, rules) {
    return (0,collections/* lazily */.qy)(() => (0,lexer/* lex */.I)(text, rules).tokens);
}

;// CONCATENATED MODULE: ./src/read/sources/inheritance.ts



function classFinder(classes) {
    const byName = (0,collections/* groupBy */.$z)(classes, ({ name }) => name);
    const byNameAndFile = (0,collections/* groupBy */.$z)(classes, ({ name, annotations }) => `${name} ${annotations.file}`);
    return (name, file) => {
        const ofFile = byNameAndFile.get(`${name} ${file}`);
        if (ofFile)
            return ofFile;
        const folders = (0,paths/* segmentsOf */.OD)(file);
        const byNearness = (0,collections/* groupBy */.$z)(byName.get(name) ?? [], ({ annotations }) => (0,paths/* sharedStart */.Oy)((0,paths/* segmentsOf */.OD)(annotations.file), folders));
        const nearest = byNearness.get(Math.max(...byNearness.keys())) ?? [];
        return nearest.length === 1 ? nearest : [];
    };
}
function lineageOf(start, find) {
    const lineage = new Set([start]);
    for (const { bases, annotations } of lineage) {
        for (const base of bases.flatMap((name) => find(name, annotations.file).slice(-1)))
            if (lineage.size < limits/* MAX_DEPTH */.lr)
                lineage.add(base);
    }
    return [...lineage];
}
function classesAround({ outer }) {
    return outer ? [outer, ...classesAround(outer)] : [];
}
function methodsOf(lineage) {
    const seen = new Set();
    return lineage.flatMap(({ methods }) => {
        const own = methods.filter(({ name }) => !seen.has(name));
        own.forEach(({ name }) => seen.add(name));
        return own;
    });
}

// EXTERNAL MODULE: ./src/read/sources/lexing/lexical-rules.ts
var lexical_rules = __webpack_require__(4855);
;// CONCATENATED MODULE: ./src/read/sources/links/labelled-values.ts


const RECORDS_A_PROPERTY = /^(record_?property|record_xml_attribute|append)$/i;
const IS_A_PROPERTY = /^(Trait|Property|TestProperty)$/;
const NAMES_THE_IDS = /^(ids?|value)$/;
function addLinksInCode(code) {
    for (const block of code.blocks) {
        for (const mark of block.marks)
            addDecorator(code, mark, block.annotations);
        if (block.kind === 'class')
            continue;
        for (const range of code.ownParts(block))
            addRecordedProperties(code, range, () => insideOf(block));
    }
}
function addRecordedProperties(code, { first, end }, to) {
    for (let index = first; index < end; index++) {
        const { kind, text } = code.at(index);
        if (kind !== 'string' || code.text(index - 1) !== '(' || !code.isLabel(text))
            continue;
        const name = code.word(index - 2) ? index - 2 : index - 3;
        if (RECORDS_A_PROPERTY.test(code.word(name)))
            addLabelled(code, index, code.argumentsOf(index - 1).slice(1, 2), wholeCall(code, name), to());
    }
}
function addMarks(code, { first, end }, to, taken = []) {
    const skips = new Map(taken.map((range) => [range.first, range.end]));
    for (let index = first; index < end; index = skips.get(index + 1) ?? index + 1) {
        if (code.word(index) !== 'mark' || code.text(index + 1) !== '.')
            continue;
        const found = newAnnotations(code.file);
        addDecorator(code, index + 2, found);
        if (found.labelled.length === 0)
            continue;
        to().labelled.push(...found.labelled);
        (to().tokens ??= []).push(...(found.tokens ?? []));
    }
}
function addDecorator(code, name, to) {
    if (code.text(name + 1) !== '(')
        return;
    const values = code.argumentsOf(name + 1);
    addKeywords(code, values, to);
    if (IS_A_PROPERTY.test(code.word(name)) && code.isLabel(code.stringIn(values[0]) ?? ''))
        addLabelled(code, name + 2, values.slice(1, 2), wholeCall(code, name), to);
    if (!code.isLabel(code.word(name)))
        return;
    const own = values.flatMap((range) => {
        const keyword = keywordOf(code, range);
        return !keyword ? range : NAMES_THE_IDS.test(keyword) ? { ...range, first: range.first + 2 } : [];
    });
    addLabelled(code, name, own, wholeCall(code, name), to);
}
function addKeywords(code, values, to) {
    for (const range of values) {
        const isRocket = code.text(range.first) === ':' && code.text(range.first + 3) === '>';
        const name = isRocket ? range.first + 1 : range.first;
        const value = { ...range, first: range.first + (isRocket ? 4 : 2) };
        if (code.isLabel(isRocket ? code.word(name) : keywordOf(code, range)))
            addLabelled(code, name, [value], range, to);
    }
}
function keywordOf(code, { first }) {
    const isKeyword = ['=', ':'].includes(code.text(first + 1)) && !['=', ':'].includes(code.text(first + 2));
    return isKeyword ? code.word(first) : '';
}
function wholeCall(code, name) {
    let first = name;
    while (/^[.:]$/.test(code.text(first - 1)) && code.at(first).indent < 0)
        first -= code.word(first - 2) && code.at(first - 1).indent < 0 ? 2 : 1;
    const end = code.after(name + 1);
    if (code.text(first - 1) === '[' && code.text(end) === ']')
        return { first: first - 1 - Number(code.text(first - 2) === '#'), end: end + 1 };
    return { first: first - Number(code.text(first - 1) === '@'), end: end + Number(code.text(end) === ';') };
}
function addLabelled(code, name, ranges, whole, to) {
    const { text: label, line } = code.at(name);
    const found = { label, values: [], isComputed: false, line };
    function take(range) {
        const value = code.stringIn(range);
        const isList = code.at(range.first).close === range.end - 1 && range.end > range.first + 1;
        if (isList)
            code.argumentsOf(range.first).forEach(take);
        else if (value === undefined || value.includes(lexing_code/* UNKNOWN_PART */.D))
            found.isComputed = true;
        else
            found.values.push(value);
    }
    ranges.forEach(take);
    to.labelled.push(found);
    (to.tokens ??= []).push(whole);
}

;// CONCATENATED MODULE: ./src/read/sources/matching/sections.ts



const ADDED_TO_A_TITLE = /(?<=^|\/)(?:and ?)?(?:given|when|then)?: ?|#\d\d(?=\/|$)/g;
function sectionsOf(test, titleOf, { isSummedUp, separator = '/', moreOf } = {}) {
    function within({ children }, above) {
        return children.flatMap((child) => {
            if (child.role !== 'part')
                return child.role ? [] : within(child, above);
            const titles = [...above, titleOf(child)];
            const annotations = [...annotationsWithin(child), ...(moreOf?.(child) ?? [])];
            const part = {
                name: `/${titles.join('/')}`,
                line: child.firstLine,
                annotations,
                isSummedUp,
                fitOf: fitterOf(titles, separator),
            };
            return [part, ...within(child, titles)];
        });
    }
    return within(test, []);
}
function fitterOf(titles, separator) {
    const fits = (written, some) => {
        const pattern = plain(some.join('/'));
        return pattern === written || (pattern.includes(lexing_code/* UNKNOWN_PART */.D) && (0,base_text/* fitsPattern */.jF)(written, pattern.split(lexing_code/* UNKNOWN_PART */.D)));
    };
    return (suffix) => {
        if (!suffix.includes(separator))
            return 'whole';
        const written = plain(suffix.slice(suffix.indexOf(separator) + 1).replaceAll(separator, '/'));
        if (fits(written, titles) || fits(written, [...titles, lexing_code/* UNKNOWN_PART */.D]))
            return 'own';
        return titles.some((_, length) => length > 0 && fits(written, titles.slice(0, length))) ? 'whole' : 'other';
    };
}
function plain(titles) {
    const spaced = titles.toLowerCase().replace(/[\s_]+/g, ' ');
    return spaced
        .replace(/ ?\/ ?/g, '/')
        .trim()
        .replace(ADDED_TO_A_TITLE, '');
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/boost-test.ts

const SUITE = /^BOOST_(AUTO|FIXTURE)_TEST_SUITE$/;
const TEST = /^BOOST_(?:(?:AUTO|FIXTURE)_TEST_CASE(?:_TEMPLATE)?|DATA_TEST_CASE(?:_F)?)$/;
const BOOST = {
    classShows: 'scope',
    parameters: /^[/<]/,
    mayBeWrapped: true,
    rearranged({ className, name }) {
        if (!/^_\d+$/.test(name))
            return undefined;
        const dot = className.lastIndexOf('.');
        return [{ className: className.slice(0, Math.max(0, dot)), name: `${className.slice(dot + 1)}/${name}` }];
    },
};
function readBoostTest(addGroup) {
    const suites = [];
    return (macro) => {
        const [first = '', second = ''] = macro.words;
        const opensSuite = SUITE.test(macro.name) && suites.length < limits/* MAX_DEPTH */.lr;
        if (macro.name === 'BOOST_AUTO_TEST_SUITE_END')
            suites.pop();
        if (opensSuite)
            suites.push({ name: first, annotations: macro.block.annotations });
        const scope = suites.map(({ name }) => name);
        if (opensSuite)
            addGroup(macro, scope);
        if (!TEST.test(macro.name))
            return undefined;
        const isFixtureFirst = macro.name.endsWith('_F');
        const name = isFixtureFirst ? second : first;
        return {
            owner: scope.join('.'),
            name,
            naming: BOOST,
            paths: [[...scope, name]],
            hasParameters: /DATA|TEMPLATE/.test(macro.name),
            fixture: isFixtureFirst ? first : macro.name === 'BOOST_FIXTURE_TEST_CASE' ? second : undefined,
            suites: suites.map(({ annotations }) => annotations),
        };
    };
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/tests-of-blocks.ts



const ANY_RUNNER = { classShows: 'anything', decoration: USUAL_DECORATION, mayBeWrapped: true };
const ANY_TITLES = {
    classShows: 'anything',
    hasTitles: true,
    decoration: /^[/<]/,
    mayBeWrapped: true,
    rearranged: withoutLeadingTag,
};
const CONSTANT = /^([A-Z][A-Z\d]*_[A-Z\d_]+|k[A-Z]\w*|true|false|NULL|nullptr)$/;
const MOST_NAMING_ARGUMENTS = 3;
function withoutLeadingTag(row) {
    const name = row.name.replace(/^\[[^\]]+\] (› )?/, '');
    return name === row.name ? [row] : [row, { ...row, name }];
}
function testOf(code, block, described) {
    const test = {
        shape: block.role === 'test' ? 'known' : 'possible',
        owner: described.owner,
        name: described.name,
        naming: described.naming,
        paths: described.paths,
        block,
        place: code.placeOf(block.head),
        annotations: annotationsWithin(block).concat(annotationsAround(block), code.ofFile),
        homes: code.homes,
        isSwitchedOff: code.isSwitchedOff(block.head),
    };
    return Object.assign(test, described);
}
function groupOf(code, block, naming, scopes) {
    const annotations = [block.annotations, ...annotationsAround(block), code.ofFile];
    const paths = scopes.map((scope) => [...scope, lexing_code/* UNKNOWN_PART */.D]);
    return testOf(code, block, { shape: 'group', owner: '', name: block.name, naming, paths, annotations });
}
function titleOf(code, block) {
    if (block.kind !== 'call')
        return undefined;
    const values = block.bracket === undefined ? [] : code.argumentsOf(block.bracket);
    const isString = code.at(block.head).kind === 'string';
    block.title ??= isString
        ? { first: block.head, end: block.head + 1 }
        : values.slice(0, MOST_NAMING_ARGUMENTS).find(({ first }) => code.at(first).kind === 'string');
    return block.title && code.titleIn(block.title);
}
function testsOfOtherCall(code, block) {
    if (block.kind !== 'call' || block.role)
        return [];
    const title = titleOf(code, block);
    if (title === undefined)
        return mayBeATest(block) ? testsOfMacro(code, block) : [];
    const titles = [
        ...blocksAround(block)
            .flatMap((outer) => titleOf(code, outer) ?? [])
            .reverse(),
        title,
    ];
    const owner = titles.slice(0, -1).join(' ');
    const paths = owner ? [titles, [title]] : [titles];
    const tests = mayBeATest(block) ? [testOf(code, block, { owner, name: title, naming: ANY_TITLES, paths })] : [];
    return block.children.length > 0 ? [...tests, groupOf(code, block, ANY_TITLES, [titles])] : tests;
}
function testsOfMacro(code, block) {
    const values = block.bracket === undefined ? [] : code.argumentsOf(block.bracket).slice(0, MOST_NAMING_ARGUMENTS);
    const words = values
        .map(({ first }) => code.word(first))
        .filter((word, index) => /^\D/.test(word) && (index === 0 || !CONSTANT.test(word)));
    const [owner = '', name] = words.length > 1 ? words : ['', ...words];
    const pairs = words.slice(1).map((word, index) => [words[index] ?? '', word]);
    const paths = owner && name ? [...pairs, [name, owner]] : [words];
    const named = values.find(({ first }) => code.word(first) === name);
    block.title = named && { first: named.first, end: named.first + 1 };
    return name ? [testOf(code, block, { owner, name, naming: ANY_RUNNER, paths })] : [];
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/c-functions.ts




const PARAMETER_MACRO = /^TEST_(CASE|RANGE|MATRIX)$/;
const REGISTERS = /\b(?:RUN_TEST|cmocka_unit_test\w*|unit_test\w*)\s*\(\s*(\w+)/g;
const USES_UNITY_OR_CMOCKA = /\b(unity|cmocka)\.h|\bTEST_(ASSERT|PASS|FAIL|IGNORE)/;
const NAMED_AS_A_TEST = /^(test|spec|should)/;
const SETS_UP = /(set_?up|tear_?down)$/i;
const UNITY = {
    ...ANY_RUNNER,
    mayHaveNoClass: ({ className, suite }) => className !== '' || !namesATestFile((0,report_row/* suiteName */.Qx)(suite)),
};
const BESIDE_MACROS = { ...ANY_RUNNER, classShows: 'scope', mayHaveNoClass: () => false };
function markTestFunctions(code, text, hasMacroTests) {
    const functions = code.blocks.filter(({ kind, head, brace }) => kind === 'function' && brace && code.word(head - 1) === 'void');
    if (functions.length === 0)
        return;
    const isCmocka = text.includes('cmocka');
    const registered = new Set([...text.matchAll(REGISTERS)].map(([, name]) => name));
    const holdsTests = !hasMacroTests && (USES_UNITY_OR_CMOCKA.test(text) || /test[^/\\]*\.c$/i.test(code.file));
    for (const block of functions) {
        const { name, head, marks } = block;
        const parameters = code.textIn(code.inside(head + 1), 5);
        const isPlain = /^(|void|void\*\*\w*)$/.test(parameters) || marks.some((mark) => PARAMETER_MACRO.test(code.word(mark)));
        const isNamedSo = NAMED_AS_A_TEST.test(name) && !(isCmocka && SETS_UP.test(name));
        if (registered.has(name) || (holdsTests && isPlain && isNamedSo))
            block.role = 'test';
    }
}
function namingOfFunction({ role }, text, hasMacroTests) {
    if (role)
        return text.includes('cmocka') ? ANY_RUNNER : UNITY;
    return hasMacroTests ? BESIDE_MACROS : ANY_RUNNER;
}
function testOfFunction(code, block, naming) {
    const { name, head, parent, role } = block;
    const fixture = code.textIn({ first: head - 2, end: head }, 2) === '::' ? code.word(head - 3) : undefined;
    const className = fixture ?? (parent?.kind === 'class' && parent.keyword !== 'namespace' ? parent.name : undefined);
    const paths = [className && !role ? [className, name] : [name]];
    return { ...testOf(code, block, { owner: external_node_path_default().parse(code.file).name, name, naming, paths }), fixture };
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/catch2.ts

const catch2_TEST = /^(?:CATCH_|DOCTEST_)?(?:(?:TEMPLATE_(?:PRODUCT_|LIST_)?)?TEST_CASE(?:_METHOD|_FIXTURE|_CLASS|_PERSISTENT_FIXTURE|_TEMPLATE(?:_DEFINE)?)?(?:_SIG)?|SCENARIO\w*)$/;
const SECTION = /^(?:CATCH_|DOCTEST_)?(?:(?:DYNAMIC_)?SECTION|SUBCASE|(?:AND_)?(?:GIVEN|WHEN|THEN))$/;
const CATCH2 = {
    classShows: 'scope',
    hasTitles: true,
    decoration: /^\s*\//,
    parameters: /^( - |\s*<)/,
    mayBeWrapped: true,
};
function isSection(macro) {
    return SECTION.test(macro);
}
function readCatch2(addGroup, code) {
    const suites = [];
    return (macro) => {
        const { block, values } = macro;
        const kind = macro.name.replace(/^DOCTEST_/, '');
        if (kind === 'TEST_SUITE' || kind === 'TEST_SUITE_BEGIN')
            addGroup(macro);
        if (kind === 'TEST_SUITE_BEGIN')
            suites.push(block.annotations);
        if (kind === 'TEST_SUITE_END')
            suites.pop();
        if (!catch2_TEST.test(macro.name) || !macro.hasBody)
            return undefined;
        const start = values.findIndex(({ first }) => code.at(first).kind === 'string');
        const [titled, tagged] = start < 0 ? [] : values.slice(start);
        if (!titled)
            return undefined;
        const decorators = code.find(titled.first, ['*', ',', ')']);
        block.title = { ...titled, end: decorators < 0 ? titled.end : decorators };
        const written = code.titleIn(block.title);
        const name = (kind.includes('SCENARIO') ? `Scenario: ${written}` : written).trim();
        const tags = code.stringIn(tagged);
        for (const [, text = ''] of tags?.matchAll(/\[([^[\]]+)\]/g) ?? [])
            block.annotations.tags.push({ text, line: code.at(block.head).line });
        if (tagged && tags)
            block.annotations.tokens = [{ ...tagged, first: tagged.first - 1 }];
        const fixture = /_(METHOD|FIXTURE)/.test(kind) ? macro.words[0] : undefined;
        const classes = fixture ? [fixture, `${fixture}<${lexing_code/* UNKNOWN_PART */.D}`, `${fixture}::${lexing_code/* UNKNOWN_PART */.D}`] : ['global'];
        const paths = [...classes.map((className) => [className, name]), [name]];
        const hasParameters = kind.includes('TEMPLATE');
        return { owner: '', name, naming: CATCH2, paths, hasParameters, fixture, suites: [...suites] };
    };
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/googletest.ts


const googletest_TEST = /^(?:GTEST_|IGNORE_)?(TEST(?:_[FP])?|TYPED_TEST(?:_P)?)$/;
const AS_UNITY_PRINTS_IT = /^(?:IGNORE_)?TEST\((\w+), (\w+)\)$/;
const GOOGLETEST = {
    classShows: 'scope',
    parameters: /^\s*[/<#]/,
    mayBeWrapped: true,
    rearranged(row) {
        const [, className, name] = AS_UNITY_PRINTS_IT.exec(row.name) ?? [];
        if (className && name)
            return [{ className, name }];
        if (!row.name.includes('DISABLED_') && !row.className.includes('DISABLED_'))
            return undefined;
        return [row, { className: enabled(row.className), name: enabled(row.name) }];
    },
};
function googleTestReader() {
    const typed = [];
    const instantiations = new Map();
    const read = (addGroup) => (macro) => {
        const [suite = '', name = ''] = macro.words;
        if (/^TEST_GROUP(_BASE)?$/.test(macro.name))
            addGroup(macro, [suite], groupName(suite));
        if (macro.name.startsWith('INSTANTIATE_TYPED_TEST_'))
            (0,collections/* append */.BC)(instantiations, name, suite);
        const kind = googletest_TEST.exec(macro.name)?.[1];
        if (!kind || !suite || !name || !macro.hasBody)
            return undefined;
        const paths = [[suite, name]];
        if (enabled(suite) !== suite || enabled(name) !== name)
            paths.push([enabled(suite), enabled(name)]);
        if (kind.startsWith('TYPED'))
            paths.push([`${enabled(suite)}/${lexing_code/* UNKNOWN_PART */.D}`, enabled(name)]);
        const fixture = kind === 'TEST' ? groupName(suite) : suite;
        const test = { owner: suite, name, naming: GOOGLETEST, paths, hasParameters: /^TYPED|_P$/.test(kind), fixture };
        if (kind === 'TYPED_TEST_P')
            typed.push(test);
        return test;
    };
    function finish() {
        for (const { owner, name, paths } of typed)
            for (const prefix of instantiations.get(owner) ?? [])
                paths.push([prefix, enabled(name)]);
    }
    return { read, finish };
}
function groupName(suite) {
    return `TEST_GROUP(${suite})`;
}
function enabled(name) {
    return name.replace(/\b(DISABLED|MAYBE)_/g, '');
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/ztest.ts

const ZTEST = {
    classShows: 'scope',
    mayOmitScope: true,
    mayBeWrapped: true,
    rearranged({ className, name, suite }) {
        const dot = name.lastIndexOf('.');
        if (dot < 0)
            return undefined;
        const before = name.slice(0, dot);
        const rest = before === className || (0,report_row/* suiteName */.Qx)(suite).endsWith(before) ? name.slice(dot + 1) : name;
        return [{ className: rest, name: rest }];
    },
};
function readZtest(addGroup) {
    return (macro) => {
        const [suite = '', name = ''] = macro.words;
        const fixture = `ZTEST_SUITE(${suite})`;
        if (macro.name === 'ZTEST_SUITE')
            addGroup(macro, [suite], fixture);
        if (!/^ZTEST(_USER)?(_[FP])?$/.test(macro.name) || !name)
            return undefined;
        const paths = [name, name.replace(/^test_/, '')].map((one) => [suite, one]);
        return { owner: suite, name, naming: ZTEST, paths, hasParameters: macro.name.endsWith('_P'), fixture };
    };
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/c-reader.ts















const SYNTAX = {
    classWords: new Set(['class', 'struct', 'union', 'namespace', 'using']),
    needsNoBody: /^using$/,
    hasBlockCalls: true,
    hasMacros: true,
    attributeAt,
};
const TEST_START = /^\s*(?:[A-Z_]*(?:TEST|SCENARIO)[A-Z_]*\s*\(|(?:static\s+)?void\s+test\w*\s*\()/;
const MAY_BE_A_FRAMEWORKS = /^[A-Z_]*(?:TEST|SCENARIO)[A-Z_]*$/;
function cTests(sources) {
    const fixtures = [];
    const googleTest = googleTestReader();
    const tests = Array.from(sources, (source) => testsIn(source, fixtures, googleTest.read)).flat();
    googleTest.finish();
    const find = classFinder(fixtures);
    for (const { name, fixture, place, annotations } of tests) {
        const namesakes = fixture ? find(fixture, place.file) : [];
        const own = namesakes.findLast(({ line }) => line <= place.line) ?? namesakes[0];
        for (const method of own?.declared ?? [])
            if (method.name === name)
                annotations.splice(1, 0, method.annotations);
        for (const one of own ? lineageOf(own, find) : [])
            annotations.splice(-1, 0, one.annotations, ...one.ofSetUp);
    }
    return tests;
}
function testsIn(source, fixtures, readGoogleTest) {
    const code = new Outline(source, lexical_rules.C);
    findBraceBlocks(code, SYNTAX);
    const groups = [];
    function addGroup({ block }, scope, name) {
        block.role = 'group';
        if (scope)
            groups.push(groupOf(code, block, GOOGLETEST, [scope]));
        if (name)
            fixtures.push({ name, line: block.firstLine, bases: [], annotations: block.annotations, ofSetUp: [] });
    }
    const readers = [readGoogleTest, readCatch2, readBoostTest, readZtest].map((open) => open(addGroup, code));
    const ofMacros = markMacros(code, readers);
    markTestFunctions(code, source.text, ofMacros.size > 0);
    code.attachComments(TEST_START);
    addLinksInCode(code);
    const tests = code.blocks.flatMap((block) => {
        const known = ofMacros.get(block);
        if (block.kind === 'class')
            return addClass(code, block, fixtures);
        const found = known
            ? [testOfMacro(code, block, known)]
            : otherTests(code, block, namingOfFunction(block, source.text, ofMacros.size > 0));
        if (block.children.length > 0 && found[0])
            found[0].parts = sectionsOf(block, (part) => titleOf(code, part) ?? '');
        return found;
    });
    code.close();
    return [...tests, ...groups];
}
function markMacros(code, readers) {
    const tests = new Map();
    for (const block of code.blocks) {
        const { kind, name, bracket, brace } = block;
        if (kind !== 'call' || bracket === undefined)
            continue;
        if (isSection(name) && block.parent)
            block.role = 'part';
        if (!MAY_BE_A_FRAMEWORKS.test(name))
            continue;
        const values = code.argumentsOf(bracket);
        const macro = {
            block,
            name,
            values,
            words: values.map(({ first }) => code.word(first)),
            hasBody: brace !== undefined,
        };
        const test = (0,collections/* firstAnswer */.NB)(readers, (read) => read(macro));
        if (!test)
            continue;
        block.role = 'test';
        block.title ??= /^Z?TEST$/.test(name) ? code.inside(bracket) : values[macro.words.lastIndexOf(test.name)];
        tests.set(block, test);
    }
    return tests;
}
function testOfMacro(code, block, known) {
    const test = testOf(code, block, known);
    test.annotations.push(...(known.suites ?? []));
    return test;
}
function otherTests(code, block, naming) {
    if (block.kind === 'function')
        return block.brace !== undefined && (block.role || mayBeATest(block)) ? [testOfFunction(code, block, naming)] : [];
    return block.brace === undefined && block.annotations.comments.length === 0 ? [] : testsOfOtherCall(code, block);
}
function addClass(code, block, fixtures) {
    const { name, head, brace, end, keyword, annotations, children } = block;
    if (keyword === 'namespace')
        return [];
    const bases = code.namesIn({ first: head + 2, end: brace ?? end });
    const ofSetUp = children
        .filter((child) => [name, 'SetUp', 'TearDown'].includes(child.name))
        .flatMap(annotationsWithin);
    fixtures.push({
        name,
        line: code.at(head).line,
        bases,
        annotations,
        ofSetUp,
        declared: children.filter((child) => child.kind === 'function' && !child.brace),
    });
    return [groupOf(code, block, GOOGLETEST, [[name], [`${name}/${lexing_code/* UNKNOWN_PART */.D}`]])];
}
function attributeAt(code, index, isFirst) {
    const text = code.text(index);
    if (text === '[')
        return code.text(index + 1) === '[' ? { names: [], end: code.after(index) } : undefined;
    if (text !== '__attribute__' && !(isFirst && (PARAMETER_MACRO.test(text) || text === 'BOOST_TEST_DECORATOR')))
        return undefined;
    const end = code.after(index + 1);
    return code.text(index + 1) === '(' && (text === '__attribute__' || code.word(end))
        ? { names: [index], end }
        : undefined;
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/class-dialects.ts





const JUNIT = {
    rules: lexical_rules/* JAVA */.p,
    syntax: { classWords: new Set(['class', 'interface', 'enum', 'record']), attributeAt: annotationAt },
    packageWord: 'package',
    marksATest: /^(Test|ParameterizedTest|RepeatedTest|TestFactory|TestTemplate|Theory)$/,
    testStart: /^\s*@(Test|ParameterizedTest|RepeatedTest)\b/,
    titleOf: titleInJunit,
};
const JUNIT_IN_KOTLIN = {
    ...JUNIT,
    rules: lexical_rules/* KOTLIN */.u,
    syntax: {
        classWords: new Set(['class', 'interface', 'object']),
        needsNoBody: /^(class|object)$/,
        functionWord: 'fun',
        declaresByWord: true,
        hasBlockCalls: true,
        endsAtLineBreak: true,
        attributeAt: annotationAt,
    },
};
const DOTNET = {
    rules: lexical_rules/* CSHARP */.o0,
    syntax: {
        classWords: new Set(['class', 'interface', 'struct', 'record', 'namespace']),
        attributeAt: (code, index, isFirst) => isFirst && code.text(index) === '[' ? attributeListAt(code, index) : undefined,
    },
    packageWord: 'namespace',
    marksATest: /^(Fact|Theory|Test|TestCase|TestCaseSource|TestMethod|DataTestMethod)(Attribute)?$/,
    testStart: /^\s*\[(Fact|Theory|Test|TestCase|TestMethod)\b/,
    titleOf: titleInDotnet,
};
function dialectOf(file) {
    if ((0,model_language/* isWrittenIn */.DO)(file, 'csharp'))
        return DOTNET;
    return (0,model_language/* isWrittenIn */.DO)(file, 'kotlin') ? JUNIT_IN_KOTLIN : JUNIT;
}
function titleInJunit(code, mark) {
    const stated = () => stringAfter(code, mark, /^(|name|value)$/);
    const ofRepeats = (title) => title.replace(/\{[^{}]*\}/g, lexing_code/* UNKNOWN_PART */.D).replaceAll("''", "'");
    switch (code.word(mark)) {
        case 'DisplayName':
            return stated();
        case 'TestFactory':
            return lexing_code/* UNKNOWN_PART */.D;
        case 'RepeatedTest':
            return ofRepeats(stated() ?? 'repetition {n} of {all}');
        case 'ParameterizedTest':
            return ofRepeats(stated() ?? '[{index}] {arguments}');
        default:
            return undefined;
    }
}
function titleInDotnet(code, mark) {
    const attribute = code.word(mark);
    if (attribute === 'TestCaseSource')
        return lexing_code/* UNKNOWN_PART */.D;
    return stringAfter(code, mark, attribute.endsWith('TestMethod') ? /^(|DisplayName)$/ : /^(Display|Test)Name$/);
}
function stringAfter(code, name, keyword) {
    if (code.text(name + 1) !== '(')
        return undefined;
    return (0,collections/* firstAnswer */.NB)(code.argumentsOf(name + 1), ({ first, end }) => {
        const hasKeyword = code.text(first + 1) === '=';
        return keyword.test(hasKeyword ? code.word(first) : '')
            ? code.stringIn({ first: hasKeyword ? first + 2 : first, end })
            : undefined;
    });
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/class-tests.ts









const AFTER_A_CLASS = /(`\d+|[<([].*)$/;
const NAMING = {
    classShows: 'home',
    decoration: USUAL_DECORATION,
    rearranged: (row) => AFTER_A_CLASS.test(row.className)
        ? [row, { ...row, className: row.className.replace(AFTER_A_CLASS, '') }]
        : undefined,
};
const TAG = /^(Tag|Category|TestCategory)$/;
function classTests(sources) {
    const classes = [];
    const others = Array.from(sources, (source) => readFile(source, classes)).flat();
    const find = classFinder(classes);
    const byFullName = (0,collections/* groupBy */.$z)(classes, ({ fullName }) => fullName);
    const partsOf = (owner) => (owner.isPartial ? (byFullName.get(owner.fullName) ?? []) : []);
    const concrete = classes.filter(({ isAbstract }) => !isAbstract);
    return [...concrete.flatMap((owner) => testsOf(lineageOf(owner, find), partsOf(owner))), ...others];
}
function readFile(source, classes) {
    const dialect = dialectOf(source.file);
    const code = new Outline(source, dialect.rules);
    findBraceBlocks(code, dialect.syntax);
    for (const block of code.blocks)
        if (block.kind === 'function' && block.marks.some((mark) => dialect.marksATest.test(code.word(mark))))
            block.role = 'test';
    code.attachComments(dialect.testStart);
    addLinksInCode(code);
    const ofFile = packageOf(code, dialect);
    const others = code.blocks.flatMap((block) => {
        addTags(code, block);
        (block.annotations.tokens ??= []).push(...describingMarks(code, block));
        if (block.kind === 'function' && !block.parent)
            return testOf(code, block, { owner: '', name: block.name, naming: ANY_RUNNER, paths: [[block.name]] });
        if (block.kind !== 'class' || block.keyword === 'namespace')
            return testsOfOtherCall(code, block).map((test) => inItsClass(test, block));
        const found = classOf(code, block, dialect, ofFile);
        classes.push(found);
        return {
            ...groupOf(code, block, NAMING, found.names.map((name) => [name])),
            homes: found.homes,
            isHomeDeclared: true,
        };
    });
    code.close();
    return others;
}
function describingMarks(code, { marks }) {
    return marks.flatMap((mark) => {
        if (!/^(DisplayName|Tag|Category|TestCategory)$/.test(code.word(mark)))
            return [];
        const end = code.after(mark + 1);
        if (code.text(mark - 1) !== '[')
            return { first: mark - 1, end };
        return { first: code.text(end) === ']' ? mark - 1 : mark, end: end + 1 };
    });
}
function inItsClass(test, block) {
    const owner = blocksAround(block).find(({ kind, keyword }) => kind === 'class' && keyword !== 'namespace');
    return owner ? { ...test, paths: test.paths.map((path) => [owner.name, ...path]) } : test;
}
function classOf(code, block, dialect, ofFile) {
    const { name, head, first, brace, end, keyword, annotations, children } = block;
    const namesOf = (one) => [
        one.name,
        ...one.marks.flatMap((mark) => dialect.titleOf(code, mark) ?? []),
    ];
    const outer = blocksAround(block)
        .filter(({ kind }) => kind === 'class')
        .reverse();
    const packages = [
        ...ofFile,
        ...outer.flatMap((one) => (one.keyword === 'namespace' ? dottedName(code, one.head) : [])),
    ];
    const outerClasses = outer.flatMap((one) => (one.keyword === 'namespace' ? [] : one.name));
    const home = [...packages, ...outerClasses];
    const hasModifier = (word) => code.word(code.find(first, [word, keyword ?? ''])) === word;
    const methods = children.filter((child) => child.kind === 'function' && (child.role || mayBeATest(child)));
    return {
        name,
        fullName: [...packages, [...outerClasses, name].join('$')].join('.'),
        names: namesOf(block),
        homes: home.length > 0 ? [home] : [],
        bases: code.namesIn({ first: head + 1, end: Math.min(brace ?? end, whereAfter(code, head)) }),
        annotations,
        around: [...annotationsAround(block), code.ofFile],
        isAbstract: keyword === 'interface' || hasModifier('abstract'),
        isPartial: hasModifier('partial'),
        methods: methods.map((method) => ({
            name: method.name,
            isNamedAsTest: method.name.startsWith('test') && method.marks.length === 0,
            test: testOf(code, method, {
                owner: '',
                name: method.name,
                naming: NAMING,
                paths: namesOf(method).map((one) => [one]),
                annotations: annotationsWithin(method),
                hasParameters: method.marks.length > 0 && code.argumentsOf(method.bracket ?? 0).length > 0,
            }),
        })),
    };
}
function testsOf(lineage, parts) {
    const [owner] = lineage;
    const isJunit3 = lineage.some(({ bases }) => bases.includes('TestCase'));
    const ofClasses = [...[...lineage, ...parts].map(({ annotations }) => annotations), ...owner.around];
    return methodsOf(lineage).map(({ test, isNamedAsTest }) => ({
        ...test,
        shape: isJunit3 && isNamedAsTest ? 'known' : test.shape,
        owner: owner.fullName,
        annotations: [...test.annotations, ...ofClasses],
        paths: owner.names.flatMap((className) => test.paths.map((own) => [className, ...own])),
        homes: owner.homes,
        isHomeDeclared: true,
        files: [owner.annotations.file, test.place.file],
    }));
}
function whereAfter(code, head) {
    const stop = code.find(head, ['where', '{']);
    return stop < 0 ? Infinity : stop;
}
function packageOf(code, { packageWord }) {
    const firstBlock = code.blocks[0]?.first ?? code.length;
    for (let index = 0; index < firstBlock; index = code.after(index))
        if (code.word(index) === packageWord)
            return dottedName(code, index + 1);
    return [];
}
function dottedName(code, start) {
    const words = [code.word(start)];
    for (let index = start + 1; code.text(index) === '.'; index += 2)
        words.push(code.word(index + 1));
    return words;
}
function addTags(code, { first, head, annotations }) {
    for (let index = first; index < head; index++) {
        const text = TAG.test(code.word(index)) ? stringAfter(code, index, /^(|value)$/) : undefined;
        if (text)
            annotations.tags.push({ text, line: code.at(index).line });
    }
}

;// CONCATENATED MODULE: ./src/read/sources/manifest.ts




function nearestManifest(file, manifest, declaration) {
    for (const folder of (0,paths/* foldersUpFrom */.tD)(external_node_path_default().dirname(file)).slice(0, -1)) {
        const stats = (0,paths/* statIfAny */.k)(external_node_path_default().join(folder, manifest));
        if (!stats?.isFile() || stats.size > limits/* MAX_MEGABYTES */.js.settings * limits/* MEGABYTE */.pg)
            continue;
        return { folder, name: declaration.exec((0,read/* readText */.yR)(external_node_path_default().join(folder, manifest)))?.[1] };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/go.ts










const go_TEST_START = /^\s*func\s+(?:\(.*\)\s*)?Test/;
const TEST_NAME = /^(Test|Fuzz)(?!\p{Ll}|Main$)/u;
const go_SYNTAX = {
    classWords: new Set(['type']),
    functionWord: 'func',
    declaresByWord: true,
    endsAtLineBreak: true,
    isKnownCall: (words) => words.at(-1) === 'Run',
};
const FUNCTIONS = { classShows: 'home', decoration: /^\//, mayHaveNoClass: () => false };
const METHODS = {
    ...FUNCTIONS,
    rearranged: (row) => row.name.includes('/') ? [row, { ...row, name: row.name.slice(row.name.indexOf('/') + 1) }] : [],
};
function goTests(sources) {
    const found = [];
    const suites = [];
    const suiteOf = new Map();
    for (const source of sources) {
        const code = new Outline(source, lexical_rules.GO);
        findBraceBlocks(code, go_SYNTAX);
        const blocks = source.file.endsWith('_test.go') ? code.blocks : [];
        for (const block of blocks)
            block.role = roleOf(code, block);
        code.attachComments(go_TEST_START, ({ next, hasBlankLineAfter }) => next === 0 && !hasBlankLineAfter);
        const owner = external_node_path_default().basename(external_node_path_default().dirname(source.file));
        const inPackage = go_packageOf(source.file, code.word(1));
        const functions = new Map(blocks.filter(({ role, parent }) => !role && !parent).map((one) => [one.name, one]));
        for (const block of blocks) {
            const { kind, name, head, annotations } = block;
            if (kind === 'class')
                suites.push({ name, bases: [], annotations });
            if (kind !== 'function') {
                found.push(...testsOfOtherCall(code, block));
                continue;
            }
            const isMethod = code.text(head - 1) === ')';
            const parts = sectionsOf(block, (part) => titleOfSubtest(code, part), {
                isSummedUp: true,
                moreOf: (part) => functionsRunBy(code, part, functions).flatMap(annotationsWithin),
            });
            const naming = isMethod ? METHODS : FUNCTIONS;
            const paths = isMethod ? [[name], [`Test${code.word(head - 2)}`, name]] : [[name]];
            const test = testOf(code, block, { owner, name, naming, paths, parts, ...inPackage });
            found.push(test);
            if (isMethod && block.role)
                suiteOf.set(test, code.word(head - 2));
        }
        code.close();
    }
    const find = classFinder(suites);
    for (const [{ annotations, place }, suite] of suiteOf)
        annotations.push(...find(suite, place.file).map((one) => one.annotations));
    return found;
}
function roleOf(code, { kind, name, bracket = 0, parent }) {
    if (kind === 'function')
        return TEST_NAME.test(name) ? 'test' : undefined;
    return kind === 'call' && parent?.role && code.word(bracket - 1) === 'Run' ? 'part' : undefined;
}
function titleOfSubtest(code, block) {
    [block.title] = code.argumentsOf(block.bracket ?? 0);
    return block.title ? code.titleIn(block.title) : '';
}
function functionsRunBy(code, { bracket = 0 }, functions) {
    const run = code.argumentsOf(bracket).at(-1);
    const named = run && functions.get(code.word(run.first));
    return named ? [named] : [];
}
function go_packageOf(file, packageName) {
    const module = nearestManifest(file, 'go.mod', /^module\s+"?([^\s"]+)/m);
    const folder = external_node_path_default().dirname(file);
    if (!module?.name)
        return { homes: [[external_node_path_default().basename(folder)], [packageName.replace(/_test$/, '')], (0,paths/* segmentsOf */.OD)(folder)] };
    return { homes: [(0,paths/* segmentsOf */.OD)(`${module.name}/${(0,paths/* relativePath */.iZ)(module.folder, folder)}`)], isHomeDeclared: true };
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/javascript.ts













const GROUP = /^[xf]?(describe|context|suite)$/;
const javascript_TEST = /^[xf]?(it|test|specify)$/;
const javascript_MODIFIER = /^(only|skip|todo|each|for|failing|fails|concurrent|sequential|serial|parallel|shuffle|skipIf|runIf|describe)$/;
const PLACEHOLDER = /%%|%[sdifjoOp#$]|\$[\w#][\w.]*\w|\$[\w#]/g;
const javascript_TEST_START = /^\s*[xf]?(?:it|test|specify|describe)(?:\.\w+)*\s*\(\s*['"`[]/;
const BEFORE_A_SUBTEST = '\x1f';
const SUBTESTS = { isSummedUp: true, separator: BEFORE_A_SUBTEST };
const javascript_SYNTAX = {
    classWords: new Set(['class']),
    functionWord: 'function',
    hasFunctionValues: true,
    endsAtLineBreak: true,
    attributeAt: annotationAt,
    isKnownCall: (words) => roleOfCall(words) !== undefined,
};
const javascript_NAMING = {
    classShows: 'anything',
    hasTitles: true,
    mayOmitScope: true,
    decoration: new RegExp(`^\\s*${BEFORE_A_SUBTEST}`),
    rearranged,
};
function javascriptTests(sources) {
    return Array.from(sources, javascript_testsIn).flat();
}
function javascript_testsIn(source) {
    const code = new Outline(source, lexical_rules/* JAVASCRIPT */.i5);
    findBraceBlocks(code, javascript_SYNTAX);
    const titles = new Map(code.blocks.map((block) => [block, readHead(code, block)]));
    code.attachComments(javascript_TEST_START);
    const found = code.blocks.flatMap((block) => {
        const name = titles.get(block) ?? '';
        const around = blocksAround(block).reverse();
        const ofKnown = around.flatMap((outer) => (outer.role === 'group' ? (titles.get(outer) ?? '') : []));
        const ofCalls = around.flatMap((outer) => (outer.kind === 'function' ? [] : (titles.get(outer) ?? '')));
        const ofAll = around.map((outer) => (outer.kind === 'function' ? lexing_code/* UNKNOWN_PART */.D : (titles.get(outer) ?? '')));
        const paths = (0,collections/* uniqueBy */.pD)([ofKnown, ofCalls, ofAll], (scope) => scope.join('\n')).map((scope) => [...scope, name]);
        const parts = block.role === 'test' ? sectionsOf(block, (part) => titles.get(part) ?? '', SUBTESTS) : undefined;
        const isTest = block.role === 'test' || mayBeATest(block);
        const isGroup = block.role === 'group' || (!block.role && block.kind !== 'function' && block.children.length > 0);
        return [
            ...(isTest ? [testOf(code, block, { owner: ofKnown.join(' '), name, naming: javascript_NAMING, paths, parts })] : []),
            ...(isGroup ? [groupOf(code, block, javascript_NAMING, paths)] : []),
        ];
    });
    code.close();
    return found;
}
function readHead(code, block) {
    const { kind, head, bracket, marks, annotations } = block;
    for (const mark of marks)
        addDecorator(code, mark, annotations);
    if (kind !== 'call' || bracket === undefined)
        return block.name;
    const words = wordsOfCall(code, head, bracket);
    const isSubtest = code.at(head).indent !== 0 && blocksAround(block).some(({ role }) => role === 'test');
    if (!isSubtest)
        block.role = roleOfCall(words);
    else if (words.length === 2 && words[1] === 'test')
        block.role = 'part';
    const [titled, ...others] = code.argumentsOf(bracket);
    const options = block.role || hasFunction(code, bracket) ? others.filter(({ first }) => code.text(first) === '{') : [];
    for (const { first } of options)
        addKeywords(code, code.argumentsOf(first), annotations);
    block.title = titled;
    const written = titled ? code.titleIn(titled) : '';
    const hasTable = words.includes('each') || words.includes('for');
    return hasTable ? written.replace(PLACEHOLDER, (mark) => (mark === '%%' ? '%' : lexing_code/* UNKNOWN_PART */.D)) : written;
}
function roleOfCall([word = '', ...modifiers]) {
    if (!(javascript_TEST.test(word) || GROUP.test(word)) || !modifiers.every((one) => javascript_MODIFIER.test(one)))
        return undefined;
    return GROUP.test(word) || modifiers.includes('describe') ? 'group' : 'test';
}
function rearranged(row) {
    const groups = (0,report_row/* ancestry */.yy)(row.suite)
        .slice(1)
        .map(({ name }) => name);
    if (!isOfNode(row, groups))
        return withoutLeadingTag(row);
    const name = [...groups, row.name].join(` ${BEFORE_A_SUBTEST} `).replaceAll('&quot;', '"');
    return [{ className: name, name }, ...(row.name.startsWith(`${groups[0]} `) ? [row] : [])];
}
function isOfNode({ className, suite }, groups) {
    if ((0,model_language/* languageOf */.eX)(className))
        return false;
    return className === 'test' || (groups.length > 0 && className === groups.join('.') && !(0,report_row/* ancestry */.yy)(suite)[0]?.name);
}

// EXTERNAL MODULE: ./src/read/docs/sphinx/block.ts
var block = __webpack_require__(4176);
;// CONCATENATED MODULE: ./src/read/sources/frameworks/pytest-parameters.ts



const PLAIN_VALUE = /^(-?(0|[1-9]\d*)(\.0|\.\d{0,3}[1-9])?|True|False|None)$/;
const MEMBER = /^[A-Z]\w*\.\w+$/;
class ParameterSets {
    code;
    lists = new Map();
    setsIn = (0,collections/* memoized */.x)((bracket) => this.code.argumentsOf(bracket).map((one) => this.setOf(one)));
    constructor(code) {
        this.code = code;
    }
    define(name, value) {
        if (!this.isList(value))
            return [];
        this.lists.set(name, value);
        return rangesOfLinked(this.setsIn(value));
    }
    of(decorators) {
        const axes = decorators
            .filter((mark) => this.code.word(mark) === 'parametrize')
            .map((mark) => this.axisOf(mark))
            .reverse();
        const parts = axes.flatMap((axis) => axis.sets.flatMap(({ annotations, range }, index) => {
            if (!annotations)
                return [];
            const name = `[${axis.ids[index] ?? `${index + 1} of ${axis.sets.length}`}]`;
            return { name, line: this.code.at(range.first).line, annotations: [annotations], ...pytest_parameters_fitOf(axes, axis, index) };
        }));
        return { parts: parts.length > 0 ? parts : undefined, taken: rangesOfLinked(axes.flatMap(({ sets }) => sets)) };
    }
    axisOf(decorator) {
        const { code } = this;
        const [, list, ...options] = code.argumentsOf(decorator + 1);
        const first = list && (this.keywordOf(list) ? list.first + 2 : list.first);
        const bracket = first !== undefined && list?.end === code.after(first) ? (this.lists.get(code.word(first)) ?? first) : -1;
        const sets = this.isList(bracket) ? this.setsIn(bracket) : [];
        const option = options.find((one) => this.keywordOf(one) === 'ids');
        const listedIds = option && this.isList(option.first + 2) ? code.argumentsOf(option.first + 2) : [];
        const ids = sets.map(({ id, values }, index) => {
            const parts = id ? [id] : option ? [listedIds[index]] : values;
            const texts = parts.map((part) => this.idOf(part));
            return texts.includes(undefined) ? undefined : texts.join('-');
        });
        const distinct = ids.map((id) => (ids.indexOf(id) === ids.lastIndexOf(id) ? id : undefined));
        const guesses = sets.map(({ values: [only, more] }) => only && !more ? MEMBER.exec(code.textIn(only, 4))?.[0] : undefined);
        return { sets, ids: distinct, guesses };
    }
    setOf(range) {
        const { code } = this;
        const set = { range, values: this.isList(range.first) ? code.argumentsOf(range.first) : [range] };
        const annotations = () => (set.annotations ??= code.addStray('on code'));
        for (const comment of code.claimCommentsOn(range))
            annotations().comments.push(comment);
        const name = code.word(range.first) === 'pytest' ? range.first + 2 : range.first;
        if (code.word(name) !== 'param' || code.text(name + 1) !== '(')
            return set;
        const [options, values] = (0,collections/* partition */.jB)(code.argumentsOf(name + 1), (one) => this.keywordOf(one) !== '');
        const id = options.find((one) => this.keywordOf(one) === 'id');
        addMarks(code, range, annotations);
        return { ...set, values, id: id && { ...id, first: id.first + 2 } };
    }
    idOf(value) {
        const text = this.code.stringIn(value);
        if (text !== undefined)
            return /^[ -[\]-~]+$/.test(text) ? text : undefined;
        const written = value && this.code.textIn(value, 5);
        return written && PLAIN_VALUE.test(written) ? written : undefined;
    }
    isList(index) {
        return this.code.text(index) === '[' || this.code.text(index) === '(';
    }
    keywordOf({ first }) {
        return this.code.text(first + 1) === '=' && this.code.text(first + 2) !== '=' ? this.code.word(first) : '';
    }
}
function rangesOfLinked(sets) {
    return sets.flatMap(({ annotations, range }) => (annotations ? range : []));
}
function pytest_parameters_fitOf(axes, axis, index) {
    const own = axis.ids[index];
    const guess = axis.guesses[index];
    const holds = (text, id) => id !== undefined && text.split(/[-[\]]/).includes(id);
    const unknown = axis.ids.filter((id) => id === undefined).length;
    const least = axes.reduce((product, one) => product * (one === axis ? unknown : Math.max(1, one.sets.length)), 1);
    return {
        isEnough: (names) => own !== undefined || names.length >= least || names.some((name) => holds(name, guess) || !name.includes('[')),
        fitOf(suffix) {
            const written = /^\[(.*)\]/s.exec(suffix)?.[1];
            if (written === undefined)
                return 'whole';
            if (own === undefined && axis.guesses.some((one) => holds(written, one)))
                return holds(written, guess) ? 'own' : 'other';
            const named = idsNamedBy(written, axes, axis);
            if (own === undefined)
                return named.length === 0 ? 'own' : 'other';
            if (named.length === 0)
                return unknown > 0 ? 'other' : 'whole';
            return named.includes(own) ? 'own' : 'other';
        },
    };
}
function idsNamedBy(written, axes, axis) {
    const anyOf = ({ ids }) => ids.length === 0 || ids.includes(undefined) ? '.*' : `(?:${ids.map((id) => (0,base_text/* escapeRegex */.$f)(id ?? '')).join('|')})`;
    const patternWith = (id) => axes.map((one) => (one === axis ? (0,base_text/* escapeRegex */.$f)(id) : anyOf(one))).join('-');
    const present = axis.ids.filter((id) => id !== undefined).filter((id) => `-${written}-`.includes(`-${id}-`));
    const exactly = present.filter((id) => new RegExp(`^${patternWith(id)}$`, 's').test(written));
    if (exactly.length > 0)
        return exactly;
    const within = present.filter((id) => new RegExp(`(^|-)${patternWith(id)}(-|$)`, 's').test(written));
    return within.filter((id) => !within.some((other) => other !== id && other.includes(id)));
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/python-definitions.ts








const FILE_OF_PYTEST = /^test_.*\.py$|_test\.py$/;
const python_definitions_TEST_START = /^\s*(?:async\s+)?def\s+test\w*\s*\(/;
const NUMBERS_ITS_TESTS = /^(expand|data|file_data|parameters)$/;
const MAKES_NO_MORE_TESTS = /^(patch|object|dict|multiple|skip\w*)$/;
function emptyClass(name, annotations) {
    return { name, bases: [], annotations, methods: [], decorators: [] };
}
function readModule(source) {
    return new ModuleReader(source).read();
}
class ModuleReader {
    code;
    module;
    parameterSets;
    constructor(source) {
        this.code = new Outline(source, lexical_rules/* PYTHON */.ZB);
        this.module = { file: source.file, top: emptyClass('', this.code.ofFile), classes: [], imports: [], marks: [] };
        this.parameterSets = new ParameterSets(this.code);
    }
    read() {
        const { code, module } = this;
        addDocstring(code, 0, code.ofFile);
        this.readBody({ first: 0, end: code.length }, module.top, 0);
        code.attachComments(python_definitions_TEST_START);
        for (const block of code.blocks.filter(({ kind }) => kind === 'function'))
            for (const range of code.ownParts(block))
                this.addLinksInBody(block, range);
        code.close();
        return module;
    }
    readBody({ first, end }, owner, depth) {
        const { code } = this;
        const isInFunction = owner.block?.kind === 'function';
        let decorators;
        for (let index = first; index < end; index = code.after(index)) {
            if (code.at(index).indent < 0)
                continue;
            const head = code.word(index) === 'async' ? index + 1 : index;
            if (code.text(index) === '@')
                decorators ??= index;
            if (!isInFunction && code.text(index + 1) === '=')
                this.readAssignment(index, owner);
            if (!isInFunction && code.word(index) === 'from')
                this.readImport(index);
            if (code.word(head) !== 'def' && code.word(head) !== 'class')
                continue;
            const range = { first: decorators ?? index, end: code.endOfIndented(index) };
            const isConditional = code.at(index).indent > code.at(first).indent;
            if (depth < limits/* MAX_DEPTH */.lr)
                this.readDefinition(range, head, owner, isConditional, depth);
            decorators = undefined;
            index = range.end - 1;
        }
    }
    readDefinition(range, keyword, owner, isConditional, depth) {
        const { code, module } = this;
        const isClass = code.word(keyword) === 'class';
        const name = code.word(keyword + 1);
        const marks = decoratorsIn(code, { first: range.first, end: keyword });
        const kind = isClass ? 'class' : 'function';
        const block = code.addBlock({ ...range, kind, name, head: keyword + 1, marks }, owner.block);
        const body = { first: Math.max(keyword, code.find(keyword, [':'])) + 1, end: range.end };
        const definition = this.readHead(block);
        addDocstring(code, body.first, block.annotations);
        const bases = isClass && code.text(keyword + 2) === '(' ? code.namesIn(code.inside(keyword + 2)) : [];
        const originalOf = (base) => module.imports.find(({ as }) => as === base)?.name ?? base;
        const inner = { ...definition, block, bases: bases.map(originalOf), outer: owner, methods: [] };
        const isTest = !isClass && name.startsWith('test') && this.collects(owner);
        if (isTest)
            block.role = 'test';
        if (!isClass)
            owner.methods.push({ ...definition, block, place: code.placeOf(keyword), isConditional });
        if (isClass)
            module.classes.push(inner);
        this.readBody(body, inner, depth + 1);
        if (!isClass && !isTest && inner.methods.length > 0)
            module.classes.push(inner);
    }
    collects({ name, bases, block }) {
        if (block?.kind === 'function')
            return false;
        const isOfTests = name.startsWith('Test') || bases.some((base) => base.endsWith('TestCase'));
        return isOfTests || FILE_OF_PYTEST.test(external_node_path_default().basename(this.code.file));
    }
    readHead(block) {
        const { code } = this;
        const { name, first, head, marks, annotations } = block;
        const others = marks.filter((mark) => code.word(mark - 2) !== 'mark');
        for (const mark of others)
            addDecorator(code, mark, annotations);
        const { parts, taken } = this.parameterSets.of(marks);
        addMarks(code, { first, end: head }, () => annotations, taken);
        const multiplies = (mark) => code.text(mark + 1) === '(' && !MAKES_NO_MORE_TESTS.test(code.word(mark)) && !code.isLabel(code.word(mark));
        return {
            name,
            annotations,
            decorators: marks.map((mark) => code.word(mark)),
            isMultiplied: others.some(multiplies),
            isNumbered: others.some((mark) => NUMBERS_ITS_TESTS.test(code.word(mark)) &&
                code.find(mark + 2, ['name_func', ')']) === code.after(mark + 1) - 1),
            parts,
        };
    }
    addLinksInBody(block, { first, end }) {
        const body = { first: Math.max(first, block.head), end };
        addMarks(this.code, body, () => insideOf(block));
        addRecordedProperties(this.code, body, () => insideOf(block));
    }
    readAssignment(index, owner) {
        const { code } = this;
        const name = code.word(index);
        const range = { first: index + 2, end: code.endOfIndented(index) };
        if (name === '__test__')
            owner.isTest = code.word(range.first) !== 'False';
        if (name === 'pytestmark') {
            addMarks(code, range, () => owner.annotations);
            const listed = code.text(range.first) === '[' ? code.argumentsOf(range.first) : [range];
            owner.decorators.push(...listed.map(({ first }) => code.word(first)));
            return;
        }
        const taken = this.parameterSets.define(name, range.first);
        let annotations;
        addMarks(code, range, () => (annotations ??= code.addStray('on code')), taken);
        if (annotations)
            this.module.marks.push({ name, annotations });
    }
    readImport(index) {
        const { code } = this;
        const keyword = code.find(index, ['import']);
        if (keyword < 0)
            return;
        const from = code.word(keyword - 1);
        const names = code.text(keyword + 1) === '('
            ? code.inside(keyword + 1)
            : { first: keyword + 1, end: code.endOfIndented(index) };
        for (const { first, end } of code.parts(names))
            this.module.imports.push({ from, name: code.text(first), as: code.text(end - 1) });
    }
}
function decoratorsIn(code, { first, end }) {
    const names = [];
    for (let index = first; index < end; index = code.after(index)) {
        if (code.text(index) !== '@')
            continue;
        index++;
        while (code.text(index + 1) === '.')
            index += 2;
        names.push(index);
    }
    return names;
}
function addDocstring(code, index, to) {
    const { kind, text, line } = code.at(index);
    const isAlone = index + 1 >= code.length || code.at(index + 1).indent >= 0;
    if (kind !== 'string' || !isAlone)
        return;
    const [head = '', ...rest] = text.split('\n');
    to.comments.push({ lines: [head, ...(head.trim().endsWith(':') ? rest : (0,block/* dedented */.Q4)(rest))], line });
    (to.tokens ??= []).push({ first: index, end: index + 1 });
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/python.ts








const MAKES_IT_NO_TEST = /^((yield_)?fixture|property)$/;
const RUN_AS_A_SCRIPT = /^__main__(\.|$)/;
const TARGET_BEFORE_A_NAME = /^([a-z\d_-]+\.)+/;
const python_NAMING = {
    classShows: 'home',
    decoration: USUAL_DECORATION,
    mayHaveNoClass: ({ suite }) => suite.language === 'python',
    rearranged(row) {
        const plain = { className: row.className.replace(RUN_AS_A_SCRIPT, ''), name: row.name };
        const hasTarget = plain.className !== plain.name && TARGET_BEFORE_A_NAME.test(plain.name);
        return hasTarget ? [plain, { ...plain, name: plain.name.replace(TARGET_BEFORE_A_NAME, '') }] : [plain];
    },
};
const WITH_NUMBERS = { ...python_NAMING, parameters: /^_?\d/ };
function pythonTests(sources) {
    const modules = Array.from(sources, readModule);
    const findClass = classFinder(modules.flatMap(({ classes }) => classes.filter(python_isClass)));
    const findModule = classFinder(modules.map((module) => ({ ...module.top, name: external_node_path_default().parse(module.file).name, module })));
    function imported({ file, imports }, offeredBy) {
        return imports.flatMap(({ from, name, as }) => {
            const offered = findModule(from, file).flatMap(({ module }) => offeredBy(module));
            if (name === '*')
                return offered.map((original) => ({ ...original, original }));
            return offered.filter((one) => one.name === name).map((original) => ({ ...original, name: as, original }));
        });
    }
    const marks = new Map();
    for (const module of modules) {
        for (const { name, annotations } of [...imported(module, (other) => other.marks), ...module.marks])
            marks.set(`${name} ${module.file}`, annotations);
    }
    const marksOn = ({ annotations, decorators }) => decorators.flatMap((name) => marks.get(`${name} ${annotations.file}`) ?? []);
    return modules.flatMap((module) => {
        const { file, top } = module;
        const functions = imported(module, (other) => other.top.methods);
        const classes = imported(module, (other) => other.classes.filter(({ outer }) => outer === other.top).filter(python_isClass));
        const asHere = (name) => ({ ...emptyClass(name, newAnnotations(file)), outer: top });
        const lineages = [
            [{ ...top, methods: [...functions, ...top.methods] }],
            ...module.classes.map((one) => lineageOf(one, findClass)),
            ...classes.map(({ name, original }) => [asHere(name), ...lineageOf(original, findClass)]),
        ];
        const dotted = (0,paths/* segmentsOf */.OD)((0,paths/* stemOf */.Vc)(file)).flatMap((segment) => segment.split('.'));
        const homes = [dotted, (0,paths/* segmentsOf */.OD)(file)];
        return lineages.flatMap((lineage) => python_testsOf(lineage, homes, marksOn));
    });
}
function python_isClass({ block }) {
    return block?.kind !== 'function';
}
function python_testsOf(lineage, homes, marksOn) {
    const [owner] = lineage;
    const nesting = [owner, ...classesAround(owner)];
    const { file } = owner.annotations;
    const classNames = nesting.flatMap(({ name }) => name || []).reverse();
    const scopes = [classNames];
    if (owner.isMultiplied)
        scopes.push([...classNames.slice(0, -1), `${owner.name}_${lexing_code/* UNKNOWN_PART */.D}`]);
    const owners = [...lineage, ...nesting.slice(1)];
    const ofOwners = owners.flatMap((one) => [one.annotations, ...marksOn(one)]);
    const partsOfOwners = owners.flatMap(({ parts = [] }) => parts);
    const shared = { owner: [external_node_path_default().parse(file).name, ...classNames].join('.'), naming: python_NAMING, homes };
    const methods = methodsOf(lineage);
    const isCollected = collectorOf(lineage, nesting, methods.some(({ name }) => name === '__init__'));
    const isKnown = ({ name, decorators }) => name.startsWith('test') && nesting.every(python_isClass) && !decorators.some((one) => MAKES_IT_NO_TEST.test(one));
    const lastOfName = new Map(methods.flatMap(({ name, isConditional }, index) => (isConditional ? [] : [[name, index]])));
    const tests = methods.flatMap((method, index) => {
        const { name, block, place, parts = [] } = method;
        if (!isKnown(method) && !mayBeATest(block))
            return [];
        return [
            {
                ...shared,
                shape: isKnown(method) ? 'known' : 'possible',
                name,
                place,
                block,
                annotations: [...annotationsWithin(block), ...marksOn(method), ...ofOwners],
                paths: scopes.map((scope) => [...scope, name]),
                naming: method.isNumbered ? WITH_NUMBERS : python_NAMING,
                hasParameters: method.isMultiplied,
                parts: [...parts, ...partsOfOwners],
                files: [file, place.file],
                isSwitchedOff: index < (lastOfName.get(name) ?? 0),
                isCollected,
            },
        ];
    });
    const { name, block } = owner;
    if (!block)
        return tests;
    const paths = scopes.map((scope) => [...scope, lexing_code/* UNKNOWN_PART */.D]);
    return [
        ...tests,
        { ...shared, shape: 'group', name, block, place: { file, line: block.firstLine }, annotations: ofOwners, paths },
    ];
}
function collectorOf(lineage, nesting, hasConstructor) {
    const isUnittest = lineage.some(({ bases }) => bases.some((base) => base.endsWith('TestCase')));
    const isNamedSo = ({ name, annotations }) => name ? name.startsWith('Test') : FILE_OF_PYTEST.test(external_node_path_default().basename(annotations.file));
    const isOfPytest = nesting.every(isNamedSo) && !hasConstructor;
    return (results) => {
        if ((0,collections/* firstAnswer */.NB)([...lineage, ...nesting], ({ isTest }) => isTest) === false)
            return false;
        const mayBePytest = results.length === 0 || results.some(({ suite }) => suite.language === 'python' || !suite.file);
        return isUnittest || (isOfPytest && mayBePytest);
    };
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/robot.ts





const TEST_SECTION = /^\*+\s*(test cases?|tasks?)\b/i;
const KEYWORD_SECTION = /^\*+\s*keywords?\b/i;
const ONLY_DESCRIBES = /^\[(documentation|tags)\]$/i;
const robot_NAMING = { classShows: 'home', mayHaveNoClass: () => false };
function robotTests(sources) {
    const found = [];
    const ofFolders = new Map();
    for (const { file, text, notes } of sources) {
        const suite = { ...notes, name: external_node_path_default().parse(file).name, defaultTags: [] };
        if (suite.name === '__init__')
            ofFolders.set(external_node_path_default().dirname(file), notes.ofFile);
        for (const [header, ...statements] of robot_sectionsOf(text)) {
            const title = header?.rows[0]?.[0] ?? '';
            if (/^\*+\s*settings?\b/i.test(title))
                for (const statement of statements)
                    addSuiteSetting(statement, suite);
            const blocks = TEST_SECTION.test(title) || KEYWORD_SECTION.test(title) ? readBlocks(statements, suite) : undefined;
            if (blocks && TEST_SECTION.test(title))
                found.push(...blocks.map((block) => robot_testOf(block, suite)));
            const unowned = [header ?? [], blocks ? [] : statements].flat();
            addStray(suite, 'on code', unowned.flatMap(({ comments }) => comments));
        }
        for (const block of suite.blocks)
            addTemplate(block, suite);
    }
    for (const { place, annotations } of found)
        for (const [folder, ofFolder] of ofFolders)
            if ((0,paths/* isInside */.FK)(folder, place.file))
                annotations.push(ofFolder);
    return found;
}
function robot_sectionsOf(text) {
    const sections = [[]];
    let comments = [];
    function add(line, isIndented, rows) {
        sections.at(-1)?.push({ line, isIndented, rows, comments });
        comments = [];
    }
    for (const [index, written] of [...text.split('\n'), '***'].entries()) {
        const line = index + 1;
        const plain = written.startsWith('| ') ? written.slice(2).replace(/(^| )\|(?= |$)/g, '  ') : written;
        const isIndented = /^\s/.test(plain);
        const all = plain.trim().split(/[ \t]{2,}|\t/);
        const hash = all.findIndex((cell) => cell.startsWith('#'));
        const cells = (hash < 0 ? all : all.slice(0, hash)).filter(Boolean);
        if (plain.startsWith('*')) {
            add(line, false, []);
            sections.push([]);
        }
        const statement = sections.at(-1)?.at(-1);
        if (cells[0] === '...' && statement)
            statement.rows.push(cells.slice(1));
        else if (cells.length > 0)
            add(line, isIndented, [cells]);
        const last = comments.at(-1);
        if (last && plain.trim() === '')
            last.hasBlankLineAfter = true;
        if (hash < 0)
            continue;
        const words = plain.slice(plain.indexOf(all[hash] ?? '')).replace(/^#+/, '');
        const isInBody = isIndented || cells.length > 0;
        if (last?.isIndented === isInBody && last.line + last.lines.length === line)
            last.lines.push(words);
        else
            comments.push({ lines: [words], line, isIndented: isInBody, hasBlankLineAfter: false });
    }
    return sections;
}
function addSuiteSetting({ rows, line }, suite) {
    const [name = '', ...values] = rows.flat();
    const tags = values.map((text) => ({ text, line }));
    if (/^(test|task|force) tags$/i.test(name))
        suite.ofFile.tags.push(...tags);
    if (/^default tags$/i.test(name))
        suite.defaultTags = tags;
    if (/^(test|task) template$/i.test(name))
        suite.template = values;
    if (/^name$/i.test(name))
        suite.name = values[0] ?? suite.name;
    if (/^documentation$/i.test(name))
        suite.ofFile.comments.push(documentationOf(rows, line));
}
function documentationOf([first = [], ...more], line) {
    return { lines: [first.slice(1), ...more].map((cells) => cells.join(' ')), line };
}
function readBlocks(statements, suite) {
    const blocks = [];
    for (const { isIndented, line, rows, comments } of statements) {
        const [[first = '', ...rest] = [], ...more] = rows;
        const [inBody, between] = (0,collections/* partition */.jB)(comments, (comment) => comment.isIndented || isIndented);
        const before = blocks.at(-1);
        if (before)
            before.annotations.comments.push(...inBody);
        else
            addStray(suite, 'detached', inBody);
        const isAbove = (comment) => first !== '' &&
            comment === between.at(-1) &&
            !comment.hasBlankLineAfter &&
            !comment.lines.some((text, row) => /^(\s{2}|\t)/.test(text) && /^ ?[^\s:@\\][^:,]*$/.test(comment.lines[row - 1] ?? ''));
        const [above, detached] = (0,collections/* partition */.jB)(between, isAbove);
        addStray(suite, 'detached', [...detached, ...detached.flatMap(tagsOfRemovedTest)]);
        if (!isIndented && first)
            blocks.push(newBlock(first, line, { ...newAnnotations(suite.file), comments: above }));
        const block = blocks.at(-1);
        if (block && rows.length > 0)
            addStatement(isIndented ? rows : [rest, ...more], line, block);
    }
    suite.blocks.push(...blocks);
    return blocks;
}
function addStray({ file, strays }, stands, comments) {
    if (comments.length > 0)
        strays.push({ annotations: { ...newAnnotations(file), comments }, stands });
}
function tagsOfRemovedTest({ lines, line }) {
    return lines.flatMap((text, row) => {
        const tags = /^\s+\[tags\]\s+(.*)/i.exec(text)?.[1]?.split(/\s+/) ?? [];
        return tags.map((tag) => ({ lines: [`@verifies ${tag.replace(/^verifies:/i, '')}`], line: line + row }));
    });
}
function newBlock(name, line, annotations) {
    const tokens = [];
    const lines = { firstLine: line, lastLine: line };
    return {
        kind: 'function',
        name,
        head: -1,
        first: 0,
        end: 0,
        marks: [],
        ...lines,
        children: [],
        annotations,
        tokens: () => tokens,
    };
}
function robot_testOf(block, suite) {
    const { name, annotations, firstLine } = block;
    const { file, ofFile } = suite;
    block.role = 'test';
    const isKept = ({ text }) => !annotations.tags.some((own) => own.text === `-${text}`);
    const ofSuite = ofFile.tags.every(isKept) ? ofFile : { ...ofFile, tags: ofFile.tags.filter(isKept) };
    if (annotations.tags.length === 0)
        annotations.tags = suite.defaultTags;
    const folders = [...(0,paths/* segmentsOf */.OD)(external_node_path_default().dirname(file)), suite.name].map(plainName);
    return {
        shape: 'known',
        owner: suite.name,
        name,
        place: { file, line: firstLine },
        block,
        annotations: [annotations, ofSuite],
        naming: robot_NAMING,
        paths: [[name.replace(/\$\{[^{}]*\}/g, lexing_code/* UNKNOWN_PART */.D)]],
        homes: [folders.slice(-1), folders],
    };
}
function plainName(name) {
    return name.replace(/^.*?__(?=.)/, '');
}
function addStatement(rows, line, block) {
    const { annotations } = block;
    const [name = '', ...values] = rows.flat();
    block.lastLine = line + rows.length - 1;
    if (/^\[documentation\]$/i.test(name))
        annotations.comments.push(documentationOf(rows, line));
    if (/^\[tags\]$/i.test(name))
        annotations.tags = (values.length > 0 ? values : ['NONE']).map((text) => ({ text, line }));
    if (name && !ONLY_DESCRIBES.test(name))
        addStep([name, ...values], line, block);
}
function addTemplate(block, { template }) {
    const hasOwn = block.tokens().some(({ text }) => /^\[template\]$/i.test(text));
    if (template && !hasOwn)
        addStep(['[Template]', ...template], block.lastLine, block);
}
function addStep(cells, line, block) {
    const tokens = block.tokens();
    for (const text of [...cells, '\n'])
        tokens.push({ kind: 'string', text, line, indent: -1, close: tokens.length });
    block.end = tokens.length;
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/rspec.ts








const rspec_GROUP = /^[xf]?(describe|context|feature|example_group)$/;
const SHARED_GROUP = /^shared_(examples|examples_for|context)$/;
const USES_SHARED = /^(it_behaves_like|it_should_behave_like|include_examples)$/;
const EXAMPLE = /^[xf]?(it|its|specify|example|scenario)$/;
const HELPER = /^(let!?|subject!?|before|after|around)$/;
const rspec_TEST_START = /^\s*[xf]?(?:it|specify|example|scenario|describe|context)[\s(]+['"{]/;
const BEFORE_A_TITLE = /^test_(\d{4}_)?/;
const rspec_NAMING = {
    classShows: 'anything',
    hasTitles: true,
    rearranged: (row) => BEFORE_A_TITLE.test(row.name) ? [row, { ...row, name: row.name.replace(BEFORE_A_TITLE, '') }] : undefined,
};
function rspecTests(sources) {
    const shared = (0,collections/* groupBy */.$z)(Array.from(sources, examplesIn).flat(), ({ sharedAs }) => sharedAs);
    return (shared.get(undefined) ?? []).flatMap(({ test, uses }) => {
        if (uses === undefined)
            return test;
        const [titles = []] = test.paths;
        const visible = visibleTo(test, shared.get(uses) ?? []);
        if (visible.length === 0)
            return named(test, [...titles, lexing_code/* UNKNOWN_PART */.D]);
        return visible.map((inner) => ({
            ...named(inner.test, [
                ...titles,
                ...(inner.test.paths[0] ?? []),
                ...(inner.uses === undefined ? [] : [lexing_code/* UNKNOWN_PART */.D]),
            ]),
            annotations: [...inner.test.annotations, ...test.annotations],
            homes: test.homes,
            files: [test.place.file, inner.test.place.file],
        }));
    });
}
function named(test, titles) {
    return { ...test, name: titles.join(' '), paths: [titles] };
}
function examplesIn(source) {
    const code = new Outline(source, lexical_rules/* RUBY */.Xr);
    const titles = findBlocks(code);
    code.attachComments(rspec_TEST_START);
    const examples = code.blocks.flatMap((block) => {
        const around = blocksAround(block);
        const sharing = around.find(({ name }) => SHARED_GROUP.test(name));
        const inScope = around.slice(0, sharing && around.indexOf(sharing));
        const title = titles.get(block) ?? '';
        const uses = USES_SHARED.test(block.name) ? title : undefined;
        const scope = inScope.flatMap((outer) => (outer.kind === 'call' ? (titles.get(outer) ?? '') : [])).reverse();
        const path = [...scope, ...(uses === undefined ? [title] : titlesOfUse(block.name, title))];
        if (block.role === 'group')
            return sharing || SHARED_GROUP.test(block.name) ? [] : [{ test: groupOf(code, block, rspec_NAMING, [path]) }];
        if (block.role !== 'test' && (!mayBeATest(block) || HELPER.test(block.name)))
            return [];
        const test = testOf(code, block, { owner: '', name: path.join(' '), naming: rspec_NAMING, paths: [path] });
        if (block.parent?.keyword === 'class')
            test.paths = [[block.parent.name, ...path]];
        if (!sharing)
            return [{ test, uses }];
        test.annotations = [...annotationsWithin(block), ...[...inScope, sharing].map(({ annotations }) => annotations)];
        return [{ test, uses, sharedAs: titles.get(sharing), sharedIn: annotationsAround(sharing)[0] ?? code.ofFile }];
    });
    code.close();
    return examples;
}
function findBlocks(code) {
    const titles = new Map();
    const open = [];
    for (let first = 0; first < code.length; first++) {
        if (code.at(first).indent < 0)
            continue;
        while ((open.at(-1)?.end ?? Infinity) <= first)
            open.pop();
        const head = code.word(first) === 'RSpec' ? first + 2 : first;
        const word = /^[=.]$/.test(code.text(head + 1)) ? '' : code.word(head);
        const kind = kindOf(code, head, word);
        if (!kind || open.length >= limits/* MAX_DEPTH */.lr)
            continue;
        const range = { first, end: endOfBlock(code, first) };
        const nameAt = kind === 'call' ? head : head + 1;
        const keyword = kind === 'class' ? word : undefined;
        const block = code.addBlock({ ...range, kind, name: code.word(nameAt), head: nameAt, keyword }, open.at(-1));
        const values = kind === 'call' ? argumentsAt(code, head, range.end) : [];
        addKeywords(code, values, block.annotations);
        [block.title] = values;
        const isInModule = open.some((outer) => outer.keyword === 'module');
        titles.set(block, kind === 'call' ? rspec_titleOf(code, values, word, isInModule) : block.name);
        if (rspec_GROUP.test(word) || SHARED_GROUP.test(word))
            block.role = 'group';
        else if (open.some(({ role }) => role) && (EXAMPLE.test(word) || USES_SHARED.test(word)))
            block.role = 'test';
        if (block.role === 'test' || kind === 'function' || HELPER.test(word))
            first = range.end - 1;
        else
            open.push(block);
    }
    return titles;
}
function kindOf(code, head, word) {
    if (word === 'class' || word === 'module')
        return 'class';
    if (word === 'def')
        return 'function';
    if ([rspec_GROUP, SHARED_GROUP, USES_SHARED, EXAMPLE, HELPER].some((known) => known.test(word)))
        return 'call';
    const hasTitle = code.at(code.text(head + 1) === '(' ? head + 2 : head + 1).kind === 'string';
    const body = word && hasTitle ? code.find(head, ['do', '{']) : -1;
    return body >= 0 && code.at(body).line === code.at(head).line ? 'call' : undefined;
}
function visibleTo({ annotations }, namesakes) {
    const nearest = annotations.find((group) => namesakes.some(({ sharedIn }) => sharedIn === group));
    return namesakes.filter(({ sharedIn }) => (nearest ? sharedIn === nearest : sharedIn?.isOfFile));
}
function endOfBlock(code, first) {
    const end = code.endOfIndented(first);
    return code.word(end) === 'end' && code.at(end).indent === code.at(first).indent ? end + 1 : end;
}
function argumentsAt(code, head, end) {
    if (code.text(head + 1) === '(')
        return code.argumentsOf(head + 1);
    let stop = head + 1;
    while (stop < end && code.word(stop) !== 'do' && (code.text(stop) !== '{' || /^[:,]$/.test(code.text(stop - 1))))
        stop = code.after(stop);
    return code.parts({ first: head + 1, end: Math.min(stop, end) });
}
function rspec_titleOf(code, [first, second], word, isInModule) {
    if (!first)
        return EXAMPLE.test(word) ? lexing_code/* UNKNOWN_PART */.D : '';
    const more = word === 'its' ? lexing_code/* UNKNOWN_PART */.D : rspec_GROUP.test(word) ? (code.stringIn(second) ?? '') : '';
    const written = code.textIn(first, 50);
    if (/^[A-Z][\w:]*$/.test(written))
        return (isInModule ? lexing_code/* UNKNOWN_PART */.D : '') + written + more;
    return (/^:\w+$/.test(written) ? written.slice(1) : code.titleIn(first)) + more;
}
function titlesOfUse(word, title) {
    if (word === 'include_examples')
        return [];
    return [word === 'it_behaves_like' ? 'behaves like' : 'it should behave like', title];
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/rust-modules.ts





const MOST_MODULES_OF_A_FILE = 50;
function moduleFinder(declarations) {
    const byFile = new Map();
    for (const declaration of declarations)
        for (const file of rust_modules_filesOf(declaration))
            (0,collections/* append */.BC)(byFile, (0,paths/* pathKey */.Pn)(file), declaration);
    const known = new Map();
    return function modulesOf(file) {
        const found = known.get(file);
        if (found)
            return found;
        const byFolders = [moduleByFolders(file)];
        known.set(file, byFolders);
        const declared = (byFile.get((0,paths/* pathKey */.Pn)(file)) ?? []).flatMap(({ file: parent, within, name, annotations }) => modulesOf(parent).map((outer) => ({
            homes: outer.homes,
            path: [...outer.path, ...within, name],
            annotations: [...annotations, ...outer.annotations],
        })));
        const modules = declared.length > 0 ? declared.slice(0, MOST_MODULES_OF_A_FILE) : byFolders;
        known.set(file, modules);
        return modules;
    };
}
function rust_modules_filesOf({ file, within, name, statedPath }) {
    const { dir, name: stem } = external_node_path_default().parse(file);
    const isRoot = /^(mod|lib|main)$/.test(stem) || /^(tests|bin|benches|examples)$/.test(external_node_path_default().basename(dir));
    const folder = external_node_path_default().join(isRoot ? dir : external_node_path_default().join(dir, stem), ...within);
    if (statedPath)
        return [external_node_path_default().resolve(within.length > 0 ? folder : dir, statedPath)];
    const folders = isRoot ? [folder, external_node_path_default().join(dir, stem, ...within)] : [folder];
    return folders.flatMap((one) => [external_node_path_default().join(one, `${name}.rs`), external_node_path_default().join(one, name, 'mod.rs')]);
}
function moduleByFolders(file) {
    const manifest = nearestManifest(file, 'Cargo.toml', /^\[package\][^]*?^name\s*=\s*"([^"]+)"/m);
    const segments = (0,paths/* segmentsOf */.OD)((0,paths/* stemOf */.Vc)(file));
    const isTop = (segment) => segment === 'src' || segment === 'tests';
    const byName = segments.slice(0, -1).includes('src')
        ? segments.lastIndexOf('src', -2)
        : segments.slice(0, -1).findLastIndex(isTop);
    const ofManifest = manifest && (0,paths/* segmentsOf */.OD)(manifest.folder).length;
    const top = ofManifest && isTop(segments[ofManifest] ?? '') ? ofManifest : byName;
    const inside = top < 0 ? segments.slice(-1) : segments.slice(top + 1);
    if (inside[0] === 'bin')
        inside.shift();
    const target = segments[top] === 'tests' || segments[top + 1] === 'bin' ? inside.shift() : undefined;
    if (/^(lib|main|mod)$/.test(inside.at(-1) ?? ''))
        inside.pop();
    const crate = manifest?.name ?? lexing_code/* UNKNOWN_PART */.D;
    const homes = [target ? [crate, target] : [crate], [crate, 'bin', target ?? lexing_code/* UNKNOWN_PART */.D]];
    return { homes, path: inside, annotations: [] };
}

;// CONCATENATED MODULE: ./src/read/sources/frameworks/rust.ts









const rust_TEST_START = /^\s*#\[(?:\w+::)*(?:test|rstest)\b/;
const MARKS_A_TEST = /^(test|rstest|test_case|test_matrix|quickcheck|proptest|\w+_test)$/;
const MAKES_NO_TEST = /^(doc|inline|cold|must_use|allow|expect|warn|deny|cfg|deprecated|unsafe|no_mangle|link_section)$/;
const rust_SYNTAX = {
    classWords: new Set(['mod', 'impl', 'trait', 'struct', 'enum']),
    needsNoBody: /^mod$/,
    functionWord: 'fn',
    declaresByWord: true,
    attributeAt: rust_attributeAt,
};
const rust_NAMING = { classShows: 'home' };
const WITH_CASES = { ...rust_NAMING, decoration: /^::/ };
function rustTests(sources) {
    const found = [];
    const declarations = [];
    for (const source of sources) {
        const code = new Outline(source, lexical_rules/* RUST */.Jl);
        findBraceBlocks(code, rust_SYNTAX);
        for (const block of code.blocks)
            block.role = rust_roleOf(code, block);
        code.attachComments(rust_TEST_START);
        addLinksInCode(code);
        addInnerDocAttributes(code);
        for (const block of code.blocks) {
            for (const mark of block.marks.flatMap((one) => attributesIn(code, one)))
                addDocAttribute(code, mark, block.annotations);
            if (block.keyword === 'mod' && block.brace === undefined)
                declarations.push(declarationOf(code, block));
            block.marks = block.marks.filter((mark) => block.kind === 'function' && !MAKES_NO_TEST.test(code.word(mark)));
            found.push(...rust_testsOf(code, block));
        }
        code.close();
    }
    const modulesOf = moduleFinder(declarations);
    for (const test of found) {
        const modules = modulesOf(test.place.file);
        test.owner = [...(modules[0]?.path ?? []), ...(test.paths[0]?.slice(0, -1) ?? [])].join('::');
        test.paths = modules.flatMap(({ path }) => test.paths.map((own) => [...path, ...own]));
        test.homes = modules.flatMap(({ homes }) => homes);
        test.isHomeDeclared = true;
        test.annotations.push(...modules.flatMap(({ annotations }) => annotations));
    }
    return found;
}
function rust_roleOf(code, { kind, keyword, marks }) {
    if (kind === 'function')
        return marks.some((mark) => MARKS_A_TEST.test(code.word(mark))) ? 'test' : undefined;
    const isForTests = (mark) => /^cfg\((all\()?test\b/.test(code.textIn({ first: mark, end: mark + 5 }, 5));
    return keyword === 'mod' && marks.some(isForTests) ? 'group' : undefined;
}
function rust_testsOf(code, block) {
    const { kind, name, keyword, role, marks, bracket = 0 } = block;
    const path = [...modulesAround(block), name];
    if (keyword === 'mod')
        return [groupOf(code, block, rust_NAMING, [path])];
    if (kind === 'call') {
        const named = testsOfOtherCall(code, block).filter(({ shape }) => shape === 'possible');
        const inModule = (paths) => paths.map((one) => [...modulesAround(block), ...one.slice(-1)]);
        return named.map((test) => ({ ...test, naming: WITH_CASES, paths: inModule(test.paths) }));
    }
    const isMethod = block.parent?.kind === 'class' && block.parent.keyword !== 'mod';
    if (role !== 'test' && (isMethod || !mayBeATest(block)))
        return [];
    const hasCases = marks.length > 0 && code.argumentsOf(bracket).length > 0;
    return [testOf(code, block, { owner: '', name, naming: hasCases ? WITH_CASES : rust_NAMING, paths: [path] })];
}
function modulesAround(block) {
    return blocksAround(block)
        .flatMap(({ keyword, name }) => (keyword === 'mod' ? name.replace(/^\$.*/, lexing_code/* UNKNOWN_PART */.D) : []))
        .reverse();
}
function declarationOf(code, block) {
    const attribute = block.marks.find((mark) => code.word(mark) === 'path');
    return {
        file: code.file,
        within: modulesAround(block),
        name: block.name,
        statedPath: attribute === undefined ? undefined : code.at(attribute + 2).text,
        annotations: [block.annotations, ...annotationsAround(block)],
    };
}
function rust_attributeAt(code, index) {
    return code.text(index) === '#' && code.text(index + 1) === '[' ? attributeListAt(code, index + 1) : undefined;
}
function attributesIn(code, name) {
    return code.word(name) === 'cfg_attr' ? code.argumentsOf(name + 1).map(({ first }) => first) : [name];
}
function addDocAttribute(code, name, to) {
    const { kind, text, line } = code.at(name + 2);
    if (code.word(name) !== 'doc' || kind !== 'string')
        return;
    const last = to.comments.at(-1);
    if (last && to.tokens && last.line + last.lines.length === line)
        last.lines.push(...text.split('\n'));
    else
        to.comments.push({ lines: text.split('\n'), line });
    const isAlone = code.text(name - 1) === '[';
    (to.tokens ??= []).push(isAlone ? { first: name - 2, end: name + 4 } : { first: name, end: name + 3 });
}
function addInnerDocAttributes(code) {
    const bodies = code.blocks.flatMap(({ brace, annotations }) => brace ? [{ first: brace + 1, to: annotations }] : []);
    for (const { first, to } of [{ first: 0, to: code.ofFile }, ...bodies])
        for (let index = first; code.text(index) === '#' && code.text(index + 1) === '!'; index = code.after(index + 2))
            addDocAttribute(code, index + 3, to);
}

;// CONCATENATED MODULE: ./src/read/sources/read-sources.ts



















const READERS = {
    c: cTests,
    python: pythonTests,
    rust: rustTests,
    go: goTests,
    java: classTests,
    kotlin: classTests,
    csharp: classTests,
    javascript: javascriptTests,
    ruby: rspecTests,
    robot: robotTests,
};
const MEND_THE_FILE = (0,message/* say */.cv) `Mend the file, or leave it out of ${(0,mention/* option */.uK)('tests')}.`;
const NAMING_OF_FILES = { classShows: 'home', mayHaveNoClass: () => false };
const MOST_MEGABYTES_OF_OTHERS = 1;
const MAY_HOLD_A_LINK = /[@\\]\w|verif|\btests?\b|\breq/i;
function readSources(files, isLabel, read, host) {
    const byReader = (0,collections/* groupBy */.$z)(files, (file) => {
        const language = (0,model_language/* languageOf */.eX)(file);
        return language && READERS[language];
    });
    const sources = { tests: [], notes: [], others: others(byReader.get(undefined) ?? []), gaps: [] };
    function addGap(file, cause, line) {
        const message = `${(0,paths/* relativePath */.iZ)(host.workspace, file)}${line ? `:${line}` : ''}: ${cause}, so the links of its tests are missing.`;
        sources.gaps.push({ kind: 'unread-source', isCertain: true, about: file, message, cure: MEND_THE_FILE });
    }
    function textOf(file) {
        const shown = (0,paths/* relativePath */.iZ)(host.workspace, file);
        host.onProgress?.(`Reading the tests: ${shown}`);
        try {
            return read(file, limits/* MAX_MEGABYTES */.js.testSource).replace(/\r\n?/g, '\n');
        }
        catch (error) {
            addGap(file, (0,message/* causeOf */.rl)(error));
            return undefined;
        }
    }
    function* others(some) {
        for (const file of some.filter(mayBeCode)) {
            const text = (0,model_language/* anyLanguageOf */.E2)(file) ? textOf(file) : (0,attempt/* attempt */.C)(() => read(file, MOST_MEGABYTES_OF_OTHERS));
            if (text)
                yield { file, text };
        }
    }
    function* opened(ofLanguage) {
        for (const file of ofLanguage) {
            const text = textOf(file);
            if (text === undefined)
                continue;
            const ofFile = { ...newAnnotations(file), isOfFile: true };
            const notes = { file, ofFile, blocks: [], strays: [], withOwnScope: [] };
            yield { file, text, isLabel, notes };
            sources.notes.push(notes);
            const { cause, line = 1 } = notes.fault ?? {};
            if (cause === 'too deep')
                addGap(file, (0,limits/* tooDeep */.DI)().finding, line);
            const rest = cause === 'left open' ? text.split('\n').slice(line - 1) : [];
            if (MAY_HOLD_A_LINK.test(rest.join('\n')))
                addGap(file, 'a comment or string starts here and never ends', line);
        }
    }
    const tests = [...byReader].flatMap(([readTests, some]) => readTests?.(opened(some)) ?? []);
    sources.tests = [...tests, ...sources.notes.map(groupOfFile)];
    return sources;
}
function groupOfFile({ file, ofFile }) {
    const names = { owner: '', name: '', naming: NAMING_OF_FILES, paths: [[lexing_code/* UNKNOWN_PART */.D]], homes: homesOfFile(file) };
    return { shape: 'group', ...names, place: { file, line: 1 }, annotations: [ofFile] };
}

;// CONCATENATED MODULE: ./src/read/sources/test-sources.ts













function findTestFiles(groups, ofRun, workspace) {
    const found = [
        ...groups.flatMap((group) => (group.groupTests ? { group, ...findSources(group.groupTests, workspace) } : [])),
        findSources(ofRun.tests, workspace),
    ];
    const all = (0,collections/* unique */.Am)(found.flatMap(({ files }) => files));
    const errors = (0,notice/* withoutRepeats */.jP)(found.flatMap((some) => some.errors));
    return { byGroup: found, all, ofLanguages: all.filter(model_language/* languageOf */.eX), errors };
}
function readTestSources(files, labels, vocabulary, host) {
    const { workspace } = host;
    const isLabel = labelTester(labels);
    const sources = readSources(files.all, isLabel, (0,source_folder/* sourceReader */.T2)([], host), host);
    const shownPath = (0,collections/* memoized */.x)((file) => (0,paths/* relativePath */.iZ)(workspace, file));
    const links = new SourceLinks(sources.notes, isLabel, vocabulary, (file) => (0,model_language/* isNamedAsTests */.j4)(shownPath(file)));
    const blocksByFile = new Map(sources.notes.map(({ file, blocks }) => [file, blocks]));
    const testCodeOf = (0,collections/* memoized */.x)((file) => new TestCode(shownPath(file), blocksByFile.get(file) ?? []));
    function isProductCode({ shape, naming, block, place }) {
        const isNamedLoosely = shape === 'possible' && naming.classShows === 'anything' && block?.kind !== 'call';
        return (shape === 'group' || isNamedLoosely) && !testCodeOf(place.file).holds(block);
    }
    const linked = new Map();
    const holders = [];
    for (const test of sources.tests.filter((one) => !isProductCode(one))) {
        const found = linkedTestOf(test, links, shownPath);
        if (test.shape === 'group' && found.links.length === 0)
            continue;
        linked.set(test, found);
        const isExpected = isAlwaysExpected(test);
        holders.push({ linked: found, annotations: test.annotations, isExpected });
        for (const { annotations } of test.parts ?? [])
            holders.push({ linked: found, annotations, isExpected });
    }
    const linksOfOthers = (file, text) => linksInAnyLanguage(text, isLabel, links.words)
        .filter(({ label }) => testCodeOf(file).isMeantForAnyTest(label))
        .map(({ label, ids, line, isRecorded }) => ({
        label,
        ids,
        place: { file, line },
        holders: [],
        isRecorded,
        isUnread: true,
    }));
    const ofOthers = Array.from(sources.others, ({ file, text }) => linksOfOthers(file, text)).flat();
    const all = [...linked.values()];
    const keys = (0,collections/* lazily */.qy)(() => new Set(all.flatMap((test) => [test, ...(test.parts ?? [])]).map(({ source }) => source.key)));
    const wholeFiles = (0,collections/* lazily */.qy)(() => new Set(sources.notes.flatMap(({ file, fault }) => (fault ? [] : shownPath(file)))));
    return {
        all,
        expected: files.byGroup.map((some) => expectedIn(some, linked, workspace)),
        openLinks: [...openLinksOf(sources.notes, holders, links, testCodeOf), ...ofOthers],
        hasFile: (path) => files.all.some((file) => `/${shownPath(file)}`.endsWith(`/${path}`)),
        isGone: (key) => wholeFiles().has(key.replace(/::[^]*/, '')) && !keys().has(key),
        gaps: sources.gaps,
    };
}
function expectedIn({ group, files }, linked, workspace) {
    const own = new Set(files);
    const some = [...linked.keys()].filter((test) => own.has(ownFileOf(test)));
    const tests = some.filter(({ shape }) => shape !== 'group');
    const ofTests = new SourceIndex(tests, workspace);
    const ofGroups = new SourceIndex(some.filter(({ shape }) => shape === 'group'), workspace);
    const linkedOf = (test) => linked.get(test);
    return {
        group,
        tests: tests.map(linkedOf),
        find: (row, isRepeated) => ofTests.find(row, isRepeated).map(({ test, closeness, suffix }) => ({ test: linkedOf(test), closeness, suffix })),
        groupsOf: (row) => ofGroups.find(row, false).map(({ test }) => linkedOf(test)),
    };
}


/***/ })

};
