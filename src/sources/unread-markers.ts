// Looks for markers in files that we do not read as tests, to tell the user of them.
import { type Dirent, readdirSync } from 'node:fs';
import path from 'node:path';
import { compareText } from '../base/text.js';
import { relativePath } from '../files/paths.js';
import type { SourceReader } from '../sphinx/source-folder.js';
import { isForeign } from './find-sources.js';
import type { IdWords } from './id-words.js';
import { languageOf } from './languages.js';
import { markersIn } from './markers.js';
import type { IsLabel } from './source-test.js';

const COMMENT = /^\s*(?:\/\/+!?|#+|--+|\/?\*+!?|;+|%+|!+|'+|\(\*)(.*?)(?:\*[/)])?\s*$/;
const NO_CODE = /\.(rst|md|txt|adoc|html?|xml|json|ya?ml|toml|ini|cfg|csv|svg|lock|log|d|map|patch|diff)$/i;
const MAX_MEGABYTES = 1;
const MAX_LINE_LENGTH = 1000;
/** The look that nobody asked for stops at these. */
const MOST_ENTRIES = 20_000;
const MOST_FILES = 300;

/** Whether a comment, or a line of code, has a label with a known ID. The file may be in any language. */
export function holdsMarker(file: string, read: SourceReader, isLabel: IsLabel, words: IdWords): boolean {
  let text: string;
  try {
    text = NO_CODE.test(file) ? '' : read(file, MAX_MEGABYTES);
  } catch {
    // What is large, binary or locked is no source of tests.
    return false;
  }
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

/** Some of the files in a workspace that are named as tests, those near its top first. */
export function likelyTestFiles(workspace: string): string[] {
  const [folders, files]: [string[], string[]] = [[workspace], []];
  let seen = 0;
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      if (++seen > MOST_ENTRIES || files.length === MOST_FILES) return files;
      const file = path.join(folder, entry.name);
      const isNamedAsTest = /test|spec|\.(rs|robot)$/i.test(relativePath(workspace, file));
      if (entry.isDirectory() && !isForeign(file)) folders.push(file);
      if (entry.isFile() && isNamedAsTest && languageOf(file)) files.push(file);
    }
  }
  return files;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((left, right) => compareText(left.name, right.name));
  } catch {
    return [];
  }
}
