import { parse } from 'yaml';
import { whyItWaits } from '../../src/write/words/item-words.js';
import { git } from '../support/bare-repository.js';
import { xunit2rst } from '../support/processes.js';
import { project } from '../support/project.js';
import { random } from '../support/random.js';
import { reportOf } from '../support/sources.js';
import { directive, DOX_CONF, item, MLX_CONF, page } from '../support/sphinx.js';
import { summaryOf, verdictsOf } from '../support/tracing.js';

const LOCK = 'xunit2rst.lock';
const testsIn = (folder, id) => parse(folder.read(LOCK))[id].tests.map(({ name }) => name);
const waitingOf = ({ trace }) => Object.fromEntries(trace.waiting.map((one) => [one.id, whyItWaits(one)]));
const BRAKE = [item('SYS-SAFE'), item('R-STOP It stops within 2 s', { fulfills: 'SYS-SAFE' }), item('R-HOLD')];
const TESTS = ['brake | dry | passed | R-STOP', 'brake | wet | passed | R-STOP', 'brake | slope | passed | R-HOLD'];

async function confirmed(...given) {
  const folder = project(...given);
  await folder.confirm();
  return folder;
}

// verifies: VERDICT-WAITING
test('a reworded requirement, and all above it, wait until that one is confirmed', () => {
  const folder = project(BRAKE, TESTS, 'min-verified: 100');
  expect(xunit2rst(folder, 'confirm --all').status).toBe(0);
  const before = folder.read(LOCK);
  expect(parse(before)).toMatchObject({
    'R-HOLD': { tests: [{ name: 'brake.slope' }] },
    'R-STOP': { caption: 'It stops within 2 s', tests: [{ name: 'brake.dry' }, { name: 'brake.wet' }] },
    'SYS-SAFE': { items: ['R-STOP'] },
  });

  folder.edit('docs/spec.rst', '2 s', '1 s');
  expect(xunit2rst(folder, 'status')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /WAITING R-STOP[^]*Its caption changed[^]*"xunit2rst confirm R-STOP"[^]*holds back SYS-SAFE[^]*2 incomplete/,
    ),
  });
  expect(xunit2rst(folder, 'why SYS-SAFE').stdout).toMatch(/To be verified:\n {2}R-STOP waits for/);
  expect([xunit2rst(folder, 'confirm'), folder.read(LOCK)]).toMatchObject([
    { status: 0, stdout: expect.stringMatching(/WAITING R-STOP[^]*1 item waits/) },
    before,
  ]);

  expect(xunit2rst(folder, 'confirm --no-links R-STOP').stdout).toMatch(/Test: brake.dry passed[^]*Changed 1 block/);
  expect([xunit2rst(folder, 'status').status, folder.read(LOCK)]).toEqual([0, before.replace('2 s', '1 s')]);
});

test('a run on other docs can ignore the lock, and confirm cannot', async () => {
  const folder = project([item('R-A')], ['m | a | passed | R-A']);
  await folder.confirm();
  folder.docs(item('R-B')).tests('m | b | passed | R-B');
  expect([verdictsOf(await folder.run()), verdictsOf(await folder.run('--no-lock'))]).toEqual([
    { 'R-B': 'incomplete' },
    { 'R-B': 'verified' },
  ]);
  expect(xunit2rst(folder, 'confirm --all --no-lock').status).toBe(2);
});

