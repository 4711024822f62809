import { jest } from '@jest/globals';
import { regressionsOf } from '../../src/core/gate/gates.js';
import { entryFor } from '../../src/write/words/gate-words.js';
import { xunit2rst } from '../support/processes.js';
import { project } from '../support/project.js';
import { random } from '../support/random.js';
import { runAction } from '../support/runner.js';
import { expectCleanBuild, item } from '../support/sphinx.js';
import { summaryOf, testCase, verdictsOf } from '../support/tracing.js';
import { suite } from '../support/xml.js';

const GATES = 'fail-on-failure: true\nfail-on-regression: true\n';
const LEAK = 'deviations:\n  - { test: brake.wet, reason: The rig leaks., ticket: BRK-412, until: 2999-01-31 }';
const BRAKE = [item('SYS-SAFE'), item('R-STOP', { fulfills: 'SYS-SAFE' })];
const [DRY, WET] = ['brake | dry | passed | R-STOP', 'brake | wet[5] | failed | R-STOP'];
const names = (outcome) => regressionsOf(outcome).names;

// verifies: VERDICT-DEVIATION, GATE-FAILURE
test('a deviation opens the gates for its test alone, changes no verdict, and ends', async () => {
  const folder = project(BRAKE, [DRY, WET], GATES + LEAK);
  const outcome = await folder.run();
  expect([outcome.causes, outcome.warnings, outcome.counts.failed, verdictsOf(outcome)['R-STOP']]).toEqual([
    [],
    [],
    1,
    'failed',
  ]);
  expect(summaryOf(outcome)).toMatch(/^## ❌/);
  expect((await folder.run('--min-verified 100')).causes).toHaveLength(1);
  expect((await folder.tests(WET, 'brake | dry | failed | R-STOP').run()).causes).toEqual([
    expect.stringContaining('1 test failed without a deviation'),
    expect.stringContaining('3 regressions: R-STOP, SYS-SAFE, brake › dry'),
  ]);
  const late = await folder.tests(DRY, WET).edit('xunit2rst.yml', '2999', '2020').run();
  expect([late.causes.length, late.warnings]).toEqual([2, [expect.stringMatching(/yml:6: .*ended on 2020-01-31/)]]);
});

// verifies: VERDICT-DEVIATION
test.each([
  ['2999-01-31T23:59:59Z', 0],
  ['2999-02-01T00:00:00Z', 2],
])('a deviation holds through its last day in UTC, so at %s it leaves %i gates closed', async (now, closed) => {
  jest.useFakeTimers({ now: new Date(now), doNotFake: ['nextTick', 'setImmediate'] });
  try {
    expect((await project(BRAKE, [DRY, WET], GATES + LEAK).run()).causes).toHaveLength(closed);
  } finally {
    jest.useRealTimers();
  }
});

test('every output for people shows it, and the evidence report lists all', async () => {
  const folder = project(BRAKE, [DRY, WET], `${LEAK}\n  - { requirement: R-GONE, reason: Unused. }`);
  const files = {
    'summary-file': 's.md',
    'html-report': 'e.html',
    'csv-report': 'e.csv',
    'trace-report': 'docs/matrix.rst',
  };
  const { stdout, stderr } = xunit2rst(
    folder,
    Object.entries(files).flatMap(([flag, file]) => [`--${flag}`, file]),
  );
  const action = await runAction(folder, { output: 'out' });
  const others = [
    stdout,
    xunit2rst(folder, 'why SYS-SAFE').stdout,
    xunit2rst(folder, 'why wet').stdout,
    action.stdout,
    action.annotations[0].message,
  ];
  for (const text of [...Object.values(files).map(folder.read), ...others])
    expect(text).toMatch(/The rig leaks[^]*BRK-412/);
  expect(stderr).toContain('the deviation for R-GONE covers nothing in this run');
  expect(folder.read('e.html')).toMatch(/id="deviations"[^]*R-GONE<td[^>]*>Unused/);
  expectCleanBuild(folder);
});

// verifies: VERDICT-DEVIATION
test.each([
  ['{ test: "brake.*" }', true],
  ['{ test: "*.wet" }', true],
  ['{ test: "brake.wet[5]" }', true],
  ['{ test: brake.wet, variant: arm }', true],
  ['{ test: brake.wet, variant: x86 }', false],
  ['{ test: wet }', false],
  ['{ test: brake.we }', false],
  ['{ test: "brake.wet[6]" }', false],
  ['{ requirement: R-STOP }', false],
])('%s covers the failure: %s', async (entry, isCovered) => {
  const folder = project(BRAKE, [DRY, WET], `${GATES}deviations: [${entry.replace(' }', ', reason: x }')}]`);
  expect((await folder.run('--variant arm')).causes.length === 0).toBe(isCovered);
});

test('it needs no docs', async () => {
  const folder = project([], [WET]).write({ 'xunit2rst.yml': `input: r.xml\noutput: out\n${GATES}${LEAK}` });
  expect(xunit2rst(folder, '')).toMatchObject({ status: 0, stderr: expect.stringContaining('BRK-412') });
});

test.each([
  ['{ test: a }', 'has no reason'],
  ['{ reason: x }', 'either a test or a requirement'],
  ['{ test: a, requirement: b, reason: x }', 'either a test or a requirement'],
  ['{ test: a, reason: one, two }', 'unknown key "two"'],
  ['{ test: a, reason: x, until: 2027-02-30 }', 'Give "until" a date'],
  ['{ test: [a], reason: x }', 'no single value'],
  ['{ requirement: a, variant: b, reason: x }', 'a variant and no test'],
])('%s is refused by its line', async (entry, cause) => {
  const { causes } = await project(BRAKE, [DRY], `deviations:\n  - ${entry}`).run();
  expect(causes).toEqual([expect.stringMatching(`xunit2rst.yml:4: .*${cause}`)]);
});

// verifies: VERDICT-DEVIATION
test('a requirement may arrive before its tests, and its deviation never covers a failure', async () => {
  const folder = await project(BRAKE, [DRY]).merge();
  folder.docs(BRAKE, item('R-ABS', { fulfills: 'SYS-SAFE' }));
  expect(xunit2rst(folder, '--baseline main.json --fail-on-regression')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('deviations:\n  - { requirement: R-ABS, reason:'),
  });
  folder.write({ 't.yml': 'deviations: [{ requirement: R-ABS, reason: The tests come with the sensor. }]' });
  const accepted = await folder.compare('--trace-config t.yml');
  expect([accepted.causes, verdictsOf(accepted)]).toEqual([
    [],
    { 'R-ABS': 'untested', 'R-STOP': 'verified', 'SYS-SAFE': 'incomplete' },
  ]);
  folder.tests(DRY, 'brake | abs | failed | R-ABS');
  expect(names(await folder.compare('--trace-config t.yml'))).toEqual(['R-ABS', 'SYS-SAFE', 'brake › abs']);
});

