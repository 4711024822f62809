import { ContentError } from '../../../base/errors.js';
import { statIfAny } from '../../../host/paths.js';
import { readText } from '../../../host/read.js';

/** Each of these limits is far above real use. */
export const MAX_DEPTH = 100;
export const MAX_INCLUDES = 10_000;

/** Throws a `ContentError` or a system error if the text cannot be had. */
export function readBounded(file: string, megabytes: number, cure?: string): string {
  const stats = statIfAny(file);
  if (stats && !stats.isFile() && !stats.isDirectory()) throw new ContentError('it is no regular file');
  return readText(file, megabytes, cure);
}

export function tooDeep(line?: number): ContentError {
  return new ContentError(`it nests deeper than the limit of ${MAX_DEPTH} levels`, undefined, line);
}
