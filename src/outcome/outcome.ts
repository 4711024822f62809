import type { Gap } from '../base/gap.js';
import type { ReportDocument, ReportItem } from '../items/report-item.js';
import { fullNameOf } from '../items/test-entries.js';
import { identityOf, type TestEntry } from '../items/test-identity.js';
import { linksWithoutDocs, type TestLinks } from '../items/test-links.js';
import { type Counts, countTests } from '../results/counts.js';
import type { TestCase } from '../results/test-run.js';
import { hasStrayLink, percentVerified, storedFailures, type Trace } from '../trace/trace.js';
import type { Changes, RequirementChange } from './changes.js';
import type { Provenance } from './provenance.js';

/** All that a run found and did. */
export interface Outcome {
  hasInput: boolean;
  /** The documents, whether or not they could be written. */
  documents: ReportDocument[];
  counts: Counts;
  links: TestLinks;
  trace?: Trace;
  /** The file or folder of the documents. */
  output?: string;
  /** Every file that was written. */
  written: string[];
  /** Says for each report that could not be read why not. */
  unreadable: string[];
  /** The run is complete without any. */
  gaps: Gap[];
  acceptedGaps: Gap[];
  /** Set if there is a baseline. */
  changes?: Changes;
  /** Why there is none, if one was asked for. */
  noBaseline?: string;
  /** The baseline's tests that a run with a certain gap lacks. They keep their links. */
  absentTests: TestEntry[];
  /** Set if an output states it. */
  provenance?: Provenance;
  /** Any lines after the first are for the user to paste. */
  warnings: string[];
  /** Why the run fails: gates and errors. */
  causes: string[];
}

export function writtenDocuments({ documents, written }: Outcome): ReportDocument[] {
  const paths = new Set(written);
  return documents.filter((document) => paths.has(document.path));
}

export function itemCount(documents: readonly ReportDocument[]): number {
  return documents.reduce((sum, document) => sum + document.items.length, 0);
}

export function conclusionOf({ counts, causes, trace }: Outcome): 'success' | 'failure' {
  const hasFailure = counts.failed > 0 || (trace && storedFailures(trace).length > 0);
  return hasFailure || causes.length > 0 ? 'failure' : 'success';
}

/** Whether nothing failed, nothing is missing, and every requirement is verified. */
export function isAllWell(outcome: Outcome): boolean {
  const { hasInput, counts, gaps, trace } = outcome;
  const isProven =
    (!hasInput || counts.passed > 0) && (!trace || (percentVerified(trace) === 100 && !hasStrayLink(trace)));
  return isProven && gaps.length === 0 && conclusionOf(outcome) === 'success';
}

export function needsAttention(outcome: Outcome): boolean {
  const deservesLook = ({ reworded, to, lostTests }: RequirementChange): boolean =>
    reworded || to === null || lostTests.length > 0;
  return !isAllWell(outcome) || (outcome.changes?.requirements.some(deservesLook) ?? false);
}

export interface ReportedTest {
  test: TestCase;
  item: ReportItem;
}

export function nameOnTarget({ test, item }: ReportedTest): string {
  return fullNameOf(identityOf(test, item));
}

export function testsWhere({ documents }: Outcome, isWanted: (test: TestCase) => boolean): ReportedTest[] {
  return documents.flatMap(({ items }) =>
    items.flatMap((item) => item.tests.filter(isWanted).map((test) => ({ test, item }))),
  );
}

/** The outcome of a run that was refused before it began. */
export function emptyOutcome(cause: string): Outcome {
  return {
    hasInput: false,
    documents: [],
    counts: countTests([]),
    links: linksWithoutDocs([], false, []),
    written: [],
    unreadable: [],
    gaps: [{ kind: 'missing-input', isCertain: true, finding: cause }],
    acceptedGaps: [],
    absentTests: [],
    warnings: [],
    causes: [cause],
  };
}
