import type { NoBaseline } from '../../model/baseline.js';
import type { Gap } from '../../model/notice.js';
import type { Run } from '../../model/run.js';
import type { GapFinding, GateFinding } from '../finding.js';
import { failuresInDocs, percentVerified, type Trace, withVerdict } from '../judge/trace.js';
import { regressionsOf } from './regressions.js';
import { failedRuns, type Results } from './results.js';

export interface Gates {
  failOnFailure: boolean;
  failOnTraceProblem: boolean;
  failOnGap: boolean;
  failOnRegression: boolean;
  minVerified: number;
}

/** Why the gates on results, verdicts, gaps and regressions fail the run. Accepted gaps are not among `gaps`. */
export function applyGates(results: Results, gaps: Gap[], gates: Gates): GateFinding[] {
  const { trace, deviations, changes } = results;
  const { failOnFailure, minVerified } = gates;
  const isOpen = (run: Run): boolean => !deviations.excuses(run);
  const found: GateFinding[] = [];

  const failed = failOnFailure ? failedRuns(results) : [];
  const open = failed.filter(isOpen);
  if (open.length > 0) found.push({ code: 'failed tests', subject: open, hasExcused: open.length < failed.length });
  if (trace) {
    const inDocs = failOnFailure ? failuresInDocs(trace).filter(isOpen) : [];
    if (inDocs.length > 0) found.push({ code: 'failures in docs', subject: inDocs });
    if (gates.failOnTraceProblem && trace.problems.length > 0)
      found.push({ code: 'trace problems', subject: trace.problems });
    if (percentVerified(trace) < minVerified)
      found.push({ code: 'too few verified', subject: trace, least: minVerified });
  }

  const certain = gaps.filter(({ isCertain }) => isCertain);
  if (minVerified > 0 && certain.length > 0) found.push({ code: 'unknown share', subject: certain });
  if (gates.failOnGap && gaps.length > 0) found.push({ code: 'gaps', subject: gaps });
  const regressions = gates.failOnRegression ? regressionsOf(results) : undefined;
  if (regressions?.names.length)
    found.push({ code: 'regressions', subject: regressions, hasBaseline: changes !== undefined });
  return found;
}

/** Without a baseline `fail-on-regression` sees only failures, and not a requirement that is no longer verified. */
export function gapsOfNoBaseline(noBaseline: NoBaseline, trace: Trace): GapFinding[] {
  const unverified = trace.requirements.length - withVerdict(trace, 'verified').length;
  if (!noBaseline.isDue || unverified === 0) return [];
  return [{ code: 'no baseline', subject: noBaseline, unverified, isCertain: false }];
}
