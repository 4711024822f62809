// A link on one parameter set, section or subtest.
import { runCore } from '../support/core.js';
import { sourceProject, traceSources } from '../support/sources.js';
import { testCase, verdictsOf } from '../support/tracing.js';
import { element, suite } from '../support/xml.js';

const verdictsWith = async (files, className, ...names) => {
  const outcome = await traceSources(
    files,
    names.map((name) => `${className} | ${name}`),
  );
  expect(outcome.gaps).toEqual([]);
  return Object.values(verdictsOf(outcome));
};
const param = (values, id) => `pytest.param(${values}, marks=pytest.mark.verifies("${id}"))`;
const pytest = (...decorators) => ({
  'tests/test_a.py': `${decorators.map((one) => `@pytest.mark.parametrize("x", ${one})\n`).join('')}def test_stop(x): ...`,
});

describe('a pytest.param', () => {
  const ROADS = pytest(`[${param('"dry"', 'R-A')}, ${param('"wet"', 'R-B')}, "very-wet"]`);

  test.each([
    [
      ['test_stop[dry]', 'test_stop[wet] | failed'],
      ['verified', 'failed'],
    ],
    [['test_stop[dry]'], ['verified', 'incomplete']],
    [
      ['test_stop[dry]', 'test_stop[very-wet] | failed'],
      ['verified', 'incomplete'],
    ],
    [
      ['test_stop[arm-dry]@rig', 'test_stop[arm-wet] | skipped'],
      ['verified', 'incomplete'],
    ],
    [['test_other'], ['incomplete', 'incomplete']],
    [['test_stop'], ['verified', 'verified']],
    [['test_stop[renamed] | failed'], ['failed', 'failed']],
  ])('with the results %j leaves its requirements %j', async (names, verdicts) => {
    expect(await verdictsWith(ROADS, 'test_a', ...names)).toEqual(verdicts);
  });

  test.each([
    ['an ID of its own', [`[${param('rig(), id="a"', 'R-A')}, ${param('rig(), id="b"', 'R-B')}]`], 'a', 'b'],
    ['a list of IDs', [`[${param('1', 'R-A')}, ${param('2', 'R-B')}], ids=["b", "a"]`], 'b', 'a'],
    ['several values', [`[${param('1, -2.5', 'R-A')}, ${param('1, None', 'R-B')}]`], '1--2.5', '1-None'],
    ['the member of an enum', [`[${param('Road.DRY', 'R-A')}, ${param('Road.WET', 'R-B')}]`], 'Road.DRY', 'Road.WET'],
    ['its sign, after a fixture', [`[${param('1', 'R-A')}, ${param('-1', 'R-B')}]`], 'arm-1', 'arm--1'],
    ['a comment', ['[\n  # verifies: R-A\n  "dry",\n  pytest.param("wet"),  # verifies: R-B\n]'], 'dry', 'wet'],
    ['another decorator', [`[${param('1', 'R-A')}, ${param('2', 'R-B')}]`, '[1, 2]'], '2-1', '1-2'],
  ])('is known by %s', async (_, decorators, passed, failed) => {
    const names = [`test_stop[${passed}]`, `test_stop[${failed}] | failed`];
    expect(await verdictsWith(pytest(...decorators), 'test_a', ...names)).toEqual(['verified', 'failed']);
  });

  test('may stand in a list with a name', async () => {
    const files = {
      'tests/test_a.py': `ROADS = [${param('1', 'R-A')}, ${param('2', 'R-B')}]\n${pytest('ROADS')['tests/test_a.py']}`,
    };
    expect(await verdictsWith(files, 'test_a', 'test_stop[2]')).toEqual(['incomplete', 'verified']);
  });

  test('whose ID only a run knows needs a result for each such set', async () => {
    const files = pytest(`[${param('Road.DRY', 'R-A')}, Road.WET, "ice"]`);
    expect(await verdictsWith(files, 'test_a', 'test_stop[x0]', 'test_stop[ice]')).toEqual(['incomplete']);
    expect(await verdictsWith(files, 'test_a', 'test_stop[x0]', 'test_stop[x1]', 'test_stop[ice] | failed')).toEqual([
      'verified',
    ]);
  });

  test('that did not run is named, and stays so in a stored page until another has its result', async () => {
    const folder = sourceProject(ROADS, ['test_a | test_stop[dry]']);
    const { unreported } = await runCore(folder, '-i r.xml --docs docs --tests tests -o docs/r.rst');
    expect(unreported.map(({ test: { name } }) => name)).toEqual(['test_stop[wet]']);
    const verdicts = async (flags) => Object.values(verdictsOf(await runCore(folder, `--docs docs ${flags}`)));
    for (const flags of ['', '--tests tests']) expect(await verdicts(flags)).toEqual(['verified', 'incomplete']);

    folder.write({ 'wet.xml': folder.read('r.xml').replace('[dry]', '[wet]') });
    await runCore(folder, '-i wet.xml --tests tests -o docs/wet.rst');
    for (const flags of ['', '--tests tests']) expect(await verdicts(flags)).toEqual(['verified', 'verified']);
  });
});

