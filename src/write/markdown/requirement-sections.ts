import { failedFromTop, type ListedItem, type Trace, withVerdict } from '../../core/judge/trace.js';
import { describeFinding, problemsForPeople } from '../findings.js';
import { describeProgress, progressByAsil, progressByLevel } from '../progress.js';
import { shownPlace } from '../shown-runs.js';
import type { Told } from '../stories.js';
import { cutList, leftOut, type View } from './detail.js';
import { blocks, folded, foldOf, shortName, shortProse } from './markdown-syntax.js';
import { location, storyList } from './story-sections.js';

const MAX_PROBLEM_LENGTH = 500;

/** The requirements that are not verified, the withdrawn items and the problems, each kind in a fold. */
export function requirementFolds(trace: Trace, told: Told, view: View): string {
  function items(icon: string, noun: string, some: ListedItem[], causes?: string): string | false {
    const list = cutList(some, `${noun}s`, view, (item) => `- ${identifyItem(item, view)}`);
    return foldOf(icon, some.length, noun, blocks(causes, list));
  }
  const causes = storyList('🟡', 'cause', told.incomplete, view);
  const problems = cutList(problemsForPeople(trace), 'trace problems', view, (problem) => {
    const text = shortProse(describeFinding(problem), MAX_PROBLEM_LENGTH);
    return `- ${location(shownPlace(problem.place, view.workspace), view)} · ${problem.kind}: ${text}`;
  });
  return blocks(
    items('❌', 'failed requirement', failedFromTop(trace)),
    items('🟡', 'incomplete requirement', withVerdict(trace, 'incomplete'), causes),
    items('⚪', 'untested requirement', withVerdict(trace, 'untested')),
    items('➖', 'withdrawn item', trace.withdrawn),
    problems && foldOf('⚠️', trace.problems.length, 'trace problem', problems),
  );
}

/** Gives a function that folds the verdicts of each level and each ASIL. */
export function progressFold(trace: Trace): (view: View) => string | false {
  const [levels, asils] = [progressByLevel(trace), progressByAsil(trace)];
  return ({ rows }) => {
    const lines = [...levels.slice(0, rows), ...asils].map(
      (progress) => `- ${shortProse(progress.name)} ${describeProgress(progress)}`,
    );
    const body = blocks(lines.join('\n'), leftOut(levels.length, rows, 'levels'));
    return levels.length > 0 && folded(`📊 Verdicts by level${asils.length > 0 ? ' and by ASIL' : ''}`, body);
  };
}

export function identifyItem({ id, caption, asil, place }: ListedItem, view: View): string {
  const name = `<b>${shortName(id)}</b> ${shortProse(caption)}`.trimEnd();
  const level = asil && `<b>${shortProse(`ASIL ${asil.replace(/ASIL[_ ]/g, '')}`.replace('ASIL QM', 'QM'), 40)}</b>`;
  return [name, level, location(shownPlace(place, view.workspace), view)].filter(Boolean).join(' · ');
}
