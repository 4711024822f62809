import type { Outcome } from '../../assess/assessment.js';
import { groupBy, unique } from '../../base/collections.js';
import { spell } from '../../base/message.js';
import { naturalSort } from '../../base/python/natural-order.js';
import { capitalized, someOf } from '../../base/text.js';
import type { Settings } from '../../config/settings.js';
import { type ListedItem, type Requirement, type Trace, variantsOf, withVerdict } from '../../core/judge/trace.js';
import { partialTargetsOf } from '../../model/link.js';
import type { Run } from '../../model/run.js';
import { describeRun, isNameless, isReviewOfItem, worstFirst } from '../../model/runs.js';
import { type Status, statusOf } from '../../model/set-aside.js';
import { type Verdict, VERDICTS } from '../../model/verdict.js';
import { chainOf } from '../chains.js';
import { gapGroups } from '../findings.js';
import { describeVerified } from '../headlines.js';
import { RESULT_ROLES, wrappedInOnly } from '../rst/document-parts.js';
import { referenceToDefinition } from '../rst/mlx-format.js';
import { adornment, escapeRst, mention, section, tableHead, tableRow } from '../rst/rst-syntax.js';
import { describeAttributes } from '../shown-attributes.js';
import { isFlaky, testCaseFinder } from '../shown-runs.js';
import { toneOf } from '../tone.js';
import { pendingSections, provenanceSection, testSections } from './trace-appendix.js';
import { verdictDirectives } from './verdict-directives.js';

const MAX_TESTS_A_ROW = 50;
/** A test has a run on each target, and all of them share a line. */
const MAX_RUNS_A_ROW = 10 * MAX_TESTS_A_ROW;
const MAX_NAMES = 3;
const ROLES = { good: 'pass', bad: 'fail', open: 'skip', none: 'skip' };

type ShowId = (id: string) => string;

/** The verification matrix as RST. */
export function renderTraceReport(outcome: Outcome, settings: Settings): Iterable<string> | undefined {
  const { trace, rst } = outcome;
  if (!trace) return undefined;
  const definedByRun = new Set(rst?.documents.flatMap(({ definitions }) => definitions.map(({ id }) => id)));
  const show: ShowId = (id) => mention(id, definedByRun.has(id) ? referenceToDefinition(id) : trace.referenceTo(id));
  return wrappedInOnly(pieces(outcome, trace, show, settings), settings.only);
}

function* pieces(outcome: Outcome, trace: Trace, show: ShowId, { variant, provenance }: Settings): Iterable<string> {
  const title = escapeRst(`Verification Matrix${variant ? ` (${variant.text})` : ''}`);
  const line = adornment(title);
  const tally = VERDICTS.map((verdict) => `${withVerdict(trace, verdict).length} ${verdict}`).join(', ');
  yield `${RESULT_ROLES}\n${line}\n${title}\n${line}\n\n**${describeVerified(trace)}** (${tally}).\n\n`;
  for (const gap of gapGroups(outcome))
    yield `.. ${gap.isAccepted ? 'note' : 'warning'}:: ${escapeRst(`${gap.label}: ${gap.text}`)}\n\n`;
  if (trace.remark) yield `${escapeRst(spell(trace.remark))}\n\n`;

  const variants = variantsOf(trace);
  if (variants.length > 0) yield `Variants: ${escapeRst(variants.join(', '))}.\n\n`;

  const runsBeneath = trace.verdicts.runsBeneath(MAX_RUNS_A_ROW);
  const testCaseOf = testCaseFinder(outcome, trace);
  if (trace.requirements.length > 0)
    yield section('Requirements') + tableHead({ Requirement: 45, Verdict: 13, 'Test cases': 42 });
  for (const requirement of VERDICTS.flatMap((verdict) => withVerdict(trace, verdict))) {
    const tests = describeTests(requirement, runsBeneath.get(requirement.id) ?? [], trace, testCaseOf, show);
    yield tableRow([describeRequirement(requirement, trace, show), badge(requirement.verdict), tests]);
  }

  yield* pendingSections(outcome, trace);
  yield* testSections(outcome, trace);
  if (trace.withdrawn.length > 0) yield `\n${section('Withdrawn')}${tableHead({ Item: 100 })}`;
  for (const item of trace.withdrawn) yield tableRow([describeRequirement(item, trace, show)]);

  const rows = trace.details.missingInformation().map(([id, missing]) => tableRow([show(id), missing.join(', ')]));
  if (rows.length > 0)
    yield `\n${section('Missing Information')}${tableHead({ Specification: 45, 'Shown as [missing]': 55 })}${rows.join('')}`;

  if (provenance && outcome.provenance) yield provenanceSection(outcome.provenance);
  yield* verdictDirectives(trace);
}

function badge(word: Verdict | Status): string {
  return `:xunit2rst-${ROLES[toneOf(word)]}:\`${capitalized(word)}\``;
}

function describeRequirement({ id, caption }: ListedItem, trace: Trace, show: ShowId): string {
  const attributes = describeAttributes(trace, id);
  return lineBlock([show(id), escapeRst(caption), attributes && `*${escapeRst(attributes)}*`]);
}

/** A line for each test case, and for each test that has none. The worst come first. */
function describeTests(
  { id, verdict }: Requirement,
  runs: Run[],
  trace: Trace,
  testCaseOf: (run: Run) => string | undefined,
  show: ShowId,
): string {
  const byCaseId = groupBy(runs, ({ caseId }) => caseId);
  const sorted = naturalSort(byCaseId.keys()).flatMap((caseId) => byCaseId.get(caseId) ?? []);
  const groups = [...groupBy(worstFirst(sorted), (run) => testCaseOf(run) ?? run.test)];
  const lines = groups
    .slice(0, MAX_TESTS_A_ROW)
    .map(([subject, group]) => testLine(group, typeof subject === 'string' ? show(subject) : undefined, id));
  const { ids, run, ending } = chainOf(trace, id);
  return lineBlock([
    verdict === 'incomplete' && !run ? `${show(ids.at(-1) ?? id)} ${escapeRst(ending)}` : '',
    ...lines,
    groups.length > MAX_TESTS_A_ROW || runs.length === MAX_RUNS_A_ROW ? 'and more' : '',
  ]);
}

/** The worst of the runs comes first. */
function testLine(runs: Run[], testCase: string | undefined, requirement: string): string {
  const [worst] = runs as [Run];
  const names = someOf(unique(runs.filter((run) => !isNameless(run)).map(describeRun)), MAX_NAMES);
  const remarks = [
    isReviewOfItem(worst) && 'review',
    testCase && names,
    runs.some(isFlaky) && 'flaky',
    partialTargetsOf(worst.links).includes(requirement) && 'in part',
  ];
  const remark = remarks.filter(Boolean).join('; ');
  return `${badge(statusOf(worst))} ${testCase ?? escapeRst(names)}${remark && ` (${escapeRst(remark)})`}`;
}

function lineBlock(lines: string[]): string {
  return lines.flatMap((line) => (line ? [`| ${line}`] : [])).join('\n');
}
