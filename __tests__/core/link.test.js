import { Ledger } from '../../src/core/ledger.js';
import { linksTo } from '../../src/model/link.js';
import { REASONS, statusOf } from '../../src/model/set-aside.js';
import { executed, judged, recorded, spec, stored } from '../support/values.js';

const DOCS = spec({ 'R-STOP': {}, 'R-HOLD': {} });
const linksOf = ({ links }) => links.map(({ to, via, setAside }) => [to, via, setAside].filter(Boolean).join(', '));
const fatesOf = ({ ledger }) => ledger.all.map(({ kind, setAside }) => `${kind}: ${setAside?.reason ?? 'counts'}`);
const verdictsOf = ({ verdicts }) => ['R-STOP', 'R-HOLD'].map((id) => verdicts.verdictOf(id));

describe('the ledger', () => {
  const runs = [executed('dry', 'passed'), executed('wet', 'failed')];
  const retire = () => (run) => (run.result === 'failed' ? { setAside: { reason: 'retried' } } : undefined);

  test('keeps a run that is set aside, and shows it to no later step', () => {
    const seen = [];
    const ledger = new Ledger(runs).after(retire).after((inPlay) => (run) => void seen.push(run, ...inPlay));
    expect(ledger.all.map(({ setAside }) => setAside?.reason)).toEqual([undefined, 'retried']);
    expect(seen).toEqual([runs[0], runs[0]]);
  });

  test('adds links to those that a run has, one for each item and the most explicit first', () => {
    const linking = (ids, via) => () => () => ({ moreLinks: linksTo(ids, via) });
    const ledger = new Ledger(runs).after(linking(['A', 'B'], 'name')).after(linking(['B'], 'source'));
    expect(linksOf(ledger.all[0])).toEqual(['B, source', 'A, name']);
  });

  test('has no reason that turns a pass which holds something back into a pass', () => {
    const holding = Object.keys(REASONS).filter((reason) => REASONS[reason].effect !== 'no part');
    expect(holding.map((reason) => statusOf({ result: 'passed', setAside: { reason } }))).not.toContain('passed');
  });
});

describe('a result', () => {
  test('links by its property, by an ID in its name, and to the test case of its name', () => {
    const docs = spec({ 'R-STOP': {}, 'R-HOLD': {}, TC_WET: { role: 'test case', titleOfTest: 'wet' } });
    const { ledger } = judged(docs, [
      executed('wet', 'passed', { verifies: 'R-STOP' }),
      executed('R-HOLD dry', 'passed'),
    ]);
    expect(ledger.all.map(linksOf)).toEqual([['R-STOP, property', 'TC_WET, test case'], ['R-HOLD, name']]);
  });

  test('finds the same test case whichever test comes first', () => {
    const naming = { type: 'unit', typeWithoutPrefix: 'unit', testPrefix: 'TC-', reportPrefix: 'TC-' };
    const recordedAt = { file: 'r.xml', naming, group: { ids: 'short' } };
    const runs = [
      executed('wet[1]', 'failed', { recordedAt, caseId: 'TC-WET1' }),
      executed('wet', 'passed', { recordedAt, caseId: 'TC-WET' }),
    ];
    const docs = spec({ 'R-STOP': {}, 'TC-WET': { above: ['R-STOP'] } });
    const verdictFor = (order) => judged(docs, order).verdicts.verdictOf('R-STOP');
    expect([runs, runs.toReversed()].map(verdictFor)).toEqual(['failed', 'failed']);
  });

  test.each([
    ['its run on another target', [executed('wet', 'passed', { verifies: 'R-STOP', variant: 'arm' })], [], 'other run'],
    ['the baseline', [], [recorded('wet', 'passed', ['R-STOP'])], 'baseline'],
  ])('that failed before it stated its link takes that of %s', (_, others, earlier, via) => {
    const outcome = judged(DOCS, [executed('wet', 'failed'), ...others], { earlier });
    expect([linksOf(outcome.ledger.all[0]), verdictsOf(outcome)[0]]).toEqual([[`R-STOP, ${via}`], 'failed']);
  });

  test('that says that it verifies nothing takes no link', () => {
    const earlier = [recorded('wet', 'passed', ['R-STOP'])];
    expect(judged(DOCS, [executed('wet', 'failed', { verifies: '' })], { earlier }).ledger.all[0].links).toEqual([]);
  });

  test('that was skipped holds back what it was confirmed for', () => {
    const tests = ['brake.dry', 'brake.wet'].map((name) => ({ name, variants: [] }));
    const lock = new Map([['R-STOP', { tests, items: [], parents: new Map(), toRevisit: [] }]]);
    const outcome = judged(DOCS, [executed('dry', 'passed', { verifies: 'R-STOP' }), executed('wet', 'skipped')], {
      lock,
    });
    expect([outcome.ledger.all.map(linksOf), outcome.waiting]).toEqual([[['R-STOP, property'], ['R-STOP, lock']], []]);
    expect(verdictsOf(outcome)[0]).toBe('incomplete');
  });

  test('of a withdrawn test case still counts against what it names beyond that', () => {
    const docs = spec({ 'R-STOP': {}, 'R-HOLD': {}, 'UTEST-WET': { role: 'withdrawn', above: ['R-STOP'] } });
    const outcome = judged(docs, [executed('wet', 'failed', { verifies: 'R-STOP R-HOLD' })]);
    expect([linksOf(outcome.ledger.all[0]), verdictsOf(outcome)]).toEqual([
      ['R-STOP, property, withdrawn', 'R-HOLD, property', 'UTEST-WET, test case, withdrawn'],
      ['untested', 'failed'],
    ]);
  });
});

