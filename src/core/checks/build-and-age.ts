import { groupBy, unique } from '../../base/collections.js';
import { say } from '../../base/message.js';
import { count, listed, someOf } from '../../base/text.js';
import { option } from '../../config/mention.js';
import type { Settings } from '../../config/settings.js';
import { relativePath } from '../../host/paths.js';
import type { Finding, Gap } from '../../model/finding.js';
import type { Run } from '../../model/test.js';
import { otherBuildOf } from '../link/stale-passes.js';

/** Some runs, and the settings whose `tested-build` and `max-age` they are held to. */
export interface HeldRuns {
  runs: readonly Run[];
  settings: Settings;
}

/** What is wrong or unknown about the build and the age of the passes, told once for each report. */
export function checkBuildAndAge(held: readonly HeldRuns[], workspace: string): { gaps: Gap[]; warnings: Finding[] } {
  const reports = held.flatMap(({ runs, settings }) => {
    const passes = runs.filter(({ result, doubt }) => result === 'passed' && !doubt);
    return [...groupBy(passes, ({ recordedAt }) => recordedAt?.file ?? '')].map(([file, ofFile]) => ({
      shown: relativePath(workspace, file),
      runs: ofFile,
      settings,
    }));
  });
  const undated = reports.filter(({ runs, settings }) => settings.maxAge && runs.some(({ stamp }) => !stamp?.time));
  return {
    gaps: [
      ...reports.flatMap((report) => gapsOfBuild(report.shown, report)),
      ...(undated.length > 0 ? [undatedGap(unique(undated.map(({ shown }) => shown)))] : []),
    ],
    warnings: reports.flatMap(({ shown, runs }) => {
      const old = runs.filter(({ voided }) => voided?.status === 'too old');
      const message = `${count(old.length, 'test')} in ${shown} ${old[0]?.voided?.why}, and so ${old.length === 1 ? 'proves' : 'prove'} nothing.`;
      return old.length > 0 ? { message, cure: 'Run those tests again.' } : [];
    }),
  };
}

function gapsOfBuild(shown: string, { runs, settings }: HeldRuns): Gap[] {
  const others = unique(runs.flatMap((run) => otherBuildOf(run, settings) ?? []));
  const unsaid = [...settings.testedBuild.keys()].filter((name) =>
    runs.some(({ stamp }) => !Object.hasOwn(stamp?.build ?? {}, name)),
  );
  const gaps = others.map((build): Gap => ({
    kind: 'other-build',
    isCertain: true,
    message: `${shown} has passes from another build: ${build}.`,
    cure: 'Replace that report by running its tests on this build.',
  }));
  if (unsaid.length === 0) return gaps;
  const message = `${shown} does not say which ${listed(unsaid, 'and')} it tested.`;
  const cure = say`Have the tests write that as a property of their suite. A stored report keeps it only if it was written with ${option('tested-build')}.`;
  return [...gaps, { kind: 'other-build', isCertain: false, message, cure }];
}

function undatedGap(reports: readonly string[]): Gap {
  return {
    kind: 'undated',
    isCertain: false,
    message: `There is no believable time in ${someOf(reports, 10)}, so those passes may be of any age.`,
    cure: say`Have the tool write a timestamp such as 2027-01-31T12:00:00Z, or accept this gap for a board without a clock. A stored report keeps its time only if it was written with ${option('max-age')}.`,
  };
}
