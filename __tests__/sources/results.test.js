// From a test in a source to its results, and on to the outputs.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { runCore } from '../support/core.js';
import { xunit2rst } from '../support/processes.js';
import { runAction } from '../support/runner.js';
import { reportOf, sourceProject, traceSources } from '../support/sources.js';
import { expectCleanBuild } from '../support/sphinx.js';
import { gapsOf, verdictsOf } from '../support/tracing.js';
import { element, suite } from '../support/xml.js';

const PUMP = {
  'tests/test_pump.py': `# verifies: R-STOP, R-PARK
def test_dry(): ...

# verifies: R-STOP
def test_wet(): ...

def test_unlinked(): ...
`,
};
const DRY = ['tests.test_pump | test_dry', 'tests.test_other | test_without_source'];
const HALF = { 'R-PARK': 'verified', 'R-STOP': 'incomplete' };

describe('a linked test without a result', () => {
  // verifies: PASS-NOT-RUN
  test('did not run, and every output names it with its line', () => {
    const folder = sourceProject(PUMP, DRY);
    const outputs =
      '--results-file r.json --summary-file s.md --csv-report c.csv --html-report h.html --trace-report t.rst';
    const { status, stdout } = xunit2rst(folder, `-i r.xml --docs docs --tests tests --min-verified 100 ${outputs}`);
    expect([status, stdout]).toEqual([
      1,
      expect.stringContaining('test_pump › test_wet did not run (tests/test_pump.py:5)\n       holds back R-STOP'),
    ]);
    expect(folder.json('r.json')).toMatchObject({
      complete: true,
      tests: [{ links: ['R-STOP', 'R-PARK'] }, { links: [] }],
      testsWithoutResult: [{ name: 'test_wet', links: ['R-STOP'], file: 'tests/test_pump.py', line: 5 }],
    });
    for (const file of ['s.md', 'c.csv', 'h.html', 't.rst'])
      expect(folder.read(file).replaceAll('\\', '')).toContain('test_wet');
  });

  test.each(['', '--define-tests', '--format plain', '--itemize-suites'])(
    'is not forgotten by the stored report (%s)',
    async (flags) => {
      const folder = sourceProject(PUMP, DRY);
      await runCore(folder, `-i r.xml --tests tests -o docs/r.rst ${flags}`);
      for (const more of ['', '--tests tests'])
        expect(verdictsOf(await runCore(folder, `--docs docs ${more}`))).toEqual(HALF);
    },
  );

  test('has run if another stored report has its result', async () => {
    const folder = sourceProject({ ...PUMP, 'wet.xml': reportOf(['tests.test_pump | test_wet']) }, DRY);
    for (const name of ['r', 'wet']) await runCore(folder, `-i ${name}.xml --tests tests -o docs/${name}.rst`);
    for (const more of ['', '--tests tests'])
      expect(verdictsOf(await runCore(folder, `--docs docs ${more}`))['R-STOP']).toBe('verified');
  });

  test('stays so in a stored report while other sources are read, until it is deleted', async () => {
    const folder = sourceProject({ ...PUMP, 'unit/test_b.py': '' }, DRY);
    await runCore(folder, '-i r.xml --tests tests -o docs/r.rst');
    expect(verdictsOf(await runCore(folder, '--docs docs --tests unit'))).toEqual(HALF);
    folder.write({ 'tests/test_pump.py': PUMP['tests/test_pump.py'].replace('test_wet', 'helper') });
    expect(verdictsOf(await runCore(folder, '--docs docs --tests tests'))['R-STOP']).toBe('verified');
  });

  test('must have its result in the group that names its source', async () => {
    const groups = '- { input: r.xml, tests: tests, variant: arm }\n- { input: all.xml, tests: [tests], variant: x86 }';
    const folder = sourceProject(
      { ...PUMP, 'g.yml': groups, 'all.xml': reportOf([...DRY, 'test_pump | test_wet']) },
      DRY,
    );
    const outcome = await runCore(folder, '--input-groups g.yml --docs docs');
    expect([verdictsOf(outcome), outcome.unreported.map(({ variant }) => variant)]).toEqual([HALF, ['arm']]);
  });

  test('is a regression if it ran in the baseline', async () => {
    const folder = sourceProject({ ...PUMP, 'all.xml': reportOf([...DRY, 'tests.test_pump | test_wet']) }, DRY);
    await runCore(folder, '-i all.xml --docs docs --tests tests --results-file base.json');
    const { causes } = await runCore(
      folder,
      '-i r.xml --docs docs --tests tests --baseline base.json --fail-on-regression',
    );
    expect(causes).toEqual([expect.stringContaining('R-STOP')]);
  });
});

