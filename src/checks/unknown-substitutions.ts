import { someOf } from '../base/text.js';
import type { Docs } from '../dialects/read-docs.js';
import type { Trace } from '../judge/trace.js';
import type { Finding } from '../model/finding.js';

/** Where conf.py computes a substitution, the lock cannot notice that its value has changed. */
export function warningsOnSubstitutions({ verdicts, wordingOf }: Trace, { values }: Docs): Finding[] {
  if (['rst_prolog', 'rst_epilog', 'myst_substitutions'].every((name) => values.isCertain(name))) return [];
  const uses = verdicts.items.flatMap(({ id }) => wordingOf(id).unresolved.map((name) => `${name} in ${id}`));
  if (uses.length === 0) return [];
  const message = `conf.py computes substitutions, so the lock will not notice a new value of ${someOf(uses, 3)}.`;
  return [{ message, cure: 'Define them in a page, in an included file, or as literal text in conf.py.' }];
}
