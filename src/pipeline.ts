import { UserError } from './base/errors.js';
import type { Gap } from './base/gap.js';
import { blankSecrets, withoutLineBreaks } from './base/text.js';
import { holdsHandwrittenItems } from './dialects/handwritten.js';
import { limitHeapGrowthFor } from './files/heap.js';
import { OutputFiles } from './files/output-files.js';
import { convert } from './items/convert.js';
import type { Inputs } from './items/input-files.js';
import type { ReportDocument } from './items/report-item.js';
import { absentFrom } from './items/test-entries.js';
import type { TestEntry } from './items/test-identity.js';
import { linksWithoutDocs, type TestLinks } from './items/test-links.js';
import { isAccepted } from './options/accepted-gaps.js';
import type { Host } from './options/host.js';
import type { Settings } from './options/settings.js';
import { type Baseline, type NoBaseline, readBaselineFile } from './outcome/baseline.js';
import { changesSince } from './outcome/changes.js';
import { gapsOfInputs } from './outcome/gaps.js';
import { judgeGaps, judgeRegressions, judgeTests, judgeTrace } from './outcome/gates.js';
import type { Outcome } from './outcome/outcome.js';
import type { Provenance } from './outcome/provenance.js';
import { EXTRA_FILES } from './render/extra-files.js';
import { documentRenderer } from './render/rst/report-document.js';
import { countTests } from './results/counts.js';
import type { Trace } from './trace/trace.js';

interface BaselineTests {
  earlier: TestEntry[];
  /** Those that this run lacks, if a gap may be the cause. Without one they were deleted, and no longer count. */
  missingBecauseOf: (gaps: Gap[]) => TestEntry[];
}

interface Tracing {
  links?: TestLinks;
  trace?: Trace;
  /** The text of each document, which the trace has read. */
  texts?: ReadonlyMap<ReportDocument, string>;
  errors: string[];
}

const NOT_ASKED = 'Set "baseline", or in the action "compare".';

/** Options in, outcome out: the one place that orders the steps. `fetched` is what the action's `compare` found. */
export async function runPipeline(
  inputs: Inputs,
  settings: Settings,
  host: Host,
  fetched?: Baseline | NoBaseline,
): Promise<Outcome> {
  await limitHeapGrowthFor(inputs.files.map((file) => file.path));
  const offered = settings.baseline ? readBaselineFile(settings.baseline, host) : fetched;
  const [baseline, noBaseline] = offered && 'lack' in offered ? [undefined, offered] : [offered, undefined];
  const earlier = baseline && settings.hasInput ? [...baseline.tests, ...baseline.absentTests] : [];

  const conversion = await convert(inputs, settings, host);
  const { documents } = conversion;
  const inputGaps = gapsOfInputs(inputs, conversion, host.workspace);
  const isOpen = (gap: Gap): boolean => !isAccepted(gap, settings.acceptances);
  const missingBecauseOf = (more: Gap[]): TestEntry[] =>
    [...inputGaps, ...more].some((gap) => gap.isCertain && isOpen(gap)) ? absentFrom(documents, earlier) : [];
  const tracing = await tryTracing(documents, { earlier, missingBecauseOf }, settings, host);
  const { trace, links = linksWithoutDocs(documents, settings.defineTests, earlier) } = tracing;

  const counts = countTests(conversion.sources.flatMap((source) => source.run.tests));
  const findings = judgeTests(inputs, conversion, counts, settings);
  const blanked = (...messages: string[][]): string[] =>
    messages.flat().map((message) => blankSecrets(message, host.secrets));
  const gaps = [
    ...inputGaps,
    ...tracing.errors.map((finding): Gap => ({ kind: 'unread-source', isCertain: true, finding })),
    ...(trace?.gaps ?? []),
  ].map((gap) => ({ ...gap, finding: blankSecrets(gap.finding, host.secrets) }));
  const present = { hasInput: settings.hasInput, documents, links, trace, absentTests: missingBecauseOf(gaps) };
  const outcome: Outcome = {
    ...present,
    counts,
    output: settings.hasInput ? conversion.output : undefined,
    written: [],
    unreadable: blanked(conversion.unreadable.map(({ message }) => message)),
    gaps: gaps.filter(isOpen),
    acceptedGaps: gaps.filter((gap) => !isOpen(gap)),
    changes: baseline && changesSince(baseline, present),
    noBaseline: noBaseline?.lack ?? (!baseline && settings.failOnRegression ? NOT_ASKED : undefined),
    warnings: blanked(
      [...settings.warnings, ...conversion.warnings, ...findings.warnings].map(withoutLineBreaks),
      trace?.warnings ?? [],
    ),
    causes: [],
  };

  const ofGates = blanked(
    noBaseline?.isError ? [noBaseline.lack] : [],
    findings.causes,
    trace ? judgeTrace(trace, settings) : [],
    judgeGaps(outcome.gaps, settings),
    judgeRegressions(outcome, settings),
  );
  outcome.causes = [...blanked(tracing.errors), ...ofGates];
  outcome.provenance = await provenanceIfWanted(inputs, outcome, settings, host);

  host.onProgress?.('Writing');
  const { written, errors } = await writeFiles(outcome, tracing, inputs, settings, host);
  return { ...outcome, written, causes: [...blanked(tracing.errors, errors), ...ofGates] };
}

async function provenanceIfWanted(
  inputs: Inputs,
  { documents, trace }: Outcome,
  settings: Settings,
  host: Host,
): Promise<Provenance | undefined> {
  if (!settings.provenance && !settings.htmlReport) return undefined;
  const outputs = [...documents.map(({ path }) => path), ...EXTRA_FILES.map((extra) => extra.pathIn(settings))];
  return (await import('./outcome/provenance.js')).provenanceOf(inputs, trace, outputs, settings, host);
}

/** Docs that cannot be used fail the run, but the reports are still converted. */
async function tryTracing(
  documents: ReportDocument[],
  { earlier, missingBecauseOf }: BaselineTests,
  settings: Settings,
  host: Host,
): Promise<Tracing> {
  if (!settings.docs) return { errors: [] };
  // A run without docs is spared loading the Python grammar.
  const { linkToDocs } = await import('./trace/linked-docs.js');
  const { judgeRequirements } = await import('./trace/judge-requirements.js');
  try {
    const linked = await linkToDocs(documents, earlier, settings, host);
    const { links } = linked;
    const render = await documentRenderer(documents, settings, links);
    const texts = new Map(documents.map((document) => [document, [...render(document)].join('')]));
    return { links, texts, trace: judgeRequirements(linked, texts, missingBecauseOf, settings), errors: [] };
  } catch (error) {
    if (error instanceof UserError) return { errors: [error.message] };
    throw error;
  }
}

async function writeFiles(
  outcome: Outcome,
  { texts }: Tracing,
  inputs: Inputs,
  settings: Settings,
  { workspace }: Host,
): Promise<OutputFiles> {
  const files = new OutputFiles(workspace, inputs.paths, holdsHandwrittenItems);
  const render = await documentRenderer(outcome.documents, settings, outcome.links);
  for (const document of outcome.documents) {
    const text = texts?.get(document);
    files.write('output', document.path, text === undefined ? render(document) : [text]);
  }
  for (const extra of EXTRA_FILES) {
    const target = extra.pathIn(settings);
    const pieces = target && (await extra.render(outcome, settings, workspace));
    if (pieces) files.write(extra.option, target, pieces);
  }
  return files;
}
