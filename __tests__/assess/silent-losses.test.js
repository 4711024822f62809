// Typos that would otherwise take a failure or a requirement out of the trace, and gaps that are false alarms.
import { runCore } from '../support/core.js';
import { need, needsProject } from '../support/needs.js';
import { directive, DOX_CONF, item, MLX_CONF, mlxProject, page } from '../support/sphinx.js';
import { gapsOf, summaryOf, testCase, verdictsOf } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';
import { report } from '../support/xml.js';

const run = (blocks, tests, files = {}, project = mlxProject) =>
  runCore(
    workspace(
      project({ 'docs/spec.rst': page(blocks), 'r.xml': report(tests), 't.yml': 'withdrawn: {status: old}', ...files }),
    ),
    '-i r.xml --docs docs --trace-config t.yml',
  );
const STOPS = testCase('brake', 'a', 'passed', 'R-STOP');
const DOX = { 'docs/conf.py': DOX_CONF };

describe('a second item with an ID that is taken', () => {
  // verifies: GAP-UNREAD-SOURCE
  test('is a gap', async () => {
    const outcome = await run([item('R-STOP It stops'), item('R-STOP Pasted, and never tested')], [STOPS]);
    expect([gapsOf(outcome), summaryOf(outcome).includes('✅')]).toEqual([['unread-source'], false]);
  });

  // verifies: GAP-UNREAD-SOURCE
  test('is a gap with dox_trace', async () => {
    const blocks = [directive('srs', 'SRS_a_b'), directive('srs', 'SRS_A_b')];
    expect(gapsOf(await run(blocks, [testCase('m', 'a')], DOX))).toEqual(['unread-source']);
  });

  test.each([
    [
      'a report',
      { 'docs/z.rst': page(item('REPORT_X', { passes: 'UTEST-A' }), item('REPORT_X', { fails: 'UTEST-A' })) },
    ],
    [
      'a test case that we wrote',
      { 'docs/z.rst': page(Array(2).fill(item('UTEST-B', {}, 'Defined from the test results.'))) },
    ],
    ['the same lines, read twice', { 'docs/z.rst': '.. include:: spec.rst\n' }],
  ])('is only a problem if it is %s', async (_, files) => {
    const outcome = await run([item('R-STOP')], [STOPS], files);
    expect([gapsOf(outcome), outcome.problems.some(({ kind }) => kind === 'duplicate-item')]).toEqual([[], true]);
  });
});

describe('an unknown directive', () => {
  test.each([
    [directive('iten', 'R-PARK'), /"iten".*Did you mean item\?/],
    [directive('itme', 'R-PARK'), /"itme".*Did you mean item\?/],
    [directive('requirement', 'R-PARK', { fulfills: 'R-STOP' }), /"requirement".*"fulfills"/],
  ])('is a gap: %j', async (block, message) => {
    const { gaps } = await run([item('R-STOP'), block], [STOPS]);
    expect(gaps).toMatchObject([{ kind: 'unread-source', message: expect.stringMatching(message) }]);
  });

  test.each([
    [directive('item-matrix', 'All', { type: 'validates' }), ''],
    [directive('item-list', 'All', { validates: 'R' }), ''],
    [directive('wiring', 'Front', { colour: 'red' }), ''],
    [directive('items', 'All'), 'def setup(app):\n    app.add_directive("items", Items)'],
  ])('is none: %j', async (block, conf) => {
    expect((await run([item('R-STOP'), block], [STOPS], { 'docs/conf.py': MLX_CONF + conf })).gaps).toEqual([]);
  });

  test.each([
    [directive('rqe', 'Parks'), ['unread-source']],
    [directive('hazard', 'Rolls', { verifies: 'R' }), ['unread-source']],
    [directive('needreport', 'All'), []],
    [directive('note', 'Mind this.'), []],
  ])('among needs: %j', async (block, gaps) => {
    expect(gapsOf(await run([need('req', 'R'), block], [testCase('m', 'a')], {}, needsProject))).toEqual(gaps);
  });
});