test.each([
  [
    'Python functions under if and else',
    { 'tests/test_a.py': 'if new:\n  # @req R-A\n  def test_x(): ...\nelse:\n  # @req R-B\n  def test_x(): ...' },
    ['test_a | test_x'],
    ['incomplete', 'incomplete'],
  ],
  [
    'imported Python tests',
    {
      'tests/shared.py': '# @req R-A\ndef test_x(): ...\nclass Base:\n  # @req R-B\n  def test_y(self): ...',
      'tests/test_a.py': 'from .shared import test_x, Base as B\nclass TestA(B): ...',
    },
    ['test_a | test_x | failed', 'test_a.TestA | test_y | failed'],
    ['failed', 'failed'],
  ],
  [
    'a base class that opts out',
    {
      'tests/test_a.py':
        'class Base(TestCase):\n  __test__ = False\n  # @req R-A R-B\n  def test_x(self): ...\nclass A(Base):\n  __test__ = True',
    },
    ['test_a.A | test_x'],
    ['verified', 'verified'],
  ],
  [
    'a title that is also the section of another test',
    { 'tests/a.cpp': 'TEST_CASE("read", "[R-A]") {}\nTEST_CASE("read/write", "[R-B]") {}' },
    ['a.global | read/all', 'a.global | read/write | failed', 'a.global | read/write'],
    ['failed', 'failed'],
  ],
  [
    'a test in a function that a group calls',
    {
      'tests/a.test.js':
        "function shared() {\n  // @req R-A R-B\n  it('closes', () => {});\n}\ndescribe('tap', () => shared());",
    },
    ['tap closes | tap closes | failed'],
    ['failed', 'failed'],
  ],
  [
    'shared examples of one name in two groups',
    {
      'tests/a_spec.rb': ['A', 'B']
        .map(
          (id) =>
            `describe '${id}' do\n  shared_examples 'x' do\n    it 'is ${id}', doc_refs: ['R-${id}'] do\n    end\n  end\n  it_behaves_like 'x'\nend\n`,
        )
        .join(''),
    },
    ['a_spec | A behaves like x is A', 'a_spec | B behaves like x is B'],
    ['verified', 'verified'],
  ],
  [
    'a Unity suite that names another file',
    {
      'tests/test_adc.c': '// @req R-A R-B\nvoid test_init(void) {}',
      'r.xml': suite('test_pwm', element('testcase', { name: 'test_init' })),
    },
    [],
    ['incomplete', 'incomplete'],
  ],
])('%s', async (_, files, lines, verdicts) => {
  expect(Object.values(verdictsOf(await traceSources(files, lines)))).toEqual(verdicts);
});

describe('a result that fits two tests', () => {
  const FILES = {
    'tests/can_test.cpp': '// @verifies R-CAN\nTEST(Driver, Init) {}',
    'tests/adc_test.cpp': '// @verifies R-ADC\nTEST(Driver, Init) {}',
  };

  // verifies: GAP-AMBIGUOUS-TEST
  test.each([
    ['passed', 'incomplete'],
    ['failed', 'failed'],
  ])('and has %s makes both %s', async (result, verdict) => {
    const outcome = await traceSources(FILES, [`Driver | Init | ${result}`]);
    expect([verdictsOf(outcome), gapsOf(outcome)]).toEqual([
      { 'R-ADC': verdict, 'R-CAN': verdict },
      ['ambiguous-test?'],
    ]);
  });

  test.each(['tests/can_test.cpp', '../tests/can_test.cpp', 'C:\\ci\\Tests\\can_test.cpp', 'can_test.cpp'])(
    'is told apart by the file %s, and not by its line',
    async (file) => {
      const xml = suite('Driver', element('testcase', { classname: 'Driver', name: 'Init', file, line: 77 }));
      const outcome = await traceSources({ ...FILES, 'r.xml': xml }, []);
      expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-ADC': 'incomplete', 'R-CAN': 'verified' }, []]);
    },
  );
});

