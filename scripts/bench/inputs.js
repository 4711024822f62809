// Generates the benchmark's inputs. One test in twenty fails.
import { closeSync, copyFileSync, mkdirSync, openSync, writeFileSync, writeSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../project.js';

const TESTS_A_SUITE = 100;

/** `nameOf` gives the name of each test by its number, `linkOf` the ID that it verifies, and `log` is the captured output of each. */
export function writeReport(
  file,
  tests,
  { first = 0, nameOf = (index) => `test_behaviour_number_${index}`, log = '', linkOf } = {},
) {
  mkdirSync(path.dirname(file), { recursive: true });
  const descriptor = openSync(file, 'w');
  writeSync(descriptor, '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>\n');
  for (let start = first; start < first + tests; start += TESTS_A_SUITE) {
    const lines = Array.from({ length: Math.min(TESTS_A_SUITE, first + tests - start) }, (_, offset) => {
      const index = start + offset;
      const failure = `<failure type="AssertionError" message="expected ${index} rpm, got 0">motor.c:${index}\nmain.c:7</failure>`;
      const link = linkOf ? `<properties><property name="verifies" value="${linkOf(index)}"/></properties>` : '';
      const body = link + (index % 20 === 0 ? failure : '') + (log && `<system-out>${log}</system-out>`);
      const tag = `<testcase classname="firmware.module${start}" name="${nameOf(index)}" time="0.012"`;
      return body ? `    ${tag}>${body}</testcase>\n` : `    ${tag}/>\n`;
    });
    writeSync(descriptor, `  <testsuite name="suite${start}">\n${lines.join('')}  </testsuite>\n`);
  }
  writeSync(descriptor, '</testsuites>\n');
  closeSync(descriptor);
}

/** One test, again and again. `body` is what each of its elements holds. */
export function writeRepeats(file, repeats, body) {
  const test = `<testcase classname="firmware.soak" name="test_cycle">${body}</testcase>\n`;
  writeFileSync(file, `<testsuites><testsuite name="soak">\n${test.repeat(repeats)}</testsuite></testsuites>\n`);
}

/** A Robot Framework output.xml in which each test has 10 kB of keywords. */
export function writeRobotOutput(file, tests) {
  const status = (word) => `<status status="${word}" start="2026-01-01T12:00:00.000000" elapsed="0.000376"/>`;
  const keyword = `<kw name="Send" owner="Can">\n<msg level="INFO">can0 123#DEADBEEF ok</msg>\n<arg>123</arg>\n<doc>Sends one frame, and waits for it.</doc>\n${status('PASS')}\n</kw>\n`;
  const descriptor = openSync(file, 'w');
  writeSync(descriptor, '<robot generator="Robot 7.5.1">\n<suite name="Rig">\n');
  for (let index = 0; index < tests; index++) {
    const end = `<tag>RQT-${index}</tag>\n${status(index % 20 === 0 ? 'FAIL' : 'PASS')}\n</test>\n`;
    writeSync(descriptor, `<test name="Behaviour ${index}" line="3">\n${keyword.repeat(48)}${end}`);
  }
  writeSync(descriptor, '</suite>\n</robot>\n');
  closeSync(descriptor);
}

/** A Sphinx project with equal numbers of requirements, design items and test cases, or only some of those. */
export function writeDocs(folder, items, kinds = ['RQT', 'DESIGN', 'UTEST']) {
  const item = (kind, optionOf) => (index) => `.. item:: ${kind}-${index} Behaviour ${index}\n    ${optionOf(index)}`;
  const heads = {
    RQT: item('RQT', () => ':asil: B'),
    DESIGN: item('DESIGN', (index) => `:fulfills: RQT-${index}`),
    UTEST: item('UTEST', (index) => `:validates: DESIGN-${index}`),
  };
  writePages(folder, items, Object.fromEntries(kinds.map((kind) => [kind, heads[kind]])));
  mkdirSync(path.join(folder, '_static'), { recursive: true });
  copyFileSync(path.join(ROOT, 'examples/window-lift/docs/conf.py'), path.join(folder, 'conf.py'));
}

/** Requirements in equal numbers on three levels. The lowest are `SWD-0` and on. */
export function writeLevels(folder, items) {
  const head = (kind, above) => (index) =>
    `.. item:: ${kind}-${index} Behaviour ${index}\n    ${above ? `:fulfills: ${above}-${Math.floor(index / 10)}` : ':asil: B'}`;
  writeDocs(folder, 0);
  writePages(folder, items, { SYS: head('SYS'), SWR: head('SWR', 'SYS'), SWD: head('SWD', 'SWR') });
}

/** One requirement beneath the other, from `RQT-0` down. */
export function writeChain(folder, length) {
  const head = (index) => `.. item:: RQT-${index}\n    ${index > 0 ? `:fulfills: RQT-${index - 1}` : ':asil: B'}`;
  writeDocs(folder, 0);
  writePages(folder, 3 * length, { RQT: head });
}

/** The same for sphinx-needs, with its default types. */
export function writeNeeds(folder, needs) {
  const need = (type, optionOf) => (index) =>
    `.. ${type}:: Behaviour ${index}\n    :id: ${type.toUpperCase()}_${index}\n    ${optionOf(index)}`;
  writePages(folder, needs, {
    req: need('req', () => ':status: open'),
    spec: need('spec', (index) => `:links: REQ_${index}`),
    test: need('test', (index) => `:links: SPEC_${index}`),
  });
  writeFileSync(path.join(folder, 'conf.py'), 'extensions = ["sphinx_needs"]\n');
}

/** 100 items a page. `heads` gives the directive of each kind, by the item's number. */
function writePages(folder, items, heads) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, 'index.rst'), 'Docs\n====\n\n.. toctree::\n    :glob:\n\n    **\n');
  for (const [kind, headOf] of Object.entries(heads)) {
    for (let start = 0; start < items / 3; start += 100) {
      const blocks = Array.from(
        { length: 100 },
        (_, offset) => `${headOf(start + offset)}\n\n    The motor shall do **one** thing.\n`,
      );
      writeFileSync(path.join(folder, `${kind}${start}.rst`), `${kind}\n========\n\n${blocks.join('\n')}`);
    }
  }
}

