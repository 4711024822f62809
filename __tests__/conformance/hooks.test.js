// Real tools run through a skip, a failed set-up, a failed tear-down, an expected failure and a crash.
import path from 'node:path';
import { JS_RUNNERS, ROOT, RUNNER_NODE } from '../../scripts/project.js';
import { runCore } from '../support/core.js';
import { runPeer, runSync } from '../support/processes.js';
import { item, mlxProject, page } from '../support/sphinx.js';
import { gapsOf, statusesOf, summaryOf, verdictsOf } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';

const SPOILED = 'in a failed suite';
const installed = (file) => path.join(JS_RUNNERS, 'node_modules', file);
const results = (folder) => runCore(folder, '-i results -o out');

function runScript(files, args, env) {
  const folder = workspace({ 'package.json': '{}', ...files });
  runSync(RUNNER_NODE, args, { cwd: folder.root, env: { NODE_PATH: installed(''), ...env } });
  return results(folder);
}

const doors = (afterAll) => `
describe('door', () => {
  ${afterAll}(() => { throw new Error('stuck'); });
  it('opens', () => {});
  describe('latch', () => { it('holds', () => {}); });
});
describe('lamp', () => {
  it('shines', () => {});
  it.skip('dims', () => {});
});
`;

// verifies: PASS-SUITE
test('Jest', async () => {
  const files = {
    'a.test.js': doors('afterAll'),
    'b.test.js': "it('waits', () => new Promise((done) => setTimeout(done, 5)));\nit.todo('later');",
  };
  const args = [path.join(ROOT, 'node_modules/jest/bin/jest.js'), '-i', `--reporters=${installed('jest-junit')}`];
  const outcome = await runScript(files, args, { JEST_JUNIT_OUTPUT_DIR: 'results' });
  // Jest does not say whose hook it was.
  expect(statusesOf(outcome)).toMatchObject({
    'door opens': SPOILED,
    'lamp shines': SPOILED,
    ' waits': 'passed',
    ' later': 'skipped',
  });
});

// verifies: PASS-SUITE
test('Vitest', async () => {
  const files = {
    'a.test.js': doors('afterAll'),
    'b.test.js': "afterAll(() => { throw new Error('leak'); });\nit('pumps', () => {});",
    'c.test.js': "throw new Error('no module');",
  };
  const args = [installed('vitest/vitest.mjs'), 'run', '--globals', '--reporter=junit', '--outputFile=results/r.xml'];
  const outcome = await runScript(files, args);
  expect([statusesOf(outcome), gapsOf(outcome)]).toMatchObject([
    { 'door > opens': SPOILED, 'door > latch > holds': SPOILED, 'lamp > shines': 'passed', pumps: SPOILED },
    ['broken-run'],
  ]);
});

describe('Vitest writes more that looks like a pass', () => {
  const vitest = (source, ...flags) =>
    runScript({ 'a.test.js': source }, [
      installed('vitest/vitest.mjs'),
      ...['run', '--globals', '--reporter=junit', '--outputFile=results/r.xml', ...flags],
    ]);

  // verifies: PASS-SUITE
  test('in a nested describe whose hook failed', async () => {
    const outcome = await vitest(`describe('car', () => {${doors('afterAll')}});`);
    expect(statusesOf(outcome)).toMatchObject({ 'car > door > opens': SPOILED, 'car > lamp > shines': 'passed' });
  });

  test('for the tests that --bail leaves out', async () => {
    const outcome = await vitest(
      "it('a', () => {});\nit('b', () => expect(1).toBe(2));\nit('c', () => {});",
      '--bail=1',
    );
    expect([statusesOf(outcome), outcome.gaps]).toEqual([{ a: 'passed', b: 'failed', c: 'skipped' }, []]);
  });

  // verifies: GAP-BROKEN-RUN
  test('for those of a worker that died', async () => {
    const outcome = await vitest("it('a', () => { process.kill(process.pid, 'SIGKILL'); });\nit('b', () => {});");
    expect([statusesOf(outcome), gapsOf(outcome)]).toEqual([{ a: 'skipped', b: 'skipped' }, ['broken-run']]);
  });

  test('but a time of 0 by a coarse clock is a pass', async () => {
    const tests = '<testcase name="a" time="0.002"/><testcase name="b" time="0"/>';
    const xml = `<testsuites name="vitest tests" time="0.412345678"><testsuite name="a.test.js" time="0.002">${tests}</testsuite></testsuites>`;
    expect(statusesOf(await results(workspace({ 'results/r.xml': xml })))).toEqual({ a: 'passed', b: 'passed' });
  });
});

