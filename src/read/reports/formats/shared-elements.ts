import { NONE } from '../../../base/collections.js';
import {
  addSuite,
  because,
  type Property,
  type Reason,
  type ReportRow,
  type Result,
  type SourcePlace,
  type Suite,
  suiteFailure,
} from '../../../model/report-row.js';
import type { XmlElement } from '../xml/element.js';
import { OUTPUT_TAIL } from '../xml/sieve.js';

export function readProperties(element: XmlElement): readonly Property[] {
  if (element.children.length === 0) return NONE;
  return element
    .childrenNamed('properties', 'traits')
    .flatMap((list) => list.children)
    .map((property) => ({
      name: property.attribute('name') ?? '',
      value: property.attribute('value') ?? property.text.trim(),
    }));
}

export function readPlace(element: XmlElement): SourcePlace {
  const line = element.attribute('line')?.trim();
  return { file: element.attribute('file'), line: line && /^\d{1,9}$/.test(line) ? Number(line) : undefined };
}

/** The `<failure>` and `<reason>` children, as xUnit.net and NUnit both write them. */
export function readDotnetReasons(element: XmlElement, result?: Result): Reason[] {
  // NUnit also gives a reason for Assert.Pass.
  const names = result === 'passed' ? ['failure'] : ['failure', 'reason'];
  return element.childrenNamed(...names).map((reason) => ({
    kind: reason.name === 'failure' ? 'failure' : 'skip',
    type: reason.attribute('exception-type'),
    message: reason.child('message')?.text,
    details: (reason.child('stack-trace') ?? reason).text,
  }));
}

/** A failed test that does not say why gets the end of its captured output. */
export function withOutputTail(test: XmlElement, result: Result, reasons: readonly Reason[]): readonly Reason[] {
  const details = result === 'failed' ? test.child(OUTPUT_TAIL)?.text.trim() : undefined;
  if (!details || reasons.some((reason) => reason.message?.trim() || reason.details.trim())) return reasons;
  const [first = { kind: 'failure' }, ...rest] = reasons;
  return [{ ...first, details }, ...rest];
}

/** `C:\build\Brake.Tests.dll` gives `Brake.Tests`, which is the same on every machine. */
export function assemblyName(file: string): string {
  return file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1).replace(/\.(dll|exe)$/i, '');
}

/** The sum of the counts that an element's attributes declare. */
export function declaredCount(element: XmlElement, ...names: string[]): number {
  return names.reduce((sum, name) => sum + (parseFloat(element.attribute(name) ?? '') || 0), 0);
}

/** For a suite that declares failures: one more failed test, unless a failed or flaky one explains them. */
export function unexplainedFailure(suite: Suite, beneath: readonly ReportRow[]): ReportRow[] {
  if (beneath.some(({ result, flaky }) => result === 'failed' || flaky)) return [];
  const isEmpty = beneath.length === 0;
  const message = `The suite declares failures or errors${isEmpty ? ' but holds no test' : ', but none of its tests has one'}.`;
  return [suiteFailure(suite, because('failure', message), isEmpty ? 'broken run' : 'suite')];
}

/** The trimmed text of a child, for the formats that use elements where others use attributes. */
export function textIn(element: XmlElement | undefined, name: string): string {
  return element?.child(name)?.text.trim() ?? '';
}

/** The root for the formats of C and C++ frameworks, which have none that could name a suite. */
export function nativeRoot(): Suite {
  return { ...addSuite(undefined, 'Test run'), language: 'c' };
}
