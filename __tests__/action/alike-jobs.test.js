// Jobs that look alike, and runs of old commits, through the real bundle and the fakes.
import { fakeArtifacts } from '../support/fake-artifacts.js';
import { ACTIONS_BOT, fakeGithub, HEAD_SHA, pullRequest } from '../support/fake-github.js';
import { renderGfm } from '../support/processes.js';
import { runAction } from '../support/runner.js';
import { workspace } from '../support/workspace.js';
import { failing, passing, report } from '../support/xml.js';

let github, repository;
beforeEach(async () => {
  github = await fakeGithub();
  github.writeLimit = Infinity;
  repository = github.repository;
});
afterEach(() => github.close());

const [RED, GREEN] = [report(failing('wet')), report(passing('wet'))];

/** `when` is the run and the attempt, as in `7.1`. */
function step(files, when, inputs, { env, event } = {}) {
  const [GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT] = when.split('.');
  const folder = workspace(typeof files === 'string' ? { 'unit.xml': files } : files);
  return runAction(
    folder,
    { input: '*.xml', ...inputs },
    { env: { ...github.env, GITHUB_JOB: 'test', GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, ...env }, event },
  );
}

describe('on a pull request', () => {
  const publish = (xml, when) => step(xml, when, { comment: true, 'check-run': true }, pullRequest());
  const headings = ({ body }) => body.match(/(?<=^## )\S+/gm).join('');
  const shown = () => [...github.comments.map(headings), github.checkRuns.at(-1).conclusion];

  // verifies: KEEP-ALIKE-JOBS
  test('a failure stays until as many writers have reported again in one attempt', async () => {
    await publish(RED, '7.1');
    await publish(GREEN, '7.1');
    expect(shown()).toEqual(['❌❌✅', 'failure']);
    expect(github.comments[0].body).toMatch(/Give each its own `variant`[^]*1 failed[^]*1 passed/);
    await publish(GREEN, '7.2');
    await publish(GREEN, '7.3');
    expect(shown()).toEqual(['❌❌✅✅✅', 'failure']);
    await publish(GREEN, '7.3');
    expect(shown()).toEqual(['✅✅✅', 'success']);
  });

  test('a failure in a re-run of one of them is not replaced by the next such re-run', async () => {
    for (const [xml, when] of [
      [GREEN, '7.1'],
      [GREEN, '7.1'],
      [RED, '7.2'],
      [GREEN, '7.3'],
    ])
      await publish(xml, when);
    expect(shown()).toEqual(['❌❌✅✅✅', 'failure']);
  });

  test.each(['7.2', '8.1'])('a single writer is replaced in %s', async (when) => {
    await publish(RED, '7.1');
    await publish(GREEN, when);
    expect(shown()).toEqual(['✅', 'success']);
  });

  test('a slow job of an earlier run does not replace the failure of a later one', async () => {
    await publish(RED, '8.1');
    await publish(GREEN, '7.1');
    expect(shown()).toEqual(['❌', 'failure']);
  });

  test.each(['POST', 'PATCH'])(
    'two writers whose %s requests cross end with one comment that has both',
    async (method) => {
      if (method === 'PATCH') await publish(GREEN, '6.1');
      const waiting = [];
      github.intercept = async (route, proceed) => {
        if (!route.startsWith(`${method} /issues`) || waiting.length === 2) return proceed();
        await new Promise((release) => waiting.push(release) === 2 && waiting.forEach((one) => one()));
        return proceed();
      };
      const runs = await Promise.all([publish(RED, '7.1'), publish(GREEN, '7.1')]);
      expect([...runs.map(({ status }) => status), ...shown()]).toEqual([0, 0, '❌❌✅', 'failure']);
    },
  );

  test('a write that waits for its retry keeps what the other writer has put there meanwhile', async () => {
    await publish(GREEN, '6.1');
    github.intercept = async (route, proceed) => {
      if (!route.startsWith('PATCH /issues')) return proceed();
      github.intercept = (_, next) => next();
      await publish(RED, '7.1');
      return [502, {}];
    };
    await publish(GREEN, '7.1');
    expect(shown()).toEqual(['❌❌✅', 'failure']);
  });

  test("a push's pass that lands last does not replace the failure of the pull request's own run", async () => {
    const body = `<!-- xunit2rst job 77CEFD51 ${HEAD_SHA} push -->\n## ✅ Test report`;
    github.intercept = async (route, proceed) => {
      const answer = await proceed();
      if (route.startsWith('POST /issues')) github.comments[0].body = body;
      return answer;
    };
    await publish(RED, '7.1');
    expect(shown()).toEqual(['❌', 'failure']);
  });

  test('two long results share the comment, and neither swallows the other', async () => {
    const long = report(Array.from({ length: 60 }, (_, index) => failing(`t${index}`, 'm', '</details>\n'.repeat(80))));
    for (const xml of [long, long, GREEN]) await publish(xml, '7.1');
    const [html] = renderGfm([github.comments[0].body]);
    expect(html.match(/<h2>/g)).toHaveLength(4);
    expect(html.split('<details').length).toBe(html.split('</details>').length);
  });

  test('the comment and the check run of release 1.2 are found and replaced', async () => {
    const body = `<!-- xunit2rst job 77CEFD51 ${HEAD_SHA} pull -->\n## ❌ Test report`;
    github.comments.push({ id: 1, issue: 5, user: ACTIONS_BOT, body });
    const external_id = 'xunit2rst 8E9DB92A failure 00112233 test';
    github.checkRuns.push({ id: 1, name: 'Test report', head_sha: HEAD_SHA, external_id, output: { annotations: [] } });
    await step(
      GREEN,
      '7.1',
      { 'check-run': true },
      { ...pullRequest(), env: { ...pullRequest().env, GITHUB_JOB: 'rig' } },
    );
    expect(github.checkRuns.at(-1).conclusion).toBe('failure');
    await publish(GREEN, '7.1');
    expect(shown()).toEqual(['✅', 'success']);
  });
});

test("in a re-run, the second writer does not delete the first one's artifact", async () => {
  const service = await fakeArtifacts();
  const upload = (xml, when) => step(xml, when, { upload: true }, { env: service.env });
  await upload(GREEN, '7.1');
  await upload(GREEN, '7.1');
  service.startNextAttempt();
  github.attemptStartedAt = new Date().toISOString();
  await upload(RED, '7.2');
  await upload(GREEN, '7.2');
  await service.close();
  const results = [...service.artifacts.values()].map(({ files }) => /:(fails|passes):/.exec(files['unit.rst'])[1]);
  expect(results.sort()).toEqual(['fails', 'passes']);
});

describe.each(['', 'reports'])('with the commit-branch "%s"', (branch) => {
  const commit = (files, when, sha, job = 'test', inputs = {}) =>
    step(
      files,
      when,
      { output: 'docs', commit: true, 'commit-branch': branch, ...inputs },
      { env: { GITHUB_SHA: sha, GITHUB_JOB: job } },
    );
  const resultIn = (name) => /:(fails|passes):/.exec(repository.git('show', `${branch || 'main'}:docs/${name}.rst`))[1];
  const push = () => repository.push('main', { 'code.c': String(github.requests.length) + repository.tip('main') });

  // verifies: KEEP-ALIKE-JOBS
  test("a commit that would change another job's page fails, also in a re-run", async () => {
    const sha = push();
    await commit(RED, '7.1', sha);
    await commit({ 'other.xml': GREEN }, '7.1', sha, 'other');
    for (const [when, job] of [
      ['7.1', 'test'],
      ['7.1', 'rig'],
      ['7.2', 'rig'],
    ])
      expect((await commit(GREEN, when, sha, job)).errors).toEqual([
        expect.stringMatching(/committed docs\/unit.rst .*"variant"/),
      ]);
    expect(resultIn('unit')).toBe('fails');
    expect([(await commit(GREEN, '7.2', sha)).status, resultIn('unit')]).toEqual([0, 'passes']);
  });

  test('identical bytes are no clash, and a new run starts afresh', async () => {
    const sha = push();
    await commit(RED, '7.1', sha);
    expect((await commit(RED, '7.1', sha, 'rig', { stylesheet: 'docs/a.css' })).outputs['commit-sha']).toBeDefined();
    await commit(GREEN, '8.1', sha, 'rig');
    expect(resultIn('unit')).toBe('passes');
  });

  test('a job whose failure was committed before clashes too, although it has nothing to commit', async () => {
    await commit(RED, '6.1', push());
    const [service, GITHUB_SHA] = [await fakeArtifacts(), push()];
    const inputs = { output: 'docs', commit: true, 'commit-branch': branch, upload: true };
    const run = (xml) => step(xml, '7.1', inputs, { env: { ...service.env, GITHUB_SHA } });
    const statuses = [(await run(RED)).status, (await run(GREEN)).status];
    await service.close();
    expect([...statuses, resultIn('unit')]).toEqual([0, 1, 'fails']);
  });

  test('a run of an old commit leaves alone the failure that a newer one has put back', async () => {
    await commit(RED, '6.1', push());
    const old = push();
    await commit(GREEN, '7.1', old);
    await commit(RED, '8.1', push());
    push();
    await commit(GREEN, '7.2', old);
    expect(resultIn('unit')).toBe('fails');
  });

  // verifies: KEEP-NEWER-COMMIT
  test('a run of an old commit leaves alone what a newer one has written', async () => {
    const [oldest, older] = [push(), push()];
    await commit(RED, '9.1', push());
    expect(await commit({ 'unit.xml': GREEN, 'rig.xml': GREEN }, '7.2', oldest)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('A newer commit has written docs/unit.rst'),
    });
    await commit(GREEN, '8.2', older);
    expect([resultIn('unit'), resultIn('rig')]).toEqual(['fails', 'passes']);
    await commit(GREEN, '10.1', push());
    expect(resultIn('unit')).toBe('passes');
  });

  test('a run replaces what a slower run of an older commit has put on top of it', async () => {
    const [older, newer] = [push(), push()];
    await commit(GREEN, '7.1', older);
    await commit(RED, '8.1', newer);
    expect(resultIn('unit')).toBe('fails');
  });

  test('more files than a comparison lists are guarded, and clash with no other variant', async () => {
    await commit(GREEN, '6.1', push());
    const many = (xml) => Object.fromEntries(Array.from({ length: 320 }, (_, index) => [`t${1000 + index}.xml`, xml]));
    const sha = push();
    await commit(many(RED), '7.1', sha, 'test', { variant: 'arm' });
    expect((await commit(GREEN, '7.1', sha, 'test', { variant: 'x86' })).status).toBe(0);
    expect((await commit({ 't1319.xml': GREEN }, '7.1', sha, 'rig', { variant: 'arm' })).status).toBe(1);
  });

  test('the requests of a job do not grow with its matrix', async () => {
    await commit(GREEN, '6.1', push());
    const sha = push();
    const amounts = [];
    for (const variant of ['a', 'b', 'c', 'd']) {
      const before = github.requests.length;
      await commit(GREEN, '7.1', sha, 'test', { variant });
      amounts.push(github.requests.length - before);
    }
    expect(amounts[3]).toBe(amounts[1]);
  });
});
