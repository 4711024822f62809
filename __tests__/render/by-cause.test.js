// The comment, the summary and the terminal tell each cause once.
import { jobLines } from '../../src/write/log/trace-lines.js';
import { renderSummary } from '../../src/write/markdown/summary.js';
import { renderGfm, textOfHtml } from '../support/processes.js';
import { project } from '../support/project.js';
import { item } from '../support/sphinx.js';
import { element, properties, report } from '../support/xml.js';

const BLOCKS = [
  item('SYS-LOG', { asil: 'QM' }),
  item('SWD-LOG', { fulfills: 'SYS-LOG' }),
  item('SWR-UV', { asil: 'B' }),
  item('SWR-OV', { asil: 'B' }),
  item('SWA-VMON', { fulfills: 'SWR-UV SWR-OV' }),
  item('SWD-OV_CMP Comparator', { fulfills: 'SWA-VMON' }, 'It trips at 4.25 V.'),
];
const CHAIN = 'SWD-OV_CMP → SWA-VMON → SWR-OV, SWR-UV';
const failure = (message, text = '') => element('failure', { message }, text);
const testOf = (name, verifies, result = '') =>
  element('testcase', { name, file: 'test/test_bms.c', line: 41 }, properties({ verifies }), result);
const logTest = (result) => testOf('test_log', 'SWD-LOG', result);
const limitTest = (result) => testOf('test_ov_cmp', 'SWD-OV_CMP', result);

/** Main has passed on two targets. Gives a function that compares other tests with that. */
async function battery() {
  const folder = project(BLOCKS, []).write({
    'xunit2rst.yml': 'docs: docs\ninput-groups: [{ input: a.xml, variant: stm32 }, { input: b.xml, variant: s32k }]\n',
  });
  folder.results = (onStm, onS32 = onStm) => folder.write({ 'a.xml': report(onStm), 'b.xml': report(onS32) });
  return folder.results([logTest(), limitTest()]).merge();
}

function told({ outcome }, folder, isComment = true) {
  const markdown = renderSummary(outcome, { title: 'Tests', workspace: folder.root, links: [], isComment });
  const html = renderGfm([markdown])[0].replaceAll('<br>', '\n');
  let unfolded = html;
  while (unfolded.includes('<details>'))
    unfolded = unfolded.replace(/<details><summary>([^<]*)<\/summary>(?:(?!<details>)[^])*?<\/details>/g, '$1');
  return { all: textOfHtml(html), seen: textOfHtml(unfolded), log: jobLines(outcome, []).join('\n') };
}
const times = (text, part) => text.split(part).length - 1;

test('a failed test is told once, with its targets and all that it breaks, the highest ASIL first', async () => {
  const folder = await battery();
  folder.results([logTest(failure('full')), limitTest(failure('Expected TRUE Was FALSE', 'in cmp()'))]);
  const { all, seen, log } = told(await folder.compare(), folder);
  expect(seen).toContain('2 failed tests break 6 requirements (highest: ASIL B).');
  expect(seen).toContain(
    `test_ov_cmp on s32k and stm32 · test/test_bms.c:41\nExpected TRUE Was FALSE\nbreaks ${CHAIN}`,
  );
  expect(seen).toMatch(/test_ov_cmp[^]*test_log/);
  expect([times(seen, 'Expected TRUE'), times(seen, 'SWA-VMON'), seen.includes('in cmp()')]).toEqual([1, 1, false]);
  expect([all.includes('in cmp()'), all.includes('deviations:'), all.includes('regressions')]).toEqual([
    true,
    true,
    false,
  ]);
  expect(seen.split('\n').filter(Boolean).length).toBeLessThan(18);
  expect(log).toContain(`breaks ${CHAIN.replaceAll('→', '->')} · ASIL B`);
  expect([times(log, 'test_ov_cmp'), times(log, 'SWA-VMON')]).toEqual([1, 1]);
});

