// A mistake that Sphinx would crash on or warn of gets lines to paste, and those mend it.
import { NEEDS_VENV } from '../../scripts/project.js';
import { OPTIONS } from '../../src/config/table.js';
import { textOfHtml, xunit2rst } from '../support/processes.js';
import { expectCleanBuild, INDEX, item, MLX_CONF, mlxProject, page, sphinxBuild } from '../support/sphinx.js';
import { testCase, traced } from '../support/tracing.js';
import { filesIn, workspace } from '../support/workspace.js';
import { passing, report } from '../support/xml.js';

const without = (setting) => MLX_CONF.replace(new RegExp(`^${setting} .*`, 'm'), '');
const MYST = {
  'docs/conf.py': `${MLX_CONF}extensions += ["myst_parser"]\nexclude_patterns = ["index.rst"]`,
  'docs/index.md': '# Docs\n\n```{toctree}\na\n```\n',
};

test.each([
  ['the default relations', { 'docs/conf.py': 'extensions = ["mlx.traceability"]\n' }, 'docs/conf.py'],
  ['no texts', { 'docs/conf.py': without('traceability_relationship_to_string') }, 'docs/conf.py'],
  [
    'a relation without its text',
    { 'docs/conf.py': `${MLX_CONF}traceability_relationships["refines"] = "refined_by"\n` },
    'docs/conf.py',
  ],
  [
    'texts that are computed',
    {
      'docs/conf.py': `extensions = ["mlx.traceability"]
traceability_relationships = {"validates": "validated_by", "passes": "passed_by", "fails": "failed_by", "skipped": "skipped_by"}
traceability_relationship_to_string = {n: n for pair in traceability_relationships.items() for n in pair}\n`,
    },
    'docs/conf.py',
  ],
  ['no extension', { 'docs/conf.py': without('extensions') }, 'docs/conf.py'],
  [
    'a tuple of other extensions',
    { 'docs/conf.py': `${without('extensions')}extensions = ("sphinx.ext.todo",)\n` },
    'docs/conf.py',
  ],
  ['links without their URL', { 'docs/conf.py': without('traceability_external_relationship_to_url') }, 'docs/conf.py'],
  ['reports in no toctree', { 'docs/index.rst': INDEX.replace('**', 'a') }, 'docs/index.rst'],
  ['reports in no toctree of MyST', MYST, 'docs/index.md', NEEDS_VENV],
])('%s', (...[, files, file, venv]) => {
  const folder = workspace(
    mlxProject({ 'docs/a.rst': page(item('R-1')), 'in.xml': report(testCase('m', 'a', 'passed', 'R-1')), ...files }),
  );
  const run = () =>
    xunit2rst(
      folder,
      '-i in.xml -o docs/reports --docs docs --define-tests -l log.html --links --trace-report docs/m.rst',
    ).stderr;
  const warning = run();
  expect(run()).toBe(warning);
  expect(sphinxBuild(folder, { venv }).warnings).not.toBe('');
  folder.write({ [file]: folder.read(file) + warning.slice(warning.indexOf('\n')) });
  expect(run()).toBe('');
  expectCleanBuild(folder, ['-E'], venv);
});

test.each([
  ['extensions = ["dox_trace"]', 'rst_prolog = ""'],
  ['rst_prolog = ""', 'extensions = ["dox_trace"]'],
])('dox_trace with only %s lacks %s', (conf, line) => {
  const folder = workspace({ 'docs/conf.py': conf, 'docs/index.rst': 'A\n=\n\n.. srs:: SRS_A_B\n\n    Text.\n' });
  expect(xunit2rst(folder, '--docs docs').stderr).toContain(`conf.py:\n${line}\n`);
  expect(sphinxBuild(folder).warnings).not.toBe('');
  folder.write({ 'docs/conf.py': `${conf}\n${line}` });
  expect(xunit2rst(folder, '--docs docs').stderr).toBe('');
  expectCleanBuild(folder, ['-E']);
});

test.each(['extensions = ["house_style"]', 'project = "x"\ndef setup(app):\n    app.setup_extension(name)'])(
  '%j may load the extension',
  async (conf) => {
    const files = { 'docs/conf.py': conf };
    expect((await traced(report(), [item('R')], '', files)).warnings.join()).not.toContain('extensions');
  },
);

test('a pattern in a toctree without :glob: is told so, and nothing else', async () => {
  const files = { 'docs/index.rst': '.. toctree::\n\n    parts/*\n' };
  const { gaps, warnings } = await traced(report(testCase('m', 'a')), [item('R')], '-o docs/parts', files);
  expect([gaps.map(({ cure }) => cure), warnings]).toEqual([['Give the toctree the option :glob:.'], []]);
});

