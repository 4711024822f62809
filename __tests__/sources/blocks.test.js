// The tree of blocks in a source, with their ranges and fingerprints.
import path from 'node:path';
import { fingerprintOf } from '../../src/read/sources/blocks/fingerprint.js';
import { readSources } from '../../src/read/sources/read-sources.js';

const blocksIn = (name, text) =>
  readSources(
    [path.resolve(name)],
    (word) => word === 'verifies',
    () => text,
    { workspace: path.resolve('.') },
  ).notes[0].blocks;
const drawn = ({ kind, name, firstLine, lastLine, children }) =>
  `${kind} ${name} ${firstLine}-${lastLine}${children.length > 0 ? ` (${children.map(drawn).join(', ')})` : ''}`;

test.each([
  [
    'a.cpp',
    'namespace a {\ntemplate <class T = int>\nstruct Rig final : Base<T> {\n  Rig() : a(1) {}\n  struct Limit read() const { if (a) {} }\n};\n}\nstruct Limit most = {1};\nRIG(Wet) {\n  SECTION("a") {}\n}',
    'class a 1-7 (class Rig 2-6 (call Rig 4-4, function read 5-5)); call RIG 9-11 (call SECTION 10-10)',
  ],
  [
    'a.c',
    'FUNC(void, CODE) Init(void)\n{\n}\nstatic __attribute__((weak)) int *go(void);\nvoid\nstop(void) {}',
    'function Init 1-3; function stop 5-6',
  ],
  [
    'a.java',
    '@Slow\nclass A<T> extends B {\n  int a = go(() -> { b(); });\n  @Override\n  public <U> void go(U u) throws E {}\n  record R(int a) {}\n}',
    'class A 1-7 (function go 4-5, class R 6-6)',
  ],
  [
    'a.kt',
    'class A(val a: Int) {\n  fun Rig.go() = 1\n  fun stop() {\n  }\n}\nobject B',
    'class A 1-5 (function go 2-2, function stop 3-4); class B 6-6',
  ],
  [
    'a.cs',
    'namespace N {\nclass A {\n  int B { get; set; }\n  [Fact]\n  void Go() => Stop();\n}\n}',
    'class N 1-7 (class A 2-6 (function Go 4-5))',
  ],
  [
    'a.go',
    'package a\ntype S struct{}\nfunc (s *S) Go(a int) (int, error) {\n\tt.Run("a", func() {})\n}',
    'class S 2-2; function Go 3-5 (call t 4-4)',
  ],
  [
    'a.rs',
    "mod a;\nimpl<T> Drive for Motor<T> {\n  #[inline]\n  pub fn go<'a>(a: &'a str) -> u8 { assert!(a) }\n}",
    'class a 1-1; class Motor 2-5 (function go 3-4)',
  ],
  [
    'a.ts',
    "export class A {\n  async go(a) {}\n}\nconst stop = (a) => a\nfunction* all() {\n  rig.each([1])('a', () => {})\n}",
    'class A 1-3 (function go 2-2); function stop 4-4; function all 5-7 (call rig 6-6)',
  ],
  [
    'a.py',
    '@slow\nclass A:\n  def go(self):\n    def inner(): ...\n\nasync def stop(): ...',
    'class A 1-4 (function go 3-4 (function inner 4-4)); function stop 6-6',
  ],
  ['a.rb', "module M\n  def go\n  end\nend\nrig 'a' do\nend", 'class M 1-4 (function go 2-3); call rig 5-6'],
  [
    'a.robot',
    '*** Test Cases ***\nStops\n    Go\n*** Keywords ***\nGo\n    Log    a\n    ...    b',
    'function Stops 2-3; function Go 5-7',
  ],
])('the blocks of %s', (name, text, expected) => {
  expect(
    blocksIn(name, text)
      .filter(({ parent }) => !parent)
      .map(drawn)
      .join('; '),
  ).toBe(expected);
});

test.each([
  [
    'a.cpp',
    'TEST(A, B) { go(1, "a"); }',
    ['// More.\nTEST(A, C)\n{\n  RecordProperty("verifies", "R-A");\n  go(1,\n     "a");  // Why.\n}'],
    ['TEST(A, B) { go(2, "a"); }', 'TEST(A, B) { go(1, a); }'],
  ],
  [
    'a.js',
    "it('a', () => { go(['a'], `${b}`, /c/) })",
    ['it("b", () => {\n  go(["a",], `${b}`, /c/,)\n})'],
    ["it('a', () => { go(['a'], `${c}`, /c/) })", "it('a', () => { go(['a'], `${b}`, /d/) })"],
  ],
  [
    'a.py',
    'def test_a(rig):\n  if rig:\n    go()\n  stop()',
    ['@pytest.mark.verifies("R-A")\ndef test_b(rig):\n    """Stops."""\n    if rig:\n        go(\n  )\n    stop()'],
    ['def test_a(rig):\n  if rig:\n    go()\n    stop()', 'def test_a(bus):\n  if rig:\n    go()\n  stop()'],
  ],
  [
    'a.rs',
    '#[test]\nfn a() { go() }',
    ['#[doc = "verifies: R-A"]\n#[test]\nfn b() {\n  go()\n}'],
    ['#[test]\n#[ignore]\nfn a() { go() }'],
  ],
  [
    'a.robot',
    '*** Test Cases ***\nA\n    Go    1',
    ['*** Test Cases ***\nB\n    [Tags]    R-A\n    Go\n    ...    1'],
    ['*** Test Cases ***\nA\n    Go\n    1'],
  ],
])('a fingerprint in %s follows only what the block does', (name, text, same, changed) => {
  const of = (source) => fingerprintOf(blocksIn(name, source)[0]);
  expect(same.map(of)).toEqual(same.map(() => of(text)));
  expect(changed.map(of)).not.toContain(of(text));
});
