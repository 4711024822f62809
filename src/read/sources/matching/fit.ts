// How well a result fits one test. This is the only place that decides it, for all frameworks.
import { fitsPattern } from '../../../base/text.js';
import type { Closeness } from '../../../model/linked-test.js';
import { UNKNOWN_PART } from '../lexing/code.js';
import type { SourceTest } from '../source-test.js';
import type { Reading } from './readings.js';
import { type Sighting, type Surroundings, surroundingsOf } from './surroundings.js';
import { holdsApartFromSpaces, holdsLiterally, type Pattern } from './words.js';

export interface Fit {
  test: SourceTest;
  closeness: Closeness;
  /** Whether the class or the file of the result speaks for the test. */
  isConfirmed: boolean;
  /** What follows the name of the test, such as its parameters. */
  suffix: string;
  /** How many names the file of the result shares with that of the test. */
  ofFile: number;
  /** Of two fits, the better has the first number that is higher. */
  rank: number[];
}

export interface Comparison {
  test: SourceTest;
  readings: readonly Reading[];
  /** How many names the file of the result shares with that of the test. It is absent if the result names none. */
  ofFile?: number;
  patternOf: (name: string) => Pattern;
}

/** Such a name is that of another method, and not one that a factory of tests has computed. */
const IS_A_METHOD = /^\w+\(\)$/;
const TRAILING_MARKS = /[^\p{L}\p{N}]{0,20}$/u;

export function compareFits({ rank }: Fit, other: Fit): number {
  const index = rank.findIndex((value, at) => value !== other.rank[at]);
  return index < 0 ? 0 : (rank[index] ?? 0) - (other.rank[index] ?? 0);
}

export function bestFit(comparison: Comparison): Fit | undefined {
  let best: Fit | undefined;
  for (const reading of comparison.readings)
    for (const path of comparison.test.paths)
      for (const sighting of sightingsOf(comparison, reading, path)) {
        const fit = fitOf(sighting, path, comparison.ofFile);
        if (fit && (!best || compareFits(fit, best) > 0)) best = fit;
      }
  return best;
}

/** Finds as much of the end of a path as the name of the result has. */
function sightingsOf({ test, ofFile, patternOf }: Comparison, reading: Reading, path: readonly string[]): Sighting[] {
  for (let first = 0; first < path.length; first++) {
    if (!reading.name.holds(patternOf(path[first] ?? ''))) continue;
    const shown = path.slice(first);
    const showsScope = shown.length > 1;
    // The parameters of a class could otherwise swallow the start of another test's name.
    if (showsScope && !test.naming.hasTitles && shown[0]?.slice(1).includes(UNKNOWN_PART)) continue;
    if (shown.some((name) => name.includes(UNKNOWN_PART) && !holdsLiterally(reading.name.text, name))) continue;
    const spans = reading.name.spansOf(patternOf(shown.join(' ')));
    const scope = path.slice(0, first);
    if (spans.length > 0)
      return spans.map((span) => ({ test, reading, span, scope, showsScope, hasItsFile: !!ofFile, patternOf }));
  }
  return [];
}

/** How the name of a result differs from that of a test. */
interface Difference {
  isLiteral: boolean;
  suffix: string;
  /** Whether words stand before or after the name that no runner is known to add. */
  hasOtherPrefix: boolean;
  hasOtherSuffix: boolean;
  /** How many words of the result's name are surely the test's. */
  words: number;
}

function fitOf(sighting: Sighting, path: readonly string[], ofFile: number | undefined): Fit | undefined {
  const { test, reading, span, scope, patternOf } = sighting;
  const name = path.at(-1) ?? '';
  const isLiteral = holdsLiterally(reading.name.text, name);
  if (!isLiteral && !holdsApartFromSpaces(reading.name.text, name, !test.naming.hasTitles)) return undefined;

  const around: Surroundings = ofFile === 0 ? { standing: 'disagrees', words: 0 } : surroundingsOf(sighting);
  const isConfirmed = around.standing === 'agrees' || (around.standing === 'silent' && !!ofFile);
  const suffix = suffixOf(sighting, name);
  const difference: Difference = {
    isLiteral,
    suffix,
    hasOtherPrefix: span.start > 0 && (around.hasOtherPrefix === true || around.standing === 'disagrees'),
    hasOtherSuffix: suffix !== '' && !isDecoration(sighting, suffix),
    words: countOf(patternOf(path.slice(scope.length).join(' '))),
  };
  if (name.includes(UNKNOWN_PART) && !isSpecific(sighting, name, around, isConfirmed, difference.words))
    return undefined;
  const closeness = closenessOf(sighting, around, isConfirmed, difference);
  if (!closeness || !mayBeNamed(test, closeness, isConfirmed, difference.hasOtherPrefix)) return undefined;
  const rank = [
    Number(around.standing !== 'disagrees'),
    ofFile ?? 0,
    ...rankOfNames(sighting, path, around, difference, closeness),
  ];
  return { test, closeness, isConfirmed, suffix, ofFile: ofFile ?? 0, rank };
}

