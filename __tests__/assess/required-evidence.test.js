import { VERDICTS } from '../../src/model/item.js';
import { runCore } from '../support/core.js';
import { need, needsProject } from '../support/needs.js';
import { runPeer, xunit2rst } from '../support/processes.js';
import { project } from '../support/project.js';
import { random } from '../support/random.js';
import { reportOf } from '../support/sources.js';
import { item, page } from '../support/sphinx.js';
import { gapsOf, summaryOf, testCase, verdictsOf } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';
import { element, properties } from '../support/xml.js';

const DAY = 24 * 60 * 60 * 1000;
const daysAgo = (days) => new Date(Date.now() - days * DAY).toISOString().slice(0, 19);
const stamped = ({ timestamp, ...build }, ...tests) =>
  element('testsuite', { name: 'rig', timestamp }, properties(build), tests);

/** A project with a group for each key, such as `arm unit`. */
function onTargets(blocks, linesByGroup, rules) {
  const groups = Object.keys(linesByGroup).map(
    (key) => `  - { input: ${key}.xml, variant: ${key.replace(' ', ', type: ')} }\n`,
  );
  const files = Object.entries(linesByGroup).map(([key, lines]) => [`${key}.xml`, reportOf(lines)]);
  return project(blocks, [], '', Object.fromEntries(files)).write({
    'xunit2rst.yml': `docs: docs\ninput-groups:\n${groups.join('')}${rules}\n`,
  });
}

