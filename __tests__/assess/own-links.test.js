// Each test answers for itself.
import { runCore } from '../support/core.js';
import { expectCleanBuild, item, mlxProject, page } from '../support/sphinx.js';
import { gapsOf, summaryOf, testCase, traced, verdictsOf } from '../support/tracing.js';
import { fixture, workspace } from '../support/workspace.js';
import { report, suite } from '../support/xml.js';

const BRAKE_AND_HOLD = [item('RQT-BRAKE'), item('RQT-HOLD')];
const WAYS = ['', '--define-tests', '--format plain'];

/** The verdicts of a run, which its stored report must give again. */
async function liveAndStored(xml, blocks, flags) {
  const folder = workspace(mlxProject({ 'docs/spec.rst': page(blocks), 'in.xml': xml }));
  const live = await runCore(
    folder,
    `-i in.xml -o docs/report.rst --docs docs --trace-report docs/matrix.rst ${flags}`,
  );
  const stored = await runCore(folder, '--docs docs');
  expect([verdictsOf(stored), gapsOf(stored)]).toEqual([verdictsOf(live), gapsOf(live)]);
  return { ...live, folder };
}

describe.each(WAYS)('with "%s"', (flags) => {
  test.each([
    ['shared-short-id', BRAKE_AND_HOLD, { 'RQT-BRAKE': 'verified', 'RQT-HOLD': 'failed' }, []],
    ['fixture-fails', [item('RQT-BRAKE')], { 'RQT-BRAKE': 'incomplete' }, ['lost-link']],
    ['suite-teardown', [item('RQT-DOWN')], { 'RQT-DOWN': 'incomplete' }, []],
  ])('%s.xml has its verdicts', async (name, blocks, verdicts, gaps) => {
    const outcome = await liveAndStored(fixture(`cases/links/${name}.xml`), blocks, flags);
    expect([verdictsOf(outcome), gapsOf(outcome)]).toEqual([verdicts, gaps]);
    if (flags) expectCleanBuild(outcome.folder);
  });

  test('a namesake without links fails nothing', async () => {
    const xml = report(testCase('a', 'init', 'passed', 'RQT-BRAKE'), testCase('b', 'init', 'failed', ''));
    expect(verdictsOf(await liveAndStored(xml, [item('RQT-BRAKE')], flags))).toEqual({ 'RQT-BRAKE': 'verified' });
  });

  // verifies: VERDICT-INCOMPLETE
  test('a partial link alone leaves a requirement incomplete', async () => {
    const xml = report(
      testCase('a', 'one', 'passed', { PartiallyVerifies: 'RQT-BRAKE RQT-HOLD' }),
      testCase('a', 'two', 'passed', { FullyVerifies: 'RQT-HOLD' }),
    );
    const outcome = await liveAndStored(
      xml,
      [item('SYS'), item('RQT-BRAKE', { fulfills: 'SYS' }), item('RQT-HOLD')],
      flags,
    );
    expect(verdictsOf(outcome)).toEqual({ SYS: 'incomplete', 'RQT-BRAKE': 'incomplete', 'RQT-HOLD': 'verified' });
    expect(summaryOf(outcome)).toContain('`RQT-BRAKE`</b> is verified only in part');
  });
});

test('tests that share an ID get a test case each, and keep their report IDs', async () => {
  const xml = fixture('cases/links/shared-short-id.xml');
  const [shared, own] = [
    await traced(xml, BRAKE_AND_HOLD),
    await traced(xml, BRAKE_AND_HOLD, '--define-tests --trace-export e.json --trace-report m.rst'),
  ];
  expect(own.items.map(({ id }) => id)).toEqual(shared.items.map(({ id }) => id));
  expect(own.rst.match(/(?<=item:: )UTEST.*\n.*/g)).toEqual([
    'UTEST-5-TEST_BRAKE_1_5 test_brake[1.5]\n    :validates: RQT-BRAKE',
    'UTEST-5-TEST_HOLD_2_5 test_hold[2.5]\n    :validates: RQT-HOLD',
  ]);
  expect(verdictsOf(await runCore(own.folder, '--docs e.json'))).toEqual(verdictsOf(own));
  expect(summaryOf(shared)).toMatch(/test_hold\[2.5\].*breaks `RQT-HOLD`/);
  expect(own.folder.read('m.rst')).toContain('(py.test_ids › test_brake[1.5])');
});

