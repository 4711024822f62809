// sphinx-codelinks: the needs that `src-trace` takes from source code, and those in the sources of tests.
import path from 'node:path';
import { asList, asMapping, unique } from '../../../base/collections.js';
import { causeOf } from '../../../base/message.js';
import { compareText } from '../../../base/text.js';
import { attempt } from '../../../host/attempt.js';
import { globMatcher } from '../../../host/glob.js';
import { isInside, pathKey, realPath, relativePath, statIfAny } from '../../../host/paths.js';
import { textOrEmpty } from '../../../host/read.js';
import { filesBelow, isForeign } from '../../../host/walk.js';
import { type FileLanguage, isWrittenIn } from '../../../model/language.js';
import type { Project } from '../dialect.js';
import { acceptedEntries, emptyDocument, type Entry, type SphinxDocument } from '../sphinx/sphinx-document.js';
import type { NeedSet } from './need-set.js';
import { readToml } from './needs-config.js';
import { textAt } from './needs-fields.js';
import { NEED, SRC_TRACE } from './needs-syntax.js';
import { oneLineNeedsIn, type OneLineStyle, styleOf } from './one-line-needs.js';

/** One of the extension's projects. */
interface CodeProject {
  folder: string;
  holds: (file: string) => boolean;
  style: OneLineStyle;
  /** Whether it also has needs of several lines, which we do not read. */
  hasLongNeeds: boolean;
}

const LANGUAGE_OF_TYPE: Partial<Record<string, FileLanguage>> = {
  python: 'python',
  cs: 'csharp',
  ts: 'javascript',
  yaml: 'yaml',
  rust: 'rust',
  go: 'go',
  jsonc: 'json',
  bash: 'shell',
};
/** The extension takes other files for C and C++ than we do. */
const OF_TYPE_CPP = /\.(c|ci|cpp|cc|cxx|h|hpp|hxx|hh|ihl)$/;

/** Puts the needs of each `src-trace` in its place, and adds a document for each other test source that has some. */
export async function withOneLineNeeds(
  documents: readonly SphinxDocument[],
  testFiles: readonly string[],
  set: NeedSet,
): Promise<SphinxDocument[]> {
  const { project } = set;
  const projects = await readProjects(project);
  const taken = new Set<string>();

  function needsOf(file: string, style: OneLineStyle, document: string, parent?: Entry): Entry[] {
    // A file that two directives show, or that is also a test's, gives its needs once.
    const key = pathKey(realPath(file));
    if (taken.has(key)) return [];
    taken.add(key);
    return oneLineNeedsIn(file, project.read(file), style).map(({ fields, line }) => {
      const options = new Map([...fields].filter(([name, value]) => value && name !== 'title' && name !== 'type'));
      const [id = '', caption = '', writtenAs] = ['id', 'title', 'type'].map((name) => fields.get(name));
      const position = { place: { file, line }, document, documentLine: parent?.documentLine ?? line, parent };
      return {
        ...position,
        directive: NEED,
        writtenAs,
        id,
        caption,
        content: '',
        options,
        isInCode: true,
        isOneLine: true,
      };
    });
  }

  /** A directive that we cannot replace stays in the document, and is later reported as a gap. */
  function expanded(entry: Entry): Entry[] {
    const traced = entry.directive === SRC_TRACE ? projects.get(entry.options.get('project') ?? '') : undefined;
    if (!traced) return [entry];
    const parent = traced.hasLongNeeds ? entry : { ...entry, directive: 'container' };
    try {
      const files = filesShownBy(entry, traced);
      return [...files.flatMap((file) => needsOf(file, traced.style, entry.document, parent)), parent];
    } catch (error) {
      set.missNeeds(entry.place, `The sources of this src-trace cannot be read: ${causeOf(error)}.`);
      return [];
    }
  }

  const pages = documents.map((document) => ({ ...document, entries: document.entries.flatMap(expanded) }));
  const ofPages = new Set(acceptedEntries(pages).map(({ id }) => id));

  function ofTestFile(file: string): SphinxDocument[] {
    const style = [...projects.values()].find((one) => one.holds(file))?.style;
    const name = `${relativePath(project.workspace, file)}#`;
    // Sphinx never reads these lines, so we must not take a line such as `@param a, b` for a broken need.
    function isMeant({ id, caption, writtenAs }: Entry): boolean {
      const exported = set.needs.get(id);
      if (style && exported) return true;
      if (exported) return exported.title === caption || (exported.type === writtenAs && writtenAs !== 'impl');
      return style !== undefined && /^\S+$/.test(id) && set.config.idRegex?.test(id) !== false && !ofPages.has(id);
    }
    // A needs.json comes without the settings, and then its titles and types show which lines are needs.
    if (!style && set.needs.size === 0) return [];
    // If the file cannot be read, reading its tests says why.
    const entries = attempt(() => needsOf(file, style ?? styleOf(), name))?.filter(isMeant) ?? [];
    return entries.length > 0 ? [{ ...emptyDocument(name, file), entries }] : [];
  }

  return [...pages, ...testFiles.flatMap(ofTestFile)];
}

