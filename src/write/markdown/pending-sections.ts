import type { Outcome } from '../../assess/assessment.js';
import { shorten } from '../../base/text.js';
import { describeDeviation } from '../deviation-words.js';
import { ruleChangeLines } from '../rule-changes.js';
import { type Detail, leftOut } from './detail.js';
import { blocks, escapeMarkdown } from './markdown-syntax.js';

const MAX_LINE_LENGTH = 700;
/** A longer list would push the failures off the first screen. */
const MAX_ROWS = 20;

function listOf(lines: readonly string[], what: string, { rows }: Detail): string {
  const shown = lines.slice(0, Math.min(rows, MAX_ROWS));
  return blocks(shown.map((line) => `- ${line}`).join('\n'), leftOut(lines.length, shown.length, what));
}

function asText(line: string): string {
  return escapeMarkdown(shorten(line, MAX_LINE_LENGTH));
}

/** A reviewer must see that a change loosens a gate before trusting what the gate says. */
export function ruleChangeNotice({ changes }: Outcome, detail: Detail): string | false {
  const lines = changes ? ruleChangeLines(changes).map(asText) : [];
  const notice = blocks('[!IMPORTANT]\n**What this change does to the rules**', listOf(lines, 'changes', detail));
  return lines.length > 0 && notice.replace(/^/gm, '> ');
}

export function deviationSection({ deviations }: Outcome, detail: Detail): string | false {
  const expired = deviations.all.filter(({ isExpired }) => isExpired);
  const lines = [
    ...expired.map((deviation) => `**Has ended, and covers nothing:** ${asText(describeDeviation(deviation))}`),
    ...deviations.inUse.map(describeDeviation).map(asText),
  ];
  return lines.length > 0 && blocks('### Deviations', listOf(lines, 'deviations', detail));
}
