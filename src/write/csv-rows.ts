// Chooses the results that the CSV lists beneath each requirement.
import { append, partition } from '../base/collections.js';
import { listCollector } from '../core/judge/runs-beneath.js';
import type { Trace } from '../core/judge/trace.js';
import type { Run } from '../model/run.js';
import { statusOf } from '../model/set-aside.js';
import { fairShare } from './long-lists.js';

interface Listing {
  runs: Run[];
  /** Says what is left out, if anything. */
  note?: string;
}

/**
 * Where not all fit into `mostRows`, every result that is no pass still gets a row beneath its nearest requirement. The
 * other rows go first to the repeats of those results further up, then to each pass once, and last to repeats of passes.
 */
export function listingsOf({ verdicts, requirements }: Trace, mostRows: number): Listing[] {
  const lister = verdicts.collect(listCollector((run) => run));
  const all = requirements.map(({ id }) => ({ id, ...lister(id) }));
  const needed = all.reduce((sum, { values }) => sum + Math.max(1, values.length), 0);
  if (needed <= mostRows && !all.some(({ hasMore }) => hasMore)) return all.map(({ values }) => ({ runs: values }));

  const listed = new Set(requirements.map(({ id }) => id));
  const ownRuns = new Map<string, Run[]>();
  for (const run of verdicts.runs)
    for (const id of verdicts.nearestAbove(run, listed).slice(0, 1)) append(ownRuns, id, run);
  const byPriority = all.map(({ id, values }) => {
    const own = new Set(ownRuns.get(id));
    const [ownPasses, ownOthers] = partition([...own], isPass);
    const [passes, others] = partition(
      values.filter((run) => !own.has(run)),
      isPass,
    );
    return [ownOthers, others, ownPasses, passes];
  });

  // Each requirement may need a row for its note.
  let room = Math.max(0, mostRows - requirements.length);
  const [, mostOthers = 0, ...mostPasses] = [0, 1, 2, 3].map((priority) => {
    const lengths = byPriority.map((lists) => lists[priority]?.length ?? 0);
    const share = priority === 0 ? Infinity : fairShare(lengths, room);
    room = Math.max(0, room - lengths.reduce((sum, length) => sum + Math.min(share, length), 0));
    return share;
  });

  return byPriority.map(([ownOthers = [], others = [], ...passes], index) => {
    const keptPasses = passes.flatMap((some, priority) => some.slice(0, mostPasses[priority]));
    const { values = [], hasMore = false } = all[index] ?? {};
    const omitsOthers = others.length > mostOthers || (hasMore && !values.some(isPass));
    const omitsPasses = hasMore || keptPasses.length < passes.flat().length;
    return {
      runs: [...ownOthers, ...others.slice(0, mostOthers), ...keptPasses],
      note: noteOn(omitsOthers, omitsPasses),
    };
  });
}

function isPass(run: Run): boolean {
  return statusOf(run) === 'passed';
}

function noteOn(omitsOthers: boolean, omitsPasses: boolean): string | undefined {
  const reason = 'left out, so that a spreadsheet can open this file.';
  if (omitsOthers) return `Some results are ${reason} Each that is no pass has a row beneath its nearest requirement.`;
  return omitsPasses ? `Some passes are ${reason}` : undefined;
}
