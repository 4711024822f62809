import { renderSummary } from '../../src/write/markdown/summary.js';
import { convertXml } from '../support/core.js';
import { renderGfm } from '../support/processes.js';
import { fixture } from '../support/workspace.js';
import { failing, passing, report, skipping } from '../support/xml.js';

const summaryOf = (outcome, maxBytes) =>
  renderSummary(outcome.outcome, { title: 'Tests', workspace: outcome.folder.root, links: [] }, maxBytes);
const many = (amount, make) => Array.from({ length: amount }, (_, index) => make(index));

test('has the totals, a row a report, and each failure with its trace folded', async () => {
  const markdown = summaryOf(await convertXml(fixture('reports/unit.xml')));
  expect(markdown).toMatch(/^## ❌ Tests\n\n\*\*3 tests: 1 failed, 1 passed, 1 skipped\*\*\n/);
  expect(markdown).toContain('| ❌ `out.rst` | 3 | 1 | **1** | 1 | 1.5 s |');
  expect(renderGfm([markdown])[0]).toMatch(
    /holds &amp; releases: twice[^]*coil current[^]*<details>[^]*<pre[^]*second failure/,
  );
});

// verifies: VERDICT-GREEN
test.each([
  [report(passing('a')), '', '✅'],
  [report(skipping('a')), '', '⚠️'],
  ['<testsuites/>', '', '⚠️'],
  [report(passing('a')), '-i cut.xml --no-fail-on-unreadable', '⚠️'],
  [report(passing('a')), '-i cut.xml', '❌'],
])('is green only when something passed and nothing is open (%#)', async (xml, flags, icon) => {
  expect(summaryOf(await convertXml(xml, flags, { 'cut.xml': '<testsuite>' })).split(' ')[1]).toBe(icon);
});

// verifies: PASS-FLAKY
test('names flaky tests, and the failed tests of a suite item', async () => {
  const markdown = summaryOf(await convertXml(fixture('cases/retried.xml'), '-s'));
  expect(markdown).toMatch(/2 passed \(1 flaky\)[^]*net › joins`<\/b>[^]*1 flaky test[^]*net › leaves/);
});

// verifies: KEEP-COUNTS
test('shrinks in steps: traces go before failures do, and the counts stay', async () => {
  const outcome = await convertXml(
    report(many(300, (index) => failing(`速${index}`, 'm'.repeat(300), '跡 '.repeat(3000)))),
  );
  const steps = [8_000_000, 1_048_576, 200_000, 65_536, 10_000, 1000].map((maxBytes) => {
    const markdown = summaryOf(outcome, maxBytes);
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(maxBytes);
    expect(markdown).toContain('300 tests: 300 failed');
    const shown = markdown.split('\n❌ <b>').length - 1;
    expect(markdown.includes(`${300 - shown} of 300 failed tests are left out`)).toBe(shown < 300);
    return [shown === 300, markdown.includes('<summary>Trace'), markdown.includes('left out')];
  });
  expect(steps).toEqual([
    [true, true, false],
    [true, true, true],
    [true, false, true],
    [true, false, true],
    [false, false, true],
    [false, false, true],
  ]);
});

test('fits 1 MiB with 30,000 failures, also with CRLF', async () => {
  const summary = summaryOf(await convertXml(report(many(30_000, (index) => failing(`t${index}`)))));
  const size = Buffer.byteLength(summary.replaceAll('\n', '\r\n'));
  expect(size).toBeLessThanOrEqual(1_048_576);
  expect(size).toBeGreaterThan(1_040_000);
});
