// Real Chromium is the judge of the page.
import axe from 'axe-core';
import { useBrowser } from '../support/browser.js';
import { xunit2rst } from '../support/processes.js';
import { random } from '../support/random.js';
import { item, mlxProject, page } from '../support/sphinx.js';
import { testCase } from '../support/tracing.js';
import { filesIn, workspace } from '../support/workspace.js';
import { element, failing, passing, report } from '../support/xml.js';

const open = useBrowser();

function written(files, args) {
  const folder = workspace(files);
  xunit2rst(folder, `-o out --html-report r.html ${args}`);
  return folder.at('r.html');
}
const traced = (blocks, tests, flags = '') =>
  written(mlxProject({ 'docs/a.rst': page(blocks), 'in.xml': report(tests) }), `-i in.xml --docs docs${flags}`);
const example = () => written(filesIn('examples/window-lift'), '--format none');
const shown = (tab, selector) => tab.locator(`${selector}:visible`).allInnerTexts();
const textOf = async (tab, selector) => (await tab.locator(selector).innerText()).replace(/\s+/g, ' ').trim();
const EXAMPLE_ROWS = ['ANTI_PINCH', 'OVERHEAT', 'CHILD_LOCK', 'MANUAL', 'MOVE', 'RELEASE'].map((name) => `RQT-${name}`);

describe('the example', () => {
  test('shows the conclusion first, and the worst requirement with its results by type and variant', async () => {
    const tab = await open(example());
    expect(await textOf(tab, '.conclusion')).toBe('Failed 3 of 6 requirements are not verified. 1 test failed.');
    expect(await shown(tab, '.id')).toEqual(EXAMPLE_ROWS);
    expect(await textOf(tab, '#item-RQT-ANTI_PINCH')).toMatch(
      /ASIL: A Parent: none Failed .* on rear failed: .*100 N.* unit: 1 failed, 3 passed front: 2 passed rear: 1 failed, 1 passed$/,
    );
    expect(await textOf(tab, '#reviews')).toContain('Passed REPORT_REVIEW-MANUAL');
    expect(await textOf(tab, '#withdrawn')).toContain('RQT-BEEP');
    expect(tab.faults).toEqual([]);
  });

  test('searches and filters', async () => {
    const tab = await open(example());
    await tab.getByLabel('Verdict').selectOption('Not verified');
    expect(await shown(tab, '.id')).toEqual(EXAMPLE_ROWS.slice(0, 3));
    await tab.getByLabel('Attribute').selectOption('ASIL: QM');
    expect(await shown(tab, '.id')).toEqual(EXAMPLE_ROWS.slice(1, 3));
    await tab.fill('#requirements input', 'MOTOR 110');
    expect([await shown(tab, '.id'), await textOf(tab, '#requirements output')]).toEqual([
      ['RQT-OVERHEAT'],
      '1 of 6 requirements',
    ]);

    await tab.fill('#requirements input', 'TEST_STOPS_WHEN_HOT');
    expect([await shown(tab, '.id'), await textOf(tab, '#requirements output')]).toEqual([
      ['RQT-OVERHEAT'],
      '1 of 6 requirements',
    ]);

    await tab.fill('#tests input', 'climate');
    await tab.locator('#tests td').first().waitFor({ state: 'attached' });
    await tab.waitForFunction('!document.querySelector("#tests [open] noscript")');
    expect(await shown(tab, '#tests tbody tr')).toEqual(
      Array(2).fill(expect.stringMatching(/Skipped[^]*climate chamber[^]*RQT-OVERHEAT/)),
    );
  });

  test('opens a row by its address and by keyboard, even one that a filter hides', async () => {
    const tab = await open(example(), { hash: '#item-RQT-ANTI_PINCH' });
    expect(await textOf(tab, '.more:visible')).toMatch(
      /shall reverse.*Failed DESIGN-FORCE_LIMIT.*Failed UTEST-.*on rear AssertionError: still closing/,
    );
    await tab.focus('#item-RQT-MOVE .id');
    await tab.keyboard.press('Enter');
    expect([await tab.getAttribute('#item-RQT-MOVE .id', 'aria-expanded'), tab.url().split('#')[1]]).toEqual([
      'true',
      'item-RQT-MOVE',
    ]);
    await tab.fill('#requirements input', 'no such words');
    await tab.click('#reviews a');
    await tab.locator('#item-RQT-MANUAL .tree').waitFor();
    expect(await textOf(tab, '#item-RQT-MANUAL .tree')).toContain('review');
  });

  test('has the conclusion, the matrix, the failures and the tests without scripts', async () => {
    const tab = await open(example(), { javaScriptEnabled: false });
    expect([await shown(tab, '.id'), await shown(tab, '.conclusion b'), await shown(tab, 'input')]).toEqual([
      EXAMPLE_ROWS,
      ['Failed'],
      [],
    ]);
    expect(await textOf(tab, '#failures')).toContain('still closing at 100 N');
    expect(await tab.locator('#tests tbody tr').count()).toBe(16);
  });

  test.each([
    ['light', 1280],
    ['dark', 1280],
    ['light', 360],
  ])('has no fault that axe-core finds, and no sideways scrolling, when %s and %i wide', async (colorScheme, width) => {
    const tab = await open(example(), { colorScheme, viewport: { width, height: 800 }, hash: '#item-RQT-ANTI_PINCH' });
    await tab.locator('#tests summary').last().click();
    await tab.locator('#tests td').first().waitFor();
    await tab.evaluate(axe.source);
    const { violations, passes } = await tab.evaluate('axe.run()');
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(passes.map(({ id }) => id)).toContain('color-contrast');
    expect(await tab.evaluate('document.documentElement.scrollWidth')).toBe(width);
  });
});

