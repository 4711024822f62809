// What is a link in a source, and which test it belongs to.
import { need, needsProject } from '../support/needs.js';
import { runCore } from '../support/core.js';
import { reportOf, traceSources } from '../support/sources.js';
import { page } from '../support/sphinx.js';
import { gapsOf, verdictsOf } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';

const linked = (outcome) =>
  Object.entries(verdictsOf(outcome)).flatMap(([id, verdict]) => (verdict === 'untested' ? [] : id));
const python = (source, result = 'passed', flags = '', files = {}) =>
  traceSources({ 'tests/test_a.py': source, ...files }, [`tests.test_a | test_x | ${result}`], flags);
const commented = (text) => `${text.replace(/^/gm, '# ')}\ndef test_x(): ...\n`;
const cpp = (source, lines = ['A | X']) => traceSources({ 'tests/a_test.cpp': source }, lines, '', 'AllTests');

test.each([
  '@verifies R-A, R-B',
  '\\req R-A R-B',
  'Verifies R-A and R-B.',
  'It stops.\nverifies R-A, R-B',
  ':verifies: R-A; R-B',
  '@req R-A, R-B: unlike R-C',
  'verifies: R-A, R-B (unlike R-C)',
  '@need-ids: R-A\nLOBSTER_TRACE: R-B',
  '@covers R-A,\n        R-B',
  'Implements:\n  - R-A\n  - R-B\nUnlike the test of R-C.',
  '@tests :item:`R-A`, ``R-B``',
  '@req{R-A, R-B}',
  '@req R-A/R-B',
  'Verifies:\n    R-A\n    R-B',
  'Verifies:\n- R-A: stops\n- R-B: holds\nR-C is not.',
  '@verifies R-A\n          R-B\n          R-C is another matter',
  '@relation(R-A,\n  R-B, scope=function)',
  '[utest->R-A] [itest -> R-B]',
  '@brief Stops on a wet road. @verifies R-A, R-B',
  '@brief Does not skid @verifies R-A \\verifies R-B',
  '@todo Speed it up. @verifies R-A @verifies R-B',
  'Verifies R-A and R-B when it rains, unlike R-C.',
  "It stops. Verifies R-A's limit.\nCovers R-B in winter",
  '@brief Verifies R-A, R-B at speed',
  'Stops (@verifies R-A) and holds.{@verifies R-B}',
  'Adds a todo item @verifies R-A; verifies: R-B',
  'Does it stop? Verifies R-A—wet road - verifies: R-B',
  '**Verifies:** R-A\n<verifies>R-B</verifies>',
  'Verify requirement R-A on a wet road (covers R-B).',
  'This test verifies R-A. TestWet covers R-B when it rains.',
  'TODO:\n- speed it up\nVerifies R-A, R-B',
  '<summary>Verifies R-A and R-B.</summary>',
  'verifies: R\u2011A, R\u2010B\u200b\nUnlike R-A, R-B.',
])('%j links', async (text) => {
  const outcome = await python(commented(text));
  expect([linked(outcome), outcome.problems, outcome.warnings]).toEqual([['R-A', 'R-B'], [], []]);
});

test.each([
  'TODO: verifies R-A',
  'This does not verify R-A.',
  'Requirement R-B is not tested here. This no longer\nverifies R-A.',
  'TODO: @verifies R-A',
  '@todo Add @verifies R-A',
  'TODO:\n  @verifies R-A',
  'TODO: add a rig. @verifies R-A',
  'Not yet: @verifies R-A',
  'It does NOT yet @verifies R-A',
  'Use e.g. @verifies R-A to link a test',
  'Another test verifies R-A.',
  'This does not @verifies R-A',
  'Write ` @verifies R-A` above it.',
  'Requirement R-A is not tested here.',
  'Requirements R-A and R-B need a rig.',
  'Tests R-A and R-B are in another file.',
  'It stops, but never verifies R-A in winter.',
  'Ask rig@tests R-A',
  'Tests UTF-8 names of R-A',
  '@see R-A',
  'Note: R-A',
  'Tests: that the parser takes R-A',
  'Tests: UTF-X decoding of R-A',
])('%j is only a mention', async (text) => {
  const outcome = await python(commented(text), 'failed');
  expect([linked(outcome), outcome.problems, outcome.warnings, outcome.gaps]).toEqual([[], [], [], []]);
});

