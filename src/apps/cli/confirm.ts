import path from 'node:path';
import type { Outcome } from '../../assess/assessment.js';
import { partition, unique } from '../../base/collections.js';
import { joinSentences, say, systemCause, UsageError, UserError } from '../../base/message.js';
import { naturalSort } from '../../base/python/natural-order.js';
import { count, nearestName } from '../../base/text.js';
import { option } from '../../config/mention.js';
import { LOCK_FILE } from '../../config/settings.js';
import { NO_LOSSES } from '../../core/compare/confirmed-tests.js';
import { renewalsOf, type Sight } from '../../core/compare/lock.js';
import { isConfirmable } from '../../core/compare/wordings.js';
import { runsInDocs, type Trace } from '../../core/judge/trace.js';
import { gitIn } from '../../host/git.js';
import { faultOfPath } from '../../host/paths.js';
import { textOrEmpty } from '../../host/read.js';
import { writeAtomically } from '../../host/write.js';
import type { Confirmation, Lock } from '../../model/lock.js';
import { withCure } from '../../model/notice.js';
import { blockOf, renderLock } from '../../read/stored/lock-lines.js';
import { gapGroups } from '../../write/findings.js';
import { renewalShower, waitingLines } from '../../write/log/confirm-lines.js';
import type { Invocation } from './arguments.js';
import { asFlag } from './flags.js';
import type { Terminal } from './terminal.js';

const START = 'Check that the tests verify the requirements, and then start it with "xunit2rst confirm --all".';

/** Lists what waits, or rewrites blocks of the lock. No gate counts here. */
export async function confirm(
  { names, isForAll }: Invocation,
  outcome: Outcome,
  workspace: string,
  terminal: Terminal,
): Promise<number> {
  const { trace, errors, gaps } = outcome;
  if (isForAll && names.length > 0) throw new UsageError('Give confirm either IDs or --all.');
  if (errors.length > 0) throw new UserError(joinSentences(errors.map(withCure)));
  if (!trace) throw new UsageError(say`There are no docs whose items could be confirmed. Give ${option('docs')}.`);
  const lock = outcome.project?.lock;
  const sight = sightOf(outcome, trace, names.length > 0);
  const isOfWordingOnly = sight === 'none' && !isForAll;
  const told = isOfWordingOnly ? gaps.filter(({ kind }) => kind !== 'missing-input') : gaps;
  for (const group of gapGroups({ gaps: told, acceptedGaps: [] }, asFlag)) terminal.warn(group.line);

  if (!isForAll && names.length === 0) {
    terminal.printLines(listWaiting(lock, trace, sight, workspace));
    return 0;
  }
  if (!lock && !isForAll) throw new UserError(`There is no ${LOCK_FILE} yet.`, START);
  if (!isOfWordingOnly && gaps.some(({ isCertain }) => isCertain))
    throw new UserError(
      'Nothing is confirmed, because evidence is missing from this run, and the lock would lose it.',
      'Settle the gaps above, and confirm again.',
    );
  terminal.printLines(await renew(names, lock ?? new Map(), trace, sight, workspace));
  return 0;
}

function sightOf({ hasInput, reports, unreadable, project }: Outcome, trace: Trace, hasNames: boolean): Sight {
  if (reports.length + unreadable.length > 0) return 'all';
  if (hasInput || runsInDocs(trace).length === 0) return 'none';
  // Only a project that also has reports of its own needs to list its stored ones.
  return hasNames || project?.rules.storedReports.length ? 'stored' : 'all';
}

function listWaiting(lock: Lock | undefined, trace: Trace, sight: Sight, workspace: string): string[] {
  if (!lock) return [`Nothing waits, because there is no ${LOCK_FILE}. ${START}`];
  if (sight === 'all') return waitingLines(trace.waiting, trace, workspace);
  // Without reports, every item would seem to have lost its tests.
  const reworded = trace.waiting.flatMap((item) =>
    item.rewording.length + item.rewordedParents.length > 0 ? { ...item, isNew: false, ...NO_LOSSES } : [],
  );
  if (sight === 'none')
    return ['No report was found, so only the wording is checked.', ...waitingLines(reworded, trace, workspace)];
  const certain = trace.waiting.flatMap((item) =>
    item.lostTests.length === 0 ? item : reworded.filter(({ id }) => id === item.id),
  );
  return ['Only stored reports were found, so lost tests are not checked.', ...waitingLines(certain, trace, workspace)];
}

/** Rewrites the blocks of the named items, or without names of all. Gives what to tell of it. */
async function renew(names: string[], before: Lock, trace: Trace, sight: Sight, workspace: string): Promise<string[]> {
  const present = new Set(trace.verdicts.items.filter(isConfirmable).map(({ id }) => id));
  const ids = unique(names.length > 0 ? names : naturalSort([...present, ...before.keys()]));
  const unknown = ids.find((id) => !present.has(id) && !before.has(id));
  if (unknown !== undefined) {
    const nearest = nearestName(unknown, present);
    throw new UserError(
      `Nothing is confirmed, because ${unknown} is no requirement and no handwritten test case.`,
      nearest ? `Did you mean ${nearest}?` : 'Run "xunit2rst confirm" to see what waits.',
    );
  }

  const [kept, gone] = partition(ids, (id) => present.has(id));
  const renewals = renewalsOf(kept, before, trace, sight);
  const signature = { by: gitIn(workspace)('config', 'user.name')?.trim(), on: new Date().toISOString().slice(0, 10) };
  const lock = new Map(before);
  for (const id of gone) lock.delete(id);
  let changed = gone.length;
  for (const { id, confirmation } of renewals) {
    const old = before.get(id);
    const isSameBut = (others: Partial<Confirmation>): boolean =>
      old !== undefined && blockOf(id, old) === blockOf(id, { ...confirmation, ...others });
    // Whoever confirms all has not looked anew at an item that is as it was.
    if (isSameBut(names.length > 0 ? signature : { by: old?.by, on: old?.on, toRevisit: old?.toRevisit })) continue;
    lock.set(id, { ...confirmation, ...signature });
    changed++;
  }
  if (changed > 0 || before.size === 0) await writeLock(lock, workspace);

  const renewed = new Set(kept);
  const beneath = trace.waiting.filter(
    ({ id, rewordedParents }) => !renewed.has(id) && rewordedParents.some((one) => renewed.has(one)),
  );
  return [
    ...renewals.flatMap(renewalShower(trace, workspace)),
    ...gone.map((id) => `DROPPED ${id}, which is gone or withdrawn.`),
    changed > 0 ? `Changed ${count(changed, 'block')} of ${LOCK_FILE}. Commit it.` : `${LOCK_FILE} is as it was.`,
    ...(beneath.length > 0 ? waitingLines(beneath, trace, workspace) : []),
  ];
}

async function writeLock(lock: Lock, workspace: string): Promise<void> {
  const file = path.join(workspace, LOCK_FILE);
  const fault = faultOfPath(file, workspace, 'write');
  if (fault) throw new UserError(`${LOCK_FILE} is a link to a file that ${fault}.`, 'Replace the link with that file.');
  try {
    // Git may have checked the file out with CRLF.
    const hasCrlf = textOrEmpty(file).includes('\r\n');
    await writeAtomically(file, [renderLock(lock, hasCrlf ? '\r\n' : '\n')]);
  } catch (error) {
    throw new UserError(`${LOCK_FILE} cannot be written: ${systemCause(error)}.`, 'Check its permissions.');
  }
}
