// What the items say, and the one check of whether that has changed, for the lock and for the baseline.
import { groupBy, unique } from '../../base/collections.js';
import { shorten } from '../../base/text.js';
import type { Baseline, StoredWording } from '../../model/baseline.js';
import { idsOf, isRequirement, isWrittenByHand, type Item } from '../../model/item.js';
import { type Rewording, WORDING_PARTS, type WordingPart } from '../../model/lock.js';
import type { Trace } from '../judge/trace.js';

const MAX_VALUE_LENGTH = 500;

/** A caption or an attribute, before and after. It is empty on the side that lacks it. */
export interface ValueChange {
  name: string;
  from: string;
  to: string;
}

export function wordingsOf({ verdicts, wordingOf, details }: Trace): Map<string, StoredWording> {
  const wordings = new Map<string, StoredWording>();
  const onOneLine = (value: string): string => shorten(value.replace(/\s+/g, ' '), MAX_VALUE_LENGTH);
  for (const { id, role } of verdicts.items.filter(isConfirmable)) {
    const { caption, text, criteria, words } = wordingOf(id);
    const attributes = Object.fromEntries(details.attributesOf(id).map(([name, value]) => [name, onOneLine(value)]));
    wordings.set(id, {
      id,
      isTestCase: role === 'test case' || undefined,
      caption,
      text,
      criteria,
      files: words().files || undefined,
      attributes,
    });
  }
  return wordings;
}

export function valueChanges(before: StoredWording | undefined, now: StoredWording | undefined): ValueChange[] {
  if (!before || !now) return [];
  const valuesOf = ({ caption, attributes }: StoredWording): Map<string, string> =>
    new Map([['caption', caption], ...Object.entries(attributes)]);
  const old = valuesOf(before);
  const current = valuesOf(now);
  return unique([...old.keys(), ...current.keys()])
    .map((name) => ({ name, from: old.get(name) ?? '', to: current.get(name) ?? '' }))
    .filter(({ from, to }) => from !== to);
}

/** The new ID of each requirement that has only been renumbered, by its old ID. */
export function findRenumbered(
  baseline: Baseline,
  trace: Trace,
  wordings: ReadonlyMap<string, StoredWording>,
): Map<string, string> {
  const gone = new Set([...baseline.requirements.keys()].filter((id) => !trace.verdicts.itemOf(id)?.definition));
  if (gone.size === 0) return new Map();

  // An older baseline has only the hash that covers all attributes too.
  const hasWordings = baseline.wordings.size > 0;
  const keyOf = ({ caption, text }: StoredWording): string => `${caption}\0${text}`;
  const hashes = [...baseline.requirements].map(([id, { hash = '' }]) => ({ id, hash }));
  const oldByKey = hasWordings ? groupBy(baseline.wordings.values(), keyOf) : groupBy(hashes, ({ hash }) => hash);
  const nowByKey = hasWordings ? groupBy(wordings.values(), keyOf) : groupBy(trace.requirements, ({ hash }) => hash());

  const listed = new Set(idsOf(trace.requirements));
  const renumbered = new Map<string, string>();
  for (const [key, [item, ...twins]] of nowByKey) {
    const [old, ...oldTwins] = oldByKey.get(key) ?? [];
    if (!item || !old || twins.length + oldTwins.length > 0) continue;
    const { caption, text } = wordings.get(item.id) ?? {};
    const isNew = listed.has(item.id) && !baseline.requirements.has(item.id);
    if (gone.has(old.id) && isNew && (caption || text)) renumbered.set(old.id, item.id);
  }
  return renumbered;
}

/** The lock has a block for each of these. */
export function isConfirmable(item: Item): boolean {
  return isRequirement(item) || (item.role === 'test case' && isWrittenByHand(item));
}

/** What was kept of an item's wording. The lock and each release of the results file keep other parts. */
type Kept = Partial<Record<WordingPart, string>>;

export function isOfExport(value: string): boolean {
  return /^export-[\da-f]{16}$/.test(value);
}

/** The parts that both sides have kept, and that differ. */
export function rewordingOf(before: Kept, now: Kept): Rewording[] {
  return WORDING_PARTS.flatMap((part): Rewording | [] => {
    const from = before[part];
    const to = now[part];
    if (from === undefined || to === undefined || from === to) return [];
    const isMixed = (part === 'text' || part === 'hash') && from && to && isOfExport(from) !== isOfExport(to);
    return isMixed ? { part, from, to, exportIs: isOfExport(from) ? 'before' : 'now' } : { part, from, to };
  });
}

/** An export also lacks the values of substitutions, so none of its parts compares with those of the sources. */
export function isReworded(before: Kept, now: Kept): boolean {
  const rewording = rewordingOf(before, now);
  return rewording.length > 0 && rewording.every(({ exportIs }) => !exportIs);
}
