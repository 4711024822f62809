import path from 'node:path';
import { say, UnreadDocsError, type UserError } from '../../base/message.js';
import { option } from '../../config/mention.js';
import { foldersUpFrom, isInside } from '../../host/paths.js';
import { exists } from '../../host/read.js';

const USUAL_SOURCE_FOLDERS = ['', 'source', 'docs', 'doc', 'docs/source', 'doc/source'];

export function exportRefusal(shown: string, cause: string): UserError {
  return new UnreadDocsError(
    say`${shown} ${cause}.`,
    say`Give ${option('docs')} a Sphinx source folder, a needs.json, or the file of traceability_json_export_path.`,
  );
}

/** The export usually lies in a build folder inside or beside the sources. */
export function findSourceFolder(file: string, page: string, workspace: string): string {
  const candidates = foldersUpFrom(path.dirname(file))
    .filter((folder) => isInside(workspace, folder))
    .flatMap((folder) => USUAL_SOURCE_FOLDERS.map((name) => path.join(folder, name)));
  return candidates.find((folder) => exists(path.join(folder, page))) ?? path.dirname(file);
}
