// A result finds its test by the words of their names, whatever its runner has added.
import { runCore } from '../support/core.js';
import { sourceProject, traceSources } from '../support/sources.js';
import { gapsOf, verdictsOf } from '../support/tracing.js';

const python = (source) => ({ 'tests/test_a.py': source });
const cpp = (source) => ({ 'tests/a.cpp': `// @verifies R-A\n${source}` });
const bare = (name) => `${name} | ${name}`;
const STOPS = {
  'tests/a.test.js':
    "describe('pump', () => {\n  describe('when dry', () => {\n    // verifies: R-A\n    it('stops', () => {});\n  });\n});",
};
const SPINS = '// verifies: R-A\n#[test]\nfn spins() {}';
const CARGO = { 'tests/Cargo.toml': '[package]\nname = "pump"\n' };

const verdictWith = async (files, ...lines) => verdictsOf(await traceSources(files, lines, '', 'all'))['R-A'];

test.each([
  ["xdist's group", python('# verifies: R-A\ndef test_fills(): ...'), 'tests.test_a | test_fills@rig'],
  ["nose2's parameter", python('# verifies: R-A\ndef test_fills(): ...'), 'tests.test_a | test_fills:1'],
  [
    'parameterized and ddt',
    python('class A(TestCase):\n  # verifies: R-A\n  @parameterized.expand(CASES)\n  def test_rate(self, rate): ...'),
    'tests.test_a.A | test_rate_0_slow',
  ],
  [
    "Abseil's number",
    python('class A(TestCase):\n  # verifies: R-A\n  @parameters(1, 2)\n  def testRate(self, rate): ...'),
    'tests.test_a.A | testRate0',
  ],
  [
    'parameterized_class',
    python('@parameterized_class(CASES)\nclass A(TestCase):\n  # verifies: R-A\n  def test_rate(self): ...'),
    'tests.test_a.A_0_slow | test_rate',
  ],
  [
    "pytest's node ID",
    python('class TestA:\n  # verifies: R-A\n  def test_rate(self): ...'),
    bare('tests/test_a.py::TestA::test_rate[1]'),
  ],
  [
    "Surefire's types",
    { 'tests/A.java': 'class A {\n  // verifies: R-A\n  @ParameterizedTest void flows(int rate) {}\n}' },
    'A | flows{int}[1]',
  ],
  [
    "JUnit's spaces for underscores",
    { 'tests/A.java': 'class Pump_test {\n  // verifies: R-A\n  @Test void flows_when_cold() {}\n}' },
    'Pump test | flows when cold',
  ],
  [
    "pytest-embedded's target",
    python('# verifies: R-A\ndef test_fills(): ...'),
    'tests.test_a | esp32.default.test_fills',
  ],
  [
    "Kotlin's module",
    { 'tests/A.kt': 'class A {\n  // verifies: R-A\n  @Test internal fun flows() {}\n}' },
    'A | flows$pump_test()',
  ],
  [
    "Ginkgo's tag",
    {
      'tests/a_test.go':
        'package a\n\nvar _ = Describe("Pump", func() {\n\t// verifies: R-A\n\tIt("stops", func() {})\n})',
    },
    'Pump Suite | [It] Pump stops',
  ],
  [
    'a module that a macro names',
    { ...CARGO, 'tests/src/lib.rs': `macro_rules! suite { ($m:ident) => { mod $m {\n${SPINS}\n} } }` },
    'pump | small::spins',
  ],
  ['a title alone, with its file', STOPS, 'tests/a.test.js | stops'],
  ['a title with its groups as the class', STOPS, 'pump when dry | stops'],
  ['titles with another separator', STOPS, bare('pump :: when dry - stops')],
  ['titles after the file', STOPS, 'unit | a.test.js pump › when dry › stops'],
  ["Playwright's project", STOPS, 'a.test.js | [chromium] › pump › when dry › stops'],
  ["CTest's prefix of a title", cpp('TEST_CASE("moves water") {}'), bare('pump.moves water')],
  ["CTest's prefix with a colon", cpp('TEST_CASE("moves water") {}'), bare('unit: moves water')],
  ["CTest's prefix with an underscore", cpp('TEST_CASE("moves water") {}'), bare('unit_moves water')],
  [
    "CTest's prefix of a function",
    { 'tests/test_a.c': '// @verifies R-A\nvoid test_stops(void) {}' },
    bare('unit/test_stops'),
  ],
  [
    'a typed suite that another file instantiates',
    { ...cpp('TYPED_TEST_P(Store, Keeps) {}'), 'tests/b.cpp': 'INSTANTIATE_TYPED_TEST_SUITE_P(Small, Store, Kinds);' },
    bare('Small.Keeps<int>'),
  ],
  ['Twister before Zephyr 4', cpp('ZTEST(pump, test_stops) {}'), 'plant.water | plant.water.stops'],
  [
    'a module under #[path]',
    {
      ...CARGO,
      'tests/src/lib.rs': 'mod motor;',
      'tests/src/motor.rs': '#[path = "checks/x.rs"]\nmod tests;',
      'tests/src/checks/x.rs': SPINS,
    },
    'pump | motor::tests::spins',
  ],
  [
    'a module in a folder of an integration test',
    {
      ...CARGO,
      'tests/tests/all.rs': 'mod bus;',
      'tests/tests/bus/mod.rs': 'mod frames;',
      'tests/tests/bus/frames.rs': SPINS,
    },
    'pump::all | bus::frames::spins',
  ],
  [
    "a method of testify's suite",
    {
      'tests/a_test.go':
        'package a\n\nfunc TestPumpSuite(t *testing.T) {}\n\n// verifies: R-A\nfunc (s *Pump) TestStops() {}',
    },
    'acme/tests | TestPumpSuite/TestStops',
  ],
])('%s gives a pass and a failure', async (_, files, names) => {
  expect([await verdictWith(files, names), await verdictWith(files, `${names} | failed`)]).toEqual([
    'verified',
    'failed',
  ]);
});

