// What the links in the sources of tests leave open.
import { uniqueBy } from '../../base/collections.js';
import { labelKey } from '../../model/link.js';
import type { OpenLink, Source, TestSources } from '../../model/linked-test.js';
import { type Executed, isOfATool, type Run, sourceKeysOf, type Stored } from '../../model/run.js';
import type { Advice, GapFinding } from '../finding.js';

export function gapsOfSources(all: readonly Run[], { openLinks }: TestSources): GapFinding[] {
  const runs = all.filter(isOfATool);
  const unclear = runs.filter(
    ({ fits, source }) => !source && fits?.some(({ links, parts }) => links.length > 0 || parts),
  );
  const placesOf = ({ fits = [] }: Executed | Stored): Source[] => fits.map(({ source }) => source);
  const keyOf = (places: Source[]): string => places.map(({ shown }) => shown).join();
  const gaps: GapFinding[] = [];
  for (const subject of uniqueBy(unclear, (run) => keyOf(placesOf(run).slice(0, 3))))
    gaps.push({ code: 'not told apart', subject, places: placesOf(subject), isCertain: false });
  for (const link of lostAmong(openLinks, all)) gaps.push(gapOfLostLink(link));
  // A test that did not pass may fail a requirement by a label that we do not know.
  for (const { fits = [], result } of runs.filter((run) => run.result !== 'passed'))
    for (const subject of fits.flatMap((test) => test.unknownLabels))
      gaps.push({ code: 'unknown label', subject, result, isCertain: false });
  return gaps;
}

/** The source in which a later run finds a gap anew, unless it is mended. An unknown label needs the result as well. */
export function sourceThatSettles(finding: GapFinding): string | undefined {
  if (finding.code === 'not told apart') return finding.places[0]?.file;
  const isLost =
    finding.code === 'on no test' || finding.code === 'above no test' || finding.code === 'unread language';
  return isLost ? finding.subject.place.file : undefined;
}

function lostAmong(openLinks: readonly OpenLink[], all: readonly Run[]): OpenLink[] {
  if (openLinks.length === 0) return [];
  const runs = all.filter(isOfATool);
  const withResult = new Set(runs.flatMap(({ fits = [], groups = [] }) => [...fits, ...groups]));
  // These know their tests only by a key.
  const keys = new Set(all.filter((run) => !isOfATool(run) || !run.fits).flatMap(sourceKeysOf));
  const recorded = new Set(
    runs.flatMap(({ links }) => links.flatMap(({ to, via }) => (via === 'property' || via === 'record' ? to : []))),
  );
  return openLinks.filter(
    ({ holders, ids, isRecorded }) =>
      !holders.some((test) => withResult.has(test) || keys.has(test.source.key)) &&
      !(isRecorded && ids.every((id) => recorded.has(id))),
  );
}

/** A link above no test may be what is left of a test that was deleted or commented out. */
function gapOfLostLink(subject: OpenLink): GapFinding {
  if (subject.on) return { code: 'on no test', subject, block: subject.on, isCertain: false };
  return { code: subject.isUnread ? 'unread language' : 'above no test', subject, isCertain: false };
}

export function adviceOnSources(runs: readonly Run[], { all }: TestSources): Advice[] {
  const withResult = runs.filter(isOfATool).flatMap(({ fits = [] }) => fits);
  const labels = [...all.filter(({ isKnown }) => isKnown), ...withResult].flatMap(({ unknownLabels }) => unknownLabels);
  const distinct = uniqueBy(labels, ({ label }) => labelKey(label));
  const ofLabels = distinct.map((subject): Advice => ({ code: 'unread label', subject }));
  // A link that is neither literal nor in the report is seen nowhere.
  const unseen = runs
    .filter(isOfATool)
    .filter(({ result, links }) => result === 'passed' && links.every(({ via }) => via !== 'property'))
    .flatMap(({ fits = [] }) => fits.flatMap(({ computedAt }) => computedAt ?? []));
  return unseen.length > 0 ? [...ofLabels, { code: 'computed links', subject: unseen }] : ofLabels;
}
