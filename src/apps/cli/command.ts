import type { Outcome } from '../../assess/assessment.js';
import { describeCrash, spell, UsageError } from '../../base/message.js';
import { VERSION } from '../../base/version.js';
import { readSettings, type Settings } from '../../config/settings.js';
import { OPTIONS } from '../../config/table.js';
import type { OptionValues } from '../../config/values.js';
import { defaultTitle } from '../../config/variant.js';
import { secretValuesOf } from '../../host/secret-values.js';
import { OutputFiles } from '../../host/write.js';
import type { Notice } from '../../model/notice.js';
import { holdsHandwrittenItems } from '../../read/docs/handwritten.js';
import { completeOptions, searchIn } from '../../read/project/complete-options.js';
import { withProjectFile } from '../../read/project/open-project-file.js';
import { gatherInputs } from '../../read/reports/inputs/input-files.js';
import { deviationLines } from '../../write/deviation-words.js';
import { EXTRA_FILES } from '../../write/extra-files.js';
import { describeWithPaste, gapGroupsBesideCauses, warningsBesideGaps } from '../../write/findings.js';
import { describeWritten, hintOnSphinx } from '../../write/headlines.js';
import { describeChoices } from '../../write/words/model-words.js';
import { runPipeline } from '../pipeline.js';
import { type Invocation, parseInvocation, valuesOf } from './arguments.js';
import { commandFinder } from './find-inputs.js';
import { asFlag, helpText } from './flags.js';
import { Terminal } from './terminal.js';

const DOCS_REPEATED = {
  message: 'Only the last --docs counts.',
  cure: 'To read several folders, give them after one --docs.',
};

/** Runs the command, and gives its exit code. */
export async function runCommand(argv: readonly string[]): Promise<number> {
  const terminal = new Terminal();
  const code = await runWith(argv, terminal);
  const failure = await terminal.failureOfPrinting();
  if (!failure) return code;
  terminal.say(`xunit2rst: error: Standard output cannot be written: ${failure}. Check where it is redirected to.`);
  return code || 1;
}

async function runWith(argv: readonly string[], terminal: Terminal): Promise<number> {
  try {
    const invocation = parseInvocation(argv);
    const { subcommand, flags } = invocation;
    if (flags.has('help') || flags.has('version')) {
      terminal.print(
        flags.has('help') ? helpText(argv.some((argument) => argument.startsWith('--h'))) : `xunit2rst ${VERSION}\n`,
      );
      return 0;
    }
    if (subcommand === 'init') return await (await import('./init.js')).init(valuesOf(flags), process.cwd(), terminal);
    return await work(invocation, terminal);
  } catch (error) {
    const isUsage = error instanceof UsageError;
    terminal.say(`xunit2rst: error: ${spell(describeCrash(error), asFlag)}${isUsage ? ' See xunit2rst --help.' : ''}`);
    return isUsage ? 2 : 1;
  }
}

