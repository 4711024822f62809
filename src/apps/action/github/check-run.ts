import { conclusionOf } from '../../../assess/assessment.js';
import { groupsOf, unique } from '../../../base/collections.js';
import { count, shorten, someOf } from '../../../base/text.js';
import { failuresByCause } from '../../../write/by-cause.js';
import { changeHeadline } from '../../../write/change-words.js';
import { headlines } from '../../../write/headlines.js';
import { escapeMarkdown } from '../../../write/markdown/markdown-syntax.js';
import type { Annotation } from '../annotations/annotations.js';
import { type Job, jobKey, jobLabel } from '../job.js';
import { info } from '../log.js';
import type { Api } from './api.js';
import { GET_REF } from './commit.js';
import { standsForTested } from './tested.js';
import { newWriter, standingResults, wordOfWriter, writerOfWord } from './writers.js';

const ANNOTATIONS_A_REQUEST = 50;
/** Takes 200 of the 500 writing requests that a token may make in an hour. */
const MAX_ANNOTATIONS = 10_000;
const MAX_SUMMARY_BYTES = 65_535;
const MAX_TITLE_LENGTH = 255;

/** Leaves room for what is said of other jobs and of annotations. */
const NOTE_BYTES = 4000;
const OTHERS_NOTE = /^> \[!CAUTION\]\n> This check failed in .*\n\n/;
/** GitHub shows only the latest check run of a name. So each of ours carries its job's own result in its external ID. */
const EXTERNAL_ID = /^xunit2rst (\w+) (success|failure) (\w+) ?(.*)$/s;

interface Output {
  title: string;
  summary: string;
}

/** What we say of a check run, in GitHub's words. */
interface Draft {
  name: string;
  external_id: string;
  conclusion?: string | null;
  output?: { title?: string | null; summary?: string | null; annotations_count?: number };
}

interface CheckRun extends Draft {
  id: number;
}

/** On the tested commit, and on the pull request's head if our own commits have moved that. */
export async function createCheckRun(
  job: Job,
  markdown: (maxBytes: number) => string,
  annotations: Annotation[],
): Promise<void> {
  const { outcome, publishing, environment, api, tested } = job;
  const ownConclusion = conclusionOf(outcome);
  // Any other conclusion, even `neutral`, would satisfy a required check for a head that was not tested.
  if (tested.isOfBaseBranch && ownConclusion !== 'failure')
    return info('No check run was created, because this job did not test the head of the pull request.');
  const shown = annotations.slice(0, MAX_ANNOTATIONS).map(toCheckAnnotation);
  const leftOut = annotations.length - shown.length;
  const name = shorten(publishing.title, MAX_TITLE_LENGTH);
  const ofChanges = outcome.changes ? changeHeadline(outcome.changes, failuresByCause(outcome)).split('\n', 1) : [];
  const title = shorten([...ofChanges, ...headlines(outcome)].join(' · ') || publishing.title, MAX_TITLE_LENGTH);
  const summary =
    markdown(MAX_SUMMARY_BYTES - NOTE_BYTES) + (leftOut > 0 ? `\n${leftOut} more annotations are left out.\n` : '');

  // A push and a pull request's run of one job test different things, and so do two steps.
  const key = jobKey(job, environment.testingEvent, environment.step);
  // It is unique, so that a request whose answer was lost can be found.
  const writer = wordOfWriter(newWriter(environment));
  const external_id = `xunit2rst ${key} ${ownConclusion} ${writer} ${shorten(jobLabel(job), 150)}`;
  const others = failedJobs([...(await ownCheckRuns(api, tested.sha, name)), { name, external_id }]);
  others.delete(writer);
  const draft: Draft = {
    name,
    external_id,
    conclusion: others.size > 0 ? 'failure' : ownConclusion,
    output: withOthers({ title, summary }, others),
  };
  async function publishOn(sha: string): Promise<void> {
    await create(api, sha, draft, shown);
    await settle(job, sha, name);
  }
  await publishOn(tested.sha);
  const head = await movedHead(job);
  if (head) await publishOn(head);
  info(`Created the check run "${publishing.title}" with ${count(shown.length, 'annotation')}.`);
}

function withOthers(output: Output, failed: Map<string, string>): Output {
  if (failed.size === 0) return output;
  const jobs = someOf(unique(failed.values()), 3);
  return {
    title: shorten(`Failed in ${jobs}`, MAX_TITLE_LENGTH),
    summary: `> [!CAUTION]\n> This check failed in ${escapeMarkdown(jobs)}. Below are the results of another job. Jobs of the same name must be re-run together, or each get a variant.\n\n${output.summary.replace(OTHERS_NOTE, '')}`,
  };
}

