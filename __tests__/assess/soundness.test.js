// Seeded random projects, in which short IDs clash all the time.
import { runCore } from '../support/core.js';
import { random } from '../support/random.js';
import { item, mlxProject, page } from '../support/sphinx.js';
import { testCase, verdictsOf } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';
import { element, suite } from '../support/xml.js';

const NAMES = ['init', 'a[1.5]', 'b[2.5]', 'x.init', 'stop', 'Stop!'];
const RESULTS = ['failed', 'errored', 'skipped', ...Array(9).fill('passed')];
const IDS = Array.from({ length: 8 }, (_, index) => `R${index}`);

function project({ pick, chance, shuffled, times, below }) {
  const parents = new Map(IDS.map((id, index) => [id, index > 0 && chance(0.5) ? IDS[below(index)] : undefined]));
  const ofInit = chance(0.5) ? pick(IDS) : undefined;
  const suites = times(3, (index) => ({
    name: `class${index}`,
    isFailed: chance(0.15),
    tests: shuffled(NAMES)
      .slice(0, 3)
      .map((name) => ({ name, result: pick(RESULTS), links: times(below(3), () => pick(IDS)) })),
  }));
  const above = (id) => (id ? [id, ...above(parents.get(id))] : []);
  const blocks = [
    ...IDS.map((id) => item(id, parents.get(id) ? { fulfills: parents.get(id) } : {})),
    ofInit ? item('UTEST-INIT', { validates: ofInit }) : '',
  ];
  const restsOn = ({ name, links }) => [...links, name.endsWith('init') && ofInit].flatMap(above);
  return { suites, blocks, restsOn, onTestCase: above(ofInit) };
}

const xmlOf = (suites) =>
  element(
    'testsuites',
    {},
    suites.map(({ name, isFailed, tests }) =>
      suite(
        name,
        tests.map((one) => testCase(name, one.name, one.result, one.links.join(' ') || {})),
        isFailed ? '<error/>' : '',
      ),
    ),
  );

async function judge(blocks, suites, flags) {
  const folder = workspace(mlxProject({ 'docs/spec.rst': page(blocks), 'in.xml': xmlOf(suites) }));
  const verdicts = verdictsOf(await runCore(folder, `-i in.xml -o docs/out.rst --docs docs ${flags}`));
  expect(verdictsOf(await runCore(folder, '--docs docs'))).toEqual(verdicts);
  return verdicts;
}

// verifies: VERDICT-FAILED, VERDICT-VERIFIED
test.each(['', '--define-tests', '--format plain'])('every verdict is earned (%s)', async (flags) => {
  const seen = new Set();
  for (let seed = 1; seed <= 30; seed++) {
    const source = random(seed);
    const { suites, blocks, restsOn, onTestCase } = project(source);
    const verdicts = await judge(blocks, suites, flags);
    for (const id of IDS) {
      const beneath = suites.flatMap(({ isFailed, tests }) =>
        tests
          .filter((one) => restsOn(one).includes(id))
          .map(({ result }) => (isFailed && result === 'passed' ? 'spoiled' : result)),
      );
      seen.add(verdicts[id]);
      expect([seed, id, verdicts[id] === 'failed']).toEqual([
        seed,
        id,
        beneath.some((result) => /failed|errored/.test(result)),
      ]);
      if (verdicts[id] === 'verified') expect([seed, id, ...new Set(beneath)]).toEqual([seed, id, 'passed']);
    }

    const stranger = {
      name: 'other',
      tests: [{ name: source.pick(NAMES), result: source.pick(RESULTS.slice(0, 4)), links: [] }],
    };
    const after = await judge(blocks, [stranger, ...suites], flags);
    for (const id of IDS.filter((one) => !onTestCase.includes(one)))
      expect([seed, id, after[id]]).toEqual([seed, id, verdicts[id]]);
  }
  expect(seen.size).toBe(4);
});
