// What the command prints of a run with docs.
import { COMMAND } from '../../scripts/project.js';
import { runSync, xunit2rst } from '../support/processes.js';
import { project } from '../support/project.js';
import { reportOf } from '../support/sources.js';
import { item } from '../support/sphinx.js';
import { workspace } from '../support/workspace.js';

const ten = (make) => Array.from({ length: 10 }, (_, index) => make(index));
const troubled = () =>
  project(
    [
      ...ten((n) => item(`R-F${n}`)),
      ...ten((n) => item(`R-S${n}`, { fulfills: `GONE-${n}` })),
      `.. toctree::\n\n${ten((n) => `   lost${n}\n`).join('')}`,
    ],
    [
      ...ten((n) => `m | fails${n}${'_long'.repeat(20)} | failed | R-F${n}`),
      ...ten((n) => `m | skips${n} | skipped | R-S${n}`),
    ],
  );
/** Both streams, in the order in which a terminal shows them. */
const screenOf = (folder, ...words) => {
  const script =
    'const fs = require("fs"), out = fs.openSync("screen", "w"); require("child_process").spawnSync(process.execPath, process.argv.slice(1), { stdio: [0, out, out] })';
  runSync(process.execPath, ['-e', script, '--', COMMAND, ...words], { cwd: folder.root });
  return folder.read('screen').trimEnd().split('\n');
};

test('each cause is told once, with a count, three examples and its cure, and the result comes last', () => {
  const lines = screenOf(troubled(), 'status', '--fail-on-failure');
  expect(lines.length).toBeLessThanOrEqual(45);
  expect(lines.filter(({ length }) => length > 240)).toEqual([]);
  expect(lines.slice(0, 2)).toEqual([
    expect.stringMatching(/^Read xunit2rst.yml. Found/),
    '10 failed tests break 10 requirements.',
  ]);
  const text = lines.join('\n');
  expect(text).toMatch(/^FAILED 10 tests have the same message.*\n( +- m › fails\d.*\n){3} +broken$/m);
  expect(text).toMatch(/^INCOMPLETE 10 tests were skipped.*\n( +- m › skips\d .*\n){3} +Each must run and pass\.$/m);
  expect(text).toMatch(/10 possible gaps, missing-page.*\n( +- .*lost\d.*\n){3} +Generate it /);
  expect(text).toMatch(/10 trace problems, undefined-item.*\n( +- .*GONE-\d.*\n){3} +Define it/);
  expect(text).toMatch(/error: 10 tests failed.*\n(.*\n){2}Requirements: 0 out of 20 verified.*$/);
});

test('--verbose shows all', () => {
  const text = screenOf(troubled(), 'status', '--verbose').join('\n');
  expect(['fails9', 'skips9', 'lost9', 'GONE-9'].filter((word) => !text.includes(word))).toEqual([]);
});

test('-h fits a screen', () => {
  const lines = xunit2rst(workspace({}), '-h').stdout.trimEnd().split('\n');
  expect([lines.length <= 24, lines.filter(({ length }) => length > 80)]).toEqual([true, []]);
});

test('without docs, status says so and names the failed tests', () => {
  expect(screenOf(workspace({ 'r.xml': reportOf(['m | a | failed']) }), 'status')).toEqual([
    'Found reports in r.xml, but no docs and no test sources.',
    expect.stringMatching(/^FAILED m › a/),
    expect.stringContaining('broken'),
    '1 test: 1 failed, 0 passed.',
  ]);
});

test.each(['status', 'why R-A'])('%s names both reports of a test that one skips and another passes', (words) => {
  const files = { 'serial.xml': reportOf(['m | a | skipped | R-A']) };
  const folder = project([item('R-A')], ['m | a | passed | R-A'], '', files);
  const { stdout } = xunit2rst(folder, `${words} -i serial.xml r.xml`);
  expect(stdout).toContain('was skipped in serial.xml, and passed in r.xml');
  expect(stdout).not.toContain('run and pass');
});

test('only the first run in the format mlx says what Sphinx needs', () => {
  const folder = workspace({ 'r.xml': reportOf(['m | a']) });
  const saysIt = (flags) => xunit2rst(folder, `-i r.xml ${flags}`).stderr.includes('Sphinx needs');
  expect(['-o a.rst', '-o a.rst', '-o b.rst --format plain'].map(saysIt)).toEqual([true, false, false]);
});

test('why takes the name that pytest prints', () => {
  const folder = project([item('R-A')], ['tests.test_a.TestB | test_c | passed | R-A']);
  expect(xunit2rst(folder, 'why tests/test_a.py::TestB::test_c').stdout).toContain('R-A: verified');
});
