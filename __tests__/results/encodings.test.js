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
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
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

test('a stray byte changes no other character of a report that declares UTF-8', () => {
  const bytes = Buffer.concat([Buffer.from('<?xml encoding="UTF-8"?>hält 試験 '), latin1('\xb0'), Buffer.from(' 🚗')]);
  expect(textOf(bytes)).toMatch(/>hält 試験 \ufffd 🚗$/);
});

test('a source that mentions another encoding stays UTF-8', () => {
  expect(textOf(Buffer.from('page = "<meta charset=koi8-r>" # hält'))).toMatch(/hält$/);
});

test('a character of UTF-16 may be cut by the end of a chunk', () => {
  const bytes = Buffer.from('\ufeffhält 🚗', 'utf16le');
  expect([...decode(() => [bytes.subarray(0, 5), bytes.subarray(5, 14), bytes.subarray(14)])].join('')).toBe('hält 🚗');
});

test('a declared code page counts also where some of its bytes look like UTF-8', () => {
  expect(textOf(latin1('<?xml encoding="windows-1251"?>\xc5\xb8 \xf2\xe5\xf1\xf2'))).toMatch(/>Её тест$/);
});
