// The steps of an assessment that need a baseline.
import path from 'node:path';
import { unique } from '../base/collections.js';
import { say } from '../base/message.js';
import { count, someOf } from '../base/text.js';
import { option } from '../config/mention.js';
import { type Changes, changesSince } from '../core/compare/changes.js';
import { pathKey } from '../host/paths.js';
import type { Gap } from '../model/finding.js';
import { describeRun } from '../model/runs.js';
import type { Inputs } from '../read/reports/inputs/input-files.js';
import type { Baseline } from '../read/stored/baseline.js';
import type { Assessment } from './assessment.js';

export function compareWith(
  baseline: Baseline,
  present: Parameters<typeof changesSince>[1] & Pick<Assessment, 'sources'>,
  inputs: Inputs,
  workspace: string,
): { changes: Changes; gaps: Gap[] } {
  const changes = changesSince(baseline, present);
  const found = new Set(inputs.files.map((file) => pathKey(file.path)));
  const gaps = changes.vanished.flatMap(({ file, runs }): Gap | [] => {
    const missed = runs.filter((run) => present.sources?.hasTest(run) ?? true);
    if (found.has(pathKey(path.resolve(workspace, file))) || missed.length === 0) return [];
    const names = unique(missed.map(describeRun));
    return {
      kind: 'missing-input',
      isCertain: false,
      message: `The baseline has the report ${file}, which this run lacks, with ${count(names.length, 'test')} of requirements: ${someOf(names, 3)}.`,
      cure: say`Check that those tests ran. If you deleted them, name the report in ${option('accept-gaps')} for this change.`,
    };
  });
  return { changes, gaps };
}
