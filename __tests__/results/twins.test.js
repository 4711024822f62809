import { readSettings } from '../../src/config/settings.js';
import { parseArguments, valuesOf } from '../../src/apps/cli/arguments.js';
import { readReports } from '../../src/read/reports/inputs/read-reports.js';
import { runCore } from '../support/core.js';
import { fixture, workspace } from '../support/workspace.js';
import { element, suite } from '../support/xml.js';

const outline = ({ items }) => items.map(({ id, result }) => `${id} ${result}`);
const junit = (classname, ...names) =>
  suite(
    'all',
    names.map((name) => element('testcase', { classname, name })),
  );
const run = (files) => runCore(workspace(files), '-i . -o out');

test.each(['unity-stylize-py', 'unity-stylize-rb'])("Unity's text beside %s.xml changes nothing", async (name) => {
  const report = { 'report.xml': fixture(`tools/${name}.xml`) };
  const [alone, both] = [
    await run(report),
    await run({ ...report, 'test_un.testfail': fixture('tools/unity.testfail') }),
  ];
  expect([outline(both), both.warnings, both.documents.length]).toEqual([outline(alone), alone.warnings, 1]);
});

test('a native file that is left out is recorded with its twin', async () => {
  const folder = workspace({
    'native.xml': fixture('cases/raw/cunit.xml'),
    'report.xml': junit('brake', 'ok', 'holds'),
  });
  const settings = readSettings(valuesOf(parseArguments(['-i', '.', '-o', 'out'])));
  const [input, twinOf] = folder.list().map((name) => ({ name, path: folder.at(name), isNamed: true, settings }));
  const { twins, reports } = await readReports([input, twinOf], settings, {
    workspace: folder.root,
    secrets: [],
    secretValues: [],
  });
  expect([twins, reports.map((one) => one.input)]).toEqual([[{ input, twinOf }], [twinOf]]);
});

test('a program that died still adds its failure', async () => {
  const outcome = await run({
    'a.testpass': fixture('cases/raw/unity-crash.testpass'),
    'report.xml': junit('test_pump', 'test_starts'),
  });
  expect(outline(outcome)).toEqual(['REPORT_ITEST-TEST_STARTS passed', 'REPORT_ITEST-TEST_PUMP failed']);
});

test.each([
  ['cases/raw/check.xml', junit('brake', 'ok', 'holds', 'segv'), 3],
  ['cases/raw/cunit.xml', junit('cun.brake', 'ok', 'holds'), 2],
])('where %s disagrees, the JUnit report stands and a warning says so', async (file, xml, passed) => {
  const { counts, warnings } = await run({ 'native.xml': fixture(file), 'report.xml': xml });
  expect(counts).toMatchObject({ total: passed, passed });
  expect(warnings).toEqual([
    expect.stringMatching(/^native\.xml has the tests of report\.xml.*holds.*exclude native\.xml/),
  ]);
});

test.each([
  ['namesakes of another class', junit('door', 'ok', 'holds'), 4],
  ['only some of its tests', junit('brake', 'ok'), 3],
])('a report with %s is no twin', async (_, xml, total) => {
  expect((await run({ 'native.xml': fixture('cases/raw/cunit.xml'), 'report.xml': xml })).counts).toMatchObject({
    total,
    failed: 1,
  });
});

test('of several targets, the nearest report is the twin', async () => {
  const xml = junit('test_pump', 'test_starts');
  const { documents } = await run({
    'arm/a.xml': xml,
    'riscv/a.xml': xml,
    'riscv/a.testpass': fixture('cases/raw/unity-crash.testpass'),
  });
  expect(documents.map(({ items }) => items.map(({ result }) => result))).toEqual([['passed'], ['passed', 'failed']]);
});

test('a file that one twin lost is still lost after the next twin', async () => {
  const output = (name, errors) =>
    `<robot generator="Robot 7.0"><suite name="all"><test name="${name}"><status status="PASS"/></test><status status="PASS"/></suite><errors>${errors}</errors></robot>`;
  const { gaps, documents } = await run({
    'a.xml': output('one', `<msg level="ERROR">Parsing 'brake.robot' failed: bad</msg>`),
    'b.xml': output('two', ''),
    'xunit.xml': junit('all', 'one', 'two'),
  });
  expect([documents.length, gaps]).toMatchObject([1, [{ kind: 'broken-run', isCertain: true }]]);
});
