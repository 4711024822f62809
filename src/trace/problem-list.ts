import { groupBy, lazily } from '../base/collections.js';
import { nearestName } from '../base/nearest.js';
import { compareText } from '../base/text.js';
import type { ItemModel } from '../dialects/item-model.js';
import type { Place, Problem } from '../graph/problem.js';
import { describeTest } from '../items/records.js';
import type { SphinxDocument } from '../sphinx/sphinx-document.js';
import type { Evidence } from './evidence.js';

/** Each suggestion searches all IDs, and nobody reads more of them than this. */
const MAX_SUGGESTIONS = 100;

/** All problems in the order of their places, with a cure for those about undefined items. */
export function listProblems(
  model: ItemModel,
  evidence: readonly Evidence[],
  documents: readonly SphinxDocument[],
): Problem[] {
  const problems = [...model.problems, ...undefinedRequirements(model, evidence, documents)].sort(
    (left, right) => compareText(left.place.file, right.place.file) || left.place.line - right.place.line,
  );
  // An ID with another number is another item, however alike they look.
  const idsByNumbers = lazily(() =>
    groupBy(
      model.collection.query().map(({ id }) => id),
      numbersIn,
    ),
  );
  const reported = lazily(() => new Set(evidence.map(({ testId }) => testId)));
  const naming = lazily(
    () => new Map(evidence.flatMap(({ test, requirements }) => requirements.map((id) => [id, test] as const))),
  );
  let searches = 0;
  return problems.map((problem) => {
    if (problem.kind === 'duplicate-item' && problem.item.startsWith('REPORT_')) {
      return { ...problem, message: `${problem.message} If one of them is an outdated report, delete it.` };
    }
    if (problem.kind !== 'undefined-item') return problem;
    const nearest =
      searches++ < MAX_SUGGESTIONS
        ? nearestName(problem.item, idsByNumbers().get(numbersIn(problem.item)) ?? [])
        : undefined;
    const test = naming().get(problem.item);
    const cure = reported().has(problem.item)
      ? 'Define the test case, or set "define-tests".'
      : `Define it, or correct the ID${test ? ` in ${describeTest(test)}` : ''}.`;
    return {
      ...problem,
      message: [problem.message, nearest && nearest !== problem.item && `Did you mean ${nearest}?`, cure]
        .filter(Boolean)
        .join(' '),
    };
  });
}

function numbersIn(id: string): string {
  return id.match(/[1-9]\d*|0(?!\d)/g)?.join(' ') ?? '';
}

/** IDs that a test's properties name and nothing defines. */
function undefinedRequirements(
  model: ItemModel,
  evidence: readonly Evidence[],
  documents: readonly SphinxDocument[],
): Problem[] {
  const places = lazily(() => {
    const found = new Map<string, Place>();
    for (const { entries, records } of documents) {
      for (const { reportId, place } of records) found.set(reportId, place);
      for (const { id, place } of entries) found.set(id, place);
    }
    return found;
  });
  const problems = new Map<string, Problem>();
  for (const { reportId, testId, requirements, item } of evidence) {
    for (const id of requirements) {
      // A link that define-tests wrote is already among the collection's problems.
      if (model.collection.getItem(id)?.definition || model.verifies(testId, id)) continue;
      const place = places().get(reportId) ?? { file: item?.source.input.path ?? '', line: 1 };
      const message = `The test ${testId} says that it verifies ${id}, which is not defined.`;
      problems.set(`${reportId} ${id}`, { kind: 'undefined-item', item: id, message, place });
    }
  }
  return [...problems.values()];
}