describe('a stored result', () => {
  const old = stored('wet', 'failed', ['R-STOP'], { isAdmitted: false });

  test('on a page that does not count holds its requirement back', () => {
    const outcome = judged(DOCS, [executed('dry', 'passed', { verifies: 'R-STOP' })], { stored: [old] });
    expect([fatesOf(outcome), verdictsOf(outcome)[0]]).toEqual([
      ['executed: counts', 'stored: old report'],
      'incomplete',
    ]);
  });

  test('on such a page is superseded once its test has run', () => {
    const outcome = judged(DOCS, [executed('wet', 'passed', { verifies: 'R-STOP' })], { stored: [old] });
    expect([fatesOf(outcome), verdictsOf(outcome)[0]]).toEqual([
      ['executed: counts', 'stored: superseded'],
      'verified',
    ]);
  });

  test('that passed stands in for a skip, but only for what it verified', () => {
    const night = { stored: [stored('wet', 'passed', ['R-STOP'])] };
    const whole = judged(DOCS, [executed('wet', 'skipped', { verifies: 'R-STOP' })], night);
    expect([fatesOf(whole), verdictsOf(whole)[0]]).toEqual([['executed: stored pass', 'stored: counts'], 'verified']);
    const part = judged(DOCS, [executed('wet', 'skipped', { verifies: 'R-STOP R-HOLD' })], night);
    expect([linksOf(part.ledger.all[0]), verdictsOf(part)]).toEqual([
      ['R-STOP, property, stored pass', 'R-HOLD, property'],
      ['verified', 'incomplete'],
    ]);
  });

  test.each([
    [[], 'stored: too old', 'incomplete'],
    [[executed('wet', 'passed', { verifies: 'R-STOP' })], 'stored: renewed', 'verified'],
  ])('that is too old proves nothing until its test passes again (%#)', (runs, fate, verdict) => {
    const aged = stored('wet', 'passed', ['R-STOP'], { time: '2027-01-01T00:00:00Z' });
    const outcome = judged(DOCS, runs, { stored: [aged], demands: { maxAge: 7 }, now: Date.parse('2027-01-09') });
    expect([fatesOf(outcome).at(-1), verdictsOf(outcome)[0]]).toEqual([fate, verdict]);
  });
});

test('a test case on which nothing reports gets a missing run', () => {
  const outcome = judged(spec({ 'R-STOP': {}, TC_WET: { role: 'test case', above: ['R-STOP'] } }), []);
  expect([fatesOf(outcome), verdictsOf(outcome)[0]]).toEqual([['missing: not run'], 'incomplete']);
});
