// A source is a tree of blocks. Any of them can hold links, and any of them may turn out to be a test.
import type { Comment, Range, Token } from '../lexing/code.js';

/** Its range is one of tokens, from its first decorator on. */
export interface Block extends Range {
  /** A `class` is anything that only holds other blocks, such as a module. A `call` has a body, as a test's macro does. */
  kind: 'class' | 'function' | 'call';
  /** Of a call, this is what it calls. */
  name: string;
  /** The token of that name. */
  head: number;
  /** The word that declares a class, such as `namespace`. */
  keyword?: string;
  /** The last word of each of its decorators or attributes. */
  marks: readonly number[];
  /** The bracket of its parameters or arguments. */
  bracket?: number;
  /** The brace of its body. */
  brace?: number;
  /** The tokens by which a call names its test. */
  title?: Range;
  firstLine: number;
  lastLine: number;
  parent?: Block;
  children: Block[];
  /** What is written on it. That also counts for the tests within it. */
  annotations: Annotations;
  /** What is written in its body. That counts only if it is a test itself, or lies in one. */
  inside?: Annotations;
  /** Set by the framework that knows this shape. */
  role?: 'test' | 'group' | 'part';
  /** Gives the tokens of its file. Keeping those would take twenty times the memory of the text. */
  tokens: () => Token[];
}

/** Literal values under a label in the code, such as those of `RecordProperty("verifies", "A")`. */
export interface Labelled {
  label: string;
  values: string[];
  /** Whether it also has a value that is not literal. */
  isComputed: boolean;
  line: number;
}

/** All that is written in one place: on a block, in its body, or on a whole file. */
export interface Annotations {
  file: string;
  isOfFile?: boolean;
  comments: Pick<Comment, 'lines' | 'line'>[];
  labelled: Labelled[];
  tags: { text: string; line: number }[];
  /** The tokens that only state links or document the block. */
  tokens?: Range[];
}

export function newAnnotations(file: string): Annotations {
  return { file, comments: [], labelled: [], tags: [] };
}

export function insideOf(block: Block): Annotations {
  return (block.inside ??= newAnnotations(block.annotations.file));
}

/** The blocks that one lies in, the nearest first. */
export function blocksAround({ parent }: Block): Block[] {
  return parent ? [parent, ...blocksAround(parent)] : [];
}

/** What is written on a test and anywhere in it, apart from what its parts and other tests have for themselves. */
export function annotationsWithin(block: Block): Annotations[] {
  const all = block.inside ? [block.annotations, block.inside] : [block.annotations];
  for (const child of block.children) if (!child.role) all.push(...annotationsWithin(child));
  return all;
}

export function annotationsAround(block: Block): Annotations[] {
  return blocksAround(block).map(({ annotations }) => annotations);
}

/** Whether a result may name a block that no framework knows. What lies in a test, or holds one, is no test itself. */
export function mayBeATest(block: Block): boolean {
  const isKnown = ({ role }: Block): boolean => role === 'test' || role === 'part';
  const holdsKnown = ({ children }: Block): boolean => children.some((child) => isKnown(child) || holdsKnown(child));
  return block.kind !== 'class' && !block.role && !blocksAround(block).some(isKnown) && !holdsKnown(block);
}
