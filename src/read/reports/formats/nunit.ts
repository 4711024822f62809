import { addSuite, type ParsedReport, type ReportRow, type Suite, suiteFailure } from '../../../model/report-row.js';
import { parseSeconds } from '../duration.js';
import { meaningOf } from '../outcome-words.js';
import type { XmlElement } from '../xml/element.js';
import { assemblyName, readDotnetReasons, readDotnetTest } from './dotnet.js';
import { readProperties } from './shared-elements.js';

/** Allure 1 and NUnit 2 have a `<test-suite>` too, but keep its tests in a further element. */
function isNunit(root: XmlElement): boolean {
  if (root.name !== 'test-run' && root.name !== 'test-suite') return false;
  if (root.childrenNamed('test-cases', 'results').length > 0) return false;
  return root.has('testcasecount') || root.childrenNamed('test-suite', 'test-case').some(isNunitPart);
}

function isNunitPart(element: XmlElement): boolean {
  return element.name === 'test-case' ? element.has('result') : isNunit(element);
}

/** Reads NUnit 3. */
export function readNunit(root: XmlElement): ParsedReport | undefined {
  if (!isNunit(root)) return undefined;
  const tests: ReportRow[] = [];

  function readSuite(element: XmlElement, parent?: Suite): Suite {
    const name = element.attributeOrEmpty('name');
    const isAssembly = element.attribute('type') === 'Assembly';
    const suite = addSuite(parent, isAssembly ? assemblyName(name) : name, readProperties(element));
    suite.instance = element.attribute('fullname');
    suite.language = 'dotnet';
    suite.time = element.attribute('start-time');
    suite.host = element.child('environment')?.attribute('machine-name');
    const testsBefore = tests.length;
    for (const child of element.children) {
      if (child.name === 'test-case') tests.push(readTest(child, suite));
      else if (child.name === 'test-suite') readSuite(child, suite);
    }
    if (meaningOf(element.attributeOrEmpty('result')) !== 'failed' && element.count('failed') <= 0) return suite;
    // A suite repeats the failures beneath it. Its own is one in its tear-down, or one that no test accounts for.
    const beneath = tests.slice(testsBefore);
    if (element.attribute('site') === 'TearDown' || beneath.every(({ result }) => result !== 'failed')) {
      const isBroken = beneath.length === 0 || element.attribute('label') === 'Cancelled';
      tests.push(suiteFailure(suite, readDotnetReasons(element), isBroken ? 'broken run' : 'suite'));
    }
    return suite;
  }

  return { root: readSuite(root), rootIsWrapper: true, tests };
}

function readTest(element: XmlElement, suite: Suite): ReportRow {
  return readDotnetTest(element, {
    name: element.attributeOrEmpty('name'),
    className: element.attributeOrEmpty('classname'),
    suite,
    seconds: parseSeconds(element.attribute('duration')),
    reasons: readDotnetReasons(element, meaningOf(element.attributeOrEmpty('result'))),
  });
}
