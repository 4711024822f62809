import type { Outcome } from '../../assess/assessment.js';
import { describeDeviation } from '../deviation-words.js';
import { ruleChangeLines } from '../rule-changes.js';
import { cutList, type Detail } from './detail.js';
import { alert, section, shortProse } from './markdown-syntax.js';

const MAX_LINE_LENGTH = 700;
/** A longer list would push the failures off the first screen. */
const MAX_ROWS = 20;

function listOf(lines: readonly string[], what: string, detail: Detail): string {
  return cutList(lines, what, { ...detail, rows: Math.min(detail.rows, MAX_ROWS) }, (line) => `- ${line}`);
}

function asText(line: string): string {
  return shortProse(line, MAX_LINE_LENGTH);
}

/** A reviewer must see that a change loosens a gate before trusting what the gate says. */
export function ruleChangeNotice({ changes }: Outcome, detail: Detail): string {
  const list = listOf(changes ? ruleChangeLines(changes).map(asText) : [], 'changes', detail);
  return list && alert('IMPORTANT', `**What this change does to the rules**\n\n${list}`);
}

export function deviationSection({ deviations }: Outcome, detail: Detail): string {
  const expired = deviations.all.filter(({ isExpired }) => isExpired);
  const lines = [
    ...expired.map((deviation) => `**Has ended, and covers nothing:** ${asText(describeDeviation(deviation))}`),
    ...deviations.inUse.map(describeDeviation).map(asText),
  ];
  return section('Deviations', listOf(lines, 'deviations', detail));
}
