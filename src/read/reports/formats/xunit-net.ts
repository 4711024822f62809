import { addSuite, type ParsedReport, type ReportRow, type Suite, suiteFailure } from '../../../model/report-row.js';
import { parseSeconds } from '../duration.js';
import type { XmlElement } from '../xml/element.js';
import { assemblyName, readDotnetReasons, readDotnetTest } from './dotnet.js';
import { unexplainedFailure } from './shared-elements.js';

/** Maven's assembly descriptor also starts with `<assembly>`, but has no counts. */
function isXunitNet(root: XmlElement): boolean {
  if (root.name === 'assemblies') return root.children.length === 0 || root.child('assembly') !== undefined;
  return root.name === 'assembly' && root.has('total');
}

/** Reads xUnit.net: assemblies hold collections, or in v1 classes, which hold tests. */
export function readXunitNet(root: XmlElement): ParsedReport | undefined {
  if (!isXunitNet(root)) return undefined;
  const tests: ReportRow[] = [];

  function readSuite(element: XmlElement, parent?: Suite): Suite {
    const name = element.attributeOrEmpty('name');
    const suite = addSuite(parent, element.name === 'assembly' ? assemblyName(name) : name);
    suite.instance = name;
    suite.language = 'dotnet';
    suite.time = [element.attribute('run-date'), element.attribute('run-time')].filter(Boolean).join('T');
    const testsBefore = tests.length;
    for (const child of element.children) {
      if (child.name === 'test') tests.push(readTest(child, suite));
      else if (child.name === 'errors') tests.push(...child.children.map((error) => readError(error, suite)));
      else if (['assembly', 'collection', 'class'].includes(child.name)) readSuite(child, suite);
    }
    if (element.count('failed', 'errors') > 0) tests.push(...unexplainedFailure(suite, tests.slice(testsBefore)));
    return suite;
  }

  return { root: readSuite(root), rootIsWrapper: true, tests };
}

function readTest(element: XmlElement, suite: Suite): ReportRow {
  return readDotnetTest(element, {
    name: element.attribute('name') || element.attributeOrEmpty('method'),
    className: element.attributeOrEmpty('type'),
    suite,
    seconds: parseSeconds(element.attribute('time')),
    reasons: readDotnetReasons(element),
    file: element.attribute('source-file'),
    line: Number(element.attribute('source-line')) || undefined,
  });
}

/** An error outside any test, such as a fixture that could not be cleaned up. */
function readError(error: XmlElement, suite: Suite): ReportRow {
  const failure = suiteFailure(suite, readDotnetReasons(error));
  return { ...failure, name: error.attribute('name') || failure.name };
}
