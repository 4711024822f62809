import type { Place } from '../../model/place.js';

export interface SummaryContext {
  title: string;
  workspace: string;
  /** A comment folds or leaves out what a reviewer does not need at first sight. */
  isComment?: boolean;
  /** Shown after the causes, such as the artifact and the commit. */
  links: { text: string; url: string }[];
  /** Why the run cannot be ✅, whatever its results. */
  caveat?: string;
  /** Where a line of a file can be seen, if anywhere. */
  urlOf?: (place: Place) => string | undefined;
}
