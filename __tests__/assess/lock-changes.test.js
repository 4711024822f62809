// What the lock and a comparison notice of tests and parents, and the gate for a release.
import { parse } from 'yaml';
import { renderLock } from '../../src/read/stored/lock-lines.js';
import { parseBlocks } from '../../src/read/stored/parse-lock.js';
import { whyItWaits } from '../../src/write/words/item-words.js';
import { git } from '../support/bare-repository.js';
import { xunit2rst } from '../support/processes.js';
import { project } from '../support/project.js';
import { random } from '../support/random.js';
import { reportOf } from '../support/sources.js';
import { item } from '../support/sphinx.js';
import { summaryOf, verdictsOf } from '../support/tracing.js';

const LOCK = 'xunit2rst.lock';
const waitingOf = ({ trace }) => Object.fromEntries(trace.waiting.map((one) => [one.id, whyItWaits(one)]));
async function confirmed(...given) {
  const folder = project(...given);
  await folder.confirm();
  return folder;
}

describe('a confirmed test', () => {
  const SOURCE = `import pytest

VOLTS = [9, 16]


# verifies: R-A
@pytest.mark.parametrize("volts", VOLTS)
def test_runs(volts, record_property):
    record_property("verifies", "R-A")
    if volts:
        start("on", 1)
    assert runs(volts)


def test_other():
    pass
`;
  const LINES = ['tests.test_a | test_runs[9]', 'tests.test_a | test_other'];
  const CHANGED = 'the code of tests.test_a.test_runs changed';

  // verifies: VERDICT-CHANGED-TEST
  test.each([
    ['assert runs(volts)', 'pass', CHANGED],
    ['    assert runs', '        assert runs', CHANGED],
    ['[9, 16]', '[9]', CHANGED],
    ['start("on", 1)', "start(  # why\n            'on',\n            1,\n        )", undefined],
    ['"verifies", "R-A"', '"verifies", "R-A, R-B"', undefined],
    ['test_runs', 'test_works', undefined],
    ['import pytest', 'import os\nimport pytest', undefined],
  ])('from %j to %j: %s', async (from, to, why) => {
    const folder = await confirmed([item('R-A'), item('R-B')], LINES, '', { 'tests/test_a.py': SOURCE });
    const outcome = await folder.edit('tests/test_a.py', from, to).edit('r.xml', from, to).run();
    expect(waitingOf(outcome)['R-A']).toBe(why);
  });

  const inCpp = (body) => ['a.cpp', 'S | A', `// verifies: R-A\nTEST(S, A) {\n${body}\n}\n`];
  const inPython = (body, above = '') => [
    'test_a.py',
    'tests.test_a | test_a',
    `${above}\n# verifies: R-A\ndef test_a(volts):\n    ${body}\n`,
  ];
  const inJavaScript = (body) => ['a.test.js', 'a | stops', `// verifies: R-A\ntest('stops', () => {\n${body}\n});\n`];
  const inJava = (marks) => [
    'ATest.java',
    'ATest | a',
    `class ATest {\n// verifies: R-A\n@Test ${marks}\nvoid a() { f(); }\nstatic Object volts() { return of(9, 16); }\n}\n`,
  ];
  const IN_CLASS = [
    'test_a.py',
    'tests.test_a.TestA | test_a[9]',
    '@mark.parametrize("v", [9, 16])\nclass TestA:\n    # verifies: R-A\n    def test_a(self, v):\n        f(v)\n',
  ];
  const IN_ROBOT = [
    'a.robot',
    'A | Stop',
    '*** Settings ***\nTest Template    Should Be Equal\n*** Test Cases ***\nStop\n    [Tags]    R-A\n    a    b\n',
  ];

  test.each([
    ['#if 1', '#if 0', true, inCpp('#if 1\nf();\n#endif')],
    ['#elif B', '#elif C', true, inCpp('#if A\nf();\n#elif B\ng();\n#endif')],
    ['#if A>1', '#  if A > 1 // why', false, inCpp('#if A>1\nf();\n#endif')],
    ['"a b"', '"a "\n"b"', false, inCpp('f("a b");')],
    ['S, A', 'N, A', false, inCpp('f();')],
    ['a == 0xff, "no"', '(\n        a == 0xFF\n    ), "no"', false, inPython('assert a == 0xff, "no"')],
    ["f'{a}'", 'f"{a}"', false, inPython("f(f'{a}')")],
    ['(f())', '(f(),)', true, inPython('assert (f())')],
    ['(b or c)', 'b or c', true, inPython('assert a == (b or c)')],
    ['(a or b)', 'a or b', true, inPython('assert (a or b) and c')],
    ['9, 16', '9', true, inPython('f()', 'pytestmark = [pytest.mark.parametrize("volts", [9, 16])]\n')],
    [
      '9, 16',
      '9',
      true,
      inPython('f()', 'ALL = [9, 16]\n@pytest.fixture(params=ALL)\ndef volts(request):\n    pass\n'),
    ],
    ['9, 16', '9', true, IN_CLASS],
    ['x => ({"a": x}))', '(x) => ({ a: x }));', false, inJavaScript('f(x => ({"a": x}))')],
    ['return f', 'return\nf', true, inJavaScript('return f();')],
    ['9, 16', '9', true, inJava('@MethodSource("volts")')],
    ['@DisplayName("x")', '@DisplayName("y") @Tag("slow")', false, inJava('@DisplayName("x")')],
    ['Should Be Equal', 'Log Many', true, IN_ROBOT],
  ])('from %j to %j waits: %s', async (from, to, waits, [file, line, source]) => {
    const folder = await confirmed([item('R-A')], [line], '', { [`tests/${file}`]: source });
    const outcome = await folder
      .edit(`tests/${file}`, from, to)
      .write({ 'r.xml': reportOf([to === 'N, A' ? 'N | A' : line]) })
      .run();
    expect([verdictsOf(outcome)['R-A'], waitingOf(outcome)['R-A']]).toEqual(
      waits ? ['incomplete', expect.stringMatching(/^the code of .* changed$/)] : ['verified', undefined],
    );
  });

  test('is said to be unchecked by a run that reads no sources', async () => {
    const [file, line, source] = inCpp('f();');
    const folder = await confirmed([item('R-A')], [`${line} | passed | R-A`], '', { [`tests/${file}`]: source });
    expect(xunit2rst(folder, 'status --tests none').stderr).toContain('cannot tell whether the confirmed tests of R-A');
  });

  test("of GoogleTest has its suite's values as parameters", async () => {
    const source =
      '// verifies: R-A\nTEST_P(Volts, Runs) { go(); }\nINSTANTIATE_TEST_SUITE_P(All, Volts, Values(9, 16));\n';
    const folder = await confirmed([item('R-A')], ['All/Volts | Runs/0'], '', { 'tests/a.cpp': source });
    expect(waitingOf(await folder.edit('tests/a.cpp', '9, 16', '9').run())).toEqual({
      'R-A': 'the code of Volts.Runs changed',
    });
  });

  // verifies: VERDICT-CHANGED-TEST
  test('is not made up for by another that takes its link', async () => {
    const source = '// verifies: R-A\nTEST(D, Short) { a(); }\nTEST(D, Other) { b(); }\n';
    const folder = await confirmed([item('R-A')], ['D | Short', 'D | Other'], '', { 'tests/a.cpp': source });
    folder.write({ 'tests/a.cpp': 'TEST(D, Short) { a(); }\n// verifies: R-A\nTEST(D, Other) { b(); }\n' });
    expect(waitingOf(await folder.run())).toEqual({ 'R-A': 'it lost the test D.Short' });
  });

  test('whose code changed is named by a comparison, and is no regression there', async () => {
    const folder = await project([item('R-A')], LINES, '', { 'tests/test_a.py': SOURCE }).merge();
    const outcome = await folder.edit('tests/test_a.py', 'assert runs(volts)', 'pass').compare();
    expect([outcome.causes, verdictsOf(outcome)]).toEqual([[], { 'R-A': 'verified' }]);
    expect(summaryOf(outcome)).toMatch(/1 test has changed code[^]*test_runs.*verifies `R-A`/);
  });
});