describe('Mocha', () => {
  const mocha = (source, reporter, options) =>
    runScript({ 'test/a.js': source }, [
      installed('mocha/bin/mocha.js'),
      '--reporter',
      reporter,
      '--reporter-options',
      options,
    ]);
  const JUNIT = installed('mocha-junit-reporter');

  test.each(['after', 'afterEach'])('with a failed %s', async (hook) => {
    const outcome = await mocha(doors(hook), JUNIT, 'mochaFile=results/r.xml');
    expect(statusesOf(outcome)).toMatchObject({ 'door opens': SPOILED, 'lamp shines': 'passed' });
    expect(outcome.gaps).toMatchObject([{ isCertain: false, text: expect.stringContaining('includePending') }]);
  });

  test.each([
    ['', { 'door latch holds': SPOILED, 'door lock locks': 'passed' }],
    [',jenkinsMode=true', { holds: SPOILED, locks: 'passed' }],
    [',jenkinsMode=true,suiteTitleSeparatedBy=/', { holds: SPOILED, locks: 'passed' }],
  ])('covers the nested tests and no others (%s)', async (option, statuses) => {
    const source = `${doors('after')}describe('door lock', () => { it('locks', () => {}); });`;
    expect(statusesOf(await mocha(source, JUNIT, `mochaFile=results/r.xml${option}`))).toMatchObject(statuses);
  });

  test('with includePending, and with its own reporter', async () => {
    const outcome = await mocha(doors('after'), JUNIT, 'mochaFile=results/r.xml,includePending=true');
    expect([statusesOf(outcome), outcome.gaps]).toMatchObject([
      { 'door latch holds': SPOILED, 'lamp dims': 'skipped' },
      [],
    ]);
    const own = await mocha(doors('after'), 'xunit', 'output=results/r.xml');
    expect([statusesOf(own), own.gaps]).toMatchObject([{ opens: SPOILED, holds: SPOILED, shines: 'passed' }, []]);
  });
});

test('Playwright', async () => {
  const source = `const { test } = require('@playwright/test');
test('opens', () => {});
test('drips', () => { test.fail(true, 'the seal is worn'); throw new Error('wet'); });`;
  const args = [installed('@playwright/test/cli.js'), 'test', '--reporter=junit'];
  const outcome = await runScript({ 'a.spec.js': source }, args, { PLAYWRIGHT_JUNIT_OUTPUT_FILE: 'results/r.xml' });
  expect([statusesOf(outcome), outcome.runs[1].row.reasons[0].message]).toEqual([
    { opens: 'passed', drips: 'skipped' },
    'the seal is worn',
  ]);
});

const UNITTEST = `import unittest

class Door(unittest.TestCase):
    @classmethod
    def tearDownClass(cls): raise OSError("stuck")
    def test_opens(self): pass

class DoorLamp(unittest.TestCase):
    def test_shines(self): pass
    @unittest.expectedFailure
    def test_dims(self): self.fail()

class Rig(unittest.TestCase):
    @classmethod
    def setUpClass(cls): raise OSError("offline")
    def test_boots(self): pass
`;

