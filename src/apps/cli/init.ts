import path from 'node:path';
import { unique } from '../../base/collections.js';
import { systemCause, UserError } from '../../base/message.js';
import type { OptionName } from '../../config/table.js';
import { type OptionValues, pathLines } from '../../config/values.js';
import { relativePath, statIfAny } from '../../host/paths.js';
import { literalPattern } from '../../host/patterns.js';
import { createFile } from '../../host/write.js';
import { PROJECT_FILE, projectFilesIn } from '../../read/project/open-project-file.js';
import { describeFound, withDiscovery } from '../../read/project/with-discovery.js';
import type { Terminal } from './terminal.js';

const STEP = `Add this step to your workflow, after the tests:

  - uses: OWNER/xunit2rst-action@v1
    if: \${{ !cancelled() }}
`;
const MORE = `
# No RST is written. To keep the reports in your docs, add "output: FOLDER" and choose mlx, needs or plain.
format: none

# Gates. Without one, a failed test leaves the run green.
# fail-on-failure: true
# fail-on-gap: true
# min-verified: 100
`;

/** Writes a first project file, from what the flags say and what can be found. */
export function init(given: OptionValues, workspace: string, terminal: Terminal): number {
  const named = given.line('config');
  const name = named && named !== 'none' ? named : (projectFilesIn(workspace)[0] ?? PROJECT_FILE);
  const file = path.resolve(workspace, name);
  const refuse = (cause: string, cure: string): UserError => new UserError(`${name} is not written: ${cause}.`, cure);
  if (statIfAny(file)) throw refuse('it exists already', 'Edit it, or delete it first.');

  const discovered = withDiscovery(given, workspace, terminal.progress);
  const { values, found } = discovered;
  const linesOf = (option: OptionName): string[] =>
    pathLines(values.text(option)).map((line) =>
      line.startsWith('!') ? line : relativePath(workspace, path.resolve(workspace, line)),
    );
  const reports = found.input ? unique(found.input.map(patternOf)) : linesOf('input');
  const tests = linesOf('tests');
  const withItems = found['code-comments'];
  const text = [
    '# The options and rules of xunit2rst. The command and the action both read this file.\n',
    entry('The Sphinx source folder, and any that the build mounts.', 'docs', linesOf('docs'), 'docs'),
    entry('The reports that your tests write.', 'input', reports, 'build/**/*.xml'),
    entry('The sources of your tests, whose comments and markers name requirements.', 'tests', tests, 'tests'),
    withItems ? entry('Other sources whose comments define items.', 'code-comments', withItems, '') : '',
    MORE,
  ];
  try {
    createFile(file, text.join(''));
  } catch (error) {
    throw refuse(systemCause(error), 'Check the folder.');
  }
  terminal.printLines([describeFound(discovered) ?? [], `Wrote ${name}. Now run xunit2rst.`].flat());
  terminal.print(name === PROJECT_FILE ? STEP : `${STEP}    with: { config: ${scalar(name)} }\n`);
  return 0;
}

/** What was not found becomes a comment with an example. */
function entry(comment: string, key: string, lines: readonly string[], example: string): string {
  const [only] = lines;
  if (!only) return `\n# ${comment}\n# ${key}: ${example}\n`;
  const list = lines.map((line) => `\n  - ${scalar(line)}`).join('');
  const value = lines.length === 1 ? ` ${scalar(only)}` : list;
  return `\n# ${comment}\n${key}:${value}\n`;
}

function scalar(text: string): string {
  return /^[a-z][\w./*-]*$/i.test(text) ? text : JSON.stringify(text);
}

/**
 * Reports in a folder become a pattern, since the next run may write more there. Reports at the top are named one by
 * one, since other files lie there too.
 */
function patternOf(report: string): string {
  if (!report.includes('/')) return literalPattern(report);
  const extension = path.posix.extname(report).replace(/(?<=^\.test)(pass|fail)$/, '????');
  return `${literalPattern(path.posix.dirname(report))}/*${extension}`;
}
