import path from 'node:path';
import { whyLines } from '../../src/write/log/why-lines.js';
import { runCore } from '../support/core.js';
import { project } from '../support/project.js';
import { reportOf } from '../support/sources.js';
import { item, page } from '../support/sphinx.js';
import { verdictsOf } from '../support/tracing.js';

const DOCS = [item('SYS'), item('R', { fulfills: 'SYS' }), item('OTHER')];

async function setAsideBeneath(id, folder, flags) {
  const lines = whyLines(id, (await folder.run(flags)).outcome, folder.root);
  return lines.includes('Set aside:') ? lines.slice(lines.indexOf('Set aside:') + 1).map((line) => line.trim()) : [];
}

/** Stores a run of some tests as docs/NAME.rst. */
async function withPage(folder, name, ...lines) {
  folder.write({ [`old/${name}.xml`]: reportOf(lines) });
  await runCore(folder, `--config none -i old/${name}.xml --docs docs --format plain -o docs/`);
  return folder;
}

describe('why names what was set aside', () => {
  test('an attempt that a retry replaced, beneath each item above it and no other', async () => {
    const folder = project(DOCS, ['m | wet | failed | R', 'm | wet | passed | R'], 'retries: last');
    const told = ['m › wet failed in r.xml. That does not count, because another attempt counts in its place.'];
    expect(await Promise.all(['R', 'SYS', 'OTHER'].map((id) => setAsideBeneath(id, folder)))).toEqual([told, told, []]);
  });

  test('such an attempt only beneath what it names itself, and under the name of its test', async () => {
    const folder = project(DOCS, ['m | wet | failed | OTHER', 'm | wet | passed | R'], 'retries: last');
    const told = await Promise.all(['R', 'OTHER', 'wet'].map((name) => setAsideBeneath(name, folder)));
    expect(told.map(({ length }) => length)).toEqual([0, 1, 1]);
  });

  test('the failure of a withdrawn test case', async () => {
    const docs = [...DOCS, item('UTEST-WET', { validates: 'R' })];
    const folder = project(docs, ['m | dry | passed | R', 'm | wet | failed'], 'withdrawn: { id: UTEST- }');
    expect(await setAsideBeneath('SYS', folder)).toEqual([
      'm › wet failed in r.xml. That does not count, because UTEST-WET is withdrawn.',
    ]);
  });

  test('the results on a page that does not count', async () => {
    const folder = await withPage(
      project(DOCS, ['m | dry | passed | R']),
      'rig',
      'm | dry | failed | R',
      'm | wet | passed | R',
    );
    expect(await setAsideBeneath('R', folder)).toEqual([
      'm › dry failed in docs/rig.rst. That does not count, because a newer result or report takes its place.',
      'm › wet passed in docs/rig.rst. That leaves its requirements open, because its page is not listed under stored-reports.',
    ]);
  });

  test('the results on a page that a report of the same name replaces', async () => {
    const folder = await withPage(project(DOCS, ['m | dry | passed | R']), 'r', 'm | wet | failed | R');
    expect([verdictsOf(await folder.run()).R, await setAsideBeneath('R', folder)]).toEqual([
      'verified',
      ['m › wet failed in docs/r.rst. That does not count, because a newer result or report takes its place.'],
    ]);
  });

  test('a skip that a stored pass replaces', async () => {
    const folder = await withPage(project(DOCS, ['m | wet | skipped | R']), 'rig', 'm | wet | passed | R');
    expect(await setAsideBeneath('R', folder.rules('stored-reports: [rig]'))).toEqual([
      'm › wet was skipped in r.xml. That does not count, because a stored pass of its test counts in its place.',
    ]);
  });

  test('a withdrawn review, and the pass of one that Sphinx drops', async () => {
    const reviews = [item('REV-OLD', { fails: 'R' }), item('REV-NEW', { passes: 'R', unknown: 'x' })];
    const rules = 'stored-reports: [reviews]\nwithdrawn: { id: REV-OLD }';
    const folder = project(DOCS, ['m | dry | passed | R'], rules, { 'docs/reviews.rst': page(reviews) });
    expect(await setAsideBeneath('R', folder)).toEqual([
      'REV-OLD failed in docs/reviews.rst. That does not count, because REV-OLD is withdrawn.',
      'REV-NEW passed in docs/reviews.rst. That does not count, because Sphinx drops its item for an error.',
    ]);
  });
});

test('the ledger has every file that was found, with the reason if it gave no results', async () => {
  const folder = project(DOCS, ['m | dry | passed | R']);
  await folder.run('--junit-report in/verdicts.xml');
  folder.write({
    'in/good.xml': reportOf(['m | test_dry']),
    'in/cut.xml': '<testsuite><testcase',
    'in/pom.xml': '<project/>',
    'in/m.testpass': 'm.c:1:test_dry:PASS\n\n1 Tests 0 Failures 0 Ignored\n',
  });
  const { files } = (await folder.run('-i in')).ledger();
  expect(Object.fromEntries(files.map((file) => [path.basename(file.path), file.setAside]))).toEqual({
    'good.xml': undefined,
    'cut.xml': 'unreadable',
    'pom.xml': 'no report',
    'm.testpass': 'twin',
    'verdicts.xml': 'own verdicts',
  });
});

test.each(['--format plain', '--format needs', '--format none', '--only never --trace-config tags.yml'])(
  'an item-link to a generated test case gives the verdict of the format mlx with %s',
  async (flags) => {
    const link = '.. item-link::\n    :source: UTEST-WET\n    :target: R\n    :type: validates\n';
    const lines = ['m | dry | passed | R', 'm | wet | failed | '];
    const folder = project([item('R'), link], lines, 'define-tests: true', { 'tags.yml': 'tags: []' });
    expect(verdictsOf(await folder.run(`-o out/ ${flags}`))).toEqual({ R: 'failed' });
  },
);