test.each([
  ['xmlrunner', '-o results'],
  ['xmlrunner', '--output-file results/r.xml'],
  ['nose2', '--plugin nose2.plugins.junitxml --junit-xml --junit-xml-path results/r.xml'],
])('%s %s', async (module, flags) => {
  const pump =
    'import unittest\ndef tearDownModule(): raise OSError()\nclass P(unittest.TestCase):\n    def test_pumps(self): pass\n';
  const folder = workspace({ 'test_door.py': UNITTEST, 'test_pump.py': pump, 'results/.keep': '' });
  runPeer('python', ['-m', module, ...flags.split(' '), 'test_door', 'test_pump'], folder);
  const outcome = await results(folder);
  expect([statusesOf(outcome), gapsOf(outcome)]).toMatchObject([
    { test_opens: SPOILED, test_pumps: SPOILED, test_shines: 'passed', test_dims: 'skipped' },
    ['broken-run'],
  ]);
  expect(outcome.runs.filter(({ row }) => row.isExpectedFailure)).toHaveLength(1);
});

test('a class of unittest that skips itself is a possible gap', async () => {
  const source = UNITTEST.replace('OSError("offline")', 'unittest.SkipTest("offline")');
  const folder = workspace({ 'test_door.py': source });
  runPeer('python', ['-m', 'xmlrunner', '-o', 'results', 'test_door'], folder);
  expect((await results(folder)).gaps).toMatchObject([
    { isCertain: false, message: expect.stringContaining('lacks the tests of test_door.Rig') },
  ]);
});

test('pytest with a list of IDs, an xfail and a crashed worker', async () => {
  const folder = workspace(
    mlxProject({
      'docs/a.rst': page(item('R-A'), item('R-B'), item('R-C')),
      'test_ok.py': `import pytest
def test_both(record_property): record_property("verifies", ["R-A", "R-B"])
@pytest.mark.xfail(reason="bug 7")
def test_known(record_property):
    record_property("verifies", "R-C")
    assert False
`,
      'test_crash.py': 'import os\n# verifies: R-A\ndef test_dies(record_property):\n    os._exit(3)\n',
    }),
  );
  runPeer('pytest', ['--junitxml=results/ok.xml', 'test_ok.py'], folder);
  runPeer('pytest', ['--junitxml=results/crash.xml', '-n1', 'test_crash.py'], folder);
  expect(verdictsOf(await runCore(folder, '-i results --docs docs'))['R-A']).toBe('failed');
  const outcome = await runCore(folder, '-i results --docs docs --tests none');
  expect(verdictsOf(outcome)).toEqual({ 'R-A': 'verified', 'R-B': 'verified', 'R-C': 'incomplete' });
  expect(summaryOf(outcome)).toContain('is an expected failure: bug 7');
  for (const { gaps } of [outcome, await runCore(folder, '-i results/crash.xml --docs docs --tests none')])
    expect(gaps).toMatchObject([{ kind: 'lost-link', isCertain: true, text: expect.stringContaining('Set "tests"') }]);
  const cured = await runCore(folder, '-i results --docs docs --tests test_crash.py');
  expect([verdictsOf(cured)['R-A'], cured.gaps]).toEqual(['failed', []]);
});

test.each(['', '--xunit=xunit.xml'])('a pass after rebot --merge is flaky (%s)', async (flag) => {
  const folder = workspace({
    'a.robot': '*** Test Cases ***\nA\n    Should Be True    ${RUN} > 1\nB\n    No Operation\n',
  });
  for (const run of [1, 2]) runPeer('robot', [`--variable=RUN:${run}`, `--output=${run}.xml`, 'a.robot'], folder);
  runPeer(
    'rebot',
    ['--merge', '--outputdir=results', '--output=all.xml', ...(flag ? [flag] : []), '1.xml', '2.xml'],
    folder,
  );
  expect((await results(folder)).counts).toMatchObject({ total: 2, passed: 2, flaky: 1 });
});
