import { count, shorten } from '../../base/text.js';
import { describePlace } from '../../files/paths.js';
import { type Chain, chainOf } from '../../judge/chains.js';
import { type ListedItem, type Requirement, type Trace, withVerdict } from '../../judge/trace.js';
import type { Place } from '../../model/place.js';
import { reasonOf } from '../../model/runs.js';
import { describeFinding, problemsForPeople } from '../findings.js';
import { type Detail, leftOut } from './detail.js';
import { blocks, codeSpan, escapeMarkdown, folded } from './markdown-syntax.js';
import type { SummaryContext } from './summary-context.js';

const MAX_ID_LENGTH = 200;
const MAX_PROBLEM_LENGTH = 500;

export function failedRequirements(
  failed: Requirement[],
  trace: Trace,
  context: SummaryContext,
  detail: Detail,
): string {
  const shown = failed.slice(0, detail.failures).map((requirement) => {
    const chain = chainOf(trace, requirement.id);
    const message = shorten(chain.run ? reasonOf(chain.run) : '', detail.messageLength);
    return `- ❌ ${identifyItem(requirement, context)}<br>${showChain(chain)}${message && `: ${codeSpan(message)}`}`;
  });
  return blocks(shown.join('\n'), leftOut(failed.length, shown.length, 'failed requirements'));
}

/** Incomplete, untested and withdrawn requirements, and the problems, folded. */
export function openEnds(trace: Trace, context: SummaryContext, detail: Detail): string {
  function list<Row>(
    icon: string,
    noun: string,
    rows: Row[],
    describe: (row: Row) => string,
    amount = rows.length,
  ): string | false {
    const shown = rows.slice(0, detail.rows).map((row) => `- ${describe(row)}`);
    return (
      rows.length > 0 &&
      folded(`${icon} ${count(amount, noun)}`, blocks(shown.join('\n'), leftOut(rows.length, shown.length, `${noun}s`)))
    );
  }
  return blocks(
    list(
      '🟡',
      'incomplete requirement',
      withVerdict(trace, 'incomplete'),
      (row) => `${identifyItem(row, context)}<br>${showChain(chainOf(trace, row.id))}`,
    ),
    list('⚪', 'untested requirement', withVerdict(trace, 'untested'), (row) => identifyItem(row, context)),
    list('➖', 'withdrawn item', trace.withdrawn, (row) => identifyItem(row, context)),
    list(
      '⚠️',
      'trace problem',
      problemsForPeople(trace),
      (problem) =>
        `${location(problem.place, context)} · ${problem.kind}: ${escapeMarkdown(shorten(describeFinding(problem), MAX_PROBLEM_LENGTH))}`,
      trace.problems.length,
    ),
  );
}

export function identifyItem({ id, caption, asil, place }: ListedItem, context: SummaryContext): string {
  const name = [`<b>${codeSpan(shorten(id, MAX_ID_LENGTH))}</b>`, escapeMarkdown(shorten(caption, MAX_ID_LENGTH))]
    .join(' ')
    .trimEnd();
  const level = asil && `<b>${escapeMarkdown(shorten(`ASIL ${asil.replaceAll('ASIL_', '')}`, 40))}</b>`;
  return [name, level, location(place, context)].filter(Boolean).join(' · ');
}

export function showChain({ ids, endsInTestCase, test, ending }: Chain): string {
  const shown = (text: string): string => codeSpan(shorten(text, MAX_ID_LENGTH));
  const ofTest = test && (endsInTestCase ? `(${shown(test)})` : `→ ${shown(test)}`);
  return [...ids.slice(1).map((id) => `→ ${shown(id)}`), ofTest, escapeMarkdown(ending)].filter(Boolean).join(' ');
}

function location(place: Place, { workspace, urlOf }: SummaryContext): string {
  const text = escapeMarkdown(describePlace(place, workspace));
  const url = urlOf?.(place);
  return url ? `[${text}](${url})` : text;
}
