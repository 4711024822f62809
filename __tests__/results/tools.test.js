// The raw output of real test tools, against what each tool said itself.
import { readTests, resultsOf, runCore } from '../support/core.js';
import { gapsOf, statusesOf } from '../support/tracing.js';
import { fixture, workspace } from '../support/workspace.js';
import { element } from '../support/xml.js';

const SPOILED = 'in a failed suite';
const convertFixture = (name, flags = '') => {
  const file = name.split('/').at(-1);
  return runCore(workspace({ [file]: fixture(name) }), `-i ${file} -o out.rst -f ${flags}`);
};
const tally = ({ counts }) => [counts.passed, counts.failed, counts.skipped];
const namesThat = (result, { items }) => items.filter((item) => item.result === result).map(({ name }) => name);

const [, ...RAW] = String(fixture('cases/raw/expected.tsv'))
  .trimEnd()
  .split('\n')
  .map((line) => line.split('\t'));

describe.each(['all', 'last'])('with retries: %s', (retries) => {
  // Criterion gives all parameter sets one name and no place.
  const rows = RAW.filter(([file, passed]) => passed !== '-' && (retries === 'all' || file !== 'criterion.xml'));
  test.each(rows.map((row) => row.slice(0, 4)))(
    '%s has %s passed, %s failed and %s skipped',
    async (file, ...expected) => {
      const outcome = await convertFixture(`cases/raw/${file}`, `--retries ${retries}`);
      expect([tally(outcome), outcome.causes]).toEqual([expected.map(Number), []]);
    },
  );
});

test.each([
  ['canoe.xml', 'CANoe'],
  ['gtester.xml', 'gtester'],
])('%s is named and not counted', async (file, format) => {
  const { counts, causes } = await convertFixture(`cases/raw/${file}`);
  expect([counts.total, causes]).toEqual([0, [expect.stringMatching(new RegExp(`${format}.*JUnit XML`))]]);
});

// verifies: PASS-FAILURE
test.each([
  ['googletest-list.xml', 'lists 4', [0, 0, 4]],
  ['googletest-environment-skips.xml', 'runs nothing', [0, 0, 1]],
  ['googletest-environment-fails.xml', 'exit code 1', [0, 1, 1]],
  ['googletest-environment-leaks.xml', '1 passed, exit code 1', [1, 1, 0]],
  ['ctest.xml', '9 failed, 3 did not run', [1, 9, 3]],
  ['cunit.xml', '3 passed, 1 test and 2 suites failed', [3, 3, 0]],
  ['cppunit.xml', '6 tests, 5 of which fail', [1, 5, 0]],
  ['cmocka.xml', '5 failed', [3, 5, 1]],
  ['cpputest.xml', '3 failures, 1 ignored', [2, 3, 1]],
  ['cpputest-fork.xml', '4 failures, 1 ignored', [1, 4, 1]],
  ['catch2.xml', '5 failed, 3 failed as expected', [3, 5, 3]],
  ['catch2-expected.xml', 'exit code 0', [1, 0, 3]],
  ['catch2-crash.xml', 'SIGSEGV', [1, 1, 0]],
  ['unity.testfail', '4 Failures 1 Ignored', [3, 4, 1]],
  ['unity-colour.testfail', '4 Failures 1 Ignored', [3, 4, 1]],
  ['unity-crash.testfail', '4 failures, then SIGSEGV', [2, 5, 1]],
  ['unity-timeout.testfail', '4 failures, then killed', [2, 5, 1]],
  ['unity-fixture-verbose.testfail', '1 Failures 1 Ignored', [1, 1, 1]],
  ['pytest.xml', '3 failed, 3 errors, 1 skipped, 1 xfailed', [1, 6, 2]],
  ['pytest-reruns.xml', '1 failed, 2 passed, 4 rerun', [2, 1, 0]],
  ['pytest-crash.xml', '1 failed, 1 passed', [1, 1, 0]],
  ['pytest-interrupt.xml', '1 passed, KeyboardInterrupt', [1, 1, 0]],
  ['pytest-import.xml', '1 error', [0, 1, 0]],
])('%s, where the tool says: %s', async (file, _, expected) => {
  expect(tally(await convertFixture(`tools/${file}`))).toEqual(expected);
});

test.each([
  ['googletest.xml', 'two suites whose set-up or tear-down failed', [3, 3, 3]],
  ['googletest-suite-skips.xml', 'a suite that skipped itself', [2, 0, 0]],
  ['check.xml', 'an unchecked fixture that failed', [2, 6, 0]],
  ['cmocka-abort.xml', 'the group that aborted', [1, 0, 0]],
  ['doctest-timeout.xml', 'the timeout', [1, 0, 0]],
])('%s holds no sign of %s, as the manual says', async (file, _, expected) => {
  expect(tally(await convertFixture(`tools/${file}`))).toEqual(expected);
});

test('CTest fails what could not start, and skips what asked for it', async () => {
  expect(namesThat('skipped', await convertFixture('tools/ctest.xml'))).toEqual(['skips', 'skips_by_text', 'disabled']);
});

test("CTest's pass of a program that ran no test is a skip, and one that was not built is a gap", async () => {
  const outcome = await convertFixture('tools/ctest-empty.xml');
  expect(namesThat('passed', outcome)).toEqual(['g_all', 'd_all', 'c_all']);
  expect(namesThat('skipped', outcome)).toEqual(['g_none', 'd_none', 'c_none', 'u_none', 'n_none']);
  expect(outcome.gaps.map(({ message }) => message)).toEqual([
    expect.stringContaining('lacks the tests of valve, which was not built'),
  ]);
});

