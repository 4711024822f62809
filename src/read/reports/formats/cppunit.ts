import { memoized, NONE } from '../../../base/collections.js';
import { addSuite, newRow, type ParsedReport, type Reason } from '../../../model/report-row.js';
import { judge } from '../outcome-words.js';
import type { XmlElement } from '../xml/element.js';
import { nativeReport, unexplainedFailure } from './shared-elements.js';

const LIST = /^(\w+)Tests$/;

/** Ceedling, embUnit and AUnit write this format too. */
export function readCppunit(root: XmlElement): ParsedReport | undefined {
  if (root.name !== 'TestRun' || root.childrenNamed('FailedTests', 'SuccessfulTests').length === 0) return undefined;
  const parsed = nativeReport();
  const { root: top, tests } = parsed;
  // Ceedling has a source file in place of the class, and a suite's name must have no extension.
  const suiteOf = memoized((className: string) => addSuite(top, className.replace(/\.(c|cc|cpp)$/, '') || top.name));
  // A list's name is the outcome of its tests, and their numbers give the order in which they ran.
  const listed = root.children
    .filter(({ name }) => LIST.test(name))
    .flatMap(({ name, children }) => children.map((element) => ({ element, word: name.replace(LIST, '$1') })))
    .sort((left, right) => left.element.count('id') - right.element.count('id'));
  for (const { element, word } of listed) {
    const [, className = '', name = ''] = /^(?:([^(]*)::)?([^]*)$/.exec(element.textIn('Name')) ?? [];
    const suite = suiteOf(className);
    const result = judge(element, [word]);
    const reasons = result === 'failed' ? [reasonOf(element)] : NONE;
    tests.push(newRow({ name: name || suite.name, className, suite, result, reasons }));
  }
  if (Number(root.child('Statistics')?.textIn('FailuresTotal')) > 0) tests.push(...unexplainedFailure(top, tests));
  return parsed;
}

function reasonOf(test: XmlElement): Reason {
  const location = test.child('Location');
  const place = { file: location?.textIn('File') ?? '', line: Number(location?.textIn('Line')) || undefined };
  return { kind: 'failure', type: test.textIn('FailureType'), message: test.textIn('Message'), details: '', ...place };
}
