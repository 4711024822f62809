// Which files a result names, and which paths a test case holds.
import { unique } from '../../base/collections.js';
import { ancestry } from '../../model/report-row.js';
import type { Executed } from '../../model/run.js';

/** A path may be followed by a line, or by the name of a test. */
const PATH = /^((?:[a-z]:)?[^:#]*[^:#/\\]\.[a-z]\w{0,9})(?::\d+|#L\d[\w-]*|::(.+))?$/i;

export interface HeldPath {
  path: string;
  testName?: string;
}

export function pathsIn(value: string): HeldPath[] {
  return value.split(/[\s,;`"']+/).flatMap((word) => {
    const [, path, testName] = PATH.exec(word) ?? [];
    return path ? { path: plainPath(path), testName } : [];
  });
}

/** That of its source comes first. Some tools give the file in place of a class or a suite. */
export function filesNamedBy({ row, source, fits }: Executed): string[] {
  const suites = ancestry(row.suite);
  const stated = [row, ...suites].flatMap(({ file }) => file ?? []);
  const asNames = [row.className, ...suites.map(({ name }) => name)].filter((name) => /[/\\]|\.feature$/.test(name));
  const ofSource = source && fits?.[0] ? [fits[0].path] : [];
  return unique([...ofSource, ...[...stated, ...asNames].flatMap((text) => PATH.exec(text)?.[1] ?? []).map(plainPath)]);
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
