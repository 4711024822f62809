import { holds } from '../sphinx/python-filter.js';
import type { Entry } from '../sphinx/sphinx-document.js';
import { FilterIndex } from './filter-index.js';
import { addToList, type Need, type NeedSet } from './need-set.js';
import { valueOf } from './needs-fields.js';

const DEFAULT_PRIORITY = 500;

/** Applies the `needextend` directives. Their filters see the needs as they were before any of them. */
export function extendNeeds(entries: readonly Entry[], set: NeedSet): void {
  const priorityOf = ({ options }: Entry): number => Number(options.get('extend_priority') ?? DEFAULT_PRIORITY);
  const index = new FilterIndex(set);
  const chosen = entries
    .toSorted((left, right) => priorityOf(left) - priorityOf(right))
    .map((entry) => ({ entry, needs: chosenBy(entry, set, index) }));
  for (const { entry, needs } of chosen) {
    for (const [option, text] of [...entry.options].reverse()) {
      const [, action = '', name = ''] = /^([+-]?)(.*)/s.exec(option) ?? [];
      if (name === 'strict' || name === 'extend_priority') continue;
      if (!needs) set.noteUnknown(name, entry.place, `the filter ${entry.caption}`);
      const isApplied = (needs ?? []).map((need) => change(need, action, name, text, set));
      if (isApplied.length === 0 || isApplied.includes(true)) continue;
      const message = `This needextend cannot set "${option}" to "${text}". Correct it, or declare the field.`;
      set.note('unknown-option', '', entry, message);
    }
  }
}

/** Gives `undefined` if we cannot tell. */
function chosenBy(entry: Entry, set: NeedSet, index: FilterIndex): Need[] | undefined {
  const argument = entry.caption.trim();
  const quoted = /^"(.*)"$/s.exec(argument)?.[1];
  const id = /^<(.*)>$/s.exec(argument)?.[1] ?? (quoted === undefined && !/\s/.test(argument) ? argument : undefined);
  if (id !== undefined) {
    const need = set.needs.get(id);
    if (!need && !set.isPartial)
      set.note('undefined-item', id, entry, `A needextend names ${id}, which is not defined.`);
    return need ? [need] : [];
  }
  const filter = quoted ?? argument;
  const needs: Need[] = [];
  for (const need of index.candidatesFor(filter)) {
    const isChosen = holds(filter, set.namesOf(need, entry.document));
    if (isChosen === undefined) return undefined;
    if (isChosen) needs.push(need);
  }
  return needs;
}

function change(need: Need, action: string, name: string, text: string, set: NeedSet): boolean {
  const field = set.fieldsOf(need.type).get(name);
  const value = field && (action === '-' ? field.empty : valueOf(text, field));
  const old = need.values.get(name);
  if (value === undefined) return false;
  if (action !== '+') need.values.set(name, value);
  else if (Array.isArray(value)) addToList(need, name, value);
  else if (typeof value === 'string') need.values.set(name, typeof old === 'string' && old ? `${old} ${value}` : value);
  else return false;
  return true;
}
