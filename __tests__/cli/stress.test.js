// What the command does when a file is over a limit, the disk or its time runs out, or a path misleads.
import { spawn } from 'node:child_process';
import { closeSync, openSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { writeReport } from '../../scripts/bench/inputs.js';
import { COMMAND } from '../../scripts/project.js';
import { MAX_COUNTS, MAX_MEGABYTES, MEGABYTE } from '../../src/host/limits.js';
import { parseYaml } from '../../src/host/yaml.js';
import { runSync, xunit2rst } from '../support/processes.js';
import { project } from '../support/project.js';
import { item } from '../support/sphinx.js';
import { element, report } from '../support/xml.js';

const small = (files) => project([item('R')], ['m | a | failed | R'], '', files);

describe('a file over its limit', () => {
  const withContent = report(
    element(
      'testcase',
      { name: 'a' },
      element('properties', {}, element('property', { name: 'xunit2rst content file', value: 'c.yml' })),
    ),
  );

  test.each([
    ['docs/large.rst', 'docs', '--fail-on-gap', 'exclude it'],
    ['large.json', 'docs', '--docs large.json', 'a Sphinx source folder'],
    ['docs/conf.py', 'settings', '', 'Simplify it'],
    ['rules.yml', 'yaml', '--trace-config rules.yml', 'Make it shorter'],
    ['c.yml', 'yaml', '-i content.xml -o out', 'Make it shorter'],
    ['xunit2rst.lock', 'lock', '', 'Restore the file from git'],
    ['main.json', 'baseline', '--baseline main.json', 'that --results-file wrote'],
  ])('%s is refused with its name, the limit and a cure', (name, kind, flags, cure) => {
    const folder = small({ 'content.xml': withContent, [name]: '' });
    truncateSync(folder.at(name), MAX_MEGABYTES[kind] * MEGABYTE + 1);
    expect(xunit2rst(folder, flags)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(`${name}.* larger than the limit of ${MAX_MEGABYTES[kind]} MB[^]*${cure}`),
    });
  });

  test.each([
    ['large.xml', (tests) => `<testsuite>${'<testcase/>'.repeat(tests)}</testsuite>`],
    ['large.testpass', (tests) => 'a.c:1:t:PASS\n'.repeat(tests)],
  ])('%s with too many tests is refused, and the other reports are judged', (name, textOf) => {
    expect(xunit2rst(small({ [name]: textOf(MAX_COUNTS.tests + 1) }), `-i ${name} r.xml -o out`)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('breaks R'),
      stderr: expect.stringMatching(`${name}[:\\d]* it holds more than the limit of 1 million tests.\\s+Split the`),
    });
  });

  test('a page of too many lines is a gap, and the other pages are judged', () => {
    expect(xunit2rst(small({ 'docs/large.rst': '\n'.repeat(MAX_COUNTS.lines + 1) }), '--fail-on-gap')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('breaks R'),
      stderr: expect.stringContaining('docs/large.rst cannot be read: it holds more than the limit of 1 million lines'),
    });
  });

  test.each([
    ['mlx.traceability', (ids) => ids.map((id) => ({ id }))],
    [
      'sphinx-needs',
      (ids) => ({ versions: { 1: { needs: Object.fromEntries(ids.map((id) => [id, { type: 'req' }])) } } }),
    ],
  ])('an export of %s with too many items is refused', (_, exportOf) => {
    const ids = Array.from({ length: MAX_COUNTS.items + 1 }, (_, index) => `R${index}`);
    expect(xunit2rst(small({ 'large.json': JSON.stringify(exportOf(ids)) }), '--docs large.json')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/large.json cannot be used: .* limit of 500,000 items. Give --docs/),
    });
  });

  test('the manual states each limit', () => {
    const manual = readFileSync(new URL('../../docs/formats.md', import.meta.url), 'utf8');
    const stated = /^## Limits$[^]*?^## /m.exec(manual)[0].match(/^\|.*/gm).join();
    const counts = Object.entries(MAX_COUNTS).map(([things, most]) => `${most.toLocaleString('en')} ${things}`);
    for (const limit of [...Object.values(MAX_MEGABYTES).map((most) => `${most} MB`), ...counts])
      expect(stated).toContain(` ${limit}`);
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
