import { needsAttention } from '../../src/assess/assessment.js';
import { regressionsOf } from '../../src/core/gate/gates.js';
import { runCore } from '../support/core.js';
import { renderGfm, xunit2rst } from '../support/processes.js';
import { random } from '../support/random.js';
import { item, mlxProject, page } from '../support/sphinx.js';
import { summaryOf, testCase, verdictsOf } from '../support/tracing.js';
import { filesIn, workspace } from '../support/workspace.js';
import { report } from '../support/xml.js';

const NOTHING = { tests: { broken: [], fixed: [], added: [], removed: [], skipped: [] }, requirements: [] };
const state = (blocks, tests, more) => ({ 'docs/spec.rst': page(blocks), 'r/in.xml': report(tests), ...more });

/** Runs each state against the results of the one before, and gives the last run. */
async function history(states, flags = '') {
  let last;
  for (const files of states) {
    const folder = workspace(
      mlxProject({
        't.yml': 'withdrawn: {status: old}',
        ...files,
        ...(last && { 'r.json': last.folder.read('r.json') }),
      }),
    );
    const args = `-i r -o out --docs docs --trace-config t.yml --results-file r.json ${last ? '--baseline r.json' : ''} ${flags}`;
    last = { ...(await runCore(folder, args)), folder, args };
    last.json = folder.json('r.json').changes;
  }
  return last;
}

// verifies: GATE-REGRESSION
test('says what a change did, and counts its regressions', async () => {
  const run = (name, result = 'passed') => testCase('m', name, result, `R-${name}`);
  const ids = ['breaks', 'heals', 'mends', 'old', 'thins'].map((name) => item(`R-${name}`));
  const outcome = await history(
    [
      state(
        [...ids, item('R-says', {}, 'Within 100 ms.')],
        [
          run('breaks'),
          run('heals', 'failed'),
          run('mends', 'failed'),
          run('old', 'failed'),
          run('says'),
          run('thins'),
          testCase('m', 'hard', 'passed', 'R-thins'),
        ],
      ),
      state(
        [...ids, item('R-says', {}, 'Within 1 ms.')],
        [
          run('breaks', 'failed'),
          run('heals'),
          run('mends'),
          run('old', 'failed'),
          run('says'),
          run('thins'),
          testCase('m', 'new', 'failed', ''),
        ],
      ),
    ],
    '--fail-on-regression',
  );
  const change = (id, from, to, more) => ({ id, from, to, reworded: false, lostTests: [], ...more });
  expect(outcome.json).toEqual({
    tests: {
      broken: ['m › breaks', 'm › new'],
      fixed: ['m › heals', 'm › mends'],
      added: ['m › new'],
      removed: ['m › hard'],
      skipped: [],
    },
    requirements: [
      change('R-breaks', 'verified', 'failed'),
      change('R-heals', 'failed', 'verified'),
      change('R-mends', 'failed', 'verified'),
      change('R-says', 'verified', 'verified', { reworded: true }),
      change('R-thins', 'verified', 'verified', { lostTests: ['m › hard'] }),
    ],
  });
  expect(outcome.causes).toEqual([expect.stringContaining('3 regressions')]);
  const summary = summaryOf(outcome);
  expect(summary).toContain(
    '**1 failed test breaks 1 requirement.** This change fixes 2 requirements. 1 requirement was reworded, 1 requirement lost a test.',
  );
  expect(summary).toMatch(
    /breaks `R-breaks`[^]*Deleted or unlinked[^]*`m › hard`[^]*Reworded[^]*again at `m › says`[^]*Fixed[^]*Already failed[^]*R-old/,
  );
});

const R = [item('R')];
const EASY = testCase('m', 'easy', 'passed', 'R');
const HARD = testCase('m', 'hard', 'passed', 'R');

test.each(['', '-s', '--define-tests'])(
  'a skipped test keeps its links from one baseline to the next (%s)',
  async (flags) => {
    const skipped = state(R, [EASY, testCase('m', 'hard', 'skipped')]);
    const first = await history([state(R, [EASY, HARD]), skipped], flags);
    expect([regressionsOf(first).names, first.json.tests.skipped, first.gaps]).toEqual([['R'], ['m › hard'], []]);
    const second = await history([state(R, [EASY, HARD]), skipped, skipped], flags);
    expect([verdictsOf(second), second.json]).toEqual([{ R: 'incomplete' }, NOTHING]);
  },
);

test('an absent test keeps its links while there is a certain gap', async () => {
  const blocks = [...R, item('S'), item('UTEST-HARD', { validates: 'S' })];
  const [whole, cut] = [state(blocks, [EASY, HARD]), state(blocks, [EASY], { 'r/cut.xml': '<testsuite>' })];
  const twice = await history([whole, cut, cut]);
  expect([verdictsOf(twice), twice.json]).toEqual([{ R: 'incomplete', S: 'incomplete' }, NOTHING]);
  const { json } = await history([whole, cut, state(blocks, [EASY])]);
  expect(json.requirements[0]).toMatchObject({ id: 'R', to: 'verified', lostTests: ['m › hard'] });
});

