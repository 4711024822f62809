import { assess } from '../assess/assess.js';
import type { Assessment, Outcome, Provenance } from '../assess/assessment.js';
import { option } from '../config/mention.js';
import type { Settings } from '../config/settings.js';
import type { OptionName } from '../config/table.js';
import type { Host } from '../host/host.js';
import { faultOfPath, statIfAny } from '../host/paths.js';
import { textOrEmpty } from '../host/read.js';
import { OutputFiles } from '../host/write.js';
import type { Baseline, NoBaseline } from '../model/baseline.js';
import { blankSecretsIn } from '../model/notice.js';
import { holdsHandwrittenItems, isHandwrittenPage } from '../read/docs/handwritten.js';
import type { Inputs } from '../read/reports/inputs/input-files.js';
import { EXTRA_FILES } from '../write/extra-files.js';
import { markedOutdated } from '../write/rst/outdated-report.js';
import { PagesForSphinx } from '../write/rst/pages-for-sphinx.js';
import { documentRenderer } from '../write/rst/report-document.js';
import { writerFor } from '../write/writer.js';

const TAKEN = 'it has the name of a report, but no run wrote it, so its text would be lost';

/** Assesses, and then writes the files that the settings ask for. `fetched` is what the action's `compare` found. */
export async function runPipeline(
  inputs: Inputs,
  settings: Settings,
  host: Host,
  fetched?: Baseline | NoBaseline,
): Promise<Outcome> {
  const assessment = await assess(inputs, settings, host, writerFor(host.workspace), fetched);
  const provenance = await provenanceIfWanted(assessment, host);

  host.onProgress?.('Writing');
  const outcome = { ...assessment, provenance, written: [] };
  const isFirstOutput = assessment.rst?.documents.every((document) => !statIfAny(document.path));
  const { written, errors } = await writeFiles(outcome);
  blankSecretsIn(errors, host.secrets);
  return { ...outcome, written, isFirstOutput, causes: [...errors, ...assessment.causes] };
}

async function provenanceIfWanted(assessment: Assessment, host: Host): Promise<Provenance | undefined> {
  const { settings, rst } = assessment;
  if (!settings.provenance && !settings.htmlReport) return undefined;
  const documents = rst?.documents.map(({ path }) => path) ?? [];
  const outputs = [...documents, ...EXTRA_FILES.map((extra) => extra.pathIn(settings))];
  return (await import('../assess/provenance.js')).provenanceOf(assessment, outputs, host);
}

async function writeFiles(outcome: Outcome): Promise<OutputFiles> {
  const { inputs, settings, workspace } = outcome;
  const files = new OutputFiles(workspace, inputs.paths, holdsHandwrittenItems);
  const pages = new PagesForSphinx(outcome);
  const isSpared = (name: OptionName): boolean => settings.isSubcommand && settings.ofProjectFile.has(name);
  function write(name: OptionName, target: string, pieces: Iterable<string>, objection?: string): Promise<void> {
    // A folder that the project file names may hold a link, or be where a report's own path leads into .github.
    const fault = settings.ofProjectFile.has(name) ? faultOfPath(target, workspace, 'write') : undefined;
    if (name === 'output' || name === 'trace-report') pages.note(target);
    return files.write(option(name), target, pieces, fault ? `it ${fault}` : objection);
  }

  if (outcome.rst && !isSpared('output')) {
    const render = await documentRenderer(outcome.rst, settings);
    for (const document of outcome.rst.documents) {
      // In a folder, a report's name picks the file, and not the user.
      const isTaken = document.path !== outcome.rst.output && isHandwrittenPage(document.path);
      await write('output', document.path, render(document), isTaken ? TAKEN : undefined);
    }
    const missingOf = new Map(outcome.rst.unwritten.map((page) => [page.path, page.missing]));
    for (const page of outcome.rst.leftBehind) {
      const stored = textOrEmpty(page);
      if (stored) await write('output', page, [markedOutdated(stored, missingOf.get(page) ?? [])]);
    }
  }

  for (const extra of EXTRA_FILES.filter((one) => !isSpared(one.option))) {
    const target = extra.pathIn(settings);
    const pieces = target && (await extra.render(outcome));
    if (pieces) await write(extra.option, target, pieces);
  }
  await pages.renewThoseThatShowThem();
  return files;
}
