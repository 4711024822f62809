import { unique } from '../base/collections.js';
import { count, someOf } from '../base/text.js';
import type { Host } from '../options/host.js';
import type { Settings } from '../options/settings.js';
import type { Inputs } from './input-files.js';
import { outputPlace, planDocuments } from './plan-documents.js';
import { readSources, type SourceReading } from './read-sources.js';
import type { ReportDocument } from './report-item.js';
import { separateReportIds, separateTestIds } from './unique-ids.js';

interface Conversion extends SourceReading {
  output: string;
  documents: ReportDocument[];
}

/** Turns the input files into documents whose items have their final IDs. */
export async function convert(inputs: Inputs, settings: Settings, host: Host): Promise<Conversion> {
  const reading = await readSources(inputs.files, host);
  const place = outputPlace(settings, host.workspace);
  const missing = reading.unreadable.map(({ input }) => input);
  const documents = planDocuments(reading.sources, missing, place, settings.variant);

  const items = documents.flatMap((document) => document.items);
  if (settings.ids === 'qualified') separateTestIds(items);
  const shared = separateReportIds(items);
  const warnings = unique([
    ...reading.warnings,
    ...reading.sources.flatMap(({ content }) => content.warnings),
    ...reading.sources.flatMap(({ naming }) => naming.warning ?? []),
  ]);
  if (shared.length > 0) warnings.push(sharedIdsWarning(shared, settings));
  return { ...reading, warnings, documents, output: place.path };
}

function sharedIdsWarning(shared: string[], { ids }: Settings): string {
  const cure =
    ids === 'short'
      ? 'Set "ids: qualified" to give different tests different test case IDs.'
      : 'With "ids: qualified" these are repeats of one test; "retries: last" counts those in one file once.';
  return `Several tests share ${count(shared.length, 'report ID')} (${someOf(shared, 3)}), so each got a qualifier. ${cure}`;
}
