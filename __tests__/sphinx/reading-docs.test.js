import { symlinkSync } from 'node:fs';
import { readConfPy } from '../../src/read/docs/sphinx/conf/conf-py.js';
import { COMPUTED } from '../../src/read/docs/sphinx/conf/python-literals.js';
import { convertXml } from '../support/core.js';
import { python } from '../support/processes.js';
import { directive, DOX_CONF, item, MLX_CONF, mlxProject, page } from '../support/sphinx.js';
import { workspace } from '../support/workspace.js';
import { passing, report } from '../support/xml.js';

const VERIFIED = page(item('R'), item('UTEST-A', { validates: 'R' }));
const traced = (files, flags = '', host = {}) =>
  convertXml(report(passing('a')), `--docs docs ${flags}`, mlxProject({ 'docs/spec.rst': VERIFIED, ...files }), host);

describe('conf.py', () => {
  test('literals have the values that Python gives them', () => {
    const source = String.raw`
a = b = {'k': r'\d' "x\n\d\x41", "n": (1, None, True), }  # comment
c: list = ["x"] + ["y",
    # comment
    '''z''']
c += ["w"]; c.append(u"v")
c.extend(("u",))
d = dict(a=1, **{"b": 2})
d["e"] = ("s")
d.update({"f": c}, g="h" + "i")
`;
    const expected = python('answer = {}\nexec(job, {}, answer)\nanswer.pop("__annotations__", None)', source);
    expect(Object.fromEntries([...readConfPy(source).values].map(([name, { value }]) => [name, value]))).toEqual(
      expected,
    );
  });

  test.each(['x = f()', 'x = f"{y}"', 'x = [n for n in y]', 'x = y'])('%s is computed', (source) => {
    expect(readConfPy(source).values.get('x').value).toBe(COMPUTED);
  });

  test.each([
    ['traceability_relationships = load()', /conf\.py:\d+: traceability_relationships is computed.*trace-config/],
    ['if tags.has("x"):\n    exclude_patterns = ["a"]', /exclude_patterns is computed/],
    ['for x in y:\n    traceability_relationships[x] = ""', /traceability_relationships is computed/],
    ['def traceability_callback_per_item(name, collection): pass', /callback traceability_callback_per_item/],
    ['from shared import *', /conf\.py:\d+: it imports all names/],
    ['x = (', /conf\.py:\d+: this is not Python/],
    ['traceability_attributes = {"asil": "(?i:a)b"}', /"asil" is not checked.*\(\?i:a\)b/],
  ])('%j gets a warning', async (line, message) => {
    expect((await traced({ 'docs/conf.py': `${MLX_CONF}${line}\n` })).warnings).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test('is never run, and what does not matter may be computed', async () => {
    const { folder, warnings } = await traced({
      'docs/conf.py': `${MLX_CONF}import os\nopen(__file__ + ".ran", "w")\nversion = os.getenv("V")\ntags.add("x")\n`,
    });
    expect([warnings, folder.has('docs/conf.py.ran')]).toEqual([[], false]);
  });

  test('trace-config states what it computes', async () => {
    const files = {
      'docs/conf.py': 'extensions = ["mlx.traceability"]\ntraceability_relationships = load()',
      'docs/b.rst': item('S', { refined_by: 'R' }),
    };
    expect((await traced(files)).trace.requirements).toMatchObject([
      { verdict: 'verified' },
      { id: 'S', verdict: 'untested' },
    ]);
    const config =
      'traceability_relationships: {refines: refined_by, validates: validated_by}\nsupports: [refines, validates]';
    const { trace, warnings } = await traced({ ...files, 't.yml': config }, '--trace-config t.yml');
    expect(trace.requirements).toMatchObject([{ verdict: 'verified' }, { verdict: 'verified' }]);
    expect(warnings).toEqual([
      expect.stringContaining('|= {"passes": "passed_by", "fails": "failed_by", "skipped": "skipped_by"}'),
    ]);
  });

  test('without mlx.traceability, the plain format is advised', async () => {
    const { warnings } = await traced({ 'docs/conf.py': DOX_CONF, 'docs/spec.rst': directive('srs', 'SRS_a_b') });
    expect(warnings).toEqual([expect.stringContaining('format: plain')]);
  });
});

test('only blocks are all read, unless tags are given', async () => {
  const blocks = ['rig', 'not rig', 'html and (x or rig)', 'latex'].map((expression, index) =>
    directive('only', expression, {}, item(`O${index}`)),
  );
  const idsWith = async (flags) =>
    (await traced({ 'docs/o.rst': page(blocks), 't.yml': 'tags: [rig]' }, flags)).trace.requirements.map(
      ({ id }) => id,
    );
  expect([await idsWith(''), await idsWith('--trace-config t.yml')]).toEqual([
    ['O0', 'O1', 'O2', 'O3', 'R'],
    ['O0', 'O2', 'R'],
  ]);
});

test('a report of this run that the docs include is read once', async () => {
  const files = { 'docs/r.rst': '.. include:: ../out.rst\n', 'out.rst': item('REPORT_OLD Test report for OLD') };
  const { problems, folder } = await traced(files, '--trace-export e.json');
  const items = folder.json('e.json').map(({ id, document }) => `${id} ${document}`);
  expect([problems, items]).toEqual([[], ['R spec', 'REPORT_UTEST-A r', 'UTEST-A spec']]);
});

describe('never a silent 100%', () => {
  test.each([
    [{ 'docs/b.rst': '.. include:: gone.txt' }, /docs\/b\.rst:1: docs\/gone\.txt cannot be read: it does not exist/],
    [{ 'docs/b.rst': directive('csv-table', '', {}, '".. item:: S"') }, /docs\/b\.rst:1: Items in a csv-table/],
    [{ 'docs/b.rst': '.. include:: b.rst' }, /includes itself/],
    [{ 'docs/b.rst': Buffer.from([1, 2, 3, 0, 0]) }, /docs\/b\.rst cannot be read: it is not text/],
    [
      { 'docs/b.rst': directive('item-link', '', { source: '(?>a)', target: 'R', type: 'validates' }) },
      /docs\/b\.rst:1: .*\(\?>a\)/,
    ],
  ])('what cannot be read is named, and fails min-verified (%#)', async (files, message) => {
    const { gaps, causes } = await traced(files, '--min-verified 100');
    expect({ gaps, causes }).toMatchObject({
      gaps: [{ message: expect.stringMatching(message) }],
      causes: [expect.stringContaining('unread-source')],
    });
  });

  test.each([
    [{ 'docs/spec.rst': 'No items.' }, '', /^docs holds no item/],
    [{}, '--docs gone', /^gone does not exist/],
    [{ 'e.json': '[{"id": "R"' }, '--docs e.json', /^e\.json cannot be read: it is not JSON/],
    [{ 'e.json': '[{"id": "R", "targets": {"a": 1}}]' }, '--docs e.json', /^e\.json has something other than an item/],
    [{ 't.yml': 'tags: []\nsuports: []' }, '--trace-config t.yml', /^t\.yml:2: the key "suports" is unknown/],
    [{ 't.yml': 'supports: {a: b}' }, '--trace-config t.yml', /^t\.yml:1: supports has a wrong value/],
    [{}, '--trace-config t.yml', /^t\.yml cannot be read/],
  ])('docs that cannot be used fail the run, and the reports are still written (%#)', async (files, flags, message) => {
    expect(await traced(files, flags)).toMatchObject({
      causes: [expect.stringMatching(message)],
      trace: undefined,
      rst: expect.stringContaining('REPORT_UTEST-A'),
    });
  });

  test.each([
    [MLX_CONF, []],
    [`${MLX_CONF}extensions.append("dox_trace")`, ['unread-source']],
  ])('an item in a csv-table is missed only if its extension is loaded (%#)', async (conf, kinds) => {
    const { trace } = await traced({
      'docs/conf.py': conf,
      'docs/b.rst': directive('csv-table', '', {}, '".. unit:: S"'),
    });
    expect(trace.problems.map(({ kind }) => kind)).toEqual(kinds);
  });

  // verifies: GAP-UNREAD-SOURCE, GATE-MIN-VERIFIED
  test('a requirement that Sphinx drops for a typo fails min-verified', async () => {
    const { causes } = await traced({ 'docs/b.rst': item('S', { asill: 'A' }) }, '--min-verified 100');
    expect(causes).toEqual([expect.stringContaining('unread-source')]);
  });

  // verifies: KEEP-FILES
  test.each(['-o', '--trace-report'])('%s does not write over requirements', async (flag) => {
    const { causes, folder, trace } = await traced({ 'docs/b.rst': item('S') }, `${flag} docs/b.rst`);
    expect(causes).toEqual([expect.stringMatching(/^docs\/b\.rst cannot be written: it holds items/)]);
    expect([folder.read('docs/b.rst'), trace.requirements.length]).toEqual([item('S'), 2]);
  });

  // verifies: KEEP-FILES
  test.each([
    ['a review that is named like a report', page(item('S'), item('REPORT_REVIEW-1', { fails: 'S' }))],
    ['such a review alone', item('REPORT_REVIEW-1 Looked at R', { fails: 'R' })],
    ['a generated item among them', page(item('S'), item('REPORT_UTEST-B Test report for UTEST-B'))],
    ['our roles', `.. role:: xunit2rst-pass\n    :class: xunit2rst pass\n\n${item('S')}`],
  ])('nor over handwritten items with %s', async (_, text) => {
    const { causes, folder } = await traced({ 'docs/b.rst': text }, '-o docs/b.rst');
    expect([causes, folder.read('docs/b.rst')]).toEqual([[expect.stringContaining('it holds items')], text]);
  });

  test('no requirement at all is 0%', async () => {
    const { warnings, causes } = await traced({}, '--requirements NONE --min-verified 1');
    expect([warnings, causes]).toEqual([
      [expect.stringContaining('counts as a requirement')],
      [expect.stringContaining('0 out of 0 verified: 0%')],
    ]);
  });
});

test('in the action, the docs cannot pull in a file from outside the workspace', async () => {
  const outside = workspace({ 'secret.rst': item('SECRET') });
  const folder = workspace(mlxProject({ 'docs/spec.rst': `${VERIFIED}\n.. include:: link.txt\n` }));
  symlinkSync(outside.at('secret.rst'), folder.at('docs/link.txt'));
  const { trace } = await convertXml(report(passing('a')), `--docs ${folder.at('docs')}`, {}, { confined: true });
  expect([trace.requirements.length, trace.problems[0].message]).toEqual([
    1,
    expect.stringContaining('outside the workspace'),
  ]);
});
