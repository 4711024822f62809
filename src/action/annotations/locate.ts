import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ancestry, type SourcePlace, type TestCase } from '../../results/test-run.js';
import type { FileIndex } from './file-index.js';
import { framesIn, type Frame } from './frames.js';
import { languageOfTest } from './languages.js';

const STARTS_A_FUNCTION = /^\s*(@|def |async def )/;

/** Where to look for a test's source. */
export interface Search {
  index: FileIndex;
  root: string;
  /** The report's path in the repository, or empty. */
  report: string;
}

/** Where a test failed, as a path in the repository. Empty if nothing fits, or if two files fit equally. */
export function locateFailure(test: TestCase, { index, root, report }: Search): SourcePlace {
  const frames = test.reasons.flatMap(({ details, message = '', clearMessage = message }) => [
    ...framesIn(details),
    ...framesIn(clearMessage),
  ]);
  const owners = [test, ...ancestry(test.suite).reverse()];
  const filesOf = ({ file }: SourcePlace): string[] => (file ? index.byPath(file, report) : []);
  const owner = owners.find((place) => filesOf(place).length > 0);
  const ownFiles = owner ? filesOf(owner) : [];

  // The failure's own place comes first. The test's file settles which of several it means.
  const [failure] = [
    ...test.reasons.filter(({ line }) => line).map((reason) => ({ line: reason.line, files: filesOf(reason) })),
    ...frames.map((frame) => ({ line: frame.line, files: index.byPath(pathOf(frame, test), report, frame.isExact) })),
    ...test.reasons.map((reason) => ({ line: undefined, files: filesOf(reason) })),
  ].filter(({ files }) => files.length > 0);
  const failedFile = failure && (only(failure.files) ?? only(failure.files.filter((file) => ownFiles.includes(file))));
  if (failedFile) return { file: failedFile, line: failure.line || undefined };

  const file = only(ownFiles);
  if (file && owner?.line !== undefined) {
    const offset = owner === test && countsFromZero(test, path.join(root, file)) ? 1 : 0;
    return { file, line: owner.line + offset || undefined };
  }
  if (owner || failure) return { file };
  const named = [
    ...[...test.reasons, ...owners].flatMap((place) => place.file ?? []),
    ...frames.map((frame) => frame.path),
  ];
  return { file: only(index.byClassName(test.className, languageOfTest(test, named), report)) };
}

function only(files: string[]): string | undefined {
  return files.length === 1 ? files[0] : undefined;
}

/** Go names only the file, and has the package's path as the class name. */
function pathOf(frame: Frame, test: TestCase): string {
  return /^[^/]+\.go$/.test(frame.path) ? `${test.className}/${frame.path}` : frame.path;
}

/** pytest counts lines from 0 and other Python runners from 1. Where the report does not show its tool, the source decides. */
function countsFromZero({ suite, line = 0 }: TestCase, file: string): boolean {
  if (suite.language === 'python') return true;
  if (!file.endsWith('.py')) return false;
  try {
    const lines = readFileSync(file, 'utf8').split('\n');
    return STARTS_A_FUNCTION.test(lines[line] ?? '') && !STARTS_A_FUNCTION.test(lines[line - 1] ?? '');
  } catch {
    return false;
  }
}
