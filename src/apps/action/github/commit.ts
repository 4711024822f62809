import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import * as core from '@actions/core';
import { partition } from '../../../base/collections.js';
import { UserError } from '../../../base/message.js';
import { count, someOf } from '../../../base/text.js';
import { isInside, realPath, relativePath } from '../../../host/paths.js';
import { readBytes } from '../../../host/read.js';
import { withFilesOfOtherJob } from '../artifact.js';
import { remotesOf } from '../checkout.js';
import { htmlReportOf, type Job, Skipped } from '../job.js';
import { info } from '../log.js';
import { type Api, isRefusal, unlessRefused } from './api.js';
import { EarlierCommits } from './earlier-commits.js';
import { type Commit, commitThatRan, getCommit, TESTED_TRAILER } from './tested.js';

/** In each round one job succeeds, so this many jobs can commit at once. */
const MAX_ROUNDS = 20;
/** Trees are reported to fail from about 2.5 MB. Inline content spares a request a file, of which 500 an hour are allowed. */
const MAX_TREE_BYTES = 1_800_000;
const MAX_TREE_ENTRIES = 1000;
const MAX_INLINE_BYTES = 800_000;
const FORBIDDEN = /(^|\/)\.git(\/|$)|^\.github\/workflows(\/|$)/i;
const PROTECTED = /protect|rule|through a pull request|status check|review|signature|not authorized/i;
const RACE = /fast.?forward|already exists|cannot be updated|cannot lock|conflict|expected/i;

export const GET_REF = 'GET git/ref/{ref}';

interface RepositoryFile {
  /** In the repository. */
  path: string;
  /** On disk. */
  source: string;
  /** Set once GitHub has the content, so that a later attempt need not send it again. */
  blobSha?: string;
}

type TreeEntry = { path: string; mode: '100644'; type: 'blob' } & ({ sha: string } | { content: string });

/** The HTML report holds a time, so every run would commit it. */
export function filesToCommit(job: Job): string[] {
  const report = htmlReportOf(job);
  return job.outcome.written.filter((file) => file !== report);
}

/**
 * Commits the written files through the Git Data API. Gives the commit, or nothing if no file changed. `hasRival` says
 * that another job of this run has taken the name of our artifact.
 */
export async function commitFiles(job: Job, hasRival: boolean): Promise<string | undefined> {
  const { api, checkout, environment, tested } = job;
  const { commitBranch } = job.publishing;
  const branch = commitBranch || tested.branch;
  if (!branch) {
    throw new Skipped(
      `this ${environment.eventName || 'local'} run did not test a branch of this repository. ` +
        'Set "commit-branch" to commit its results all the same.',
    );
  }
  if (tested.isOfBaseBranch && !commitBranch)
    throw new Skipped('this job tested the base branch, so its results do not belong on the pull request.');
  if (checkout.stranger) {
    throw new UserError(
      `the workspace holds ${checkout.stranger}, and ${environment.repository} is nowhere in it. Check that out too and write into it, or turn "commit" off.`,
    );
  }
  warnOfSharedFile(job);
  const files = filesToCommit(job).map((source) => repositoryFile(source, job));

  const earlier = new EarlierCommits(
    job,
    files.map((file) => file.path),
    branch === tested.branch,
  );
  for (let round = 1; round <= MAX_ROUNDS; round++) {
    const tip = await readTip(api, branch);
    if (!tip && !commitBranch) throw new Skipped(`the branch "${branch}" no longer exists.`);
    const base = tip?.tree.sha;
    const whole = await createTree(job, files, base);
    if (whole === base) {
      info(`The files on "${branch}" are up to date, so there is nothing to commit.`);
      return undefined;
    }

    const { ofOtherJobs, ofNewerCommits, trailers } = await earlier.guardedBelow(tip);
    const [left, own] = partition(files, (file) => ofNewerCommits.includes(file.path));
    const ofRival = hasRival && environment.runAttempt === 1 ? await keptByRival(job, own, base) : [];
    const shared = own.filter((file) => ofOtherJobs.includes(file.path) || ofRival.includes(file));
    if (shared.length > 0 && (await createTree(job, shared, base)) !== base) throw clashOver(shared, job);
    if (left.length > 0)
      info(
        `A newer commit has written ${someOf(
          left.map((file) => file.path),
          3,
        )}, which this run leaves alone.`,
      );
    const tree = left.length === 0 ? whole : own.length > 0 ? await createTree(job, own, base) : base;
    if (tree === base) return undefined;

    // With no author or committer, GitHub signs the commit.
    const commit = { message: messageFor(job, branch, trailers), tree, parents: tip ? [tip.sha] : [] };
    const { sha } = await api.request<Commit>('POST git/commits', commit);
    if (await moveBranch(api, branch, sha, round, tip?.sha)) {
      info(`Committed ${count(own.length, 'file')} to "${branch}" as ${sha}.`);
      return sha;
    }
    info(`Another job moved "${branch}". Building on its new tip.`);
    await sleep(Math.random() * Math.min(200 * 2 ** round, 4000));
  }
  throw new UserError(
    `"${branch}" moved ${MAX_ROUNDS} times in a row. Let fewer jobs commit at once, with "concurrency".`,
  );
}

/** The files that the branch has just as the other job wrote them. In a re-run, that artifact may be this job's own. */
function keptByRival(job: Job, files: RepositoryFile[], base: string | undefined): Promise<RepositoryFile[]> {
  return withFilesOfOtherJob(job, async (copies) => {
    const shared = files.filter(({ source }) => copies.has(source));
    const theirs = shared.map(({ path, source }) => ({ path, source: copies.get(source) ?? source }));
    return shared.length > 0 && (await createTree(job, theirs, base)) === base ? shared : [];
  });
}

