import { append, unique } from '../base/collections.js';
import type { TestEntry } from '../items/test-identity.js';

type Graph = ReadonlyMap<string, readonly string[]>;

/** For each item, the tests that lay beneath it at any depth and no longer do. Both lists are by identity. */
export function lostTestsByItem(
  before: { tests: ReadonlyMap<string, TestEntry[]>; graph: Graph },
  now: { tests: ReadonlyMap<string, TestEntry[]>; graph: Graph },
): Map<string, TestEntry[]> {
  // Nearly all tests have the links that they had, and lie beneath no link that was cut. Those need no search.
  const beneath = new Map<string, string[]>();
  for (const [id, uppers] of before.graph) for (const upper of uppers) append(beneath, upper, id);
  const isCut = ([id, uppers]: [string, readonly string[]]): boolean => {
    const kept = new Set(now.graph.get(id));
    return uppers.some((upper) => !kept.has(upper));
  };
  const beneathCut = reach(
    [...before.graph].filter(isCut).map(([id]) => id),
    beneath,
  );

  const lost = new Map<string, TestEntry[]>();
  const searched = new Map<string, string[]>();
  for (const [key, entries] of before.tests) {
    const [old, kept] = [startsOf(entries, before.graph), startsOf(now.tests.get(key) ?? [], now.graph)];
    if (!entries[0] || old.every((id) => kept.includes(id) && !beneathCut.has(id))) continue;
    const question = `${old.join(' ')}\0${kept.join(' ')}`;
    if (!searched.has(question)) {
      const still = reach(kept, now.graph);
      searched.set(
        question,
        [...reach(old, before.graph)].filter((id) => !still.has(id)),
      );
    }
    for (const id of searched.get(question) ?? []) append(lost, id, entries[0]);
  }
  return lost;
}

function startsOf(entries: readonly TestEntry[], graph: Graph): string[] {
  return unique(entries.flatMap(({ links, testCase }) => (graph.has(testCase) ? [...links, testCase] : links)));
}

function reach(starts: readonly string[], graph: Graph): Set<string> {
  const reached = new Set(starts);
  for (const id of reached) for (const next of graph.get(id) ?? []) reached.add(next);
  return reached;
}
