import { isRecord } from '../../base/collections.js';
import { messageOf } from '../../base/errors.js';
import { readDoxConfig, type DoxConfig } from '../../dialects/dox/dox-config.js';
import { readMlxConfig, type MlxConfig } from '../../dialects/mlx/mlx-config.js';
import { compilePythonRegex } from '../../python/regex.js';
import type { ConfigValues } from './config-values.js';

export const DEFAULT_SUPPORTS = ['validates', 'fulfills', 'implements', 'realizes'];
const HTML_TAGS = ['html', 'format_html', 'builder_html'];
const OTHER_BUILDER_TAG = /^(format_|builder_|(latex|text|man|epub|texinfo|xml|gettext)$)/;

export interface TraceConfig {
  /** Whether to read each dialect's directives. Another extension may use the same names. */
  readsMlx: boolean;
  readsDox: boolean;
  mlx: MlxConfig;
  dox: DoxConfig;
  sourceSuffixes: string[];
  includePatterns: string[];
  excludePatterns: string[];
  supports: string[];
  requirementAttributes: Map<string, RegExp>;
  storedReports: string[];
  tags?: Set<string>;
}

export function readConfig(values: ConfigValues, folder: string, workspace: string): TraceConfig {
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

function readSuffixes(values: ConfigValues, extensions: unknown[]): string[] {
  const name = 'source_suffix';
  const suffixes = isRecord(values.peek(name))
    ? [...(values.mapping(name)?.keys() ?? [])]
    : (values.list(name) ?? ['.rst']);
  return extensions.includes('myst_parser') ? [...suffixes, '.md'] : suffixes;
}

function readRequirementAttributes(values: ConfigValues): Map<string, RegExp> {
  const name = 'requirement-attributes';
  return new Map(
    [...(values.mapping(name) ?? [])].map(([attribute, pattern = '']) => {
      try {
        return [attribute, compilePythonRegex(pattern)];
      } catch (error) {
        throw values.refusal(name, `a Python regex for "${attribute}" (${messageOf(error)})`);
      }
    }),
  );
}
