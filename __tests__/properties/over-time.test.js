// Confirms a project, changes one of its tests, and looks at the verdicts again.
import fc from 'fast-check';
import { confirm } from '../../src/apps/cli/confirm.js';
import { verdictsOf } from '../support/tracing.js';
import { property } from './check.js';
import { projects } from './generator.js';
import { trueVerdicts } from './oracle.js';
import { functionOf, hasUnknownShape, moduleOf, resultsIn } from './project.js';
import { withResult } from './spoiling.js';
import { writeProject } from './writers/workspace.js';

/** The verified requirements that would fail with a test, as the oracle tells. */
function restingOn(project, test) {
  const pass = resultsIn(project.reports).find((one) => one.test === test && one.result === 'passed');
  if (!pass) return [];
  const [now, failing] = [
    project,
    withResult(project, { ...pass, report: project.reports.indexOf(pass.report) }, 'failed'),
  ].map(trueVerdicts);
  return Object.keys(now).filter((id) => now[id] === 'verified' && failing[id] === 'failed');
}

const withVerifyingTest = projects
  .filter(({ sources, reports }) => sources !== 'unread' && !reports.some(({ isBroken }) => isBroken))
  .map((project) => ({ ...project, storedRuns: [] }))
  .map((project) => ({
    project,
    test: project.tests.map(({ id }) => id).find((id) => !hasUnknownShape(id) && restingOn(project, id).length > 0),
  }))
  .filter(({ test }) => test);

const fileOf = (test) => `tests/test_${moduleOf(test)}.py`;
const definitionOf = (test) => new RegExp(`(# verifies.*\\n)?(@.*\\n)?def ${functionOf(test)}\\(\\):\\n.*\\n`);

/** Each gives the new text of a test's definition, and its new name in the reports. One without a name has no result. */
const CHANGES = {
  gutted: (definition, name) => [definition.replace(/ {4}.*\n$/, '    pass\n'), name],
  swapped: (definition, name) => [
    definition.replace(name, `${name}_anew`).replace(/ {4}.*\n$/, '    assert True\n'),
    `${name}_anew`,
  ],
  dropped: () => [''],
  formatted: (definition, name) => [
    definition.replace(/ {4}assert (.*)\("(.*)"\)\n$/, "\n    assert $1(\n        '$2',  # this one\n    )\n"),
    name,
  ],
};

async function verdictsAfter(change, { project, test }) {
  const { folder, run, pathOf } = await writeProject(project);
  const { outcome } = await run([]);
  fc.pre(!outcome.gaps.some(({ isCertain }) => isCertain));
  await confirm({ names: [], isForAll: true }, outcome, folder.root, { warn() {}, printLines() {} });

  const [source, name] = [folder.read(fileOf(test)), functionOf(test)];
  const [definition, newName] = CHANGES[change](definitionOf(test).exec(source)[0], name);
  expect(source).not.toContain(definition || '\0');
  folder.write({ [fileOf(test)]: source.replace(definitionOf(test), () => definition) });
  const result = new RegExp(
    `<testcase classname="tests.test_${moduleOf(test)}" name="${name}(_0_slow|@rig)?"([^>]*/>|[^]*?</testcase>)`,
    'g',
  );
  for (const path of project.reports.map(pathOf))
    folder.write({
      [path]: folder
        .read(path)
        .replace(result, (xml) => (newName ? xml.replace(`name="${name}`, `name="${newName}`) : '')),
    });
  return verdictsOf(await run([]));
}

for (const change of ['gutted', 'swapped', 'dropped'])
  property(`no requirement of a ${change} test stays verified`, 12, withVerifyingTest, async (drawn) => {
    const verdicts = await verdictsAfter(change, drawn);
    expect(restingOn(drawn.project, drawn.test).filter((id) => verdicts[id] === 'verified')).toEqual([]);
  });

property('a test that is only formatted changes no verdict', 12, withVerifyingTest, async (drawn) => {
  expect(await verdictsAfter('formatted', drawn)).toEqual(trueVerdicts(drawn.project));
});
