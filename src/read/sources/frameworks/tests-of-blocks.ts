// Turns blocks into tests, in the ways that all languages share.
import { annotationsAround, annotationsWithin, type Block, blocksAround, mayBeATest } from '../blocks/block.js';
import type { Outline } from '../blocks/outline.js';
import { UNKNOWN_PART } from '../lexing/code.js';
import { type Names, type Naming, USUAL_DECORATION } from '../matching/naming.js';
import type { SourceTest } from '../source-test.js';

export type Described = Pick<SourceTest, 'owner' | 'name' | 'naming' | 'paths'> & Partial<SourceTest>;

/** For a team's own macro, and any other shape of which we know nothing. */
export const ANY_RUNNER: Naming = { classShows: 'anything', decoration: USUAL_DECORATION, mayBeWrapped: true };
const ANY_TITLES: Naming = {
  classShows: 'anything',
  hasTitles: true,
  decoration: /^[/<]/,
  mayBeWrapped: true,
  rearranged: withoutLeadingTag,
};
const CONSTANT = /^([A-Z][A-Z\d]*_[A-Z\d_]+|k[A-Z]\w*|true|false|NULL|nullptr)$/;
const MOST_NAMING_ARGUMENTS = 3;

/** Playwright puts its project before the titles, and Ginkgo `[It]`. */
export function withoutLeadingTag(row: Names): Names[] {
  const name = row.name.replace(/^\[[^\]]+\] (› )?/, '');
  return name === row.name ? [row] : [row, { ...row, name }];
}

/** The comments of the outline must be attached by now. */
export function testOf(code: Outline, block: Block, described: Described): SourceTest {
  const test: SourceTest = {
    shape: block.role === 'test' ? 'known' : 'possible',
    owner: described.owner,
    name: described.name,
    naming: described.naming,
    paths: described.paths,
    block,
    place: code.placeOf(block.head),
    annotations: annotationsWithin(block).concat(annotationsAround(block), code.ofFile),
    homes: code.homes,
    isSwitchedOff: code.isSwitchedOff(block.head),
  };
  return Object.assign(test, described);
}

/** `scopes` are the names under which a report may have that group. */
export function groupOf(code: Outline, block: Block, naming: Naming, scopes: readonly string[][]): SourceTest {
  const annotations = [block.annotations, ...annotationsAround(block), code.ofFile];
  const paths = scopes.map((scope) => [...scope, UNKNOWN_PART]);
  return testOf(code, block, { shape: 'group', owner: '', name: block.name, naming, paths, annotations });
}

/** The title of a call such as `rig("stops", …)` or `"stops" {…}`, if it has one. */
export function titleOf(code: Outline, block: Block): string | undefined {
  if (block.kind !== 'call') return undefined;
  const values = block.bracket === undefined ? [] : code.argumentsOf(block.bracket);
  const isString = code.at(block.head).kind === 'string';
  block.title ??= isString
    ? { first: block.head, end: block.head + 1 }
    : values.slice(0, MOST_NAMING_ARGUMENTS).find(({ first }) => code.at(first).kind === 'string');
  return block.title && code.titleIn(block.title);
}

/**
 * A call or macro that no framework knows may be a test with its title, and else with any of its first arguments as its
 * name. One with a title also stands for the tests within it.
 */
export function testsOfOtherCall(code: Outline, block: Block): SourceTest[] {
  if (block.kind !== 'call' || block.role) return [];
  const title = titleOf(code, block);
  if (title === undefined) return mayBeATest(block) ? testsOfMacro(code, block) : [];

  const titles = [
    ...blocksAround(block)
      .flatMap((outer) => titleOf(code, outer) ?? [])
      .reverse(),
    title,
  ];
  const owner = titles.slice(0, -1).join(' ');
  const paths = owner ? [titles, [title]] : [titles];
  const tests = mayBeATest(block) ? [testOf(code, block, { owner, name: title, naming: ANY_TITLES, paths })] : [];
  return block.children.length > 0 ? [...tests, groupOf(code, block, ANY_TITLES, [titles])] : tests;
}

/** Of `RIG_TEST(Brake, Wet)` we cannot tell which is the name. Whichever it is, the other must be its suite. */
function testsOfMacro(code: Outline, block: Block): SourceTest[] {
  const values = block.bracket === undefined ? [] : code.argumentsOf(block.bracket).slice(0, MOST_NAMING_ARGUMENTS);
  const words = values
    .map(({ first }) => code.word(first))
    .filter((word, index) => /^\D/.test(word) && (index === 0 || !CONSTANT.test(word)));
  const [owner = '', name] = words.length > 1 ? words : ['', ...words];
  const pairs = words.slice(1).map((word, index) => [words[index] ?? '', word]);
  const paths = owner && name ? [...pairs, [name, owner]] : [words];
  const named = values.find(({ first }) => code.word(first) === name);
  block.title = named && { first: named.first, end: named.first + 1 };
  return name ? [testOf(code, block, { owner, name, naming: ANY_RUNNER, paths })] : [];
}
