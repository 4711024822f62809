// Items that are defined on tests.
import { runCore } from '../support/core.js';
import { need, needsProject } from '../support/needs.js';
import { reportOf, traceSources } from '../support/sources.js';
import { directive, page } from '../support/sphinx.js';
import { gapsOf, verdictsOf } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';

const PYTHON = `"""
.. req:: Only defined
   :id: R_FILE
"""
class TestPump:
    """
    .. test:: Shared
       :id: T_ALL
       :verifies: R_ALL
    """
    def test_flow(self):
        """
        .. test:: Flow
           :id: T_001
           :verifies: R_FLOW
        """

    def test_stop(self):
        """Implements: T_002"""
`;
const NEEDS = [
  ...['R_FLOW', 'R_STOP', 'R_ALL'].map((id) => need('req', id)),
  need('test', 'T_002', { verifies: 'R_STOP' }),
];
const VERDICTS = { R_ALL: 'failed', R_FILE: 'untested', R_FLOW: 'failed', R_STOP: 'verified' };
const REPORT = reportOf(['tests.test_pump.TestPump | test_flow | failed', 'tests.test_pump.TestPump | test_stop']);

const needsJson = (needs) =>
  JSON.stringify({
    current_version: '1',
    versions: {
      1: { needs: Object.fromEntries(needs.map((one) => [one.id, { docname: 'spec', title: one.id, ...one }])) },
    },
  });
const quiet = (outcome) => [verdictsOf(outcome), outcome.gaps, outcome.problems];

describe('a need in a docstring', () => {
  const project = (blocks, files) =>
    workspace(needsProject({ 'docs/spec.rst': page(blocks), 'tests/test_pump.py': PYTHON, 'r.xml': REPORT, ...files }));

  test.each(['tags: []', 'code-comments: [tests]'])('is that test, with "%s"', async (rule) => {
    const outcome = await runCore(
      project(NEEDS, { 't.yml': rule }),
      '-i r.xml --docs docs --tests tests --trace-config t.yml',
    );
    expect(quiet(outcome)).toEqual([VERDICTS, [], []]);
  });

  test('is one item with its copy in an imported needs.json', async () => {
    const files = { 'docs/n.json': needsJson([{ id: 'T_001', type: 'test', verifies: ['R_FLOW'] }]) };
    const outcome = await runCore(
      project([...NEEDS, directive('needimport', 'n.json')], files),
      '-i r.xml --docs docs --tests tests',
    );
    expect(quiet(outcome)).toEqual([VERDICTS, [], []]);
  });

  test('is one item with its copy in the needs.json that stands for the docs', async () => {
    const json = needsJson([
      ...['R_FLOW', 'R_STOP', 'R_ALL'].map((id) => ({ id, type: 'req' })),
      { id: 'T_001', type: 'test', verifies: ['R_FLOW'], verifies_back: [] },
      { id: 'T_002', type: 'test', verifies: ['R_STOP'], verifies_back: [] },
    ]);
    const outcome = await runCore(project([], { 'needs.json': json }), '-i r.xml --docs needs.json --tests tests');
    expect(quiet(outcome)).toEqual([VERDICTS, [], []]);
  });
});

test('an item in the Doxygen comment of a test is a test case', async () => {
  const doc = (rst) => `/** @rst\n * ${rst.replaceAll('\n', '\n * ')}\n * @endrst */\n`;
  const source = `${doc('.. item:: TC_1\n   :validates: R-A')}TEST(A, X) {}\n${doc('.. item:: SRS_1')}TEST(A, Y) {}`;
  const outcome = await traceSources({ 'tests/a.cpp': source }, ['A | X | failed', 'A | Y']);
  expect(quiet(outcome)).toEqual([{ 'R-A': 'failed' }, [], []]);
});

test.each([
  ['test_a.py', '# .. item:: TC_1\n#    :validates: R-A\ndef test_x(): ...', 'test_a | test_x | failed'],
  ['a.cpp', '/**\n * .. item:: TC_1\n *    :validates: R-A\n */\nTEST(A, X) {}', 'A | X | failed'],
])('a directive in a plain comment of %s is read too', async (file, source, line) => {
  expect(quiet(await traceSources({ [`tests/${file}`]: source }, [line]))).toEqual([{ 'R-A': 'failed' }, [], []]);
});

describe('sphinx-codelinks', () => {
  const RUST = `// [[ I_PUMP, The pump\\, all of it, impl, [R_CODE] ]]
pub fn pump() {}
#[cfg(test)]
mod tests {
    /// [[ T_FLOW, Flow at full speed, test ]]
    #[test]
    fn flows() {}
    // [[ I_STOP, The code of a test, impl, [T_STOP] ]]
    #[test]
    fn stops() {}
}`;
  const toml = (more = '') => `[codelinks.projects.pump.source_discover]
src_dir = "../src"
comment_type = "rust"
exclude = ["old/**"]
[codelinks.projects.pump.analyse]
${more}
[codelinks.projects.pump.analyse.oneline_comment_style]
start_sequence = "[["
end_sequence = "]]"
needs_fields = [{ name = "id" }, { name = "title" }, { name = "type" }, { name = "links", type = "list[str]", default = [] }]`;
  const BLOCKS = [
    need('req', 'R_FLOW', { links: 'T_FLOW' }),
    need('req', 'R_STOP'),
    need('req', 'R_CODE'),
    need('test', 'T_STOP', { verifies: 'R_STOP' }),
  ];
  const TRACE = directive('src-trace', '', { project: 'pump' });
  const run = (blocks, flags, more, files) =>
    runCore(
      workspace(
        needsProject(
          {
            'docs/spec.rst': page(blocks),
            'docs/trace.toml': toml(more),
            ...files,
            'src/motor.rs': RUST,
            'src/old/motor.rs': RUST.split('\n')[0],
            'r.xml': reportOf(['pump | motor::tests::flows | failed', 'pump | motor::tests::stops']),
          },
          'extensions += ["sphinx_codelinks"]\nsrc_trace_config_from_toml = "trace.toml"',
        ),
      ),
      `-i r.xml --docs docs ${flags}`,
    );

  test.each([[[...BLOCKS, TRACE]], [BLOCKS]])(
    'defines needs on tests, with src-trace or without: %#',
    async (blocks) => {
      const outcome = await run(blocks, '--tests src');
      expect(quiet(outcome)).toEqual([{ R_CODE: 'untested', R_FLOW: 'failed', R_STOP: 'verified' }, [], []]);
      expect(outcome.trace.verdicts.itemOf('I_PUMP').definition.caption).toBe('The pump, all of it');
    },
  );

  test('src-trace is read without "tests" too', async () => {
    const outcome = await run([...BLOCKS, TRACE], '--tests none');
    expect([verdictsOf(outcome).R_FLOW, outcome.gaps]).toEqual(['incomplete', []]);
  });

  test('src-trace leaves out what git ignores', async () => {
    const outcome = await run([...BLOCKS, TRACE], '', undefined, { '.gitignore': '# Generated\r\n/src/m*.rs\r\n' });
    expect(verdictsOf(outcome).R_FLOW).toBe('untested');
  });

  test('needs of several lines stay a gap', async () => {
    expect(gapsOf(await run([...BLOCKS, TRACE], '--tests src', 'get_multiline_needs = true'))).toEqual([
      'unread-source',
    ]);
  });
});
