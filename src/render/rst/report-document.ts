import type { ReportDocument } from '../../items/report-item.js';
import type { TestLinks } from '../../items/test-links.js';
import type { Settings } from '../../options/settings.js';
import { wrappedInOnly } from './document-parts.js';
import { renderMlx } from './mlx-format.js';
import { sharedPrefixesOf } from './mlx-matrix.js';
import { renderPlain } from './plain-format.js';

type Renderer = (document: ReportDocument) => Iterable<string>;

/** Gives a function that renders each document of a run. */
export async function documentRenderer(
  run: readonly ReportDocument[],
  settings: Settings,
  links: TestLinks,
): Promise<Renderer> {
  const render = await rendererOfFormat(run, settings, links);
  return (document) => wrappedInOnly(render(document), settings.only);
}

async function rendererOfFormat(
  run: readonly ReportDocument[],
  settings: Settings,
  links: TestLinks,
): Promise<Renderer> {
  if (settings.format === 'plain') return (document) => renderPlain(document, links);
  if (settings.format === 'mlx') {
    const sharedPrefixes = sharedPrefixesOf(run);
    return (document) => renderMlx(document, links, settings, sharedPrefixes);
  }
  // The other formats are spared loading node:crypto.
  const render = (await import('./needs-format.js')).needsRenderer(run);
  return (document) => render(document, links);
}
