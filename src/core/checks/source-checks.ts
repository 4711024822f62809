// What the sources of the tests leave in doubt.
import { groupBy, unique } from '../../base/collections.js';
import { say } from '../../base/message.js';
import { someOf } from '../../base/text.js';
import { FILE_OF_RULES, option } from '../../config/mention.js';
import { describePlace, relativePath } from '../../host/paths.js';
import { type Finding, type Gap, withoutRepeats } from '../../model/finding.js';
import { describeRun } from '../../model/runs.js';
import { describeResult } from '../../model/wording.js';
import { labelKey } from '../../read/sources/markers.js';
import type { FileNotes, SourceTest } from '../../read/sources/source-test.js';
import type { SourceLinks } from '../link/source-links.js';
import type { Match, SourceResults } from '../link/source-results.js';

const ADD_THE_LABEL = say`If it states a link, add it to "link-properties" in ${FILE_OF_RULES}, beside the other labels that you use.`;

/** A marker that belongs to no test may be what is left of a test that was deleted or commented out. */
export function orphanedMarkers(notes: readonly FileNotes[], links: SourceLinks, workspace: string): Gap[] {
  return notes.flatMap(({ file, orphans }) =>
    orphans
      .flatMap((comment) => links.linkingMarkersIn(comment))
      .map(({ ids, line }) => ({
        kind: 'lost-link',
        isCertain: false,
        message: `${describePlace({ file, line }, workspace)}: the link to ${someOf(ids, 3)} stands above no test, or above one that is commented out.`,
        cure: 'Put it directly above its test, or remove it.',
      })),
  );
}

export function unclearResults(results: SourceResults, links: SourceLinks, workspace: string): Gap[] {
  const matters = (match: Match): boolean =>
    !results.isClear(match) && match.tests.some((test) => links.of(test).links.length > 0);
  const placesOf = ({ tests }: Match): string =>
    someOf(
      tests.map(({ place }) => describePlace(place, workspace)),
      3,
    );
  return [...groupBy(results.matches.filter(matters), placesOf)].map(([places, [first]]) => ({
    kind: 'ambiguous-test',
    isCertain: false,
    message: `The result of ${first && describeRun(first.run)} fits the tests at ${places}, so it verifies nothing for any of them.`,
    cure: say`Rename one, have the report name each test's file, or set ${option('tests')} for each of the ${option('input-groups')}.`,
  }));
}

/** A test that did not pass may fail a requirement by a label that we do not know. */
export function gapsOfUnknownLabels({ matches }: SourceResults, links: SourceLinks, workspace: string): Gap[] {
  const gaps = matches.flatMap(({ run, tests }) =>
    (run.result === 'passed' ? [] : tests)
      .flatMap((test) => links.of(test).unknownLabels)
      .map(({ label, ids, ...place }): Gap => ({
        kind: 'lost-link',
        isCertain: false,
        message: `${describePlace(place, workspace)}: a test that ${describeResult(run.result)} names ${someOf(ids, 3)} under the unknown label "${label}".`,
        cure: ADD_THE_LABEL,
      })),
  );
  return withoutRepeats(gaps);
}

/** One hint for each label. */
export function hintsOnLabels(tests: readonly SourceTest[], links: SourceLinks, workspace: string): Finding[] {
  const byLabel = groupBy(
    tests.flatMap((test) => links.of(test).unknownLabels),
    ({ label }) => labelKey(label),
  );
  return [...byLabel.values()].flatMap((same) =>
    same.slice(0, 1).map(({ label, ids, ...place }) => ({
      message: `${describePlace(place, workspace)}: "${label}" is no label for links, so ${someOf(ids, 3)} is only mentioned.`,
      cure: ADD_THE_LABEL,
    })),
  );
}

/** A link that is neither literal nor in the report is seen nowhere. */
export function warningOnComputedLinks({ matches }: SourceResults, links: SourceLinks, workspace: string): Finding[] {
  const unseen = matches
    .filter(({ run }) => run.result === 'passed' && run.links.every(({ via }) => via !== 'property'))
    .flatMap(({ tests }) => tests.flatMap((test) => links.of(test).computedAt ?? []));
  if (unseen.length === 0) return [];
  const places = someOf(unique(unseen.map((place) => describePlace(place, workspace))), 3);
  return [
    {
      message: `The links at ${places} are computed, and the reports do not hold them.`,
      cure: 'Write their IDs as literal strings, or have the tests record them as properties.',
    },
  ];
}

export function warningOnOtherLanguages(files: readonly string[], workspace: string): Finding[] {
  if (files.length === 0) return [];
  const names = someOf(files.map((file) => relativePath(workspace, file)));
  return [
    {
      message: `Tests are not read in the language of ${names}, so the links there count for nothing.`,
      cure: say`Have those tests state their links in their report, or leave the files out of ${option('tests')}.`,
    },
  ];
}
