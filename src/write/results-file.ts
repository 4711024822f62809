import { itemCount, type Outcome, type Provenance } from '../assess/assessment.js';
import { unique } from '../base/collections.js';
import { spell } from '../base/message.js';
import { naturalSort } from '../base/python/natural-order.js';
import type { Changes } from '../core/compare/changes.js';
import { summaryOfRunsInDocs, supportsOf } from '../core/compare/docs-side.js';
import { TEST_CHANGES } from '../core/compare/test-changes.js';
import { wordingsOf } from '../core/compare/wordings.js';
import { listCollector } from '../core/judge/runs-beneath.js';
import type { Trace } from '../core/judge/trace.js';
import { relativePath } from '../host/paths.js';
import { targetsOf } from '../model/link.js';
import { type Gap, withCure } from '../model/notice.js';
import type { Place } from '../model/place.js';
import { describeRun, type Run } from '../model/run.js';
import { worstFirst } from '../model/set-aside.js';
import { dottedName } from '../model/test.js';
import { hashesOfBlocks } from '../read/stored/lock-lines.js';
import { RESULTS_FILE_VERSION } from '../read/stored/marks.js';
import { entryOf } from '../read/stored/test-entry.js';
import { longestAllowed } from './long-lists.js';
import { whyItWaits } from './words/item-words.js';

/** The JSON of `results-file`. Keys may be added; none may go or change its meaning. */
export function* renderResultsFile(outcome: Outcome): Iterable<string> {
  const { rst, unreadable, gaps, acceptedGaps, isComplete, trace, sources, changes, provenance } = outcome;
  const shown = (file: string): string => relativePath(outcome.workspace, file);
  const placeJson = ({ file, line }: Place): object => ({ file: shown(file), line });
  const gapJson = (gap: Gap): object => ({ kind: gap.kind, certain: gap.isCertain, message: spell(withCure(gap)) });
  yield opening(outcome);
  yield `,\n  "complete": ${isComplete}`;
  yield* member('gaps', gaps, gapJson);
  yield* member('acceptedGaps', acceptedGaps, gapJson);
  yield* member('reports', rst?.documents ?? [], (document) => ({
    file: shown(document.path),
    inputs: unique(document.reports.map(({ input }) => shown(input.path))),
    items: document.items.map(({ id, caseId, name, result, run }) => ({
      id,
      test: caseId,
      class: run.test.owner,
      name,
      result,
    })),
  }));
  yield* member('unreadable', unreadable, (gap) => spell(withCure(gap)));
  const testsOf = trace && testLister(trace);
  yield* member('requirements', trace?.requirements ?? [], ({ id, verdict, hash, place }) => ({
    id,
    verdict,
    hash: hash(),
    ...testsOf?.(id),
    ...placeJson(place),
  }));
  yield* member('withdrawn', trace?.withdrawn ?? [], ({ id, place }) => ({ id, ...placeJson(place) }));
  yield* member('problems', trace?.problems ?? [], (problem) => ({
    kind: problem.kind,
    item: problem.item,
    message: spell(withCure(problem)),
    ...placeJson(problem.place),
  }));
  if (sources)
    yield* member('testsWithoutResult', outcome.unreported, ({ test, variant, links, source }) => ({
      class: test.owner,
      name: test.name,
      variant,
      links: targetsOf(links),
      ...(source && placeJson(source)),
    }));
  if (outcome.project?.lock)
    yield* member('waiting', trace?.waiting ?? [], (one) => ({ id: one.id, why: whyItWaits(one) }));
  if (outcome.deviations.all.length > 0) yield* member('deviations', outcome.deviations.all);
  yield* forComparison(outcome);
  if (changes) yield `,\n  "changes": ${indented(changesJson(changes), '  ')}`;
  if (outcome.settings.provenance && provenance)
    yield `,\n  "provenance": ${indented(provenanceJson(provenance), '  ')}`;
  yield '\n}\n';
}

/** A results file with only what a later run compares with. */
export function* renderBaseline(outcome: Outcome): Iterable<string> {
  yield opening(outcome);
  const requirements = outcome.trace?.requirements ?? [];
  yield* member('requirements', requirements, ({ id, verdict, hash }) => ({ id, verdict, hash: hash() }));
  yield* forComparison(outcome);
  yield '\n}\n';
}

function opening({ counts, rst }: Outcome): string {
  return `{\n  "version": ${RESULTS_FILE_VERSION},\n  "totals": ${indented({ ...counts, items: itemCount(rst?.documents ?? []) }, '  ')}`;
}

