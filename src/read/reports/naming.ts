// The IDs of mlx.xunit2rst, to the letter, because users' test specifications hold the IDs that it makes.
import { collapseSpaces, stripEnd, WORD } from '../../base/python/strings.js';
import { shortHash } from '../../base/text.js';
import type { Settings } from '../../config/settings.js';
import { type ParsedReport, topSuites } from '../../model/report-row.js';
import { markOf, type TestType, testTypeOf, typeMarkedBy } from '../../model/test-type.js';
import type { Test } from '../../model/test.js';

/** The kind of tests in one report, and how their IDs start. */
export interface Naming {
  type: TestType;
  /** The type, if the user or a test prefix says so and it is no guess. */
  statedType?: TestType;
  /** The type that the report would have without a prefix. */
  typeWithoutPrefix: TestType;
  testPrefix: string;
  /** Set if nobody stated a prefix, and the name of a suite starts like one. */
  guessedPrefix?: string;
  /** Follows `REPORT_`. */
  reportPrefix: string;
}

const PLAIN_WORD = new RegExp(`^[${WORD}]*$`, 'u');
const PUNCTUATION = new RegExp(`[^${WORD} -]`, 'gu');
const SEPARATORS = new RegExp(`[^${WORD}]+`, 'gu');

export function namingOf(parsed: ParsedReport, settings: Settings): Naming {
  const { suffix, variant } = settings;
  const guessedPrefix = settings.prefix ? undefined : prefixOfSuiteName(parsed);
  const chosen = guessedPrefix ?? givenPrefix(settings);
  const typeWithoutPrefix = settings.type ?? (parsed.root.suites.length > 0 ? 'unit' : 'integration');
  const type = settings.type ?? testTypeOf(chosen) ?? typeWithoutPrefix;
  const namesType = guessedPrefix ? typeMarkedBy(chosen) !== undefined : /^[UIQ]TEST/.test(chosen);
  const known = { type, statedType: settings.type ?? (namesType ? type : undefined), typeWithoutPrefix, guessedPrefix };

  const base = chosen || `${markOf(type)}_`;
  const stripped = stripEnd(suffix ? stripEnd(base, '-') + suffix : base, '_');
  const prefix = stripped.endsWith('-') ? stripped : `${stripped}-`;
  if (suffix)
    return { ...known, reportPrefix: prefix, testPrefix: `${stripEnd(prefix.replaceAll(suffix, ''), '_-')}-` };
  return { ...known, reportPrefix: variant ? `${stripEnd(prefix, '_-')}_${variant.id}-` : prefix, testPrefix: prefix };
}

/** The guessed prefix, unless it starts with a mark such as `UTEST`. It may as well be that of requirements. */
export function unmarkedGuess({ guessedPrefix }: Naming): string | undefined {
  return guessedPrefix && !typeMarkedBy(guessedPrefix) ? guessedPrefix : undefined;
}

/** The ID of the test case that mlx.xunit2rst expects for a test. */
export function caseIdOf(
  { owner, name }: Pick<Test, 'owner' | 'name'>,
  { testPrefix }: Pick<Naming, 'testPrefix'>,
  ids: Settings['ids'],
): string {
  const stem = ids === 'qualified' ? qualifiedName(owner, name) : shortName(name);
  // `join` makes one string, where `+` would keep both parts and a node that points to them.
  return stem.startsWith(testPrefix) ? stem : [testPrefix, stem].join('');
}

function givenPrefix({ prefix, trimSuffix }: Settings): string {
  return trimSuffix && prefix.endsWith('_-') ? `${stripEnd(prefix, '_-')}-` : prefix;
}

function prefixOfSuiteName(parsed: ParsedReport): string | undefined {
  const [first = '', ...rest] = afterLastDot(topSuites(parsed).at(-1)?.name ?? '').split('-');
  return rest.length > 0 && PLAIN_WORD.test(first) ? `${first}-` : undefined;
}

/** The part of a short ID that follows the prefix. It is never empty. */
export function shortName(name: string): string {
  return convert(afterLastDot(name)) || convert(name) || shortHash(name);
}

/** All the words of a name, for qualified IDs and qualifiers. It may be empty. */
export function wholeName(name: string): string {
  return name.toUpperCase().replaceAll('&', ' AND ').replace(SEPARATORS, ' ').trim().replaceAll(' ', '_');
}

function qualifiedName(owner: string, name: string): string {
  const ownName = name.startsWith(`${owner}.`) ? name.slice(owner.length + 1) : name;
  return [wholeName(owner), wholeName(ownName) || shortHash(name)].filter(Boolean).join('-');
}

function convert(name: string): string {
  const upper = name.toUpperCase();
  if (/^[\w-]*$/.test(upper)) return upper;
  return collapseSpaces(upper)
    .replace(/ ?: ?/g, '-')
    .replaceAll('&', 'AND')
    .replace(PUNCTUATION, '')
    .replace(/ +/g, '_');
}

function afterLastDot(name: string): string {
  // `includes` is much the quicker, and most names have no dot.
  return name.includes('.') ? name.slice(name.lastIndexOf('.') + 1) : name;
}
