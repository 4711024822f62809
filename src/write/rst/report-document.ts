import type { Writer } from '../../assess/context.js';
import type { ReportDocument, RstPlan } from '../../assess/plan/plan.js';
import { memoized, NONE } from '../../base/collections.js';
import type { Settings } from '../../config/settings.js';
import { gapComment, originComment } from '../../read/stored/page-notes.js';
import { recordComment } from '../../read/stored/record.js';
import { type Renderer, wrappedInOnly } from './document-parts.js';
import { recordOfMissingTest } from './item-records.js';
import { mlxRenderer } from './mlx-format.js';
import { renderPlain } from './plain-format.js';

/** How the piece of text starts that holds an item or a need. */
const ITEM_START = /^ *\.\. (?:item:: (\S+)|\w+:: .*\n *:id: (\S+))/;

/** Gives a function that renders each document of a plan. */
export async function documentRenderer(plan: RstPlan, settings: Settings): Promise<Renderer> {
  const render = await rendererOfFormat(plan, settings);
  return (document) => {
    const comments = closingComments(document);
    return wrappedInOnly(
      comments.length > 0 ? followedBy(render(document), comments) : render(document),
      settings.only,
    );
  };
}

function closingComments({ notRun, gaps, origin }: ReportDocument): string[] {
  return [
    ...notRun.map(recordOfMissingTest).map(recordComment),
    ...gaps.map(gapComment),
    ...(origin ? [originComment(origin)] : []),
  ];
}

function* followedBy(pieces: Iterable<string>, comments: readonly string[]): Iterable<string> {
  yield* pieces;
  for (const comment of comments) yield `\n${comment}\n`;
}

async function rendererOfFormat(plan: RstPlan, settings: Settings): Promise<Renderer> {
  if (settings.format === 'plain') return (document) => renderPlain(document, settings, plan.docs);
  if (settings.format === 'mlx') return mlxRenderer(plan, settings);
  // The other formats are spared loading node:crypto.
  return (await import('./needs-format.js')).needsRenderer(plan, settings);
}

/** Gives the place at which each item will stand in its document, so that a problem with it can name its line. */
export async function placeFinder(plan: RstPlan, settings: Settings): ReturnType<Writer['placeFinder']> {
  const render = await documentRenderer(plan, settings);
  const linesIn = memoized((document: ReportDocument) => linesOfItems(settings.writesRst ? render(document) : []));
  return (document, id) => ({ file: document.path, line: linesIn(document).get(id) ?? 1 });
}

function linesOfItems(pieces: Iterable<string>): Map<string, number> {
  const lines = new Map<string, number>();
  let line = 1;
  for (const piece of pieces) {
    const [, ofItem, id = ofItem] = ITEM_START.exec(piece) ?? NONE;
    if (id) lines.set(id, line);
    for (let end = piece.indexOf('\n'); end >= 0; end = piece.indexOf('\n', end + 1)) line++;
  }
  return lines;
}
