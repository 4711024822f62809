import { asMapping, groupBy, unique } from '../../../base/collections.js';
import type { ConfigValues } from '../sphinx/conf/config-values.js';
import { holds } from '../sphinx/python-filter.js';
import type { NeedSet } from './need-set.js';
import { listAt, type Need } from './need.js';
import { fieldsOf } from './needs-config.js';
import { type Field, valueOf } from './needs-fields.js';

const TR_LINK = /^\[\[\s*tr_link\(\s*["'](\w+)["']\s*,\s*["'](\w+)["']\s*\)\s*\]\]$/;
const CHOICE = /\s*(?:\[(.*?)\]:|([^:]*):)?([^,]*),?/gs;

/** Resolves variants and `tr_link`. Any other value that only a build can compute is removed, and noted as unknown. */
export function resolveComputed(set: NeedSet, values: ConfigValues): void {
  const variants = asMapping(values.peek('needs_variants'));
  const indexes = new Map<string, Map<unknown, Need[]>>();

  function linkedBy(need: Need, own: string, other: string): string[] {
    const index = indexes.get(other) ?? groupBy(set.needs.values(), (one) => set.namesOf(one)(other));
    indexes.set(other, index);
    const wanted = set.namesOf(need)(own);
    return typeof wanted === 'string'
      ? wanted
          .split(',')
          .flatMap((value) => (value && index.get(value)) || [])
          .map(({ id }) => id)
      : [];
  }

  function chosen(need: Need, choices: string): string[] | undefined {
    for (const [, bracketed, named = bracketed, value = ''] of choices.matchAll(CHOICE)) {
      const filter = named === undefined ? 'True' : (variants[named] ?? named);
      const isChosen = typeof filter === 'string' ? holds(filter, set.namesOf(need)) : undefined;
      if (isChosen === undefined) return undefined;
      if (isChosen) return value.trim() ? [value.trim()] : [];
    }
    return [];
  }

  function resolved(need: Need, name: string, text: string, field: Field | undefined): string[] {
    const [, own, other = ''] = TR_LINK.exec(text) ?? [];
    const choices = field?.hasVariants ? /^<<(.*)>>$/s.exec(text)?.[1] : undefined;
    const isFunction = field?.kind === 'link' ? text.startsWith('[[') : /\[\[\s*\w+\(/.test(text);
    // Before version 6, a variant had no brackets.
    const mayBeVariant = field?.kind ? field.hasVariants && /<[<{]|^[^[]*:/.test(text) : /^<[<{]/.test(text);
    if (!isFunction && !mayBeVariant) return [text];
    const result = own ? linkedBy(need, own, other) : choices === undefined ? undefined : chosen(need, choices);
    if (!result) set.noteUnknown(name, need.entry.place, isFunction ? 'a dynamic function' : 'a variant');
    return result ?? (field?.kind === 'link' ? [] : [text]);
  }

  for (const need of set.needs.values()) {
    const fields = fieldsOf(need.type, set.config);
    for (const [name, value] of need.origin === 'external' ? [] : need.values) {
      const field = fields.get(name);
      if (Array.isArray(value))
        need.values.set(name, unique(listAt(need, name).flatMap((text) => resolved(need, name, text, field))));
      else if (typeof value === 'string') {
        const [text] = resolved(need, name, value, field);
        if (text !== value) need.values.set(name, field && text !== undefined ? valueOf(text, field) : null);
      }
    }
  }
}