describe('a test that no longer runs on one of its variants', () => {
  const BOTH = ['V | Low | passed | R-A', 'V | High | passed | R-A'];
  function onTwoVariants(files = {}) {
    const folder = project([item('R-A')], [], '', { 'low.xml': reportOf(BOTH), 'high.xml': reportOf(BOTH), ...files });
    folder.rules = (text, variants = ['low', 'high']) =>
      folder.write({
        'xunit2rst.yml': `docs: docs\ninput-groups: [${variants.map((one) => `{ input: ${one}.xml, variant: ${one} }`)}]\n${text}`,
      });
    return folder.rules('');
  }
  const lose = (folder) => folder.write({ 'low.xml': reportOf(BOTH.slice(0, 1)) });

  // verifies: VERDICT-CHANGED-TEST
  test('waits, but only in a run that has the reports of that variant', async () => {
    const folder = onTwoVariants();
    await folder.confirm();
    expect(waitingOf(await folder.rules('', ['high']).run())).toEqual({});
    await folder.confirm('R-A');
    expect(waitingOf(await lose(folder).rules('').run())).toEqual({ 'R-A': 'V.High no longer runs on low' });
  });

  test('is a regression until it has a deviation, or is confirmed', async () => {
    const folder = lose(await onTwoVariants().merge());
    expect((await folder.compare()).causes).toEqual([expect.stringMatching(/1 regression: V › High on low/)]);
    expect((await folder.rules('deviations: [{ test: V.High, variant: low, reason: No. }]').compare()).causes).toEqual(
      [],
    );
    await folder.rules('').confirm();
    expect((await folder.compare()).causes).toEqual([]);
  });

  test.each([
    [['V | Top'], []],
    [[], [expect.stringMatching(/1 regression: V › High on low/)]],
  ])('is known by its code when it is renamed, and low has %j', async (more, causes) => {
    const source = 'TEST(V, Low) { a(); }\n// verifies: R-A\nTEST(V, High) { b(); }\n';
    const folder = await onTwoVariants({ 'tests/a.cpp': source }).merge();
    folder.edit('tests/a.cpp', 'High', 'Top').edit('high.xml', 'High', 'Top');
    expect((await folder.write({ 'low.xml': reportOf([BOTH[0], ...more]) }).compare()).causes).toEqual(causes);
  });

  test('is no regression under a condition', async () => {
    const source = 'TEST(V, Low) {}\n#ifdef HIGH_LINE\nTEST(V, High) {}\n#endif\n';
    const folder = lose(await onTwoVariants({ 'tests/a.cpp': source }).merge());
    expect((await folder.compare()).causes).toEqual([]);
  });
});

