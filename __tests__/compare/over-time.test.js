import { isAllWell, needsAttention } from '../../src/assess/assessment.js';
import { jobLines } from '../../src/write/log/trace-lines.js';
import { project } from '../support/project.js';
import { reportOf } from '../support/sources.js';
import { expectCleanBuild, item, MLX_CONF } from '../support/sphinx.js';
import { gapsOf, summaryOf, testCase, verdictsOf } from '../support/tracing.js';
import { report } from '../support/xml.js';

const STOP = item('R-STOP It stops within 2 s');
const [DRY, WET] = ['brake | dry | passed | R-STOP', 'brake | wet | failed | R-STOP'];
const logOf = (outcome) => jobLines(outcome.outcome, []).join('\n');

describe('moving', () => {
  test('tests is no change, also beside a gap', async () => {
    const folder = (await project([STOP], [DRY, WET]).merge()).tests(`t.${DRY}`, `t.${WET}`);
    expect(logOf(await folder.compare())).toMatch(/^This change alters no result and no requirement/);
    expect((await folder.write({ 'cut.xml': '<testsuite' }).compare('-i r.xml cut.xml')).absent).toEqual([]);
  });

  test('pairs one to one, and only tests with the same links', async () => {
    const folder = await project([STOP, item('R-B')], [WET]).merge();
    expect((await folder.tests(`a.${WET}`, `b.${WET}`).compare()).changes.tests.broken).toHaveLength(1);
    expect((await folder.tests(`a.${WET} R-B`).compare()).changes.tests.broken).toHaveLength(1);
  });

  test('a requirement to a new ID is none either', async () => {
    const folder = await project([item('SYS-1'), `${STOP}    :fulfills: SYS-1\n`], [DRY, WET]).merge();
    const outcome = await folder.edit('docs/spec.rst', 'R-STOP', 'R-100').edit('r.xml', 'R-STOP', 'R-100').compare();
    expect([outcome.causes, outcome.changes.requirements]).toEqual([[], []]);
    expect(logOf(outcome)).toContain('RENUMBERED R-STOP is now R-100');
  });

  test.each([
    ['is empty', [item('R-STOP')]],
    ['another item has', [STOP, item('R-TWIN It stops within 2 s')]],
  ])('is not assumed of a wording that %s', async (_, blocks) => {
    const folder = await project(blocks, [WET]).merge();
    const outcome = await folder.edit('docs/spec.rst', 'R-STOP', 'R-100').edit('r.xml', 'R-STOP', 'R-100').compare();
    expect(outcome.causes).toEqual([expect.stringContaining('R-100')]);
  });
});

// verifies: GATE-REGRESSION
test.each([
  ['deleted', [DRY]],
  ['unlinked', [DRY, 'brake | wet | failed | ']],
])('a failed test that is %s is no fix, until a deviation names it', async (_, lines) => {
  const folder = (await project([STOP], [DRY, WET]).merge()).tests(...lines);
  const outcome = await folder.compare();
  expect([outcome.causes, isAllWell(await folder.run('--baseline main.json'))]).toEqual([
    [expect.stringMatching(/1 regression: R-STOP.*does not fix it.*: brake › wet/)],
    false,
  ]);
  const accepted = await folder.rules('deviations: [{ test: brake.wet, reason: It tested the old pump. }]').compare();
  expect([accepted.causes, accepted.warnings, isAllWell(accepted)]).toEqual([[], [], false]);
});

test('but one that passes with new parameters is', async () => {
  const folder = await project([STOP], [WET]).merge();
  expect(
    (await folder.tests('brake | wet[1] | passed | R-STOP', 'brake | wet[2] | passed | R-STOP').compare()).causes,
  ).toEqual([]);
});

// verifies: GATE-REGRESSION
test('nor is dropping the one report in which a test failed', async () => {
  const folder = project([STOP], [WET.replace('failed', 'passed')], '', { 'rig.xml': reportOf([WET]) });
  const outcome = await (await folder.merge('-i r.xml rig.xml')).compare();
  expect([outcome.causes.length, gapsOf(outcome)]).toEqual([1, ['missing-input?']]);
});