test.each([
  '@pytest.mark.verifies("R-A", ["R-B"], reason="R-C")\ndef test_x(): ...',
  'a = pytest.mark.verifies("R-A")\nb = pytest.mark.req("R-B")\nc = pytest.mark.req("R-C")\npytestmark = [b]\n@a\ndef test_x(): ...',
  'pytestmark = pytest.mark.req("R-A, R-B")\ndef test_x(): ...',
  '@props(\n  fully_verifies=["R-A", "R-B"],\n  kind="R-C")\nasync def test_x(): ...',
  'def test_x(record_property):\n  record_property("verifies", "R-A")\n  record_property("refs", "R-B")\n  run(tests="R-C")',
  '"""@verifies R-A"""\ndef test_x():\n  """Holds.\n\n  Verifies: R-B\n  """\n  parse("# verifies: R-C")',
  '# verifies: R-C\ndef helper():\n  pass\n  # verifies: R-D\ndef test_x():  # verifies: R-A\n  pass\n  # verifies: R-B\ndef other(): ...',
])('code links: %j', async (source) => {
  const outcome = await python(source);
  const onOtherCode = outcome.gaps.filter(({ message }) => !/link to R-[CD] /.test(message));
  expect([linked(outcome), onOtherCode]).toEqual([['R-A', 'R-B'], []]);
});

test('an ID with a non-breaking hyphen is that ID in a report too', async () => {
  const outcome = await traceSources({ 'tests/test_a.py': '"R-A"' }, ['a | b | failed | R\u2011A']);
  expect([verdictsOf(outcome), outcome.problems]).toEqual([{ 'R-A': 'failed' }, []]);
});

test('without docs, prose may follow an ID that has the form of the other links', async () => {
  const source = ['Verifies R-STOP.', 'Verifies R-WET when it rains.', 'Verifies CRC-32 of frames.']
    .map((text, index) => `def test_${index}():\n  """${text}"""\n`)
    .join('');
  const folder = workspace({
    'test_a.py': source,
    'r.xml': reportOf([0, 1, 2].map((index) => `test_a | test_${index}`)),
  });
  const { runs } = await runCore(folder, '-i r.xml -o o.rst --tests test_a.py');
  expect(runs.map(({ links }) => links.map(({ to }) => to))).toEqual([['R-STOP'], ['R-WET'], []]);
});

test('a partial link is never enough, however its label is spelt', async () => {
  expect(verdictsOf(await python(commented('@partially_verifies R-A')))).toEqual({ 'R-A': 'incomplete' });
});

test('a fixture and a nested function are no tests', async () => {
  const source = `
# verifies: R-A
class TestHeat:
    # verifies: R-B
    @pytest.fixture
    def test_data(self): ...
    def test_x(self):
        def test_inner(): ...
`;
  const outcome = await traceSources({ 'tests/test_a.py': source }, ['tests.test_a.TestHeat | test_x']);
  expect([verdictsOf(outcome), gapsOf(outcome)]).toEqual([{ 'R-A': 'verified', 'R-B': 'untested' }, ['lost-link?']]);
});

test('a mistyped ID is one problem at its line, however many tests it speaks for', async () => {
  const source = '\n# verifies: R-TYPO, R-A\nclass TestA:\n  def test_x(self): ...\n  def test_y(self): ...';
  const outcome = await traceSources({ 'tests/test_a.py': source }, ['test_a.TestA | test_x', 'test_a.TestA | test_y']);
  expect(outcome.problems).toMatchObject([{ kind: 'undefined-item', item: 'R-TYPO', place: { line: 2 } }]);
  expect(verdictsOf(outcome)).toEqual({ 'R-A': 'verified' });
});

describe('an unknown label', () => {
  const SOURCE = commented('@proves R-A\n@proves R-B');

  test('gets one hint, and on a test that did not pass a gap', async () => {
    const [passed, failed] = [await python(SOURCE), await python(SOURCE, 'failed')];
    expect(passed.warnings).toEqual([expect.stringMatching(/test_a.py:1: "proves".*link-properties/)]);
    expect([gapsOf(passed), gapsOf(failed)]).toEqual([[], ['lost-link?', 'lost-link?']]);
  });

  test('links once it is stated', async () => {
    const outcome = await python(SOURCE, 'failed', '--trace-config t.yml', { 't.yml': 'link-properties: [proves]' });
    expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-A': 'failed', 'R-B': 'failed' }, []]);
  });
});

