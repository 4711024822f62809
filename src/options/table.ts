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
      help: 'Glob patterns of the test reports, one a line. `!` excludes. A run needs it, `input-groups` or `docs`.',
      commandHelp: 'The test reports: files, or folders to search.',
    },
    {
      name: 'docs',
      value: 'PATH...',
      help: 'The Sphinx source folder and any that a build mounts in it, or a JSON export or needs.json. Turns tracing on.',
    },
    {
      name: 'tests',
      value: 'PATH...',
      help: 'Files, folders and patterns of the sources of your tests, whose comments and markers state links. `!` excludes.',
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
      help: 'A file, which gets all inputs merged, or a folder, which gets one document an input.',
      commandHelp:
        'A file, which gets all inputs merged, or a folder, which gets one document an input. Without it, no RST is written.',
    },
    {
      name: 'format',
      value: 'KIND',
      default: 'mlx',
      help: '`mlx`: mlx.traceability items. `needs`: sphinx-needs results. `plain`: tables for stock Sphinx. `none`: no RST.',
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
      help: "Compare with the base commit's results, which an earlier run uploads. Needs `actions: read`.",
    },
    {
      name: 'fail-on-regression',
      default: 'false',
      help: 'Fail if a test or requirement got worse than in the baseline. Without one, on any failure.',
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
    { name: 'trace-config', value: 'PATH', help: 'A YAML file for what `conf.py` does not state literally.' },
    { name: 'conf', value: 'PATH', help: 'The folder of `conf.py`, if that is not `docs`.' },
    {
      name: 'tested-build',
      value: 'NAME=VALUE',
      help: 'Properties that the reports must have, one a line, such as `firmware=1.4.0`. A pass on another build proves nothing.',
    },
    { name: 'max-age', value: 'DAYS', help: 'A pass that is older than this many days proves nothing.' },
    { name: 'baseline', value: 'PATH', help: 'An earlier results file, to say what changed since.' },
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
      help: 'Gaps that count for nothing, one a line: a kind, and optionally a regex to find in what is missing.',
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
      help: 'Heads the summary and the HTML report, names the check run and keys the comment.',
      commandHelp: 'Heads the summary and the HTML report.',
    },
  ],
  'Targets, levels and retries': [
    {
      name: 'input-groups',
      value: 'YAML',
      help: 'Several sets of reports, each with its own `input`, `variant`, `type` and so on: a YAML list, or its file.',
    },
    { name: 'variant', value: 'NAME', help: "Tells this job's reports from those of the other jobs of a matrix." },
    {
      name: 'type',
      short: 't',
      value: 'TYPE',
      help: '`unit`, `integration` or `qualification`. The first letter counts.',
    },
    { name: 'retries', value: 'KIND', default: 'all', help: '`all`: each run is a test. `last`: repeats count once.' },
  ],
  'The RST and its IDs': [
    { name: 'failure-message', short: 'f', default: 'false', help: 'Put failure and skip messages in the item.' },
    {
      name: 'ids',
      value: 'KIND',
      default: 'short',
      help: '`short`, or `qualified`: with the class and the whole name.',
    },
    { name: 'prefix', short: 'p', value: 'PREFIX', help: 'Prefix of item IDs. Detected for each input if unset.' },
    { name: 'suffix', value: 'SUFFIX', help: 'Extends the prefix of report IDs, not of test case IDs.' },
    { name: 'trim-suffix', default: 'false', help: 'A prefix that ends in `_-` ends in `-`.' },
    { name: 'itemize-suites', short: 's', default: 'false', help: 'One item a suite, not one a test.' },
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
      help: '`always`, or `attention`: post a comment only if the run is not ✅, or changes a wording or a rule. One that exists is always updated.',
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
      help: "How long the artifact is kept. The repository's setting if unset.",
    },
    { name: 'commit', default: 'false', actionOnly: true, help: 'Commit what was written. Needs `contents: write`.' },
    {
      name: 'commit-branch',
      value: 'BRANCH',
      actionOnly: true,
      help: 'The branch to commit to. The tested branch if unset.',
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
  return !actionOnly && !['config', 'baseline', 'title', 'variant'].includes(name);
}
