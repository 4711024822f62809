import path from 'node:path';
import { describeCrash, UsageError } from '../base/errors.js';
import { VERSION } from '../base/version.js';
import { holdsHandwrittenItems } from '../dialects/handwritten.js';
import { OutputFiles } from '../files/output-files.js';
import { gatherInputs } from '../items/input-files.js';
import { type RunFacts, timeOfRun } from '../options/run-facts.js';
import { readSettings } from '../options/settings.js';
import { defaultTitle } from '../options/variant.js';
import { runPipeline } from '../pipeline.js';
import { gapLines, warningsBesideGaps, withoutGapsThatFail } from '../render/gap-lines.js';
import { describeWritten } from '../render/headlines.js';
import { changeLines } from '../render/log/change-lines.js';
import { escapeLog } from '../render/log/log-syntax.js';
import { traceLines } from '../render/log/trace-lines.js';
import { parseArguments, valuesOf } from './arguments.js';
import { commandFinder } from './find-inputs.js';
import { helpText, withFlags } from './flags.js';
import { Terminal } from './terminal.js';

const DOCS_REPEATED = 'Only the last --docs counts. To read several folders, give them after one --docs.';

/** Runs the command, and gives its exit code. */
export async function runCommand(argv: readonly string[]): Promise<number> {
  const terminal = new Terminal();
  try {
    const flags = parseArguments(argv);
    if (flags.has('help') || flags.has('version')) {
      terminal.print(flags.has('help') ? helpText() : `xunit2rst ${VERSION}\n`);
      return 0;
    }
    return await work(flags, terminal);
  } catch (error) {
    const isUsage = error instanceof UsageError;
    terminal.say(`xunit2rst: error: ${withFlags(describeCrash(error))}${isUsage ? ' See xunit2rst --help.' : ''}`);
    return isUsage ? 2 : 1;
  }
}

async function work(flags: Map<string, string[]>, terminal: Terminal): Promise<number> {
  const workspace = process.cwd();
  const values = valuesOf(flags);
  const settings = readSettings(values);
  if ((flags.get('docs')?.length ?? 0) > 1) settings.warnings.push(DOCS_REPEATED);
  const inputs = await gatherInputs(values, settings, workspace, commandFinder(flags.get('input') ?? [], workspace));
  const summaryFile = flags.get('summary-file')?.at(-1);
  const title = values.isGiven('title') ? values.line('title') : defaultTitle(settings.variant);
  const outcome = await runPipeline(inputs, settings, {
    workspace,
    confined: false,
    makoEnvironment: process.env,
    secrets: [],
    describeRun: () => describeRun(title, workspace, settings.docs, summaryFile),
    onProgress: (activity) => terminal.progress(activity),
  });
  terminal.clearProgress();
  const summary = new OutputFiles(workspace, [...inputs.paths, ...outcome.written], holdsHandwrittenItems);
  if (summaryFile) {
    const { renderSummary } = await import('../render/markdown/summary.js');
    summary.write('summary-file', summaryFile, [renderSummary(outcome, { title, workspace, links: [] })]);
  }

  const causes = [...outcome.causes, ...summary.errors];
  for (const warning of warningsBesideGaps(outcome))
    for (const line of `xunit2rst: warning: ${withFlags(warning)}`.split('\n')) terminal.say(line);
  for (const line of gapLines(withoutGapsThatFail(outcome))) terminal.say(`xunit2rst: warning: ${withFlags(line)}`);
  if (terminal.isInteractive && settings.hasInput) terminal.say(describeWritten(outcome, workspace));
  const lines = [...changeLines(outcome, withFlags), ...traceLines(outcome, workspace, withFlags)];
  if (lines.length > 0) terminal.print(lines.map((line) => `${escapeLog(line)}\n`).join(''));
  for (const cause of causes) terminal.say(`xunit2rst: error: ${withFlags(cause)}`);
  return causes.length > 0 ? 1 : 0;
}

async function describeRun(title: string, workspace: string, docs: string, summaryFile = ''): Promise<RunFacts> {
  // Other runs are spared loading node:child_process.
  const revision = (await import('./revision.js')).revisionOf(workspace, docs);
  const untrackedFiles = revision.untrackedFiles?.filter((file) => file !== path.resolve(workspace, summaryFile));
  return { ...revision, untrackedFiles, title, time: timeOfRun(process.env) };
}
