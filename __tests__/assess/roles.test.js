// Reviews, informative and withdrawn items, and required tests. Sphinx builds all that the runs write.
import { runCore } from '../support/core.js';
import { expectCleanBuild, item, mlxProject, page } from '../support/sphinx.js';
import { summaryOf, testCase, traced, verdictsOf } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';
import { report } from '../support/xml.js';

async function run(blocks, config, flags = '', files = {}) {
  const xml = report(testCase('m', 'a', 'passed', 'R-1'));
  const folder = workspace(mlxProject({ 'docs/spec.rst': page(blocks), 'in.xml': xml, 't.yml': config, ...files }));
  const writing = '-o docs/report.rst --define-tests --trace-report docs/matrix.rst --results-file r.json';
  return { ...(await runCore(folder, `-i in.xml --docs docs --trace-config t.yml ${writing} ${flags}`)), folder };
}

describe('reviews', () => {
  const BLOCKS = [
    item('R-1'),
    item('R-2', { fulfills: 'R-1' }),
    item('R-3'),
    item('R-4'),
    item('MANUAL', { validates: 'R-4' }),
  ];
  const FILES = {
    'docs/reviews.rst': page(
      item('REPORT_REVIEW', { fails: 'R-2', passes: 'R-3' }),
      item('REPORT_BENCH', { passes: 'MANUAL' }),
    ),
  };

  // verifies: GATE-FAILURE
  test('are verdicts on requirements, which stay in the count', async () => {
    const outcome = await run(
      BLOCKS,
      'stored-reports: [reviews.rst]',
      '--fail-on-failure --trace-export e.json',
      FILES,
    );
    expect(verdictsOf(outcome)).toEqual({ 'R-1': 'failed', 'R-2': 'failed', 'R-3': 'verified', 'R-4': 'verified' });
    expect(outcome.causes).toEqual([expect.stringContaining('docs fail R-2')]);
    expect(summaryOf(outcome)).toMatch(/1 failed review breaks 2[^]*`REPORT_REVIEW`.*breaks `R-2` → `R-1`/);
    expect(verdictsOf(await runCore(outcome.folder, '--docs e.json'))).toEqual(verdictsOf(outcome));
    expectCleanBuild(outcome.folder);
  });

  test('leave them incomplete until they are admitted', async () => {
    const outcome = await run(BLOCKS, '', '--fail-on-failure', FILES);
    expect([Object.values(verdictsOf(outcome)), outcome.causes]).toEqual([Array(4).fill('incomplete'), []]);
    expect(summaryOf(outcome)).toMatch(/`REPORT_REVIEW`.* is a review .*stored-reports/);
    expectCleanBuild(outcome.folder);
  });

  test('may be worded like a generated report, and end with their requirement', async () => {
    const blocks = [
      item('R-1', { status: 'old' }),
      item('REPORT_REVIEW-1 Test report for R-1', { fails: 'R-1' }, 'Test result: Fail'),
    ];
    expect(verdictsOf(await run(blocks, 'stored-reports: [spec.rst]'))).toEqual({ 'R-1': 'failed' });
    const withdrawn = await run(
      blocks,
      'stored-reports: [spec.rst]\nwithdrawn: {status: old}',
      '--fail-on-failure --fail-on-gap',
    );
    expect(withdrawn.causes).toEqual([]);
  });

  // verifies: VERDICT-EXEMPT
  test('can be stated by the requirement, and withdrawn', async () => {
    const blocks = [item('R-1', { failed_by: 'OLD' }), item('OLD', { status: 'obsolete' })];
    expect(verdictsOf(await run(blocks, 'stored-reports: [spec.rst]'))).toEqual({ 'R-1': 'failed' });
    expect(verdictsOf(await run(blocks, 'withdrawn: {status: obsolete}'))).toEqual({ 'R-1': 'verified' });
  });
});

