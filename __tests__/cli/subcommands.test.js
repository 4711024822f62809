import { COMMAND } from '../../scripts/project.js';
import { git } from '../support/bare-repository.js';
import { python, xunit2rst } from '../support/processes.js';
import { reportOf, sourceProject } from '../support/sources.js';
import { item, MLX_CONF, page } from '../support/sphinx.js';

const TESTS = '# verifies: R-FLOW\ndef test_flow(): ...\n\n# verifies: R-STOP\ndef test_stop(): ...\n';
const project = (files = {}) =>
  sourceProject(
    {
      'checks/pump.py': TESTS,
      'r.xml': '<data/>',
      'build/unit.xml': reportOf(['checks.pump | test_flow | failed', 'checks.pump | test_stop']),
      ...files,
    },
    [],
  );

describe('status', () => {
  test('finds the docs, the reports and the tests by their content, and writes nothing', () => {
    const folder = project();
    const before = folder.list();
    const { status, stdout, stderr } = xunit2rst(folder, 'status');
    expect([status, stderr, folder.list()]).toEqual([
      0,
      'Found docs in docs, reports in build/unit.xml, and test sources in checks.\n',
      before,
    ]);
    expect(stdout).toMatch(/breaks R-FLOW[^]*1 out of 2 verified/);
  });

  test('passes over fixtures, samples that git tracks, and vendored code', () => {
    const folder = project({
      '.gitignore': 'build/',
      'data/sample.xml': reportOf(['a | b | failed']),
      'tests/site/conf.py': MLX_CONF,
      'tests/site/index.rst': page(item('X-1')),
      'third_party/test_a.py': TESTS,
      'env/pyvenv.cfg': '',
      'env/test_a.py': TESTS,
    });
    git(folder, ['init', '-q']);
    git(folder, ['add', '.']);
    expect(xunit2rst(folder, 'status').stderr).toBe(
      'Found docs in docs, reports in build/unit.xml, and test sources in checks.\n',
    );
  });

  test('adds mounted folders, and items in the comments of other sources', () => {
    const folder = project({ 'pump/docs/sub/a.rst': page(item('P-1')), 'src/a.py': '"""\n.. item:: P-2\n"""' });
    expect(xunit2rst(folder, 'status')).toMatchObject({
      stderr: expect.stringMatching(/docs in docs and pump\/docs,.*items in code in src\/a.py/),
      stdout: expect.stringContaining('Untested: P-1, P-2'),
    });
  });

  test('loses no failure to the name of a folder, and no crash to an empty file', () => {
    const folder = project({
      'build/external/arm[1]/x.xml': reportOf(['a | b | failed | R-STOP']),
      'build/crashed.xml': '',
      'checks/vendor/test_v.py': TESTS,
    });
    const { stdout, stderr } = xunit2rst(folder, 'status');
    expect([stdout, stderr]).toEqual([
      expect.stringContaining('breaks R-STOP'),
      expect.stringContaining('crashed.xml:1: the file is empty'),
    ]);
    expect(stdout).not.toContain('ambiguous');
    xunit2rst(folder, 'init');
    expect(xunit2rst(folder, '').stdout).toContain('breaks R-STOP');
  });

  test('lists several Sphinx projects, and asks', () => {
    const folder = project({ 'manual/conf.py': MLX_CONF, 'manual/index.rst': page(item('M-1')) });
    expect(xunit2rst(folder, 'status')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/docs, manual. Choose one with --docs/),
    });
  });

  test('has colours on a terminal, unless NO_COLOR is set', () => {
    const script = `
import os, pty, subprocess
def shown(more):
    reader, writer = pty.openpty()
    subprocess.run(job, stdout=writer, stderr=subprocess.DEVNULL, env={**os.environ, "TERM": "xterm", **more})
    return os.read(reader, 65536).decode()
answer = ["\\x1b[31mFAILED" in shown(more) for more in ({}, {"NO_COLOR": "1"})]`;
    expect(python(script, [process.execPath, COMMAND, 'status'], project())).toEqual([true, false]);
  });
});

describe('why', () => {
  const folder = () =>
    project({
      'docs/top.rst': page(
        item('SYS-1 The plant works', { fulfilled_by: 'R-FLOW R-STOP SYS-2' }, 'It pumps.'),
        item('SYS-2'),
      ),
    });

  test('shows a requirement, the tree beneath it, and what would verify it', () => {
    expect(xunit2rst(folder(), 'why SYS-1 --fail-on-failure')).toMatchObject({
      status: 0,
      stdout: `FAILED SYS-1 The plant works (docs/top.rst:4)
    It pumps.
Beneath it:
  R-FLOW: failed (linked at docs/top.rst:4)
    checks.pump › test_flow failed (checks/pump.py:2)
      broken
      Linked at checks/pump.py:1.
  SYS-2: untested (linked at docs/top.rst:4)
  R-STOP: verified (linked at docs/top.rst:4)
    checks.pump › test_stop passed (checks/pump.py:5)
      Linked at checks/pump.py:4.
To be verified:
  checks.pump › test_flow must pass.
  SYS-2 is untested, so add a test for it that passes.
`,
    });
    expect(xunit2rst(folder(), 'why --docs docs R-STOP').stdout).toMatch(
      /Above it: SYS-1 The plant works: failed[^]*It is verified/,
    );
  });

  test.each(['test_stop', 'checks.pump.test_stop', 'pump::test_stop'])('shows all that %s verifies', (name) => {
    expect(xunit2rst(folder(), `why ${name}`).stdout).toMatch(
      /test_stop passed[^]*R-STOP: verified \(linked at checks\/pump.py:4\)\n +SYS-1/,
    );
  });

  test('offers the nearest name', () => {
    expect(xunit2rst(folder(), 'why R-FLOV')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Did you mean R-FLOW?'),
    });
  });
});

test('init writes the project file once, and the bare command then runs from it', () => {
  const folder = project();
  expect(xunit2rst(folder, 'init')).toMatchObject({ status: 0, stdout: expect.stringContaining('uses:') });
  expect(xunit2rst(folder, '')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Read xunit2rst.yml. Found .*\n$/),
    stdout: expect.stringContaining('breaks R-FLOW'),
  });
  const mine = `${folder.read('xunit2rst.yml')}# mine\n`;
  expect([xunit2rst(folder.write({ 'xunit2rst.yml': mine }), 'init').status, folder.read('xunit2rst.yml')]).toEqual([
    1,
    mine,
  ]);
});
