import { partition } from '../base/collections.js';
import { UnreadDocsError, UserError } from '../base/errors.js';
import { say } from '../base/message.js';
import { isAccepted, warningsOnCures } from '../config/accepted-gaps.js';
import { option } from '../config/mention.js';
import { needsStamp, type Settings } from '../config/settings.js';
import type { StatedRule } from '../config/values.js';
import { checkBuildAndAge, type HeldRuns } from '../core/checks/build-and-age.js';
import { gapsOfNoBaseline } from '../core/checks/no-baseline.js';
import { absentRuns } from '../core/compare/pairs.js';
import { rulesInForce } from '../core/compare/rules.js';
import { Deviations } from '../core/gate/deviations.js';
import { applyGates } from '../core/gate/gates.js';
import { readDeviations, warningsOnReplacedList } from '../core/link/deviations.js';
import { linkRuns } from '../core/link/link-runs.js';
import { voidStalePasses } from '../core/link/stale-passes.js';
import { LINK_PROPERTIES, NO_VOCABULARY, SOURCE_LABELS } from '../core/link/stated-links.js';
import type { Host } from '../host/host.js';
import { blankSecretsIn, type Finding, type Gap, withoutRepeats } from '../model/finding.js';
import { countTests } from '../read/reports/counts.js';
import type { Inputs } from '../read/reports/inputs/input-files.js';
import { readReports } from '../read/reports/inputs/read-reports.js';
import { runsOf } from '../read/reports/report.js';
import type { Baseline, NoBaseline } from '../read/stored/baseline.js';
import { demandsOf } from '../write/demands.js';
import type { Assessment } from './assessment.js';
import { gapsOfInputs } from './checks/input-gaps.js';
import { applyInputGates } from './checks/input-gates.js';
import { type Linking, runsKeptAbsent, type Unlinked } from './linking.js';
import type { OpenProject } from './open-project.js';
import { warningsOnIds } from './plan/id-warnings.js';
import { planRst } from './plan/plan-documents.js';
import { defineTests } from './plan/test-definitions.js';

const NO_BASELINE_GIVEN = say`Set ${option('baseline')}, or in the action ${option('compare')}.`;

/**
 * Reads the reports and the docs, links, judges, compares and applies the gates. It writes nothing. `fetched` is what
 * the action's `compare` found.
 */
export async function assess(
  inputs: Inputs,
  settings: Settings,
  host: Host,
  fetched?: Baseline | NoBaseline,
): Promise<Assessment> {
  const { hasInput, writesRst, acceptances } = settings;
  const offered = settings.baseline
    ? (await import('../read/stored/baseline.js')).readBaselineFile(settings.baseline, host)
    : fetched;
  const [baseline, noBaseline] = offered && 'lack' in offered ? [undefined, offered] : [offered, undefined];

  const reading = await readReports(inputs.files, settings, host);
  const plan = planRst(reading, settings, host.workspace);
  const reports = plan.documents.flatMap((document) => document.reports);
  const runs = runsOf(reports);
  const inputGaps = gapsOfInputs(inputs, reading, host.workspace);

  const held: HeldRuns[] = reports.flatMap(({ runs, input }) =>
    needsStamp(input.settings) ? { runs, settings: input.settings } : [],
  );
  for (const some of held) voidStalePasses(some.runs, some.settings);

  // A run that only judges stored reports has no tests of its own to compare.
  const earlier = hasInput ? baseline?.tests : undefined;
  // A run without `tests` is spared loading the lexer and the readers of frameworks.
  const hasSources = settings.tests.length > 0 || inputs.groups.some((group) => group.settings.groupTests);
  const testFiles = hasSources
    ? (await import('./with-sources.js')).findTestFiles(inputs, settings, host.workspace)
    : undefined;
  const linking = await link({ reports, tests: reading.tests, plan, earlier, inputGaps, testFiles }, settings, host);
  const { trace, project, absent, sources } = linking;
  const stated = project?.docs.values.stated ?? settings.rules;
  const rules = rulesInForce(settings, stated, project?.lock);
  // Where the docs cannot be used, their rules are unknown.
  const present = {
    ...linking,
    hasInput,
    runs,
    plan,
    rules: settings.docs && !project ? undefined : rules,
    lock: project?.lock,
  };
  const comparison =
    baseline && (await import('./with-baseline.js')).compareWith(baseline, present, inputs, host.workspace);
  const changes = comparison?.changes;
  const { deviations, faults } = deviationsOf(stated, { runs, trace, changes });
  const errors = [...(testFiles?.errors ?? []), ...linking.errors, ...faults];

  if (trace && needsStamp(settings))
    held.push({ runs: trace.verdicts.runs.filter(({ from }) => from === 'stored'), settings });
  const ofStamps = checkBuildAndAge(held, host.workspace);
  const allGaps = [
    ...inputGaps,
    ...ofStamps.gaps,
    ...linking.gaps,
    ...(comparison?.gaps ?? []),
    ...(noBaseline && trace && settings.failOnRegression ? gapsOfNoBaseline(noBaseline, trace) : []),
  ];
  const [acceptedGaps, gaps] = partition(allGaps, (gap) => isAccepted(gap, acceptances));
  const ofInputs = applyInputGates(inputs, reading, inputGaps, settings);
  const assessment: Assessment = {
    hasInput,
    reports,
    runs,
    counts: countTests(runs),
    rst: hasInput && writesRst ? plan : undefined,
    trace,
    project,
    sources,
    unreadable: reading.unreadable,
    gaps,
    acceptedGaps,
    isComplete: gaps.length === 0 && errors.length === 0,
    changes,
    noBaseline: noBaseline?.lack ?? (!baseline && settings.failOnRegression ? NO_BASELINE_GIVEN : undefined),
    absent,
    deviations,
    rules,
    demands: demandsOf(project?.rules, inputs, settings),
    errors,
    warnings: withoutRepeats([
      ...settings.warnings,
      ...reading.warnings,
      ...(writesRst ? warningsOnIds(plan, settings) : []),
      ...ofInputs.warnings,
      ...deviations.warnings(),
      ...warningsOnReplacedList(stated, settings.rules),
      ...ofStamps.warnings,
      ...linking.warnings,
      ...warningsOnCures(allGaps, acceptances),
    ]),
    causes: [...errors, ...(noBaseline?.isError ? [{ message: noBaseline.lack }] : []), ...ofInputs.causes],
  };
  assessment.causes.push(...applyGates(assessment, settings));
  blankSecretsIn([...allGaps, ...assessment.warnings, ...assessment.causes], host.secrets);
  return assessment;
}

