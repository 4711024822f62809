import { flakyRuns, type Outcome } from '../../assess/assessment.js';
import type { Provenance } from '../../assess/provenance.js';
import { capitalized, shorten } from '../../base/text.js';
import { failedRuns } from '../../core/gate/results.js';
import { failuresInDocs, requirementFinder, type Trace } from '../../core/judge/trace.js';
import { describeRun, reasonOf } from '../../model/runs.js';
import { cellsOfDeviation, DEVIATION_COLUMNS } from '../deviation-words.js';
import { NO_HASH, provenanceFacts } from '../provenance-facts.js';
import { escapeRst, section, tableHead, tableRow } from '../rst/rst-syntax.js';
import { whyItWaits } from '../words/item-words.js';

const MAX_MESSAGE_LENGTH = 500;

/** The tests that the matrix does not show, or not clearly. */
export function* testSections(outcome: Outcome, trace: Trace): Iterable<string> {
  const listed = new Set(trace.requirements.map(({ id }) => id));
  const failed = [...failedRuns(outcome), ...failuresInDocs(trace)];
  const strays = failed.filter((run) => trace.verdicts.nearestAbove(run, listed).length === 0);
  if (strays.length > 0)
    yield `\n${section('Failed Tests That Verify Nothing')}No requirement of this matrix lies above these.\n\n${tableHead({ Test: 45, Message: 55 })}`;
  for (const run of strays)
    yield textRow([
      describeRun(run) + (run.kind === 'executed' ? '' : ' (stored)'),
      shorten(reasonOf(run), MAX_MESSAGE_LENGTH),
    ]);

  const flaky = flakyRuns(outcome);
  const requirementsAbove = requirementFinder(trace);
  if (flaky.length > 0)
    yield `\n${section('Flaky Tests')}These passed only after failing.\n\n${tableHead({ Test: 45, Verifies: 55 })}`;
  for (const run of flaky) yield textRow([describeRun(run), requirementsAbove(run).join(', ') || 'nothing']);
}

export function* pendingSections({ deviations }: Outcome, { waiting }: Trace): Iterable<string> {
  const items = waiting.map((one) => [one.id, `${capitalized(whyItWaits(one))}.`]);
  if (items.length > 0) yield `\n${section('Waiting for Confirmation')}${table({ Item: 30, Why: 70 }, items)}`;
  const columns = Object.fromEntries(DEVIATION_COLUMNS.map((name) => [name, 1]));
  if (deviations.all.length > 0)
    yield `\n${section('Deviations')}${table(columns, deviations.all.map(cellsOfDeviation))}`;
}

export function provenanceSection(provenance: Provenance): string {
  const facts = provenanceFacts(provenance).map(({ name, text }) => [name, text]);
  const inputs = provenance.inputs.map(({ file, sha256 }) => [file, sha256 ?? NO_HASH]);
  return `\n${section('Provenance')}${[table({ Fact: 25, Value: 75 }, facts), table({ Option: 25, Value: 75 }, provenance.options), table({ Input: 35, 'SHA-256': 65 }, inputs)].join('\n')}`;
}

function table(columns: Record<string, number>, rows: string[][]): string {
  return tableHead(columns) + rows.map(textRow).join('');
}

function textRow(cells: string[]): string {
  return tableRow(cells.map(escapeRst));
}
