import { runCore } from '../support/core.js';
import { workspace } from '../support/workspace.js';
import { passing, report } from '../support/xml.js';

const HANDWRITTEN = 'Unit testing\n============\n\nHow we write unit tests.\n';
const RULE = '='.repeat(25);
const REPORTS = { 'build/unit.xml': report(passing('wet')), 'build/rig.xml': report(passing('dry')) };

// verifies: KEEP-FILES
test.each([
  ['plain text', HANDWRITTEN],
  ['a label like that of a report', `.. _unit_test_report_unit:\n\n${HANDWRITTEN}`],
])('in a folder, a page with %s is kept, and the other pages are written', async (_, text) => {
  const folder = workspace({ ...REPORTS, 'docs/unit.rst': text });
  const { causes } = await runCore(folder, '-i build -o docs/');
  expect(causes).toEqual([expect.stringMatching(/^docs\/unit\.rst cannot be written: .*no run wrote it/)]);
  expect([folder.read('docs/unit.rst'), folder.read('docs/rig.rst')]).toEqual([text, expect.stringContaining('DRY')]);
});

test.each([
  ['an empty file', ''],
  [
    'a page of an old mlx.xunit2rst',
    `.. _unit_test_report_unit:\r\n\r\n${RULE}\r\nUnit Test Report for unit\r\n${RULE}\r\n`,
  ],
])('in a folder, %s is overwritten', async (_, text) => {
  const folder = workspace({ ...REPORTS, 'docs/unit.rst': text });
  const { causes } = await runCore(folder, '-i build -o docs/');
  expect([causes, folder.read('docs/unit.rst')]).toEqual([[], expect.stringContaining('WET')]);
});

test.each(['--format mlx', '--format needs', '--format plain', '--only rig'])(
  'in a folder, what a run wrote with %s is overwritten',
  async (flags) => {
    const folder = workspace(REPORTS);
    await runCore(folder, `-i build -o docs/ ${flags}`);
    folder.write({ 'build/unit.xml': report(passing('icy')) });
    const { causes } = await runCore(folder, '-i build -o docs/');
    expect([causes, folder.read('docs/unit.rst')]).toEqual([[], expect.stringContaining('ICY')]);
  },
);

test('a file that the user names is overwritten', async () => {
  const folder = workspace({ ...REPORTS, 'out.rst': HANDWRITTEN });
  const { causes } = await runCore(folder, '-i build -o out.rst');
  expect([causes, folder.read('out.rst')]).toEqual([[], expect.stringContaining('WET')]);
});
