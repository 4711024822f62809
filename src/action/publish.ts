import { appendFileSync } from 'node:fs';
import * as core from '@actions/core';
import { messageOf } from '../base/errors.js';
import { blankSecrets } from '../base/text.js';
import type { Place } from '../graph/problem.js';
import { gapGroups } from '../render/gap-lines.js';
import type { SummaryContext } from '../render/markdown/summary-context.js';
import { MAX_SUMMARY_BYTES, renderSummary } from '../render/markdown/summary.js';
import { setOutputs } from './action-outputs.js';
import { collectAnnotations } from './annotations/collect.js';
import { showAnnotations } from './annotations/show.js';
import { uploadArtifact } from './artifact.js';
import { Checkout } from './checkout.js';
import { Api } from './github/api.js';
import { createCheckRun } from './github/check-run.js';
import { keepComment } from './github/comment.js';
import { commitFiles } from './github/commit.js';
import { Skipped, type Job } from './job.js';
import { info } from './log.js';
import { secretsOf } from './secrets.js';

/** Runs the publishers that are on. One that fails does not stop the others. Gives the errors. */
export async function publish(job: Job): Promise<string[]> {
  const { outcome, publishing, environment } = job;
  const errors: string[] = [];
  const warnings = [...outcome.warnings];

  async function attempt(what: string, isOn: boolean, publisher: () => unknown): Promise<void> {
    try {
      if (isOn) await publisher();
    } catch (error) {
      const verb = error instanceof Skipped ? 'was skipped' : 'failed';
      const message = blankSecrets(`${what} ${verb}: ${messageOf(error)}`, secretsOf(publishing.token));
      (error instanceof Skipped ? warnings : errors).push(message);
      if (error instanceof Skipped) core.warning(message);
    }
  }

  const api = new Api(environment, publishing.token);
  const checkout = new Checkout(environment);
  const written = new Set(outcome.written);
  // What this run wrote is not in the tested commit.
  const urlOf = (place: Place): string | undefined => (written.has(place.file) ? undefined : checkout.urlOf(place));
  const context: SummaryContext = { title: publishing.title, workspace: environment.workspace, links: [], urlOf };
  const markdown = (maxBytes: number): string =>
    renderSummary({ ...outcome, warnings, causes: [...outcome.causes, ...errors] }, context, maxBytes);
  const hasFiles = outcome.written.length > 0;

  await attempt('The upload', publishing.upload && hasFiles, async () => {
    const { name, id, url } = await uploadArtifact(job);
    setOutputs({ 'artifact-name': name, 'artifact-id': id, 'artifact-url': url });
    context.links.push({ text: 'Download the reports', url });
  });
  await attempt('The commit', publishing.commit && hasFiles, async () => {
    const sha = await commitFiles(job, api, checkout);
    if (!sha) return;
    setOutputs({ 'commit-sha': sha });
    context.links.push({ text: `Commit ${sha.slice(0, 7)}`, url: `${checkout.url}/commit/${sha}` });
  });
  await attempt('The comment', publishing.comment, () => keepComment(job, api, markdown));
  await attempt('The check run', publishing.checkRun, () =>
    createCheckRun(job, api, markdown, collectAnnotations(outcome, checkout)),
  );
  await attempt('Annotating', publishing.annotations, () =>
    showAnnotations(collectAnnotations(outcome, checkout), warnings.length + gapGroups(outcome).length),
  );
  await attempt('The job summary', publishing.summary, () => {
    if (environment.summaryFile) appendFileSync(environment.summaryFile, markdown(MAX_SUMMARY_BYTES));
    else info('No job summary was written, because GITHUB_STEP_SUMMARY is not set.');
  });
  return errors;
}
