import { compareText } from '../base/text.js';
import type { Problem } from '../graph/problem.js';
import { TraceableCollection } from '../graph/traceable-collection.js';
import type { SphinxDocument } from '../sphinx/sphinx-document.js';
import type { Docs } from './docs.js';
import { addSpecifications, UPSTREAM } from './dox/references.js';
import type { Specification } from './dox/specification.js';
import { applyMlxLinks } from './mlx/link-directives.js';
import { addMlxItems } from './mlx/mlx-items.js';

/** What a Sphinx build would hold after reading. */
export interface Model {
  collection: TraceableCollection;
  /** The items that are dox_trace's, by ID. */
  specifications: ReadonlyMap<string, Specification>;
  problems: Problem[];
}

export function buildModel(documents: readonly SphinxDocument[], { config, folder }: Docs): Model {
  const ordered = documents.toSorted((left, right) => compareText(left.name, right.name));
  const entries = ordered.flatMap((document) => document.entries).filter((entry) => !entry.isRejected);
  const collection = new TraceableCollection(config.mlx.attributes);
  for (const [forward, reverse] of config.mlx.relations) collection.addRelationPair(forward, reverse);

  const whileReading = addMlxItems(collection, entries, config.mlx);
  const whileLinking = applyMlxLinks(collection, entries, config.mlx);
  const isDefined = (id = ''): boolean => collection.getItem(id)?.isPlaceholder === false;
  const isRedirected = isDefined(config.mlx.undefinedReferenceItem);
  const selfTest = collection.selfTest().filter(({ kind }) => !(isRedirected && kind === 'undefined-item'));
  const mentions = ordered
    .flatMap((document) => document.mentions)
    .filter(({ id }) => !isDefined(id))
    .map(({ id, place }): Problem => ({
      kind: 'undefined-item',
      item: id,
      message: `The text links to ${id}, which is not defined.`,
      place,
    }));
  const dox = addSpecifications(collection, entries, config.dox, folder);

  const problems = [
    ordered.flatMap((document) => document.problems),
    whileReading,
    whileLinking,
    selfTest,
    mentions,
    dox.problems,
  ];
  return { collection, specifications: dox.specifications, problems: problems.flat() };
}

/** The relations along which evidence flows. */
export function supportingRelations({ specifications }: Model, { config }: Docs): string[] {
  return specifications.size > 0 ? [...config.supports, UPSTREAM] : config.supports;
}
