// Missing evidence shows.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/project.js';
import { runCore } from '../support/core.js';
import { renderGfm, runPeer, textOfHtml, xunit2rst } from '../support/processes.js';
import { runAction } from '../support/runner.js';
import { expectCleanBuild, item, mlxProject, page } from '../support/sphinx.js';
import { gapsOf, summaryOf, testCase, traced, verdictsOf } from '../support/tracing.js';
import { fixture, workspace } from '../support/workspace.js';
import { element, report, suite } from '../support/xml.js';

const GOOD = testCase('a', 'good', 'passed', 'R');
const project = (files, blocks = [item('R')]) =>
  workspace(mlxProject({ 'docs/spec.rst': page(blocks), 'r/good.xml': report(GOOD), ...files }));
const run = (folder, flags = '') => runCore(folder, `-i r -o out --docs docs --define-tests ${flags}`);
const iconOf = (outcome) => summaryOf(outcome).split(' ')[1];
const NUNIT_2 =
  '<test-results><test-suite><results><test-case name="a" result="Failure"/></results></test-suite></test-results>';

// verifies: VERDICT-GREEN
test('a sound run is complete, and only that is ✅', async () => {
  const outcome = await run(project({ 'r/coverage.xml': '<coverage/>' }), '--fail-on-gap --min-verified 100');
  expect([outcome.gaps, outcome.causes, iconOf(outcome)]).toEqual([[], [], '✅']);
  expect(summaryOf(await run(project({}, [item('R'), item('UNTESTED')])))).not.toContain('✅');
});

/** A question mark follows a gap that is only possible. */
const EXAMPLES = [
  ['unreadable-report', { 'r/cut.xml': '<testsuite>' }, '--no-fail-on-unreadable'],
  ['unread-source', { 'docs/more.rst': '.. include:: gone.rst\n' }, ''],
  ['missing-input?', { 'x86/notes.txt': '' }, '-i x86'],
  ['missing-input?', { 'x86/coverage.xml': '<coverage/>' }, '-i x86'],
  ['broken-run', { 'r/b.xml': suite('s', '<error message="cannot load"/>') }, ''],
  ['lost-link', { 'r/good.xml': report(GOOD, testCase('b', 'other', 'errored')) }, ''],
  ['lost-link?', { 'r/good.xml': report(GOOD, testCase('a', 'other', 'skipped')) }, ''],
  ['broken-link?', { 'r/good.xml': report(GOOD, testCase('a', 'other', 'skipped', 'GONE')) }, ''],
  ['unread-format?', { 'r/nunit.xml': NUNIT_2 }, ''],
  [
    'unread-format?',
    {
      'r/cunit.xml': fixture('cases/raw/cunit.xml'),
      'r/b.xml': report(testCase('brake', 'ok'), testCase('brake', 'holds')),
    },
    '',
  ],
  [
    'ignored-relation?',
    { 'docs/more.rst': page(item('D', { depends_on: 'R' }), item('UTEST-GOOD', { validates: 'D' })) },
    '',
  ],
  [
    'shared-test-case?',
    { 'docs/more.rst': page(item('UTEST-GOOD', { validates: 'R' })), 'r/b.xml': report(testCase('b', 'good')) },
    '',
  ],
];
const examplesOf = (kind) => EXAMPLES.filter(([gap]) => gap.startsWith(kind));

