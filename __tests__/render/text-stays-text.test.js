import { escapeRst } from '../../src/write/rst/rst-syntax.js';
import { codeBlock, codeSpan, escapeMarkdown, table } from '../../src/write/markdown/markdown-syntax.js';
import { escapeMermaid } from '../../src/write/markdown/mermaid.js';
import { escapeLog } from '../../src/write/log/log-syntax.js';
import { convertXml } from '../support/core.js';
import { python, renderGfm, textOfHtml } from '../support/processes.js';
import { random } from '../support/random.js';
import { runAction, runnerCommands, TOKEN } from '../support/runner.js';
import { expectCleanBuild, INDEX, mlxProject } from '../support/sphinx.js';
import { fixture, workspace } from '../support/workspace.js';
import { element, failing, passing, properties, report } from '../support/xml.js';

const source = random(4);
const oneLine = (text) => text.replace(/[\s\x85]+/g, ' ').trim();
const TEXTS = source.times(1500, () => source.markup(8)).filter(oneLine);
const tagsOf = (html) => [...new Set(html.match(/(?<=<)[a-z]\w*/g))].sort();

// verifies: KEEP-TEXT
test('any text survives RST, judged by docutils', () => {
  const script = `import docutils.core
body = docutils.core.publish_doctree("\\n\\n".join(job), settings_overrides={"report_level": 1})
answer = [[node.tagname, [child.tagname for child in node.children], node.astext()] for node in body.children]`;
  expect(python(script, TEXTS.map(escapeRst))).toEqual(TEXTS.map((text) => ['paragraph', ['#text'], oneLine(text)]));
});

describe("any text survives Markdown, judged by GitHub's renderer", () => {
  const shown = (html) => textOfHtml(html).replaceAll('\u2060', '').trim();
  const inTable = (escape) => (text) => table(['h'], [[escape(text)]]);
  test.each([
    ['prose', escapeMarkdown, ['p'], oneLine],
    ['a code span', codeSpan, ['code', 'p'], oneLine],
    ['a code block', codeBlock, ['code', 'pre'], (text) => text.replace(/\r\n?/g, '\n').trim()],
    [
      'code in a table',
      inTable(codeSpan),
      ['code', 'table', 'tbody', 'td', 'th', 'thead', 'tr'],
      (text) => `h\n\n\n\n\n${oneLine(text)}`,
    ],
  ])('as %s', (_, escape, tags, expected) => {
    renderGfm(TEXTS.map((text) => escape(text))).forEach((html, index) => {
      expect([tagsOf(html), shown(html)]).toEqual([tags, expected(TEXTS[index])]);
    });
  });

  test('prose mentions nobody, and refers to no issue or emoji', () => {
    for (const html of renderGfm(TEXTS.map(escapeMarkdown))) expect(textOfHtml(html)).not.toMatch(/@\w|#\d|:smile:/);
  });
});

test('any text survives a Mermaid label', () => {
  for (const text of TEXTS) {
    const label = escapeMermaid(text);
    expect(label).toMatch(/^([\p{L}\p{N} ._-]|#\d+;)*$/u);
    expect(oneLine(label.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code)))).toBe(oneLine(text));
  }
});

// verifies: KEEP-TEXT
test('no text becomes a runner command in the log', () => {
  expect(runnerCommands(TEXTS.join('\n')).length).toBeGreaterThan(100);
  expect(runnerCommands(TEXTS.map(escapeLog).join('\n'))).toEqual([]);
});

// verifies: KEEP-TEXT
test.each([
  ['mlx', mlxProject()],
  ['plain', { 'docs/conf.py': '', 'docs/index.rst': INDEX }],
])('no name, message or property adds anything to a %s page', async (format, project) => {
  const reason = () => element('failure', { message: source.markup(30), type: source.markup(3) });
  const links = () => (format === 'plain' ? properties({ verifies: source.markup(5) }) : '');
  const tests = [
    ...source.times(150, () => passing(source.markup(8), reason(), links())),
    failing('long', 'w'.repeat(20_000)),
  ];
  const { folder } = await convertXml(report(tests), `-f --define-tests --format ${format} -o docs/out.rst`, project);
  expectCleanBuild(folder);
  const html = folder.read('built/out.html').split(/role="main">|<div class="sphinxsidebar"/)[1];
  expect(html.match(/xunit2rst fail/g)).toHaveLength(tests.length);
  expect(
    html.match(/<(b|img|sub)\b|<cite>(?!Contents)|class="problematic|href="(?!#|out\.html#)|<strong>bold/g),
  ).toBeNull();
});

// verifies: KEEP-TEXT
test('markup.xml stays text in the summary and the log', async () => {
  const folder = workspace({ '##[error]\n::notice::x.xml': fixture('cases/markup.xml') });
  const { summary, commands } = await runAction(folder, {
    input: '*.xml',
    'failure-message': true,
    title: '<i>@all</i>',
  });
  expect(commands.map(({ name }) => name)).toEqual(['error']);
  const [html] = renderGfm([summary]);
  expect(html).toContain('shows | and `x` and &lt;b&gt;y&lt;/b&gt; for @all</code>');
  expect(html.match(/<\/details>/g)).toHaveLength(1);
  expect(html.replace(/<code>[^]*?<\/code>/g, '')).not.toMatch(/@all|<i>/);
});

test('the token is blanked wherever a report holds it', async () => {
  const disguised = `${TOKEN.slice(0, 9)}\x1b[0m${TOKEN.slice(9)}`;
  const cutAtEveryPlace = Array.from({ length: 40 }, (_, index) =>
    passing(`log${index}`, `<failure/><system-out>${TOKEN} ${'x '.repeat(980)}${'y'.repeat(index)}</system-out>`),
  );
  const folder = workspace({
    'a.xml': report(
      failing(`login ${TOKEN}`, disguised, `curl -H ${TOKEN}`),
      passing('p', properties({ verifies: TOKEN })),
      cutAtEveryPlace,
    ),
    'b.xml': `<testsuite><${TOKEN}>`,
    'c.xml': report(element('testcase', { name: 'c', status: TOKEN })),
  });
  const { stdout, summary } = await runAction(folder, {
    input: '*.xml',
    output: 'out',
    'failure-message': true,
    'define-tests': true,
    'results-file': 'out/r.json',
  });
  const published = [stdout, summary, ...folder.list('out').map((file) => folder.read(`out/${file}`))].join('');
  expect(published).toContain('curl -H ***');
  expect(published).not.toMatch(/ghs_0|TESTTOKEN/i);
});
