import { unique } from '../../base/collections.js';
import { count, shorten } from '../../base/text.js';
import { conclusionOf, isAllWell, testsWhere, type Outcome } from '../../outcome/outcome.js';
import { gapGroups, warningsBesideGaps, type GapGroup } from '../gap-lines.js';
import { headlines } from '../headlines.js';
import { leftOut, renderWithin, type Detail } from './detail.js';
import { blocks, escapeMarkdown, folded } from './markdown-syntax.js';
import { failedRequirements, openEnds } from './requirement-sections.js';
import type { SummaryContext } from './summary-context.js';
import { failedTests, flakyTests, reportRows, reportTable } from './test-sections.js';

/** GitHub drops a job summary that is any larger. */
export const MAX_SUMMARY_BYTES = 1024 * 1024;
const MAX_NOTE_LENGTH = 600;

/** The Markdown of the job summary, the comment and the check run. */
export function renderSummary(outcome: Outcome, context: SummaryContext, maxBytes = MAX_SUMMARY_BYTES): string {
  const { trace } = outcome;
  const rows = reportRows(outcome.documents, context.workspace);
  const failures = testsWhere(outcome, (test) => test.result === 'failed');
  const flaky = testsWhere(outcome, (test) => test.flaky);
  const gaps = gapGroups(outcome);
  const errors = unique(outcome.causes).filter(
    (cause) => !gaps.some(({ text, isAccepted }) => !isAccepted && text.includes(cause)),
  );
  const warnings = warningsBesideGaps(outcome);

  return renderWithin(maxBytes, (detail) => {
    const markdown = blocks(
      `## ${icon(outcome)} ${escapeMarkdown(shorten(context.title, 200))}`,
      headlines(outcome)
        .map((line) => `**${line}**`)
        .join('<br>'),
      gapList(
        gaps.filter(({ isAccepted }) => !isAccepted),
        'WARNING',
      ),
      gapList(
        gaps.filter(({ isAccepted }) => isAccepted),
        'NOTE',
      ),
      context.links.map(({ text, url }) => `[${escapeMarkdown(text)}](${url})`).join(' · '),
      errors.length > 0 && `> [!CAUTION]\n${notes(errors, detail, 'errors').replace(/^/gm, '> ')}`,
      trace?.remark && escapeMarkdown(trace.remark),
      trace && failedRequirements(trace, context, detail),
      trace && openEnds(trace, context, detail),
      trace && rows.length > 0 && '### Reports',
      reportTable(rows, detail),
      failedTests(failures, detail),
      flakyTests(flaky, detail),
      warnings.length > 0 && folded(`⚠️ ${count(warnings.length, 'warning')}`, notes(warnings, detail, 'warnings')),
    );
    return `${markdown}\n`;
  });
}

function icon(outcome: Outcome): string {
  return conclusionOf(outcome) === 'failure' ? '❌' : isAllWell(outcome) ? '✅' : '⚠️';
}

function gapList(gaps: GapGroup[], alert: string): string | false {
  const lines = gaps.map(({ label, text }) => `> - **${label}:** ${escapeMarkdown(text)}`);
  return lines.length > 0 && [`> [!${alert}]`, ...lines].join('\n');
}

function notes(messages: string[], { rows }: Detail, what: string): string {
  const shown = messages.slice(0, rows).map((message) => `- ${escapeMarkdown(shorten(message, MAX_NOTE_LENGTH))}`);
  return blocks(shown.join('\n'), leftOut(messages.length, shown.length, what));
}
