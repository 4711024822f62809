import { groupBy } from '../../base/collections.js';
import { joinSentences, say } from '../../base/message.js';
import { compareText } from '../../base/text.js';
import { option } from '../../config/mention.js';
import type { UnknownLink } from '../../core/checks/broken-links.js';
import type { NearIds } from '../../core/checks/near-ids.js';
import { describePlace } from '../../host/paths.js';
import type { Gap, Problem } from '../../model/finding.js';
import type { Place } from '../../model/place.js';
import type { TestSet } from '../../model/test-set.js';
import type { Link } from '../../model/test.js';
import { nameWithOwner } from '../../model/wording.js';
import type { ItemModel } from '../../read/docs/item-model.js';
import { isGeneratedReport } from '../../read/stored/generated-items.js';
import { REPORT_PREFIX } from '../../read/stored/marks.js';
import type { Build } from '../plan/planned-items.js';

const DEFINE_THE_TEST_CASE = say`Define the test case, or set ${option('define-tests')}.`;

/** All problems in the order of their places, with a cure for those about undefined items. */
export function listProblems(
  { problems, model, generatedIds }: Build,
  unknown: readonly UnknownLink[],
  nearIds: NearIds,
  tests: TestSet,
): Problem[] {
  // A review, or a test case in the docs that repeats the link, has that problem already.
  const isTold = ({ run, id }: UnknownLink): boolean =>
    run.from === 'review' || (!generatedIds.has(run.caseId) && model.verifies(run.caseId, id));
  const ofTests = unknown.filter((link) => !isTold(link));
  const all = [...problems, ...onceForEachLink(ofTests).map(problemOfUnknownLink), ...outdatedLinks(tests)];
  all.sort((left, right) => compareText(left.place.file, right.place.file) || left.place.line - right.place.line);
  return all.map((problem) => withItsCure(problem, model, nearIds));
}

function problemOfUnknownLink({ run, id }: UnknownLink): Problem {
  const name = nameWithOwner(run.test.owner, run.test.name);
  const isGuess = run.links.some(({ to, via }) => to === id && via === 'bare tag');
  const message = isGuess
    ? `The tag ${id} of the test ${name} looks like a mistyped ID. If it is no ID, put a word and a colon before it, as in ticket:${id}.`
    : `The test ${name} says that it verifies ${id}, which is not defined.`;
  return { kind: 'undefined-item', item: id, message, place: placeOfLink({ run, id }) };
}

function outdatedLinks(tests: TestSet): Problem[] {
  const isOutdated = ({ weakness, condition }: Link): boolean => weakness === 'outdated' && condition !== undefined;
  const runs = tests.all.flatMap((test) => test.runs.filter(({ links }) => links.some(isOutdated)));
  const outdated = runs.flatMap((run) => run.links.filter(isOutdated).map((link) => ({ run, id: link.to })));
  return onceForEachLink(outdated).map((stated) => ({
    kind: 'outdated-link',
    item: stated.id,
    message: `The test ${nameWithOwner(stated.run.test.owner, stated.run.test.name)} verifies ${stated.id} only if ${linkOf(stated)?.condition}, and that condition is false or cannot be judged.`,
    cure: 'Check that the link still holds, and update its condition.',
    place: placeOfLink(stated),
  }));
}

/** A line in a source is one problem, however many tests it speaks for. */
function onceForEachLink(all: readonly UnknownLink[]): UnknownLink[] {
  const byLink = groupBy(all, (stated) => (linkOf(stated)?.place ? linkOf(stated) : stated));
  return [...byLink.values()].flatMap((same) => same.slice(0, 1));
}

function linkOf({ run, id }: UnknownLink): Link | undefined {
  return run.links.find(({ to }) => to === id);
}

function placeOfLink(stated: UnknownLink): Place {
  return linkOf(stated)?.place ?? stated.run.recordedAt ?? { file: '', line: 1 };
}

function withItsCure(problem: Problem, model: ItemModel, nearIds: NearIds): Problem {
  const { kind, item, namedBy = '' } = problem;
  if (kind === 'duplicate-item' && item.startsWith(REPORT_PREFIX))
    return { ...problem, cure: joinSentences([problem.cure, 'If one of them is an outdated report, delete it.']) };
  if (kind !== 'undefined-item') return problem;

  const naming = model.collection.getItem(namedBy)?.definition;
  const isMissingTestCase = problem.isMissingTestCase ?? (naming !== undefined && isGeneratedReport(namedBy, naming));
  const nearest = nearIds.nearest(item, namedBy);
  const cure = isMissingTestCase ? DEFINE_THE_TEST_CASE : 'Define it, or correct the ID.';
  return { ...problem, isMissingTestCase, nearest, cure: nearest ? say`Did you mean ${nearest}? ${cure}` : cure };
}

/** Parts of the docs that could not be read, and items that Sphinx drops. */
export function unreadSources(problems: readonly Problem[], workspace: string): Gap[] {
  return problems
    .filter(({ kind, losesItem }) => kind === 'unread-source' || losesItem)
    .map(({ place, message, cure }) => ({
      kind: 'unread-source',
      isCertain: true,
      message: say`${describePlace(place, workspace)}: ${message}`,
      cure,
    }));
}
