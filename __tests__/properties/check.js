import fc from 'fast-check';
import { removeWorkspaces } from '../support/workspace.js';

/** To hunt for faults, run the properties with other values, as in `PROPERTY_SEED=7 PROPERTY_FACTOR=50`. */
const SEED = Number(process.env.PROPERTY_SEED ?? 1);
const FACTOR = Number(process.env.PROPERTY_FACTOR ?? 1);

/** Declares a test that `holds` for that many drawn values. If it fails, it shows the smallest value that it found. */
export function property(title, times, arbitrary, holds) {
  const everyValue = fc.asyncProperty(arbitrary, holds).afterEach(removeWorkspaces);
  const parameters = { seed: SEED, numRuns: Math.ceil(times * FACTOR), includeErrorInReport: true };
  test(title, () => fc.assert(everyValue, parameters), 300_000 * Math.max(1, FACTOR));
}
