import { memoized, NONE } from '../../../base/collections.js';
import { addSuite, newRow, type ParsedReport, type Reason, suiteFailure } from '../../../model/report-row.js';
import { parseSeconds } from '../duration.js';
import { judge, meaningOf } from '../outcome-words.js';
import type { XmlElement } from '../xml/element.js';
import { withOutputTail } from './shared-elements.js';

/** CppUnit's format and others have the same root element. */
function isTrx(root: XmlElement): boolean {
  if (root.name !== 'TestRun') return false;
  if (root.child('ResultSummary') || root.attribute('xmlns')?.includes('/VisualStudio/TeamTest/')) return true;
  return root.child('Results')?.children.some(({ name }) => /^\w+TestResult$|^TestResult/.test(name)) ?? false;
}

/** Reads Visual Studio's TRX. It has no suites, so each class is one. */
export function readTrx(root: XmlElement): ParsedReport | undefined {
  if (!isTrx(root)) return undefined;
  // The run's own name holds a machine and a time, which must not end up in an ID.
  const parsed: ParsedReport = { root: addSuite(undefined, 'Test run'), rootIsWrapper: true, tests: [] };
  const { root: top, tests } = parsed;
  top.language = 'dotnet';
  top.time = root.child('Times')?.attribute('start');
  top.host = root.child('Results')?.children[0]?.attribute('computerName');
  const definitions = new Map(root.child('TestDefinitions')?.children.map((test) => [test.attribute('id'), test]));
  const suiteOf = memoized((className: string) => (className ? addSuite(top, className) : top));

  function readResult(element: XmlElement, instance?: string): void {
    const definition = definitions.get(element.attribute('testId'));
    const className = definition?.child('TestMethod')?.attribute('className')?.split(',')[0] ?? '';
    // Error is the default outcome, which the writer leaves out.
    const result = judge(element, [element.attribute('outcome') || 'Error']);
    const reasons = result === 'passed' ? [] : readErrorInfo(element, result === 'failed' ? 'failure' : 'skip');
    tests.push(
      newRow({
        name: element.attribute('testName') || definition?.attribute('name') || className,
        className,
        suite: suiteOf(className),
        instance,
        result,
        seconds: parseSeconds(element.attribute('duration')),
        reasons: withOutputTail(element, result, reasons),
        properties: definition?.child('Properties')?.children.map(readProperty) ?? NONE,
      }),
    );
    // The rows of a data-driven test may all have its name.
    for (const row of element.child('InnerResults')?.children ?? []) readResult(row, `row ${tests.length}`);
  }

  for (const result of root.listedIn('Results')) readResult(result);
  const summary = root.child('ResultSummary');
  const infos = summary?.child('RunInfos')?.children ?? [];
  const details = infos.map((info) => info.child('Text')?.text).join('\n');
  const message = summary && whyRunBroke(summary, infos, parsed);
  if (message) tests.push(suiteFailure(top, [{ kind: 'failure', message, details }], 'broken run'));
  return parsed;
}

function readErrorInfo(result: XmlElement, kind: Reason['kind']): Reason[] {
  return (result.child('Output')?.childrenNamed('ErrorInfo') ?? []).map((info) => ({
    kind,
    message: info.child('Message')?.text,
    details: info.child('StackTrace')?.text ?? '',
  }));
}

function readProperty(property: XmlElement): { name: string; value: string } {
  const part = (name: string): string => property.child(name)?.text ?? property.attribute(name) ?? '';
  return { name: part('Key'), value: part('Value') };
}

/** When the test host dies, the run fails although every result that it wrote may be a pass. */
function whyRunBroke(summary: XmlElement, infos: readonly XmlElement[], { tests }: ParsedReport): string | undefined {
  const outcome = summary.attributeOrEmpty('outcome');
  const counted = (...names: string[]): number => summary.child('Counters')?.count(...names) ?? 0;

  // A failed test explains a failed run, but not one that was cut short.
  if (/^(Aborted|Disconnected)$/i.test(outcome) || (/^Timeout$/i.test(outcome) && counted('timeout') === 0))
    return `The run ended as ${outcome}.`;
  const error = infos.find(isErrorOfRun)?.textIn('Text').split(/\r?\n/, 1)[0];
  if (error) return error;
  if (tests.some((test) => test.result === 'failed')) return undefined;
  if (meaningOf(outcome) === 'failed') return `The run ended as ${outcome}.`;
  if (counted('failed', 'error', 'timeout', 'aborted') > 0) return 'The run counts failures that no test has.';
  return undefined;
}

/**
 * vstest reports a crash or a timeout only in these messages, in the user's language. xUnit.net also writes one for
 * each failed test.
 */
function isErrorOfRun(info: XmlElement): boolean {
  const text = info.textIn('Text');
  const isOfTest = text.startsWith('[xUnit.net') && !/catastrophic|\[FATAL ERROR\]/i.test(text);
  // Microsoft.Testing.Platform exits with 2 whenever a test has failed.
  const isOfAnyFailure = text.startsWith("Exit code indicates failure: '2'");
  return info.attribute('outcome') === 'Error' && !isOfTest && !isOfAnyFailure;
}
