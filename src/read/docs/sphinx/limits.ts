import { statSync } from 'node:fs';
import { ContentError } from '../../../base/errors.js';
import { readText } from '../../../host/decode.js';

/** Each of these limits is far above real use. */
export const MAX_SOURCE_MEGABYTES = 200;
export const MAX_SETTINGS_MEGABYTES = 1;
export const MAX_DEPTH = 100;
export const MAX_INCLUDES = 10_000;

/** Throws a `ContentError` or a system error if the text cannot be had. */
export function readBounded(file: string, megabytes: number): string {
  const stats = statSync(file);
  if (stats.size > megabytes * 2 ** 20) throw new ContentError(`it is larger than the limit of ${megabytes} MB`);
  if (!stats.isFile() && !stats.isDirectory()) throw new ContentError('it is no regular file');
  return readText(file);
}

export function tooDeep(line?: number): ContentError {
  return new ContentError(`it nests deeper than the limit of ${MAX_DEPTH} levels`, undefined, line);
}
