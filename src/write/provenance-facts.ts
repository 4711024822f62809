import type { Provenance } from '../assess/assessment.js';
import { someOf } from '../base/text.js';

export interface Fact {
  name: string;
  text: string;
  url?: string;
}

/** Where a run comes from, in words. What is unknown and matters is said to be so. */
export function provenanceFacts(provenance: Provenance): Fact[] {
  const { repository, commit, commitUrl, merge, docsCommit, ref, tags, changedFiles, run, time, version } = provenance;
  return [
    { name: 'Repository', text: repository },
    { name: 'Commit', text: commit ?? 'unknown: git gives none for the workspace', url: commitUrl },
    { name: 'Tested as the merge', text: merge },
    { name: 'Docs from the commit', text: docsCommit },
    {
      name: 'Working tree',
      text: changedFiles && (changedFiles.length > 0 ? `has changes: ${someOf(changedFiles, 10)}` : 'has no changes'),
    },
    { name: 'Ref', text: ref },
    { name: 'Tag', text: tags?.join(', ') },
    { name: 'Run', text: run?.name, url: run?.url },
    { name: 'Time', text: describeTime(time) },
    { name: 'Tool', text: `xunit2rst ${version}` },
  ].filter((fact): fact is Fact => Boolean(fact.text));
}

export function describeTime(time: Date): string {
  return `${time.toISOString().slice(0, 19).replace('T', ' ')} UTC`;
}

export const NO_HASH = 'none: it cannot be read again';
