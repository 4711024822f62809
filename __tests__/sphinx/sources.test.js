import { readFileSync } from 'node:fs';
import { ACTION, COMMAND, NEEDS_VENV } from '../../scripts/project.js';
import { runCore } from '../support/core.js';
import { fenced, needsProject } from '../support/needs.js';
import { xunit2rst } from '../support/processes.js';
import { directive, DOX_CONF, item, MLX_CONF, mlxProject, page, sphinxBuild } from '../support/sphinx.js';
import { gapsOf, testCase } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';
import { report } from '../support/xml.js';

const MYST_CONF = `${MLX_CONF}extensions += ["myst_parser"]\n`;
const read = (files, flags = '') =>
  runCore(
    workspace(mlxProject({ 'docs/spec.rst': page(item('R-0')), 't.yml': '', ...files })),
    `--docs docs --trace-config t.yml ${flags}`,
  );
const placesOf = ({ trace }) => trace.requirements.slice(1).map(({ id, place }) => `${id}:${place.line}`);
const idsOf = ({ trace }) => trace.requirements.map(({ id }) => id);

test('items of mlx.traceability in MyST are those of a build', async () => {
  const folder = workspace(
    mlxProject({
      'docs/conf.py': `${MYST_CONF}traceability_json_export_path = "built/export.json"\n`,
      'docs/a.md': [
        '# Page\n',
        fenced(
          'item',
          'R-1 One',
          { asil: 'B' },
          `See {item}\`R-2\`.\n\n${fenced('item', 'R-2 Inner', { fulfills: 'R-1' })}`,
        ),
        fenced('item', 'R-3', { depends_on: 'R-1 R-2', colour: 'red' }, '', { isYaml: true }),
        fenced('item-link', '', { sources: 'R-3', targets: 'R-1', type: 'implements' }),
      ].join('\n'),
    }),
  );
  expect(sphinxBuild(folder, { venv: NEEDS_VENV }).warnings).toMatch(/^.*colour.*$/);
  const { trace } = await runCore(folder, '--docs docs --trace-export ours.json');
  expect(folder.json('ours.json')).toEqual(folder.json('built/export.json'));
  expect(trace.problems.map(({ kind }) => kind)).toEqual(['unknown-option']);
});

test.each([
  ['a colon fence that is not enabled', { 'docs/a.md': ':::{item} R-1\n:::' }, 'a.md:1: .*colon_fence'],
  ['an item in a definition', { 'docs/a.md': 'Term\n:   Text\n\n    ```{item} R-1\n    ```' }, 'a.md:4: .*definition'],
  ['broken options', { 'docs/a.md': '```{item} R-1\n:fulfills R-0\n```' }, 'a.md:1: .*ignores all options'],
  ['an item in rst_epilog', { 'docs/conf.py': `${MLX_CONF}rst_epilog = ".. item:: R-1"` }, 'rst_epilog'],
  [
    'a Jinja loop',
    {
      'docs/conf.py': `${MLX_CONF}def setup(app):\n  app.connect("source-read", render)`,
      'docs/a.rst': `{% set a = 1 %}\n{% for x in y %}\n\n${item('R-1')}`,
    },
    'a.rst:2: .*template',
  ],
])('%s is a gap', async (_, files, finding) => {
  expect(
    (await read({ 'docs/conf.py': MYST_CONF, ...files })).gaps.map(({ kind, text }) => ({ kind, message: text })),
  ).toEqual([expect.objectContaining({ kind: 'unread-source', message: expect.stringMatching(finding) })]);
});

describe('conf.py', () => {
  test('may lie in another folder', async () => {
    const files = { 'etc/conf.py': `${MLX_CONF}exclude_patterns = ["a.rst"]`, 'docs/a.rst': item('R-1') };
    expect(idsOf(await read(files, '--conf etc'))).toEqual(['R-0']);
    expect((await read(files, '--conf nowhere')).causes).toEqual([expect.stringContaining('nowhere holds no conf.py')]);
  });

  test.each([
    [MLX_CONF, 'ItemDirective', '"""Plain."""', []],
    [DOX_CONF, 'dox_trace.directives.SrsDirective', 'pass', []],
    [MLX_CONF, 'ItemDirective', 'def run(self): return []', ['unread-source']],
  ])('may register a subclass, case %#', async (conf, base, body, gaps) => {
    const classes = `class Base(${base}):\n  ${body}\nclass Wish(Base): pass\ndef setup(app):\n  app.add_directive("wish", Wish)`;
    const outcome = await read({ 'docs/conf.py': conf + classes, 'docs/a.rst': directive('wish', 'SRS_a_b') });
    expect([idsOf(outcome).at(-1), gapsOf(outcome)]).toEqual(['SRS_a_b', gaps]);
  });

  test('decides an only block if no unknown tag can change it', async () => {
    const blocks = ['a', 'not a', 'b', 'not b', 'b and not c', 'b and not a', 'b and not b'].map((tags, index) =>
      directive('only', tags, {}, item(`R-${index + 1}`)),
    );
    const idsWith = async (conf) =>
      idsOf(await read({ 'docs/conf.py': `${conf}\ntags.add("a")\nif x: tags.add("b")`, 'docs/a.rst': page(blocks) }));
    expect(await idsWith(MLX_CONF)).toEqual(['R-0', 'R-1', 'R-3', 'R-4', 'R-5']);
    expect(await idsWith('extensions = ["mlx.traceability"]')).toHaveLength(8);
  });
});

