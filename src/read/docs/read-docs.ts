import path from 'node:path';
import { firstAnswer, groupBy } from '../../base/collections.js';
import { causeOf, say, UnreadDocsError, UserError } from '../../base/message.js';
import { listed } from '../../base/text.js';
import { option } from '../../config/mention.js';
import type { Settings } from '../../config/settings.js';
import type { StatedRule } from '../../config/values.js';
import type { Host } from '../../host/host.js';
import { parseJson } from '../../host/json.js';
import { relativePath, statIfAny } from '../../host/paths.js';
import type { ItemInCode } from '../../model/item.js';
import { type Notice, unreadSource } from '../../model/notice.js';
import type { Snippet } from '../reports/content/content.js';
import { adviceToAdd, type Declaration, type Dialect } from './dialect.js';
import { exportRefusal } from './export-file.js';
import { EXTENSIONS } from './extensions.js';
import { besideExport, itemsInCodeOf } from './items-in-code.js';
import { readCodeFiles } from './sphinx/code/code-files.js';
import { ConfigValues } from './sphinx/conf/config-values.js';
import { sharedSubstitutions } from './sphinx/conf/shared-substitutions.js';
import { readSourceSettings } from './sphinx/conf/source-settings.js';
import { type FolderSetting, readSnippet } from './sphinx/document-reader.js';
import { type Grammar, grammarOf } from './sphinx/grammar.js';
import { type FolderReading, readSourceFolders, type SourceReader, sourceReader } from './sphinx/source-folder.js';
import { emptyDocument, type Entry, type SphinxDocument } from './sphinx/sphinx-document.js';
import type { Substitutions } from './sphinx/substitutions.js';

/** The user's docs, without what this run writes. */
export interface Docs extends FolderReading, FolderSetting {
  /** How the user knows them, for messages. */
  shownPath: string;
  /** False for a JSON export. */
  isFolder: boolean;
  values: ConfigValues;
  /** In the order of `EXTENSIONS`. */
  dialects: Dialect[];
  /** Those that conf.py gives every page. */
  substitutions: Substitutions;
  read: SourceReader;
  /** The files that went into them. */
  files: string[];
  /** The items that comments of source files define, also those that a JSON export has too. */
  itemsInCode: ItemInCode[];
}

/** `generated` are the files that this run writes, and `snippets` the RST that it puts into them for the user. */
export async function readDocs(
  settings: Settings,
  generated: string[],
  snippets: readonly Snippet[],
  testFiles: readonly string[],
  host: Host,
): Promise<Docs> {
  const [{ workspace }, { traceConfig }] = [host, settings];
  const [place = '', ...mounted] = [settings.docs, ...settings.moreDocs].map((name) => path.resolve(workspace, name));
  const shownPath = relativePath(workspace, place);
  const stats = statIfAny(place);
  if (!stats)
    throw new UserError(
      say`${shownPath} does not exist. Give ${option('docs')} the Sphinx source folder, or a JSON export.`,
    );
  const isFolder = stats.isDirectory();
  const folder = isFolder ? place : path.dirname(place);
  const confFolder = settings.conf ? confFolderAt(path.resolve(workspace, settings.conf), workspace) : folder;
  const confFile = isFolder || settings.conf ? path.join(confFolder, 'conf.py') : undefined;
  const readUnlisted = sourceReader([folder, confFolder, ...mounted], host);
  const files = confFile && statIfAny(confFile) ? [confFile] : [];
  const read: SourceReader = (file, megabytes) => {
    const text = readUnlisted(file, megabytes);
    files.push(file);
    return text;
  };
  const stated = [...settings.rules, ...(await rulesOfFile(traceConfig, workspace))];
  const values = new ConfigValues(confFile, stated, traceConfig, workspace);
  const named = EXTENSIONS.filter(({ name }) => values.loads(name));
  // Where conf.py does not say, any of them may be loaded.
  const isOpaque = named.length === 0 || !values.isCertain('extensions');
  const loaded = isOpaque ? EXTENSIONS : named;
  const project = { values, folder, confFolder, read, workspace, shownPath, isAlone: loaded.length === 1 };
  const dialects: Dialect[] = [];
  for (const extension of EXTENSIONS)
    dialects.push(await extension.open({ ...project, isLoaded: loaded.includes(extension) }));
  // An export can teach a dialect new options, so it is read before the syntax is asked for.
  const exported = isFolder ? undefined : readExport(place, shownPath, dialects, read);
  const grammar = grammarOf(
    dialects.map((dialect) => dialect.syntax()),
    loaded.flatMap(({ itemDirectives }) => itemDirectives),
    values.conf.addedDirectives,
  );
  const setting = { folder, workspace, config: readSourceSettings(values, isOpaque, grammar.ignoresOnly), grammar };
  const substitutions = sharedSubstitutions(values, { ...setting, textOf: (file) => read(file) });
  const known = { ...setting, shownPath, isFolder, values, dialects, substitutions, read, files };
  const contentFiles = contentDocuments(snippets, setting);
  async function withItemsInCode(documents: SphinxDocument[]): Promise<SphinxDocument[]> {
    for (const dialect of dialects) documents = (await dialect.readCode?.(documents, testFiles)) ?? documents;
    return documents;
  }
  const settled = (found: SphinxDocument[]): SphinxDocument[] =>
    dialects.reduce((all, dialect) => dialect.settle?.(all, grammar) ?? all, found);
  if (exported) {
    const ofTests = testFiles.length > 0 ? readCodeFiles([], values, setting, readUnlisted, testFiles) : [];
    const inCode = await withItemsInCode(ofTests);
    const added = besideExport(inCode, exported);
    const ofExport = added.length > 0 ? settled([...exported, ...added]) : exported;
    const documents = [...ofExport, ...contentFiles];
    return { ...known, documents, includers: new Map(), itemsInCode: itemsInCodeOf([...inCode, ...documents]) };
  }

  const { documents: pages, includers } = await readSourceFolders([folder, ...mounted], setting, generated, read, host);
  const found = [
    ...pages,
    ...readCodeFiles(pages, values, setting, values.peek('code-comments') ? read : readUnlisted, testFiles),
    ...contentFiles,
    settingsDocument(confFolder, values, grammar),
  ];
  const all = await withItemsInCode(found);
  const documents = settled(all);
  return { ...known, documents, includers, itemsInCode: itemsInCodeOf([...all, ...documents]) };
}