describe('a comment', () => {
  test.each([
    '/** @verifies R-A */\n\nTEST(A, X) {}',
    '/// @verifies R-A\n\n// More.\nTEST(A, X) {}',
    '/* @verifies R-A */ TEST(A, X) {}',
    '// @verifies R-A\n#ifdef FAST\nTEST(A, X) {}\n#endif',
    'TEST(A, X) {} // @verifies R-A\nTEST(A, Y) {}',
    'namespace a {\nTEST(A, X) {\n  if (b) {\n    // @verifies R-A\n  }\n}\n}',
    '#if B\nTEST(A, X) {\n#else\nTEST(A, X) {\n#endif\n}\nvoid helper() {}\n/** @file\n @verifies R-A */',
    '/** @verifies R-A */\nstruct Base : testing::Test {};\nclass A final : public Base {};\nTEST_F(A, X) {}',
    '// @relation(R-A, scope=range_start)\n\nTEST(A, X) {}\n// @relation(R-A, scope=range_end)\nTEST(A, Y) {}',
  ])('belongs to its test: %j', async (source) => {
    const outcome = await cpp(source);
    expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-A': 'verified' }, []]);
  });

  test.each([
    '// @verifies R-A\n\nTEST(A, X) {}',
    'TEST(A, X) {}\n// @verifies R-A\n',
    '// @verifies R-A\n// TEST(A, Old) {\n// }\nTEST(A, X) {}',
    '/** @verifies R-A */\n/* TEST(A, Old) {} */\n\nTEST(A, X) {}',
    '/**\n * @verifies R-A\n */\n/**\n * New.\n */\nTEST(A, X) {}',
    '/// @verifies R-A\n/// TEST(A, Old) {}\nTEST(A, X) {}',
    '#if B\n// @verifies R-A\n#endif\nTEST(A, X) {}',
  ])('above nothing is a possible gap, and does not slide: %j', async (source) => {
    const outcome = await cpp(source);
    expect([verdictsOf(outcome), gapsOf(outcome)]).toEqual([{ 'R-A': 'untested' }, ['lost-link?']]);
  });

  test.each([
    '// @verifies R-A\nint helper() {}\nTEST(A, X) {}',
    'void helper() {\n  // @verifies R-A\n\n  go();\n}\nTEST(A, X) {}',
    '/** @verifies R-A */\nclass A {};\nTEST(A, X) {}',
    'namespace a {\n/// @verifies R-A\nclass A {};\n}\nnamespace b {\nclass A {};\nTEST_F(A, X) {}\n}',
    'class A {\n  void unused() { RecordProperty("verifies", "R-A"); }\n};\nTEST_F(A, X) {}',
    'int b; // @verifies R-A\nTEST(A, X) {}',
  ])('on other code links nothing, and is a possible gap: %j', async (source) => {
    const outcome = await cpp(source);
    expect([verdictsOf(outcome), gapsOf(outcome), outcome.warnings]).toEqual([
      { 'R-A': 'untested' },
      ['lost-link?'],
      [],
    ]);
  });

  test('in code that is switched off links nothing', async () => {
    const outcome = await cpp('TEST(A, X) {\n#if 0\n  RecordProperty("verifies", "R-A");\n#endif\n}');
    expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-A': 'untested' }, []]);
  });

  test('under #if 0 is on a test that did not run, even if a namesake did', async () => {
    const outcome = await cpp(
      "#if 0\nit's {\n// @verifies R-A\nTEST(A, X) {}\n#else\n// @verifies R-B\nTEST(A, X) {}\n#endif",
    );
    expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-A': 'incomplete', 'R-B': 'verified' }, []]);
  });
});

describe('a link with a condition', () => {
  const VERDICTS = { R_FLOW: 'failed', R_SEAL: 'untested', R_STOP: 'verified' };
  const project = (lines, files) =>
    workspace(
      needsProject({
        'docs/spec.rst': page(Object.keys(VERDICTS).map((id) => need('req', id, { version: id === 'R_STOP' ? 1 : 2 }))),
        'r.xml': reportOf(lines),
        ...files,
      }),
    );
  const kindsOf = ({ problems }) => problems.map(({ kind, item }) => `${kind} ${item}`).sort();
  const PROBLEMS = ['outdated-link R_FLOW', 'outdated-link R_SEAL'];

  test('in a property lets no pass through unless it holds, live or stored', async () => {
    const folder = project([
      't | a | failed | R_FLOW[version==1]',
      't | b | passed | R_STOP[version in [1, 3]], R_SEAL[version==1]',
    ]);
    const live = await runCore(folder, '-i r.xml --docs docs --format needs -o docs/r.rst');
    const stored = await runCore(folder, '--docs docs');
    for (const outcome of [live, stored]) expect([verdictsOf(outcome), kindsOf(outcome)]).toEqual([VERDICTS, PROBLEMS]);
  });

  test('in a source does the same', async () => {
    const source =
      '# @req R_FLOW[version==1]\ndef test_a(): ...\n# @req R_STOP[version == 1], R_SEAL[version==1]\ndef test_b(): ...';
    const folder = project(['test_t | test_a | failed', 'test_t | test_b'], { 'test_t.py': source });
    const outcome = await runCore(folder, '-i r.xml --docs docs --tests test_t.py');
    expect([verdictsOf(outcome), kindsOf(outcome)]).toEqual([VERDICTS, PROBLEMS]);
  });
});
