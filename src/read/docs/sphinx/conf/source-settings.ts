import { isRecord } from '../../../../base/collections.js';
import type { Tags } from '../only.js';
import type { ConfigValues } from './config-values.js';

const EAGER_ONLY = 'sphinx_selective_exclude.eager_only';
const HTML_TAGS = ['html', 'format_html', 'builder_html'];
const OTHER_BUILDER_TAG = /^(format_|builder_|(latex|text|man|epub|texinfo|xml|gettext)$)/;

/** Which files and blocks Sphinx reads. */
export interface SourceSettings {
  sourceSuffixes: string[];
  markdownSuffixes: string[];
  loadsMyst: boolean;
  hasColonFences: boolean;
  /** The languages of code fences that are directives. */
  fenceDirectives: string[];
  includePatterns: string[];
  excludePatterns: string[];
  /** Without them, all `only` blocks are read. */
  tags?: Tags;
  mayUseJinja: boolean;
}

/** `isOpaque` is for a conf.py that may load extensions that it does not name. */
export function readSourceSettings(values: ConfigValues, isOpaque: boolean, ignoresOnly: boolean): SourceSettings {
  const loadsMyst = values.loads('myst_parser') || values.loads('myst_nb');
  const suffixes = readSuffixes(values);
  const markdownSuffixes = ['.md', '.markdown'];
  for (const [suffix, type = ''] of suffixes) if (/myst|markdown/.test(type)) markdownSuffixes.push(suffix);
  const mystExtensions = values.peek('myst_enable_extensions');
  // Sphinx reads no document from these folders either.
  const assetFolders = ['templates_path', 'html_static_path', 'html_extra_path'].flatMap((name) => values.peek(name));
  return {
    sourceSuffixes: [...suffixes.keys(), ...(loadsMyst || isOpaque ? ['.md'] : [])],
    markdownSuffixes,
    loadsMyst,
    hasColonFences:
      [mystExtensions].flat().includes('colon_fence') ||
      !values.isCertain('myst_enable_extensions') ||
      (isOpaque && !mystExtensions),
    includePatterns: values.list('include_patterns') ?? ['**'],
    excludePatterns: [
      ...(values.list('exclude_patterns') ?? []),
      ...assetFolders.filter((name) => typeof name === 'string'),
    ],
    fenceDirectives: values.list('myst_fence_as_directive') ?? [],
    tags: ignoresOnly && !values.loads(EAGER_ONLY) ? undefined : readTags(values),
    mayUseJinja: values.conf.hooksSources,
  };
}

/** Each with its file type, if conf.py says. */
function readSuffixes(values: ConfigValues): Map<string, string | undefined> {
  const name = 'source_suffix';
  const mapping = isRecord(values.peek(name)) ? values.mapping(name) : undefined;
  return mapping ?? new Map((values.list(name) ?? ['.rst']).map((suffix) => [suffix, undefined]));
}

function readTags(values: ConfigValues): Tags | undefined {
  const added = values.conf.tags;
  const stated = values.list('tags');
  if (!stated) return values.loads(EAGER_ONLY) ? { set: added, isComplete: false } : undefined;
  const builder = stated.some((tag) => OTHER_BUILDER_TAG.test(tag)) ? [] : HTML_TAGS;
  return { set: new Set([...added, ...stated, ...builder]), isComplete: true };
}
