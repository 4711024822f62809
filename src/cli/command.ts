import { describeCrash, UsageError } from '../errors.js';
import { Outputs } from '../files/outputs.js';
import { readSettings, type Settings } from '../options/settings.js';
import { OptionValues } from '../options/values.js';
import { describeWritten, type Outcome } from '../outcome.js';
import { runPipeline } from '../pipeline.js';
import { renderSummary } from '../summary/summary.js';
import { VERSION } from '../version.js';
import { parseArguments } from './arguments.js';
import { helpText } from './flags.js';
import { findInputs } from './inputs.js';
import { Terminal } from './terminal.js';
import { traceText } from './trace-lines.js';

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
    terminal.say(`xunit2rst: error: ${describeCrash(error)}${isUsage ? ' See xunit2rst --help.' : ''}`);
    return isUsage ? 2 : 1;
  }
}

async function work(flags: Map<string, string[]>, terminal: Terminal): Promise<number> {
  const workspace = process.cwd();
  const settings = readSettings(new OptionValues('command', (name) => flags.get(name)?.at(-1)));
  const inputs = findInputs(flags.get('input') ?? [], workspace);
  const outcome = await runPipeline(inputs, settings, {
    workspace,
    confined: false,
    makoEnvironment: process.env,
    secrets: [],
    onProgress: (activity) => terminal.progress(activity),
  });
  terminal.clearProgress();

  const causes = [...outcome.causes, ...writeSummary(flags.get('summary-file')?.at(-1), outcome, settings, workspace)];
  for (const warning of outcome.warnings) terminal.say(`xunit2rst: warning: ${warning}`);
  if (terminal.isInteractive && settings.hasInput) terminal.say(describeWritten(outcome, workspace));
  if (outcome.trace) terminal.print(traceText(outcome.trace, workspace));
  for (const cause of causes) terminal.say(`xunit2rst: error: ${cause}`);
  return causes.length > 0 ? 1 : 0;
}

/** Gives the errors, if any. */
function writeSummary(file: string | undefined, outcome: Outcome, { variant }: Settings, workspace: string): string[] {
  if (!file) return [];
  const inputs = outcome.documents.flatMap(({ sources }) => sources.map(({ input }) => input.path));
  const outputs = new Outputs(workspace, [...inputs, ...outcome.written]);
  const title = variant ? `Test report (${variant.text})` : 'Test report';
  outputs.write('summary-file', file, [renderSummary(outcome, { title, workspace, links: [] })]);
  return outputs.errors;
}