describe('required-tests', () => {
  // verifies: VERDICT-RULES
  test('wants a pass on each target, and every output names the rule', async () => {
    const blocks = [
      item('SYS-SAFE'),
      item('R-LOW', { asil: 'B', fulfills: 'SYS-SAFE' }),
      item('R-HIGH', { asil: 'B' }),
      item('R-BEEP', { asil: 'QM' }),
    ];
    const lines = { arm: ['m | a | passed | R-LOW R-HIGH R-BEEP'], riscv: ['m | b | passed | R-HIGH'] };
    const folder = onTargets(blocks, lines, "required-tests: [{ asil: '[B-D]', variants: [arm, riscv] }]");
    const outcome = await folder.run('--html-report e.html');
    expect(verdictsOf(outcome)).toEqual({
      'SYS-SAFE': 'incomplete',
      'R-LOW': 'incomplete',
      'R-HIGH': 'verified',
      'R-BEEP': 'verified',
    });
    for (const text of [summaryOf(outcome), folder.read('e.html'), xunit2rst(folder, 'why SYS-SAFE').stdout])
      expect(text).toMatch(/has no test on riscv, which the rule for \S*asil: \S*B-D/);
    expect(folder.read('e.html')).toMatch(/id="rules".*needs at least one test on arm and riscv/);
  });

  test.each([
    ['types: [unit], variants: [arm]', 'verified'],
    ['types: [unit, qualification], variants: [arm, riscv]', 'incomplete'],
    ['types: [qualification], variants: [arm]', 'verified'],
    ['types: [qualification], direct: true', 'verified'],
    ['variants: [arm], direct: true', 'verified'],
    ['types: [qualification], variants: [arm], direct: true', 'incomplete'],
    ['types: [unit], direct: true', 'verified'],
  ])('with { %s } one and the same test must meet all', async (demands, verdict) => {
    const blocks = [
      item('SWR-DOG'),
      item('SWD-TIMER', { fulfills: 'SWR-DOG' }),
      item('UTEST-BARKS', { validates: 'SWR-DOG' }),
    ];
    const lines = {
      'arm unit': ['m | barks'],
      'arm qualification': ['m | b | passed | SWD-TIMER'],
      'riscv qualification': ['m | c | passed | SWR-DOG'],
    };
    const folder = onTargets(blocks, lines, `required-tests: [{ id: SWR-, ${demands} }]`);
    expect(verdictsOf(await folder.run())).toEqual({ 'SWR-DOG': verdict, 'SWD-TIMER': 'verified' });
  });

  // verifies: VERDICT-RULES
  test('is not met by a test that verifies only a part, whatever other tests there are', async () => {
    const lines = { 'host unit': ['m | a | passed | R'], 'arm qualification': [] };
    const folder = onTargets([item('R')], lines, 'required-tests: [{ id: R, variants: [arm] }]').write({
      'arm qualification.xml': stamped({}, testCase('m', 'b', 'passed', { PartiallyVerifies: 'R' })),
    });
    expect(summaryOf(await folder.run())).toMatch(/1 incomplete[^]*has no test on arm that verifies all of it/);
  });

  test.each([
    ['R_A.a', 'incomplete'],
    ['R_A.a R_A.b', 'verified'],
  ])('for a need with two parts and a test of %s gives %s', async (links, verdict) => {
    const files = {
      'docs/a.rst': page('.. req:: Stop\n    :id: R_A\n\n    :np:`(a) stops` and :np:`(b) beeps`\n'),
      'unit.xml': reportOf(['m | a | passed | R_A.b']),
      'rig.xml': reportOf([`m | b | passed | ${links}`]),
      'xunit2rst.yml': `input-groups: [{ input: unit.xml }, { input: rig.xml, type: qualification }]
required-tests: [{ id: R_A$, types: [qualification], direct: true }]`,
    };
    expect(verdictsOf(await runCore(workspace(needsProject(files)), '--docs docs')).R_A).toBe(verdict);
  });

  test('takes no test for direct that reports on a test case of a test case', async () => {
    const blocks = [item('R'), item('UTEST-TOP', { validates: 'R' }), item('QTEST-LOW', { validates: 'UTEST-TOP' })];
    const lines = { 'arm unit': ['m | top'], 'arm qualification': ['m | low'] };
    const folder = onTargets(blocks, lines, 'required-tests: [{ id: R, types: [qualification], direct: true }]');
    expect(verdictsOf(await folder.run())).toEqual({ R: 'incomplete' });
  });

  test('selects a need by its type', async () => {
    const files = {
      'docs/a.rst': page(need('req', 'R_A'), need('spec', 'S_A')),
      'r.xml': reportOf(['m | a | passed | R_A S_A']),
    };
    const folder = workspace(
      needsProject({
        ...files,
        'xunit2rst.yml': 'requirement-types: [req, spec]\nrequired-tests: [{ type: req, types: [review] }]',
      }),
    );
    expect(verdictsOf(await runCore(folder, '-i r.xml --docs docs'))).toEqual({ R_A: 'incomplete', S_A: 'verified' });
  });

  test('selects a need by any of its tags', async () => {
    const files = {
      'docs/a.rst': page(
        need('req', 'R_A', { tags: 'motor, safety' }),
        need('req', 'R_B', { tags: 'motor, unsafety' }),
      ),
      'r.xml': reportOf(['m | a | passed | R_A R_B']),
      'xunit2rst.yml': 'required-tests: [{ tags: safety, variants: [arm] }]',
    };
    const outcome = await runCore(workspace(needsProject(files)), '-i r.xml --docs docs');
    expect(verdictsOf(outcome)).toEqual({ R_A: 'incomplete', R_B: 'verified' });
  });

  test('takes a handwritten result of an inspection for a review', async () => {
    const blocks = [item('R'), item('INSPECTION', { validates: 'R' }), item('MINUTES', { passes: 'INSPECTION' })];
    const folder = project(blocks, ['m | a'], 'stored-reports: [spec]\nrequired-tests: [{ id: R, types: [review] }]');
    expect(verdictsOf(await folder.run())).toEqual({ R: 'verified' });
  });

  test.each([
    ['{ id: R, variants: [stm32] }', '--variant STM32', 'the reports have the variant STM32'],
    ['{ id: R, types: [unit] }', '', 'no report of this run has a type'],
  ])('says why no test can meet %s', async (rule, flags, cause) => {
    const folder = project([item('R')], ['m | a | passed | R'], `required-tests: [${rule}]`);
    expect((await folder.run(flags)).warnings).toEqual([expect.stringContaining(cause)]);
  });

  test.each([
    ['{ id: R, varaints: arm, direct: true }', '"variants" in place of "varaints"'],
    ['{ id: R, variants: [3.10] }', 'in quotes'],
    ['{ id: R, direct: sure }', 'true or false'],
    ['{ id: R }', '"types", "variants" or "direct"'],
    ['{ asill: B, direct: true }', 'in place of "asill"'],
  ])('refuses %s', async (rule, cause) => {
    expect((await project([item('R')], ['m | a'], `required-tests: [${rule}]`).run()).causes).toEqual([
      expect.stringContaining(cause),
    ]);
  });
});

