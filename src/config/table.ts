// Every fact about an option. action.yml, the JSON Schema, the help, the reference and the settings are made from it.
// scripts/table.js loads this file alone, so it imports only types.
import type { Columns } from './columns.js';

/** A path that a run reads. */
const READ = { value: 'PATH', path: 'read' } as const;
/** A path that a run writes to. */
const WRITTEN = { value: 'PATH', path: 'written' } as const;

/** What `git check-ref-format --branch` accepts. */
const BRANCH_NAME = /^(?![-./]|.*(?:\.\.|\/\/|\/\.|@\{|\.lock(?:\/|$)|[./]$))[^\x00-\x20\x7f~^:?*[\\]+$/;
/** A value that is a mapping or a list joins as "Object" or "Array", so the job's index is added to tell those apart. */
const VALUES_OF_MATRIX =
  "strategy.job-total > 1 && format('{0}{1}', join(matrix.*, '-'), " +
  "(contains(join(matrix.*), 'Object') || contains(join(matrix.*), 'Array')) && format('-{0}', strategy.job-index) || '') || ''";

/** By their headings in action.yml, the reference and the help. */
const TABLE = {
  'Start here': {
    input: {
      short: 'i',
      value: 'PATH...',
      list: 'of all flags',
      path: 'patterns',
      inGroup: 1,
      deciding: 1,
      help: 'Glob patterns of the test reports, one on each line. A line that starts with `!` excludes files.',
      commandHelp: 'The test reports: files, or folders to search.',
    },
    docs: {
      value: 'PATH...',
      confines: true,
      list: 'of the last flag',
      path: 'read',
      deciding: 3,
      help: 'The Sphinx source folders, or the JSON export of a build. With it, each requirement gets a verdict.',
    },
    tests: {
      value: 'PATH...',
      confines: true,
      list: 'of all flags',
      path: 'patterns',
      inGroup: 2,
      deciding: 4,
      help: 'The files, folders or patterns that hold your tests, whose comments and markers state links. With `docs`, they are searched for unless this is `none`.',
    },
    'define-tests': { deciding: 8, help: 'Also write a test case item for each test that the docs do not define.' },
    output: {
      ...WRITTEN,
      short: 'o',
      default: 'xunit2rst-reports',
      commandDefault: '',
      help: 'Where the RST goes. A file gets all reports merged, and a folder gets one document for each.',
      commandHelp:
        'Where the RST goes. A file gets all reports merged, and a folder gets one document for each. Without it, no RST is written.',
    },
    format: {
      choices: ['mlx', 'needs', 'plain', 'none'],
      deciding: 9,
      help: '`mlx` writes items of mlx.traceability, `needs` writes needs, `plain` writes tables, and `none` writes no RST. A run that searches for the docs picks one.',
    },
    comment: {
      actionOnly: true,
      help: 'Keep one comment on the pull request up to date. Needs `pull-requests: write`.',
    },
    compare: {
      actionOnly: true,
      deciding: 24,
      help: 'Compare with the results that an earlier run of the base commit uploaded. Needs `actions: read`.',
    },
    'fail-on-regression': {
      deciding: 29,
      looserWhen: 'turned off',
      help: 'Fail if a test or requirement got worse than in the baseline. Without a baseline, fail on any failure.',
    },
    config: {
      ...READ,
      notInFile: true,
      help: 'The project file, which holds options and rules, or `none`. If unset, `xunit2rst.yml` or `xunit2rst.yaml` is read if it exists.',
    },
    'html-report': { ...WRITTEN, help: 'Write the evidence as one HTML file, to search, print and file.' },
  },
  Tracing: {
    requirements: {
      value: 'REGEX',
      accepts: 'any text',
      needs: 'docs',
      deciding: 7,
      help: 'Only items whose ID starts with a match count as requirements.',
    },
    'trace-config': {
      ...READ,
      needs: 'docs',
      deciding: 6,
      help: 'A YAML file with rules, which win over those of the project file and `conf.py`.',
    },
    conf: {
      ...READ,
      needs: 'docs',
      keepsAbbreviations: true,
      deciding: 5,
      help: 'The folder of `conf.py`, if that is not `docs`.',
    },
    'tested-build': {
      value: 'NAME=VALUE',
      list: 'of all flags',
      inGroup: 10,
      deciding: 20,
      help: 'Properties that the reports must have, one on each line, such as `firmware=1.4.0`. A pass on another build proves nothing.',
    },
    'max-age': {
      value: 'DAYS',
      accepts: [/^(?=.*[1-9])\d+(\.\d+)?$/, 'a number of days above 0'],
      inGroup: 11,
      deciding: 21,
      help: 'A pass that is older than this many days proves nothing.',
    },
    lock: {
      default: 'true',
      notInFile: true,
      deciding: 22,
      help: 'Heed `xunit2rst.lock`. Turn this off for a run on other docs than those that it confirms.',
    },
    baseline: {
      ...READ,
      notInFile: true,
      keepsAbbreviations: true,
      deciding: 23,
      help: 'An earlier results file to compare with.',
    },
  },
  Gates: {
    'fail-on-failure': { deciding: 25, looserWhen: 'turned off', help: 'Fail if a test failed.' },
    'min-verified': {
      value: 'PERCENT',
      accepts: [/^0*(\d\d?(\.\d+)?|100(\.0+)?) ?%?$/, 'a number from 0 to 100'],
      default: '0',
      needs: 'docs',
      keepsAbbreviations: true,
      deciding: 32,
      looserWhen: 'lowered',
      help: 'Fail if less than this percentage of requirements is verified, or on a certain gap.',
    },
    'fail-on-unverified': {
      needs: 'docs',
      shortestName: 'fail-on-unv',
      deciding: 33,
      looserWhen: 'turned off',
      help: 'Fail unless each requirement is verified or is open only because of deviations, or on a certain gap.',
    },
    'fail-on-gap': { deciding: 30, looserWhen: 'turned off', help: 'Fail if evidence is missing, or may be.' },
    'accept-gaps': {
      value: 'LINES',
      list: 'of all flags',
      deciding: 31,
      looserWhen: 'added to',
      help: 'Gaps that the gates ignore. Each line is a kind, which may be followed by a regex to find in the message.',
    },
    'fail-on-trace-problem': {
      needs: 'docs',
      deciding: 28,
      looserWhen: 'turned off',
      help: 'Fail if the trace has a problem.',
    },
    'fail-on-empty': {
      default: 'true',
      commandDefault: 'false',
      deciding: 26,
      help: 'Fail if `input` is set and gives no tests.',
    },
    'fail-on-unreadable': {
      default: 'true',
      deciding: 27,
      looserWhen: 'turned off',
      help: 'Fail if a report could not be read. When off, that is a warning.',
    },
  },
  'More files': {
    'trace-report': { ...WRITTEN, needs: 'docs', help: 'Write the verification matrix as RST to this path.' },
    'csv-report': { ...WRITTEN, needs: 'docs', help: 'Write the tests of each requirement as CSV, for a spreadsheet.' },
    'junit-report': {
      ...WRITTEN,
      needs: 'docs',
      help: 'Write one JUnit test case for each requirement, so that GitLab, Jenkins or Azure shows the verdicts.',
    },
    badge: {
      ...WRITTEN,
      help: 'Write an SVG badge with the share of verified requirements, or without `docs` of passed tests.',
    },
    'results-file': { ...WRITTEN, help: 'Also write the results as JSON to this path.' },
    'trace-export': {
      ...WRITTEN,
      needs: 'docs',
      help: "Write the items as mlx.traceability's JSON export to this path.",
    },
    stylesheet: { ...WRITTEN, help: 'Also write the CSS that colours results to this path.' },
    provenance: {
      help: 'Add the commit, the time and the hashes of the inputs to the trace report and the results file.',
    },
    title: {
      value: 'TEXT',
      default: 'Test report',
      notInFile: true,
      help: 'The heading of the summary, the comment and the HTML report, and the name of the check run.',
      commandHelp: 'The heading of the summary and the HTML report.',
    },
  },
  'Targets, levels and retries': {
    'input-groups': {
      value: 'YAML',
      confines: true,
      accepts: 'any text',
      deciding: 2,
      help: 'Several sets of reports, each with its own `input`, `variant`, `type` and so on: a YAML list, or its file.',
    },
    variant: {
      value: 'NAME',
      accepts: 'any text',
      workflowDefault: { expression: VALUES_OF_MATRIX, inWords: "in a matrix, the job's values" },
      notInFile: true,
      inGroup: 3,
      deciding: 17,
      help: 'The name of the target, which keeps the reports of this job apart from those of others.',
    },
    type: {
      short: 't',
      value: 'TYPE',
      accepts: 'any text',
      inGroup: 4,
      deciding: 15,
      help: 'The type of the tests, which is `unit`, `integration` or `qualification`.',
    },
    retries: {
      choices: ['all', 'last'],
      deciding: 19,
      help: 'With `all`, each repeat of a test counts. With `last`, only its last result does.',
    },
  },
  'The RST and its IDs': {
    'failure-message': { short: 'f', help: 'Put failure and skip messages in the item.' },
    ids: {
      choices: ['short', 'qualified'],
      deciding: 18,
      help: '`short` gives the IDs of mlx.xunit2rst. `qualified` IDs hold the class and the whole name.',
    },
    prefix: {
      short: 'p',
      value: 'PREFIX',
      accepts: [/^\S+$/, 'a prefix without spaces, such as UTEST_BRAKE-'],
      inGroup: 5,
      deciding: 12,
      help: 'The prefix of item IDs. If it is unset, it is detected for each report.',
    },
    suffix: {
      value: 'SUFFIX',
      accepts: [/^\S+$/, 'a suffix without spaces, such as _RIG2'],
      keepsAbbreviations: true,
      inGroup: 6,
      deciding: 13,
      help: 'Text to add to the prefix of report IDs, such as `_RIG2`. Test case IDs do not get it.',
    },
    'trim-suffix': {
      keepsAbbreviations: true,
      deciding: 14,
      help: 'Drop the underscore from a prefix that ends in `_-`.',
    },
    'itemize-suites': {
      short: 's',
      inGroup: 7,
      deciding: 11,
      help: 'Write one item for each suite, and not for each test.',
    },
    log: {
      short: 'l',
      value: 'PATH',
      inGroup: 8,
      help: 'The HTML log to link to, relative to the built page.',
    },
    links: {
      needs: 'log',
      keepsAbbreviations: true,
      inGroup: 9,
      help: 'Link each item to its place in a Robot Framework log. Needs `log`.',
    },
    only: {
      value: 'EXPRESSION',
      keepsAbbreviations: true,
      deciding: 10,
      help: "Wrap the document in Sphinx's `only` directive with this expression.",
    },
    'allow-mako': { actionOnly: true, help: 'Render `.mako` content files, which runs their Python.' },
    'unit-or-integration': {
      value: 'TYPE',
      accepts: 'any text',
      keepsAbbreviations: true,
      deciding: 16,
      replacedBy: 'type',
      help: 'Deprecated name of `type`.',
    },
  },
  Publishing: {
    summary: { actionOnly: true, default: 'true', help: 'Write the job summary.' },
    annotations: {
      actionOnly: true,
      default: 'true',
      help: 'Annotate failures and trace problems at their file and line.',
    },
    'comment-on': {
      actionOnly: true,
      choices: ['always', 'attention'],
      help: 'With `attention`, a new comment is posted only if the run is not ✅, or if a requirement or a rule changed.',
    },
    'check-run': { actionOnly: true, help: 'Create a check run with all annotations. Needs `checks: write`.' },
    upload: { actionOnly: true, default: 'true', help: 'Upload what was written as an artifact.' },
    'artifact-name': {
      value: 'NAME',
      accepts: [/^[^":<>|*?\\/\r\n]+$/, 'a name without " : < > | * ? \\ /'],
      default: 'xunit2rst-reports',
      actionOnly: true,
      help: 'The name of the artifact.',
    },
    'retention-days': {
      actionOnly: true,
      value: 'DAYS',
      accepts: [/^\d{1,3}$/, 'a whole number of days'],
      help: 'How many days the artifact is kept. If it is unset, the setting of the repository counts.',
    },
    commit: { actionOnly: true, help: 'Commit what was written. Needs `contents: write`.' },
    'commit-branch': {
      actionOnly: true,
      value: 'BRANCH',
      accepts: [BRANCH_NAME, 'a valid branch name'],
      help: 'The branch to commit to, if that is not the tested branch.',
    },
    'commit-message': {
      actionOnly: true,
      value: 'TEXT',
      accepts: 'any text',
      default: 'Update test reports',
      help: 'The message of the commit.',
    },
    token: {
      value: 'TOKEN',
      accepts: 'any text',
      workflowDefault: { expression: 'github.token' },
      actionOnly: true,
      help: 'The token for commits, comments and check runs.',
    },
  },
} as const satisfies Record<string, Record<string, Columns>>;

type RowsOf<Group> = Group extends unknown
  ? { [Name in keyof Group]: Group[Name] & { name: Name } }[keyof Group]
  : never;

/** The exact type of each row, from which the types of the settings follow. */
export type Row = RowsOf<(typeof TABLE)[keyof typeof TABLE]>;
export type OptionName = Row['name'];

export interface Option extends Columns {
  name: OptionName;
}

export const OPTION_GROUPS: Record<string, readonly Option[]> = Object.fromEntries(
  Object.entries(TABLE).map(([heading, rows]) => [
    heading,
    Object.entries<Columns>(rows).map(([name, row]) => ({
      name: name as OptionName,
      ...(!row.value && { default: 'false' }),
      ...(row.choices && { value: 'KIND', default: row.choices[0] }),
      ...row,
    })),
  ]),
);

/** Every input of the action. Those that are not `actionOnly` are also the long flags of the command. */
export const OPTIONS: readonly Option[] = Object.values(OPTION_GROUPS).flat();

export function optionNamed(name: string): Option | undefined {
  return OPTIONS.find((option) => option.name === name);
}

/** The options that have a number in a column, in its order. */
export function numberedIn(column: 'deciding' | 'inGroup'): Option[] {
  return OPTIONS.filter((option) => option[column]).sort((left, right) => Number(left[column]) - Number(right[column]));
}

export function mayStandInFile({ actionOnly, notInFile }: Option): boolean {
  return !actionOnly && !notInFile;
}
