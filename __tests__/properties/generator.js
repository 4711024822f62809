// Draws a project in two steps. The parts are drawn independently from fixed pools of names, so that each can shrink
// alone. `projectOf` then drops what refers to nothing, and what the extension cannot express.
import fc from 'fast-check';
import { writtenCaseOf } from './oracle.js';
import { decorationOf, levelOf, LEVELS, qualifiedCaseId, shortCaseId } from './project.js';

const ITEM_IDS = LEVELS.flatMap((level) => [`${level}_Pump_A`, `${level}_Pump_B`]);
const PLAIN_TEST_IDS = ['adc.init', 'adc.scale', 'adc.drift', 'adc.clip', 'can.init', 'can.send', 'can.wake'];
const TEST_IDS = [
  ...PLAIN_TEST_IDS,
  'adc.rate',
  'adc.rate_limit',
  'adc.should_hold',
  'adc.should_sleep',
  'can.flush',
  'can.should_flush',
];
const VARIANTS = ['arm', 'x86'];
const REPORTS_PER_VARIANT = 2;

const ABILITIES = {
  mlx: { formats: ['mlx', 'plain'], hasTestCases: true, hasReviews: true, hasItemLinks: true },
  needs: { formats: ['needs', 'plain'], hasTestCases: true, hasReviews: true },
  dox: { formats: ['plain'] },
};

/** Picks each value as often as its weight says, and shrinks towards the first. */
const weighted = (...pairs) =>
  fc.noBias(fc.constantFrom(...pairs.flatMap(([weight, value]) => Array(weight).fill(value))));
const oneOf = (...values) => weighted(...values.map((value) => [1, value]));
const oneIn = (times) => weighted([times - 1, false], [1, true]);
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const upTo = (maxLength, part) => fc.array(part, { maxLength });
const exactly = (length, part) => fc.tuple(...Array(length).fill(part));
const withUniqueIds = (maxLength, part) => fc.uniqueArray(part, { minLength: 1, maxLength, selector: ({ id }) => id });

const itemId = oneOf(...ITEM_IDS);
const parent = record({
  to: itemId,
  end: weighted([3, 'below'], [1, 'above']),
  isItemLink: oneIn(4),
});

const item = record({ id: itemId, isInformative: oneIn(8), isWithdrawn: oneIn(10), parents: upTo(4, parent) });

const testCase = record({
  form: weighted([4, 'none'], [1, 'short'], [1, 'qualified'], [2, 'generated']),
  isWithdrawn: oneIn(8),
  parents: fc.array(parent, { minLength: 1, maxLength: 2 }),
});

const result = record({
  result: weighted([16, 'passed'], [4, 'absent'], [4, 'skipped'], [1, 'failed'], [2, 'errored']),
  losesProperty: oneIn(2),
  report: fc.nat(REPORTS_PER_VARIANT - 1),
});
const resultOnEachVariant = exactly(VARIANTS.length, result);

const linkTarget = fc.oneof({ weight: 6, arbitrary: itemId }, oneOf(...PLAIN_TEST_IDS.map(qualifiedCaseId)));
const test = record({
  id: oneOf(...TEST_IDS, 'adc.init', 'can.init'),
  byProperty: upTo(2, linkTarget),
  byComment: upTo(2, linkTarget),
  statesEmptyProperty: oneIn(3),
  isFilteredOut: oneIn(8),
  testCase,
  today: resultOnEachVariant,
  repeat: fc.option(result, { freq: 2, nil: undefined }),
  earlier: exactly(2, resultOnEachVariant),
});

const review = record({
  of: itemId,
  state: weighted([3, 'accepted'], [1, 'failed'], [1, 'rejected'], [1, 'withdrawn']),
  isAdmitted: weighted([3, true], [1, false]),
});

const storedRun = record({ isPlain: oneIn(3), isAdmitted: weighted([2, true], [1, false]), definesTests: oneIn(2) });

const parts = record({
  extension: weighted([2, 'mlx'], [1, 'needs'], [1, 'dox']),
  items: withUniqueIds(ITEM_IDS.length, item),
  tests: withUniqueIds(5, test),
  reviews: upTo(2, review),
  storedRuns: upTo(2, storedRun),
  sources: weighted([2, 'unread'], [2, 'of the run'], [1, 'of each group']),
  variants: weighted([2, []], [1, VARIANTS.slice(0, 1)], [2, VARIANTS]),
  definesTests: oneIn(2),
  itemLink: oneOf('item-link', 'item-link by regex'),
  brokenReport: weighted([10, undefined], [1, 0], [1, 1]),
});

/** @type {fc.Arbitrary<import('./project.js').Project>} */
export const projects = fc.noBias(parts).map(projectOf);

