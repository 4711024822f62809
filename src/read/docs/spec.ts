// Turns the model of a Sphinx build into the `Spec` that the core judges.
import { groupBy, memoized, NONE } from '../../base/collections.js';
import { pathKey } from '../../host/paths.js';
import type { Flow, Item, Relation, Spec } from '../../model/item.js';
import { isGeneratedTestCase, partlyVerifiedIn } from '../stored/generated-items.js';
import type { Declaration } from './dialect.js';
import { TraceableItem } from './graph/traceable-item.js';
import type { ItemModel } from './item-model.js';
import { declarationIn, type Docs } from './read-docs.js';
import { acceptedEntries, type SphinxDocument } from './sphinx/sphinx-document.js';
import { textResolver, wordingOf } from './wording.js';

const IMPLEMENTING = ['implements', 'realizes'];

export function specOf(model: ItemModel, docs: Docs, declared: Declarations, stated: string[] | undefined): Spec {
  const { collection } = model;
  const supports = model.supports(stated);
  const inCode = groupBy(docs.itemsInCode, ({ place }) => pathKey(place.file));
  const resolve = textResolver(docs);

  function flowsOfGenerated(item: TraceableItem): Flow[] {
    const partly = partlyVerifiedIn(item.definition?.caption ?? '');
    return model.flowsFrom(item, supports).map(({ to, weakness, relation = '' }) => ({
      to,
      weakness: partly.includes(to) ? 'verifies partly' : weakness,
      isStatedByItem: item.placeOfLink(relation, to) === item.definition?.place,
    }));
  }

  function neutral(item: TraceableItem): Item {
    const { id, definition } = item;
    const [declaration, isGenerated] = [declared.byId.get(id), isGeneratedTestCase(definition)];
    return {
      id,
      role: model.roleOf(item),
      definition,
      isGenerated,
      isHandwritten: declared.handwritten.has(id),
      isLinkedAsTestCase: model.isTestCase(item),
      awaitsTest: declaration?.verifiesOption !== undefined,
      titleOfTest: declaration?.titleOfTest,
      ignoresCase: declaration?.ignoresCase,
      flows: isGenerated ? flowsOfGenerated(item) : model.flowsFrom(item, supports),
    };
  }

  return {
    items: new Map(collection.allItems().map((item) => [item.id, neutral(item)])),
    supports,
    deadLinks: () => model.deadLinks(supports),
    idleLinks: () => model.idleLinks(supports),
    relationsOf(id) {
      const relations: Relation[] = [];
      collection
        .getItem(id)
        ?.forEachStatedLink((name, to) => collection.reverseOf(name) && relations.push({ name, to }));
      return relations;
    },
    hasRelation: (name) => Boolean(collection.reverseOf(name)),
    meets: (id, condition) => model.meets(id, condition),
    isSelected: (id, filter) => model.isSelected(id, filter),
    isImplementation: (id) => collection.getItem(id)?.hasAny(IMPLEMENTING) ?? false,
    itemsIn: (file) => (inCode.size > 0 && inCode.get(pathKey(file))) || NONE,
    fieldsOf: (id) => (collection.getItem(id) ?? new TraceableItem(id)).attributes,
    wordingOf: memoized((id: string) => wordingOf(collection.getItem(id) ?? new TraceableItem(id), resolve, docs)),
  };
}

/** What the directives say of their items, before anything is linked. */
export interface Declarations {
  byId: Map<string, Declaration>;
  handwritten: Set<string>;
}

export function declarationsIn(documents: readonly SphinxDocument[], docs: Docs): Declarations {
  const declared: Declarations = { byId: new Map(), handwritten: new Set() };
  for (const entry of acceptedEntries(documents)) {
    const declaration = declarationIn(docs, entry);
    if (!declaration) continue;
    declared.byId.set(entry.id, declaration);
    if (!declaration.reported && !isGeneratedTestCase(entry)) declared.handwritten.add(entry.id);
  }
  return declared;
}
