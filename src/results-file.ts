import { unique } from './collections.js';
import { relativePath } from './files/paths.js';
import { itemCount, type Outcome } from './outcome.js';

const FORMAT_VERSION = 1;

/** The JSON of `results-file`. Keys may be added; none may go or change its meaning. */
export function renderResultsFile({ counts, documents, unreadable }: Outcome, workspace: string): string {
  const shown = (file: string): string => relativePath(workspace, file);
  const results = {
    version: FORMAT_VERSION,
    totals: { ...counts, items: itemCount(documents) },
    reports: documents.map((document) => ({
      file: shown(document.path),
      inputs: unique(document.sources.map((source) => shown(source.input.path))),
      items: document.items.map(({ id, testId, name, result }) => ({ id, test: testId, name, result })),
    })),
    unreadable,
    requirements: [],
    problems: [],
  };
  return `${JSON.stringify(results, undefined, 2)}\n`;
}
