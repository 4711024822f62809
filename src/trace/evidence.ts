import { append, groupBy, lazily, NONE, unique } from '../base/collections.js';
import { declarationIn, type Docs } from '../dialects/read-docs.js';
import type { ItemModel } from '../dialects/item-model.js';
import type { Definition, TraceableItem } from '../graph/traceable-item.js';
import { TEST_PREFIX } from '../items/naming.js';
import { recordsOf, type ResultRecord, type TestFacts } from '../items/records.js';
import type { ReportDocument, ReportItem } from '../items/report-item.js';
import { CAPTION_START, CONTENT_START } from '../items/report-marks.js';
import type { StatedLinks } from '../items/stated-links.js';
import type { TestLinks } from '../items/test-links.js';
import { type TestType, testTypeOf } from '../options/test-type.js';
import { type Result, RESULTS } from '../results/test-run.js';
import type { SphinxDocument } from '../sphinx/sphinx-document.js';

export interface Evidence extends ResultRecord {
  /** Absent for a stored report. */
  item?: ReportItem;
  /** Whether a person wrote the report, such as of a review or a manual test. */
  isHandwritten?: boolean;
}

/** Evidence, by whether it counts. */
export interface ClassifiedEvidence {
  counted: Evidence[];
  stale: Evidence[];
}

/** Only a type that was stated, or a prefix that cannot have been guessed from the shape of a report. */
export function typeOf({ test, testId, isHandwritten }: Evidence): TestType | undefined {
  const mayBeGuessed = !isHandwritten && /^[UI]TEST-/.test(testId);
  return test?.type ?? (TEST_PREFIX.test(testId) && !mayBeGuessed ? testTypeOf(testId) : undefined);
}

/** Taken from the results and not from the RST, so that nothing Sphinx would drop or hide can lose a failure. */
export function evidenceOfRun(documents: readonly ReportDocument[], links: TestLinks): Evidence[] {
  return documents.flatMap(({ items }) =>
    items.flatMap((item) => recordsOf(item, links).map((record) => ({ ...record, item }))),
  );
}

/** What the reports in a document say, in either format. An item that Sphinx drops can only count against a test. */
export function evidenceIn({ entries, records }: SphinxDocument, docs: Docs): Evidence[] {
  const fromItems = entries.flatMap((entry) => {
    const reported = declarationIn(docs, entry)?.reported;
    if (!reported) return [];
    const results = RESULTS.filter((result) => !entry.isRejected || result !== 'passed');
    return results.flatMap((result) => evidenceFor(entry.id, entry, result, reported[result]));
  });
  return [...fromItems, ...records];
}

/** Adds what report items say, unless a record has said it with more facts. A result that was moved keeps those facts. */
export function mergeEvidence(all: readonly Evidence[]): Evidence[] {
  const isRecorded = ({ test, requirements }: Evidence): boolean => test !== undefined || requirements.length > 0;
  const merged = all.filter(isRecorded);
  const byReport = groupBy(merged, ({ reportId }) => reportId);
  for (const evidence of all) {
    if (isRecorded(evidence)) continue;
    const known = byReport.get(evidence.reportId) ?? NONE;
    if (known.some(({ result, testId }) => result === evidence.result && testId === evidence.testId)) continue;
    const { test, item } = known.findLast((one) => one.result === evidence.result && one.test) ?? {};
    const added: Evidence = { ...evidence, item, test: test && { ...test, partly: undefined, noLink: 'meant' } };
    merged.push(added);
    append(byReport, evidence.reportId, added);
  }
  return merged;
}

/** The same for the runs of one test, on whatever variant. */
export function testKey({ owner, name }: TestFacts): string {
  return `${owner}\0${name}`;
}

/** For a test that ended before it stated its links, and of which the baseline knew none: those of its other runs. */
export function withLinksFromOtherRuns(evidence: readonly Evidence[], others: readonly Evidence[]): Evidence[] {
  const linked = lazily(() =>
    groupBy(
      [...evidence, ...others].filter(({ requirements }) => requirements.length > 0),
      ({ test }) => test && testKey(test),
    ),
  );
  const recalled = new Map<string, Pick<StatedLinks, 'requirements' | 'partly'>>();
  return evidence.map((one) => {
    const { test, result, requirements } = one;
    if (!test || result === 'passed' || requirements.length > 0 || test.noLink === 'meant') return one;
    const runs = linked().get(testKey(test));
    if (!runs) return one;
    const links = recalled.get(testKey(test)) ?? {
      requirements: unique(runs.flatMap((run) => run.requirements)),
      partly: unique(runs.flatMap((run) => run.test?.partly ?? [])),
    };
    recalled.set(testKey(test), links);
    return { ...one, requirements: links.requirements, test: { ...test, partly: links.partly, noLink: undefined } };
  });
}

/** What the reports say once all is linked, which adds results that were moved, or are stated by the test case. */
export function evidenceOfLinks(model: ItemModel, isEvidence: (report: TraceableItem) => boolean): ClassifiedEvidence {
  const found: ClassifiedEvidence = { counted: [], stale: [] };
  for (const item of model.collection.allItems()) {
    const reported = model.reportedBy(item);
    if (!reported) continue;
    const list = isEvidence(item) ? found.counted : found.stale;
    for (const result of RESULTS)
      for (const evidence of evidenceFor(item.id, item.definition, result, reported[result])) list.push(evidence);
  }
  return found;
}

function evidenceFor(
  reportId: string,
  report: Definition | undefined,
  result: Result,
  testIds: readonly string[],
): Evidence[] {
  if (testIds.length === 0) return [];
  const isGenerated = report !== undefined && isGeneratedReport(reportId, report);
  return testIds.map((testId) => ({ reportId, testId, result, requirements: [], isHandwritten: !isGenerated }));
}

/** A review may be a copy of a generated item, but its ID does not start as that of what it reports on. */
function isGeneratedReport(id: string, { caption, content, contentHash }: Definition): boolean {
  const prefix = caption.startsWith(CAPTION_START) && /^[^-\s]+/.exec(caption.slice(CAPTION_START.length))?.[0];
  if (!prefix || !(contentHash || content.startsWith(CONTENT_START))) return false;
  return ['-', '_'].some((mark) => id.startsWith(`REPORT_${prefix}${mark}`)) || /^REPORT_[UIQ]TEST/.test(id);
}
