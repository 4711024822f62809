// Judges what a result says before the name of a test: its class, and any words at the start of its name.
import path from 'node:path';
import { foldersUpFrom, segmentsOf, statIfAny } from '../../../host/paths.js';
import { suiteName } from '../../../model/report-row.js';
import { UNKNOWN_PART } from '../lexing/code.js';
import type { SourceTest } from '../source-test.js';
import type { Reading } from './readings.js';
import { holdsLiterally, type Pattern, type Span, type Words } from './words.js';

export interface Surroundings {
  /** `silent` says nothing for or against the test. */
  standing: 'agrees' | 'silent' | 'disagrees';
  /** Whether the name starts with words that no runner is known to add. */
  hasOtherPrefix?: boolean;
  /** How many words name the blocks around the test, and its home. */
  words: number;
  /** Set if they disagree only on the class. One that the file makes when it runs may have inherited the test. */
  isInItsFile?: boolean;
  /** Whether they leave out blocks around the test. */
  omitsScope?: boolean;
}

/** A test whose name was found in a result. */
export interface Sighting {
  test: SourceTest;
  reading: Reading;
  span: Span;
  /** The blocks around it, as far as the span has not shown them. */
  scope: readonly string[];
  /** Whether the span has shown some. */
  showsScope: boolean;
  /** Whether the result names the file of the test. */
  hasItsFile: boolean;
  patternOf: (name: string) => Pattern;
}

const NAMES_A_TEST_FILE = /(^|[\\/.])(test[_A-Z][\w-]*|[\w-]*_(test|spec))(\.c|\.cc|\.cpp)?$/;
const FOLDERS_TO_LOOK_BESIDE = 4;
const DISAGREES: Surroundings = { standing: 'disagrees', words: 0 };
const SILENT: Surroundings = { standing: 'silent', words: 0 };

export function surroundingsOf(sighting: Sighting): Surroundings {
  const { test, reading, span, scope, showsScope } = sighting;
  if (span.start === 0) return ofOwner(sighting, reading.owner, reading.owner.length);

  // Some runners write the file or the package into the name.
  const home = homeBefore(sighting, reading.name, span.start);
  if (home.names > 0 && reading.name.startsName(span.start)) {
    const asOwner = ofOwner(sighting, reading.name, span.start);
    if (asOwner.standing !== 'disagrees') return asOwner;
  }
  if (home.start === 0 && (scope.length === 0 || test.naming.mayOmitScope))
    return { standing: 'agrees', words: span.start, omitsScope: scope.length > 0 };
  if (scope.length === 0 && isPrefixOfBuild(sighting)) return { standing: showsScope ? 'agrees' : 'silent', words: 0 };
  const ofClass = ofOwner(sighting, reading.owner, reading.owner.length);
  return ofClass.omitsScope ? DISAGREES : { ...ofClass, hasOtherPrefix: true };
}

/** `unit.`, `unit: ` or `unit_`. The last could also be a part of the name, unless that starts clearly. */
function isPrefixOfBuild({ test, reading, span }: Sighting): boolean {
  if (!test.naming.mayBeWrapped || reading.ownerIs === 'class') return false;
  const prefix = reading.name.textBefore(span.start);
  return (
    /[^\w\s-]\W*$|\s-\s$/.test(prefix) ||
    (/^[a-z\d_-]*[_-]$/.test(prefix) && /^[A-Z]| /.test(reading.name.textOf(span)))
  );
}

/** Judges the words of `owner` up to `end`. */
function ofOwner(sighting: Sighting, owner: Words, end: number): Surroundings {
  const { test, reading, scope, showsScope } = sighting;
  const start = scope.length > 0 ? startOfScope(sighting, owner, end) : end;
  if (start === undefined) return withoutScope(sighting, owner, end);

  const home = homeBefore(sighting, owner, start);
  if (home.names === 0 && !owner.startsName(start)) return DISAGREES;
  const agrees: Surroundings = { standing: 'agrees', words: end - home.start };
  const hasScope = showsScope || scope.length > 0;
  if (home.start === 0 && (end > 0 || hasScope)) return agrees;
  if (home.names === 0 && !hasScope && reading.ownerIs !== 'class') return withoutClass(sighting);

  switch (test.naming.classShows) {
    case 'home':
      if (home.names > 0 ? isPrefixOfHome(test, owner, home) : reading.ownerIs !== 'class') return agrees;
      return test.homes.length === 0 || isHomeRenamed(sighting, owner) ? { ...agrees, standing: 'silent' } : DISAGREES;
    case 'scope':
      if (hasScope || home.names > 0) return isInstantiation(test, owner, start) ? DISAGREES : agrees;
      return sighting.hasItsFile || owner.text === suiteName(reading.row.suite) ? SILENT : DISAGREES;
    case 'anything':
      if (scope.length > 0 || home.names > 0) return agrees;
      if (!sighting.hasItsFile && NAMES_A_TEST_FILE.test(owner.text)) return DISAGREES;
      return showsScope ? agrees : SILENT;
  }
}

