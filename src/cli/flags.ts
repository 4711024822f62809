import { type Option, OPTION_GROUPS } from '../options/table.js';
import { fill } from '../python/strings.js';

const FLAG_GROUPS: [heading: string, flags: Option[]][] = [
  ...Object.entries(OPTION_GROUPS).map(([heading, options]): [string, Option[]] => [
    heading,
    options.filter(({ actionOnly }) => !actionOnly),
  ]),
  [
    'The command',
    [
      { name: 'summary-file', value: 'PATH', help: 'Also write the Markdown of the job summary to this path.' },
      { name: 'help', short: 'h', help: 'Show this help.' },
      { name: 'version', short: 'v', help: 'Show the version.' },
    ],
  ],
];

export const FLAGS: readonly Option[] = FLAG_GROUPS.flatMap(([, flags]) => flags);

const FLAG_COLUMN = 31;
/** Without one of these words before it, a quoted name may be the user's own, such as that of a link. */
const OPTION_IN_MESSAGE =
  /(?<=\b(?:[Gg]ive|[Ss]et|Check|With|No|another|in|that|that to|test;) )"([a-z-]+)(?:: ([\w-]+))?"|(?<=\()((?:fail-on|min)-[a-z-]+)(?=\))/g;

/** The core's messages name options as a workflow does. This makes `"ids: qualified"` into `--ids qualified`. */
export function withFlags(message: string): string {
  return message.replace(OPTION_IN_MESSAGE, (written, name?: string, value?: string, gate?: string) =>
    FLAGS.some((flag) => flag.name === (name ?? gate))
      ? [`--${name ?? gate}`, value].filter(Boolean).join(' ')
      : written,
  );
}

export function helpText(): string {
  const groups = FLAG_GROUPS.flatMap(([heading, flags]) =>
    flags.length > 0 ? `${heading}:\n${flags.map(helpLine).join('\n')}` : [],
  );
  return `usage: xunit2rst -i PATH... -o PATH [options]
       xunit2rst --docs PATH [options]

Turns JUnit, Robot Framework, Unity and other test reports into reStructuredText, and traces them to requirements.

${groups.join('\n\n')}

Turn a flag off with --no-NAME or --NAME=false.
Exit codes: 0 done, 1 a gate failed or the input cannot be used, 2 wrong usage.
`;
}

function helpLine(option: Option): string {
  const { name, short, value, commandHelp: help = option.help, commandDefault = option.default } = option;
  const flag = `  ${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`;
  const text = commandDefault && commandDefault !== 'false' ? `${help} Default: ${commandDefault}.` : help;
  const margin = `\n${' '.repeat(FLAG_COLUMN)}`;
  return (
    (flag.length < FLAG_COLUMN ? flag.padEnd(FLAG_COLUMN) : flag + margin) + fill(text, 68).replaceAll('\n', margin)
  );
}
