import type { Outcome } from '../assess/assessment.js';
import { shorten, withoutControls } from '../base/text.js';
import { parentsOf, type Trace } from '../core/judge/trace.js';
import { relativePath } from '../host/paths.js';
import type { Run } from '../model/run.js';
import { isNameless, reasonOf, recordedAtOf } from '../model/runs.js';
import { statusOf } from '../model/set-aside.js';
import { shownName } from '../model/test-name.js';
import { chainOf, describeChain } from './chains.js';
import { listingsOf } from './csv-rows.js';
import { describeDeviation } from './deviation-words.js';
import { gapGroups } from './findings.js';
import { NO_VERDICTS } from './no-verdicts.js';
import { describeAttributes } from './shown-attributes.js';
import { isFlaky, testCaseFinder, typeOfRun } from './shown-runs.js';

const BYTE_ORDER_MARK = '\ufeff';
const REQUIREMENT_COLUMNS = ['Requirement', 'Caption', 'ASIL', 'Attributes', 'Verdict', 'Why', 'Gaps of the run'];
const TEST_COLUMNS = ['Test case', 'Test', 'Type', 'Variant', 'Result', 'Message', 'Report'];
/** Users' spreadsheets count the columns, so a new one goes at the end. */
const COLUMNS = [...REQUIREMENT_COLUMNS, ...TEST_COLUMNS, 'Deviation', 'Parents'];
/** Excel's cells hold 32,767 characters. */
const MAX_CELL_LENGTH = 8000;
/** With the header. Excel and LibreOffice open 1,048,576. */
const MAX_ROWS = 1_000_000;

/** A row for each requirement and test beneath it. Without the mark, Excel would not read it as UTF-8. */
export function* renderCsvReport(outcome: Outcome, workspace: string): Iterable<string> {
  yield `${BYTE_ORDER_MARK}${cells(COLUMNS)}\r\n`;
  if (outcome.trace) yield* rows(outcome, outcome.trace, workspace);
  else yield `${cells(COLUMNS.map((column) => (column === 'Why' ? NO_VERDICTS : '')))}\r\n`;
}

function* rows(outcome: Outcome, trace: Trace, workspace: string): Iterable<string> {
  const { deviations } = outcome;
  const listings = listingsOf(trace, MAX_ROWS - 1);
  const cellsOfRun = runDescriber(outcome, trace, workspace);
  const gaps = gapGroups(outcome)
    .map(({ label }) => label)
    .join('; ');
  for (const [index, { id, caption, asil = '', verdict }] of trace.requirements.entries()) {
    const why = verdict === 'verified' ? '' : describeChain(chainOf(trace, id));
    const own = cells([id, caption, asil, describeAttributes(trace, id), verdict, why, gaps]);
    const parents = escapeCsv(parentsOf(trace, id).join(', '));
    const row = (ofTest: string, run?: Run): string => {
      const covering = [deviations.ofRequirement(id), run && deviations.ofRun(run)].flatMap((deviation) =>
        deviation?.covers.length ? describeDeviation(deviation) : [],
      );
      return `${own},${ofTest},${covering.length > 0 ? escapeCsv(covering.join('; ')) : ''},${parents}\r\n`;
    };

    const { runs = [], note } = listings[index] ?? {};
    for (const run of runs) yield row(cellsOfRun(run), run);
    if (note ?? runs.length === 0) yield row(cells(TEST_COLUMNS.map((column) => (column === 'Test' && note) || '')));
  }
}

/** A run stands beneath many requirements, and its cells are made once. */
function runDescriber(outcome: Outcome, trace: Trace, workspace: string): (run: Run) => string {
  const testCaseOf = testCaseFinder(outcome, trace);
  const known = new Map<Run, string>();
  return (run) => {
    const { test, variant = '' } = run;
    const recordedAt = recordedAtOf(run);
    const described =
      known.get(run) ??
      cells([
        testCaseOf(run) ?? '',
        isNameless(run) ? '' : shownName(test),
        typeOfRun(run, trace) ?? '',
        variant,
        isFlaky(run) ? `${statusOf(run)} (flaky)` : statusOf(run),
        reasonOf(run),
        recordedAt ? relativePath(workspace, recordedAt.file) : '',
      ]);
    known.set(run, described);
    return described;
  };
}

function cells(texts: readonly string[]): string {
  return texts.map(escapeCsv).join(',');
}

/** Where Excel splits at semicolons, what follows one starts a cell too. */
function escapeCsv(text: string): string {
  const line = shorten(withoutControls(text).replace(/\s+/g, ' ').trim(), MAX_CELL_LENGTH);
  const inert = line.replace(/(?<=^|;)(?=[ "]{0,99}[=+\-@＝＋－＠])/g, "'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
