import type { Docs } from '../dialects/docs.js';
import type { Model } from '../dialects/item-model.js';
import type { Settings } from '../options/settings.js';
import { DEFAULT_SUPPORTS } from '../sphinx/conf/source-settings.js';
import type { SphinxDocument } from '../sphinx/sphinx-document.js';
import type { Requirement } from './trace.js';

interface SetUp {
  docs: Docs;
  documents: readonly SphinxDocument[];
  model: Model;
  requirements: readonly Requirement[];
  settings: Settings;
}

/** Warnings about a set-up that cannot be what the user meant. */
export function adviceOn({ docs, documents, model, requirements, settings }: SetUp): string[] {
  const { config, shownPath } = docs;
  const isUsed = (relation: string): boolean =>
    documents.some(({ entries }) => entries.some(({ options }) => options.has(relation)));
  const lacking = config.mlx.isComplete ? [...config.mlx.lacking].filter(([relation]) => isUsed(relation)) : [];
  // A test that passes today may fail tomorrow, so all three results are asked for at once.
  const wanted = [...config.mlx.lacking].filter(
    ([relation]) => isUsed(relation) || /^(passes|fails|skipped)$/.test(relation),
  );
  const unknown = config.supports.filter(
    (relation) => model.collection.reverseOf(relation) === undefined && !DEFAULT_SUPPORTS.includes(relation),
  );
  return [
    lacking.length > 0 &&
      `Sphinx needs relations that the settings of ${shownPath} lack. Add ${wanted.map(([forward, reverse]) => `'${forward}': '${reverse}'`).join(', ')} ` +
        'to traceability_relationships, and a text for each name to traceability_relationship_to_string.',
    !config.readsMlx &&
      settings.hasInput &&
      settings.format === 'mlx' &&
      `${shownPath}/conf.py does not load mlx.traceability, so Sphinx cannot build these reports. Set "format: plain".`,
    unknown.length > 0 &&
      `"supports" names ${unknown.join(', ')}, which is not a relation. Correct it in "trace-config".`,
    requirements.length === 0 &&
      `No item in ${shownPath} counts as a requirement. Check "requirements" and "requirement-attributes".`,
  ].filter((warning) => warning !== false);
}
