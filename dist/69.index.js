export const id = 69;
export const ids = [69];
export const modules = {

/***/ 53796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ parseYamlMapping),
/* harmony export */   k: () => (/* binding */ readYamlFile)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52122);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48992);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(409);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97099);






/** The entries of a YAML file that is one mapping. An empty file has none. */
function parseYamlMapping(text) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const source = (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutControls */ .DJ)(text)
        .replace(/\r\n?/g, '\n')
        .replace(/^\ufeff+/gm, '');
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(source, {
        lineCounter,
        merge: true,
        stringKeys: true,
        prettyErrors: false,
        logLevel: 'silent',
    });
    const [error] = document.errors;
    if (error) {
        const cause = error.code === 'MULTIPLE_DOCS' ? 'it holds more than one document' : error.message;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`this is not valid YAML (${cause}). Correct the file.`, lineCounter.linePos(error.pos[0]).line);
    }
    // The library ends a block with a line break even where the file has none, unlike the specification and Python.
    const last = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents) ? document.contents.items.at(-1)?.value : undefined;
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(last) &&
        last.type?.startsWith('BLOCK') &&
        last.range[1] >= source.length &&
        /\S *$/.test(source.slice(-99))) {
        last.value = String(last.value).replace(/\n$/, '');
    }
    let mapping;
    try {
        mapping = document.toJS({ maxAliasCount: 10_000 }) ?? {};
    }
    catch (cause) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`this is not valid YAML (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause)}). Correct the file.`);
    }
    if (!(0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(mapping) || !((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents) || Object.keys(mapping).length === 0)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('this YAML is not a mapping. Write it as "key: value" lines.', 1);
    }
    const lines = new Map();
    for (const { key } of (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents) ? document.contents.items : []) {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key))
            lines.set(key.value, lineCounter.linePos(key.range[0]).line);
    }
    return Object.entries(mapping).map(([key, value]) => ({ key, value, line: lines.get(key) }));
}
/** Reads a YAML file that the user named, with errors that name it. */
function readYamlFile(file, workspace) {
    try {
        return parseYamlMapping((0,_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(file));
    }
    catch (error) {
        const shown = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(workspace, file);
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(error.located(shown));
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${shown} cannot be read: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCause */ .zE)(error)}. Check the path.`);
    }
}


/***/ }),

/***/ 93069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  traceRequirements: () => (/* binding */ traceRequirements)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/files/handwritten.ts
var handwritten = __webpack_require__(78439);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/report/convert.ts + 25 modules
var convert = __webpack_require__(35254);
// EXTERNAL MODULE: ./src/python/regex.ts
var regex = __webpack_require__(36213);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/files/yaml.ts
var yaml = __webpack_require__(53796);
;// CONCATENATED MODULE: ./src/trace/dox/config.ts





function readDoxConfig(values, folder, workspace) {
    const custom = values.get('dox_trace_custom_attributes');
    const [propertiesFile] = values.list('dox_trace_properties_file') ?? [];
    const properties = propertiesFile ? (0,yaml/* readYamlFile */.k)(locate(propertiesFile, folder, workspace), workspace) : [];
    return {
        allowUndefinedRefs: Boolean(values.get('dox_trace_allow_undefined_refs')),
        allowDeprecated: Boolean(values.get('dox_trace_allow_deprecated')),
        tolerantNaming: Boolean(values.get('dox_trace_tolerant_naming_convention')),
        customAttributes: entriesOf(custom).map(([name, settings]) => {
            const setting = new Map(entriesOf(settings));
            return {
                name,
                isList: setting.get('type') !== 'text',
                directives: textsOf(setting.get('directives')),
                categories: textsOf(setting.get('categories')),
                default: textsOf(setting.get('default')).join(', '),
            };
        }),
        properties: new Map(properties.map(({ key, value }) => [
            key,
            new Map(entriesOf(value).flatMap(([name, text]) => text === null ? [] : [[name, textsOf(text).join(', ')]])),
        ])),
    };
}
/** dox_trace starts the path where Sphinx is called, which is the source folder or one above it. */
function locate(file, folder, workspace) {
    for (let start = folder; (0,paths/* isInside */.FK)(workspace, start) && start !== external_node_path_default().dirname(start); start = external_node_path_default().dirname(start)) {
        if ((0,external_node_fs_.existsSync)(external_node_path_default().resolve(start, file)))
            return external_node_path_default().resolve(start, file);
    }
    return external_node_path_default().resolve(folder, file);
}
function entriesOf(value) {
    return (0,collections/* isRecord */.u4)(value) ? Object.entries(value).filter(([key]) => key !== '') : [];
}
function textsOf(value) {
    return [value]
        .flat()
        .filter((entry) => ['string', 'number', 'boolean'].includes(typeof entry))
        .map(String);
}

;// CONCATENATED MODULE: ./src/trace/mlx/config.ts



/** What mlx.traceability assumes where conf.py is silent. */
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
/** The relations that our own documents use. */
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
    // Its other keys hold tokens and the like, and are usually computed.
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
        itemDirectives: ['item', 'checklist-item', ...values.itemAliases],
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
        values.warnings.add(`${values.placeOf('traceability_attributes')}: the attribute "${name}" is not checked, because of its regex ` +
            `${pattern} (${(0,errors/* messageOf */.bD)(error)}). Give a simpler one in "trace-config".`);
        return { pattern };
    }
}

;// CONCATENATED MODULE: ./src/trace/docs/config.ts





const DEFAULT_SUPPORTS = ['validates', 'fulfills', 'implements', 'realizes'];
const HTML_TAGS = ['html', 'format_html', 'builder_html'];
const OTHER_BUILDER_TAG = /^(format_|builder_|(latex|text|man|epub|texinfo|xml|gettext)$)/;
function readConfig(values, folder, workspace) {
    const extensions = [values.peek('extensions')].flat();
    const [hasMlx, hasDox] = [extensions.includes('mlx.traceability'), extensions.includes('dox_trace')];
    const isOpen = !values.isCertain('extensions') || (!hasMlx && !hasDox);
    const tags = values.list('tags');
    // Sphinx reads no document from these folders either.
    const assetFolders = ['templates_path', 'html_static_path', 'html_extra_path'].flatMap((name) => values.peek(name));
    return {
        readsMlx: hasMlx || isOpen,
        readsDox: hasDox || isOpen,
        mlx: readMlxConfig(values),
        dox: readDoxConfig(values, folder, workspace),
        sourceSuffixes: readSuffixes(values, extensions),
        includePatterns: values.list('include_patterns') ?? ['**'],
        excludePatterns: [
            ...(values.list('exclude_patterns') ?? []),
            ...assetFolders.filter((name) => typeof name === 'string'),
        ],
        supports: values.list('supports') ?? DEFAULT_SUPPORTS,
        requirementAttributes: readRequirementAttributes(values),
        storedReports: values.list('stored-reports') ?? [],
        tags: tags && new Set(tags.some((tag) => OTHER_BUILDER_TAG.test(tag)) ? tags : [...tags, ...HTML_TAGS]),
    };
}
function readSuffixes(values, extensions) {
    const name = 'source_suffix';
    const suffixes = (0,collections/* isRecord */.u4)(values.peek(name))
        ? [...(values.mapping(name)?.keys() ?? [])]
        : (values.list(name) ?? ['.rst']);
    return extensions.includes('myst_parser') ? [...suffixes, '.md'] : suffixes;
}
function readRequirementAttributes(values) {
    const name = 'requirement-attributes';
    return new Map([...(values.mapping(name) ?? [])].map(([attribute, pattern = '']) => {
        try {
            return [attribute, (0,regex/* compilePythonRegex */.v)(pattern)];
        }
        catch (error) {
            throw values.refusal(name, `a Python regex for "${attribute}" (${(0,errors/* messageOf */.bD)(error)})`);
        }
    }));
}

;// CONCATENATED MODULE: ./src/trace/advice.ts

/** Warnings about a set-up that cannot be what the user meant. */
function adviceOn({ docs, documents, model, requirements, settings }) {
    const { config, shownPath } = docs;
    const isUsed = (relation) => documents.some(({ entries }) => entries.some(({ options }) => options.has(relation)));
    const lacking = config.mlx.isComplete ? [...config.mlx.lacking].filter(([relation]) => isUsed(relation)) : [];
    // A test that passes today may fail tomorrow, so all three results are asked for at once.
    const wanted = [...config.mlx.lacking].filter(([relation]) => isUsed(relation) || /^(passes|fails|skipped)$/.test(relation));
    const unknown = config.supports.filter((relation) => model.collection.reverseOf(relation) === undefined && !DEFAULT_SUPPORTS.includes(relation));
    return [
        lacking.length > 0 &&
            `Sphinx needs relations that the settings of ${shownPath} lack. Add ${wanted.map(([forward, reverse]) => `'${forward}': '${reverse}'`).join(', ')} ` +
                'to traceability_relationships, and a text for each name to traceability_relationship_to_string.',
        !config.readsMlx &&
            settings.hasInput &&
            settings.format === 'mlx' &&
            `${shownPath}/conf.py does not load mlx.traceability, so Sphinx cannot build these reports. Set "format: plain".`,
        unknown.length > 0 &&
            `"supports" names ${unknown.join(', ')}, which is not a relation. Correct it in "trace-config".`,
        requirements.length === 0 &&
            `No item in ${shownPath} counts as a requirement. Check "requirements" and "requirement-attributes".`,
    ].filter((warning) => warning !== false);
}

// EXTERNAL MODULE: ./src/text.ts
var src_text = __webpack_require__(48992);
;// CONCATENATED MODULE: ./src/trace/problem.ts
/** The collection refuses a change. Whoever asked for it knows the place. */
class TraceabilityError extends Error {
    kind;
    item;
    constructor(kind, item, message) {
        super(message);
        this.kind = kind;
        this.item = item;
    }
}
/** Makes a change to the collection, and gives the problem if it is refused. */
function problemOf(place, change) {
    try {
        change();
        return [];
    }
    catch (error) {
        if (!(error instanceof TraceabilityError))
            throw error;
        return [{ kind: error.kind, item: error.item, message: error.message, place }];
    }
}

;// CONCATENATED MODULE: ./src/trace/dox/specification.ts



const COMMON = ['status', 'review_status', 'asil', 'security', 'cal', 'ignore_in_export'];
const TESTED = [
    ...COMMON,
    'tags',
    'developer',
    'tester',
    'test_setups',
    'verification_methods',
    'verification_criteria',
    'sources',
    'refs',
];
const FROM_DIM = ['comment', 'miscellaneous', 'category'];
const OPTIONS = {
    srs: TESTED,
    spec: TESTED,
    unit: TESTED,
    interface: TESTED,
    mod: [...COMMON, 'developer', 'reuse', 'usage', 'location'],
    requirement: [...TESTED, ...FROM_DIM, 'feature', 'change_request'],
    information: [...COMMON, ...FROM_DIM, 'tags', 'refs'],
};
const LISTS = ['tags', 'test_setups', 'verification_methods', 'sources', 'refs'];
const CAL_OF_SECURITY = { yes: 'CAL_4', no: 'QM' };
const HTML_ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: ' ' };
/** From downstream to upstream. */
const CATEGORIES = ['module', 'architecture', 'software', 'system', 'input'];
function doxSignatures(config) {
    return Object.keys(OPTIONS).map((name) => [
        name,
        { form: 'specification', options: new Set(optionsOf(name, config)) },
    ]);
}
function isSpecification({ directive }) {
    return Object.hasOwn(OPTIONS, directive);
}
/** Whether Dim, the requirements tool beside dox_trace, writes this directive. Its IDs follow no convention. */
function isFromDim({ directive }) {
    return directive === 'requirement' || directive === 'information';
}
function listOf(value = '') {
    return (0,collections/* unique */.Am)(value.split(',').map(unquoted)).filter(Boolean);
}
function specificationOf(entry, config, folder) {
    const { id, directive } = entry;
    const attributes = statedAttributes(entry, config);
    const category = categoryOf(entry, attributes.get('category'));
    const isModuleInterface = directive === 'interface' && /^smd_/i.test(id);
    const methods = attributes.get('verification_methods') ?? attributes.get('test_setups');
    const hasNoMethods = directive === 'mod' || isModuleInterface;
    const defaultMethods = directive === 'requirement' ? 'none' : /^smd_/i.test(id) ? 'off_target' : 'on_target';
    const defaults = {
        status: 'draft',
        review_status: directive === 'requirement' && category === 'input' ? 'not_reviewed' : 'accepted',
        asil: 'not_set',
        cal: CAL_OF_SECURITY[attributes.get('security') ?? ''] ?? 'not_set',
    };
    for (const [name, value] of Object.entries(defaults))
        if (!attributes.has(name))
            attributes.set(name, value);
    for (const custom of config.customAttributes) {
        const applies = custom.directives.includes(directive) && (!isFromDim(entry) || custom.categories.includes(category));
        if (applies && custom.default && !attributes.has(custom.name))
            attributes.set(custom.name, custom.default);
    }
    if (directive !== 'information')
        attributes.set('verification_methods', hasNoMethods ? 'none' : methods || defaultMethods);
    if (isModuleInterface)
        for (const ignored of ['tester', 'verification_criteria'])
            attributes.delete(ignored);
    const location = attributes.get('location');
    if (location && (0,external_node_fs_.existsSync)(external_node_path_default().join(folder, location, 'doc/index.rst')))
        attributes.set('tags', 'covered');
    attributes.set('category', category).set('type', directive);
    return {
        entry,
        category,
        attributes,
        text: withoutHtml(entry.content || (propertyFor(id, 'content', config) ?? '')),
        isStruck: attributes.get('status') === 'invalid' ||
            ['rejected', 'not_relevant'].includes(attributes.get('review_status') ?? ''),
        isInformative: hasNoMethods || directive === 'information' || methods === 'none',
        isModuleInterface,
    };
}
function optionsOf(directive, { customAttributes }) {
    const custom = customAttributes.filter(({ directives }) => directives.includes(directive));
    return [...(OPTIONS[directive] ?? []), ...custom.map(({ name }) => name)];
}
/** What the directive says, and else what the properties file does. */
function statedAttributes({ id, directive, options }, config) {
    const attributes = new Map();
    for (const name of optionsOf(directive, config)) {
        const value = options.get(name) ?? (propertyFor(id, name, config) || undefined);
        if (value === undefined)
            continue;
        const isList = LISTS.includes(name) || config.customAttributes.some((custom) => custom.name === name && custom.isList);
        attributes.set(name, isList ? listOf(unquoted(value)).join(', ') : withoutHtml(unquoted(value)));
    }
    return attributes;
}
function propertyFor(id, name, { properties }) {
    const [first = '', second, third] = id.split('_');
    const scopes = [id, ...(third === undefined ? [] : [`${first}_${second}`]), first, '_default_'];
    return scopes.map((scope) => properties.get(scope)?.get(name)).find((value) => value !== undefined);
}
function categoryOf(entry, stated) {
    if (isFromDim(entry))
        return stated === 'software' || stated === 'system' ? stated : 'input';
    return entry.id.startsWith('SRS_') ? 'software' : entry.id.startsWith('SWA_') ? 'architecture' : 'module';
}
function unquoted(value) {
    return value
        .trim()
        .replace(/^(["'])([^]*)\1$/, '$2')
        .trim();
}
function withoutHtml(value) {
    const html = /^:raw-html:`([^]*)`$/.exec(value)?.[1];
    if (html === undefined)
        return value;
    return html
        .replace(/<\/?(br|p|div|li|tr|td)\b[^<>]*>/gi, ' ')
        .replace(/<[^<>]*>/g, '')
        .replace(/&(?:#(\d{1,6})|(\w+));/g, (entity, code, name) => code ? String.fromCodePoint(Number(code)) : (HTML_ENTITIES[name ?? ''] ?? entity))
        .replace(/\s+/g, ' ')
        .trim();
}

;// CONCATENATED MODULE: ./src/trace/dox/checks.ts



const PREFIXES = { srs: 'SRS', spec: 'SMD|SWA', unit: 'SMD', mod: 'SWA', interface: 'SWA' };
function checkId(entry, config) {
    const { id, directive, place } = entry;
    if (id.includes('\n')) {
        const message = `The ID ${id.split('\n')[0]} runs on into the next line. Put a blank line before the content.`;
        return [{ kind: 'invalid-id', item: id, message, place }];
    }
    if (isFromDim(entry))
        return [];
    const isTolerant = config.tolerantNaming && directive !== 'srs';
    const fits = (prefixes) => new RegExp(`^(${prefixes})${isTolerant ? '_[^_]' : '_[^_]+_[^_]+$'}`).test(id);
    const prefixes = PREFIXES[directive] ?? '';
    const isDeprecatedForm = directive !== 'srs' && fits('SMD|SWA');
    if (fits(prefixes) || (isDeprecatedForm && config.allowDeprecated))
        return [];
    if (isDeprecatedForm) {
        const message = `The ${directive} ${id} has a deprecated prefix. Start its ID with ${prefixes}_, or set dox_trace_allow_deprecated.`;
        return [{ kind: 'deprecated', item: id, message, place }];
    }
    const form = `${prefixes}_<topic>${isTolerant ? '' : '_<name>'}`;
    return [{ kind: 'invalid-id', item: id, message: `The ID ${id} does not have the form ${form}. Rename it.`, place }];
}
/** A source is looked for from the module's root, which holds the `doc` folder, and then from the document. */
function checkSources({ entry, attributes }, folder) {
    if (isFromDim(entry))
        return [];
    const name = `/${entry.document}`;
    const starts = [
        external_node_path_default().posix.dirname(name),
        ...(name.includes('/doc/') ? [name.slice(0, name.lastIndexOf('/doc/'))] : []),
    ];
    return listOf(attributes.get('sources'))
        .filter((source) => !starts.some((start) => (0,paths/* statIfAny */.k)(external_node_path_default().join(folder, start, source))?.isFile()))
        .map((source) => ({
        kind: 'missing-source',
        item: entry.id,
        message: `The source "${source}" of ${entry.id} does not exist. Give its path from the module's root or from the document.`,
        place: entry.place,
    }));
}
/** Finds the cycles in a graph, without recursion, since a chain can be longer than the stack. */
function findCycles(downstream) {
    const cycles = [];
    const finished = new Set();
    for (const start of downstream.keys()) {
        const trail = finished.has(start) ? [] : [{ node: start, visited: 0 }];
        const depths = new Map([[start, 0]]);
        for (let step = trail.at(-1); step; step = trail.at(-1)) {
            const next = downstream.get(step.node)?.[step.visited++];
            if (next === undefined) {
                finished.add(step.node);
                depths.delete(step.node);
                trail.pop();
            }
            else if (depths.has(next)) {
                cycles.push(trail.slice(depths.get(next)).map(({ node }) => node));
            }
            else if (!finished.has(next)) {
                depths.set(next, trail.push({ node: next, visited: 0 }) - 1);
            }
        }
    }
    return cycles;
}

