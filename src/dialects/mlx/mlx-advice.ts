import { RESULT_OF_RELATION } from '../../items/records.js';
import type { Settings } from '../../options/settings.js';
import type { SphinxDocument } from '../../sphinx/sphinx-document.js';
import type { Project } from '../dialect.js';
import type { MlxConfig } from './mlx-config.js';

export function mlxAdvice(
  documents: readonly SphinxDocument[],
  { hasInput, format }: Settings,
  config: MlxConfig,
  { isLoaded, shownPath, values }: Project,
): string[] {
  const isUsed = (relation: string): boolean =>
    documents.some(({ entries }) => entries.some(({ options }) => options.has(relation)));
  // A test that passes today may fail tomorrow, so all three results are asked for at once.
  const wanted = [...config.lacking]
    .filter(([relation]) => isUsed(relation) || RESULT_OF_RELATION.has(relation))
    .map(([forward, reverse]) => `'${forward}': '${reverse}'`);
  return [
    config.isComplete &&
      [...config.lacking.keys()].some(isUsed) &&
      `Sphinx needs relations that the settings of ${shownPath} lack. Add ${wanted.join(', ')} ` +
        'to traceability_relationships, and a text for each name to traceability_relationship_to_string.',
    !isLoaded &&
      hasInput &&
      format === 'mlx' &&
      `${shownPath}/conf.py does not load mlx.traceability, so Sphinx cannot build these reports. Set "format: ${values.loads('sphinx_needs') ? 'needs' : 'plain'}".`,
  ].filter((warning) => warning !== false);
}