test.each([
  ['assert brake.seconds_to_stop(3000) <= 2', 'test/test_bms.c:41'],
  ['C:\\src\\limit.cpp(12): error', 'C:/src/limit.cpp:12'],
  ['No answer from rig.local:8080', 'test/test_bms.c:41'],
  ['Received: "docs/top.rst:4"\n    at Object.toBe (test/why.test.js:107:5)', 'test/why.test.js:107'],
  ['Received: "docs/top.rst:4"\n ❯ test/why.test.ts:9:5', 'test/why.test.ts:9'],
  ['src/broken.js:3\nSyntaxError\n    at run (node_modules/jest/run.js:1:1)', 'src/broken.js:3'],
])('the failure "%s" is placed at %s', async (text, place) => {
  const folder = project(BLOCKS, [], '', { 'r.xml': report(limitTest(failure('late', text))) });
  expect(told(await folder.run(), folder).log).toContain(`· ${place}\n`);
});

test('targets that fail differently each keep their message', async () => {
  const folder = await battery();
  folder.results([logTest(), limitTest(failure('too late'))], [logTest(), limitTest(failure('too early'))]);
  expect(told(await folder.compare(), folder).seen).toContain('s32k: too early\nstm32: too late');
});

test('targets that fail at different lines each keep their place', async () => {
  const folder = await battery();
  folder.results([limitTest(failure('low'))], [limitTest(failure('low')).replace('line="41"', 'line="77"')]);
  expect(told(await folder.run(), folder).seen).toMatch(
    /test_bms.c:(41|77)[^]*On \w+ it failed at test\/test_bms.c:(?!\1)/,
  );
});

test('two tests of one name in different files are two causes', async () => {
  const folder = await battery();
  folder.results([logTest(failure('full')), testOf('test_log', 'SWD-OV_CMP', failure('low')).replace('bms', 'can')]);
  expect(told(await folder.run(), folder).seen).toMatch(/2 failed tests break[^]*test_can.c:41[^]*test_bms.c:41/);
});

test('a new failure also names the requirements that had failed before', async () => {
  const folder = await (await battery()).results([logTest(), limitTest(failure('low'))]).merge();
  folder.results([testOf('test_log', 'SWD-LOG SWR-UV', failure('full')), limitTest(failure('low'))]);
  expect(told(await folder.compare(), folder).seen).toMatch(
    /It also fails SWR-UV, which had failed before.\nbreaks SWD-LOG/,
  );
});

test('a rewording names the requirements whose ASIL it shows', async () => {
  const folder = (await battery()).edit('docs/spec.rst', '4.25 V', '4.2 V');
  expect(told(await folder.compare(), folder).seen).toContain('lies beneath SWA-VMON → SWR-OV, SWR-UV · ASIL B');
});

test('an old failure is folded, and a new one beneath the same requirement is not', async () => {
  const folder = await battery();
  await folder.results([logTest(), limitTest(failure('known'))]).merge();
  folder.results([logTest(), limitTest(failure('known')), testOf('test_new', 'SWR-OV', failure('news'))]);
  const { all, seen } = told(await folder.compare(), folder);
  expect(seen).toMatch(/This change breaks 1 test[^]*news\nalso fails these, which had failed before: SWR-OV/);
  expect([seen.includes('known'), all.includes('known')]).toEqual([false, true]);
});

test.each([
  [
    'a skip',
    [limitTest(element('skipped', { message: 'No rig' }))],
    `was skipped · test/test_bms.c:41\nNo rig\nholds back ${CHAIN}`,
  ],
  ['a lost test', [], '\nno longer lies beneath SWD-OV_CMP (was verified, is now untested) → SWA-VMON'],
])('%s is told once', async (_, tests, words) => {
  const folder = await battery();
  const { seen, log } = told(await folder.results([logTest(), ...tests]).compare(), folder);
  expect(seen).toMatch(/test_ov_cmp on s32k and stm32/);
  expect(seen).toContain(words);
  for (const text of [seen, log.replace(/^Untested.*/m, '')])
    expect([times(text, 'test_ov_cmp'), times(text, 'SWA-VMON')]).toEqual([1, 1]);
});

