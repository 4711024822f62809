import { shortHash } from '../base/text.js';
import type { Settings } from '../options/settings.js';
import type { Outcome } from '../outcome/outcome.js';
import type { Publishing } from './action-inputs.js';
import type { Checkout } from './checkout.js';
import type { Environment } from './environment.js';
import type { Api } from './github/api.js';
import type { Tested } from './github/tested.js';

/** What the job knows before it reads any report. */
export interface JobContext {
  settings: Settings;
  publishing: Publishing;
  environment: Environment;
  api: Api;
  checkout: Checkout;
  tested: Tested;
}

/** What every publisher works from. */
export interface Job extends JobContext {
  outcome: Outcome;
}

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
