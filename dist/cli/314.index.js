export const id = 314;
export const ids = [314,955];
export const modules = {

/***/ 8955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYaml: () => (/* binding */ parseYaml),
/* harmony export */   parseYamlMapping: () => (/* binding */ parseYamlMapping),
/* harmony export */   readYamlFile: () => (/* binding */ readYamlFile),
/* harmony export */   readYamlText: () => (/* binding */ readYamlText)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9662);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(766);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4475);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8984);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5514);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9760);








const TOO_LARGE = 'Make it shorter.';
const NO_BREAK_SPACE = /[\u00a0\u2007\u202f]/g;
const AT_EDGE_OF_KEY = /(?<=[{,]")[\u00a0\u2007\u202f](?=[^"]{0,200}":)|[\u00a0\u2007\u202f](?=":)/g;
function parseYaml(text, schema = 'core') {
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .checkSize */ .C1)(text.length, _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_MEGABYTES */ .js.yaml, TOO_LARGE);
    refuseMisleadingSpaces(text, schema);
    return parseAsItIs(text, schema);
}
function refuseMisleadingSpaces(text, schema) {
    const positions = [...text.matchAll(NO_BREAK_SPACE)].map(({ index }) => index);
    if (positions.length === 0)
        return;
    const withPlainSpaces = (part) => part.replace(NO_BREAK_SPACE, ' ');
    const meant = shapeOf(withPlainSpaces(text), schema);
    if (meant === undefined || meant === shapeOf(text, schema))
        return;
    let [low, high] = [0, positions.length - 1];
    while (low < high) {
        const middle = (low + high) >> 1;
        const end = (positions[middle] ?? 0) + 1;
        if (shapeOf(text.slice(0, end) + withPlainSpaces(text.slice(end)), schema) === meant)
            low = middle + 1;
        else
            high = middle;
    }
    throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('this YAML has a no-break space where it needs a plain space.', 'Type the spaces in this line again.', (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .lineFinder */ .ze)(text)(positions[low] ?? 0));
}
function shapeOf(text, schema) {
    const json = (0,_attempt_js__WEBPACK_IMPORTED_MODULE_6__/* .attempt */ .C)(() => JSON.stringify(parseAsItIs(text, schema).value));
    return json?.replace(AT_EDGE_OF_KEY, '?').replace(/\s|\\n/g, '');
}
function parseAsItIs(text, schema) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const source = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutControls */ .DJ)(text)
        .replace(/\r\n?/g, '\n')
        .replace(/^\ufeff+/gm, '');
    const tooDeep = /(?:[[{]\s*(?:[\w"']{0,20}: *)?){101}|(?:[-?] ){101}|^ {500}\S/m.exec(source);
    if (tooDeep) {
        const line = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .lineFinder */ .ze)(source)(tooDeep.index);
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('this YAML nests deeper than 100 levels.', 'Simplify it.', line);
    }
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(source, {
        lineCounter,
        schema,
        merge: true,
        stringKeys: true,
        prettyErrors: false,
        logLevel: 'silent',
    });
    const [error] = document.errors;
    if (error) {
        const cause = error.code === 'MULTIPLE_DOCS' ? 'it holds more than one document' : error.message;
        throw notValid(cause, lineCounter.linePos(error.pos[0]).line);
    }
    const pairs = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents) ? document.contents.items : [];
    const last = pairs.at(-1)?.value;
    const endsInBlock = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(last) && last.type?.startsWith('BLOCK') && last.range[1] >= source.length;
    if (endsInBlock && /\S *$/.test(source.slice(-99)))
        last.value = String(last.value).replace(/\n$/, '');
    const keyNodes = new Map(pairs.map(({ key }) => [String(key), key]));
    function lineAt(...keys) {
        const [parent, last] = [document.getIn(keys.slice(0, -1), true), keys.at(-1)];
        const keyIn = (map) => keys.length === 1 ? keyNodes.get(String(last)) : map.items.find(({ key }) => String(key) === last)?.key;
        const node = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(parent) ? keyIn(parent) : document.getIn(keys, true);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) && node.range)
            return lineCounter.linePos(node.range[0]).line;
        return keys.length > 1 ? lineAt(...keys.slice(0, -1)) : undefined;
    }
    try {
        return { value: document.toJS({ maxAliasCount: 10_000 }), lineAt };
    }
    catch (cause) {
        throw notValid((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause));
    }
}
function notValid(cause, line) {
    return new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`this is not valid YAML (${cause}).`, 'Correct the file.', line);
}
function parseYamlMapping(text) {
    const yaml = parseYaml(text);
    const mapping = yaml.value ?? {};
    if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(mapping))
        throw new _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('this YAML is not a mapping.', 'Write it as "key: value" lines.', 1);
    return Object.entries(mapping).map(([key, value]) => ({
        key,
        value,
        line: yaml.lineAt(key),
        lineAt: (...keys) => yaml.lineAt(key, ...keys),
    }));
}
function readYamlText(file) {
    return (0,_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(file, _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_MEGABYTES */ .js.yaml, TOO_LARGE);
}
function readYamlFile(file, workspace) {
    return (0,_read_js__WEBPACK_IMPORTED_MODULE_4__/* .namingFile */ .Bp)((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(workspace, file), 'Check the path.', () => parseYamlMapping(readYamlText(file)));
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

/***/ 7314:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openDialect: () => (/* binding */ openDialect)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/read/docs/dialect.ts
var dialect = __webpack_require__(5052);
// EXTERNAL MODULE: ./src/read/docs/graph/traceable-collection.ts + 2 modules
var traceable_collection = __webpack_require__(9732);
// EXTERNAL MODULE: ./src/read/docs/graph/traceable-item.ts
var traceable_item = __webpack_require__(8754);
// EXTERNAL MODULE: ./src/read/docs/sphinx/sphinx-document.ts
var sphinx_document = __webpack_require__(1025);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/host/paths.ts
var paths = __webpack_require__(5514);
// EXTERNAL MODULE: ./src/host/read.ts
var read = __webpack_require__(9760);
;// CONCATENATED MODULE: ./src/read/docs/dox/specification.ts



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
const CATEGORIES = ['module', 'architecture', 'software', 'system', 'input'];
function doxSignatures(config) {
    return Object.keys(OPTIONS).map((name) => [
        name,
        { form: 'uncaptioned', options: new Set(optionsOf(name, config)), flags: ['ignore_in_export'] },
    ]);
}
function isSpecification({ directive }) {
    return Object.hasOwn(OPTIONS, directive);
}
function isFromDim({ directive }) {
    return directive === 'requirement' || directive === 'information';
}
function listOf(value = '') {
    return (0,collections/* unique */.Am)(value.split(',').map(unquoted)).filter(Boolean);
}
function specificationOf(entry, config) {
    const { id, directive } = entry;
    const attributes = statedAttributes(entry, config);
    const category = categoryOf(entry, attributes.get('category'));
    const isInModule = /^smd_/i.test(id);
    const isModuleInterface = directive === 'interface' && isInModule;
    const methods = attributes.get('verification_methods') ?? attributes.get('test_setups');
    const hasNoMethods = directive === 'mod' || isModuleInterface;
    const defaultMethods = directive === 'requirement' ? 'none' : isInModule ? 'off_target' : 'on_target';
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
    if (location && (0,read/* exists */.t2)(external_node_path_default().join(config.folder, location, 'doc/index.rst')))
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
    const module = third === undefined ? first : `${first}_${second}`;
    return (0,collections/* firstAnswer */.NB)([id, module, first, '_default_'], (scope) => properties.get(scope)?.get(name));
}
function categoryOf(entry, stated) {
    if (isFromDim(entry))
        return stated === 'software' || stated === 'system' ? stated : 'input';
    if (entry.id.startsWith('SRS_'))
        return 'software';
    return entry.id.startsWith('SWA_') ? 'architecture' : 'module';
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

;// CONCATENATED MODULE: ./src/read/docs/dox/references.ts



const UPSTREAM = 'upstream';
const DOWNSTREAM = 'downstream';
function addReferences(collection, byLowerId, config) {
    const problems = [];
    const deadLinks = [];
    const peers = new Map();
    collection.addRelationPair(UPSTREAM, DOWNSTREAM);
    for (const { entry, category, attributes } of byLowerId.values()) {
        const { id, place } = entry;
        function directionIf(meant) {
            const target = byLowerId.get(meant.toLowerCase());
            return target && (CATEGORIES.indexOf(target.category) > CATEGORIES.indexOf(category) ? 'up' : 'down');
        }
        for (const written of listOf(attributes.get('refs'))) {
            const target = byLowerId.get(written.toLowerCase());
            if (!target) {
                deadLinks.push({ from: id, to: written, place, directionIf });
                const message = `${id} refers to ${written}, which is not defined.`;
                if (!config.allowUndefinedRefs)
                    problems.push({ kind: 'undefined-item', item: written, message, place, namedBy: id });
                continue;
            }
            const targetId = target.entry.id;
            if (written !== targetId) {
                const message = `${id} refers to ${written}. Write it as ${targetId}.`;
                problems.push({ kind: 'wrong-case', item: id, message, place });
            }
            if (target.category === category)
                (0,collections/* append */.BC)(peers, entry, target.entry);
            const [lower, upper] = directionIf(written) === 'up' ? [id, targetId] : [targetId, id];
            if (lower !== upper && !collection.getItem(lower)?.isRelated(UPSTREAM, upper))
                collection.addRelation(lower, UPSTREAM, upper, place);
        }
    }
    for (const cycle of findCycles(peers)) {
        const [{ id, place }] = cycle;
        const ids = cycle.map((entry) => entry.id);
        const message = `The references of ${(0,base_text/* someOf */.yU)(ids, 10)} form a cycle. Remove one of them.`;
        problems.push({ kind: 'cycle', item: id, message, place });
    }
    return { problems, deadLinks };
}
function findCycles(downstream) {
    const cycles = [];
    const finished = new Set();
    for (const start of downstream.keys()) {
        const trail = finished.has(start) ? [] : [{ node: start, visited: 0 }];
        const depths = new Map([[start, 0]]);
        for (let step = trail.at(-1); step; step = trail.at(-1)) {
            const next = downstream.get(step.node)?.[step.visited++];
            if (!next) {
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

;// CONCATENATED MODULE: ./src/read/docs/dox/checks.ts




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
function checkSources({ entry, attributes }, { folder }) {
    if (isFromDim(entry))
        return [];
    const name = `/${entry.document}`;
    const starts = [external_node_path_default().posix.dirname(name)];
    if (name.includes('/doc/'))
        starts.push(name.slice(0, name.lastIndexOf('/doc/')));
    return listOf(attributes.get('sources')).flatMap((source) => {
        if (starts.some((start) => (0,paths/* statIfAny */.k)(external_node_path_default().join(folder, start, source))?.isFile()))
            return [];
        const message = `The source "${source}" of ${entry.id} does not exist. Give its path from the module's root or from the document.`;
        return { kind: 'missing-source', item: entry.id, message, place: entry.place };
    });
}
function missingFrom(specification, collection) {
    const { entry, attributes, category, text, isStruck, isInformative, isModuleInterface } = specification;
    const { id, directive } = entry;
    if (isStruck)
        return [];
    if (directive === 'information')
        return text ? [] : ['content'];
    const item = collection.getItem(id);
    const tags = listOf(attributes.get('tags'));
    const isTool = tags.includes('tool');
    const isCovered = tags.includes('covered');
    const isMod = directive === 'mod';
    const hasCode = directive === 'unit' || isModuleInterface;
    const hasUndefinedRefs = listOf(attributes.get('refs')).some((ref) => !collection.getItem(ref));
    const isSoftwareRequirement = directive === 'srs' || (directive === 'requirement' && category === 'software');
    const gaps = {
        content: !text,
        developer: !attributes.get('developer'),
        tester: !isInformative && !attributes.get('tester'),
        'verification criteria': isSoftwareRequirement && !isTool && !attributes.get('verification_criteria'),
        'upstream references': category !== 'input' && !isTool && !item?.targetCount(UPSTREAM),
        'downstream references': !isMod && !hasCode && !isCovered && !hasUndefinedRefs && !item?.targetCount(DOWNSTREAM),
        sources: hasCode && !isCovered && !attributes.has('sources'),
        location: isMod && !attributes.has('location'),
    };
    return Object.entries(gaps).flatMap(([name, isMissing]) => (isMissing ? name : []));
}

// EXTERNAL MODULE: ./src/host/yaml.ts
var yaml = __webpack_require__(8955);
;// CONCATENATED MODULE: ./src/read/docs/dox/dox-config.ts





function readDoxConfig({ values, folder, workspace }) {
    const custom = values.get('dox_trace_custom_attributes');
    const [propertiesFile] = values.list('dox_trace_properties_file') ?? [];
    const properties = propertiesFile ? (0,yaml.readYamlFile)(locate(propertiesFile, folder, workspace), workspace) : [];
    return {
        folder,
        allowUndefinedRefs: Boolean(values.get('dox_trace_allow_undefined_refs')),
        allowDeprecated: Boolean(values.get('dox_trace_allow_deprecated')),
        tolerantNaming: Boolean(values.get('dox_trace_tolerant_naming_convention')),
        customAttributes: entriesOf(custom).map(([name, settings]) => {
            const setting = (0,collections/* asMapping */.dw)(settings);
            return {
                name,
                isList: setting.type !== 'text',
                directives: textsOf(setting.directives),
                categories: textsOf(setting.categories),
                default: textsOf(setting.default).join(', '),
            };
        }),
        properties: new Map(properties.map(({ key, value }) => [key, attributesOf(value)])),
    };
}
function locate(file, folder, workspace) {
    const starts = (0,paths/* foldersUpFrom */.tD)(folder).filter((start) => (0,paths/* isInside */.FK)(workspace, start));
    return starts.map((start) => external_node_path_default().resolve(start, file)).find(read/* exists */.t2) ?? external_node_path_default().resolve(folder, file);
}
function attributesOf(mapping) {
    const stated = entriesOf(mapping).filter(([, value]) => value !== null);
    return new Map(stated.map(([name, value]) => [name, textsOf(value).join(', ')]));
}
function entriesOf(value) {
    return Object.entries((0,collections/* asMapping */.dw)(value)).filter(([key]) => key !== '');
}
function textsOf(value) {
    return [value]
        .flat()
        .filter((entry) => ['string', 'number', 'boolean'].includes(typeof entry))
        .map(String);
}

;// CONCATENATED MODULE: ./src/read/docs/dox/dox-dialect.ts










const TYPO = /^\W*(spec|mod|interface|unit|srs)\W*$/;
const SHOWN = ['asil', 'cal', 'tags'];
const MAX_CAPTION_LENGTH = 120;
function openDialect(project) {
    const { values, isAlone, shownPath } = project;
    const config = readDoxConfig(project);
    const signatures = doxSignatures(config);
    return {
        syntax: () => ({
            signatures,
            relations: ['refs'],
            roles: [],
            classes: Object.fromEntries(signatures.map(([name]) => [`${(0,base_text/* capitalized */.l2)(name)}Directive`, name])),
            faultOfComment: (line) => isAlone && TYPO.test(line)
                ? `The comment "${line}" looks like a mistyped directive, which dox_trace refuses. Reword it.`
                : undefined,
        }),
        declarationOf: (entry) => isSpecification(entry)
            ? { reference: { role: 'ref', target: entry.id.toLowerCase() }, ignoresCase: true }
            : undefined,
        build: (collection, documents) => build(collection, (0,sphinx_document/* acceptedEntries */.u6)(documents).filter(isSpecification), config),
        adviceOn() {
            const lacksProlog = values.isCertain('rst_prolog') && values.peek('rst_prolog') === undefined;
            const willCrash = lacksProlog && values.loads('dox_trace') && values.loadsAtMost(['dox_trace']);
            return (0,dialect/* adviceToAdd */.R)(willCrash ? ['rst_prolog = ""'] : [], shownPath);
        },
    };
}
function build(collection, entries, config) {
    if (entries.length === 0)
        return undefined;
    const problems = [];
    const byLowerId = new Map();
    for (const entry of entries) {
        const specification = specificationOf(entry, config);
        const lowerId = entry.id.toLowerCase();
        const earlier = byLowerId.get(lowerId)?.entry;
        if (earlier)
            problems.push((0,traceable_collection/* duplicateItem */.PH)(entry.id, earlier, entry.place, (0,traceable_collection/* isLoss */.Q2)(entry, earlier)));
        problems.push(...checkId(entry, config), ...checkSources(specification, config));
        byLowerId.set(lowerId, specification);
    }
    const specifications = new Map([...byLowerId.values()].map((one) => [one.entry.id, one]));
    for (const [id, { entry, attributes, text }] of specifications) {
        const added = collection.addItem(id, { ...entry, caption: captionOf(text), isCaptionOfText: true });
        if (added instanceof traceable_item/* TraceableItem */.R)
            for (const [name, value] of attributes)
                added.attributes.set(name, value);
        else
            problems.push(added);
    }
    const references = addReferences(collection, byLowerId, config);
    function upstreamValues(item, attribute) {
        const parents = item.targets(UPSTREAM).flatMap((parent) => specifications.get(parent) ?? []);
        const counting = parents.filter(({ entry, isStruck }) => !isStruck && entry.directive !== 'information');
        return (0,collections/* unique */.Am)(counting.flatMap(({ attributes }) => listOf(attributes.get(attribute)))).sort();
    }
    function shownAttributes(item) {
        const shown = SHOWN.map((name) => [name, item.attributes.get(name) ?? '']);
        for (const name of SHOWN)
            shown.push([`upstream ${name}`, upstreamValues(item, name).join(', ')]);
        return shown.filter(([, value]) => value && value !== 'not_set');
    }
    return {
        problems: [...problems, ...references.problems],
        supports: () => [UPSTREAM],
        deadLinks: () => references.deadLinks,
        roleOf({ id }) {
            const specification = specifications.get(id);
            if (specification?.isStruck)
                return 'withdrawn';
            return specification?.isInformative ? 'informative' : undefined;
        },
        attributesOf: (item) => (specifications.has(item.id) ? shownAttributes(item) : undefined),
        inheritedAsil: (item) => upstreamValues(item, 'asil').filter((level) => level !== 'not_set'),
        missingInformation: () => [...specifications]
            .map(([id, specification]) => [id, missingFrom(specification, collection)])
            .filter(([, missing]) => missing.length > 0),
    };
}
function captionOf(text) {
    const paragraph = text.startsWith('.. ') ? '' : (text.split(/\n\n|\n(?=[=~^-]{3})/, 1)[0] ?? '');
    return (0,base_text/* shorten */.ml)(paragraph.replace(/\*\*|``/g, '').replace(/\s+/g, ' '), MAX_CAPTION_LENGTH);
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
