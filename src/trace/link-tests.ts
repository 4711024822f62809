import { unique } from '../base/collections.js';
import { isSpecification } from '../dialects/dox/specification.js';
import { isMlxItem } from '../dialects/mlx/mlx-items.js';
import { namedByProperties, namedInText } from '../items/named-requirements.js';
import { TEST_PREFIX } from '../items/naming.js';
import type { ReportDocument, ReportItem } from '../items/report-item.js';
import { defineTests, type TestLinks } from '../items/test-links.js';
import type { Settings } from '../options/settings.js';
import { escapeRst, reference } from '../render/rst/rst-syntax.js';
import { wordsOf, type Entry, type SphinxDocument } from '../sphinx/sphinx-document.js';
import { isReport } from './evidence.js';

/** Links this run's tests to what the docs define. */
export function linksWithDocs(
  docs: readonly SphinxDocument[],
  reports: readonly ReportDocument[],
  settings: Settings,
  validatedBy = '',
): TestLinks {
  const entries = docs.flatMap((document) => document.entries).filter((entry) => !entry.isRejected);
  const defined = new Map(
    entries.filter((entry) => isMlxItem(entry) || isSpecification(entry)).map((entry) => [entry.id, entry]),
  );
  const inAnyCase = new Map(entries.filter(isSpecification).map(({ id }) => [id.toLowerCase(), id]));
  const testIds = new Set(reports.flatMap(({ items }) => items.map(({ testId }) => testId)));
  // The verdicts are not known yet, so this only keeps a test's name from linking it to a report or another test.
  const mayBeRequirement = (entry: Entry): boolean =>
    !isReport(entry) && !TEST_PREFIX.test(entry.id) && !entry.options.has('validates') && !testIds.has(entry.id);
  const requirementIds = new Set([...defined.values()].filter(mayBeRequirement).map(({ id }) => id));

  function requirementsOf(item: ReportItem): string[] {
    const byProperty = namedByProperties(item).map((id) =>
      defined.has(id) ? id : (inAnyCase.get(id.toLowerCase()) ?? id),
    );
    const names = unique([item.name, ...item.tests.map(({ name }) => name)]);
    return unique([...byProperty, ...names.flatMap((name) => namedInText(name, requirementIds))]).filter(
      (id) => id !== item.testId,
    );
  }

  /** Sphinx refuses a link that is stated from both ends. */
  function unstatedLinksOf(item: ReportItem): string[] {
    return requirementsOf(item).filter(
      (id) => !wordsOf(defined.get(id)?.options.get(validatedBy)).includes(item.testId),
    );
  }

  return {
    requirementsOf,
    mention(id) {
      const entry = defined.get(id);
      if (!entry) return escapeRst(id);
      return isSpecification(entry) ? reference('ref', id, id.toLowerCase()) : reference('item', id, id);
    },
    definitions: settings.defineTests ? defineTests(reports, unstatedLinksOf, (id) => defined.has(id)) : new Map(),
  };
}
