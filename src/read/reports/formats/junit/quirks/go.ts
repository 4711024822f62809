import { possiblyMissing } from '../../shared-elements.js';
import { diedIn, withResult, type WrittenSuite } from './quirk.js';

const PANIC = /^panic: [^]*^goroutine \d+ /m;
const STOPPED = 'has a suite without tests and without a time, as rules_go writes for a program that was stopped.';

/** What the converters of `go test` write for a package that failed outside its tests, or died in one. */
export function mendGo({ element, suite, own, beneath, gaps }: WrittenSuite): boolean {
  if (element.name === 'testsuite' && beneath.length === 0 && element.attribute('time') === '')
    gaps.push(possiblyMissing(STOPPED, 'Look in its test.log for a timeout, and run it again.'));

  const hasVersion = suite.properties.some(({ name }) => name === 'go.version');
  for (const test of withResult('failed', own)) {
    const { message, details = '' } = test.reasons[0] ?? {};
    // `func TestMain(t *testing.T)` is an ordinary test, which has its package as its class and logs its start.
    const isMain = test.name === 'TestMain' && message === 'Failed' && (!test.className || hasVersion);
    if (isMain && !/^=== RUN +TestMain$/m.test(details))
      test.standsFor = own.length > 1 && !PANIC.test(details) ? 'suite' : 'broken run';
    else if (test.name === 'Failure' && message === 'Runtime error') test.standsFor = 'broken run';
    else if (message === 'Failed' && PANIC.test(details)) gaps.push(diedIn(test));
  }
  return hasVersion;
}
