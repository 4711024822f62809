import { groupBy } from './collections.js';

/**
 * Sorts the nodes of a graph into steps, so that each comes after all that lead to it. A node that is not shown takes no
 * step. The nodes of a cycle come in the order in which they were given.
 */
export function inSteps(
  nodes: ReadonlySet<string>,
  leadsTo: (node: string) => readonly string[],
  isShown: (node: string) => boolean,
): string[][] {
  const nextOf = new Map([...nodes].map((node) => [node, leadsTo(node).filter((next) => nodes.has(next))]));
  const waitsFor = new Map<string, number>();
  for (const next of [...nextOf.values()].flat()) waitsFor.set(next, (waitsFor.get(next) ?? 0) + 1);

  const depths = new Map<string, number>();
  const done = new Set<string>();
  const depthOf = (node: string): number => depths.get(node) ?? 0;
  function finish(starts: string[]): void {
    const ready = new Set(starts);
    for (const node of ready) {
      done.add(node);
      for (const next of nextOf.get(node) ?? []) {
        if (done.has(next)) continue;
        depths.set(next, Math.max(depthOf(next), depthOf(node) + Number(isShown(node))));
        waitsFor.set(next, (waitsFor.get(next) ?? 0) - 1);
        if (waitsFor.get(next) === 0) ready.add(next);
      }
    }
  }
  finish([...nodes].filter((node) => !waitsFor.has(node)));
  for (const node of nodes) if (!done.has(node)) finish([node]);

  const steps = [...groupBy([...nodes].filter(isShown), depthOf)];
  return steps.sort(([left], [right]) => left - right).map(([, step]) => step);
}
