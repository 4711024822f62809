import { groupBy } from '../../base/collections.js';

const SOURCE_EXTENSION = /\.(py|robot|[cm]?[jt]sx?|java|kt|scala|groovy|c|cc|cpp|cxx|go|rs|cs|fs|vb|rb|php|swift)$/i;

/** Finds the repository's files by the longest path suffix. Several results mean that they fit equally. */
export class FileIndex {
  private readonly byName: Map<string, string[]>;
  private readonly sourcesByStem: Map<string, string[]>;

  constructor(files: readonly string[]) {
    const nameOf = (file: string): string => segmentsOf(file)[0] ?? '';
    const sources = files.filter((file) => SOURCE_EXTENSION.test(file));
    this.byName = groupBy(files, nameOf);
    this.sourcesByStem = groupBy(sources, (file) => nameOf(file).replace(SOURCE_EXTENSION, ''));
  }

  byPath(path: string, isExact = false): string[] {
    const wanted = segmentsOf(path);
    return bestFits(this.byName.get(wanted[0] ?? '') ?? [], wanted, isExact ? wanted.length : 1);
  }

  /** `tests.test_brake.TestStop` is looked for as a file `TestStop`, and then as `test_brake`. */
  byClassName(className: string): string[] {
    if (SOURCE_EXTENSION.test(className)) return this.byPath(className);
    const wanted = segmentsOf(className.replace(/[$+].*/, '').replace(/::|\./g, '/'));
    const stems = wanted.slice(0, 3).map((stem) => this.sourcesByStem.get(stem));
    const skipped = stems.findIndex(Boolean);
    return bestFits(stems[skipped] ?? [], wanted.slice(skipped), 1);
  }
}

/** From the file name up. Letter case is ignored, as it is on the machines that write many reports. */
function segmentsOf(path: string): string[] {
  return path
    .toLowerCase()
    .split(/[\\/]/)
    .filter((segment) => segment !== '' && segment !== '.' && segment !== '..')
    .reverse();
}

function bestFits(candidates: string[], wanted: string[], least: number): string[] {
  const byFit = groupBy(candidates, (file) => {
    const segments = segmentsOf(file);
    let shared = 1;
    while (shared < segments.length && segments[shared] === wanted[shared]) shared++;
    // A file whose whole path fits beats one that only ends alike.
    return shared + (shared === segments.length ? 0.5 : 0);
  });
  const best = Math.max(...byFit.keys());
  return best >= least ? (byFit.get(best) ?? []) : [];
}
