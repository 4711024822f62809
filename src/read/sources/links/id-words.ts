import { splitCondition, type Vocabulary, withPlainHyphens } from '../../../model/link.js';

/** A word may have a condition in brackets, which may hold spaces. */
const WORD = /[^\s,;&[\]{}—]+(?:\[[^\]\n]*\])?/g;
/** Such as quotes, a role of RST, or the end of a sentence. */
const DECORATION = /^(?::\w+:)?[`'"*(#<]+|(?:['’]s)?[`'"*).:>!]+$|['’]s$/g;
const LOOKS_LIKE_AN_ID = /^[A-Za-z][\w.~:/-]*$/;
const STARTS_WITH_A_PLAIN_WORD = /^\s*(?!and\b)([A-Za-z]+)\s/;
const MAY_HAVE_PARTS = /[-_~\u2010-\u2013\u2212]|[A-Za-z]\.?\d/;
const HAS_PARTS = /\w[-_~]+\w|[A-Z]\.?\d/;

/** Reads lists of IDs, and tells a mistyped ID from prose. Without docs, a word's shape alone decides. */
export class IdWords {
  private readonly prefixes: Set<string>;
  private readonly shapes: Set<string>;
  private readonly hasPlainIds: boolean;

  constructor(private readonly vocabulary: Vocabulary) {
    this.prefixes = new Set([...vocabulary.handwritten].map(prefixOf));
    this.shapes = new Set([...vocabulary.handwritten].map(shapeOf));
    this.hasPlainIds = [...vocabulary.handwritten].some((id) => !MAY_HAVE_PARTS.test(id));
  }

  /** A quick test, which spares most comments any closer look. */
  mayStandIn(text: string): boolean {
    return this.hasPlainIds || MAY_HAVE_PARTS.test(text);
  }

  /** The IDs with which a text starts, each with any condition, and whether nothing else follows. */
  listIn(text: string): { ids: string[]; isWhole: boolean } {
    // Most lines are prose from their second word on.
    const plainWord = STARTS_WITH_A_PLAIN_WORD.exec(text)?.[1];
    if (plainWord && !this.definedId(plainWord)) return { ids: [], isWhole: false };
    const words = (text.match(WORD) ?? [])
      .flatMap((word) => this.idsJoinedIn(word))
      .filter((word) => !/^(and|[-+/.]|[`'"*)]+\.?)$/.test(word));
    // A word with an unknown prefix counts as an ID only in a list with other IDs, because `UTF-8` has the same shape
    // as `R-1`.
    const isOnlyAList = words.every((word) => this.idOf(word, true));
    const ids: string[] = [];
    for (const [index, word] of words.entries()) {
      const id = this.idOf(word, isOnlyAList || this.isKnown(words[index + 1] ?? ''));
      if (!id) return { ids, isWhole: false };
      ids.push(id);
      if (/[.:]$/.test(word)) return { ids, isWhole: word.endsWith('.') || index === words.length - 1 };
    }
    return { ids, isWhole: true };
  }

  /** An ID as the docs write it, if they define it. */
  definedId(word: string): string | undefined {
    const id = this.vocabulary.spelled(word);
    return this.vocabulary.handwritten.has(id) ? id : undefined;
  }

  isKnown(word: string): boolean {
    return this.knownId(word) !== undefined;
  }

  /** `A/B` is two words, unless it is an ID itself. */
  private idsJoinedIn(word: string): string[] {
    const parts = word.split(/[/|]/);
    return parts.length > 1 && !this.isKnown(word) && parts.every((part) => this.isKnown(part)) ? parts : [word];
  }

  private knownId(word: string): string | undefined {
    const { id, condition } = splitCondition(word.replace(DECORATION, ''));
    const found = this.definedId(word) ?? this.definedId(id);
    return found && (condition ? `${found}[${condition}]` : found);
  }

  private idOf(word: string, mayHaveOwnPrefix: boolean): string | undefined {
    const known = this.knownId(word);
    if (known) return known;
    const bare = withPlainHyphens(word.replace(DECORATION, ''));
    const { id } = splitCondition(bare);
    // A known ID with a condition that we cannot read must not vanish.
    if (this.definedId(id.replace(/\[.*/, ''))) return bare;
    if (!LOOKS_LIKE_AN_ID.test(id) || !HAS_PARTS.test(id)) return undefined;
    if (this.vocabulary.handwritten.size === 0) return /[A-Z\d]|__/.test(id) ? bare : undefined;
    return this.prefixes.has(prefixOf(id)) || (mayHaveOwnPrefix && this.shapes.has(shapeOf(id))) ? bare : undefined;
  }
}

/** Equal for IDs of one series, such as `SRS_brake_12` and `SRS_pump_3`. */
export function formOf(id: string): string {
  return `${prefixOf(id)} ${shapeOf(id)}`;
}

function prefixOf(id: string): string {
  return (/^[A-Za-z]*/.exec(id)?.[0] ?? '').toLowerCase();
}

/** `SRS_brake_12` has the shape `A_a_9`. */
function shapeOf(id: string): string {
  return id
    .replace(/[A-Z]+/g, 'A')
    .replace(/[a-z]+/g, 'a')
    .replace(/\d+/g, '9');
}
