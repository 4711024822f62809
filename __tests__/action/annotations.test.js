import { FileIndex } from '../../src/apps/action/annotations/file-index.js';
import { locateFailure } from '../../src/apps/action/annotations/locate.js';
import { git } from '../support/bare-repository.js';
import { readTests } from '../support/core.js';
import { runAction } from '../support/runner.js';
import { fixture, workspace } from '../support/workspace.js';
import { element, escapeXml, failing, report } from '../support/xml.js';

const FILES = [
  'fw/src/test/java/com/acme/BrakeTest.java',
  'fw/src/main/java/com/acme/Assert.java',
  'fw/test/brake_test.cc',
  'fw/test/test_valve.c',
  'net/Brake.Tests/PedalTests.cs',
  'go/can/bus_test.go',
  'go/lin/bus_test.go',
  'crates/pump/src/lib.rs',
  'crates/fan/src/lib.rs',
  'py/tests/test_rig.py',
  'py/rig/decoder.py',
  'web/my app/pedal.test.ts',
  'web/(shop)/[id]/a b.js',
  'src/testing.go',
  'util.c',
  'fw/util.c',
];

function placeOf(xml) {
  const { file, line } = locateFailure(readTests(xml)[0], {
    index: new FileIndex(FILES),
    root: workspace().root,
    report: '',
  });
  return [file, line].filter(Boolean).join(':');
}

test.each([
  [
    'the JVM',
    'at org.junit.Assert.fail(Assert.java:89)\n\tat app//com.acme.BrakeTest$Cold.lambda$stops$0(BrakeTest.java:42)',
    'fw/src/test/java/com/acme/BrakeTest.java:42',
  ],
  ['GoogleTest', '../../test/brake_test.cc:17\nExpected equality', 'fw/test/brake_test.cc:17'],
  ['MSVC', 'D:\\a\\fw\\Test\\brake_test.cc(18): error: boom', 'fw/test/brake_test.cc:18'],
  ['Unity', 'File: ./test/test_valve.c\nLine: 49\nMessage: was 2', 'fw/test/test_valve.c:49'],
  [
    '.NET',
    '   at Brake.PedalTests.Holds() in C:\\My Builds\\Brake.Tests\\PedalTests.cs:line 25',
    'net/Brake.Tests/PedalTests.cs:25',
  ],
  ['Go', '=== RUN TestSend\n    bus_test.go:12: lost', 'go/lin/bus_test.go:12'],
  [
    'Rust',
    "thread 'spins' panicked at crates/fan/src/lib.rs:7:9:\n at /rustc/abc/library/core/src/lib.rs:1:1",
    'crates/fan/src/lib.rs:7',
  ],
  [
    'Python',
    'File "/w/py/tests/test_rig.py", line 8, in t\n File "/usr/lib/python3.11/json/decoder.py", line 3, in x',
    'py/tests/test_rig.py:8',
  ],
  [
    'JavaScript',
    'at x (/w/node_modules/a/pedal.test.ts:1:1)\n at file:///C:/w/web/my app/pedal.test.ts:5:3',
    'web/my app/pedal.test.ts:5',
  ],
  ['an odd JavaScript path', '    at f (/w/web/(shop)/[id]/a b.js:10:5)', 'web/(shop)/[id]/a b.js:10'],
  [
    'a Go panic',
    '/opt/cache/go/1.22.0/x64/src/testing/testing.go:1631\n/w/go/can/bus_test.go:9 +0x1d',
    'go/can/bus_test.go:9',
  ],
  ['a whole path, which beats a longer one', 'util.c:3: failed', 'util.c:3'],
  ['two files that fit equally, which gives neither', 'panicked at src/lib.rs:7:9', ''],
])('finds the line in a trace of %s', (_, trace, expected) => {
  expect(
    placeOf(
      element('testcase', { name: 't', classname: 'example.com/m/go/lin' }, element('failure', {}, escapeXml(trace))),
    ),
  ).toBe(expected);
});

