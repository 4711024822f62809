// A run that is told nothing, and the project file that `init` writes.
import { mkdirSync, symlinkSync } from 'node:fs';
import { NEEDS_VENV } from '../../scripts/project.js';
import { git } from '../support/bare-repository.js';
import { need, needsProject } from '../support/needs.js';
import { xunit2rst } from '../support/processes.js';
import { runAction } from '../support/runner.js';
import { reportOf } from '../support/sources.js';
import { directive, DOX_CONF, expectCleanBuild, item, mlxProject, page } from '../support/sphinx.js';
import { workspace } from '../support/workspace.js';

const TESTS = {
  'tests/test_brake.py': '# verifies: SRS_Brake_Stop\ndef test_wet(): ...\n',
  'build/unit.xml': reportOf(['tests.test_brake | test_wet | failed']),
};
const STOP = item('SRS_Brake_Stop');
const mlx = (blocks = [STOP], files = {}) => ({ ...mlxProject({ 'docs/spec.rst': page(blocks) }), ...TESTS, ...files });
const PASS = reportOf(['pump | flows | passed | SRS_Brake_Stop']);
const BROKEN = 'breaks SRS_Brake_Stop';

describe('a step without inputs', () => {
  const needs = { ...needsProject({ 'docs/spec.rst': page(need('req', 'SRS_Brake_Stop')) }), ...TESTS };
  const dox = directive('srs', 'SRS_Brake_Stop', {}, 'It stops.');
  const TABLE = '.. list-table::';

  // verifies: KEEP-SEARCH
  test.each([
    [
      'a test case for each test',
      '.. item:: REPORT_',
      mlx([STOP, item('UTEST-TEST_WET', { validates: 'SRS_Brake_Stop' })]),
    ],
    ['no test cases', TABLE, mlx()],
    [
      'no relations for results',
      TABLE,
      mlx([STOP, item('UTEST-TEST_WET')], { 'docs/conf.py': 'extensions = ["mlx.traceability"]' }),
    ],
    ['dox_trace', TABLE, mlx([dox], { 'docs/conf.py': DOX_CONF })],
    ['a type for results', '.. testresult::', needs, NEEDS_VENV],
    [
      'no type for results',
      TABLE,
      { ...needs, 'docs/conf.py': 'extensions = ["sphinx_needs"]\nneeds_id_regex = "^S"' },
      NEEDS_VENV,
    ],
  ])('finds everything, and writes what docs with %s can build', async (...[, mark, files, venv]) => {
    const folder = workspace(files);
    const { outputs, warnings } = await runAction(folder, { output: 'docs/reports' });
    expect([outputs['requirements-failed'], outputs['trace-problems'], warnings]).toEqual(['1', '0', []]);
    expect(folder.read('docs/reports/unit.rst')).toContain(mark);
    expectCleanBuild(folder, [], venv);
  });

  test('keeps a format that is stated, and does not take its earlier RST for docs', async () => {
    const folder = workspace(mlx());
    await runAction(folder, { format: 'mlx' });
    expect(folder.read('xunit2rst-reports/unit.rst')).toContain('.. item:: REPORT_');
    expect((await runAction(folder, {})).stdout).toContain('Found docs in docs, reports in build/unit.xml, and');
  });

  test('does the simple job where there are no docs', async () => {
    const folder = workspace(TESTS);
    expect(await runAction(folder, {})).toMatchObject({ status: 0, outputs: { failed: '1', requirements: '0' } });
    expect(folder.read('xunit2rst-reports/unit.rst')).toContain('.. item:: REPORT_');
  });

  test('fails without a report, as the bare command does, and still writes its summary', async () => {
    const folder = workspace(mlxProject({ 'docs/spec.rst': page(STOP) }));
    expect(await runAction(folder, { 'fail-on-empty': 'false' })).toMatchObject({
      status: 1,
      errors: [expect.stringMatching(/The search found no test report. Run the tests first/)],
      summary: expect.stringContaining('❌'),
    });
    expect(xunit2rst(folder, '')).toMatchObject({ status: 1, stderr: expect.stringContaining('no test report') });
  });

  test('with only `input` searches for nothing', async () => {
    const { stdout, outputs } = await runAction(workspace(mlx()), { input: 'build/*.xml' });
    expect([stdout.includes('Found'), outputs.requirements]).toEqual([false, '0']);
  });
});

