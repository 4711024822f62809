// sphinx-codelinks: the needs that `src-trace` takes from source code, and those in the sources of tests.
import path from 'node:path';
import { asList, asMapping, unique } from '../../../base/collections.js';
import { causeOf } from '../../../base/errors.js';
import { compareText } from '../../../base/text.js';
import { readText } from '../../../host/decode.js';
import { isInside, pathKey, realPath, relativePath, statIfAny } from '../../../host/paths.js';
import { globMatcher } from '../../../host/patterns.js';
import { filesBelow } from '../../../host/walk.js';
import { isForeign } from '../../sources/find-sources.js';
import type { Project } from '../dialect.js';
import { acceptedEntries, emptyDocument, type Entry, type SphinxDocument } from '../sphinx/sphinx-document.js';
import type { NeedSet } from './need-set.js';
import { textAt } from './needs-json.js';
import { NEED, SRC_TRACE } from './needs-syntax.js';
import { readToml } from './needs-toml.js';
import { oneLineNeedsIn, type OneLineStyle, styleOf } from './one-line-needs.js';

/** One of the extension's projects. */
interface CodeProject {
  folder: string;
  holds: (file: string) => boolean;
  style: OneLineStyle;
  /** Whether it also has needs of several lines, which we do not read. */
  hasLongNeeds: boolean;
}

const EXTENSIONS_OF_TYPE: Record<string, RegExp> = {
  cpp: /\.(c|ci|cpp|cc|cxx|h|hpp|hxx|hh|ihl)$/,
  python: /\.py$/,
  cs: /\.cs$/,
  ts: /\.([cm]?[jt]s|[jt]sx)$/,
  yaml: /\.ya?ml$/,
  rust: /\.rs$/,
  go: /\.go$/,
  jsonc: /\.jsonc?$/,
  bash: /\.(ba|z|k)?sh$/,
};

/** Puts the needs of each `src-trace` in its place, and adds a document for each other test source that has some. */
export async function withOneLineNeeds(
  documents: readonly SphinxDocument[],
  testFiles: readonly string[],
  set: NeedSet,
  project: Project,
): Promise<SphinxDocument[]> {
  const projects = await readProjects(project);
  const taken = new Set<string>();

  function needsOf(file: string, style: OneLineStyle, document: string, parent?: Entry): Entry[] {
    // A file that two directives show, or that is also a test's, gives its needs once.
    if (taken.has(pathKey(realPath(file)))) return [];
    taken.add(pathKey(realPath(file)));
    return oneLineNeedsIn(file, project.read(file), style).map(({ fields, line }) => {
      const options = new Map([...fields].filter(([name, value]) => value && name !== 'title' && name !== 'type'));
      const [id = '', caption = '', writtenAs] = ['id', 'title', 'type'].map((name) => fields.get(name));
      const position = { place: { file, line }, document, documentLine: parent?.documentLine ?? line, parent };
      return { ...position, directive: NEED, writtenAs, id, caption, content: '', options, isInCode: true };
    });
  }

  /** A directive that we cannot replace stays in the document, and is later reported as a gap. */
  function expanded(entry: Entry): Entry[] {
    const traced = entry.directive === SRC_TRACE ? projects.get(entry.options.get('project') ?? '') : undefined;
    if (!traced) return [entry];
    const parent = traced.hasLongNeeds ? entry : { ...entry, directive: 'container' };
    try {
      return [
        ...filesShownBy(entry, traced).flatMap((file) => needsOf(file, traced.style, entry.document, parent)),
        parent,
      ];
    } catch (error) {
      set.missNeeds(entry.place, `The sources of this src-trace cannot be read: ${causeOf(error)}.`);
      return [];
    }
  }

  function ofTestFile(file: string, ofPages: ReadonlySet<string>): SphinxDocument[] {
    const style = [...projects.values()].find((one) => one.holds(file))?.style;
    const name = relativePath(project.workspace, file);
    // Sphinx never reads these lines, so we must not take a line such as `@param a, b` for a broken need.
    function isMeant({ id, caption, writtenAs }: Entry): boolean {
      const exported = set.needs.get(id);
      if (!style)
        return (
          exported !== undefined &&
          (exported.title === caption || (exported.type === writtenAs && writtenAs !== 'impl'))
        );
      return exported !== undefined || (/^\S+$/.test(id) && set.config.idRegex?.test(id) !== false && !ofPages.has(id));
    }
    try {
      // A needs.json comes without the settings, and then its titles and types show which lines are needs.
      const entries =
        style || set.needs.size > 0 ? needsOf(file, style ?? styleOf({}), `${name}#`).filter(isMeant) : [];
      return entries.length > 0 ? [{ ...emptyDocument(`${name}#`, file), entries }] : [];
    } catch {
      // Reading its tests says why.
      return [];
    }
  }

  const pages = documents.map((document) => ({ ...document, entries: document.entries.flatMap(expanded) }));
  const ofPages = new Set(acceptedEntries(pages).map(({ id }) => id));
  return [...pages, ...testFiles.flatMap((file) => ofTestFile(file, ofPages))];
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

  const tables = Object.entries(asMapping(ofToml ?? values.peek('src_trace_projects')));
  return new Map(
    tables.map(([name, table]) => {
      const [discover, analyse] = [asMapping(table).source_discover, asMapping(table).analyse].map(asMapping);
      const folder = path.resolve(base, textAt(discover ?? {}, 'src_dir'));
      const extensions = EXTENSIONS_OF_TYPE[textAt(discover ?? {}, 'comment_type') || 'cpp'];
      const [included, excluded] = [asList(discover?.include).map(String), asList(discover?.exclude).map(String)];
      const [isIncluded, isExcluded] = [matcherBelow(folder, included), matcherBelow(folder, excluded)];
      const ignoring =
        discover?.gitignore === false
          ? []
          : unique([workspace, folder]).map((one) => matcherBelow(one, gitIgnored(one)));
      const holds = (source: string): boolean =>
        isInside(folder, source) &&
        extensions?.test(source) !== false &&
        (included.length === 0 || isIncluded(source)) &&
        ![isExcluded, ...ignoring].some((matches) => matches(source));
      const hasLongNeeds = !extensions || analyse?.get_multiline_needs === true || analyse?.get_rst === true;
      return [name, { folder, holds, style: styleOf(asMapping(analyse?.oneline_comment_style)), hasLongNeeds }];
    }),
  );
}

/** The patterns are those of git: one without a `/` in it matches at any depth. */
function matcherBelow(folder: string, patterns: readonly string[]): (file: string) => boolean {
  const anchored = patterns
    .map((pattern) => pattern.replace(/\/$/, ''))
    .map((one) => (one.includes('/') ? one.replace(/^\.?\//, '') : `**/${one}`));
  const matches = globMatcher(anchored);
  return (file) => matches(relativePath(folder, file));
}

/** A file that takes a pattern back with `!` is not followed, since that could hide a source. */
function gitIgnored(folder: string): string[] {
  const file = path.join(folder, '.gitignore');
  const lines = statIfAny(file)?.isFile() ? readText(file).split(/\s*\n\s*/) : [];
  return lines.some((line) => line.startsWith('!')) ? [] : lines.filter((line) => /^[^#\s]/.test(line));
}
