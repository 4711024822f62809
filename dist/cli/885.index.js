export const id = 885;
export const ids = [885];
export const modules = {

/***/ 5230:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9662);

function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('it is not JSON, or is cut short');
    }
}


/***/ }),

/***/ 5059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ mappingOf),
/* harmony export */   W: () => (/* binding */ parseJsonAs)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7934);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);


function mappingOf(shape) {
    return valibot__WEBPACK_IMPORTED_MODULE_0__/* .custom */ .IeY((mapping) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(mapping) && Object.values(mapping).every((value) => valibot__WEBPACK_IMPORTED_MODULE_0__.is(shape, value)));
}
function parseJsonAs(shape, text) {
    const { success, output } = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qFJ(), shape), text);
    return success ? output : undefined;
}


/***/ }),

/***/ 5052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ adviceToAdd)
/* harmony export */ });
function adviceToAdd(lines, shownPath, file = 'conf.py') {
    const message = `Sphinx cannot build ${shownPath} yet. Add to the end of ${file}:`;
    return lines.length > 0 ? [{ message, toPaste: lines.join('\n') }] : [];
}


/***/ }),

/***/ 445:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ findSourceFolder),
/* harmony export */   p: () => (/* binding */ exportRefusal)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9662);
/* harmony import */ var _config_mention_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9512);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5514);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9760);





const USUAL_SOURCE_FOLDERS = ['', 'source', 'docs', 'doc', 'docs/source', 'doc/source'];
function exportRefusal(shown, cause) {
    return new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadDocsError */ .nT((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `${shown} ${cause}.`, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `Give ${(0,_config_mention_js__WEBPACK_IMPORTED_MODULE_2__/* .option */ .uK)('docs')} a Sphinx source folder, a needs.json, or the file of traceability_json_export_path.`);
}
function findSourceFolder(file, page, workspace) {
    const candidates = (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersUpFrom */ .tD)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file))
        .filter((folder) => (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(workspace, folder))
        .flatMap((folder) => USUAL_SOURCE_FOLDERS.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, name)));
    return candidates.find((folder) => (0,_host_read_js__WEBPACK_IMPORTED_MODULE_4__/* .exists */ .t2)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, page))) ?? node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file);
}


/***/ }),

/***/ 9732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qb: () => (/* binding */ TraceableCollection),
  PH: () => (/* binding */ duplicateItem),
  Q2: () => (/* binding */ isLoss)
});

// EXTERNAL MODULE: ./src/read/stored/generated-items.ts
var generated_items = __webpack_require__(5434);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/base/python/regex-literals.ts
const LITERAL = /^(?:[^\\.^$*+?{}[\]()|]|\\[^\p{L}\p{N}])*/u;
const FIRST_GROUP = /^\^?([\w-]*)\((?:\?:)?(?!\?)([^()[\]]*)\)(?![?*+{])([^|]*)$/;
const FIRST_CLASS = /^(\^?[\w-]*)\[(\w+)\]/;
const ANY_TEXT_TO_THE_END = /^\^?\.[*+](.*)\$$/;
function startsOf(pattern) {
    const withGroup = pattern.replace(FIRST_CLASS, (_, start, members) => `${start}(${[...members].join('|')})`);
    const [, before = '', alternatives = pattern, after = ''] = FIRST_GROUP.exec(withGroup) ?? [];
    const isHard = alternatives.includes('|') && /[([]|\\\|/.test(alternatives);
    if (isHard)
        return [''];
    return alternatives.split('|').map((written) => {
        const one = written.replace(/^\^/, '');
        return before + literalStartOf(one) + (isLiteral(one) ? literalStartOf(after) : '');
    });
}
function endOf(pattern) {
    const end = ANY_TEXT_TO_THE_END.exec(pattern)?.[1] ?? '';
    return isLiteral(end) ? literalStartOf(end) : '';
}
function isLiteral(pattern) {
    return LITERAL.exec(pattern)?.[0] === pattern;
}
function literalStartOf(pattern) {
    const written = LITERAL.exec(pattern)?.[0] ?? '';
    const characters = [...written.replace(/\\(.)/gsu, '$1')];
    const isLastOptional = /[?*{]/.test(pattern.charAt(written.length));
    return (isLastOptional ? characters.slice(0, -1) : characters).join('');
}

// EXTERNAL MODULE: ./src/base/python/regex.ts
var python_regex = __webpack_require__(2551);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
;// CONCATENATED MODULE: ./src/read/docs/graph/id-index.ts




const ONLY_ASCII = /^[!-~]*$/;
class IdIndex {
    items;
    byStart = (0,collections/* lazily */.qy)(() => sorted(this.items.map(({ id }) => id)));
    byEnd = (0,collections/* lazily */.qy)(() => sorted(this.items.map(({ id }) => reversed(id))));
    constructor(items) {
        this.items = items;
    }
    matching(pattern) {
        const candidates = this.candidatesFor(pattern);
        const flags = candidates.every(({ id }) => ONLY_ASCII.test(id)) ? '(?a)' : '';
        const regex = (0,python_regex/* compilePythonRegex */.v)(flags + pattern);
        return candidates.filter(({ id }) => regex.test(id));
    }
    candidatesFor(pattern) {
        const starts = startsOf(pattern);
        const end = endOf(pattern);
        if (!end && starts.includes(''))
            return this.items;
        const positions = end
            ? positionsFrom(this.byEnd(), reversed(end))
            : starts.flatMap((start) => positionsFrom(this.byStart(), start));
        const inOrder = (0,collections/* unique */.Am)(positions).sort((left, right) => left - right);
        return inOrder.flatMap((position) => this.items[position] ?? []);
    }
}
function sorted(keys) {
    return keys.map((key, position) => ({ key, position })).sort((left, right) => (0,base_text/* compareText */.n6)(left.key, right.key));
}
function reversed(text) {
    return text.split('').reverse().join('');
}
function positionsFrom(entries, start) {
    let low = 0;
    let high = entries.length;
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((entries[middle]?.key ?? '') < start)
            low = middle + 1;
        else
            high = middle;
    }
    while (entries[high]?.key.startsWith(start))
        high++;
    return entries.slice(low, high).map(({ position }) => position);
}

// EXTERNAL MODULE: ./src/read/docs/graph/traceable-item.ts
var traceable_item = __webpack_require__(8754);
;// CONCATENATED MODULE: ./src/read/docs/graph/traceable-collection.ts



class TraceableCollection {
    items = new Map();
    reverses = new Map();
    index;
    addRelationPair(forward, reverse) {
        this.reverses.set(forward, reverse);
        if (reverse)
            this.reverses.set(reverse, forward);
    }
    reverseOf(relation) {
        return this.reverses.get(relation);
    }
    getItem(id) {
        return this.items.get(id);
    }
    isDefined(id) {
        return this.items.get(id)?.definition !== undefined;
    }
    allItems() {
        return [...this.items.values()];
    }
    query(pattern) {
        this.index ??= new IdIndex(this.allItems().filter((item) => item.definition));
        return this.index.matching(pattern);
    }
    addItem(id, definition) {
        const item = this.itemOrPlaceholder(id);
        const first = item.definition;
        if (first)
            return duplicateItem(id, first, definition.place, isLoss(first, definition));
        item.definition = definition;
        this.index = undefined;
        return item;
    }
    addRelation(sourceId, relation, targetId, place) {
        const reverse = this.reverseOf(relation);
        let fault = this.itemOrPlaceholder(sourceId).addTarget(relation, targetId, place);
        if (reverse)
            fault ??= this.itemOrPlaceholder(targetId).addTarget(reverse, sourceId);
        return fault ? [{ ...fault, place }] : [];
    }
    itemOrPlaceholder(id) {
        let item = this.items.get(id);
        if (!item)
            this.items.set(id, (item = new traceable_item/* TraceableItem */.R(id)));
        return item;
    }
}
function duplicateItem(item, first, place, losesItem) {
    const where = typeof first === 'string' ? first : `${first.document}, line ${first.documentLine}`;
    const message = `${item} is already defined in ${where}.`;
    return { kind: 'duplicate-item', item, message, cure: 'Give one of them another ID.', place, losesItem };
}
function isLoss(kept, dropped) {
    const isSame = kept.place.file === dropped.place.file && kept.place.line === dropped.place.line;
    return !isSame && !(0,generated_items/* isGeneratedTestCase */.A4)(dropped);
}


/***/ }),

/***/ 8754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ ownAsil),
/* harmony export */   R: () => (/* binding */ TraceableItem)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4996);
/* harmony import */ var _stored_generated_items_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5434);



