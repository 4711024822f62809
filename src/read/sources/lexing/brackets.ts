import type { Lexed, Token } from './code.js';

const OPENING_OF: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** One `#if`, from there to its `#endif`. */
interface Conditional {
  openAtStart: number[];
  /** What each branch before this one left open. */
  openAtEnds: number[][];
  /** The first token of this branch, if it is an `#if 0`. */
  offFrom?: number;
}

/** Pairs brackets. It bears with those that do not match, and with the branches of an `#if` that each open the same one. */
export class Brackets {
  readonly switchedOff: Lexed['switchedOff'] = [];
  private open: number[] = [];
  private readonly conditionals: Conditional[] = [];
  /** Brackets of earlier branches, each with the one of the last branch that it is closed with. */
  private readonly standIns: [number, number][] = [];

  constructor(private readonly tokens: Token[]) {}

  get depth(): number {
    return Math.max(this.open.length, this.conditionals.length);
  }

  get innermost(): number {
    return this.open.at(-1) ?? -1;
  }

  /** Looks at the mark that was added last. */
  note(mark: string): void {
    const index = this.tokens.length - 1;
    if (mark === '(' || mark === '[' || mark === '{') this.open.push(index);
    if (mark !== ')' && mark !== ']' && mark !== '}') return;
    const opening = OPENING_OF[mark];
    // Only a brace may close across others, since a stray `)` is the more common.
    const level = this.open.findLastIndex((other) => {
      const text = this.tokens[other]?.text;
      return text === opening || text === '{';
    });
    const token = this.tokens[this.open[level] ?? -1];
    if (!token || token.text !== opening) return;
    token.close = index;
    this.open.length = level;
  }

  startConditional(isOff: boolean): void {
    this.conditionals.push({
      openAtStart: [...this.open],
      openAtEnds: [],
      offFrom: isOff ? this.tokens.length : undefined,
    });
  }

  nextBranch(): void {
    const conditional = this.conditionals.at(-1);
    if (!conditional) return;
    if (!this.endSwitchedOff(conditional)) conditional.openAtEnds.push(this.open);
    this.open = [...conditional.openAtStart];
  }

  endConditional(): void {
    const conditional = this.conditionals.pop();
    if (!conditional) return;
    if (this.endSwitchedOff(conditional)) this.open = conditional.openAtStart;
    for (const earlier of conditional.openAtEnds)
      earlier.forEach((index, level) => this.standIns.push([index, this.open[level] ?? index]));
  }

  finish(): void {
    for (const [index, standIn] of this.standIns.toReversed()) {
      const [token, other] = [this.tokens[index], this.tokens[standIn]];
      if (token && other && other.close !== standIn) token.close = other.close;
    }
  }

  private endSwitchedOff(conditional: Conditional): boolean {
    if (conditional.offFrom === undefined) return false;
    this.switchedOff.push([conditional.offFrom, this.tokens.length]);
    conditional.offFrom = undefined;
    return true;
  }
}
