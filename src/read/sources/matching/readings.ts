import { isInside, relativePath, segmentsOf, sharedEnd } from '../../../host/paths.js';
import { languageOf } from '../../../model/language.js';
import { type ReportRow, suiteName } from '../../../model/report-row.js';
import type { Names } from './naming.js';
import type { Words } from './words.js';

/** One way to understand the names of a result. */
export interface Reading {
  row: ReportRow;
  name: Words;
  owner: Words;
  /** A result without a class has its `suite` in that place. With `none`, the name has all that the class has. */
  ownerIs: 'class' | 'suite' | 'none';
}

const PROGRAM_EXTENSION = /\.(exe|out|elf)$/;

export function readingsOf(row: ReportRow, { className, name }: Names, wordsOf: (text: string) => Words): Reading[] {
  const read = (ownName: string, owner: string, ownerIs: Reading['ownerIs']): Reading => ({
    row,
    name: wordsOf(ownName),
    owner: wordsOf(owner.replace(PROGRAM_EXTENSION, '')),
    ownerIs,
  });
  if (className === name) return [read(name, '', 'none')];
  if (className === '') return [read(name, suiteName(row.suite), 'suite')];

  const plain = read(name, className, 'class');
  const startsWithClass = name.startsWith(className) && /[ .:]/.test(name.charAt(className.length));
  if (startsWithClass || name.endsWith(` ${className}`)) return [plain, read(name, '', 'none')];
  // Mocha can be told to swap the two.
  return className.endsWith(` ${name}`) ? [plain, read(className, '', 'none')] : [plain];
}

/** Vitest and doctest have the file as the class. A dotted class such as `tests.go` is none. */
export function fileStatedFor({ file, suite, className, name }: ReportRow): string | undefined {
  const ofClass =
    className !== name && /[\\/]|\.(test|spec)\.|^[\w-]+\.c(c|pp|xx)?$/.test(className) && !className.includes(' ')
      ? className
      : undefined;
  return [file, suite.file, ofClass].find((one) => one && languageOf(one));
}

/**
 * How many names a stated path shares with a file, or 0 if it is another. The report may come from another machine, and
 * its paths may start at another folder. Letter case does not count.
 */
export function fitOfFile(stated: string, file: string, workspace: string): number {
  const written = segmentsOf(stated.toLowerCase());
  const shared = sharedEnd(written, segmentsOf(file.toLowerCase()));
  if (shared === 0) return 0;
  const isWhole = shared >= Math.min(written.length, segmentsOf(relativePath(workspace, file)).length);
  const isOfAnotherMachine = /^([\\/]|[a-z]:)/i.test(stated) && !isInside(workspace, stated);
  return isWhole || (isOfAnotherMachine && shared > 1) ? shared : 0;
}
