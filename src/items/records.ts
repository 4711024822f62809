import type { TestType } from '../options/test-type.js';
import type { Result } from '../results/test-run.js';
import { nameWithOwner } from '../results/wording.js';
import { wholeName } from './naming.js';
import { itemOfOne, ownerOfItem, type ReportItem } from './report-item.js';
import { RECORD_MARKER } from './report-marks.js';
import type { StatedLinks } from './stated-links.js';
import type { TestLinks } from './test-links.js';

export const RELATION_OF_RESULT = { passed: 'passes', failed: 'fails', skipped: 'skipped' } as const;
export const RESULT_OF_RELATION = new Map(
  Object.entries(RELATION_OF_RESULT).map(([result, relation]) => [relation as string, result as Result]),
);

/** The test behind a record. Its keys are those of the JSON on the comment's second line. */
export interface TestFacts {
  /** Its class, or else its suite. */
  owner: string;
  name: string;
  variant?: string;
  /** Only if it is no guess. */
  type?: TestType;
  /** Set where the owner is only a suite. */
  hasNoClass?: true;
  partly?: string[];
  noLink?: StatedLinks['noLink'];
  /** `failed suite`: it passed in a suite that failed as a whole. `broken run`: it stands for tests that are missing. */
  fault?: 'failed suite' | 'broken run';
}

/** One report's word on one test case. */
export interface ResultRecord {
  reportId: string;
  testId: string;
  result: Result;
  /** The requirements that the test names itself. */
  requirements: string[];
  /** Absent where a report does not say which test it was. */
  test?: TestFacts;
}

/** A suite passes with some tests skipped, but what those tests verify is not verified. So they get their own records. */
export function recordsOf(item: ReportItem, links: TestLinks): ResultRecord[] {
  const skipped = item.result === 'passed' ? item.tests.filter((test) => test.result === 'skipped') : [];
  const ofSkipped = skipped.map((test) =>
    recordOf({ ...itemOfOne(item, test), testId: `${item.testId}/${wholeName(test.name)}` }, links),
  );
  return [recordOf(item, links), ...ofSkipped.filter(({ requirements }) => requirements.length > 0)];
}

function recordOf(item: ReportItem, links: TestLinks): ResultRecord {
  const { requirements, partly, noLink } = links.statedBy(item);
  const test: TestFacts = {
    owner: ownerOfItem(item),
    name: item.name,
    variant: item.source.input.settings.variant?.text,
    type: item.source.naming.statedType,
    hasNoClass: item.className ? undefined : true,
    partly: partly.length > 0 ? partly : undefined,
    noLink,
    fault: faultOf(item),
  };
  return { reportId: item.id, testId: item.testId, result: item.result, requirements, test };
}

export function faultOf({ result, tests }: ReportItem): TestFacts['fault'] {
  if (result === 'passed') return tests.some(({ isSpoiled }) => isSpoiled) ? 'failed suite' : undefined;
  return tests.some(({ standsFor }) => standsFor === 'broken run') ? 'broken run' : undefined;
}

/** `tests.test_brake › test_stops on arm`. */
export function describeTest({ owner, name, variant }: TestFacts): string {
  return nameWithOwner(owner, name) + (variant ? ` on ${variant}` : '');
}

export function recordComment({ reportId, result, testId, requirements, test }: ResultRecord): string {
  const head = ['..', RECORD_MARKER, reportId, RELATION_OF_RESULT[result], testId, ...requirements].join(' ');
  // RST would end the line at these.
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${head}\n   ${JSON.stringify(test).replace(/[\x7f-\x9f\u2028\u2029]/g, escape)}`;
}

export function holdsRecord(rst: string): boolean {
  return rst.includes(`.. ${RECORD_MARKER} `);
}

/** Release 1.0 wrote no second line. */
export function parseRecord([head = '', facts = '']: readonly string[]): ResultRecord | undefined {
  if (!head.startsWith(RECORD_MARKER)) return undefined;
  const [marker, reportId, relation = '', testId, ...requirements] = head.split(/ +/);
  const result = RESULT_OF_RELATION.get(relation);
  if (marker !== RECORD_MARKER || !reportId || !result || !testId) return undefined;
  return { reportId, testId, result, requirements, test: facts ? parseFacts(facts) : undefined };
}

function parseFacts(line: string): TestFacts | undefined {
  try {
    const facts = JSON.parse(line) as TestFacts;
    const texts = [facts.owner, facts.name, facts.variant ?? '', ...(facts.partly ?? [])];
    return texts.every((text) => typeof text === 'string') ? facts : undefined;
  } catch {
    return undefined;
  }
}
