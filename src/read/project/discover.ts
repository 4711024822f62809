// Where a repository keeps its docs, its reports and its tests.
import path from 'node:path';
import { unique } from '../../base/collections.js';
import { say, UsageError } from '../../base/message.js';
import { compareText, someOf } from '../../base/text.js';
import { option } from '../../config/mention.js';
import { attempt } from '../../host/attempt.js';
import type { Repository } from '../../host/host.js';
import { MAX_MEGABYTES } from '../../host/limits.js';
import { statIfAny } from '../../host/paths.js';
import { readBounded, startOf } from '../../host/read.js';
import { liesIn } from '../../host/walk.js';
import { isCode, isNamedAsTests, languageOf, type SourceLanguage } from '../../model/language.js';
import { SOURCE_LABELS } from '../../model/rules.js';
import { isHandwrittenPage } from '../docs/handwritten.js';
import { rstBlocksIn } from '../docs/sphinx/code/comment-blocks.js';
import { mayBeOfDocs, mountOf, textIfAny, textWithItems } from '../docs/sphinx/pages-with-items.js';
import { isFileOfVerdicts } from '../reports/own-verdicts.js';
import { hasReportExtension } from '../reports/read-results.js';
import { isBelow, outermost } from './repository.js';

const ROOT_OF_A_REPORT =
  /<(?:\w+:)?(testsuites?|testcase|robot|test-run|testrun|assemblies|TestRun|CUNIT_TEST_RUN_REPORT)[\s>/]/;
const FOLDER_OF_RESULTS = /^(|.*?\/)(?:test[-_])?(?:results|reports)\//;
const NAMED_AS_REPORT = /result|report|[jx]unit|test/i;

