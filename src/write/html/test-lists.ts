import { flakyRuns } from '../../assess/assessment.js';
import { groupBy, unique } from '../../base/collections.js';
import { count, shorten, withoutMiddle } from '../../base/text.js';
import { failedRuns } from '../../core/gate/gates.js';
import { ownLinks, targetsOf } from '../../model/link.js';
import { ancestry } from '../../model/report-row.js';
import { describeRun, type Executed, reasonOf, recordedAtOf, type Run } from '../../model/run.js';
import { statusOf } from '../../model/set-aside.js';
import { shownName } from '../../model/test.js';
import { reasonText } from '../../model/wording.js';
import { countTests, describeCounts } from '../../read/reports/counts.js';
import { noteOnDeviation } from '../deviation-words.js';
import { storedRuns } from '../shown-runs.js';
import { toneOf } from '../tone.js';
import {
  badge,
  type Html,
  htmlTable,
  lazyFold,
  linkIn,
  listSection,
  markup,
  searchForm,
  type Section,
  separated,
  type Shown,
  small,
} from './html-syntax.js';
import type { PageContext } from './page-context.js';

const MAX_MESSAGE_LENGTH = 4000;
const MAX_REASON_LENGTH = 300;
/** A fold is parsed all at once. */
const MAX_TESTS_A_FOLD = 500;

/** The failures, the flaky tests, the tests that verify nothing, and all tests. */
export function testSectionsOf(context: PageContext): Section[] {
  const { outcome, verifiedBy } = context;
  const failed = failedRuns(outcome);
  const allStored = outcome.trace ? storedRuns(outcome.trace) : [];
  const stored = allStored.filter(({ result }) => result === 'failed');
  // A stored page keeps neither the retries nor the tests without links.
  const unchecked =
    allStored.length > 0 ? `This was not checked for the ${count(allStored.length, 'stored result')}.` : '';
  const none = (words: string): string => [outcome.hasInput && words, unchecked].filter(Boolean).join(' ');
  const strays = new Set(outcome.trace ? outcome.runs.filter((run) => verifiedBy(run).length === 0) : []);
  const flaky = flakyRuns(outcome).map((run) => [
    describeRun(run),
    context.shown(run.recordedAt.file),
    verifies(run, context),
  ]);
  const flakyList = listSection('flaky', 'Flaky tests', ['Passed only on a retry', 'Report', 'Verifies'], flaky);
  const ofUnchecked = unchecked && markup`<p class="muted">${unchecked}</p>`;
  return [
    {
      id: 'failures',
      heading: 'Failed tests',
      amount: failed.length + stored.length,
      body: [...failed.map((one) => failure(one, context)), ...stored.map((one) => storedFailure(one, context))],
    },
    {
      ...flakyList,
      body: [ofUnchecked, ...flakyList.body],
      ifEmpty: none('None. No report says that a test passed only on a retry.') || undefined,
    },
    {
      id: 'unlinked',
      heading: 'Tests that verify nothing',
      amount: strays.size,
      ifEmpty: outcome.trace ? none('None.') || 'None.' : 'This was not checked, because the run had no docs.',
      body: [
        markup`<p class="muted">These are linked to no requirement.</p>`,
        ofUnchecked,
        ...bySuite((run) => strays.has(run), context),
      ],
    },
    {
      id: 'tests',
      heading: 'All tests',
      amount: outcome.runs.length,
      body: [searchForm('Search the tests'), ...bySuite(() => true, context)],
    },
  ];
}

function failure(run: Executed, context: PageContext): Html {
  const facts = [
    context.shown(run.recordedAt.file),
    (context.outcome.trace ?? context.verifiedBy(run).length > 0) && markup`verifies ${verifies(run, context)}`,
    noteOnDeviation(context.outcome.deviations.ofRun(run)),
  ];
  const message =
    withoutMiddle(reasonText(run.row), MAX_MESSAGE_LENGTH, '\n\n[The middle is left out here.]\n\n') ||
    'The report gives no message.';
  return markup`<div class="entry failure" id="${context.failureAnchors.get(run)}"><h3>${badge('failed')} ${describeRun(run)}</h3><small>${separated(facts, ' · ')}</small>${context.detailsOf(run)}<pre>${message}</pre></div>\n`;
}

