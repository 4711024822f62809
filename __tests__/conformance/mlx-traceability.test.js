// Real Sphinx with mlx.traceability is the judge: the same export, and problems where the build warns.
import { modelOf, runCore } from '../support/core.js';
import { random } from '../support/random.js';
import { directive, expectCleanBuild, item, mlxProject, page, sphinxBuild } from '../support/sphinx.js';
import { filesIn, workspace } from '../support/workspace.js';
import { contentFile, failing, passing, properties, report } from '../support/xml.js';

const EXPORT = ['-t', 'html', '-D', 'traceability_json_export_path=theirs.json'];
const WARNINGS = [
  [/Item '(\S+)' has no reference to source document|item (\S+) not found|cannot link to '(\S+)'/, 'undefined-item'],
  [/duplicating (\S+)$/, 'duplicate-item'],
  [/duplicating (\S+) \S+ \S+$/, 'duplicate-link'],
  [/item (\S+) attribute does not match/, 'invalid-attribute'],
  [/circular relationship (\S+)/, 'cycle'],
  [/Circular relationship found/, 'cycle'],
];

/** Each kind of problem with its item, or with its line where the build does not name the item. */
function problemsOfBuild(warnings) {
  const found = warnings
    .split(/\n(?=\S*\.rst|WARNING)/)
    .filter(Boolean)
    .map((warning) => {
      const dropped = /(\w+\.rst:\d+): ERROR: Error in "[\w-]+" directive:\s+(unknown option)?/.exec(warning);
      if (dropped) return `${dropped[2] ? 'unknown-option' : 'invalid-directive'} ${dropped[1]}`;
      const [pattern, kind] = WARNINGS.find(([candidate]) => candidate.test(warning.trim())) ?? [
        /([^]*)/,
        'unexpected',
      ];
      return `${kind} ${pattern.exec(warning.trim()).slice(1).join('')}`;
    });
  return [...new Set(found)].sort();
}

function problemsOfTrace({ problems }) {
  const found = problems.map(({ kind, item: id, message, place }) => {
    if (message.startsWith('Sphinx drops')) return `${kind} ${/\w+\.rst$/.exec(place.file)}:${place.line}`;
    return `${kind} ${message.includes('is a cycle') ? '' : id}`;
  });
  return [...new Set(found)].sort();
}

async function expectAgreement(folder, flags = '') {
  const outcome = await runCore(folder, `--docs docs --trace-export ours.json ${flags}`);
  const { trace, causes } = outcome;
  const { status, warnings } = sphinxBuild(folder, { builder: 'dummy', flags: EXPORT });
  expect([causes, status === 0 || warnings]).toEqual([[], true]);
  expect(folder.json('ours.json')).toEqual(folder.json('theirs.json'));
  expect(problemsOfTrace(trace)).toEqual(problemsOfBuild(warnings));
  return outcome;
}

test('on a project with every directive and every place that can hold one', async () => {
  const folder = workspace(filesIn('fixtures/mlx-project', 'docs/'));
  const outcome = await expectAgreement(folder);
  const ids = folder.json('ours.json').map(({ id }) => id);
  expect([ids.length, ids.filter((id) => id.startsWith('NOT')), outcome.problems, outcome.warnings]).toEqual([
    23,
    [],
    [],
    [],
  ]);
  expect(modelOf(outcome).collection.getItem('RQT-INCLUDED').definition.place).toEqual({
    file: folder.at('docs/_parts/shared.rst'),
    line: 5,
  });
  expect(modelOf(outcome).collection.getItem('RQT-10').attributeNames()).toEqual(['status', 'asil']);

  const fromExport = await runCore(folder, '--docs theirs.json --trace-export again.json');
  expect(folder.json('again.json')).toEqual(folder.json('theirs.json'));
  expect(fromExport.trace.requirements.map(({ id, verdict }) => id + verdict)).toEqual(
    outcome.trace.requirements.map(({ id, verdict }) => id + verdict),
  );
});

test('on a project with every problem', async () => {
  const blocks = [
    item('A', { fulfills: 'B B GONE', asil: 'E', depends_on: 'A' }),
    item('B', { fulfills: 'C' }, 'See :item:`NOWHERE`.'),
    item('C', { fulfills: 'A' }),
    item('C again'),
    item('D', { colour: 'red' }, item('INSIDE-D')),
    item('E', { nocaptions: 'yes' }),
    '.. item:: F\n    :asil: A\n    text too soon\n',
  ];
  const { trace } = await expectAgreement(workspace(mlxProject({ 'docs/a.rst': page(blocks) })));
  expect(new Set(trace.problems.map(({ kind }) => kind)).size).toBe(7);
});

