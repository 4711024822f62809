import * as core from '@actions/core';
import { conclusionOf, itemCount, type Outcome, writtenDocuments } from '../../assess/assessment.js';
import type { OutputName } from '../../config/outputs.js';
import { regressionsOf } from '../../core/gate/gates.js';
import { withVerdict } from '../../core/judge/trace.js';
import { relativePath } from '../../host/paths.js';

type Outputs = Partial<Record<OutputName, string | number>>;

export function setOutputs(outputs: Outputs): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

/** The outputs that do not depend on publishing. */
export function outputsOf(outcome: Outcome, workspace: string): Outputs {
  const { trace } = outcome;
  const documents = writtenDocuments(outcome);
  return {
    ...outcome.counts,
    items: itemCount(documents),
    reports: documents.length,
    output: outcome.rst ? relativePath(workspace, outcome.rst.output) : '',
    conclusion: conclusionOf(outcome),
    regressions: regressionsOf(outcome).names.length,
    complete: String(outcome.isComplete),
    requirements: trace?.requirements.length ?? 0,
    'requirements-verified': trace ? withVerdict(trace, 'verified').length : 0,
    'requirements-failed': trace ? withVerdict(trace, 'failed').length : 0,
    'trace-problems': trace?.problems.length ?? 0,
  };
}
