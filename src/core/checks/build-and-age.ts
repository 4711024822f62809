import { groupBy, uniqueBy } from '../../base/collections.js';
import type { Run } from '../../model/run.js';
import { isOfATool } from '../../model/runs.js';
import { hasResult } from '../../model/set-aside.js';
import { groupHolding, objectionToStamp, type PassRules } from '../admit/passes.js';
import type { Advice, GapFinding } from '../finding.js';

/** What is wrong or unknown about the build and the age of the passes, told once for each report. */
export function checkBuildAndAge(runs: readonly Run[], rules: PassRules): { gaps: GapFinding[]; advice: Advice[] } {
  const [gaps, advice, undated]: [GapFinding[], Advice[], string[]] = [[], [], []];
  const passes = runs.filter(isOfATool).filter((run) => run.stamp && run.result === 'passed' && hasResult(run));
  for (const [file, ofFile] of groupBy(passes, ({ recordedAt }) => recordedAt?.file ?? '')) {
    const { testedBuild, maxAge } = groupHolding(ofFile[0] as Run, rules);
    const objections = ofFile.map((run) => objectionToStamp(run, rules));
    const otherBuilds = objections.flatMap((objection) => (objection?.builds ? [objection.builds] : []));
    for (const builds of uniqueBy(otherBuilds, (some) => JSON.stringify(some)))
      gaps.push({ code: 'other build', subject: file, builds, isCertain: true });

    const isUnstated = (name: string): boolean => ofFile.some(({ stamp }) => !Object.hasOwn(stamp?.build ?? {}, name));
    const properties = [...testedBuild.keys()].filter(isUnstated);
    if (properties.length > 0) gaps.push({ code: 'unstated build', subject: file, properties, isCertain: false });

    if (maxAge === undefined) continue;
    if (ofFile.some(({ stamp }) => !stamp?.time)) undated.push(file);
    const old = ofFile.filter((_, index) => objections[index]?.reason === 'too old');
    if (old.length > 0) advice.push({ code: 'too old', subject: file, runs: old, maxAge });
  }
  if (undated.length > 0) gaps.push({ code: 'undated', subject: undated, isCertain: false });
  return { gaps, advice };
}
