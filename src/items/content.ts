import { unique } from '../base/collections.js';
import { ContentError, UserError } from '../base/errors.js';
import type { Host } from '../options/host.js';
import { allSuites, topSuiteOf, topSuites, type Property, type Suite, type TestRun } from '../results/test-run.js';
import type { ContentFile } from './content-file.js';
import { shortName } from './naming.js';
import type { Content } from './report-item.js';

const NO_CONTENT: Content = { header: '', byShortName: new Map(), warnings: [] };

/** Gathers the content files that a run names. Every file serves the whole run, and a later one wins. */
export async function contentFor(run: TestRun, report: string, itemizeSuites: boolean, host: Host): Promise<Content> {
  const declarations = declarationsIn(run);
  if (declarations.length === 0) return NO_CONTENT;
  // Most runs have no content, and are spared loading the YAML parser.
  const { loadContentFile } = await import('./content-file.js');

  const files = new Map<string, ContentFile>();
  const byShortName = new Map<string, string>();
  const headers = new Map<string, string>();
  const topNames = unique(topSuites(run).map(({ name }) => shortName(name)));
  const skipped = skippedNames(run);
  let previousKey = '';
  for (const { suite, named } of declarations) {
    // xUnit.net repeats a trait on every test.
    const key = suite.parent ? `${topSuiteOf(suite).name} ${named}` : named;
    if (key === previousKey) continue;
    previousKey = key;
    const file = files.get(named) ?? loadContentFile(named, report, host);
    files.set(named, file);
    const texts = textsOf(file, skipped.get(topSuiteOf(suite)));
    for (const [name, text] of texts) byShortName.set(name, text);
    for (const name of itemizeSuites ? [] : suite.parent ? topNames : [...topNames, shortName(suite.name)]) {
      const text = texts.get(name);
      if (text) headers.set(`${name} ${text}`, `${text}\n\n`);
    }
  }
  return {
    header: [...headers.values()].join(''),
    byShortName,
    warnings: [...files.values()].flatMap((file) => file.warnings),
  };
}

function declarationsIn(run: TestRun): { suite: Suite; named: string }[] {
  const declared = (suite: Suite, properties: readonly Property[]): { suite: Suite; named: string }[] => {
    const named = properties.find(({ name }) => name.toLowerCase() === 'xunit2rst content file')?.value;
    return named ? [{ suite, named }] : [];
  };
  return [
    ...allSuites(run.root).flatMap((suite) => declared(suite, suite.properties)),
    ...run.tests.filter((test) => test.properties.length > 0).flatMap((test) => declared(test.suite, test.properties)),
  ];
}

function skippedNames(run: TestRun): Map<Suite, Set<string>> {
  const names = new Map<Suite, Set<string>>();
  for (const test of run.tests.filter(({ result }) => result === 'skipped')) {
    const suite = topSuiteOf(test.suite);
    names.set(suite, (names.get(suite) ?? new Set<string>()).add(test.name));
  }
  return names;
}

/** As in mlx.xunit2rst, a key that is exactly the name of a skipped test is left out. */
function textsOf({ entries, shownPath }: ContentFile, skipped: ReadonlySet<string> | undefined): Map<string, string> {
  const texts = new Map<string, string>();
  for (const { key, value, line } of entries.filter((entry) => !skipped?.has(entry.key))) {
    if (typeof value !== 'string') {
      const cause = `the value of "${key}" is not a string. Put it in quotes, or in a block that starts with "|".`;
      throw new UserError(`in its content file ${new ContentError(cause, line).located(shownPath)}`);
    }
    texts.set(shortName(key), value);
  }
  return texts;
}
