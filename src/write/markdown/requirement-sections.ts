import { count, shorten } from '../../base/text.js';
import { failedFromTop, type ListedItem, type Trace, withVerdict } from '../../core/judge/trace.js';
import { describePlace } from '../../host/paths.js';
import type { Place } from '../../model/place.js';
import { describeFinding, problemsForPeople } from '../findings.js';
import { describeProgress, progressByAsil, progressByLevel } from '../progress.js';
import type { Told } from '../stories.js';
import { describeEach, type Detail, leftOut } from './detail.js';
import { blocks, codeSpan, escapeMarkdown, folded } from './markdown-syntax.js';
import { location, storyList } from './story-sections.js';
import type { SummaryContext } from './summary-context.js';

const MAX_ID_LENGTH = 200;
const MAX_PROBLEM_LENGTH = 500;

/** The requirements that are not verified, the withdrawn items and the problems, each kind in a fold. */
export function requirementFolds(trace: Trace, told: Told, context: SummaryContext, detail: Detail): string {
  function list<Row>(rows: Row[], noun: string, describe: (row: Row) => string): string {
    const shown = describeEach(rows.slice(0, detail.rows), detail, (row) => `- ${describe(row)}`);
    return blocks(shown.join('\n'), leftOut(rows.length, shown.length, `${noun}s`));
  }
  const items = (icon: string, noun: string, some: ListedItem[], causes?: string): string | false =>
    some.length > 0 &&
    folded(
      `${icon} ${count(some.length, noun)}`,
      blocks(
        causes,
        list(some, noun, (item) => identifyItem(item, context)),
      ),
    );
  const problems = list(
    problemsForPeople(trace),
    'trace problem',
    (problem) =>
      `${placeOf(problem.place, context)} · ${problem.kind}: ${escapeMarkdown(shorten(describeFinding(problem), MAX_PROBLEM_LENGTH))}`,
  );
  return blocks(
    items('❌', 'failed requirement', failedFromTop(trace)),
    items(
      '🟡',
      'incomplete requirement',
      withVerdict(trace, 'incomplete'),
      storyList({ icon: '🟡', noun: 'cause', stories: told.incomplete }, context, detail),
    ),
    items('⚪', 'untested requirement', withVerdict(trace, 'untested')),
    items('➖', 'withdrawn item', trace.withdrawn),
    problems && folded(`⚠️ ${count(trace.problems.length, 'trace problem')}`, problems),
  );
}

/** Gives a function that folds the verdicts of each level and each ASIL. */
export function progressFold(trace: Trace): (detail: Detail) => string | false {
  const [levels, asils] = [progressByLevel(trace), progressByAsil(trace)];
  return ({ rows }) => {
    const lines = [...levels.slice(0, rows), ...asils].map(
      (progress) => `- ${escapeMarkdown(shorten(progress.name, MAX_ID_LENGTH))} ${describeProgress(progress)}`,
    );
    const body = blocks(lines.join('\n'), leftOut(levels.length, rows, 'levels'));
    return levels.length > 0 && folded(`📊 Verdicts by level${asils.length > 0 ? ' and by ASIL' : ''}`, body);
  };
}

export function identifyItem({ id, caption, asil, place }: ListedItem, context: SummaryContext): string {
  const name = [`<b>${codeSpan(shorten(id, MAX_ID_LENGTH))}</b>`, escapeMarkdown(shorten(caption, MAX_ID_LENGTH))]
    .join(' ')
    .trimEnd();
  const level =
    asil && `<b>${escapeMarkdown(shorten(`ASIL ${asil.replace(/ASIL[_ ]/g, '')}`.replace('ASIL QM', 'QM'), 40))}</b>`;
  return [name, level, placeOf(place, context)].filter(Boolean).join(' · ');
}

function placeOf(place: Place, context: SummaryContext): string {
  return location({ text: describePlace(place, context.workspace), place }, context);
}
