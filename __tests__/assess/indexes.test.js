// The indexes that keep item-link and needextend linear must choose what a look at every item would.
import { FilterIndex } from '../../src/read/docs/needs/filter-index.js';
import { holds, Numeral } from '../../src/read/docs/sphinx/python-filter.js';
import { IdIndex } from '../../src/read/docs/graph/id-index.js';
import { endOf, startsOf } from '../../src/base/python/regex-literals.js';
import { compilePythonRegex } from '../../src/base/python/regex.js';
import { random } from '../support/random.js';

test.each([
  ['R-7$', ['R-7']],
  ['^R\\-7\\b', ['R-7']],
  ['R-7?', ['R-']],
  ['^(?:A-1|B-2)$', ['A-1', 'B-2']],
  ['A-1$|B-2$', ['A-1', 'B-2']],
  ['(R|Q)-7$', ['R-7', 'Q-7']],
  ['R-(7|x\\d)0$', ['R-70', 'R-x']],
  ['SW[AD]-7-A', ['SWA-7-A', 'SWD-7-A']],
  ['SW[AD]?-7', ['SW']],
  ['(?i)r-7', ['']],
])('a match of %s starts with one of %j', (pattern, starts) => {
  expect(startsOf(pattern)).toEqual(starts);
});

test.each([
  ['.*-7$', '-7'],
  ['^.+\\.7$', '.7'],
  ['.*-7', ''],
  ['.*A|B$', ''],
  ['.*-7\\$', ''],
])('a match of %s ends with "%s"', (pattern, end) => {
  expect(endOf(pattern)).toBe(end);
});

test('the index gives the IDs that a regex matches', () => {
  const { pick, times, below } = random(28);
  const parts = [
    'A',
    'B',
    '-',
    '\\-',
    '.',
    '\\d',
    '1',
    '|',
    '\\|',
    '(',
    '(?:',
    ')',
    '?',
    '*',
    '+',
    '{0,2}',
    '[A|]',
    '[AB]',
    '^',
    '$',
    '.*',
    '\\b',
    '\\w',
    '(A|B)',
  ];
  const ids = times(60, () => times(below(5), () => pick(['A', 'B', '-', '1', '|', 'Ä'])).join(''));
  const index = new IdIndex(ids.map((id) => ({ id })));
  let narrowed = 0;
  for (const pattern of times(6000, () => times(1 + below(6), () => pick(parts)).join(''))) {
    let regex;
    try {
      regex = compilePythonRegex(pattern);
    } catch {
      continue;
    }
    expect([pattern, index.matching(pattern).map(({ id }) => id)]).toEqual([
      pattern,
      ids.filter((id) => regex.test(id)),
    ]);
    narrowed += Number(!startsOf(pattern).includes('') || endOf(pattern) !== '');
  }
  expect(narrowed).toBeGreaterThan(300);
});

test('every need that a filter chooses is among its candidates', () => {
  const { pick, times, below } = random(28);
  const needs = times(30, (index) => ({
    id: `R_${index % 10}`,
    tags: times(below(3), () => pick(['a', 'b', 'ab'])),
    status: pick(['a', 'ab', null, new Numeral('1'), undefined]),
  }));
  const index = new FilterIndex({ needs: new Map(needs.entries()), namesOf: (need) => (name) => need[name] });
  const terms = [
    'id == "R_7"',
    "'R_1' == id",
    '"a" in tags',
    '"a" in status',
    'status == "1"',
    'id in ["R_2", "R_3"]',
    'not id == "R_7"',
    'id != "R_1"',
    '"b" not in tags',
    '(id == "R_4" or "b" in tags)',
  ];
  let narrowed = 0;
  for (const filter of times(500, () =>
    times(1 + below(3), () => pick(terms)).reduce((all, term) => `${all} ${pick(['and', 'or'])} ${term}`),
  )) {
    const candidates = [...index.candidatesFor(filter)];
    expect([filter, needs.filter((need) => holds(filter, (name) => need[name]) && !candidates.includes(need))]).toEqual(
      [filter, []],
    );
    narrowed += Number(candidates.length < needs.length);
  }
  expect(narrowed).toBeGreaterThan(150);
});
