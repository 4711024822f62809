import { renderSummary } from '../../src/write/markdown/summary.js';
import { describeVerified } from '../../src/write/headlines.js';
import { withVerdict } from '../../src/core/judge/trace.js';
import { runCore } from '../support/core.js';
import { directive, DOX_CONF, item, mlxProject, page } from '../support/sphinx.js';
import { gapsOf, traced, verdictsOf } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';
import { element, failing, passing, properties, report, skipping, suite } from '../support/xml.js';

const testOf = (name, validates) => item(`UTEST-${name}`, { validates });

const TREE = [
  ...['FAILS', 'PASSES', 'SKIPS', 'ABSENT', 'NONE', 'GAP'].map((name) =>
    item(`R-${name}`, { asil: name === 'FAILS' ? 'D' : 'QM' }),
  ),
  item('D-1', { fulfills: 'R-FAILS' }),
  item('D-2', { implements: 'R-GAP', depends_on: 'R-PASSES' }),
  testOf('BAD', 'D-1'),
  testOf('GOOD', 'R-FAILS R-PASSES R-SKIPS R-ABSENT R-GAP'),
  testOf('SKIP', 'R-SKIPS R-FAILS'),
  item('MANUAL-1', { validates: 'R-ABSENT' }),
];
const RUN = report(failing('bad'), passing('good'), skipping('skip'));

// verifies: VERDICT-FAILED, VERDICT-UNTESTED, VERDICT-INCOMPLETE, VERDICT-VERIFIED
test('gives each verdict by its rule', async () => {
  const outcome = await traced(RUN, TREE, '--results-file r.json');
  expect(verdictsOf(outcome)).toEqual({
    'D-1': 'failed',
    'D-2': 'untested',
    'R-ABSENT': 'incomplete',
    'R-FAILS': 'failed',
    'R-GAP': 'incomplete',
    'R-NONE': 'untested',
    'R-PASSES': 'verified',
    'R-SKIPS': 'incomplete',
  });
  expect(describeVerified(outcome.trace)).toBe('1 out of 8 verified: 12%');
  expect(outcome.folder.json('r.json').requirements[3]).toEqual({
    id: 'R-FAILS',
    verdict: 'failed',
    hash: expect.stringMatching(/^[\da-f]{16}$/),
    tests: ['UTEST-BAD', 'UTEST-GOOD', 'UTEST-SKIP'],
    testNames: ['motor.bad', 'motor.good', 'motor.skip'],
    file: 'docs/spec.rst',
    line: 4,
  });
});

test('filters choose what is listed, and change no verdict', async () => {
  expect(verdictsOf(await traced(RUN, TREE, '--requirements (?i)r-g|FAILS'))).toEqual({ 'R-GAP': 'incomplete' });
  expect(
    verdictsOf(await traced(RUN, TREE, '--trace-config t.yml', { 't.yml': 'requirement-attributes: {asil: "[A-D]"}' })),
  ).toEqual({ 'R-FAILS': 'failed' });
});

test('"supports" chooses the relations', async () => {
  const verdicts = verdictsOf(
    await traced(RUN, TREE, '--trace-config t.yml', { 't.yml': 'supports: [validates, depends_on]' }),
  );
  expect(verdicts).toMatchObject({ 'R-FAILS': 'incomplete', 'R-GAP': 'verified', 'R-PASSES': 'incomplete' });
});

// verifies: VERDICT-FAILED
test('one failure among the reports of a test case fails it', async () => {
  expect(
    verdictsOf(await traced(report(passing('a'), failing('a'), passing('a')), [item('R'), testOf('A', 'R')])),
  ).toEqual({ R: 'failed' });
});

// verifies: PASS-NOT-RUN
test('a test that is named but not defined has not run', async () => {
  expect(
    verdictsOf(await traced(report(passing('a')), [item('R', { validated_by: 'LATER' }), testOf('A', 'R')])),
  ).toEqual({ R: 'incomplete' });
});