test.each([
  ['more words', python('# verifies: R-A\ndef test_rate(rig): ...'), 'tests.test_a | test_rate_limit'],
  [
    'words where a number must stand',
    python('class A(TestCase):\n  # verifies: R-A\n  @parameterized.expand(CASES)\n  def test_rate(self, rate): ...'),
    'tests.test_a.A | test_rate_limit',
  ],
  ['more words in a title', STOPS, bare('pump when dry stops at once')],
  ['more words before a name', cpp('TEST(Pump, Stops) {}'), 'Pump | SoftStops'],
  ['more letters after a test with parameters', cpp('TEST_P(Pump, Stops) {}'), 'Fast/Pump | StopsSoftly/0'],
  ['more words after a test with types', cpp('TEMPLATE_TEST_CASE("vector", "", int) {}'), 'a.global | vector grows'],
  ['other capitals', { 'tests/A.java': 'class A {\n  // verifies: R-A\n  @Test void start() {}\n}' }, 'A | START'],
  [
    'the name of a method beside a factory',
    { 'tests/A.java': 'class A {\n  // verifies: R-A\n  @TestFactory Object all() {}\n}' },
    'A | inherited()',
  ],
  ['another module', python('# verifies: R-A\ndef test_rate(): ...'), 'tests.test_b | test_rate[1]'],
  ['another class', python('# verifies: R-A\ndef test_rate(): ...'), 'tests.test_a.TestB | test_rate'],
  ['another group', STOPS, 'fan | stops'],
  ['another file', STOPS, 'tests/b.test.js | pump > when dry > stops'],
  ['another crate', { ...CARGO, 'tests/src/lib.rs': SPINS }, 'fan | spins'],
])('a result with %s gives no pass, but its failure counts', async (_, files, names) => {
  expect([await verdictWith(files, names), await verdictWith(files, `${names} | failed`)]).toEqual([
    'incomplete',
    'failed',
  ]);
});

test('an exact name beats a longer one', async () => {
  const source =
    'class A(TestCase):\n  # verifies: R-A\n  @parameterized.expand(CASES)\n  def test_rate(self, rate): ...\n  # verifies: R-B\n  def test_rate_limit(self): ...';
  const verdictsWith = async (...lines) =>
    verdictsOf(
      await traceSources(
        python(source),
        lines.map((line) => `tests.test_a.A | ${line}`),
      ),
    );
  expect(await verdictsWith('test_rate_0', 'test_rate_limit | failed')).toEqual({ 'R-A': 'verified', 'R-B': 'failed' });
  expect(await verdictsWith('test_rate_limit')).toEqual({ 'R-A': 'incomplete', 'R-B': 'verified' });
});

test('a parameter is no part of a name', async () => {
  const files = python('# verifies: R-A\ndef test_rate_limit(): ...');
  expect(await verdictWith(files, 'tests.test_a | test_rate[limit]')).toBe('incomplete');
});

test('a failure with more words counts beside a pass of the test, but that of a namesake elsewhere does not', async () => {
  const files = python('# verifies: R-A\ndef test_rate(): ...');
  expect(await verdictWith(files, 'tests.test_a | test_rate', 'tests.test_a | test_rate_2 | failed')).toBe('failed');
  expect(await verdictWith(files, 'tests.test_a | test_rate', 'tests.test_b | test_rate | failed')).toBe('verified');
});

test('a title alone that fits two tests is a gap, and its failure counts against both', async () => {
  const source = ['A', 'B']
    .map((id) => `describe('${id}', () => {\n  // verifies: R-${id}\n  it('stops', () => {});\n});`)
    .join('\n');
  const outcome = await traceSources({ 'tests/a.test.js': source }, ['tests/a.test.js | stops | failed']);
  expect([verdictsOf(outcome), gapsOf(outcome)]).toEqual([{ 'R-A': 'failed', 'R-B': 'failed' }, ['ambiguous-test?']]);
});

