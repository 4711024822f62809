export const id = 728;
export const ids = [728];
export const modules = {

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

/***/ 3728:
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
var item = __webpack_require__(5414);
// EXTERNAL MODULE: ./src/read/stored/marks.ts
var marks = __webpack_require__(7724);
// EXTERNAL MODULE: ./src/read/docs/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(1025);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/read/docs/sphinx/pages-with-items.ts
var pages_with_items = __webpack_require__(7979);
// EXTERNAL MODULE: ./src/read/docs/graph/traceable-item.ts
var traceable_item = __webpack_require__(8754);
;// CONCATENATED MODULE: ./src/read/docs/mlx/mlx-items.ts



const DISPLAY_OPTIONS = ['class', 'nocaptions', 'hidetype'];
function mlxSignatures({ relations, attributes, isComplete }) {
    const signature = (form, ...options) => ({
        form,
        options: new Set(options),
        flags: ['nocaptions', 'nooverwrite'],
        isLenient: !isComplete,
    });
    const item = {
        ...signature('item', ...DISPLAY_OPTIONS, ...[...relations].flat(), ...attributes.keys()),
        standsFor: 'item',
    };
    return [
        ['item', item],
        ['checklist-item', item],
        ['checkbox-result', signature('item')],
        ['item-attribute', signature('item')],
        ['item-link', signature('link', 'source', 'sources', 'target', 'targets', 'type', 'nooverwrite')],
        ['item-relink', signature('link', 'remap', 'target', 'type', 'nooverwrite')],
        ['attribute-link', signature('link', 'filter', 'nooverwrite', ...attributes.keys())],
        ['attribute-sort', signature('link', 'filter', 'sort')],
    ];
}
function isMlxItem({ directive }) {
    return directive === 'item';
}
function addMlxItems(collection, entries, config) {
    return entries.flatMap((entry) => {
        if (isMlxItem(entry))
            return addItem(collection, entry, config);
        if (entry.directive === 'checkbox-result')
            return tickCheckbox(collection, entry, config);
        if (entry.directive !== 'item-attribute' || config.attributes.has(entry.id.toLowerCase()) || !config.isComplete)
            return [];
        const message = `The attribute "${entry.id}" is described but not declared. Add it to traceability_attributes.`;
        return [{ kind: 'invalid-attribute', item: entry.id, message, place: entry.place }];
    });
}
function addItem(collection, entry, config) {
    const { id, options, place } = entry;
    const item = collection.addItem(id, entry);
    if (!(item instanceof traceable_item/* TraceableItem */.R)) {
        const isReport = [...options.keys()].some((name) => marks/* RESULT_OF_RELATION */.v3.has(name));
        return [{ ...item, losesItem: item.losesItem && !isReport }];
    }
    return [...options].flatMap(([name, value]) => {
        if (collection.reverseOf(name) !== undefined)
            return (0,sphinx_document/* wordsOf */.Z9)(value).flatMap((target) => collection.addRelation(id, name, target, place));
        const isAttribute = config.attributes.has(name) && !DISPLAY_OPTIONS.includes(name);
        return isAttribute ? setAttribute(item, name, value, place, config) : [];
    });
}
function tickCheckbox(collection, { id, caption, place }, config) {
    const item = collection.getItem(id);
    if (!item)
        return [{ kind: 'undefined-item', item: id, message: `A checkbox-result comes before ${id} is defined.`, place }];
    const attribute = config.checklistAttribute;
    return attribute ? setAttribute(item, attribute, caption, place, config) : [];
}
function setAttribute(item, name, value, place, config) {
    const rule = config.attributes.get(name);
    if (rule?.regex?.test(value) === false) {
        const message = `The ${name} "${value}" of ${item.id} does not match ${rule.pattern}. Correct the value.`;
        return [{ kind: 'invalid-attribute', item: item.id, message, place }];
    }
    item.attributes.set(name, value);
    return [];
}

;// CONCATENATED MODULE: ./src/read/docs/mlx/computed-relations.ts






const CALLBACK = 'traceability_callback_per_item';
function relationsInUse(entries, { relations, attributes }) {
    const items = entries.filter(isMlxItem);
    const ids = new Set((0,item/* idsOf */.UX)(items));
    const ofItems = items.flatMap(({ options }) => [...options].flatMap(([name, value]) => ((0,sphinx_document/* wordsOf */.Z9)(value).some((word) => ids.has(word)) ? name : [])));
    const ofLinks = entries.flatMap(({ directive, options }) => (directive === 'item-link' && options.get('type')) || []);
    return (0,collections/* without */.FF)((0,collections/* unique */.Am)([...ofItems, ...ofLinks]), [...[...relations].flat(), ...attributes.keys()]);
}
function linkingCallbackOf({ values, confFolder }) {
    const line = values.lineOfCallback(CALLBACK);
    if (line === undefined)
        return undefined;
    const file = external_node_path_default().join(confFolder, 'conf.py');
    const text = (0,pages_with_items/* textIfAny */.Z4)(file);
    return /\badd_(relation|target)\b/.test(text) || !text.includes(`def ${CALLBACK}(`) ? { file, line } : undefined;
}

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./src/host/limits.ts
var limits = __webpack_require__(8984);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(5514);
// EXTERNAL MODULE: ./src/host/shape.ts
var shape = __webpack_require__(5059);
// EXTERNAL MODULE: ./src/read/docs/export-file.ts
var export_file = __webpack_require__(445);
;// CONCATENATED MODULE: ./src/read/docs/mlx/export-reader.ts










const EXPORTED_ITEM = dist/* object */.Ikc({
    id: dist/* string */.YjP(),
    caption: dist/* nullish */.cl6(dist/* string */.YjP(), ''),
    document: dist/* optional */.lqM(dist/* string */.YjP(), ''),
    line: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* number */.aig(), dist/* integer */.ndf()), 1),
    attributes: dist/* optional */.lqM((0,shape/* mappingOf */.G)(dist/* string */.YjP()), {}),
    targets: dist/* optional */.lqM((0,shape/* mappingOf */.G)(dist/* array */.YOg(dist/* string */.YjP())), {}),
    'content-hash': dist/* fallback */.NpB(dist/* optional */.lqM(dist/* string */.YjP()), undefined),
    isInFailedSuite: dist/* fallback */.NpB(dist/* optional */.lqM(dist/* literal */.euz(true)), undefined),
});
function readExport(file, json, config, workspace) {
    (0,limits/* checkCount */.wE)(json.length, 'items');
    const items = json.map((entry, index) => {
        const { success, output } = dist/* safeParse */.xLC(EXPORTED_ITEM, entry);
        if (success)
            return output;
        throw (0,export_file/* exportRefusal */.p)((0,paths/* relativePath */.iZ)(workspace, file), `has something other than an item as entry ${index + 1}`);
    });
    const byId = new Map(items.map((item) => [item.id, item]));
    learnRelations(byId, config);
    config.attributes = new Map(items.flatMap((item) => Object.keys(item.attributes).map((name) => [name, { pattern: '' }])));
    const sourceFolder = (0,export_file/* findSourceFolder */.D)(file, `${items[0]?.document}.rst`, workspace);
    return [...(0,collections/* groupBy */.$z)(items, (item) => item.document)].map(([name, group]) => {
        const document = (0,sphinx_document/* emptyDocument */.vM)(name, external_node_path_default().join(sourceFolder, `${name}.rst`));
        const entries = group.map((item) => {
            const options = new Map(Object.entries(item.attributes).filter(isOwnAttribute));
            for (const [relation, targets] of Object.entries(item.targets)) {
                const stated = (config.relations.has(relation) ? targets : targets.filter((id) => !byId.has(id))).join(' ');
                if (stated)
                    options.set(relation, stated);
            }
            return {
                directive: 'item',
                id: item.id,
                caption: item.caption,
                options,
                content: '',
                contentHash: item['content-hash'],
                place: { file: document.file, line: item.line },
                document: name,
                documentLine: item.line,
            };
        });
        return { ...document, entries, records: group.flatMap((item) => recordOfFailedSuite(item, document.file)) };
    });
}
function recordOfFailedSuite({ id, line, targets, isInFailedSuite }, file) {
    return ((isInFailedSuite && targets[marks/* RELATION_OF_RESULT */.Pz.passed]) || []).map((caseId) => ({
        reportId: id,
        caseId,
        result: 'passed',
        links: [],
        test: { owner: '', name: caseId, fault: 'failed suite' },
        place: { file, line },
    }));
}
function learnRelations(byId, config) {
    const links = new Set();
    const ends = new Map();
    for (const { id, targets } of byId.values()) {
        for (const [relation, ids] of Object.entries(targets)) {
            const pairs = ends.get(relation) ?? [];
            ends.set(relation, pairs);
            for (const target of ids.filter((other) => byId.has(other))) {
                links.add(`${id} ${relation} ${target}`);
                pairs.push([id, target]);
            }
        }
    }
    const isReverse = (name) => [...config.relations.values()].includes(name);
    const known = [...config.relations.keys()].filter((name) => ends.has(name));
    for (const relation of new Set([...known, ...ends.keys()])) {
        if (isReverse(relation))
            continue;
        const pairs = ends.get(relation) ?? [];
        const pointsBack = (name) => pairs.length > 0 && pairs.every(([source, target]) => links.has(`${target} ${name} ${source}`));
        const stated = config.relations.get(relation);
        const free = [...ends.keys()].filter((name) => !config.relations.has(name) && !isReverse(name) && name !== relation);
        config.relations.set(relation, (stated && pointsBack(stated) ? stated : free.find(pointsBack)) ?? stated ?? '');
    }
    config.undeclared.clear();
}
function isOwnAttribute([name, value]) {
    return name !== item/* VERDICT_FIELD */.rf || !item/* VERDICTS */.bk.some((verdict) => verdict === value);
}

