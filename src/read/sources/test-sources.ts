import { lazily, memoized, unique } from '../../base/collections.js';
import type { Settings } from '../../config/settings.js';
import type { Host } from '../../host/host.js';
import { relativePath } from '../../host/paths.js';
import { isNamedAsTests, languageOf } from '../../model/language.js';
import type { Vocabulary } from '../../model/link.js';
import type { ExpectedTests, LinkedTest, OpenLink, TestSources } from '../../model/linked-test.js';
import { type Gap, type Notice, withoutRepeats } from '../../model/notice.js';
import type { Group } from '../../model/rules.js';
import { sourceReader } from '../docs/sphinx/source-folder.js';
import { findSources } from './find-sources.js';
import { linkedTestOf, ownFileOf } from './linked-tests.js';
import { type Holder, isAlwaysExpected, openLinksOf } from './links/open-links.js';
import { labelTester, SourceLinks } from './links/source-links.js';
import { TestCode } from './links/test-code.js';
import { linksInAnyLanguage } from './links/unread-markers.js';
import { SourceIndex } from './matching/source-index.js';
import { readSources } from './read-sources.js';
import type { SourceTest } from './source-test.js';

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
  const isLabel = labelTester(labels);
  const sources = readSources(files.all, isLabel, sourceReader([], host), host);
  const shownPath = memoized((file: string) => relativePath(workspace, file));
  const links = new SourceLinks(sources.notes, isLabel, vocabulary, (file) => isNamedAsTests(shownPath(file)));
  const blocksByFile = new Map(sources.notes.map(({ file, blocks }) => [file, blocks]));
  const testCodeOf = memoized((file: string) => new TestCode(shownPath(file), blocksByFile.get(file) ?? []));

  /** Nothing but its name would tie a result to such product code, and its tests are often named after it. */
  function isProductCode({ shape, naming, block, place }: SourceTest): boolean {
    const isNamedLoosely = shape === 'possible' && naming.classShows === 'anything' && block?.kind !== 'call';
    return (shape === 'group' || isNamedLoosely) && !testCodeOf(place.file).holds(block);
  }
  const linked = new Map<SourceTest, LinkedTest>();
  const holders: Holder[] = [];
  for (const test of sources.tests.filter((one) => !isProductCode(one))) {
    const found = linkedTestOf(test, links, shownPath);
    if (test.shape === 'group' && found.links.length === 0) continue;
    linked.set(test, found);
    const isExpected = isAlwaysExpected(test);
    holders.push({ linked: found, annotations: test.annotations, isExpected });
    for (const { annotations } of test.parts ?? []) holders.push({ linked: found, annotations, isExpected });
  }

  const linksOfOthers = (file: string, text: string): OpenLink[] =>
    linksInAnyLanguage(text, isLabel, links.words)
      .filter(({ label }) => testCodeOf(file).isMeantForAnyTest(label))
      .map(({ label, ids, line, isRecorded }) => ({
        label,
        ids,
        place: { file, line },
        holders: [],
        isRecorded,
        isUnread: true,
      }));
  const ofOthers = Array.from(sources.others, ({ file, text }) => linksOfOthers(file, text)).flat();

  const all = [...linked.values()];
  const keys = lazily(
    () => new Set(all.flatMap((test) => [test, ...(test.parts ?? [])]).map(({ source }) => source.key)),
  );
  const wholeFiles = lazily(() => new Set(sources.notes.flatMap(({ file, fault }) => (fault ? [] : shownPath(file)))));
  return {
    all,
    expected: files.byGroup.map((some) => expectedIn(some, linked, workspace)),
    openLinks: [...openLinksOf(sources.notes, holders, links, testCodeOf), ...ofOthers],
    hasFile: (path) => files.all.some((file) => `/${shownPath(file)}`.endsWith(`/${path}`)),
    isGone: (key) => wholeFiles().has(key.replace(/::[^]*/, '')) && !keys().has(key),
    gaps: sources.gaps,
  };
}

function expectedIn(
  { group, files }: TestFiles['byGroup'][number],
  linked: ReadonlyMap<SourceTest, LinkedTest>,
  workspace: string,
): ExpectedTests {
  const own = new Set(files);
  const some = [...linked.keys()].filter((test) => own.has(ownFileOf(test)));
  const tests = some.filter(({ shape }) => shape !== 'group');
  const ofTests = new SourceIndex(tests, workspace);
  const ofGroups = new SourceIndex(
    some.filter(({ shape }) => shape === 'group'),
    workspace,
  );
  const linkedOf = (test: SourceTest): LinkedTest => linked.get(test) as LinkedTest;
  return {
    group,
    tests: tests.map(linkedOf),
    find: (row, isRepeated) =>
      ofTests.find(row, isRepeated).map(({ test, closeness, suffix }) => ({ test: linkedOf(test), closeness, suffix })),
    groupsOf: (row) => ofGroups.find(row, false).map(({ test }) => linkedOf(test)),
  };
}
