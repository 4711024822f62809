import { bareRepository } from './bare-repository.js';
import { serve } from './loopback.js';
import { checkRequest } from './openapi.js';
import { TOKEN } from './runner.js';

const REPO = '/repos/{owner}/{repo}';
const MAX_TREE_REQUEST_BYTES = 2_500_000;
const MAX_COMPARED_FILES = 300;
const MAX_WRITES_A_MINUTE = 80;
const NOT_FOUND = [404, { message: 'Not Found' }];
const DENIED = [403, { message: 'Resource not accessible by integration' }];
export const HEAD_SHA = 'b'.repeat(40);
export const ACTIONS_BOT = { login: 'github-actions[bot]', type: 'Bot' };

/** GitHub's REST API for acme/brake, over a real repository. It enforces the documented limits. */
export async function fakeGithub() {
  const github = {
    repository: bareRepository(),
    requests: [],
    comments: [],
    checkRuns: [],
    pulls: [{ number: 5, head: { label: 'acme:feature', sha: HEAD_SHA }, base: { ref: 'main' } }],
    /** Each has `artifacts`, and each of those its `zip`. */
    runs: [],
    /** The answers that the storage gives before it works. */
    storageFaults: [],
    protectedBranches: [],
    user: ACTIONS_BOT,
    isReadOnly: false,
    writeLimit: MAX_WRITES_A_MINUTE,
    /** May answer in place of the API. `proceed` carries the request out. */
    intercept: (route, proceed) => proceed(),
  };
  /** Each address in the storage works once. */
  const addresses = new Set();
  const routes = Object.entries({
    ...gitRoutes(github),
    ...commentRoutes(github),
    ...checkRoutes(github),
    ...runRoutes(github, addresses),
  });

  const { url, close } = await serve((request, { pathname, searchParams }, bytes) => {
    if (pathname.startsWith('/storage/')) {
      if (request.headers.authorization) throw new Error('the storage saw the token');
      if (!addresses.delete(searchParams.get('sig'))) return [403, { message: 'The address has expired.' }];
      return github.storageFaults.shift() ?? [200, artifactOf(github, pathname.split('/').at(-1)).zip];
    }
    if (request.headers.authorization !== `token ${TOKEN}`) return [401, { message: 'Bad credentials' }];
    if (pathname === '/graphql') return [200, { data: { viewer: github.user } }];
    const pattern = (route) =>
      new RegExp(
        `^${route
          .replace('{owner}/{repo}', 'acme/brake')
          .replace('{archive_format}', 'zip')
          .replace('{path}', '(.+)')
          .replace(/\{\w+\}/, '([^/]+)')}$`,
      );
    const [route, handle] = routes.find(([candidate]) => pattern(candidate).test(`${request.method} ${pathname}`));
    const parameter = decodeURIComponent(pattern(route).exec(`${request.method} ${pathname}`)[1]);
    const body = bytes.length > 0 ? JSON.parse(bytes) : undefined;
    checkRequest(route, body);
    github.requests.push({ route, body, time: Date.now() });

    const recentWrites = github.requests.filter((earlier) => earlier.body && earlier.time > Date.now() - 60_000);
    if (recentWrites.length > github.writeLimit) throw new Error('too many writes in a minute');
    if (body && github.isReadOnly) return DENIED;
    return github.intercept(route.replace(REPO, ''), () =>
      handle({ body, parameter, query: searchParams, size: bytes.length }),
    );
  });
  return Object.assign(github, { close, env: { GITHUB_API_URL: url } });
}

