import { unique } from '../base/collections.js';
import { someOf } from '../base/text.js';
import type { AppliedDeviation, Deviation } from '../model/rules.js';

/** `brake.wet on arm`, or `R-ABS`. */
export function subjectOfDeviation({ test, variant, requirement = '' }: Deviation): string {
  return (test ?? requirement) + (variant ? ` on ${variant}` : '');
}

/** `The rig leaks. (BRK-412, until 2027-01-31)`. */
export function reasonOfDeviation({ reason, ticket, until, approvedBy }: Deviation): string {
  const facts = [ticket, approvedBy && `approved by ${approvedBy}`, until && `until ${until}`]
    .filter(Boolean)
    .join(', ');
  return facts ? `${reason} (${facts})` : reason;
}

/** `brake.wet: The rig leaks. (BRK-412, until 2027-01-31)`. A pattern also names the tests that it covers. */
export function describeDeviation(deviation: AppliedDeviation): string {
  const tests = deviation.test?.includes('*') && deviation.covers.length > 0 ? ` (${someOf(deviation.covers, 3)})` : '';
  return `${subjectOfDeviation(deviation)}${tests}: ${reasonOfDeviation(deviation)}`;
}

/** As a sentence to follow what is said of a test or a requirement. Empty without a deviation. */
export function noteOnDeviation(deviation: AppliedDeviation | undefined): string {
  return deviation?.covers.length ? `Deviation: ${reasonOfDeviation(deviation)}` : '';
}

export const DEVIATION_COLUMNS = [
  'Test or requirement',
  'Reason',
  'Ticket',
  'Approved by',
  'Until',
  'Covers in this run',
  'Stated in',
];

/** For the lists that an auditor reads, which hold every deviation. */
export function cellsOfDeviation(deviation: AppliedDeviation): string[] {
  const { reason, ticket = '', approvedBy = '', until = '', isExpired, covers, place } = deviation;
  const state = isExpired ? 'Nothing, since it has ended' : someOf(covers, 20) || 'Nothing';
  return [subjectOfDeviation(deviation), reason, ticket, approvedBy, until, state, place];
}

/** What a log says of the deviations that the run needs. */
export function deviationLines(found: readonly (AppliedDeviation | undefined)[]): string[] {
  return unique(found).flatMap((one) => (one?.covers.length ? `DEVIATION ${describeDeviation(one)}` : []));
}