// verifies: GATE-REGRESSION
test('deleting the test that failed is no fix', async () => {
  const outcome = await history([state(R, [EASY, testCase('m', 'hard', 'failed', 'R')]), state(R, [EASY])]);
  expect([summaryOf(outcome), needsAttention(outcome)]).toEqual([
    expect.stringContaining('**1 requirement lost a test that failed.**'),
    true,
  ]);
});

test('a link that is cut in the docs loses the tests beneath it', async () => {
  const tests = [EASY, testCase('m', 'deep', 'passed', 'D')];
  const { json } = await history([state([...R, item('D', { fulfills: 'R' })], tests), state([...R, item('D')], tests)]);
  expect(json.requirements).toMatchObject([{ id: 'R', lostTests: ['m › deep'] }]);
});

test('removing or withdrawing a requirement is shown, and is no regression', async () => {
  const tests = (ids) => [testCase('m', 'a', 'passed', ids)];
  const outcome = await history([
    state([...R, item('S'), item('T')], tests('R S T')),
    state([...R, item('S', { status: 'old' })], tests('R S')),
  ]);
  expect([regressionsOf(outcome).names, needsAttention(outcome)]).toEqual([[], true]);
  expect(summaryOf(outcome)).toMatch(/`S`.*is now withdrawn[^]*`T`.*is now gone/);
});

test('a namesake changes report IDs, and no test', async () => {
  const { json } = await history([state(R, [EASY]), state(R, [testCase('other', 'easy'), EASY])]);
  expect(json).toEqual({ ...NOTHING, tests: { ...NOTHING.tests, added: ['other › easy'] } });
});

// verifies: KEEP-NAMESAKE
test("one report's old failure does not hide another's new one", async () => {
  const bad = testCase('m', 'easy', 'failed');
  const { json } = await history([
    state(R, [bad], { 'r/b.xml': report(EASY) }),
    state(R, [bad], { 'r/b.xml': report(bad) }),
  ]);
  expect(json.tests.broken).toEqual(['m › easy']);
});

test('a run has no change against itself, however it is ordered and wrapped', async () => {
  for (let seed = 1; seed <= 25; seed++) {
    const { pick, times, below, shuffled, text, chance } = random(seed);
    const ids = times(6, (index) => `R${index}`);
    const items = ids.map((id, index) => [id, index > 0 && chance(0.6) ? { fulfills: ids[below(index)] } : {}]);
    const tests = times(15, () =>
      testCase(
        pick(['a', 'b']),
        pick(['x', 'y[1.5]', 'z[2.5]', text(3)]),
        pick(['passed', 'passed', 'failed', 'skipped', 'errored']),
        chance(0.7) ? pick(ids) : {},
      ),
    );
    const files = (order, space) => {
      const blocks = order(items).map(([id, options]) => item(id, options, `Stops${space}at ${id}.`));
      return state(blocks.slice(3), order(tests), { 'docs/more.rst': page(blocks.slice(0, 3)) });
    };
    const base = files((list) => list, ' ');
    for (const head of [base, files(shuffled, '\n')])
      expect([seed, (await history([base, head], pick(['', '--define-tests', '-s']))).json]).toEqual([seed, NOTHING]);
  }
});

