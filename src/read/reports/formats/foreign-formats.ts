import type { XmlElement } from '../xml/element.js';

const NUNIT_2 = 'NUnit 2; run NUnit 3, or use a JUnit logger or the nunit3-junit transform';
const CANOE = "CANoe's test report; convert it to JUnit XML with an XSL transform";

/** Test results that we do not read, by a root element that nothing else has: what they are and how to get JUnit XML. */
const BY_ROOT = new Map([
  ['testng-results', "TestNG's own format; use the JUnit XML in the folder that is named after its suite"],
  ['test-results', NUNIT_2],
  ['Site', "CTest's dashboard format; run ctest with --output-junit"],
  ['Catch', "Catch's own format; run it with --reporter junit"],
  ['Catch2TestRun', "Catch2's own format; run it with --reporter junit"],
  ['doctest', "doctest's own format; run it with --reporters=junit"],
  ['TestLog', "Boost.Test's own format; run it with --log_format=JUNIT"],
  ['testmodule', CANOE],
  ['testunit', CANOE],
  ['gtester', "GLib gtester's format; run the tests with Meson or CTest, which write JUnit XML"],
  ['ResultsSession', "Parasoft's report; have it write the xUnit report format"],
  ['unittest-results', "UnitTest++'s format; convert it to JUnit XML with an XSL transform"],
]);

const NOT_TESTS = ['coverage', 'failsafe-summary', 'html', 'svg'];
const RESULT_ELEMENT = /^(test[-_]?(case|result)s?|verdict)$/i;
const TEST_ELEMENT = /^(test([-_]?(run|function|method|step))?|case|scenario)$/i;
const OUTCOME = /^(result|status|outcome|verdict|success|passed|failed|failure|failedSince)$/i;

/** Whether a file with this root can be passed over without reading on. */
export function isKnownForeign(rootName: string): boolean {
  return BY_ROOT.has(rootName) || NOT_TESTS.includes(rootName);
}

/** What a document is that no format reads, and the way to JUnit XML. Nothing, if it holds no test results. */
export function adviceFor(root: XmlElement): string | undefined {
  const { name } = root;
  if (BY_ROOT.has(name)) return BY_ROOT.get(name);
  // The other roots say too little.
  if (root.attribute('tessy_version'))
    return `TESSY's report; convert it with "tessycmd xslt" and TESSY's JUnit transform`;
  if (name === 'test-suite' && root.child('test-cases'))
    return "Allure 1's format; have the test framework write JUnit XML too";
  if (name === 'test-suite' && root.child('results')) return NUNIT_2;
  if (name === 'TestCase' && root.child('TestFunction')) return "QTest's own format; run it with -o FILE,junitxml";
  if (holdsResults(root)) return 'test results in a format that we do not know; have its tool write JUnit XML';
  return undefined;
}

function holdsResults(element: XmlElement): boolean {
  if (RESULT_ELEMENT.test(element.name) || element.children.some(holdsResults)) return true;
  if (!TEST_ELEMENT.test(element.name)) return false;
  const names = [...element.attributeNames(), ...element.children.map(({ name }) => name)];
  return names.some((name) => OUTCOME.test(name));
}
