import { unique } from '../base/collections.js';
import type { Declaration } from '../dialects/dialect.js';
import { namedByProperties, namedInText } from '../items/named-requirements.js';
import { TEST_PREFIX } from '../items/naming.js';
import type { ReportDocument, ReportItem } from '../items/report-item.js';
import { defineTests, type TestLinks } from '../items/test-links.js';
import type { Settings } from '../options/settings.js';

/** Links this run's tests to what the docs define. */
export function linksWithDocs(
  declared: ReadonlyMap<string, Declaration>,
  reports: readonly ReportDocument[],
  settings: Settings,
): TestLinks {
  const inAnyCase = new Map(
    [...declared].flatMap(([id, { ignoresCase }]) => (ignoresCase ? [[id.toLowerCase(), id]] : [])),
  );
  const testIds = new Set(reports.flatMap(({ items }) => items.map(({ testId }) => testId)));
  // The verdicts are not known yet, so this only keeps a test's name from linking it to a report or another test.
  const mayBeRequirement = ([id, { reported, verifiesOption }]: [string, Declaration]): boolean =>
    !reported && !TEST_PREFIX.test(id) && !verifiesOption && !testIds.has(id);
  const requirementIds = new Set([...declared].filter(mayBeRequirement).map(([id]) => id));

  function requirementsOf(item: ReportItem): string[] {
    const spelled = (id: string): string => (declared.has(id) ? id : (inAnyCase.get(id.toLowerCase()) ?? id));
    const byTag = item.tests.flatMap(({ tags = [] }) => tags.map(spelled)).filter((id) => requirementIds.has(id));
    const names = unique([item.name, ...item.tests.map(({ name }) => name)]);
    const byName = names.flatMap((name) => namedInText(name, requirementIds));
    return unique([...namedByProperties(item).map(spelled), ...byTag, ...byName]).filter((id) => id !== item.testId);
  }

  /** Sphinx refuses a link that is stated from both ends. */
  function unstatedLinksOf(item: ReportItem): string[] {
    return requirementsOf(item).filter((id) => !declared.get(id)?.verifiedBy?.includes(item.testId));
  }

  return {
    requirementsOf,
    referenceTo: (id) => declared.get(id)?.reference,
    definitions: settings.defineTests ? defineTests(reports, unstatedLinksOf, (id) => declared.has(id)) : new Map(),
  };
}