async function expectToBeTold(gap, files, flags) {
  const kind = gap.replace('?', '');
  const isCertain = gap === kind;
  const folder = project(files);
  const outcome = await run(
    folder,
    `${flags} --results-file r.json --trace-report m.rst --min-verified 1 --fail-on-gap`,
  );
  expect(folder.json('r.json')).toMatchObject({
    complete: false,
    gaps: [{ kind, certain: isCertain, message: expect.any(String) }],
  });
  expect(outcome.causes.map((cause) => /\(([\w-]+)\)\.$/.exec(cause)[1])).toEqual(
    isCertain ? ['min-verified', 'fail-on-gap'] : ['fail-on-gap'],
  );
  expect(summaryOf(outcome).split(/<details>|###/)[0]).toContain(`gap, ${kind}:`);
  expect(folder.read('m.rst').split('Requirements\n')[0]).toContain(`gap, ${kind}`);
  expect(iconOf(await run(folder, flags))).not.toBe('✅');
}

// verifies: GATE-GAP, GATE-MIN-VERIFIED
describe('a gap is told everywhere, and fails its gates:', () => {
  // verifies: GAP-UNREADABLE-REPORT
  test.each(examplesOf('unreadable-report'))('unreadable-report (%#)', expectToBeTold);

  // verifies: GAP-MISSING-INPUT
  test.each(examplesOf('missing-input'))('missing-input (%#)', expectToBeTold);

  // verifies: GAP-BROKEN-RUN
  test.each(examplesOf('broken-run'))('broken-run (%#)', expectToBeTold);

  // verifies: GAP-UNREAD-FORMAT
  test.each(examplesOf('unread-format'))('unread-format (%#)', expectToBeTold);

  // verifies: GAP-UNREAD-SOURCE
  test.each(examplesOf('unread-source'))('unread-source (%#)', expectToBeTold);

  // verifies: GAP-LOST-LINK
  test.each(examplesOf('lost-link'))('lost-link (%#)', expectToBeTold);

  // verifies: GAP-BROKEN-LINK
  test.each(examplesOf('broken-link'))('broken-link (%#)', expectToBeTold);

  // verifies: GAP-IGNORED-RELATION
  test.each(examplesOf('ignored-relation'))('ignored-relation (%#)', expectToBeTold);

  // verifies: GAP-SHARED-TEST-CASE
  test.each(examplesOf('shared-test-case'))('shared-test-case (%#)', expectToBeTold);
});

// verifies: GAP-ACCEPTED
test.each(EXAMPLES)('the gap %s can be accepted (%#)', async (gap, files, flags) => {
  const kind = gap.replace('?', '');
  const folder = project(files);
  const outcome = await run(
    folder,
    `${flags} --results-file r.json --min-verified 100 --fail-on-gap --accept-gaps ${kind}`,
  );
  expect([outcome.causes, folder.json('r.json')]).toMatchObject([
    [],
    { complete: true, gaps: [], acceptedGaps: [{ kind }] },
  ]);
  expect(summaryOf(outcome)).toContain(`1 accepted gap, ${kind}:`);
});

test('each possible gap is settled by its cure', async () => {
  const folder = project({
    'r/good.xml': report(GOOD, testCase('a', 'other', 'skipped', ''), testCase('b', 'good', 'passed', 'D')),
    'docs/more.rst': page(item('D', { depends_on: 'R' }), item('UTEST-A-GOOD'), item('UTEST-B-GOOD')),
    't.yml': 'supports: [validates]',
  });
  expect((await run(folder, '--trace-config t.yml')).gaps).toEqual([]);
});

test.each(['verifies', 'refines', 'satisfies', 'derives_from', 'derived_from'])(
  '%s carries evidence',
  async (relation) => {
    const files = { 't.yml': `traceability_relationships: {${relation}: back}` };
    const blocks = [item('TOP'), item('UTEST-A', { [relation]: 'TOP' })];
    expect(
      verdictsOf(await traced(report(testCase('m', 'a', 'failed')), blocks, '--trace-config t.yml', files)),
    ).toEqual({ TOP: 'failed' });
  },
);

test('a test has not lost a link that its test case or its name states', async () => {
  const xml = report(GOOD, testCase('a', 'known', 'errored'), testCase('a', 'names S', 'skipped'));
  const outcome = await traced(xml, [item('R'), item('S'), item('T'), item('UTEST-KNOWN', { validates: 'T' })]);
  expect([outcome.gaps, verdictsOf(outcome)]).toEqual([[], { R: 'verified', S: 'incomplete', T: 'failed' }]);
});

test('a hundred skipped tests are told once, and a regex accepts some of them', () => {
  const skipped = Array.from({ length: 100 }, (_, index) => testCase('a', `off${index}`, 'skipped'));
  const folder = project({ 'r/good.xml': report(GOOD, ...skipped, testCase('a', 'DISABLED_wet', 'skipped')) });
  const flags = [
    '-i',
    'r',
    '-o',
    'out',
    '--docs',
    'docs',
    '--define-tests',
    '--accept-gaps',
    'lost-link DISABLED_',
    '--accept-gaps',
  ];
  expect(xunit2rst(folder, [...flags, 'broken-run']).stderr.match(/(?<=warning: ).*(\n {2}.*)*/g)).toEqual([
    expect.stringMatching(
      /^There are 100 possible gaps, lost-link.*\n {2}- a › off0 was skipped(.*\n){3}.*link property.*$/,
    ),
    expect.stringMatching(/^a › DISABLED_wet.*1 accepted gap, lost-link/),
  ]);
  expect(xunit2rst(folder, [...flags, 'lost'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Line 2 .*"lost" is no kind/),
  });
  expect(xunit2rst(folder, [...flags, 'lost-link ('])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Line 2 .*regex/),
  });
});

