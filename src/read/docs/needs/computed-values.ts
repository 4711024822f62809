import { asMapping, groupBy, memoized, unique } from '../../../base/collections.js';
import { holds } from '../sphinx/python-filter.js';
import { listAt, type Need, type NeedSet } from './need-set.js';
import { type Field, valueOf } from './needs-fields.js';

const TR_LINK = /^\[\[\s*tr_link\(\s*["'](\w+)["']\s*,\s*["'](\w+)["']\s*\)\s*\]\]$/;
const CHOICE = /\s*(?:\[(.*?)\]:|([^:]*):)?([^,]*),?/gs;

/** Resolves variants and `tr_link`. Any other value that only a build can compute is removed, and noted as unknown. */
export function resolveComputed(set: NeedSet): void {
  const variants = asMapping(set.project.values.peek('needs_variants'));
  const needsBy = memoized((field: string) => groupBy(set.needs.values(), (need) => set.namesOf(need)(field)));

  function linkedBy(need: Need, own: string, other: string): string[] {
    const index = needsBy(other);
    const wanted = set.namesOf(need)(own);
    const values = typeof wanted === 'string' ? wanted.split(',').filter(Boolean) : [];
    return values.flatMap((value) => index.get(value) ?? []).map(({ id }) => id);
  }

  function chosen(need: Need, text: string): string[] | undefined {
    const choices = /^<<(.*)>>$/s.exec(text)?.[1];
    if (choices === undefined) return undefined;
    for (const [, bracketed, named = bracketed, value = ''] of choices.matchAll(CHOICE)) {
      const filter = named === undefined ? 'True' : (variants[named] ?? named);
      const isChosen = typeof filter === 'string' ? holds(filter, set.namesOf(need)) : undefined;
      if (isChosen === undefined) return undefined;
      if (isChosen) return value.trim() ? [value.trim()] : [];
    }
    return [];
  }

  function resolved(need: Need, name: string, text: string, field?: Field): string[] {
    const isLink = field?.kind === 'link';
    const isFunction = isLink ? text.startsWith('[[') : /\[\[\s*\w+\(/.test(text);
    // Before version 6, a variant had no brackets.
    const mayBeVariant = field?.kind ? field.hasVariants && /<[<{]|^[^[]*:/.test(text) : /^<[<{]/.test(text);
    if (!isFunction && !mayBeVariant) return [text];
    const [, own, other = ''] = TR_LINK.exec(text) ?? [];
    if (own) return linkedBy(need, own, other);
    const result = field?.hasVariants && chosen(need, text);
    if (result) return result;
    set.noteUnknown(name, need.entry.place, isFunction ? 'a dynamic function' : 'a variant', need);
    return isLink ? [] : [text];
  }

  for (const need of set.needs.values()) {
    if (need.origin === 'external') continue;
    for (const [name, value] of need.values) {
      const field = set.fieldsOf(need.type).get(name);
      if (Array.isArray(value))
        need.values.set(name, unique(listAt(need, name).flatMap((text) => resolved(need, name, text, field))));
      else if (typeof value === 'string') {
        const [text] = resolved(need, name, value, field);
        if (text !== value) need.values.set(name, field && text !== undefined ? valueOf(text, field) : null);
      }
    }
  }
}
