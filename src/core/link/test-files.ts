// Which files a result names, and which paths a test case holds.
import { NONE, unique } from '../../base/collections.js';
import { ancestry } from '../../model/report-row.js';
import type { Executed } from '../../model/run.js';

/** A path may be followed by a line, or by the name of a test. */
const PATH = /^((?:[a-z]:)?[^:#]*[^:#/\\]\.[a-z]\w{0,9})(?::\d+|#L\d[\w-]*|::(.+))?$/i;

export interface HeldPath {
  path: string;
  testName?: string;
}

/** None, unless the value is nothing but paths. One that prose only mentions says nothing. */
export function pathsIn(value: string): HeldPath[] {
  const matches = value
    .split(/[\s,;`"']+/)
    .filter(Boolean)
    .map((word) => PATH.exec(word));
  if (matches.includes(null)) return [];
  return matches.map((match) => ({ path: plainPath(match?.[1] ?? ''), testName: match?.[2] }));
}

export function sourceFilesOf({ source, fits }: Executed): readonly string[] {
  return (source && fits?.[0]?.paths) || NONE;
}

/** Those of its source come first. Some tools give the file in place of a class or a suite. */
export function filesNamedBy(run: Executed): string[] {
  const { row } = run;
  const suites = ancestry(row.suite);
  const stated = [row, ...suites].flatMap(({ file }) => file ?? []);
  const asNames = [row.className, ...suites.map(({ name }) => name)].filter((name) => /[/\\]|\.feature$/.test(name));
  const ofReport = [...stated, ...asNames].flatMap((text) => PATH.exec(text)?.[1] ?? []).map(plainPath);
  return unique([...sourceFilesOf(run), ...ofReport]);
}

export function endsInPath(path: string, ending: string): boolean {
  return `/${path}`.endsWith(`/${ending}`);
}

export function lastPartOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

function plainPath(path: string): string {
  return path.replaceAll('\\', '/').replace(/^(\.{0,2}\/)+/, '');
}
