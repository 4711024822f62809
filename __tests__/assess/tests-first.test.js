// A verdict rests on tests, and not on the RST that a run writes about them.
import { convertXml, runCore } from '../support/core.js';
import { need, needsProject } from '../support/needs.js';
import { xunit2rst } from '../support/processes.js';
import { random } from '../support/random.js';
import { runAction } from '../support/runner.js';
import { directive, expectCleanBuild, item, mlxProject, page } from '../support/sphinx.js';
import { gapsOf, summaryOf, testCase, traced, verdictsOf } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';
import { contentFile, element, failing, properties, report, suite } from '../support/xml.js';

const project = (blocks, xml, files) =>
  workspace(mlxProject({ 'docs/spec.rst': page(blocks), 'r.xml': xml, ...files }));
const inSuite = (name, ...tests) => element('testsuites', {}, suite(name, ...tests));
const logOf = ({ stdout, stderr }) => stdout + stderr;

describe('without an output', () => {
  const BLOCKS = [item('R-FLOW'), item('R-STOP')];
  const XML = report(
    element(
      'testcase',
      { classname: 'pump', name: 'test_cell[2.5]' },
      properties({ verifies: 'R-FLOW' }),
      element('failure', { message: 'too slow' }, 'tests/test_pump.py:12: AssertionError'),
    ),
    testCase('pump', 'test_stop[1.5]', 'passed', 'R-STOP'),
  );
  const BARE_CONF = { 'docs/conf.py': 'extensions = ["mlx.traceability"]', 'docs/index.rst': 'Docs\n====\n' };

  test('the command gives a verdict, writes nothing, and says nothing of RST', () => {
    const folder = project(BLOCKS, XML, BARE_CONF);
    const before = folder.list();
    expect(xunit2rst(folder, '-i r.xml --docs docs')).toMatchObject({
      status: 0,
      stderr: '',
      stdout: `1 failed test breaks 1 requirement.
FAILED pump › test_cell[2.5] · tests/test_pump.py:12
       too slow
       breaks R-FLOW
2 tests: 1 failed, 1 passed.
Requirements: 1 out of 2 verified: 50% · 1 failed
`,
    });
    expect(folder.list()).toEqual(before);
  });

  test.each(['', '--define-tests'])('no text for people shows a generated ID (%s)', (flags) => {
    const folder = project(BLOCKS, XML);
    const files = '--summary-file s.md --html-report r.html --csv-report r.csv --trace-report m.rst';
    const log = logOf(xunit2rst(folder, `-i r.xml --docs docs ${files} ${flags}`.trim()));
    for (const text of [log, ...['s.md', 'r.html', 'r.csv', 'm.rst'].map(folder.read)])
      expect([text.includes('test_cell[2.5]'), /UTEST|REPORT_/.test(text)]).toEqual([true, false]);
  });

  test.each(['--results-file', '--summary-file', '--html-report'])('%s is enough to do', (flag) => {
    const folder = workspace({ 'r.xml': XML });
    expect([xunit2rst(folder, `-i r.xml ${flag} made`).status, folder.list()]).toEqual([0, ['made', 'r.xml']]);
  });

  test('the action does the same with "format: none"', async () => {
    const folder = project(BLOCKS, XML, BARE_CONF);
    const { outputs, summary, warnings, annotations } = await runAction(folder, {
      input: 'r.xml',
      docs: 'docs',
      format: 'none',
    });
    expect([outputs, warnings, folder.has('xunit2rst-reports')]).toMatchObject([
      { total: '2', items: '0', reports: '0', output: '', 'requirements-failed': '1', 'trace-problems': '0' },
      [],
      false,
    ]);
    expect(summary).toContain('| ❌ `r.xml` | 1 | **1** | 0 |');
    expect(summary + JSON.stringify(annotations)).not.toMatch(/UTEST|REPORT_/);
  });

  test('the reports that an earlier run left in the docs change nothing', async () => {
    const folder = project(BLOCKS, XML);
    await runCore(folder, '-i r.xml --docs docs -o docs/reports --define-tests');
    folder.write({ 'r.xml': report(testCase('pump', 'new', 'passed', 'R-FLOW')) });
    const outcome = await runCore(folder, '-i r.xml --docs docs');
    expect([verdictsOf(outcome), outcome.problems, outcome.remark]).toEqual([
      { 'R-FLOW': 'verified', 'R-STOP': 'untested' },
      [],
      undefined,
    ]);
  });
});

