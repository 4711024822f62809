import type { Settings } from '../config/settings.js';
import type { PassRules } from '../core/admit/passes.js';
import type { Advice, GapFinding, GateFinding, ProblemFinding } from '../core/finding.js';
import type { Ledger } from '../core/ledger.js';
import type { Host } from '../host/host.js';
import type { Gap, Notice, Problem } from '../model/notice.js';
import type { Place } from '../model/place.js';
import type { Executed, Missing, Run } from '../model/run.js';
import type { Inputs } from '../read/reports/inputs/input-files.js';
import type { InputReading } from '../read/reports/inputs/read-reports.js';
import type { TestFiles } from '../read/sources/test-sources.js';
import type { Assessment } from './assessment.js';
import type { ReportDocument, RstPlan } from './plan/plan.js';

/**
 * What an assessment needs of the outputs. The user's `accept-gaps` search the words of a gap, and a problem in the RST
 * names its line.
 */
export interface Writer {
  gap: (finding: GapFinding) => Gap;
  advice: (advice: Advice) => Notice;
  problem: (finding: ProblemFinding) => Problem;
  gate: (finding: GateFinding, deviationsFile: string | undefined) => Notice;
  placeFinder: (plan: RstPlan, settings: Settings) => Promise<(document: ReportDocument, id: string) => Place>;
}

/** What every part of an assessment works from: how the run is set up, and what its inputs held. */
export interface Context {
  settings: Settings;
  host: Host;
  writer: Writer;
  passRules: PassRules;
  inputs: Inputs;
  reading: InputReading;
  /** It holds the reports, with runs that are not linked yet. */
  plan: RstPlan;
  /** The runs of the baseline. */
  earlier?: readonly Run[];
  inputGaps: Gap[];
  /** Set if the run or a group has `tests`. */
  testFiles?: TestFiles;
}

export type Notices = Pick<Assessment, 'gaps' | 'warnings'>;

/** What linking gives, with docs or without. Its gaps include the accepted ones. */
export interface Linking extends Notices, Pick<Assessment, 'trace' | 'project' | 'absent' | 'sources' | 'errors'> {
  /** The runs of the inputs come first, in the order of the plan. */
  ledger: Ledger;
  plan: RstPlan;
  unreported: Missing[];
  /** Those of its gaps that the sources of the tests show. */
  sourceGaps: Gap[];
  /** Set if the run has picked it. */
  format?: Settings['format'];
  /** The results that were set aside as they were read, with their links. */
  setAsideEarly?: (retried: readonly Executed[]) => Run[];
}
