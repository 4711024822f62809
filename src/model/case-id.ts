// The IDs of mlx.xunit2rst, to the letter, because users' test specifications hold the IDs that it makes.
import { collapseSpaces, WORD } from '../base/python/strings.js';
import { shortHash } from '../base/text.js';
import { ownName, type Test, type TestType, typeMarkedBy } from './test.js';

export type IdStyle = 'short' | 'qualified';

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

const PUNCTUATION = new RegExp(`[^${WORD} -]`, 'gu');
const SEPARATORS = new RegExp(`[^${WORD}]+`, 'gu');

/** The guessed prefix, unless it starts with a mark such as `UTEST`. It may as well be that of requirements. */
export function unmarkedGuess({ guessedPrefix }: Naming): string | undefined {
  return guessedPrefix && !typeMarkedBy(guessedPrefix) ? guessedPrefix : undefined;
}

/** The ID of the test case that mlx.xunit2rst expects for a test. */
export function caseIdOf(test: Test, testPrefix: string, ids: IdStyle): string {
  const stem = ids === 'qualified' ? qualifiedStem(test) : shortStem(test.name);
  // `join` makes one string, where `+` would keep both parts and a node that points to them.
  return stem.startsWith(testPrefix) ? stem : [testPrefix, stem].join('');
}

/** The part of a short ID that follows the prefix. It is never empty. */
export function shortStem(name: string): string {
  return convert(afterLastDot(name)) || convert(name) || shortHash(name);
}

/** All the words of a name, for qualified IDs and qualifiers. It may be empty. */
export function wholeName(name: string): string {
  return name.toUpperCase().replaceAll('&', ' AND ').replace(SEPARATORS, ' ').trim().replaceAll(' ', '_');
}

function qualifiedStem(test: Test): string {
  return [wholeName(test.owner), wholeName(ownName(test)) || shortHash(test.name)].filter(Boolean).join('-');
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

export function afterLastDot(name: string): string {
  // `includes` is much the quicker, and most names have no dot.
  return name.includes('.') ? name.slice(name.lastIndexOf('.') + 1) : name;
}
