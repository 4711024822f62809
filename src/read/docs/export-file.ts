import { existsSync } from 'node:fs';
import path from 'node:path';
import { UnreadDocsError, type UserError } from '../../base/errors.js';
import { say } from '../../base/message.js';
import { option } from '../../config/mention.js';
import { isInside } from '../../host/paths.js';

export function exportRefusal(shown: string, cause: string): UserError {
  return new UnreadDocsError(
    say`${shown} ${cause}.`,
    say`Give ${option('docs')} a Sphinx source folder, a needs.json, or the file of traceability_json_export_path.`,
  );
}

/** The export usually lies in a build folder inside or beside the sources. */
export function findSourceFolder(file: string, page: string, workspace: string): string {
  for (
    let folder = path.dirname(file);
    isInside(workspace, folder) && folder !== path.dirname(folder);
    folder = path.dirname(folder)
  ) {
    const candidates = ['', 'source', 'docs', 'doc', 'docs/source', 'doc/source'].map((name) =>
      path.join(folder, name),
    );
    const found = candidates.find((candidate) => existsSync(path.join(candidate, page)));
    if (found) return found;
  }
  return path.dirname(file);
}
