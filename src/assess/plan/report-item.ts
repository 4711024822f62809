import { type Link, ownLinks } from '../../model/link.js';
import type { ReportRow, Result, Suite } from '../../model/report-row.js';
import { type Executed, runsBySuite, subjectOf } from '../../model/run.js';
import type { Report } from '../../read/reports/report.js';
import { REPORT_PREFIX } from '../../read/stored/marks.js';
import { logAnchors } from './log-anchors.js';

/** The RST item that reports one run, or with `itemize-suites` the suite that this run is the first of. */
export class ReportItem {
  /** Takes the place of the ID that it would share with another item. */
  declare qualifiedId?: string;
  /** The run may find another test case in the docs, which must not change the report's ID. */
  private expectedCaseId: string;

  constructor(
    readonly report: Report,
    readonly run: Executed,
    /** Its place in a Robot Framework log. */
    readonly logAnchor?: string,
    private readonly runsOfSuite?: readonly Executed[],
  ) {
    this.expectedCaseId = run.caseId;
  }

  /** Takes the ID that its test had before it was linked. */
  namedAs(unlinked: ReportItem = this): ReportItem {
    this.expectedCaseId = unlinked.expectedCaseId;
    if (unlinked.qualifiedId) this.qualifiedId = unlinked.qualifiedId;
    return this;
  }

  /** Made when asked for, since a large report's IDs would take a fifth of its memory. */
  get id(): string {
    if (this.qualifiedId) return this.qualifiedId;
    const { reportPrefix, testPrefix } = this.report.naming;
    const caseId = this.expectedCaseId;
    return REPORT_PREFIX + (reportPrefix === testPrefix ? caseId : reportPrefix + caseId.slice(testPrefix.length));
  }

  get runs(): readonly Executed[] {
    return this.runsOfSuite ?? [this.run];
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

  get fault(): Executed['fault'] {
    const { run, result } = this;
    if (!run.wholeSuite) return run.fault;
    return this.runs.find((one) => one.fault && (one.result === 'passed') === (result === 'passed'))?.fault;
  }
}

/** The items of one report. Their IDs may still clash; `separateReportIds` mends that. */
export function reportItemsOf(report: Report): ReportItem[] {
  const { input, parsed, runs } = report;
  const anchors = input.settings.links ? logAnchors(parsed) : undefined;
  const anchorOf = (subject: Suite | ReportRow): string | undefined => anchors && (anchors.get(subject) ?? 's1');
  if (!input.settings.itemizeSuites) return runs.map((run) => new ReportItem(report, run, anchorOf(run.row)));
  return [...runsBySuite(runs)].map(
    ([{ suite }, all]) => new ReportItem(report, all[0] as Executed, anchorOf(suite), all),
  );
}
