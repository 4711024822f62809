import { ContentError } from '../../src/base/message.js';
import { readTests, resultsOf, runCore } from '../support/core.js';
import { random } from '../support/random.js';
import { runAction } from '../support/runner.js';
import { fixture, workspace } from '../support/workspace.js';

const SOUND = 't/test_a.c:3:test_one:PASS\nt/test_a.c:4:test_two:PASS\n\n2 Tests 0 Failures 0 Ignored \nOK\n';
const readLog = (text, options) => readTests(text, { name: 'a.testpass', ...options });

test('a folder or a wildcard finds its files, and any other log counts only when it is named', async () => {
  const folder = workspace({ 'r/a.testpass': SOUND, 'r/serial.log': `<inf> boot\n${SOUND}` });
  const totals = [
    (await runCore(folder, '-i r -o out')).counts.total,
    (await runCore(folder, '-i r/serial.log -o out')).counts.total,
    (await runAction(folder.write({ 'r/serial.log': SOUND }), { input: 'r/*' })).outputs.total,
  ];
  expect(totals).toEqual([2, 2, '2']);
});

test.each([
  ['an empty file', '', ['a: failed']],
  [
    'free names',
    't.c:1:nvs: can write:PASS\nt.c:2:erase (full) works:FAIL: no\n2 Tests 1 Failures 0 Ignored',
    ['nvs: can write: passed', 'erase (full) works: failed'],
  ],
  [
    'a message that quotes a result',
    't.c:1:a:INFO: x.c:1:step:PASS\nt.c:1:a:PASS\n1 Tests 0 Failures 0 Ignored',
    ['a: passed'],
  ],
  [
    'a time stamp, a drive and CRLF',
    '[12:00:01] C:\\t\\test_a.c:3:test_one:PASS\r\n1 Tests 0 Failures 0 Ignored\r\n',
    ['test_one: passed'],
  ],
  [
    'arguments',
    'a.c:3:test_one("a:b", 2):FAIL:x:1:y:PASS\n1 Tests 1 Failures 0 Ignored',
    ['test_one("a:b", 2): failed'],
  ],
  ['a garbled failure', 'a.c:3:one:PASS\na.c:4:two:FA\n2 Tests 1 Failures 0 Ignored', ['one: passed', 'a: failed']],
  [
    'a second program that died',
    `${SOUND}b.c:1:three:PASS`,
    ['test_one: passed', 'test_two: passed', 'three: passed', 'b: failed'],
  ],
  [
    'a first program that died',
    `b.c:1:zero:PASS\n${SOUND}`,
    ['zero: passed', 'test_one: passed', 'test_two: passed', 'b: failed'],
  ],
])('reads %s', (_, text, expected) => {
  expect(resultsOf(readLog(text))).toEqual(expected);
});

test('a truncated XML report that quotes its lines stays unreadable', () => {
  expect(() => readTests(`<testsuite><system-out>\n${SOUND}`)).toThrow('truncated');
});

test.each([
  [`\xff\xfd\n${SOUND}`, 0],
  ['a.c:1:t:FAIL: 90 \xb0C', 1],
])('a guessed code page gets a warning only if it shows (%#)', async (text, amount) => {
  const { warnings } = await runCore(workspace({ 'a.testpass': Buffer.from(text, 'latin1') }), '-i a.testpass -o out');
  expect(warnings).toEqual(Array(amount).fill(expect.stringContaining('Windows-1252')));
});

test('secrets are blanked', () => {
  expect(readLog('a.c:1:t:FAIL: hunter22', { secrets: ['hunter22'] })[0].reasons[0].message).toBe('***');
});

describe('properties', () => {
  const samples = ['unity', 'unity-colour', 'unity-fixture-verbose'].map((name) => fixture(`tools/${name}.testfail`));

  // verifies: KEEP-TRUNCATED
  test('cut anywhere before its closing count is whole, it has failed', () => {
    for (let length = 0; length < SOUND.indexOf('Ignored') + 'Ignored'.length; length++)
      expect(readLog(SOUND.slice(0, length)).at(-1).result).toBe('failed');
  });

  test('the result does not depend on where the buffers end', () => {
    for (const bytes of [...samples, `${'noise '.repeat(5000)}${SOUND}`])
      for (const chunkSize of [1, 2, 7, 1001]) expect(readLog(bytes, { chunkSize })).toEqual(readLog(bytes));
  });

  test('a mutated byte never hides all failures', () => {
    const source = random(3);
    for (let round = 0; round < 2000; round++) {
      const bytes = [...source.pick(samples)];
      bytes.splice(source.below(bytes.length), source.below(2), source.below(256));
      expect(readLog(bytes).some(({ result }) => result === 'failed')).toBe(true);
    }
    expect(() => readTests('no result here')).toThrow(ContentError);
  });
});
