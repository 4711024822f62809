// Finding one's way in the evidence report, in real Chromium.
import { useBrowser } from '../support/browser.js';
import { need, needsProject } from '../support/needs.js';
import { xunit2rst } from '../support/processes.js';
import { project } from '../support/project.js';
import { reportOf } from '../support/sources.js';
import { item, page } from '../support/sphinx.js';
import { workspace } from '../support/workspace.js';
import { failing, report } from '../support/xml.js';

const open = useBrowser();
const shown = (tab, selector) => tab.locator(`${selector}:visible`).allInnerTexts();
const upTo = (length, make) => Array.from({ length }, (_, index) => make(index));
function opened(folder, options = {}, flags = '') {
  xunit2rst(folder, `--html-report r.html ${flags}`.trim());
  return open(folder.at('r.html'), options);
}
const many = () =>
  project(
    [item('SYS-1'), ...upTo(60, (n) => item(`R-${n}`, { fulfills: 'SYS-1' }))],
    upTo(60, (n) => `tests.test_car | test_${n} | ${n === 12 ? 'failed' : 'passed'} | R-${n}`),
  );

test('Back returns to where the reader was', async () => {
  const tab = await opened(many(), { hash: '#requirements' });
  const link = tab.locator('#item-R-40 .parents a');
  await link.scrollIntoViewIfNeeded();
  const { y } = await link.boundingBox();
  await link.click();
  await tab.locator('#item-SYS-1 .tree').waitFor();
  await tab.goBack();
  await tab.waitForFunction(
    `Math.abs(document.querySelector('#item-R-40 .parents a').getBoundingClientRect().y - ${y}) < 2`,
  );
  expect([new URL(tab.url()).hash, tab.faults]).toEqual(['#requirements', []]);
});

test('the whole name of a test finds only that test, also as a log prints it', async () => {
  const tab = await opened(many());
  for (const typed of [
    'test_1',
    'test_car.test_1',
    'FAILED tests.test_car › test_1 (UTEST-TEST_1) · tests/test_car.py:19',
    'INCOMPLETE tests.test_car › test_1 was skipped · in r.xml',
    'tests/test_car.py::test_1 PASSED                     [ 50%]',
    'FAILED tests/test_car.py::test_1 - AssertionError: test_22 is wrong',
  ]) {
    await tab.fill('#requirements input', typed);
    await tab.fill('#tests input', typed);
    expect([typed, await shown(tab, '.id'), await shown(tab, '#tests output')]).toEqual([
      typed,
      ['SYS-1', 'R-1'],
      ['1 of 60 tests'],
    ]);
  }
  await tab.fill('#tests input', 'est_1');
  expect(await shown(tab, '#tests output')).toEqual(['11 of 60 tests']);
});

test('the search does not depend on which rows were opened', async () => {
  const tab = await opened(many(), { hash: '#item-SYS-1' });
  await tab.click('#tests summary');
  await tab.fill('#requirements input', 'R-40');
  await tab.fill('#tests input', 'r-40');
  expect([await shown(tab, '.id'), await shown(tab, '#tests output')]).toEqual([['R-40'], ['1 of 60 tests']]);
});

test('each tag of a list is a filter, and so is each of very many values', async () => {
  const blocks = upTo(40, (n) => need('req', `R_${n}`, { tags: n < 2 ? `safety, t${n}` : 'comfort', version: n }));
  const files = { 'docs/a.rst': page(blocks), 'r.xml': reportOf(['m | a']) };
  const tab = await opened(workspace(needsProject(files)), {}, '-i r.xml --docs docs');
  await tab.getByLabel('Attribute').selectOption('tags: safety');
  expect(await shown(tab, '.id')).toEqual(['R_0', 'R_1']);
  await tab.getByLabel('Attribute').selectOption('version: 33');
  expect(await shown(tab, '.id')).toEqual(['R_33']);
});

