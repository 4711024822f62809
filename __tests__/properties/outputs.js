// Draws the options that only say what a run writes.
import fc from 'fast-check';

const OTHERS = [
  '--failure-message',
  '--only never',
  '--only html',
  '--provenance',
  '--trace-report files/matrix.rst',
  '--csv-report files/tests.csv',
  '--junit-report files/verdicts.xml',
  '--badge files/badge.svg',
  '--results-file files/results.json',
  '--trace-export files/export.json',
  '--html-report files/evidence.html',
  '--stylesheet files/results.css',
];

export const outputFlags = fc
  .tuple(
    fc.constantFrom('--output out/', '--output out/all.rst', ''),
    fc.constantFrom('', '--format plain', '--format needs', '--format none'),
    fc.uniqueArray(fc.constantFrom(...OTHERS), { maxLength: 4, selector: (flag) => flag.split(' ')[0] }),
  )
  .map((flags) => flags.flat().join(' ').split(' ').filter(Boolean));