describe('a section of Catch2', () => {
  const FILES = {
    'tests/a.cpp': `SCENARIO("stops") {
  // @verifies R-A
  GIVEN("a dry road") {
    WHEN("it is steep") {}
  }
  for (int rpm : {1, 2}) {
    SECTION("wet") {
      // @verifies R-B
      go(rpm);
    }
  }
  SECTION("wet and cold") {}
}`,
  };

  test.each([
    [
      ['/Given: a dry road/When: it is steep', '/wet | failed'],
      ['verified', 'failed'],
    ],
    [
      ['/Given: a dry road', '/wet and cold'],
      ['verified', 'incomplete'],
    ],
    [
      ['', '/wet'],
      ['incomplete', 'verified'],
    ],
    [
      [' | failed', '/Given: a dry road', '/wet'],
      ['failed', 'failed'],
    ],
    [[''], ['verified', 'verified']],
  ])('with the results %j leaves its requirements %j', async (suffixes, verdicts) => {
    expect(await verdictsWith(FILES, 'a.global', ...suffixes.map((one) => `Scenario: stops${one}`))).toEqual(verdicts);
  });
});

test('a subtest of Go has its own link, or that of the function that it runs', async () => {
  const source = `package a

func TestRig(t *testing.T) {
	// verifies: R-A
	t.Run("when warm", func(t *testing.T) {})
	t.Run("cold", fillsWhenCold)
}

// verifies: R-B
func fillsWhenCold(t *testing.T) {}`;
  const verdictsAfter = (...names) => verdictsWith({ 'tests/a_test.go': source }, 'acme/tests', ...names);
  expect(await verdictsAfter('TestRig/when_warm', 'TestRig/cold | failed', 'TestRig | failed')).toEqual([
    'verified',
    'failed',
  ]);
  expect(await verdictsAfter('TestRig/when_warm', 'TestRig')).toEqual(['verified', 'incomplete']);
  expect(await verdictsAfter('TestRig')).toEqual(['incomplete', 'incomplete']);
});

test('a subtest of node:test has its own link', async () => {
  const source =
    "test('pump', async (t) => {\n  // verifies: R-A\n  await t.test('stops', () => {});\n  // verifies: R-B\n  await t.test('starts', () => {});\n});";
  const report = (...cases) => ({
    'tests/a.test.js': source,
    'r.xml': element('testsuites', {}, suite('pump', ...cases)),
  });
  const stops = testCase('test', 'stops');
  expect(await verdictsWith(report(stops, testCase('test', 'starts', 'failed')))).toEqual(['verified', 'failed']);
  expect(await verdictsWith(report(stops))).toEqual(['verified', 'incomplete']);
});
