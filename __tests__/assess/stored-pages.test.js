// A stored page gives the verdicts and the gaps of the run that wrote it.
import { rmSync } from 'node:fs';
import { NEEDS_VENV } from '../../scripts/project.js';
import { runCore } from '../support/core.js';
import { need, needsProject } from '../support/needs.js';
import { project } from '../support/project.js';
import { reportOf } from '../support/sources.js';
import { expectCleanBuild, item, MLX_CONF, page, sphinxBuild } from '../support/sphinx.js';
import { withoutComments } from '../support/stored.js';
import { gapsOf, testCase, verdictsOf } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';
import { element, properties, suite } from '../support/xml.js';

const RIG = reportOf(['rig | wet | passed | R-STOP']);
const [VERIFIED, INCOMPLETE, FAILED] = ['verified', 'incomplete', 'failed'].map((verdict) => ({ 'R-STOP': verdict }));
const findingsOf = (outcome) => [verdictsOf(outcome), gapsOf(outcome)];

/** By day, one test passes and the pages in docs/rig count. */
function withRig(files, lines = ['unit | dry | passed | R-STOP']) {
  const folder = project([item('R-STOP')], lines, 'stored-reports: [rig/**]', files);
  return Object.assign(folder, {
    night: (flags = '-i night --docs docs --define-tests') => runCore(folder, `--config none -o docs/rig/ ${flags}`),
    remove: (name) => rmSync(folder.at(name), { recursive: true }),
  });
}

describe('gaps', () => {
  const GROUPS = '[{ input: night/arm, variant: arm }, { input: night/riscv, variant: riscv }]';

  // verifies: KEEP-STORED-GAP
  test.each(['mlx', 'plain'])('a target without a report stays a certain gap, in the format %s', async (format) => {
    const folder = withRig({
      'groups.yml': GROUPS,
      'night/arm/a.xml': RIG,
      'night/arm/b.xml': reportOf(['rig | cold']),
    });
    await folder.night(`--input-groups groups.yml --docs docs --define-tests --format ${format}`);
    expect((await folder.run()).gaps).toMatchObject([
      {
        kind: 'missing-input',
        isCertain: true,
        message: expect.stringMatching(/^The group riscv .* stored rig\/arm\/a\.$/),
      },
    ]);
    expect(gapsOf(await folder.run(['--accept-gaps', 'missing-input ^The group riscv']))).toEqual([]);
    expectCleanBuild(folder);
  });

  test.each([
    ['a report that is cut short on its first night', { 'night/cut.xml': '<testsuite' }, 'unreadable-report'],
    [
      'skips that are not listed',
      { 'night/b.xml': '<testsuite skipped="1"><testcase name="a"/></testsuite>' },
      'missing-input?',
    ],
  ])('%s is kept, also without docs', async (_, files, gap) => {
    const folder = withRig({ 'night/rig.xml': RIG, ...files });
    expect(gapsOf(await folder.night('-i night'))).toEqual([gap]);
    expect(gapsOf(await folder.run())).toEqual([gap]);
  });

  test('a gap in a source is kept, until a run reads that source itself', async () => {
    const folder = withRig({ 'night/rig.xml': RIG, 'tests/test_a.py': '# verifies: R-STOP\ndef check_cold(): ...\n' });
    expect(gapsOf(await folder.night())).toEqual(['lost-link?']);
    expect(gapsOf(await folder.run('--tests none'))).toEqual(['lost-link?']);
    expect(gapsOf(await folder.tests('tests.test_a | check_cold').run())).toEqual([]);
  });

  test('a pass of another build proves nothing later, unless that build is then wanted', async () => {
    const xml = suite('rig', properties({ firmware: '1.3' }), testCase('rig', 'wet', 'passed', 'R-STOP'));
    const folder = withRig({ 'night/rig.xml': xml });
    await folder.night('-i night --docs docs --tested-build firmware=1.4');
    expect(findingsOf(await folder.run())).toEqual([INCOMPLETE, ['other-build']]);
    expect(verdictsOf(await folder.run('--tested-build firmware=1.3'))).toEqual(VERIFIED);
  });

  test('a comment that an editor has damaged is still a gap', async () => {
    const folder = withRig({ 'night/rig.xml': RIG, 'night/cut.xml': '' });
    await folder.night();
    expect(gapsOf(await folder.edit('docs/rig/rig.rst', '"cure"', 'cure').run())).toEqual(['unreadable-report?']);
  });
});

