import { createHash } from 'node:crypto';
import { readBytes } from '../../../host/files.js';
import type { Api } from './api.js';

/** Trees are reported to fail from about 2.5 MB. Inline content spares a request a file, of which 500 an hour are allowed. */
const MAX_TREE_BYTES = 1_800_000;
const MAX_TREE_ENTRIES = 1000;
const MAX_INLINE_BYTES = 800_000;

export interface RepositoryFile {
  /** In the repository. */
  path: string;
  /** On disk. */
  source: string;
  /** Set once GitHub has the content, so that a later attempt need not send it again. */
  blobSha?: string;
}

/** The hash by which the repository names its objects. */
type ObjectFormat = 'sha1' | 'sha256';

type TreeEntry = { path: string; mode: '100644'; type: 'blob' } & ({ sha: string } | { content: string });

/** The tree of `baseTree` with the files added, built as a chain of small trees. */
export async function createTree(
  api: Api,
  baseTree: string | undefined,
  files: RepositoryFile[],
  objectFormat: ObjectFormat,
): Promise<string | undefined> {
  let sha = baseTree;
  let tree: TreeEntry[] = [];
  let bytes = 0;

  async function send(): Promise<void> {
    // Without base_tree, every other file would be deleted.
    ({ sha } = await api.request<{ sha: string }>('POST /repos/{owner}/{repo}/git/trees', { base_tree: sha, tree }));
    tree = [];
    bytes = 0;
  }

  for (const file of files) {
    const entry = await entryFor(api, file, objectFormat);
    const entryBytes = Buffer.byteLength(JSON.stringify(entry));
    if (tree.length === MAX_TREE_ENTRIES || bytes + entryBytes > MAX_TREE_BYTES) await send();
    tree.push(entry);
    bytes += entryBytes;
  }
  await send();
  return sha;
}

async function entryFor(api: Api, file: RepositoryFile, objectFormat: ObjectFormat): Promise<TreeEntry> {
  const entry = { path: file.path, mode: '100644', type: 'blob' } as const;
  if (file.blobSha) return { ...entry, sha: file.blobSha };

  const bytes = readBytes(file.source);
  file.blobSha = createHash(objectFormat).update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
  if (bytes.length <= MAX_INLINE_BYTES) return { ...entry, content: bytes.toString() };
  await api.request('POST /repos/{owner}/{repo}/git/blobs', { content: bytes.toString('base64'), encoding: 'base64' });
  return { ...entry, sha: file.blobSha };
}
