import { firstAnswer, groupBy, lazily, NONE, unique } from '../../base/collections.js';
import { fitsPattern } from '../../base/text.js';
import { afterLastDot, caseIdOf, type Naming, shortStem } from '../../model/case-id.js';
import type { Item } from '../../model/item.js';
import { linksTo } from '../../model/link.js';
import type { ReportRow } from '../../model/report-row.js';
import { type Executed, type Run, subjectOf } from '../../model/run.js';
import { markOf, shortClass, shortName, type Test, typeMarkedBy } from '../../model/test.js';
import type { Decision, Ledger } from '../ledger.js';
import type { KnownItems } from './known-items.js';
import { chooserByWords } from './rival-test-cases.js';
import { filesNamedBy } from './test-files.js';

const PUNCTUATION = /[^\p{L}\p{N}]+/gu;
/** At the end of the name of a suite, as in unittest-xml-reporting's `Door-20270131235959`. */
const TIMESTAMP = /[-_ ]20\d\d-?\d\d-?\d\d[-_T ]?\d\d[\d:.Z+-]*$/;

interface FoundTestCases {
  ledger: Ledger<Executed>;
  known: KnownItems;
  /** The test cases that some results fit equally well. */
  rivals: Map<ReportRow, string[]>;
}

/** An item that has the very ID of a test is a test case for all other tests too, whatever their order. */
export function withOwnTestCases(ofDocs: KnownItems, runs: readonly Executed[]): KnownItems {
  return ofDocs.withTestCases(runs.flatMap((run) => ownIdOf(run, ofDocs) ?? []));
}

/** Has each run report on the handwritten test case that is named after its test. `rulesOut` tells one that it cannot be. */
export function findTestCases(
  ledger: Ledger<Executed>,
  known: KnownItems,
  rulesOut: (id: string, run: Executed) => boolean,
): FoundTestCases {
  const [search, choose] = [testCaseSearch(known), chooserByWords(known)];
  function candidatesFor(run: Executed): string[] {
    const ownId = ownIdOf(run, known);
    if (ownId) return [ownId];
    if (run.row.standsFor && !run.wholeSuite) return [];
    const ids = search(subjectOf(run), run.recordedAt.naming).filter((id) => !rulesOut(id, run));
    return ids.length > 1 ? choose(ids, [run.test.owner, ...filesNamedBy(run).slice(0, 1)]) : ids;
  }
  const found = new Map<Run, string>();
  const rivals = new Map<ReportRow, string[]>();
  for (const run of ledger.inPlay) {
    const ids = candidatesFor(run);
    if (ids.length > 1) rivals.set(run.row, ids);
    else if (ids[0] !== undefined) found.set(run, ids[0]);
  }
  return { ledger: ledger.after(() => reportOn(found)), known: known.withTestCases([...found.values()]), rivals };
}

/** Gives a function that finds the handwritten test cases whose ID or title is the name of a test. */
export function testCaseSearch(known: KnownItems): (test: Test, naming: Naming) => string[] {
  const findable = [...known.handwritten].filter((id) => known.mayBeTestCase(id));
  if (findable.length === 0) return () => [];
  const byKey = lazily(() => groupBy(findable, keyOf));
  const byTitle = lazily(() => groupBy(findable, (id) => keyOf(known.titleOf(id) ?? '')));
  return (test, naming) => {
    const prefixKeys = prefixesOf(naming).map(keyOf);
    const found = firstAnswer(new Set(spellingsOf(test)), (name) => {
      const key = keyOf(name);
      if (!key) return undefined;
      const keys = [key, ...prefixKeys.map((prefix) => `${prefix} ${key}`)];
      const fitting = unique(keys.flatMap((one) => byKey().get(one) ?? [])).filter((id) => isOfItsLevel(id, naming));
      return fitting.length > 0 ? fitting : byTitle().get(key);
    });
    return found ?? [];
  };
}

/** Whether a test would find an item by its name alone, under some prefix. */
export function isNamedAfter(test: Test, { id, titleOfTest = '' }: Item): boolean {
  const keys = [...spellingsOf(test), shortStem(test.name)].map(keyOf).filter(Boolean);
  return keys.some((key) => ` ${keyOf(id)}`.endsWith(` ${key}`) || key === keyOf(titleOfTest));
}

/** Has some runs report on other test cases than they do. */
export function reportOn(caseIds: ReadonlyMap<Run, string>): Decision {
  return (run) => {
    const caseId = caseIds.get(run) ?? run.caseId;
    return caseId === run.caseId ? undefined : { caseId };
  };
}

