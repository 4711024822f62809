// IDs that tests name and the trace lacks, although somebody has defined them.
import { groupBy, lazily, unique } from '../../base/collections.js';
import { say } from '../../base/message.js';
import { someOf } from '../../base/text.js';
import { option } from '../../config/mention.js';
import { pathKey, relativePath } from '../../host/paths.js';
import { isNamedAs, someFilesBelow } from '../../host/walk.js';
import type { Notice, Problem } from '../../model/notice.js';
import type { Docs } from '../../read/docs/read-docs.js';
import { definesId, mountOf, textIfAny, textWithItems } from '../../read/docs/sphinx/pages-with-items.js';

const MOST_IDS = 50;

/** Gives a function that tells whether an ID is defined in a part of the docs that we could not read. */
export function unreadIdFinder(problems: readonly Problem[]): (id: string) => boolean {
  const files = unique(problems.flatMap(({ kind, place }) => (kind === 'unread-source' ? place.file : [])));
  const texts = lazily(() => files.map(textIfAny));
  return (id) => files.length > 0 && texts().some((text) => definesId(text, id));
}

/** Names the folders outside `docs` whose pages define some of the unknown IDs. */
export function adviceOnMounts(unknown: readonly string[], { workspace, files }: Docs): Notice[] {
  if (unknown.length === 0) return [];
  const [ids, read] = [unique(unknown).slice(0, MOST_IDS), new Set(files.map(pathKey))];
  const pages = someFilesBelow(
    workspace,
    (file) => /\.(rst|md)$/i.test(file) && !read.has(pathKey(file)),
    (folder) => !isNamedAs('vendored', folder),
  );
  const found = pages.flatMap((file) => {
    const page = relativePath(workspace, file);
    const text = textWithItems(page, workspace) ?? '';
    return ids.filter((id) => definesId(text, id)).map((id) => ({ id, folder: mountOf(page) || '.' }));
  });
  return [...groupBy(found, ({ folder }) => folder)].map(([folder, same]) => ({
    message: `The tests name ${someOf(unique(same.map(({ id }) => id)), 3)}, which pages in ${folder} define, and those are not read.`,
    cure: say`If the build mounts that folder, add it to ${option('docs')}.`,
  }));
}