describe('items in source code', () => {
  const code = {
    'src/a.py': `"""Module.\n\n${item('R-1')}"""\nSAMPLE = """\n${item('R-NO')}"""\nclass A:\n    def b(self):\n        r'''Does it.\n\n        .. item:: R-2\n           :fulfills: R-1\n        '''\n`,
    'src/b.h':
      '/**\n * \\rst\n * .. item:: R-3\n *    :fulfills: R-1\n * \\endrst\n */\n/// @verbatim embed:rst:leading-slashes\n/// .. item:: R-4\n/// @endverbatim\n// .. item:: R-NO\n',
  };
  const autodoc = { 'docs/api.rst': directive('automodule', 'a') };

  test.each(['\n', '\r\n'])('are read at their lines, which end in %j', async (end) => {
    const files = Object.entries(code).map(([name, text]) => [name, text.replaceAll('\n', end)]);
    const outcome = await read({ ...Object.fromEntries(files), ...autodoc, 't.yml': 'code-comments: [src]' });
    expect([placesOf(outcome), outcome.gaps, outcome.trace.problems]).toEqual([
      ['R-1:3', 'R-2:12', 'R-3:3', 'R-4:8'],
      [],
      [],
    ]);
  });

  test.each(['', 'code-comments: [src]'])('that a decorator writes are a gap, with the rules %j', async (rules) => {
    const decorator = 'def validates(f):\n    f.__doc__ += f"""\n    .. item:: UTEST-{f.__name__}\n    """\n';
    const { gaps } = await read({ ...autodoc, 'src/mark.py': decorator, 't.yml': rules });
    expect(gaps.map(({ message }) => message)).toEqual([expect.stringMatching(/^src\/mark.py:3: .*into docstrings/)]);
  });

  test('are read from "#:" comments and through escapes', async () => {
    const source = '("Text.\\n\\n.. item:: R-1")\n\n#: .. item:: R-2\n#:    :asil: B\nLIMIT = 1\n';
    const outcome = await read({ ...autodoc, 'src/a.py': source, 't.yml': 'code-comments: [src]' });
    expect([idsOf(outcome), placesOf(outcome).at(-1), outcome.trace.requirements.at(-1).asil, outcome.gaps]).toEqual([
      ['R-0', 'R-1', 'R-2'],
      'R-2:3',
      'B',
      [],
    ]);
  });

  test('have their own lines in a "#:" comment that starts the file', async () => {
    const source = '#: .. item:: R-1\n#:\n#: .. item:: R-2\nLIMIT = 1\n#: .. item:: R-3\nSPEED = 2\n';
    const outcome = await read({ ...autodoc, 'src/a.py': source, 't.yml': 'code-comments: [src]' });
    expect(placesOf(outcome)).toEqual(['R-1:1', 'R-2:3', 'R-3:5']);
  });

  test('are a gap only where the docs read code, and the key is unset', async () => {
    expect((await read({ ...code, ...autodoc })).gaps.map(({ text }) => text)).toEqual([
      expect.stringMatching(/^src\/a.py:3: .*src\/b.h.*"code-comments"/),
    ]);
    for (const files of [
      code,
      { ...code, ...autodoc, 't.yml': 'code-comments: []' },
      { ...autodoc, 'test.py': `x = """\n${item('R-1')}"""` },
    ])
      expect((await read(files)).gaps).toEqual([]);
    expect((await read({ 't.yml': 'code-comments: [scr/*.py]' })).causes).toEqual([
      expect.stringContaining('"scr/*.py" matches none'),
    ]);
  });
});

