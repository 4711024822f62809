import { count, shorten } from '../../base/text.js';
import { relativePath } from '../../files/paths.js';
import type { Place } from '../../graph/problem.js';
import { reasonLine } from '../../results/wording.js';
import { chainOf, type Chain } from '../../trace/chains.js';
import { withVerdict, type ListedItem, type Requirement, type Trace } from '../../trace/trace.js';
import { leftOut, type Detail } from './detail.js';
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
    const message = shorten(failureMessage(chain), detail.messageLength);
    return `- ❌ ${identifyItem(requirement, context)}<br>${showChain(chain)}${message && `: ${codeSpan(message)}`}`;
  });
  return blocks(shown.join('\n'), leftOut(failed.length, shown.length, 'failed requirements'));
}

/** Incomplete, untested and withdrawn requirements, and the problems, folded. */
export function openEnds(trace: Trace, context: SummaryContext, detail: Detail): string {
  function list<Row>(icon: string, noun: string, rows: Row[], describe: (row: Row) => string): string | false {
    const shown = rows.slice(0, detail.rows).map((row) => `- ${describe(row)}`);
    return (
      rows.length > 0 &&
      folded(
        `${icon} ${count(rows.length, noun)}`,
        blocks(shown.join('\n'), leftOut(rows.length, shown.length, `${noun}s`)),
      )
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
      trace.problems,
      ({ kind, message, place }) =>
        `${location(place, context)} · ${kind}: ${escapeMarkdown(shorten(message, MAX_PROBLEM_LENGTH))}`,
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

export function showChain({ ids, test, ending }: Chain): string {
  const links = ids.slice(1).map((id) => `→ ${codeSpan(shorten(id, MAX_ID_LENGTH))}`);
  return [...links, test && `(${codeSpan(shorten(test, MAX_ID_LENGTH))})`, escapeMarkdown(ending)]
    .filter(Boolean)
    .join(' ');
}

function failureMessage({ node }: Chain): string {
  const test = node?.evidence[0]?.item?.tests.find(({ result }) => result === 'failed');
  return test ? reasonLine(test) : '';
}

function location(place: Place, { workspace, urlOf }: SummaryContext): string {
  const text = escapeMarkdown(`${relativePath(workspace, place.file)}:${place.line}`);
  const url = urlOf?.(place);
  return url ? `[${text}](${url})` : text;
}
