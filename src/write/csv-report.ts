import type { Outcome } from '../assess/assessment.js';
import { append, memoized, partition } from '../base/collections.js';
import { shorten, withoutControls } from '../base/text.js';
import { listCollector } from '../core/judge/runs-beneath.js';
import { parentsOf, type Trace } from '../core/judge/trace.js';
import { relativePath } from '../host/paths.js';
import { isNameless, reasonOf, recordedAtOf, type Run } from '../model/run.js';
import { statusOf } from '../model/set-aside.js';
import { shownName } from '../model/test.js';
import { chainOf, describeChain } from './chains.js';
import { describeDeviation } from './deviation-words.js';
import { gapGroups, NO_VERDICTS } from './findings.js';
import { fairShare } from './long-lists.js';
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
const LEFT_OUT = 'left out, so that a spreadsheet can open this file.';
const OMITS_PASSES = `Some passes are ${LEFT_OUT}`;
const OMITS_OTHERS = `Some results are ${LEFT_OUT} Each that is no pass has a row beneath its nearest requirement.`;

/** A row for each requirement and test beneath it. Without the mark, Excel would not read it as UTF-8. */
export function* renderCsvReport(outcome: Outcome): Iterable<string> {
  yield `${BYTE_ORDER_MARK}${cells(COLUMNS)}\r\n`;
  if (outcome.trace) yield* rows(outcome, outcome.trace);
  else yield `${cells(COLUMNS.map((column) => (column === 'Why' ? NO_VERDICTS : '')))}\r\n`;
}

function* rows(outcome: Outcome, trace: Trace): Iterable<string> {
  const { deviations } = outcome;
  const listings = listingsOf(trace, MAX_ROWS - 1);
  const cellsOfRun = runDescriber(outcome, trace);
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
function runDescriber(outcome: Outcome, trace: Trace): (run: Run) => string {
  const testCaseOf = testCaseFinder(outcome, trace);
  return memoized((run) => {
    const recordedAt = recordedAtOf(run);
    return cells([
      testCaseOf(run) ?? '',
      isNameless(run) ? '' : shownName(run.test),
      typeOfRun(run, trace) ?? '',
      run.variant ?? '',
      isFlaky(run) ? `${statusOf(run)} (flaky)` : statusOf(run),
      reasonOf(run),
      recordedAt ? relativePath(outcome.workspace, recordedAt.file) : '',
    ]);
  });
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

interface Listing {
  runs: Run[];
  /** Says what is left out, if anything. */
  note?: string;
}

/**
 * Chooses the results beneath each requirement. Where not all fit into `mostRows`, every result that is no pass still
 * gets a row beneath its nearest requirement. The other rows go first to the repeats of those results further up, then
 * to each pass once, and last to repeats of passes.
 */
export function listingsOf({ verdicts, requirements }: Trace, mostRows: number): Listing[] {
  const lister = verdicts.collect(listCollector((run) => run));
  const all = requirements.map(({ id }) => ({ id, ...lister(id) }));
  const needed = all.reduce((sum, { values }) => sum + Math.max(1, values.length), 0);
  if (needed <= mostRows && !all.some(({ hasMore }) => hasMore)) return all.map(({ values }) => ({ runs: values }));

  const listed = new Set(requirements.map(({ id }) => id));
  const ownRuns = new Map<string, Run[]>();
  for (const run of verdicts.runs)
    for (const id of verdicts.nearestAbove(run, listed).slice(0, 1)) append(ownRuns, id, run);
  // Each requirement may need a row for its note.
  let room = mostRows - requirements.length;
  const listings = all.map(({ id, values, hasMore }) => {
    const own = new Set(ownRuns.get(id));
    const [ownPasses, ownOthers] = partition([...own], isPass);
    const repeats = values.filter((run) => !own.has(run));
    const [passes, others] = partition(repeats, isPass);
    const noteIfCut = values.some(isPass) ? OMITS_PASSES : OMITS_OTHERS;
    room -= ownOthers.length;
    return { runs: ownOthers, note: hasMore ? noteIfCut : undefined, others, ownPasses, passes };
  });

  for (const kind of ['others', 'ownPasses', 'passes'] as const) {
    const lengths = listings.map((listing) => listing[kind].length);
    const share = fairShare(lengths, Math.max(0, room));
    for (const listing of listings) {
      const kept = listing[kind].slice(0, share);
      listing.runs = listing.runs.concat(kept);
      room -= kept.length;
      if (listing[kind].length <= share) continue;
      if (kind === 'others') listing.note = OMITS_OTHERS;
      else listing.note ??= OMITS_PASSES;
    }
  }
  return listings;
}

function isPass(run: Run): boolean {
  return statusOf(run) === 'passed';
}
