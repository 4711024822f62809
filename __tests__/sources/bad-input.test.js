import path from 'node:path';
import { readSources } from '../../src/read/sources/read-sources.js';
import { runCore } from '../support/core.js';
import { random } from '../support/random.js';
import { sourceProject, traceSources } from '../support/sources.js';
import { gapsOf, verdictsOf } from '../support/tracing.js';
import { filesIn } from '../support/workspace.js';

const GOOD = '// @verifies R-A für Öl\nTEST(A, X) {}\n';
const beside = (files) => traceSources({ 'tests/good.cpp': GOOD, ...files }, ['A | X | failed']);

test.each([
  ['CRLF', GOOD.replaceAll('\n', '\r\n')],
  ['a BOM', `\ufeff${GOOD}`],
  ['Latin-1', Buffer.from(GOOD, 'latin1')],
  ['an unclosed test before it', `TEST(A, W) { if (a) {\n${GOOD}`],
  ['stray brackets before it', `) } ] " '\n${GOOD}`],
])('a source with %s keeps its links', async (_, source) => {
  const outcome = await beside({ 'tests/good.cpp': source });
  expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-A': 'failed' }, []]);
});

test.each([
  ['bad.c', Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 0, 0, 0]), 'it is not text'],
  ['bad.py', '#'.repeat(21 * 2 ** 20), 'limit of 20 MB'],
  ['bad.js', '('.repeat(1e6), 'limit of 100 levels'],
  ['bad.cpp', '#if A\n'.repeat(1e5), 'limit of 100 levels'],
  ['bad.rs', '\n/* open\n// @verifies R-A', 'bad.rs:2: a comment or string starts here and never ends'],
])('%s is a gap by name, and loses no other link: %#', async (name, source, cause) => {
  const outcome = await beside({ [`tests/${name}`]: source });
  expect([verdictsOf(outcome), gapsOf(outcome)]).toEqual([{ 'R-A': 'failed' }, ['unread-source']]);
  expect(outcome.gaps[0].message).toMatch(new RegExp(`^(?=tests/${name}).*${cause}`));
});

test('a path that gives no file fails the run, and the rest is done', async () => {
  const folder = sourceProject({ 'tests/good.cpp': GOOD }, ['A | X | failed']);
  const outcome = await runCore(folder, '-i r.xml -o o.rst --docs docs --tests tset tests/**/*.cpp');
  expect(outcome.causes).toEqual([expect.stringMatching(/"tset" in "tests" gives no file. Correct/)]);
  expect([verdictsOf(outcome), folder.has('o.rst'), outcome.isComplete]).toEqual([{ 'R-A': 'failed' }, true, false]);
});

describe('the readers never throw or hang', () => {
  const SOURCES = Object.entries(filesIn('fixtures/sources')).filter(([name]) =>
    /\/src\/.*\.(?!toml|mod|yaml)\w+$/.test(name),
  );
  const PIECES = [
    ...'{}()[]<>"\'`\\/#@%:;,=\n',
    '/*',
    '*/',
    '//',
    '"""',
    '${',
    '#{',
    'R"x(',
    'r#"',
    '<<~A',
    '\n#if 0\n',
    '\n#else\n',
    '\n#endif\n',
    '%w[',
    '...',
    '\n=begin\n',
  ];
  const read = (name, text) =>
    readSources(
      [path.resolve(name)],
      (word) => word === 'verifies',
      () => text,
      { workspace: path.resolve('.') },
    );

  test.each([1, 2, 3])('on mutated sources, with seed %i', (seed) => {
    const { below, pick } = random(seed);
    for (let round = 0; round < 1000; round++) {
      const [name, bytes] = pick(SOURCES);
      let text = String(bytes);
      for (let edits = 1 + below(8); edits > 0; edits--) {
        const at = below(text.length);
        text =
          text.slice(0, at) +
          pick(['', pick(PIECES), text.slice(below(text.length)).slice(0, 60)]) +
          text.slice(at + pick([0, 0, 1, 40]));
      }
      const lines = text.split('\n').length;
      expect(read(name, text).tests.filter(({ place }) => !(place.line >= 1 && place.line <= lines))).toEqual([]);
    }
  });

  // Quadratic work on one of these would take minutes, and end in the time-out.
  test.each(['c', 'py', 'rs', 'go', 'java', 'kt', 'cs', 'js', 'rb', 'robot'])(
    'on one piece that repeats, in .%s',
    (extension) => {
      const MORE = [
        '\\"',
        '/[',
        '// a\n',
        'TEST(',
        'TEST(A,B)\n',
        'void ',
        'class A ',
        "it('a') ",
        'it\n',
        '#[a] ',
        '@a ',
        'mod a ',
        'def a\n',
        'func ',
        'a.',
        'a<',
        'a(b)',
        'fun a\n',
        '[A] ',
        'A(b){}',
        '// a. Tests @req ',
      ];
      for (const piece of [...PIECES, ...MORE])
        expect(read(`a_test.${extension}`, piece.repeat(30_000)).notes).toHaveLength(1);
    },
  );
});