;// CONCATENATED MODULE: ./src/trace/dox/references.ts





/** The relation pair that `refs` become, whichever way they were written. */
const UPSTREAM = 'upstream';
const DOWNSTREAM = 'downstream';
const MAX_CAPTION_LENGTH = 120;
/** Adds the dox_trace directives among the entries to the collection, and runs dox_trace's checks. */
function addSpecifications(collection, entries, config, folder) {
    const problems = [];
    // dox_trace ignores the letter case of IDs, and of two with one ID it keeps the last.
    const byLowerId = new Map();
    for (const entry of entries.filter(isSpecification)) {
        const specification = specificationOf(entry, config, folder);
        const { id, place } = entry;
        const earlier = byLowerId.get(id.toLowerCase())?.entry;
        const message = `${id} is already defined in ${earlier?.document}, line ${earlier?.documentLine}. Give one of them another ID.`;
        if (earlier)
            problems.push({ kind: 'duplicate-item', item: id, message, place });
        problems.push(...checkId(entry, config), ...checkSources(specification, folder));
        byLowerId.set(id.toLowerCase(), specification);
    }
    if (byLowerId.size > 0)
        collection.addRelationPair(UPSTREAM, DOWNSTREAM);
    for (const { entry, attributes, text } of byLowerId.values()) {
        const add = () => {
            const item = collection.addItem(entry.id, { ...entry, caption: captionOf(text) });
            for (const [name, value] of attributes)
                item.attributes.set(name, value);
        };
        problems.push(...problemOf(entry.place, add));
    }
    const specifications = new Map([...byLowerId.values()].map((specification) => [specification.entry.id, specification]));
    return { specifications, problems: [...problems, ...addReferences(collection, byLowerId, config)] };
}
/** A specification has no caption, so the start of its text stands in. */
function captionOf(text) {
    const paragraph = text.startsWith('.. ') ? '' : (text.split(/\n\n|\n(?=[=~^-]{3})/, 1)[0] ?? '');
    return (0,src_text/* shorten */.ml)(paragraph.replace(/\*\*|``/g, '').replace(/\s+/g, ' '), MAX_CAPTION_LENGTH);
}
function addReferences(collection, byLowerId, config) {
    const problems = [];
    // Only references within one category can form a cycle.
    const peers = new Map();
    for (const { entry, category, attributes } of byLowerId.values()) {
        const { id, place } = entry;
        for (const written of listOf(attributes.get('refs'))) {
            const target = byLowerId.get(written.toLowerCase());
            if (!target) {
                const message = `${id} refers to ${written}, which is not defined.`;
                if (!config.allowUndefinedRefs)
                    problems.push({ kind: 'undefined-item', item: written, message, place });
                continue;
            }
            const targetId = target.entry.id;
            if (written !== targetId) {
                problems.push({
                    kind: 'wrong-case',
                    item: id,
                    message: `${id} refers to ${written}. Write it as ${targetId}.`,
                    place,
                });
            }
            if (target.category === category)
                (0,collections/* append */.BC)(peers, entry, target.entry);
            const isUpstream = CATEGORIES.indexOf(target.category) > CATEGORIES.indexOf(category);
            const [lower, upper] = isUpstream ? [id, targetId] : [targetId, id];
            if (lower !== upper && !collection.getItem(lower)?.isRelated(UPSTREAM, upper))
                collection.addRelation(lower, UPSTREAM, upper, place);
        }
    }
    for (const cycle of findCycles(peers)) {
        const [{ id, place }] = cycle;
        const message = `The references of ${(0,src_text/* someOf */.yU)(cycle.map((entry) => entry.id), 10)} form a cycle. Remove one of them.`;
        problems.push({ kind: 'cycle', item: id, message, place });
    }
    return problems;
}

;// CONCATENATED MODULE: ./src/trace/docs/model.ts
function emptyDocument(name, file) {
    return { name, file, entries: [], mentions: [], records: [], problems: [] };
}
function wordsOf(text = '') {
    return text.match(/\S+/g) ?? [];
}

;// CONCATENATED MODULE: ./src/trace/mlx/items.ts


const DISPLAY_OPTIONS = ['class', 'nocaptions', 'hidetype'];
function mlxSignatures({ relations, attributes, itemDirectives }) {
    const item = {
        form: 'item',
        standsFor: 'item',
        options: new Set([...DISPLAY_OPTIONS, ...[...relations].flat(), ...attributes.keys()]),
    };
    const link = (...options) => ({ form: 'link', options: new Set(options) });
    return [
        ...itemDirectives.map((name) => [name, item]),
        ['checkbox-result', { form: 'item', options: new Set() }],
        ['item-attribute', { form: 'item', options: new Set() }],
        ['item-link', link('source', 'sources', 'target', 'targets', 'type', 'nooverwrite')],
        ['item-relink', link('remap', 'target', 'type', 'nooverwrite')],
        ['attribute-link', link('filter', 'nooverwrite', ...attributes.keys())],
        ['attribute-sort', link('filter', 'sort')],
    ];
}
function isMlxItem({ directive }) {
    return directive === 'item';
}
/** Applies the directives that take effect while Sphinx reads. */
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
    const duplicate = problemOf(place, () => (item = collection.addItem(id, entry)));
    if (duplicate.length > 0)
        return duplicate;
    return [...options].flatMap(([name, value]) => {
        if (collection.reverseOf(name) !== undefined) {
            return wordsOf(value).flatMap((target) => problemOf(place, () => collection.addRelation(id, name, target, place)));
        }
        const isAttribute = config.attributes.has(name) && !DISPLAY_OPTIONS.includes(name);
        return isAttribute ? problemOf(place, () => collection.setAttribute(item, name, value)) : [];
    });
}
function tickCheckbox(collection, { id, caption, place }, config) {
    const item = collection.getItem(id);
    if (!item)
        return [{ kind: 'undefined-item', item: id, message: `A checkbox-result comes before ${id} is defined.`, place }];
    const attribute = config.checklistAttribute;
    return attribute ? problemOf(place, () => collection.setAttribute(item, attribute, caption)) : [];
}