function filesShownBy({ options }: Entry, { folder, holds }: CodeProject): string[] {
  const file = options.get('file');
  if (file) return [path.resolve(folder, file)];
  return filesBelow(path.resolve(folder, options.get('directory') ?? ''), isForeign)
    .filter(holds)
    .sort(compareText);
}

async function readProjects(project: Project): Promise<Map<string, CodeProject>> {
  const { values, confFolder, workspace } = project;
  const setting = 'src_trace_config_from_toml';
  const stated = values.peek(setting);
  const file = path.resolve(confFolder, typeof stated === 'string' ? stated : 'ubproject.toml');
  const root = statIfAny(file)?.isFile() ? asMapping(await readToml(file, setting, project)) : {};
  const ofToml = asMapping(root.codelinks).projects;
  const base = ofToml ? path.dirname(file) : confFolder;

  const projects = new Map<string, CodeProject>();
  for (const [name, table] of Object.entries(asMapping(ofToml ?? values.peek('src_trace_projects'))))
    projects.set(name, await projectOf(asMapping(table), base, workspace));
  return projects;
}

async function projectOf(table: Record<string, unknown>, base: string, workspace: string): Promise<CodeProject> {
  const discover = asMapping(table.source_discover);
  const analyse = asMapping(table.analyse);
  const folder = path.resolve(base, textAt(discover, 'src_dir'));
  const type = textAt(discover, 'comment_type') || 'cpp';
  const language = LANGUAGE_OF_TYPE[type];
  const isOfType = (file: string): boolean =>
    type === 'cpp' ? OF_TYPE_CPP.test(file) : !language || isWrittenIn(file, language);
  const included = asList(discover.include);
  const isIncluded = matcherBelow(folder, included.length > 0 ? included : ['*']);
  const withGitignore = discover.gitignore === false ? [] : unique([workspace, folder]);
  const exclusions = [matcherBelow(folder, asList(discover.exclude))];
  for (const one of withGitignore) exclusions.push(await gitignoreOf(one));
  return {
    folder,
    holds: (file) =>
      isInside(folder, file) && isOfType(file) && isIncluded(file) && !exclusions.some((matches) => matches(file)),
    style: styleOf(analyse.oneline_comment_style),
    hasLongNeeds: (type !== 'cpp' && !language) || analyse.get_multiline_needs === true || analyse.get_rst === true,
  };
}

/** As in git, a pattern without a `/` in it matches at any depth. */
function matcherBelow(folder: string, patterns: unknown[]): (file: string) => boolean {
  const anchored = patterns
    .map((pattern) => String(pattern).replace(/\/$/, ''))
    .map((one) => (one.includes('/') ? one.replace(/^\.?\//, '') : `**/${one}`));
  const matches = globMatcher(anchored);
  return (file) => matches(relativePath(folder, file));
}

/** A file that takes a pattern back with `!` is not followed, since one that we do not read could take back more. */
async function gitignoreOf(folder: string): Promise<(file: string) => boolean> {
  const text = textOrEmpty(path.join(folder, '.gitignore'));
  if (!text || /^\s*!/m.test(text)) return () => false;
  const rules = (await import('ignore')).default({ ignoreCase: false }).add(text);
  return (file) => isInside(folder, file) && rules.ignores(relativePath(folder, file));
}
