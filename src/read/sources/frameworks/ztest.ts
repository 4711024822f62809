// Zephyr's ztest. Twister writes `scenario.suite.name`, and before Zephyr 4.0 left out the suite.
import { type ReportRow, suiteName } from '../../../model/report-row.js';
import type { Runner } from '../source-test.js';
import type { AddGroup, MacroReader } from './c-family.js';

const RUNNER: Runner = { keysOf: ({ name }) => [withoutPrefix(name.slice(name.lastIndexOf('.') + 1))] };

export function readZtest(addGroup: AddGroup): MacroReader {
  return (macro) => {
    const [suite = '', name = ''] = macro.words;
    const group = `ZTEST_SUITE(${suite})`;
    if (macro.name === 'ZTEST_SUITE') addGroup(macro, group);
    if (!/^ZTEST(_USER)?(_[FP])?$/.test(macro.name) || !name) return undefined;

    function fit(row: ReportRow): number {
      const before = row.name.slice(0, Math.max(0, row.name.lastIndexOf('.')));
      if (before.slice(before.lastIndexOf('.') + 1) === suite || (!before && row.className === suite)) return 2;
      const isScenario = before !== '' && (before === row.className || suiteName(row.suite).endsWith(before));
      return Number(isScenario);
    }
    return { owner: suite, name, runner: RUNNER, keys: [withoutPrefix(name)], fit, fixture: group };
  };
}

function withoutPrefix(name: string): string {
  return name.replace(/^test_/, '');
}
