// A run as the results file stores it. Users keep these files, so keys may only be added.
import { ownLinks, partialTargetsOf, targetsOf } from '../../model/link.js';
import type { Run } from '../../model/run.js';
import type { TestEntry } from './baseline.js';

export function entryOf(run: Run, report?: string): TestEntry {
  const links = ownLinks(run);
  const partly = partialTargetsOf(links);
  return {
    class: run.test.owner,
    name: run.test.name,
    variant: run.variant,
    result: run.result,
    links: targetsOf(links),
    partly: partly.length > 0 ? partly : undefined,
    testCase: run.caseId,
    origin: 'whereRun' in run ? run.whereRun : undefined,
    report,
    knownAs: run.kind === 'recorded' ? run.knownAs : undefined,
  };
}
