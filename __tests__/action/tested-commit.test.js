// Results go to the commit that was tested, with real clones of the fake's repository.
import { symlinkSync } from 'node:fs';
import { git } from '../support/bare-repository.js';
import { fakeGithub, pullRequest, workflowRun } from '../support/fake-github.js';
import { runAction } from '../support/runner.js';
import { item, mlxProject, page } from '../support/sphinx.js';
import { workspace } from '../support/workspace.js';
import { failing, passing, report } from '../support/xml.js';

let github, repository, base, head;
beforeEach(async () => {
  github = await fakeGithub();
  repository = github.repository;
  base = repository.push('main', {
    'src/motor.c': 'a\n',
    'src/door.c': 'a\n',
    'legacy/test_door.py': '',
    '.gitignore': 'build\n',
  });
  repository.setTip('feature', base);
  head = repository.push('feature', { 'new.txt': '' });
  github.pulls[0].follows = 'feature';
});
afterEach(() => github.close());

const RED = report(failing('a'));

/** As actions/checkout does it: a branch by its name, and anything else detached. */
function clone(ref, { at = '.', name = 'acme/brake', folder = workspace() } = {}) {
  const inside = { root: folder.write({ [`${at}/.keep`]: '' }).at(at) };
  git(inside, ['init', '--quiet']);
  git(inside, ['remote', 'add', 'origin', `https://github.localhost/${name}`]);
  repository.git('update-ref', 'refs/wanted', ref);
  git(inside, ['fetch', '--quiet', '--depth=1', repository.root, 'refs/wanted']);
  git(inside, ['checkout', '--quiet', ...(repository.tip(ref) ? ['-B', ref] : []), 'FETCH_HEAD']);
  return folder;
}

function publish(inputs, { env, event } = {}, folder = workspace(), xml = RED) {
  folder.write({ 'unit.xml': xml });
  return runAction(
    folder,
    { input: 'unit.xml', ...inputs },
    { env: { ...github.env, GITHUB_SHA: base, ...env }, event },
  );
}

function onPullRequest(sha = head, more = {}) {
  const { env, event } = pullRequest('acme/brake', 'feature', 'pull_request', sha);
  return { env: { ...env, GITHUB_SHA: repository.merge(repository.tip('main'), sha), ...more }, event };
}
const checksOn = (sha) =>
  github.checkRuns.filter(({ head_sha }) => head_sha === sha).map(({ name, conclusion }) => `${name}: ${conclusion}`);

test('a slow run of an older commit leaves the comment, and the new head, alone', async () => {
  const newer = repository.push('feature', { 'more.txt': '' });
  await publish({ comment: true }, onPullRequest(newer));
  await publish(
    { comment: true, commit: true, 'check-run': true },
    onPullRequest(head),
    workspace(),
    report(passing('a')),
  );
  expect(github.comments.map(({ body }) => body)).toEqual([expect.stringMatching(`❌[^]*Tested ${newer.slice(0, 7)}`)]);
  expect(github.checkRuns.map(({ head_sha }) => head_sha)).toEqual([head]);
});

test('our own commits keep a head current, and every check run follows them', async () => {
  const job = (title, commit) =>
    publish({ title, commit, output: title, comment: true, 'check-run': true }, onPullRequest());
  await job('early', false);
  await job('first', true);
  await job('second', true);
  await job('late', false);
  expect(repository.git('rev-list', '--count', `${head}..feature`)).toBe('2\n');
  expect(checksOn(repository.tip('feature')).sort()).toEqual(
    ['early', 'first', 'late', 'second'].map((name) => `${name}: failure`),
  );
  expect([checksOn(head).length, github.comments.length]).toEqual([4, 4]);
});

