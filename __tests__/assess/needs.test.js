import { convertXml, runCore } from '../support/core.js';
import { need, needsProject } from '../support/needs.js';
import { directive, page } from '../support/sphinx.js';
import { gapsOf, testCase, verdictsOf } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';
import { report } from '../support/xml.js';

/** `results` maps the IDs of test needs to their results. */
const trace = (blocks, results = {}, { rules = '', conf = '', files = {} } = {}) =>
  convertXml(
    report(
      testCase('m', 'other'),
      Object.entries(results).map(([name, result]) => testCase('m', name, result)),
    ),
    '--format needs --docs docs --trace-config t.yml',
    needsProject({ 'docs/a.rst': page(blocks), 't.yml': rules, ...files }, conf),
  );

describe('the default model', () => {
  test.each([
    ['up', [need('req', 'R'), need('spec', 'S', { links: 'R' }), need('test', 'T', { links: 'S' })], 'links'],
    ['down', [need('req', 'R', { links: 'S' }), need('spec', 'S', { links: 'T' }), need('test', 'T')], 'links_back'],
  ])('follows plain links that point %s, and says so', async (_, blocks, way) => {
    const outcome = await trace([...blocks, need('impl', 'I'), need('story', 'U')], { T: 'passed' });
    expect([verdictsOf(outcome), outcome.gaps, outcome.trace.choices.links, outcome.remark]).toEqual([
      { R: 'verified' },
      [],
      [way],
      `Requirements have the type "req", and test cases the type "test". A result also counts for what it reaches through :links:.`,
    ]);
  });

  test('takes a test for the source, and lets nothing flow into one', async () => {
    const blocks = [
      need('req', 'R1', { links: 'T1' }),
      need('req', 'R2', { tested_by: 'T2', refines: 'T1' }),
      need('spec', 'S', { links: 'R1' }),
      need('test', 'T1'),
      need('test', 'T2', { verifies: 'T1' }),
    ];
    expect(verdictsOf(await trace(blocks, { T1: 'passed', T2: 'failed' }))).toEqual({ R1: 'verified', R2: 'failed' });
  });

  // verifies: GAP-IGNORED-RELATION
  test('takes a link within one type for a gap, until the user decides', async () => {
    const blocks = [need('req', 'R1'), need('req', 'R2', { links: 'R1' }), need('test', 'T', { verifies: 'R2' })];
    const outcome = await trace(blocks, { T: 'failed' });
    expect([verdictsOf(outcome).R1, gapsOf(outcome)]).toEqual(['untested', ['ignored-relation?']]);
    const decided = await trace(blocks, { T: 'failed' }, { rules: 'supports: [verifies, links]' });
    expect([verdictsOf(decided).R1, decided.gaps, decided.warnings]).toEqual(['failed', [], []]);
  });

  test('gives way to stated types', async () => {
    const blocks = [need('req', 'R'), need('spec', 'S'), need('impl', 'I', { verifies: 'S' })];
    const outcome = await trace(blocks, { I: 'passed' }, { rules: 'requirement-types: [spec]\ntest-types: [impl]' });
    expect(verdictsOf(outcome)).toEqual({ S: 'verified' });
    expect((await trace(blocks, {}, { rules: 'test-types: [tset]' })).causes.join()).toContain('t.yml:1: test-types');
  });
});

test.each([
  ['passed', 'R[version==2]', 'verified'],
  ['passed', 'R[version==1]', 'untested'],
  ['failed', 'R[version==1]', 'failed'],
  ['passed', 'R.a', 'incomplete'],
  ['failed', 'R.a', 'failed'],
  ['passed', 'R.a, R.b', 'verified'],
])('a test that %s and verifies %s leaves it %s', async (result, verifies, verdict) => {
  const blocks = [need('req', 'R', { version: 2 }, ':np:`(a) one` :np:`(b) two`'), need('test', 'T', { verifies })];
  expect(verdictsOf(await trace(blocks, { T: result }))).toEqual({ R: verdict });
});

test('a result in the docs counts once it is admitted, and only a pass is one', async () => {
  const blocks = ['passed', 'error', 'timeout', 'completed'].flatMap((result) => [
    need('req', `R_${result}`),
    need('testresult', `TR_${result}`, { result, evidence_for: `R_${result}` }),
  ]);
  expect(Object.values(verdictsOf(await trace(blocks)))).toEqual(Array(4).fill('incomplete'));
  expect(verdictsOf(await trace(blocks, {}, { rules: 'stored-reports: [a]' }))).toEqual({
    R_passed: 'verified',
    R_error: 'failed',
    R_timeout: 'failed',
    R_completed: 'incomplete',
  });
});

