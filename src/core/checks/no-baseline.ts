import { say } from '../../base/message.js';
import { count } from '../../base/text.js';
import { option } from '../../config/mention.js';
import type { Gap } from '../../model/finding.js';
import type { NoBaseline } from '../../read/stored/baseline.js';
import { type Trace, withVerdict } from '../judge/trace.js';

/** Without a baseline `fail-on-regression` sees only failures, and not a requirement that is no longer verified. */
export function gapsOfNoBaseline({ lack, isDue }: NoBaseline, trace: Trace): Gap[] {
  const open = trace.requirements.length - withVerdict(trace, 'verified').length;
  if (!isDue || open === 0) return [];
  return [
    {
      kind: 'no-baseline',
      isCertain: false,
      message: `The baseline is missing, so it is unknown whether ${count(open, 'requirement')} that ${open === 1 ? 'is' : 'are'} not verified ${open === 1 ? 'was' : 'were'} verified before.`,
      cure: say`${lack} For a new job or a stacked pull request, add no-baseline to ${option('accept-gaps')}.`,
    },
  ];
}
