import { chmodSync, statSync } from 'node:fs';
import { COMMAND } from '../../scripts/project.js';
import { parseArguments } from '../../src/apps/cli/arguments.js';
import { FLAGS } from '../../src/apps/cli/flags.js';
import { writeAtomically } from '../../src/host/write.js';
import { python, xunit2rst } from '../support/processes.js';
import { fixture, workspace } from '../support/workspace.js';
import { failing, passing, report } from '../support/xml.js';

const project = () =>
  workspace({
    'r/a.xml': report(passing('a')),
    'r/sub/b.xml': report(failing('b')),
    'r/notes.txt': '',
    'cut.xml': fixture('cases/truncated.xml'),
    'pom.xml': '<project/>',
  });

test.each([
  ['-sf -pX- -t=u', { 'itemize-suites': ['true'], 'failure-message': ['true'], prefix: ['X-'], type: ['u'] }],
  [
    '-sfo out -i a b --input=c',
    { 'itemize-suites': ['true'], 'failure-message': ['true'], output: ['out'], input: ['a', 'b', 'c'] },
  ],
  [
    '--no-links --fail-on-empty=false --fail-on-failure true',
    { links: ['false'], 'fail-on-empty': ['false'], 'fail-on-failure': ['true'] },
  ],
  ['--fail --su X --ver', { 'failure-message': ['true'], suffix: ['X'], version: ['true'] }],
])('reads %s', (line, expected) => {
  expect(Object.fromEntries(parseArguments(line.split(' ')))).toEqual(expected);
});

test('shows its help and version', () => {
  const { status, stdout } = xunit2rst(project(), '--help');
  expect(status).toBe(0);
  for (const { name } of FLAGS) expect(stdout).toContain(`--${name}`);
  expect(xunit2rst(project(), '-v').stdout).toMatch(/^xunit2rst \d+\.\d+\.\d+\n$/);
});

test.each([
  ['-i r', 2, /Missing --output/],
  ['-i r --fail-on-failure', 2, /Missing --output/],
  ['-i r -o out --format none', 2, /Missing another --format/],
  ['-i r -o', 2, /--output needs a value/],
  ['-i r -o out --wat', 2, /Unknown flag --wat/],
  ['-i r -o out --upload', 2, /Unknown flag --upload/],
  ['-i r -o out --l', 2, /--log, --links/],
  ['-i r -o out -t x', 2, /"x" for --type/],
  ['-i r -o out --links', 2, /Missing --log/],
  ['-i r -o out --links=yes', 2, /"yes" for --links: give true or false/],
  ['-i r -o out --min-verified 80', 2, /Missing --docs/],
  ['--docs r --min-verified 101', 2, /--min-verified/],
  ['--docs r --requirements (', 2, /--requirements/],
  ['-i gone.xml -o out --no-fail-on-unreadable', 1, /gone\.xml does not exist/],
  ['-i pom.xml -o out', 1, /No tests were found.*pom\.xml/],
  ['-i r -o pom.xml/out.rst', 1, /pom\.xml\/out\.rst cannot be written: a part of the path is a file/],
  ['-i r/a.xml -o r/a.xml', 1, /r\/a\.xml cannot be written: this run already reads/],
  ['-i r -o all.rst --fail-on-failure', 1, /1 test failed/],
])('%s exits with %i and one message', (line, status, message) => {
  const folder = project();
  const result = xunit2rst(folder, line);
  expect(result).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(/^(To build .*\n)?(\w+ tests?\b.*\n)?xunit2rst: error: .*\n$/),
  });
  expect(result.stderr).toMatch(message);
  expect(folder.has('out')).toBe(false);
});

test.each([
  ['-i r -o out', ['a.rst', 'sub/b.rst']],
  ['-i r/sub/b.xml -o out', ['b.rst']],
  ['-i r r/a.xml -o out/v1.2', ['v1.2/a.rst', 'v1.2/sub/b.rst']],
  ['-i r/a.xml -o out/x.rst/', ['x.rst/a.rst']],
  ['-i r -o out/all.rst --stylesheet out/s.css --summary-file out/s.md', ['all.rst', 's.css', 's.md']],
])('%s prints what Sphinx needs and its counts, and writes %j', (line, files) => {
  const folder = project();
  expect(xunit2rst(folder, line)).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringMatching(/^To build this RST, Sphinx needs .*\n\d tests?: .* Wrote .*\n$/),
  });
  expect(folder.list('out')).toEqual(files);
});

test('an output that exists keeps its kind', () => {
  const folder = project().write({ report: 'old', 'docs.rst/keep': '' });
  for (const output of ['report', 'docs.rst']) xunit2rst(folder, `-i r/a.xml -o ${output}`);
  expect([folder.read('report').includes('REPORT_UTEST-A'), folder.list('docs.rst')]).toEqual([
    true,
    ['a.rst', 'keep'],
  ]);
});

