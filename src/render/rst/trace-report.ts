import { groupBy, unique } from '../../base/collections.js';
import { capitalized, someOf } from '../../base/text.js';
import { describeTest } from '../../items/records.js';
import type { Settings } from '../../options/settings.js';
import type { Outcome } from '../../outcome/outcome.js';
import { naturalSort } from '../../python/natural-order.js';
import { chainOf } from '../../trace/chains.js';
import { isFlaky } from '../../trace/results-beneath.js';
import { STATUSES, type TestNode, type TestStatus } from '../../trace/test-nodes.js';
import {
  describeVerified,
  type ListedItem,
  type Requirement,
  type Trace,
  variantsOf,
  withVerdict,
} from '../../trace/trace.js';
import { type Verdict, VERDICTS } from '../../trace/verdict-words.js';
import { gapGroups } from '../gap-lines.js';
import { describeAttributes } from '../shown-attributes.js';
import { RESULT_ROLES, wrappedInOnly } from './document-parts.js';
import { referenceToDefinition } from './mlx-format.js';
import { adornment, escapeRst, mention, section, tableHead, tableRow } from './rst-syntax.js';
import { provenanceSection, testSections } from './trace-appendix.js';

const MAX_TESTS_A_ROW = 50;
const MAX_NAMES = 3;

type Mention = (id: string) => string;

/** The verification matrix as RST. */
export function renderTraceReport(outcome: Outcome, settings: Settings): Iterable<string> | undefined {
  const { trace, links } = outcome;
  if (!trace) return undefined;
  const definitions = [...links.definitions.values()].flat();
  const definedByRun = new Set(definitions.map(({ id }) => id));
  const show: Mention = (id) => mention(id, definedByRun.has(id) ? referenceToDefinition(id) : links.referenceTo(id));
  return wrappedInOnly(pieces(outcome, trace, show, settings), settings.only);
}

function* pieces(outcome: Outcome, trace: Trace, show: Mention, { variant, provenance }: Settings): Iterable<string> {
  const title = escapeRst(`Verification Matrix${variant ? ` (${variant.text})` : ''}`);
  const line = adornment(title);
  const tally = VERDICTS.map((verdict) => `${withVerdict(trace, verdict).length} ${verdict}`).join(', ');
  yield `${RESULT_ROLES}\n${line}\n${title}\n${line}\n\n**${describeVerified(trace)}** (${tally}).\n\n`;
  for (const gap of gapGroups(outcome))
    yield `.. ${gap.isAccepted ? 'note' : 'warning'}:: ${escapeRst(`${gap.label}: ${gap.text}`)}\n\n`;
  if (trace.remark) yield `${escapeRst(trace.remark)}\n\n`;

  const variants = variantsOf(trace);
  if (variants.length > 0) yield `Variants: ${escapeRst(variants.join(', '))}.\n\n`;

  const testsBeneath = trace.verdicts.testsBeneath(MAX_TESTS_A_ROW + 1);
  if (trace.requirements.length > 0)
    yield section('Requirements') + tableHead({ Requirement: 45, Verdict: 13, 'Test cases': 42 });
  for (const requirement of VERDICTS.flatMap((verdict) => withVerdict(trace, verdict))) {
    const tests = describeTests(requirement, testsBeneath.get(requirement.id) ?? [], trace, show);
    yield tableRow([describeRequirement(requirement, trace, show), badge(requirement.verdict), tests]);
  }

  yield* testSections(outcome, trace);
  if (trace.withdrawn.length > 0) yield `\n${section('Withdrawn')}${tableHead({ Item: 100 })}`;
  for (const item of trace.withdrawn) yield tableRow([describeRequirement(item, trace, show)]);

  const rows = trace.model.missingInformation().map(([id, missing]) => tableRow([show(id), missing.join(', ')]));
  if (rows.length > 0)
    yield `\n${section('Missing Information')}${tableHead({ Specification: 45, 'Shown as [missing]': 55 })}${rows.join('')}`;

  if (provenance && outcome.provenance) yield provenanceSection(outcome.provenance);

  for (const { id, verdict } of trace.requirements) {
    const field = trace.model.verdictFieldOf(id);
    if (field) yield `\n.. needextend:: <${id}>\n    :${field}: ${verdict}\n`;
  }
}

function badge(word: Verdict | TestStatus): string {
  const role = word === 'failed' ? 'fail' : word === 'verified' || word === 'passed' ? 'pass' : 'skip';
  return `:xunit2rst-${role}:\`${capitalized(word)}\``;
}

function describeRequirement({ id, caption }: ListedItem, trace: Trace, show: Mention): string {
  const attributes = describeAttributes(trace, id);
  return lineBlock([show(id), escapeRst(caption), attributes && `*${escapeRst(attributes)}*`]);
}

function describeTests({ id, verdict }: Requirement, tests: TestNode[], trace: Trace, show: Mention): string {
  const byId = groupBy(tests, ({ testId }) => testId);
  const sorted = naturalSort(byId.keys()).flatMap((testId) => byId.get(testId) ?? []);
  const lines = unique(
    STATUSES.flatMap((status) => sorted.filter((test) => test.status === status)).map((test) =>
      testLine(test, id, show),
    ),
  );
  const { ids, node, ending } = chainOf(trace, id);
  return lineBlock([
    verdict === 'incomplete' && !node ? `${show(ids.at(-1) ?? id)} ${escapeRst(ending)}` : '',
    ...lines.slice(0, MAX_TESTS_A_ROW),
    tests.length > MAX_TESTS_A_ROW ? 'and more' : '',
  ]);
}

function testLine({ status, testId, evidence, partly, kind }: TestNode, requirement: string, show: Mention): string {
  const names = unique(evidence.flatMap(({ test }) => (test ? describeTest(test) : [])));
  const remark = [
    kind === 'review' && 'review',
    someOf(names, MAX_NAMES),
    evidence.some(isFlaky) && 'flaky',
    partly.includes(requirement) && 'in part',
  ]
    .filter(Boolean)
    .join('; ');
  return `${badge(status)} ${show(testId)}${remark && ` (${escapeRst(remark)})`}`;
}

function lineBlock(lines: string[]): string {
  return lines.flatMap((line) => (line ? [`| ${line}`] : [])).join('\n');
}
