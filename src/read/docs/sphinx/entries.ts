import { partition } from '../../../base/collections.js';
import type { Problem, ProblemKind } from '../../../model/notice.js';
import type { Signature } from './grammar.js';
import type { DirectiveParts, Markup } from './markup.js';
import type { Entry } from './sphinx-document.js';

type Position = Pick<Entry, 'directive' | 'writtenAs' | 'parent' | 'place' | 'document' | 'documentLine'>;

/** Checks a directive as its parser does. */
export function toEntry(
  position: Position,
  parts: DirectiveParts,
  signature: Signature,
  { isTolerant }: Markup,
): { entry: Entry; problem?: Problem } {
  const argument = parts.argument.trimStart();
  const isTitled = signature.form === 'titled';
  const [id = '', caption = ''] = isTitled
    ? [parts.options.get('id'), argument]
    : signature.form === 'uncaptioned'
      ? [argument]
      : argument.split(/\s+([^]*)/);
  const content = parts.content.lines.join('\n');
  const entry: Entry = {
    writtenAs: position.writtenAs,
    parent: position.parent,
    place: position.place,
    document: position.document,
    documentLine: position.documentLine,
    directive: signature.standsFor ?? position.directive,
    id,
    caption: isTitled ? caption : caption.replaceAll('\n', ' '),
    options: parts.options,
    content,
  };

  function rejected(kind: ProblemKind, cause: string, cure: string): { entry: Entry; problem: Problem } {
    const message = `Sphinx drops the ${`${position.directive} ${id}`.trimEnd()}: ${cause}.`;
    return {
      entry: { ...entry, isRejected: true },
      problem: { kind, item: id, message, cure, place: position.place, losesItem: signature.form !== 'link' },
    };
  }

  const unknown = [...parts.options.keys()].find((name) => !signature.options.has(name));
  const isLink = signature.form === 'link';
  const hasNoId = !isLink && !isTitled && !id;
  if (isTolerant && !hasNoId) return tolerated(entry, parts.fault, signature);
  if (unknown !== undefined && !signature.isLenient) {
    return rejected('unknown-option', `the option "${unknown}" is unknown`, 'Correct it, or declare it in conf.py.');
  }
  const flag = signature.flags.find((name) => parts.options.get(name));
  const fault =
    parts.fault ??
    (flag && `the option "${flag}" takes no value`) ??
    (isLink && (argument || content) ? 'it takes only options' : undefined) ??
    (hasNoId ? 'it has no ID' : undefined);
  return fault ? rejected('invalid-directive', fault, 'Correct the directive.') : { entry };
}

/** MyST leaves out the options that it cannot use, and runs the directive all the same. */
function tolerated(entry: Entry, fault: string | undefined, signature: Signature): { entry: Entry; problem?: Problem } {
  const { id: item, place, writtenAs } = entry;
  if (fault) {
    const message = `Sphinx ignores all options of the ${`${writtenAs} ${item}`.trimEnd()}: ${fault}.`;
    const cure = 'Correct the directive.';
    return { entry, problem: { kind: 'invalid-directive', item: '', message, cure, place, losesItem: true } };
  }
  const [known, [unknown]] = partition(
    [...entry.options],
    ([name]) => Boolean(signature.isLenient) || signature.options.has(name),
  );
  if (!unknown) return { entry };
  const message = `Sphinx ignores the unknown option "${unknown[0]}" of ${item || writtenAs}. Correct it, or declare it in conf.py.`;
  return { entry: { ...entry, options: new Map(known) }, problem: { kind: 'unknown-option', item, message, place } };
}
