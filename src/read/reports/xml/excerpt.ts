const WORD_CHARACTER = /[\w.+/=&#;\ud800-\udfff-]/;

/** The start and the end of a text of any length, kept as XML character data. */
export class Excerpt {
  private head = '';
  private tail = '';
  private length = 0;

  constructor(
    private readonly headLength: number,
    private readonly tailLength: number,
  ) {}

  /** `isLiteral` marks the inside of a CDATA section, where `&` and `<` stand for themselves. */
  add(text: string, isLiteral: boolean): void {
    const room = Math.max(0, this.headLength - this.length);
    this.length += text.length;
    this.head += escaped(text.slice(0, room), isLiteral);
    if (text.length <= room) return;
    const end = escaped(text.slice(Math.max(room, text.length - this.tailLength - 1)), isLiteral);
    this.tail = (this.tail + end).slice(-this.tailLength - 1);
  }

  toString(): string {
    if (this.tail.length <= this.tailLength) return this.head + this.tail;
    // A word that the cut splits is dropped, so that no half of a secret or of a character reference is left.
    let end = this.head.length;
    while (end > 0 && WORD_CHARACTER.test(this.head.charAt(end - 1))) end--;
    let start = 0;
    while (WORD_CHARACTER.test(this.tail.charAt(start))) start++;
    return `${this.head.slice(0, end)}\n[…]\n${this.tail.slice(start)}`;
  }
}

function escaped(text: string, isLiteral: boolean): string {
  return isLiteral ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : text;
}
