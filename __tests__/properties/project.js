// The abstract project, which knows nothing of files. generator.js draws one, oracle.js judges it, and writers/ spell it.

/**
 * @typedef {object} Project
 * @property {'mlx' | 'dox' | 'needs'} extension
 * @property {Item[]} items
 * @property {TestCase[]} testCases
 * @property {Relation[]} relations
 * @property {Review[]} reviews
 * @property {Test[]} tests
 * @property {'unread' | 'of the run' | 'of each group'} sources Where the option `tests` is set.
 * @property {string[]} variants Each is a group. Without any, the reports are plain inputs.
 * @property {boolean} definesTests
 * @property {Report[]} reports Those of the run that is judged.
 * @property {StoredRun[]} storedRuns Earlier runs, whose pages stand in the docs.
 *
 * @typedef {{ id: string, isInformative: boolean, isWithdrawn: boolean }} Item
 *
 * @typedef {object} TestCase
 * @property {string} id
 * @property {boolean} isGenerated The docs only link to it, and `define-tests` writes it if its test has a result.
 * @property {boolean} isWithdrawn
 *
 * @typedef {object} Relation Evidence flows from an item or a test case to an item.
 * @property {string} from
 * @property {string} to
 * @property {'below' | 'above' | 'item-link' | 'item-link by regex'} stated At one of its ends, or apart from both.
 *
 * @typedef {object} Review
 * @property {string} id
 * @property {string} of
 * @property {'accepted' | 'failed' | 'rejected' | 'withdrawn'} state
 * @property {boolean} isAdmitted
 *
 * @typedef {object} Test
 * @property {string} id Its module and its name, as in `adc.init`.
 * @property {string[]} byProperty The IDs that its reports name.
 * @property {string[]} byComment The IDs that its source names.
 *
 * @typedef {object} Result
 * @property {string} test
 * @property {'passed' | 'failed' | 'errored' | 'skipped'} result
 * @property {boolean} hasProperty Without it the result states no link, not even an empty one.
 *
 * @typedef {{ variant?: string, isBroken: boolean, results: Result[] }} Report
 * @typedef {{ format: string, isAdmitted: boolean, definesTests: boolean, reports: Report[] }} StoredRun
 */

/** The starts of IDs, from the top level down. They suit all three extensions. */
export const LEVELS = ['SYS', 'SRS', 'SWA'];
export const levelOf = (id) => LEVELS.indexOf(id.split('_')[0]);

export const moduleOf = (test) => test.split('.')[0];
export const nameOf = (test) => test.split('.')[1];

/** pytest collects these only because its settings say so, and the product knows nothing of those. */
export const hasUnknownShape = (test) => nameOf(test).startsWith('should_');
export const functionOf = (test) => (hasUnknownShape(test) ? nameOf(test) : `test_${nameOf(test)}`);

/** What a runner or a decorator puts after the names of some tests. `rate` is also the start of `rate_limit`. */
const DECORATIONS = { rate: '_0_slow', flush: '@rig', should_flush: ':1', should_sleep: '[1-a]' };
export const decorationOf = (test) => DECORATIONS[nameOf(test)] ?? '';

/** A test as pytest reports it. */
export const reportedAs = (test) => ({
  owner: `tests.test_${moduleOf(test)}`,
  name: functionOf(test) + decorationOf(test),
});

/** The test case that all tests of this name find. */
export const shortCaseId = (test) => `UTEST-${functionOf(test)}`.toUpperCase();
/** The test case that only this test finds. */
export const qualifiedCaseId = (test) => `UTEST-${moduleOf(test)}-${nameOf(test)}`.toUpperCase();

export const testOf = (project, id) => project.tests.find((test) => test.id === id);

/** Each result with its report, its index there, and its variant. */
export const resultsIn = (reports) =>
  reports.flatMap((report) =>
    report.results.map((result, index) => ({ ...result, report, index, variant: report.variant })),
  );

export const readable = (reports) => reports.filter(({ isBroken }) => !isBroken);
