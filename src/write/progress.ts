// How far each level of the requirements has come, and each ASIL.
import { append, groupBy } from '../base/collections.js';
import { naturalSort } from '../base/python/natural-order.js';
import { inSteps } from '../base/steps.js';
import type { Requirement, Trace } from '../core/judge/trace.js';
import { asilName, asilRank } from '../model/item.js';
import { describeUnverified } from './headlines.js';

/** Digits belong to the level only before a separator, as in `SWE1-007`. */
const START_OF_ID = /^\p{L}+(?:\d+(?=[-_]))?/u;

export interface Progress {
  name: string;
  requirements: Requirement[];
}

/** The type of a need, or else the start of the ID. */
function levelOf(id: string, { details }: Trace): string {
  return details.typeOf(id) ?? START_OF_ID.exec(id)?.[0] ?? 'Other';
}

/** From the top down. Levels that are linked to no other come last. */
export function progressByLevel(trace: Trace): Progress[] {
  const byLevel = groupBy(trace.requirements, ({ id }) => levelOf(id, trace));
  const beneath = levelsBeneath(trace);
  const linked = new Set(naturalSort([...beneath.keys(), ...[...beneath.values()].flat()]));
  const stepsFrom = (level: string): string[] => beneath.get(level) ?? [];
  const ordered = inSteps(linked, stepsFrom, (level) => byLevel.has(level)).flat();
  const others = naturalSort(byLevel.keys()).filter((level) => !linked.has(level));
  return [...ordered, ...others].map((name) => ({ name, requirements: byLevel.get(name) ?? [] }));
}

/** Where links lead both ways between two levels, the direction that most of them take counts. */
function levelsBeneath(trace: Trace): Map<string, string[]> {
  const { verdicts } = trace;
  const links = verdicts.items
    .filter(({ role }) => role !== 'test case' && role !== 'report')
    .flatMap(({ id }) => verdicts.idsAbove(id).map((upper) => [levelOf(upper, trace), levelOf(id, trace)] as const));
  const byPair = groupBy(links, (pair) => pair.join(' '));
  const beneath = new Map<string, string[]>();
  for (const same of byPair.values()) {
    const [upper = '', lower = ''] = same[0] ?? [];
    if (same.length > (byPair.get(`${lower} ${upper}`)?.length ?? 0)) append(beneath, upper, lower);
  }
  return beneath;
}

/** The highest first. It is empty if no requirement has an ASIL. */
export function progressByAsil({ requirements }: Trace): Progress[] {
  const byRank = [...groupBy(requirements, ({ asil }) => asilRank(asil))].sort(([left], [right]) => right - left);
  if (byRank.every(([rank]) => rank < 0)) return [];
  return byRank.map(([rank, some]) => ({ name: asilName(rank) ?? 'No ASIL', requirements: some }));
}

/** `2 out of 7 verified (1 failed, 4 untested)`. */
export function describeProgress({ requirements }: Progress): string {
  const verified = requirements.filter(({ verdict }) => verdict === 'verified');
  const open = describeUnverified(requirements);
  return `${verified.length} out of ${requirements.length} verified${open && ` (${open})`}`;
}