describe('a night without a report', () => {
  // verifies: KEEP-STORED-GAP
  test.each([
    ['-i night --docs docs --define-tests', 'night/rig.xml'],
    ['-i night --docs docs --define-tests', 'night'],
    ['-i night --define-tests', 'night/rig.xml'],
    ['-i night --define-tests -o docs/rig/all.rst', 'night/rig.xml'],
    ['-i night/rig.xml --define-tests', 'night/rig.xml'],
  ])('"%s" without %s takes the pass of the night before away, until the next report', async (flags, gone) => {
    const folder = withRig({ 'night/rig.xml': RIG });
    await folder.night(flags);
    folder.remove(gone);
    expect((await folder.night(flags)).warnings).toContainEqual(expect.stringContaining('marked as out of date'));
    const day = await folder.run();
    expect([verdictsOf(day), day.gaps.map(({ isCertain }) => isCertain)]).toEqual([INCOMPLETE, [true]]);
    await folder.write({ 'night/rig.xml': RIG }).night(flags);
    expect(findingsOf(await folder.run())).toEqual([VERIFIED, []]);
  });

  test('leaves a failure standing, and a page that Sphinx builds with the warning', async () => {
    const folder = withRig({ 'night/rig.xml': reportOf(['rig | wet | failed | R-STOP']) });
    await folder.night();
    folder.remove('night/rig.xml');
    await folder.night();
    await folder.night();
    expect(findingsOf(await folder.run())).toEqual([FAILED, ['missing-input']]);
    expectCleanBuild(folder);
    expect(folder.read('built/rig/rig.html').match(/This report is out of date/g)).toHaveLength(1);
  });

  test.each(['--docs docs', ''])(
    'of one rig among two is noticed, and a run on only one is not (%s)',
    async (flags) => {
      const folder = withRig({ 'night/a.xml': RIG, 'night/b.xml': reportOf(['rig | cold | passed | R-STOP']) });
      const night = (input) => folder.night(`-i ${input} --define-tests ${flags}`);
      await night('night');
      await night('night/a.xml');
      expect(gapsOf(await folder.run())).toEqual([]);
      await night('night');
      folder.remove('night/b.xml');
      expect(gapsOf(await night('night'))).toEqual(['missing-input?']);
      expect(findingsOf(await folder.run())).toEqual([INCOMPLETE, ['missing-input']]);
    },
  );

  test('is a possible gap where a report of another name has come, which may be that of another job', async () => {
    const folder = withRig({ 'night/a.xml': RIG });
    await folder.night();
    const before = folder.read('docs/rig/a.rst');
    folder.remove('night/a.xml');
    await folder.write({ 'night/b.xml': reportOf(['rig | cold']) }).night();
    expect([gapsOf(await folder.run()), folder.read('docs/rig/a.rst')]).toEqual([['missing-input?'], before]);
  });

  test('leaves the pages of other jobs and variants, and handwritten ones, alone', async () => {
    const folder = withRig({ 'other/a.xml': RIG, 'night/b.xml': RIG, 'docs/rig/notes.rst': page() });
    await folder.night('-i other --docs docs');
    await folder.night('-i night --variant arm');
    await folder.night('-i night --docs docs');
    for (const name of ['other/a.xml', 'night/b.xml']) folder.remove(name);
    await folder.night('-i night --docs docs');
    const marked = folder.list('docs/rig').filter((name) => folder.read(`docs/rig/${name}`).includes('out of date'));
    expect(marked).toEqual(['b.rst']);
  });
});

