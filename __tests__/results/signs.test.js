// A test passes only when its report says so.
import { convertXml, readTests, resultsOf } from '../support/core.js';
import { element, failing, passing, report, skipping, suite } from '../support/xml.js';

const resultOf = (xml) => readTests(report(xml))[0].result;

test.each([
  ['<warning>risky</warning>', 'skipped'],
  ['<Ignored/>', 'skipped'],
  ['<timeout/>', 'failed'],
  ['<aborted message="m"/>', 'failed'],
  ['<rerunFailure/>', 'failed'],
  ['<failures><failure/></failures>', 'failed'],
  ['<failures/><teststep result="pass"/>', 'passed'],
  ['<teststep result="fail"/>', 'failed'],
  ['<verdict result="fail"/>', 'failed'],
  ['<status>Not run</status>', 'skipped'],
  ['<disabled>false</disabled><timeout>30</timeout><attachment/><success/>', 'passed'],
])('a test with %s has %s', (child, result) => {
  expect(resultOf(passing('a', child))).toBe(result);
});

test.each([
  [{ ignored: 'true' }, 'skipped'],
  [{ skipped: '1' }, 'skipped'],
  [{ executed: 'False' }, 'skipped'],
  [{ failed: 'True' }, 'failed'],
  [{ success: 'false' }, 'failed'],
  [{ outcome: 'Failed' }, 'failed'],
  [{ failures: '2' }, 'failed'],
  [{ verdict: 'inconc', errors: '0' }, 'skipped'],
  [{ ignored: 'false', timeout: '1', error: '0.3', outcome: 'as planned', success: 'true' }, 'passed'],
])('a test with %j has %s', (attributes, result) => {
  expect(resultOf(element('testcase', { name: 'a', ...attributes }))).toBe(result);
});

test.each([
  ['a suite', element('testsuite', { name: 's', errors: 2 }, passing('a')), ['a: passed', 's: failed']],
  ['a root', element('testsuites', { name: 'r', failures: 1 }, suite('s', skipping('a'))), ['a: skipped', 'r: failed']],
  [
    'an assembly',
    '<assembly name="T.dll" total="2" failed="1"><class><test name="a" result="Pass"/></class></assembly>',
    ['a: passed', 'T: failed'],
  ],
  ['a suite with a failure', element('testsuite', { failures: 3 }, failing('a')), ['a: failed']],
  ['a suite with a flaky test', element('testsuite', { failures: 1 }, passing('a', '<flakyFailure/>')), ['a: passed']],
])('the failures that %s declares count once', (_, xml, expected) => {
  expect(resultsOf(readTests(xml))).toEqual(expected);
});

describe('a quirk needs evidence of its tool', () => {
  const twice = [passing('a'), passing('a')];
  const started = (timestamp) =>
    element(
      'testsuites',
      { name: 'AllTests', timestamp },
      suite('s', element('testcase', { name: 'a', timestamp: '1969-12-31T16:00:00.000' })),
    );
  test.each([
    ['a wrong count', element('testsuite', { name: 's', tests: 1 }, twice), ['a: passed', 'a: passed']],
    [
      'a test that pytest ran twice',
      element('testsuite', { name: 'pytest', tests: 2 }, twice),
      ['a: passed', 'a: passed'],
    ],
    ["pytest's --setup-only", element('testsuite', { name: 'pytest', tests: 0 }, passing('a')), ['a: skipped']],
    [
      'an interrupted rerun',
      element('testsuite', { name: 'pytest', tests: 0 }, passing('a'), '<testcase/>'),
      ['a: skipped', 'pytest: failed'],
    ],
    [
      'a skip with the status notrun',
      report(element('testcase', { name: 'a', status: 'notrun' }, '<skipped message="no rig"/>')),
      ['a: skipped'],
    ],
    ['GoogleTest west of Greenwich', started('2026-01-01T00:00:00'), ['a: skipped']],
    ['GoogleTest on a board without a clock', started('1969-12-31T16:00:00.000'), ['a: passed']],
    ['a comment', `<testsuites>${passing('a')}<!-- fail 1 --></testsuites>`, ['a: passed']],
    [
      "node's parent of a failed test",
      `<testsuites>${suite('p', failing('a'))}<!-- fail 2 --><!-- duration_ms 1 --></testsuites>`,
      ['a: failed'],
    ],
    [
      "node's todo",
      `<testsuites>${passing('a', '<skipped type="todo"/><failure/>')}<!-- fail 0 --><!-- duration_ms 1 --></testsuites>`,
      ['a: skipped'],
    ],
  ])('%s', (_, xml, expected) => {
    expect(resultsOf(readTests(xml))).toEqual(expected);
  });

  test.each([
    'name="pytest tests"><testsuite name="door" tests="1"',
    '><testsuite name="door" errors="0" failures="0" skipped="0" tests="1" time="1"',
  ])('pytest is known with a renamed suite: %s', (tags) => {
    expect(readTests(`<testsuites ${tags}>${twice.join('')}</testsuite></testsuites>`)).toMatchObject([
      { flaky: true },
    ]);
  });
});

