// Links that carry no evidence, although they may be meant to.
import { append, unique, uniqueBy } from '../../base/collections.js';
import { type DeadLink, idsOf, type Item, type Relation, type Spec } from '../../model/item.js';
import { isOwn, leadsTo, type Link } from '../../model/link.js';
import type { Result } from '../../model/report-row.js';
import { groupByTest, isMissingFrom, type Run } from '../../model/run.js';
import { hasResult, statusOf, worstFirst } from '../../model/set-aside.js';
import type { GapFinding, ProblemFinding } from '../finding.js';
import type { Verdicts } from '../judge/verdicts.js';
import type { NearIds } from './near-ids.js';

/** A link of a test to an ID that nothing defines, with the worst of that test's runs that name it. */
export interface UnknownLink {
  run: Run;
  link: Link;
}

export function unknownLinksOf(runs: readonly Run[], isDefined: (id: string) => boolean): UnknownLink[] {
  const isUnknown = (link: Link): boolean => isOwn(link) && !link.setAside && !isDefined(link.to);
  const naming = runs.filter((run) => run.links.some(isUnknown) && (hasResult(run) || isMissingFrom(run, 'source')));
  return [...groupByTest(naming).values()].flatMap((ofTest) => {
    const all = worstFirst(ofTest).flatMap((run) => run.links.filter(isUnknown).map((link) => ({ run, link })));
    return uniqueBy(all, ({ link }) => link.to);
  });
}

/** A test that did not pass may have meant a requirement that now looks verified. */
export function brokenLinksOfTests(
  unknown: readonly UnknownLink[],
  items: ReadonlyMap<string, Item>,
  nearestTo: NearIds,
): GapFinding[] {
  const isToWithdrawnTestCase = ({ to, via }: Link): boolean =>
    via === 'test case' && items.get(to)?.role === 'withdrawn';
  const withResult = (result: Result): UnknownLink[] =>
    unknown.filter(({ run }) => run.result === result && !run.links.some(isToWithdrawnTestCase));
  return [...withResult('failed'), ...withResult('skipped')].map(({ run, link: { to: id } }) => {
    const nearest = nearestTo(id);
    return { code: 'unknown ID', subject: run, id, nearest, isCertain: run.result === 'failed' && !!nearest };
  });
}

/** A mistyped link cuts an item that is not verified off from the one above it, from whichever end it is written. */
export function brokenLinksOfItems(deadLinks: readonly DeadLink[], verdicts: Verdicts, nearest: NearIds): GapFinding[] {
  function holdsBack(id: string): boolean {
    const role = verdicts.itemOf(id)?.role;
    const verdict = verdicts.verdictOf(id);
    return role !== 'withdrawn' && verdict !== 'verified' && (verdict !== 'untested' || role === 'requirement');
  }

  return deadLinks.flatMap((link): GapFinding | [] => {
    const { from, to } = link;
    // A generated test case only repeats what its test names.
    if (verdicts.itemOf(from)?.isGenerated && !verdicts.idsAbove(from).includes(to)) return [];
    const mayMatter = holdsBack(from) || verdicts.verdictOf(from) === 'verified';
    const meant = mayMatter ? nearest(to, from) : undefined;
    const direction = meant && link.directionIf(meant);
    if (!meant || !direction) return [];
    const [lower, upper] = direction === 'up' ? [from, meant] : [meant, from];
    if (!holdsBack(lower) || verdicts.idsAbove(lower).includes(upper)) return [];
    if (direction === 'down' && verdicts.verdictOf(upper) !== 'verified') return [];
    return { code: 'mistyped relation', subject: link, meant, isCertain: false };
  });
}

/** A line in a source is one problem, however many tests it speaks for. */
export function problemsOfLinks(unknown: readonly UnknownLink[], runs: readonly Run[]): ProblemFinding[] {
  const isOutdated = ({ weakness, condition }: Link): boolean => weakness === 'outdated' && condition !== undefined;
  const all: (ProblemFinding & { link: Link })[] = [];
  for (const { run, link } of unknown) all.push({ code: 'undefined item', subject: run, link });
  for (const run of runs)
    for (const link of run.links) if (isOutdated(link)) all.push({ code: 'outdated link', subject: run, link });
  return uniqueBy(all, (problem) => (problem.link.place ? problem.link : problem));
}

/**
 * Relations along which no evidence flows, between requirements or with a test case that did not pass. Only the user
 * knows whether it should.
 */
export function ignoredRelations(spec: Spec, verdicts: Verdicts): GapFinding[] {
  const requirements = verdicts.requirementIds();
  const isTestCase = (id: string): boolean => verdicts.itemOf(id)?.role === 'test case';
  const hasPassed = (id: string): boolean => verdicts.runsOn(id).every(({ run }) => statusOf(run) === 'passed');
  const testCases = verdicts.items.filter(({ role, isGenerated }) => role === 'test case' && !isGenerated);
  const unpassed = new Set(idsOf(testCases).filter((id) => !hasPassed(id)));

  function mayMatter(from: string, { name, to }: Relation): boolean {
    if (requirements.has(to)) return true;
    return requirements.has(from) ? unpassed.has(to) : isTestCase(to) && spec.supports.includes(name);
  }
  const flowsTo = (lower: string, upper: string): boolean => leadsTo(verdicts.itemOf(lower)?.flows ?? [], upper);

  const byName = new Map<string, [string, string][]>();
  for (const id of [...requirements, ...unpassed]) {
    for (const { name, to } of spec.relationsOf(id).filter((relation) => mayMatter(id, relation)))
      if (!flowsTo(id, to) && !flowsTo(to, id)) append(byName, name, [id, to]);
  }
  const supports = unique(spec.supports.filter((name) => spec.hasRelation(name)));
  const code = 'ignored relation';
  return [...byName].map(([subject, links]) => ({ code, subject, links, supports, isCertain: false }));
}
