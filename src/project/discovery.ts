// Finds what `status`, `why` and `init` are not told. The plain run and the action never guess.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { partition, unique } from '../base/collections.js';
import { UsageError } from '../base/errors.js';
import { say } from '../base/message.js';
import { compareText, someOf } from '../base/text.js';
import { fileBytes } from '../files/decode.js';
import { statIfAny } from '../files/paths.js';
import { folderEntries } from '../files/walk.js';
import { option } from '../options/mention.js';
import { hasReportExtension } from '../results/read-results.js';
import { languageOf, type SourceLanguage } from '../sources/languages.js';
import { rstBlocksIn } from '../sphinx/code/comment-blocks.js';
import { isSample, isVendored, mayBeOfDocs, mountOf, textIfAny, textWithItems } from '../sphinx/pages-with-items.js';

/** All paths start at the workspace, and have `/`. */
export interface Repository {
  workspace: string;
  files: string[];
  /** Without those that git ignores, and without vendored ones. */
  ownFiles: string[];
  /** Absent outside a git repository. */
  tracked?: Set<string>;
  onProgress: (activity: string) => void;
}

const NEVER_ENTERED = /^(\.git|node_modules|site-packages|__pycache__)$/;
const BUILD_FOLDER = /(^|\/)(_?build|target|out|dist|bazel-testlogs)\//;
const ROOT_OF_A_REPORT =
  /<(?:\w+:)?(testsuites?|robot|test-run|testrun|assemblies|TestRun|CUNIT_TEST_RUN_REPORT)[\s>/]/;
