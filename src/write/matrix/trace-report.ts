import { flakyRuns, type Outcome, type Provenance } from '../../assess/assessment.js';
import { groupBy, unique } from '../../base/collections.js';
import { naturalSort } from '../../base/python/natural-order.js';
import { capitalized, escapeRegex, shorten, someOf } from '../../base/text.js';
import { failedRuns } from '../../core/gate/gates.js';
import {
  failuresInDocs,
  type ListedItem,
  type Requirement,
  requirementFinder,
  type Trace,
  variantsOf,
  withVerdict,
} from '../../core/judge/trace.js';
import { type Verdict, VERDICT_FIELD, type VerdictDirective, VERDICTS } from '../../model/item.js';
import { partialTargetsOf } from '../../model/link.js';
import { describeRun, isNameless, isReviewOfItem, reasonOf, type Run } from '../../model/run.js';
import { type Status, statusOf, worstFirst } from '../../model/set-aside.js';
import { VERDICT_FILTER_MARK } from '../../read/stored/marks.js';
import { chainOf } from '../chains.js';
import { cellsOfDeviation, DEVIATION_COLUMNS } from '../deviation-words.js';
import { gapGroups } from '../findings.js';
import { describeVerified } from '../headlines.js';
import { NO_HASH, provenanceFacts } from '../provenance-facts.js';
import { RESULT_ROLES, wrappedInOnly } from '../rst/document-parts.js';
import { escapeRst, mention, pageTitle, section, tableHead, tableRow } from '../rst/rst-syntax.js';
import { describeAttributes } from '../shown-attributes.js';
import { isFlaky, testCaseFinder } from '../shown-runs.js';
import { toneOf } from '../tone.js';
import { whyItWaits } from '../words/item-words.js';
import { remarksOn } from '../words/model-words.js';

const MAX_TESTS_A_ROW = 50;
/** A test has a run on each target, and all of them share a line. */
const MAX_RUNS_A_ROW = 10 * MAX_TESTS_A_ROW;
const MAX_NAMES = 3;
const MAX_MESSAGE_LENGTH = 500;
/** Docutils refuses a page with a line of more than 10,000 characters. */
const IDS_A_DIRECTIVE = 40;
const ROLES = { good: 'pass', bad: 'fail', open: 'skip', none: 'skip' };

type ShowId = (id: string) => string;

/** The verification matrix as RST. */
export function renderTraceReport(outcome: Outcome): Iterable<string> | undefined {
  const { trace, rst, settings } = outcome;
  if (!trace) return undefined;
  const definedByRun = new Set(rst?.documents.flatMap(({ definitions }) => definitions.map(({ id }) => id)));
  const show: ShowId = (id) => mention(id, definedByRun.has(id) ? { role: 'item', target: id } : trace.referenceTo(id));
  return wrappedInOnly(pieces(outcome, trace, show), settings.only);
}

function* pieces(outcome: Outcome, trace: Trace, show: ShowId): Iterable<string> {
  const { variant, provenance } = outcome.settings;
  const title = pageTitle(`Verification Matrix${variant ? ` (${variant.text})` : ''}`);
  const tally = VERDICTS.map((verdict) => `${withVerdict(trace, verdict).length} ${verdict}`).join(', ');
  yield `${RESULT_ROLES}\n${title}**${describeVerified(trace)}** (${tally}).\n\n`;
  for (const gap of gapGroups(outcome))
    yield `.. ${gap.isAccepted ? 'note' : 'warning'}:: ${escapeRst(`${gap.label}: ${gap.text}`)}\n\n`;
  const remarks = remarksOn(trace).join(' ');
  if (remarks) yield `${escapeRst(remarks)}\n\n`;

  const variants = variantsOf(trace);
  if (variants.length > 0) yield `Variants: ${escapeRst(variants.join(', '))}.\n\n`;

  const testsOf = testDescriber(outcome, trace, show);
  if (trace.requirements.length > 0)
    yield section('Requirements') + tableHead({ Requirement: 45, Verdict: 13, 'Test cases': 42 });
  for (const requirement of VERDICTS.flatMap((verdict) => withVerdict(trace, verdict)))
    yield tableRow([describeRequirement(requirement, trace, show), badge(requirement.verdict), testsOf(requirement)]);

  yield* appendix(outcome, trace, show);
  if (provenance && outcome.provenance) yield provenanceSection(outcome.provenance);
  yield* verdictDirectives(trace);
}