// verifies: PASS-REVIEW
test.each([
  ['approved', 'verified'],
  ['rejected', 'incomplete'],
  ['rejected, see CR-12', 'incomplete'],
  ['Invalid', 'incomplete'],
  ['obsolete', 'incomplete'],
  ['draft', 'incomplete'],
  ['fail', 'incomplete'],
  ['In review', 'incomplete'],
  ['not_approved', 'incomplete'],
  ['Failed', 'incomplete'],
])('a review can be required, and with the status %s its requirement is %s', async (status, verdict) => {
  const blocks = [item('DOC-LABEL'), item('DOC-MANUAL'), item('REVIEW-LABEL', { passes: 'DOC-LABEL', status })];
  const folder = project(blocks, ['m | a | passed | DOC-LABEL DOC-MANUAL'], 'stored-reports: [spec]');
  expect(verdictsOf(await folder.run())).toEqual({ 'DOC-LABEL': verdict, 'DOC-MANUAL': 'verified' });
  folder.rules('stored-reports: [spec]\nrequired-tests: [{ id: DOC-, types: [review] }]');
  const outcome = await folder.run('--max-age 1 --tested-build a=1');
  expect(verdictsOf(outcome)).toEqual({ 'DOC-LABEL': verdict, 'DOC-MANUAL': 'incomplete' });
  expect(outcome.gaps.map(({ message }) => message).join()).not.toContain('spec.rst');
});

// verifies: GATE-PARENT
test('an item that required-parents selects must give its evidence to another', async () => {
  const blocks = [
    item('SWR-DOG'),
    item('SWD-TIMER', { fulfills: 'SWR-DOG' }),
    item('SWD-STRAY', { depends_on: 'SWR-DOG' }),
  ];
  const outcome = await project(
    blocks,
    ['m | a | passed | SWD-TIMER SWD-STRAY'],
    'required-parents: [{ id: SWA-|SWD- }]',
  ).run();
  expect([outcome.problems, verdictsOf(outcome)['SWD-STRAY']]).toMatchObject([
    [{ kind: 'no-parent', item: 'SWD-STRAY', place: { line: 9 } }],
    'verified',
  ]);
});

describe('tested-build', () => {
  const BLOCKS = ['R-NOW', 'R-OLD', 'R-BAD', 'R-MUTE'].map((id) => item(id));

  // verifies: PASS-BUILD, GAP-OTHER-BUILD
  test('lets a pass of another build prove nothing, and its failure count', async () => {
    const folder = project(BLOCKS, ['m | d | passed | R-MUTE'], '', {
      'now.xml': stamped({ Firmware: '1.4.0' }, testCase('m', 'a R-NOW')),
      'old.xml': stamped({ firmware: '1.3.9' }, testCase('m', 'b R-OLD'), testCase('m', 'c R-BAD', 'failed')),
    });
    const outcome = await folder.run('-i now.xml old.xml r.xml --tested-build firmware=1.4.0');
    expect(verdictsOf(outcome)).toEqual({
      'R-NOW': 'verified',
      'R-OLD': 'incomplete',
      'R-BAD': 'failed',
      'R-MUTE': 'verified',
    });
    expect(outcome.gaps).toMatchObject([
      { kind: 'other-build', isCertain: true, message: expect.stringMatching(/old.xml.*1.3.9, not 1.4.0/) },
      { kind: 'other-build', isCertain: false, message: expect.stringContaining('r.xml does not say') },
    ]);
    expect(gapsOf(await folder.run('-i now.xml old.xml r.xml'))).toEqual([]);
  });

  test('reads what pytest and Robot Framework write, and a group may set its own', async () => {
    const folder = project(BLOCKS, [], '', {
      'conftest.py':
        'import pytest\n@pytest.fixture(scope="session", autouse=True)\ndef build(record_testsuite_property):\n    record_testsuite_property("firmware", "1.4.0")\n',
      'test_a.py': 'def test_a(record_property): record_property("verifies", "R-NOW")\n',
      'rig.robot': '*** Test Cases ***\nB\n    [Tags]    R-OLD\n    No Operation\n',
    });
    runPeer('pytest', ['--junitxml=unit.xml'], folder);
    runPeer('robot', ['--metadata=Firmware:1.3.9', '--output=rig.xml', 'rig.robot'], folder);
    const run = (ofRig) =>
      folder
        .write({
          'xunit2rst.yml': `docs: docs\nmax-age: 2\ntested-build: [firmware=1.4.0]\ninput: unit.xml\ninput-groups: [{ input: rig.xml${ofRig} }]`,
        })
        .run();
    expect(verdictsOf(await run(''))).toMatchObject({ 'R-NOW': 'verified', 'R-OLD': 'incomplete' });
    const outcome = await run(', tested-build: [firmware=1.3.9]');
    expect([verdictsOf(outcome)['R-OLD'], outcome.gaps]).toEqual(['verified', []]);
  });

  // verifies: PASS-BUILD
  test("believes the suite before a test's own property, and holds a group to the run's other names", async () => {
    const ownBuild = testCase('m', 'a R-OLD', 'passed', { firmware: '1.4.0' });
    const folder = project(BLOCKS, [], '', {
      'old.xml': stamped({ firmware: '1.3.9', board: 'b' }, ownBuild),
      'mute.xml': stamped({ board: 'b' }, ownBuild.replace('R-OLD', 'R-NOW')),
    }).write({ 'xunit2rst.yml': 'docs: docs\ninput-groups: [{ input: "*[de].xml", tested-build: board=b }]' });
    const outcome = await folder.run('--tested-build firmware=1.4.0');
    expect([verdictsOf(outcome), gapsOf(outcome)]).toMatchObject([
      { 'R-OLD': 'incomplete', 'R-NOW': 'verified' },
      ['other-build'],
    ]);
  });

  test.each(['firmware', 'commit=', 'a=1\nA=2'])('refuses %j', async (lines) => {
    await expect(project(BLOCKS, []).run(['--tested-build', lines])).rejects.toThrow('firmware=1.4.0');
  });
});

