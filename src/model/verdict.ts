/** From the worst to the best. */
export const VERDICTS = ['failed', 'incomplete', 'untested', 'verified'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** The field or attribute in which the docs can show the verdict of an item. */
export const VERDICT_FIELD = 'verdict';
export type VerdictDirective = 'needextend' | 'attribute-link';
