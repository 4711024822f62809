// A repository's life, through the real bundle and the fakes.
import { zipSync } from 'fflate';
import { fakeArtifacts } from '../support/fake-artifacts.js';
import { fakeGithub, pullRequest } from '../support/fake-github.js';
import { RESET } from '../support/loopback.js';
import { runAction } from '../support/runner.js';
import { item, mlxProject, page } from '../support/sphinx.js';
import { testCase } from '../support/tracing.js';
import { fixture, workspace } from '../support/workspace.js';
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
async function job(failing, { env, event, files, shared }, inputs = {}) {
  const service = shared ?? (await fakeArtifacts());
  const names = ['a', 'b', 'c'];
  const folder = workspace(
    mlxProject({
      'docs/spec.rst': page(names.map((name) => item(`R-${name}`))),
      'unit.xml': report(
        names.map((name) => testCase('m', name, failing.includes(name) ? 'failed' : 'passed', `R-${name}`)),
      ),
      ...files,
    }),
  );
  const run = await runAction(
    folder,
    { input: 'unit.xml', docs: 'docs', 'define-tests': true, compare: true, 'fail-on-regression': true, ...inputs },
    { env: { ...github.env, ...service.env, GITHUB_JOB: 'test', ...env }, event: { repository: OURS, ...event } },
  );
  if (!shared) await service.close();
  const artifacts = [...service.artifacts].map(([name, { zip, expiresAt }]) => ({
    name,
    zip,
    expiresAt,
    expired: false,
  }));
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

function pull(failing, inputs, from = OURS, more = {}) {
  if (!repository.tip('feature')) repository.setTip('feature', repository.tip('main'));
  const head = repository.push('feature', { 'feature.txt': String(++serial) });
  const { env, event } = pullRequest(from.full_name, 'feature', 'pull_request', head);
  github.pulls[0].follows = 'feature';
  return job(
    failing,
    { env: { ...env, GITHUB_SHA: repository.merge(repository.tip('main'), head), ...more }, event },
    inputs,
  );
}

// verifies: GATE-REGRESSION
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
    new RegExp(`alters no result[^]*${first.sha.slice(0, 7)} of main[^]*Already failed before this change: 1 test`),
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
  expect(queued.lead).toContain('breaks 1 requirement.** This change fixes 1 requirement.');
});

test('each job of a matrix has its own baseline, from the latest attempt', async () => {
  const { sha } = await push(['a'], { variant: 'arm' });
  const attempt = async (failing) => (await job(failing, { env: { GITHUB_SHA: sha } }, { variant: 'x86' })).artifacts;
  record(sha, [...(await attempt(['a'])), ...(await attempt([]))]);
  const statuses = [(await pull(['a'], { variant: 'arm' })).status, (await pull(['a'], { variant: 'x86' })).status];
  expect(statuses).toEqual([0, 1]);
});

describe('a baseline that may be that of another job is none', () => {
  /** One run of main with several jobs, above an older run that has a clear baseline. */
  async function pushWith(...jobs) {
    await push(['a']);
    const env = { GITHUB_SHA: repository.push('main', { 'b.txt': '' }) };
    const shared = await fakeArtifacts();
    const runs = [];
    for (const [failing, inputs] of jobs) runs.push(await job(failing, { env, shared }, inputs));
    await shared.close();
    record(env.GITHUB_SHA, runs.at(-1).artifacts);
    return runs;
  }

  test('where two jobs look alike', async () => {
    const runs = await pushWith([['a']], [[]], [[]]);
    expect(runs[1].warnings).toContainEqual(expect.stringMatching(/left a baseline too.*"variant"/));
    expect(await pull(['a'])).toMatchObject({
      status: 1,
      lead: expect.stringMatching(/No baseline.*several jobs that look like this one.*"variant"/),
      summary: expect.stringContaining('no-baseline:'),
    });
  });

  test('where a matrix has shrunk to one job, until that job names its variant', async () => {
    await pushWith([['a'], { variant: 'arm' }], [[], { variant: 'x86' }]);
    expect(await pull(['a'])).toMatchObject({
      status: 1,
      lead: expect.stringMatching(/matrix shrinks.*set "variant"/),
    });
    expect((await pull(['a'], { variant: 'arm' })).status).toBe(0);
  });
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
  expect([lead, outputs.regressions]).toEqual([expect.stringMatching(`No baseline.*${why}`), '2']);
  expect(summary).not.toMatch(/Newly|Already/);
});

test('another server has none, and that fails nothing', async () => {
  const { status, lead } = await job([], { env: { GITHUB_SERVER_URL: 'https://git.example.com' } });
  expect([status, lead, github.requests]).toEqual([0, expect.stringContaining('runs on git.example.com'), []]);
});

