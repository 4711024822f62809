// Finds the pages of an earlier run that this run should have replaced. Unmarked, they would stand as evidence.
import path from 'node:path';
import { lazily, unique } from '../../base/collections.js';
import { attempt } from '../../host/attempt.js';
import { isInside, pathKey, statIfAny, stemOf } from '../../host/paths.js';
import { textOrEmpty } from '../../host/read.js';
import { filesBelow, isForeign } from '../../host/walk.js';
import { isGeneratedPage } from '../../read/docs/handwritten.js';
import type { FoundFile, Inputs, Lookup } from '../../read/reports/inputs/input-files.js';
import { hasReportExtension } from '../../read/reports/read-results.js';
import { originOfPage } from '../../read/stored/parse-page-notes.js';
import { reportsIn, type RstPlan } from './plan.js';

/** A page whose title ends in a variant belongs to the job of that variant. */
const TITLE_WITH_VARIANT = /^ *\w+ Test Report for .*\)\r?$/m;

/** Where a lookup expects reports. */
interface Sought {
  place: string;
  /** Set if it names one file. */
  stem?: string;
}

/**
 * Other jobs may write into the same folder, so a page is marked only if something ties it to this one. If its report is
 * only missing from where this run looks, that is a doubt.
 */
export function pagesLeftBehind(
  plan: RstPlan,
  { groups }: Inputs,
  workspace: string,
): Pick<RstPlan, 'leftBehind' | 'withoutReport'> {
  if (statIfAny(plan.output)?.isFile())
    return {
      leftBehind: plan.documents.length === 0 && isGeneratedPage(plan.output) ? [plan.output] : [],
      withoutReport: [],
    };

  const leftBehind = plan.unwritten.map((page) => page.path).filter(isGeneratedPage);
  const withoutReport: string[] = [];
  const planned = new Set([...plan.documents, ...plan.unwritten].map((page) => pathKey(page.path)));
  const read = new Set<FoundFile>(reportsIn(plan).map(({ input }) => input));
  const replacedRuns = lazily(
    () => new Set(plan.documents.map((document) => originOfPage(textOrEmpty(document.path))?.run)),
  );

  for (const { lookups, settings } of groups.filter((group) => group.lookups.length > 0)) {
    const barren = lookups
      .filter(({ files }) => !files.some((file) => read.has(file) || isUnreadable(file)))
      .map(soughtBy);
    const sought = lookups.map(soughtBy);
    const files = attempt(() => filesBelow(path.join(plan.output, settings.groupFolder ?? ''), isForeign)) ?? [];
    for (const page of files.filter(
      (file) => file.endsWith('.rst') && !planned.has(pathKey(file)) && isGeneratedPage(file),
    )) {
      const text = textOrEmpty(page);
      if (!settings.variant && TITLE_WITH_VARIANT.test(text)) continue;
      const origin = originOfPage(text);
      if (!origin) {
        const fits = ({ stem }: Sought): boolean =>
          stem ? stem === stemOf(path.basename(page)) : barren.length === lookups.length;
        if (barren.some(fits)) leftBehind.push(page);
        continue;
      }
      const reports = origin.reports.map((report) => path.resolve(workspace, report));
      if (reports.some(statIfAny)) continue;
      const isIn = (places: Sought[]): boolean =>
        reports.some((report) => places.some((one) => wouldFind(one, report)));
      const isOfThisJob = isIn(barren) || replacedRuns().has(origin.run);
      if (isOfThisJob) leftBehind.push(page);
      if (!isIn(barren) && (isOfThisJob || isIn(sought))) withoutReport.push(page);
    }
  }
  return { leftBehind: unique(leftBehind), withoutReport: unique(withoutReport) };
}

/** Such a report has a page of its own. */
function isUnreadable({ path: file, isNamed }: FoundFile): boolean {
  return isNamed && hasReportExtension(file) && statIfAny(file) !== undefined;
}

function wouldFind({ place, stem }: Sought, report: string): boolean {
  return isInside(place, report) && (!stem || stem === stemOf(path.basename(report)));
}

function soughtBy({ name, base, files: [file] }: Lookup): Sought {
  const last = path.basename(name.replaceAll('"', ''));
  if (hasReportExtension(last) && !/[*?[{]/.test(last)) return { place: base, stem: stemOf(last) };
  // A folder that does not exist was taken for a file.
  return { place: file?.isNamed ? file.path : base };
}
