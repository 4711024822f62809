import type { ReportDocument, RstPlan } from '../../assess/plan/plan.js';
import { NONE } from '../../base/collections.js';
import type { Settings } from '../../config/settings.js';
import type { Place } from '../../model/place.js';
import { documentRenderer } from './report-document.js';

/** How the piece of text starts that holds an item or a need. */
const ITEM_START = /^ *\.\. (?:item:: (\S+)|\w+:: .*\n *:id: (\S+))/;

/** Gives the place at which each item will stand in its document, so that a problem with it can name its line. */
export async function placeFinder(
  plan: RstPlan,
  settings: Settings,
): Promise<(document: ReportDocument, id: string) => Place> {
  const render = await documentRenderer(plan, settings);
  const known = new Map<ReportDocument, Map<string, number>>();
  return (document, id) => {
    const lines = known.get(document) ?? linesOfItems(settings.writesRst ? render(document) : []);
    known.set(document, lines);
    return { file: document.path, line: lines.get(id) ?? 1 };
  };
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
