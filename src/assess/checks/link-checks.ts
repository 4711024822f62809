import { unique } from '../../base/collections.js';
import { brokenLinksOfTests, type UnknownLink, unknownLinksOf } from '../../core/checks/broken-links.js';
import { type NearIds, nearIdsAmong } from '../../core/checks/near-ids.js';
import type { GapFinding } from '../../core/finding.js';
import type { Linked } from '../../core/link/link-to-docs.js';
import { findLostLinks, type LostLink } from '../../core/link/lost-links.js';
import { unmarkedGuess } from '../../model/case-id.js';
import type { DeadLink, Spec } from '../../model/item.js';
import { type Executed, isReviewOfItem } from '../../model/run.js';
import type { Build } from '../plan/planned-items.js';
import { unreadIdFinder } from './ids-elsewhere.js';

export interface CheckedLinks {
  gaps: GapFinding[];
  lost: LostLink[];
  dead: DeadLink[];
  /** The IDs that tests name and nothing defines. */
  unknownIds: string[];
  /** The links to those that are no problem of the docs already. */
  toTell: UnknownLink[];
  nearIds: NearIds;
}

/** Finds the links that lead nowhere, and the tests that may have lost theirs. */
export function checkLinks(
  { ledger, items }: Linked,
  runs: readonly Executed[],
  spec: Spec,
  build: Build,
): CheckedLinks {
  const { generatedIds, model } = build;
  const origins = unique(runs.map(({ recordedAt }) => recordedAt));
  const guesses = unique(origins.flatMap(({ naming }) => unmarkedGuess(naming) ?? []));
  // An ID with a guessed prefix can look like an ID of the docs. A test that names it meant the docs, so it does not
  // count as generated.
  const isGenerated = (id: string): boolean => generatedIds.has(id) && !guesses.some((one) => id.startsWith(one));
  const unknown = unknownLinksOf(ledger.inPlay, (id) => items.get(id)?.definition !== undefined || isGenerated(id));
  const unknownIds = unknown.map(({ link }) => link.to);
  const [dead, isUnread] = [spec.deadLinks(), unreadIdFinder(build.problems)];
  const nearIds = nearIdsAmong(items, [...unknownIds, ...dead.map(({ to }) => to)], isUnread);
  const lost = findLostLinks(ledger.inPlay, items);

  // A review, or a test case in the docs that repeats the link, has that problem already.
  const isTold = ({ run, link }: UnknownLink): boolean =>
    isUnread(link.to) || isReviewOfItem(run) || (!generatedIds.has(run.caseId) && model.verifies(run.caseId, link.to));
  const toTell = unknown.filter((link) => !isTold(link));
  return { gaps: [...lost, ...brokenLinksOfTests(unknown, items, nearIds)], lost, dead, unknownIds, toTell, nearIds };
}
