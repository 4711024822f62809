import path from 'node:path';
import * as glob from '@actions/glob';
import { messageOf, UsageError, UserError } from '../base/errors.js';
import { isInside, pathKey, realPath, relativePath, sharedFolder, statIfAny } from '../files/paths.js';
import type { Inputs, Origin } from '../items/input-files.js';

interface Match {
  pattern: string;
  /** The pattern up to its first wildcard. */
  start: string;
  base: string;
  files: string[];
}

/** The files that the patterns match, each once. Relative patterns start at the current folder. */
export async function findReports(patterns: string, workspace: string): Promise<Inputs> {
  const lines = patterns.split(/[\r\n]+/).map((line) => line.trim());
  const matches: Match[] = [];
  for (const [index, line] of lines.entries()) {
    if (line === '' || /^[!#]/.test(line)) continue;
    matches.push(
      await match(
        line,
        lines.slice(index).filter((later) => later.startsWith('!')),
      ),
    );
  }

  const inputs: Inputs = { files: [], refused: [], origins: matches.map(originOf), needsReport: false };
  const base = matches.length > 0 ? sharedFolder(matches.map((found) => found.base)) : workspace;
  const seen = new Set<string>();
  for (const found of matches) {
    // A link that the pattern itself names, such as bazel-testlogs, is the user's choice.
    const allowed = [realPath(workspace), realPath(found.base)];
    for (const file of found.files) {
      const real = realPath(file);
      if (seen.has(pathKey(real))) continue;
      seen.add(pathKey(real));
      const input = { path: file, name: relativePath(base, file), isNamed: file === found.start };
      const message =
        `${relativePath(workspace, file)} is reached by a symbolic link that leads out of the workspace. ` +
        'Exclude it with "!", or start a pattern at the folder that the link leads to.';
      if (allowed.some((folder) => isInside(folder, real))) inputs.files.push(input);
      else inputs.refused.push({ input, message });
    }
  }
  return inputs;
}

async function match(pattern: string, exclusions: string[]): Promise<Match> {
  const globber = await glob.create([pattern, ...exclusions].join('\n'), { matchDirectories: false }).catch((error) => {
    throw new UsageError(`Wrong pattern for the input "input": ${messageOf(error)} Use an absolute path for that.`);
  });
  const [start = ''] = globber.getSearchPaths();
  const files = await globber.glob().catch((error) => {
    throw new UserError(`The pattern "${pattern}" cannot be searched (${messageOf(error)}). Make it narrower.`);
  });
  const isFolder = statIfAny(start)?.isDirectory() ?? (/[*?[]/.test(pattern) || path.extname(start) === '');
  const isForeign = (file: string): boolean => /(^|\/)(node_modules|\.git)\//.test(relativePath(start, file));
  return {
    pattern,
    start,
    base: isFolder ? start : path.dirname(start),
    files: pattern.includes('node_modules') ? files : files.filter((file) => !isForeign(file)),
  };
}

function originOf({ pattern, files }: Match): Origin {
  const cure = /[{,]|[+@!?*]\(/.test(pattern)
    ? 'Braces, commas and extglobs are not supported: write one pattern a line.'
    : 'Patterns start at the workspace; check the path and that the tests ran before this step, or drop the pattern.';
  return {
    name: `"${pattern}"`,
    files: files.map(realPath),
    ifEmpty: { finding: `No file matches "${pattern}".`, cure },
  };
}
