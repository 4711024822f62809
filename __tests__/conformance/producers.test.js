// Reports that real test tools write during the test go through the bundled action, and on into real Sphinx.
import path from 'node:path';
import { ROOT, RUNNER_NODE } from '../../scripts/project.js';
import { python, runPeer, runSync } from '../support/processes.js';
import { runAction } from '../support/runner.js';
import { expectCleanBuild, mlxProject } from '../support/sphinx.js';
import { workspace } from '../support/workspace.js';

const PYTEST = `import pytest
from helper import halve

def test_passes():
    print("captured")

def test_asserts():
    speed = 3
    assert speed == 4

def test_raises():
    halve(None)

@pytest.mark.skip(reason="no rig")
def test_skipped():
    pass

@pytest.fixture
def rig():
    raise OSError("offline")

def test_setup(rig):
    pass
`;
const JEST = `test('adds', () => expect(1 + 1).toBe(2));

test('brakes', () => {
  expect(3).toBe(4);
});

test.skip('later', () => {});
`;
const robot = (...tests) =>
  `*** Test Cases ***\n${tests.map(([name, step = 'No Operation']) => `${name}\n    ${step}\n`).join('')}`;

let folder;
beforeAll(() => {
  folder = workspace(
    mlxProject({
      'tests/test_motor.py': PYTEST,
      'tests/helper.py': 'def halve(value):\n    return value / 2\n',
      'web/brake.test.js': JEST,
      'web/package.json': '{}',
      'robot/bus/can.robot': robot(['Sends'], ['Receives', 'Fail    lost']),
      'robot/bus/deep/lin.robot': robot(['Wakes'], ['Sleeps', 'Skip    later']),
      'robot/power.robot': robot(['Boots']),
    }),
  );
  runPeer('pytest', ['--junitxml=results/pytest.xml', '-o', 'junit_logging=all', 'tests'], folder);
  runPeer(
    'pytest',
    ['--junitxml=legacy/pytest.xml', '-o', 'junit_family=xunit1', '-o', 'junit_suite_name=motor', 'tests'],
    folder,
  );
  runPeer('robot', ['--outputdir=log', '--xunit=../results/robot.xml', 'robot'], folder);
  const reporter = path.join(ROOT, 'node_modules/jest-junit');
  runSync(
    process.execPath,
    [path.join(ROOT, 'node_modules/jest/bin/jest.js'), `--reporters=${reporter}`, '--no-cache'],
    {
      cwd: folder.at('web'),
      env: { JEST_JUNIT_OUTPUT_DIR: folder.at('results'), JEST_JUNIT_OUTPUT_NAME: 'jest.xml' },
    },
  );
});

test("the runner's Node is 24", () => {
  expect(runSync(RUNNER_NODE, ['--version']).stdout).toMatch(/^v24\./);
});

describe.each([
  ['Node 24', RUNNER_NODE],
  ["the machine's Node", process.execPath],
])('on %s', (_, node) => {
  test('pytest, Robot Framework and Jest give RST that builds without a warning', async () => {
    const inputs = { input: 'results/*.xml', output: 'docs/reports', 'failure-message': true, 'define-tests': true };
    const { status, outputs, stderr } = await runAction(folder, inputs, { node });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(outputs).toMatchObject({
      total: '13',
      passed: '5',
      failed: '5',
      skipped: '3',
      items: '13',
      reports: '3',
      conclusion: 'failure',
    });
    expectCleanBuild(folder, ['-E']);
    expect(folder.read('built/reports/robot.html')).toContain('<span class="xunit2rst fail">Fail</span>');
  });

  test("each log link is the ID in Robot Framework's output.xml", async () => {
    const ids = python(
      'import xml.etree.ElementTree as ET\nanswer = [[e.tag, e.get("name"), e.get("id")] for e in ET.parse(job).iter() if e.get("id")]',
      folder.at('log/output.xml'),
    );
    const linksOf = async (more) => {
      await runAction(
        folder,
        { input: 'results/robot.xml', output: 'linked.rst', log: 'log.html', links: true, ...more },
        { node },
      );
      return [...folder.read('linked.rst').matchAll(/item:: REPORT_UTEST-(\w+).*\n.*\n.*log\.html:(.*)/g)].map(
        ([, name, id]) => [name, id],
      );
    };
    const tests = ids.filter(([tag]) => tag === 'test').map(([, name, id]) => [name.toUpperCase(), id]);
    expect(tests).toHaveLength(5);
    expect(await linksOf()).toEqual(tests);
    const topSuites = ids.filter(([tag, , id]) => tag === 'suite' && /^s1-s\d$/.test(id));
    expect(await linksOf({ 'itemize-suites': true })).toEqual(
      topSuites.map(([, name, id]) => [name.toUpperCase(), id]),
    );
  });
});

test('items with log links build, and link into the log', async () => {
  const project = workspace(mlxProject({ 'robot.xml': folder.read('results/robot.xml') }));
  await runAction(project, {
    input: 'robot.xml',
    output: 'docs/robot.rst',
    log: 'log.html',
    links: true,
    'define-tests': true,
    only: 'html',
  });
  expectCleanBuild(project);
  expect(project.read('built/robot.html')).toContain('href="log.html#s1-s1-s2-s1-t1"');
});

describe('annotations', () => {
  const placesFor = async (input) =>
    (await runAction(folder, { input })).annotations.map(({ file, line }) => `${file}:${line}`);

  test('are at the failing lines of pytest and Jest', async () => {
    expect(await placesFor('results/pytest.xml')).toEqual([
      'tests/test_motor.py:9',
      'tests/helper.py:2',
      'tests/test_motor.py:20',
    ]);
    expect(await placesFor('results/jest.xml')).toEqual(['web/brake.test.js:4']);
  });

  test("are not at the test's first line, which pytest's xunit1 format states", async () => {
    expect(await placesFor('legacy/pytest.xml')).toEqual(await placesFor('results/pytest.xml'));
  });

  test('are at that line if there is no other, and mind that pytest counts from 0', async () => {
    folder.write({ 'legacy/bare.xml': folder.read('legacy/pytest.xml').replace(/>[^<]+<\/(failure|error)>/g, '/>') });
    expect(await placesFor('legacy/bare.xml')).toEqual([
      'tests/test_motor.py:7',
      'tests/test_motor.py:11',
      'tests/test_motor.py:22',
    ]);
  });

  test("are at a Robot Framework test's line, or from its xunit file at its file", async () => {
    expect(await placesFor('log/output.xml')).toEqual(['robot/bus/can.robot:4']);
    expect(await placesFor('results/robot.xml')).toEqual(['robot/bus/can.robot:undefined']);
  });
});