async function rulesOfFile(traceConfig: string, workspace: string): Promise<StatedRule[]> {
  if (!traceConfig) return [];
  const file = path.resolve(workspace, traceConfig);
  // Other runs are spared loading the YAML parser.
  const pairs = (await import('../../host/yaml.js')).readYamlFile(file, workspace);
  return pairs.map((pair) => ({ ...pair, file: relativePath(workspace, file) }));
}

function confFolderAt(place: string, workspace: string): string {
  const folder = path.basename(place) === 'conf.py' ? path.dirname(place) : place;
  if (statIfAny(path.join(folder, 'conf.py'))) return folder;
  throw new UserError(
    say`${relativePath(workspace, folder)} holds no conf.py. Give ${option('conf')} the folder that "sphinx-build -c" gets.`,
  );
}

function readExport(file: string, shown: string, dialects: Dialect[], read: SourceReader): SphinxDocument[] {
  let failure = 'cannot be read';
  try {
    const json = parseJson(read(file));
    failure = 'cannot be used';
    const documents = firstAnswer(dialects, (dialect) => dialect.readExport?.(file, json));
    if (documents) return documents;
  } catch (error) {
    throw exportRefusal(shown, `${failure}: ${causeOf(error)}`);
  }
  throw exportRefusal(shown, 'is not a list of items, and no needs.json');
}

function contentDocuments(snippets: readonly Snippet[], setting: FolderSetting): SphinxDocument[] {
  return [...groupBy(snippets, ({ place }) => place.file)].map(([file, ofFile]) => {
    const document = emptyDocument(relativePath(setting.workspace, file), file);
    for (const { text, place } of ofFile) readSnippet(document, { ...setting, textOf: () => '' }, text, place.line);
    return { ...document, toctreeEntries: [], isContentFile: true };
  });
}

/** Says which settings put items into pages. */
function settingsDocument(confFolder: string, values: ConfigValues, grammar: Grammar): SphinxDocument {
  const file = path.join(confFolder, 'conf.py');
  const problems = ['rst_prolog', 'rst_epilog', 'myst_substitutions']
    .filter((name) => grammar.mayHoldItems(JSON.stringify(values.peek(name) ?? '')))
    .map((name) => {
      const place = { file, line: values.conf.values.get(name)?.line ?? 1 };
      return unreadSource(place, `The items in ${name} are not read.`, 'Move them to a page.');
    });
  return { ...emptyDocument('conf.py', file), problems };
}

/** Nothing, unless the directive defines an item. */
export function declarationIn({ dialects }: Docs, entry: Entry): Declaration | undefined {
  return firstAnswer(dialects, (dialect) => dialect.declarationOf(entry));
}

/** Where conf.py loads no extension, the items in the docs tell which it lacks. */
export function adviceOnExtensions({ values, documents, dialects, isFolder, shownPath }: Docs): Notice[] {
  if (!isFolder || !values.loadsAtMost([]) || values.conf.addedDirectives.length > 0) return [];
  const lacking = EXTENSIONS.filter((_, index) => hasItemsOf(dialects[index], documents)).map(
    ({ name }) => `"${name}"`,
  );
  if (lacking.length === 0) return [];
  // Unlike +=, this also takes a tuple.
  if (values.peek('extensions')) lacking.unshift('*extensions');
  return adviceToAdd([`extensions = [${lacking.join(', ')}]`], shownPath);
}

/** A rule of an extension that has no item in the docs does nothing, which its author cannot have meant. */
export function warningsOnIdleRules({ values, documents, dialects, shownPath }: Docs): Notice[] {
  return values.stated.flatMap(({ key }) => {
    const index = EXTENSIONS.findIndex(({ ownRules }) => ownRules.test(key));
    if (index < 0 || hasItemsOf(dialects[index], documents)) return [];
    const message = `${values.placeOf(key)}: the rule "${key}" has no effect, because only ${EXTENSIONS[index]?.name} uses it, and ${shownPath} has no item of that extension.`;
    return { message, cure: 'Remove it.' };
  });
}

function hasItemsOf(dialect: Dialect | undefined, documents: readonly SphinxDocument[]): boolean {
  return documents.some(({ entries }) => entries.some((entry) => dialect?.declarationOf(entry)));
}

/** Docs without any item are surely not what the user meant to trace. */
export function requireItems(docs: Docs, documents: readonly SphinxDocument[]): void {
  if (documents.some(({ entries }) => entries.some((entry) => declarationIn(docs, entry)))) return;
  const names = EXTENSIONS.map(({ name }) => name);
  const finding = `${docs.shownPath} holds no item of ${listed(names, 'or')}`;
  const [problem] = documents.flatMap(({ problems }) => problems);
  if (problem) throw new UnreadDocsError(say`${finding} that could be read. ${problem.message}`, problem.cure);
  throw new UserError(say`${finding}. Check ${option('docs')}, and exclude_patterns in conf.py.`);
}
