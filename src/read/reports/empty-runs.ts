// A test program whose filter matches nothing ends with the exit code 0, so whoever started it records a pass.

/** The closing count of GoogleTest and cmocka, doctest, CppUTest, Unity, unittest, `node --test`, Check and Cargo. */
const COUNTS_OF_TESTS = [
  /^\[=+\] (?:\w+: )?(\d+) (?:tests? from \d+ test \w+ ran|test\(s\) run)\./gm,
  /^\[doctest\] test cases: +(\d+) \|/gm,
  /^OK \(\d+ tests, (\d+) ran,/gm,
  /^(\d+) Tests \d+ Failures \d+ Ignored/gm,
  /^Ran (\d+) tests? in /gm,
  /^[#ℹ] tests (\d+)$/gm,
  /^\d+%: Checks: (\d+),/gm,
  /^test result: ok\. (\d+) passed;/gm,
];
/** Catch2, CTest and Go give no count then. */
const NONE_RAN = /^(No tests ran|No tests were found!!!|testing: warning: no tests to run)$|\[no tests to run\]$/m;
const SOME_RAN = /^(All tests passed|test cases:|\d+% tests passed|ok\s+\S+\s+\S+$)/m;
/** CTest writes the escape character in words. */
const COLOUR = /(?:\[NON-XML-CHAR-0x1B\]|\x1b)\[[\d;]*m/g;
/** As CTest and our own excerpt say it. Tests may have run in the part that is missing. */
const IS_CUT = /was removed since it exceeds the threshold|^\[…\]$/m;

/** Whether the output of a program says that it ran no test. One program may print several counts. */
export function saysNoTestRan(coloured: string): boolean {
  const output = coloured.replace(COLOUR, '');
  const counts = COUNTS_OF_TESTS.flatMap((pattern) => [...output.matchAll(pattern)].map(([, count]) => count));
  if (counts.some((count) => count !== '0') || SOME_RAN.test(output) || IS_CUT.test(output)) return false;
  return counts.length > 0 || NONE_RAN.test(output);
}
