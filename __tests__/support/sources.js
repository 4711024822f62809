import { runCore } from './core.js';
import { item, mlxProject, page } from './sphinx.js';
import { testCase } from './tracing.js';
import { workspace } from './workspace.js';
import { element, suite } from './xml.js';

/** A report with a test for each line such as `class | name | failed | LINK`. The result and the link may be left out. */
export function reportOf(lines, suiteName = 'pytest') {
  const tests = lines.map((line) => testCase(...line.split('|').map((cell) => cell.trim())));
  return element('testsuites', {}, suite(suiteName, ...tests));
}

/** A project whose docs have a requirement for each ID such as `R-FLOW` in the files, apart from those with `TYPO`. */
export function sourceProject(files, lines, suiteName) {
  const named = JSON.stringify(Object.values(files).map(String)).match(/R-[A-Z]+\b/g) ?? [];
  const ids = [...new Set(named)].filter((id) => !id.includes('TYPO'));
  const docs = mlxProject({ 'docs/spec.rst': page(ids.map((id) => item(id))) });
  return workspace({ ...docs, 'r.xml': reportOf(lines, suiteName), ...files });
}

/** Traces a report against the sources in `tests/`. */
export const traceSources = (files, lines, flags = '', suiteName = undefined) =>
  runCore(sourceProject(files, lines, suiteName), `-i r.xml --docs docs --tests tests ${flags}`);
