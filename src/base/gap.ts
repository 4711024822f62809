export const GAP_KINDS = [
  'unreadable-report',
  'unread-source',
  'missing-input',
  'missing-page',
  'broken-run',
  'lost-link',
  'unread-format',
  'ignored-relation',
  'shared-test-case',
] as const;
export type GapKind = (typeof GAP_KINDS)[number];

/** Evidence that is missing, or may be. */
export interface Gap {
  kind: GapKind;
  isCertain: boolean;
  finding: string;
  /** What settles it, unless the finding says so. Gaps of one kind share a few cures, which are told once. */
  cure?: string;
}

export function gapMessage({ finding, cure }: Gap): string {
  return cure ? `${finding} ${cure}` : finding;
}
