import { UserError } from './base/errors.js';
import { blankSecrets } from './base/text.js';
import { limitHeapGrowthFor } from './files/heap.js';
import { Outputs } from './files/output-files.js';
import { convert } from './items/convert.js';
import type { Inputs } from './items/input-files.js';
import type { ReportDocument } from './items/report-item.js';
import { linksWithoutDocs } from './items/test-links.js';
import type { Host } from './options/host.js';
import type { Settings } from './options/settings.js';
import { judgeTests, judgeTrace } from './outcome/gates.js';
import type { Outcome } from './outcome/outcome.js';
import { renderResultsFile } from './render/results-file.js';
import { renderDocument } from './render/rst/report-document.js';
import { STYLESHEET } from './render/stylesheet.js';
import { countTests } from './results/counts.js';
import type { Tracing } from './trace/judge-requirements.js';

/** Options in, outcome out: the one place that orders the steps. */
export async function runPipeline(inputs: Inputs, settings: Settings, host: Host): Promise<Outcome> {
  const inputPaths = inputs.files.map((file) => file.path);
  await limitHeapGrowthFor(inputPaths);
  const conversion = await convert(inputs, settings, host);
  const { documents } = conversion;
  const { tracing, errors } = await tryTracing(documents, settings, host);
  const trace = tracing?.trace;

  host.onProgress?.('Writing');
  const outputs = new Outputs(host.workspace, [...inputPaths, settings.docs, settings.traceConfig].filter(Boolean));
  const links = tracing?.links ?? linksWithoutDocs(documents, settings);
  for (const document of documents) outputs.write('output', document.path, renderDocument(document, settings, links));
  if (settings.stylesheet) outputs.write('stylesheet', settings.stylesheet, [STYLESHEET]);
  if (settings.traceReport && tracing)
    outputs.write('trace-report', settings.traceReport, tracing.renderReport(conversion.unreadable.length));
  if (settings.traceExport && trace) {
    outputs.write('trace-export', settings.traceExport, [
      `${JSON.stringify(trace.model.collection.export(), undefined, 4)}\n`,
    ]);
  }

  const counts = countTests(conversion.sources.flatMap((source) => source.run.tests));
  const findings = judgeTests(inputs, conversion, counts, settings);
  const blanked = (...messages: string[][]): string[] =>
    messages.flat().map((message) => blankSecrets(message, host.secrets));
  const outcome: Outcome = {
    hasInput: settings.hasInput,
    documents,
    counts,
    trace,
    output: settings.hasInput ? conversion.output : undefined,
    written: outputs.written,
    unreadable: blanked(conversion.unreadable.map(({ message }) => message)),
    warnings: blanked(settings.warnings, conversion.warnings, findings.warnings, trace?.warnings ?? []),
    causes: [],
  };
  if (settings.resultsFile)
    outputs.write('results-file', settings.resultsFile, renderResultsFile(outcome, host.workspace));
  return {
    ...outcome,
    causes: blanked(errors, outputs.errors, findings.causes, trace ? judgeTrace(trace, settings) : []),
  };
}

/** Docs that cannot be used fail the run, but the reports are still converted. */
async function tryTracing(
  documents: ReportDocument[],
  settings: Settings,
  host: Host,
): Promise<{ tracing?: Tracing; errors: string[] }> {
  if (!settings.docs) return { errors: [] };
  // A run without docs is spared loading the Python grammar.
  const { traceRequirements } = await import('./trace/judge-requirements.js');
  try {
    return { tracing: traceRequirements(documents, settings, host), errors: [] };
  } catch (error) {
    if (error instanceof UserError) return { errors: [error.message] };
    throw error;
  }
}
