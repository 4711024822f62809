import path from 'node:path';
import { isInside, relativePath } from '../../../host/paths.js';
import { textOrEmpty } from '../../../host/read.js';
import { ancestry, type ReportRow, type SourcePlace } from '../../../model/report-row.js';
import { type Frame, framesOf, statedPlaces } from '../../../read/reports/failure-place.js';
import { type FileIndex, platformOfTest } from './file-index.js';

const GO_FILE = /^[^/]+\.go$/;
const STARTS_A_FUNCTION = /^\s*(@|def |async def )/;

/** Where to look for a test's source. */
interface Search {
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
  // Go names only the file, and has the package's path as the class name.
  const filesOfFrame = ({ path: file, fit }: Frame): string[] =>
    GO_FILE.test(file) ? index.byPath(`${test.className}/${file}`, report, 'suffix') : index.byPath(file, report, fit);
  const owner = owners.find((place) => filesOf(place).length > 0);
  const ownFiles = owner ? filesOf(owner) : [];

  // The failure's own place comes first. The test's file settles which of several it means.
  const [failure] = [
    ...test.reasons.filter(({ line }) => line).map((reason) => ({ line: reason.line, files: filesOf(reason) })),
    ...frames.map((frame) => ({ line: frame.line, files: filesOfFrame(frame) })),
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
  for (const { file, line } of statedPlaces(test)) {
    if (!file || /^[a-z]:/i.test(path.relative(root, path.resolve(root, file)))) continue;
    const place = path.resolve(root, file.replaceAll('\\', '/'));
    // A bare name does not say in which folder the file lies.
    const hasFolder = /[\\/]/.test(file) || file === test.file;
    if (hasFolder && isInside(root, place)) return { file: relativePath(root, place), line };
  }
  return {};
}

function only(files: string[]): string | undefined {
  return files.length === 1 ? files[0] : undefined;
}

/** pytest counts lines from 0 and other Python runners from 1. Where the report does not show its tool, the source decides. */
function countsFromZero({ suite, line = 0 }: ReportRow, file: string): boolean {
  if (suite.language === 'python') return true;
  if (!file.endsWith('.py')) return false;
  const lines = textOrEmpty(file).split('\n');
  return STARTS_A_FUNCTION.test(lines[line] ?? '') && !STARTS_A_FUNCTION.test(lines[line - 1] ?? '');
}
