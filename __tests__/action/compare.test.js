// A repository's life, through the real bundle and the fakes.
import { fakeArtifacts } from '../support/fake-artifacts.js';
import { fakeGithub, pullRequest } from '../support/fake-github.js';
import { runAction } from '../support/runner.js';
import { item, mlxProject, page } from '../support/sphinx.js';
import { testCase } from '../support/tracing.js';
import { workspace } from '../support/workspace.js';
import { report } from '../support/xml.js';

let github, repository;
beforeEach(async () => {
  github = await fakeGithub();
  github.writeLimit = Infinity;
  repository = github.repository;
});
afterEach(() => github.close());

const OURS = { id: 1, full_name: 'acme/brake' };
const FORK = { id: 2, full_name: 'stranger/brake' };

/** Runs the job with the named tests failing, and gives what it uploaded. */
async function job(failing, { env, event }, inputs = {}) {
  const service = await fakeArtifacts();
  const names = ['a', 'b', 'c'];
  const folder = workspace(
    mlxProject({
      'docs/spec.rst': page(names.map((name) => item(`R-${name}`))),
      'unit.xml': report(
        names.map((name) => testCase('m', name, failing.includes(name) ? 'failed' : 'passed', `R-${name}`)),
      ),
    }),
  );
  const run = await runAction(
    folder,
    { input: 'unit.xml', docs: 'docs', 'define-tests': true, compare: true, 'fail-on-regression': true, ...inputs },
    { env: { ...github.env, ...service.env, GITHUB_JOB: 'test', ...env }, event: { repository: OURS, ...event } },
  );
  await service.close();
  const artifacts = [...service.artifacts].map(([name, { zip }]) => ({ name, zip, expired: false }));
  return { ...run, artifacts, lead: run.summary.split('\n')[2] };
}

let serial = 0;
function record(head_sha, artifacts, more = {}) {
  const stamped = artifacts.map((artifact) => ({
    ...artifact,
    id: 1000 - ++serial,
    created_at: new Date(serial * 1000).toISOString(),
  }));
  github.runs.push({
    id: serial,
    event: 'push',
    head_sha,
    head_branch: 'main',
    head_repository: OURS,
    artifacts: stamped,
    ...more,
  });
  return stamped;
}

async function push(failing, inputs) {
  const before = repository.tip('main') ?? '0'.repeat(40);
  const sha = repository.push('main', { [`${++serial}.txt`]: '' });
  const run = await job(failing, { env: { GITHUB_SHA: sha }, event: { before } }, inputs);
  return { ...run, sha, stored: record(sha, run.artifacts) };
}

function pull(failing, inputs, from = OURS) {
  if (!repository.tip('feature')) repository.setTip('feature', repository.tip('main'));
  const head = repository.push('feature', { 'feature.txt': String(++serial) });
  const { env, event } = pullRequest(from.full_name, 'feature', 'pull_request', head);
  github.pulls[0].follows = 'feature';
  return job(failing, { env: { ...env, GITHUB_SHA: repository.merge(repository.tip('main'), head) }, event }, inputs);
}

