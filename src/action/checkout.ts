import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, type Dirent } from 'node:fs';
import path from 'node:path';
import { isInside, relativePath } from '../files/paths.js';
import type { Place } from '../graph/problem.js';
import type { Environment } from './environment.js';

const NEVER_SOURCE = new Set(['.git', 'node_modules', 'site-packages', '__pycache__']);

/** The repository in the workspace. */
export class Checkout {
  readonly url: string;
  readonly root: string;
  /** Empty outside a runner. */
  private readonly commit: string;

  constructor(environment: Environment) {
    this.url = `${environment.serverUrl}/${environment.repository}`;
    this.root = findRoot(environment);
    // A workflow may check out another commit than the event's, and lines are those of what it checked out.
    const detachedHead = /^[\da-f]{40}/.exec(gitFile(this.root, 'HEAD'))?.[0];
    this.commit = environment.repository && (detachedHead ?? environment.sha);
  }

  /** The path that GitHub knows a file by, if the file lies in the repository. */
  pathOf(file: string): string | undefined {
    return isInside(this.root, file) ? relativePath(this.root, file) : undefined;
  }

  /** Without `plain`, GitHub renders RST and has no lines to link to. */
  urlOf({ file, line }: Place): string | undefined {
    const segments = this.pathOf(file)?.split('/');
    const encoded = segments?.map((name) => encodeURIComponent(name).replaceAll('(', '%28').replaceAll(')', '%29'));
    return encoded && this.commit ? `${this.url}/blob/${this.commit}/${encoded.join('/')}?plain=1#L${line}` : undefined;
  }

  /** The source files. Git knows which files are only build products; without it, all count. */
  listFiles(): string[] {
    const listing = ['-C', this.root, 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
    // Windows looks for a program in the current folder first, and the workspace may hold a stranger's files.
    const cwd = path.dirname(process.execPath);
    const { status, stdout } = spawnSync('git', listing, { cwd, encoding: 'utf8', maxBuffer: 1 << 29 });
    return status === 0 && stdout ? stdout.split('\0').filter(Boolean) : this.filesBelow('');
  }

  private filesBelow(folder: string): string[] {
    return entriesOf(path.join(this.root, folder))
      .filter(({ name }) => !NEVER_SOURCE.has(name))
      .flatMap((entry) => (entry.isDirectory() ? this.filesBelow(`${folder}${entry.name}/`) : [folder + entry.name]));
  }
}

/** actions/checkout can put the repository in a folder of the workspace. */
function findRoot({ workspace, repository }: Environment): string {
  if (existsSync(path.join(workspace, '.git')) || !repository) return workspace;
  const isOurs = (folder: string): boolean =>
    gitFile(folder, 'config')
      .toLowerCase()
      .split('\n')
      .some((line) =>
        line
          .trim()
          .replace(/\.git$/, '')
          .endsWith(`/${repository.toLowerCase()}`),
      );
  return (
    entriesOf(workspace)
      .map(({ name }) => path.join(workspace, name))
      .find(isOurs) ?? workspace
  );
}

function gitFile(root: string, name: string): string {
  try {
    return readFileSync(path.join(root, '.git', name), 'utf8');
  } catch {
    return '';
  }
}

/** A folder that cannot be listed has nothing to annotate. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
