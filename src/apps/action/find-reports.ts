import path from 'node:path';
import * as glob from '@actions/glob';
import { messageOf, UsageError, UserError } from '../../base/errors.js';
import { isInside, realPath, relativePath, statIfAny } from '../../host/paths.js';
import { type Finder, type FoundFile, inclusionsOf, type Lookup } from '../../read/reports/inputs/input-files.js';

/** Relative patterns start at the current folder. */
export function actionFinder(input: string, workspace: string): Finder {
  async function ofPatterns(lines: string[]): Promise<Lookup[]> {
    const lookups: Lookup[] = [];
    for (const { pattern, exclusions } of inclusionsOf(lines))
      lookups.push(await lookupOf(pattern, exclusions, workspace));
    return lookups;
  }
  return {
    ofInput: () => ofPatterns(input.split(/[\r\n]+/).map((line) => line.trim())),
    ofPatterns,
    needsReport: false,
  };
}

async function lookupOf(pattern: string, exclusions: string[], workspace: string): Promise<Lookup> {
  const globber = await glob.create([pattern, ...exclusions].join('\n'), { matchDirectories: false }).catch((error) => {
    throw new UsageError(`Wrong pattern for the input "input": ${messageOf(error)} Use an absolute path for that.`);
  });
  const [start = ''] = globber.getSearchPaths();
  const files = await globber.glob().catch((error) => {
    throw new UserError(`The pattern "${pattern}" cannot be searched (${messageOf(error)}). Make it narrower.`);
  });
  const isFolder = statIfAny(start)?.isDirectory() ?? (/[*?[]/.test(pattern) || path.extname(start) === '');
  const isForeign = (file: string): boolean => /(^|\/)(node_modules|\.git)\//.test(relativePath(start, file));
  const base = isFolder ? start : path.dirname(start);
  // A link that the pattern itself names, such as bazel-testlogs, is the user's choice.
  const allowed = [realPath(workspace), realPath(base)];
  const found = (file: string): FoundFile => {
    const message = `${relativePath(workspace, file)} is reached by a symbolic link that leads out of the workspace.`;
    const cure = 'Exclude it with "!", or start a pattern at the folder that the link leads to.';
    const isAllowed = allowed.some((folder) => isInside(folder, realPath(file)));
    return { path: file, isNamed: file === start, refusal: isAllowed ? undefined : { message, cure } };
  };
  const cure = /[{,]|[+@!?*]\(/.test(pattern)
    ? 'Braces, commas and extglobs are not supported: write one pattern a line.'
    : 'Patterns start at the workspace; check the path and that the tests ran before this step, or drop the pattern.';
  return {
    name: `"${pattern}"`,
    base,
    files: files.filter((file) => pattern.includes('node_modules') || !isForeign(file)).map(found),
    ifEmpty: { message: `No file matches "${pattern}".`, cure },
  };
}
