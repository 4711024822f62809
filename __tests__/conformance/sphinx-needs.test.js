// The real extension is the judge of what we read, and of what we write for it.
import { NEEDS_VENV } from '../../scripts/project.js';
import { runCore } from '../support/core.js';
import { buildNeeds, factsOfBuild, factsOfTrace, fenced, need, needsProject } from '../support/needs.js';
import { xunit2rst } from '../support/processes.js';
import { random } from '../support/random.js';
import { directive, expectCleanBuild, INDEX, page } from '../support/sphinx.js';
import { gapsOf, testCase, verdictsOf } from '../support/tracing.js';
import { filesIn, workspace } from '../support/workspace.js';
import { failing, report } from '../support/xml.js';

async function expectAgreement(files) {
  const folder = workspace(files);
  const { status, warnings } = buildNeeds(folder);
  expect(status === 0 || warnings).toBe(true);
  const outcome = await runCore(folder, '--docs docs');
  expect(outcome.causes).toEqual([]);
  expect(factsOfTrace(outcome)).toEqual(factsOfBuild(folder));
  const exported = await runCore(folder, '--docs built/needs.json');
  expect(factsOfTrace(exported)).toEqual(factsOfBuild(folder));
  expect(verdictsOf(exported)).toEqual(verdictsOf(outcome));
  return { ...outcome, warnings };
}

const needsFile = (...needs) =>
  JSON.stringify({
    current_version: '1',
    versions: {
      1: { needs: Object.fromEntries(needs.map(([id, more]) => [id, { id, type: 'req', title: id, ...more }])) },
    },
  });

test('needs, IDs, parts, nesting, extensions, imports, variants and defaults in RST', async () => {
  const conf = `
suppress_warnings = ["needs.deprecated"]
needs_links["refines"] = {"copy": True}
needs_links["related"] = {"predicates": [("type == 'impl'", "R_A")], "parse_variants": True}
needs_fields["asil"] = {"schema": {"type": "string"}, "default": "QM", "predicates": [("'safe' in tags", "D")]}
needs_fields["status"] = {"parse_variants": True}
needs_variants = {"new": "version == 2"}
needs_variant_data = {"board": {"cores": 2}}
needs_import_keys = {"other": "/other.json"}
needs_external_needs = [dict(json_path="other.json", base_url="https://example.com", id_prefix="Ext_")]
`;
  const blocks = [
    // A build takes the need before a hidden one for its parent.
    need('req', 'R_HIDDEN', { hide: '' }, need('spec', 'S_NEVER')),
    need(
      'req',
      'R_A',
      { version: 2, tags: 'safe; x|y', status: '<<new: fresh, old>>' },
      'Has :np:`(p1) one` and :need_part:`two\nlines`.',
    ),
    directive('req', 'Brake within 2 s'),
    directive('req', 'A title\n    of two lines', { LINKS: 'R_A,\n      Ext_I_1' }),
    directive('req', '', { title_from_content: '' }, 'From the content. And more.'),
    need('req', 'R_OUTER', { refines: 'R_A[version==2]' }, directive('note', '', {}, need('spec', 'S_INNER'))),

    need('req', 'R_DELETED', { delete: 'true' }, need('spec', 'S_GONE')),
    need('test', 'T_A', { verifies: 'R_A.p1, R_A[[tags[0]=="safe"]]', related: '<<[version == 1]: R_A, R_OUTER>>' }),
    need('impl', 'I_A'),
    directive('only', 'latex', {}, need('req', 'R_ONLY')),
    directive('if', 'var.board.cores == 2', {}, need('req', 'R_IF')),
    directive('if', 'var.board.cores > 2', {}, need('req', 'R_NOT')),
    directive(
      'choose',
      '',
      {},
      [
        ['when', 'False'],
        ['when', 'var.board.cores in [1, 2]'],
        ['otherwise', ''],
      ]
        .map((branch, index) => directive(...branch, {}, need('req', `R_WHEN${index}`)))
        .join('\n'),
    ),
    directive('needimport', 'other', { id_prefix: 'X_', tags: 'imported', filter: 'id != "I_3"' }),
    directive('needimport', 'other.json', { ids: 'I_3' }),
    directive('needextend', 'R_IF', { '+links': 'R_A', status: 'one', extend_priority: 600 }),
    directive('needextend', '<R_IF>', { status: 'two', '-asil': '' }),
    directive('needextend', '"c.this_doc() and not (type != \'req\' or is_external) and version is None"', {
      '+tags': 'open',
    }),
  ];
  const { warnings, trace, gaps } = await expectAgreement(
    needsProject(
      {
        'docs/a.rst': page(blocks),
        'docs/b.rst': page(
          need('req', 'R_B', { status: 'is' }),
          directive('needextend', "'x' in title or id in ['R_B']", { '+status': 'seen' }),
        ),
        'docs/other.json': needsFile(['I_1', { links: ['I_2', 'R_A'] }], ['I_2', { tags: ['t'] }], ['I_3']),
      },
      conf,
    ),
  );
  expect([warnings, trace.problems, gaps.filter(({ isCertain }) => isCertain)]).toEqual(['', [], []]);
  expect(trace.requirements.map(({ id }) => id)).toContain('R_FEAFD');
});

