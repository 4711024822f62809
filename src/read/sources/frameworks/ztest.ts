// Zephyr's ztest. Twister writes `scenario.suite.name`, and before Zephyr 4.0 left out the suite.
import { suiteName } from '../../../model/report-row.js';
import type { Naming } from '../matching/naming.js';
import type { AddGroup, MacroReader } from './c-macro.js';

const ZTEST: Naming = {
  classShows: 'scope',
  mayOmitScope: true,
  mayBeWrapped: true,
  rearranged({ className, name, suite }) {
    const dot = name.lastIndexOf('.');
    if (dot < 0) return undefined;
    const before = name.slice(0, dot);
    const rest = before === className || suiteName(suite).endsWith(before) ? name.slice(dot + 1) : name;
    return [{ className: rest, name: rest }];
  },
};

export function readZtest(addGroup: AddGroup): MacroReader {
  return (macro) => {
    const [suite = '', name = ''] = macro.words;
    const fixture = `ZTEST_SUITE(${suite})`;
    if (macro.name === 'ZTEST_SUITE') addGroup(macro, [suite], fixture);
    if (!/^ZTEST(_USER)?(_[FP])?$/.test(macro.name) || !name) return undefined;
    const paths = [name, name.replace(/^test_/, '')].map((one) => [suite, one]);
    return { owner: suite, name, naming: ZTEST, paths, hasParameters: macro.name.endsWith('_P'), fixture };
  };
}
