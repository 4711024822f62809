// What the command does when memory, the disk or its time runs out, or a path misleads.
import { spawn } from 'node:child_process';
import { closeSync, openSync, readdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { writeReport } from '../../scripts/bench/inputs.js';
import { COMMAND } from '../../scripts/project.js';
import { parseYaml } from '../../src/host/yaml.js';
import { runSync, xunit2rst } from '../support/processes.js';
import { project } from '../support/project.js';
import { item } from '../support/sphinx.js';
import { element, report } from '../support/xml.js';

const small = (files) => project([item('R')], ['m | a | failed | R'], '', files);
const withSmallHeap = (folder, args) =>
  runSync(process.execPath, ['--max-old-space-size=96', COMMAND, ...args.split(' ')], { cwd: folder.root });
const NO_ROOM = 'it needs more memory than is left of the 96 MB .*NODE_OPTIONS';

describe('with a heap of 96 MB', () => {
  test.each([150_000, 600_000])('a report of %i tests is refused by name, and the others are judged', (tests) => {
    const folder = small();
    writeReport(folder.at('large.xml'), tests);
    expect(withSmallHeap(folder, '-i large.xml r.xml -o out')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('breaks R'),
      stderr: expect.stringMatching(`large.xml[:\\d]* ${NO_ROOM}`),
    });
  });

  test('a report whose failures would not fit into the HTML report is refused by name', () => {
    const failure = element('failure', { message: 'late' }, 'at a line of the stack\n'.repeat(100));
    const tests = Array.from({ length: 9000 }, (_, index) => element('testcase', { name: `t${index}` }, failure));
    expect(withSmallHeap(small({ 'large.xml': report(tests) }), '-i large.xml --html-report e.html')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(`large.xml[:\\d]* ${NO_ROOM}`),
    });
  });

  test('a baseline that would not fit is refused by name', () => {
    const folder = small();
    writeReport(folder.at('large.xml'), 100_000);
    xunit2rst(folder, '-i large.xml --results-file main.json');
    expect(withSmallHeap(folder, '--baseline main.json')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(`main.json cannot be used: ${NO_ROOM}`),
    });
  });

  test('the sources of too many tests are refused by name', () => {
    const source = (file) =>
      Array.from({ length: 1000 }, (_, index) => `// verifies: R\nTEST(C${file}, t${index}) {}\n`).join('');
    const files = Array.from({ length: 100 }, (_, file) => [`tests/${file}.cpp`, source(file)]);
    expect(withSmallHeap(small(Object.fromEntries(files)), '--tests tests --fail-on-gap')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /tests\/\d+\.cpp: it needs more memory .* links of its tests are missing.*NODE_OPTIONS/,
      ),
    });
  });

  test.each([
    ['prose', 'A paragraph that goes on and on, as prose does.\n\n'.repeat(800_000)],
    ['blank lines', '\n'.repeat(10_000_000)],
    ['items', Array.from({ length: 100_000 }, (_, index) => item(`R-${index}`)).join('\n')],
  ])('a page with too much of %s is refused by name', (_, text) => {
    expect(withSmallHeap(small({ 'docs/large.rst': text }), '--fail-on-gap')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(`docs/large.rst cannot be read: ${NO_ROOM}`),
    });
  });
});

test.each(['SIGINT', 'SIGTERM'])('%s ends the run, and leaves no temporary file', async (signal) => {
  const folder = small({ 'out/old.txt': '' });
  writeReport(folder.at('large.xml'), 200_000);
  const child = spawn(process.execPath, [COMMAND, '--config=none', '-i', 'large.xml', '-o', 'out'], {
    cwd: folder.root,
  });
  const ended = new Promise((resolve) => child.on('close', (_, by) => resolve(by)));
  while (readdirSync(folder.at('out')).length === 1 && child.exitCode === null) await setTimeout(1);
  child.kill(signal);
  expect([await ended, folder.list('out').filter((name) => name.endsWith('.tmp'))]).toEqual([signal, []]);
});

test.each([
  ['--html-report new/', 'new/ names a folder'],
  ['--summary-file afile/', 'afile/ names a folder'],
  ['-o afile/', 'a part of the path is a file'],
])('%s writes no file of that name', (flag, cause) => {
  const folder = small({ afile: 'mine' });
  expect(xunit2rst(folder, flag)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  expect([folder.has('new'), folder.read('afile')]).toEqual([false, 'mine']);
});

test('a failed write to standard output fails the run, and a closed pipe does not', async () => {
  const folder = small();
  const readOnly = openSync(folder.at('r.xml'), 'r');
  const failed = runSync(process.execPath, [COMMAND], { cwd: folder.root, stdio: ['ignore', readOnly, 'pipe'] });
  closeSync(readOnly);
  expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining('Standard output cannot be written') });

  const child = spawn(process.execPath, [COMMAND], { cwd: folder.root });
  child.stdout.destroy();
  expect(await new Promise((resolve) => child.on('close', resolve))).toBe(0);
});

describe('a no-break space in YAML', () => {
  test.each([
    'tests: t\nmin-verified:\u00a0100',
    'withdrawn:\n\u00a0\u00a0id: OLD',
    'tests: t\nfail-on-gap\u00a0: true',
    'tests: "a:\u00a0b"\nmin-verified:\u00a0100',
    'deviations:\n  -\u00a0{ test: a, reason: b }',
    'tests: t\nwithdrawn: { id:\u00a0OLD }',
    'tests: t\n\u00a0\u00a0\u00a0# a comment\nformat: none',
  ])('is named as the cause: %j', (rules) => {
    expect(xunit2rst(small().rules(rules), '').stderr).toContain('xunit2rst.yml:4: this YAML has a no-break space');
  });

  test.each(['a: 60\u00a0°C', 'a: "\u00a0x"', 'a: |\n  x\n  \u00a0y\n', 'a: note:\u00a0x'])(
    'stays in the value of %j',
    (text) => {
      expect(parseYaml(text).value.a).toContain('\u00a0');
    },
  );
});
