// Projects that link their tests in ways of their own.
import { runCore } from '../support/core.js';
import { need, needsProject } from '../support/needs.js';
import { xunit2rst } from '../support/processes.js';
import { project } from '../support/project.js';
import { reportOf } from '../support/sources.js';
import { directive, item, MLX_CONF, page } from '../support/sphinx.js';
import { gapsOf, verdictsOf } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';
import { element } from '../support/xml.js';

const TYPES = ['iso_spec', 'check', 'feature'].map((name) => ({ directive: name, title: name, prefix: 'X_' }));
const CONF = `needs_types += ${JSON.stringify(TYPES)}
needs_fields["file"] = {"description": "File", "schema": {"type": "string"}}
`;
const needs = (blocks, lines, files = {}, conf = '') =>
  workspace(
    needsProject(
      { 'docs/a.rst': page(blocks), 'r.xml': Array.isArray(lines) ? reportOf(lines) : lines, ...files },
      CONF + conf,
    ),
  );
const judge = (folder, flags = '') => runCore(folder, `-i r.xml --docs docs ${flags}`);
const testCase = (title, id, options) => directive('test', title, { id, ...options });
const python = (...names) => names.map((name) => `def ${name}(): ...\n`).join('\n\n');
const withItem = (name, text) => `def ${name}():\n    """\n${text.replace(/^/gm, '    ')}\n    """\n`;

describe('an item that is defined on a test is a test case', () => {
  test('with mlx.traceability, and its relation "tests" carries its result', async () => {
    const source =
      withItem('test_a', '.. item:: CHECK-1\n   :tests: R-A') +
      withItem('test_b', '.. item:: CHECK-2\n   :fulfills: R-B');
    const conf = `${MLX_CONF}traceability_relationships["tests"] = "tested_by"\n`;
    const folder = project(
      [item('R-A'), item('R-B')],
      ['tests.test_x | test_a | failed', 'tests.test_x | test_b'],
      '',
      { 'tests/test_x.py': source, 'docs/conf.py': conf },
    );
    expect(verdictsOf(await folder.run())).toEqual({ 'R-A': 'failed', 'R-B': 'verified' });
  });

  test('with sphinx-needs, whatever its type', async () => {
    const source = withItem('test_a', '.. check:: It works\n   :id: X_1\n   :links: R_A');
    const folder = needs([need('req', 'R_A')], ['tests.test_x | test_a | failed'], { 'tests/test_x.py': source });
    expect(verdictsOf(await judge(folder))).toEqual({ R_A: 'failed' });
  });

  test('but "tests" may also list the tests of a requirement', async () => {
    const conf = `${MLX_CONF}traceability_relationships["tests"] = "test_of"\n`;
    const folder = project([item('R-A', { tests: 'UTEST-A' }), item('UTEST-A')], ['m | a'], '', {
      'docs/conf.py': conf,
    });
    expect(Object.keys(verdictsOf(await folder.run()))).toEqual(['R-A']);
  });
});

test('where requirements have a directive of their own, a release that implements them holds nothing back', async () => {
  const conf = `${MLX_CONF}def setup(app):\n    app.add_directive("requirement", ItemDirective)\n`;
  const blocks = [directive('requirement', 'R-A'), item('v1.0', { implements: 'R-A' }), item('SYS-1')];
  const outcome = await project(blocks, ['m | a | passed | R-A'], '', { 'docs/conf.py': conf }).run();
  expect(verdictsOf(outcome)).toEqual({ 'R-A': 'verified', 'SYS-1': 'untested' });
});