test.each([
  [{ file: 'test_valve.c', line: 3 }, { file: 'brake_test.cc', line: 4 }, {}, 'fw/test/test_valve.c:3'],
  [{}, { file: 'brake_test.cc', line: 4 }, {}, 'fw/test/brake_test.cc:4'],
  [{}, {}, { file: 'fw\\util.c' }, 'fw/util.c'],
  [{ message: 'brake_test.cc:9' }, { file: 'brake_test.cc' }, {}, 'fw/test/brake_test.cc:9'],
  [{}, { file: '/etc/passwd', classname: 'com.acme.BrakeTest$Cold' }, {}, 'fw/src/test/java/com/acme/BrakeTest.java'],
  [{}, { classname: 'tests.test_rig.TestPower' }, {}, 'py/tests/test_rig.py'],
  [{}, { classname: 'bus_test' }, {}, ''],
  [{}, { classname: 'test_valve' }, {}, 'fw/test/test_valve.c'],
  [{}, { classname: 'com.acme.Util' }, {}, ''],
  [{}, { classname: 'Door.Decoder' }, {}, ''],
  [{}, { classname: 'BrakeTest' }, { name: 'pytest' }, ''],
  [{ message: 'gone.cpp:3' }, { classname: 'BrakeTest' }, {}, ''],
  [{ type: 'java.lang.Error' }, { classname: 'other.BrakeTest' }, {}, 'fw/src/test/java/com/acme/BrakeTest.java'],
])('uses the attributes %j, %j and %j', (failure, test, suite, expected) => {
  expect(placeOf(element('testsuite', suite, element('testcase', test, element('failure', failure))))).toBe(expected);
});

test.each([
  ['cases/places/googletest.xml', 'test/gt.cpp', '7', /Expected equality/],
  ['cases/places/boost.xml', 'test/bo.cpp', '10', /^[^\n]*\n?ASSERTION FAILURE[^]*check f == 4 has failed \[3 != 4\]/],
  ['cases/places/unity.xml', 'test/test_un.c', '7', /Expected 4 Was 3/],
  ['cases/places/monorepo.xml', 'front/spec/door_spec.rb', '3', /^no$/],
  ['tools/cpputest.xml', 'test/cu.cpp', '7', /LONGS_EQUAL\(4, 3\) failed\n expected <4/],
  ['cases/raw/cunit.xml', 'test/cun.c', '5', /CU_ASSERT_EQUAL/],
])('annotates the assertion in %s', async (name, file, line, message) => {
  const sources = { [file]: '', 'back/spec/door_spec.rb': '', 'spec/door_spec.rb': '' };
  const { annotations, summary } = await runAction(workspace({ 'front/r.xml': fixture(name), ...sources }), {
    input: 'front/r.xml',
  });
  expect(annotations[0]).toMatchObject({ file, line, message: expect.stringMatching(message) });
  expect(/<br>.*/.exec(summary)[0]).not.toMatch(/`failure`|\{newline\}/);
});

test('a copy in an ignored build folder is no rival', async () => {
  const folder = workspace({
    'unit.xml': report(failing('a', 'motor.c:4')),
    'src/motor.c': '',
    'build/motor.c': '',
    '.gitignore': 'build',
  });
  git(folder, ['init', '--quiet']);
  expect((await runAction(folder, { input: 'unit.xml' })).annotations).toMatchObject([
    { file: 'src/motor.c', line: '4' },
  ]);
});

test("leaves room for the step's own failure, and says how many are left out", async () => {
  const folder = workspace({ 'unit.xml': report(Array.from({ length: 25 }, (_, index) => failing(`t${index}`))) });
  const { annotations, errors, notices } = await runAction(folder, { input: 'unit.xml', 'fail-on-failure': true });
  expect([annotations.length, errors.length, notices]).toEqual([
    9,
    1,
    [expect.stringMatching(/^16 of 25 annotations/)],
  ]);
  expect(await runAction(folder, { input: 'unit.xml', annotations: false, summary: false })).toMatchObject({
    commands: [],
    summary: '',
  });
});