test.each(['validates', 'verifies'])(
  'an undefined ID that a test and its test case both name by %s is one problem',
  async (relation) => {
    const conf = `${MLX_CONF}traceability_relationships["verifies"] = "verified_by"\n`;
    const { trace } = await traced(
      report(testCase('m', 'a', 'passed', 'R-9')),
      [item('UTEST-A', { [relation]: 'R-9' })],
      '',
      { 'docs/conf.py': conf },
    );
    expect(trace.problems.map(({ item }) => item)).toEqual(['R-9']);
  },
);

test.each(['--define-tests', '--format plain'])('with %s, a misspelt ID is told with its test', async (flags) => {
  const { problems } = await traced(report(testCase('m', 'a', 'passed', 'RTQ-1')), [item('RQT-1')], flags);
  expect(problems.map(({ message }) => message)).toEqual([
    expect.stringContaining('The test m › a says that it verifies RTQ-1'),
  ]);
});

test.each([
  ['traceability_relationshps: {}', 'warnings', 'traceability_relationships'],
  ['traceabilty_attributes: {}', 'causes', 'traceability_attributes'],
  ['suports: []', 'causes', 'supports'],
  ['traceability_attributes_sort: {}', 'warnings', undefined],
])('the trace-config "%s" gets %s that suggest %s', async (rules, kind, meant) => {
  const outcome = await traced(report(), [item('R')], '--trace-config t.yml', { 't.yml': rules });
  expect(/t\.yml:1: .*Did you mean (\w+)/.exec(outcome[kind].join())?.[1]).toBe(meant);
});

test.each([
  ['RQT-108', undefined],
  ['RQT-11', undefined],
  ['RQT-010', 'RQT-10'],
  ['RTQ-1000', 'RQT-1000'],
  ['rqt_10', 'RQT-10'],
])('for %s, "Did you mean" offers %s', async (id, meant) => {
  const { problems } = await traced(
    report(testCase('m', 'a', 'passed', id)),
    [item('RQT-10'), item('RQT-1000')],
    '--define-tests',
  );
  expect(/Did you mean (.*)\?/.exec(problems[0].message)?.[1]).toBe(meant);
});

describe('the command names options as flags', () => {
  test('in errors, warnings and problems', () => {
    const folder = workspace(
      mlxProject({
        'docs/a.rst': page(item('R', { type: 'x' }), item('S')),
        'in.xml': report(testCase('a', 't'), testCase('b', 't')),
      }),
    );
    const { stdout, stderr } = xunit2rst(folder, '-i in.xml -o out --docs docs --min-verified 50');
    for (const words of [
      'Set --ids qualified to',
      'or set --define-tests.',
      '(--min-verified)',
      'the option "type" is unknown',
    ])
      expect(stdout + stderr).toContain(words);
  });

  test('but not in the name of a test', () => {
    const files = {
      'docs/a.rst': page(item('R')),
      'in.xml': report(testCase('m', 'writes in "output"', 'failed', 'R')),
    };
    expect(xunit2rst(workspace(mlxProject(files)), '-i in.xml -o out --docs docs --define-tests').stdout).toContain(
      'writes in "output"',
    );
  });

  test('in every message of the core', () => {
    const names = OPTIONS.flatMap(({ name, actionOnly }) => (actionOnly ? [] : name)).join('|');
    const left = Object.entries(filesIn('src'))
      .filter(([file]) => !/^(apps|write.html)/.test(file))
      .map(([, text]) => String(text).replace(/^ *(\/\/|\/?\*).*/gm, ''))
      .flatMap((code) => code.match(new RegExp(`\\w+ "(${names})(: \\w+)?"(?!:)`, 'g')) ?? []);
    // This one is the key of a group.
    expect(left).toEqual(['its "input"']);
  });
});

test('documents that share a prefix each have a matrix of their own results', () => {
  const names = {
    a: ['t', 't1', 'größe', 'x', 'y'],
    b: ['t', 't12'],
    c: Array.from({ length: 300 }, (_, index) => `${'long'.repeat(10)}${index}`),
  };
  const folder = workspace(
    mlxProject({
      ...Object.fromEntries(
        Object.entries(names).map(([file, tests]) => [`r/${file}.xml`, report(tests.map((name) => passing(name)))]),
      ),
      'r/empty.xml': report(),
    }),
  );
  xunit2rst(folder, '-i r -o docs/reports --define-tests -p U+TEST#- --results-file r.json');
  expectCleanBuild(folder);
  const { reports } = folder.json('r.json');
  expect(reports).toHaveLength(4);
  for (const { file, items } of reports) {
    const html = folder.read(file.replace('docs', 'built').replace('.rst', '.html'));
    const matrix = textOfHtml(/<table[^]*<\/table>/.exec(html)?.[0].replaceAll('<', ' <') ?? '');
    expect((matrix.match(/REPORT_\S+/g) ?? []).sort()).toEqual(items.map(({ id }) => id).sort());
  }
});
