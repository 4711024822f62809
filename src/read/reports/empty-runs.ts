// A test program whose filter matches nothing ends with the exit code 0, so whoever started it records a pass.

/** The closing count of GoogleTest and cmocka, doctest, CppUTest, Unity, unittest, and `node --test`. */
const COUNTS_OF_TESTS = [
  /^\[=+\] (?:\w+: )?(\d+) (?:tests? from \d+ test \w+ ran|test\(s\) run)\./gm,
  /^\[doctest\] test cases: +(\d+) \|/gm,
  /^OK \(\d+ tests, (\d+) ran,/gm,
  /^(\d+) Tests \d+ Failures \d+ Ignored/gm,
  /^Ran (\d+) tests? in /gm,
  /^[#ℹ] tests (\d+)$/gm,
];
const OF_CATCH2 = /^No tests ran$/m;
const CATCH2_RAN = /^(All tests passed|test cases:)/m;
/** As CTest and our own excerpt say it. Tests may have run in the part that is missing. */
const IS_CUT = /was removed since it exceeds the threshold|^\[…\]$/m;

/** Whether the output of a program says that it ran no test. One program may print several counts. */
export function saysNoTestRan(output: string): boolean {
  const counts = COUNTS_OF_TESTS.flatMap((pattern) => [...output.matchAll(pattern)].map(([, count]) => count));
  if (counts.some((count) => count !== '0') || CATCH2_RAN.test(output) || IS_CUT.test(output)) return false;
  return counts.length > 0 || OF_CATCH2.test(output);
}
