// A test in the sources that has no result, beside a test case on which something else reports.
import { runCore } from '../support/core.js';
import { needsProject } from '../support/needs.js';
import { reportOf } from '../support/sources.js';
import { directive, item, mlxProject, page } from '../support/sphinx.js';
import { gapsOf, verdictsOf } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';

const INIT = 'def test_init(): ...\n';
const CASE = item('UTEST-TEST_INIT', { validates: 'R' });

async function trace(blocks, lines, files, rules = '') {
  const docs = mlxProject({ 'docs/spec.rst': page(item('R'), blocks) });
  const folder = workspace({ ...docs, 'r.xml': reportOf(lines), 'xunit2rst.yml': rules, ...files });
  return runCore(folder, '-i r.xml --docs docs --tests tests -t unit');
}
const verdictWith = async (...project) => verdictsOf(await trace(...project)).R;

test('holds back a test case that it shares with a test that passed', async () => {
  const files = { 'tests/test_adc.py': INIT, 'tests/test_can.py': INIT };
  expect(await verdictWith([CASE], ['test_adc | test_init'], files)).toBe('incomplete');
});

test('holds back a test case whose title has a wildcard that it fits', async () => {
  const needs = [
    directive('req', 'Stops', { id: 'R_STOP' }),
    directive('test', 'test_wet_*', { id: 'T_WET', links: 'R_STOP' }),
  ];
  const files = {
    ...needsProject({ 'docs/spec.rst': page(needs) }),
    'tests/test_a.py': 'def test_wet_1(): ...\ndef test_wet_2(): ...\n',
  };
  const verdictAfter = async (...lines) => verdictsOf(await trace([], lines, files)).R_STOP;
  expect(await verdictAfter('test_a | test_wet_1')).toBe('incomplete');
  expect(await verdictAfter('test_a | test_wet_1', 'test_a | test_wet_2')).toBe('verified');
});

test.each([
  [
    'it names a test case of its own',
    ['test_adc | test_init'],
    { 'tests/test_adc.py': INIT, 'tests/test_rig.py': `# verifies: ITEST-RIG\n${INIT}` },
  ],
  ['the result that passed may be its own', ['adc | Test init'], { 'tests/test_adc.py': INIT }],
  [
    'its result cannot be told from that of a namesake',
    ['test_x | test_init', 'test_x | test_init'],
    { 'tests/a/test_x.py': INIT, 'tests/b/test_x.py': INIT },
  ],
  [
    'a person has passed that test case',
    ['m | other'],
    { 'tests/test_adc.py': INIT, 'docs/manual.rst': page(item('MANUAL-1', { passes: 'UTEST-TEST_INIT' })) },
  ],
])('holds nothing back if %s', async (_, lines, files) => {
  const blocks = [CASE, item('OTHER'), item('ITEST-RIG', { validates: 'OTHER' })];
  expect(await verdictWith(blocks, lines, files, 'stored-reports: [manual]')).toBe('verified');
});

test('keeps its own link if a namesake has a withdrawn test case', async () => {
  const files = {
    'tests/test_old.py': INIT,
    'tests/test_new.py': `# verifies: R\n${INIT}# verifies: R\ndef test_b(): ...\n`,
  };
  const lines = ['test_old | test_init', 'test_new | test_b'];
  expect(await verdictWith([CASE], lines, files, 'withdrawn: { id: UTEST- }')).toBe('incomplete');
});

test('a failure that names its withdrawn test case still has the gap of a mistyped ID', async () => {
  const lines = ['m | test_init | failed | UTEST-TEST_INIT R-STPO'];
  const outcome = await trace([CASE, item('R-STOP')], lines, { 'tests/a.py': '' }, 'withdrawn: { id: UTEST- }');
  expect(gapsOf(outcome)).toEqual(['broken-link']);
});