describe('a page that was written without docs', () => {
  const robot = `<robot><suite name="Rig"><test name="Wet"><tag>r-stop</tag><status status="FAIL"/></test><status status="FAIL"/></suite></robot>`;

  test.each([
    ['a property', reportOf(['rig | wet | failed | R-STOP'])],
    [
      'a name, beside a property of another test',
      reportOf(['rig | wet [R-STOP] | failed', 'rig | b | passed | R-STOP']),
    ],
    ['a tag', robot],
  ])('keeps a link in %s', async (_, xml) => {
    const folder = withRig({ 'night/rig.xml': xml });
    await folder.night('-i night');
    expect(findingsOf(await folder.run())).toEqual([FAILED, []]);
  });

  test('has no comment if it has no link, so a failure in it that reaches nothing is a gap', async () => {
    const folder = withRig({ 'night/rig.xml': reportOf(['rig | wet [R-STOP] | failed']) });
    await folder.night('-i night');
    expect(folder.read('docs/rig/rig.rst')).not.toContain('.. xunit2rst-');
    expect(gapsOf(await folder.run())).toEqual(['lost-link?']);
  });
});

test('a stored pass stands in only for a skip of its own class, and for none if its page has no class', async () => {
  const folder = withRig({ 'night/rig.xml': reportOf(['adc | test_init']) });
  folder.docs(item('R-STOP'), item('UTEST-TEST_INIT', { validates: 'R-STOP' }));
  await folder.night();
  expect(verdictsOf(await folder.tests('adc | test_init | skipped').run())).toEqual(VERIFIED);
  expect(verdictsOf(await folder.tests('can | test_init | skipped').run())).toEqual(INCOMPLETE);
  folder.write({ 'docs/rig/rig.rst': withoutComments(folder.read('docs/rig/rig.rst')) });
  expect(verdictsOf(await folder.tests('adc | test_init | skipped').run())).toEqual(INCOMPLETE);
  expect(verdictsOf(await folder.tests('adc | test_other').run())).toEqual(VERIFIED);
});

describe('an export', () => {
  const spoiled = element(
    'testsuites',
    {},
    suite('rig', '<error message="teardown"/>', testCase('rig', 'wet', 'passed', 'R-STOP')),
  );
  const FILES = { 'night/rig.xml': spoiled, 'night/cut.xml': '' };
  const judged = async (folder, file) => findingsOf(await runCore(folder, `--config none --docs ${file}`));

  test('of ours or of Sphinx keeps a failed suite and a gap', async () => {
    const folder = withRig({ ...FILES, 'docs/conf.py': `${MLX_CONF}traceability_json_export_path = "sphinx.json"\n` });
    const night = findingsOf(await folder.night('-i night --docs docs --define-tests --trace-export ours.json'));
    expect(night).toEqual([INCOMPLETE, ['unreadable-report']]);
    sphinxBuild(folder);
    expect([await judged(folder, 'ours.json'), await judged(folder, 'sphinx.json')]).toEqual([night, night]);
    folder.remove('docs');
    expect((await judged(folder, 'ours.json'))[0]).toEqual(INCOMPLETE);
  });

  test('of sphinx-needs does too', async () => {
    const folder = workspace(needsProject({ 'docs/spec.rst': page(need('req', 'R-STOP')), ...FILES }));
    const night = findingsOf(await runCore(folder, '-i night --docs docs --format needs -o docs/rig/'));
    sphinxBuild(folder, { builder: 'needs', venv: NEEDS_VENV });
    expect(await judged(folder, 'built/needs.json')).toEqual(night);
  });

  test('is a possible gap where its page is gone, or holds other results by now', async () => {
    const folder = withRig({ 'night/rig.xml': RIG });
    await folder.night('-i night --docs docs --define-tests --trace-export e.json');
    expect(await judged(folder, 'e.json')).toEqual([VERIFIED, []]);
    await folder.write({ 'night/rig.xml': reportOf(['rig | wet | failed | R-STOP']) }).night();
    expect(await judged(folder, 'e.json')).toEqual([VERIFIED, ['unread-source?']]);
    folder.remove('docs/rig');
    expect(await judged(folder, 'e.json')).toEqual([VERIFIED, ['unread-source?']]);
  });
});
