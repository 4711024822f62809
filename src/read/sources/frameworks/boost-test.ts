import { MAX_DEPTH } from '../../../host/limits.js';
import { sharedEnd } from '../../../host/paths.js';
import { type ReportRow, suiteName } from '../../../model/report-row.js';
import type { Annotations, Runner } from '../source-test.js';
import type { AddGroup, MacroReader } from './c-family.js';

const SUITE = /^BOOST_(AUTO|FIXTURE)_TEST_SUITE$/;
const TEST = /^BOOST_(?:(?:AUTO|FIXTURE)_TEST_CASE(?:_TEMPLATE)?|DATA_TEST_CASE(?:_F)?)$/;

const RUNNER: Runner = { keysOf: (row) => pathOf(row).slice(-1) };

export function readBoostTest(addGroup: AddGroup): MacroReader {
  const suites: { name: string; annotations: Annotations }[] = [];
  return (macro) => {
    const [first = '', second = ''] = macro.words;
    if (macro.name === 'BOOST_AUTO_TEST_SUITE_END') suites.pop();
    if (SUITE.test(macro.name) && suites.length < MAX_DEPTH) suites.push({ name: first, annotations: addGroup(macro) });
    if (!TEST.test(macro.name)) return undefined;

    const isFixtureFirst = macro.name.endsWith('_F');
    const name = isFixtureFirst ? second : first;
    const fixture = isFixtureFirst ? first : macro.name === 'BOOST_FIXTURE_TEST_CASE' ? second : undefined;
    const owners = suites.map((suite) => suite.name);

    function fit(row: ReportRow): number {
      const written = pathOf(row).slice(0, -1);
      if (sharedEnd(owners, written) < owners.length) return 0;
      // A runner may put the name of the program in front.
      const before = written.slice(0, written.length - owners.length);
      return before.length === 0 ? 2 : Number(before.length === 1 && before[0] === suiteName(row.suite));
    }
    const inSuites = suites.map(({ annotations }) => annotations);
    return { owner: owners.join('.'), name, runner: RUNNER, keys: [name], fit, fixture, suites: inSuites };
  };
}

/** The suites and the test. Each row of a data test is a test named `_0`, `_1` and so on beneath it. */
function pathOf({ className, name }: ReportRow): string[] {
  const written = className && className !== name ? `${className}.${name}` : name;
  return written.replace(/<[^]*|[./]_\d+$/, '').split(/[./]/);
}
