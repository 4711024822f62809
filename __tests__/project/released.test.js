// The promises to users: what releases 253c79d, 1df57bb and 1c82776 stored still opens, and what they offered is still there.
import { parseArguments } from '../../src/apps/cli/arguments.js';
import { runCore } from '../support/core.js';
import { xunit2rst } from '../support/processes.js';
import { METADATA, runAction } from '../support/runner.js';
import { withoutComments } from '../support/stored.js';
import { filesIn, fixture, workspace } from '../support/workspace.js';

const RESULTS = JSON.parse(fixture('released/results.json'));
const TRACING = '--trace-config trace-config.yml --results-file now.json';
const VERDICTS = {
  'RQT-FADE': 'incomplete',
  'RQT-HOLD': 'failed',
  'RQT-LAMP': 'verified',
  'RQT-STOP': 'verified',
  'RQT-WEAR': 'untested',
  'RQT-WET': 'incomplete',
  'SYS-SAFE': 'failed',
};

const released = (more) => workspace({ ...filesIn('fixtures/released'), ...more });
const verdictsIn = ({ requirements }) => Object.fromEntries(requirements.map(({ id, verdict }) => [id, verdict]));
const idsIn = (rst) => rst.match(/\b(REPORT_)?[UI]TEST-[\w-]+/g);

test('the same run gives all that its results file held', async () => {
  const folder = released();
  await runCore(folder, `-i results -o mlx -f --define-tests --docs docs ${TRACING}`);
  expect(verdictsIn(RESULTS)).toEqual(VERDICTS);
  expect(folder.json('now.json')).toMatchObject(RESULTS);
});

test.each([
  ['mlx', '--define-tests'],
  ['plain', '--format plain'],
  ['suites', '--itemize-suites'],
])('the reports in %s/ have the IDs that we give today', async (name, flags) => {
  const folder = released();
  await runCore(folder, `-i results -o now -f ${flags} --docs docs ${TRACING}`);
  for (const file of ['rig.rst', 'unit.rst'])
    expect(new Set(idsIn(folder.read(`now/${file}`)))).toEqual(new Set(idsIn(folder.read(`${name}/${file}`))));
});

describe('stored reports', () => {
  // verifies: KEEP-RELEASED
  test.each([
    ['mlx', VERDICTS],
    ['plain', VERDICTS],
    ['suites', { ...VERDICTS, 'RQT-STOP': 'incomplete', 'RQT-WET': 'failed' }],
  ])('in %s/ give their verdicts', async (name, verdicts) => {
    const folder = released(filesIn(`fixtures/released/${name}`, 'docs/reports/'));
    await runCore(folder, `--docs docs ${TRACING}`);
    expect(verdictsIn(folder.json('now.json'))).toEqual(verdicts);
  });

  test.each(['mlx', 'plain'])('in %s/ count beside a new run', async (name) => {
    const folder = released({ 'docs/reports/rig.rst': fixture(`released/${name}/rig.rst`) });
    await runCore(folder, `-i results/unit.xml -o now --docs docs ${TRACING}`);
    expect(verdictsIn(folder.json('now.json'))).toEqual(VERDICTS);
  });
});

// verifies: KEEP-RELEASED
test('its export gives its verdicts, and is exported again whole', async () => {
  const folder = released();
  await runCore(folder, `--docs export.json --trace-export again.json ${TRACING}`);
  expect(verdictsIn(folder.json('now.json'))).toEqual(VERDICTS);
  expect(folder.json('again.json')).toEqual(folder.json('export.json'));
});

describe('release 1df57bb', () => {
  const STORED = JSON.parse(fixture('released/1df57bb/results.json'));
  const RUN = `--input-groups groups.yml -f --docs docs ${TRACING}`;
  const project = (more) => workspace({ ...filesIn('fixtures/released/1df57bb'), ...more });
  const byId = (rows) => rows.toSorted((left, right) => left.id.localeCompare(right.id));

  test('the same run gives its results file and its export', async () => {
    const folder = project();
    await runCore(folder, `${RUN} -o mlx --define-tests --trace-export again.json`);
    const now = folder.json('now.json');
    expect({ ...now, supports: byId(now.supports) }).toMatchObject({ ...STORED, supports: byId(STORED.supports) });
    // A page now has more comments between its items.
    const itemsIn = (name) =>
      folder.json(name).map((one) => ({ ...one, line: one.document.includes('mlx/') || one.line }));
    expect(itemsIn('again.json')).toMatchObject(itemsIn('export.json'));
  });

  test.each([
    ['mlx', `${RUN} --define-tests`],
    ['plain', `${RUN} --format plain`],
    ['suites', `${RUN} --itemize-suites`],
    ['needs', '--input-groups groups.yml -f --docs needs-docs --format needs'],
  ])('the same run gives the bytes and the records of %s/, and may add comments', async (name, flags) => {
    const folder = project();
    await runCore(folder, `${flags} -o now`);
    expect(folder.list('now')).toEqual(folder.list(name));
    for (const file of folder.list(name)) {
      const [now, released] = [folder.read(`now/${file}`), folder.read(`${name}/${file}`)];
      expect(withoutComments(now)).toBe(withoutComments(released));
      expect(now.split('\n')).toEqual(expect.arrayContaining(released.split('\n')));
    }
  });

  test.each([
    ['mlx', {}],
    ['plain', {}],
    ['suites', { 'RQT-FADE': 'failed', 'RQT-HEAT': 'failed', 'RQT-STOP': 'incomplete', 'RQT-WET': 'failed' }],
  ])('the reports in %s/ give their verdicts', async (name, differing) => {
    const folder = project(filesIn(`fixtures/released/1df57bb/${name}`, 'docs/reports/'));
    await runCore(folder, `--docs docs ${TRACING}`);
    expect(verdictsIn(folder.json('now.json'))).toEqual({ ...verdictsIn(STORED), ...differing });
  });

  test('the reports in needs/ give their verdicts', async () => {
    const folder = project(filesIn('fixtures/released/1df57bb/needs', 'needs-docs/reports/'));
    await runCore(folder, '--docs needs-docs --results-file now.json');
    const verdicts = verdictsIn(folder.json('now.json'));
    expect(verdicts).toEqual({
      'FUNC-LAMP': 'verified',
      'RQT-FADE': 'incomplete',
      'RQT-HEAT': 'incomplete',
      'RQT-HOLD': 'failed',
      'RQT-WET': 'incomplete',
    });
  });

  // verifies: KEEP-RELEASED
  test.each(['results.json', 'baseline.json'])('its %s is a baseline against which nothing changed', async (file) => {
    const folder = project();
    const { causes } = await runCore(folder, `${RUN} --baseline ${file} --fail-on-regression`);
    const { tests, requirements } = folder.json('now.json').changes;
    expect([causes, Object.values(tests).flat(), requirements]).toEqual([[], [], []]);
  });

  test('its CSV has the same rows and first columns today, apart from the generated IDs in the reasons', async () => {
    const folder = project();
    await runCore(folder, `${RUN} -o mlx --define-tests --csv-report now.csv`);
    const rowsOf = (name) => folder.read(name).split('\r\n').sort();
    const withNames = (row) => row.replace(/→ [UQ]TEST-\S+ \((.*?)\)/, '→ $1');
    const withoutNewColumns = (row) => row.replace(/(,[^,]*){2}$/, '');
    expect(rowsOf('now.csv').map(withoutNewColumns)).toEqual(rowsOf('matrix.csv').map(withNames));
  });
});

