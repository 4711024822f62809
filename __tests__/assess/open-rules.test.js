// A rule or a setting that is wrong must not make a verdict better in silence.
import { isAllWell } from '../../src/assess/assessment.js';
import { jobLines } from '../../src/write/log/trace-lines.js';
import { need, NEEDS_CONF } from '../support/needs.js';
import { project } from '../support/project.js';
import { reportOf } from '../support/sources.js';
import { directive, item, MLX_CONF } from '../support/sphinx.js';
import { gapsOf, summaryOf, testCase, verdictsOf } from '../support/tracing.js';
import { suite } from '../support/xml.js';

const PASS = 'brake | dry | passed | SYS-SAFE';
const FAILURE = 'brake | wet | failed | R-STOP';

// verifies: GAP-IDLE-RULE
test.each([
  ['required-tests: [{ id: SYS_, types: [review] }]', ['idle-rule?']],
  ['required-parents: [{ id: SYS_ }]', ['idle-rule?']],
  ['required-tests: [{ id: SYS-, asil: D, types: [review] }]', []],
  ['required-parents: [{ asil: D }]', []],
])('%s has the gaps %j, and is told once', async (rule, gaps) => {
  const outcome = await project([item('SYS-SAFE')], [PASS], rule).run();
  expect([gapsOf(outcome), outcome.warnings.length]).toEqual([gaps, 1 - gaps.length]);
});

describe('a `supports` list that leaves out a default relation', () => {
  const needs = (...blocks) => [blocks, { 'docs/conf.py': NEEDS_CONF }];

  test.each([
    ['fulfills', [item('SYS-SAFE'), item('R-STOP', { fulfills: 'SYS-SAFE' })]],
    ['fulfills', [item('SYS-SAFE', { fulfilled_by: 'R-STOP' }), item('R-STOP')]],
    ['validates', [item('SYS-SAFE'), item('R-STOP', { validates: 'SYS-SAFE' })]],
    ['refines', ...needs(need('req', 'SYS-SAFE'), need('req', 'R-STOP', { refines: 'SYS-SAFE' }))],
    ['tested_by_back', ...needs(need('req', 'SYS-SAFE', { tested_by: 'R-STOP' }), need('test', 'R-STOP'))],
    ['links', ...needs(need('req', 'SYS-SAFE'), need('spec', 'R-STOP', { links: 'SYS-SAFE' }))],
  ])('is a gap only while a failure lies beneath %s (%#)', async (...[relation, blocks, files]) => {
    const folder = project(blocks, [PASS, FAILURE], `supports: [${files ? 'related' : 'depends_on'}]`, files);
    expect((await folder.run()).gaps.map(({ message }) => message)).toEqual([
      `"${relation}" is not among "supports", so the failure of R-STOP does not reach SYS-SAFE.`,
    ]);
    expect(gapsOf(await folder.tests(PASS, FAILURE.replace('failed', 'passed')).run())).toEqual([]);
  });
});

