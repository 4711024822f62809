import { NONE } from '../../../base/collections.js';
import { addSuite, newRow, type ParsedReport, type ReportRow, type Suite } from '../../../model/report-row.js';
import { parseSeconds } from '../duration.js';
import { judge } from '../outcome-words.js';
import type { XmlElement } from '../xml/element.js';
import { nativeRoot, textIn } from './shared-elements.js';

/** Check's root has JUnit's name. */
export function isCheck(root: XmlElement): boolean {
  const hasShape = root.child('suite')?.child('title') !== undefined;
  return root.name === 'testsuites' && (hasShape || root.attribute('xmlns') === 'http://check.sourceforge.net/ns');
}

export function readCheck(root: XmlElement, unknownWords: Set<string>): ParsedReport {
  const top = nativeRoot();
  top.time = textIn(root, 'datetime');
  const tests = root.childrenNamed('suite').flatMap((element) => {
    const suite = addSuite(top, textIn(element, 'title'));
    return element.childrenNamed('test').map((test) => readTest(test, suite, unknownWords));
  });
  return { root: top, rootIsWrapper: true, tests, isNative: true };
}

function readTest(element: XmlElement, suite: Suite, unknownWords: Set<string>): ReportRow {
  const result = judge([], [element.attribute('result') || 'NotRun'], unknownWords);
  const [, name, line] = /^(.*):(\d+)$/.exec(textIn(element, 'fn')) ?? [];
  const file = name && `${textIn(element, 'path') || '.'}/${name}`;
  const reason = { message: textIn(element, 'message'), details: '', file, line: Number(line) || undefined };
  return newRow({
    name: textIn(element, 'id') || suite.name,
    // The description is the name of the test's TCase.
    className: [suite.name, textIn(element, 'description')].filter(Boolean).join('.'),
    suite,
    // The rounds of a loop test have one name.
    instance: textIn(element, 'iteration'),
    result,
    seconds: parseSeconds(textIn(element, 'duration')),
    reasons: result === 'passed' ? NONE : [{ kind: result === 'failed' ? 'failure' : 'skip', ...reason }],
    file,
  });
}