/** Gives nothing if the result is of another place and has another name too. */
function closenessOf(
  { reading, span }: Sighting,
  around: Surroundings,
  isConfirmed: boolean,
  difference: Difference,
): Closeness | undefined {
  const { isLiteral, hasOtherPrefix, hasOtherSuffix, words } = difference;
  if (around.standing === 'disagrees') {
    if (hasOtherSuffix || !reading.name.startsName(span.start)) return undefined;
    return around.isInItsFile ? 'loose' : 'remote';
  }
  // Names that differ in their spaces or capitals are the same only where the class or the file says so.
  const isSpeltAlike = isLiteral || (isConfirmed && words > 1);
  const isOfAnotherMethod = words === 0 && IS_A_METHOD.test(reading.name.text);
  if (isSpeltAlike && !hasOtherPrefix && !hasOtherSuffix && !isOfAnotherMethod) return 'exact';
  return isConfirmed ? 'loose' : 'remote';
}

/** The most telling number comes first. */
function rankOfNames(
  { test, reading, span }: Sighting,
  path: readonly string[],
  around: Surroundings,
  difference: Difference,
  closeness: Closeness,
): number[] {
  const { isLiteral, suffix, hasOtherPrefix, hasOtherSuffix, words } = difference;
  const unexplained = (hasOtherPrefix ? span.start : 0) + (hasOtherSuffix ? reading.name.length - span.end : 0);
  const ofParameters = reading.name.length - span.start - words;
  // This tells two overloads apart.
  const showsParameters = /[\p{L}\p{N}]/u.test(suffix);
  // A path may leave out a call around the test, since that may be no group.
  const fullerPaths = test.paths.filter((other) => other.length > path.length && !other.includes(UNKNOWN_PART));
  return [
    -unexplained,
    Number(closeness === 'exact'),
    Number(!around.omitsScope),
    -ofParameters,
    words + around.words,
    Number(isLiteral),
    Number(showsParameters === (test.hasParameters ?? false)),
    Number(test.shape === 'known'),
    -fullerPaths.length,
  ];
}

function countOf(pattern: Pattern): number {
  return pattern.reduce((sum, run) => sum + run.length, 0);
}

/** Marks at the end of a title belong to that, and marks alone are no suffix. */
function suffixOf({ reading, span }: Sighting, name: string): string {
  if (span.end === reading.name.length) return '';
  const rest = reading.name.textAfter(span);
  const marks = TRAILING_MARKS.exec(name.trimEnd())?.[0] ?? '';
  return rest.startsWith(marks) ? rest.slice(marks.length) : rest;
}

/** Parameters follow a mark or are a number, so `StopsFast` is no parameter set of `Stops`. */
function isDecoration({ test, reading }: Sighting, suffix: string): boolean {
  const { naming, hasParameters, shape } = test;
  if (naming.decoration?.test(suffix) || (hasParameters && (naming.parameters ?? /^\P{L}/u).test(suffix))) return true;
  return naming.mayBeWrapped === true && shape === 'known' && reading.ownerIs === 'none' && /^\.\w/.test(suffix);
}

/** A name that is computed would fit any result, unless it has words of its own or its place is certain. */
function isSpecific(
  sighting: Sighting,
  name: string,
  around: Surroundings,
  isConfirmed: boolean,
  words: number,
): boolean {
  if (around.omitsScope && name.startsWith(UNKNOWN_PART)) return false;
  return words > 0 || (isConfirmed && fitsPattern(sighting.reading.name.text, name.split(UNKNOWN_PART)));
}

/** Most blocks of no known shape are helpers or product code, whose names also stand in the names of their tests. */
function mayBeNamed(
  { shape, block }: SourceTest,
  closeness: Closeness,
  isConfirmed: boolean,
  hasOtherPrefix: boolean,
): boolean {
  if (shape === 'group') return closeness === 'exact' && isConfirmed;
  if (shape === 'known' || block?.kind === 'call') return true;
  return closeness === 'exact' || (closeness === 'loose' && isConfirmed && !hasOtherPrefix);
}
