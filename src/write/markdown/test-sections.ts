import type { Outcome } from '../../assess/assessment.js';
import { groupBy } from '../../base/collections.js';
import { count } from '../../base/text.js';
import { relativePath } from '../../host/paths.js';
import { describeRun, type Executed } from '../../model/run.js';
import { countTests } from '../../read/reports/counts.js';
import type { Report } from '../../read/reports/report.js';
import { cutList, leftOut, type View } from './detail.js';
import { blocks, folded, shortName, table } from './markdown-syntax.js';

/** One for each document, or without RST for each input. Those with failures come first, and are the last to be left out. */
export function reportRows({ rst, reports }: Outcome, workspace: string): string[][] {
  function rowOf(file: string, some: readonly Report[], ...items: number[]): { hasFailure: boolean; cells: string[] } {
    const runs = some.flatMap((report) => report.runs);
    const { passed, failed, skipped } = countTests(runs);
    const icon = failed > 0 ? '❌' : passed > 0 ? '🟢' : '⚪';
    const amounts = [...items, passed, failed > 0 ? `**${failed}**` : 0, skipped].map(String);
    const time = duration(runs.reduce((sum, { row }) => sum + row.seconds, 0));
    return { hasFailure: failed > 0, cells: [`${icon} ${shortName(relativePath(workspace, file))}`, ...amounts, time] };
  }
  const rows = rst
    ? rst.documents.map((document) => rowOf(document.path, document.reports, document.items.length))
    : [...groupBy(reports, ({ input }) => input.path)].map(([file, some]) => rowOf(file, some));
  return rows.sort((left, right) => Number(right.hasFailure) - Number(left.hasFailure)).map(({ cells }) => cells);
}

export function reportTable({ rst }: Outcome, rows: string[][], view: View): string {
  const header = ['Report', ...(rst ? ['Items'] : []), 'Passed', 'Failed', 'Skipped', 'Time'];
  const shown = rows.slice(0, view.rows);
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
