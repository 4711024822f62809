import { messageOf, UsageError } from '../base/message.js';
import { compilePythonRegex } from '../base/python/regex.js';
import type { Notice } from '../model/notice.js';
import { type TestType, testTypeOf } from '../model/test.js';
import { type Acceptance, readAcceptances } from './accepted-gaps.js';
import { type Deciding, readDeciding } from './deciding.js';
import { OPTIONS } from './table.js';
import {
  type Beneath,
  type OptionValues,
  pathLines,
  propertyOf,
  readSharedOptions,
  type SharedOptions,
} from './values.js';
import { parseVariant, type Variant } from './variant.js';

export const LOCK_FILE = 'xunit2rst.lock';

/** What both front ends hand to the core: each option, and what follows from them. A text that is not set is empty. */
export interface Settings extends Omit<SharedOptions, keyof Derived | 'lock'>, Derived, Beneath, Deciding {}

interface Derived {
  hasInput: boolean;
  type?: TestType;
  variant?: Variant;
  /** For a group with a variant of its own, the subfolder of its documents. */
  groupFolder?: string;
  format: Exclude<SharedOptions['format'], 'none'>;
  /** Set if the docs and the reports were only found, and nobody stated a format. */
  picksFormat: boolean;
  /** False with `format: none`, or without an `output`. */
  writesRst: boolean;
  docs: string;
  /** Folders whose pages a build adds to those of `docs`. */
  moreDocs: string[];
  /** Empty with `tests: none`. */
  tests: string[];
  /** Whether a search has found them, and nobody stated them. */
  hasFoundTests: boolean;
  /** The `tests` of a group that has its own. */
  groupTests?: string[];
  /** A subcommand writes only the files that its own flags name. */
  isSubcommand: boolean;
  /** Whether a search has looked for the reports. */
  hasSearchedReports: boolean;
  requirements?: RegExp;
  /** The value of each property, by its name in lower case. */
  testedBuild: ReadonlyMap<string, string>;
  /** In days. */
  maxAge?: number;
  heedsLock: boolean;
  acceptances: Acceptance[];
  minVerified: number;
  /** What the user should know about the options that they gave. */
  warnings: Notice[];
}

export function readSettings(values: OptionValues, isSubcommand = false): Settings {
  const { lock, ...options } = readSharedOptions(values);
  // The docs may refer to the reports that another run writes, and those have the default format.
  const format = options.format === 'none' ? 'mlx' : options.format;
  const [docs = '', ...moreDocs] = options.docs;
  const settings: Settings = {
    ...options,
    ...values.beneath,
    ...readDeciding(values),
    // Where a subcommand finds no report, it judges the docs alone. For any other run, that is an error.
    hasInput: values.isGiven('input') || values.isGiven('input-groups') || (values.isFound('input') && !isSubcommand),
    isSubcommand,
    hasSearchedReports: values.isFound('input'),
    type: readType(values),
    variant: parseVariant(options.variant),
    format,
    picksFormat: values.isFound('docs') && values.isFound('input') && !values.isGiven('format'),
    writesRst: options.format !== 'none' && options.output !== '',
    docs,
    moreDocs,
    tests: values.text('tests') === 'none' ? [] : options.tests,
    hasFoundTests: values.isFound('tests'),
    requirements: readRequirements(values),
    testedBuild: readTestedBuild(values),
    maxAge: Number(options.maxAge) || undefined,
    heedsLock: lock,
    acceptances: readAcceptances(values),
    minVerified: parseFloat(options.minVerified),
    warnings: deprecations(values),
  };
  checkCombinations(settings, values);
  return settings;
}

/** The same settings, once the run has picked its format. */
export function withFormat(settings: Settings, format: Settings['format']): Settings {
  if (format === settings.format) return settings;
  const deciding = settings.deciding.map(([name, value]): [string, string] => [
    name,
    name === 'format' ? format : value,
  ]);
  return { ...settings, format, deciding };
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

function deprecations(values: OptionValues): Notice[] {
  return OPTIONS.flatMap(({ name, replacedBy }) =>
    replacedBy && values.isGiven(name)
      ? { message: `Use ${values.label(replacedBy)}: ${values.label(name)} is deprecated.` }
      : [],
  );
}

function checkCombinations(settings: Settings, values: OptionValues): void {
  if (!settings.hasInput && !settings.docs) {
    throw new UsageError(
      `Nothing to do: there are no reports and no docs. Run this in your project's folder, or give ${values.label('input')}, ${values.label('docs')} or both.`,
    );
  }
  for (const { name, needs } of OPTIONS) {
    if (needs && Reflect.get(settings, propertyOf(name)) && !values.text(needs))
      throw new UsageError(`Missing ${values.label(needs)}, which ${values.label(name)} needs. Set it as well.`);
  }
}