test('what does not follow from the covered failure alone is still a regression', async () => {
  const folder = await project(BRAKE, [DRY, WET.replace('failed', 'passed')], LEAK).merge();
  expect(names(await folder.tests(DRY, WET).compare())).toEqual([]);
  expect(names(await folder.tests(DRY.replace('passed', 'skipped'), WET).compare())).toEqual(['R-STOP', 'SYS-SAFE']);
});

test('the passes that a covered failure of their suite spoils follow from it', async () => {
  const folder = await project(BRAKE, [DRY], 'deviations: [{ test: rig, reason: x }]').merge();
  folder.write({ 'r.xml': suite('rig', testCase('brake', 'dry', 'passed', 'R-STOP'), '<error/>') });
  const outcome = await folder.compare();
  expect([verdictsOf(outcome)['R-STOP'], outcome.causes]).toEqual(['incomplete', []]);
});

test('the lines that the gate shows accept every regression', async () => {
  const IDS = ['R0', 'R1', 'R2', 'R3', 'R4'];
  let closed = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const { pick, chance, times, below } = random(seed);
    const docs = () => [
      ...IDS.map((id, index) => item(id, index > 0 && chance(0.5) ? { fulfills: IDS[below(index)] } : {})),
      item('UTEST-T0', { validates: pick(IDS) }),
    ];
    const result = () => pick(['failed', 'errored', 'skipped', ...Array(12).fill('passed')]);
    const tests = () => times(7, (index) => `m | t${index}[1] | ${result()} | ${pick(IDS)}`).filter(() => chance(0.85));
    const folder = project(docs(), tests());
    if (chance(0.3)) await folder.confirm();
    await folder.merge();
    const [cause] = (
      await folder
        .docs(docs())
        .tests(...tests())
        .compare()
    ).outcome.causes;
    if (!cause) continue;
    closed++;
    expect([seed, (await folder.rules(cause.toPaste).compare()).causes]).toEqual([seed, []]);
  }
  expect(closed).toBeGreaterThan(40);
});

test('a pasted deviation opens the gate, and gets a warning until its reason is written', async () => {
  const pasted = `deviations:\n  ${entryFor({ test: 'brake.wet' })}`;
  const { causes, warnings } = await project(BRAKE, [DRY, WET], GATES + pasted).run();
  expect([causes, warnings]).toEqual([[], [expect.stringContaining('still has the placeholder "Say why."')]]);
});

test.each([
  ['test/unit/door.test.js', 'test/unit/lamp.test.js'],
  ['front/door.test.js', 'rear/door.test.js'],
  ['example.com/car/door', 'example.com/car/lamp'],
])('the deviation that is offered for a test of %s does not cover its namesake in %s', async (one, other) => {
  const failed = (owner) => `${owner} | opens | failed | R-STOP`;
  const folder = await project(BRAKE, [DRY]).merge();
  const [{ toPaste }] = (await folder.tests(DRY, failed(one)).compare()).outcome.causes;
  const { outcome } = await folder.rules(toPaste).tests(DRY, failed(one), failed(other)).compare();
  expect(names(outcome)).toEqual(['R-STOP', 'SYS-SAFE', `${other} › opens`]);
});

test('the lines to paste fit a file that already has deviations', async () => {
  const lines = ['m | a | failed | R-A', 'm | b | failed | R-A'];
  const rules = 'fail-on-regression: true\ndeviations:\n  - { test: m.a, reason: It leaks. }';
  const folder = project([item('R-A')], lines, rules);
  const [{ toPaste }] = (await folder.run()).outcome.causes;
  expect((await folder.rules(`${rules}\n${toPaste}`).run()).causes).toEqual([]);
});

test('a warning says that the deviations of trace-config replace those of the project file', async () => {
  const files = { 't.yml': 'deviations: [{ test: m.a, reason: It is icy. }]' };
  const folder = project([item('R-A')], ['m | a | failed | R-A'], 'deviations: [{ test: m.b, reason: No. }]', files);
  expect((await folder.run('--trace-config t.yml')).warnings).toEqual([
    expect.stringContaining('in t.yml replace those in xunit2rst.yml'),
  ]);
});