test('the test cases that Sphinx will miss are one message, which buries no typo', async () => {
  const tests = ['a', 'b', 'c', 'd'].map((name) => testCase('t', name, 'passed', 'R-FLOW'));
  const folder = project([item('R-FLOW')], report(tests, testCase('t', 'e', 'passed', 'R-FLOV')));
  const { stdout } = xunit2rst(
    folder,
    '-i r.xml -o docs/reports/ --docs docs --results-file r.json --summary-file s.md',
  );
  expect(stdout.match(/undefined-item.*\n.*/g)).toEqual([
    expect.stringContaining('t › e says that it verifies R-FLOV, which is not defined.\n  Did you mean R-FLOW?'),
    expect.stringMatching(/of 5 reports.*\n.*--define-tests/),
  ]);
  expect(folder.read('s.md').match(/undefined-item/g)).toHaveLength(2);
  const { problems } = folder.json('r.json');
  const lines = folder.read('docs/reports/r.rst').split('\n');
  expect(problems.slice(0, 5).map(({ line }) => lines[line - 1].split(' ').at(-1))).toEqual(
    ['A', 'B', 'C', 'D', 'E'].map((name) => `UTEST-${name}`),
  );
  const { outputs, annotations } = await runAction(folder, { input: 'r.xml', docs: 'docs', output: 'docs/reports' });
  expect([outputs['trace-problems'], problems.length, annotations.length]).toEqual(['6', 6, 2]);
});

describe('a report whose type is guessed from its shape', () => {
  const BLOCKS = [item('R'), item('UTEST-STOPS', { validates: 'R' })];
  const FLAT = suite('ctest', testCase('', 'stops', 'passed'));

  test('gets the type that would find its test cases as a cure', async () => {
    const outcome = await traced(FLAT, BLOCKS);
    expect([verdictsOf(outcome).R, outcome.warnings]).toEqual([
      'incomplete',
      [expect.stringMatching(/taken for a report of integration tests.*UTEST-STOPS.*"type: unit"/)],
    ]);
    expect(verdictsOf(await traced(FLAT, BLOCKS, '--type unit')).R).toBe('verified');
  });

  test.each([
    ['its type is stated', BLOCKS, '--type integration'],
    ['its test has a test case of its own', [...BLOCKS, item('ITEST-STOPS', { validates: 'R' })], ''],
  ])('gets no warning if %s', async (_, blocks, flags) => {
    expect((await traced(FLAT, blocks, flags)).warnings).toEqual([]);
  });
});