class TraceableItem {
    id;
    attributeOrder = _base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3;
    ownAttributes;
    relations = _base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3;
    definition;
    lists;
    constructor(id) {
        this.id = id;
    }
    get attributes() {
        return (this.ownAttributes ??= new Map());
    }
    addTarget(relation, target, place) {
        const item = this.id;
        if (target === item)
            return { kind: 'cycle', item, message: `${item} links to itself with "${relation}". Remove the link.` };
        let targets = this.targetsOf(relation);
        if (targets?.get(target)) {
            if ((0,_stored_generated_items_js__WEBPACK_IMPORTED_MODULE_0__/* .isGeneratedTestCase */ .A4)(this.definition))
                targets.set(target, place);
            const message = `The link "${item} ${relation} ${target}" is stated twice, or from both ends. State it once.`;
            return { kind: 'duplicate-link', item, message };
        }
        if (!targets) {
            targets = new Map();
            this.relations = this.relations.concat({ name: relation, targets });
        }
        targets.set(target, place);
        return undefined;
    }
    removeTarget(relation, target) {
        const targets = this.targetsOf(relation);
        targets?.delete(target);
        if (targets?.size === 0)
            this.relations = this.relations.filter(({ name }) => name !== relation);
    }
    relationNames() {
        return this.relations.map(({ name }) => name);
    }
    targets(relation) {
        const targets = this.targetsOf(relation);
        return targets ? [...targets.keys()] : _base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3;
    }
    hasAny(relations) {
        return this.relations.some(({ name }) => relations.includes(name));
    }
    targetCount(relation) {
        return this.targetsOf(relation)?.size ?? 0;
    }
    isRelated(relation, target) {
        return this.targetsOf(relation)?.has(target) ?? false;
    }
    forEachStatedLink(visit) {
        for (const { name, targets } of this.relations)
            targets.forEach((place, target) => place && visit(name, target, place));
    }
    placeOfLink(relation, target) {
        return this.targetsOf(relation)?.get(target);
    }
    attributeNames() {
        const ordered = this.attributeOrder.filter((name) => this.attributes.has(name));
        return [...ordered, ...(0,_base_python_natural_order_js__WEBPACK_IMPORTED_MODULE_2__/* .naturalSort */ .I)(this.attributes.keys()).filter((name) => !ordered.includes(name))];
    }
    matches(id, attributes) {
        if (id && !id.test(this.id))
            return false;
        if (!attributes?.size)
            return true;
        return [...attributes].every(([name, pattern]) => {
            const value = this.ownAttributes?.get(name) ?? (name === 'id' ? this.id : undefined);
            return value !== undefined && [value, ...(this.lists?.get(name) ?? [])].some((one) => pattern.test(one));
        });
    }
    targetsOf(relation) {
        for (const { name, targets } of this.relations)
            if (name === relation)
                return targets;
        return undefined;
    }
}
function ownAsil({ attributes }) {
    const asil = attributes.get('asil') ?? /^(QM|ASIL).*/i.exec(attributes.get('safety') ?? '')?.[0] ?? '';
    return asil === 'not_set' ? '' : asil;
}


/***/ }),

/***/ 5724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ readToml),
/* harmony export */   M: () => (/* binding */ readNeedsConfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9662);
/* harmony import */ var _base_python_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2551);
/* harmony import */ var _config_mention_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9512);
/* harmony import */ var _host_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5230);
/* harmony import */ var _host_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8984);
/* harmony import */ var _host_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5514);
/* harmony import */ var _needs_fields_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8695);









