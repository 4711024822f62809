// A folder such as tests/external may hold real tests, although its name is that of vendored code. Their results tell.
import { append, unique } from '../../base/collections.js';
import { stemOf } from '../../host/paths.js';
import type { ReportRow } from '../../model/report-row.js';
import { outermostForeign } from './discover.js';

/** Those of some files that a result names, by their path from the folder that made them look foreign. */
export function namedByResults(files: readonly string[], rows: readonly ReportRow[]): string[] {
  if (files.length === 0) return [];
  const pathsOf = ({ className, file = '' }: ReportRow): string[] => [className, stemOf(file.replaceAll('\\', '/'))];
  const paths = unique(rows.flatMap(pathsOf)).map((one) => one.split(/::|[./\\$]/));
  const byName = new Map<string, string[][]>();
  for (const names of paths) for (const name of names) append(byName, name, names);
  return files.filter((file) => {
    const names = stemOf(file).split('/');
    const tail = `/${names.slice(outermostForeign(file).split('/').length - 1).join('/')}/`;
    return byName.get(names.at(-1) ?? '')?.some((other) => `/${other.join('/')}/`.includes(tail));
  });
}
