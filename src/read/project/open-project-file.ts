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
  const file = path.resolve(workspace, named || PROJECT_FILE);
  if (named === 'none' || (!named && !(mayGuess && statIfAny(file)?.isFile()))) return given;
  const isThatFile = (text: string): boolean => text !== '' && pathKey(path.resolve(workspace, text)) === pathKey(file);
  if (!named && OPTIONS.some(({ name }) => isThatFile(given.text(name)))) return given;

  const fault = named ? undefined : faultOfPath(file, workspace, 'read');
  if (fault)
    throw new UsageError(
      say`${PROJECT_FILE} is a link to a file that ${fault}. Name that file with ${option('config')}.`,
    );

  // Other runs are spared loading the YAML parser.
  const { readProjectFile } = await import('./project-file.js');
  try {
    const { options, rules } = readProjectFile(file, workspace);
    return given.withDefaults(options, { rules, projectFile: relativePath(workspace, file) });
  } catch (error) {
    if (!named && error instanceof UsageError && (await isContentFile(given, workspace, finder))) return given;
    throw error;
  }
}

/** A content file has the names of tests as its keys, and only the reports tell that it is one. */
async function isContentFile(given: OptionValues, workspace: string, finder: Finder): Promise<boolean> {
  if (!given.isGiven('input') && !given.isGiven('input-groups')) return false;
  const { files } = await gatherInputs(given, readSettings(given), workspace, finder);
  return files.some(({ path: report, refusal }) => {
    const stats = refusal ? undefined : statIfAny(report);
    if (!stats?.isFile() || stats.size > 2 ** 30) return false;
    const bytes = readBytes(report);
    return bytes.includes('xunit2rst content file') && bytes.includes(PROJECT_FILE);
  });
}
