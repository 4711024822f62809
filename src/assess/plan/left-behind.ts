// Finds the pages of an earlier run that this run should have replaced. Unmarked, they would stand as evidence.
import path from 'node:path';
import { lazily, memoized, unique } from '../../base/collections.js';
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

/** Where a lookup gave no report. */
interface Barren {
  place: string;
  /** Set if it names one file. */
  stem?: string;
}

/** Other jobs may write into the same folder, so a page counts only if something ties it to this one. */
export function pagesLeftBehind(plan: RstPlan, { groups }: Inputs, workspace: string): string[] {
  const ofUnreadable = plan.unwritten.map((page) => page.path);
  const isFile = statIfAny(plan.output)?.isFile();
  if (isFile) return plan.documents.length === 0 && isGeneratedPage(plan.output) ? [plan.output] : [];

  const planned = new Set([...plan.documents, ...plan.unwritten].map((page) => pathKey(page.path)));
  const read = new Set<FoundFile>(reportsIn(plan).map(({ input }) => input));
  const originOf = memoized((page: string) => originOfPage(textOrEmpty(page)));
  const replacedRuns = lazily(() => new Set(plan.documents.map((document) => originOf(document.path)?.run)));

  const others = groups.flatMap(({ lookups, settings }) => {
    const barren = lookups.flatMap((lookup) => (lookup.files.some((file) => read.has(file)) ? [] : barrenOf(lookup)));
    if (lookups.length === 0) return [];

    function isLeft(page: string): boolean {
      const origin = originOf(page);
      const isOfOtherVariant = !settings.variant && TITLE_WITH_VARIANT.test(textOrEmpty(page));
      if (isOfOtherVariant) return false;
      // The page of a release before 1.3, or of a run without docs, does not name its reports.
      if (!origin)
        return barren.some(({ stem }) =>
          stem ? stem === stemOf(path.basename(page)) : barren.length === lookups.length,
        );
      const reports = origin.reports.map((report) => path.resolve(workspace, report));
      const isSought = (report: string): boolean =>
        barren.some(({ place, stem }) => isInside(place, report) && (!stem || stem === stemOf(path.basename(report))));
      return !reports.some(statIfAny) && (reports.some(isSought) || replacedRuns().has(origin.run));
    }

    const folder = path.join(plan.output, settings.groupFolder ?? '');
    const pages = (attempt(() => filesBelow(folder, isForeign)) ?? []).filter((file) => file.endsWith('.rst'));
    return pages.filter((page) => !planned.has(pathKey(page)) && isGeneratedPage(page) && isLeft(page));
  });
  return unique([...ofUnreadable.filter(isGeneratedPage), ...others]);
}

function barrenOf({ name, base, files: [file] }: Lookup): Barren | [] {
  // A report that is there and cannot be read has its own page.
  if (file && statIfAny(file.path) && hasReportExtension(file.path) && file.isNamed) return [];
  const last = path.basename(name.replaceAll('"', ''));
  if (hasReportExtension(last) && !/[*?[{]/.test(last)) return { place: base, stem: stemOf(last) };
  // A folder that does not exist was taken for a file.
  return { place: file?.isNamed ? file.path : base };
}
