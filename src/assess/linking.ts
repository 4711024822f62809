import { isAccepted } from '../config/accepted-gaps.js';
import type { Settings } from '../config/settings.js';
import { absentRuns } from '../core/compare/pairs.js';
import type { Finding, Gap } from '../model/finding.js';
import type { TestSet } from '../model/test-set.js';
import type { Run } from '../model/test.js';
import { type Report, runsOf } from '../read/reports/report.js';
import type { Assessment } from './assessment.js';
import type { RstPlan } from './plan/plan.js';

/** The files that `tests` gives, for the run and for each group that has its own. */
export interface TestFiles {
  byGroup: { group?: Settings; files: string[] }[];
  all: string[];
  /** Those among them in a language whose tests we read. */
  ofLanguages: string[];
  errors: Finding[];
}

/** What the inputs held, before anything is linked. */
export interface Unlinked {
  reports: Report[];
  tests: TestSet;
  plan: RstPlan;
  /** The tests of the baseline. */
  earlier?: TestSet;
  inputGaps: Gap[];
  /** Set if the run or a group has `tests`. */
  testFiles?: TestFiles;
}

/** What linking gives, with docs or without. */
export interface Linking extends Pick<Assessment, 'trace' | 'project' | 'absent' | 'sources'> {
  /** Accepted ones included. */
  gaps: Gap[];
  warnings: Finding[];
  /** Why the docs cannot be used. */
  errors: Finding[];
}

/**
 * The runs of the baseline that this run lacks, if a certain gap may be the reason. Without such a gap, those tests
 * were deleted.
 */
export function runsKeptAbsent(
  { earlier, reports, inputGaps }: Unlinked,
  moreGaps: readonly Gap[],
  { acceptances }: Settings,
): Run[] {
  const lacksEvidence = [...inputGaps, ...moreGaps].some((gap) => gap.isCertain && !isAccepted(gap, acceptances));
  return earlier && lacksEvidence ? absentRuns(earlier, runsOf(reports)) : [];
}
