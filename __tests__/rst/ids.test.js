import { parseVariant } from '../../src/config/variant.js';
import { convertXml, runCore } from '../support/core.js';
import { random } from '../support/random.js';
import { expectCleanBuild, mlxProject } from '../support/sphinx.js';
import { workspace } from '../support/workspace.js';
import { element, failing, passing, report, suite } from '../support/xml.js';

const ids = ({ items }) => items.map(({ id }) => id);

test.each(['short', 'qualified'])('any names give unique %s IDs, whatever their order', async (kind) => {
  const source = random(3);
  for (let round = 0; round < 60; round++) {
    // Few names, some of which look like the qualified forms of others.
    const names = ['a', 'A', 'a-1', 'a-2', 'a-x', 'a:x', 'a.', '', '?', '!', 'x.a', source.text(3)];
    const tests = source.times(25, () => ({
      suite: source.pick(['s', 't']),
      classname: source.pick(['x', 'y', 'p.x', '']),
      name: source.pick(names),
    }));
    async function idsByTest(order) {
      const suites = order.map(({ suite: name, ...attributes }) => suite(name, element('testcase', attributes)));
      const { items } = await convertXml(element('testsuites', {}, suites), `--ids ${kind}`);
      expect(new Set(items.map(({ id }) => id)).size).toBe(tests.length);
      for (const { id, caseId } of items) expect(`${id} ${caseId}`).toMatch(/^REPORT_UTEST-\S+ UTEST-\S+$/);
      return items
        .map(({ id, caseId, suite, className, name }) => JSON.stringify([suite.name, className, name, id, caseId]))
        .sort();
    }
    expect(await idsByTest(source.shuffled(tests))).toEqual(await idsByTest(tests));
  }
});

test('a name without a word gets a hash, which is the same in every release', async () => {
  expect(ids(await convertXml(report(passing('?'))))).toEqual(['REPORT_UTEST-3A0CB08E']);
});

test('identical repeats get ordinals, and all link to their test case', async () => {
  const { items } = await convertXml(report(failing('a'), passing('a')));
  expect(items.map(({ id, caseId }) => [id, caseId])).toEqual([
    ['REPORT_UTEST-A-1', 'UTEST-A'],
    ['REPORT_UTEST-A-2', 'UTEST-A'],
  ]);
});

test('qualified IDs tell tests apart, even by punctuation alone', async () => {
  const { items, warnings } = await convertXml(
    report(passing('Check 3.3V'), passing('a+b'), passing('a-b')),
    '--ids qualified',
  );
  expect(items[0].caseId).toBe('UTEST-MOTOR-CHECK_3_3V');
  expect(items[1].caseId).not.toBe(items[2].caseId);
  expect(warnings).toEqual([]);
});

test('IDs and labels are unique across documents, and do not depend on the checkout', async () => {
  const files = mlxProject({
    'in/x/unit.xml': report(passing('a')),
    'in/y/Unit.xml': report(failing('a')),
    'in/y/unit_report.xml': report(passing('b')),
  });
  const [here, there] = [workspace(files), workspace(files)];
  const outcome = await runCore(here, '-i in -o docs/r --define-tests');
  await runCore(there, '-i in -o docs/r --define-tests');
  expect(ids(outcome)).toEqual(['REPORT_UTEST-A-X_UNIT', 'REPORT_UTEST-A-Y_UNIT', 'REPORT_UTEST-B']);
  for (const file of here.list('docs/r')) expect(there.read(`docs/r/${file}`)).toBe(here.read(`docs/r/${file}`));
  expectCleanBuild(here);
});

test('a merged document keeps the IDs of each input, with a matrix for each prefix', async () => {
  const folder = workspace({
    'b.xml': report(passing('b')),
    'a.xml': suite('rig', passing('a')),
    'c.xml': report(passing('c')),
  });
  expect(ids(await runCore(folder, '-i c.xml b.xml a.xml -o all.rst'))).toEqual([
    'REPORT_ITEST-A',
    'REPORT_UTEST-B',
    'REPORT_UTEST-C',
  ]);
  expect(folder.read('all.rst')).toContain('Integration Test Report for all');
  expect(folder.read('all.rst').match(/:source: .*/g)).toEqual([':source: REPORT_ITEST-', ':source: REPORT_UTEST-']);
});

describe('variant', () => {
  test('keeps the jobs of a matrix apart in one Sphinx build', async () => {
    const folder = workspace(
      mlxProject({ 'unit.xml': report(passing('a')), 'docs/spec.rst': 'Spec\n====\n\n.. item:: UTEST-A\n' }),
    );
    const { items, documents } = await runCore(folder, '-i unit.xml -o docs/r --variant gcc-3.11');
    expect(items).toMatchObject([{ id: 'REPORT_UTEST_GCC_3_11-A', caseId: 'UTEST-A' }]);
    expect(documents).toMatchObject([
      { path: folder.at('docs/r/gcc-3.11/unit.rst'), title: 'Unit Test Report for unit (gcc-3.11)' },
    ]);
    for (const variant of ['T', 'clang', 'clang++', 'a/b', 'a-b', '../`*a_'])
      await runCore(folder, `-i unit.xml -o docs/r --variant ${variant}`);
    expect(folder.list('docs/r')).toHaveLength(7);
    expectCleanBuild(folder);
  });

  test('yields to a suffix in IDs', async () => {
    expect(ids(await convertXml(report(passing('a')), '--variant x -p UTEST- --suffix _HW'))).toEqual([
      'REPORT_UTEST_HW-A',
    ]);
  });

  test.each(['..', 'con', 'a/b\\c:d', 'x'.repeat(500), '🙂'])('%s gives a safe folder name', (text) => {
    expect(parseVariant(text).slug).toMatch(/^(?!con$)[a-z\d][\w.-]{0,99}$/);
  });
});
