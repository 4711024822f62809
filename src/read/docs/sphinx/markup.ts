import type { Block } from './block.js';

export interface DirectiveParts {
  /** All arguments as one text. */
  argument: string;
  options: Map<string, string>;
  content: Block;
  /** Why the parser would refuse the option block. */
  fault?: string;
}

export interface MarkupListener {
  /** The block starts after the directive's name. The listener scans the content, if that is markup. */
  directive(name: string, block: Block): void;
  comment(block: Block): void;
  /** The block of an RST definition starts after its `..`. */
  substitution(block: Block): void;
  paragraph(block: Block): void;
  /** What looks like a directive, in a place where we see none. */
  strayDirective(name: string, line: number, cause: string, cure: string): void;
  /** An `eval-rst` in a colon fence, which MyST does not know. */
  droppedRst(block: Block): void;
  /** Runs the scan of a block that lies inside another, unless that is too deep. */
  descend(block: Block, scan: () => void): void;
}

/** A language in which pages are written. */
export interface Markup {
  blockOf(text: string, firstLine?: number): Block;
  scan(block: Block, listener: MarkupListener): void;
  split(directive: Block): DirectiveParts;
  /** What may hold markup in a directive that we do not know. */
  bodyOf(name: string, directive: Block, parts: DirectiveParts): Block;
  /** The uses of roles in a paragraph. Code without a role has an empty one. */
  rolesIn(paragraph: string): { role: string; text: string }[];
  /** The substitutions that the head of a page defines. */
  substitutionsOf?(page: string): [name: string, value: string][];
  /** Whether a directive with a faulty option is still run. */
  isTolerant: boolean;
}
