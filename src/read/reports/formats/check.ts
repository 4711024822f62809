import { addSuite, newRow, type ParsedReport, type ReportRow, type Suite } from '../../../model/report-row.js';
import { parseSeconds } from '../duration.js';
import { judge } from '../outcome-words.js';
import type { XmlElement } from '../xml/element.js';
import { nativeReport, reasonsFor } from './shared-elements.js';

/** Check's root has JUnit's name. */
export function readCheck(root: XmlElement): ParsedReport | undefined {
  const isCheck = root.child('suite')?.child('title') ?? root.attribute('xmlns') === 'http://check.sourceforge.net/ns';
  if (root.name !== 'testsuites' || !isCheck) return undefined;
  const parsed = nativeReport();
  parsed.root.time = root.textIn('datetime');
  for (const element of root.childrenNamed('suite')) {
    const suite = addSuite(parsed.root, element.textIn('title'));
    for (const test of element.childrenNamed('test')) parsed.tests.push(readTest(test, suite));
  }
  return parsed;
}

function readTest(element: XmlElement, suite: Suite): ReportRow {
  const result = judge(element, [element.attribute('result') || 'NotRun']);
  const [, name, line] = /^(.*):(\d+)$/.exec(element.textIn('fn')) ?? [];
  const file = name && `${element.textIn('path') || '.'}/${name}`;
  return newRow({
    name: element.textIn('id') || suite.name,
    // The description is the name of the test's TCase.
    className: [suite.name, element.textIn('description')].filter(Boolean).join('.'),
    suite,
    // The rounds of a loop test have one name.
    instance: element.textIn('iteration'),
    result,
    seconds: parseSeconds(element.textIn('duration')),
    reasons: reasonsFor(result, { message: element.textIn('message'), file, line: Number(line) || undefined }),
    file,
  });
}
