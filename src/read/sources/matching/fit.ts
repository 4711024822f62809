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

function fitOf(sighting: Sighting, path: readonly string[], ofFile: number | undefined): Fit | undefined {
  const { test, reading, span, scope, patternOf } = sighting;
  const name = path.at(-1) ?? '';
  const isLiteral = holdsLiterally(reading.name.text, name);
  if (!isLiteral && !holdsApartFromSpaces(reading.name.text, name)) return undefined;
  const around = surroundingsOf(sighting);
  const disagrees = ofFile === 0 || around.standing === 'disagrees';
  const isConfirmed = !disagrees && (around.standing === 'agrees' || !!ofFile);
  const suffix = suffixOf(sighting, name);
  const hasOtherSuffix = suffix !== '' && !isDecoration(sighting, suffix);
  const hasOtherPrefix = span.start > 0 && (around.hasOtherPrefix === true || around.standing === 'disagrees');
  const words = countOf(patternOf(path.slice(scope.length).join(' ')));

  // Names that differ in their spaces or capitals are the same only where the class or the file says so.
  const isSpeltAlike = isLiteral || (isConfirmed && countOf(patternOf(name)) > 1);
  const isSameName =
    isSpeltAlike && !hasOtherPrefix && !hasOtherSuffix && !(words === 0 && IS_A_METHOD.test(reading.name.text));
  if (disagrees && !isSameName && (hasOtherSuffix || !reading.name.startsName(span.start))) return undefined;
  if (name.includes(UNKNOWN_PART) && !isSpecific(sighting, name, around, isConfirmed, words)) return undefined;
  const closeness =
    isSameName && !disagrees ? 'exact' : isConfirmed || (ofFile !== 0 && around.isInItsFile) ? 'loose' : 'remote';
  if (disagrees && test.shape !== 'known' && test.block?.kind !== 'call') return undefined;
  if (!mayBeNamed(test, closeness, isConfirmed, hasOtherPrefix)) return undefined;

  const rank = [
    Number(!disagrees),
    ofFile ?? 0,
    -(hasOtherPrefix ? span.start : 0) - (hasOtherSuffix ? reading.name.length - span.end : 0),
    Number(!around.omitsScope),
    // The words that are parameters, or that stand for unknown parts.
    -(reading.name.length - span.start - words),
    words + around.words,
    Number(closeness === 'exact'),
    Number(isLiteral),
    // Of two overloads, the one with parameters has the results that show some.
    Number(!test.hasParameters === !/[\p{L}\p{N}]/u.test(suffix)),
    Number(test.shape === 'known'),
    // A path may leave out a call around the test, since that may be no group.
    -test.paths.filter((other) => other.length > path.length && !other.includes(UNKNOWN_PART)).length,
  ];
  return { test, closeness, isConfirmed, suffix, rank };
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
  return closeness === 'exact' || (closeness === 'loose' && !hasOtherPrefix);
}
