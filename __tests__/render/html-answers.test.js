// What an assessor asks of the evidence report, and how its search behaves, in real Chromium.
import { git } from '../support/bare-repository.js';
import { useBrowser } from '../support/browser.js';
import { need, needsProject } from '../support/needs.js';
import { runPeer, xunit2rst } from '../support/processes.js';
import { project } from '../support/project.js';
import { reportOf } from '../support/sources.js';
import { item, MLX_CONF, page } from '../support/sphinx.js';
import { workspace } from '../support/workspace.js';
import { element, properties } from '../support/xml.js';

const open = useBrowser();
const shown = (tab, selector) => tab.locator(`${selector}:visible`).allInnerTexts();
const textOf = async (tab, selector) => (await tab.locator(selector).innerText()).replace(/\s+/g, ' ').trim();
function opened(folder, hash = '', flags = '') {
  xunit2rst(folder, `--html-report r.html ${flags}`.trim());
  return open(folder.at('r.html'), { hash });
}
async function printed(tab) {
  await tab.emulateMedia({ media: 'print' });
  await tab.evaluate('dispatchEvent(new Event("beforeprint"))');
  return textOf(tab, 'body');
}

describe('the report says', () => {
  test('how far each level is, by the type of a need', async () => {
    const files = {
      'docs/a.rst': page(need('spec', 'X_LOW', { links: 'X_TOP' }), need('req', 'X_TOP'), need('req', 'X_OTHER')),
      'r.xml': reportOf(['m | a | passed | X_LOW']),
      'xunit2rst.yml': 'docs: docs\ninput: r.xml\nrequirement-types: [req, spec]',
    };
    const tab = await opened(workspace(needsProject(files)));
    expect(await shown(tab, '#levels li')).toEqual([
      'req 1 out of 2 verified (1 untested)',
      'spec 1 out of 1 verified',
    ]);
    const { y, height } = await tab.locator('#levels').boundingBox();
    expect(y + height).toBeLessThan(720);
  });

  test('what was tested, when and on what, and keeps secrets out', async () => {
    const hidden = [
      'env.HOME',
      'sun.java.command',
      'GITHUB_TOKEN',
      'db_password',
      'CommandLine',
      'DB_PASS',
      'wifi_psk',
      'CI_JOB_JWT',
      'GH_PAT',
    ];
    const ofJava = Array.from({ length: 30 }, (_, index) => [`java.${index}`, 'x']);
    const stated = [
      ...ofJava,
      ...hidden.map((name) => [name, 'hush']),
      ['firmware', '1.4.0'],
      ['test_environment', 'HIL'],
      ['url', 'https://me:hush@rig/'],
    ];
    const xml = element(
      'testsuite',
      { name: 's', timestamp: '2026-03-01T10:00:00.5', hostname: 'rig-2', tests: 1 },
      properties(Object.fromEntries(stated)),
      element('testcase', { name: 'a' }, properties({ verifies: 'R', cmd_latency_ms: '87', api_token: 'hush' })),
    );
    const folder = project([item('R')], [], '', { 'r.xml': xml });
    for (const args of ['init --quiet', 'add .', 'commit --message=A', 'tag v1.4.0']) git(folder, args.split(' '));
    const tab = await opened(folder, '#item-R');
    expect(await textOf(tab, '#reports tbody')).toMatch(
      /^r\.xml .* 2026-03-01 10:00:00 rig-2 firmware: 1\.4\.0 test_environment: HIL url: https:\/\/rig\/ java\.0: .* 13 more are left out\. Withheld, since the name suggests a secret: 9$/,
    );
    expect([await textOf(tab, '.source'), await textOf(tab, '.tree')]).toEqual([
      expect.stringContaining('tag v1.4.0'),
      'Passed s › a cmd_latency_ms: 87 Withheld, since the name suggests a secret: 1',
    ]);
    expect(folder.read('r.html')).not.toContain('hush');
  });

  const RST = `It **shall** stop in *|limit|*, as \`\`a*b*c\`\` and :item:\`the other <R-2>\` say:

- one, which
  goes on

  3. deeper
- two

.. raw:: html

   <script>alert(1)</script>

\`Click <javascript:alert(1)>\`_ <b>x</b> :item:\`R-NONE\` 2 * 3 * 4`;
  const MYST = `It **shall** stop in _{{ limit }}_, as \`a*b*c\` and {item}\`the other <R-2>\` say:
- one, which
  goes on

  3. deeper
- two

<script>alert(1)</script>

[Click](javascript:alert(1)) <b>x</b> {item}\`R-NONE\` 2 * 3 * 4`;

  test.each([
    ['RST', { 'docs/a.rst': page(item('R-1', {}, RST)) }],
    ['MyST', { 'docs/a.md': `# A\n\n\`\`\`{item} R-1\n${MYST}\n\`\`\`\n` }],
  ])('what a requirement in %s says, rendered', async (_, files) => {
    const conf = `${MLX_CONF}extensions += ["myst_parser"]\nrst_prolog = ".. |limit| replace:: 2 s"\nmyst_enable_extensions = ["substitution"]\nmyst_substitutions = {"limit": "2 s"}\n`;
    const tab = await opened(project([item('R-2')], ['m | a'], '', { ...files, 'docs/conf.py': conf }), '#item-R-1');
    const parts = await Promise.all(
      ['strong', 'em', 'code', 'a', 'ul > li > p', 'ol li[value="3"]'].map((tag) => shown(tab, `.prose ${tag}`)),
    );
    expect(parts).toEqual([['shall'], ['2 s'], ['a*b*c'], ['the other'], ['one, which goes on', 'two'], ['deeper']]);
    expect(await textOf(tab, '.prose')).toMatch(
      /<script>alert\(1\)<\/script> .*javascript:alert\(1\).* <b>x<\/b> .item.`R-NONE` 2 \* 3 \* 4$/,
    );
    expect([await tab.getAttribute('.prose a', 'href'), tab.faults]).toEqual(['#item-R-2', []]);
  });

  test('what a requirement with symbols and a lettered list says', async () => {
    const text = 'At 25 |deg|\\ C:\n\na. it stops\nb. it holds,\n   if dry\n\n(1) once\n(2) twice';
    const blocks = ['.. |deg| unicode:: U+00B0 .. degree sign\n', item('R-1', {}, text)];
    const tab = await opened(project(blocks, ['m | a']), '#item-R-1');
    expect([await shown(tab, '.prose > p'), await shown(tab, '.prose li')]).toEqual([
      ['At 25 °C:', 'a. it stops', 'b. it holds, if dry'],
      ['once', 'twice'],
    ]);
  });

  test('that it could not check stored results for retries', async () => {
    const files = { 'night.xml': reportOf(['m | b | passed | R']) };
    const folder = project([item('R')], ['m | a | passed | R'], 'stored-reports: [rig.rst]', files);
    await folder.run('-i night.xml -o docs/rig.rst --format plain');
    const tab = await opened(folder);
    for (const section of ['#flaky', '#unlinked'])
      expect(await textOf(tab, section)).toContain('This was not checked for the 1 stored result.');
  });

  test('on paper what each test did, why each item exists, what was flaky, and that there is no gap', async () => {
    const blocks = [
      item('SYS-1'),
      item('R-1', { fulfills: 'SYS-1' }),
      item('UTEST-A Limit', { validates: 'R-1' }, 'Feed *4.26 V*.'),
    ];
    const folder = project(blocks, [], '', {
      'r.xml': element('testsuite', { name: 's' }, element('testcase', { name: 'a' }, '<flakyFailure/>')),
      'rig.robot':
        '*** Test Cases ***\nB\n    [Documentation]    Pulls the plug.\n    [Tags]    R-1\n    No Operation\n',
    });
    runPeer('robot', ['--output=rig.xml', 'rig.robot'], folder);
    const tab = await opened(folder, '', '-i r.xml rig.xml -t unit --csv-report r.csv');
    expect(await shown(tab, '.on-paper')).toEqual([]);
    const text = await printed(tab);
    expect(text).toMatch(
      /^Test report [^]{0,80} Contents Requirements \(2 entries\) What was tested .* Signatures Verified /,
    );
    for (const words of [
      'R-1 Parent: SYS-1',
      'Limit Feed 4.26 V.',
      'Pulls the plug.',
      'Tests that verify nothing None.',
      'Deviations None. Gaps None.',
    ])
      expect(text).toContain(words);
    expect(await textOf(tab, '#flaky tbody')).toBe('s › a r.xml R-1');
    expect(text).toMatch(/Name Date Signature Prepared by Reviewed by Approved by$/);
    expect(folder.read('r.csv')).toMatch(/,Deviation,Parents\r\nR-1,.*,SYS-1\r\n/);
  });

  test('which suite had which build, where they differ', async () => {
    const suite = (name, timestamp, firmware) =>
      element('testsuite', { name, timestamp }, properties({ firmware }), element('testcase', { name: 'a' }));
    const xml = element(
      'testsuites',
      {},
      suite('new', '2026-03-02T10:00:00', '2'),
      suite('old', '2026-01-01T10:00:00', '1'),
    );
    const tab = await opened(project([item('R')], [], '', { 'r.xml': xml }));
    expect(await textOf(tab, '#reports tbody')).toContain(
      '2026-01-01 10:00:00 to 2026-03-02 10:00:00 Not stated firmware: 2 (in new) firmware: 1 (in old)',
    );
  });

  test('that it did not check the links without docs', async () => {
    const tab = await opened(project([], ['m | a']), '', '--config none -i r.xml');
    expect(await textOf(tab, '#unlinked')).toContain('not checked');
  });
});

