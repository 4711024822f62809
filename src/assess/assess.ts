import { partition } from '../base/collections.js';
import { say } from '../base/message.js';
import { isAccepted, warningsOnCures } from '../config/accepted-gaps.js';
import { warningsOnReplacedList } from '../config/deviations.js';
import { option } from '../config/mention.js';
import { type Settings, withFormat } from '../config/settings.js';
import { checkBuildAndAge } from '../core/admit/passes.js';
import { Deviations } from '../core/gate/deviations.js';
import { applyGates, gapsOfNoBaseline } from '../core/gate/gates.js';
import type { Host } from '../host/host.js';
import type { Baseline, NoBaseline } from '../model/baseline.js';
import { blankSecretsIn, withoutRepeats, withStoredGapsOnce } from '../model/notice.js';
import { takesPart } from '../model/set-aside.js';
import { countTests } from '../read/reports/counts.js';
import type { Inputs } from '../read/reports/inputs/input-files.js';
import type { Assessment } from './assessment.js';
import { applyInputGates, filesOf, warningsOnLeftBehind } from './checks/input-checks.js';
import type { Writer } from './context.js';
import { linkWithoutDocs } from './linking.js';
import { warningsOnIds } from './plan/id-warnings.js';
import { finalPlan } from './plan/linked-plan.js';
import { withPageNotes } from './plan/page-notes.js';
import { reportsIn } from './plan/plan.js';
import { readContext } from './read-context.js';
import { rulesInForce, statedDeviations } from './rules-in-force.js';

const NO_BASELINE_GIVEN = say`Set ${option('baseline')}, or in the action ${option('compare')}.`;

/**
 * Reads the reports and the docs, links, judges, compares and applies the gates. It writes nothing. `fetched` is what
 * the action's `compare` found.
 */
export async function assess(
  inputs: Inputs,
  settings: Settings,
  host: Host,
  writer: Writer,
  fetched?: Baseline | NoBaseline,
): Promise<Assessment> {
  const { hasInput, writesRst, acceptances } = settings;
  const offered = settings.baseline
    ? (await import('../read/stored/baseline.js')).readBaselineFile(settings.baseline, host)
    : fetched;
  const [baseline, noBaseline] = offered && 'why' in offered ? [undefined, offered] : [offered, undefined];

  const context = await readContext(inputs, settings, host, writer, hasInput ? baseline?.runs : undefined);
  const { reading } = context;

  // A run without docs is spared loading the readers of Sphinx and Python.
  const link = settings.docs ? (await import('./with-docs.js')).linkWithDocs : linkWithoutDocs;
  const linking = await link(context);
  const { ledger, trace, project, absent, sources, unreported } = linking;
  const runs = ledger.all.filter((run) => run.kind === 'executed');
  // Docs that cannot be used are not known to build any items.
  const format = linking.format ?? (settings.picksFormat && settings.docs ? 'plain' : settings.format);
  const asWritten = withFormat(settings, format);
  const plan = withPageNotes(finalPlan(linking, runs, asWritten), linking.sourceGaps, context);

  const stated = project?.docs.values.stated ?? settings.rules;
  const rules = rulesInForce(settings, stated, project?.lock);
  // Where the docs cannot be used, their rules are unknown.
  const knownRules = settings.docs && !project ? undefined : rules;
  const comparison =
    baseline && (await import('./with-baseline.js')).compareWith(baseline, { ...linking, plan }, knownRules, context);
  const changes = comparison?.changes;
  const { list, faults } = statedDeviations(stated);
  const deviations = new Deviations(list, context.passRules.now, { runs, trace, changes });
  const errors = [...(context.testFiles?.errors ?? []), ...linking.errors, ...faults];

  const held = ledger.all.filter((run) => run.kind === 'executed' || takesPart(run));
  const ofStamps = checkBuildAndAge(held, context.passRules);
  const allGaps = withStoredGapsOnce([
    ...context.inputGaps,
    ...ofStamps.gaps.map(writer.gap),
    ...linking.gaps,
    ...(comparison?.gaps ?? []),
    ...(noBaseline && trace && settings.failOnRegression ? gapsOfNoBaseline(noBaseline, trace).map(writer.gap) : []),
  ]);
  const [acceptedGaps, gaps] = partition(allGaps, (gap) => isAccepted(gap, acceptances));
  const ofInputs = applyInputGates(context);
  const warnings = withoutRepeats([
    ...settings.warnings,
    ...reading.warnings,
    ...(writesRst ? warningsOnIds(plan, asWritten) : []),
    ...ofInputs.warnings,
    ...warningsOnLeftBehind(plan, host.workspace),
    ...[...deviations.advice(), ...ofStamps.advice].map(writer.advice),
    ...warningsOnReplacedList(stated, settings.rules),
    ...linking.warnings,
    ...warningsOnCures(allGaps, acceptances),
  ]);
  const deviationsFile = stated.find(({ key }) => key === 'deviations')?.file;
  const gates = applyGates({ runs, trace, changes, deviations }, gaps, settings);
  const causes = [
    ...errors,
    ...(noBaseline?.isError ? [{ message: noBaseline.why }] : []),
    ...ofInputs.causes,
    ...gates.map((gate) => writer.gate(gate, deviationsFile)),
  ];
  blankSecretsIn([...allGaps, ...warnings, ...causes], host.secrets);

  return {
    settings: asWritten,
    workspace: host.workspace,
    hasInput,
    inputs,
    reports: reportsIn(plan),
    runs,
    counts: countTests(runs),
    rst: hasInput && writesRst ? plan : undefined,
    trace,
    project,
    sources,
    unreported,
    ledger: () => ({
      runs: [...ledger.all, ...(linking.setAsideEarly?.(reading.retried) ?? reading.retried)],
      files: filesOf(inputs, reading),
    }),
    unreadable: reading.unreadable,
    gaps,
    acceptedGaps,
    isComplete: gaps.length === 0 && errors.length === 0,
    changes,
    noBaseline: noBaseline?.why ?? (!baseline && settings.failOnRegression ? NO_BASELINE_GIVEN : undefined),
    absent,
    deviations,
    rules,
    errors,
    warnings,
    causes,
  };
}
