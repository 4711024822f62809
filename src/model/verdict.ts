/** From the worst to the best. */
export const VERDICTS = ['failed', 'incomplete', 'untested', 'verified'] as const;
export type Verdict = (typeof VERDICTS)[number];
