// A layout settles all that a project leaves open: the names of its reports, and the order of whatever has none.
import { random } from '../../support/random.js';

/** Keeps every order, and gives each report a name of its own. */
export const PLAIN_LAYOUT = { arrange: (values) => values, reportName: (folder, index) => `${folder}_${index}` };

const NAMES = ['unit', 'rig', 'Zeta', 'a.b', '10', '9'];

/** Shuffles inputs, groups, tests and items. Runs share no name, since a report replaces the old page of its name. */
export function shuffledLayout(seed) {
  const { shuffled } = random(seed);
  const names = shuffled(NAMES);
  return { arrange: shuffled, reportName: (folder, index) => `${names[index]}_${folder}` };
}
