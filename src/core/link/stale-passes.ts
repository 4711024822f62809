// Holds passes to `tested-build` and `max-age`. A failure counts whatever its build and its age.
import { count } from '../../base/text.js';
import type { Settings } from '../../config/settings.js';
import type { TestSet } from '../../model/test-set.js';
import { type Run, statusOf } from '../../model/test.js';
import { MILLISECONDS_A_DAY } from '../../read/reports/stamps.js';

/** `firmware=1.3.9, not 1.4.0`, or nothing if no property of the run has another value. */
export function otherBuildOf({ stamp }: Run, { testedBuild }: Settings): string | undefined {
  const stated = new Map(Object.entries(stamp?.build ?? {}));
  const differing = [...testedBuild].filter(([name, value]) => (stated.get(name) ?? value) !== value);
  return differing.map(([name, value]) => `${name}=${stated.get(name)}, not ${value}`).join('; ') || undefined;
}

export function isTooOld({ stamp }: Run, { maxAge }: Settings): boolean {
  return maxAge !== undefined && Date.now() - Date.parse(stamp?.time ?? '') > maxAge * MILLISECONDS_A_DAY;
}

export function voidStalePasses(runs: readonly Run[], settings: Settings): void {
  for (const run of runs.filter(({ result }) => result === 'passed')) {
    const build = otherBuildOf(run, settings);
    const day = run.stamp?.time?.slice(0, 10);
    if (build) run.voided = { status: 'other build', why: `passed on another build (${build})` };
    else if (isTooOld(run, settings))
      run.voided = {
        status: 'too old',
        why: `passed on ${day}, which is more than ${count(settings.maxAge ?? 0, 'day')} ago`,
      };
  }
}

/** A stale pass holds nothing back where the same test has a pass that counts, of the same type, target and items. */
export function dropRenewedPasses(tests: TestSet): void {
  for (const test of tests.all.filter(({ runs }) => runs.length > 1 && runs.some(({ voided }) => voided))) {
    const passes = test.runs.filter((run) => statusOf(run) === 'passed');
    const isRenewed = ({ variant, level, links }: Run): boolean =>
      passes.some(
        (pass) =>
          pass.variant === variant &&
          pass.level === level &&
          links.every(({ to }) => pass.links.some((link) => link.to === to)),
      );
    test.runs = test.runs.filter(
      (run) => !run.voided || run.from === 'review' || run.result !== 'passed' || !isRenewed(run),
    );
  }
}
