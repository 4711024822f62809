import path from 'node:path';
import { isInside, realPath, relativePath } from './paths.js';

/** Why the project file may not name a path, if it may not. A pull request can change that file. */
export function faultOfPath(file: string, workspace: string, use: 'read' | 'write'): string | undefined {
  const [root, real] = [realPath(workspace), realPath(path.resolve(workspace, file))];
  if (!isInside(root, real)) return 'lies outside the workspace';
  // Windows ignores dots and spaces at the end of a name.
  const isProtected = relativePath(root, real)
    .split('/')
    .some((name) => /^\.git(hub)?[. ]*$/i.test(name));
  return use === 'write' && isProtected ? 'lies in .git or .github' : undefined;
}
