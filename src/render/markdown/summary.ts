import { conclusionOf, failedRuns, flakyRuns, isAllWell, type Outcome } from '../../assessment/assessment.js';
import { oldFailures } from '../../assessment/regressions.js';
import { partition } from '../../base/collections.js';
import { spell } from '../../base/message.js';
import { count, shorten } from '../../base/text.js';
import { failedFromTop } from '../../judge/trace.js';
import { type Finding, withoutRepeats } from '../../model/finding.js';
import { besideGaps, describeFinding, type GapGroup, gapGroups, warningsBesideGaps } from '../findings.js';
import { headlines } from '../headlines.js';
import { changeLead, changeSections } from './change-sections.js';
import { type Detail, leftOut, renderWithin } from './detail.js';
import { blocks, codeBlock, escapeMarkdown, folded } from './markdown-syntax.js';
import { failureGraph } from './mermaid.js';
import { deviationSection, ruleChangeNotice, waitingSection } from './pending-sections.js';
import { failedRequirements, openEnds } from './requirement-sections.js';
import type { SummaryContext } from './summary-context.js';
import { failedTests, flakyTests, reportTable, tallyReports } from './test-sections.js';

/** GitHub drops a job summary that is any larger. */
export const MAX_SUMMARY_BYTES = 1024 * 1024;
const MAX_NOTE_LENGTH = 600;
const MAX_PASTE_LENGTH = 4000;

/** The Markdown of the job summary, the comment and the check run. */
export function renderSummary(outcome: Outcome, context: SummaryContext, maxBytes = MAX_SUMMARY_BYTES): string {
  const { trace, changes } = outcome;
  const { isOldRun, isOldRequirement } = oldFailures(outcome);
  const [oldFailed, failed] = partition(trace ? failedFromTop(trace) : [], ({ id }) => isOldRequirement(id));
  const rows = tallyReports(outcome, context.workspace);
  const [oldTests, failures] = partition(failedRuns(outcome), isOldRun);
  const flaky = flakyRuns(outcome);
  const gaps = gapGroups(outcome);
  const errors = besideGaps(
    withoutRepeats(outcome.causes),
    gaps.filter(({ isAccepted }) => !isAccepted),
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
      `## ${icon(outcome, context)} ${escapeMarkdown(shorten(context.title, 200))}`,
      context.caveat && `> [!WARNING]\n> ${escapeMarkdown(context.caveat)}`,
      changeLead(outcome),
      headlines(outcome)
        .map((line) => (changes ? line : `**${line}**`))
        .join('<br>'),
      ruleChangeNotice(outcome, detail),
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
      trace?.remark && escapeMarkdown(spell(trace.remark)),
      trace &&
        failed.length > 0 &&
        blocks(
          changes ? '### Newly failed requirements' : '### Failed requirements',
          failedRequirements(failed, trace, context, detail),
          // The graph would push the other changes off the first screen.
          !changes && detail.traceLength > 0 && failureGraph(failed, trace),
        ),
      waitingSection(outcome, detail),
      deviationSection(outcome, detail),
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
      warnings.length > 0 && folded(`⚠️ ${count(warnings.length, 'warning')}`, notes(warnings, detail, 'warnings')),
    );
    return `${markdown}\n`;
  });
}

function icon(outcome: Outcome, { caveat }: SummaryContext): string {
  return conclusionOf(outcome) === 'failure' ? '❌' : isAllWell(outcome) && !caveat ? '✅' : '⚠️';
}

function gapList(gaps: GapGroup[], alert: string): string | false {
  const lines = gaps.map(({ label, text }) => `> - **${label}:** ${escapeMarkdown(text)}`);
  return lines.length > 0 && [`> [!${alert}]`, ...lines].join('\n');
}

function note(finding: Finding): string {
  const { toPaste } = finding;
  return blocks(
    `- ${escapeMarkdown(shorten(describeFinding(finding), MAX_NOTE_LENGTH))}`,
    toPaste && codeBlock(shorten(toPaste, MAX_PASTE_LENGTH)).replace(/^/gm, '  '),
  );
}

function notes(findings: Finding[], { rows }: Detail, what: string): string {
  const shown = findings.slice(0, rows).map(note);
  return blocks(shown.join('\n'), leftOut(findings.length, shown.length, what));
}
