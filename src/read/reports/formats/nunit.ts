import {
  addSuite,
  newRow,
  type ParsedReport,
  type ReportRow,
  type Suite,
  suiteFailure,
  suiteName,
} from '../../../model/report-row.js';
import { parseSeconds } from '../duration.js';
import { judge, meaningOf } from '../outcome-words.js';
import type { XmlElement } from '../xml/element.js';
import { assemblyName, declaredCount, readDotnetReasons, readProperties, withOutputTail } from './shared-elements.js';

/** Allure 1 and NUnit 2 have a `<test-suite>` too, but keep its tests in a further element. */
export function isNunit(root: XmlElement): boolean {
  if (root.name !== 'test-run' && root.name !== 'test-suite') return false;
  if (root.childrenNamed('test-cases', 'results').length > 0) return false;
  return (
    root.attribute('testcasecount') !== undefined || root.childrenNamed('test-suite', 'test-case').some(isNunitPart)
  );
}

function isNunitPart(element: XmlElement): boolean {
  return element.name === 'test-case' ? element.attribute('result') !== undefined : isNunit(element);
}

/** Reads NUnit 3. */
export function readNunit(root: XmlElement, unknownWords: Set<string>): ParsedReport {
  const tests: ReportRow[] = [];
  let failures = 0;

  function add(test: ReportRow): void {
    tests.push(test);
    if (test.result === 'failed') failures++;
  }

  function readSuite(element: XmlElement, parent?: Suite): Suite {
    const name = element.attribute('name') ?? '';
    const isAssembly = element.attribute('type') === 'Assembly';
    const suite = addSuite(parent, isAssembly ? assemblyName(name) : name, readProperties(element));
    suite.instance = element.attribute('fullname');
    suite.language = 'dotnet';
    suite.time = element.attribute('start-time');
    suite.host = element.child('environment')?.attribute('machine-name');
    const [testsBefore, failuresBefore] = [tests.length, failures];
    for (const child of element.children) {
      if (child.name === 'test-case') add(readTest(child, suite, unknownWords));
      else if (child.name === 'test-suite') readSuite(child, suite);
    }
    // A suite repeats the failures beneath it. Its own is one in its tear-down, or one that no test accounts for.
    const isOwnFailure = element.attribute('site') === 'TearDown' || failures === failuresBefore;
    const isFailed = meaningOf(element.attribute('result') ?? '') === 'failed' || declaredCount(element, 'failed') > 0;
    if (isOwnFailure && isFailed) {
      const isBroken = tests.length === testsBefore || element.attribute('label') === 'Cancelled';
      add(suiteFailure(suite, readDotnetReasons(element), isBroken ? 'broken run' : 'suite'));
    }
    return suite;
  }

  return { root: readSuite(root), rootIsWrapper: true, tests };
}

function readTest(element: XmlElement, suite: Suite, unknownWords: Set<string>): ReportRow {
  const word = element.attribute('result') || 'NotRun';
  const reasons = readDotnetReasons(element, meaningOf(word));
  const result = judge(reasons, [word], unknownWords);
  const className = element.attribute('classname') ?? '';
  return newRow({
    name: element.attribute('name') || className || suiteName(suite),
    className,
    suite,
    result,
    seconds: parseSeconds(element.attribute('duration')),
    reasons: withOutputTail(element, result, reasons),
    properties: readProperties(element),
  });
}