function projectOf(drawn) {
  const { extension, variants, definesTests } = drawn;
  const items = drawn.items.map(({ id, isInformative, isWithdrawn }) => ({ id, isInformative, isWithdrawn }));
  const isItem = (id) => items.some((one) => one.id === id);
  const testCases = testCasesOf(drawn);
  const isCase = (id, isGenerated) => testCases.some((one) => one.id === id && one.isGenerated === isGenerated);
  // A test that names a test case has one, so none would be generated for it.
  const targetsOf = (test, ids) =>
    [...new Set(ids)].filter((id) => isItem(id) || (isCase(id, false) && !isCase(shortCaseId(test), true)));
  // The manual does not say whether such a test must still run for the sake of its comments.
  const hasWithdrawnCase = (test) =>
    testCases.some(({ id, isWithdrawn }) => isWithdrawn && writtenCaseOf({ testCases }, test).includes(id));
  const sources = drawn.sources === 'of each group' && variants.length === 0 ? 'of the run' : drawn.sources;
  const tests = drawn.tests.map((one) => ({
    ...one,
    byProperty: targetsOf(one.id, one.byProperty),
    byComment: sources === 'unread' || hasWithdrawnCase(one.id) ? [] : targetsOf(one.id, one.byComment),
  }));
  return {
    extension,
    items,
    testCases: testCases.map(({ id, isGenerated, isWithdrawn }) => ({ id, isGenerated, isWithdrawn })),
    relations: relationsOf(drawn, testCases).filter(({ to }) => isItem(to)),
    reviews: (ABILITIES[extension].hasReviews ? drawn.reviews : [])
      .filter(({ of }) => isItem(of))
      .map((one, index) => ({ id: `REVIEW_${index}`, ...one })),
    tests: tests.map(({ id, byProperty, byComment }) => ({ id, byProperty, byComment })),
    sources,
    variants,
    definesTests,
    reports: reportsOfToday({ ...drawn, tests }),
    storedRuns: storedRunsOf({ ...drawn, tests }),
  };
}

function testCasesOf({ extension, tests, definesTests }) {
  const { hasTestCases, hasItemLinks } = ABILITIES[extension];
  const all = (hasTestCases ? tests : []).flatMap(({ id, testCase: { form, isWithdrawn, parents } }) => {
    // The ID of a test case follows the whole name of a result, which is another matter than finding its source.
    if (form === 'none' || decorationOf(id)) return [];
    const isGenerated = form === 'generated' && definesTests && Boolean(hasItemLinks);
    const caseId = form === 'qualified' ? qualifiedCaseId(id) : shortCaseId(id);
    return { id: caseId, isGenerated, isWithdrawn: isWithdrawn && !isGenerated, parents };
  });
  return withoutRepeats(all, ({ id }) => id);
}

/** An item only has parents on higher levels, so there is no cycle. */
function relationsOf({ extension, items, itemLink }, testCases) {
  const relationsFrom = ({ id, isGenerated, parents }) =>
    parents.map(({ to, end, isItemLink }) => {
      const standsApart = ABILITIES[extension].hasItemLinks && (isItemLink || isGenerated);
      return { from: id, to, stated: standsApart ? itemLink : end };
    });
  const ofItems = items.flatMap(relationsFrom).filter(({ from, to }) => levelOf(to) < levelOf(from));
  return withoutRepeats([...ofItems, ...testCases.flatMap(relationsFrom)], ({ from, to }) => `${from} ${to}`);
}

function reportsOfToday({ tests, variants, sources, brokenReport }) {
  const reports = reportsOf(variants, (variantIndex) =>
    tests
      .filter(({ isFilteredOut }) => !isFilteredOut)
      .flatMap(({ id, byProperty, statesEmptyProperty, today, repeat }) =>
        [today[variantIndex], ...(repeat && variantIndex === 0 ? [repeat] : [])].map((one) => {
          // A test that records its links in its body loses them if it never starts. Its source would show that call.
          const isLost = one.losesProperty && ['skipped', 'errored'].includes(one.result) && sources === 'unread';
          return { ...one, test: id, hasProperty: !isLost && (byProperty.length > 0 || statesEmptyProperty) };
        }),
      ),
  );
  // A run without any report would judge the docs alone.
  if (reports.length === 0) return [{ variant: variants[0], isBroken: false, results: [] }];
  return reports.map((report, index) => ({ ...report, isBroken: index === brokenReport }));
}

function storedRunsOf({ extension, tests, variants, storedRuns, definesTests }) {
  const { formats } = ABILITIES[extension];
  return storedRuns
    .map((run, index) => ({
      format: run.isPlain ? 'plain' : formats[0],
      isAdmitted: run.isAdmitted,
      // The manual allows it in one job only.
      definesTests: run.definesTests && !definesTests && index === 0,
      // The oracle knows no gaps of earlier runs. storing.test.js covers those.
      reports: reportsOf(variants, (variantIndex) =>
        tests.map(({ id, earlier }) => ({ ...earlier[index][variantIndex], test: id, hasProperty: true })),
      ),
    }))
    .filter(({ reports }) => reports.length > 0);
}

/** Deals the results of each variant out to its reports. */
function reportsOf(variants, resultsOn) {
  return (variants.length > 0 ? variants : [undefined]).flatMap((variant, variantIndex) => {
    const present = resultsOn(variantIndex).filter(({ result }) => result !== 'absent');
    return [...new Set(present.map(({ report }) => report))].map((index) => ({
      variant,
      isBroken: false,
      results: present
        .filter(({ report }) => report === index)
        .map(({ test, result, hasProperty }) => ({ test, result, hasProperty })),
    }));
  });
}

function withoutRepeats(values, keyOf) {
  return values.filter((value, index) => values.findIndex((other) => keyOf(other) === keyOf(value)) === index);
}