describe('the search', () => {
  const brakes = () =>
    project(
      [
        item('SYS-1'),
        item('R-HOT'),
        item('R-COLD', { fulfills: 'SYS-1' }),
        item('RQT-1.2:A'),
        item('R-DOOR', {}, 'See :item:`R-COLD`.'),
      ],
      [
        'tests.test_car | test_brake_hot | failed | R-HOT',
        'tests.test_car | test_brake | passed | R-COLD',
        'tests.test_car | test_other | passed | R-COLD',
        'tests.test_car | test_door | passed | R-DOOR',
      ],
    );

  test('gives every requirement above a matching test, and shows the hit in its tree', async () => {
    const tab = await opened(brakes());
    await tab.fill('#requirements input', 'brake');
    expect(await shown(tab, '.id')).toEqual(['R-HOT', 'R-COLD', 'SYS-1']);
    expect(await shown(tab, '#item-SYS-1 mark')).toEqual(['tests.test_car › test_brake']);
    await tab.fill('#requirements input', '');
    expect([(await shown(tab, '.id')).length, await shown(tab, '.tree')]).toEqual([5, []]);
  });

  test('is only narrowed by a filter, and its counts add up', async () => {
    const tab = await opened(brakes());
    await tab.fill('#requirements input', 'brake');
    const counts = [];
    for (const verdict of ['All', 'Failed', 'Incomplete', 'Untested', 'Verified']) {
      await tab.getByLabel('Verdict').selectOption(verdict);
      counts.push([(await shown(tab, '.id')).length, await textOf(tab, '#requirements output')]);
    }
    expect(counts).toEqual([3, 1, 0, 0, 2].map((amount) => [amount, `${amount} of 5 requirements`]));
  });

  test('applies to a row that was reached by its address, which stays when it is folded', async () => {
    const tab = await opened(brakes(), '#item-R-DOOR');
    await tab.getByLabel('Verdict').selectOption('Failed');
    expect(await shown(tab, '.id')).toEqual(['R-HOT']);

    await tab.getByLabel('Verdict').selectOption('All');
    await tab.fill('#requirements input', 'door');
    await tab.click('#item-R-DOOR .prose a');
    await tab.locator('#item-R-COLD .tree').waitFor();
    await tab.click('#item-R-COLD .id');
    expect([await shown(tab, '.id'), await shown(tab, '#item-R-COLD .tree')]).toEqual([['R-COLD', 'R-DOOR'], []]);
    expect(await textOf(tab, '#requirements output')).toBe('1 of 5 requirements, and the one that you opened');

    await tab.click('#item-R-DOOR .prose a');
    expect(await shown(tab, '#item-R-COLD .tree')).toHaveLength(1);
  });

  test('is applied again after Back', async () => {
    const tab = await opened(brakes());
    await tab.getByLabel('Verdict').selectOption('Failed');
    await tab.goto('about:blank');
    await tab.goBack();
    await tab.locator('#item-R-DOOR').waitFor({ state: 'hidden' });
    expect([await tab.getByLabel('Verdict').inputValue(), await shown(tab, '.id')]).toEqual(['failed', ['R-HOT']]);
  });

  test.each([
    'r.xml test_door',
    'tests/test_car.py::test_door',
    'test_car.test_door',
    'tests/test_car.py door',
    'test_car › test_door on arm and riscv',
  ])('finds the one test for %s', async (words) => {
    const tab = await opened(brakes());
    await tab.fill('#tests input', words);
    await tab.locator('#tests td').first().waitFor({ state: 'attached' });
    expect([await shown(tab, '#tests tbody tr'), await textOf(tab, '#tests output')]).toEqual([
      [expect.stringContaining('test_door')],
      '1 of 4 tests',
    ]);
    await tab.fill('#requirements input', words.replace('r.xml ', ''));
    expect(await shown(tab, '.id')).toEqual(['R-DOOR']);
  });

  test.each(['#item-RQT-1.2:A', '#item-RQT-1.2%3AA'])('lands on %s, typed by hand', async (hash) => {
    expect(await shown(await opened(brakes(), hash), '.unfolded .id')).toEqual(['RQT-1.2:A']);
  });
});
