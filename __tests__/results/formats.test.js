import { parseSeconds } from '../../src/read/reports/duration.js';
import { convertXml, readTests, resultsOf, runCore } from '../support/core.js';
import { fixture, workspace } from '../support/workspace.js';
import { element, failing, passing, report, skipping, suite } from '../support/xml.js';

describe('JUnit', () => {
  // verifies: PASS-FAILURE
  test.each([
    [{ status: 'RUN', result: 'completed' }, 'passed'],
    [{ status: '' }, 'passed'],
    [{ status: 'run', result: 'Skipped' }, 'skipped'],
    [{ status: 'NOT RUN' }, 'skipped'],
    [{ status: 'disabled', result: 'TIMEOUT' }, 'failed'],
    [{ status: 'constructor' }, 'skipped'],
  ])('%j is %s', (words, result) => {
    expect(readTests(report(element('testcase', { name: 'a', ...words })))[0].result).toBe(result);
  });

  // verifies: PASS-WORDS
  test('an unknown word is a skip, and the warning names it', async () => {
    const { counts, warnings } = await convertXml(report(element('testcase', { name: 'a', result: 'wobbly' })));
    expect(counts).toMatchObject({ passed: 0, skipped: 1 });
    expect(warnings).toEqual([expect.stringMatching(/in\.xml.*"wobbly"/)]);
  });

  // verifies: PASS-FAILURE
  test.each([
    [
      'declared counts are not trusted',
      '<testsuite name="s" tests="9" skipped="3"><testcase name="a"/></testsuite>',
      ['a: passed'],
    ],
    [
      'a failure without a test counts once',
      '<testsuites errors="1"><testsuite name="s" errors="1"/></testsuites>',
      ['s: failed'],
    ],
    ['an error beside tests counts', suite('s', passing('a'), '<error/>'), ['a: passed', 's: failed']],
    ['any root may hold suites', `<all><group>${suite('s', failing('a'))}</group></all>`, ['a: failed']],
    ['so may a root that .NET uses', `<TestRun>${suite('s', failing('a'))}</TestRun>`, ['a: failed']],
    ['a test may hold tests', report(passing('a', failing('b'))), ['a: passed', 'b: failed']],
    ['a lone test is a report', failing('a'), ['a: failed']],
    [
      'reserved words are names like any',
      report('<testcase name="a" constructor="x"><__proto__/><failure/></testcase>'),
      ['a: failed'],
    ],
    [
      'markup in comments and logs is not read',
      report(passing('a', '<!-- <failure/> --><system-out><![CDATA[</system-out><failure/>]]></system-out>')),
      ['a: passed'],
    ],
  ])('in a report, %s', (_, xml, expected) => {
    expect(resultsOf(readTests(xml))).toEqual(expected);
  });

  test('a failure that says nothing gets the end of the captured output', () => {
    const log = `<system-out>${'early line\n'.repeat(5000)}watchdog &lt;reset&gt;</system-out>`;
    const [silent, spoken] = readTests(
      report(passing('a', log, '<failure/>'), passing('b', '<failure message="m"/>', log)),
    );
    expect(silent.reasons[0].details).toMatch(/watchdog <reset>$/);
    expect(silent.reasons[0].details.length).toBeLessThan(2100);
    expect(spoken.reasons[0].details).toBe('');
  });

  // verifies: PASS-FLAKY
  test.each([
    [[failing('a'), passing('a'), skipping('a')], { passed: 1, flaky: 1 }],
    [[passing('a'), failing('a')], { failed: 1, flaky: 0 }],
    [[failing('a'), skipping('a')], { failed: 1 }],
    [[skipping('a'), skipping('a')], { skipped: 1 }],
  ])('retries: last (%#)', async (attempts, expected) => {
    expect((await convertXml(report(attempts), '--retries last')).counts).toMatchObject({ total: 1, ...expected });
  });

  const assembly = (folder, result) =>
    `<assembly name="/${folder}/T.dll"><test name="x" result="${result}"/></assembly>`;
  const row = (outcome, inner = '') => `<UnitTestResult testName="a" outcome="${outcome}">${inner}</UnitTestResult>`;
  // verifies: PASS-FLAKY
  test.each([
    ['for another target', `<assemblies>${assembly('net6', 'Fail')}${assembly('net8', 'Pass')}</assemblies>`],
    [
      'of another data row',
      `<TestRun><Results>${row('Failed', `<InnerResults>${row('Passed')}</InnerResults>`)}</Results></TestRun>`,
    ],
    [
      'in another browser',
      [failing('a'), passing('a')].map((xml, hostname) => element('testsuite', { name: 's', hostname }, xml)).join(''),
    ],
  ])('a pass %s is no retry', async (_, xml) => {
    expect((await convertXml(xml, '--retries last')).counts).toMatchObject({ passed: 1, failed: 1, flaky: 0 });
  });

  test('a long text without spaces keeps its ends, and any failing word keeps the output', () => {
    const [long, crashed] = readTests(
      report(
        failing('a', '', '{"a":1}'.repeat(9000)),
        '<testcase status="Crashed"><system-out>SEGV</system-out></testcase>',
      ),
    );
    expect([long.reasons[0].details.length > 10_000, crashed.reasons[0].details]).toEqual([true, 'SEGV']);
  });

  test('a pass in another suite or file is no retry', async () => {
    const xml = element('testsuites', {}, suite('rig1', failing('a')), suite('rig2', passing('a')));
    const { counts } = await convertXml(xml, '--retries last -i z.xml', { 'z.xml': suite('rig1', passing('a')) });
    expect(counts).toMatchObject({ total: 3, failed: 1 });
  });

  test.each([
    ['1.5', 1.5],
    ['1,200.5', 1200.5],
    ['1.200,5', 1200.5],
    ['0,16', 0.16],
    ['250ms', 0.25],
    ['00:01:02.5', 62.5],
    ['-3', 0],
    ['NaN', 0],
    ['Infinity', 0],
  ])('the duration %s is %d s', (text, seconds) => {
    expect(parseSeconds(text)).toBeCloseTo(seconds);
  });
});

