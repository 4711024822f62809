import { joinSentences, say } from '../../base/message.js';
import { compareText } from '../../base/text.js';
import { option } from '../../config/mention.js';
import type { NearIds } from '../../core/checks/near-ids.js';
import type { Problem } from '../../model/notice.js';
import type { ItemModel } from '../../read/docs/item-model.js';
import { isGeneratedReport } from '../../read/stored/generated-items.js';
import { REPORT_PREFIX } from '../../read/stored/marks.js';

const DEFINE_THE_TEST_CASE = say`Define the test case, or set ${option('define-tests')}.`;

/** All problems in the order of their places, with a cure for those about undefined items. */
export function listProblems(problems: readonly Problem[], model: ItemModel, nearIds: NearIds): Problem[] {
  return problems
    .toSorted((left, right) => compareText(left.place.file, right.place.file) || left.place.line - right.place.line)
    .map((problem) => withItsCure(problem, model, nearIds));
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