test("another workflow's results count only if this one has none, and a push without tests leaves none", async () => {
  await push(['a']);
  github.runs.at(-1).path = '.github/workflows/other.yml';
  expect(await pull(['a'])).toMatchObject({ status: 0, lead: expect.stringContaining('another workflow, other.yml') });
  await push([]);
  await push(['a']);
  github.runs.at(-1).path = '.github/workflows/other.yml';
  expect((await push([], { input: 'none.xml' })).artifacts.map(({ name }) => name).join()).not.toContain('baseline');
  expect((await pull(['a'])).status).toBe(1);
});

describe('a baseline that is missing', () => {
  const FILE = '.github/workflows/ci.yml';
  const IN_WORKFLOW = { GITHUB_WORKFLOW_REF: `acme/brake/${FILE}@refs/pull/5/merge` };
  const withStep = (step) => ({ [FILE]: `jobs:\n  test:\n    steps:\n      - ${step}\n` });
  const COMPARING = withStep('{ uses: a/b@v1, with: { compare: true } }');
  const hasGap = async (inputs, failing = ['a']) =>
    /no-baseline:/.test((await pull(failing, inputs, OURS, IN_WORKFLOW)).summary);

  test.each([
    ['uses compare', COMPARING, true],
    ['spells it with a capital', withStep('{ uses: a/b@v1, with: { Compare: true } }'), true],
    ['calls a local action', withStep('uses: ./.github/actions/report'), true],
    ['calls an action of its own repository', withStep('uses: $/actions/report'), true],
    [
      'uses compare in parallel',
      withStep('parallel: [{ uses: OWNER/xunit2rst-action@v1, with: { compare: true } }]'),
      true,
    ],
    ['calls an action that we do not know', withStep('uses: acme/report@v1'), true],
    [
      "calls only GitHub's actions, and ours",
      withStep('uses: actions/checkout@v5\n      - uses: OWNER/xunit2rst-action@v1'),
      false,
    ],
    ['is damaged', { [FILE]: 'jobs: [' }, true],
    ['calls a reusable workflow', { [FILE]: 'jobs:\n  test:\n    uses: a/b/.github/workflows/c.yml@v1\n' }, true],
    ['only speaks of it', withStep('{ uses: a/b@v1, with: { compare: false } } # compare later'), false],
    ['is not there', { 'README.md': '' }, false],
  ])("is a gap or first use, where the base's workflow %s", async (_, files, isGap) => {
    repository.push('main', files);
    expect(await hasGap()).toBe(isGap);
  });

  test('is a gap if the workflow that compared has only been renamed', async () => {
    repository.setTip('feature', repository.push('main', { '.github/workflows/old.yml': COMPARING[FILE] }));
    repository.push('feature', { '.github/workflows/old.yml': null, ...COMPARING });
    expect((await pull(['a'], {}, OURS, IN_WORKFLOW)).summary).toContain('no-baseline:');
  });

  test.each([
    ['our action', 'acme/tools', false],
    ['a composite action', 'acme/wrapper', true],
  ])('beside an unknown action, is first use only if this job names us and not %s', async (_, uses, isGap) => {
    repository.setTip('feature', repository.push('main', withStep('uses: acme/setup@v1')));
    repository.push('feature', withStep(`{ uses: ${uses}@v1, with: { compare: true } }`));
    const { summary } = await pull(['a'], {}, OURS, { ...IN_WORKFLOW, GITHUB_ACTION_REPOSITORY: 'acme/tools' });
    expect(summary.includes('no-baseline:')).toBe(isGap);
  });

  // verifies: GAP-NO-BASELINE
  test('is a gap only where the gate needs it, and names its cures', async () => {
    repository.push('main', COMPARING);
    expect([await hasGap({}, []), await hasGap({ 'fail-on-regression': false })]).toEqual([false, false]);
    github.intercept = (route, proceed) => (route.includes('actions') ? [403, {}] : proceed());
    expect((await pull(['a'], {}, OURS, IN_WORKFLOW)).summary).toMatch(
      /possible gap, no-baseline.*actions: read.*stacked pull request/,
    );
    github.intercept = (route, proceed) => proceed();
    const { summary, outputs } = await pull(['a'], { 'accept-gaps': 'no-baseline' }, OURS, IN_WORKFLOW);
    expect([summary, outputs.complete]).toEqual([expect.stringContaining('workflow_dispatch'), 'true']);
  });

  test.each([true, false])(
    'takes at most 25 requests with eight workflows (artifacts can be listed: %s)',
    async (canList) => {
      if (!canList) github.intercept = (route, proceed) => (route === 'GET /actions/artifacts' ? [404, {}] : proceed());
      for (let commit = 0; commit < 12; commit++) {
        const sha = repository.push('main', { ...COMPARING, 'n.txt': String(commit) });
        for (let index = 0; index < 8; index++)
          record(sha, [], { id: ++serial, path: index === 0 ? FILE : `.github/workflows/${index}.yml` });
      }
      expect(await hasGap()).toBe(true);
      expect(github.requests.length).toBeLessThanOrEqual(25);
    },
  );
});