/** `Fast/Pump` is a suite with parameters, and so is not the suite of a test that has none. */
function isInstantiation({ shape, hasParameters }: SourceTest, owner: Words, start: number): boolean {
  return shape === 'known' && !hasParameters && start < owner.length && owner.textBefore(start).endsWith('/');
}

function startOfScope({ scope, patternOf }: Sighting, owner: Words, end: number): number | undefined {
  if (scope.some((name) => name.includes(UNKNOWN_PART) && !holdsLiterally(owner.text, name))) return undefined;
  const spans = owner.spansOf(patternOf(scope.join(' '))).filter((span) => span.end === end);
  return (spans.find(({ start }) => owner.startsName(start)) ?? spans[0])?.start;
}

/** jest-junit can be told to write only the title. The class then has the file, and the suite has the first group of that file. */
function withoutScope(sighting: Sighting, owner: Words, end: number): Surroundings {
  const { test, reading, scope } = sighting;
  if (!test.naming.mayOmitScope) {
    const hasClass = end > 0 && test.naming.classShows === 'home' && !test.isHomeDeclared;
    return { ...DISAGREES, isInItsFile: hasClass && homeBefore(sighting, owner, startOfName(owner, end)).names > 0 };
  }
  const words = end - homeBefore(sighting, owner, end).start;
  const isInItsSuite = suiteName(reading.row.suite) === scope[0];
  if (words === 0 && reading.ownerIs === 'class' && !isInItsSuite) return DISAGREES;
  return {
    standing: words > 0 || isInItsSuite ? 'agrees' : 'silent',
    words: words,
    omitsScope: true,
  };
}

function withoutClass({ test, reading, hasItsFile }: Sighting): Surroundings {
  return hasItsFile || (test.naming.mayHaveNoClass?.(reading.row) ?? true) ? SILENT : DISAGREES;
}

export function namesATestFile(owner: string): boolean {
  return NAMES_A_TEST_FILE.test(owner);
}

interface SharedHome {
  /** The first word that belongs to the home. */
  start: number;
  /** How many of its folders or packages those words name, and whether that is all of them. */
  names: number;
  isWhole: boolean;
}

function homeBefore({ test, patternOf }: Sighting, owner: Words, end: number): SharedHome {
  let best: SharedHome = { start: end, names: 0, isWhole: false };
  for (const home of end > 0 ? test.homes : []) {
    let start = end;
    let names = 0;
    for (; names < home.length && start > 0; names++) {
      const name = home.at(-1 - names) ?? '';
      const [words = []] = patternOf(name);
      const first = name === UNKNOWN_PART ? startOfName(owner, start) : start - words.length;
      // A crate whose name we do not know must not stand for any class at all.
      const isUnknownStart = name === UNKNOWN_PART && names === home.length - 1;
      if (!owner.hasAt(first, words) || !owner.startsName(first) || (isUnknownStart && first > 0)) break;
      start = first;
    }
    const isOnlyUnknown = names === 1 && home.length > 1 && home.at(-1) === UNKNOWN_PART;
    if (start < best.start && !isOnlyUnknown) best = { start, names, isWhole: names === home.length };
  }
  return best;
}

function startOfName(owner: Words, end: number): number {
  let start = end - 1;
  while (!owner.startsName(start)) start--;
  return start;
}

/** A runner may put a word in front, as ament does with its package. One that names a neighbouring folder is no such word. */
function isPrefixOfHome(test: SourceTest, owner: Words, home: SharedHome): boolean {
  if (home.isWhole || test.isHomeDeclared) return home.isWhole;
  const prefix = owner
    .textBefore(home.start)
    .split(/[./\\]/)
    .filter(Boolean);
  const last = prefix.at(-1) ?? '';
  if (home.names === 1 && prefix.length > 1 && !/^\d+$/.test(last)) return false;

  const file = test.files?.[0] ?? test.place.file;
  if (segmentsOf(file).includes(last)) return true;
  const above = foldersUpFrom(path.dirname(file)).slice(1, 1 + FOLDERS_TO_LOOK_BESIDE);
  return !above.some((folder) => statIfAny(path.join(folder, last))?.isDirectory());
}

/** Robot Framework's `--name` replaces the name of the file. A class that only goes on after that name is another. */
function isHomeRenamed({ test, hasItsFile, patternOf }: Sighting, owner: Words): boolean {
  return hasItsFile && test.homes.every((home) => owner.spansOf(patternOf(home.at(-1) ?? '')).length === 0);
}
