// Sphinx builds the docs twice, without -E, and between the builds a test begins to fail.
import { statSync } from 'node:fs';
import { NEEDS_VENV } from '../../scripts/project.js';
import { runCore } from '../support/core.js';
import { need, needsProject } from '../support/needs.js';
import { textOfHtml } from '../support/processes.js';
import { reportOf } from '../support/sources.js';
import { directive, item, MLX_CONF, mlxProject, page, sphinxBuild } from '../support/sphinx.js';
import { workspace } from '../support/workspace.js';

const VERDICT = `traceability_attributes = {"verdict": ".*"}\ntraceability_attribute_to_string = {"verdict": "Verdict"}\n`;
const run = (folder, result, flags) =>
  runCore(
    folder.write({ 'r.xml': reportOf([`brake | wet | ${result} | R-STOP`]) }),
    `-i r.xml -o docs/reports/ ${flags}`,
  );
const timesOf = (folder, ...names) => names.map((name) => statSync(folder.at(`docs/${name}.rst`)).mtimeMs);

/** Gives a function that has the text of a page after the second build. */
async function builtTwice(folder, flags, venv) {
  for (const result of ['passed', 'failed']) {
    await run(folder, result, flags);
    expect(sphinxBuild(folder, { venv }).status).toBe(0);
  }
  return (name) => textOfHtml(folder.read(`built/${name}.html`));
}

const mlx = () =>
  workspace(
    mlxProject({
      'docs/conf.py': MLX_CONF + VERDICT,
      'docs/spec.rst': page(item('R-STOP')),
      'docs/cases.rst': page(item('UTEST-WET', { validates: 'R-STOP' })),
      'docs/table.rst': page(
        directive('item-matrix', 'Failures', { source: 'UTEST', target: 'REPORT', type: 'failed_by' }),
      ),
      'docs/other.rst': page(item('R-OTHER')),
    }),
  );

test('a test case and a matrix of mlx.traceability show the failure, also without `docs`', async () => {
  const textOf = await builtTwice(mlx(), '');
  expect([textOf('cases').includes('failed_by'), textOf('cases').includes('passed_by')]).toEqual([true, false]);
  expect(textOf('table')).toContain('REPORT_UTEST-WET');
});

test('so does a page that includes its test case from elsewhere, in a folder of any name', async () => {
  const cases = item('UTEST-WET', { validates: 'R-STOP' });
  const files = {
    'docs/cases.rst': page(),
    'docs/target/a.rst': page('.. include:: ../../tests/a.rsti'),
    'tests/a.rsti': cases,
  };
  expect((await builtTwice(mlx().write(files), ''))('target/a')).toContain('failed_by');
});

test('a requirement shows its new verdict', async () => {
  const textOf = await builtTwice(mlx(), '--docs docs --trace-report docs/matrix.rst');
  expect(textOf('spec')).toMatch(/Verdict: failed/);
});

test('a need and a table of sphinx-needs show it too', async () => {
  const table = directive('needtable', '', { types: 'testresult', columns: 'id, result', style: 'table' });
  const folder = workspace(
    needsProject({ 'docs/spec.rst': page(need('req', 'R-STOP')), 'docs/table.rst': page(table) }),
  );
  const textOf = await builtTwice(folder, '--docs docs --format needs --trace-report docs/matrix.rst', NEEDS_VENV);
  for (const name of ['spec', 'table']) expect(textOf(name)).toContain('failed');
});

test('a page that shows none of the results keeps its time, and so do all if no result has changed', async () => {
  const folder = mlx();
  await run(folder, 'passed', '');
  const before = timesOf(folder, 'other', 'index', 'cases', 'table');
  await run(folder, 'passed', '');
  expect(timesOf(folder, 'other', 'index', 'cases', 'table')).toEqual(before);
  await run(folder, 'failed', '');
  expect(timesOf(folder, 'other', 'index')).toEqual(before.slice(0, 2));
});
