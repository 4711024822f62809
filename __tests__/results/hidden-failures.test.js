// Skips, failed hooks and crashes that a report shows only indirectly. The first tests read what real tools wrote.
import { runCore } from '../support/core.js';
import { traceSources } from '../support/sources.js';
import { item, mlxProject, page } from '../support/sphinx.js';
import { gapsOf, statusesOf, summaryOf, testCase, traced, verdictsOf } from '../support/tracing.js';
import { fixture, workspace } from '../support/workspace.js';
import { element, report, suite } from '../support/xml.js';

const read = (files, flags = '') => runCore(workspace(files), `-i ${Object.keys(files).join(' ')} -o out.rst ${flags}`);
const recorded = (name) => read({ 'r.xml': fixture(`tools/${name}.xml`) });
const SPOILED = 'in a failed suite';

// verifies: PASS-SUITE, PASS-SKIP, GAP-BROKEN-RUN
test.each([
  ['qt5', { logs: 'passed', freezes: 'skipped', drips: 'skipped', flows: 'skipped' }, 0, []],
  ['qt6', { logs: 'passed', freezes: 'skipped', 'flows(hot)': 'skipped' }, 0, []],
  ['qt5-fail', { opens: 'passed', mended: 'failed', shuts: 'failed' }, 2, []],
  ['qt6-fail', { opens: 'passed', mended: 'failed', shuts: 'failed' }, 2, []],
  ['qt5-leaks', { opens: SPOILED }, 1, []],
  ['qt6-leaks', { opens: SPOILED }, 1, []],
  ['qt5-crash', { shuts: 'failed' }, 1, ['broken-run']],
  ['qt6-crash', { shuts: 'failed' }, 1, ['broken-run']],
  ['qt6-set-up-fails', { initTestCase: 'failed' }, 1, ['broken-run']],
  ['qt5-set-up-skips', { initTestCase: 'skipped' }, 0, ['missing-input?']],
  ['gotestsum', { TestOpens: 'passed', TestFreezes: 'skipped' }, 0, []],
  ['gotestsum-leaks', { TestOpens: SPOILED }, 1, []],
  ['gotestsum-set-up-fails', { TestMain: 'failed' }, 1, ['broken-run']],
  ['gotestsum-crash', { TestShuts: 'failed' }, 1, ['broken-run']],
  ['gotestsum-timeout', { TestShuts: 'failed' }, 1, ['broken-run']],
  // This version of Bats writes the failure over a skip.
  ['bats-leaks', { opens: SPOILED }, 1, ['missing-input?']],
  ['bats-set-up-fails', {}, 1, ['broken-run']],
])('the recorded report %s is read as its tool meant it', async (name, statuses, failed, gaps) => {
  const outcome = await recorded(name);
  expect([statusesOf(outcome), outcome.counts.failed, gapsOf(outcome), outcome.warnings]).toMatchObject([
    statuses,
    failed,
    gaps,
    [],
  ]);
});

// verifies: PASS-SKIP
test('an expected failure is called so, with its reason, also once it is stored', async () => {
  const blocks = [
    item('R-A'),
    item('R-B'),
    item('UTEST-DRIPS', { validates: 'R-A' }),
    item('UTEST-FREEZES', { validates: 'R-B' }),
  ];
  const outcome = await traced(fixture('tools/qt5.xml'), blocks, '-t unit -o docs/out.rst');
  expect(summaryOf(outcome)).toMatch(/drips.* is an expected failure: the seal is worn[^]*freezes.* was skipped/);
  expect(summaryOf(await runCore(outcome.folder, '--docs docs'))).toContain('is an expected failure');
});

test('a test finds its test case without its module path', async () => {
  const blocks = ['OPENS', 'SHUTS'].flatMap((name) => [
    item(`R-${name}`),
    item(`UTEST-${name}`, { validates: `R-${name}` }),
  ]);
  expect(verdictsOf(await traced(fixture('tools/nextest.xml'), blocks))).toEqual({
    'R-OPENS': 'verified',
    'R-SHUTS': 'failed',
  });
});

