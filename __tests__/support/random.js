const WORDS = [
  'brake',
  'CAN',
  'x',
  'test_init',
  '3.3V',
  'straße',
  'İı',
  'ǆ',
  'ﬁn',
  '速度',
  'тест',
  '😀',
  '𝔘',
  '½',
  '٣',
  'e\u0301',
];
const SPACES = [' ', ' ', ' ', '  ', '\t', '\n', '\r\n', '\u00a0', '\u2003', '\u0085', '\u2028', '\u200b'];
const MARKS = [...'.:&-_[](){}<>*`|\\/"\'#@!~=+$%,;?^'];
const MARKUP = [
  '\n\n.. raw:: html\n\n   <b>',
  ':ref:`x`',
  '`a <https://example.com>`_',
  'https://example.com/x',
  'www.example.com',
  'a@example.com',
  '|name|',
  '[1]_',
  'word_',
  '**bold**',
  '```',
  '</details>',
  '<img src=x>',
  '[a](b)',
  '![a](b)',
  '@all',
  '#12',
  ':smile:',
  '&amp;',
  '\\|',
  '\n# ',
  '\n- ',
  '1. ',
  '::',
  '\n::error::x',
  '##[error]x',
  '\r::notice::x',
  '"]-->x["',
  '%%{init}%%',
  '----',
];

/** A seeded source of test data (mulberry32). */
export function random(seed) {
  function next() {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }
  const below = (limit) => Math.floor(next() * limit);
  const pick = (values) => values[below(values.length)];
  const times = (amount, make) => Array.from({ length: amount }, (_, index) => make(index));
  const mix = (pools, most) => times(1 + below(most), () => pick(pick(pools))).join('');
  return {
    below,
    pick,
    times,
    chance: (probability) => next() < probability,
    shuffled: (values) =>
      values
        .map((value) => [next(), value])
        .sort(([a], [b]) => a - b)
        .map(([, value]) => value),
    /** Unicode, punctuation, all kinds of space, and now and then a word longer than a line. */
    text: (most) =>
      mix([WORDS, WORDS, WORDS, SPACES, SPACES, MARKS, next() < 0.2 ? ['w'.repeat(100 + below(30))] : WORDS], most),
    /** Text that tries to be RST, Markdown, HTML, Mermaid or a runner command. */
    markup: (most) => mix([WORDS, SPACES, MARKS, MARKUP, MARKUP], most),
  };
}
