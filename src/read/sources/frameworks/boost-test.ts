import { MAX_DEPTH } from '../../../host/limits.js';
import type { Annotations } from '../blocks/block.js';
import type { Naming } from '../matching/naming.js';
import type { AddGroup, MacroReader } from './c-macro.js';

const SUITE = /^BOOST_(AUTO|FIXTURE)_TEST_SUITE$/;
const TEST = /^BOOST_(?:(?:AUTO|FIXTURE)_TEST_CASE(?:_TEMPLATE)?|DATA_TEST_CASE(?:_F)?)$/;

const BOOST: Naming = {
  classShows: 'scope',
  parameters: /^[/<]/,
  mayBeWrapped: true,
  /** Each row of a data test is a test named `_0`, `_1` and so on, in a class that is named after the test. */
  rearranged({ className, name }) {
    if (!/^_\d+$/.test(name)) return undefined;
    const dot = className.lastIndexOf('.');
    return [{ className: className.slice(0, Math.max(0, dot)), name: `${className.slice(dot + 1)}/${name}` }];
  },
};

export function readBoostTest(addGroup: AddGroup): MacroReader {
  const suites: { name: string; annotations: Annotations }[] = [];
  return (macro) => {
    const [first = '', second = ''] = macro.words;
    const opensSuite = SUITE.test(macro.name) && suites.length < MAX_DEPTH;
    if (macro.name === 'BOOST_AUTO_TEST_SUITE_END') suites.pop();
    if (opensSuite) suites.push({ name: first, annotations: macro.block.annotations });
    const scope = suites.map(({ name }) => name);
    if (opensSuite) addGroup(macro, scope);
    if (!TEST.test(macro.name)) return undefined;

    const isFixtureFirst = macro.name.endsWith('_F');
    const name = isFixtureFirst ? second : first;
    return {
      owner: scope.join('.'),
      name,
      naming: BOOST,
      paths: [[...scope, name]],
      hasParameters: /DATA|TEMPLATE/.test(macro.name),
      fixture: isFixtureFirst ? first : macro.name === 'BOOST_FIXTURE_TEST_CASE' ? second : undefined,
      suites: suites.map(({ annotations }) => annotations),
    };
  };
}
