// Links and IDs that lead nowhere, and what may have been meant.
import { groupBy, lazily, unique } from '../../base/collections.js';
import { joinSentences, say } from '../../base/message.js';
import { compareText, someOf } from '../../base/text.js';
import { option } from '../../config/mention.js';
import { brokenLinksOfTests, type UnknownLink, unknownLinksOf } from '../../core/checks/broken-links.js';
import { type NearIds, nearIdsAmong } from '../../core/checks/near-ids.js';
import type { GapFinding } from '../../core/finding.js';
import type { Linked } from '../../core/link/link-to-docs.js';
import { findLostLinks, type LostLink, untracedPages } from '../../core/link/lost-links.js';
import { pathKey, relativePath } from '../../host/paths.js';
import { isNamedAs, someFilesBelow } from '../../host/walk.js';
import { unmarkedGuess } from '../../model/case-id.js';
import { type DeadLink, idsOf } from '../../model/item.js';
import type { Notice, Problem } from '../../model/notice.js';
import { type Executed, isReviewOfItem } from '../../model/run.js';
import type { ItemModel } from '../../read/docs/item-model.js';
import type { Docs } from '../../read/docs/read-docs.js';
import { definesId, mountOf, textIfAny, textWithItems } from '../../read/docs/sphinx/pages-with-items.js';
import { isGeneratedReport } from '../../read/stored/generated-items.js';
import { REPORT_PREFIX } from '../../read/stored/marks.js';
import type { Build } from '../plan/planned-items.js';

const MOST_IDS = 50;
const DEFINE_THE_TEST_CASE = say`Define the test case, or set ${option('define-tests')}.`;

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
export function checkLinks({ ledger, items }: Linked, runs: readonly Executed[], build: Build): CheckedLinks {
  const { generatedIds, model, spec } = build;
  const origins = unique(runs.map(({ recordedAt }) => recordedAt));
  const guesses = unique(origins.flatMap(({ naming }) => unmarkedGuess(naming) ?? []));
  // An ID with a guessed prefix can look like an ID of the docs. A test that names it meant the docs, so it does not
  // count as generated.
  const isGenerated = (id: string): boolean => generatedIds.has(id) && !guesses.some((one) => id.startsWith(one));
  const undefinedLinks = unknownLinksOf(
    ledger.inPlay,
    (id) => items.get(id)?.definition !== undefined || isGenerated(id),
  );
  const dead = spec.deadLinks();
  const isUnread = unreadIdFinder(build.problems);
  const nearIds = nearIdsAmong(
    items,
    [...undefinedLinks.map(({ link }) => link.to), ...dead.map(({ to }) => to)],
    isUnread,
  );
  const foreign = lazily(() => foreignIdsOf(build));
  const unknown = undefinedLinks.filter(({ link: { to } }) => !foreign().has(to) || nearIds(to));
  const unknownIds = unknown.map(({ link }) => link.to);
  const lost = findLostLinks(ledger.inPlay, items);

  // A review, or a test case in the docs that repeats the link, has that problem already.
  const isTold = ({ run, link }: UnknownLink): boolean =>
    isUnread(link.to) || isReviewOfItem(run) || (!generatedIds.has(run.caseId) && model.verifies(run.caseId, link.to));
  const toTell = unknown.filter((link) => !isTold(link));
  return {
    gaps: [...lost, ...untracedPages(ledger.inPlay, items), ...brokenLinksOfTests(unknown, items, nearIds)],
    lost,
    dead,
    unknownIds,
    toTell,
    nearIds,
  };
}

/** The IDs to which handwritten items link, and of which Sphinx will not warn although nothing defines them. */
function foreignIdsOf({ model, spec, problems }: Build): Set<string> {
  const linked = new Set<string>();
  for (const item of model.collection.allItems())
    if (spec.items.get(item.id)?.isHandwritten) item.forEachStatedLink((_, to) => linked.add(to));
  for (const { kind, item } of problems) if (kind === 'undefined-item') linked.delete(item);
  return linked;
}

/** All problems in the order of their places, with a cure for those about undefined items. */
export function listProblems(problems: readonly Problem[], model: ItemModel, nearIds: NearIds): Problem[] {
  return problems
    .toSorted((left, right) => compareText(left.place.file, right.place.file) || left.place.line - right.place.line)
    .map((problem) => withItsCure(problem, model, nearIds));
}

function withItsCure(problem: Problem, model: ItemModel, nearestTo: NearIds): Problem {
  const { kind, item, namedBy = '' } = problem;
  if (kind === 'duplicate-item' && item.startsWith(REPORT_PREFIX))
    return { ...problem, cure: joinSentences([problem.cure, 'If one of them is an outdated report, delete it.']) };
  if (kind !== 'undefined-item') return problem;

  const naming = model.collection.getItem(namedBy)?.definition;
  const isMissingTestCase = problem.isMissingTestCase ?? (naming !== undefined && isGeneratedReport(namedBy, naming));
  const nearest = nearestTo(item, namedBy);
  const cure = isMissingTestCase ? DEFINE_THE_TEST_CASE : 'Define it, or correct the ID.';
  return { ...problem, isMissingTestCase, nearest, cure: nearest ? say`Did you mean ${nearest}? ${cure}` : cure };
}

/** Gives a function that tells whether an ID is defined in a part of the docs that we could not read. */
function unreadIdFinder(problems: readonly Problem[]): (id: string) => boolean {
  const files = unique(problems.flatMap(({ kind, place }) => (kind === 'unread-source' ? place.file : [])));
  const texts = lazily(() => files.map(textIfAny));
  return (id) => files.length > 0 && texts().some((text) => definesId(text, id));
}

/** Names the folders outside `docs` whose pages define some of the unknown IDs. */
export function adviceOnMounts(unknown: readonly string[], { workspace, files }: Docs): Notice[] {
  if (unknown.length === 0) return [];
  const ids = unique(unknown).slice(0, MOST_IDS);
  const read = new Set(files.map(pathKey));
  const pages = someFilesBelow(
    workspace,
    (file) => /\.(rst|md)$/i.test(file) && !read.has(pathKey(file)),
    (folder) => !isNamedAs('vendored', folder),
  );
  const found = pages.flatMap((file) => {
    const page = relativePath(workspace, file);
    const text = textWithItems(page, workspace) ?? '';
    return ids.filter((id) => definesId(text, id)).map((id) => ({ id, folder: mountOf(page) || '.' }));
  });
  return [...groupBy(found, ({ folder }) => folder)].map(([folder, same]) => ({
    message: `The tests name ${someOf(unique(idsOf(same)), 3)}, which pages in ${folder} define, and those are not read.`,
    cure: say`If that folder is part of your Sphinx build, add it to ${option('docs')}.`,
  }));
}
