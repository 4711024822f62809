// The plain text that every match of a Python regex must hold, by which an index can narrow a search.
const LITERAL = /^(?:[^\\.^$*+?{}[\]()|]|\\[^\p{L}\p{N}])*/u;
/** Plain text, and then a group of simple alternatives that is neither optional nor repeated. */
const FIRST_GROUP = /^\^?([\w-]*)\((?:\?:)?(?!\?)([^()[\]]*)\)(?![?*+{])([^|]*)$/;
/** A class such as `[AD]` means what the group `(A|D)` does. */
const FIRST_CLASS = /^(\^?[\w-]*)\[(\w+)\]/;
const ANY_TEXT_TO_THE_END = /^\^?\.[*+](.*)\$$/;

/**
 * Gives some texts, such that every match of a Python regex starts with one of them. For a complex regex, this is the
 * empty text.
 */
export function startsOf(pattern: string): string[] {
  const withGroup = pattern.replace(
    FIRST_CLASS,
    (_, start: string, members: string) => `${start}(${[...members].join('|')})`,
  );
  const [, before = '', alternatives = pattern, after = ''] = FIRST_GROUP.exec(withGroup) ?? [];
  const isHard = alternatives.includes('|') && /[([]|\\\|/.test(alternatives);
  if (isHard) return [''];
  return alternatives.split('|').map((written) => {
    const one = written.replace(/^\^/, '');
    return before + literalStartOf(one) + (isLiteral(one) ? literalStartOf(after) : '');
  });
}

/** The text with which every match of a regex such as `.*_SAFE$` ends. For any other regex, this is the empty text. */
export function endOf(pattern: string): string {
  const end = ANY_TEXT_TO_THE_END.exec(pattern)?.[1] ?? '';
  return isLiteral(end) ? literalStartOf(end) : '';
}

function isLiteral(pattern: string): boolean {
  return LITERAL.exec(pattern)?.[0] === pattern;
}

function literalStartOf(pattern: string): string {
  const written = LITERAL.exec(pattern)?.[0] ?? '';
  const characters = [...written.replace(/\\(.)/gsu, '$1')];
  const isLastOptional = /[?*{]/.test(pattern.charAt(written.length));
  return (isLastOptional ? characters.slice(0, -1) : characters).join('');
}
