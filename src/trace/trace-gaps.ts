import { append, unique } from '../base/collections.js';
import type { Gap } from '../base/gap.js';
import { someOf } from '../base/text.js';
import type { ItemModel } from '../dialects/item-model.js';
import { relativePath } from '../files/paths.js';
import type { Problem } from '../graph/problem.js';
import type { TestFacts } from '../items/records.js';
import { nameWithOwner } from '../results/wording.js';
import type { Evidence } from './evidence.js';
import { classWithoutParameters, withoutParameters } from './find-test-cases.js';
import { isOurDefinition } from './stale-entries.js';
import type { Verdicts } from './verdicts.js';

/** Parts of the docs that could not be read, and items that Sphinx drops. */
export function unreadSources(problems: readonly Problem[], workspace: string): Gap[] {
  return problems
    .filter(({ kind, losesItem }) => kind === 'unread-source' || losesItem)
    .map(({ place, message }) => ({
      kind: 'unread-source',
      isCertain: true,
      finding: `${relativePath(workspace, place.file)}:${place.line}: ${message}`,
    }));
}

export function brokenStoredRuns(stored: readonly Evidence[]): Gap[] {
  return stored
    .filter(({ test }) => test?.fault === 'broken run')
    .map(({ reportId }) => ({
      kind: 'broken-run',
      isCertain: true,
      finding: `The stored result ${reportId} is of a run that broke off.`,
      cure: 'Run those tests again.',
    }));
}

/**
 * Relations along which no evidence flows, between requirements or with a test that did not pass. Only the user knows
 * whether it should.
 */
export function ignoredRelations(
  { collection }: ItemModel,
  supports: readonly string[],
  { requirements, tests, linksInDocs }: Verdicts,
): Gap[] {
  const ids = new Set(requirements.map(({ id }) => id));
  const unpassed = [...tests.values()]
    .flatMap(({ key, status }) => (status !== 'passed' && collection.getItem(key)) || [])
    .filter(({ definition }) => !isOurDefinition(definition));
  const unpassedIds = new Set(unpassed.map(({ id }) => id));
  const flowsTo = (lower: string, upper: string): boolean => linksInDocs.get(lower)?.includes(upper) ?? false;
  const mayMatter = (source: string, relation: string, target: string): boolean =>
    ids.has(target) || (ids.has(source) ? unpassedIds.has(target) : tests.has(target) && supports.includes(relation));
  const examples = new Map<string, string[]>();
  for (const item of [...requirements, ...unpassed]) {
    item.forEachStatedLink((relation, target) => {
      if (!collection.reverseOf(relation)) return;
      const isIgnored = mayMatter(item.id, relation, target) && !flowsTo(item.id, target) && !flowsTo(target, item.id);
      if (isIgnored) append(examples, relation, `${item.id} to ${target}`);
    });
  }
  const inUse = supports.filter((relation) => collection.reverseOf(relation));
  return [...examples].map(([relation, links]) => ({
    kind: 'ignored-relation',
    isCertain: false,
    finding: `"${relation}" links ${someOf(links, 2)}, and carries no evidence.`,
    cure: `State "supports: [${unique(inUse).join(', ')}]" in trace-config, and add the relation if it should.`,
  }));
}

/** Tests whose IDs only happen to be equal may have nothing to do with each other. */
export function sharedTestCases({ collection }: ItemModel, { tests }: Verdicts): Gap[] {
  return [...tests.values()].flatMap(({ key, evidence }): Gap[] => {
    const definition = collection.getItem(key)?.definition;
    if (evidence.length < 2 || !definition || isOurDefinition(definition)) return [];
    const tests = evidence.flatMap(({ test }) => test ?? []);
    const plainName = ({ owner, name }: TestFacts): string =>
      nameWithOwner(classWithoutParameters(owner), withoutParameters(name));
    const names = unique(tests.map(plainName)).sort();
    if (names.length < 2) return [];
    const finding = `The tests ${someOf(names, 3)} all report on ${key}.`;
    return [
      {
        kind: 'shared-test-case',
        isCertain: false,
        finding,
        cure: 'Give each its own test case, with the class in its ID.',
      },
    ];
  });
}
