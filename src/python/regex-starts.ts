const LITERAL = /^(?:[^\\.^$*+?{}[\]()|]|\\[^\p{L}\p{N}])*/u;
/** A group of plain alternatives at the start, which is neither optional nor repeated. */
const LEADING_GROUP = /^\^?\((?:\?:)?(?!\?)([^()[\]]*)\)(?![?*{])[^|]*$/;

/**
 * Gives some texts, such that every match of a Python regex starts with one of them. For a complex regex, this is the
 * empty text.
 */
export function startsOf(pattern: string): string[] {
  const alternatives = LEADING_GROUP.exec(pattern)?.[1] ?? pattern;
  const isHard = alternatives.includes('|') && /[([]|\\\|/.test(alternatives);
  return isHard ? [''] : alternatives.split('|').map((one) => literalStartOf(one.replace(/^\^/, '')));
}

function literalStartOf(pattern: string): string {
  const written = LITERAL.exec(pattern)?.[0] ?? '';
  const characters = [...written.replace(/\\(.)/gsu, '$1')];
  const isLastOptional = /[?*{]/.test(pattern.charAt(written.length));
  return (isLastOptional ? characters.slice(0, -1) : characters).join('');
}