// verifies: GAP-MISSING-PAGE
test.each([
  ['Title </spec.rst>\nself\nhttps://example.com\nnotebook', '', false],
  ['generated/requirements', '', true],
  ['generated/*', '', true],
  ['test_specs/*', '', true],
  ['model', '', true],
  ['generated/requirements', 'generated-pages: [generated]', false],
  ['reports/in\nreports/*\nmatrix', '', false],
])('the toctree %j with the rules %j lacks a page: %s', async (entries, rules, isMissing) => {
  const files = {
    'docs/index.rst': directive('toctree', '', { glob: '' }, entries),
    'docs/notebook.ipynb': '',
    'docs/model.yaml': '',
    't.yml': rules,
    'in.xml': report(testCase('m', 'a')),
  };
  expect(gapsOf(await read(files, '-i in.xml -o out --trace-report docs/matrix.rst'))).toEqual(
    isMissing ? ['missing-page?'] : [],
  );
});

const lines = (amount, make) => Array.from({ length: amount }, (_, index) => make(index)).join('\n');

test.each([
  ['RST blocks', { 'docs/a.rst': lines(3000, (index) => `${' '.repeat(index)}x\n`) }],
  ['RST lists', { 'docs/a.rst': `${'- '.repeat(50_000)}x` }],
  ['Markdown quotes', { 'docs/a.md': `${'> '.repeat(50_000)}x` }],
  ['Markdown fences', { 'docs/a.md': lines(3000, () => '```{note}') }],
  [
    'a chain of includes',
    Object.fromEntries(
      Array.from({ length: 300 }, (_, index) => [`docs/${index || 'a.rst'}`, `.. include:: ${index + 1}`]),
    ),
  ],
  [
    'includes that double',
    Object.fromEntries(
      Array.from({ length: 30 }, (_, index) => [
        `docs/${index || 'a.rst'}`,
        index < 29 ? `.. include:: ${index + 1}\n`.repeat(2) : '',
      ]),
    ),
  ],
  ['brackets in conf.py', { 'docs/conf.py': `x = ${'['.repeat(50_000)}` }],
  ['operators in conf.py', { 'docs/conf.py': `x = ${'1 + '.repeat(20_000)}1` }],
  ['values that double', { 'docs/conf.py': `x = ["a"]\n${'x = x + x\n'.repeat(60)}` }],
  ['a long conf.py', { 'docs/conf.py': '#'.repeat(2 ** 21) }],
])('the limits stop %s', async (_, files) => {
  const { gaps } = await read({ 'docs/conf.py': MYST_CONF, ...files });
  expect(gaps.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^(docs\/|t\.yml).*(limit of|100 levels|more than 10000 files)/),
  ]);
});

test.each([
  ['TOML', { 'docs/conf.py': 'needs_from_toml = "n.toml"', 'docs/n.toml': `x = ${'['.repeat(50_000)}` }],
  ['trace-config', { 't.yml': `tags: ${'['.repeat(50_000)}` }],
])('the limits stop %s, as a mistake in the configuration', async (_, files) => {
  const { gaps, causes } = await read({ 'docs/conf.py': MYST_CONF, ...files });
  expect(gaps).toEqual([]);
  expect(causes).toEqual([expect.stringMatching(/^(docs\/|t\.yml).*(limit of|100 levels)/)]);
});

test('the parsers of Markdown and TOML are loaded only for such files', () => {
  const spy = `require('node:module').register('data:text/javascript,export function load(u, c, next) { process.getBuiltinModule("fs").appendFileSync("loaded.txt", u + " "); return next(u, c); }')`;
  function loadsOf(files) {
    const folder = workspace({ ...files, 'spy.cjs': spy });
    xunit2rst(folder, '--docs docs', { NODE_OPTIONS: '--require ./spy.cjs' });
    const chunks = folder
      .read('loaded.txt')
      .match(/file:\S+/g)
      .map((url) => readFileSync(new URL(url), 'utf8'));
    return ['class StateBlock|StateBlock = class', 'class TomlError|TomlError = class'].map((mark) =>
      chunks.some((code) => new RegExp(mark).test(code)),
    );
  }
  expect(loadsOf(mlxProject({ 'docs/a.rst': item('R-1') }))).toEqual([false, false]);
  expect(loadsOf(needsProject({ 'docs/a.md': '', 'docs/n.toml': '[needs]' }, 'needs_from_toml = "n.toml"'))).toEqual([
    true,
    true,
  ]);
});

test.each([COMMAND, ACTION])('a run without docs loads no reader of them: %#', (bundle) => {
  expect(
    readFileSync(bundle, 'utf8').match(
      /MODULE: .\/(src\/[\w/]*pipeline|src\/read\/docs\/sphinx|node_modules\/@lezer)/g,
    ),
  ).toEqual(['MODULE: ./src/apps/pipeline']);
});
