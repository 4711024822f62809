// Patterns for the reports that were found, which also take those that later runs write beside them.
import path from 'node:path';
import { memoized, unique } from '../../base/collections.js';
import { attempt } from '../../host/attempt.js';
import { relativePath } from '../../host/paths.js';
import { literalPattern } from '../../host/patterns.js';
import { lookupsOfPatterns } from '../reports/inputs/pattern-lookups.js';

/** For each report, the widest pattern that matches nothing but the reports. */
export function widestPatterns(reports: readonly string[], workspace: string): string[] {
  const known = new Set(reports);
  const matchesOf = memoized((pattern: string) => {
    const lookups = attempt(() => lookupsOfPatterns([pattern], workspace, false)) ?? [];
    return lookups.flatMap(({ files }) => files.map((file) => relativePath(workspace, file.path)));
  });
  const hasSeveralTops = unique(reports.flatMap((report) => foldersOf(report).slice(0, 1))).length > 1;

  const patterns: string[] = [];
  const taken = new Set<string>();
  for (const report of reports) {
    if (taken.has(report)) continue;
    const isSafe = (pattern: string): boolean =>
      matchesOf(pattern).includes(report) && matchesOf(pattern).every((file) => known.has(file));
    const pattern = candidatesFor(report, hasSeveralTops).find(isSafe) ?? literalPattern(report);
    patterns.push(pattern);
    for (const file of matchesOf(pattern)) taken.add(file);
  }
  return patterns;
}

/** The widest first. None searches the whole workspace, where a runner also installs packages. */
function candidatesFor(report: string, hasSeveralTops: boolean): string[] {
  const folders = foldersOf(report).map(literalPattern);
  const anyName = `*${path.posix.extname(report).replace(/(?<=^\.test)(pass|fail)$/, '????')}`;
  const starts = folders.map((_, index) => folders.slice(0, index + 1));
  const ofAnyTop = hasSeveralTops ? starts.slice(1).map((start) => start.with(0, '*')) : [];
  const deep = [...ofAnyTop, ...starts].map((start) => [...start, '**']);
  const beside = hasSeveralTops && folders.length === 1 ? [['*']] : [];
  return [anyName, literalPattern(path.posix.basename(report))].flatMap((name) =>
    [...beside, ...deep, folders].map((start) => [...start, name].join('/')),
  );
}

function foldersOf(file: string): string[] {
  return file.split('/').slice(0, -1);
}
