import type { Outcome } from '../../assessment/assessment.js';
import { count, shorten } from '../../base/text.js';
import { type Changes, classifyChanges, droppedFailures, type RequirementChange } from '../../compare/changes.js';
import { chainOf } from '../../judge/chains.js';
import type { Trace } from '../../judge/trace.js';
import { describeRun } from '../../model/runs.js';
import type { Run } from '../../model/test.js';
import { changeHeadline, describeNoBaseline, testsToRevisit } from '../change-headline.js';
import { describeValueChanges } from '../rule-changes.js';
import { type Detail, leftOut } from './detail.js';
import { blocks, codeSpan, escapeMarkdown, folded } from './markdown-syntax.js';
import { identifyItem, showChain } from './requirement-sections.js';
import type { SummaryContext } from './summary-context.js';

const MAX_NAMES = 5;
const MAX_NAME_LENGTH = 200;
const MAX_VALUES_LENGTH = 1000;

/** The lines that lead a summary: what changed, and against what. */
export function changeLead({ changes, noBaseline }: Outcome): string | undefined {
  if (!changes) return noBaseline && escapeMarkdown(describeNoBaseline(noBaseline));
  const [first, ...rest] = changeHeadline(changes).split('\n');
  const { label, url } = changes.base;
  const base = url ? `[${escapeMarkdown(label)}](${url})` : codeSpan(label);
  return [`**${first}**`, ...rest, `Compared with ${base}.`].join(' ');
}

/** All that changed but the new failures, in the order of what deserves a look. */
export function changeSections(
  changes: Changes,
  trace: Trace | undefined,
  context: SummaryContext,
  detail: Detail,
): string {
  const of = classifyChanges(changes);
  const items = new Map([...(trace?.requirements ?? []), ...(trace?.withdrawn ?? [])].map((item) => [item.id, item]));
  const testsOf = trace && testsToRevisit(trace, MAX_NAMES + 1);
  const name = (text: string): string => codeSpan(shorten(text, MAX_NAME_LENGTH));
  const names = (all: string[]): string =>
    all.slice(0, MAX_NAMES).map(name).join(', ') + (all.length > MAX_NAMES ? ' and more' : '');

  const ofRequirements = <Change extends { id: string }>(
    icon: string,
    all: Change[],
    say: (change: Change) => string,
  ): Row[] =>
    all.map((change) => () => {
      const item = items.get(change.id);
      return `- ${icon} ${item ? identifyItem(item, context) : `<b>${name(change.id)}</b>`}<br>${say(change)}`;
    });
  const ofTests = (icon: string, all: Run[], words: string): Row[] =>
    all.map((test) => () => `- ${icon} ${name(describeRun(test))} ${words}`);
  const shift = ({ from, to }: RequirementChange): string =>
    from === to ? `Still ${to}.` : `Was ${from}, is now ${to}.`;
  const loss = ({ lostTests }: RequirementChange): string =>
    lostTests.length > 0 ? ` It lost ${names(lostTests.slice(0, MAX_NAMES + 1).map(describeRun))}.` : '';
  const why = (change: RequirementChange): string =>
    shift(change) +
    loss(change) +
    (trace && change.to === 'incomplete' ? `<br>${showChain(chainOf(trace, change.id))}` : '');
  const revisit = ({ id, values }: Pick<RequirementChange, 'id' | 'values'>): string => {
    const tests = testsOf?.(id) ?? [];
    const shown =
      values.length > 0 ? `${escapeMarkdown(shorten(describeValueChanges(values), MAX_VALUES_LENGTH))}<br>` : '';
    return shown + (tests.length > 0 ? `Look again at ${names(tests)}.` : 'It has no test.');
  };
  const list = (rows: Row[]): string =>
    blocks(
      rows
        .slice(0, detail.rows)
        .map((row) => row())
        .join('\n'),
      leftOut(rows.length, Math.min(rows.length, detail.rows), 'changes'),
    );
  const section = (heading: string, ...rows: Row[][]): string | false =>
    rows.flat().length > 0 && blocks(`### ${heading}`, list(rows.flat()));

  const told = new Set([...of.unverified, ...of.other, ...of.droppedFailure]);
  const added = [
    ...ofRequirements('🆕', of.added, ({ to }) => `New, and ${to}.`),
    ...ofTests('🆕', changes.tests.added, 'is new'),
  ];
  const renumbered = [...changes.renumbered].map(
    ([from, to]): Row =>
      () =>
        `- ${name(from)} is now ${name(to)}.`,
  );
  return blocks(
    section('No longer verified', ofRequirements('🟡', of.unverified, why)),
    section('A failed test was deleted or unlinked', ofRequirements('✂️', of.droppedFailure, why)),
    section('Reworded', ofRequirements('✏️', [...of.reworded, ...changes.rewordedTestCases], revisit)),
    section(
      'Removed or skipped',
      ofRequirements(
        '➖',
        of.removed,
        ({ id, from }) => `Was ${from}, is now ${items.has(id) ? 'withdrawn' : 'gone'}.`,
      ),
      ofRequirements(
        '🟡',
        of.other.filter((change) => droppedFailures(change).length === 0),
        why,
      ),
      ofRequirements(
        '✂️',
        of.lostTest.filter((change) => !told.has(change)),
        (change) => shift(change) + loss(change),
      ),
      ofTests('➖', changes.tests.removed, 'is gone'),
      ofTests('⏭️', changes.tests.skipped, 'is now skipped'),
    ),
    section(
      'Fixed',
      ofRequirements('🟢', [...of.fixed, ...of.verified], shift),
      ofTests('🟢', changes.tests.fixed, 'passes again'),
    ),
    added.length > 0 && folded(`🆕 ${count(added.length, 'addition')}`, list(added)),
    renumbered.length > 0 && folded(`🔢 ${count(renumbered.length, 'renumbered requirement')}`, list(renumbered)),
  );
}

/** Most rows of a long list are never shown. */
type Row = () => string;