;// CONCATENATED MODULE: ./src/trace/mlx/links.ts




/** In the order in which mlx.traceability applies them, once all items are known. */
const EFFECTS = {
    'item-link': linkItems,
    'item-relink': relinkItems,
    'attribute-link': linkAttributes,
    'attribute-sort': sortAttributes,
};
function applyMlxLinks(collection, entries, config) {
    return Object.entries(EFFECTS).flatMap(([directive, effect]) => entries
        .filter((entry) => entry.directive === directive)
        .flatMap((entry) => {
        let problems = [];
        return [...problemOf(entry.place, () => (problems = effect(collection, entry, config))), ...problems];
    }));
}
function linkItems(collection, entry) {
    const { options } = entry;
    const relation = required(entry, 'type');
    const [sources = [], targets = []] = ['source', 'target'].map((end) => {
        if (options.has(end) === options.has(`${end}s`))
            throw malformed(entry, `exactly one of the options "${end}" and "${end}s"`);
        const listed = wordsOf(options.get(`${end}s`));
        return listed.length > 0 ? listed : matching(collection, entry, options.get(end) ?? '').map(({ id }) => id);
    });
    return sources.flatMap((source) => targets.flatMap((target) => links_link(collection, entry, [source, relation, target])));
}
function relinkItems(collection, entry) {
    const [oldId, newId, relation] = [required(entry, 'remap'), required(entry, 'target'), required(entry, 'type')];
    const old = collection.getItem(oldId);
    const reverse = collection.reverseOf(relation);
    if (!old)
        throw new TraceabilityError('undefined-item', oldId, `An item-relink remaps ${oldId}, which nothing defines or links to.`);
    if (!reverse) {
        throw new TraceabilityError('unknown-option', oldId, `The relation "${relation}" has no reverse. Use one that has.`);
    }
    return old.targets(reverse).flatMap((id) => {
        collection.getItem(id)?.removeTarget(relation, oldId);
        old.removeTarget(reverse, id);
        return newId ? links_link(collection, entry, [id, relation, newId]) : [];
    });
}
function linkAttributes(collection, entry, config) {
    const { options, place } = entry;
    const attributes = [...options].filter(([name]) => config.attributes.has(name) && name !== 'filter');
    return filtered(collection, entry).flatMap((item) => attributes
        .filter(([name]) => !(options.has('nooverwrite') && item.attributes.get(name)))
        .flatMap(([name, value]) => problemOf(place, () => collection.setAttribute(item, name, value))));
}
function sortAttributes(collection, entry) {
    return filtered(collection, entry).flatMap((item) => {
        const message = `An earlier attribute-sort already orders the attributes of ${item.id}. Narrow one of the filters.`;
        if (item.attributeOrder.length > 0)
            return [{ kind: 'invalid-directive', item: item.id, message, place: entry.place }];
        item.attributeOrder = wordsOf(entry.options.get('sort'));
        return [];
    });
}
function links_link(collection, { options, place }, ends) {
    const problems = problemOf(place, () => collection.addRelation(...ends, place));
    return options.has('nooverwrite') ? [] : problems;
}
function filtered(collection, entry) {
    return matching(collection, entry, entry.options.get('filter')?.replaceAll('\n', '') ?? '');
}
function matching(collection, { directive }, pattern) {
    try {
        return collection.query((0,regex/* compilePythonRegex */.v)(pattern));
    }
    catch (error) {
        const message = `This ${directive} is not applied, because of its regex ${pattern} (${(0,errors/* messageOf */.bD)(error)}). Simplify it, or give "docs" the JSON export.`;
        throw new TraceabilityError('unread-source', '', message);
    }
}
function required(entry, name) {
    const value = entry.options.get(name);
    if (value === undefined)
        throw malformed(entry, `the option "${name}"`);
    return value;
}
function malformed({ directive }, need) {
    return new TraceabilityError('invalid-directive', '', `This ${directive} has no effect. Give it ${need}.`);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/trace/natural-order.ts
var natural_order = __webpack_require__(36053);
;// CONCATENATED MODULE: ./src/trace/traceable-item.ts


class TraceableItem {
    id;
    attributes = new Map();
    attributeOrder = [];
    /** For each relation, its targets. An explicit target has the place that states it; an automatic reverse has none. */
    relations = new Map();
    definition;
    constructor(id) {
        this.id = id;
    }
    /** A placeholder is an ID that something links to and nothing has defined. */
    get isPlaceholder() {
        return this.definition === undefined;
    }
    /** Without a place, the target is implicit. */
    addTarget(relation, target, place) {
        if (target === this.id) {
            throw new TraceabilityError('cycle', this.id, `${this.id} links to itself with "${relation}". Remove the link.`);
        }
        const targets = this.relations.get(relation) ?? new Map();
        if (targets.get(target)) {
            const message = `The link "${this.id} ${relation} ${target}" is stated twice, or from both ends. State it once.`;
            throw new TraceabilityError('duplicate-link', this.id, message);
        }
        this.relations.set(relation, targets.set(target, place));
    }
    removeTarget(relation, target) {
        const targets = this.relations.get(relation);
        targets?.delete(target);
        if (targets?.size === 0)
            this.relations.delete(relation);
    }
    relationNames() {
        return [...this.relations.keys()];
    }
    /** Explicit and implicit targets, in the order in which they were added. */
    targets(relation) {
        return [...(this.relations.get(relation)?.keys() ?? [])];
    }
    targetCount(relation) {
        return this.relations.get(relation)?.size ?? 0;
    }
    isRelated(relation, target) {
        return this.relations.get(relation)?.has(target) ?? false;
    }
    /** Where the link is stated, if it is explicit. */
    placeOfLink(relation, target) {
        return this.relations.get(relation)?.get(target);
    }
    /** First those that an `attribute-sort` names, then the rest in natural order. */
    attributeNames() {
        const ordered = this.attributeOrder.filter((name) => this.attributes.has(name));
        return [...ordered, ...(0,natural_order/* naturalSort */.I)(this.attributes.keys()).filter((name) => !ordered.includes(name))];
    }
    matches(id, attributes = new Map()) {
        if (id && !id.test(this.id))
            return false;
        return [...attributes].every(([name, pattern]) => {
            const value = this.attributes.get(name);
            return value !== undefined && pattern.test(value);
        });
    }
}

;// CONCATENATED MODULE: ./src/trace/traceable-collection.ts




function contentHashOf(content) {
    return content ? (0,external_node_crypto_.createHash)('md5').update(content).digest('hex') : '0';
}
class TraceableCollection {
    attributeRules;
    items = new Map();
    reverses = new Map();
    constructor(attributeRules) {
        this.attributeRules = attributeRules;
    }
    /** An external relation, such as `ext_jira`, has no reverse, and its targets are not items. */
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
    /** Every item, placeholders included. */
    allItems() {
        return [...this.items.values()];
    }
    /** The defined items whose ID and attributes match, in the order in which they were first mentioned. */
    query(id, attributes) {
        return this.allItems().filter((item) => !item.isPlaceholder && item.matches(id, attributes));
    }
    /** Defines an item. A placeholder of that ID becomes the item, and keeps its links. */
    addItem(id, definition) {
        const item = this.itemOrPlaceholder(id);
        if (item.definition) {
            const first = `${item.definition.document}, line ${item.definition.documentLine}`;
            throw new TraceabilityError('duplicate-item', id, `${id} is already defined in ${first}. Give one of them another ID.`);
        }
        item.definition = definition;
        return item;
    }
    /** Adds the link and its automatic reverse. */
    addRelation(sourceId, relation, targetId, place) {
        const reverse = this.reverseOf(relation);
        if (reverse === undefined) {
            const message = `The relation "${relation}" is unknown. Add it to traceability_relationships.`;
            throw new TraceabilityError('unknown-option', sourceId, message);
        }
        this.itemOrPlaceholder(sourceId).addTarget(relation, targetId, place);
        if (reverse)
            this.itemOrPlaceholder(targetId).addTarget(reverse, sourceId);
    }
    setAttribute(item, name, value) {
        const rule = this.attributeRules.get(name);
        if (rule?.regex && !rule.regex.test(value)) {
            const message = `The ${name} "${value}" of ${item.id} does not match ${rule.pattern}. Correct the value.`;
            throw new TraceabilityError('invalid-attribute', item.id, message);
        }
        item.attributes.set(name, value);
    }
    /** Finds links to undefined items, and the rings of three that mlx.traceability warns about. */
    selfTest() {
        const problems = [];
        for (const item of this.items.values()) {
            for (const relation of item.relationNames().filter((name) => this.reverseOf(name))) {
                for (const target of item.targets(relation).map((id) => this.itemOrPlaceholder(id))) {
                    const place = item.placeOfLink(relation, target.id);
                    if (!place)
                        continue;
                    const link = `${item.id} ${relation} ${target.id}`;
                    for (const { id } of [item, target].filter((end) => end.isPlaceholder)) {
                        problems.push({ kind: 'undefined-item', item: id, message: `${link}, but ${id} is not defined.`, place });
                    }
                    const third = this.closesRing(item, relation, target);
                    const message = `${link} ${relation} ${third} ${relation} ${item.id} is a cycle. Remove one of the links.`;
                    if (third)
                        problems.push({ kind: 'cycle', item: item.id, message, place });
                }
            }
        }
        return problems;
    }
    /** The defined items in natural order, as in mlx.traceability's export. */
    export() {
        return (0,natural_order/* naturalSort */.I)(this.items.keys()).flatMap((id) => {
            const item = this.itemOrPlaceholder(id);
            if (!item.definition)
                return [];
            const { caption, content, contentHash, document, documentLine } = item.definition;
            const relations = item.relationNames().sort();
            return {
                attributes: Object.fromEntries([...item.attributes].sort()),
                caption: caption || undefined,
                'content-hash': contentHash ?? contentHashOf(content),
                document,
                id,
                line: documentLine,
                name: id,
                targets: Object.fromEntries(relations.map((relation) => [relation, (0,natural_order/* naturalSort */.I)(item.targets(relation))])),
            };
        });
    }
    itemOrPlaceholder(id) {
        let item = this.items.get(id);
        if (!item)
            this.items.set(id, (item = new TraceableItem(id)));
        return item;
    }
    closesRing(item, relation, target) {
        const reverse = this.reverseOf(relation) ?? '';
        // Searching the shorter list keeps an item with thousands of links cheap.
        return target.targetCount(relation) < item.targetCount(reverse)
            ? target.targets(relation).find((id) => item.isRelated(reverse, id))
            : item.targets(reverse).find((id) => target.isRelated(relation, id));
    }
}

;// CONCATENATED MODULE: ./src/trace/model.ts





function buildModel(documents, { config, folder }) {
    const ordered = documents.toSorted((left, right) => (0,src_text/* compareText */.n6)(left.name, right.name));
    const entries = ordered.flatMap((document) => document.entries).filter((entry) => !entry.isRejected);
    const collection = new TraceableCollection(config.mlx.attributes);
    for (const [forward, reverse] of config.mlx.relations)
        collection.addRelationPair(forward, reverse);
    const whileReading = addMlxItems(collection, entries, config.mlx);
    const whileLinking = applyMlxLinks(collection, entries, config.mlx);
    const isDefined = (id = '') => collection.getItem(id)?.isPlaceholder === false;
    const isRedirected = isDefined(config.mlx.undefinedReferenceItem);
    const selfTest = collection.selfTest().filter(({ kind }) => !(isRedirected && kind === 'undefined-item'));
    const mentions = ordered
        .flatMap((document) => document.mentions)
        .filter(({ id }) => !isDefined(id))
        .map(({ id, place }) => ({
        kind: 'undefined-item',
        item: id,
        message: `The text links to ${id}, which is not defined.`,
        place,
    }));
    const dox = addSpecifications(collection, entries, config.dox, folder);
    const problems = [
        ordered.flatMap((document) => document.problems),
        whileReading,
        whileLinking,
        selfTest,
        mentions,
        dox.problems,
    ];
    return { collection, specifications: dox.specifications, problems: problems.flat() };
}
/** The relations along which evidence flows. */
function supportingRelations({ specifications }, { config }) {
    return specifications.size > 0 ? [...config.supports, UPSTREAM] : config.supports;
}

// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
;// CONCATENATED MODULE: ./src/trace/mlx/export-reader.ts







/** Turns an export back into the directives that would give it, and teaches `config` its relations and attributes. */
function readExport(file, config, workspace) {
    const items = parseExport(file, (0,paths/* relativePath */.iZ)(workspace, file));
    const byId = new Map(items.map((item) => [item.id, item]));
    learnRelations(byId, config);
    // The build has already checked the values.
    config.attributes = new Map(items.flatMap((item) => Object.keys(item.attributes).map((name) => [name, { pattern: '' }])));
    const sourceFolder = findSourceFolder(file, items[0]?.document, workspace);
    return [...(0,collections/* groupBy */.$z)(items, (item) => item.document)].map(([name, group]) => {
        const document = emptyDocument(name, external_node_path_default().join(sourceFolder, `${name}.rst`));
        const entries = group.map((item) => {
            // The export lists a link at both ends. Its reverse is kept only where the other end is missing.
            const links = Object.entries(item.targets).map(([relation, targets]) => {
                const stated = config.relations.has(relation) ? targets : targets.filter((id) => !byId.has(id));
                return [relation, stated.join(' ')];
            });
            return {
                directive: 'item',
                id: item.id,
                caption: item.caption ?? '',
                options: new Map([...Object.entries(item.attributes), ...links.filter(([, targets]) => targets)]),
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
function parseExport(file, shown) {
    const refusal = (cause) => new errors/* UserError */.yo(`${shown} ${cause}. Give "docs" a Sphinx source folder, or the file of traceability_json_export_path.`);
    let items;
    try {
        items = JSON.parse((0,decode/* readText */.yR)(file));
    }
    catch (error) {
        throw refusal(error instanceof SyntaxError ? 'is not JSON, or is cut short' : `cannot be read: ${(0,errors/* systemCause */.zE)(error)}`);
    }
    if (!Array.isArray(items))
        throw refusal('is not a list of items');
    return items.map((item, index) => {
        const whole = (0,collections/* isRecord */.u4)(item) && { attributes: {}, targets: {}, document: '', line: 1, ...item };
        if (!isExportedItem(whole))
            throw refusal(`has something other than an item as entry ${index + 1}`);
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
/** An export does not list its relations. A relation's reverse is the one by which all its targets point back. */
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
/** The export usually lies in a build folder inside or beside the sources. */
function findSourceFolder(file, document, workspace) {
    for (let folder = external_node_path_default().dirname(file); (0,paths/* isInside */.FK)(workspace, folder) && folder !== external_node_path_default().dirname(folder); folder = external_node_path_default().dirname(folder)) {
        const candidates = ['', 'source', 'docs', 'doc', 'docs/source', 'doc/source'].map((name) => external_node_path_default().join(folder, name));
        const found = candidates.find((candidate) => (0,external_node_fs_.existsSync)(external_node_path_default().join(candidate, `${document}.rst`)));
        if (found)
            return found;
    }
    return external_node_path_default().dirname(file);
}

// EXTERNAL MODULE: ./node_modules/@lezer/python/dist/index.js + 3 modules
var dist = __webpack_require__(81283);
;// CONCATENATED MODULE: ./src/trace/docs/python-literals.ts

/** Stands for a value, or a part of one, that only running the code would give. */
const COMPUTED = Symbol('computed');
const PUNCTUATION = new Set(['(', ')', '[', ']', '{', '}', ',', 'Comment']);
const ESCAPE = /\\(?:\r?\n|[\\'"abfnrtv]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[0-7]{1,3})/g;
const SIMPLE_ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
function childrenOf(node) {
    const children = [];
    for (let child = node.firstChild; child; child = child.nextSibling)
        children.push(child);
    return children;
}
/** Evaluates Python expressions that are made of literals and of names that are known to hold literals. */
class Literals {
    source;
    valueOfName;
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
                return this.valueOfName(this.textOf(node));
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
    /** The entries of `{…}`, or of the arguments of `dict(…)` or `update(…)`. */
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
    entriesOf([first, second, third]) {
        if (third) {
            const key = second?.name === 'AssignOp' ? this.textOf(first) : this.evaluate(first);
            return [typeof key === 'string' ? [key, this.evaluate(third)] : ['', COMPUTED]];
        }
        const spread = this.evaluate(second ?? first);
        return (0,collections/* isRecord */.u4)(spread) ? Object.entries(spread) : [['', COMPUTED]];
    }
    call([callee, argumentList]) {
        const name = this.textOf(callee);
        if (name === 'dict' && argumentList)
            return this.mapping(argumentList);
        // Sphinx runs conf.py in its own folder, which is where we start a relative path anyway.
        const isPath = name === 'os.path.abspath' && argumentList;
        return isPath ? this.evaluate(childrenOf(argumentList)[1]) : COMPUTED;
    }
}
/** Python's `+` on strings and lists, and `|` on dicts. */
function sum(left, right) {
    if (typeof left === 'string' && typeof right === 'string')
        return left + right;
    if (Array.isArray(left) || Array.isArray(right))
        return [left, right].flat();
    if (!(0,collections/* isRecord */.u4)(left))
        return COMPUTED;
    return { ...left, ...((0,collections/* isRecord */.u4)(right) ? right : { '': COMPUTED }) };
}
function stringValue(literal) {
    const [, prefix = '', , body = ''] = /^(\w*)("""|'''|"|')([^]*)\2$/.exec(literal) ?? [];
    return /r/i.test(prefix) ? body : body.replace(ESCAPE, (escape) => python_literals_unescape(escape.slice(1)));
}
function python_literals_unescape(code) {
    if (code.endsWith('\n'))
        return '';
    if (/^[xu]/.test(code))
        return String.fromCharCode(parseInt(code.slice(1), 16));
    return /^\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (SIMPLE_ESCAPES[code] ?? code);
}
function holdsComputed(value) {
    return (value === COMPUTED || (typeof value === 'object' && value !== null && Object.values(value).some(holdsComputed)));
}

;// CONCATENATED MODULE: ./src/trace/docs/conf-py.ts


const ITEM_ALIAS = /^\w+\.add_directive\(\s*["']([\w-]+)["']\s*,\s*[\w.]*\bItemDirective\b/;
const MUTATION = /\.(append|extend|insert|update|setdefault|remove|pop|clear|add)$/;
/** Reads the literal assignments of a conf.py, which is never run. */
function readConfPy(source) {
    const conf = { values: new Map(), obstacles: [], itemAliases: [] };
    const lineOf = (node) => source.slice(0, node.from).split('\n').length;
    const literals = new Literals(source, (name) => {
        const known = conf.values.get(name);
        return known && !known.isDoubtful ? known.value : COMPUTED;
    });
    function change(name, addition, node) {
        const { value = COMPUTED, isDoubtful = false } = conf.values.get(name) ?? {};
        conf.values.set(name, { value: sum(value, addition), line: lineOf(node), isDoubtful });
    }
    /** False if the statement is not one of the plain forms that we follow. */
    function follow(statement) {
        const parts = childrenOf(statement).filter(({ name }) => name !== 'TypeDef' && name !== 'Comment');
        const [first, operator] = parts;
        const [owner, accessor, member] = first?.name === 'MemberExpression' ? childrenOf(first) : [];
        if (statement.name === 'AssignStatement' && parts.at(-2)?.name === 'AssignOp') {
            const targets = parts.slice(0, -1).filter(({ name }) => name !== 'AssignOp');
            const value = literals.evaluate(parts.at(-1));
            if (targets.every(({ name }) => name === 'VariableName')) {
                for (const target of targets)
                    conf.values.set(literals.textOf(target), { value, line: lineOf(target), isDoubtful: false });
                return true;
            }
            const key = accessor?.name === 'Subscript' ? literals.evaluate(childrenOf(accessor)[1]) : literals.evaluate(member);
            if (owner?.name !== 'VariableName' || accessor?.name === '.' || typeof key !== 'string')
                return false;
            change(literals.textOf(owner), { [key]: value }, statement);
            return true;
        }
        if (statement.name === 'UpdateStatement' &&
            first?.name === 'VariableName' &&
            /^[+|]=$/.test(literals.textOf(operator))) {
            change(literals.textOf(first), literals.evaluate(parts[2]), statement);
            return true;
        }
        return statement.name === 'ExpressionStatement' && first?.name === 'CallExpression' && followCall(first);
    }
    function followCall(call) {
        const [callee, argumentList] = childrenOf(call);
        const [, name, method] = /^(\w+)\.(append|extend|update)$/.exec(literals.textOf(callee)) ?? [];
        if (!name || !argumentList)
            return false;
        const argument = literals.evaluate(childrenOf(argumentList)[1]);
        change(name, method === 'update' ? literals.mapping(argumentList) : method === 'append' ? [argument] : argument, call);
        return true;
    }
    function doubt(node) {
        const text = literals.textOf(node);
        if (node.name === 'ImportStatement' && text.endsWith('*')) {
            conf.obstacles.push({ line: lineOf(node), cause: 'it imports all names of another module' });
        }
        else if (node.name === 'CallExpression' && /^(exec\(|globals\(\)|locals\(\))/.test(text)) {
            conf.obstacles.push({ line: lineOf(node), cause: 'it sets names with code' });
        }
        const alias = node.name === 'CallExpression' && ITEM_ALIAS.exec(text)?.[1];
        if (alias)
            conf.itemAliases.push(alias);
        for (const name of literals
            .textOf(changedBy(node, literals))
            .split(/=(?![^[]*\])/)[0]
            ?.match(/\w+/g) ?? []) {
            conf.values.set(name, { value: conf.values.get(name)?.value ?? COMPUTED, line: lineOf(node), isDoubtful: true });
        }
        childrenOf(node).forEach(doubt);
    }
    const tree = dist/* parser */.K.parse(`${source}\n`);
    let firstError;
    tree.iterate({ enter: (node) => void (firstError ??= node.type.isError ? lineOf(node) : undefined) });
    if (firstError !== undefined)
        conf.obstacles.push({ line: firstError, cause: 'this is not Python that we can parse' });
    for (const statement of childrenOf(tree.topNode)) {
        for (const single of statement.name === 'StatementGroup' ? childrenOf(statement) : [statement]) {
            if (!follow(single))
                doubt(single);
        }
    }
    return conf;
}
/** The code whose names, up to its first `=`, a node may bind or change. */
function changedBy(node, literals) {
    if (['AssignStatement', 'UpdateStatement', 'DeleteStatement', 'ImportStatement'].includes(node.name))
        return node;
    if (node.name === 'FunctionDefinition')
        return node.getChild('VariableName');
    return node.name === 'CallExpression' && MUTATION.test(literals.textOf(node.firstChild)) ? node.firstChild : null;
}

;// CONCATENATED MODULE: ./src/trace/docs/config-values.ts








const OWN_KEYS = ['supports', 'requirement-attributes', 'stored-reports', 'tags'];
const CONF_KEY = /^(traceability_|dox_trace_|(extensions|source_suffix|(in|ex)clude_patterns|(templates|html_static|html_extra)_path)$)/;
const CURE = 'State it in "trace-config", or give "docs" the JSON export of a Sphinx build.';
/** The settings of a project by their conf.py names. `trace-config` wins over conf.py. */
class ConfigValues {
    warnings = new Set();
    conf = { values: new Map(), obstacles: [], itemAliases: [] };
    overrides = new Map();
    confName;
    overridesName;
    constructor(confFile, traceConfig, workspace) {
        this.confName = confFile ? (0,paths/* relativePath */.iZ)(workspace, confFile) : '';
        this.overridesName = (0,paths/* relativePath */.iZ)(workspace, external_node_path_default().resolve(workspace, traceConfig));
        for (const entry of traceConfig ? (0,yaml/* readYamlFile */.k)(external_node_path_default().resolve(workspace, traceConfig), workspace) : []) {
            this.overrides.set(entry.key, entry);
            if (OWN_KEYS.includes(entry.key) || CONF_KEY.test(entry.key))
                continue;
            throw new errors/* UserError */.yo(`${this.placeOf(entry.key)}: the key "${entry.key}" is unknown. Use a conf.py name, or ${OWN_KEYS.join(', ')}.`);
        }
        try {
            if (confFile)
                this.conf = readConfPy((0,decode/* readText */.yR)(confFile));
        }
        catch (error) {
            const cause = (0,errors/* systemCause */.zE)(error);
            if (!traceConfig)
                this.warnings.add(`${this.confName} cannot be read: ${cause}. Give "docs" the folder of conf.py, or state the settings in "trace-config".`);
        }
        // In conf.py, `tags` is Sphinx's own object.
        for (const key of OWN_KEYS)
            this.conf.values.delete(key);
        for (const { line, cause } of this.conf.obstacles) {
            this.warnings.add(`${this.confName}:${line}: ${cause}, so a setting may be missed. ${CURE}`);
        }
    }
    get itemAliases() {
        return this.conf.itemAliases;
    }
    /** Whether conf.py says all there is to say about a setting. */
    isCertain(name) {
        const known = this.conf.values.get(name);
        if (this.overrides.has(name))
            return true;
        return known ? !known.isDoubtful && !holdsComputed(known.value) : this.conf.obstacles.length === 0;
    }
    /** The value as far as it is known, without a warning if it is not. */
    peek(name) {
        const value = (this.overrides.get(name) ?? this.conf.values.get(name))?.value;
        return value === COMPUTED || value === null ? undefined : value;
    }
    get(name) {
        if (!this.isCertain(name) && this.conf.values.has(name)) {
            this.warnings.add(`${this.placeOf(name)}: ${name} is computed, and conf.py is never run, so only its literal parts count. ${CURE}`);
        }
        return this.peek(name);
    }
    list(name) {
        const value = this.get(name);
        if (value === undefined)
            return undefined;
        const values = [value].flat().filter((entry) => entry !== COMPUTED);
        if (!values.every((entry) => typeof entry === 'string'))
            throw this.refusal(name, 'a list of strings');
        return values;
    }
    /** A value that is computed is given as `undefined`. */
    mapping(name) {
        const value = this.get(name);
        if (value === undefined)
            return undefined;
        if (!(0,collections/* isRecord */.u4)(value))
            throw this.refusal(name, 'a mapping');
        const textOf = (entry) => {
            if (entry === COMPUTED)
                return undefined;
            if (typeof entry === 'object' && entry !== null)
                throw this.refusal(name, 'a mapping to strings');
            return String(entry ?? '');
        };
        return new Map(Object.entries(value).flatMap(([key, entry]) => (key ? [[key, textOf(entry)]] : [])));
    }
    warnOfCallback(name) {
        const known = this.conf.values.get(name);
        if (!known || known.value === null || this.overrides.has(name))
            return;
        this.warnings.add(`${this.placeOf(name)}: the callback ${name} may change items, and is not run. ` +
            `Give "docs" the JSON export of a Sphinx build, or set it to null in "trace-config" if it changes no link.`);
    }
    placeOf(name) {
        const override = this.overrides.get(name);
        return override
            ? `${this.overridesName}:${override.line ?? 1}`
            : `${this.confName}:${this.conf.values.get(name)?.line ?? 1}`;
    }
    refusal(name, expected) {
        return new errors/* UserError */.yo(`${this.placeOf(name)}: ${name} has a wrong value. Give ${expected}.`);
    }
}

;// CONCATENATED MODULE: ./src/files/walk.ts



/** The files below a folder. Symbolic links are followed, unless they lead back into a folder above them. */
function filesBelow(folder, isExcluded, above = []) {
    const real = (0,paths/* realPath */.Ye)(folder);
    if (above.includes(real))
        return [];
    return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }).flatMap((entry) => {
        const file = external_node_path_default().join(folder, entry.name);
        if (isExcluded(file))
            return [];
        const isFolder = entry.isSymbolicLink() ? (0,paths/* statIfAny */.k)(file)?.isDirectory() : entry.isDirectory();
        return isFolder ? filesBelow(file, isExcluded, [...above, real]) : [file];
    });
}

// EXTERNAL MODULE: ./src/report/records.ts
var records = __webpack_require__(69828);
// EXTERNAL MODULE: ./src/python/strings.ts
var strings = __webpack_require__(89684);
;// CONCATENATED MODULE: ./src/trace/rst/block.ts

/** Splits and trims as docutils does. */
function blockOf(text, firstLine = 1) {
    const lines = text.replace(/[\v\f]/g, ' ').split(/\r\n|[\n\r\x1c-\x1e\x85\u2028\u2029]/);
    return { lines: lines.map((line) => (0,strings/* stripEnd */.Gl)(line.includes('\t') ? (0,strings/* expandTabs */.Be)(line) : line)), firstLine };
}
function sliceOf({ lines, firstLine }, start, end) {
    return { lines: lines.slice(start, end), firstLine: firstLine + start };
}
function trimmed(block) {
    return sliceOf(block, Math.max(0, block.lines.findIndex(Boolean)), block.lines.findLastIndex(Boolean) + 1);
}
/** The lines from `start` on that are blank or indented. */
function indentedFrom({ lines, firstLine }, start) {
    let end = start;
    let margin = Infinity;
    for (let line = lines[end]; line === '' || line?.[0] === ' '; line = lines[++end]) {
        if (line)
            margin = Math.min(margin, indentOf(line));
    }
    return { lines: lines.slice(start, end).map((line) => line.slice(margin)), firstLine: firstLine + start };
}
/** The rest of a line after its marker, and the indented lines that follow. */
function afterMarker(block, start, markerLength) {
    const first = block.lines[start]?.slice(markerLength) ?? '';
    return { lines: [first, ...indentedFrom(block, start + 1).lines], firstLine: block.firstLine + start };
}
/** A list item, whose lines must all be indented as far as the text after its marker. */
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

;// CONCATENATED MODULE: ./src/trace/rst/directive.ts

const FIELD_MARKER = /^:(?![: ])((?:[^:\\]|\\.|:(?![ `]|$))*)(?<! ):(?: +|$)/;
/** Splits what follows a directive's `::` as docutils does. */
function parseDirective(whole) {
    const block = whole.lines[0] ? whole : sliceOf(whole, 1);
    const blank = block.lines.indexOf('');
    const head = sliceOf(block, 0, blank < 0 ? undefined : blank);
    const firstOption = head.lines.findIndex((line) => FIELD_MARKER.test(line));
    const parts = {
        argument: head.lines.slice(0, firstOption < 0 ? undefined : firstOption).join('\n'),
        options: new Map(),
        content: trimmed(sliceOf(block, head.lines.length)),
    };
    for (let index = firstOption; index >= 0 && index < head.lines.length;) {
        const [marker = '', written] = FIELD_MARKER.exec(head.lines[index] ?? '') ?? [];
        if (written === undefined)
            return { ...parts, fault: 'text follows its options without a blank line' };
        const name = written.toLowerCase();
        const { lines } = afterMarker(head, index, marker.length);
        if (parts.options.has(name))
            parts.fault = `the option "${name}" is given twice`;
        parts.options.set(name, lines.slice(lines[0] ? 0 : 1).join('\n'));
        index += lines.length;
    }
    return parts;
}

// EXTERNAL MODULE: ./src/report/rst.ts
var rst = __webpack_require__(19403);
;// CONCATENATED MODULE: ./src/trace/rst/tables.ts


/** The table that starts at a line. */
function tableAt(block, start) {
    const isEnd = (line, row) => row > start && /^(\+-[-+]*|=[ =]*)$/.test(line) && !block.lines[row + 1];
    let end = start;
    while (end < block.lines.length && !isEnd(block.lines[end] ?? '', end))
        end++;
    // A wide character takes two columns.
    const lines = block.lines.slice(start, end + 1).map((line) => line.replace(rst/* WIDE */.eV, (wide) => wide.padEnd(2, '\0')));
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
/** A row goes on while its first column is empty. */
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
    return indentedFrom({ lines: padded, firstLine: firstLine + top }, 0);
}

;// CONCATENATED MODULE: ./src/trace/rst/scanner.ts



const EXPLICIT = /^\.\.(?: +|$)/;
const DIRECTIVE = /^\.\. +([\p{L}\p{N}]+(?:[-._+:][\p{L}\p{N}]+)*) ?::(?: +|$)/u;
const FOOTNOTE = /^\.\. +\[[^\]\s]+\](?: +|$)/;
const TARGET_OR_SUBSTITUTION = /^\.\. +[_|](?! |$)/;
const BULLET = /^[-+*•‣⁃](?: +|$)/;
const ORDINAL = String.raw `(?:\d+|[a-zA-Z]|[ivxlcdm]+|[IVXLCDM]+|#)`;
const ENUMERATOR = new RegExp(String.raw `^(?:\(${ORDINAL}\)|${ORDINAL}[.)])(?: +|$)`);
const DOCTEST_OR_LINE_BLOCK = /^(?:>>>|\|)(?: |$)/;
const GRID_BORDER = /^\+-[-+]+-\+$/;
const SIMPLE_BORDER = /^=+(?: +=+)+$/;
const ADORNMENT = /^([!-/:-@[-`{-~])\1*$/;
/** Follows docutils' block structure far enough to tell a directive from text that only looks like one. */
function scanRst(block, listener) {
    for (let index = 0; index < block.lines.length;) {
        index += block.lines[index] ? scanElement(block, index, listener) : 1;
    }
}
/** Gives the number of lines that the element takes. */
function scanElement(block, index, listener) {
    const [line = '', next = ''] = [block.lines[index], block.lines[index + 1]];
    const nested = (inner) => {
        scanRst(inner, listener);
        return inner.lines.length;
    };
    if (line[0] === ' ')
        return nested(indentedFrom(block, index));
    if (EXPLICIT.test(line))
        return scanExplicit(block, index, listener);
    const startsList = next === '' || next[0] === ' ' || ENUMERATOR.test(next);
    const marker = BULLET.exec(line) ?? (startsList ? ENUMERATOR.exec(line) : null);
    if (marker)
        return nested(listItemAt(block, index, marker[0].length));
    const field = FIELD_MARKER.exec(line);
    if (field)
        return nested(afterMarker(block, index, field[0].length));
    if (GRID_BORDER.test(line) || SIMPLE_BORDER.test(line)) {
        const { cells, length } = tableAt(block, index);
        cells.forEach(nested);
        return length;
    }
    if (DOCTEST_OR_LINE_BLOCK.test(line)) {
        const length = lengthWhile(block, index, Boolean);
        if (line[0] === '|')
            listener.paragraph(sliceOf(block, index, index + length));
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
    // An empty comment ends what came before it, and takes no indented text.
    if (line === '..' && !block.lines[index + 1])
        return 1;
    const directive = DIRECTIVE.exec(line);
    const footnote = FOOTNOTE.exec(line);
    const body = afterMarker(block, index, (directive ?? footnote ?? EXPLICIT.exec(line))?.[0].length ?? 0);
    if (directive?.[1])
        listener.directive(directive[1].toLowerCase(), body);
    else if (footnote)
        scanRst(body, listener);
    else if (TARGET_OR_SUBSTITUTION.test(line))
        return Math.min(body.lines.length, lengthWhile(block, index, Boolean));
    else
        listener.comment(body);
    return body.lines.length;
}
function scanParagraph(block, index, listener) {
    const length = lengthWhile(block, index, (line) => line !== '' && line[0] !== ' ');
    listener.paragraph(sliceOf(block, index, index + length));
    const end = index + length;
    const isTerm = length === 1 && block.lines[end]?.[0] === ' ';
    if (isTerm || !/(?<!\\)(?:\\\\)*::$/.test(block.lines[end - 1] ?? ''))
        return length;
    const literal = indentedFrom(block, end).lines;
    if (literal.some(Boolean))
        return length + literal.length;
    // Unindented lines that all start with the same mark are a literal block too.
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

;// CONCATENATED MODULE: ./src/trace/docs/entries.ts
const FLAGS = ['nocaptions', 'nooverwrite', 'ignore_in_export'];
/** Checks a directive as docutils does. `isLenient` lets unknown options pass, for when the right ones are not known. */
function toEntry(origin, parts, signature, isLenient) {
    const argument = parts.argument.trimStart();
    const [id = '', caption = ''] = signature.form === 'specification' ? [argument] : argument.split(/\s+([^]*)/);
    const content = parts.content.lines.join('\n');
    const entry = {
        ...origin,
        directive: signature.standsFor ?? origin.directive,
        id,
        caption: caption.replaceAll('\n', ' '),
        options: parts.options,
        content,
    };
    function rejected(kind, cause, cure) {
        const message = `Sphinx drops the ${`${origin.directive} ${id}`.trimEnd()}: ${cause}. ${cure}`;
        return {
            entry: { ...entry, isRejected: true },
            problem: { kind, item: id, message, place: origin.place, losesItem: signature.form !== 'link' },
        };
    }
    const unknown = [...parts.options.keys()].find((name) => !signature.options.has(name));
    if (unknown !== undefined && !isLenient) {
        return rejected('unknown-option', `the option "${unknown}" is unknown`, 'Correct it, or declare it in conf.py.');
    }
    const flag = FLAGS.find((name) => parts.options.get(name));
    const isLink = signature.form === 'link';
    const fault = parts.fault ??
        (flag && `the option "${flag}" takes no value`) ??
        (isLink && (argument || content) ? 'it takes only options' : undefined) ??
        (!isLink && !id ? 'it has no ID' : undefined);
    return fault ? rejected('invalid-directive', fault, 'Correct the directive.') : { entry };
}

;// CONCATENATED MODULE: ./src/trace/docs/include.ts


/** The part of a file that the options of an `include` choose, with the line numbers that it has in that file. */
function includedBlock(whole, options) {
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
    return blockOf(text, skipped.split('\n').length);
}
function positionOf(marker, text) {
    const position = text.indexOf(marker);
    if (position < 0)
        throw new errors/* ContentError */.yg(`it lacks the text "${marker}"`);
    return position;
}

;// CONCATENATED MODULE: ./src/trace/docs/only.ts
/** Evaluates the expression of an `only` directive. Gives `undefined` if it is not one of names, and, or and not. */
function evaluateOnly(expression, tags) {
    const tokens = (expression.match(/\w+|\S/g) ?? []).reverse();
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

;// CONCATENATED MODULE: ./src/trace/docs/document-reader.ts










/** Directives whose content is not RST. */
const VERBATIM = /^(code|code-block|sourcecode|parsed-literal|literalinclude|raw|math|toctree|csv-table|productionlist|index|meta|role|autosummary|graphviz|digraph|graph|uml|plantuml|mermaid|plot|wavedrom|doctest|test(code|setup|cleanup|output)|code-tab|line-block|enclosed)$/;
/** Directives whose first line is already content. */
const ADMONITION = /^(attention|caution|danger|error|hint|important|note|tip|warning|seealso|todo|compound|epigraph|highlights|pull-quote|version\w+|deprecated)$/;
const ITEM_ROLE = /``.*?``|(?<![\w`]):item:`(?:[^`<]*<([^`>]+)>|([^`]+))`/gs;
const DOX_TYPO = /^\W*(spec|mod|interface|unit|srs)\W*$/;
const REPORT_LABEL = /^ *\.\. _((?:unit|integration|qualification)_test_report_.*):\r?$/m;
/** Adds what a file holds, and what it includes, to a document. */
function readInto(document, file, context, inclusion) {
    const { place = { file, line: 1 }, options = new Map(), chain = [] } = inclusion ?? {};
    const key = JSON.stringify([file, ...options]);
    let block;
    try {
        if (chain.includes(key))
            throw new errors/* ContentError */.yg('it includes itself');
        const text = context.textOf(file, document);
        if (!inclusion && text.includes(':class: xunit2rst pass'))
            document.label = REPORT_LABEL.exec(text)?.[1];
        block = inclusion ? includedBlock(text, options) : blockOf(text);
    }
    catch (error) {
        const cause = error instanceof errors/* ContentError */.yg ? error.message : (0,errors/* systemCause */.zE)(error);
        const message = `${(0,paths/* relativePath */.iZ)(context.workspace, file)} cannot be read: ${cause}. Its items are missing from the trace; mend or exclude it.`;
        document.problems.push({ kind: 'unread-source', item: '', message, place });
        return;
    }
    scanRst(block, new FileListener(document, context, { file, line: block.firstLine }, [...chain, key]));
}
class FileListener {
    document;
    context;
    start;
    chain;
    constructor(document, context, start, chain) {
        this.document = document;
        this.context = context;
        this.start = start;
        this.chain = chain;
    }
    directive(name, block) {
        if (name === 'csv-table' && block.lines.some((line) => /\.\. +item::/.test(line))) {
            const message = 'Items in a csv-table are only seen in the JSON export of a build. Use a list-table.';
            this.document.problems.push({ kind: 'unread-source', item: '', message, place: this.placeOf(block) });
        }
        if (VERBATIM.test(name))
            return;
        const { config, signatures } = this.context;
        const place = this.placeOf(block);
        const parts = parseDirective(block);
        const signature = signatures.get(name);
        if (name === 'include')
            return this.include(parts.argument, parts.options, place);
        if (name === 'only' && config.tags && evaluateOnly(parts.argument, config.tags) === false)
            return;
        if (!signature) {
            const hasArgument = name === 'only' || (block.lines[0] !== '' && !ADMONITION.test(name));
            return scanRst(hasArgument ? parts.content : block, this);
        }
        // Sphinx counts the lines of a clipped include from the start of the clip.
        const origin = {
            directive: name,
            place,
            document: this.document.name,
            documentLine: place.line - this.start.line + 1,
        };
        const { entry, problem } = toEntry(origin, parts, signature, signature.form !== 'specification' && !config.mlx.isComplete);
        // An item's content is parsed before the item is registered.
        if (problem)
            this.document.problems.push(problem);
        else
            scanRst(parts.content, this);
        this.document.entries.push(entry);
    }
    comment(block) {
        const [first = ''] = block.lines;
        const place = this.placeOf(block);
        const record = (0,records/* parseRecord */.Hh)(first);
        if (record)
            this.document.records.push({ ...record, place });
        if (this.context.config.readsDox && !this.context.config.readsMlx && DOX_TYPO.test(first)) {
            const message = `The comment "${first}" looks like a mistyped directive, which dox_trace refuses. Reword it.`;
            this.document.problems.push({ kind: 'invalid-directive', item: '', message, place });
        }
    }
    paragraph(block) {
        if (!block.lines.some((line) => line.includes(':item:`')))
            return;
        for (const [, target, id = target] of block.lines.join('\n').matchAll(ITEM_ROLE)) {
            if (id && !id.startsWith('!'))
                this.document.mentions.push({ id, place: this.placeOf(block) });
        }
    }
    include(argument, options, place) {
        const named = argument.replace(/\s*\n\s*/g, '').replaceAll('\\', '/');
        if (/^<.*>$/.test(named) || options.has('literal') || options.has('code'))
            return;
        // Sphinx starts the path at the document, even in a file that is itself included.
        const file = named.startsWith('/')
            ? external_node_path_default().join(this.context.folder, named)
            : external_node_path_default().resolve(external_node_path_default().dirname(this.document.file), named);
        readInto(this.document, file, this.context, { place, options, chain: this.chain });
    }
    placeOf({ firstLine }) {
        return { file: this.start.file, line: firstLine };
    }
}

;// CONCATENATED MODULE: ./src/trace/docs/patterns.ts
/** Whether a path matches one of Sphinx's patterns, in which only `**` crosses a slash. */
function matcherFor(patterns) {
    const regexes = patterns.map((pattern) => new RegExp(`^${pattern.replace(/\*\*?|\?|\[!?\]?[^\]]*\]|[^\w/]/g, translate)}$`));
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
    return members.startsWith('!') ? `[^/${members.slice(1)}]` : `[${members}]`;
}

;// CONCATENATED MODULE: ./src/trace/docs/source-folder.ts







const ALWAYS_EXCLUDED = ['**/_sources', '.#*', '**/.#*', '*.lproj/**', '.git'];
const MYST_ITEM = /^[ \t>*-]*[`:~]{3,}\{(item|eval-rst|srs|spec|unit|requirement)\}/m;
/** Reads the documents of a Sphinx source folder. The old text of the files that this run writes is not read. */
function readSourceFolder(setting, generated, host) {
    const { folder, config } = setting;
    const generatedKeys = new Map(generated.map((file) => [(0,paths/* pathKey */.Pn)((0,paths/* realPath */.Ye)(file)), file]));
    const allowed = [host.workspace, folder].map(paths/* realPath */.Ye);
    const includers = new Map();
    function textOf(file, document) {
        const real = (0,paths/* realPath */.Ye)(file);
        const replacement = generatedKeys.get((0,paths/* pathKey */.Pn)(real));
        if (replacement !== undefined) {
            includers.set(replacement, document.name);
            return '';
        }
        if (host.confined && !allowed.some((root) => (0,paths/* isInside */.FK)(root, real)))
            throw new errors/* ContentError */.yg('it lies outside the workspace');
        const text = (0,decode/* readText */.yR)(file);
        if (text.includes('\0'))
            throw new errors/* ContentError */.yg('it is not text');
        if (!file.endsWith('.md'))
            return text;
        if (MYST_ITEM.test(text))
            throw new errors/* ContentError */.yg('items in Markdown are only seen in the JSON export of a build');
        return '';
    }
    const isIncluded = matcherFor(config.includePatterns);
    const files = sourceFiles(folder, config.excludePatterns, host.workspace).filter((file) => isIncluded((0,paths/* relativePath */.iZ)(folder, file)));
    const documents = files.flatMap((file) => {
        const suffix = config.sourceSuffixes.find((candidate) => file.endsWith(candidate));
        if (suffix === undefined)
            return [];
        const document = emptyDocument((0,paths/* relativePath */.iZ)(folder, file).slice(0, -suffix.length), file);
        host.onProgress?.(`Reading the docs: ${document.name}`);
        readInto(document, file, { ...setting, textOf });
        return document;
    });
    return { documents, includers };
}
function sourceFiles(folder, excludePatterns, workspace) {
    const isExcluded = matcherFor([...excludePatterns, ...ALWAYS_EXCLUDED]);
    try {
        return filesBelow(folder, (file) => isExcluded((0,paths/* relativePath */.iZ)(folder, file)));
    }
    catch (error) {
        throw new errors/* UserError */.yo(`${(0,paths/* relativePath */.iZ)(workspace, folder)} cannot be searched: ${(0,errors/* systemCause */.zE)(error)}. Check its permissions.`);
    }
}

;// CONCATENATED MODULE: ./src/trace/docs/docs.ts









function readDocs(settings, generated, host) {
    const { workspace } = host;
    const place = external_node_path_default().resolve(workspace, settings.docs);
    const shownPath = (0,paths/* relativePath */.iZ)(workspace, place);
    const stats = (0,paths/* statIfAny */.k)(place);
    if (!stats)
        throw new errors/* UserError */.yo(`${shownPath} does not exist. Give "docs" the Sphinx source folder, or a JSON export.`);
    const isFolder = stats.isDirectory();
    const folder = isFolder ? place : external_node_path_default().dirname(place);
    const values = new ConfigValues(isFolder ? external_node_path_default().join(folder, 'conf.py') : undefined, settings.traceConfig, workspace);
    const config = readConfig(values, folder, workspace);
    const exported = isFolder ? undefined : readExport(place, config.mlx, workspace);
    const signatures = new Map([
        ...(config.readsDox ? doxSignatures(config.dox) : []),
        ...(config.readsMlx ? mlxSignatures(config.mlx) : []),
    ]);
    const setting = { folder, workspace, config, signatures };
    const reading = exported
        ? { documents: exported, includers: new Map() }
        : readSourceFolder(setting, generated, host);
    return { ...setting, ...reading, shownPath, isFolder, warnings: [...values.warnings] };
}

;// CONCATENATED MODULE: ./src/trace/dox/derived.ts



/** The values of an attribute among the specifications directly upstream, as dox_trace shows them. */
function upstreamValues(id, attribute, { collection, specifications }) {
    const parents = (collection.getItem(id)?.targets(UPSTREAM) ?? []).flatMap((parent) => specifications.get(parent) ?? []);
    const counting = parents.filter(({ entry, isStruck }) => !isStruck && entry.directive !== 'information');
    return (0,collections/* unique */.Am)(counting.flatMap(({ attributes }) => listOf(attributes.get(attribute)))).sort();
}
/** What dox_trace renders as `[missing]`. */
function gapsOf(specification, { collection }) {
    const { entry, attributes, category, text, isStruck, isModuleInterface } = specification;
    const is = (...directives) => directives.includes(entry.directive);
    const tags = listOf(attributes.get('tags'));
    const linkCount = (relation) => collection.getItem(entry.id)?.targetCount(relation) ?? 0;
    const hasUndefinedRefs = listOf(attributes.get('refs')).some((id) => !collection.getItem(id));
    const isSoftwareRequirement = is('srs') || (is('requirement') && category === 'software');
    const isCovered = tags.includes('covered');
    const gaps = {
        content: !text,
        developer: !is('information') && !attributes.get('developer'),
        tester: !is('information') && !specification.isInformative && !attributes.get('tester'),
        'verification criteria': isSoftwareRequirement && !tags.includes('tool') && !attributes.get('verification_criteria'),
        'upstream references': !is('information') && category !== 'input' && !tags.includes('tool') && linkCount(UPSTREAM) === 0,
        'downstream references': !is('information', 'mod', 'unit') &&
            !isModuleInterface &&
            !isCovered &&
            !hasUndefinedRefs &&
            linkCount(DOWNSTREAM) === 0,
        sources: (is('unit') || isModuleInterface) && !isCovered && !attributes.has('sources'),
        location: is('mod') && !attributes.has('location'),
    };
    return isStruck ? [] : Object.entries(gaps).flatMap(([name, isMissing]) => (isMissing ? [name] : []));
}

;// CONCATENATED MODULE: ./src/trace/evidence.ts



const RESULTS = [...records/* RESULT_OF_RELATION */.v3];
function isReport(entry) {
    return isMlxItem(entry) && RESULTS.some(([relation]) => entry.options.has(relation));
}
/** Taken from the results and not from the RST, so that nothing Sphinx would drop or hide can lose a failure. */
function evidenceOfRun(documents, links) {
    return documents.flatMap(({ items }) => items.flatMap((item) => (0,records/* recordsOf */.M$)(item, links).map((record) => ({ ...record, item }))));
}
/** What the reports in a document say, in either format. An item that Sphinx drops can only count against a test. */
function evidenceIn({ entries, records }) {
    const fromItems = entries
        .filter(isReport)
        .flatMap(({ id, options, isRejected }) => RESULTS.filter(([, result]) => !isRejected || result !== 'passed').flatMap(([relation, result]) => wordsOf(options.get(relation)).map((testId) => ({ reportId: id, testId, result, requirements: [] }))));
    return [...fromItems, ...records];
}
/** What the reports say once all is linked, which adds the results that `item-relink` moved or `failed_by` states. */
function evidenceOfLinks(collection, counts) {
    return RESULTS.flatMap(([relation, result]) => collection
        .allItems()
        .filter((report) => report.targetCount(relation) > 0 && counts(report))
        .flatMap((report) => report.targets(relation).map((testId) => ({ reportId: report.id, testId, result, requirements: [] }))));
}

// EXTERNAL MODULE: ./src/report/named-requirements.ts
var named_requirements = __webpack_require__(84780);
// EXTERNAL MODULE: ./src/report/test-links.ts
var test_links = __webpack_require__(21976);
// EXTERNAL MODULE: ./src/report/model.ts
var model = __webpack_require__(96867);
;// CONCATENATED MODULE: ./src/trace/verdicts.ts


const TEST_PREFIX = /^[UIQ]TEST/;
const REPORT_RELATIONS = Object.values(model/* RELATION_OF_RESULT */.P);
/** From the worst to the best. */
const STATUSES = ['failed', 'skipped', 'not run', 'passed'];
/** The graph along which evidence flows, and what follows from it. Every search is linear, and ends in a cycle too. */
class Verdicts {
    /** The status of every test case. */
    tests = new Map();
    /** Every requirement, whether or not the user chose to list it. */
    requirements;
    evidenceByTest;
    above = new Map();
    beneath = new Map();
    toFailure;
    toTest;
    toGap;
    /** A test that only a `stale` report knows has not run, and leaves what it verified incomplete. */
    constructor({ collection, specifications }, supports, evidence, stale) {
        const isStruck = (id) => specifications.get(id)?.isStruck === true;
        const isReport = (item) => REPORT_RELATIONS.some((relation) => item.targetCount(relation) > 0);
        const link = (lower, upper) => {
            if (isStruck(lower) || isStruck(upper))
                return;
            (0,collections/* append */.BC)(this.above, lower, upper);
            (0,collections/* append */.BC)(this.beneath, upper, lower);
        };
        this.evidenceByTest = (0,collections/* groupBy */.$z)(evidence, ({ testId }) => testId);
        const absent = stale.filter(({ testId }) => !this.evidenceByTest.has(testId));
        const testIds = [...this.evidenceByTest.keys(), ...absent.map(({ testId }) => testId)];
        for (const item of collection.allItems()) {
            for (const relation of supports)
                for (const target of item.targets(relation))
                    link(item.id, target);
            for (const relation of REPORT_RELATIONS)
                for (const target of item.targets(relation))
                    testIds.push(target);
            if (item.targetCount('validates') > 0 || TEST_PREFIX.test(item.id))
                testIds.push(item.id);
        }
        for (const { testId, requirements } of [...evidence, ...absent])
            for (const id of requirements)
                link(testId, id);
        for (const id of testIds)
            this.tests.set(id, statusOf(this.evidenceByTest.get(id) ?? []));
        this.requirements = collection
            .query()
            .filter((item) => !this.tests.has(item.id) &&
            !isReport(item) &&
            !isStruck(item.id) &&
            !specifications.get(item.id)?.isInformative);
        this.toFailure = this.trailsTo(this.testsThat('failed'));
        this.toTest = this.trailsTo([...this.tests.keys()]);
        const untested = this.requirements.map(({ id }) => id).filter((id) => !this.toTest.has(id));
        this.toGap = this.trailsTo([...this.testsThat('skipped', 'not run'), ...untested]);
    }
    verdictOf(id) {
        if (this.toFailure.has(id))
            return 'failed';
        if (!this.toTest.has(id))
            return 'untested';
        return this.toGap.has(id) ? 'incomplete' : 'verified';
    }
    /** Leads to a failed test, or else to a test that did not run or an untested requirement. */
    trailOf(id) {
        return this.toFailure.get(id) ?? this.toGap.get(id);
    }
    /** For each item, the test cases beneath it at any depth: the worst first, and no more than `most`. */
    testsBeneath(most) {
        const beneath = new Map();
        for (const test of this.testsThat(...STATUSES)) {
            const reached = new Set([test]);
            for (const id of reached) {
                // All that lies above a full item is full too.
                if (beneath.get(id)?.length === most)
                    continue;
                (0,collections/* append */.BC)(beneath, id, test);
                for (const upper of this.above.get(id) ?? [])
                    reached.add(upper);
            }
        }
        return beneath;
    }
    /** Those directly beneath an item that have a failed test beneath them, or are one. */
    failingBeneath(id) {
        return (0,collections/* unique */.Am)(this.beneath.get(id) ?? []).filter((lower) => this.toFailure.has(lower));
    }
    testsThat(...statuses) {
        return statuses.flatMap((wanted) => [...this.tests].flatMap(([id, status]) => (status === wanted ? [id] : [])));
    }
    trailsTo(ends) {
        const trails = new Map(ends.map((id) => [id, { id, end: id, length: 0 }]));
        // A Map also iterates over what is added meanwhile, which makes this a breadth-first search.
        for (const next of trails.values()) {
            for (const id of this.above.get(next.id) ?? [])
                if (!trails.has(id))
                    trails.set(id, { id, next, end: next.end, length: next.length + 1 });
        }
        return trails;
    }
}
function statusOf(evidence) {
    if (evidence.some(({ result }) => result === 'failed'))
        return 'failed';
    if (evidence.some(({ result }) => result === 'skipped'))
        return 'skipped';
    return evidence.length > 0 ? 'passed' : 'not run';
}

;// CONCATENATED MODULE: ./src/trace/links.ts









/** Links this run's tests to what the docs define. */
function linksWithDocs(docs, reports, settings, validatedBy = '') {
    const entries = docs.flatMap((document) => document.entries).filter((entry) => !entry.isRejected);
    const defined = new Map(entries.filter((entry) => isMlxItem(entry) || isSpecification(entry)).map((entry) => [entry.id, entry]));
    const inAnyCase = new Map(entries.filter(isSpecification).map(({ id }) => [id.toLowerCase(), id]));
    const testIds = new Set(reports.flatMap(({ items }) => items.map(({ testId }) => testId)));
    // The verdicts are not known yet, so this only keeps a test's name from linking it to a report or another test.
    const mayBeRequirement = (entry) => !isReport(entry) && !TEST_PREFIX.test(entry.id) && !entry.options.has('validates') && !testIds.has(entry.id);
    const requirementIds = new Set([...defined.values()].filter(mayBeRequirement).map(({ id }) => id));
    function requirementsOf(item) {
        const byProperty = (0,named_requirements/* namedByProperties */.E)(item).map((id) => defined.has(id) ? id : (inAnyCase.get(id.toLowerCase()) ?? id));
        const names = (0,collections/* unique */.Am)([item.name, ...item.tests.map(({ name }) => name)]);
        return (0,collections/* unique */.Am)([...byProperty, ...names.flatMap((name) => (0,named_requirements/* namedInText */.l)(name, requirementIds))]).filter((id) => id !== item.testId);
    }
    /** Sphinx refuses a link that is stated from both ends. */
    function unstatedLinksOf(item) {
        return requirementsOf(item).filter((id) => !wordsOf(defined.get(id)?.options.get(validatedBy)).includes(item.testId));
    }
    return {
        requirementsOf,
        mention(id) {
            const entry = defined.get(id);
            if (!entry)
                return (0,rst/* escapeRst */.tL)(id);
            return isSpecification(entry) ? (0,rst/* reference */.ir)('ref', id, id.toLowerCase()) : (0,rst/* reference */.ir)('item', id, id);
        },
        definitions: settings.defineTests ? (0,test_links/* defineTests */.hl)(reports, unstatedLinksOf, (id) => defined.has(id)) : new Map(),
    };
}

;// CONCATENATED MODULE: ./src/trace/nearest.ts
/** The ID that a mistyped one was probably meant to be. */
function nearestId(mistyped, ids) {
    const wanted = mistyped.toLowerCase();
    let nearest;
    let limit = Math.max(1, Math.min(3, Math.floor(wanted.length / 4)));
    for (const id of ids) {
        const distance = editDistance(wanted, id.toLowerCase(), limit);
        if (distance <= limit)
            [nearest, limit] = [id, distance - 1];
    }
    return nearest;
}
/** The Levenshtein distance, or any number over `limit` as soon as it is known to be. */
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
    return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1));
}

;// CONCATENATED MODULE: ./src/trace/problem-list.ts


/** Each suggestion searches all IDs, and nobody reads more of them than this. */
const MAX_SUGGESTIONS = 100;
/** All problems in the order of their places, with a cure for those about undefined items. */
function listProblems(model, evidence, documents) {
    const problems = [...model.problems, ...undefinedRequirements(model, evidence, documents)].sort((left, right) => (0,src_text/* compareText */.n6)(left.place.file, right.place.file) || left.place.line - right.place.line);
    const ids = model.collection.query().map(({ id }) => id);
    const reported = new Set(evidence.map(({ testId }) => testId));
    let searches = 0;
    return problems.map((problem) => {
        if (problem.kind === 'duplicate-item' && problem.item.startsWith('REPORT_')) {
            return { ...problem, message: `${problem.message} If one of them is an outdated report, delete it.` };
        }
        if (problem.kind !== 'undefined-item')
            return problem;
        const nearest = searches++ < MAX_SUGGESTIONS ? nearestId(problem.item, ids) : undefined;
        const cure = reported.has(problem.item)
            ? 'Define the test case, or set "define-tests".'
            : 'Define it, or correct the ID.';
        return {
            ...problem,
            message: [problem.message, nearest && nearest !== problem.item && `Did you mean ${nearest}?`, cure]
                .filter(Boolean)
                .join(' '),
        };
    });
}
/** IDs that a test's properties name and nothing defines. */
function undefinedRequirements({ collection }, evidence, documents) {
    const places = new Map();
    for (const { entries, records } of documents) {
        for (const { reportId, place } of records)
            places.set(reportId, place);
        for (const { id, place } of entries)
            places.set(id, place);
    }
    const problems = new Map();
    for (const { reportId, testId, requirements, item } of evidence) {
        const place = places.get(reportId) ?? { file: item?.source.input.path ?? '', line: 1 };
        for (const id of requirements) {
            // A link that define-tests wrote is already among the collection's problems.
            if (collection.getItem(id)?.definition || collection.getItem(testId)?.isRelated('validates', id))
                continue;
            const message = `The test ${testId} says that it verifies ${id}, which is not defined.`;
            problems.set(`${reportId} ${id}`, { kind: 'undefined-item', item: id, message, place });
        }
    }
    return [...problems.values()];
}

;// CONCATENATED MODULE: ./src/trace/stale-entries.ts




const DEFINITION_HASH = contentHashOf(test_links/* DEFINITION_CONTENT */.wu);
/** Gives a function that takes from a document what an earlier run wrote and this run's reports supersede. */
function supersededBy(reports, docs, definesTests) {
    // Reports written outside the docs are meant to be copied over their old versions, so those are no duplicates.
    const outside = reports.filter((report) => !docs.isFolder || !(0,paths/* isInside */.FK)(docs.folder, report.path));
    const labels = new Set(outside.map(({ label }) => label));
    const replacing = outside.flatMap(({ items }) => items);
    const replacedReports = new Set(replacing.map(({ id }) => id));
    const redefinedTests = new Set(definesTests ? replacing.map(({ testId }) => testId) : []);
    const testsThatRan = new Set(reports.flatMap(({ items }) => items.map(({ testId }) => testId)));
    function remainderOf(entry) {
        if (isReport(entry))
            return replacedReports.has(entry.id) ? [] : [entry];
        const isOurDefinition = entry.content === test_links/* DEFINITION_CONTENT */.wu || entry.contentHash === DEFINITION_HASH;
        if (!isOurDefinition || !testsThatRan.has(entry.id))
            return [entry];
        if (redefinedTests.has(entry.id))
            return [];
        // The test itself says what it verifies today.
        return [{ ...entry, options: new Map([...entry.options].filter(([name]) => name !== 'validates')) }];
    }
    return (document) => labels.has(document.label ?? '') ? [] : [{ ...document, entries: document.entries.flatMap(remainderOf) }];
}

;// CONCATENATED MODULE: ./src/trace/stored-reports.ts





/** An old pass in the docs must not outlive a removed test or a crashed job, so only admitted reports are evidence. */
function sortStoredReports(docs, reports, { hasInput, defineTests }) {
    const pathsOf = ({ name, file }) => [
        name,
        `${name}.rst`,
        (0,paths/* relativePath */.iZ)(docs.folder, file),
        (0,paths/* relativePath */.iZ)(docs.workspace, file),
    ];
    const matchers = docs.config.storedReports.map((pattern) => ({
        pattern,
        matches: matcherFor([pattern, pattern.replace('**/', '')]),
    }));
    const isAdmitted = (document) => !hasInput || matchers.some(({ matches }) => pathsOf(document).some(matches));
    const withoutSuperseded = supersededBy(reports, docs, defineTests);
    const documents = docs.documents.flatMap((document) => isAdmitted(document) ? document : withoutSuperseded(document));
    const holders = documents
        .map((document) => ({ document, evidence: evidenceIn(document) }))
        .filter(({ evidence }) => evidence.length > 0);
    const admitted = holders.filter(({ document }) => isAdmitted(document));
    const others = holders.filter(({ document }) => !isAdmitted(document));
    const ignored = others.map(({ document }) => document.name);
    const evidence = admitted.flatMap((holder) => holder.evidence);
    const unmatched = matchers.filter(({ matches }) => !holders.some(({ document }) => pathsOf(document).some(matches)));
    const stored = (0,src_text/* count */.U9)(new Set(evidence.map(({ reportId }) => reportId)).size, 'stored result');
    const remarks = [
        !hasInput &&
            `No "input" was given, so this judges all the reports in ${docs.shownPath}, whatever their age: ${stored}.`,
        hasInput && evidence.length > 0 && `Beside this run, the evidence is ${stored} from "stored-reports".`,
        ignored.length > 0 &&
            `The reports in ${(0,src_text/* someOf */.yU)(ignored, 3)} are not of this run and are no evidence; "stored-reports" admits them.`,
    ];
    return {
        documents,
        evidence,
        stale: others.flatMap((holder) => holder.evidence),
        admitted: new Set(documents.filter(isAdmitted).map(({ name }) => name)),
        remark: remarks.filter(Boolean).join(' ') || undefined,
        warnings: unmatched.map(({ pattern }) => `"${pattern}" in stored-reports matches no stored report in ${docs.shownPath}. Check the path.`),
    };
}

// EXTERNAL MODULE: ./src/report/parts.ts
var parts = __webpack_require__(9356);
// EXTERNAL MODULE: ./src/trace/trace.ts
var trace_trace = __webpack_require__(69808);
;// CONCATENATED MODULE: ./src/trace/trace-report.ts







const MAX_TESTS_A_ROW = 50;
const VERDICTS = ['failed', 'incomplete', 'untested', 'verified'];
const DOX_ATTRIBUTES = ['asil', 'cal', 'tags'];
/** The verification matrix as RST. `definedTests` are the test cases that this run's reports define. */
function renderTraceReport(trace, links, definedTests, settings, unreadableCount) {
    const isDefinedByRun = (id) => settings.format === 'mlx' && definedTests.has(id);
    const mention = (id) => (isDefinedByRun(id) ? (0,rst/* reference */.ir)('item', id, id) : links.mention(id));
    return (0,parts/* wrappedInOnly */.JT)(pieces(trace, mention, settings, unreadableCount), settings.only);
}
function* pieces(trace, mention, { variant }, unreadableCount) {
    const title = (0,rst/* escapeRst */.tL)(`Verification Matrix${variant ? ` (${variant.text})` : ''}`);
    const line = (0,rst/* adornment */.tu)(title);
    const tally = VERDICTS.map((verdict) => `${(0,trace_trace/* withVerdict */.m3)(trace, verdict).length} ${verdict}`).join(', ');
    yield `${parts/* RESULT_ROLES */.sc}\n${line}\n${title}\n${line}\n\n**${(0,trace_trace/* describeVerified */.UH)(trace)}** (${tally}).\n\n`;
    if (trace.remark)
        yield `${(0,rst/* escapeRst */.tL)(trace.remark)}\n\n`;
    if (unreadableCount > 0)
        yield `.. warning:: Results are missing here: ${(0,src_text/* count */.U9)(unreadableCount, 'test report')} could not be read.\n\n`;
    if ((0,trace_trace/* isPartial */.mt)(trace))
        yield '.. warning:: A part of the docs could not be read, so requirements may be missing here.\n\n';
    const testsBeneath = trace.verdicts.testsBeneath(MAX_TESTS_A_ROW + 1);
    if (trace.requirements.length > 0)
        yield (0,rst/* section */.uW)('Requirements') + (0,rst/* tableHead */.PP)({ Requirement: 45, Verdict: 13, 'Test cases': 42 });
    for (const requirement of VERDICTS.flatMap((verdict) => (0,trace_trace/* withVerdict */.m3)(trace, verdict))) {
        const tests = describeTests(requirement, testsBeneath.get(requirement.id) ?? [], trace, mention);
        yield (0,rst/* tableRow */.jD)([describeRequirement(requirement, trace, mention), badge(requirement.verdict), tests]);
    }
    const gaps = [...trace.model.specifications].flatMap(([id, specification]) => {
        const missing = gapsOf(specification, trace.model);
        return missing.length > 0 ? [(0,rst/* tableRow */.jD)([mention(id), missing.join(', ')])] : [];
    });
    if (gaps.length > 0)
        yield `\n${(0,rst/* section */.uW)('Missing Information')}${(0,rst/* tableHead */.PP)({ Specification: 45, 'Shown as [missing]': 55 })}${gaps.join('')}`;
}
function badge(word) {
    const role = word === 'failed' ? 'fail' : word === 'verified' || word === 'passed' ? 'pass' : 'skip';
    return `:xunit2rst-${role}:\`${(0,src_text/* capitalized */.l2)(word)}\``;
}
function describeRequirement({ id, caption }, { model }, mention) {
    const item = model.collection.getItem(id);
    const isDox = model.specifications.has(id);
    const names = isDox ? DOX_ATTRIBUTES : (item?.attributeNames() ?? []);
    const own = names.map((name) => [name, item?.attributes.get(name) ?? '']);
    const upstream = isDox
        ? DOX_ATTRIBUTES.map((name) => [`upstream ${name}`, upstreamValues(id, name, model).join(', ')])
        : [];
    const attributes = [...own, ...upstream]
        .filter(([, value]) => !isDox || (value && value !== 'not_set'))
        .map(([name = '', value]) => [name.replace(/\b(asil|cal|aspice)$/, (word) => word.toUpperCase()), value].filter(Boolean).join(': '));
    return lineBlock([
        mention(id),
        (0,rst/* escapeRst */.tL)(caption),
        attributes.length > 0 ? `*${(0,rst/* escapeRst */.tL)(attributes.join('; '))}*` : '',
    ]);
}
function describeTests({ id, verdict }, tests, trace, mention) {
    const sorted = (0,natural_order/* naturalSort */.I)(tests);
    const lines = STATUSES.flatMap((status) => sorted
        .filter((test) => trace.verdicts.tests.get(test) === status)
        .map((test) => `${badge(status)} ${mention(test)}`));
    const hasUntested = verdict === 'incomplete' && (0,trace_trace/* endOfChain */.KY)(trace, id) === 'untested';
    return lineBlock([
        hasUntested ? `${badge('untested')} ${mention((0,trace_trace/* chainOf */.dR)(trace, id).at(-1) ?? '')}` : '',
        ...lines.slice(0, MAX_TESTS_A_ROW),
        lines.length > MAX_TESTS_A_ROW ? 'and more' : '',
    ]);
}
function lineBlock(lines) {
    return lines.flatMap((line) => (line ? [`| ${line}`] : [])).join('\n');
}

;// CONCATENATED MODULE: ./src/trace/tracer.ts





















/** Reads the docs, adds this run's reports, and judges every requirement. */
function traceRequirements(reports, settings, host) {
    const traceReport = settings.traceReport ? [external_node_path_default().resolve(host.workspace, settings.traceReport)] : [];
    const outputs = [...reports.map((report) => report.path), ...traceReport];
    const docs = readDocs(settings, outputs.filter((file) => !(0,handwritten/* holdsHandwrittenItems */.l)(file)), host);
    const stored = sortStoredReports(docs, reports, settings);
    if (!stored.documents.some(({ entries }) => entries.some((entry) => isMlxItem(entry) || isSpecification(entry)))) {
        const unread = stored.documents.flatMap(({ problems }) => problems).at(0)?.message;
        throw new errors/* UserError */.yo(`${docs.shownPath} holds no item of mlx.traceability or dox_trace. ${unread ?? 'Check "docs", and exclude_patterns in conf.py.'}`);
    }
    host.onProgress?.('Tracing');
    const links = linksWithDocs(stored.documents, reports, settings, docs.config.mlx.relations.get('validates'));
    const generated = reports.map((report) => readGenerated(report, [...(0,convert/* renderDocument */.y)(report, settings, links)].join(''), docs));
    const documents = [...stored.documents, ...generated];
    const model = buildModel(documents, docs);
    const evidence = [...evidenceOfRun(reports, links), ...stored.evidence];
    const ownEntries = new Set(generated.flatMap(({ entries }) => entries));
    const linked = evidenceOfLinks(model.collection, ({ definition }) => definition ? ownEntries.has(definition) || stored.admitted.has(definition.document) : !settings.hasInput);
    const verdicts = new Verdicts(model, supportingRelations(model, docs), [...evidence, ...linked], stored.stale);
    const requirements = listRequirements(verdicts, model, docs, settings);
    const problems = listProblems(model, evidence, documents);
    const unread = problems.filter(({ kind }) => kind === 'unread-source');
    const warnings = (0,collections/* unique */.Am)([
        ...docs.warnings,
        ...stored.warnings,
        ...unread.map(({ place, message }) => `${(0,paths/* relativePath */.iZ)(host.workspace, place.file)}:${place.line}: ${message}`),
        ...adviceOn({ docs, documents, model, requirements, settings }),
    ]);
    const trace = { model, verdicts, requirements, problems, remark: stored.remark, warnings };
    const definedTests = new Set([...links.definitions.values()].flat().map(({ id }) => id));
    return {
        trace,
        links,
        renderReport: (unreadableCount) => renderTraceReport(trace, links, definedTests, settings, unreadableCount),
    };
}
/** A report is read as Sphinx will read it, which gives its items their lines and finds those in its content. */
function readGenerated({ path: file }, text, docs) {
    const document = emptyDocument(docs.includers.get(file) ?? (0,paths/* stemOf */.Vc)((0,paths/* relativePath */.iZ)(docs.folder, file)), file);
    readInto(document, file, { ...docs, textOf: (wanted) => (wanted === file ? text : '') });
    return document;
}
function listRequirements(verdicts, model, { config }, settings) {
    const chosen = verdicts.requirements.filter((item) => item.matches(settings.requirements, config.requirementAttributes));
    return (0,natural_order/* naturalSort */.I)(chosen.map(({ id }) => id)).flatMap((id) => {
        const { definition, attributes } = model.collection.getItem(id) ?? {};
        if (!definition)
            return [];
        const own = attributes?.get('asil');
        const levels = own && own !== 'not_set' ? [own] : upstreamValues(id, 'asil', model).filter((level) => level !== 'not_set');
        return {
            id,
            caption: definition.caption,
            asil: levels.join(', ') || undefined,
            place: definition.place,
            verdict: verdicts.verdictOf(id),
        };
    });
}


/***/ })

};
