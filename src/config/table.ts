export interface Option {
  name: string;
  short?: string;
  /** Names the value in the command's help. An option without one is a boolean. */
  value?: string;
  /** Where it differs between the front ends, this is the action's. */
  default?: string;
  commandDefault?: string;
  actionOnly?: true;
  help: string;
  commandHelp?: string;
}

/** By their headings in action.yml, the reference and `--help`. */
const GROUPS = {
  'Start here': [
    {
      name: 'input',
      short: 'i',
      value: 'PATH...',
      help: 'Glob patterns of the test reports, one on each line. A line that starts with `!` excludes files.',
      commandHelp: 'The test reports: files, or folders to search.',
    },
    {
      name: 'docs',
      value: 'PATH...',
      help: 'The Sphinx source folders, or the JSON export of a build. With it, each requirement gets a verdict.',
    },
    {
      name: 'tests',
      value: 'PATH...',
      help: 'The files, folders or patterns that hold your tests, whose comments and markers state links.',
    },
    {
      name: 'define-tests',
      default: 'false',
      help: 'Also write a test case item for each test that the docs do not define.',
    },
    {
      name: 'output',
      short: 'o',
      value: 'PATH',
      default: 'xunit2rst-reports',
      commandDefault: '',
      help: 'Where the RST goes. A file gets all reports merged, and a folder gets one document for each.',
      commandHelp:
        'Where the RST goes. A file gets all reports merged, and a folder gets one document for each. Without it, no RST is written.',
    },
    {
      name: 'format',
      value: 'KIND',
      default: 'mlx',
      help: '`mlx` writes items of mlx.traceability, `needs` writes needs, `plain` writes tables, and `none` writes no RST.',
    },
    {
      name: 'comment',
      default: 'false',
      actionOnly: true,
      help: 'Keep one comment on the pull request up to date. Needs `pull-requests: write`.',
    },
    {
      name: 'compare',
      default: 'false',
      actionOnly: true,
      help: 'Compare with the results that an earlier run of the base commit uploaded. Needs `actions: read`.',
    },
    {
      name: 'fail-on-regression',
      default: 'false',
      help: 'Fail if a test or requirement got worse than in the baseline. Without a baseline, fail on any failure.',
    },
    {
      name: 'config',
      value: 'PATH',
      help: 'The project file, which holds options and rules, or `none`. If unset, `xunit2rst.yml` is read if it exists.',
    },
    { name: 'html-report', value: 'PATH', help: 'Write the evidence as one HTML file, to search, print and file.' },
  ],
  Tracing: [
    { name: 'requirements', value: 'REGEX', help: 'Only items whose ID starts with a match count as requirements.' },
    {
      name: 'trace-config',
      value: 'PATH',
      help: 'A YAML file with rules, which win over those of the project file and `conf.py`.',
    },
    { name: 'conf', value: 'PATH', help: 'The folder of `conf.py`, if that is not `docs`.' },
    {
      name: 'tested-build',
      value: 'NAME=VALUE',
      help: 'Properties that the reports must have, one on each line, such as `firmware=1.4.0`. A pass on another build proves nothing.',
    },
    { name: 'max-age', value: 'DAYS', help: 'A pass that is older than this many days proves nothing.' },
    {
      name: 'lock',
      default: 'true',
      help: 'Heed `xunit2rst.lock`. Turn this off for a run on other docs than those that it confirms.',
    },
    { name: 'baseline', value: 'PATH', help: 'An earlier results file to compare with.' },
  ],
  Gates: [
    { name: 'fail-on-failure', default: 'false', help: 'Fail if a test failed.' },
    {
      name: 'min-verified',
      value: 'PERCENT',
      default: '0',
      help: 'Fail if less than this percentage of requirements is verified, or on a certain gap.',
    },
    { name: 'fail-on-gap', default: 'false', help: 'Fail if evidence is missing, or may be.' },
    {
      name: 'accept-gaps',
      value: 'LINES',
      help: 'Gaps that the gates ignore. Each line is a kind, which may be followed by a regex to find in the message.',
    },
    { name: 'fail-on-trace-problem', default: 'false', help: 'Fail if the trace has a problem.' },
    {
      name: 'fail-on-empty',
      default: 'true',
      commandDefault: 'false',
      help: 'Fail if `input` is set and gives no tests.',
    },
    {
      name: 'fail-on-unreadable',
      default: 'true',
      help: 'Fail if a report could not be read. When off, that is a warning.',
    },
  ],
  'More files': [
    { name: 'trace-report', value: 'PATH', help: 'Write the verification matrix as RST to this path.' },
    { name: 'csv-report', value: 'PATH', help: 'Write the tests of each requirement as CSV, for a spreadsheet.' },
    {
      name: 'junit-report',
      value: 'PATH',
      help: 'Write one JUnit test case for each requirement, so that GitLab, Jenkins or Azure shows the verdicts.',
    },
    {
      name: 'badge',
      value: 'PATH',
      help: 'Write an SVG badge with the share of verified requirements, or without `docs` of passed tests.',
    },
    { name: 'results-file', value: 'PATH', help: 'Also write the results as JSON to this path.' },
    { name: 'trace-export', value: 'PATH', help: "Write the items as mlx.traceability's JSON export to this path." },
    { name: 'stylesheet', value: 'PATH', help: 'Also write the CSS that colours results to this path.' },
    {
      name: 'provenance',
      default: 'false',
      help: 'Add the commit, the time and the hashes of the inputs to the trace report and the results file.',
    },
    {
      name: 'title',
      value: 'TEXT',
      default: 'Test report',
      help: 'The heading of the summary, the comment and the HTML report, and the name of the check run.',
      commandHelp: 'The heading of the summary and the HTML report.',
    },
  ],
  'Targets, levels and retries': [
    {
      name: 'input-groups',
      value: 'YAML',
      help: 'Several sets of reports, each with its own `input`, `variant`, `type` and so on: a YAML list, or its file.',
    },
    {
      name: 'variant',
      value: 'NAME',
      help: 'The name of the target, which keeps the reports of this job apart from those of others.',
    },
    {
      name: 'type',
      short: 't',
      value: 'TYPE',
      help: 'The type of the tests, which is `unit`, `integration` or `qualification`.',
    },
    {
      name: 'retries',
      value: 'KIND',
      default: 'all',
      help: 'With `all`, each repeat of a test counts. With `last`, only its last result does.',
    },
  ],
  'The RST and its IDs': [
    { name: 'failure-message', short: 'f', default: 'false', help: 'Put failure and skip messages in the item.' },
    {
      name: 'ids',
      value: 'KIND',
      default: 'short',
      help: '`short` gives the IDs of mlx.xunit2rst. `qualified` IDs hold the class and the whole name.',
    },
    {
      name: 'prefix',
      short: 'p',
      value: 'PREFIX',
      help: 'The prefix of item IDs. If it is unset, it is detected for each report.',
    },
    {
      name: 'suffix',
      value: 'SUFFIX',
      help: 'Text to add to the prefix of report IDs, such as `_RIG2`. Test case IDs do not get it.',
    },
    { name: 'trim-suffix', default: 'false', help: 'Drop the underscore from a prefix that ends in `_-`.' },
    {
      name: 'itemize-suites',
      short: 's',
      default: 'false',
      help: 'Write one item for each suite, and not for each test.',
    },
    { name: 'log', short: 'l', value: 'PATH', help: 'The HTML log to link to, relative to the built page.' },
    { name: 'links', default: 'false', help: 'Link each item to its place in a Robot Framework log. Needs `log`.' },
    { name: 'only', value: 'EXPRESSION', help: "Wrap the document in Sphinx's `only` directive with this expression." },
    {
      name: 'allow-mako',
      default: 'false',
      actionOnly: true,
      help: 'Render `.mako` content files, which runs their Python.',
    },
    { name: 'unit-or-integration', value: 'TYPE', help: 'Deprecated name of `type`.' },
  ],
  Publishing: [
    { name: 'summary', default: 'true', actionOnly: true, help: 'Write the job summary.' },
    {
      name: 'annotations',
      default: 'true',
      actionOnly: true,
      help: 'Annotate failures and trace problems at their file and line.',
    },
    {
      name: 'comment-on',
      value: 'KIND',
      default: 'always',
      actionOnly: true,
      help: 'With `attention`, a new comment is posted only if the run is not ✅, or if a requirement or a rule changed.',
    },
    {
      name: 'check-run',
      default: 'false',
      actionOnly: true,
      help: 'Create a check run with all annotations. Needs `checks: write`.',
    },
    { name: 'upload', default: 'true', actionOnly: true, help: 'Upload what was written as an artifact.' },
    {
      name: 'artifact-name',
      value: 'NAME',
      default: 'xunit2rst-reports',
      actionOnly: true,
      help: 'The name of the artifact.',
    },
    {
      name: 'retention-days',
      value: 'DAYS',
      actionOnly: true,
      help: 'How many days the artifact is kept. If it is unset, the setting of the repository counts.',
    },
    { name: 'commit', default: 'false', actionOnly: true, help: 'Commit what was written. Needs `contents: write`.' },
    {
      name: 'commit-branch',
      value: 'BRANCH',
      actionOnly: true,
      help: 'The branch to commit to, if that is not the tested branch.',
    },
    {
      name: 'commit-message',
      value: 'TEXT',
      default: 'Update test reports',
      actionOnly: true,
      help: 'The message of the commit.',
    },
    { name: 'token', value: 'TOKEN', actionOnly: true, help: 'The token for commits, comments and check runs.' },
  ],
} as const;

export type OptionName = (typeof GROUPS)[keyof typeof GROUPS][number]['name'];

export const OPTION_GROUPS: Record<string, readonly Option[]> = GROUPS;

/** Every input of the action. Those that are not `actionOnly` are also the long flags of the command. */
export const OPTIONS: readonly Option[] = Object.values(OPTION_GROUPS).flat();

export const CHOICES = {
  format: ['mlx', 'needs', 'plain', 'none'],
  ids: ['short', 'qualified'],
  retries: ['all', 'last'],
} as const;

/** They take several lines, and in the project file also a list. */
export const LIST_OPTIONS: readonly string[] = ['input', 'docs', 'tests', 'accept-gaps', 'tested-build'];

/** They name what a run writes. */
export const WRITTEN_OPTIONS: readonly string[] = [
  'output',
  'html-report',
  'trace-report',
  'csv-report',
  'junit-report',
  'badge',
  'results-file',
  'trace-export',
  'stylesheet',
];

/** A pull request can change the project file, so that cannot run code, publish, or choose what the run is compared with. */
export function mayStandInFile({ name, actionOnly }: Option): boolean {
  return !actionOnly && !['config', 'lock', 'baseline', 'title', 'variant'].includes(name);
}
