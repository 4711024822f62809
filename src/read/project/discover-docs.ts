import path from 'node:path';
import { UsageError } from '../../base/errors.js';
import { say } from '../../base/message.js';
import { compareText, someOf } from '../../base/text.js';
import { option } from '../../config/mention.js';
import { liesIn } from '../../host/walk.js';
import { mayBeOfDocs, mountOf, textIfAny, textWithItems } from '../docs/sphinx/pages-with-items.js';
import { isBelow, outermost, type Repository } from './repository.js';

/** The Sphinx folder, and after it those that a build mounts. Throws a `UsageError` if there are several projects. */
export function findDocs({ workspace, ownFiles }: Repository): string[] {
  const pages = ownFiles.filter((file) => textWithItems(file, workspace) !== undefined);
  const holdsItems = (folder: string): boolean => pages.some((page) => isBelow(folder, page));
  const isOfSphinx = (file: string): boolean =>
    path.posix.basename(file) === 'conf.py' &&
    mayBeOfDocs(file) &&
    !liesIn('samples', file) &&
    (holdsItems(path.posix.dirname(file)) ||
      /\b(extensions|project|master_doc|root_doc)\s*\+?=/.test(textIfAny(path.join(workspace, file))));
  const all = ownFiles.filter(isOfSphinx).map((file) => path.posix.dirname(file));
  const projects = all.some(holdsItems) ? all.filter(holdsItems) : all;
  if (projects.length > 1)
    throw new UsageError(
      say`There are several Sphinx projects: ${someOf(projects.sort(compareText), 20)}. Choose one with ${option('docs')}.`,
    );
  const main = projects[0] ?? ['docs', 'doc'].find(holdsItems);
  if (!main) return [];
  const mounts = pages.filter((page) => !isBelow(main, page)).map(mountOf);
  return [main, ...outermost(mounts.filter((folder) => folder !== '' && !isBelow(folder, main)))];
}
