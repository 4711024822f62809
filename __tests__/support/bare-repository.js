import { runSync } from './processes.js';
import { workspace } from './workspace.js';

const IDENTITY = { NAME: 'test', EMAIL: 'test@example.com' };
const ENV = Object.fromEntries(
  ['AUTHOR', 'COMMITTER'].flatMap((role) =>
    Object.entries(IDENTITY).map(([key, value]) => [`GIT_${role}_${key}`, value]),
  ),
);

export function git(folder, args, input) {
  const { status, stdout, stderr } = runSync('git', args, { cwd: folder.root, input, env: ENV });
  if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stderr}`);
  return stdout;
}

/** A real bare repository, with the operations that the Git Data API offers. */
export function bareRepository() {
  const folder = workspace();
  git(folder, ['init', '--bare', '--quiet']);
  const line = (args, input) => git(folder, args, input).trim();
  const repository = {
    git: (...args) => git(folder, args),
    tip: (branch) => /^[\da-f]{40}(?= commit)/.exec(line(['cat-file', '--batch-check'], `refs/heads/${branch}`))?.[0],
    isEmpty: () => line(['for-each-ref']) === '',
    root: folder.root,
    has: (name) => !line(['cat-file', '--batch-check'], name).endsWith('missing'),
    describe(sha) {
      const [tree, parents, message] = git(folder, ['log', '-1', '--format=%T%x00%P%x00%B', sha]).split('\0');
      return {
        sha,
        message,
        tree: { sha: tree },
        parents: parents
          .split(' ')
          .filter(Boolean)
          .map((parent) => ({ sha: parent })),
      };
    },
    /** What GitHub tests for a pull request. */
    merge: (base, head) => repository.commit(line(['merge-tree', '--write-tree', base, head]), [base, head], 'Merge'),
    files: (branch) => git(folder, ['ls-tree', '-r', '-z', '--name-only', branch]).split('\0').filter(Boolean),
    blob: (bytes) => line(['hash-object', '-w', '--stdin'], bytes),
    commit: (tree, parents, message) => line(['commit-tree', tree, ...parents.flatMap((sha) => ['-p', sha])], message),
    isAncestor: (old, sha) => line(['rev-list', sha]).includes(old),
    areRelated: (one, other) => runSync('git', ['merge-base', one, other], { cwd: folder.root }).status === 0,
    setTip: (branch, sha) => line(['update-ref', `refs/heads/${branch}`, sha]),
    tree(base, entries) {
      const inline = entries.filter(({ content }) => content !== undefined);
      const scratch = workspace(Object.fromEntries(inline.map(({ content }, index) => [index, content])));
      const shas = line(
        ['hash-object', '-w', '--stdin-paths'],
        inline.map((_, index) => scratch.at(`${index}`)).join('\n'),
      ).split('\n');
      line(['read-tree', base ?? '--empty']);
      line(
        ['update-index', '-z', '--index-info'],
        entries.map(({ mode, sha, path }) => `${mode} ${sha ?? shas.shift()}\t${path}\0`).join(''),
      );
      return line(['write-tree']);
    },
    /** Commits files to a branch, as someone else would. It deletes those that are null. */
    push(branch, files) {
      const tip = repository.tip(branch);
      const entries = Object.entries(files).map(([path, content]) =>
        content === null ? { path, mode: '0', sha: '0'.repeat(40) } : { path, content, mode: '100644' },
      );
      repository.setTip(branch, repository.commit(repository.tree(tip, entries), tip ? [tip] : [], 'Other work'));
      return repository.tip(branch);
    },
  };
  return repository;
}
