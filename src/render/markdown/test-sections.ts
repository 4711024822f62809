import { count, shorten } from '../../base/text.js';
import { relativePath } from '../../files/paths.js';
import type { ReportDocument } from '../../items/report-item.js';
import { nameOnTarget, type ReportedTest } from '../../outcome/outcome.js';
import { countTests, type Counts } from '../../results/counts.js';
import { reasonLine, reasonText } from '../../results/wording.js';
import { leftOut, type Detail } from './detail.js';
import { blocks, codeBlock, codeSpan, folded, table } from './markdown-syntax.js';

const MAX_NAME_LENGTH = 200;

interface ReportRow extends Counts {
  file: string;
  items: number;
  seconds: number;
}

/** Reports with failures come first, so that they are the last to be left out. */
export function reportRows(documents: readonly ReportDocument[], workspace: string): ReportRow[] {
  return documents
    .map((document) => {
      const tests = document.sources.flatMap((source) => source.run.tests);
      const seconds = tests.reduce((sum, test) => sum + test.seconds, 0);
      return {
        ...countTests(tests),
        file: relativePath(workspace, document.path),
        items: document.items.length,
        seconds,
      };
    })
    .sort((left, right) => Number(right.failed > 0) - Number(left.failed > 0));
}

export function reportTable(rows: ReportRow[], detail: Detail): string {
  const shown = rows
    .slice(0, detail.rows)
    .map((row) => [
      `${row.failed > 0 ? '❌' : row.passed > 0 ? '🟢' : '⚪'} ${codeSpan(shorten(row.file, MAX_NAME_LENGTH))}`,
      String(row.items),
      String(row.passed),
      row.failed > 0 ? `**${row.failed}**` : '0',
      String(row.skipped),
      duration(row.seconds),
    ]);
  return blocks(
    shown.length > 0 && table(['Report', 'Items', 'Passed', 'Failed', 'Skipped', 'Time'], shown, 1),
    leftOut(rows.length, shown.length, 'reports'),
  );
}

export function failedTests(failures: ReportedTest[], detail: Detail): string {
  const shown = failures.slice(0, detail.failures);
  return blocks(
    shown.map((failure) => describeFailure(failure, detail)).join('\n\n'),
    detail.traceLength === 0 && failures.length > 0 && '_Stack traces are left out to fit._',
    leftOut(failures.length, shown.length, 'failed tests'),
  );
}

export function flakyTests(flaky: ReportedTest[], detail: Detail): string | false {
  const shown = flaky.slice(0, detail.rows).map((entry) => `- ${identify(entry)}`);
  const list = blocks(shown.join('\n'), leftOut(flaky.length, shown.length, 'flaky tests'));
  return flaky.length > 0 && folded(`🔁 ${count(flaky.length, 'flaky test')}: passed after failing`, list);
}

function describeFailure(failure: ReportedTest, { messageLength, traceLength }: Detail): string {
  const message = shorten(reasonLine(failure.test), messageLength);
  const trace = traceLength > 0 ? reasonText(failure.test) : '';
  return blocks(
    `❌ ${identify(failure)}${message && `<br>${codeSpan(message)}`}`,
    trace !== '' && trace !== message && folded('Trace', codeBlock(withoutMiddle(trace, traceLength))),
  );
}

function identify(reported: ReportedTest): string {
  return `<b>${codeSpan(shorten(nameOnTarget(reported), MAX_NAME_LENGTH))}</b> · ${codeSpan(shorten(reported.item.id, MAX_NAME_LENGTH))}`;
}

/** Some languages put the cause first and others last, so both ends stay. */
function withoutMiddle(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most / 2)}\n[… ${text.length - most} characters left out …]\n${text.slice(-most / 2)}`;
}

function duration(seconds: number): string {
  if (seconds < 0.9995) return `${Math.round(seconds * 1000)} ms`;
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  const minutes = Math.floor(whole / 60);
  return minutes < 60 ? `${minutes} min ${whole % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