test.each([
  ['a_test.cpp', 'TEST(Pump, Stops) {}', 'my_pkg.Pump | Stops', 'Other/Pump | Stops'],
  [
    'a_test.cpp',
    'TEST_P(Pump, Stops) {}',
    'unit.Fast/Pump.Stops/(1, 2.5) | unit.Fast/Pump.Stops/(1, 2.5)',
    'Pump/Other | Stops/0',
  ],
  ['a_test.cpp', 'TEST_CASE("stops") {}', 'a.global | stops/when dry', 'a.global | stops - when dry'],
  [
    'a_test.cpp',
    'TEST(Pump, MAYBE_Stops) {}',
    'unit_Pump.Stops.asan | unit_Pump.Stops.asan',
    'Sea_Pump.Stops | Sea_Pump.Stops',
  ],
  ['test_a.py', 'def test_stops(): ...', 'py3.11.tests.test_a | test_stops', 'docs.test_a | test_stops'],
  ['a.test.js', '[1].forEach((n) => it(`stops ${n}`, () => {}));', 'x | stops 1', 'x | starts 1'],
  ['test_a.c', 'void test_stops(void) {}', 'test_a | test_stops', 'test_b | test_stops'],
  [
    'main.c',
    'ZTEST(pump, test_stops) {}',
    'plant.water | plant.water.basic.pump.stops',
    'plant.water | plant.water.basic.fan.stops',
  ],
  [
    'unit/test_a.py',
    'def test_stops(): ...',
    'my_pkg.tests.unit.test_a | test_stops[1]',
    'tests.sim.test_a | test_stops',
  ],
  ['a_test.go', 'func TestStops(t *testing.T) {}', 'acme/tests | TestStops/dry', 'acme/fan | TestStops'],
  ['A.java', 'class A { @Test @DisplayName("it stops") void stops() {} }', 'A | it stops', 'B | stops()'],
  ['a.test.js', "it.each([1])('stops at %d rpm', () => {});", 'x | stops at 1 rpm', 'x | stops at 1 bar'],
])('in %s, %s is found by "%s" and not by "%s"', async (file, source, own, other) => {
  const files = { [`tests/${file}`]: `${file.endsWith('.py') ? '#' : '\n\n//'} @verifies R-A\n${source}\n` };
  if (file.endsWith('.go')) files[`tests/${file}`] = `package tests${files[`tests/${file}`]}`;
  expect(verdictsOf(await traceSources(files, [own]))).toEqual({ 'R-A': 'verified' });
  expect(verdictsOf(await traceSources(files, [other]))).toEqual({ 'R-A': 'incomplete' });
});

describe('a test that broke before it could state its links', () => {
  const source = (body) => ({
    'tests/test_a.py': `@pytest.mark.verifies("R-A", "R-B")\ndef test_x(): ...\n@pytest.mark.verifies("R-A")\ndef test_y(): ...\ndef test_z(rig):\n  ${body}`,
  });
  const lines = (stated) => [
    `test_a | test_x | passed | ${stated}`,
    'test_a | test_y | errored',
    'test_a | test_z | errored',
  ];

  test('has those of its source, and no others are lost', async () => {
    const outcome = await traceSources(source('pass'), lines('R-A R-B'));
    expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-A': 'failed', 'R-B': 'verified' }, []]);
  });

  test('may have lost a link that is computed', async () => {
    expect(gapsOf(await traceSources(source('record_property("verifies", rig.id)'), lines('R-A')))).toEqual([
      'lost-link',
    ]);
  });

  test('may have lost one if its report has links that no source shows', async () => {
    expect(gapsOf(await traceSources(source('"R-C"'), lines('R-C')))).toEqual(['lost-link']);
  });

  test('takes none from the baseline that its source no longer has', async () => {
    const folder = sourceProject(
      { ...source('pass'), 'old.xml': reportOf(['test_a | test_z | passed | R-B']) },
      lines('R-A'),
    );
    await runCore(folder, '-i old.xml --docs docs --results-file base.json');
    expect(verdictsOf(await runCore(folder, '-i r.xml --docs docs --tests tests --baseline base.json'))['R-B']).toBe(
      'verified',
    );
  });
});

