import * as core from '@actions/core';
import { relativePath } from '../files/paths.js';
import { conclusionOf, itemCount, writtenDocuments, type Outcome } from '../outcome/outcome.js';
import { regressionsOf } from '../outcome/regressions.js';
import { withVerdict } from '../trace/trace.js';

export function setOutputs(outputs: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

/** The outputs that do not depend on publishing. */
export function outputsOf(outcome: Outcome, workspace: string): Record<string, string | number> {
  const { trace } = outcome;
  const documents = writtenDocuments(outcome);
  return {
    ...outcome.counts,
    items: itemCount(documents),
    reports: documents.length,
    output: outcome.output ? relativePath(workspace, outcome.output) : '',
    conclusion: conclusionOf(outcome),
    regressions: regressionsOf(outcome).length,
    complete: String(outcome.gaps.length === 0),
    requirements: trace?.requirements.length ?? 0,
    'requirements-verified': trace ? withVerdict(trace, 'verified').length : 0,
    'requirements-failed': trace ? withVerdict(trace, 'failed').length : 0,
    'trace-problems': trace?.problems.length ?? 0,
  };
}