const DEFINES_A_TEST: Record<SourceLanguage, RegExp> = {
  c: /^[ \t]*(?:[A-Z_]*TEST(?:_[FP]|_CASE\w*)?|SCENARIO|ZTEST\w*)[ \t]*\(|\bTEST_ASSERT|\bcmocka_unit_test/m,
  python: /^[ \t]*(?:async )?def test/m,
  rust: /^[ \t]*#\[(?:\w+::)*(?:rs)?test\b/m,
  go: /^func (?:\(.*\) )?Test/m,
  java: /^[ \t]*@(?:\w+\.)*(?:Parameterized|Repeated)?Test(?:Factory)?\b/m,
  javascript: /^[ \t]*(?:it|test|describe)(?:\.\w+)*\(\s*['"`[]/m,
  ruby: /^[ \t]*(?:RSpec\.)?describe\b/m,
  robot: /^\*+ ?(?:test cases?|tasks?)/im,
};
const ITEM_IN_A_COMMENT =
  /^[ \t*/!#]*\.\. (?:item::[ \t]+\S|[\w-]+::.*\r?\n(?:[ \t*/!#]*:[\w-]+:.*\r?\n){0,20}?[ \t*/!#]*:id: )/m;

export function listRepository(workspace: string, onProgress: Repository['onProgress']): Repository {
  const files = filesOf(workspace, onProgress);
  const listed = gitFiles(workspace);
  const notIgnored = listed && new Set([...listed.tracked, ...listed.untracked]);
  const mayMatter = (file: string): boolean => /\.(rst|md)$/i.test(file) || languageOf(file) !== undefined;
  const isOwn = (file: string): boolean =>
    (notIgnored ? notIgnored.has(file) : !BUILD_FOLDER.test(file)) && !isVendored(file);
  return {
    workspace,
    onProgress,
    files,
    ownFiles: files.filter((file) => mayMatter(file) && isOwn(file)),
    tracked: listed && new Set(listed.tracked),
  };
}

/** No link is followed, apart from the one to Bazel's reports. */
function filesOf(workspace: string, onProgress: Repository['onProgress']): string[] {
  const [folders, files]: [string[], string[]] = [[''], []];
  for (const folder of folders) {
    onProgress(`Searching: ${folder}`);
    const entries = folderEntries(path.join(workspace, folder));
    if (folder && entries.some(({ name }) => name === 'pyvenv.cfg')) continue;
    for (const entry of entries) {
      if ((entry.isDirectory() || entry.name === 'bazel-testlogs') && !NEVER_ENTERED.test(entry.name))
        folders.push(`${folder}${entry.name}/`);
      else if (entry.isFile()) files.push(folder + entry.name);
    }
  }
  return files;
}

function gitFiles(workspace: string): { tracked: string[]; untracked: string[] } | undefined {
  try {
    const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '-t', '--cached', '--others', '--exclude-standard'];
    const lines = execFileSync('git', args, {
      cwd: workspace,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
      stdio: ['ignore', 'pipe', 'ignore'],
    }).split('\0');
    const [untracked, tracked] = partition(lines.filter(Boolean), (line) => line.startsWith('?'));
    // A workspace that is itself ignored, or is a submodule's folder, has no file that git knows.
    return lines.length > 1
      ? { tracked: tracked.map((line) => line.slice(2)), untracked: untracked.map((line) => line.slice(2)) }
      : undefined;
  } catch {
    return undefined;
  }
}

/** The Sphinx folder, and after it those that a build mounts. Throws a `UsageError` if there are several projects. */
export function findDocs({ workspace, ownFiles }: Repository): string[] {
  const pages = ownFiles.filter((file) => textWithItems(file, workspace) !== undefined);
  const holdsItems = (folder: string): boolean => pages.some((page) => isBelow(folder, page));
  const isOfSphinx = (file: string): boolean =>
    path.posix.basename(file) === 'conf.py' &&
    mayBeOfDocs(file) &&
    !isSample(file) &&
    (holdsItems(path.posix.dirname(file)) ||
      /\b(extensions|project|master_doc|root_doc)\s*\+?=/.test(textIfAny(path.join(workspace, file))));
  const all = ownFiles.filter(isOfSphinx).map((file) => path.posix.dirname(file));
  const projects = all.some(holdsItems) ? all.filter(holdsItems) : all;
  if (projects.length > 1)
    throw new UsageError(
      say`There are several Sphinx projects: ${someOf(projects.sort(compareText), 20)}. Choose one with ${option('docs')}.`,
    );
  const main = projects[0] ?? ['docs', 'doc'].find(holdsItems);
  if (!main) return [];
  const mounts = pages.filter((page) => !isBelow(main, page)).map(mountOf);
  return [main, ...outermost(mounts.filter((folder) => folder !== '' && !isBelow(folder, main)))];
}

/** A report that git tracks is a fixture or a sample, unless it lies in a folder of results. */
export function findReports({ workspace, files, tracked }: Repository): string[] {
  function mayBeOfARun(file: string): boolean {
    if (tracked?.has(file)) return /^(test[-_])?(results|reports)\//.test(file) && !isSample(file);
    if (BUILD_FOLDER.test(file)) return !(isVendored(file) && isSample(file));
    return (
      !isVendored(file.replace(/^\.[^/]+\//, '')) &&
      (tracked !== undefined || !(isSample(file) || /(^|\/)docs?\//.test(file)))
    );
  }
  const candidates = files.filter((file) => hasReportExtension(file) && mayBeOfARun(file));
  const reports = candidates.filter(
    (file) => /\.test(pass|fail)$/.test(file) || ROOT_OF_A_REPORT.test(startOf(path.join(workspace, file))),
  );
  // A run that crashed leaves an empty file, which must become a gap.
  const folders = new Set(reports.map((file) => path.posix.dirname(file)));
  const empty = candidates.filter(
    (file) => folders.has(path.posix.dirname(file)) && statIfAny(path.join(workspace, file))?.size === 0,
  );
  return unique([...reports, ...empty]).sort(compareText);
}

/** The first element of an XML file. */
function startOf(file: string): string {
  try {
    const [chunk] = fileBytes(file)();
    const text =
      chunk
        ?.toString('latin1')
        .replaceAll('\0', '')
        .replace(/<!--[^]*?-->/g, '') ?? '';
    return /<\w[^>]*>?/.exec(text)?.[0] ?? '';
  } catch {
    return '';
  }
}

/** `tests` are lines for that option: the folders of the tests, less the samples and vendored code in them. */
export function findCode({ workspace, files, ownFiles, onProgress }: Repository): {
  tests: string[];
  withItems: string[];
} {
  const [testFiles, withItems]: [string[], string[]] = [[], []];
  for (const file of ownFiles.filter((one) => languageOf(one) && !isSample(one))) {
    onProgress(`Looking for tests: ${file}`);
    const [language, text] = [languageOf(file), textIfAny(path.join(workspace, file))];
    if (language && DEFINES_A_TEST[language].test(text)) testFiles.push(file);
    else if (text.includes('::') && ITEM_IN_A_COMMENT.test(text) && mayBeOfDocs(file) && showsItems(file, text))
      withItems.push(file);
  }
  const folders = outermost(testFiles.map((file) => (file.includes('/') ? path.posix.dirname(file) : file)));
  const isInTests = (file: string): boolean => folders.some((folder) => isBelow(folder, file));
  const excluded = outermost(files.filter((file) => isInTests(file) && isForeignCode(file)).map(outermostForeign));
  return {
    tests: [...folders, ...excluded.map((folder) => `!${folder}`)],
    withItems: withItems.filter((file) => !isInTests(file)).sort(compareText),
  };
}

/** Only a docstring or a block for Breathe reaches the docs. */
function showsItems(file: string, text: string): boolean {
  try {
    return rstBlocksIn(file, text, false).some(({ lines }) => ITEM_IN_A_COMMENT.test(lines.join('\n')));
  } catch {
    // Reading it as `code-comments` says what is wrong with it.
    return true;
  }
}

function isForeignCode(file: string): boolean {
  return isSample(file) || isVendored(file);
}

function outermostForeign(file: string): string {
  const parts = file.split('/');
  return parts.slice(0, 1 + parts.findIndex((name) => isForeignCode(`${name}/`))).join('/');
}

function isBelow(folder: string, file: string): boolean {
  return folder === '.' || file.startsWith(`${folder}/`);
}

/** Without the folders that lie in others. */
function outermost(folders: readonly string[]): string[] {
  const all = new Set(folders);
  const hasParent = (folder: string): boolean =>
    folder.split('/').some((_, index, parts) => all.has(parts.slice(0, index).join('/')));
  return [...all].filter((folder) => !hasParent(folder)).sort(compareText);
}
