import { NONE } from '../../../base/collections.js';
import { addSuite, newRow, type ParsedReport, type Reason, type Suite } from '../../../model/report-row.js';
import { judge } from '../outcome-words.js';
import type { XmlElement } from '../xml/element.js';
import { declaredCount, nativeRoot, textIn, unexplainedFailure } from './shared-elements.js';

const LIST = /^(\w+)Tests$/;

/** Ceedling, embUnit and AUnit write this format too. */
export function isCppunit(root: XmlElement): boolean {
  return root.name === 'TestRun' && root.childrenNamed('FailedTests', 'SuccessfulTests').length > 0;
}

export function readCppunit(root: XmlElement, unknownWords: Set<string>): ParsedReport {
  const top = nativeRoot();
  const suites = new Map<string, Suite>();
  // A list's name is the outcome of its tests, and their numbers give the order in which they ran.
  const listed = root.children
    .flatMap(({ name, children }) =>
      LIST.test(name) ? children.map((element) => ({ element, word: name.replace(LIST, '$1') })) : [],
    )
    .sort((left, right) => declaredCount(left.element, 'id') - declaredCount(right.element, 'id'));
  const tests = listed.map(({ element, word }) => {
    const [, className = '', name = ''] = /^(?:([^(]*)::)?([^]*)$/.exec(textIn(element, 'Name')) ?? [];
    // Ceedling has a source file in place of the class, and a suite's name must have no extension.
    const suite = suites.get(className) ?? addSuite(top, className.replace(/\.(c|cc|cpp)$/, '') || top.name);
    suites.set(className, suite);
    const result = judge([], [word], unknownWords);
    return newRow({
      name: name || suite.name,
      className,
      suite,
      result,
      reasons: result === 'failed' ? [reasonOf(element)] : NONE,
    });
  });
  if (Number(textIn(root.child('Statistics'), 'FailuresTotal')) > 0) tests.push(...unexplainedFailure(top, tests));
  return { root: top, rootIsWrapper: true, tests, isNative: true };
}

function reasonOf(test: XmlElement): Reason {
  const location = test.child('Location');
  const [file, line] = [textIn(location, 'File'), Number(textIn(location, 'Line')) || undefined];
  return {
    kind: 'failure',
    type: textIn(test, 'FailureType'),
    message: textIn(test, 'Message'),
    details: '',
    file,
    line,
  };
}
