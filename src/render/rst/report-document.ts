import type { ReportDocument } from '../../items/report-item.js';
import type { TestLinks } from '../../items/test-links.js';
import type { Settings } from '../../options/settings.js';
import { wrappedInOnly } from './document-parts.js';
import { renderMlx } from './mlx-format.js';
import { renderPlain } from './plain-format.js';

export function renderDocument(document: ReportDocument, settings: Settings, links: TestLinks): Iterable<string> {
  const render = settings.format === 'plain' ? renderPlain : renderMlx;
  return wrappedInOnly(render(document, links, settings), settings.only);
}
