import { groupBy } from '../../base/collections.js';
import { linksTo } from '../../model/runs.js';
import type { Run } from '../../model/test.js';
import type { Lock } from '../../read/stored/lock.js';
import type { Verdicts } from '../judge/verdicts.js';
import { nameWithoutParameters } from '../link/parameters.js';
import { ownEvidenceOf } from './own-evidence.js';

/**
 * A test that states its links in its body states none when it is skipped. It is still there, so it holds back the items
 * that it was confirmed for. Gives a copy of its run for each. An untested item gets none, since it must stay untested.
 */
export function confirmedSkips(lock: Lock, verdicts: Verdicts): Run[] {
  const unlinked = verdicts.runs.filter(
    (run) => run.result === 'skipped' && run.noLink === 'maybe lost' && verdicts.idsEnteredBy(run).length === 0,
  );
  const byName = groupBy(unlinked, ({ test }) => nameWithoutParameters(test));
  return [...lock].flatMap(([id, { tests }]) => {
    const skipped = tests.filter((name) => byName.has(name));
    if (skipped.length === 0 || verdicts.verdictOf(id) === 'untested') return [];
    const beneath = new Set(ownEvidenceOf(id, verdicts).tests);
    const skips = skipped.flatMap((name) => (beneath.has(name) ? [] : (byName.get(name) ?? [])));
    return skips.map((run) => ({ ...run, links: linksTo([id], 'other run') }));
  });
}