test('a failure that item-relink moves, or that failed_by states, is not lost', async () => {
  const relink = directive('item-relink', '', { remap: 'UTEST-OLD', target: 'UTEST-NEW', type: 'fails' });
  const run = report(passing('new'), failing('old'));
  expect(verdictsOf(await traced(run, [item('R'), testOf('NEW', 'R'), relink]))).toEqual({ R: 'failed' });
  const stated = [
    item('R'),
    item('T', { validates: 'R', failed_by: 'RIG-1' }),
    item('RIG-1'),
    item('RIG-2', { passes: 'T' }),
  ];
  const outcome = await runCore(
    workspace(mlxProject({ 'docs/spec.rst': page(stated) })),
    '--docs docs --fail-on-failure',
  );
  expect([verdictsOf(outcome), outcome.causes]).toEqual([{ R: 'failed' }, [expect.stringContaining('docs fail T')]]);
});

describe('direct links', () => {
  test('that the docs state from the other end are not written again', async () => {
    const { trace } = await traced(
      report(passing('a', properties({ refs: 'R' }))),
      [item('R', { validated_by: 'UTEST-A' })],
      '--define-tests',
    );
    expect([trace.problems, trace.requirements[0].verdict]).toEqual([[], 'verified']);
  });

  const REQUIREMENTS = ['R-1', 'R-1-2', 'R-10', 'R-2', 'R-3'].map((id) => item(id));
  const failedOf = async (xml) => withVerdict((await traced(xml, REQUIREMENTS)).trace, 'failed').map(({ id }) => id);

  test.each([
    ['a property', report(passing('a', '<failure/>', properties({ VERIFIES: 'R-1, R-2 R-3' }))), ['R-1', 'R-2', 'R-3']],
    [
      'a property of a suite above',
      suite('outer', suite('inner', failing('a')), properties({ requirement: 'R-2' })),
      ['R-2'],
    ],
    ['a GoogleTest attribute', report(element('testcase', { name: 'a', Requirements: 'R-3' }, '<failure/>')), ['R-3']],
    ['a name', report(failing('stops [R-10] and R-1-2.')), ['R-1-2', 'R-10']],
    ['no part of a word', report(failing('XR-1 R-22 R-3_B R-1.5')), []],
    ['no part of a longer ID', report(failing('R-1-HOLD SYS-R-2 [R-3-cold]')), ['R-3']],
  ])('by %s', async (_, xml, expected) => {
    expect(await failedOf(xml)).toEqual(expected);
  });

  test.each(['', '--define-tests', '--format plain'])(
    'to an unknown ID are one problem, with the nearest ID (%s)',
    async (flags) => {
      const { problems, folder } = await traced(
        report(passing('a', properties({ refs: 'RQT-BRAEK' }))),
        [item('RQT-BRAKE'), flags === '' ? item('UTEST-A') : ''],
        flags,
      );
      expect(problems).toMatchObject([
        {
          kind: 'undefined-item',
          item: 'RQT-BRAEK',
          message: expect.stringContaining('mean RQT-BRAKE?'),
          place: { file: folder.at('in.xml') },
        },
      ]);
    },
  );

  // verifies: PASS-SKIP
  test('a skipped test in a suite that passed verifies nothing', async () => {
    const xml = report(passing('a R-1'), skipping('b R-2'));
    expect(verdictsOf(await traced(xml, REQUIREMENTS, '-s'))).toMatchObject({ 'R-1': 'verified', 'R-2': 'incomplete' });
  });

  test('define-tests writes only what the docs lack, once', async () => {
    const { rst, trace } = await traced(
      report(passing('a'), passing('x.b', properties({ refs: 'R-1' })), passing('y.b', properties({ refs: 'R-1' }))),
      [...REQUIREMENTS, item('UTEST-A')],
      '--define-tests',
    );
    expect(rst.match(/item:: UTEST.*\n.*/g)).toEqual(['item:: UTEST-B x.b\n    :validates: R-1']);
    expect(trace.problems).toEqual([]);
  });
});