describe.each(['interface.json', '1df57bb/interface.json'])('%s', (file) => {
  const INTERFACE = JSON.parse(fixture(`released/${file}`));

  test('its inputs exist with their defaults, and so do its outputs', async () => {
    const defaults = Object.entries(METADATA.inputs).map(([name, input]) => [
      name,
      input.default ?? /Default: `(.*)`/.exec(input.description)?.[1] ?? null,
    ]);
    expect(Object.fromEntries(defaults)).toMatchObject(INTERFACE.inputs);
    expect(Object.keys(METADATA.outputs)).toEqual(expect.arrayContaining(INTERFACE.outputs));
    const { outputs } = await runAction(released(), { input: 'results/*.xml' });
    const unpublished = INTERFACE.outputs.filter((name) => !/^(artifact|commit|html-report)-/.test(name));
    expect(Object.keys(outputs)).toEqual(expect.arrayContaining(unpublished));
  });

  test('its flags exist with their defaults', () => {
    const entries = xunit2rst(released(), '--help').stdout.replace(/\n {20,}/g, ' ');
    const flags = [...entries.matchAll(/^ +((?:-\w, )?--[\w-]+).*?(?:Default: (\S+)\.)?$/gm)];
    expect(Object.fromEntries(flags.map(([, flag, value = null]) => [flag, value]))).toMatchObject(INTERFACE.flags);
  });

  test('a new flag takes no abbreviation from one of its flags', () => {
    for (const [name, shortest] of Object.entries(INTERFACE.abbreviations)) {
      for (let length = shortest.length; length <= name.length; length++)
        expect([...parseArguments([`--${name.slice(0, length)}=true`]).keys()]).toEqual([name]);
    }
  });
});

describe('the lock of release 1.2', () => {
  const locked = () =>
    workspace({
      ...filesIn('fixtures/released/1c82776'),
      'tests/test_brake.py': fixture('released/1c82776/test_brake.txt'),
    });
  const waitingIn = async (folder) => (await runCore(folder, '')).trace.waiting.map(({ id }) => id);
  const edit = (folder, name, from, to) => folder.write({ [name]: folder.read(name).replace(from, to) });

  // verifies: KEEP-RELEASED
  test('guards as before, and no run rewrites it', async () => {
    const folder = locked();
    expect(await waitingIn(edit(folder, 'tests/test_brake.py', 'assert holds(12)', 'pass'))).toEqual([]);
    edit(edit(folder, 'docs/index.rst', '50 km', '60 km'), 'tests/test_brake.py', '# verifies: RQT-STOP', '');
    expect(await waitingIn(folder)).toEqual(['RQT-STOP', 'SYS-SAFE']);
    expect(folder.read('xunit2rst.lock')).toBe(String(fixture('released/1c82776/xunit2rst.lock')));
  });

  test('becomes version 2 when one item is confirmed, which confirms no other and makes none wait', async () => {
    const folder = edit(edit(locked(), 'docs/index.rst', 'any road', 'a dry road'), 'docs/index.rst', '50 km', '60 km');
    xunit2rst(folder, 'confirm SYS-SAFE RQT-HOLD');
    expect([folder.read('xunit2rst.lock').split('\n')[0], await waitingIn(folder)]).toEqual([
      expect.stringContaining('version 2'),
      ['RQT-STOP'],
    ]);
    expect((await runCore(folder, '--baseline results.json')).changes.confirmed).toEqual(['RQT-HOLD', 'SYS-SAFE']);
    edit(folder, 'tests/test_brake.py', 'assert holds(12)', 'pass');
    expect(await waitingIn(folder)).toEqual(['RQT-HOLD', 'RQT-STOP']);
  });
});
