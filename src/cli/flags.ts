import { OPTIONS, type Option } from '../options/table.js';
import { fill } from '../python/strings.js';

export const FLAGS: readonly Option[] = [
  ...OPTIONS.filter((option) => !option.actionOnly),
  { name: 'summary-file', value: 'PATH', help: 'Also write the Markdown of the job summary to this path.' },
  { name: 'help', short: 'h', help: 'Show this help.' },
  { name: 'version', short: 'v', help: 'Show the version.' },
];

const FLAG_COLUMN = 31;

export function helpText(): string {
  const lines = FLAGS.map((option) => {
    const { name, short, value, commandHelp: help = option.help, commandDefault = option.default } = option;
    const flag = `  ${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`;
    const text = commandDefault && commandDefault !== 'false' ? `${help} Default: ${commandDefault}.` : help;
    const margin = `\n${' '.repeat(FLAG_COLUMN)}`;
    return (
      (flag.length < FLAG_COLUMN ? flag.padEnd(FLAG_COLUMN) : flag + margin) + fill(text, 68).replaceAll('\n', margin)
    );
  });
  return `usage: xunit2rst -i PATH... -o PATH [options]
       xunit2rst --docs PATH [options]

Turns JUnit, Robot Framework, Unity and other test reports into reStructuredText, and traces them to requirements.

${lines.join('\n')}

Turn a flag off with --no-NAME or --NAME=false.
Exit codes: 0 done, 1 a gate failed or the input cannot be used, 2 wrong usage.
`;
}
