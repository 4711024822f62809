// The sections of Catch2 and doctest, and the subtests of Go and node:test. A result has each after its test.
import { fitsPattern } from '../../../base/text.js';
import type { PartFit } from '../../../model/linked-test.js';
import { type Annotations, annotationsWithin, type Block } from '../blocks/block.js';
import { UNKNOWN_PART } from '../lexing/code.js';
import type { TestPart } from '../source-test.js';

/** Catch2 writes `Given:` and its like before a title. Go numbers a title that repeats. */
const ADDED_TO_A_TITLE = /(?<=^|\/)(?:and ?)?(?:given|when|then)?: ?|#\d\d(?=\/|$)/g;

interface Sectioning extends Pick<PartFit, 'isSummedUp'> {
  /** What stands before the title of a part, if that is not `/`. */
  separator?: string;
  /** What else counts as written on a part. */
  moreOf?: (part: Block) => Annotations[];
}

/** The blocks within a test that have the role of a part, at any depth. */
export function sectionsOf(
  test: Block,
  titleOf: (part: Block) => string,
  { isSummedUp, separator = '/', moreOf }: Sectioning = {},
): TestPart[] {
  function within({ children }: Block, above: readonly string[]): TestPart[] {
    return children.flatMap((child) => {
      if (child.role !== 'part') return child.role ? [] : within(child, above);
      const titles = [...above, titleOf(child)];
      const annotations = [...annotationsWithin(child), ...(moreOf?.(child) ?? [])];
      const part = {
        name: `/${titles.join('/')}`,
        line: child.firstLine,
        annotations,
        isSummedUp,
        fitOf: fitterOf(titles, separator),
      };
      return [part, ...within(child, titles)];
    });
  }
  return within(test, []);
}

function fitterOf(titles: readonly string[], separator: string): PartFit['fitOf'] {
  const fits = (written: string, some: readonly string[]): boolean => {
    const pattern = plain(some.join('/'));
    return pattern === written || (pattern.includes(UNKNOWN_PART) && fitsPattern(written, pattern.split(UNKNOWN_PART)));
  };
  return (suffix) => {
    if (!suffix.includes(separator)) return 'whole';
    const written = plain(suffix.slice(suffix.indexOf(separator) + 1).replaceAll(separator, '/'));
    if (fits(written, titles) || fits(written, [...titles, UNKNOWN_PART])) return 'own';
    return titles.some((_, length) => length > 0 && fits(written, titles.slice(0, length))) ? 'whole' : 'other';
  };
}

/** Go writes `_` for a space. */
function plain(titles: string): string {
  const spaced = titles.toLowerCase().replace(/[\s_]+/g, ' ');
  return spaced
    .replace(/ ?\/ ?/g, '/')
    .trim()
    .replace(ADDED_TO_A_TITLE, '');
}
