import { symlinkSync } from 'node:fs';
import { fakeArtifacts } from '../support/fake-artifacts.js';
import { RESET } from '../support/loopback.js';
import { runAction, SHA } from '../support/runner.js';
import { expectCleanBuild, mlxProject } from '../support/sphinx.js';
import { workspace } from '../support/workspace.js';
import { failing, passing, report } from '../support/xml.js';

let service;
beforeEach(async () => (service = await fakeArtifacts()));
afterEach(() => service.close());

function upload(inputs = {}, files = {}, env = {}) {
  const folder = workspace({ 'unit.xml': report(failing('a')), ...files });
  return runAction(folder, { input: 'unit.xml', upload: true, ...inputs }, { env: { ...service.env, ...env } }).then(
    (run) => ({ ...run, folder }),
  );
}
const namesIn = (name) => Object.keys(service.artifacts.get(name).files).sort();

test('holds exactly what this run wrote, and the summary links to it', async () => {
  const { folder, outputs, summary } = await upload(
    { 'retention-days': 3, 'fail-on-failure': true },
    { 'xunit2rst-reports/old.rst': 'stale' },
  );
  const { files, expiresAt } = service.artifacts.get('xunit2rst-reports');
  expect(files).toEqual({ 'unit.rst': folder.read('xunit2rst-reports/unit.rst') });
  expect(Math.round((Date.parse(expiresAt) - Date.now()) / 86_400_000)).toBe(3);
  const url = 'https://github.localhost/acme/brake/actions/runs/7/artifacts/101';
  expect(outputs).toMatchObject({ 'artifact-name': 'xunit2rst-reports', 'artifact-id': '101', 'artifact-url': url });
  expect(summary).toContain(`(${url})`);
});

test('unpacks into a Sphinx folder and builds', async () => {
  await upload(
    { output: 'docs/reports', stylesheet: 'docs/_static/x.css', 'results-file': 'build/r.json', 'define-tests': true },
    mlxProject(),
  );
  expect(namesIn('xunit2rst-reports')).toEqual(['_static/x.css', 'build/r.json', 'reports/unit.rst']);
  const { files } = service.artifacts.get('xunit2rst-reports');
  const later = workspace(
    mlxProject(Object.fromEntries(Object.entries(files).map(([name, text]) => [`docs/${name}`, text]))),
  );
  expectCleanBuild(later);
  expect(later.has('built/reports/unit.html')).toBe(true);
});

test('a variant names the artifact, and keeps its folder in it', async () => {
  await upload({ variant: 'arm-v7' });
  expect(namesIn('xunit2rst-reports-arm-v7')).toEqual(['arm-v7/unit.rst']);
});

test('jobs that ask for one name each get their own', async () => {
  const runs = await Promise.all([upload(), upload(), upload()]);
  const names = runs.map(({ outputs }) => outputs['artifact-name']);
  expect(names.toSorted()).toEqual([...service.artifacts.keys()].sort());
  for (const [index, name] of names.entries()) {
    expect(name).toMatch(/^xunit2rst-reports/);
    expect(runs[index]).toMatchObject({ status: 0, stdout: expect.stringContaining(`"${name}"`) });
  }
});

test.each([
  [
    { GITHUB_SERVER_URL: 'https://gitea.example.com' },
    /only on github.com .* runs on gitea.example.com.*upload: false/,
  ],
  [{ ACT: 'true' }, /server of act refuses.*upload: false/],
])('with %j the step warns and goes on', async (env, warning) => {
  const { status, warnings } = await upload({}, {}, env);
  expect([status, warnings, service.artifacts.size]).toEqual([0, [expect.stringMatching(warning)], 0]);
});

describe('a fault of the service', () => {
  const NEVER = new Promise(() => {});
  const SOON = { ACTIONS_ARTIFACT_UPLOAD_TIMEOUT_MS: '700' };
  function once(failing, answer) {
    service.intercept = (method, proceed) => {
      if (method !== failing) return proceed();
      service.intercept = (_, next) => next();
      return answer(proceed);
    };
  }

  test.each([
    ['a stalled block', 'PUT', () => NEVER],
    [
      'an error from an intermediary',
      'FinalizeArtifact',
      () => [403, { msg: 'Error from intermediary with HTTP status code 403' }],
    ],
    ['a 502 after the artifact was created', 'CreateArtifact', (proceed) => proceed() && [502, {}]],
    ['a reset after the artifact was created', 'CreateArtifact', (proceed) => proceed() && RESET],
  ])('such as %s leaves the artifact under its own name', async (_, method, answer) => {
    once(method, answer);
    const { status, warnings } = await upload({}, {}, SOON);
    expect([status, warnings, [...service.artifacts.keys()]]).toEqual([0, [], ['xunit2rst-reports']]);
  });

  test("does not make another job's artifact ours", async () => {
    await upload();
    const theirs = service.artifacts.get('xunit2rst-reports');
    once('CreateArtifact', () => RESET);
    await upload({ prefix: 'OTHER-' });
    expect([service.artifacts.size, service.artifacts.get('xunit2rst-reports')]).toEqual([2, theirs]);
  });

  test('is no clash of names, even if the unfinished artifact cannot be deleted', async () => {
    service.listsUnfinished = false;
    once('PUT', () => NEVER);
    const { status, warnings } = await upload({}, {}, SOON);
    expect([status, warnings, service.artifacts.size]).toEqual([0, [], 1]);
  });

  test('that stalls every upload ends the step, with all its output', async () => {
    service.intercept = (method, proceed) => (method === 'PUT' ? NEVER : proceed());
    expect(await upload({}, {}, SOON)).toMatchObject({
      status: 1,
      errors: [expect.stringMatching(/^The upload failed.*stalled/)],
      summary: expect.stringContaining('1 failed'),
    });
  });
});

