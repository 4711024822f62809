import type { Problem, ProblemKind } from '../../../model/notice.js';
import type { Signature } from './grammar.js';
import type { DirectiveParts, Markup } from './markup.js';
import type { Entry } from './sphinx-document.js';

/** What the argument of a directive says. */
export function namesOf({ argument, options }: DirectiveParts, { form }: Signature): Pick<Entry, 'id' | 'caption'> {
  const text = argument.trimStart();
  if (form === 'titled') return { id: options.get('id') ?? '', caption: text };
  const [id = '', caption = ''] = form === 'uncaptioned' ? [text] : text.split(/\s+([^]*)/);
  return { id, caption: caption.replaceAll('\n', ' ') };
}

/** Checks a directive as its parser does, and marks the entry if Sphinx would drop it. `fault` is that of its options. */
export function checkEntry(entry: Entry, signature: Signature, markup: Markup, fault?: string): Problem | undefined {
  const { id, place, options, content, writtenAs = '' } = entry;
  const isLink = signature.form === 'link';
  function reject(kind: ProblemKind, cause: string, cure: string): Problem {
    entry.isRejected = true;
    const message = `Sphinx drops the ${`${writtenAs.toLowerCase()} ${id}`.trimEnd()}: ${cause}.`;
    return { kind, item: id, message, cure, place, losesItem: !isLink };
  }

  const unknown = signature.isLenient ? [] : [...options.keys()].filter((name) => !signature.options.has(name));
  const hasNoId = !isLink && signature.form !== 'titled' && !id;
  if (markup.isTolerant && !hasNoId) return tolerate(entry, fault, unknown);
  if (unknown.length > 0)
    return reject('unknown-option', `the option "${unknown[0]}" is unknown`, 'Correct it, or declare it in conf.py.');
  const flag = signature.flags.find((name) => options.get(name));
  const cause =
    fault ??
    (flag && `the option "${flag}" takes no value`) ??
    (isLink && (id || content) ? 'it takes only options' : undefined) ??
    (hasNoId ? 'it has no ID' : undefined);
  return cause ? reject('invalid-directive', cause, 'Correct the directive.') : undefined;
}

/** MyST leaves out the options that it cannot use, and runs the directive all the same. */
function tolerate(entry: Entry, fault: string | undefined, unknown: readonly string[]): Problem | undefined {
  const { id: item, place, writtenAs } = entry;
  if (fault) {
    const message = `Sphinx ignores all options of the ${`${writtenAs} ${item}`.trimEnd()}: ${fault}.`;
    return { kind: 'invalid-directive', item: '', message, cure: 'Correct the directive.', place, losesItem: true };
  }
  if (unknown.length === 0) return undefined;
  const ignored = new Set(unknown);
  entry.options = new Map([...entry.options].filter(([name]) => !ignored.has(name)));
  const message = `Sphinx ignores the unknown option "${unknown[0]}" of ${item || writtenAs}.`;
  return { kind: 'unknown-option', item, message, cure: 'Correct it, or declare it in conf.py.', place };
}