describe('a reworded item', () => {
  const BLOCKS = [
    item('SYS-1', {}, 'It works from 9 V to 16 V.'),
    item('R-A', { fulfills: 'SYS-1' }),
    item('R-B', { fulfills: 'SYS-1' }),
    item('D-1', { fulfills: 'R-A' }),
  ];
  const LINES = ['m | a | passed | D-1 R-B'];
  const reword = (folder) => folder.edit('docs/spec.rst', '9 V to 16', '6 V to 18');

  // verifies: VERDICT-REWORDED-PARENT
  test('makes each item directly beneath it wait until that is confirmed itself', async () => {
    const folder = reword(await confirmed(BLOCKS, LINES));
    expect(await folder.confirm('')).toContain('xunit2rst confirm R-A R-B SYS-1');
    expect(await folder.confirm('SYS-1')).toContain('xunit2rst confirm R-A R-B');
    await folder.confirm('R-A');
    expect(waitingOf(await folder.run())).toEqual({ 'R-B': 'SYS-1 above it was reworded' });
  });

  test('also one that came to lie beneath it after its own confirmation', async () => {
    const folder = await confirmed([...BLOCKS, item('R-C')], ['m | a | passed | D-1 R-B R-C']);
    await reword(folder.docs(BLOCKS, item('R-C', { fulfills: 'SYS-1' }))).confirm('SYS-1 R-A R-B');
    expect(Object.keys(waitingOf(await folder.run()))).toEqual(['R-C']);
    await folder.confirm('R-C');
    expect(waitingOf(await folder.run())).toEqual({});
  });

  test('is shown with its old and its new words, and its pull request only needs a confirmation', async () => {
    const folder = reword(await (await confirmed(BLOCKS, LINES)).merge());
    for (const words of ['confirm', 'why SYS-1'])
      expect(xunit2rst(folder, words).stdout).toMatch(
        /Old text: It works from \[-9-\] V to \[-16-\] V.\n +New text: .*\{\+6\+\}.*\{\+18\+\}/,
      );
    const summary = summaryOf(await folder.compare('--html-report e.html'));
    for (const text of [summary, folder.read('e.html')]) {
      expect(text).toMatch(/<del>9<\/del>.*<ins>18<\/ins>/);
      expect(text).toMatch(/\d requirements only need a confirmation/);
      expect(text).not.toMatch(/got worse|Worse than/);
    }
  });

  test.each([
    ['.. image:: valve.png', 'valve.png'],
    ['.. figure:: /valve.*', 'valve.png'],
    ['See |valve|.\n\n.. |valve| image:: valve.png', 'valve.png'],
    ['.. graphviz:: stop.dot', 'stop.dot'],
  ])('is one whose "%s" changed, but not in its line ends', async (directive, file) => {
    const folder = await confirmed([item('R-A', {}, directive)], ['m | a | passed | R-A'], '', {
      [`docs/${file}`]: 'a\0\nb\n',
    });
    expect(waitingOf(await folder.edit(`docs/${file}`, '\n', '\r\n').run())).toEqual({});
    expect(waitingOf(await folder.edit(`docs/${file}`, 'a', 'c').run())).toEqual({
      'R-A': `the picture in ${file} changed`,
    });
  });

  test('is one whose caption changed while it stays the start of its text', async () => {
    const folder = await confirmed(
      [item('R-A It stops on ice', {}, 'It stops on ice and snow.')],
      ['m | a | passed | R-A'],
    );
    expect(
      Object.keys(waitingOf(await folder.edit('docs/spec.rst', 'R-A It stops on ice', 'R-A It stops').run())),
    ).toEqual(['R-A']);
  });
});

