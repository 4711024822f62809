import { NONE } from '../../../base/collections.js';
import {
  addSuite,
  because,
  type ParsedReport,
  type Property,
  type Reason,
  type ReportGap,
  type ReportRow,
  type Result,
  type SourcePlace,
  type Suite,
  suiteFailure,
} from '../../../model/report-row.js';
import type { XmlElement } from '../xml/element.js';
import { OUTPUT_TAIL } from '../xml/sieve.js';

/** The suite of a test that was read before the suites were. */
export const UNPLACED = addSuite(undefined, '');

export function readProperties(element: XmlElement): readonly Property[] {
  if (element.children.length === 0) return NONE;
  return element.listedIn('properties', 'traits').map((property) => ({
    name: property.attributeOrEmpty('name'),
    value: property.attribute('value') ?? property.text.trim(),
  }));
}

export function readPlace(element: XmlElement): SourcePlace {
  const line = element.attribute('line')?.trim();
  return { file: element.attribute('file'), line: line && /^\d{1,9}$/.test(line) ? Number(line) : undefined };
}

/** A failed test that does not say why gets the end of its captured output. */
export function withOutputTail(test: XmlElement, result: Result, reasons: readonly Reason[]): readonly Reason[] {
  const details = result === 'failed' ? test.child(OUTPUT_TAIL)?.text.trim() : undefined;
  if (!details || reasons.some((reason) => reason.message?.trim() || reason.details.trim())) return reasons;
  const [first = { kind: 'failure' }, ...rest] = reasons;
  return [{ ...first, details }, ...rest];
}

/** A failure that belongs to no test, and for which there is only a message. */
export function failureSaying(message: string, suite: Suite, standsFor?: ReportRow['standsFor']): ReportRow {
  return suiteFailure(suite, because('failure', message), standsFor);
}

/** A sign that a report may leave out tests. */
export function possiblyMissing(finding: string, cure: string): ReportGap {
  return { kind: 'missing-input', isCertain: false, finding, cure };
}

/** For a suite that declares failures: one more failed test, unless a failed or flaky one explains them. */
export function unexplainedFailure(suite: Suite, beneath: readonly ReportRow[]): ReportRow[] {
  if (beneath.some(({ result, flaky }) => result === 'failed' || flaky)) return [];
  const isEmpty = beneath.length === 0;
  const message = `The suite declares failures or errors${isEmpty ? ' but holds no test' : ', but none of its tests has one'}.`;
  return [failureSaying(message, suite, isEmpty ? 'broken run' : 'suite')];
}

/** For the formats that give each test one message, and no further text. */
export function reasonsFor(result: Result, said: Omit<Reason, 'kind' | 'details'>): readonly Reason[] {
  if (result === 'passed') return NONE;
  return [{ kind: result === 'failed' ? 'failure' : 'skip', details: '', ...said }];
}

/** An empty report for the formats of C and C++ frameworks, which have no root that could name a suite. */
export function nativeReport(): ParsedReport {
  const root: Suite = { ...addSuite(undefined, 'Test run'), language: 'c' };
  return { root, rootIsWrapper: true, tests: [], isNative: true };
}
