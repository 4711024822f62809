// What a new user does first: the README's command, the examples, the manual's conf.py, and installing the command.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { NEEDS_VENV, ROOT } from '../../scripts/project.js';
import { VERSION } from '../../src/base/version.js';
import { git } from '../support/bare-repository.js';
import { runSync, xunit2rst } from '../support/processes.js';
import { expectCleanBuild, INDEX } from '../support/sphinx.js';
import { filesIn, fixture, workspace } from '../support/workspace.js';

const read = (name) => readFileSync(path.join(ROOT, name), 'utf8');
const clone = () =>
  workspace({
    ...filesIn('dist', 'dist/'),
    ...filesIn('examples', 'examples/'),
    ...Object.fromEntries(
      ['package.json', 'README.md', 'LICENSE', 'action.yml', 'xunit2rst.schema.json'].map((name) => [name, read(name)]),
    ),
  });
const commandsIn = (text) => [...text.matchAll(/^node (.*)/gm)].map(([, line]) => line.split(' '));

test("the README's command runs with nothing installed, and names the broken requirement", () => {
  const folder = clone();
  const { status, stdout, stderr } = runSync(process.execPath, commandsIn(read('README.md'))[0], {
    cwd: folder.at('examples/window-lift'),
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: 'Read xunit2rst.yml.\n' });
  expect(stdout).toMatch(
    /^1 failed test breaks 1 requirement.*\nFAILED .*tests\/test_window.py:19\n.*still closing.*\n +breaks DESIGN-FORCE_LIMIT -> RQT-ANTI_PINCH.*\nINCOMPLETE .* was skipped[^]*holds back RQT-OVERHEAT.*\nUntested: RQT-CHILD_LOCK\nWithdrawn: RQT-BEEP\nDEVIATION .*WIN-212.*\n.* 1 handwritten review .*\n.*\n.*3 out of 6 verified: 50%.*\n$/,
  );
  expect(folder.has('examples/window-lift/docs/reports')).toBe(false);
});

test.each([
  ['window-lift', 0, '3 out of 6 verified: 50%'],
  ['coolant-pump', 1, '4 out of 4 verified: 100%'],
  ['seat-heater', 2, '1 out of 5 verified: 20%', NEEDS_VENV],
])('the example %s builds', (...[name, index, headline, venv]) => {
  const folder = clone();
  const example = { root: folder.at(`examples/${name}`) };
  const args = [...commandsIn(read('examples/README.md'))[index], '--fail-on-trace-problem'];
  expect(runSync(process.execPath, args, { cwd: example.root })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Read xunit2rst.yml.*\n$/),
  });
  expectCleanBuild(example, [], venv);
  expect(folder.read(`examples/${name}/built/reports/matrix.html`)).toContain(headline);
});

// verifies: KEEP-TARGET
test('the window lift notices that its failing test is gone from one target', () => {
  const folder = workspace(filesIn('examples/window-lift'));
  const failing = /<testcase[^>]*"test_reverses_at_force_limit"[^]*?<\/testcase>/;
  const xml = folder.read('results/rear/unit.xml').replace(failing, '').replace('failures="1"', 'failures="0"');
  expect(xunit2rst(folder.write({ 'results/rear/unit.xml': xml }), 'status').stdout).toMatch(
    /test_reverses_at_force_limit on rear .*did not run.*\n +holds back DESIGN-FORCE_LIMIT -> RQT-ANTI_PINCH/,
  );
});

test("the manual's conf.py builds a report", () => {
  const conf = [...read('docs/sphinx.md').matchAll(/```python\n([^]*?)```/g)].map(([, code]) => code).join('');
  const folder = workspace({ 'docs/conf.py': conf, 'docs/index.rst': INDEX, 'in.xml': fixture('reports/flat.xml') });
  xunit2rst(
    folder,
    '-i in.xml -o docs/reports --define-tests -l log.html --links --stylesheet docs/_static/xunit2rst.css',
  );
  expectCleanBuild(folder);
  expect(folder.read('built/_static/xunit2rst.css')).toContain('.xunit2rst.fail');
});

describe('the package', () => {
  const npm = (folder, line) =>
    execSync(`npm ${line} --offline --no-audit --no-fund`, { cwd: folder.root, encoding: 'utf8', stdio: 'pipe' });

  function expectToWork(source) {
    const user = workspace({ 'package.json': '{}', ...filesIn('examples/window-lift') });
    npm(user, `install "${source}"`);
    const stdout = execSync(
      `"${user.at('node_modules/.bin/xunit2rst')}" --config none -i results/rear -o out --docs docs`,
      {
        cwd: user.root,
        encoding: 'utf8',
      },
    );
    expect([stdout.includes('-> RQT-ANTI_PINCH'), user.list('out')]).toEqual([true, ['integration.rst', 'unit.rst']]);
    const installed = user.list('node_modules').filter((name) => !name.startsWith('.') && !name.includes('/dist/cli/'));
    expect(installed).toEqual(
      ['LICENSE', 'README.md', 'package.json', 'xunit2rst.schema.json'].map((name) => `xunit2rst-action/${name}`),
    );
  }

  test('works from npm pack, and holds only the command', () => {
    const folder = clone();
    expectToWork(folder.at(npm(folder, 'pack').trim()));
  });

  test('works from a git URL', () => {
    const folder = clone();
    for (const args of [
      ['init', '--quiet'],
      ['add', '.'],
      ['commit', '--message=Copy'],
    ])
      git(folder, args);
    expectToWork(`git+${pathToFileURL(folder.root)}`);
  });

  test('has the version that the command tells', () => {
    expect(JSON.parse(read('package.json')).version).toBe(VERSION);
  });
});
