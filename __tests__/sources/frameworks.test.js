// Each framework against what its real runner wrote. An ID in `fixtures/sources` says which verdict it must get.
import { readdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { JS_RUNNERS, peer, ROOT, RUNNER_NODE } from '../../scripts/project.js';
import { runCore } from '../support/core.js';
import { runSync } from '../support/processes.js';
import { item, mlxProject, page } from '../support/sphinx.js';
import { verdictsOf } from '../support/tracing.js';
import { filesIn, workspace } from '../support/workspace.js';

const VERDICTS = {
  PASS: 'verified',
  FAIL: 'failed',
  SKIP: 'incomplete',
  IDLE: 'incomplete',
  LOST: 'untested',
  NONE: 'untested',
};
const FOLDERS = readdirSync(path.join(ROOT, 'fixtures/sources')).filter((name) => name !== 'README.md');

const script = (file) => [RUNNER_NODE, path.join(JS_RUNNERS, 'node_modules', file)];
const JEST = [RUNNER_NODE, path.join(ROOT, 'node_modules/jest/bin/jest.js')];
const PYTEST = [peer('pytest'), '--junitxml=junit.xml'];
const XMLRUNNER = [peer('python'), '-m', 'xmlrunner', '--output-file', 'junit.xml'];
const VITEST = [...script('vitest/vitest.mjs'), 'run', '--reporter=junit', '--outputFile=junit.xml'];
const UNITTEST_CLASSES = ['PumpCase', 'BallValve', 'GateValve', 'Sensor'].map((name) => `tests.test_pump.${name}`);

/** The runners that install with pip or npm. Each writes `junit.xml`. */
const COMMANDS = {
  pytest: [...PYTEST, '-k', 'not for_a_day'],
  'pytest-describe': PYTEST,
  'pytest-functions': PYTEST,
  'pytest-loadgroup': [...PYTEST, '-n', '2', '--dist', 'loadgroup', '-k', 'not ignites_gas'],
  'pytest-param': [...PYTEST, '-k', 'not peat'],
  unittest: [...XMLRUNNER, ...UNITTEST_CLASSES],
  'unittest-parameters': [...XMLRUNNER, 'tests.test_boiler'],
  nose2: [peer('nose2'), '--plugin', 'nose2.plugins.junitxml', '--junit-xml', '--junit-xml-path', 'junit.xml'],
  robot: [peer('robot'), '--exclude', 'slow', '--output', 'junit.xml', '--log', 'NONE', '--report', 'NONE', 'tests'],
  jest: [...JEST, 'pump.test', '-i', '--config={}', '--reporters=jest-junit'],
  'jest-templates': [...JEST, 'boiler.test', '-i', '--reporters=jest-junit'],
  vitest: [...VITEST, 'pump.test'],
  'vitest-extend': VITEST,
  mocha: [
    ...script('mocha/bin/mocha.js'),
    ...['--grep', '@slow', '--invert', '--reporter', 'mocha-junit-reporter'],
    ...['--reporter-options', 'includePending=true,mochaFile=junit.xml'],
  ],
  'node-test': [
    RUNNER_NODE,
    '--test',
    '--test-reporter=junit',
    '--test-reporter-destination=junit.xml',
    'test/pump.test.mjs',
  ],
};

function projectOf(name, files = {}) {
  const sources = filesIn(`fixtures/sources/${name}/src`);
  const ids = [
    ...new Set(
      Object.values(sources)
        .join(' ')
        .match(/\b(PASS|FAIL|SKIP|IDLE|LOST|NONE)-\d+/g),
    ),
  ];
  const folder = workspace({
    ...sources,
    ...files,
    ...mlxProject({ 'docs/spec.rst': page(ids.map((id) => item(id))) }),
  });
  return { folder, ids };
}

async function expectVerdicts({ folder, ids }, input) {
  const outcome = await runCore(folder, `-i ${input} --docs docs --tests .`);
  expect(verdictsOf(outcome)).toEqual(Object.fromEntries(ids.map((id) => [id, VERDICTS[id.slice(0, 4)]])));
  // Mocha counts the test that --grep leaves out.
  const gaps = outcome.gaps.filter(({ text }) => !/counts 1 test that it does not list.*--grep/.test(text));
  const lost = gaps.flatMap(({ kind, message }) => (kind === 'lost-link' && message.match(/LOST-\d+/g)) || message);
  expect(lost.sort()).toEqual(ids.filter((id) => id.startsWith('LOST')).sort());
  expect([outcome.problems, outcome.warnings]).toEqual([[], []]);
  const withoutResult = outcome.unreported.flatMap(({ links }) => links.map(({ to }) => to));
  expect(new Set(withoutResult.filter((id) => !id.startsWith('FAIL')))).toEqual(
    new Set(ids.filter((id) => id.startsWith('IDLE'))),
  );
}

test.each(FOLDERS)('%s, as it was recorded', async (name) => {
  expect.hasAssertions();
  await expectVerdicts(projectOf(name, filesIn(`fixtures/sources/${name}/reports`, 'reports/')), 'reports');
});

test.each(Object.entries(COMMANDS))('%s, as it runs here', async (name, [program, ...args]) => {
  const project = projectOf(name);
  symlinkSync(path.join(JS_RUNNERS, 'node_modules'), project.folder.at('node_modules'), 'junction');
  const { stderr } = runSync(program, args, { cwd: project.folder.root });
  expect([project.folder.has('junit.xml') || stderr]).toEqual([true]);
  await expectVerdicts(project, 'junit.xml');
});
