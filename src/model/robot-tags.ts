import { groupBy, lazily, memoized } from '../base/collections.js';
import { nearestName, numbersIn } from '../base/nearest.js';

/** A tag such as `smoke` has no parts. */
const LOOKS_LIKE_AN_ID = /^\p{L}\S*[-_\d]\S*$/u;

/** Finds IDs as Robot Framework compares tags: whatever their letter case, spaces and underscores. */
export class RobotTags {
  private readonly byKey = lazily(() => groupBy(this.ids, keyOf));
  private readonly byNumbers = lazily(() => groupBy(this.ids, numbersIn));

  constructor(private readonly ids: ReadonlySet<string>) {}

  /** The ID as the docs write it, if just one fits. */
  spelled(word: string): string {
    const [only, other] = this.ids.has(word) ? [] : (this.byKey().get(keyOf(word)) ?? []);
    return only !== undefined && other === undefined ? only : word;
  }

  /** The ID that a bare tag names. One that is spelt nearly as a known ID names itself, so that the typo is told. */
  readonly idOf = memoized((tag: string) => this.search(tag));

  private search(tag: string): string | undefined {
    const id = this.spelled(tag);
    if (this.ids.has(id)) return id;
    const isNear =
      LOOKS_LIKE_AN_ID.test(tag) &&
      !tag.includes(':') &&
      nearestName(tag, this.byNumbers().get(numbersIn(tag)) ?? [], 2);
    return isNear ? tag : undefined;
  }
}

function keyOf(word: string): string {
  return word.toLowerCase().replace(/[\s_]/g, '');
}
