import { isRecord } from '../../base/collections.js';
import type { ConfigValues } from './config-values.js';

const HTML_TAGS = ['html', 'format_html', 'builder_html'];
const OTHER_BUILDER_TAG = /^(format_|builder_|(latex|text|man|epub|texinfo|xml|gettext)$)/;

/** Which files and blocks Sphinx reads. */
export interface SourceSettings {
  sourceSuffixes: string[];
  includePatterns: string[];
  excludePatterns: string[];
  tags?: Set<string>;
}

export function readSourceSettings(values: ConfigValues): SourceSettings {
  const extensions = [values.peek('extensions')].flat();
  const tags = values.list('tags');
  // Sphinx reads no document from these folders either.
  const assetFolders = ['templates_path', 'html_static_path', 'html_extra_path'].flatMap((name) => values.peek(name));
  return {
    sourceSuffixes: readSuffixes(values, extensions),
    includePatterns: values.list('include_patterns') ?? ['**'],
    excludePatterns: [
      ...(values.list('exclude_patterns') ?? []),
      ...assetFolders.filter((name) => typeof name === 'string'),
    ],
    tags: tags && new Set(tags.some((tag) => OTHER_BUILDER_TAG.test(tag)) ? tags : [...tags, ...HTML_TAGS]),
  };
}

function readSuffixes(values: ConfigValues, extensions: unknown[]): string[] {
  const name = 'source_suffix';
  const suffixes = isRecord(values.peek(name))
    ? [...(values.mapping(name)?.keys() ?? [])]
    : (values.list(name) ?? ['.rst']);
  return extensions.includes('myst_parser') ? [...suffixes, '.md'] : suffixes;
}
