import type { ReportDocument } from '../../items/report-item.js';
import type { TestLinks } from '../../items/test-links.js';
import type { Settings } from '../../options/settings.js';
import { wrappedInOnly } from './document-parts.js';
import { renderMlx } from './mlx-format.js';
import { renderPlain } from './plain-format.js';

/** Gives a function that renders each document of a run. */
export async function documentRenderer(
  run: readonly ReportDocument[],
  settings: Settings,
  links: TestLinks,
): Promise<(document: ReportDocument) => Iterable<string>> {
  // The other formats are spared loading node:crypto.
  const render =
    settings.format === 'needs'
      ? (await import('./needs-format.js')).needsRenderer(run)
      : settings.format === 'plain'
        ? renderPlain
        : renderMlx;
  return (document) => wrappedInOnly(render(document, links, settings), settings.only);
}