test("a repository's life", async () => {
  const first = await push(['a']);
  expect([first.status, first.outputs.regressions, first.lead]).toEqual([
    1,
    '2',
    expect.stringContaining('No baseline'),
  ]);

  const innocent = await pull(['a'], { comment: true });
  expect([innocent.status, innocent.artifacts]).toEqual([0, []]);
  expect(github.comments[0].body).toMatch(
    new RegExp(
      `alters no result[^]*${first.sha.slice(0, 7)} of main[^]*Already failed before this change: 1 requirement, 1 test`,
    ),
  );

  const guilty = await pull(['a', 'c']);
  expect([guilty.status, guilty.outputs.regressions, guilty.lead]).toEqual([
    1,
    '2',
    expect.stringContaining('breaks 1 requirement.'),
  ]);
  expect(guilty.annotations.map(({ title }) => title)).toEqual([
    'm › c',
    'Requirement R-c failed',
    'Already failed: m › a',
    'Already failed: Requirement R-a failed',
  ]);

  const second = await push([]);
  expect(second.lead).toMatch(new RegExp(`fixes 1 requirement.*${first.sha.slice(0, 7)}`));
  expect((await pull(['a'])).lead).toMatch(new RegExp(`breaks 1 requirement.*${second.sha.slice(0, 7)}`));

  // The base commit has no run of its own, only forged ones that say that all had failed.
  const bare = repository.push('main', { 'README.md': '[skip ci]' });
  const { artifacts } = await job(['a', 'b', 'c'], { env: { GITHUB_SHA: bare } });
  record(bare, artifacts, { event: 'pull_request', head_repository: FORK });
  record(bare, artifacts, { head_repository: FORK });
  record(bare, artifacts, { event: 'workflow_run' });
  record(bare, artifacts, { head_branch: 'other' });
  const ofFork = await pull(['b'], {}, FORK);
  expect([ofFork.status, ofFork.lead]).toEqual([
    1,
    expect.stringMatching(`breaks 1.*${second.sha.slice(0, 7)} of main, 1 commit before`),
  ]);

  // The branch left main at its first commit.
  const run = {
    event: 'pull_request',
    head_sha: repository.tip('feature'),
    head_branch: 'feature',
    head_repository: FORK,
  };
  github.pulls[0].head.label = 'stranger:feature';
  const later = await job(['a'], {
    env: { GITHUB_EVENT_NAME: 'workflow_run', GITHUB_JOB: 'report' },
    event: { workflow_run: run },
  });
  expect([later.lead, later.artifacts]).toEqual([expect.stringMatching(`alters no.*${first.sha.slice(0, 7)}`), []]);

  const queued = await job(['b'], {
    env: { GITHUB_EVENT_NAME: 'merge_group' },
    event: { merge_group: { base_sha: first.sha, base_ref: 'refs/heads/main' } },
  });
  expect(queued.lead).toContain('breaks 1 requirement and fixes 1.');
});

test('each job of a matrix has its own baseline, from the latest attempt', async () => {
  const { sha } = await push(['a'], { variant: 'arm' });
  const attempt = async (failing) => (await job(failing, { env: { GITHUB_SHA: sha } }, { variant: 'x86' })).artifacts;
  record(sha, [...(await attempt(['a'])), ...(await attempt([]))]);
  const statuses = [(await pull(['a'], { variant: 'arm' })).status, (await pull(['a'], { variant: 'x86' })).status];
  expect(statuses).toEqual([0, 1]);
});

test.each([
  ['expired', (artifact) => (artifact.expired = true)],
  ['expired', (artifact) => (artifact.zip = undefined)],
  ['damaged', (artifact) => (artifact.zip = artifact.zip.subarray(9))],
  ['No push has left results', (artifact) => (artifact.name = 'other')],
  ['actions: read', () => (github.intercept = (route, proceed) => (route.includes('actions') ? [403, {}] : proceed()))],
])('without a baseline, one line says "%s", and every failure counts', async (why, spoil) => {
  spoil((await push(['a'])).stored[0]);
  const { lead, summary, outputs } = await pull(['a']);
  expect([lead, outputs.regressions]).toEqual([expect.stringMatching(`^No baseline.*${why}`), '2']);
  expect(summary).not.toMatch(/Newly|Already/);
});

test('Enterprise Server has none, and that fails nothing', async () => {
  const { status, lead } = await job([], { env: { GITHUB_SERVER_URL: 'https://git.example.com' } });
  expect([status, lead, github.requests]).toEqual([0, expect.stringContaining('Enterprise Server'), []]);
});

test("another workflow's results count only if this one has none, and a push without tests leaves none", async () => {
  await push(['a']);
  github.runs.at(-1).path = '.github/workflows/other.yml';
  expect((await pull(['a'])).status).toBe(0);
  await push([]);
  await push(['a']);
  github.runs.at(-1).path = '.github/workflows/other.yml';
  expect((await push([], { input: 'none.xml' })).artifacts.map(({ name }) => name).join()).not.toContain('baseline');
  expect((await pull(['a'])).status).toBe(1);
});
