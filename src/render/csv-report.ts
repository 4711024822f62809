import { shorten, withoutControls } from '../base/text.js';
import { relativePath } from '../files/paths.js';
import type { Outcome } from '../outcome/outcome.js';
import { nameWithOwner } from '../results/wording.js';
import { chainOf, describeChain } from '../trace/chains.js';
import { isFlaky, TestResults } from '../trace/results-beneath.js';
import type { Trace } from '../trace/trace.js';
import { gapGroups } from './gap-lines.js';
import { describeAttributes } from './shown-attributes.js';

const BYTE_ORDER_MARK = '\ufeff';
const COLUMNS = [
  'Requirement',
  'Caption',
  'ASIL',
  'Attributes',
  'Verdict',
  'Why',
  'Gaps of the run',
  'Test case',
  'Test',
  'Type',
  'Variant',
  'Result',
  'Message',
  'Report',
];
/** Excel's cells hold 32,767 characters. */
const MAX_CELL_LENGTH = 8000;

/** A row for each requirement and test beneath it. Without the mark, Excel would not read it as UTF-8. */
export function* renderCsvReport(outcome: Outcome, trace: Trace, workspace: string): Iterable<string> {
  const all = new TestResults(trace);
  const gaps = gapGroups(outcome)
    .map(({ label }) => label)
    .join('; ');
  yield BYTE_ORDER_MARK + row(COLUMNS);
  for (const { id, caption, asil = '', verdict } of trace.requirements) {
    const own = [
      id,
      caption,
      asil,
      describeAttributes(trace, id),
      verdict,
      verdict === 'verified' ? '' : describeChain(chainOf(trace, id)),
      gaps,
    ];
    const { results, hasMore } = all.beneath(id);
    if (results.length === 0) yield row(own);
    for (const result of results) {
      const { testId, test, type = '', status, item } = result;
      const name = test ? nameWithOwner(test.owner, test.name) : '';
      const file = item?.source.input.path ?? result.stored?.place.file;
      const report = file ? relativePath(workspace, file) : '';
      yield row([
        ...own,
        testId,
        name,
        type,
        test?.variant ?? '',
        isFlaky(result) ? `${status} (flaky)` : status,
        result.reason,
        report,
      ]);
    }
    if (hasMore) yield row([...own, '', 'more tests, none worse than those above']);
  }
}

function row(cells: readonly string[]): string {
  return `${COLUMNS.map((_, index) => escapeCsv(cells[index] ?? '')).join(',')}\r\n`;
}

/** Where Excel splits at semicolons, what follows one starts a cell too. */
function escapeCsv(text: string): string {
  const line = shorten(withoutControls(text).replace(/\s+/g, ' ').trim(), MAX_CELL_LENGTH);
  const inert = line.replace(/(?<=^|;)(?=[ "]{0,99}[=+\-@＝＋－＠])/g, "'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