test.each([
  ['UTEST-DOOR-OPENS', ''],
  ['UTEST-DOOR', '-s'],
])('%s is found in spite of a timestamp in the name of its suite', async (id, flags) => {
  const xml = element('testsuites', {}, suite('rig.Door-20270131235959', testCase('', 'opens', 'failed')));
  expect(verdictsOf(await traced(xml, [item('R-A'), item(id, { validates: 'R-A' })], flags))).toEqual({
    'R-A': 'failed',
  });
});

test.each([
  ['pytest', 'tearDownClass'],
  ['unit', 'cleanupTestCase'],
  ['unit', 'TestMain'],
  ['unit', 'calls the "after all" hook'],
])('in a suite named %s, the ordinary test %s fails no other', async (name, title) => {
  const outcome = await read({ 'r.xml': suite(name, testCase('rig', 'opens'), testCase('rig', title, 'failed')) });
  expect(statusesOf(outcome).opens).toBe('passed');
});

describe('a report of a tool that is not run here', () => {
  const ofBazel = (code) =>
    suite(
      'rig/valve_test',
      element('testcase', { name: 'rig/valve_test' }, element('error', { message: `exited with error code ${code}` })),
    );
  const ofGo = (time) => element('testsuites', {}, element('testsuite', { name: 'rig/valve_test', tests: 0, time }));
  const counting = (attributes) => element('testsuite', { name: 's', ...attributes }, testCase('a', 'b'));

  test.each([
    [
      'ament, whose program died',
      suite('rig', testCase('rig', 'test_valve.gtest.missing_result', 'errored')),
      ['broken-run'],
    ],
    ['Bazel, after a signal', ofBazel(139), ['broken-run']],
    ['Bazel, where a script may simply have failed', ofBazel(1), ['broken-run?']],
    ['rules_go, after a timeout', ofGo(''), ['missing-input?']],
    ['rules_go, for a package without tests', ofGo('0.003'), []],
    ['a tool that counts a skip and does not list it', counting({ tests: 2, skipped: 1 }), ['missing-input?']],
    ['a tool that only miscounts its tests', counting({ tests: 2 }), []],
  ])('%s', async (_, xml, gaps) => {
    const folder = workspace({ 'r/valve.xml': xml, 'r/pump.xml': report(testCase('pump', 'starts')) });
    const outcome = await runCore(folder, '-i r -o out');
    expect(gapsOf(outcome)).toEqual(gaps);
    for (const { message } of outcome.gaps) expect(message).toContain('r/valve.xml');
  });

  test('that is the only one and has no tests is missing input', async () => {
    expect(gapsOf(await read({ 'r.xml': ofGo('0.003') }))).toEqual(['missing-input']);
  });

  test.each([
    [{ flakes: 1 }, { passed: 1, flaky: 1, failed: 0 }],
    [{}, { passed: 0, failed: 1 }],
  ])('Flank passes a flaky test only in a suite with %j', async (attributes, counts) => {
    const flaky = element('testcase', { name: 'opens', flaky: true }, '<failure>slow</failure>');
    expect((await read({ 'r.xml': element('testsuite', { failures: 0, ...attributes }, flaky) })).counts).toMatchObject(
      counts,
    );
  });

  test.each([
    [2, []],
    [7, ['broken-run']],
  ])('Microsoft.Testing.Platform exits with %i', async (code, gaps) => {
    const trx = `<TestRun><Results><UnitTestResult testId="a" testName="Shuts" outcome="Failed"/></Results>
      <TestDefinitions><UnitTest id="a"><Properties><Property Key="verifies" Value="R-A"/></Properties></UnitTest></TestDefinitions>
      <ResultSummary outcome="Failed"><RunInfos><RunInfo outcome="Error"><Text>Exit code indicates failure: '${code}'.</Text></RunInfo></RunInfos></ResultSummary></TestRun>`;
    const outcome = await traced(trx, [item('R-A')]);
    expect([gapsOf(outcome), verdictsOf(outcome)]).toEqual([gaps, { 'R-A': 'failed' }]);
  });
});