describe('the search', () => {
  const WET = '# verifies: SRS_Brake_Stop\ndef test_wet(): ...\n';
  const FAILURE = reportOf(['rig | wet | failed | SRS_Brake_Stop']);
  const beside = (files) =>
    workspace({ ...mlxProject({ 'docs/spec.rst': page(STOP) }), 'build/a/pass.xml': PASS, ...files });

  test.each([
    ['tests/external/test_a.py', WET, 'tests.external.test_a | test_wet | failed', BROKEN],
    ['tests/templates/test_a.py', WET, 'tests.templates.test_a | test_wet | failed', BROKEN],
    ['examples/test_a.py', WET, 'tests.test_a | test_wet | failed', '1 out of 1'],
    [
      'src/test/java/com/example/ATest.java',
      'class ATest {\n// verifies: SRS_Brake_Stop\n@Test\nvoid wet() {}\n}',
      'b | c',
      'did not run',
    ],
  ])('reads %s only if it is a test of the project', (name, source, line, words) => {
    expect(xunit2rst(beside({ [name]: source, 'build/r.xml': reportOf([line]) }), 'status').stdout).toContain(words);
  });

  test.each([
    ['build/rig/r.xml', '', false, /unreadable-report/],
    ['test-results/external/r.xml', FAILURE, false, /1 failed/],
    ['rig/results/r.xml', FAILURE, true, /1 failed/],
    ['tests/results/r.xml', FAILURE, true, /1 out of 1/],
  ])('takes %s for a report only if a run may have written it', (...[name, text, isTracked, words]) => {
    const folder = beside({ [name]: text });
    git(folder, ['init', '-q']);
    if (isTracked) git(folder, ['add', name]);
    expect(xunit2rst(folder, 'status').stdout).toMatch(words);
  });

  test('finds the tests of a group that names none, beside one that does', () => {
    const groups = '[{ input: build/a, tests: tests/unit }, { input: build/unit.xml, variant: rig }]';
    const folder = beside({ ...TESTS, 'tests/unit/a.py': '', 'xunit2rst.yml': `docs: docs\ninput-groups: ${groups}` });
    expect(xunit2rst(folder, '').stdout).toContain(BROKEN);
  });
});

test('without docs, status and the bare command name the failed test, also after init', () => {
  const folder = workspace(TESTS);
  const naming = { status: 0, stdout: expect.stringContaining('FAILED tests.test_brake › test_wet') };
  expect(xunit2rst(folder, 'status')).toMatchObject(naming);
  xunit2rst(folder, 'init');
  expect(xunit2rst(folder, '')).toMatchObject(naming);
});

describe('init', () => {
  const withReports = (...names) =>
    workspace({
      ...mlxProject({ 'docs/spec.rst': page(STOP) }),
      ...Object.fromEntries(names.map((name) => [name, PASS])),
    });

  test.each(['init', 'init --docs docs'])('"%s" leaves no new folder of tests and reports unread', (command) => {
    const folder = withReports('build/system/low/test.xml', 'build/system/high/test.xml');
    xunit2rst(folder.write({ 'tests/system/low/test_low.py': 'def test_low(): ...' }), command);
    folder.write({
      'tests/surge/test_surge.py': '# verifies: SRS_Brake_Stop\ndef test_surge(): ...',
      'build/surge/test.xml': reportOf(['tests.surge.test_surge | test_surge | failed']),
    });
    for (const next of ['status', '']) expect(xunit2rst(folder, next).stdout).toContain(BROKEN);
  });

  test.each([
    [['build/a/x.xml'], [], 'build/**/*.xml'],
    [['arm/r.xml', 'x86/r.xml'], [], '"*/*.xml"'],
    [['a/target/reports/x.xml', 'b/target/reports/y.xml'], ['a/pom.xml'], '"*/target/**/*.xml"'],
    [['build/junit/x.xml'], ['build/lint.xml'], 'build/junit/**/*.xml'],
    [['build/junit.xml'], ['build/lint.xml'], 'build/**/junit.xml'],
    [['junit.xml'], ['pom.xml'], 'junit.xml'],
  ])('with --docs, gives %j beside %j the widest pattern that takes no other file', (reports, others, pattern) => {
    const folder = withReports(...reports).write(Object.fromEntries(others.map((name) => [name, '<project/>'])));
    xunit2rst(folder, 'init --docs docs');
    expect(folder.read('xunit2rst.yml')).toContain(`\ninput: ${pattern}\n`);
    expect(xunit2rst(folder, '')).toMatchObject({ status: 0, stderr: 'Read xunit2rst.yml.\n' });
  });

  describe("behind Bazel's link", () => {
    function bazel() {
      const folder = withReports();
      mkdirSync(folder.at('src'));
      symlinkSync(workspace({ 'pump/flow/test.xml': PASS }).root, folder.at('bazel-testlogs'), 'junction');
      return folder;
    }

    test.each(['init', 'init --docs docs'])('"%s" advises a command and a step that work', async (command) => {
      const folder = bazel();
      const { stdout } = xunit2rst(folder, command);
      const next = /Now run "xunit2rst (.*)"/.exec(stdout)[1];
      expect(xunit2rst(folder, next)).toMatchObject({ status: 0, stdout: expect.stringContaining('1 out of 1') });
      const input = /with: \{ input: (.*) \}/.exec(stdout)?.[1] ?? '';
      expect(await runAction(folder, { input })).toMatchObject({
        status: 0,
        outputs: { 'requirements-verified': '1' },
      });
    });

    test('a link that git tracks is not followed', async () => {
      const folder = bazel();
      git(folder, ['init', '-q']);
      git(folder, ['add', '.']);
      expect((await runAction(folder, {})).errors).toEqual([expect.stringContaining('no test report')]);
    });
  });
});
