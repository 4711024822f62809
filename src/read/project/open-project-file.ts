import path from 'node:path';
import { say, UsageError } from '../../base/message.js';
import { option } from '../../config/mention.js';
import { readSettings } from '../../config/settings.js';
import { OPTIONS } from '../../config/table.js';
import type { OptionValues } from '../../config/values.js';
import { faultOfPath, pathKey, relativePath, statIfAny } from '../../host/paths.js';
import { readBytes } from '../../host/read.js';
import { type Finder, gatherInputs } from '../reports/inputs/input-files.js';

export const PROJECT_FILE = 'xunit2rst.yml';
const NAMES_OF_PROJECT_FILE = [PROJECT_FILE, 'xunit2rst.yaml'];

/** The project files in a folder, by their names. */
export function projectFilesIn(workspace: string): string[] {
  return NAMES_OF_PROJECT_FILE.filter((name) => statIfAny(path.resolve(workspace, name))?.isFile());
}

/**
 * Puts the project file beneath the options that the user gave. `mayGuess` is false where the workspace may hold a
 * stranger's files, and then only `config` can name one.
 */
export async function withProjectFile(
  given: OptionValues,
  workspace: string,
  finder: Finder,
  mayGuess = true,
): Promise<OptionValues> {
  const named = given.line('config');
  if (named === 'none') return given;
  const [name, second] = named ? [named] : mayGuess ? foundProjectFiles(given, workspace) : [];
  if (!name) return given;
  if (second)
    throw new UsageError(say`Both ${name} and ${second} exist. Keep one, or name it with ${option('config')}.`);

  const file = path.resolve(workspace, name);
  const fault = named ? undefined : faultOfPath(file, workspace, 'read');
  if (fault)
    throw new UsageError(say`${name} is a link to a file that ${fault}. Name that file with ${option('config')}.`);

  // Other runs are spared loading the YAML parser.
  const { readProjectFile } = await import('./project-file.js');
  try {
    const { options, rules } = readProjectFile(file, workspace);
    return given.withDefaults(options, { rules, projectFile: relativePath(workspace, file) });
  } catch (error) {
    if (!named && error instanceof UsageError && (await isContentFile(name, given, workspace, finder))) return given;
    throw error;
  }
}

/** A file that an option names, such as `trace-config`, has another job. */
function foundProjectFiles(given: OptionValues, workspace: string): string[] {
  const keyOf = (file: string): string => pathKey(path.resolve(workspace, file));
  const isGiven = (file: string): boolean =>
    OPTIONS.some(({ name }) => given.text(name) !== '' && keyOf(given.text(name)) === keyOf(file));
  return projectFilesIn(workspace).filter((file) => !isGiven(file));
}

/** A content file has the names of tests as its keys, and only the reports tell that it is one. */
async function isContentFile(name: string, given: OptionValues, workspace: string, finder: Finder): Promise<boolean> {
  if (!given.isGiven('input') && !given.isGiven('input-groups')) return false;
  const { files } = await gatherInputs(given, readSettings(given), workspace, finder);
  return files.some(({ path: report, refusal }) => {
    const stats = refusal ? undefined : statIfAny(report);
    if (!stats?.isFile() || stats.size > 2 ** 30) return false;
    const bytes = readBytes(report);
    return bytes.includes('xunit2rst content file') && bytes.includes(name);
  });
}
