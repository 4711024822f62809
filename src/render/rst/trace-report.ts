import { capitalized, count } from '../../base/text.js';
import type { Settings } from '../../options/settings.js';
import type { Outcome } from '../../outcome/outcome.js';
import { naturalSort } from '../../python/natural-order.js';
import {
  chainOf,
  describeVerified,
  endOfChain,
  isPartial,
  withVerdict,
  type Requirement,
  type Trace,
} from '../../trace/trace.js';
import { STATUSES, type TestStatus, type Verdict } from '../../trace/verdicts.js';
import { RESULT_ROLES, wrappedInOnly } from './document-parts.js';
import { referenceToDefinition } from './mlx-format.js';
import { adornment, escapeRst, mention, section, tableHead, tableRow } from './rst-syntax.js';

const MAX_TESTS_A_ROW = 50;
const VERDICTS: Verdict[] = ['failed', 'incomplete', 'untested', 'verified'];

type Mention = (id: string) => string;

/** The verification matrix as RST. */
export function renderTraceReport(
  { trace, links, unreadable }: Outcome,
  settings: Settings,
): Iterable<string> | undefined {
  if (!trace) return undefined;
  const definitions = settings.format === 'mlx' ? [...links.definitions.values()].flat() : [];
  const definedByRun = new Set(definitions.map(({ id }) => id));
  const show: Mention = (id) => mention(id, definedByRun.has(id) ? referenceToDefinition(id) : links.referenceTo(id));
  return wrappedInOnly(pieces(trace, show, settings, unreadable.length), settings.only);
}

function* pieces(trace: Trace, show: Mention, { variant }: Settings, unreadableCount: number): Iterable<string> {
  const title = escapeRst(`Verification Matrix${variant ? ` (${variant.text})` : ''}`);
  const line = adornment(title);
  const tally = VERDICTS.map((verdict) => `${withVerdict(trace, verdict).length} ${verdict}`).join(', ');
  yield `${RESULT_ROLES}\n${line}\n${title}\n${line}\n\n**${describeVerified(trace)}** (${tally}).\n\n`;
  if (trace.remark) yield `${escapeRst(trace.remark)}\n\n`;
  if (unreadableCount > 0)
    yield `.. warning:: Results are missing here: ${count(unreadableCount, 'test report')} could not be read.\n\n`;
  if (isPartial(trace))
    yield '.. warning:: A part of the docs could not be read, so requirements may be missing here.\n\n';

  const testsBeneath = trace.verdicts.testsBeneath(MAX_TESTS_A_ROW + 1);
  if (trace.requirements.length > 0)
    yield section('Requirements') + tableHead({ Requirement: 45, Verdict: 13, 'Test cases': 42 });
  for (const requirement of VERDICTS.flatMap((verdict) => withVerdict(trace, verdict))) {
    const tests = describeTests(requirement, testsBeneath.get(requirement.id) ?? [], trace, show);
    yield tableRow([describeRequirement(requirement, trace, show), badge(requirement.verdict), tests]);
  }

  const gaps = trace.model.missingInformation().map(([id, missing]) => tableRow([show(id), missing.join(', ')]));
  if (gaps.length > 0)
    yield `\n${section('Missing Information')}${tableHead({ Specification: 45, 'Shown as [missing]': 55 })}${gaps.join('')}`;
}

function badge(word: Verdict | TestStatus): string {
  const role = word === 'failed' ? 'fail' : word === 'verified' || word === 'passed' ? 'pass' : 'skip';
  return `:xunit2rst-${role}:\`${capitalized(word)}\``;
}

function describeRequirement({ id, caption }: Requirement, { model }: Trace, show: Mention): string {
  const item = model.collection.getItem(id);
  const attributes = (item ? model.attributesOf(item) : []).map(([name, value]) =>
    [name.replace(/\b(asil|cal|aspice)$/, (word) => word.toUpperCase()), value].filter(Boolean).join(': '),
  );
  return lineBlock([
    show(id),
    escapeRst(caption),
    attributes.length > 0 ? `*${escapeRst(attributes.join('; '))}*` : '',
  ]);
}

function describeTests({ id, verdict }: Requirement, tests: string[], trace: Trace, show: Mention): string {
  const sorted = naturalSort(tests);
  const lines = STATUSES.flatMap((status) =>
    sorted.filter((test) => trace.verdicts.tests.get(test) === status).map((test) => `${badge(status)} ${show(test)}`),
  );
  const hasUntested = verdict === 'incomplete' && endOfChain(trace, id) === 'untested';
  return lineBlock([
    hasUntested ? `${badge('untested')} ${show(chainOf(trace, id).at(-1) ?? '')}` : '',
    ...lines.slice(0, MAX_TESTS_A_ROW),
    lines.length > MAX_TESTS_A_ROW ? 'and more' : '',
  ]);
}

function lineBlock(lines: string[]): string {
  return lines.flatMap((line) => (line ? [`| ${line}`] : [])).join('\n');
}
