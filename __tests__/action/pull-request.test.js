import { shortHash } from '../../src/base/text.js';
import { ACTIONS_BOT, fakeGithub, HEAD_SHA, pullRequest, workflowRun } from '../support/fake-github.js';
import { runAction, SHA } from '../support/runner.js';
import { workspace } from '../support/workspace.js';
import { failing, passing, report } from '../support/xml.js';

let github;
let runs = 0;
beforeEach(async () => (github = await fakeGithub()));
afterEach(() => github.close());

function publish(inputs, { env, event } = pullRequest(), xml = report(failing('a'))) {
  const folder = workspace({ 'unit.xml': xml, 'src/motor.c': '' });
  return runAction(
    folder,
    { input: 'unit.xml', ...inputs },
    { env: { ...github.env, GITHUB_RUN_ID: String(++runs), ...env }, event },
  );
}
const manyFailures = (amount) =>
  report(
    Array.from({ length: amount }, (_, index) =>
      failing(`${'é'.repeat(300)}${index}`, 'm'.repeat(300), `motor.c:${index + 1}`),
    ),
  );

describe('comment', () => {
  const addComment = (user, body) => github.comments.push({ id: github.comments.length + 1, issue: 5, user, body });

  test('there is one for each title, kept up to date on any page', async () => {
    for (let index = 0; index < 200; index++) addComment({ login: 'user', type: 'User' }, 'LGTM');
    await publish({ comment: true });
    await publish({ comment: true, variant: 'arm' });
    await publish({ comment: true }, pullRequest(), report(passing('a')));
    expect(github.comments.slice(200).map(({ body }) => body.split('\n')[1])).toEqual([
      '## ✅ Test report',
      '## ❌ Test report (arm)',
    ]);
  });

  test.each([ACTIONS_BOT, { login: 'our-app[bot]', type: 'Bot' }, { login: 'release', type: 'User' }])(
    'only that of $login is updated',
    async (user) => {
      await publish({ comment: true });
      const [{ body }] = github.comments.splice(0);
      addComment({ login: 'copycat', type: 'User' }, body);
      addComment({ login: 'other-app[bot]', type: 'Bot' }, body);
      github.user = user;
      for (let round = 0; round < 2; round++) await publish({ comment: true }, pullRequest(), report(passing('a')));
      expect(github.comments.map((comment) => comment.body === body)).toEqual([true, true, false]);
    },
  );

  test('is not posted twice when the answer is lost', async () => {
    github.intercept = (route, proceed) => (route.startsWith('POST') ? proceed() && [502, {}] : proceed());
    expect([(await publish({ comment: true })).status, github.comments.length]).toEqual([0, 1]);
  });

  test('waits as long as a rate limit asks', async () => {
    github.intercept = (_, proceed) => (github.requests.length === 2 ? [429, {}, { 'retry-after': '2' }] : proceed());
    await publish({ comment: true });
    expect(github.comments).toHaveLength(1);
    expect(github.requests.at(-1).time - github.requests[1].time).toBeGreaterThan(1900);
  });

  test("workflow_run finds a fork's pull request by its head", async () => {
    github.pulls.push({ number: 8, head: { label: 'stranger:main', sha: SHA } });
    await publish({ comment: true }, workflowRun('stranger/brake', [{ number: 1, base: { repo: { id: 99 } } }]));
    expect(github.comments).toEqual([]);
    github.pulls.push({ number: 9, head: { label: 'stranger:main', sha: HEAD_SHA } });
    await publish({ comment: true }, workflowRun('stranger/brake'));
    github.pulls.push({ number: 3, head: { sha: HEAD_SHA } });
    await publish(
      { comment: true },
      workflowRun('acme/brake', [{ number: 3, head: { sha: HEAD_SHA }, base: { repo: { id: 1 } } }]),
    );
    expect(github.comments.map(({ issue }) => issue)).toEqual([9, 3]);
  });

  test('a push without a pull request is no failure', async () => {
    expect([(await publish({ comment: true }, {})).status, github.comments]).toEqual([0, []]);
  });
});

describe('check run', () => {
  test('has all annotations, and it and the comment fit their limits', async () => {
    const { status } = await publish(
      { 'check-run': true, comment: true, title: 'Unit' },
      pullRequest(),
      manyFailures(220),
    );
    expect([status, github.comments.length]).toEqual([0, 1]);
    expect(github.checkRuns).toMatchObject([{ name: 'Unit', head_sha: HEAD_SHA, conclusion: 'failure' }]);
    const places = github.checkRuns[0].output.annotations.map(({ path, start_line }) => `${path}:${start_line}`);
    expect(places).toEqual(Array.from({ length: 220 }, (_, index) => `src/motor.c:${index + 1}`));
  });

  test.each([
    ['push', {}, SHA],
    ['merge_group', { env: { GITHUB_EVENT_NAME: 'merge_group' } }, SHA],
    ['pull_request_target', pullRequest('stranger/brake', 'x', 'pull_request_target'), HEAD_SHA],
    ['workflow_run', workflowRun('stranger/brake'), HEAD_SHA],
  ])('is on the head commit of %s', async (_, context, head_sha) => {
    await publish({ 'check-run': true }, context, report(passing('a')));
    expect(github.checkRuns).toMatchObject([{ head_sha, conclusion: 'success' }]);
  });
});

