// The verdicts as other tools take them: JUnit, a badge, and an attribute in mlx.traceability.
import { python, xunit2rst } from '../support/processes.js';
import { project } from '../support/project.js';
import { expectCleanBuild, item, MLX_CONF } from '../support/sphinx.js';
import { verdictsOf } from '../support/tracing.js';

const BLOCKS = ['R-GOOD', 'R-BAD <a> & "b"', 'R-SKIP', 'R-NONE', 'R-1.2(x)'].map((id) => item(id));
const LINES = ['m | a | passed | R-GOOD', 'm | b | failed | R-BAD', 'm | c | skipped | R-SKIP'];
const VERDICTS = {
  'R-GOOD': 'verified',
  'R-BAD': 'failed',
  'R-SKIP': 'incomplete',
  'R-NONE': 'untested',
  'R-1.2(x)': 'untested',
};
const parsed = (folder, file, expression) =>
  python(
    `import xml.etree.ElementTree as tree\nroot = tree.parse(job).getroot()\nanswer = ${expression}`,
    file,
    folder,
  );

describe('junit-report', () => {
  test('has a test case for each requirement', async () => {
    const folder = project(BLOCKS, LINES);
    await folder.run('--junit-report v.xml');
    const cases =
      '[[case.get("name"), *[part for child in case for part in (child.tag, child.get("message"))]] for case in root.iter("testcase")]';
    expect(parsed(folder, 'v.xml', cases)).toEqual([
      ['R-1.2(x)', 'skipped', 'untested: no test verifies it'],
      ['R-BAD <a> & "b"', 'failure', 'failed: R-BAD → m › b failed: broken'],
      ['R-GOOD'],
      ['R-NONE', 'skipped', 'untested: no test verifies it'],
      ['R-SKIP', 'skipped', expect.stringContaining('incomplete: R-SKIP → m › c was skipped')],
    ]);
  });

  test('and the CSV keep no old verdicts when the docs cannot be used', async () => {
    const folder = project(BLOCKS, LINES);
    await folder.run('--junit-report v.xml --csv-report v.csv');
    await folder.write({ 'cut.json': '{' }).run('--junit-report v.xml --csv-report v.csv --docs cut.json');
    expect(parsed(folder, 'v.xml', '[child.tag for case in root.iter("testcase") for child in case]')).toEqual([
      'error',
    ]);
    expect(folder.read('v.csv').split('\r\n').slice(1)).toEqual([expect.stringContaining('There are no verdicts'), '']);
  });

  test.each(['-i build', '-i build/r.xml build/v.xml', 'status'])('is no report for a later run with %s', (args) => {
    const folder = project(BLOCKS, LINES);
    folder.write({ 'build/r.xml': folder.read('r.xml'), 'r.xml': '' });
    const run = () =>
      xunit2rst(folder, `${args} --config none --docs docs --junit-report build/v.xml --results-file r.json`);
    xunit2rst(folder, '--config none -i build --docs docs --junit-report build/v.xml');
    folder.write({ 'build/r.xml': folder.read('build/r.xml').replace('R-GOOD', '') });
    expect(run().status).toBe(0);
    expect(folder.json('r.json')).toMatchObject({ totals: { total: 3 }, gaps: [] });
    expect(folder.read('build/v.xml')).toMatch(/R-GOOD.*untested/);
  });

  // verifies: PASS-OWN-VERDICTS
  test('verifies nothing when it is the only input, or was merged into another', async () => {
    const folder = project(BLOCKS, LINES);
    await folder.run('--junit-report v.xml');
    folder.write({ 'merged.xml': folder.read('v.xml').replace(/<!--.*/, '') });
    for (const file of ['v.xml', 'merged.xml']) {
      const outcome = await folder.run(`-i ${file}`);
      expect([verdictsOf(outcome)['R-GOOD'], outcome.causes.join()]).toEqual([
        'untested',
        expect.stringContaining('no test results'),
      ]);
    }
  });
});

test.each([
  [BLOCKS, LINES, '', 'requirements: 20% verified', '#cf222e'],
  [[item('R-GOOD')], LINES.slice(0, 1), '', 'requirements: 100% verified', '#1a7f37'],
  [[item('R-GOOD')], LINES.slice(0, 1), '--max-age 1', 'requirements: 100% verified, with gaps', '#9a6700'],
  [[], LINES, '--config none -i r.xml', 'tests: 33% passed', '#cf222e'],
  [[], LINES, '--docs nowhere', 'requirements: unknown', '#cf222e'],
])('the badge is green only when all is well (%#)', async (blocks, lines, flags, words, colour) => {
  const folder = project(blocks, lines);
  await folder.run(`--badge b.svg ${flags}`);
  expect(parsed(folder, 'b.svg', '[root[0].text, root[2].get("fill")]')).toEqual([words, colour]);
});

describe('the attribute "verdict" of mlx.traceability', () => {
  const declaring = (pattern) => ({
    'docs/conf.py': `${MLX_CONF}traceability_attributes = {"verdict": "${pattern}"}
traceability_attribute_to_string = {"verdict": "Verdict"}
traceability_json_export_path = "built/items.json"\n`,
  });

  test('is set on each requirement, and a new verdict is no rewording', async () => {
    const folder = await project(BLOCKS, LINES, '', declaring('^.*$')).merge();
    await folder.run('--trace-report docs/matrix.rst');
    expectCleanBuild(folder);
    const exported = folder.json('built/items.json').map(({ id, attributes }) => [id, attributes.verdict]);
    expect(Object.fromEntries(exported)).toEqual(VERDICTS);
    expect(folder.read('built/spec.html')).toMatch(/R-BAD[^]*Verdict[^]{0,80}failed/);

    expect((await folder.compare()).changes.requirements).toEqual([]);
    expect((await folder.run('--docs built/items.json')).trace.details.attributesOf('R-BAD')).toEqual([]);
  });

  test.each([[{}], [declaring('^(ok|nok)$')]])(
    'is left alone where conf.py does not take our verdicts (%#)',
    async (files) => {
      const folder = project(BLOCKS, LINES, '', files);
      await folder.run('--trace-report docs/matrix.rst');
      expect(folder.read('docs/matrix.rst')).not.toContain('attribute-link');
    },
  );
});
