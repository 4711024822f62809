import { partition, unique } from '../../base/collections.js';
import { count, shorten } from '../../base/text.js';
import { conclusionOf, isAllWell, type Outcome, testsWhere } from '../../outcome/outcome.js';
import { oldFailures } from '../../outcome/regressions.js';
import { failedFromTop } from '../../trace/trace.js';
import { type GapGroup, gapGroups, warningsBesideGaps } from '../gap-lines.js';
import { headlines } from '../headlines.js';
import { changeLead, changeSections } from './change-sections.js';
import { type Detail, leftOut, renderWithin } from './detail.js';
import { blocks, codeBlock, escapeMarkdown, folded } from './markdown-syntax.js';
import { failureGraph } from './mermaid.js';
import { failedRequirements, openEnds } from './requirement-sections.js';
import type { SummaryContext } from './summary-context.js';
import { failedTests, flakyTests, reportRows, reportTable } from './test-sections.js';

/** GitHub drops a job summary that is any larger. */
export const MAX_SUMMARY_BYTES = 1024 * 1024;
const MAX_NOTE_LENGTH = 600;
const MAX_PASTE_LENGTH = 4000;

/** The Markdown of the job summary, the comment and the check run. */
export function renderSummary(outcome: Outcome, context: SummaryContext, maxBytes = MAX_SUMMARY_BYTES): string {
  const { trace, changes } = outcome;
  const { isOldTest, isOldRequirement } = oldFailures(outcome);
  const [oldFailed, failed] = partition(trace ? failedFromTop(trace) : [], ({ id }) => isOldRequirement(id));
  const rows = reportRows(outcome.documents, context.workspace);
  const [oldTests, failures] = partition(
    testsWhere(outcome, (test) => test.result === 'failed'),
    isOldTest,
  );
  const flaky = testsWhere(outcome, (test) => test.flaky);
  const gaps = gapGroups(outcome);
  const errors = unique(outcome.causes).filter(
    (cause) => !gaps.some(({ text, isAccepted }) => !isAccepted && text.includes(cause)),
  );
  const warnings = warningsBesideGaps(outcome);

  return renderWithin(maxBytes, (detail) => {
    // Old failures give way to new ones as any long list does.
    const brief = { ...detail, failures: Math.min(detail.rows, detail.failures) };
    const old = blocks(trace && failedRequirements(oldFailed, trace, context, brief), failedTests(oldTests, brief));
    const ofTests =
      failures.length > 0 &&
      blocks(changes ? '### Newly failed tests' : '### Failed tests', failedTests(failures, detail));
    const markdown = blocks(
      `## ${icon(outcome)} ${escapeMarkdown(shorten(context.title, 200))}`,
      changeLead(outcome),
      headlines(outcome)
        .map((line) => (changes ? line : `**${line}**`))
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
      trace &&
        failed.length > 0 &&
        blocks(
          changes ? '### Newly failed requirements' : '### Failed requirements',
          failedRequirements(failed, trace, context, detail),
          // The graph would push the other changes off the first screen.
          !changes && detail.traceLength > 0 && failureGraph(failed, trace),
        ),
      changes && changeSections(changes, trace, context, detail),
      changes && ofTests,
      old &&
        folded(
          `❌ Already failed before this change: ${[oldFailed.length > 0 && count(oldFailed.length, 'requirement'), oldTests.length > 0 && count(oldTests.length, 'test')].filter(Boolean).join(', ')}`,
          old,
        ),
      trace && openEnds(trace, context, detail),
      (trace ?? changes) && rows.length > 0 && '### Reports',
      reportTable(rows, detail),
      !changes && ofTests,
      flakyTests(flaky, detail),
      warnings.length > 0 &&
        folded(`⚠️ ${count(warnings.length, 'warning')}`, notes(warnings, detail, 'warnings', warningNote)),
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

function note(message: string): string {
  return `- ${escapeMarkdown(shorten(message, MAX_NOTE_LENGTH))}`;
}

function warningNote(warning: string): string {
  const [message = '', ...toPaste] = warning.split('\n');
  return blocks(
    note(message),
    toPaste.length > 0 && codeBlock(shorten(toPaste.join('\n'), MAX_PASTE_LENGTH)).replace(/^/gm, '  '),
  );
}

function notes(messages: string[], { rows }: Detail, what: string, render = note): string {
  const shown = messages.slice(0, rows).map(render);
  return blocks(shown.join('\n'), leftOut(messages.length, shown.length, what));
}
