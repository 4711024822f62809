// The steps of linking that a run takes with docs and without.
import { UnreadDocsError, type UserError } from '../base/message.js';
import { isAccepted } from '../config/accepted-gaps.js';
import { admitPasses } from '../core/admit/passes.js';
import { adviceOnSources, gapsOfSources, sourceThatSettles } from '../core/checks/source-links.js';
import { absentRuns } from '../core/compare/test-changes.js';
import type { GapFinding } from '../core/finding.js';
import { Ledger } from '../core/ledger.js';
import { KnownItems } from '../core/link/known-items.js';
import { linkReported } from '../core/link/link-reported.js';
import { runsOfUnreportedTests } from '../core/link/missing-runs.js';
import { findSourcesOfReported } from '../core/link/source-results.js';
import type { TestSources } from '../model/linked-test.js';
import { type Gap, withoutRepeats } from '../model/notice.js';
import { LINK_PROPERTIES, SOURCE_LABELS } from '../model/rules.js';
import type { Executed, Run } from '../model/run.js';
import { runsOf } from '../read/reports/report.js';
import type { ReadSources } from '../read/sources/test-sources.js';
import type { Context, Linking, Notices } from './context.js';
import { withTestCases } from './plan/linked-plan.js';
import { reportsIn } from './plan/plan.js';

export function admittedRuns({ plan, passRules }: Context): Ledger<Executed> {
  return new Ledger(runsOf(reportsIn(plan))).after(() => admitPasses(passRules));
}

export function withSources(ledger: Ledger<Executed>, sources: TestSources | undefined): Ledger<Executed> {
  return ledger.after((runs) => sources && findSourcesOfReported(runs, sources));
}

export async function readSourcesIfAny(
  { testFiles, host }: Context,
  labels: readonly string[],
  known: KnownItems,
): Promise<ReadSources | undefined> {
  return testFiles && (await import('../read/sources/test-sources.js')).readTestSources(testFiles, labels, known, host);
}

export function noticesOfSources(sources: ReadSources | undefined, { all }: Ledger, { writer }: Context): Notices {
  if (!sources) return { gaps: [], warnings: [] };
  const gapOf = (finding: GapFinding): Gap => ({ ...writer.gap(finding), about: sourceThatSettles(finding) });
  return {
    gaps: [...sources.gaps, ...withoutRepeats(gapsOfSources(all, sources).map(gapOf))],
    warnings: adviceOnSources(all, sources).map(writer.advice),
  };
}

/**
 * The runs of the baseline that this run lacks, if a certain gap may be the reason. Without such a gap, those tests
 * were deleted.
 */
export function runsKeptAbsent(runs: readonly Run[], moreGaps: readonly Gap[], context: Context): Run[] {
  const { earlier, inputGaps, settings } = context;
  const isOpen = (gap: Gap): boolean => gap.isCertain && !isAccepted(gap, settings.acceptances);
  return earlier && [...inputGaps, ...moreGaps].some(isOpen) ? absentRuns(earlier, runs) : [];
}

/** `error` says why the docs cannot be used, if the run has any. */
export async function linkWithoutDocs(context: Context, error?: UserError): Promise<Linking> {
  const { settings, earlier, reading } = context;
  const known = KnownItems.of();
  const sources = await readSourcesIfAny(context, SOURCE_LABELS, known);
  const own = linkReported(withSources(admittedRuns(context), sources), {
    known,
    linkProperties: LINK_PROPERTIES,
    sources,
    earlier,
  });
  const { ledger: reported, plan } = withTestCases(own, context.plan, settings);
  const unreported = sources ? runsOfUnreportedTests(reported.all, sources, known, reading.tests) : [];
  const ledger = reported.with(unreported);
  if (!error) {
    const notices = noticesOfSources(sources, ledger, context);
    const absent = runsKeptAbsent(reported.all, notices.gaps, context);
    return { ...notices, ledger, plan, unreported, sources, sourceGaps: notices.gaps, absent, errors: [] };
  }

  const absent = earlier ? absentRuns(earlier, reported.all) : [];
  const linking = { ledger, plan, unreported, absent, sourceGaps: sources?.gaps ?? [], warnings: [] };
  if (!(error instanceof UnreadDocsError)) return { ...linking, gaps: [], errors: [{ message: error.said }] };
  const gap: Gap = { kind: 'unread-source', isCertain: true, message: error.finding, cure: error.cure };
  return { ...linking, gaps: [gap], errors: [gap] };
}
