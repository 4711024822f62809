import { closeSync, openSync, writeSync } from 'node:fs';
import { COMMAND } from '../../scripts/project.js';
import { ContentError } from '../../src/base/message.js';
import { convertXml, readTests, resultsOf } from '../support/core.js';
import { runSync } from '../support/processes.js';
import { random } from '../support/random.js';
import { filesIn, fixture, workspace } from '../support/workspace.js';
import { failing, passing, report, suite } from '../support/xml.js';

const BODY =
  '<testsuite name="s">\n<testcase name="hält €5">\n<failure message="a &amp; b">one\ntwo</failure>\n</testcase>\n</testsuite>\n';
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n${BODY}`;
const windows1252 = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const essence = (tests) => tests.map(({ name, result, reasons }) => ({ name, result, reasons }));

const SAVED = {
  'a BOM': `\ufeff${declared('UTF-8')}`,
  'UTF-16 LE': utf16(`\ufeff${declared('UTF-16')}`),
  'UTF-16 BE': utf16(`\ufeff${BODY}`).swap16(),
  'UTF-16 LE without a BOM': utf16(declared('utf-8')),
  'UTF-16 BE without a BOM': utf16(`\n${BODY}`).swap16(),
  'Windows-1252': windows1252(declared('windows-1252')),
  'Windows-1252 that claims Latin-1': windows1252(declared('ISO-8859-1')),
  'Windows-1252 that claims UTF-8': windows1252(declared('UTF-8')),
  'Latin-9': Buffer.from(declared('ISO-8859-15').replace('€', '\xa4'), 'latin1'),
  'UTF-8 that claims Latin-1': declared('ISO-8859-1'),
  'UTF-8 with a stray byte': Buffer.concat([Buffer.from('<!-- \xff -->', 'latin1'), Buffer.from(BODY)]),
  'a misspelt encoding': declared('utf8 please'),
  CRLF: declared('UTF-8').replaceAll('\n', '\r\n'),
  'blank lines first': `\n \n${declared('UTF-8')}`,
  'namespace prefixes': BODY.replace(/<(\/?)/g, '<$1j:').replace('name=', 'xmlns:j="urn:j" name='),
  'control characters': BODY.replace('hält', 'h\x00ä&#7;l\x1b[1;31mt&#x1b;[0m'),
  'prefixed attributes': BODY.replace(/<(\/?)/g, '<$1j:').replace(/ (name|message)=/g, ' j:$1='),
  'colours around the root': `\x1b[1;32m${BODY}\x1b[0m\n`,
  'a bare ampersand': BODY.replace('&amp;', '&'),
  CDATA: BODY.replace('one\ntwo', 'o<![CDATA[ne\n]]>two'),
  'a DOCTYPE with an entity': `<!DOCTYPE testsuite [<!ENTITY b "b">]>${BODY.replace('; b', '; &b;')}`,
};

describe('files as people save them', () => {
  test.each(Object.keys(SAVED))('%s reads as the clean file', (kind) => {
    expect(essence(readTests(SAVED[kind]))).toEqual(essence(readTests(BODY)));
    expect(readTests(SAVED[kind])[0]).toMatchObject({
      name: 'hält €5',
      reasons: [{ message: 'a & b', details: 'one\ntwo' }],
    });
  });

  // verifies: GAP-UNREADABLE-REPORT
  test('appended documents are all read, and a cut one spoils the file', () => {
    const first = `<?xml version="1.0"?>${suite('s', passing('a'))}\n`;
    expect(resultsOf(readTests(`${first}\ufeff${first.replace(passing('a'), failing('b'))}`))).toEqual([
      'a: passed',
      'b: failed',
    ]);
    for (const rest of ['<?xml ver', '<?xml version="1.0"?>', '<testsuite>'])
      expect(() => readTests(first + rest)).toThrow('truncated');
  });

  test.each([
    ['<testsuite>\n<testcase>\n</testsuite>', /^in\.xml:3: an end tag stands where <testcase> is still open/],
    ['<testsuite>\n<testcase name="a" time=1 status="failed"/></testsuite>', /^in\.xml:2: a tag is malformed/],
    ['<testsuite>\n<testcase name=a/></testsuite>', /^in\.xml:2: a tag is malformed/],
    ['PASS 12 tests', /^in\.xml:1: this is not XML/],
    ['<!DOCTYPE a [<!ENTITY x SYSTEM "secret.txt">]><testsuite>&x;</testsuite>', /external entity/],
    ['<!DOCTYPE a [<!ENTITY x "<failure/>">]><testcase>&x;</testcase>', /one with markup/],
  ])('%j is refused', async (xml, message) => {
    expect((await convertXml(xml)).causes).toEqual([expect.stringMatching(message)]);
  });
});

describe('properties', () => {
  const native = ['check', 'cunit', 'cppunit', 'robot-6/output'].map((name) => `tools/${name}.xml`);
  const samples = [
    ...Object.entries(filesIn('fixtures/reports')).filter(([name]) => /\.(xml|trx)$/.test(name)),
    ...[...native, 'cases/raw/ceedling-quote.xml', 'cases/raw/node-parent-fails.xml'].map((name) => [
      name,
      fixture(name),
    ]),
  ];

  // verifies: KEEP-TRUNCATED
  test.each(samples)('every prefix of %s is unreadable', (_, bytes) => {
    for (let length = 0; length <= bytes.lastIndexOf('>'); length++) {
      expect(() => readTests(bytes.subarray(0, length))).toThrow(ContentError);
    }
  });

  test('the result does not depend on where the buffers end', () => {
    const logs = report(
      passing('a', `<system-out>${'é &amp; <![CDATA[<x> ]] ]]>\r\n'.repeat(200)}</system-out><failure/>`),
    );
    const long = report(failing('a', 'm', 'a <long> line\n'.repeat(4000)));
    for (const bytes of [...samples.map(([, sample]) => sample), ...Object.values(SAVED), logs, long]) {
      const whole = essence(readTests(bytes));
      for (const chunkSize of [1, 2, 3, 7, 64, 1001].filter((size) => bytes.length / size < 10_000)) {
        expect(essence(readTests(bytes, { chunkSize }))).toEqual(whole);
      }
    }
  });

  test('a test reads the same as an empty tag, which takes a short cut, and as a pair of tags', () => {
    const source = random(7);
    const value = (quote) =>
      quote + source.pick([source.markup(6), ']]>', '<testcase a="1"/>', 'failed']).replaceAll(quote, '') + quote;
    const attribute = (name) =>
      `${source.pick([' ', '\r\n\t'])}${name}${source.pick(['=', ' = '])}${value(source.pick(['"', "'"]))}`;
    const tags = source.times(
      500,
      () =>
        `<testcase${['name', 'classname', 'status', 'refs']
          .filter(() => source.chance(0.7))
          .map(attribute)
          .join('')} `,
    );
    const read = (end) =>
      readTests(
        suite(
          's',
          tags.map((tag) => tag + end),
        ),
        { chunkSize: 999 },
      );
    expect(read('/>')).toHaveLength(500);
    expect(read('/>')).toEqual(read('></testcase>'));
  });

  test('mutated bytes end in a result or in our own error', () => {
    const source = random(2);
    const endings = new Set();
    for (let round = 0; round < 4000; round++) {
      const bytes = [...source.pick(samples)[1]];
      for (let edits = 1 + source.below(3); edits > 0; edits--) {
        const inserted = source.pick([
          [],
          [source.below(256)],
          [
            ...Buffer.from(
              source.pick([
                '<',
                '>',
                '"',
                "'",
                '&',
                '/',
                ':',
                '<!',
                '<?',
                ']]>',
                '<![CDATA[',
                '&#99999999;',
                '<:/>',
                '<a:/>',
                '<:@/>',
              ]),
            ),
          ],
        ]);
        bytes.splice(source.below(bytes.length), source.below(4), ...inserted);
      }
      try {
        readTests(bytes, { chunkSize: source.pick([50, 65536]) });
        endings.add('result');
      } catch (error) {
        endings.add(error instanceof ContentError ? 'refusal' : `${error.stack}\n${Buffer.from(bytes)}`);
      }
    }
    expect([...endings].sort()).toEqual(['refusal', 'result']);
  });
});

describe('limits, with a heap of 96 MB', () => {
  function convertRepeated(head, piece, times, tail) {
    const folder = workspace();
    const file = openSync(folder.at('in.xml'), 'w');
    for (const text of [head, ...Array(times).fill(piece), tail]) writeSync(file, text);
    closeSync(file);
    const args = ['--max-old-space-size=96', COMMAND, '-f', '-i', 'in.xml', '-o', 'out.rst'];
    // The time-out only ends a hang.
    return { folder, ...runSync(process.execPath, args, { cwd: folder.root, timeout: 120_000 }) };
  }
  const MEGABYTE = 1024 * 1024;

  test('300 MB of captured output is dropped as it is read', () => {
    const test = passing('a', `<system-out><![CDATA[${'a line of the log\n'.repeat(MEGABYTE / 16)}]]></system-out>`);
    const { status, folder } = convertRepeated('<testsuite>', test, 270, `${failing('last')}</testsuite>`);
    expect(status).toBe(0);
    expect(folder.read('out.rst')).toContain(':fails: ITEST-LAST');
  });

  test("500 MB of Robot Framework's keywords are dropped as they are read", () => {
    const keyword = `<kw name="Log"><msg level="INFO">${'can0 123#BEEF '.repeat(30)}</msg><status status="PASS"/></kw>`;
    const test = (name, status) => `<test name="${name}">${keyword.repeat(2100)}<status status="${status}"/></test>`;
    const { status, folder } = convertRepeated(
      '<robot><suite name="s">',
      test('a', 'PASS'),
      500,
      `${test('last', 'FAIL')}</suite></robot>`,
    );
    expect(status).toBe(0);
    expect(folder.read('out.rst')).toContain(':fails: ITEST-LAST');
  });

  test('a stack trace of 100 MB keeps its two ends', () => {
    const { status, folder } = convertRepeated(
      '<testcase name="a"><failure>first ',
      'frame '.repeat(MEGABYTE / 6),
      100,
      '</failure></testcase>',
    );
    expect(status).toBe(0);
    expect(folder.read('out.rst')).toContain('first frame');
  });

  const entities = Array.from(
    { length: 12 },
    (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`,
  ).join('');
  test.each([
    ['256 MB of XML', '<testsuite>', passing('n'.repeat(1000)).repeat(1000), 260, '</testsuite>', 'limit of 256 MB'],
    ['one endless tag', '<testsuite name="', 'n'.repeat(MEGABYTE), 200, '"/>', 'limit of 16 MB'],
    ['nesting over 100 deep', '', '<testsuite>', 101, '</testsuite>'.repeat(101), 'limit of 100'],
    [
      'a billion laughs',
      `<!DOCTYPE a [<!ENTITY e0 "ha">${entities}]>`,
      '',
      0,
      '<testsuite name="&e12;"/>',
      'limit of 1 million',
    ],
  ])('%s is refused', (_, head, piece, times, tail, message) => {
    const { status, stderr } = convertRepeated(head, piece, times, tail);
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringMatching(new RegExp(`^xunit2rst: error: in.xml:1: .*${message}.*\n$`)),
    });
  });

  test('nesting 100 deep is read', () => {
    expect(
      readTests(`${'<testsuite>'.repeat(99)}${passing('a')}${'</testsuite>'.repeat(99)}`, { chunkSize: 100 }),
    ).toHaveLength(1);
  });
});
