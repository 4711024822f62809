import { rmSync, utimesSync } from 'node:fs';
import { git } from '../support/bare-repository.js';
import { xunit2rst } from '../support/processes.js';
import { reportOf } from '../support/sources.js';
import { item, mlxProject, page } from '../support/sphinx.js';
import { workspace } from '../support/workspace.js';

const NOW = Date.now() / 1000;
const REPORT = 'results/unit.xml';

function aged(folder, seconds, ...names) {
  for (const name of names) utimesSync(folder.at(name), NOW - seconds, NOW - seconds);
  return folder;
}

/** All its files are an hour old. */
function project() {
  const folder = workspace({
    ...mlxProject({ 'docs/spec.rst': page(item('R-STOP')) }),
    'src/brake.c': 'int limit;',
    'tests/test_brake.py': '# verifies: R-STOP\ndef test_dry(): ...\n',
    [REPORT]: reportOf(['tests.test_brake | test_dry']),
  });
  return aged(folder, 3600, ...folder.list());
}

const saysStale = (folder, command = 'status', env = {}) =>
  xunit2rst(folder, command, env).stderr.includes('stale-report)');

// verifies: GAP-STALE-REPORT
test.each(['src/brake.c', 'tests/test_brake.py'])('a report from before a change of %s is a possible gap', (source) => {
  const folder = aged(project(), 0, source);
  expect(xunit2rst(folder, 'status --fail-on-gap')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(
      `${REPORT} was written before ${source} last changed. (1 possible gap, stale-report)\n  Run the tests again.`,
    ),
  });
  expect(xunit2rst(folder, 'status --fail-on-gap --accept-gaps stale-report').status).toBe(0);
});

test('every run that judges says so, and neither the simple job nor a run in CI does', () => {
  const folder = aged(project(), 0, 'src/brake.c');
  const judging = ['why R-STOP', 'confirm', '', '-i results --docs docs'];
  expect(judging.filter((command) => !saysStale(folder, command))).toEqual([]);
  expect([saysStale(folder, '-i results -o out'), saysStale(folder, 'status', { CI: 'true' })]).toEqual([false, false]);
});

test.each(['src/templates/a.hpp', 'src/main/java/com/example/A.java', 'src/start.S'])('%s is a source', (name) => {
  expect(saysStale(project().write({ [name]: '' }))).toBe(true);
});

test('ten seconds are allowed', () => {
  expect([9, 11].map((later) => saysStale(aged(project(), 3600 - later, 'src/brake.c')))).toEqual([false, true]);
});

test('docs, a built site, build output and our own files do not count', () => {
  const folder = project().write({
    'site/searchindex.js': '',
    'site/_static/a.js': '',
    'build/id.c': '',
    'README.md': '',
  });
  xunit2rst(aged(folder, 0, 'docs/conf.py', 'docs/spec.rst'), '-o out --html-report e.html --stylesheet s.css');
  expect([folder.has('e.html'), saysStale(folder)]).toEqual([true, false]);
});

describe('a report that git tracks', () => {
  function commit(folder) {
    git(folder, ['add', '.']);
    git(folder, ['-c', 'user.name=Test', '-c', 'user.email=test@localhost', 'commit', '-qm', 'Change']);
    return folder;
  }
  function repository() {
    const folder = project();
    git(folder, ['init', '-q']);
    return commit(folder);
  }

  test('is stale only beside a source whose content has changed since', () => {
    const folder = repository();
    expect(saysStale(aged(folder, 0, 'src/brake.c'))).toBe(false);
    expect(saysStale(folder.write({ 'src/brake.c': 'long limit;' }))).toBe(true);
    expect(saysStale(commit(folder))).toBe(true);
  });

  test('is quiet in a fresh clone, however long its checkout took, until a source is edited', () => {
    const clone = workspace();
    git(clone, ['clone', '-q', commit(repository().write({ 'src/brake.c': 'long limit;' })).root, '.']);
    expect(saysStale(aged(clone, 60, REPORT))).toBe(false);
    expect(saysStale(clone.write({ 'src/brake.c': 'short limit;' }))).toBe(true);
  });
});

test('where status finds no report, the pages of an earlier run are a gap unless they are listed', () => {
  const folder = project();
  xunit2rst(folder, '-o docs/reports/');
  rmSync(folder.at('results'), { recursive: true });
  expect(xunit2rst(folder, 'status --fail-on-gap')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the verdicts rest on what an earlier run wrote to reports/unit'),
  });
  folder.write({ 'xunit2rst.yml': 'stored-reports: [reports/*]' });
  expect(xunit2rst(folder, 'status --fail-on-gap --min-verified 100').status).toBe(0);
});
