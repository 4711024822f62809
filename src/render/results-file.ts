import { unique } from '../base/collections.js';
import { type Gap, gapMessage } from '../base/gap.js';
import { relativePath } from '../files/paths.js';
import { fullNameOf, testEntriesOf } from '../items/test-entries.js';
import type { Settings } from '../options/settings.js';
import { RESULTS_FILE_VERSION } from '../outcome/baseline.js';
import { type Changes, TEST_CHANGES } from '../outcome/changes.js';
import { itemCount, type Outcome } from '../outcome/outcome.js';
import type { Provenance } from '../outcome/provenance.js';
import { naturalSort } from '../python/natural-order.js';
import { mostTestsListed, testsInDocs } from '../trace/trace.js';

/** The JSON of `results-file`. Keys may be added; none may go or change its meaning. */
export function* renderResultsFile(outcome: Outcome, settings: Settings, workspace: string): Iterable<string> {
  const { documents, unreadable, gaps, acceptedGaps, trace, changes, provenance } = outcome;
  const shown = (file: string): string => relativePath(workspace, file);
  const most = trace ? mostTestsListed(trace) : 0;
  const testsBeneath = trace?.verdicts.testsBeneath(most + 1);
  yield opening(outcome);
  const gapJson = (gap: Gap): object => ({ kind: gap.kind, certain: gap.isCertain, message: gapMessage(gap) });
  yield `,\n  "complete": ${gaps.length === 0}`;
  yield* member('gaps', gaps, gapJson);
  yield* member('acceptedGaps', acceptedGaps, gapJson);
  yield* member('reports', documents, (document) => ({
    file: shown(document.path),
    inputs: unique(document.sources.map((source) => shown(source.input.path))),
    items: document.items.map(({ id, testId, name, result }) => ({ id, test: testId, name, result })),
  }));
  yield* member('unreadable', unreadable, (message) => message);
  yield* member('requirements', trace?.requirements ?? [], ({ id, verdict, hash, place }) => ({
    id,
    verdict,
    hash: hash(),
    tests: naturalSort(
      unique(
        testsBeneath
          ?.get(id)
          ?.slice(0, most)
          .map(({ testId }) => testId) ?? [],
      ),
    ),
    hasMoreTests: testsBeneath?.get(id)?.[most] === undefined ? undefined : true,
    file: shown(place.file),
    line: place.line,
  }));
  yield* member('withdrawn', trace?.withdrawn ?? [], ({ id, place }) => ({
    id,
    file: shown(place.file),
    line: place.line,
  }));
  yield* member('problems', trace?.problems ?? [], ({ kind, item, message, place }) => ({
    kind,
    item,
    message,
    file: shown(place.file),
    line: place.line,
  }));
  yield* forComparison(outcome);
  if (changes) yield `,\n  "changes": ${indented(changesJson(changes), '  ')}`;
  if (settings.provenance && provenance) yield `,\n  "provenance": ${indented(provenanceJson(provenance), '  ')}`;
  yield '\n}\n';
}

/** A results file with only what a later run compares with. */
export function* renderBaseline(outcome: Outcome): Iterable<string> {
  yield opening(outcome);
  yield* member('requirements', outcome.trace?.requirements ?? [], ({ id, verdict, hash }) => ({
    id,
    verdict,
    hash: hash(),
  }));
  yield* forComparison(outcome);
  yield '\n}\n';
}

function opening({ counts, documents }: Outcome): string {
  return `{\n  "version": ${RESULTS_FILE_VERSION},\n  "totals": ${indented({ ...counts, items: itemCount(documents) }, '  ')}`;
}

function* forComparison({ documents, links, absentTests, trace }: Outcome): Iterable<string> {
  yield* member('tests', testEntriesOf(documents, links), (entry) => entry);
  yield* member('absentTests', absentTests, (entry) => entry);
  yield* member('testsInDocs', trace ? testsInDocs(trace) : [], (entry) => entry);
  yield* member('supports', [...(trace?.verdicts.linksInDocs ?? [])], ([id, above]) => ({ id, above }));
}

function provenanceJson(provenance: Provenance): object {
  const {
    repository,
    commit = null,
    merge,
    docsCommit,
    ref,
    changedFiles,
    run,
    time,
    version,
    options,
    inputs,
  } = provenance;
  return {
    repository,
    commit,
    merge,
    docsCommit,
    ref,
    changedFiles,
    run: run?.url,
    time,
    version,
    options: Object.fromEntries(options),
    inputs,
  };
}

function changesJson({ tests, requirements }: Changes): object {
  return {
    tests: Object.fromEntries(TEST_CHANGES.map((kind) => [kind, tests[kind].map(fullNameOf)])),
    requirements: requirements.map((change) => ({ ...change, lostTests: change.lostTests.map(fullNameOf).sort() })),
  };
}

/** One entry at a time, since a deep trace can give more JSON than a string can hold. */
function* member<Entry>(key: string, entries: readonly Entry[], toJson: (entry: Entry) => unknown): Iterable<string> {
  yield `,\n  "${key}": [`;
  for (const [index, entry] of entries.entries())
    yield `${index > 0 ? ',' : ''}\n    ${indented(toJson(entry), '    ')}`;
  yield entries.length > 0 ? '\n  ]' : ']';
}

function indented(value: unknown, margin: string): string {
  return JSON.stringify(value, undefined, 2).replaceAll('\n', `\n${margin}`);
}
