// The tutorial and the how-tos, with the real tools and a fake of GitHub.
import { parse } from 'yaml';
import { NEEDS_VENV, peer, VENV } from '../../scripts/project.js';
import { fakeArtifacts } from '../support/fake-artifacts.js';
import { fakeGithub, pullRequest } from '../support/fake-github.js';
import { reader, sectionsOf } from '../support/manual.js';
import { runPeer, runSync, xunit2rst } from '../support/processes.js';
import { runAction } from '../support/runner.js';
import { reportOf } from '../support/sources.js';
import { item, mlxProject, page } from '../support/sphinx.js';
import { fixture, workspace } from '../support/workspace.js';

/** The steps, with the part of step 2 that is for one extension. */
function stepsFor(extension) {
  const [first, second, own, ...rest] = sectionsOf('tutorial.md')
    .filter(([heading]) => !heading.startsWith('With ') || heading === `With ${extension}`)
    .map(([, text]) => text);
  return [first, second + own, ...rest];
}

test.each([
  ['mlx.traceability', VENV],
  ['dox_trace', VENV],
  ['sphinx-needs', NEEDS_VENV],
])('the tutorial leads to a gated pull request with %s', async (extension, venv) => {
  const folder = workspace();
  const follow = reader(folder, venv);
  const steps = stepsFor(extension);
  const runs = steps.map(follow);
  expect(runs.slice(2, 6).map(({ status, stdout }) => [status, /xunit2rst: warning.*/.exec(stdout)?.[0]])).toEqual([
    [0, undefined],
    [0, undefined],
    [0, undefined],
    [1, undefined],
  ]);
  expect(folder.read('site/reports/matrix.html')).toContain('2 out of 2 verified');

  const workflow = folder.read('.github/workflows/test.yml');
  const inputs = parse(workflow).jobs.test.steps.at(-1).with;
  const [github, broken] = [await fakeGithub(), folder.read('brake.py')];
  const ours = { id: 1, full_name: 'acme/brake' };
  async function job(code, { env, event }) {
    const service = await fakeArtifacts();
    folder.write({ 'brake.py': code });
    runPeer('python', ['-m', 'pytest', '--junitxml', 'build/unit.xml'], folder);
    const run = await runAction(
      folder,
      { ...inputs, upload: true },
      {
        env: { ...github.env, ...service.env, GITHUB_WORKFLOW: 'Test', GITHUB_JOB: 'test', ...env },
        event: { repository: ours, ...event },
      },
    );
    await service.close();
    return {
      ...run,
      artifacts: [...service.artifacts].map(([name, { zip }], id) => ({
        id: id + 1,
        name,
        zip,
        created_at: '2026-01-01',
      })),
    };
  }
  try {
    const { repository } = github;
    const base = repository.push('main', { 'a.txt': '' });
    const { status, artifacts } = await job(broken.replace('1000', '2000'), { env: { GITHUB_SHA: base } });
    github.runs.push({ id: 1, event: 'push', head_sha: base, head_branch: 'main', head_repository: ours, artifacts });
    repository.setTip('feature', base);
    const head = repository.push('feature', { 'brake.py': broken });
    github.pulls[0].follows = 'feature';
    const { env, event } = pullRequest(ours.full_name, 'feature', 'pull_request', head);
    const pull = await job(broken, { env: { ...env, GITHUB_SHA: repository.merge(base, head) }, event });
    expect([status, pull.status, pull.warnings]).toEqual([0, 1, []]);
    expect(github.comments.map(({ body }) => body)).toEqual([
      expect.stringMatching(/breaks 1 requirement[^]*test_stops[^]*SRS_BRAKE_STOP/),
    ]);
  } finally {
    await github.close();
  }
});

test.each([
  ['mlx.traceability', VENV],
  ['dox_trace', VENV],
  ['sphinx-needs', NEEDS_VENV],
])('what the tutorial installs for %s brings Sphinx', (extension, venv) => {
  const [name, ...others] = /pip install (.*)/.exec(stepsFor(extension)[1])[1].split(' ');
  const script = `from importlib.metadata import requires; print(*(r for r in requires("${name}") or [] if "extra" not in r))`;
  const required = runSync(peer('python', venv), ['-c', script]).stdout.split(' ');
  expect([...others, ...required]).toContainEqual(expect.stringMatching(/^sphinx($|[^\w-])/i));
});

/** No compiler is among the peers. These are what the manual's two programs wrote, when built as it says. */
const RECORDED = {
  'g++': ['build/motor.xml', 'how-to-googletest.xml'],
  cc: ['build/valve.testpass', 'how-to-unity.testpass'],
};

test.each(sectionsOf('how-to.md'))('how to: %s', (_, text) => {
  const folder = workspace();
  const follow = reader(folder);
  const steps = stepsFor('mlx.traceability').slice(0, 5).join('');
  follow(steps.replace(/^(xunit2rst (init|status|why)|sphinx-build).*$|```text[^]*?```/gm, ''));
  const withRecordings = text.replace(/^(g\+\+|cc) .*/m, (_, compiler) => {
    const [file, recording] = RECORDED[compiler];
    folder.write({ [file]: fixture(`tools/${recording}`) });
    return '';
  });
  expect(text).toContain('```text');
  expect(follow(withRecordings).stdout).not.toMatch(/trace problem|Sphinx cannot/);
});

test('the strict release wants a test of each level', async () => {
  const folder = workspace(
    mlxProject({
      'docs/a.rst': page(item('SWR-1'), item('SWA-1', { fulfills: 'SWR-1' }), item('SWD-1', { fulfills: 'SWA-1' })),
      'tests/test_a.py': '',
      'results/unit/r.xml': reportOf(['u | a | passed | SWD-1']),
      'results/integration/r.xml': reportOf(['i | b | passed | SWA-1']),
      'results/qualification/r.xml': reportOf(['q | c | passed | SWR-1']),
    }),
  );
  expect(
    reader(folder)(
      sectionsOf('release.md')
        .map(([, text]) => text)
        .join(''),
    ).status,
  ).toBe(0);
  expect(xunit2rst(folder, '--min-verified 100').status).toBe(0);
  folder.write({ 'results/qualification/r.xml': reportOf(['q | c | passed | SWD-1']) });
  expect(xunit2rst(folder, '--min-verified 100').stdout).toContain('SWR-1 has no direct qualification test');
});
