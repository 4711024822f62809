import path from 'node:path';
import { assess } from '../../assess/assess.js';
import { spell, systemCause, UserError } from '../../base/message.js';
import { readSettings } from '../../config/settings.js';
import type { OptionName } from '../../config/table.js';
import { type OptionValues, pathLines } from '../../config/values.js';
import { faultOfPath, relativePath, statIfAny } from '../../host/paths.js';
import { createFile } from '../../host/write.js';
import { searchIn } from '../../read/project/complete-options.js';
import { PROJECT_FILE, projectFilesIn } from '../../read/project/open-project-file.js';
import { widestPatterns } from '../../read/project/report-patterns.js';
import { describeFound, withDiscovery } from '../../read/project/with-discovery.js';
import { gatherInputs } from '../../read/reports/inputs/input-files.js';
import { writerFor } from '../../write/writer.js';
import { commandFinder } from './find-inputs.js';
import type { Terminal } from './terminal.js';

const STEP = `Add this step to your workflow, after the tests:

  - uses: OWNER/xunit2rst-action@v1
    if: \${{ !cancelled() }}
`;
const HEAD = '# The options and rules of xunit2rst. The command and the action both read this file.\n';
const ON_SEARCH = `
# Each run finds the docs, the reports and the tests, also in folders that are added later.
# To narrow the search, set both docs and input. With only one of them, a run does not look for the other.
`;
const NO_RST = `
# No RST is written. To keep the reports in your docs, add "output: FOLDER" and choose mlx, needs or plain.
format: none
`;
const GATES = `
# Gates. Without one, a failed test leaves the run green.
# fail-on-failure: true
# fail-on-gap: true
# min-verified: 100
`;
const USUAL_REPORTS = 'build/**/*.xml';

/** Writes a first project file, which states only what a run would not find by itself. */
export async function init(given: OptionValues, workspace: string, terminal: Terminal): Promise<number> {
  const named = given.line('config');
  const name = named && named !== 'none' ? named : (projectFilesIn(workspace)[0] ?? PROJECT_FILE);
  const file = path.resolve(workspace, name);
  const refuse = (cause: string, cure: string): UserError => new UserError(`${name} is not written: ${cause}.`, cure);
  if (statIfAny(file)) throw refuse('it exists already', 'Edit it, or delete it first.');

  const discovered = await withDiscovery(
    given,
    workspace,
    searchIn(workspace, () => undefined, terminal.progress).repository,
  );
  const { values, found } = discovered;
  const linesOf = (option: OptionName): string[] =>
    pathLines(values.text(option)).map((line) =>
      line.startsWith('!') ? line : relativePath(workspace, path.resolve(workspace, line)),
    );
  const [docs, tests] = [linesOf('docs'), found.tests ? [] : linesOf('tests')];
  const patterns = found.input ? widestPatterns(found.input, workspace) : linesOf('input');
  const reports = patterns.length > 0 ? patterns : [USUAL_REPORTS];
  // A run searches only if it is told neither the docs nor the reports.
  const isStated = !found.docs || !found.input;
  // A project file may not lead out of the workspace, as Bazel's links do. The step must then name the reports.
  const isOutside = reports.some((line) => !line.startsWith('!') && faultOfPath(line, workspace, 'read'));
  const text = [
    HEAD,
    isStated ? '' : ON_SEARCH,
    entry('The Sphinx source folder, and any that the build mounts.', 'docs', docs, isStated),
    isOutside ? '' : entry('The reports that your tests write.', 'input', reports, isStated),
    entry('The sources of your tests, whose comments and markers name requirements.', 'tests', tests, true),
    isStated && docs.length > 0 ? NO_RST : '',
    await commentOnRules(values, workspace, terminal),
    GATES,
  ];
  try {
    createFile(file, text.join(''));
  } catch (error) {
    throw refuse(systemCause(error), 'Check the folder.');
  }
  const inputs = [
    ...(name === PROJECT_FILE ? [] : [`config: ${scalar(name)}`]),
    ...(isStated && isOutside ? [`input: ${scalar(reports.join('\n'))}`] : []),
  ];
  const flags = [
    name === PROJECT_FILE ? [] : `--config ${name}`,
    !found.input && isOutside ? `--input ${reports.join(' ')}` : [],
  ];
  const next = ['xunit2rst status', ...flags.flat()].join(' ');
  terminal.printLines([describeFound(discovered) ?? [], `Wrote ${name}. Now run "${next}".`].flat());
  terminal.print(inputs.length > 0 ? `${STEP}    with: { ${inputs.join(', ')} }\n` : STEP);
  return 0;
}

/** The rules that `status` would suggest. Whatever keeps a run from its verdicts, `status` will tell. */
async function commentOnRules(values: OptionValues, workspace: string, terminal: Terminal): Promise<string> {
  if (!values.text('docs')) return '';
  try {
    const settings = readSettings(values, true);
    const finder = commandFinder(values.text('input').split('\n').filter(Boolean), workspace);
    const inputs = await gatherInputs(values, settings, workspace, finder);
    const host = {
      workspace,
      confined: false,
      secrets: [],
      secretValues: [],
      gatherFacts: () => ({ title: '', time: new Date() }),
      onProgress: terminal.progress,
    };
    const { message, toPaste } =
      (await assess(inputs, settings, host, writerFor(workspace))).project?.betterRules ?? {};
    return message && toPaste ? `\n${`${spell(message)}\n${toPaste}`.replace(/^/gm, '# ')}\n` : '';
  } catch (error) {
    if (error instanceof UserError) return '';
    throw error;
  }
}

/** One that is not in force is written as a comment, for the user to start from. */
function entry(comment: string, key: string, lines: readonly string[], isInForce: boolean): string {
  const [first] = lines;
  if (!first) return '';
  const setting =
    lines.length === 1 ? [`${key}: ${scalar(first)}`] : [`${key}:`, ...lines.map((line) => `  - ${scalar(line)}`)];
  return isInForce ? `\n# ${comment}\n${setting.join('\n')}\n` : setting.map((line) => `# ${line}\n`).join('');
}

function scalar(text: string): string {
  return /^[a-z][\w./*-]*$/i.test(text) ? text : JSON.stringify(text);
}
