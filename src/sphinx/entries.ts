import type { Problem, ProblemKind } from '../graph/problem.js';
import type { DirectiveParts } from './rst/directive.js';
import type { Entry, Signature } from './sphinx-document.js';

const FLAGS = ['nocaptions', 'nooverwrite', 'ignore_in_export'];

type Origin = Pick<Entry, 'directive' | 'place' | 'document' | 'documentLine'>;

/** Checks a directive as docutils does. `isLenient` lets unknown options pass, for when the right ones are not known. */
export function toEntry(
  origin: Origin,
  parts: DirectiveParts,
  signature: Signature,
  isLenient: boolean,
): { entry: Entry; problem?: Problem } {
  const argument = parts.argument.trimStart();
  const [id = '', caption = ''] = signature.form === 'specification' ? [argument] : argument.split(/\s+([^]*)/);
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
  if (unknown !== undefined && !isLenient) {
    return rejected('unknown-option', `the option "${unknown}" is unknown`, 'Correct it, or declare it in conf.py.');
  }
  const flag = FLAGS.find((name) => parts.options.get(name));
  const isLink = signature.form === 'link';
  const fault =
    parts.fault ??
    (flag && `the option "${flag}" takes no value`) ??
    (isLink && (argument || content) ? 'it takes only options' : undefined) ??
    (!isLink && !id ? 'it has no ID' : undefined);
  return fault ? rejected('invalid-directive', fault, 'Correct the directive.') : { entry };
}
