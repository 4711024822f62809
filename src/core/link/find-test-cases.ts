import { allOf, firstAnswer, groupBy, lazily, NONE, unique } from '../../base/collections.js';
import { fitsPattern } from '../../base/text.js';
import type { Settings } from '../../config/settings.js';
import type { Finding } from '../../model/finding.js';
import { addLinks, linksTo, subjectOf, targetsOf } from '../../model/runs.js';
import { markOf, typeMarkedBy } from '../../model/test-type.js';
import type { ReportedRun, Run, Test } from '../../model/test.js';
import { nameWithOwner } from '../../model/wording.js';
import { caseIdOf, type Naming } from '../../read/reports/naming.js';
import type { Report } from '../../read/reports/report.js';
import type { KnownItems } from './known-items.js';
import { shortClass, shortName } from './parameters.js';

const PUNCTUATION = /[^\p{L}\p{N}]+/gu;
/** At the end of the name of a suite, as in unittest-xml-reporting's `Door-20270131235959`. */
const TIMESTAMP = /[-_ ]20\d\d-?\d\d-?\d\d[-_T ]?\d\d[\d:.Z+-]*$/;

/** How the tests of one report look for their test cases. */
interface Search {
  naming: Naming;
  /**
   * The prefix of the report. If that is a guess, this also has the prefixes that the report would have had otherwise.
   */
  prefixes: string[];
  ids: Settings['ids'];
}

/** Has each run report on the handwritten test case that is named after its test. Gives the doubts that this leaves. */
export function findTestCases(reports: readonly Report[], known: KnownItems): Finding[] {
  const findable = lazily(() => [...known.handwritten].filter((id) => known.mayBeTestCase(id)));
  const byKey = lazily(() => groupBy(findable(), keyOf));
  const byTitle = lazily(() => groupBy(findable(), (id) => keyOf(known.titleOf(id) ?? '')));

  function candidatesFor(run: ReportedRun, { naming, prefixes, ids }: Search): string[] | undefined {
    const subject = subjectOf(run);
    // The end of a requirement's ID, such as the 2 of SRS-1.2, is not the name of a test case.
    const otherPrefixes = known.isNoTestCase(subject.name) ? NONE : prefixes.slice(1);
    const ownIds = otherPrefixes.map((testPrefix) => caseIdOf(subject, { testPrefix }, ids));
    const ownId = [run.caseId, ...ownIds].find(
      (id) => known.handwritten.has(id) && (!naming.guessedPrefix || known.mayBeTestCase(id)),
    );
    if (ownId) return [ownId];
    if (findable().length === 0 || (run.row.standsFor && !run.wholeSuite)) return undefined;
    return firstAnswer(new Set(namesOf(subject)), (name) => {
      const key = keyOf(name);
      if (!key) return undefined;
      const keys = [key, ...prefixes.map((prefix) => `${keyOf(prefix)} ${key}`)];
      const fitting = unique(keys.flatMap((one) => byKey().get(one) ?? [])).filter((id) => isOfItsLevel(id, naming));
      return fitting.length > 0 ? fitting : byTitle().get(key);
    });
  }

  const doubts = new Map<string, Finding>();
  for (const { runs, naming, input } of reports) {
    const search = { naming, prefixes: prefixesOf(naming), ids: input.settings.ids };
    for (const run of runs) {
      const [found, ...others] = candidatesFor(run, search) ?? NONE;
      if (found === undefined) continue;
      if (others.length > 0) {
        const ids = [found, ...others].join(' and ');
        doubts.set(ids, fitsSeveral(run, ids));
        continue;
      }
      run.caseId = found;
      known.takeForTestCase(found);
    }
  }
  return [...doubts.values()];
}

