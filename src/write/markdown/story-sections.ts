import { shorten } from '../../base/text.js';
import { statIfAny } from '../../host/paths.js';
import { describeImpact } from '../impact.js';
import type { ShownPlace } from '../shown-runs.js';
import type { Stories, Story } from '../stories.js';
import type { MarkedWords } from '../words/difference.js';
import { describeEach, leftOut, type View } from './detail.js';
import { blocks, codeBlock, codeSpan, folded, foldOf, shortName, shortProse } from './markdown-syntax.js';

const MAX_NOTE_LENGTH = 1000;
/** More of either are folded. */
const MAX_OPEN_STORIES = 5;
const MAX_OPEN_ITEMS = 12;

/** `noun` says what each story is about, and at most `most` are told. */
export function storyList(icon: string, noun: string, stories: Stories, view: View, most = view.rows): string {
  const shown = describeEach(stories.slice(0, most), view, (story) => describeStory(icon, story(), view));
  const rest = shown.slice(MAX_OPEN_STORIES);
  return blocks(
    ...shown.slice(0, MAX_OPEN_STORIES),
    foldOf(icon, rest.length, `more ${noun}`, rest.join('\n\n')),
    leftOut(stories.length, shown.length, `${noun}s`),
  );
}

function describeStory(icon: string, story: Story, view: View): string {
  const { words = '', place, notes = [], testsToRevisit: tests, command, reach, stackTrace = '' } = story;
  const messages = (story.messages ?? []).map((message) => shorten(message, view.messageLength));
  const { first, rest } = reach ? describeImpact(reach, MAX_OPEN_ITEMS, '→', shortName) : {};
  const asil = story.asil ? `· <b>${story.asil}</b>` : '';
  const hasRoom = view.traceLength > 0;
  const lines = [
    [icon, `<b>${shortName(story.name)}</b>`, prose(words), !reach && asil, place && `· ${location(place, view)}`]
      .filter(Boolean)
      .join(' '),
    ...messages.map(codeSpan),
    notes.map(prose).join(' '),
    ...(hasRoom ? (story.difference ?? []) : []).map(describeSide),
    tests && `Look again at ${tests.names.map(shortName).join(', ')}${tests.hasMore ? ' and more' : ''}.`,
    command && `Check its tests, and run ${codeSpan(shorten(command, MAX_NOTE_LENGTH))}.`,
    reach && `${reach.verb} ${first}${asil && ` ${asil}`}`,
  ];
  const saysMore = stackTrace !== '' && stackTrace !== messages.join('\n\n');
  return blocks(
    lines.filter(Boolean).join('<br>'),
    hasRoom && rest && folded('The other items', rest()),
    hasRoom && saysMore && folded('Trace', codeBlock(withoutMiddle(stackTrace, view.traceLength))),
  );
}

function describeSide({ label, isOld, pieces }: MarkedWords): string {
  const tag = isOld ? 'del' : 'ins';
  return `${label}: ${pieces.map(({ text, isChanged }) => (isChanged ? `<${tag}>${prose(text)}</${tag}>` : prose(text))).join(' ')}`;
}

function prose(text: string): string {
  return shortProse(text, MAX_NOTE_LENGTH);
}

/** A report may name a file as it lay on another machine, and a link to that would lead nowhere. */
export function location({ text, place }: ShownPlace, { urlOf }: View): string {
  const shown = shortProse(text);
  const url = place && urlOf?.(place);
  return url && statIfAny(place.file) ? `[${shown}](${url})` : shown;
}

/** Some languages put the cause first and others last, so both ends stay. */
function withoutMiddle(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most / 2)}\n[… ${text.length - most} characters left out …]\n${text.slice(-most / 2)}`;
}
