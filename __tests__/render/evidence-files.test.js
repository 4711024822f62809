import { createHash } from 'node:crypto';
import { listingsOf } from '../../src/write/csv-report.js';
import { git } from '../support/bare-repository.js';
import { python, xunit2rst } from '../support/processes.js';
import { expectCleanBuild, item, mlxProject, page } from '../support/sphinx.js';
import { testCase, traced } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';
import { element, failing, report } from '../support/xml.js';

const FLAKY = element('testcase', { classname: 'm', name: 'shaky R-1' }, '<flakyFailure message="once"/>');

describe('the CSV report', () => {
  const rowsOf = (folder, delimiter = ',') =>
    python(
      `import csv\nanswer = list(csv.reader(open("r.csv", encoding="utf-8-sig", newline=""), delimiter=job))`,
      delimiter,
      folder,
    );

  test('has a row for each requirement and test beneath it, and one for an untested requirement', async () => {
    const blocks = [
      item('R-0 Größe, "max"', { asil: 'B' }),
      item('R-1', { fulfills: 'R-0' }),
      item('R-2'),
      item('UTEST-GONE', { validates: 'R-0' }),
    ];
    const { folder } = await traced(
      report(FLAKY, testCase('m', 'b', 'failed', 'R-0 R-1')),
      blocks,
      '--csv-report r.csv -t unit --variant arm',
    );
    expect(folder.read('r.csv')).toMatch(/^\ufeffRequirement,.*\r\n/);
    const [, ...rows] = rowsOf(folder);
    expect(rows[0]).toEqual([
      'R-0',
      'Größe, "max"',
      'B',
      'ASIL: B',
      'failed',
      'R-0 → m › b on arm failed',
      '',
      '',
      'm › b',
      'unit',
      'arm',
      'failed',
      'broken',
      'in.xml',
      '',
      '',
    ]);
    expect(rows.map((row) => `${row[0]} ${row[11]}`)).toEqual([
      'R-0 failed',
      'R-0 not run',
      'R-0 passed (flaky)',
      'R-1 failed',
      'R-1 passed (flaky)',
      'R-2 ',
    ]);
  });

  test.each([
    [36, 12, 24, undefined],
    [30, 12, 9, 'Some passes are left out'],
    [14, 7, 1, 'Each that is no pass has a row'],
  ])('within %i rows keeps %i results that are no pass and %i passes', async (most, others, passes, note) => {
    const tops = ['R-1', 'R-2', 'R-3', 'R-4', 'R-5'];
    const results = ['failed', 'skipped', 'passed', 'passed', 'passed', 'passed'];
    const { trace } = await traced(report(results.map((result, index) => testCase('m', `t${index}`, result, 'R-0'))), [
      item('R-0', { fulfills: tops.join(' ') }),
      ...tops.map((id) => item(id)),
    ]);
    const listings = listingsOf(trace, most);
    const amounts = [false, true].map(
      (isPass) => listings.flatMap(({ runs }) => runs).filter(({ result }) => (result === 'passed') === isPass).length,
    );
    expect(amounts[0] + amounts[1] + listings.filter((one) => one.note).length).toBeLessThanOrEqual(most);
    expect(amounts).toEqual([others, passes]);
    expect(listings[0].runs.slice(0, 2).map(({ result }) => result)).toEqual(['failed', 'skipped']);
    expect(listings[1].note).toEqual(note && expect.stringContaining(note));
  });

  // verifies: KEEP-TEXT
  test.each([',', ';'])('has no cell that starts as a formula, when split at "%s"', async (delimiter) => {
    const texts = ['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', 'a;=1', 'a;"=1', 'a\n=1'];
    const cases = texts.map((text, index) =>
      element('testcase', { classname: text, name: `t${index} R-1` }, element('failure', { message: text })),
    );
    const { folder } = await traced(report(cases), [item('R-1 =HYPERLINK("x")')], '--csv-report r.csv');
    const rows = rowsOf(folder, delimiter);
    expect([rows.length, rows.flat().filter((cell) => /^\s*[=+@-]/.test(cell))]).toEqual([texts.length + 1, []]);
  });
});

test('the trace report names variants, flaky tests, and failed tests that verify nothing', async () => {
  const { folder } = await traced(
    report(FLAKY, testCase('m', '*stray*', 'failed'), testCase('m', 'linked', 'failed', 'R-2')),
    [item('R-1'), item('R-2')],
    '--variant arm --trace-report m.rst',
  );
  const [matrix, strays, flaky] = folder.read('m.rst').split(/Failed Tests That Verify Nothing|Flaky Tests/);
  expect(matrix).toMatch(/Variants: arm\.[^]*shaky R-1 on arm \(flaky\)/);
  expect([strays.match(/m › .*/g), flaky.match(/m › .*/g)]).toEqual([
    ['m › \\*stray\\* on arm'],
    ['m › shaky R-1 on arm'],
  ]);
});

