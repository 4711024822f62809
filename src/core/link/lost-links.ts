// A test that did not pass and has no link may have ended before it could state one.
import { groupBy } from '../../base/collections.js';
import type { Item } from '../../model/item.js';
import type { Link } from '../../model/link.js';
import { idsIn } from '../../model/named-ids.js';
import { hadError } from '../../model/report-row.js';
import {
  type Executed,
  isNameless,
  isOfATool,
  type NoLink,
  type Run,
  runsBySuite,
  type WholeSuite,
} from '../../model/run.js';
import { hasResult } from '../../model/set-aside.js';
import type { GapFinding } from '../finding.js';
import type { Amendment, Decision } from '../ledger.js';
import type { LinkReader } from './stated-links.js';

/** That is to be feared only where tests link by property. */
export function noteLostLinks(all: readonly Executed[], reader: LinkReader): Decision<Executed> | undefined {
  if (all.every(({ result }) => result === 'passed')) return undefined;
  const linking = all.filter(({ row }) => reader.propertiesOf(row).some(({ value }) => idsIn(value).length > 0));
  // A worker that died may have had the only links of the run.
  if (linking.length === 0 && all.some(({ result }) => result === 'passed')) return undefined;

  const filesOf = (runs: readonly Executed[]): Set<string> => new Set(runs.map(({ recordedAt }) => recordedAt.file));
  const isOfPytest = ({ row }: Executed): boolean => row.suite.language === 'python';
  const withLinks = filesOf(linking);
  const withPass = filesOf(all.filter((run) => (run.wholeSuite ?? run).result === 'passed'));
  const pytestLinks = linking.some(isOfPytest);

  function whyNoLink(runs: readonly Executed[], file: string): NoLink | undefined {
    if (runs.every(({ row }) => row.standsFor)) return undefined;
    if (runs.some(({ row }) => row.hasLostProperties)) return 'lost';
    if (withLinks.has(file)) return runs.some(({ row }) => hadError(row)) ? 'lost' : 'maybe lost';
    // A fixture that all tests use, such as a rig's, takes every link of its report with it.
    return pytestLinks && runs.some(isOfPytest) && !withPass.has(file) ? 'maybe lost' : undefined;
  }

  const isInQuestion = ({ result, links, noLink }: Executed | WholeSuite): boolean =>
    result !== 'passed' && links.length === 0 && !noLink;
  const ofSuites = new Map<Run, Amendment>();
  for (const [suite, runs] of runsBySuite(all)) {
    // The first test that has the same result as its suite stands for that suite.
    const first = isInQuestion(suite) ? runs.find(({ result }) => result === suite.result) : undefined;
    if (!first) continue;
    const wholeSuite = { ...suite, noLink: whyNoLink(runs, first.recordedAt.file) };
    for (const run of runs)
      ofSuites.set(run, run === first ? { wholeSuite, noLink: wholeSuite.noLink } : { wholeSuite });
  }
  return (run) => {
    if (run.wholeSuite) return ofSuites.get(run);
    return isInQuestion(run) ? { noLink: whyNoLink([run], run.recordedAt.file) } : undefined;
  };
}

/** The gaps of the tests that have found no link since. */
export function findLostLinks(runs: readonly Run[], items: ReadonlyMap<string, Item>): LostLink[] {
  function isLinked({ to, via }: Link): boolean {
    const item = items.get(to);
    return via !== 'test case' || (item !== undefined && (item.flows.length > 0 || item.role === 'withdrawn'));
  }
  return runs
    .filter(isOfATool)
    .filter((run) => run.noLink && run.noLink !== 'meant' && hasResult(run) && !run.links.some(isLinked))
    .map((run) => ({ code: 'lost its link', subject: run, isCertain: run.noLink === 'lost' }));
}

/** The pages with a result that is no pass and reaches nothing, if they were written by a run that knew no IDs. */
export function untracedPages(runs: readonly Run[], items: ReadonlyMap<string, Item>): GapFinding[] {
  const reachesNothing = ({ links }: Run): boolean =>
    links.every(({ to, via }) => via === 'test case' && !items.get(to)?.isHandwritten && !items.get(to)?.flows.length);
  const untraced = runs
    .filter((run) => run.kind === 'stored')
    .filter((run) => run.result !== 'passed' && hasResult(run) && !run.noLink && !run.fault && !run.source)
    .filter((run) => (isNameless(run) || (run.withoutDocs && run.result === 'failed')) && reachesNothing(run));
  return [...groupBy(untraced, ({ recordedAt }) => recordedAt?.file ?? '')].map(([subject, ofPage]) => ({
    code: 'untraced page',
    subject,
    runs: ofPage,
    isCertain: false,
  }));
}

export type LostLink = Extract<GapFinding, { code: 'lost its link' }>;
