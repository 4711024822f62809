import type { Outcome } from '../../assess/assessment.js';
import { count } from '../../base/text.js';
import { type Changes, classifyChanges, type RequirementChange } from '../../core/compare/changes.js';
import type { Trace } from '../../core/judge/trace.js';
import { describeRuns, type Run } from '../../model/run.js';
import { runsByTest } from '../by-cause.js';
import { changeHeadline, describeNoBaseline, failureHeadline } from '../change-words.js';
import { reasonOfSkip } from '../shown-runs.js';
import type { Told } from '../stories.js';
import { leftOut, type View } from './detail.js';
import { blocks, codeSpan, escapeMarkdown, folded, foldOf, section, shortName } from './markdown-syntax.js';
import { identifyItem } from './requirement-sections.js';
import { storyList } from './story-sections.js';

const MAX_OPEN_ROWS = 5;

/** Most rows of a long list are never shown. */
type Row = () => string;

function rowsOf<Subject>(all: readonly Subject[], describe: (subject: Subject) => string): Row[] {
  return all.map((subject) => () => `- ${describe(subject)}`);
}

/** The lines that lead a summary: what broke or changed, and against what. */
export function lead({ changes, noBaseline }: Outcome, { failures }: Told): string {
  if (!changes) {
    const headline = failureHeadline(failures);
    const caveat = noBaseline && escapeMarkdown(describeNoBaseline(noBaseline));
    return [headline && `**${headline}**`, caveat].filter(Boolean).join(' ');
  }
  const [first, ...rest] = changeHeadline(changes, failures).split('\n');
  const { label, url } = changes.base;
  const base = url ? `[${escapeMarkdown(label)}](${url})` : codeSpan(label);
  return [`**${first}**`, ...rest, `Compared with ${base}.`].join(' ');
}

/** All that changed but the new failures, in the order of what deserves a look. */
export function changeSections(changes: Changes, trace: Trace | undefined, told: Told, view: View): string {
  const of = classifyChanges(changes);
  const items = new Map([...(trace?.requirements ?? []), ...(trace?.withdrawn ?? [])].map((item) => [item.id, item]));

  const ofRequirements = (icon: string, all: RequirementChange[], say: (change: RequirementChange) => string): Row[] =>
    rowsOf(all, (change) => {
      const item = items.get(change.id);
      return `${icon} ${item ? identifyItem(item, view) : `<b>${shortName(change.id)}</b>`}<br>${say(change)}`;
    });
  const ofTests = (icon: string, all: Run[][], words: string): Row[] =>
    rowsOf(all, (runs) => `${icon} ${shortName(describeRuns(runs))} ${words}`);
  function list(rows: Row[], open = MAX_OPEN_ROWS): string {
    const shown = rows.slice(0, view.rows).map((row) => row());
    const rest = shown.slice(open);
    return blocks(
      shown.slice(0, open).join('\n'),
      rest.length > 0 && folded(count(rest.length, 'more change'), rest.join('\n')),
      leftOut(rows.length, shown.length, 'changes'),
    );
  }

  const unread = rowsOf(told.unread, (id) => `🟡 <b>${shortName(id)}</b> is no longer defined correctly.`);
  const fateOf = (id: string): string => (items.has(id) ? 'withdrawn' : 'gone');
  const removed = [
    ...ofRequirements('➖', of.removed, ({ id, from }) => `Was ${from}, is now ${fateOf(id)}.`),
    ...ofTests('➖', told.removedTests, 'is gone'),
    ...rowsOf(told.skippedTests, (runs) =>
      `⏭️ ${shortName(describeRuns(runs))} is now skipped ${codeSpan(reasonOfSkip(runs))}`.trimEnd(),
    ),
  ];
  const fixed = [
    ...ofTests('🟢', runsByTest(changes.tests.fixed), 'passes again'),
    ...ofRequirements('🟢', [...of.fixed, ...of.verified], ({ from, to }) => `Was ${from}, is now ${to}.`),
  ];
  const newWithTests = of.added.filter(({ to }) => to !== 'untested');
  const added = [
    ...ofRequirements('🆕', newWithTests, ({ to }) => `New, and ${to}.`),
    ...ofTests('🆕', runsByTest(changes.tests.added), 'is new'),
  ];
  const renumbered = rowsOf([...changes.renumbered], ([from, to]) => `${shortName(from)} is now ${shortName(to)}.`);
  return blocks(
    section('No longer verified', storyList('🟡', 'cause', told.unverifying, view), list(unread)),
    section('A failed test was deleted or unlinked', storyList('✂️', 'test', told.droppedFailures, view)),
    section('Deleted or unlinked tests', storyList('✂️', 'test', told.lostTests, view)),
    section('No longer run on a variant', storyList('✂️', 'test', told.lostVariants, view)),
    section('Tests whose code changed', storyList('✏️', 'test', told.changedTests, view)),
    section('Reworded', storyList('✏️', 'item', told.reworded, view)),
    section('New, and without a test', storyList('⚪', 'requirement', told.newUntested, view)),
    section('Still not verified', storyList('🟡', 'cause', told.remaining, view)),
    section('Removed or skipped', list(removed)),
    section('Fixed', list(fixed)),
    foldOf('🆕', added.length, 'addition', list(added, Infinity)),
    foldOf('🔢', renumbered.length, 'renumbered requirement', list(renumbered, Infinity)),
  );
}
