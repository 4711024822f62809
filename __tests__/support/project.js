import { parseInvocation } from '../../src/apps/cli/arguments.js';
import { confirm } from '../../src/apps/cli/confirm.js';
import { runCore } from './core.js';
import { reportOf } from './sources.js';
import { mlxProject, page } from './sphinx.js';
import { workspace } from './workspace.js';

/** A project with one page and the report r.xml, which xunit2rst.yml names. `rules` is added to that file. */
export function project(blocks, lines, rules = '', files = {}) {
  const folder = workspace(mlxProject({ 'docs/spec.rst': page(blocks), 'r.xml': reportOf(lines), ...files }));
  return Object.assign(folder, {
    rules: (text) => folder.write({ 'xunit2rst.yml': `docs: docs\ninput: r.xml\n${text}\n` }),
    docs: (...others) => folder.write({ 'docs/spec.rst': page(others.flat()) }),
    tests: (...others) => folder.write({ 'r.xml': reportOf(others) }),
    edit: (name, from, to) => folder.write({ [name]: folder.read(name).replaceAll(from, to) }),
    run: (flags = '') => runCore(folder, flags),
    /** Leaves the results as the baseline of `compare`. */
    async merge(flags = '') {
      await runCore(folder, `--results-file main.json ${flags}`);
      return folder;
    },
    compare: (flags = '') => runCore(folder, `--baseline main.json --fail-on-regression ${flags}`),
    /** Runs `confirm` from its source, and gives what it prints. */
    async confirm(words = '--all') {
      const printed = [];
      const say = (line) => printed.push(line);
      const terminal = { say, warn: say, printLines: (some) => printed.push(...some) };
      await confirm(
        parseInvocation(['confirm', ...words.split(' ').filter(Boolean)]),
        (await folder.run()).outcome,
        folder.root,
        terminal,
      );
      return printed.join('\n');
    },
  }).rules(rules);
}
