import * as core from '@actions/core';
import type { Outcome } from '../../assess/assessment.js';
import { describeCrash, spell } from '../../base/message.js';
import { VERSION } from '../../base/version.js';
import { secretValuesOf } from '../../host/secret-values.js';
import { withCure } from '../../model/notice.js';
import { gatherInputs } from '../../read/reports/inputs/input-files.js';
import { describeWithPaste, gapGroupsBesideCauses, warningsBesideGaps } from '../../write/findings.js';
import { describeWritten, hintOnSphinx } from '../../write/headlines.js';
import { jobLines } from '../../write/log/trace-lines.js';
import { runPipeline } from '../pipeline.js';
import { actionFinder, readInputs } from './action-inputs.js';
import { outputsOf, setOutputs } from './action-outputs.js';
import { fetchBaseline } from './baseline/fetch-baseline.js';
import { Checkout } from './checkout.js';
import { Environment } from './environment.js';
import { Api } from './github/api.js';
import { findTested } from './github/tested.js';
import { factsOf, type JobContext } from './job.js';
import { info } from './log.js';
import { publish } from './publish.js';
import { secretsOf, templateEnvironment } from './secrets.js';

export async function run(): Promise<void> {
  const environment = new Environment();
  let outcome: Outcome | undefined;
  try {
    const inputs = await readInputs(environment);
    info(`xunit2rst ${VERSION}`);
    if (inputs.settings.projectFile) info(`Read ${inputs.settings.projectFile}.`);
    const api = new Api(environment, inputs.publishing.token);
    const checkout = new Checkout(environment);
    const tested = await findTested(environment, checkout, api);
    const job = { ...inputs, environment, secrets: secretsOf(inputs.publishing.token), api, checkout, tested };
    outcome = await work(job);
    setOutputs(outputsOf(outcome));
    [...hintOnSphinx(outcome), ...jobLines(outcome, outcome.hasInput ? [describeWritten(outcome)] : [])].forEach(info);
    for (const group of gapGroupsBesideCauses(outcome)) (group.isAccepted ? info : core.warning)(group.line);
    for (const warning of warningsBesideGaps(outcome)) core.warning(describeWithPaste(warning));

    const causes = await publish({ ...job, outcome });
    const lines = causes.flatMap((cause) => [spell(withCure(cause)), cause.toPaste]);
    if (causes.length > 0) fail(lines.filter(Boolean).join('\n'));
  } catch (error) {
    if (!outcome) setOutputs(outputsOf());
    fail(spell(describeCrash(error)));
  }
}

function fail(message: string): void {
  setOutputs({ conclusion: 'failure' });
  core.setFailed(message);
}

async function work(job: JobContext): Promise<Outcome> {
  const { values, settings, publishing, secrets } = job;
  const { workspace } = job.environment;
  const makoEnvironment = publishing.allowMako ? templateEnvironment(secrets) : undefined;
  const inputs = await gatherInputs(values, settings, workspace, actionFinder(values.text('input'), workspace));
  const fetched = publishing.compare && !settings.baseline ? await fetchBaseline(job) : undefined;
  const host = {
    workspace,
    confined: true,
    makoEnvironment,
    secrets,
    secretValues: secretValuesOf(process.env),
    gatherFacts: () => factsOf(job),
  };
  return runPipeline(inputs, settings, host, fetched);
}
