import { flakyRuns, type Outcome } from '../../assess/assessment.js';
import { partition } from '../../base/collections.js';
import { spell } from '../../base/message.js';
import { shorten } from '../../base/text.js';
import { failedFromTop } from '../../core/judge/trace.js';
import { type Notice, withoutRepeats } from '../../model/notice.js';
import { besideGaps, describeFinding, type GapGroup, gapGroups, warningsBesideGaps } from '../findings.js';
import { headlines } from '../headlines.js';
import { storiesOf, type Told } from '../stories.js';
import { toneOfOutcome } from '../tone.js';
import { changeSections, lead } from './change-sections.js';
import { cutList, type Detail, renderWithin } from './detail.js';
import { alert, blocks, codeBlock, escapeMarkdown, folded, foldOf, section, shortProse } from './markdown-syntax.js';
import { failureGraph } from './mermaid.js';
import { deviationSection, ruleChangeNotice } from './pending-sections.js';
import { progressFold, requirementFolds } from './requirement-sections.js';
import { storyList } from './story-sections.js';
import type { SummaryContext } from './summary-context.js';
import { flakyTests, reportTable, tallyReports } from './test-sections.js';

/** GitHub drops a job summary that is any larger. */
export const MAX_SUMMARY_BYTES = 1024 * 1024;
const MAX_NOTE_LENGTH = 600;
const MAX_PASTE_LENGTH = 4000;

/** The Markdown of the job summary, the comment and the check run. */
export function renderSummary(outcome: Outcome, context: SummaryContext, maxBytes = MAX_SUMMARY_BYTES): string {
  const { trace, changes } = outcome;
  const told = storiesOf(outcome, context.workspace);
  const rows = tallyReports(outcome, context.workspace);
  const flaky = flakyRuns(outcome);
  const [acceptedGaps, gaps] = partition(gapGroups(outcome), ({ isAccepted }) => isAccepted);
  const errors = besideGaps(withoutRepeats(outcome.causes), gaps);
  const warnings = warningsBesideGaps(outcome);
  const progress = trace && progressFold(trace);
  const leadingLines = lead(outcome, told);
  const isEmphasised = !changes && told.failures.broken.length === 0;
  // Where there is nothing but tests, their table comes before their failures.
  const isPlain = !trace && !changes;

  return renderWithin(maxBytes, (detail) => {
    const failures = failureSection(outcome, told, context, detail);
    const waiting = storyList({ icon: '⏳', noun: 'item', stories: told.waiting }, context, detail);
    const table = reportTable(rows, detail);
    const reports = isPlain ? table : section('Reports', table);
    const markdown = blocks(
      `## ${icon(outcome, context)} ${shortProse(context.title)}`,
      context.caveat && alert('WARNING', escapeMarkdown(context.caveat)),
      leadingLines,
      headlines(outcome)
        .map((line) => (isEmphasised ? `**${line}**` : line))
        .join('<br>'),
      ruleChangeNotice(outcome, detail),
      alert('WARNING', gapList(gaps)),
      alert('NOTE', gapList(acceptedGaps)),
      !isPlain && failures,
      alert('CAUTION', cutList(errors, 'errors', detail, note)),
      section('Waiting for confirmation', waiting),
      changes && changeSections(changes, trace, told, context, detail),
      deviationSection(outcome, detail),
      context.links.map(({ text, url }) => `[${escapeMarkdown(text)}](${url})`).join(' · '),
      trace?.remark && escapeMarkdown(spell(trace.remark)),
      // The graph would push other changes off the first screen, and make a comment long.
      trace && !changes && !context.isComment && detail.traceLength > 0 && failureGraph(failedFromTop(trace), trace),
      oldFailureFold(told, context, detail),
      trace && requirementFolds(trace, told, context, detail),
      progress?.(detail),
      context.isComment ? foldOf('📄', rows.length, 'report', table) : reports,
      isPlain && failures,
      flakyTests(flaky, detail),
      foldOf('⚠️', warnings.length, 'warning', cutList(warnings, 'warnings', detail, note)),
    );
    return `${markdown}\n`;
  });
}

function failureSection(
  { trace, changes }: Outcome,
  told: Told,
  context: SummaryContext,
  detail: Detail,
): string | false {
  const isLedIn = trace !== undefined && told.failures.broken.length > 0;
  return (
    told.failed.length > 0 &&
    blocks(
      !isLedIn && (changes ? '### Newly failed tests' : '### Failed tests'),
      storyList({ icon: '❌', noun: 'failed test', stories: told.failed }, context, detail, detail.failures),
      detail.traceLength === 0 && '_Stack traces are left out to fit._',
    )
  );
}

/** Old failures give way to new ones as any long list does. */
function oldFailureFold({ failedBefore: stories }: Told, context: SummaryContext, detail: Detail): string | false {
  const most = Math.min(detail.rows, detail.failures);
  const list = storyList({ icon: '❌', noun: 'failed test', stories }, context, detail, most);
  return foldOf('❌ Already failed before this change:', stories.length, 'test', list);
}

function icon(outcome: Outcome, { caveat }: SummaryContext): string {
  return { bad: '❌', open: '⚠️', good: caveat ? '⚠️' : '✅' }[toneOfOutcome(outcome)];
}

function gapList(gaps: GapGroup[]): string {
  return gaps.map(({ label, text }) => `- **${label}:** ${escapeMarkdown(text)}`).join('\n');
}

function note(finding: Notice): string {
  const { gist, toPaste } = finding;
  const text = shortProse(gist ? spell(finding.cure ?? '') : describeFinding(finding), MAX_NOTE_LENGTH);
  const paste = toPaste && codeBlock(shorten(toPaste, MAX_PASTE_LENGTH));
  // The blank line ends the block of HTML, so that a list can follow it.
  return gist
    ? `${folded(`${gist} Open this to see how to accept it.`, blocks(text, paste))}\n`
    : blocks(`- ${text}`, paste && paste.replace(/^/gm, '  '));
}
