import { rmSync } from 'node:fs';
import { convertXml, runCore } from '../support/core.js';
import { runAction } from '../support/runner.js';
import { expectCleanBuild, item, mlxProject, page } from '../support/sphinx.js';
import { gapsOf, summaryOf, testCase, verdictsOf } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';
import { element, report, suite } from '../support/xml.js';

const GROUPS = `- { input: results/arm/**/*.xml, variant: arm }
- input: [results/x86, '!**/old.xml']
  variant: 3.10
- { input: results/rig/unit.xml, type: qualification, itemize-suites: true, log: rig.html, links: true }
`;
const project = () =>
  workspace(
    mlxProject({
      'docs/spec.rst': page(item('R')),
      'results/arm/unit.xml': report(testCase('m', 'stops', 'passed', 'R')),
      'results/x86/unit.xml': report(testCase('m', 'stops', 'failed', 'R')),
      'results/x86/old.xml': '<cut',
      'results/rig/unit.xml': suite('Rig', testCase('rig', 'a'), testCase('rig', 'b')),
      'groups.yml': GROUPS,
    }),
  );
const idsOf = ({ items }) => items.map(({ id }) => id).sort();
const IDS = ['REPORT_QTEST-RIG', 'REPORT_UTEST_3_10-STOPS', 'REPORT_UTEST_ARM-STOPS'];

test.each([
  ['docs/out', ['3.10/unit.rst', 'arm/unit.rst', 'unit.rst']],
  ['docs/out/all.rst', ['all.rst']],
])('targets stay apart in %s', async (output, files) => {
  const folder = project();
  const outcome = await runCore(folder, `--input-groups groups.yml -o ${output} --docs docs --define-tests`);
  expect([idsOf(outcome), folder.list('docs/out'), outcome.warnings, outcome.gaps]).toEqual([IDS, files, [], []]);
  expect(verdictsOf(outcome)).toEqual({ R: 'failed' });
  expect(summaryOf(outcome).match(/m › stops on [\w.]+/g)).toEqual(['m › stops on 3.10']);
  expect(folder.read(`docs/out/${files.at(-1)}`)).toContain(':ext_robotframeworklog: rig.html:s1');
  expectCleanBuild(folder);
});

// verifies: GAP-MISSING-INPUT
test('the action takes them as text, and a group without a report is a certain gap', async () => {
  const folder = project();
  const groups = `${GROUPS}- { input: results/riscv/*.xml, variant: riscv }`;
  const { outputs, errors } = await runAction(folder, {
    'input-groups': groups,
    docs: 'docs',
    'min-verified': 1,
    'results-file': 'r.json',
  });
  expect([outputs.total, errors]).toEqual(['4', [expect.stringContaining('missing-input')]]);
  expect(folder.json('r.json').gaps).toMatchObject([
    { certain: true, message: expect.stringContaining('group riscv') },
  ]);
  expect(folder.read('xunit2rst-reports/arm/unit.rst')).toContain('Unit Test Report for unit (arm)');
});

test.each([
  ['--variant gcc', ['REPORT_QTEST_GCC-RIG', 'REPORT_UTEST_GCC_3_10-STOPS', 'REPORT_UTEST_GCC_ARM-STOPS']],
  ['--suffix _B', ['REPORT_QTEST__B-RIG', 'REPORT_UTEST__B_3_10-STOPS', 'REPORT_UTEST__B_ARM-STOPS']],
  ['-i results/arm', IDS],
])('beside %s', async (flags, ids) => {
  expect(idsOf(await runCore(project(), `--input-groups groups.yml -o out ${flags}`))).toEqual(ids);
});

test('groups without a variant do not share a document, and one that gets no file says so', async () => {
  const folder = project();
  const groups = '[{input: results/arm}, {input: results/rig}, {input: results/arm/*.xml}]';
  const outcome = await runCore(folder, ['--input-groups', groups, '-o', 'out']);
  expect([folder.list('out'), gapsOf(outcome)]).toEqual([['arm/unit.rst', 'rig/unit.rst'], ['missing-input']]);
});

test.each([
  ['input: a', /line 1 .*no list/],
  ['- input: a\n  varient: b', /line 2 .*"varient" is unknown. Use input, tests, variant/],
  ['- input: a\n- variant: b', /line 2 .*no patterns/],
  ['- input: a\n  type: system', /"system" for "type" at line 2 .*give unit/],
  ['- input: a\n  variant: [a, b]', /line 2 .*single value/],
  ['- input: a\n  links: true', /Missing --log, which "links" at line 2/],
  ['- input: **/a.xml', /not valid YAML.*Quote/],
  ["- input: '!a'", /only excludes/],
  ['gone.yml', /does not exist/],
])('refuses %j', async (groups, message) => {
  await expect(runCore(project(), [`--input-groups=${groups}`, '-o', 'out'])).rejects.toThrow(message);
});

test.each([
  ['Linux-c++', '', 'Linux-A', 1],
  ['my-board:test_uart', '', 'my-A', 1],
  ['Linux-c++', '-p Linux-', 'Linux-A', 0],
  ['BRAKE-pedal', '', 'BRAKE-A', 0],
])("the suite %s (%s) keeps its IDs, and a build's name gets a warning", async (name, flags, id, amount) => {
  const { items, warnings } = await convertXml(element('testsuites', {}, suite(name, testCase('m', 'a'))), flags);
  expect([items[0].caseId, warnings]).toEqual([id, Array(amount).fill(expect.stringContaining('Set "prefix"'))]);
});

test("a group's file is no twin of another group's", async () => {
  const folder = workspace({
    'sim.xml': report(testCase('t', 'a')),
    't.testfail': 't.c:1:a:FAIL\n1 Tests 1 Failures 0 Ignored',
  });
  const { counts } = await runCore(folder, ['--input-groups', '[{input: sim.xml}, {input: t.testfail}]', '-o', 'out']);
  expect(counts).toMatchObject({ passed: 1, failed: 1 });
});

// verifies: KEEP-TARGET
test("a test that vanishes on one target is not covered by another's pass", async () => {
  const folder = project().write({ 'results/x86/more.xml': report(testCase('m', 'other')) });
  const flags = '--input-groups groups.yml -o docs/out --docs docs';
  await runCore(folder, flags);
  rmSync(folder.at('results/x86/unit.xml'));
  expect(verdictsOf(await runCore(folder, flags))).toEqual({ R: 'incomplete' });
});