test('define-tests writes the links of the sources, and Sphinx builds them', async () => {
  const folder = sourceProject(PUMP, DRY);
  await runCore(folder, '-i r.xml --docs docs --tests tests --define-tests -o docs/r.rst');
  expect(folder.read('docs/r.rst')).toContain(':validates: R-STOP R-PARK');
  expectCleanBuild(folder);
});

test('the provenance hashes the sources that hold links', async () => {
  const folder = sourceProject({ ...PUMP, 'tests/test_plain.py': 'def test_a(): ...' }, DRY);
  const { provenance } = await runCore(folder, '-i r.xml --docs docs --tests tests --provenance');
  const sha256 = createHash('sha256').update(PUMP['tests/test_pump.py']).digest('hex');
  expect(provenance.inputs.filter(({ kind }) => kind === 'test source')).toEqual([
    { file: 'tests/test_pump.py', kind: 'test source', sha256 },
  ]);
});

test('the action annotates a failure at its source, where the report gives no place', async () => {
  const folder = sourceProject({ 'tests/a.cpp': '\n// @verifies R-A\nTEST(Pump, Stops) {}' }, [
    'Pump | Stops | failed',
  ]);
  const { stdout } = await runAction(folder, {
    input: 'r.xml',
    docs: 'docs',
    tests: 'tests/*.cpp\n!tests/b.cpp',
    upload: 'false',
  });
  expect(stdout).toMatch(/::error title=Pump › Stops,file=tests\/a.cpp,line=3::/);
});

describe('without the option', () => {
  const FAILING = ['tests.test_pump | test_dry | passed | R-STOP', 'tests.test_pump | test_wet | failed'];

  test('the command finds the sources, unless that is turned off', () => {
    const folder = sourceProject(PUMP, FAILING);
    const found = xunit2rst(folder, '-i r.xml --docs docs --min-verified 50');
    expect([found.status, found.stderr]).toEqual([0, 'Found test sources in tests.\n']);
    expect(found.stdout).toMatch(/test_wet[^]*breaks R-STOP/);
    xunit2rst(folder, '-i r.xml --docs docs --tests none --results-file r.json');
    expect(folder.json('r.json').requirements.map(({ verdict }) => verdict)).toEqual(['untested', 'verified']);
  });

  test('the action finds them too', async () => {
    const folder = sourceProject(PUMP, FAILING);
    await runAction(folder, { input: 'r.xml', docs: 'docs', upload: 'false', 'results-file': 'r.json' });
    expect(folder.json('r.json').requirements.map(({ verdict }) => verdict)).toEqual(['verified', 'failed']);
  });

  test('a job with only some of the results is told once how to narrow them', async () => {
    const { warnings } = await runCore(sourceProject(PUMP, ['a | b']), '-i r.xml --docs docs');
    expect(warnings).toEqual([expect.stringMatching(/did not run.*name their sources with "tests"/)]);
  });

  test('a plain conversion loads no lexer', () => {
    const spy = `require('node:module').register('data:text/javascript,export function load(u, c, next) { process.getBuiltinModule("fs").appendFileSync("loaded.txt", u + " "); return next(u, c); }')`;
    function loadsLexer(flags) {
      const folder = sourceProject({ ...PUMP, 'spy.cjs': spy }, DRY);
      xunit2rst(folder, `-i r.xml -o out.rst${flags}`, { NODE_OPTIONS: '--require ./spy.cjs' });
      const urls = folder.read('loaded.txt').match(/file:\S+/g);
      return urls.some((url) => readFileSync(new URL(url), 'utf8').includes('startConditional('));
    }
    expect([loadsLexer(''), loadsLexer(' --tests tests')]).toEqual([false, true]);
  });
});
