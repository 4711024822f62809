import { asInput, type OptionMention } from '../../base/message.js';
import { fill } from '../../base/python/strings.js';
import type { Columns } from '../../config/columns.js';
import { OPTION_GROUPS } from '../../config/table.js';

export interface Flag extends Columns {
  name: string;
}

const GROUPS: Record<string, readonly Flag[]> = {
  ...OPTION_GROUPS,
  'The command': [
    { name: 'summary-file', value: 'PATH', help: 'Also write the Markdown of the job summary to this path.' },
    { name: 'verbose', help: 'List every failure, gap and problem, and not only three of each cause.' },
    { name: 'help', short: 'h', help: 'Show this help. -h shows a short one.' },
    { name: 'version', short: 'v', help: 'Show the version.' },
  ],
};

const isFlag = ({ actionOnly }: Flag): boolean => !actionOnly;
export const FLAGS: readonly Flag[] = Object.values(GROUPS).flat().filter(isFlag);

const COMMON_FLAGS = `  -i, --input PATH...    The reports, or folders that hold them.
  -o, --output PATH      The RST file or folder to write.
      --docs PATH...     The Sphinx source folder.
      --tests PATH...    The sources of the tests.
      --html-report PATH Also write the evidence as one HTML page.
      --fail-on-failure  Exit with 1 if a test has failed.
      --verbose          List every failure, gap and problem.
      --help             Show all options.
`;
const FLAG_COLUMN = 31;

/** An option that only the action has keeps the form that a workflow gives it. */
export function asFlag(mention: OptionMention): string {
  if (!FLAGS.some(({ name }) => name === mention.option)) return asInput(mention);
  return mention.value ? `--${mention.option} ${mention.value}` : `--${mention.option}`;
}

/** The short one fits a screen. */
export function helpText(isFull: boolean): string {
  const groups = Object.entries(GROUPS).flatMap(([heading, options]) =>
    options.some(isFlag) ? `${heading}:\n${options.filter(isFlag).map(helpLine).join('\n')}` : [],
  );
  return `usage: xunit2rst status [options]     Give each requirement its verdict.
       xunit2rst why NAME [options]   Explain a requirement or a test.
       xunit2rst confirm [ID...]      List what waits, or confirm these items.
       xunit2rst confirm --all        Confirm all items, and start the lock.
       xunit2rst init [options]       Write a first xunit2rst.yml.
       xunit2rst [options]            Do what xunit2rst.yml and the options say.
       xunit2rst -i PATH... -o PATH [options]

Turns test reports into reStructuredText, and traces them to requirements.
It finds the docs, the reports and the tests that it is not told of, unless
it is only asked to convert.

${isFull ? `${groups.join('\n\n')}\n\nTurn a flag off with --no-NAME or --NAME=false.` : COMMON_FLAGS}
Exit codes: 0 done, 1 a gate failed or the input cannot be used, 2 wrong usage.
`;
}

function helpLine(option: Flag): string {
  const { name, short, value, commandHelp: help = option.help, commandDefault = option.default } = option;
  const flag = `  ${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`;
  const text = commandDefault && commandDefault !== 'false' ? `${help} Default: ${commandDefault}.` : help;
  const margin = `\n${' '.repeat(FLAG_COLUMN)}`;
  const start = flag.length < FLAG_COLUMN ? flag.padEnd(FLAG_COLUMN) : flag + margin;
  return start + fill(text, 68).replaceAll('\n', margin);
}
