import { lazily, memoized, unique } from '../../base/collections.js';
import { say } from '../../base/message.js';
import { someOf } from '../../base/text.js';
import { option } from '../../config/mention.js';
import type { Settings } from '../../config/settings.js';
import type { Host } from '../../host/host.js';
import { relativePath } from '../../host/paths.js';
import { languageOf } from '../../model/language.js';
import type { Vocabulary } from '../../model/link.js';
import type { ExpectedTests, LinkedTest, TestSources } from '../../model/linked-test.js';
import { type Gap, type Notice, withoutRepeats } from '../../model/notice.js';
import type { Group } from '../../model/rules.js';
import { SHOWN_UNKNOWN_PART } from '../../model/test.js';
import { sourceReader } from '../docs/sphinx/source-folder.js';
import { findSources } from './find-sources.js';
import { UNKNOWN_PART } from './lexing/code.js';
import { SourceIndex } from './match-results.js';
import { readSources } from './read-sources.js';
import { labelTester, SourceLinks } from './source-links.js';
import type { SourceTest } from './source-test.js';
import { holdsMarker } from './unread-markers.js';

/** The files that `tests` gives, for the run and for each group that has its own. */
export interface TestFiles {
  byGroup: { group?: Group; files: string[] }[];
  all: string[];
  /** Those among them in a language whose tests we read. */
  ofLanguages: string[];
  errors: Notice[];
}

export interface ReadSources extends TestSources {
  gaps: Gap[];
  warnings: Notice[];
}

export function findTestFiles(groups: readonly Settings[], ofRun: Settings, workspace: string): TestFiles {
  const found = [
    ...groups.flatMap((group) => (group.groupTests ? { group, ...findSources(group.groupTests, workspace) } : [])),
    findSources(ofRun.tests, workspace),
  ];
  const all = unique(found.flatMap(({ files }) => files));
  const errors = withoutRepeats(found.flatMap((some) => some.errors));
  return { byGroup: found, all, ofLanguages: all.filter(languageOf), errors };
}

/** Reads the tests in some files, and the links that are written on them. */
export function readTestSources(
  files: TestFiles,
  labels: readonly string[],
  vocabulary: Vocabulary,
  host: Host,
): ReadSources {
  const { workspace } = host;
  const [isLabel, read] = [labelTester(labels), sourceReader([], host)];
  const { tests, notes, otherFiles, gaps } = readSources(files.all, isLabel, read, host);
  const links = new SourceLinks(notes, isLabel, vocabulary);
  const shownPath = memoized((file: string) => relativePath(workspace, file));
  const shownTitle = (title: string): string => title.replaceAll(UNKNOWN_PART, SHOWN_UNKNOWN_PART);
  const ownFile = (test: SourceTest): string => test.files?.[0] ?? test.place.file;

  const linked = memoized((test: SourceTest): LinkedTest => {
    const [{ file, line }, owner, name] = [test.place, shownTitle(test.owner), shownTitle(test.name)];
    // Stored reports hold these keys, so their form must stay.
    const key = [shownPath(ownFile(test)), owner, name].join('::');
    const source = { file, line, shown: `${shownPath(file)}:${line}`, key };
    return { owner, name, source, isCollected: test.isCollected, ...links.of(test) };
  });
  const expected = files.byGroup.map(({ group, files: ofGroup }): ExpectedTests => {
    const own = new Set(ofGroup);
    const some = tests.filter((test) => own.has(ownFile(test)));
    const index = new SourceIndex(some, workspace);
    return { group, tests: some.map(linked), find: (row, isRepeated) => index.find(row, isRepeated).map(linked) };
  });

  const all = tests.map(linked);
  const keys = lazily(() => new Set(all.map(({ source }) => source.key)));
  const wholeFiles = lazily(() => new Set(notes.flatMap(({ file, fault }) => (fault ? [] : shownPath(file)))));
  const unread = otherFiles.filter((file) => holdsMarker(file, read, isLabel, links.words)).map(shownPath);
  return {
    all,
    expected,
    orphans: notes.flatMap(({ file, orphans }) => orphans.flatMap((comment) => links.linkingLabelsIn(comment, file))),
    isGone: (key) => wholeFiles().has(key.replace(/::[^]*/, '')) && !keys().has(key),
    gaps,
    warnings: unread.length > 0 ? [warningOnOtherLanguages(unread)] : [],
  };
}

function warningOnOtherLanguages(files: readonly string[]): Notice {
  return {
    message: `Tests are not read in the language of ${someOf(files)}, so the links there count for nothing.`,
    cure: say`Have those tests state their links in their report, or leave the files out of ${option('tests')}.`,
  };
}