test('an export keeps that a link is partial', async () => {
  const xml = report(testCase('a', 'one', 'passed', { PartiallyVerifies: 'R' }));
  const { folder } = await traced(xml, [item('R')], '--define-tests --trace-export e.json');
  expect(verdictsOf(await runCore(folder, '--docs e.json'))).toEqual({ R: 'incomplete' });
});

test('an ID that the docs link to stays, and rests on all its tests', async () => {
  const blocks = [...BRAKE_AND_HOLD, item('RQT-BOTH', { validated_by: 'UTEST-5' })];
  const outcome = await liveAndStored(fixture('cases/links/shared-short-id.xml'), blocks, '--define-tests');
  expect(verdictsOf(outcome)).toEqual({ 'RQT-BOTH': 'failed', 'RQT-BRAKE': 'verified', 'RQT-HOLD': 'failed' });
  expectCleanBuild(outcome.folder);
});

test('in the reports of two jobs, namesakes stay apart and one test keeps its links', async () => {
  const folder = workspace(
    mlxProject({
      'docs/spec.rst': page(BRAKE_AND_HOLD),
      'arm.xml': report(testCase('a', 'init', 'passed', 'RQT-BRAKE'), testCase('a', 'hold', 'passed', 'RQT-HOLD')),
      'x86.xml': report(testCase('b', 'init', 'failed'), testCase('a', 'hold', 'errored')),
    }),
  );
  await runCore(folder, '-i arm.xml -o docs/reports --variant arm --docs docs --define-tests');
  await runCore(folder, '-i x86.xml -o docs/reports --variant x86 --docs docs');
  expect(verdictsOf(await runCore(folder, '--docs docs'))).toEqual({ 'RQT-BRAKE': 'verified', 'RQT-HOLD': 'failed' });
});

test('a stored report shows a failed suite although it was written without docs', async () => {
  const folder = workspace(
    mlxProject({
      'docs/spec.rst': page(item('RQT-DOWN'), item('UTEST-RUNS', { validates: 'RQT-DOWN' })),
      'in.xml': fixture('cases/links/suite-teardown.xml'),
    }),
  );
  await runCore(folder, '-i in.xml -o docs/report.rst');
  expect(verdictsOf(await runCore(folder, '--docs docs'))).toEqual({ 'RQT-DOWN': 'incomplete' });
});

test('"link-properties" replaces the names', async () => {
  const xml = report(testCase('a', 'one', 'passed', { Covers: 'RQT-BRAKE', verifies: 'RQT-HOLD' }));
  const outcome = await traced(xml, BRAKE_AND_HOLD, '--trace-config t.yml', { 't.yml': 'link-properties: [covers]' });
  expect(verdictsOf(outcome)).toEqual({ 'RQT-BRAKE': 'verified', 'RQT-HOLD': 'untested' });
});

