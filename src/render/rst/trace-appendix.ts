import { lazily } from '../../base/collections.js';
import { shorten } from '../../base/text.js';
import { nameOnTarget, type Outcome, testsWhere } from '../../outcome/outcome.js';
import type { Provenance } from '../../outcome/provenance.js';
import { reasonLine } from '../../results/wording.js';
import type { Trace } from '../../trace/trace.js';
import { requirementsOfReports } from '../../trace/verified-by-tests.js';
import { NO_HASH, provenanceFacts } from '../provenance-facts.js';
import { escapeRst, section, tableHead, tableRow } from './rst-syntax.js';

const MAX_MESSAGE_LENGTH = 500;

/** The tests that the matrix does not show, or not clearly. */
export function* testSections(outcome: Outcome, trace: Trace): Iterable<string> {
  const verifying = lazily(() => requirementsOfReports(trace));
  const strays = testsWhere(outcome, ({ result }) => result === 'failed').filter(({ item }) => !verifying().has(item));
  if (strays.length > 0)
    yield `\n${section('Failed Tests That Verify Nothing')}${tableHead({ Test: 45, Message: 55 })}`;
  for (const stray of strays) yield textRow([nameOnTarget(stray), shorten(reasonLine(stray.test), MAX_MESSAGE_LENGTH)]);

  const flaky = testsWhere(outcome, (test) => test.flaky);
  if (flaky.length > 0)
    yield `\n${section('Flaky Tests')}These passed only after failing.\n\n${tableHead({ Test: 45, Verifies: 55 })}`;
  for (const one of flaky) yield textRow([nameOnTarget(one), verifying().get(one.item)?.join(', ') ?? 'nothing']);
}

export function provenanceSection(provenance: Provenance): string {
  const table = (columns: Record<string, number>, rows: string[][]): string =>
    tableHead(columns) + rows.map(textRow).join('');
  const facts = provenanceFacts(provenance).map(({ name, text }) => [name, text]);
  const inputs = provenance.inputs.map(({ file, sha256 }) => [file, sha256 ?? NO_HASH]);
  return `\n${section('Provenance')}${[table({ Fact: 25, Value: 75 }, facts), table({ Option: 25, Value: 75 }, provenance.options), table({ Input: 35, 'SHA-256': 65 }, inputs)].join('\n')}`;
}

function textRow(cells: string[]): string {
  return tableRow(cells.map(escapeRst));
}
