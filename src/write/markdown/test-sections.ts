import type { Outcome } from '../../assess/assessment.js';
import { groupBy } from '../../base/collections.js';
import { count } from '../../base/text.js';
import { relativePath } from '../../host/paths.js';
import { describeRun, type Executed } from '../../model/run.js';
import { type Counts, countTests } from '../../read/reports/counts.js';
import type { Report } from '../../read/reports/report.js';
import { cutList, leftOut, type View } from './detail.js';
import { blocks, folded, shortName, table } from './markdown-syntax.js';

interface ReportTally extends Counts {
  file: string;
  /** Absent where no RST is written. */
  items?: number;
  seconds: number;
}

/** One for each document, or without RST for each input. Those with failures come first, and are the last to be left out. */
export function tallyReports({ rst, reports }: Outcome, workspace: string): ReportTally[] {
  function tally(file: string, some: readonly Report[], items?: number): ReportTally {
    const runs = some.flatMap((report) => report.runs);
    const seconds = runs.reduce((sum, { row }) => sum + row.seconds, 0);
    return { ...countTests(runs), file: relativePath(workspace, file), items, seconds };
  }
  const tallies = rst
    ? rst.documents.map((document) => tally(document.path, document.reports, document.items.length))
    : [...groupBy(reports, ({ input }) => input.path)].map(([file, some]) => tally(file, some));
  return tallies.sort((left, right) => Number(right.failed > 0) - Number(left.failed > 0));
}

export function reportTable(rows: ReportTally[], view: View): string {
  const hasItems = rows[0]?.items !== undefined;
  const header = ['Report', ...(hasItems ? ['Items'] : []), 'Passed', 'Failed', 'Skipped', 'Time'];
  const shown = rows
    .slice(0, view.rows)
    .map((row) => [
      `${row.failed > 0 ? '❌' : row.passed > 0 ? '🟢' : '⚪'} ${shortName(row.file)}`,
      ...(hasItems ? [String(row.items)] : []),
      String(row.passed),
      row.failed > 0 ? `**${row.failed}**` : '0',
      String(row.skipped),
      duration(row.seconds),
    ]);
  return blocks(shown.length > 0 && table(header, shown, 1), leftOut(rows.length, shown.length, 'reports'));
}

export function flakyTests(flaky: Executed[], view: View): string | false {
  const list = cutList(flaky, 'flaky tests', view, (run) => `- <b>${shortName(describeRun(run))}</b>`);
  return flaky.length > 0 && folded(`🔁 ${count(flaky.length, 'flaky test')}: passed after failing`, list);
}

function duration(seconds: number): string {
  if (seconds < 0.9995) return `${Math.round(seconds * 1000)} ms`;
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  const minutes = Math.floor(whole / 60);
  return minutes < 60 ? `${minutes} min ${whole % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