test('the baseline of the tenth commit before the base is found', async () => {
  await push(['a']);
  for (let commit = 0; commit < 10; commit++) repository.push('main', { 'n.txt': String(commit) });
  expect((await pull(['a'])).lead).toContain('10 commits before the base');
});

describe('a run without a push', () => {
  async function nightly(failing, event, payload = {}) {
    const sha = repository.tip('main');
    const run = await job(
      failing,
      { env: { GITHUB_SHA: sha, GITHUB_EVENT_NAME: event }, event: payload },
      { 'retention-days': 1 },
    );
    return record(sha, run.artifacts, { id: ++serial, event });
  }

  test.each(['schedule', 'workflow_dispatch'])(
    'leaves a baseline on %s, which keeps the retention of the repository',
    async (event) => {
      repository.push('main', { 'a.txt': '' });
      expect(await nightly(['a'], event)).toMatchObject([{ expiresAt: undefined }]);
      expect(await pull(['a'])).toMatchObject({ status: 0, lead: expect.stringContaining(`a ${event} run`) });
    },
  );

  test('leaves none if it was given inputs', async () => {
    repository.push('main', { 'a.txt': '' });
    expect(await nightly([], 'workflow_dispatch', { inputs: { target: 'arm' } })).toEqual([]);
  });

  test("does not count beside a push's, however many there are", async () => {
    const { sha } = await push([]);
    const artifacts = await nightly(['a'], 'schedule');
    for (let night = 0; night < 100; night++) record(sha, artifacts, { event: 'schedule' });
    record(sha, [], { id: ++serial, head_branch: 'v1.0' });
    expect((await pull(['a'])).status).toBe(1);
  });

  test('nor beside the push of another workflow', async () => {
    await push([]);
    github.runs.at(-1).path = '.github/workflows/main.yml';
    await nightly(['a'], 'schedule');
    expect((await pull(['a'])).status).toBe(1);
  });

  test("that left nothing does not let another workflow's push beat our own", async () => {
    await push([]);
    const { sha } = await push(['a']);
    github.runs.at(-1).path = '.github/workflows/other.yml';
    record(sha, [], { id: ++serial, event: 'schedule' });
    expect((await pull(['a'])).status).toBe(1);
  });

  test('nor on the commit of our reports, unless the push before it has left none', async () => {
    const { stored } = await push([], { commit: true });
    await nightly(['a'], 'schedule');
    expect((await pull(['a'])).status).toBe(1);
    stored[0].expired = true;
    expect(await pull(['a'])).toMatchObject({ status: 0, lead: expect.stringContaining('a schedule run') });
  });
});

test('an entry of a merge queue is compared with the one before it, or else the nearest', async () => {
  const { sha: main } = await push([]);
  const entry = async (base_sha, failing, isDone = true) => {
    repository.setTip('queue', base_sha);
    const sha = repository.push('queue', { 'q.txt': String(++serial) });
    const event = { merge_group: { base_sha, base_ref: 'refs/heads/main' } };
    const run = await job(failing, { env: { GITHUB_EVENT_NAME: 'merge_group', GITHUB_SHA: sha }, event });
    if (isDone)
      record(sha, run.artifacts, { event: 'merge_group', head_branch: `gh-readonly-queue/main/pr-${serial}` });
    return { ...run, sha };
  };
  const first = await entry(main, ['a']);
  const second = await entry(first.sha, ['a'], false);
  expect([first.status, second.status, second.lead]).toEqual([
    1,
    0,
    expect.stringContaining(`${first.sha.slice(0, 7)} of the merge queue`),
  ]);
  expect((await entry(second.sha, ['a'])).lead).toMatch(
    `${first.sha.slice(0, 7)} of the merge queue, the nearest before the base ${second.sha.slice(0, 7)}, whose results are not there yet`,
  );

  // Nothing but a later entry trusts it.
  repository.setTip('main', first.sha);
  expect((await pull(['a'])).lead).toContain(`${main.slice(0, 7)} of main, 1 commit before`);
});

