import { asList, asMapping } from '../../base/collections.js';
import { listed } from '../../base/text.js';
import type { OptionName } from '../../config/table.js';
import type { OptionValues } from '../../config/values.js';
import { attempt } from '../../host/attempt.js';
import type { Repository } from '../../host/host.js';
import { findCode, findDocs, findReports } from './discover.js';

export interface Discovered {
  values: OptionValues;
  /** Only what was looked for, and then perhaps nothing. */
  found: { docs?: string[]; input?: string[]; tests?: string[]; 'code-comments'?: string[] };
}

/** Fills in whatever the options do not say of the docs, the reports and the tests. */
export async function withDiscovery(
  given: OptionValues,
  workspace: string,
  repository: () => Promise<Repository>,
): Promise<Discovered> {
  const found: Discovered['found'] = {};
  let foreignCode: string[] = [];
  if (!given.isGiven('docs')) found.docs = findDocs(await repository());
  if (!given.isGiven('input') && !given.isGiven('input-groups')) found.input = findReports(await repository());
  if (!given.isGiven('tests') && !(await haveAllGroupsTests(given, workspace))) {
    const { tests, withItems, foreign } = findCode(await repository());
    found.tests = tests;
    foreignCode = foreign;
    // A stated `code-comments` wins, since later rules do.
    if (withItems.length > 0) found['code-comments'] = withItems;
  }

  const { 'code-comments': withItems, ...options } = found;
  const defaults = Object.entries(options).map(
    ([name, lines]) =>
      [name, { value: lines.join('\n'), label: given.label(name as OptionName), isFound: true }] as const,
  );
  const rules = withItems
    ? [{ key: 'code-comments', value: withItems, file: 'the sources that were found', isFound: true, lineAt: () => 1 }]
    : [];
  return { values: given.withDefaults(new Map(defaults), { rules, foreignCode }), found };
}

/** Only then has the user named the tests of every report. Reading the groups says what is wrong with them. */
async function haveAllGroupsTests(given: OptionValues, workspace: string): Promise<boolean> {
  if (!given.isGiven('input-groups') || given.isGiven('input')) return false;
  const { parseGroups } = await import('../../config/input-groups.js');
  const groups = asList(attempt(() => parseGroups(given.text('input-groups'), workspace).value));
  return groups.every((group) => asMapping(group).tests !== undefined);
}

/** One sentence, or nothing if all was told. It only counts the places of which there are more than `most`. */
export function describeFound({ found }: Discovered, most = 2): string | undefined {
  const nouns = { docs: 'docs', input: 'reports', tests: 'test sources', 'code-comments': 'items in code' };
  const [present, absent]: [string[], string[]] = [[], []];
  for (const [name, lines] of Object.entries(found)) {
    const noun = nouns[name as keyof typeof nouns];
    const places = lines.filter((line) => !line.startsWith('!'));
    const where = places.length > most ? `${places.length} places` : listed(places, 'and');
    if (places.length > 0) present.push(`${noun} in ${where.replace(/^\.$/, 'this folder')}`);
    else absent.push(`no ${noun}`);
  }
  const last = present.length > 1 && absent.length === 0 ? [`and ${present.pop()}`] : [];
  const lacks = absent.length > 0 ? [`${present.length > 0 ? 'but ' : ''}${listed(absent, 'and')}`] : [];
  const parts = [...present, ...last, ...lacks];
  return parts.length > 0 ? `Found ${parts.join(', ')}.` : undefined;
}