describe('a relation that conf.py computes', () => {
  const computed = (blocks, rules = '', conf = 'traceability_relationships = load()') =>
    project(blocks, [PASS, FAILURE], rules, { 'docs/conf.py': `${MLX_CONF}${conf}\n` }).run();
  const link = directive('item-link', '', { sources: 'R-STOP', targets: 'SYS-SAFE', type: 'refines' });

  test.each([
    ['has a default name', [item('SYS-SAFE'), item('R-STOP', { refines: 'SYS-SAFE' })], ''],
    ['is the type of an item-link', [item('SYS-SAFE'), item('R-STOP'), link], ''],
    ['is among `supports`', [item('SYS-SAFE'), item('R-STOP', { details: 'SYS-SAFE' })], 'supports: [details]'],
  ])('carries a failure if it %s', async (_, blocks, rules) => {
    expect(verdictsOf(await computed(blocks, rules))['SYS-SAFE']).toBe('failed');
  });

  test('is otherwise a gap, from either end, until a rule declares it', async () => {
    const blocks = [item('SYS-SAFE', { detailed_by: 'R-STOP' }), item('R-STOP')];
    expect(gapsOf(await computed(blocks, 'supports: [details]'))).toEqual(['ignored-relation?']);
    const declared = await computed(
      blocks,
      'supports: [details]\ntraceability_relationships: { details: detailed_by }',
    );
    expect([gapsOf(declared), verdictsOf(declared)['SYS-SAFE']]).toEqual([[], 'failed']);
  });

  test.each([
    ['collection.add_relation(name, "fulfills", "SYS-SAFE")', '', ['ignored-relation?']],
    ['collection.add_relation(name, "fulfills", "SYS-SAFE")', 'traceability_callback_per_item: null', []],
    ['collection.get_item(name).add_attribute("asil", "B")', '', []],
  ])('in a callback with %s and the rules "%s" has the gaps %j', async (body, rules, gaps) => {
    const conf = `def traceability_callback_per_item(name, collection):\n    ${body}`;
    expect(gapsOf(await computed([item('SYS-SAFE'), item('R-STOP')], rules, conf))).toEqual(gaps);
  });
});

test.each([
  ['each other', { A: 'B', B: 'A' }, ['A', 'B']],
  ['each other, above a third', { A: 'B', B: 'A', C: 'A' }, ['A', 'B']],
  ['each other and a top', { A: 'B', B: 'A SYS-SAFE' }, []],
])('items whose parents are %s', async (_, parents, orphans) => {
  const items = Object.entries(parents).map(([id, fulfills]) => item(id, { fulfills }));
  const { problems } = await project([item('SYS-SAFE'), ...items], [PASS], 'required-parents: [{ id: "[ABC]" }]').run();
  expect(problems.flatMap(({ kind, item }) => (kind === 'no-parent' ? item : []))).toEqual(orphans);
});

test.each([
  ['a property that is no link', (result) => suite('rig', testCase('rig', 'wet', result, { polarion: 'SYS-SAFE' }))],
  ['an ID from a guessed prefix', (result) => reportOf([`rig | safe | ${result}`], 'SYS-rig')],
])('%s is a warning on a pass, and a gap on a failure', async (_, xmlOf) => {
  const outcomeOf = (result) =>
    project([item('SYS-SAFE')], [PASS], '', { 'b.xml': xmlOf(result) }).run('-i r.xml b.xml');
  const [passed, failed] = [await outcomeOf('passed'), await outcomeOf('failed')];
  expect([gapsOf(passed), passed.warnings.length]).toEqual([[], 1]);
  expect([gapsOf(failed), failed.warnings.length]).toEqual([['lost-link?'], 0]);
});

describe('a requirement that is verified because its test was deleted', () => {
  const SOURCE = '# verifies: SYS-SAFE\ndef test_wet(): ...\n';

  function expectNoFix(outcome) {
    const log = jobLines(outcome.outcome, []).join('\n');
    expect([verdictsOf(outcome), isAllWell(outcome.outcome)]).toEqual([{ 'SYS-SAFE': 'verified' }, false]);
    expect(log).toMatch(/verified only because it lost a test that had not run, which is no fix[^]*LOST A TEST .*wet/);
    expect([log.includes('FIXED'), summaryOf(outcome).includes('✅ Tests')]).toEqual([false, false]);
  }

  test('is no fix if that test was skipped', async () => {
    const folder = await project([item('SYS-SAFE')], [PASS, 'brake | wet | skipped | SYS-SAFE']).merge();
    expectNoFix(await folder.tests(PASS).compare());
  });

  test('is no fix if that test was filtered out, and is one if the test now passes', async () => {
    const folder = await project([item('SYS-SAFE')], [PASS], '', { 'tests/test_a.py': SOURCE }).merge();
    expect(isAllWell((await folder.tests(PASS, 'tests.test_a | test_wet').compare()).outcome)).toBe(true);
    expectNoFix(await folder.tests(PASS).write({ 'tests/test_a.py': '' }).compare());
  });
});
