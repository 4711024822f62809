// Tests of shapes that no framework of ours knows. Each is a test because a result names it.
import { traceSources } from '../support/sources.js';
import { gapsOf, verdictsOf } from '../support/tracing.js';

const CARGO = { 'tests/Cargo.toml': '[package]\nname = "pump"\n' };
const inCrate = (source) => ({ ...CARGO, 'tests/src/lib.rs': `#[cfg(test)]\nmod tests {\n${source}\n}` });

/** Each has the link `R-A` on its test, and the class and name of that test's result. */
const SHAPES = {
  'a macro of a team': [{ 'tests/a.cpp': '// @verifies R-A\nRIG_TEST(Wet) { stop(); }' }, 'Rig | Wet'],
  'a macro with a suite': [{ 'tests/a.cpp': '// @verifies R-A\nRIG_TEST(Brake, Wet, 30) {}' }, 'Brake | Wet'],
  'a macro with a title': [{ 'tests/a.cpp': 'RIG_CASE("stops wet") {\n  // @verifies R-A\n}' }, 'a.global | stops wet'],
  'a macro without a body': [{ 'tests/a.cpp': '// @verifies R-A\nSTOPS_WITHIN(Wet, 30);' }, 'Brake | Wet'],
  'a macro of Check': [
    { 'tests/a.c': 'START_TEST(dry) {}\nEND_TEST\n// @verifies R-A\nSTART_TEST(wet) {}\nEND_TEST' },
    'core | wet',
  ],
  'a macro of Criterion': [{ 'tests/a.c': '// @verifies R-A\nTest(brake, wet, .timeout = 1) {}' }, 'brake | wet'],
  'a slot of Qt Test': [
    {
      'tests/a.cpp':
        'class Brake : public QObject {\n  Q_OBJECT\nprivate slots:\n  // @verifies R-A\n  void wet() {}\n};',
    },
    'Brake | wet(row 1)',
  ],
  'a method of CppUnit': [
    { 'tests/a.cpp': '/** @verifies R-A */\nclass Brake {\n  void wet();\n};\nvoid Brake::wet() {}' },
    'Brake | Brake::wet',
  ],
  'a C function with any name': [
    { 'tests/a.c': '// @verifies R-A\nstatic int stops_wet(struct rig *rig) { return 0; }' },
    'brake | stops_wet',
  ],
  'a lambda with a title': [
    { 'tests/a.cpp': 'int main() {\n  // @verifies R-A\n  "stops wet"_test = [] {};\n}' },
    'all | stops wet',
  ],
  'a name from python_functions': [
    { 'tests/test_a.py': '# verifies: R-A\ndef should_fill(): ...' },
    'tests.test_a | should_fill',
  ],
  'a class from python_classes': [
    { 'tests/check_a.py': '# verifies: R-A\nclass Tank:\n  def fills(self): ...' },
    'tests.check_a.Tank | fills',
  ],
  'a function in pytest-describe': [
    { 'tests/test_a.py': 'def describe_tank():\n  def when_cold():\n    # verifies: R-A\n    def it_fills(): ...' },
    'tests.test_a.describe_tank.when_cold | it_fills',
  ],
  'a link on a block of pytest-describe': [
    { 'tests/test_a.py': '# verifies: R-A\ndef describe_tank():\n  def it_fills(): ...' },
    'tests.test_a.describe_tank | it_fills',
  ],
  'a test from test.extend': [
    { 'tests/a.test.js': "// verifies: R-A\nrigTest('fills', ({ level }) => level);" },
    'tests/a.test.js | fills',
  ],
  'such a test in a linked describe': [
    {
      'tests/a.test.js':
        "// verifies: R-A\ndescribe('tank', () => {\n  rig.each([1])('fills %d', async () => {});\n});",
    },
    'tests/a.test.js | tank > fills 1',
  ],
  'a call whose function has a name': [
    { 'tests/a.test.js': "// verifies: R-A\nrigTest<Rig>('fills', checkFill);" },
    'fills | fills',
  ],
  'a choice between two calls': [
    { 'tests/a.test.js': "// verifies: R-A\n;(rig ? it : it.skip)('fills', () => {})" },
    'fills | fills',
  ],
  'a slot that has its link where it is declared': [
    { 'tests/a.cpp': 'class Brake {\n  // @verifies R-A\n  void wet();\n};\nvoid Brake::wet() {}' },
    'Brake | wet',
  ],
  'a link within a call in such a test': [
    { 'tests/a.test.js': "rigTest('fills', () => {\n  // verifies: R-A\n  step('open', () => {});\n});" },
    'fills | fills',
  ],
  'an annotation of a team': [
    { 'tests/A.java': 'package pump;\nclass A {\n  // verifies: R-A\n  @RigTest\n  void starts() {}\n}' },
    'pump.A | starts()',
  ],
  'such a method that is inherited': [
    {
      'tests/A.java':
        'abstract class B {\n  /** @verifies R-A */\n  @RigTest void starts() {}\n}\nclass A extends B {}',
    },
    'A | starts',
  ],
  'an attribute of a team': [
    {
      'tests/A.cs':
        'namespace Pump;\nclass A {\n  // verifies: R-A\n  [RigFact]\n  public async Task Starts() => await Go();\n}',
    },
    'Pump.A | Pump.A.Starts',
  ],
  'a spec of Kotest': [
    { 'tests/A.kt': 'class A : StringSpec({\n  // verifies: R-A\n  "starts cold" { go() }\n})' },
    'A | starts cold',
  ],
  'a test under cfg_attr': [
    inCrate('// verifies: R-A\n#[cfg_attr(not(miri), test)]\nfn spins() {}'),
    'pump | tests::spins',
  ],
  'a macro of Rust': [inCrate('// verifies: R-A\nrig_test!(spins, { go() });'), 'pump | tests::spins'],
  'an example of Go': [
    { 'tests/a_test.go': 'package a\n\n// verifies: R-A\nfunc ExampleFill() {}' },
    'acme/tests | ExampleFill',
  ],
  'a method of Minitest': [
    { 'tests/a_test.rb': 'class TankTest < Minitest::Test\n  # verifies: R-A\n  def test_fills\n  end\nend' },
    'TankTest | test_fills',
  ],
  'an alias of RSpec': [
    { 'tests/a_spec.rb': "describe 'tank' do\n  # verifies: R-A\n  on_rig 'fills' do\n  end\nend" },
    'tests.a_spec | tank fills',
  ],
};