/** Gives the tests beneath a requirement, by the IDs of their test cases and by their names. A list that is cut keeps the worst. */
function testLister(trace: Trace): (id: string) => { tests: string[]; testNames: string[]; hasMoreTests?: true } {
  const namesOf = (run: Run): [id: string, name: string] => [run.caseId || describeRun(run), dottedName(run.test)];
  const beneath = trace.verdicts.collect(listCollector(namesOf));
  const listsOf = (id: string): string[][] =>
    [0, 1].map((index) => unique(beneath(id).values.map((names) => names[index] ?? '')));
  const lengths = trace.requirements.map(({ id }) => new Set(beneath(id).values.map(([caseId]) => caseId)).size);
  const most = longestAllowed(lengths, trace.verdicts.runs.length);
  return (id) => {
    const lists = listsOf(id);
    const [tests = [], testNames = []] = lists.map((all) => naturalSort(all.slice(0, most)));
    return {
      tests,
      testNames,
      hasMoreTests: beneath(id).hasMore || lists.some(({ length }) => length > most) || undefined,
    };
  };
}

function* forComparison(outcome: Outcome): Iterable<string> {
  const { reports, runs, absent, trace, rules, project, workspace } = outcome;
  const shownPaths = new Map(reports.map(({ input }) => [input.path, relativePath(workspace, input.path)]));
  const codeOf = (run: Run): string | undefined => (run.links.length > 0 ? trace?.code.of([run]) : undefined);
  yield* member('tests', runs, (run) => ({ ...entryOf(run, shownPaths.get(run.recordedAt.file)), code: codeOf(run) }));
  yield* member('absentTests', absent, (run) => entryOf(run));
  yield* member('testsInDocs', trace ? summaryOfRunsInDocs(trace) : [], entryOf);
  yield* member('testsInSources', outcome.unreported, (run) => ({ ...entryOf(run), source: run.source?.key ?? '' }));
  yield* member('supports', trace ? [...supportsOf(trace)] : [], ([id, above]) => ({ id, above }));
  yield* member('wordings', trace ? [...wordingsOf(trace).values()] : []);
  yield* member('rules', rules);
  yield* member('confirmed', [...hashesOfBlocks(project?.lock)], ([id, hash]) => ({ id, hash }));
}

function provenanceJson(provenance: Provenance): object {
  const { repository, commit = null, merge, docsCommit, ref, tags, changedFiles, time, version, inputs } = provenance;
  const run = provenance.run?.url;
  const options = Object.fromEntries(provenance.options);
  return { repository, commit, merge, docsCommit, ref, tags, changedFiles, run, time, version, options, inputs };
}

function changesJson(changes: Changes): object {
  const { tests, requirements, renumbered, rewordedTestCases, rules, confirmed, unconfirmed } = changes;
  const ifAny = <Entry>(entries: Entry[]): Entry[] | undefined => (entries.length > 0 ? entries : undefined);
  const allLost = new Set(requirements.flatMap(({ lostTests }) => lostTests));
  const lengths = requirements.map(({ lostTests }) => lostTests.length);
  const most = longestAllowed(lengths, allLost.size);
  return {
    tests: Object.fromEntries(TEST_CHANGES.map((kind) => [kind, tests[kind].map(describeRun)])),
    requirements: requirements.map((change) => {
      const { lostTests } = change;
      const kept = lostTests.length > most ? worstFirst(lostTests).slice(0, most) : lostTests;
      return {
        ...change,
        values: ifAny(change.values),
        lostTests: kept.map(describeRun).sort(),
        hasMoreLostTests: kept !== lostTests || undefined,
      };
    }),
    changedTests: ifAny(changes.changedTests.map(describeRun)),
    lostVariants: ifAny(changes.lostVariants.map(({ before }) => describeRun(before))),
    renumbered: ifAny([...renumbered].map(([from, to]) => ({ from, to }))),
    rewordedTestCases: ifAny(rewordedTestCases),
    rules: ifAny(rules),
    confirmed: ifAny(confirmed),
    unconfirmed: ifAny(unconfirmed),
  };
}

/** One entry at a time, since a deep trace can give more JSON than a string can hold. */
function* member<Entry>(key: string, entries: readonly Entry[], toJson?: (entry: Entry) => unknown): Iterable<string> {
  yield `,\n  "${key}": [`;
  for (const [index, entry] of entries.entries())
    yield `${index > 0 ? ',' : ''}\n    ${indented(toJson ? toJson(entry) : entry, '    ')}`;
  yield entries.length > 0 ? '\n  ]' : ']';
}

function indented(value: unknown, margin: string): string {
  return JSON.stringify(value, undefined, 2).replaceAll('\n', `\n${margin}`);
}
