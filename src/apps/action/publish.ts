import * as core from '@actions/core';
import { lazily } from '../../base/collections.js';
import { messageOf } from '../../base/message.js';
import { blankSecrets } from '../../base/text.js';
import { appendText } from '../../host/write.js';
import type { Notice } from '../../model/notice.js';
import type { Place } from '../../model/place.js';
import { gapGroups } from '../../write/findings.js';
import type { SummaryContext } from '../../write/markdown/detail.js';
import { MAX_SUMMARY_BYTES, renderSummary } from '../../write/markdown/summary.js';
import { setOutputs } from './action-outputs.js';
import { collectAnnotations, showAnnotations } from './annotations/annotations.js';
import { uploadHtmlReport, uploadReports } from './artifact.js';
import { leavesBaseline, uploadBaseline } from './baseline/leave-baseline.js';
import { unlessRefused } from './github/api.js';
import { carryOverCheckRuns, createCheckRun } from './github/check-run.js';
import { keepComment } from './github/comment.js';
import { commitFiles, filesToCommit } from './github/commit.js';
import { explainDenial } from './github/denials.js';
import { caveatOf, commitThatRan, shortSha } from './github/tested.js';
import { htmlReportOf, type Job, jobLabel, Skipped } from './job.js';
import { info } from './log.js';

/** Runs the publishers that are on. One that fails does not stop the others. Gives the run's causes and their errors. */
export async function publish(job: Job): Promise<Notice[]> {
  const { outcome, publishing, environment, checkout, tested } = job;
  const warnings = [...outcome.warnings];
  const causes = [...outcome.causes];
  // What is published later also tells what went wrong before it.
  const soFar = { ...job, outcome: { ...outcome, warnings, causes } };

  /** Gives whether the publisher did its work. `permission` is named if GitHub denies a request. */
  async function attempt(what: string, isOn: boolean, publisher: () => unknown, permission = ''): Promise<boolean> {
    try {
      if (isOn) await publisher();
      return isOn;
    } catch (thrown) {
      const error = permission ? explainDenial(thrown, permission, environment) : thrown;
      const isSkipped = error instanceof Skipped;
      const verb = isSkipped ? 'was skipped' : 'failed';
      const message = blankSecrets(`${what} ${verb}: ${messageOf(error)}`, job.secrets);
      (isSkipped ? warnings : causes).push({ message });
      if (isSkipped) core.warning(message);
      return false;
    }
  }

  const written = new Set(outcome.written);
  // What this run wrote is not in the tested commit.
  const urlOf = (place: Place): string | undefined =>
    written.has(place.file) ? undefined : checkout.urlOf(place, environment.repository && tested.checkedOut);
  const context: SummaryContext = {
    title: publishing.title,
    workspace: environment.workspace,
    links: linksToRun(job),
    urlOf,
    caveat: caveatOf(tested),
  };
  if (context.caveat) core.warning(context.caveat);
  const markdown = (maxBytes: number, isComment = false): string =>
    renderSummary(soFar.outcome, { ...context, isComment }, maxBytes);
  const annotations = lazily(() => collectAnnotations(job));
  const htmlReport = htmlReportOf(job);

  let hasRival = false;
  const isUploaded = await attempt('The upload', publishing.upload && written.size > 0, async () => {
    const artifact = await uploadReports(job);
    const { name, id, url } = artifact;
    hasRival = artifact.hasRival;
    setOutputs({ 'artifact-name': name, 'artifact-id': id, 'artifact-url': url });
    context.links.push({ text: 'Download the reports', url });
  });
  // Where the first upload was skipped, this one would only repeat its warning.
  if (htmlReport)
    await attempt('The upload of the HTML report', isUploaded, async () => {
      const { url } = await uploadHtmlReport(job, htmlReport);
      setOutputs({ 'html-report-url': url });
      context.links.unshift({ text: 'Open the evidence report', url });
    });
  await attempt('The upload of the baseline', leavesBaseline(job), () => uploadBaseline(job));

  async function commit(): Promise<void> {
    const sha = await commitFiles(job, hasRival);
    if (!sha) return;
    setOutputs({ 'commit-sha': sha });
    context.links.push({ text: `Commit ${shortSha(sha)}`, url: `${checkout.url}/commit/${sha}` });
  }
  const comment = (): Promise<void> => keepComment(soFar, (maxBytes) => markdown(maxBytes, true));
  const checkRun = async (): Promise<void> => createCheckRun(soFar, markdown, await annotations());
  await attempt('The commit', publishing.commit && filesToCommit(job).length > 0, commit, 'contents: write');
  await attempt('The comment', publishing.comment, comment, 'pull-requests: write');
  await attempt('The check run', publishing.checkRun, checkRun, 'checks: write');
  // A job that only commits may well lack the permission.
  await attempt('Moving the check runs', publishing.checkRun || publishing.commit, () =>
    unlessRefused(carryOverCheckRuns(job)),
  );
  await attempt('Annotating', publishing.annotations, async () =>
    showAnnotations(await annotations(), warnings.length + gapGroups(outcome).length),
  );
  await attempt('The job summary', publishing.summary, () => {
    if (environment.summaryFile) appendText(environment.summaryFile, markdown(MAX_SUMMARY_BYTES));
    else info('No job summary was written, because GITHUB_STEP_SUMMARY is not set.');
  });
  return causes;
}

function linksToRun(job: Job): SummaryContext['links'] {
  const { environment, checkout, tested } = job;
  if (!environment.repository || !tested.sha) return [];
  const sha = commitThatRan(tested);
  return [
    { text: `Tested ${shortSha(sha)}`, url: `${checkout.url}/commit/${sha}` },
    { text: jobLabel(job) || 'Run', url: environment.runUrl },
  ];
}
