import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ancestry, type SourcePlace, type TestCase } from '../../results/test-run.js';
import type { FileIndex } from './file-index.js';
import { framesIn, type Frame } from './frames.js';

const STARTS_A_FUNCTION = /^\s*(@|def |async def )/;

/** Where a test failed, as a path in the repository. Empty if nothing fits, or if two files fit equally. */
export function locateFailure(test: TestCase, index: FileIndex, root: string): SourcePlace {
  const frames = test.reasons
    .flatMap(({ details, message = '' }) => [...framesIn(details), ...framesIn(message)])
    .map((frame) => ({ line: frame.line, files: filesFor(frame, test, index) }))
    .filter(({ files }) => files.length > 0);

  for (const place of [...test.reasons, test, ...ancestry(test.suite).reverse()]) {
    const [file, rival] = place.file ? index.byPath(place.file) : [];
    if (!file) continue;
    if (rival) return {};
    const offset = place === test && countsFromZero(test, path.join(root, file)) ? 1 : 0;
    const stated = place.line === undefined ? undefined : place.line + offset;
    return { file, line: stated || frames.find(({ files }) => files.includes(file))?.line };
  }

  const {
    files: [file, rival],
    line,
  } = frames[0] ?? { files: index.byClassName(test.className) };
  return file && !rival ? { file, line: line || undefined } : {};
}

function filesFor(frame: Frame, test: TestCase, index: FileIndex): string[] {
  // Go names only the file, and has the package's path as the class name.
  const isBareGoFile = /^[^/]+\.go$/.test(frame.path);
  return index.byPath(isBareGoFile ? `${test.className}/${frame.path}` : frame.path, frame.isExact);
}

/** pytest counts lines from 0 and other Python runners from 1. Its suite can be renamed, so the source decides too. */
function countsFromZero({ suite, line = 0 }: TestCase, file: string): boolean {
  if (suite.name === 'pytest') return true;
  if (!file.endsWith('.py')) return false;
  try {
    const lines = readFileSync(file, 'utf8').split('\n');
    return STARTS_A_FUNCTION.test(lines[line] ?? '') && !STARTS_A_FUNCTION.test(lines[line - 1] ?? '');
  } catch {
    return false;
  }
}
