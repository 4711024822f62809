// The real mlx.xunit2rst is the judge: the same bytes where it is right, and a test for each place where it is not.
import { convertXml, runCore } from '../support/core.js';
import { BASE_ENV, python, runPeer, xunit2rst } from '../support/processes.js';
import { random } from '../support/random.js';
import { filesIn, fixture, workspace } from '../support/workspace.js';
import { contentFile, element, failing, passing, report, suite } from '../support/xml.js';

/** Runs the reference's own `main` on many argument lists, in one process. */
function runReference(folder, jobs) {
  const script = `import os
from mlx.xunit2rst.xunit2rst import main
os.environ["RIG"] = "rig 7"
for arguments in job:
    sys.argv = ["mlx.xunit2rst", *arguments]
    main()
answer = None`;
  python(script, jobs, folder);
}

describe('the same bytes', () => {
  const FLAGS = [
    '',
    '-f',
    '-s',
    '-sf',
    '--only=rig --failure-message',
    '--itemize-suites --only rig',
    '-pQTEST_BUS-',
    '--prefix ITEST_BUS_-',
    '--prefix ITEST_BUS_- --trim-suffix',
    '-p bus_',
    '--suffix _RIG2',
    '--suffix T -p UTEST_VALVE-',
    '--suffix=-A_',
    '-t q',
    '--type=Integration -p UTEST-',
    '--unit-or-integration u',
    '-l ../log.html',
    '--log log.html --links',
    '-s --links -l log.html',
    '--fail --item --pre X-',
  ];
  const jobs = ['unit', 'flat', 'content'].flatMap((name) => FLAGS.map((flags) => [name, flags]));
  const argumentsFor = (index, tool) => {
    const [name, flags] = jobs[index];
    return `-i ${name}.xml -o ${tool}/${index}/${name}_report.rst ${flags}`.trim().split(' ');
  };
  let folder;
  beforeAll(() => {
    folder = workspace(filesIn('fixtures/reports'));
    runReference(
      folder,
      jobs.map((_, index) => argumentsFor(index, 'theirs')),
    );
  });

  test.each(jobs.map((job, index) => [...job, index]))('%s.xml %s', (name, _, index) => {
    expect(xunit2rst(folder, argumentsFor(index, 'ours'), { RIG: 'rig 7' }).status).toBe(0);
    expect(folder.read(`ours/${index}/${name}_report.rst`)).toBe(folder.read(`theirs/${index}/${name}_report.rst`));
  });

  test.each([
    'a: |\n  x',
    'a: |+\n  x\n\n',
    'a: >\n  x\n  y',
    'a: |-\n  x',
    'a: |\n  x\n# end',
    'a: |\n  x\n  ',
    'a: "x\\n"',
  ])('with the content %j', async (yaml) => {
    const { rst, folder: own } = await convertXml(suite('s', passing('a'), contentFile('c.yml')), '', {
      'c.yml': yaml,
    });
    runReference(own, [['-i', 'in.xml', '-o', 'theirs/out.rst']]);
    expect(rst).toBe(own.read('theirs/out.rst'));
  });

  test('on random names and messages', async () => {
    const source = random(1);
    let serial = 0;
    // The number keeps IDs apart and never empty, which is where we differ on purpose.
    const name = () => `${source.text(6)}${serial++}n${source.text(3).replaceAll('.', '')}`;
    const reason = (kind) =>
      element(kind, { message: `${source.text(3)}!${source.text(120)}`, type: source.pick([undefined, '', 'Error']) });
    const children = () =>
      source.pick([[], [reason('failure')], [reason('failure'), reason('failure')], [reason('skipped')]]);
    const tests = () => source.times(1 + source.below(12), () => element('testcase', { name: name() }, children()));
    const cases = source.times(60, (index) => {
      const suites = [
        ...source.times(source.below(3), () => suite(name(), tests())),
        suite(source.pick(['last', 'A.Q_B-c', 'é-d']), tests()),
      ];
      folder.write({ [`random/${index}.xml`]: suites.length === 1 ? suites[0] : element('testsuites', {}, suites) });
      return [
        '-f',
        '-i',
        `random/${index}.xml`,
        ...source.pick([[], [], ['-s'], ['--only', 'a or b'], ['--suffix', '_x']]),
      ];
    });

    runReference(
      folder,
      cases.map((args, index) => [...args, '-o', `theirs/random/${index}.rst`]),
    );
    for (const [index, args] of cases.entries()) {
      await runCore(folder, [...args, '-o', `ours/random/${index}.rst`]);
      expect(folder.read(`ours/random/${index}.rst`)).toBe(folder.read(`theirs/random/${index}.rst`));
    }
  });
});

