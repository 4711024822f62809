/** Some starts, and all that steps lead to from them, the nearest first. The search is linear, and ends in a cycle too. */
export function reach<Node>(starts: Iterable<Node>, stepsFrom: (node: Node) => Iterable<Node>): Set<Node> {
  const reached = new Set(starts);
  // A Set also iterates over what is added meanwhile.
  for (const node of reached) for (const next of stepsFrom(node)) reached.add(next);
  return reached;
}