describe('max-age', () => {
  // verifies: PASS-AGE, GAP-UNDATED
  test.each([
    [daysAgo(6), 'verified', []],
    [`${daysAgo(8)}+02:00`, 'incomplete', []],
    ['2024-03-01T10:00:00 UTC', 'incomplete', []],
    ['2024-03-01 10:00:00,123', 'incomplete', []],
    ['2024-03-01T10:00:00+01', 'incomplete', []],
    ['2024-03-01T10:00:00+01:00[Europe/Berlin]', 'incomplete', []],
    ['20240301T100000', 'incomplete', []],
    ['2024/03/01 10:00:00', 'incomplete', []],
    ['Fri Mar  1 10:00:00 CET 2024', 'incomplete', []],
    ['1709287200', 'incomplete', []],
    ['1709287200000', 'incomplete', []],
    ['1970-01-01T00:00:05', 'verified', ['undated?']],
    [daysAgo(-30), 'verified', ['undated?']],
    ['soon', 'verified', ['undated?']],
  ])('of 7 days judges a report by its time (%#)', async (timestamp, verdict, gaps) => {
    const xml = stamped({ timestamp }, testCase('m', 'a R-A'));
    const folder = project([item('R-A')], [], '', { 'a.xml': xml, 'b.xml': xml });
    const outcome = await folder.run('-i a.xml b.xml --max-age 7');
    expect([verdictsOf(outcome)['R-A'], gapsOf(outcome)]).toEqual([verdict, gaps]);
  });

  test('keeps a run without docs from being ✅', async () => {
    const folder = workspace({ 'r.xml': stamped({ timestamp: '2024-03-01T10:00:00' }, testCase('m', 'a')) });
    expect(summaryOf(await runCore(folder, '-i r.xml -o out --max-age 7'))).toMatch(/^## ⚠️[^]*passed on 2024-03-01/);
  });
});

describe.each(['', '--format plain', '-s'])('a stored report (%s)', (flags) => {
  const night = (timestamp) => ({
    'night.xml': stamped({ timestamp, firmware: '1.3.9', token: 'x' }, testCase('m', 'a', 'passed', 'R-RIG')),
  });
  const stored = async (folder, more) => {
    await folder.run(`-i night.xml -o docs/rig.rst ${flags} ${more}`);
    return folder.read('docs/rig.rst');
  };

  // verifies: PASS-AGE
  test('is held to both', async () => {
    const folder = project([item('R-RIG')], [], 'stored-reports: [rig.rst]', night('2024-03-01T10:00:00'));
    folder.write({ 'r.xml': stamped({ timestamp: daysAgo(0), firmware: '1.4.0' }, testCase('m', 'b')) });
    expect(await stored(folder, '--max-age 9999 --tested-build firmware=1.3.9')).not.toContain('token');
    expect(verdictsOf(await folder.run())).toEqual({ 'R-RIG': 'verified' });
    expect(summaryOf(await folder.run('--max-age 7'))).toMatch(/1 incomplete[^]*passed on 2024-03-01/);
    const outcome = await folder.run('--tested-build firmware=1.4.0');
    expect([verdictsOf(outcome), gapsOf(outcome)]).toEqual([{ 'R-RIG': 'incomplete' }, ['other-build']]);
  });

  // verifies: GAP-UNDATED
  test('has no time unless it is asked for', async () => {
    const folder = project([item('R-RIG')], ['m | b'], 'stored-reports: [rig.rst]', night(daysAgo(1)));
    expect(await stored(folder, '')).toBe(await stored(folder.write(night(daysAgo(0))), ''));
    expect((await folder.run('--max-age 7')).gaps).toMatchObject([
      { kind: 'undated', message: expect.stringContaining('docs/rig.rst') },
    ]);
  });
});

test('an old pass holds nothing back once its test has passed again', async () => {
  const xml = (days) => stamped({ timestamp: daysAgo(days) }, testCase('m', 'a R-A'));
  const folder = project([item('R-A')], [], '', { 'old.xml': xml(9), 'new.xml': xml(0) });
  expect(verdictsOf(await folder.run('-i old.xml new.xml --max-age 7'))).toEqual({ 'R-A': 'verified' });

  const groups = '[{ input: old.xml, type: qualification }, { input: new.xml, type: unit }]';
  folder.write({ 'xunit2rst.yml': `docs: docs\nmax-age: 7\ninput-groups: ${groups}` });
  expect(verdictsOf(await folder.run())).toEqual({ 'R-A': 'incomplete' });
});

// verifies: VERDICT-RULES
test('adding a rule never makes a verdict better, and never hides a failure', async () => {
  const IDS = ['R0', 'R1', 'R2', 'R3', 'R4'];
  let stricter = 0;
  for (let seed = 1; seed <= 50; seed++) {
    const { pick, chance, times, below, shuffled } = random(seed);
    const blocks = IDS.map((id, index) =>
      item(id, { asil: pick(['A', 'B']), ...(index > 0 && chance(0.4) && { fulfills: IDS[below(index)] }) }),
    );
    const keys = ['arm unit', 'arm qualification', 'riscv unit'];
    const tests = () =>
      times(3, () =>
        testCase('m', `t${below(6)}`, pick(['failed', 'skipped', ...Array(16).fill('passed')]), pick(IDS)),
      );
    const files = keys.map((key) => [
      `${key}.xml`,
      stamped({ timestamp: daysAgo(pick([0, 0, 9])), firmware: pick([1, 1, 2]) }, tests()),
    ]);
    const rule = () =>
      `{ ${pick(['id: "R[0-2]"', 'asil: B'])}, ${pick(['types: [unit]', 'variants: [arm, riscv]', 'direct: true', 'types: [qualification], direct: true'])} }`;
    const [first, second] = [rule(), rule()];
    const steps = shuffled(['max-age: 7', 'tested-build: firmware=1', 'required-parents: [{ id: R }]']);
    const ruleSets = [
      [],
      [`required-tests: [${first}]`],
      ...times(4, (amount) => [`required-tests: [${first}, ${second}]`, ...steps.slice(0, amount)]),
    ];

    let before;
    for (const rules of ruleSets) {
      const folder = onTargets(blocks, Object.fromEntries(keys.map((key) => [key, []])), rules.join('\n')).write(
        Object.fromEntries(files),
      );
      const now = verdictsOf(await folder.run());
      for (const id of before ? IDS : []) {
        expect([seed, id, now[id] === 'failed']).toEqual([seed, id, before[id] === 'failed']);
        expect(VERDICTS.indexOf(now[id])).toBeLessThanOrEqual(VERDICTS.indexOf(before[id]));
        stricter += Number(now[id] !== before[id]);
      }
      before = now;
    }
  }
  expect(stricter).toBeGreaterThan(50);
});