test('a long report shows a page at a time, and prints every row whatever is filtered or folded', async () => {
  const ids = Array.from({ length: 250 }, (_, index) => `R-${index}`);
  const tab = await open(
    traced(
      [item('TOP'), ...ids.map((id) => item(id, { fulfills: 'TOP' }))],
      ids.map((id) => testCase('m', `t${id.slice(2)}`, 'failed', id)),
    ),
  );
  const counts = () =>
    Promise.all(
      ['.id', '.failure', '#tests tbody tr', '.tree li'].map((part) => tab.locator(`${part}:visible`).count()),
    );
  expect(await counts()).toEqual([100, 100, 0, 0]);
  await tab.click('#requirements .show-more');
  await tab.click('#item-TOP .id');
  expect((await counts())[0]).toBe(251);
  for (const button = tab.locator('.tree button').first(); await button.count();) await button.click();
  expect((await counts())[3]).toBe(500);

  await tab.fill('#requirements input', 'R-7');
  await tab.fill('#tests input', 't7');
  await tab.emulateMedia({ media: 'print' });
  await tab.evaluate('dispatchEvent(new Event("beforeprint"))');
  expect(await counts()).toEqual([251, 250, 250, 500]);
});

// verifies: KEEP-TEXT
test('hostile names and messages stay text, and nothing is requested', async () => {
  const { times, markup } = random(16);
  const texts = [
    '</noscript><img src=x onerror=alert(1)>',
    '</script><script>document.title="x"</script>',
    '<!--<script>',
    '"><a href="//example.invalid">&amp;',
    ...times(10, () => markup(6).replace(/\s+/g, ' ').trim()),
  ].map((text) => `<${text}>`);
  const hostileId = 'R-"><b>é';
  const cases = texts.map((text, index) =>
    element(
      'testcase',
      { classname: text, name: `${index} ${text}` },
      element('properties', {}, element('property', { name: 'verifies', value: 'R' })),
      element('failure', { message: text }),
    ),
  );
  const file = traced(
    [item(`R ${texts[0]}`, { status: texts[3], fulfills: hostileId }, texts[1]), item(hostileId)],
    cases,
    ' --title </title><i>',
  );
  for (const javaScriptEnabled of [true, false]) {
    const tab = await open(file, { javaScriptEnabled, hash: '#item-R' });
    await tab.click('#tests summary');
    await tab.locator('#tests td').first().waitFor();
    for (const part of ['#failures', '#tests', ...(javaScriptEnabled ? ['#item-R .tree'] : [])]) {
      const seen = await textOf(tab, part);
      expect(texts.filter((text) => !seen.includes(text))).toEqual([]);
    }
    expect(await textOf(tab, '#item-R')).toContain(texts[1]);
    expect([await tab.title(), await shown(tab, '.id'), await tab.locator('img, i').count(), tab.faults]).toEqual([
      '</title><i>',
      [hostileId, 'R'],
      0,
      [],
    ]);
  }
});