describe.each(Object.entries(SHAPES))('%s', (_, [files, names]) => {
  test.each([
    ['passed', 'verified'],
    ['failed', 'failed'],
    ['skipped', 'incomplete'],
  ])('that %s leaves its requirement %s', async (result, verdict) => {
    const outcome = await traceSources(files, [`${names} | ${result}`], '', 'all');
    expect([verdictsOf(outcome), outcome.gaps, outcome.warnings]).toEqual([{ 'R-A': verdict }, [], []]);
  });

  test('without a result is a gap at the line of its link', async () => {
    const outcome = await traceSources(files, ['other | thing']);
    const [file, text] = Object.entries(files).at(-1);
    const line = text.split('\n').findIndex((one) => one.includes('R-A')) + 1;
    expect([verdictsOf(outcome), gapsOf(outcome)]).toEqual([{ 'R-A': 'untested' }, ['lost-link?']]);
    expect(outcome.gaps[0].message).toMatch(`${file}:${line}: the link to R-A `);
  });
});

describe('a test that the source does not show', () => {
  test.each([
    [
      'a describe',
      {
        'tests/a.test.js':
          "// verifies: R-A\ndescribe('tank', () => {\n  it('fills', () => {});\n  addRigTests();\n});",
      },
      'tank fills | tank fills',
      'tank leaks | tank leaks',
      'tap leaks | tap leaks',
    ],
    [
      'a class',
      { 'tests/test_a.py': '# verifies: R-A\nclass TestTank:\n  def test_fills(self): ...' },
      'test_a.TestTank | test_fills',
      'test_a.TestTank | test_made',
      'test_a.TestTap | test_made',
    ],
    [
      'a fixture',
      { 'tests/a.cpp': '/** @verifies R-A */\nclass Rig {};\nTEST_F(Rig, Dry) {}' },
      'Rig | Dry',
      'Rig | Made',
      'BigRig | Made',
    ],
    [
      'a file',
      { 'tests/test_a.py': '"""Verifies: R-A"""\ndef test_fills(): ...' },
      'tests.test_a | test_fills',
      'tests.test_a | test_made',
      'tests.test_b | test_made',
    ],
  ])('fails the link on %s around it', async (_, files, known, within, elsewhere) => {
    expect(verdictsOf(await traceSources(files, [known, `${within} | failed`]))).toEqual({ 'R-A': 'failed' });
    expect(verdictsOf(await traceSources(files, [known, `${elsewhere} | failed`]))).toEqual({ 'R-A': 'verified' });
    expect(verdictsOf(await traceSources(files, [within]))).toEqual({ 'R-A': 'incomplete' });
  });

  test("of a team's macro has the link of its fixture", async () => {
    const files = { 'tests/a.cpp': '/** @verifies R-A */\nclass Rig {};\nRIG_TEST(Wet) {}' };
    const outcome = await traceSources(files, ['Rig | Wet']);
    expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-A': 'verified' }, []]);
  });
});

test('a describe under another name gives its title and its link, and a wrapper gives no title', async () => {
  const source = `// verifies: R-A
onRig('lid', () => {
  withBus('can0', () => {});
  it('shuts', () => {});
});
withBus('can0', () => {
  // verifies: R-B
  it('sends', () => {});
});`;
  const outcome = await traceSources({ 'tests/a.test.js': source }, [
    'tests/a.test.js | lid > shuts',
    'tests/a.test.js | sends',
  ]);
  expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-A': 'verified', 'R-B': 'verified' }, []]);
});

