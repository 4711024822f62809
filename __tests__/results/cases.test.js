import { convertXml } from '../support/core.js';
import { expectCleanBuild, mlxProject } from '../support/sphinx.js';
import { fixture } from '../support/workspace.js';

const convertCase = (name, flags, files) => convertXml(fixture(`cases/${name}.xml`), flags, files);
const tally = ({ counts }) => [counts.passed, counts.failed, counts.skipped];
const outline = ({ items }) => items.map(({ caseId, result }) => `${caseId} ${result}`);

test.each([
  ['output-on-pass', 2, 0, 0],
  ['error-in-suite', 1, 1, 0],
  ['bare-failure', 0, 2, 1],
  ['same-name', 4, 1, 0],
  ['dash-in-suite', 1, 1, 0],
  ['deep-suites', 2, 1, 0],
  ['skipped-by-attribute', 1, 0, 1],
  ['suite-error', 0, 1, 0],
  ['colours', 0, 2, 0],
  ['wrong-encoding', 1, 0, 0],
  ['nameless', 2, 0, 0],
  ['retried', 2, 1, 0],
  ['markup', 0, 1, 0],
  ['no-tests', 0, 0, 0],
])('%s has %i passed, %i failed and %i skipped', async (name, ...expected) => {
  const outcome = await convertCase(name, '-f');
  expect(tally(outcome)).toEqual(expected);
  expect(outcome.causes).toEqual([]);
});

test('an error fails its suite and shows its message', async () => {
  const outcome = await convertCase('error-in-suite', '-sf');
  expect(outline(outcome)).toEqual(['UTEST-MOTOR failed']);
  expect(outcome.rst).toContain('OSError: rig is offline');
});

test('a failure without a message gives no None and no empty block', async () => {
  const { rst } = await convertCase('bare-failure', '-f');
  expect(rst).not.toContain('None');
  expect(rst.match(/^ +::\n\n.*/gm)).toEqual(['    ::\n\n      at 91 C motor.c:12']);
});

// verifies: KEEP-NAMESAKE
test('tests of one name keep five IDs, and the failure reaches the HTML', async () => {
  const { folder, items, warnings } = await convertCase('same-name', '-f --define-tests -o docs/out.rst', mlxProject());
  expect(items.map(({ id }) => id.replace('REPORT_UTEST-', ''))).toEqual([
    'TEST_INIT-CAN',
    'TEST_INIT-LIN',
    '5-TEST_SCALE_1_5',
    '5-TEST_SCALE_2_5',
    'IT_SATURATES',
  ]);
  expect(warnings).toEqual([expect.stringMatching(/the same ID .*ids: qualified/)]);
  expectCleanBuild(folder);
  expect(folder.read('built/out.html')).toContain('xunit2rst fail');
});

test.each([
  ['dash-in-suite', '', ['UTEST-OPENS passed', 'UTEST-SHUTS failed']],
  ['deep-suites', '', ['UTEST-SMOKE passed', 'UTEST-ARBITRATES failed', 'UTEST-BOOTS passed']],
  ['deep-suites', '-s', ['UTEST-ALL passed', 'UTEST-DRIVERS failed']],
  ['wrong-encoding', '', ['UTEST-HÄLT_BEI_5_C passed']],
  ['nameless', '', ['UTEST-VALVE passed', 'UTEST-CLOSES passed']],
  ['nameless', '-s', ['UTEST-VALVE passed']],
])('%s %s has the right items', async (name, flags, expected) => {
  expect(outline(await convertCase(name, flags))).toEqual(expected);
});

test('colours are stripped', async () => {
  expect((await convertCase('colours', '-f')).rst.match(/^ {6}\S.*/gm)).toEqual(['      too slow', '      too fast']);
});

test('retries count once with "last"', async () => {
  expect((await convertCase('retried', '--retries last')).counts).toEqual({
    total: 2,
    passed: 2,
    failed: 0,
    skipped: 0,
    flaky: 2,
  });
  expect((await convertCase('retried')).counts.flaky).toBe(1);
});

// verifies: GATE-EMPTY
test('fail-on-empty decides on a report without tests', async () => {
  expect((await convertCase('no-tests', '--fail-on-empty')).causes).toEqual([
    expect.stringContaining('No tests were found'),
  ]);
});

test.each([
  ['truncated', /^in\.xml:5: the file is truncated: it ends inside <testsuite>/],
  ['zero-bytes', /^in\.xml:1: the file is empty/],
])('%s is unreadable', async (name, message) => {
  const { causes, counts, rst } = await convertCase(name);
  expect(causes).toEqual([expect.stringMatching(message)]);
  expect([counts.total, rst]).toEqual([0, undefined]);
});

test('other XML is passed over with a warning', async () => {
  const { warnings, causes } = await convertCase('not-a-report', '-i good.xml', {
    'good.xml': fixture('cases/colours.xml'),
  });
  expect({ warnings, causes }).toEqual({
    warnings: [expect.stringMatching(/^Passed over 1 file.*in\.xml/)],
    causes: [],
  });
});