test('the first screen tells of trace problems, and a long failure keeps its end', async () => {
  const files = { 'r.xml': report(failing('a', 'm', `It began.\n${'a frame\n'.repeat(2000)}The fuse blew.`)) };
  const tab = await opened(project([item('R-A', { fulfills: 'GONE' })], [], '', files));
  expect(await shown(tab, 'header a[href="#problems"]')).toEqual(['1 trace problem']);
  expect(await shown(tab, '.failure pre')).toEqual([
    expect.stringMatching(/It began[^]*left out here[^]*The fuse blew\.$/),
  ]);
});

test('on a phone, each cell of a list has the name of its column', async () => {
  const tab = await opened(many(), { viewport: { width: 375, height: 700 } });
  const labelsAt = (selector) =>
    tab.evaluate(
      `[...document.querySelectorAll('${selector}')].map((cell) => getComputedStyle(cell, '::before').content)`,
    );
  expect(await labelsAt('#reports tbody td')).toEqual(
    ['Report', 'Time, as it states it', 'Host', 'Properties'].map((name) => `"${name}:"`),
  );
  expect(await labelsAt('#item-R-1 tr:first-child td:last-child')).toEqual(['"By test type:"']);
});

test('on paper, the text of an item stands once, and no count looks like a page number', async () => {
  const blocks = [item('R-A'), item('R-B'), item('UTEST-A', { validates: 'R-A R-B' }, 'Pull the plug.')];
  const tab = await opened(project(blocks, ['m | a']));
  await tab.emulateMedia({ media: 'print' });
  await tab.evaluate('dispatchEvent(new Event("beforeprint"))');
  const [text] = await shown(tab, 'body');
  expect([text.match(/Pull the plug|details under R-A/g), (await shown(tab, '#contents li'))[0]]).toEqual([
    ['Pull the plug', 'details under R-A'],
    'Requirements (2 entries)',
  ]);
});

test('an address without a row says so, and shows where that item lies', async () => {
  const folder = project([item('R-A'), item('R-B'), item('UTEST-A', { validates: 'R-A' })], ['m | a']);
  const tab = await opened(folder, { hash: '#item-UTEST-A' });
  expect([await shown(tab, '#no-row'), await shown(tab, '.id'), await shown(tab, 'mark')]).toEqual([
    [expect.stringContaining('no row for UTEST-A')],
    ['R-A'],
    ['UTEST-A'],
  ]);
});

test('a change links to its failure', async () => {
  const folder = await project([item('R-A')], ['m | a | passed | R-A']).merge();
  folder.tests('m | a | failed | R-A');
  const tab = await opened(folder, {}, '--baseline main.json');
  expect(await shown(tab, '#changes a[href="#failure-1"]')).toEqual(['m › a', 'm › a']);
  expect(await shown(tab, '#failure-1 pre')).toEqual(['broken']);
});

test('Back also returns after an address that was typed', async () => {
  const tab = await opened(many(), { hash: '#requirements' });
  await tab.evaluate('scrollTo(0, 2000), new Promise((done) => addEventListener("scrollend", () => done()))');
  await tab.evaluate('location.hash = "tests"');
  await tab.waitForFunction('scrollY > 2500');
  await tab.goBack();
  await tab.waitForFunction('location.hash === "#requirements" && scrollY < 2500');
  await tab.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
  expect(await tab.evaluate('scrollY')).toBe(2000);
});

test("pytest's name of a function does not find a method of that name", async () => {
  const lines = ['tests.test_a | test_b | passed | R-A', 'tests.test_a.TestC | test_b | passed | R-B'];
  const tab = await opened(project([item('R-A'), item('R-B')], lines));
  const found = [];
  for (const typed of ['tests/test_a.py::test_b PASSED [ 7%]', 'tests/test_a.py::TestC::test_b']) {
    await tab.fill('#requirements input', typed);
    found.push(await shown(tab, '.id'));
  }
  expect(found).toEqual([['R-A'], ['R-B']]);
});
