import type { Block } from './block.js';

const STARTS_A_DIRECTIVE = /^\s*(\.\.( |$)|[`~:]{3})/;
const CLOSES_A_FENCE = /^\s*[`~:]{3,}\s*$/;

/** The content of an item as a reader sees it: with what it includes, and without comments and the items inside it. */
export class Passage {
  /** A copy of the lines, made when the first of them is replaced. */
  private edited?: string[];

  constructor(private readonly block: Block) {}

  /** Nothing, if that is the content as it is written. */
  get editedText(): string | undefined {
    return this.edited?.join('\n');
  }

  /** Puts a text in the place of a directive or comment. One that shares its lines, as in a table, stays. */
  replace({ firstLine, lines }: Block, text = ''): void {
    const edited = (this.edited ??= [...this.block.lines]);
    const start = firstLine - this.block.firstLine;
    if (!STARTS_A_DIRECTIVE.test(edited[start] ?? '')) {
      edited.push(text);
      return;
    }
    const margin = /^ */.exec(edited[start] ?? '')?.[0] ?? '';
    const end = start + lines.length;
    edited.fill('', start, CLOSES_A_FENCE.test(edited[end] ?? '') ? end + 1 : end);
    edited[start] = text.replace(/^(?=.)/gm, margin);
  }
}
