import { lostTestsByItem } from '../../src/core/compare/lost-tests.js';
import { absentRuns, pairRuns } from '../../src/core/compare/test-changes.js';
import { isReworded, rewordingOf } from '../../src/core/compare/wordings.js';
import { ruleChanges } from '../../src/core/compare/rules.js';
import { testChanges } from '../../src/core/compare/test-changes.js';
import { lossesOf } from '../../src/core/compare/confirmed-tests.js';
import { codeOfTests } from '../../src/core/link/code-of-tests.js';
import { recorded } from '../support/values.js';

function changesOf(before, now) {
  const { tests } = testChanges(pairRuns(before, now), [], () => false);
  return Object.keys(tests).filter((kind) => tests[kind].length > 0);
}

describe('a test', () => {
  test.each([
    ['passed', 'failed', ['broken']],
    ['skipped', 'failed', ['broken']],
    ['failed', 'passed', ['fixed']],
    ['failed', 'skipped', ['skipped']],
    ['failed', 'failed', []],
    ['skipped', 'passed', []],
  ])('that %s and now %s', (before, now, expected) => {
    expect(changesOf([recorded('wet', before)], [recorded('wet', now)])).toEqual(expected);
  });

  test('is compared on each target alone', () => {
    const on = (variant, result) => recorded('wet', result, [], { variant });
    const [before, now] = [
      [on('arm', 'failed'), on('x86', 'passed')],
      [on('arm', 'passed'), on('x86', 'failed')],
    ];
    expect(changesOf(before, now)).toEqual(['broken', 'fixed']);
  });

  test('that moved to another class is the same test, unless it verifies something else', () => {
    const moved = (links) => [recorded('wet', 'failed', links, { owner: 'abs' })];
    expect(changesOf([recorded('wet', 'failed', ['R'])], moved(['R']))).toEqual([]);
    expect(changesOf([recorded('wet', 'failed', ['R'])], moved(['S']))).toEqual(['broken', 'added', 'removed']);
  });

  test('is not fixed if only the report in which it failed is gone', () => {
    const inReport = (whereRun, result) => recorded('wet', result, [], { whereRun });
    expect(changesOf([inReport('a', 'failed'), inReport('b', 'passed')], [inReport('b', 'passed')])).toEqual([
      'removed',
    ]);
  });

  test('is absent if nothing pairs with it', () => {
    const [dry, wet] = [recorded('dry', 'passed'), recorded('wet', 'failed')];
    expect(absentRuns([dry, wet], [recorded('dry', 'failed')])).toEqual([wet]);
  });
});

test.each([
  ['its test is gone', [], { SWD: ['SYS'] }, ['SWD', 'SYS']],
  ['the link between the items is cut', ['SWD'], {}, ['SYS']],
  ['its test now names it directly', ['SYS'], { SWD: ['SYS'] }, ['SWD']],
  ['nothing changed', ['SWD'], { SWD: ['SYS'] }, []],
])('the items that lose a test if %s', (_, links, supports, expected) => {
  const side = (above) => ({ supports: new Map(Object.entries(above)), requirements: new Set(), idNow: (id) => id });
  const pairs = pairRuns(
    [recorded('wet', 'passed', ['SWD'])],
    links.length > 0 ? [recorded('wet', 'passed', links)] : [],
  );
  expect([...lostTestsByItem(pairs, side({ SWD: ['SYS'] }), side(supports)).keys()]).toEqual(expected);
});

describe('a rewording', () => {
  test('is in the parts that both sides kept', () => {
    const now = { caption: 'Stops', text: 'b', asil: 'B', hash: '1' };
    expect(rewordingOf({ caption: 'Stops', text: 'a' }, now)).toEqual([{ part: 'text', from: 'a', to: 'b' }]);
    expect([isReworded({ hash: '2' }, now), isReworded({}, now)]).toEqual([true, false]);
  });

  test('is unknown between an export and the sources', () => {
    const [before, now] = [
      { caption: '|limit|', text: 'export-9c44dbf60bd3deb9' },
      { caption: '5 V', text: 'b' },
    ];
    expect([rewordingOf(before, now)[1].exportIs, isReworded(before, now)]).toEqual(['before', false]);
  });
});

test.each([
  ['a renamed test is no loss', ['dry', 'rain'], [], []],
  ['a deleted test is one', ['dry'], [], ['wet']],
  ['a review does not replace a test', ['dry', 'REV-1'], ['REV-1'], ['wet']],
])('beside the lock, %s', (_, tests, reviews, lostTests) => {
  const confirmed = { tests: ['dry', 'wet'].map((name) => ({ name, variants: [] })), items: [] };
  const runOf = (name) => recorded(name, 'passed', [], reviews.includes(name) ? { kind: 'review' } : {});
  const evidence = { tests: new Map(tests.map((name) => [name, [runOf(name)]])), items: [], isIdle: false };
  const losses = lossesOf(confirmed, evidence, { code: codeOfTests(undefined), variants: new Set() });
  expect(losses.lostTests).toEqual(lostTests);
});

test('a gate that a flag sets is told only where it lets more through', () => {
  const [key, looserWhen] = ['min-verified', new Map([['min-verified', 'lowered']])];
  const changes = (...values) => ruleChanges(...values.map((value) => [{ key, value, isFlag: true }]), looserWhen);
  expect([changes('90', '100'), changes('100', '90')]).toEqual([[], [{ key, removed: ['100'], added: ['90'] }]]);
});
