import { firstAnswer, lazily } from '../base/collections.js';
import type { Declaration } from '../dialects/dialect.js';
import { declarationIn, type Docs } from '../dialects/read-docs.js';
import { ItemModel } from '../dialects/item-model.js';
import { TEST_PREFIX } from '../items/naming.js';
import type { ReportDocument } from '../items/report-item.js';
import { linkReader } from '../items/stated-links.js';
import { defineTests, type KnownItems } from '../items/test-definitions.js';
import type { TestEntry } from '../items/test-identity.js';
import type { TestLinks } from '../items/test-links.js';
import type { Settings } from '../options/settings.js';
import { acceptedEntries } from '../sphinx/sphinx-document.js';
import { findTestCases } from './find-test-cases.js';
import { isOurDefinition } from './stale-entries.js';
import type { StoredReports } from './stored-reports.js';
import type { TraceRules } from './trace-rules.js';

/** Links this run's tests to what the docs define. That may change the test case on which an item reports. */
export function linksWithDocs(
  { docs, rules, stored }: { docs: Docs; rules: TraceRules; stored: StoredReports },
  reports: readonly ReportDocument[],
  settings: Settings,
  earlier: readonly TestEntry[],
): { links: TestLinks; warnings: string[] } {
  const declared = new Map<string, Declaration>();
  const handwritten = new Set<string>();
  const inAnyCase = new Map<string, string>();
  for (const entry of acceptedEntries(stored.documents)) {
    const declaration = declarationIn(docs, entry);
    if (declaration) declared.set(entry.id, declaration);
    if (declaration?.ignoresCase) inAnyCase.set(entry.id.toLowerCase(), entry.id);
    if (declaration && !declaration.reported && !isOurDefinition(entry)) handwritten.add(entry.id);
  }

  // Linking all items takes a while, and few runs need that before their reports are written.
  const model = lazily(() => new ItemModel(stored.documents, docs.dialects, rules.roles));
  const storedTests = new Set(
    [...stored.evidence, ...stored.stale].filter(({ isHandwritten }) => !isHandwritten).map(({ testId }) => testId),
  );
  const saysItIsTest = (id: string): boolean =>
    TEST_PREFIX.test(id) || (declared.get(id)?.verifiesOption ?? declared.get(id)?.titleOfTest) !== undefined;
  const isTestCase = (id: string): boolean => saysItIsTest(id) || storedTests.has(id) || model().isTestCase(id);
  const items = reports.flatMap((report) => report.items);
  const warnings = findTestCases(items, handwritten, isTestCase, (id) => declared.get(id)?.titleOfTest);

  const testIds = new Set(items.map(({ testId }) => testId));

  const statedBy = linkReader(
    reports,
    {
      propertyNames: rules.linkProperties,
      // The verdicts are not known yet, so this only keeps a test's name from linking it to a report or another test.
      requirementIds: new Set([...handwritten].filter((id) => !saysItIsTest(id) && !testIds.has(id))),
      spelled: (id) => (declared.has(id) ? id : (inAnyCase.get(id.toLowerCase()) ?? id)),
      isDefined: (id) => declared.has(id),
    },
    earlier,
  );
  const known: KnownItems = {
    isDefined: (id) => declared.has(id),
    isMentioned: (id) => model().isTestCase(id),
    statesLink: (testId, id) => declared.get(id)?.verifiedBy?.includes(testId) ?? false,
  };
  const definitions = settings.defineTests ? defineTests(reports, statedBy, known) : new Map();
  return {
    links: {
      statedBy,
      referenceTo: (id) => declared.get(id)?.reference,
      definitions,
      resultPrefix: firstAnswer(docs.dialects, ({ resultPrefix }) => resultPrefix),
    },
    warnings,
  };
}