describe('the file', () => {
  const LINES = ['m | a | passed | R-A R-B'];

  test('says who confirmed each item and when, and confirm changes no other block', async () => {
    const folder = await confirmed([item('R-A Old'), item('R-B')], LINES);
    folder.write({ [LOCK]: `${folder.read(LOCK).replace(/\d{4}-\d\d-\d\d/g, '2026-01-31')}  # Checked on the rig.\n` });
    const ofB = /R-B:[^]*/.exec(folder.read(LOCK))[0];
    for (const args of ['init --quiet', 'config user.name Safety']) git(folder, args.split(' '));
    xunit2rst(folder.edit('docs/spec.rst', 'Old', 'New'), 'confirm --all');
    const today = new Date().toISOString().slice(0, 10);
    expect(parse(folder.read(LOCK))['R-A']).toMatchObject({
      caption: 'New',
      'confirmed-by': 'Safety',
      'confirmed-on': today,
    });
    expect(folder.read(LOCK)).toContain(ofB);
    await folder.run('--html-report e.html');
    expect(folder.read('e.html')).toContain(`confirmed by Safety on ${today}`);
  });

  test('holds any text in short lines of YAML', () => {
    const PIECES = [
      ' ',
      '  ',
      ': ',
      ' #',
      '"',
      '\\',
      '\t',
      '-',
      '- ',
      '?',
      'true',
      '1.10',
      'ä😀',
      '\u2028',
      '\x7f',
      'word ',
      'x'.repeat(70),
      '[',
      '|',
      "'",
    ];
    for (let seed = 1; seed <= 300; seed++) {
      const { pick, times, below } = random(seed);
      const text = () => times(1 + below(12), () => pick(PIECES)).join('');
      const facts = {
        caption: text(),
        text: text(),
        asil: '',
        criteria: '',
        files: '',
        items: [text()],
        toRevisit: [],
      };
      const block = {
        ...facts,
        tests: [{ name: text(), variants: [text()] }],
        parents: new Map([[text(), '0123']]),
        by: text(),
        on: '2027-01-31',
      };
      const id = text();
      const written = renderLock(new Map([[id, block]]), '\n');
      expect([seed, written.split('\n').filter(({ length }) => length > 120), Object.keys(parse(written))]).toEqual([
        seed,
        [],
        [id],
      ]);
      expect([seed, parseBlocks(written.split('\n')).get(id)]).toMatchObject([seed, block]);
    }
  });
});

