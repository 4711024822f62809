import { groupBy, memoized, unique } from '../../../base/collections.js';
import { UserError } from '../../../base/message.js';
import type { Host } from '../../../host/host.js';
import { shortStem } from '../../../model/case-id.js';
import type { Notice } from '../../../model/notice.js';
import type { Place } from '../../../model/place.js';
import { allSuites, type ParsedReport, type Suite, topSuiteOf, topSuites } from '../../../model/report-row.js';
import type { ContentFile } from './content-file.js';

/** RST that the user wrote, and where it starts in its content file. */
export interface Snippet {
  text: string;
  place: Place;
}

/** The RST that the user wrote for one report. */
export interface Content {
  headers: Snippet[];
  byShortName: ReadonlyMap<string, Snippet>;
  warnings: Notice[];
}

const NO_CONTENT: Content = { headers: [], byShortName: new Map(), warnings: [] };

/** Gathers the content files that a report names. Every file serves the whole report, and a later one wins. */
export async function contentFor(
  parsed: ParsedReport,
  report: string,
  itemizeSuites: boolean,
  host: Host,
): Promise<Content> {
  const declarations = declarationsIn(parsed);
  if (declarations.length === 0) return NO_CONTENT;
  // Most runs have no content, and are spared loading the YAML parser.
  const { loadContentFile } = await import('./content-file.js');

  const files = new Map<string, ContentFile>();
  const byShortName = new Map<string, Snippet>();
  const headers = new Map<string, Snippet>();
  const topNames = unique(topSuites(parsed).map(({ name }) => shortStem(name)));
  const skipped = parsed.tests.filter(({ result }) => result === 'skipped');
  const skippedBySuite = groupBy(skipped, ({ suite }) => topSuiteOf(suite));
  const skippedIn = memoized((top: Suite) => new Set(skippedBySuite.get(top)?.map(({ name }) => name)));
  let previousKey = '';
  for (const { suite, named } of declarations) {
    // xUnit.net repeats a trait on every test.
    const key = suite.parent ? `${topSuiteOf(suite).name} ${named}` : named;
    if (key === previousKey) continue;
    previousKey = key;
    const file = files.get(named) ?? loadContentFile(named, report, host);
    files.set(named, file);
    const snippets = snippetsOf(file, skippedIn(topSuiteOf(suite)));
    for (const [name, snippet] of snippets) byShortName.set(name, snippet);
    if (itemizeSuites) continue;
    for (const name of suite.parent ? topNames : [...topNames, shortStem(suite.name)]) {
      const snippet = snippets.get(name);
      if (snippet?.text) headers.set(`${name} ${snippet.text}`, snippet);
    }
  }
  const warnings = [...files.values()].flatMap((file) => file.warnings);
  return { headers: [...headers.values()], byShortName, warnings };
}

function declarationsIn(parsed: ParsedReport): { suite: Suite; named: string }[] {
  const suites = allSuites(parsed.root).map((suite) => ({ suite, properties: suite.properties }));
  const tests = parsed.tests.filter(({ properties }) => properties.length > 0);
  return [...suites, ...tests].flatMap(({ suite, properties }) => {
    const named = properties.find(({ name }) => name.toLowerCase() === 'xunit2rst content file')?.value;
    return named ? { suite, named } : [];
  });
}

/** As in mlx.xunit2rst, a key that is exactly the name of a skipped test is left out. */
function snippetsOf({ entries, file, shownPath }: ContentFile, skipped: ReadonlySet<string>): Map<string, Snippet> {
  const snippets = new Map<string, Snippet>();
  for (const { key, value, line = 1 } of entries.filter((entry) => !skipped.has(entry.key))) {
    if (typeof value !== 'string') {
      throw new UserError(
        `in its content file ${shownPath}:${line}: the value of "${key}" is not a string.`,
        'Put it in quotes, or in a block that starts with "|".',
      );
    }
    // A block starts on the line after its key.
    snippets.set(shortStem(key), { text: value, place: { file, line: value.includes('\n') ? line + 1 : line } });
  }
  return snippets;
}
