// No link in a source of tests is dropped without a word, and none on product code raises one.
import { runCore } from '../support/core.js';
import { xunit2rst } from '../support/processes.js';
import { sourceProject } from '../support/sources.js';
import { gapsOf, verdictsOf } from '../support/tracing.js';

const DRY = { 'tests/test_dry.py': '# verifies: R-A\ndef test_dry(): ...' };
const project = (files, ...lines) => sourceProject({ ...DRY, ...files }, ['tests.test_dry | test_dry', ...lines]);
const trace = (files, ...lines) => runCore(project(files, ...lines), '-i r.xml --docs docs --tests .');

// verifies: GAP-SOURCE-LINK
test.each([
  ['tests/rig.lua', 'local a = 1\n-- verifies: R-A\nit("wet", function() end)', 2, 'not read in that language'],
  ['tests/RigTest.swift', 'func wet() { go() } // @verifies R-A', 1, 'not read in that language'],
  ['tests/rig.scala', 'info("x")\nverifies("R-A")', 2, 'not read in that language'],
  ['tests/a.cpp', '// verifies: R-A\n#include "rig.h"\nTEST(A, B) {}', 1, 'stands above no test'],
  ['tests/a.cpp', '/**\n * @verifies R-A\n * @verifies R-B\n */\n#define WET 1', 2, 'R-A, R-B stands above no test'],
  ['tests/a.h', '/** @file\n @verifies R-A */\nint go();', 2, 'is on this file'],
  [
    'tests/a.cpp',
    '// @relation(R-A, scope=range_start)\nint a;\n// @relation(R-A, scope=range_end)\nTEST(A, B) {}',
    1,
    'stands above no test',
  ],
  ['tests/test_a.py', 'class Rig:\n  # verifies: R-A\n  def test_wet(self): ...', 2, 'is on test_wet'],
  ['tests/test_a.py', 'def check(record_property):\n  record_property("verifies", "R-A")', 2, 'is on check'],
  ['tests/a.robot', '*** Variables ***\n# verifies: R-A\n${A}    1', 2, 'stands above no test'],
  ['rig/brake.py', '# verifies: R-A\ndef should_stop(): ...', 1, 'is on should_stop'],
  ['src/lib.rs', '#[cfg(test)]\nmod tests {\n  // @req R-A\n  fn helper() {}\n}', 3, 'is on helper'],
])('a link in %s that reaches no result is a possible gap: %j', async (file, source, line, words) => {
  const outcome = await trace({ [file]: source });
  expect([verdictsOf(outcome)['R-A'], gapsOf(outcome)]).toEqual(['verified', ['lost-link?']]);
  expect(outcome.gaps[0].message).toMatch(new RegExp(`^${file}:${line}: .*${words}`));
});

test.each([
  [
    'src/lib.rs',
    '//! @implements R-A\n\n// verifies: R-A\npub fn flow() {}\n// @req R-A\n\nimpl Pump {\n  /// @relation(R-A, scope=function)\n  #[inline]\n  fn go() {}\n}',
  ],
  ['src/lib.rs', '// verifies: R-A\npub fn flow() {}\n#[cfg(test)]\nmod tests {\n  #[test]\n  fn flows() {}\n}'],
  [
    'src/pump.cpp',
    'namespace a {\n/// @req R-A\nint flow() {}\n/// @req R-A\nint limit = 1;\nTEST_CASE("flows") {}\n}',
  ],
  [
    'src/pump.c',
    '/** @file\n @implements R-A */\n// @req R-A\nISR(Timer) {}\n// @req R-A\nFUNC(void, CODE) Pump_Init(void) {}',
  ],
  ['src/self_test.c', '// @implements R-A\nvoid check_memory(void) {}'],
  ['src/db.py', '# @implements R-A\ndef test_connection(): ...'],
  ['src/brake.py', 'def brake():\n  """Validates R-A before braking. Verifies R-A."""'],
  ['src/start.lua', '-- @implements R-A'],
  ['tests/a.lua', '-- @see R-A\n-- TODO: verifies R-A\n-- verifies: R-TYPO'],
  ['tests/notes.md', 'Verifies R-A.'],
  ['tests/a.png', Buffer.from([0, 1, 2])],
])('%s raises nothing: %j', async (file, source) => {
  const outcome = await trace({ [file]: source });
  expect([verdictsOf(outcome), outcome.gaps, outcome.warnings]).toEqual([{ 'R-A': 'verified' }, [], []]);
});

test('product code gets no result from a test that is named after it', async () => {
  const outcome = await trace(
    { 'src/pump.cpp': '// @implements R-B\nclass Pump {};\n// @implements R-B\nvoid flow() {}' },
    'Pump | flow | failed',
  );
  expect([verdictsOf(outcome)['R-B'], outcome.gaps]).toEqual(['untested', []]);
});

test('a link that a helper records is not lost if a report has it', async () => {
  const files = { 'tests/rig.py': 'def check(record_property):\n  record_property("verifies", "R-B")' };
  const outcome = await trace(files, 'tests.test_b | test_b | passed | R-B');
  expect([verdictsOf(outcome)['R-B'], outcome.gaps]).toEqual(['verified', []]);
});

test('a test of no known shape keeps its link through a stored page', async () => {
  const folder = project(
    { 'tests/test_a.py': '# verifies: R-B\ndef should_stop(): ...' },
    'tests.test_a | should_stop',
  );
  await runCore(folder, '-i r.xml --docs docs --tests tests -o docs/r.rst');
  const outcome = await runCore(folder, '--docs docs --tests tests');
  expect([verdictsOf(outcome)['R-B'], outcome.gaps]).toEqual(['verified', []]);
});

describe('status', () => {
  const gapsWith = (files) => {
    const folder = project(files);
    xunit2rst(folder, 'status --results-file r.json');
    return folder.json('r.json').gaps.map(({ kind, message }) => `${kind} ${message.split(':')[0]}`);
  };

  test.each([
    ['rig/brake_test.cpp', '// @verifies R-A\nRIG_CHECK(Wet) {}'],
    ['rig/tests/brake.lua', '-- verifies: R-A'],
    ['rig/tests/brake.cpp', '// Requirement: R-A\nRIG_CHECK(Wet) {}'],
    ['rig/tests/brake.bats', '# [itest->R-A]'],
    ['checks/brake.cpp', '// @verifies R-A\nRIG_CHECK(Wet) {}'],
  ])('finds %s by its link alone', (file, source) => {
    expect(gapsWith({ [file]: source })).toEqual([`lost-link ${file}`]);
  });

  test.each(['rig/test_big.py', 'rig/big.py', 'rig/tests/big.lua'])(
    'does not pass over %s because of its size',
    (file) => {
      const text = `${file === 'rig/big.py' ? 'def test_a(): ...\n' : ''}${'#\n'.repeat(11 * 2 ** 20)}`;
      expect(gapsWith({ [file]: text })).toEqual([`unread-source ${file}`]);
    },
  );
});
