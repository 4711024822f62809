import { messageOf, UsageError } from '../base/errors.js';
import { compilePythonRegex } from '../base/python/regex.js';
import type { Finding } from '../model/finding.js';
import { type TestType, testTypeOf } from '../model/test-type.js';
import { type Acceptance, readAcceptances } from './accepted-gaps.js';
import { CHOICES, type OptionName, OPTIONS } from './table.js';
import type { OptionValues, StatedRule } from './values.js';
import { parseVariant, type Variant } from './variant.js';

export const LOCK_FILE = 'xunit2rst.lock';

const DECIDING: readonly OptionName[] = [
  'input',
  'input-groups',
  'docs',
  'tests',
  'conf',
  'trace-config',
  'requirements',
  'define-tests',
  'format',
  'only',
  'itemize-suites',
  'prefix',
  'suffix',
  'trim-suffix',
  'type',
  'unit-or-integration',
  'variant',
  'ids',
  'retries',
  'tested-build',
  'max-age',
  'lock',
  'baseline',
  'compare',
  'fail-on-failure',
  'fail-on-empty',
  'fail-on-unreadable',
  'fail-on-trace-problem',
  'fail-on-regression',
  'fail-on-gap',
  'accept-gaps',
  'min-verified',
];

/** What both front ends hand to the core. A text that is not set is empty. */
export interface Settings {
  hasInput: boolean;
  output: string;
  only: string;
  itemizeSuites: boolean;
  prefix: string;
  suffix: string;
  trimSuffix: boolean;
  type?: TestType;
  failureMessage: boolean;
  log: string;
  links: boolean;
  variant?: Variant;
  /** For a group with a variant of its own, the subfolder of its documents. */
  groupFolder?: string;
  ids: 'short' | 'qualified';
  retries: 'all' | 'last';
  format: 'mlx' | 'needs' | 'plain';
  /** False with `format: none`, or without an `output`. */
  writesRst: boolean;
  stylesheet: string;
  resultsFile: string;
  docs: string;
  /** Folders whose pages a build adds to those of `docs`. */
  moreDocs: string[];
  /** The lines of `tests`. */
  tests: string[];
  /** Those of a group that has its own. */
  groupTests?: string[];
  conf: string;
  traceConfig: string;
  projectFile: string;
  /** The keys of `trace-config` that stand elsewhere. That file wins over them. */
  rules: readonly StatedRule[];
  /** The options that the project file sets. */
  ofProjectFile: ReadonlySet<string>;
  /** Set by a subcommand, which writes only the files that its own flags name. */
  sparesProjectFiles?: boolean;
  requirements?: RegExp;
  /** The value of each property, by its name in lower case. */
  testedBuild: ReadonlyMap<string, string>;
  /** In days. */
  maxAge?: number;
  heedsLock: boolean;
  defineTests: boolean;
  traceReport: string;
  traceExport: string;
  htmlReport: string;
  csvReport: string;
  junitReport: string;
  badge: string;
  provenance: boolean;
  /** The options that can change a verdict or the conclusion, and are set. */
  deciding: [name: string, value: string][];
  failOnFailure: boolean;
  failOnEmpty: boolean;
  failOnUnreadable: boolean;
  failOnTraceProblem: boolean;
  baseline: string;
  failOnRegression: boolean;
  failOnGap: boolean;
  acceptances: Acceptance[];
  minVerified: number;
  /** What the user should know about the options that they gave. */
  warnings: Finding[];
}

