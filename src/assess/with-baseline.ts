// The steps of an assessment that need a baseline.
import path from 'node:path';
import { type Changes, changesSince } from '../core/compare/changes.js';
import { hasTestOf } from '../core/link/source-results.js';
import { pathKey } from '../host/paths.js';
import type { Baseline, Rule } from '../model/baseline.js';
import type { Gap } from '../model/notice.js';
import { runsOf } from '../read/reports/report.js';
import { runsOfOldItems } from '../read/stored/first-release.js';
import { hashesOfBlocks } from '../read/stored/lock-lines.js';
import type { Context, Linking } from './context.js';
import { reportItemsIn, reportsIn } from './plan/plan.js';

export function compareWith(
  stored: Baseline,
  { trace, project, absent, sources, plan }: Linking,
  rules: Rule[] | undefined,
  { settings, host, writer, inputs }: Context,
): { changes: Changes; gaps: Gap[] } {
  const ofTests = stored.items ? runsOfOldItems(stored.items, reportItemsIn(plan)) : stored.runs;
  // A run that only judges stored reports has no tests of its own to compare.
  const baseline = { ...stored, runs: settings.hasInput ? ofTests : [] };
  const confirmed = project?.lock && hashesOfBlocks(project.lock);
  const runs = runsOf(reportsIn(plan));
  const changes = changesSince(baseline, {
    runs,
    absent,
    trace,
    readsSources: sources !== undefined || settings.hasFoundTests,
    rules,
    looserWhen: settings.looserWhen,
    lock: project?.lock,
    confirmed,
  });

  const found = new Set(inputs.files.map((file) => pathKey(file.path)));
  const gaps = changes.vanished.flatMap(({ file, runs: ofFile }) => {
    const missed = ofFile.filter((run) => !sources || hasTestOf(run, sources));
    if (found.has(pathKey(path.resolve(host.workspace, file))) || missed.length === 0) return [];
    return writer.gap({ code: 'vanished report', subject: file, runs: missed, isCertain: false });
  });
  return { changes, gaps };
}
