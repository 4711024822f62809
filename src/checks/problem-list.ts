import { joinSentences, say } from '../base/message.js';
import { compareText } from '../base/text.js';
import type { ItemModel } from '../dialects/item-model.js';
import { describePlace } from '../files/paths.js';
import type { Gap, Problem } from '../model/finding.js';
import { nameWithOwner } from '../model/wording.js';
import { option } from '../options/mention.js';
import type { Build } from '../rst/planned-items.js';
import { isGeneratedReport } from '../stored/generated-items.js';
import { REPORT_PREFIX } from '../stored/marks.js';
import type { UnknownLink } from './broken-links.js';
import type { NearIds } from './near-ids.js';

const DEFINE_THE_TEST_CASE = say`Define the test case, or set ${option('define-tests')}.`;

/** All problems in the order of their places, with a cure for those about undefined items. */
export function listProblems(
  { problems, model, generatedIds }: Build,
  unknown: readonly UnknownLink[],
  nearIds: NearIds,
): Problem[] {
  // A review, or a test case in the docs that repeats the link, has that problem already.
  const isTold = ({ run, id }: UnknownLink): boolean =>
    run.from === 'review' || (!generatedIds.has(run.caseId) && model.verifies(run.caseId, id));
  const ofTests = unknown.filter((link) => !isTold(link));
  const all = [...problems, ...ofTests.map(problemOfUnknownLink)];
  all.sort((left, right) => compareText(left.place.file, right.place.file) || left.place.line - right.place.line);
  return all.map((problem) => withItsCure(problem, model, nearIds));
}

function problemOfUnknownLink({ run, id }: UnknownLink): Problem {
  const name = nameWithOwner(run.test.owner, run.test.name);
  const message = `The test ${name} says that it verifies ${id}, which is not defined.`;
  return { kind: 'undefined-item', item: id, message, place: run.recordedAt ?? { file: '', line: 1 } };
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
