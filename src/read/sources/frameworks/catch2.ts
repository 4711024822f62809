// Catch2 and doctest, whose tests have titles.
import path from 'node:path';
import type { ReportRow } from '../../../model/report-row.js';
import type { Outline } from '../outline.js';
import type { Annotations, Runner } from '../source-test.js';
import type { AddGroup, MacroReader } from './c-family.js';

const TEST =
  /^(?:CATCH_|DOCTEST_)?(?:(?:TEMPLATE_(?:PRODUCT_|LIST_)?)?TEST_CASE(?:_METHOD|_FIXTURE|_CLASS|_PERSISTENT_FIXTURE|_TEMPLATE(?:_DEFINE)?)?(?:_SIG)?|SCENARIO\w*)$/;
/** What follows a title: a section after `/`, or a type after ` - ` or `<`. */
const AFTER_A_TITLE = /\/| - |</g;
const MAX_KEYS = 50;

const RUNNER: Runner = {
  hasTitles: true,
  keysOf({ name }) {
    const title = name.trim();
    return [
      title,
      ...[...title.matchAll(AFTER_A_TITLE)].slice(0, MAX_KEYS).map(({ index }) => title.slice(0, index).trim()),
    ];
  },
};

export function readCatch2(addGroup: AddGroup, code: Outline): MacroReader {
  const stem = path.parse(code.file).name;
  const suites: { annotations: Annotations; end: number }[] = [];

  return (macro) => {
    const kind = macro.name.replace(/^DOCTEST_/, '');
    while ((suites.at(-1)?.end ?? Infinity) <= macro.range.first) suites.pop();
    if (kind === 'TEST_SUITE_END') suites.pop();
    if (kind === 'TEST_SUITE' || kind === 'TEST_SUITE_BEGIN')
      suites.push({ annotations: addGroup(macro), end: macro.hasBlock ? macro.range.end : Infinity });
    if (!TEST.test(macro.name) || !macro.hasBlock) return undefined;

    const fixture = /_(METHOD|FIXTURE)/.test(kind) ? macro.words[0] : undefined;
    const start = macro.values.findIndex(({ first }) => code.at(first).kind === 'string');
    const [titled, tagged] = start < 0 ? [] : macro.values.slice(start);
    if (!titled) return undefined;
    // doctest's decorators follow the title after a `*`.
    const decorators = code.find(titled.first, ['*', ',', ')']);
    const written = code.titleIn({ ...titled, end: decorators < 0 ? titled.end : decorators });
    const name = (kind.includes('SCENARIO') ? `Scenario: ${written}` : written).trim();
    const tags = [...(code.stringIn(tagged) ?? '').matchAll(/\[([^[\]]+)\]/g)].map(([, tag = '']) => tag);

    function fit({ name: inReport, className }: ReportRow, key: string): number {
      const rest = inReport.trim().slice(key.length).trimStart();
      if (/^[-<]/.test(rest) && !kind.includes('TEMPLATE')) return 0;
      const words = className.split(/[^\w-]+/);
      const isOfItsClass = fixture ? words.includes(fixture) : words.at(-1) === 'global';
      if (!isOfItsClass && className !== '' && className !== inReport && !words.includes(stem)) return 0;
      return 2 * name.length + Number(isOfItsClass);
    }
    const inSuites = suites.map(({ annotations }) => annotations);
    return { owner: '', name, runner: RUNNER, keys: [name], fit, fixture, tags, suites: inSuites };
  };
}