describe('a test finds its test case', () => {
  const found = async (classname, name, ids) =>
    (await traced(report(testCase(classname, name)), [item('R'), ...ids.map((id) => item(id, { validates: 'R' }))]))
      .items[0].caseId;

  test.each([
    ['m', 'test_scale[1.5]', ['UTEST-TEST_SCALE'], 'UTEST-TEST_SCALE'],
    ['m', 'test_scale[1.5]', ['UTEST-TEST_SCALE', 'UTEST-5'], 'UTEST-5'],
    ['m', 'test_scale[cold]', ['UTEST-TEST_SCALE', 'UTEST-TEST_SCALE-COLD'], 'UTEST-TEST_SCALE-COLD'],
    ['Volts/Adc', 'Scale/2', ['UTEST-SCALE', 'UTEST-ADC-SCALE'], 'UTEST-ADC-SCALE'],
    ['Adc/0', 'Scale', ['UTEST-ADC-SCALE'], 'UTEST-ADC-SCALE'],
    ['Volts/Adc.Scale/2', 'Volts/Adc.Scale/2', ['UTEST-ADC-SCALE'], 'UTEST-ADC-SCALE'],
    ['Io.Adc', 'Io.Adc.Scale(volts: 1.5)', ['UTEST-ADC-SCALE'], 'UTEST-ADC-SCALE'],
    ['com.acme.AdcTest', 'scale(double)[1]', ['adctest.scale'], 'adctest.scale'],
    ['m', 'test_lid_locks', ['test_lid_locks'], 'test_lid_locks'],
    ['m', 'brake', ['QTEST-BRAKE'], 'UTEST-BRAKE'],
    ['qtest', 'brake', ['QTEST-BRAKE'], 'UTEST-BRAKE'],
    ['m', 'r', [], 'UTEST-R'],
  ])('%s %s among %j', async (classname, name, ids, expected) => {
    expect(await found(classname, name, ids)).toBe(expected);
  });

  test('with all its parameter sets, and Sphinx builds clean', async () => {
    const xml = report(
      testCase('m', 'test_scale[1.5]'),
      testCase('m', 'test_scale[2]', 'failed'),
      testCase('m', 'test_lid_locks'),
    );
    const blocks = [
      ...BRAKE_AND_HOLD,
      item('UTEST-TEST_SCALE', { validates: 'RQT-BRAKE' }),
      item('test_lid_locks', { validates: 'RQT-HOLD' }),
    ];
    const outcome = await liveAndStored(xml, blocks, '');
    expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'RQT-BRAKE': 'failed', 'RQT-HOLD': 'verified' }, []]);
    expectCleanBuild(outcome.folder);
    expect(outcome.folder.read('built/report.html')).toMatch(/3 out of 3 covered/);
  });

  test('or says that two fit', async () => {
    const blocks = [item('R'), item('UTEST-A-B', { validates: 'R' }), item('a_b', { validates: 'R' })];
    const outcome = await traced(report(testCase('a', 'b')), blocks);
    expect([verdictsOf(outcome), outcome.warnings]).toEqual([
      { R: 'incomplete' },
      [expect.stringContaining('fits a_b and UTEST-A-B equally')],
    ]);
  });
});

// verifies: PASS-SUITE
test.each([
  ['a failure directly under it', suite('s', testCase('a', 'one', 'passed', 'R'), '<error/>'), 'incomplete'],
  [
    "Gradle's class hook",
    suite('s', testCase('a', 'one', 'passed', 'R'), testCase('a', 'executionError', 'failed')),
    'incomplete',
  ],
  [
    "another class's hook",
    suite('s', testCase('a', 'one', 'passed', 'R'), testCase('b', 'two'), testCase('b', 'tearDownClass', 'errored')),
    'verified',
  ],
  [
    "Surefire's class hook",
    suite('a', testCase('a', 'one', 'passed', 'R'), testCase('a', '', 'errored')),
    'incomplete',
  ],
  [
    "Mocha's hook",
    suite('s', testCase('one', 's one', 'passed', 'R'), testCase('x', 's "after all" hook', 'failed')),
    'incomplete',
  ],
  [
    'a failure of the suite beside it',
    suite('all', suite('s', testCase('a', 'one', 'passed', 'R')), suite('t', '<error/>')),
    'verified',
  ],
])('a pass in a suite with %s', async (_, xml, verdict) => {
  expect(verdictsOf(await traced(xml, [item('R')]))).toEqual({ R: verdict });
});
