import { groupBy, unique } from '../../base/collections.js';
import { shorten } from '../../base/text.js';
import type { ReportItem } from '../../items/report-item.js';
import { nameOnTarget, type ReportedTest, testsWhere } from '../../outcome/outcome.js';
import { countTests, describeCounts } from '../../results/counts.js';
import { ancestry } from '../../results/test-run.js';
import { nameWithOwner, reasonLine, reasonText } from '../../results/wording.js';
import { nameOfResult, storedResults, type TestResult } from '../../trace/results-beneath.js';
import {
  badge,
  type Html,
  htmlTable,
  lazyFold,
  markup,
  searchForm,
  type Section,
  separated,
  type Shown,
  toneOf,
} from './html-syntax.js';
import type { PageContext } from './page-context.js';

const MAX_MESSAGE_LENGTH = 4000;
const MAX_REASON_LENGTH = 300;
/** A fold is parsed all at once. */
const MAX_TESTS_A_FOLD = 500;

/** The failures, the tests that verify nothing, and all tests. */
export function testSectionsOf(context: PageContext): Section[] {
  const { outcome, verifiedBy } = context;
  const all = testsWhere(outcome, () => true);
  const failed = all.filter(({ test }) => test.result === 'failed');
  const stored = outcome.trace ? storedResults(outcome.trace).filter(({ status }) => status === 'failed') : [];
  const strays = outcome.trace ? all.filter(({ item }) => verifiedBy(item).length === 0) : [];
  return [
    {
      id: 'failures',
      heading: 'Failed tests',
      amount: failed.length + stored.length,
      body: [...failed.map((one) => failure(one, context)), ...stored.map((one) => storedFailure(one, context))],
    },
    {
      id: 'unlinked',
      heading: 'Tests that verify nothing',
      amount: strays.length,
      body: [markup`<p class="muted">These are linked to no requirement.</p>`, ...bySuite(strays, context)],
    },
    {
      id: 'tests',
      heading: 'All tests',
      amount: all.length,
      body: [searchForm('Search the tests'), ...bySuite(all, context)],
    },
  ];
}

function failure(reported: ReportedTest, context: PageContext): Html {
  const { test, item } = reported;
  const facts = separated(
    [
      context.shown(item.source.input.path),
      (context.outcome.trace ?? context.verifiedBy(item).length > 0) && markup`verifies ${verifies(item, context)}`,
    ],
    ' · ',
  );
  const message = shorten(reasonText(test), MAX_MESSAGE_LENGTH) || 'The report gives no message.';
  return markup`<div class="entry failure" id="${context.failureAnchors.get(test)}"><h3>${badge('failed')} ${nameOnTarget(reported)}</h3><small>${facts}</small><pre>${message}</pre></div>\n`;
}

function storedFailure(result: TestResult, { shown }: PageContext): Html {
  const { stored, reason } = result;
  return markup`<div class="entry failure"><h3>${badge('failed')} ${nameOfResult(result)}</h3><small>A stored result${stored && ` in ${shown(stored.place.file)}`}</small><pre>${reason || 'Its message, if any, is in the stored report.'}</pre></div>\n`;
}

function* bySuite(tests: readonly ReportedTest[], context: PageContext): Iterable<Html> {
  for (const [input, ofReport] of groupBy(tests, ({ item }) => item.source.input)) {
    const report = separated([context.shown(input.path), input.settings.variant?.text], ' on ');
    for (const [suite, ofSuite] of groupBy(ofReport, ({ test }) => test.suite)) {
      const names = ancestry(suite).slice(suite.parent && ofSuite[0]?.item.source.run.rootIsWrapper ? 1 : 0);
      const classes = unique(ofSuite.map(({ test }) => test.className));
      const sharedClass = classes.length === 1 ? classes : [];
      const name =
        unique([...names.map((one) => one.name), ...sharedClass])
          .filter(Boolean)
          .join(' › ') || 'No suite';
      for (let start = 0; start < ofSuite.length; start += MAX_TESTS_A_FOLD) {
        const some = ofSuite.slice(start, start + MAX_TESTS_A_FOLD);
        const counts = countTests(some.map(({ test }) => test));
        const worst = counts.failed > 0 ? 'failed' : counts.skipped > 0 ? 'skipped' : 'passed';
        const summary = markup`<b>${name}</b>${some.length < ofSuite.length && ` from test ${start + 1}`} <span class="muted">in ${report}</span> <span class="is ${toneOf(worst)}">${describeCounts(counts)}</span>`;
        yield lazyFold(
          summary,
          htmlTable(
            'tests',
            ['Result', 'Test', 'Time', 'Verifies'],
            some.map((one) => cellsOf(one, classes.length > 1, context)),
          ),
        );
      }
    }
  }
}

function cellsOf({ test, item }: ReportedTest, showsClass: boolean, context: PageContext): Shown[] {
  const anchor = context.failureAnchors.get(test);
  const name = nameWithOwner(showsClass ? test.className : '', test.name);
  const reason = test.result === 'passed' ? '' : shorten(reasonLine(test), MAX_REASON_LENGTH) || 'No reason is given.';
  return [
    [
      badge(test.result === 'passed' && test.isSpoiled ? 'in a failed suite' : test.result),
      test.flaky && markup` <b class="open">flaky</b>`,
    ],
    [anchor ? markup`<a href="#${anchor}">${name}</a>` : name, reason && markup`<small>${reason}</small>`],
    test.seconds > 0 && `${test.seconds < 0.001 ? '< 0.001' : test.seconds.toFixed(3)} s`,
    verifies(item, context),
  ];
}

function verifies(item: ReportItem, { outcome, verifiedBy, mention }: PageContext): Shown {
  const ids = verifiedBy(item);
  if (ids.length > 0 || !outcome.trace)
    return [separated(ids.map(mention), ', '), item.isSuite && ids.length > 0 && ' (as a suite)'];
  const named = outcome.links.statedBy(item).requirements;
  return ['nothing', named.length > 0 && markup` (it names ${separated(named.map(mention), ', ')})`];
}