const DEFAULT_TYPES = [
    { directive: 'req', title: 'Requirement', prefix: 'R_' },
    { directive: 'spec', title: 'Specification', prefix: 'S_' },
    { directive: 'impl', title: 'Implementation', prefix: 'I_' },
    { directive: 'test', title: 'Test Case', prefix: 'T_' },
    { directive: 'need', title: 'Need', prefix: 'N_' },
];
async function readNeedsConfig(project) {
    const { values } = project;
    await applyToml(project);
    const fields = (0,_needs_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .readFields */ .qU)(values);
    const stated = values.get('needs_types');
    const isNamed = values.loads('sphinx_needs');
    const isHidden = (!isNamed && !stated) ||
        ['needs_types', 'needs_from_toml', ..._needs_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .FIELD_SETTINGS */ .lo].some((name) => !values.isCertain(name));
    return {
        isHidden,
        isNamed,
        types: readTypes(stated ?? (isNamed ? DEFAULT_TYPES : []), fields),
        fields,
        idRegex: readIdRegex(values, isHidden),
        filterData: { ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .asMapping */ .dw)(values.peek('needs_filter_data')), var: readVariantData(project) },
    };
}
function readTypes(stated, shared) {
    const named = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .isRecord */ .u4)(stated)
        ? Object.entries(stated)
        : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .asList */ .DD)(stated).map((type) => [(0,_needs_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(type, 'directive'), type]);
    const settings = new Map(named.filter(([name]) => name).map(([name, type]) => [name, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .asMapping */ .dw)(type)]));
    const types = new Map();
    for (const [name, own] of settings) {
        const lineage = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .reach */ .gl)([own], (type) => [settings.get((0,_needs_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(type, 'inherits')) ?? type])];
        const declaring = lineage.toReversed().filter((type) => type.fields ?? type.links);
        const fields = declaring.length > 0 ? new Map(shared) : shared;
        for (const type of declaring) {
            (0,_needs_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .declare */ .xe)(fields, type.fields, _needs_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .TEXT */ .a$);
            (0,_needs_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .declare */ .xe)(fields, type.links, _needs_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .LINK */ .ps);
        }
        const withPrefix = lineage.find((type) => 'prefix' in type);
        types.set(name, { title: (0,_needs_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(own, 'title'), prefix: (0,_needs_fields_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(withPrefix, 'prefix'), fields });
    }
    return types;
}
function readIdRegex(values, isHidden) {
    const name = 'needs_id_regex';
    const [pattern = isHidden || !values.isCertain(name) ? '' : '^[A-Z0-9_]{5,}'] = values.list(name) ?? [];
    try {
        return (0,_base_python_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .compilePythonRegex */ .v)(pattern);
    }
    catch (error) {
        values.warn((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `${values.placeOf(name)}: IDs are not checked against ${pattern} (${(0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}). Give a simpler ${name} in ${_config_mention_js__WEBPACK_IMPORTED_MODULE_3__/* .FILE_OF_RULES */ .HB}.`);
        return undefined;
    }
}
function readVariantData({ values, confFolder, read }) {
    const name = values.peek('needs_variant_data_file');
    const inline = values.peek('needs_variant_data');
    if (!values.isCertain('needs_variant_data') || !values.isCertain('needs_variant_data_file'))
        return undefined;
    if (typeof name !== 'string')
        return inline;
    try {
        return merged((0,_host_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .q)(read(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(confFolder, name), _host_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_MEGABYTES */ .js.settings)), inline);
    }
    catch (error) {
        throw values.refusal('needs_variant_data_file', `a JSON file (${(0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error)})`);
    }
}
function merged(base, over) {
    if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .isRecord */ .u4)(base) || !(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .isRecord */ .u4)(over))
        return over ?? base;
    const changes = Object.entries(over).map(([key, value]) => [key, merged(base[key], value)]);
    return { ...base, ...Object.fromEntries(changes) };
}
async function applyToml(project) {
    const { values, confFolder, workspace } = project;
    const [name] = values.list('needs_from_toml') ?? [];
    if (!name)
        return;
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(confFolder, name);
    const shown = (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .relativePath */ .iZ)(workspace, file);
    const root = await readToml(file, 'needs_from_toml', project);
    const keys = values.list('needs_from_toml_table') ?? [];
    const { needs, variants } = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .asMapping */ .dw)(keys.reduce((table, key) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .asMapping */ .dw)(table)[key], root));
    if (!needs && !variants)
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${shown} has no table [${[...keys, 'needs'].join('.')}]. Add it, or correct needs_from_toml_table.`);
    const settings = { ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .asMapping */ .dw)(needs) };
    for (const [key, value] of Object.entries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .asMapping */ .dw)(variants)))
        settings[`variant_${key}`] = value;
    for (const [key, value] of Object.entries(settings)) {
        const isPath = key === 'variant_data_file' && typeof value === 'string';
        values.overlay(`needs_${key}`, isPath ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file), value) : value, shown);
    }
}
async function readToml(file, setting, { values, workspace, read }) {
    const shown = (0,_host_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .relativePath */ .iZ)(workspace, file);
    const { parse, TomlError } = await __webpack_require__.e(/* import() */ 292).then(__webpack_require__.bind(__webpack_require__, 3292));
    try {
        return parse(read(file, _host_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_MEGABYTES */ .js.settings), { maxDepth: _host_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_DEPTH */ .lr });
    }
    catch (error) {
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(error instanceof TomlError
            ? `${shown}:${error.line}: this is not valid TOML, or nests deeper than ${_host_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_DEPTH */ .lr} levels (${error.message.split('\n')[0]}). Correct the file.`
            : `${values.placeOf(setting)}: ${shown} cannot be read: ${(0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error)}. Correct ${setting}, or generate the file before this step.`);
    }
}


/***/ }),

/***/ 8885:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openDialect: () => (/* binding */ openDialect)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/model/item.ts
var model_item = __webpack_require__(5414);
// EXTERNAL MODULE: ./src/read/stored/marks.ts
var marks = __webpack_require__(7724);
// EXTERNAL MODULE: ./src/read/docs/sphinx/python-filter.ts
var python_filter = __webpack_require__(2070);
// EXTERNAL MODULE: ./src/read/docs/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(1025);
;// CONCATENATED MODULE: ./src/read/docs/needs/guessed-links.ts

const SMALLEST_CATALOGUE = 20;
const OF_SOMETHING = /[_-]/;
function guessWeigher(links, set, modelOf) {
    function isRanked(id) {
        const need = set.targetOf(id);
        return need !== undefined && modelOf(need).rank !== undefined;
    }
    const withUnknownTarget = (0,collections/* lazily */.qy)(() => new Set(links.flatMap(({ name, source, target }) => (name === 'links' && !isRanked(target) ? source : []))));
    const catalogues = (0,collections/* lazily */.qy)(() => {
        const linked = new Set(links.flatMap(({ name, target }) => (name === 'links' ? target : [])));
        const isCatalogue = (needs) => needs.length >= SMALLEST_CATALOGUE && needs.filter(({ id }) => linked.has(id)).length < needs.length / 2;
        const byType = (0,collections/* groupBy */.$z)(set.needs.values(), ({ type }) => type);
        return new Set([...byType].flatMap(([type, needs]) => (OF_SOMETHING.test(type) && isCatalogue(needs) ? type : [])));
    });
    return (upper, lower) => withUnknownTarget().has(upper) || catalogues().has(lower.type) ? 'may only be cited' : 'plain link';
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/read/reports/outcome-words.ts
var outcome_words = __webpack_require__(460);
;// CONCATENATED MODULE: ./src/read/docs/needs/need-roles.ts



const RANK = { result: 0, test: 1, code: 2, design: 3, requirement: 4, goal: 5 };
function needModels({ config, needs, project: { values } }, assumed) {
    const names = (0,collections/* unique */.Am)([...config.types.keys(), ...[...needs.values()].map(({ type }) => type)]);
    const [requirements, tests] = ['requirement-types', 'test-types'].map((key) => {
        const stated = assumed.rules?.[key] ?? values.list(key);
        const unknown = config.isHidden ? undefined : stated?.find((type) => !names.includes(type));
        if (unknown !== undefined && needs.size > 0)
            throw values.refusal(key, `types out of ${(0,base_text/* someOf */.yU)(names, 30)}, not "${unknown}"`);
        return stated;
    });
    const modelOfType = (0,collections/* memoized */.x)((type) => {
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
    });
    return (need) => {
        const model = modelOfType(need.type);
        if (need.origin === 'external')
            return { ...model, role: 'informative' };
        const isSpecification = model.role === 'report' && need.type.includes('testcase') && !need.values.get('result');
        return isSpecification || assumed.testCases?.has(need.id) ? { role: 'test case', rank: RANK.test } : model;
    };
}
function resultOf({ values }) {
    const word = String(values.get('result'));
    if ((0,outcome_words/* meaningOf */.P)(word) === 'failed' || /^(fail|error|broken)/i.test(word))
        return 'failed';
    return /^(pass(ed)?|ok|success)$/i.test(word) ? 'passed' : 'skipped';
}
function choicesIn({ needs, config }, modelOf, used) {
    if (needs.size === 0)
        return undefined;
    const byRole = (0,collections/* groupBy */.$z)(needs.values(), (need) => modelOf(need).role);
    const typesThatAre = (role) => (0,collections/* unique */.Am)(byRole.get(role)?.map(({ type }) => type) ?? []).sort();
    return {
        requirementTypes: typesThatAre('requirement'),
        testTypes: typesThatAre('test case'),
        otherTypes: typesThatAre('informative'),
        links: used,
        takesAnyDirective: config.isHidden,
    };
}

// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/config/mention.ts
var mention = __webpack_require__(9512);
// EXTERNAL MODULE: ./src/model/notice.ts
var notice = __webpack_require__(6893);
// EXTERNAL MODULE: ./src/read/docs/graph/traceable-collection.ts + 2 modules
var traceable_collection = __webpack_require__(9732);
// EXTERNAL MODULE: ./src/read/docs/needs/needs-fields.ts
var needs_fields = __webpack_require__(8695);
;// CONCATENATED MODULE: ./src/read/docs/needs/need-set.ts







const SEE_NEEDS_JSON = (0,base_message/* say */.cv) `Run "sphinx-build -b needs", and give ${(0,mention/* option */.uK)('docs')} the needs.json that it writes.`;
class NeedSet {
    config;
    project;
    needs = new Map();
    problems = [];
    unknownFields = new Map();
    isPartial = false;
    hasExternals = false;
    constructor(config, project) {
        this.config = config;
        this.project = project;
    }
    fieldsOf(type) {
        return this.config.types.get(type)?.fields ?? this.config.fields;
    }
    add(need) {
        const { id, entry } = need;
        const first = this.needs.get(id);
        const isAdded = !first || (first.origin === 'external' && need.origin !== 'external');
        if (isAdded)
            this.needs.set(id, need);
        if (!first)
            return true;
        const isSame = (first.entry.isInCode || entry.isInCode) && (first.origin !== 'page' || need.origin !== 'page');
        if (!isSame) {
            const where = first.origin === 'external' ? 'needs_external_needs' : first.entry;
            this.problems.push((0,traceable_collection/* duplicateItem */.PH)(id, where, entry.place, !isAdded));
        }
        return isAdded;
    }
    targetOf(address) {
        const [id = '', part = ''] = address.split(/\.(.*)/s);
        const owner = this.needs.get(id);
        return this.needs.get(address) ?? (owner?.parts.has(part) ? owner : undefined);
    }
    note(kind, item, { place }, message, cure) {
        this.problems.push({ kind, item, message, cure, place });
    }
    drop(kind, { id: item, place, writtenAs = 'need' }, cause, cure) {
        const message = `Sphinx drops the ${`${writtenAs} ${item}`.trimEnd()}: ${cause}`;
        this.problems.push({ kind, item, message, cure, place, losesItem: true });
    }
    missNeeds(place, cause, firstCure) {
        this.isPartial = true;
        this.problems.push((0,notice/* unreadSource */.V1)(place, cause, (0,base_message/* joinSentences */.DP)([firstCure, SEE_NEEDS_JSON])));
    }
    noteUnknown(field, place, cause, need) {
        const key = `${field} ${cause}`;
        if (!this.unknownFields.has(key))
            this.unknownFields.set(key, { field, cause, place, needs: need && new Set() });
        if (need)
            this.unknownFields.get(key)?.needs?.add(need);
    }
    namesOf(need, document) {
        const { types, filterData } = this.config;
        return (name) => {
            const field = this.fieldsOf(need.type).get(name);
            const value = need.values.get(name);
            if (field?.kind === 'link')
                return linksAt(need, name).map(({ target }) => target);
            if (typeof value === 'string' && (0,needs_fields/* isComputed */.YQ)(value))
                return undefined;
            if (typeof value === 'string' && !field?.kind && /^\d+(\.\d+)?$/.test(value))
                return new python_filter/* Numeral */.pm(value);
            if (value !== undefined)
                return value;
            switch (name) {
                case 'id':
                case 'title':
                case 'content':
                case 'type':
                    return need[name];
                case 'type_name':
                    return types.get(need.type)?.title;
                case 'docname':
                    return need.origin === 'external' ? null : need.entry.document;
                case 'is_external':
                    return need.origin === 'external';
                case 'is_import':
                    return need.origin === 'import';
                case 'is_need':
                    return true;
                case 'is_part':
                    return false;
                case 'parent_need':
                    return listAt(need, 'parent_needs')[0] ?? null;
                case python_filter/* THIS_DOC */.o1:
                    return document === undefined ? undefined : need.entry.document === document;
            }
            if (field)
                return field.empty;
            return Object.hasOwn(filterData, name) ? filterData[name] : undefined;
        };
    }
}
function listAt({ values }, name) {
    const value = values.get(name);
    return Array.isArray(value) ? value.map(String) : [];
}
function addToList(need, name, added) {
    need.values.set(name, (0,collections/* unique */.Am)([...listAt(need, name), ...added]));
}
function linksAt(need, name) {
    return listAt(need, name).map((text) => (0,needs_fields/* parseLink */.Ap)(text) ?? { target: text });
}

;// CONCATENATED MODULE: ./src/read/docs/needs/evidence-flow.ts







const BACK = '_back';
const UPWARD = 'verifies validates tests checks fully_verifies partially_verifies satisfies fulfils fulfills implements realizes realises refines derives_from derived_from specifies reqs specs spec';
const DOWNWARD = 'verified_by validated_by tested_by implemented_by results runs';
const DEFAULT_SUPPORTS = [...UPWARD.split(' '), ...DOWNWARD.split(' ').map((name) => name + BACK)];
const UNRANKED = Infinity;
function isKnownLink(name) {
    return name === marks/* RESULT_LINK */.VO || DEFAULT_SUPPORTS.includes(name) || DEFAULT_SUPPORTS.includes(name + BACK);
}
function evidenceFlow(set) {
    const links = linksIn(set);
    const edges = links.flatMap((link) => {
        const targetNeed = set.targetOf(link.target);
        if (!targetNeed || targetNeed === link.source)
            return [];
        const edge = { ...link, targetNeed };
        if (!meetsCondition(edge, set))
            return { ...edge, weakness: 'outdated' };
        return link.name === 'partially_verifies' ? { ...edge, weakness: 'verifies partly' } : edge;
    });
    return flowAlong(links, edges, set, {});
}
function flowAlong(links, edges, set, assumed) {
    const modelOf = needModels(set, assumed);
    const stated = assumed.rules?.supports ?? set.project.values.list('supports');
    const defaults = [...DEFAULT_SUPPORTS, plainDirection(edges, modelOf)];
    const supports = new Set([marks/* RESULT_LINK */.VO, ...(stated ?? defaults)]);
    const carries = (name) => supports.has(name) || supports.has(name + BACK);
    const directionsOf = directionFinder(supports, stated !== undefined, modelOf);
    const weaknessOfGuess = guessWeigher(links, set, modelOf);
    const flows = new Map();
    const taken = new Set();
    for (const edge of edges) {
        const { name, source, target, targetNeed } = edge;
        for (const direction of directionsOf(edge)) {
            const isBack = direction === 'down';
            const [lower, upper] = isBack ? [targetNeed, source] : [source, targetNeed];
            if (!mayFlow(modelOf(lower).role, modelOf(upper).role))
                continue;
            const isGuess = isBack && name === 'links' && !stated && (modelOf(lower).rank ?? UNRANKED) > RANK.test;
            const weakness = edge.weakness ?? (isGuess ? weaknessOfGuess(upper, lower) : undefined);
            (0,collections/* append */.BC)(flows, lower.id, { to: isBack ? upper.id : target, weakness });
            if (name !== marks/* RESULT_LINK */.VO)
                taken.add(isBack && supports.has(name + BACK) ? name + BACK : name);
        }
    }
    const deadLinks = [];
    for (const link of links) {
        const { name, source, target } = link;
        if (!carries(name) || source.origin === 'external' || set.targetOf(target))
            continue;
        function directionIf(meant) {
            const targetNeed = set.targetOf(meant);
            return targetNeed && directionsOf({ ...link, targetNeed })[0];
        }
        deadLinks.push({ from: source.id, to: target, place: source.entry.place, directionIf });
    }
    const used = [...taken].filter((name) => supports.has(name)).sort();
    return {
        modelOf,
        links,
        flows,
        carries,
        mayLoseEvidence: (name) => supports.has(name + BACK) || (carries(name) && ['links', marks/* RESULT_LINK */.VO].includes(name)),
        used,
        choices: choicesIn(set, assumed.testCases ? needModels(set, { rules: assumed.rules }) : modelOf, used),
        assuming: (more) => flowAlong(links, edges, set, more),
        deadLinks,
        idleLinks: () => (stated ? linksByDefault(edges, defaults, modelOf) : []),
    };
}
function directionFinder(supports, isStated, modelOf) {
    return ({ name, source, targetNeed }) => {
        const ways = [];
        if (supports.has(name))
            ways.push('up');
        if (supports.has(name + BACK))
            ways.push('down');
        if (name !== 'links' || ways.length === 0)
            return ways;
        const from = modelOf(source).rank ?? UNRANKED;
        const to = modelOf(targetNeed).rank ?? UNRANKED;
        if (Math.min(from, to) <= RANK.test)
            return from === to ? [] : [to < from ? 'down' : 'up'];
        if (isStated)
            return ways;
        if (source.type === targetNeed.type || Math.max(from, to) === UNRANKED)
            return [];
        return ways.filter((way) => (way === 'down' ? to : from) < RANK.goal || from === to);
    };
}
function linksByDefault(edges, defaults, modelOf) {
    const directionsOf = directionFinder(new Set(defaults), false, modelOf);
    return edges.flatMap((edge) => directionsOf(edge).flatMap((direction) => {
        const [lower, upper] = direction === 'down' ? [edge.targetNeed, edge.source] : [edge.source, edge.targetNeed];
        const relation = direction === 'down' ? edge.name + BACK : edge.name;
        const link = { relation, lower: lower.id, upper: upper.id, isComputed: false };
        return mayFlow(modelOf(lower).role, modelOf(upper).role) ? link : [];
    }));
}
function mayFlow(from, to) {
    if (to === 'test case')
        return from === 'report';
    return from !== 'ignored' && to !== 'ignored' && to !== 'report';
}
function linkNames({ fields, types }) {
    const ofTypes = [...types.values()].map((type) => type.fields);
    return new Set((0,collections/* unique */.Am)([fields, ...ofTypes]).flatMap(needs_fields/* linksAmong */.S7));
}
function linksIn(set) {
    const names = linkNames(set.config);
    const links = [];
    for (const source of set.needs.values())
        for (const name of source.values.keys())
            if (names.has(name))
                for (const link of linksAt(source, name))
                    links.push({ ...link, name, source });
    return links;
}
function plainDirection(edges, modelOf) {
    let votes = 0;
    for (const { name, source, targetNeed } of edges) {
        if (name !== 'links')
            continue;
        const from = modelOf(source).rank ?? 0;
        const to = modelOf(targetNeed).rank ?? 0;
        if (Math.min(from, to) > RANK.test)
            votes += Math.sign(to - from);
    }
    return votes < 0 ? `links${BACK}` : 'links';
}
function meetsCondition({ condition, name, source, target, targetNeed }, set) {
    const isMet = !condition || (0,python_filter/* holds */.v9)(condition, set.namesOf(targetNeed));
    if (isMet === undefined)
        set.noteUnknown(name, source.entry.place, `the condition ${condition}`);
    if (isMet === false) {
        const message = `${source.id} ${name} ${target} only if ${condition}, which is not so. Check that the link still holds, and update its condition.`;
        set.note('outdated-link', source.id, source.entry, message);
    }
    return isMet === true;
}

// EXTERNAL MODULE: ./src/read/docs/needs/needs-syntax.ts
var needs_syntax = __webpack_require__(6669);
;// CONCATENATED MODULE: ./src/read/docs/needs/need-checks.ts








const SELECTING_RULES = ['withdrawn', 'informative', 'requirement-attributes', 'required-tests', 'required-parents'];
function undefinedTargets(set, flow, documents, isDefined) {
    if (set.isPartial)
        return [];
    const dead = flow.links.filter(({ source, name, target }) => {
        const field = set.fieldsOf(source.type).get(name);
        return field?.kind === 'link' && !field.allowsDeadLinks && source.origin !== 'external' && !isDefined(target);
    });
    if (set.config.isHidden || !set.hasExternals) {
        const losing = dead.filter(({ name }) => flow.mayLoseEvidence(name));
        const [first] = losing;
        if (!first)
            return [];
        const ids = (0,base_text/* someOf */.yU)((0,collections/* unique */.Am)(losing.map(({ target }) => target)), 3);
        const message = (0,base_message/* say */.cv) `Evidence links lead to ${ids}, which may be in another folder or project.`;
        const cure = (0,base_message/* say */.cv) `Add that to ${(0,mention/* option */.uK)('docs')} or needs_external_needs, or give ${(0,mention/* option */.uK)('docs')} the needs.json of a build.`;
        return [(0,notice/* unreadSource */.V1)(first.source.entry.place, message, cure)];
    }
    const ofLinks = dead.map(({ source: { id, entry }, name, target }) => {
        const message = `${id} ${name} ${target}, but ${target} is not defined.`;
        return { kind: 'undefined-item', item: target, message, place: entry.place, namedBy: id };
    });
    return [...ofLinks, ...(0,sphinx_document/* undefinedMentions */.K6)(documents, needs_syntax/* NEED */.$B, isDefined)];
}
function unknownFieldsThatMatter(set, flow) {
    if (set.unknownFields.size === 0)
        return [];
    const conditions = flow.links.flatMap(({ condition }) => condition?.match(/\w+/g) ?? []);
    const ofRules = SELECTING_RULES.flatMap((key) => [set.project.values.peek(key)].flat()).flatMap((rule) => Object.keys((0,collections/* asMapping */.dw)(rule)));
    const deciding = new Set([...conditions, ...ofRules]);
    const results = [...set.needs.values()].filter((need) => flow.modelOf(need).role === 'report');
    const hidesAResult = ({ field, needs }) => field === 'result' && results.some((need) => needs?.has(need) ?? true);
    const matters = (field) => deciding.has(field) ||
        flow.carries(field) ||
        (flow.carries('links') && set.config.fields.get(field)?.isCopied === true);
    return [...set.unknownFields.values()]
        .filter((unknown) => matters(unknown.field) || hidesAResult(unknown))
        .map(({ field, cause, place }) => {
        const message = (0,base_message/* say */.cv) `"${field}" depends on ${(0,base_text/* shorten */.ml)(cause, 200)}, which only a build can judge.`;
        return (0,notice/* unreadSource */.V1)(place, message, SEE_NEEDS_JSON);
    });
}

// EXTERNAL MODULE: ./src/read/stored/record.ts
var record = __webpack_require__(8721);
// EXTERNAL MODULE: ./src/read/docs/graph/traceable-item.ts
var traceable_item = __webpack_require__(8754);
;// CONCATENATED MODULE: ./src/read/docs/needs/need-entries.ts








function isNeedEntry(entry) {
    return 'need' in entry;
}
function withNeedEntries(documents, set, { flows, modelOf }) {
    function entriesOf(need) {
        const { id, title, content, entry, parts } = need;
        const whole = {
            ...entry,
            directive: needs_syntax/* NEED */.$B,
            parent: undefined,
            options: new Map(),
            need,
            id,
            caption: title.replaceAll('\n', ' '),
            isCaptionOfText: entry.caption === '' && content.startsWith(title),
            content,
            ownText: content === entry.content ? entry.ownText : undefined,
            role: modelOf(need).role,
            flows: flows.get(id) ?? [],
        };
        const ofParts = [...parts].map(([name, caption]) => ({
            ...whole,
            id: `${id}.${name}`,
            caption,
            content: '',
            ownText: undefined,
            role: 'informative',
            flows: [{ to: id, weakness: 'is part of' }],
        }));
        return [whole, ...ofParts];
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
function withFlow(entry, { flows, modelOf }) {
    const { id, need } = entry;
    const [role, ownFlows] = [modelOf(need).role, flows.get(id) ?? []];
    const isSame = role === entry.role && (ownFlows === entry.flows || ownFlows.length + entry.flows.length === 0);
    return id !== need.id || isSame ? entry : { ...entry, role, flows: ownFlows };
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
    for (const { to, weakness } of (0,record/* holdsRecord */.KQ)(need.content) ? [] : flows)
        if (!weakness || result !== 'passed')
            reported[result].push(to);
    return { ...declaration, reported };
}
function addNeedItem(entry, collection, set) {
    const { id, place } = entry;
    const item = collection.addItem(id, entry);
    if (!(item instanceof traceable_item/* TraceableItem */.R))
        return item;
    if (!isNeedEntry(entry) || id !== entry.need.id)
        return undefined;
    const { need } = entry;
    for (const [name, value] of need.values) {
        if (set.fieldsOf(need.type).get(name)?.kind === 'link') {
            for (const target of (0,collections/* unique */.Am)(linksAt(need, name).map((link) => link.target))) {
                collection.addRelationPair(name, `${name}_back`);
                const [problem] = target === id ? [] : collection.addRelation(id, name, target, place);
                if (problem)
                    return problem;
            }
        }
        else if (!Object.hasOwn(needs_fields/* DISPLAY_FIELDS */.Vd, name) && name !== model_item/* VERDICT_FIELD */.rf) {
            const elements = [value ?? ''].flat().map(String);
            const text = elements.join(', ');
            if (text)
                item.attributes.set(name, text);
            if (elements.length > 1)
                (item.lists ??= new Map()).set(name, elements);
        }
    }
    item.attributes.set('type', need.type);
    return undefined;
}

// EXTERNAL MODULE: ./src/read/docs/dialect.ts
var dialect = __webpack_require__(5052);
;// CONCATENATED MODULE: ./src/read/docs/needs/needs-advice.ts




const SAMPLE_HASHES = ['0A1B2C3D4E', 'A0B1C2D3E4', '0123456789', 'ABCDEFABCD'];
function needsAdvice(written, set) {
    const { config } = set;
    const { values } = set.project;
    if (written?.format !== 'needs' || config.isHidden)
        return [];
    const fields = set.fieldsOf(marks/* RESULT_TYPE */.l4);
    const settings = values.conf.values;
    const tomlFile = settings.get('needs_types')?.file ?? [...settings.values()].find(({ file }) => file)?.file;
    const keys = values.list('needs_from_toml_table') ?? [];
    const table = tomlFile && [...keys, 'needs'].join('.');
    const undeclared = ['result', model_item/* VERDICT_FIELD */.rf].filter((name) => !fields.has(name));
    const lines = [
        ...(config.types.has(marks/* RESULT_TYPE */.l4) ? [] : typeLines(values, config, table)),
        ...(fields.has(marks/* RESULT_LINK */.VO) ? [] : linkLines(values, table)),
        ...(fields.has('result') ? [] : fieldLines(values, undeclared, table)),
    ];
    const prefix = config.types.get(marks/* RESULT_TYPE */.l4)?.prefix ?? marks/* RESULT_PREFIX */.Dd;
    const refused = SAMPLE_HASHES.find((hash) => config.idRegex?.test(prefix + hash) === false);
    const advice = (0,dialect/* adviceToAdd */.R)(lines, 'these reports', tomlFile);
    if (refused === undefined)
        return advice;
    const message = `${values.placeOf('needs_id_regex')}: needs_id_regex refuses the IDs of results, such as ${prefix}${refused}.`;
    return [...advice, { message, cure: `Add "|^${prefix}" to it.` }];
}
function typeLines(values, { types }, table) {
    const stated = values.peek('needs_types');
    const all = [...(stated ? [] : types), [marks/* RESULT_TYPE */.l4, { title: 'Test result', prefix: marks/* RESULT_PREFIX */.Dd }]];
    if (table) {
        const start = (name) => (0,collections/* isRecord */.u4)(stated) ? [`[${table}.types.${name}]`] : [`[[${table}.types]]`, `directive = "${name}"`];
        return all.flatMap(([name, { title, prefix }]) => [...start(name), `title = "${title}"`, `prefix = "${prefix}"`]);
    }
    if ((0,collections/* isRecord */.u4)(stated))
        return [`needs_types["${marks/* RESULT_TYPE */.l4}"] = dict(title="Test result", prefix="TR_")`];
    const dicts = all.map(([name, { title, prefix }]) => `dict(directive="${name}", title="${title}", prefix="${prefix}")`);
    return addition(values, 'needs_types', `[${dicts.join(', ')}]`);
}
function linkLines(values, table) {
    const texts = ['outgoing = "is evidence for"', 'incoming = "has results"'];
    if (table && isOld(values))
        return [`[[${table}.extra_links]]`, `option = "${marks/* RESULT_LINK */.VO}"`, ...texts];
    if (table)
        return [`[${table}.links.${marks/* RESULT_LINK */.VO}]`, ...texts];
    const keywords = texts.join(', ').replaceAll(' = ', '=');
    if (isOld(values))
        return addition(values, 'needs_extra_links', `[dict(option="${marks/* RESULT_LINK */.VO}", ${keywords})]`);
    return addition(values, 'needs_links', `{"${marks/* RESULT_LINK */.VO}": dict(${keywords})}`);
}
function fieldLines(values, names, table) {
    const list = JSON.stringify(names).replaceAll(',', ', ');
    if (table && isOld(values))
        return [`# and add ${list.slice(1, -1)} to extra_options in [${table}]`];
    if (table)
        return names.flatMap((name) => [`[${table}.fields.${name}]`, `description = "${name}"`, 'schema.type = "string"']);
    if (isOld(values))
        return addition(values, 'needs_extra_options', list);
    return addition(values, 'needs_fields', `{n: {"description": n, "schema": {"type": "string"}} for n in ${list}}`);
}
function addition(values, setting, added) {
    const operator = added.startsWith('[') ? '+=' : '|=';
    return [`${setting} ${values.peek(setting) ? operator : '='} ${added}`];
}
function isOld(values) {
    const uses = (...names) => names.some((name) => values.peek(name));
    return (uses('needs_extra_links', 'needs_extra_options', 'needs_global_options') && !uses('needs_links', 'needs_fields'));
}

