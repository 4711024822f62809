// What real projects do, and the advice that they get.
import { runCore } from '../support/core.js';
import { need, needsProject } from '../support/needs.js';
import { reportOf } from '../support/sources.js';
import { directive, item, page } from '../support/sphinx.js';
import { gapsOf, testCase, traced, verdictsOf } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';
import { report } from '../support/xml.js';

const HIDDEN = { 'docs/conf.py': 'extensions = ["a_bundle"]' };
const withNeeds = (blocks, lines, files = {}, flags = [], conf = '') =>
  runCore(workspace(needsProject({ 'docs/spec.rst': page(blocks), 'r.xml': reportOf(lines), ...files }, conf)), [
    '-i',
    'r.xml',
    '--docs',
    'docs',
    ...flags,
  ]);

test('requirement_id is read, and another property that holds known IDs is offered', async () => {
  const xml = report(
    testCase('t', 'a', 'passed', { requirement_id: 'R-A' }),
    testCase('t', 'b', 'passed', { polarion_id: 'R-B', note: 'like R-B' }),
  );
  const outcome = await traced(xml, [item('R-A'), item('R-B')]);
  expect([verdictsOf(outcome), outcome.warnings]).toEqual([
    { 'R-A': 'verified', 'R-B': 'untested' },
    [expect.stringMatching(/"polarion_id".*link-properties/)],
  ]);
});

test('a test finds its test case without Test and test_, and by a title with a wildcard', async () => {
  const blocks = [item('R'), item('UTEST_WATER_PUMP-FULL_SPEED', { validates: 'R' })];
  expect(verdictsOf(await traced(reportOf(['tests.test_a.TestWaterPump | test_full_speed']), blocks))).toEqual({
    R: 'verified',
  });
  const needs = [need('req', 'R'), directive('test', 'Speeds/Stop.Quickly/*', { id: 'T', links: 'R' })];
  const outcome = await withNeeds(needs, ['Speeds/Stop | Quickly/0', 'Speeds/Stop | Quickly/1 | failed']);
  expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ R: 'failed' }, []]);
});

test.each([
  ['links', {}],
  ['see', HIDDEN],
])('the advice on "%s" changes no verdict when it is pasted', async (relation, files) => {
  const blocks = [
    need('req', 'R_SEAL'),
    need('req', 'R_FLOW', { [relation]: 'R_SEAL' }),
    need('test', 'T_FLOW', { links: 'R_FLOW' }),
  ];
  const first = await withNeeds(blocks, ['t | T_FLOW'], files);
  const [{ text }] = first.gaps;
  expect(text).not.toContain('supports: [');
  const second = await withNeeds(blocks, ['t | T_FLOW'], files, ['--accept-gaps', /'(.*)'/.exec(text)[1]]);
  expect([verdictsOf(second), second.gaps]).toEqual([{ R_FLOW: 'verified', R_SEAL: 'untested' }, []]);
});

test('a wildcard also covers a parameter that has a test case of its own', async () => {
  const tests = [
    directive('test', 'S.Quick/*', { id: 'T_ALL', links: 'R_A' }),
    directive('test', 'S.Quick/1', { id: 'T_ONE', links: 'R_B' }),
  ];
  const outcome = await withNeeds(
    [need('req', 'R_A'), need('req', 'R_B'), ...tests],
    ['S | Quick/0', 'S | Quick/1 | failed'],
  );
  expect(verdictsOf(outcome)).toEqual({ R_A: 'failed', R_B: 'failed' });
});

test('nobody is told to delete a review', async () => {
  const { remark } = await traced(reportOf(['t | a']), [item('R'), item('REPORT_REVIEW-1 Signed', { passes: 'R' })]);
  expect(remark).toMatch(
    /^The handwritten reports in spec are no evidence until they are listed under stored-reports.$/,
  );
});

test.each([
  ['derived_from', []],
  ['verified_by', ['unread-source']],
])('a link "%s" into another project has the gaps %j', async (relation, gaps) => {
  const outcome = await withNeeds(
    [need('comp_req', 'comp_req__a', { [relation]: 'other__b' })],
    ['t | a | passed | comp_req__a'],
    HIDDEN,
  );
  expect(gapsOf(outcome)).toEqual(gaps);
});

test('a folder outside the docs that defines what tests name is named', async () => {
  const { warnings } = await withNeeds([need('story', 'S')], ['t | a | passed | R_PUMP'], {
    'pump/docs/a/index.rst': page(need('req', 'R_PUMP')),
  });
  expect(warnings).toEqual([expect.stringMatching(/R_PUMP, which pages in pump\/docs define/)]);
});

test('a need under a Jinja condition is no typo', async () => {
  const conf = 'def setup(app):\n    app.connect("source-read", render)\n';
  const files = { 'docs/lamp.rst': page('{% if blink %}\n.. req:: Blink\n   :id: R_BLINK\n{% endif %}') };
  const outcome = await withNeeds([need('req', 'R_BLANK')], ['t | a | failed | R_BLINK'], files, [], conf);
  expect(gapsOf(outcome)).toEqual(['unread-source', 'broken-link?']);
  expect(JSON.stringify([outcome.gaps, outcome.problems])).not.toContain('R_BLANK');
});

test('the parts of an imported need are in its content', async () => {
  const needs = {
    R_P: { id: 'R_P', type: 'req', title: 'Opens', content: ':np:`(x) one` :np:`(y) two`' },
    T_X: { id: 'T_X', type: 'test', title: 'One', verifies: ['R_P.x'] },
  };
  const files = { 'docs/n.json': JSON.stringify({ current_version: '1', versions: { 1: { needs } } }) };
  const outcome = await withNeeds(
    [directive('needimport', 'n.json', { id_prefix: 'S_' })],
    ['c | S_T_X | failed'],
    files,
  );
  expect([verdictsOf(outcome), outcome.problems]).toEqual([{ S_R_P: 'failed' }, []]);
});

test('an eval-rst in a colon fence is no evidence, and a problem at its line', async () => {
  const files = { 'docs/a.md': `# A\n\n:::{eval-rst}\n${need('test', 'T_FLOW', { verifies: 'R_FLOW' })}:::\n` };
  const outcome = await withNeeds([need('req', 'R_FLOW')], ['t | T_FLOW'], files);
  expect([verdictsOf(outcome), outcome.problems]).toMatchObject([
    { R_FLOW: 'untested' },
    [{ kind: 'invalid-directive', place: { line: 3 } }],
  ]);
});
