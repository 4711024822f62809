import type { Outcome } from '../assess/assessment.js';
import { percentVerified } from '../core/judge/trace.js';
import { statusOf } from '../model/set-aside.js';
import { toneOfOutcome } from './tone.js';

/** White text has a contrast of at least 4.5 to 1 on each. */
const COLOURS = { good: '#1a7f37', open: '#9a6700', bad: '#cf222e' };
/** In pixels. Each text is stretched to its width, whichever font the viewer has. */
const LETTER_WIDTH = 6.2;
const PADDING = 6;

/** It is green only where the summary is ✅, and its share is rounded down. */
export function renderBadge(outcome: Outcome): string {
  const { docs } = outcome.settings;
  const label = docs ? 'requirements' : 'tests';
  const share = docs ? verifiedShare(outcome) : passedShare(outcome);
  const value = outcome.gaps.length > 0 ? `${share}, with gaps` : share;
  const colour = COLOURS[toneOfOutcome(outcome)];

  const [left, right] = [widthOf(label), widthOf(value)];
  const text = (words: string, start: number, width: number): string =>
    `<text x="${start + PADDING}" y="14" textLength="${width - 2 * PADDING}">${words}</text>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${label}: ${value}">
<title>${label}: ${value}</title>
<rect width="${left}" height="20" fill="#555"/><rect x="${left}" width="${right}" height="20" fill="${colour}"/>
<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">${text(label, 0, left)}${text(value, left, right)}</g>
</svg>
`;
}

function widthOf(text: string): number {
  return Math.round(text.length * LETTER_WIDTH) + 2 * PADDING;
}

/** Docs that cannot be read must not leave an older badge in place. */
function verifiedShare({ trace }: Outcome): string {
  return trace ? `${Math.floor(percentVerified(trace))}% verified` : 'unknown';
}

function passedShare({ runs }: Outcome): string {
  const passed = runs.filter((run) => statusOf(run) === 'passed').length;
  return runs.length > 0 ? `${Math.floor((100 * passed) / runs.length)}% passed` : 'none';
}
