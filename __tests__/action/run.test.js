import { symlinkSync } from 'node:fs';
import { ACTION } from '../../scripts/project.js';
import { runSync } from '../support/processes.js';
import { METADATA, runAction, SHA } from '../support/runner.js';
import { filesIn, fixture, workspace } from '../support/workspace.js';
import { failing, passing, report } from '../support/xml.js';

const project = () =>
  workspace({
    'build/a/TEST-a.xml': report(passing('a')),
    'build/b/TEST-b.xml': report(failing('b')),
    'build/b/log.txt': 'not XML',
    'build/node_modules/x/TEST-x.xml': report(failing('x')),
    'other/c.xml': report(passing('c')),
    'cut.xml': fixture('cases/truncated.xml'),
  });

test('runs with INPUT_INPUT alone', () => {
  const folder = project();
  const { status, stdout } = runSync(process.execPath, [ACTION], {
    cwd: folder.root,
    env: { INPUT_INPUT: 'other/c.xml' },
  });
  expect([status, folder.list('xunit2rst-reports')]).toEqual([0, ['c.rst']]);
  expect(stdout).toMatch(/::warning::The upload was skipped.*upload: false/);
});

test('an empty input means its default', async () => {
  const empty = Object.fromEntries(Object.keys(METADATA.inputs).map((name) => [name, '']));
  const { status, outputs, summary } = await runAction(project(), { ...empty, input: 'build/**/*.xml' });
  expect([status, summary.split('\n')[0]]).toEqual([0, '## ❌ Test report']);
  expect(outputs).toEqual({
    ...{ total: '2', passed: '1', failed: '1', skipped: '0', flaky: '0', items: '2', reports: '2' },
    ...{ requirements: '0', 'requirements-verified': '0', 'requirements-failed': '0', 'trace-problems': '0' },
    output: 'xunit2rst-reports',
    conclusion: 'failure',
    complete: 'true',
    regressions: '1',
  });
});

test.each([
  ['build/**/*.xml', ['a/TEST-a.rst', 'b/TEST-b.rst']],
  ['build/**/*.xml\r\n!build/a/**\r\n# a comment', ['b/TEST-b.rst']],
  ['build/b/TEST-b.xml', ['TEST-b.rst']],
  ['build/b\nbuild/b/*.xml', ['TEST-b.rst']],
  ['build/a/*.xml\nabsent/*.xml', ['build/a/TEST-a.rst']],
  ['build/a/*.xml\nother/c.xml', ['build/a/TEST-a.rst', 'other/c.rst']],
])('%j gives %j', async (input, files) => {
  const folder = project();
  expect((await runAction(folder, { input, output: 'out' })).status).toBe(0);
  expect(folder.list('out')).toEqual(files);
});

test.each([
  [{ input: 'nowhere/*.xml' }, /No file matches "nowhere\/\*\.xml"/],
  [{ input: 'build/a,build/b' }, /Commas.*one pattern a line/],
  [{ input: 'other', 'fail-on-failure': 'yes' }, /"yes" for the input "fail-on-failure"/],
  [{ input: 'other', 'retention-days': 'soon' }, /"retention-days"/],
  [{ input: 'other', 'artifact-name': 'a/b' }, /"artifact-name"/],
  [{ input: 'other', 'commit-branch': 'a..b' }, /"commit-branch"/],
  [{ input: 'other', output: 'cut.xml/out' }, /cannot be written/],
])('%j gets one message', async (inputs, message) => {
  const folder = project();
  const { status, errors, warnings, outputs, stdout, stderr } = await runAction(folder, inputs);
  expect({ status, errors, warnings, stderr }).toEqual({
    status: 1,
    errors: [expect.stringMatching(message)],
    warnings: [],
    stderr: '',
  });
  expect(stdout).not.toMatch(/ at .*index\.js/);
  expect([outputs.conclusion, outputs.reports, folder.has('xunit2rst-reports')]).toEqual(['failure', '0', false]);
});

// verifies: GATE-FAILURE
test('gates fail last, with one message that names each cause', async () => {
  const folder = project();
  const { status, commands, errors, outputs, summary } = await runAction(folder, {
    input: '**/*.xml',
    'fail-on-failure': true,
  });
  expect([status, errors]).toEqual([1, [expect.stringMatching(/^cut\.xml:5: .*\n1 test failed/)]]);
  expect(commands.at(-1).message).toBe(errors[0]);
  expect(outputs).toMatchObject({ total: '3', reports: '3' });
  expect(summary).toMatch(/1 report unreadable[^]*cut\.xml:5/);
});

// verifies: GATE-UNREADABLE
test('with their gates off, an empty or unreadable input is a warning', async () => {
  const { status, warnings } = await runAction(project(), {
    input: 'cut.xml',
    'fail-on-empty': false,
    'fail-on-unreadable': false,
  });
  expect([status, warnings]).toEqual([0, [expect.stringContaining('truncated'), expect.stringContaining('No tests')]]);
});

test('a link out of the workspace is followed only if the pattern names it', async () => {
  const folder = project();
  symlinkSync(workspace({ 'x.xml': report(failing('far')) }).root, folder.at('other/testlogs'), 'junction');
  expect((await runAction(folder, { input: 'other/**/*.xml' })).errors).toEqual([
    expect.stringContaining('symbolic link'),
  ]);
  expect((await runAction(folder, { input: 'other/testlogs/*.xml' })).outputs.failed).toBe('1');
});

// verifies: GATE-MIN-VERIFIED, GATE-PROBLEM
test('a trace reaches the outputs, the summary and the annotations', async () => {
  const folder = workspace(filesIn('examples/window-lift'));
  folder.write({
    'trace-config.yml': 'stored-reports: [reviews.rst]\nwithdrawn: { status: obsolete }',
    'docs/design.rst': `${folder.read('docs/design.rst')}\n.. item:: DESIGN-LOCK\n    :fulfills: RQT-CHILD_LOK\n`,
  });
  const gates = { 'fail-on-trace-problem': true, 'min-verified': 60 };
  const { outputs, summary, annotations, errors } = await runAction(folder, {
    input: 'results/rear',
    docs: 'docs',
    config: 'none',
    'trace-config': 'trace-config.yml',
    requirements: 'RQT-',
    ...gates,
  });
  expect(outputs).toMatchObject({
    requirements: '6',
    'requirements-verified': '3',
    'requirements-failed': '1',
    'trace-problems': '1',
  });
  expect(errors).toEqual([expect.stringMatching(/1 problem.*\n.*3 out of 6 verified: 50%.*min-verified/)]);
  expect(summary).toContain(`(https://github.localhost/acme/brake/blob/${SHA}/docs/requirements.rst?plain=1#L9)`);
  expect(summary).toMatch(
    /UTEST-TEST_REVERSES.*test_window.py\?plain=1#L19.*DESIGN-FORCE_LIMIT.*RQT-ANTI_PINCH.*ASIL A[^]*```mermaid[^]*before it can injure[^]*1 incomplete[^]*1 untested[^]*1 trace problem/,
  );
  expect(annotations).toMatchObject([
    { name: 'error', file: 'tests/test_window.py', line: '19' },
    { name: 'error', file: 'docs/requirements.rst', line: '9', title: 'Requirement RQT-ANTI_PINCH failed' },
    {
      name: 'warning',
      file: 'docs/design.rst',
      line: '15',
      message: expect.stringContaining('Did you mean RQT-CHILD_LOCK?'),
    },
  ]);
});
