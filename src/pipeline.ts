import { Outputs } from './files/outputs.js';
import { judgeTests } from './gates.js';
import type { Host } from './host.js';
import type { Settings } from './options/settings.js';
import type { Inputs, Outcome } from './outcome.js';
import { convert, renderDocument } from './report/convert.js';
import { STYLESHEET } from './report/stylesheet.js';
import { linksWithoutDocs } from './report/test-links.js';
import { renderResultsFile } from './results-file.js';
import { countTests } from './results/counts.js';
import { blankSecrets } from './text.js';

/** Options in, outcome out: the one place that orders the steps. */
export async function runPipeline(inputs: Inputs, settings: Settings, host: Host): Promise<Outcome> {
  const conversion = await convert(inputs, settings, host);
  const { documents } = conversion;
  const outputs = new Outputs(
    host.workspace,
    inputs.files.map((file) => file.path),
  );

  const links = linksWithoutDocs(documents, settings);
  host.onProgress?.('Writing the reports');
  for (const document of documents) outputs.write('output', document.path, renderDocument(document, settings, links));
  if (settings.stylesheet) outputs.write('stylesheet', settings.stylesheet, [STYLESHEET]);

  const counts = countTests(conversion.sources.flatMap((source) => source.run.tests));
  const findings = judgeTests(inputs, conversion, counts, settings);
  const blanked = (messages: string[]): string[] => messages.map((message) => blankSecrets(message, host.secrets));
  const outcome: Outcome = {
    hasInput: settings.hasInput,
    documents,
    counts,
    output: settings.hasInput ? conversion.output : undefined,
    written: outputs.written,
    unreadable: blanked(conversion.unreadable.map(({ message }) => message)),
    warnings: blanked([...settings.warnings, ...conversion.warnings, ...findings.warnings]),
    causes: [],
  };
  if (settings.resultsFile)
    outputs.write('results-file', settings.resultsFile, [renderResultsFile(outcome, host.workspace)]);
  return { ...outcome, causes: blanked([...outputs.errors, ...findings.causes]) };
}
