export const id = 708;
export const ids = [708];
export const modules = {

/***/ 1908:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ findSourceFolder),
/* harmony export */   p: () => (/* binding */ exportRefusal)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9662);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7099);
/* harmony import */ var _options_mention_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7432);






function exportRefusal(shown, cause) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UnreadDocsError */ .nT((0,_base_message_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv) `${shown} ${cause}.`, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv) `Give ${(0,_options_mention_js__WEBPACK_IMPORTED_MODULE_4__/* .option */ .uK)('docs')} a Sphinx source folder, a needs.json, or the file of traceability_json_export_path.`);
}
function findSourceFolder(file, page, workspace) {
    for (let folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file); (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(workspace, folder) && folder !== node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder); folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder)) {
        const candidates = ['', 'source', 'docs', 'doc', 'docs/source', 'doc/source'].map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name));
        const found = candidates.find((candidate) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(candidate, page)));
        if (found)
            return found;
    }
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
}


/***/ }),

/***/ 8293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ parseLink),
/* harmony export */   SF: () => (/* binding */ booleanOf),
/* harmony export */   fA: () => (/* binding */ linksAt),
/* harmony export */   gT: () => (/* binding */ listAt),
/* harmony export */   ry: () => (/* binding */ splitList)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);

function parseLink(text) {
    const [, target, brackets = '', rest = ''] = /^([^[]+)(\[+)(.*)$/s.exec(text) ?? [];
    if (!target)
        return { target: text };
    const end = rest.indexOf(']'.repeat(brackets.length));
    return end >= 0 && end + brackets.length === rest.length
        ? { target, condition: rest.slice(0, end) || undefined }
        : undefined;
}
function splitList(text) {
    const elements = text.match(/\s*(?:\[\[.*?\]\]|<<.*?>>)[^,;|]*|[^,;|]+/gs) ?? [];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(elements.map((element) => element.trim())).filter(Boolean);
}
function listAt({ values }, name) {
    const value = values.get(name);
    return Array.isArray(value) ? value.map(String) : [];
}
function linksAt(need, name) {
    return listAt(need, name).map((text) => parseLink(text) ?? { target: text });
}
function booleanOf(text) {
    return /^(|true|yes|y|on|1)$/i.test(text) ? true : /^(false|no|n|off|0)$/i.test(text) ? false : undefined;
}


/***/ }),

/***/ 335:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JP: () => (/* binding */ linkNames),
/* harmony export */   Mj: () => (/* binding */ readNeedsConfig),
/* harmony export */   Pf: () => (/* binding */ fieldsOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9662);
/* harmony import */ var _files_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8873);
/* harmony import */ var _options_mention_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7432);
/* harmony import */ var _python_regex_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6213);
/* harmony import */ var _sphinx_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6316);
/* harmony import */ var _needs_fields_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2476);









const DEFAULT_TYPES = [
    { directive: 'req', title: 'Requirement', prefix: 'R_' },
    { directive: 'spec', title: 'Specification', prefix: 'S_' },
    { directive: 'impl', title: 'Implementation', prefix: 'I_' },
    { directive: 'test', title: 'Test Case', prefix: 'T_' },
    { directive: 'need', title: 'Need', prefix: 'N_' },
];
function readNeedsConfig(project) {
    const { values } = project;
    const fields = (0,_needs_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .readFields */ .qU)(values);
    const stated = values.get('needs_types');
    const isNamed = values.loads('sphinx_needs');
    const isHidden = (!isNamed && !stated) ||
        ['needs_types', 'needs_from_toml', ..._needs_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .FIELD_SETTINGS */ .lo].some((name) => !values.isCertain(name));
    return {
        isHidden,
        isNamed,
        types: readTypes(stated ?? (isNamed ? DEFAULT_TYPES : []), fields),
        fields,
        idRegex: readIdRegex(values, isHidden),
        filterData: { ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .asMapping */ .dw)(values.peek('needs_filter_data')), var: readVariantData(project) },
    };
}
function fieldsOf(type, config) {
    return config.types.get(type)?.fields ?? config.fields;
}
function linkNames({ fields, types }) {
    const all = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([fields, ...[...types.values()].map((type) => type.fields)]);
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(all.flatMap((some) => [...some].flatMap(([name, { kind }]) => (kind === 'link' ? name : []))));
}
function readTypes(stated, shared) {
    const settings = new Map(((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(stated) ? Object.entries(stated) : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .asList */ .DD)(stated).map((type) => [(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .asMapping */ .dw)(type).directive, type]))
        .map(([name, type]) => [name, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .asMapping */ .dw)(type)])
        .filter((type) => typeof type[0] === 'string' && type[0] !== ''));
    const textOf = (value) => (typeof value === 'string' ? value : '');
    return new Map([...settings].map(([name, own]) => {
        const lineage = new Set([own]);
        for (const type of lineage)
            lineage.add(settings.get(textOf(type.inherits)) ?? type);
        const declaring = [...lineage].reverse().filter((type) => type.fields ?? type.links);
        const fields = declaring.length > 0 ? new Map(shared) : shared;
        for (const type of declaring)
            (0,_needs_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .declareAll */ .io)(fields, type.fields, type.links);
        return [
            name,
            { title: textOf(own.title), prefix: textOf([...lineage].find((type) => 'prefix' in type)?.prefix), fields },
        ];
    }));
}
function readIdRegex(values, isHidden) {
    const name = 'needs_id_regex';
    const [pattern = isHidden || !values.isCertain(name) ? '' : '^[A-Z0-9_]{5,}'] = values.list(name) ?? [];
    try {
        return (0,_python_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .compilePythonRegex */ .v)(pattern);
    }
    catch (error) {
        values.warn((0,_base_message_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `${values.placeOf(name)}: IDs are not checked against ${pattern} (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}). Give a simpler ${name} in ${_options_mention_js__WEBPACK_IMPORTED_MODULE_3__/* .FILE_OF_RULES */ .HB}.`);
        return undefined;
    }
}
function readVariantData({ values, confFolder, read }) {
    const [name, inline] = [values.peek('needs_variant_data_file'), values.peek('needs_variant_data')];
    if (!values.isCertain('needs_variant_data') || !values.isCertain('needs_variant_data_file'))
        return undefined;
    const merged = (base, over) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(base) && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(over)
        ? { ...base, ...Object.fromEntries(Object.entries(over).map(([key, value]) => [key, merged(base[key], value)])) }
        : (over ?? base);
    try {
        return typeof name === 'string'
            ? merged((0,_files_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .q)(read(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(confFolder, name), _sphinx_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_SETTINGS_MEGABYTES */ .rv)), inline)
            : inline;
    }
    catch (error) {
        throw values.refusal('needs_variant_data_file', `a JSON file (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error)})`);
    }
}


/***/ }),