test('its policy lets no other script run', async () => {
  const tab = await open(example());
  await expect(tab.addScriptTag({ content: 'document.title = "x"' })).rejects.toThrow(/Content Security Policy/);
});

test('lists what verifies nothing, marks flaky tests, and draws a cycle once', async () => {
  const flaky = element('testcase', { classname: 'm', name: 'shaky A' }, '<flakyFailure message="once"/>');
  const tab = await open(
    traced(
      [item('A', { fulfills: 'B' }), item('B', { implements: 'A' })],
      [flaky, testCase('m', 'stray', 'failed', 'TYPO')],
    ),
    { hash: '#item-B' },
  );
  expect(await textOf(tab, '#item-B .tree')).toMatch(
    /^Verified A .*Passed m › shaky A flaky.*Verified B \(see above\)$/,
  );
  await tab.click('#unlinked summary');
  await tab.locator('#unlinked td').first().waitFor();
  expect(await shown(tab, '#unlinked tbody tr')).toEqual([
    expect.stringMatching(/Failed[^]*stray[^]*nothing \(it names TYPO\)/),
  ]);
  expect(await textOf(tab, '#problems')).toContain('undefined-item');
});

test.each([
  [{}, '', /^Passed No test failed/],
  [{ 'r/b.xml': '<testsuite><testcase' }, ' --no-fail-on-unreadable', /^Incomplete Evidence is missing\.$/],
  [{ 'r/b.xml': '<testsuite><testcase' }, '', /^Failed Evidence is missing\. r\/b\.xml/],
  [
    { 'r/b.xml': '<testsuite><testcase' },
    ' --no-fail-on-unreadable --accept-gaps unreadable-report',
    /^Passed .*missing, apart from 1 accepted gap/,
  ],
  [{ 'r/b.xml': report(failing('b')) }, '', /^Failed 1 test failed\.$/],
])('without docs, the conclusion tells of gaps and gates (%#)', async (files, flags, conclusion) => {
  const tab = await open(written({ 'r/a.xml': report(passing('a')), ...files }, `-i r${flags}`));
  expect(await textOf(tab, '.conclusion')).toMatch(conclusion);
  expect(await tab.locator('header .gaps').count()).toBe(Number(conclusion.source.includes('missing')));
});

test('says what changed against a baseline', async () => {
  const folder = workspace(
    mlxProject({
      'docs/a.rst': page(item('R')),
      'a.xml': report(testCase('m', 't', 'passed', 'R')),
      'b.xml': report(testCase('m', 't', 'failed', 'R')),
    }),
  );
  xunit2rst(folder, '-i a.xml -o out --docs docs --results-file base.json');
  xunit2rst(folder, '-i b.xml -o out --docs docs --baseline base.json --html-report r.html');
  const tab = await open(folder.at('r.html'));
  expect(await textOf(tab, 'header p.notice')).toMatch(
    /base\.json: 1 failed test breaks 1 requirement.*Worse than before: R\.$/,
  );
  expect(await textOf(tab, '#changes')).toMatch(/R Verified Failed.*m › t fails now/);
});