// EXTERNAL MODULE: ./src/read/docs/needs/needs-config.ts
var needs_config = __webpack_require__(5724);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./src/host/limits.ts
var limits = __webpack_require__(8984);
// EXTERNAL MODULE: ./src/host/shape.ts
var shape = __webpack_require__(5059);
// EXTERNAL MODULE: ./src/read/stored/parse-record.ts
var parse_record = __webpack_require__(9599);
// EXTERNAL MODULE: ./src/read/docs/export-file.ts
var export_file = __webpack_require__(445);
;// CONCATENATED MODULE: ./src/read/docs/needs/needs-json.ts












const RECORD_COMMENT = new RegExp(String.raw `(?<=^\.\. )${marks/* RECORD_MARKER */.bW}.*\n.*`, 'gm');
const MAPPING = (0,shape/* mappingOf */.G)(dist/* unknown */.L5J());
const VERSION = dist/* object */.Ikc({
    needs: MAPPING,
    needs_defaults_removed: dist/* fallback */.NpB(dist/* boolean */.zMY(), false),
    needs_schema: dist/* fallback */.NpB(dist/* optional */.lqM(dist/* object */.Ikc({ properties: dist/* fallback */.NpB(MAPPING, {}) })), undefined),
});
function parseNeedsFile(json, wanted) {
    const { versions, current_version: current } = (0,collections/* asMapping */.dw)(json);
    const names = Object.keys((0,collections/* asMapping */.dw)(versions));
    const only = names.length === 1 ? names[0] : undefined;
    const version = wanted ?? names.find((name) => name === current) ?? only;
    const { success, output } = dist/* safeParse */.xLC(VERSION, (0,collections/* asMapping */.dw)(versions)[version ?? '\0']);
    const sought = wanted === undefined ? 'its current version' : `the version "${wanted}"`;
    if (!success)
        throw new base_message/* ContentError */.yg(`it has no needs of ${sought}`);
    const { needs, needs_schema: schema, needs_defaults_removed: omitsDefaults } = output;
    (0,limits/* checkCount */.wE)(Object.keys(needs).length, 'items');
    const properties = Object.entries(schema?.properties ?? {}).map(([name, one]) => [name, (0,collections/* asMapping */.dw)(one)]);
    const defaults = Object.fromEntries(omitsDefaults ? properties.map(([name, property]) => [name, property.default]) : []);
    const records = new Map();
    for (const [id, need] of Object.entries(needs)) {
        if (typeof (0,collections/* asMapping */.dw)(need).type !== 'string')
            throw new base_message/* ContentError */.yg(`its entry ${id} is no need`);
        records.set(id, { ...defaults, ...(0,collections/* asMapping */.dw)(need) });
    }
    const fields = new Map();
    for (const [name, { field_type: role, type, default: empty = null }] of properties) {
        if (role === 'links')
            fields.set(name, needs_fields/* LINK */.ps);
        if (role === 'extra')
            fields.set(name, { kind: String([type].flat()[0]), empty });
    }
    if (!schema) {
        for (const record of records.values())
            for (const name of Object.keys(record))
                if (`${name}_back` in record)
                    fields.set(name, needs_fields/* LINK */.ps);
        for (const name of ['result', 'verdict', 'asil'])
            fields.set(name, { kind: 'string', empty: '' });
    }
    return { records, fields };
}
function needOfRecord(id, { records }, source, set, prefix = '') {
    const record = (0,collections/* asMapping */.dw)(records.get(id));
    const type = (0,needs_fields/* textAt */.$6)(record, 'type');
    const linkTo = (link) => (prefix && records.has(link.replace(/[.[].*/s, '')) ? prefix + link : link);
    const values = new Map();
    for (const [name, field] of set.fieldsOf(type)) {
        const stated = record[name];
        const value = typeof stated === 'string' && field.kind !== 'string' ? (0,needs_fields/* valueOf */.RP)(stated, field) : stated;
        if (Array.isArray(value)) {
            const texts = value.filter((element) => typeof element !== 'object').map(String);
            values.set(name, field.kind === 'link' ? texts.map(linkTo) : texts);
        }
        else if (value !== undefined && typeof value !== 'object')
            values.set(name, value);
    }
    const parts = new Map();
    for (const [name, part] of Object.entries((0,collections/* asMapping */.dw)(record.parts)))
        parts.set(name, (0,needs_fields/* textAt */.$6)(part, 'content').trim());
    const content = (0,needs_fields/* textAt */.$6)(record, 'content') || (0,needs_fields/* textAt */.$6)(record, 'description');
    return { id: prefix + id, type, title: (0,needs_fields/* textAt */.$6)(record, 'title'), content, values, parts, ...source };
}
function entryOfRecord(id, place, document) {
    const position = { place, document, documentLine: place.line };
    return { ...position, directive: needs_syntax/* NEED */.$B, id, caption: '', content: '', options: new Map() };
}
function readNeedsExport(file, json, set) {
    const { config, project } = set;
    const parsed = parseNeedsFile(json);
    for (const [name, field] of [...config.fields, ...parsed.fields])
        config.fields.set(name, { ...field, allowsDeadLinks: true });
    config.isHidden = false;
    set.hasExternals = true;
    const pageOf = (record) => (0,needs_fields/* textAt */.$6)(record, 'docname') + ((0,needs_fields/* textAt */.$6)(record, 'doctype') || '.rst');
    const onAPage = [...parsed.records.values()].find((record) => (0,needs_fields/* textAt */.$6)(record, 'docname'));
    const folder = onAPage ? (0,export_file/* findSourceFolder */.D)(file, pageOf(onAPage), project.workspace) : external_node_path_default().dirname(file);
    const documents = new Map();
    for (const [id, record] of parsed.records) {
        const name = (0,needs_fields/* textAt */.$6)(record, 'docname');
        const document = documents.get(name) ?? (0,sphinx_document/* emptyDocument */.vM)(name, name ? external_node_path_default().join(folder, pageOf(record)) : file);
        documents.set(name, document);
        const place = { file: document.file, line: typeof record.lineno === 'number' ? record.lineno : 1 };
        const origin = record.is_external === true ? 'external' : 'page';
        const type = (0,needs_fields/* textAt */.$6)(record, 'type');
        const prefix = config.types.get(type)?.prefix ?? '';
        config.types.set(type, { title: (0,needs_fields/* textAt */.$6)(record, 'type_name'), prefix, fields: config.fields });
        const need = needOfRecord(id, parsed, { entry: entryOfRecord(id, place, name), origin }, set);
        set.add(need);
        for (const [comment] of need.content.matchAll(RECORD_COMMENT)) {
            const stored = (0,parse_record/* parseRecord */.H)(comment.split('\n'));
            if (stored)
                document.records.push({ ...stored, place });
        }
    }
    return [...documents.values()];
}

// EXTERNAL MODULE: ./src/host/attempt.ts
var attempt = __webpack_require__(4475);
;// CONCATENATED MODULE: ./src/read/docs/needs/computed-values.ts




const TR_LINK = /^\[\[\s*tr_link\(\s*["'](\w+)["']\s*,\s*["'](\w+)["']\s*\)\s*\]\]$/;
const CHOICE = /\s*(?:\[(.*?)\]:|([^:]*):)?([^,]*),?/gs;
function resolveComputed(set) {
    const variants = (0,collections/* asMapping */.dw)(set.project.values.peek('needs_variants'));
    const needsBy = (0,collections/* memoized */.x)((field) => (0,collections/* groupBy */.$z)(set.needs.values(), (need) => set.namesOf(need)(field)));
    function linkedBy(need, own, other) {
        const index = needsBy(other);
        const wanted = set.namesOf(need)(own);
        const values = typeof wanted === 'string' ? wanted.split(',').filter(Boolean) : [];
        return values.flatMap((value) => index.get(value) ?? []).map(({ id }) => id);
    }
    function chosen(need, text) {
        const choices = /^<<(.*)>>$/s.exec(text)?.[1];
        if (choices === undefined)
            return undefined;
        for (const [, bracketed, named = bracketed, value = ''] of choices.matchAll(CHOICE)) {
            const filter = named === undefined ? 'True' : (variants[named] ?? named);
            const isChosen = typeof filter === 'string' ? (0,python_filter/* holds */.v9)(filter, set.namesOf(need)) : undefined;
            if (isChosen === undefined)
                return undefined;
            if (isChosen)
                return value.trim() ? [value.trim()] : [];
        }
        return [];
    }
    function resolved(need, name, text, field) {
        const isLink = field?.kind === 'link';
        const isFunction = isLink ? text.startsWith('[[') : /\[\[\s*\w+\(/.test(text);
        const mayBeVariant = field?.kind ? field.hasVariants && /<[<{]|^[^[]*:/.test(text) : /^<[<{]/.test(text);
        if (!isFunction && !mayBeVariant)
            return [text];
        const [, own, other = ''] = TR_LINK.exec(text) ?? [];
        if (own)
            return linkedBy(need, own, other);
        const result = field?.hasVariants && chosen(need, text);
        if (result)
            return result;
        set.noteUnknown(name, need.entry.place, isFunction ? 'a dynamic function' : 'a variant', need);
        return isLink ? [] : [text];
    }
    for (const need of set.needs.values()) {
        if (need.origin === 'external')
            continue;
        for (const [name, value] of need.values) {
            const field = set.fieldsOf(need.type).get(name);
            if (Array.isArray(value))
                need.values.set(name, (0,collections/* unique */.Am)(listAt(need, name).flatMap((text) => resolved(need, name, text, field))));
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
// EXTERNAL MODULE: ./src/read/docs/sphinx/conf/python-literals.ts
var python_literals = __webpack_require__(7341);
;// CONCATENATED MODULE: ./src/read/docs/needs/create-need.ts





function createNeed(entry, parts, set) {
    const { config } = set;
    const { values } = set.project;
    const { writtenAs: type = '', content } = entry;
    if (!config.types.has(type) && !(config.isHidden && entry.id)) {
        const cause = `"${type}" is not in needs_types, so ${entry.id || 'this need'} is missing.`;
        return set.missNeeds(entry.place, cause, 'Correct it, or if an extension adds that type:');
    }
    const given = new Map();
    for (const [name, text] of entry.options) {
        if (name === 'id')
            continue;
        const field = set.fieldsOf(type).get(name) ?? (config.isHidden ? { empty: null } : undefined);
        if (!field) {
            const message = `The option "${name}" of ${entry.id || type} is unknown.`;
            set.note('unknown-option', entry.id, entry, message, 'Correct it, or declare it in needs_fields or needs_links.');
            continue;
        }
        const value = (0,needs_fields/* valueOf */.RP)(text, field);
        if (value === undefined)
            return set.drop('invalid-attribute', entry, `"${text}" does not fit "${name}".`, 'Correct the value.');
        given.set(name, value);
    }
    if (given.get('delete') === true)
        return undefined;
    const isTitleInContent = given.get('title_from_content') ?? values.peek('needs_title_from_content');
    const title = entry.caption || (isTitleInContent ? content.replace(/[.\n][^]*/, '') : '');
    if (!entry.id && (entry.options.has('id') || values.get('needs_id_required')))
        return set.drop('invalid-id', entry, 'it has no ID.', 'Give it an ":id:".');
    const id = entry.id || (config.types.get(type)?.prefix ?? '') + generatedId(title, content, values);
    if (config.idRegex?.test(id) === false)
        return set.drop('invalid-id', entry, `${id} does not match needs_id_regex.`, 'Correct one of them.');
    const need = { id, type, title, content, entry, origin: 'page', values: given, parts };
    applyDefaults(need, set);
    return need;
}
function applyDefaults(need, set) {
    const names = set.namesOf({ ...need, values: new Map(need.values) });
    const fields = set.fieldsOf(need.type);
    const { place } = need.entry;
    for (const [name, field] of fields) {
        if (field.isDerived && need.origin === 'page')
            set.noteUnknown(name, place, 'a "derive" rule', need);
        if (need.values.has(name) || (!field.predicates && field.default === undefined))
            continue;
        const applying = field.predicates?.find(({ filter }) => (0,python_filter/* holds */.v9)(filter, names) ?? set.noteUnknown(name, place, `the predicate ${filter}`, need));
        const { value = field.default } = applying ?? {};
        if ((0,python_literals/* holdsComputed */.YW)(value))
            set.noteUnknown(name, place, 'a default that conf.py computes', need);
        else if (value !== undefined)
            need.values.set(name, typeof value === 'string' ? (0,needs_fields/* valueOf */.RP)(value, field) : value);
    }
    for (const [name, { isCopied }] of fields)
        if (isCopied && need.values.has(name))
            addToList(need, 'links', listAt(need, name));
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

;// CONCATENATED MODULE: ./src/read/docs/needs/filter-index.ts


const PLAIN_TEXT = /^(?:"[^"\\]*"|'[^'\\]*')$/;
const NAME = /^[a-z_]\w*$/;
class FilterIndex {
    set;
    indexes = {
        text: (0,collections/* memoized */.x)((name) => this.indexOf(name, 'text')),
        list: (0,collections/* memoized */.x)((name) => this.indexOf(name, 'list')),
    };
    constructor(set) {
        this.set = set;
    }
    candidatesFor(filter) {
        const alternatives = partsOf((0,python_filter/* tokensOf */.k8)(filter), 'or').map((alternative) => {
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
        const index = this.indexes[kind](name);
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

;// CONCATENATED MODULE: ./src/read/docs/needs/extend.ts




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
                set.noteUnknown(name, entry.place, `the filter ${entry.caption}`);
            const isApplied = (needs ?? []).map((need) => change(need, action, name, text, set));
            if (isApplied.length === 0 || isApplied.includes(true))
                continue;
            const message = `This needextend cannot set "${option}" to "${text}". Correct it, or declare the field.`;
            set.note('unknown-option', '', entry, message);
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
    const filter = quoted ?? argument;
    const needs = [];
    for (const need of index.candidatesFor(filter)) {
        const isChosen = (0,python_filter/* holds */.v9)(filter, set.namesOf(need, entry.document));
        if (isChosen === undefined)
            return undefined;
        if (isChosen)
            needs.push(need);
    }
    return needs;
}
function change(need, action, name, text, set) {
    const field = set.fieldsOf(need.type).get(name);
    const value = field && (action === '-' ? field.empty : (0,needs_fields/* valueOf */.RP)(text, field));
    const old = need.values.get(name);
    if (value === undefined)
        return false;
    if (action !== '+')
        need.values.set(name, value);
    else if (Array.isArray(value))
        addToList(need, name, value);
    else if (typeof value === 'string')
        need.values.set(name, typeof old === 'string' && old ? `${old} ${value}` : value);
    else
        return false;
    return true;
}

// EXTERNAL MODULE: ./src/host/json.ts
var json = __webpack_require__(5230);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(5514);
;// CONCATENATED MODULE: ./src/read/docs/needs/imports.ts










const PART_IN_CONTENT = /[:{](?:np|need_part)[:}]`([^`]+)`/g;
const URL_START = /^\w+:\/\//;
function importNeeds(entry, page, set) {
    const { project } = set;
    const { caption, options, place } = entry;
    const key = (0,collections/* asMapping */.dw)(project.values.get('needs_import_keys'))[caption];
    const name = typeof key === 'string' ? key : caption;
    const file = name.startsWith('/') ? external_node_path_default().join(project.folder, name) : external_node_path_default().resolve(external_node_path_default().dirname(page.file), name);
    const source = URL_START.test(name) ? `${name} is not fetched` : imports_open(file, options.get('version'), project);
    if (typeof source === 'string')
        return set.missNeeds(place, `The imported needs are missing: ${source}.`);
    const filter = options.get('filter');
    const ids = options.get('ids');
    const wanted = new Set(ids ? ids.split(',').map((id) => id.trim()) : source.records.keys());
    for (const [id, record] of source.records) {
        const names = (field) => record[field] ?? (field in record ? null : set.config.filterData[field]);
        const isChosen = wanted.has(id) && (!filter || (0,python_filter/* holds */.v9)(filter, names));
        if (isChosen === undefined)
            return set.missNeeds(place, 'The filter of this needimport is more than we can judge.');
        if (!isChosen)
            continue;
        const need = needOfRecord(id, source, { entry, origin: 'import' }, set, options.get('id_prefix'));
        addToList(need, 'tags', (0,needs_fields/* splitList */.ry)(options.get('tags') ?? ''));
        for (const [, text = ''] of need.content.matchAll(PART_IN_CONTENT))
            need.parts.set(...partOf({ text }));
        need.values.delete('parent_needs');
        applyDefaults(need, set);
        const cause = `"${need.type}" is no type here.`;
        if (set.config.types.has(need.type) || set.config.isHidden)
            set.add(need);
        else
            set.drop('invalid-directive', { ...entry, id: need.id }, cause, 'Add it to needs_types.');
    }
}
function addExternalNeeds(set) {
    const { values, confFolder } = set.project;
    const name = 'needs_external_needs';
    const place = { file: external_node_path_default().join(confFolder, 'conf.py'), line: values.conf.values.get(name)?.line ?? 1 };
    const results = (0,collections/* asList */.DD)(values.peek(name)).map((setting) => {
        const file = (0,needs_fields/* textAt */.$6)(setting, 'json_path');
        const source = file && imports_open(external_node_path_default().resolve(confFolder, file), (0,needs_fields/* textAt */.$6)(setting, 'version') || undefined, set.project);
        if (typeof source === 'string')
            return false;
        for (const id of source.records.keys()) {
            const entry = entryOfRecord(id, place, 'conf.py');
            set.add(needOfRecord(id, source, { entry, origin: 'external' }, set, (0,needs_fields/* textAt */.$6)(setting, 'id_prefix')));
        }
        return true;
    });
    set.hasExternals ||= results.every(Boolean) && (results.length > 0 || values.isCertain(name));
}
function imports_open(file, version, { read, workspace }) {
    try {
        return parseNeedsFile((0,json/* parseJson */.q)(read(file)), version);
    }
    catch (error) {
        return `${(0,paths/* relativePath */.iZ)(workspace, file)} cannot be read, as ${(0,base_message/* causeOf */.rl)(error)}`;
    }
}

;// CONCATENATED MODULE: ./src/read/docs/needs/read-needs.ts














function readNeeds(documents, set, grammar) {
    const pages = documents.toSorted((left, right) => (0,base_text/* compareText */.n6)(left.name, right.name));
    if (set.config.isHidden)
        learnHiddenFields((0,sphinx_document/* acceptedEntries */.u6)(pages), set.config);
    addExternalNeeds(set);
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
                const need = createNeed(entry, new Map(partsOf.get(entry)?.map(partOf)), set);
                if (!need || !set.add(need))
                    return false;
                const enclosing = needs.get(enclosingNeed(parent));
                if (enclosing)
                    need.values.set('parent_needs', [enclosing.id]);
                needs.set(entry, need);
                const isShown = need.values.get('hide') !== true;
                if (isShown)
                    checkTemplates(need, set, grammar);
                else
                    need.parts.clear();
                return isShown;
            }
            if (directive === 'needextend')
                extensions.push(entry);
            if (directive === 'needimport')
                importNeeds(entry, page, set);
            if (needs_syntax/* UNREAD_DIRECTIVES */.Ro.includes(directive))
                set.missNeeds(place, `The needs of this ${directive} are not read.`);
            if (!['if', 'when', 'otherwise'].includes(directive))
                return true;
            if (directive !== 'if' && decided.has(parent))
                return false;
            const isChosen = directive === 'otherwise' || (0,python_filter/* holds */.v9)(caption, (name) => (name === 'var' ? set.config.filterData.var : undefined));
            if (isChosen === undefined && (directive === 'when' || grammar.mayHoldItems(entry.content)))
                set.missNeeds(place, `We cannot judge the condition ${caption}, so the needs under it are not read.`);
            if (directive !== 'if' && isChosen !== false)
                decided.add(parent);
            return isChosen === true;
        }
        const isParsed = (0,collections/* memoized */.x)((entry) => (!entry.parent || isParsed(entry.parent)) && !entry.isRejected && apply(entry));
        page.entries.forEach(isParsed);
    }
    extendNeeds(extensions, set);
    resolveComputed(set);
}
function enclosingNeed(entry) {
    return !entry || entry.directive === needs_syntax/* NEED */.$B ? entry : enclosingNeed(entry.parent);
}
function learnHiddenFields(entries, { fields }) {
    const needs = entries.filter(({ directive }) => directive === needs_syntax/* NEED */.$B);
    const ids = new Set(needs.map(({ id }) => id));
    for (const { options } of [...needs, ...entries.filter(({ directive }) => directive === 'needextend')]) {
        for (const [option, text] of options) {
            const name = option.replace(/^[+-]/, '');
            if (name === 'id' || fields.get(name)?.kind !== undefined)
                continue;
            const isLink = isKnownLink(name) || (0,needs_fields/* splitList */.ry)(text).some((link) => ids.has((0,needs_fields/* parseLink */.Ap)(link)?.target ?? ''));
            fields.set(name, isLink ? needs_fields/* LINK */.ps : { empty: null });
        }
    }
}
function checkTemplates({ id, values, content, entry }, set, grammar) {
    const { project } = set;
    function mayAddNeeds(name) {
        if (typeof name !== 'string' || !name)
            return false;
        const [folder = 'needs_templates'] = project.values.list('needs_template_folder') ?? [];
        const text = (0,attempt/* attempt */.C)(() => project.read(external_node_path_default().resolve(project.folder, folder, `${name}.need`)));
        return text === undefined || grammar.mayHoldItems(text) || /\{%-?\s*(include|extends)/.test(text);
    }
    const isRendered = Boolean(values.get('template')) || (values.get('jinja_content') === true && /\{[{%]/.test(content));
    const templates = ['template', 'pre_template', 'post_template'].map((name) => values.get(name));
    if ((isRendered && grammar.mayHoldItems(content)) || templates.some(mayAddNeeds))
        set.missNeeds(entry.place, `A template of ${id} may add needs or leave some out.`);
}

;// CONCATENATED MODULE: ./src/read/docs/needs/needs-dialect.ts














async function openDialect(project) {
    const config = await (0,needs_config/* readNeedsConfig */.M)(project);
    const set = new NeedSet(config, project);
    let flow;
    function conclude(documents) {
        flow = evidenceFlow(set);
        return withNeedEntries(documents, set, flow);
    }
    return {
        format: config.types.has(marks/* RESULT_TYPE */.l4) && !config.isHidden ? 'needs' : undefined,
        resultPrefix: config.types.get(marks/* RESULT_TYPE */.l4)?.prefix,
        syntax: () => (0,needs_syntax/* needsSyntax */.zP)(config),
        async readCode(documents, testFiles) {
            const hasTraces = documents.some(({ entries }) => entries.some(({ directive }) => directive === needs_syntax/* SRC_TRACE */.dN));
            if (!hasTraces && testFiles.length === 0)
                return documents;
            return (await Promise.all(/* import() */[__webpack_require__.e(962), __webpack_require__.e(369), __webpack_require__.e(258)]).then(__webpack_require__.bind(__webpack_require__, 3258))).withOneLineNeeds(documents, testFiles, set);
        },
        settle(documents, grammar) {
            const { isHidden } = config;
            config.isHidden ||= flow !== undefined;
            readNeeds(documents, set, grammar);
            config.isHidden = isHidden;
            return conclude(documents);
        },
        readExport: (file, json) => (0,collections/* isRecord */.u4)(json) && 'versions' in json ? conclude(readNeedsExport(file, json, set)) : undefined,
        declarationOf: (entry) => (isNeedEntry(entry) ? declarationOfNeed(entry) : undefined),
        build(collection, documents, assumed) {
            if (!flow)
                return undefined;
            const isAsRead = !assumed.rules && !assumed.testCases;
            return build(collection, documents, set, isAsRead ? flow : flow.assuming(assumed));
        },
        adviceOn: (_, written) => needsAdvice(written, set),
    };
}
function build(collection, documents, set, flow) {
    const owned = new Map();
    const problems = [...set.problems];
    for (const entry of (0,sphinx_document/* acceptedEntries */.u6)(documents)) {
        if (entry.directive !== needs_syntax/* NEED */.$B)
            continue;
        const problem = addNeedItem(entry, collection, set);
        if (problem)
            problems.push(problem);
        else
            owned.set(entry.id, isNeedEntry(entry) ? withFlow(entry, flow) : { role: 'report' });
    }
    const undefinedIds = undefinedTargets(set, flow, documents, (id) => collection.isDefined(id));
    const typeOf = ({ id }) => owned.get(id)?.need?.type;
    return {
        problems: [...problems, ...undefinedIds, ...unknownFieldsThatMatter(set, flow)],
        choices: flow.choices,
        supports() {
            if (set.needs.size === 0)
                return [];
            const stated = set.project.values.list('supports') ?? [];
            return [...flow.used, ...stated.filter((name) => linkNames(set.config).has(name.replace(/_back$/, '')))];
        },
        deadLinks: () => flow.deadLinks,
        idleLinks: () => flow.idleLinks(),
        meets({ id }, condition) {
            const need = set.targetOf(id);
            return need !== undefined && (0,python_filter/* holds */.v9)(condition, set.namesOf(need)) === true;
        },
        owns: ({ id }) => owned.has(id),
        flowsFrom: ({ id }) => (owned.get(id)?.role === 'report' ? [] : owned.get(id)?.flows),
        roleOf({ id }) {
            const role = owned.get(id)?.role;
            return role === 'ignored' ? 'informative' : role;
        },
        typeOf,
        verdictDirective: (item) => (set.fieldsOf(typeOf(item) ?? '').has(model_item/* VERDICT_FIELD */.rf) ? 'needextend' : undefined),
    };
}


/***/ }),

/***/ 8695:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Ap: () => (/* binding */ parseLink),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   S7: () => (/* binding */ linksAmong),
/* harmony export */   Vd: () => (/* binding */ DISPLAY_FIELDS),
/* harmony export */   YQ: () => (/* binding */ isComputed),
/* harmony export */   a$: () => (/* binding */ TEXT),
/* harmony export */   lo: () => (/* binding */ FIELD_SETTINGS),
/* harmony export */   ps: () => (/* binding */ LINK),
/* harmony export */   qU: () => (/* binding */ readFields),
/* harmony export */   ry: () => (/* binding */ splitList),
/* harmony export */   xe: () => (/* binding */ declare)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);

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
    const fields = new Map(Object.entries({ ...DISPLAY_FIELDS, status: TEXT, tags: LIST, links: LINK, parent_needs: LINK }));
    for (const name of BUILT_IN.split(' '))
        fields.set(name, TEXT);
    const named = (setting, key) => {
        const value = values.get(setting);
        if ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value))
            return value;
        return Object.fromEntries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)(value).map((one) => [typeof one === 'string' ? one : textAt(one, key), one]));
    };
    declare(fields, named('needs_extra_options', 'name'), { kind: 'string', empty: '' });
    declare(fields, named('needs_fields', 'name'), TEXT);
    declare(fields, { ...named('needs_extra_links', 'option'), ...named('needs_links', 'option') }, LINK);
    for (const [name, value] of Object.entries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asMapping */ .dw)(values.get('needs_global_options')))) {
        const field = fields.get(name) ?? TEXT;
        if (field.default === undefined && !field.predicates)
            fields.set(name, refined(field, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value) ? value : oldDefaults(value)));
    }
    for (const name of values.list('needs_variant_options') ?? [])
        fields.set(name, { ...(fields.get(name) ?? TEXT), hasVariants: true });
    return fields;
}
function declare(fields, settings, base) {
    for (const [name, setting] of Object.entries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asMapping */ .dw)(settings))) {
        const known = fields.get(name);
        const isOfSameSort = known && (known.kind === 'link') === (base === LINK);
        if (name)
            fields.set(name, refined(isOfSameSort ? known : base, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asMapping */ .dw)(setting)));
    }
}
function refined(field, setting) {
    const { type } = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asMapping */ .dw)(setting.schema);
    const isTyped = field.kind !== 'link' && typeof type === 'string';
    const predicates = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)(setting.predicates)
        .map(_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)
        .map(([filter, value]) => ({ filter: typeof filter === 'string' ? filter : '?', value }));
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
function linksAmong(fields) {
    return [...fields.keys()].filter((name) => fields.get(name)?.kind === 'link');
}
function valueOf(text, { kind, hasPlainTargets }) {
    const trimmed = text.trim();
    const isLink = (link) => isComputed(link) || hasPlainTargets || parseLink(link);
    if (kind === 'link')
        return splitList(text).every(isLink) ? splitList(text) : undefined;
    if (kind === 'array')
        return splitList(text);
    if (isComputed(trimmed))
        return trimmed;
    if (kind === 'boolean')
        return booleanOf(trimmed);
    if (kind === 'integer')
        return /^([-+]?\d+(_\d+)*)?$/.test(trimmed) ? Number(trimmed.replaceAll('_', '')) : undefined;
    if (kind === 'number')
        return Number.isNaN(Number(trimmed)) ? undefined : Number(trimmed);
    return trimmed;
}
function isComputed(text) {
    return /^(\[\[|<<|<\{)/.test(text);
}
function parseLink(text) {
    const [, target, brackets = '', rest = ''] = /^([^[]+)(\[+)(.*)$/s.exec(text) ?? [];
    if (!target)
        return { target: text };
    const end = rest.indexOf(']'.repeat(brackets.length));
    if (end < 0 || end + brackets.length < rest.length)
        return undefined;
    return { target, condition: rest.slice(0, end) };
}
function splitList(text) {
    const elements = text.match(/\s*(?:\[\[.*?\]\]|<<.*?>>)[^,;|]*|[^,;|]+/gs) ?? [];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(elements.map((element) => element.trim())).filter(Boolean);
}
function booleanOf(text) {
    if (/^(|true|yes|y|on|1)$/i.test(text))
        return true;
    return /^(false|no|n|off|0)$/i.test(text) ? false : undefined;
}
function textAt(mapping, key) {
    const value = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .asMapping */ .dw)(mapping)[key];
    return typeof value === 'string' ? value : '';
}


/***/ }),

/***/ 6669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ NEED),
/* harmony export */   Ro: () => (/* binding */ UNREAD_DIRECTIVES),
/* harmony export */   YQ: () => (/* binding */ PART_ROLES),
/* harmony export */   dN: () => (/* binding */ SRC_TRACE),
/* harmony export */   zP: () => (/* binding */ needsSyntax)
/* harmony export */ });
/* harmony import */ var _needs_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8695);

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
const DISPLAYS = [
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
];
function needsSyntax({ types, isHidden, isNamed, fields }) {
    const lenient = { form: 'titled', options: new Set(), flags: [], isLenient: true };
    const need = { ...lenient, standsFor: NEED };
    return {
        signatures: [
            ...[...types.keys()].map((name) => [name.toLowerCase(), need]),
            ...OTHER_DIRECTIVES.map((name) => [name, lenient]),
        ],
        itemDirectives: [...types.keys(), 'needimport', 'needextend'],
        otherDirectives: DISPLAYS.map((name) => `need${name}`),
        relations: (0,_needs_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .linksAmong */ .S7)(fields),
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

/***/ 7341:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   YW: () => (/* binding */ holdsComputed),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   g0: () => (/* binding */ COMPUTED),
/* harmony export */   r$: () => (/* binding */ stringValue),
/* harmony export */   xC: () => (/* binding */ Literals)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9662);
/* harmony import */ var _host_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8984);



const COMPUTED = Symbol('computed');
const MAX_WEIGHT = 10_000_000;
const PUNCTUATION = new Set(['(', ')', '[', ']', '{', '}', ',', 'Comment']);
const ESCAPE = /\\(?:\r?\n|[\\'"abfnrtv]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[0-7]{1,3})/g;
const SIMPLE_ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
function childrenOf(node) {
    const children = [];
    for (let child = node?.firstChild; child; child = child.nextSibling)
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
                return stringValue(this.textOf(node), ESCAPE, unescape);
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
            if (depth > _host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_DEPTH */ .lr)
                throw (0,_host_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)();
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
            throw new _base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('its values grow beyond the limit of 10 MB');
    }
    comprehension(parts) {
        const [loop, variable, , source] = parts.slice(-4);
        const [first, colon, second] = parts.slice(0, -4);
        const isSimple = parts.length === 5 || (parts.length === 7 && colon?.name === ':');
        if (!first || !isSimple || loop?.name !== 'for')
            return COMPUTED;
        const elements = this.evaluate(source);
        if (!Array.isArray(elements))
            return COMPUTED;
        const results = elements.map((element) => {
            this.spend(loop.from - first.from);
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
        if (!argumentList)
            return COMPUTED;
        const name = this.textOf(callee);
        if (name === 'dict')
            return this.mapping(argumentList);
        return name === 'os.path.abspath' ? this.evaluate(childrenOf(argumentList)[1]) : COMPUTED;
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
function stringValue(literal, escapes, meaningOf) {
    const [, prefix = '', , body = ''] = /^(\w*)("""|'''|"|')([^]*)\2$/.exec(literal) ?? [];
    return /r/i.test(prefix) ? body : body.replace(escapes, meaningOf);
}
function unescape(escape) {
    const code = escape.slice(1);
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

/***/ 2070:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k8: () => (/* binding */ tokensOf),
/* harmony export */   o1: () => (/* binding */ THIS_DOC),
/* harmony export */   pm: () => (/* binding */ Numeral),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(766);
/* harmony import */ var _host_attempt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4475);
/* harmony import */ var _host_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8984);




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

/***/ 1025:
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

/***/ 9599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ parseRecord)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7934);
/* harmony import */ var _host_shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5059);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7724);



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
