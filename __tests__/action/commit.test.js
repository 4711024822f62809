import { fakeGithub, HEAD_SHA, pullRequest, workflowRun } from '../support/fake-github.js';
import { runAction, SHA } from '../support/runner.js';
import { workspace } from '../support/workspace.js';
import { failing, passing, report } from '../support/xml.js';

let github, repository;
beforeEach(async () => {
  github = await fakeGithub();
  repository = github.repository;
  for (const branch of ['main', 'feature', 'fix/a#b'])
    repository.push(branch, { 'README.md': branch, 'docs/reports/old.rst': 'kept' });
});
afterEach(() => github.close());

async function commit(inputs = {}, { env, event } = {}, files = { 'r/unit.xml': report(passing('é')) }) {
  const folder = workspace(files);
  const run = await runAction(
    folder,
    { input: 'r/*.xml', output: 'docs/reports', commit: true, ...inputs },
    { env: { ...github.env, ...env }, event },
  );
  return { ...run, folder };
}
const changes = (branch, since = `${branch}~`) =>
  repository.git('diff', '--name-status', since, branch).trim().split('\n');
const writes = () => github.requests.filter(({ body }) => body);

test('makes one commit with only the written files, and none when nothing changed', async () => {
  const { outputs, folder } = await commit({ 'commit-message': 'Reports' });
  expect(outputs['commit-sha']).toBe(repository.tip('main'));
  expect(changes('main')).toEqual(['A\tdocs/reports/unit.rst']);
  expect(repository.git('show', 'main:docs/reports/unit.rst')).toBe(folder.read('docs/reports/unit.rst'));
  expect(Object.keys(writes()[1].body)).toEqual(['message', 'tree', 'parents']);
  expect(writes()[1].body.message).toMatch(
    new RegExp(`^Reports\n\nTested-commit: ${SHA}\nTest-run: 7 attempt 1 .*\n$`),
  );

  const again = await commit();
  expect([again.status, again.outputs['commit-sha'], repository.tip('main')]).toEqual([
    0,
    undefined,
    outputs['commit-sha'],
  ]);
});

test('never commits the HTML report', async () => {
  const { folder } = await commit({ 'html-report': 'docs/reports/evidence.html' });
  expect([folder.has('docs/reports/evidence.html'), changes('main')]).toEqual([true, ['A\tdocs/reports/unit.rst']]);
});

const on = (name, ref = 'refs/heads/main') => ({ env: { GITHUB_EVENT_NAME: name, GITHUB_REF: ref } });
test.each([
  ['push', on('push', 'refs/heads/fix/a#b'), 'fix/a#b', SHA],
  ['schedule', on('schedule'), 'main', SHA],
  ['workflow_dispatch', on('workflow_dispatch'), 'main', SHA],
  ['pull_request', pullRequest(), 'feature', HEAD_SHA],
  ['pull_request_target', pullRequest('acme/brake', 'feature', 'pull_request_target'), 'feature', HEAD_SHA],
])('%s commits to the tested branch', async (_, context, branch, tested) => {
  const { outputs } = await commit({}, context);
  expect(outputs['commit-sha']).toBe(repository.tip(branch));
  expect(repository.git('log', '-1', branch)).toContain(`Tested-commit: ${tested}`);
});

test.each([
  ["a fork's pull_request", pullRequest('stranger/brake', 'main')],
  ["a fork's pull_request_target", pullRequest('stranger/brake', 'main', 'pull_request_target')],
  ["a deleted fork's pull_request", pullRequest(null, 'main')],
  ['workflow_run', workflowRun('stranger/brake')],
  ['merge_group', on('merge_group', 'refs/heads/gh-readonly-queue/main/pr-5')],
  ['a tag', on('push', 'refs/tags/main')],
  ['a branch that is gone', pullRequest('acme/brake', 'merged')],
])('%s is skipped with a warning', async (_, context) => {
  const { status, warnings } = await commit({}, context);
  expect([status, warnings, writes()]).toEqual([0, [expect.stringMatching(/^The commit was skipped/)], []]);
});

test('a commit-branch that does not exist starts as an orphan', async () => {
  await commit({ 'commit-branch': 'reports' }, workflowRun('stranger/brake'));
  expect([repository.files('reports'), repository.git('rev-list', '--count', 'reports')]).toEqual([
    ['docs/reports/unit.rst'],
    '1\n',
  ]);
});