describe('a report that vanished', () => {
  const SIM = 'tests.test_sim | test_wet | passed | R-SIM';
  const source = (name) => ({ 'tests/test_sim.py': `def ${name}(): ...\n` });
  const merged = () =>
    project([STOP, item('R-SIM')], [DRY], '', { 'sim.xml': reportOf([SIM]) }).merge('-i r.xml sim.xml');

  test('with all its tests is a possible gap', async () => {
    const { gaps } = await (await merged()).compare();
    expect(gaps).toMatchObject([
      { kind: 'missing-input', isCertain: false, message: expect.stringContaining('sim.xml') },
    ]);
  });

  test('is none if it was renamed, or its requirement is gone', async () => {
    const folder = (await merged()).write({ 'rig.xml': reportOf([SIM]) });
    expect(gapsOf(await folder.compare('-i r.xml rig.xml'))).toEqual([]);
    expect(gapsOf(await folder.docs(STOP).compare())).toEqual([]);
  });

  test('is one only while the sources have its tests', async () => {
    const folder = await merged();
    expect(gapsOf(await folder.write(source('test_wet')).compare('--tests tests'))).toEqual(['missing-input?']);
    expect(gapsOf(await folder.write(source('test_other')).compare('--tests tests'))).toEqual([]);
  });
});

test('shows both values of an attribute, and that a substitution or a test case has changed', async () => {
  const blocks = [
    '.. |limit| replace:: 2 s\n',
    item('R-STOP', { asil: 'B' }),
    item('R-SLOW', {}, 'Within |limit|.'),
    item('UTEST-DRY', { validates: 'R-SLOW' }, 'Brake hard.'),
  ];
  const conf = { 'docs/conf.py': `${MLX_CONF}traceability_attributes = {"asil": ".*"}\n` };
  const folder = await project(blocks, [DRY], '', conf).merge();
  expect(needsAttention(await folder.edit('docs/spec.rst', 'hard', 'softly').compare())).toBe(true);
  const outcome = await folder
    .edit('docs/spec.rst', ':asil: B', ':asil: QM')
    .edit('docs/spec.rst', '2 s', '1 s')
    .compare();
  expect(logOf(outcome)).toMatch(
    /2 requirements were reworded. 1 test case was[^]*R-STOP.*\n.*ASIL B → QM[^]*R-SLOW[^]*UTEST-DRY/,
  );
  expect(summaryOf(outcome)).toContain('ASIL B → QM');
});

describe('what a change does to the rules', () => {
  test('stands near the top, and asks for attention', async () => {
    const folder = await project(
      [STOP],
      [DRY],
      'min-verified: 100\nfail-on-gap: true\nwithdrawn: { id: OLD- }',
    ).merge();
    expect(needsAttention(await folder.compare())).toBe(false);
    folder.rules('min-verified: 50\naccept-gaps: [lost-link]\ndeviations: [{ test: a.b, reason: Later. }]');
    const outcome = await folder.compare();
    expect([isAllWell(outcome), needsAttention(outcome)]).toEqual([true, true]);
    expect(logOf(outcome).match(/^RULES.*/gm)).toEqual([
      'RULES It adds accept-gaps: lost-link',
      'RULES It changes min-verified: 100 → 50',
      'RULES It adds deviations: { test: a.b, reason: Later. }',
      'RULES It removes fail-on-gap: true',
      'RULES It removes withdrawn: { id: OLD- }',
    ]);
    expect(summaryOf(outcome).split('\n\n')[3]).toContain('What this change does to the rules');
  });

  test('tells of a flag only where that lets more through', async () => {
    const folder = await project([STOP], [DRY]).merge('--fail-on-gap');
    expect((await folder.compare('--min-verified 10')).changes.rules).toEqual([
      { key: 'fail-on-gap', removed: ['true'], added: [] },
    ]);
  });

  test('includes what it confirms', async () => {
    const folder = project([STOP, item('R-B')], [DRY]);
    await folder.confirm();
    await (await folder.merge()).edit('docs/spec.rst', '2 s', '1 s');
    expect((await folder.compare()).causes).toEqual([expect.stringContaining('run "xunit2rst confirm R-STOP"')]);
    await folder.confirm();
    expect(logOf(await folder.compare())).toContain('RULES It confirms R-STOP.\n');
    expect(logOf(await folder.edit('xunit2rst.lock', /R-B:\n( {2}.*\n)*/g, '').compare())).toContain(
      'It removes R-B from xunit2rst.lock',
    );
  });
});

