import { someOf } from '../../base/text.js';
import type { Finding } from '../../model/finding.js';
import { confirmCommand } from '../../model/wording.js';
import type { Docs } from '../../read/docs/read-docs.js';
import type { Lock } from '../../read/stored/lock.js';
import { type Trace, withVerdict } from '../judge/trace.js';

/** What the lock cannot notice. */
export function warningsOnLock(lock: Lock, trace: Trace, docs: Docs): Finding[] {
  return [...warningsOnMissingLines(lock, trace), ...warningsOnSubstitutions(trace, docs)];
}

/** A new requirement that is verified only through others need not wait, but nothing then guards its wording. */
function warningsOnMissingLines(lock: Lock, trace: Trace): Finding[] {
  const ids = withVerdict(trace, 'verified').flatMap(({ id }) => (lock.has(id) ? [] : id));
  if (ids.length === 0) return [];
  const message = `The lock has no line for ${someOf(ids)}, so it will not notice a new wording.`;
  return [{ message, cure: `Run "${confirmCommand(ids.slice(0, 20))}".` }];
}

/** Where conf.py computes a substitution, the lock cannot notice that its value has changed. */
function warningsOnSubstitutions({ verdicts, wordingOf }: Trace, { values }: Docs): Finding[] {
  if (['rst_prolog', 'rst_epilog', 'myst_substitutions'].every((name) => values.isCertain(name))) return [];
  const uses = verdicts.items.flatMap(({ id }) => wordingOf(id).unresolved.map((name) => `${name} in ${id}`));
  if (uses.length === 0) return [];
  const message = `conf.py computes substitutions, so the lock will not notice a new value of ${someOf(uses, 3)}.`;
  return [{ message, cure: 'Define them in a page, in an included file, or as literal text in conf.py.' }];
}