function storedFailure(run: Run, { shown, failureAnchors }: PageContext): Html {
  const recordedAt = recordedAtOf(run);
  return markup`<div class="entry failure" id="${failureAnchors.get(run)}"><h3>${badge('failed')} ${describeRun(run)}</h3><small>A stored result${recordedAt && ` in ${shown(recordedAt.file)}`}</small><pre>${reasonOf(run) || 'Its message, if any, is in the stored report.'}</pre></div>\n`;
}

function* bySuite(isWanted: (run: Executed) => boolean, context: PageContext): Iterable<Html> {
  for (const { input, parsed, runs } of context.outcome.reports) {
    const report = separated([context.shown(input.path), input.settings.variant?.text], ' on ');
    for (const [suite, ofSuite] of groupBy(runs.filter(isWanted), ({ row }) => row.suite)) {
      const names = ancestry(suite).slice(suite.parent && parsed.rootIsWrapper ? 1 : 0);
      const classes = unique(ofSuite.map(({ row }) => row.className));
      const sharedClass = classes.length === 1 ? classes : [];
      const parts = unique([...names.map((one) => one.name), ...sharedClass]);
      const name = parts.filter(Boolean).join(' › ') || 'No suite';
      for (let start = 0; start < ofSuite.length; start += MAX_TESTS_A_FOLD) {
        const some = ofSuite.slice(start, start + MAX_TESTS_A_FOLD);
        const counts = countTests(some);
        const worst = counts.failed > 0 ? 'failed' : counts.skipped > 0 ? 'skipped' : 'passed';
        const rows = some.map((one) => cellsOf(one, classes.length > 1, context));
        const summary = markup`<b>${name}</b>${some.length < ofSuite.length && ` from test ${start + 1}`} <span class="muted report">in ${report}</span> <span class="is ${toneOf(worst)}">${describeCounts(counts)}</span>`;
        yield lazyFold(summary, htmlTable('tests', ['Result', 'Test', 'Time', 'Verifies'], rows));
      }
    }
  }
}

function cellsOf(run: Executed, showsClass: boolean, context: PageContext): Shown[] {
  const { row } = run;
  const anchor = context.failureAnchors.get(run);
  const testCase = context.outcome.trace?.verdicts.itemOf(run.caseId);
  const hasTestCase = testCase?.role === 'test case' && testCase.definition && !testCase.isGenerated;
  const name = shownName({ owner: showsClass ? row.className : '', name: row.name });
  const reason = run.result === 'passed' ? '' : shorten(reasonOf(run), MAX_REASON_LENGTH) || 'No reason is given.';
  return [
    [badge(statusOf(run)), row.flaky && markup` <b class="open">flaky</b>`],
    [
      anchor ? linkIn(name, anchor) : name,
      hasTestCase && small(testCase.id),
      reason && small(reason),
      context.detailsOf(run),
    ],
    row.seconds > 0 && `${row.seconds < 0.001 ? '< 0.001' : row.seconds.toFixed(3)} s`,
    verifies(run, context),
  ];
}

function verifies(run: Run, { outcome, verifiedBy, mention }: PageContext): Shown {
  const ids = verifiedBy(run);
  const isForSuite = run.links.some(({ via }) => via === 'suite');
  if (ids.length > 0 || !outcome.trace)
    return [separated(ids.map(mention), ', '), isForSuite && ' (for its whole suite)'];
  const named = targetsOf(ownLinks(run));
  return ['nothing', named.length > 0 && markup` (it names ${separated(named.map(mention), ', ')})`];
}
