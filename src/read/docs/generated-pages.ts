// The rule `generated-pages`: pages that a later step writes, and that hold no items.
import path from 'node:path';
import { globMatcher } from '../../host/glob.js';
import { relativePath } from '../../host/paths.js';
import type { Docs } from './read-docs.js';

/** Gives a function that tells whether the rule lists a page. That is named as in a toctree, or by its whole path. */
export function generatedPageTester(docs: Docs, patterns: readonly string[]): (page: string) => boolean {
  const { folder, workspace } = docs;
  const matches = globMatcher(patterns.flatMap((pattern) => [pattern, withoutSuffix(pattern, docs)]));
  return (page) => {
    const names = [folder, workspace].map((start) => relativePath(start, path.resolve(folder, page)));
    return names.some((name) => matches(name) || matches(withoutSuffix(name, docs)));
  };
}

export function withoutSuffix(name: string, { config }: Docs): string {
  const suffix = config.sourceSuffixes.find((candidate) => name.endsWith(candidate));
  return suffix ? name.slice(0, -suffix.length) : name;
}

/** The docs, without the problems of including a page that the rule lists. */
export function withGeneratedIncludes(docs: Docs, patterns: readonly string[]): Docs {
  if (patterns.length === 0) return docs;
  const isGenerated = generatedPageTester(docs, patterns);
  const documents = docs.documents.map((document) => ({
    ...document,
    problems: document.problems.filter(({ missingFile }) => !missingFile || !isGenerated(missingFile)),
  }));
  return { ...docs, documents };
}
