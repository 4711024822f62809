import type { Message } from '../base/message.js';
import type { Settings } from '../config/settings.js';
import { droppedFailures, droppedSkips, type RequirementChange } from '../core/compare/changes.js';
import type { Results } from '../core/gate/gates.js';
import { failuresInDocs, percentVerified } from '../core/judge/trace.js';
import type { RunFacts } from '../host/host.js';
import type { Rule } from '../model/baseline.js';
import type { TestSources } from '../model/linked-test.js';
import type { Lock } from '../model/lock.js';
import type { Gap, Notice } from '../model/notice.js';
import type { Executed, Missing, Run } from '../model/run.js';
import type { AsideReason } from '../model/set-aside.js';
import type { Docs } from '../read/docs/read-docs.js';
import type { SphinxDocument } from '../read/docs/sphinx/sphinx-document.js';
import type { TraceRules } from '../read/docs/trace-rules.js';
import type { Counts } from '../read/reports/counts.js';
import type { Inputs } from '../read/reports/inputs/input-files.js';
import type { Report } from '../read/reports/report.js';
import type { ReportDocument, RstPlan } from './plan/plan.js';

/** All that a run found. Every output is made from this. */
export interface Assessment extends Results {
  settings: Settings;
  workspace: string;
  hasInput: boolean;
  inputs: Inputs;
  /** In the order of the RST. */
  reports: Report[];
  counts: Counts;
  /** Set if the run writes RST. */
  rst?: RstPlan;
  /** Set with the trace, for the few outputs that are about the Sphinx project itself. */
  project?: TracedProject;
  /** Set if the sources of the tests were read. */
  sources?: TestSources;
  /** The linked tests in those that have no result of their own. */
  unreported: Missing[];
  /** Every result and every report that went in. What does not count has the reason why it was set aside. */
  ledger: () => { runs: Run[]; files: FileInLedger[] };
  unreadable: Gap[];
  gaps: Gap[];
  acceptedGaps: Gap[];
  /** Whether there is no gap, and the docs could be used. */
  isComplete: boolean;
  /** Why there is no baseline, if one was asked for. */
  noBaseline?: Message;
  /** If this run has a certain gap, these are the runs of the baseline that it lacks. They keep their links. */
  absent: Run[];
  /** The gates and rules in force, for a later run to compare with. */
  rules: Rule[];
  warnings: Notice[];
  /** Why the docs, the sources of the tests or the rules cannot be used. */
  errors: Notice[];
  /** The gates and errors that fail the run. A gap that is among them is the same object as in `gaps`. */
  causes: Notice[];
}

export interface FileInLedger {
  path: string;
  /** Absent if its results were taken. */
  setAside?: AsideReason;
}

export interface TracedProject {
  docs: Docs;
  /** Less the old copies of this run's reports. */
  documents: SphinxDocument[];
  rules: TraceRules;
  lock?: Lock;
  /** The warning that names rules under which more tests would reach requirements. */
  betterRules?: Notice;
}

/** An assessment, and what was written of it. */
export interface Outcome extends Assessment {
  /** Set if an output states it. */
  provenance?: Provenance;
  written: string[];
  /** Set if the run has written RST where there was none before. */
  isFirstOutput?: boolean;
}

/** Where the evidence of a run comes from. Its paths start at the workspace. */
export interface Provenance extends RunFacts {
  version: string;
  options: [name: string, value: string][];
  inputs: HashedFile[];
}

export interface HashedFile {
  file: string;
  kind: 'report' | 'settings' | 'baseline' | 'docs' | 'test source';
  /** Null for what cannot be read again, such as a pipe. */
  sha256: string | null;
}

export function conclusionOf({ counts, causes, trace }: Assessment): 'success' | 'failure' {
  const hasFailure = counts.failed > 0 || (trace && failuresInDocs(trace).length > 0);
  return hasFailure || causes.length > 0 ? 'failure' : 'success';
}

/** Whether nothing failed, no failure or skip was dropped, nothing is missing, and every requirement is verified. */
export function isAllWell(assessment: Assessment): boolean {
  const { hasInput, runs, counts, isComplete, trace, changes } = assessment;
  const isProven =
    (!hasInput || counts.passed > 0) &&
    (trace ? percentVerified(trace) === 100 : !runs.some(({ setAside }) => setAside));
  const hasDropped = changes?.requirements.some(
    (change) => droppedFailures(change).length + droppedSkips(change).length > 0,
  );
  return isProven && isComplete && !hasDropped && conclusionOf(assessment) === 'success';
}

export function needsAttention(assessment: Assessment): boolean {
  const deservesLook = ({ reworded, to, lostTests }: RequirementChange): boolean =>
    reworded || to === null || lostTests.length > 0;
  if (!isAllWell(assessment)) return true;
  if (!assessment.changes) return false;
  const { requirements, rewordedTestCases, rules, confirmed, unconfirmed, changedTests, lostVariants } =
    assessment.changes;
  return (
    requirements.some(deservesLook) ||
    [rewordedTestCases, rules, confirmed, unconfirmed, changedTests, lostVariants].some(({ length }) => length > 0)
  );
}

export function flakyRuns({ runs }: Assessment): Executed[] {
  return runs.filter(({ row }) => row.flaky);
}

export function writtenDocuments({ rst, written }: Outcome): ReportDocument[] {
  const paths = new Set(written);
  return rst?.documents.filter((document) => paths.has(document.path)) ?? [];
}

export function itemCount(documents: readonly ReportDocument[]): number {
  return documents.reduce((sum, document) => sum + document.items.length, 0);
}
