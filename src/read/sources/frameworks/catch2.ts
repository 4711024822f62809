// Catch2 and doctest, whose tests have titles.
import type { Annotations } from '../blocks/block.js';
import type { Outline } from '../blocks/outline.js';
import { UNKNOWN_PART } from '../lexing/code.js';
import type { Naming } from '../matching/naming.js';
import type { AddGroup, MacroReader } from './c-macro.js';

const TEST =
  /^(?:CATCH_|DOCTEST_)?(?:(?:TEMPLATE_(?:PRODUCT_|LIST_)?)?TEST_CASE(?:_METHOD|_FIXTURE|_CLASS|_PERSISTENT_FIXTURE|_TEMPLATE(?:_DEFINE)?)?(?:_SIG)?|SCENARIO\w*)$/;
const SECTION = /^(?:CATCH_|DOCTEST_)?(?:(?:DYNAMIC_)?SECTION|SUBCASE|(?:AND_)?(?:GIVEN|WHEN|THEN))$/;

/** A section follows its test after a `/`, and a type after ` - ` or `<`. */
const CATCH2: Naming = {
  classShows: 'scope',
  hasTitles: true,
  decoration: /^\s*\//,
  parameters: /^( - |\s*<)/,
  mayBeWrapped: true,
};

export function isSection(macro: string): boolean {
  return SECTION.test(macro);
}

export function readCatch2(addGroup: AddGroup, code: Outline): MacroReader {
  const suites: Annotations[] = [];

  return (macro) => {
    const { block, values } = macro;
    const kind = macro.name.replace(/^DOCTEST_/, '');
    if (kind === 'TEST_SUITE' || kind === 'TEST_SUITE_BEGIN') addGroup(macro);
    if (kind === 'TEST_SUITE_BEGIN') suites.push(block.annotations);
    if (kind === 'TEST_SUITE_END') suites.pop();
    if (!TEST.test(macro.name) || !macro.hasBody) return undefined;

    const start = values.findIndex(({ first }) => code.at(first).kind === 'string');
    const [titled, tagged] = start < 0 ? [] : values.slice(start);
    if (!titled) return undefined;
    // doctest's decorators follow the title after a `*`.
    const decorators = code.find(titled.first, ['*', ',', ')']);
    block.title = { ...titled, end: decorators < 0 ? titled.end : decorators };
    const written = code.titleIn(block.title);
    const name = (kind.includes('SCENARIO') ? `Scenario: ${written}` : written).trim();
    const tags = code.stringIn(tagged);
    for (const [, text = ''] of tags?.matchAll(/\[([^[\]]+)\]/g) ?? [])
      block.annotations.tags.push({ text, line: code.at(block.head).line });
    if (tagged && tags) block.annotations.tokens = [{ ...tagged, first: tagged.first - 1 }];

    const fixture = /_(METHOD|FIXTURE)/.test(kind) ? macro.words[0] : undefined;
    const classes = fixture ? [fixture, `${fixture}<${UNKNOWN_PART}`, `${fixture}::${UNKNOWN_PART}`] : ['global'];
    const paths = [...classes.map((className) => [className, name]), [name]];
    const hasParameters = kind.includes('TEMPLATE');
    return { owner: '', name, naming: CATCH2, paths, hasParameters, fixture, suites: [...suites] };
  };
}
