import path from 'node:path';
import { firstAnswer, groupBy } from '../../../base/collections.js';
import { segmentsOf, sharedStart } from '../../../host/paths.js';
import { anyLanguageOf, type FileLanguage, languageOf } from '../../../model/language.js';
import { ancestry, type ReportRow } from '../../../model/report-row.js';

/** How much of a path must match: all of it, as much as both paths have, or any end. */
type Fit = 'whole' | 'overlap' | 'suffix';

const ABSOLUTE = /^([\\/]|[a-z]:|file:)/i;

/** A class that a report names may be written in any language of its platform. */
const PLATFORMS: Partial<Record<FileLanguage, string>> = {
  java: 'jvm',
  kotlin: 'jvm',
  otherJvm: 'jvm',
  csharp: 'dotnet',
  otherDotnet: 'dotnet',
  php: 'php',
  swift: 'swift',
};
const JVM_TYPE = /^(java|kotlin|junit|org\.(junit|opentest4j|testng|assertj))\./;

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
    this.byName = groupBy(files, (file) => namesUpFrom(file)[0] ?? '');
    this.sourcesByStem = groupBy(files.filter(platformOfFile), (file) => path.posix.parse(file).name.toLowerCase());
  }

  byPath(stated: string, report: string, fit: Fit = ABSOLUTE.test(stated) ? 'suffix' : 'overlap'): string[] {
    const segments = namesUpFrom(stated);
    return bestFits(this.byName.get(segments[0] ?? '') ?? [], {
      segments,
      least: fit === 'whole' ? segments.length : 1,
      isStrict: fit === 'overlap',
      report,
    });
  }

  /** `tests.test_brake.TestStop` is looked for as a file `TestStop`, and then as `test_brake`. */
  byClassName(className: string, platform: string | undefined, report: string): string[] {
    const isPath = platformOfFile(className) !== undefined && !/\.[A-Z]\w*$/.test(className);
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
      // With no sign of the platform, only a test's exact name counts, in the folder that the class names.
      const candidates = namesakes.filter((file) =>
        platform ? platformOfFile(file) === platform : path.posix.parse(file).name === part && /test|spec/i.test(file),
      );
      const found = bestFits(candidates, {
        segments,
        least: platform ? 1 : Math.min(2, segments.length),
        isStrict: platform === 'python',
        report,
      });
      if (found.length > 0) return found;
    }
    return [];
  }
}

/** From the file name up. Letter case is ignored, as it is on the machines that write many reports. */
function namesUpFrom(file: string): string[] {
  return segmentsOf(file.toLowerCase()).reverse();
}

/** The longest suffix wins, then the file beside the report, and then a path that fits whole. */
function bestFits(candidates: string[], { segments: wanted, least, isStrict, report }: Clue): string[] {
  const reportFolders = namesUpFrom(report).slice(1).reverse();
  const byFit = groupBy(candidates, (file) => {
    const segments = namesUpFrom(file);
    const shared = 1 + sharedStart(segments.slice(1), wanted.slice(1));
    const nearness = sharedStart(segments.slice(shared).reverse(), reportFolders);
    const contradicts = isStrict && shared < Math.min(segments.length, wanted.length);
    return shared < least || contradicts ? 0 : shared * 1000 + nearness + (shared === segments.length ? 0.5 : 0);
  });
  byFit.delete(0);
  return byFit.get(Math.max(...byFit.keys())) ?? [];
}

function platformOfFile(file: string): string | undefined {
  const language = anyLanguageOf(file);
  return (language && PLATFORMS[language]) ?? languageOf(file);
}

/** What a test runs on, as far as its report shows. `paths` are those that it names. */
export function platformOfTest({ suite, reasons }: ReportRow, paths: string[]): string | undefined {
  return (
    firstAnswer(ancestry(suite).reverse(), ({ language }) => language) ??
    (reasons.some(({ type = '' }) => JVM_TYPE.test(type)) ? 'jvm' : firstAnswer(paths, platformOfFile))
  );
}
