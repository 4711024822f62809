import { decode, textOf } from '../../src/host/encoding.js';
import { runCore } from '../support/core.js';
import { project } from '../support/project.js';
import { reportOf } from '../support/sources.js';
import { item } from '../support/sphinx.js';
import { verdictsOf } from '../support/tracing.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const SAVED = {
  'a BOM': (text) => `\ufeff${text}`,
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE without a BOM': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Latin-1': latin1,
};

describe.each(Object.entries(SAVED))('with %s', (_, save) => {
  const resave = (folder, ...names) => {
    for (const name of names) folder.write({ [name]: save(folder.read(name)) });
    return folder;
  };
  const brake = () => project([item('R Es hält')], ['Bremse | hält | passed | R']);

  test('the lock confirms what it did', async () => {
    const folder = brake();
    await folder.confirm();
    expect(verdictsOf(await resave(folder, 'xunit2rst.lock').run())).toEqual({ R: 'verified' });
    expect(verdictsOf(await folder.edit('docs/spec.rst', 'Es hält', 'Es löst').run())).toEqual({ R: 'incomplete' });
  });

  test('the baseline knows its tests', async () => {
    const folder = resave(await brake().merge(), 'main.json').tests('Bremse | hält | failed | R');
    await folder.compare('--results-file now.json');
    expect(folder.json('now.json').changes.tests).toMatchObject({ broken: ['Bremse › hält'], removed: [] });
  });

  test('the project file, the groups and an export are read', async () => {
    const folder = brake().write({
      'xunit2rst.yml': 'docs: ä.json\ninput-groups: groups.yml\n',
      'groups.yml': '- variant: Tür\n  input: ö.xml\n',
      'ö.xml': reportOf(['Bremse | hält | passed | R-Ä']),
      'ä.json': '[{"id": "R-Ä"}]',
    });
    const outcome = await runCore(resave(folder, 'xunit2rst.yml', 'groups.yml', 'ä.json', 'ö.xml'), '');
    expect([verdictsOf(outcome), outcome.causes]).toEqual([{ 'R-Ä': 'verified' }, []]);
  });
});

test.each(['', '<?xml version="1.0" encoding="Shift_JIS"?>'])('UTF-8 stays UTF-8 however late it shows: %j', (head) => {
  const chunks = [head, ...Array(100).fill('x'.repeat(32_768)), 'é'].map((text) => Buffer.from(text));
  expect([...decode(() => chunks)].join('').slice(-2)).toBe('xé');
});

test('a stray byte changes no other character', () => {
  expect(textOf(Buffer.concat([Buffer.from('hält 試験 '), latin1('\x80\xe0\x80\x80\xb0'), Buffer.from(' 🚗')]))).toBe(
    'hält 試験 €à€€° 🚗',
  );
});

test('a declared code page counts also where some of its bytes look like UTF-8', () => {
  expect(textOf(latin1('<?xml encoding="windows-1251"?>\xc5\xb8 \xf2\xe5\xf1\xf2'))).toMatch(/>Её тест$/);
});

test.each([
  ['quotes a web page', latin1('<?xml encoding="ISO-8859-1"?><a><![CDATA[> <meta charset="utf-8">]]>hält'), /hält$/],
  ['starts with a blank line', latin1('\n<?xml encoding="windows-1251"?>\xf2\xe5\xf1\xf2'), /тест$/],
  ['spells its code page loosely', latin1('<?xml encoding="latin-2"?>\xd8E\xc8'), /ŘEČ$/],
  ['declares a code page that no decoder knows', latin1('<?xml encoding="ISO-2022-KR"?>hält'), /hält$/],
])('a report that %s keeps its names', (_, bytes, name) => {
  expect(textOf(bytes)).toMatch(name);
});
