// A run as the results file stores it. Users keep these files, so keys may only be added.
import { linksTo, partialTargetsOf, targetsOf } from '../../model/link.js';
import type { Result } from '../../model/report-row.js';
import type { Recorded, Run } from '../../model/run.js';
import { ownLinks } from '../../model/runs.js';

export const RESULTS_FILE_VERSION = 1;

export interface TestEntry {
  /** Its class, or else its suite. */
  class: string;
  name: string;
  variant?: string;
  result: Result;
  /** The IDs that it names itself, and which of them it verifies only in part. */
  links: string[];
  partly?: string[];
  testCase: string;
  /** Its report and suite, if it has a namesake. */
  origin?: string;
  /** The file of its report, from the workspace. Release 1.1 did not store it. */
  report?: string;
  knownAs?: Recorded['knownAs'];
}

export function entryOf(run: Run, report?: string): TestEntry {
  const links = ownLinks(run);
  const partly = partialTargetsOf(links);
  return {
    class: run.test.owner,
    name: run.test.name,
    variant: run.variant,
    result: run.result,
    links: targetsOf(links),
    partly: partly.length > 0 ? partly : undefined,
    testCase: run.caseId,
    origin: 'whereRun' in run ? run.whereRun : undefined,
    report,
    knownAs: run.kind === 'recorded' ? run.knownAs : undefined,
  };
}

export function runOfEntry(entry: TestEntry): Recorded {
  return {
    kind: 'recorded',
    test: { owner: entry.class, name: entry.name },
    result: entry.result,
    variant: entry.variant,
    links: linksTo(entry.links, 'baseline', entry.partly),
    caseId: entry.testCase,
    whereRun: entry.origin,
    knownAs: entry.knownAs,
    recordedAt: entry.report === undefined ? undefined : { file: entry.report, line: 1 },
  };
}
