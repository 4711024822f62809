import path from 'node:path';
import { firstAnswer } from '../../../base/collections.js';
import { textOrEmpty } from '../../../host/files.js';
import { isInside, relativePath } from '../../../host/paths.js';
import { ancestry, type ReportRow, type SourcePlace } from '../../../model/report-row.js';
import { framesOf, statedPlaces } from '../../../read/reports/failure-place.js';
import type { Frame } from '../../../read/reports/frames.js';
import type { FileIndex, Fit } from './file-index.js';
import { platformOfTest } from './platforms.js';

const GO_FILE = /^[^/]+\.go$/;
const STARTS_A_FUNCTION = /^\s*(@|def |async def )/;

/** Where to look for a test's source. */
export interface Search {
  index: FileIndex;
  root: string;
  /** The report's path in the repository, or empty. */
  report: string;
}

/** Where a test failed, as a path in the repository. Empty if nothing fits, or if two files fit equally. */
export function locateFailure(test: ReportRow, { index, root, report }: Search): SourcePlace {
  const frames = framesOf(test);
  const owners = [test, ...ancestry(test.suite).reverse()];
  const filesOf = ({ file }: SourcePlace): string[] => (file ? index.byPath(file, report) : []);
  const owner = owners.find((place) => filesOf(place).length > 0);
  const ownFiles = owner ? filesOf(owner) : [];

  // The failure's own place comes first. The test's file settles which of several it means.
  const [failure] = [
    ...test.reasons.filter(({ line }) => line).map((reason) => ({ line: reason.line, files: filesOf(reason) })),
    ...frames.map((frame) => ({ line: frame.line, files: index.byPath(pathOf(frame, test), report, fitOf(frame)) })),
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
  // If a path fits no file, then other files that only share its name are not meant either.
  const ruledOut = named.map((name) => path.win32.basename(name).toLowerCase());
  const ofClass = index.byClassName(test.className, platformOfTest(test, named), report);
  return { file: only(ofClass.filter((other) => !ruledOut.includes(path.posix.basename(other).toLowerCase()))) };
}

/** For a job without a checkout: the place as the report states it, if that can be a path in the repository. */
export function placeWithoutCheckout(test: ReportRow, root: string): SourcePlace {
  return (
    firstAnswer(statedPlaces(test), ({ file, line }) => {
      const place =
        file &&
        !/^[a-z]:/i.test(path.relative(root, path.resolve(root, file))) &&
        path.resolve(root, file.replaceAll('\\', '/'));
      // A bare name does not say in which folder the file lies.
      const isUsable = place && isInside(root, place) && (/[\\/]/.test(file) || file === test.file);
      return isUsable ? { file: relativePath(root, place), line } : undefined;
    }) ?? {}
  );
}

function fitOf(frame: Frame): Fit | undefined {
  return GO_FILE.test(frame.path) ? 'suffix' : frame.fit;
}

function only(files: string[]): string | undefined {
  return files.length === 1 ? files[0] : undefined;
}

/** Go names only the file, and has the package's path as the class name. */
function pathOf(frame: Frame, test: ReportRow): string {
  return GO_FILE.test(frame.path) ? `${test.className}/${frame.path}` : frame.path;
}

/** pytest counts lines from 0 and other Python runners from 1. Where the report does not show its tool, the source decides. */
function countsFromZero({ suite, line = 0 }: ReportRow, file: string): boolean {
  if (suite.language === 'python') return true;
  if (!file.endsWith('.py')) return false;
  const lines = textOrEmpty(file).split('\n');
  return STARTS_A_FUNCTION.test(lines[line] ?? '') && !STARTS_A_FUNCTION.test(lines[line - 1] ?? '');
}