test.each([
  ['list2need', directive('list2need', '', {}, '* (R_2) Listed'), true],
  ['src-trace', directive('src-trace', '', { project: 'x' }), true],
  ['an import from a URL', directive('needimport', 'https://example.invalid/needs.json'), true],
  ['an import of a missing file', directive('needimport', 'none.json'), true],
  ['a type of another extension', need('hazard', 'H', { links: 'R' }), true],
  ['a dynamic evidence link', need('test', 'T', { verifies: '[[copy("links")]]' }), true],
  ['a dynamic link of another kind', need('test', 'T', { related: '[[copy("links")]]' }), false],
  ['a strange filter that sets a link', directive('needextend', 'search("R", id)', { '+refines': 'R' }), true],
  ['a strange filter that sets a tag', directive('needextend', 'search("R", id)', { '+tags': 'x' }), false],
  ['a filter that nests too deep', directive('needextend', `${'( '.repeat(9000)}`, { '+refines': 'R' }), true],
  ['a strange condition', need('test', 'T', { verifies: 'R[len(tags)==0]' }), true],
  ['a template with a need', need('spec', 'S', { template: 'makes' }), true],
  ['a template without one', need('spec', 'S', { template: 'plain' }), false],
  ['Jinja around a need', need('spec', 'S', { jinja_content: 'true' }, `{% if x %}\n\n${need('req', 'R_2')}`), true],
  ['an unknown variant', directive('if', 'var.x', {}, need('req', 'R_2')), true],
])('whether it is a gap: %s', async (_, block, isGap) => {
  const files = {
    'docs/needs_templates/makes.need': need('req', 'R_3'),
    'docs/needs_templates/plain.need': '{{content}}',
  };
  const { gaps } = await trace([need('req', 'R'), block], {}, { files });
  expect(gaps.map(({ kind, text }) => [kind, /^docs\/a.rst:7: .*needs.json/.test(text)])).toEqual(
    isGap ? [['unread-source', true]] : [],
  );
});

test('where the settings are hidden, a directive with an ID is a need, in any folder of "docs"', async () => {
  const folder = workspace({
    'docs/conf.py': 'extensions = ["company_bundle"]',
    'docs/index.rst': page(
      need('feat_req', 'feat_req__a', { version: 2 }),
      need('mod', 'mod__a'),
      need('aou_req', 'aou_req__a'),
    ),
    'lib/docs/a.rst': page(
      need('comp_req', 'comp_req__a', { derived_from: 'feat_req__a[version==2]', satisfied_by: 'mod__a' }),
    ),
    'in.xml': report(testCase('m', 'a', 'passed', { FullyVerifies: 'comp_req__a' })),
  });
  const outcome = await runCore(folder, '-i in.xml -o out --format needs --docs docs lib');
  expect([verdictsOf(outcome), outcome.trace.problems, outcome.gaps]).toEqual([
    { comp_req__a: 'verified', feat_req__a: 'verified' },
    [],
    [],
  ]);
});

test.each([
  ['{"versions": {}}', 'has no needs of its current version'],
  ['{"versions": {"": {"needs": {"R": 1}}}}', 'its entry R is no need'],
  ['{"versions": {"": {"ne', 'cut short'],
])('the needs.json %s is refused', async (json, cause) => {
  expect((await runCore(workspace({ 'needs.json': json }), '--docs needs.json')).causes).toEqual([
    expect.stringMatching(`^needs.json .*${cause}`),
  ]);
});

describe('nothing is lost without a word', () => {
  const verified = [need('req', 'R'), need('test', 'T2', { verifies: 'R' })];

  test.each([
    ['another relation', [...verified, need('test', 'T1', { related: 'R' })]],
    ['a link into it', [need('req', 'R', { verifies: 'T1' }), verified[1], need('test', 'T1')]],
    ['another test', [...verified, need('test', 'T1', { verifies: 'T2' })]],
  ])('a failed test that is tied to a requirement by %s', async (_, blocks) => {
    expect(gapsOf(await trace(blocks, { T1: 'failed', T2: 'passed' }))).toEqual(['ignored-relation?']);
    expect(gapsOf(await trace(blocks, { T1: 'passed', T2: 'passed' }))).toEqual([]);
  });

  test('a need under an "only" that is false', async () => {
    const blocks = [...verified, directive('only', 'internal', {}, need('test', 'T1', { verifies: 'R' }))];
    expect(verdictsOf(await trace(blocks, { T1: 'failed', T2: 'passed' }, { rules: 'tags: [customer]' }))).toEqual({
      R: 'failed',
    });
  });

  test.each([
    ['that code adds', need('sysreq', 'SYS'), ''],
    ['that is computed, without an ID', directive('sysreq', 'Title'), 'needs_types.append(make("sysreq"))'],
  ])('a need of a type %s', async (_, block, conf) => {
    expect(gapsOf(await trace([...verified, block], { T2: 'passed' }, { conf }))).toEqual(['unread-source']);
  });
});