;// CONCATENATED MODULE: ./src/read/docs/mlx/link-checks.ts
function selfTest(collection, { undefinedReferenceItem = '' }) {
    const isRedirected = collection.isDefined(undefinedReferenceItem);
    const problems = [];
    for (const item of collection.allItems()) {
        item.forEachStatedLink((relation, id, place) => {
            const reverse = collection.reverseOf(relation);
            const target = collection.getItem(id);
            if (!reverse || !target)
                return;
            const link = `${item.id} ${relation} ${id}`;
            function checkEnd({ id: end, definition }, namedBy) {
                if (definition || isRedirected)
                    return;
                const message = `${link}, but ${end} is not defined.`;
                problems.push({ kind: 'undefined-item', item: end, message, place, namedBy });
            }
            checkEnd(item, id);
            checkEnd(target, item.id);
            const third = closesRing(item, target, relation, reverse);
            if (!third)
                return;
            const message = `${link} ${relation} ${third} ${relation} ${item.id} is a cycle. Remove one of the links.`;
            problems.push({ kind: 'cycle', item: item.id, message, place });
        });
    }
    return problems;
}
function closesRing(item, target, relation, reverse) {
    return target.targetCount(relation) < item.targetCount(reverse)
        ? target.targets(relation).find((id) => item.isRelated(reverse, id))
        : item.targets(reverse).find((id) => target.isRelated(relation, id));
}
function deadMlxLinks(collection, supports) {
    const deadLinks = [];
    for (const missing of collection.allItems()) {
        if (missing.definition)
            continue;
        for (const reverse of missing.relationNames()) {
            const relation = collection.reverseOf(reverse) ?? '';
            const isUp = supports.includes(relation);
            if (!isUp && !supports.includes(collection.reverseOf(relation) ?? ''))
                continue;
            for (const from of missing.targets(reverse)) {
                const item = collection.getItem(from);
                const place = item?.placeOfLink(relation, missing.id) ?? missing.placeOfLink(reverse, from);
                if (item?.definition && place)
                    deadLinks.push({ from, to: missing.id, place, directionIf: () => (isUp ? 'up' : 'down') });
            }
        }
    }
    return deadLinks;
}

// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/config/mention.ts
var mention = __webpack_require__(9512);
;// CONCATENATED MODULE: ./src/read/docs/mlx/link-directives.ts






class Refusal extends Error {
    problem;
    constructor(problem) {
        super();
        this.problem = problem;
    }
}
const EFFECTS = {
    'item-link': linkItems,
    'item-relink': relinkItems,
    'attribute-link': linkAttributes,
    'attribute-sort': sortAttributes,
};
function isLinkDirective({ directive, options }) {
    return Object.hasOwn(EFFECTS, directive) && !options.get('filter')?.startsWith(marks/* VERDICT_FILTER_MARK */.xr);
}
function applyMlxLinks(collection, entries, config) {
    const byName = (0,collections/* groupBy */.$z)(entries.filter(isLinkDirective), ({ directive }) => directive);
    return Object.entries(EFFECTS).flatMap(([name, effect]) => (byName.get(name) ?? []).flatMap((entry) => {
        try {
            return effect({ ...entry, collection, config });
        }
        catch (error) {
            if (!(error instanceof Refusal))
                throw error;
            return { ...error.problem, place: entry.place };
        }
    }));
}
function linkItems(call) {
    const relation = required(call, 'type');
    const sources = idsAt(call, 'source');
    const targets = idsAt(call, 'target');
    return sources.flatMap((source) => targets.flatMap((target) => link_directives_link(call, source, relation, target)));
}
function idsAt(call, end) {
    const { options } = call;
    if (options.has(end) === options.has(`${end}s`))
        throw malformed(call, `exactly one of the options "${end}" and "${end}s"`);
    const listed = (0,sphinx_document/* wordsOf */.Z9)(options.get(`${end}s`));
    return listed.length > 0 ? listed : matching(call, options.get(end)).map(({ id }) => id);
}
function relinkItems(call) {
    const { collection } = call;
    const oldId = required(call, 'remap');
    const newId = required(call, 'target');
    const relation = required(call, 'type');
    const old = collection.getItem(oldId);
    const reverse = collection.reverseOf(relation);
    if (!old) {
        const message = `An item-relink remaps ${oldId}, which nothing defines or links to.`;
        throw new Refusal({ kind: 'undefined-item', item: oldId, message });
    }
    if (!reverse) {
        const message = `The relation "${relation}" has no reverse. Use one that has.`;
        throw new Refusal({ kind: 'unknown-option', item: oldId, message });
    }
    return old.targets(reverse).flatMap((id) => {
        collection.getItem(id)?.removeTarget(relation, oldId);
        old.removeTarget(reverse, id);
        return newId ? link_directives_link(call, id, relation, newId) : [];
    });
}
function linkAttributes(call) {
    const { options, place, config } = call;
    const attributes = [...options].filter(([name]) => config.attributes.has(name) && name !== 'filter');
    return filtered(call).flatMap((item) => attributes.flatMap(([name, value]) => {
        const isKept = options.has('nooverwrite') && item.attributes.get(name);
        return isKept ? [] : setAttribute(item, name, value, place, config);
    }));
}
function sortAttributes(call) {
    return filtered(call).flatMap((item) => {
        const message = `An earlier attribute-sort already orders the attributes of ${item.id}. Narrow one of the filters.`;
        if (item.attributeOrder.length > 0)
            return [{ kind: 'invalid-directive', item: item.id, message, place: call.place }];
        item.attributeOrder = (0,sphinx_document/* wordsOf */.Z9)(call.options.get('sort'));
        return [];
    });
}
function link_directives_link({ collection, options, place }, source, relation, target) {
    const message = `The relation "${relation}" is unknown. Add it to traceability_relationships.`;
    const problems = collection.reverseOf(relation) === undefined
        ? [{ kind: 'unknown-option', item: source, message, place }]
        : collection.addRelation(source, relation, target, place);
    return options.has('nooverwrite') ? [] : problems;
}
function filtered(call) {
    return matching(call, call.options.get('filter')?.replaceAll('\n', ''));
}
function matching({ collection, directive }, pattern = '') {
    try {
        return collection.query(pattern);
    }
    catch (error) {
        const message = (0,base_message/* say */.cv) `This ${directive} is not applied, because of its regex ${pattern} (${(0,base_message/* messageOf */.bD)(error)}).`;
        const cure = (0,base_message/* say */.cv) `Simplify it, or give ${(0,mention/* option */.uK)('docs')} the JSON export.`;
        throw new Refusal({ kind: 'unread-source', item: '', message, cure });
    }
}
function required(call, name) {
    const value = call.options.get(name);
    if (value === undefined)
        throw malformed(call, `the option "${name}"`);
    return value;
}
function malformed({ directive }, need) {
    const message = `This ${directive} has no effect. Give it ${need}.`;
    return new Refusal({ kind: 'invalid-directive', item: '', message });
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/read/docs/dialect.ts
var dialect = __webpack_require__(5052);
// EXTERNAL MODULE: ./src/base/python/regex.ts
var regex = __webpack_require__(2551);
;// CONCATENATED MODULE: ./src/read/docs/mlx/mlx-config.ts




const DEFAULT_RELATIONS = {
    fulfills: 'fulfilled_by',
    depends_on: 'impacts_on',
    implements: 'implemented_by',
    realizes: 'realized_by',
    validates: 'validated_by',
    trace: 'backtrace',
    ext_toolname: '',
};
const DEFAULT_ATTRIBUTES = {
    value: '^.*$',
    asil: '^(QM|[ABCD])$',
    aspice: '^[123]$',
    status: '^.*$',
    result: '(?i)^(pass|fail|error|skip)$',
    attendees: '^([A-Z]{3}[, ]*)+$',
    assignee: '^.*$',
    effort: String.raw `^([\d\.]+(mo|[wdhm]) ?)+$`,
    non_functional: '^.{0}$',
    functional: '^.{0}$',
};
const OWN_RELATIONS = {
    passes: 'passed_by',
    fails: 'failed_by',
    skipped: 'skipped_by',
    validates: 'validated_by',
    ext_robotframeworklog: '',
};
function readMlxConfig(values) {
    values.warnOfCallback('traceability_callback_per_item');
    values.warnOfCallback('traceability_inspect_item');
    const stated = values.mapping('traceability_relationships') ?? Object.entries(DEFAULT_RELATIONS);
    const relations = new Map([...stated].map(([forward, reverse = '']) => [forward, reverse]));
    const names = new Set([...relations].flat());
    const undeclared = new Map(Object.entries(OWN_RELATIONS).filter(([forward]) => !names.has(forward)));
    const patterns = new Map(values.mapping('traceability_attributes') ?? Object.entries(DEFAULT_ATTRIBUTES));
    const checklistAttribute = textAt(values, 'traceability_checklist', 'attribute_name');
    const isChecklistKnown = checklistAttribute !== undefined || values.get('traceability_checklist') === undefined;
    if (checklistAttribute) {
        const allowed = textAt(values, 'traceability_checklist', 'attribute_values')?.split(',');
        const earlier = patterns.get(checklistAttribute);
        patterns.set(checklistAttribute, allowed && `(${[...allowed, earlier].filter(Boolean).join('|')})`);
    }
    return {
        relations: new Map([...relations, ...undeclared]),
        undeclared,
        attributes: new Map([...patterns].map(([name, pattern = '']) => [name.toLowerCase(), ruleFor(name, pattern, values)])),
        isComplete: values.isCertain('traceability_relationships') && values.isCertain('traceability_attributes') && isChecklistKnown,
        hasAllRelations: values.isCertain('traceability_relationships'),
        checklistAttribute,
        undefinedReferenceItem: textAt(values, 'traceability_notifications', 'undefined-reference'),
    };
}
function textAt(values, name, key) {
    const value = (0,collections/* asMapping */.dw)(values.peek(name))[key];
    return typeof value === 'string' ? value : undefined;
}
function ruleFor(name, pattern, values) {
    try {
        return { pattern, regex: (0,regex/* compilePythonRegex */.v)(pattern) };
    }
    catch (error) {
        values.warn((0,base_message/* say */.cv) `${values.placeOf('traceability_attributes')}: the attribute "${name}" is not checked, because of its regex ${pattern} (${(0,base_message/* messageOf */.bD)(error)}). Give a simpler one in ${mention/* FILE_OF_RULES */.HB}.`);
        return { pattern };
    }
}

;// CONCATENATED MODULE: ./src/read/docs/mlx/mlx-advice.ts







const RELATIONS = 'traceability_relationships';
const TEXTS = 'traceability_relationship_to_string';
const URLS = 'traceability_external_relationship_to_url';
const SPECIAL_TEXTS = new Map([
    ['trace', 'Traces'],
    ['backtrace', 'Backtraces'],
    ['ext_toolname', 'Reference to toolname'],
    ['skipped', 'Skips'],
    [marks/* LOG_RELATION */.md, 'Details in log file'],
]);
function mlxAdvice(documents, written, config, { isLoaded, shownPath, values }) {
    if (!isLoaded) {
        const message = `${shownPath}/conf.py does not load mlx.traceability, so Sphinx cannot build these reports.`;
        const cure = (0,base_message/* say */.cv) `Set ${(0,mention/* option */.uK)('format', values.loads('sphinx_needs') ? 'needs' : 'plain')}.`;
        return written?.format === 'mlx' ? [{ message, cure }] : [];
    }
    const isUsed = (relation) => written?.relations.has(relation) === true ||
        documents.some(({ entries }) => entries.some(({ options }) => options.has(relation)));
    const needsOne = config.isComplete && [...config.undeclared.keys()].some(isUsed);
    const relations = [...config.undeclared].filter(([name]) => needsOne && (isUsed(name) || marks/* RESULT_OF_RELATION */.v3.has(name)));
    const stated = [...config.relations].filter(([name]) => !config.undeclared.has(name));
    const isConfRead = values.loads('mlx.traceability') && values.conf.values.has('extensions');
    const areStatedKnown = isConfRead && values.isCertain(RELATIONS);
    function lineFor(setting, needed, defaults = []) {
        const known = values.peek(setting);
        const present = new Set(known ? Object.keys((0,collections/* asMapping */.dw)(known)) : defaults.map(([key]) => key));
        const undeclared = needed.filter(([key]) => !present.has(key));
        if (undeclared.length === 0 || !values.isCertain(setting))
            return [];
        return known ? assignment(setting, '|=', undeclared) : assignment(setting, '=', [...defaults, ...undeclared]);
    }
    const areTextsComputed = values.conf.values.has(TEXTS) && !values.isCertain(TEXTS);
    const usual = Object.entries(DEFAULT_RELATIONS);
    const lines = [
        ...lineFor(RELATIONS, relations, usual),
        ...lineFor(TEXTS, textsOf([...(areStatedKnown ? stated : []), ...relations]), textsOf(usual)),
        ...(areTextsComputed && relations.length > 0 ? assignment(TEXTS, '|=', textsOf(relations)) : []),
        ...lineFor(URLS, isConfRead && isUsed(marks/* LOG_RELATION */.md) ? [[marks/* LOG_RELATION */.md, 'field1#field2']] : []),
    ];
    return (0,dialect/* adviceToAdd */.R)(lines, shownPath);
}
function assignment(setting, operator, pairs) {
    const entries = pairs.map((pair) => pair.map((text) => JSON.stringify(text)).join(': '));
    return [`${setting} ${operator} {${entries.join(', ')}}`];
}
function textsOf(relations) {
    const names = (0,collections/* unique */.Am)(relations.flat()).filter(Boolean);
    return names.map((name) => [name, SPECIAL_TEXTS.get(name) ?? (0,base_text/* capitalized */.l2)(name.replaceAll('_', ' '))]);
}

;// CONCATENATED MODULE: ./src/read/docs/mlx/mlx-dialect.ts











const TESTING = ['validates', 'verifies', 'tests'];
const OF_A_TEST = /_(of|for)$|^(verifies|validates|req)/;
const FOR_REQUIREMENTS = /req(uirement)?$/i;
const REPORTING = Object.values(marks/* RELATION_OF_RESULT */.Pz);
const DISPLAYS = ['list', 'matrix', '2d-matrix', 'attributes-matrix', 'tree', 'piechart'];
const DEFAULT_SUPPORTS = [
    ...TESTING,
    'fulfills',
    'implements',
    'realizes',
    'refines',
    'satisfies',
    'derives_from',
    'derived_from',
];
function openDialect(project) {
    const config = readMlxConfig(project.values);
    const testing = withoutListOfTests(TESTING, config);
    return {
        format: project.values.loads('mlx.traceability') && config.isComplete ? 'mlx' : undefined,
        linkingCallback: linkingCallbackOf(project),
        syntax: () => ({
            signatures: project.isLoaded ? mlxSignatures(config) : [],
            otherDirectives: DISPLAYS.map((name) => `item-${name}`),
            relations: project.isLoaded ? [...config.relations].flat() : [],
            roles: ['item'],
            classes: { ItemDirective: 'item', ChecklistItemDirective: 'item' },
        }),
        declarationOf: (entry) => (isMlxItem(entry) ? declarationOf(entry, config, testing) : undefined),
        build: (collection, documents) => build(collection, documents, config),
        readExport: (file, json) => (Array.isArray(json) ? readExport(file, json, config, project.workspace) : undefined),
        adviceOn: (documents, written) => mlxAdvice(documents, written, config, project),
    };
}
function withoutListOfTests(names, { relations }) {
    return names.filter((name) => name !== 'tests' || !OF_A_TEST.test(relations.get(name) ?? ''));
}
function declarationOf({ id, options }, { relations }, testing) {
    const testsAlong = (relation) => options.get(relations.get(relation) ?? '');
    const isReport = REPORTING.some((relation) => options.has(relation));
    return {
        reference: { role: 'item', target: id },
        verifiesOption: testing.find((relation) => options.has(relation) && relations.has(relation)),
        verifiedBy: testing.some(testsAlong) ? testing.flatMap((relation) => (0,sphinx_document/* wordsOf */.Z9)(testsAlong(relation))) : undefined,
        reported: isReport ? reportedAlong((relation) => (0,sphinx_document/* wordsOf */.Z9)(options.get(relation))) : undefined,
    };
}
function build(collection, documents, config) {
    const entries = (0,sphinx_document/* acceptedEntries */.u6)(documents);
    for (const [forward, reverse] of config.relations)
        collection.addRelationPair(forward, reverse);
    const computed = config.hasAllRelations ? [] : relationsInUse(entries, config);
    for (const relation of computed)
        collection.addRelationPair(relation, '');
    const items = entries.filter(isMlxItem);
    const [testing, defaults] = [withoutListOfTests(TESTING, config), withoutListOfTests(DEFAULT_SUPPORTS, config)];
    const ofDirectives = directivesOf(items);
    const withVerdict = new Set(takesVerdicts(config) ? items.map(({ id }) => id) : []);
    return {
        problems: [
            ...addMlxItems(collection, entries, config),
            ...applyMlxLinks(collection, entries, config),
            ...selfTest(collection, config),
            ...(0,sphinx_document/* undefinedMentions */.K6)(documents, 'item', (id) => collection.isDefined(id)),
        ],
        supports: (stated) => (items.length > 0 ? (stated ?? defaults) : []),
        deadLinks: (supports) => (items.length > 0 ? deadMlxLinks(collection, supports) : []),
        idleLinks: (supports) => items.length > 0 ? idleLinksIn(collection, (0,collections/* without */.FF)((0,collections/* unique */.Am)([...defaults, ...computed]), supports)) : [],
        actsOnAnyItem: config.undefinedReferenceItem !== undefined || entries.some(isLinkDirective),
        roleOf: (item) => roleOf(item, testing) ?? roleByDirective(item, ofDirectives),
        verdictDirective: ({ id, attributes }) => withVerdict.has(id) && !attributes.has(item/* VERDICT_FIELD */.rf) ? 'attribute-link' : undefined,
        reportedBy: (item) => (item.hasAny(REPORTING) ? reportedAlong((relation) => item.targets(relation)) : undefined),
        verifies: (test, id) => testing.some((relation) => test.isRelated(relation, id)),
    };
}
function idleLinksIn(collection, idle) {
    return idle.flatMap((relation) => {
        const isComputed = !DEFAULT_SUPPORTS.includes(relation);
        const links = collection
            .allItems()
            .flatMap((item) => item.targets(relation).map((upper) => ({ relation, lower: item.id, upper, isComputed })));
        return isComputed ? links.flatMap(item/* bothWays */.MU) : links;
    });
}
function takesVerdicts({ attributes }) {
    const rule = attributes.get(item/* VERDICT_FIELD */.rf);
    return rule !== undefined && item/* VERDICTS */.bk.every((verdict) => rule.regex?.test(verdict) ?? true);
}
function roleOf(item, testing) {
    if (item.hasAny(testing))
        return 'test case';
    return item.hasAny(REPORTING) ? 'report' : undefined;
}
function directivesOf(items) {
    if (!items.some(({ writtenAs = '' }) => FOR_REQUIREMENTS.test(writtenAs)))
        return undefined;
    return new Map(items.map(({ id, writtenAs = '' }) => [id, writtenAs]));
}
function roleByDirective(item, directives) {
    return directives?.get(item.id) === 'item' && item.hasAny(['implements', 'realizes']) ? 'informative' : undefined;
}
function reportedAlong(targetsOf) {
    const { passed, failed, skipped } = marks/* RELATION_OF_RESULT */.Pz;
    return { passed: targetsOf(passed), failed: targetsOf(failed), skipped: targetsOf(skipped) };
}


/***/ }),

