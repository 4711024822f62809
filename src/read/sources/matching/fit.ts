// How well a result fits one test. This is the only place that decides it, for all frameworks.
import { fitsPattern } from '../../../base/text.js';
import type { Closeness } from '../../../model/linked-test.js';
import { UNKNOWN_PART } from '../lexing/code.js';
import type { SourceTest } from '../source-test.js';
import type { Reading } from './readings.js';
import { type Sighting, type Surroundings, surroundingsOf } from './surroundings.js';
import { holdsLiterally, type Pattern } from './words.js';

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
    if (showsScope && !test.naming.hasTitles && shown[0]?.includes(UNKNOWN_PART)) continue;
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
  if (!isLiteral && runsIntoDecoration(sighting, name)) return undefined;
  const around = surroundingsOf(sighting);
  const disagrees = ofFile === 0 || around.standing === 'disagrees';
  const isConfirmed = !disagrees && (around.standing === 'agrees' || !!ofFile);
  const suffix = suffixOf(sighting, name);
  const hasOtherSuffix = suffix !== '' && !isDecoration(sighting, suffix);
  const hasOtherPrefix = span.start > 0 && (around.hasOtherPrefix === true || around.standing === 'disagrees');
  const words = countOf(patternOf(path.slice(scope.length).join(' ')));

  // Names that differ only in their separators or capitals are the same only where the class or the file says so.
  const isSameName = !hasOtherPrefix && !hasOtherSuffix && (isLiteral || (isConfirmed && countOf(patternOf(name)) > 0));
  if (disagrees && !isSameName && (hasOtherSuffix || !reading.name.startsName(span.start))) return undefined;
  if (name.includes(UNKNOWN_PART) && !isSpecific(sighting, name, around, isConfirmed, words)) return undefined;
  const closeness = isSameName && !disagrees ? 'exact' : isConfirmed ? 'loose' : 'remote';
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
    Number(test.shape === 'known'),
    // A path may leave out a call around the test, since that may be no group.
    -test.paths.filter((other) => other.length > path.length && !other.includes(UNKNOWN_PART)).length,
  ];
  return { test, closeness, isConfirmed, suffix, rank };
}

/** `test_rate[limit]` has the words of `test_rate_limit`, and is not that test. */
function runsIntoDecoration({ reading, span, patternOf }: Sighting, name: string): boolean {
  const written = reading.name.textOf({ start: span.end - countOf(patternOf(name)), end: span.end });
  return (written.match(/[[({<@:/.]/g) ?? []).some((mark) => !name.includes(mark));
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
  if (naming.decoration?.test(suffix) || (hasParameters && !/^\p{L}/u.test(suffix))) return true;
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
