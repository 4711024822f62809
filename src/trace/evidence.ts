import { RELATION_OF_RESULT, type ReportDocument, type ReportItem } from '../report/model.js';
import type { TestLinks } from '../report/test-links.js';
import type { Result } from '../results/model.js';
import { wordsOf, type Entry, type SphinxDocument } from './docs/model.js';
import { isMlxItem } from './mlx/items.js';

const RESULTS = Object.entries(RELATION_OF_RESULT) as [Result, string][];

/** One report's word on one test case. */
export interface Evidence {
  reportId: string;
  testId: string;
  result: Result;
  /** The requirements that the test names itself. */
  requirements: string[];
  /** Absent for a stored report. */
  item?: ReportItem;
}

export function isReport(entry: Entry): boolean {
  return isMlxItem(entry) && RESULTS.some(([, relation]) => entry.options.has(relation));
}

/** Taken from the results and not from the RST, so that nothing Sphinx would drop or hide can lose a failure. */
export function evidenceOfRun(documents: readonly ReportDocument[], links: TestLinks): Evidence[] {
  return documents.flatMap(({ items }) =>
    items.flatMap((item) => {
      const own: Evidence = {
        reportId: item.id,
        testId: item.testId,
        result: item.result,
        requirements: links.requirementsOf(item),
        item,
      };
      // A suite passes with some tests skipped, but what those tests verify is not verified.
      const skipped = item.result === 'passed' ? item.tests.filter((test) => test.result === 'skipped') : [];
      const gaps = skipped.map((test): Evidence => {
        const requirements = links.requirementsOf({ ...item, name: test.name, tests: [test] });
        return { ...own, testId: `${item.testId} (${test.name})`, result: 'skipped', requirements };
      });
      return [own, ...gaps.filter(({ requirements }) => requirements.length > 0)];
    }),
  );
}

/** What the reports in a document say, in either format. An item that Sphinx drops can only count against a test. */
export function evidenceIn({ entries, records }: SphinxDocument): Evidence[] {
  const fromItems = entries
    .filter(isReport)
    .flatMap(({ id, options, isRejected }) =>
      RESULTS.filter(([result]) => !isRejected || result !== 'passed').flatMap(([result, relation]) =>
        wordsOf(options.get(relation)).map((testId) => ({ reportId: id, testId, result, requirements: [] })),
      ),
    );
  const fromRows = records.flatMap(({ words: [reportId = '', word, testId, ...requirements] }) => {
    const result = RESULTS.find(([, relation]) => relation === word)?.[0];
    return result && testId ? [{ reportId, testId, result, requirements }] : [];
  });
  return [...fromItems, ...fromRows];
}