describe('Unity', () => {
  test('counts results that a serial port has lost', async () => {
    const { gaps } = await read({ 'a.testpass': 'test_a.c:3:test_shuts:PASS\n3 Tests 0 Failures 1 Ignored\n' });
    expect(gaps).toMatchObject([{ isCertain: false, message: 'a.testpass counts 2 tests that it does not list.' }]);
  });

  test.each([
    ['target', { passed: 1, failed: 1 }, []],
    ['host', { passed: 1, failed: 0 }, ['unread-format?']],
  ])("with other results in %s/, beside the host's report", async (folder, counts, gaps) => {
    const outcome = await read({
      'host/valve.xml': suite('test_valve', testCase('test_valve', 'test_shuts')),
      [`${folder}/valve.testfail`]: 'test_valve.c:5:test_shuts:FAIL: stuck\n1 Tests 1 Failures 0 Ignored\n',
    });
    expect([outcome.counts, gapsOf(outcome)]).toMatchObject([counts, gaps]);
  });
});

describe('links', () => {
  const IDS = ['R-A', 'R-B', 'SRS_STOP', 'SRS_STOP_2', 'stop'];
  async function linksOf(name, value) {
    const { runs } = await traced(
      report(testCase('m', name, 'passed', value)),
      IDS.map((id) => item(id)),
    );
    return runs[0].links.map(({ to }) => to);
  }

  test.each(["['R-A', 'R-B']", "('R-A', 'R-B')", '["R-A","R-B"]', '[R-A, R-B]', 'R-A;R-B', "{'R-A; R-B'}"])(
    'in %s are two',
    async (value) => {
      expect(await linksOf('x', value)).toEqual(['R-A', 'R-B']);
    },
  );

  test.each([
    ['TestB/stops_in_2_s_R-A', ['R-A']],
    ['test_SRS_STOP_wet', ['SRS_STOP']],
    ['test_SRS_STOP_Wet', ['SRS_STOP']],
    ['test_SRS_STOP_2_dry', ['SRS_STOP_2']],
    ['test_SRS_STOP_R-B', ['SRS_STOP', 'R-B']],
    ['test_SRS_STOP_3', []],
    ['test_SRS_STOP_WET', []],
    ['test_SRS_STOPS', []],
    ['test_stop_wet', []],
  ])('in the name %s are %j', async (name, ids) => expect(await linksOf(name)).toEqual(ids));

  test.each([
    ['srs-stop', 'failed', []],
    ['Verifies:srs-stop', 'failed', []],
    ['SRS-STOPP', 'untested', ['broken-link']],
    ['smoke', 'untested', []],
    ['needs-rig', 'untested', []],
  ])('by the Robot tag %s', async (tag, verdict, gaps) => {
    const xml = `<robot generator="Robot 7.3"><suite name="Rig"><test name="Wet"><tag>${tag}</tag><status status="FAIL"/></test></suite></robot>`;
    const outcome = await runCore(
      workspace(mlxProject({ 'docs/a.rst': page(item('SRS-STOP')), 'r.xml': xml })),
      '-i r.xml --docs docs',
    );
    expect([verdictsOf(outcome), gapsOf(outcome)]).toEqual([{ 'SRS-STOP': verdict }, gaps]);
  });

  test('by a Robot tag in the source ignore letter case too', async () => {
    const files = { 'tests/rig.robot': '*** Test Cases ***\nWet\n    [Tags]    r-flow\n    Fail\n', note: 'R-FLOW' };
    expect(verdictsOf(await traceSources(files, ['Tests.Rig | Wet | failed'], '', 'Tests'))).toEqual({
      'R-FLOW': 'failed',
    });
  });
});
