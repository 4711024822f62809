// What a commit must not replace: the files of another job of this run, and those of a run of a newer commit.
import path from 'node:path';
import { groupBy, memoized, without } from '../../../base/collections.js';
import { isInside, sharedFolder } from '../../../host/paths.js';
import { type Job, jobKey } from '../job.js';
import { unlessRefused } from './api.js';
import {
  type Commit,
  commitThatRan,
  COMPARE,
  type Comparison,
  getCommit,
  MAX_COMPARED_FILES,
  reportedCommitOf,
} from './tested.js';

/** Each takes up to three requests. The commits of one attempt that follow each other are one step. */
const MAX_STEPS = 30;
const WRITER = /^Test-run: (\d*) attempt (\d+) job (\w+)(?: after (\w+))?$/m;
/** Marks a commit that lies above that of a newer one, so that a search does not end there. */
const LATE = 'Newer-commit:';

export interface Guarded {
  ofOtherJobs: string[];
  ofNewerCommits: string[];
  /** For the message of our commit, by which later runs find all this. */
  trailers: string[];
}

/** What one of our commits says of the job that made it. */
interface Author {
  run: string;
  attempt: number;
  job: string;
  /** The last commit before those of its attempt. Absent if they began the branch. */
  after?: string;
}

/** Searches a branch from its tip back, as far as its commits can matter. `files` are the paths that this job writes. */
export class EarlierCommits {
  // Another round of the same job meets the same commits.
  private readonly commitAt = memoized((sha: string) => getCommit(this.job.api, sha));
  private readonly compared = memoized((basehead: string) =>
    unlessRefused(this.job.api.request<Comparison>(COMPARE, { basehead }), 404, 422),
  );
  private readonly tested: string;
  private readonly key: string;

  constructor(
    private readonly job: Job,
    private readonly files: readonly string[],
    private readonly isTestedBranch: boolean,
  ) {
    this.tested = commitThatRan(job.tested);
    this.key = jobKey(job, job.environment.step);
  }

  async guardedBelow(tip: Commit | undefined): Promise<Guarded> {
    const { runId, runAttempt } = this.job.environment;
    const [ofOtherJobs, ofNewerCommits]: [string[], string[]] = [[], []];
    let newer: string | undefined;
    let hasMovedOn = false;
    let commit = tip;
    for (let step = 0; commit && commit.sha !== this.tested && step < MAX_STEPS; step++) {
      const [author, kinship] = [authorOf(commit), await this.kinshipOf(commit)];
      if (kinship === 'older' && !hasMovedOn) break;
      // Here the branch itself has moved on, perhaps by merging the reports of other branches. The search goes on,
      // since a newer commit may have put back the very bytes that the tested one has.
      const mayHaveMovedOn = kinship === 'none' && this.isTestedBranch && !hasMovedOn;
      if (mayHaveMovedOn && (await this.mergeBaseWith(commit.sha)) === this.tested) {
        ofNewerCommits.push(...(await this.changedBetween(this.tested, commit.sha)));
        newer ??= commit.sha;
        hasMovedOn = true;
      }
      const before = author ? author.after : commit.parents[0]?.sha;
      if (kinship === 'same' && author?.run === runId)
        ofOtherJobs.push(...(await this.writtenByOthers(commit, author)));
      if (kinship === 'newer') {
        ofNewerCommits.push(...(await this.writtenSince(before, commit)));
        newer ??= reportedCommitOf(commit);
      }
      commit = before ? await unlessRefused(this.commitAt(before), 404) : undefined;
    }

    const last = tip && reportedCommitOf(tip) === this.tested ? authorOf(tip) : undefined;
    const after = last?.run === runId && last.attempt === runAttempt ? last.after : tip?.sha;
    const writer = `Test-run: ${runId} attempt ${runAttempt} job ${this.key}${after ? ` after ${after}` : ''}`;
    return { ofOtherJobs, ofNewerCommits, trailers: newer ? [writer, `${LATE} ${newer}`] : [writer] };
  }

  /** How the commit that it reports on is related to the tested one. */
  private async kinshipOf(commit: Commit): Promise<'same' | 'older' | 'older, but late' | 'newer' | 'none'> {
    const reported = reportedCommitOf(commit);
    if (!reported || reported === this.tested) return reported ? 'same' : 'none';
    const mergeBase = await this.mergeBaseWith(reported);
    if (mergeBase === reported) return commit.message.includes(`\n${LATE} `) ? 'older, but late' : 'older';
    return mergeBase === this.tested ? 'newer' : 'none';
  }

  /** Within one attempt, every writer is another. In an earlier one, a job of this name is taken for this job. */
  private async writtenByOthers(last: Commit, { attempt, after }: Author): Promise<string[]> {
    const written = await this.writtenSince(after, last);
    if (attempt === this.job.environment.runAttempt || written.length === 0) return written;
    for await (const commit of this.commitsSince(after, last))
      if (authorOf(commit)?.job === this.key)
        return without(written, await this.writtenSince(commit.parents[0]?.sha, commit));
    return written;
  }

  /** Those of our files that the commits after `before` have changed, up to `last`. */
  private async writtenSince(before: string | undefined, last: Commit): Promise<string[]> {
    const listed = before && (await this.compared(`${before}...${last.sha}`))?.files;
    if (before && (listed?.length ?? 0) < MAX_COMPARED_FILES) return this.changedBetween(before, last.sha);
    // GitHub lists too few files of so large a change, and compares nothing with the start of a branch.
    const written: string[] = [];
    for await (const { sha, parents } of this.commitsSince(before, last))
      written.push(...(parents[0] ? await this.changedBetween(parents[0].sha, sha) : await this.presentIn(sha)));
    return written;
  }

  /** Where the list is cut, any file in the folder of the listed ones may be among the rest. */
  private async changedBetween(before: string, sha: string): Promise<string[]> {
    const listed = ((await this.compared(`${before}...${sha}`))?.files ?? []).map(({ filename }) => filename);
    if (listed.length < MAX_COMPARED_FILES) return this.files.filter((file) => listed.includes(file));
    const folder = sharedFolder(listed.map((file) => path.posix.dirname(file)));
    return this.files.filter((file) => isInside(folder, file));
  }

  private async presentIn(ref: string): Promise<string[]> {
    const present: string[] = [];
    for (const [folder, files] of groupBy(this.files, (file) => path.posix.dirname(file))) {
      const has = async (name: string): Promise<unknown> =>
        unlessRefused(this.job.api.request('GET contents/{+path}', { path: encodeURI(name), ref }), 404);
      if (files.length > MAX_STEPS) present.push(...(folder === '.' || (await has(folder)) ? files : []));
      else for (const file of files) if (await has(file)) present.push(file);
    }
    return present;
  }

  private async *commitsSince(before: string | undefined, last: Commit): AsyncIterable<Commit> {
    for (let commit = last; ;) {
      yield commit;
      const parent = commit.parents[0]?.sha;
      if (!parent || parent === before) return;
      commit = await this.commitAt(parent);
    }
  }

  private async mergeBaseWith(sha: string): Promise<string | undefined> {
    return (await this.compared(`${this.tested}...${sha}`))?.merge_base_commit.sha;
  }
}

function authorOf({ message }: Commit): Author | undefined {
  const [, run, attempt, job, after] = WRITER.exec(message) ?? [];
  return run !== undefined && job ? { run, attempt: Number(attempt), job, after } : undefined;
}