describe("a prefix that is guessed from a suite's name", () => {
  const BLOCKS = [item('SRS-1'), item('SRS-2'), item('SRS-5')];
  const XML = inSuite(
    'SRS-brake',
    testCase('SRS-brake', 'SRS-1', 'failed'),
    testCase('SRS-brake', 'Holds', 'passed', 'SRS-2'),
    testCase('SRS-brake', 'test_cell[2.5]'),
  );
  const VERDICTS = { 'SRS-1': 'failed', 'SRS-2': 'verified', 'SRS-5': 'untested' };

  test.each(['', '--define-tests', '--format plain'])(
    'makes no requirement a test case, live or stored (%s)',
    async (flags) => {
      const folder = project(BLOCKS, XML);
      const live = await runCore(folder, `-i r.xml --docs docs -o docs/r.rst ${flags}`);
      expect([verdictsOf(live), verdictsOf(await runCore(folder, '--docs docs'))]).toEqual([VERDICTS, VERDICTS]);
      expect(live.warnings).toEqual([expect.stringMatching(/test_cell\[2.5\] on SRS-5.*"prefix: SRS-"/)]);
    },
  );

  test('does not let a failed requirement vanish from a report that was stored without docs', async () => {
    const folder = project(BLOCKS, XML);
    await runCore(folder, '-i r.xml -o docs/r.rst');
    expect(verdictsOf(await runCore(folder, '--docs docs'))['SRS-1']).toBe('failed');
  });

  test.each(['', 'stored-reports: [r.rst]'])('does not let an old pass hide a new failure (%s)', async (rule) => {
    const folder = project(BLOCKS, inSuite('SRS-brake', testCase('a', 'SRS-1')), {
      'new.xml': report(testCase('brake', 'stops', 'failed', 'SRS-1')),
      't.yml': rule || 'tags: []',
    });
    await runCore(folder, '-i r.xml -o docs/r.rst');
    expect(verdictsOf(await runCore(folder, '-i new.xml --docs docs --trace-config t.yml'))['SRS-1']).toBe('failed');
  });

  test.each([
    ['SRS-STOP', 'failed'],
    [{}, 'untested'],
  ])('keeps the requirement after a plain report was stored without docs (%j)', async (links, verdict) => {
    const folder = project([item('SRS-STOP')], inSuite('SRS-brake', testCase('a', 'Stop', 'failed', links)));
    await runCore(folder, '-i r.xml -o docs/r.rst --format plain');
    expect(verdictsOf(await runCore(folder, '--docs docs'))).toEqual({ 'SRS-STOP': verdict });
  });

  test.each(['', '--define-tests'])('does not hide a typo that equals a generated ID (%s)', async (flags) => {
    const tests = [testCase('a', 'Stops', 'failed', 'SRS-STOPS'), testCase('a', 'Halts', 'failed', 'SRS-STOPS')];
    const outcome = await traced(inSuite('SRS-brake', ...tests), [item('SRS-STOP')], flags);
    expect(gapsOf(outcome)).toEqual(['broken-link', 'broken-link']);
  });

  test('is a test case where the user states it', async () => {
    expect(verdictsOf(await traced(XML, BLOCKS, '-p SRS-'))).toEqual({ 'SRS-2': 'verified' });
  });

  test.each([
    ['brake-ctl', '-t unit', 'UTEST-STOPS'],
    ['brake-ctl', '', 'UTEST-STOPS'],
    ['i2c-bus', '', 'UTEST-STOPS'],
    ['brake-ctl', '-t q', 'QTEST-STOPS'],
    ['brake-ctl', '', 'UTEST-CTL-STOPS'],
    ['brake-ctl', '', 'brake-STOPS'],
  ])('in the suite %s (%s) does not hide %s', async (name, flags, id) => {
    const outcome = await traced(
      inSuite(name, testCase('ctl', 'stops', 'failed')),
      [item('R'), item(id, { validates: 'R' })],
      flags,
    );
    expect([verdictsOf(outcome), outcome.problems]).toEqual([{ R: 'failed' }, []]);
  });
});

// verifies: GAP-BROKEN-LINK
test('a test that only names a withdrawn test case is not withdrawn, so its typo is a gap', async () => {
  const outcome = await traced(
    report(testCase('a', 'stops', 'failed', 'UTEST-OLD R-STPO')),
    [item('R-STOP'), item('UTEST-OLD')],
    '--trace-config t.yml',
    { 't.yml': 'withdrawn: { id: UTEST-OLD }' },
  );
  expect(gapsOf(outcome)).toEqual(['broken-link']);
});