/** In the title of a test case, `*` stands for any text. A test reports on each that it fits, beside any other. */
export function linkByWildcards(reports: readonly Report[], known: KnownItems): void {
  const patterns = [...known.handwritten].flatMap((id) => {
    const title = known.titleOf(id) ?? '';
    return title.includes('*') && /\w/.test(title) ? { id, pieces: title.split('*') } : [];
  });
  for (const run of patterns.length > 0 ? allOf(reports, ({ runs }) => runs) : []) {
    const { owner, name } = run.test;
    const fitting = patterns.filter(
      ({ pieces }) => fitsPattern(`${owner}.${name}`, pieces) || fitsPattern(name, pieces),
    );
    const ids = fitting.map(({ id }) => id).filter((id) => !targetsOf(run.links).includes(id));
    addLinks(run, linksTo(ids, 'name'));
  }
}

/**
 * If a test has found no test case, and the docs do not link to its generated one, it reports on the first test case
 * that it names.
 */
export function adoptNamedTestCases(reports: readonly Report[], known: KnownItems): void {
  for (const run of reports.flatMap(({ runs }) => runs)) {
    if (run.wholeSuite || known.isHandwrittenTestCase(run.caseId) || known.expectsTestCase(run.caseId)) continue;
    const named = run.links.find(({ to, weakness }) => !weakness && known.isHandwrittenTestCase(to));
    if (named) run.caseId = named.to;
  }
}

function prefixesOf({ testPrefix, guessedPrefix, type, typeWithoutPrefix }: Naming): string[] {
  const usual = guessedPrefix ? [typeWithoutPrefix, type].map((one) => `${markOf(one)}-`) : [];
  return unique([testPrefix, ...usual]);
}

function keyOf(text: string): string {
  return text.toLowerCase().replace(PUNCTUATION, ' ').trim();
}

/** The most telling first. */
function* namesOf(test: Pick<Test, 'owner' | 'name'>): Iterable<string> {
  yield* plainNamesOf(test);
  // With `itemize-suites`, the name is that of a suite.
  const [owner, name] = [test.owner.replace(TIMESTAMP, ''), test.owner ? test.name : test.name.replace(TIMESTAMP, '')];
  if (owner !== test.owner || name !== test.name) yield* plainNamesOf({ owner, name });
  if (name !== test.name) yield* plainNamesOf({ owner, name: name.slice(name.lastIndexOf('.') + 1) });

  // A module path may be left out, as the package of a class may. Rust's unit tests lie in a module of their own.
  const path = /^\w+(::\w+)+/.test(name) ? name.split('::') : [];
  const shorter = path.map((_, index) => path.slice(index)).slice(1);
  for (const parts of [path.filter((part) => !/^tests?$/.test(part)), ...shorter].filter(({ length }) => length > 0))
    yield* plainNamesOf({ owner, name: parts.join('::') });
}

function* plainNamesOf({ owner, name: wholeName }: Pick<Test, 'owner' | 'name'>): Iterable<string> {
  const lastPart = (text: string): string => text.slice(text.search(/[^.:]*$/));
  yield* [`${owner}.${wholeName}`, `${lastPart(owner)}.${wholeName}`, wholeName];
  const [plainOwner, name] = [shortClass(owner), shortName(wholeName)];
  yield* [`${plainOwner}.${name}`, `${lastPart(plainOwner)}.${name}`, name];
  // .NET and CTest repeat the class in the name.
  const ownName = lastPart(name);
  if (name.startsWith(`${plainOwner}.`) || name === plainOwner)
    yield* [`${lastPart(name.slice(0, -ownName.length - 1))}.${ownName}`, ownName];
  const [bareOwner, bareName] = [lastPart(plainOwner), name].map((text) =>
    text.replace(/^(?:Test(?=[A-Z_\d])|test_)/, ''),
  );
  const inWords = bareOwner?.replace(/(?<=[a-z\d])(?=[A-Z])/g, ' ');
  yield* [`${bareOwner}.${bareName}`, `${inWords}.${bareName}`, bareName ?? name];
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

function fitsSeveral(run: Run, ids: string): Finding {
  const { owner, name } = subjectOf(run);
  return {
    message: `The test ${nameWithOwner(owner, name)} fits ${ids} equally, so it reports on none of them.`,
    cure: 'Rename or remove all but one.',
  };
}