describe('corrections', () => {
  const items = (rst) =>
    [...rst.matchAll(/^\.\. item:: (.*) Test report for .*\n {4}:(\w+):/gm)].map(
      ([, id, relation]) => `${id} ${relation}`,
    );

  async function both(xml, flags = '', files = {}) {
    const { rst, folder } = await convertXml(xml, flags, files, { makoEnvironment: BASE_ENV });
    const { status } = runPeer('mlx.xunit2rst', `-i in.xml -o theirs/out.rst ${flags}`.trim().split(' '), folder);
    return { ours: rst, theirs: status === 0 ? folder.read('theirs/out.rst') : 'crash' };
  }

  const nested = suite('root', suite('top', suite('a', passing('first')), suite('b', passing('second'))));
  test.each([
    [
      'a child is no failure',
      fixture('cases/output-on-pass.xml'),
      '',
      ['REPORT_UTEST-SPINS_UP fails', 'REPORT_UTEST-SPINS_DOWN fails'],
      ['REPORT_UTEST-SPINS_UP passes', 'REPORT_UTEST-SPINS_DOWN passes'],
    ],
    [
      'an error fails its suite',
      fixture('cases/error-in-suite.xml'),
      '-s',
      ['REPORT_UTEST-MOTOR passes'],
      ['REPORT_UTEST-MOTOR fails'],
    ],
    [
      'an attribute can skip',
      report(element('testcase', { name: 'a', status: 'notrun' })),
      '',
      ['REPORT_UTEST-A passes'],
      ['REPORT_UTEST-A skipped'],
    ],
    [
      'an attribute can fail',
      report(element('testcase', { name: 'a', status: 'failed' })),
      '',
      ['REPORT_UTEST-A passes'],
      ['REPORT_UTEST-A fails'],
    ],
    [
      'a failure beats a skip',
      report(passing('a', '<skipped/><failure/>')),
      '',
      ['REPORT_UTEST-A skipped'],
      ['REPORT_UTEST-A fails'],
    ],
    [
      'a suite that could not start has failed',
      fixture('cases/suite-error.xml'),
      '',
      [],
      ['REPORT_ITEST-PUMPTEST fails'],
    ],
    [
      'an interrupted test has failed',
      fixture('cases/raw/pytest-exit.xml').toString().replace('<testcase time', '<testcase name="" time'),
      '',
      ['REPORT_UTEST-TEST_OK passes', 'REPORT_UTEST- passes'],
      ['REPORT_UTEST-TEST_OK passes', 'REPORT_UTEST-PYTEST fails'],
    ],
    [
      'deep tests are kept',
      fixture('cases/deep-suites.xml'),
      '',
      ['REPORT_UTEST-BOOTS passes'],
      ['REPORT_UTEST-SMOKE passes', 'REPORT_UTEST-ARBITRATES fails', 'REPORT_UTEST-BOOTS passes'],
    ],
    [
      'nested suites keep their order',
      nested,
      '',
      ['REPORT_UTEST-SECOND passes', 'REPORT_UTEST-FIRST passes'],
      ['REPORT_UTEST-FIRST passes', 'REPORT_UTEST-SECOND passes'],
    ],
    [
      'report IDs are unique',
      report(passing('a[1.5]'), failing('a[2.5]')),
      '',
      ['REPORT_UTEST-5 passes', 'REPORT_UTEST-5 fails'],
      ['REPORT_UTEST-5-A_1_5 passes', 'REPORT_UTEST-5-A_2_5 fails'],
    ],
    [
      'an ID is never only its prefix',
      report(passing('it works.')),
      '',
      ['REPORT_UTEST- passes'],
      ['REPORT_UTEST-IT_WORKS passes'],
    ],
    [
      'a prefix has no spaces',
      suite('Door tests - rig 2', passing('a')),
      '',
      ['REPORT_Door tests -A passes'],
      ['REPORT_ITEST-A passes'],
    ],
  ])('%s', async (_, xml, flags, expectedTheirs, expectedOurs) => {
    const { ours, theirs } = await both(xml, flags);
    expect({ theirs: items(theirs), ours: items(ours) }).toEqual({ theirs: expectedTheirs, ours: expectedOurs });
  });

  test.each([
    ['a missing name', fixture('cases/nameless.xml'), '', 'REPORT_UTEST-VALVE'],
    ['a missing message', fixture('cases/bare-failure.xml'), '-f', '      at 91 C motor.c:12\n'],
    ['a control character', fixture('cases/colours.xml'), '-f', '      too slow\n'],
  ])('%s is no crash', async (_, xml, flags, expected) => {
    const { ours, theirs } = await both(xml, flags);
    expect(theirs).toBe('crash');
    expect(ours).toContain(expected);
  });

  const robot = suite('Root', suite('A', passing('one')), suite('B', passing('two')));
  const note = { 'c.yml': 'a: A note.' };
  test.each([
    ['error messages are shown', fixture('cases/error-in-suite.xml'), '-f', {}, /OSError: rig is offline/, 0, 1],
    ['a password is blanked', report(failing('a', 'at ftp://me:xyzzy@rig')), '-f', {}, /xyzzy/, 1, 0],
    [
      'a link is kept',
      report(failing('a', 'm'), element('properties', {}, '<property name="verifies" value="R-A"/>')),
      '',
      {},
      /R-A/,
      0,
      1,
    ],
    ['a gap is kept', '<testsuite skipped="1"><testcase name="a"/></testsuite>', '', {}, /does not list/, 0, 1],
    ['None is not printed', report(passing('a', '<failure type="Crash"/>')), '-f', {}, /None/, 1, 0],
    ['no literal block is empty', report(failing('a', '')), '-f', {}, /^ +::$/m, 1, 0],
    ['links follow the nesting', robot, '-l log.html --links', {}, /log\.html:s1-s2-t1/, 0, 1],
    ['a nested suite links to itself', robot, '-s -l log.html --links', {}, /log\.html:s1-s2$/m, 0, 1],
    [
      'header content is written once',
      element(
        'testsuites',
        {},
        ['a', 'b'].map((name) => suite(name, passing(`${name}1`), contentFile('c.yml'))),
      ),
      '',
      note,
      /A note/,
      2,
      1,
    ],
    [
      "the root's content file is read",
      suite('root', suite('s', passing('a')), contentFile('c.yml')),
      '',
      note,
      /A note/,
      0,
      1,
    ],
  ])('%s', async (_, xml, flags, files, pattern, inTheirs, inOurs) => {
    const { ours, theirs } = await both(xml, flags, files);
    const occurrences = (rst) => rst.split(pattern).length - 1;
    expect(theirs).not.toBe('crash');
    expect([occurrences(theirs), occurrences(ours)]).toEqual([inTheirs, inOurs]);
  });

  test.each([
    ['速度', `${'='.repeat(25)}\nUnit Test Report for 速度\n`],
    ['rig_', '\nUnit Test Report for rig\\_\n'],
  ])('the title for %s.rst is valid RST', async (name, expected) => {
    const folder = workspace({ 'in.xml': report(passing('a')) });
    await runCore(folder, `-i in.xml -o ours/${name}.rst`);
    runReference(folder, [['-i', 'in.xml', '-o', `theirs/${name}.rst`]]);
    expect(folder.read(`ours/${name}.rst`)).toContain(expected);
    expect(folder.read(`theirs/${name}.rst`)).not.toContain(expected);
  });
});