/** A variant gives each job a folder of its own, but cannot rename a file that the user chose. */
function clashOver(files: readonly RepositoryFile[], { settings }: Job): UserError {
  const names = someOf(
    files.map((file) => file.path),
    3,
  );
  return new UserError(
    `another job or step of this run has committed ${names} with other content, and a pass must not replace a failure.`,
    settings.variant
      ? 'Give each its own "variant", and put that into the path of each single file, such as "trace-report".'
      : 'Give each its own "variant", and give "output" a folder.',
  );
}

/** The clash would show only once the jobs have different results. */
function warnOfSharedFile({ outcome, settings: { variant, output } }: Job): void {
  const isFile = outcome.rst?.documents.some((document) => document.path === outcome.rst?.output);
  if (!variant || !isFile || variant.slug.split('-').every((word) => output.includes(word))) return;
  core.warning(
    `The jobs of this matrix would overwrite each other's ${output}. Give "output" a folder, or a name with the matrix's values in it.`,
  );
}

function repositoryFile(source: string, { checkout, environment: { workspace } }: Job): RepositoryFile {
  const real = realPath(source);
  // A file beside the checkout keeps its path in the workspace, as in a job without one.
  const isBeside = !isInside(realPath(checkout.root), real) && remotesOf(workspace).length === 0;
  const root = realPath(isBeside ? workspace : checkout.root);
  const shown = relativePath(checkout.root, source);
  if (!isInside(root, real))
    throw new UserError(`${shown} lies outside the repository. Write it inside, or turn "commit" off.`);
  const path = relativePath(root, real);
  if (FORBIDDEN.test(path)) throw new UserError(`${shown} lies under .git or .github/workflows. Write it elsewhere.`);
  return { path, source };
}

function messageFor({ publishing, tested, environment }: Job, branch: string, trailers: readonly string[]): string {
  // Without this, Dependabot stops rebasing a branch that others have committed to.
  const skip =
    /^dependabot[/_-]/.test(branch) || environment.actor === 'dependabot[bot]' ? '[dependabot skip]\n\n' : '';
  const merge = tested.merge ? `Tested-merge: ${tested.merge}\n` : '';
  return `${publishing.commitMessage}\n\n${skip}${TESTED_TRAILER} ${commitThatRan(tested)}\n${merge}${trailers.join('\n')}\n`;
}

async function readTip(api: Api, branch: string): Promise<Commit | undefined> {
  const request = api.request<{ object: { sha: string } }>(GET_REF, { ref: `heads/${branch}` });
  const ref = await unlessRefused(request, 404).catch((error: unknown) => {
    throw isRefusal(error, 409) ? new UserError('the repository is empty. Push a first commit.') : error;
  });
  return ref && getCommit(api, ref.object.sha);
}

/** False if another job moved or made the branch first. */
async function moveBranch(api: Api, branch: string, sha: string, round: number, tip?: string): Promise<boolean> {
  const findEffect = async (): Promise<true | undefined> => (await readTip(api, branch))?.sha === sha || undefined;
  try {
    if (tip) await api.request('PATCH git/refs/{ref}', { ref: `heads/${branch}`, force: false, sha }, findEffect);
    else await api.request('POST git/refs', { ref: `refs/heads/${branch}`, sha }, findEffect);
    return true;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    // A protected branch and a race have the same status, and only the message tells them apart.
    if (PROTECTED.test(error.message.replaceAll(`refs/heads/${branch}`, ''))) {
      throw new UserError(
        `the branch "${branch}" is protected. ${error.message} Set "commit-branch" to a branch that is not.`,
      );
    }
    if ([409, 422].includes(error.status) && RACE.test(error.message)) return false;
    if (!/reference update failed/i.test(error.message)) throw error;
    // GitHub gives this same answer for a race, for a passing fault, and for a branch name that is not possible.
    if (round === 1 || (await readTip(api, branch))?.sha !== tip) return false;
    throw new UserError(
      `${error.message} A rule may forbid "${branch}", or another branch may be named as its folder or lie below it. Set "commit-branch" to another name.`,
    );
  }
}

/** The tree of `baseTree` with the files added, built as a chain of small trees. */
async function createTree(job: Job, files: RepositoryFile[], baseTree?: string): Promise<string | undefined> {
  let sha = baseTree;
  let tree: TreeEntry[] = [];
  let bytes = 0;

  async function send(): Promise<void> {
    // Without base_tree, every other file would be deleted.
    ({ sha } = await job.api.request<{ sha: string }>('POST git/trees', { base_tree: sha, tree }));
    tree = [];
    bytes = 0;
  }

  for (const file of files) {
    const entry = await entryFor(job, file);
    const entryBytes = Buffer.byteLength(JSON.stringify(entry));
    if (tree.length === MAX_TREE_ENTRIES || bytes + entryBytes > MAX_TREE_BYTES) await send();
    tree.push(entry);
    bytes += entryBytes;
  }
  await send();
  return sha;
}

async function entryFor({ api, environment }: Job, file: RepositoryFile): Promise<TreeEntry> {
  const entry = { path: file.path, mode: '100644', type: 'blob' } as const;
  if (file.blobSha) return { ...entry, sha: file.blobSha };

  const bytes = readBytes(file.source);
  const objectFormat = environment.sha.length === 64 ? 'sha256' : 'sha1';
  file.blobSha = createHash(objectFormat).update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
  if (bytes.length <= MAX_INLINE_BYTES) return { ...entry, content: bytes.toString() };
  await api.request('POST git/blobs', { content: bytes.toString('base64'), encoding: 'base64' });
  return { ...entry, sha: file.blobSha };
}
