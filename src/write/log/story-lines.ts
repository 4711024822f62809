import { shorten } from '../../base/text.js';
import { splitSteps } from '../long-lists.js';
import type { Stories } from '../stories.js';
import type { Story } from '../story-teller.js';

const MAX_STORIES = 20;
const MAX_ITEMS = 30;
const MAX_MESSAGE_LENGTH = 300;
const INDENT = ' '.repeat('FAILED '.length);

/** Each story starts with `word`, so that a reader of a log can search for it. */
export function storyLines(word: string, stories: Stories): string[] {
  const more = stories.length - MAX_STORIES;
  return [
    ...stories.slice(0, MAX_STORIES).flatMap((story) => linesOf(word, story())),
    ...(more > 0 ? [`${word} ${more} more are left out here. Write an HTML report to see them all.`] : []),
  ];
}

function linesOf(word: string, story: Story): string[] {
  const { name, words, place, messages, notes, testsToRevisit: tests, command, reach, asil } = story;
  const details = [
    ...messages.map((message) => shorten(message, MAX_MESSAGE_LENGTH)),
    ...notes,
    tests && `Look again at ${tests.names.join(', ')}${tests.hasMore ? ' and more' : ''}.`,
    command && `Check its tests, and run "${command}".`,
    reach && describeReach(reach) + (asil ? ` · ${asil}` : ''),
  ];
  return [
    [word, name, words, !reach && asil && `· ${asil}`, place && `· ${place.text}`].filter(Boolean).join(' '),
    ...details.flatMap((line) => (line ? INDENT + line : [])),
  ];
}

function describeReach({ verb, steps, hasMore, notes }: NonNullable<Story['reach']>): string {
  const named = (id: string): string => (notes?.has(id) ? `${id} (${notes.get(id)})` : id);
  const { first, rest } = splitSteps(steps, MAX_ITEMS);
  const more = hasMore ? ' and more' : rest.length > 0 ? ` and ${rest.flat().length} more` : '';
  return `${verb} ${first.map((step) => step.map(named).join(', ')).join(' -> ')}${more}`;
}