describe('a test case that holds the path of a test source', () => {
  const FILES = { 'tests/test_pump.py': python('test_low', 'test_high'), 'tests/test_fan.py': python('test_gone') };
  const [LOW, HIGH] = ['tests.test_pump | test_low', 'tests.test_pump | test_high'];
  const OTHER = 'tests.test_fan | test_gone';

  // verifies: PASS-BY-FILE
  test.each([
    ['stands for all its tests', 'The pump works', {}, [LOW, `${HIGH} | failed`], 'failed'],
    ['passes with all of them', 'The pump works', {}, [LOW, HIGH], 'verified'],
    ['lacks one that did not run', 'The pump works', {}, [LOW], 'incomplete'],
    ['stands for the one that its title names', 'test_low', {}, [LOW, `${HIGH} | failed`], 'verified'],
    ['stands for the one within its title', 'Run ``test_low`` cold', {}, [LOW, `${HIGH} | failed`], 'verified'],
    [
      'stands for the one that its path names',
      'Low',
      { file: 'test_pump.py::test_high' },
      [LOW, `${HIGH} | failed`],
      'failed',
    ],
    ['gets no pass if that test is gone, even from a namesake', 'test_gone', {}, [LOW, HIGH], 'incomplete'],
    ['gets no pass if one of two tests is gone', 'test_low and test_lost', {}, [LOW, HIGH], 'incomplete'],
    [
      'gets no pass if one of two files is gone',
      'It works',
      { file: 'test_pump.py, test_lost.py' },
      [LOW, HIGH],
      'incomplete',
    ],
    ['gets no pass from a path in prose', 'It works', { file: 'Not in test_pump.py yet' }, [LOW, HIGH], 'incomplete'],
    ['keeps its test if the path is of the product', 'test_low', { file: 'src/selftest.py' }, [LOW, HIGH], 'verified'],
    ['keeps a failure that has no source of its own', 'test_low', {}, [LOW, HIGH, 'rig | test_low | failed'], 'failed'],
    ['gets no pass as a draft, even by name', 'test_low', { status: 'draft' }, [LOW, HIGH], 'incomplete'],
    ['gets no pass as a draft', 'The pump works', { status: 'draft' }, [LOW, HIGH], 'incomplete'],
    ['still fails as a draft', 'The pump works', { status: 'draft' }, [LOW, `${HIGH} | failed`], 'failed'],
    [
      'stands for all of them although one names it',
      'The pump works',
      {},
      [`${LOW} | passed | T_1`, `${HIGH} | failed`],
      'failed',
    ],
  ])('%s', async (_, title, options, lines, verdict) => {
    const blocks = [
      need('req', 'R_A'),
      testCase(title, 'T_1', { verifies: 'R_A', file: 'tests/test_pump.py', ...options }),
    ];
    const folder = needs(blocks, [...lines, OTHER], FILES);
    expect(verdictsOf(await judge(folder, '--format needs -o docs/out'))).toEqual({ R_A: verdict });
    expect(verdictsOf(await runCore(folder, '--docs docs'))).toEqual({ R_A: verdict });
  });

  test('finds a file that only the results name, and loses a scenario that is gone', async () => {
    const scenario = (name, ...children) =>
      element('testcase', { classname: 'Door', name, file: '/ci/features/door.feature' }, ...children);
    const xml = element(
      'testsuite',
      { name: 'cucumber' },
      scenario('It opens wide'),
      scenario('It shuts', '<skipped/>'),
    );
    const blocks = ['It opens wide', 'The door locks itself', 'All of the door'].flatMap((title, index) => [
      need('req', `R_${index}`),
      testCase(title, `T_${index}`, { verifies: `R_${index}`, file: 'door.feature' }),
    ]);
    expect(verdictsOf(await judge(needs(blocks, xml)))).toEqual({
      R_0: 'verified',
      R_1: 'incomplete',
      R_2: 'incomplete',
    });
  });
});

