import { symlinkSync } from 'node:fs';
import { renderMako } from '../../src/read/reports/content/mako.js';
import { convertXml, runCore } from '../support/core.js';
import { BASE_ENV } from '../support/processes.js';
import { runAction, TOKEN } from '../support/runner.js';
import { workspace } from '../support/workspace.js';
import { contentFile, passing, suite } from '../support/xml.js';

const naming = (file) => suite('s', passing('Hält'), passing('007'), contentFile(file));
const withYaml = (yaml) => convertXml(naming('c.yml'), '', { 'c.yml': yaml });
const YAML = 'hält: |\n  Stays **bold**.\n\n  Größe\n';

test.each([
  ['a BOM and CRLF', `\ufeff${YAML.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${YAML}`, 'utf16le')],
  ['Latin-1', Buffer.from(YAML, 'latin1')],
  ['control characters', YAML.replace('Stays', '\x1b[1mSta\x07ys\x1b[0m')],
  ['an alias', `other: &text "Stays **bold**.\\n\\nGröße"\nHÄLT: *text\n`],
])('YAML with %s reads as the clean file', async (_, yaml) => {
  expect((await withYaml(yaml)).rst).toContain('    Stays **bold**.\n\n    Größe\n');
});

test('a code page that is only a guess gets a warning', async () => {
  expect((await withYaml(Buffer.from(YAML, 'latin1'))).warnings).toEqual([
    expect.stringMatching(/^c\.yml is not UTF-8/),
  ]);
});

test('a key that looks like a number is a name', async () => {
  expect((await withYaml('007: Licensed')).rst).toContain('    Licensed\n');
});

test.each(['', '# nothing yet\n', '---\n'])('%j means no content', async (yaml) => {
  expect((await withYaml(yaml)).rst).toBe((await convertXml(naming(''))).rst);
});

test.each([
  ['a: x\nb: [1', /^in\.xml: in its content file c\.yml:2: this is not valid YAML/],
  ['a: x\nhält: 5', /c\.yml:2: the value of "hält" is not a string/],
  ['a: x\na: y', /c\.yml:2: this is not valid YAML/],
  ['- a', /c\.yml:1: this YAML is not a mapping/],
])('%j makes the report unreadable', async (yaml, message) => {
  expect(await withYaml(yaml)).toMatchObject({ causes: [expect.stringMatching(message)], rst: undefined });
});

test('a missing file is named', async () => {
  expect((await convertXml(naming('sub\\gone.yml'))).causes).toEqual([
    expect.stringMatching(/in\.xml.*sub\/gone\.yml.*does not exist/),
  ]);
});

describe('in the action', () => {
  test('a content file must lie in the workspace, and is never quoted', async () => {
    const outside = workspace({ 'secret.yml': 'hält: hunter2 [' });
    const folder = workspace({
      'a.xml': naming(outside.at('secret.yml')),
      'b.xml': naming('link.yml'),
      'c.xml': naming('env.yml'),
      '.env': 'hält: hunter2',
    });
    symlinkSync(outside.at('secret.yml'), folder.at('link.yml'));
    symlinkSync(folder.at('.env'), folder.at('env.yml'));
    const { errors, stdout, summary } = await runAction(folder, { input: '*.xml' });
    expect(errors[0].match(/outside the workspace|is refused/g)).toEqual([
      'outside the workspace',
      'outside the workspace',
      'is refused',
    ]);
    expect(stdout + summary).not.toContain('hunter2');
  });

  test('Mako needs allow-mako, and gets the environment without inputs or tokens', async () => {
    const folder = workspace({
      'in.xml': naming('c.yml.mako'),
      'c.yml.mako': '<%! import os %>hält: ${RIG} ${" ".join(os.environ)} ${input_file}',
    });
    const env = { RIG: 'rig7', COPY: `Bearer ${TOKEN}`, GH_TOKEN: 'x', ACTIONS_RUNTIME_TOKEN: 'y' };
    expect((await runAction(folder, { input: 'in.xml' }, { env })).errors).toEqual([
      expect.stringContaining('allow-mako'),
    ]);
    await runAction(folder, { input: 'in.xml', output: 'out.rst', 'allow-mako': true }, { env });
    expect(folder.read('out.rst')).toMatch(/rig7 .*GITHUB_SHA.* in\.xml/);
    expect(folder.read('out.rst')).not.toMatch(/INPUT_|TOKEN|COPY/);
  });
});

describe('Mako', () => {
  test('renders a template that is reached through ".."', async () => {
    const folder = workspace({ 'r/in.xml': naming('c.yml.mako'), 'r/c.yml.mako': 'hält: ${6 * 7} N', 'job/.keep': '' });
    expect((await runCore({ root: folder.at('job') }, '-i ../r/in.xml -o out.rst')).causes).toEqual([]);
    expect(folder.read('job/out.rst')).toContain('42 N');
  });

  test.each([
    ['a: x\nb: ${1 / 0}', /c\.yml\.mako:2: the template failed \(ZeroDivisionError/],
    ['a: x\n% for x in y:\n', /c\.yml\.mako:\d: the template failed \(SyntaxException/],
  ])('a fault in %j is located', async (template, message) => {
    expect((await convertXml(naming('c.yml.mako'), '', { 'c.yml.mako': template })).causes).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test('what a template prints is not content', async () => {
    expect(
      (await convertXml(naming('c.yml.mako'), '', { 'c.yml.mako': '<% print("noise") %>hält: fine' })).rst,
    ).toContain('    fine\n');
  });

  test('has a time limit', () => {
    const job = { text: '<% while True: pass %>', template: 't', input: 'i' };
    expect(() => renderMako(job, workspace().root, BASE_ENV, 1)).toThrow('longer than the limit');
  });

  test('says how to install it', async () => {
    const folder = workspace({ 'in.xml': naming('c.yml.mako'), 'c.yml.mako': '', 'broken/mako.py': '' });
    for (const makoEnvironment of [{ PATH: folder.root }, { ...BASE_ENV, PYTHONPATH: folder.at('broken') }]) {
      expect((await runCore(folder, '-i in.xml -o out', { makoEnvironment })).causes).toEqual([
        expect.stringContaining('pip install Mako'),
      ]);
    }
  });
});
