// What follows from the columns of the table of options.
import { parseArguments, valuesOf } from '../../src/apps/cli/arguments.js';
import { readSettings } from '../../src/config/settings.js';
import { numberedIn, OPTIONS } from '../../src/config/table.js';
import { readActionOptions } from '../../src/config/values.js';
import { OptionValues } from '../../src/config/values.js';

function settingsOf(flags, ofFile = {}) {
  const stated = new Map(Object.entries(ofFile).map(([name, value]) => [name, { value, label: name }]));
  return readSettings(valuesOf(parseArguments(flags.split(' '))).withDefaults(stated, { rules: [] }));
}

test.each(['deciding', 'inGroup'])('no two options share a place in the column %s', (column) => {
  const places = numberedIn(column).map((option) => option[column]);
  expect(places).toEqual([...new Set(places)]);
});

test('each option is read with the type of its row', () => {
  expect(settingsOf('-i a.xml --ids QUALIFIED --tests a b --tests c --csv-report v.csv --docs d -f')).toMatchObject({
    ids: 'qualified',
    tests: ['a', 'b', 'c'],
    csvReport: 'v.csv',
    badge: '',
    failureMessage: true,
    trimSuffix: false,
    failOnUnreadable: true,
  });
  const inputs = { 'comment-on': 'attention', 'commit-message': 'One\n\nTwo', 'check-run': 'TRUE' };
  expect(readActionOptions(new OptionValues('action', (name) => inputs[name]))).toMatchObject({
    commentOn: 'attention',
    commitMessage: 'One\n\nTwo',
    checkRun: true,
    commit: false,
    upload: true,
  });
});

test.each([
  ['0%', 0],
  ['007', 7],
  ['99.9', 99.9],
  ['100.00%', 100],
])('min-verified takes %s', (text, percentage) => {
  expect(settingsOf(`--docs d --min-verified ${text}`).minVerified).toBe(percentage);
});

test.each(['100.1', '101', '1000', '.5', 'all'])('min-verified refuses %s', (text) => {
  expect(() => settingsOf(`--docs d --min-verified ${text}`)).toThrow('give a number from 0 to 100.');
});

test.each(OPTIONS.filter(({ needs }) => needs))('$name is refused without $needs', ({ name, value, needs }) => {
  const flags = `-i a.xml --${name}${value ? ' 1' : ''}`;
  expect(() => settingsOf(flags)).toThrow(`Missing --${needs}, which --${name} needs.`);
  expect(() => settingsOf(`${flags} --${needs} x`)).not.toThrow();
});

test('a gate that is off needs no docs', () => {
  expect(settingsOf('-i a.xml --min-verified 0.0% --no-fail-on-trace-problem').minVerified).toBe(0);
});

test('the rules hold each line that the project file sets, and of the flags only the gates', () => {
  const ofFile = { 'input-groups': '- input: a\n  variant: b', tests: 'a\n# b\nc', badge: 'b.svg' };
  const { optionRules, looserWhen } = settingsOf('--docs d --min-verified 80 --fail-on-empty --max-age 3', ofFile);
  expect(optionRules).toEqual([
    { key: 'input-groups', value: '- input: a variant: b' },
    { key: 'tests', value: 'a' },
    { key: 'tests', value: 'c' },
    { key: 'fail-on-unreadable', value: 'true', isFlag: true },
    { key: 'min-verified', value: '80', isFlag: true },
  ]);
  expect(['fail-on-gap', 'min-verified', 'accept-gaps', 'fail-on-empty'].map((name) => looserWhen.get(name))).toEqual([
    'turned off',
    'lowered',
    'added to',
    undefined,
  ]);
});
