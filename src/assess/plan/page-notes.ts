// A later run that reads a page must learn the gaps of the run that wrote it.
import { groupBy, NONE, unique } from '../../base/collections.js';
import { spell } from '../../base/message.js';
import { blankSecrets, shortHash } from '../../base/text.js';
import type { Settings } from '../../config/settings.js';
import { isInside, relativePath, statIfAny } from '../../host/paths.js';
import { LOOKS_LIKE_AN_ID } from '../../model/named-ids.js';
import type { Gap } from '../../model/notice.js';
import type { Executed } from '../../model/run.js';
import type { StoredGap } from '../../read/stored/page-notes.js';
import type { Context } from '../context.js';
import type { ReportDocument, RstPlan } from './plan.js';

/**
 * Gives each document the gaps that its records do not show. Gaps of the docs are not stored, since every run finds
 * those for itself.
 */
export function withPageNotes(plan: RstPlan, ofSources: readonly Gap[], context: Context): RstPlan {
  const { inputGaps, settings, host } = context;
  const shown = (file: string): string => relativePath(host.workspace, file);
  const stored = ({ kind, isCertain, message, cure = '' }: Gap, source?: string): StoredGap => ({
    kind,
    isCertain,
    message: blankSecrets(spell(message), host.secrets),
    cure: spell(cure),
    source,
  });
  const reportsOf = ({ reports }: ReportDocument): string[] => unique(reports.map(({ input }) => input.path));

  const byReport = groupBy(inputGaps, ({ about }) => about);
  const withWarning = [...plan.documents, ...plan.unwritten.filter((page) => statIfAny(page.path))];
  const withPage = new Set([
    ...plan.documents.flatMap(reportsOf),
    ...plan.leftBehind,
    ...withWarning.flatMap(({ missing }) => missing.map((input) => input.path)),
  ]);
  // A reader may admit only some of the pages, so each tells of what has no page of its own.
  const ofRun = inputGaps.filter(({ about = '' }) => !withPage.has(about));

  const hasOrigins = plan.documents[0]?.path !== plan.output;
  const run = hasOrigins
    ? shortHash(plan.documents.map((document) => relativePath(plan.output, document.path)).join())
    : '';
  const documents = plan.documents.map((document, index) => {
    const reports = reportsOf(document);
    const own = reports.flatMap((file) => byReport.get(file) ?? []).filter((gap) => !isInRecords(gap, document));
    const gaps = [
      ...[...own, ...ofRun].map((gap) => stored(gap)),
      ...(index === 0 ? ofSources : []).map((gap) => stored(gap, gap.about && shown(gap.about))),
    ];
    const hasOrigin =
      hasOrigins && isTraced(document, settings) && reports.every((file) => isInside(host.workspace, file));
    return { ...document, gaps, origin: hasOrigin ? { reports: reports.map(shown), run } : undefined };
  });
  return { ...plan, documents };
}

function isInRecords({ kind, isCertain }: Gap, { items }: ReportDocument): boolean {
  return kind === 'broken-run' && isCertain && items.some(({ fault }) => fault === 'broken run');
}

/** Whether a later run may take a page for evidence. Any other page in the format `mlx` keeps the bytes of mlx.xunit2rst. */
export function isTraced({ reports }: ReportDocument, { docs }: Settings): boolean {
  return docs !== '' || reports.some(({ runs }) => runs.some(mayHaveLinks));
}

/** Whether a test states a link, may have lost one, or has a tag that the docs may know. */
function mayHaveLinks(run: Executed): boolean {
  return run.links.length > 0 || run.noLink === 'lost' || run.noLink === 'maybe lost' || tagsLikeIds(run).length > 0;
}

export function tagsLikeIds({ row }: Executed): readonly string[] {
  return row.tags?.filter((tag) => LOOKS_LIKE_AN_ID.test(tag) && !tag.includes(':')) ?? NONE;
}
