import { blankSecrets, withoutControls } from '../../base/text.js';
import { Excerpt } from './xml/excerpt.js';

const MAX_LINE_LENGTH = 8000;

/** The lines of a log of any size, without colours and secrets. Of a very long line, the two ends are kept. */
export function* linesOf(chunks: Iterable<string>, secrets: readonly string[]): Iterable<string> {
  let line = new Excerpt(MAX_LINE_LENGTH, MAX_LINE_LENGTH);
  const finished = (): string => blankSecrets(withoutControls(line.toString()), secrets).replaceAll('\n', ' ').trim();
  for (const chunk of chunks) {
    for (const [index, part] of chunk.split(/[\r\n]/).entries()) {
      if (index > 0) {
        yield finished();
        line = new Excerpt(MAX_LINE_LENGTH, MAX_LINE_LENGTH);
      }
      line.add(part, false);
    }
  }
  yield finished();
}
