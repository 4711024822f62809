import { homedir } from 'node:os';
import { pathLines } from '../../config/typed-options.js';
import { literalPattern } from '../../host/patterns.js';
import type { Finder } from '../../read/reports/inputs/input-files.js';
import { lookupsOfPatterns } from '../../read/reports/inputs/pattern-lookups.js';

export function actionFinder(input: string, workspace: string): Finder {
  const ofPatterns: Finder['ofPatterns'] = (lines) => lookupsOfPatterns(lines.map(plainLine), workspace, true);
  return { ofInput: () => ofPatterns(pathLines(input)), ofPatterns, needsReport: false };
}

/** As in other actions, `~` is the home folder, a space may follow a `!`, and a second `!` takes the first back. */
function plainLine(line: string): string {
  return line
    .replace(/^(!\s*!\s*)+/, '')
    .replace(/^!\s+/, '!')
    .replace(/(?<=^!?)~(?=$|[/\\])/, () => literalPattern(homedir()));
}