/** What the matrix does not show, or not clearly. */
function* appendix(outcome: Outcome, trace: Trace, show: ShowId): Iterable<string> {
  const waiting = trace.waiting.map((one) => textRow([one.id, `${capitalized(whyItWaits(one))}.`]));
  yield* tableSection('Waiting for Confirmation', { Item: 30, Why: 70 }, waiting);

  const deviations = outcome.deviations.all.map(cellsOfDeviation).map(textRow);
  yield* tableSection('Deviations', Object.fromEntries(DEVIATION_COLUMNS.map((name) => [name, 1])), deviations);

  const listed = new Set(trace.requirements.map(({ id }) => id));
  const strays = [...failedRuns(outcome), ...failuresInDocs(trace)].flatMap((run) => {
    if (trace.verdicts.nearestAbove(run, listed).length > 0) return [];
    const name = describeRun(run) + (run.kind === 'executed' ? '' : ' (stored)');
    return textRow([name, shorten(reasonOf(run), MAX_MESSAGE_LENGTH)]);
  });
  const ofStrays = 'No requirement of this matrix lies above these.';
  yield* tableSection('Failed Tests That Verify Nothing', { Test: 45, Message: 55 }, strays, ofStrays);

  const idsAbove = requirementFinder(trace);
  const flaky = flakyRuns(outcome).map((run) => textRow([describeRun(run), idsAbove(run).join(', ') || 'nothing']));
  yield* tableSection('Flaky Tests', { Test: 45, Verifies: 55 }, flaky, 'These passed only after failing.');

  const withdrawn = trace.withdrawn.map((item) => tableRow([describeRequirement(item, trace, show)]));
  yield* tableSection('Withdrawn', { Item: 100 }, withdrawn);

  const missing = trace.details.missingInformation().map(([id, names]) => tableRow([show(id), names.join(', ')]));
  yield* tableSection('Missing Information', { Specification: 45, 'Shown as [missing]': 55 }, missing);
}

/** Nothing, if there are no rows. */
function tableSection(heading: string, columns: Record<string, number>, rows: string[], lead = ''): string[] {
  return rows.length > 0 ? [`\n${section(heading)}${lead && `${lead}\n\n`}${tableHead(columns)}`, ...rows] : [];
}

function provenanceSection(provenance: Provenance): string {
  const facts = provenanceFacts(provenance).map(({ name, text }) => textRow([name, text]));
  const inputs = provenance.inputs.map(({ file, sha256 }) => textRow([file, sha256 ?? NO_HASH]));
  const tables = [
    tableHead({ Fact: 25, Value: 75 }) + facts.join(''),
    tableHead({ Option: 25, Value: 75 }) + provenance.options.map(textRow).join(''),
    tableHead({ Input: 35, 'SHA-256': 65 }) + inputs.join(''),
  ];
  return `\n${section('Provenance')}${tables.join('\n')}`;
}

function textRow(cells: string[]): string {
  return tableRow(cells.map(escapeRst));
}

function badge(word: Verdict | Status): string {
  return `:xunit2rst-${ROLES[toneOf(word)]}:\`${capitalized(word)}\``;
}

function describeRequirement({ id, caption }: ListedItem, trace: Trace, show: ShowId): string {
  const attributes = describeAttributes(trace, id);
  return lineBlock([show(id), escapeRst(caption), attributes && `*${escapeRst(attributes)}*`]);
}

/** A line for each test case, and for each test that has none. The worst come first. */
function testDescriber(outcome: Outcome, trace: Trace, show: ShowId): (requirement: Requirement) => string {
  const runsBeneath = trace.verdicts.runsBeneath(MAX_RUNS_A_ROW);
  const testCaseOf = testCaseFinder(outcome, trace);
  return ({ id, verdict }) => {
    const runs = runsBeneath.get(id) ?? [];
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
  };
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

/** Puts the verdict on each requirement whose docs declare a field for it. */
function* verdictDirectives({ requirements, details }: Trace): Iterable<string> {
  const taking = (directive: VerdictDirective): Requirement[] =>
    requirements.filter(({ id }) => details.verdictDirectiveOf(id) === directive);

  for (const { id, verdict } of taking('needextend'))
    yield `\n.. needextend:: <${id}>\n    :${VERDICT_FIELD}: ${verdict}\n`;

  for (const [verdict, same] of groupBy(taking('attribute-link'), (one) => one.verdict)) {
    for (let start = 0; start < same.length; start += IDS_A_DIRECTIVE) {
      const ids = same.slice(start, start + IDS_A_DIRECTIVE).map(({ id }) => escapeRegex(id));
      yield `\n.. attribute-link::\n    :filter: ${VERDICT_FILTER_MARK}(${ids.join('|')})$\n    :${VERDICT_FIELD}: ${verdict}\n`;
    }
  }
}
