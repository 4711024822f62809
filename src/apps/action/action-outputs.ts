import * as core from '@actions/core';
import { conclusionOf, itemCount, type Outcome, writtenDocuments } from '../../assess/assessment.js';
import type { OutputName } from '../../config/outputs.js';
import { regressionsOf } from '../../core/gate/gates.js';
import { withVerdict } from '../../core/judge/trace.js';
import { relativePath } from '../../host/paths.js';
import { countTests } from '../../read/reports/counts.js';

type Outputs = Partial<Record<OutputName, string | number>>;

export function setOutputs(outputs: Outputs): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

/** The outputs that do not depend on publishing. A run that was refused before it began has no outcome. */
export function outputsOf(outcome?: Outcome): Outputs {
  const trace = outcome?.trace;
  const documents = outcome ? writtenDocuments(outcome) : [];
  return {
    ...(outcome?.counts ?? countTests([])),
    items: itemCount(documents),
    reports: documents.length,
    output: outcome?.rst ? relativePath(outcome.workspace, outcome.rst.output) : '',
    conclusion: outcome ? conclusionOf(outcome) : 'failure',
    regressions: outcome ? regressionsOf(outcome).names.length : 0,
    complete: String(outcome?.isComplete ?? false),
    requirements: trace?.requirements.length ?? 0,
    'requirements-verified': trace ? withVerdict(trace, 'verified').length : 0,
    'requirements-failed': trace ? withVerdict(trace, 'failed').length : 0,
    'trace-problems': trace?.problems.length ?? 0,
  };
}