test('an accepted lost link holds no requirement back', async () => {
  const outcome = await traced(
    fixture('cases/links/fixture-fails.xml'),
    [item('RQT-BRAKE')],
    '--accept-gaps lost-link',
  );
  expect(verdictsOf(outcome)).toEqual({ 'RQT-BRAKE': 'verified' });
});

test('a stored report keeps that it is incomplete', async () => {
  const folder = project({ 'r/cut.xml': '<testsuite>', 'r/b.xml': suite('s', '<error/>') });
  await runCore(folder, '-i r -o docs/report.rst');
  expect(gapsOf(await runCore(folder, '--docs docs'))).toEqual(['unreadable-report', 'broken-run']);
});

test("the action says that a target's reports are missing", async () => {
  const some = await runAction(project({}), { input: 'r/*.xml\nx86/<b>*.xml', docs: 'docs', 'min-verified': '100' });
  expect([some.status, some.outputs.complete]).toEqual([0, 'false']);
  expect(textOfHtml(renderGfm([some.summary])[0])).toContain(
    '1 possible gap, missing-input: No file matches "x86/<b>*.xml"',
  );
  const none = await runAction(project({}), { input: 'x86/*.xml', 'fail-on-empty': 'false' });
  expect(none.summary).toContain('1 gap, missing-input');
  expect((await runAction(project({}), { input: 'r/*.xml' })).outputs.complete).toBe('true');
});

describe('with real pytest', () => {
  const TESTS = `import pytest
@pytest.fixture
def rig(): raise OSError("rig down")
@pytest.mark.verifies("R", "S", "T")
def test_dry(): pass
@pytest.mark.verifies("R")
def test_wet(rig): pass
@pytest.mark.verifies("S")
@pytest.mark.skip
def test_ice(): pass
@pytest.mark.skip
def test_unlinked(): pass
`;
  const BLOCKS = [item('R'), item('S'), item('T')];
  const manual = readFileSync(path.join(ROOT, 'docs/how-to.md'), 'utf8');
  const conftest = /```python\r?\n(def pytest_configure[^]*?)```/.exec(manual)[1];
  async function pytest(files, ...flags) {
    const folder = project({ 'conftest.py': conftest, ...files }, BLOCKS);
    runPeer('pytest', ['--strict-markers', '--junitxml=r/good.xml', ...flags], folder);
    return {
      ...(await runCore(folder, '-i r -o docs/out --docs docs --tests none --define-tests --trace-report docs/m.rst')),
      folder,
    };
  }

  test("the manual's marker keeps links through a skip and a broken fixture", async () => {
    const outcome = await pytest({ 'test_a.py': TESTS });
    expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ R: 'failed', S: 'incomplete', T: 'verified' }, []]);
  });

  // verifies: GAP-LOST-LINK
  test('the marker does not hide a link that record_property loses', async () => {
    const outcome = await pytest({
      'test_a.py': `${TESTS}def test_old(rig, record_property): record_property("verifies", "T")\n`,
    });
    expect([verdictsOf(outcome).T, gapsOf(outcome)]).toEqual(['incomplete', ['lost-link']]);
  });

  // verifies: PASS-SUITE, GAP-BROKEN-RUN
  test('an interruption spoils the run, and a file that cannot be collected does not', async () => {
    const interrupted = await pytest({ 'test_a.py': `${TESTS}def test_z(): raise KeyboardInterrupt\n` });
    expect([verdictsOf(interrupted).T, gapsOf(interrupted)]).toEqual(['incomplete', ['broken-run']]);
    expectCleanBuild(interrupted.folder);
    const uncollected = await pytest(
      { 'test_a.py': TESTS, 'test_b.py': 'import gone' },
      '--continue-on-collection-errors',
    );
    expect([verdictsOf(uncollected).T, gapsOf(uncollected)]).toEqual(['verified', ['broken-run']]);
  });
});