test('a file that the merge changed is annotated without its line', async () => {
  repository.push('main', { 'src/motor.c': 'new\na\n' });
  const context = onPullRequest();
  const xml = report(failing('a', 'm', 'src/motor.c:2'), failing('b', 'm', 'src/door.c:1'));
  const { annotations } = await publish({}, context, clone(context.env.GITHUB_SHA), xml);
  expect(annotations.map(({ file, line }) => [file, line])).toEqual([
    ['src/motor.c', undefined],
    ['src/door.c', '1'],
  ]);
  expect(annotations[0].message).toContain('line 2');
  expect((await publish({}, context, clone(head), xml)).annotations[0].line).toBe('2');
});

describe('a workflow that checks out another ref', () => {
  const ALL = { commit: true, 'check-run': true };

  test('publishes to that', async () => {
    const { summary } = await publish(ALL, {}, clone('feature'));
    expect(repository.git('log', '-1', 'feature')).toContain(`Tested-commit: ${head}`);
    expect([repository.tip('main'), checksOn(head).length]).toEqual([base, 1]);
    expect(summary).toContain(`/commit/${head}`);
  });

  test('commits nowhere if that is no branch', async () => {
    const { warnings } = await publish(ALL, {}, clone(head));
    expect([repository.tip('main'), warnings]).toEqual([base, [expect.stringContaining('commit-branch')]]);
  });

  test("keeps the event's commit if GitHub does not know the other", async () => {
    const folder = clone('main');
    git(folder, ['commit', '--allow-empty', '--message=Local']);
    await publish(ALL, {}, folder);
    expect([checksOn(base).length, repository.git('log', '-1', 'main')]).toEqual([
      1,
      expect.stringContaining(`Tested-commit: ${base}`),
    ]);
  });

  test('keeps the head of a workflow_run', async () => {
    const context = workflowRun('acme/brake');
    await publish({ 'check-run': true }, context, clone('feature'));
    expect(checksOn(context.event.workflow_run.head_sha)).toHaveLength(1);
  });
});

test('the root is our repository, however deep it lies and whatever lies above it', async () => {
  const folder = clone('main', { name: 'acme/tools' });
  const refused = await publish({ commit: true }, {}, folder);
  expect([refused.errors, repository.tip('main')]).toEqual([[expect.stringContaining('holds acme/tools')], base]);
  await publish({ commit: true, output: 'src/acme/brake/out' }, {}, clone('main', { at: 'src/acme/brake', folder }));
  expect(repository.git('diff', '--name-only', base, 'main')).toBe('out/unit.rst\n');
});

