import path from 'node:path';
import { allOf, groupBy, groupsOf, unique } from '../../base/collections.js';
import { collapseSpaces } from '../../base/python/strings.js';
import { capitalized, compareText, shortHash } from '../../base/text.js';
import type { Settings } from '../../config/settings.js';
import { namesAFolder, pathKey, relativePath, statIfAny, stemOf } from '../../host/paths.js';
import { caseIdsOf } from '../../model/run.js';
import type { InputFile } from '../../read/reports/inputs/input-files.js';
import type { InputReading } from '../../read/reports/inputs/read-reports.js';
import { type Report, runsOf } from '../../read/reports/report.js';
import { LABEL_INFIX } from '../../read/stored/marks.js';
import type { ReportDocument, RstPlan } from './plan.js';
import { reportItemsOf } from './report-item.js';
import { separateReportIds } from './unique-ids.js';

/** The action's default, which also stands in where a run has no output. */
const DEFAULT_OUTPUT = 'xunit2rst-reports';

/** Decides which reports go into which file, and gives each document and each item its name. */
export function planRst({ reports, unreadable }: InputReading, settings: Settings, workspace: string): RstPlan {
  const { output, isFile } = outputPlace(settings, workspace);
  const pathFor = (input: InputFile): string =>
    isFile ? output : path.join(output, input.settings.groupFolder ?? '', `${stemOf(input.name)}.rst`);
  const unread = unreadable.map(({ input }) => input);
  const missing = groupBy(unread, (input) => pathKey(pathFor(input)));
  // Inputs that differ only in their extension share a document.
  const byPath = groupBy(reports, ({ input }) => pathKey(pathFor(input)));

  const documents = [...byPath].map(([key, group]): ReportDocument => {
    const [{ input, naming }] = group as [Report];
    const { variant } = isFile ? settings : input.settings;
    const name = stemOf(path.basename(pathFor(input))).replace(/_report$/, '');
    return {
      path: pathFor(input),
      label: labelFrom(`${naming.type}${LABEL_INFIX}${name}${variant ? `_${variant.slug}` : ''}`),
      title: `${capitalized(naming.type)} Test Report for ${name}${variant ? ` (${variant.text})` : ''}`,
      reports: group,
      items: allOf(group, reportItemsOf),
      definitions: [],
      notRun: [],
      gaps: [],
      missing: missing.get(key) ?? [],
    };
  });
  separateLabels(documents, output);
  documents.sort((left, right) => compareText(left.path, right.path));

  const unwritten = [...missing].flatMap(([key, inputs]) =>
    inputs[0] && !byPath.has(key) ? { path: pathFor(inputs[0]), missing: inputs } : [],
  );
  const sharedIds = mayShareIds(reports) ? separateReportIds(allOf(documents, ({ items }) => items)) : [];
  return { output, documents, unwritten, leftBehind: [], withoutReport: [], sharedIds };
}

/** Under one prefix, report IDs repeat only if test case IDs do. That spares most runs a table of all their report IDs. */
function mayShareIds(reports: readonly Report[]): boolean {
  if (unique(reports.map(({ naming }) => `${naming.reportPrefix} ${naming.testPrefix}`)).length > 1) return true;
  const runs = runsOf(reports);
  return caseIdsOf(runs).size < runs.length;
}

/** Unless it ends in a slash, a path that exists keeps its kind. A new one is a file if it has an extension made of letters. */
function outputPlace(settings: Settings, workspace: string): { output: string; isFile: boolean } {
  const { variant } = settings;
  const output = settings.output || DEFAULT_OUTPUT;
  const place = path.resolve(workspace, output);
  const existing = statIfAny(place);
  const looksLikeFile = existing ? !existing.isDirectory() : /[^/\\]\.\p{L}+$/u.test(output);
  const isFile = looksLikeFile && !namesAFolder(output);
  return { output: isFile || !variant ? place : path.join(place, variant.slug), isFile };
}

function labelFrom(text: string): string {
  return text.replace(/[`\\\x00-\x1f\x85\u2028\u2029]|:(?= |$)| $/g, '_');
}

/** Documents that would share a label get their folder added, and if that does not help, a hash of their path. */
function separateLabels(documents: ReportDocument[], root: string): void {
  const clashing = (): ReportDocument[] =>
    groupsOf(documents, ({ label }) => collapseSpaces(label).toLowerCase())
      .filter((group) => group.length > 1)
      .flat();
  for (const document of clashing()) {
    const folder = relativePath(root, path.dirname(document.path));
    if (folder !== '.') document.label += labelFrom(`_${folder.replaceAll('/', '_')}`);
  }
  for (const document of clashing()) document.label += `_${shortHash(relativePath(root, document.path)).toLowerCase()}`;
}