/** The handwritten item that has the ID which mlx.xunit2rst expects. If the prefix is a guess, the usual ones count too. */
function ownIdOf(run: Executed, known: KnownItems): string | undefined {
  const { naming, group } = run.recordedAt;
  if (!naming.guessedPrefix) return known.handwritten.has(run.caseId) ? run.caseId : undefined;
  const subject = subjectOf(run);
  // The end of a requirement's ID, such as the 2 of SRS-1.2, is not the name of a test case.
  const otherPrefixes = known.isNoTestCase(subject.name) ? NONE : prefixesOf(naming).slice(1);
  const ids = [run.caseId, ...otherPrefixes.map((prefix) => caseIdOf(subject, prefix, group.ids))];
  return ids.find((id) => known.handwritten.has(id) && known.mayBeTestCase(id));
}

/** In the title of a test case, `*` stands for any text. Gives a function that finds all those that a test fits. */
export function wildcardSearch(known: KnownItems): ((test: Test) => string[]) | undefined {
  const patterns = [...known.handwritten].flatMap((id) => {
    const title = known.titleOf(id) ?? '';
    return title.includes('*') && /\w/.test(title) ? { id, pieces: title.split('*') } : [];
  });
  if (patterns.length === 0) return undefined;
  return ({ owner, name }) => {
    const fits = (pieces: string[]): boolean => fitsPattern(`${owner}.${name}`, pieces) || fitsPattern(name, pieces);
    return patterns.flatMap(({ id, pieces }) => (fits(pieces) ? id : []));
  };
}

/** A test reports on each such test case, beside any other. */
export function linkByWildcards(known: KnownItems): Decision | undefined {
  const search = wildcardSearch(known);
  return search && (({ test }) => ({ moreLinks: linksTo(search(test), 'name') }));
}

/**
 * If a test has found no test case, and the docs do not link to its generated one, it reports on the first test case
 * that it names.
 */
export function adoptNamedTestCases(known: KnownItems): Decision<Executed> {
  return ({ wholeSuite, caseId, links }) => {
    if (wholeSuite || known.isHandwrittenTestCase(caseId) || known.expectsTestCase(caseId)) return undefined;
    const named = links.find(({ to, weakness }) => !weakness && known.isHandwrittenTestCase(to));
    return named && { caseId: named.to };
  };
}

function prefixesOf({ testPrefix, guessedPrefix, type, typeWithoutPrefix }: Naming): string[] {
  const usual = guessedPrefix ? [typeWithoutPrefix, type].map((one) => `${markOf(one)}-`) : [];
  return unique([testPrefix, ...usual]);
}

export function keyOf(text: string): string {
  return text.toLowerCase().replace(PUNCTUATION, ' ').trim();
}

/** The most telling first. */
export function* spellingsOf(test: Test): Iterable<string> {
  yield* plainNamesOf(test);
  // With `itemize-suites`, the name is that of a suite.
  const owner = test.owner.replace(TIMESTAMP, '');
  const name = test.owner ? test.name : test.name.replace(TIMESTAMP, '');
  if (owner !== test.owner || name !== test.name) yield* plainNamesOf({ owner, name });
  if (name !== test.name) yield* plainNamesOf({ owner, name: afterLastDot(name) });

  // A module path may be left out, as the package of a class may. Rust's unit tests lie in a module of their own.
  const path = /^\w+(::\w+)+/.test(name) ? name.split('::') : [];
  const shorter = path.map((_, index) => path.slice(index)).slice(1);
  for (const parts of [path.filter((part) => !/^tests?$/.test(part)), ...shorter].filter(({ length }) => length > 0))
    yield* plainNamesOf({ owner, name: parts.join('::') });
}

function* plainNamesOf({ owner, name: wholeName }: Test): Iterable<string> {
  const lastPart = (text: string): string => text.slice(text.search(/[^.:]*$/));
  yield* [`${owner}.${wholeName}`, `${lastPart(owner)}.${wholeName}`, wholeName];
  const plainOwner = shortClass(owner);
  const name = shortName(wholeName);
  yield* [`${plainOwner}.${name}`, `${lastPart(plainOwner)}.${name}`, name];
  // .NET and CTest repeat the class in the name.
  const ownName = lastPart(name);
  if (name.startsWith(`${plainOwner}.`) || name === plainOwner)
    yield* [`${lastPart(name.slice(0, -ownName.length - 1))}.${ownName}`, ownName];
  const bare = (text: string): string => text.replace(/^(?:Test(?=[A-Z_\d])|test_)/, '');
  const bareOwner = bare(lastPart(plainOwner));
  const bareName = bare(name);
  const inWords = bareOwner.replace(/(?<=[a-z\d])(?=[A-Z])/g, ' ');
  yield* [`${bareOwner}.${bareName}`, `${inWords}.${bareName}`, bareName];
}

/** A test that is only named like a test case of another level does not stand in for it. */
function isOfItsLevel(id: string, { type, statedType, guessedPrefix, typeWithoutPrefix }: Naming): boolean {
  const level = typeMarkedBy(id);
  if (level === undefined) return true;
  if (statedType) return level === statedType;
  // A report without child suites may hold tests of any level.
  const possibleTypes = guessedPrefix ? [type, typeWithoutPrefix] : [type];
  return possibleTypes.some((possible) => possible === level || possible !== 'unit');
}