describe('.NET', () => {
  test('xUnit.net, with an error outside any test', () => {
    const tests = readTests(fixture('reports/xunit-net.xml'));
    expect(resultsOf(tests).map((line) => line.replace('Brake.Tests.', ''))).toEqual([
      'RigFixture: failed',
      'Holds: passed',
      'Releases: failed',
      'Fades: skipped',
      'Squeals: skipped',
    ]);
    expect(tests[1].properties).toEqual([{ name: 'Requirement', value: 'RQT-HOLD' }]);
    expect(tests[2].reasons).toMatchObject([{ type: 'TrueException', message: 'a < b' }]);
  });

  test('NUnit 3, with a tear-down that fails after its tests passed', () => {
    expect(resultsOf(readTests(fixture('reports/nunit3.xml')))).toEqual([
      'Holds: passed',
      'Releases: failed',
      'Fades: skipped',
      'Squeals: skipped',
      'Connects: passed',
      'Rig: failed',
    ]);
  });

  test('TRX, where no outcome means Error', () => {
    const tests = readTests(fixture('reports/results.trx'));
    expect(resultsOf(tests)).toEqual([
      'Holds: passed',
      'Releases: failed',
      'Releases (cold): failed',
      'Fades: skipped',
      'Squeals: failed',
    ]);
    expect(tests[0]).toMatchObject({ className: 'Brake.Pedal', seconds: 62.5 });
    expect(tests[2].reasons[0].details).toBe('waiting for the pedal');
  });

  test('a TRX run that was aborted after a pass has failed', () => {
    const xml =
      '<TestRun><Results><UnitTestResult testName="a" outcome="Passed"/></Results><ResultSummary outcome="Aborted"/></TestRun>';
    expect(resultsOf(readTests(xml))).toEqual(['a: passed', 'Test run: failed']);
  });

  test.each([
    ['Aborted', '', true],
    ['Timeout', '', true],
    ['Timeout', '<Counters timeout="1"/>', false],
    ...[
      ['Error', 'The active test run was aborted. Reason: Test host process crashed', true],
      ['Error', 'Aborting test run: test run timeout of 1000 milliseconds exceeded.', true],
      ['Error', 'Der aktive Testlauf wurde abgebrochen.', true],
      ['Error', '[xUnit.net 00:00:01.20] Brake: Catastrophic failure: System.Exception', true],
      ['Error', '[xUnit.net 00:00:00.51]     a [FAIL]', false],
      ['Warning', 'No coverage was collected.', false],
    ].map(([level, text, isBroken]) => [
      'Failed',
      `<RunInfos><RunInfo outcome="${level}"><Text>${text}</Text></RunInfo></RunInfos>`,
      isBroken,
    ]),
    ['Failed', '<Counters failed="1"/>', false],
  ])('with a failed test, a TRX run that ends as %s %s is broken: %s', (outcome, more, isBroken) => {
    const xml = `<TestRun><Results><UnitTestResult testName="a" outcome="Failed"/></Results><ResultSummary outcome="${outcome}">${more}</ResultSummary></TestRun>`;
    expect(readTests(xml).some(({ standsFor }) => standsFor === 'broken run')).toBe(isBroken);
  });
});

test('other XML gets one warning, which says how to get JUnit XML', async () => {
  const folder = workspace({
    'good.xml': report(passing('a')),
    'ctest.xml': '<Site><Testing>',
    'testng.xml': '<testng-results/>',
    'nunit2.xml': '<test-results><test-suite/></test-results>',
    'maven.xml': '<assembly><id>bin</id></assembly>',
    'arm.xml': '<robot><link/></robot>',
  });
  const { warnings, causes, counts } = await runCore(folder, '-i . -o out');
  expect([causes, counts.total, warnings.length]).toEqual([[], 1, 1]);
  for (const text of ['5 files', '--output-junit', 'TestNG', 'NUnit 2']) expect(warnings[0]).toContain(text);
});

// verifies: GAP-UNREAD-FORMAT
test('another format that is appended to a report is not dropped in silence', async () => {
  const { warnings } = await convertXml(
    `${report(passing('a'))}<test-results><test-case result="Failure"/></test-results>`,
  );
  expect(warnings).toEqual([expect.stringContaining('a part of in.xml is NUnit 2')]);
});
