/** Spares each of very many objects an empty list of its own. */
export const NONE: readonly never[] = [];

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Value>(values: Iterable<Value>, keyOf: (value: Value) => Key): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) append(groups, keyOf(value), value);
  return groups;
}

export function groupsOf<Value>(values: Iterable<Value>, keyOf: (value: Value) => unknown): Value[][] {
  return [...groupBy(values, keyOf).values()];
}

/** `flatMap`, which is slow for the long lists of a large report. */
export function allOf<Value, Part>(values: readonly Value[], partsOf: (value: Value) => readonly Part[]): Part[] {
  const lists = values.map(partsOf);
  const [only] = lists;
  return only && lists.length === 1 ? only.slice() : lists.flat();
}

export function unique<Value>(values: Iterable<Value>): Value[] {
  return [...new Set(values)];
}

export function without<Value>(values: Iterable<Value>, others: Iterable<Value>): Value[] {
  const unwanted = new Set(others);
  return [...values].filter((value) => !unwanted.has(value));
}

/** The first of all values that have one key. */
export function uniqueBy<Value>(values: readonly Value[], keyOf: (value: Value) => unknown): Value[] {
  const seen = new Set<unknown>();
  return values.filter((value) => {
    const key = keyOf(value);
    const isNew = !seen.has(key);
    seen.add(key);
    return isNew;
  });
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Asks one after the other, until one has an answer. */
export function firstAnswer<Asked, Answer>(
  all: Iterable<Asked>,
  ask: (asked: Asked) => Answer | undefined,
): Answer | undefined {
  for (const asked of all) {
    const answer = ask(asked);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** Makes a value when it is first asked for. */
export function lazily<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

/** Works out an answer once for all questions that have one key. */
export function memoized<Question, Answer>(
  answer: (question: Question) => Answer,
  keyOf: (question: Question) => unknown = (question) => question,
): (question: Question) => Answer {
  const answers = new Map<unknown, Answer>();
  return (question) => {
    const key = keyOf(question);
    let known = answers.get(key);
    if (known === undefined && !answers.has(key)) answers.set(key, (known = answer(question)));
    return known as Answer;
  };
}

/** Those for which something holds, and the others. */
export function partition<Value>(values: readonly Value[], holds: (value: Value) => boolean): [Value[], Value[]] {
  const groups = groupBy(values, holds);
  return [groups.get(true) ?? [], groups.get(false) ?? []];
}

/** Empty, unless the value is a mapping. */
export function asMapping(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

/** Empty, unless the value is a list. */
export function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Some starts, and all that steps lead to from them, the nearest first. The search is linear, and ends in a cycle too. */
export function reach<Node>(starts: Iterable<Node>, stepsFrom: (node: Node) => Iterable<Node>): Set<Node> {
  const reached = new Set(starts);
  // A Set also iterates over what is added meanwhile.
  for (const node of reached) for (const next of stepsFrom(node)) reached.add(next);
  return reached;
}
