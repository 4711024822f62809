// Looks for markers in files that we do not read as tests, to tell the user of them.
import { attempt } from '../../host/attempt.js';
import { relativePath } from '../../host/paths.js';
import { isForeign, someFilesBelow } from '../../host/walk.js';
import { languageOf } from '../../model/language.js';
import type { SourceReader } from '../docs/sphinx/source-folder.js';
import type { IdWords } from './id-words.js';
import { markersIn } from './markers.js';
import type { IsLabel } from './source-test.js';

const COMMENT = /^\s*(?:\/\/+!?|#+|--+|\/?\*+!?|;+|%+|!+|'+|\(\*)(.*?)(?:\*[/)])?\s*$/;
const NO_CODE = /\.(rst|md|txt|adoc|html?|xml|json|ya?ml|toml|ini|cfg|csv|svg|lock|log|d|map|patch|diff)$/i;
const MAX_MEGABYTES = 1;
const MAX_LINE_LENGTH = 1000;

/** Whether a comment, or a line of code, has a label with a known ID. The file may be in any language. */
export function holdsMarker(file: string, read: SourceReader, isLabel: IsLabel, words: IdWords): boolean {
  // What is large, binary or locked is no source of tests.
  const text = NO_CODE.test(file) ? undefined : attempt(() => read(file, MAX_MEGABYTES));
  if (!text) return false;
  return text.split('\n').some((written) => {
    if (written.length > MAX_LINE_LENGTH) return false;
    // In code, a label is followed by a bracket, a sign or a comma, and then by a string or a list.
    const inCode = /(\w+)["']?\s*(?:[(=:,]\s*)(?:%w)?(["'[].*)/;
    const [, label = '', values = ''] = inCode.exec(written.replace(/^.*?(?:property|add_\w+)\(/i, '')) ?? [];
    const lines = [COMMENT.exec(written)?.[1] ?? written, `@${label} ${values}`];
    return markersIn({ lines, line: 1 }, words).some(
      (marker) => (!marker.label || isLabel(marker.label)) && marker.ids.some((id) => words.isKnown(id)),
    );
  });
}

/** Some of the files in a workspace that are named as tests. */
export function likelyTestFiles(workspace: string): string[] {
  const isWanted = (file: string): boolean =>
    languageOf(file) !== undefined && /test|spec|\.(rs|robot)$/i.test(relativePath(workspace, file));
  return someFilesBelow(workspace, isWanted, (folder) => !isForeign(folder));
}
