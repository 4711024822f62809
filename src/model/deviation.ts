/** A known failure, or a known lack of tests, that closes no gate. It changes no verdict. */
export interface Deviation {
  /** The class and name of a test, in which `*` stands for any text. Either this or `requirement` is set. */
  test?: string;
  variant?: string;
  requirement?: string;
  reason: string;
  ticket?: string;
  /** Its last day, as `2027-01-31`. */
  until?: string;
  /** The file and line that state it. */
  place: string;
}

export const PLACEHOLDER_REASON = 'Say why.';

/** `brake.wet on arm`, or `R-ABS`. */
export function subjectOfDeviation({ test, variant, requirement = '' }: Deviation): string {
  return (test ?? requirement) + (variant ? ` on ${variant}` : '');
}

/** `The rig leaks. (BRK-412, until 2027-01-31)`. */
export function reasonOfDeviation({ reason, ticket, until }: Deviation): string {
  const facts = [ticket, until && `until ${until}`].filter(Boolean).join(', ');
  return facts ? `${reason} (${facts})` : reason;
}

/** The entry of `deviations` that would cover a test or a requirement. */
export function entryFor(subject: Pick<Deviation, 'test' | 'variant' | 'requirement'>): string {
  const scalar = (text: string): string =>
    /^[a-z_][\w.-]*$/i.test(text) && !/^(true|false|null)$/i.test(text) ? text : JSON.stringify(text);
  const pairs = Object.entries(subject).flatMap(([key, value]) => (value ? `${key}: ${scalar(value)}` : []));
  return `- { ${pairs.join(', ')}, reason: ${PLACEHOLDER_REASON} }`;
}
