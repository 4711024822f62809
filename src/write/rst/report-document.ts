import type { ReportDocument, RstPlan } from '../../assess/plan/plan.js';
import { lazily } from '../../base/collections.js';
import type { Settings } from '../../config/settings.js';
import { recordComment } from '../../read/stored/record.js';
import { wrappedInOnly } from './document-parts.js';
import { recordOfMissingTest } from './item-records.js';
import { renderMlx } from './mlx-format.js';
import { sharedPrefixesOf } from './mlx-matrix.js';
import { renderPlain } from './plain-format.js';

type Renderer = (document: ReportDocument) => Iterable<string>;

/** Gives a function that renders each document of a plan. */
export async function documentRenderer(plan: RstPlan, settings: Settings): Promise<Renderer> {
  const render = await rendererOfFormat(plan, settings);
  return (document) =>
    wrappedInOnly(document.notRun.length > 0 ? withMissingTests(render, document) : render(document), settings.only);
}

function* withMissingTests(render: Renderer, document: ReportDocument): Iterable<string> {
  yield* render(document);
  for (const run of document.notRun) yield `\n${recordComment(recordOfMissingTest(run))}\n`;
}

async function rendererOfFormat(plan: RstPlan, settings: Settings): Promise<Renderer> {
  if (settings.format === 'plain') return (document) => renderPlain(document, plan.docs);
  if (settings.format === 'mlx') {
    const sharedPrefixes = sharedPrefixesOf(plan.documents);
    return (document) => renderMlx(document, plan.docs, settings, sharedPrefixes);
  }
  // The other formats are spared loading node:crypto.
  const { renderNeeds } = await import('./needs-format.js');
  const { resultIdsOf } = await import('../../assess/plan/need-ids.js');
  const ids = lazily(() => resultIdsOf(plan));
  return (document) => renderNeeds(document, plan.docs, ids());
}