test('with the reports of this run, which then build with the trace report', async () => {
  const folder = workspace(
    mlxProject({
      'docs/spec.rst': page(
        item('RQT-1 *One* `x`', { asil: 'A' }),
        item('RQT-2'),
        item('RQT<3>'),
        item('UTEST-A', { validates: 'RQT-1' }),
      ),
      'docs/reports/unit.rst': [
        `.. _unit_test_report_unit:\n\n${'='.repeat(25)}\nUnit Test Report for unit\n${'='.repeat(25)}\n`,
        item('REPORT_OLD Test report for UTEST-GONE', { passes: 'UTEST-GONE' }),
      ].join('\n'),
      'unit.xml': report(
        failing('a'),
        passing('b', properties({ Verifies: 'RQT-2' })),
        passing('c'),
        contentFile('c.yml'),
      ),
      'c.yml': 'c: |\n  .. item:: NOTE-1 Made by content\n',
    }),
  );
  await expectAgreement(
    folder,
    '-i unit.xml -o docs/reports -f --define-tests --only html --trace-report docs/matrix.rst',
  );
  expectCleanBuild(folder);
  for (const link of ['spec.html#RQT-1', 'spec.html#UTEST-A', 'reports/unit.html#UTEST-B'])
    expect(folder.read('built/matrix.html')).toContain(`href="${link}"`);
});

test.each([1, 2, 3, 4, 5, 6])('on random project %i', async (seed) => {
  const source = random(seed);
  const anyId = () => `${source.pick(['RQT', 'DES', 'UTEST'])}-${source.below(25)}`;
  const indented = (text, first, rest = ' '.repeat(first.length)) => first + text.replace(/\n(?=.)/g, `\n${rest}`);
  const wrappers = [
    (text) => text,
    (text) => text,
    (text) => indented(text, source.pick(['- ', '*   ', '1. ', '(a) '])),
    (text) =>
      directive(source.pick(['note', 'container', 'code-block', 'parsed-literal']), '', {}, text.replace(/`/g, '')),
    (text) => directive('only', 'html', {}, text),
    (text) => `Example::\n\n${indented(text, '  ')}`,
    (text) => `.. comment\n\n${indented(text, '   ')}`,
    (text) => `Term\n${indented(text, '\t', '\t')}`,
  ];
  function randomItem(depth) {
    const options = {};
    // Only forward relations: a link that is stated from both ends crashes the build.
    for (const relation of ['fulfills', 'validates', 'depends_on'])
      if (source.chance(0.4)) options[relation] = source.times(1 + source.below(3), anyId).join(' ');
    if (source.chance(0.4)) options.asil = source.pick(['A', 'QM', 'x']);
    if (source.chance(0.04)) options.colour = 'red';
    const content = source.pick(['', 'Text.', 'Twö\nlines.', depth > 0 ? `Text.\n\n${randomBlock(depth - 1)}` : '']);
    return item(`${anyId()}${source.pick(['', ' Caption', '  Two  words'])}`, options, content);
  }
  const randomBlock = (depth) => `${source.pick(wrappers)(randomItem(depth))}\nBetween.\n`;
  const randomLink = () =>
    source.pick([
      () => directive('item-link', '', { sources: anyId(), target: `RQT-${source.below(3)}\\d`, type: 'implements' }),
      () => directive('item-link', '', { source: 'DES-1', targets: anyId(), type: 'fulfills', nooverwrite: '' }),
      () =>
        directive('attribute-link', '', {
          filter: anyId(),
          asil: source.pick(['B', 'y']),
          ...(source.chance(0.5) && { nooverwrite: '' }),
        }),
    ])();
  const files = ['a', 'B', 'a/b', 'a_c'].map((name) => {
    const text = page(
      source.times(20, () => randomBlock(2)),
      source.times(2, randomLink),
    );
    return [`docs/${name}.rst`, source.chance(0.3) ? `\ufeff${text.replaceAll('\n', '\r\n')}` : text];
  });
  const { trace } = await expectAgreement(workspace(mlxProject(Object.fromEntries(files))));
  expect(trace.requirements.length).toBeGreaterThan(10);
});