test('each problem is a warning of the build, and the same needs are dropped', async () => {
  const faults = {
    'invalid-id': need('req', 'lower', {}, need('req', 'R_INSIDE')),
    'duplicate-item': need('spec', 'R_A'),
    'unknown-option': need('req', 'R_B', { colour: 'red' }),
    'invalid-attribute': need('test', 'T_A', { verifies: 'R_A[version in [1, 2]]' }),
    'outdated-link': need('test', 'T_B', { verifies: 'R_A[version==1]' }),
    'undefined-item': need('test', 'T_C', { verifies: 'R_A R_B' }),
  };
  const { trace, warnings } = await expectAgreement(
    needsProject({ 'docs/a.rst': page(need('req', 'R_A', { version: 2 }), Object.values(faults)) }),
  );
  expect(trace.problems.map(({ kind }) => kind)).toEqual(Object.keys(faults));
  const lines = [...warnings.matchAll(/a\.rst:(\d+): WARNING/g)].map(([, line]) => Number(line));
  expect(trace.problems.map(({ place }) => place.line)).toEqual(lines.sort((left, right) => left - right));
});

test('MyST: fences, both forms of options, eval-rst, includes and roles', async () => {
  const text = [
    '---\ntitle: "```{req} no"\n---\n# Page\n',
    fenced(
      'req',
      'Backticks',
      { id: 'R_A', tags: 'a, b # comment' },
      'A {np}`(p1) part`, `` {np}`(p2) no` `` and {need}`R_B`.',
    ),
    fenced('req', 'Tildes', { id: '"R_B"', links: '>\n  R_A,\n  R_C' }, '', { mark: '~', isYaml: true }),
    fenced('req', 'Colons', { id: 'R_C' }, fenced('spec', 'Inner', { id: 'S_A' }, '', { mark: ':' }), { mark: ':' }),
    '```{req} Late options\n\n:id: R_LATE\n```\n',
    '```{req} Continued\n:id: R_D\n:links: R_A,\n  R_B\n```\n',
    '- item\n\n  ```{req} Listed\n  :id: R_E\n  ```\n\n> :::{req} Quoted\n> :id: R_F\n> :::\n',
    '````md\n```{req} Code\n```\n````\n\n<!--\n```{req} Comment\n```\n-->\n\n    ```{req} Indented\n    ```\n',
    '::::\n:::{req} In a div\n:::\n::::\n',
    fenced('note', '', {}, fenced('req', 'In a note')),
    fenced('eval-rst', '', {}, need('req', 'R_G', {}, ':np:`(p3) three`')),
    fenced('include', 'part.txt', { 'start-after': 'START' }),
  ].join('\n');
  const part = `${fenced('req', 'Before')}START\n${fenced('req', 'Included', { id: 'R_H' })}`;
  const { trace, warnings } = await expectAgreement(needsProject({ 'docs/a.md': text, 'docs/part.txt': part }));
  expect([trace.problems, trace.requirements.length, warnings.replace(/.*# comments.*/, '')]).toEqual([[], 11, '']);
  const lineOf = (id) => trace.requirements.find((one) => one.id === id).place.line;
  const lineWith = (words) => text.slice(0, text.indexOf(words)).split('\n').length;
  expect(['R_F', 'R_G', 'R_H'].map(lineOf)).toEqual([lineWith('Quoted'), lineWith('About R_G'), 4]);
});

test('MyST that setup() loads, with fences as directives', async () => {
  const { trace } = await expectAgreement({
    'docs/conf.py':
      'extensions = ["sphinx_needs"]\nmyst_fence_as_directive = ["req"]\ndef setup(app): app.setup_extension("myst_parser")',
    'docs/index.rst': INDEX,
    'docs/a.md': '# Page\n\n```req Title\n:id: REQ_A\n```\n',
  });
  expect(trace.requirements).toHaveLength(1);
});

const TOML = `
[tool.needs]
id_from_title = true
id_length = 24
id_regex = "^\\\\w"
[tool.needs.types.swreq]
title = "Software requirement"
prefix = "SW_"
links.refines = {}
[tool.needs.types.safety]
title = "Safety requirement"
prefix = "SA_"
inherits = "swreq"
fields.asil = { default = "B", schema = { type = "string" } }
`;
const OLD_SETTINGS = `extensions = ["sphinx_needs"]
needs_extra_links = [dict(option="refines", incoming="a", outgoing="b")]
needs_extra_options = ["asil"]
needs_global_options = {"asil": {"default": "A", "predicates": [("status == 'x'", "C")]}}
`;

test.each([
  [
    'in TOML',
    'extensions = ["sphinx_needs"]\nneeds_id_length = 3\nneeds_from_toml = "n.toml"\nneeds_from_toml_table = ["tool"]',
    [directive('swreq', 'Größe, max 2'), need('safety', 'SA_ONE'), need('safety', 'SA_TWO', { refines: 'SA_ONE' })],
  ],
  [
    'by their old names',
    OLD_SETTINGS,
    [need('req', 'R_ONE', { status: 'x' }), need('spec', 'S_TWO', { refines: 'R_ONE' })],
  ],
])('settings %s', async (_, conf, blocks) => {
  const { trace } = await expectAgreement({
    'docs/conf.py': conf,
    'docs/n.toml': TOML,
    'docs/index.rst': page(blocks),
  });
  expect(trace.problems).toEqual([]);
});

test.each([1, 2, 3])('a random project in RST and MyST, seed %i', async (seed) => {
  const { pick, times, chance, below } = random(seed);
  const target = () => `N_${below(70)}${pick(['', '', '.p', '[version==1]'])}`;
  let serial = 0;
  function block(isMyst, depth) {
    const write = (...parts) =>
      isMyst ? fenced(...parts, { mark: pick(['`', '~', ':']), isYaml: chance(0.3) }) : directive(...parts);
    const inner = () => times(depth < 3 ? below(3) : 0, () => block(isMyst, depth + 1)).join('\n');
    if (chance(0.1)) return write('note', '', {}, `Text.\n\n${inner()}`);
    if (isMyst && chance(0.1)) return fenced('eval-rst', '', {}, block(false, depth + 1));
    if (chance(0.15)) {
      const filter = pick([
        `N_${below(70)}`,
        "type == 'req' and version != 1",
        "'a' in tags or not status",
        'c.this_doc() and asil is None',
      ]);
      return write(
        'needextend',
        filter,
        pick([{ '+tags': 'c' }, { verifies: target() }, { '+refines': target() }, { status: 'set' }]),
        '',
      );
    }
    const id = `N_${serial++}`;
    const options = {
      id: chance(0.05) ? 'N_0' : id,
      version: below(3),
      tags: pick(['a', 'a;b']),
      status: 'open',
      delete: pick(['no', 'no', 'yes']),
    };
    for (const link of ['links', 'verifies', 'tested_by'])
      options[link] = times(1 + below(2), target)
        .filter((text) => !text.startsWith(id))
        .join(pick([', ', ';']));
    const chosen = Object.entries(options).filter(([name]) => chance(name === 'id' ? 0.9 : 0.4));
    const part = isMyst ? '{np}`(p) part`' : ':np:`(p) part`';
    return write(
      pick(['story', 'req', 'spec', 'impl', 'test']),
      `Title ${id}`,
      Object.fromEntries(chosen),
      `Text ${chance(0.3) ? part : ''}.\n\n${inner()}`,
    );
  }
  const pages = times(6, (index) =>
    index % 2
      ? [`docs/p${index}.md`, `# Page\n\n${times(6, () => block(true, 1)).join('\n')}`]
      : [`docs/p${index}.rst`, page(times(6, () => block(false, 1)))],
  );
  const folder = workspace(needsProject(Object.fromEntries(pages)));
  buildNeeds(folder);
  const isNoSelfLink = (fact) => !/^(\S+) \w+ \1$/.test(fact);
  const facts = factsOfBuild(folder).filter(isNoSelfLink);
  expect(facts.length).toBeGreaterThan(100);
  expect(factsOfTrace(await runCore(folder, '--docs docs'))).toEqual(facts);
});

test('what we write builds clean with hostile names, shows the verdicts, and is evidence later', async () => {
  const { times, markup } = random(4);
  const names = [...times(40, () => markup(8)), 'a[[copy("id")]]', 'b<<x:1>>', 'c<{var.x}>', 'd[[[', 'twice', 'twice'];
  const folder = workspace(
    needsProject({
      'docs/a.rst': page(
        need('req', 'R_A'),
        need('req', 'R_B'),
        need('req', 'R_C'),
        need('req', 'R_D.1'),
        directive('test', 'motor.twice', { id: 'T_A', verifies: 'R_B' }),
      ),
      'in.xml': report(
        names.map((name) => failing(name, markup(8))),
        testCase('Brake', 'stops[cold]', 'passed', 'R_A R_D.1'),
        testCase('', ':id: x'),
      ),
    }),
  );
  const run = await runCore(
    folder,
    '-f -i in.xml -o docs/results.rst --format needs --docs docs --trace-report docs/matrix.rst',
  );
  const verdicts = { R_A: 'verified', R_B: 'failed', R_C: 'untested', 'R_D.1': 'verified' };
  expect([verdictsOf(run), run.trace.problems, new Set(gapsOf(run))]).toEqual([verdicts, [], new Set(['lost-link?'])]);
  expectCleanBuild(folder, ['-D', 'needs_build_json=1'], NEEDS_VENV);
  const { needs } = folder.json('built/needs.json').versions[''];
  expect(Object.keys(verdicts).map((id) => needs[id].verdict)).toEqual(Object.values(verdicts));
  expect(needs.TR_5CE7911101).toMatchObject({ result: 'passed', evidence_for: ['R_A'] });
  expect(Object.values(needs).filter(({ type }) => type === 'testresult')).toHaveLength(names.length + 2);

  for (const docs of ['docs', 'built/needs.json']) {
    expect(verdictsOf(await runCore(folder, `--docs ${docs}`))).toEqual(verdicts);
    folder.write({ 'other.xml': report(testCase('m', 'c', 'passed', 'R_C')) });
    const later = await runCore(folder, `-i other.xml -o out --format needs --docs ${docs}`);
    expect(verdictsOf(later)).toEqual({ R_A: 'incomplete', R_B: 'incomplete', R_C: 'verified', 'R_D.1': 'incomplete' });
  }
});

test.each([
  ['nothing', 'extensions = ["sphinx_needs"]\n', 'docs/conf.py'],
  ['the old names', OLD_SETTINGS, 'docs/conf.py'],
  ['TOML', 'extensions = ["sphinx_needs"]\nneeds_from_toml = "n.toml"', 'docs/n.toml'],
])('the lines to paste mend settings that use %s', (_, conf, file) => {
  const folder = workspace({
    'docs/conf.py': `suppress_warnings = ["needs.deprecated"]\n${conf}`,
    'docs/n.toml': '[needs]\nid_length = 6\n',
    'docs/index.rst': `${INDEX}\n${need('req', 'R_ONE')}`,
    'in.xml': report(testCase('m', 'a', 'passed', 'R_ONE')),
  });
  const run = () =>
    xunit2rst(folder, '-i in.xml -o docs/r.rst --format needs --docs docs --trace-report docs/m.rst').stderr;
  const warning = run();
  folder.write({ [file]: folder.read(file) + warning.replace(/^.*\n.*warning: .*/, '') });
  expect(run()).not.toMatch(/warning|error/);
  expectCleanBuild(folder, [], NEEDS_VENV);
});

test('the example builds clean', async () => {
  const folder = workspace(filesIn('examples/seat-heater'));
  const outcome = await runCore(
    folder,
    '-f -i results -o docs/reports --format needs --docs docs --trace-report docs/reports/matrix.rst --stylesheet docs/_static/xunit2rst.css',
  );
  expect([verdictsOf(outcome), outcome.warnings, outcome.gaps]).toEqual([
    {
      SWR_CUTOFF: 'failed',
      SWR_LEVELS: 'verified',
      SWR_TIMER: 'untested',
      SYS_COMFORT: 'incomplete',
      SYS_NO_BURNS: 'failed',
    },
    [],
    [],
  ]);
  expectCleanBuild(folder, [], NEEDS_VENV);
});
