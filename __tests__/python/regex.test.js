import { compilePythonRegex } from '../../src/base/python/regex.js';
import { naturalSort } from '../../src/base/python/natural-order.js';
import { python } from '../support/processes.js';
import { random } from '../support/random.js';

test("regexes match as Python's re.match does", () => {
  const source = random(5);
  const atoms =
    String.raw`a B é - _ . \d \w \s \W \D \S \- \. \b \B \A \Z ^ $ [a-c] [^\d] [\w-] [^\Wa] [\S\n] []a] [\]] \x41 \u00e9 \n { } ] (a|B) (?:a\d) (?=a) (?<!B) (?#x) \  #`.split(
      /(?<!\\) /,
    );
  const repeated = (atom) =>
    /^(\\[bBAZ]|[$^#]|\(\?[=<#]|\\ )/.test(atom)
      ? atom
      : atom + source.pick(['', '', '', '*', '+', '?', '{2}', '{,2}', '+?']);
  const patterns = [
    String.raw`(?P<x>\w)(?P=x)`,
    String.raw`(a)\1|B`,
    ...source.times(
      1500,
      () =>
        source.pick(['', '', '(?i)', '(?s)', '(?m)', '(?a)', '(?x) ']) +
        source.times(1 + source.below(3), () => repeated(source.pick(atoms))).join(''),
    ),
  ];
  const texts = source.times(60, () =>
    source.times(1 + source.below(4), () => source.pick([...'aaABbéÉ-_.1٣ \n\r{]#'])).join(''),
  );
  const expected = python(
    'import re\nanswer = [[bool(re.match(pattern, text)) for text in job[1]] for pattern in job[0]]',
    [patterns, texts],
  );
  patterns.forEach((pattern, index) => {
    const regex = compilePythonRegex(pattern);
    expect([pattern, texts.map((text) => regex.test(text))]).toEqual([pattern, expected[index]]);
  });
});

test.each(['(', 'a)|(b', '[a', '(?i:a)b', '(?>a)', 'a*+', '(a)?(?(1)b|c)', String.raw`\p{L}`, '(?<name>a)', 'a(?i)'])(
  '%s is refused',
  (pattern) => {
    expect(() => compilePythonRegex(pattern)).toThrow(/JavaScript|not supported/);
  },
);

test('natural order is that of natsort', () => {
  const source = random(6);
  const ids = source.times(500, () =>
    source
      .times(1 + source.below(4), () =>
        source.pick(['A', 'a', '-', '_', '.', '1', '02', '2', '10', 'é', 'f', '9'.repeat(20)]),
      )
      .join(''),
  );
  expect(naturalSort(ids)).toEqual(python('import natsort\nanswer = natsort.natsorted(job)', ids));
});
