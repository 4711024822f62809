export type ProblemKind =
  | 'undefined-item'
  | 'duplicate-item'
  | 'invalid-attribute'
  | 'unknown-option'
  | 'duplicate-link'
  | 'cycle'
  | 'wrong-case'
  | 'invalid-id'
  | 'deprecated'
  | 'missing-source'
  | 'invalid-directive'
  | 'outdated-link'
  | 'unread-source';

export interface Place {
  file: string;
  line: number;
}

/** Something that the Sphinx build would warn about, or that kept us from reading all of the docs. */
export interface Problem {
  kind: ProblemKind;
  item: string;
  message: string;
  place: Place;
  /** Whether it costs the trace an item that the docs were meant to have. */
  losesItem?: boolean;
}

export function unreadSource(place: Place, message: string): Problem {
  return { kind: 'unread-source', item: '', message, place };
}

/** The collection refuses a change. Whoever asked for it knows the place. */
export class TraceabilityError extends Error {
  constructor(
    readonly kind: ProblemKind,
    readonly item: string,
    message: string,
  ) {
    super(message);
  }
}

/** Makes a change to the collection, and gives the problem if it is refused. */
export function problemOf(place: Place, change: () => void): Problem[] {
  try {
    change();
    return [];
  } catch (error) {
    if (!(error instanceof TraceabilityError)) throw error;
    return [{ kind: error.kind, item: error.item, message: error.message, place }];
  }
}