test('a failed upload fails the step, after the summary is written', async () => {
  service.isBroken = true;
  const { errors, summary } = await upload();
  expect(errors).toEqual([expect.stringMatching(/^The upload failed.*switched off/)]);
  expect(summary).toContain('1 failed');
});

test('a re-run replaces the artifact that has its ending', async () => {
  await upload({}, {}, { GITHUB_JOB: 'unit' });
  const first = await upload({}, {}, { GITHUB_JOB: 'rig' });
  expect(first.warnings.at(-1)).toMatch(/overwrite each other.*"variant"/);
  const again = await upload({ prefix: 'AGAIN-' }, {}, { GITHUB_JOB: 'rig', GITHUB_RUN_ATTEMPT: '2' });
  const name = first.outputs['artifact-name'];
  expect([again.outputs['artifact-name'], ...service.artifacts.keys()]).toEqual([name, 'xunit2rst-reports', name]);
  expect(service.artifacts.get(name).files['unit.rst']).toContain('AGAIN-A');
});

test('a re-run replaces the artifacts that had no ending, and goes on if it cannot', async () => {
  const inputs = { 'html-report': 'e.html' };
  await upload(inputs);
  service.startNextAttempt();
  const again = await upload(inputs, {}, { GITHUB_RUN_ATTEMPT: '2' });
  expect([again.outputs['artifact-name'], service.artifacts.size, service.duplicates]).toEqual([
    'xunit2rst-reports',
    2,
    [],
  ]);

  service.startNextAttempt();
  service.intercept = (method, proceed) => (method === 'DeleteArtifact' ? [403, { msg: 'no' }] : proceed());
  const { status, warnings } = await upload({}, {}, { GITHUB_RUN_ATTEMPT: '3' });
  expect([status, warnings, service.duplicates]).toEqual([
    0,
    [expect.stringContaining('could not be deleted')],
    ['xunit2rst-reports'],
  ]);
});

test.each([
  ['CreateArtifact', false],
  ['FinalizeArtifact', false],
  ['FinalizeArtifact', true],
])('a connection that is reset at %s is tried again (after it took effect: %s)', async (failing, takesEffect) => {
  service.intercept = (method, proceed) => {
    if (method !== failing) return proceed();
    if (takesEffect) proceed();
    service.intercept = (_, next) => next();
    return RESET;
  };
  const { status, warnings } = await upload();
  expect([status, warnings, [...service.artifacts.keys()]]).toEqual([0, [], ['xunit2rst-reports']]);
});

test('a workspace that is a symbolic link keeps the paths relative', async () => {
  const folder = workspace({ 'real/build/unit.xml': report(passing('a')) });
  symlinkSync(folder.at('real'), folder.at('my link'), 'junction');
  const inputs = {
    input: `${folder.at('my link')}/build/*.xml`,
    output: folder.at('my link/out'),
    'results-file': 'r.json',
    upload: true,
  };
  const { outputs } = await runAction({ root: folder.at('my link') }, inputs, { env: service.env });
  expect([outputs.output, folder.json('real/r.json').reports[0].inputs]).toEqual(['out', ['build/unit.xml']]);
});

test('the summary fits its limit also with CRLF', async () => {
  const tests = Array.from({ length: 20_000 }, (_, index) => failing(`test_${index}`, 'x'.repeat(60)));
  const { summary } = await upload({ upload: false, annotations: false }, { 'unit.xml': report(tests) });
  expect(Buffer.byteLength(summary.replaceAll('\n', '\r\n'))).toBeLessThanOrEqual(2 ** 20);
  expect(Buffer.byteLength(summary)).toBeGreaterThan(900_000);
});

test('a full storage is a warning, and any other failure shows in the conclusion', async () => {
  const green = { 'unit.xml': report(passing('a')) };
  service.isFull = true;
  const { status, outputs, warnings } = await upload({}, green);
  expect([status, outputs.conclusion, warnings.at(-1)]).toEqual([
    0,
    'success',
    expect.stringMatching(/full.*upload: false/),
  ]);
  service.isBroken = true;
  expect(await upload({}, green)).toMatchObject({ status: 1, outputs: { conclusion: 'failure' } });
});

test('the HTML report is in the artifact and beside it, names its run, and is linked', async () => {
  const inputs = { 'html-report': 'xunit2rst-reports/evidence.html' };
  const { outputs, summary, folder } = await upload(inputs);
  const html = folder.read(inputs['html-report']);
  expect(namesIn('xunit2rst-reports')).toEqual(['evidence.html', 'unit.rst']);
  expect(service.artifacts.get('xunit2rst-reports.html')).toMatchObject({
    mimeType: 'text/html',
    files: { 'xunit2rst-reports.html': html },
  });
  expect(outputs['html-report-url']).toMatch(/artifacts\/102$/);
  expect(summary).toContain(`[Open the evidence report](${outputs['html-report-url']})`);
  for (const fact of [`acme/brake/commit/${SHA}`, 'refs/heads/main', 'actions/runs/7/attempts/1'])
    expect(html).toContain(fact);

  for (const GITHUB_RUN_ATTEMPT of ['1', '2']) await upload(inputs, {}, { GITHUB_JOB: 'rig', GITHUB_RUN_ATTEMPT });
  expect([...service.artifacts.keys()].filter((name) => name.endsWith('.html'))).toHaveLength(2);
});