/***/ 7979:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z4: () => (/* binding */ textIfAny),
/* harmony export */   hg: () => (/* binding */ mayBeOfDocs),
/* harmony export */   sy: () => (/* binding */ textWithItems),
/* harmony export */   uX: () => (/* binding */ definesId),
/* harmony export */   vI: () => (/* binding */ mountOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_attempt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4475);
/* harmony import */ var _host_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9760);
/* harmony import */ var _host_walk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4725);




const PAGE = /\.(rst|md)$/i;
const DEFINES_AN_ITEM = /^(?:\.\. (?:item|requirement|srs)::\s|[`:]{3,}\{item\}|(?:\.\. [\w-]+::|[`:]{3,}\{[\w-]+\}).*\r?\n(?:[ \t]*(?::[\w-]+:|---).*\r?\n){0,20}?[ \t]*:?id: )/m;
const OF_TESTS = /^(?:tests?|testing|specs?_?data|.*[-_]tests?|test[-_].*)$/i;
const MAX_PAGE_MEGABYTES = 5;
const foldersOf = (file) => file.split('/').slice(0, -1);
function mayBeOfDocs(file) {
    const folders = foldersOf(file);
    const docs = folders.findIndex((name) => /^docs?$/i.test(name));
    const above = docs < 0 ? folders : folders.slice(0, docs);
    return !(0,_host_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .liesIn */ .z$)('vendored', file) && !above.some((name) => OF_TESTS.test(name) || (0,_host_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .isNamedAs */ .Wr)('samples', name));
}
function textWithItems(file, workspace) {
    const text = PAGE.test(file) && mayBeOfDocs(file) ? textIfAny(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(workspace, file)) : '';
    return DEFINES_AN_ITEM.test(text) ? text : undefined;
}
function mountOf(page) {
    const folders = foldersOf(page);
    const docs = folders.findLastIndex((name) => /^docs?$/i.test(name));
    return folders.slice(0, docs < 0 ? undefined : docs + 1).join('/');
}
function definesId(text, id) {
    return [`id: ${id}`, `:: ${id}`, `} ${id}`].some((words) => {
        const at = text.indexOf(words);
        return at >= 0 && !/[\w-]/.test(text.charAt(at + words.length));
    });
}
function textIfAny(file) {
    return (0,_host_attempt_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .C)(() => (0,_host_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readBounded */ .CB)(file, MAX_PAGE_MEGABYTES)) ?? '';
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


/***/ })

};