describe('the wording', () => {
  const CONF = `${MLX_CONF}
traceability_attributes = {"status": ".*", "asil": ".*", "verification_criteria": ".*"}
rst_prolog = """
.. |load| replace:: 80 kg
.. include:: /shared.inc
"""`;
  const FILES = {
    'docs/conf.py': CONF,
    'docs/shared.inc': '.. |speed| replace:: 50 km/h\n',
    'docs/part.inc': 'The road is dry.\n',
    'docs/limits.h': '#define GAP 7\n#define OTHER 1\n',
  };
  const TEXT = `It stops within |Limit| from |speed| with |load|.

.. include:: part.inc

.. literalinclude:: limits.h
    :lines: 1

.. a remark

${item('R-INNER', { status: 'new' }, 'It is quiet.')}`;
  const BLOCKS = [
    '.. |limit| replace:: |time| or\n   less\n.. |time| replace:: 2 s\n',
    item('R-STOP Stopping', { status: 'draft', asil: 'B', verification_criteria: 'On the |speed| rig' }, TEXT),
  ];

  test.each([
    ['docs/spec.rst', 'Stopping', 'Braking', 'its caption changed from "Stopping"'],
    ['docs/spec.rst', 'It stops', 'It halts', 'its text changed'],
    ['docs/spec.rst', ':asil: B', ':asil: QM', 'its ASIL changed from B to QM'],
    ['docs/spec.rst', 'On the', 'Off the', 'its verification criteria changed'],
    ['docs/spec.rst', '2 s', '1 s', 'its text changed'],
    ['docs/conf.py', '80 kg', '90 kg', 'its text changed'],
    ['docs/shared.inc', '50', '60', 'its text changed and its verification criteria changed'],
    ['docs/part.inc', 'dry', 'wet', 'its text changed'],
    ['docs/limits.h', 'GAP 7', 'GAP 8', 'its text changed'],
    ['docs/limits.h', 'OTHER 1', 'OTHER 2', undefined],
    ['docs/spec.rst', 'draft', 'approved', undefined],
    ['docs/spec.rst', 'stops within', 'stops\n    within', undefined],
    ['docs/spec.rst', '.. include:: part.inc', 'The road is dry.', undefined],
    ['docs/spec.rst', '|Limit|', '2 s or less', undefined],
    ['docs/spec.rst', 'a remark', 'another remark', undefined],
    ['docs/spec.rst', 'quiet', 'loud', undefined],
  ])('in %s, from "%s" to "%s": %s', async (file, from, to, why) => {
    const folder = await confirmed(BLOCKS, ['brake | dry | passed | R-STOP'], '', FILES);
    expect(folder.read(file)).toContain(from);
    expect(waitingOf(await folder.edit(file, from, to).run())['R-STOP']).toBe(why);
  });

  test('does not change when its item moves to another page', async () => {
    const folder = await confirmed(BRAKE, TESTS);
    folder.docs(BRAKE[0]).write({ 'docs/more.rst': page(BRAKE.slice(1)) });
    expect(waitingOf(await folder.run())).toEqual({});
  });

  test('takes the substitutions of MyST from the page and from conf.py', async () => {
    const folder = await confirmed([], ['brake | dry | passed | R-A R-B'], '', {
      'docs/conf.py': `${MLX_CONF}extensions += ["myst_parser"]\nmyst_substitutions = {"load": 80}\n`,
      'docs/a.md':
        '---\nmyst:\n  substitutions:\n    limit: 2 s\n---\n```{item} R-A\nWithin {{ limit }}.\n```\n\n```{item} R-B\nWith {{load}}.\n```\n',
    });
    expect(Object.keys(waitingOf(await folder.edit('docs/a.md', '2 s', '1 s').run()))).toEqual(['R-A']);
    expect(Object.keys(waitingOf(await folder.edit('docs/conf.py', '80', '90').run()))).toEqual(['R-A', 'R-B']);
  });

  test.each([
    [
      'extensions = ["sphinx_needs"]',
      directive('req', 'Stopping', { id: 'SRS_B_STOP', status: 'draft' }, 'Within |limit|.'),
    ],
    [DOX_CONF, directive('srs', 'SRS_B_STOP', { status: 'draft' }, 'Within |limit|.')],
  ])('is read alike with %s', async (conf, block) => {
    const blocks = ['.. |limit| replace:: 2 s\n', block];
    const folder = await confirmed(blocks, ['brake | dry | passed | SRS_B_STOP'], '', { 'docs/conf.py': conf });
    expect(verdictsOf(await folder.edit('docs/spec.rst', 'draft', 'valid').run())).toEqual({ SRS_B_STOP: 'verified' });
    expect(verdictsOf(await folder.edit('docs/spec.rst', '2 s', '1 s').run())).toEqual({ SRS_B_STOP: 'incomplete' });
  });

  test('says so where conf.py computes a substitution', async () => {
    const files = { 'docs/conf.py': `${MLX_CONF}rst_prolog = open("p").read()\n` };
    const folder = await confirmed([item('R-A', {}, 'Within |limit|.')], ['a | b | passed | R-A'], '', files);
    expect((await folder.run()).warnings.join()).toContain('will not notice a new value of limit in R-A');
  });

  test('of a test case counts too', async () => {
    const blocks = [item('R-SHUT'), item('UTEST-SHUTS', { validates: 'R-SHUT' }, 'The valve stays shut.')];
    const folder = await confirmed(blocks, ['brake | shuts']);
    const outcome = await folder.edit('docs/spec.rst', 'stays shut', 'opens').run();
    expect([verdictsOf(outcome), waitingOf(outcome)]).toEqual([
      { 'R-SHUT': 'incomplete' },
      { 'UTEST-SHUTS': 'its text changed' },
    ]);
    expect(summaryOf(outcome)).toMatch(/### Waiting for confirmation[^]*`xunit2rst confirm UTEST-SHUTS`/);
  });
});

describe('the evidence', () => {
  // verifies: VERDICT-WAITING
  test.each([
    [
      'renamed tests and one more',
      ['t.brake | a | passed | R-STOP', 'b | b | passed | R-STOP', 'b | c | passed | R-STOP'],
      undefined,
    ],
    ['a test that was skipped', ['brake | dry | passed | R-STOP', 'brake | wet | skipped | R-STOP'], undefined],
    ['a deleted test', ['brake | dry | passed | R-STOP'], 'it lost the test brake.wet'],
    [
      'parameters in its place',
      ['brake | dry[1] | passed | R-STOP', 'brake | dry[2] | passed | R-STOP'],
      'it lost the test brake.wet',
    ],
    [
      'two tests that became one',
      ['brake | both | passed | R-STOP'],
      'it lost 1 test, since these are gone or renamed: brake.dry, brake.wet',
    ],
  ])('with %s', async (_, lines, why) => {
    const folder = await confirmed(BRAKE, TESTS);
    for (const flags of ['', '--define-tests -o out'])
      expect(waitingOf(await folder.tests(...lines, TESTS[2]).run(flags))).toEqual(why ? { 'R-STOP': why } : {});
  });

  test('that was lost is shown when it is confirmed, and tests that are new to an item need that too', async () => {
    const folder = await confirmed([...BRAKE, item('R-NEW')], TESTS);
    folder.tests('brake | dry | passed | R-STOP R-NEW', TESTS[2]);
    expect(waitingOf(await folder.run())['R-NEW']).toBe('its tests were never confirmed');
    expect(await folder.confirm('R-STOP R-NEW')).toContain('No longer beneath it: brake.wet');
    expect(new Set(Object.values(verdictsOf(await folder.run())))).toEqual(new Set(['verified']));
  });

  // verifies: VERDICT-WAITING
  test('of an item that is gone holds back the one above, and --all drops its line', async () => {
    const folder = await confirmed([...BRAKE.slice(0, 2), item('R-HOLD', { fulfills: 'SYS-SAFE' })], TESTS);
    folder.docs(BRAKE.slice(0, 2)).tests(...TESTS.slice(0, 2));
    expect(waitingOf(await folder.run())).toEqual({ 'SYS-SAFE': 'R-HOLD no longer lies beneath it' });
    expect(await folder.confirm()).toContain('DROPPED R-HOLD');
    expect([waitingOf(await folder.run()), folder.read(LOCK)]).toEqual([{}, expect.not.stringContaining('R-HOLD')]);
  });

  test('keeps a test that only its source or its test case tells of', async () => {
    const files = { 'tests/test_a.py': '# verifies: R-A\ndef test_a(): ...\n\n# verifies: R-A\ndef test_b(): ...\n' };
    const blocks = [item('R-A'), item('UTEST-RIG', { validates: 'R-A' })];
    const folder = await confirmed(
      blocks,
      ['tests.test_a | test_a', 'tests.test_a | test_b', 'm | rig'],
      'tests: tests',
      files,
    );
    expect(waitingOf(await folder.tests('tests.test_a | test_a').run())).toEqual({});
    await folder.confirm();
    expect(testsIn(folder, 'UTEST-RIG')).toEqual(['m.rig']);
  });

  test('keeps the rows of a test.each that did not run', async () => {
    const files = {
      'tests/a.test.js': "// verifies: R-A\ntest.each(['dry', 'wet'])('stops on a %s road', () => {});\n",
    };
    const lines = ['dry', 'wet'].map((road) => `tests/a.test.js | stops on a ${road} road`);
    const folder = await confirmed([item('R-A')], lines, 'tests: tests', files);
    const before = folder.read(LOCK);
    const outcome = await folder.tests('m | other').run();
    await folder.confirm();
    expect([verdictsOf(outcome), waitingOf(outcome), folder.read(LOCK)]).toEqual([{ 'R-A': 'incomplete' }, {}, before]);
  });

  test('from beneath lets a new requirement be verified, with a warning that it has no line', async () => {
    const outcome = await (await confirmed(BRAKE, TESTS)).docs(BRAKE, item('TOP', { fulfilled_by: 'SYS-SAFE' })).run();
    expect([verdictsOf(outcome).TOP, outcome.warnings]).toEqual(['verified', [expect.stringContaining('confirm TOP')]]);
  });

  // verifies: VERDICT-WAITING
  test('of tests whose titles hold brackets counts each of them', async () => {
    const titles = ['stop() works on ice (slow)', 'stop() holds a[0] < 5 (slow)', 'turns(int)[1]', 'turns(int)[2]'];
    const lines = titles.map((title) => `m | ${title} | passed | R-A`);
    const folder = await confirmed([item('R-A')], lines);
    expect(testsIn(folder, 'R-A')).toEqual(['m.stop() holds a[0] < 5', 'm.stop() works on ice', 'm.turns']);
    expect(waitingOf(await folder.tests(...lines.slice(1)).run())).toEqual({
      'R-A': 'it lost the test m.stop() works on ice',
    });
  });

  test('of a test whose parameters hold brackets counts once, and each of them finds its test case', async () => {
    const blocks = [item('R-A'), item('UTEST-TEST_RANGE', { validates: 'R-A' })];
    const lines = ['m | test_range[[0, 5] V]', 'm | test_range[(0, 5] V] | failed'];
    const folder = await confirmed(blocks, lines);
    expect([verdictsOf(await folder.run()), testsIn(folder, 'UTEST-TEST_RANGE')]).toEqual([
      { 'R-A': 'failed' },
      ['m.test_range'],
    ]);
  });

  test('does not include a skipped namesake that was never linked', async () => {
    const folder = await confirmed([item('R-A')], ['m | stops (dry) | passed | R-A', 'm | stops (fuzz) | skipped']);
    expect(verdictsOf(await folder.run())).toEqual({ 'R-A': 'verified' });
  });

  // verifies: PASS-SKIP
  test('of a test that was skipped before it could state its link is still there', async () => {
    const folder = (await confirmed(BRAKE, TESTS)).tests(TESTS[0], 'brake | wet | skipped', TESTS[2]);
    await folder.confirm();
    const outcome = await folder.run();
    expect([verdictsOf(outcome)['R-STOP'], waitingOf(outcome)]).toEqual(['incomplete', {}]);
    expect(summaryOf(outcome)).toMatch(/wet`<\/b> was skipped.*holds back `R-STOP`/);
  });

  // verifies: VERDICT-WAITING
  test('of a test is not made up for by a handwritten result', async () => {
    const blocks = [item('R-A'), item('UTEST-WET', { validates: 'R-A' })];
    const folder = await confirmed(blocks, ['m | wet'], 'stored-reports: [spec]');
    folder.docs(blocks, item('REVIEW-1', { passes: 'UTEST-WET' })).tests('m | other');
    expect(waitingOf(await folder.run())).toEqual({ 'UTEST-WET': 'it lost the test m.wet' });
    await folder.confirm('UTEST-WET');
    expect(verdictsOf(await folder.run())).toEqual({ 'R-A': 'verified' });
  });

  test('of a review must be confirmed', async () => {
    const folder = await confirmed([item('R-A')], ['a | b'], 'stored-reports: [spec]');
    folder.docs(item('R-A'), item('REVIEW-1', { passes: 'R-A' }));
    expect(waitingOf(await folder.run())).toEqual({ 'R-A': 'its tests were never confirmed' });
  });
});

describe('confirm', () => {
  test('mends no failure, and applies no gate', async () => {
    const folder = project(BRAKE, ['brake | wet | failed | R-STOP'], 'fail-on-failure: true');
    expect(xunit2rst(folder, 'confirm --all')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('brake.wet failed'),
    });
    expect(verdictsOf(await folder.edit('docs/spec.rst', '2 s', '1 s').run())['R-STOP']).toBe('failed');
  });

  test('without any report renews only the wording', async () => {
    const folder = await confirmed(BRAKE, TESTS);
    folder.edit('docs/spec.rst', '2 s', '1 s').edit('xunit2rst.yml', 'r.xml', 'none/*.xml');
    expect(await folder.confirm('')).toMatch(/only the wording is checked[^]*1 item waits/);
    expect(await folder.confirm('R-STOP')).toContain('Only its wording is renewed');
    await expect(folder.confirm()).rejects.toThrow('evidence is missing');
    expect(waitingOf(await folder.rules('').tests(TESTS[0], TESTS[2]).run())).toEqual({
      'R-STOP': 'it lost the test brake.wet',
    });
  });

  test.each([
    ['confirm R-STOP', { 'r.xml': reportOf(TESTS).slice(0, 90) }, 1, /unreadable-report[^]*evidence is missing/],
    ['confirm R-STOP R-HOLT', {}, 1, /Did you mean R-HOLD/],
    ['confirm R-STOP --all', {}, 2, /either IDs or --all/],
  ])('refuses "%s", and leaves the lock', async (args, files, status, message) => {
    const folder = await confirmed(BRAKE, TESTS);
    const before = folder.edit('docs/spec.rst', '2 s', '1 s').write(files).read(LOCK);
    expect([xunit2rst(folder, args), folder.read(LOCK)]).toMatchObject([
      { status, stderr: expect.stringMatching(message) },
      before,
    ]);
  });

  test('with only the stored reports keeps the tests of the other reports', async () => {
    const folder = project(BRAKE, TESTS, 'stored-reports: [rig.rst]', {
      'night.xml': reportOf(['rig | hot | passed | R-STOP']),
    });
    await folder.run('-i night.xml -o docs/rig.rst --define-tests');
    await folder.confirm();
    const before = folder.edit('xunit2rst.yml', 'input: r.xml', '').read(LOCK);
    expect(await folder.confirm('')).toMatch(/lost tests are not checked.\nNothing waits/);
    await folder.confirm();
    expect(folder.read(LOCK)).toBe(before);
  });

  test('counts the links in sources that were found, as a plain run does', () => {
    const files = { 'tests/test_a.py': '# verifies: R-A\ndef test_a(): ...\n' };
    const folder = project([item('R-A')], ['tests.test_a | test_a'], '', files);
    expect(xunit2rst(folder, 'confirm --all').stderr).not.toContain('warning');
    expect(folder.read('xunit2rst.lock')).toContain('test_a');
    expect(xunit2rst(folder, '--min-verified 100').status).toBe(0);
  });

  test('starts the lock only with --all', () => {
    const folder = project(BRAKE, TESTS);
    expect([xunit2rst(folder, 'confirm').status, xunit2rst(folder, 'confirm R-STOP').status, folder.has(LOCK)]).toEqual(
      [0, 1, false],
    );
  });

  test('is read whole if its lines end in a carriage return alone', async () => {
    const folder = (await confirmed(BRAKE, TESTS)).edit(LOCK, '\n', '\r');
    expect(verdictsOf(await folder.run())['R-STOP']).toBe('verified');
  });

  test('keeps the line ends of a checkout on Windows', async () => {
    const folder = (await confirmed(BRAKE, TESTS)).edit(LOCK, '\n', '\r\n');
    const before = folder.read(LOCK);
    await folder.confirm('R-STOP');
    expect(folder.read(LOCK)).toBe(before);
  });
});

// verifies: GATE-LOCK
test.each([
  [(text) => `${text}<<<<<<< HEAD\n=======\n>>>>>>> topic\n`, /lock:\d+: it has a merge conflict/],
  [(text) => `${text}R-HOLD:\n  from-version: 1\n`, /lock:\d+: R-HOLD has a second block/],
  [(text) => text.slice(0, text.lastIndexOf('  confirmed-on')), /lock:\d+: this block is damaged/],
  [(text) => text.replace('  tests:', '  test:'), /lock:3: this block is damaged/],
  [(text) => text.replace('  tests:', '  tests: ['), /lock:3: this block is damaged/],
  [(text) => text.replace('version 2', 'version 3'), /lock:1: it has the format version 3/],
  [() => '# xunit2rst.lock version 1\nR-A {"tests":[1]}\n', /lock:2: this line is damaged/],
  [() => '# xunit2rst.lock version 1\nR-A {}\nR-A {}\n', /lock:3: R-A has a second line/],
  [() => '', /lock:1: its first line/],
])('a lock that cannot be read fails the run by name (%#)', async (spoil, message) => {
  const folder = await confirmed(BRAKE, TESTS);
  const outcome = await folder.write({ [LOCK]: spoil(folder.read(LOCK)) }).run();
  expect([outcome.causes, outcome.trace]).toEqual([[expect.stringMatching(message)], undefined]);
  await expect(folder.confirm()).rejects.toThrow(message);
});

test('git merges the confirmations of neighbouring items on two branches', async () => {
  const ids = ['R-A', 'R-B', 'R-C'];
  const pages = Object.fromEntries(ids.map((id) => [`docs/${id}.rst`, page(item(`${id} Old`))]));
  const folder = await confirmed([], [`a | b | passed | ${ids.join(' ')}`], '', pages);
  git(folder, ['init', '-q', '-b', 'main']);
  git(folder, ['add', '.']);
  git(folder, ['commit', '-qm', 'Start']);
  for (const id of ['R-A', 'R-B']) {
    git(folder, ['checkout', '-qb', id, 'main']);
    await folder.edit(`docs/${id}.rst`, 'Old', 'New').confirm(id);
    git(folder, ['commit', '-qam', id]);
  }
  git(folder, ['merge', '-q', '--no-edit', 'R-A']);
  expect([folder.read(LOCK).match(/New/g).length, waitingOf(await folder.run())]).toEqual([2, {}]);
});

// verifies: VERDICT-WAITING
test('a lock only turns verified into incomplete, changes nothing once all is confirmed, and deviations change no verdict', async () => {
  const IDS = ['R0', 'R1', 'R2', 'R3', 'R4', 'UTEST-T0'];
  const RESULTS = ['failed', 'skipped', ...Array(10).fill('passed')];
  let heldBack = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const { pick, chance, times, below } = random(seed);
    const blocks = () =>
      IDS.map((id, index) => {
        const relation = id.startsWith('UTEST') ? 'validates' : 'fulfills';
        return item(
          id,
          index > 0 && chance(0.4) ? { [relation]: IDS[below(index)] } : {},
          chance(0.8) ? 'Same.' : 'Other.',
        );
      });
    const lines = () => times(4 + below(5), (index) => `m | t${index} | ${pick(RESULTS)} | ${pick(IDS)}`);
    const [docs, tests] = [blocks(), lines()];
    const free = verdictsOf(await project(docs, tests).run());

    const folder = await confirmed(blocks(), lines());
    const locked = verdictsOf(
      await folder
        .docs(docs)
        .tests(...tests)
        .run(),
    );
    const changed = Object.keys(free).filter((id) => free[id] !== locked[id]);
    for (const id of changed) expect([seed, free[id], locked[id]]).toEqual([seed, 'verified', 'incomplete']);
    heldBack += changed.length;

    const deviations = `deviations: [{ test: "m.t${pick(['*', 0, 1])}", reason: a }, { requirement: ${pick(IDS)}, reason: b }]`;
    expect([seed, verdictsOf(await folder.rules(deviations).run())]).toEqual([seed, locked]);
    await folder.confirm();
    expect([seed, verdictsOf(await folder.run())]).toEqual([seed, free]);
  }
  expect(heldBack).toBeGreaterThan(20);
});