describe('fail-on-unverified', () => {
  const BLOCKS = [item('SYS-1'), item('R-A', { fulfills: 'SYS-1' }), item('R-B', { fulfills: 'SYS-1' })];
  const RULES = `fail-on-unverified: true
deviations:
  - { test: m.wet, reason: The rig leaks., approved-by: Safety board }
  - { requirement: R-B, reason: It comes later. }`;

  // verifies: GATE-UNVERIFIED
  test.each([
    [['m | wet | failed | R-A'], undefined],
    [['m | wet | skipped | R-A', 'm | dry | skipped | R-B'], undefined],
    [['m | wet | failed | R-A', 'm | dry | skipped | R-A'], /2 requirements are not verified.*R-A, SYS-1/],
    [['m | wet | passed | R-A', 'm | dry | failed | R-B'], /R-B, SYS-1/],
    [['m | dry | passed | R-B'], /R-A, SYS-1/],
  ])('with %j: %s', async (lines, cause) => {
    expect((await project(BLOCKS, lines, RULES).run()).causes).toEqual(cause ? [expect.stringMatching(cause)] : []);
  });

  test('fails on a certain gap', async () => {
    const folder = project([...BLOCKS, '.. include:: gone.inc\n'], ['m | a | passed | R-A R-B'], RULES);
    expect((await folder.run()).causes).toEqual([expect.stringMatching(/Evidence is missing.*fail-on-unverified/)]);
  });

  test('takes no deviation for a confirmation, and names what is missing', async () => {
    const rules = 'deviations: [{ requirement: R-A, reason: Later. }]';
    const folder = await confirmed(
      [item('R-A Old'), item('R-B')],
      ['m | a | passed | R-A', 'm | b | skipped | R-B'],
      rules,
    );
    const { causes } = await folder.edit('docs/spec.rst', 'Old', 'New').run('--fail-on-unverified');
    expect(causes).toEqual([
      expect.stringMatching(/R-A, R-B .*no pass that counts for m › b. A confirmation is missing for R-A./),
    ]);
  });

  test('every output shows who approved a deviation', () => {
    const folder = project(BLOCKS, ['m | wet | failed | R-A'], RULES);
    const files = {
      'html-report': 'e.html',
      'csv-report': 'e.csv',
      'results-file': 'e.json',
      'summary-file': 'e.md',
      'trace-report': 'e.rst',
      'junit-report': 'e.xml',
    };
    const { stdout } = xunit2rst(
      folder,
      Object.entries(files).flatMap(([flag, file]) => [`--${flag}`, file]),
    );
    for (const text of [stdout, ...Object.values(files).map(folder.read)]) expect(text).toContain('Safety board');
  });
});

test('the results file tells tests of one ID apart by their classes', async () => {
  const folder = project([item('R-A')], ['Brake | On | passed | R-A', 'Ess | On | passed | R-A']);
  await folder.run('--results-file r.json');
  expect(folder.json('r.json').requirements).toMatchObject([
    { tests: ['UTEST-ON'], testNames: ['Brake.On', 'Ess.On'] },
  ]);
});
