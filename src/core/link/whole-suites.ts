// With `itemize-suites`, the tests of a suite answer together.
import { strongestLinks, targetsOf } from '../../model/link.js';
import { answersForSuite, type Executed, type Run, runsBySuite, type WholeSuite } from '../../model/run.js';
import { statusOf, worstFirst } from '../../model/set-aside.js';
import type { Amendment, Decision } from '../ledger.js';
import type { LinkReader } from './stated-links.js';

/** A suite has the links of its name and of all its tests. */
export function joinSuiteLinks(all: readonly Executed[], reader: LinkReader): Decision<Executed> | undefined {
  const linked = new Map<WholeSuite | undefined, Amendment>();
  for (const [suite, runs] of runsBySuite(all)) {
    const byName = reader.readName(suite.name, runs[0]?.caseId ?? '');
    const links = strongestLinks([...byName, ...runs.flatMap((run) => run.links)]);
    const isMeant = links.length === 0 && runs.some(({ noLink }) => noLink === 'meant');
    linked.set(suite, { wholeSuite: { ...suite, links, noLink: isMeant ? 'meant' : undefined } });
  }
  return linked.size > 0 ? (run) => linked.get(run.wholeSuite) : undefined;
}

/** The RST has one result for a suite, and a later run that reads it must find the same verdicts as this one. */
export function spreadSuiteResults(all: readonly Run[]): Decision | undefined {
  const amendments = new Map<Run, Amendment>();
  for (const [{ links }, runs] of runsBySuite(all)) {
    const [worst] = worstFirst(runs.filter(answersForSuite));
    if (!worst) continue;
    const ofTests = new Set(statusOf(worst) === 'passed' ? runs.flatMap((run) => targetsOf(run.links)) : []);
    const others = links.filter(({ to }) => !ofTests.has(to));
    amendments.set(worst, { moreLinks: others.map((link) => ({ ...link, via: 'suite' })) });
  }
  return amendments.size > 0 ? (run) => amendments.get(run) : undefined;
}