async function create(api: Api, sha: string, draft: Draft, annotations: object[]): Promise<void> {
  const { name, external_id } = draft;
  const conclusion = draft.conclusion === 'failure' ? 'failure' : 'success';
  const outputFrom = (start: number): object => ({
    ...outputOf(draft),
    annotations: annotations.slice(start, start + ANNOTATIONS_A_REQUEST),
  });
  const { id } = await api.request<CheckRun>(
    'POST check-runs',
    { name, head_sha: sha, external_id, status: 'completed', conclusion, output: outputFrom(0) },
    async () => (await ownCheckRuns(api, sha, name)).find((run) => run.external_id === external_id),
  );
  for (let start = ANNOTATIONS_A_REQUEST; start < annotations.length; start += ANNOTATIONS_A_REQUEST) {
    // An update appends its annotations, so it must not take effect twice.
    await api.request(`PATCH check-runs/${id}`, { output: outputFrom(start) }, async () => {
      const { output } = await api.request<CheckRun>(`GET check-runs/${id}`);
      return (output?.annotations_count ?? 0) > start || undefined;
    });
  }
}

/**
 * Jobs run at the same time, so a green check run may follow a red one that it did not see. The job that looks last
 * sees both.
 */
async function settle({ api, tested }: Job, sha: string, name: string): Promise<void> {
  const runs = await ownCheckRuns(api, sha, name);
  const ofTested = sha === tested.sha ? [] : await ownCheckRuns(api, tested.sha, name);
  const failed = new Map([...failedJobs(runs), ...failedJobs(ofTested)]);
  const latest = runs.at(-1);
  if (!latest || failed.size === 0 || latest.conclusion === 'failure') return;
  const output = withOthers(outputOf(latest), failed);
  await api.request(`PATCH check-runs/${latest.id}`, { conclusion: 'failure', output });
}

async function movedHead(job: Job): Promise<string | undefined> {
  const { api, tested, environment } = job;
  if (!environment.payload.pull_request || !tested.branch) return undefined;
  const ref = await api.ifAvailable<{ object: { sha: string } }>(GET_REF, { ref: `heads/${tested.branch}` });
  const head = ref?.object.sha;
  return head && head !== tested.sha && (await standsForTested(head, job)) ? head : undefined;
}

/** Jobs that ended before the head moved could not put their check runs on it. */
export async function carryOverCheckRuns(job: Job): Promise<void> {
  const { api, tested } = job;
  const head = await movedHead(job);
  if (!head) return;
  const present = new Set((await ownCheckRuns(api, head)).map(({ name }) => name));
  const latest = new Map((await ownCheckRuns(api, tested.sha)).map((run) => [run.name, run]));
  for (const [name, run] of latest) if (!present.has(name)) await create(api, head, run, []);
}

/** Those that this action made on a commit, the oldest first. */
async function ownCheckRuns(api: Api, ref: string, name?: string): Promise<CheckRun[]> {
  const route = 'GET commits/{ref}/check-runs';
  const all = await api.list<CheckRun>(route, { ref, check_name: name, filter: 'all' }, 'check_runs');
  return all.filter(({ external_id }) => EXTERNAL_ID.test(external_id)).sort((left, right) => left.id - right.id);
}

/** The label of each failure that still stands, by its writer. */
function failedJobs(runs: readonly Draft[]): Map<string, string> {
  const results = runs.map(({ external_id }) => {
    const [, key, conclusion, word = '', label] = EXTERNAL_ID.exec(external_id) ?? [];
    return { ...writerOfWord(word), word, key, hasFailed: conclusion === 'failure', label: label || 'another job' };
  });
  const standing = groupsOf(results, ({ key }) => key).flatMap((ofJob) => standingResults(ofJob));
  return new Map(standing.flatMap(({ word, hasFailed, label }) => (hasFailed ? [[word, label]] : [])));
}

function outputOf({ name, output }: Draft): Output {
  return { title: output?.title ?? name, summary: output?.summary ?? '' };
}

function toCheckAnnotation({ subject, title, locate }: Annotation): object {
  // The API needs a path. The runner gives this one to its own annotations that have none.
  const { file = '.github', line = 1, message } = locate();
  const annotation_level = subject === 'problem' ? 'warning' : 'failure';
  return { path: file, start_line: line, end_line: line, annotation_level, title, message };
}
