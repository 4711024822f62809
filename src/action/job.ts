import type { Settings } from '../options/settings.js';
import type { Outcome } from '../outcome/outcome.js';
import type { Publishing } from './action-inputs.js';
import type { Environment } from './environment.js';

/** What every publisher works from. */
export interface Job {
  outcome: Outcome;
  settings: Settings;
  publishing: Publishing;
  environment: Environment;
}

/** A publisher cannot do its work here, through no fault of the workflow. The step warns and goes on. */
export class Skipped extends Error {}