async function work(invocation: Invocation, terminal: Terminal): Promise<number> {
  const { subcommand, names, flags } = invocation;
  const [subject] = subcommand === 'why' ? names : [];
  if (subcommand === 'why' && !subject)
    throw new UsageError('Missing the name of a requirement or a test, as in: xunit2rst why RQT-1.');
  const workspace = process.cwd();
  const finder = commandFinder(flags.get('input') ?? [], workspace);
  const stated = await withProjectFile(valuesOf(flags), workspace, finder);
  if (stated.beneath.projectFile) terminal.introduce(`Read ${stated.beneath.projectFile}.`);
  const isVerbose = /^(true|yes)$/i.test(flags.get('verbose')?.at(-1) ?? '');
  const search = { ...searchIn(workspace, (line) => terminal.introduce(line), terminal.progress), isVerbose };
  const values = await completeOptions(stated, search, subcommand !== undefined);
  const settings = readSettings(values, subcommand !== undefined);
  if (subcommand === 'confirm' && !settings.heedsLock)
    throw new UsageError('confirm works on the lock, so drop --no-lock.');
  const summaryFile = flags.get('summary-file')?.at(-1);
  if (!summaryFile && !subcommand && (flags.has('input') || flags.has('input-groups')))
    requireSomethingToMake(settings, values);
  if ((flags.get('docs')?.length ?? 0) > 1) settings.warnings.push(DOCS_REPEATED);
  const inputs = await gatherInputs(values, settings, workspace, finder);
  const title = values.isGiven('title') ? settings.title : defaultTitle(settings.variant);
  const outcome = await runPipeline(inputs, settings, {
    workspace,
    confined: OPTIONS.some(({ name, confines }) => confines && values.isOfFile(name)),
    makoEnvironment: process.env,
    secrets: [],
    secretValues: secretValuesOf(process.env),
    // Other runs are spared loading node:child_process.
    gatherFacts: async () => (await import('./revision.js')).gatherFacts(title, workspace, settings.docs, summaryFile),
    repositoryAtDesk: /^(false|0)?$/i.test(process.env.CI ?? '') ? search.repository : undefined,
    onProgress: terminal.progress,
  });
  terminal.clearProgress();
  const summary = new OutputFiles(workspace, [...inputs.paths, ...outcome.written], holdsHandwrittenItems);
  if (summaryFile) {
    const { renderSummary } = await import('../../write/markdown/summary.js');
    await summary.write('--summary-file', summaryFile, [renderSummary(outcome, { title, workspace, links: [] })]);
  }

  if (subcommand === 'confirm') return (await import('./confirm.js')).confirm(invocation, outcome, workspace, terminal);
  outcome.causes.push(...summary.errors);
  if (subject) return explain(subject, outcome, terminal);
  await tell(outcome, isVerbose, terminal);
  return outcome.causes.length > 0 ? 1 : 0;
}

async function explain(subject: string, outcome: Outcome, terminal: Terminal): Promise<number> {
  const { whyLines } = await import('../../write/log/why-lines.js');
  const { doubtLines } = await import('../../write/log/screen.js');
  for (const line of doubtLines(outcome, asFlag)) terminal.say(line);
  terminal.printLines(whyLines(subject, outcome, outcome.workspace));
  return 0;
}

function requireSomethingToMake(settings: Settings, values: OptionValues): void {
  if (settings.writesRst || settings.docs || EXTRA_FILES.some((extra) => extra.pathIn(settings))) return;
  const needed = values.isGiven('output') ? 'another --format' : '--output';
  throw new UsageError(
    `Missing ${needed}, so there is nothing to do with the reports. Give it, --docs, or another file to write.`,
  );
}

async function tell(outcome: Outcome, isVerbose: boolean, terminal: Terminal): Promise<void> {
  const { trace, changes, noBaseline, settings } = outcome;
  const isConversion = !trace && !changes && !noBaseline && !settings.isSubcommand && !settings.hasSearchedReports;
  if (isConversion) return tellOfConversion(outcome, terminal);
  // A plain conversion is spared loading this.
  const { screenOf } = await import('../../write/log/screen.js');
  if (trace?.choices) terminal.introduce(describeChoices(trace.choices, isVerbose ? Infinity : 4));
  for (const line of hintOnSphinx(outcome, asFlag)) terminal.say(line);
  for (const { isMessage, lines } of screenOf(outcome, isVerbose, asFlag)) {
    if (isMessage) lines.forEach((line) => terminal.say(line));
    else terminal.printLines(lines);
  }
}

/** Nothing goes to standard output, since the user may write a file there. */
function tellOfConversion(outcome: Outcome, terminal: Terminal): void {
  const { hasInput, counts, causes } = outcome;
  const linesOf = (level: string, notices: readonly Notice[]): string[] =>
    notices.flatMap((notice) => `xunit2rst: ${level}: ${describeWithPaste(notice, asFlag)}`.split('\n'));
  const lines = [
    ...linesOf('warning', warningsBesideGaps(outcome)),
    ...gapGroupsBesideCauses(outcome, asFlag).map(({ line }) => `xunit2rst: warning: ${line}`),
    ...hintOnSphinx(outcome, asFlag),
    // If an error left no test to count, its message is enough.
    ...(hasInput && (counts.total > 0 || causes.length === 0) ? [describeWritten(outcome)] : []),
    ...deviationLines(outcome.deviations.inUse),
    ...linesOf('error', causes),
  ];
  for (const line of lines) terminal.say(line);
}
