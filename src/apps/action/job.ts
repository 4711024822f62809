import path from 'node:path';
import type { Outcome } from '../../assess/assessment.js';
import { unique } from '../../base/collections.js';
import { shortHash } from '../../base/text.js';
import { type RunFacts, timeOfRun } from '../../host/host.js';
import type { ActionInputs } from './action-inputs.js';
import type { Checkout } from './checkout.js';
import type { Environment } from './environment.js';
import type { Api } from './github/api.js';
import { commitThatRan, type Tested } from './github/tested.js';

/** What the job knows before it reads any report. */
export interface JobContext extends ActionInputs {
  environment: Environment;
  secrets: string[];
  api: Api;
  checkout: Checkout;
  tested: Tested;
}

/** What every publisher works from. */
export interface Job extends JobContext {
  outcome: Outcome;
}

/** A publisher cannot do its work here, through no fault of the workflow. The step warns and goes on. */
export class Skipped extends Error {}

/** The same in every run of one workflow, job, variant and title. It is stored on GitHub, so it must never change. */
export function jobKey({ environment, settings, publishing }: JobContext, ...more: string[]): string {
  const { workflowFile, workflow, job, payload } = environment;
  const parts = [workflowFile || workflow, payload.workflow_run?.name, job, settings.variant?.text, publishing.title];
  return shortHash([...parts, ...more].join('\0'));
}

/** How a person knows the job. */
export function jobLabel({ environment: { workflow, job }, settings: { variant } }: JobContext): string {
  return [[workflow, job].filter(Boolean).join(' / '), variant && `(${variant.text})`].filter(Boolean).join(' ');
}

export function factsOf(job: JobContext): RunFacts {
  const { environment, checkout, tested, publishing, settings } = job;
  const { repository, runId, runAttempt, ref } = environment;
  const facts = { title: publishing.title, time: timeOfRun(process.env) };
  if (!repository || !tested.sha) return { ...facts, commit: checkout.head.sha };
  const commit = commitThatRan(tested);
  const pushedTag = commit === environment.sha ? /^refs\/tags\/(.+)/.exec(ref)?.[1] : undefined;
  const tags = unique([...(pushedTag ? [pushedTag] : []), ...checkout.tagsOf(commit)]);
  return {
    ...facts,
    tags: tags.length > 0 ? tags : undefined,
    repository: checkout.url,
    commit,
    commitUrl: `${checkout.url}/commit/${commit}`,
    merge: tested.merge,
    docsCommit: settings.docs && ![commit, tested.merge].includes(tested.checkedOut) ? tested.checkedOut : undefined,
    ref: refOf(job),
    run: {
      name: [jobLabel(job), `run ${runId}`, `attempt ${runAttempt}`].filter(Boolean).join(', '),
      url: `${environment.runUrl}/attempts/${runAttempt}`,
    },
  };
}

/** The job may have checked out another branch than that of its event. */
function refOf({ environment: { payload, ref, sha }, tested }: JobContext): string | undefined {
  if (payload.workflow_run?.head_branch) return payload.workflow_run.head_branch;
  if (tested.branch && !tested.isOfBaseBranch) return `refs/heads/${tested.branch}`;
  return tested.sha === (payload.pull_request?.head?.sha ?? sha) ? ref : undefined;
}

/** The HTML report, if the run wrote one. */
export function htmlReportOf({ settings, environment, outcome }: Job): string | undefined {
  const file = path.resolve(environment.workspace, settings.htmlReport);
  return outcome.written.includes(file) ? file : undefined;
}
