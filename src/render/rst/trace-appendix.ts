import { lazily, partition, unique } from '../../base/collections.js';
import { shorten } from '../../base/text.js';
import type { ReportItem } from '../../items/report-item.js';
import { nameOnTarget, type Outcome, testsWhere } from '../../outcome/outcome.js';
import type { Provenance } from '../../outcome/provenance.js';
import { reasonLine } from '../../results/wording.js';
import { nameOfResult, type TestResult, TestResults } from '../../trace/results-beneath.js';
import type { Trace } from '../../trace/trace.js';
import { requirementsOfReports } from '../../trace/verified-by-tests.js';
import { NO_HASH, provenanceFacts } from '../provenance-facts.js';
import { escapeRst, section, tableHead, tableRow } from './rst-syntax.js';

const MAX_MESSAGE_LENGTH = 500;

/** The tests that the matrix does not show, or not clearly. */
export function* testSections(outcome: Outcome, trace: Trace): Iterable<string> {
  const verifying = lazily(() => requirementsOfReports(trace));
  const listed = new Set(trace.requirements.map(({ id }) => id));
  const isInMatrix = (item: ReportItem): boolean =>
    verifying()
      .get(item)
      ?.some((id) => listed.has(id)) ?? false;
  const strays = [
    ...testsWhere(outcome, ({ result }) => result === 'failed').flatMap((one) =>
      isInMatrix(one.item) ? [] : [[nameOnTarget(one), reasonLine(one.test)]],
    ),
    ...storedStrays(trace, listed).map((result) => [`${nameOfResult(result)} (stored)`, result.reason]),
  ];
  if (strays.length > 0)
    yield `\n${section('Failed Tests That Verify Nothing')}No requirement of this matrix lies above these.\n\n${tableHead({ Test: 45, Message: 55 })}`;
  for (const [name = '', message = ''] of strays) yield textRow([name, shorten(message, MAX_MESSAGE_LENGTH)]);

  const flaky = testsWhere(outcome, (test) => test.flaky);
  if (flaky.length > 0)
    yield `\n${section('Flaky Tests')}These passed only after failing.\n\n${tableHead({ Test: 45, Verifies: 55 })}`;
  for (const one of flaky) yield textRow([nameOnTarget(one), verifying().get(one.item)?.join(', ') ?? 'nothing']);
}

function storedStrays(trace: Trace, listed: ReadonlySet<string>): TestResult[] {
  const all = new TestResults(trace);
  const failed = [...trace.verdicts.tests.values()].filter(
    ({ status, evidence }) => status === 'failed' && evidence.some(({ item }) => !item),
  );
  const [linked, loose] = partition(failed, (node) => trace.verdicts.nearestAbove(node, listed).length > 0);
  const shown = new Set(linked.flatMap((node) => all.of(node)));
  return unique(loose.flatMap((node) => all.of(node))).filter(
    (result) => result.status === 'failed' && !result.item && !shown.has(result),
  );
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
