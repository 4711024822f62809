// What xUnit.net and NUnit write alike.
import { type Reason, type ReportRow, type Result, suiteName } from '../../../model/report-row.js';
import { judge } from '../outcome-words.js';
import type { XmlElement } from '../xml/element.js';
import { readProperties, withOutputTail } from './shared-elements.js';

type Known = Pick<ReportRow, 'name' | 'className' | 'suite' | 'seconds' | 'reasons' | 'file' | 'line'>;

export function readDotnetTest(element: XmlElement, known: Known): ReportRow {
  const result = judge(element, [element.attribute('result') || 'NotRun'], known.reasons);
  const name = known.name || known.className || suiteName(known.suite);
  const reasons = withOutputTail(element, result, known.reasons);
  return { ...known, name, result, flaky: false, reasons, properties: readProperties(element) };
}

/** The `<failure>` and `<reason>` children. */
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

/** `C:\build\Brake.Tests.dll` gives `Brake.Tests`, which is the same on every machine. */
export function assemblyName(file: string): string {
  return file.replace(/^.*[/\\]/s, '').replace(/\.(dll|exe)$/i, '');
}