describe('a baseline', () => {
  test('of the first release works with what it holds', async () => {
    const folder = workspace(filesIn('fixtures/released'));
    const args =
      '-i results -o mlx --docs docs --trace-config trace-config.yml --baseline results.json --results-file now.json';
    await runCore(folder, args);
    expect(folder.json('now.json').changes).toEqual(NOTHING);
    await runCore(folder.write({ 'results/unit.xml': report(testCase('m', 'new', 'failed')) }), args);
    const { tests, requirements } = folder.json('now.json').changes;
    expect([
      tests.broken,
      tests.removed.length > 0,
      requirements.some(({ lostTests }) => lostTests.length > 0),
    ]).toEqual([['m › new'], true, true]);
  });

  test.each([undefined, '{"version": 1', '[]', '{"version":1,"totals":{},"requirements":[],"tests":[{"name":1}]}'])(
    'that is %j fails the run after all is written',
    (text) => {
      const folder = workspace({ 'in.xml': report(EASY), ...(text && { 'b.json': text }) });
      const { status, stderr } = xunit2rst(folder, '-i in.xml -o out.rst --baseline b.json');
      expect([status, folder.has('out.rst'), stderr]).toEqual([
        1,
        true,
        expect.stringMatching(/baseline b.json cannot be used.*results-file/),
      ]);
    },
  );

  test('stays text, in the summary and the log', async () => {
    const name = '`</details><img src=x>\n::error::x';
    const tests = [{ class: name, name, result: 'passed', links: [], testCase: name }];
    const baseline = { version: 1, totals: {}, tests, requirements: [{ id: name, verdict: 'verified' }] };
    const folder = workspace(mlxProject(state(R, [EASY], { 'b.json': JSON.stringify(baseline) })));
    const { stdout } = xunit2rst(folder, '-i r -o out --docs docs --baseline b.json --summary-file s.md');
    expect(stdout).toMatch(
      /^1 requirement was removed, 1 requirement is new. 1 test is gone from the reports, 1 test is new. Compared with b.json.\nREMOVED `</,
    );
    expect([/^::/m.test(stdout), renderGfm([folder.read('s.md')])[0].includes('<img')]).toEqual([false, false]);
  });
});

test('a skipped test keeps the link of its body beside that of its name', async () => {
  const blocks = [item('R-1'), item('R-2')];
  const easy = testCase('m', 'easy', 'passed', 'R-2');
  const outcome = await history([
    state(blocks, [easy, testCase('m', 'hard R-1', 'passed', 'R-2')]),
    state(blocks, [easy, testCase('m', 'hard R-1', 'skipped')]),
  ]);
  expect(verdictsOf(outcome)).toEqual({ 'R-1': 'incomplete', 'R-2': 'incomplete' });
});

test.each([
  ['swap their results', [['failed'], ['passed']], [['passed'], ['failed']], 'broken'],
  ['both fail in one report', [['failed', 'passed'], []], [['failed', 'failed'], []], 'broken'],
  ['are a retry of an old failure', [['failed'], []], [['failed', 'failed'], []], undefined],
  ['lose the one that failed', [['failed'], ['passed']], [[], ['passed']], 'removed'],
])('namesakes that %s', async (_, before, after, change) => {
  const runs = (results) => results.map((result) => testCase('m', 'a', result));
  const stateOf = ([one, other]) => state([item('R-1')], runs(one), { 'r/other.xml': report(runs(other)) });
  const { json } = await history([stateOf(before), stateOf(after)]);
  expect(json.tests).toEqual({ ...NOTHING.tests, ...(change && { [change]: ['m › a'] }) });
});

test('deleting a test case that never ran loses a test, and running it does not', async () => {
  const [blocks, manual] = [[item('R-1')], item('UTEST-B', { validates: 'R-1' })];
  const tests = [testCase('m', 'a', 'passed', 'R-1')];
  const lostAfter = async (next) =>
    (await history([state([...blocks, manual], tests), next])).json.requirements[0].lostTests;
  expect(await lostAfter(state(blocks, tests))).toEqual(['UTEST-B']);
  expect(await lostAfter(state([...blocks, manual], [...tests, testCase('m', 'b')]))).toEqual([]);
});

test('a verified requirement that Sphinx now drops is a regression', async () => {
  const tests = [testCase('m', 'a', 'passed', 'R-1')];
  const outcome = await history([
    state([item('R-1'), item('R-2')], tests),
    state([item('R-1', { statsu: 'x' }), item('R-2')], tests),
  ]);
  expect(regressionsOf(outcome).names).toEqual(['R-1']);
});

test.each(['skipped', 'errored'])('a test that %s and states its links gets none from the baseline', async (result) => {
  const blocks = [...R, item('S')];
  const outcome = await history([
    state(blocks, [EASY, testCase('m', 'hard', 'skipped', 'R')]),
    state(blocks, [EASY, testCase('m', 'hard', result, 'S')]),
  ]);
  expect(verdictsOf(outcome)).toEqual({ R: 'verified', S: result === 'skipped' ? 'incomplete' : 'failed' });
});

test('the lists of a long chain that loses its tests are cut, and say so', async () => {
  const ids = Array.from({ length: 1200 }, (_, index) => `R-${index}`);
  const blocks = ids.map((id, index) => item(id, index > 0 ? { fulfills: ids[index - 1] } : {}));
  const tests = ids.map((id, index) =>
    testCase('firmware.chain', `test_behaviour_${index}`, index === 700 ? 'failed' : 'passed', id),
  );
  const before = await history([state(blocks, tests)], '--format none');
  const after = await history([state(blocks, tests), state(blocks, [testCase('m', 'other')])], '--format none');
  for (const { folder } of [before, after]) expect(folder.read('r.json').length).toBeLessThan(5_000_000);
  const [top, bottom] = [after.json.requirements[0], after.json.requirements.at(-1)];
  expect([top.hasMoreLostTests, bottom.hasMoreLostTests, bottom.lostTests.length]).toEqual([true, undefined, 1]);
  expect(top.lostTests).toContain('firmware.chain › test_behaviour_700');
  expect(before.folder.json('r.json').requirements[0]).toMatchObject({
    hasMoreTests: true,
    tests: expect.arrayContaining(['UTEST-TEST_BEHAVIOUR_700']),
  });
});
