// The gaps of the stored reports that count.
import path from 'node:path';
import { say } from '../../base/message.js';
import { someOf } from '../../base/text.js';
import { FILE_OF_RULES, option } from '../../config/mention.js';
import { pathKey } from '../../host/paths.js';
import type { Gap } from '../../model/notice.js';
import type { StoredResult } from '../../model/stored-result.js';
import type { Docs } from './read-docs.js';
import type { SphinxDocument } from './sphinx/sphinx-document.js';

const RUN_AGAIN = 'Run those tests again.';

/** `testFiles` are the sources of tests that this run reads. */
export function gapsOfPage(document: SphinxDocument, testFiles: ReadonlySet<string>, { workspace }: Docs): Gap[] {
  const { name, unreadInputs, outdatedFiles, lacksComments } = document;
  const gaps = document.gaps.flatMap(({ source, ...gap }): Gap | [] =>
    source && testFiles.has(pathKey(path.resolve(workspace, source))) ? [] : { ...gap, storedIn: name },
  );
  if (unreadInputs) {
    const message = `The stored report ${name} lacks ${unreadInputs}, which could not be read.`;
    gaps.push({ kind: 'unreadable-report', isCertain: true, message, cure: RUN_AGAIN });
  } else if (outdatedFiles.length > 0) {
    const message = `The stored report ${name} is out of date, because a later run left no results for it.`;
    gaps.push({
      kind: 'missing-input',
      isCertain: true,
      message,
      cure: 'Run those tests again, or delete the page if they are gone.',
    });
  }
  if (lacksComments) {
    const message = `The export has results of the stored report ${name}, but not the comments in which that page keeps its links and gaps.`;
    const cure = say`Put that page where the build found it, or give ${option('input')} the reports of those tests.`;
    gaps.push({ kind: 'unread-source', isCertain: false, message, cure });
  }
  return gaps;
}

export function matchesNone(pattern: string, { shownPath }: Docs): Gap {
  const message = `"${pattern}" in stored-reports matches no stored report in ${shownPath}.`;
  return { kind: 'missing-input', isCertain: false, message, cure: 'Check the path, or drop it.' };
}

export function brokeOff({ reportId }: StoredResult): Gap {
  const message = `The stored result ${reportId} is of a run that broke off.`;
  return { kind: 'broken-run', isCertain: true, message, cure: RUN_AGAIN };
}

/** `pages` stand in for reports that a subcommand looked for and did not find. */
export function ofEarlierRun(pages: readonly string[]): Gap[] {
  const message = `No test report was found, so the verdicts rest on what an earlier run wrote to ${someOf(pages, 3)}.`;
  const cure = say`Run the tests. If those pages are meant to count, list them under "stored-reports" in ${FILE_OF_RULES}.`;
  return pages.length > 0 ? [{ kind: 'stale-report', isCertain: false, message, cure }] : [];
}