export function readSettings(values: OptionValues): Settings {
  const chosenFormat = values.choice('format', CHOICES.format);
  // The docs may refer to the reports that another run writes, and those have the default format.
  const format = chosenFormat === 'none' ? 'mlx' : chosenFormat;
  const [docs = '', ...moreDocs] = pathLines(values.text('docs'));
  const settings: Settings = {
    hasInput: values.isGiven('input') || values.isGiven('input-groups'),
    output: values.line('output'),
    only: values.line('only'),
    itemizeSuites: values.boolean('itemize-suites'),
    prefix: values.matching('prefix', /^\S+$/, 'a prefix without spaces, such as UTEST_BRAKE-'),
    suffix: values.matching('suffix', /^\S+$/, 'a suffix without spaces, such as _RIG2'),
    trimSuffix: values.boolean('trim-suffix'),
    type: readType(values),
    failureMessage: values.boolean('failure-message'),
    log: values.line('log'),
    links: values.boolean('links'),
    variant: parseVariant(values.text('variant')),
    ids: values.choice('ids', CHOICES.ids),
    retries: values.choice('retries', CHOICES.retries),
    format,
    writesRst: chosenFormat !== 'none' && values.text('output') !== '',
    stylesheet: values.line('stylesheet'),
    resultsFile: values.line('results-file'),
    docs,
    moreDocs,
    tests: pathLines(values.text('tests')),
    conf: values.line('conf'),
    traceConfig: values.line('trace-config'),
    projectFile: values.beneath.projectFile ?? '',
    rules: values.beneath.rules,
    ofProjectFile: values.beneath.ofFile,
    requirements: readRequirements(values),
    testedBuild: readTestedBuild(values),
    maxAge: Number(values.matching('max-age', /^(?=.*[1-9])\d+(\.\d+)?$/, 'a number of days above 0')) || undefined,
    heedsLock: values.boolean('lock'),
    defineTests: values.boolean('define-tests') && format === 'mlx',
    traceReport: values.line('trace-report'),
    traceExport: values.line('trace-export'),
    htmlReport: values.line('html-report'),
    csvReport: values.line('csv-report'),
    junitReport: values.line('junit-report'),
    badge: values.line('badge'),
    provenance: values.boolean('provenance'),
    deciding: DECIDING.map((name): [string, string] => [name, values.text(name)]).filter(
      ([name, value]) =>
        !/^(|false|0)$/i.test(value) || OPTIONS.some((option) => option.name === name && option.default === 'true'),
    ),
    failOnFailure: values.boolean('fail-on-failure'),
    failOnEmpty: values.boolean('fail-on-empty'),
    failOnUnreadable: values.boolean('fail-on-unreadable'),
    failOnTraceProblem: values.boolean('fail-on-trace-problem'),
    baseline: values.line('baseline'),
    failOnRegression: values.boolean('fail-on-regression'),
    failOnGap: values.boolean('fail-on-gap'),
    acceptances: readAcceptances(values),
    minVerified: readPercentage(values),
    warnings: values.isGiven('unit-or-integration')
      ? [{ message: `Use ${values.label('type')}: ${values.label('unit-or-integration')} is deprecated.` }]
      : [],
  };
  checkCombinations(settings, values);
  return settings;
}

export function pathLines(text: string): string[] {
  return text
    .trim()
    .split(/\s*[\r\n]\s*/)
    .filter(Boolean);
}

export function needsStamp({ testedBuild, maxAge }: Settings): boolean {
  return testedBuild.size > 0 || maxAge !== undefined;
}

/** An expression of a workflow that is empty by mistake must not let every build pass. */
export function readTestedBuild(values: OptionValues): Map<string, string> {
  const build = new Map<string, string>();
  for (const line of pathLines(values.text('tested-build'))) {
    const [, name, value] = /^([^=]*[^=\s])\s*=\s*(\S.*)$/.exec(line) ?? [];
    if (!name || !value || build.has(name.toLowerCase()))
      throw values.refusal('tested-build', 'one line such as firmware=1.4.0 for each name, and a value in each');
    build.set(name.toLowerCase(), value);
  }
  return build;
}

function readType(values: OptionValues): TestType | undefined {
  const name = values.isGiven('type') ? 'type' : 'unit-or-integration';
  return testTypeOf(values.matching(name, /^[uiq]/i, 'unit, integration or qualification'));
}

function readRequirements(values: OptionValues): RegExp | undefined {
  const pattern = values.text('requirements');
  try {
    return pattern ? compilePythonRegex(pattern) : undefined;
  } catch (error) {
    throw values.refusal('requirements', `a Python regex (${messageOf(error)})`);
  }
}

function readPercentage(values: OptionValues): number {
  const expected = 'a number from 0 to 100';
  const percentage = parseFloat(values.matching('min-verified', /^\d+(\.\d+)? ?%?$/, expected));
  if (percentage > 100) throw values.refusal('min-verified', expected);
  return percentage;
}

function checkCombinations(settings: Settings, values: OptionValues): void {
  if (!settings.hasInput && !settings.docs) {
    throw new UsageError(`Nothing to do: give ${values.label('input')}, ${values.label('docs')} or both.`);
  }
  if (settings.links) values.requireWith('links', 'log');
  // A gate on a trace that is never made could never fail.
  if (settings.failOnTraceProblem) values.requireWith('fail-on-trace-problem', 'docs');
  if (settings.minVerified > 0) values.requireWith('min-verified', 'docs');
  for (const name of [
    'conf',
    'trace-config',
    'requirements',
    'trace-report',
    'trace-export',
    'csv-report',
    'junit-report',
  ] as const) {
    if (values.isGiven(name)) values.requireWith(name, 'docs');
  }
}