/** Files of 100 GoogleTest tests and about 50 kB each, with a link on every test, and their report. */
export function writeCppTests(folder, report, files) {
  const testOf = (suite, index) => `/**
 * @brief The motor reaches its speed in mode ${index}, and holds it under load.
 * @verifies RQT-${index}
 */
TEST_F(${suite}, Behaviour${index}) {
  const Frame frame{0x123, {0xde, 0xad, 0xbe, 0xef}};
  for (int step = 0; step < 1'000; ++step) {
    motor.receive(frame);  // The bus repeats it.
    EXPECT_LE(motor.current(), limits[step % 4]) << "at step " << step;
  }
  EXPECT_FALSE(motor.hasFault());
  ASSERT_TRUE(motor.log().contains(R"(state: {"running"})"));
  EXPECT_NEAR(motor.speed(), expected.at(${index}), 0.5);
}
`;
  const indexes = Array.from({ length: 100 }, (_, index) => index);
  const suites = Array.from({ length: files }, (_, index) => `Motor${index}`);
  mkdirSync(folder, { recursive: true });
  for (const suite of suites) {
    const head = `#include <gtest/gtest.h>\n\nclass ${suite} : public testing::Test {};\n\n`;
    writeFileSync(
      path.join(folder, `${suite}_test.cpp`),
      head + indexes.map((index) => testOf(suite, index)).join('\n'),
    );
  }
  const casesOf = (suite) =>
    indexes.map((index) => `<testcase classname="${suite}" name="Behaviour${index}"/>`).join('\n');
  writeFileSync(
    report,
    `<testsuites>${suites.map((suite) => `<testsuite name="${suite}">${casesOf(suite)}</testsuite>`).join('\n')}</testsuites>`,
  );
}

/** Fills a repository up to a number of files: 2% sources, 8% data, 30% vendored code, and an ignored build folder. */
export function writeBulk(folder, files) {
  const parts = [
    ['src', 0.02, 'c'],
    ['data', 0.08, 'json'],
    ['third_party', 0.3, 'c'],
    ['build/objects', 0.6, 'o'],
  ];
  for (const [name, share, extension] of parts) {
    for (let index = 0; index < files * share; index++) {
      const inner = path.join(folder, name, String(Math.floor(index / 100)));
      if (index % 100 === 0) mkdirSync(inner, { recursive: true });
      writeFileSync(
        path.join(inner, `${index}.${extension}`),
        'int twice(int value) { return 2 * value; }\n'.repeat(50),
      );
    }
  }
  writeFileSync(path.join(folder, '.gitignore'), 'build/\n');
}

/** Many requirements above the one item `SWD-0`. */
export function writeFan(folder, requirements) {
  const ids = Array.from({ length: requirements }, (_, index) => `RQT-${index}`);
  writeDocs(folder, 3 * requirements, ['RQT']);
  writeFileSync(path.join(folder, 'design.rst'), `.. item:: SWD-0\n    :fulfills: ${ids.join('\n        ')}\n`);
}

/** Requirements and design items, each pair linked by an `item-link` with a regex. */
export function writeItemLinks(folder, links) {
  writeDocs(folder, 3 * links, ['RQT']);
  const sources = ['SWD-#$', 'SWD-#\\b', '(SWA|SWD)-#$', 'SW[AD]-#$', '.*D-#$'];
  const pair = (index) =>
    `.. item:: SWD-${index}\n\n.. item-link::\n    :source: ${sources[index % sources.length].replace('#', index)}\n    :target: ^RQT-${index}$\n    :type: fulfills`;
  writePages(folder, 3 * links, { LINK: (index) => `${pair(index)}\n\n.. note::` });
}

/** Needs, each changed by a `needextend` with a filter. */
export function writeExtends(folder, needs) {
  const filters = [(index) => `id == "R_${index}"`, (index) => `"g${index}" in tags`];
  const pair = (index) =>
    `.. needextend:: ${filters[index % 2](index)}\n    :status: done\n\n.. req:: Behaviour\n    :id: R_${index}\n    :tags: g${index}`;
  writePages(folder, 3 * needs, { req: pair });
  writeFileSync(path.join(folder, 'conf.py'), 'extensions = ["sphinx_needs"]\nneeds_id_regex = ".*"\n');
}

/** One linked `test_init` in each of many Python files. */
export function writeNamesakes(folder, report, files) {
  mkdirSync(folder, { recursive: true });
  const modules = Array.from({ length: files }, (_, index) => `test_driver${index}`);
  for (const [index, module] of modules.entries())
    writeFileSync(path.join(folder, `${module}.py`), `# verifies: RQT-${index % 100}\ndef test_init():\n    pass\n`);
  const cases = modules.map((module) => `<testcase classname="${module}" name="test_init"/>`);
  writeFileSync(report, `<testsuite name="pytest">${cases.join('\n')}</testsuite>`);
}
