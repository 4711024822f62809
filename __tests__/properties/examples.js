// Small projects on which a property once failed. They are too rare to leave to a short run of the generator.

const item = (id) => ({ id, isInformative: false, isWithdrawn: false });
const testCase = (id, isGenerated) => ({ id, isGenerated, isWithdrawn: false });
const testWith = (id, ...byProperty) => ({ id, byProperty, byComment: [] });
const result = (test, word = 'passed') => ({ test, result: word, hasProperty: true });
const report = (results, variant) => ({ variant, isBroken: false, results });
const storedRun = (isAdmitted, ...reports) => ({ format: 'mlx', isAdmitted, definesTests: false, reports });

const [A, B, CASE] = ['SYS_Pump_A', 'SYS_Pump_B', 'UTEST-TEST_INIT'];

/** @type {import('./project.js').Project} */
const PLAIN = {
  extension: 'mlx',
  items: [item(A), item(B)],
  testCases: [],
  relations: [],
  reviews: [],
  tests: [testWith('adc.init')],
  sources: 'unread',
  variants: [],
  definesTests: false,
  reports: [report([result('adc.init')])],
  storedRuns: [],
};

const WITH_GENERATED_CASE = {
  ...PLAIN,
  testCases: [testCase(CASE, true)],
  relations: [{ from: CASE, to: A, stated: 'item-link by regex' }],
  definesTests: true,
};

export const EXAMPLES = {
  'an item-link to a generated test case': WITH_GENERATED_CASE,
  'an old page of a test that did not run': {
    ...PLAIN,
    tests: [testWith('adc.init', A), testWith('adc.scale', A)],
    storedRuns: [storedRun(false, report([result('adc.init'), result('adc.scale')]))],
  },
  'a test in the sources that did not run, and shares its test case with one that did': {
    ...PLAIN,
    testCases: [testCase(CASE, false)],
    relations: [{ from: CASE, to: A, stated: 'below' }],
    tests: [testWith('adc.init'), testWith('can.init')],
    sources: 'of the run',
  },
  'a test that is missing from one group, and has a stored pass on another': {
    ...PLAIN,
    testCases: [testCase(CASE, false)],
    relations: [{ from: CASE, to: A, stated: 'below' }],
    tests: [testWith('adc.init', B), testWith('adc.scale')],
    sources: 'of each group',
    variants: ['arm', 'x86'],
    reports: [report([result('adc.scale')], 'arm'), report([result('adc.scale')], 'x86')],
    storedRuns: [storedRun(true, report([result('adc.init')], 'x86'))],
  },
  'a test that is missing from one group, and states the same link as an item-link': {
    ...WITH_GENERATED_CASE,
    tests: [testWith('adc.init', A), testWith('adc.scale')],
    sources: 'of each group',
    variants: ['arm', 'x86'],
    reports: [report([result('adc.init'), result('adc.scale')], 'arm'), report([result('adc.scale')], 'x86')],
  },
  'a pass that finds a withdrawn test case, and names it too': {
    ...PLAIN,
    testCases: [{ ...testCase(CASE, false), isWithdrawn: true }],
    relations: [{ from: CASE, to: A, stated: 'below' }],
    tests: [testWith('adc.init', A, CASE)],
  },
  'an old result of a withdrawn test case that another test names': {
    ...PLAIN,
    testCases: [{ ...testCase(CASE, false), isWithdrawn: true }],
    tests: [testWith('adc.init', A), testWith('can.send', CASE)],
    reports: [report([result('can.send')])],
    storedRuns: [storedRun(false, report([result('adc.init')]))],
  },
  'a stored pass in place of a skip, whose generated test case has since got another ID': {
    ...PLAIN,
    items: [item(A), item('SRS_Pump_A')],
    relations: [{ from: 'SRS_Pump_A', to: A, stated: 'item-link' }],
    tests: [testWith('adc.init', 'SRS_Pump_A'), testWith('can.init')],
    definesTests: true,
    reports: [report([result('adc.init', 'skipped'), result('can.init')])],
    storedRuns: [storedRun(true, report([result('adc.init')]))],
  },
  'a stored failure of a test whose generated test case has since got another ID': {
    ...WITH_GENERATED_CASE,
    tests: [testWith('adc.init', B), testWith('can.init')],
    reports: [report([result('adc.init'), result('can.init')])],
    storedRuns: [storedRun(true, report([result('adc.init', 'failed')]))],
  },
};