test('with real Robot Framework, the tags of namesakes stay apart', async () => {
  const tests = (tag, step) => `*** Test Cases ***\nStarts\n    [Tags]    ${tag}\n    ${step}\nUntagged\n    Skip\n`;
  const folder = project({ 't/a.robot': tests('R', 'No Operation'), 't/b.robot': tests('S', 'Fail') }, [
    item('R'),
    item('S'),
  ]);
  runPeer('robot', ['--outputdir=rig', 't'], folder);
  const outcome = await runCore(folder, '-i rig -o out --docs docs');
  expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ R: 'verified', S: 'failed' }, []]);
});

test('gaps of one kind that have different cures are each followed by their own', async () => {
  const outcome = await run(project({ 'docs/more.rst': page(item('X', { fullfills: 'R' }), item('R')) }));
  expect(summaryOf(outcome)).toMatch(
    /is unknown\. Correct it, or declare it in conf\.py\. docs.*already defined.*another ID\./,
  );
});

describe('what a user could overlook', () => {
  const pytest = (...tests) => element('testsuites', {}, suite('pytest', ...tests));

  test.each([
    ['pytest runs no test on one target', { 'r/arm.xml': pytest() }, ['missing-input?']],
    [
      'a rig takes all links with it',
      { 'r/good.xml': pytest(GOOD), 'r/rig.xml': pytest(testCase('rig', 'wet', 'skipped')) },
      ['lost-link?'],
    ],
    [
      'a skipped test mistypes its link',
      { 'r/b.xml': report(testCase('b', 'wet', 'skipped', 'RR')) },
      ['broken-link?'],
    ],
    [
      'a parameter gives a test the ID of another',
      {
        'docs/b.rst': page(item('UTEST-A1', { validates: 'R' })),
        'r/b.xml': report(testCase('m', 'a[1]'), testCase('m', 'a1')),
      },
      ['shared-test-case?'],
    ],
  ])('%s', async (_, files, gaps) => {
    const outcome = await run(project(files));
    expect([gapsOf(outcome), iconOf(outcome)]).toEqual([gaps, '⚠️']);
  });

  test('real Robot Framework drops a file with a mistyped header', async () => {
    const folder = project({
      't/a.robot': '*** Test Cases ***\nA\n    No Operation\n',
      't/b.robot': '*** Test Casse ***\nB\n    Fail\n',
    });
    runPeer('robot', ['--outputdir=r', '--xunit=x.xml', 't'], folder);
    expect(gapsOf(await run(folder))).toEqual(['broken-run']);
  });
});

test('tests of one name in two files of one folder share a test case only with a gap', async () => {
  const tests = ['door', 'lamp'].map((file) => testCase(`test/unit/${file}.test.js`, 'opens', 'passed'));
  expect(gapsOf(await traced(report(tests), [item('R'), item('UTEST-OPENS', { validates: 'R' })]))).toEqual([
    'shared-test-case?',
  ]);
});