test('titles that differ only in their marks are told apart', async () => {
  const source = "// verifies: R-A\nit('adds +1', () => {});\n// verifies: R-B\nit('adds -1', () => {});";
  const outcome = await traceSources({ 'tests/a.test.js': source }, [bare('adds +1'), `${bare('adds -1')} | failed`]);
  expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-A': 'verified', 'R-B': 'failed' }, []]);
});

test('each of many namesakes gets its own result', async () => {
  const places = Array.from({ length: 400 }, (_, index) => [`unit${index % 20}`, `test_part${Math.floor(index / 20)}`]);
  const files = Object.fromEntries(
    places.map(([folder, stem], index) => [
      `tests/${folder}/${stem}.py`,
      `# verifies: R-${index === 237 ? 'A' : 'B'}\ndef test_init(): ...`,
    ]),
  );
  files['tests/test_other.py'] = 'class TestOther:\n  def test_init(self): ...';
  const lines = places.map(
    ([folder, stem], index) => `tests.${folder}.${stem} | test_init | ${index === 237 ? 'failed' : 'passed'}`,
  );
  const outcome = await runCore(sourceProject(files, lines), '-i r.xml --docs docs --tests tests');
  expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-A': 'failed', 'R-B': 'verified' }, []]);
});

test('a class that the same file makes when it runs may have inherited a test', async () => {
  const files = python('class TestBase:\n  # verifies: R-A\n  def test_x(self): ...');
  expect(await verdictWith(files, 'test_a.TestBase | test_x', 'test_a.TestArm | test_x | failed')).toBe('failed');
});

test.each([
  [
    'a title and a row of a table',
    'a.test.js',
    "// verifies: R-A\nit('handles 1', () => {});\n// verifies: R-B\nit.each([-1])('handles %i', () => {});",
    bare('handles 1'),
    bare('handles -1'),
  ],
  [
    'overloads',
    'A.java',
    'class A {\n  // verifies: R-A\n  @Test void flows() {}\n  // verifies: R-B\n  @ParameterizedTest void flows(int rate) {}\n}',
    'A | flows()',
    'A | flows(int)[1]',
  ],
  [
    "the methods of testify's suites",
    'a_test.go',
    'package a\n\n// verifies: R-A\nfunc (s *Pump) TestStops() {}\n// verifies: R-B\nfunc (s *Fan) TestStops() {}',
    'tests | TestPump/TestStops',
    'tests | TestFan/TestStops',
  ],
  [
    "Kotest's specs",
    'A.kt',
    'class A : FunSpec({\n  // verifies: R-A\n  test("stops") {}\n})\nclass B : FunSpec({\n  // verifies: R-B\n  test("stops") {}\n})',
    'A | stops',
    'B | stops',
  ],
  [
    'titles in other capitals',
    'a.test.js',
    "describe('api', () => {\n  // verifies: R-A\n  it('takes get', () => {});\n  // verifies: R-B\n  it(`takes ${verb}`, () => {});\n});",
    bare('api takes get'),
    bare('api takes GET'),
  ],
  [
    "a method and Gradle's name of a value",
    'A.java',
    'class A {\n  // verifies: R-A\n  @Test void start() {}\n  // verifies: R-B\n  @ParameterizedTest(name = "{0}") void takes(Order a) {}\n}',
    'A | start()',
    'A | START',
  ],
  [
    "a method and NUnit's named case",
    'A.cs',
    'class A {\n  // verifies: R-A\n  [Test] void Start() {}\n  // verifies: R-B\n  [TestCaseSource(nameof(Cases))] void Flows(int a) {}\n}',
    'A | Start',
    'A | Cold',
  ],
])('%s are told apart', async (_, file, source, passed, failed) => {
  const outcome = await traceSources({ [`tests/${file}`]: source }, [passed, `${failed} | failed`]);
  expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-A': 'verified', 'R-B': 'failed' }, []]);
});

test('many namesakes in classes of one name are told apart by their files', async () => {
  const ids = Array.from({ length: 30 }, (_, index) => index);
  const source = (index) => `class TestInit:\n  # verifies: R-${index === 7 ? 'A' : 'B'}\n  def test_init(self): ...`;
  const files = Object.fromEntries(ids.map((index) => [`tests/test_m${index}.py`, source(index)]));
  const lines = ids.map((index) => `tests.test_m${index}.TestInit | test_init | ${index === 7 ? 'failed' : 'passed'}`);
  const outcome = await traceSources(files, lines);
  expect([verdictsOf(outcome), outcome.gaps]).toEqual([{ 'R-A': 'failed', 'R-B': 'verified' }, []]);
});