test('a failure that is stored, or lies beneath no listed requirement, shows with its message', () => {
  const folder = workspace(
    mlxProject({
      'docs/a.rst': page(item('R-1'), item('D-1')),
      't.yml': 'stored-reports: [rig.rst]',
      'rig.xml': report(failing('hot', 'rig overheated')),
      'in.xml': report(testCase('m', 'design', 'failed', 'D-1'), testCase('m', 'a', 'passed', 'R-1')),
    }),
  );
  xunit2rst(folder, '-f -i rig.xml -o docs/rig.rst');
  xunit2rst(
    folder,
    '-i in.xml -o out --docs docs --trace-config t.yml --requirements R- --trace-report m.rst --html-report r.html',
  );
  expect(folder.read('m.rst')).toMatch(
    /Verify Nothing[^]*m › design\s+- broken[^]*UTEST-HOT \(stored\)\s+- .*rig overheated/,
  );
  expect(folder.read('r.html')).toMatch(/UTEST-HOT<\/h3>.*docs\/rig.rst.*<pre>.*rig overheated/);
});

describe('provenance', () => {
  const ARGS =
    '-i in.xml -o docs/out.rst --docs docs --trace-config t.yml --define-tests --trace-report docs/m.rst --results-file r.json --summary-file s.md';
  function repository() {
    const folder = workspace(mlxProject({ 'docs/a.rst': page(item('R-1')), 't.yml': 'supports: [validates]' }));
    for (const args of [
      'init --quiet --initial-branch=main',
      'add .',
      'commit --message=Start',
      'remote add origin https://me:secret@git.example/a/b',
    ])
      git(folder, args.split(' '));
    folder.write({ 'in.xml': report(testCase('m', 'a', 'passed', 'R-1')) });
    return folder;
  }

  test('names the commit, the time, the options and the hash of each input', () => {
    const folder = repository();
    const run = () =>
      xunit2rst(folder, `${ARGS} --provenance`, { SOURCE_DATE_EPOCH: '86400' }) && folder.json('r.json').provenance;
    run();
    const commit = folder.read('.git/refs/heads/main').trim();
    const inputs = ['in.xml', 't.yml', 'docs/a.rst', 'docs/conf.py', 'docs/index.rst'].map((file) => ({
      file,
      sha256: createHash('sha256').update(folder.read(file)).digest('hex'),
    }));
    expect(run()).toMatchObject({
      repository: 'https://git.example/a/b',
      commit,
      ref: 'refs/heads/main',
      changedFiles: [],
      time: '1970-01-02T00:00:00.000Z',
      options: { input: 'in.xml', 'define-tests': 'true', supports: '["validates"]' },
      inputs,
    });
    expectCleanBuild(folder);
    for (const fact of [commit, inputs[0].sha256, '1970-01-02 00:00:00 UTC'])
      expect(folder.read('built/m.html')).toContain(fact);

    folder.write({ 'docs/a.rst': page(item('R-1 Reworded')), '.gitignore': 'built' });
    expect(run().changedFiles).toEqual(['docs/a.rst', '.gitignore']);
    expect(folder.read('docs/m.rst')).toContain('has changes');
    git(folder, ['add', 'in.xml']);
    expect(run().changedFiles).toContain('in.xml');

    const other = repository();
    git(other, ['commit', '--allow-empty', '--message=Other']);
    xunit2rst(other, ['--docs', folder.at('docs'), '--provenance', '--results-file', 'r.json']);
    expect(other.json('r.json').provenance.commit).toBe(commit);
  });

  test('is in no stored file unless it is asked for', () => {
    const folder = repository();
    const [first, second] = ['1', '2'].map((SOURCE_DATE_EPOCH) => {
      git(folder, ['commit', '--allow-empty', '--message=More']);
      xunit2rst(folder, `${ARGS} --html-report r.html --csv-report r.csv`, { SOURCE_DATE_EPOCH });
      return ['docs/m.rst', 'r.json', 'r.csv', 'r.html'].map((name) => folder.read(name));
    });
    expect(first.map((text, index) => text === second[index])).toEqual([true, true, true, false]);
  });

  test('says that the commit is unknown outside git, and refuses a wrong time', () => {
    const folder = workspace({ 'in.xml': report(testCase('m', 'a')) });
    const run = (env) => xunit2rst(folder, '-i in.xml -o out --html-report r.html', env);
    expect(run({ SOURCE_DATE_EPOCH: 'today' })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('SOURCE_DATE_EPOCH'),
    });
    run();
    expect(folder.read('r.html')).toContain('commit unknown');
  });
});