// verifies: GATE-UNREADABLE
test('a broken report fails the run, and the merged document says that it is incomplete', () => {
  const folder = project();
  expect(xunit2rst(folder, '-i r cut.xml -o all.rst --results-file r.json').status).toBe(1);
  expect(folder.read('all.rst')).toMatch(/warning:: This report is incomplete.*cut\.xml[^]*REPORT_UTEST-B/);
  expect(folder.json('r.json')).toEqual({
    version: 1,
    totals: { total: 2, passed: 1, failed: 1, skipped: 0, flaky: 0, items: 2 },
    reports: [
      {
        file: 'all.rst',
        inputs: ['r/a.xml', 'r/sub/b.xml'],
        items: [
          { id: 'REPORT_UTEST-A', test: 'UTEST-A', class: 'motor', name: 'a', result: 'passed' },
          { id: 'REPORT_UTEST-B', test: 'UTEST-B', class: 'motor', name: 'b', result: 'failed' },
        ],
      },
    ],
    unreadable: [expect.stringContaining('cut.xml:5')],
    requirements: [],
    withdrawn: [],
    tests: [
      { class: 'motor', name: 'a', result: 'passed', links: [], testCase: 'UTEST-A', report: 'r/a.xml' },
      { class: 'motor', name: 'b', result: 'failed', links: [], testCase: 'UTEST-B', report: 'r/sub/b.xml' },
    ],
    absentTests: [],
    testsInDocs: [],
    testsInSources: [],
    wordings: [],
    rules: [{ key: 'fail-on-unreadable', value: 'true', isFlag: true }],
    confirmed: [],
    supports: [],
    problems: [],
    complete: false,
    gaps: [{ kind: 'unreadable-report', certain: true, message: expect.stringContaining('truncated') }],
    acceptedGaps: [],
  });
  expect(xunit2rst(folder, '-i r cut.xml -o all.rst --no-fail-on-unreadable')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning: cut.xml'),
  });
});

// verifies: KEEP-FILES
test('a write that fails half-way leaves the old file, and one that succeeds keeps its mode', async () => {
  const folder = workspace({ 'out.rst': 'old' });
  chmodSync(folder.at('out.rst'), 0o600);
  const { mode } = statSync(folder.at('out.rst'));
  function* interrupted() {
    yield 'x'.repeat(1_000_000);
    throw new Error('disk full');
  }
  await expect(writeAtomically(folder.at('out.rst'), interrupted())).rejects.toThrow('disk full');
  expect([folder.list(), folder.read('out.rst')]).toEqual([['out.rst'], 'old']);
  await writeAtomically(folder.at('out.rst'), ['new']);
  expect([folder.read('out.rst'), statSync(folder.at('out.rst')).mode]).toEqual(['new', mode]);
});

test('in a terminal, long work shows its progress and ends with the result', () => {
  // The template makes the work long on any machine.
  const slow =
    '<testsuite><testcase name="s"/><traits><trait name="xunit2rst content file" value="s.yml.mako"/></traits></testsuite>';
  const folder = project().write({ 'r/0.xml': slow, 'r/s.yml.mako': '<% import time; time.sleep(0.3) %>' });
  const script =
    'import os, pty\nseen = []\npty.spawn(job, lambda fd: seen.append(os.read(fd, 9999)) or seen[-1])\nanswer = b"".join(seen).decode()';
  const screen = python(script, [process.execPath, COMMAND, '-i', 'r', '-o', 'out'], folder);
  expect(screen).toContain('Converting 2 of 3: r/a.xml');
  expect(screen.split('\r\x1b[K').at(-1)).toMatch(
    /^To build .*\r\n3 tests: 1 failed, 2 passed. Wrote 3 items in 3 reports to out.\r\n$/,
  );
});

// verifies: KEEP-FILES
test.each([
  ['--docs r --trace-config', 'supports: []', '--summary-file'],
  ['--input-groups', '- { input: r }', '--summary-file'],
  ['--input-groups', '- { input: r }', '--results-file'],
])('the file of %s, with %j, is not written over by %s', (reading, text, writing) => {
  const folder = project();
  folder.write({ 'own.yml': text });
  const { status, stderr } = xunit2rst(folder, `-o out ${reading} own.yml ${writing} own.yml`);
  expect([status, stderr, folder.read('own.yml')]).toEqual([1, expect.stringContaining('already reads'), text]);
});

test('says that a repeated --docs drops the first', () => {
  expect(xunit2rst(project(), '--docs r --docs r/sub').stderr).toContain('Only the last --docs counts.');
  expect(xunit2rst(project(), '--docs r r/sub').stderr).not.toContain('Only the last');
});

test('conf.py is not written over', () => {
  const folder = workspace({ 'docs/conf.py': 'project = "x"' });
  expect(xunit2rst(folder, '--docs docs --stylesheet docs/conf.py').stderr).toContain('already reads');
  expect(folder.read('docs/conf.py')).toBe('project = "x"');
});

test('a run writes over its own files, also where they quote an item', () => {
  const folder = workspace({ 'in.xml': report(failing('a', 'broken', 'def f():\n    .. item:: R\n    :id: 8a1f\n')) });
  const run = () =>
    xunit2rst(folder, '-f -i in.xml -o out --html-report r.html --summary-file s.md --results-file r.json');
  expect([run(), run()]).toMatchObject([{ status: 0 }, { status: 0, stderr: expect.not.stringContaining('warning') }]);
  expect(folder.read('s.md') + folder.read('r.html')).toMatch(/^ +:id: 8a1f[^]*^ +:id: 8a1f/m);
});
