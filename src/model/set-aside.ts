// Nothing that a run is given may vanish. What does not count is set aside, for one of the reasons in this table.
import { groupBy } from '../base/collections.js';
import type { GapKind } from './notice.js';
import type { Result } from './report-row.js';

/** From the worst to the best. */
export const STATUSES = [
  'failed',
  'skipped',
  'in a failed suite',
  'lost its link',
  'not told apart',
  'other build',
  'too old',
  'rejected',
  'not admitted',
  'not run',
  'passed',
] as const;
export type Status = (typeof STATUSES)[number];

/**
 * With `no result`, whatever it says is unknown today. With `no proof`, a pass proves nothing. Both hold back all that
 * it links to. With `no part`, it holds nothing back. A reason that has a `gap` is told to the user as one.
 */
type Consequence = ({ effect: 'no result' | 'no proof'; status: Status } | { effect: 'no part' }) & { gap?: GapKind };

export const REASONS = {
  // Of a result.
  'not run': { effect: 'no result', status: 'not run' },
  'old report': { effect: 'no result', status: 'not run' },
  outdated: { effect: 'no result', status: 'not run', gap: 'missing-input' },
  'not admitted': { effect: 'no result', status: 'not admitted' },
  'lost its link': { effect: 'no result', status: 'lost its link', gap: 'lost-link' },
  'not told apart': { effect: 'no result', status: 'not told apart', gap: 'ambiguous-test' },
  'in a failed suite': { effect: 'no proof', status: 'in a failed suite' },
  'other build': { effect: 'no proof', status: 'other build', gap: 'other-build' },
  'too old': { effect: 'no proof', status: 'too old' },
  rejected: { effect: 'no proof', status: 'rejected' },
  superseded: { effect: 'no part' },
  'gone from its source': { effect: 'no part' },
  renewed: { effect: 'no part' },
  retried: { effect: 'no part' },
  'dropped by Sphinx': { effect: 'no part', gap: 'unread-source' },
  // Of a result, or of some of its links.
  'stored pass': { effect: 'no part' },
  withdrawn: { effect: 'no part' },
  // Of a link that reaches no item or no result.
  'unknown ID': { effect: 'no part', gap: 'broken-link' },
  'mistyped relation': { effect: 'no part', gap: 'broken-link' },
  'ignored relation': { effect: 'no part', gap: 'ignored-relation' },
  'left-out relation': { effect: 'no part', gap: 'ignored-relation' },
  'computed relation': { effect: 'no part', gap: 'ignored-relation' },
  'above no test': { effect: 'no part', gap: 'lost-link' },
  'on no test': { effect: 'no part', gap: 'lost-link' },
  'unread language': { effect: 'no part', gap: 'lost-link' },
  'unknown label': { effect: 'no part', gap: 'lost-link' },
  // Of a file.
  unreadable: { effect: 'no part', gap: 'unreadable-report' },
  'unread format': { effect: 'no part', gap: 'unread-format' },
  'vanished report': { effect: 'no part', gap: 'missing-input' },
  'no report': { effect: 'no part' },
  'own verdicts': { effect: 'no part' },
  twin: { effect: 'no part' },
} as const satisfies Record<string, Consequence>;

export type AsideReason = keyof typeof REASONS;

export interface SetAside {
  reason: AsideReason;
  /** For `other build`. */
  builds?: OtherBuild[];
  /** For `too old`, in days. */
  maxAge?: number;
  /** Why it did not count even before it lost its part. */
  before?: SetAside;
}

/** A property that has another value than the user demands. */
export interface OtherBuild {
  name: string;
  stated: string;
  wanted: string;
}

/** What was decided of a run. */
interface Decided {
  result: Result;
  setAside?: SetAside;
}

/** What a run means for the items above it. Only `passed` proves anything. */
export function statusOf({ result, setAside }: Decided): Status {
  if (!setAside) return result;
  const consequence = REASONS[setAside.reason];
  return 'status' in consequence ? consequence.status : statusOf({ result, setAside: setAside.before });
}

export function takesPart({ setAside }: Decided): boolean {
  return !setAside || REASONS[setAside.reason].effect !== 'no part';
}

/** Whether we believe what it says of its test, even if a pass then proves nothing. */
export function hasResult({ setAside }: Decided): boolean {
  return !setAside || REASONS[(setAside.before ?? setAside).reason].effect !== 'no result';
}

export function worstFirst<Some extends Decided>(runs: Iterable<Some>): Some[] {
  const byStatus = groupBy(runs, statusOf);
  return STATUSES.flatMap((status) => byStatus.get(status) ?? []);
}
