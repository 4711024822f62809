import { readTests } from '../support/core.js';
import { random } from '../support/random.js';

const VALUES = [
  'a',
  'a',
  'b.c',
  '',
  ' ',
  '/>',
  ']]>',
  '<testcase',
  '=',
  '&amp;',
  '&own;',
  '\r\n',
  '\r',
  '\t',
  'é',
  '\u00a0',
];
const SPACES = [' ', ' ', ' ', ' ', '  ', '\r\n  ', '\t'];

/** The start of a `<testcase>` tag. Most are plain, so that they form the rows that are scanned at once. */
function startOfTag({ chance, pick, times, below, shuffled }) {
  const isPlain = chance(0.7);
  const names = shuffled(['name', 'classname', 'file', 'verifies']).slice(below(4));
  const attributes = names.map((name) => {
    const value = times(below(4), () => pick(VALUES)).join('');
    if (isPlain) return ` ${name}="${value}"`;
    return `${pick([' ', '\r\n  ', '\t'])}${name}${pick(['=', ' = '])}${chance(0.5) ? `'${value}"'` : `"'${value}"`}`;
  });
  return `<testcase${attributes.join('')}${isPlain ? '' : pick(SPACES)}`;
}

test.each([1, 2, 3])('tests without children are read alike in a row and through the parser, with seed %i', (seed) => {
  const dice = random(seed);
  const tags = dice.times(1500, () => startOfTag(dice));
  const rowsOf = (end) =>
    readTests(
      `<!DOCTYPE testsuite [<!ENTITY own "it's">]><testsuite name="s">${tags.join(`${end}\r\n`)}${end}</testsuite>`,
    ).map(({ name, className, file, properties }) => ({ name, className, file, properties }));
  const inRows = rowsOf('/>');
  expect(inRows).toHaveLength(tags.length);
  expect(inRows).toEqual(rowsOf('></testcase>'));
});