function gitRoutes(github) {
  const { repository } = github;
  const branchOf = (ref) => ref.replace(/^(refs\/)?heads\//, '');
  return {
    [`GET ${REPO}/git/ref/{ref}`]({ parameter }) {
      const sha = repository.tip(branchOf(parameter));
      if (sha) return [200, { object: { sha } }];
      return repository.isEmpty() ? [409, { message: 'Git Repository is empty.' }] : NOT_FOUND;
    },
    [`GET ${REPO}/git/commits/{commit_sha}`]: ({ parameter: sha }) =>
      repository.has(sha) ? [200, repository.describe(sha)] : NOT_FOUND,
    [`GET ${REPO}/contents/{path}`]({ parameter, query }) {
      const name = `${query.get('ref')}:${parameter}`;
      return repository.has(name)
        ? [200, { content: btoa(repository.git('show', name)), encoding: 'base64' }]
        : NOT_FOUND;
    },
    [`GET ${REPO}/compare/{basehead}`]({ parameter }) {
      const [base, head] = decodeURIComponent(parameter).split('...');
      if (![base, head].every(repository.has) || !repository.areRelated(base, head)) return NOT_FOUND;
      const lines = repository.git('diff', '--name-status', `${base}...${head}`).split('\n').filter(Boolean);
      const files = lines
        .map((line) => line.split('\t'))
        .map(([letter, first, second]) => ({
          filename: second ?? first,
          status: { A: 'added', D: 'removed', R: 'renamed' }[letter[0]] ?? 'modified',
          ...(second && { previous_filename: first }),
        }));
      const sha = repository.git('merge-base', base, head).trim();
      return [200, { merge_base_commit: { sha }, files: files.slice(0, MAX_COMPARED_FILES) }];
    },
    [`POST ${REPO}/git/blobs`]: ({ body }) => [201, { sha: repository.blob(Buffer.from(body.content, body.encoding)) }],
    [`POST ${REPO}/git/trees`]: ({ body, size }) =>
      size > MAX_TREE_REQUEST_BYTES
        ? [422, { message: 'Input was too large' }]
        : [201, { sha: repository.tree(body.base_tree, body.tree) }],
    [`POST ${REPO}/git/commits`]: ({ body }) => [
      201,
      { sha: repository.commit(body.tree, body.parents, body.message) },
    ],
    [`POST ${REPO}/git/refs`]({ body }) {
      if (repository.tip(branchOf(body.ref))) return [422, { message: 'Reference already exists' }];
      if (repository.git('for-each-ref', body.ref)) return [422, { message: 'Reference update failed' }];
      repository.setTip(branchOf(body.ref), body.sha);
      return [201, {}];
    },
    [`PATCH ${REPO}/git/refs/{ref}`]({ body, parameter }) {
      const branch = branchOf(parameter);
      if (body.force) throw new Error('the update was forced');
      if (github.protectedBranches.includes(branch))
        return [422, { message: `Protected branch update failed for refs/${parameter}.` }];
      if (!repository.isAncestor(repository.tip(branch), body.sha))
        return [422, { message: 'Update is not a fast forward' }];
      repository.setTip(branch, body.sha);
      return [200, {}];
    },
  };
}

function paged(entries, query) {
  const size = Math.min(100, Number(query.get('per_page') ?? 30));
  return [200, entries.slice((Number(query.get('page') ?? 1) - 1) * size).slice(0, size)];
}

function commentRoutes(github) {
  /** A pull request whose branch exists follows it. */
  const current = (pull) => ({
    ...pull,
    head: { ...pull.head, sha: (pull.follows && github.repository.tip(pull.follows)) ?? pull.head.sha },
  });
  const commentOf = (id) => github.comments.find((comment) => comment.id === Number(id));
  const tooLong = ({ body }) => body.length > 65_536 && [422, { message: 'Body is too long' }];
  return {
    'GET /user': () => (github.user.type === 'Bot' ? DENIED : [200, github.user]),
    [`GET ${REPO}/pulls`]: ({ query }) =>
      paged(github.pulls.filter(({ head }) => head.label === query.get('head')).map(current), query),
    [`GET ${REPO}/pulls/{pull_number}`]: ({ parameter }) => [
      200,
      current(github.pulls.find(({ number }) => number === Number(parameter))),
    ],
    [`GET ${REPO}/issues/{issue_number}/comments`]: ({ parameter, query }) =>
      paged(
        github.comments.filter(({ issue }) => issue === Number(parameter)),
        query,
      ),
    [`POST ${REPO}/issues/{issue_number}/comments`]: ({ body, parameter }) =>
      tooLong(body) || [
        201,
        {
          id: github.comments.push({
            id: (github.comments.at(-1)?.id ?? 0) + 1,
            issue: Number(parameter),
            user: github.user,
            ...body,
          }),
        },
      ],
    [`PATCH ${REPO}/issues/comments/{comment_id}`]: ({ body, parameter }) =>
      tooLong(body) || (!commentOf(parameter) && NOT_FOUND) || [200, Object.assign(commentOf(parameter), body)],
    [`DELETE ${REPO}/issues/comments/{comment_id}`]: ({ parameter }) =>
      commentOf(parameter)
        ? github.comments.splice(github.comments.indexOf(commentOf(parameter)), 1) && [204]
        : NOT_FOUND,
  };
}

function checkRoutes(github) {
  function overLimit({ title, summary, annotations = [] }) {
    const isOver =
      annotations.length > 50 ||
      Buffer.byteLength(summary) > 65_535 ||
      [{ title }, ...annotations].some((part) => part.title.length > 255);
    return isOver && [422, { message: 'Validation Failed' }];
  }
  const shown = ({ output: { annotations, ...output }, ...run }) => ({
    ...run,
    output: { ...output, annotations_count: annotations.length },
  });
  return {
    [`POST ${REPO}/check-runs`]({ body }) {
      if (github.user.type !== 'Bot') return [403, { message: 'You must authenticate via a GitHub App.' }];
      return (
        overLimit(body.output) || [201, { id: github.checkRuns.push({ ...body, id: github.checkRuns.length + 1 }) }]
      );
    },
    [`GET ${REPO}/check-runs/{check_run_id}`]: ({ parameter }) => [200, shown(github.checkRuns[parameter - 1])],
    [`PATCH ${REPO}/check-runs/{check_run_id}`]({ body, parameter }) {
      const run = github.checkRuns[parameter - 1];
      const annotations = [...run.output.annotations, ...(body.output.annotations ?? [])];
      return overLimit(body.output) || [200, Object.assign(run, body, { output: { ...body.output, annotations } })];
    },
    [`GET ${REPO}/commits/{ref}/check-runs`]({ parameter, query }) {
      const runs = github.checkRuns.filter(
        ({ head_sha, name }) => head_sha === parameter && name === (query.get('check_name') ?? name),
      );
      const listed = query.get('filter') === 'all' ? runs : [...new Map(runs.map((run) => [run.name, run])).values()];
      return [200, { check_runs: paged(listed.toReversed().map(shown), query)[1] }];
    },
  };
}

const artifactOf = (github, id) =>
  github.runs.flatMap(({ artifacts }) => artifacts).find((artifact) => artifact.id === Number(id));

/** Lists give the newest first. */
function runRoutes(github, addresses) {
  const having = (query, name, value) => value === (query.get(name) ?? value);
  const artifactsIn = (runs, query) => {
    const all = runs.flatMap(({ id, artifacts }) =>
      artifacts.map((one) => ({ ...one, zip: undefined, workflow_run: { id } })),
    );
    return [
      200,
      {
        artifacts: paged(
          all.filter(({ name }) => having(query, 'name', name)),
          query,
        )[1],
      },
    ];
  };
  return {
    [`GET ${REPO}/actions/runs`]({ query }) {
      const runs = github.runs.filter(
        (run) => having(query, 'head_sha', run.head_sha) && having(query, 'event', run.event),
      );
      return [
        200,
        { workflow_runs: paged(runs.toReversed(), query)[1].map((run) => ({ ...run, artifacts: undefined })) },
      ];
    },
    [`GET ${REPO}/actions/runs/{run_id}`]: () => [200, { run_started_at: github.attemptStartedAt }],
    [`GET ${REPO}/actions/artifacts`]: ({ query }) => artifactsIn(github.runs.toReversed(), query),
    [`GET ${REPO}/actions/runs/{run_id}/artifacts`]: ({ parameter, query }) =>
      artifactsIn(
        github.runs.filter(({ id }) => id === Number(parameter)),
        query,
      ),
    [`GET ${REPO}/actions/artifacts/{artifact_id}/{archive_format}`]({ parameter }) {
      if (!artifactOf(github, parameter).zip) return [410, { message: 'Gone' }];
      const signature = String(github.requests.length);
      addresses.add(signature);
      return [302, undefined, { location: `${github.env.GITHUB_API_URL}/storage/${parameter}?sig=${signature}` }];
    },
  };
}

/** The variables and the payload of a pull request from a branch of `repository`. */
export function pullRequest(repository = 'acme/brake', branch = 'feature', name = 'pull_request', sha = HEAD_SHA) {
  return {
    env: {
      GITHUB_EVENT_NAME: name,
      GITHUB_REF: name === 'pull_request' ? 'refs/pull/5/merge' : 'refs/heads/main',
      GITHUB_HEAD_REF: branch,
    },
    event: {
      pull_request: {
        number: 5,
        base: { ref: 'main' },
        head: { ref: branch, sha, repo: repository && { full_name: repository } },
      },
    },
  };
}

export function workflowRun(repository, pull_requests = []) {
  const run = { head_sha: HEAD_SHA, head_branch: 'main', head_repository: { full_name: repository }, pull_requests };
  return { env: { GITHUB_EVENT_NAME: 'workflow_run' }, event: { workflow_run: run, repository: { id: 1 } } };
}