test('a one-line need at the top of a test file stands for all its tests', async () => {
  const files = {
    'docs/trace.toml': '[codelinks.projects.checks.source_discover]\nsrc_dir = "../tests"\ncomment_type = "python"\n',
    'tests/test_x.py': `# @All checks, T_ALL, test, [R_A]\nimport math\n\n\n${python('test_a', 'test_b')}`,
  };
  const blocks = [need('req', 'R_A'), directive('src-trace', '', { project: 'checks' })];
  const conf = 'extensions += ["sphinx_codelinks"]\nsrc_trace_config_from_toml = "trace.toml"\n';
  const verdictWith = async (...lines) =>
    verdictsOf(
      await judge(
        needs(
          blocks,
          lines.map((line) => `tests.test_x | ${line}`),
          files,
          conf,
        ),
      ),
    ).R_A;
  expect([
    await verdictWith('test_a', 'test_b'),
    await verdictWith('test_a', 'test_b | failed'),
    await verdictWith('test_a'),
  ]).toEqual(['verified', 'failed', 'incomplete']);
});

describe('where several test cases have the name of a test', () => {
  const BLOCKS = ['INLET', 'OUTLET'].flatMap((word) => [
    need('req', `R_${word}`),
    testCase('test_opens', `T_${word}_OPENS`, { verifies: `R_${word}` }),
  ]);
  const BOTH = ['pump.TestInlet | test_opens', 'pump::outlet | test_opens'];

  test('the words of its class decide', async () => {
    const outcome = await judge(needs(BLOCKS, [BOTH[0], `${BOTH[1]} | failed`]));
    expect([verdictsOf(outcome), outcome.gaps, outcome.warnings]).toEqual([
      { R_INLET: 'verified', R_OUTLET: 'failed' },
      [],
      [],
    ]);
  });

  test('a failure that still fits both counts against both, also on a stored page', async () => {
    const folder = needs(BLOCKS, [...BOTH, 'drain | test_opens | failed']);
    for (const outcome of [await judge(folder, '--format needs -o docs/out'), await runCore(folder, '--docs docs')])
      expect([verdictsOf(outcome), gapsOf(outcome)]).toEqual([
        { R_INLET: 'failed', R_OUTLET: 'failed' },
        ['ambiguous-test?'],
      ]);
  });
});

describe('a plain link down from a requirement', () => {
  const cited = (links, more = []) =>
    needs(
      [need('req', 'R_A', { links }), need('iso_spec', 'X_1'), need('iso_spec', 'X_2'), ...more],
      ['m | a | passed | X_1'],
      { 'stated.yml': 'supports: [links_back]' },
    );
  const CATALOGUE = Array.from({ length: 20 }, (_, index) => need('iso_spec', `X_MORE${index}`));

  // verifies: PASS-GUESSED-LINK
  test.each([
    ['verifies it if all its targets are tested', ['X_1'], 'verified'],
    ['does not while another is untested', ['X_1, X_2'], 'incomplete'],
    ['does not while another is unknown', ['X_1, X_ELSEWHERE'], 'incomplete'],
    ['does not while another is of an unknown kind', ['X_1, X_3', [need('check', 'X_3')]], 'incomplete'],
    ['does not if it cites one clause out of many', ['X_1', CATALOGUE], 'incomplete'],
  ])('%s, unless the user states its direction', async (_, given, verdict) => {
    const folder = cited(...given);
    const verdicts = [await judge(folder), await judge(folder, '--trace-config stated.yml')].map(verdictsOf);
    expect(verdicts).toEqual([{ R_A: verdict }, { R_A: 'verified' }]);
  });
});

