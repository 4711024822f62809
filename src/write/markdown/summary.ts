import { flakyRuns, type Outcome } from '../../assess/assessment.js';
import { partition } from '../../base/collections.js';
import { spell } from '../../base/message.js';
import { shorten } from '../../base/text.js';
import { failedFromTop } from '../../core/judge/trace.js';
import { type Notice, withoutRepeats } from '../../model/notice.js';
import type { AppliedDeviation } from '../../model/rules.js';
import { ruleChangeLines } from '../change-words.js';
import { describeDeviation } from '../deviation-words.js';
import { besideGaps, describeFinding, type GapGroup, gapGroups, warningsBesideGaps } from '../findings.js';
import { headlines } from '../headlines.js';
import { storiesOf, type Told } from '../stories.js';
import { ICONS, toneOfOutcome } from '../tone.js';
import { remarksOn } from '../words/model-words.js';
import { changeSections, lead } from './change-sections.js';
import { cutList, renderWithin, type SummaryContext, type View } from './detail.js';
import { alert, blocks, codeBlock, escapeMarkdown, folded, foldOf, section, shortProse } from './markdown-syntax.js';
import { failureGraph } from './mermaid.js';
import { progressFold, requirementFolds } from './requirement-sections.js';
import { storyList } from './story-sections.js';
import { flakyTests, reportRows, reportTable } from './test-sections.js';

/** GitHub drops a job summary that is any larger. */
export const MAX_SUMMARY_BYTES = 1024 * 1024;
const MAX_NOTE_LENGTH = 600;
const MAX_PASTE_LENGTH = 4000;
const MAX_LINE_LENGTH = 700;
/** A longer list of changed rules or deviations would push the failures off the first screen. */
const MAX_LINES = 20;

/** The Markdown of the job summary, the comment and the check run. */
export function renderSummary(outcome: Outcome, context: SummaryContext, maxBytes = MAX_SUMMARY_BYTES): string {
  const { trace, changes } = outcome;
  const told = storiesOf(outcome, context.workspace);
  const rows = reportRows(outcome, context.workspace);
  const flaky = flakyRuns(outcome);
  const [acceptedGaps, gaps] = partition(gapGroups(outcome), ({ isAccepted }) => isAccepted);
  const errors = besideGaps(withoutRepeats(outcome.causes), gaps);
  const warnings = warningsBesideGaps(outcome);
  const progress = trace && progressFold(trace);
  const leadingLines = lead(outcome, told);
  const isEmphasised = !changes && told.failures.broken.length === 0;
  const facts = headlines(outcome).map((line) => (isEmphasised ? `**${line}**` : line));
  const icon = ICONS[toneOfOutcome(outcome, context.caveat)];
  // Where there is nothing but tests, their table comes before their failures.
  const isPlain = !trace && !changes;

  return renderWithin(maxBytes, (detail) => {
    const view = { ...context, ...detail };
    const failures = failureSection(outcome, told, view);
    const waiting = storyList('⏳', 'item', told.waiting, view);
    const table = reportTable(outcome, rows, view);
    const reports = isPlain ? table : section('Reports', table);
    const markdown = blocks(
      `## ${icon} ${shortProse(context.title)}`,
      context.caveat && alert('WARNING', escapeMarkdown(context.caveat)),
      leadingLines,
      facts.join('<br>'),
      ruleChangeNotice(outcome, view),
      alert('WARNING', gapList(gaps)),
      alert('NOTE', gapList(acceptedGaps)),
      !isPlain && failures,
      alert('CAUTION', cutList(errors, 'errors', view, note)),
      section('Waiting for confirmation', waiting),
      changes && changeSections(changes, trace, told, view),
      deviationSection(outcome, view),
      context.links.map(({ text, url }) => `[${escapeMarkdown(text)}](${url})`).join(' · '),
      trace && escapeMarkdown(remarksOn(trace).join(' ')),
      // The graph would push other changes off the first screen, and make a comment long.
      trace && !changes && !context.isComment && view.traceLength > 0 && failureGraph(failedFromTop(trace), trace),
      oldFailureFold(told, view),
      trace && requirementFolds(trace, told, view),
      progress?.(view),
      context.isComment ? foldOf('📄', rows.length, 'report', table) : reports,
      isPlain && failures,
      flakyTests(flaky, view),
      foldOf('⚠️', warnings.length, 'warning', cutList(warnings, 'warnings', view, note)),
    );
    return `${markdown}\n`;
  });
}

function failureSection({ trace, changes }: Outcome, told: Told, view: View): string {
  if (told.failed.length === 0) return '';
  const isLedIn = trace !== undefined && told.failures.broken.length > 0;
  return blocks(
    !isLedIn && (changes ? '### Newly failed tests' : '### Failed tests'),
    storyList('❌', 'failed test', told.failed, view, view.failures),
    view.traceLength === 0 && '_Stack traces are left out to fit._',
  );
}

/** Old failures give way to new ones as any long list does. */
function oldFailureFold({ failedBefore: stories }: Told, view: View): string | false {
  const most = Math.min(view.rows, view.failures);
  const list = storyList('❌', 'failed test', stories, view, most);
  return foldOf('❌ Already failed before this change:', stories.length, 'test', list);
}

/** A reviewer must see that a change loosens a gate before trusting what the gate says. */
function ruleChangeNotice({ changes }: Outcome, view: View): string {
  const lines = changes ? ruleChangeLines(changes).map((line) => shortProse(line, MAX_LINE_LENGTH)) : [];
  const list = shortList(lines, 'changes', view);
  return list && alert('IMPORTANT', `**What this change does to the rules**\n\n${list}`);
}

function deviationSection({ deviations }: Outcome, view: View): string {
  const describe = (deviation: AppliedDeviation): string => shortProse(describeDeviation(deviation), MAX_LINE_LENGTH);
  const expired = deviations.all.filter(({ isExpired }) => isExpired);
  const ofExpired = expired.map((deviation) => `**Has ended, and covers nothing:** ${describe(deviation)}`);
  return section('Deviations', shortList([...ofExpired, ...deviations.inUse.map(describe)], 'deviations', view));
}

function shortList(lines: readonly string[], what: string, view: View): string {
  return cutList(lines, what, { ...view, rows: Math.min(view.rows, MAX_LINES) }, (line) => `- ${line}`);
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