test('a failed test with a withdrawn test case counts only against what it names beyond that', async () => {
  const outcome = await traced(
    report(testCase('a', 'x', 'passed', 'R-A R-B'), testCase('a', 'old', 'failed', 'R-A R-B')),
    [item('R-A'), item('R-B'), item('UTEST-OLD', { validates: 'R-A' })],
    '--trace-config t.yml',
    { 't.yml': 'withdrawn: { id: UTEST-OLD }' },
  );
  expect(verdictsOf(outcome)).toEqual({ 'R-A': 'verified', 'R-B': 'failed' });
});

test('a test that is named as a requirement finds no test case by the end of that ID', async () => {
  const blocks = [item('SRS-1.2'), item('SRS-4'), item('UTEST-2', { validates: 'SRS-4' })];
  const outcome = await traced(inSuite('SRS-brake', testCase('a', 'SRS-1.2')), blocks);
  expect(verdictsOf(outcome)).toEqual({ 'SRS-1.2': 'verified', 'SRS-4': 'incomplete' });
});

test('a test that names a test case still reports on the generated one that the docs link to', async () => {
  const blocks = [item('R-A'), item('R-B', { validated_by: 'UTEST-STOPS' }), item('TC_1', { validates: 'R-A' })];
  const outcome = await traced(report(testCase('a', 'stops', 'failed', 'TC_1')), blocks, '--define-tests');
  expect([verdictsOf(outcome), outcome.problems]).toEqual([{ 'R-A': 'failed', 'R-B': 'failed' }, []]);
});

test('stored tests that name two test cases share neither by chance', async () => {
  const blocks = [item('R'), item('TC_1', { validates: 'R' }), item('TC_2', { validates: 'R' })];
  const folder = project(blocks, report(['a', 'b'].map((name) => testCase(name, name, 'passed', 'TC_1,TC_2'))));
  await runCore(folder, '-i r.xml --docs docs -o docs/r.rst');
  expect(gapsOf(await runCore(folder, '--docs docs'))).toEqual([]);
});

test.each([
  ['unread-source', 'conf.py', 'bogus', [item('R'), item('S', { bogus: '1' })], report(testCase('a', 'b'))],
  ['unread-source', 'another ID', 'already', [item('R'), item('R')], report(testCase('a', 'b'))],
  ['unreadable-report', 'tests again', 'is empty', [item('R')], ''],
])('accept-gaps does not search the cure of an %s for "%s"', async (kind, inCure, inFinding, blocks, xml) => {
  const accepting = (words) =>
    runCore(project(blocks, xml), ['-i', 'r.xml', '--docs', 'docs', '--accept-gaps', `${kind} ${words}`]);
  const [byCure, byFinding] = [await accepting(inCure), await accepting(inFinding)];
  expect([gapsOf(byCure), gapsOf(byFinding)]).toEqual([[kind], []]);
  expect(byCure.warnings).toContainEqual(expect.stringContaining('only in their cure'));
});

test('only a mark with no letter after it makes a test case', async () => {
  const blocks = ['UTESTER-1', 'ITESTS', 'UTEST-1', 'QTEST_A', 'ITEST2'].map((id) => item(id));
  expect(verdictsOf(await traced(report(testCase('m', 'a')), blocks))).toEqual({
    ITESTS: 'untested',
    'UTESTER-1': 'untested',
  });
});

