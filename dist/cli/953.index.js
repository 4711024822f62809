export const id = 953;
export const ids = [953];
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

/***/ 2953:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openDialect: () => (/* binding */ openDialect)
});

// EXTERNAL MODULE: ./src/model/verdict.ts
var verdict = __webpack_require__(7088);
// EXTERNAL MODULE: ./src/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(7306);
// EXTERNAL MODULE: ./src/stored/marks.ts
var marks = __webpack_require__(3957);
;// CONCATENATED MODULE: ./src/dialects/mlx/dead-links.ts
function deadMlxLinks(collection, supports) {
    function directionOf(relation) {
        if (supports.includes(relation))
            return 'up';
        return supports.includes(collection.reverseOf(relation) ?? '') ? 'down' : undefined;
    }
    const placeholders = collection.allItems().filter(({ isPlaceholder }) => isPlaceholder);
    return placeholders.flatMap((missing) => missing.relationNames().flatMap((reverse) => {
        const relation = collection.reverseOf(reverse) ?? '';
        const direction = directionOf(relation);
        if (!direction)
            return [];
        return missing.targets(reverse).flatMap((from) => {
            const item = collection.getItem(from);
            const place = item?.placeOfLink(relation, missing.id) ?? missing.placeOfLink(reverse, from);
            return item?.definition && place ? { from, to: missing.id, place, directionIf: () => direction } : [];
        });
    }));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/dialects/export-file.ts
var export_file = __webpack_require__(1908);
;// CONCATENATED MODULE: ./src/dialects/mlx/export-reader.ts






function readExport(file, json, config, workspace) {
    const items = parseExport(json, (0,paths/* relativePath */.iZ)(workspace, file));
    const byId = new Map(items.map((item) => [item.id, item]));
    learnRelations(byId, config);
    config.attributes = new Map(items.flatMap((item) => Object.keys(item.attributes).map((name) => [name, { pattern: '' }])));
    const sourceFolder = (0,export_file/* findSourceFolder */.D)(file, `${items[0]?.document}.rst`, workspace);
    return [...(0,collections/* groupBy */.$z)(items, (item) => item.document)].map(([name, group]) => {
        const document = (0,sphinx_document/* emptyDocument */.vM)(name, external_node_path_default().join(sourceFolder, `${name}.rst`));
        const entries = group.map((item) => {
            const links = Object.entries(item.targets).map(([relation, targets]) => {
                const stated = config.relations.has(relation) ? targets : targets.filter((id) => !byId.has(id));
                return [relation, stated.join(' ')];
            });
            return {
                directive: 'item',
                id: item.id,
                caption: item.caption ?? '',
                options: new Map([
                    ...Object.entries(item.attributes).filter(isOwnAttribute),
                    ...links.filter(([, targets]) => targets),
                ]),
                content: '',
                contentHash: item['content-hash'],
                place: { file: document.file, line: item.line },
                document: name,
                documentLine: item.line,
            };
        });
        return { ...document, entries };
    });
}
function parseExport(items, shown) {
    return items.map((item, index) => {
        const whole = (0,collections/* isRecord */.u4)(item) && { attributes: {}, targets: {}, document: '', line: 1, ...item };
        if (!isExportedItem(whole))
            throw (0,export_file/* exportRefusal */.p)(shown, `has something other than an item as entry ${index + 1}`);
        return whole;
    });
}
function isExportedItem(item) {
    const isText = (value) => typeof value === 'string';
    return ((0,collections/* isRecord */.u4)(item) &&
        [item.id, item.document, item.caption ?? ''].every(isText) &&
        Number.isInteger(item.line) &&
        (0,collections/* isRecord */.u4)(item.attributes) &&
        Object.values(item.attributes).every(isText) &&
        (0,collections/* isRecord */.u4)(item.targets) &&
        Object.values(item.targets).every((targets) => Array.isArray(targets) && targets.every(isText)));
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
    config.lacking.clear();
}
function isOwnAttribute([name, value]) {
    return name !== verdict/* VERDICT_FIELD */.r || !verdict/* VERDICTS */.b.some((verdict) => verdict === value);
}

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/message.ts
var base_message = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/graph/traceability-error.ts
var traceability_error = __webpack_require__(520);
// EXTERNAL MODULE: ./src/options/mention.ts
var mention = __webpack_require__(7432);
;// CONCATENATED MODULE: ./src/dialects/mlx/mlx-items.ts



const DISPLAY_OPTIONS = ['class', 'nocaptions', 'hidetype'];
function mlxSignatures({ relations, attributes, isComplete }) {
    const signature = (form, options) => ({
        form,
        options: new Set(options),
        flags: ['nocaptions', 'nooverwrite'],
        isLenient: !isComplete,
    });
    const item = {
        ...signature('item', [...DISPLAY_OPTIONS, ...[...relations].flat(), ...attributes.keys()]),
        standsFor: 'item',
    };
    const link = (...options) => signature('link', options);
    return [
        ['item', item],
        ['checklist-item', item],
        ['checkbox-result', signature('item', [])],
        ['item-attribute', signature('item', [])],
        ['item-link', link('source', 'sources', 'target', 'targets', 'type', 'nooverwrite')],
        ['item-relink', link('remap', 'target', 'type', 'nooverwrite')],
        ['attribute-link', link('filter', 'nooverwrite', ...attributes.keys())],
        ['attribute-sort', link('filter', 'sort')],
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
    let item;
    const duplicate = (0,traceability_error/* problemOf */.Z)(place, () => (item = collection.addItem(id, entry)));
    const isReport = [...options.keys()].some((name) => marks/* RESULT_OF_RELATION */.v3.has(name));
    if (duplicate.length > 0)
        return duplicate.map((problem) => ({ ...problem, losesItem: problem.losesItem && !isReport }));
    return [...options].flatMap(([name, value]) => {
        if (collection.reverseOf(name) !== undefined) {
            return (0,sphinx_document/* wordsOf */.Z9)(value).flatMap((target) => (0,traceability_error/* problemOf */.Z)(place, () => collection.addRelation(id, name, target, place)));
        }
        const isAttribute = config.attributes.has(name) && !DISPLAY_OPTIONS.includes(name);
        return isAttribute ? setAttribute(item, [name, value], place, config) : [];
    });
}
function tickCheckbox(collection, { id, caption, place }, config) {
    const item = collection.getItem(id);
    if (!item)
        return [{ kind: 'undefined-item', item: id, message: `A checkbox-result comes before ${id} is defined.`, place }];
    const attribute = config.checklistAttribute;
    return attribute ? setAttribute(item, [attribute, caption], place, config) : [];
}
function setAttribute(item, [name, value], place, config) {
    const rule = config.attributes.get(name);
    if (rule?.regex && !rule.regex.test(value)) {
        const message = `The ${name} "${value}" of ${item.id} does not match ${rule.pattern}. Correct the value.`;
        return [{ kind: 'invalid-attribute', item: item.id, message, place }];
    }
    item.attributes.set(name, value);
    return [];
}

;// CONCATENATED MODULE: ./src/dialects/mlx/link-directives.ts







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
    return Object.entries(EFFECTS).flatMap(([directive, effect]) => entries
        .filter((entry) => entry.directive === directive && isLinkDirective(entry))
        .flatMap((entry) => {
        let problems = [];
        return [...(0,traceability_error/* problemOf */.Z)(entry.place, () => (problems = effect(collection, entry, config))), ...problems];
    }));
}
function linkItems(collection, entry) {
    const { options } = entry;
    const relation = required(entry, 'type');
    const [sources = [], targets = []] = ['source', 'target'].map((end) => {
        if (options.has(end) === options.has(`${end}s`))
            throw malformed(entry, `exactly one of the options "${end}" and "${end}s"`);
        const listed = (0,sphinx_document/* wordsOf */.Z9)(options.get(`${end}s`));
        return listed.length > 0 ? listed : matching(collection, entry, options.get(end) ?? '').map(({ id }) => id);
    });
    return sources.flatMap((source) => targets.flatMap((target) => link_directives_link(collection, entry, [source, relation, target])));
}
function relinkItems(collection, entry) {
    const [oldId, newId, relation] = [required(entry, 'remap'), required(entry, 'target'), required(entry, 'type')];
    const old = collection.getItem(oldId);
    const reverse = collection.reverseOf(relation);
    if (!old) {
        const message = `An item-relink remaps ${oldId}, which nothing defines or links to.`;
        throw new traceability_error/* TraceabilityError */.G({ kind: 'undefined-item', item: oldId, message });
    }
    if (!reverse) {
        const message = `The relation "${relation}" has no reverse. Use one that has.`;
        throw new traceability_error/* TraceabilityError */.G({ kind: 'unknown-option', item: oldId, message });
    }
    return old.targets(reverse).flatMap((id) => {
        collection.getItem(id)?.removeTarget(relation, oldId);
        old.removeTarget(reverse, id);
        return newId ? link_directives_link(collection, entry, [id, relation, newId]) : [];
    });
}
function linkAttributes(collection, entry, config) {
    const { options, place } = entry;
    const attributes = [...options].filter(([name]) => config.attributes.has(name) && name !== 'filter');
    return filtered(collection, entry).flatMap((item) => attributes
        .filter(([name]) => !(options.has('nooverwrite') && item.attributes.get(name)))
        .flatMap((attribute) => setAttribute(item, attribute, place, config)));
}
function sortAttributes(collection, entry) {
    return filtered(collection, entry).flatMap((item) => {
        const message = `An earlier attribute-sort already orders the attributes of ${item.id}. Narrow one of the filters.`;
        if (item.attributeOrder.length > 0)
            return [{ kind: 'invalid-directive', item: item.id, message, place: entry.place }];
        item.attributeOrder = (0,sphinx_document/* wordsOf */.Z9)(entry.options.get('sort'));
        return [];
    });
}
function link_directives_link(collection, { options, place }, ends) {
    const [source, relation] = ends;
    const message = `The relation "${relation}" is unknown. Add it to traceability_relationships.`;
    const problems = collection.reverseOf(relation) === undefined
        ? [{ kind: 'unknown-option', item: source, message, place }]
        : (0,traceability_error/* problemOf */.Z)(place, () => collection.addRelation(...ends, place));
    return options.has('nooverwrite') ? [] : problems;
}
function filtered(collection, entry) {
    return matching(collection, entry, entry.options.get('filter')?.replaceAll('\n', '') ?? '');
}
function matching(collection, { directive }, pattern) {
    try {
        return collection.query(pattern);
    }
    catch (error) {
        const message = (0,base_message/* say */.cv) `This ${directive} is not applied, because of its regex ${pattern} (${(0,errors/* messageOf */.bD)(error)}).`;
        const cure = (0,base_message/* say */.cv) `Simplify it, or give ${(0,mention/* option */.uK)('docs')} the JSON export.`;
        throw new traceability_error/* TraceabilityError */.G({ kind: 'unread-source', item: '', message, cure });
    }
}
function required(entry, name) {
    const value = entry.options.get(name);
    if (value === undefined)
        throw malformed(entry, `the option "${name}"`);
    return value;
}
function malformed({ directive }, need) {
    const message = `This ${directive} has no effect. Give it ${need}.`;
    return new traceability_error/* TraceabilityError */.G({ kind: 'invalid-directive', item: '', message });
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/dialects/dialect.ts
var dialect = __webpack_require__(5081);
// EXTERNAL MODULE: ./src/python/regex.ts
var regex = __webpack_require__(6213);
;// CONCATENATED MODULE: ./src/dialects/mlx/mlx-config.ts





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
    const lacking = new Map(Object.entries(OWN_RELATIONS).filter(([forward]) => !names.has(forward)));
    const patterns = values.mapping('traceability_attributes') ??
        new Map(Object.entries(DEFAULT_ATTRIBUTES));
    const checklistAttribute = textAt(values, 'traceability_checklist', 'attribute_name');
    const isChecklistKnown = checklistAttribute !== undefined || values.get('traceability_checklist') === undefined;
    if (checklistAttribute) {
        const allowed = textAt(values, 'traceability_checklist', 'attribute_values')?.split(',');
        patterns.set(checklistAttribute, allowed && `(${[...allowed, patterns.get(checklistAttribute)].filter(Boolean).join('|')})`);
    }
    return {
        relations: new Map([...relations, ...lacking]),
        lacking,
        attributes: new Map([...patterns].map(([name, pattern = '']) => [name.toLowerCase(), ruleFor(name, pattern, values)])),
        isComplete: values.isCertain('traceability_relationships') && values.isCertain('traceability_attributes') && isChecklistKnown,
        checklistAttribute,
        undefinedReferenceItem: textAt(values, 'traceability_notifications', 'undefined-reference'),
    };
}
function textAt(values, name, key) {
    const mapping = values.peek(name);
    return (0,collections/* isRecord */.u4)(mapping) && typeof mapping[key] === 'string' ? mapping[key] : undefined;
}
function ruleFor(name, pattern, values) {
    try {
        return { pattern, regex: (0,regex/* compilePythonRegex */.v)(pattern) };
    }
    catch (error) {
        values.warn((0,base_message/* say */.cv) `${values.placeOf('traceability_attributes')}: the attribute "${name}" is not checked, because of its regex ${pattern} (${(0,errors/* messageOf */.bD)(error)}). Give a simpler one in ${mention/* FILE_OF_RULES */.HB}.`);
        return { pattern };
    }
}

;// CONCATENATED MODULE: ./src/dialects/mlx/mlx-advice.ts







const RELATIONS = 'traceability_relationships';
const TEXTS = 'traceability_relationship_to_string';
const URLS = 'traceability_external_relationship_to_url';
const DEFAULT_TEXTS = namesOf(Object.entries(DEFAULT_RELATIONS)).map(withText);
function mlxAdvice(documents, written, config, { isLoaded, shownPath, values }) {
    if (!isLoaded) {
        const message = `${shownPath}/conf.py does not load mlx.traceability, so Sphinx cannot build these reports.`;
        const cure = (0,base_message/* say */.cv) `Set ${(0,mention/* option */.uK)('format', values.loads('sphinx_needs') ? 'needs' : 'plain')}.`;
        return written?.format === 'mlx' ? [{ message, cure }] : [];
    }
    const isUsed = (relation) => written?.relations.has(relation) === true ||
        documents.some(({ entries }) => entries.some(({ options }) => options.has(relation)));
    const lacksOne = config.isComplete && [...config.lacking.keys()].some(isUsed);
    const relations = [...config.lacking].filter(([name]) => lacksOne && (isUsed(name) || marks/* RESULT_OF_RELATION */.v3.has(name)));
    const stated = [...config.relations].filter(([name]) => !config.lacking.has(name));
    const isConfRead = values.loads('mlx.traceability') && values.conf.values.has('extensions');
    function lineFor(setting, needed, defaults) {
        const known = values.peek(setting);
        const present = new Set(known ? Object.keys((0,collections/* asMapping */.dw)(known)) : defaults.map(([key]) => key));
        const lacking = needed.filter(([key]) => !present.has(key));
        if (lacking.length === 0 || !values.isCertain(setting))
            return [];
        return known ? assignment(setting, '|=', lacking) : assignment(setting, '=', [...defaults, ...lacking]);
    }
    const areTextsComputed = values.conf.values.has(TEXTS) && !values.isCertain(TEXTS);
    const lines = [
        ...lineFor(RELATIONS, relations, Object.entries(DEFAULT_RELATIONS)),
        ...lineFor(TEXTS, namesOf([...(isConfRead && values.isCertain(RELATIONS) ? stated : []), ...relations]).map(withText), DEFAULT_TEXTS),
        ...(areTextsComputed && relations.length > 0 ? assignment(TEXTS, '|=', namesOf(relations).map(withText)) : []),
        ...lineFor(URLS, isConfRead && isUsed(marks/* LOG_RELATION */.md) ? [[marks/* LOG_RELATION */.md, 'field1#field2']] : [], []),
    ];
    return (0,dialect/* adviceToAdd */.R)(lines, shownPath);
}
function assignment(setting, operator, pairs) {
    const entries = pairs.map((pair) => pair.map((text) => JSON.stringify(text)).join(': '));
    return [`${setting} ${operator} {${entries.join(', ')}}`];
}
function namesOf(relations) {
    return (0,collections/* unique */.Am)(relations.flat()).filter(Boolean);
}
function withText(relation) {
    const special = new Map([
        ['trace', 'Traces'],
        ['backtrace', 'Backtraces'],
        ['ext_toolname', 'Reference to toolname'],
        ['skipped', 'Skips'],
        [marks/* LOG_RELATION */.md, 'Details in log file'],
    ]);
    return [relation, special.get(relation) ?? (0,base_text/* capitalized */.l2)(relation.replaceAll('_', ' '))];
}

;// CONCATENATED MODULE: ./src/dialects/mlx/self-test.ts

function selfTest(collection, documents, config) {
    const isDefined = (id = '') => collection.getItem(id)?.isPlaceholder === false;
    const isRedirected = isDefined(config.undefinedReferenceItem);
    const ofLinks = linkProblems(collection).filter(({ kind }) => !(isRedirected && kind === 'undefined-item'));
    const ofMentions = (0,sphinx_document/* idsMentioned */.We)(documents, 'item')
        .filter(({ id }) => !isDefined(id))
        .map(({ id, place }) => ({
        kind: 'undefined-item',
        item: id,
        message: `The text links to ${id}, which is not defined.`,
        place,
    }));
    return [...ofLinks, ...ofMentions];
}
function linkProblems(collection) {
    const problems = [];
    for (const item of collection.allItems()) {
        item.forEachStatedLink((relation, id, place) => {
            const [reverse, target] = [collection.reverseOf(relation), collection.getItem(id)];
            if (!reverse || !target)
                return;
            const link = `${item.id} ${relation} ${id}`;
            const undefinedEnd = (end, namedBy) => ({
                kind: 'undefined-item',
                item: end,
                message: `${link}, but ${end} is not defined.`,
                place,
                namedBy,
            });
            if (item.isPlaceholder)
                problems.push(undefinedEnd(item.id, id));
            if (target.isPlaceholder)
                problems.push(undefinedEnd(id, item.id));
            const third = closesRing(item, target, relation, reverse);
            if (third)
                problems.push({
                    kind: 'cycle',
                    item: item.id,
                    message: `${link} ${relation} ${third} ${relation} ${item.id} is a cycle. Remove one of the links.`,
                    place,
                });
        });
    }
    return problems;
}
function closesRing(item, target, relation, reverse) {
    return target.targetCount(relation) < item.targetCount(reverse)
        ? target.targets(relation).find((id) => item.isRelated(reverse, id))
        : item.targets(reverse).find((id) => target.isRelated(relation, id));
}

;// CONCATENATED MODULE: ./src/dialects/mlx/mlx-dialect.ts










const TESTING = ['validates', 'verifies'];
const REPORTING = Object.values(marks/* RELATION_OF_RESULT */.Pz);
const DISPLAY_DIRECTIVES = [
    'item-list',
    'item-matrix',
    'item-2d-matrix',
    'item-attributes-matrix',
    'item-tree',
    'item-piechart',
];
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
    return {
        syntax: () => ({
            signatures: project.isLoaded ? mlxSignatures(config) : [],
            otherDirectives: DISPLAY_DIRECTIVES,
            relations: project.isLoaded ? [...config.relations].flat() : [],
            roles: ['item'],
            classes: { ItemDirective: 'item', ChecklistItemDirective: 'item' },
        }),
        declarationOf: (entry) => (isMlxItem(entry) ? declarationOf(entry, config) : undefined),
        build: (collection, documents) => build(collection, documents, config),
        readExport: (file, json) => (Array.isArray(json) ? readExport(file, json, config, project.workspace) : undefined),
        adviceOn: (documents, written) => mlxAdvice(documents, written, config, project),
    };
}
function declarationOf({ id, options }, { relations }) {
    const declaration = {
        reference: { role: 'item', target: id },
        verifiesOption: undefined,
        verifiedBy: undefined,
        reported: undefined,
    };
    for (const relation of TESTING) {
        if (options.has(relation) && relations.has(relation))
            declaration.verifiesOption ??= relation;
        const tests = options.get(relations.get(relation) ?? '');
        if (tests)
            declaration.verifiedBy = [...(declaration.verifiedBy ?? []), ...(0,sphinx_document/* wordsOf */.Z9)(tests)];
    }
    if (REPORTING.some((relation) => options.has(relation)))
        declaration.reported = reportedAlong((relation) => (0,sphinx_document/* wordsOf */.Z9)(options.get(relation)));
    return declaration;
}
function build(collection, documents, config) {
    const entries = (0,sphinx_document/* acceptedEntries */.u6)(documents);
    for (const [forward, reverse] of config.relations)
        collection.addRelationPair(forward, reverse);
    const withVerdict = new Set(takesVerdicts(config) ? entries.filter(isMlxItem).map(({ id }) => id) : []);
    return {
        problems: [
            ...addMlxItems(collection, entries, config),
            ...applyMlxLinks(collection, entries, config),
            ...selfTest(collection, documents, config),
        ],
        supports: (stated) => (entries.some(isMlxItem) ? (stated ?? DEFAULT_SUPPORTS) : []),
        deadLinks: (supports) => (entries.some(isMlxItem) ? deadMlxLinks(collection, supports) : []),
        actsOnAnyItem: config.undefinedReferenceItem !== undefined || entries.some(isLinkDirective),
        roleOf,
        verdictDirective: ({ id, attributes }) => withVerdict.has(id) && !attributes.has(verdict/* VERDICT_FIELD */.r) ? 'attribute-link' : undefined,
        reportedBy: (item) => (item.hasAny(REPORTING) ? reportedAlong((relation) => item.targets(relation)) : undefined),
        verifies: (test, id) => TESTING.some((relation) => test.isRelated(relation, id)),
    };
}
function takesVerdicts({ attributes }) {
    const rule = attributes.get(verdict/* VERDICT_FIELD */.r);
    return rule !== undefined && verdict/* VERDICTS */.b.every((verdict) => rule.regex?.test(verdict) ?? true);
}
function roleOf(item) {
    if (item.hasAny(TESTING))
        return 'test case';
    return item.hasAny(REPORTING) ? 'report' : undefined;
}
function reportedAlong(targetsOf) {
    const { passed, failed, skipped } = marks/* RELATION_OF_RESULT */.Pz;
    return { passed: targetsOf(passed), failed: targetsOf(failed), skipped: targetsOf(skipped) };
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