/** A deviation that is written wrong fails the run, and none then covers anything. */
function deviationsOf(
  stated: readonly StatedRule[],
  found: Pick<Assessment, 'runs' | 'trace' | 'changes'>,
): { deviations: Deviations; faults: Finding[] } {
  // SOURCE_DATE_EPOCH has no say here, since a build may fix it at a day long past.
  const today = new Date().toISOString().slice(0, 10);
  try {
    return { deviations: new Deviations(readDeviations(stated), today, found), faults: [] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { deviations: new Deviations([], today, found), faults: [{ message: error.said }] };
  }
}

/** Docs that cannot be used fail the run, but the reports are still converted. */
async function link(unlinked: Unlinked, settings: Settings, host: Host): Promise<Linking> {
  if (!settings.docs) return linkWithoutDocs(unlinked, settings, host);
  // A run without docs is spared loading the readers of Sphinx and Python.
  const { openProject } = await import('./open-project.js');
  const { linkWithDocs } = await import('./with-docs.js');
  let project: OpenProject;
  try {
    project = await openProject(unlinked, settings, host);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return linkWithoutDocs(unlinked, settings, host, error);
  }
  host.onProgress?.('Tracing');
  return linkWithDocs(unlinked, project, settings, host);
}

async function linkWithoutDocs(
  unlinked: Unlinked,
  settings: Settings,
  host: Host,
  error?: UserError,
): Promise<Linking> {
  const { reports, earlier, testFiles } = unlinked;
  const opened =
    testFiles &&
    (await import('./with-sources.js')).openSources(unlinked, testFiles, SOURCE_LABELS, NO_VOCABULARY, host);
  linkRuns(reports, LINK_PROPERTIES, NO_VOCABULARY, earlier, opened?.addLinksTo);
  if (settings.defineTests) defineTests(unlinked.plan);
  const sources = opened?.finish();
  const { gaps = [], warnings = [] } = sources ?? {};
  if (!error) return { absent: runsKeptAbsent(unlinked, gaps, settings), sources, gaps, warnings, errors: [] };

  const absent = earlier ? absentRuns(earlier, runsOf(reports)) : [];
  if (!(error instanceof UnreadDocsError)) return { absent, gaps: [], warnings: [], errors: [{ message: error.said }] };
  const gap: Gap = { kind: 'unread-source', isCertain: true, message: error.finding, cure: error.cure };
  return { absent, gaps: [gap], warnings: [], errors: [gap] };
}
