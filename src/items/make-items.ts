import path from 'node:path';
import { groupBy, unique } from '../base/collections.js';
import { shortHash } from '../base/text.js';
import { ownerOf, suiteName, topSuiteOf, type Result, type Suite, type TestCase } from '../results/test-run.js';
import { logAnchors } from './log-anchors.js';
import { shortName, wholeName } from './naming.js';
import type { ReportItem, Source } from './report-item.js';

const REPORT = 'REPORT_';

/** The items of one run. Their IDs may still clash; `separateReportIds` mends that. */
export function itemsOf(source: Source): ReportItem[] {
  const { settings } = source.input;
  const { run, naming } = source;
  const anchors = settings.links ? logAnchors(run) : undefined;
  const reportPrefix = REPORT + naming.reportPrefix;

  function item(subject: Suite | TestCase, suite: Suite, tests: TestCase[], name: string): ReportItem {
    const className = 'className' in subject ? subject.className : '';
    const owner = subject === suite ? '' : ownerOf({ className, suite });
    const full = settings.ids === 'qualified' ? qualifiedName(owner, name) : shortName(name);
    const stem = full.startsWith(naming.testPrefix) ? full.slice(naming.testPrefix.length) : full;
    // Joined and sliced, the two IDs share one flat string, which halves their memory.
    const id = [reportPrefix, stem].join('');
    return {
      id,
      testId: naming.reportPrefix === naming.testPrefix ? id.slice(REPORT.length) : naming.testPrefix + stem,
      name,
      className,
      result: resultOf(tests),
      tests,
      isSuite: subject === suite,
      suite,
      source,
      logAnchor: anchors && (anchors.get(subject) ?? 's1'),
    };
  }

  if (!settings.itemizeSuites) return run.tests.map((test) => item(test, test.suite, [test], test.name));
  return [...groupBy(run.tests, (test) => topSuiteOf(test.suite))].map(([suite, tests]) =>
    item(suite, suite, tests, suiteName(suite) || sharedClass(tests) || path.posix.parse(source.input.name).name),
  );
}

function sharedClass(tests: readonly TestCase[]): string | undefined {
  const classes = unique(tests.map((test) => test.className)).filter(Boolean);
  return classes.length === 1 ? classes[0] : undefined;
}

function qualifiedName(owner: string, name: string): string {
  const ownName = name.startsWith(`${owner}.`) ? name.slice(owner.length + 1) : name;
  return [wholeName(owner), wholeName(ownName) || shortHash(name)].filter(Boolean).join('-');
}

function resultOf(tests: readonly TestCase[]): Result {
  if (tests.some((test) => test.result === 'failed')) return 'failed';
  return tests.every((test) => test.result === 'skipped') ? 'skipped' : 'passed';
}