describe('a format is known by its shape', () => {
  test.each([
    ["Eclipse's testrun", `<testrun>${element('testcase', { name: 'a', ignored: true })}</testrun>`, ['a: skipped']],
    ['an NUnit 3 suite', '<test-suite name="s"><test-case name="a" result="Passed"/></test-suite>', ['a: passed']],
    [
      'Check without its namespace',
      '<testsuites><suite><title>s</title><test result="error"><id>a</id></test></suite></testsuites>',
      ['a: failed'],
    ],
    [
      "Ceedling's CppUnit",
      '<TestRun><FailedTests/><IgnoredTests><Test><Name>t/a.c::b</Name></Test></IgnoredTests></TestRun>',
      ['b: skipped'],
    ],
  ])('%s is read', (_, xml, expected) => {
    expect(resultsOf(readTests(xml))).toEqual(expected);
  });

  test.each([
    ['TESSY', '<report tessy_version="5.1"><testobject><testcase name="a" success="ok"/></testobject></report>'],
    [
      'Allure 1',
      '<a:test-suite xmlns:a="urn:model.allure.qatools.yandex.ru"><test-cases><test-case status="failed"/></test-cases></a:test-suite>',
    ],
    ['Parasoft', '<ResultsSession/>'],
    ['QTest', '<TestCase name="t"><TestFunction name="a"><Incident type="fail"/></TestFunction></TestCase>'],
    ['NUnit 2', '<test-suite name="s"><results><test-case name="a" result="Failure"/></results></test-suite>'],
    ['do not know', '<plan><testcase name="a"/></plan>'],
    ['do not know', '<testsuite><testcase><title>a</title></testcase></testsuite>'],
    ['do not know', '<testsuites><testsuite><test name="a" result="fail"/></testsuite></testsuites>'],
    ['do not know', '<TestRun><Results><Case result="fail"/></Results></TestRun>'],
    ['do not know', '<test-run><test name="a" status="fail"/></test-run>'],
  ])('a warning says "%s" (%#)', async (name, xml) => {
    const { counts, warnings, documents } = await convertXml(xml, '-i good.xml', { 'good.xml': report(passing('b')) });
    expect([counts.total, documents[0].reports.length]).toEqual([1, 1]);
    expect(warnings).toEqual([expect.stringMatching(new RegExp(`in\\.xml is .*${name}.*; .*[jx]unit`, 'i'))]);
  });

  test("PHPUnit's configuration is neither a report nor results", async () => {
    const { causes } = await convertXml(
      '<phpunit><testsuites><testsuite><directory>t</directory></testsuite></testsuites></phpunit>',
    );
    expect(causes).toEqual([expect.stringMatching(/Passed over 1 file.*: in\.xml\.$/)]);
  });
});

describe('unescaped messages', () => {
  const around = (failure) =>
    `<testsuite>\n<testcase name="a">\n${failure}\n</testcase>\n<testcase name="b"/>\n</testsuite>`;
  test.each([
    ['<failure message="Was "ok" here" />', { message: 'Was "ok" here' }],
    ['<failure message="5" long" type="Assertion"/>', { message: '5" long', type: 'Assertion' }],
    ['<failure message="x="1" <y>\nz="" />', { message: 'x="1" <y> z="' }],
    ['<failure message="a "b"">text</failure>', { message: 'a "b"', details: 'text' }],
    ['<failure>a < b, a<b, <0x12> </c> <<?<!</failure>', { details: 'a < b, a<b, <0x12> </c> <<?<!' }],
  ])('%j is read, wherever the buffers end', (failure, reason) => {
    for (const chunkSize of [1, 2, 5, 13, 9999]) {
      expect(readTests(around(failure), { chunkSize })).toMatchObject([
        { name: 'a', reasons: [reason] },
        { name: 'b', result: 'passed' },
      ]);
    }
    const xml = around(failure);
    for (let length = 0; length < xml.length; length++) expect(() => readTests(xml.slice(0, length))).toThrow();
  });

  test("so is a quote in a test's name", () => {
    expect(resultsOf(readTests('<testsuite><testcase name="a("x")" status="failed"/></testsuite>'))).toEqual([
      'a("x"): failed',
    ]);
  });

  test.each([
    '<testsuite><testcase name="a<testcase name="b"/></testsuite>',
    '<testsuite><testcase name="a"x <failure message="m"/></testcase></testsuite>',
    '<testsuite><testcase name="a"><system-out>x</testcase><testcase><system-out></system-out></testcase></testsuite>',
  ])('mending swallows no test and no failure: %s', (xml) => {
    expect(() => readTests(xml)).toThrow(/two writers|truncated/);
  });
});

test("pytest's attempts are one test, also where subtests raise its count", () => {
  const xml = element(
    'testsuite',
    { name: 'pytest', tests: 5 },
    passing('a'),
    passing('a'),
    failing('a'),
    passing('b'),
  );
  expect(resultsOf(readTests(xml))).toEqual(['a: failed', 'b: passed']);
});