describe('a test that names its test case', () => {
  const BLOCKS = [item('R'), item('S'), item('TC_1', { validates: 'R' }), item('TC_2', { validates: 'S' })];

  test.each([
    [[testCase('m', 'a', 'passed', 'TC_1')], { R: 'verified', S: 'incomplete' }],
    [[testCase('m', 'brakes [TC_1]', 'failed')], { R: 'failed', S: 'incomplete' }],
    [
      [testCase('m', 'a', 'passed', 'TC_1 TC_2'), testCase('n', 'b', 'passed', 'TC_1')],
      { R: 'verified', S: 'verified' },
    ],
  ])('reports on it, also in the RST and its export (%#)', async (tests, verdicts) => {
    const folder = project(BLOCKS, report(tests));
    const live = await runCore(folder, '-i r.xml --docs docs -o docs/r.rst --trace-export e.json');
    expect([live.problems, live.gaps]).toEqual([[], []]);
    const later = [await runCore(folder, '--docs docs'), await runCore(folder, '--docs e.json')];
    expect([live, ...later].map(verdictsOf)).toEqual([verdicts, verdicts, verdicts]);
    expectCleanBuild(folder);
  });

  test('in part leaves it open', async () => {
    const outcome = await traced(report(testCase('m', 'a', 'passed', { PartiallyVerifies: 'TC_1' })), BLOCKS);
    expect(verdictsOf(outcome).R).toBe('incomplete');
  });

  test('by its whole name shares it on purpose', async () => {
    const docs = page(need('req', 'R_FLOW'), need('test', 'T_FLOW', { verifies: 'R_FLOW' }));
    const xml = report(testCase('motor::tests::low', 'T_FLOW'), testCase('motor::tests::high', 'T_FLOW'));
    const outcome = await convertXml(xml, '--docs docs --format needs', needsProject({ 'docs/a.rst': docs }));
    expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ R_FLOW: 'verified' }, []]);
  });
});

test.each([
  ['mlx', 1],
  ['plain', 0],
  ['needs', 0],
  ['none', 0],
])('namesakes in the format %s get %i warning on shared report IDs', async (format, amount) => {
  const { warnings } = await convertXml(report(testCase('a', 'ok'), testCase('b', 'ok')), `--format ${format}`);
  expect(warnings).toEqual(Array(amount).fill(expect.stringContaining('the same ID')));
});

describe('what the docs say of the generated items still counts', () => {
  const XML = report(testCase('m', 'brake_a', 'failed'), testCase('m', 'lamp'));

  test.each(['-o out.rst', ''])('an item-link that matches generated test cases (%s)', async (output) => {
    const link = directive('item-link', '', { source: 'UTEST-BRAKE', targets: 'R', type: 'validates' });
    const outcome = await runCore(project([item('R'), link], XML), `-i r.xml --docs docs --define-tests ${output}`);
    expect([verdictsOf(outcome), outcome.problems]).toEqual([{ R: 'failed' }, []]);
  });

  test('a mention of a report or a generated test case is no problem', async () => {
    const text = 'See :item:`REPORT_UTEST-LAMP`, :item:`UTEST-LAMP` and :item:`REPORT_UTEST-GONE`.';
    const { problems } = await traced(XML, [item('R', {}, text)], '--define-tests');
    expect(problems.map(({ item }) => item)).toEqual(['REPORT_UTEST-GONE']);
  });
});

test.each(['-o out.rst', '-o out.rst --format plain', ''])('items in a content file are found (%s)', async (flags) => {
  const xml = suite('rig', failing('holds'), testCase('m', 'stops', 'passed', 'R-STOP'), contentFile('c.yml'));
  const content = 'rig: |\n  .. item:: R-STOP\nholds: |\n  Steps.\n\n  .. item:: ITEST-HOLDS\n      :validates: R\n';
  const folder = project([item('R')], xml, { 'c.yml': content });
  const outcome = await runCore(folder, `-i r.xml --docs docs --define-tests ${flags}`);
  expect([verdictsOf(outcome), outcome.problems]).toEqual([{ R: 'failed', 'R-STOP': 'verified' }, []]);
  expect(outcome.trace.requirements[1].place).toEqual({ file: folder.at('c.yml'), line: 2 });
});