describe('a test that names an unknown ID', () => {
  test.each([
    ['failed', 'R-STPO', ['broken-link']],
    ['failed', 'BRAKE-17', ['broken-link?']],
    ['skipped', 'R-STPO', ['broken-link?']],
    ['skipped', 'BRAKE-17', ['broken-link?']],
    ['passed', 'R-STPO', []],
    ['failed', 'S-STOP S-HOLD', ['broken-link?', 'broken-link?']],
    ['failed', 'S-STOP', ['broken-link']],
  ])('%s, with %s', async (result, ids, gaps) => {
    const outcome = await run([item('R-STOP')], [STOPS, testCase('brake', 'b', result, ids)]);
    expect([gapsOf(outcome), outcome.problems.map(({ item }) => item)]).toEqual([gaps, ids.split(' ')]);
  });
});

describe('an item that links upward to an unknown ID', () => {
  const gapsWith = async (result, ...blocks) =>
    gapsOf(
      await run(
        [item('SYS-SAFE'), item('R-STOP', { fulfills: 'SYS-SAFE' }), ...blocks],
        [STOPS, testCase('brake', 'b', result, 'R-HOLD')],
      ),
    );

  test.each([
    ['a typo above a failure', 'failed', [item('R-HOLD', { fulfills: 'SYS-SAEF' })], ['broken-link?']],
    ['a typo above a pass', 'passed', [item('R-HOLD', { fulfills: 'SYS-SAEF' })], []],
    ["another project's ID", 'failed', [item('R-HOLD', { fulfills: 'CUSTOMER-7' })], []],
    ["another project's prefix", 'failed', [item('R-HOLD', { fulfills: 'SYX-SAFE SYX-FAST' })], []],
    ['an ID like its own', 'failed', [item('R-HOLD', { fulfills: 'S-HOLD' })], []],
    ['a relation without evidence', 'failed', [item('R-HOLD', { depends_on: 'SYS-SAEF' })], []],
    ['a withdrawn item', 'failed', [item('R-HOLD', { fulfills: 'SYS-SAEF', status: 'old' })], []],
    [
      'a test case that did not run',
      'passed',
      [item('R-HOLD'), item('UTEST-X', { validates: 'R-HODL' })],
      ['broken-link?'],
    ],
    [
      'the link written from above',
      'failed',
      [item('R-HOLD'), item('TOP', { fulfilled_by: 'R-STOP R-HODL' })],
      ['broken-link?'],
    ],
  ])('%s', async (_, result, blocks, gaps) => {
    expect(await gapsWith(result, ...blocks)).toEqual(gaps);
  });

  test('is told with the ID that was meant, in every extension', async () => {
    const needs = [need('req', 'SYS_SAFE'), need('req', 'R_HOLD', { refines: 'SYS_SAEF' })];
    const dox = [directive('srs', 'SRS_brake_safe'), directive('spec', 'SWA_brake_hold', { refs: 'SRS_brake_saef' })];
    const tests = [testCase('m', 'a')];
    const outcomes = [await run(needs, tests, {}, needsProject), await run(dox, tests, DOX)];
    expect(outcomes.map(({ gaps }) => gaps.map(({ message }) => message))).toEqual([
      [expect.stringMatching(/^docs\/spec.rst:7: R_HOLD links to SYS_SAEF.*mean SYS_SAFE\?/)],
      [expect.stringContaining('mean SRS_brake_safe?')],
    ]);
  });
});

test.each([
  ['that did not run', []],
  ['that two tests share', [testCase('x', 'old'), testCase('y', 'old')]],
  ['whose test had an error', [testCase('brake', 'old', 'errored')]],
  ['whose test names an ID that is gone', [testCase('brake', 'old', 'skipped', 'R-GONE')]],
])('a withdrawn test case %s raises no gap', async (_, tests) => {
  const outcome = await run(
    [item('R-STOP'), item('UTEST-OLD', { validates: 'R-STOP', status: 'old' })],
    [STOPS, ...tests],
  );
  expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-STOP': 'verified' }, []]);
});
