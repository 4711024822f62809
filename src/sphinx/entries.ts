import type { Problem, ProblemKind } from '../graph/problem.js';
import type { Signature } from './grammar.js';
import type { DirectiveParts } from './rst/directive.js';
import type { Entry } from './sphinx-document.js';

type Origin = Pick<Entry, 'directive' | 'place' | 'document' | 'documentLine'>;

/** Checks a directive as docutils does. */
export function toEntry(
  origin: Origin,
  parts: DirectiveParts,
  signature: Signature,
): { entry: Entry; problem?: Problem } {
  const argument = parts.argument.trimStart();
  const [id = '', caption = ''] = signature.form === 'uncaptioned' ? [argument] : argument.split(/\s+([^]*)/);
  const content = parts.content.lines.join('\n');
  const entry: Entry = {
    ...origin,
    directive: signature.standsFor ?? origin.directive,
    id,
    caption: caption.replaceAll('\n', ' '),
    options: parts.options,
    content,
  };

  function rejected(kind: ProblemKind, cause: string, cure: string): { entry: Entry; problem: Problem } {
    const message = `Sphinx drops the ${`${origin.directive} ${id}`.trimEnd()}: ${cause}. ${cure}`;
    return {
      entry: { ...entry, isRejected: true },
      problem: { kind, item: id, message, place: origin.place, losesItem: signature.form !== 'link' },
    };
  }

  const unknown = [...parts.options.keys()].find((name) => !signature.options.has(name));
  if (unknown !== undefined && !signature.isLenient) {
    return rejected('unknown-option', `the option "${unknown}" is unknown`, 'Correct it, or declare it in conf.py.');
  }
  const flag = signature.flags.find((name) => parts.options.get(name));
  const isLink = signature.form === 'link';
  const fault =
    parts.fault ??
    (flag && `the option "${flag}" takes no value`) ??
    (isLink && (argument || content) ? 'it takes only options' : undefined) ??
    (!isLink && !id ? 'it has no ID' : undefined);
  return fault ? rejected('invalid-directive', fault, 'Correct the directive.') : { entry };
}
