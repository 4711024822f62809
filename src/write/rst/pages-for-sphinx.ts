import path from 'node:path';
import type { Assessment } from '../../assess/assessment.js';
import { append, memoized } from '../../base/collections.js';
import { foldersUpFrom, isInside, statIfAny } from '../../host/paths.js';
import { exists, textOrEmpty } from '../../host/read.js';
import type { Rewritten } from './renew-pages.js';

/** Keeps what the pages in a Sphinx folder held before a run writes them. */
export class PagesForSphinx {
  private readonly byFolder = new Map<string, Rewritten[]>();
  private readonly sphinxFolderAt = memoized((folder: string) =>
    sphinxFolderAbove(folder, this.outcome.settings.docs, this.outcome.workspace),
  );

  constructor(private readonly outcome: Assessment) {}

  /** To be called before the page is written. */
  note(target: string): void {
    const file = path.resolve(this.outcome.workspace, target);
    const { docs } = this.outcome.project ?? {};
    const folder = docs?.includers.has(file) ? docs.folder : this.sphinxFolderAt(path.dirname(file));
    if (folder) append(this.byFolder, folder, { file, before: statIfAny(file)?.isFile() ? textOrEmpty(file) : '' });
  }

  async renewThoseThatShowThem(): Promise<void> {
    const hasItemsInCode = Boolean(this.outcome.project?.docs.itemsInCode.length);
    for (const [folder, rewritten] of this.byFolder)
      (await import('./renew-pages.js')).renewPages(folder, rewritten, hasItemsInCode);
  }
}

/** The nearest folder in the workspace that holds a conf.py, or that `docs` names. */
export function sphinxFolderAbove(start: string, docs: string, workspace: string): string | undefined {
  const ofDocs = docs && path.resolve(workspace, docs);
  return foldersUpFrom(start).find(
    (folder) => folder === ofDocs || (isInside(workspace, folder) && exists(path.join(folder, 'conf.py'))),
  );
}
