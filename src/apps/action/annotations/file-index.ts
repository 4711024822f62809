import path from 'node:path';
import { groupBy } from '../../../base/collections.js';
import { languageOfFile } from './languages.js';

/** How much of a path must match: all of it, as much as both paths have, or any end. */
export type Fit = 'whole' | 'overlap' | 'suffix';

const ABSOLUTE = /^([\\/]|[a-z]:|file:)/i;

/** What a report says of a file, and where the report lies in the repository. */
interface Clue {
  /** From the file name up. */
  segments: string[];
  /** How many of them must match. */
  least: number;
  /** Whether a file is ruled out as soon as one of its folders differs. */
  isStrict: boolean;
  report: string;
}

/** Finds the repository's files by the longest path suffix. Several results mean that they fit equally. */
export class FileIndex {
  private readonly byName: Map<string, string[]>;
  private readonly sourcesByStem: Map<string, string[]>;

  constructor(files: readonly string[]) {
    this.byName = groupBy(files, (file) => segmentsOf(file)[0] ?? '');
    this.sourcesByStem = groupBy(files.filter(languageOfFile), (file) => path.posix.parse(file).name.toLowerCase());
  }

  byPath(stated: string, report: string, fit: Fit = ABSOLUTE.test(stated) ? 'suffix' : 'overlap'): string[] {
    const segments = segmentsOf(stated);
    return bestFits(this.byName.get(segments[0] ?? '') ?? [], {
      segments,
      least: fit === 'whole' ? segments.length : 1,
      isStrict: fit === 'overlap',
      report,
    });
  }

  /** `tests.test_brake.TestStop` is looked for as a file `TestStop`, and then as `test_brake`. */
  byClassName(className: string, language: string | undefined, report: string): string[] {
    const isPath = languageOfFile(className) !== undefined && !/\.[A-Z]\w*$/.test(className);
    if (isPath) return this.byPath(className, report);
    const parts = className
      .replace(/[$+].*/, '')
      .split(/::|[./\\]/)
      .filter(Boolean)
      .reverse();
    for (const [index, part] of parts.slice(0, 3).entries()) {
      // Robot Framework writes the underscores of a file's name as spaces.
      const segments = parts.slice(index).map((name) => name.toLowerCase().replaceAll(' ', '_'));
      const namesakes = this.sourcesByStem.get(segments[0] ?? '') ?? [];
      // With no sign of the language, only a test's exact name counts, in the folder that the class names.
      const candidates = namesakes.filter((file) =>
        language ? languageOfFile(file) === language : path.posix.parse(file).name === part && /test|spec/i.test(file),
      );
      const found = bestFits(candidates, {
        segments,
        least: language ? 1 : Math.min(2, segments.length),
        isStrict: language === 'python',
        report,
      });
      if (found.length > 0) return found;
    }
    return [];
  }
}

/** From the file name up. Letter case is ignored, as it is on the machines that write many reports. */
function segmentsOf(file: string): string[] {
  return file
    .toLowerCase()
    .split(/[\\/]/)
    .filter((segment) => segment !== '' && segment !== '.' && segment !== '..')
    .reverse();
}

/** The longest suffix wins, then the file beside the report, and then a path that fits whole. */
function bestFits(candidates: string[], { segments: wanted, least, isStrict, report }: Clue): string[] {
  const reportFolders = segmentsOf(report).slice(1).reverse();
  const byFit = groupBy(candidates, (file) => {
    const segments = segmentsOf(file);
    const shared = 1 + sharedLength(segments.slice(1), wanted.slice(1));
    const nearness = sharedLength(segments.slice(shared).reverse(), reportFolders);
    const contradicts = isStrict && shared < Math.min(segments.length, wanted.length);
    return shared < least || contradicts ? 0 : shared * 1000 + nearness + (shared === segments.length ? 0.5 : 0);
  });
  byFit.delete(0);
  return byFit.get(Math.max(...byFit.keys())) ?? [];
}

function sharedLength(left: string[], right: string[]): number {
  const first = left.findIndex((segment, index) => segment !== right[index]);
  return first < 0 ? left.length : first;
}