test.each([
  [
    'Kotlin',
    'tests/A.kt',
    'package pump\n\nclass A {\n  private val note = "}${"{"} $a" /* /* */ */\n\n  /** @verifies R-A */\n  @Test\n  fun `starts when it\'s cold`() = runTest { go() }\n\n  @Tag("R-B")\n  @ParameterizedTest\n  fun flows(rate: Int) {}\n\n  @Nested\n  inner class Hot {\n    // verifies: R-C\n    @Test fun trips() {}\n  }\n}',
    ["pump.A | starts when it's cold()", 'pump.A | flows(int)[1] | failed'],
  ],
  [
    'C#',
    'tests/A.cs',
    'namespace Acme.Pump\n{\n  public class A : Base<int>\n  {\n    string note = @"}""\\" + $"{a}";\n    #region Cold\n    /// <summary>Verifies R-A.</summary>\n    [Fact(DisplayName = "starts cold")]\n    public void Starts() { }\n    #endregion\n\n    [Theory, Trait("verifies", "R-B")]\n    [InlineData(1)]\n    public void Flows<T>(int rate) { }\n\n    public class Hot\n    {\n      [Test]\n      [Category("R-C")]\n      public void Trips() { }\n    }\n  }\n}',
    ['Acme.Pump.A | starts cold', 'Acme.Pump.A | Acme.Pump.A.Flows<Int32>(rate: 1) | failed'],
  ],
])('%s has known tests, which did not run if they have no result', async (_, file, source, lines) => {
  const outcome = await traceSources({ [file]: source }, lines);
  expect([verdictsOf(outcome), outcome.gaps]).toEqual([
    { 'R-A': 'verified', 'R-B': 'failed', 'R-C': 'incomplete' },
    [],
  ]);
});

test.each([
  ['a.test.js', "// verifies: R-A\nit.skipIf(rig).concurrent.each([1])('wet %d', () => {});", 'wet 1 | wet 1'],
  ['a.test.ts', "// verifies: R-A\nit<Rig>('wet', () => {});", 'wet | wet'],
  ['a.cpp', '_Pragma("GCC diagnostic push")\n// @verifies R-A\nTEST(Brake, Wet) {}', 'Brake | Wet'],
  ['test_a.c', 'suppress(4100)\n// @verifies R-A\nvoid test_wet(void) {}', 'test_a | test_wet'],
  ['a.cpp', '// @verifies R-A\nBOOST_TEST_DECORATOR(* timeout(1))\nBOOST_AUTO_TEST_CASE(wet) {}', 'wet | wet'],
  ['A.cs', 'class A {\n  // verifies: R-A\n  [TestCase(1)] public (int, int) Wet(int a) { }\n}', 'A | Wet(1)'],
  ['a.rs', '#[test]\n#[cfg_attr(feature = "a", doc = "@verifies R-A")]\nfn r#wet() {}', 'wet | wet'],
])('a known test is found in %s: %j', async (file, source, names) => {
  const verdictAfter = async (line) => verdictsOf(await traceSources({ [`tests/${file}`]: source }, [line]))['R-A'];
  expect([await verdictAfter(names), await verdictAfter('other | thing')]).toEqual(['verified', 'incomplete']);
});

test.each([
  [
    'a helper beside the tests of a macro',
    'TEST(Brake, Dry) {}\n// @verifies R-A\nstatic void init() {}',
    'Gear | init',
  ],
  ['the suite of a macro', '// @verifies R-A\nRIG_TEST(Clutch, Wet) {}', 'Smoke | Clutch'],
])('a namesake of %s verifies nothing', async (_, source, names) => {
  const outcome = await traceSources({ 'tests/a.cpp': source }, [names]);
  expect([verdictsOf(outcome), gapsOf(outcome)]).toEqual([{ 'R-A': 'untested' }, ['lost-link?']]);
});

test('a doc attribute of Rust is a doc comment', async () => {
  const source = '#![doc = "verifies: R-A"]\n#[doc = "@relation(R-B, scope=function)"]\n#[test]\nfn spins() {}';
  const outcome = await traceSources({ ...CARGO, 'tests/src/lib.rs': source }, ['pump | spins | failed']);
  expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-A': 'failed', 'R-B': 'failed' }, []]);
});

test.each([
  ["test('wet', { verifies: 'R-A' }, () => {});", 'verified'],
  ["test('wet', { verifies: 'R-A' }, checkWet);", 'verified'],
  ["rigTest('wet', { verifies: ['R-A'] }, () => {});", 'verified'],
  ["test('wet', () => {\n  addItem('brake', { verifies: 'R-A' });\n});", 'untested'],
  ["test('wet', () => {\n  addItem('R-A', { verifies: someId });\n});", 'untested'],
  ["const ITEMS = [\n  item('wet', { verifies: 'R-A' }, 'Text'),\n];\ntest('wet', () => {});", 'untested'],
])('the options of a test state links, and its data does not: %j', async (source, verdict) => {
  const outcome = await traceSources({ 'tests/a.test.js': source }, ['wet | wet']);
  expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-A': verdict }, []]);
});
