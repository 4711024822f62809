/** Evaluates the expression of an `only` directive. Gives `undefined` if it is not one of names, and, or and not. */
export function evaluateOnly(expression: string, tags: ReadonlySet<string>): boolean | undefined {
  const tokens = (expression.match(/\w+|\S/g) ?? []).reverse();
  let isValid = true;
  const takes = (token: string): boolean => tokens.at(-1) === token && Boolean(tokens.pop());

  function either(): boolean {
    let value = both();
    while (takes('or')) value = both() || value;
    return value;
  }

  function both(): boolean {
    let value = single();
    while (takes('and')) value = single() && value;
    return value;
  }

  function single(): boolean {
    if (takes('not')) return !single();
    if (takes('(')) {
      const value = either();
      isValid &&= takes(')');
      return value;
    }
    const name = tokens.pop() ?? '';
    isValid &&= /^(?!(and|or)$)\w+$/.test(name);
    return tags.has(name);
  }

  const value = either();
  return isValid && tokens.length === 0 ? value : undefined;
}