describe('stored reports', () => {
  const SPEC = [item('R-A'), item('R-B'), testOf('A', 'R-A'), testOf('B', 'R-B')];
  const OLD = { 'docs/rig/weekly.rst': page(item('REPORT_RIG-B', { passes: 'UTEST-B' })) };

  // verifies: PASS-STORED
  test('are no evidence unless admitted', async () => {
    const stale = await traced(report(passing('a')), SPEC, '', OLD);
    expect([verdictsOf(stale)['R-B'], stale.remark]).toEqual([
      'incomplete',
      expect.stringMatching(/rig\/weekly.*no evidence/),
    ]);
    const admitted = await traced(report(passing('a')), SPEC, '--trace-config t.yml', {
      ...OLD,
      't.yml': 'stored-reports: [rig/*.rst, typo/*]',
    });
    expect([verdictsOf(admitted)['R-B'], gapsOf(admitted)]).toEqual(['verified', ['missing-input?']]);
  });

  // verifies: PASS-STORED
  test('do not outlive a crashed job', async () => {
    const outcome = await traced('<testsuite>', SPEC, '--trace-report m.rst', OLD);
    expect(verdictsOf(outcome)).toEqual({ 'R-A': 'incomplete', 'R-B': 'incomplete' });
    expect(outcome.folder.read('m.rst')).toMatch(/warning:: 1 gap, unreadable-report.*in.xml/);
  });

  // verifies: KEEP-STORED-FAILURE
  test('count when they fail, even as a duplicate or with a wrong option', async () => {
    const more = page(
      item('REPORT_RIG-B', { fails: 'UTEST-B' }),
      item('REPORT_X', { fails: 'UTEST-A', colour: 'red' }),
    );
    const outcome = await runCore(
      workspace(mlxProject({ 'docs/spec.rst': page(SPEC), ...OLD, 'docs/z.rst': more })),
      '--docs docs',
    );
    expect([verdictsOf(outcome), outcome.remark]).toEqual([
      { 'R-A': 'failed', 'R-B': 'failed' },
      expect.stringContaining('judges all the reports'),
    ]);
  });

  test.each(['mlx', 'plain'])(
    'in format %s are judged later, and replaced by a run that writes elsewhere',
    async (format) => {
      const flags = `-i unit.xml --docs docs --define-tests --format ${format}`;
      const folder = workspace(
        mlxProject({
          'docs/spec.rst': page(item('R-1'), item('R-2')),
          'unit.xml': report(failing('a R-1'), passing('b R-2')),
        }),
      );
      await runCore(folder, `${flags} -o docs/reports`);
      expect(verdictsOf(await runCore(folder, '--docs docs'))).toEqual({ 'R-1': 'failed', 'R-2': 'verified' });
      const next = await runCore(folder.write({ 'unit.xml': report(passing('a R-1')) }), `${flags} -o elsewhere`);
      expect([verdictsOf(next), next.trace.problems]).toEqual([{ 'R-1': 'verified', 'R-2': 'untested' }, []]);
    },
  );

  describe.each(['--format plain', '--define-tests'])('written with %s', (flags) => {
    const verifying = (id, ...more) => [properties({ verifies: id }), ...more];
    async function storedRun(files, more = '') {
      const folder = workspace(
        mlxProject({ 'docs/spec.rst': page(item('R-1'), item('R-2'), item('UTEST-KNOWN')), ...files }),
      );
      await runCore(folder, `-i r -o docs/reports --docs docs --trace-export e.json ${flags} ${more}`);
      return folder;
    }

    test('keep the direct links of a test that the docs define', async () => {
      const folder = await storedRun({
        'r/u.xml': report(passing('a', verifying('R-1')), passing('known', verifying('R-1', '<failure/>'))),
      });
      expect(verdictsOf(await runCore(folder, '--docs docs'))['R-1']).toBe('failed');
    });

    test('keep the skips of a suite that passed', async () => {
      const folder = await storedRun(
        { 'r/u.xml': report(passing('a', verifying('R-1')), passing('b', verifying('R-2', '<skipped/>'))) },
        '-s',
      );
      expect(verdictsOf(await runCore(folder, '--docs docs'))).toEqual({ 'R-1': 'verified', 'R-2': 'incomplete' });
    });

    test('show that a crashed job is missing', async () => {
      const folder = await storedRun({
        'r/a.xml': report(passing('a', verifying('R-1'))),
        'r/b.xml': report(passing('b', verifying('R-1'))),
      });
      expect(verdictsOf(await runCore(folder, `-i r/a.xml -o docs/reports --docs docs ${flags}`))['R-1']).toBe(
        'incomplete',
      );
    });

    test.each(['docs', 'e.json'])('do not keep a link that the test has dropped (%s)', async (docs) => {
      const folder = await storedRun({ 'r/u.xml': report(passing('a', verifying('R-1'))) });
      folder.write({ 'r/u.xml': report(passing('a', verifying('R-2'))) });
      const outcome = await runCore(folder, `-i r -o other.rst --docs ${docs} ${flags}`);
      expect([verdictsOf(outcome), outcome.trace.problems]).toEqual([{ 'R-1': 'untested', 'R-2': 'verified' }, []]);
      expect(folder.read('other.rst').includes('item:: UTEST-A')).toBe(flags === '--define-tests');
    });
  });

  test("in an export yield to this run's", async () => {
    const { folder } = await traced(report(passing('a'), passing('b')), SPEC, '--trace-export e.json');
    const next = await runCore(folder.write({ 'in.xml': report(failing('a')) }), '-i in.xml -o out.rst --docs e.json');
    expect([verdictsOf(next), next.trace.problems]).toEqual([{ 'R-A': 'failed', 'R-B': 'incomplete' }, []]);
    expect(next.trace.requirements[0].place.file).toBe(folder.at('docs/spec.rst'));
  });
});