/***/ 9708:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openDialect: () => (/* binding */ openDialect)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/graph/traceability-error.ts
var traceability_error = __webpack_require__(520);
// EXTERNAL MODULE: ./src/model/verdict.ts
var verdict = __webpack_require__(7088);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(7306);
// EXTERNAL MODULE: ./src/stored/marks.ts
var marks = __webpack_require__(3957);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/sphinx/limits.ts
var limits = __webpack_require__(6316);
;// CONCATENATED MODULE: ./src/dialects/needs/filter.ts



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
const compiled = new Map();
function holds(filter, names) {
    try {
        const expression = compiled.get(filter) ?? new Parser(filter).whole();
        compiled.set(filter, expression);
        return isTrue(expression(names));
    }
    catch (error) {
        if (!(error instanceof OutsideSubset))
            throw error;
        if (!compiled.has(filter))
            compiled.set(filter, refuse);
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
    return value instanceof Numeral ? (typeof other === 'number' ? Number(value.text) : value.text) : value;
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
    return typeof one === 'string' && typeof other === 'string' ? (0,base_text/* compareText */.n6)(one, other) : refuse();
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
        if (++this.depth > limits/* MAX_DEPTH */.lr)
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
        const member = (owner, key) => ((0,collections/* isRecord */.u4)(owner) || (Array.isArray(owner) && /^\d+$/.test(key))) && Object.hasOwn(owner, key)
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

// EXTERNAL MODULE: ./src/results/outcome-words.ts
var outcome_words = __webpack_require__(398);
;// CONCATENATED MODULE: ./src/dialects/needs/need-roles.ts



const RANK = { result: 0, test: 1, code: 2, design: 3, requirement: 4, goal: 5 };
function typeModels({ config, needs }, values) {
    const names = (0,collections/* unique */.Am)([...config.types.keys(), ...[...needs.values()].map(({ type }) => type)]);
    const [requirements, tests] = ['requirement-types', 'test-types'].map((key) => {
        const stated = values.list(key);
        const unknown = config.isHidden ? undefined : stated?.find((type) => !names.includes(type));
        if (unknown !== undefined && needs.size > 0)
            throw values.refusal(key, `types out of ${(0,base_text/* someOf */.yU)(names, 30)}, not "${unknown}"`);
        return stated;
    });
    function modelOf(type) {
        const words = `${type} ${config.types.get(type)?.title ?? ''}`.toLowerCase();
        const isStated = tests?.includes(type) || requirements?.includes(type);
        if (!isStated && /test(case|run|result)/.test(words))
            return { role: 'report', rank: RANK.result };
        if (!isStated && /test(file|suite)/.test(words))
            return { role: 'ignored' };
        if (tests ? tests.includes(type) : !isStated && /\btests?\b|^tc\b|test_?case/.test(words))
            return { role: 'test case', rank: RANK.test };
        const soundsLikeOne = /req\b|requirement/.test(words) && !/^(aou|std|gd)_req$/.test(type);
        const role = (requirements ? requirements.includes(type) : soundsLikeOne) ? 'requirement' : 'informative';
        if (soundsLikeOne)
            return { role, rank: RANK.requirement };
        if (/impl/.test(words))
            return { role, rank: RANK.code };
        if (/spec|arch|design/.test(words))
            return { role, rank: RANK.design };
        if (/story|feat|need|goal/.test(words))
            return { role, rank: RANK.goal };
        return { role, rank: role === 'requirement' ? RANK.requirement : undefined };
    }
    return new Map(names.map((type) => [type, modelOf(type)]));
}
function modelOfNeed(need, models) {
    const model = models.get(need.type) ?? { role: 'informative' };
    if (need.origin === 'external')
        return { ...model, role: 'informative' };
    const isSpecification = model.role === 'report' && need.type.includes('testcase') && !need.values.get('result');
    return isSpecification ? { role: 'test case', rank: RANK.test } : model;
}
function resultOf({ values }) {
    const word = String(values.get('result'));
    if ((0,outcome_words/* meaningOf */.P)(word) === 'failed' || /^(fail|error|broken)/i.test(word))
        return 'failed';
    return /^(pass(ed)?|ok|success)$/i.test(word) ? 'passed' : 'skipped';
}

// EXTERNAL MODULE: ./src/dialects/needs/need.ts
var needs_need = __webpack_require__(8293);
// EXTERNAL MODULE: ./src/dialects/needs/needs-config.ts
var needs_config = __webpack_require__(335);
;// CONCATENATED MODULE: ./src/dialects/needs/evidence-flow.ts






const BACK = '_back';
const UPWARD = 'verifies validates tests checks fully_verifies partially_verifies satisfies fulfils fulfills implements realizes realises refines derives_from derived_from specifies reqs specs spec';
const DOWNWARD = 'verified_by validated_by tested_by implemented_by results runs';
const DEFAULT_SUPPORTS = [...UPWARD.split(' '), ...DOWNWARD.split(' ').map((name) => name + BACK)];
const UNRANKED = Infinity;
const DIRECTIONS = ['forward', 'back'];
function isKnownLink(name) {
    return name === marks/* RESULT_LINK */.VO || DEFAULT_SUPPORTS.includes(name) || DEFAULT_SUPPORTS.includes(name + BACK);
}
function evidenceFlow(set, modelOf, stated) {
    const links = linksIn(set);
    const edges = links.flatMap((link) => {
        const targetNeed = set.targetOf(link.target);
        return targetNeed && targetNeed !== link.source ? [{ ...link, targetNeed }] : [];
    });
    const supports = new Set([marks/* RESULT_LINK */.VO, ...(stated ?? [...DEFAULT_SUPPORTS, plainDirection(edges, modelOf)])]);
    const carries = (name) => supports.has(name) || supports.has(name + BACK);
    function directionsOf({ name, source, targetNeed }) {
        const ways = DIRECTIONS.filter((way) => supports.has(way === 'back' ? name + BACK : name));
        if (name !== 'links' || ways.length === 0)
            return ways;
        const [from, to] = [modelOf(source).rank ?? UNRANKED, modelOf(targetNeed).rank ?? UNRANKED];
        if (Math.min(from, to) <= RANK.test)
            return from === to ? [] : [to < from ? 'back' : 'forward'];
        if (stated)
            return ways;
        if (source.type === targetNeed.type || Math.max(from, to) === UNRANKED)
            return [];
        return ways.filter((way) => (way === 'back' ? to : from) < RANK.goal || from === to);
    }
    const flows = new Map();
    const used = new Set();
    for (const edge of edges) {
        const isOutdated = !meetsCondition(edge, set);
        for (const direction of directionsOf(edge)) {
            const isBack = direction === 'back';
            const [lower, upper] = (isBack ? [edge.targetNeed, edge.source] : [edge.source, edge.targetNeed]).map((need) => modelOf(need).role);
            if (lower === 'ignored' ||
                upper === 'ignored' ||
                upper === 'report' ||
                (upper === 'test case' && lower !== 'report'))
                continue;
            const weakness = isOutdated ? 'outdated' : edge.name === 'partially_verifies' ? 'verifies partly' : undefined;
            (0,collections/* append */.BC)(flows, isBack ? edge.targetNeed.id : edge.source.id, {
                to: isBack ? edge.source.id : edge.target,
                weakness,
            });
            if (edge.name !== marks/* RESULT_LINK */.VO)
                used.add(isBack && (edge.name !== 'links' || supports.has(`links${BACK}`)) ? edge.name + BACK : edge.name);
        }
    }
    function asDeadLink(link) {
        function directionIf(meant) {
            const targetNeed = set.targetOf(meant);
            const [direction] = targetNeed ? directionsOf({ ...link, targetNeed }) : [];
            return direction && (direction === 'forward' ? 'up' : 'down');
        }
        return { from: link.source.id, to: link.target, place: link.source.entry.place, directionIf };
    }
    const dead = links.filter(({ name, source, target }) => carries(name) && source.origin !== 'external' && !set.targetOf(target));
    return {
        flows,
        carries,
        mayLoseEvidence: (name) => supports.has(name + BACK) || (carries(name) && ['links', marks/* RESULT_LINK */.VO].includes(name)),
        used: [...used].filter((name) => supports.has(name)).sort(),
        deadLinks: dead.map(asDeadLink),
    };
}
function linksIn(set) {
    const names = new Set((0,needs_config/* linkNames */.JP)(set.config));
    return [...set.needs.values()].flatMap((source) => [...source.values.keys()]
        .filter((name) => names.has(name))
        .flatMap((name) => (0,needs_need/* linksAt */.fA)(source, name).map((link) => ({ ...link, name, source }))));
}
function plainDirection(edges, modelOf) {
    const votes = edges
        .filter(({ name }) => name === 'links')
        .map(({ source, targetNeed }) => [modelOf(source).rank ?? 0, modelOf(targetNeed).rank ?? 0])
        .map(([from = 0, to = 0]) => (Math.min(from, to) > RANK.test ? Math.sign(to - from) : 0));
    return votes.reduce((sum, vote) => sum + vote, 0) < 0 ? `links${BACK}` : 'links';
}
function meetsCondition({ condition, name, source, target, targetNeed }, set) {
    const isMet = !condition || holds(condition, set.namesOf(targetNeed));
    if (isMet === undefined)
        set.doubt(name, source.entry.place, `the condition ${condition}`);
    if (isMet === false) {
        const message = `${source.id} ${name} ${target} only if ${condition}, which is not so. Check that the link still holds, and update its condition.`;
        set.note('outdated-link', source.id, source.entry, message);
    }
    return isMet === true;
}

// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/options/mention.ts
var mention = __webpack_require__(7432);
// EXTERNAL MODULE: ./src/dialects/needs/needs-fields.ts
var needs_fields = __webpack_require__(2476);
;// CONCATENATED MODULE: ./src/dialects/needs/need-set.ts







const SEE_NEEDS_JSON = (0,base_message/* say */.cv) `Give ${(0,mention/* option */.uK)('docs')} the needs.json of a build.`;
class NeedSet {
    config;
    needs = new Map();
    problems = [];
    doubts = new Map();
    isPartial = false;
    constructor(config) {
        this.config = config;
    }
    add(need) {
        const { id, entry } = need;
        const first = this.needs.get(id);
        const isAdded = !first || (first.origin === 'external' && need.origin !== 'external');
        if (isAdded)
            this.needs.set(id, need);
        const isSame = [first, need].some((one) => one?.entry.isInCode) && [first, need].some((one) => one?.origin !== 'page');
        if (first && !isSame) {
            const where = first.origin === 'external'
                ? 'needs_external_needs'
                : `${first.entry.document}, line ${first.entry.documentLine}`;
            const message = `${id} is already defined in ${where}.`;
            const cure = 'Give one of them another ID.';
            this.problems.push({ kind: 'duplicate-item', item: id, message, cure, place: entry.place, losesItem: !isAdded });
        }
        return isAdded;
    }
    targetOf(address) {
        const [id = '', part = ''] = address.split(/\.(.*)/s);
        const owner = this.needs.get(id);
        return this.needs.get(address) ?? (owner?.parts.has(part) ? owner : undefined);
    }
    note(kind, item, { place }, message) {
        this.problems.push({ kind, item, message, place });
    }
    drop(kind, item, { place, writtenAs = 'need' }, cause, cure) {
        const message = `Sphinx drops the ${`${writtenAs} ${item}`.trimEnd()}: ${cause}`;
        this.problems.push({ kind, item, message, cure, place, losesItem: true });
    }
    missNeeds(place, cause, firstCure) {
        this.isPartial = true;
        this.problems.push((0,finding/* unreadSource */.V1)(place, cause, (0,base_message/* joinSentences */.DP)([firstCure, SEE_NEEDS_JSON])));
    }
    doubt(field, place, cause) {
        if (!this.doubts.has(`${field} ${cause}`))
            this.doubts.set(`${field} ${cause}`, { field, cause, place });
    }
    namesOf(need, document) {
        const { config } = this;
        return (name) => {
            const field = (0,needs_config/* fieldsOf */.Pf)(need.type, config).get(name);
            const value = need.values.get(name);
            if (field?.kind === 'link')
                return (0,needs_need/* linksAt */.fA)(need, name).map(({ target }) => target);
            if (typeof value === 'string' && (0,needs_fields/* isComputed */.YQ)(value))
                return undefined;
            if (typeof value === 'string' && !field?.kind && /^\d+(\.\d+)?$/.test(value))
                return new Numeral(value);
            if (value !== undefined)
                return value;
            const core = CORE.get(name);
            if (core)
                return core(need, config);
            if (name === THIS_DOC)
                return document === undefined ? undefined : need.entry.document === document;
            return field ? field.empty : Object.hasOwn(config.filterData, name) ? config.filterData[name] : undefined;
        };
    }
}
const CORE = new Map(Object.entries({
    id: ({ id }) => id,
    title: ({ title }) => title,
    content: ({ content }) => content,
    type: ({ type }) => type,
    type_name: ({ type }, { types }) => types.get(type)?.title,
    docname: ({ entry, origin }) => (origin === 'external' ? null : entry.document),
    is_external: ({ origin }) => origin === 'external',
    is_import: ({ origin }) => origin === 'import',
    is_need: () => true,
    is_part: () => false,
    parent_need: (need) => (0,needs_need/* listAt */.gT)(need, 'parent_needs')[0] ?? null,
}));

// EXTERNAL MODULE: ./src/dialects/needs/needs-syntax.ts
var needs_syntax = __webpack_require__(9626);
;// CONCATENATED MODULE: ./src/dialects/needs/need-checks.ts










function undefinedTargets({ set, flow, hasExternals }, documents, isDefined) {
    const dead = [...set.needs.values()].flatMap((need) => [...need.values.keys()].flatMap((name) => {
        const field = (0,needs_config/* fieldsOf */.Pf)(need.type, set.config).get(name);
        const links = field?.kind === 'link' && !field.allowsDeadLinks && need.origin !== 'external' ? (0,needs_need/* linksAt */.fA)(need, name) : [];
        return links.filter(({ target }) => !isDefined(target)).map(({ target }) => ({ need, name, target }));
    }));
    if (set.isPartial)
        return [];
    if (set.config.isHidden || !hasExternals) {
        const [first, ...others] = dead.filter(({ name }) => flow.mayLoseEvidence(name));
        if (!first)
            return [];
        const ids = (0,base_text/* someOf */.yU)((0,collections/* unique */.Am)([first, ...others].map(({ target }) => target)), 3);
        const message = (0,base_message/* say */.cv) `Evidence links lead to ${ids}, which may be in another folder or project.`;
        const cure = (0,base_message/* say */.cv) `Add that to ${(0,mention/* option */.uK)('docs')} or needs_external_needs, or give ${(0,mention/* option */.uK)('docs')} the needs.json of a build.`;
        return [(0,finding/* unreadSource */.V1)(first.need.entry.place, message, cure)];
    }
    const problem = (item, place, message, namedBy) => ({
        kind: 'undefined-item',
        item,
        message,
        place,
        namedBy,
    });
    return [
        ...dead.map(({ need, name, target }) => problem(target, need.entry.place, `${need.id} ${name} ${target}, but ${target} is not defined.`, need.id)),
        ...(0,sphinx_document/* idsMentioned */.We)(documents, needs_syntax/* NEED */.$B)
            .filter(({ id }) => !isDefined(id))
            .map(({ id, place }) => problem(id, place, `The text links to ${id}, which is not defined.`)),
    ];
}
function doubtsThatMatter(set, flow, values) {
    if (set.doubts.size === 0)
        return [];
    const names = (0,needs_config/* linkNames */.JP)(set.config);
    const conditions = [...set.needs.values()].flatMap((need) => names.flatMap((name) => (0,needs_need/* linksAt */.fA)(need, name).flatMap(({ condition }) => condition?.match(/\w+/g) ?? [])));
    const ofRules = ['withdrawn', 'informative', 'requirement-attributes'].flatMap((key) => Object.keys((0,collections/* asMapping */.dw)(values.peek(key))));
    const deciding = new Set(['result', ...conditions, ...ofRules]);
    const matters = (field) => deciding.has(field) ||
        flow.carries(field) ||
        (flow.carries('links') && set.config.fields.get(field)?.isCopied === true);
    return [...set.doubts.values()]
        .filter(({ field }) => matters(field))
        .map(({ field, cause, place }) => (0,finding/* unreadSource */.V1)(place, (0,base_message/* say */.cv) `"${field}" depends on ${(0,base_text/* shorten */.ml)(cause, 200)}, which only a build can judge.`, SEE_NEEDS_JSON));
}

// EXTERNAL MODULE: ./src/stored/record.ts
var stored_record = __webpack_require__(7634);
;// CONCATENATED MODULE: ./src/dialects/needs/need-entries.ts








function isNeedEntry(entry) {
    return 'need' in entry;
}
function withNeedEntries(documents, set, { flows }, roleOf) {
    function entriesOf(need) {
        const { id, title, content, entry, parts } = need;
        const base = { ...entry, directive: needs_syntax/* NEED */.$B, parent: undefined, options: new Map(), need };
        return [
            {
                ...base,
                id,
                caption: title.replaceAll('\n', ' '),
                content,
                ownText: content === entry.content ? entry.ownText : undefined,
                role: roleOf(need),
                flows: flows.get(id) ?? [],
            },
            ...[...parts].map(([name, caption]) => ({
                ...base,
                id: `${id}.${name}`,
                caption,
                content: '',
                ownText: undefined,
                role: 'informative',
                flows: [{ to: id, weakness: 'is part of' }],
            })),
        ];
    }
    const byDocument = (0,collections/* groupBy */.$z)(set.needs.values(), ({ entry }) => entry.document);
    return documents.map((document) => ({
        ...document,
        entries: [
            ...document.entries.filter(({ directive }) => directive !== needs_syntax/* NEED */.$B),
            ...(byDocument.get(document.name) ?? []).flatMap(entriesOf),
        ],
    }));
}
function declarationOfNeed({ id, caption, role, need, flows }) {
    const declaration = {
        reference: { role: need.id.includes('.') ? 'literal' : needs_syntax/* NEED */.$B, target: id },
        titleOfTest: role === 'test case' ? caption : undefined,
    };
    if (role !== 'report')
        return declaration;
    const reported = { passed: [], failed: [], skipped: [] };
    const result = resultOf(need);
    for (const { to, weakness } of (0,stored_record/* holdsRecord */.KQ)(need.content) ? [] : flows)
        if (!weakness || result !== 'passed')
            reported[result].push(to);
    return { ...declaration, reported };
}
function addNeedItem(entry, collection, config) {
    const { id, need, place } = entry;
    const item = collection.addItem(id, entry);
    const fields = (0,needs_config/* fieldsOf */.Pf)(need.type, config);
    for (const [name, value] of id === need.id ? need.values : []) {
        if (fields.get(name)?.kind === 'link') {
            for (const target of (0,collections/* unique */.Am)((0,needs_need/* linksAt */.fA)(need, name).map((link) => link.target))) {
                collection.addRelationPair(name, `${name}_back`);
                if (target !== id)
                    collection.addRelation(id, name, target, place);
            }
        }
        else if (!Object.hasOwn(needs_fields/* DISPLAY_FIELDS */.Vd, name) && name !== verdict/* VERDICT_FIELD */.r) {
            const elements = [value ?? ''].flat().map(String);
            const text = elements.join(', ');
            if (text)
                item.attributes.set(name, text);
            if (elements.length > 1)
                (item.lists ??= new Map()).set(name, elements);
        }
    }
    if (id === need.id)
        item.attributes.set('type', need.type);
}

// EXTERNAL MODULE: ./src/dialects/dialect.ts
var dialect = __webpack_require__(5081);
;// CONCATENATED MODULE: ./src/dialects/needs/needs-advice.ts





const SAMPLE_HASHES = ['0A1B2C3D4E', 'A0B1C2D3E4', '0123456789', 'ABCDEFABCD'];
function needsAdvice(written, config, values) {
    if (written?.format !== 'needs' || config.isHidden)
        return [];
    const fields = (0,needs_config/* fieldsOf */.Pf)(marks/* RESULT_TYPE */.l4, config);
    const tomlFile = values.conf.values.get('needs_types')?.file ?? [...values.conf.values.values()].find(({ file }) => file)?.file;
    const style = {
        values,
        table: [...(values.list('needs_from_toml_table') ?? []), 'needs'].join('.'),
        isToml: tomlFile !== undefined,
    };
    const lines = [
        ...(config.types.has(marks/* RESULT_TYPE */.l4) ? [] : typeLines(style, config)),
        ...(fields.has(marks/* RESULT_LINK */.VO) ? [] : linkLines(style)),
        ...(fields.has('result')
            ? []
            : fieldLines(style, ['result', verdict/* VERDICT_FIELD */.r].filter((name) => !fields.has(name)))),
    ];
    const prefix = config.types.get(marks/* RESULT_TYPE */.l4)?.prefix ?? marks/* RESULT_PREFIX */.Dd;
    const refused = SAMPLE_HASHES.find((hash) => config.idRegex?.test(prefix + hash) === false);
    const advice = (0,dialect/* adviceToAdd */.R)(lines, 'these reports', tomlFile);
    if (refused === undefined)
        return advice;
    const message = `${values.placeOf('needs_id_regex')}: needs_id_regex refuses the IDs of results, such as ${prefix}${refused}.`;
    return [...advice, { message, cure: `Add "|^${prefix}" to it.` }];
}
function typeLines({ values, isToml, table }, { types }) {
    const stated = values.peek('needs_types');
    const all = [...(stated ? [] : types), [marks/* RESULT_TYPE */.l4, { title: 'Test result', prefix: marks/* RESULT_PREFIX */.Dd }]];
    if (isToml) {
        const start = (name) => (0,collections/* isRecord */.u4)(stated) ? [`[${table}.types.${name}]`] : [`[[${table}.types]]`, `directive = "${name}"`];
        return all.flatMap(([name, { title, prefix }]) => [...start(name), `title = "${title}"`, `prefix = "${prefix}"`]);
    }
    if ((0,collections/* isRecord */.u4)(stated))
        return [`needs_types["${marks/* RESULT_TYPE */.l4}"] = dict(title="Test result", prefix="TR_")`];
    const dicts = all.map(([name, { title, prefix }]) => `dict(directive="${name}", title="${title}", prefix="${prefix}")`);
    return [`needs_types ${stated ? '+=' : '='} [${dicts.join(', ')}]`];
}
function linkLines(style) {
    const { values, isToml, table } = style;
    const texts = ['outgoing = "is evidence for"', 'incoming = "has results"'];
    const keywords = texts.join(', ').replaceAll(' = ', '=');
    if (isToml)
        return [
            ...(isOld(values)
                ? [`[[${table}.extra_links]]`, `option = "${marks/* RESULT_LINK */.VO}"`]
                : [`[${table}.links.${marks/* RESULT_LINK */.VO}]`]),
            ...texts,
        ];
    return isOld(values)
        ? [
            `needs_extra_links ${values.peek('needs_extra_links') ? '+=' : '='} [dict(option="${marks/* RESULT_LINK */.VO}", ${keywords})]`,
        ]
        : [`needs_links ${values.peek('needs_links') ? '|=' : '='} {"${marks/* RESULT_LINK */.VO}": dict(${keywords})}`];
}
function fieldLines({ values, isToml, table }, names) {
    const list = JSON.stringify(names).replaceAll(',', ', ');
    if (isToml) {
        return isOld(values)
            ? [`# and add ${list.slice(1, -1)} to extra_options in [${table}]`]
            : names.flatMap((name) => [`[${table}.fields.${name}]`, `description = "${name}"`, 'schema.type = "string"']);
    }
    return isOld(values)
        ? [`needs_extra_options ${values.peek('needs_extra_options') ? '+=' : '='} ${list}`]
        : [
            `needs_fields ${values.peek('needs_fields') ? '|=' : '='} {n: {"description": n, "schema": {"type": "string"}} for n in ${list}}`,
        ];
}
function isOld(values) {
    const uses = (...names) => names.some((name) => values.peek(name));
    return (uses('needs_extra_links', 'needs_extra_options', 'needs_global_options') && !uses('needs_links', 'needs_fields'));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/dialects/export-file.ts
var export_file = __webpack_require__(1908);
// EXTERNAL MODULE: ./src/dialects/needs/needs-json.ts
var needs_json = __webpack_require__(179);
;// CONCATENATED MODULE: ./src/dialects/needs/needs-export.ts








const RECORD_COMMENT = new RegExp(String.raw `(?<=^\.\. )${marks/* RECORD_MARKER */.bW}.*\n.*`, 'gm');
function readNeedsExport(file, json, set, workspace) {
    const { config } = set;
    let parsed;
    try {
        parsed = (0,needs_json/* parseNeedsFile */.Rl)(json);
    }
    catch (error) {
        throw (0,export_file/* exportRefusal */.p)((0,paths/* relativePath */.iZ)(workspace, file), `cannot be used: ${(0,errors/* causeOf */.rl)(error)}`);
    }
    for (const [name, field] of parsed.fields)
        config.fields.set(name, field);
    for (const [name, field] of config.fields)
        config.fields.set(name, { ...field, allowsDeadLinks: true });
    config.isHidden = false;
    const pageOf = (record) => (0,needs_json/* textAt */.$6)(record, 'docname') + ((0,needs_json/* textAt */.$6)(record, 'doctype') || '.rst');
    const folder = (0,export_file/* findSourceFolder */.D)(file, pageOf([...parsed.records.values()].find(({ docname }) => docname) ?? {}), workspace);
    const documents = new Map();
    for (const [id, record] of parsed.records) {
        const [type, name] = [(0,needs_json/* textAt */.$6)(record, 'type'), (0,needs_json/* textAt */.$6)(record, 'docname')];
        config.types.set(type, {
            title: (0,needs_json/* textAt */.$6)(record, 'type_name'),
            prefix: config.types.get(type)?.prefix ?? '',
            fields: config.fields,
        });
        const document = documents.get(name) ?? (0,sphinx_document/* emptyDocument */.vM)(name, name ? external_node_path_default().join(folder, pageOf(record)) : file);
        documents.set(name, document);
        const line = typeof record.lineno === 'number' ? record.lineno : 1;
        const place = { file: document.file, line };
        const entry = (0,needs_json/* entryOfRecord */.Hu)(id, place, name);
        const need = (0,needs_json/* needOfRecord */.dc)(id, record, { entry, origin: record.is_external === true ? 'external' : 'page' }, config);
        set.add(need);
        for (const [comment] of need.content.matchAll(RECORD_COMMENT)) {
            const stored = (0,stored_record/* parseRecord */.Hh)(comment.split('\n'));
            if (stored)
                document.records.push({ ...stored, place });
        }
    }
    return [...documents.values()];
}

// EXTERNAL MODULE: ./src/dialects/needs/needs-toml.ts
var needs_toml = __webpack_require__(6441);
;// CONCATENATED MODULE: ./src/dialects/needs/computed-values.ts





const TR_LINK = /^\[\[\s*tr_link\(\s*["'](\w+)["']\s*,\s*["'](\w+)["']\s*\)\s*\]\]$/;
const CHOICE = /\s*(?:\[(.*?)\]:|([^:]*):)?([^,]*),?/gs;
function resolveComputed(set, values) {
    const variants = (0,collections/* asMapping */.dw)(values.peek('needs_variants'));
    const indexes = new Map();
    function linkedBy(need, own, other) {
        const index = indexes.get(other) ?? (0,collections/* groupBy */.$z)(set.needs.values(), (one) => set.namesOf(one)(other));
        indexes.set(other, index);
        const wanted = set.namesOf(need)(own);
        return typeof wanted === 'string'
            ? wanted
                .split(',')
                .flatMap((value) => (value && index.get(value)) || [])
                .map(({ id }) => id)
            : [];
    }
    function chosen(need, choices) {
        for (const [, bracketed, named = bracketed, value = ''] of choices.matchAll(CHOICE)) {
            const filter = named === undefined ? 'True' : (variants[named] ?? named);
            const isChosen = typeof filter === 'string' ? holds(filter, set.namesOf(need)) : undefined;
            if (isChosen === undefined)
                return undefined;
            if (isChosen)
                return value.trim() ? [value.trim()] : [];
        }
        return [];
    }
    function resolved(need, name, text, field) {
        const [, own, other = ''] = TR_LINK.exec(text) ?? [];
        const choices = field?.hasVariants ? /^<<(.*)>>$/s.exec(text)?.[1] : undefined;
        const isFunction = field?.kind === 'link' ? text.startsWith('[[') : /\[\[\s*\w+\(/.test(text);
        const mayBeVariant = field?.kind ? field.hasVariants && /<[<{]|^[^[]*:/.test(text) : /^<[<{]/.test(text);
        if (!isFunction && !mayBeVariant)
            return [text];
        const result = own ? linkedBy(need, own, other) : choices === undefined ? undefined : chosen(need, choices);
        if (!result)
            set.doubt(name, need.entry.place, isFunction ? 'a dynamic function' : 'a variant');
        return result ?? (field?.kind === 'link' ? [] : [text]);
    }
    for (const need of set.needs.values()) {
        const fields = (0,needs_config/* fieldsOf */.Pf)(need.type, set.config);
        for (const [name, value] of need.origin === 'external' ? [] : need.values) {
            const field = fields.get(name);
            if (Array.isArray(value))
                need.values.set(name, (0,collections/* unique */.Am)((0,needs_need/* listAt */.gT)(need, name).flatMap((text) => resolved(need, name, text, field))));
            else if (typeof value === 'string') {
                const [text] = resolved(need, name, value, field);
                if (text !== value)
                    need.values.set(name, field && text !== undefined ? (0,needs_fields/* valueOf */.RP)(text, field) : null);
            }
        }
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/sphinx/conf/python-literals.ts
var python_literals = __webpack_require__(5348);
;// CONCATENATED MODULE: ./src/dialects/needs/create-need.ts







function createNeed(entry, parts, set, values) {
    const { config } = set;
    const { writtenAs: type = '', content } = entry;
    const fields = (0,needs_config/* fieldsOf */.Pf)(type, config);
    const given = new Map();
    const drop = (kind, cause, cure) => void set.drop(kind, entry.id, entry, cause, cure);
    if (!config.types.has(type) && !(config.isHidden && entry.id))
        return void set.missNeeds(entry.place, `"${type}" is not in needs_types, so ${entry.id || 'this need'} is missing.`, `Correct it, or if an extension adds that type:`);
    for (const [name, text] of entry.options) {
        const field = fields.get(name) ?? (config.isHidden ? { empty: null } : undefined);
        const value = field && (0,needs_fields/* valueOf */.RP)(text, field);
        if (name === 'id')
            continue;
        if (!field)
            set.note('unknown-option', entry.id, entry, `The option "${name}" of ${entry.id || type} is unknown. Correct it, or declare it in needs_fields or needs_links.`);
        else if (value === undefined)
            return drop('invalid-attribute', `"${text}" does not fit "${name}".`, 'Correct the value.');
        else
            given.set(name, value);
    }
    if (given.get('delete') === true)
        return undefined;
    const isTitleInContent = given.get('title_from_content') ?? values.peek('needs_title_from_content');
    const title = entry.caption || (isTitleInContent ? content.replace(/[.\n][^]*/, '') : '');
    if (!entry.id && (entry.options.has('id') || values.get('needs_id_required')))
        return drop('invalid-id', 'it has no ID.', 'Give it an ":id:".');
    const id = entry.id || (config.types.get(type)?.prefix ?? '') + generatedId(title, content, values);
    if (config.idRegex?.test(id) === false)
        return drop('invalid-id', `${id} does not match needs_id_regex.`, 'Correct one of them.');
    const need = {
        id,
        type,
        title,
        content,
        entry,
        origin: 'page',
        values: given,
        parts: new Map(parts.map(partOf)),
    };
    applyDefaults(need, set);
    return need;
}
function applyDefaults(need, set) {
    const names = set.namesOf({ ...need, values: new Map(need.values) });
    const fields = (0,needs_config/* fieldsOf */.Pf)(need.type, set.config);
    const { place } = need.entry;
    for (const [name, field] of fields) {
        if (field.isDerived && need.origin === 'page')
            set.doubt(name, place, 'a "derive" rule');
        if (need.values.has(name) || (!field.predicates && field.default === undefined))
            continue;
        const [, value = field.default] = field.predicates?.find(([filter]) => holds(filter, names) ?? set.doubt(name, place, `the predicate ${filter}`)) ??
            [];
        if ((0,python_literals/* holdsComputed */.YW)(value))
            set.doubt(name, place, 'a default that conf.py computes');
        else if (value !== undefined)
            need.values.set(name, typeof value === 'string' ? (0,needs_fields/* valueOf */.RP)(value, field) : value);
    }
    for (const [name, { isCopied }] of fields)
        if (isCopied && need.values.has(name))
            need.values.set('links', (0,collections/* unique */.Am)([...(0,needs_need/* listAt */.gT)(need, 'links'), ...(0,needs_need/* listAt */.gT)(need, name)]));
}
function generatedId(title, content, values) {
    const readable = values.get('needs_id_from_title') ? `${title.toUpperCase().replaceAll(' ', '_')}_` : '';
    return [...(readable + sha1(title || content))].slice(0, Number(values.get('needs_id_length') ?? 5)).join('');
}
function partOf({ text }) {
    const [, name = sha1(text).slice(0, 3), rest = text] = /^\(([\p{L}\p{N}_-]+)\)(.*)/su.exec(text) ?? [];
    return [name, rest.trim()];
}
function sha1(text) {
    return (0,external_node_crypto_.createHash)('sha1').update(text).digest('hex').toUpperCase();
}

;// CONCATENATED MODULE: ./src/dialects/needs/filter-index.ts


const PLAIN_TEXT = /^(?:"[^"\\]*"|'[^'\\]*')$/;
const NAME = /^[a-z_]\w*$/;
class FilterIndex {
    set;
    fields = new Map();
    constructor(set) {
        this.set = set;
    }
    candidatesFor(filter) {
        const alternatives = partsOf(tokensOf(filter), 'or').map((alternative) => {
            const lists = partsOf(alternative, 'and').map((term) => this.candidatesForTerm(term));
            return lists.filter((list) => list !== undefined).sort((left, right) => sizeOf(left) - sizeOf(right))[0];
        });
        if (alternatives.includes(undefined))
            return this.set.needs.values();
        return (0,collections/* unique */.Am)(alternatives.flatMap((lists = []) => lists.flat()));
    }
    candidatesForTerm(term) {
        const [left = '', operator, ...rest] = term;
        const [right = ''] = rest;
        if (rest.length === 1 && operator === '==')
            return this.lookUp(left, 'text', [right]) ?? this.lookUp(right, 'text', [left]);
        if (operator !== 'in')
            return undefined;
        if (rest.length === 1)
            return this.lookUp(right, 'list', [left]);
        if (right !== '[' || rest.at(-1) !== ']')
            return undefined;
        const elements = partsOf(rest.slice(1, -1), ',').map((element) => element.join(' '));
        return this.lookUp(left, 'text', elements);
    }
    lookUp(name, kind, literals) {
        if (!NAME.test(name) || !literals.every((literal) => PLAIN_TEXT.test(literal)))
            return undefined;
        const key = `${kind} ${name}`;
        const index = this.fields.get(key) ?? this.indexOf(name, kind);
        this.fields.set(key, index);
        return [index.others, ...literals.map((literal) => index.byText.get(literal.slice(1, -1)) ?? [])];
    }
    indexOf(name, kind) {
        const index = { byText: new Map(), others: [] };
        for (const need of this.set.needs.values()) {
            const value = this.set.namesOf(need)(name);
            if (kind === 'text' && value === null)
                continue;
            const texts = kind === 'text' ? [value] : value;
            if (Array.isArray(texts) && texts.every((text) => typeof text === 'string'))
                for (const text of texts)
                    (0,collections/* append */.BC)(index.byText, text, need);
            else
                index.others.push(need);
        }
        return index;
    }
}
function partsOf(tokens, separator) {
    const parts = [[]];
    let depth = 0;
    for (const token of tokens) {
        depth += Number(token === '(' || token === '[') - Number(token === ')' || token === ']');
        if (depth === 0 && token === separator)
            parts.push([]);
        else
            parts.at(-1)?.push(token);
    }
    return parts;
}
function sizeOf(lists) {
    return lists.reduce((sum, { length }) => sum + length, 0);
}

;// CONCATENATED MODULE: ./src/dialects/needs/extend.ts






const DEFAULT_PRIORITY = 500;
function extendNeeds(entries, set) {
    const priorityOf = ({ options }) => Number(options.get('extend_priority') ?? DEFAULT_PRIORITY);
    const index = new FilterIndex(set);
    const chosen = entries
        .toSorted((left, right) => priorityOf(left) - priorityOf(right))
        .map((entry) => ({ entry, needs: chosenBy(entry, set, index) }));
    for (const { entry, needs } of chosen) {
        for (const [option, text] of [...entry.options].reverse()) {
            const [, action = '', name = ''] = /^([+-]?)(.*)/s.exec(option) ?? [];
            if (name === 'strict' || name === 'extend_priority')
                continue;
            if (!needs)
                set.doubt(name, entry.place, `the filter ${entry.caption}`);
            const isApplied = (needs ?? []).map((need) => change(need, action, name, text, set.config));
            if (isApplied.length > 0 && !isApplied.includes(true))
                set.note('unknown-option', '', entry, `This needextend cannot set "${option}" to "${text}". Correct it, or declare the field.`);
        }
    }
}
function chosenBy(entry, set, index) {
    const argument = entry.caption.trim();
    const quoted = /^"(.*)"$/s.exec(argument)?.[1];
    const id = /^<(.*)>$/s.exec(argument)?.[1] ?? (quoted === undefined && !/\s/.test(argument) ? argument : undefined);
    if (id !== undefined) {
        const need = set.needs.get(id);
        if (!need && !set.isPartial)
            set.note('undefined-item', id, entry, `A needextend names ${id}, which is not defined.`);
        return need ? [need] : [];
    }
    const needs = [];
    for (const need of index.candidatesFor(quoted ?? argument)) {
        const isChosen = holds(quoted ?? argument, set.namesOf(need, entry.document));
        if (isChosen === undefined)
            return undefined;
        if (isChosen)
            needs.push(need);
    }
    return needs;
}
function change(need, action, name, text, config) {
    const field = (0,needs_config/* fieldsOf */.Pf)(need.type, config).get(name);
    const value = field && (action === '-' ? field.empty : (0,needs_fields/* valueOf */.RP)(text, field));
    const old = need.values.get(name);
    if (value === undefined)
        return false;
    if (action !== '+')
        need.values.set(name, value);
    else if (Array.isArray(value))
        need.values.set(name, (0,collections/* unique */.Am)([...(0,needs_need/* listAt */.gT)(need, name), ...(0,collections/* asList */.DD)(value)]));
    else if (typeof value === 'string')
        need.values.set(name, typeof old === 'string' && old ? `${old} ${value}` : value);
    else
        return false;
    return true;
}

// EXTERNAL MODULE: ./src/files/json.ts
var json = __webpack_require__(8873);
;// CONCATENATED MODULE: ./src/dialects/needs/imports.ts









const PART_IN_CONTENT = /[:{](?:np|need_part)[:}]`([^`]+)`/g;
const URL_START = /^\w+:\/\//;
function importNeeds(entry, page, set, project) {
    const { caption, options, place } = entry;
    const key = (0,collections/* asMapping */.dw)(project.values.get('needs_import_keys'))[caption];
    const name = typeof key === 'string' ? key : caption;
    const file = name.startsWith('/') ? external_node_path_default().join(project.folder, name) : external_node_path_default().resolve(external_node_path_default().dirname(page.file), name);
    const source = URL_START.test(name) ? `${name} is not fetched` : imports_open(file, options.get('version'), project);
    if (typeof source === 'string')
        return set.missNeeds(place, `The imported needs are missing: ${source}.`);
    const [filter, ids] = [options.get('filter'), options.get('ids')];
    const wanted = new Set(ids ? ids.split(',').map((id) => id.trim()) : source.records.keys());
    const prefix = options.get('id_prefix') ?? '';
    for (const [id, record] of source.records) {
        const isChosen = wanted.has(id) &&
            (!filter || holds(filter, (field) => record[field] ?? (field in record ? null : set.config.filterData[field])));
        if (isChosen === undefined)
            return set.missNeeds(place, 'The filter of this needimport is more than we can judge.');
        if (!isChosen)
            continue;
        const need = (0,needs_json/* needOfRecord */.dc)(prefix + id, record, { entry, origin: 'import' }, set.config, prefixer(prefix, source));
        need.values.set('tags', (0,collections/* unique */.Am)([...(0,needs_need/* listAt */.gT)(need, 'tags'), ...(0,needs_need/* splitList */.ry)(options.get('tags') ?? '')]));
        for (const [, text = ''] of need.content.matchAll(PART_IN_CONTENT))
            need.parts.set(...partOf({ text }));
        need.values.delete('parent_needs');
        applyDefaults(need, set);
        if (set.config.types.has(need.type) || set.config.isHidden)
            set.add(need);
        else
            set.drop('invalid-directive', need.id, entry, `"${need.type}" is no type here.`, 'Add it to needs_types.');
    }
}
function addExternalNeeds(set, project) {
    const { values, confFolder } = project;
    const name = 'needs_external_needs';
    const place = { file: external_node_path_default().join(confFolder, 'conf.py'), line: values.conf.values.get(name)?.line ?? 1 };
    const results = (0,collections/* asList */.DD)(values.peek(name))
        .map(collections/* asMapping */.dw)
        .map((setting) => {
        const file = (0,needs_json/* textAt */.$6)(setting, 'json_path');
        const source = file && imports_open(external_node_path_default().resolve(confFolder, file), (0,needs_json/* textAt */.$6)(setting, 'version') || undefined, project);
        if (typeof source === 'string')
            return false;
        const prefix = (0,needs_json/* textAt */.$6)(setting, 'id_prefix');
        for (const [id, record] of source.records) {
            const entry = (0,needs_json/* entryOfRecord */.Hu)(id, place, 'conf.py');
            set.add((0,needs_json/* needOfRecord */.dc)(prefix + id, record, { entry, origin: 'external' }, set.config, prefixer(prefix, source)));
        }
        return true;
    });
    return results.every(Boolean) && (results.length > 0 || values.isCertain(name));
}
function imports_open(file, version, { read, workspace }) {
    try {
        return (0,needs_json/* parseNeedsFile */.Rl)((0,json/* parseJson */.q)(read(file)), version);
    }
    catch (error) {
        return `${(0,paths/* relativePath */.iZ)(workspace, file)} cannot be read, as ${(0,errors/* causeOf */.rl)(error)}`;
    }
}
function prefixer(prefix, { records }) {
    return (link) => (records.has(link.replace(/[.[].*/s, '')) ? prefix + link : link);
}

;// CONCATENATED MODULE: ./src/dialects/needs/read-needs.ts














function readNeeds(documents, set, grammar, project) {
    const pages = documents.toSorted((left, right) => (0,base_text/* compareText */.n6)(left.name, right.name));
    if (set.config.isHidden)
        learnHiddenFields((0,sphinx_document/* acceptedEntries */.u6)(pages), set.config);
    const hasExternals = addExternalNeeds(set, project);
    const extensions = [];
    for (const page of pages) {
        const partsOf = (0,collections/* groupBy */.$z)(page.mentions.filter(({ role }) => needs_syntax/* PART_ROLES */.YQ.includes(role)), ({ parent }) => enclosingNeed(parent));
        const needs = new Map();
        const decided = new Set();
        function apply(entry) {
            const { directive, caption, place, parent } = entry;
            if (isNeedEntry(entry))
                return true;
            if (directive === needs_syntax/* NEED */.$B) {
                const need = createNeed(entry, partsOf.get(entry) ?? [], set, project.values);
                if (!need || !set.add(need))
                    return false;
                const enclosing = needs.get(enclosingNeed(parent));
                if (enclosing)
                    need.values.set('parent_needs', [enclosing.id]);
                needs.set(entry, need);
                if (need.values.get('hide') === true)
                    need.parts.clear();
                else
                    checkTemplates(need, set, grammar, project);
                return need.values.get('hide') !== true;
            }
            if (directive === 'needextend')
                extensions.push(entry);
            if (directive === 'needimport')
                importNeeds(entry, page, set, project);
            if (needs_syntax/* UNREAD_DIRECTIVES */.Ro.includes(directive))
                set.missNeeds(place, `The needs of this ${directive} are not read.`);
            if (!['if', 'when', 'otherwise'].includes(directive))
                return true;
            if (directive !== 'if' && decided.has(parent))
                return false;
            const isChosen = directive === 'otherwise' || holds(caption, (name) => (name === 'var' ? set.config.filterData.var : undefined));
            if (isChosen === undefined && (directive === 'when' || grammar.mayHoldItems(entry.content)))
                set.missNeeds(place, `We cannot judge the condition ${caption}, so the needs under it are not read.`);
            if (directive !== 'if' && isChosen !== false)
                decided.add(parent);
            return isChosen === true;
        }
        const parsed = new Map();
        function isParsed(entry) {
            if (entry && !parsed.has(entry))
                parsed.set(entry, isParsed(entry.parent) && !entry.isRejected && apply(entry));
            return !entry || parsed.get(entry) === true;
        }
        page.entries.forEach(isParsed);
    }
    extendNeeds(extensions, set);
    resolveComputed(set, project.values);
    return hasExternals;
}
function enclosingNeed(entry) {
    return !entry || entry.directive === needs_syntax/* NEED */.$B ? entry : enclosingNeed(entry.parent);
}
function learnHiddenFields(entries, { fields }) {
    const needs = entries.filter(({ directive }) => directive === needs_syntax/* NEED */.$B);
    const ids = new Set(needs.map(({ id }) => id));
    const guessed = new Set();
    for (const { options } of [...needs, ...entries.filter(({ directive }) => directive === 'needextend')]) {
        for (const [option, text] of options) {
            const name = option.replace(/^[+-]/, '');
            if (name === 'id' || (fields.has(name) && !guessed.has(name)))
                continue;
            const isLink = isKnownLink(name) || (0,needs_need/* splitList */.ry)(text).some((link) => ids.has((0,needs_need/* parseLink */.Ap)(link)?.target ?? ''));
            fields.set(name, isLink ? needs_fields/* LINK */.ps : { empty: null });
            if (isLink)
                guessed.delete(name);
            else
                guessed.add(name);
        }
    }
}
function checkTemplates({ id, values, content, entry }, set, grammar, project) {
    function mayAddNeeds(name) {
        if (typeof name !== 'string' || !name)
            return false;
        const [folder = 'needs_templates'] = project.values.list('needs_template_folder') ?? [];
        try {
            const text = project.read(external_node_path_default().resolve(project.folder, folder, `${name}.need`));
            return grammar.mayHoldItems(text) || /\{%-?\s*(include|extends)/.test(text);
        }
        catch {
            return true;
        }
    }
    const isRendered = Boolean(values.get('template')) || (values.get('jinja_content') === true && /\{[{%]/.test(content));
    if ((isRendered && grammar.mayHoldItems(content)) ||
        ['template', 'pre_template', 'post_template'].some((name) => mayAddNeeds(values.get(name))))
        set.missNeeds(entry.place, `A template of ${id} may add needs or leave some out.`);
}

;// CONCATENATED MODULE: ./src/dialects/needs/needs-dialect.ts

















async function openDialect(project) {
    const { values, workspace } = project;
    await (0,needs_toml/* applyToml */.p)(project);
    const config = (0,needs_config/* readNeedsConfig */.Mj)(project);
    const set = new NeedSet(config);
    let reading;
    function conclude(documents, hasExternals) {
        const models = typeModels(set, values);
        const modelOf = (need) => modelOfNeed(need, models);
        const flow = evidenceFlow(set, modelOf, values.list('supports'));
        reading = { set, flow, hasExternals, remark: describeModel(set, flow, (need) => modelOf(need).role) };
        return withNeedEntries(documents, set, flow, (need) => modelOf(need).role);
    }
    return {
        resultPrefix: config.types.get(marks/* RESULT_TYPE */.l4)?.prefix,
        syntax: () => (0,needs_syntax/* needsSyntax */.zP)(config),
        async readCode(documents, testFiles) {
            const hasCode = testFiles.length > 0 ||
                documents.some(({ entries }) => entries.some(({ directive }) => directive === needs_syntax/* SRC_TRACE */.dN));
            return hasCode
                ? (await __webpack_require__.e(/* import() */ 613).then(__webpack_require__.bind(__webpack_require__, 4613))).withOneLineNeeds(documents, testFiles, set, project)
                : documents;
        },
        settle(documents, grammar) {
            const { isHidden } = config;
            config.isHidden ||= reading !== undefined;
            const hasExternals = readNeeds(documents, set, grammar, project);
            config.isHidden = isHidden;
            return conclude(documents, hasExternals || reading?.hasExternals === true);
        },
        readExport: (file, json) => (0,collections/* isRecord */.u4)(json) && 'versions' in json ? conclude(readNeedsExport(file, json, set, workspace), true) : undefined,
        declarationOf: (entry) => (isNeedEntry(entry) ? declarationOfNeed(entry) : undefined),
        build: (collection, documents) => reading && build(collection, documents, reading, values),
        adviceOn: (_, written) => needsAdvice(written, config, values),
    };
}
function build(collection, documents, reading, values) {
    const { set, flow, remark } = reading;
    const owned = new Map();
    const duplicates = (0,sphinx_document/* acceptedEntries */.u6)(documents)
        .filter(({ directive }) => directive === needs_syntax/* NEED */.$B)
        .flatMap((entry) => (0,traceability_error/* problemOf */.Z)(entry.place, () => {
        if (isNeedEntry(entry))
            addNeedItem(entry, collection, set.config);
        else
            collection.addItem(entry.id, entry);
        owned.set(entry.id, isNeedEntry(entry) ? entry : undefined);
    }));
    const roleOf = ({ id }) => owned.get(id)?.role ?? (owned.has(id) ? 'report' : undefined);
    const isDefined = (id) => collection.getItem(id)?.definition !== undefined;
    return {
        problems: [
            ...set.problems,
            ...duplicates,
            ...undefinedTargets(reading, documents, isDefined),
            ...doubtsThatMatter(set, flow, values),
        ],
        remark,
        supports: () => set.needs.size > 0
            ? [
                ...flow.used,
                ...(values.list('supports') ?? []).filter((name) => (0,needs_config/* linkNames */.JP)(set.config).includes(name.replace(/_back$/, ''))),
            ]
            : [],
        deadLinks: () => flow.deadLinks,
        meets({ id }, condition) {
            const need = set.targetOf(id);
            return need !== undefined && holds(condition, set.namesOf(need)) === true;
        },
        owns: ({ id }) => owned.has(id),
        flowsFrom: (item) => (roleOf(item) === 'report' ? [] : (owned.get(item.id)?.flows ?? [])),
        roleOf(item) {
            const role = roleOf(item);
            return role === 'ignored' ? 'informative' : role;
        },
        typeOf: ({ id }) => owned.get(id)?.need.type,
        verdictDirective: ({ id }) => (0,needs_config/* fieldsOf */.Pf)(owned.get(id)?.need.type ?? '', set.config).has(verdict/* VERDICT_FIELD */.r) ? 'needextend' : undefined,
    };
}
function describeModel({ needs, config }, { used }, roleOf) {
    if (needs.size === 0)
        return undefined;
    const byRole = (0,collections/* groupBy */.$z)(needs.values(), roleOf);
    const typesThatAre = (role) => (0,collections/* unique */.Am)(byRole.get(role)?.map(({ type }) => type) ?? [])
        .sort()
        .join(', ') || 'none';
    const hidden = config.isHidden
        ? ' conf.py does not state all settings of sphinx-needs literally, so every directive with an :id: is taken for a need.'
        : '';
    const flow = used.length > 0 ? `Evidence flows along: ${used.join(', ')}.` : 'No link between needs carries evidence.';
    return `Requirement types: ${typesThatAre('requirement')}. Test types: ${typesThatAre('test case')}. ${flow}${hidden}`;
}


/***/ }),

/***/ 2476:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   Vd: () => (/* binding */ DISPLAY_FIELDS),
/* harmony export */   YQ: () => (/* binding */ isComputed),
/* harmony export */   io: () => (/* binding */ declareAll),
/* harmony export */   lo: () => (/* binding */ FIELD_SETTINGS),
/* harmony export */   ps: () => (/* binding */ LINK),
/* harmony export */   qU: () => (/* binding */ readFields)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);
/* harmony import */ var _need_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8293);


const LINK = { kind: 'link', empty: [] };
const TEXT = { kind: 'string', empty: null };
const FLAG = { kind: 'boolean', empty: false };
const LIST = { kind: 'array', empty: [] };
const DISPLAY_FIELDS = {
    hide: FLAG,
    collapse: FLAG,
    delete: FLAG,
    jinja_content: FLAG,
    title_from_content: FLAG,
    style: TEXT,
    layout: TEXT,
    template: TEXT,
    pre_template: TEXT,
    post_template: TEXT,
    constraints: LIST,
};
const BUILT_IN = 'duration completion query specific max_amount max_content_lines id_prefix user created_at updated_at closed_at service url url_postfix avatar params prefix';
const FIELD_SETTINGS = ['needs_extra_options', 'needs_fields', 'needs_extra_links', 'needs_links'];
function readFields(values) {
    const fields = new Map([
        ...Object.entries({ ...DISPLAY_FIELDS, status: TEXT, tags: LIST, links: LINK, parent_needs: LINK }),
        ...BUILT_IN.split(' ').map((name) => [name, TEXT]),
    ]);
    const named = (setting, key) => {
        const value = values.get(setting);
        const entries = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)(value).map((entry) => [(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(entry) ? entry[key] : entry, entry]);
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value)
            ? value
            : Object.fromEntries(entries.filter((entry) => typeof entry[0] === 'string'));
    };
    declare(fields, named('needs_extra_options', 'name'), { kind: 'string', empty: '' });
    declareAll(fields, named('needs_fields', 'name'), {
        ...named('needs_extra_links', 'option'),
        ...named('needs_links', 'option'),
    });
    for (const [name, value] of Object.entries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asMapping */ .dw)(values.get('needs_global_options')))) {
        const field = fields.get(name) ?? TEXT;
        if (field.default === undefined && !field.predicates)
            fields.set(name, refined(field, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value) ? value : oldDefaults(value)));
    }
    for (const name of values.list('needs_variant_options') ?? [])
        fields.set(name, { ...(fields.get(name) ?? TEXT), hasVariants: true });
    return fields;
}
function declareAll(fields, ofFields, ofLinks) {
    declare(fields, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asMapping */ .dw)(ofFields), TEXT);
    declare(fields, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asMapping */ .dw)(ofLinks), LINK);
}
function declare(fields, settings, base) {
    for (const [name, setting] of Object.entries(settings)) {
        const known = fields.get(name);
        if (name)
            fields.set(name, refined(known && (known.kind === 'link') === (base === LINK) ? known : base, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asMapping */ .dw)(setting)));
    }
}
function refined(field, setting) {
    const { type } = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asMapping */ .dw)(setting.schema);
    const isTyped = field.kind !== 'link' && typeof type === 'string';
    const predicates = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)(setting.predicates)
        .map(_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)
        .map(([filter, value]) => [typeof filter === 'string' ? filter : '?', value]);
    const flag = (name, otherwise) => name in setting ? setting[name] === true : otherwise;
    return {
        kind: isTyped ? type : field.kind,
        empty: isTyped && field.empty === '' ? null : field.empty,
        default: setting.default ?? field.default,
        predicates: predicates.length > 0 ? predicates : field.predicates,
        isCopied: flag('copy', field.isCopied),
        allowsDeadLinks: flag('allow_dead_links', field.allowsDeadLinks),
        hasVariants: flag('parse_variants', field.hasVariants),
        hasPlainTargets: setting.parse_conditions === false || field.hasPlainTargets,
        isDerived: 'derive' in setting || 'derive_by_type' in setting || field.isDerived,
    };
}
function oldDefaults(value) {
    if (!Array.isArray(value))
        return { default: value };
    const rules = (Array.isArray(value[0]) ? value : [value]).map(_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD);
    return {
        predicates: rules.map(([then, filter]) => [filter, then]).reverse(),
        default: rules.findLast((rule) => rule.length > 2)?.[2],
    };
}
function valueOf(text, { kind, hasPlainTargets }) {
    const trimmed = text.trim();
    if (kind === 'link')
        return (0,_need_js__WEBPACK_IMPORTED_MODULE_1__/* .splitList */ .ry)(text).every((link) => isComputed(link) || hasPlainTargets || (0,_need_js__WEBPACK_IMPORTED_MODULE_1__/* .parseLink */ .Ap)(link))
            ? (0,_need_js__WEBPACK_IMPORTED_MODULE_1__/* .splitList */ .ry)(text)
            : undefined;
    if (kind === 'array')
        return (0,_need_js__WEBPACK_IMPORTED_MODULE_1__/* .splitList */ .ry)(text);
    if (isComputed(trimmed))
        return trimmed;
    if (kind === 'boolean')
        return (0,_need_js__WEBPACK_IMPORTED_MODULE_1__/* .booleanOf */ .SF)(trimmed);
    if (kind === 'integer')
        return /^([-+]?\d+(_\d+)*)?$/.test(trimmed) ? Number(trimmed.replaceAll('_', '')) : undefined;
    if (kind === 'number')
        return Number.isNaN(Number(trimmed)) ? undefined : Number(trimmed);
    return trimmed;
}
function isComputed(text) {
    return /^(\[\[|<<|<\{)/.test(text);
}


/***/ }),

/***/ 179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Hu: () => (/* binding */ entryOfRecord),
/* harmony export */   Rl: () => (/* binding */ parseNeedsFile),
/* harmony export */   dc: () => (/* binding */ needOfRecord)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _needs_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(335);
/* harmony import */ var _needs_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2476);
/* harmony import */ var _needs_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9626);





function parseNeedsFile(json, wanted) {
    const { versions, current_version: current } = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)(json);
    const names = Object.keys((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)(versions));
    const version = wanted ??
        (typeof current === 'string' && names.includes(current) ? current : names.length === 1 ? names[0] : undefined);
    const { needs, needs_schema: schema, needs_defaults_removed: lacksDefaults, } = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)(versions)[version ?? '\0']);
    if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(needs))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg(`it has no needs of ${wanted === undefined ? 'its current version' : `the version "${wanted}"`}`);
    const properties = Object.entries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)(schema).properties)).map(([name, property]) => [name, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)(property)]);
    const defaults = Object.fromEntries(lacksDefaults ? properties.map(([name, property]) => [name, property.default]) : []);
    const records = new Map(Object.entries(needs).map(([id, need]) => {
        if (typeof (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)(need).type !== 'string')
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg(`its entry ${id} is no need`);
        return [id, { ...defaults, ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)(need) }];
    }));
    const fields = new Map();
    for (const [name, { field_type: role, type, default: empty = null }] of properties) {
        if (role === 'links')
            fields.set(name, _needs_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .LINK */ .ps);
        if (role === 'extra')
            fields.set(name, { kind: String([type].flat()[0]), empty });
    }
    for (const record of schema ? [] : records.values())
        for (const name of Object.keys(record))
            if (`${name}_back` in record)
                fields.set(name, _needs_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .LINK */ .ps);
    if (!schema)
        for (const name of ['result', 'verdict', 'asil'])
            fields.set(name, { kind: 'string', empty: '' });
    return { records, fields };
}
function needOfRecord(id, record, origin, config, linkTo = (link) => link) {
    const type = textAt(record, 'type');
    const values = new Map();
    for (const [name, field] of (0,_needs_config_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(type, config)) {
        const stated = record[name];
        const value = typeof stated === 'string' && field.kind !== 'string' ? (0,_needs_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .valueOf */ .RP)(stated, field) : stated;
        if (Array.isArray(value)) {
            const texts = value.filter((element) => typeof element !== 'object').map(String);
            values.set(name, field.kind === 'link' ? texts.map(linkTo) : texts);
        }
        else if (value !== undefined && typeof value !== 'object')
            values.set(name, value);
    }
    const parts = Object.entries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)(record.parts)).map(([name, part]) => [
        name,
        textAt((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)(part), 'content').trim(),
    ]);
    const content = textAt(record, 'content') || textAt(record, 'description');
    return { id, type, title: textAt(record, 'title'), content, values, parts: new Map(parts), ...origin };
}
function textAt(record, key) {
    const value = record[key];
    return typeof value === 'string' ? value : '';
}
function entryOfRecord(id, place, document) {
    return {
        directive: _needs_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .NEED */ .$B,
        id,
        caption: '',
        content: '',
        options: new Map(),
        place,
        document,
        documentLine: place.line,
    };
}


/***/ }),

/***/ 9626:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ NEED),
/* harmony export */   Ro: () => (/* binding */ UNREAD_DIRECTIVES),
/* harmony export */   YQ: () => (/* binding */ PART_ROLES),
/* harmony export */   dN: () => (/* binding */ SRC_TRACE),
/* harmony export */   zP: () => (/* binding */ needsSyntax)
/* harmony export */ });
const NEED = 'need';
const SRC_TRACE = 'src-trace';
const PART_ROLES = ['np', 'need_part'];
const UNREAD_DIRECTIVES = [
    'list2need',
    'needservice',
    SRC_TRACE,
    'test-file',
    'test-report',
    'test-suite',
    'test-case',
];
const OTHER_DIRECTIVES = ['needextend', 'needimport', 'if', 'choose', 'when', 'otherwise', ...UNREAD_DIRECTIVES];
const DISPLAY_DIRECTIVES = [
    'table',
    'list',
    'flow',
    'pie',
    'bar',
    'gantt',
    'sequence',
    'extract',
    'filter',
    'report',
    'uml',
    'arch',
].map((name) => `need${name}`);
function needsSyntax({ types, isHidden, isNamed, fields }) {
    const lenient = { form: 'titled', options: new Set(), flags: [], isLenient: true };
    const need = { ...lenient, standsFor: NEED };
    return {
        signatures: [
            ...[...types.keys()].map((name) => [name.toLowerCase(), need]),
            ...OTHER_DIRECTIVES.map((name) => [name, lenient]),
        ],
        itemDirectives: [...types.keys(), 'needimport', 'needextend'],
        otherDirectives: DISPLAY_DIRECTIVES,
        relations: [...fields].flatMap(([name, { kind }]) => (kind === 'link' ? name : [])),
        roles: [...PART_ROLES, NEED],
        ignoresOnly: isNamed,
        recognize(name, options) {
            if (name === 'item' || OTHER_DIRECTIVES.includes(name))
                return undefined;
            const hasOurOption = [...options.keys()].some((option) => fields.get(option)?.kind === 'link' || option === 'status');
            const isNeed = options.has('id')
                ? isHidden || isNamed || types.has(name) || hasOurOption
                : isHidden && isNamed && (hasOurOption || /req$/.test(name));
            return isNeed ? need : undefined;
        },
    };
}


/***/ }),

/***/ 6441:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ readToml),
/* harmony export */   p: () => (/* binding */ applyToml)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7099);
/* harmony import */ var _sphinx_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6316);





async function applyToml(project) {
    const { values, confFolder, workspace } = project;
    const [name] = values.list('needs_from_toml') ?? [];
    if (!name)
        return;
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(confFolder, name);
    const shown = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(workspace, file);
    const root = await readToml(file, 'needs_from_toml', project);
    const keys = values.list('needs_from_toml_table') ?? [];
    const { needs, variants } = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)(keys.reduce((table, key) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)(table)[key], root));
    if (!needs && !variants)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${shown} has no table [${[...keys, 'needs'].join('.')}]. Add it, or correct needs_from_toml_table.`);
    const settings = [
        ...Object.entries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)(needs)),
        ...Object.entries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .asMapping */ .dw)(variants)).map(([key, value]) => [`variant_${key}`, value]),
    ];
    values.overlay(shown, settings.map(([key, value]) => [
        `needs_${key}`,
        key === 'variant_data_file' && typeof value === 'string' ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file), value) : value,
    ]));
}
async function readToml(file, setting, { values, workspace, read }) {
    const shown = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(workspace, file);
    const { parse, TomlError } = await __webpack_require__.e(/* import() */ 292).then(__webpack_require__.bind(__webpack_require__, 3292));
    try {
        return parse(read(file, _sphinx_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_SETTINGS_MEGABYTES */ .rv), { maxDepth: _sphinx_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_DEPTH */ .lr });
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(error instanceof TomlError
            ? `${shown}:${error.line}: this is not valid TOML, or nests deeper than ${_sphinx_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_DEPTH */ .lr} levels (${error.message.split('\n')[0]}). Correct the file.`
            : `${values.placeOf(setting)}: ${shown} cannot be read: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error)}. Correct ${setting}, or generate the file before this step.`);
    }
}


/***/ }),

/***/ 8873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);

function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('it is not JSON, or is cut short');
    }
}


