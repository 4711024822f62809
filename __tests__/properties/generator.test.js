import fc from 'fast-check';
import { FEATURES, judged } from './features.js';
import { projects } from './generator.js';

const SAMPLE = fc.sample(projects, { seed: 1, numRuns: 400 }).map(judged);
const percentWith = (feature) => (100 * SAMPLE.filter(FEATURES[feature]).length) / SAMPLE.length;

test.each(Object.keys(FEATURES))('at least one project in 100 has %s', (feature) => {
  expect(percentWith(feature)).toBeGreaterThanOrEqual(1);
});

test.each(['verified', 'incomplete', 'failed', 'untested'])('at least one project in 5 has the verdict %s', (word) => {
  expect(percentWith(`the verdict ${word}`)).toBeGreaterThanOrEqual(20);
});
