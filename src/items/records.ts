import type { Result } from '../results/test-run.js';
import { wholeName } from './naming.js';
import type { ReportItem } from './report-item.js';
import type { TestLinks } from './test-links.js';

/** Starts the RST comment that holds a record, so that a stored report can be traced later. Users store this format. */
const MARKER = 'xunit2rst-result:';

export const RELATION_OF_RESULT = { passed: 'passes', failed: 'fails', skipped: 'skipped' } as const;
export const RESULT_OF_RELATION = new Map(
  Object.entries(RELATION_OF_RESULT).map(([result, relation]) => [relation as string, result as Result]),
);

/** One report's word on one test case. */
export interface ResultRecord {
  reportId: string;
  testId: string;
  result: Result;
  /** The requirements that the test names itself. */
  requirements: string[];
}

/** A suite passes with some tests skipped, but what those tests verify is not verified. So they get their own records. */
export function recordsOf(item: ReportItem, links: TestLinks): ResultRecord[] {
  const { id: reportId, testId, result } = item;
  const skipped = result === 'passed' ? item.tests.filter((test) => test.result === 'skipped') : [];
  const gaps = skipped.map((test): ResultRecord => {
    const requirements = links.requirementsOf({ ...item, name: test.name, tests: [test] });
    return { reportId, testId: `${testId}/${wholeName(test.name)}`, result: 'skipped', requirements };
  });
  return [
    { reportId, testId, result, requirements: links.requirementsOf(item) },
    ...gaps.filter(({ requirements }) => requirements.length > 0),
  ];
}

export function recordComment({ reportId, result, testId, requirements }: ResultRecord): string {
  return ['..', MARKER, reportId, RELATION_OF_RESULT[result], testId, ...requirements].join(' ');
}

export function parseRecord(comment: string): ResultRecord | undefined {
  const [marker, reportId, relation = '', testId, ...requirements] = comment.split(/ +/);
  const result = RESULT_OF_RELATION.get(relation);
  return marker === MARKER && reportId && result && testId ? { reportId, testId, result, requirements } : undefined;
}