test.each([
  ['a rewording', (folder) => folder.edit('docs/spec.rst', '4.25', '4.20'), 'Its text changed.'],
  ['a lost test', (folder) => folder.results([logTest(), limitTest()]), 'It lost the test'],
])('with a lock, %s is told once, with its command', async (_, change, why) => {
  const folder = await battery();
  await folder.results([logTest(), limitTest(), testOf('test_hard', 'SWD-OV_CMP')]).confirm();
  const { seen, log } = told(await change(await folder.merge()).compare(), folder);
  for (const text of [seen, log]) {
    expect([why, 'xunit2rst confirm SWD-OV_CMP', 'SWA-VMON', 'test_hard'].map((part) => times(text, part))).toEqual([
      1, 1, 1, 1,
    ]);
  }
});

test('a new requirement without a test is not folded, and the table of reports is only in a comment', async () => {
  const folder = await battery();
  const outcome = await folder.docs(BLOCKS, item('SWR-NEW Balance', { asil: 'C' })).compare('-o out');
  expect(told(outcome, folder).seen).toContain('SWR-NEW Balance · ASIL C');
  expect([true, false].map((isComment) => told(outcome, folder, isComment).seen.includes('Items'))).toEqual([
    false,
    true,
  ]);
});

test('long lists are folded, and still whole', async () => {
  const ids = Array.from({ length: 40 }, (_, index) => `R-${index}`);
  const folder = project(
    ids.map((id) => item(id)),
    [`m | wide | failed | ${ids.join(' ')}`, ...ids.map((id) => `m | only_${id.slice(2)} | failed | ${id}`)],
  );
  const { all, seen } = told(await folder.run(), folder);
  expect(seen).toMatch(/R-11 and 28 more[^]*36 more failed tests/);
  expect([seen.includes('only_39'), all.includes('only_39'), all.includes('R-38, R-39')]).toEqual([false, true, true]);
});

test('the verdicts of each level are folded, from the top down', async () => {
  const blocks = [...BLOCKS, item('DOC-1'), item('SYS-SAFE'), item('SWR-X', { fulfills: 'SYS-SAFE' })];
  const folder = project(blocks, ['m | a | passed | SWD-OV_CMP']);
  const { all, seen } = told(await folder.run(), folder);
  expect(all.match(/^.* \d out of \d verified(?!:)/gm)).toEqual([
    'SYS 0 out of 2 verified',
    'SWR 2 out of 3 verified',
    'SWA 1 out of 1 verified',
    'SWD 1 out of 2 verified',
    'DOC 0 out of 1 verified',
    'ASIL B 2 out of 2 verified',
    'QM 0 out of 1 verified',
    'No ASIL 2 out of 6 verified',
  ]);
  expect(seen).not.toContain('SWR 2');
});

test('rewordings come with the highest ASIL first', async () => {
  const blocks = (text) => ['A', 'D', 'B'].map((asil) => item(`R-${asil}`, { asil }, text));
  const folder = await project(blocks('At 4 V.'), ['m | a']).merge();
  expect(told(await folder.docs(blocks('At 5 V.')).compare(), folder).log.match(/^REWORDED.*ASIL ./gm)).toEqual(
    ['D', 'B', 'A'].map((asil) => `REWORDED R-${asil} · ASIL ${asil}`),
  );
});

test('a failed test of a requirement that is not counted says so', async () => {
  const folder = project([item('SYS-1'), item('R-1')], ['m | a | failed | R-1']);
  expect(told(await folder.run('--requirements SYS'), folder).seen).toContain(
    'It verifies R-1, which this run does not count.',
  );
});

test('a new skip keeps its reason without docs', async () => {
  const folder = await project([], [], '', { 'r.xml': report(logTest()) }).merge('--config none -i r.xml');
  folder.write({ 'r.xml': report(logTest(element('skipped', { message: 'No rig' }))) });
  const { seen, log } = told(await folder.compare('--config none -i r.xml'), folder);
  expect([seen, log]).toEqual(Array(2).fill(expect.stringMatching(/test_log.*No rig/)));
});
