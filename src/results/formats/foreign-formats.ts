/** Test results that we do not read, by root element: what they are and how to get JUnit XML. */
const OTHER_TEST_FORMATS = new Map([
  ['robot', "Robot Framework's output.xml; run robot or rebot with --xunit"],
  ['testng-results', "TestNG's own format; use the JUnit XML in its junitreports folder"],
  ['test-results', 'NUnit 2; run NUnit 3, or use a JUnit logger or the nunit3-junit transform'],
  ['Site', "CTest's dashboard format; run ctest with --output-junit"],
  ['Catch', "Catch's own format; run it with --reporter junit"],
  ['Catch2TestRun', "Catch2's own format; run it with --reporter junit"],
  ['TestLog', "Boost.Test's own format; run it with --log_format=JUNIT"],
]);

const NOT_TESTS = ['coverage', 'failsafe-summary', 'html', 'svg'];

/** Whether a file with this root can be passed over without reading on. */
export function isKnownForeign(rootName: string): boolean {
  return OTHER_TEST_FORMATS.has(rootName) || NOT_TESTS.includes(rootName);
}

export function adviceFor(rootName: string): string | undefined {
  return OTHER_TEST_FORMATS.get(rootName);
}