describe('messages are data', () => {
  const XML = report(
    testCase('brake', 'dry', 'passed', 'R'),
    testCase('parser', 'rejects a typo in "docs"', 'errored'),
  );
  const run = (...flags) => xunit2rst(project([item('R')], XML), ['-i', 'r.xml', '--docs', 'docs', ...flags]);

  test("a test's name is never respelt, and an option is", () => {
    const { stderr } = run('--fail-on-regression');
    expect(stderr.match(/rejects a typo in [^\s\\]+/g)).toEqual(Array(2).fill('rejects a typo in "docs"'));
    expect(stderr).toContain('(--fail-on-regression)');
  });

  test.each([
    ['lost-link link property', 1, true],
    ['lost-link test', 1, true],
    ['lost-link typo in "docs"', 0, false],
    ['lost-link nowhere', 1, false],
  ])('accept-gaps "%s" searches the finding alone', (line, status, warns) => {
    const result = run('--accept-gaps', line, '--fail-on-gap');
    expect([result.status, result.stderr.includes('only in their cure')]).toEqual([status, warns]);
  });

  test.each([
    ['--trace-config t.yml', 'suports'],
    ['--docs gone', 'gone does not exist'],
    ['--conf nowhere', 'holds no conf.py'],
  ])('a mistake in the configuration (%s) gets only its own message', async (flags, message) => {
    const folder = project([item('R')], report(testCase('m', 'a')), { 't.yml': 'suports: []' });
    const outcome = await runCore(
      folder,
      `-i r.xml --docs docs --min-verified 100 --fail-on-gap --results-file r.json ${flags}`,
    );
    expect([outcome.causes, gapsOf(outcome)]).toEqual([[expect.stringContaining(message)], []]);
    expect([summaryOf(outcome).includes('Evidence is missing'), folder.json('r.json').complete]).toEqual([
      false,
      false,
    ]);
  });
});

test('verdicts are the same whatever RST is written, where the docs define no test cases', async () => {
  const IDS = ['SRS-1', 'SRS-2', 'SRS-5', 'SRS-INIT', 'UTESTER-1', 'R'];
  const NAMES = ['init', 'a[1.5]', 'b[2.5]', 'x.init', '1', 'SRS-1', 'stops SRS-2', 'Stop!', 'stop'];
  const RESULTS = ['failed', 'errored', 'skipped', ...Array(9).fill('passed')];
  const seen = new Set();
  for (let seed = 1; seed <= 25; seed++) {
    const { pick, chance, times, below } = random(seed);
    const blocks = IDS.map((id, index) => item(id, index > 0 && chance(0.4) ? { fulfills: IDS[below(index)] } : {}));
    const links = () => (chance(0.6) ? { [pick(['verifies', 'verifies', 'PartiallyVerifies'])]: pick(IDS) } : {});
    const tests = () => times(4, () => testCase(pick(['a', 'b', '']), pick(NAMES), pick(RESULTS), links()));
    const xml = () => inSuite(pick(['SRS-brake', 'UTESTER-x', 'unit']), tests(), chance(0.1) ? '<error/>' : '');
    const files = { 'more/r.xml': xml(), 't.yml': chance(0.3) ? 'required-tests: [{ id: R, types: unit }]' : '' };
    const first = xml();
    const verdictsWith = async (flags) =>
      verdictsOf(
        await runCore(project(blocks, first, files), `-i r.xml more --docs docs --trace-config t.yml ${flags}`),
      );

    const plain = await verdictsWith('');
    expect(Object.keys(plain).sort()).toEqual(IDS.toSorted());
    Object.values(plain).forEach((verdict) => seen.add(verdict));
    for (let round = 0; round < 5; round++) {
      const flags = [
        pick(['', '-o out', '-o docs/all.rst', '-o docs/reports']),
        `--format ${pick(['mlx', 'mlx', 'plain', 'needs', 'none'])}`,
        `--ids ${pick(['short', 'qualified'])}`,
        pick(['', '--suffix _B', '--suffix S']),
        pick(['', '--define-tests']),
      ].join(' ');
      expect([seed, flags, await verdictsWith(flags)]).toEqual([seed, flags, plain]);
    }
  }
  expect(seen.size).toBe(4);
});