describe('it is no gap', () => {
  const TESTED = [need('req', 'R_A'), need('test', 'T_1', { verifies: 'R_A' })];
  const quiet = ({ gaps, problems, warnings }) => [...gaps, ...problems, ...warnings];

  test.each([
    ['that a test case computes its result', [need('test', 'T_2', { result: '[[last()]]' })], {}, ''],
    ['that a function of conf.py runs code', [], {}, 'def run():\n    exec("a = 1", {})\n'],
    ['that a toctree names a notebook', ['.. toctree::\n\n   demo.ipynb\n'], {}, ''],
    [
      'that a generated page is included',
      ['.. include:: /plots/a.rst\n'],
      { 'xunit2rst.yml': 'generated-pages: [plots/*]' },
      '',
    ],
  ])('%s', async (_, blocks, files, conf) => {
    expect(quiet(await judge(needs([...TESTED, ...blocks], ['m | T_1'], files, conf)))).toEqual([]);
  });

  test('but it is one that a result is computed', async () => {
    const blocks = [...TESTED, need('testresult', 'TR_1', { result: '[[last()]]' })];
    expect(gapsOf(await judge(needs(blocks, ['m | T_1'])))).toEqual(['unread-source']);
  });

  test("that a test names another project's ID to which the docs link too", async () => {
    const files = { 'docs/conf.py': 'extensions = ["score_sphinx_bundle"]' };
    const blocks = [directive('comp_req', 'Flow', { id: 'comp_req__flow', derived_from: 'feat_req__water' })];
    const outcome = await judge(needs(blocks, ['m | a | failed | comp_req__flow feat_req__water other_thing'], files));
    expect(outcome.problems.map(({ item: id }) => id)).toEqual(['other_thing']);
  });

  test.each([
    [['passed', 'passed'], 'verified'],
    [['passed'], 'incomplete'],
    [['passed', 'skipped'], 'incomplete'],
  ])('that two tests share a name, if each has a pass: %j', async (results, verdict) => {
    const source = (link) => `class TestValve:\n    ${link}\n    def test_opens(self): ...\n`;
    const files = { 'tests/test_a.py': source('# verifies: R-A'), 'tests/test_b.py': source('') };
    const outcome = await project(
      [item('R-A')],
      results.map((result) => `TestValve | test_opens | ${result}`),
      '',
      files,
    ).run();
    expect([verdictsOf(outcome), outcome.gaps.length > 0]).toEqual([{ 'R-A': verdict }, verdict !== 'verified']);
  });
});

describe('where tests reach no requirement', () => {
  test.each([
    [
      'requirement-types: [feature]',
      () => needs([need('feature', 'X_1'), need('test', 'T_1', { links: 'X_1' })], ['m | T_1']),
    ],
    [
      'test-types: [check]',
      () => needs([need('req', 'R_A'), need('check', 'X_1', { links: 'R_A' })], ['m | a | passed | X_1']),
    ],
    ['supports: [related]', () => needs([need('req', 'R_A'), need('test', 'T_1', { related: 'R_A' })], ['m | T_1'])],
  ])('the run prints "%s", and that has the effect that it says', (rule, make) => {
    const folder = make();
    const { stderr } = xunit2rst(folder, 'status');
    expect(stderr).toContain(`With "${rule}", 1 requirement gets a verdict.`);
    expect(stderr.split('\n')).toContain(rule);
    xunit2rst(folder, 'init');
    const written = folder.read('xunit2rst.yml');
    folder.write({ 'xunit2rst.yml': written.replace(`\n# ${rule}`, `\n${rule}`) });
    expect(xunit2rst(folder, 'status')).toMatchObject({
      stdout: expect.stringContaining('1 out of 1 verified'),
      stderr: expect.not.stringContaining('warning'),
    });
  });

  test('no rule is advised that would verify a requirement by stating our guess', async () => {
    const blocks = [
      need('req', 'R_A', { links: 'X_1, X_2' }),
      need('spec', 'X_1'),
      need('spec', 'X_2'),
      need('req', 'R_B'),
    ];
    const folder = needs([...blocks, need('test', 'T_1', { related: 'R_B' })], ['m | T_1', 'm | a | passed | X_1']);
    expect((await judge(folder)).warnings).toEqual([]);
  });

  test('a rule of another extension is named', async () => {
    const { warnings } = await project([item('R-A')], ['m | a | passed | R-A'], 'test-types: [tc]').run();
    expect(warnings).toEqual([expect.stringMatching(/xunit2rst.yml:3: the rule "test-types" has no effect/)]);
  });
});
