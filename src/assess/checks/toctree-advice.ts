import path from 'node:path';
import { partition, unique } from '../../base/collections.js';
import { someOf } from '../../base/text.js';
import { relativePath, stemOf } from '../../host/paths.js';
import { matcherFor } from '../../host/patterns.js';
import type { Notice } from '../../model/notice.js';
import type { Docs } from '../../read/docs/read-docs.js';
import { isPage } from '../../read/docs/sphinx/source-folder.js';

/** Sphinx warns of each page that no toctree holds, and no reader finds it. */
export function adviceOnToctrees(docs: Docs, outputs: readonly string[]): Notice[] {
  const { folder, documents, values, workspace } = docs;
  const rootName = values.peek('root_doc') ?? values.peek('master_doc') ?? 'index';
  const root = documents.find(({ name }) => name === rootName);
  if (!root || !docs.isFolder || docs.config.mayUseJinja || values.loads('sphinx_external_toc')) return [];

  const [patterns, named] = partition(
    documents.flatMap(({ toctreeEntries }) => toctreeEntries),
    // A toctree that lacks its :glob: option is reported as a missing page instead.
    ({ isPattern, name }) => isPattern || name.includes('*'),
  );
  const matches = matcherFor(patterns.map(({ name }) => name));
  const names = new Set(named.map(({ name }) => name.replace(/\.rst$/, '')));
  const nameOf = (file: string): string => stemOf(relativePath(folder, file));
  const isIncluded = (file: string): boolean => (docs.includers.get(file) ?? nameOf(file)) !== nameOf(file);
  const loose = outputs
    .filter((file) => isPage(file, docs) && !isIncluded(file))
    .map(nameOf)
    .filter((name) => !names.has(name) && !matches(name));
  if (loose.length === 0) return [];

  // A pattern also takes the reports of later runs.
  const start = root.name.includes('/') ? '/' : '';
  const entries = unique(loose.map((name) => start + (name.includes('/') ? `${path.posix.dirname(name)}/*` : name)));
  const isMarkdown = docs.config.markdownSuffixes.some((suffix) => root.file.endsWith(suffix));
  const lines = isMarkdown
    ? ['```{toctree}', ':glob:', '', ...entries, '```']
    : ['.. toctree::', '    :glob:', '', ...entries.map((entry) => `    ${entry}`)];
  const message = `No toctree holds ${someOf(loose, 3)}. Add to ${relativePath(workspace, root.file)}:`;
  // A directive needs a blank line before it.
  return [{ message, toPaste: ['', ...lines].join('\n') }];
}
