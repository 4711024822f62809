import type { Outcome } from '../assessment/assessment.js';
import { shorten, withoutControls } from '../base/text.js';
import { relativePath } from '../files/paths.js';
import { chainOf, describeChain } from '../judge/chains.js';
import { runLister, type Trace } from '../judge/trace.js';
import { isNameless, reasonOf } from '../model/runs.js';
import { type Run, statusOf } from '../model/test.js';
import { nameWithOwner } from '../model/wording.js';
import { describeDeviation } from './deviation-words.js';
import { gapGroups } from './findings.js';
import { describeAttributes } from './shown-attributes.js';
import { isFlaky, testCaseFinder, typeOfRun } from './shown-runs.js';

const BYTE_ORDER_MARK = '\ufeff';
const REQUIREMENT_COLUMNS = ['Requirement', 'Caption', 'ASIL', 'Attributes', 'Verdict', 'Why', 'Gaps of the run'];
const TEST_COLUMNS = ['Test case', 'Test', 'Type', 'Variant', 'Result', 'Message', 'Report'];
/** Users' spreadsheets count the columns, so a new one goes at the end. */
const COLUMNS = [...REQUIREMENT_COLUMNS, ...TEST_COLUMNS, 'Deviation'];
/** Excel's cells hold 32,767 characters. */
const MAX_CELL_LENGTH = 8000;

/** A row for each requirement and test beneath it. Without the mark, Excel would not read it as UTF-8. */
export function* renderCsvReport(outcome: Outcome, trace: Trace, workspace: string): Iterable<string> {
  const runsBeneath = runLister(trace);
  const testCaseOf = testCaseFinder(outcome, trace);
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
    const { runs, hasMore } = runsBeneath(id);
    const ofRequirement = outcome.deviations.ofRequirement(id);
    const deviationOf = (run?: Run): string =>
      [ofRequirement, run && outcome.deviations.ofRun(run)]
        .flatMap((deviation) => (deviation?.covers.length ? describeDeviation(deviation) : []))
        .join('; ');
    if (runs.length === 0) yield row([...own, ...TEST_COLUMNS.map(() => ''), deviationOf()]);
    for (const run of runs) {
      const { test, variant = '', recordedAt } = run;
      yield row([
        ...own,
        testCaseOf(run) ?? '',
        isNameless(run) ? '' : nameWithOwner(test.owner, test.name),
        typeOfRun(run, trace) ?? '',
        variant,
        isFlaky(run) ? `${statusOf(run)} (flaky)` : statusOf(run),
        reasonOf(run),
        recordedAt ? relativePath(workspace, recordedAt.file) : '',
        deviationOf(run),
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
