import path from 'node:path';
import { groupBy, memoized } from '../../../base/collections.js';
import { compareText } from '../../../base/text.js';
import { attempt } from '../../../host/attempt.js';
import type { Grammar } from '../sphinx/grammar.js';
import { holds } from '../sphinx/python-filter.js';
import { acceptedEntries, type Entry, type SphinxDocument } from '../sphinx/sphinx-document.js';
import { resolveComputed } from './computed-values.js';
import { createNeed, partOf } from './create-need.js';
import { isKnownLink } from './evidence-flow.js';
import { extendNeeds } from './extend.js';
import { addExternalNeeds, importNeeds } from './imports.js';
import { isNeedEntry } from './need-entries.js';
import type { Need, NeedSet } from './need-set.js';
import type { NeedsConfig } from './needs-config.js';
import { LINK, parseLink, splitList } from './needs-fields.js';
import { NEED, PART_ROLES, UNREAD_DIRECTIVES } from './needs-syntax.js';

/** Follows the directives of all documents as a build does. */
export function readNeeds(documents: readonly SphinxDocument[], set: NeedSet, grammar: Grammar): void {
  const pages = documents.toSorted((left, right) => compareText(left.name, right.name));
  if (set.config.isHidden) learnHiddenFields(acceptedEntries(pages), set.config);
  addExternalNeeds(set);
  const extensions: Entry[] = [];
  for (const page of pages) {
    const partsOf = groupBy(
      page.mentions.filter(({ role }) => PART_ROLES.includes(role)),
      ({ parent }) => enclosingNeed(parent),
    );
    const needs = new Map<Entry | undefined, Need>();
    const decided = new Set<Entry | undefined>();

    /** Gives whether the build parses the directive's content. */
    function apply(entry: Entry): boolean {
      const { directive, caption, place, parent } = entry;
      // The needs of a needs.json are there already.
      if (isNeedEntry(entry)) return true;
      if (directive === NEED) {
        const need = createNeed(entry, new Map(partsOf.get(entry)?.map(partOf)), set);
        if (!need || !set.add(need)) return false;
        const enclosing = needs.get(enclosingNeed(parent));
        if (enclosing) need.values.set('parent_needs', [enclosing.id]);
        needs.set(entry, need);
        const isShown = need.values.get('hide') !== true;
        if (isShown) checkTemplates(need, set, grammar);
        else need.parts.clear();
        return isShown;
      }
      if (directive === 'needextend') extensions.push(entry);
      if (directive === 'needimport') importNeeds(entry, page, set);
      if (UNREAD_DIRECTIVES.includes(directive)) set.missNeeds(place, `The needs of this ${directive} are not read.`);
      if (!['if', 'when', 'otherwise'].includes(directive)) return true;
      if (directive !== 'if' && decided.has(parent)) return false;
      const isChosen =
        directive === 'otherwise' || holds(caption, (name) => (name === 'var' ? set.config.filterData.var : undefined));
      if (isChosen === undefined && (directive === 'when' || grammar.mayHoldItems(entry.content)))
        set.missNeeds(place, `We cannot judge the condition ${caption}, so the needs under it are not read.`);
      if (directive !== 'if' && isChosen !== false) decided.add(parent);
      return isChosen === true;
    }

    // A directive's entry comes after the entries in its content, but a build creates the outer need first.
    const isParsed: (entry: Entry) => boolean = memoized(
      (entry: Entry) => (!entry.parent || isParsed(entry.parent)) && !entry.isRejected && apply(entry),
    );
    page.entries.forEach(isParsed);
  }
  extendNeeds(extensions, set);
  resolveComputed(set);
}

function enclosingNeed(entry: Entry | undefined): Entry | undefined {
  return !entry || entry.directive === NEED ? entry : enclosingNeed(entry.parent);
}

/** Without the settings, an option is a link if the default model knows its name, or if it names a need. */
function learnHiddenFields(entries: readonly Entry[], { fields }: NeedsConfig): void {
  const needs = entries.filter(({ directive }) => directive === NEED);
  const ids = new Set(needs.map(({ id }) => id));
  for (const { options } of [...needs, ...entries.filter(({ directive }) => directive === 'needextend')]) {
    for (const [option, text] of options) {
      const name = option.replace(/^[+-]/, '');
      // A field without a kind is an earlier guess, which this option may correct.
      if (name === 'id' || fields.get(name)?.kind !== undefined) continue;
      const isLink = isKnownLink(name) || splitList(text).some((link) => ids.has(parseLink(link)?.target ?? ''));
      fields.set(name, isLink ? LINK : { empty: null });
    }
  }
}

/** A template matters only if it can add a need, or leave one out. */
function checkTemplates({ id, values, content, entry }: Need, set: NeedSet, grammar: Grammar): void {
  const { project } = set;
  function mayAddNeeds(name: unknown): boolean {
    if (typeof name !== 'string' || !name) return false;
    const [folder = 'needs_templates'] = project.values.list('needs_template_folder') ?? [];
    const text = attempt(() => project.read(path.resolve(project.folder, folder, `${name}.need`)));
    return text === undefined || grammar.mayHoldItems(text) || /\{%-?\s*(include|extends)/.test(text);
  }
  const isRendered =
    Boolean(values.get('template')) || (values.get('jinja_content') === true && /\{[{%]/.test(content));
  const templates = ['template', 'pre_template', 'post_template'].map((name) => values.get(name));
  if ((isRendered && grammar.mayHoldItems(content)) || templates.some(mayAddNeeds))
    set.missNeeds(entry.place, `A template of ${id} may add needs or leave some out.`);
}
