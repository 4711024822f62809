import type { Result, Suite } from '../../model/report-row.js';
import { ownLinks, subjectOf } from '../../model/runs.js';
import type { Link, ReportedRun, Run } from '../../model/test.js';
import type { Report } from '../../read/reports/report.js';
import { REPORT_PREFIX } from '../../read/stored/marks.js';
import { logAnchors } from './log-anchors.js';

/** The RST item that reports one run, or with `itemize-suites` the suite that this run is the first of. */
export class ReportItem {
  /** Takes the place of the ID that it would share with another item. */
  declare qualifiedId?: string;
  /** The run may find another test case in the docs, which must not change the report's ID. */
  private readonly expectedCaseId: string;

  constructor(
    readonly report: Report,
    readonly run: ReportedRun,
    /** Its place in a Robot Framework log. */
    readonly logAnchor?: string,
  ) {
    this.expectedCaseId = run.caseId;
  }

  /** Made when asked for, since a large report's IDs would take a fifth of its memory. */
  get id(): string {
    const { reportPrefix, testPrefix } = this.report.naming;
    const caseId = this.expectedCaseId;
    return (
      this.qualifiedId ??
      REPORT_PREFIX + (reportPrefix === testPrefix ? caseId : reportPrefix + caseId.slice(testPrefix.length))
    );
  }

  get runs(): readonly ReportedRun[] {
    return this.run.wholeSuite?.runs ?? [this.run];
  }

  get caseId(): string {
    return this.run.caseId;
  }

  /** An item that is a suite has none. */
  get owner(): string {
    return subjectOf(this.run).owner;
  }

  get name(): string {
    return subjectOf(this.run).name;
  }

  get className(): string {
    return this.run.wholeSuite ? '' : this.run.row.className;
  }

  get suite(): Suite {
    return (this.run.wholeSuite ?? this.run.row).suite;
  }

  get result(): Result {
    return (this.run.wholeSuite ?? this.run).result;
  }

  get links(): readonly Link[] {
    return this.run.wholeSuite?.links ?? ownLinks(this.run);
  }

  get fault(): Run['fault'] {
    const { run, result } = this;
    if (!run.wholeSuite) return run.fault;
    return this.runs.find((one) => one.fault && (one.result === 'passed') === (result === 'passed'))?.fault;
  }
}

/** The items of one report. Their IDs may still clash; `separateReportIds` mends that. */
export function reportItemsOf(report: Report): ReportItem[] {
  const { input, parsed, runs } = report;
  const anchors = input.settings.links ? logAnchors(parsed) : undefined;
  const firstRuns = input.settings.itemizeSuites ? runs.filter((run) => run.wholeSuite?.runs[0] === run) : runs;
  return firstRuns.map((run) => {
    const anchor = anchors && (anchors.get(run.wholeSuite?.suite ?? run.row) ?? 's1');
    return new ReportItem(report, run, anchor);
  });
}
