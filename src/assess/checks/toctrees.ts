// Compares the toctrees with the pages that there are, and with those that the run writes.
import path from 'node:path';
import { lazily, partition, unique } from '../../base/collections.js';
import { someOf } from '../../base/text.js';
import { GENERATE_THE_PAGE } from '../../config/mention.js';
import { describePlace, isInside, relativePath, statIfAny, stemOf } from '../../host/paths.js';
import { matcherFor } from '../../host/patterns.js';
import { someFilesBelow } from '../../host/walk.js';
import type { Gap, Notice } from '../../model/notice.js';
import { generatedPageTester, withoutSuffix } from '../../read/docs/generated-pages.js';
import type { Docs } from '../../read/docs/read-docs.js';
import { isPage } from '../../read/docs/sphinx/source-folder.js';
import type { ToctreeEntry } from '../../read/docs/sphinx/sphinx-document.js';

const REPORT_FOLDER = /report|result|[jx]unit|(^|\/)tests?$/i;

/** Toctree entries without a page. The job may have skipped the step that generates requirements. */
export function missingPages(docs: Docs, written: readonly string[], generatedPages: readonly string[]): Gap[] {
  const { folder, documents, workspace } = docs;
  const [inside, outside] = partition(written, (file) => isInside(folder, file));
  const pages = new Set([
    ...documents.map(({ name }) => name),
    ...inside.map((file) => stemOf(relativePath(folder, file))),
  ]);
  // A build puts these somewhere below the source folder, under their own names.
  const movedPages = [
    ...outside.map((file) => stemOf(relativePath(workspace, file))),
    ...[...pages].filter((name) => name.startsWith('../')),
  ];
  const movedNames = new Set(movedPages.map((name) => path.posix.basename(name)));
  const movedFolders = new Set(movedPages.flatMap((name) => name.split('/').slice(0, -1)));
  const isGenerated = generatedPageTester(docs, generatedPages);

  const notebooks = lazily(() =>
    someFilesBelow(
      folder,
      (file) => file.endsWith('.ipynb'),
      () => true,
    ).map((file) => stemOf(relativePath(folder, file))),
  );
  // A page may be excluded, or a notebook.
  const isUnread = (name: string): boolean =>
    [...docs.config.sourceSuffixes, '.ipynb'].some((suffix) => statIfAny(path.join(folder, name + suffix)));

  function hasPage({ name: written, isPattern }: ToctreeEntry): boolean {
    const name = withoutSuffix(written, docs);
    const parent = path.posix.dirname(name);
    const last = path.posix.basename(name);
    // A notebook holds no items that we read, and a build often copies it in.
    if (pages.has(name) || isGenerated(name) || written.endsWith('.ipynb')) return true;
    const isOfReports = REPORT_FOLDER.test(parent) || movedFolders.has(path.posix.basename(parent));
    if (!isPattern) return (movedNames.has(last) && (last !== 'index' || isOfReports)) || isUnread(name);
    const matchesLast = matcherFor([last]);
    const fitsFolder = /\w/.test(last) || parent === '.' || isOfReports;
    return [...pages, ...notebooks()].some(matcherFor([name])) || (fitsFolder && [...movedNames].some(matchesLast));
  }

  return documents
    .flatMap(({ toctreeEntries }) => toctreeEntries)
    .filter((entry) => !hasPage(entry))
    .map(({ name, isPattern, place }) => ({
      kind: 'missing-page',
      isCertain: false,
      message: `${describePlace(place, workspace)}: the toctree names ${name}, and there is no such page.`,
      cure: !isPattern && name.includes('*') ? 'Give the toctree the option :glob:.' : GENERATE_THE_PAGE,
    }));
}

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