describe('a token that may not write', () => {
  const ALL = { commit: true, 'commit-branch': 'main', comment: true, 'check-run': true };
  const PERMISSIONS = /contents: write[^]*pull-requests: write[^]*checks: write/;
  beforeEach(() => {
    github.repository.push('main', { 'README.md': '' });
    github.isReadOnly = true;
  });

  test.each([
    pullRequest(),
    pullRequest('stranger/brake', 'x', 'pull_request_target'),
    workflowRun('acme/brake', [{ number: 5 }]),
  ])('fails $env.GITHUB_EVENT_NAME at the end, naming each permission', async (context) => {
    const { status, errors, summary, annotations } = await publish(ALL, context);
    expect([status, errors, annotations.length]).toEqual([1, [expect.stringMatching(PERMISSIONS)], 1]);
    expect(summary).toMatch(PERMISSIONS);
  });

  test.each([
    ['a fork', pullRequest('stranger/brake')],
    ['Dependabot', { ...pullRequest(), env: { ...pullRequest().env, GITHUB_ACTOR: 'dependabot[bot]' } }],
  ])('is a warning for %s', async (_, context) => {
    const { status, warnings } = await publish(ALL, context);
    expect([status, warnings.join('\n')]).toEqual([0, expect.stringMatching(PERMISSIONS)]);
  });
});

test('a publisher that fails does not stop the others', async () => {
  const { errors } = await publish({ commit: true, comment: true, 'check-run': true });
  expect([errors, github.comments.length, github.checkRuns.length]).toEqual([
    [expect.stringContaining('repository is empty')],
    1,
    1,
  ]);
});

describe('jobs that share a title', () => {
  const GREEN = report(passing('a'));
  const as = (job) => ({ ...pullRequest(), env: { ...pullRequest().env, GITHUB_WORKFLOW: 'CI', GITHUB_JOB: job } });
  const icons = () => github.comments.map(({ body }) => /## (\S+)/.exec(body)[1]);

  test("each keep a comment, and the first takes over the release's", async () => {
    github.comments.push({
      id: 1,
      issue: 5,
      user: ACTIONS_BOT,
      body: `<!-- xunit2rst ${shortHash('Test report')} -->\n## old`,
    });
    await Promise.all([publish({ comment: true }, as('unit')), publish({ comment: true }, as('rig'), GREEN)]);
    expect(icons().sort()).toEqual(['✅', '❌']);
    await publish({ comment: true }, as('unit'), GREEN);
    expect(icons()).toEqual(['✅', '✅']);
    expect(github.comments[0].body).toMatch(/\[Tested bbbbbbb\].*\[CI \/ \w+\]\(\S+\/actions\/runs\/\d+\)/);
  });

  test('leave the check red until the failed one is run again', async () => {
    await publish({ 'check-run': true }, as('unit'));
    await publish({ 'check-run': true }, as('rig'), GREEN);
    expect(github.checkRuns[1]).toMatchObject({
      name: 'Test report',
      conclusion: 'failure',
      output: { title: 'Failed in CI / unit' },
    });
    await publish({ 'check-run': true }, as('unit'), GREEN);
    expect(github.checkRuns[2].conclusion).toBe('success');
  });

  test('leave it red when the green one did not see the other in time', async () => {
    let red;
    github.intercept = async (route, proceed) => {
      if (route === 'POST /check-runs' && !red) await (red = publish({ 'check-run': true }, as('unit')));
      return proceed();
    };
    await publish({ 'check-run': true }, as('rig'), GREEN);
    expect(github.checkRuns.map(({ conclusion }) => conclusion)).toEqual(['failure', 'failure']);
    expect(github.checkRuns[1].output.summary).toMatch(/failed in CI \/ unit[^]*1 passed/);
  });

  test('"attention" posts only what is not ✅, and always updates', async () => {
    const inputs = { comment: true, 'comment-on': 'attention' };
    await publish(inputs, as('unit'), GREEN);
    expect(icons()).toEqual([]);
    await publish(inputs, as('unit'));
    await publish(inputs, as('unit'), GREEN);
    expect(icons()).toEqual(['✅']);
  });

  test("a push comments, but not over the pull request's run of that head", async () => {
    const push = { env: { GITHUB_REF: 'refs/heads/feature', GITHUB_SHA: HEAD_SHA } };
    await publish({ comment: true }, push, GREEN);
    expect(icons()).toEqual(['✅']);
    await publish({ comment: true });
    await publish({ comment: true }, push, GREEN);
    expect(icons()).toEqual(['❌']);
    github.comments.length = 0;
    github.isReadOnly = true;
    expect(await publish({ comment: true }, push)).toMatchObject({
      status: 0,
      warnings: [expect.stringContaining('pull-requests: write')],
    });
  });
});

test('a check run whose answers are lost is not doubled', async () => {
  let writes = 0;
  github.intercept = (route, proceed) =>
    !route.startsWith('GET') && ++writes <= 2 ? proceed() && [502, {}] : proceed();
  await publish({ 'check-run': true }, pullRequest(), manyFailures(120));
  expect(github.checkRuns.map(({ output }) => output.annotations.length)).toEqual([120]);
});

test('a personal token and a locked conversation get their cures', async () => {
  github.user = { login: 'release', type: 'User' };
  github.intercept = (route, proceed) =>
    route.startsWith('POST /issues')
      ? [403, { message: 'Unable to create comment because issue is locked.' }]
      : proceed();
  const { errors, warnings } = await publish({ comment: true, 'check-run': true });
  expect([errors, warnings]).toEqual([
    [expect.stringContaining('leave "token" out')],
    [expect.stringContaining('Unlock it')],
  ]);
});