/***/ }),

/***/ 520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ TraceabilityError),
/* harmony export */   Z: () => (/* binding */ problemOf)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9662);

class TraceabilityError extends Error {
    problem;
    constructor(problem) {
        super((0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .spell */ .lO)(problem.message));
        this.problem = problem;
    }
}
function problemOf(place, change) {
    try {
        change();
        return [];
    }
    catch (error) {
        if (!(error instanceof TraceabilityError))
            throw error;
        return [{ ...error.problem, place }];
    }
}


/***/ }),

/***/ 7088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ VERDICTS),
/* harmony export */   r: () => (/* binding */ VERDICT_FIELD)
/* harmony export */ });
const VERDICTS = ['failed', 'incomplete', 'untested', 'verified'];
const VERDICT_FIELD = 'verdict';


/***/ }),

/***/ 5348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   YW: () => (/* binding */ holdsComputed),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   g0: () => (/* binding */ COMPUTED),
/* harmony export */   xC: () => (/* binding */ Literals)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6316);



const COMPUTED = Symbol('computed');
const MAX_WEIGHT = 10_000_000;
const PUNCTUATION = new Set(['(', ')', '[', ']', '{', '}', ',', 'Comment']);
const ESCAPE = /\\(?:\r?\n|[\\'"abfnrtv]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[0-7]{1,3})/g;
const SIMPLE_ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
function childrenOf(node) {
    const children = [];
    for (let child = node.firstChild; child; child = child.nextSibling)
        children.push(child);
    return children;
}
class Literals {
    source;
    valueOfName;
    loopVariables = new Map();
    weight = 0;
    constructor(source, valueOfName) {
        this.source = source;
        this.valueOfName = valueOfName;
    }
    textOf(node) {
        return node ? this.source.slice(node.from, node.to) : '';
    }
    evaluate(node) {
        if (!node)
            return COMPUTED;
        const parts = childrenOf(node).filter(({ name }) => !PUNCTUATION.has(name));
        const values = () => parts.map((part) => this.evaluate(part));
        switch (node.name) {
            case 'String':
                return stringValue(this.textOf(node));
            case 'Number':
                return Number(this.textOf(node));
            case 'Boolean':
                return this.textOf(node) === 'True';
            case 'None':
                return null;
            case 'VariableName':
                return this.named(this.textOf(node));
            case 'ArrayComprehensionExpression':
            case 'DictionaryComprehensionExpression':
                return this.comprehension(parts);
            case 'ParenthesizedExpression':
                return parts.length === 1 ? values()[0] : COMPUTED;
            case 'ContinuedString':
                return values().reduce(sum);
            case 'ArrayExpression':
            case 'TupleExpression':
            case 'SetExpression':
                return values();
            case 'DictionaryExpression':
                return this.mapping(node);
            case 'BinaryExpression':
                return ['+', '|'].includes(this.textOf(parts[1]))
                    ? sum(this.evaluate(parts[0]), this.evaluate(parts[2]))
                    : COMPUTED;
            case 'CallExpression':
                return this.call(parts);
            default:
                return COMPUTED;
        }
    }
    mapping(node) {
        const entries = [[]];
        for (const child of childrenOf(node)) {
            if (child.name === ',')
                entries.push([]);
            else if (!PUNCTUATION.has(child.name))
                entries.at(-1)?.push(child);
        }
        return Object.fromEntries(entries.filter((entry) => entry.length > 0).flatMap((entry) => this.entriesOf(entry)));
    }
    named(name) {
        const weigh = (value, depth) => {
            this.spend(typeof value === 'string' ? value.length + 1 : 10);
            if (depth > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr)
                throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)();
            if (typeof value === 'object' && value !== null)
                for (const part of Object.values(value))
                    weigh(part, depth + 1);
        };
        const value = this.loopVariables.has(name) ? this.loopVariables.get(name) : this.valueOfName(name);
        weigh(value, 0);
        return value;
    }
    spend(weight) {
        if ((this.weight += weight) > MAX_WEIGHT)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('its values grow beyond the limit of 10 MB');
    }
    comprehension(parts) {
        const [loop, variable, , source] = parts.slice(-4);
        const [first, , second] = parts.slice(0, -4);
        const isSimple = loop?.name === 'for' && (parts.length === 5 || (parts.length === 7 && parts[1]?.name === ':'));
        const elements = isSimple ? this.evaluate(source) : COMPUTED;
        if (!Array.isArray(elements))
            return COMPUTED;
        const results = elements.map((element) => {
            this.spend(loop ? loop.from - (first?.from ?? 0) : 0);
            this.loopVariables.set(this.textOf(variable), element);
            return [this.evaluate(first), this.evaluate(second)];
        });
        this.loopVariables.delete(this.textOf(variable));
        if (!second)
            return results.map(([value]) => value);
        return Object.fromEntries(results.map(([key, value]) => (typeof key === 'string' ? [key, value] : ['', COMPUTED])));
    }
    entriesOf([first, second, third]) {
        if (third) {
            const key = second?.name === 'AssignOp' ? this.textOf(first) : this.evaluate(first);
            return [typeof key === 'string' ? [key, this.evaluate(third)] : ['', COMPUTED]];
        }
        const spread = this.evaluate(second ?? first);
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(spread) ? Object.entries(spread) : [['', COMPUTED]];
    }
    call([callee, argumentList]) {
        const name = this.textOf(callee);
        if (name === 'dict' && argumentList)
            return this.mapping(argumentList);
        const isPath = name === 'os.path.abspath' && argumentList;
        return isPath ? this.evaluate(childrenOf(argumentList)[1]) : COMPUTED;
    }
}
function sum(left, right) {
    if (typeof left === 'string' && typeof right === 'string')
        return left + right;
    if (Array.isArray(left) || Array.isArray(right))
        return [left, right].flat();
    if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(left))
        return COMPUTED;
    return { ...left, ...((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(right) ? right : { '': COMPUTED }) };
}
function stringValue(literal) {
    const [, prefix = '', , body = ''] = /^(\w*)("""|'''|"|')([^]*)\2$/.exec(literal) ?? [];
    return /r/i.test(prefix) ? body : body.replace(ESCAPE, (escape) => unescape(escape.slice(1)));
}
function unescape(code) {
    if (code.endsWith('\n'))
        return '';
    if (/^[xu]/.test(code))
        return String.fromCharCode(parseInt(code.slice(1), 16));
    return /^\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (SIMPLE_ESCAPES[code] ?? code);
}
function holdsComputed(value) {
    return (value === COMPUTED || (typeof value === 'object' && value !== null && Object.values(value).some(holdsComputed)));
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


/***/ })

};