describe('nightly results', () => {
  const RIG = 'brake | rig | passed | R-STOP';
  async function afterNight(blocks, line, flags = '') {
    const folder = project(blocks, [DRY], 'stored-reports: [rig/*.rst]', { 'night/rig.xml': reportOf([line]) });
    await folder.run(`-i night -o docs/rig/ --define-tests ${flags}`);
    return folder;
  }
  const verdictWith = async (folder, flags) => verdictsOf(await folder.run(flags))['R-STOP'];

  // verifies: PASS-NIGHTLY, PASS-SKIP
  test('a stored pass counts where this run skips its test, and not where that fails or is expected to', async () => {
    const folder = await afterNight([STOP, item('R-NEW')], RIG);
    const outcome = await folder.tests('brake | rig | skipped | R-STOP R-NEW').run();
    expect([verdictsOf(outcome), outcome.problems, outcome.counts.skipped]).toEqual([
      { 'R-STOP': 'verified', 'R-NEW': 'incomplete' },
      [],
      1,
    ]);
    expect(await verdictWith(folder, '--variant arm')).toBe('incomplete');
    expect(await verdictWith(folder.tests('brake | rig | failed | R-STOP'))).toBe('failed');
    const xfail = testCase('brake', 'rig', 'skipped', 'R-STOP').replace('<skipped', '<skipped type="pytest.xfail"');
    expect(await verdictWith(folder.write({ 'r.xml': report(xfail) }))).toBe('incomplete');
  });

  // verifies: GATE-REGRESSION
  test('a stored failure that is dropped is a regression, also where this run skipped its test', async () => {
    const folder = await afterNight([STOP], 'brake | rig | failed | R-STOP');
    await folder.tests(DRY, 'brake | rig | skipped | R-STOP').merge();
    await folder
      .tests(DRY)
      .write({ 'night/rig.xml': reportOf(['brake | other']) })
      .run('-i night -o docs/rig/ --define-tests');
    expect((await folder.compare()).outcome.causes).toMatchObject([
      { toPaste: expect.stringContaining('test: brake.rig,') },
    ]);
  });

  // verifies: GATE-REGRESSION
  test.each([
    ['a stored test of the same name passes', ['adc | init | passed | R-STOP'], []],
    ['a test of the same name passes in this run', [RIG], ['adc | init | passed | R-STOP']],
  ])('also where %s', async (_, stored, own) => {
    const folder = project([STOP], [DRY, ...own], 'stored-reports: [rig/*.rst]');
    const night = (...lines) =>
      folder.write({ 'night/rig.xml': reportOf([...stored, ...lines]) }).run('-i night -o docs/rig/ --format plain');
    await night('can | init | failed | R-STOP');
    await folder.merge();
    await night();
    expect((await folder.compare()).outcome.causes).toMatchObject([
      { toPaste: expect.stringContaining('test: can.init,') },
    ]);
    await night('can | init | passed | R-STOP');
    expect((await folder.compare()).causes).toEqual([]);
  });

  test('a stored failure that moves into the run and passes is fixed', async () => {
    const folder = await (await afterNight([STOP], 'can | init | failed | R-STOP')).merge();
    await folder.write({ 'night/rig.xml': reportOf([RIG]) }).run('-i night -o docs/rig/ --define-tests');
    expect((await folder.tests(DRY, 'host.can | init | passed | R-STOP').compare()).causes).toEqual([]);
  });

  test('the run that writes a stored page again does not miss it, and a new page stands in for none', async () => {
    const folder = await afterNight([STOP], RIG);
    expect(gapsOf(await folder.run('-i night -o docs/rig/ --define-tests'))).toEqual([]);
    folder.rules('stored-reports: [other/*.rst]');
    expect(gapsOf(await folder.run('-o docs/other/ --define-tests'))).toEqual(['missing-input?']);
  });

  test('also where the test only reports on a test case', async () => {
    const folder = await afterNight([STOP, item('UTEST-RIG', { validates: 'R-STOP' })], 'brake | rig', '--variant arm');
    folder.rules('stored-reports: [rig/arm/*.rst]').tests('brake | rig | skipped');
    expect([await verdictWith(folder, '--variant arm'), await verdictWith(folder, '--variant x86')]).toEqual([
      'verified',
      'incomplete',
    ]);
  });

  test.each(['', '--only html', '--format plain'])(
    'a night that broke off marks the night before (%s)',
    async (flags) => {
      const folder = await afterNight([STOP], RIG, flags);
      const good = folder.read('docs/rig/rig.rst');
      const night = (xml) =>
        folder.write({ 'night/rig.xml': xml }).run(`-i night -o docs/rig/ --define-tests ${flags}`);
      await night('<testsuites><testsuite');
      await night('');
      expect(folder.read('docs/rig/rig.rst').replace(/\n *\.\. warning:: .*\n\n.*rig\.xml\n/, '')).toBe(good);
      expect(gapsOf(await folder.run())).toEqual(['unreadable-report']);
      expectCleanBuild(folder);
      await night(reportOf([RIG]));
      expect(gapsOf(await folder.run())).toEqual([]);
    },
  );
});
