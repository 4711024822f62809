import { mkdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { ROOT } from '../../scripts/project.js';
import { xunit2rst } from '../support/processes.js';
import { runAction } from '../support/runner.js';
import { item, mlxProject, page } from '../support/sphinx.js';
import { testCase } from '../support/tracing.js';
import { filesIn, workspace } from '../support/workspace.js';
import { contentFile, element, passing, report, suite } from '../support/xml.js';

const FILE = 'input: build/*.xml\ndocs: docs\noutput: out/\nmin-verified: 100\nwithdrawn: { status: obsolete }\n';
const project = (text = FILE, files = {}) =>
  workspace(
    mlxProject({
      'xunit2rst.yml': text,
      'docs/spec.rst': page(item('R-FLOW'), item('R-NEW'), item('R-OLD', { status: 'obsolete' })),
      'build/unit.xml': report(testCase('t', 'a', 'passed', 'R-FLOW')),
      ...files,
    }),
  );

test('the bare command and a step without inputs do the same job', async () => {
  const [ofCommand, ofAction] = [project(), project()];
  const [command, action] = [xunit2rst(ofCommand, ''), await runAction(ofAction, {})];
  for (const { status, stdout, stderr } of [command, action])
    expect([status, stdout + stderr]).toEqual([
      1,
      expect.stringMatching(/^(?=[^]*Read xunit2rst.yml)[^]*1 out of 2 verified/),
    ]);
  expect(ofAction.read('out/unit.rst')).toBe(ofCommand.read('out/unit.rst'));
});

test('xunit2rst.yaml is read too, and having both is an error', async () => {
  const folder = project();
  renameSync(folder.at('xunit2rst.yml'), folder.at('xunit2rst.yaml'));
  for (const { status, stdout, stderr } of [xunit2rst(folder, 'status'), await runAction(folder, {})])
    expect([status, stdout + stderr]).toEqual([
      1,
      expect.stringMatching(/^(?=[^]*Read xunit2rst.yaml)[^]*min-verified/),
    ]);
  expect(xunit2rst(folder, 'init').stderr).toContain('xunit2rst.yaml is not written: it exists already');

  folder.write({ 'xunit2rst.yml': FILE });
  expect(xunit2rst(folder, 'status').stderr).toContain('Both xunit2rst.yml and xunit2rst.yaml exist.');
  expect(xunit2rst(folder, 'status --config xunit2rst.yaml --min-verified 50').status).toBe(0);
});

test('a flag or an input wins, also where it states the default', async () => {
  expect(xunit2rst(project(), '--min-verified 50').status).toBe(0);
  expect((await runAction(project(), { 'min-verified': '0' })).status).toBe(0);
});

test('trace-config wins key by key', () => {
  const folder = project(`${FILE}informative: { id: R-NEW }`, { 't.yml': 'withdrawn: { id: R-NONE }' });
  expect(xunit2rst(folder, '--trace-config t.yml').stdout).toMatch(/Untested: R-OLD[^]*1 out of 2 verified/);
});

test('status applies its gates, and writes none of its files', () => {
  const folder = project();
  expect([xunit2rst(folder, 'status --csv-report c.csv').status, folder.has('out'), folder.has('c.csv')]).toEqual([
    1,
    false,
    true,
  ]);
});

test('config names another file, or none', () => {
  const folder = project('bogus: 1', { 'ci/other.yml': FILE });
  expect(xunit2rst(folder, '--config ci/other.yml').stderr).toContain('Read ci/other.yml');
  expect(xunit2rst(folder, '--config none --docs docs').status).toBe(0);
});

test.each([
  ['fail-on-gaps: true', /"fail-on-gaps" is unknown. Did you mean fail-on-gap\?/],
  ['fail-on-gap: maybe', /"maybe" for "fail-on-gap" at xunit2rst.yml:2/],
  ['only: [a]', /no single value/],
  ...['allow-mako', 'baseline', 'title', 'variant', 'commit', 'token'].map((key) => [
    `${key}: true`,
    new RegExp(`may not set "${key}"`),
  ]),
  ['csv-report: ../planted.csv', /"csv-report" names \.\.\/planted.csv, which lies outside/],
  ['results-file: link/planted.json', /lies outside/],
  ['tests: [a, ../b/*.c]', /lies outside/],
  ['trace-config: "!/../../t.yml"', /lies outside/],
  ['input-groups: [{ input: ../r.xml }]', /lies outside/],
  ['stylesheet: .GitHub/workflows/a.yml', /lies in .git or .github/],
  ['output: docs/../.git/hooks/', /lies in .git or .github/],
])('"%s" is refused with its line', (line, message) => {
  const folder = project(`docs: docs\n${line}`);
  symlinkSync(workspace().root, folder.at('link'), 'junction');
  const { status, stderr } = xunit2rst(folder, '');
  expect([status, stderr, stderr]).toEqual([
    2,
    expect.stringMatching(message),
    expect.stringContaining('xunit2rst.yml:2'),
  ]);
});

test('a link within its output folder leads nowhere else', () => {
  const [folder, outside] = [
    project('input: build/**/*.xml\noutput: out/', { 'build/sub/b.xml': report(passing('b')) }),
    workspace(),
  ];
  mkdirSync(folder.at('out'));
  symlinkSync(outside.root, folder.at('out/sub'), 'junction');
  expect([xunit2rst(folder, '').status, outside.list(), folder.has('out/unit.rst')]).toEqual([1, [], true]);
});

test('a link among the sources that it names is not followed out of the workspace', () => {
  const folder = project('docs: docs\ntests: "*/a.c"');
  symlinkSync(workspace({ 'a.c': '// .. item:: R-SECRET\n' }).root, folder.at('link'), 'junction');
  const { stdout, stderr } = xunit2rst(folder, '');
  expect([stdout.includes('R-SECRET'), stderr]).toEqual([
    false,
    expect.stringContaining('link/a.c: it lies outside the workspace'),
  ]);
});

test.each(['pull_request_target', 'workflow_run'])('under %s it is read only if it is named', async (event) => {
  const run = (inputs) =>
    runAction(project(), { input: 'build/unit.xml', ...inputs }, { env: { GITHUB_EVENT_NAME: event } });
  expect((await run({})).stdout).not.toContain('Read xunit2rst.yml');
  expect((await run({ config: 'xunit2rst.yml' })).stdout).toContain('Read xunit2rst.yml');
});

test('a file of that name that serves as something else is not taken for it', () => {
  expect(xunit2rst(project('- { input: build }'), '--input-groups xunit2rst.yml -o o.rst').status).toBe(0);
  const folder = project('stops: More words', {
    'r.xml': element('testsuites', {}, suite('unit', contentFile('xunit2rst.yml'), passing('stops'))),
  });
  expect([xunit2rst(folder, '-i r.xml -o o.rst').status, folder.read('o.rst')]).toEqual([
    0,
    expect.stringContaining('More words'),
  ]);
});

test('a misspelt flag, and a rule that matches nothing, are named', () => {
  expect(xunit2rst(project(), '--html-reprot x')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean --html-report?'),
  });
  expect(xunit2rst(project(`${FILE}required-tests: [{ id: SYSS, types: [unit] }]`), '').stderr).toMatch(
    /"SYSS" in required-tests matches the ID of no/,
  );
});

test('the schema accepts the examples, and refuses what the program does', () => {
  const schema = JSON.parse(readFileSync(path.join(ROOT, 'xunit2rst.schema.json'), 'utf8'));
  const isValid = (text) => new Ajv({ strict: false }).validate(schema, parse(String(text)));
  const examples = Object.entries(filesIn('examples')).flatMap(([name, text]) =>
    name.endsWith('xunit2rst.yml') ? [text] : [],
  );
  expect([...examples, FILE, 'needs_types: []'].map(isValid)).toEqual([true, true, true, true, true]);
  expect(['fail-on-gaps: true', 'baseline: a', 'format: rst', 'fail-on-gap: 3'].filter(isValid)).toEqual([]);
});
