// The images and diagrams that an item shows from files. They are a part of what it says.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { unique } from '../../base/collections.js';
import { compareText } from '../../base/text.js';
import { attempt } from '../../host/attempt.js';
import { isInside, realPath, statIfAny } from '../../host/paths.js';
import { readBytes } from '../../host/read.js';
import { someFilesBelow } from '../../host/walk.js';
import type { Docs } from './read-docs.js';
import { includedFile } from './sphinx/include.js';

const SHOWING = 'image|figure|graphviz|uml|plantuml|mermaid|wavedrom|plot|kroki|drawio(?:-image|-figure)?';
/** In a directive of RST or MyST, as a Markdown image, or as the value of a substitution. */
const PICTURE = new RegExp(
  String.raw`(?:\.\. (?:${SHOWING})::|\{(?:${SHOWING})\})[ \t]+(\S.*)|!\[[^\]\n]*\]\(([^)\s]+)|image:: +(\S+\.(?:\w+|\*))`,
  'g',
);

/** A line for each file that a text shows, with its hash and its name. `document` is the page that holds the text. */
export function hashesOfPictures(text: string, document: string, { documents, folder, workspace }: Docs): string {
  const named = unique(
    [...text.matchAll(PICTURE)].map(([, argument, inMarkdown, inText = '']) =>
      (argument ?? inMarkdown ?? inText).trim(),
    ),
  );
  if (named.length === 0) return '';
  const page = documents.find(({ name }) => name === document)?.file ?? path.join(folder, 'index');
  const isOfProject = (file: string): boolean =>
    statIfAny(file)?.isFile() === true && [workspace, folder].some((root) => isInside(realPath(root), realPath(file)));
  const files = named.flatMap((name) => withAnyExtension(includedFile(name, page, folder))).filter(isOfProject);
  return files.map((file) => `${hashOfFile(file)} ${path.basename(file)}`).join('\n');
}

/** For `valve.*`, Sphinx takes whichever file suits the builder. */
function withAnyExtension(file: string): string[] {
  if (!file.endsWith('.*')) return [file];
  return someFilesBelow(
    path.dirname(file),
    (other) => other.startsWith(file.slice(0, -1)),
    () => false,
  ).sort(compareText);
}

/** Git may check a diagram's text out with CRLF. Pictures lose those bytes too, which hides no change that anyone makes. */
function hashOfFile(file: string): string {
  const bytes = attempt(() => readBytes(file, 'latin1')) ?? '';
  return createHash('sha256').update(bytes.replaceAll('\r\n', '\n'), 'latin1').digest('hex').slice(0, 16);
}