// verifies: VERDICT-EXEMPT
test('code items hold a requirement back until they are informative, and pass evidence on', async () => {
  const blocks = [
    item('R-1'),
    item('k_sleep', { implements: 'R-1' }),
    item('R-2'),
    item('k_yield', { implements: 'R-2' }),
    item('UTEST-A', { validates: 'k_yield' }),
  ];
  expect(summaryOf(await run(blocks, ''))).toMatch(/1 requirement would be verified if.*k_sleep.*"informative"/);
  const outcome = await run(blocks, 'informative: {id: k_}');
  expect([verdictsOf(outcome), outcome.remark]).toEqual([{ 'R-1': 'verified', 'R-2': 'verified' }, undefined]);
  expectCleanBuild(outcome.folder);
  expect((await run([...blocks, item('D', { fulfills: 'R-1' })], '')).remark).toBeUndefined();
});

// verifies: VERDICT-EXEMPT
test('a withdrawn item takes no part, and is listed apart', async () => {
  const blocks = [item('R-1'), item('R-2', { fulfills: 'R-1', status: 'obsolete' })];
  const outcome = await run(blocks, 'withdrawn: {status: obsolete}');
  expect([verdictsOf(outcome), outcome.folder.json('r.json').withdrawn]).toMatchObject([
    { 'R-1': 'verified' },
    [{ id: 'R-2' }],
  ]);
  expect(summaryOf(outcome)).toMatch(/^## ✅[^]*1 withdrawn item[^]*R-2/);
  expect(outcome.folder.read('docs/matrix.rst')).toMatch(/Withdrawn\n[^]*R-2/);
  expectCleanBuild(outcome.folder);
});

describe('required tests', () => {
  const BLOCKS = [item('TOP'), item('SYS-1', { fulfills: 'TOP' }), item('R-1', { fulfills: 'SYS-1' })];

  test.each([
    ['unit', '', 'incomplete'],
    ['unit', '-t unit', 'verified'],
    ['unit', '-p UTEST-', 'verified'],
    ['unit', '-p UART-', 'incomplete'],
    ['qualification', '-t q -p RIG-', 'verified'],
    ['unit, qualification', '-t q', 'incomplete'],
  ])('of the types [%s], with "%s"', async (types, flags, verdict) => {
    const outcome = await run(BLOCKS, `required-tests: [{id: SYS-, types: [${types}]}]`, flags);
    expect(verdictsOf(outcome)).toEqual({ TOP: verdict, 'SYS-1': verdict, 'R-1': 'verified' });
    expect(verdictsOf(await runCore(outcome.folder, '--docs docs --trace-config t.yml'))).toEqual(verdictsOf(outcome));
  });

  test('say which type is lacking', async () => {
    const outcome = await run(BLOCKS, 'required-tests: [{id: SYS-, types: qualification}]');
    expect(summaryOf(outcome)).toContain('`SYS-1`</b> has no qualification test');
    expectCleanBuild(outcome.folder);
  });
});

test.each([
  ['withdrawn: obsolete', /^t.yml:1: withdrawn .* a mapping/],
  ['withdrawn:\n  id: X\n  staus: obsolete', /^t.yml:3: .*in place of "staus"/],
  ['informative:\n  id:', /^t.yml:2: .*matches every item/],
  ['informative:\n  id: [a, b]', /^t.yml:2: .*strings/],
  ['informative:\n  id: "("', /^t.yml:2: .*regex for "id"/],
  ['required-tests: {id: SYS-}', /^t.yml:1: .*a list such as/],
  ['required-tests:\n  - id: SYS-\n    typs: unit', /^t.yml:3: .*in place of "typs"/],
  ['required-tests:\n  - id: SYS-\n    type: unit', /^t.yml:3: .*under the key "types"/],
  ['required-tests:\n  - id: SYS-\n    types: [system]', /^t.yml:3: .*unit, integration, qualification/],
  ['required-tests:\n  - {id: A, types: unit}\n  - types: unit', /^t.yml:3: .*regex for "id"/],
])('refuses %j', async (config, message) => {
  const { causes } = await traced(report(testCase('m', 'a')), [item('R')], '--trace-config t.yml', { 't.yml': config });
  expect(causes).toEqual([expect.stringMatching(message)]);
});
