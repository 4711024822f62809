import { shortHash } from '../../../base/text.js';
import type { JobContext } from '../job.js';

export const BASELINE_FILE = 'results.json';

/** Later runs look for this name, so it must never change. It ends with the job. */
export function baselineName({ publishing, settings, environment }: JobContext): { name: string; start: string } {
  const start =
    `xunit2rst-baseline-${shortHash(`${publishing.title}\0${settings.variant?.text ?? ''}`)}-`.toLowerCase();
  return { name: start + shortHash(environment.job).toLowerCase(), start };
}
