// The steps of an assessment that need the sources of the tests.
import { lazily, unique } from '../base/collections.js';
import type { Settings } from '../config/settings.js';
import {
  gapsOfUnknownLabels,
  hintsOnLabels,
  orphanedMarkers,
  unclearResults,
  warningOnComputedLinks,
  warningOnOtherLanguages,
} from '../core/checks/source-checks.js';
import { labelTester, SourceLinks } from '../core/link/source-links.js';
import { SourceResults } from '../core/link/source-results.js';
import { LinkReader, type Vocabulary } from '../core/link/stated-links.js';
import type { Host } from '../host/host.js';
import { relativePath } from '../host/paths.js';
import { type Finding, type Gap, withoutRepeats } from '../model/finding.js';
import { sourceReader } from '../read/docs/sphinx/source-folder.js';
import type { Inputs } from '../read/reports/inputs/input-files.js';
import type { Report } from '../read/reports/report.js';
import { findSources } from '../read/sources/find-sources.js';
import { languageOf } from '../read/sources/languages.js';
import { readSources } from '../read/sources/read-sources.js';
import { holdsMarker } from '../read/sources/unread-markers.js';
import type { ReadSources } from './assessment.js';
import type { TestFiles, Unlinked } from './linking.js';
import type { ReportDocument } from './plan/plan.js';

/** The sources, once they are read. */
export interface OpenSources {
  addLinksTo: (report: Report) => void;
  /** To be called last, when the runs from all other places are there. */
  finish(): FoundInSources;
  /** Whether a stored key is that of a file that was read, and of no test in it. */
  isGone: (key: string) => boolean;
}

export interface FoundInSources extends ReadSources {
  gaps: Gap[];
  warnings: Finding[];
}

export function findTestFiles({ groups }: Inputs, settings: Settings, workspace: string): TestFiles {
  const found = [
    ...groups.flatMap(({ settings: group }) =>
      group.groupTests ? { group, ...findSources(group.groupTests, workspace) } : [],
    ),
    findSources(settings.tests, workspace),
  ];
  const all = unique(found.flatMap(({ files }) => files));
  return {
    byGroup: found,
    all,
    ofLanguages: all.filter(languageOf),
    errors: withoutRepeats(found.flatMap(({ errors }) => errors)),
  };
}

export function openSources(
  { tests: testSet, plan }: Unlinked,
  files: TestFiles,
  labels: readonly string[],
  vocabulary: Vocabulary,
  host: Host,
): OpenSources {
  const { workspace } = host;
  const [isLabel, read] = [labelTester(labels), sourceReader([], host)];
  const { tests, notes, otherFiles, gaps } = readSources(files.all, isLabel, read, host);
  const links = new SourceLinks(notes, isLabel, vocabulary);
  const expectations = files.byGroup.map(({ group, files: ofGroup }) => {
    const own = new Set(ofGroup);
    return { group, tests: tests.filter((test) => own.has(test.files?.[0] ?? test.place.file)) };
  });
  const results = new SourceResults(expectations, links, workspace);

  function finish(): FoundInSources {
    results.addLinksToStored(testSet.runs());
    const names = new LinkReader([], vocabulary);
    const missing = results.addMissingRuns(testSet, (name) => names.readName(name, ''));
    for (const { run, group } of missing) {
      const isOfGroup = ({ reports }: ReportDocument): boolean => reports.some(({ input }) => input.settings === group);
      (plan.documents.find(isOfGroup) ?? plan.documents[0])?.notRun.push(run);
    }
    const inOtherLanguages = otherFiles.filter((file) => holdsMarker(file, read, isLabel, links.words));
    return {
      missing: missing.map(({ run }) => run),
      filesWithLinks: unique(tests.flatMap((test) => links.of(test).links.flatMap(({ place }) => place?.file ?? []))),
      hasTest: (run) => results.hasTest(run),
      gaps: [
        ...gaps,
        ...unclearResults(results, links, workspace),
        ...orphanedMarkers(notes, links, workspace),
        ...gapsOfUnknownLabels(results, links, workspace),
      ],
      warnings: [
        ...hintsOnLabels(tests, links, workspace),
        ...warningOnComputedLinks(results, links, workspace),
        ...warningOnOtherLanguages(inOtherLanguages, workspace),
      ],
    };
  }

  const keys = lazily(() => new Set(tests.map((test) => results.keyOf(test))));
  const wholeFiles = lazily(
    () => new Set(notes.flatMap(({ file, fault }) => (fault ? [] : relativePath(workspace, file)))),
  );
  const isGone = (key: string): boolean => wholeFiles().has(key.replace(/::[^]*/, '')) && !keys().has(key);
  return { addLinksTo: (report) => results.addLinksTo(report), finish, isGone };
}
