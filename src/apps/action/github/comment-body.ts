// The text of a comment, which holds the result of each writer. Its first line lists them, and their IDs fence their text.
import { blocks, shortProse } from '../../../write/markdown/markdown-syntax.js';
import { ICONS, type Tone, TONES } from '../../../write/tone.js';
import { wordOfWriter, type Writer, writerOfWord } from './writers.js';

const MAX_COMMENT_LENGTH = 65_536;
/** For the heading and the note above several results. */
const HEAD_LENGTH = 2000;
/** For the marks around each result. */
const FRAME_LENGTH = 200;
const LIST_OF_RESULTS = /^.*<!-- results (.*) -->\r?$/m;
const CUT = '\n\nThe rest is in the summary of that job.';

export interface CommentResult extends Writer {
  tone: Tone;
  /** Gives its Markdown in at most so many characters. */
  markdown: (maxLength: number) => string;
}

/** None for a comment of release 1.2, which the next writer replaces. */
export function resultsIn(body: string): CommentResult[] {
  const entries = LIST_OF_RESULTS.exec(body.split('\n', 1)[0] ?? '')?.[1]?.split(' ') ?? [];
  return entries.map((entry) => {
    const [word = '', stated] = entry.split(':');
    const writer = writerOfWord(word);
    const text = entries.length > 1 ? (body.split(fenceOf(writer))[1] ?? '') : body.slice(body.indexOf('\n'));
    return {
      ...writer,
      tone: TONES.find((tone) => tone === stated) ?? 'open',
      markdown: (most) => cut(text.trim(), most),
    };
  });
}

/** The worst result comes first. */
export function bodyWith(results: readonly CommentResult[], marker: string, title: string): string {
  const firstLine = `${marker}<!-- results ${results.map((one) => `${wordOfWriter(one)}:${one.tone}`).join(' ')} -->\n`;
  const sorted = TONES.flatMap((tone) => results.filter((one) => one.tone === tone));
  const [worst] = sorted as [CommentResult];
  if (results.length === 1) return firstLine + worst.markdown(MAX_COMMENT_LENGTH - firstLine.length);

  const latest = Math.max(...results.map(({ attempt }) => attempt));
  const hasEarlier = results.some(({ attempt }) => attempt < latest);
  const note = [
    'Several jobs or steps of this run have the same name, so each result is shown. Give each its own `variant`.',
    hasEarlier &&
      'A re-run does not say which of them it is, so the earlier results stay until you re-run all of them together.',
  ];
  const share = Math.floor((MAX_COMMENT_LENGTH - HEAD_LENGTH - firstLine.length) / results.length) - FRAME_LENGTH;
  const parts = sorted.map((one) =>
    blocks('---', hasEarlier && `Attempt ${one.attempt}:`, fenceOf(one), one.markdown(share).trim(), fenceOf(one)),
  );
  return firstLine + blocks(`## ${ICONS[worst.tone]} ${shortProse(title)}`, note.filter(Boolean).join(' '), ...parts);
}

function fenceOf({ id }: Writer): string {
  return `<!-- result ${id} -->`;
}

/** Cuts between two blocks, so that no fold and no code is left open. */
function cut(markdown: string, most: number): string {
  if (markdown.length <= most) return markdown;
  const lines = markdown
    .slice(0, Math.max(0, most - CUT.length))
    .split('\n')
    .slice(0, -1);
  let [folds, fence, end] = [0, '', 1];
  for (const [index, line] of lines.entries()) {
    const ticks = /^[\s>]*(`{3,})/.exec(line)?.[1] ?? '';
    if (fence) fence = ticks.length >= fence.length ? '' : fence;
    else if (ticks) fence = ticks;
    else folds += line.split('<details').length - line.split('</details>').length;
    if (!fence && folds === 0 && (line === '' || line.startsWith('- '))) end = index;
  }
  return lines.slice(0, end).join('\n').trimEnd() + CUT;
}
