import { shorten } from '../../base/text.js';
import { statIfAny } from '../../host/paths.js';
import { splitSteps } from '../long-lists.js';
import type { ShownPlace } from '../shown-runs.js';
import type { Stories } from '../stories.js';
import type { Story } from '../story-teller.js';
import { describeEach, type Detail, leftOut } from './detail.js';
import { blocks, codeBlock, codeSpan, folded, foldOf, shortName, shortProse } from './markdown-syntax.js';
import type { SummaryContext } from './summary-context.js';

const MAX_NOTE_LENGTH = 1000;
/** More of either are folded. */
const MAX_OPEN_STORIES = 5;
const MAX_OPEN_ITEMS = 12;

/** `noun` says what each story is about, and at most `most` are told. */
export function storyList(
  { icon, noun, stories }: { icon: string; noun: string; stories: Stories },
  context: SummaryContext,
  detail: Detail,
  most = detail.rows,
): string {
  const shown = describeEach(stories.slice(0, most), detail, (story) => describeStory(icon, story(), context, detail));
  const rest = shown.slice(MAX_OPEN_STORIES);
  return blocks(
    ...shown.slice(0, MAX_OPEN_STORIES),
    foldOf(icon, rest.length, `more ${noun}`, rest.join('\n\n')),
    leftOut(stories.length, shown.length, `${noun}s`),
  );
}

function describeStory(icon: string, story: Story, context: SummaryContext, detail: Detail): string {
  const { words, place, notes, testsToRevisit: tests, command, reach, stackTrace = '' } = story;
  const messages = story.messages.map((message) => shorten(message, detail.messageLength));
  const { first = [], rest = [] } = reach ? splitSteps(reach.steps, MAX_OPEN_ITEMS) : {};
  const asil = story.asil ? `· <b>${story.asil}</b>` : '';
  const hasRoom = detail.traceLength > 0;
  const more = reach?.hasMore ? ' and more' : rest.length > 0 ? ` and ${rest.flat().length} more` : '';
  const lines = [
    [icon, `<b>${shortName(story.name)}</b>`, prose(words), !reach && asil, place && `· ${location(place, context)}`]
      .filter(Boolean)
      .join(' '),
    ...messages.map(codeSpan),
    notes.map(prose).join(' '),
    tests && `Look again at ${tests.names.map(shortName).join(', ')}${tests.hasMore ? ' and more' : ''}.`,
    command && `Check its tests, and run ${codeSpan(shorten(command, MAX_NOTE_LENGTH))}.`,
    reach && `${reach.verb} ${chain(first, reach.notes)}${more}${asil && ` ${asil}`}`,
  ];
  const saysMore = stackTrace !== '' && stackTrace !== messages.join('\n\n');
  return blocks(
    lines.filter(Boolean).join('<br>'),
    hasRoom && rest.length > 0 && folded('The other items', chain(rest, reach?.notes)),
    hasRoom && saysMore && folded('Trace', codeBlock(withoutMiddle(stackTrace, detail.traceLength))),
  );
}

function prose(text: string): string {
  return shortProse(text, MAX_NOTE_LENGTH);
}

function chain(steps: readonly string[][], notes?: ReadonlyMap<string, string>): string {
  const named = (id: string): string => (notes?.has(id) ? `${shortName(id)} (${notes.get(id)})` : shortName(id));
  return steps.map((step) => step.map(named).join(', ')).join(' → ');
}

/** A report may name a file as it lay on another machine, and a link to that would lead nowhere. */
export function location({ text, place }: ShownPlace, { urlOf }: SummaryContext): string {
  const shown = shortProse(text);
  const url = place && urlOf?.(place);
  return url && statIfAny(place.file) ? `[${shown}](${url})` : shown;
}

/** Some languages put the cause first and others last, so both ends stay. */
function withoutMiddle(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most / 2)}\n[… ${text.length - most} characters left out …]\n${text.slice(-most / 2)}`;
}