test.each(['main', 'orphan'])('ten jobs that commit to %s at once all land', async (branch) => {
  // Each job has its own allowance here, and none may move the branch before all have built on one tip.
  github.writeLimit *= 10;
  let release;
  const allWaiting = new Promise((resolve) => (release = resolve));
  let waiting = 0;
  github.intercept = async (route, proceed) => {
    if (route.includes('/git/refs') && ++waiting === 10) release();
    if (route.includes('/git/refs')) await allWaiting;
    return proceed();
  };
  const before = repository.tip('main');
  const jobs = Array.from({ length: 10 }, (_, index) => `job${index}`);
  const runs = await Promise.all(jobs.map((variant) => commit({ variant, 'commit-branch': branch })));

  expect(runs.map(({ status }) => status)).toEqual(Array(10).fill(0));
  expect(waiting).toBeGreaterThanOrEqual(19);
  const added = jobs.map((job) => `docs/reports/${job}/unit.rst`);
  if (branch === 'main') expect(changes('main', before)).toEqual(added.map((file) => `A\t${file}`));
  else expect(repository.files(branch)).toEqual(added);
  for (const { outputs } of runs) expect(repository.git('rev-list', branch)).toContain(outputs['commit-sha']);
});

test('thousands of files and a large one fit the limits, also on a second attempt', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 3000 }, (_, index) => [`r/t${index}.xml`, report(passing(`t${index}`))]),
  );
  files['r/big.xml'] = report(failing('big', 'wörd '.repeat(700_000)));
  github.intercept = (route, proceed) => {
    if (route === 'POST /git/commits' && !repository.files('main').includes('late.txt'))
      repository.push('main', { 'late.txt': 'x' });
    return proceed();
  };
  const { status, folder } = await commit({ 'failure-message': true }, {}, files);
  expect([status, changes('main').length, repository.files('main').length]).toEqual([0, 3001, 3004]);
  expect(repository.git('show', 'main:docs/reports/big.rst') === folder.read('docs/reports/big.rst')).toBe(true);
});

test.each(['../outside', '.git/hooks', '.GitHub/workflows'])('refuses to commit %s', async (output) => {
  const folder = workspace({ 'repo/r/unit.xml': report(passing('a')) });
  const { errors } = await commit({ output }, { env: { GITHUB_WORKSPACE: folder.at('repo') } });
  expect([errors, writes()]).toEqual([
    [expect.stringMatching(/^The commit failed: .*unit\.rst lies (outside|under)/)],
    [],
  ]);
});

test('a checkout in a folder of the workspace is the root of the commit', async () => {
  const files = {
    'r/unit.xml': report(passing('a')),
    'app/.git/config': '[remote "origin"]\n\turl = https://github.localhost/acme/brake\n',
  };
  await commit({ output: 'app/docs' }, {}, files);
  expect(changes('main')).toEqual(['A\tdocs/unit.rst']);
});

test('warns if the jobs of a matrix would commit one file', async () => {
  expect((await commit({ output: 'docs/arm.rst', variant: 'arm-debug' })).warnings).toEqual([
    expect.stringContaining('overwrite'),
  ]);
  expect((await commit({ output: 'docs/unit-arm.rst', variant: 'arm' })).warnings).toEqual([]);
});

test('a protected branch is named, and not tried again', async () => {
  github.protectedBranches.push('main');
  const { errors } = await commit();
  expect([errors, writes().length]).toEqual([[expect.stringMatching(/"main" is protected.*commit-branch/)], 3]);
});

test.each([
  ['a 5xx', () => [502, { message: 'Bad Gateway' }]],
  ['a 5xx after the request took effect', (proceed) => proceed() && [500, {}]],
  ['a secondary rate limit', () => [403, { message: 'secondary rate limit' }, { 'retry-after': '1' }]],
])('%s is retried', async (_, fail) => {
  const seen = new Set();
  github.intercept = (route, proceed) =>
    seen.has(route) || route.startsWith('GET') ? proceed() : seen.add(route) && fail(proceed);
  const { status, outputs } = await commit();
  expect([status, outputs['commit-sha'], repository.git('rev-list', '--count', 'main')]).toEqual([
    0,
    repository.tip('main'),
    '2\n',
  ]);
});

test.each([
  [[503, { message: 'down' }], 5, /503.*kept failing/],
  [
    [403, { message: 'rate limit' }, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '99999999999' }],
    1,
    /rate limit would end too late/,
  ],
])('retries are bounded (%#)', async (answer, requests, message) => {
  github.intercept = () => answer;
  const { errors } = await commit();
  expect([errors, github.requests.length]).toEqual([[expect.stringMatching(message)], requests]);
});