const DEFINES_A_TEST: Record<SourceLanguage, RegExp> = {
  c: /^[ \t]*(?:[A-Z_]*TEST(?:_[FP]|_CASE\w*)?|SCENARIO|ZTEST\w*)[ \t]*\(|\bTEST_ASSERT|\bcmocka_unit_test/m,
  python: /^[ \t]*(?:async )?def test/m,
  rust: /^[ \t]*#\[(?:\w+::)*(?:rs)?test\b/m,
  go: /^func (?:\(.*\) )?Test/m,
  java: /^[ \t]*@(?:\w+\.)*(?:Parameterized|Repeated)?Test(?:Factory)?\b/m,
  kotlin: /^[ \t]*@(?:\w+\.)*(?:Parameterized|Repeated)?Test(?:Factory)?\b|:\s*\w+Spec\(\{/m,
  csharp: /^[ \t]*\[(?:Fact|Theory|Test|TestCase|TestCaseSource|(?:Data)?TestMethod)\b/m,
  javascript: /^[ \t]*(?:it|test|describe)(?:\.\w+)*\(\s*['"`[]/m,
  ruby: /^[ \t]*(?:RSpec\.)?describe\b/m,
  robot: /^\*+ ?(?:test cases?|tasks?)/im,
};
const BEFORE_AN_ID = /(?=[\s:({["'*>]+(?:requirements? )?[a-z]\w*[-_~\d\u2011])/.source;
/** A test may have a shape that we do not know. Any link then shows it in a file that is named like tests. */
const MAY_STATE_A_LINK = new RegExp(
  `(?<![\\w"']|::)(?:${SOURCE_LABELS.join('|')}|verify|relation)${BEFORE_AN_ID}|\\[\\w+ ?->`,
  'i',
);
/** In any other file, only this label does. */
const VERIFIES = /(?:[@\\]verifies|[Vv]erifies:) +[A-Z]\w*[-_\d\u2011]/;
const ITEM_IN_A_COMMENT =
  /^[ \t*/!#]*\.\. (?:item::[ \t]+\S|[\w-]+::.*\r?\n(?:[ \t*/!#]*\w.*\r?\n){0,2}(?:[ \t*/!#]*:[\w-]+:.*\r?\n){0,20}?[ \t*/!#]*:id: )/m;

/** The Sphinx folder, and after it those that a build mounts. Throws a `UsageError` if there are several projects. */
export function findDocs({ workspace, ownFiles }: Repository): string[] {
  const pages = ownFiles.filter((file) => textWithItems(file, workspace) !== undefined);
  const holdsItems = (folder: string): boolean => pages.some((page) => isBelow(folder, page));
  const isOfSphinx = (file: string): boolean =>
    path.posix.basename(file) === 'conf.py' &&
    mayBeOfDocs(file) &&
    !liesIn('samples', file) &&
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
  // The RST of an earlier run has items too, and no build mounts it from where it was written.
  const isMounted = (page: string): boolean => !isBelow(main, page) && isHandwrittenPage(path.join(workspace, page));
  const mounts = pages.filter(isMounted).map(mountOf);
  return [main, ...outermost(mounts.filter((folder) => folder !== '' && !isBelow(folder, main)))];
}

/** A report that git tracks is a fixture or a sample, unless it lies in a folder of results. */
export function findReports({ workspace, files, tracked }: Repository): string[] {
  function mayBeOfARun(file: string): boolean {
    const above = FOLDER_OF_RESULTS.exec(file)?.[1];
    // Among tests or docs, such a folder holds what they expect or show.
    if (tracked?.has(file))
      return (
        above !== undefined &&
        !isNamedAsTests(above) &&
        !/(^|\/)docs?\//.test(above) &&
        !isForeignCode(above) &&
        !liesIn('samples', file)
      );
    if (above !== undefined && !isForeignCode(above) && !/(^|\/)docs?\//.test(above) && !liesIn('samples', file))
      return true;
    if (liesIn('built', file)) return !(liesIn('vendored', file) && liesIn('samples', file));
    return (
      !liesIn('vendored', file.replace(/^\.[^/]+\//, '')) &&
      (tracked !== undefined || !(liesIn('samples', file) || /(^|\/)docs?\//.test(file)))
    );
  }
  const inWorkspace = (file: string): string => path.join(workspace, file);
  const named = files.filter((file) => hasReportExtension(file) && mayBeOfARun(file));
  const candidates = named.filter((file) => !isFileOfVerdicts(inWorkspace(file)));
  const isReport = (file: string): boolean =>
    /\.test(pass|fail)$/.test(file) || ROOT_OF_A_REPORT.test(firstTagOf(inWorkspace(file)));
  const reports = candidates.filter(isReport);
  // A run that crashed leaves an empty file, which must become a gap.
  const topOf = (file: string): string => path.posix.dirname(file).split('/')[0] ?? '';
  const tops = new Set(reports.map(topOf));
  const beside = candidates.filter(
    (file) => tops.has(topOf(file)) || (!tracked?.has(file) && NAMED_AS_REPORT.test(file)),
  );
  const empty = beside.filter((file) => statIfAny(inWorkspace(file))?.size === 0);
  return unique([...reports, ...empty]).sort(compareText);
}

function firstTagOf(file: string): string {
  const text = startOf(file).replaceAll('\0', '');
  return /<\w[^>]*>?/.exec(text.replace(/<!--[^]*?-->/g, ''))?.[0] ?? '';
}

/** `tests` are lines for that option: the folders of the tests, less the samples and vendored code in them. */
export function findCode(repository: Repository): Record<'tests' | 'withItems' | 'foreign', string[]> {
  const { workspace, files, ownFiles, onProgress } = repository;
  const [places, withItems]: [string[], string[]] = [[], []];
  for (const file of ownFiles) {
    if (!(languageOf(file) || (isCode(file) && isNamedAsTests(file))) || liesIn('samples', file)) continue;
    onProgress(`Looking for tests: ${file}`);
    const whole = attempt(() => readBounded(path.join(workspace, file), MAX_MEGABYTES.testSource));
    const place = placeOfTests(file, whole ?? startOf(path.join(workspace, file)), whole !== undefined);
    if (place) places.push(place);
    else if (whole && definesItems(file, whole)) withItems.push(file);
  }
  const folders = outermost(places);
  const isInTests = (file: string): boolean => folders.some((folder) => isBelow(folder, file));
  const excluded = outermost(files.filter((file) => isInTests(file) && isForeignCode(file)).map(outermostForeign));
  return {
    tests: [...folders, ...excluded.map((folder) => `!${folder}`)],
    foreign: files.filter((file) => languageOf(file) && isForeignCode(file)),
    withItems: withItems.filter((file) => !isInTests(file)).sort(compareText),
  };
}

/** A known test stands for its whole folder. A file that is too large must be found too, so that it becomes a gap. */
function placeOfTests(file: string, text: string, isWhole: boolean): string | undefined {
  const language = languageOf(file);
  if (language && DEFINES_A_TEST[language].test(text)) return file.includes('/') ? path.posix.dirname(file) : file;
  if (path.posix.basename(file) === 'conf.py') return undefined;
  return (isNamedAsTests(file) ? !isWhole || MAY_STATE_A_LINK.test(text) : VERIFIES.test(text)) ? file : undefined;
}

/** Only a docstring or a block for Breathe reaches the docs. */
function definesItems(file: string, text: string): boolean {
  if (!languageOf(file) || !text.includes('::') || !ITEM_IN_A_COMMENT.test(text) || !mayBeOfDocs(file)) return false;
  const blocks = attempt(() => rstBlocksIn(file, text, false));
  // If it cannot be parsed, reading it as `code-comments` says what is wrong with it.
  return !blocks || blocks.some(({ lines }) => ITEM_IN_A_COMMENT.test(lines.join('\n')));
}

function isForeignCode(file: string): boolean {
  return liesIn('samples', file) || liesIn('vendored', file);
}

export function outermostForeign(file: string): string {
  const parts = file.split('/');
  return parts.slice(0, 1 + parts.findIndex((name) => isForeignCode(`${name}/`))).join('/');
}