describe('large shapes end normally', () => {
  const LENGTH = 10_000;
  const chain = (make) => Array.from({ length: LENGTH }, (_, index) => make(index, (index + 1) % LENGTH));

  test('a ring of mlx.traceability items, with a bounded summary', async () => {
    const blocks = [...chain((index, next) => item(`R-${index}`, { fulfills: `R-${next}` })), testOf('A', 'R-0')];
    const outcome = await traced(report(failing('a')), blocks, '--results-file r.json --trace-report m.rst');
    expect(new Set(Object.values(verdictsOf(outcome)))).toEqual(new Set(['failed']));
    const markdown = renderSummary(outcome.outcome, { title: 't', workspace: outcome.folder.root, links: [] }, 65_000);
    expect(markdown).toMatch(/motor › a.*breaks `R-0` → .* and 9988 more[^]*of 10000 failed requirements are left out/);
  });

  test('a chain with a test at every link, in the trace report', async () => {
    const blocks = chain((index) => item(`R-${index}`, { fulfills: `R-${index + 1}` }) + testOf(index, `R-${index}`));
    const { folder } = await traced(report(failing('0')), blocks, '--trace-report m.rst --requirements R-9999');
    expect(folder.read('m.rst')).toMatch(/`Failed` :item:`UTEST-0 .*(\n.*`Not run`.*){49}\n.*and more/);
  });

  test('a ring of dox_trace specifications', async () => {
    const blocks = chain((index, next) => directive('spec', `SWA_a_${index}`, { refs: `SWA_a_${next}` }));
    const outcome = await traced(report(passing('SWA_a_5')), blocks, '--format plain', { 'docs/conf.py': DOX_CONF });
    expect([describeVerified(outcome.trace), outcome.trace.problems.map(({ kind }) => kind)]).toEqual([
      '10000 out of 10000 verified: 100%',
      ['cycle'],
    ]);
  });

  test('the graph stays small', async () => {
    const outcome = await traced(
      report(chain((index) => failing(`t${index} R`)).slice(0, 200)),
      [item('R')],
      '--define-tests',
    );
    const markdown = renderSummary(outcome.outcome, { title: 't', workspace: outcome.folder.root, links: [] });
    expect([markdown.match(/:::/g).length, markdown.includes('only some of the failed chains')]).toEqual([24, true]);
  });
});
