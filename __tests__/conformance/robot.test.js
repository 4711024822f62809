// Robot Framework's output.xml gives what the xunit file of the same run gives.
import { withoutComments } from '../support/stored.js';
import { runCore } from '../support/core.js';
import { runPeer } from '../support/processes.js';
import { item, mlxProject, page } from '../support/sphinx.js';
import { filesIn, workspace } from '../support/workspace.js';

const CONTENT = 'Times Out: Needs the *slow* rig.\n';
const DOCS = mlxProject({ 'docs/spec.rst': page(item('RQT-BRAKE'), item('RQT-HOLD')) });
const tally = ({ counts }) => [counts.passed, counts.failed, counts.skipped];
const verdictsOf = ({ trace }) => trace.requirements.map(({ verdict }) => verdict);

let folder;
beforeAll(() => {
  const older = [4, 5, 6].map((version) => filesIn(`fixtures/tools/robot-${version}`, `${version}/`));
  folder = workspace(Object.assign(filesIn('fixtures/tools/programs/brake', 'brake/'), DOCS, ...older));
  const quiet = ['--log=NONE', '--report=NONE', '--xunit=xunit.xml'];
  runPeer('robot', ['--outputdir=7', ...quiet, 'brake'], folder);
  runPeer('robot', ['--outputdir=dry', '--dryrun', ...quiet, 'brake/pedal.robot'], folder);
  runPeer('rebot', ['--outputdir=rebot', '--output=output.xml', ...quiet, '7/output.xml'], folder);
  for (const name of [4, 5, 6, 7, 'rebot', 'dry']) folder.write({ [`${name}/content.yml`]: CONTENT });
});

async function rstOf(file, flags) {
  const outcome = await runCore(folder, `-i ${file} -o out.rst ${flags}`);
  expect([tally(outcome), outcome.causes]).toEqual([[1, 9, 5], []]);
  // Only output.xml has the tags, whose links a page keeps in comments.
  return withoutComments(folder.read('out.rst'));
}

describe.each([4, 5, 6, 7, 'rebot'])('version %s', (version) => {
  test.each(['-f -l log.html --links', '-sf -l log.html --links', '--ids qualified'])(
    'gives the same RST with %s',
    async (flags) => {
      // Version 4's xunit file has no metadata, and so names no content file.
      if (version === 4) folder.write({ '4/content.yml': '' });
      expect(await rstOf(`${version}/output.xml`, flags)).toBe(await rstOf(`${version}/xunit.xml`, flags));
    },
  );

  test('has the content that its metadata names', async () => {
    folder.write({ [`${version}/content.yml`]: CONTENT });
    expect(await rstOf(`${version}/output.xml`, '')).toContain('Needs the *slow* rig.');
  });

  test.each(['/output.xml', ''])('links tests by their tags (%s)', async (file) => {
    const outcome = await runCore(folder, `-i ${version}${file} -o out.rst --docs docs --define-tests`);
    expect([tally(outcome), verdictsOf(outcome), outcome.trace.problems]).toEqual([
      [1, 9, 5],
      ['verified', 'failed'],
      [],
    ]);
  });
});

test('a dry run verifies nothing, although its xunit file cannot show that', async () => {
  expect(tally(await runCore(folder, '-i dry/output.xml -o out.rst'))).toEqual([0, 0, 6]);
  expect(tally(await runCore(folder, '-i dry/xunit.xml -o out.rst'))).toEqual([6, 0, 0]);
});

test('a dry run shows although its first step runs', async () => {
  const dry = workspace({ 'a.robot': '*** Test Cases ***\nT\n    Set Tags    a\n    Fail\n' });
  runPeer('robot', ['--dryrun', 'a.robot'], dry);
  expect(tally(await runCore(dry, '-i output.xml -o out.rst'))).toEqual([0, 0, 1]);
});

test('keywords that a real run leaves out make no dry run', async () => {
  const tests = [
    'IF    False    Fail',
    'Returns',
    'FOR    ${x}    IN    @{EMPTY}\n        Fail\n    END',
    'Pass Execution    done\n    Fail',
  ];
  const keywords = '*** Keywords ***\nReturns\n    IF    True    RETURN\n    Fail\n';
  const real = workspace({
    'a.robot': `*** Test Cases ***\n${tests.map((steps, index) => `T${index}\n    ${steps}\n`).join('')}${keywords}`,
  });
  runPeer('robot', ['a.robot'], real);
  expect(tally(await runCore(real, '-i output.xml -o out.rst'))).toEqual([4, 0, 0]);
});

test('after rebot --merge the xunit file stands, and a warning names the first run', async () => {
  const rerun = workspace({ 'a.robot': '*** Test Cases ***\nWakes\n    Should Be True    ${AWAKE}\n' });
  runPeer('robot', ['--variable=AWAKE:0', '--output=r/first.xml', 'a.robot'], rerun);
  runPeer('robot', ['--variable=AWAKE:1', '--output=r/second.xml', 'a.robot'], rerun);
  runPeer('rebot', ['--merge', '--xunit=r/xunit.xml', 'r/first.xml', 'r/second.xml'], rerun);
  const outcome = await runCore(rerun, '-i r -o out');
  expect([tally(outcome), rerun.list('out')]).toEqual([[1, 0, 0], ['xunit.rst']]);
  expect(outcome.warnings).toEqual([
    expect.stringMatching(/^r\/first\.xml has the tests of r\/xunit\.xml, but other results for A › Wakes/),
  ]);
});