describe('annotations', () => {
  const XML = report(
    '<testcase classname="tests.test_door" name="a"><failure>tests/test_door.py:5: AssertionError</failure></testcase>',
  );
  const placeIn = async (folder, xml = XML, env = {}) => {
    const [{ file, line }] = (await publish({}, { env }, folder, xml)).annotations;
    return [file, line];
  };

  test('take no namesake in another folder, and without a checkout the stated path', async () => {
    expect(await placeIn(clone('main'))).toEqual([undefined, undefined]);
    expect(await placeIn(workspace())).toEqual(['tests/test_door.py', '5']);
  });

  test('leave out build products in a checkout that another user owns', async () => {
    const folder = clone('main').write({ 'build/motor.c': '' });
    const xml = report(failing('a', 'm', 'motor.c:1'));
    expect(await placeIn(folder, xml, { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' })).toEqual(['src/motor.c', '1']);
  });
});

test('Dependabot may still rebase after our commit', async () => {
  await publish({ commit: true }, onPullRequest(head, { GITHUB_ACTOR: 'dependabot[bot]' }));
  expect(repository.git('log', '-1', 'feature')).toContain('[dependabot skip]');
});

test('a branch that cannot be made gets a cure', async () => {
  repository.setTip('reports/old', base);
  const { errors } = await publish({ commit: true, 'commit-branch': 'reports' });
  expect(errors).toEqual([expect.stringMatching(/Reference update failed.*another name/)]);
});

test("a slow run's commit does not silence the run of the current head", async () => {
  const newer = repository.push('feature', { 'more.txt': '' });
  await publish({ commit: true }, onPullRequest(head));
  await publish({ comment: true, 'check-run': true }, onPullRequest(newer));
  expect([github.comments.length, checksOn(repository.tip('feature'))]).toEqual([1, ['Test report: failure']]);
});

test('a job that only commits takes the check runs along', async () => {
  await publish({ 'check-run': true }, onPullRequest());
  await publish({ commit: true, title: 'Reports' }, onPullRequest());
  expect(checksOn(repository.tip('feature'))).toEqual(['Test report: failure']);
});

test("a pull request's results never go to its base branch", async () => {
  const context = onPullRequest();
  await publish(
    { 'check-run': true },
    context,
    clone(context.env.GITHUB_SHA, { at: 'pr', folder: clone(base, { at: 'base' }) }),
  );
  await publish({ 'check-run': true, commit: true }, context, clone('main'));
  expect([repository.tip('main'), checksOn(base), checksOn(head).length]).toEqual([base, [], 2]);
});

test('files beside a deep checkout keep their path in the workspace', async () => {
  await publish({ commit: true, 'commit-branch': 'reports' }, {}, clone('main', { at: 'src/acme/brake' }));
  expect(repository.files('reports')).toEqual(['xunit2rst-reports/unit.rst']);
});

describe('a pull_request_target job', () => {
  const INPUTS = { comment: true, 'check-run': true, 'comment-on': 'attention' };
  const GREEN = report(passing('a'));
  const target = () => pullRequest('acme/brake', 'feature', 'pull_request_target', head);

  test('that tested the base branch gives the head no check run and no ✅, and says why', async () => {
    const { status } = await publish(INPUTS, target(), clone('main'), GREEN);
    expect([status, github.checkRuns]).toEqual([0, []]);
    expect(github.comments[0].body).toMatch(
      new RegExp(`## ⚠️[^]*run the job on pull_request[^]*Tested ${base.slice(0, 7)}`),
    );
  });

  test('is taken to have tested the base branch if its checkout has no git', async () => {
    const { warnings } = await publish(INPUTS, target(), workspace({ '.github/workflows/ci.yml': '' }), GREEN);
    expect([github.checkRuns, warnings]).toEqual([[], [expect.stringContaining('a checkout without git')]]);
  });

  test("commits the base branch's results only to a branch of their own", async () => {
    await publish({ commit: true }, target(), clone('main'), GREEN);
    expect(repository.tip('feature')).toBe(head);
    await publish({ commit: true, 'commit-branch': 'reports' }, target(), clone('main'), GREEN);
    expect(repository.git('log', '-1', 'reports')).toContain(`Tested-commit: ${base}`);
  });

  test('still gives it a failed one', async () => {
    await publish(INPUTS, target(), clone('main'));
    expect(checksOn(head)).toEqual(['Test report: failure']);
  });

  test('that checked out the head is believed', async () => {
    await publish(INPUTS, target(), clone(head), GREEN);
    expect([checksOn(head), github.comments]).toEqual([['Test report: success'], []]);
  });
});

test('annotations and links name a folder as the checkout does', async () => {
  const folder = clone('main').write(mlxProject({ 'docs/spec.rst': page(item('R-A', { fulfills: 'R-TYPO' })) }));
  // Where letter case counts, a link stands in for the other spelling.
  if (!folder.has('Docs')) symlinkSync(folder.at('docs'), folder.at('Docs'));
  const { annotations, summary } = await publish({ docs: 'Docs', format: 'none' }, {}, folder);
  expect(annotations.map(({ file }) => file)).toContain('docs/spec.rst');
  expect(summary).toContain(`/blob/${base}/docs/spec.rst`);
});

test('a SHA-256 commit ID is taken whole', async () => {
  const folder = workspace();
  git(folder, ['init', '--quiet', '--object-format=sha256']);
  git(folder, ['commit', '--quiet', '--allow-empty', '-m', 'Start']);
  const sha = git(folder, ['rev-parse', 'HEAD']).trim();
  await publish({ provenance: true, 'results-file': 'r.json' }, { env: { GITHUB_REPOSITORY: '' } }, folder);
  expect([sha.length, folder.json('r.json').provenance.commit]).toEqual([64, sha]);
});