test.each([
  ['0 Tests 0 Failures 0 Ignored\nOK', 'skipped'],
  ['OK (4 tests, 0 ran, 0 checks, 0 ignored, 4 filtered out, 0 ms)', 'skipped'],
  ['[==========] brake: 0 test(s) run.', 'skipped'],
  ['[==========] 0 tests from 0 test suites ran. (0 ms total)\r\n[  PASSED  ] 0 tests.\r\n', 'skipped'],
  ['[==========] brake: 0 test(s) run.\n[==========] gear: 2 test(s) run.', 'passed'],
  ['[NON-XML-CHAR-0x1B][0;32m[==========] [NON-XML-CHAR-0x1B][m0 tests from 0 test suites ran. (0 ms)', 'skipped'],
  ['No tests were found!!!', 'skipped'],
  ['100%: Checks: 0, Failures: 0, Errors: 0', 'skipped'],
  ['test result: ok. 0 passed; 0 failed; 0 ignored', 'skipped'],
  ['test result: ok. 3 passed; 0 failed; 0 ignored\ntest result: ok. 0 passed; 0 failed; 0 ignored', 'passed'],
  ['ok  \tpump\t0.002s [no tests to run]', 'skipped'],
  ['ok  \tpump\t0.002s [no tests to run]\nok  \tvalve\t0.002s', 'passed'],
  ['10 Tests 0 Failures 0 Ignored\nOK', 'passed'],
  [`Ran 2 tests in 1s\n${'log\n'.repeat(1000)}Ran 0 tests in 0s`, 'passed'],
  [
    'Ran 0 tests in 0s\n...\nThe rest of the test output was removed since it exceeds the threshold of 1024 bytes.',
    'passed',
  ],
  ['The rig ran 0 tests of its own.', 'passed'],
])('a pass of CTest with output %#, by its closing counts', (output, result) => {
  const test = element('testcase', { name: 'a', classname: 'a', status: 'run' }, element('system-out', {}, output));
  expect(resultsOf(readTests(element('testsuite', { disabled: '0', hostname: '' }, test)))).toEqual([`a: ${result}`]);
});

// verifies: PASS-FLAKY
test('a pytest rerun that ends in a pass is flaky', async () => {
  const { items } = await convertFixture('tools/pytest-reruns.xml');
  expect(items.map(({ name, run }) => [name, run.row.flaky])).toEqual([
    ['test_recovers', true],
    ['test_never', false],
    ['test_passes', false],
  ]);
});

test('the rounds of a Check loop are no retries', async () => {
  expect(tally(await convertFixture('tools/check.xml', '--retries last'))).toEqual([2, 6, 0]);
});

test('a CUnit program that crashed leaves an unreadable report', async () => {
  expect((await convertFixture('tools/cunit-crash.xml')).causes).toEqual([expect.stringContaining('truncated')]);
});

test('CUnit and Unity Fixture say that they leave tests out', async () => {
  expect((await convertFixture('tools/cunit.xml')).gaps).toContainEqual(
    expect.objectContaining({ kind: 'missing-input', message: expect.stringContaining('inactive tests') }),
  );
  expect((await convertFixture('tools/unity-fixture.testfail')).gaps).toMatchObject([
    { text: expect.stringContaining('pass -v') },
  ]);
});

test.each([
  ['check.xml', 'UTEST-FAILS', { message: 'a < b & "c"', file: 'test/ck.c', line: 5 }],
  ['cunit.xml', 'UTEST-FAILS', { message: '4 < 3', file: 'test/cun.c', line: 6 }],
  ['cppunit.xml', 'UTEST-FAILS', { message: expect.stringContaining('Expected: 4'), file: 'test/cppu.cpp', line: 9 }],
  [
    'unity-colour.testfail',
    'UTEST-TEST_FAILS',
    { message: expect.stringMatching(/^Expected '\+OK: "1"'.*silent$/), file: 'test/test_un.c', line: 10 },
  ],
])('%s gives %s its message and place', async (file, id, reason) => {
  const { items } = await convertFixture(`tools/${file}`);
  expect(items.find(({ caseId }) => caseId === id).run.row.reasons[0]).toMatchObject(reason);
});

// verifies: PASS-SUITE
test.each([
  ['testng.xml', { a_RQT_DOWN: SPOILED, a_RQT_EACH: SPOILED, opens_RQT_PASS: 'passed' }, []],
  ['pytest-embedded.xml', { 'opens RQT-A': SPOILED, 'x RQT-D': SPOILED, 'cold RQT-B': 'skipped' }, []],
  ['pytest-embedded-merge.xml', { 'opens RQT-A': 'passed', test_down: 'failed', 'cold RQT-B': 'skipped' }, []],
  ['prove-harness.xml', { 'x RQT-H': SPOILED, 'x RQT-E (3)': SPOILED, 'opens RQT-A (3)': 'passed' }, ['broken-run']],
  ['prove-formatter.xml', { '1 - x RQT-H': SPOILED, '1 - opens RQT-A': 'passed' }, ['broken-run']],
])('in %s, a failed hook or a program that died spoils the passes that it covers', async (file, statuses, gaps) => {
  const outcome = await convertFixture(`tools/${file}`);
  expect([statusesOf(outcome), [...new Set(gapsOf(outcome))]]).toMatchObject([statuses, gaps]);
});
