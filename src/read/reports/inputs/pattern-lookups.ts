// The patterns of `input` and of groups, which mean the same to the action and to the command.
import { unique } from '../../../base/collections.js';
import { systemCause, UserError } from '../../../base/message.js';
import { certainMatcher, findFiles, type Search } from '../../../host/glob.js';
import { isInside, realPath, relativePath, sharedFolder } from '../../../host/paths.js';
import { inclusionsOf } from '../../../host/patterns.js';
import { exists } from '../../../host/read.js';
import { isNamedAs } from '../../../host/walk.js';
import { hasReportExtension } from '../read-results.js';
import type { FoundFile, Lookup } from './input-files.js';

const LINK_CURE = 'Exclude it with "!", or start a pattern at the folder that the link leads to.';

/** `refusesLinks` is for those that lead out of the workspace. */
export function lookupsOfPatterns(lines: readonly string[], workspace: string, refusesLinks: boolean): Lookup[] {
  return inclusionsOf(lines).map(({ pattern, exclusions }) => {
    const excluders = exclusions.map((line) => certainMatcher(line.slice(1), workspace));
    // A link that leads nowhere is no file. If it is named as a report, reading it must tell that one is missing.
    const isWanted = (file: string): boolean =>
      (hasReportExtension(file) || exists(file)) && !excluders.some((excludes) => excludes(file));
    const searches = searchesFor(pattern, workspace);
    const bases = searches.map(({ base }) => base);
    // A link that the pattern itself names, such as bazel-testlogs, is the user's choice.
    const allowed = [workspace, ...bases].map(realPath);

    function found(file: string): FoundFile {
      const isNamed = searches.some(({ start }) => start === file);
      if (!refusesLinks || allowed.some((folder) => isInside(folder, realPath(file)))) return { path: file, isNamed };
      const message = `${relativePath(workspace, file)} is reached by a symbolic link that leads out of the workspace.`;
      return { path: file, isNamed, refusal: { message, cure: LINK_CURE } };
    }
    const files = unique(searches.flatMap((search) => search.files)).filter(isWanted);
    const ifEmpty = { message: `No file matches "${pattern}".`, cure: cureOfNoMatch(pattern) };
    return { name: `"${pattern}"`, base: sharedFolder(bases), files: files.map(found), ifEmpty };
  });
}

function searchesFor(pattern: string, workspace: string): Search[] {
  const isIgnored = (file: string, isFolder: boolean): boolean =>
    isFolder && isNamedAs('ofTools', file) && !pattern.includes('node_modules');
  try {
    // As in other actions, `*.xml/**` also matches the files that `*.xml` does.
    return findFiles(pattern.replace(/(?<=[^/\\])([/\\]+\*\*)+$/, ''), workspace, isIgnored);
  } catch (error) {
    throw new UserError(
      `The pattern "${pattern}" cannot be searched: ${systemCause(error)}.`,
      'Make it narrower, or check the permissions of its folders.',
    );
  }
}

function cureOfNoMatch(pattern: string): string {
  return /^[^{]*,|[+@!?*]\(/.test(pattern)
    ? 'Commas outside braces and extglobs are not supported: write one pattern a line.'
    : 'Patterns start at the workspace; check the path and that the tests ran before this, or drop the pattern.';
}