test('an unfinished entry of a merge queue is passed over however many commits it has', async () => {
  const { sha: main } = await push(['a']);
  repository.setTip('queue', main);
  for (let commit = 0; commit < 12; commit++) repository.push('queue', { 'q.txt': String(commit) });
  const base_sha = repository.tip('queue');
  record(base_sha, [], { id: ++serial, event: 'merge_group', head_branch: `gh-readonly-queue/main/pr-4-${main}` });
  const event = { merge_group: { base_sha, base_ref: 'refs/heads/main' } };
  const { status, lead } = await job(['a'], { env: { GITHUB_EVENT_NAME: 'merge_group' }, event });
  expect([status, lead]).toEqual([0, expect.stringContaining(`${main.slice(0, 7)} of main, the nearest`)]);
});

test.each([
  ['Object-0', true],
  ['gcc-Array-3', true],
  ['Objective-C', false],
])('comparing by the variant %s gets a warning: %s', async (variant, warns) => {
  expect((await push([], { variant })).warnings.join().includes('Set "variant" to the name')).toBe(warns);
});

test('a download is tried again, each time at a new address', async () => {
  await push(['a']);
  github.storageFaults.push([503, {}], RESET);
  expect((await pull(['a'])).status).toBe(0);
});

describe('a workflow_run job', () => {
  function reportOn(sha, files = {}) {
    const run = { event: 'pull_request', head_sha: sha, head_branch: 'feature', head_repository: OURS };
    return job([], {
      env: { GITHUB_EVENT_NAME: 'workflow_run', GITHUB_SHA: repository.tip('main') },
      event: { workflow_run: run },
      files,
    });
  }
  async function branch() {
    const { sha } = await push([]);
    repository.setTip('feature', sha);
    github.pulls[0].follows = 'feature';
    return [sha, repository.push('feature', { 'f.txt': '' })];
  }

  test('takes the docs and the baseline from one commit', async () => {
    const [mergeBase, head] = await branch();
    const docs = { 'docs/more.rst': page(item('R-new', { fulfills: 'R-a' })) };
    const tip = repository.push('main', docs);
    record(tip, (await job([], { env: { GITHUB_SHA: tip }, files: docs })).artifacts);

    const asInRecipe = await reportOn(head, { '.git/HEAD': mergeBase });
    expect([asInRecipe.status, asInRecipe.lead, asInRecipe.warnings]).toEqual([
      0,
      expect.stringContaining(mergeBase.slice(0, 7)),
      [],
    ]);
    const atTip = await reportOn(head, { ...docs, '.git/HEAD': tip });
    expect([atTip.status, atTip.lead, atTip.warnings]).toEqual([
      0,
      expect.stringMatching(`alters no result.*${tip.slice(0, 7)}`),
      [expect.stringContaining('Check out the merge base')],
    ]);

    let comparisons = 0;
    github.intercept = (route, proceed) => (route.includes('compare') && ++comparisons > 1 ? [404, {}] : proceed());
    expect((await reportOn(head, { ...docs, '.git/HEAD': tip })).status).toBe(0);
  });

  test('compares an entry of a merge queue with what that is built on', async () => {
    const [main, head_sha] = await branch();
    const run = { event: 'merge_group', head_sha, head_branch: `gh-readonly-queue/main/pr-5-${main}` };
    const { lead } = await job([], { env: { GITHUB_EVENT_NAME: 'workflow_run' }, event: { workflow_run: run } });
    expect(lead).toContain(`Compared with [${main.slice(0, 7)} of main`);
  });

  test('names the permission that it lacks', async () => {
    const [, head] = await branch();
    github.intercept = (route, proceed) => (route.includes('pulls') ? [403, {}] : proceed());
    expect((await reportOn(head)).lead).toContain('Add "pull-requests: read"');
  });
});

test('the baseline that release 1.1 uploaded is found and read', async () => {
  const zip = Buffer.from(zipSync({ 'results.json': fixture('released/1df57bb/baseline.json') }));
  const sha = repository.push('main', { 'a.txt': '' });
  record(sha, [{ name: 'xunit2rst-baseline-a2a17e13-afd071e5', zip, expired: false }]);
  expect((await pull([])).lead).toMatch(new RegExp(`were removed.*Compared with .${sha.slice(0, 7)}`));
});

test('the baseline of another workflow is found among many', async () => {
  for (let commit = 0; commit < 12; commit++) repository.push('main', { 'n.txt': String(commit) });
  const { sha, artifacts } = await push(['a']);
  const run = github.runs.pop();
  for (let old = 0; old < 100; old++) record('f'.repeat(40), artifacts);
  github.runs.push({ ...run, id: ++serial, path: '.github/workflows/main.yml' });
  for (let other = 0; other < 7; other++) record(sha, [], { id: ++serial, path: `.github/workflows/${other}.yml` });
  expect((await pull(['a'])).lead).toContain(`Compared with [${sha.slice(0, 7)}`);
});
